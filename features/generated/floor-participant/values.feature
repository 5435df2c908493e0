# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Values
  Each field at its limits, and speech of every shape.

  Background:
    Given a floor participant
    And the user enters the call

  Scenario: ordinary priorities
    When the user presses with priority 1
    And T101 expires
    And the server sends Floor Taken 1
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses
    And T101 expires
    And the server sends Floor Taken 3
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    And the user presses with priority 127
    And T101 expires
    And the server sends Floor Taken 5
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 6
    And rest expires
    And the user presses with priority 128
    And T101 expires
    And the server sends Floor Taken 7
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 8
    And rest expires
    And the user presses with priority 15
    And T101 expires
    And the server sends Floor Taken 9
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 10
    And rest expires
    And the user presses with priority 16
    And T101 expires
    And the server sends Floor Taken 11
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 12
    And rest expires
    And the user presses with priority 200
    And T101 expires
    And the server sends Floor Taken 13
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 14
    And rest expires
    And the user presses with priority 255
    And T101 expires
    And the server sends Floor Taken 15
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 16
    And rest expires
    And the user presses
    And T101 expires
    And the server sends Floor Taken 17
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 18
    And rest expires
    Then the system does only what the specification allows

  Scenario: pre-emptive priorities
    When the user presses to pre-empt with priority 1
    And T101 expires
    And the server sends Floor Taken 1
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses to pre-empt
    And T101 expires
    And the server sends Floor Taken 3
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    And the user presses to pre-empt with priority 127
    And T101 expires
    And the server sends Floor Taken 5
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 6
    And rest expires
    And the user presses to pre-empt with priority 128
    And T101 expires
    And the server sends Floor Taken 7
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 8
    And rest expires
    And the user presses to pre-empt with priority 15
    And T101 expires
    And the server sends Floor Taken 9
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 10
    And rest expires
    And the user presses to pre-empt with priority 16
    And T101 expires
    And the server sends Floor Taken 11
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 12
    And rest expires
    And the user presses to pre-empt with priority 200
    And T101 expires
    And the server sends Floor Taken 13
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 14
    And rest expires
    And the user presses to pre-empt with priority 255
    And T101 expires
    And the server sends Floor Taken 15
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 16
    And rest expires
    And the user presses to pre-empt
    And T101 expires
    And the server sends Floor Taken 17
    And T101 expires
    And the user lets go
    And the server sends Floor Idle 18
    And rest expires
    Then the system does only what the specification allows

  Scenario: pre-emptive and ordinary presses in turn
    When the user presses to pre-empt with priority 9
    Then Floor Request is sent to the server once
    When T101 expires
    Then Floor Request is sent to the server once
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When T101 expires
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 9
    Then Floor Request is sent to the server once
    When T101 expires
    Then Floor Request is sent to the server once
    When the server sends Floor Taken 3
    Then nothing is sent
    And the system reports nothing
    When T101 expires
    And the user lets go
    And the server sends Floor Idle 4
    Then the system reports nothing
    When rest expires
    And the user presses to pre-empt with priority 9
    Then Floor Request is sent to the server once
    When T101 expires
    Then Floor Request is sent to the server once
    When the server sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When T101 expires
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 6
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 9
    Then Floor Request is sent to the server once
    When T101 expires
    Then Floor Request is sent to the server once
    When the server sends Floor Taken 7
    Then nothing is sent
    And the system reports nothing
    When T101 expires
    And the user lets go
    And the server sends Floor Idle 8
    Then the system reports nothing
    When rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 0
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0000
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0000
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0000
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000041
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000041
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000041
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00006275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00006275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00006275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0000c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0000c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0000c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 1
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0001
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0001
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0001
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000141
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000141
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000141
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00016275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00016275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00016275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0001c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0001c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0001c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 2
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0002
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0002
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0002
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000241
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000241
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000241
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00026275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00026275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00026275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0002c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0002c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0002c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 3
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0003
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0003
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0003
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000341
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000341
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000341
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00036275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00036275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00036275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0003c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0003c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0003c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 4
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0004
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0004
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0004
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000441
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000441
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000441
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00046275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00046275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00046275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0004c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0004c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0004c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 5
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0005
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0005
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0005
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000541
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000541
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000541
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00056275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00056275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00056275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0005c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0005c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0005c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 6
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0006
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0006
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0006
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000641
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000641
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000641
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00066275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00066275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00066275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0006c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0006c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0006c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 7
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0007
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0007
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0007
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000741
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000741
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000741
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00076275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00076275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00076275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0007c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0007c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0007c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 8
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0008
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0008
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0008
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x000841
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x000841
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x000841
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00086275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00086275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00086275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0008c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0008c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0008c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 255
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00ff
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00ff
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00ff
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00ff41
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00ff41
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00ff41
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00ff6275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00ff6275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00ff6275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x00ffc3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x00ffc3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x00ffc3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 256
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0100
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0100
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0100
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x010041
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x010041
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x010041
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x01006275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x01006275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x01006275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0x0100c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0x0100c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0x0100c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: Reject Cause 65535
    When the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0xffff
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0xffff
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0xffff
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 1
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0xffff41
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0xffff41
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0xffff41
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 2
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0xffff6275737921
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0xffff6275737921
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0xffff6275737921
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 3
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Deny with Reject Cause 0xffffc3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Deny with Reject Cause 0xffffc3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user presses with priority 5
    And the server sends Floor Granted
    And the server sends Floor Revoke with Reject Cause 0xffffc3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4c3a4
    And the user speaks
    And the user lets go
    And the server sends Floor Idle 4
    And rest expires
    Then the system does only what the specification allows

  Scenario: position 1
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0x0100
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0x01ff
    Then nothing is sent
    When the timers run out
    And the server sends Floor Granted
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: position 2
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0x0200
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0x02ff
    Then nothing is sent
    When the timers run out
    And the server sends Floor Granted
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: position 127
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0x7f00
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0x7fff
    Then nothing is sent
    When the timers run out
    And the server sends Floor Granted
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: position 128
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0x8000
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0x80ff
    Then nothing is sent
    When the timers run out
    And the server sends Floor Granted
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: position 253
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0xfd00
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0xfdff
    Then nothing is sent
    When the timers run out
    And the server sends Floor Granted
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: position 255
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0xff00
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Queue Position Info with Queue Info 0xffff
    Then nothing is sent
    When the timers run out
    And the server sends Floor Granted
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Granted at once, with each Duration
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Duration 0
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Duration 1
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Duration 256
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Duration 65535
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 4
    Then nothing is sent
    And the system reports nothing
    When rest expires
    Then the system does only what the specification allows

  Scenario: Granted from the queue, with each Duration
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with Duration 0
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with Duration 1
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with Duration 256
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with Duration 65535
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 4
    Then nothing is sent
    And the system reports nothing
    When rest expires
    Then the system does only what the specification allows

  Scenario: Granted at once, with each Floor Priority
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Floor Priority 0
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Floor Priority 4
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Floor Priority 6
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Floor Priority 255
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 4
    Then nothing is sent
    And the system reports nothing
    When rest expires
    Then the system does only what the specification allows

  Scenario: Granted from the queue, with each Floor Priority
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with Floor Priority 0
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with Floor Priority 4
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with Floor Priority 6
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with Floor Priority 255
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 4
    Then nothing is sent
    And the system reports nothing
    When rest expires
    Then the system does only what the specification allows

  Scenario: Granted at once, with each SSRC field
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with SSRC field 1
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with SSRC field 0
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with SSRC field 2147483648
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with SSRC field 4294967295
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 4
    Then nothing is sent
    And the system reports nothing
    When rest expires
    Then the system does only what the specification allows

  Scenario: Granted from the queue, with each SSRC field
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with SSRC field 1
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with SSRC field 0
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with SSRC field 2147483648
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3
    Then nothing is sent
    And the system reports nothing
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted with SSRC field 4294967295
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 4
    Then nothing is sent
    And the system reports nothing
    When rest expires
    Then the system does only what the specification allows

  Scenario: Granted with an SSRC field of 0x
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 0x
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Granted with an SSRC field of 0x01020304
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 0x01020304
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Granted with an SSRC field of 0x0102030405060708
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC field 0x0102030405060708
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Taken 1, with its Granted Party
    When the server sends Floor Taken 1 with ack bit set and Granted Party absent
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 2 with ack bit set and Granted Party absent
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Taken 2, with its Granted Party
    When the server sends Floor Taken 1 with ack bit set and Granted Party "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x"
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 2 with ack bit set and Granted Party "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x"
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Taken 3, with its Granted Party
    When the server sends Floor Taken 1 with ack bit set and Granted Party 0x
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 2 with ack bit set and Granted Party 0x
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Taken 4, with its Granted Party
    When the server sends Floor Taken 1 with ack bit set and Granted Party 0xff80fe
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 2 with ack bit set and Granted Party 0xff80fe
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Taken 5, with its Permission to Request
    When the server sends Floor Taken 1 with ack bit set and Permission to Request 1
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 2 with ack bit set and Permission to Request 1
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Taken 6, with its SSRC field
    When the server sends Floor Taken 1 with ack bit set and SSRC field 7
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 2 with ack bit set and SSRC field 7
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Idle after a Taken that allows no Request
    When the server sends Floor Taken 1 with ack bit set and Permission to Request 0
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: Taken after a Taken that allows no Request
    When the server sends Floor Taken 1 with ack bit set and Permission to Request 0
    Then Floor Ack is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the server sends Floor Taken 2 with Permission to Request 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: talking past a Duration of 0 s
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Duration 0
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When 700 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 700 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 700 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 700 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once

  Scenario: talking past a Duration of 1 s
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Duration 1
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When 1400 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 1400 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 1400 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 1400 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once

  Scenario: talking past a Duration of 30 s
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with Duration 30
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When 21700 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 21700 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 21700 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 21700 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once

  Scenario: Floor Idle with numbers from 0
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 0 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Taken with numbers from 0
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 0 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Idle with numbers that wrap
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 65534 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 65535 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 0 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Taken with numbers that wrap
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 65534 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 65535 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 0 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Idle with numbers that leap
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 255 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 256 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 32767 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 32768 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 60000 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 20000 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Taken with numbers that leap
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 255 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 256 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 32767 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 32768 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 60000 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 20000 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Idle with numbers that go back
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 9 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 9 with ack bit set
    And the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with ack bit set
    And the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 10 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Taken with numbers that go back
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 9 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 9 with ack bit set
    And the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 3 with ack bit set
    And the timers run out
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 10 with ack bit set
    Then Floor Ack is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a burst of 200 packets
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packets 1 to 200
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the fullest headers and padding
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 1 with CSRC 4294967295 and CSRC 4294967294 and CSRC 4294967293 and CSRC 4294967292 and CSRC 4294967291 and CSRC 4294967290 and CSRC 4294967289 and CSRC 4294967288 and CSRC 4294967287 and CSRC 4294967286 and CSRC 4294967285 and CSRC 4294967284 and CSRC 4294967283 and CSRC 4294967282 and CSRC 4294967281, then RTP packet 2 with extension 0x, then RTP packet 3 with extension 0x10ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff0000, then RTP packet 7 with CSRC 4294967295 and extension 0x10ff0000, then RTP packet 4 with RTP padding 1, then RTP packet 5 with RTP padding 128, then RTP packet 6 with RTP padding 255 and CSRC 9 and extension 0x10ff0000 and marker set
    Then the system reports media 7 times
    When the timers run out
    Then the system does only what the specification allows

  Scenario: numbers that wrap
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packets 65530 to 5
    And the timers run out
    Then the system does only what the specification allows

  Scenario: numbers out of order
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 5, then RTP packet 3, then RTP packet 4, then RTP packet 900, then RTP packet 6
    Then the system reports media 5 times
    When the timers run out
    Then the system does only what the specification allows

  Scenario: sizes up to 1472 octets
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 1 with size 14, then RTP packet 2 with size 255, then RTP packet 3 with size 256, then RTP packet 4 with size 513, then RTP packet 5 with size 1025, then RTP packet 6 with size 1472
    Then the system reports media 6 times
    When the timers run out
    Then the system does only what the specification allows

  Scenario: every part of the header
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 1 with marker set, then RTP packet 2 with CSRC 9, then RTP packet 3 with extension 0x10ff0000, then RTP packet 4 with RTP padding 4, then RTP packet 5 with SSRC 4294967295
    Then the system reports media 5 times
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the same packet twice
    When the server sends RTP packet 1 with SSRC 7
    Then the system reports media once
    When the server sends RTP packet 1 with SSRC 7
    Then the system reports media once
    When the server sends RTP packet 2 with SSRC 7
    Then the system reports media once
    When the server sends RTP packet 1 with SSRC 7
    Then the system reports media once

  Scenario: the next talker gets the same SSRC
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with SSRC field 7
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 1 with SSRC 7
    Then the system reports media once
    When the server sends RTP packet 2 with SSRC 0
    Then the system reports media once

  Scenario: talkers with the same numbers
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 100 with SSRC 7
    Then the system reports media once
    When the server sends RTP packet 101 with SSRC 7
    Then the system reports media once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 3
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 100 with SSRC 8
    Then the system reports media once
    When the server sends RTP packet 101 with SSRC 8
    Then the system reports media once
    When the server sends Floor Idle 4
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 5
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 100 with SSRC 9
    Then the system reports media once
    When the server sends RTP packet 101 with SSRC 9
    Then the system reports media once
    When the server sends Floor Idle 6
    Then nothing is sent
    And the system reports nothing

  Scenario: speech of another than Taken names
    When the server sends Floor Taken 1 with SSRC field 7
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 1 with SSRC 7
    Then the system reports media once
    When the server sends RTP packet 2 with SSRC 8
    Then the system reports media once
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 3 with SSRC 8
    Then the system reports media once

  Scenario: voice of a Request that is denied
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user speaks
    And the user speaks
    And the server sends Floor Deny
    Then the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: voice after Revoke
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the timers run out
    Then the system does only what the specification allows
