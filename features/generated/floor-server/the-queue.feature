# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: The queue
  Nothing pre-empts the holder, so the queue is served in its order.

  Background:
    Given a floor control server
    And the call is made
    And participant 1 joins with max priority 255 and queueing true
    And participant 2 joins with max priority 255 and queueing true
    And participant 3 joins with max priority 255 and queueing true
    And participant 4 joins with max priority 255 and queueing true
    And participant 5 joins with max priority 255 and queueing true
    And participant 6 joins with max priority 255 and queueing true
    And the call starts
    And participant 1 sends Floor Request with Floor Priority 255

  Scenario: priorities [5, 5, 5]
    When participant 4 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: priorities [1, 2, 3]
    When participant 4 sends Floor Request with Floor Priority 1
    And participant 3 sends Floor Request with Floor Priority 2
    And participant 2 sends Floor Request with Floor Priority 3
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: priorities [3, 2, 1]
    When participant 4 sends Floor Request with Floor Priority 3
    And participant 3 sends Floor Request with Floor Priority 2
    And participant 2 sends Floor Request with Floor Priority 1
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: priorities [5, 9, 5]
    When participant 4 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 9
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: priorities [9, 5, 9]
    When participant 4 sends Floor Request with Floor Priority 9
    And participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 9
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: priorities [127, 128, 0]
    When participant 4 sends Floor Request with Floor Priority 127
    And participant 3 sends Floor Request with Floor Priority 128
    And participant 2 sends Floor Request with Floor Priority 0
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: priorities [9, 10, 100]
    When participant 4 sends Floor Request with Floor Priority 9
    And participant 3 sends Floor Request with Floor Priority 10
    And participant 2 sends Floor Request with Floor Priority 100
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: priorities [0, 255, 200]
    When participant 4 sends Floor Request with Floor Priority 0
    And participant 3 sends Floor Request with Floor Priority 255
    And participant 2 sends Floor Request with Floor Priority 200
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: priorities [1, 2, 3, 4, 5]
    When participant 6 sends Floor Request with Floor Priority 1
    And participant 5 sends Floor Request with Floor Priority 2
    And participant 4 sends Floor Request with Floor Priority 3
    And participant 3 sends Floor Request with Floor Priority 4
    Then Floor Deny is sent to participant 3 once
    When participant 2 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 2 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 4 once
    When participant 5 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 5 once
    When participant 6 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 6 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 5 2 times
    And Floor Granted is sent to participant 6 once
    And Floor Taken for user user6 is sent to participant 1 once
    And Floor Taken for user user6 is sent to participant 2 once
    And Floor Taken for user user6 is sent to participant 3 once
    And Floor Taken for user user6 is sent to participant 4 once
    And Floor Taken for user user6 is sent to participant 5 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 6 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing
    When 105% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing

  Scenario: the first asks again
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the first rises
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 6
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the first sinks
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 4
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the first rises and comes back
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 6
    And participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the first releases
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 4 once
    When participant 5 sends Floor Request with Floor Priority 5
    And 105% of T1 passes
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 5 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the first releases and asks again
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 3 once
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the first leaves
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 3 leaves
    And participant 3 joins with max priority 255 and queueing true
    Then Floor Taken for user user1 is sent to participant 3 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 4 once
    When participant 5 sends Floor Request with Floor Priority 5
    And 105% of T1 passes
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 5 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the second asks again
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the second rises
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 6
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the second sinks
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 4
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the second rises and comes back
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 6
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the second releases
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 4 once
    When participant 5 sends Floor Request with Floor Priority 5
    And 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 5 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the second releases and asks again
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 2 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the second leaves
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 leaves
    And participant 2 joins with max priority 255 and queueing true
    Then Floor Taken for user user1 is sent to participant 2 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 4 once
    When participant 5 sends Floor Request with Floor Priority 5
    And 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 5 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the third asks again
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the third rises
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 6
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the third sinks
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 4
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the third rises and comes back
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 6
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the third releases
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 4 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 4 once
    When participant 5 sends Floor Request with Floor Priority 5
    And 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 5 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the third releases and asks again
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Release
    Then Floor Taken for user user1 is sent to participant 4 once
    When participant 4 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Queue Position Request
    And participant 3 sends Floor Queue Position Request
    And participant 4 sends Floor Queue Position Request
    And participant 5 sends Floor Request with Floor Priority 5
    Then Floor Deny is sent to participant 5 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 4 once
    And Floor Taken for user user4 is sent to participant 1 once
    And Floor Taken for user user4 is sent to participant 2 once
    And Floor Taken for user user4 is sent to participant 3 once
    And Floor Taken for user user4 is sent to participant 5 once
    And Floor Taken for user user4 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 4 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the third leaves
    When participant 3 sends Floor Request with Floor Priority 5
    And participant 2 sends Floor Request with Floor Priority 5
    And participant 4 sends Floor Request with Floor Priority 5
    And participant 4 leaves
    And participant 4 joins with max priority 255 and queueing true
    Then Floor Taken for user user1 is sent to participant 4 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 3 once
    When participant 4 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 4 once
    When participant 5 sends Floor Request with Floor Priority 5
    And 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 3 2 times
    And Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 2 2 times
    And Floor Granted is sent to participant 5 once
    And Floor Taken for user user5 is sent to participant 1 once
    And Floor Taken for user user5 is sent to participant 2 once
    And Floor Taken for user user5 is sent to participant 3 once
    And Floor Taken for user user5 is sent to participant 4 once
    And Floor Taken for user user5 is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    Then Floor Granted is sent to participant 5 2 times
    And Floor Idle is sent to participant 1 once
    And Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 6 once
    When participant 1 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: a late joiner takes its place by priority
    When participant 2 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 9
    And participant 7 joins to talk with max priority 7 and queueing true
    And participant 2 sends Floor Queue Position Request
    And 105% of T1 passes
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    And Floor Taken for user user3 is sent to participant 7 once
    When participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 1 once
    When 105% of T1 passes
    And participant 1 sends Floor Queue Position Request
    Then the system reports nothing

  Scenario: the queue at T2 and T3
    When participant 2 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 9
    And participant 1 sends RTP packet 1
    Then RTP packet 1 is sent to participant 2 once
    And RTP packet 1 is sent to participant 3 once
    And RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 2
    Then RTP packet 2 is sent to participant 2 once
    And RTP packet 2 is sent to participant 3 once
    And RTP packet 2 is sent to participant 4 once
    And RTP packet 2 is sent to participant 5 once
    And RTP packet 2 is sent to participant 6 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 3
    Then RTP packet 3 is sent to participant 2 once
    And RTP packet 3 is sent to participant 3 once
    And RTP packet 3 is sent to participant 4 once
    And RTP packet 3 is sent to participant 5 once
    And RTP packet 3 is sent to participant 6 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 4
    Then RTP packet 4 is sent to participant 2 once
    And RTP packet 4 is sent to participant 3 once
    And RTP packet 4 is sent to participant 4 once
    And RTP packet 4 is sent to participant 5 once
    And RTP packet 4 is sent to participant 6 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 5
    Then RTP packet 5 is sent to participant 2 once
    And RTP packet 5 is sent to participant 3 once
    And RTP packet 5 is sent to participant 4 once
    And RTP packet 5 is sent to participant 5 once
    And RTP packet 5 is sent to participant 6 once
    When 50% of T1 passes
    And participant 1 sends RTP packet 6
    Then RTP packet 6 is sent to participant 2 once
    And RTP packet 6 is sent to participant 3 once
    And RTP packet 6 is sent to participant 4 once
    And RTP packet 6 is sent to participant 5 once
    And RTP packet 6 is sent to participant 6 once
    When 50% of T1 passes
    Then Floor Revoke is sent to participant 1 once
    When T3 expires
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 2 sends Floor Queue Position Request
    Then Floor Queue Position Info is sent to participant 2 once
    When participant 3 sends Floor Queue Position Request
    Then nothing is sent
    And the system reports nothing
    When participant 3 sends RTP packet 7
    Then RTP packet 7 is sent to participant 1 once
    And RTP packet 7 is sent to participant 2 once
    And RTP packet 7 is sent to participant 4 once
    And RTP packet 7 is sent to participant 5 once
    And RTP packet 7 is sent to participant 6 once
    When participant 3 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 2 sends RTP packet 8
    Then RTP packet 8 is sent to participant 1 once
    And RTP packet 8 is sent to participant 3 once
    And RTP packet 8 is sent to participant 4 once
    And RTP packet 8 is sent to participant 5 once
    And RTP packet 8 is sent to participant 6 once

  Scenario: the queue when the holder leaves
    When participant 2 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 9
    And participant 1 leaves
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When T20 expires
    Then Floor Granted is sent to participant 3 once
    When participant 3 leaves
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When T20 expires
    Then Floor Granted is sent to participant 2 once
    When participant 2 sends RTP packet 1
    Then RTP packet 1 is sent to participant 4 once
    And RTP packet 1 is sent to participant 5 once
    And RTP packet 1 is sent to participant 6 once

  Scenario: the last holder queues behind the rest
    When participant 2 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Request with Floor Priority 5
    And participant 1 sends Floor Release
    Then Floor Granted is sent to participant 2 once
    And Floor Taken for user user2 is sent to participant 1 once
    And Floor Taken for user user2 is sent to participant 3 once
    And Floor Taken for user user2 is sent to participant 4 once
    And Floor Taken for user user2 is sent to participant 5 once
    And Floor Taken for user user2 is sent to participant 6 once
    When participant 1 sends Floor Request with Floor Priority 5
    And participant 3 sends Floor Queue Position Request
    And participant 2 sends Floor Release
    Then Floor Granted is sent to participant 3 once
    And Floor Taken for user user3 is sent to participant 1 once
    And Floor Taken for user user3 is sent to participant 2 once
    And Floor Taken for user user3 is sent to participant 4 once
    And Floor Taken for user user3 is sent to participant 5 once
    And Floor Taken for user user3 is sent to participant 6 once
    When participant 3 sends Floor Release
    Then Floor Granted is sent to participant 1 once
    And Floor Taken for user user1 is sent to participant 2 once
    And Floor Taken for user user1 is sent to participant 3 once
    And Floor Taken for user user1 is sent to participant 4 once
    And Floor Taken for user user1 is sent to participant 5 once
    And Floor Taken for user user1 is sent to participant 6 once
    When participant 1 sends Floor Release
    Then Floor Idle is sent to participant 2 once
    And Floor Idle is sent to participant 3 once
    And Floor Idle is sent to participant 4 once
    And Floor Idle is sent to participant 5 once
    And Floor Idle is sent to participant 6 once
