@flow
Feature: The signalling flows of annex A.4
  Four clients are in a group call. Alice, Bob and Carol are within the bearer's area.
  Dave is outside it, and stays on unicast.

  Background:
    Given a participating function
    And Alice, Bob, Carol and Dave join group fire
    And Alice, Bob and Carol start listening

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: A.4.4, initiating a conversation and requesting the floor
    # The Map may come at the request or at the first Floor Taken, so these are one block of steps.
    When Alice sends Floor Request
    And the controlling function sends Floor Granted to Alice
    And the controlling function sends Floor Taken 1 to Bob, Carol and Dave:
      | Granted Party | sip:alice@example.org |
    Then Floor Request is sent to the controlling function for Alice
    And Floor Granted is sent to Alice
    And Map Group To Bearer for group fire to subchannel 1 is sent on the general purpose subchannel
    And Floor Taken 1 is sent on the subchannel once:
      | Granted Party | sip:alice@example.org |
    And Floor Taken 1 is sent to Dave
    But nothing is sent to Bob

    When Alice sends RTP packets 1 to 5
    Then RTP packets 1 to 5 are sent to the controlling function
    And nothing is sent on the subchannel

    When the controlling function sends RTP packets 1 to 5 to Bob, Carol and Dave
    Then RTP packets 1 to 5 are sent on the subchannel once
    And RTP packets 1 to 5 are sent to Dave once
    But nothing is sent to Bob
    And nothing is sent to Carol

  @clause-10.2.3.2 @clause-10.2.3.6
  Scenario: A.4.6, releasing the floor and ending the conversation
    Given the controlling function sends Floor Taken 1 to Bob, Carol and Dave

    When Alice sends Floor Release
    Then Floor Release is sent to the controlling function for Alice

    When the controlling function sends Floor Idle 2 with ack bit set to Alice, Bob, Carol and Dave
    Then Floor Idle 2 with ack bit clear is sent on the subchannel once
    And Floor Idle 2 with ack bit set is sent to Dave
    And Floor Ack with Source 1 is sent to the controlling function 3 times
    But Floor Ack is not sent to the controlling function for Dave

    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

    When the conversation ends
    And the controlling function sends Floor Idle 3 to Bob
    Then Floor Idle 3 is sent to Bob
