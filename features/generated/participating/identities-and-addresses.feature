# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Identities and addresses
  Map and Unmap name the group and subchannel exactly, and traffic goes there.

  Background:
    Given a participating function
    And Alice, Bob and Carol join group fire
    And Alice and Bob start listening

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a TMGI of 3 octets
    Given bearer 1 has TMGI 000001
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a TMGI of 3 octets that ends in zero
    Given bearer 1 has TMGI fedc00
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a TMGI with a three-digit MNC
    Given bearer 1 has TMGI abcdef999999
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: one port for media and floor control
    Given subchannel 1 has one port for media and floor control
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a subchannel at another address
    Given subchannel 1 has an address of its own
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: IPv6
    Given the system uses IPv6
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: IPv6 with one port
    Given the system uses IPv6
    And subchannel 1 has one port for media and floor control
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: IP multicast
    Given the system uses IP multicast
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: IPv6 multicast
    Given the system uses IPv6
    And the system uses IP multicast
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a URI with capitals, an escape and a parameter
    Given group fire has the identity "sip:Fire%20North@Example.org;zone=7"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 7 octets
    Given group fire has the identity "sip:g@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 8 octets
    Given group fire has the identity "sip:gg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 9 octets
    Given group fire has the identity "sip:ggg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 10 octets
    Given group fire has the identity "sip:gggg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 127 octets
    Given group fire has the identity "sip:ggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 128 octets
    Given group fire has the identity "sip:gggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 252 octets
    Given group fire has the identity "sip:gggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 253 octets
    Given group fire has the identity "sip:ggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 254 octets
    Given group fire has the identity "sip:gggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: a group URI of 255 octets
    Given group fire has the identity "sip:ggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggggg@x"
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: m-lines 3 and 4
    Given subchannel 1 has audio on m-line 3 and floor control on m-line 4
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: m-lines 15 and 1
    Given subchannel 1 has audio on m-line 15 and floor control on m-line 1
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: four subchannels
    Given bearer 1 has 4 subchannels
    And subchannel 2 has one port for media and floor control
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: payload type 104
    Given the payload type is 104
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: MB2-U
    Given the system uses MB2-U
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: MB2-U with one port
    Given the system uses MB2-U
    And subchannel 1 has one port for media and floor control
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-8.2.13 @clause-10.2.3.5 @clause-10.2.3.7 @clause-10.2.3.11
  Scenario: MB2-U with IPv6
    Given the system uses MB2-U
    And the system uses IPv6
    When the controlling function sends Floor Taken 1 with ack bit set to Alice, Bob and Carol
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    And Floor Taken 1 with ack bit clear is sent on the subchannel once
    And Floor Ack with Source 1 is sent to the controlling function for Alice once
    And Floor Ack with Source 1 is sent to the controlling function for Bob once
    And Floor Taken 1 is sent to Carol once
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the call is released
    Then Unmap Group To Bearer for group fire is sent on the subchannel once
