Feature: A call takes a pre-established session, and leaves it for the next
  The flows of 4.1.2.2 and 4.1.2.3, at the participating function.

  Background:
    Given a pre-established function
    And the session is made

  Scenario: An invited client is connected, talks, and is disconnected
    When the client is invited to call fire with group brigade and inviting user bob
    Then Connect for call fire with ack bit set is sent to the client once
    And Connect with Group Identity "sip:brigade@example.org" and Inviting User "sip:bob@example.org" is sent
    When the client sends Acknowledge
    And the controlling function sends Floor Taken 1, then RTP packets 1 to 5
    And the client sends Floor Request
    Then Floor Taken 1 is sent to the client once
    And RTP packets 1 to 5 are sent to the client once
    And Floor Request is sent to the controlling function once
    When 130% of the quiet time passes
    Then nothing is sent
    When the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge
    And the controlling function sends RTP packet 6
    And the timers run out
    Then nothing is sent

  Scenario: The client's own call is connected once the controlling function accepts it
    When the client starts call fire
    Then nothing is sent
    When the controlling function accepts call fire with warning text "few members"
    Then Connect for call fire with Warning Text "few members" is sent to the client once
    When the client sends Acknowledge
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once

  Scenario: A busy client's call is released on both sides
    When the client is invited to call fire
    And the client sends Acknowledge with Reason Code 1
    Then Disconnect for call fire is sent to the client once
    And the system reports released with call fire

  Scenario: A client that does not answer gets C55 Connects
    When the client is invited to call fire
    And the timers run out
    Then Connect for call fire is sent to the client 3 times
    And the system reports released with call fire

  Scenario: A client that leaves needs no Disconnect, and can be called again
    Given the client is invited to call fire
    And the client sends Acknowledge
    And 130% of the quiet time passes
    When the client leaves call fire
    And the timers run out
    Then the system reports released with call fire
    And nothing is sent
    When the client is invited to call police
    Then Connect for call police is sent to the client once

  Scenario: A second call does not take a session that is in use
    Given the client is invited to call fire
    And the client sends Acknowledge
    And 130% of the quiet time passes
    When the client is invited to call police
    And the controlling function sends RTP packet 1
    Then Connect is not sent
    And RTP packet 1 is sent to the client once
