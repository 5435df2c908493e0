//! One sender's timers: measured from the capture, and judged where their values are given.

use super::log::{Example, Log, Weight};
use crate::mbms::{Rule, Timer, TimerValues};
use arrayvec::ArrayVec;

/// How many of the latest intervals a timer is measured by.
const SAMPLES: usize = 15;
/// Shorter intervals than this, in microseconds, are copies or the work of a virtual clock.
pub(super) const SHORTEST_INTERVAL: u64 = 20_000;

/// What the sender is known to be configured with.
#[derive(Clone, Copy, Debug)]
pub struct Expected {
    /// T15, T16 and T17, in milliseconds.
    pub timers: [Option<u32>; 3],
    /// C17.
    pub c17: Option<u8>,
    /// Extra copies of Floor Taken and Floor Idle.
    pub floor_repeats: Option<u8>,
    /// How far a timer may be off, in percent.
    pub tolerance_percent: u8,
}

/// What a capture shows of one sender's timers.
#[derive(Clone, Copy, Debug, Default)]
pub struct Measured {
    /// For T15, T16 and T17: the median of the latest intervals in milliseconds, and how many there were in all.
    pub timers: [Option<(u64, u64)>; 3],
    /// The longest run of Unmaps.
    pub most_unmaps: u32,
}

#[derive(Clone, Debug, Default)]
struct Intervals {
    latest: ArrayVec<u64, SAMPLES>,
    median: Option<u64>,
    count: u64,
    /// Against the expected value: as expected; as if frames had been lost; neither.
    on_time: u64,
    multiples: u64,
    off: u64,
    /// Those of `off` that were too short.
    early: u64,
    /// The last was as expected; two in a row have been.
    is_on_beat: bool,
    has_kept_beat: bool,
    /// The first that was not as expected.
    first_off: Option<(Example, u64)>,
}

#[derive(Clone, Debug)]
pub(super) struct Pace {
    pub expected: Expected,
    intervals: [Intervals; 3],
    pub most_unmaps: u32,
    /// RTP packets that came, and those that are missing from small gaps between them.
    pub rtp: [u64; 2],
    pub maps_are_missing: bool,
    pub frames_are_cut: bool,
}

/// How many times `period` goes into `interval`, if it does within `percent` of one period.
pub(super) fn periods(interval: u64, period: u64, percent: u64) -> Option<u64> {
    let whole = (interval + period / 2) / period.max(1);
    (whole > 0 && interval.abs_diff(whole * period) <= period * percent / 100).then_some(whole)
}

impl Pace {
    pub fn new(expected: Expected) -> Self {
        Self {
            expected,
            intervals: Default::default(),
            most_unmaps: 0,
            rtp: [0; 2],
            maps_are_missing: false,
            frames_are_cut: false,
        }
    }

    /// A timer's duration in microseconds, as measured or else as given.
    pub fn known(&self, timer: Timer) -> Option<u64> {
        self.intervals[timer as usize]
            .median
            .or(self.expected.timers[timer as usize].map(|ms| u64::from(ms) * 1000))
    }

    /// The same, or else the usual duration.
    pub fn likely(&self, timer: Timer) -> u64 {
        self.known(timer).unwrap_or(u64::from(TimerValues::USUAL.of(timer)) * 1000)
    }

    /// How long a conversation can show no Map if two in a row are lost from the capture.
    pub fn longest_without_map(&self) -> u64 {
        self.likely(Timer::T16).max(u64::from(TimerValues::USUAL.of(Timer::T16)) * 1000) * 5 / 2
    }

    /// How long after its last Map a subchannel may carry the traffic of a group that has switched
    /// away: T16 before the switch, and a while after it.
    pub fn longest_overlap(&self) -> u64 {
        let durations = [Timer::T15, Timer::T16, Timer::T17]
            .map(|it| (self.likely(it) / 1000).min(TimerValues::MAX_MS.into()) as u32);
        let timers =
            TimerValues { durations, c17: self.expected.c17.unwrap_or(TimerValues::USUAL.c17) };
        u64::from(timers.a_while()) * 1000 + 3 * self.likely(Timer::T16)
    }

