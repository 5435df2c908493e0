//! Tells lost capacity from a system that was not set up to use its bearers.
//!
//! 10.2.2.2 leaves it to the system whether a conversation starts, and the driver protocol asks that
//! it always does. A system that has started one has shown that it is set up so.

use crate::mbms::wire::{Place, Seen, Site};
use crate::mbms::{Set, Timer};

/// How far a system has held back from using a free subchannel. Later is worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reluctance {
    None,
    Declined,
    /// It declined where it had shown that it would start.
    LostCapacity,
}

/// What the system has been seen to do with its subchannels.
#[derive(Clone, Debug, Default)]
pub(super) struct Usage {
    /// The fewest listeners for whom it has started a conversation.
    smallest_audience: Option<u32>,
    /// When each subchannel was last mapped or carried anything.
    last_used: [Option<u64>; Set::CAPACITY],
    /// Until when each may be held after a switch, even if its conversation ends sooner.
    held_until: [u64; Set::CAPACITY],
    /// How long the system is known to leave a freed subchannel unused.
    pub rest: u64,
    /// For such a system, when each may last have had a conversation.
    last_taken: [Option<u64>; Set::CAPACITY],
}

impl Usage {
    pub fn has_started(&self) -> bool {
        self.smallest_audience.is_some()
    }

    pub fn note_start(&mut self, audience: u32) {
        self.smallest_audience =
            Some(self.smallest_audience.map_or(audience, |it| it.min(audience)));
    }

    pub fn note_switch(&mut self, left: Set, time: u64, site: &Site) {
        left.iter().for_each(|it| self.held_until[usize::from(it)] = time + rest(site) + self.rest);
    }

    pub fn note(&mut self, seen: &Seen, time: u64, site: &Site) {
        match seen {
            Seen::Packet(Place::Subchannel(index, _), _) => {
                self.last_used[usize::from(*index)] = Some(time)
            }
            Seen::Packet(Place::GeneralPurpose(_), part) => {
                let named = part.message().and_then(|message| message.subchannel());
                if let Some(index) = site.subchannels.iter().position(|&it| Some(it) == named) {
                    (self.last_used[index], self.held_until[index]) = (Some(time), 0);
                }
            }
            _ => {}
        }
    }

    pub fn note_taken(&mut self, subchannels: Set, time: u64) {
        subchannels.iter().for_each(|it| self.last_taken[usize::from(it)] = Some(time));
    }

    /// The first time at which `subchannel` has surely rested, if it has to.
    pub fn end_of_rest(&self, subchannel: u8) -> Option<u64> {
        let index = usize::from(subchannel);
        let freed = self.last_taken[index].max(self.last_used[index]).filter(|_| self.rest > 0);
        freed.map(|it| it + self.rest)
    }

    /// The subchannels that rest or that a switch has left, and that may not be free yet at `time`.
    pub fn held(&self, time: u64) -> Set {
        let until =
            |it: u8| self.held_until[usize::from(it)].max(self.end_of_rest(it).unwrap_or(0));
        Set::below(Set::CAPACITY).iter().filter(|&it| time < until(it)).collect()
    }

    /// What it shows to decline `subchannels` at `time`.
    pub fn judge(&self, subchannels: Set, audience: u32, time: u64, site: &Site) -> Reluctance {
        let is_rested =
            |it: u8| self.last_used[usize::from(it)].is_none_or(|used| used + rest(site) <= time);
        let has_served_fewer = self.smallest_audience.is_some_and(|it| it <= audience);
        match has_served_fewer && subchannels.iter().any(is_rested) {
            true => Reluctance::LostCapacity,
            false => Reluctance::Declined,
        }
    }
}

/// How long a system may leave a subchannel unused. A silent release can come T16 after the last Map.
fn rest(site: &Site) -> u64 {
    let timers = site.config.timers;
    u64::from(timers.a_while() + timers.of(Timer::T16))
}
