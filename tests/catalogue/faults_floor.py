"""Faults of a participating function in Floor Taken, Floor Idle and their Floor Ack."""

from dataclasses import replace

from participating import ParticipatingFunction
from registry import declaring, derive, fault
from wire import ACK_BIT, FLOOR_IDLE, FLOOR_TAKEN, MCPT

BOTH = ("10.2.3.2", "10.2.3.3")


class Compares(ParticipatingFunction):
    def is_higher(self, number, stored):
        return self.accepts(super().is_higher(number, stored), number, stored)


for name, summary, accepts in [
    (
        "floor-never-dropped",
        "Sends every leg's copy of Taken and Idle.",
        lambda higher, new, old: True,
    ),
    (
        "floor-equal-sent",
        "Sends a sequence number that equals the stored one.",
        lambda higher, new, old: higher or new == old,
    ),
    (
        "floor-lower-sent",
        "Sends any sequence number that differs from the stored one.",
        lambda higher, new, old: new != old,
    ),
    (
        "floor-gap-dropped",
        "Sends only the very next sequence number.",
        lambda higher, new, old: new == (old + 1) % 0x10000,
    ),
    (
        "floor-compared-in-8-bits",
        "Compares only the low octet of sequence numbers.",
        lambda higher, new, old: 0 < (new - old) % 0x100 < 0x80,
    ),
    (
        "floor-compared-signed",
        "Takes 32768 for lower than 32767.",
        lambda higher, new, old: higher and not old < 0x8000 <= new,
    ),
]:
    fault(name, *BOTH)(derive(Compares, summary, accepts=staticmethod(accepts)))


@fault("stored-number-starts-at-zero", *BOTH)
class StoredNumberStartsAtZero(ParticipatingFunction):
    """Compares the first sequence number of a conversation with 0."""

    def start_conversation(self, *parts):
        conversation = super().start_conversation(*parts)
        conversation.sequence_number = 0
        return conversation


@fault("stored-zero-means-none", *BOTH)
class StoredZeroMeansNone(ParticipatingFunction):
    """Takes a stored sequence number of 0 for no stored number."""

    def is_higher(self, number, stored):
        return stored == 0 or super().is_higher(number, stored)


@fault("dropped-number-stored", *BOTH)
class DroppedNumberStored(ParticipatingFunction):
    """Stores the sequence number of a message that it drops."""

    def send_taken_or_idle(self, conversation, member, message, number):
        super().send_taken_or_idle(conversation, member, message, number)
        conversation.sequence_number = number


@fault("unicast-number-stored", *BOTH)
class UnicastNumberStored(ParticipatingFunction):
    """Stores the sequence number of a non-listener's copy, and so drops a listener's."""

    def relay_floor(self, group, link, message):
        super().relay_floor(group, link, message)
        if group.conversation and message.is_floor(FLOOR_TAKEN, FLOOR_IDLE):
            group.conversation.sequence_number = self.codec.sequence_number(message)


class StoresBy(ParticipatingFunction):
    """Keeps one sequence number for each `key`, rather than for each conversation."""

    def __init__(self, *parts):
        super().__init__(*parts)
        self.numbers = {}

    def send_taken_or_idle(self, conversation, member, message, number):
        key = self.key(conversation, member, message)
        conversation.sequence_number = self.numbers.get(key)
        super().send_taken_or_idle(conversation, member, message, number)
        self.numbers[key] = conversation.sequence_number


for name, summary, key in [
    (
        "number-per-message-type",
        "Stores separate sequence numbers for Taken and Idle.",
        lambda conversation, member, message: (
            conversation,
            message.subtype & ~ACK_BIT,
        ),
    ),
    (
        "number-per-leg",
        "Stores a sequence number for each listener.",
        lambda conversation, member, message: (conversation, member),
    ),
    (
        "number-outlives-conversation",
        "Keeps the stored sequence number for the group's next conversation.",
        lambda conversation, member, message: conversation.group,
    ),
    (
        "number-stays-with-subchannel",
        "Keeps the stored sequence number for the next group on the subchannel.",
        lambda conversation, member, message: conversation.subchannel,
    ),
    (
        "number-shared-by-groups",
        "Stores one sequence number for all groups.",
        lambda conversation, member, message: None,
    ),
]:
    fault(name, *BOTH)(derive(StoresBy, summary, key=staticmethod(key)))


@fault("copy-keeps-ack-bit", *BOTH)
class CopyKeepsAckBit(ParticipatingFunction):
    """Leaves the ack bit set on the subchannel."""

    def send_floor_copy(self, conversation, message):
        self.send_control(conversation.subchannel, message.packet)


@fault("copy-loses-unknown-fields", *BOTH)
class CopyLosesUnknownFields(ParticipatingFunction):
    """Rebuilds the subchannel's copy from the fields that it knows."""

    def send_floor_copy(self, conversation, message):
        fields = [(i, v) for i, v in self.codec.fields(message.body) if i <= 14]
        packet = self.codec.encode(MCPT, message.subtype, self.ssrc, fields)
        super().send_floor_copy(conversation, replace(message, packet=packet))


