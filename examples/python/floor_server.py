"""The floor control server (TS 24.380 6.3.4 and 6.3.5)."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import floor_messages as fm
from driver import Driver, Json, command_line
from floor_messages import FloorLeg, FloorMessage
from transport import Clock, Timer
from wire import Codec, Field, Message


@dataclass(eq=False)
class Member:
    """What the server knows of one participant (6.3.5)."""

    leg: FloorLeg
    user: str
    ssrc: int
    has_queueing: bool
    max_priority: int | None
    is_receive_only: bool
    # The effective priority at which it holds the floor or waits for it.
    priority: int = 0
    is_barred: bool = False
    revoke_cause: int = 0
    sequence_number: int = 0
    t8: Timer = field(init=False)


class FloorServer:
    """One call. 6.3.4.1 and 6.3.5.1: input that has no procedure is discarded."""

    # Local policy, which the driver declares.
    queue_size = 4
    preemptive_priority = 200
    protected_priority = 200
    default_priority = 0

    def __init__(
        self, clock: Clock, timers: Json, report: Callable[[Json], None]
    ) -> None:
        self.clock = clock
        self.timers = timers
        self.report = report
        self.is_started = False
        self.members: dict[int, Member] = {}
        self.queue: list[Member] = []
        self.holder: Member | None = None
        self.is_revoked = False
        # Who made the floor idle by releasing it unrevoked.
        self.releaser: Member | None = None
        self.c7 = self.c20 = 0
        self.t1 = Timer(clock, self.t1_expired)
        self.t2 = Timer(clock, self.t2_expired)
        self.t3 = Timer(clock, self.t3_expired)
        self.t4 = Timer(clock, self.t4_expired)
        self.t7 = Timer(clock, self.t7_expired)
        self.t20 = Timer(clock, self.t20_expired)

    def others(self, member: Member) -> list[Member]:
        return [it for it in self.members.values() if it is not member]

    # Policy

    def effective_priority(self, member: Member, asked: int) -> int:
        if member.max_priority is None:
            return self.default_priority
        return min(asked, member.max_priority)

    def implicit_priority(self, member: Member) -> int:
        return self.effective_priority(member, 255)

    def outranks_holder(self, priority: int) -> bool:
        return (
            self.holder is not None
            and self.holder.priority < min(priority, self.protected_priority)
            and priority >= self.preemptive_priority
        )

    def may_pre_empt(self, priority: int) -> bool:
        """6.3.5.4.4: a holder is revoked once, and for one pre-emptor at a time."""
        return (
            self.outranks_holder(priority)
            and not self.is_revoked
            and not any(self.outranks_holder(it.priority) for it in self.queue)
        )

    def has_room(self, member: Member) -> bool:
        return member in self.queue or len(self.queue) < self.queue_size

    # The call

    def on_start(self, implicit: Member | None) -> None:
        """6.3.4.2.2."""
        self.is_started = True
        if implicit:
            self.grant(implicit, self.implicit_priority(implicit))
        else:
            self.become_idle()

    def on_join(self, number: int, member: Member, is_implicit: bool) -> None:
        """6.3.5.2.2."""
        self.members[number] = member
        member.t8 = Timer(self.clock, partial(self.t8_expired, member))
        member.leg.listen(partial(self.on_rtp, member), partial(self.on_packet, member))
        if is_implicit:
            self.on_implicit_request(member, self.implicit_priority(member))
        elif self.is_started:
            self.tell_floor(member)

    def on_implicit_request(self, member: Member, priority: int) -> None:
        """6.3.5.2.2: that of a late joiner never pre-empts."""
        if self.holder is None:
            self.on_request_when_idle(member, priority)
        elif member.has_queueing and self.has_room(member):
            self.enqueue(member, priority)
        else:
            self.tell_floor(member)

    def on_leave(self, number: int) -> None:
        """6.3.5.8.2 and 6.3.4.4.11."""
        if member := self.members.pop(number, None):
            self.dismiss(member)
            self.dequeue(member)
            if member is self.holder:
                self.on_holder_gone()

    def on_holder_gone(self) -> None:
        self.end_burst()

    def dismiss(self, member: Member) -> None:
        member.t8.stop()
        member.leg.close()

    def close(self) -> None:
        """6.3.4.6.2 and 6.3.4.7.2."""
        self.stop_burst_timers()
        self.stop_idle_timers()
        for member in self.members.values():
            self.dismiss(member)

    # What comes in

    def on_packet(self, member: Member, packet: Message) -> None:
        message = fm.decode(member.leg.codec, packet)
        if self.is_started and message and self.heeds(message):
            self.on_message(member, message)

    def heeds(self, message: FloorMessage) -> bool:
        return not message.is_defective

    def on_message(self, member: Member, message: FloorMessage) -> None:
        if message.kind == fm.RELEASE:
            self.acknowledge(member, message)
            self.on_release(member)
        elif message.kind == fm.REQUEST and not member.is_barred:
            asked = message.octet(fm.PRIORITY, self.default_priority)
            self.on_request(member, self.effective_priority(member, asked))
        elif message.kind == fm.POSITION_REQUEST and not member.is_barred:
            self.on_position_request(member)

    def on_request(self, member: Member, priority: int) -> None:
        if self.holder is None:
            self.on_request_when_idle(member, priority)
        elif member is self.holder:
            self.on_holder_request(member, priority)
        else:
            self.on_request_when_taken(member, priority)

    def on_request_when_idle(self, member: Member, priority: int) -> None:
        """6.3.4.3.3 and 6.3.5.3.4."""
        if not self.others(member):
            self.deny(member, fm.ONLY_ONE_PARTICIPANT)
        elif member.is_receive_only:
            self.deny(member, fm.RECEIVE_ONLY)
        else:
            self.grant(member, priority)

    def on_holder_request(self, holder: Member, priority: int) -> None:
        """6.3.4.4.8 and 6.3.5.5.7."""
        if not self.is_revoked:
            self.send_granted(holder)

    def on_request_when_taken(self, member: Member, priority: int) -> None:
        """6.3.5.4.4."""
        if member.is_receive_only:
            self.deny(member, fm.RECEIVE_ONLY)
        elif member in self.queue and member.priority == priority:
            self.send_position(member)
        elif self.may_pre_empt(priority):
            self.pre_empt(member, priority)
        elif not member.has_queueing:
            self.deny(member, fm.ANOTHER_HAS_PERMISSION)
        elif not self.has_room(member):
            self.deny(member, fm.QUEUE_FULL)
        else:
            self.enqueue(member, priority)

    def on_position_request(self, member: Member) -> None:
        """6.3.5.4.7."""
        if self.holder not in (None, member):
            self.send_position(member)

    def on_release(self, member: Member) -> None:
        member.is_barred = False
        member.t8.stop()
        if member is self.holder:
            self.on_holder_release(member)
        else:
            self.on_release_without_floor(member)

    def on_holder_release(self, holder: Member) -> None:
        """6.3.4.4.6 and 6.3.4.5.4."""
        self.releaser = None if self.is_revoked else holder
        self.end_burst()

    def on_release_without_floor(self, member: Member) -> None:
        """6.3.5.3.7, 6.3.5.4.5 and 6.3.5.7.4."""
        self.dequeue(member)
        self.tell_floor(member)

    def on_rtp(self, member: Member, datagram: bytes) -> None:
        if not self.is_started or member.is_barred:
            return
        if member is self.holder:
            self.forward(member, datagram)
            self.note_speech()
        else:
            self.on_rtp_without_floor(member)

    def forward(self, sender: Member, datagram: bytes) -> None:
        """6.3.4.4.5 and 6.3.4.5.3."""
        for member in self.others(sender):
            member.leg.send("media", datagram)

    def note_speech(self) -> None:
        self.t1.start(self.timers["t1_ms"])
        self.t20.stop()
        if not self.is_revoked and not self.t2.is_running:
            self.t2.start(self.timers["t2_ms"])

    def on_rtp_without_floor(self, member: Member) -> None:
        """6.3.5.3.8 and 6.3.5.4.6."""
        if self.holder or member is self.releaser:
            self.bar(member)

    def bar(self, member: Member) -> None:
        """6.3.5.7.2: until its Release."""
        member.is_barred = True
        self.start_revoking(member, fm.NO_PERMISSION)

    # The queue

    def enqueue(self, member: Member, priority: int) -> None:
        self.dequeue(member)
        member.priority = priority
        self.queue.insert(self.place_for(priority), member)
        self.send_position(member)

    def place_for(self, priority: int) -> int:
        return sum(it.priority >= priority for it in self.queue)

    def dequeue(self, member: Member) -> None:
        if member in self.queue:
            self.queue.remove(member)

    def position(self, member: Member) -> int:
        return self.queue.index(member) + 1 if member in self.queue else fm.NOT_QUEUED

    def pre_empt(self, member: Member, priority: int) -> None:
        """6.3.4.4.7: even without queueing, or room."""
        self.revoke_holder(fm.PRE_EMPTED)
        self.dequeue(member)
        member.priority = priority
        self.queue.insert(0, member)
        if member.has_queueing:
            self.send_position(member)

    # A burst

    def grant(self, member: Member, priority: int) -> None:
        """6.3.4.4.2."""
        self.stop_idle_timers()
        self.holder, self.releaser, member.priority = member, None, priority
        self.send_granted(member)
        self.announce(member)
        self.t1.start(self.timers["t1_ms"])

    def announce(self, holder: Member) -> None:
        for member in self.others(holder):
            self.tell_floor(member)

    def grant_from_queue(self, member: Member) -> None:
        self.dequeue(member)
        self.grant(member, member.priority)
        self.start_t20()

    def start_t20(self) -> None:
        self.c20 = 1
        self.t20.start(self.timers["t20_ms"])

    def t20_expired(self) -> None:
        """6.3.4.4.9 and 6.3.4.4.10."""
        if self.holder and self.c20 < self.timers["c20"]:
            self.c20 += 1
            self.send_granted(self.holder)
            self.t20.start(self.timers["t20_ms"])

    def t1_expired(self) -> None:
        """6.3.4.4.3 and 6.3.4.5.6."""
        self.end_burst()

    def t2_expired(self) -> None:
        """6.3.4.4.4."""
        self.revoke_holder(fm.BURST_TOO_LONG)

    def revoke_holder(self, cause: int) -> None:
        """6.3.4.5.2."""
        assert self.holder
        self.stop_burst_timers()
        self.is_revoked = True
        self.start_revoking(self.holder, cause)
        self.t3.start(self.timers["t3_ms"])

    def start_revoking(self, member: Member, cause: int) -> None:
        member.revoke_cause = cause
        self.send_revoke(member)
        member.t8.start(self.timers["t8_ms"])

    def t8_expired(self, member: Member) -> None:
        """6.3.5.6.3 and 6.3.5.7.3."""
        self.send_revoke(member)
        member.t8.start(self.timers["t8_ms"])

    def t3_expired(self) -> None:
        """6.3.4.5.5."""
        self.end_burst()

    def stop_burst_timers(self) -> None:
        for timer in self.t1, self.t2, self.t3, self.t20:
            timer.stop()

    def end_burst(self) -> None:
        """6.3.4.3.2."""
        assert self.holder
        self.stop_burst_timers()
        self.holder.t8.stop()
        self.holder, self.is_revoked = None, False
        if self.queue:
            self.grant_from_queue(self.queue[0])
        else:
            self.become_idle()

    # An idle floor

    def become_idle(self) -> None:
        """6.3.4.3.2."""
        self.c7 = 1
        self.announce_idle()
        self.t4.start(self.timers["t4_ms"])

    def announce_idle(self) -> None:
        for member in self.members.values():
            self.tell_floor(member)
        self.t7.start(self.timers["t7_ms"])

    def t7_expired(self) -> None:
        """6.3.4.3.4."""
        if self.may_repeat_idle():
            self.c7 += 1
            self.announce_idle()

    def may_repeat_idle(self) -> bool:
        return bool(self.c7 < self.timers["c7"])

    def t4_expired(self) -> None:
        """6.3.4.3.5."""
        self.report({"event": "inactive"})
        self.t4.start(self.timers["t4_ms"])

    def stop_idle_timers(self) -> None:
        self.t4.stop()
        self.t7.stop()

    # What goes out

    def send(self, member: Member, subtype: int, fields: list[Field]) -> None:
        member.leg.send_floor(subtype, fields)

    def acknowledge(self, member: Member, message: FloorMessage) -> None:
        """8.2.13."""
        if message.wants_ack:
            self.send(member, fm.ACK, fm.ack_fields(fm.FROM_SERVER, message.kind))

    def tell_floor(self, member: Member) -> None:
        """Idle or Taken, as the floor is."""
        if not member.is_barred:
            self.send_floor_state(member)

    def send_floor_state(self, member: Member) -> None:
        number = fm.number_field(fm.SEQUENCE_NUMBER, self.next_number(member))
        if self.holder is None:
            self.send(member, fm.IDLE, [number])
            return
        fields = [
            (fm.GRANTED_PARTY, self.holder.user.encode()),
            fm.number_field(fm.PERMISSION, 0 if member.is_receive_only else 1),
            number,
            fm.ssrc_field(self.holder.ssrc),
        ]
        self.send(member, fm.TAKEN, fields)

    def next_number(self, member: Member) -> int:
        """8.2.3.10."""
        member.sequence_number = (member.sequence_number + 1) % 2**16
        return member.sequence_number

    def send_granted(self, holder: Member) -> None:
        if holder.is_barred:
            return
        fields = [
            fm.number_field(fm.DURATION, self.duration()),
            fm.octets_field(fm.PRIORITY, holder.priority),
            fm.ssrc_field(holder.ssrc),
        ]
        self.send(holder, fm.GRANTED, fields)

    def duration(self) -> int:
        """What is left of T2, in seconds."""
        ms: float = self.timers["t2_ms"]
        if self.t2.is_running:
            ms = self.clock.deadlines[self.t2] - self.clock.now
        return math.ceil(ms / 1000)

    def deny(self, member: Member, cause: int) -> None:
        self.send(member, fm.DENY, [fm.number_field(fm.REJECT_CAUSE, cause)])

    def send_revoke(self, member: Member) -> None:
        cause = fm.number_field(fm.REJECT_CAUSE, member.revoke_cause)
        self.send(member, fm.REVOKE, [cause])

    def send_position(self, member: Member) -> None:
        priority = member.priority if member in self.queue else 0
        info = fm.octets_field(fm.QUEUE_INFO, self.position(member), priority)
        self.send(member, fm.POSITION_INFO, [info])


class FloorServerDriver(Driver):
    role = "floor-server"
    name = "Python example floor control server"
    system_class = FloorServer

    def features(self) -> list[str]:
        return ["ipv6"]

    def op_hello(self, request: Json) -> Json:
        return {
            **super().op_hello(request),
            "queue_size": self.system_class.queue_size,
            "preemptive_priority": self.system_class.preemptive_priority,
            "protected_priority": self.system_class.protected_priority,
            "default_priority": self.system_class.default_priority,
        }

    def op_reset(self, request: Json) -> None:
        super().op_reset(request)
        self.timers: Json = request["timers"]
        self.calls: dict[int, FloorServer] = {}

    def op_create(self, request: Json) -> None:
        number = request["call"]
        self.calls[number] = self.system_class(
            self.clock, self.timers, lambda event: self.write({**event, "call": number})
        )

    def op_join(self, request: Json) -> Json:
        call = self.calls[request["call"]]
        member = Member(
            FloorLeg(self.network, self.codec, request["leg"]),
            request["user"],
            request["ssrc"],
            request["queueing"],
            request.get("max_priority"),
            request["receive_only"],
        )
        call.on_join(request["participant"], member, request["implicit"])
        return {"leg": member.leg.addresses()}

    def op_start(self, request: Json) -> None:
        if call := self.calls.get(request["call"]):
            call.on_start(call.members.get(request.get("implicit", 0)))

    def op_leave(self, request: Json) -> None:
        if call := self.calls.get(request["call"]):
            call.on_leave(request["participant"])

    def op_release(self, request: Json) -> None:
        if call := self.calls.pop(request["call"], None):
            call.close()


if __name__ == "__main__":
    options = command_line(__doc__).parse_args()
    FloorServerDriver(Codec(options.edition), options.clock).run()
