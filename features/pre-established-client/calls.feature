Feature: A client takes calls over a pre-established session
  The flows of 4.1.2.2 and 4.1.2.3, at the client.

  Background:
    Given a pre-established client
    And the session is made

  Scenario: Speech is handed on only between Connect and Disconnect
    When the participating function sends RTP packet 1
    Then the system reports nothing
    When the participating function sends Connect for call fire
    Then Acknowledge with Reason Code 0 is sent once
    And the system reports connected with call fire once
    When the participating function sends Floor Taken 1, then RTP packet 2
    Then the system reports floor with message taken and seq 1 once
    And the system reports media with seq 2 once
    When the participating function sends Disconnect for call fire
    Then Acknowledge with Reason Code 0 is sent once
    And the system reports disconnected once
    When the participating function sends RTP packet 3
    Then the system reports nothing

  Scenario: A repeat is acknowledged again, since the first answer may be lost
    Given the participating function sends Connect for call fire
    When the participating function sends Connect for call fire
    Then Acknowledge with Reason Code 0 is sent once
    And the system reports nothing
    When the participating function sends Disconnect for call fire
    And the participating function sends Disconnect for call fire
    Then Acknowledge with Reason Code 0 is sent twice

  Scenario: A busy user refuses, and the session stays free
    Given the user is busy
    When the participating function sends Connect for call fire
    And the participating function sends RTP packet 1
    Then Acknowledge is sent once
    And the system reports nothing
    When the user is free
    And the participating function sends Connect for call police
    Then the system reports connected with call police once

  Scenario: The client's own call goes on until it leaves
    When the client starts call fire
    And the participating function sends Connect for call fire
    And the participating function sends RTP packet 1
    Then the system reports media with seq 1 once
    When the client leaves call fire
    And the participating function sends RTP packet 2
    Then the system does not report media
