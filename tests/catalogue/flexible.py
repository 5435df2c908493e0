"""The harmless choices of a participating function, and those that concern its packets."""

from contextlib import contextmanager
from dataclasses import replace

from choices import Chooses
from participating import ParticipatingFunction
from transport import Timer
from wire import (
    ACK_BIT,
    ANNOUNCEMENT,
    FLOOR_ACK,
    FLOOR_IDLE,
    FLOOR_TAKEN,
    MESSAGE_TYPE,
    TMGI,
    Codec,
)

MONITORING_STATE, TRACK_INFO, RELEASE_MULTI_TALKER = 3, 11, 15
KNOWN_SUBTYPES = {*range(7), 8, 9, 10, 15, 17, 18, 19, 20, 21, 25}
NO_OR_YES = (False, True)

OPTIONS = {
    # Starting
    "start_on": ("either", "taken", "taken-for-listener"),
    "start_without_listener": NO_OR_YES,
    "last_subchannel": NO_OR_YES,
    "general_purpose": ("own", "first", "last"),
    # Encoding
    "ssrc": ("constant", "changing", "zero"),
    "own_ssrc_in_copy": NO_OR_YES,
    "field_order": ("figure", "reversed", "rotated"),
    "extra_field": (None, "short", "empty", "long"),
    "padding": (0x00, 0xFF),
    "bundle": NO_OR_YES,
    "unmap_on_media_port": NO_OR_YES,
    "ack_type_without_bit": NO_OR_YES,
    "track_info_in_ack": NO_OR_YES,
    # Timers
    "tie": ("oldest", "newest"),
    "error_ms": (0, -20, 20),
    "t15_on_uplink_rtp": NO_OR_YES,
    "t15_on_unicast_rtp": NO_OR_YES,
    "t15_on_unicast_floor": (True, False),
    "t15_on_unjudged": (True, False),
    # Ending
    "unmaps": ("c17-then-wait", "c17", "c17-plus-one"),
    "release_with_last_listener": NO_OR_YES,
    "unmap_for_other_groups": NO_OR_YES,
    "t15_while_unmapping": NO_OR_YES,
    "restart_while_unmapping": NO_OR_YES,
    "move_while_unmapping": NO_OR_YES,
    "unmap_again_at_release": (True, False),
    "repeat_unmap_after_move": (True, False),
    "start_after_move": (True, False),
    "old_bearers_unmap": ("before", "after", "never"),
    # Traffic
    "plainly_higher_too": NO_OR_YES,
    "repeats": (None, "at-once", "spaced"),
    "unprompted": (None, "paging", "announcement", "announcement-without-ssrc"),
    "multi_talker_on_subchannel": NO_OR_YES,
    "relay_other_rtcp": NO_OR_YES,
    "relay_unknown_subtype": (True, False),
    "no_sequence_number": ("unicast", "subchannel", "drop"),
}


class FlexibleCodec(Codec):
    def __init__(self, edition, pick):
        super().__init__(edition)
        self.pick = pick
        self.count = 0

    def encode(self, name, subtype, ssrc, fields):
        self.count += 1
        ssrcs = {"constant": ssrc, "changing": ssrc ^ self.count, "zero": 0}
        if subtype == FLOOR_ACK and self.pick("track_info_in_ack"):
            fields = [*fields, (TRACK_INFO, b"\x01\x04user\x00\x00\x00\x01")]
        extras = {
            "short": (99, b"\1\2\3"),
            "empty": (191, b""),
            "long": (192, b"x" * 300),
        }
        if extra := extras.get(self.pick("extra_field")):
            fields = [extra, *fields]
        order = self.pick("field_order")
        if order != "figure":
            fields = fields[::-1] if order == "reversed" else fields[1:] + fields[:1]
        return super().encode(name, subtype, ssrcs[self.pick("ssrc")], fields)

    def encode_field(self, field_id, value):
        if field_id == MESSAGE_TYPE and self.pick("ack_type_without_bit"):
            value = bytes([value[0] & ~ACK_BIT, 0])
        field = super().encode_field(field_id, value)
        end = len(value) + (3 if field_id >= 192 else 2)
        return field[:end].ljust(len(field), bytes([self.pick("padding")]))

    def encode_announcement(self, ssrc, tmgi, with_ssrc):
        fields = [(TMGI, tmgi), (MONITORING_STATE, b"\1")]
        packet = Codec(self.edition).encode(self.name, ANNOUNCEMENT, ssrc, fields)
        if with_ssrc:
            return packet
        return packet[:3] + bytes([packet[3] - 1]) + packet[8:]


