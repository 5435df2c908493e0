# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Undisturbed timers
  Input that leaves the running timers as they are.

  Background:
    Given a floor control server
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And participant 4 joins with max priority 255
    And the call starts

  Scenario: T2 and T3 across a late joiner
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 5 joins with max priority 255 and queueing true
    Then Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    And RTP packet 4 is sent to participant 5 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    And RTP packet 5 is sent to participant 5 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    And RTP packet 6 is sent to participant 5 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across a late joiner
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 5 joins with max priority 255 and queueing true
    Then Floor Taken for user user1 is sent to participant 5 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across a listener's leaving
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 3 leaves
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across a listener's leaving
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 3 leaves
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across a listener's Release
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 3 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 3 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across a listener's Release
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 3 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across a listener's Ack
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 3 sends Floor Ack
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 3 sends Floor Ack
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across a listener's Ack
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 3 sends Floor Ack
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across a Queue Position Request
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across a Queue Position Request
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across the holder's RTCP report
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across the holder's RTCP report
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 1 sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across the holder's Queue Position Request
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across the holder's Queue Position Request
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across the holder's Request
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across the holder's Request
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across a Request that is queued
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 3 sends Floor Request with Floor Priority 0
    Then Floor Queue Position Info is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across a Request that is queued
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 3 sends Floor Request with Floor Priority 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across a Request that is denied
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 4 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 4 once
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 4 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 4 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across a Request that is denied
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 4 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 4 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 and T3 across a listener's RTP
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    When 50% of T1 passes
    And participant 3 sends RTP packet 4
    Then Floor Revoke is sent to participant 3 once
    When participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 3 once
    When participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    And RTP packet 7 is sent to participant 4 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 3 sends RTP packet 8
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T1 across a listener's RTP
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    When 60% of T1 passes
    And participant 3 sends RTP packet 2
    Then Floor Revoke is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T4 across a late joiner
    When 60% of T4 passes
    And participant 5 joins with max priority 255 and queueing true
    Then Floor Idle is sent to participant 5 once
    When the timers run out
    Then the system reports inactive once

  Scenario: T4 across a listener's leaving
    When 60% of T4 passes
    And participant 3 leaves
    And the timers run out
    Then the system reports inactive once

  Scenario: T4 across a listener's Release
    When 60% of T4 passes
    And participant 3 sends Floor Release
    And the timers run out
    Then the system reports inactive once

  Scenario: T4 across a listener's Ack
    When 60% of T4 passes
    And participant 3 sends Floor Ack
    Then the system reports nothing
    When the timers run out
    Then the system reports inactive once

  Scenario: T4 across a Queue Position Request
    When 60% of T4 passes
    And participant 3 sends Floor Queue Position Request
    Then the system reports nothing
    When the timers run out
    Then the system reports inactive once

  Scenario: T4 across the holder's RTCP report
    When 60% of T4 passes
    And participant 1 sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then the system reports nothing
    When the timers run out
    Then the system reports inactive once

  Scenario: T4 across the holder's Queue Position Request
    When 60% of T4 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing
    When the timers run out
    Then the system reports inactive once
