"""Faults of the participating function in a pre-established session (9.3.2)."""

import call_control as cc
from pre_established_function import FREE, IN_USE, RELEASING, FunctionSession
from registry import derive, fault
from wire import ACK_BIT

DISCARD, SESSION, INVITE, ACCEPT = "9.3.2", "9.3.2.2.2", "9.3.2.3.3", "9.3.2.4.10"
FLOOR, MEDIA, LEAVE, RELEASE = "9.3.2.4.2", "9.3.2.4.3", "9.3.2.4.4", "9.3.2.4.5"
ACKNOWLEDGE, T55, C55 = "9.3.2.4.7", "9.3.2.4.8", "9.3.2.4.9"
RELEASED, T56, C56 = "9.3.2.5.2", "9.3.2.5.3", "9.3.2.5.4"


class Misconfigured(FunctionSession):
    def __init__(self, clock, timers, legs, report):
        super().__init__(clock, {**timers, self.key: self.change(timers)}, legs, report)


def misconfigured(name, clauses, summary, key, change):
    part = derive(Misconfigured, summary, key=key, change=staticmethod(change))
    fault(name, *clauses)(part)


misconfigured(
    "pe-t55-short",
    [T55],
    "T55 is a fifth short.",
    "t55_ms",
    lambda it: it["t55_ms"] * 0.8,
)
misconfigured(
    "pe-t56-long",
    [T56],
    "T56 is a fifth long.",
    "t56_ms",
    lambda it: it["t56_ms"] * 1.2,
)
misconfigured(
    "pe-t55-in-16-bits", [T55], "T55 wraps.", "t55_ms", lambda it: it["t55_ms"] % 65536
)
misconfigured(
    "pe-one-connect-more",
    [C55],
    "Sends C55 + 1 Connects.",
    "c55",
    lambda it: it["c55"] + 1,
)
misconfigured(
    "pe-c56-is-c55", [T56, C56], "Uses C55 for C56.", "c56", lambda it: it["c55"]
)


@fault("pe-ack-keeps-t55", ACKNOWLEDGE)
class AckKeepsT55(FunctionSession):
    """Accepted does not stop T55."""

    def stop_connecting(self):
        self.is_connecting = False

    def start_releasing(self):
        self.t55.stop()
        super().start_releasing()

    def on_leave(self, uri):
        if self.has(uri):
            self.t55.stop()
        super().on_leave(uri)


@fault("pe-answers-twice", ACKNOWLEDGE)
class AnswersTwice(FunctionSession):
    """Each Accepted answers the INVITE."""

    def on_acknowledge(self, reason):
        if self.state == IN_USE and reason == cc.ACCEPTED and self.call.details:
            self.call.owes_answer = self.is_connecting = True
        super().on_acknowledge(reason)


@fault("pe-only-busy-refuses", ACKNOWLEDGE)
class OnlyBusyRefuses(FunctionSession):
    """Not Accepted is taken for Accepted."""

    def on_acknowledge(self, reason):
        super().on_acknowledge(reason if reason == cc.BUSY else cc.ACCEPTED)


@fault("pe-refusal-not-told", ACKNOWLEDGE)
class RefusalNotTold(FunctionSession):
    """The controlling function is not told of a refusal."""

    def on_refusal(self):
        self.start_releasing()


@fault("pe-stays-releasing", RELEASED)
class StaysReleasing(FunctionSession):
    """The Acknowledge of Disconnect stops T56, but does not free the session."""

    def on_acknowledge(self, reason):
        before = self.state
        super().on_acknowledge(reason)
        if before == RELEASING:
            self.state = RELEASING


@fault("pe-stuck-at-c56", C56)
class StuckAtC56(FunctionSession):
    """At the limit of C56 the session is not freed."""

    def t56_expired(self):
        super().t56_expired()
        self.state = RELEASING


@fault("pe-gives-up-silently", C55)
class GivesUpSilently(FunctionSession):
    """At the limit of C55 the controlling function is not told."""

    def give_up(self):
        self.start_releasing()


@fault("pe-leave-keeps-session", LEAVE)
class LeaveKeepsSession(FunctionSession):
    """The client's leaving is told upstream, and the session stays in use."""

    def on_leave(self, uri):
        if self.has(uri) and not self.quiet.is_running:
            self.release_upstream()
        else:
            super().on_leave(uri)


@fault("pe-releases-any-call", DISCARD)
class ReleasesAnyCall(FunctionSession):
    """A release is not matched with the session's call."""

    def on_release(self, uri):
        super().on_release(self.call.uri)


@fault("pe-second-call-takes-over", DISCARD)
class TakesOver(FunctionSession):
    """An INVITE takes a session that is in use."""

    def on_invite(self, call):
        if self.state == IN_USE and not self.quiet.is_running:
            self.state = FREE
        super().on_invite(call)


