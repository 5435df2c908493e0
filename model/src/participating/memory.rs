//! Which RTP packets are "already sent over the MBMS subchannel" (10.2.3.5).

use arrayvec::ArrayVec;
use std::fmt::Debug;
use std::hash::Hash;

/// What makes two RTP packets copies of one. The text does not say; this is our assumption.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PacketId {
    /// The source.
    pub ssrc: u32,
    /// The RTP sequence number.
    pub sequence: u16,
}

/// What a memory knows of a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recall {
    /// It has not been sent.
    New,
    /// It has been sent.
    Sent,
    /// It lies further back than a system has to remember.
    TooOld,
}

/// The packets of one conversation.
pub trait PacketMemory: Clone + Debug + Default + Eq + Hash {
    /// Looks a packet up.
    fn recall(&self, id: PacketId) -> Recall;
    /// Notes that a packet was sent.
    fn record(&mut self, id: PacketId);
}

/// A bit for each of the sequence numbers 0 to 7, which is all that a search needs.
impl PacketMemory for u8 {
    fn recall(&self, id: PacketId) -> Recall {
        if self >> id.sequence & 1 == 1 { Recall::Sent } else { Recall::New }
    }

    fn record(&mut self, id: PacketId) {
        *self += 1 << id.sequence;
    }
}

/// How far back a system has to remember, in packets.
const DEPTH: usize = 64;

/// The last 64 packets, oldest first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct RecentPackets {
    recent: ArrayVec<PacketId, DEPTH>,
    overflowed: bool,
}

impl PacketMemory for RecentPackets {
    fn recall(&self, id: PacketId) -> Recall {
        let (mut furthest_behind, mut known_source) = (None, false);
        for sent in self.recent.iter().filter(|sent| sent.ssrc == id.ssrc) {
            known_source = true;
            let behind = sent.sequence.wrapping_sub(id.sequence);
            if behind == 0 {
                return Recall::Sent;
            }
            furthest_behind = furthest_behind.max((behind <= 0x8000).then_some(behind));
        }
        // A system may keep a list of packets, or a window of numbers for each source.
        let beyond_window = furthest_behind.is_some_and(|behind| usize::from(behind) >= DEPTH);
        let beyond_list = self.overflowed && (furthest_behind.is_some() || !known_source);
        if beyond_window || beyond_list { Recall::TooOld } else { Recall::New }
    }

    fn record(&mut self, id: PacketId) {
        if self.recent.is_full() {
            self.recent.remove(0);
            self.overflowed = true;
        }
        self.recent.push(id);
    }
}
