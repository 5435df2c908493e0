"""An MCPTT client's MBMS interface (3GPP TS 24.380 clause 10.3) and its mcspec driver."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import partial
from socket import socket

from driver import Driver, Json, command_line
from transport import Network
from wire import (
    FLOOR_IDLE,
    FLOOR_TAKEN,
    Address,
    Announcement,
    Codec,
    Map,
    Message,
    Paging,
    RtpId,
    Unmap,
)


class Client:
    """`report` stands for the layers above: media mixer, floor participant and SIP."""

    def __init__(
        self, codec: Codec, network: Network, report: Callable[[Json], None]
    ) -> None:
        self.codec = codec
        self.network = network
        self.report = report
        self.tmgis: set[bytes] = set()
        self.general_purpose: set[Address] = set()
        self.sessions: set[str] = set()
        # An association is the Map that made it.
        self.associations: list[Map] = []
        self.sockets: dict[Address, socket] = {}

    # What SIP signalling would tell us

    def announce(self, tmgi: bytes, general_purpose: Address | None) -> None:
        self.tmgis.add(tmgi)
        if general_purpose:
            self.listen(general_purpose)
            self.general_purpose.add(general_purpose)

    def join(self, group: str) -> None:
        self.sessions.add(group)

    def release(self, group: str) -> None:
        self.sessions.discard(group)
        self.dissociate(lambda old: old.group == group)

    # What the radio would tell us

    def lose_coverage(self, tmgi: bytes) -> None:
        """We will hear no Unmap on this bearer, and may come back to another group there."""
        self.dissociate(lambda old: old.subchannel.tmgi == tmgi)

    # Packets. `address` is where they arrived.

    def on_datagram(self, address: Address, datagram: bytes) -> None:
        if rtp := self.codec.rtp_id(datagram):
            self.on_rtp(address, rtp)
        else:
            for message in self.codec.messages(datagram):
                self.on_message(address, message)
            self.update_sockets()

    def on_message(self, address: Address, message: Message) -> None:
        control = self.codec.control(message)
        if isinstance(control, Map):
            self.on_map(address, control)
        elif isinstance(control, Unmap):
            self.on_unmap(address, control)
        elif isinstance(control, Paging):
            self.on_paging(control)
        elif isinstance(control, Announcement):
            self.on_announcement(control)
        elif message.is_floor(FLOOR_TAKEN, FLOOR_IDLE):
            self.on_taken_or_idle(address, message)

    def on_map(self, address: Address, new: Map) -> None:
        """10.3.2."""
        if address in self.general_purpose and new.subchannel.tmgi in self.tmgis:
            self.evict(new)
            if new.group in self.sessions:
                self.associate(new)

    def evict(self, new: Map) -> None:
        """Whichever group had this subchannel has lost it, even if we missed its Unmap.

        10.3.2 does not ask for this. Without it, we would play the new group's speech
        as the old group's.
        """
        taken = new.subchannel.addresses
        self.dissociate(
            lambda old: (
                old.group != new.group and bool(old.subchannel.addresses & taken)
            )
        )

    def on_rtp(self, address: Address, rtp: RtpId) -> None:
        """10.3.3, for the media mixer."""
        for association in self.associations:
            if address == association.subchannel.media:
                self.hand_on(association.group, {"event": "media", **rtp._asdict()})

    def on_taken_or_idle(self, address: Address, message: Message) -> None:
        """10.3.3, for the floor participant. mcspec asks about no other floor message."""
        number = self.codec.sequence_number(message)
        kind = "taken" if message.is_floor(FLOOR_TAKEN) else "idle"
        for association in self.associations:
            if address == association.subchannel.floor and number is not None:
                event = {"event": "floor", "message": kind, "seq": number}
                self.hand_on(association.group, event)

    def on_unmap(self, address: Address, unmap: Unmap) -> None:
        """10.3.4, for the subchannel that it came on: a late one leaves a new Map alone."""
        self.dissociate(
            lambda old: old.group == unmap.group and address in old.subchannel.addresses
        )

    def on_paging(self, paging: Paging) -> None:
        """4.1.3.5."""
        self.hand_on(paging.group, {"event": "paged"})

    def on_announcement(self, announcement: Announcement) -> None:
        """4.1.3.7."""
        self.report({"event": "listening", "tmgi": announcement.tmgi.hex()})

    def hand_on(self, group: str, event: Json) -> None:
        if group in self.sessions:
            self.report({**event, "group": group})

    # Associations, and the sockets that follow from them

    def associate(self, new: Map) -> None:
        """An earlier subchannel stays until its Unmap: this Map may be the late one."""
        taken = new.subchannel.addresses
        self.dissociate(
            lambda old: (
                old.group == new.group and bool(old.subchannel.addresses & taken)
            )
        )
        self.associations.append(new)

    def dissociate(self, doomed: Callable[[Map], bool]) -> None:
        self.associations = [old for old in self.associations if not doomed(old)]

    def update_sockets(self) -> None:
        """Sockets that are still wanted stay open, so a repeated Map loses no packet."""
        wanted = self.general_purpose.union(
            *(association.subchannel.addresses for association in self.associations)
        )
        for address in self.sockets.keys() - wanted:
            self.network.close(self.sockets.pop(address))
        for address in wanted:
            try:
                self.listen(address)
            except OSError as error:
                print(f"cannot receive at {address}: {error}", file=sys.stderr)

    def listen(self, address: Address) -> None:
        if address not in self.sockets:
            sock = self.sockets[address] = self.network.open(address)
            self.network.on_datagram(sock, partial(self.on_datagram, address))


class ClientDriver(Driver):
    """To test your own client, make each `op_` method act on it instead."""

    role = "client"
    name = "Python example client"
    system_class = Client
    system: Client

    def features(self) -> list[str]:
        mcmc = self.codec.edition == "mcmc"
        return super().features() + (["paging", "bearer-announcement"] if mcmc else [])

    def op_hello(self, request: Json) -> Json:
        return {**super().op_hello(request), "coverage": True}

    def op_reset(self, request: Json) -> None:
        super().op_reset(request)
        self.system = self.system_class(self.codec, self.network, self.write)

    def op_announce(self, request: Json) -> None:
        text = request.get("general_purpose")
        general_purpose = Address.parse(text) if text else None
        self.system.announce(bytes.fromhex(request["tmgi"]), general_purpose)

    def op_coverage(self, request: Json) -> None:
        if not request["covered"]:
            self.system.lose_coverage(bytes.fromhex(request["tmgi"]))
            self.system.update_sockets()

    def op_join(self, request: Json) -> None:
        self.system.join(request["group"])

    def op_release(self, request: Json) -> None:
        self.system.release(request["group"])
        self.system.update_sockets()


if __name__ == "__main__":
    options = command_line(__doc__).parse_args()
    ClientDriver(Codec(options.edition), options.clock).run()
