Feature: A server gives the floor to one talker at a time
  The flows of 4.1.1.2. Participants 1 and 2 have queueing, and participant 3 has not.

  Background:
    Given a floor control server
    And the call is made
    And participant 1 joins with queueing true and max priority 255 and user alice
    And participant 2 joins with queueing true and max priority 255 and user bob
    And participant 3 joins with max priority 255 and user carol

  Scenario: A talk burst begins in silence and ends in silence
    When the call starts
    Then Floor Idle is sent to participant 2
    When participant 1 sends Floor Request with Floor Priority 5
    Then Floor Granted with Floor Priority 5 is sent to participant 1
    And Floor Taken for user alice is sent to participant 2
    And Floor Taken for user alice is sent to participant 3
    When participant 1 sends RTP packets 1 to 5
    Then RTP packets 1 to 5 are sent to participant 2 once
    And RTP is not sent to participant 1
    When participant 1 sends Floor Release with ack bit set
    And 100% of the delay time passes
    Then Floor Ack is sent to participant 1 once
    And Floor Idle is sent to participant 2

  Scenario: The call's first request is implicit
    When the call starts for participant 2 to talk
    Then Floor Granted is sent to participant 2
    And Floor Taken for user bob is sent to participant 1
    And Floor Idle is not sent

  Scenario: A higher priority interrupts the talker
    Given the call starts
    And participant 1 sends Floor Request with Floor Priority 0
    When participant 3 sends Floor Request with Floor Priority 255
    Then Floor Revoke with Reject Cause 4 is sent to participant 1 once
    When participant 1 sends Floor Release
    And 100% of the delay time passes
    Then Floor Granted is sent to participant 3
    And Floor Taken for user carol is sent to participant 2

  Scenario: Without queueing, a second request is denied and the burst goes on
    Given the call starts
    And participant 1 sends Floor Request with Floor Priority 0
    When participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends RTP packet 1
    Then Floor Deny with Reject Cause 1 is sent to participant 3
    And RTP packet 1 is sent to participant 3 once

  Scenario: A queued request is granted when the burst ends
    Given the call starts
    And participant 1 sends Floor Request with Floor Priority 0
    When participant 2 sends Floor Request with Floor Priority 0
    Then Floor Queue Position Info is sent to participant 2
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2
    When participant 1 sends Floor Release
    And 100% of the delay time passes
    Then Floor Granted is sent to participant 2
    And Floor Taken for user bob is sent to participant 1
    And Floor Idle is not sent

  Scenario: A queued user takes its request back
    Given the call starts
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    When participant 2 sends Floor Release
    And participant 1 sends Floor Release
    And 100% of the delay time passes
    Then Floor Granted is not sent to participant 2
    And Floor Idle is sent to participant 2

  Scenario: A late joiner learns who is talking
    Given the call starts for participant 1 to talk
    When participant 4 joins
    And participant 1 sends RTP packet 1
    Then Floor Taken for user alice is sent to participant 4
    And RTP packet 1 is sent to participant 4 once

  Scenario: Signalling learns of a long silence
    Given the call starts
    When T4 expires
    Then Floor Idle is sent to participant 1 at least 3 times
    And the system reports inactive once
