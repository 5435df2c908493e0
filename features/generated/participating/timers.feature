# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Timers
  T15, T16, T17 and C17 have the values that they are given.

  Background:
    Given a participating function
    And Alice, Bob and Carol join group fire
    And Alice and Bob start listening

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: a conversation runs its course
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: other durations
    Given T15 is 1500 ms
    And T16 is 650 ms
    And T17 is 330 ms
    And C17 is 2
    And the controlling function sends Floor Taken 1 to Alice and Bob
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.9
  Scenario: C17 of 1
    Given T15 is 900 ms
    And T16 is 350 ms
    And T17 is 300 ms
    And C17 is 1
    And the controlling function sends Floor Taken 1 to Alice and Bob
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation ends
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: C17 of 5
    Given T15 is 900 ms
    And T16 is 350 ms
    And T17 is 200 ms
    And C17 is 5
    And the controlling function sends Floor Taken 1 to Alice and Bob
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: timers that expire together
    Given T15 is 1200 ms
    And T16 is 400 ms
    And T17 is 400 ms
    And C17 is 3
    And the controlling function sends Floor Taken 1 to Alice and Bob
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: the usual values
    Given T15 is 30000 ms
    And T16 is 500 ms
    And T17 is 200 ms
    And C17 is 3
    And the controlling function sends Floor Taken 1 to Alice and Bob
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: T15 shorter than T16
    Given T15 is 500 ms
    And T16 is 900 ms
    And T17 is 200 ms
    And C17 is 3
    And the controlling function sends Floor Taken 1 to Alice and Bob
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When 200% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: speech keeps the conversation alive
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When 60% of T15 passes
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When 60% of T15 passes
    And the controlling function sends RTP packet 2 to Alice, Bob and Carol
    Then RTP packet 2 is sent on the subchannel once
    And RTP packet 2 is sent to Carol once
    When 60% of T15 passes
    And the controlling function sends RTP packet 3 to Alice, Bob and Carol
    Then RTP packet 3 is sent on the subchannel once
    And RTP packet 3 is sent to Carol once
    When 60% of T15 passes
    And the controlling function sends RTP packet 4 to Alice, Bob and Carol
    Then RTP packet 4 is sent on the subchannel once
    And RTP packet 4 is sent to Carol once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: each kind of traffic restarts T15
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When 60% of T15 passes
    And the controlling function sends Floor Taken 2 to Alice
    Then Floor Taken 2 is sent on the subchannel once
    And nothing is sent by unicast
    When 60% of T15 passes
    And the controlling function sends Floor Taken 2 to Alice
    Then the system does only what the specification allows
    When 60% of T15 passes
    And the controlling function sends Floor Idle 3 to Alice
    Then Floor Idle 3 is sent on the subchannel once
    And nothing is sent by unicast
    When 60% of T15 passes
    And the controlling function sends Floor Idle 3 to Alice
    Then the system does only what the specification allows
    When 60% of T15 passes
    And the controlling function sends RTP packet 1 to Alice
    Then RTP packet 1 is sent on the subchannel once
    And nothing is sent by unicast
    When 60% of T15 passes
    And the controlling function sends RTP packet 1 to Alice
    Then the system does only what the specification allows
    When 60% of T15 passes
    And the controlling function sends Floor Granted to Alice
    Then Floor Granted is sent to Alice once
    And nothing is sent on the subchannel
    When 60% of T15 passes
    And Alice sends Floor Request
    Then Floor Request is sent to the controlling function for Alice once
    When 60% of T15 passes
    And Alice sends Floor Release
    Then Floor Release is sent to the controlling function for Alice once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: joins and reports do not restart T15
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 60% of T15 passes
    When Dave joins group fire
    And Carol starts listening
    And Bob stops listening
    And the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.2 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: Floor Request alone runs the timers
    When Alice sends Floor Request
    Then Floor Request is sent to the controlling function for Alice once
    When 200% of T15 passes
    Then the system does only what the specification allows
