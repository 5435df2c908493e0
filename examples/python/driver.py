"""The part of docs/driver-protocol.md that is the same for both roles."""

from __future__ import annotations

import argparse
import json
import os
import selectors
import sys
import time
from ipaddress import ip_address
from typing import Any

from transport import Clock, Network
from wire import EDITIONS, Codec

Json = dict[str, Any]


class Driver:
    """Answers the request `{"op": "x"}` with what the method `op_x` returns."""

    role: str
    name: str

    def __init__(self, codec: Codec, clock_kind: str) -> None:
        self.codec = codec
        self.clock_kind = clock_kind
        self.clock = Clock()
        self.network = Network()

    def features(self) -> list[str]:
        return ["ipv6", "multicast"]

    def op_hello(self, request: Json) -> Json:
        if request["protocol"] != 1 or request["role"] != self.role:
            raise ValueError(f"this driver speaks protocol 1 in the role {self.role}")
        return {
            "name": self.name,
            "version": "1.0",
            "edition": self.codec.edition,
            "clock": self.clock_kind,
            "features": self.features(),
        }

    def op_reset(self, request: Json) -> None:
        self.clock.deadlines.clear()
        self.network.reset(ip_address(request["bind"]))

    def op_sync(self, request: Json) -> Json:
        return self.advance(0)

    def op_advance(self, request: Json) -> Json:
        return self.advance(request["ms"])

    def advance(self, ms: float) -> Json:
        if self.clock_kind != "virtual":
            raise ValueError("sync and advance need the virtual clock")
        self.network.drain()
        self.clock.run_until(self.clock.now + ms)
        return {"received": self.network.received, "sent": self.network.sent}

    def write(self, line: Json) -> None:
        """Queue an answer or an event. The main loop flushes."""
        sys.stdout.buffer.write(json.dumps(line).encode() + b"\n")

    def answer(self, line: bytes) -> None:
        try:
            request = json.loads(line)
            op = getattr(self, f"op_{request['op']}")
            self.write({"ok": True, **(op(request) or {})})
        except (AttributeError, LookupError, OSError, TypeError, ValueError) as error:
            self.write({"ok": False, "error": f"{type(error).__name__}: {error}"})

    def run(self) -> None:
        """Serve until the end of standard input."""
        if self.clock_kind == "virtual":
            self.run_virtual()
        else:
            self.run_real()

    def run_virtual(self) -> None:
        """Nothing happens between requests, so standard input is all to wait for."""
        for line in sys.stdin.buffer:
            self.answer(line)
            sys.stdout.buffer.flush()

    def run_real(self) -> None:
        """Wait for a request, a datagram or the next timer, whichever comes first."""
        selector = self.network.selector
        selector.register(sys.stdin, selectors.EVENT_READ)
        unfinished = b""
        while True:
            wait_ms = self.clock.until_next()
            # The kernel may overrun a timeout by a thousandth of it: keep them short.
            ready = selector.select(None if wait_ms is None else min(wait_ms / 1000, 1))
            self.clock.run_until(time.monotonic() * 1000)
            sockets = [key.data for key, _ in ready if key.data]
            for sock in sockets:
                self.network.receive(sock)
            # A request waits for the datagrams that were sent before it.
            if ready and not sockets:
                chunk = os.read(sys.stdin.fileno(), 0xFFFF)
                if not chunk:
                    return
                *lines, unfinished = (unfinished + chunk).split(b"\n")
                for line in lines:
                    self.answer(line)
            sys.stdout.buffer.flush()


def command_line(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--clock", choices=["virtual", "real"], default="virtual")
    parser.add_argument("--edition", choices=list(EDITIONS), default="mcmc")
    return parser