class Encoding(Chooses, ParticipatingFunction):
    """The choices of how and where packets are sent."""

    options = OPTIONS
    outbox = None

    def __init__(self, codec, *parts):
        super().__init__(FlexibleCodec(codec.edition, self.pick), *parts)

    @contextmanager
    def bundled(self):
        """What is sent to one place meanwhile may share a datagram."""
        self.outbox = {} if self.pick("bundle") else None
        yield
        outbox, self.outbox = self.outbox or {}, None
        for send, place, packets in outbox.values():
            send(*place, b"".join(packets))

    def post(self, send, place, packet):
        if self.outbox is None:
            send(*place, packet)
        else:
            self.outbox.setdefault(place[-1], (send, place, []))[2].append(packet)

    def unicast(self, link, packet):
        self.post(super().unicast, (link,), packet)

    def broadcast(self, bearer, destination, packet):
        self.post(super().broadcast, (bearer, destination), packet)

    def send_general_purpose(self, tmgi, packet):
        tmgis = [t for t, bearer in self.bearers.items() if bearer.general_purpose]
        carriers = {"own": tmgi, "first": tmgis[0], "last": tmgis[-1]}
        super().send_general_purpose(carriers[self.pick("general_purpose")], packet)

    def send_unmap(self, conversation):
        send = (
            self.send_media if self.pick("unmap_on_media_port") else self.send_control
        )
        packet = self.codec.encode_unmap(self.ssrc, conversation.group.uri)
        send(conversation.subchannel, packet)

    def send_floor_copy(self, conversation, message):
        if self.pick("own_ssrc_in_copy"):
            packet = message.packet[:4] + self.ssrc.to_bytes(4, "big")
            message = replace(message, packet=packet + message.packet[8:])
        super().send_floor_copy(conversation, message)


class Traffic(Encoding):
    """The choices of what to do with each input."""

    def on_uplink_floor(self, member, datagram):
        with self.bundled():
            super().on_uplink_floor(member, datagram)
        self.relay_other_rtcp(member, member.controlling.floor, datagram)

    def on_downlink_floor(self, member, datagram):
        with self.bundled():
            super().on_downlink_floor(member, datagram)
        self.relay_other_rtcp(member, member.client.floor, datagram)

    def relay_other_rtcp(self, member, link, datagram):
        """MCPC, and sender and receiver reports."""
        names = {message.name for message in self.codec.messages(datagram)}
        is_report = not names and datagram[1:2] in (b"\xc8", b"\xc9")
        if (is_report or names == {b"MCPC"}) and self.pick("relay_other_rtcp"):
            self.unicast(link, datagram)
            self.maybe_restart_t15(member.group, "t15_on_unjudged")

    def on_downlink_message(self, member, message):
        conversation = self.serving(member)
        way = "unicast"
        if conversation and message.subtype == RELEASE_MULTI_TALKER:
            way = "subchannel" if self.pick("multi_talker_on_subchannel") else way
        elif conversation and message.is_floor(FLOOR_TAKEN, FLOOR_IDLE):
            numbered = self.codec.sequence_number(message) is not None
            way = way if numbered else self.pick("no_sequence_number")
        if way == "unicast":
            super().on_downlink_message(member, message)
        elif way == "subchannel":
            self.send_control(conversation.subchannel, message.without_ack_bit())
            self.restart_t15(conversation)

    def relay_floor(self, group, link, message):
        if message.subtype not in KNOWN_SUBTYPES:
            if self.pick("relay_unknown_subtype"):
                self.unicast(link, message.packet)
            self.maybe_restart_t15(group, "t15_on_unjudged")
        elif message.is_floor(FLOOR_TAKEN, FLOOR_IDLE):
            self.unicast(link, message.packet)
            self.maybe_restart_t15(group, "t15_on_unicast_floor")
        else:
            super().relay_floor(group, link, message)

    def relay_rtp(self, group, link, packet):
        super().relay_rtp(group, link, packet)
        uplink = any(link is m.controlling.media for m in group.members.values())
        choice = "t15_on_uplink_rtp" if uplink else "t15_on_unicast_rtp"
        self.maybe_restart_t15(group, choice)

    def maybe_restart_t15(self, group, choice):
        if group.conversation and self.pick(choice):
            self.restart_t15(group.conversation)

    def is_higher(self, number, stored):
        """The plain comparison is harmless where it lets a message through."""
        if super().is_higher(number, stored):
            return True
        return number > stored and self.pick("plainly_higher_too")

    def send_floor_copy(self, conversation, message):
        send = super().send_floor_copy
        send(conversation, message)
        place = conversation.subchannel
        conversation.latest = message

        def repeat():
            live = conversation.group.conversation is conversation
            unchanged = (
                conversation.latest is message and conversation.subchannel == place
            )
            if live and unchanged and not conversation.unmapping:
                send(conversation, message)

        for count in range(self.declares.get("floor_repeats", 0)):
            spacing = self.pick("repeats")
            if spacing == "at-once":
                repeat()
            elif spacing == "spaced":
                Timer(self.clock, repeat).start(70 * (count + 1))

    def t16_expired(self, conversation):
        extra = self.pick("unprompted") if self.codec.edition == "mcmc" else None
        tmgi = conversation.subchannel.tmgi
        with self.bundled():
            super().t16_expired(conversation)
            if extra == "paging":
                self.send_paging(conversation)
            elif extra:
                with_ssrc = extra == "announcement"
                packet = self.codec.encode_announcement(self.ssrc, tmgi, with_ssrc)
                self.send_general_purpose(tmgi, packet)
