"""Faults of a participating function in Unmap, call release, moving and switching."""

from participating import ParticipatingFunction
from registry import fault

RELEASE, MOVE, SWITCH = "10.2.3.11", "10.2.3.12", "10.12.6"


@fault("unmap-on-general-purpose", "10.2.3.6", RELEASE)
class UnmapOnGeneralPurpose(ParticipatingFunction):
    """Sends Unmap on the general purpose subchannel."""

    def send_unmap(self, conversation):
        packet = self.codec.encode_unmap(self.ssrc, conversation.group.uri)
        self.send_general_purpose(conversation.subchannel.tmgi, packet)


@fault("unmap-names-latest-group", "10.2.3.6", RELEASE)
class UnmapNamesLatestGroup(ParticipatingFunction):
    """Unmap names the group whose conversation started last."""

    def start_conversation(self, group, subchannel):
        self.latest = group.uri
        return super().start_conversation(group, subchannel)

    def send_unmap(self, conversation):
        packet = self.codec.encode_unmap(self.ssrc, self.latest)
        self.send_control(conversation.subchannel, packet)


@fault("media-after-release", "10.2.2.1", "10.2.3.9")
class MediaAfterRelease(ParticipatingFunction):
    """Goes on sending RTP on the subchannel after the conversation is released."""

    def end_conversation(self, conversation):
        super().end_conversation(conversation)
        conversation.group.last_subchannel = conversation.subchannel

    def on_downlink_media(self, member, packet):
        last = getattr(member.group, "last_subchannel", None)
        if last and member.listening and not member.group.conversation:
            self.send_media(last, packet)
        else:
            super().on_downlink_media(member, packet)


@fault("one-listener-leaving-ends-all", "10.2.3.10", "10.2.3.5")
class OneListenerLeavingEndsAll(ParticipatingFunction):
    """Releases silently when any listener stops, although another still listens."""

    def report_listening(self, member, tmgis, listening):
        conversation = self.serving(member)
        super().report_listening(member, tmgis, listening)
        if conversation and not self.serving(member):
            self.end_conversation(conversation)


@fault("release-without-unmap", RELEASE)
class ReleaseWithoutUnmap(ParticipatingFunction):
    """Sends no Unmap when the call is released."""

    def release_call(self, group):
        if group.conversation and self.is_silent(group.conversation):
            self.end_conversation(group.conversation)
        super().release_call(group)

    def is_silent(self, conversation):
        return True


@fault("release-unmaps-only-if-busy", RELEASE)
class ReleaseUnmapsOnlyIfBusy(ReleaseWithoutUnmap):
    """Sends no Unmap at release if no RTP has gone on the subchannel."""

    def is_silent(self, conversation):
        return not conversation.sent_rtp


@fault("release-unmaps-twice", RELEASE)
class ReleaseUnmapsTwice(ParticipatingFunction):
    """Sends two Unmaps at once when the call is released."""

    def release_call(self, group):
        if group.conversation:
            self.send_unmap(group.conversation)
        super().release_call(group)


@fault("release-repeats-unmap", RELEASE, "10.2.3.8")
class ReleaseRepeatsUnmap(ParticipatingFunction):
    """Runs T17 after the call is released."""

    def release_call(self, group):
        conversation = group.conversation
        super().release_call(group)
        if conversation:
            conversation.c17 = conversation.c17 or 1
            conversation.t17.start(self.timers.t17_ms)


@fault("release-leaves-t17", RELEASE, "10.2.3.8")
class ReleaseLeavesT17(ReleaseRepeatsUnmap):
    """A call release during the Unmaps does not stop them."""

    def release_call(self, group):
        if group.conversation and group.conversation.unmapping:
            super().release_call(group)
        else:
            ParticipatingFunction.release_call(self, group)


@fault("release-unmaps-ended-conversation", RELEASE, "10.2.1")
class ReleaseUnmapsEndedConversation(ParticipatingFunction):
    """Sends Unmap at call release for a conversation that has already ended."""

    def end_conversation(self, conversation):
        super().end_conversation(conversation)
        conversation.group.ended = conversation

    def release_call(self, group):
        if not group.conversation and hasattr(group, "ended"):
            self.send_unmap(group.ended)
        super().release_call(group)