    /// Whether `interval` is too short to be `timer`, as given or else as measured.
    pub fn is_early(&self, timer: Timer, interval: u64) -> bool {
        let given = self.expected.timers[timer as usize].map(|ms| u64::from(ms) * 1000);
        let share = 100u64.saturating_sub(self.expected.tolerance_percent.into());
        given.or(self.known(timer)).is_some_and(|duration| interval < duration * share / 100)
    }

    pub fn is_lossy(&self) -> bool {
        self.frames_are_cut || self.maps_are_missing || self.rtp[1] * 100 > self.rtp[0]
    }

    pub fn sample(&mut self, timer: Timer, interval: u64, example: impl FnOnce() -> Example) {
        if interval < SHORTEST_INTERVAL {
            return;
        }
        let (expected, own) =
            (self.expected.timers[timer as usize], &mut self.intervals[timer as usize]);
        // A longer gap is more likely a silent release. The first intervals may be those of extra Maps.
        let is_multiple =
            |period| periods(interval, period, 5).is_some_and(|whole| (2..=4).contains(&whole));
        let is_given = |period: &u64| {
            expected.is_none_or(|ms| periods(*period, u64::from(ms) * 1000, 30) == Some(1))
        };
        self.maps_are_missing |=
            timer == Timer::T16 && own.median.filter(is_given).is_some_and(is_multiple);
        if own.latest.is_full() {
            own.latest.remove(0);
        }
        own.latest.push(interval);
        let mut sorted = own.latest.clone();
        sorted.sort_unstable();
        (own.median, own.count) = (Some(sorted[(sorted.len() - 1) / 2]), own.count + 1);
        let Some(expected) = expected.map(|ms| u64::from(ms) * 1000) else { return };
        let periods = periods(interval, expected, self.expected.tolerance_percent.into());
        own.has_kept_beat |= own.is_on_beat && periods == Some(1);
        own.is_on_beat = periods == Some(1);
        own.early += u64::from(periods.is_none() && interval < expected);
        match periods {
            Some(1) => return own.on_time += 1,
            // Traffic by unicast, which a capture of the bearer does not show, can restart T15.
            _ if timer == Timer::T15 && interval > expected => return own.on_time += 1,
            Some(_) => own.multiples += 1,
            None => own.off += 1,
        }
        own.first_off.get_or_insert_with(|| (example(), interval));
    }

    /// One odd interval can be a new conversation, and a double one a lost frame. A wrong timer makes most of them so.
    pub fn judge(&self, rule_at: impl Fn(Timer) -> Option<Rule>, log: &mut Log) {
        for (timer, own) in [Timer::T15, Timer::T16, Timer::T17].into_iter().zip(&self.intervals) {
            let Some(rule) = rule_at(timer) else { continue };
            log.tested.add_if(own.on_time > 0, rule);
            let (Some((example, interval)), Some(expected)) =
                (&own.first_off, self.expected.timers[timer as usize])
            else {
                continue;
            };
            // A new listener may cause a Map at any time (4.1.3.2), and a capture does not show it.
            let extras = if timer == Timer::T16 && own.has_kept_beat { own.early } else { 0 };
            let off = own.off - extras;
            let is_wrong = off > own.on_time + own.multiples && (off > 1 || timer != Timer::T16);
            let weight = match own.on_time {
                _ if is_wrong => Weight::Fail(rule),
                0 if own.multiples >= 6 => Weight::Fail(rule),
                0 => Weight::Doubt(rule),
                _ => continue,
            };
            let figures = [
                expected.into(),
                (interval + 500) / 1000,
                u64::from(expected) * u64::from(self.expected.tolerance_percent) / 100,
            ];
            let cause = format!("{timer} does not have the value given");
            log.record_kept(weight, &cause, example, own.off + own.multiples).timing =
                Some((timer, figures));
        }
    }

    pub fn measured(&self) -> Measured {
        let timers = self
            .intervals
            .each_ref()
            .map(|it| it.median.map(|median| ((median + 500) / 1000, it.count)));
        Measured { timers, most_unmaps: self.most_unmaps }
    }
}
