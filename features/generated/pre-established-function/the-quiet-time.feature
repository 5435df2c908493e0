# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: The quiet time
  Input that has no procedure does not keep a session from falling quiet.

  Background:
    Given a pre-established function
    And the session is made

  Scenario: an invitation after the client has left
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the client leaves call fire
    Then the system reports released once
    When 60% of the quiet time passes
    And the client is invited to call police with group police-group and inviting user bob
    And 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an invitation after a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call police with group police-group and inviting user bob
    And 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an invitation in a call, before a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client is invited to call police with group police-group and inviting user bob
    And 60% of the quiet time passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: an invitation in a call, before the client leaves
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client is invited to call police with group police-group and inviting user bob
    And 60% of the quiet time passes
    And the client leaves call fire
    And the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the client's own call after the client has left
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the client leaves call fire
    Then the system reports released once
    When 60% of the quiet time passes
    And the client starts call police
    And 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the client's own call after a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client starts call police
    And 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the client's own call in a call, before a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client starts call police
    And 60% of the quiet time passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the client's own call in a call, before the client leaves
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client starts call police
    And 60% of the quiet time passes
    And the client leaves call fire
    And the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a release of another call after the client has left
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the client leaves call fire
    Then the system reports released once
    When 60% of the quiet time passes
    And the controlling function releases call rescue
    And 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: a release of another call after a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the controlling function releases call rescue
    And 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: a release of another call in a call, before a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the controlling function releases call rescue
    And 60% of the quiet time passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: a release of another call in a call, before the client leaves
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the controlling function releases call rescue
    And 60% of the quiet time passes
    And the client leaves call fire
    And the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the client leaves another call after the client has left
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the client leaves call fire
    Then the system reports released once
    When 60% of the quiet time passes
    And the client leaves call rescue
    And 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: the client leaves another call after a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client leaves call rescue
    And 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: the client leaves another call in a call, before a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client leaves call rescue
    And 60% of the quiet time passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: the client leaves another call in a call, before the client leaves
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client leaves call rescue
    And 60% of the quiet time passes
    And the client leaves call fire
    And the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted after the client has left
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the client leaves call fire
    Then the system reports released once
    When 60% of the quiet time passes
    And the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted after a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: Accepted in a call, before a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    When 60% of the quiet time passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Accepted in a call, before the client leaves
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    When 60% of the quiet time passes
    And the client leaves call fire
    Then the system reports released once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: RTP from the client after the client has left
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the client leaves call fire
    Then the system reports released once
    When 60% of the quiet time passes
    And the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: RTP from the client after a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: RTP from the client in a call, before a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When 60% of the quiet time passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: RTP from the client in a call, before the client leaves
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client sends RTP packet 1
    Then RTP packet 1 is sent to the controlling function once
    When 60% of the quiet time passes
    And the client leaves call fire
    Then the system reports released once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: RTP for the client after the client has left
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the client leaves call fire
    Then the system reports released once
    When 60% of the quiet time passes
    And the controlling function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: RTP for the client after a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the controlling function sends RTP packet 1
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: RTP for the client in a call, before a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the controlling function sends RTP packet 1
    Then RTP packet 1 is sent to the client once
    When 60% of the quiet time passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: RTP for the client in a call, before the client leaves
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the controlling function sends RTP packet 1
    Then RTP packet 1 is sent to the client once
    When 60% of the quiet time passes
    And the client leaves call fire
    Then the system reports released once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Request after the client has left
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the client leaves call fire
    Then the system reports released once
    When 60% of the quiet time passes
    And the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: Floor Request after a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 130% of T56 passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client sends Floor Request
    Then nothing is sent
    And the system reports nothing
    When 60% of the quiet time passes
    And the client is invited to call ambulance with group ambulance-group and inviting user bob
    Then Connect for call ambulance is sent to the client once
    When the timers run out
    Then Connect for call ambulance is sent to the client 2 times
    And the system reports released once

  Scenario: Floor Request in a call, before a release
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client sends Floor Request
    Then Floor Request is sent to the controlling function once
    When 60% of the quiet time passes
    And the controlling function releases call fire
    Then Disconnect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Floor Request in a call, before the client leaves
    When the client is invited to call fire with group fire-group and inviting user bob
    Then Connect for call fire is sent to the client once
    When the client sends Acknowledge with Reason Code 0
    And 60% of the quiet time passes
    And the client sends Floor Request
    Then Floor Request is sent to the controlling function once
    When 60% of the quiet time passes
    And the client leaves call fire
    Then the system reports released once
    When the client sends Acknowledge with Reason Code 0
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows
