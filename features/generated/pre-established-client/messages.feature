# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Messages
  Every form of Connect and Disconnect.

  Background:
    Given a pre-established client
    And the session is made

  Scenario: URIs of 8 octets
    When the participating function sends Connect for call "sip:ab@x" with Group Identity "sip:bcd@x" and Inviting User "sip:cde@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:ab@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 9 octets
    When the participating function sends Connect for call "sip:abc@x" with Group Identity "sip:bcde@x" and Inviting User "sip:cdef@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abc@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 10 octets
    When the participating function sends Connect for call "sip:abcd@x" with Group Identity "sip:bcdef@x" and Inviting User "sip:cdefg@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcd@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 11 octets
    When the participating function sends Connect for call "sip:abcde@x" with Group Identity "sip:bcdefg@x" and Inviting User "sip:cdefgh@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcde@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 12 octets
    When the participating function sends Connect for call "sip:abcdef@x" with Group Identity "sip:bcdefgh@x" and Inviting User "sip:cdefghi@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdef@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 63 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 64 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghi@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 65 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghi@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghij@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 126 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 127 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 128 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstu@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 129 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstu@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuv@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 253 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: URIs of 254 octets
    When the participating function sends Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" with Group Identity "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" and Inviting User "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: the URI sip:Fire.Team@Example.ORG
    When the participating function sends Connect for call "sip:Fire.Team@Example.ORG" with Group Identity "sip:Fire.Team@Example.ORG;a" and Inviting User "sip:Fire.Team@Example.ORG;b"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:Fire.Team@Example.ORG"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: the URI sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr
    When the participating function sends Connect for call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" with Group Identity "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr;a" and Inviting User "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr;b"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: the URI sip:släck@example.org
    When the participating function sends Connect for call "sip:släck@example.org" with Group Identity "sip:släck@example.org;a" and Inviting User "sip:släck@example.org;b"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:släck@example.org"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: the URI sip:fire@[2001:db8::1]
    When the participating function sends Connect for call "sip:fire@[2001:db8::1]" with Group Identity "sip:fire@[2001:db8::1];a" and Inviting User "sip:fire@[2001:db8::1];b"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call "sip:fire@[2001:db8::1]"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: session type 0
    When the participating function sends Connect with Session Identity 0x007369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect with Session Identity 0x007369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: session type 1
    When the participating function sends Connect with Session Identity 0x017369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect with Session Identity 0x017369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: session type 4
    When the participating function sends Connect with Session Identity 0x047369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect with Session Identity 0x047369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: session type 1, and then 3
    When the participating function sends Connect with Session Identity 0x017369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect with Session Identity 0x037369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: session type 3, and then 0
    When the participating function sends Connect with Session Identity 0x037369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect with Session Identity 0x007369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: session type 0, and then 4
    When the participating function sends Connect with Session Identity 0x007369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect with Session Identity 0x047369703a614062
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: every field, from Session Identity
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Media Streams 0x0102 and Warning Text "a warning" and Answer State 1 and field order "Session Identity"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: every field, from Media Streams
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Media Streams 0x0102 and Warning Text "a warning" and Answer State 1 and field order "Media Streams"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: every field, from Inviting User, Answer State, Warning Text, Group Identity, Media Streams
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Media Streams 0x0102 and Warning Text "a warning" and Answer State 1 and field order "Inviting User, Answer State, Warning Text, Group Identity, Media Streams"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Answer State 0
    When the participating function sends Connect for call fire with Answer State 0
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 7 of 2 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 7 0x0606 and field order "field 7"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 7 0x0606 and field order "field 7"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 7 of 2 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 7 0x0606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 7 0x0606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 8 of 17 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 8 0x0606060606060606060606060606060606 and field order "field 8"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 8 0x0606060606060606060606060606060606 and field order "field 8"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 8 of 17 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 8 0x0606060606060606060606060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 8 0x0606060606060606060606060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 15 of 2 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 15 0x0606 and field order "field 15"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 15 0x0606 and field order "field 15"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 15 of 2 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 15 0x0606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 15 0x0606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 19 of 7 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 19 0x06060606060606 and field order "field 19"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 19 0x06060606060606 and field order "field 19"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 19 of 7 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 19 0x06060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 19 0x06060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 20 of 0 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 20 0x and field order "field 20"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 20 0x and field order "field 20"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 20 of 0 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 20 0x
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 20 0x
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 25 of 6 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 25 0x060606060606 and field order "field 25"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 25 0x060606060606 and field order "field 25"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 25 of 6 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 25 0x060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 25 0x060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 100 of 1 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 100 0x06 and field order "field 100"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 100 0x06 and field order "field 100"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 100 of 1 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 100 0x06
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 100 0x06
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 129 of 3 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 129 0x060606 and field order "field 129"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 129 0x060606 and field order "field 129"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 129 of 3 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 129 0x060606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 129 0x060606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 134 of 4 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 134 0x06060606 and field order "field 134"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 134 0x06060606 and field order "field 134"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 134 of 4 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 134 0x06060606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 134 0x06060606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 191 of 255 octets, first
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field order "field 191"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: field 191 of 255 octets, last
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 191 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Media Streams of 1 octets
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Media Streams 0x01 and field order "Media Streams"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with Media Streams 0x01 and field order "Media Streams"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Media Streams of 3 octets
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Media Streams 0x010101 and field order "Media Streams"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with Media Streams 0x010101 and field order "Media Streams"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Answer State of 1 octets
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Answer State 0x01 and field order "Answer State"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with Answer State 0x01 and field order "Answer State"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Answer State of 3 octets
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Answer State 0x010101 and field order "Answer State"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with Answer State 0x010101 and field order "Answer State"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Reason Code of 1 octets
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Reason Code 0x01 and field order "Reason Code"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with Reason Code 0x01 and field order "Reason Code"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Reason Code of 3 octets
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and Reason Code 0x010101 and field order "Reason Code"
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with Reason Code 0x010101 and field order "Reason Code"
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: three long unknown fields
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with field 101 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 102 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606 and field 103 0x060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606060606
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: padding 0xff
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and padding 0xff
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with padding 0xff
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: SSRC 0
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and SSRC 0
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with SSRC 0
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: SSRC 4294967295
    When the participating function sends Connect for call fire with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org" and SSRC 4294967295
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with SSRC 4294967295
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with version 1
    When the participating function sends Connect for call fire with version 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with version 1
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with version 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with name ABCD
    When the participating function sends Connect for call fire with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with name ABCD
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with name ABCD
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with name MCPX
    When the participating function sends Connect for call fire with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with name MCPX
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with name MCPX
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with name mcpc
    When the participating function sends Connect for call fire with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with name mcpc
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with name mcpc
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with subtype 13
    When the participating function sends Connect for call fire with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with subtype 13
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with subtype 13
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with cut 2
    When the participating function sends Connect for call fire with cut 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with cut 2
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with cut 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with length 200
    When the participating function sends Connect for call fire with length 200
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with length 200
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with length 200
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with subtype 19
    When the participating function sends Connect for call fire with subtype 19
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with subtype 19
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with subtype 19
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with name MCPT
    When the participating function sends Connect for call fire with name MCPT
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with name MCPT
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with name MCPT
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with name MCMC
    When the participating function sends Connect for call fire with name MCMC
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 9
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with name MCMC
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with name MCMC
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Connect with Session Identity absent
    When the participating function sends Connect for call fire with Session Identity absent
    And the participating function sends RTP packet 1
    And the participating function sends RTP packet 9
    And the participating function sends RTP packet 2
    And the participating function sends Connect for call police
    Then the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: Disconnect with Session Identity absent
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire with Session Identity absent
    And the participating function sends RTP packet 2
    And the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system does only what the specification allows

  Scenario: a receiver report in a call
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends the bytes "80c9000100000007"
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: a receiver report with SDES in a call
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends the bytes "80c900010000000781ca00020000000701016100"
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: a sender report in a call
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: a report with four blocks cut off in a call
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends the bytes "84c9001900000007"
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: RTCP BYE in a call
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends the bytes "81cb00015eed2002"
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: a datagram of two octets in a call
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends the bytes "91cc"
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    And the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: each behind an unknown name
    When the participating function sends the bytes "80cc00030000000741424344ffffffff" followed by Connect for call fire followed by Floor Taken 1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    And the system reports floor once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends the bytes "80cc00030000000741424344ffffffff" followed by Floor Idle 2 followed by Disconnect for call fire
    Then the system reports floor once
    And Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: each before an unknown name
    When the participating function sends Connect for call fire followed by the bytes "80cc00030000000741424344ffffffff" followed by Floor Taken 1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    And the system reports floor once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire followed by the bytes "80cc00030000000741424344ffffffff" followed by Floor Idle 2
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: each behind an unknown name and no data
    When the participating function sends the bytes "91cc000200000007506f4331" followed by Connect for call fire followed by Floor Taken 1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    And the system reports floor once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends the bytes "91cc000200000007506f4331" followed by Floor Idle 2 followed by Disconnect for call fire
    Then the system reports floor once
    And Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: each before an unknown name and no data
    When the participating function sends Connect for call fire followed by the bytes "91cc000200000007506f4331" followed by Floor Taken 1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    And the system reports floor once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire followed by the bytes "91cc000200000007506f4331" followed by Floor Idle 2
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: each behind an unknown subtype
    When the participating function sends Connect with subtype 13 and field 100 0x01 followed by Connect for call fire followed by Floor Taken 1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    And the system reports floor once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Connect with subtype 13 and field 100 0x01 followed by Floor Idle 2 followed by Disconnect for call fire
    Then the system reports floor once
    And Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: each before an unknown subtype
    When the participating function sends Connect for call fire followed by Connect with subtype 13 and field 100 0x01 followed by Floor Taken 1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    And the system reports floor once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire followed by Connect with subtype 13 and field 100 0x01 followed by Floor Idle 2
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: a floor message with each in one datagram
    When the participating function sends Connect for call fire followed by Floor Taken 1
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    And the system reports floor once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Floor Idle 2 followed by Disconnect for call fire
    Then the system reports floor once
    And Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: a floor message just outside the call
    When the participating function sends Floor Taken 1 followed by Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire followed by Floor Idle 2
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: each five times
    When the participating function sends Connect for call fire, then Connect for call fire, then Connect for call fire, then Connect for call fire, then Connect for call fire
    Then Acknowledge is sent to the participating function 5 times
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire, then Disconnect for call fire, then Disconnect for call fire, then Disconnect for call fire, then Disconnect for call fire
    Then Acknowledge is sent to the participating function 5 times
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: the next call at once
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire, then Connect for call police
    Then Acknowledge is sent to the participating function 2 times
    And the system reports disconnected once
    And the system reports connected once
    When the participating function sends RTP packet 2
    Then the system reports media once
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    When the participating function sends RTP packet 3
    Then the system reports media once

  Scenario: the same call again at once
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 3
    Then the system reports media once
