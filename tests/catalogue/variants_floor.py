"""Legal ways to control the floor. The comments name variations of docs/rules.md."""

import struct
from functools import partial

import floor_messages as fm
from floor_participant import (
    INVITING,
    NO_PERMISSION,
    PERMITTED,
    QUEUED,
    RELEASING,
    REQUESTING,
    FloorParticipant,
)
from floor_server import FloorServer
from registry import declaring, variant
from transport import Timer
from wire import ACK_BIT

NORMAL_CALL = fm.number_field(fm.FLOOR_INDICATOR, 0x8000)
RELEASE_DELAY_MS, ACK_WAIT_MS, ACK_REPEATS = 120, 70, 3


@variant("fc-generous-server")
class GenerousServer(FloorServer):
    """Takes many of the server's variations together, and adds and reorders fields."""

    def send(self, member, subtype, fields):
        if subtype in (fm.DENY, fm.REVOKE):
            fields = [(key, value + b"Not now") for key, value in fields]
        if subtype != fm.ACK:
            fields = [NORMAL_CALL, *reversed(fields)]
        super().send(member, subtype, fields)

    def heeds(self, message):
        return True  # obey-defective

    def implicit_priority(self, member):
        # implicit-at-default
        return self.effective_priority(member, self.default_priority)

    def has_room(self, member):
        return len(self.queue) < self.queue_size  # deny-move-when-full

    def on_message(self, member, message):
        is_for_granted = message.octet(fm.MESSAGE_TYPE) & ~ACK_BIT == fm.GRANTED
        if message.kind == fm.ACK and is_for_granted and member is self.holder:
            self.t20.stop()  # ack-stops-t20
        super().on_message(member, message)

    def on_request_when_idle(self, member, priority):
        super().on_request_when_idle(member, priority)
        if member is self.holder:
            self.start_t20()  # t20-at-every-grant

    def on_holder_request(self, holder, priority):
        if self.is_revoked:
            self.send_revoke(holder)  # revoke-again
        else:
            holder.priority = priority  # new-priority-for-holder
            super().on_holder_request(holder, priority)

    def on_holder_gone(self):
        if self.is_revoked:
            return  # wait-for-t3
        super().on_holder_gone()

    def on_rtp_without_floor(self, member):
        self.bar(member)  # revoke-unreleased
        self.dequeue(member)  # bar-dequeues

    def tell_floor(self, member):
        self.send_floor_state(member)  # tell-barred

    def grant_from_queue(self, member):
        super().grant_from_queue(member)
        if not member.has_queueing:
            self.t20.stop()  # no-t20-without-queueing
        for each in self.queue:
            self.send_position(each)  # tell-positions

    def send_position(self, member):
        if member.has_queueing:  # no-position-without-queueing
            super().send_position(member)

    def t8_expired(self, member):
        self.send_revoke(member)  # give-up-revoke

    def t4_expired(self):
        super().t4_expired()
        self.t4.stop()  # t4-once


@variant("fc-other-policy-server")
class OtherPolicy(FloorServer):
    """Queues one Request, lets any higher priority pre-empt, and says as little as it may."""

    queue_size, preemptive_priority, protected_priority = 1, 1, 256

    def send(self, member, subtype, fields):
        needed = [it for it in fields if it[0] not in (fm.SSRC, fm.PERMISSION)]
        super().send(member, subtype, needed)

    def position(self, member):
        return 255 if member in self.queue else fm.NOT_QUEUED


