# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Traffic
  All that arrives on an associated subchannel is handed on, unfiltered.

  Background:
    Given a client
    And bearer 1 has 2 subchannels
    And bearer 1 is announced
    And the client joins group fire
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP with the marker bit
    When RTP packet 1 with marker set arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP with contributing sources
    When RTP packet 1 with CSRC 5 and CSRC 6 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP with a header extension
    When RTP packet 1 with extension 0x10ff0000 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP with the highest SSRC
    When RTP packet 1 with SSRC 4294967295 arrives on subchannel 1
    Then the client plays RTP packet 1 with SSRC 4294967295 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP with a payload that ends in zeros
    When RTP packet 1 arrives on subchannel 1:
      | payload | 0xf04000000000000000000000000000000000 |
    Then the client plays RTP packet 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP with a payload of 1200 octets
    When RTP packet 1 with size 1212 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with an unknown field last
    When Floor Taken 1 with field 100 0x010203 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with an unknown field first
    When Floor Taken 1 arrives on subchannel 1:
      | field 191   | 0x0802ffff00 |
      | field order | field 191 |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with an empty unknown field
    When Floor Taken 1 arrives on subchannel 1:
      | field 100   | 0x |
      | field order | field 100 |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with a long field ID
    When Floor Taken 1 arrives on subchannel 1:
      | field 192   | 0x0102030405 |
      | field order | field 192 |
    Then the system does only what the specification allows

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with a long field of 300 octets
    When Floor Taken 1 arrives on subchannel 1:
      | field 255   | 0x080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808 |
      | field order | field 255 |
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with field 0 after padding
    When Floor Taken 1 arrives on subchannel 1:
      | Floor Priority | 3 |
      | Granted Party  | sip:abc@x |
      | field order    | Granted Party, Floor Priority |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with padding that is not zero
    When Floor Taken 1 arrives on subchannel 1:
      | Granted Party | sip:a@x |
      | padding       | 0x08 |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with Track Info and an SSRC field
    When Floor Taken 1 arrives on subchannel 1:
      | Track Info | 0x0004646973700000002a |
      | SSRC field | 1001 |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-8.4.4 @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with a malformed optional field
    When Floor Taken 1 arrives on subchannel 1:
      | Floor Indicator | 0x80 |
      | field order     | Floor Indicator |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with its fields as Granted Party, Permission to Request, Message Sequence Number
    When Floor Taken 1 arrives on subchannel 1:
      | field order | Granted Party, Permission to Request, Message Sequence Number |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with its fields as Granted Party, Message Sequence Number, Permission to Request
    When Floor Taken 1 arrives on subchannel 1:
      | field order | Granted Party, Message Sequence Number, Permission to Request |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with its fields as Permission to Request, Granted Party, Message Sequence Number
    When Floor Taken 1 arrives on subchannel 1:
      | field order | Permission to Request, Granted Party, Message Sequence Number |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with its fields as Permission to Request, Message Sequence Number, Granted Party
    When Floor Taken 1 arrives on subchannel 1:
      | field order | Permission to Request, Message Sequence Number, Granted Party |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with its fields as Message Sequence Number, Granted Party, Permission to Request
    When Floor Taken 1 arrives on subchannel 1:
      | field order | Message Sequence Number, Granted Party, Permission to Request |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken with its fields as Message Sequence Number, Permission to Request, Granted Party
    When Floor Taken 1 arrives on subchannel 1:
      | field order | Message Sequence Number, Permission to Request, Granted Party |
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP numbers 0, 1
    When RTP packet 0 arrives on subchannel 1
    Then the client plays RTP packet 0 in group fire once
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: floor numbers 0, 1
    When Floor Idle 0 arrives on subchannel 1
    Then the client hands on Floor Idle 0 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP numbers 9, 7, 8
    When RTP packet 9 arrives on subchannel 1
    Then the client plays RTP packet 9 in group fire once
    When RTP packet 7 arrives on subchannel 1
    Then the client plays RTP packet 7 in group fire once
    When RTP packet 8 arrives on subchannel 1
    Then the client plays RTP packet 8 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: floor numbers 9, 7, 8
    When Floor Idle 9 arrives on subchannel 1
    Then the client hands on Floor Idle 9 in group fire once
    When Floor Taken 7 arrives on subchannel 1
    Then the client hands on Floor Taken 7 in group fire once
    When Floor Idle 8 arrives on subchannel 1
    Then the client hands on Floor Idle 8 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP numbers 65534, 65535, 0, 1
    When RTP packet 65534 arrives on subchannel 1
    Then the client plays RTP packet 65534 in group fire once
    When RTP packet 65535 arrives on subchannel 1
    Then the client plays RTP packet 65535 in group fire once
    When RTP packet 0 arrives on subchannel 1
    Then the client plays RTP packet 0 in group fire once
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: floor numbers 65534, 65535, 0, 1
    When Floor Idle 65534 arrives on subchannel 1
    Then the client hands on Floor Idle 65534 in group fire once
    When Floor Taken 65535 arrives on subchannel 1
    Then the client hands on Floor Taken 65535 in group fire once
    When Floor Idle 0 arrives on subchannel 1
    Then the client hands on Floor Idle 0 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP numbers 1, 40000, 2
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When RTP packet 40000 arrives on subchannel 1
    Then the client plays RTP packet 40000 in group fire once
    When RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: floor numbers 1, 40000, 2
    When Floor Idle 1 arrives on subchannel 1
    Then the client hands on Floor Idle 1 in group fire once
    When Floor Taken 40000 arrives on subchannel 1
    Then the client hands on Floor Taken 40000 in group fire once
    When Floor Idle 2 arrives on subchannel 1
    Then the client hands on Floor Idle 2 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: two sources with one number
    When RTP packet 7 arrives on subchannel 1
    Then the client plays RTP packet 7 in group fire once
    When RTP packet 7 with SSRC 2002 arrives on subchannel 1
    Then the client plays RTP packet 7 with SSRC 2002 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: duplicates
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 1 arrives on subchannel 1
    Then the system does only what the specification allows
    When RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: a talk spurt
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packets 1 to 70 arrive on subchannel 1
    Then the client plays RTP packets 1 to 70 in group fire once
    When Floor Idle 2 arrives on subchannel 1
    Then the client hands on Floor Idle 2 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: speech trails Floor Idle
    When Floor Taken 1 arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    When RTP packet 1 arrives on subchannel 1
    Then the client plays RTP packet 1 in group fire once
    When Floor Idle 2 arrives on subchannel 1
    Then the client hands on Floor Idle 2 in group fire once
    When RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: the ack bit is set
    When Floor Taken 1 with ack bit set arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Idle 2 with ack bit set arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken and Floor Idle in one datagram
    When Floor Taken 1 followed by Floor Idle 2 in one datagram arrives on subchannel 1
    Then the client hands on Floor Taken 1 in group fire once
    And the client hands on Floor Idle 2 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: a receiver report and Floor Idle in one datagram
    When the bytes "80c90001 00000009" followed by Floor Idle 1 in one datagram arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Floor Idle and Unmap in one datagram
    When Floor Idle 1 followed by Unmap Group To Bearer for group fire in one datagram arrives on subchannel 1
    Then the client hands on Floor Idle 1 in group fire once
    When RTP packet 1 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Idle 2 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: other messages on the subchannel
    When Floor Granted arrives on subchannel 1
    And Floor Taken 1 with subtype 13 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 with name ABCD arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 3 with cut 6 arrives on subchannel 1
    Then the client hands on nothing
    When RTP packet 4 arrives on subchannel 1
    Then the client plays RTP packet 4 in group fire once
    When Floor Taken 4 arrives on subchannel 1
    Then the client hands on Floor Taken 4 in group fire once

  @clause-10.3.2 @clause-10.3.3
  Scenario: traffic on the general purpose subchannel
    When RTP packet 1 arrives on the general purpose subchannel
    Then the client hands on nothing
    When Floor Taken 1 arrives on the general purpose subchannel
    Then the client hands on nothing
    When RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Map is repeated many times
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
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
  Scenario: a second conversation with lower numbers
    Given RTP packet 500 arrives on subchannel 1
    And Floor Taken 500 arrives on subchannel 1
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And Unmap Group To Bearer for group fire arrives on subchannel 1
    And Unmap Group To Bearer for group fire arrives on subchannel 1
    And Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group fire once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group fire once
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 3 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on nothing
