# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Endings
  However a conversation ends, nothing of it is left for the next.

  Background:
    Given a participating function
    And Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends Floor Taken 500 to Alice and Bob
    And the controlling function sends RTP packet 7 to Alice, Bob and Carol

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: unicast after T15
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Alice once
    And RTP packet 8 is sent to Bob once
    And RTP packet 8 is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Idle 501 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 501 is sent to Alice once
    And Floor Idle 501 is sent to Bob once
    And Floor Idle 501 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: a second conversation after T15
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends Floor Taken 3 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 7 to Alice, Bob and Carol
    Then RTP packet 7 is sent on the subchannel once
    And RTP packet 7 is sent to Carol once
    When the controlling function sends Floor Idle 4 to Alice and Bob
    Then Floor Idle 4 is sent on the subchannel once
    And nothing is sent by unicast
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.10
  Scenario: unicast after T15 with no listener
    When Alice and Bob stop listening
    And the conversation ends
    Then Unmap Group To Bearer is not sent
    When Alice and Bob start listening
    And the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Alice once
    And RTP packet 8 is sent to Bob once
    And RTP packet 8 is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Idle 501 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 501 is sent to Alice once
    And Floor Idle 501 is sent to Bob once
    And Floor Idle 501 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.10
  Scenario: a second conversation after T15 with no listener
    When Alice and Bob stop listening
    And the conversation ends
    Then Unmap Group To Bearer is not sent
    When Alice and Bob start listening
    And the controlling function sends Floor Taken 3 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 7 to Alice, Bob and Carol
    Then RTP packet 7 is sent on the subchannel once
    And RTP packet 7 is sent to Carol once
    When the controlling function sends Floor Idle 4 to Alice and Bob
    Then Floor Idle 4 is sent on the subchannel once
    And nothing is sent by unicast
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.11
  Scenario: unicast after the release of the call
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Alice once
    And RTP packet 8 is sent to Bob once
    And RTP packet 8 is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Idle 501 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 501 is sent to Alice once
    And Floor Idle 501 is sent to Bob once
    And Floor Idle 501 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.11
  Scenario: a second conversation after the release of the call
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends Floor Taken 3 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 7 to Alice, Bob and Carol
    Then RTP packet 7 is sent on the subchannel once
    And RTP packet 7 is sent to Carol once
    When the controlling function sends Floor Idle 4 to Alice and Bob
    Then Floor Idle 4 is sent on the subchannel once
    And nothing is sent by unicast
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: unicast after a release between the Unmaps
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the call is released
    Then the system does only what the specification allows
    When Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Alice once
    And RTP packet 8 is sent to Bob once
    And RTP packet 8 is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Idle 501 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 501 is sent to Alice once
    And Floor Idle 501 is sent to Bob once
    And Floor Idle 501 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.11
  Scenario: a second conversation after a release between the Unmaps
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the call is released
    Then the system does only what the specification allows
    When Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends Floor Taken 3 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 7 to Alice, Bob and Carol
    Then RTP packet 7 is sent on the subchannel once
    And RTP packet 7 is sent to Carol once
    When the controlling function sends Floor Idle 4 to Alice and Bob
    Then Floor Idle 4 is sent on the subchannel once
    And nothing is sent by unicast
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-8.4.6 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.12
  Scenario: unicast after a move to unicast
    When the conversation moves to unicast
    Then Application Paging for group fire is sent on the subchannel once
    And Unmap Group To Bearer for group fire is sent on the subchannel once
    When the conversation ends
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Alice once
    And RTP packet 8 is sent to Bob once
    And RTP packet 8 is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Idle 501 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 501 is sent to Alice once
    And Floor Idle 501 is sent to Bob once
    And Floor Idle 501 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-8.4.6 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.12
  Scenario: a second conversation after a move to unicast
    When the conversation moves to unicast
    Then Application Paging for group fire is sent on the subchannel once
    And Unmap Group To Bearer for group fire is sent on the subchannel once
    When the conversation ends
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 3 to Alice and Bob
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 7 to Alice, Bob and Carol
    Then RTP packet 7 is sent to Carol once
    When the controlling function sends Floor Idle 4 to Alice and Bob
    Then the system does only what the specification allows
    When the conversation ends
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-8.4.6 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.11 @clause-10.2.3.12
  Scenario: unicast after a move and a new call
    When the conversation moves to unicast
    Then Application Paging for group fire is sent on the subchannel once
    And Unmap Group To Bearer for group fire is sent on the subchannel once
    When the call is released
    Then the system does only what the specification allows
    When Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Alice once
    And RTP packet 8 is sent to Bob once
    And RTP packet 8 is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Idle 501 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 501 is sent to Alice once
    And Floor Idle 501 is sent to Bob once
    And Floor Idle 501 is sent to Carol once
    And nothing is sent on the subchannel
    When 110% of T15 passes
    Then nothing is sent

  @clause-8.4.6 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.11 @clause-10.2.3.12
  Scenario: a second conversation after a move and a new call
    When the conversation moves to unicast
    Then Application Paging for group fire is sent on the subchannel once
    And Unmap Group To Bearer for group fire is sent on the subchannel once
    When the call is released
    Then the system does only what the specification allows
    When Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends Floor Taken 3 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 7 to Alice, Bob and Carol
    Then RTP packet 7 is sent on the subchannel once
    And RTP packet 7 is sent to Carol once
    When the controlling function sends Floor Idle 4 to Alice and Bob
    Then Floor Idle 4 is sent on the subchannel once
    And nothing is sent by unicast
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: speech resumes after the first Unmap
    Given T15 expires
    When the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Carol once
    When the controlling function sends Floor Idle 501 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 501 is sent to Carol once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-8.4.6 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.8 @clause-10.2.3.9 @clause-10.2.3.12
  Scenario: speech goes on through a move to unicast
    When the conversation moves to unicast
    Then Application Paging for group fire is sent on the subchannel once
    And Unmap Group To Bearer for group fire is sent on the subchannel once
    When the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Alice once
    And RTP packet 8 is sent to Bob once
    And RTP packet 8 is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Idle 501 with ack bit set to Alice, Bob and Carol
    Then Floor Idle 501 is sent to Alice once
    And Floor Idle 501 is sent to Bob once
    And Floor Idle 501 is sent to Carol once
    And nothing is sent on the subchannel
    When the conversation ends
    Then the system does only what the specification allows
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.6 @clause-10.2.3.7 @clause-10.2.3.8 @clause-10.2.3.9
  Scenario: the floor is taken after the first Unmap
    Given T15 expires
    When the controlling function sends Floor Taken 501 with ack bit set to Alice, Bob and Carol
    Then Floor Taken 501 is sent to Carol once
    When the controlling function sends RTP packet 8 to Alice, Bob and Carol
    Then RTP packet 8 is sent to Carol once
    When the conversation ends
    Then Unmap Group To Bearer for group fire is sent on the subchannel
    When the controlling function sends RTP packet 9 to Alice, Bob and Carol
    Then RTP packet 9 is sent to Alice once
    And RTP packet 9 is sent to Bob once
    And RTP packet 9 is sent to Carol once
    And nothing is sent on the subchannel

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.11
  Scenario: packets arrive after the release of the call
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
    When the controlling function sends RTP packet 8 to Alice
    Then the system does only what the specification allows
    When the controlling function sends Floor Taken 501 to Alice
    Then the system does only what the specification allows
    When 110% of T15 passes
    Then nothing is sent
