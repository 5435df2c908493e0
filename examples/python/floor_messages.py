"""What both ends of floor control share: its messages (8.2), and a leg for them."""

from __future__ import annotations

import struct
from dataclasses import dataclass

from call_control import Leg
from wire import ACK_BIT, MCPT, Codec, Field, Message

# Subtypes (8.2.2).
REQUEST, GRANTED, TAKEN, DENY, RELEASE, IDLE, REVOKE = range(7)
POSITION_REQUEST, POSITION_INFO, ACK = 8, 9, 10
MAY_ASK_FOR_ACK = (GRANTED, TAKEN, DENY, RELEASE, IDLE, POSITION_INFO)

# Field IDs (8.2.3), and values of Source and of the position in Queue Info.
PRIORITY, DURATION, REJECT_CAUSE, QUEUE_INFO, GRANTED_PARTY, PERMISSION = range(6)
SEQUENCE_NUMBER, SOURCE, MESSAGE_TYPE, FLOOR_INDICATOR, SSRC = 8, 10, 12, 13, 14
FROM_PARTICIPANT, FROM_SERVER = 0, 2
NOT_QUEUED = 254

# Reject Causes of Deny, and of Revoke.
ANOTHER_HAS_PERMISSION, ONLY_ONE_PARTICIPANT, RECEIVE_ONLY, QUEUE_FULL = 1, 3, 5, 7
BURST_TOO_LONG, NO_PERMISSION, PRE_EMPTED = 2, 3, 4

LENGTHS = {
    PRIORITY: 2,
    DURATION: 2,
    QUEUE_INFO: 2,
    SEQUENCE_NUMBER: 2,
    SOURCE: 2,
    MESSAGE_TYPE: 2,
    SSRC: 6,
}
MANDATORY = {
    REQUEST: [],
    GRANTED: [DURATION, PRIORITY],
    TAKEN: [SEQUENCE_NUMBER],
    DENY: [REJECT_CAUSE],
    RELEASE: [],
    IDLE: [SEQUENCE_NUMBER],
    REVOKE: [REJECT_CAUSE],
    POSITION_REQUEST: [],
    POSITION_INFO: [QUEUE_INFO],
    ACK: [SOURCE, MESSAGE_TYPE],
}


def number_field(field_id: int, number: int) -> Field:
    return field_id, struct.pack("!H", number)


def octets_field(field_id: int, first: int, second: int = 0) -> Field:
    return field_id, bytes([first, second])


def ssrc_field(ssrc: int) -> Field:
    return SSRC, struct.pack("!I2x", ssrc)


def has_right_length(field_id: int, value: bytes) -> bool:
    if field_id == REJECT_CAUSE:
        return len(value) >= 2  # A phrase may follow.
    return len(value) == LENGTHS.get(field_id, len(value))


@dataclass(frozen=True)
class FloorMessage:
    """`kind` is the subtype without its ack bit."""

    kind: int
    wants_ack: bool
    fields: dict[int, bytes]
    is_defective: bool

    def number(self, field_id: int) -> int:
        return int.from_bytes(self.fields.get(field_id, b"")[:2], "big")

    def octet(self, field_id: int, default: int = 0) -> int:
        return self.fields[field_id][0] if field_id in self.fields else default

    def ssrc(self, default: int) -> int:
        value = self.fields.get(SSRC)
        return int.from_bytes(value[:4], "big") if value else default


def decode(codec: Codec, message: Message) -> FloorMessage | None:
    """8.2.2: None for an unknown message. A field of the wrong length is skipped."""
    kind = message.subtype & ~ACK_BIT
    known = MAY_ASK_FOR_ACK if message.wants_ack else MANDATORY
    if message.name != MCPT or kind not in known:
        return None
    found = codec.fields(message.body)
    fields = {key: value for key, value in found if has_right_length(key, value)}
    overruns = sum(len(codec.encode_field(*it)) for it in found) != len(message.body)
    lacks_field = any(it not in fields for it in MANDATORY[kind])
    return FloorMessage(kind, message.wants_ack, fields, overruns or lacks_field)


def ack_fields(source: int, kind: int) -> list[Field]:
    """8.2.13: what acknowledges a message of this kind."""
    return [number_field(SOURCE, source), octets_field(MESSAGE_TYPE, kind | ACK_BIT)]


class FloorLeg(Leg):
    def send_floor(self, subtype: int, fields: list[Field]) -> None:
        self.send("floor", self.codec.encode(MCPT, subtype, self.ssrc, fields))
