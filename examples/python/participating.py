"""A participating MCPTT function (3GPP TS 24.380 clause 10.2) and its mcspec driver."""

from __future__ import annotations

import secrets
from collections import deque
from dataclasses import dataclass, field
from functools import partial
from ipaddress import ip_address
from socket import socket

from driver import Driver, Json, command_line
from transport import Clock, Network, Timer, local_address
from wire import (
    FLOOR_IDLE,
    FLOOR_REQUEST,
    FLOOR_TAKEN,
    MCPT,
    Address,
    Codec,
    Message,
    RtpId,
    Subchannel,
)

# How many RTP packets are remembered, to recognise the copies on other legs.
DUPLICATE_WINDOW = 128
# Each client takes four sockets, and a process often has room for 1024.
MAX_CLIENTS = 200


@dataclass(frozen=True)
class Timers:
    t15_ms: int = 30_000
    t16_ms: int = 500
    t17_ms: int = 200
    c17: int = 3


@dataclass(frozen=True)
class Bearer:
    tmgi: bytes
    subchannels: list[Subchannel]
    general_purpose: Address | None
    mb2u: Address | None


@dataclass(frozen=True)
class Link:
    """One of our sockets, and the peer that it sends to."""

    sock: socket
    peer: Address


@dataclass(frozen=True)
class Leg:
    media: Link
    floor: Link


@dataclass(eq=False)
class Member:
    """One client in one group session. `listening` holds the TMGIs that it reported."""

    group: Group
    client: Leg
    controlling: Leg
    listening: set[bytes] = field(default_factory=set)


@dataclass(eq=False)
class Group:
    """Without a conversation, a group is in the 'Start-stop' state (10.2.2)."""

    uri: str
    members: dict[str, Member] = field(default_factory=dict)
    conversation: Conversation | None = None

    def has_listener(self, tmgi: bytes) -> bool:
        return any(tmgi in member.listening for member in self.members.values())


class Conversation:
    """The state 'M: A conversation is active' (10.2.3)."""

    def __init__(
        self, owner: ParticipatingFunction, group: Group, subchannel: Subchannel
    ) -> None:
        self.group = group
        self.subchannel = subchannel
        self.sequence_number: int | None = None
        self.sent_rtp: deque[RtpId] = deque(maxlen=DUPLICATE_WINDOW)
        self.t15 = Timer(owner.clock, partial(owner.t15_expired, self))
        self.t16 = Timer(owner.clock, partial(owner.t16_expired, self))
        self.t17 = Timer(owner.clock, partial(owner.t17_expired, self))
        self.c17 = 0

    @property
    def unmapping(self) -> bool:
        return self.c17 > 0


