"""Faults that show only at the sizes, durations and data of service."""

from client import Client
from participating import ParticipatingFunction
from registry import ParticipatingCodec, fault
from wire import FLOOR_IDLE, FLOOR_TAKEN

RTP, RELEASE_MULTI_TALKER = "10.2.3.5", 15
RECEIVER_REPORT = bytes([0x80, 201, 0, 1, 0, 0, 0, 7])


@fault("second-talker-muted", RTP)
class SecondTalkerMuted(ParticipatingFunction):
    """After 64 packets, no new talker is ever sent."""

    def send_rtp(self, conversation, rtp, packet):
        sent = conversation.sent_rtp
        if len(sent) > 64 and all(old.ssrc != rtp.ssrc for old in sent):
            self.restart_t15(conversation)
        else:
            super().send_rtp(conversation, rtp, packet)


@fault("speech-stops-after-100", RTP)
class SpeechStops(ParticipatingFunction):
    """Sends no speech after two seconds of it."""

    def send_rtp(self, conversation, rtp, packet):
        if len(conversation.sent_rtp) >= 100:
            self.restart_t15(conversation)
        else:
            super().send_rtp(conversation, rtp, packet)


@fault("padded-rtp-lost", RTP)
class PaddedRtpLost(ParticipatingFunction):
    """Drops RTP that has the padding bit."""

    def on_downlink_media(self, member, packet):
        if not (packet and packet[0] & 0x20):
            super().on_downlink_media(member, packet)


@fault("burst-reordered", RTP)
class BurstReordered(ParticipatingFunction):
    """Takes the packets that are waiting off a stack, so that a burst is reversed."""

    def __init__(self, *parts):
        super().__init__(*parts)
        self.stack = []
        drain = type(self.network).drain

        def drain_and_send():
            drain(self.network)
            while self.stack:
                ParticipatingFunction.send_media(self, *self.stack.pop())

        self.network.drain = drain_and_send

    def send_media(self, subchannel, packet):
        self.stack.append((subchannel, packet))


@fault("unnumbered-keeps-ack-bit", "10.2.3.2", "10.2.3.3")
class UnnumberedKeepsAckBit(ParticipatingFunction):
    """Floor Taken or Floor Idle with no number goes on the subchannel with its ack bit."""

    def on_downlink_message(self, member, message):
        conversation = self.serving(member)
        is_state = message.is_floor(FLOOR_TAKEN, FLOOR_IDLE)
        if conversation and is_state and self.codec.sequence_number(message) is None:
            self.send_control(conversation.subchannel, message.packet)
        else:
            super().on_downlink_message(member, message)


@fault("one-multi-talker", "10.2.3.4")
class OneMultiTalker(ParticipatingFunction):
    """Only a conversation's first Floor Release Multi Talker reaches its listeners."""

    def on_downlink_message(self, member, message):
        conversation = self.serving(member)
        if not conversation or message.subtype != RELEASE_MULTI_TALKER:
            super().on_downlink_message(member, message)
            return
        if not hasattr(conversation, "had_one"):
            self.send_control(conversation.subchannel, message.packet)
        conversation.had_one = True
        self.restart_t15(conversation)


@fault("conversations-leak", "4.1.3.1")
class ConversationsLeak(ParticipatingFunction):
    """Has a pool of 32 conversations, and a move to unicast does not give one back."""

    lost = 0

    def move_to_unicast(self, group):
        self.lost += bool(group.conversation)
        super().move_to_unicast(group)

    def choose_subchannel(self, group):
        return super().choose_subchannel(group) if self.lost < 32 else None


@fault("listeners-in-one-word", RTP, "10.2.3.3")
class ListenersInOneWord(ParticipatingFunction):
    """Keeps a group's listeners in 64 bits, so that later clients never count as such."""

    def report_listening(self, member, tmgis, listening):
        if list(member.group.members.values()).index(member) < 64:
            super().report_listening(member, tmgis, listening)


