# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From own call started
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a pre-established function
    And the session is made
    And the client starts call call1
    And 130% of T56 passes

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
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call3 with group call3-group and inviting user bob
    Then Connect for call call3 is sent to the client once
    When T55 expires
    Then Connect for call call3 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an invitation, then the call is accepted
    When the client is invited to call call2 with group call2-group and inviting user bob
    And the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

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
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call3 with group call3-group and inviting user bob
    Then Connect for call call3 is sent to the client once
    When T55 expires
    Then Connect for call call3 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the client's own call, then the call is accepted
    When the client starts call call2
    And the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

  Scenario: the call is accepted, then the timers and the next call
    When the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once
    When the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    Then Connect for call call1 is sent to the client 2 times
    And the system reports released once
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
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the call is accepted, then Accepted
    When the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing

  Scenario: a release, then the timers and the next call
    When the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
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
    Then Disconnect for call call1 is sent to the client 3 times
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
    When the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the client leaves, then the timers and the next call
    When the client leaves call call1
    Then the system reports released once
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
    Then the system reports released once
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then the system does only what the specification allows

  Scenario: Accepted, then the timers and the next call
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted, then the call is accepted
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

  Scenario: Busy, then the timers and the next call
    When the client sends Acknowledge with Reason Code 1
    And the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a pause, then the timers and the next call
    When 130% of T56 passes
    And the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a pause, then the call is accepted
    When 130% of T56 passes
    And the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

  Scenario: traffic, then the timers and the next call
    When the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the timers run out
    And the controlling function sends Floor Taken 7
    And the controlling function sends RTP packet 8
    And the client sends Floor Request
    And the client sends RTP packet 9
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: traffic, then the call is accepted
    When the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

  Scenario: a release of another call, then the timers and the next call
    When the controlling function releases call other
    And the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a release of another call, then the call is accepted
    When the controlling function releases call other
    And the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

  Scenario: the client leaves another call, then the timers and the next call
    When the client leaves call other
    And the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the client leaves another call, then the call is accepted
    When the client leaves call other
    And the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

  Scenario: a late acceptance of another call, then the timers and the next call
    When the controlling function accepts call other
    And the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a late acceptance of another call, then the call is accepted
    When the controlling function accepts call other
    And the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

  Scenario: an Acknowledge from the controlling function, then the timers and the next call
    When the controlling function sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an Acknowledge from the controlling function, then the call is accepted
    When the controlling function sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

  Scenario: a truncated Acknowledge, then the timers and the next call
    When the client sends Acknowledge with Reason Code 0 and cut 4
    And the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a truncated Acknowledge, then the call is accepted
    When the client sends Acknowledge with Reason Code 0 and cut 4
    And the controlling function accepts call call1
    Then the system does only what the specification allows

  Scenario: an Acknowledge with an unknown field, then the timers and the next call
    When the client sends Acknowledge with Reason Code 0 and field 100 0x01 and field order "field 100"
    Then nothing is sent
    And the system reports nothing
    When the controlling function sends Floor Taken 1
    And the controlling function sends RTP packet 2
    And the client sends Floor Request
    And the client sends RTP packet 3
    And the timers run out
    And the controlling function sends Floor Taken 4
    And the controlling function sends RTP packet 5
    And the client sends Floor Request
    And the client sends RTP packet 6
    And the controlling function releases call call1
    Then Disconnect for call call1 is sent to the client once
    When the timers run out
    Then Disconnect for call call1 is sent to the client 3 times
    When the client is invited to call call2 with group call2-group and inviting user bob
    Then Connect for call call2 is sent to the client once
    When T55 expires
    Then Connect for call call2 is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an Acknowledge with an unknown field, then the call is accepted
    When the client sends Acknowledge with Reason Code 0 and field 100 0x01 and field order "field 100"
    Then nothing is sent
    And the system reports nothing
    When the controlling function accepts call call1
    Then Connect for call call1 is sent to the client once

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
