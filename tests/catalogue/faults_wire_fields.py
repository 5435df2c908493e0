"""A participating function that fills in the fields of its own messages wrongly."""

import struct
from dataclasses import replace

from registry import ParticipatingCodec, derive, fault
from wire import (
    FLOOR_ACK,
    FLOOR_TAKEN,
    MAP,
    MCPT,
    MESSAGE_TYPE,
    SOURCE,
    SUBCHANNEL,
    TMGI,
    UNMAP,
)


class Edits(ParticipatingCodec):
    """Passes one field's value through `edit`. None leaves the field out."""

    def encode(self, name, subtype, ssrc, fields):
        target = self.group_field if self.field_id is None else self.field_id
        if subtype in self.subtypes:
            fields = [(i, self.edit(v) if i == target else v) for i, v in fields]
        fields = [(i, v) for i, v in fields if v is not None]
        return super().encode(name, subtype, ssrc, fields)


def edits(subtypes, field_id):
    def add(name, clauses, summary, edit):
        attributes = {"subtypes": subtypes, "field_id": field_id}
        part = derive(Edits, summary, edit=staticmethod(edit), **attributes)
        fault(name, *clauses.split())(part)

    return add


group = edits((MAP, UNMAP), None)
group("group-cut-at-64", "10.2.2.2", "Group ID is cut at 64 octets.", lambda v: v[:64])
group(
    "group-cut-at-254", "10.2.2.2", "Group ID is cut at 254 octets.", lambda v: v[:254]
)
group("group-lower-cased", "10.2.2.2", "Group ID is put in lower case.", bytes.lower)
group(
    "group-nul-terminated",
    "8.4.3.2 10.2.2.2",
    "Group ID ends with a NUL that its length counts.",
    lambda v: v[:254] + b"\0",
)
group(
    "group-without-scheme",
    "8.4.3.2 10.2.2.2",
    "Group ID lacks its URI scheme.",
    lambda v: v.partition(b":")[2],
)

unmap = edits((UNMAP,), None)
unmap("unmap-without-group", "8.4.5 8.4.3", "Unmap has no Group ID.", lambda v: None)
unmap(
    "unmap-group-cut-short",
    "10.2.3.6 10.2.3.11",
    "Unmap loses the last octet of a Group ID that needs three octets of padding.",
    lambda v: v[:-1] if len(v) % 4 == 3 else v,
)

tmgi = edits((MAP,), TMGI)
tmgi("map-without-tmgi", "8.4.4 8.4.3", "Map has no TMGI.", lambda v: None)
tmgi(
    "tmgi-with-header",
    "8.4.3.4",
    "TMGI keeps the two header octets of TS 24.008.",
    lambda v: bytes([0x56, len(v)]) + v,
)
tmgi(
    "tmgi-always-six-octets",
    "10.2.2.2",
    "A TMGI of three octets is filled up with zeros.",
    lambda v: v.ljust(6, b"\0"),
)
tmgi("tmgi-loses-plmn", "10.2.2.2", "TMGI loses its MCC and MNC.", lambda v: v[:3])
tmgi(
    "tmgi-digits-swapped",
    "8.4.3.4 10.2.2.2",
    "The BCD digits of MCC and MNC are swapped in each octet.",
    lambda v: v[:3] + bytes((o << 4 | o >> 4) & 0xFF for o in v[3:]),
)

subchannel = edits((MAP,), SUBCHANNEL)
subchannel(
    "map-without-subchannel", "8.4.4 8.4.3", "Map has no Subchannel.", lambda v: None
)
subchannel(
    "subchannel-spare-set",
    "8.4.3.3 8.4.3",
    "A spare bit of Subchannel is set.",
    lambda v: bytes([v[0], v[1] | 1]) + v[2:],
)
subchannel(
    "ip-version-literal",
    "8.4.3.3",
    "The IP version is written as 4 or 6.",
    lambda v: bytes([v[0], 0x60 if v[1] else 0x40]) + v[2:],
)
subchannel(
    "ip-version-always-4",
    "8.4.3.3",
    "An IPv6 address is marked as IPv4.",
    lambda v: bytes([v[0], 0]) + v[2:],
)
subchannel(
    "floor-port-always-present",
    "8.4.3.3",
    "The floor port is written even when the floor m-line is 0.",
    lambda v: v if v[0] & 0x0F else v[:6] + v[2:],
)
subchannel(
    "ports-swapped",
    "8.4.3.3 10.2.2.2",
    "The media port comes before the floor port.",
    lambda v: v[:2] + v[6:10] + v[2:6] + v[10:] if v[0] & 0x0F else v,
)
subchannel(
    "port-in-high-half",
    "8.4.3.3",
    "The first port is written in the upper 16 of its 32 bits.",
    lambda v: v[:2] + v[4:6] + bytes(2) + v[6:],
)
subchannel(
    "mlines-hard-coded",
    "10.2.2.2",
    "The m-lines are 1 and 2 whatever was announced.",
    lambda v: bytes([0x12 if v[0] & 0x0F else 0x10]) + v[1:],
)

