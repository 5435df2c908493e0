"""Faults of a participating function in RTP for the subchannel (10.2.3.5)."""

from collections import deque

from participating import DUPLICATE_WINDOW, ParticipatingFunction
from registry import derive, fault
from wire import FLOOR_IDLE

RTP = "10.2.3.5"


class Remembers(ParticipatingFunction):
    def start_conversation(self, *parts):
        conversation = super().start_conversation(*parts)
        conversation.sent_rtp = deque(maxlen=self.window)
        return conversation


fault("rtp-never-dropped", RTP)(derive(Remembers, "Sends every leg's copy.", window=0))
for window in (1, 8, 32, 56):
    summary = f"Remembers only the last {window} of the packets sent."
    fault(f"rtp-window-{window}", RTP)(derive(Remembers, summary, window=window))


class Identifies(ParticipatingFunction):
    def send_rtp(self, conversation, rtp, packet):
        super().send_rtp(conversation, self.identity(rtp, packet), packet)


for name, summary, identity in [
    (
        "rtp-ignores-ssrc",
        "Tells packets apart by sequence number alone.",
        lambda rtp, packet: rtp.seq,
    ),
    (
        "rtp-8-bit-sequence",
        "Tells packets apart by SSRC and the low octet of the sequence number.",
        lambda rtp, packet: (rtp.ssrc, rtp.seq & 0xFF),
    ),
    (
        "rtp-by-timestamp",
        "Tells packets apart by SSRC and timestamp.",
        lambda rtp, packet: packet[4:12],
    ),
    (
        "rtp-by-payload",
        "Takes packets with the same payload for copies.",
        lambda rtp, packet: packet[12:],
    ),
]:
    fault(name, RTP)(derive(Identifies, summary, identity=staticmethod(identity)))


@fault("rtp-highest-only", RTP)
class RtpHighestOnly(ParticipatingFunction):
    """Keeps only each SSRC's highest number, and so drops a packet that comes late."""

    def send_rtp(self, conversation, rtp, packet):
        sent = [old for old in conversation.sent_rtp if old.ssrc == rtp.ssrc]
        if sent and self.is_late(rtp.seq, sent[-1].seq):
            rtp = sent[-1]
        super().send_rtp(conversation, rtp, packet)

    def is_late(self, number, highest):
        return not self.is_higher(number, highest)


@fault("rtp-stops-at-wrap", RTP)
class RtpStopsAtWrap(RtpHighestOnly):
    """Drops packets once their sequence number has wrapped."""

    def is_late(self, number, highest):
        return highest - number > 0x8000


@fault("rtp-forgets-on-new-ssrc", RTP)
class RtpForgetsOnNewSsrc(ParticipatingFunction):
    """Remembers only the packets of the latest SSRC."""

    def send_rtp(self, conversation, rtp, packet):
        if conversation.sent_rtp and conversation.sent_rtp[-1].ssrc != rtp.ssrc:
            conversation.sent_rtp.clear()
        super().send_rtp(conversation, rtp, packet)


@fault("rtp-forgets-on-idle", RTP)
class RtpForgetsOnIdle(ParticipatingFunction):
    """Forgets the packets sent at Floor Idle, and so sends a late copy again."""

    def send_floor_copy(self, conversation, message):
        super().send_floor_copy(conversation, message)
        if message.is_floor(FLOOR_IDLE):
            conversation.sent_rtp.clear()


@fault("rtp-memory-outlives-conversation", RTP)
class RtpMemoryOutlivesConversation(ParticipatingFunction):
    """Keeps its memory of packets for the group's next conversation."""

    def start_conversation(self, group, subchannel):
        conversation = super().start_conversation(group, subchannel)
        fresh = deque(maxlen=DUPLICATE_WINDOW)
        conversation.sent_rtp = vars(self.keeper(group)).setdefault("memory", fresh)
        return conversation

    def keeper(self, group):
        return group


@fault("rtp-memory-shared-by-groups", RTP)
class RtpMemorySharedByGroups(RtpMemoryOutlivesConversation):
    """Has one memory of packets for all groups."""

    def keeper(self, group):
        return self


@fault("rtp-from-first-leg-only", RTP)
class RtpFromFirstLegOnly(ParticipatingFunction):
    """Avoids copies by taking RTP only from the first listener's leg."""

    def on_downlink_media(self, member, packet):
        served = [m for m in member.group.members.values() if self.serving(m)]
        if member in served[1:]:
            self.restart_t15(member.group.conversation)
        else:
            super().on_downlink_media(member, packet)


@fault("rtp-also-by-unicast", RTP)
class RtpAlsoByUnicast(ParticipatingFunction):
    """Also relays a listener's RTP by unicast."""

    def on_downlink_media(self, member, packet):
        super().on_downlink_media(member, packet)
        if self.serving(member):
            self.unicast(member.client.media, packet)


@fault("rtp-copy-by-unicast", RTP)
class RtpCopyByUnicast(ParticipatingFunction):
    """Relays by unicast the copy that it should drop."""

    def on_downlink_media(self, member, packet):
        conversation = self.serving(member)
        if conversation and self.codec.rtp_id(packet) in conversation.sent_rtp:
            self.unicast(member.client.media, packet)
        super().on_downlink_media(member, packet)


@fault("rtp-on-floor-port", RTP)
class RtpOnFloorPort(ParticipatingFunction):
    """Sends RTP to the subchannel's floor port."""

    def send_media(self, subchannel, packet):
        self.send_control(subchannel, packet)


@fault("rtp-on-first-subchannel", RTP)
class RtpOnFirstSubchannel(ParticipatingFunction):
    """Sends every group's RTP on the bearer's first subchannel."""

    def send_media(self, subchannel, packet):
        super().send_media(self.bearers[subchannel.tmgi].subchannels[0], packet)


@fault("rtp-lost-with-mb2u", RTP)
class RtpLostWithMb2u(ParticipatingFunction):
    """Sends no RTP through the BM-SC."""

    def send_media(self, subchannel, packet):
        if not self.bearers[subchannel.tmgi].mb2u:
            super().send_media(subchannel, packet)


class Rewrites(ParticipatingFunction):
    def send_media(self, subchannel, packet):
        super().send_media(subchannel, self.rewrite(packet))


for name, summary, rewrite in [
    (
        "rtp-loses-marker",
        "Clears the marker bit on the subchannel.",
        lambda p: bytes([p[0], p[1] & 0x7F]) + p[2:],
    ),
    (
        "rtp-payload-type-96",
        "Sets payload type 96 on the subchannel.",
        lambda p: bytes([p[0], p[1] & 0x80 | 96]) + p[2:],
    ),
    (
        "rtp-loses-header-flags",
        "Clears the padding bit, extension bit and CSRC count on the subchannel.",
        lambda p: b"\x80" + p[1:],
    ),
    (
        "rtp-own-ssrc",
        "Puts its own SSRC in RTP on the subchannel.",
        lambda p: p[:8] + b"\x0b\xad\x55\x2c" + p[12:],
    ),
    (
        "rtp-cut-at-512",
        "Cuts RTP at 512 octets on the subchannel.",
        lambda p: p[:512],
    ),
]:
    fault(name, RTP)(derive(Rewrites, summary, rewrite=staticmethod(rewrite)))
