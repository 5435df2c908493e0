"""What both ends of a pre-established session share: its messages (8.3) and its legs."""

from __future__ import annotations

import random
from collections.abc import Callable

from driver import Json
from transport import Network, local_address
from wire import ACK_BIT, Address, Codec, Field, Message

MCPC = b"MCPC"
CONNECT, DISCONNECT, ACKNOWLEDGE = 0, 1, 2
SESSION_IDENTITY, WARNING_TEXT, GROUP_IDENTITY = 1, 2, 3
ANSWER_STATE, INVITING_USER, REASON_CODE = 4, 5, 6
ACCEPTED, BUSY = 0, 1


def is_control(message: Message, subtype: int) -> bool:
    """Connect and Disconnect may have the ack bit, and Acknowledge never has."""
    ack_bit = 0 if subtype == ACKNOWLEDGE else ACK_BIT
    return message.name == MCPC and message.subtype & ~ack_bit == subtype


class Leg:
    """A socket for RTP and one for messages, each with its peer."""

    def __init__(self, network: Network, codec: Codec, peer: Json) -> None:
        self.network = network
        self.codec = codec
        self.ssrc = random.getrandbits(32)
        self.peers = {port: Address.parse(peer[port]) for port in ("media", "floor")}
        self.sockets = {
            port: network.open_towards(address.host)
            for port, address in self.peers.items()
        }

    def listen(
        self, on_rtp: Callable[[bytes], None], on_message: Callable[[Message], None]
    ) -> None:
        def on_media(datagram: bytes) -> None:
            if self.codec.rtp_id(datagram):
                on_rtp(datagram)

        def on_floor(datagram: bytes) -> None:
            for message in self.codec.messages(datagram):
                on_message(message)

        self.network.on_datagram(self.sockets["media"], on_media)
        self.network.on_datagram(self.sockets["floor"], on_floor)

    def addresses(self) -> Json:
        return {port: str(local_address(it)) for port, it in self.sockets.items()}

    def send(self, port: str, datagram: bytes) -> None:
        self.network.send(self.sockets[port], self.peers[port], datagram)

    def send_control(self, subtype: int, fields: list[Field]) -> None:
        self.send("floor", self.codec.encode(MCPC, subtype, self.ssrc, fields))

    def close(self) -> None:
        for sock in self.sockets.values():
            self.network.close(sock)
