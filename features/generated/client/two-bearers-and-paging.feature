# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Two bearers and paging
  A second bearer, and the messages that only MCMC has.

  Background:
    Given a client
    And bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    And bearer 1 is announced
    And bearer 2 is announced
    And the client joins group fire

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map on the second bearer's general purpose subchannel
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel of bearer 2
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map on the second bearer names the first
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel of bearer 2
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: a bearer with no general purpose subchannel
    Given bearer 2 has no general purpose subchannel
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: make before break
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 2
    Then the system does only what the specification allows
    When RTP packet 3 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 3 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: break before make
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.6 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-4.1.3.5
  Scenario: paging, then Unmap
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Application Paging for group fire arrives on subchannel 1
    Then the client reports paging for group fire once
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.6 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-4.1.3.5
  Scenario: paging and Unmap in one datagram
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Application Paging for group fire followed by Unmap Group To Bearer for group fire in one datagram arrives on subchannel 1
    Then the client reports paging for group fire once
    When RTP packet 1 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-8.4.6 @clause-10.3.2 @clause-4.1.3.5
  Scenario: paging for the second group
    Given the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When Application Paging for group police arrives on subchannel 2
    Then the client reports paging for group police once
    When Application Paging for group fire with field 100 0x01 arrives on subchannel 1
    Then the client reports paging for group fire once

  @clause-8.4.6 @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: paging leaves the association alone
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Application Paging for group fire arrives on the general purpose subchannel
    And Application Paging for group fire with MCPTT Group ID absent arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-8.4.6 @clause-10.3.2 @clause-10.3.3 @clause-4.1.3.7
  Scenario: Bearer Announcement
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Bearer Announcement for bearer 2 arrives on the general purpose subchannel
    Then the client reports listening to bearer 2 once
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-8.4.6 @clause-10.3.2 @clause-10.3.3 @clause-4.1.3.7
  Scenario: Bearer Announcement with an alternative TMGI
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Bearer Announcement for bearer 2 with TMGI 00000299f907 and TMGI 000009 arrives on the general purpose subchannel
    Then the client reports listening to bearer 2 once
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-8.4.4 @clause-8.4.6 @clause-10.3.2 @clause-10.3.3 @clause-4.1.3.7
  Scenario: Bearer Announcement with its Monitoring State first
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Bearer Announcement for bearer 2 with field order "Monitoring State" arrives on the general purpose subchannel
    Then the client reports listening to bearer 2 once
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-8.4.6 @clause-10.3.2 @clause-10.3.3 @clause-4.1.3.7
  Scenario: Bearer Announcement with no SSRC word
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Bearer Announcement for bearer 2 with SSRC absent arrives on the general purpose subchannel
    Then the system does only what the specification allows
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Bearer Announcement with no TMGI
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Bearer Announcement for bearer 2 with TMGI absent arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