@fault("pe-relays-when-free", DISCARD)
class RelaysWhenFree(FunctionSession):
    """Speech is relayed with no call."""

    def relay(self, to, port, packet):
        if self.state == IN_USE or port == "media":
            to.send(port, packet)


@fault("pe-floor-one-way", FLOOR)
class FloorOneWay(FunctionSession):
    """The client's floor messages are not relayed."""

    def relay_floor(self, to, message):
        if to is self.client:
            super().relay_floor(to, message)


@fault("pe-floor-ack-is-acknowledge", FLOOR, DISCARD, "8.3.2")
class NameIgnored(FunctionSession):
    """Any message from the client with subtype 2 is taken for Acknowledge."""

    def from_client(self, message):
        if message.subtype == cc.ACKNOWLEDGE and message.name != cc.MCPC:
            self.on_acknowledge(cc.ACCEPTED)
        else:
            super().from_client(message)


@fault("pe-small-buffer", MEDIA)
class SmallBuffer(FunctionSession):
    """RTP is cut at 1024 octets."""

    def relay(self, to, port, packet):
        super().relay(to, port, packet[:1024] if port == "media" else packet)


@fault("pe-no-inviting-user", INVITE)
class NoInvitingUser(FunctionSession):
    """Connect lacks the Inviting User."""

    def on_invite(self, call):
        call.details = [it for it in call.details if it[0] != cc.INVITING_USER]
        super().on_invite(call)


@fault("pe-stale-warning", ACCEPT)
class StaleWarning(FunctionSession):
    """A call with no Warning Text gets that of an earlier one."""

    details = ()

    def on_accept(self, call):
        if self.has(call.uri):
            self.details = call.details = call.details or list(self.details)
        super().on_accept(call)


@fault("pe-repeat-is-bare", T55)
class RepeatIsBare(FunctionSession):
    """A repeated Connect has only the Session Identity."""

    def t55_expired(self):
        self.call.details = []
        super().t55_expired()


@fault("pe-disconnect-type-zero", RELEASE)
class DisconnectTypeZero(FunctionSession):
    """Disconnect has the session type 0."""

    def start_releasing(self):
        self.call.session_type = 0
        super().start_releasing()


@fault("pe-connect-asks-nothing", INVITE)
class AsksNothing(FunctionSession):
    """Connect never has the ack bit."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        send = self.client.send_control
        clear = {cc.CONNECT | ACK_BIT: cc.CONNECT}
        self.client.send_control = lambda it, fields: send(clear.get(it, it), fields)


@fault("pe-control-on-media-port", "8.1.2")
class ControlOnMediaPort(FunctionSession):
    """Connect and Disconnect go to the client's media port."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        leg = self.client
        leg.send_control = lambda subtype, fields: leg.send(
            "media", leg.codec.encode(cc.MCPC, subtype, leg.ssrc, fields)
        )


@fault("pe-timers-outlive-session", SESSION)
class TimersOutliveSession(FunctionSession):
    """The end of a session stops no timer, and closes no socket."""

    def close(self):
        self.state = FREE


@fault("pe-shared-c55", SESSION, T55, C55)
class SharedC55(FunctionSession):
    """All sessions have one C55."""

    c55 = property(
        lambda self: self.timers.get("count", 0),
        lambda self, value: self.timers.update(count=value),
    )


@fault("pe-leave-frees-whole-group", SESSION)
class LeaveFreesWholeGroup(FunctionSession):
    """When one client leaves a call, every session in that call is freed."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.timers.setdefault("sessions", []).append(self)

    def on_leave(self, uri):
        others = [it for it in self.timers["sessions"] if it is not self]
        for other in others if self.has(uri) else []:
            if other.has(uri):
                other.stop_connecting()
                other.state = FREE
        super().on_leave(uri)


@fault("pe-call-tag-wraps", ACKNOWLEDGE, T55)
class CallTagWraps(FunctionSession):
    """Calls have a tag of 8 bits in which 0 means none, so the 256th is never accepted."""

    tag = 0

    def start_connecting(self):
        self.tag = (self.tag + 1) % 256
        super().start_connecting()

    def on_acceptance(self):
        if self.tag:
            super().on_acceptance()


@fault("pe-rest-prolonged", INVITE, DISCARD)
class RestProlonged(FunctionSession):
    """Each call that a resting session turns away starts the rest again."""

    def begin(self, call):
        if self.state == FREE and self.quiet.is_running:
            self.disturb()
        return super().begin(call)


@fault("pe-state-read-once", DISCARD, FLOOR, ACKNOWLEDGE, "8.3.2")
class StateReadOnce(FunctionSession):
    """A floor message behind a refusal in the same datagram is still relayed."""

    refused_at = None

    def on_refusal(self):
        super().on_refusal()
        self.refused_at = self.client.network.received

    def relay(self, to, port, packet):
        if self.state == IN_USE or self.refused_at == self.client.network.received:
            to.send(port, packet)
