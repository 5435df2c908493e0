# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Sessions
  Sessions share nothing, even when they are in the same call.

  Background:
    Given a pre-established function

  Scenario: 2 sessions in one call: nobody answers
    When the session is made
    And the session is made in session 2
    And the client is invited to call fire with group fire-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And 4% of T56 passes
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 2 sessions in one call: only the last accepts
    When the session is made
    And the session is made in session 2
    And the client is invited to call fire with group fire-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in one call: only the last refuses
    When the session is made
    And the session is made in session 2
    And the client is invited to call fire with group fire-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 1 in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in one call: only the last ends
    When the session is made
    And the session is made in session 2
    And the client is invited to call fire with group fire-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And 4% of T56 passes
    And the session ends in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in one call: the first is released
    When the session is made
    And the session is made in session 2
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And 130% of T56 passes
    And the controlling function releases call fire
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in one call: the first leaves
    When the session is made
    And the session is made in session 2
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And 130% of T56 passes
    And the client leaves call fire
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in one call: the first ends
    When the session is made
    And the session is made in session 2
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And 130% of T56 passes
    And the session ends
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in one call: one acknowledges the release
    When the session is made
    And the session is made in session 2
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And 130% of T56 passes
    And the controlling function releases call fire
    And 4% of T56 passes
    And the controlling function releases call fire in session 2
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls of their own: nobody answers
    When the session is made
    And the session is made in session 2
    And the client is invited to call call1 with group call1-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And 4% of T56 passes
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls of their own: only the last accepts
    When the session is made
    And the session is made in session 2
    And the client is invited to call call1 with group call1-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls of their own: only the last refuses
    When the session is made
    And the session is made in session 2
    And the client is invited to call call1 with group call1-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 1 in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls of their own: only the last ends
    When the session is made
    And the session is made in session 2
    And the client is invited to call call1 with group call1-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And 4% of T56 passes
    And the session ends in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls of their own: the first is released
    When the session is made
    And the session is made in session 2
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And 130% of T56 passes
    And the controlling function releases call call1
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls of their own: the first leaves
    When the session is made
    And the session is made in session 2
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And 130% of T56 passes
    And the client leaves call call1
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls of their own: the first ends
    When the session is made
    And the session is made in session 2
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And 130% of T56 passes
    And the session ends
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls of their own: one acknowledges the release
    When the session is made
    And the session is made in session 2
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And 130% of T56 passes
    And the controlling function releases call call1
    And 4% of T56 passes
    And the controlling function releases call call2 in session 2
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 16 sessions in one call: nobody answers
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call fire with group fire-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 3
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 4
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 5
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 6
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 7
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 8
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 9
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 10
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 11
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 12
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 13
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 14
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 15
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 16
    And 4% of T56 passes
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 16 sessions in one call: only the last accepts
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call fire with group fire-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 3
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 4
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 5
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 6
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 7
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 8
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 9
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 10
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 11
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 12
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 13
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 14
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 15
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 16
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 0 in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in one call: only the last refuses
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call fire with group fire-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 3
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 4
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 5
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 6
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 7
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 8
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 9
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 10
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 11
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 12
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 13
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 14
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 15
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 16
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 1 in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in one call: only the last ends
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call fire with group fire-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 3
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 4
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 5
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 6
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 7
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 8
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 9
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 10
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 11
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 12
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 13
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 14
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 15
    And 4% of T56 passes
    And the client is invited to call fire with group fire-group and inviting user bob in session 16
    And 4% of T56 passes
    And the session ends in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in one call: the first is released
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the client is invited to call fire with group fire-group and inviting user bob in session 3
    And the client sends Acknowledge with Reason Code 0 in session 3
    And the client is invited to call fire with group fire-group and inviting user bob in session 4
    And the client sends Acknowledge with Reason Code 0 in session 4
    And the client is invited to call fire with group fire-group and inviting user bob in session 5
    And the client sends Acknowledge with Reason Code 0 in session 5
    And the client is invited to call fire with group fire-group and inviting user bob in session 6
    And the client sends Acknowledge with Reason Code 0 in session 6
    And the client is invited to call fire with group fire-group and inviting user bob in session 7
    And the client sends Acknowledge with Reason Code 0 in session 7
    And the client is invited to call fire with group fire-group and inviting user bob in session 8
    And the client sends Acknowledge with Reason Code 0 in session 8
    And the client is invited to call fire with group fire-group and inviting user bob in session 9
    And the client sends Acknowledge with Reason Code 0 in session 9
    And the client is invited to call fire with group fire-group and inviting user bob in session 10
    And the client sends Acknowledge with Reason Code 0 in session 10
    And the client is invited to call fire with group fire-group and inviting user bob in session 11
    And the client sends Acknowledge with Reason Code 0 in session 11
    And the client is invited to call fire with group fire-group and inviting user bob in session 12
    And the client sends Acknowledge with Reason Code 0 in session 12
    And the client is invited to call fire with group fire-group and inviting user bob in session 13
    And the client sends Acknowledge with Reason Code 0 in session 13
    And the client is invited to call fire with group fire-group and inviting user bob in session 14
    And the client sends Acknowledge with Reason Code 0 in session 14
    And the client is invited to call fire with group fire-group and inviting user bob in session 15
    And the client sends Acknowledge with Reason Code 0 in session 15
    And the client is invited to call fire with group fire-group and inviting user bob in session 16
    And the client sends Acknowledge with Reason Code 0 in session 16
    And 130% of T56 passes
    And the controlling function releases call fire
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in one call: the first leaves
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the client is invited to call fire with group fire-group and inviting user bob in session 3
    And the client sends Acknowledge with Reason Code 0 in session 3
    And the client is invited to call fire with group fire-group and inviting user bob in session 4
    And the client sends Acknowledge with Reason Code 0 in session 4
    And the client is invited to call fire with group fire-group and inviting user bob in session 5
    And the client sends Acknowledge with Reason Code 0 in session 5
    And the client is invited to call fire with group fire-group and inviting user bob in session 6
    And the client sends Acknowledge with Reason Code 0 in session 6
    And the client is invited to call fire with group fire-group and inviting user bob in session 7
    And the client sends Acknowledge with Reason Code 0 in session 7
    And the client is invited to call fire with group fire-group and inviting user bob in session 8
    And the client sends Acknowledge with Reason Code 0 in session 8
    And the client is invited to call fire with group fire-group and inviting user bob in session 9
    And the client sends Acknowledge with Reason Code 0 in session 9
    And the client is invited to call fire with group fire-group and inviting user bob in session 10
    And the client sends Acknowledge with Reason Code 0 in session 10
    And the client is invited to call fire with group fire-group and inviting user bob in session 11
    And the client sends Acknowledge with Reason Code 0 in session 11
    And the client is invited to call fire with group fire-group and inviting user bob in session 12
    And the client sends Acknowledge with Reason Code 0 in session 12
    And the client is invited to call fire with group fire-group and inviting user bob in session 13
    And the client sends Acknowledge with Reason Code 0 in session 13
    And the client is invited to call fire with group fire-group and inviting user bob in session 14
    And the client sends Acknowledge with Reason Code 0 in session 14
    And the client is invited to call fire with group fire-group and inviting user bob in session 15
    And the client sends Acknowledge with Reason Code 0 in session 15
    And the client is invited to call fire with group fire-group and inviting user bob in session 16
    And the client sends Acknowledge with Reason Code 0 in session 16
    And 130% of T56 passes
    And the client leaves call fire
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in one call: the first ends
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the client is invited to call fire with group fire-group and inviting user bob in session 3
    And the client sends Acknowledge with Reason Code 0 in session 3
    And the client is invited to call fire with group fire-group and inviting user bob in session 4
    And the client sends Acknowledge with Reason Code 0 in session 4
    And the client is invited to call fire with group fire-group and inviting user bob in session 5
    And the client sends Acknowledge with Reason Code 0 in session 5
    And the client is invited to call fire with group fire-group and inviting user bob in session 6
    And the client sends Acknowledge with Reason Code 0 in session 6
    And the client is invited to call fire with group fire-group and inviting user bob in session 7
    And the client sends Acknowledge with Reason Code 0 in session 7
    And the client is invited to call fire with group fire-group and inviting user bob in session 8
    And the client sends Acknowledge with Reason Code 0 in session 8
    And the client is invited to call fire with group fire-group and inviting user bob in session 9
    And the client sends Acknowledge with Reason Code 0 in session 9
    And the client is invited to call fire with group fire-group and inviting user bob in session 10
    And the client sends Acknowledge with Reason Code 0 in session 10
    And the client is invited to call fire with group fire-group and inviting user bob in session 11
    And the client sends Acknowledge with Reason Code 0 in session 11
    And the client is invited to call fire with group fire-group and inviting user bob in session 12
    And the client sends Acknowledge with Reason Code 0 in session 12
    And the client is invited to call fire with group fire-group and inviting user bob in session 13
    And the client sends Acknowledge with Reason Code 0 in session 13
    And the client is invited to call fire with group fire-group and inviting user bob in session 14
    And the client sends Acknowledge with Reason Code 0 in session 14
    And the client is invited to call fire with group fire-group and inviting user bob in session 15
    And the client sends Acknowledge with Reason Code 0 in session 15
    And the client is invited to call fire with group fire-group and inviting user bob in session 16
    And the client sends Acknowledge with Reason Code 0 in session 16
    And 130% of T56 passes
    And the session ends
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in one call: one acknowledges the release
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call fire with group fire-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call fire with group fire-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the client is invited to call fire with group fire-group and inviting user bob in session 3
    And the client sends Acknowledge with Reason Code 0 in session 3
    And the client is invited to call fire with group fire-group and inviting user bob in session 4
    And the client sends Acknowledge with Reason Code 0 in session 4
    And the client is invited to call fire with group fire-group and inviting user bob in session 5
    And the client sends Acknowledge with Reason Code 0 in session 5
    And the client is invited to call fire with group fire-group and inviting user bob in session 6
    And the client sends Acknowledge with Reason Code 0 in session 6
    And the client is invited to call fire with group fire-group and inviting user bob in session 7
    And the client sends Acknowledge with Reason Code 0 in session 7
    And the client is invited to call fire with group fire-group and inviting user bob in session 8
    And the client sends Acknowledge with Reason Code 0 in session 8
    And the client is invited to call fire with group fire-group and inviting user bob in session 9
    And the client sends Acknowledge with Reason Code 0 in session 9
    And the client is invited to call fire with group fire-group and inviting user bob in session 10
    And the client sends Acknowledge with Reason Code 0 in session 10
    And the client is invited to call fire with group fire-group and inviting user bob in session 11
    And the client sends Acknowledge with Reason Code 0 in session 11
    And the client is invited to call fire with group fire-group and inviting user bob in session 12
    And the client sends Acknowledge with Reason Code 0 in session 12
    And the client is invited to call fire with group fire-group and inviting user bob in session 13
    And the client sends Acknowledge with Reason Code 0 in session 13
    And the client is invited to call fire with group fire-group and inviting user bob in session 14
    And the client sends Acknowledge with Reason Code 0 in session 14
    And the client is invited to call fire with group fire-group and inviting user bob in session 15
    And the client sends Acknowledge with Reason Code 0 in session 15
    And the client is invited to call fire with group fire-group and inviting user bob in session 16
    And the client sends Acknowledge with Reason Code 0 in session 16
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    And 130% of T56 passes
    And the controlling function releases call fire
    And 4% of T56 passes
    And the controlling function releases call fire in session 2
    And 4% of T56 passes
    And the controlling function releases call fire in session 3
    And 4% of T56 passes
    And the controlling function releases call fire in session 4
    And 4% of T56 passes
    And the controlling function releases call fire in session 5
    And 4% of T56 passes
    And the controlling function releases call fire in session 6
    And 4% of T56 passes
    And the controlling function releases call fire in session 7
    And 4% of T56 passes
    And the controlling function releases call fire in session 8
    And 4% of T56 passes
    And the controlling function releases call fire in session 9
    And 4% of T56 passes
    And the controlling function releases call fire in session 10
    And 4% of T56 passes
    And the controlling function releases call fire in session 11
    And 4% of T56 passes
    And the controlling function releases call fire in session 12
    And 4% of T56 passes
    And the controlling function releases call fire in session 13
    And 4% of T56 passes
    And the controlling function releases call fire in session 14
    And 4% of T56 passes
    And the controlling function releases call fire in session 15
    And 4% of T56 passes
    And the controlling function releases call fire in session 16
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls of their own: nobody answers
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call call1 with group call1-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client is invited to call call3 with group call3-group and inviting user bob in session 3
    And 4% of T56 passes
    And the client is invited to call call4 with group call4-group and inviting user bob in session 4
    And 4% of T56 passes
    And the client is invited to call call5 with group call5-group and inviting user bob in session 5
    And 4% of T56 passes
    And the client is invited to call call6 with group call6-group and inviting user bob in session 6
    And 4% of T56 passes
    And the client is invited to call call7 with group call7-group and inviting user bob in session 7
    And 4% of T56 passes
    And the client is invited to call call8 with group call8-group and inviting user bob in session 8
    And 4% of T56 passes
    And the client is invited to call call9 with group call9-group and inviting user bob in session 9
    And 4% of T56 passes
    And the client is invited to call call10 with group call10-group and inviting user bob in session 10
    And 4% of T56 passes
    And the client is invited to call call11 with group call11-group and inviting user bob in session 11
    And 4% of T56 passes
    And the client is invited to call call12 with group call12-group and inviting user bob in session 12
    And 4% of T56 passes
    And the client is invited to call call13 with group call13-group and inviting user bob in session 13
    And 4% of T56 passes
    And the client is invited to call call14 with group call14-group and inviting user bob in session 14
    And 4% of T56 passes
    And the client is invited to call call15 with group call15-group and inviting user bob in session 15
    And 4% of T56 passes
    And the client is invited to call call16 with group call16-group and inviting user bob in session 16
    And 4% of T56 passes
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls of their own: only the last accepts
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call call1 with group call1-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client is invited to call call3 with group call3-group and inviting user bob in session 3
    And 4% of T56 passes
    And the client is invited to call call4 with group call4-group and inviting user bob in session 4
    And 4% of T56 passes
    And the client is invited to call call5 with group call5-group and inviting user bob in session 5
    And 4% of T56 passes
    And the client is invited to call call6 with group call6-group and inviting user bob in session 6
    And 4% of T56 passes
    And the client is invited to call call7 with group call7-group and inviting user bob in session 7
    And 4% of T56 passes
    And the client is invited to call call8 with group call8-group and inviting user bob in session 8
    And 4% of T56 passes
    And the client is invited to call call9 with group call9-group and inviting user bob in session 9
    And 4% of T56 passes
    And the client is invited to call call10 with group call10-group and inviting user bob in session 10
    And 4% of T56 passes
    And the client is invited to call call11 with group call11-group and inviting user bob in session 11
    And 4% of T56 passes
    And the client is invited to call call12 with group call12-group and inviting user bob in session 12
    And 4% of T56 passes
    And the client is invited to call call13 with group call13-group and inviting user bob in session 13
    And 4% of T56 passes
    And the client is invited to call call14 with group call14-group and inviting user bob in session 14
    And 4% of T56 passes
    And the client is invited to call call15 with group call15-group and inviting user bob in session 15
    And 4% of T56 passes
    And the client is invited to call call16 with group call16-group and inviting user bob in session 16
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 0 in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls of their own: only the last refuses
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call call1 with group call1-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client is invited to call call3 with group call3-group and inviting user bob in session 3
    And 4% of T56 passes
    And the client is invited to call call4 with group call4-group and inviting user bob in session 4
    And 4% of T56 passes
    And the client is invited to call call5 with group call5-group and inviting user bob in session 5
    And 4% of T56 passes
    And the client is invited to call call6 with group call6-group and inviting user bob in session 6
    And 4% of T56 passes
    And the client is invited to call call7 with group call7-group and inviting user bob in session 7
    And 4% of T56 passes
    And the client is invited to call call8 with group call8-group and inviting user bob in session 8
    And 4% of T56 passes
    And the client is invited to call call9 with group call9-group and inviting user bob in session 9
    And 4% of T56 passes
    And the client is invited to call call10 with group call10-group and inviting user bob in session 10
    And 4% of T56 passes
    And the client is invited to call call11 with group call11-group and inviting user bob in session 11
    And 4% of T56 passes
    And the client is invited to call call12 with group call12-group and inviting user bob in session 12
    And 4% of T56 passes
    And the client is invited to call call13 with group call13-group and inviting user bob in session 13
    And 4% of T56 passes
    And the client is invited to call call14 with group call14-group and inviting user bob in session 14
    And 4% of T56 passes
    And the client is invited to call call15 with group call15-group and inviting user bob in session 15
    And 4% of T56 passes
    And the client is invited to call call16 with group call16-group and inviting user bob in session 16
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 1 in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls of their own: only the last ends
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call call1 with group call1-group and inviting user bob
    And 4% of T56 passes
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And 4% of T56 passes
    And the client is invited to call call3 with group call3-group and inviting user bob in session 3
    And 4% of T56 passes
    And the client is invited to call call4 with group call4-group and inviting user bob in session 4
    And 4% of T56 passes
    And the client is invited to call call5 with group call5-group and inviting user bob in session 5
    And 4% of T56 passes
    And the client is invited to call call6 with group call6-group and inviting user bob in session 6
    And 4% of T56 passes
    And the client is invited to call call7 with group call7-group and inviting user bob in session 7
    And 4% of T56 passes
    And the client is invited to call call8 with group call8-group and inviting user bob in session 8
    And 4% of T56 passes
    And the client is invited to call call9 with group call9-group and inviting user bob in session 9
    And 4% of T56 passes
    And the client is invited to call call10 with group call10-group and inviting user bob in session 10
    And 4% of T56 passes
    And the client is invited to call call11 with group call11-group and inviting user bob in session 11
    And 4% of T56 passes
    And the client is invited to call call12 with group call12-group and inviting user bob in session 12
    And 4% of T56 passes
    And the client is invited to call call13 with group call13-group and inviting user bob in session 13
    And 4% of T56 passes
    And the client is invited to call call14 with group call14-group and inviting user bob in session 14
    And 4% of T56 passes
    And the client is invited to call call15 with group call15-group and inviting user bob in session 15
    And 4% of T56 passes
    And the client is invited to call call16 with group call16-group and inviting user bob in session 16
    And 4% of T56 passes
    And the session ends in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls of their own: the first is released
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the client is invited to call call3 with group call3-group and inviting user bob in session 3
    And the client sends Acknowledge with Reason Code 0 in session 3
    And the client is invited to call call4 with group call4-group and inviting user bob in session 4
    And the client sends Acknowledge with Reason Code 0 in session 4
    And the client is invited to call call5 with group call5-group and inviting user bob in session 5
    And the client sends Acknowledge with Reason Code 0 in session 5
    And the client is invited to call call6 with group call6-group and inviting user bob in session 6
    And the client sends Acknowledge with Reason Code 0 in session 6
    And the client is invited to call call7 with group call7-group and inviting user bob in session 7
    And the client sends Acknowledge with Reason Code 0 in session 7
    And the client is invited to call call8 with group call8-group and inviting user bob in session 8
    And the client sends Acknowledge with Reason Code 0 in session 8
    And the client is invited to call call9 with group call9-group and inviting user bob in session 9
    And the client sends Acknowledge with Reason Code 0 in session 9
    And the client is invited to call call10 with group call10-group and inviting user bob in session 10
    And the client sends Acknowledge with Reason Code 0 in session 10
    And the client is invited to call call11 with group call11-group and inviting user bob in session 11
    And the client sends Acknowledge with Reason Code 0 in session 11
    And the client is invited to call call12 with group call12-group and inviting user bob in session 12
    And the client sends Acknowledge with Reason Code 0 in session 12
    And the client is invited to call call13 with group call13-group and inviting user bob in session 13
    And the client sends Acknowledge with Reason Code 0 in session 13
    And the client is invited to call call14 with group call14-group and inviting user bob in session 14
    And the client sends Acknowledge with Reason Code 0 in session 14
    And the client is invited to call call15 with group call15-group and inviting user bob in session 15
    And the client sends Acknowledge with Reason Code 0 in session 15
    And the client is invited to call call16 with group call16-group and inviting user bob in session 16
    And the client sends Acknowledge with Reason Code 0 in session 16
    And 130% of T56 passes
    And the controlling function releases call call1
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls of their own: the first leaves
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the client is invited to call call3 with group call3-group and inviting user bob in session 3
    And the client sends Acknowledge with Reason Code 0 in session 3
    And the client is invited to call call4 with group call4-group and inviting user bob in session 4
    And the client sends Acknowledge with Reason Code 0 in session 4
    And the client is invited to call call5 with group call5-group and inviting user bob in session 5
    And the client sends Acknowledge with Reason Code 0 in session 5
    And the client is invited to call call6 with group call6-group and inviting user bob in session 6
    And the client sends Acknowledge with Reason Code 0 in session 6
    And the client is invited to call call7 with group call7-group and inviting user bob in session 7
    And the client sends Acknowledge with Reason Code 0 in session 7
    And the client is invited to call call8 with group call8-group and inviting user bob in session 8
    And the client sends Acknowledge with Reason Code 0 in session 8
    And the client is invited to call call9 with group call9-group and inviting user bob in session 9
    And the client sends Acknowledge with Reason Code 0 in session 9
    And the client is invited to call call10 with group call10-group and inviting user bob in session 10
    And the client sends Acknowledge with Reason Code 0 in session 10
    And the client is invited to call call11 with group call11-group and inviting user bob in session 11
    And the client sends Acknowledge with Reason Code 0 in session 11
    And the client is invited to call call12 with group call12-group and inviting user bob in session 12
    And the client sends Acknowledge with Reason Code 0 in session 12
    And the client is invited to call call13 with group call13-group and inviting user bob in session 13
    And the client sends Acknowledge with Reason Code 0 in session 13
    And the client is invited to call call14 with group call14-group and inviting user bob in session 14
    And the client sends Acknowledge with Reason Code 0 in session 14
    And the client is invited to call call15 with group call15-group and inviting user bob in session 15
    And the client sends Acknowledge with Reason Code 0 in session 15
    And the client is invited to call call16 with group call16-group and inviting user bob in session 16
    And the client sends Acknowledge with Reason Code 0 in session 16
    And 130% of T56 passes
    And the client leaves call call1
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls of their own: the first ends
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the client is invited to call call3 with group call3-group and inviting user bob in session 3
    And the client sends Acknowledge with Reason Code 0 in session 3
    And the client is invited to call call4 with group call4-group and inviting user bob in session 4
    And the client sends Acknowledge with Reason Code 0 in session 4
    And the client is invited to call call5 with group call5-group and inviting user bob in session 5
    And the client sends Acknowledge with Reason Code 0 in session 5
    And the client is invited to call call6 with group call6-group and inviting user bob in session 6
    And the client sends Acknowledge with Reason Code 0 in session 6
    And the client is invited to call call7 with group call7-group and inviting user bob in session 7
    And the client sends Acknowledge with Reason Code 0 in session 7
    And the client is invited to call call8 with group call8-group and inviting user bob in session 8
    And the client sends Acknowledge with Reason Code 0 in session 8
    And the client is invited to call call9 with group call9-group and inviting user bob in session 9
    And the client sends Acknowledge with Reason Code 0 in session 9
    And the client is invited to call call10 with group call10-group and inviting user bob in session 10
    And the client sends Acknowledge with Reason Code 0 in session 10
    And the client is invited to call call11 with group call11-group and inviting user bob in session 11
    And the client sends Acknowledge with Reason Code 0 in session 11
    And the client is invited to call call12 with group call12-group and inviting user bob in session 12
    And the client sends Acknowledge with Reason Code 0 in session 12
    And the client is invited to call call13 with group call13-group and inviting user bob in session 13
    And the client sends Acknowledge with Reason Code 0 in session 13
    And the client is invited to call call14 with group call14-group and inviting user bob in session 14
    And the client sends Acknowledge with Reason Code 0 in session 14
    And the client is invited to call call15 with group call15-group and inviting user bob in session 15
    And the client sends Acknowledge with Reason Code 0 in session 15
    And the client is invited to call call16 with group call16-group and inviting user bob in session 16
    And the client sends Acknowledge with Reason Code 0 in session 16
    And 130% of T56 passes
    And the session ends
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    And the timers run out
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls of their own: one acknowledges the release
    When the session is made
    And the session is made in session 2
    And the session is made in session 3
    And the session is made in session 4
    And the session is made in session 5
    And the session is made in session 6
    And the session is made in session 7
    And the session is made in session 8
    And the session is made in session 9
    And the session is made in session 10
    And the session is made in session 11
    And the session is made in session 12
    And the session is made in session 13
    And the session is made in session 14
    And the session is made in session 15
    And the session is made in session 16
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client is invited to call call2 with group call2-group and inviting user bob in session 2
    And the client sends Acknowledge with Reason Code 0 in session 2
    And the client is invited to call call3 with group call3-group and inviting user bob in session 3
    And the client sends Acknowledge with Reason Code 0 in session 3
    And the client is invited to call call4 with group call4-group and inviting user bob in session 4
    And the client sends Acknowledge with Reason Code 0 in session 4
    And the client is invited to call call5 with group call5-group and inviting user bob in session 5
    And the client sends Acknowledge with Reason Code 0 in session 5
    And the client is invited to call call6 with group call6-group and inviting user bob in session 6
    And the client sends Acknowledge with Reason Code 0 in session 6
    And the client is invited to call call7 with group call7-group and inviting user bob in session 7
    And the client sends Acknowledge with Reason Code 0 in session 7
    And the client is invited to call call8 with group call8-group and inviting user bob in session 8
    And the client sends Acknowledge with Reason Code 0 in session 8
    And the client is invited to call call9 with group call9-group and inviting user bob in session 9
    And the client sends Acknowledge with Reason Code 0 in session 9
    And the client is invited to call call10 with group call10-group and inviting user bob in session 10
    And the client sends Acknowledge with Reason Code 0 in session 10
    And the client is invited to call call11 with group call11-group and inviting user bob in session 11
    And the client sends Acknowledge with Reason Code 0 in session 11
    And the client is invited to call call12 with group call12-group and inviting user bob in session 12
    And the client sends Acknowledge with Reason Code 0 in session 12
    And the client is invited to call call13 with group call13-group and inviting user bob in session 13
    And the client sends Acknowledge with Reason Code 0 in session 13
    And the client is invited to call call14 with group call14-group and inviting user bob in session 14
    And the client sends Acknowledge with Reason Code 0 in session 14
    And the client is invited to call call15 with group call15-group and inviting user bob in session 15
    And the client sends Acknowledge with Reason Code 0 in session 15
    And the client is invited to call call16 with group call16-group and inviting user bob in session 16
    And the client sends Acknowledge with Reason Code 0 in session 16
    And the controlling function sends RTP packet 1
    And the client sends Floor Request
    And the controlling function sends RTP packet 2 in session 2
    And the client sends Floor Request in session 2
    And the controlling function sends RTP packet 3 in session 3
    And the client sends Floor Request in session 3
    And the controlling function sends RTP packet 4 in session 4
    And the client sends Floor Request in session 4
    And the controlling function sends RTP packet 5 in session 5
    And the client sends Floor Request in session 5
    And the controlling function sends RTP packet 6 in session 6
    And the client sends Floor Request in session 6
    And the controlling function sends RTP packet 7 in session 7
    And the client sends Floor Request in session 7
    And the controlling function sends RTP packet 8 in session 8
    And the client sends Floor Request in session 8
    And the controlling function sends RTP packet 9 in session 9
    And the client sends Floor Request in session 9
    And the controlling function sends RTP packet 10 in session 10
    And the client sends Floor Request in session 10
    And the controlling function sends RTP packet 11 in session 11
    And the client sends Floor Request in session 11
    And the controlling function sends RTP packet 12 in session 12
    And the client sends Floor Request in session 12
    And the controlling function sends RTP packet 13 in session 13
    And the client sends Floor Request in session 13
    And the controlling function sends RTP packet 14 in session 14
    And the client sends Floor Request in session 14
    And the controlling function sends RTP packet 15 in session 15
    And the client sends Floor Request in session 15
    And the controlling function sends RTP packet 16 in session 16
    And the client sends Floor Request in session 16
    And 130% of T56 passes
    And the controlling function releases call call1
    And 4% of T56 passes
    And the controlling function releases call call2 in session 2
    And 4% of T56 passes
    And the controlling function releases call call3 in session 3
    And 4% of T56 passes
    And the controlling function releases call call4 in session 4
    And 4% of T56 passes
    And the controlling function releases call call5 in session 5
    And 4% of T56 passes
    And the controlling function releases call call6 in session 6
    And 4% of T56 passes
    And the controlling function releases call call7 in session 7
    And 4% of T56 passes
    And the controlling function releases call call8 in session 8
    And 4% of T56 passes
    And the controlling function releases call call9 in session 9
    And 4% of T56 passes
    And the controlling function releases call call10 in session 10
    And 4% of T56 passes
    And the controlling function releases call call11 in session 11
    And 4% of T56 passes
    And the controlling function releases call call12 in session 12
    And 4% of T56 passes
    And the controlling function releases call call13 in session 13
    And 4% of T56 passes
    And the controlling function releases call call14 in session 14
    And 4% of T56 passes
    And the controlling function releases call call15 in session 15
    And 4% of T56 passes
    And the controlling function releases call call16 in session 16
    And 4% of T56 passes
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows
