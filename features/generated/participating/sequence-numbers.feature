# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Sequence numbers
  Floor Taken and Floor Idle share one stored number.

  Background:
    Given a participating function
    And Alice, Bob and Carol join group fire
    And Alice and Bob start listening

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 0, 0, 1, Idle and Taken in turn
    When the controlling function sends Floor Taken 0 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 0 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 0 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then Floor Taken 1 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 0, 0, 1, all Taken
    When the controlling function sends Floor Taken 0 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 0 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 0 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then Floor Taken 1 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 5, 5, 6, 6, Idle and Taken in turn
    When the controlling function sends Floor Taken 5 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 5 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 5 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 6 to Alice and Bob
    Then Floor Taken 6 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 6 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 5, 5, 6, 6, all Taken
    When the controlling function sends Floor Taken 5 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 5 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 5 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 6 to Alice and Bob
    Then Floor Taken 6 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 6 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 10, 5, 7, 11, Idle and Taken in turn
    When the controlling function sends Floor Taken 10 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 10 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 5 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 7 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Idle 11 to Alice and Bob
    Then Floor Idle 11 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 10, 5, 7, 11, all Taken
    When the controlling function sends Floor Taken 10 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 10 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 5 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 7 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 11 to Alice and Bob
    Then Floor Taken 11 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 10, 9, 10, Idle and Taken in turn
    When the controlling function sends Floor Taken 10 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 10 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 9 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 10 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 10, 9, 10, all Taken
    When the controlling function sends Floor Taken 10 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 10 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 9 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 10 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 255, 256, 255, Idle and Taken in turn
    When the controlling function sends Floor Taken 255 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 255 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 256 to Alice and Bob
    Then Floor Idle 256 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 255 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 255, 256, 255, all Taken
    When the controlling function sends Floor Taken 255 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 255 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 256 to Alice and Bob
    Then Floor Taken 256 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 255 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 1, 30000, 29999, 60000, Idle and Taken in turn
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 30000 to Alice and Bob
    Then Floor Idle 30000 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 29999 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Idle 60000 to Alice and Bob
    Then Floor Idle 60000 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 1, 30000, 29999, 60000, all Taken
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 30000 to Alice and Bob
    Then Floor Taken 30000 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 29999 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 60000 to Alice and Bob
    Then Floor Taken 60000 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 32767, 32768, 32767, Idle and Taken in turn
    When the controlling function sends Floor Taken 32767 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 32767 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 32768 to Alice and Bob
    Then Floor Idle 32768 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 32767 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 32767, 32768, 32767, all Taken
    When the controlling function sends Floor Taken 32767 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 32767 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 32768 to Alice and Bob
    Then Floor Taken 32768 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 32767 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 100, 32867, 200, Idle and Taken in turn
    When the controlling function sends Floor Taken 100 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 100 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 32867 to Alice and Bob
    Then Floor Idle 32867 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 200 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 100, 32867, 200, all Taken
    When the controlling function sends Floor Taken 100 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 100 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 32867 to Alice and Bob
    Then Floor Taken 32867 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 200 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 65534, 65535, 65535, Idle and Taken in turn
    When the controlling function sends Floor Taken 65534 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 65534 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 65535 to Alice and Bob
    Then Floor Idle 65535 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 65535 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 65534, 65535, 65535, all Taken
    When the controlling function sends Floor Taken 65534 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 65534 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 65535 to Alice and Bob
    Then Floor Taken 65535 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 65535 to Alice and Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 65535, 0, 1, Idle and Taken in turn
    When the controlling function sends Floor Taken 65535 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 65535 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 0 to Alice and Bob
    Then nothing is sent by unicast
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 65535, 0, 1, all Taken
    When the controlling function sends Floor Taken 65535 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 65535 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 0 to Alice and Bob
    Then nothing is sent by unicast
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 65000, 65535, 500, 499, Idle and Taken in turn
    When the controlling function sends Floor Taken 65000 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 65000 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 65535 to Alice and Bob
    Then Floor Idle 65535 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 500 to Alice and Bob
    Then nothing is sent by unicast
    When the controlling function sends Floor Idle 499 to Alice and Bob
    Then the system does only what the specification allows

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 65000, 65535, 500, 499, all Taken
    When the controlling function sends Floor Taken 65000 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 65000 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 65535 to Alice and Bob
    Then Floor Taken 65535 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 500 to Alice and Bob
    Then nothing is sent by unicast
    When the controlling function sends Floor Taken 499 to Alice and Bob
    Then the system does only what the specification allows

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 1, 65535, Idle and Taken in turn
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 65535 to Alice and Bob
    Then the system does only what the specification allows

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 1, 65535, all Taken
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 65535 to Alice and Bob
    Then the system does only what the specification allows

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 0, 32768, Idle and Taken in turn
    When the controlling function sends Floor Taken 0 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 0 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 32768 to Alice and Bob
    Then the system does only what the specification allows

  @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: 0, 32768, all Taken
    When the controlling function sends Floor Taken 0 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 0 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 32768 to Alice and Bob
    Then the system does only what the specification allows

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: 7, 7, 6, 8, all Idle
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Idle 7 to Alice and Bob
    Then Floor Idle 7 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 7 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Idle 6 to Alice and Bob
    Then nothing is sent
    When the controlling function sends Floor Idle 8 to Alice and Bob
    Then Floor Idle 8 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: every copy of Floor Taken asks for an ack
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 with ack bit set to Alice, Bob and Carol
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: the unicast copy of Floor Taken comes first
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 with ack bit set to Carol, Bob and Alice
    Then Floor Taken 2 is sent to Carol once
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: only the dropped copy of Floor Taken asks for an ack
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice
    Then Floor Taken 2 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 2 with ack bit set to Bob
    Then Floor Ack with Source 1 is sent to the controlling function for Bob once
    And nothing is sent by unicast
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: every copy of Floor Idle asks for an ack
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Idle 2 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Idle 2 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: the unicast copy of Floor Idle comes first
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Idle 2 with ack bit set to Carol, Bob and Alice
    Then Floor Idle 2 is sent to Carol once
    And Floor Idle 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: only the dropped copy of Floor Idle asks for an ack
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Idle 2 to Alice
    Then Floor Idle 2 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 2 with ack bit set to Bob
    Then Floor Ack with Source 1 is sent to the controlling function for Bob once
    And nothing is sent by unicast
    And nothing is sent on the subchannel

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.4
  Scenario: Floor Idle 0 after Floor Request
    Given Alice sends Floor Request
    When the controlling function sends Floor Idle 0 to Alice and Bob
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 0 to Alice and Bob
    Then the system does only what the specification allows
