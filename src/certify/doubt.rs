//! When to believe an attempt on the real clock, and when to give up on a driver.

use mcspec_reports::Verdict;
use std::cell::Cell;
use std::time::Duration;

/// After this many fatal errors in a row, or in all, the driver is not started again.
const ERRORS_IN_A_ROW: u32 = 3;
const ERRORS_IN_ALL: u32 = 10;
/// The pace of each attempt on the real clock. Slower timers have wider tolerances.
pub(super) const PACES: [u32; 4] = [1, 2, 2, 3];
/// A stall shorter than this at pace 1 is within the margins of every window.
pub(super) const HARMLESS_STALL: Duration = Duration::from_millis(15);
/// On the real clock, how long a role's experiments may take: on failures, on hazards alone, and under `--fail-fast`.
pub(super) const EXPERIMENT_SECONDS: [u64; 3] = [120, 20, 5];

pub(super) const VIRTUAL_IS_LOCAL: &str = "the virtual clock needs the system on this host";

/// The fatal errors of one role's drivers.
#[derive(Default)]
pub(super) struct Breakages {
    in_a_row: Cell<u32>,
    in_all: Cell<u32>,
}

impl Breakages {
    /// Counts the end of a scenario.
    pub fn note(&self, has_broken: bool) {
        self.in_a_row.set((self.in_a_row.get() + 1) * u32::from(has_broken));
        self.in_all.set(self.in_all.get() + u32::from(has_broken));
    }

    pub fn are_too_many(&self) -> bool {
        self.in_a_row.get() >= ERRORS_IN_A_ROW || self.in_all.get() >= ERRORS_IN_ALL
    }
}

/// The attempts at one scenario. Anything but a pass that timing could explain has to show twice on
/// a calm host, and one that shows once has to be outweighed by two passes.
#[derive(Default)]
pub(super) struct Attempts {
    passes: usize,
    calm: Vec<Verdict>,
}

pub(super) enum Weight {
    /// The verdict stands.
    Stands,
    /// It stands, and its fault needs no further proof in other scenarios.
    Confirmed,
    /// It has not passed, on a calm host, for the first time.
    Suspect,
    Open,
}

impl Attempts {
    /// `is_known`: its fault has been confirmed in another scenario.
    pub fn weigh(
        &mut self,
        verdict: Verdict,
        (stall, pace): (Duration, u32),
        is_known: bool,
    ) -> Weight {
        match verdict {
            Verdict::Error | Verdict::NotApplicable => Weight::Stands,
            Verdict::Pass if self.passes >= self.calm.len() => Weight::Stands,
            Verdict::Pass => {
                self.passes += 1;
                Weight::Open
            }
            _ if stall > HARMLESS_STALL * pace => Weight::Open,
            _ if is_known || self.calm.contains(&verdict) => Weight::Confirmed,
            _ => {
                self.calm.push(verdict);
                Weight::Suspect
            }
        }
    }
}

/// Why a scenario is inconclusive after every attempt.
pub(super) fn undecided(worst_stall: Duration) -> String {
    format!(
        "the timing stayed in doubt through {} attempts; the host stalled for up to {} ms",
        PACES.len(),
        worst_stall.as_millis()
    )
}

/// The report's fact about the host.
pub(super) fn stalls_told(worst_stall: Duration, retried: usize) -> String {
    let (ms, retried) = (worst_stall.as_millis(), mcspec_reports::count(retried, "scenario"));
    format!("the host or mcspec stalled for at most {ms} ms; {retried} retried")
}