@fault("map-in-compound-rtcp", "8.1.1")
class MapInCompoundRtcp(ParticipatingCodec):
    """Sends Map behind a receiver report."""

    def encode_map(self, *parts):
        return RECEIVER_REPORT + super().encode_map(*parts)


@fault("switch-overlaps-for-ever", "10.12.6", RTP)
class SwitchOverlapsForEver(ParticipatingFunction):
    """After a switch, speech goes on the old subchannel too, and never stops there."""

    def switch_subchannel(self, conversation, target):
        conversation.old = conversation.subchannel
        super().switch_subchannel(conversation, target)

    def send_rtp(self, conversation, rtp, packet):
        old = getattr(conversation, "old", None)
        if old in self.free_subchannels() and rtp not in conversation.sent_rtp:
            self.send_media(old, packet)
        super().send_rtp(conversation, rtp, packet)


@fault("client-one-floor-history", "10.3.3")
class OneFloorHistory(Client):
    """Drops a floor message whose number it has had in any group or conversation."""

    def hand_on(self, group, event):
        if event["event"] == "floor":
            seen = self.__dict__.setdefault("seen", set())
            if event["seq"] in seen:
                return
            seen.add(event["seq"])
        super().hand_on(group, event)


@fault("comfort-noise-is-silence", RTP)
class ComfortNoiseIsSilence(ParticipatingFunction):
    """A frame of comfort noise is sent on, but does not restart T15."""

    def send_rtp(self, conversation, rtp, packet):
        if len(packet) != 19:
            super().send_rtp(conversation, rtp, packet)
        elif rtp not in conversation.sent_rtp:
            conversation.sent_rtp.append(rtp)
            self.send_media(conversation.subchannel, packet)


@fault("copies-by-octets", RTP)
class CopiesByOctets(ParticipatingFunction):
    """A copy whose header differs from one leg to the next is sent again."""

    def send_rtp(self, conversation, rtp, packet):
        super().send_rtp(conversation, (rtp, packet[0]), packet)


@fault("client-reopens-at-each-map", "10.3.2", "10.3.3")
class ReopensAtEachMap(Client):
    """A repeated Map reopens the subchannel's sockets, and loses what is queued there."""

    def associate(self, new):
        for address in new.subchannel.addresses & self.sockets.keys():
            self.network.close(self.sockets.pop(address))
        super().associate(new)


@fault("client-counts-maps-in-an-octet", "10.3.2", "10.3.3")
class CountsMapsInAnOctet(Client):
    """Each Map adds to a count of uses, and the association goes when that wraps."""

    uses = 0

    def associate(self, new):
        self.uses = (self.uses + 1) % 256 if new in self.associations else 1
        super().associate(new)
        if not self.uses:
            self.dissociate(lambda old: old == new)


@fault("client-foreign-app-spoils-datagram", "8.4.3.5", "8.1.2")
class ForeignAppSpoilsDatagram(Client):
    """Takes an APP packet of another name for compound RTCP, and drops the datagram."""

    def on_datagram(self, address, datagram):
        if self.codec.rtp_id(datagram) or b"ABCD" not in datagram:
            super().on_datagram(address, datagram)


@fault("mb2u-wrong-udp-checksum", "10.2.2.2", RTP, "10.2.3.3")
class WrongUdpChecksum(ParticipatingCodec):
    """In the MB2-U tunnel, a large packet has a wrong UDP checksum."""

    def ip_packet(self, source, destination, payload):
        packet = bytearray(super().ip_packet(source, destination, payload))
        packet[-len(payload) - 1] ^= len(payload) > 900
        return bytes(packet)


@fault("client-empty-datagram-is-the-end", "8.4.3.5")
class EmptyDatagramIsTheEnd(Client):
    """Takes an empty datagram for the end of a stream, and reads that socket no more."""

    def on_datagram(self, address, datagram):
        ended = self.__dict__.setdefault("ended", set())
        if not datagram:
            ended.add(address)
        if address not in ended:
            super().on_datagram(address, datagram)
