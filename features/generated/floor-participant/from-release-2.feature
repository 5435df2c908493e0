# Written by `mcspec generate` from the model. Do not edit.
@generated @transition
Feature: From Release 2
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a floor participant
    And the user enters the call
    And the user presses with priority 5
    And the user lets go
    And T100 expires

  Scenario: a press, then the timers and the next burst
    When 70% of T100 passes
    And the user presses with priority 9
    And the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: a pre-emptive press, then the timers and the next burst
    When 70% of T100 passes
    And the user presses to pre-empt with priority 255
    And the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: letting go, then the timers and the next burst
    When 70% of T100 passes
    And the user lets go
    And the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: accepting, then the timers and the next burst
    When 70% of T100 passes
    And the user accepts the floor
    And the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: asking for the position, then the timers and the next burst
    When 70% of T100 passes
    And the user asks for its position
    And the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: speaking, then the timers and the next burst
    When 70% of T100 passes
    And the user speaks
    And the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: Granted, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: Granted with no ack bit, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Granted
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: Taken, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Taken 1 with ack bit set and SSRC field 9 and Permission to Request 1
    Then Floor Ack is sent to the server once
    When the user speaks
    And the timers run out
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    And the user lets go
    And the server sends Floor Idle 2 with ack bit set
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Idle, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user speaks
    And the timers run out
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    Then the system reports nothing
    When the user lets go
    And the server sends Floor Idle 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Idle, then Taken and a press
    When 70% of T100 passes
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the server sends Floor Taken 2 with ack bit set and SSRC field 9 and Permission to Request 1
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Idle, then RTP and Deny and T103 expires
    When 70% of T100 passes
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the server sends Floor Deny with ack bit set and Reject Cause 1
    Then the system reports nothing
    When T103 expires
    Then the system does only what the specification allows

  Scenario: Deny, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Deny with ack bit set and Reject Cause 1
    Then the system reports nothing
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: Revoke, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Revoke with Reject Cause 2
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: Queue Position Info, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    Then the system reports nothing
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: position 254, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Queue Position Info with Queue Info 0xfe00
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: RTP, then the timers and the next burst
    When 70% of T100 passes
    And the server sends RTP packet 1
    Then the system reports media once
    When the user speaks
    And the timers run out
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    And the user lets go
    And the server sends Floor Idle 1 with ack bit set
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Floor Ack, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Ack with Source 2 and Message Type 20, then Floor Ack with Source 2 and Message Type 0, then Floor Ack with Source 2 and Message Type 8
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: a packet that means nothing, then the timers and the next burst
    When 70% of T100 passes
    And the server sends Floor Ack
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 2 times
    When the user asks for its position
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

  Scenario: the timer expires, then the timers and the next burst
    When 70% of T100 passes
    And T100 expires
    Then Floor Release is sent to the server once
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server once
    When the user asks for its position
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

  Scenario: the timer expires, then Taken and a press
    When 70% of T100 passes
    And T100 expires
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 1 with ack bit set and SSRC field 9 and Permission to Request 1
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: a new call with an implicit request, then the timers and the next burst
    When 70% of T100 passes
    And the call ends
    And the user calls to talk
    And the timers run out
    And the call is answered
    And the user asks for its position
    And the user speaks
    And the server sends Floor Queue Position Info with Queue Info 0x0205 and ack bit set
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 2147483655
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: the call ends, then the timers and the next burst
    When 70% of T100 passes
    And the call ends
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

  Scenario: the call ends, then Taken and a press
    When 70% of T100 passes
    And the call ends
    And the user presses with priority 9
    Then the system does only what the specification allows
