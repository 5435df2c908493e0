# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Calls
  Implicit requests, and several calls.

  Background:
    Given a floor participant

  Scenario: early messages 1, without mc_granted
    When the user calls to talk
    And the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered
    Then Floor Ack is sent to the server once
    And the system reports granted once
    And Floor Release is sent to the server once
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: early messages 1, with mc_granted
    When the user calls to talk
    And the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered and the floor granted
    Then Floor Ack is sent to the server once
    And Floor Release is sent to the server once
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: early messages 2, without mc_granted
    When the user calls to talk
    And the server sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered
    Then Floor Ack is sent to the server once
    When the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 2, with mc_granted
    When the user calls to talk
    And the server sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered and the floor granted
    Then the system reports granted once
    And Floor Release is sent to the server once
    And Floor Ack is sent to the server once
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: early messages 3, without mc_granted
    When the user calls to talk
    And the server sends Floor Queue Position Info with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered
    Then Floor Ack is sent to the server 2 times
    And the system reports queued once
    And the system reports granted once
    When the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 3, with mc_granted
    When the user calls to talk
    And the server sends Floor Queue Position Info with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered and the floor granted
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 4, without mc_granted
    When the user calls to talk
    And the server sends Floor Taken 1 with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Idle 2 with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered
    And the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 4, with mc_granted
    When the user calls to talk
    And the server sends Floor Taken 1 with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Idle 2 with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered and the floor granted
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 5, without mc_granted
    When the user calls to talk
    And the server sends Floor Deny with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered
    Then the system reports denied once
    When the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 5, with mc_granted
    When the user calls to talk
    And the server sends Floor Deny with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered and the floor granted
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 6, without mc_granted
    When the user calls to talk
    And the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 6, with mc_granted
    When the user calls to talk
    And the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered and the floor granted
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 7, without mc_granted
    When the user calls to talk
    And the server sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered
    And the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: early messages 7, with mc_granted
    When the user calls to talk
    And the server sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the call is answered and the floor granted
    Then the system reports granted once
    And Floor Release is sent to the server once
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: an early message of a call that is cancelled
    When the user calls to talk
    And the server sends Floor Granted
    Then nothing is sent
    And the system reports nothing
    When the call ends
    And the user calls to talk
    And the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When the call is answered
    And the user speaks
    And the timers run out
    Then Floor Request is sent to the server 2 times
    And the system reports timed_out once

  Scenario: an early Granted with an SSRC
    When the user calls to talk
    And the server sends Floor Granted with SSRC field 77
    Then nothing is sent
    And the system reports nothing
    When the call is answered
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: numbers begin again in the next call
    When the user enters the call
    And the server sends Floor Idle 9000 with ack bit set
    Then Floor Ack is sent to the server once
    When the call ends
    And the user enters the call
    And the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: numbers of two calls
    When the user enters the call
    And the user enters the call in call 2
    And the server sends Floor Idle 9000 with ack bit set
    And the server sends Floor Idle 1 with ack bit set in call 2
    And the server sends Floor Idle 9001 with ack bit set
    And the server sends Floor Idle 2 with ack bit set in call 2
    Then the system does only what the specification allows

  Scenario: two calls, each with its timers
    When the user enters the call
    And the user enters the call in call 2
    And the user presses with priority 5
    And 40% of T101 passes
    And the server sends Floor Taken 1 in call 2
    And the user presses with priority 9 in call 2
    And the timers run out
    And the user presses with priority 5
    And the user lets go
    And 40% of T100 passes
    And the user presses with priority 9 in call 2
    And the user lets go in call 2
    And the timers run out
    Then the system does only what the specification allows

  Scenario: two calls, and one ends
    When the user enters the call
    And the user enters the call in call 2
    And the user presses with priority 5
    And the user presses with priority 9 in call 2
    And the server sends Floor Granted with SSRC field 88 in call 2
    And the server sends Floor Granted with SSRC field 77
    And the user speaks in call 2
    And the user lets go in call 2
    And the user speaks
    And the call ends
    And the timers run out
    Then the system does only what the specification allows

  Scenario: talking in one call and listening in another
    When the user enters the call
    And the user enters the call in call 2
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Taken 1 in call 2
    And the server sends RTP packet 1 in call 2
    And the user speaks in call 2
    And the server sends Floor Revoke in call 2
    And the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: IPv6
    Given the legs use IPv6
    When the user enters the call
    And the server sends Floor Taken 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
