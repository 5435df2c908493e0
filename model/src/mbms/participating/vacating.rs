//! The two repairs that keep a subchannel from the next group: `drain-old-subchannel` and
//! `rest-subchannel`. 10.2.2.2 leaves it to the system when a subchannel is taken, so both conform.

use super::{Domain, Step};
use crate::mbms::repair::Repair;
use crate::mbms::{Chooser, Instant, Set, Timer};

/// A subchannel that no conversation has, and that is not free yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Vacated<T> {
    /// The Unmaps that are still to go on it. With none, it rests.
    pub unmaps: u8,
    /// When the next one goes, or the rest ends.
    pub due: T,
}

impl<D: Domain, C: Chooser> Step<'_, D, C> {
    /// The subchannels that a conversation may take (4.1.3.1).
    pub(super) fn free(&self) -> Set {
        let is_free = |it: &u8| self.vacated.get(usize::from(*it)).is_none_or(Option::is_none);
        self.around.free.iter().filter(is_free).collect()
    }

    /// A conversation has taken `subchannel`.
    pub(super) fn occupy(&mut self, subchannel: u8) {
        self.put(subchannel, None);
    }

    /// Stage 2, 10.12.6 step 6 has one Unmap on the old subchannel, of which `sent` have gone. The
    /// repair repeats it as 10.2.3.8 does.
    pub(super) fn drain(&mut self, subchannel: u8, sent: u8) {
        let measures = self.chooser.measures();
        let unmaps = match self.chooser.makes(Repair::DrainOldSubchannel) {
            true => self.config.timers.c17 + u8::from(measures.drains_once_more),
            false => measures.short_drain.min(self.config.timers.c17),
        };
        self.await_unmaps(subchannel, unmaps.saturating_sub(sent));
    }

    /// The time of a vacated subchannel is up.
    pub(super) fn vacate(&mut self, subchannel: u8) {
        if let Some(Vacated { unmaps: unmaps @ 1.., .. }) = self.put(subchannel, None) {
            self.farewell(subchannel);
            self.await_unmaps(subchannel, unmaps - 1);
        }
    }

    /// 4.1.3.4 frees a subchannel at once. With the repair, what has last been sent on it arrives
    /// before the next group's Map is sent.
    pub(super) fn rest(&mut self, subchannel: u8) {
        let present = self.vacated.get(usize::from(subchannel)).copied().flatten();
        if present.is_none_or(|it| it.unmaps == 0) {
            let measures = self.chooser.measures();
            let is_repaired = self.chooser.makes(Repair::RestSubchannel);
            let rest = if is_repaired { measures.rest } else { measures.short_rest };
            let due = self.now.after(rest);
            self.put(subchannel, (rest > 0).then_some(Vacated { unmaps: 0, due }));
        }
    }

    fn await_unmaps(&mut self, subchannel: u8, unmaps: u8) {
        if unmaps == 0 {
            return self.rest(subchannel);
        }
        let due = self.now.after(self.config.timers.of(Timer::T17));
        self.put(subchannel, Some(Vacated { unmaps, due }));
    }

    fn put(&mut self, subchannel: u8, new: Option<Vacated<D::Time>>) -> Option<Vacated<D::Time>> {
        std::mem::replace(self.vacated.get_mut(usize::from(subchannel))?, new)
    }
}
