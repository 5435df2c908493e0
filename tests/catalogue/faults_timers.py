"""Faults of a participating function in T15, T16, T17 and C17."""

from dataclasses import replace

from participating import ParticipatingFunction, Timers
from registry import declaring, derive, fault
from wire import ACK_BIT, FLOOR_TAKEN

T15, T16, T17, C17 = "10.2.3.6", "10.2.3.7", "10.2.3.8", "10.2.3.9"


class Mistimed(ParticipatingFunction):
    def __init__(self, *parts):
        super().__init__(*parts)
        value = self.change(getattr(self.timers, self.setting))
        self.timers = replace(self.timers, **{self.setting: value})


def mistimed(name, clauses, summary, setting, change):
    part = derive(Mistimed, summary, setting=setting, change=staticmethod(change))
    fault(name, *clauses)(part)


for timer, clause in (("t15", T15), ("t16", T16), ("t17", T17)):
    setting = f"{timer}_ms"
    default = getattr(Timers(), setting)
    for suffix, summary, change in [
        ("short", "is 30% short", lambda ms: round(ms * 0.7)),
        ("long", "is 30% long", lambda ms: round(ms * 1.3)),
        ("a-fifth-short", "is 20% short", lambda ms: round(ms * 0.8)),
        ("a-fifth-long", "is 20% long", lambda ms: round(ms * 1.2)),
        ("hard-coded", f"is always {default} ms", lambda ms, fixed=default: fixed),
    ]:
        summary = f"{timer.upper()} {summary}."
        mistimed(f"{timer}-{suffix}", [clause], summary, setting, change)

mistimed("c17-hard-coded", [T17, C17], "C17's limit is always 3.", "c17", lambda n: 3)
mistimed("unmaps-too-few", [T17], "Sends C17 - 1 Unmaps.", "c17", lambda n: n - 1)
mistimed("unmaps-too-many", [T17, C17], "Sends C17 + 2 Unmaps.", "c17", lambda n: n + 2)
mistimed("unmaps-for-ever", [T17, C17], "C17 has no limit.", "c17", lambda n: 1 << 30)


@fault("t16-beyond-tolerance", T16)
@declaring(tolerance_ms=20)
class T16BeyondTolerance(Mistimed):
    """Declares a tolerance of 20 ms, and has T16 60 ms long."""

    setting = "t16_ms"

    def change(self, ms):
        return ms + 60


class ForgetsT15(ParticipatingFunction):
    """Does not restart T15 for an input that has all the labels in `forgets`."""

    labels = frozenset()

    def restart_t15(self, conversation):
        if not self.forgets <= self.labels:
            super().restart_t15(conversation)

    def on_uplink_message(self, member, message):
        self.labels = {"other", "uplink", message.subtype & ~ACK_BIT}
        super().on_uplink_message(member, message)

    def on_downlink_message(self, member, message):
        whom = "listener" if member.listening else "non-listener"
        self.labels = {"other", "downlink", whom, message.subtype & ~ACK_BIT}
        super().on_downlink_message(member, message)

    def send_taken_or_idle(self, conversation, member, message, number):
        stored = conversation.sequence_number
        sent = stored is None or self.is_higher(number, stored)
        kind = "taken" if message.is_floor(FLOOR_TAKEN) else "idle"
        self.labels = {kind, "sent" if sent else "dropped"}
        super().send_taken_or_idle(conversation, member, message, number)

    def send_rtp(self, conversation, rtp, packet):
        self.labels = {"rtp", "dropped" if rtp in conversation.sent_rtp else "sent"}
        super().send_rtp(conversation, rtp, packet)


for suffix, clause, what, forgets in [
    ("idle", "10.2.3.2", "Floor Idle that it sends", {"idle", "sent"}),
    ("dropped-idle", "10.2.3.2", "Floor Idle that it drops", {"idle", "dropped"}),
    ("taken", "10.2.3.3", "Floor Taken that it sends", {"taken", "sent"}),
    ("dropped-taken", "10.2.3.3", "Floor Taken that it drops", {"taken", "dropped"}),
    ("uplink-floor", "10.2.3.4", "a client's floor messages", {"uplink"}),
    ("downlink-floor", "10.2.3.4", "other floor messages to a client", {"downlink"}),
    ("non-listener", "10.2.3.4", "floor messages to a non-listener", {"non-listener"}),
    ("request", "10.2.3.4", "Floor Request", {"other", 0}),
    ("granted", "10.2.3.4", "Floor Granted", {"other", 1}),
    ("deny", "10.2.3.4", "Floor Deny", {"other", 3}),
    ("release", "10.2.3.4", "Floor Release", {"other", 4}),
    ("revoke", "10.2.3.4", "Floor Revoke", {"other", 6}),
    ("queue-request", "10.2.3.4", "Floor Queue Position Request", {"other", 8}),
    ("queue-info", "10.2.3.4", "Floor Queue Position Info", {"other", 9}),
    ("ack", "10.2.3.4", "Floor Ack", {"other", 10}),
    ("rtp", "10.2.3.5", "RTP that it sends", {"rtp", "sent"}),
    ("dropped-rtp", "10.2.3.5", "RTP that it drops", {"rtp", "dropped"}),
]:
    part = derive(ForgetsT15, f"Does not restart T15 for {what}.", forgets=forgets)
    fault(f"t15-ignores-{suffix}", clause, T15)(part)


