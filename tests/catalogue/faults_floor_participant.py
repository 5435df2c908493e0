"""Faults of the floor participant (6.2.4)."""

import floor_messages as fm
from floor_participant import (
    NO_PERMISSION,
    PERMITTED,
    QUEUED,
    RELEASING,
    REQUESTING,
    FloorParticipant,
)
from registry import fault

TOLERANT, ACK, DISCARD, IMPLICIT = "8.2.2", "8.2.13", "6.2.4.1", "6.2.4.2.2"
PLAY, DENIED, T101 = "6.2.4.3.4", "6.2.4.4.4", "6.2.4.4.5"
C101, WITHDRAW, TALK, REVOKED = "6.2.4.4.6", "6.2.4.4.8", "6.2.4.5.2", "6.2.4.5.4"
KEEP_TALKING, T100, DEQUEUED = "6.2.4.5.5", "6.2.4.6.2", "6.2.4.9.5"
T104, C104, T132 = "6.2.4.9.10", "6.2.4.9.11", "6.2.4.9.13"


@fault("fc-participant-t104-limit-inverted", T104, C104)
class T104LimitInverted(FloorParticipant):
    """At T104 a release begins below the limit of C104, and the asking goes on at it."""

    def may_ask_again(self):
        return not super().may_ask_again()


@fault("fc-participant-t104-1-ms", T104, C104)
class T104Of1Ms(FloorParticipant):
    """T104 lasts 1 ms."""

    def start_t104(self):
        self.t104.start(1)


@fault("fc-participant-no-release-at-c104", C104)
class NoReleaseAtC104(FloorParticipant):
    """At the limit of C104 the participant leaves the queue, and sends no Release."""

    def give_up_asking(self):
        self.enter(NO_PERMISSION)


@fault("fc-participant-no-release-at-t132", T132)
class NoReleaseAtT132(FloorParticipant):
    """At T132 the offer lapses with no Release."""

    def t132_expired(self):
        self.enter(NO_PERMISSION)


@fault("fc-participant-asks-once", T104)
class AsksOnce(FloorParticipant):
    """Queue Position Request is counted at T104, and never repeated."""

    def ask_again(self):
        self.c104 += 1
        self.start_t104()


@fault("fc-participant-deaf-after-bare-deny", DENIED, DEQUEUED)
class DeafAfterBareDeny(FloorParticipant):
    """A Deny with no phrase, and every later message of the call, is not handled."""

    is_deaf = False

    def on_message(self, message):
        cause = message.fields.get(fm.REJECT_CAUSE, b"")
        self.is_deaf |= message.kind == fm.DENY and len(cause) == 2
        if not self.is_deaf:
            super().on_message(message)


@fault("fc-participant-acks-deny-as-position", ACK)
class AcksDenyAsPosition(FloorParticipant):
    """Every Deny is acknowledged, asked or not, as if it were Queue Position Info."""

    def acknowledge(self, message):
        if message.kind == fm.DENY:
            self.send(fm.ACK, fm.ack_fields(fm.FROM_PARTICIPANT, fm.POSITION_INFO))
        else:
            super().acknowledge(message)


@fault("fc-participant-ignores-revoke-with-indicator", TOLERANT, REVOKED)
class IgnoresRevokeWithIndicator(FloorParticipant):
    """A Revoke that has Floor Indicator is ignored."""

    def on_revoke(self, message):
        if fm.FLOOR_INDICATOR not in message.fields:
            super().on_revoke(message)


@fault("fc-participant-ignores-deny-with-indicator", TOLERANT, DENIED, DEQUEUED)
class IgnoresDenyWithIndicator(FloorParticipant):
    """A Deny that has Floor Indicator is ignored."""

    def on_deny(self, message):
        if fm.FLOOR_INDICATOR not in message.fields:
            super().on_deny(message)


@fault("fc-participant-forgets-early-messages", IMPLICIT)
class ForgetsEarlyMessages(FloorParticipant):
    """Floor messages that come before the 200 OK are lost."""

    def on_answer(self, is_granted):
        self.kept.clear()
        super().on_answer(is_granted)


@fault("fc-participant-mute-in-queue", PLAY)
class MuteInQueue(FloorParticipant):
    """RTP is not played in the queue."""

    def play(self, datagram):
        if self.state != QUEUED:
            super().play(datagram)


@fault("fc-participant-repeat-loses-priority", T101)
class RepeatLosesPriority(FloorParticipant):
    """A repeated Request has priority 0."""

    def t101_expired(self):
        self.priority = 0
        super().t101_expired()


@fault("fc-participant-c101-from-0", C101, T101)
class C101From0(FloorParticipant):
    """C101 starts at 0, so the Request goes once too often."""

    def await_floor(self):
        super().await_floor()
        self.c101 = 0


@fault("fc-participant-withdraws-silently", WITHDRAW)
class WithdrawsSilently(FloorParticipant):
    """Letting go with a Request pending sends no Release."""

    def on_let_go(self):
        if self.state == REQUESTING:
            self.enter(NO_PERMISSION)
        else:
            super().on_let_go()


@fault("fc-participant-own-ssrc", TALK)
class OwnSsrc(FloorParticipant):
    """RTP does not have the SSRC that Granted gave."""

    def adopt_ssrc(self, granted):
        pass


@fault("fc-participant-talks-while-releasing", DISCARD, REVOKED)
class TalksWhileReleasing(FloorParticipant):
    """Voice is still sent with a Release pending."""

    def on_speak(self):
        if self.state in (PERMITTED, RELEASING):
            self.send_voice()


@fault("fc-participant-idle-ends-permission", KEEP_TALKING, TALK)
class IdleEndsPermission(FloorParticipant):
    """A late Idle ends the permission."""

    def on_message(self, message):
        if self.state == PERMITTED and message.kind == fm.IDLE:
            self.enter(NO_PERMISSION)
        super().on_message(message)


@fault("fc-participant-releases-for-ever", T100)
class ReleasesForEver(FloorParticipant):
    """Release is repeated with no limit."""

    def t100_expired(self):
        self.c100 = 0
        super().t100_expired()


@fault("fc-participant-ack-ends-release", DISCARD, T100)
class AckEndsRelease(FloorParticipant):
    """A Floor Ack is taken for the answer to a pending Release."""

    def on_message(self, message):
        super().on_message(message)
        if (self.state, message.kind) == (RELEASING, fm.ACK):
            self.enter(NO_PERMISSION)


@fault("fc-participant-mute-after-duration", TALK)
class MuteAfterDuration(FloorParticipant):
    """The talker sends no RTP once the Duration of its Granted is over."""

    until = float("inf")

    def adopt_ssrc(self, granted):
        super().adopt_ssrc(granted)
        self.until = self.t100.clock.now + 1000 * granted.number(fm.DURATION)

    def send_voice(self):
        if self.t100.clock.now <= self.until:
            super().send_voice()
