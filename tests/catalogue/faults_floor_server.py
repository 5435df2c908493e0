"""Faults of the floor control server (6.3.4 and 6.3.5)."""

import floor_messages as fm
from floor_server import FloorServer
from registry import fault

ACK, SEQUENCE, LATE_JOIN, LEAVE = "8.2.13", "8.2.3.10", "6.3.5.2.2", "6.3.5.8.2"
IDLE, REQUEST_IDLE, T7, T4 = "6.3.4.3.2", "6.3.4.3.3", "6.3.4.3.4", "6.3.4.3.5"
TAKEN, T1, T2, FORWARD = "6.3.4.4.2", "6.3.4.4.3", "6.3.4.4.4", "6.3.4.4.5"
RELEASE, PRE_EMPT, GRANT_AGAIN, T20 = "6.3.4.4.6", "6.3.4.4.7", "6.3.4.4.8", "6.3.4.4.9"
GRACE, T3, T8, REQUEST_TAKEN = "6.3.4.5.3", "6.3.4.5.5", "6.3.5.6.3", "6.3.5.4.4"
OTHER_RELEASE, OTHER_MEDIA, POSITION = "6.3.5.4.5", "6.3.5.4.6", "6.3.5.4.7"


@fault("fc-server-t7-limit-inverted", T7)
class T7LimitInverted(FloorServer):
    """Idle is repeated only once C7 has reached its limit."""

    def may_repeat_idle(self):
        return not super().may_repeat_idle()


@fault("fc-server-silent-hand-over", TAKEN, IDLE)
class SilentHandOver(FloorServer):
    """The listeners get no Taken when the floor goes to the head of the queue."""

    is_handing_over = False

    def grant_from_queue(self, member):
        self.is_handing_over = True
        super().grant_from_queue(member)
        self.is_handing_over = False

    def announce(self, holder):
        if not self.is_handing_over:
            super().announce(holder)


@fault("fc-server-no-release-ack", ACK, RELEASE, OTHER_RELEASE)
class NoReleaseAck(FloorServer):
    """A Release that asks for an Ack gets none."""

    def acknowledge(self, member, message):
        pass


@fault("fc-server-not-queued-is-255", POSITION)
class NotQueuedIs255(FloorServer):
    """A participant that is not queued is told position 255."""

    def position(self, member):
        return super().position(member) if member in self.queue else 255


@fault("fc-server-sequence-stuck", SEQUENCE)
class SequenceStuck(FloorServer):
    """A repeated Idle has the sequence number of the first."""

    def next_number(self, member):
        if self.holder is None and self.c7 > 1:
            return member.sequence_number
        return super().next_number(member)


@fault("fc-server-late-joiner-untold", LATE_JOIN)
class LateJoinerUntold(FloorServer):
    """A late joiner gets no Taken."""

    def on_join(self, number, member, is_implicit):
        member.is_barred = self.holder is not None
        super().on_join(number, member, is_implicit)
        member.is_barred = False


@fault("fc-server-implicit-pre-empts", LATE_JOIN)
class ImplicitPreEmpts(FloorServer):
    """The implicit request of a late joiner pre-empts."""

    def on_implicit_request(self, member, priority):
        if self.may_pre_empt(priority):
            self.pre_empt(member, priority)
        else:
            super().on_implicit_request(member, priority)


@fault("fc-server-leaver-keeps-floor", LEAVE, IDLE)
class LeaverKeepsFloor(FloorServer):
    """The burst of an unrevoked holder that leaves goes on until T1."""

    def on_holder_gone(self):
        if self.is_revoked:
            super().on_holder_gone()

    def send(self, member, subtype, fields):
        if member in self.members.values():
            super().send(member, subtype, fields)


@fault("fc-server-idle-before-hand-over", IDLE, TAKEN)
class IdleBeforeHandOver(FloorServer):
    """Idle goes to all before the head of the queue is granted the floor."""

    def grant_from_queue(self, member):
        self.become_idle()
        super().grant_from_queue(member)


@fault("fc-server-grants-alone", REQUEST_IDLE)
class GrantsAlone(FloorServer):
    """A participant that is alone is granted the floor."""

    def on_request_when_idle(self, member, priority):
        if member.is_receive_only:
            super().on_request_when_idle(member, priority)
        else:
            self.grant(member, priority)


