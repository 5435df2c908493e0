"""Faults of a client in Map (10.3.2) and Unmap (10.3.4)."""

from dataclasses import replace

from client import Client
from registry import derive, fault
from wire import Map

MAPS, TRAFFIC, UNMAPS = "10.3.2", "10.3.3", "10.3.4"


@fault("client-ignores-map", MAPS, TRAFFIC)
class IgnoresMap(Client):
    """Makes no association."""

    def associate(self, new):
        pass


class KeepsOld(Client):
    """Ignores a Map if `looks_same` holds for it and the group's present subchannel."""

    def associate(self, new):
        present = [a.subchannel for a in self.associations if a.group == new.group]
        if not (present and self.looks_same(present[0], new.subchannel)):
            super().associate(new)


for name, summary, looks_same in [
    (
        "client-ignores-second-map",
        "Ignores a Map for a group that is already mapped.",
        lambda old, new: True,
    ),
    (
        "client-remap-needs-new-tmgi",
        "Takes a Map with the same TMGI for a repeat.",
        lambda old, new: old.tmgi == new.tmgi,
    ),
    (
        "client-remap-needs-same-tmgi",
        "Ignores a Map to another bearer.",
        lambda old, new: old.tmgi != new.tmgi,
    ),
    (
        "client-remap-needs-new-port",
        "Takes a Map with the same media port for a repeat, whatever its address.",
        lambda old, new: old.media.port == new.media.port,
    ),
]:
    part = derive(KeepsOld, summary, looks_same=staticmethod(looks_same))
    fault(name, MAPS, TRAFFIC)(part)


@fault("client-remap-keeps-floor-port", MAPS, TRAFFIC)
class RemapKeepsFloorPort(Client):
    """A new Map moves media but not floor control."""

    def associate(self, new):
        for old in self.associations:
            if old.group == new.group:
                moved = replace(new.subchannel, floor=old.subchannel.floor)
                new = Map(new.group, moved)
        super().associate(new)


@fault("client-assumes-floor-port", MAPS, TRAFFIC)
class AssumesFloorPort(Client):
    """Expects floor control on the media port plus one."""

    def associate(self, new):
        media = new.subchannel.media
        if new.subchannel.floor_mline:
            floor = media._replace(port=media.port % 0xFFFF + 1)
            new = Map(new.group, replace(new.subchannel, floor=floor))
        super().associate(new)


@fault("client-repeat-toggles", MAPS, TRAFFIC)
class RepeatToggles(Client):
    """A repeated Map removes the association."""

    def associate(self, new):
        if new in self.associations:
            self.associations.remove(new)
        else:
            super().associate(new)


@fault("client-repeat-doubles", MAPS, TRAFFIC)
class RepeatDoubles(Client):
    """A repeated Map adds a second association, so that packets are played twice."""

    def associate(self, new):
        if self.associations.count(new) == 1:
            self.associations.append(new)
        else:
            super().associate(new)


class EvictsTooMuch(Client):
    def evict(self, new):
        super().evict(new)
        self.dissociate(
            lambda old: (
                old.group != new.group and self.clashes(old.subchannel, new.subchannel)
            )
        )


for name, summary, clashes in [
    (
        "client-one-group-only",
        "A Map removes every other group's association.",
        lambda old, new: True,
    ),
    (
        "client-one-group-per-bearer",
        "A Map removes the other groups on its bearer.",
        lambda old, new: old.tmgi == new.tmgi,
    ),
    (
        "client-one-group-per-port",
        "A Map removes a group that has the same port at another address.",
        lambda old, new: old.media.port == new.media.port,
    ),
]:
    part = derive(EvictsTooMuch, summary, clashes=staticmethod(clashes))
    fault(name, MAPS, TRAFFIC)(part)


@fault("client-map-by-prefix", MAPS, TRAFFIC)
class MapByPrefix(Client):
    """Applies a Map to a joined group whose URI is a prefix of the one named."""

    def on_map(self, address, new):
        matches = [g for g in sorted(self.sessions) if new.group.startswith(g)]
        super().on_map(address, replace(new, group=matches[0]) if matches else new)


