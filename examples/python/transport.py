"""Time and UDP sockets."""

from __future__ import annotations

import selectors
import socket
import struct
import sys
from collections.abc import Callable
from ipaddress import ip_address

from wire import Address, Host


class Clock:
    """Milliseconds. The driver moves it: on `advance`, or along with the wall clock."""

    def __init__(self) -> None:
        self.now = 0.0
        self.deadlines: dict[Timer, float] = {}

    def earliest(self) -> Timer:
        return min(self.deadlines, key=self.deadlines.__getitem__)

    def until_next(self) -> float | None:
        return min(self.deadlines.values()) - self.now if self.deadlines else None

    def run_until(self, time: float) -> None:
        """Fire each timer at its own deadline, so that periodic ones do not drift."""
        while self.deadlines:
            timer = self.earliest()
            if self.deadlines[timer] > time:
                break
            self.now = self.deadlines.pop(timer)
            timer.expired()
        self.now = time


class Timer:
    def __init__(self, clock: Clock, expired: Callable[[], None]) -> None:
        self.clock = clock
        self.expired = expired

    @property
    def is_running(self) -> bool:
        return self in self.clock.deadlines

    def start(self, ms: float) -> None:
        """Start the timer, or restart it if it is running."""
        self.clock.deadlines[self] = self.clock.now + ms

    def stop(self) -> None:
        self.clock.deadlines.pop(self, None)


class Network:
    """Every socket of the system, and the counts that `sync` reports."""

    def __init__(self) -> None:
        self.selector = selectors.PollSelector()
        self.handlers: dict[socket.socket, Callable[[bytes], None]] = {}
        self.host: Host = ip_address("127.0.0.1")
        self.interface = 0
        self.received = 0
        self.sent = 0

    def reset(self, host: Host) -> None:
        for sock in list(self.handlers):
            self.close(sock)
        self.host = host
        self.interface = ipv6_interface(host)
        self.received = self.sent = 0

    def open(self, address: Address) -> socket.socket:
        """Bind to `address`. What arrives is discarded until `on_datagram` is called."""
        family = socket.AF_INET6 if address.host.version == 6 else socket.AF_INET
        sock = socket.socket(family, socket.SOCK_DGRAM)
        try:
            sock.setblocking(False)
            if address.host.is_multicast:
                self.join(sock, address.host)
            # Binding the group, not the wildcard, keeps two groups on one port apart.
            sock.bind(self.sockaddr(address))
        except OSError:
            sock.close()
            raise
        self.selector.register(sock, selectors.EVENT_READ, sock)
        self.handlers[sock] = lambda _: None
        return sock

    def open_towards(self, peer: Host) -> socket.socket:
        """A socket on any port that can send to `peer`, be it a multicast group."""
        if peer.version != self.host.version:
            return self.open(Address(type(peer)(0), 0))
        sock = self.open(Address(self.host, 0))
        if peer.version == 6:
            sock.setsockopt(
                socket.IPPROTO_IPV6, socket.IPV6_MULTICAST_IF, self.interface
            )
        else:
            sock.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_IF, self.host.packed)
        return sock

    def join(self, sock: socket.socket, group: Host) -> None:
        """Join a multicast group on the interface that holds our own address."""
        sock.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        if group.version == 6:
            request = group.packed + struct.pack("@I", self.interface)
            sock.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_JOIN_GROUP, request)
        else:
            local = self.host.packed if self.host.version == 4 else bytes(4)
            request = group.packed + local
            sock.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, request)

    def on_datagram(
        self, sock: socket.socket, handler: Callable[[bytes], None]
    ) -> None:
        self.handlers[sock] = handler

    def close(self, sock: socket.socket) -> None:
        del self.handlers[sock]
        self.selector.unregister(sock)
        sock.close()

    def send(self, sock: socket.socket, destination: Address, datagram: bytes) -> None:
        try:
            sock.sendto(datagram, self.sockaddr(destination))
        except OSError as error:
            print(f"cannot send to {destination}: {error}", file=sys.stderr)
        else:
            self.sent += 1

    def receive(self, sock: socket.socket) -> None:
        """Handle one datagram, unless an earlier one has had the socket closed."""
        try:
            datagram = sock.recv(0xFFFF)
        except OSError:
            return
        self.received += 1
        self.handlers[sock](datagram)

    def drain(self) -> None:
        """Handle every datagram that is waiting."""
        while ready := self.selector.select(0):
            for key, _ in ready:
                self.receive(key.data)

    def sockaddr(self, address: Address) -> tuple[str | int, ...]:
        if address.host.version == 6:
            return str(address.host), address.port, 0, self.interface
        return str(address.host), address.port


def local_address(sock: socket.socket) -> Address:
    host, port, *_ = sock.getsockname()
    return Address(ip_address(host.partition("%")[0]), port)


def ipv6_interface(host: Host) -> int:
    """The index of the interface that holds `host`; 0 leaves it to the routing table."""
    if host.version != 6:
        return 0
    try:
        with open("/proc/net/if_inet6", encoding="ascii") as table:
            rows = [line.split() for line in table]
    except OSError:
        return 0
    return next((int(row[1], 16) for row in rows if row[0] == host.packed.hex()), 0)
