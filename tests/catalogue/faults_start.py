"""Faults of a participating function in starting a conversation and choosing its place."""

from dataclasses import replace

from participating import ParticipatingFunction
from registry import fault
from wire import FLOOR_IDLE, FLOOR_REQUEST, FLOOR_TAKEN

START = "10.2.2.2"
CAPACITY = ("4.1.3.1", START)


@fault("first-map-missing", START)
class FirstMapMissing(ParticipatingFunction):
    """Sends the first Map only when T16 expires."""

    def send_map(self, conversation):
        if getattr(conversation, "begun", False):
            super().send_map(conversation)
        conversation.begun = True


@fault("map-on-subchannel", START)
class MapOnSubchannel(ParticipatingFunction):
    """Sends Map on the subchannel that it names."""

    def send_map(self, conversation):
        uri, subchannel = conversation.group.uri, conversation.subchannel
        self.send_control(subchannel, self.codec.encode_map(self.ssrc, uri, subchannel))


@fault("map-needs-own-general-purpose", START)
class MapNeedsOwnGeneralPurpose(ParticipatingFunction):
    """Sends no Map for a bearer without a general purpose subchannel of its own."""

    def send_general_purpose(self, tmgi, packet):
        if self.bearers[tmgi].general_purpose:
            super().send_general_purpose(tmgi, packet)


@fault("map-names-first-tmgi", START)
class MapNamesFirstTmgi(ParticipatingFunction):
    """Map has the first bearer's TMGI, whichever bearer is used."""

    def send_map(self, conversation):
        named = replace(conversation.subchannel, tmgi=next(iter(self.bearers)))
        packet = self.codec.encode_map(self.ssrc, conversation.group.uri, named)
        self.send_general_purpose(conversation.subchannel.tmgi, packet)


@fault("map-cached-by-group", START, "10.12.6")
class MapCachedByGroup(ParticipatingFunction):
    """Sends the Map of a group's first conversation for its later ones too."""

    def send_map(self, conversation):
        group, subchannel = conversation.group, conversation.subchannel
        first = vars(group).setdefault("first", subchannel)
        packet = self.codec.encode_map(self.ssrc, group.uri, first)
        self.send_general_purpose(subchannel.tmgi, packet)


@fault("map-on-every-request", START, "10.2.3.4")
class MapOnEveryRequest(ParticipatingFunction):
    """Sends Map again for each Floor Request in a conversation."""

    def consider_starting(self, member, trigger):
        if trigger.subtype == FLOOR_REQUEST and (conversation := self.serving(member)):
            self.send_map(conversation)
        super().consider_starting(member, trigger)


@fault("idle-starts-conversation", "10.2.2.1", START)
class IdleStartsConversation(ParticipatingFunction):
    """Starts a conversation on Floor Idle."""

    def on_downlink_message(self, member, message):
        if message.is_floor(FLOOR_IDLE):
            self.consider_starting(member, message)
        super().on_downlink_message(member, message)


@fault("release-starts-conversation", "10.2.2.1", START)
class ReleaseStartsConversation(ParticipatingFunction):
    """Starts a conversation on any floor message from a client."""

    def on_uplink_message(self, member, message):
        self.consider_starting(member, message)
        super().on_uplink_message(member, message)


@fault("rtp-starts-conversation", "10.2.2.1", START)
class RtpStartsConversation(ParticipatingFunction):
    """Starts a conversation on RTP."""

    def on_downlink_media(self, member, packet):
        self.consider_starting(member, None)
        super().on_downlink_media(member, packet)


@fault("start-swallows-request", START, "10.2.3.4")
class StartSwallowsRequest(ParticipatingFunction):
    """Does not relay the Floor Request that starts a conversation."""

    def on_uplink_message(self, member, message):
        if message.subtype == FLOOR_REQUEST and not member.group.conversation:
            self.consider_starting(member, message)
            if member.group.conversation:
                return
        super().on_uplink_message(member, message)


