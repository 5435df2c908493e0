"""Wire format of MBMS subchannel control. Clauses are those of 3GPP TS 24.380."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address
from typing import NamedTuple, Union

Host = Union[IPv4Address, IPv6Address]
Field = tuple[int, bytes]

RTCP_APP = 204
FIRST_LONG_FIELD_ID = 192

# MBMS subchannel control: APP name and Group ID field by edition (8.4.1, 8.4.3.1),
# subtypes (8.4.2) and the other field IDs.
EDITIONS = {"mcmc": (b"MCMC", 2), "mccp": (b"MCCP", 3)}
MAP, UNMAP, PAGING, ANNOUNCEMENT = 0, 1, 2, 3
SUBCHANNEL, TMGI = 0, 1

# Floor control (8.2): the subtypes and field IDs that these procedures look at.
MCPT = b"MCPT"
FLOOR_REQUEST, FLOOR_TAKEN, FLOOR_IDLE, FLOOR_ACK = 0, 2, 5, 10
ACK_BIT = 0x10
SEQUENCE_NUMBER, SOURCE, MESSAGE_TYPE = 8, 10, 12
SOURCE_PARTICIPATING = 1


class Malformed(ValueError):
    """A mandatory field is missing or unusable."""


class Address(NamedTuple):
    host: Host
    port: int

    @staticmethod
    def parse(text: str) -> Address:
        host, _, port = text.rpartition(":")
        return Address(ip_address(host.strip("[]")), int(port))

    def __str__(self) -> str:
        host = f"[{self.host}]" if self.host.version == 6 else self.host
        return f"{host}:{self.port}"


@dataclass(frozen=True)
class Subchannel:
    """With floor m-line 0, `floor` is the same address as `media` (8.4.3.3)."""

    tmgi: bytes
    media: Address
    floor: Address
    audio_mline: int
    floor_mline: int

    @property
    def addresses(self) -> set[Address]:
        return {self.media, self.floor}


@dataclass(frozen=True)
class Message:
    """One RTCP APP packet (8.1.2). `body` is its fields, `packet` all of it."""

    name: bytes
    subtype: int
    body: bytes
    packet: bytes

    def is_floor(self, *subtypes: int) -> bool:
        """Whether this is one of these floor messages, with the ack bit or without."""
        return self.name == MCPT and (self.subtype & ~ACK_BIT) in subtypes

    @property
    def wants_ack(self) -> bool:
        return bool(self.subtype & ACK_BIT)

    def without_ack_bit(self) -> bytes:
        return bytes([self.packet[0] & ~ACK_BIT]) + self.packet[1:]


@dataclass(frozen=True)
class Map:
    group: str
    subchannel: Subchannel


@dataclass(frozen=True)
class Unmap:
    group: str


@dataclass(frozen=True)
class Paging:
    group: str


@dataclass(frozen=True)
class Announcement:
    tmgi: bytes


class RtpId(NamedTuple):
    ssrc: int
    seq: int


class Codec:
    """Strict in what it writes. In what it reads, it skips whatever it does not need."""

    def __init__(self, edition: str) -> None:
        self.edition = edition
        self.name, self.group_field = EDITIONS[edition]

    # Writing

    def encode(
        self, name: bytes, subtype: int, ssrc: int, fields: list[Field]
    ) -> bytes:
        """8.1.2: the length counts 32-bit words, less one."""
        body = b"".join(self.encode_field(*field) for field in fields)
        length = 2 + len(body) // 4
        return (
            struct.pack("!BBHI", 0x80 | subtype, RTCP_APP, length, ssrc) + name + body
        )

    def encode_field(self, field_id: int, value: bytes) -> bytes:
        """8.1.3: the whole field, not just its value, is padded to four octets."""
        header = "!BH" if field_id >= FIRST_LONG_FIELD_ID else "!BB"
        field = struct.pack(header, field_id, len(value)) + value
        return field + bytes(-len(field) % 4)

    def encode_group(self, group: str) -> Field:
        """8.4.3.2."""
        return self.group_field, group.encode()

    def encode_subchannel(self, subchannel: Subchannel) -> bytes:
        """8.4.3.3: the floor port is present only with a floor m-line."""
        host = subchannel.media.host
        mlines = subchannel.audio_mline << 4 | subchannel.floor_mline
        value = bytes([mlines, 0x10 if host.version == 6 else 0x00])
        if subchannel.floor_mline:
            value += struct.pack("!I", subchannel.floor.port)
        return value + struct.pack("!I", subchannel.media.port) + host.packed

    def encode_map(self, ssrc: int, group: str, subchannel: Subchannel) -> bytes:
        """8.4.4."""
        fields = [
            self.encode_group(group),
            (TMGI, subchannel.tmgi),
            (SUBCHANNEL, self.encode_subchannel(subchannel)),
        ]
        return self.encode(self.name, MAP, ssrc, fields)

    def encode_unmap(self, ssrc: int, group: str) -> bytes:
        """8.4.5."""
        return self.encode(self.name, UNMAP, ssrc, [self.encode_group(group)])

    def encode_paging(self, ssrc: int, group: str) -> bytes:
        """8.4.6."""
        return self.encode(self.name, PAGING, ssrc, [self.encode_group(group)])

    def encode_floor_ack(self, ssrc: int, acknowledged: Message) -> bytes:
        """8.2.13."""
        fields = [
            (SOURCE, struct.pack("!H", SOURCE_PARTICIPATING)),
            (MESSAGE_TYPE, bytes([acknowledged.subtype, 0])),
        ]
        return self.encode(MCPT, FLOOR_ACK, ssrc, fields)

    # Reading

    def rtp_id(self, datagram: bytes) -> RtpId | None:
        """None unless this is RTP. RFC 5761 section 4 tells it from RTCP."""
        if len(datagram) < 12 or datagram[0] >> 6 != 2 or 192 <= datagram[1] <= 223:
            return None
        seq, ssrc = struct.unpack_from("!2xH4xI", datagram)
        return RtpId(ssrc, seq)

    def messages(self, datagram: bytes) -> list[Message]:
        """8.1.2: the APP packets of a datagram, up to the first broken RTCP packet."""
        found = []
        while len(datagram) >= 4 and datagram[0] >> 6 == 2:
            size = 4 + 4 * int.from_bytes(datagram[2:4], "big")
            if size > len(datagram) or not 192 <= datagram[1] <= 223:
                break
            message = self.message(datagram[:size])
            if message:
                found.append(message)
            datagram = datagram[size:]
        return found

    def message(self, packet: bytes) -> Message | None:
        """8.1.2: None unless this RTCP packet is an APP packet with P = 0."""
        if len(packet) < 12 or packet[0] & 0x20 or packet[1] != RTCP_APP:
            return None
        subtype = packet[0] & 0x1F
        # 8.4.7: Bearer Announcement is also sent without the SSRC word.
        name_is_early = packet[4:8] == b"MCMC" and not packet[8:12].isalpha()
        if subtype == ANNOUNCEMENT and name_is_early:
            return Message(packet[4:8], subtype, packet[8:], packet)
        return Message(packet[8:12], subtype, packet[12:], packet)

    def fields(self, body: bytes) -> list[Field]:
        """8.1.3: the fields in order, up to the first that overruns the message."""
        found = []
        while body:
            start = 3 if body[0] >= FIRST_LONG_FIELD_ID else 2
            end = start + int.from_bytes(body[1:start], "big")
            if end > len(body):
                break
            found.append((body[0], body[start:end]))
            body = body[end + -end % 4 :]
        return found

    def field(self, message: Message, wanted: int) -> bytes:
        """8.4.4: fields come in any order. Empty if there is none with this ID."""
        return next((v for i, v in self.fields(message.body) if i == wanted), b"")

    def sequence_number(self, message: Message) -> int | None:
        value = self.field(message, SEQUENCE_NUMBER)
        return int.from_bytes(value, "big") if len(value) == 2 else None

    def decode_group(self, message: Message) -> str:
        """8.4.3.2."""
        value = self.field(message, self.group_field)
        if not value:
            raise Malformed("no Group ID")
        return value.decode(errors="surrogateescape")

    def decode_tmgi(self, message: Message) -> bytes:
        """8.4.3.4: a service ID, with MCC and MNC or without."""
        value = self.field(message, TMGI)
        if len(value) not in (3, 6):
            raise Malformed("TMGI length")
        return value

    def decode_subchannel(self, tmgi: bytes, value: bytes) -> Subchannel:
        """8.4.3.3."""
        if len(value) < 2 or value[1] >> 4 > 1:
            raise Malformed("IP version")
        audio_mline, floor_mline = divmod(value[0], 16)
        layout = (
            "!2x" + ("II" if floor_mline else "I") + ("16s" if value[1] >> 4 else "4s")
        )
        if len(value) != struct.calcsize(layout):
            raise Malformed("MBMS Subchannel length")
        *ports, packed = struct.unpack(layout, value)
        host = ip_address(packed)
        media = Address(host, self.decode_port(ports[-1]))
        floor = Address(host, self.decode_port(ports[0]))
        return Subchannel(tmgi, media, floor, audio_mline, floor_mline)

    def decode_port(self, port: int) -> int:
        if not 1 <= port <= 0xFFFF:
            raise Malformed("port")
        return port

    def control(self, message: Message) -> Map | Unmap | Paging | Announcement | None:
        """8.4.2: None for another name, an unknown subtype or a malformed message."""
        if message.name != self.name:
            return None
        try:
            if message.subtype == MAP:
                tmgi, value = self.decode_tmgi(message), self.field(message, SUBCHANNEL)
                subchannel = self.decode_subchannel(tmgi, value)
                return Map(self.decode_group(message), subchannel)
            if message.subtype == UNMAP:
                return Unmap(self.decode_group(message))
            if message.subtype == PAGING and self.edition == "mcmc":
                return Paging(self.decode_group(message))
            if message.subtype == ANNOUNCEMENT and self.edition == "mcmc":
                return Announcement(self.decode_tmgi(message))
        except Malformed:
            pass
        return None

    # MB2-U (TS 29.468)

    def ip_packet(self, source: Address, destination: Address, payload: bytes) -> bytes:
        """The whole IP packet that carries `payload` over UDP, as a BM-SC expects it."""
        hosts = source.host.packed + destination.host.packed
        length = 8 + len(payload)
        udp = struct.pack("!HHH", source.port, destination.port, length)
        pseudo_header = hosts + struct.pack("!HH", 17, length)
        udp += struct.pack("!H", checksum(pseudo_header + udp + payload)) + payload
        if destination.host.version == 6:
            return struct.pack("!IHBB", 6 << 28, length, 17, 64) + hosts + udp
        header = struct.pack("!BBHHHBB", 0x45, 0, 20 + length, 0, 0x4000, 64, 17)
        return header + struct.pack("!H", checksum(header + hosts)) + hosts + udp


def checksum(data: bytes) -> int:
    """RFC 1071. Never zero, which in UDP would mean that there is no checksum."""
    return 0xFFFF - int.from_bytes(data + bytes(len(data) % 2), "big") % 0xFFFF
