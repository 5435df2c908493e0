# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Two groups
  Groups share the bearer and nothing else.

  Background:
    Given a participating function
    And Alice and Bob join group fire
    And Alice and Bob join group police
    And Alice starts listening in group fire
    And Bob starts listening in group police

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5
  Scenario: equal numbers in two conversations
    Given bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the controlling function sends Floor Idle 9 to Alice and Bob in group fire
    Then Floor Idle 9 is sent on the subchannel once
    And Floor Idle 9 is sent to Bob once
    When the controlling function sends Floor Idle 6 with ack bit set to Alice and Bob in group police
    Then Floor Idle 6 is sent to Alice once
    And Floor Idle 6 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: each conversation has its own timers
    Given bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When 45% of T15 passes
    And the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the conversation of group fire ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    When the conversation of group police ends
    Then Unmap Group To Bearer for group police is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: speech in one group restarts only its T15
    Given bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When 45% of T15 passes
    And the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the conversation of group fire ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the conversation of group police ends
    Then Unmap Group To Bearer for group police is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.11
  Scenario: one of two calls is released
    Given bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the call of group fire is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the conversation of group police ends
    Then Unmap Group To Bearer for group police is sent on the subchannel

  @clause-8.4.6 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.12
  Scenario: one of two calls is moved to unicast
    Given bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the conversation of group fire moves to unicast
    Then Application Paging for group fire is sent on the subchannel once
    And Unmap Group To Bearer for group fire is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the conversation of group police ends
    Then Unmap Group To Bearer for group police is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: the shorter of two URIs with one prefix is released
    Given group fire has the identity "sip:team@example.org"
    And group police has the identity "sip:team@example.org.uk"
    And bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the call of group fire is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When the controlling function sends RTP packet 2 to Alice and Bob in group police
    Then RTP packet 2 is sent to Alice once
    And RTP packet 2 is sent on the subchannel once
    When T16 of group police expires
    Then Map Group To Bearer for group police is sent on the general purpose subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: the longer of two URIs with one prefix is released
    Given group fire has the identity "sip:team@example.org.uk"
    And group police has the identity "sip:team@example.org"
    And bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the call of group fire is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When the controlling function sends RTP packet 2 to Alice and Bob in group police
    Then RTP packet 2 is sent to Alice once
    And RTP packet 2 is sent on the subchannel once
    When T16 of group police expires
    Then Map Group To Bearer for group police is sent on the general purpose subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.10
  Scenario: only the other group has a listener at T15
    Given bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When Alice stops listening in group fire
    And the conversation of group fire ends
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a client stops listening in one group only
    Given bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When Bob starts listening in group fire
    And the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When Bob stops listening in group fire
    And the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: two subchannels differ only in address
    Given subchannel 2 has an address of its own
    And bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-4.1.3.1
  Scenario: the bearer is full
    Given the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When Bob sends Floor Request in group police
    Then Floor Request is sent to the controlling function for Bob once
    When the controlling function sends Floor Taken 5 with ack bit set to Alice and Bob in group police
    Then Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent to Bob once
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.6 @clause-10.2.3.7 @clause-4.1.3.1
  Scenario: the subchannel is taken until the last Unmap
    Given the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    When T15 of group fire expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent to Bob once
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent to Bob once
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: another group takes the subchannel after T15
    Given the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    And the controlling function sends RTP packet 1 to Alice and Bob in group fire
    When the conversation of group fire ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the conversation of group police ends
    Then Unmap Group To Bearer for group police is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.10
  Scenario: another group takes the subchannel after T15 with no listener
    Given the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    And the controlling function sends RTP packet 1 to Alice and Bob in group fire
    When Alice stops listening in group fire
    And the conversation of group fire ends
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the conversation of group police ends
    Then Unmap Group To Bearer for group police is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.11
  Scenario: another group takes the subchannel after the release of the call
    Given the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    And the controlling function sends RTP packet 1 to Alice and Bob in group fire
    When the call of group fire is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the conversation of group police ends
    Then Unmap Group To Bearer for group police is sent on the subchannel

  @clause-8.4.6 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.12
  Scenario: another group takes the subchannel after a move to unicast
    Given the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    And the controlling function sends RTP packet 1 to Alice and Bob in group fire
    When the conversation of group fire moves to unicast
    Then Application Paging for group fire is sent on the subchannel once
    And Unmap Group To Bearer for group fire is sent on the subchannel once
    When the conversation of group fire ends
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the conversation of group police ends
    Then Unmap Group To Bearer for group police is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.11 @clause-4.1.3.1
  Scenario: three groups compete for two subchannels
    Given bearer 1 has 2 subchannels
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    And Carol joins group medic
    And Carol starts listening
    And the controlling function sends Floor Taken 5 to Alice and Bob in group police
    When the controlling function sends Floor Taken 1 to Carol
    Then Floor Taken 1 is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends RTP packet 1 to Carol
    Then RTP packet 1 is sent to Carol once
    And nothing is sent on the subchannel
    When the call of group police is released
    Then Unmap Group To Bearer for group police is sent on the subchannel once
    When the controlling function sends Floor Taken 2 to Carol
    Then Map Group To Bearer for group medic is sent on the general purpose subchannel
    And Floor Taken 2 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Carol
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice and Bob in group fire
    Then RTP packet 2 is sent on the subchannel once
    And RTP packet 2 is sent to Bob once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.12.6
  Scenario: a switch finds the other bearer full
    Given bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    And the controlling function sends Floor Taken 5 to Alice and Bob in group police
    When the conversation of group fire switches to bearer 2
    Then nothing is sent
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
    When the conversation of group fire switches to bearer 1
    Then nothing is sent
    When the controlling function sends RTP packet 2 to Alice and Bob in group fire
    Then RTP packet 2 is sent on the subchannel once
    And RTP packet 2 is sent to Bob once
    When the controlling function sends RTP packet 2 to Alice and Bob in group police
    Then RTP packet 2 is sent to Alice once
    And RTP packet 2 is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.12.6
  Scenario: both subchannels are free after a switch and an ending
    Given bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    And the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    And the conversation of group fire switches to bearer 2
    And the conversation of group fire ends
    And 5000 ms pass
    When the controlling function sends Floor Taken 5 to Alice and Bob in group police
    Then Map Group To Bearer for group police is sent on the general purpose subchannel
    And Floor Taken 5 is sent to Alice once
    And Floor Taken 5 is sent on the subchannel once
    When the controlling function sends Floor Taken 5 to Alice and Bob in group fire
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 5 is sent on the subchannel once
    And Floor Taken 5 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group fire
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob once
    When the controlling function sends RTP packet 1 to Alice and Bob in group police
    Then RTP packet 1 is sent to Alice once
    And RTP packet 1 is sent on the subchannel once
