"""A client that refuses what it must read, or reads what it must ignore."""

import struct
from dataclasses import replace

from registry import ClientCodec, derive, fault
from wire import (
    ANNOUNCEMENT,
    EDITIONS,
    MAP,
    MCPT,
    SUBCHANNEL,
    TMGI,
    UNMAP,
    Malformed,
)

MAPS, TRAFFIC, UNMAPS = "10.3.2", "10.3.3", "10.3.4"
IGNORES = "8.4.3.5"


class Refuses(ClientCodec):
    """Ignores the subchannel control messages for which `refuses` is true."""

    def control(self, message):
        fields = self.fields(message.body)
        return None if self.refuses(message, fields) else super().control(message)


def refuses(name, clauses, summary, test):
    fault(name, *clauses)(derive(Refuses, summary, refuses=test))


def has_length(field_id, *lengths):
    return lambda codec, message, fields: len(codec.field(message, field_id)) in lengths


refuses(
    "client-refuses-unknown-field",
    [IGNORES, MAPS],
    "Drops a message over an unknown field.",
    lambda codec, message, fields: any(i > 3 for i, _ in fields),
)
refuses(
    "client-unmap-has-one-field",
    [IGNORES, UNMAPS],
    "Drops an Unmap that has an unknown field.",
    lambda codec, message, fields: message.subtype == UNMAP and len(fields) > 1,
)
refuses(
    "client-needs-field-order",
    ["8.4.4", MAPS],
    "Reads Map only with its fields in the order of the figure.",
    lambda codec, message, fields: (
        message.subtype == MAP
        and [i for i, _ in fields if i <= 3] != [codec.group_field, TMGI, SUBCHANNEL]
    ),
)
refuses(
    "client-needs-zero-padding",
    ["8.1.3", MAPS],
    "Drops a message whose padding is not zero.",
    lambda codec, message, fields: (
        b"".join(codec.encode_field(*field) for field in fields) != message.body
    ),
)
refuses(
    "client-reads-padding-as-field",
    ["8.1.3", UNMAPS],
    "Reads trailing padding as a further field, and drops the message over it.",
    lambda codec, message, fields: fields and len(fields[-1][1]) % 4 in (0, 3),
)
refuses(
    "client-signed-length",
    ["8.4.3.2", MAPS],
    "Takes a field length above 127 for negative.",
    lambda codec, message, fields: any(len(v) > 127 for i, v in fields if i <= 3),
)
refuses(
    "client-group-below-255",
    ["8.4.3.2", MAPS],
    "Has no room for a Group ID of 255 octets.",
    lambda codec, message, fields: len(codec.field(message, codec.group_field)) == 255,
)
refuses(
    "client-needs-plmn",
    ["8.4.3.4", MAPS],
    "Refuses a TMGI of three octets.",
    has_length(TMGI, 3),
)
refuses(
    "client-needs-floor-port",
    ["8.4.3.3", MAPS],
    "Refuses a Subchannel with floor m-line 0.",
    has_length(SUBCHANNEL, 10, 22),
)
refuses(
    "client-refuses-ipv6",
    ["8.4.3.3", MAPS],
    "Declares IPv6 and refuses an IPv6 Subchannel.",
    has_length(SUBCHANNEL, 22, 26),
)
refuses(
    "client-refuses-ipv6-shared-port",
    ["8.4.3.3", MAPS],
    "Refuses an IPv6 Subchannel with floor m-line 0.",
    has_length(SUBCHANNEL, 22),
)
refuses(
    "client-announcement-needs-no-ssrc",
    ["8.4.7", "4.1.3.7"],
    "Ignores a Bearer Announcement that has an SSRC word.",
    lambda codec, message, fields: (
        message.subtype == ANNOUNCEMENT and message.packet[8:12] == codec.name
    ),
)
refuses(
    "client-refuses-alternative-tmgi",
    ["8.4.7", "4.1.3.7"],
    "Takes the alternative TMGIs of Bearer Announcement for a repeated field.",
    lambda codec, message, fields: [i for i, _ in fields].count(TMGI) > 1,
)


@fault("client-skips-zeros", "8.1.3", MAPS)
class SkipsZeros(ClientCodec):
    """Skips zeros as padding, and so swallows a following field with ID 0."""

    def fields(self, body):
        found = []
        while first := super().fields(body)[:1]:
            found += first
            size = len(self.encode_field(*first[0]))
            padded = len(first[0][1]) % 4 != 2
            body = body[size:].lstrip(b"\0") if padded else body[size:]
        return found


@fault("client-value-padding", "8.1.3", MAPS)
class ValuePadding(ClientCodec):
    """Expects the value alone to be padded, as the draft says."""

    def fields(self, body):
        found = []
        while first := super().fields(body)[:1]:
            found += first
            length = len(first[0][1])
            body = body[2 + length + -length % 4 :]
        return found


@fault("client-other-editions-group-id", "8.4.3.1", MAPS)
class OtherEditionsGroupId(ClientCodec):
    """Looks for Group ID under the other edition's field ID."""

    def __init__(self, edition):
        super().__init__(edition)
        _, self.group_field = EDITIONS["mccp" if edition == "mcmc" else "mcmc"]


