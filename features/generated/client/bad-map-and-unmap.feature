# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Bad Map and Unmap
  A message that cannot be read changes nothing, and does no lasting harm.

  Background:
    Given a client
    And bearer 1 has 2 subchannels
    And bearer 1 is announced
    And the client joins group fire

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with name ABCD
    When Map Group To Bearer for group fire to subchannel 2 with name ABCD arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with name ABCD arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with name mcmc
    When Map Group To Bearer for group fire to subchannel 2 with name mcmc arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with name mcmc arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map with name MCPT
    When Map Group To Bearer for group fire to subchannel 2 with name MCPT arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with name MCPT arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with cut 4
    When Map Group To Bearer for group fire to subchannel 2 with cut 4 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with cut 4 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with cut 1
    When Map Group To Bearer for group fire to subchannel 2 with cut 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with cut 1 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with length 200
    When Map Group To Bearer for group fire to subchannel 2 with length 200 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with length 200 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with MCPTT Group ID absent
    When Map Group To Bearer for group fire to subchannel 2 with MCPTT Group ID absent arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with MCPTT Group ID absent arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map with edition other
    When Map Group To Bearer for group fire to subchannel 2 with edition other arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with edition other arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When RTP packet 4 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 4 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map with version 1
    When Map Group To Bearer for group fire to subchannel 2 with version 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with version 1 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map with padding surplus
    When Map Group To Bearer for group fire to subchannel 2 with padding surplus arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with padding surplus arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When RTP packet 4 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 4 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map with padding value only
    When Map Group To Bearer for group fire to subchannel 2 with padding "value only" arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with padding "value only" arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When RTP packet 4 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 4 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with subtype 16
    When Map Group To Bearer for group fire to subchannel 2 with subtype 16 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with subtype 16 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with subtype 4
    When Map Group To Bearer for group fire to subchannel 2 with subtype 4 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with subtype 4 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with subtype 8
    When Map Group To Bearer for group fire to subchannel 2 with subtype 8 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with subtype 8 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with TMGI absent
    When Map Group To Bearer for group fire to subchannel 2 with TMGI absent arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with TMGI absent arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with TMGI 0x0000
    When Map Group To Bearer for group fire to subchannel 2 with TMGI 0x0000 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with TMGI 0x0000 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with TMGI 0x00000199
    When Map Group To Bearer for group fire to subchannel 2 with TMGI 0x00000199 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with TMGI 0x00000199 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with TMGI +0x00
    When Map Group To Bearer for group fire to subchannel 2 with TMGI +0x00 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with TMGI +0x00 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with MBMS Subchannel absent
    When Map Group To Bearer for group fire to subchannel 2 with MBMS Subchannel absent arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with MBMS Subchannel absent arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with MBMS Subchannel 0x1200
    When Map Group To Bearer for group fire to subchannel 2 with MBMS Subchannel 0x1200 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with MBMS Subchannel 0x1200 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with MBMS Subchannel +0x00000000
    When Map Group To Bearer for group fire to subchannel 2 with MBMS Subchannel +0x00000000 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with MBMS Subchannel +0x00000000 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with IP version 1
    When Map Group To Bearer for group fire to subchannel 2 with IP version 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with IP version 1 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with IP version 2
    When Map Group To Bearer for group fire to subchannel 2 with IP version 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with IP version 2 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with IP version 8
    When Map Group To Bearer for group fire to subchannel 2 with IP version 8 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with IP version 8 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with media port 0
    When Map Group To Bearer for group fire to subchannel 2 with media port 0 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with media port 0 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with media port +65536
    When Map Group To Bearer for group fire to subchannel 2 with media port +65536 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with media port +65536 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with floor port 0
    When Map Group To Bearer for group fire to subchannel 2 with floor port 0 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with floor port 0 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: Map with floor port +65536
    When Map Group To Bearer for group fire to subchannel 2 with floor port +65536 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with floor port +65536 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map with spare 1
    When Map Group To Bearer for group fire to subchannel 2 with spare 1 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with spare 1 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When RTP packet 4 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 4 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map with TMGI 00009999f907
    When Map Group To Bearer for group fire to subchannel 2 with TMGI 00009999f907 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 2
    Then the system does only what the specification allows
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 with TMGI 00009999f907 arrives on the general purpose subchannel
    And RTP packet 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When Floor Taken 3 arrives on subchannel 2
    Then the system does only what the specification allows
    When RTP packet 4 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 4 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with name ABCD
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with name ABCD arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with name mcmc
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with name mcmc arrives on subchannel 1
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
  Scenario: Unmap with name MCPT
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with name MCPT arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with cut 4
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with cut 4 arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with cut 1
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with cut 1 arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with length 200
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with length 200 arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with MCPTT Group ID absent
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with MCPTT Group ID absent arrives on subchannel 1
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
  Scenario: Unmap with edition other
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with edition other arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap with version 1
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with version 1 arrives on subchannel 1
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
  Scenario: Unmap with padding surplus
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with padding surplus arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap with padding value only
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with padding "value only" arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on nothing
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with subtype 17
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with subtype 17 arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with subtype 11
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with subtype 11 arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with subtype 5
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with subtype 5 arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4 @clause-8.4.3.5
  Scenario: Unmap with subtype 9
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with subtype 9 arrives on subchannel 1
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
  Scenario: Unmap with length 3
    Given Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    When Unmap Group To Bearer for group fire with length 3 arrives on subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: a datagram of one octet
    When the bytes "80" arrive on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And the bytes "80" arrive on subchannel 1
    And the bytes "80" arrive on the media port of subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: a datagram of half an RTCP header
    When the bytes "82cc0002 0000" arrive on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And the bytes "82cc0002 0000" arrive on subchannel 1
    And the bytes "82cc0002 0000" arrive on the media port of subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: a datagram of an RTCP packet of length zero
    When the bytes "80cc0000" arrive on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And the bytes "80cc0000" arrive on subchannel 1
    And the bytes "80cc0000" arrive on the media port of subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: a datagram of zeros
    When the bytes "00000000 00000000" arrive on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And the bytes "00000000 00000000" arrive on subchannel 1
    And the bytes "00000000 00000000" arrive on the media port of subchannel 1
    And RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