@fault("client-map-on-own-bearer-only", MAPS, TRAFFIC)
class MapOnOwnBearerOnly(Client):
    """Knows only the bearers that have a general purpose subchannel."""

    def announce(self, tmgi, general_purpose):
        if general_purpose:
            super().announce(tmgi, general_purpose)


@fault("client-first-general-purpose-only", MAPS, TRAFFIC)
class FirstGeneralPurposeOnly(Client):
    """Receives only the first general purpose subchannel announced."""

    def announce(self, tmgi, general_purpose):
        super().announce(tmgi, None if self.general_purpose else general_purpose)


@fault("client-last-bearer-only", MAPS, TRAFFIC)
class LastBearerOnly(Client):
    """An announcement makes it forget the bearers announced before."""

    def announce(self, tmgi, general_purpose):
        self.tmgis.clear()
        super().announce(tmgi, general_purpose)


@fault("client-ignores-unmap", UNMAPS)
class IgnoresUnmap(Client):
    """Unmap does nothing."""

    def on_unmap(self, address, unmap):
        pass


@fault("client-needs-two-unmaps", UNMAPS)
class NeedsTwoUnmaps(Client):
    """Acts only on a repeated Unmap."""

    previous = None

    def on_unmap(self, address, unmap):
        if unmap == self.previous:
            super().on_unmap(address, unmap)
        self.previous = unmap


class UnmapsIf(Client):
    def on_unmap(self, address, unmap):
        self.dissociate(lambda old: self.removes(old, unmap.group, address))


def is_on(old, address):
    return address in old.subchannel.addresses


for name, summary, removes in [
    (
        "client-unmap-removes-all",
        "Unmap removes every association.",
        lambda old, group, address: True,
    ),
    (
        "client-unmap-ignores-group",
        "Unmap removes whichever group has the subchannel.",
        lambda old, group, address: is_on(old, address),
    ),
    (
        "client-unmap-matches-longer",
        "Unmap also removes a group whose URI starts with the one named.",
        lambda old, group, address: is_on(old, address) and old.group.startswith(group),
    ),
    (
        "client-unmap-matches-shorter",
        "Unmap also removes a group whose URI is the start of the one named.",
        lambda old, group, address: is_on(old, address) and group.startswith(old.group),
    ),
    (
        "client-unmap-ignores-case",
        "Unmap ignores case in the user part of the URI, where it counts.",
        lambda old, group, address: (
            is_on(old, address) and group.lower() == old.group.lower()
        ),
    ),
    (
        "client-unmap-floor-port-only",
        "Ignores an Unmap on the media port.",
        lambda old, group, address: (
            old.group == group and address == old.subchannel.floor
        ),
    ),
    (
        "client-unmap-media-port-only",
        "Ignores an Unmap on the floor port.",
        lambda old, group, address: (
            old.group == group and address == old.subchannel.media
        ),
    ),
]:
    fault(name, UNMAPS)(derive(UnmapsIf, summary, removes=staticmethod(removes)))


@fault("client-unmap-leaves-floor", UNMAPS)
class UnmapLeavesFloor(Client):
    """Unmap stops media, but floor messages are still handed on."""

    def on_unmap(self, address, unmap):
        for position, old in enumerate(self.associations):
            if old.group == unmap.group and is_on(old, address):
                nowhere = old.subchannel.media._replace(port=0)
                silent = replace(old.subchannel, media=nowhere)
                self.associations[position] = Map(old.group, silent)


@fault("client-unmap-leaves-session", MAPS, UNMAPS)
class UnmapLeavesSession(Client):
    """Unmap ends the group session, so that the next Map is ignored."""

    def on_unmap(self, address, unmap):
        before = len(self.associations)
        super().on_unmap(address, unmap)
        if len(self.associations) < before:
            self.sessions.discard(unmap.group)


@fault("client-same-map-after-unmap", MAPS, TRAFFIC)
class SameMapAfterUnmap(Client):
    """Takes a Map for a repeat although an Unmap came between."""

    previous = None

    def associate(self, new):
        if new != self.previous:
            super().associate(new)
        self.previous = new
