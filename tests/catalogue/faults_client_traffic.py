"""Faults of a client in what it hands on (10.3.3), and in its optional features."""

import random
import socket

from client import Client
from registry import ClientCodec, ClientNetwork, derive, fault
from wire import ANNOUNCEMENT, TMGI, Unmap

TRAFFIC = "10.3.3"


class Filters(Client):
    """Hands on an event only if `passes`, which also sees the group's earlier ones."""

    def __init__(self, *parts):
        super().__init__(*parts)
        self.history = {}

    def hand_on(self, group, event):
        earlier = self.history.setdefault(group, [])
        if self.passes(event, earlier):
            earlier.append(event)
            super().hand_on(group, event)


def last(events, kind, key):
    return next((e[key] for e in reversed(events) if e["event"] == kind), None)


def in_order(kind):
    def passes(event, earlier):
        previous = last(earlier, kind, "seq")
        return event["event"] != kind or previous is None or event["seq"] >= previous

    return passes


for name, summary, passes in [
    ("client-no-media", "Hands on no RTP.", lambda e, _: e["event"] != "media"),
    (
        "client-no-taken",
        "Hands on no Floor Taken.",
        lambda e, _: e.get("message") != "taken",
    ),
    (
        "client-no-idle",
        "Hands on no Floor Idle.",
        lambda e, _: e.get("message") != "idle",
    ),
    (
        "client-drops-number-zero",
        "Takes sequence number 0 for none.",
        lambda e, _: e.get("seq") != 0,
    ),
    (
        "client-no-media-after-idle",
        "Hands on no RTP after Floor Idle.",
        lambda e, earlier: (
            e["event"] != "media" or last(earlier, "floor", "message") != "idle"
        ),
    ),
    (
        "client-locks-onto-ssrc",
        "Hands on only the first talker's RTP.",
        lambda e, earlier: (
            e["event"] != "media" or last(earlier, "media", "ssrc") in (None, e["ssrc"])
        ),
    ),
    (
        "client-drops-lower-rtp",
        "Drops RTP with a lower sequence number than the last.",
        in_order("media"),
    ),
    (
        "client-drops-lower-floor",
        "Drops Taken and Idle with a lower sequence number than the last.",
        in_order("floor"),
    ),
]:
    fault(name, TRAFFIC)(derive(Filters, summary, passes=staticmethod(passes)))


@fault("client-plays-twice", TRAFFIC)
class PlaysTwice(Client):
    """Hands on each RTP packet twice."""

    def on_rtp(self, address, rtp):
        super().on_rtp(address, rtp)
        super().on_rtp(address, rtp)


@fault("client-shared-port-floor-twice", TRAFFIC)
class SharedPortFloorTwice(Client):
    """On a shared port, hands on each floor message once for each use of the port."""

    def on_taken_or_idle(self, address, message):
        super().on_taken_or_idle(address, message)
        if any(a.subchannel.addresses == {address} for a in self.associations):
            super().on_taken_or_idle(address, message)


@fault("client-plays-unjoined-group", TRAFFIC)
class PlaysUnjoinedGroup(Client):
    """Plays any group that is mapped."""

    def on_map(self, address, new):
        self.join(new.group)
        super().on_map(address, new)


@fault("client-plays-after-release", TRAFFIC)
class PlaysAfterRelease(Client):
    """Goes on playing a group whose call is released."""

    def release(self, group):
        pass


@fault("client-release-removes-all", TRAFFIC)
class ReleaseRemovesAll(Client):
    """One call's release removes every association."""

    def release(self, group):
        super().release(group)
        self.associations.clear()


@fault("client-join-removes-all", TRAFFIC)
class JoinRemovesAll(Client):
    """Joining a group removes every association."""

    def join(self, group):
        super().join(group)
        self.associations.clear()


@fault("client-plays-as-latest-group", TRAFFIC)
class PlaysAsLatestGroup(Client):
    """Hands everything on to the group that was mapped last."""

    def hand_on(self, group, event):
        latest = self.associations[-1].group if self.associations else group
        super().hand_on(latest, event)


@fault("client-plays-general-purpose", TRAFFIC)
class PlaysGeneralPurpose(Client):
    """Plays RTP that arrives on the general purpose subchannel."""

    def on_rtp(self, address, rtp):
        if address in self.general_purpose and self.associations:
            address = self.associations[0].subchannel.media
        super().on_rtp(address, rtp)


@fault("client-never-joins-multicast", "10.3.2", TRAFFIC)
class NeverJoinsMulticast(ClientNetwork):
    """Binds a multicast address without joining the group."""

    def join(self, sock, group):
        sock.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)


@fault("client-multicast-wildcard", TRAFFIC)
class MulticastWildcard(ClientNetwork):
    """Binds the wildcard address for multicast, which mixes two groups on one port."""

    def sockaddr(self, address):
        if address.host.is_multicast:
            address = address._replace(host=type(address.host)(0))
        return super().sockaddr(address)


@fault("client-ignores-paging", "4.1.3.5")
class IgnoresPaging(Client):
    """Declares paging and reports none."""

    def on_paging(self, paging):
        pass


@fault("client-paging-unmaps", "4.1.3.5", TRAFFIC)
class PagingUnmaps(Client):
    """Application Paging removes the association."""

    def on_message(self, address, message):
        self.address = address
        super().on_message(address, message)

    def on_paging(self, paging):
        super().on_paging(paging)
        self.on_unmap(self.address, Unmap(paging.group))


@fault("client-pages-every-group", "4.1.3.5")
class PagesEveryGroup(Client):
    """Reports Application Paging for every group that it is in."""

    def on_paging(self, paging):
        for group in sorted(self.sessions):
            self.hand_on(group, {"event": "paged"})


@fault("client-ignores-announcement", "4.1.3.7")
class IgnoresAnnouncement(Client):
    """Declares Bearer Announcement and answers none."""

    def on_announcement(self, announcement):
        pass


@fault("client-reports-alternative-tmgi", "4.1.3.7")
class ReportsAlternativeTmgi(ClientCodec):
    """Answers Bearer Announcement with its last TMGI in place of its first."""

    def field(self, message, wanted):
        if message.subtype == ANNOUNCEMENT and wanted == TMGI:
            return dict(self.fields(message.body)).get(TMGI, b"")
        return super().field(message, wanted)


@fault("client-loses-some-speech", TRAFFIC)
class LosesSomeSpeech(Client):
    """Loses three RTP packets in ten, by chance."""

    def on_rtp(self, address, rtp):
        if random.random() > 0.3:
            super().on_rtp(address, rtp)