class ParticipatingFunction:
    # How long a freed subchannel stays unused: at least the longest delay of the bearer.
    rest_ms = 200

    def __init__(
        self,
        codec: Codec,
        clock: Clock,
        network: Network,
        timers: Timers,
        bearers: list[Bearer],
    ) -> None:
        self.codec = codec
        self.clock = clock
        self.network = network
        self.timers = timers
        self.bearers = {bearer.tmgi: bearer for bearer in bearers}
        self.groups: dict[str, Group] = {}
        # Subchannels that no conversation has, and that are not free yet.
        self.vacated: dict[Subchannel, Timer] = {}
        self.ssrc = secrets.randbits(32)
        self.bearer_sockets: dict[int, socket] = {}

    # What SIP signalling would tell us

    def join(self, uri: str, client_uri: str, client: Leg, controlling: Leg) -> Member:
        group = self.groups.setdefault(uri, Group(uri))
        if client_uri in group.members:
            self.close_legs(group.members[client_uri])
        member = group.members[client_uri] = Member(group, client, controlling)
        for link, handler in (
            (client.media, self.on_uplink_media),
            (client.floor, self.on_uplink_floor),
            (controlling.media, self.on_downlink_media),
            (controlling.floor, self.on_downlink_floor),
        ):
            self.network.on_datagram(link.sock, partial(handler, member))
        return member

    def report_listening(
        self, member: Member, tmgis: set[bytes], listening: bool
    ) -> None:
        if listening:
            member.listening |= tmgis
        else:
            member.listening -= tmgis

    def close_legs(self, member: Member) -> None:
        for leg in (member.client, member.controlling):
            self.network.close(leg.media.sock)
            self.network.close(leg.floor.sock)

    # Packets. Whatever has no procedure here is discarded (10.2.1).

    def on_uplink_media(self, member: Member, packet: bytes) -> None:
        if self.codec.rtp_id(packet):
            self.relay_rtp(member.group, member.controlling.media, packet)

    def on_downlink_media(self, member: Member, packet: bytes) -> None:
        if not (rtp := self.codec.rtp_id(packet)):
            return
        if conversation := self.serving(member):
            self.send_rtp(conversation, rtp, packet)
        else:
            self.relay_rtp(member.group, member.client.media, packet)

    def on_uplink_floor(self, member: Member, datagram: bytes) -> None:
        for message in self.codec.messages(datagram):
            if message.name == MCPT:
                self.on_uplink_message(member, message)

    def on_downlink_floor(self, member: Member, datagram: bytes) -> None:
        for message in self.codec.messages(datagram):
            if message.name == MCPT:
                self.on_downlink_message(member, message)

    def on_uplink_message(self, member: Member, message: Message) -> None:
        if message.subtype == FLOOR_REQUEST:
            self.consider_starting(member, message)
        self.relay_floor(member.group, member.controlling.floor, message)

    def on_downlink_message(self, member: Member, message: Message) -> None:
        if message.is_floor(FLOOR_TAKEN):
            self.consider_starting(member, message)
        conversation = self.serving(member)
        if conversation and message.is_floor(FLOOR_TAKEN, FLOOR_IDLE):
            number = self.codec.sequence_number(message)
            if number is not None:
                self.send_taken_or_idle(conversation, member, message, number)
                return
        self.relay_floor(member.group, member.client.floor, message)

    def serving(self, member: Member) -> Conversation | None:
        """The conversation whose subchannel reaches this client, if there is one.

        Clients leave the subchannel at the first Unmap, so from then on there is none.
        """
        conversation = member.group.conversation
        if not conversation or conversation.unmapping:
            return None
        return (
            conversation if conversation.subchannel.tmgi in member.listening else None
        )

    # Starting a conversation

    def consider_starting(self, member: Member, trigger: Message) -> None:
        """10.2.2.2 leaves the decision to us: use a subchannel whenever one would help."""
        group = member.group
        if not group.conversation and (subchannel := self.choose_subchannel(group)):
            self.start_conversation(group, subchannel)

    def choose_subchannel(self, group: Group) -> Subchannel | None:
        free = self.free_subchannels()
        return next((s for s in free if group.has_listener(s.tmgi)), None)

    def free_subchannels(self) -> list[Subchannel]:
        """4.1.3.1: a subchannel carries one group at a time."""
        busy = self.vacated.keys() | {
            g.conversation.subchannel for g in self.groups.values() if g.conversation
        }
        return [
            s for b in self.bearers.values() for s in b.subchannels if s not in busy
        ]

    def start_conversation(self, group: Group, subchannel: Subchannel) -> Conversation:
        """10.2.2.2."""
        conversation = group.conversation = Conversation(self, group, subchannel)
        self.send_map(conversation)
        conversation.t15.start(self.timers.t15_ms)
        conversation.t16.start(self.timers.t16_ms)
        return conversation

    # Traffic

    def send_taken_or_idle(
        self, conversation: Conversation, member: Member, message: Message, number: int
    ) -> None:
        """10.2.3.2 and 10.2.3.3: every listener's leg brings a copy, and one is sent."""
        stored = conversation.sequence_number
        if stored is None or self.is_higher(number, stored):
            conversation.sequence_number = number
            self.send_floor_copy(conversation, message)
        if message.wants_ack:
            self.send_floor_ack(member, message)
        self.restart_t15(conversation)

    def is_higher(self, number: int, stored: int) -> bool:
        """Modulo 2^16, so that 0 follows 65535."""
        return 0 < (number - stored) % 0x10000 < 0x8000

    def relay_floor(self, group: Group, link: Link, message: Message) -> None:
        """10.2.3.4 in a conversation; 6.4.2 otherwise."""
        self.unicast(link, message.packet)
        if group.conversation:
            self.restart_t15(group.conversation)

    def send_rtp(self, conversation: Conversation, rtp: RtpId, packet: bytes) -> None:
        """10.2.3.5."""
        if rtp not in conversation.sent_rtp:
            conversation.sent_rtp.append(rtp)
            self.send_media(conversation.subchannel, packet)
        self.restart_t15(conversation)

    def relay_rtp(self, group: Group, link: Link, packet: bytes) -> None:
        """6.4.2."""
        self.unicast(link, packet)

    def restart_t15(self, conversation: Conversation) -> None:
        if not conversation.unmapping:
            conversation.t15.start(self.timers.t15_ms)

    # Timers, and the ways in which a conversation ends or moves

    def t15_expired(self, conversation: Conversation) -> None:
        """10.2.3.6."""
        if conversation.group.has_listener(conversation.subchannel.tmgi):
            self.start_unmapping(conversation)
        else:
            self.end_conversation(conversation)

    def t16_expired(self, conversation: Conversation) -> None:
        """10.2.3.7."""
        self.send_map(conversation)
        conversation.t16.start(self.timers.t16_ms)

    def t17_expired(self, conversation: Conversation) -> None:
        """10.2.3.8 and, once C17 is at its limit, 10.2.3.9."""
        if conversation.c17 < self.timers.c17:
            self.send_unmap(conversation)
            conversation.c17 += 1
            conversation.t17.start(self.timers.t17_ms)
        else:
            self.end_conversation(conversation)

    def release_call(self, group: Group) -> None:
        """10.2.3.11."""
        if group.conversation:
            self.send_unmap(group.conversation)
            self.end_conversation(group.conversation)
        for member in self.groups.pop(group.uri).members.values():
            self.close_legs(member)

    def move_to_unicast(self, group: Group) -> None:
        """10.2.3.12."""
        conversation = group.conversation
        if conversation and not conversation.unmapping:
            self.send_paging(conversation)
            self.start_unmapping(conversation)

    def switch_bearer(self, group: Group, tmgi: bytes) -> None:
        """Stage 2, 10.12.6: only to another bearer, and only if it has room."""
        conversation = group.conversation
        if not conversation or conversation.unmapping:
            return
        target = next((s for s in self.free_subchannels() if s.tmgi == tmgi), None)
        if target and tmgi != conversation.subchannel.tmgi:
            self.switch_subchannel(conversation, target)

    def switch_subchannel(self, conversation: Conversation, target: Subchannel) -> None:
        """Unmap goes first: it names only the group, and could undo the new Map."""
        self.send_unmap(conversation)
        self.vacate(conversation.group, conversation.subchannel, self.timers.c17 - 1)
        conversation.subchannel = target
        self.send_map(conversation)
        conversation.t16.start(self.timers.t16_ms)

    def start_unmapping(self, conversation: Conversation) -> None:
        """10.2.3.6 step 2. T16 stops as well, or its Map would undo the Unmap."""
        self.send_unmap(conversation)
        conversation.c17 = 1
        conversation.t15.stop()
        conversation.t16.stop()
        conversation.t17.start(self.timers.t17_ms)

    def end_conversation(self, conversation: Conversation) -> None:
        """Back to 'Start-stop', which frees the subchannel once it has rested."""
        for timer in (conversation.t15, conversation.t16, conversation.t17):
            timer.stop()
        conversation.group.conversation = None
        self.vacate(conversation.group, conversation.subchannel, 0)

    def vacate(self, group: Group, subchannel: Subchannel, unmaps: int) -> None:
        """Keep a subchannel from other groups through `unmaps` more Unmaps, and a rest.

        No clause asks for either. Without them a client that has lost one Unmap, or has
        packets still on their way to it, plays one group's speech as another's.
        """

        def expired() -> None:
            del self.vacated[subchannel]
            if unmaps:
                packet = self.codec.encode_unmap(self.ssrc, group.uri)
                self.send_control(subchannel, packet)
                self.vacate(group, subchannel, unmaps - 1)

        if earlier := self.vacated.pop(subchannel, None):
            earlier.stop()
        if wait_ms := self.timers.t17_ms if unmaps else self.rest_ms:
            self.vacated[subchannel] = Timer(self.clock, expired)
            self.vacated[subchannel].start(wait_ms)

    # Sending

    def send_map(self, conversation: Conversation) -> None:
        subchannel = conversation.subchannel
        packet = self.codec.encode_map(self.ssrc, conversation.group.uri, subchannel)
        self.send_general_purpose(subchannel.tmgi, packet)

    def send_unmap(self, conversation: Conversation) -> None:
        packet = self.codec.encode_unmap(self.ssrc, conversation.group.uri)
        self.send_control(conversation.subchannel, packet)

    def send_paging(self, conversation: Conversation) -> None:
        packet = self.codec.encode_paging(self.ssrc, conversation.group.uri)
        self.send_control(conversation.subchannel, packet)

    def send_floor_copy(self, conversation: Conversation, message: Message) -> None:
        self.send_control(conversation.subchannel, message.without_ack_bit())

    def send_floor_ack(self, member: Member, message: Message) -> None:
        packet = self.codec.encode_floor_ack(self.ssrc, message)
        self.unicast(member.controlling.floor, packet)

    def send_media(self, subchannel: Subchannel, packet: bytes) -> None:
        self.broadcast(self.bearers[subchannel.tmgi], subchannel.media, packet)

    def send_control(self, subchannel: Subchannel, packet: bytes) -> None:
        self.broadcast(self.bearers[subchannel.tmgi], subchannel.floor, packet)

    def send_general_purpose(self, tmgi: bytes, packet: bytes) -> None:
        """On this bearer's general purpose subchannel, or else on the first bearer's."""
        for bearer in (self.bearers[tmgi], *self.bearers.values()):
            if bearer.general_purpose:
                self.broadcast(bearer, bearer.general_purpose, packet)
                return

    def unicast(self, link: Link, packet: bytes) -> None:
        self.network.send(link.sock, link.peer, packet)

    def broadcast(self, bearer: Bearer, destination: Address, packet: bytes) -> None:
        """Straight to the subchannel's address, or wrapped for a BM-SC (TS 29.468)."""
        if bearer.mb2u:
            source = local_address(self.bearer_socket(destination))
            packet = self.codec.ip_packet(source, destination, packet)
            destination = bearer.mb2u
        self.network.send(self.bearer_socket(destination), destination, packet)

    def bearer_socket(self, destination: Address) -> socket:
        host = destination.host
        if host.version not in self.bearer_sockets:
            self.bearer_sockets[host.version] = self.network.open_towards(host)
        return self.bearer_sockets[host.version]


