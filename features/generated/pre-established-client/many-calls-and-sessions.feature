# Written by `mcspec generate` from the model. Do not edit.
@generated
Feature: Many calls and sessions
  A session serves one call after another, and shares nothing with other sessions.

  Background:
    Given a pre-established client

  Scenario: 260 calls that are released
    When the session is made
    And the participating function sends Connect for call call0 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 0
    And the participating function sends Disconnect for call call0
    And the participating function sends Connect for call call1
    And the participating function sends RTP packet 1
    And the participating function sends Disconnect for call call1
    And the participating function sends Connect for call call2 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 2
    And the participating function sends Disconnect for call call2
    And the participating function sends Connect for call call3
    And the participating function sends RTP packet 3
    And the participating function sends Disconnect for call call3
    And the participating function sends Connect for call call4 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 4
    And the participating function sends Disconnect for call call4
    And the participating function sends Connect for call call5
    And the participating function sends RTP packet 5
    And the participating function sends Disconnect for call call5
    And the participating function sends Connect for call call6 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 6
    And the participating function sends Disconnect for call call6
    And the participating function sends Connect for call call7
    And the participating function sends RTP packet 7
    And the participating function sends Disconnect for call call7
    And the participating function sends Connect for call call8 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 8
    And the participating function sends Disconnect for call call8
    And the participating function sends Connect for call call9
    And the participating function sends RTP packet 9
    And the participating function sends Disconnect for call call9
    And the participating function sends Connect for call call10 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 10
    And the participating function sends Disconnect for call call10
    And the participating function sends Connect for call call11
    And the participating function sends RTP packet 11
    And the participating function sends Disconnect for call call11
    And the participating function sends Connect for call call12 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 12
    And the participating function sends Disconnect for call call12
    And the participating function sends Connect for call call13
    And the participating function sends RTP packet 13
    And the participating function sends Disconnect for call call13
    And the participating function sends Connect for call call14 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 14
    And the participating function sends Disconnect for call call14
    And the participating function sends Connect for call call15
    And the participating function sends RTP packet 15
    And the participating function sends Disconnect for call call15
    And the participating function sends Connect for call call16 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 16
    And the participating function sends Disconnect for call call16
    And the participating function sends Connect for call call17
    And the participating function sends RTP packet 17
    And the participating function sends Disconnect for call call17
    And the participating function sends Connect for call call18 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 18
    And the participating function sends Disconnect for call call18
    And the participating function sends Connect for call call19
    And the participating function sends RTP packet 19
    And the participating function sends Disconnect for call call19
    And the participating function sends Connect for call call20 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 20
    And the participating function sends Disconnect for call call20
    And the participating function sends Connect for call call21
    And the participating function sends RTP packet 21
    And the participating function sends Disconnect for call call21
    And the participating function sends Connect for call call22 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 22
    And the participating function sends Disconnect for call call22
    And the participating function sends Connect for call call23
    And the participating function sends RTP packet 23
    And the participating function sends Disconnect for call call23
    And the participating function sends Connect for call call24 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 24
    And the participating function sends Disconnect for call call24
    And the participating function sends Connect for call call25
    And the participating function sends RTP packet 25
    And the participating function sends Disconnect for call call25
    And the participating function sends Connect for call call26 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 26
    And the participating function sends Disconnect for call call26
    And the participating function sends Connect for call call27
    And the participating function sends RTP packet 27
    And the participating function sends Disconnect for call call27
    And the participating function sends Connect for call call28 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 28
    And the participating function sends Disconnect for call call28
    And the participating function sends Connect for call call29
    And the participating function sends RTP packet 29
    And the participating function sends Disconnect for call call29
    And the participating function sends Connect for call call30 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 30
    And the participating function sends Disconnect for call call30
    And the participating function sends Connect for call call31
    And the participating function sends RTP packet 31
    And the participating function sends Disconnect for call call31
    And the participating function sends Connect for call call32 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 32
    And the participating function sends Disconnect for call call32
    And the participating function sends Connect for call call33
    And the participating function sends RTP packet 33
    And the participating function sends Disconnect for call call33
    And the participating function sends Connect for call call34 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 34
    And the participating function sends Disconnect for call call34
    And the participating function sends Connect for call call35
    And the participating function sends RTP packet 35
    And the participating function sends Disconnect for call call35
    And the participating function sends Connect for call call36 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 36
    And the participating function sends Disconnect for call call36
    And the participating function sends Connect for call call37
    And the participating function sends RTP packet 37
    And the participating function sends Disconnect for call call37
    And the participating function sends Connect for call call38 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 38
    And the participating function sends Disconnect for call call38
    And the participating function sends Connect for call call39
    And the participating function sends RTP packet 39
    And the participating function sends Disconnect for call call39
    And the participating function sends Connect for call call40 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 40
    And the participating function sends Disconnect for call call40
    And the participating function sends Connect for call call41
    And the participating function sends RTP packet 41
    And the participating function sends Disconnect for call call41
    And the participating function sends Connect for call call42 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 42
    And the participating function sends Disconnect for call call42
    And the participating function sends Connect for call call43
    And the participating function sends RTP packet 43
    And the participating function sends Disconnect for call call43
    And the participating function sends Connect for call call44 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 44
    And the participating function sends Disconnect for call call44
    And the participating function sends Connect for call call45
    And the participating function sends RTP packet 45
    And the participating function sends Disconnect for call call45
    And the participating function sends Connect for call call46 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 46
    And the participating function sends Disconnect for call call46
    And the participating function sends Connect for call call47
    And the participating function sends RTP packet 47
    And the participating function sends Disconnect for call call47
    And the participating function sends Connect for call call48 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 48
    And the participating function sends Disconnect for call call48
    And the participating function sends Connect for call call49
    And the participating function sends RTP packet 49
    And the participating function sends Disconnect for call call49
    And the participating function sends Connect for call call50 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 50
    And the participating function sends Disconnect for call call50
    And the participating function sends Connect for call call51
    And the participating function sends RTP packet 51
    And the participating function sends Disconnect for call call51
    And the participating function sends Connect for call call52 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 52
    And the participating function sends Disconnect for call call52
    And the participating function sends Connect for call call53
    And the participating function sends RTP packet 53
    And the participating function sends Disconnect for call call53
    And the participating function sends Connect for call call54 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 54
    And the participating function sends Disconnect for call call54
    And the participating function sends Connect for call call55
    And the participating function sends RTP packet 55
    And the participating function sends Disconnect for call call55
    And the participating function sends Connect for call call56 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 56
    And the participating function sends Disconnect for call call56
    And the participating function sends Connect for call call57
    And the participating function sends RTP packet 57
    And the participating function sends Disconnect for call call57
    And the participating function sends Connect for call call58 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 58
    And the participating function sends Disconnect for call call58
    And the participating function sends Connect for call call59
    And the participating function sends RTP packet 59
    And the participating function sends Disconnect for call call59
    And the participating function sends Connect for call call60 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 60
    And the participating function sends Disconnect for call call60
    And the participating function sends Connect for call call61
    And the participating function sends RTP packet 61
    And the participating function sends Disconnect for call call61
    And the participating function sends Connect for call call62 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 62
    And the participating function sends Disconnect for call call62
    And the participating function sends Connect for call call63
    And the participating function sends RTP packet 63
    And the participating function sends Disconnect for call call63
    And the participating function sends Connect for call call64 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 64
    And the participating function sends Disconnect for call call64
    And the participating function sends Connect for call call65
    And the participating function sends RTP packet 65
    And the participating function sends Disconnect for call call65
    And the participating function sends Connect for call call66 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 66
    And the participating function sends Disconnect for call call66
    And the participating function sends Connect for call call67
    And the participating function sends RTP packet 67
    And the participating function sends Disconnect for call call67
    And the participating function sends Connect for call call68 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 68
    And the participating function sends Disconnect for call call68
    And the participating function sends Connect for call call69
    And the participating function sends RTP packet 69
    And the participating function sends Disconnect for call call69
    And the participating function sends Connect for call call70 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 70
    And the participating function sends Disconnect for call call70
    And the participating function sends Connect for call call71
    And the participating function sends RTP packet 71
    And the participating function sends Disconnect for call call71
    And the participating function sends Connect for call call72 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 72
    And the participating function sends Disconnect for call call72
    And the participating function sends Connect for call call73
    And the participating function sends RTP packet 73
    And the participating function sends Disconnect for call call73
    And the participating function sends Connect for call call74 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 74
    And the participating function sends Disconnect for call call74
    And the participating function sends Connect for call call75
    And the participating function sends RTP packet 75
    And the participating function sends Disconnect for call call75
    And the participating function sends Connect for call call76 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 76
    And the participating function sends Disconnect for call call76
    And the participating function sends Connect for call call77
    And the participating function sends RTP packet 77
    And the participating function sends Disconnect for call call77
    And the participating function sends Connect for call call78 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 78
    And the participating function sends Disconnect for call call78
    And the participating function sends Connect for call call79
    And the participating function sends RTP packet 79
    And the participating function sends Disconnect for call call79
    And the participating function sends Connect for call call80 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 80
    And the participating function sends Disconnect for call call80
    And the participating function sends Connect for call call81
    And the participating function sends RTP packet 81
    And the participating function sends Disconnect for call call81
    And the participating function sends Connect for call call82 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 82
    And the participating function sends Disconnect for call call82
    And the participating function sends Connect for call call83
    And the participating function sends RTP packet 83
    And the participating function sends Disconnect for call call83
    And the participating function sends Connect for call call84 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 84
    And the participating function sends Disconnect for call call84
    And the participating function sends Connect for call call85
    And the participating function sends RTP packet 85
    And the participating function sends Disconnect for call call85
    And the participating function sends Connect for call call86 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 86
    And the participating function sends Disconnect for call call86
    And the participating function sends Connect for call call87
    And the participating function sends RTP packet 87
    And the participating function sends Disconnect for call call87
    And the participating function sends Connect for call call88 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 88
    And the participating function sends Disconnect for call call88
    And the participating function sends Connect for call call89
    And the participating function sends RTP packet 89
    And the participating function sends Disconnect for call call89
    And the participating function sends Connect for call call90 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 90
    And the participating function sends Disconnect for call call90
    And the participating function sends Connect for call call91
    And the participating function sends RTP packet 91
    And the participating function sends Disconnect for call call91
    And the participating function sends Connect for call call92 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 92
    And the participating function sends Disconnect for call call92
    And the participating function sends Connect for call call93
    And the participating function sends RTP packet 93
    And the participating function sends Disconnect for call call93
    And the participating function sends Connect for call call94 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 94
    And the participating function sends Disconnect for call call94
    And the participating function sends Connect for call call95
    And the participating function sends RTP packet 95
    And the participating function sends Disconnect for call call95
    And the participating function sends Connect for call call96 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 96
    And the participating function sends Disconnect for call call96
    And the participating function sends Connect for call call97
    And the participating function sends RTP packet 97
    And the participating function sends Disconnect for call call97
    And the participating function sends Connect for call call98 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 98
    And the participating function sends Disconnect for call call98
    And the participating function sends Connect for call call99
    And the participating function sends RTP packet 99
    And the participating function sends Disconnect for call call99
    And the participating function sends Connect for call call100 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 100
    And the participating function sends Disconnect for call call100
    And the participating function sends Connect for call call101
    And the participating function sends RTP packet 101
    And the participating function sends Disconnect for call call101
    And the participating function sends Connect for call call102 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 102
    And the participating function sends Disconnect for call call102
    And the participating function sends Connect for call call103
    And the participating function sends RTP packet 103
    And the participating function sends Disconnect for call call103
    And the participating function sends Connect for call call104 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 104
    And the participating function sends Disconnect for call call104
    And the participating function sends Connect for call call105
    And the participating function sends RTP packet 105
    And the participating function sends Disconnect for call call105
    And the participating function sends Connect for call call106 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 106
    And the participating function sends Disconnect for call call106
    And the participating function sends Connect for call call107
    And the participating function sends RTP packet 107
    And the participating function sends Disconnect for call call107
    And the participating function sends Connect for call call108 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 108
    And the participating function sends Disconnect for call call108
    And the participating function sends Connect for call call109
    And the participating function sends RTP packet 109
    And the participating function sends Disconnect for call call109
    And the participating function sends Connect for call call110 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 110
    And the participating function sends Disconnect for call call110
    And the participating function sends Connect for call call111
    And the participating function sends RTP packet 111
    And the participating function sends Disconnect for call call111
    And the participating function sends Connect for call call112 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 112
    And the participating function sends Disconnect for call call112
    And the participating function sends Connect for call call113
    And the participating function sends RTP packet 113
    And the participating function sends Disconnect for call call113
    And the participating function sends Connect for call call114 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 114
    And the participating function sends Disconnect for call call114
    And the participating function sends Connect for call call115
    And the participating function sends RTP packet 115
    And the participating function sends Disconnect for call call115
    And the participating function sends Connect for call call116 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 116
    And the participating function sends Disconnect for call call116
    And the participating function sends Connect for call call117
    And the participating function sends RTP packet 117
    And the participating function sends Disconnect for call call117
    And the participating function sends Connect for call call118 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 118
    And the participating function sends Disconnect for call call118
    And the participating function sends Connect for call call119
    And the participating function sends RTP packet 119
    And the participating function sends Disconnect for call call119
    And the participating function sends Connect for call call120 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 120
    And the participating function sends Disconnect for call call120
    And the participating function sends Connect for call call121
    And the participating function sends RTP packet 121
    And the participating function sends Disconnect for call call121
    And the participating function sends Connect for call call122 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 122
    And the participating function sends Disconnect for call call122
    And the participating function sends Connect for call call123
    And the participating function sends RTP packet 123
    And the participating function sends Disconnect for call call123
    And the participating function sends Connect for call call124 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 124
    And the participating function sends Disconnect for call call124
    And the participating function sends Connect for call call125
    And the participating function sends RTP packet 125
    And the participating function sends Disconnect for call call125
    And the participating function sends Connect for call call126 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 126
    And the participating function sends Disconnect for call call126
    And the participating function sends Connect for call call127
    And the participating function sends RTP packet 127
    And the participating function sends Disconnect for call call127
    And the participating function sends Connect for call call128 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 128
    And the participating function sends Disconnect for call call128
    And the participating function sends Connect for call call129
    And the participating function sends RTP packet 129
    And the participating function sends Disconnect for call call129
    And the participating function sends Connect for call call130 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 130
    And the participating function sends Disconnect for call call130
    And the participating function sends Connect for call call131
    And the participating function sends RTP packet 131
    And the participating function sends Disconnect for call call131
    And the participating function sends Connect for call call132 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 132
    And the participating function sends Disconnect for call call132
    And the participating function sends Connect for call call133
    And the participating function sends RTP packet 133
    And the participating function sends Disconnect for call call133
    And the participating function sends Connect for call call134 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 134
    And the participating function sends Disconnect for call call134
    And the participating function sends Connect for call call135
    And the participating function sends RTP packet 135
    And the participating function sends Disconnect for call call135
    And the participating function sends Connect for call call136 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 136
    And the participating function sends Disconnect for call call136
    And the participating function sends Connect for call call137
    And the participating function sends RTP packet 137
    And the participating function sends Disconnect for call call137
    And the participating function sends Connect for call call138 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 138
    And the participating function sends Disconnect for call call138
    And the participating function sends Connect for call call139
    And the participating function sends RTP packet 139
    And the participating function sends Disconnect for call call139
    And the participating function sends Connect for call call140 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 140
    And the participating function sends Disconnect for call call140
    And the participating function sends Connect for call call141
    And the participating function sends RTP packet 141
    And the participating function sends Disconnect for call call141
    And the participating function sends Connect for call call142 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 142
    And the participating function sends Disconnect for call call142
    And the participating function sends Connect for call call143
    And the participating function sends RTP packet 143
    And the participating function sends Disconnect for call call143
    And the participating function sends Connect for call call144 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 144
    And the participating function sends Disconnect for call call144
    And the participating function sends Connect for call call145
    And the participating function sends RTP packet 145
    And the participating function sends Disconnect for call call145
    And the participating function sends Connect for call call146 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 146
    And the participating function sends Disconnect for call call146
    And the participating function sends Connect for call call147
    And the participating function sends RTP packet 147
    And the participating function sends Disconnect for call call147
    And the participating function sends Connect for call call148 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 148
    And the participating function sends Disconnect for call call148
    And the participating function sends Connect for call call149
    And the participating function sends RTP packet 149
    And the participating function sends Disconnect for call call149
    And the participating function sends Connect for call call150 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 150
    And the participating function sends Disconnect for call call150
    And the participating function sends Connect for call call151
    And the participating function sends RTP packet 151
    And the participating function sends Disconnect for call call151
    And the participating function sends Connect for call call152 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 152
    And the participating function sends Disconnect for call call152
    And the participating function sends Connect for call call153
    And the participating function sends RTP packet 153
    And the participating function sends Disconnect for call call153
    And the participating function sends Connect for call call154 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 154
    And the participating function sends Disconnect for call call154
    And the participating function sends Connect for call call155
    And the participating function sends RTP packet 155
    And the participating function sends Disconnect for call call155
    And the participating function sends Connect for call call156 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 156
    And the participating function sends Disconnect for call call156
    And the participating function sends Connect for call call157
    And the participating function sends RTP packet 157
    And the participating function sends Disconnect for call call157
    And the participating function sends Connect for call call158 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 158
    And the participating function sends Disconnect for call call158
    And the participating function sends Connect for call call159
    And the participating function sends RTP packet 159
    And the participating function sends Disconnect for call call159
    And the participating function sends Connect for call call160 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 160
    And the participating function sends Disconnect for call call160
    And the participating function sends Connect for call call161
    And the participating function sends RTP packet 161
    And the participating function sends Disconnect for call call161
    And the participating function sends Connect for call call162 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 162
    And the participating function sends Disconnect for call call162
    And the participating function sends Connect for call call163
    And the participating function sends RTP packet 163
    And the participating function sends Disconnect for call call163
    And the participating function sends Connect for call call164 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 164
    And the participating function sends Disconnect for call call164
    And the participating function sends Connect for call call165
    And the participating function sends RTP packet 165
    And the participating function sends Disconnect for call call165
    And the participating function sends Connect for call call166 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 166
    And the participating function sends Disconnect for call call166
    And the participating function sends Connect for call call167
    And the participating function sends RTP packet 167
    And the participating function sends Disconnect for call call167
    And the participating function sends Connect for call call168 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 168
    And the participating function sends Disconnect for call call168
    And the participating function sends Connect for call call169
    And the participating function sends RTP packet 169
    And the participating function sends Disconnect for call call169
    And the participating function sends Connect for call call170 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 170
    And the participating function sends Disconnect for call call170
    And the participating function sends Connect for call call171
    And the participating function sends RTP packet 171
    And the participating function sends Disconnect for call call171
    And the participating function sends Connect for call call172 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 172
    And the participating function sends Disconnect for call call172
    And the participating function sends Connect for call call173
    And the participating function sends RTP packet 173
    And the participating function sends Disconnect for call call173
    And the participating function sends Connect for call call174 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 174
    And the participating function sends Disconnect for call call174
    And the participating function sends Connect for call call175
    And the participating function sends RTP packet 175
    And the participating function sends Disconnect for call call175
    And the participating function sends Connect for call call176 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 176
    And the participating function sends Disconnect for call call176
    And the participating function sends Connect for call call177
    And the participating function sends RTP packet 177
    And the participating function sends Disconnect for call call177
    And the participating function sends Connect for call call178 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 178
    And the participating function sends Disconnect for call call178
    And the participating function sends Connect for call call179
    And the participating function sends RTP packet 179
    And the participating function sends Disconnect for call call179
    And the participating function sends Connect for call call180 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 180
    And the participating function sends Disconnect for call call180
    And the participating function sends Connect for call call181
    And the participating function sends RTP packet 181
    And the participating function sends Disconnect for call call181
    And the participating function sends Connect for call call182 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 182
    And the participating function sends Disconnect for call call182
    And the participating function sends Connect for call call183
    And the participating function sends RTP packet 183
    And the participating function sends Disconnect for call call183
    And the participating function sends Connect for call call184 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 184
    And the participating function sends Disconnect for call call184
    And the participating function sends Connect for call call185
    And the participating function sends RTP packet 185
    And the participating function sends Disconnect for call call185
    And the participating function sends Connect for call call186 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 186
    And the participating function sends Disconnect for call call186
    And the participating function sends Connect for call call187
    And the participating function sends RTP packet 187
    And the participating function sends Disconnect for call call187
    And the participating function sends Connect for call call188 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 188
    And the participating function sends Disconnect for call call188
    And the participating function sends Connect for call call189
    And the participating function sends RTP packet 189
    And the participating function sends Disconnect for call call189
    And the participating function sends Connect for call call190 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 190
    And the participating function sends Disconnect for call call190
    And the participating function sends Connect for call call191
    And the participating function sends RTP packet 191
    And the participating function sends Disconnect for call call191
    And the participating function sends Connect for call call192 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 192
    And the participating function sends Disconnect for call call192
    And the participating function sends Connect for call call193
    And the participating function sends RTP packet 193
    And the participating function sends Disconnect for call call193
    And the participating function sends Connect for call call194 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 194
    And the participating function sends Disconnect for call call194
    And the participating function sends Connect for call call195
    And the participating function sends RTP packet 195
    And the participating function sends Disconnect for call call195
    And the participating function sends Connect for call call196 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 196
    And the participating function sends Disconnect for call call196
    And the participating function sends Connect for call call197
    And the participating function sends RTP packet 197
    And the participating function sends Disconnect for call call197
    And the participating function sends Connect for call call198 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 198
    And the participating function sends Disconnect for call call198
    And the participating function sends Connect for call call199
    And the participating function sends RTP packet 199
    And the participating function sends Disconnect for call call199
    And the participating function sends Connect for call call200 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 200
    And the participating function sends Disconnect for call call200
    And the participating function sends Connect for call call201
    And the participating function sends RTP packet 201
    And the participating function sends Disconnect for call call201
    And the participating function sends Connect for call call202 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 202
    And the participating function sends Disconnect for call call202
    And the participating function sends Connect for call call203
    And the participating function sends RTP packet 203
    And the participating function sends Disconnect for call call203
    And the participating function sends Connect for call call204 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 204
    And the participating function sends Disconnect for call call204
    And the participating function sends Connect for call call205
    And the participating function sends RTP packet 205
    And the participating function sends Disconnect for call call205
    And the participating function sends Connect for call call206 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 206
    And the participating function sends Disconnect for call call206
    And the participating function sends Connect for call call207
    And the participating function sends RTP packet 207
    And the participating function sends Disconnect for call call207
    And the participating function sends Connect for call call208 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 208
    And the participating function sends Disconnect for call call208
    And the participating function sends Connect for call call209
    And the participating function sends RTP packet 209
    And the participating function sends Disconnect for call call209
    And the participating function sends Connect for call call210 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 210
    And the participating function sends Disconnect for call call210
    And the participating function sends Connect for call call211
    And the participating function sends RTP packet 211
    And the participating function sends Disconnect for call call211
    And the participating function sends Connect for call call212 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 212
    And the participating function sends Disconnect for call call212
    And the participating function sends Connect for call call213
    And the participating function sends RTP packet 213
    And the participating function sends Disconnect for call call213
    And the participating function sends Connect for call call214 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 214
    And the participating function sends Disconnect for call call214
    And the participating function sends Connect for call call215
    And the participating function sends RTP packet 215
    And the participating function sends Disconnect for call call215
    And the participating function sends Connect for call call216 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 216
    And the participating function sends Disconnect for call call216
    And the participating function sends Connect for call call217
    And the participating function sends RTP packet 217
    And the participating function sends Disconnect for call call217
    And the participating function sends Connect for call call218 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 218
    And the participating function sends Disconnect for call call218
    And the participating function sends Connect for call call219
    And the participating function sends RTP packet 219
    And the participating function sends Disconnect for call call219
    And the participating function sends Connect for call call220 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 220
    And the participating function sends Disconnect for call call220
    And the participating function sends Connect for call call221
    And the participating function sends RTP packet 221
    And the participating function sends Disconnect for call call221
    And the participating function sends Connect for call call222 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 222
    And the participating function sends Disconnect for call call222
    And the participating function sends Connect for call call223
    And the participating function sends RTP packet 223
    And the participating function sends Disconnect for call call223
    And the participating function sends Connect for call call224 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 224
    And the participating function sends Disconnect for call call224
    And the participating function sends Connect for call call225
    And the participating function sends RTP packet 225
    And the participating function sends Disconnect for call call225
    And the participating function sends Connect for call call226 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 226
    And the participating function sends Disconnect for call call226
    And the participating function sends Connect for call call227
    And the participating function sends RTP packet 227
    And the participating function sends Disconnect for call call227
    And the participating function sends Connect for call call228 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 228
    And the participating function sends Disconnect for call call228
    And the participating function sends Connect for call call229
    And the participating function sends RTP packet 229
    And the participating function sends Disconnect for call call229
    And the participating function sends Connect for call call230 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 230
    And the participating function sends Disconnect for call call230
    And the participating function sends Connect for call call231
    And the participating function sends RTP packet 231
    And the participating function sends Disconnect for call call231
    And the participating function sends Connect for call call232 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 232
    And the participating function sends Disconnect for call call232
    And the participating function sends Connect for call call233
    And the participating function sends RTP packet 233
    And the participating function sends Disconnect for call call233
    And the participating function sends Connect for call call234 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 234
    And the participating function sends Disconnect for call call234
    And the participating function sends Connect for call call235
    And the participating function sends RTP packet 235
    And the participating function sends Disconnect for call call235
    And the participating function sends Connect for call call236 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 236
    And the participating function sends Disconnect for call call236
    And the participating function sends Connect for call call237
    And the participating function sends RTP packet 237
    And the participating function sends Disconnect for call call237
    And the participating function sends Connect for call call238 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 238
    And the participating function sends Disconnect for call call238
    And the participating function sends Connect for call call239
    And the participating function sends RTP packet 239
    And the participating function sends Disconnect for call call239
    And the participating function sends Connect for call call240 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 240
    And the participating function sends Disconnect for call call240
    And the participating function sends Connect for call call241
    And the participating function sends RTP packet 241
    And the participating function sends Disconnect for call call241
    And the participating function sends Connect for call call242 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 242
    And the participating function sends Disconnect for call call242
    And the participating function sends Connect for call call243
    And the participating function sends RTP packet 243
    And the participating function sends Disconnect for call call243
    And the participating function sends Connect for call call244 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 244
    And the participating function sends Disconnect for call call244
    And the participating function sends Connect for call call245
    And the participating function sends RTP packet 245
    And the participating function sends Disconnect for call call245
    And the participating function sends Connect for call call246 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 246
    And the participating function sends Disconnect for call call246
    And the participating function sends Connect for call call247
    And the participating function sends RTP packet 247
    And the participating function sends Disconnect for call call247
    And the participating function sends Connect for call call248 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 248
    And the participating function sends Disconnect for call call248
    And the participating function sends Connect for call call249
    And the participating function sends RTP packet 249
    And the participating function sends Disconnect for call call249
    And the participating function sends Connect for call call250 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 250
    And the participating function sends Disconnect for call call250
    And the participating function sends Connect for call call251
    And the participating function sends RTP packet 251
    And the participating function sends Disconnect for call call251
    And the participating function sends Connect for call call252 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 252
    And the participating function sends Disconnect for call call252
    And the participating function sends Connect for call call253
    And the participating function sends RTP packet 253
    And the participating function sends Disconnect for call call253
    And the participating function sends Connect for call call254 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 254
    And the participating function sends Disconnect for call call254
    And the participating function sends Connect for call call255
    And the participating function sends RTP packet 255
    And the participating function sends Disconnect for call call255
    And the participating function sends Connect for call call256 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 256
    And the participating function sends Disconnect for call call256
    And the participating function sends Connect for call call257
    And the participating function sends RTP packet 257
    And the participating function sends Disconnect for call call257
    And the participating function sends Connect for call call258 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 258
    And the participating function sends Disconnect for call call258
    And the participating function sends Connect for call call259
    And the participating function sends RTP packet 259
    And the participating function sends Disconnect for call call259
    And the participating function sends Connect for call call260 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 260
    And the participating function sends Disconnect for call call260
    Then the system does only what the specification allows

  Scenario: 20 calls that it leaves
    When the session is made
    And the participating function sends Connect for call call0 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 0
    And the client leaves call call0
    And the participating function sends Connect for call call1 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 1
    And the client leaves call call1
    And the participating function sends Connect for call call2 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 2
    And the client leaves call call2
    And the participating function sends Connect for call call3 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 3
    And the client leaves call call3
    And the participating function sends Connect for call call4 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 4
    And the client leaves call call4
    And the participating function sends Connect for call call5 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 5
    And the client leaves call call5
    And the participating function sends Connect for call call6 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 6
    And the client leaves call call6
    And the participating function sends Connect for call call7 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 7
    And the client leaves call call7
    And the participating function sends Connect for call call8 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 8
    And the client leaves call call8
    And the participating function sends Connect for call call9 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 9
    And the client leaves call call9
    And the participating function sends Connect for call call10 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 10
    And the client leaves call call10
    And the participating function sends Connect for call call11 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 11
    And the client leaves call call11
    And the participating function sends Connect for call call12 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 12
    And the client leaves call call12
    And the participating function sends Connect for call call13 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 13
    And the client leaves call call13
    And the participating function sends Connect for call call14 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 14
    And the client leaves call call14
    And the participating function sends Connect for call call15 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 15
    And the client leaves call call15
    And the participating function sends Connect for call call16 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 16
    And the client leaves call call16
    And the participating function sends Connect for call call17 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 17
    And the client leaves call call17
    And the participating function sends Connect for call call18 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 18
    And the client leaves call call18
    And the participating function sends Connect for call call19 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 19
    And the client leaves call call19
    And the participating function sends Connect for call call20 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 20
    And the participating function sends Disconnect for call call20
    Then the system does only what the specification allows

  Scenario: 20 calls that it starts
    When the session is made
    And the client starts call call0
    And the participating function sends Connect for call call0
    And the participating function sends RTP packet 0
    And the participating function sends Disconnect for call call0
    And the client starts call call1
    And the participating function sends Connect for call call1
    And the participating function sends RTP packet 1
    And the participating function sends Disconnect for call call1
    And the client starts call call2
    And the participating function sends Connect for call call2
    And the participating function sends RTP packet 2
    And the participating function sends Disconnect for call call2
    And the client starts call call3
    And the participating function sends Connect for call call3
    And the participating function sends RTP packet 3
    And the participating function sends Disconnect for call call3
    And the client starts call call4
    And the participating function sends Connect for call call4
    And the participating function sends RTP packet 4
    And the participating function sends Disconnect for call call4
    And the client starts call call5
    And the participating function sends Connect for call call5
    And the participating function sends RTP packet 5
    And the participating function sends Disconnect for call call5
    And the client starts call call6
    And the participating function sends Connect for call call6
    And the participating function sends RTP packet 6
    And the participating function sends Disconnect for call call6
    And the client starts call call7
    And the participating function sends Connect for call call7
    And the participating function sends RTP packet 7
    And the participating function sends Disconnect for call call7
    And the client starts call call8
    And the participating function sends Connect for call call8
    And the participating function sends RTP packet 8
    And the participating function sends Disconnect for call call8
    And the client starts call call9
    And the participating function sends Connect for call call9
    And the participating function sends RTP packet 9
    And the participating function sends Disconnect for call call9
    And the client starts call call10
    And the participating function sends Connect for call call10
    And the participating function sends RTP packet 10
    And the participating function sends Disconnect for call call10
    And the client starts call call11
    And the participating function sends Connect for call call11
    And the participating function sends RTP packet 11
    And the participating function sends Disconnect for call call11
    And the client starts call call12
    And the participating function sends Connect for call call12
    And the participating function sends RTP packet 12
    And the participating function sends Disconnect for call call12
    And the client starts call call13
    And the participating function sends Connect for call call13
    And the participating function sends RTP packet 13
    And the participating function sends Disconnect for call call13
    And the client starts call call14
    And the participating function sends Connect for call call14
    And the participating function sends RTP packet 14
    And the participating function sends Disconnect for call call14
    And the client starts call call15
    And the participating function sends Connect for call call15
    And the participating function sends RTP packet 15
    And the participating function sends Disconnect for call call15
    And the client starts call call16
    And the participating function sends Connect for call call16
    And the participating function sends RTP packet 16
    And the participating function sends Disconnect for call call16
    And the client starts call call17
    And the participating function sends Connect for call call17
    And the participating function sends RTP packet 17
    And the participating function sends Disconnect for call call17
    And the client starts call call18
    And the participating function sends Connect for call call18
    And the participating function sends RTP packet 18
    And the participating function sends Disconnect for call call18
    And the client starts call call19
    And the participating function sends Connect for call call19
    And the participating function sends RTP packet 19
    And the participating function sends Disconnect for call call19
    And the participating function sends Connect for call call20 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 20
    And the participating function sends Disconnect for call call20
    Then the system does only what the specification allows

  Scenario: 20 calls that it refuses
    When the session is made
    And the user is busy
    And the participating function sends Connect for call call0 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 0
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call1 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 1
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call2 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 2
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call3 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 3
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call4 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 4
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call5 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 5
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call6 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 6
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call7 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 7
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call8 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 8
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call9 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 9
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call10 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 10
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call11 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 11
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call12 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 12
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call13 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 13
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call14 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 14
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call15 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 15
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call16 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 16
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call17 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 17
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call18 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 18
    And the user is free
    And the user is busy
    And the participating function sends Connect for call call19 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 19
    And the user is free
    And the participating function sends Connect for call call20 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 20
    And the participating function sends Disconnect for call call20
    Then the system does only what the specification allows

  Scenario: 20 calls that end with the session
    When the session is made
    And the participating function sends Connect for call call0 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 0
    And the participating function sends Connect for call call1 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 1
    And the participating function sends Connect for call call2 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 2
    And the participating function sends Connect for call call3 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 3
    And the participating function sends Connect for call call4 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 4
    And the participating function sends Connect for call call5 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 5
    And the participating function sends Connect for call call6 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 6
    And the participating function sends Connect for call call7 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 7
    And the participating function sends Connect for call call8 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 8
    And the participating function sends Connect for call call9 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 9
    And the participating function sends Connect for call call10 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 10
    And the participating function sends Connect for call call11 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 11
    And the participating function sends Connect for call call12 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 12
    And the participating function sends Connect for call call13 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 13
    And the participating function sends Connect for call call14 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 14
    And the participating function sends Connect for call call15 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 15
    And the participating function sends Connect for call call16 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 16
    And the participating function sends Connect for call call17 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 17
    And the participating function sends Connect for call call18 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 18
    And the participating function sends Connect for call call19 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the session ends
    And the session is made
    And the participating function sends RTP packet 19
    And the participating function sends Connect for call call20 with Group Identity "sip:group@example.org" and Inviting User "sip:bob@example.org"
    And the participating function sends RTP packet 20
    And the participating function sends Disconnect for call call20
    Then the system does only what the specification allows

  Scenario: a refused call is offered again
    When the session is made
    And the user is busy
    And the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    When the user is free
    And the participating function sends Connect for call fire
    Then Acknowledge is sent to the participating function once
    And the system reports connected once
    When the participating function sends RTP packet 1
    Then the system reports media once

  Scenario: 2 sessions, one in a call
    When the session is made
    And the session is made in session 2
    And the participating function sends Connect for call fire in session 2
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions, one busy
    When the session is made
    And the session is made in session 2
    And the user is busy
    And the participating function sends Connect for call call1
    And the participating function sends Connect for call call2 in session 2
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls, and the first is released
    When the session is made
    And the session is made in session 2
    And the participating function sends Connect for call call1
    And the participating function sends Connect for call call2 in session 2
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends Disconnect for call call1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls, and the first is left
    When the session is made
    And the session is made in session 2
    And the participating function sends Connect for call call1
    And the participating function sends Connect for call call2 in session 2
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the client leaves call call1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    Then the system does only what the specification allows

  Scenario: 2 sessions in calls, and the first ends
    When the session is made
    And the session is made in session 2
    And the participating function sends Connect for call call1
    And the participating function sends Connect for call call2 in session 2
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the session ends
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    Then the system does only what the specification allows

  Scenario: 16 sessions, one in a call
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
    And the participating function sends Connect for call fire in session 2
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends RTP packet 3 in session 3
    And the participating function sends Floor Taken 3 in session 3
    And the participating function sends RTP packet 4 in session 4
    And the participating function sends Floor Taken 4 in session 4
    And the participating function sends RTP packet 5 in session 5
    And the participating function sends Floor Taken 5 in session 5
    And the participating function sends RTP packet 6 in session 6
    And the participating function sends Floor Taken 6 in session 6
    And the participating function sends RTP packet 7 in session 7
    And the participating function sends Floor Taken 7 in session 7
    And the participating function sends RTP packet 8 in session 8
    And the participating function sends Floor Taken 8 in session 8
    And the participating function sends RTP packet 9 in session 9
    And the participating function sends Floor Taken 9 in session 9
    And the participating function sends RTP packet 10 in session 10
    And the participating function sends Floor Taken 10 in session 10
    And the participating function sends RTP packet 11 in session 11
    And the participating function sends Floor Taken 11 in session 11
    And the participating function sends RTP packet 12 in session 12
    And the participating function sends Floor Taken 12 in session 12
    And the participating function sends RTP packet 13 in session 13
    And the participating function sends Floor Taken 13 in session 13
    And the participating function sends RTP packet 14 in session 14
    And the participating function sends Floor Taken 14 in session 14
    And the participating function sends RTP packet 15 in session 15
    And the participating function sends Floor Taken 15 in session 15
    And the participating function sends RTP packet 16 in session 16
    And the participating function sends Floor Taken 16 in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions, one busy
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
    And the user is busy
    And the participating function sends Connect for call call1
    And the participating function sends Connect for call call2 in session 2
    And the participating function sends Connect for call call3 in session 3
    And the participating function sends Connect for call call4 in session 4
    And the participating function sends Connect for call call5 in session 5
    And the participating function sends Connect for call call6 in session 6
    And the participating function sends Connect for call call7 in session 7
    And the participating function sends Connect for call call8 in session 8
    And the participating function sends Connect for call call9 in session 9
    And the participating function sends Connect for call call10 in session 10
    And the participating function sends Connect for call call11 in session 11
    And the participating function sends Connect for call call12 in session 12
    And the participating function sends Connect for call call13 in session 13
    And the participating function sends Connect for call call14 in session 14
    And the participating function sends Connect for call call15 in session 15
    And the participating function sends Connect for call call16 in session 16
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends RTP packet 3 in session 3
    And the participating function sends Floor Taken 3 in session 3
    And the participating function sends RTP packet 4 in session 4
    And the participating function sends Floor Taken 4 in session 4
    And the participating function sends RTP packet 5 in session 5
    And the participating function sends Floor Taken 5 in session 5
    And the participating function sends RTP packet 6 in session 6
    And the participating function sends Floor Taken 6 in session 6
    And the participating function sends RTP packet 7 in session 7
    And the participating function sends Floor Taken 7 in session 7
    And the participating function sends RTP packet 8 in session 8
    And the participating function sends Floor Taken 8 in session 8
    And the participating function sends RTP packet 9 in session 9
    And the participating function sends Floor Taken 9 in session 9
    And the participating function sends RTP packet 10 in session 10
    And the participating function sends Floor Taken 10 in session 10
    And the participating function sends RTP packet 11 in session 11
    And the participating function sends Floor Taken 11 in session 11
    And the participating function sends RTP packet 12 in session 12
    And the participating function sends Floor Taken 12 in session 12
    And the participating function sends RTP packet 13 in session 13
    And the participating function sends Floor Taken 13 in session 13
    And the participating function sends RTP packet 14 in session 14
    And the participating function sends Floor Taken 14 in session 14
    And the participating function sends RTP packet 15 in session 15
    And the participating function sends Floor Taken 15 in session 15
    And the participating function sends RTP packet 16 in session 16
    And the participating function sends Floor Taken 16 in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls, and the first is released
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
    And the participating function sends Connect for call call1
    And the participating function sends Connect for call call2 in session 2
    And the participating function sends Connect for call call3 in session 3
    And the participating function sends Connect for call call4 in session 4
    And the participating function sends Connect for call call5 in session 5
    And the participating function sends Connect for call call6 in session 6
    And the participating function sends Connect for call call7 in session 7
    And the participating function sends Connect for call call8 in session 8
    And the participating function sends Connect for call call9 in session 9
    And the participating function sends Connect for call call10 in session 10
    And the participating function sends Connect for call call11 in session 11
    And the participating function sends Connect for call call12 in session 12
    And the participating function sends Connect for call call13 in session 13
    And the participating function sends Connect for call call14 in session 14
    And the participating function sends Connect for call call15 in session 15
    And the participating function sends Connect for call call16 in session 16
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends RTP packet 3 in session 3
    And the participating function sends Floor Taken 3 in session 3
    And the participating function sends RTP packet 4 in session 4
    And the participating function sends Floor Taken 4 in session 4
    And the participating function sends RTP packet 5 in session 5
    And the participating function sends Floor Taken 5 in session 5
    And the participating function sends RTP packet 6 in session 6
    And the participating function sends Floor Taken 6 in session 6
    And the participating function sends RTP packet 7 in session 7
    And the participating function sends Floor Taken 7 in session 7
    And the participating function sends RTP packet 8 in session 8
    And the participating function sends Floor Taken 8 in session 8
    And the participating function sends RTP packet 9 in session 9
    And the participating function sends Floor Taken 9 in session 9
    And the participating function sends RTP packet 10 in session 10
    And the participating function sends Floor Taken 10 in session 10
    And the participating function sends RTP packet 11 in session 11
    And the participating function sends Floor Taken 11 in session 11
    And the participating function sends RTP packet 12 in session 12
    And the participating function sends Floor Taken 12 in session 12
    And the participating function sends RTP packet 13 in session 13
    And the participating function sends Floor Taken 13 in session 13
    And the participating function sends RTP packet 14 in session 14
    And the participating function sends Floor Taken 14 in session 14
    And the participating function sends RTP packet 15 in session 15
    And the participating function sends Floor Taken 15 in session 15
    And the participating function sends RTP packet 16 in session 16
    And the participating function sends Floor Taken 16 in session 16
    And the participating function sends Disconnect for call call1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends RTP packet 3 in session 3
    And the participating function sends Floor Taken 3 in session 3
    And the participating function sends RTP packet 4 in session 4
    And the participating function sends Floor Taken 4 in session 4
    And the participating function sends RTP packet 5 in session 5
    And the participating function sends Floor Taken 5 in session 5
    And the participating function sends RTP packet 6 in session 6
    And the participating function sends Floor Taken 6 in session 6
    And the participating function sends RTP packet 7 in session 7
    And the participating function sends Floor Taken 7 in session 7
    And the participating function sends RTP packet 8 in session 8
    And the participating function sends Floor Taken 8 in session 8
    And the participating function sends RTP packet 9 in session 9
    And the participating function sends Floor Taken 9 in session 9
    And the participating function sends RTP packet 10 in session 10
    And the participating function sends Floor Taken 10 in session 10
    And the participating function sends RTP packet 11 in session 11
    And the participating function sends Floor Taken 11 in session 11
    And the participating function sends RTP packet 12 in session 12
    And the participating function sends Floor Taken 12 in session 12
    And the participating function sends RTP packet 13 in session 13
    And the participating function sends Floor Taken 13 in session 13
    And the participating function sends RTP packet 14 in session 14
    And the participating function sends Floor Taken 14 in session 14
    And the participating function sends RTP packet 15 in session 15
    And the participating function sends Floor Taken 15 in session 15
    And the participating function sends RTP packet 16 in session 16
    And the participating function sends Floor Taken 16 in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls, and the first is left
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
    And the participating function sends Connect for call call1
    And the participating function sends Connect for call call2 in session 2
    And the participating function sends Connect for call call3 in session 3
    And the participating function sends Connect for call call4 in session 4
    And the participating function sends Connect for call call5 in session 5
    And the participating function sends Connect for call call6 in session 6
    And the participating function sends Connect for call call7 in session 7
    And the participating function sends Connect for call call8 in session 8
    And the participating function sends Connect for call call9 in session 9
    And the participating function sends Connect for call call10 in session 10
    And the participating function sends Connect for call call11 in session 11
    And the participating function sends Connect for call call12 in session 12
    And the participating function sends Connect for call call13 in session 13
    And the participating function sends Connect for call call14 in session 14
    And the participating function sends Connect for call call15 in session 15
    And the participating function sends Connect for call call16 in session 16
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends RTP packet 3 in session 3
    And the participating function sends Floor Taken 3 in session 3
    And the participating function sends RTP packet 4 in session 4
    And the participating function sends Floor Taken 4 in session 4
    And the participating function sends RTP packet 5 in session 5
    And the participating function sends Floor Taken 5 in session 5
    And the participating function sends RTP packet 6 in session 6
    And the participating function sends Floor Taken 6 in session 6
    And the participating function sends RTP packet 7 in session 7
    And the participating function sends Floor Taken 7 in session 7
    And the participating function sends RTP packet 8 in session 8
    And the participating function sends Floor Taken 8 in session 8
    And the participating function sends RTP packet 9 in session 9
    And the participating function sends Floor Taken 9 in session 9
    And the participating function sends RTP packet 10 in session 10
    And the participating function sends Floor Taken 10 in session 10
    And the participating function sends RTP packet 11 in session 11
    And the participating function sends Floor Taken 11 in session 11
    And the participating function sends RTP packet 12 in session 12
    And the participating function sends Floor Taken 12 in session 12
    And the participating function sends RTP packet 13 in session 13
    And the participating function sends Floor Taken 13 in session 13
    And the participating function sends RTP packet 14 in session 14
    And the participating function sends Floor Taken 14 in session 14
    And the participating function sends RTP packet 15 in session 15
    And the participating function sends Floor Taken 15 in session 15
    And the participating function sends RTP packet 16 in session 16
    And the participating function sends Floor Taken 16 in session 16
    And the client leaves call call1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends RTP packet 3 in session 3
    And the participating function sends Floor Taken 3 in session 3
    And the participating function sends RTP packet 4 in session 4
    And the participating function sends Floor Taken 4 in session 4
    And the participating function sends RTP packet 5 in session 5
    And the participating function sends Floor Taken 5 in session 5
    And the participating function sends RTP packet 6 in session 6
    And the participating function sends Floor Taken 6 in session 6
    And the participating function sends RTP packet 7 in session 7
    And the participating function sends Floor Taken 7 in session 7
    And the participating function sends RTP packet 8 in session 8
    And the participating function sends Floor Taken 8 in session 8
    And the participating function sends RTP packet 9 in session 9
    And the participating function sends Floor Taken 9 in session 9
    And the participating function sends RTP packet 10 in session 10
    And the participating function sends Floor Taken 10 in session 10
    And the participating function sends RTP packet 11 in session 11
    And the participating function sends Floor Taken 11 in session 11
    And the participating function sends RTP packet 12 in session 12
    And the participating function sends Floor Taken 12 in session 12
    And the participating function sends RTP packet 13 in session 13
    And the participating function sends Floor Taken 13 in session 13
    And the participating function sends RTP packet 14 in session 14
    And the participating function sends Floor Taken 14 in session 14
    And the participating function sends RTP packet 15 in session 15
    And the participating function sends Floor Taken 15 in session 15
    And the participating function sends RTP packet 16 in session 16
    And the participating function sends Floor Taken 16 in session 16
    Then the system does only what the specification allows

  Scenario: 16 sessions in calls, and the first ends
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
    And the participating function sends Connect for call call1
    And the participating function sends Connect for call call2 in session 2
    And the participating function sends Connect for call call3 in session 3
    And the participating function sends Connect for call call4 in session 4
    And the participating function sends Connect for call call5 in session 5
    And the participating function sends Connect for call call6 in session 6
    And the participating function sends Connect for call call7 in session 7
    And the participating function sends Connect for call call8 in session 8
    And the participating function sends Connect for call call9 in session 9
    And the participating function sends Connect for call call10 in session 10
    And the participating function sends Connect for call call11 in session 11
    And the participating function sends Connect for call call12 in session 12
    And the participating function sends Connect for call call13 in session 13
    And the participating function sends Connect for call call14 in session 14
    And the participating function sends Connect for call call15 in session 15
    And the participating function sends Connect for call call16 in session 16
    And the participating function sends RTP packet 1
    And the participating function sends Floor Taken 1
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends RTP packet 3 in session 3
    And the participating function sends Floor Taken 3 in session 3
    And the participating function sends RTP packet 4 in session 4
    And the participating function sends Floor Taken 4 in session 4
    And the participating function sends RTP packet 5 in session 5
    And the participating function sends Floor Taken 5 in session 5
    And the participating function sends RTP packet 6 in session 6
    And the participating function sends Floor Taken 6 in session 6
    And the participating function sends RTP packet 7 in session 7
    And the participating function sends Floor Taken 7 in session 7
    And the participating function sends RTP packet 8 in session 8
    And the participating function sends Floor Taken 8 in session 8
    And the participating function sends RTP packet 9 in session 9
    And the participating function sends Floor Taken 9 in session 9
    And the participating function sends RTP packet 10 in session 10
    And the participating function sends Floor Taken 10 in session 10
    And the participating function sends RTP packet 11 in session 11
    And the participating function sends Floor Taken 11 in session 11
    And the participating function sends RTP packet 12 in session 12
    And the participating function sends Floor Taken 12 in session 12
    And the participating function sends RTP packet 13 in session 13
    And the participating function sends Floor Taken 13 in session 13
    And the participating function sends RTP packet 14 in session 14
    And the participating function sends Floor Taken 14 in session 14
    And the participating function sends RTP packet 15 in session 15
    And the participating function sends Floor Taken 15 in session 15
    And the participating function sends RTP packet 16 in session 16
    And the participating function sends Floor Taken 16 in session 16
    And the session ends
    And the participating function sends RTP packet 2 in session 2
    And the participating function sends Floor Taken 2 in session 2
    And the participating function sends RTP packet 3 in session 3
    And the participating function sends Floor Taken 3 in session 3
    And the participating function sends RTP packet 4 in session 4
    And the participating function sends Floor Taken 4 in session 4
    And the participating function sends RTP packet 5 in session 5
    And the participating function sends Floor Taken 5 in session 5
    And the participating function sends RTP packet 6 in session 6
    And the participating function sends Floor Taken 6 in session 6
    And the participating function sends RTP packet 7 in session 7
    And the participating function sends Floor Taken 7 in session 7
    And the participating function sends RTP packet 8 in session 8
    And the participating function sends Floor Taken 8 in session 8
    And the participating function sends RTP packet 9 in session 9
    And the participating function sends Floor Taken 9 in session 9
    And the participating function sends RTP packet 10 in session 10
    And the participating function sends Floor Taken 10 in session 10
    And the participating function sends RTP packet 11 in session 11
    And the participating function sends Floor Taken 11 in session 11
    And the participating function sends RTP packet 12 in session 12
    And the participating function sends Floor Taken 12 in session 12
    And the participating function sends RTP packet 13 in session 13
    And the participating function sends Floor Taken 13 in session 13
    And the participating function sends RTP packet 14 in session 14
    And the participating function sends Floor Taken 14 in session 14
    And the participating function sends RTP packet 15 in session 15
    And the participating function sends Floor Taken 15 in session 15
    And the participating function sends RTP packet 16 in session 16
    And the participating function sends Floor Taken 16 in session 16
    Then the system does only what the specification allows
