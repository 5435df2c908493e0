"""Clients that differ from the example only in harmless ways."""

import os
from collections import deque

from choices import Chooses, add_variants
from client import Client
from registry import derive, variant
from wire import MAP, SUBCHANNEL, UNMAP, Codec

NO_OR_YES = (False, True)

OPTIONS = {
    "remember_unjoined": NO_OR_YES,
    "remember_released": NO_OR_YES,
    "keep_old_subchannel": NO_OR_YES,
    "keep_old_past_unmap": NO_OR_YES,
    "obey_unannounced_tmgi": NO_OR_YES,
    "accept_other_edition": NO_OR_YES,
    "suppress_duplicates": NO_OR_YES,
    "obey_unmap_elsewhere": NO_OR_YES,
    "refuse_other_defects": NO_OR_YES,
}

# Below Linux's ephemeral ports, and mostly apart for drivers that run side by side.
LOW_PORT = 20_000 + os.getpid() % 60 * 200


class FlexibleCodec(Codec):
    def __init__(self, edition, pick):
        super().__init__(edition)
        self.other = Codec("mccp" if edition == "mcmc" else "mcmc")
        self.pick = pick

    def control(self, message):
        if message.subtype not in (MAP, UNMAP):
            return super().control(message)
        if message.name == self.other.name and self.pick("accept_other_edition"):
            return self.other.control(message)
        if self.is_defective(message) and self.pick("refuse_other_defects"):
            return None
        return super().control(message)

    def is_defective(self, message):
        """A known field is repeated, or the spare of Subchannel is set."""
        known = [
            i for i, _ in self.fields(message.body) if i in (0, 1, self.group_field)
        ]
        spare = int.from_bytes(self.field(message, SUBCHANNEL)[1:2], "big") & 0x0F
        return len(set(known)) < len(known) or spare != 0


class Flexible(Chooses, Client):
    """A group's associations are kept oldest first."""

    options = OPTIONS

    def __init__(self, codec, *parts):
        super().__init__(FlexibleCodec(codec.edition, self.pick), *parts)
        self.ever_mapped = set()
        self.recent = deque(maxlen=16)

    def release(self, group):
        self.recent.clear()
        if self.pick("remember_released"):
            self.sessions.discard(group)
        else:
            super().release(group)

    def on_map(self, address, new):
        self.ever_mapped |= {(new.group, a) for a in new.subchannel.addresses}
        known = new.subchannel.tmgi in self.tmgis or self.pick("obey_unannounced_tmgi")
        if address not in self.general_purpose or not known:
            return
        self.evict(new)
        if new.group in self.sessions or self.pick("remember_unjoined"):
            self.associate(new)
        else:
            self.dissociate(lambda old: old.group == new.group)

    def newest(self, group):
        return next((a for a in reversed(self.associations) if a.group == group), None)

    def associate(self, new):
        if new == self.newest(new.group):
            return
        self.recent.clear()
        if self.pick("keep_old_subchannel"):
            taken = new.subchannel.addresses
            self.dissociate(lambda old: old.subchannel.addresses & taken)
            self.associations.append(new)
        else:
            super().associate(new)

    def on_unmap(self, address, unmap):
        newest = self.newest(unmap.group)
        if newest and address in newest.subchannel.addresses:
            removes_all = not self.pick("keep_old_past_unmap")
        else:
            # From a subchannel that the group once had, it would be a hazard.
            stranger = (unmap.group, address) not in self.ever_mapped
            removes_all = stranger and self.pick("obey_unmap_elsewhere")
        if removes_all:
            self.dissociate(lambda old: old.group == unmap.group)
        else:
            super().on_unmap(address, unmap)

    def hand_on(self, group, event):
        if "seq" in event and group in self.sessions:
            if (group, event) in self.recent and self.pick("suppress_duplicates"):
                return
            self.recent.append((group, event))
        super().hand_on(group, event)

    def on_paging(self, paging):
        if self.declares.get("features") != []:
            super().on_paging(paging)

    def on_announcement(self, announcement):
        if self.declares.get("features") != []:
            super().on_announcement(announcement)

    def listen(self, address):
        low, high = self.declares.get("ports", (1, 0xFFFF))
        if not low <= address.port <= high:
            raise OSError("the port is outside the declared range")
        super().listen(address)


add_variants(
    Flexible,
    [
        (
            "minimal-client",
            "Has no optional feature, and refuses every defect that it may.",
            {"features": []},
            {"refuse_other_defects": True},
        ),
        (
            "remembering-client",
            "Remembers a Map for a group that it joins, or rejoins, later.",
            {},
            {"remember_unjoined": True, "remember_released": True},
        ),
        (
            "overlapping-client",
            "Keeps the old subchannel after a new Map, until an Unmap on either.",
            {},
            {"keep_old_subchannel": True, "suppress_duplicates": True},
        ),
        (
            "clinging-client",
            "Keeps the old subchannel even past an Unmap on the new one.",
            {},
            {
                "keep_old_subchannel": True,
                "keep_old_past_unmap": True,
                "remember_released": True,
            },
        ),
        (
            "trusting-client",
            "Obeys an unannounced TMGI, the other edition and an Unmap from elsewhere.",
            {},
            {
                "obey_unannounced_tmgi": True,
                "accept_other_edition": True,
                "obey_unmap_elsewhere": True,
                "remember_unjoined": True,
            },
        ),
        (
            "confined-client",
            "Receives only on its declared ports, and declares a settling time.",
            {"ports": [LOW_PORT, LOW_PORT + 199], "settle_ms": 50},
            {"suppress_duplicates": True},
        ),
    ],
)

variant("random-client")(
    derive(Flexible, "Draws every harmless choice afresh.", declares={})
)