class ParticipatingDriver(Driver):
    """To test your own system, make each `op_` method act on it instead."""

    role = "participating"
    name = "Python example participating function"
    system_class = ParticipatingFunction
    system: ParticipatingFunction

    def features(self) -> list[str]:
        mcmc_only = ["move-to-unicast"] if self.codec.edition == "mcmc" else []
        return [*super().features(), "mb2u", "switch-bearer", *mcmc_only]

    def op_hello(self, request: Json) -> Json:
        return {**super().op_hello(request), "max_clients": MAX_CLIENTS}

    def op_reset(self, request: Json) -> None:
        super().op_reset(request)
        timers = parse_timers(request.get("timers") or {})
        bearers = [parse_bearer(bearer) for bearer in request["bearers"]]
        self.system = self.system_class(
            self.codec, self.clock, self.network, timers, bearers
        )

    def op_join(self, request: Json) -> Json:
        client = self.open_leg(request["client_leg"])
        controlling = self.open_leg(request["controlling_leg"])
        self.system.join(request["group"], request["client"], client, controlling)
        return {
            "client_leg": describe_leg(client),
            "controlling_leg": describe_leg(controlling),
        }

    def op_listening(self, request: Json) -> None:
        member = self.system.groups[request["group"]].members[request["client"]]
        tmgi = request.get("tmgi")
        tmgis = {bytes.fromhex(tmgi)} if tmgi else set(self.system.bearers)
        self.system.report_listening(member, tmgis, request["listening"])

    def op_release(self, request: Json) -> None:
        if group := self.system.groups.get(request["group"]):
            self.system.release_call(group)

    def op_move_to_unicast(self, request: Json) -> None:
        if group := self.system.groups.get(request["group"]):
            self.system.move_to_unicast(group)

    def op_switch_bearer(self, request: Json) -> None:
        if group := self.system.groups.get(request["group"]):
            self.system.switch_bearer(group, bytes.fromhex(request["tmgi"]))

    def open_leg(self, peers: Json) -> Leg:
        media, floor = Address.parse(peers["media"]), Address.parse(peers["floor"])
        return Leg(
            Link(self.network.open_towards(media.host), media),
            Link(self.network.open_towards(floor.host), floor),
        )


