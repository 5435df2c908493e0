"""The floor participant (TS 24.380 6.2.4)."""

from __future__ import annotations

import random
import struct
from collections.abc import Callable

import floor_messages as fm
from driver import Driver, Json, command_line
from floor_messages import FloorLeg, FloorMessage
from transport import Clock, Timer
from wire import Codec, Field, Message

INVITING, NO_PERMISSION, REQUESTING = "inviting", "no permission", "Request pending"
PERMITTED, RELEASING, QUEUED = "permission", "Release pending", "in the queue"

# One AMR-WB frame with no data (RFC 4867 4.3), which lasts 320 ticks.
PAYLOAD_TYPE, FRAME, FRAME_TICKS = 96, b"\xf7\xc0", 320


class FloorParticipant:
    """One call. 6.2.4.1: input that has no procedure in its state is discarded."""

    def __init__(
        self,
        clock: Clock,
        timers: Json,
        leg: FloorLeg,
        report: Callable[[Json], None],
    ) -> None:
        self.timers = timers
        self.leg = leg
        self.report = report
        self.state = NO_PERMISSION
        self.kept: list[FloorMessage] = []
        self.priority, self.is_preemptive = 0, False
        self.rtp_ssrc, self.rtp_count = leg.ssrc, random.getrandbits(16)
        self.c100 = self.c101 = self.c104 = 0
        self.t100 = Timer(clock, self.t100_expired)
        self.t101 = Timer(clock, self.t101_expired)
        self.t103 = Timer(clock, self.t103_expired)
        self.t104 = Timer(clock, self.t104_expired)
        self.t132 = Timer(clock, self.t132_expired)
        self.procedures: dict[tuple[str, int], Callable[[FloorMessage], None]] = {
            (NO_PERMISSION, fm.IDLE): self.on_idle,
            (NO_PERMISSION, fm.TAKEN): self.on_taken,
            (REQUESTING, fm.GRANTED): self.on_granted,
            (REQUESTING, fm.DENY): self.on_deny,
            (REQUESTING, fm.POSITION_INFO): self.on_position,
            (REQUESTING, fm.TAKEN): self.on_taken_while_pending,
            (PERMITTED, fm.REVOKE): self.on_revoke,
            (RELEASING, fm.IDLE): self.on_released,
            (RELEASING, fm.TAKEN): self.on_released,
            (QUEUED, fm.GRANTED): self.on_offer,
            (QUEUED, fm.DENY): self.on_deny,
            (QUEUED, fm.IDLE): self.on_idle_in_queue,
            (QUEUED, fm.POSITION_INFO): self.on_position,
        }
        leg.listen(self.on_rtp, self.on_packet)

    def enter(self, state: str) -> None:
        """Each of these timers belongs to one state. T103 outlives them all."""
        for timer in self.t100, self.t101, self.t104, self.t132:
            timer.stop()
        self.state = state

    # The call

    def on_invite(self) -> None:
        """6.2.4.2.2: an INVITE with an implicit request has gone."""
        self.enter(INVITING)

    def on_answer(self, is_granted: bool) -> None:
        """6.2.4.2.2: `mc_granted` comes before the messages that were kept."""
        if self.state != INVITING:
            return
        self.await_floor()
        if is_granted:
            self.take_floor()
        kept, self.kept = self.kept, []
        for message in kept:
            self.on_message(message)

    def close(self) -> None:
        """6.2.4.7.2 and 6.2.4.8.2."""
        for timer in self.t100, self.t101, self.t103, self.t104, self.t132:
            timer.stop()
        self.leg.close()

    # Messages

    def on_packet(self, packet: Message) -> None:
        message = fm.decode(self.leg.codec, packet)
        if message is None or not self.heeds(message):
            return
        if self.state == INVITING:
            self.kept.append(message)
        else:
            self.on_message(message)

    def heeds(self, message: FloorMessage) -> bool:
        return not message.is_defective

    def on_message(self, message: FloorMessage) -> None:
        self.acknowledge(message)
        if procedure := self.procedures.get((self.state, message.kind)):
            procedure(message)

    def acknowledge(self, message: FloorMessage) -> None:
        """8.2.13: also one that changes nothing, so that the server stops repeating."""
        if message.wants_ack:
            self.send(fm.ACK, fm.ack_fields(fm.FROM_PARTICIPANT, message.kind))

    def send(self, subtype: int, fields: list[Field]) -> None:
        self.leg.send_floor(subtype, fields)

    # Listening

    def on_idle(self, message: FloorMessage) -> None:
        """6.2.4.3.2."""
        self.t103.stop()

    def on_taken(self, message: FloorMessage) -> None:
        """6.2.4.3.3."""
        self.start_t103()

    def on_rtp(self, datagram: bytes) -> None:
        """6.2.4.3.4, 6.2.4.4.7, 6.2.4.6.6 and 6.2.4.9.2."""
        if self.state not in (INVITING, PERMITTED):
            self.play(datagram)
            self.start_t103()

    def play(self, datagram: bytes) -> None:
        if rtp := self.leg.codec.rtp_id(datagram):
            self.report({"event": "media", "ssrc": rtp.ssrc, "seq": rtp.seq})

    def start_t103(self) -> None:
        self.t103.start(self.timers["t103_ms"])

    def t103_expired(self) -> None:
        """6.2.4.3.6."""
        if self.state == NO_PERMISSION:
            self.report({"event": "silent"})

    # Requesting

    def on_press(self, priority: int, is_preemptive: bool) -> None:
        """6.2.4.3.5."""
        if self.state == NO_PERMISSION:
            self.priority, self.is_preemptive = priority, is_preemptive
            self.send_request()
            self.await_floor()

    def send_request(self) -> None:
        self.send(fm.REQUEST, [fm.octets_field(fm.PRIORITY, self.priority)])

    def await_floor(self) -> None:
        self.enter(REQUESTING)
        self.c101 = 1
        self.t101.start(self.timers["t101_ms"])

    def t101_expired(self) -> None:
        """6.2.4.4.5 and 6.2.4.4.6."""
        if self.c101 < self.timers["c101"]:
            self.c101 += 1
            self.send_request()
            self.t101.start(self.timers["t101_ms"])
        else:
            self.report({"event": "timed_out"})
            self.enter(NO_PERMISSION)

    def on_granted(self, message: FloorMessage) -> None:
        """6.2.4.4.2."""
        self.adopt_ssrc(message)
        self.take_floor()

    def adopt_ssrc(self, granted: FloorMessage) -> None:
        self.rtp_ssrc = granted.ssrc(self.rtp_ssrc)

    def take_floor(self) -> None:
        self.t103.stop()
        self.report({"event": "granted"})
        self.enter(PERMITTED)

    def on_deny(self, message: FloorMessage) -> None:
        """6.2.4.4.4 and 6.2.4.9.5."""
        self.report({"event": "denied", "cause": message.number(fm.REJECT_CAUSE)})
        self.enter(NO_PERMISSION)

    def on_taken_while_pending(self, message: FloorMessage) -> None:
        """6.2.4.4.11."""
        if not self.is_preemptive:
            self.start_t103()
            self.enter(NO_PERMISSION)

    # Talking and releasing

    def on_speak(self) -> None:
        """6.2.4.5.2."""
        if self.state == PERMITTED:
            self.send_voice()

    def send_voice(self) -> None:
        self.rtp_count += 1
        seq, ticks = self.rtp_count % 2**16, self.rtp_count * FRAME_TICKS % 2**32
        header = struct.pack("!BBHII", 0x80, PAYLOAD_TYPE, seq, ticks, self.rtp_ssrc)
        self.leg.send("media", header + FRAME)

    def on_let_go(self) -> None:
        """6.2.4.4.8, 6.2.4.5.3 and 6.2.4.9.6."""
        if self.state in (REQUESTING, PERMITTED, QUEUED):
            self.begin_release()

    def on_revoke(self, message: FloorMessage) -> None:
        """6.2.4.5.4."""
        self.begin_release()

    def begin_release(self) -> None:
        self.enter(RELEASING)
        self.c100 = 1
        self.send_release()
        self.t100.start(self.timers["t100_ms"])

    def send_release(self) -> None:
        self.send(fm.RELEASE, [])

    def t100_expired(self) -> None:
        """6.2.4.6.2 and 6.2.4.6.3."""
        if self.c100 < self.timers["c100"]:
            self.c100 += 1
            self.send_release()
            self.t100.start(self.timers["t100_ms"])
        else:
            self.enter(NO_PERMISSION)

    def on_released(self, message: FloorMessage) -> None:
        """6.2.4.6.4 and 6.2.4.6.5."""
        if message.kind == fm.TAKEN:
            self.start_t103()
        self.enter(NO_PERMISSION)

    # The queue

    def on_position(self, message: FloorMessage) -> None:
        """6.2.4.4.9 and 6.2.4.9.7. An offer stands, so T132 runs on."""
        self.report({"event": "queued", "position": message.octet(fm.QUEUE_INFO)})
        if self.state == QUEUED:
            self.t104.stop()
        else:
            self.enter(QUEUED)

    def on_idle_in_queue(self, message: FloorMessage) -> None:
        """6.2.4.9.8."""
        self.enter(NO_PERMISSION)

    def on_offer(self, message: FloorMessage) -> None:
        """6.2.4.9.4."""
        self.adopt_ssrc(message)
        self.t103.stop()
        self.t104.stop()
        self.start_t132()
        self.report({"event": "granted"})

    def start_t132(self) -> None:
        self.t132.start(self.timers["t132_ms"])

    def on_accept(self) -> None:
        """6.2.4.9.12."""
        if self.t132.is_running:
            self.enter(PERMITTED)

    def t132_expired(self) -> None:
        """6.2.4.9.13."""
        self.send_release()
        self.enter(NO_PERMISSION)

    def on_ask_position(self) -> None:
        """6.2.4.9.9."""
        if self.state == QUEUED and not self.t132.is_running:
            self.c104 = 1
            self.ask_position()

    def ask_position(self) -> None:
        self.send(fm.POSITION_REQUEST, [])
        self.start_t104()

    def start_t104(self) -> None:
        self.t104.start(self.timers["t104_ms"])

    def t104_expired(self) -> None:
        if self.may_ask_again():
            self.ask_again()
        else:
            self.give_up_asking()

    def may_ask_again(self) -> bool:
        return bool(self.c104 < self.timers["c104"])

    def ask_again(self) -> None:
        """6.2.4.9.10."""
        self.c104 += 1
        self.ask_position()

    def give_up_asking(self) -> None:
        """6.2.4.9.11."""
        self.begin_release()


