Feature: Large and long
  Many listeners, real speech and many turns. The scenarios that mcspec draws go further.

  @clause-10.2.3.5
  Scenario: Speech for a whole crew goes on the subchannel once
    Given a participating function
    And clients 1 to 16 join group fire
    And clients 1 to 15 start listening
    When the controlling function sends Floor Taken 1 to clients 1 to 16 back to back
    And the controlling function sends 1 s of speech to clients 1 to 16
    And client16 sends 1 s of speech with SSRC 7 at the same time
    Then RTP packets 1 to 50 are sent on the subchannel once
    And RTP packet 1 with marker set is sent to client16
    And RTP packets 51 to 100 with SSRC 7 are sent to the controlling function for client16
    But nothing is sent to clients 1 to 15

  @clause-10.2.3.2 @clause-10.2.3.3
  Scenario: The floor changes hands again and again
    Given a participating function
    And the ports are from 61000 to 65535
    And Alice and Bob join group fire
    And Alice and Bob start listening
    When the controlling function sends Floor Taken with Floor Indicator 4096 to Alice and Bob back to back
    And the controlling function sends Floor Idle to Alice and Bob back to back
    Then Floor Taken with Floor Indicator 4096 is sent on the subchannel once
    And Floor Idle is sent on the subchannel once
    When the last 4 steps are repeated 20 times

  @clause-10.3.3
  Scenario: A client hands on a burst of the largest packets
    Given a client
    And bearer 1 is announced
    And the client joins group fire
    When Map for group fire arrives on the general purpose subchannel
    And RTP packets 1 to 40 with size 1452 and RTP padding 4 arrive on the subchannel back to back
    Then the client plays RTP packets 1 to 40 in group fire once
