# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From freed just now
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a pre-established function
    And the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client leaves call call1

  Scenario: an invitation, then the timers and the next call
    When the client is invited to call call2 with group call2-group and inviting user bob
    And the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call2
    And the timers run out
    And the client is invited to call call3 with group call3-group and inviting user bob
    Then Connect for call call3 is sent to the client once
    When T55 expires
    Then Connect for call call3 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an invitation, then Accepted
    When the client is invited to call call2 with group call2-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    Then the system does only what the specification allows

  Scenario: the client's own call, then the timers and the next call
    When the client starts call call2
    And the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call2
    And the timers run out
    And the client is invited to call call3 with group call3-group and inviting user bob
    Then Connect for call call3 is sent to the client once
    When T55 expires
    Then Connect for call call3 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the client's own call, then the call is accepted
    When the client starts call call2
    And the controlling function accepts call call2
    Then the system does only what the specification allows

  Scenario: a release, then the timers and the next call
    When the controlling function releases call call1
    And the controlling function sends Floor Taken 1
    Then nothing is sent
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a release, then an invitation
    When the controlling function releases call call1
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: the client leaves, then the timers and the next call
    When the client leaves call call1
    And the controlling function sends Floor Taken 1
    Then nothing is sent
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the client leaves, then an invitation
    When the client leaves call call1
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted, then an invitation
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Busy, then an invitation
    When the client sends Acknowledge with Reason Code 1
    Then nothing is sent
    And the system reports nothing
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: a pause, then the timers and the next call
    When 130% of T56 passes
    And the controlling function sends Floor Taken 1
    Then the system reports nothing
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a pause, then an invitation
    When 130% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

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
    Then the system reports nothing
    When the controlling function sends RTP packet 8
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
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
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: a release of another call, then the timers and the next call
    When the controlling function releases call other
    And the controlling function sends Floor Taken 1
    Then nothing is sent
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a release of another call, then an invitation
    When the controlling function releases call other
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: the client leaves another call, then the timers and the next call
    When the client leaves call other
    And the controlling function sends Floor Taken 1
    Then nothing is sent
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the client leaves another call, then an invitation
    When the client leaves call other
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: a late acceptance of another call, then the timers and the next call
    When the controlling function accepts call other
    And the controlling function sends Floor Taken 1
    Then nothing is sent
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a late acceptance of another call, then an invitation
    When the controlling function accepts call other
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: an Acknowledge from the controlling function, then the timers and the next call
    When the controlling function sends Acknowledge with Reason Code 0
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an Acknowledge from the controlling function, then an invitation
    When the controlling function sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: a truncated Acknowledge, then the timers and the next call
    When the client sends Acknowledge with Reason Code 0 and cut 4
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a truncated Acknowledge, then an invitation
    When the client sends Acknowledge with Reason Code 0 and cut 4
    Then nothing is sent
    And the system reports nothing
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: an Acknowledge with an unknown field, then the timers and the next call
    When the client sends Acknowledge with Reason Code 0 and field 100 0x01 and field order "field 100"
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
    Then the system reports nothing
    When the controlling function sends RTP packet 5
    Then nothing is sent
    And the system reports nothing
    When the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 6
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an Acknowledge with an unknown field, then an invitation
    When the client sends Acknowledge with Reason Code 0 and field 100 0x01 and field order "field 100"
    Then nothing is sent
    And the system reports nothing
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: the session ends, then the timers and the next call
    When the session ends
    And the controlling function sends Floor Taken 1
    Then nothing is sent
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
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the session ends, then an invitation
    When the session ends
    Then the system does only what the specification allows

  Scenario: the session ends, then the session is made and an invitation
    When the session ends
    And the session is made
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
