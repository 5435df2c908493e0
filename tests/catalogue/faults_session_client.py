"""Faults of the client in a pre-established session (9.2.2)."""

import struct

import call_control as cc
from pre_established_client import ClientSession
from registry import fault

DISCARD, CONNECT, FREE, OWN = "9.2.2.1", "9.2.2.3.2", "9.2.2.3.4", "9.2.2.3.5"
AGAIN, FLOOR, MEDIA = "9.2.2.4.2", "9.2.2.4.3", "9.2.2.4.4"
DISCONNECT, LEAVE = "9.2.2.4.5", "9.2.2.4.6"


@fault("pe-client-no-repeat-ack", AGAIN)
class NoRepeatAck(ClientSession):
    """A repeated Connect is not acknowledged."""

    def on_connect(self, message):
        if self.call is None:
            super().on_connect(message)


@fault("pe-client-leave-ignores-case", DISCARD, LEAVE)
class LeaveIgnoresCase(ClientSession):
    """The client leaves its call when it has left one whose URI differs only in case."""

    def on_leave(self, call):
        is_alike = self.call is not None and self.call.lower() == call.lower()
        super().on_leave(self.call if is_alike else call)


@fault("pe-client-checks-answer-state", "8.3.2")
class ChecksAnswerState(ClientSession):
    """A Connect is dropped for an optional field of the wrong length."""

    def on_connect(self, message):
        if len(self.codec.field(message, cc.ANSWER_STATE)) in (0, 2):
            super().on_connect(message)


@fault("pe-client-no-ack-when-free", FREE)
class NoAckWhenFree(ClientSession):
    """A repeated Disconnect is not acknowledged."""

    def on_disconnect(self, message):
        if self.call is not None:
            super().on_disconnect(message)


@fault("pe-client-needs-ack-bit", DISCONNECT)
class NeedsAckBit(ClientSession):
    """A Disconnect with no ack bit is not known."""

    def on_disconnect(self, message):
        if message.wants_ack:
            super().on_disconnect(message)


@fault("pe-client-plays-after-disconnect", DISCONNECT, DISCARD)
class PlaysAfterDisconnect(ClientSession):
    """Speech is handed on from the first call onward."""

    has_played = False

    def on_rtp(self, datagram):
        call, self.call = self.call, self.call or ("" if self.has_played else None)
        self.has_played = self.call is not None
        super().on_rtp(datagram)
        self.call = call


@fault("pe-client-ignores-leave", LEAVE)
class IgnoresLeave(ClientSession):
    """The session stays in use after the client has left."""

    def on_leave(self, uri):
        pass


@fault("pe-client-refusal-takes-session", CONNECT)
class RefusalTakesSession(ClientSession):
    """A refused call has the session all the same."""

    def acknowledge(self, reason):
        super().acknowledge(reason)
        if reason != cc.ACCEPTED:
            self.call = ""


@fault("pe-client-is-taken-over", AGAIN)
class IsTakenOver(ClientSession):
    """A Connect for another call replaces the one that it is in."""

    def on_connect(self, message):
        if self.call not in (None, self.call_of(message)) and not self.is_busy:
            self.call = None
        super().on_connect(message)


@fault("pe-client-forgets-own-call", OWN, AGAIN, LEAVE)
class ForgetsOwnCall(ClientSession):
    """Its own call is in use under no name, so it cannot be left."""

    def on_refer(self, uri):
        super().on_refer("")


@fault("pe-client-one-octet-reason", "8.3.3")
class OneOctetReason(ClientSession):
    """The Reason Code has one octet."""

    def acknowledge(self, reason):
        self.leg.send_control(cc.ACKNOWLEDGE, [(cc.REASON_CODE, bytes([reason]))])


@fault("pe-client-swaps-reason", CONNECT, "8.3.3")
class SwapsReason(ClientSession):
    """Accepted and Busy have each other's code."""

    def acknowledge(self, reason):
        value = struct.pack("!H", 1 - reason)
        self.leg.send_control(cc.ACKNOWLEDGE, [(cc.REASON_CODE, value)])


@fault("pe-client-identity-first", "8.3.2")
class IdentityFirst(ClientSession):
    """The Session Identity is found only as the first field."""

    def call_of(self, message):
        is_first = message.body[:1] == bytes([cc.SESSION_IDENTITY])
        return super().call_of(message) if is_first else ""


@fault("pe-client-short-uris", CONNECT)
class ShortUris(ClientSession):
    """A Session Identity is cut at 127 octets."""

    def call_of(self, message):
        return super().call_of(message)[:127]


@fault("pe-client-drops-old-numbers", MEDIA)
class DropsOldNumbers(ClientSession):
    """RTP that is no newer than the last call's is dropped."""

    highest = floor = -1

    def end_call(self):
        self.floor = self.highest
        super().end_call()

    def on_rtp(self, datagram):
        self.highest = self.codec.rtp_id(datagram).seq
        if self.highest > self.floor:
            super().on_rtp(datagram)


@fault("pe-client-compares-session-type", DISCONNECT)
class ComparesSessionType(ClientSession):
    """A Disconnect is dropped if its session type is not that of the Connect."""

    session_type = b""

    def take_call(self, message):
        self.session_type = self.codec.field(message, cc.SESSION_IDENTITY)[:1]
        super().take_call(message)

    def on_refer(self, uri):
        if self.call is None:
            self.session_type = b""
        super().on_refer(uri)

    def on_disconnect(self, message):
        identity = self.codec.field(message, cc.SESSION_IDENTITY)
        is_own = self.call_of(message) == self.call
        if not is_own or identity.startswith(self.session_type):
            super().on_disconnect(message)