class AsksForAcks(FloorServer):
    """Sets the ack bit wherever it can, and repeats until the Ack or another message."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.unanswered = {}

    def send(self, member, subtype, fields):
        if subtype != fm.ACK:
            self.stop_repeating(member)
        if subtype in fm.MAY_ASK_FOR_ACK:
            self.send_and_wait(member, subtype, fields, ACK_REPEATS)
        else:
            super().send(member, subtype, fields)

    def send_and_wait(self, member, kind, fields, repeats):
        super().send(member, kind | ACK_BIT, fields)
        if repeats:
            again = partial(self.send_and_wait, member, kind, fields, repeats - 1)
            timer = Timer(self.clock, again)
            timer.start(ACK_WAIT_MS)
            self.unanswered[member] = kind, timer

    def stop_repeating(self, member, acknowledged=None):
        kind, timer = self.unanswered.get(member, (None, None))
        if timer and acknowledged in (None, kind):
            timer.stop()

    def on_message(self, member, message):
        if message.kind == fm.ACK:
            self.stop_repeating(member, message.octet(fm.MESSAGE_TYPE) & ~ACK_BIT)
        super().on_message(member, message)

    def dismiss(self, member):
        self.stop_repeating(member)
        super().dismiss(member)


class DelaysRelease(FloorServer):
    """Lets a burst go on after the holder's Release, and forwards its RTP meanwhile."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.delay = Timer(self.clock, self.end_burst)

    def on_holder_release(self, holder):
        if not self.delay.is_running:
            self.releaser = None if self.is_revoked else holder
            self.stop_burst_timers()
            # As for a revoked holder, nothing pre-empts it and its Request is discarded.
            self.is_revoked = True
            self.delay.start(RELEASE_DELAY_MS)

    def note_speech(self):
        if not self.delay.is_running:
            super().note_speech()

    def stop_burst_timers(self):
        super().stop_burst_timers()
        self.delay.stop()


@variant("fc-patient-server")
@declaring(release_delay_ms=RELEASE_DELAY_MS)
class PatientServer(AsksForAcks, DelaysRelease):
    """Asks for Acks and repeats without them, and ends a burst a while after its Release."""


@variant("fc-generous-participant")
class GenerousParticipant(FloorParticipant):
    """Takes many of the participant's variations together."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.procedures |= {
            # release-at-revoke
            (REQUESTING, fm.REVOKE): self.on_revoke,
            (QUEUED, fm.REVOKE): self.on_revoke,
            # stay-pending and t103-at-every-taken
            (REQUESTING, fm.TAKEN): self.on_taken,
            (QUEUED, fm.TAKEN): self.on_taken,
        }

    def heeds(self, message):
        # take-defective, but not where the user would be told a made-up number.
        return message.kind not in (fm.DENY, fm.POSITION_INFO) or super().heeds(message)

    def on_rtp(self, datagram):
        if self.state == RELEASING:
            self.enter(NO_PERMISSION)  # rtp-ends-release
        super().on_rtp(datagram)

    def on_position(self, message):
        if self.state == REQUESTING and message.octet(fm.QUEUE_INFO) == fm.NOT_QUEUED:
            self.enter(NO_PERMISSION)  # not-queued-ends-request
        else:
            super().on_position(message)

    def on_press(self, priority, is_preemptive):
        self.on_accept()  # press-accepts
        super().on_press(priority, is_preemptive)

    def start_t132(self):
        if not self.t132.is_running:  # keep-t132
            super().start_t132()


@variant("fc-reporting-participant")
class ReportingParticipant(FloorParticipant):
    """Sends RTCP reports on the floor port, asks for Acks, and adds Floor Indicator."""

    def send_report(self):
        self.leg.send("floor", struct.pack("!BBHI", 0x80, 201, 1, self.leg.ssrc))

    def send(self, subtype, fields):
        self.send_report()
        if subtype in (fm.REQUEST, fm.RELEASE):
            fields = [NORMAL_CALL, *fields]
        super().send(subtype | ACK_BIT if subtype == fm.RELEASE else subtype, fields)

    def play(self, datagram):
        self.send_report()
        super().play(datagram)


@variant("fc-eager-participant")
class EagerParticipant(FloorParticipant):
    """Talks at once from the queue, keeps early voice, plays all RTP, and has no T103."""

    unsent = 0

    def send_request(self):
        if self.priority:
            super().send_request()
        else:
            self.send(fm.REQUEST, [])

    def on_offer(self, message):
        self.on_granted(message)  # talk-at-once

    def await_floor(self):
        self.unsent = 0
        super().await_floor()

    def on_speak(self):
        if self.state in (REQUESTING, QUEUED):
            self.unsent += 1
        super().on_speak()

    def take_floor(self):
        super().take_floor()
        for _ in range(self.unsent):
            self.send_voice()

    def on_rtp(self, datagram):
        if self.state in (INVITING, PERMITTED):
            self.play(datagram)
        super().on_rtp(datagram)

    def start_t103(self):
        pass