@fault("release-ends-every-conversation", RELEASE, "10.2.3.5")
class ReleaseEndsEveryConversation(ParticipatingFunction):
    """One call's release silently ends the other groups' conversations."""

    def release_call(self, group):
        super().release_call(group)
        for other in self.groups.values():
            if other.conversation:
                self.end_conversation(other.conversation)


@fault("move-ignored", MOVE)
class MoveIgnored(ParticipatingFunction):
    """Declares the move to unicast and does nothing."""

    def move_to_unicast(self, group):
        pass


@fault("move-without-paging", MOVE)
class MoveWithoutPaging(ParticipatingFunction):
    """Moves to unicast with no Application Paging."""

    def send_paging(self, conversation):
        pass


@fault("move-without-unmap", MOVE)
class MoveWithoutUnmap(ParticipatingFunction):
    """Moves to unicast with no Unmap."""

    def move_to_unicast(self, group):
        if group.conversation and not group.conversation.unmapping:
            self.send_paging(group.conversation)
            self.end_conversation(group.conversation)


@fault("move-unmaps-first", MOVE)
class MoveUnmapsFirst(ParticipatingFunction):
    """Sends Application Paging after the Unmap, when nobody receives it."""

    def move_to_unicast(self, group):
        if group.conversation and not group.conversation.unmapping:
            self.start_unmapping(group.conversation)
            self.send_paging(group.conversation)


@fault("move-pages-on-general-purpose", MOVE)
class MovePagesOnGeneralPurpose(ParticipatingFunction):
    """Sends Application Paging on the general purpose subchannel."""

    def send_paging(self, conversation):
        packet = self.codec.encode_paging(self.ssrc, conversation.group.uri)
        self.send_general_purpose(conversation.subchannel.tmgi, packet)


@fault("switch-ignored", SWITCH)
class SwitchIgnored(ParticipatingFunction):
    """Declares bearer switching and does nothing."""

    def switch_subchannel(self, conversation, target):
        pass


@fault("switch-without-map", SWITCH)
class SwitchWithoutMap(ParticipatingFunction):
    """Moves the traffic and leaves the Map until T16 expires."""

    def switch_subchannel(self, conversation, target):
        conversation.subchannel = target


@fault("switch-unmaps-new-subchannel", SWITCH)
class SwitchUnmapsNewSubchannel(ParticipatingFunction):
    """Sends the old bearer's Unmap on the new subchannel."""

    def switch_subchannel(self, conversation, target):
        conversation.subchannel = target
        super().switch_subchannel(conversation, target)


@fault("switch-leaves-media", SWITCH, "10.2.3.5")
class SwitchLeavesMedia(ParticipatingFunction):
    """RTP stays on the old subchannel after a switch."""

    def switch_subchannel(self, conversation, target):
        conversation.old = conversation.subchannel
        super().switch_subchannel(conversation, target)

    def send_rtp(self, conversation, rtp, packet):
        new = conversation.subchannel
        conversation.subchannel = getattr(conversation, "old", new)
        super().send_rtp(conversation, rtp, packet)
        conversation.subchannel = new


@fault("switch-repeats-old-map", SWITCH, "10.2.3.7")
class SwitchRepeatsOldMap(ParticipatingFunction):
    """After a switch, T16 repeats the Map of the old subchannel."""

    def switch_subchannel(self, conversation, target):
        conversation.old = conversation.subchannel
        super().switch_subchannel(conversation, target)

    def t16_expired(self, conversation):
        new = conversation.subchannel
        conversation.subchannel = getattr(conversation, "old", new)
        super().t16_expired(conversation)
        conversation.subchannel = new


@fault("switch-to-busy-subchannel", SWITCH, "4.1.3.1")
class SwitchToBusySubchannel(ParticipatingFunction):
    """Switches to the target bearer's first subchannel even if it is in use."""

    def switch_bearer(self, group, tmgi):
        old = group.conversation
        if old and not old.unmapping and old.subchannel.tmgi != tmgi:
            for target in self.bearers[tmgi].subchannels[:1]:
                self.switch_subchannel(old, target)
