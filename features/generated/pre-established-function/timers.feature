# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Timers
  The timers and counters are the ones that are set, and each call starts them anew.

  Background:
    Given a pre-established function
    And the session is made

  Scenario: T55 2000 ms, T56 2000 ms, C55 3 and C56 3
    Given T55 is 2000 ms
    And T56 is 2000 ms
    And C55 is 3
    And C56 is 3
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then Disconnect for call rescue is sent to the client 2 times

  Scenario: T55 4000 ms, T56 4000 ms, C55 3 and C56 3
    Given T55 is 4000 ms
    And T56 is 4000 ms
    And C55 is 3
    And C56 is 3
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then Disconnect for call rescue is sent to the client 2 times

  Scenario: T55 150 ms, T56 450 ms, C55 1 and C56 1
    Given T55 is 150 ms
    And T56 is 450 ms
    And C55 is 1
    And C56 is 1
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T55 250 ms, T56 150 ms, C55 2 and C56 1
    Given T55 is 250 ms
    And T56 is 150 ms
    And C55 is 2
    And C56 is 1
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client once
    And the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: T55 150 ms, T56 250 ms, C55 5 and C56 2
    Given T55 is 150 ms
    And T56 is 250 ms
    And C55 is 5
    And C56 is 2
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client 4 times
    And the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then Disconnect for call rescue is sent to the client once

  Scenario: T55 1500 ms, T56 700 ms, C55 12 and C56 20
    Given T55 is 1500 ms
    And T56 is 700 ms
    And C55 is 12
    And C56 is 20
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    And the client starts call police
    And the controlling function accepts call police
    And the timers run out
    And the client is invited to call rescue with group rescue-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T55 70000 ms, T56 66000 ms, C55 2 and C56 2
    Given T55 is 70000 ms
    And T56 is 66000 ms
    And C55 is 2
    And C56 is 2
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client once
    And the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then Disconnect for call rescue is sent to the client once

  Scenario: after answers at the last moment
    When the client is invited to call a with group a-group and inviting user bob
    Then Connect for call a is sent to the client once
    When T55 expires
    Then Connect for call a is sent to the client once
    When T55 expires
    Then Connect for call a is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call a
    Then Disconnect for call a is sent to the client once
    When T56 expires
    Then Disconnect for call a is sent to the client once
    When T56 expires
    Then Disconnect for call a is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client is invited to call b with group b-group and inviting user bob
    Then Connect for call b is sent to the client once
    When T55 expires
    Then Connect for call b is sent to the client once
    When T55 expires
    Then Connect for call b is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call b
    Then Disconnect for call b is sent to the client once
    When T56 expires
    Then Disconnect for call b is sent to the client once
    When T56 expires
    Then Disconnect for call b is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then Disconnect for call rescue is sent to the client 3 times

  Scenario: after no answer at all
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then Disconnect for call rescue is sent to the client 3 times
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
    When the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When the timers run out
    Then the system reports released once
    When the client is invited to call rescue with group rescue-group and inviting user bob
    Then Connect for call rescue is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call rescue
    Then Disconnect for call rescue is sent to the client once
    When the timers run out
    Then Disconnect for call rescue is sent to the client 3 times

  Scenario: its own call is accepted after 40 s
    When the client starts call fire
    And 40000 ms pass
    And the controlling function accepts call fire
    Then Connect for call fire is sent to the client once
    When the timers run out
    Then Connect for call fire is sent to the client 2 times
    And the system reports released once