@fault("client-first-of-bundle", "8.1.2", MAPS)
class FirstOfBundle(ClientCodec):
    """Handles only the first message of a datagram."""

    def messages(self, datagram):
        return super().messages(datagram)[:1]


@fault("client-refuses-bundle", "8.1.2", MAPS)
class RefusesBundle(ClientCodec):
    """Discards a datagram that holds several messages."""

    def messages(self, datagram):
        messages = super().messages(datagram)
        return messages if len(messages) == 1 else []


@fault("client-stops-at-unknown-subtype", IGNORES, MAPS)
class StopsAtUnknownSubtype(ClientCodec):
    """Discards the rest of a datagram after a message of unknown subtype."""

    def messages(self, datagram):
        messages = super().messages(datagram)
        for position, message in enumerate(messages):
            if message.name == self.name and message.subtype > ANNOUNCEMENT:
                return messages[:position]
        return messages


@fault("client-subtype-17-unmaps", IGNORES, UNMAPS)
class Subtype17Unmaps(ClientCodec):
    """Masks the ack bit of floor control, and so takes subtype 17 for Unmap."""

    def control(self, message):
        return super().control(replace(message, subtype=message.subtype & 0x0F))


@fault("client-unknown-subtype-maps", IGNORES, MAPS)
class UnknownSubtypeMaps(ClientCodec):
    """Takes an unknown subtype for Map."""

    def control(self, message):
        subtype = MAP if message.subtype > ANNOUNCEMENT else message.subtype
        return super().control(replace(message, subtype=subtype))


@fault("client-any-app-name", IGNORES, "8.4.1")
class AnyAppName(ClientCodec):
    """Takes any APP name but MCPT for subchannel control."""

    def control(self, message):
        name = MCPT if message.name == MCPT else self.name
        return super().control(replace(message, name=name))


@fault("client-accepts-truncated", IGNORES, "8.1.2")
class AcceptsTruncated(ClientCodec):
    """Obeys a message that is shorter than its RTCP length says."""

    def messages(self, datagram):
        missing = 4 + 4 * int.from_bytes(datagram[2:4], "big") - len(datagram)
        return super().messages(datagram + bytes(max(missing, 0)))


@fault("client-tmgi-optional", IGNORES, "8.4.4")
class TmgiOptional(ClientCodec):
    """Obeys a Map without a TMGI, using the last one seen."""

    last = b""

    def decode_tmgi(self, message):
        if self.field(message, TMGI):
            self.last = super().decode_tmgi(message)
        return self.last


@fault("client-any-tmgi-length", IGNORES, "8.4.3.4")
class AnyTmgiLength(ClientCodec):
    """Obeys a Map whose TMGI has a bad length, using the last good one."""

    last = b""

    def decode_tmgi(self, message):
        if len(self.field(message, TMGI)) in (0, 3, 6):
            self.last = super().decode_tmgi(message)
        return self.last


@fault("client-group-optional", IGNORES, "8.4.5")
class GroupOptional(ClientCodec):
    """Applies a message without a Group ID to the last group named."""

    last = ""

    def decode_group(self, message):
        if self.field(message, self.group_field):
            self.last = super().decode_group(message)
        return self.last


@fault("client-long-subchannel", IGNORES, "8.4.3.3")
class LongSubchannel(ClientCodec):
    """Obeys a Map whose Subchannel field is too long."""

    def decode_subchannel(self, tmgi, value):
        if len(value) < 2:
            raise Malformed("MBMS Subchannel length")
        length = 6 + (4 if value[0] & 0x0F else 0) + (16 if value[1] >> 4 else 4)
        return super().decode_subchannel(tmgi, value[:length])


@fault("client-ignores-ip-version", IGNORES, "8.4.3.3")
class IgnoresIpVersion(ClientCodec):
    """Guesses the IP version from the length, and so obeys a reserved one."""

    def decode_subchannel(self, tmgi, value):
        version = struct.pack("B", 0x10 if len(value) > 14 else 0)
        return super().decode_subchannel(tmgi, value[:1] + version + value[2:])


@fault("client-masks-port", IGNORES, "8.4.3.3")
class MasksPort(ClientCodec):
    """Uses the low 16 bits of a port above 65535."""

    def decode_port(self, port):
        return super().decode_port(port & 0xFFFF)


@fault("client-accepts-port-zero", IGNORES, "8.4.3.3")
class AcceptsPortZero(ClientCodec):
    """Obeys a Map with port 0, and so loses the good association."""

    def decode_port(self, port):
        return port and super().decode_port(port)


@fault("client-marker-is-rtcp", TRAFFIC)
class MarkerIsRtcp(ClientCodec):
    """Takes RTP with the marker bit for RTCP."""

    def rtp_id(self, datagram):
        return None if datagram[1:2] >= b"\x80" else super().rtp_id(datagram)


@fault("client-sequence-number-first", TRAFFIC)
class SequenceNumberFirst(ClientCodec):
    """Finds a floor message's sequence number only in its first field."""

    def sequence_number(self, message):
        return super().sequence_number(replace(message, body=message.body[:4]))
