//! Faults that the oracle can be told to pass over, so that those behind them show.
//!
//! Only faults that leave a system's state as it should be are of this sort. A packet that is
//! passed over may be any output like it that is due or allowed, so no true explanation is lost.

use super::blame::is_conceivable;
use super::{Oracle, Timing};
use crate::engine::listed;
use crate::mbms::wire::{Seen, coding_fault};
use crate::mbms::{Flags, Timer, Window};
use mcspec_codec::{Content, Kind, Part};

listed! {
    /// A sort of fault that can be passed over.
    #[non_exhaustive]
    Blemish {
        Malformed "malformed", "a malformed message";
        Compound "compound", "compound RTCP";
        Own "own", "wrong contents or a wrong port in a message that the system makes itself";
        Floor "floor", "wrong contents or a wrong port in a floor message that it passes on";
        Speech "speech", "wrong contents or a wrong port in RTP";
        StrayAck "stray-ack", "a Floor Ack that nothing asked for";
        Beat "beat", "a T16 that is off";
    }
}

impl Blemish {
    /// What it is to get the contents or the port of `part` wrong.
    pub(super) fn in_contents_of(part: &Part) -> Self {
        match (&part.content, part.kind()) {
            (Content::Rtp(_), _) => Self::Speech,
            (_, Some(Kind::Map | Kind::Unmap | Kind::Paging | Kind::Ack)) => Self::Own,
            _ => Self::Floor,
        }
    }
}

impl Timing {
    /// The same, with room for a T16 of `duration` to be off if that is among `blemishes`.
    pub fn overlooking(mut self, blemishes: Flags<Blemish>, duration: u32) -> Self {
        if blemishes.has(Blemish::Beat) {
            self.tolerance[Timer::T16 as usize] += u64::from(duration) * 2 / 3;
        }
        self
    }
}

impl Oracle {
    /// From now on, passes over packets with these faults. Its verdict is then about other faults only.
    pub fn overlook(&mut self, blemishes: Flags<Blemish>) {
        self.overlooked = blemishes;
    }

    /// Whether `seen` has a fault that is passed over.
    pub(super) fn is_blemished(&self, seen: &Seen) -> bool {
        let (Seen::Packet(_, part), overlooked) = (seen, self.overlooked) else { return false };
        match coding_fault(part, self.site().edition) {
            Some(_) if overlooked.has(Blemish::Malformed) => true,
            _ => overlooked.has(Blemish::in_contents_of(part)) && !is_conceivable(self, seen),
        }
    }

    /// Whether `seen`, which no explanation allows, is passed over.
    pub(super) fn passes_over(&mut self, seen: &Seen, now: Window) -> bool {
        let Seen::Packet(_, part) = seen else { return false };
        if self.overlooked.has(Blemish::StrayAck) && part.kind() == Some(Kind::Ack) {
            self.groups
                .iter_mut()
                .for_each(|it| _ = it.accept_alike(seen, now, true, &self.shared));
            return true;
        }
        if !self.is_blemished(seen) {
            return false;
        }
        // Among several groups, one that it names may not be the one that it is for.
        let may_be_none = self.groups.len() > 1
            || !matches!(part.kind(), Some(Kind::Map | Kind::Unmap | Kind::Ack));
        self.shared.usage.note(seen, now.hi, &self.shared.site);
        self.groups.iter_mut().zip(&mut self.claims).all(|(group, claim)| {
            let has_occasion = group.accept_alike(seen, now, may_be_none, &self.shared);
            *claim = group.claim();
            has_occasion
        })
    }
}