# It is caught, but blamed on whatever last stopped a timer, which is not the fault.
@fault("fc-server-t4-runs-on", T4, REQUEST_IDLE, TAKEN, T20)
class T4RunsOn(FloorServer):
    """A grant does not stop T4, so a busy call is reported as inactive."""

    def stop_idle_timers(self):
        self.t7.stop()

    def close(self):
        self.t4.stop()
        super().close()


@fault("fc-server-duration-in-ms", TAKEN)
class DurationInMs(FloorServer):
    """The Duration is in milliseconds."""

    def duration(self):
        return min(super().duration() * 1000, 0xFFFF)


@fault("fc-server-revokes-at-t1", T1)
class RevokesAtT1(FloorServer):
    """At T1 the holder is revoked, and the burst goes on."""

    def t1_expired(self):
        if self.is_revoked:
            super().t1_expired()
        else:
            self.revoke_holder(fm.BURST_TOO_LONG)


@fault("fc-server-rtp-restarts-t2", T2, FORWARD)
class RtpRestartsT2(FloorServer):
    """Each RTP packet restarts T2, so a burst has no limit."""

    def note_speech(self):
        self.t2.stop()
        super().note_speech()


@fault("fc-server-echoes-rtp", FORWARD)
class EchoesRtp(FloorServer):
    """The holder's RTP is also sent back to it."""

    def forward(self, sender, datagram):
        super().forward(sender, datagram)
        sender.leg.send("media", datagram)


@fault("fc-server-pre-empts-with-cause-2", PRE_EMPT)
class PreEmptsWithCause2(FloorServer):
    """A pre-empted holder is told that its burst was too long."""

    def revoke_holder(self, cause):
        super().revoke_holder(fm.BURST_TOO_LONG)


@fault("fc-server-no-second-grant", GRANT_AGAIN)
class NoSecondGrant(FloorServer):
    """The holder's repeated Request is not answered."""

    def on_holder_request(self, holder, priority):
        pass


@fault("fc-server-c20-from-0", T20)
class C20From0(FloorServer):
    """C20 starts at 0, so Granted goes once too often."""

    def start_t20(self):
        super().start_t20()
        self.c20 = 0


@fault("fc-server-no-grace", GRACE)
class NoGrace(FloorServer):
    """The RTP of a revoked holder is not forwarded."""

    def forward(self, sender, datagram):
        if not self.is_revoked:
            super().forward(sender, datagram)


@fault("fc-server-no-t3", T3, IDLE)
class NoT3(FloorServer):
    """T3 does not end the burst of a revoked holder."""

    def t3_expired(self):
        pass


@fault("fc-server-revoke-not-repeated", T8)
class RevokeNotRepeated(FloorServer):
    """Revoke is never repeated."""

    def t8_expired(self, member):
        pass


@fault("fc-server-jumps-equals", REQUEST_TAKEN, POSITION)
class JumpsEquals(FloorServer):
    """A Request is queued ahead of those of its own priority."""

    def place_for(self, priority):
        return super().place_for(priority + 1)


@fault("fc-server-release-keeps-place", OTHER_RELEASE, POSITION, IDLE, TAKEN)
class ReleaseKeepsPlace(FloorServer):
    """A Release does not take its sender from the queue."""

    def on_release_without_floor(self, member):
        self.tell_floor(member)


@fault("fc-server-never-bars", OTHER_MEDIA)
class NeverBars(FloorServer):
    """RTP from a participant that does not hold the floor gets no Revoke."""

    def bar(self, member):
        pass


@fault("fc-server-rtp-buffer-1460", FORWARD)
class RtpBuffer1460(FloorServer):
    """The largest RTP packets are forwarded cut short."""

    def forward(self, sender, datagram):
        super().forward(sender, datagram[:1460])


@fault("fc-server-capped-repeat-loses-place", REQUEST_TAKEN, POSITION)
class CappedRepeatLosesPlace(FloorServer):
    """A repeated Request that asks for more than was negotiated goes behind its equals."""

    is_capped = False

    def effective_priority(self, member, asked):
        priority = super().effective_priority(member, asked)
        self.is_capped = priority < asked
        return priority

    def on_request_when_taken(self, member, priority):
        if self.is_capped and member in self.queue and member.priority == priority:
            self.enqueue(member, priority)
        else:
            super().on_request_when_taken(member, priority)