@fault("copy-on-media-port", *BOTH)
class CopyOnMediaPort(ParticipatingFunction):
    """Sends Taken and Idle to the subchannel's media port."""

    def send_floor_copy(self, conversation, message):
        self.send_media(conversation.subchannel, message.without_ack_bit())


@fault("no-copy-on-shared-port", *BOTH)
class NoCopyOnSharedPort(ParticipatingFunction):
    """Takes floor m-line 0 to mean that the subchannel carries no floor control."""

    def send_floor_copy(self, conversation, message):
        if conversation.subchannel.floor_mline:
            super().send_floor_copy(conversation, message)


@fault("taken-also-by-unicast", "10.2.3.3")
class TakenAlsoByUnicast(ParticipatingFunction):
    """Also relays a listener's Floor Taken by unicast."""

    def send_taken_or_idle(self, conversation, member, message, number):
        super().send_taken_or_idle(conversation, member, message, number)
        if message.is_floor(FLOOR_TAKEN):
            self.unicast(member.client.floor, message.packet)


@fault("idle-by-unicast", "10.2.3.2")
class IdleByUnicast(ParticipatingFunction):
    """Relays a listener's Floor Idle by unicast instead."""

    def send_taken_or_idle(self, conversation, member, message, number):
        if message.is_floor(FLOOR_IDLE):
            self.relay_floor(member.group, member.client.floor, message)
        else:
            super().send_taken_or_idle(conversation, member, message, number)


@fault("undeclared-repeat", "4.1.3.3", "10.2.3.3")
class UndeclaredRepeat(ParticipatingFunction):
    """Repeats Taken and Idle without declaring `floor_repeats`."""

    def send_floor_copy(self, conversation, message):
        for _ in range(2 + getattr(self, "declares", {}).get("floor_repeats", 0)):
            super().send_floor_copy(conversation, message)


@fault("one-repeat-too-many", "4.1.3.3", "10.2.3.3")
@declaring(floor_repeats=2)
class OneRepeatTooMany(UndeclaredRepeat):
    """Declares two repeats of Taken and Idle, and sends three."""


@fault("repeats-superseded", "4.1.3.3", "10.2.3.3")
@declaring(floor_repeats=1)
class RepeatsSuperseded(ParticipatingFunction):
    """Sends its one declared repeat after the message that supersedes it."""

    def send_floor_copy(self, conversation, message):
        super().send_floor_copy(conversation, message)
        if previous := getattr(conversation, "previous", None):
            super().send_floor_copy(conversation, previous)
        conversation.previous = message


@fault("never-acks", *BOTH)
class NeverAcks(ParticipatingFunction):
    """Sends no Floor Ack."""

    def send_floor_ack(self, member, message):
        pass


@fault("idle-not-acked", "10.2.3.2")
class IdleNotAcked(ParticipatingFunction):
    """Acknowledges Floor Taken but not Floor Idle."""

    def send_floor_ack(self, member, message):
        if message.is_floor(FLOOR_TAKEN):
            super().send_floor_ack(member, message)


class SkipsAck(ParticipatingFunction):
    def send_taken_or_idle(self, conversation, member, message, number):
        stored = conversation.sequence_number
        if stored is not None and self.skips(number, stored):
            message = replace(message, subtype=message.subtype & ~ACK_BIT)
        super().send_taken_or_idle(conversation, member, message, number)


@fault("duplicate-not-acked", *BOTH)
class DuplicateNotAcked(SkipsAck):
    """Does not acknowledge the copy that it drops from a second leg."""

    def skips(self, number, stored):
        return number == stored


@fault("stale-not-acked", *BOTH)
class StaleNotAcked(SkipsAck):
    """Does not acknowledge a message with a lower sequence number."""

    def skips(self, number, stored):
        return self.is_higher(stored, number)


@fault("acks-unasked", *BOTH)
class AcksUnasked(ParticipatingFunction):
    """Acknowledges Taken and Idle whose ack bit is clear."""

    def send_taken_or_idle(self, conversation, member, message, number):
        super().send_taken_or_idle(conversation, member, message, number)
        if not message.wants_ack:
            self.send_floor_ack(member, message)


@fault("ack-on-first-leg", *BOTH)
class AckOnFirstLeg(ParticipatingFunction):
    """Sends every Floor Ack on the first client's leg."""

    def send_floor_ack(self, member, message):
        super().send_floor_ack(next(iter(member.group.members.values())), message)


@fault("ack-to-client", *BOTH)
class AckToClient(ParticipatingFunction):
    """Sends Floor Ack to the client."""

    def send_floor_ack(self, member, message):
        super().send_floor_ack(replace(member, controlling=member.client), message)
