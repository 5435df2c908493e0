# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Two bearers
  A client is a listener only on the bearer that it reports.

  Background:
    Given a participating function
    And bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    And Alice, Bob and Carol join group fire

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: the conversation starts for a listener of bearer 1
    Given Alice starts listening to bearer 1
    When the controlling function sends Floor Taken 5 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Bob once
    And Floor Taken 5 is sent to Carol once
    When Bob starts listening to bearer 2
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When the controlling function sends Floor Idle 6 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 6 with ack bit clear is sent on the subchannel once
    And Floor Idle 6 is sent to Carol once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.12.6
  Scenario: a switch to bearer 2
    Given Alice starts listening to bearer 1
    And the controlling function sends Floor Taken 5 with ack bit set to Alice, Bob and Carol
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    And Alice starts listening to bearer 2
    And Bob starts listening to bearer 1
    And Carol starts listening to bearer 2
    When the conversation switches to bearer 2
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 2 to Alice, Bob and Carol
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 5 to Alice
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 6 to Alice, Bob and Carol
    Then the system does only what the specification allows
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: the conversation starts for a listener of bearer 2
    Given Alice starts listening to bearer 2
    When the controlling function sends Floor Taken 5 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Bob once
    And Floor Taken 5 is sent to Carol once
    When Bob starts listening to bearer 1
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When the controlling function sends Floor Idle 6 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 6 with ack bit clear is sent on the subchannel once
    And Floor Idle 6 is sent to Carol once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.12.6
  Scenario: a switch to bearer 1
    Given Alice starts listening to bearer 2
    And the controlling function sends Floor Taken 5 with ack bit set to Alice, Bob and Carol
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    And Alice starts listening to bearer 1
    And Bob starts listening to bearer 2
    And Carol starts listening to bearer 1
    When the conversation switches to bearer 1
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 2 to Alice, Bob and Carol
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 5 to Alice
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 6 to Alice, Bob and Carol
    Then the system does only what the specification allows
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: the second bearer has no general purpose subchannel
    Given bearer 2 has no general purpose subchannel
    And Alice starts listening to bearer 2
    When the controlling function sends Floor Taken 5 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Bob once
    And Floor Taken 5 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: clients stop listening to one bearer each
    Given Alice starts listening to bearer 1
    And Alice starts listening to bearer 2
    And Bob starts listening to bearer 1
    And Bob starts listening to bearer 2
    And Carol starts listening
    And the controlling function sends Floor Taken 5 with ack bit set to Alice, Bob and Carol
    When Alice stops listening to bearer 1
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    When Bob stops listening to bearer 2
    And the controlling function sends RTP packet 2 to Alice, Bob and Carol
    Then RTP packet 2 is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.11 @clause-10.12.6
  Scenario: a switch there and back
    Given bearer 2 has no general purpose subchannel
    And Alice and Bob start listening
    And the controlling function sends Floor Taken 5 with ack bit set to Alice, Bob and Carol
    When the conversation switches to bearer 2
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When the conversation switches to bearer 1
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 2 to Alice, Bob and Carol
    Then RTP packet 2 is sent on the subchannel once
    And RTP packet 2 is sent to Carol once
    When the conversation switches to bearer 2
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 3 to Alice, Bob and Carol
    Then RTP packet 3 is sent on the subchannel once
    And RTP packet 3 is sent to Carol once
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
