@late-entry
Feature: Late entry
  Map is repeated, so that a client that comes late can find the subchannel (4.1.3.2).

  Scenario: The participating function repeats the Map for a newcomer
    Given a participating function
    And Alice joins group fire
    And Alice starts listening
    And the controlling function sends Floor Taken to Alice

    When Bob joins group fire
    And the controlling function sends RTP packet 1 to Alice and Bob
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Bob

    When T16 expires
    Then Map for group fire is sent on the general purpose subchannel

    When Bob starts listening
    And the controlling function sends RTP packet 2 to Alice and Bob
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  Scenario: A client that missed the first Map plays from the next
    Given a client
    And bearer 1 is announced
    And the client joins group fire

    When RTP packet 1 arrives on the subchannel
    Then the client plays nothing

    When Map for group fire arrives on the general purpose subchannel
    And RTP packets 2 to 4 arrive on the subchannel
    Then the client plays RTP packets 2 to 4 in group fire once
