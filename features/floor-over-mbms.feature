@ts-36.579-2
Feature: A client obeys floor control from the subchannel
  After the media-plane part of TS 36.579-2 test case 6.4.1. It leaves out that case's SIP signalling
  and user interface, and is not a substitute for it.

  Background:
    Given a client
    And bearer 1 is announced
    And the client joins group fire

  Scenario Outline: Floor Taken and Floor Idle on a subchannel with <ports>
    Given subchannel 1 has <layout>
    And Map Group To Bearer for group fire arrives on the general purpose subchannel

    When Floor Taken 1 arrives on the subchannel:
      | field                 | value               |
      | Granted Party         | sip:bob@example.org |
      | Permission to Request | 1                   |
      | Floor Indicator       | 0x8000              |
    Then the client hands on Floor Taken 1 in group fire once

    When RTP packets 1 to 3 arrive on the subchannel
    And Floor Idle 2 arrives on the subchannel
    Then the client plays RTP packets 1 to 3 in group fire once
    And the client hands on Floor Idle 2 in group fire once

    When Unmap Group To Bearer for group fire arrives on the subchannel
    And Floor Taken 3 arrives on the subchannel
    Then the client hands on nothing

    Examples:
      | ports     | layout                                          |
      | two ports | audio on m-line 1 and floor control on m-line 2 |
      | one port  | one port for media and floor control            |