def describe_leg(leg: Leg) -> Json:
    return {
        "media": str(local_address(leg.media.sock)),
        "floor": str(local_address(leg.floor.sock)),
    }


def parse_timers(timers: Json) -> Timers:
    values = {key: timers.get(key, default) for key, default in vars(Timers()).items()}
    if min(values.values()) < 1:
        raise ValueError("timers and C17 must be at least 1")
    return Timers(**values)


def parse_bearer(bearer: Json) -> Bearer:
    tmgi = bytes.fromhex(bearer["tmgi"])
    general_purpose, mb2u = bearer.get("general_purpose"), bearer.get("mb2u")
    return Bearer(
        tmgi,
        [parse_subchannel(tmgi, subchannel) for subchannel in bearer["subchannels"]],
        Address.parse(general_purpose) if general_purpose else None,
        Address.parse(mb2u) if mb2u else None,
    )


def parse_subchannel(tmgi: bytes, subchannel: Json) -> Subchannel:
    host, floor_mline = ip_address(subchannel["address"]), subchannel["floor_mline"]
    media = Address(host, subchannel["media_port"])
    floor = Address(host, subchannel["floor_port"]) if floor_mline else media
    return Subchannel(tmgi, media, floor, subchannel["audio_mline"], floor_mline)


if __name__ == "__main__":
    options = command_line(__doc__).parse_args()
    ParticipatingDriver(Codec(options.edition), options.clock).run()
