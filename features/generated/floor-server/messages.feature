# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Messages
  Every form of what a participant sends.

  Background:
    Given a floor control server
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts

  Scenario: field 15 of 2 octets, first
    When participant 1 sends Floor Request with Floor Priority 7 and field 15 0x0606 and field order "field 15"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 15 0x0606 and field order "field 15"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 15 0x0606 and field order "field 15"
    And participant 1 sends Floor Queue Position Request with field 15 0x0606 and field order "field 15"
    And participant 1 sends Floor Release with ack bit set and field 15 0x0606 and field order "field 15"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 15 of 2 octets, last
    When participant 1 sends Floor Request with Floor Priority 7 and field 15 0x0606
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 15 0x0606
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 15 0x0606
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 15 0x0606
    And participant 1 sends Floor Queue Position Request with field 15 0x0606
    And participant 1 sends Floor Release with ack bit set and field 15 0x0606
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 19 of 7 octets, first
    When participant 1 sends Floor Request with Floor Priority 7 and field 19 0x06060606060606 and field order "field 19"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 19 0x06060606060606 and field order "field 19"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 19 0x06060606060606 and field order "field 19"
    And participant 1 sends Floor Queue Position Request with field 19 0x06060606060606 and field order "field 19"
    And participant 1 sends Floor Release with ack bit set and field 19 0x06060606060606 and field order "field 19"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 19 of 7 octets, last
    When participant 1 sends Floor Request with Floor Priority 7 and field 19 0x06060606060606
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 19 0x06060606060606
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 19 0x06060606060606
    And participant 1 sends Floor Queue Position Request with field 19 0x06060606060606
    And participant 1 sends Floor Release with ack bit set and field 19 0x06060606060606
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 20 of 0 octets, first
    When participant 1 sends Floor Request with Floor Priority 7 and field 20 0x and field order "field 20"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 20 0x and field order "field 20"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 20 0x and field order "field 20"
    And participant 1 sends Floor Queue Position Request with field 20 0x and field order "field 20"
    And participant 1 sends Floor Release with ack bit set and field 20 0x and field order "field 20"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 20 of 0 octets, last
    When participant 1 sends Floor Request with Floor Priority 7 and field 20 0x
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 20 0x
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 20 0x
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 20 0x
    And participant 1 sends Floor Queue Position Request with field 20 0x
    And participant 1 sends Floor Release with ack bit set and field 20 0x
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 25 of 6 octets, first
    When participant 1 sends Floor Request with Floor Priority 7 and field 25 0x060606060606 and field order "field 25"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 25 0x060606060606 and field order "field 25"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 25 0x060606060606 and field order "field 25"
    And participant 1 sends Floor Queue Position Request with field 25 0x060606060606 and field order "field 25"
    And participant 1 sends Floor Release with ack bit set and field 25 0x060606060606 and field order "field 25"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 25 of 6 octets, last
    When participant 1 sends Floor Request with Floor Priority 7 and field 25 0x060606060606
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 25 0x060606060606
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 25 0x060606060606
    And participant 1 sends Floor Queue Position Request with field 25 0x060606060606
    And participant 1 sends Floor Release with ack bit set and field 25 0x060606060606
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 100 of 1 octets, first
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x06 and field order "field 100"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 100 0x06 and field order "field 100"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x06 and field order "field 100"
    And participant 1 sends Floor Queue Position Request with field 100 0x06 and field order "field 100"
    And participant 1 sends Floor Release with ack bit set and field 100 0x06 and field order "field 100"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 100 of 1 octets, last
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x06
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 100 0x06
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 100 0x06
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x06
    And participant 1 sends Floor Queue Position Request with field 100 0x06
    And participant 1 sends Floor Release with ack bit set and field 100 0x06
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 129 of 3 octets, first
    When participant 1 sends Floor Request with Floor Priority 7 and field 129 0x060606 and field order "field 129"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 129 0x060606 and field order "field 129"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 129 0x060606 and field order "field 129"
    And participant 1 sends Floor Queue Position Request with field 129 0x060606 and field order "field 129"
    And participant 1 sends Floor Release with ack bit set and field 129 0x060606 and field order "field 129"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 129 of 3 octets, last
    When participant 1 sends Floor Request with Floor Priority 7 and field 129 0x060606
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 129 0x060606
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 129 0x060606
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 129 0x060606
    And participant 1 sends Floor Queue Position Request with field 129 0x060606
    And participant 1 sends Floor Release with ack bit set and field 129 0x060606
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 134 of 4 octets, first
    When participant 1 sends Floor Request with Floor Priority 7 and field 134 0x06060606 and field order "field 134"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 134 0x06060606 and field order "field 134"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 134 0x06060606 and field order "field 134"
    And participant 1 sends Floor Queue Position Request with field 134 0x06060606 and field order "field 134"
    And participant 1 sends Floor Release with ack bit set and field 134 0x06060606 and field order "field 134"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 134 of 4 octets, last
    When participant 1 sends Floor Request with Floor Priority 7 and field 134 0x06060606
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 134 0x06060606
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 134 0x06060606
    And participant 1 sends Floor Queue Position Request with field 134 0x06060606
    And participant 1 sends Floor Release with ack bit set and field 134 0x06060606
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 191 of 255 octets, first
    When participant 1 sends Floor Request with Floor Priority 7 and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    And participant 1 sends Floor Queue Position Request with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    And participant 1 sends Floor Release with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: field 191 of 255 octets, last
    When participant 1 sends Floor Request with Floor Priority 7 and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    And participant 1 sends Floor Queue Position Request with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    And participant 1 sends Floor Release with ack bit set and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Permission to Request of 1 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Permission to Request 0x01 and field order "Permission to Request"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Permission to Request 0x01 and field order "Permission to Request"
    And participant 1 sends Floor Queue Position Request with Permission to Request 0x01 and field order "Permission to Request"
    And participant 1 sends Floor Release with ack bit set and Permission to Request 0x01 and field order "Permission to Request"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Permission to Request of 3 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Permission to Request 0x010101 and field order "Permission to Request"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Permission to Request 0x010101 and field order "Permission to Request"
    And participant 1 sends Floor Queue Position Request with Permission to Request 0x010101 and field order "Permission to Request"
    And participant 1 sends Floor Release with ack bit set and Permission to Request 0x010101 and field order "Permission to Request"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Queue Size of 1 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Queue Size 0x01 and field order "Queue Size"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Queue Size 0x01 and field order "Queue Size"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Queue Size 0x01 and field order "Queue Size"
    And participant 1 sends Floor Queue Position Request with Queue Size 0x01 and field order "Queue Size"
    And participant 1 sends Floor Release with ack bit set and Queue Size 0x01 and field order "Queue Size"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Queue Size of 3 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Queue Size 0x010101 and field order "Queue Size"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Queue Size 0x010101 and field order "Queue Size"
    And participant 1 sends Floor Queue Position Request with Queue Size 0x010101 and field order "Queue Size"
    And participant 1 sends Floor Release with ack bit set and Queue Size 0x010101 and field order "Queue Size"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Source of 1 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Source 0x01 and field order Source
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Source 0x01 and field order Source
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Source 0x01 and field order Source
    And participant 1 sends Floor Queue Position Request with Source 0x01 and field order Source
    And participant 1 sends Floor Release with ack bit set and Source 0x01 and field order Source
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Source of 3 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Source 0x010101 and field order Source
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Source 0x010101 and field order Source
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Source 0x010101 and field order Source
    And participant 1 sends Floor Queue Position Request with Source 0x010101 and field order Source
    And participant 1 sends Floor Release with ack bit set and Source 0x010101 and field order Source
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Track Info of 1 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Track Info 0x01 and field order "Track Info"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Track Info 0x01 and field order "Track Info"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Track Info 0x01 and field order "Track Info"
    And participant 1 sends Floor Queue Position Request with Track Info 0x01 and field order "Track Info"
    And participant 1 sends Floor Release with ack bit set and Track Info 0x01 and field order "Track Info"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Track Info of 3 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Track Info 0x010101 and field order "Track Info"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Track Info 0x010101 and field order "Track Info"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Track Info 0x010101 and field order "Track Info"
    And participant 1 sends Floor Queue Position Request with Track Info 0x010101 and field order "Track Info"
    And participant 1 sends Floor Release with ack bit set and Track Info 0x010101 and field order "Track Info"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Message Type of 1 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Message Type 0x01 and field order "Message Type"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Message Type 0x01 and field order "Message Type"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Message Type 0x01 and field order "Message Type"
    And participant 1 sends Floor Queue Position Request with Message Type 0x01 and field order "Message Type"
    And participant 1 sends Floor Release with ack bit set and Message Type 0x01 and field order "Message Type"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Message Type of 3 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Message Type 0x010101 and field order "Message Type"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Message Type 0x010101 and field order "Message Type"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Message Type 0x010101 and field order "Message Type"
    And participant 1 sends Floor Queue Position Request with Message Type 0x010101 and field order "Message Type"
    And participant 1 sends Floor Release with ack bit set and Message Type 0x010101 and field order "Message Type"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Floor Indicator of 1 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Floor Indicator 0x01 and field order "Floor Indicator"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 0x01 and field order "Floor Indicator"
    And participant 1 sends Floor Queue Position Request with Floor Indicator 0x01 and field order "Floor Indicator"
    And participant 1 sends Floor Release with ack bit set and Floor Indicator 0x01 and field order "Floor Indicator"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Floor Indicator of 3 octets
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Floor Indicator 0x010101 and field order "Floor Indicator"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 0x010101 and field order "Floor Indicator"
    And participant 1 sends Floor Queue Position Request with Floor Indicator 0x010101 and field order "Floor Indicator"
    And participant 1 sends Floor Release with ack bit set and Floor Indicator 0x010101 and field order "Floor Indicator"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: three long unknown fields
    When participant 1 sends Floor Request with Floor Priority 7 and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    And participant 1 sends Floor Queue Position Request with field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    And participant 1 sends Floor Release with ack bit set and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: padding 0xff
    When participant 1 sends Floor Request with Floor Priority 7 and padding 0xff
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with padding 0xff
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and padding 0xff
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and padding 0xff
    And participant 1 sends Floor Queue Position Request with padding 0xff
    And participant 1 sends Floor Release with ack bit set and padding 0xff
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Floor Indicator 32768, first
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Floor Indicator 32768 and field order "Floor Indicator"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 32768 and field order "Floor Indicator"
    And participant 1 sends Floor Queue Position Request with Floor Indicator 32768 and field order "Floor Indicator"
    And participant 1 sends Floor Release with ack bit set and Floor Indicator 32768 and field order "Floor Indicator"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Floor Indicator 32768, last
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 32768
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Floor Indicator 32768
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 32768
    And participant 1 sends Floor Queue Position Request with Floor Indicator 32768
    And participant 1 sends Floor Release with ack bit set and Floor Indicator 32768
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Floor Indicator 33792, first
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Floor Indicator 33792 and field order "Floor Indicator"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 33792 and field order "Floor Indicator"
    And participant 1 sends Floor Queue Position Request with Floor Indicator 33792 and field order "Floor Indicator"
    And participant 1 sends Floor Release with ack bit set and Floor Indicator 33792 and field order "Floor Indicator"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Floor Indicator 33792, last
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 33792
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Floor Indicator 33792
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Floor Indicator 33792
    And participant 1 sends Floor Queue Position Request with Floor Indicator 33792
    And participant 1 sends Floor Release with ack bit set and Floor Indicator 33792
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: User ID sip:user1@example.org, first
    When participant 1 sends Floor Request with Floor Priority 7 and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with User ID "sip:user1@example.org" and field order "User ID"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and User ID "sip:user1@example.org" and field order "User ID"
    And participant 1 sends Floor Queue Position Request with User ID "sip:user1@example.org" and field order "User ID"
    And participant 1 sends Floor Release with ack bit set and User ID "sip:user1@example.org" and field order "User ID"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: User ID sip:user1@example.org, last
    When participant 1 sends Floor Request with Floor Priority 7 and User ID "sip:user1@example.org"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with User ID "sip:user1@example.org"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and User ID "sip:user1@example.org"
    And participant 1 sends Floor Queue Position Request with User ID "sip:user1@example.org"
    And participant 1 sends Floor Release with ack bit set and User ID "sip:user1@example.org"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Queue Size 3, first
    When participant 1 sends Floor Request with Floor Priority 7 and Queue Size 3 and field order "Queue Size"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Queue Size 3 and field order "Queue Size"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Queue Size 3 and field order "Queue Size"
    And participant 1 sends Floor Queue Position Request with Queue Size 3 and field order "Queue Size"
    And participant 1 sends Floor Release with ack bit set and Queue Size 3 and field order "Queue Size"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Queue Size 3, last
    When participant 1 sends Floor Request with Floor Priority 7 and Queue Size 3
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Queue Size 3
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Queue Size 3
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Queue Size 3
    And participant 1 sends Floor Queue Position Request with Queue Size 3
    And participant 1 sends Floor Release with ack bit set and Queue Size 3
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Queued User ID sip:user2@example.org, first
    When participant 1 sends Floor Request with Floor Priority 7 and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    And participant 1 sends Floor Queue Position Request with Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    And participant 1 sends Floor Release with ack bit set and Queued User ID "sip:user2@example.org" and field order "Queued User ID"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: Queued User ID sip:user2@example.org, last
    When participant 1 sends Floor Request with Floor Priority 7 and Queued User ID "sip:user2@example.org"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with Queued User ID "sip:user2@example.org"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and Queued User ID "sip:user2@example.org"
    And participant 1 sends Floor Queue Position Request with Queued User ID "sip:user2@example.org"
    And participant 1 sends Floor Release with ack bit set and Queued User ID "sip:user2@example.org"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: a full datagram
    When participant 1 sends Floor Request with Floor Priority 7 and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack with field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    And participant 1 sends Floor Queue Position Request with field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    And participant 1 sends Floor Release with ack bit set and field 101 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 104 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 105 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 106 0x06060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 101, field 102, field 103, field 104, field 105, field 106"
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once

  Scenario: a Floor Priority of 0x
    When participant 1 sends Floor Request with Floor Priority 0x
    Then the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0x
    Then the system reports nothing
    When participant 1 sends Floor Release
    Then the system does only what the specification allows

  Scenario: a Floor Priority of 0xff
    When participant 1 sends Floor Request with Floor Priority 0xff
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0xff
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once

  Scenario: a Floor Priority of 0xff0000
    When participant 1 sends Floor Request with Floor Priority 0xff0000
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0xff0000
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once

  Scenario: a Floor Priority of 0x00ff00ff
    When participant 1 sends Floor Request with Floor Priority 0x00ff00ff
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0x00ff00ff
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once

  Scenario: a Request and a Release with version 1
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x0102 and version 1
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release with field 100 0x0102 and version 1
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Request and a Release with name ABCD
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x0102 and name ABCD
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release with field 100 0x0102 and name ABCD
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Request and a Release with name MCPX
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x0102 and name MCPX
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release with field 100 0x0102 and name MCPX
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Request and a Release with name mcpc
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x0102 and name mcpc
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release with field 100 0x0102 and name mcpc
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Request and a Release with subtype 13
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x0102 and subtype 13
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release with field 100 0x0102 and subtype 13
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Request and a Release with cut 2
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x0102 and cut 2
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release with field 100 0x0102 and cut 2
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Request and a Release with length 200
    When participant 1 sends Floor Request with Floor Priority 7 and field 100 0x0102 and length 200
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release with field 100 0x0102 and length 200
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once

  Scenario: subtype 7
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 7
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7 and subtype 7
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 7
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once

  Scenario: subtype 12
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 12
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7 and subtype 12
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 12
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once

  Scenario: subtype 16
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 16
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7 and subtype 16
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 16
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once

  Scenario: subtype 22
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 22
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7 and subtype 22
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 22
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once

  Scenario: subtype 24
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 24
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7 and subtype 24
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 24
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once

  Scenario: subtype 26
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 26
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7 and subtype 26
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 26
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once

  Scenario: subtype 31
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 31
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7 and subtype 31
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 7 and subtype 31
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once

  Scenario: a receiver report
    When participant 1 sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When 70% of T1 passes
    And participant 1 sends the bytes "80c9000100000007"
    Then the system reports nothing
    When participant 2 sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When T1 expires
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When T7 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a receiver report with SDES
    When participant 1 sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When 70% of T1 passes
    And participant 1 sends the bytes "80c900010000000781ca00020000000701016100"
    Then the system reports nothing
    When participant 2 sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When T1 expires
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When T7 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a sender report
    When participant 1 sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When 70% of T1 passes
    And participant 1 sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then the system reports nothing
    When participant 2 sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When T1 expires
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When T7 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a report with four blocks cut off
    When participant 1 sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When 70% of T1 passes
    And participant 1 sends the bytes "84c9001900000007"
    Then the system reports nothing
    When participant 2 sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When T1 expires
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When T7 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: RTCP BYE
    When participant 1 sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When 70% of T1 passes
    And participant 1 sends the bytes "81cb00015eed2002"
    Then the system reports nothing
    When participant 2 sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When T1 expires
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When T7 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a datagram of two octets
    When participant 1 sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When 70% of T1 passes
    And participant 1 sends the bytes "91cc"
    Then the system reports nothing
    When participant 2 sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When T1 expires
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When T7 expires
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a message behind an unknown name
    When participant 1 sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a message behind an unknown name and no data
    When participant 1 sends the bytes "91cc000200000007506f4331" followed by Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends the bytes "91cc000200000007506f4331" followed by Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a message behind an unknown subtype
    When participant 1 sends Floor Request with subtype 13 and field 100 0x01 followed by Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Request with subtype 13 and field 100 0x01 followed by Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: Floor Granted from a participant
    When participant 1 sends Floor Granted
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Granted
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Granted
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: Floor Taken from a participant
    When participant 1 sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Taken 2
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Taken 3
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: Floor Deny from a participant
    When participant 1 sends Floor Deny
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Deny
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Deny
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: Floor Idle from a participant
    When participant 1 sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Idle 3
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: Floor Revoke from a participant
    When participant 1 sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: Floor Queue Position Info from a participant
    When participant 1 sends Floor Queue Position Info
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Queue Position Info
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Queue Position Info
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: Floor Ack from a participant
    When participant 1 sends Floor Ack
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Ack
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Request and its Release, in one datagram
    When participant 1 sends Floor Request with Floor Priority 7 followed by Floor Release with ack bit set
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 followed by Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 followed by Floor Release with ack bit set
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Request and its Release, back to back
    When participant 1 sends Floor Request with Floor Priority 7, then Floor Release with ack bit set
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7, then Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7, then Floor Release with ack bit set
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a Release and a Request, in one datagram
    When participant 1 sends Floor Release with ack bit set followed by Floor Request with Floor Priority 7
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 1 once
    And Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set followed by Floor Request with Floor Priority 7
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set followed by Floor Request with Floor Priority 7
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once

  Scenario: a Release and a Request, back to back
    When participant 1 sends Floor Release with ack bit set, then Floor Request with Floor Priority 7
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 1 once
    And Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set, then Floor Request with Floor Priority 7
    Then Floor Ack is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set, then Floor Request with Floor Priority 7
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once

  Scenario: an Ack, a Request and a Queue Position Request, in one datagram
    When participant 1 sends Floor Ack followed by Floor Request with Floor Priority 7 followed by Floor Queue Position Request
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Ack followed by Floor Request with Floor Priority 7 followed by Floor Queue Position Request
    And participant 2 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack followed by Floor Request with Floor Priority 7 followed by Floor Queue Position Request
    Then Floor Granted is sent to participant 1 once

  Scenario: an Ack, a Request and a Queue Position Request, back to back
    When participant 1 sends Floor Ack, then Floor Request with Floor Priority 7, then Floor Queue Position Request
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Ack, then Floor Request with Floor Priority 7, then Floor Queue Position Request
    And participant 2 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Ack, then Floor Request with Floor Priority 7, then Floor Queue Position Request
    Then Floor Granted is sent to participant 1 once

  Scenario: the same Request three times, in one datagram
    When participant 1 sends Floor Request with Floor Priority 7 followed by Floor Request with Floor Priority 7 followed by Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 1 3 times
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 followed by Floor Request with Floor Priority 7 followed by Floor Request with Floor Priority 7
    And participant 2 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7 followed by Floor Request with Floor Priority 7 followed by Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 1 3 times

  Scenario: the same Request three times, back to back
    When participant 1 sends Floor Request with Floor Priority 7, then Floor Request with Floor Priority 7, then Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 1 3 times
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7, then Floor Request with Floor Priority 7, then Floor Request with Floor Priority 7
    And participant 2 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 7, then Floor Request with Floor Priority 7, then Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 1 3 times

  Scenario: the same Release three times, in one datagram
    When participant 1 sends Floor Release with ack bit set followed by Floor Release with ack bit set followed by Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 3 times
    And Floor Idle is sent to participant 1 3 times
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set followed by Floor Release with ack bit set followed by Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 3 times
    And Floor Taken for user user2 is sent to participant 1 3 times
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set followed by Floor Release with ack bit set followed by Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 3 times
    And Floor Idle is sent to participant 1 3 times

  Scenario: the same Release three times, back to back
    When participant 1 sends Floor Release with ack bit set, then Floor Release with ack bit set, then Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 3 times
    And Floor Idle is sent to participant 1 3 times
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 7
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set, then Floor Release with ack bit set, then Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 3 times
    And Floor Taken for user user2 is sent to participant 1 3 times
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Release with ack bit set, then Floor Release with ack bit set, then Floor Release with ack bit set
    Then Floor Ack is sent to participant 1 3 times
    And Floor Idle is sent to participant 1 3 times

  Scenario: a hundred messages in one datagram
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Queue Position Request followed by Floor Release with ack bit set
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: a hundred messages back to back
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Queue Position Request, then Floor Release with ack bit set
    And participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once

  Scenario: twelve bursts back to back
    When participant 1 sends Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release, then Floor Request with Floor Priority 7, then Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once

  Scenario: messages in compound RTCP
    When participant 1 sends the bytes "80c9000100000007" followed by Floor Request with Floor Priority 7
    Then the system reports nothing
    When participant 1 sends the bytes "80c9000100000007" followed by Floor Release
    Then the system reports nothing
    When participant 1 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    And RTP packet 1 is sent to participant 3 once
