//! One state of the composed system, unpacked.

use super::Property;
use super::bounds::{MAX_CLIENTS, MAX_GROUPS, MAX_SUBCHANNELS};
use crate::client::Link;
use crate::participating::{Domain, Group};
use crate::{Flags, Set};
use arrayvec::ArrayVec;

/// Ticks left, no packet contents, and one RTP packet at a time.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ticks;

impl Domain for Ticks {
    type Time = u8;
    type Body = ();
    type Sent = u8;
}

#[derive(Clone, Debug, Default)]
pub(super) struct World {
    pub groups: [Group<Ticks>; MAX_GROUPS],
    pub records: [Record; MAX_GROUPS],
    pub clients: [Client; MAX_CLIENTS],
    pub air: ArrayVec<InFlight, 4>,
    /// Subchannels freed since the last tick.
    pub resting: Set,
    /// What the step into this state broke.
    pub violated: Flags<Property>,
}

/// What the controlling function and the properties keep of a group.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Record {
    /// How often the Message Sequence Number has risen.
    pub changes: u8,
    /// This conversation has put the present number on the subchannel.
    pub number_aired: bool,
    /// The subchannel that this conversation's latest Map named.
    pub named: Set,
    /// Unmap has gone on that subchannel.
    pub unmapped: bool,
    /// Ticks without traffic in this conversation.
    pub quiet: u8,
    /// Ticks until the next Unmap on the subchannel that a switch has left.
    pub drain: u8,
}

#[derive(Clone, Copy, Debug, Default)]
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
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct View {
    /// Maps lost in a row.
    pub lost_maps: u8,
    /// It has had a Map for the subchannel in use, and been in coverage since.
    pub mapped: bool,
    /// Ticks for which it has been unable to play an active conversation.
    pub waiting: u8,
}

/// What a bearer carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InFlight {
    pub load: Load,
    pub group: Set,
    /// Where it travels, or what a Map names.
    pub subchannel: Set,
    /// How many packets for the same port are ahead of it.
    pub rank: u8,
    /// It has arrived once already.
    pub repeated: bool,
}

/// The index in a set of one.
pub(super) fn only(set: Set) -> u8 {
    set.iter().next().unwrap_or(0)
}
