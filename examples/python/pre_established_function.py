"""The participating function's side of pre-established sessions (TS 24.380 9.3.2)."""

from __future__ import annotations

import struct
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import call_control as cc
from call_control import Leg
from driver import Driver, Json, command_line
from transport import Clock, Timer
from wire import ACK_BIT, MCPT, Codec, Field, Message

FREE, IN_USE, RELEASING = "free", "in use", "releasing"


@dataclass
class Call:
    uri: str
    session_type: int = 3
    # What Connect says besides the Session Identity.
    details: list[Field] = field(default_factory=list)
    owes_answer: bool = False

    def identity(self) -> Field:
        return cc.SESSION_IDENTITY, bytes([self.session_type]) + self.uri.encode()


class FunctionSession:
    """One session. The comments that name a repair say where it goes beyond the text."""

    def __init__(
        self,
        clock: Clock,
        timers: Json,
        legs: tuple[Leg, Leg],
        report: Callable[[Json], None],
    ) -> None:
        self.timers = timers
        self.client, self.controlling = legs
        self.report = report
        self.state = FREE
        self.call = Call("")
        self.is_connecting = False
        self.c55 = self.c56 = 0
        self.t55 = Timer(clock, self.t55_expired)
        self.t56 = Timer(clock, self.t56_expired)
        # It runs while an answer to the last message may still come.
        self.quiet = Timer(clock, lambda: None)
        self.is_hasty = False
        self.client.listen(
            partial(self.relay, self.controlling, "media"), self.from_client
        )
        self.controlling.listen(
            partial(self.relay, self.client, "media"),
            partial(self.relay_floor, self.client),
        )

    def has(self, uri: str) -> bool:
        return self.state == IN_USE and self.call.uri == uri

    def disturb(self) -> None:
        self.quiet.start(min(self.timers["t55_ms"], self.timers["t56_ms"]))

    def begin(self, call: Call) -> bool:
        """Repair rest-session: a session that is not quiet takes no call."""
        if self.state != FREE or self.quiet.is_running:
            self.report({"event": "released", "call": call.uri})
            return False
        self.state, self.call = IN_USE, call
        self.disturb()
        return True

    def on_refer(self, uri: str) -> None:
        """9.3.2.3.2."""
        self.begin(Call(uri))

    def on_invite(self, call: Call) -> None:
        """9.3.2.3.3."""
        if self.begin(call):
            call.owes_answer = True
            self.start_connecting()

    def on_accept(self, call: Call) -> None:
        """9.3.2.4.10."""
        if self.has(call.uri):
            self.call = call
            self.start_connecting()

    def start_connecting(self) -> None:
        """Repair set-c55: the count starts afresh for the client's own call too."""
        self.is_connecting, self.c55 = True, 1
        self.send_connect()

    def send_connect(self) -> None:
        fields = [self.call.identity(), *self.call.details]
        self.client.send_control(cc.CONNECT | ACK_BIT, fields)
        self.t55.start(self.timers["t55_ms"])
        self.disturb()

    def stop_connecting(self) -> None:
        self.is_connecting = False
        self.t55.stop()

    def t55_expired(self) -> None:
        """9.3.2.4.8 and 9.3.2.4.9."""
        if self.c55 < self.timers["c55"]:
            self.c55 += 1
            self.send_connect()
        else:
            self.give_up()

    def give_up(self) -> None:
        """Repair disconnect-at-limit: the client may have taken the call."""
        self.release_upstream()
        self.start_releasing()

    def release_upstream(self) -> None:
        self.report({"event": "released", "call": self.call.uri})

    def on_leave(self, uri: str) -> None:
        """9.3.2.4.4. Repair disconnect-at-leave: a Connect may still be on its way."""
        if not self.has(uri):
            return
        self.release_upstream()
        if self.quiet.is_running:
            self.start_releasing()
        else:
            self.stop_connecting()
            self.state = FREE
            self.disturb()

    def on_release(self, uri: str) -> None:
        """9.3.2.4.5 and 9.3.2.4.11."""
        if self.has(uri):
            self.start_releasing()

    def start_releasing(self) -> None:
        self.stop_connecting()
        self.state, self.c56, self.is_hasty = RELEASING, 1, self.quiet.is_running
        self.send_disconnect()

    def send_disconnect(self) -> None:
        self.client.send_control(cc.DISCONNECT | ACK_BIT, [self.call.identity()])
        self.t56.start(self.timers["t56_ms"])
        self.disturb()

    def t56_expired(self) -> None:
        """9.3.2.5.3 and 9.3.2.5.4."""
        self.is_hasty = False
        if self.c56 < self.timers["c56"]:
            self.c56 += 1
            self.send_disconnect()
        else:
            self.state = FREE

    def from_client(self, message: Message) -> None:
        if not cc.is_control(message, cc.ACKNOWLEDGE):
            self.relay_floor(self.controlling, message)
            return
        reason = self.client.codec.field(message, cc.REASON_CODE)
        if len(reason) == 2:
            self.on_acknowledge(int.from_bytes(reason, "big"))

    def on_acknowledge(self, reason: int) -> None:
        """9.3.2.4.7 and 9.3.2.5.2."""
        # Repair distrust-early-ack: it may be the answer to a Connect.
        if self.state == RELEASING and not self.is_hasty:
            self.t56.stop()
            self.state = FREE
        elif self.state == IN_USE and reason != cc.ACCEPTED:
            self.on_refusal()
        elif self.state == IN_USE and self.is_connecting:
            self.on_acceptance()

    def on_refusal(self) -> None:
        self.release_upstream()
        self.start_releasing()

    def on_acceptance(self) -> None:
        self.stop_connecting()
        if self.call.owes_answer:
            self.call.owes_answer = False
            self.report({"event": "answered", "call": self.call.uri})

    def relay_floor(self, to: Leg, message: Message) -> None:
        """9.3.2.4.2."""
        if message.name == MCPT:
            self.relay(to, "floor", message.packet)

    def relay(self, to: Leg, port: str, packet: bytes) -> None:
        """9.3.2.4.2 and 9.3.2.4.3."""
        if self.state == IN_USE:
            to.send(port, packet)

    def close(self) -> None:
        """9.3.2.3.4 and 9.3.2.4.6."""
        for timer in self.t55, self.t56, self.quiet:
            timer.stop()
        self.client.close()
        self.controlling.close()