@fault("t15-never-expires", T15)
class T15NeverExpires(ParticipatingFunction):
    """Does nothing when T15 expires."""

    def t15_expired(self, conversation):
        pass


@fault("t15-restarted-by-map", T15)
class T15RestartedByMap(ParticipatingFunction):
    """Restarts T15 whenever T16 expires."""

    def t16_expired(self, conversation):
        super().t16_expired(conversation)
        self.restart_t15(conversation)


@fault("t15-restarted-by-report", T15)
class T15RestartedByReport(ParticipatingFunction):
    """Restarts T15 on a listening report."""

    def report_listening(self, member, tmgis, listening):
        super().report_listening(member, tmgis, listening)
        if member.group.conversation:
            self.restart_t15(member.group.conversation)


@fault("t15-shared-by-groups", T15)
class T15SharedByGroups(ParticipatingFunction):
    """One group's traffic restarts every group's T15."""

    def restart_t15(self, conversation):
        for group in self.groups.values():
            if group.conversation:
                super().restart_t15(group.conversation)


@fault("t15-unmaps-without-listener", T15)
class T15UnmapsWithoutListener(ParticipatingFunction):
    """Sends Unmap at T15 although nobody listens."""

    def t15_expired(self, conversation):
        self.start_unmapping(conversation)


@fault("t15-always-silent", T15)
class T15AlwaysSilent(ParticipatingFunction):
    """Releases silently at T15 although a client listens."""

    def t15_expired(self, conversation):
        self.end_conversation(conversation)


@fault("t15-asks-first-client", T15)
class T15AsksFirstClient(ParticipatingFunction):
    """Releases silently at T15 unless the first client to join listens."""

    def t15_expired(self, conversation):
        if next(iter(conversation.group.members.values())).listening:
            super().t15_expired(conversation)
        else:
            self.end_conversation(conversation)


@fault("t15-waits-for-listener", T15, T16)
class T15WaitsForListener(ParticipatingFunction):
    """Stays in the conversation when T15 expires with no listener."""

    def t15_expired(self, conversation):
        if conversation.group.has_listener(conversation.subchannel.tmgi):
            super().t15_expired(conversation)
        else:
            self.restart_t15(conversation)


@fault("t15-outlives-call", "10.2.3.11", T15)
class T15OutlivesCall(ParticipatingFunction):
    """T15 runs on after the call is released, and sends another Unmap."""

    def release_call(self, group):
        conversation = group.conversation
        super().release_call(group)
        if conversation and not conversation.unmapping:
            self.restart_t15(conversation)


@fault("t16-not-started", T16, "10.2.2.2")
class T16NotStarted(ParticipatingFunction):
    """Never repeats Map."""

    def t16_expired(self, conversation):
        pass


@fault("t16-not-restarted", T16)
class T16NotRestarted(ParticipatingFunction):
    """Repeats Map only once."""

    def t16_expired(self, conversation):
        self.send_map(conversation)


@fault("t16-gives-up", T16)
class T16GivesUp(ParticipatingFunction):
    """Repeats Map only ten times."""

    def t16_expired(self, conversation):
        conversation.repeats = getattr(conversation, "repeats", 0) + 1
        if conversation.repeats <= 10:
            super().t16_expired(conversation)


@fault("t16-restarted-by-traffic", T16)
class T16RestartedByTraffic(ParticipatingFunction):
    """Restarts T16 along with T15."""

    def restart_t15(self, conversation):
        super().restart_t15(conversation)
        if not conversation.unmapping:
            conversation.t16.start(self.timers.t16_ms)


@fault("t16-shared-by-groups", T16)
class T16SharedByGroups(ParticipatingFunction):
    """A new conversation takes T16 away from the others."""

    def start_conversation(self, *parts):
        for group in self.groups.values():
            if group.conversation:
                group.conversation.t16.stop()
        return super().start_conversation(*parts)


@fault("t16-outlives-conversation", T16, "10.2.3.11")
class T16OutlivesConversation(ParticipatingFunction):
    """Goes on repeating Map after the conversation is released."""

    def end_conversation(self, conversation):
        super().end_conversation(conversation)
        conversation.t16.start(self.timers.t16_ms)


@fault("t17-not-started", T17, T15)
class T17NotStarted(ParticipatingFunction):
    """Releases at the first Unmap."""

    def t15_expired(self, conversation):
        super().t15_expired(conversation)
        self.end_conversation(conversation)


@fault("t17-uses-t16", T17)
class T17UsesT16(ParticipatingFunction):
    """Restarts T17 with the value of T16."""

    def t17_expired(self, conversation):
        super().t17_expired(conversation)
        if conversation.group.conversation:
            conversation.t17.start(self.timers.t16_ms)


@fault("t17-stopped-by-rtp", T17)
class T17StoppedByRtp(ParticipatingFunction):
    """RTP after the first Unmap cancels the remaining ones."""

    def relay_rtp(self, group, link, packet):
        super().relay_rtp(group, link, packet)
        if group.conversation and group.conversation.unmapping:
            self.end_conversation(group.conversation)


@fault("c17-not-reset", T17)
class C17NotReset(ParticipatingFunction):
    """C17 carries on from the group's previous conversation."""

    def start_unmapping(self, conversation):
        super().start_unmapping(conversation)
        conversation.c17 += getattr(conversation.group, "c17", 0)

    def end_conversation(self, conversation):
        super().end_conversation(conversation)
        conversation.group.c17 = conversation.c17
