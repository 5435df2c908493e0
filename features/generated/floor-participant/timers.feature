# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Timers
  The timers and counters at other values, and in turn.

  Background:
    Given a floor participant
    And the user enters the call

  Scenario: counters of 1
    Given C100 is 1
    And C101 is 1
    And C104 is 1
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When 130% of T101 passes
    Then the system reports timed_out once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When 130% of T100 passes
    And rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When 130% of T104 passes
    Then Floor Release is sent to the server once
    When 130% of T100 passes
    And rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 1
    And the timers run out
    Then the system does only what the specification allows

  Scenario: counters in another order
    Given C100 is 2
    And C101 is 5
    And C104 is 4
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When 570% of T101 passes
    Then Floor Request is sent to the server 4 times
    And the system reports timed_out once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When 570% of T100 passes
    Then Floor Release is sent to the server once
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When 570% of T104 passes
    Then Floor Queue Position Request is sent to the server 3 times
    And Floor Release is sent to the server 2 times
    When 570% of T100 passes
    And rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 1
    And the timers run out
    Then the system does only what the specification allows

  Scenario: the usual values
    Given T100 is 1000 ms
    And T101 is 1300 ms
    And T103 is 4000 ms
    And T104 is 1600 ms
    And T132 is 2000 ms
    And C100 is 3
    And C104 is 3
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When 460% of T101 passes
    Then Floor Request is sent to the server 2 times
    And the system reports timed_out once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When 460% of T100 passes
    Then Floor Release is sent to the server 2 times
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When 460% of T104 passes
    Then Floor Queue Position Request is sent to the server 2 times
    And Floor Release is sent to the server 3 times
    When 460% of T100 passes
    And rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 1
    And the timers run out
    Then the system does only what the specification allows

  Scenario: minutes
    Given T100 is 66000 ms
    And T101 is 90000 ms
    And T103 is 300000 ms
    And T104 is 120000 ms
    And T132 is 200000 ms
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When 460% of T101 passes
    Then Floor Request is sent to the server 2 times
    And the system reports timed_out once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When 460% of T100 passes
    Then Floor Release is sent to the server 3 times
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When 460% of T104 passes
    Then Floor Queue Position Request is sent to the server once
    And Floor Release is sent to the server 4 times
    When 460% of T100 passes
    And rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 1
    And the timers run out
    Then the system does only what the specification allows

  Scenario: an hour
    Given T100 is 3600000 ms
    And T101 is 3500000 ms
    And T103 is 3400000 ms
    And T104 is 3300000 ms
    And T132 is 3200000 ms
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When 460% of T101 passes
    Then Floor Request is sent to the server 2 times
    And the system reports timed_out once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When 460% of T100 passes
    Then Floor Release is sent to the server 3 times
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When 460% of T104 passes
    Then Floor Queue Position Request is sent to the server once
    And Floor Release is sent to the server 3 times
    When 460% of T100 passes
    Then Floor Release is sent to the server once
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 1
    And the timers run out
    Then the system does only what the specification allows

  Scenario: milliseconds
    Given T100 is 10 ms
    And T101 is 13 ms
    And T103 is 47 ms
    And T104 is 17 ms
    And T132 is 31 ms
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When 460% of T101 passes
    Then Floor Request is sent to the server 2 times
    And the system reports timed_out once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When 460% of T100 passes
    Then Floor Release is sent to the server 3 times
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When 460% of T104 passes
    Then Floor Queue Position Request is sent to the server once
    And Floor Release is sent to the server 4 times
    When 460% of T100 passes
    And rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 1
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T103 shorter than the rest
    Given T103 is 150 ms
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When 460% of T101 passes
    Then Floor Request is sent to the server 2 times
    And the system reports timed_out once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When 460% of T100 passes
    Then Floor Release is sent to the server 3 times
    When rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When 460% of T104 passes
    Then Floor Queue Position Request is sent to the server once
    And Floor Release is sent to the server 4 times
    When 460% of T100 passes
    And rest expires
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 1
    And the timers run out
    Then the system does only what the specification allows

  Scenario: every limit in two calls at once
    When the user enters the call in call 2
    And the user presses with priority 5
    And 7 ms pass
    And the user presses with priority 5 in call 2
    And 460% of T101 passes
    And the user presses with priority 5
    And 7 ms pass
    And the user presses with priority 5 in call 2
    And the server sends Floor Granted
    And 7 ms pass
    And the server sends Floor Granted in call 2
    And the user lets go
    And 7 ms pass
    And the user lets go in call 2
    And 460% of T100 passes
    And rest expires in call 2
    And the user presses with priority 5
    And 7 ms pass
    And the user presses with priority 5 in call 2
    And the server sends Floor Queue Position Info
    And 7 ms pass
    And the server sends Floor Queue Position Info in call 2
    And the user asks for its position
    And 7 ms pass
    And the user asks for its position in call 2
    And 460% of T104 passes
    And 460% of T100 passes
    And rest expires in call 2
    And the user presses with priority 5
    And 7 ms pass
    And the user presses with priority 5 in call 2
    And the server sends Floor Queue Position Info
    And 7 ms pass
    And the server sends Floor Queue Position Info in call 2
    And the server sends Floor Granted
    And 7 ms pass
    And the server sends Floor Granted in call 2
    And 130% of T132 passes
    And the user accepts the floor
    And 7 ms pass
    And the user accepts the floor in call 2
    And the user speaks
    And 7 ms pass
    And the user speaks in call 2
    And the server sends Floor Taken 1
    And 7 ms pass
    And the server sends Floor Taken 2 in call 2
    And the timers run out
    Then the system does only what the specification allows

  Scenario: every limit twice
    When the user presses with priority 5
    And 460% of T101 passes
    And the user presses with priority 5
    And the server sends Floor Granted
    And the user lets go
    And 460% of T100 passes
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the user asks for its position
    And 460% of T104 passes
    And 460% of T100 passes
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Granted
    And 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 1
    And the timers run out
    And the user presses with priority 5
    And 460% of T101 passes
    And the user presses with priority 5
    And the server sends Floor Granted
    And the user lets go
    And 460% of T100 passes
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the user asks for its position
    And 460% of T104 passes
    And 460% of T100 passes
    And rest expires
    And the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Granted
    And 130% of T132 passes
    And the user accepts the floor
    And the user speaks
    And the server sends Floor Taken 2
    And the timers run out
    Then the system does only what the specification allows

  Scenario: C101 starts again after an answer
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When T101 expires
    Then Floor Request is sent to the server once
    When the server sends Floor Deny
    Then the system reports denied once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the timers run out
    Then Floor Request is sent to the server 2 times
    And the system reports timed_out once

  Scenario: C101 starts again in the next call
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When T101 expires
    Then Floor Request is sent to the server once
    When the call ends
    And the user enters the call
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the timers run out
    Then Floor Request is sent to the server 2 times
    And the system reports timed_out once

  Scenario: C100 starts again after an answer
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When T100 expires
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: C100 starts again in the next call
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When T100 expires
    Then Floor Release is sent to the server once
    When the call ends
    And the user enters the call
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the timers run out
    Then Floor Release is sent to the server 3 times

  Scenario: C104 starts again after an answer
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When T104 expires
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then nothing is sent
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the timers run out
    Then Floor Queue Position Request is sent to the server once
    And Floor Release is sent to the server 3 times

  Scenario: C104 starts again in the next call
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When T104 expires
    Then Floor Queue Position Request is sent to the server once
    When the call ends
    And the user enters the call
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the timers run out
    Then Floor Queue Position Request is sent to the server once
    And Floor Release is sent to the server 3 times

  Scenario: T100 runs on when it stops in other calls
    When the user presses with priority 5
    And the user lets go
    And 40 ms pass
    And the user enters the call in call 2
    And the user presses with priority 5 in call 2
    And the user lets go in call 2
    And the server sends Floor Idle 1 in call 2
    And the user enters the call in call 3
    And the user presses with priority 5 in call 3
    And the user lets go in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T101 runs on when it stops in other calls
    When the user presses with priority 5
    And 40 ms pass
    And the user enters the call in call 2
    And the user presses with priority 5 in call 2
    And the server sends Floor Deny in call 2
    And the user enters the call in call 3
    And the user presses with priority 5 in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T103 runs on when it stops in other calls
    When the server sends Floor Taken 1
    And 40 ms pass
    And the user enters the call in call 2
    And the server sends Floor Taken 2 in call 2
    And the server sends Floor Idle 3 in call 2
    And the user enters the call in call 3
    And the server sends Floor Taken 4 in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T104 runs on when it stops in other calls
    When the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the user asks for its position
    And 40 ms pass
    And the user enters the call in call 2
    And the user presses with priority 5 in call 2
    And the server sends Floor Queue Position Info in call 2
    And the user asks for its position in call 2
    And the server sends Floor Queue Position Info in call 2
    And the user enters the call in call 3
    And the user presses with priority 5 in call 3
    And the server sends Floor Queue Position Info in call 3
    And the user asks for its position in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T132 runs on when it stops in other calls
    When the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the server sends Floor Granted
    And 40 ms pass
    And the user enters the call in call 2
    And the user presses with priority 5 in call 2
    And the server sends Floor Queue Position Info in call 2
    And the server sends Floor Granted in call 2
    And the user accepts the floor in call 2
    And the user enters the call in call 3
    And the user presses with priority 5 in call 3
    And the server sends Floor Queue Position Info in call 3
    And the server sends Floor Granted in call 3
    And the call ends in call 3
    And the timers run out
    Then the system does only what the specification allows

  Scenario: speech keeps T103 from expiring
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the server sends RTP packet 1
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 2
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 3
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 4
    Then the system reports media once
    When 60% of T103 passes
    And the timers run out
    Then the system does only what the specification allows

  Scenario: T103 with no Taken
    When the server sends RTP packet 1
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 2
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 3
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 4
    Then the system reports media once
    When 60% of T103 passes
    And the timers run out
    And the server sends RTP packet 5
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 6
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 7
    Then the system reports media once
    When 60% of T103 passes
    And the server sends RTP packet 8
    Then the system reports media once
    When 60% of T103 passes
    And the timers run out
    Then the system does only what the specification allows

  Scenario: reports do not keep T103 from expiring
    When the server sends RTP packet 1
    Then the system reports media once
    When 60% of T103 passes
    And the server sends the bytes "80c80006000000074d43505400000000000000000000000100000021"
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: speech while a Request is pending restarts T103
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When 60% of T103 passes
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the server sends Floor Deny
    Then the system reports denied once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: speech in the queue restarts T103
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When 60% of T103 passes
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends RTP packet 1
    Then the system reports media once
    When the server sends Floor Deny
    Then the system reports denied once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: speech while a Release is pending restarts T103
    Given C100 is 1
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When 60% of T103 passes
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends RTP packet 1
    Then the system reports media once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Taken restarts T103 when it answers a Release
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When 60% of T103 passes
    And the user presses with priority 5
    Then Floor Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Taken 2
    Then nothing is sent
    And the system reports nothing
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Granted stops T103
    Given C100 is 1
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: Granted in the queue stops T103
    Given C100 is 1
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When the timers run out
    Then the system does only what the specification allows

  Scenario: hours in the queue
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When 3600000 ms pass
    And 3600000 ms pass
    And the server sends Floor Granted
    Then the system reports granted once
    When the user accepts the floor
    And the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: hours of listening
    When the server sends Floor Taken 1
    Then nothing is sent
    And the system reports nothing
    When 3600000 ms pass
    And the server sends RTP packet 1
    Then the system reports media once
    When 3600000 ms pass
    And the server sends RTP packet 2
    Then the system reports media once
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: an hour before the 200 OK
    When the call ends
    And the user calls to talk
    And the server sends Floor Granted with ack bit set
    Then nothing is sent
    And the system reports nothing
    When 3600000 ms pass
    And the call is answered
    Then Floor Ack is sent to the server once
    And the system reports granted once
    When the user speaks
    Then RTP packet 1 is sent to the server once

  Scenario: hours with permission
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Granted
    Then the system reports granted once
    When 3600000 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When 3600000 ms pass
    And the user speaks
    Then RTP packet 1 is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once

  Scenario: accepting at the last moment
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user speaks
    And 80% of T132 passes
    And the user accepts the floor
    And the timers run out
    And the user speaks
    Then the system does only what the specification allows

  Scenario: T132 is not left over after Deny
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Deny
    And the server sends Floor Idle 1
    Then nothing is sent
    When the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the timers run out
    And the user accepts the floor
    And the user speaks
    Then the system does only what the specification allows

  Scenario: T104 is not left over after Deny
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Deny
    Then the system reports denied once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the timers run out
    And the user accepts the floor
    And the user speaks
    Then the system does only what the specification allows

  Scenario: T132 is not left over after Idle
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    And the server sends Floor Queue Position Info
    And the timers run out
    And the user accepts the floor
    And the user speaks
    Then the system does only what the specification allows

  Scenario: T104 is not left over after Idle
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When the server sends Floor Idle 2
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the timers run out
    And the user accepts the floor
    And the user speaks
    Then the system does only what the specification allows

  Scenario: T132 is not left over after a Release
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the server sends Floor Granted
    Then the system reports granted once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the timers run out
    And the user accepts the floor
    And the user speaks
    Then the system does only what the specification allows

  Scenario: T104 is not left over after a Release
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the user asks for its position
    Then Floor Queue Position Request is sent to the server once
    When the user lets go
    Then Floor Release is sent to the server once
    When the server sends Floor Idle 1
    Then nothing is sent
    And the system reports nothing
    When the user presses with priority 5
    Then Floor Request is sent to the server once
    When the server sends Floor Queue Position Info
    Then the system reports queued once
    When the timers run out
    And the user accepts the floor
    And the user speaks
    Then the system does only what the specification allows