class FloorParticipantDriver(Driver):
    role = "floor-participant"
    name = "Python example floor participant"
    system_class = FloorParticipant

    def features(self) -> list[str]:
        return ["ipv6"]

    def op_reset(self, request: Json) -> None:
        super().op_reset(request)
        self.timers: Json = request["timers"]
        self.calls: dict[int, FloorParticipant] = {}

    def op_enter(self, request: Json) -> Json:
        number = request["call"]
        leg = FloorLeg(self.network, self.codec, request["leg"])
        self.calls[number] = self.system_class(
            self.clock,
            self.timers,
            leg,
            lambda event: self.write({**event, "call": number}),
        )
        if request["implicit"]:
            self.calls[number].on_invite()
        return {"leg": leg.addresses()}

    def op_release(self, request: Json) -> None:
        if call := self.calls.pop(request["call"], None):
            call.close()

    def op_answer(self, request: Json) -> None:
        if call := self.calls.get(request["call"]):
            call.on_answer(request["granted"])

    def op_press(self, request: Json) -> None:
        if call := self.calls.get(request["call"]):
            call.on_press(request["priority"], request["preemptive"])

    def op_let_go(self, request: Json) -> None:
        if call := self.calls.get(request["call"]):
            call.on_let_go()

    def op_accept(self, request: Json) -> None:
        if call := self.calls.get(request["call"]):
            call.on_accept()

    def op_ask_position(self, request: Json) -> None:
        if call := self.calls.get(request["call"]):
            call.on_ask_position()

    def op_speak(self, request: Json) -> None:
        if call := self.calls.get(request["call"]):
            call.on_speak()


if __name__ == "__main__":
    options = command_line(__doc__).parse_args()
    FloorParticipantDriver(Codec(options.edition), options.clock).run()
