//! One state of the composed system, unpacked.

use super::Property;
use super::bounds::{MAX_CLIENTS, MAX_GROUPS, MAX_SUBCHANNELS};
use crate::mbms::client::Link;
use crate::mbms::participating::{Domain, Group, Leeway, PacketId, PacketMemory, Recall, Vacated};
use crate::mbms::{Flags, Set};
use arrayvec::ArrayVec;

/// Time left, no packet contents, and one RTP packet at a time.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ticks;

impl Domain for Ticks {
    type Time = u32;
    type Body = ();
    type Sent = OnePacket;
}

/// Whether the RTP packet of this step has been sent.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct OnePacket(pub bool);

/// A packet from further back than a system has to remember.
pub(super) const OLD_PACKET: PacketId = PacketId { ssrc: 0, sequence: 1 };

impl PacketMemory for OnePacket {
    fn recall(&self, id: PacketId) -> Recall {
        match self.0 {
            true => Recall::Sent,
            false if id == OLD_PACKET => Recall::TooOld,
            false => Recall::New,
        }
    }

    fn record(&mut self, _: PacketId) {
        self.0 = true;
    }
}

#[derive(Clone, Debug, Default, Hash)]
pub(super) struct World {
    pub groups: [Group<Ticks>; MAX_GROUPS],
    pub records: [Record; MAX_GROUPS],
    pub clients: [Client; MAX_CLIENTS],
    pub air: ArrayVec<InFlight, 4>,
    pub vacated: [Option<Vacated<u32>>; MAX_SUBCHANNELS],
    /// What the step into this state broke.
    pub violated: Flags<Property>,
}

/// What the controlling function and the properties keep of a group.
#[derive(Clone, Copy, Debug, Default, Hash)]
pub(super) struct Record {
    /// How often the Message Sequence Number has risen.
    pub changes: u8,
    /// It has then leapt by 32768.
    pub has_leapt: bool,
    /// This conversation has put the present number on the subchannel.
    pub number_aired: bool,
    /// The subchannel that this conversation's latest Map named.
    pub named: Set,
    /// Unmap has gone on that subchannel.
    pub unmapped: bool,
    /// Time without traffic in this conversation.
    pub quiet: u32,
    /// How often a T17 shorter than a tick has expired since the last one.
    pub haste: u8,
    /// The machine's allowance, for the variations that the system may take.
    pub leeway: Leeway,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Client {
    pub links: [Link; MAX_GROUPS],
    pub views: [View; MAX_GROUPS],
    /// Unmaps lost in a row on each subchannel.
    pub lost_unmaps: [u8; MAX_SUBCHANNELS],
    /// The bearers that it receives, and reports listening to.
    pub coverage: Set,
    /// The second bearer is still to be announced to it.
    pub unaware: bool,
}

/// What the bearer and the properties keep of a client and a group.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct View {
    /// Maps lost in a row.
    pub lost_maps: u8,
    /// It has had a Map for the subchannel in use, and been in coverage since.
    pub mapped: bool,
    /// Time for which it has been unable to play an active conversation.
    pub waiting: u32,
}

/// What a bearer carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Load {
    Map = 1,
    Unmap,
    Paging,
    Floor,
    Speech,
    Announcement,
}

impl Load {
    pub(super) const ALL: [Self; 6] =
        [Self::Map, Self::Unmap, Self::Paging, Self::Floor, Self::Speech, Self::Announcement];
}

/// A packet on a bearer. An announcement has neither group nor subchannel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct InFlight {
    pub load: Load,
    pub group: Set,
    /// Where it travels, or what a Map names.
    pub subchannel: Set,
    /// How many packets for the same port are ahead of it.
    pub rank: u8,
    /// It has arrived once already.
    pub repeated: bool,
    /// It goes to the media port, or as a Map on the other bearer's general purpose subchannel.
    pub aside: bool,
}

/// The groups that a step may have changed, and whether it may have changed any client. Most
/// change little, and copying and packing the rest would take most of a search's time.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Touched {
    pub groups: Set,
    pub clients: bool,
}

impl World {
    /// Makes it like `original` again.
    #[inline]
    pub fn restore(&mut self, original: &Self, touched: Touched) {
        for index in touched.groups.iter().map(usize::from) {
            (self.groups[index], self.records[index]) =
                (original.groups[index].clone(), original.records[index]);
        }
        if touched.clients {
            self.clients = original.clients;
        }
        self.air.clone_from(&original.air);
        (self.vacated, self.violated) = (original.vacated, original.violated);
    }

    /// The subchannel of the group's conversation, if it has one.
    #[inline]
    pub fn subchannel(&self, group: u8) -> Set {
        let conversation = self.groups[usize::from(group)].session.conversation.as_ref();
        conversation.map_or(Set::EMPTY, |it| Set::of(it.subchannel))
    }

    /// The time until Unmap is repeated on the subchannel that the group has switched away from.
    #[inline]
    pub fn drain(&self, group: u8) -> Option<u32> {
        let left = self.groups[usize::from(group)].session.left.iter().next()?;
        self.vacated[usize::from(left)].map(|it| it.due)
    }
}

/// The index in a set of one.
#[inline]
pub(super) fn only(set: Set) -> u8 {
    set.iter().next().unwrap_or(0)
}
