# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Acknowledge
  Every form of Acknowledge, as the answer to Connect and to Disconnect.

  Background:
    Given a pre-established function
    And the session is made

  Scenario: Reason Code 1, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 1
    Then the system reports released once
    And Disconnect for call fire is sent to the client once
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 1, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 1
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 2, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 2
    Then the system reports released once
    And Disconnect for call fire is sent to the client once
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 2, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 2
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 3, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 3
    And the client sends RTP packet 1
    And the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 3, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 3
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 255, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 255
    And the client sends RTP packet 1
    And the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 255, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 255
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 256, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 256
    And the client sends RTP packet 1
    And the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 256, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 256
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 65535, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 65535
    And the client sends RTP packet 1
    And the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Reason Code 65535, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 65535
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 7 of 2 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 7 0x0606 and field order "field 7"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 7 of 2 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 7 0x0606 and field order "field 7"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 7 of 2 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 7 0x0606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 7 of 2 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 7 0x0606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 8 of 17 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 8 0x0606060606060606060606060606060606 and field order "field 8"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 8 of 17 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 8 0x0606060606060606060606060606060606 and field order "field 8"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 8 of 17 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 8 0x0606060606060606060606060606060606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 8 of 17 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 8 0x0606060606060606060606060606060606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 15 of 2 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 15 0x0606 and field order "field 15"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 15 of 2 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 15 0x0606 and field order "field 15"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 15 of 2 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 15 0x0606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 15 of 2 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 15 0x0606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 19 of 7 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 19 0x06060606060606 and field order "field 19"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 19 of 7 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 19 0x06060606060606 and field order "field 19"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 19 of 7 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 19 0x06060606060606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 19 of 7 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 19 0x06060606060606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 20 of 0 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 20 0x and field order "field 20"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 20 of 0 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 20 0x and field order "field 20"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 20 of 0 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 20 0x
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 20 of 0 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 20 0x
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 25 of 6 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 25 0x060606060606 and field order "field 25"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 25 of 6 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 25 0x060606060606 and field order "field 25"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 25 of 6 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 25 0x060606060606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 25 of 6 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 25 0x060606060606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 100 of 1 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 100 0x06 and field order "field 100"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 100 of 1 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 100 0x06 and field order "field 100"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 100 of 1 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 100 0x06
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 100 of 1 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 100 0x06
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 129 of 3 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 129 0x060606 and field order "field 129"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 129 of 3 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 129 0x060606 and field order "field 129"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 129 of 3 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 129 0x060606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 129 of 3 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 129 0x060606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 134 of 4 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 134 0x06060606 and field order "field 134"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 134 of 4 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 134 0x06060606 and field order "field 134"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 134 of 4 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 134 0x06060606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 134 of 4 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 134 0x06060606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 191 of 255 octets, first, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 191 of 255 octets, first, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with field 191 of 255 octets, last, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with field 191 of 255 octets, last, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with Media Streams of 1 octets, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and Media Streams 0x01 and field order "Media Streams"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with Media Streams of 1 octets, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and Media Streams 0x01 and field order "Media Streams"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with Media Streams of 3 octets, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and Media Streams 0x010101 and field order "Media Streams"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with Media Streams of 3 octets, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and Media Streams 0x010101 and field order "Media Streams"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with Answer State of 1 octets, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and Answer State 0x01 and field order "Answer State"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with Answer State of 1 octets, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and Answer State 0x01 and field order "Answer State"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with Answer State of 3 octets, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and Answer State 0x010101 and field order "Answer State"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with Answer State of 3 octets, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and Answer State 0x010101 and field order "Answer State"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with three long unknown fields, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with three long unknown fields, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with padding 0xff, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and padding 0xff
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with padding 0xff, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and padding 0xff
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with SSRC 0, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and SSRC 0
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with SSRC 0, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and SSRC 0
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with SSRC 4294967295, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and SSRC 4294967295
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted with SSRC 4294967295, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and SSRC 4294967295
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Busy behind an unknown field, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 1 and field 100 0x0000 and field order "field 100"
    Then the system reports released once
    And Disconnect for call fire is sent to the client once
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Busy behind an unknown field, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 1 and field 100 0x0000 and field order "field 100"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with version 1, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and version 1
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with version 1, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and version 1
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with name ABCD, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and name ABCD
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with name ABCD, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and name ABCD
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with name MCPX, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and name MCPX
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with name MCPX, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and name MCPX
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with name mcpc, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and name mcpc
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with name mcpc, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and name mcpc
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with subtype 13, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and subtype 13
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with subtype 13, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and subtype 13
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with cut 2, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and cut 2
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with cut 2, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and cut 2
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with length 200, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and length 200
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with length 200, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and length 200
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with subtype 18, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and subtype 18
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with subtype 18, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and subtype 18
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with subtype 0, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and subtype 0
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with subtype 0, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and subtype 0
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with subtype 1, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and subtype 1
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with subtype 1, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and subtype 1
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with name MCPT, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and name MCPT
    And the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted with name MCPT, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 and name MCPT
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: no Reason Code, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code absent
    And the client sends RTP packet 1
    And the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: no Reason Code, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code absent
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Floor Ack, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Floor Ack
    And the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Floor Ack, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Floor Ack
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a receiver report, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends the bytes "80c9000100000007"
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a receiver report, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a receiver report with SDES, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends the bytes "80c900010000000781ca00020000000701016100"
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a receiver report with SDES, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a sender report, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a sender report, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a report with four blocks cut off, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends the bytes "84c9001900000007"
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a report with four blocks cut off, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: RTCP BYE, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends the bytes "81cb00015eed2002"
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: RTCP BYE, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a datagram of two octets, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends the bytes "91cc"
    Then the system reports nothing
    When the client sends RTP packet 1
    And the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: a datagram of two octets, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
    When the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted behind an unknown name, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends the bytes "80cc00030000000741424344ffffffff" followed by Acknowledge with Reason Code 0 followed by Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted behind an unknown name, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends the bytes "80cc00030000000741424344ffffffff" followed by Acknowledge with Reason Code 0 followed by Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted before an unknown name, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 followed by the bytes "80cc00030000000741424344ffffffff" followed by Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted before an unknown name, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 followed by the bytes "80cc00030000000741424344ffffffff" followed by Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted behind an unknown name and no data, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends the bytes "91cc000200000007506f4331" followed by Acknowledge with Reason Code 0 followed by Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted behind an unknown name and no data, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends the bytes "91cc000200000007506f4331" followed by Acknowledge with Reason Code 0 followed by Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted before an unknown name and no data, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 followed by the bytes "91cc000200000007506f4331" followed by Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted before an unknown name and no data, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 followed by the bytes "91cc000200000007506f4331" followed by Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted behind an unknown subtype, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with subtype 13 and field 100 0x01 followed by Acknowledge with Reason Code 0 followed by Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted behind an unknown subtype, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with subtype 13 and field 100 0x01 followed by Acknowledge with Reason Code 0 followed by Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted before an unknown subtype, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 followed by Acknowledge with subtype 13 and field 100 0x01 followed by Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted before an unknown subtype, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 followed by Acknowledge with subtype 13 and field 100 0x01 followed by Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted before Floor Request in one datagram, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 followed by Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted before Floor Request in one datagram, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0 followed by Floor Request
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted behind Floor Request in one datagram, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Floor Request followed by Acknowledge with Reason Code 0
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted behind Floor Request in one datagram, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Floor Request followed by Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted three times, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0, then Acknowledge with Reason Code 0, then Acknowledge with Reason Code 0
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted three times, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0, then Acknowledge with Reason Code 0, then Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Busy three times, after Connect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 1, then Acknowledge with Reason Code 1, then Acknowledge with Reason Code 1
    Then the system reports released once
    And Disconnect for call fire is sent to the client once
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once

  Scenario: Busy three times, after Disconnect
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 1, then Acknowledge with Reason Code 1, then Acknowledge with Reason Code 1
    Then nothing is sent
    And the system reports nothing
    When the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And the client is invited to call police with group police-group and inviting user bob
    Then Connect for call police is sent to the client once
    When the timers run out
    Then Connect for call police is sent to the client 2 times
    And the system reports released once
