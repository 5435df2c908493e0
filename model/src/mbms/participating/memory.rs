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
        *self |= 1 << id.sequence;
    }
}

/// How far back a system has to remember, in packets.
const DEPTH: usize = 64;

/// A source cannot come round to a number again without one this far from it. To a system that counts
/// the wraps (RFC 3550 A.1), the number is then a new packet.
const FAR: std::ops::RangeInclusive<u16> = 0x4000..=0xc000;

/// The most sources whose older packets are remembered.
const SOURCES: usize = 256;

/// The last 64 packets, and how far each source had got before them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct RecentPackets {
    /// Oldest first.
    recent: ArrayVec<PacketId, DEPTH>,
    /// The highest number of each source that has left `recent`.
    older: Vec<PacketId>,
    /// There were more sources than `older` holds.
    overflowed: bool,
}

impl PacketId {
    /// How far this packet lies behind `other`, if it is of the same source and not ahead of it.
    fn behind(self, other: Self) -> Option<u16> {
        let behind = other.sequence.wrapping_sub(self.sequence);
        (self.ssrc == other.ssrc && behind <= 0x8000).then_some(behind)
    }
}

impl PacketMemory for RecentPackets {
    fn recall(&self, id: PacketId) -> Recall {
        // A system may keep a window of numbers for each source, or a list of packets.
        let (mut beyond_window, mut may_have_wrapped) = (false, false);
        for &sent in self.recent.iter().rev().filter(|it| it.ssrc == id.ssrc) {
            if sent == id {
                return if may_have_wrapped { Recall::TooOld } else { Recall::Sent };
            }
            beyond_window |= id.behind(sent).is_some_and(|it| usize::from(it) >= DEPTH);
            may_have_wrapped |= FAR.contains(&sent.sequence.wrapping_sub(id.sequence));
        }
        let older = self.older.iter().rfind(|it| it.ssrc == id.ssrc);
        let beyond_list = older.map_or(self.overflowed, |&older| id.behind(older).is_some());
        if beyond_window || beyond_list { Recall::TooOld } else { Recall::New }
    }

    fn record(&mut self, id: PacketId) {
        if self.recent.is_full() {
            let gone = self.recent.remove(0);
            let room = self.older.len() < SOURCES;
            match self.older.iter_mut().rfind(|it| it.ssrc == gone.ssrc) {
                Some(older) if gone.behind(*older).is_some() => {}
                Some(older) => *older = gone,
                None if room => self.older.push(gone),
                None => self.overflowed = true,
            }
        }
        self.recent.push(id);
    }
}
