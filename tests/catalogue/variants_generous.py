"""Systems that send more, forget more or take less than the examples, and still conform."""

from client import Client
from participating import ParticipatingFunction
from registry import variant
from transport import Timer

OVERLAP_MS = 900


def is_compound(datagram):
    return datagram[1:2] in (b"\xc8", b"\xc9")


@variant("generous-participating")
class Generous(ParticipatingFunction):
    """Sends extra Maps, uses both bearers and forgets at a switch, and drops compound RTCP."""

    def on_downlink_floor(self, member, datagram):
        if not is_compound(datagram):
            super().on_downlink_floor(member, datagram)

    def start_conversation(self, group, subchannel):
        conversation = super().start_conversation(group, subchannel)
        conversation.old = None
        self.send_map(conversation)
        return conversation

    def report_listening(self, member, tmgis, listening):
        super().report_listening(member, tmgis, listening)
        if listening and (conversation := self.serving(member)):
            self.t16_expired(conversation)

    def switch_subchannel(self, conversation, target):
        self.end_overlap(conversation)
        conversation.old, conversation.subchannel = conversation.subchannel, target
        conversation.sequence_number = None
        conversation.sent_rtp.clear()
        self.t16_expired(conversation)
        conversation.overlap = Timer(self.clock, lambda: self.end_overlap(conversation))
        conversation.overlap.start(OVERLAP_MS)

    def end_overlap(self, conversation):
        if old := conversation.old:
            conversation.old = None
            conversation.overlap.stop()
            packet = self.codec.encode_unmap(self.ssrc, conversation.group.uri)
            self.send_control(old, packet)

    def end_conversation(self, conversation):
        self.end_overlap(conversation)
        super().end_conversation(conversation)

    def free_subchannels(self):
        running = [g.conversation for g in self.groups.values() if g.conversation]
        held = {conversation.old for conversation in running}
        return [s for s in super().free_subchannels() if s not in held]

    def send_rtp(self, conversation, rtp, packet):
        if conversation.old and rtp not in conversation.sent_rtp:
            self.send_media(conversation.old, packet)
        super().send_rtp(conversation, rtp, packet)

    def send_floor_copy(self, conversation, message):
        super().send_floor_copy(conversation, message)
        if conversation.old:
            self.send_control(conversation.old, message.without_ack_bit())


@variant("strict-client")
class Strict(Client):
    """Ignores compound RTCP, another payload type, and an ack bit on the subchannel."""

    def on_datagram(self, address, datagram):
        is_foreign = self.codec.rtp_id(datagram) and datagram[1] & 0x7F != 96
        if not is_compound(datagram) and not is_foreign:
            super().on_datagram(address, datagram)

    def on_taken_or_idle(self, address, message):
        if not message.wants_ack:
            super().on_taken_or_idle(address, message)
