# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Odd messages
  Unusual messages are handled whole, and malformed ones do no lasting harm.

  Background:
    Given a participating function
    And Alice, Bob and Carol join group fire
    And Alice and Bob start listening

  @clause-8.4.4 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with an unknown field last
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 with field 100 0x010203 and ack bit set to Alice, Bob and Carol
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-8.4.4 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with an unknown field first
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field 191   | 0x0802ffff00 |
      | field order | field 191 |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-8.4.4 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with an empty unknown field
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field 100   | 0x |
      | field order | field 100 |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-8.4.4 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with a long field ID
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field 192   | 0x0102030405 |
      | field order | field 192 |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-8.4.4 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with a long field of 300 octets
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field 255   | 0x080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808080808 |
      | field order | field 255 |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with field 0 after padding
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | Floor Priority | 3 |
      | Granted Party  | sip:abc@x |
      | field order    | Granted Party, Floor Priority |
      | ack bit        | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with padding that is not zero
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | Granted Party | sip:a@x |
      | padding       | 0x08 |
      | ack bit       | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with Track Info and an SSRC field
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | Track Info | 0x0004646973700000002a |
      | SSRC field | 1001 |
      | ack bit    | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-8.4.4 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with a malformed optional field
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | Floor Indicator | 0x80 |
      | field order     | Floor Indicator |
      | ack bit         | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with its fields as Granted Party, Permission to Request, Message Sequence Number
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field order | Granted Party, Permission to Request, Message Sequence Number |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with its fields as Granted Party, Message Sequence Number, Permission to Request
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field order | Granted Party, Message Sequence Number, Permission to Request |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with its fields as Permission to Request, Granted Party, Message Sequence Number
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field order | Permission to Request, Granted Party, Message Sequence Number |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with its fields as Permission to Request, Message Sequence Number, Granted Party
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field order | Permission to Request, Message Sequence Number, Granted Party |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with its fields as Message Sequence Number, Granted Party, Permission to Request
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field order | Message Sequence Number, Granted Party, Permission to Request |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken with its fields as Message Sequence Number, Permission to Request, Granted Party
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice, Bob and Carol:
      | field order | Message Sequence Number, Permission to Request, Granted Party |
      | ack bit     | set |
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 2 is sent to Carol once
    When the controlling function sends Floor Idle 2 to Alice
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-8.2.13
  Scenario: Floor Taken and Floor Idle in one datagram
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 with ack bit set followed by Floor Idle 3 with ack bit set in one datagram to Alice, Bob and Carol
    Then Floor Taken 2 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice 2 times
    And Floor Idle 3 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Bob 2 times
    And Floor Taken 2 is sent to Carol once
    And Floor Idle 3 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: two copies of Floor Idle in one datagram
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Idle 2 followed by Floor Idle 2 in one datagram to Alice, Bob and Carol
    Then Floor Idle 2 is sent on the subchannel once
    And Floor Idle 2 is sent to Carol 2 times

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4
  Scenario: Floor Granted and Floor Taken in one datagram
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Granted followed by Floor Taken 2 in one datagram to Alice, Bob and Carol
    Then Floor Granted is sent to Alice once
    And Floor Taken 2 is sent on the subchannel once
    And Floor Granted is sent to Bob once
    And Floor Granted is sent to Carol once
    And Floor Taken 2 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.4
  Scenario: Floor Idle and Floor Deny in one datagram
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Idle 2 followed by Floor Deny in one datagram to Alice, Bob and Carol
    Then Floor Idle 2 is sent on the subchannel once
    And Floor Deny is sent to Alice once
    And Floor Deny is sent to Bob once
    And Floor Idle 2 is sent to Carol once
    And Floor Deny is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3
  Scenario: a receiver report and Floor Taken in one datagram
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends the bytes "80c90001 00000009" followed by Floor Taken 2 in one datagram to Alice, Bob and Carol
    Then the system does only what the specification allows

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: an unknown subtype and Floor Idle in one datagram
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Granted with subtype 13 followed by Floor Idle 2 in one datagram to Alice, Bob and Carol
    Then Floor Idle 2 is sent on the subchannel once
    And Floor Idle 2 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4
  Scenario: two uplink messages in one datagram
    When Alice sends Floor Queue Position Request followed by Floor Release in one datagram
    Then Floor Queue Position Request is sent to the controlling function for Alice once
    And Floor Release is sent to the controlling function for Alice once
    When the controlling function sends Floor Taken 1 to Alice and Bob
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 is sent on the subchannel once
    And nothing is sent by unicast
    When Alice sends Floor Queue Position Request followed by Floor Release in one datagram
    Then Floor Queue Position Request is sent to the controlling function for Alice once
    And Floor Release is sent to the controlling function for Alice once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives Floor Taken with no number
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 to Alice and Carol:
      | Message Sequence Number | absent |
      | ack bit                 | set |
    Then the system does only what the specification allows
    When Bob sends Floor Taken 2:
      | Message Sequence Number | absent |
      | ack bit                 | set |
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives a truncated Floor Taken
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Taken 2 with cut 6 to Alice and Carol
    Then the system does only what the specification allows
    When Bob sends Floor Taken 2 with cut 6
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives Floor Granted with its length in octets
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Granted with length 20 to Alice and Carol
    Then the system does only what the specification allows
    When Bob sends Floor Granted with length 20
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives an unknown subtype
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Floor Granted with subtype 13 to Alice and Carol
    Then the system does only what the specification allows
    When Bob sends Floor Granted with subtype 13
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives Connect
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends Connect to Alice and Carol
    Then the system does only what the specification allows
    When Bob sends Connect
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives a receiver report
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends the bytes "80c90001 00000009" to Alice and Carol
    Then the system does only what the specification allows
    When Bob sends the bytes "80c90001 00000009"
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives a truncated RTP header
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends RTP packet 9 with cut 22 to Alice and Carol
    Then nothing is sent on the subchannel
    When Bob sends RTP packet 9 with cut 22
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives one octet
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends the bytes "80" to Alice and Carol
    Then nothing is sent on the subchannel
    When Bob sends the bytes "80"
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives half an RTCP header
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends the bytes "82cc0002 0000" to Alice and Carol
    Then nothing is sent on the subchannel
    When Bob sends the bytes "82cc0002 0000"
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives an RTCP packet of length zero
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends the bytes "80cc0000" to Alice and Carol
    Then nothing is sent on the subchannel
    When Bob sends the bytes "80cc0000"
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.1 @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the conversation survives zeros
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    When the controlling function sends the bytes "00000000 00000000" to Alice and Carol
    Then nothing is sent on the subchannel
    When Bob sends the bytes "00000000 00000000"
    Then the system does only what the specification allows
    When the controlling function sends Floor Idle 1 to Alice
    Then nothing is sent
    When the controlling function sends Floor Idle 3 to Alice, Bob and Carol
    Then Floor Idle 3 is sent on the subchannel once
    And Floor Idle 3 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
