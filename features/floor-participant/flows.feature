Feature: A participant talks only with permission
  The flows of 4.1.1.2.

  Background:
    Given a floor participant

  Scenario: The user asks, talks and lets go
    Given the user enters the call
    When the user presses with priority 5
    Then Floor Request with Floor Priority 5 is sent once
    When the server sends Floor Granted with ack bit set
    Then Floor Ack is sent once
    And the system reports granted once
    When the user speaks
    Then RTP is sent once
    When the user lets go
    Then Floor Release is sent once
    When the server sends Floor Idle
    And the user speaks
    And the timers run out
    Then nothing is sent

  Scenario: The user listens
    Given the user enters the call
    When the server sends Floor Taken for user bob, then RTP packets 1 to 3
    Then the system reports media 3 times
    And nothing is sent

  Scenario: The call's first request is implicit
    Given the user calls to talk
    When the call is answered and the floor granted
    And the user speaks
    Then RTP is sent once
    And Floor Request is not sent

  Scenario: The talker is interrupted
    Given the user enters the call
    And the user presses
    And the server sends Floor Granted
    When the server sends Floor Revoke with Reject Cause 4
    And the user speaks
    Then Floor Release is sent once
    And RTP is not sent

  Scenario: The request is denied
    Given the user enters the call
    And the user presses
    When the server sends Floor Deny with Reject Cause 1
    And the timers run out
    Then the system reports denied with cause 1 once
    And nothing is sent

  Scenario: The request is queued, and then granted
    Given the user enters the call
    And the user presses
    When the server sends Floor Queue Position Info with Queue Info 0x0200
    Then the system reports queued with position 2 once
    When the user asks for its position
    Then Floor Queue Position Request is sent once
    When the server sends Floor Queue Position Info with Queue Info 0x0100
    And the server sends Floor Granted
    And the user accepts the floor
    And the user speaks
    Then RTP is sent once

  Scenario: The user leaves the queue
    Given the user enters the call
    And the user presses
    And the server sends Floor Queue Position Info
    When the user lets go
    Then Floor Release is sent once

  Scenario: Nobody answers
    Given the user enters the call
    When the user presses
    And the timers run out
    Then Floor Request is sent 3 times
    And the system reports timed_out once
