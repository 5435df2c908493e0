# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From taken with one barred
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a floor control server
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And participant 4 joins with max priority 255
    And participant 5 joins with max priority 255 and queueing true and receive only true
    And the call starts
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends RTP

  Scenario: a Request, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a Request without queueing, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 4 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 4 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a Request by one who may only receive, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 5 sends Floor Request with Floor Priority 255
    Then Floor Deny is sent to participant 5 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a pre-emptive Request, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a pre-emptive Request without queueing, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 4 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: the holder speaks, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: the holder asks again, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: the holder releases, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 4 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: the holder leaves, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 1 leaves
    Then Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    When participant 2 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 4 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 5 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And participant 3 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    When participant 3 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 3 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: the holder acknowledges, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 1 sends Floor Ack with Source 0 and Message Type 18, then Floor Ack with Source 0 and Message Type 21, then Floor Ack with Source 0 and Message Type 19, then Floor Ack with Source 0 and Message Type 25
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: another acknowledges, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 2 sends Floor Ack with Source 0 and Message Type 17, then Floor Ack with Source 0 and Message Type 18, then Floor Ack with Source 0 and Message Type 21, then Floor Ack with Source 0 and Message Type 19, then Floor Ack with Source 0 and Message Type 25
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: the holder talks until T2, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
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
    And participant 1 sends RTP packet 7
    Then RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 3 once
    And RTP packet 7 is sent to participant 4 once
    And RTP packet 7 is sent to participant 5 once
    When T2 expires
    Then Floor Revoke is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 8
    Then RTP packet 8 is sent to participant 2 once
    And RTP packet 8 is sent to participant 3 once
    And RTP packet 8 is sent to participant 4 once
    And RTP packet 8 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a listener speaks, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 3 sends RTP packet 2
    Then Floor Revoke is sent to participant 3 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a listener releases, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 3 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a listener leaves, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 3 leaves
    And participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 5 once
    When the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a barred one asks, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 2 sends Floor Request with Floor Priority 0
    Then the system reports nothing
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a barred one speaks, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 2 sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a barred one releases, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 2 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 2 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a barred one releases, then a Request and a Request and a Request
    When 70% of T20 passes
    And participant 2 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    Then the system does only what the specification allows

  Scenario: a barred one leaves, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 2 leaves
    And participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 5 once
    When the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a barred one leaves, then a Request and a Request and a Request
    When 70% of T20 passes
    And participant 2 leaves
    And participant 3 sends Floor Request with Floor Priority 0
    Then the system does only what the specification allows

  Scenario: a participant joins, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 6 joins with max priority 255 and queueing true
    Then Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once

  Scenario: a participant joins to talk, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 6 joins to talk with max priority 255 and queueing true
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once

  Scenario: T1 expires, then the queue, the timers and the next burst
    When 70% of T20 passes
    And T1 expires
    Then Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 4 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: T8 expires, then the queue, the timers and the next burst
    When 70% of T20 passes
    And T8 of participant 2 expires
    Then Floor Revoke is sent to participant 2 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: a packet that means nothing, then the queue, the timers and the next burst
    When 70% of T20 passes
    And participant 1 sends Floor Release with field 100 0x0102 and cut 4
    Then the system reports nothing
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Request
    Then the system reports nothing
    When participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: the call ends, then the queue, the timers and the next burst
    When 70% of T20 passes
    And the call ends
    And participant 1 sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And participant 4 joins with max priority 255
    And participant 5 joins with max priority 255 and queueing true and receive only true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
