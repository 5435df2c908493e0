//! What follows a conversation's first Unmap.
//!
//! Traffic and Maps in this time can belong to the old conversation, or to a new one whose first Map
//! may be missing from the capture. They are set aside until the packets after them tell which.

use super::context::Context;
use super::log::{Example, Log, Weight};
use super::open::{Open, Phase, Standing};
use super::pace::{Pace, SHORTEST_INTERVAL, periods};
use crate::mbms::{Rule, Timer, TimerValues};

/// While T17 is unknown, Unmaps up to this many microseconds apart are taken for one run.
const LONGEST_T17: u64 = 5_000_000;
const AFTER_UNMAP: &str = "traffic on the subchannel after Unmap";
const AFTER_RELEASE: &str = "traffic on the subchannel after the release, with no new Map";

#[derive(Clone, Debug)]
pub(super) struct Unmapping {
    first_unmap: u64,
    last_unmap: u64,
    pub unmaps: u32,
    /// Traffic before the release, and after it.
    stray: [Option<Stray>; 2],
    /// A Map before the release, whether it came when T16 was due, and the traffic after it.
    map: Option<(Example, bool, Option<Stray>)>,
}

#[derive(Clone, Debug)]
struct Stray {
    example: Box<Example>,
    count: u64,
    last: u64,
    opening: Opening,
}

/// What the first packet of some traffic says about where it belongs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opening {
    /// Floor Taken, as a new conversation would begin.
    Taken,
    /// The RTP packet after the old conversation's last.
    SameSpeech,
    Other,
}

/// What ends an unmapping, and when.
#[derive(Clone, Copy, Debug)]
pub(super) struct Close {
    pub time: u64,
    /// A Map or Unmap shows that there is a new conversation. Otherwise the capture has ended.
    pub by_conversation: bool,
}

fn weight_of(standing: Standing, rule: Rule) -> Option<Weight> {
    match standing {
        Standing::Allowed => None,
        Standing::Hazard(hazard) => Some(Weight::Hazard(hazard)),
        Standing::Forbidden => Some(Weight::Fail(rule)),
    }
}

impl Stray {
    fn add(
        slot: &mut Option<Self>,
        opening: Opening,
        context: &Context<'_>,
        timeline: Option<usize>,
    ) {
        let example = || context.log.example(context.seen, timeline).into();
        let stray =
            slot.get_or_insert_with(|| Self { example: example(), count: 0, last: 0, opening });
        (stray.count, stray.last) = (stray.count + 1, context.seen.time);
    }

    fn record(&self, weight: Option<Weight>, cause: &str, log: &mut Log) {
        weight.map(|weight| log.record_kept(weight, cause, &self.example, self.count));
    }
}

impl Unmapping {
    pub fn new(time: u64) -> Self {
        Self { first_unmap: time, last_unmap: time, unmaps: 1, stray: [None, None], map: None }
    }

    /// Whether the conversation must have been released by `time`, even if the capture has lost Unmaps.
    pub fn is_over(&self, time: u64, pace: &Pace) -> bool {
        let (t17, c17) =
            (pace.likely(Timer::T17), pace.expected.c17.unwrap_or(TimerValues::USUAL.c17));
        let whole_run =
            u64::from(pace.most_unmaps.max(c17.into())).min(TimerValues::MAX_C17.into()) * t17;
        time > (self.last_unmap + t17).max(self.first_unmap + whole_run) + t17 / 2
    }

    pub fn has_map(&self) -> bool {
        self.map.is_some()
    }

    pub fn traffic(&mut self, opening: Opening, context: &Context<'_>, timeline: Option<usize>) {
        let is_late = self.is_over(context.seen.time, context.pace);
        let slot =
            self.map.as_mut().map_or(&mut self.stray[usize::from(is_late)], |(.., after)| after);
        Stray::add(slot, opening, context, timeline);
    }

    pub fn map(&mut self, is_on_beat: bool, context: &Context<'_>, timeline: Option<usize>) {
        self.map
            .get_or_insert_with(|| (context.log.example(context.seen, timeline), is_on_beat, None));
    }

    /// Takes an Unmap if it belongs to this run, which shows what came between to be the old conversation's.
    pub fn unmap(&mut self, context: &mut Context<'_>, timeline: Option<usize>) -> bool {
        let (interval, pace) = (context.seen.time - self.last_unmap, &*context.pace);
        let belongs = match &self.map {
            None => interval <= pace.known(Timer::T17).map_or(LONGEST_T17, |t17| t17 * 7 / 2),
            Some((map, is_on_beat, after)) => {
                let is_start = after.as_ref().is_some_and(|it| {
                    it.opening == Opening::Taken && it.example.time - map.time < 2000
                });
                let is_repeat = pace.known(Timer::T17).map_or(interval <= LONGEST_T17 / 5, |t17| {
                    periods(interval, t17, 15) == Some(1)
                });
                *is_on_beat && !is_start && is_repeat && interval >= SHORTEST_INTERVAL
            }
        };
        if !belongs {
            return false;
        }
        let (map, after) = self.map.take().map(|(map, _, after)| (map, after)).unzip();
        for stray in std::mem::take(&mut self.stray).into_iter().chain(after).flatten() {
            stray.record(
                weight_of(context.open.speech(Phase::Unmapping), Rule::Media),
                AFTER_UNMAP,
                context.log,
            );
        }
        if let Some((map, weight)) =
            map.zip(weight_of(context.open.repeated_map(Phase::Unmapping), Rule::T16Expiry))
        {
            context.log.record_kept(weight, "Map between two Unmaps", &map, 1);
        }
        context.pace.sample(Timer::T17, interval, || context.log.example(context.seen, timeline));
        (self.last_unmap, self.unmaps) = (context.seen.time, self.unmaps.saturating_add(1));
        true
    }

    /// Judges the traffic that was set aside. Returns a Map on T16's beat that nothing has followed.
    pub fn close(self, close: Close, open: &Open, pace: &Pace, log: &mut Log) -> Option<Example> {
        let [early, late] = &self.stray;
        if let Some(first) = early.as_ref().or(late.as_ref()) {
            let allowance = pace.longest_without_map();
            let next_map = self.map.as_ref().map_or(close.time, |(map, ..)| map.time);
            let is_soon = next_map - first.example.time <= allowance;
            let may_be_new = match (close.by_conversation || self.map.is_some(), first.opening) {
                (true, _) => is_soon,
                (false, opening) => is_soon && opening != Opening::SameSpeech,
            };
            // No order is required between Map and the first packet.
            let is_with_map = (close.by_conversation || self.map.is_some())
                && next_map - first.example.time < SHORTEST_INTERVAL;
            let doubt = (!is_with_map).then_some(Weight::Doubt(Rule::Start));
            let cause = "traffic with no Map before it; the capture may have lost that Map";
            if let Some(early) = early {
                let is_new = may_be_new && early.opening == Opening::Taken;
                let weight = weight_of(open.speech(Phase::Unmapping), Rule::Media);
                if is_new {
                    early.record(doubt, cause, log)
                } else {
                    early.record(weight, AFTER_UNMAP, log)
                }
            }
            if let Some(late) = late {
                let is_excused = may_be_new
                    || (pace.is_lossy() && late.last - first.example.time <= 4 * allowance);
                let weight = weight_of(open.speech(Phase::Released), Rule::UnmapLimit);
                if is_excused {
                    late.record(doubt, cause, log)
                } else {
                    late.record(weight, AFTER_RELEASE, log)
                }
            }
        }
        self.map
            .filter(|(_, is_on_beat, after)| *is_on_beat && after.is_none())
            .map(|(map, ..)| map)
    }
}
