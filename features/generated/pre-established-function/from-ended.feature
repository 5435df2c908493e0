# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From ended
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a pre-established function
    And the session is made
    And the session ends

  Scenario: the session is made, then the timers and the next call
    When the session is made
    And the controlling function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 3
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the controlling function sends Floor Taken 4
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call0
    And the timers run out
    And the client is invited to call call1 with group call1-group and inviting user bob
    Then Connect for call call1 is sent to the client once
    When T55 expires
    Then Connect for call call1 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the session is made, then an invitation
    When the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    Then Connect for call call1 is sent to the client once

  Scenario: Accepted, then the timers and the next call
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 3
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the controlling function sends Floor Taken 4
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    Then Connect for call call1 is sent to the client once
    When T55 expires
    Then Connect for call call1 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted, then an invitation
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing

  Scenario: Accepted, then the session is made and an invitation
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    Then Connect for call call1 is sent to the client once

  Scenario: Busy, then the timers and the next call
    When the client sends Acknowledge with Reason Code 1
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 3
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the controlling function sends Floor Taken 4
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    Then Connect for call call1 is sent to the client once
    When T55 expires
    Then Connect for call call1 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Busy, then an invitation
    When the client sends Acknowledge with Reason Code 1
    Then nothing is sent
    And the system reports nothing

  Scenario: Busy, then the session is made and an invitation
    When the client sends Acknowledge with Reason Code 1
    Then nothing is sent
    And the system reports nothing
    When the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    Then Connect for call call1 is sent to the client once

  Scenario: traffic, then the timers and the next call
    When the controlling function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 3
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends Floor Taken 4
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the controlling function sends Floor Taken 7
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 8
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    Then Connect for call call1 is sent to the client once
    When T55 expires
    Then Connect for call call1 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: traffic, then an invitation
    When the controlling function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 3
    Then nothing is sent
    And the system reports nothing

  Scenario: traffic, then the session is made and an invitation
    When the controlling function sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 3
    Then nothing is sent
    And the system reports nothing
    When the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    Then Connect for call call1 is sent to the client once
