# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Priorities
  What is asked for, against what was negotiated.

  Background:
    Given a floor control server

  Scenario: none negotiated
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    Then the system does only what the specification allows

  Scenario: none negotiated, among equals in the queue
    When the call is made
    And participant 1 joins with queueing true
    And participant 3 joins with queueing true
    And participant 4 joins with queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 0
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 0 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 0, among equals in the queue
    When the call is made
    And participant 1 joins with max priority 0 and queueing true
    And participant 3 joins with max priority 0 and queueing true
    And participant 4 joins with max priority 0 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 1
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 1 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 1, among equals in the queue
    When the call is made
    And participant 1 joins with max priority 1 and queueing true
    And participant 3 joins with max priority 1 and queueing true
    And participant 4 joins with max priority 1 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 100
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 100 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 100, among equals in the queue
    When the call is made
    And participant 1 joins with max priority 100 and queueing true
    And participant 3 joins with max priority 100 and queueing true
    And participant 4 joins with max priority 100 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 3 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 100
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 128
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 128 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 128, among equals in the queue
    When the call is made
    And participant 1 joins with max priority 128 and queueing true
    And participant 3 joins with max priority 128 and queueing true
    And participant 4 joins with max priority 128 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 3 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 254
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 254 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 254, among equals in the queue
    When the call is made
    And participant 1 joins with max priority 254 and queueing true
    And participant 3 joins with max priority 254 and queueing true
    And participant 4 joins with max priority 254 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 254
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 255
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 2 sends Floor Request with Floor Priority 99
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 2 sends Floor Request with Floor Priority 101
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 2 sends Floor Request with Floor Priority 127
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 128
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 2 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Request
    And participant 2 sends Floor Request
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    And 110% of T3 passes
    And participant 1 sends Floor Release
    And participant 2 sends Floor Release
    Then the system does only what the specification allows

  Scenario: at most 255, among equals in the queue
    When the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And participant 4 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And the call starts
    And participant 2 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 255
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request
    And participant 1 sends Floor Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Request with Floor Priority 0
    And participant 1 sends Floor Release
    And participant 3 sends Floor Release
    And participant 4 sends Floor Release
    Then the system does only what the specification allows
