@switch
Feature: Make before break
  The Map for the new bearer may come before the Unmap on the old one (stage 2, 10.12.6).

  Scenario: The participating function switches bearer in the middle of a talk spurt
    Given a participating function
    And bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    And Alice joins group fire
    And Alice starts listening to bearer 1
    And the controlling function sends Floor Taken to Alice
    And Alice starts listening to bearer 2

    When the conversation switches to bearer 2
    And the controlling function sends RTP packets 1 to 3 to Alice
    Then RTP packets 1 to 3 are sent on bearer 2 once
    And RTP is not sent on bearer 1

  Scenario: The client follows, and the old Unmap comes late
    Given a client
    And bearer 1 has 1 subchannel
    And bearer 2 has 1 subchannel
    And bearer 1 is announced
    And bearer 2 is announced
    And the client joins group fire
    And Map for group fire to subchannel 1 arrives on the general purpose subchannel

    When Map for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 1 arrives on subchannel 2
    Then the client plays RTP packet 1 in group fire

    # Falling silent here is allowed, and is reported as the hazard make-before-break.
    When Unmap for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 2
    Then the system does only what the specification allows
