"""Legal ways to control calls over a pre-established session."""

import random

import call_control as cc
from pre_established_client import ClientSession
from pre_established_function import FREE, FunctionSession
from registry import declaring, variant
from transport import Timer


def toss():
    return random.random() < 0.5


@variant("pe-as-written")
class AsWritten(FunctionSession):
    """Has no repair, answers an INVITE at once, and counts C55 on in its own calls."""

    def disturb(self):
        pass

    def give_up(self):
        self.release_upstream()
        self.stop_connecting()
        self.state = FREE

    def on_invite(self, call):
        super().on_invite(call)
        if self.call is call:
            call.owes_answer = False
            self.report({"event": "answered", "call": call.uri})

    def on_accept(self, call):
        before = self.c55
        super().on_accept(call)
        if self.call is call:
            self.c55 = before + 1


@variant("random-pe-function")
@declaring(tolerance_ms=20)
class RandomFunction(FunctionSession):
    """Has loose timers, adds and shuffles fields, and takes variations at random."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.held = []
        send = self.client.send_control
        self.client.send_control = lambda subtype, fields: send(
            subtype, random.sample([*fields, (0, b"\1\2"), (99, b"?")], len(fields) + 2)
        )
        for timer in self.t55, self.t56:
            timer.start = lambda ms, it=timer: Timer.start(
                it, ms + random.randint(-20, 20)
            )

    def disturb(self):
        if toss():
            self.quiet.stop()
        else:
            super().disturb()

    def start_connecting(self):
        self.held = []
        super().start_connecting()

    def relay(self, to, port, packet):
        if not self.is_connecting:
            super().relay(to, port, packet)
        elif toss():
            self.held.append((to, port, packet))

    def on_acceptance(self):
        super().on_acceptance()
        for each in self.held[-64:]:
            self.relay(*each)


@variant("random-pe-client")
class RandomClient(ClientSession):
    """Takes the client's variations at random, and sends RTCP reports."""

    def accept_if_asked(self, message):
        self.leg.send("floor", bytes.fromhex("80c9000100000007"))
        if message.wants_ack or toss():
            self.acknowledge(cc.ACCEPTED)

    def is_for_other(self, message):
        return self.call is not None and self.call != self.call_of(message)

    def on_connect(self, message):
        if not self.is_for_other(message) or toss():
            super().on_connect(message)
        elif toss():
            self.acknowledge(2)

    def on_disconnect(self, message):
        if not self.is_for_other(message) or toss():
            super().on_disconnect(message)
