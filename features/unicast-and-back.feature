@paths
Feature: From unicast to MBMS and back

  Background:
    Given a participating function
    And Alice and Bob join group fire

  Rule: Each client's path follows its own reports

    Scenario: A client walks into the bearer's area and out again
      When the controlling function sends RTP packet 1 to Alice and Bob
      Then RTP packet 1 is sent by unicast 2 times

      When Alice and Bob start listening
      And the controlling function sends Floor Taken to Alice and Bob
      And the controlling function sends RTP packet 2 to Alice and Bob
      Then RTP packet 2 is sent on the subchannel once
      And nothing is sent by unicast

      When Bob stops listening
      And the controlling function sends RTP packet 3 to Alice and Bob
      Then RTP packet 3 is sent on the subchannel once
      And RTP packet 3 is sent to Bob

  Rule: The whole conversation can be moved

    Background:
      Given Alice and Bob start listening
      And the controlling function sends Floor Taken to Alice and Bob

    @paging @clause-10.2.3.12
    Scenario: The group is paged and unmapped
      When the conversation moves to unicast
      Then Application Paging for group fire is sent on the subchannel
      And Unmap for group fire is sent on the subchannel

      When the controlling function sends RTP packet 1 to Alice and Bob
      Then RTP packet 1 is sent to Alice
      And RTP packet 1 is sent to Bob
      But RTP is not sent on the subchannel
