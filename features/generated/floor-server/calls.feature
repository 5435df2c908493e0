# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Calls
  Who is in a call, and several calls at once.

  Background:
    Given a floor control server

  Scenario: users of 8 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:ab@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bc@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:ab@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bc@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bc@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bc@x" is sent to participant 3 once

  Scenario: users of 9 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abc@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcd@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abc@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcd@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcd@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcd@x" is sent to participant 3 once

  Scenario: users of 10 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcd@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcde@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcd@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcde@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcde@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcde@x" is sent to participant 3 once

  Scenario: users of 11 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcde@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdef@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcde@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdef@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdef@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdef@x" is sent to participant 3 once

  Scenario: users of 12 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdef@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefg@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdef@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefg@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefg@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefg@x" is sent to participant 3 once

  Scenario: users of 63 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to participant 3 once

  Scenario: users of 64 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to participant 3 once

  Scenario: users of 65 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh@x" is sent to participant 3 once

  Scenario: users of 126 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to participant 3 once

  Scenario: users of 127 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to participant 3 once

  Scenario: users of 128 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to participant 3 once

  Scenario: users of 129 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x" is sent to participant 3 once

  Scenario: users of 253 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to participant 3 once

  Scenario: users of 254 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" is sent to participant 3 once

  Scenario: users of 255 octets
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to participant 3 once

  Scenario: the user sip:Fire.Team@Example.ORG
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:Fire.Team@Example.ORG"
    And participant 2 joins with max priority 255 and queueing true and user "sip:Fire.Team@Example.ORG;a"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:Fire.Team@Example.ORG" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:Fire.Team@Example.ORG;a" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:Fire.Team@Example.ORG;a" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:Fire.Team@Example.ORG;a" is sent to participant 3 once

  Scenario: the user sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr"
    And participant 2 joins with max priority 255 and queueing true and user "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr;a"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr;a" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr;a" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr;a" is sent to participant 3 once

  Scenario: the user sip:släck@example.org
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "släck"
    And participant 2 joins with max priority 255 and queueing true and user "sip:släck@example.org;a"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "släck" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:släck@example.org;a" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:släck@example.org;a" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:släck@example.org;a" is sent to participant 3 once

  Scenario: the user sip:fire@[2001:db8::1]
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:fire@[2001:db8::1]"
    And participant 2 joins with max priority 255 and queueing true and user "sip:fire@[2001:db8::1];a"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:fire@[2001:db8::1]" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:fire@[2001:db8::1];a" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:fire@[2001:db8::1];a" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:fire@[2001:db8::1];a" is sent to participant 3 once

  Scenario: users that differ only in case
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and user "sip:bob@x"
    And participant 2 joins with max priority 255 and queueing true and user "sip:Bob@x"
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user "sip:bob@x" is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user "sip:Bob@x" is sent to participant 1 once
    When participant 1 sends Floor Release
    Then Floor Taken for user "sip:Bob@x" is sent to participant 1 once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user "sip:Bob@x" is sent to participant 3 once

  Scenario: alone
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 1 once
    When participant 1 sends Floor Request with Floor Priority 255
    Then Floor Deny is sent to participant 1 once
    When the timers run out
    Then Floor Idle is sent to participant 1 3 times
    And the system reports inactive once
    When participant 2 joins with max priority 255 and queueing true
    Then Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    When participant 2 leaves
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 1 once

  Scenario: alone, and may only receive
    When the call is made
    And participant 1 joins with max priority 255 and queueing true and receive only true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 1 once
    When participant 2 joins with max priority 255 and queueing true
    Then Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 1 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once

  Scenario: the only other may only receive
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true and receive only true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once

  Scenario: the holder is left alone
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    When participant 2 leaves
    And participant 1 sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    When participant 2 joins with max priority 255 and queueing true
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    When participant 2 leaves
    And participant 1 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    Then Floor Deny is sent to participant 1 once

  Scenario: all leave, and others come
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    When participant 2 leaves
    And participant 1 leaves
    And the timers run out
    Then the system reports inactive once
    When participant 3 joins with max priority 255 and queueing true
    Then Floor Idle is sent to participant 3 once
    When participant 1 joins to talk with max priority 255 and queueing true
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 3 once

  Scenario: all leave an idle floor
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 leaves
    And participant 2 leaves
    And the timers run out
    Then the system reports inactive once
    When the timers run out
    And participant 1 joins with max priority 255 and queueing true
    Then Floor Idle is sent to participant 1 once

  Scenario: a call that starts empty
    When the call is made
    And the call starts
    And T7 expires
    And participant 1 joins with max priority 255 and queueing true
    Then Floor Idle is sent to participant 1 once
    When participant 2 joins with max priority 255 and queueing true
    Then Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once

  Scenario: before the start
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And participant 1 sends Floor Request with Floor Priority 0
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When participant 2 sends Floor Release with ack bit set
    Then nothing is sent
    And the system reports nothing
    When participant 3 leaves
    And the timers run out
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    When participant 2 sends Floor Release
    Then Floor Idle is sent to participant 1 once

  Scenario: a start with an implicit request of no priority, with queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And T1 expires
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a late implicit request of no priority, with queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 joins to talk with queueing true
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a start with an implicit request of no priority, without queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins
    And participant 3 joins with max priority 255 and queueing true
    And the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And T1 expires
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a late implicit request of no priority, without queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 joins to talk
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a start with an implicit request of priority 0, with queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 0 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And T1 expires
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a late implicit request of priority 0, with queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 joins to talk with max priority 0 and queueing true
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a start with an implicit request of priority 0, without queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 0
    And participant 3 joins with max priority 255 and queueing true
    And the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And T1 expires
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a late implicit request of priority 0, without queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 joins to talk with max priority 0
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a start with an implicit request of priority 7, with queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 7 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And T1 expires
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a late implicit request of priority 7, with queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 joins to talk with max priority 7 and queueing true
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a start with an implicit request of priority 7, without queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 7
    And participant 3 joins with max priority 255 and queueing true
    And the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And T1 expires
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a late implicit request of priority 7, without queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 joins to talk with max priority 7
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a start with an implicit request of priority 255, with queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And T1 expires
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a late implicit request of priority 255, with queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 joins to talk with max priority 255 and queueing true
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    And the timers run out
    Then the system does only what the specification allows

  Scenario: a start with an implicit request of priority 255, without queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255
    And participant 3 joins with max priority 255 and queueing true
    And the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And T1 expires
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a late implicit request of priority 255, without queueing
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 2 joins to talk with max priority 255
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the holder leaves and joins again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 leaves
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 joins with max priority 3 and user other
    Then Floor Idle is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And participant 1 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user other is sent to participant 2 once
    And Floor Taken for user other is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 9
    Then Floor Deny is sent to participant 1 once

  Scenario: the holder sends after leaving
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 leaves
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 255
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Release with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Idle is sent to participant 2 3 times
    And Floor Idle is sent to participant 3 3 times
    And the system reports inactive once

  Scenario: the call of the holder is made again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When the call ends
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When 90% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    When 50% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a revoked holder leaves and joins again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 leaves
    And participant 1 joins with max priority 3 and user other
    And participant 1 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user other is sent to participant 2 once
    And Floor Taken for user other is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 9
    Then Floor Deny is sent to participant 1 once

  Scenario: a revoked holder sends after leaving
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When participant 1 leaves
    And participant 1 sends RTP packet 1
    Then the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 255
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Release with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the call of a revoked holder is made again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke is sent to participant 1 once
    When the call ends
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When 90% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    When 50% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one in the queue leaves and joins again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And participant 1 leaves
    And participant 1 joins with max priority 3 and user other
    Then Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user other is sent to participant 2 once
    And Floor Taken for user other is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 9
    Then Floor Deny is sent to participant 1 once

  Scenario: one in the queue sends after leaving
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And participant 1 leaves
    And participant 1 sends RTP packet 1
    Then the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 255
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Release with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the call of one in the queue is made again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    And the call ends
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When 90% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    When 50% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one that is barred leaves and joins again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then Floor Revoke is sent to participant 1 once
    When participant 1 leaves
    And participant 1 joins with max priority 3 and user other
    Then Floor Taken for user user2 is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    And the timers run out
    And participant 1 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user other is sent to participant 2 once
    And Floor Taken for user other is sent to participant 3 once
    When participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 9
    Then Floor Deny is sent to participant 1 once

  Scenario: one that is barred sends after leaving
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then Floor Revoke is sent to participant 1 once
    When participant 1 leaves
    And participant 1 sends RTP packet 2
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 255
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Release with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the call of one that is barred is made again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then Floor Revoke is sent to participant 1 once
    When the call ends
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When 90% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    When 50% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: one that has released leaves and joins again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 leaves
    And participant 1 joins with max priority 3 and user other
    Then Floor Idle is sent to participant 1 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    And participant 1 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user other is sent to participant 2 once
    And Floor Taken for user other is sent to participant 3 once
    When participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 9
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 9
    Then Floor Deny is sent to participant 1 once

  Scenario: one that has released sends after leaving
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 leaves
    And participant 1 sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Request with Floor Priority 255
    Then nothing is sent
    And the system reports nothing
    When participant 1 sends Floor Release with ack bit set
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then Floor Idle is sent to participant 2 3 times
    And Floor Idle is sent to participant 3 3 times
    And the system reports inactive once

  Scenario: the call of one that has released is made again
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    When the call ends
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When 90% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    When participant 2 sends RTP packet 2
    Then RTP packet 2 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 3
    Then RTP packet 3 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 4
    Then RTP packet 4 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 5
    Then RTP packet 5 is sent to participant 1 once
    When 50% of T1 passes
    And participant 2 sends RTP packet 6
    Then RTP packet 6 is sent to participant 1 once
    When 50% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: high numbers, out of order
    When the call is made
    And participant 50 joins with max priority 255 and queueing true
    And participant 33 joins with max priority 255 and queueing true
    And participant 32 joins with max priority 255 and queueing true
    And participant 10 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 10 once
    And Floor Idle is sent to participant 32 once
    And Floor Idle is sent to participant 33 once
    And Floor Idle is sent to participant 50 once
    When participant 50 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 50 once
    And Floor Taken for user user50 is sent to participant 10 once
    And Floor Taken for user user50 is sent to participant 32 once
    And Floor Taken for user user50 is sent to participant 33 once
    When participant 33 sends Floor Request with Floor Priority 0
    And participant 32 sends Floor Request with Floor Priority 0
    And participant 10 sends Floor Request with Floor Priority 0
    And participant 50 sends RTP packet 1
    Then RTP packet 1 is sent to participant 10 once
    And RTP packet 1 is sent to participant 32 once
    And RTP packet 1 is sent to participant 33 once
    When participant 50 sends Floor Release
    Then Floor Granted is sent to participant 33 once
    And Floor Taken for user user33 is sent to participant 10 once
    And Floor Taken for user user33 is sent to participant 32 once
    And Floor Taken for user user33 is sent to participant 50 once
    When participant 33 sends RTP packet 2
    Then RTP packet 2 is sent to participant 10 once
    And RTP packet 2 is sent to participant 32 once
    And RTP packet 2 is sent to participant 50 once
    When participant 33 sends Floor Release
    Then Floor Granted is sent to participant 32 once
    And Floor Taken for user user32 is sent to participant 10 once
    And Floor Taken for user user32 is sent to participant 33 once
    And Floor Taken for user user32 is sent to participant 50 once
    When participant 32 sends RTP packet 3
    Then RTP packet 3 is sent to participant 10 once
    And RTP packet 3 is sent to participant 33 once
    And RTP packet 3 is sent to participant 50 once
    When participant 32 sends Floor Release
    Then Floor Granted is sent to participant 10 once
    And Floor Taken for user user10 is sent to participant 32 once
    And Floor Taken for user user10 is sent to participant 33 once
    And Floor Taken for user user10 is sent to participant 50 once
    When participant 10 sends RTP packet 4
    Then RTP packet 4 is sent to participant 32 once
    And RTP packet 4 is sent to participant 33 once
    And RTP packet 4 is sent to participant 50 once
    When participant 10 sends Floor Release
    Then Floor Idle is sent to participant 32 once
    And Floor Idle is sent to participant 33 once
    And Floor Idle is sent to participant 50 once

  Scenario: IPv6
    Given the legs use IPv6
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    When participant 1 sends Floor Request with Floor Priority 0
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    When participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once

  Scenario: two calls, and one user leaves the first
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    And the call is made in call 2
    And participant 1 joins with max priority 255 and queueing true in call 2
    And participant 2 joins with max priority 255 and queueing true in call 2
    And participant 3 joins with max priority 255 and queueing true in call 2
    And the call starts in call 2
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends RTP packet 1
    And 50% of T1 passes
    And participant 2 sends RTP packet 2 in call 2
    And participant 3 sends RTP packet 3 in call 2
    And participant 1 leaves
    And participant 1 sends Floor Queue Position Request in call 2
    And participant 2 sends Floor Release in call 2
    And participant 1 sends RTP packet 4 in call 2
    And the timers run out
    Then the system does only what the specification allows

  Scenario: two calls, and one user ends the first
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And the call starts
    And the call is made in call 2
    And participant 1 joins with max priority 255 and queueing true in call 2
    And participant 2 joins with max priority 255 and queueing true in call 2
    And participant 3 joins with max priority 255 and queueing true in call 2
    And the call starts in call 2
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends RTP packet 1
    And 50% of T1 passes
    And participant 2 sends RTP packet 2 in call 2
    And participant 3 sends RTP packet 3 in call 2
    And the call ends
    And participant 1 sends Floor Queue Position Request in call 2
    And participant 2 sends Floor Release in call 2
    And participant 1 sends RTP packet 4 in call 2
    And the timers run out
    Then the system does only what the specification allows

  Scenario: two calls, each with its timers
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And 40% of T7 passes
    And the call is made in call 2
    And participant 1 joins with max priority 255 and queueing true in call 2
    And participant 2 joins with max priority 255 and queueing true in call 2
    And the call starts in call 2
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    And 40% of T1 passes
    And participant 1 sends Floor Request with Floor Priority 0 in call 2
    And participant 1 sends RTP packet 2
    And participant 1 sends RTP packet 3 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 4
    And participant 1 sends RTP packet 5 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 6
    And participant 1 sends RTP packet 7 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 8
    And participant 1 sends RTP packet 9 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 10
    And participant 1 sends RTP packet 11 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 12
    And participant 1 sends RTP packet 13 in call 2
    And 50% of T1 passes
    And participant 1 sends RTP packet 14
    And participant 1 sends RTP packet 15 in call 2
    And 50% of T1 passes
    And the timers run out
    Then the system does only what the specification allows
