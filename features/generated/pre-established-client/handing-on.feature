# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Handing on
  A call hands on all its speech and floor messages.

  Background:
    Given a pre-established client
    And the session is made
    And the participating function sends Connect for call fire

  Scenario: a burst of 200 packets
    When the participating function sends RTP packets 1 to 200
    Then the system does only what the specification allows

  Scenario: the fullest headers and padding
    When the participating function sends RTP packet 1 with CSRC 4294967295 and CSRC 4294967294 and CSRC 4294967293 and CSRC 4294967292 and CSRC 4294967291 and CSRC 4294967290 and CSRC 4294967289 and CSRC 4294967288 and CSRC 4294967287 and CSRC 4294967286 and CSRC 4294967285 and CSRC 4294967284 and CSRC 4294967283 and CSRC 4294967282 and CSRC 4294967281, then RTP packet 2 with extension 0x, then RTP packet 3 with extension 0x10ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff0000, then RTP packet 7 with CSRC 4294967295 and extension 0x10ff0000, then RTP packet 4 with RTP padding 1, then RTP packet 5 with RTP padding 128, then RTP packet 6 with RTP padding 255 and CSRC 9 and extension 0x10ff0000 and marker set
    Then the system reports media 7 times

  Scenario: numbers that wrap
    When the participating function sends RTP packets 65530 to 5
    Then the system does only what the specification allows

  Scenario: numbers out of order
    When the participating function sends RTP packet 5, then RTP packet 3, then RTP packet 4, then RTP packet 900, then RTP packet 6
    Then the system reports media 5 times

  Scenario: sizes up to 1472 octets
    When the participating function sends RTP packet 1 with size 14, then RTP packet 2 with size 255, then RTP packet 3 with size 256, then RTP packet 4 with size 513, then RTP packet 5 with size 1025, then RTP packet 6 with size 1472
    Then the system reports media 6 times

  Scenario: every part of the header
    When the participating function sends RTP packet 1 with marker set, then RTP packet 2 with CSRC 9, then RTP packet 3 with extension 0x10ff0000, then RTP packet 4 with RTP padding 4, then RTP packet 5 with SSRC 4294967295
    Then the system reports media 5 times

  Scenario: floor messages with the subtypes of call control
    When the participating function sends Floor Taken 65535 with ack bit set
    Then the system reports floor once
    When the participating function sends Floor Idle 0 with ack bit set
    Then the system reports floor once
    When the participating function sends Floor Granted
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When the participating function sends Floor Revoke
    Then nothing is sent
    And the system reports nothing
    When the participating function sends RTP packet 1
    Then the system reports media once

  Scenario: the same numbers in the next call
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Floor Taken 1
    Then the system reports floor once
    When the participating function sends Disconnect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
    When the participating function sends Connect for call police
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Floor Taken 1
    Then the system reports floor once

  Scenario: after an hour of silence
    When 3600000 ms pass
    And the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    When the participating function sends Disconnect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once

  Scenario: over IPv6
    Given the legs use IPv6
    When the participating function sends RTP packet 1
    Then the system reports media once
    When the participating function sends Disconnect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports disconnected once
