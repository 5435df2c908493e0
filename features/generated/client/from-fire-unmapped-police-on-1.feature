# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: From fire unmapped, police on 1
  Every input in this state, then steps that tell the state reached from all others.

  Background:
    Given a client
    And bearer 1 has 2 subchannels
    And bearer 1 is announced
    And the client joins group fire
    And the client joins group police
    And Map Group To Bearer for group police to subchannel 1 arrives on the general purpose subchannel

  @clause-10.3.2 @clause-10.3.3
  Scenario: the call of fire is released, then what is handed on
    When the call of group fire is released
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map of fire to subchannel 1, then what is handed on
    When Map Group To Bearer for group fire to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When Floor Taken 2 arrives on subchannel 1
    Then the system does only what the specification allows
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the system does only what the specification allows

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map of fire to subchannel 2, then what is handed on
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client plays RTP packet 3 in group fire once
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on Floor Taken 3 in group fire once
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Map of police to subchannel 1, then what is handed on
    When Map Group To Bearer for group police to subchannel 1 arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap of fire on subchannel 1, then what is handed on
    When Unmap Group To Bearer for group fire arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap of fire on subchannel 2, then what is handed on
    When Unmap Group To Bearer for group fire arrives on subchannel 2
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-10.3.4
  Scenario: Unmap of police on subchannel 1, then what is handed on
    When Unmap Group To Bearer for group police arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client hands on nothing
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on nothing
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client hands on nothing

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP on subchannel 1, then what is handed on
    When RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When RTP packet 3 arrives on subchannel 1
    Then the client plays RTP packet 3 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 4 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 5 arrives on subchannel 2
    Then the client plays RTP packet 5 in group fire once
    When RTP packet 6 arrives on subchannel 1
    Then the client plays RTP packet 6 in group police once

  @clause-10.3.2 @clause-10.3.3
  Scenario: RTP on subchannel 2, then what is handed on
    When RTP packet 2 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 3 arrives on subchannel 1
    Then the client plays RTP packet 3 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 4 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 5 arrives on subchannel 2
    Then the client plays RTP packet 5 in group fire once
    When RTP packet 6 arrives on subchannel 1
    Then the client plays RTP packet 6 in group police once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken on subchannel 1, then what is handed on
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on Floor Taken 3 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once

  @clause-10.3.2 @clause-10.3.3
  Scenario: Floor Taken on subchannel 2, then what is handed on
    When Floor Taken 2 arrives on subchannel 2
    Then the client hands on nothing
    When RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 3 arrives on subchannel 1
    Then the client hands on Floor Taken 3 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 4 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: a Map with no TMGI, then what is handed on
    When Map Group To Bearer for group fire to subchannel 2 with TMGI absent arrives on the general purpose subchannel
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once

  @clause-10.3.2 @clause-10.3.3 @clause-8.4.3.5
  Scenario: an Unmap with subtype 17, then what is handed on
    When Unmap Group To Bearer for group fire with subtype 17 arrives on subchannel 1
    And RTP packet 2 arrives on subchannel 1
    Then the client plays RTP packet 2 in group police once
    When Floor Taken 2 arrives on subchannel 1
    Then the client hands on Floor Taken 2 in group police once
    When RTP packet 3 arrives on subchannel 2
    Then the client hands on nothing
    When Floor Taken 3 arrives on subchannel 2
    Then the client hands on nothing
    When Map Group To Bearer for group fire to subchannel 2 arrives on the general purpose subchannel
    And RTP packet 4 arrives on subchannel 2
    Then the client plays RTP packet 4 in group fire once
    When RTP packet 5 arrives on subchannel 1
    Then the client plays RTP packet 5 in group police once
