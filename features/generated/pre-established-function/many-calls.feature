# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Many calls
  A session serves one call after another, however each ends.

  Background:
    Given a pre-established function
    And the session is made

  Scenario: 260 calls that are released
    When the client is invited to call call0 with group call0-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 0
    And the controlling function releases call call0
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 1
    And the controlling function releases call call1
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 2
    And the controlling function releases call call2
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call3 with group call3-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 3
    And the controlling function releases call call3
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call4 with group call4-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 4
    And the controlling function releases call call4
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call5 with group call5-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 5
    And the controlling function releases call call5
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call6 with group call6-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 6
    And the controlling function releases call call6
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call7 with group call7-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 7
    And the controlling function releases call call7
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call8 with group call8-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 8
    And the controlling function releases call call8
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call9 with group call9-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 9
    And the controlling function releases call call9
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call10 with group call10-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 10
    And the controlling function releases call call10
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call11 with group call11-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 11
    And the controlling function releases call call11
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call12 with group call12-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 12
    And the controlling function releases call call12
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call13 with group call13-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 13
    And the controlling function releases call call13
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call14 with group call14-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 14
    And the controlling function releases call call14
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call15 with group call15-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 15
    And the controlling function releases call call15
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call16 with group call16-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 16
    And the controlling function releases call call16
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call17 with group call17-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 17
    And the controlling function releases call call17
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call18 with group call18-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 18
    And the controlling function releases call call18
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call19 with group call19-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 19
    And the controlling function releases call call19
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call20 with group call20-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 20
    And the controlling function releases call call20
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call21 with group call21-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 21
    And the controlling function releases call call21
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call22 with group call22-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 22
    And the controlling function releases call call22
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call23 with group call23-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 23
    And the controlling function releases call call23
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call24 with group call24-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 24
    And the controlling function releases call call24
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call25 with group call25-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 25
    And the controlling function releases call call25
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call26 with group call26-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 26
    And the controlling function releases call call26
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call27 with group call27-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 27
    And the controlling function releases call call27
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call28 with group call28-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 28
    And the controlling function releases call call28
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call29 with group call29-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 29
    And the controlling function releases call call29
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call30 with group call30-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 30
    And the controlling function releases call call30
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call31 with group call31-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 31
    And the controlling function releases call call31
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call32 with group call32-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 32
    And the controlling function releases call call32
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call33 with group call33-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 33
    And the controlling function releases call call33
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call34 with group call34-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 34
    And the controlling function releases call call34
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call35 with group call35-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 35
    And the controlling function releases call call35
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call36 with group call36-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 36
    And the controlling function releases call call36
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call37 with group call37-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 37
    And the controlling function releases call call37
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call38 with group call38-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 38
    And the controlling function releases call call38
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call39 with group call39-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 39
    And the controlling function releases call call39
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call40 with group call40-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 40
    And the controlling function releases call call40
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call41 with group call41-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 41
    And the controlling function releases call call41
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call42 with group call42-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 42
    And the controlling function releases call call42
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call43 with group call43-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 43
    And the controlling function releases call call43
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call44 with group call44-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 44
    And the controlling function releases call call44
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call45 with group call45-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 45
    And the controlling function releases call call45
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call46 with group call46-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 46
    And the controlling function releases call call46
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call47 with group call47-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 47
    And the controlling function releases call call47
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call48 with group call48-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 48
    And the controlling function releases call call48
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call49 with group call49-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 49
    And the controlling function releases call call49
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call50 with group call50-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 50
    And the controlling function releases call call50
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call51 with group call51-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 51
    And the controlling function releases call call51
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call52 with group call52-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 52
    And the controlling function releases call call52
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call53 with group call53-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 53
    And the controlling function releases call call53
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call54 with group call54-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 54
    And the controlling function releases call call54
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call55 with group call55-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 55
    And the controlling function releases call call55
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call56 with group call56-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 56
    And the controlling function releases call call56
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call57 with group call57-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 57
    And the controlling function releases call call57
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call58 with group call58-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 58
    And the controlling function releases call call58
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call59 with group call59-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 59
    And the controlling function releases call call59
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call60 with group call60-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 60
    And the controlling function releases call call60
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call61 with group call61-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 61
    And the controlling function releases call call61
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call62 with group call62-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 62
    And the controlling function releases call call62
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call63 with group call63-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 63
    And the controlling function releases call call63
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call64 with group call64-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 64
    And the controlling function releases call call64
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call65 with group call65-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 65
    And the controlling function releases call call65
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call66 with group call66-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 66
    And the controlling function releases call call66
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call67 with group call67-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 67
    And the controlling function releases call call67
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call68 with group call68-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 68
    And the controlling function releases call call68
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call69 with group call69-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 69
    And the controlling function releases call call69
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call70 with group call70-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 70
    And the controlling function releases call call70
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call71 with group call71-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 71
    And the controlling function releases call call71
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call72 with group call72-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 72
    And the controlling function releases call call72
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call73 with group call73-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 73
    And the controlling function releases call call73
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call74 with group call74-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 74
    And the controlling function releases call call74
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call75 with group call75-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 75
    And the controlling function releases call call75
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call76 with group call76-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 76
    And the controlling function releases call call76
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call77 with group call77-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 77
    And the controlling function releases call call77
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call78 with group call78-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 78
    And the controlling function releases call call78
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call79 with group call79-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 79
    And the controlling function releases call call79
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call80 with group call80-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 80
    And the controlling function releases call call80
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call81 with group call81-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 81
    And the controlling function releases call call81
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call82 with group call82-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 82
    And the controlling function releases call call82
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call83 with group call83-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 83
    And the controlling function releases call call83
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call84 with group call84-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 84
    And the controlling function releases call call84
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call85 with group call85-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 85
    And the controlling function releases call call85
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call86 with group call86-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 86
    And the controlling function releases call call86
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call87 with group call87-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 87
    And the controlling function releases call call87
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call88 with group call88-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 88
    And the controlling function releases call call88
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call89 with group call89-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 89
    And the controlling function releases call call89
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call90 with group call90-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 90
    And the controlling function releases call call90
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call91 with group call91-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 91
    And the controlling function releases call call91
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call92 with group call92-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 92
    And the controlling function releases call call92
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call93 with group call93-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 93
    And the controlling function releases call call93
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call94 with group call94-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 94
    And the controlling function releases call call94
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call95 with group call95-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 95
    And the controlling function releases call call95
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call96 with group call96-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 96
    And the controlling function releases call call96
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call97 with group call97-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 97
    And the controlling function releases call call97
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call98 with group call98-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 98
    And the controlling function releases call call98
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call99 with group call99-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 99
    And the controlling function releases call call99
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call100 with group call100-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 100
    And the controlling function releases call call100
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call101 with group call101-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 101
    And the controlling function releases call call101
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call102 with group call102-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 102
    And the controlling function releases call call102
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call103 with group call103-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 103
    And the controlling function releases call call103
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call104 with group call104-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 104
    And the controlling function releases call call104
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call105 with group call105-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 105
    And the controlling function releases call call105
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call106 with group call106-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 106
    And the controlling function releases call call106
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call107 with group call107-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 107
    And the controlling function releases call call107
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call108 with group call108-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 108
    And the controlling function releases call call108
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call109 with group call109-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 109
    And the controlling function releases call call109
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call110 with group call110-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 110
    And the controlling function releases call call110
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call111 with group call111-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 111
    And the controlling function releases call call111
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call112 with group call112-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 112
    And the controlling function releases call call112
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call113 with group call113-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 113
    And the controlling function releases call call113
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call114 with group call114-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 114
    And the controlling function releases call call114
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call115 with group call115-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 115
    And the controlling function releases call call115
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call116 with group call116-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 116
    And the controlling function releases call call116
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call117 with group call117-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 117
    And the controlling function releases call call117
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call118 with group call118-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 118
    And the controlling function releases call call118
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call119 with group call119-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 119
    And the controlling function releases call call119
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call120 with group call120-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 120
    And the controlling function releases call call120
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call121 with group call121-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 121
    And the controlling function releases call call121
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call122 with group call122-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 122
    And the controlling function releases call call122
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call123 with group call123-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 123
    And the controlling function releases call call123
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call124 with group call124-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 124
    And the controlling function releases call call124
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call125 with group call125-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 125
    And the controlling function releases call call125
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call126 with group call126-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 126
    And the controlling function releases call call126
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call127 with group call127-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 127
    And the controlling function releases call call127
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call128 with group call128-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 128
    And the controlling function releases call call128
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call129 with group call129-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 129
    And the controlling function releases call call129
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call130 with group call130-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 130
    And the controlling function releases call call130
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call131 with group call131-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 131
    And the controlling function releases call call131
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call132 with group call132-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 132
    And the controlling function releases call call132
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call133 with group call133-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 133
    And the controlling function releases call call133
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call134 with group call134-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 134
    And the controlling function releases call call134
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call135 with group call135-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 135
    And the controlling function releases call call135
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call136 with group call136-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 136
    And the controlling function releases call call136
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call137 with group call137-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 137
    And the controlling function releases call call137
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call138 with group call138-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 138
    And the controlling function releases call call138
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call139 with group call139-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 139
    And the controlling function releases call call139
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call140 with group call140-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 140
    And the controlling function releases call call140
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call141 with group call141-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 141
    And the controlling function releases call call141
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call142 with group call142-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 142
    And the controlling function releases call call142
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call143 with group call143-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 143
    And the controlling function releases call call143
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call144 with group call144-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 144
    And the controlling function releases call call144
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call145 with group call145-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 145
    And the controlling function releases call call145
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call146 with group call146-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 146
    And the controlling function releases call call146
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call147 with group call147-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 147
    And the controlling function releases call call147
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call148 with group call148-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 148
    And the controlling function releases call call148
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call149 with group call149-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 149
    And the controlling function releases call call149
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call150 with group call150-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 150
    And the controlling function releases call call150
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call151 with group call151-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 151
    And the controlling function releases call call151
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call152 with group call152-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 152
    And the controlling function releases call call152
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call153 with group call153-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 153
    And the controlling function releases call call153
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call154 with group call154-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 154
    And the controlling function releases call call154
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call155 with group call155-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 155
    And the controlling function releases call call155
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call156 with group call156-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 156
    And the controlling function releases call call156
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call157 with group call157-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 157
    And the controlling function releases call call157
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call158 with group call158-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 158
    And the controlling function releases call call158
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call159 with group call159-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 159
    And the controlling function releases call call159
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call160 with group call160-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 160
    And the controlling function releases call call160
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call161 with group call161-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 161
    And the controlling function releases call call161
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call162 with group call162-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 162
    And the controlling function releases call call162
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call163 with group call163-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 163
    And the controlling function releases call call163
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call164 with group call164-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 164
    And the controlling function releases call call164
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call165 with group call165-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 165
    And the controlling function releases call call165
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call166 with group call166-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 166
    And the controlling function releases call call166
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call167 with group call167-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 167
    And the controlling function releases call call167
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call168 with group call168-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 168
    And the controlling function releases call call168
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call169 with group call169-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 169
    And the controlling function releases call call169
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call170 with group call170-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 170
    And the controlling function releases call call170
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call171 with group call171-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 171
    And the controlling function releases call call171
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call172 with group call172-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 172
    And the controlling function releases call call172
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call173 with group call173-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 173
    And the controlling function releases call call173
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call174 with group call174-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 174
    And the controlling function releases call call174
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call175 with group call175-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 175
    And the controlling function releases call call175
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call176 with group call176-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 176
    And the controlling function releases call call176
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call177 with group call177-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 177
    And the controlling function releases call call177
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call178 with group call178-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 178
    And the controlling function releases call call178
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call179 with group call179-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 179
    And the controlling function releases call call179
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call180 with group call180-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 180
    And the controlling function releases call call180
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call181 with group call181-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 181
    And the controlling function releases call call181
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call182 with group call182-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 182
    And the controlling function releases call call182
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call183 with group call183-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 183
    And the controlling function releases call call183
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call184 with group call184-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 184
    And the controlling function releases call call184
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call185 with group call185-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 185
    And the controlling function releases call call185
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call186 with group call186-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 186
    And the controlling function releases call call186
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call187 with group call187-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 187
    And the controlling function releases call call187
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call188 with group call188-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 188
    And the controlling function releases call call188
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call189 with group call189-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 189
    And the controlling function releases call call189
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call190 with group call190-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 190
    And the controlling function releases call call190
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call191 with group call191-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 191
    And the controlling function releases call call191
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call192 with group call192-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 192
    And the controlling function releases call call192
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call193 with group call193-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 193
    And the controlling function releases call call193
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call194 with group call194-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 194
    And the controlling function releases call call194
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call195 with group call195-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 195
    And the controlling function releases call call195
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call196 with group call196-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 196
    And the controlling function releases call call196
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call197 with group call197-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 197
    And the controlling function releases call call197
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call198 with group call198-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 198
    And the controlling function releases call call198
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call199 with group call199-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 199
    And the controlling function releases call call199
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call200 with group call200-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 200
    And the controlling function releases call call200
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call201 with group call201-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 201
    And the controlling function releases call call201
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call202 with group call202-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 202
    And the controlling function releases call call202
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call203 with group call203-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 203
    And the controlling function releases call call203
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call204 with group call204-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 204
    And the controlling function releases call call204
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call205 with group call205-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 205
    And the controlling function releases call call205
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call206 with group call206-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 206
    And the controlling function releases call call206
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call207 with group call207-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 207
    And the controlling function releases call call207
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call208 with group call208-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 208
    And the controlling function releases call call208
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call209 with group call209-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 209
    And the controlling function releases call call209
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call210 with group call210-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 210
    And the controlling function releases call call210
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call211 with group call211-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 211
    And the controlling function releases call call211
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call212 with group call212-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 212
    And the controlling function releases call call212
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call213 with group call213-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 213
    And the controlling function releases call call213
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call214 with group call214-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 214
    And the controlling function releases call call214
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call215 with group call215-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 215
    And the controlling function releases call call215
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call216 with group call216-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 216
    And the controlling function releases call call216
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call217 with group call217-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 217
    And the controlling function releases call call217
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call218 with group call218-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 218
    And the controlling function releases call call218
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call219 with group call219-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 219
    And the controlling function releases call call219
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call220 with group call220-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 220
    And the controlling function releases call call220
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call221 with group call221-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 221
    And the controlling function releases call call221
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call222 with group call222-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 222
    And the controlling function releases call call222
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call223 with group call223-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 223
    And the controlling function releases call call223
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call224 with group call224-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 224
    And the controlling function releases call call224
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call225 with group call225-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 225
    And the controlling function releases call call225
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call226 with group call226-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 226
    And the controlling function releases call call226
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call227 with group call227-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 227
    And the controlling function releases call call227
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call228 with group call228-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 228
    And the controlling function releases call call228
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call229 with group call229-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 229
    And the controlling function releases call call229
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call230 with group call230-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 230
    And the controlling function releases call call230
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call231 with group call231-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 231
    And the controlling function releases call call231
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call232 with group call232-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 232
    And the controlling function releases call call232
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call233 with group call233-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 233
    And the controlling function releases call call233
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call234 with group call234-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 234
    And the controlling function releases call call234
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call235 with group call235-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 235
    And the controlling function releases call call235
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call236 with group call236-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 236
    And the controlling function releases call call236
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call237 with group call237-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 237
    And the controlling function releases call call237
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call238 with group call238-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 238
    And the controlling function releases call call238
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call239 with group call239-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 239
    And the controlling function releases call call239
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call240 with group call240-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 240
    And the controlling function releases call call240
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call241 with group call241-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 241
    And the controlling function releases call call241
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call242 with group call242-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 242
    And the controlling function releases call call242
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call243 with group call243-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 243
    And the controlling function releases call call243
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call244 with group call244-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 244
    And the controlling function releases call call244
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call245 with group call245-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 245
    And the controlling function releases call call245
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call246 with group call246-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 246
    And the controlling function releases call call246
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call247 with group call247-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 247
    And the controlling function releases call call247
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call248 with group call248-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 248
    And the controlling function releases call call248
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call249 with group call249-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 249
    And the controlling function releases call call249
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call250 with group call250-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 250
    And the controlling function releases call call250
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call251 with group call251-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 251
    And the controlling function releases call call251
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call252 with group call252-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 252
    And the controlling function releases call call252
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call253 with group call253-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 253
    And the controlling function releases call call253
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call254 with group call254-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 254
    And the controlling function releases call call254
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call255 with group call255-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 255
    And the controlling function releases call call255
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call256 with group call256-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 256
    And the controlling function releases call call256
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call257 with group call257-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 257
    And the controlling function releases call call257
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call258 with group call258-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 258
    And the controlling function releases call call258
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call259 with group call259-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 259
    And the controlling function releases call call259
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    And the client is invited to call call260 with group call260-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 260
    And the controlling function releases call call260
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 20 calls that the client leaves
    When the client is invited to call call0 with group call0-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call0
    And the timers run out
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call2
    And the timers run out
    And the client is invited to call call3 with group call3-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call3
    And the timers run out
    And the client is invited to call call4 with group call4-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call4
    And the timers run out
    And the client is invited to call call5 with group call5-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call5
    And the timers run out
    And the client is invited to call call6 with group call6-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call6
    And the timers run out
    And the client is invited to call call7 with group call7-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call7
    And the timers run out
    And the client is invited to call call8 with group call8-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call8
    And the timers run out
    And the client is invited to call call9 with group call9-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call9
    And the timers run out
    And the client is invited to call call10 with group call10-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call10
    And the timers run out
    And the client is invited to call call11 with group call11-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call11
    And the timers run out
    And the client is invited to call call12 with group call12-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call12
    And the timers run out
    And the client is invited to call call13 with group call13-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call13
    And the timers run out
    And the client is invited to call call14 with group call14-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call14
    And the timers run out
    And the client is invited to call call15 with group call15-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call15
    And the timers run out
    And the client is invited to call call16 with group call16-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call16
    And the timers run out
    And the client is invited to call call17 with group call17-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call17
    And the timers run out
    And the client is invited to call call18 with group call18-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call18
    And the timers run out
    And the client is invited to call call19 with group call19-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client leaves call call19
    And the timers run out
    And the client is invited to call call20 with group call20-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 20
    And the controlling function releases call call20
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 20 calls that the client refuses
    When the client is invited to call call0 with group call0-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call3 with group call3-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call4 with group call4-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call5 with group call5-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call6 with group call6-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call7 with group call7-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call8 with group call8-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call9 with group call9-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call10 with group call10-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call11 with group call11-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call12 with group call12-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call13 with group call13-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call14 with group call14-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call15 with group call15-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call16 with group call16-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call17 with group call17-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call18 with group call18-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call19 with group call19-group and inviting user bob
    And the client sends Acknowledge with Reason Code 1
    And the timers run out
    And the client is invited to call call20 with group call20-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 20
    And the controlling function releases call call20
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 20 calls that are never answered
    When the client is invited to call call0 with group call0-group and inviting user bob
    And the timers run out
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the timers run out
    And the client is invited to call call2 with group call2-group and inviting user bob
    And the timers run out
    And the client is invited to call call3 with group call3-group and inviting user bob
    And the timers run out
    And the client is invited to call call4 with group call4-group and inviting user bob
    And the timers run out
    And the client is invited to call call5 with group call5-group and inviting user bob
    And the timers run out
    And the client is invited to call call6 with group call6-group and inviting user bob
    And the timers run out
    And the client is invited to call call7 with group call7-group and inviting user bob
    And the timers run out
    And the client is invited to call call8 with group call8-group and inviting user bob
    And the timers run out
    And the client is invited to call call9 with group call9-group and inviting user bob
    And the timers run out
    And the client is invited to call call10 with group call10-group and inviting user bob
    And the timers run out
    And the client is invited to call call11 with group call11-group and inviting user bob
    And the timers run out
    And the client is invited to call call12 with group call12-group and inviting user bob
    And the timers run out
    And the client is invited to call call13 with group call13-group and inviting user bob
    And the timers run out
    And the client is invited to call call14 with group call14-group and inviting user bob
    And the timers run out
    And the client is invited to call call15 with group call15-group and inviting user bob
    And the timers run out
    And the client is invited to call call16 with group call16-group and inviting user bob
    And the timers run out
    And the client is invited to call call17 with group call17-group and inviting user bob
    And the timers run out
    And the client is invited to call call18 with group call18-group and inviting user bob
    And the timers run out
    And the client is invited to call call19 with group call19-group and inviting user bob
    And the timers run out
    And the client is invited to call call20 with group call20-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 20
    And the controlling function releases call call20
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows

  Scenario: 20 sessions that end in a call
    When the client is invited to call call0 with group call0-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call1 with group call1-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call2 with group call2-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call3 with group call3-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call4 with group call4-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call5 with group call5-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call6 with group call6-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call7 with group call7-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call8 with group call8-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call9 with group call9-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call10 with group call10-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call11 with group call11-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call12 with group call12-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call13 with group call13-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call14 with group call14-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call15 with group call15-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call16 with group call16-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call17 with group call17-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call18 with group call18-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call19 with group call19-group and inviting user bob
    And the session ends
    And the session is made
    And the client is invited to call call20 with group call20-group and inviting user bob
    And the client sends Acknowledge with Reason Code 0
    And the client sends RTP packet 20
    And the controlling function releases call call20
    And the client sends Acknowledge with Reason Code 0
    And the timers run out
    Then the system does only what the specification allows
