# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Other floor messages
  They go by unicast, unchanged, and restart T15.

  Background:
    Given a participating function
    And Alice, Bob and Carol join group fire
    And Alice and Bob start listening

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.4
  Scenario: uplink Floor Request with no conversation
    When Carol sends Floor Request with field 100 0x010203
    Then Floor Request is sent to the controlling function for Carol once
    When Alice sends Floor Request
    Then Floor Request is sent to the controlling function for Alice once

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: uplink Floor Request of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When Alice sends Floor Request
    Then Floor Request is sent to the controlling function for Alice once
    When Alice sends Floor Request with field 100 0x010203
    Then Floor Request is sent to the controlling function for Alice once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: uplink Floor Request of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When Carol sends Floor Request
    Then Floor Request is sent to the controlling function for Carol once
    When Carol sends Floor Request with field 100 0x010203
    Then Floor Request is sent to the controlling function for Carol once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: uplink Floor Release with no conversation
    When Carol sends Floor Release with field 100 0x010203
    Then Floor Release is sent to the controlling function for Carol once
    When Alice sends Floor Release with field 100 0x010203 and ack bit set
    Then Floor Release is sent to the controlling function for Alice once

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: uplink Floor Release of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When Alice sends Floor Release with field 100 0x010203 and ack bit set
    Then Floor Release is sent to the controlling function for Alice once
    When Alice sends Floor Release with field 100 0x010203
    Then Floor Release is sent to the controlling function for Alice once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: uplink Floor Release of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When Carol sends Floor Release with field 100 0x010203 and ack bit set
    Then Floor Release is sent to the controlling function for Carol once
    When Carol sends Floor Release with field 100 0x010203
    Then Floor Release is sent to the controlling function for Carol once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: uplink Floor Queue Position Request with no conversation
    When Carol sends Floor Queue Position Request with field 100 0x010203
    Then Floor Queue Position Request is sent to the controlling function for Carol once
    When Alice sends Floor Queue Position Request
    Then Floor Queue Position Request is sent to the controlling function for Alice once

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: uplink Floor Queue Position Request of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When Alice sends Floor Queue Position Request
    Then Floor Queue Position Request is sent to the controlling function for Alice once
    When Alice sends Floor Queue Position Request with field 100 0x010203
    Then Floor Queue Position Request is sent to the controlling function for Alice once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: uplink Floor Queue Position Request of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When Carol sends Floor Queue Position Request
    Then Floor Queue Position Request is sent to the controlling function for Carol once
    When Carol sends Floor Queue Position Request with field 100 0x010203
    Then Floor Queue Position Request is sent to the controlling function for Carol once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: uplink Floor Ack with no conversation
    When Carol sends Floor Ack with field 100 0x010203
    Then Floor Ack is sent to the controlling function for Carol once
    When Alice sends Floor Ack
    Then Floor Ack is sent to the controlling function for Alice once

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: uplink Floor Ack of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When Alice sends Floor Ack
    Then Floor Ack is sent to the controlling function for Alice once
    When Alice sends Floor Ack with field 100 0x010203
    Then Floor Ack is sent to the controlling function for Alice once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: uplink Floor Ack of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When Carol sends Floor Ack
    Then Floor Ack is sent to the controlling function for Carol once
    When Carol sends Floor Ack with field 100 0x010203
    Then Floor Ack is sent to the controlling function for Carol once
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: downlink Floor Granted with no conversation
    When the controlling function sends Floor Granted with field 100 0x010203 to Carol
    Then Floor Granted is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Granted with field 100 0x010203 and ack bit set to Alice
    Then Floor Granted is sent to Alice once
    And nothing is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Granted of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Granted with field 100 0x010203 and ack bit set to Alice
    Then Floor Granted is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Granted with field 100 0x010203 to Alice
    Then Floor Granted is sent to Alice once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Granted of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Granted with field 100 0x010203 and ack bit set to Carol
    Then Floor Granted is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Granted with field 100 0x010203 to Carol
    Then Floor Granted is sent to Carol once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: downlink Floor Deny with no conversation
    When the controlling function sends Floor Deny with field 100 0x010203 to Carol
    Then Floor Deny is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Deny with field 100 0x010203 and ack bit set to Alice
    Then Floor Deny is sent to Alice once
    And nothing is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Deny of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Deny with field 100 0x010203 and ack bit set to Alice
    Then Floor Deny is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Deny with field 100 0x010203 to Alice
    Then Floor Deny is sent to Alice once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Deny of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Deny with field 100 0x010203 and ack bit set to Carol
    Then Floor Deny is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Deny with field 100 0x010203 to Carol
    Then Floor Deny is sent to Carol once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: downlink Floor Revoke with no conversation
    When the controlling function sends Floor Revoke with field 100 0x010203 to Carol
    Then Floor Revoke is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Revoke to Alice
    Then Floor Revoke is sent to Alice once
    And nothing is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Revoke of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Revoke to Alice
    Then Floor Revoke is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Revoke with field 100 0x010203 to Alice
    Then Floor Revoke is sent to Alice once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Revoke of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Revoke to Carol
    Then Floor Revoke is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Revoke with field 100 0x010203 to Carol
    Then Floor Revoke is sent to Carol once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: downlink Floor Queue Position Info with no conversation
    When the controlling function sends Floor Queue Position Info with field 100 0x010203 to Carol
    Then Floor Queue Position Info is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Queue Position Info with field 100 0x010203 and ack bit set to Alice
    Then Floor Queue Position Info is sent to Alice once
    And nothing is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Queue Position Info of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Queue Position Info with field 100 0x010203 and ack bit set to Alice
    Then Floor Queue Position Info is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Queue Position Info with field 100 0x010203 to Alice
    Then Floor Queue Position Info is sent to Alice once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Queue Position Info of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Queue Position Info with field 100 0x010203 and ack bit set to Carol
    Then Floor Queue Position Info is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Queue Position Info with field 100 0x010203 to Carol
    Then Floor Queue Position Info is sent to Carol once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: downlink Floor Ack with no conversation
    When the controlling function sends Floor Ack with field 100 0x010203 to Carol
    Then Floor Ack is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Ack to Alice
    Then Floor Ack is sent to Alice once
    And nothing is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Ack of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Ack to Alice
    Then Floor Ack is sent to Alice once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Ack with field 100 0x010203 to Alice
    Then Floor Ack is sent to Alice once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Ack of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Ack to Carol
    Then Floor Ack is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Ack with field 100 0x010203 to Carol
    Then Floor Ack is sent to Carol once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.1
  Scenario: downlink Floor Release Multi Talker with no conversation
    When the controlling function sends Floor Release Multi Talker with field 100 0x010203 to Carol
    Then Floor Release Multi Talker is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Release Multi Talker to Alice
    Then Floor Release Multi Talker is sent to Alice once
    And nothing is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Release Multi Talker of a listener in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Release Multi Talker to Alice
    Then the system does only what the specification allows
    When the controlling function sends Floor Release Multi Talker with field 100 0x010203 to Alice
    Then the system does only what the specification allows
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel

  @clause-8.4.4 @clause-10.2.2.2 @clause-10.2.3.3 @clause-10.2.3.4 @clause-10.2.3.6 @clause-10.2.3.7
  Scenario: downlink Floor Release Multi Talker of a unicast client in a conversation
    Given the controlling function sends Floor Taken 1 to Alice and Bob
    And 45% of T15 passes
    When the controlling function sends Floor Release Multi Talker to Carol
    Then Floor Release Multi Talker is sent to Carol once
    And nothing is sent on the subchannel
    When the controlling function sends Floor Release Multi Talker with field 100 0x010203 to Carol
    Then Floor Release Multi Talker is sent to Carol once
    And nothing is sent on the subchannel
    When T15 expires
    Then Unmap Group To Bearer for group fire is sent on the subchannel
