//! The account of the frames of a capture.

use mcspec_model::Listed;
use mcspec_model::audit::{Fate, Tally};

/// How many frames had each fate.
#[derive(Clone, Debug, Default)]
pub struct Fates([Tally; Fate::ALL.len()]);

impl Fates {
    /// The frames that had `fate`.
    pub fn of(&self, fate: Fate) -> Tally {
        self.0[fate.index()]
    }

    pub(super) fn add(&mut self, fate: Fate, frame: u64) {
        let tally = &mut self.0[fate.index()];
        tally.add(frame);
        tally.first = tally.first.min(frame);
    }
}
