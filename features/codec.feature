@codec
Feature: Literal packets
  These run against mcspec's own codec, and count for no other system.

  Background:
    Given the codec

  Scenario: Map Group To Bearer
    When the codec reads the bytes "80cc000c 00000007 4d434d43 020b7369 703a6669 72654065 78000000 01060000 2a99f907 000e1200 0000c351 0000c350 e9fc0001"
    Then the datagram conforms
    And the datagram holds Map Group To Bearer:
      | name           | MCMC         |
      | MCPTT Group ID | sip:fire@ex  |
      | TMGI           | 00002a99f907 |
      | floor port     | 50001        |
      | media port     | 50000        |
      | address        | 233.252.0.1  |
    And the datagram encodes as the same bytes

  Scenario Outline: <what> conforms
    When the codec reads the bytes "<hex>"
    Then the datagram conforms
    And the datagram holds <packet>
    And the datagram encodes as the same bytes

    Examples:
      | what                      | hex                                                            | packet                                                |
      | Unmap in MCCP             | 81cc0005 00000007 4d434350 03077369 703a6140 62000000          | Unmap with MCPTT Group ID sip:a@b                     |
      | Floor Idle asking for ack | 95cc0003 00000007 4d435054 0802ffff                            | Floor Idle 65535 with ack bit set                     |
      | Floor Revoke              | 86cc0003 00000007 4d435054 02020002                            | Floor Revoke with Reject Cause "media burst too long" |
      | Floor Deny                | 83cc0003 00000007 4d435054 02020002                            | Floor Deny with Reject Cause "internal error"         |
      | A long field ID           | 85cc0005 00000007 4d435054 c80002ab cd000000 08020009          | Floor Idle 9 with field 200 0xabcd                    |
      | An announcement, no SSRC  | 83cc0004 4d434d43 01030000 2a000000 03010100                   | Bearer Announcement with SSRC absent and TMGI 00002a  |
      | A bundle                  | 85cc0003 00000007 4d435054 08020001 84cc0002 00000007 4d435054 | Floor Release                                         |

  Scenario Outline: <cause> is named
    When the codec reads <packet>
    Then the datagram does not conform
    And a problem mentions "<cause>"

    Examples:
      | cause              | packet                                                                |
      | edition mix-up     | the bytes "81cc0005 00000007 4d434d43 03077369 703a6140 62000000"     |
      | length in octets   | the bytes "85cc0010 00000007 4d435054 08020001"                       |
      | misprint           | the bytes "81cc0003 00000007 4d434d43 02077369 703a6140 62000000"     |
      | value-only padding | Map for group fire with padding "value only"                          |
      | IP version 2       | Map for group fire with IP version 2                                  |
      | surplus padding    | Unmap for group fire with padding surplus                             |
      | cut short          | Unmap for group fire with cut 8                                       |
