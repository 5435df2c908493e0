Feature: Paging and bearer announcement at the client

  Background:
    Given a client
    And bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    And bearer 1 is announced
    And bearer 2 is announced
    And the client joins group fire

  @paging @clause-4.1.3.5
  Scenario: The client is paged, and leaves the subchannel at the Unmap
    Given Map for group fire to subchannel 1 arrives on the general purpose subchannel

    When Application Paging for group fire arrives on subchannel 1
    Then the client reports paging for group fire once

    When Unmap for group fire arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays nothing

  @announcement @clause-4.1.3.7
  Scenario: A bearer is activated over another, and then carries the call
    When Bearer Announcement for bearer 2 arrives on the general purpose subchannel of bearer 1
    Then the client reports listening to bearer 2

    When Map for group fire to subchannel 2 arrives on the general purpose subchannel of bearer 2
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire
