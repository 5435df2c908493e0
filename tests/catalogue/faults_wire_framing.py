"""A participating function that frames messages and fields wrongly, or misreads them."""

import struct

from registry import ParticipatingCodec, fault
from wire import (
    EDITIONS,
    FIRST_LONG_FIELD_ID,
    MAP,
    MCPT,
    SEQUENCE_NUMBER,
    UNMAP,
)


def with_length(packet, length):
    return packet[:2] + struct.pack("!H", length) + packet[4:]


def with_first_octet(packet, octet):
    return bytes([octet]) + packet[1:]


def other_edition(codec):
    return EDITIONS["mccp" if codec.edition == "mcmc" else "mcmc"]


@fault("length-in-octets", "8.1.2")
class LengthInOctets(ParticipatingCodec):
    """The RTCP length counts octets."""

    def encode(self, *parts):
        packet = super().encode(*parts)
        return with_length(packet, len(packet))


@fault("length-not-less-one", "8.1.2")
class LengthNotLessOne(ParticipatingCodec):
    """The RTCP length counts every word."""

    def encode(self, *parts):
        packet = super().encode(*parts)
        return with_length(packet, len(packet) // 4)


@fault("unmap-length-3", "8.1.2", "8.4.5")
class UnmapLength3(ParticipatingCodec):
    """Unmap has length 3, as misprinted in its figure."""

    def encode_unmap(self, *parts):
        return with_length(super().encode_unmap(*parts), 3)


@fault("rtcp-version-1", "8.1.2")
class RtcpVersion1(ParticipatingCodec):
    """Map has RTCP version 1."""

    def encode_map(self, *parts):
        return with_first_octet(super().encode_map(*parts), 0x40 | MAP)


@fault("padding-bit-set", "8.1.2")
class PaddingBitSet(ParticipatingCodec):
    """Unmap has the P bit set."""

    def encode_unmap(self, *parts):
        return with_first_octet(super().encode_unmap(*parts), 0xA0 | UNMAP)


@fault("packet-type-205", "8.1.2", "10.2.2.2")
class PacketType205(ParticipatingCodec):
    """Map has RTCP packet type 205."""

    def encode_map(self, *parts):
        packet = super().encode_map(*parts)
        return packet[:1] + bytes([205]) + packet[2:]


@fault("trailing-octets", "8.1.2")
class TrailingOctets(ParticipatingCodec):
    """Two stray octets follow Unmap in its datagram."""

    def encode_unmap(self, *parts):
        return super().encode_unmap(*parts) + bytes(2)


@fault("unmap-subtype-17", "8.4.2", "10.2.3.6")
class UnmapSubtype17(ParticipatingCodec):
    """Unmap has the ack bit of floor control set."""

    def encode_unmap(self, *parts):
        return with_first_octet(super().encode_unmap(*parts), 0x80 | 17)


@fault("paging-subtype-4", "8.4.2", "10.2.3.12")
class PagingSubtype4(ParticipatingCodec):
    """Application Paging has an unassigned subtype."""

    def encode_paging(self, *parts):
        return with_first_octet(super().encode_paging(*parts), 0x80 | 4)


@fault("other-editions-name", "8.4.1", "8.4.3.1")
class OtherEditionsName(ParticipatingCodec):
    """The APP name is that of the edition that was not declared."""

    def __init__(self, edition):
        super().__init__(edition)
        self.name, _ = other_edition(self)


@fault("other-editions-group-id", "8.4.3.1")
class OtherEditionsGroupId(ParticipatingCodec):
    """Group ID has the field ID of the edition that was not declared."""

    def __init__(self, edition):
        super().__init__(edition)
        _, self.group_field = other_edition(self)


class AlignedAtTheEnd(ParticipatingCodec):
    """Keeps the RTCP header right, whatever the fields come to."""

    def encode(self, *parts):
        packet = super().encode(*parts)
        packet += bytes(-len(packet) % 4)
        return with_length(packet, len(packet) // 4 - 1)


@fault("value-padding", "8.1.3")
class ValuePadding(AlignedAtTheEnd):
    """Pads the value alone, as the draft says."""

    def encode_field(self, field_id, value):
        return bytes([field_id, len(value)]) + value + bytes(-len(value) % 4)


@fault("no-field-padding", "8.1.3")
class NoFieldPadding(AlignedAtTheEnd):
    """Pads the message but not its fields."""

    def encode_field(self, field_id, value):
        return bytes([field_id, len(value)]) + value


@fault("surplus-padding", "8.1.3", "8.4.3")
class SurplusPadding(ParticipatingCodec):
    """Pads a Group ID that is already aligned with a whole word."""

    def encode_field(self, field_id, value):
        surplus = field_id == self.group_field and len(value) % 4 == 2
        return super().encode_field(field_id, value) + bytes(4 * surplus)


@fault("length-counts-padding", "8.4.3.2", "8.4.3.4")
class LengthCountsPadding(ParticipatingCodec):
    """A field's length includes its padding."""

    def encode_field(self, field_id, value):
        padded = value + bytes((2 - len(value)) % 4)
        return super().encode_field(field_id, padded[:255])


@fault("length-counts-header", "8.1.3", "8.4.3")
class LengthCountsHeader(ParticipatingCodec):
    """A field's length includes its ID and length octets."""

    def encode_field(self, field_id, value):
        field = super().encode_field(field_id, value)
        return bytes([field_id, (len(value) + 2) % 256]) + field[2:]


@fault("writes-long-id-short", "8.1.3")
class WritesLongIdShort(ParticipatingCodec):
    """Adds a field with ID 200 and a one-octet length to Map."""

    def encode_map(self, *parts):
        packet = super().encode_map(*parts) + b"\xc8\x02ab"
        return with_length(packet, len(packet) // 4 - 1)


@fault("reads-long-id-short", "8.1.3", "10.2.3.3")
class ReadsLongIdShort(ParticipatingCodec):
    """Cannot find a sequence number that follows a field with an ID from 192."""

    def fields(self, body):
        fields = super().fields(body)
        long = [n for n, (i, _) in enumerate(fields) if i >= FIRST_LONG_FIELD_ID]
        return fields[: long[0]] if long else fields


@fault("relays-first-of-bundle", "8.1.2")
class RelaysFirstOfBundle(ParticipatingCodec):
    """Handles only the first message of a datagram."""

    def messages(self, datagram):
        return super().messages(datagram)[:1]


@fault("refuses-floor-bundle", "8.1.2")
class RefusesFloorBundle(ParticipatingCodec):
    """Discards a datagram that holds several messages."""

    def messages(self, datagram):
        messages = super().messages(datagram)
        return messages if len(messages) == 1 else []


@fault("sequence-number-must-be-last", "8.4.4", "10.2.3.3")
class SequenceNumberMustBeLast(ParticipatingCodec):
    """Looks for the sequence number only in the last field."""

    def fields(self, body):
        return super().fields(body)[-1:]


@fault("sequence-number-must-be-first", "10.2.3.2", "10.2.3.3")
class SequenceNumberMustBeFirst(ParticipatingCodec):
    """Looks for the sequence number only in the first field."""

    def fields(self, body):
        return super().fields(body)[:1]


@fault("sequence-number-by-search", "8.4.4", "10.2.3.3")
class SequenceNumberBySearch(ParticipatingCodec):
    """Finds the sequence number by searching for its header, even inside a value."""

    def sequence_number(self, message):
        _, found, rest = message.body.partition(bytes([SEQUENCE_NUMBER, 2]))
        return int.from_bytes(rest[:2], "big") if found else None


@fault("drops-floor-with-unknown-field", "8.4.3.5")
class DropsFloorWithUnknownField(ParticipatingCodec):
    """Discards a floor message that has a field ID above 14."""

    def message(self, packet):
        message = super().message(packet)
        is_floor = message and message.name == MCPT
        if is_floor and any(i > 14 for i, _ in self.fields(message.body)):
            return None
        return message
