# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Listeners
  Each client is served by the path that its last report asks for.

  Background:
    Given a participating function
    And Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends Floor Taken 1 to Alice and Bob

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: a unicast client starts listening
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When Carol starts listening
    And the controlling function sends RTP packet 2 to Alice, Bob and Carol
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 2 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Ack with Source 1 is sent to the controlling function for Carol once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: the first listener stops listening
    When Alice stops listening
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When the controlling function sends Floor Idle 2 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 2 is sent to Alice once
    And Floor Idle 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Idle 2 is sent to Carol once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: the second listener stops listening
    When Bob stops listening
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    When the controlling function sends Floor Idle 2 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Idle 2 is sent to Bob once
    And Floor Idle 2 is sent to Carol once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a listener leaves and returns
    When Bob stops listening
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    When Bob starts listening
    And the controlling function sends RTP packet 2 to Alice, Bob and Carol
    Then RTP packet 2 is sent on the subchannel once
    And RTP packet 2 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a report is repeated
    When Bob starts listening
    And Bob stops listening
    And the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    And RTP packet 1 is sent to Carol once
    When Bob and Carol stop listening
    And the controlling function sends RTP packet 2 to Alice, Bob and Carol
    Then RTP packet 2 is sent on the subchannel once
    And RTP packet 2 is sent to Bob once
    And RTP packet 2 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.7
  Scenario: a client joins late
    When Dave joins group fire
    And the controlling function sends RTP packet 1 to Dave and Alice
    Then RTP packet 1 is sent to Dave once
    And RTP packet 1 is sent on the subchannel once
    When Dave starts listening
    And the controlling function sends RTP packet 2 to Dave and Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
