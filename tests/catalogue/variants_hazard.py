"""Systems that follow the text to the letter in one place where that does harm."""

from client import Client
from participating import ParticipatingFunction
from registry import ClientCodec, hazard
from wire import FIRST_LONG_FIELD_ID


@hazard("no-media-after-unmap")
class MediaAfterUnmap(ParticipatingFunction):
    """Traffic stays on the subchannel until the last Unmap."""

    def serving(self, member):
        conversation = member.group.conversation
        if not conversation or conversation.subchannel.tmgi not in member.listening:
            return None
        return None if getattr(conversation, "moved", False) else conversation

    def send_paging(self, conversation):
        super().send_paging(conversation)
        conversation.moved = True


@hazard("no-map-after-unmap")
class MapAfterUnmap(ParticipatingFunction):
    """T16 runs on after the first Unmap."""

    def start_unmapping(self, conversation):
        deadline = self.clock.deadlines[conversation.t16]
        super().start_unmapping(conversation)
        self.clock.deadlines[conversation.t16] = deadline


@hazard("floor-survives-wrap")
class PlainComparison(ParticipatingFunction):
    """Sequence numbers are compared as plain integers."""

    def is_higher(self, number, stored):
        return number > stored


@hazard("no-cross-talk")
class NoEviction(Client):
    """A Map leaves the subchannel's previous group associated."""

    def evict(self, new):
        pass


@hazard("make-before-break")
class UnmapByGroupAlone(Client):
    """Stays on the old subchannel, whose Unmap then removes the new association too."""

    def associate(self, new):
        self.dissociate(lambda old: old.subchannel.addresses & new.subchannel.addresses)
        self.associations.append(new)

    def on_unmap(self, address, unmap):
        self.dissociate(lambda old: old.group == unmap.group)


@hazard("long-field-ids")
class OneOctetLengths(ClientCodec):
    """Loses a message that has a field ID from 192."""

    def fields(self, body):
        fields = super().fields(body)
        return [] if any(i >= FIRST_LONG_FIELD_ID for i, _ in fields) else fields
