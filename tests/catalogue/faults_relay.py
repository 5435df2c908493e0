"""Faults of a participating function in unicast relaying and in who counts as listening."""

from dataclasses import replace

from participating import ParticipatingFunction
from registry import fault
from wire import ACK_BIT, FLOOR_ACK, FLOOR_IDLE, FLOOR_TAKEN

GRANTED, DENY, RELEASE, REVOKE, QUEUE_POSITION_INFO = 1, 3, 4, 6, 9
RELAY = ("10.2.2.1", "6.4.2")


def first_member(group):
    return next(iter(group.members.values()))


@fault("no-rtp-without-conversation", *RELAY)
class NoRtpWithoutConversation(ParticipatingFunction):
    """Discards RTP for a listener while there is no conversation."""

    def on_downlink_media(self, member, packet):
        if member.group.conversation or not member.listening:
            super().on_downlink_media(member, packet)


@fault("no-idle-without-conversation", *RELAY)
class NoIdleWithoutConversation(ParticipatingFunction):
    """Discards Floor Idle while there is no conversation."""

    def relay_floor(self, group, link, message):
        if group.conversation or not message.is_floor(FLOOR_IDLE):
            super().relay_floor(group, link, message)


@fault("unicast-loses-marker", *RELAY)
class UnicastLosesMarker(ParticipatingFunction):
    """Clears the marker bit of RTP that goes by unicast."""

    def relay_rtp(self, group, link, packet):
        packet = bytes([packet[0], packet[1] & 0x7F]) + packet[2:]
        super().relay_rtp(group, link, packet)


@fault("unicast-clears-ack-bit", *RELAY)
class UnicastClearsAckBit(ParticipatingFunction):
    """Clears the ack bit of Taken and Idle that go by unicast."""

    def relay_floor(self, group, link, message):
        if message.is_floor(FLOOR_TAKEN, FLOOR_IDLE):
            message = replace(message, packet=message.without_ack_bit())
        super().relay_floor(group, link, message)


@fault("unicast-drops-duplicates", *RELAY)
class UnicastDropsDuplicates(ParticipatingFunction):
    """Withholds RTP from a non-listener once it has gone on the subchannel."""

    def relay_rtp(self, group, link, packet):
        conversation = group.conversation
        if not conversation or self.codec.rtp_id(packet) not in conversation.sent_rtp:
            super().relay_rtp(group, link, packet)


@fault("acks-for-non-listener", "6.4.2", "10.2.3.3")
class AcksForNonListener(ParticipatingFunction):
    """In a conversation, acknowledges Taken and Idle that go by unicast."""

    def on_downlink_message(self, member, message):
        super().on_downlink_message(member, message)
        asks = message.wants_ack and message.is_floor(FLOOR_TAKEN, FLOOR_IDLE)
        if asks and member.group.conversation and not self.serving(member):
            self.send_floor_ack(member, message)


@fault("no-uplink-rtp-from-listener", *RELAY)
class NoUplinkRtpFromListener(ParticipatingFunction):
    """In a conversation, discards a listener's own RTP."""

    def on_uplink_media(self, member, packet):
        if not self.serving(member):
            super().on_uplink_media(member, packet)


@fault("uplink-rtp-on-subchannel", "6.4.2", "10.2.3.5")
class UplinkRtpOnSubchannel(ParticipatingFunction):
    """Also puts a listener's own RTP on the subchannel."""

    def on_uplink_media(self, member, packet):
        super().on_uplink_media(member, packet)
        if conversation := self.serving(member):
            self.send_media(conversation.subchannel, packet)


@fault("uplink-on-first-leg", "6.4.2", "10.2.3.4")
class UplinkOnFirstLeg(ParticipatingFunction):
    """Relays every client's floor messages on the first client's leg."""

    def on_uplink_message(self, member, message):
        super().on_uplink_message(first_member(member.group), message)


@fault("everyone-listens", "6.4.2", "10.2.3.5")
class EveryoneListens(ParticipatingFunction):
    """In a conversation, treats every member as a listener."""

    def serving(self, member):
        conversation = member.group.conversation
        return conversation if conversation and not conversation.unmapping else None


@fault("listens-to-every-bearer", "6.4.2", "10.2.3.5")
class ListensToEveryBearer(ParticipatingFunction):
    """Takes a listening report for one bearer as a report for all."""

    def report_listening(self, member, tmgis, listening):
        super().report_listening(member, set(self.bearers), listening)


