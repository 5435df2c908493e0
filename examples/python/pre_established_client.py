"""The client's side of pre-established sessions (TS 24.380 9.2.2)."""

from __future__ import annotations

import struct
from collections.abc import Callable

import call_control as cc
from call_control import Leg
from driver import Driver, Json, command_line
from wire import FLOOR_IDLE, FLOOR_TAKEN, Codec, Message


class ClientSession:
    """One session. It is free while it has no call."""

    def __init__(self, leg: Leg, report: Callable[[Json], None]) -> None:
        self.leg = leg
        self.codec = leg.codec
        self.report = report
        self.call: str | None = None
        self.is_busy = False
        leg.listen(self.on_rtp, self.on_message)

    def text(self, message: Message, field_id: int) -> str:
        return self.codec.field(message, field_id).decode(errors="replace")

    def call_of(self, message: Message) -> str:
        """8.3.3: the URI comes after the session type."""
        return self.codec.field(message, cc.SESSION_IDENTITY)[1:].decode(
            errors="replace"
        )

    def on_message(self, message: Message) -> None:
        if cc.is_control(message, cc.CONNECT) and self.call_of(message):
            self.on_connect(message)
        elif cc.is_control(message, cc.DISCONNECT):
            self.on_disconnect(message)
        elif message.is_floor(FLOOR_TAKEN, FLOOR_IDLE):
            self.on_floor(message)

    def acknowledge(self, reason: int) -> None:
        fields = [(cc.REASON_CODE, struct.pack("!H", reason))]
        self.leg.send_control(cc.ACKNOWLEDGE, fields)

    def accept_if_asked(self, message: Message) -> None:
        if message.wants_ack:
            self.acknowledge(cc.ACCEPTED)

    def on_connect(self, message: Message) -> None:
        """9.2.2.3.2 and 9.2.2.4.2."""
        if self.call is not None:
            self.accept_if_asked(message)
        elif self.is_busy:
            self.acknowledge(cc.BUSY)
        else:
            self.acknowledge(cc.ACCEPTED)
            self.take_call(message)

    def take_call(self, message: Message) -> None:
        self.call = self.call_of(message)
        fields = {"group": cc.GROUP_IDENTITY, "inviting_user": cc.INVITING_USER}
        named = {key: self.text(message, it) for key, it in fields.items()}
        known = {key: value for key, value in named.items() if value}
        self.report({"event": "connected", "call": self.call, **known})

    def on_disconnect(self, message: Message) -> None:
        """9.2.2.3.4 and 9.2.2.4.5."""
        self.accept_if_asked(message)
        if self.call is not None:
            self.end_call()

    def end_call(self) -> None:
        self.call = None
        self.report({"event": "disconnected"})

    def on_refer(self, uri: str) -> None:
        """9.2.2.3.5."""
        if self.call is None:
            self.call = uri

    def on_leave(self, uri: str) -> None:
        """9.2.2.4.6."""
        if self.call == uri:
            self.end_call()

    def on_floor(self, message: Message) -> None:
        """9.2.2.4.3."""
        seq = self.codec.sequence_number(message)
        if self.call is not None and seq is not None:
            name = "taken" if message.is_floor(FLOOR_TAKEN) else "idle"
            self.report({"event": "floor", "message": name, "seq": seq})

    def on_rtp(self, datagram: bytes) -> None:
        """9.2.2.4.4."""
        rtp = self.codec.rtp_id(datagram)
        if self.call is not None and rtp:
            self.report({"event": "media", "ssrc": rtp.ssrc, "seq": rtp.seq})

    def close(self) -> None:
        """9.2.2.3.3."""
        self.leg.close()


class SessionClientDriver(Driver):
    role = "pre-established-client"
    name = "Python example pre-established client"
    system_class = ClientSession

    def features(self) -> list[str]:
        return ["ipv6"]

    def op_reset(self, request: Json) -> None:
        super().op_reset(request)
        self.sessions: dict[int, ClientSession] = {}

    def op_establish(self, request: Json) -> Json:
        number = request["session"]
        leg = Leg(self.network, self.codec, request["server_leg"])
        self.sessions[number] = self.system_class(
            leg, lambda event: self.write({**event, "session": number})
        )
        return {"server_leg": leg.addresses()}

    def op_terminate(self, request: Json) -> None:
        if session := self.sessions.pop(request["session"], None):
            session.close()

    def op_refer(self, request: Json) -> None:
        if session := self.sessions.get(request["session"]):
            session.on_refer(request["call"])

    def op_leave(self, request: Json) -> None:
        if session := self.sessions.get(request["session"]):
            session.on_leave(request["call"])

    def op_busy(self, request: Json) -> None:
        if session := self.sessions.get(request["session"]):
            session.is_busy = request["busy"]


if __name__ == "__main__":
    options = command_line(__doc__).parse_args()
    SessionClientDriver(Codec(options.edition), options.clock).run()
