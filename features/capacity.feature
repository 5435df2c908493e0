@capacity
Feature: Groups on a pre-activated bearer
  The bearer is up before any call, and calls share it until its capacity runs out (4.1.3.1).

  Background:
    Given a participating function
    And bearer 1 has 2 subchannels
    And Alice joins group fire
    And Bob joins group police
    And Carol joins group medic
    And Alice starts listening
    And Bob starts listening
    And Carol starts listening
    And the controlling function sends Floor Taken to Alice
    And the controlling function sends Floor Taken to Bob

  Scenario: Two groups each get a subchannel
    When the controlling function sends RTP packet 1 with SSRC 11 to Alice
    And the controlling function sends RTP packet 1 with SSRC 22 to Bob
    Then RTP is sent on subchannel 1 once
    And RTP is sent on subchannel 2 once
    And nothing is sent by unicast

  Scenario Outline: A third group stays on unicast until <capacity is freed>
    When the controlling function sends Floor Taken to Carol
    And the controlling function sends RTP packet 1 to Carol
    Then RTP packet 1 is sent to Carol
    But Map for group medic is not sent

    When <capacity is freed>
    And the controlling function sends Floor Taken to Carol
    And the controlling function sends RTP packet 2 to Carol
    Then Map for group medic is sent on the general purpose subchannel
    And RTP packet 2 is sent on the subchannel once

    Examples:
      | capacity is freed                    |
      | the call of group police is released |
      | the conversation of group fire ends  |
