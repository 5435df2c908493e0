# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From ended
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
    And the call ends

  Scenario: the call is set up, then the queue, the timers and the next burst
    When the call is made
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
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    When participant 1 sends Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once

  Scenario: the call is set up, then a listener speaks
    When the call is made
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
    When participant 1 sends RTP packet 1
    Then the system reports nothing
