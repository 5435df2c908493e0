"""Participating functions that differ from the example only in harmless ways."""

from choices import add_variants
from flexible import Traffic
from participating import Timers
from registry import derive, variant
from wire import FLOOR_REQUEST


class InexactTimers:
    """Stands in for `Timers`. Each reading is off by an error within the tolerance."""

    def __init__(self, timers, pick):
        self.timers = timers
        self.pick = pick
        self.c17 = timers.c17

    def __getattr__(self, name):
        ms = getattr(self.timers, name)
        return max(ms + self.pick("error_ms"), (ms + 1) // 2)


class Flexible(Traffic):
    """The choices of when a conversation starts and how it ends."""

    def __init__(self, *parts):
        super().__init__(*parts)
        if "timers" in self.declares:
            self.timers = Timers(**self.declares["timers"])
        if "tolerance_ms" in self.declares:
            self.timers = InexactTimers(self.timers, self.pick)
        self.clock.earliest = self.earliest_timer

    def earliest_timer(self):
        deadlines = self.clock.deadlines
        timers = deadlines if self.pick("tie") == "oldest" else reversed(deadlines)
        return min(timers, key=deadlines.get)

    def consider_starting(self, member, trigger):
        group, start_on = member.group, self.pick("start_on")
        if trigger.subtype == FLOOR_REQUEST and start_on != "either":
            return
        if start_on == "taken-for-listener" and not member.listening:
            return
        if getattr(group, "moved", False) and not self.pick("start_after_move"):
            return
        old = group.conversation
        wanted = old and old.unmapping and group.has_listener(old.subchannel.tmgi)
        if wanted and self.pick("restart_while_unmapping"):
            self.end_conversation(old)
            self.vacated.pop(old.subchannel).stop()
        super().consider_starting(member, trigger)

    def start_conversation(self, group, subchannel):
        group.moved = False
        return super().start_conversation(group, subchannel)

    def choose_subchannel(self, group):
        free = self.free_subchannels()
        heard = [s for s in free if group.has_listener(s.tmgi)]
        nobody = not any(member.listening for member in group.members.values())
        if nobody and self.pick("start_without_listener"):
            heard = free
        return heard[-1 if self.pick("last_subchannel") else 0] if heard else None

    def report_listening(self, member, tmgis, listening):
        conversation = self.serving(member)
        super().report_listening(member, tmgis, listening)
        if not conversation or member.group.has_listener(conversation.subchannel.tmgi):
            return
        if self.pick("release_with_last_listener"):
            self.end_conversation(conversation)

    def t15_expired(self, conversation):
        tmgi = conversation.subchannel.tmgi
        anyone = any(group.has_listener(tmgi) for group in self.groups.values())
        if anyone and self.pick("unmap_for_other_groups"):
            self.start_unmapping(conversation)
        else:
            super().t15_expired(conversation)

    def start_unmapping(self, conversation):
        deadline = self.clock.deadlines.get(conversation.t15)
        super().start_unmapping(conversation)
        conversation.unmaps = self.pick("unmaps")
        conversation.keeps_t15 = self.pick("t15_while_unmapping")
        if conversation.keeps_t15 and deadline is not None:
            self.clock.deadlines[conversation.t15] = deadline
        self.end_if_last_unmap(conversation)

    def restart_t15(self, conversation):
        if not conversation.unmapping or conversation.keeps_t15:
            conversation.t15.start(self.timers.t15_ms)

    def t17_expired(self, conversation):
        at_limit = conversation.c17 >= self.timers.c17
        if at_limit and conversation.unmaps == "c17-plus-one":
            self.send_unmap(conversation)
        super().t17_expired(conversation)
        self.end_if_last_unmap(conversation)

    def end_if_last_unmap(self, conversation):
        if conversation.unmaps == "c17" and conversation.c17 >= self.timers.c17:
            self.end_conversation(conversation)

    def release_call(self, group):
        unmapping = group.conversation and group.conversation.unmapping
        if unmapping and not self.pick("unmap_again_at_release"):
            self.end_conversation(group.conversation)
        super().release_call(group)

    def move_to_unicast(self, group):
        conversation = group.conversation
        if not conversation:
            return
        if conversation.unmapping and not self.pick("move_while_unmapping"):
            return
        group.moved = True
        with self.bundled():
            self.send_paging(conversation)
            self.start_unmapping(conversation)
        if not self.pick("repeat_unmap_after_move"):
            self.end_conversation(conversation)

    def switch_subchannel(self, conversation, target):
        when, old = self.pick("old_bearers_unmap"), conversation.subchannel
        if when == "before":
            self.send_unmap(conversation)
        conversation.subchannel = target
        self.send_map(conversation)
        conversation.t16.start(self.timers.t16_ms)
        if when == "after":
            self.send_control(
                old, self.codec.encode_unmap(self.ssrc, conversation.group.uri)
            )


add_variants(
    Flexible,
    [
        (
            "minimal-participating",
            "Has no optional feature, starts late and sends as little as it may.",
            {"features": []},
            {
                "start_on": "taken-for-listener",
                "unmaps": "c17",
                "t15_on_unicast_floor": False,
                "t15_on_unjudged": False,
                "unmap_again_at_release": False,
                "relay_unknown_subtype": False,
                "no_sequence_number": "drop",
                "release_with_last_listener": True,
            },
        ),
        (
            "eager-participating",
            "Starts early, restarts T15 for everything and sends as much as it may.",
            {},
            {
                "start_without_listener": True,
                "unmaps": "c17-plus-one",
                "t15_on_uplink_rtp": True,
                "t15_on_unicast_rtp": True,
                "unmap_for_other_groups": True,
                "restart_while_unmapping": True,
                "relay_other_rtcp": True,
                "old_bearers_unmap": "after",
            },
        ),
        (
            "reordering-participating",
            "Takes the other order or place wherever there is one.",
            {},
            {
                "start_on": "taken",
                "last_subchannel": True,
                "general_purpose": "last",
                "field_order": "reversed",
                "unmap_on_media_port": True,
                "tie": "newest",
                "old_bearers_unmap": "never",
                "plainly_higher_too": True,
            },
        ),
        (
            "ornate-participating",
            "Adds long unknown fields, changes its SSRC, bundles, and announces bearers.",
            {},
            {
                "ssrc": "changing",
                "own_ssrc_in_copy": True,
                "extra_field": "long",
                "padding": 0xFF,
                "bundle": True,
                "track_info_in_ack": True,
                "unprompted": "announcement",
                "multi_talker_on_subchannel": True,
                "no_sequence_number": "subchannel",
            },
        ),
        (
            "fixed-timers-participating",
            "Has timers that cannot be set, and does not repeat Unmap after a move.",
            {"timers": vars(Timers())},
            {
                "general_purpose": "first",
                "field_order": "rotated",
                "extra_field": "short",
                "ack_type_without_bit": True,
                "repeat_unmap_after_move": False,
                "start_after_move": False,
            },
        ),
        (
            "repeating-participating",
            "Repeats Taken and Idle twice at intervals, and pages unprompted.",
            {"floor_repeats": 2},
            {
                "repeats": "spaced",
                "unprompted": "paging",
                "ssrc": "zero",
                "t15_while_unmapping": True,
                "move_while_unmapping": True,
            },
        ),
        (
            "fast-participating",
            "Has timers 20 ms short, within its tolerance, and repeats at once.",
            {"tolerance_ms": 40, "floor_repeats": 1},
            {"error_ms": -20, "repeats": "at-once", "bundle": True},
        ),
        (
            "slow-participating",
            "Has timers 20 ms long, within its tolerance.",
            {"tolerance_ms": 40},
            {
                "error_ms": 20,
                "extra_field": "empty",
                "unprompted": "announcement-without-ssrc",
            },
        ),
    ],
)

variant("random-participating")(
    derive(
        Flexible,
        "Draws every harmless choice afresh, with exact timers.",
        declares={"floor_repeats": 2},
    )
)
