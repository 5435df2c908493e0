# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Relaying
  A call carries every floor message and all speech, both ways.

  Background:
    Given a pre-established function
    And the session is made
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0

  Scenario: a burst of 200 packets
    When the controlling function sends RTP packets 1 to 200
    And the client sends RTP packets 1 to 200
    Then the system does only what the specification allows

  Scenario: the fullest headers and padding
    When the controlling function sends RTP packet 1 with CSRC 4294967295 and CSRC 4294967294 and CSRC 4294967293 and CSRC 4294967292 and CSRC 4294967291 and CSRC 4294967290 and CSRC 4294967289 and CSRC 4294967288 and CSRC 4294967287 and CSRC 4294967286 and CSRC 4294967285 and CSRC 4294967284 and CSRC 4294967283 and CSRC 4294967282 and CSRC 4294967281, then RTP packet 2 with extension 0x, then RTP packet 3 with extension 0x10ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff0000, then RTP packet 7 with CSRC 4294967295 and extension 0x10ff0000, then RTP packet 4 with RTP padding 1, then RTP packet 5 with RTP padding 128, then RTP packet 6 with RTP padding 255 and CSRC 9 and extension 0x10ff0000 and marker set
    Then RTP packet 1 is sent to the client once
    And RTP packet 2 is sent to the client once
    And RTP packet 3 is sent to the client once
    And RTP packet 7 is sent to the client once
    And RTP packet 4 is sent to the client once
    And RTP packet 5 is sent to the client once
    And RTP packet 6 is sent to the client once
    When the client sends RTP packet 1 with CSRC 4294967295 and CSRC 4294967294 and CSRC 4294967293 and CSRC 4294967292 and CSRC 4294967291 and CSRC 4294967290 and CSRC 4294967289 and CSRC 4294967288 and CSRC 4294967287 and CSRC 4294967286 and CSRC 4294967285 and CSRC 4294967284 and CSRC 4294967283 and CSRC 4294967282 and CSRC 4294967281, then RTP packet 2 with extension 0x, then RTP packet 3 with extension 0x10ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff000010ff0000, then RTP packet 7 with CSRC 4294967295 and extension 0x10ff0000, then RTP packet 4 with RTP padding 1, then RTP packet 5 with RTP padding 128, then RTP packet 6 with RTP padding 255 and CSRC 9 and extension 0x10ff0000 and marker set
    Then RTP packet 1 is sent to the controlling function once
    And RTP packet 2 is sent to the controlling function once
    And RTP packet 3 is sent to the controlling function once
    And RTP packet 7 is sent to the controlling function once
    And RTP packet 4 is sent to the controlling function once
    And RTP packet 5 is sent to the controlling function once
    And RTP packet 6 is sent to the controlling function once

  Scenario: numbers that wrap
    When the controlling function sends RTP packets 65530 to 5
    And the client sends RTP packets 65530 to 5
    Then the system does only what the specification allows

  Scenario: numbers out of order
    When the controlling function sends RTP packet 5, then RTP packet 3, then RTP packet 4, then RTP packet 900, then RTP packet 6
    Then RTP packet 5 is sent to the client once
    And RTP packet 3 is sent to the client once
    And RTP packet 4 is sent to the client once
    And RTP packet 900 is sent to the client once
    And RTP packet 6 is sent to the client once
    When the client sends RTP packet 5, then RTP packet 3, then RTP packet 4, then RTP packet 900, then RTP packet 6
    Then RTP packet 5 is sent to the controlling function once
    And RTP packet 3 is sent to the controlling function once
    And RTP packet 4 is sent to the controlling function once
    And RTP packet 900 is sent to the controlling function once
    And RTP packet 6 is sent to the controlling function once

  Scenario: sizes up to 1472 octets
    When the controlling function sends RTP packet 1 with size 14, then RTP packet 2 with size 255, then RTP packet 3 with size 256, then RTP packet 4 with size 513, then RTP packet 5 with size 1025, then RTP packet 6 with size 1472
    Then RTP packet 1 is sent to the client once
    And RTP packet 2 is sent to the client once
    And RTP packet 3 is sent to the client once
    And RTP packet 4 is sent to the client once
    And RTP packet 5 is sent to the client once
    And RTP packet 6 is sent to the client once
    When the client sends RTP packet 1 with size 14, then RTP packet 2 with size 255, then RTP packet 3 with size 256, then RTP packet 4 with size 513, then RTP packet 5 with size 1025, then RTP packet 6 with size 1472
    Then RTP packet 1 is sent to the controlling function once
    And RTP packet 2 is sent to the controlling function once
    And RTP packet 3 is sent to the controlling function once
    And RTP packet 4 is sent to the controlling function once
    And RTP packet 5 is sent to the controlling function once
    And RTP packet 6 is sent to the controlling function once

  Scenario: every part of the header
    When the controlling function sends RTP packet 1 with marker set, then RTP packet 2 with CSRC 9, then RTP packet 3 with extension 0x10ff0000, then RTP packet 4 with RTP padding 4, then RTP packet 5 with SSRC 4294967295
    Then RTP packet 1 is sent to the client once
    And RTP packet 2 is sent to the client once
    And RTP packet 3 is sent to the client once
    And RTP packet 4 is sent to the client once
    And RTP packet 5 is sent to the client once
    When the client sends RTP packet 1 with marker set, then RTP packet 2 with CSRC 9, then RTP packet 3 with extension 0x10ff0000, then RTP packet 4 with RTP padding 4, then RTP packet 5 with SSRC 4294967295
    Then RTP packet 1 is sent to the controlling function once
    And RTP packet 2 is sent to the controlling function once
    And RTP packet 3 is sent to the controlling function once
    And RTP packet 4 is sent to the controlling function once
    And RTP packet 5 is sent to the controlling function once

  Scenario: Floor Request from the client
    When the client sends Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends Floor Request
    Then Floor Request is sent to the controlling function once
    When the client sends Floor Request with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Request is sent to the controlling function once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Release from the client
    When the client sends Floor Release
    Then Floor Release is sent to the controlling function once
    When the client sends Floor Release
    Then Floor Release is sent to the controlling function once
    When the client sends Floor Release with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Release is sent to the controlling function once
    When the client sends Floor Release with ack bit set
    Then Floor Release is sent to the controlling function once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Queue Position Request from the client
    When the client sends Floor Queue Position Request
    Then Floor Queue Position Request is sent to the controlling function once
    When the client sends Floor Queue Position Request
    Then Floor Queue Position Request is sent to the controlling function once
    When the client sends Floor Queue Position Request with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Queue Position Request is sent to the controlling function once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Ack from the client
    When the client sends Floor Ack
    Then Floor Ack is sent to the controlling function once
    When the client sends Floor Ack
    Then Floor Ack is sent to the controlling function once
    When the client sends Floor Ack with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Ack is sent to the controlling function once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Granted from the controlling function
    When the controlling function sends Floor Granted
    Then Floor Granted is sent to the client once
    When the controlling function sends Floor Granted
    Then Floor Granted is sent to the client once
    When the controlling function sends Floor Granted with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Granted is sent to the client once
    When the controlling function sends Floor Granted with ack bit set
    Then Floor Granted is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Taken from the controlling function
    When the controlling function sends Floor Taken
    Then Floor Taken is sent to the client once
    When the controlling function sends Floor Taken
    Then Floor Taken is sent to the client once
    When the controlling function sends Floor Taken with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Taken is sent to the client once
    When the controlling function sends Floor Taken with ack bit set
    Then Floor Taken is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Deny from the controlling function
    When the controlling function sends Floor Deny
    Then Floor Deny is sent to the client once
    When the controlling function sends Floor Deny
    Then Floor Deny is sent to the client once
    When the controlling function sends Floor Deny with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Deny is sent to the client once
    When the controlling function sends Floor Deny with ack bit set
    Then Floor Deny is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Idle from the controlling function
    When the controlling function sends Floor Idle
    Then Floor Idle is sent to the client once
    When the controlling function sends Floor Idle
    Then Floor Idle is sent to the client once
    When the controlling function sends Floor Idle with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Idle is sent to the client once
    When the controlling function sends Floor Idle with ack bit set
    Then Floor Idle is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Revoke from the controlling function
    When the controlling function sends Floor Revoke
    Then Floor Revoke is sent to the client once
    When the controlling function sends Floor Revoke
    Then Floor Revoke is sent to the client once
    When the controlling function sends Floor Revoke with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Revoke is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Queue Position Info from the controlling function
    When the controlling function sends Floor Queue Position Info
    Then Floor Queue Position Info is sent to the client once
    When the controlling function sends Floor Queue Position Info
    Then Floor Queue Position Info is sent to the client once
    When the controlling function sends Floor Queue Position Info with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Queue Position Info is sent to the client once
    When the controlling function sends Floor Queue Position Info with ack bit set
    Then Floor Queue Position Info is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Ack from the controlling function
    When the controlling function sends Floor Ack
    Then Floor Ack is sent to the client once
    When the controlling function sends Floor Ack
    Then Floor Ack is sent to the client once
    When the controlling function sends Floor Ack with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Ack is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Release Multi Talker from the controlling function
    When the controlling function sends Floor Release Multi Talker
    Then Floor Release Multi Talker is sent to the client once
    When the controlling function sends Floor Release Multi Talker
    Then Floor Release Multi Talker is sent to the client once
    When the controlling function sends Floor Release Multi Talker with User ID "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and field 100 0x010203
    Then Floor Release Multi Talker is sent to the client once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: two floor messages in one datagram
    When the controlling function sends Floor Idle 1 followed by Floor Taken 2
    Then Floor Idle 1 is sent to the client once
    And Floor Taken 2 is sent to the client once

  Scenario: after an hour of silence
    When 3600000 ms pass
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the controlling function sends RTP packet 2
    Then RTP packet 2 is sent to the client once
    When the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times

  Scenario: over IPv6
    Given the legs use IPv6
    When the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the controlling function sends RTP packet 2
    Then RTP packet 2 is sent to the client once
    When the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