source = edits((FLOOR_ACK,), SOURCE)
source("ack-without-source", "8.2.13", "Floor Ack has no Source.", lambda v: None)
source(
    "ack-source-participant",
    "8.2.13 10.2.3.3",
    "Floor Ack gives the floor participant as its Source.",
    lambda v: bytes(2),
)

kind = edits((FLOOR_ACK,), MESSAGE_TYPE)
kind("ack-without-type", "8.2.13", "Floor Ack has no Message Type.", lambda v: None)
kind(
    "ack-always-for-taken",
    "8.2.13 10.2.3.2",
    "Floor Ack names Floor Taken even for Floor Idle.",
    lambda v: bytes([FLOOR_TAKEN, 0]),
)
kind(
    "ack-type-one-octet",
    "8.2.3.14 8.2.13",
    "Message Type has length 1.",
    lambda v: v[:1],
)
kind(
    "ack-type-spare-set",
    "8.2.3.14 8.2.13",
    "The spare octet of Message Type is set.",
    lambda v: v[:1] + b"\xff",
)


@fault("ack-named-as-control", "8.2.13", "8.4.2")
class AckNamedAsControl(ParticipatingCodec):
    """Floor Ack has the APP name of MBMS subchannel control."""

    def encode_floor_ack(self, *parts):
        packet = super().encode_floor_ack(*parts)
        return packet[:8] + packet[8:].replace(MCPT, self.name, 1)


@fault("group-id-repeated", "8.4.3", "8.4.4")
class GroupIdRepeated(ParticipatingCodec):
    """Map has its Group ID twice."""

    def encode(self, name, subtype, ssrc, fields):
        extra = fields[:1] if subtype == MAP else []
        return super().encode(name, subtype, ssrc, fields + extra)


@fault("ports-16-bit", "8.4.3.3")
class Ports16Bit(ParticipatingCodec):
    """Ports take 16 bits each."""

    def encode_subchannel(self, subchannel):
        ports = [subchannel.floor.port] if subchannel.floor_mline else []
        ports.append(subchannel.media.port)
        packed = struct.pack(f"!{len(ports)}H", *ports) + subchannel.media.host.packed
        return super().encode_subchannel(subchannel)[:2] + packed


@fault("map-floor-port-assumed", "10.2.2.2")
class MapFloorPortAssumed(ParticipatingCodec):
    """Map gives the media port plus one as the floor port."""

    def encode_subchannel(self, subchannel):
        floor = subchannel.floor._replace(port=subchannel.media.port + 1)
        return super().encode_subchannel(replace(subchannel, floor=floor))


@fault("address-over-header", "8.1.3", "8.4.4")
class AddressOverHeader(ParticipatingCodec):
    """The address is written over the header of the Subchannel field."""

    def encode_field(self, field_id, value):
        field = super().encode_field(field_id, value)
        if field_id != SUBCHANNEL:
            return field
        return field[-4:] + field[4:-4] + bytes(4)


@fault("mb2u-bare-payload", "10.2.2.2")
class Mb2uBarePayload(ParticipatingCodec):
    """Packets go to the BM-SC without their own IP and UDP headers."""

    def ip_packet(self, source, destination, payload):
        return payload


@fault("mb2u-ports-swapped", "10.2.2.2")
class Mb2uPortsSwapped(ParticipatingCodec):
    """The inner UDP header has the subchannel's port as its source."""

    def ip_packet(self, source, destination, payload):
        return super().ip_packet(
            source._replace(port=destination.port),
            destination._replace(port=source.port),
            payload,
        )
