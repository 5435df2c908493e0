# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Timers
  The timers and counters at other values.

  Background:
    Given a floor control server
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts

  Scenario: counters of 1
    Given C7 is 1
    And C20 is 1
    When T4 expires
    Then the system reports inactive once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 8
    Then the system reports nothing
    When 50% of T1 passes
    And participant 1 sends RTP packet 9
    Then the system reports nothing
    When 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 3 sends RTP packet 10
    Then Floor Revoke is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: counters of 2
    Given C7 is 2
    And C20 is 2
    When T4 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And the system reports inactive once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Granted is sent to participant 2 once
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 8
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 9
    Then the system reports nothing
    When 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 3 sends RTP packet 10
    Then Floor Revoke is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: counters of 20
    Given C7 is 20
    And C20 is 20
    And T7 is 110 ms
    And T20 is 100 ms
    And T1 is 2300 ms
    And T2 is 5000 ms
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And T1 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    And 50% of T1 passes
    And participant 1 sends RTP packet 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 3
    And 50% of T1 passes
    And participant 1 sends RTP packet 4
    And 50% of T1 passes
    And participant 1 sends RTP packet 5
    And 50% of T1 passes
    And participant 1 sends RTP packet 6
    And 50% of T1 passes
    And participant 1 sends RTP packet 7
    And 50% of T1 passes
    And participant 1 sends RTP packet 8
    And 50% of T1 passes
    And participant 1 sends RTP packet 9
    And 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends RTP packet 10
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a grace longer than T1
    Given T3 is 1700 ms
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 8
    Then RTP packet 8 is sent to participant 2 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 9
    Then RTP packet 9 is sent to participant 2 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 3 sends RTP packet 10
    Then Floor Revoke is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T2 shorter than T1
    Given T2 is 500 ms
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 2 times
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 4
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 5
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 6
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 7
    Then the system reports nothing
    When 50% of T1 passes
    And participant 1 sends RTP packet 8
    Then the system reports nothing
    When 50% of T1 passes
    And participant 1 sends RTP packet 9
    Then the system reports nothing
    When 50% of T1 passes
    And 110% of T3 passes
    Then the system reports inactive once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 3 sends RTP packet 10
    Then Floor Revoke is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T4 shorter than T7
    Given T4 is 500 ms
    And T7 is 1150 ms
    When T4 expires
    Then the system reports inactive once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 8
    Then the system reports nothing
    When 50% of T1 passes
    And participant 1 sends RTP packet 9
    Then the system reports nothing
    When 50% of T1 passes
    Then the system reports inactive once
    When 110% of T3 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 3 sends RTP packet 10
    Then Floor Revoke is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T8 longer than the grace
    Given T8 is 620 ms
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 8
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 9
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When 110% of T3 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 3 sends RTP packet 10
    Then Floor Revoke is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T20 longer than T1
    Given T20 is 900 ms
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 8
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 9
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When 110% of T3 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 3 sends RTP packet 10
    Then Floor Revoke is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the usual values
    Given T1 is 4000 ms
    And T2 is 15000 ms
    And T3 is 3000 ms
    And T4 is 30000 ms
    And T7 is 1100 ms
    And T8 is 1000 ms
    And T20 is 900 ms
    And C7 is 10
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And T1 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    And 50% of T1 passes
    And participant 1 sends RTP packet 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 3
    And 50% of T1 passes
    And participant 1 sends RTP packet 4
    And 50% of T1 passes
    And participant 1 sends RTP packet 5
    And 50% of T1 passes
    And participant 1 sends RTP packet 6
    And 50% of T1 passes
    And participant 1 sends RTP packet 7
    And 50% of T1 passes
    And participant 1 sends RTP packet 8
    And 50% of T1 passes
    And participant 1 sends RTP packet 9
    And 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends RTP packet 10
    And the timers run out
    Then the system does only what the specification allows

  Scenario: milliseconds
    Given T1 is 47 ms
    And T2 is 131 ms
    And T3 is 31 ms
    And T4 is 173 ms
    And T7 is 23 ms
    And T8 is 13 ms
    And T20 is 10 ms
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And T1 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    And 50% of T1 passes
    And participant 1 sends RTP packet 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 3
    And 50% of T1 passes
    And participant 1 sends RTP packet 4
    And 50% of T1 passes
    And participant 1 sends RTP packet 5
    And 50% of T1 passes
    And participant 1 sends RTP packet 6
    And 50% of T1 passes
    And participant 1 sends RTP packet 7
    And 50% of T1 passes
    And participant 1 sends RTP packet 8
    And 50% of T1 passes
    And participant 1 sends RTP packet 9
    And 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends RTP packet 10
    And the timers run out
    Then the system does only what the specification allows

  Scenario: most of an hour
    Given T1 is 1500000 ms
    And T2 is 3600000 ms
    And T3 is 3300000 ms
    And T4 is 3500000 ms
    And T7 is 2300000 ms
    And T8 is 2200000 ms
    And T20 is 1100000 ms
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And T1 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    And 50% of T1 passes
    And participant 1 sends RTP packet 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 3
    And 50% of T1 passes
    And participant 1 sends RTP packet 4
    And 50% of T1 passes
    And participant 1 sends RTP packet 5
    And 50% of T1 passes
    And participant 1 sends RTP packet 6
    And 50% of T1 passes
    And participant 1 sends RTP packet 7
    And 50% of T1 passes
    And participant 1 sends RTP packet 8
    And 50% of T1 passes
    And participant 1 sends RTP packet 9
    And 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends RTP packet 10
    And the timers run out
    Then the system does only what the specification allows

  Scenario: minutes
    Given T1 is 70000 ms
    And T2 is 300000 ms
    And T3 is 80000 ms
    And T4 is 400000 ms
    And T7 is 67000 ms
    And T8 is 66000 ms
    And T20 is 68000 ms
    When T4 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And T1 expires
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    And 50% of T1 passes
    And participant 1 sends RTP packet 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 3
    And 50% of T1 passes
    And participant 1 sends RTP packet 4
    And 50% of T1 passes
    And participant 1 sends RTP packet 5
    And 50% of T1 passes
    And participant 1 sends RTP packet 6
    And 50% of T1 passes
    And participant 1 sends RTP packet 7
    And 50% of T1 passes
    And participant 1 sends RTP packet 8
    And 50% of T1 passes
    And participant 1 sends RTP packet 9
    And 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends RTP packet 10
    And the timers run out
    Then the system does only what the specification allows

  Scenario: every limit in two calls at once
    When the call is made in call 2
    And participant 1 joins with max priority 255 and queueing true in call 2
    And participant 2 joins with max priority 255 and queueing true in call 2
    And participant 3 joins with max priority 255 and queueing true in call 2
    And the call starts in call 2
    And T4 expires in call 2
    And participant 1 sends Floor Request with Floor Priority 0
    And 7 ms pass
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And participant 2 sends Floor Request with Floor Priority 0
    And 7 ms pass
    And participant 2 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends Floor Release
    And 7 ms pass
    And participant 1 sends Floor Release in call 2
    And T1 expires in call 2
    And participant 1 sends Floor Request with Floor Priority 0
    And 7 ms pass
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends RTP packet 1
    And 7 ms pass
    And participant 1 sends RTP packet 2 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 3
    And 7 ms pass
    And participant 1 sends RTP packet 4 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 5
    And 7 ms pass
    And participant 1 sends RTP packet 6 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 7
    And 7 ms pass
    And participant 1 sends RTP packet 8 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 9
    And 7 ms pass
    And participant 1 sends RTP packet 10 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 11
    And 7 ms pass
    And participant 1 sends RTP packet 12 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 13
    And 7 ms pass
    And participant 1 sends RTP packet 14 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 15
    And 7 ms pass
    And participant 1 sends RTP packet 16 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 17
    And 7 ms pass
    And participant 1 sends RTP packet 18 in call 2
    And 50% of T1 passes
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And 7 ms pass
    And participant 1 sends Floor Release in call 2
    And participant 2 sends Floor Request with Floor Priority 0
    And 7 ms pass
    And participant 2 sends Floor Request with Floor Priority 0 in call 2
    And participant 3 sends RTP packet 19
    And 7 ms pass
    And participant 3 sends RTP packet 20 in call 2
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T4 and T7 run on when they stop in other calls
    When 40 ms pass
    And the call is made in call 2
    And participant 1 joins with max priority 255 and queueing true in call 2
    And participant 2 joins with max priority 255 and queueing true in call 2
    And participant 3 joins with max priority 255 and queueing true in call 2
    And the call starts in call 2
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And the call is made in call 3
    And participant 1 joins with max priority 255 and queueing true in call 3
    And participant 2 joins with max priority 255 and queueing true in call 3
    And participant 3 joins with max priority 255 and queueing true in call 3
    And the call starts in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T1, T2 and T8 run on when they stop in other calls
    When participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    And participant 2 sends RTP packet 2
    And 40 ms pass
    And the call is made in call 2
    And participant 1 joins with max priority 255 and queueing true in call 2
    And participant 2 joins with max priority 255 and queueing true in call 2
    And participant 3 joins with max priority 255 and queueing true in call 2
    And the call starts in call 2
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends RTP packet 3 in call 2
    And participant 2 sends RTP packet 4 in call 2
    And participant 2 sends Floor Release in call 2
    And the call is made in call 3
    And participant 1 joins with max priority 255 and queueing true in call 3
    And participant 2 joins with max priority 255 and queueing true in call 3
    And participant 3 joins with max priority 255 and queueing true in call 3
    And the call starts in call 3
    And participant 1 sends Floor Request with Floor Priority 0 in call 3
    And participant 1 sends RTP packet 5 in call 3
    And participant 2 sends RTP packet 6 in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T3 and T8 run on when they stop in other calls
    When participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    And 40 ms pass
    And the call is made in call 2
    And participant 1 joins with max priority 255 and queueing true in call 2
    And participant 2 joins with max priority 255 and queueing true in call 2
    And participant 3 joins with max priority 255 and queueing true in call 2
    And the call starts in call 2
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And participant 2 sends Floor Request with Floor Priority 255 in call 2
    And participant 1 sends Floor Release in call 2
    And the call is made in call 3
    And participant 1 joins with max priority 255 and queueing true in call 3
    And participant 2 joins with max priority 255 and queueing true in call 3
    And participant 3 joins with max priority 255 and queueing true in call 3
    And the call starts in call 3
    And participant 1 sends Floor Request with Floor Priority 0 in call 3
    And participant 2 sends Floor Request with Floor Priority 255 in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T1 and T20 run on when they stop in other calls
    When participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And 40 ms pass
    And the call is made in call 2
    And participant 1 joins with max priority 255 and queueing true in call 2
    And participant 2 joins with max priority 255 and queueing true in call 2
    And participant 3 joins with max priority 255 and queueing true in call 2
    And the call starts in call 2
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And participant 2 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends Floor Release in call 2
    And participant 2 sends RTP packet 1 in call 2
    And the call is made in call 3
    And participant 1 joins with max priority 255 and queueing true in call 3
    And participant 2 joins with max priority 255 and queueing true in call 3
    And participant 3 joins with max priority 255 and queueing true in call 3
    And the call starts in call 3
    And participant 1 sends Floor Request with Floor Priority 0 in call 3
    And participant 2 sends Floor Request with Floor Priority 0 in call 3
    And participant 1 sends Floor Release in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a Duration for T2 of 1000 ms
    Given T2 is 1000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: a Duration for T2 of 1500 ms
    Given T2 is 1500 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: a Duration for T2 of 30000 ms
    Given T2 is 30000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: a Duration for T2 of 65000 ms
    Given T2 is 65000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: a Duration for T2 of 127000 ms
    Given T2 is 127000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: a Duration for T2 of 128000 ms
    Given T2 is 128000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: a Duration for T2 of 255000 ms
    Given T2 is 255000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: a Duration for T2 of 256000 ms
    Given T2 is 256000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: a Duration for T2 of 3600000 ms
    Given T2 is 3600000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once

  Scenario: the Duration that is left
    Given T1 is 4000 ms
    And T2 is 9000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When 2500 ms pass
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once

  Scenario: T1 in a long grace
    Given T3 is 1900 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 8
    Then RTP packet 8 is sent to participant 2 once
    And RTP packet 8 is sent to participant 3 once
    When T1 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a silent holder in a long grace
    Given T3 is 1900 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When T3 expires
    And the timers run out
    Then the system does only what the specification allows

  Scenario: silence after T2, in a long grace
    Given T3 is 1900 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When T3 expires
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T2 falls in the grace of a pre-emption
    Given T3 is 1900 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 8
    Then RTP packet 8 is sent to participant 2 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 9
    Then RTP packet 9 is sent to participant 2 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 10
    Then RTP packet 10 is sent to participant 2 once
    And RTP packet 10 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a grace longer than T2, after a pre-emption
    Given T3 is 4700 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 8
    Then RTP packet 8 is sent to participant 2 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 9
    Then RTP packet 9 is sent to participant 2 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 10
    Then RTP packet 10 is sent to participant 2 once
    And RTP packet 10 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 11
    Then RTP packet 11 is sent to participant 2 once
    And RTP packet 11 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 12
    Then RTP packet 12 is sent to participant 2 once
    And RTP packet 12 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 13
    Then RTP packet 13 is sent to participant 2 once
    And RTP packet 13 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 14
    Then RTP packet 14 is sent to participant 2 once
    And RTP packet 14 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a grace longer than T2, after T2
    Given T3 is 4700 ms
    When participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    And 50% of T1 passes
    And participant 1 sends RTP packet 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 3
    And 50% of T1 passes
    And participant 1 sends RTP packet 4
    And 50% of T1 passes
    And participant 1 sends RTP packet 5
    And 50% of T1 passes
    And participant 1 sends RTP packet 6
    And 50% of T1 passes
    And participant 1 sends RTP packet 7
    And 50% of T1 passes
    And participant 1 sends RTP packet 8
    And 50% of T1 passes
    And participant 1 sends RTP packet 9
    And 50% of T1 passes
    And participant 1 sends RTP packet 10
    And 50% of T1 passes
    And participant 1 sends RTP packet 11
    And 50% of T1 passes
    And participant 1 sends RTP packet 12
    And 50% of T1 passes
    And participant 1 sends RTP packet 13
    And 50% of T1 passes
    And participant 1 sends RTP packet 14
    And 50% of T1 passes
    And participant 1 sends RTP packet 15
    And 50% of T1 passes
    And participant 1 sends RTP packet 16
    And 50% of T1 passes
    And participant 1 sends RTP packet 17
    And 50% of T1 passes
    And participant 1 sends RTP packet 18
    And 50% of T1 passes
    And participant 1 sends RTP packet 19
    And 50% of T1 passes
    And participant 1 sends RTP packet 20
    And 50% of T1 passes
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T2 begins with the first RTP
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When 85% of T1 passes
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: most of an hour in the queue, and barred
    Given T1 is 3000000 ms
    And T2 is 3600000 ms
    And T4 is 3600000 ms
    And T8 is 600000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends RTP packet 1
    Then Floor Revoke is sent to participant 3 once
    When 2900000 ms pass
    And participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 3 sends Floor Release
    Then Floor Idle is sent to participant 3 once

  Scenario: hours after a Release
    Given T1 is 3000000 ms
    And T2 is 3600000 ms
    And T4 is 3600000 ms
    And T8 is 600000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When 3600000 ms pass
    And 3600000 ms pass
    And participant 1 sends RTP packet 1
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 3 once

  Scenario: long silences between bursts
    Given T1 is 3000000 ms
    And T2 is 3600000 ms
    And T4 is 3600000 ms
    And T8 is 600000 ms
    When 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And 5000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And 5000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And 5000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And 3600000 ms pass
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And 5000 ms pass
    Then the system does only what the specification allows

  Scenario: T4 again and again
    When T4 expires
    And T4 expires
    And T4 expires
    And T4 expires
    Then the system does only what the specification allows

  Scenario: T4 after a burst that follows T4
    When T4 expires
    And 50% of T4 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a burst longer than T4
    Given T2 is 9000 ms
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 8
    Then RTP packet 8 is sent to participant 2 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 9
    Then RTP packet 9 is sent to participant 2 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the counters start again
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When 450% of T7 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When 450% of T7 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When T1 expires
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When 450% of T7 passes
    Then the system does only what the specification allows

  Scenario: two are barred, each with its T8
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends RTP packet 1
    Then Floor Revoke is sent to participant 2 once
    When 50% of T8 of participant 2 passes
    And participant 3 sends RTP packet 2
    Then Floor Revoke is sent to participant 3 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 3 once
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 3 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one is barred while the holder is revoked
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then Floor Revoke is sent to participant 2 once
    When participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    And Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 8
    Then RTP packet 8 is sent to participant 2 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 9
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When the timers run out
    Then Floor Idle is sent to participant 2 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one queued, after its Release
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one asking later, after its Release
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    And participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one queued, after its leaving
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 leaves
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one asking later, after its leaving
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 leaves
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    And participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one queued, after T1
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And T1 expires
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one asking later, after T1
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And T1 expires
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    And participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one queued, after its Release when pre-empted
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one asking later, after its Release when pre-empted
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    When 80% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one queued, after T3 when pre-empted
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When T3 expires
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one asking later, after T3 when pre-empted
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When T3 expires
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    When 80% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 10
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one queued, after its Release after T2
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    When participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 10
    Then RTP packet 10 is sent to participant 1 once
    And RTP packet 10 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 11
    Then RTP packet 11 is sent to participant 1 once
    And RTP packet 11 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 12
    Then RTP packet 12 is sent to participant 1 once
    And RTP packet 12 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 13
    Then RTP packet 13 is sent to participant 1 once
    And RTP packet 13 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 14
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once

  Scenario: a whole turn for one asking later, after its Release after T2
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When 80% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 9
    Then RTP packet 9 is sent to participant 1 once
    And RTP packet 9 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 10
    Then RTP packet 10 is sent to participant 1 once
    And RTP packet 10 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 11
    Then RTP packet 11 is sent to participant 1 once
    And RTP packet 11 is sent to participant 3 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 12
    Then RTP packet 12 is sent to participant 1 once
    And RTP packet 12 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends RTP packet 13
    Then RTP packet 13 is sent to participant 1 once
    And RTP packet 13 is sent to participant 3 once
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends RTP packet 14
    Then the system reports nothing
    When 50% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When the timers run out
    Then Floor Idle is sent to participant 1 2 times
    And Floor Idle is sent to participant 3 2 times
    And the system reports inactive once
