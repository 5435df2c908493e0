//! How time passes in a search: in whole ticks, in ticks that stand for real timers, or in milliseconds.

use super::Bounds;
use super::bounds::{MAX_C17, MAX_TICKS};
use crate::mbms::{Flags, Listed, Measures, Timer, TimerValues};
use std::fmt;

/// The most early expiries of T17 in one tick that a state counts. Where more fit, any number may come.
pub(super) const MAX_HASTE: u8 = 3;

/// Timers in milliseconds, and the bearer that they work with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RealTime {
    /// T15, T16, T17 and C17.
    pub timers: TimerValues,
    /// The longest delay of the bearer, which is one tick.
    pub delay: u32,
}

/// How a search treats its timers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Pace {
    /// Once such a timer has run its ticks it may expire, or let any number of further ticks pass.
    pub stretched: Flags<Timer>,
    /// Such a timer is shorter than a tick, so it may also expire before it has run one.
    pub hasty: Flags<Timer>,
    /// How often a hasty T17 may do so between two ticks.
    pub haste: u8,
    /// Time is in milliseconds and exact, and this is the bearer's longest delay.
    pub delay: Option<u32>,
}

impl RealTime {
    /// The bearer delay that is assumed unless another is given.
    pub const USUAL_DELAY: u32 = 100;

    /// Refuses values that are out of range.
    pub fn new(timers: TimerValues, delay: u32) -> Result<Self, String> {
        let names = Timer::ALL.iter().map(|it| it.name()).chain(["the bearer delay"]);
        for (name, ms) in names.zip(timers.durations.into_iter().chain([delay])) {
            if !(1..=TimerValues::MAX_MS).contains(&ms) {
                return Err(format!("{name} can be from 1 ms to an hour, not {ms} ms"));
            }
        }
        match timers.c17 {
            1..=MAX_C17 => Ok(Self { timers, delay }),
            c17 => Err(format!("C17 can be from 1 to {MAX_C17}, not {c17}")),
        }
    }

    /// Every timer as one tick that may be stretched.
    pub(super) fn coarsely(&self, bounds: Bounds) -> (Bounds, Pace) {
        self.in_ticks(bounds, [1; 3])
    }

    /// Every timer as exactly as a state can hold it.
    pub(super) fn finely(&self, bounds: Bounds) -> (Bounds, Pace) {
        let [t15, t16, t17] = MAX_TICKS;
        let t16 = t16.min(t15 / (u32::from(bounds.losses.unwrap_or(3)) + 1));
        // The deadline for a Map counts whole runs of a stretched T16, so it needs them to be one tick.
        let own = self.timers.of(Timer::T16);
        let t16 = if own.is_multiple_of(self.delay) && own / self.delay <= t16 { t16 } else { 1 };
        self.in_ticks(bounds, [t15, t16, t17])
    }

    fn in_ticks(&self, mut bounds: Bounds, most: [u32; 3]) -> (Bounds, Pace) {
        let mut pace = Pace::default();
        for (&timer, most) in Timer::ALL.iter().zip(most) {
            let ms = self.timers.of(timer);
            let ticks = (ms / self.delay).clamp(1, most);
            bounds.timers.durations[timer.index()] = ticks;
            pace.stretched.add_if(ms != ticks * self.delay, timer);
            pace.hasty.add_if(ms < self.delay, timer);
        }
        let early = self.delay.div_ceil(self.timers.of(Timer::T17)) - 1;
        pace.haste = early.min(u32::from(MAX_HASTE) + 1) as u8;
        bounds.timers.c17 = self.timers.c17;
        if pace.stretched.has(Timer::T16) {
            let runs = |ticks: u8| u32::from(ticks) * self.delay / self.timers.of(Timer::T16);
            bounds.deadline = bounds.deadline.map(|ticks| runs(ticks).min(MAX_TICKS[0]) as u8);
        }
        (bounds, pace)
    }

    pub(super) fn exactly(&self, bounds: Bounds) -> (Bounds, Pace) {
        (
            Bounds { timers: self.timers, ..bounds },
            Pace { delay: Some(self.delay), ..Pace::default() },
        )
    }

    /// Why a search in ticks speaks for these timers, in sentences.
    pub fn soundness(&self) -> Vec<String> {
        let (_, pace) = self.coarsely(Bounds::SMALL);
        let mut lines = vec![
            format!("A tick is the longest delay of the bearer, {} ms, and passes only with no packet in flight.", self.delay),
            "A timer that is longer than a tick may expire after one tick, or after any number more.".into(),
        ];
        if !pace.hasty.is_empty() {
            lines.push(format!(
                "A timer that is shorter than a tick ({}) may also expire while earlier packets are in flight.",
                pace.hasty
            ));
        }
        lines.extend([
            "So every run with these timers is a run of the search, and what holds in the search holds with them.",
            "Deadlines count runs of the timer that they rest on, and no run is longer than its timer.",
            "The search has other runs too. So a counterexample is reported only once it has been found again with",
            "the exact milliseconds. One that is not is searched with finer ticks, and is unknown if it remains.",
        ].map(String::from));
        lines
    }
}

impl fmt::Display for RealTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, bearer delay {} ms", self.timers, self.delay)
    }
}

impl Pace {
    /// In ticks a rest lasts until the next one, and one that is too short counts as none. A
    /// longer rest only keeps a conversation from starting, as other traffic does.
    pub fn measures(&self, own: Measures) -> Measures {
        match self.delay {
            Some(delay) => Measures { rest: own.rest.max(delay), ..own },
            None => Measures { rest: 1, short_rest: 0, ..own },
        }
    }

    /// How long a listener may go unmapped.
    pub fn deadline(&self, bounds: &Bounds) -> u32 {
        let unit = self.delay.filter(|_| bounds.deadline.is_some());
        bounds.mapping_deadline() * unit.unwrap_or(1)
    }
}
