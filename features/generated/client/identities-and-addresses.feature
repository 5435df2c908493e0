# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Identities and addresses
  The client finds the group and subchannel that Map names.

  Background:
    Given a client
    And bearer 1 has 2 subchannels
    And bearer 1 is announced
    And the client joins group fire

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a TMGI of 3 octets
    Given bearer 1 has TMGI 000001
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a TMGI of 3 octets that ends in zero
    Given bearer 1 has TMGI fedc00
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a TMGI with a three-digit MNC
    Given bearer 1 has TMGI abcdef999999
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: one port for media and floor control
    Given subchannel 1 has one port for media and floor control
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a subchannel at another address
    Given subchannel 1 has an address of its own
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: IPv6
    Given the system uses IPv6
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: IPv6 with one port
    Given the system uses IPv6
    And subchannel 1 has one port for media and floor control
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: IP multicast
    Given the system uses IP multicast
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: IPv6 multicast
    Given the system uses IPv6
    And the system uses IP multicast
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a URI with capitals, an escape and a parameter
    Given group fire has the identity "sip:Fire%20North@Example.org;zone=7"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 7 octets
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 8 octets
    Given group fire has the identity "sip:gg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 9 octets
    Given group fire has the identity "sip:ggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 10 octets
    Given group fire has the identity "sip:gggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 127 octets
    Given group fire has the identity "sip:ggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 128 octets
    Given group fire has the identity "sip:gggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 252 octets
    Given group fire has the identity "sip:gggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 253 octets
    Given group fire has the identity "sip:ggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 254 octets
    Given group fire has the identity "sip:gggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: a group URI of 255 octets
    Given group fire has the identity "sip:ggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap on the media port
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on the media port of subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: from two ports to one
    Given subchannel 2 has one port for media and floor control
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 2
    And RTP packet 2 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on nothing
