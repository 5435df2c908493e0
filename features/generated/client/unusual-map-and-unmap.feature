# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Unusual Map and Unmap
  Field order, unknown fields, padding and bundling change nothing.

  Background:
    Given a client
    And bearer 1 has 2 subchannels
    And bearer 1 is announced
    And the client joins group fire

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MCPTT Group ID, TMGI, MBMS Subchannel, with a URI of 7 octets
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MCPTT Group ID, TMGI, MBMS Subchannel |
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
  Scenario: MCPTT Group ID, TMGI, MBMS Subchannel, with a URI of 8 octets
    Given group fire has the identity "sip:gg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MCPTT Group ID, TMGI, MBMS Subchannel |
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
  Scenario: MCPTT Group ID, TMGI, MBMS Subchannel, with a URI of 9 octets
    Given group fire has the identity "sip:ggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MCPTT Group ID, TMGI, MBMS Subchannel |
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
  Scenario: MCPTT Group ID, TMGI, MBMS Subchannel, with a URI of 10 octets
    Given group fire has the identity "sip:gggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MCPTT Group ID, TMGI, MBMS Subchannel |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MCPTT Group ID, MBMS Subchannel, TMGI, with a URI of 7 octets
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MCPTT Group ID, MBMS Subchannel, TMGI |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MCPTT Group ID, MBMS Subchannel, TMGI, with a URI of 8 octets
    Given group fire has the identity "sip:gg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MCPTT Group ID, MBMS Subchannel, TMGI |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MCPTT Group ID, MBMS Subchannel, TMGI, with a URI of 9 octets
    Given group fire has the identity "sip:ggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MCPTT Group ID, MBMS Subchannel, TMGI |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MCPTT Group ID, MBMS Subchannel, TMGI, with a URI of 10 octets
    Given group fire has the identity "sip:gggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MCPTT Group ID, MBMS Subchannel, TMGI |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: TMGI, MCPTT Group ID, MBMS Subchannel, with a URI of 7 octets
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | TMGI, MCPTT Group ID, MBMS Subchannel |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: TMGI, MCPTT Group ID, MBMS Subchannel, with a URI of 8 octets
    Given group fire has the identity "sip:gg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | TMGI, MCPTT Group ID, MBMS Subchannel |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: TMGI, MCPTT Group ID, MBMS Subchannel, with a URI of 9 octets
    Given group fire has the identity "sip:ggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | TMGI, MCPTT Group ID, MBMS Subchannel |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: TMGI, MCPTT Group ID, MBMS Subchannel, with a URI of 10 octets
    Given group fire has the identity "sip:gggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | TMGI, MCPTT Group ID, MBMS Subchannel |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: TMGI, MBMS Subchannel, MCPTT Group ID, with a URI of 7 octets
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | TMGI, MBMS Subchannel, MCPTT Group ID |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: TMGI, MBMS Subchannel, MCPTT Group ID, with a URI of 8 octets
    Given group fire has the identity "sip:gg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | TMGI, MBMS Subchannel, MCPTT Group ID |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: TMGI, MBMS Subchannel, MCPTT Group ID, with a URI of 9 octets
    Given group fire has the identity "sip:ggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | TMGI, MBMS Subchannel, MCPTT Group ID |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: TMGI, MBMS Subchannel, MCPTT Group ID, with a URI of 10 octets
    Given group fire has the identity "sip:gggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | TMGI, MBMS Subchannel, MCPTT Group ID |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MBMS Subchannel, MCPTT Group ID, TMGI, with a URI of 7 octets
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MBMS Subchannel, MCPTT Group ID, TMGI |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MBMS Subchannel, MCPTT Group ID, TMGI, with a URI of 8 octets
    Given group fire has the identity "sip:gg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MBMS Subchannel, MCPTT Group ID, TMGI |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MBMS Subchannel, MCPTT Group ID, TMGI, with a URI of 9 octets
    Given group fire has the identity "sip:ggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MBMS Subchannel, MCPTT Group ID, TMGI |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MBMS Subchannel, MCPTT Group ID, TMGI, with a URI of 10 octets
    Given group fire has the identity "sip:gggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MBMS Subchannel, MCPTT Group ID, TMGI |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MBMS Subchannel, TMGI, MCPTT Group ID, with a URI of 7 octets
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MBMS Subchannel, TMGI, MCPTT Group ID |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MBMS Subchannel, TMGI, MCPTT Group ID, with a URI of 8 octets
    Given group fire has the identity "sip:gg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MBMS Subchannel, TMGI, MCPTT Group ID |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MBMS Subchannel, TMGI, MCPTT Group ID, with a URI of 9 octets
    Given group fire has the identity "sip:ggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MBMS Subchannel, TMGI, MCPTT Group ID |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: MBMS Subchannel, TMGI, MCPTT Group ID, with a URI of 10 octets
    Given group fire has the identity "sip:gggg@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field order | MBMS Subchannel, TMGI, MCPTT Group ID |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 9 of 0 octets comes first
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 9     | 0x |
      | field order | field 9 |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 9     | 0x |
      | field order | field 9 |
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 9 of 0 octets comes last
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with field 9 0x arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with field 9 0x arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 9 of 1 octets comes first
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 9     | 0x01 |
      | field order | field 9 |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 9     | 0x01 |
      | field order | field 9 |
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 9 of 1 octets comes last
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with field 9 0x01 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with field 9 0x01 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 100 of 2 octets comes first
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 100   | 0x0101 |
      | field order | field 100 |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 100   | 0x0101 |
      | field order | field 100 |
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 100 of 2 octets comes last
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with field 100 0x0101 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with field 100 0x0101 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 100 of 3 octets comes first
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 100   | 0x010101 |
      | field order | field 100 |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 100   | 0x010101 |
      | field order | field 100 |
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 100 of 3 octets comes last
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with field 100 0x010101 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with field 100 0x010101 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 191 of 255 octets comes first
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 191   | 0x010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 |
      | field order | field 191 |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 191   | 0x010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 |
      | field order | field 191 |
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 191 of 255 octets comes last
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 191 | 0x010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 |
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 191 | 0x010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 |
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 192 of 1 octets comes first
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 192   | 0x01 |
      | field order | field 192 |
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 192   | 0x01 |
      | field order | field 192 |
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 192 of 1 octets comes last
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with field 192 0x01 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire with field 192 0x01 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 200 of 6 octets comes first
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 200   | 0x010101010101 |
      | field order | field 200 |
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 200   | 0x010101010101 |
      | field order | field 200 |
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 200 of 6 octets comes last
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with field 200 0x010101010101 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire with field 200 0x010101010101 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 255 of 300 octets comes first
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 255   | 0x010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 |
      | field order | field 255 |
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 255   | 0x010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 |
      | field order | field 255 |
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: unknown field 255 of 300 octets comes last
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel:
      | field 255 | 0x010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 |
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire arrives on subchannel 1:
      | field 255 | 0x010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101010101 |
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: padding of 0xff
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with padding 0xff arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with padding 0xff arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: padding of 0x01
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with padding 0x01 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with padding 0x01 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: SSRC 0
    Given group fire has the identity "sip:g@x"
    When Map Group To Bearer for group fire to subchannel 1 with SSRC 0 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with SSRC 0 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap from another SSRC
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with SSRC 77 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap with a malformed optional field
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with TMGI 0x01 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: behind a receiver report in one datagram
    When the bytes "80c90001 00000009" followed by Map Group To Bearer for group fire to subchannel 1 in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When the bytes "80c90001 00000009" followed by Unmap Group To Bearer for group fire in one datagram arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: before a receiver report in one datagram
    When Map Group To Bearer for group fire to subchannel 1 followed by the bytes "80c90001 00000009" in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire followed by the bytes "80c90001 00000009" in one datagram arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: behind an unknown subtype in one datagram
    When Unmap Group To Bearer for group fire with subtype 9 followed by Map Group To Bearer for group fire to subchannel 1 in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with subtype 9 followed by Unmap Group To Bearer for group fire in one datagram arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: before an unknown subtype in one datagram
    When Map Group To Bearer for group fire to subchannel 1 followed by Unmap Group To Bearer for group fire with subtype 9 in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire followed by Unmap Group To Bearer for group fire with subtype 9 in one datagram arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: behind another name in one datagram
    When Unmap Group To Bearer for group fire with name ABCD followed by Map Group To Bearer for group fire to subchannel 1 in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire with name ABCD followed by Unmap Group To Bearer for group fire in one datagram arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: before another name in one datagram
    When Map Group To Bearer for group fire to subchannel 1 followed by Unmap Group To Bearer for group fire with name ABCD in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire followed by Unmap Group To Bearer for group fire with name ABCD in one datagram arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: behind another group's Unmap in one datagram
    When Unmap Group To Bearer for group police followed by Map Group To Bearer for group fire to subchannel 1 in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group police followed by Unmap Group To Bearer for group fire in one datagram arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: before another group's Unmap in one datagram
    When Map Group To Bearer for group fire to subchannel 1 followed by Unmap Group To Bearer for group police in one datagram arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire followed by Unmap Group To Bearer for group police in one datagram arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing
