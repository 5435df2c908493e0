# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From ended
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a pre-established client
    And the session is made
    And the session ends

  Scenario: the session is made, then this call and the next
    When the session is made
    And the participating function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call0
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call0
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 7
    Then the system reports floor once
    When the participating function sends RTP packet 8
    Then the system reports media once

  Scenario: the session is made, then Connect for a new call
    When the session is made
    And the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once

  Scenario: Connect for a new call, then this call and the next
    When the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the session is made
    And the participating function sends Connect for call call0
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call0
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 7
    Then the system reports floor once
    When the participating function sends RTP packet 8
    Then the system reports media once

  Scenario: Connect for a new call, then Connect for a new call
    When the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then nothing is sent
    And the system reports nothing

  Scenario: Disconnect, then this call and the next
    When the participating function sends Disconnect for call call0
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the session is made
    And the participating function sends Connect for call call0
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call0
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 7
    Then the system reports floor once
    When the participating function sends RTP packet 8
    Then the system reports media once

  Scenario: Disconnect, then Connect for a new call
    When the participating function sends Disconnect for call call0
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"
    Then nothing is sent
    And the system reports nothing

  Scenario: traffic, then this call and the next
    When the participating function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Floor Taken 3
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 4
    Then nothing is sent
    And the system reports nothing
    When the session is made
    And the participating function sends Connect for call call0
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 5
    Then the system reports floor once
    When the participating function sends RTP packet 6
    Then the system reports media once
    When the participating function sends Disconnect for call call0
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 7
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 8
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 9
    Then the system reports floor once
    When the participating function sends RTP packet 10
    Then the system reports media once

  Scenario: traffic, then Connect for a new call
    When the participating function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"
    Then nothing is sent
    And the system reports nothing
