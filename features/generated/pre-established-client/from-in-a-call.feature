# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From in a call
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a pre-established client
    And the session is made
    And the participating function sends Connect for call call1 with Group Identity "sip:call1-group@example.org" and Inviting User "sip:bob@example.org"

  Scenario: Connect for a new call, then this call and the next
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call3 with Group Identity "sip:call3-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 7
    Then the system reports floor once
    When the participating function sends RTP packet 8
    Then the system reports media once

  Scenario: Connect with no ack bit, then this call and the next
    When the participating function sends Connect for call call2 with ack bit clear and Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then the system reports nothing
    When the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call3 with Group Identity "sip:call3-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 7
    Then the system reports floor once
    When the participating function sends RTP packet 8
    Then the system reports media once

  Scenario: Connect again, then this call and the next
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: Connect again with no ack bit, then this call and the next
    When the participating function sends Connect for call call1 with ack bit clear
    Then the system reports nothing
    When the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: Disconnect, then this call and the next
    When the participating function sends Disconnect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: Disconnect, then Connect for a new call
    When the participating function sends Disconnect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once

  Scenario: Disconnect with no ack bit, then this call and the next
    When the participating function sends Disconnect for call call1 with ack bit clear
    Then the system reports disconnected once
    When the participating function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: Disconnect with no ack bit, then Connect for a new call
    When the participating function sends Disconnect for call call1 with ack bit clear
    Then the system reports disconnected once
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once

  Scenario: Disconnect for another call, then this call and the next
    When the participating function sends Disconnect for call other
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2
    And the participating function sends Connect for call call1
    And the participating function sends Floor Taken 3
    And the participating function sends RTP packet 4
    And the participating function sends Disconnect for call call1
    And the participating function sends Floor Taken 5
    And the participating function sends RTP packet 6
    And the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends Floor Taken 7
    And the participating function sends RTP packet 8
    Then the system does only what the specification allows

  Scenario: Disconnect for another call, then Connect for a new call
    When the participating function sends Disconnect for call other
    And the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then the system does only what the specification allows

  Scenario: its own call, then this call and the next
    When the client starts call call2
    And the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call3 with Group Identity "sip:call3-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 7
    Then the system reports floor once
    When the participating function sends RTP packet 8
    Then the system reports media once

  Scenario: it leaves, then this call and the next
    When the client leaves call call1
    And the participating function sends Floor Taken 1
    Then nothing is sent
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: it leaves, then Connect for a new call
    When the client leaves call call1
    And the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once

  Scenario: it leaves another call, then this call and the next
    When the client leaves call other
    And the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: the user changes its mind, then this call and the next
    When the user is busy
    And the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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
    When the participating function sends Floor Taken 7
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 8
    Then nothing is sent
    And the system reports nothing

  Scenario: traffic, then this call and the next
    When the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 5
    Then the system reports floor once
    When the participating function sends RTP packet 6
    Then the system reports media once
    When the participating function sends Disconnect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 7
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 8
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 9
    Then the system reports floor once
    When the participating function sends RTP packet 10
    Then the system reports media once

  Scenario: an Acknowledge, then this call and the next
    When the participating function sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: a truncated Connect, then this call and the next
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org" and cut 4
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call3 with Group Identity "sip:call3-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 7
    Then the system reports floor once
    When the participating function sends RTP packet 8
    Then the system reports media once

  Scenario: a truncated Disconnect, then this call and the next
    When the participating function sends Disconnect for call call1 with cut 4
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: Connect with an unknown field, then this call and the next
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org" and field 100 0x01 and field order "field 100"
    And the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call3 with Group Identity "sip:call3-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 7
    Then the system reports floor once
    When the participating function sends RTP packet 8
    Then the system reports media once

  Scenario: Disconnect with an unknown field, then this call and the next
    When the participating function sends Disconnect for call call1 with field 100 0x01 and field order "field 100"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: Disconnect with an unknown field, then Connect for a new call
    When the participating function sends Disconnect for call call1 with field 100 0x01 and field order "field 100"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once

  Scenario: the session ends, then this call and the next
    When the session ends
    And the participating function sends Floor Taken 1
    Then nothing is sent
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the session is made
    And the participating function sends Connect for call call1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends Floor Taken 3
    Then the system reports floor once
    When the participating function sends RTP packet 4
    Then the system reports media once
    When the participating function sends Disconnect for call call1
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

  Scenario: the session ends, then Connect for a new call
    When the session ends
    And the participating function sends Connect for call call2 with Group Identity "sip:call2-group@example.org" and Inviting User "sip:bob@example.org"
    Then nothing is sent
