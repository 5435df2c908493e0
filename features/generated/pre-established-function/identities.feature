# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Identities
  Connect, its repeats and Disconnect carry what signalling has given, and nothing of the call before.

  Background:
    Given a pre-established function
    And the session is made

  Scenario: an invitation with URIs of 8 octets
    When the client is invited to call "sip:ab@x" with group "sip:bcd@x" and inviting user "sip:cde@x"
    Then Connect for call "sip:ab@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:ab@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:ab@x"
    Then Disconnect for call "sip:ab@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:ab@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 8 octets
    When the client starts call "sip:ab@x"
    And the controlling function accepts call "sip:ab@x" with answer state 1 and warning text "sip def@x"
    Then Connect for call "sip:ab@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:ab@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:ab@x"
    Then Disconnect for call "sip:ab@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:ab@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 9 octets
    When the client is invited to call "sip:abc@x" with group "sip:bcde@x" and inviting user "sip:cdef@x"
    Then Connect for call "sip:abc@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abc@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abc@x"
    Then Disconnect for call "sip:abc@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abc@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 9 octets
    When the client starts call "sip:abc@x"
    And the controlling function accepts call "sip:abc@x" with answer state 1 and warning text "sip defg@x"
    Then Connect for call "sip:abc@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abc@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abc@x"
    Then Disconnect for call "sip:abc@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abc@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 10 octets
    When the client is invited to call "sip:abcd@x" with group "sip:bcdef@x" and inviting user "sip:cdefg@x"
    Then Connect for call "sip:abcd@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcd@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcd@x"
    Then Disconnect for call "sip:abcd@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcd@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 10 octets
    When the client starts call "sip:abcd@x"
    And the controlling function accepts call "sip:abcd@x" with answer state 1 and warning text "sip defgh@x"
    Then Connect for call "sip:abcd@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcd@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcd@x"
    Then Disconnect for call "sip:abcd@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcd@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 11 octets
    When the client is invited to call "sip:abcde@x" with group "sip:bcdefg@x" and inviting user "sip:cdefgh@x"
    Then Connect for call "sip:abcde@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcde@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcde@x"
    Then Disconnect for call "sip:abcde@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcde@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 11 octets
    When the client starts call "sip:abcde@x"
    And the controlling function accepts call "sip:abcde@x" with answer state 1 and warning text "sip defghi@x"
    Then Connect for call "sip:abcde@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcde@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcde@x"
    Then Disconnect for call "sip:abcde@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcde@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 12 octets
    When the client is invited to call "sip:abcdef@x" with group "sip:bcdefgh@x" and inviting user "sip:cdefghi@x"
    Then Connect for call "sip:abcdef@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdef@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdef@x"
    Then Disconnect for call "sip:abcdef@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdef@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 12 octets
    When the client starts call "sip:abcdef@x"
    And the controlling function accepts call "sip:abcdef@x" with answer state 1 and warning text "sip defghij@x"
    Then Connect for call "sip:abcdef@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdef@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdef@x"
    Then Disconnect for call "sip:abcdef@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdef@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 63 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 63 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghi@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcde@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 64 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefgh@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghi@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 64 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghij@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdef@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 65 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghi@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghij@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 65 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijk@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefg@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 126 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 126 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 127 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 127 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstu@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 128 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrst@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstu@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 128 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuv@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 129 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstu@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuv@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 129 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvw@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrs@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 253 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmno@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 253 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklm@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: an invitation with URIs of 254 octets
    When the client is invited to call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" with group "sip:bcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnop@x" and inviting user "sip:cdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopq@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: its own call with texts of 254 octets
    When the client starts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x"
    And the controlling function accepts call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" with answer state 1 and warning text "sip defghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqr@x"
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to the client once
    When T55 expires
    Then Connect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x"
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmn@x" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: the URI sip:Fire.Team@Example.ORG
    When the client is invited to call "sip:Fire.Team@Example.ORG" with group "sip:Fire.Team@Example.ORG;a" and inviting user "sip:Fire.Team@Example.ORG;b"
    Then Connect for call "sip:Fire.Team@Example.ORG" is sent to the client once
    When T55 expires
    Then Connect for call "sip:Fire.Team@Example.ORG" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:Fire.Team@Example.ORG"
    Then Disconnect for call "sip:Fire.Team@Example.ORG" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:Fire.Team@Example.ORG" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call "sip:Fire.Team@Example.ORG"
    And the controlling function accepts call "sip:Fire.Team@Example.ORG" with warning text "för sent"
    Then Connect for call "sip:Fire.Team@Example.ORG" is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:Fire.Team@Example.ORG"
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: the URI sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr
    When the client is invited to call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" with group "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr;a" and inviting user "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr;b"
    Then Connect for call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" is sent to the client once
    When T55 expires
    Then Connect for call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr"
    Then Disconnect for call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" is sent to the client once
    When T56 expires
    Then Disconnect for call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr"
    And the controlling function accepts call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" with warning text "för sent"
    Then Connect for call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr" is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr"
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: the URI sip:släck@example.org
    When the client is invited to call "släck" with group "sip:släck@example.org;a" and inviting user "sip:släck@example.org;b"
    Then Connect for call "släck" is sent to the client once
    When T55 expires
    Then Connect for call "släck" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "släck"
    Then Disconnect for call "släck" is sent to the client once
    When T56 expires
    Then Disconnect for call "släck" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call "släck"
    And the controlling function accepts call "släck" with warning text "för sent"
    Then Connect for call "släck" is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "släck"
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: the URI sip:fire@[2001:db8::1]
    When the client is invited to call "sip:fire@[2001:db8::1]" with group "sip:fire@[2001:db8::1];a" and inviting user "sip:fire@[2001:db8::1];b"
    Then Connect for call "sip:fire@[2001:db8::1]" is sent to the client once
    When T55 expires
    Then Connect for call "sip:fire@[2001:db8::1]" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:fire@[2001:db8::1]"
    Then Disconnect for call "sip:fire@[2001:db8::1]" is sent to the client once
    When T56 expires
    Then Disconnect for call "sip:fire@[2001:db8::1]" is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call "sip:fire@[2001:db8::1]"
    And the controlling function accepts call "sip:fire@[2001:db8::1]" with warning text "för sent"
    Then Connect for call "sip:fire@[2001:db8::1]" is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call "sip:fire@[2001:db8::1]"
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: session type 0
    When the client is invited to call fire with inviting user bob and session type 0
    Then Connect for call fire is sent to the client once
    When T55 expires
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When T56 expires
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call police
    And the controlling function accepts call police with answer state 0 and session type 0
    Then Connect for call police is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call police
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: session type 1
    When the client is invited to call fire with inviting user bob and session type 1
    Then Connect for call fire is sent to the client once
    When T55 expires
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When T56 expires
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call police
    And the controlling function accepts call police with answer state 0 and session type 1
    Then Connect for call police is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call police
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: session type 3
    When the client is invited to call fire with group group and inviting user bob
    Then Connect for call fire is sent to the client once
    When T55 expires
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When T56 expires
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call police
    And the controlling function accepts call police with answer state 0
    Then Connect for call police is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call police
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: session type 4
    When the client is invited to call fire with group group and inviting user bob and session type 4
    Then Connect for call fire is sent to the client once
    When T55 expires
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When T56 expires
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call police
    And the controlling function accepts call police with answer state 0 and session type 4
    Then Connect for call police is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call police
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: a private call after a group call
    When the client is invited to call a-long-name-for-a-call with group group and inviting user bob and session type 4
    Then Connect for call a-long-name-for-a-call is sent to the client once
    When T55 expires
    Then Connect for call a-long-name-for-a-call is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call a-long-name-for-a-call
    Then Disconnect for call a-long-name-for-a-call is sent to the client once
    When T56 expires
    Then Disconnect for call a-long-name-for-a-call is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client is invited to call b with inviting user carol and session type 1
    Then Connect for call b is sent to the client once
    When T55 expires
    Then Connect for call b is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call b
    Then Disconnect for call b is sent to the client once
    When T56 expires
    Then Disconnect for call b is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: no inviting user after one
    When the client is invited to call a-long-name-for-a-call with group group and inviting user bob and session type 4
    Then Connect for call a-long-name-for-a-call is sent to the client once
    When T55 expires
    Then Connect for call a-long-name-for-a-call is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call a-long-name-for-a-call
    Then Disconnect for call a-long-name-for-a-call is sent to the client once
    When T56 expires
    Then Disconnect for call a-long-name-for-a-call is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client is invited to call b with group g
    Then Connect for call b is sent to the client once
    When T55 expires
    Then Connect for call b is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call b
    Then Disconnect for call b is sent to the client once
    When T56 expires
    Then Disconnect for call b is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: the same call again
    When the client is invited to call a-long-name-for-a-call with group group and inviting user bob and session type 4
    Then Connect for call a-long-name-for-a-call is sent to the client once
    When T55 expires
    Then Connect for call a-long-name-for-a-call is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call a-long-name-for-a-call
    Then Disconnect for call a-long-name-for-a-call is sent to the client once
    When T56 expires
    Then Disconnect for call a-long-name-for-a-call is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client is invited to call a-long-name-for-a-call with group group and inviting user bob and session type 4
    Then Connect for call a-long-name-for-a-call is sent to the client once
    When T55 expires
    Then Connect for call a-long-name-for-a-call is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And the controlling function releases call a-long-name-for-a-call
    Then Disconnect for call a-long-name-for-a-call is sent to the client once
    When T56 expires
    Then Disconnect for call a-long-name-for-a-call is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: no warning after one
    When the client starts call fire
    And the controlling function accepts call fire with answer state 0 and warning text "140 unable to decrypt"
    Then Connect for call fire is sent to the client once
    When T55 expires
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When T56 expires
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 130% of T56 passes
    And the client starts call police
    And the controlling function accepts call police
    Then Connect for call police is sent to the client once
    When T55 expires
    And the client sends Acknowledge with Reason Code 0
    And the controlling function releases call police
    And T56 expires
    And the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    Then the system does only what the specification allows

  Scenario: calls whose names are alike
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call Fire
    And the client leaves call Fire
    And the controlling function releases call fire2
    And the client leaves call fire2
    And the controlling function releases call "sip:fire@example.or"
    And the client leaves call "sip:fire@example.or"
    And the controlling function releases call "sip:fire@example.org;gr=1"
    And the client leaves call "sip:fire@example.org;gr=1"
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the timers run out
    Then Disconnect for call fire is sent to the client 3 times
