# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From ended
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a floor participant
    And the user enters the call
    And the call ends

  Scenario: it enters the call, then the timers and the next burst
    When the user enters the call
    And the user speaks
    And the timers run out
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    Then the system reports nothing
    When the user lets go
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: it enters the call, then Taken and a press
    When the user enters the call
    And the server sends Floor Taken 1 with ack bit set and SSRC field 9 and Permission to Request 1
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: it enters the call, then RTP and Deny and T103 expires
    When the user enters the call
    And the server sends RTP packet 1
    Then the system reports media once
    When the server sends Floor Deny with ack bit set and Reject Cause 1
    Then the system reports nothing
    When T103 expires
    Then the system does only what the specification allows

  Scenario: a press, then the timers and the next burst
    When the user presses with priority 9
    And the user speaks
    And the timers run out
    And the user enters the call
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    Then the system reports nothing
    When the user lets go
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: a press, then Taken and a press
    When the user presses with priority 9
    And the user presses with priority 9
    Then the system does only what the specification allows

  Scenario: speaking, then the timers and the next burst
    When the user speaks
    And the user speaks
    And the timers run out
    And the user enters the call
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    Then the system reports nothing
    When the user lets go
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: speaking, then Taken and a press
    When the user speaks
    And the user presses with priority 9
    Then the system does only what the specification allows

  Scenario: Granted, then the timers and the next burst
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the timers run out
    And the user enters the call
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    Then the system reports nothing
    When the user lets go
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Granted, then Taken and a press
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 9
    Then the system does only what the specification allows

  Scenario: RTP, then the timers and the next burst
    When the server sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the timers run out
    And the user enters the call
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    Then the system reports nothing
    When the user lets go
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: RTP, then Taken and a press
    When the server sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 9
    Then the system does only what the specification allows