@fault("never-stops-listening", "6.4.2", "10.2.3.6")
class NeverStopsListening(ParticipatingFunction):
    """Ignores a report that a client no longer listens."""

    def report_listening(self, member, tmgis, listening):
        if listening:
            super().report_listening(member, tmgis, listening)


@fault("late-listener-stays-unicast", "10.2.3.5", "10.2.3.3")
class LateListenerStaysUnicast(ParticipatingFunction):
    """Ignores a client that starts to listen during a conversation."""

    def report_listening(self, member, tmgis, listening):
        if not (listening and member.group.conversation):
            super().report_listening(member, tmgis, listening)


@fault("listening-shared-by-groups", "6.4.2", "10.2.3.5")
class ListeningSharedByGroups(ParticipatingFunction):
    """A client that stops listening in one group session stops in all of them."""

    def report_listening(self, member, tmgis, listening):
        super().report_listening(member, tmgis, listening)
        uri = next(uri for uri, m in member.group.members.items() if m is member)
        for group in self.groups.values():
            if uri in group.members and not listening:
                super().report_listening(group.members[uri], tmgis, listening)


@fault("listening-outlives-call", "6.4.2", "10.2.3.3")
class ListeningOutlivesCall(ParticipatingFunction):
    """A client that joins a released group again is still taken to be listening."""

    def __init__(self, *parts):
        super().__init__(*parts)
        self.reports = {}

    def join(self, uri, client_uri, *legs):
        member = super().join(uri, client_uri, *legs)
        member.listening = self.reports.setdefault((uri, client_uri), set())
        return member


@fault("junk-on-subchannel", "10.2.1", "10.2.3.5")
class JunkOnSubchannel(ParticipatingFunction):
    """Puts whatever reaches a listener's media port on the subchannel."""

    def on_downlink_media(self, member, packet):
        conversation = self.serving(member)
        if conversation and not self.codec.rtp_id(packet):
            self.send_media(conversation.subchannel, packet)
        super().on_downlink_media(member, packet)


@fault("granted-on-subchannel", "10.2.3.4")
class GrantedOnSubchannel(ParticipatingFunction):
    """Sends a listener's Floor Granted on the subchannel."""

    def on_downlink_message(self, member, message):
        if message.is_floor(GRANTED) and (conversation := self.serving(member)):
            self.send_floor_copy(conversation, message)
            self.restart_t15(conversation)
        else:
            super().on_downlink_message(member, message)


@fault("acks-granted", "10.2.3.4")
class AcksGranted(ParticipatingFunction):
    """Acknowledges a listener's Floor Granted on its behalf."""

    def on_downlink_message(self, member, message):
        super().on_downlink_message(member, message)
        if message.subtype == ACK_BIT | GRANTED and self.serving(member):
            self.send_floor_ack(member, message)


@fault("release-loses-ack-bit", "10.2.3.4")
class ReleaseLosesAckBit(ParticipatingFunction):
    """In a conversation, clears the ack bit of Floor Release."""

    def relay_floor(self, group, link, message):
        if group.conversation and message.is_floor(RELEASE):
            message = replace(message, packet=message.without_ack_bit())
        super().relay_floor(group, link, message)


@fault("revoke-relayed-as-deny", "10.2.3.4", "6.4.2")
class RevokeRelayedAsDeny(ParticipatingFunction):
    """Confuses Floor Revoke with Floor Deny, whose causes mean other things."""

    def relay_floor(self, group, link, message):
        if message.subtype == REVOKE:
            message = replace(message, packet=bytes([0x80 | DENY]) + message.packet[1:])
        super().relay_floor(group, link, message)


@fault("drops-queue-position-info", "10.2.3.4")
class DropsQueuePositionInfo(ParticipatingFunction):
    """In a conversation, discards Floor Queue Position Info."""

    def relay_floor(self, group, link, message):
        if not (group.conversation and message.is_floor(QUEUE_POSITION_INFO)):
            super().relay_floor(group, link, message)


@fault("drops-clients-ack", "10.2.3.4")
class DropsClientsAck(ParticipatingFunction):
    """In a conversation, discards a listener's Floor Ack."""

    def on_uplink_message(self, member, message):
        if not (message.subtype == FLOOR_ACK and self.serving(member)):
            super().on_uplink_message(member, message)


@fault("silent-while-unmapping", "10.2.3.5", "6.4.2")
class SilentWhileUnmapping(ParticipatingFunction):
    """After the first Unmap, a listener's RTP goes by neither path."""

    def on_downlink_media(self, member, packet):
        conversation = member.group.conversation
        if not (conversation and conversation.unmapping and member.listening):
            super().on_downlink_media(member, packet)
