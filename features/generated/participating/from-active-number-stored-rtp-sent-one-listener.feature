# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: From active, number stored, RTP sent, one listener
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a participating function
    And Alice and Bob join group fire
    And Alice starts listening
    And the controlling function sends Floor Taken 2 with ack bit set to Alice
    And the controlling function sends RTP packet 2 to Alice

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.10
  Scenario: Alice stops listening, then the paths and what is remembered
    When Alice stops listening
    And the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When Alice starts listening
    And the controlling function sends RTP packet 2 to Alice
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then the system does only what the specification allows

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.10
  Scenario: Alice stops listening, then the timers and the next conversation
    Given 45% of T15 passes
    When Alice stops listening
    And the conversation ends
    Then Unmap Group To Bearer is not sent
    When Alice starts listening
    And the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: a new Floor Taken, then the paths and what is remembered
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Floor Taken 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: a new Floor Taken, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Floor Taken 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: Floor Taken with the last number, then the paths and what is remembered
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: Floor Taken with the last number, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: a new Floor Idle, then the paths and what is remembered
    When the controlling function sends Floor Idle 3 with ack bit set to Alice
    Then Floor Idle 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: a new Floor Idle, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends Floor Idle 3 with ack bit set to Alice
    Then Floor Idle 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: Floor Idle with the last number, then the paths and what is remembered
    When the controlling function sends Floor Idle 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: Floor Idle with the last number, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends Floor Idle 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.4 @clause-10.2.3.5
  Scenario: Floor Request, then the paths and what is remembered
    When Alice sends Floor Request
    Then Floor Request is sent to the controlling function for Alice once
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.4 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: Floor Request, then the timers and the next conversation
    Given 45% of T15 passes
    When Alice sends Floor Request
    Then Floor Request is sent to the controlling function for Alice once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: Floor Taken for a unicast client, then the paths and what is remembered
    When the controlling function sends Floor Taken 3 with ack bit set to Bob
    Then Floor Taken 3 is sent to Bob once
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Floor Taken 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: Floor Taken for a unicast client, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends Floor Taken 3 with ack bit set to Bob
    Then Floor Taken 3 is sent to Bob once
    And nothing is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.4 @clause-10.2.3.5
  Scenario: Floor Granted, then the paths and what is remembered
    When the controlling function sends Floor Granted with ack bit set to Alice
    Then Floor Granted is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.4 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: Floor Granted, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends Floor Granted with ack bit set to Alice
    Then Floor Granted is sent to Alice once
    And nothing is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.4 @clause-10.2.3.5
  Scenario: Floor Release, then the paths and what is remembered
    When Alice sends Floor Release
    Then Floor Release is sent to the controlling function for Alice once
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.4 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: Floor Release, then the timers and the next conversation
    Given 45% of T15 passes
    When Alice sends Floor Release
    Then Floor Release is sent to the controlling function for Alice once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: new RTP, then the paths and what is remembered
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 3 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 3 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 3 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: new RTP, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: the last RTP packet again, then the paths and what is remembered
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: the last RTP packet again, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: RTP for a unicast client, then the paths and what is remembered
    When the controlling function sends RTP packet 3 to Bob
    Then RTP packet 3 is sent to Bob once
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 3 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 3 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: RTP for a unicast client, then the timers and the next conversation
    Given 45% of T15 passes
    When the controlling function sends RTP packet 3 to Bob
    Then RTP packet 3 is sent to Bob once
    And nothing is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: uplink RTP, then the paths and what is remembered
    When Alice sends RTP packet 3
    Then RTP packet 3 is sent to the controlling function for Alice once
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 3 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 3 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: uplink RTP, then the timers and the next conversation
    Given 45% of T15 passes
    When Alice sends RTP packet 3
    Then RTP packet 3 is sent to the controlling function for Alice once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: T15 expires, then the timers and the next conversation
    Given 45% of T15 passes
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: T15 expires, then T17 expires and T17 expires and a new Floor Taken
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When T17 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When T17 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then the system does only what the specification allows

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7
  Scenario: T16 expires, then the paths and what is remembered
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: T16 expires, then the timers and the next conversation
    Given 45% of T15 passes
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.11
  Scenario: the call is released and set up again, then the paths and what is remembered
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When Alice and Bob join group fire
    And the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When Alice starts listening
    And the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: the call is released and set up again, then the timers and the next conversation
    Given 45% of T15 passes
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When Alice and Bob join group fire
    And 110% of T15 passes
    Then nothing is sent
    When Alice starts listening
    And the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.11
  Scenario: the call is released and set up again, then a new Floor Taken
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When Alice and Bob join group fire
    And the controlling function sends Floor Taken 3 with ack bit set to Alice
    Then Floor Taken 3 is sent to Alice once
    And nothing is sent on the subchannel

  @clause-8.4.6 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.12
  Scenario: a move to unicast, then the timers and the next conversation
    Given 45% of T15 passes
    When the conversation moves to unicast
    Then Application Paging for group fire is sent on the subchannel once
    And Unmap Group To Bearer for group fire is sent on the subchannel once
    When the conversation ends
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 2 to Alice
    Then the system does only what the specification allows

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.12.6
  Scenario: a switch of bearer, then the paths and what is remembered
    Given bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    When the conversation switches to bearer 2
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 2 to Alice
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 2 to Alice
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then the system does only what the specification allows

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.12.6
  Scenario: a switch of bearer, then the timers and the next conversation
    Given bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    And 45% of T15 passes
    When the conversation switches to bearer 2
    Then the system does only what the specification allows
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Taken 2 with ack bit set to Alice
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast
