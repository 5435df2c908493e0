# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Speech
  The holder's RTP in every shape, and that of others.

  Background:
    Given a floor control server
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts

  Scenario: a burst of 200 packets
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packets 1 to 200
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packets 1 to 200
    Then the system does only what the specification allows

  Scenario: the fullest headers and padding
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1 with CSRC 4294967295 and CSRC 4294967294 and CSRC 4294967293 and CSRC 4294967292 and CSRC 4294967291 and CSRC 4294967290 and CSRC 4294967289 and CSRC 4294967288 and CSRC 4294967287 and CSRC 4294967286 and CSRC 4294967285 and CSRC 4294967284 and CSRC 4294967283 and CSRC 4294967282 and CSRC 4294967281, then RTP packet 2 with extension 0x, then RTP packet 3 with extension 0x10ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff0000, then RTP packet 7 with CSRC 4294967295 and extension 0x10ff0000, then RTP packet 4 with RTP padding 1, then RTP packet 5 with RTP padding 128, then RTP packet 6 with RTP padding 255 and CSRC 9 and extension 0x10ff0000 and marker set
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packet 1 with CSRC 4294967295 and CSRC 4294967294 and CSRC 4294967293 and CSRC 4294967292 and CSRC 4294967291 and CSRC 4294967290 and CSRC 4294967289 and CSRC 4294967288 and CSRC 4294967287 and CSRC 4294967286 and CSRC 4294967285 and CSRC 4294967284 and CSRC 4294967283 and CSRC 4294967282 and CSRC 4294967281, then RTP packet 2 with extension 0x, then RTP packet 3 with extension 0x10ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff0000, then RTP packet 7 with CSRC 4294967295 and extension 0x10ff0000, then RTP packet 4 with RTP padding 1, then RTP packet 5 with RTP padding 128, then RTP packet 6 with RTP padding 255 and CSRC 9 and extension 0x10ff0000 and marker set
    Then the system does only what the specification allows

  Scenario: numbers that wrap
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packets 65530 to 5
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packets 65530 to 5
    Then the system does only what the specification allows

  Scenario: numbers out of order
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 5, then RTP packet 3, then RTP packet 4, then RTP packet 900, then RTP packet 6
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packet 5, then RTP packet 3, then RTP packet 4, then RTP packet 900, then RTP packet 6
    Then the system does only what the specification allows

  Scenario: sizes up to 1472 octets
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1 with size 14, then RTP packet 2 with size 255, then RTP packet 3 with size 256, then RTP packet 4 with size 513, then RTP packet 5 with size 1025, then RTP packet 6 with size 1472
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packet 1 with size 14, then RTP packet 2 with size 255, then RTP packet 3 with size 256, then RTP packet 4 with size 513, then RTP packet 5 with size 1025, then RTP packet 6 with size 1472
    Then the system does only what the specification allows

  Scenario: every part of the header
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1 with marker set, then RTP packet 2 with CSRC 9, then RTP packet 3 with extension 0x10ff0000, then RTP packet 4 with RTP padding 4
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packet 1 with marker set, then RTP packet 2 with CSRC 9, then RTP packet 3 with extension 0x10ff0000, then RTP packet 4 with RTP padding 4
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once

  Scenario: each burst begins with any number
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packets 5000 to 5004
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When delay expires
    And participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packets 5000 to 5004
    And participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When delay expires
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packets 4990 to 4994
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When delay expires
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packets 100 to 104
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When delay expires
    And participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packets 40000 to 40004
    And participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When delay expires
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packets 33000 to 33004
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When delay expires
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packets 0 to 4
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When delay expires
    Then the system does only what the specification allows

  Scenario: a listener that goes on talking
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends RTP packet 1, then RTP packet 2, then RTP packet 3, then RTP packet 4, then RTP packet 5, then RTP packet 6, then RTP packet 7, then RTP packet 8, then RTP packet 9, then RTP packet 10, then RTP packet 11, then RTP packet 12, then RTP packet 13, then RTP packet 14, then RTP packet 15, then RTP packet 16, then RTP packet 17, then RTP packet 18, then RTP packet 19, then RTP packet 20
    Then Floor Revoke is sent to participant 2 once
    When participant 1 sends RTP packet 21
    Then RTP packet 21 is sent to participant 2 once
    And RTP packet 21 is sent to participant 3 once
    When 60% of T8 of participant 2 passes
    And participant 2 sends RTP packet 22, then RTP packet 23, then RTP packet 24, then RTP packet 25, then RTP packet 26, then RTP packet 27, then RTP packet 28, then RTP packet 29, then RTP packet 30, then RTP packet 31, then RTP packet 32, then RTP packet 33, then RTP packet 34, then RTP packet 35, then RTP packet 36, then RTP packet 37, then RTP packet 38, then RTP packet 39, then RTP packet 40, then RTP packet 41
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 42
    Then RTP packet 42 is sent to participant 2 once
    And RTP packet 42 is sent to participant 3 once
    When the timers run out
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packet 43, then RTP packet 44, then RTP packet 45, then RTP packet 46, then RTP packet 47, then RTP packet 48, then RTP packet 49, then RTP packet 50, then RTP packet 51, then RTP packet 52, then RTP packet 53, then RTP packet 54, then RTP packet 55, then RTP packet 56, then RTP packet 57, then RTP packet 58, then RTP packet 59, then RTP packet 60, then RTP packet 61, then RTP packet 62
    Then the system does only what the specification allows

  Scenario: a listener's RTP does not keep the burst alive
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When 60% of T1 passes
    And participant 2 sends RTP packet 2
    Then Floor Revoke is sent to participant 2 once
    When T1 expires
    Then Floor Revoke is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 2 once

  Scenario: the last holder talks into the next burst
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then Floor Revoke is sent to participant 1 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once

  Scenario: the holder talks on after T1
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When T1 expires
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends RTP packet 3
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Taken for user user2 is sent to participant 1 once

  Scenario: the holder talks on after T3
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 3 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 3 once
    When T3 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends RTP packet 3
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Taken for user user2 is sent to participant 1 once

  Scenario: one in the queue talks
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends RTP packet 1
    Then Floor Revoke is sent to participant 2 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When T8 of participant 2 expires
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 1 sends Floor Release
    Then the system does only what the specification allows

  Scenario: one is barred over several bursts
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends RTP packet 1
    Then Floor Revoke is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When T7 expires
    Then Floor Revoke is sent to participant 3 once
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 3 sends Floor Release
    Then Floor Idle is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    When participant 3 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 2 once

  Scenario: one is barred twice
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends RTP packet 2
    Then Floor Revoke is sent to participant 2 once
    When T8 of participant 2 expires
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When participant 2 sends RTP packet 4
    Then Floor Revoke is sent to participant 2 once
    When T8 of participant 2 expires
    Then Floor Revoke is sent to participant 2 once
    When participant 2 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