class FunctionDriver(Driver):
    role = "pre-established-function"
    name = "Python example pre-established function"
    system_class = FunctionSession

    def features(self) -> list[str]:
        return ["ipv6"]

    def op_reset(self, request: Json) -> None:
        super().op_reset(request)
        self.timers: Json = request["timers"]
        self.sessions: dict[int, FunctionSession] = {}

    def op_establish(self, request: Json) -> Json:
        number = request["session"]
        client = Leg(self.network, self.codec, request["client_leg"])
        controlling = Leg(self.network, self.codec, request["controlling_leg"])
        self.sessions[number] = self.system_class(
            self.clock,
            self.timers,
            (client, controlling),
            lambda event: self.write({**event, "session": number}),
        )
        return {
            "client_leg": client.addresses(),
            "controlling_leg": controlling.addresses(),
        }

    def op_terminate(self, request: Json) -> None:
        if session := self.sessions.pop(request["session"], None):
            session.close()

    def op_invite(self, request: Json) -> None:
        if session := self.sessions.get(request["session"]):
            session.on_invite(parse_call(request))

    def op_accept(self, request: Json) -> None:
        if session := self.sessions.get(request["session"]):
            session.on_accept(parse_call(request))

    def op_refer(self, request: Json) -> None:
        if session := self.sessions.get(request["session"]):
            session.on_refer(request["call"])

    def op_release(self, request: Json) -> None:
        if session := self.sessions.get(request["session"]):
            session.on_release(request["call"])

    def op_leave(self, request: Json) -> None:
        if session := self.sessions.get(request["session"]):
            session.on_leave(request["call"])


def parse_call(request: Json) -> Call:
    texts = {
        "group": cc.GROUP_IDENTITY,
        "inviting_user": cc.INVITING_USER,
        "warning_text": cc.WARNING_TEXT,
    }
    details = [
        (it, request[key].encode()) for key, it in texts.items() if key in request
    ]
    if "answer_state" in request:
        details.append((cc.ANSWER_STATE, struct.pack("!H", request["answer_state"])))
    return Call(request["call"], request["session_type"], details)


if __name__ == "__main__":
    options = command_line(__doc__).parse_args()
    FunctionDriver(Codec(options.edition), options.clock).run()
