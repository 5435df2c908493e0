# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Copies of RTP
  Each packet goes on the subchannel once, however its copies arrive.

  Background:
    Given a participating function
    And Alice, Bob and Carol join group fire
    And Alice and Bob start listening
    And the controlling function sends Floor Taken 1 to Alice and Bob

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a copy for every client
    When the controlling function sends RTP packets 1 to 3 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    And RTP packet 2 is sent on the subchannel once
    And RTP packet 2 is sent to Carol once
    And RTP packet 3 is sent on the subchannel once
    And RTP packet 3 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: the unicast copy comes first
    When the controlling function sends RTP packet 1 to Carol, Bob and Alice
    Then RTP packet 1 is sent to Carol once
    And RTP packet 1 is sent on the subchannel once

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: interleaved copies
    When the controlling function sends RTP packet 1 to Alice
    Then RTP packet 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 1 to Bob
    Then nothing is sent
    When the controlling function sends RTP packet 3 to Bob
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Bob
    Then nothing is sent
    When the controlling function sends RTP packet 3 to Alice
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: packets out of order
    When the controlling function sends RTP packet 5 to Alice
    Then RTP packet 5 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 3 to Alice
    Then RTP packet 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 4 to Bob
    Then RTP packet 4 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 3 to Bob
    Then nothing is sent
    When the controlling function sends RTP packet 5 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a copy for the second listener alone
    When the controlling function sends RTP packet 1 to Bob
    Then RTP packet 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Bob
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 1 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: numbers that wrap
    When the controlling function sends RTP packet 65534 to Alice
    Then RTP packet 65534 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 0 to Alice
    Then RTP packet 0 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 65535 to Alice
    Then RTP packet 65535 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 1 to Bob
    Then RTP packet 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 0 to Bob
    Then nothing is sent
    When the controlling function sends RTP packet 65535 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: numbers that jump
    When the controlling function sends RTP packet 1 to Alice
    Then RTP packet 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 65 to Alice
    Then RTP packet 65 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 257 to Alice
    Then RTP packet 257 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 20001 to Alice
    Then RTP packet 20001 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 20001 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a late packet, 63 behind
    When the controlling function sends RTP packet 100 to Alice
    Then RTP packet 100 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 37 to Alice
    Then RTP packet 37 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 37 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a copy of the 64th packet back
    When the controlling function sends RTP packets 1 to 64 to Alice
    Then RTP packets 1 to 64 are sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 1 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: copies after more than 64 packets
    When the controlling function sends RTP packets 1 to 70 to Alice
    Then RTP packets 1 to 70 are sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 7 to Bob
    Then nothing is sent
    When the controlling function sends RTP packet 70 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: two sources with one number
    When the controlling function sends RTP packet 7 to Alice
    Then RTP packet 7 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 7 with SSRC 2002 to Alice
    Then RTP packet 7 with SSRC 2002 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 7 to Bob
    Then nothing is sent
    When the controlling function sends RTP packet 7 with SSRC 2002 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: two packets that differ only in number
    When the controlling function sends RTP packet 1 to Alice and Bob:
      | timestamp | 320 |
      | payload   | 0xf04000000000000000000000000000000000 |
    Then RTP packet 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 2 to Alice and Bob:
      | timestamp | 320 |
      | payload   | 0xf04000000000000000000000000000000000 |
    Then RTP packet 2 is sent on the subchannel once
    And nothing is sent by unicast

  @clause-10.2.2.2 @clause-10.2.3.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a copy after the floor has changed hands
    When the controlling function sends RTP packet 1 to Alice
    Then RTP packet 1 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Idle 2 to Alice and Bob
    Then Floor Idle 2 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends Floor Taken 3 to Alice and Bob
    Then Floor Taken 3 is sent on the subchannel once
    And nothing is sent by unicast
    When the controlling function sends RTP packet 1 to Bob
    Then nothing is sent

  @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5 @clause-10.2.3.7
  Scenario: a copy after T16
    When the controlling function sends RTP packet 1 to Alice
    Then RTP packet 1 is sent on the subchannel once
    And nothing is sent by unicast
    When T16 expires
    Then Map Group To Bearer for group fire is sent on the general purpose subchannel
    When the controlling function sends RTP packet 1 to Bob
    Then nothing is sent
    When the controlling function sends Floor Taken 1 to Bob
    Then nothing is sent

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a listener's own speech comes back
    When Alice sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function for Alice once
    When the controlling function sends RTP packet 1 to Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a packet with the marker bit
    When the controlling function sends RTP packet 1 with marker set to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When Carol sends RTP packet 1 with marker set
    Then RTP packet 1 is sent to the controlling function for Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a packet with contributing sources
    When the controlling function sends RTP packet 1 with CSRC 5 and CSRC 6 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When Carol sends RTP packet 1 with CSRC 5 and CSRC 6
    Then RTP packet 1 is sent to the controlling function for Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a packet with a header extension
    When the controlling function sends RTP packet 1 with extension 0x10ff0000 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When Carol sends RTP packet 1 with extension 0x10ff0000
    Then RTP packet 1 is sent to the controlling function for Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a packet with the highest SSRC
    When the controlling function sends RTP packet 1 with SSRC 4294967295 to Alice, Bob and Carol
    Then RTP packet 1 with SSRC 4294967295 is sent on the subchannel once
    And RTP packet 1 with SSRC 4294967295 is sent to Carol once
    When Carol sends RTP packet 1 with SSRC 4294967295
    Then RTP packet 1 with SSRC 4294967295 is sent to the controlling function for Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a packet with a payload that ends in zeros
    When the controlling function sends RTP packet 1 to Alice, Bob and Carol:
      | payload | 0xf04000000000000000000000000000000000 |
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When Carol sends RTP packet 1:
      | payload | 0xf04000000000000000000000000000000000 |
    Then RTP packet 1 is sent to the controlling function for Carol once

  @clause-10.2.2.1 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.5
  Scenario: a packet with a payload of 1200 octets
    When the controlling function sends RTP packet 1 with size 1212 to Alice, Bob and Carol
    Then RTP packet 1 is sent on the subchannel once
    And RTP packet 1 is sent to Carol once
    When Carol sends RTP packet 1 with size 1212
    Then RTP packet 1 is sent to the controlling function for Carol once