@fault("starting-taken-by-unicast", START, "10.2.3.3")
class StartingTakenByUnicast(ParticipatingFunction):
    """Relays by unicast the Floor Taken that starts a conversation."""

    def on_downlink_message(self, member, message):
        if message.is_floor(FLOOR_TAKEN) and not member.group.conversation:
            self.relay_floor(member.group, member.client.floor, message)
            self.consider_starting(member, message)
        else:
            super().on_downlink_message(member, message)


@fault("starting-number-not-stored", "10.2.3.3")
class StartingNumberNotStored(ParticipatingFunction):
    """Does not store the number of the Floor Taken that starts a conversation."""

    def on_downlink_message(self, member, message):
        before = member.group.conversation
        super().on_downlink_message(member, message)
        if not before and member.group.conversation:
            member.group.conversation.sequence_number = None


@fault("request-does-not-start-t15", START, "10.2.3.6")
class RequestDoesNotStartT15(ParticipatingFunction):
    """T15 does not run after the Floor Request that starts a conversation."""

    def on_uplink_message(self, member, message):
        before = member.group.conversation
        super().on_uplink_message(member, message)
        if not before and member.group.conversation:
            member.group.conversation.t15.stop()


@fault("always-first-subchannel", *CAPACITY)
class AlwaysFirstSubchannel(ParticipatingFunction):
    """Takes every subchannel for free."""

    def free_subchannels(self):
        return [s for bearer in self.bearers.values() for s in bearer.subchannels]


@fault("overbooks-when-full", *CAPACITY)
class OverbooksWhenFull(ParticipatingFunction):
    """Shares a subchannel between groups when none is free."""

    def free_subchannels(self):
        first = next(iter(self.bearers.values()))
        return super().free_subchannels() or first.subchannels


@fault("pre-empts-when-full", *CAPACITY)
class PreEmptsWhenFull(ParticipatingFunction):
    """Ends another group's conversation when no subchannel is free."""

    def choose_subchannel(self, group):
        for other in self.groups.values():
            victim = other.conversation
            full = not self.free_subchannels()
            if full and victim and group.has_listener(victim.subchannel.tmgi):
                self.send_unmap(victim)
                self.end_conversation(victim)
        return super().choose_subchannel(group)


@fault("reuses-while-unmapping", *CAPACITY)
class ReusesWhileUnmapping(ParticipatingFunction):
    """Gives a subchannel to the next group while Unmap is still being repeated."""

    def free_subchannels(self):
        conversations = [group.conversation for group in self.groups.values()]
        leaving = [c.subchannel for c in conversations if c and c.unmapping]
        return leaving + super().free_subchannels()


@fault("drops-call-when-full", "4.1.3.4", "6.4.2")
class DropsCallWhenFull(ParticipatingFunction):
    """Discards a listener's RTP when no subchannel is free for its group."""

    def on_downlink_media(self, member, packet):
        wanted = member.listening and not member.group.conversation
        if not wanted or self.free_subchannels():
            super().on_downlink_media(member, packet)


class ConfusesGroups(ParticipatingFunction):
    """Lets a group's traffic into the conversation of one that it is taken for."""

    def serving(self, member):
        for group in self.groups.values():
            if group.conversation and self.confuses(member.group.uri, group.uri):
                return super().serving(replace(member, group=group))
        return None


@fault("groups-matched-by-prefix", "10.2.3.3", "10.2.3.5")
class GroupsMatchedByPrefix(ConfusesGroups):
    """Finds a group's conversation by a prefix of its URI."""

    def confuses(self, wanted, found):
        return wanted.startswith(found) or found.startswith(wanted)


@fault("groups-matched-by-user", "10.2.3.3", "10.2.3.5")
class GroupsMatchedByUser(ConfusesGroups):
    """Finds a group's conversation by its URI without the host."""

    def confuses(self, wanted, found):
        return wanted.partition("@")[0] == found.partition("@")[0]
