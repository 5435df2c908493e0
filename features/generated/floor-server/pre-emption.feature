# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Pre-emption
  Participants 5 and 6 have no queueing.

  Background:
    Given a floor control server
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And participant 4 joins with max priority 255 and queueing true
    And participant 5 joins with max priority 255
    And participant 6 joins with max priority 255
    And the call starts

  Scenario: one with queueing pre-empts, and the holder yields
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one with queueing pre-empts, and the holder talks through the grace
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When 40% of T3 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once
    When 40% of T3 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    And RTP packet 4 is sent to participant 5 once
    And RTP packet 4 is sent to participant 6 once
    When 40% of T3 passes
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    And RTP packet 5 is sent to participant 5 once
    And RTP packet 5 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one with queueing pre-empts, and the holder leaves
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 leaves
    And T3 expires
    And participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one with queueing pre-empts, and it asks again
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When 50% of T3 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 255
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When T3 expires
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one with queueing pre-empts, and it releases
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When T3 expires
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 3 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one with queueing pre-empts, and it leaves
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 2 leaves
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 3 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one with queueing pre-empts, and another would pre-empt
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When 50% of T3 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 4 sends Floor Request with Floor Priority 255
    And participant 6 sends Floor Request with Floor Priority 255
    And participant 4 sends Floor Queue Position Request
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one with queueing pre-empts, and the holder asks to pre-empt
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Request with Floor Priority 255
    Then the system reports nothing
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 255
    And participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one with queueing pre-empts, and its Granted is repeated
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When T1 expires
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and the holder yields
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 5 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and the holder talks through the grace
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When 40% of T3 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once
    When 40% of T3 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    And RTP packet 4 is sent to participant 5 once
    And RTP packet 4 is sent to participant 6 once
    When 40% of T3 passes
    Then Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 5 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    And RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    And RTP packet 5 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and the holder leaves
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 leaves
    And T3 expires
    And participant 5 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and it asks again
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When 50% of T3 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 5 sends Floor Request with Floor Priority 255
    And participant 5 sends Floor Queue Position Request
    And T3 expires
    Then Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and it releases
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 5 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 5 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When T3 expires
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 3 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and it leaves
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 5 leaves
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 3 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and another would pre-empt
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When 50% of T3 passes
    Then Floor Revoke is sent to participant 1 once
    When participant 4 sends Floor Request with Floor Priority 255
    And participant 6 sends Floor Request with Floor Priority 255
    And participant 4 sends Floor Queue Position Request
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and the holder asks to pre-empt
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Request with Floor Priority 255
    Then the system reports nothing
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 255
    And participant 5 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one without queueing pre-empts, and its Granted is repeated
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When T1 expires
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one in the queue rises to pre-empt
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 3 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a holder from the queue is pre-empted before it talks
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 2 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a pre-emptor finds three in the queue
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 5 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 1 sends Floor Release
    And the timers run out
    Then the system does only what the specification allows

  Scenario: pre-emption three times over
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When 110% of T3 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once
    When participant 5 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 5 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    And RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    And RTP packet 4 is sent to participant 6 once
    When participant 5 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 6 once
    When 110% of T3 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 5 sends Floor Release
    Then Floor Idle is sent to participant 5 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    And RTP packet 5 is sent to participant 5 once
    And RTP packet 5 is sent to participant 6 once
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 3 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    And RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 4 once
    And RTP packet 6 is sent to participant 5 once
    And RTP packet 6 is sent to participant 6 once
    When participant 3 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When 110% of T3 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 3 sends Floor Release
    Then Floor Idle is sent to participant 3 once

  Scenario: 255 against 255, granted at once
    When participant 1 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 255 against 255, granted from the queue
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 255 against 254, granted at once
    When participant 1 sends Floor Request with Floor Priority 254
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 255 against 254, granted from the queue
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 254 against 255, granted at once
    When participant 1 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 254
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 254 against 255, granted from the queue
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 254
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 200 against 199, granted at once
    When participant 1 sends Floor Request with Floor Priority 199
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 200
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 200 against 199, granted from the queue
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 199
    And participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 200
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 201 against 200, granted at once
    When participant 1 sends Floor Request with Floor Priority 200
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 201
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 201 against 200, granted from the queue
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 200
    And participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 201
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 199 against 0, granted at once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 199
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 199 against 0, granted from the queue
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 199
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 1 against 0, granted at once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 1 against 0, granted from the queue
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 128 against 127, granted at once
    When participant 1 sends Floor Request with Floor Priority 127
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once

  Scenario: 128 against 127, granted from the queue
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 127
    And participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once
