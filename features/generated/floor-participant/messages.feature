# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Messages
  Every form of what a server sends.

  Background:
    Given a floor participant
    And the user enters the call

  Scenario: field 15 of 2 octets, first
    When the server sends Floor Taken 1 with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 15 0x0606 and field order "field 15"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 15 0x0606 and field order "field 15"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 15 of 2 octets, last
    When the server sends Floor Taken 1 with ack bit set and field 15 0x0606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 15 0x0606
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 15 0x0606
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 15 0x0606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 15 0x0606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 15 0x0606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 15 0x0606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 15 0x0606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 15 0x0606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 19 of 7 octets, first
    When the server sends Floor Taken 1 with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 19 0x06060606060606 and field order "field 19"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 19 0x06060606060606 and field order "field 19"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 19 of 7 octets, last
    When the server sends Floor Taken 1 with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 19 0x06060606060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 19 0x06060606060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 20 of 0 octets, first
    When the server sends Floor Taken 1 with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 20 0x and field order "field 20"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 20 0x and field order "field 20"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 20 of 0 octets, last
    When the server sends Floor Taken 1 with ack bit set and field 20 0x
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 20 0x
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 20 0x
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 20 0x
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 20 0x
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 20 0x
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 20 0x
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 20 0x
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 20 0x
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 25 of 6 octets, first
    When the server sends Floor Taken 1 with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 25 0x060606060606 and field order "field 25"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 25 0x060606060606 and field order "field 25"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 25 of 6 octets, last
    When the server sends Floor Taken 1 with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 25 0x060606060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 25 0x060606060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 100 of 1 octets, first
    When the server sends Floor Taken 1 with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 100 0x06 and field order "field 100"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 100 0x06 and field order "field 100"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 100 of 1 octets, last
    When the server sends Floor Taken 1 with ack bit set and field 100 0x06
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 100 0x06
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 100 0x06
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 100 0x06
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 100 0x06
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 100 0x06
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 100 0x06
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 100 0x06
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 100 0x06
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 129 of 3 octets, first
    When the server sends Floor Taken 1 with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 129 0x060606 and field order "field 129"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 129 0x060606 and field order "field 129"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 129 of 3 octets, last
    When the server sends Floor Taken 1 with ack bit set and field 129 0x060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 129 0x060606
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 129 0x060606
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 129 0x060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 129 0x060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 129 0x060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 129 0x060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 129 0x060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 129 0x060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 134 of 4 octets, first
    When the server sends Floor Taken 1 with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 134 0x06060606 and field order "field 134"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 134 0x06060606 and field order "field 134"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 134 of 4 octets, last
    When the server sends Floor Taken 1 with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 134 0x06060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 134 0x06060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 191 of 255 octets, first
    When the server sends Floor Taken 1 with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: field 191 of 255 octets, last
    When the server sends Floor Taken 1 with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Permission to Request of 1 octets
    When the server sends Floor Taken 1 with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Permission to Request of 3 octets
    When the server sends Floor Taken 1 with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Queue Size of 1 octets
    When the server sends Floor Taken 1 with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Size 0x01 and field order "Queue Size"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Size 0x01 and field order "Queue Size"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Queue Size of 3 octets
    When the server sends Floor Taken 1 with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Size 0x010101 and field order "Queue Size"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Size 0x010101 and field order "Queue Size"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Source of 1 octets
    When the server sends Floor Taken 1 with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Source 0x01 and field order Source
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Source 0x01 and field order Source
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Source of 3 octets
    When the server sends Floor Taken 1 with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Source 0x010101 and field order Source
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Source 0x010101 and field order Source
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Track Info of 1 octets
    When the server sends Floor Taken 1 with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Track Info 0x01 and field order "Track Info"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Track Info 0x01 and field order "Track Info"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Track Info of 3 octets
    When the server sends Floor Taken 1 with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Track Info 0x010101 and field order "Track Info"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Track Info 0x010101 and field order "Track Info"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Message Type of 1 octets
    When the server sends Floor Taken 1 with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Message Type 0x01 and field order "Message Type"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Message Type 0x01 and field order "Message Type"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Message Type of 3 octets
    When the server sends Floor Taken 1 with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Message Type 0x010101 and field order "Message Type"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Message Type 0x010101 and field order "Message Type"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Floor Indicator of 1 octets
    When the server sends Floor Taken 1 with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Floor Indicator of 3 octets
    When the server sends Floor Taken 1 with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: three long unknown fields
    When the server sends Floor Taken 1 with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: padding 0xff
    When the server sends Floor Taken 1 with ack bit set and padding 0xff
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and padding 0xff
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and padding 0xff
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and padding 0xff
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with padding 0xff
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and padding 0xff
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and padding 0xff
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with padding 0xff
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and padding 0xff
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Floor Indicator 32768, first
    When the server sends Floor Taken 1 with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Floor Indicator 32768, last
    When the server sends Floor Taken 1 with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 32768
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 32768
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Floor Indicator 33792, first
    When the server sends Floor Taken 1 with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Floor Indicator 33792, last
    When the server sends Floor Taken 1 with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 33792
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Floor Indicator 33792
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: User ID sip:user1@example.org, first
    When the server sends Floor Taken 1 with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: User ID sip:user1@example.org, last
    When the server sends Floor Taken 1 with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with User ID "sip:user1@example.org"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with User ID "sip:user1@example.org"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Queue Size 3, first
    When the server sends Floor Taken 1 with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Size 3 and field order "Queue Size"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Size 3 and field order "Queue Size"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Queue Size 3, last
    When the server sends Floor Taken 1 with ack bit set and Queue Size 3
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Queue Size 3
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Queue Size 3
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Queue Size 3
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Size 3
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Queue Size 3
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Queue Size 3
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Size 3
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Queue Size 3
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Queued User ID sip:user2@example.org, first
    When the server sends Floor Taken 1 with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Queued User ID sip:user2@example.org, last
    When the server sends Floor Taken 1 with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queued User ID "sip:user2@example.org"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queued User ID "sip:user2@example.org"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: a full datagram
    When the server sends Floor Taken 1 with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: the header's SSRC is 0
    When the server sends Floor Taken 1 with ack bit set and SSRC 0
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and SSRC 0
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and SSRC 0
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and SSRC 0
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with SSRC 0
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and SSRC 0
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC 0
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with SSRC 0
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and SSRC 0
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: the header's SSRC is 4294967295
    When the server sends Floor Taken 1 with ack bit set and SSRC 4294967295
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and SSRC 4294967295
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and SSRC 4294967295
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and SSRC 4294967295
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with SSRC 4294967295
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and SSRC 4294967295
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and SSRC 4294967295
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with SSRC 4294967295
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and SSRC 4294967295
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: the fields in another order
    When the server sends Floor Taken 1 with ack bit set and field order "Floor Priority, Message Sequence Number"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and field order "Floor Priority, Message Sequence Number"
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and field order "Floor Priority, Message Sequence Number"
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and field order "Floor Priority, Message Sequence Number"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field order "Floor Priority, Message Sequence Number"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and field order "Floor Priority, Message Sequence Number"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and field order "Floor Priority, Message Sequence Number"
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with field order "Floor Priority, Message Sequence Number"
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and field order "Floor Priority, Message Sequence Number"
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: messages behind an unknown name
    When the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Taken 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Deny with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Queue Position Info with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Idle 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Taken 3 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: messages behind an unknown name and no data
    When the server sends the bytes "91cc000200000007506f4331" followed by Floor Taken 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "91cc000200000007506f4331" followed by Floor Deny with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "91cc000200000007506f4331" followed by Floor Queue Position Info with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends the bytes "91cc000200000007506f4331" followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends the bytes "91cc000200000007506f4331" followed by Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends the bytes "91cc000200000007506f4331" followed by Floor Idle 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "91cc000200000007506f4331" followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends the bytes "91cc000200000007506f4331" followed by Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends the bytes "91cc000200000007506f4331" followed by Floor Taken 3 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: messages behind an unknown subtype
    When the server sends Floor Idle 1 with subtype 13 and field 100 0x01 followed by Floor Taken 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Idle 3 with subtype 13 and field 100 0x01 followed by Floor Deny with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Idle 4 with subtype 13 and field 100 0x01 followed by Floor Queue Position Info with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Idle 5 with subtype 13 and field 100 0x01 followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Idle 6 with subtype 13 and field 100 0x01 followed by Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 7 with subtype 13 and field 100 0x01 followed by Floor Idle 8 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Idle 9 with subtype 13 and field 100 0x01 followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Idle 10 with subtype 13 and field 100 0x01 followed by Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 11 with subtype 13 and field 100 0x01 followed by Floor Taken 12 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: messages behind an Ack
    When the server sends Floor Ack with Source 2 followed by Floor Taken 1 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Ack with Source 2 followed by Floor Deny with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Ack with Source 2 followed by Floor Queue Position Info with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Ack with Source 2 followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Ack with Source 2 followed by Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Ack with Source 2 followed by Floor Idle 2 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Ack with Source 2 followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Ack with Source 2 followed by Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Ack with Source 2 followed by Floor Taken 3 with ack bit set
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: every message twice
    When the server sends Floor Taken 1 with ack bit set, then Floor Taken 2 with ack bit set
    Then Floor Ack is sent to the server 2 times
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set, then Floor Deny with ack bit set
    Then the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set, then Floor Queue Position Info with ack bit set
    Then Floor Ack is sent to the server 2 times
    When the server sends Floor Granted with ack bit set, then Floor Granted with ack bit set
    Then Floor Ack is sent to the server 2 times
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke, then Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 3 with ack bit set, then Floor Idle 4 with ack bit set
    Then Floor Ack is sent to the server 2 times
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set, then Floor Granted with ack bit set
    Then Floor Ack is sent to the server 2 times
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke, then Floor Revoke
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 5 with ack bit set, then Floor Taken 6 with ack bit set
    Then Floor Ack is sent to the server 2 times
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: messages in compound RTCP
    When the server sends the bytes "80c9000100000007" followed by Floor Taken 1 with ack bit set
    Then the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "80c9000100000007" followed by Floor Deny with ack bit set
    And the user presses with priority 5
    And the server sends the bytes "80c9000100000007" followed by Floor Queue Position Info with ack bit set
    And the server sends the bytes "80c9000100000007" followed by Floor Granted with ack bit set
    And the user accepts the floor
    And the user speaks
    And the server sends the bytes "80c9000100000007" followed by Floor Revoke
    And the user speaks
    And the server sends the bytes "80c9000100000007" followed by Floor Idle 2 with ack bit set
    And the user presses with priority 5
    And the server sends the bytes "80c9000100000007" followed by Floor Granted with ack bit set
    And the user accepts the floor
    And the user speaks
    And the server sends the bytes "80c9000100000007" followed by Floor Revoke
    And the user speaks
    And the server sends the bytes "80c9000100000007" followed by Floor Taken 3 with ack bit set
    And the user presses with priority 5
    Then the system does only what the specification allows

  Scenario: messages with version 1
    When the server sends Floor Taken 1 with version 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with version 1
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with version 1
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with version 1
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with version 1
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with version 1
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with version 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: messages with name ABCD
    When the server sends Floor Taken 1 with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: messages with name MCPX
    When the server sends Floor Taken 1 with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: messages with name mcpc
    When the server sends Floor Taken 1 with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: messages with subtype 13
    When the server sends Floor Taken 1 with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: messages with cut 2
    When the server sends Floor Taken 1 with cut 2
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with cut 2
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with cut 2
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with cut 2
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with cut 2
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with cut 2
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with cut 2
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: messages with length 200
    When the server sends Floor Taken 1 with length 200
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with length 200
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with length 200
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with length 200
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with length 200
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with length 200
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with length 200
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: subtype 7
    When the server sends Floor Taken 1 with subtype 7
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with subtype 7
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with subtype 7
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with subtype 7
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with subtype 7
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with subtype 7
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with subtype 7
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: subtype 12
    When the server sends Floor Taken 1 with subtype 12
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with subtype 12
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with subtype 12
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with subtype 12
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with subtype 12
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with subtype 12
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with subtype 12
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: subtype 16
    When the server sends Floor Taken 1 with subtype 16
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with subtype 16
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with subtype 16
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with subtype 16
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with subtype 16
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with subtype 16
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with subtype 16
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: subtype 22
    When the server sends Floor Taken 1 with subtype 22
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with subtype 22
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with subtype 22
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with subtype 22
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with subtype 22
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with subtype 22
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with subtype 22
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: subtype 28
    When the server sends Floor Taken 1 with subtype 28
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with subtype 28
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with subtype 28
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with subtype 28
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with subtype 28
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with subtype 28
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with subtype 28
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: subtype 31
    When the server sends Floor Taken 1 with subtype 31
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with subtype 31
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Deny with subtype 31
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Queue Position Info with subtype 31
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Taken 2 with subtype 31
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Revoke with subtype 31
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 3 with subtype 31
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: a receiver report
    When the server sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: a receiver report with SDES
    When the server sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: a sender report
    When the server sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: a report with four blocks cut off
    When the server sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: RTCP BYE
    When the server sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: a datagram of two octets
    When the server sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the server sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    And the server sends Floor Granted
    Then the system reports granted once
    When the server sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: messages with no Duration
    When the server sends Floor Taken 1 with ack bit set and Duration absent
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Duration absent
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Duration absent
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Duration absent
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Revoke with Duration absent
    And the user speaks
    And the server sends Floor Idle 2 with ack bit set and Duration absent
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Duration absent
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Revoke with Duration absent
    And the user speaks
    And the server sends Floor Taken 3 with ack bit set and Duration absent
    And the user presses with priority 5
    Then the system does only what the specification allows

  Scenario: messages with no Floor Priority
    When the server sends Floor Taken 1 with ack bit set and Floor Priority absent
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Floor Priority absent
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Floor Priority absent
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Floor Priority absent
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Revoke with Floor Priority absent
    And the user speaks
    And the server sends Floor Idle 2 with ack bit set and Floor Priority absent
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Floor Priority absent
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Revoke with Floor Priority absent
    And the user speaks
    And the server sends Floor Taken 3 with ack bit set and Floor Priority absent
    And the user presses with priority 5
    Then the system does only what the specification allows

  Scenario: messages with no Message Sequence Number
    When the server sends Floor Taken 1 with ack bit set and Message Sequence Number absent
    Then the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Message Sequence Number absent
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Message Sequence Number absent
    Then Floor Ack is sent to the server once
    And the system reports queued once
    When the server sends Floor Granted with ack bit set and Message Sequence Number absent
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Message Sequence Number absent
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Message Sequence Number absent
    Then the system reports nothing
    When the user presses with priority 5
    And the server sends Floor Granted with ack bit set and Message Sequence Number absent
    Then Floor Ack is sent to the server once
    When the user accepts the floor
    And the user speaks
    And the server sends Floor Revoke with Message Sequence Number absent
    Then the system reports nothing
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Message Sequence Number absent
    Then the system reports nothing
    When the user presses with priority 5
    Then the system does only what the specification allows

  Scenario: messages with no Reject Cause
    When the server sends Floor Taken 1 with ack bit set and Reject Cause absent
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Reject Cause absent
    And the user presses with priority 5
    And the server sends Floor Queue Position Info with ack bit set and Reject Cause absent
    Then the system reports queued once
    When the server sends Floor Granted with ack bit set and Reject Cause absent
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Reject Cause absent
    Then the system reports nothing
    When the user speaks
    And the server sends Floor Idle 2 with ack bit set and Reject Cause absent
    Then the system reports nothing
    When the user presses with priority 5
    And the server sends Floor Granted with ack bit set and Reject Cause absent
    Then Floor Ack is sent to the server once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Reject Cause absent
    Then the system reports nothing
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Reject Cause absent
    Then the system reports nothing
    When the user presses with priority 5
    Then the system does only what the specification allows

  Scenario: messages with no Queue Info
    When the server sends Floor Taken 1 with ack bit set and Queue Info absent
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set and Queue Info absent
    Then Floor Ack is sent to the server once
    And the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set and Queue Info absent
    And the server sends Floor Granted with ack bit set and Queue Info absent
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Revoke with Queue Info absent
    And the user speaks
    And the server sends Floor Idle 2 with ack bit set and Queue Info absent
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set and Queue Info absent
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the server sends Floor Revoke with Queue Info absent
    Then Floor Release is sent to the server once
    When the user speaks
    And the server sends Floor Taken 3 with ack bit set and Queue Info absent
    Then Floor Ack is sent to the server once
    When the user presses with priority 5
    Then Floor Request is sent to the server once

  Scenario: Granted and Revoke, in one datagram
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set followed by Floor Revoke
    Then Floor Ack is sent to the server once
    And the system reports granted once
    And Floor Release is sent to the server once
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: Granted and Revoke, back to back
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted with ack bit set, then Floor Revoke
    Then Floor Ack is sent to the server once
    And the system reports granted once
    And Floor Release is sent to the server once
    When the user speaks
    And the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: Queue Position Info and Granted, in one datagram
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set followed by Floor Granted with ack bit set
    Then Floor Ack is sent to the server 2 times
    And the system reports queued once
    And the system reports granted once
    When the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Queue Position Info and Granted, back to back
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info with ack bit set, then Floor Granted with ack bit set
    Then Floor Ack is sent to the server 2 times
    And the system reports queued once
    And the system reports granted once
    When the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Deny and Taken, in one datagram
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set followed by Floor Taken 1 with ack bit set
    Then Floor Ack is sent to the server 2 times
    And the system reports denied once
    When the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Deny and Taken, back to back
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Deny with ack bit set, then Floor Taken 1 with ack bit set
    Then Floor Ack is sent to the server 2 times
    And the system reports denied once
    When the user speaks
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Idle, Granted and Taken, in one datagram
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Idle 1 with ack bit set followed by Floor Granted with ack bit set followed by Floor Taken 2
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Idle, Granted and Taken, back to back
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Idle 1 with ack bit set, then Floor Granted with ack bit set, then Floor Taken 2
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: thirty messages in one datagram
    When the server sends Floor Taken 1 with ack bit set followed by Floor Idle 2 with ack bit set followed by Floor Taken 3 with ack bit set followed by Floor Idle 4 with ack bit set followed by Floor Taken 5 with ack bit set followed by Floor Idle 6 with ack bit set followed by Floor Taken 7 with ack bit set followed by Floor Idle 8 with ack bit set followed by Floor Taken 9 with ack bit set followed by Floor Idle 10 with ack bit set followed by Floor Taken 11 with ack bit set followed by Floor Idle 12 with ack bit set followed by Floor Taken 13 with ack bit set followed by Floor Idle 14 with ack bit set followed by Floor Taken 15 with ack bit set followed by Floor Idle 16 with ack bit set followed by Floor Taken 17 with ack bit set followed by Floor Idle 18 with ack bit set followed by Floor Taken 19 with ack bit set followed by Floor Idle 20 with ack bit set followed by Floor Taken 21 with ack bit set followed by Floor Idle 22 with ack bit set followed by Floor Taken 23 with ack bit set followed by Floor Idle 24 with ack bit set followed by Floor Taken 25 with ack bit set followed by Floor Idle 26 with ack bit set followed by Floor Taken 27 with ack bit set followed by Floor Idle 28 with ack bit set followed by Floor Taken 29 with ack bit set followed by Floor Idle 30 with ack bit set
    And the timers run out
    Then the system does only what the specification allows

  Scenario: thirty messages back to back
    When the server sends Floor Taken 1 with ack bit set, then Floor Idle 2 with ack bit set, then Floor Taken 3 with ack bit set, then Floor Idle 4 with ack bit set, then Floor Taken 5 with ack bit set, then Floor Idle 6 with ack bit set, then Floor Taken 7 with ack bit set, then Floor Idle 8 with ack bit set, then Floor Taken 9 with ack bit set, then Floor Idle 10 with ack bit set, then Floor Taken 11 with ack bit set, then Floor Idle 12 with ack bit set, then Floor Taken 13 with ack bit set, then Floor Idle 14 with ack bit set, then Floor Taken 15 with ack bit set, then Floor Idle 16 with ack bit set, then Floor Taken 17 with ack bit set, then Floor Idle 18 with ack bit set, then Floor Taken 19 with ack bit set, then Floor Idle 20 with ack bit set, then Floor Taken 21 with ack bit set, then Floor Idle 22 with ack bit set, then Floor Taken 23 with ack bit set, then Floor Idle 24 with ack bit set, then Floor Taken 25 with ack bit set, then Floor Idle 26 with ack bit set, then Floor Taken 27 with ack bit set, then Floor Idle 28 with ack bit set, then Floor Taken 29 with ack bit set, then Floor Idle 30 with ack bit set
    And the timers run out
    Then the system does only what the specification allows
