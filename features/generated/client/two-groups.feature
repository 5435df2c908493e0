# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Two groups
  Each subchannel is handed on as its own group, and no other.

  Background:
    Given a client
    And bearer 1 has 2 subchannels
    And bearer 1 is announced
    And the client joins group fire

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: the first group is unmapped
    Given the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 3 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group police once
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on Floor Taken 4 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: the second group is unmapped
    Given the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When Unmap Group To Bearer for group police arrives on subchannel 2
    And RTP packet 3 arrives on subchannel 1
    Then the client plays RTP packet 3 in group fire once
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on Floor Taken 3 in group fire once
    When RTP packet 4 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3
  Scenario: one call is released
    Given the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When the call of group police is released
    And RTP packet 3 arrives on subchannel 1
    Then the client plays RTP packet 3 in group fire once
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on Floor Taken 3 in group fire once
    When RTP packet 4 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap names a group that the client is not in
    Given the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When Unmap Group To Bearer for group medic arrives on subchannel 1
    And RTP packet 3 arrives on subchannel 1
    Then the client plays RTP packet 3 in group fire once
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on Floor Taken 3 in group fire once
    When RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group police once
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on Floor Taken 4 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: the groups swap subchannels
    Given the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And Unmap Group To Bearer for group police arrives on subchannel 2
    And Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group police once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group police once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group fire once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: two Maps in one datagram
    Given the client joins group police
    When Map Group To Bearer for group fire to subchannel 1 followed by Map Group To Bearer for group police to subchannel 2 in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: the shorter of two URIs with one prefix is unmapped
    Given group fire has the identity "sip:team@example.org"
    And group police has the identity "sip:team@example.org.uk"
    And the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 3 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group police once
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on Floor Taken 4 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: the client is only in the shorter of two URIs with one prefix
    Given group fire has the identity "sip:team@example.org"
    And group police has the identity "sip:team@example.org.uk"
    When Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Unmap Group To Bearer for group police arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: the longer of two URIs with one prefix is unmapped
    Given group fire has the identity "sip:team@example.org.uk"
    And group police has the identity "sip:team@example.org"
    And the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 3 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group police once
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on Floor Taken 4 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: the client is only in the longer of two URIs with one prefix
    Given group fire has the identity "sip:team@example.org.uk"
    And group police has the identity "sip:team@example.org"
    When Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Unmap Group To Bearer for group police arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: two subchannels differ only in address
    Given subchannel 2 has an address of its own
    And the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When Unmap Group To Bearer for group police arrives on subchannel 2
    And RTP packet 3 arrives on subchannel 1
    Then the client plays RTP packet 3 in group fire once
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on Floor Taken 3 in group fire once
    When RTP packet 4 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3
  Scenario: a new Map differs only in address
    Given subchannel 2 has an address of its own
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: two subchannels differ only in multicast group
    Given the system uses IP multicast
    And subchannel 2 has an address of its own
    And the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When Unmap Group To Bearer for group police arrives on subchannel 2
    And RTP packet 3 arrives on subchannel 1
    Then the client plays RTP packet 3 in group fire once
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on Floor Taken 3 in group fire once
    When RTP packet 4 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3
  Scenario: a new Map differs only in multicast group
    Given the system uses IP multicast
    And subchannel 2 has an address of its own
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: two URIs differ only in case
    Given group fire has the identity "sip:team@example.org"
    And group police has the identity "sip:Team@example.org"
    And the client joins group police
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 2 arrives on subchannel 2
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on Floor Taken 2 in group police once
    When Unmap Group To Bearer for group police arrives on subchannel 1
    And RTP packet 3 arrives on subchannel 1
    Then the client plays RTP packet 3 in group fire once
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on Floor Taken 3 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: the subchannel goes to a group that the client is not in
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Map Group To Bearer for group police to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: the client joins after the first Map
    Given Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    When RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When the client joins group police
    And RTP packet 2 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 2
    Then the system does only what the specification allows
    When Map Group To Bearer for group police to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client plays RTP packet 3 in group police once
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on Floor Taken 3 in group police once

  @clause-10.3.2 @clause-10.3.3
  Scenario: the client rejoins
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When the call is released
    And RTP packet 1 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on nothing
    When the client joins group fire
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group fire once
