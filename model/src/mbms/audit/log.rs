//! What an audit has found, in bounded space.

use super::{Map, Sighting};
use crate::mbms::{Flags, Hazard, Rule};
use std::collections::VecDeque;
use std::net::SocketAddr;

const MAX_FINDINGS: usize = 200;
const MAX_FRAMES: usize = 10;
const MAX_TIMELINES: usize = 200;
/// A timeline keeps this many entries from its start, and as many from its end.
const KEPT_ENTRIES: usize = 30;
const CONTEXT_ENTRIES: usize = 10;
const MAX_EXAMPLE_OCTETS: usize = 1500;

/// What a finding amounts to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    /// The sender broke this rule.
    Fail(Rule),
    /// It showed this hazard.
    Hazard(Hazard),
    /// It broke this rule, unless the capture has lost a frame.
    Doubt(Rule),
}

/// The first packet that showed something.
#[derive(Clone, Debug)]
pub struct Example {
    /// Its frame.
    pub frame: u64,
    /// Microseconds since the first frame.
    pub time: u64,
    /// Its source.
    pub from: SocketAddr,
    /// Its destination.
    pub to: SocketAddr,
    /// Its payload.
    pub payload: Vec<u8>,
    /// What it is, and what is wrong with it.
    pub told: String,
    /// What came before it in its group.
    pub context: Vec<Entry>,
}

/// One sender doing one wrong thing, any number of times.
#[derive(Clone, Debug)]
pub struct Finding {
    /// What it amounts to.
    pub weight: Weight,
    /// What happened.
    pub cause: String,
    /// In how many frames.
    pub count: u64,
    /// The first of them.
    pub frames: Vec<u64>,
    /// The first.
    pub example: Example,
    /// For a timer: its index, and the milliseconds expected, measured and tolerated.
    pub timing: Option<(crate::mbms::Timer, [u64; 3])>,
}

/// A message, or a run of like ones.
#[derive(Clone, Debug)]
pub struct Entry {
    /// Microseconds since the first frame.
    pub time: u64,
    /// The first and last frame.
    pub frames: [u64; 2],
    /// How many there were.
    pub count: u64,
    /// What.
    pub text: String,
    /// Whether it went on the general purpose subchannel.
    pub is_map: bool,
    /// What makes others like it.
    pub(super) likeness: (u8, u32),
}

/// What happened in one group.
#[derive(Clone, Debug, Default)]
pub struct Timeline {
    /// The group's URI.
    pub group: String,
    /// Its first entries.
    pub first: Vec<Entry>,
    /// How many are left out after those.
    pub omitted: u64,
    /// Its last entries.
    pub last: VecDeque<Entry>,
}

#[derive(Debug, Default)]
pub(super) struct Log {
    pub findings: Vec<Finding>,
    pub tested: Flags<Rule>,
    pub timelines: Vec<Timeline>,
    by_group: Map<String, usize>,
}

pub(super) fn tell(seen: &Sighting<'_>) -> String {
    let parts = mcspec_codec::decode(seen.payload).parts;
    parts.iter().take(3).map(ToString::to_string).collect::<Vec<_>>().join(" + ")
}

impl Example {
    pub(super) fn of(seen: &Sighting<'_>, told: String) -> Self {
        let Sighting { frame, time, from, to, payload, .. } = *seen;
        let payload = payload[..payload.len().min(MAX_EXAMPLE_OCTETS)].into();
        Self { frame, time, from, to, payload, told, context: Vec::new() }
    }
}

impl Log {
    /// Records a packet that has no group.
    pub fn blame(
        &mut self,
        weight: Weight,
        cause: &str,
        seen: &Sighting<'_>,
        told: impl FnOnce() -> String,
    ) {
        self.record(weight, cause, (seen.from, seen.frame, 1), |_| Example::of(seen, told()));
    }

    /// Records `count` packets from a sender, the first in `frame`. Once there are too many findings, a
    /// new one joins an earlier one of the same weight, so that no verdict is lost.
    pub fn record(
        &mut self,
        weight: Weight,
        cause: &str,
        (sender, frame, count): (SocketAddr, u64, u64),
        example: impl FnOnce(&Self) -> Example,
    ) -> &mut Finding {
        let is_full = self.findings.len() >= MAX_FINDINGS;
        let same = |it: &Finding| {
            it.weight == weight && it.example.from.ip() == sender.ip() && it.cause == cause
        };
        let known = self
            .findings
            .iter()
            .position(same)
            .or_else(|| self.findings.iter().position(|it| is_full && it.weight == weight));
        let index = known.unwrap_or_else(|| {
            let example = example(self);
            self.findings.push(Finding {
                weight,
                cause: cause.into(),
                count: 0,
                frames: Vec::new(),
                example,
                timing: None,
            });
            self.findings.len() - 1
        });
        let finding = &mut self.findings[index];
        finding.count += count;
        finding.frames.extend(
            (finding.frames.len() < MAX_FRAMES && !finding.frames.contains(&frame))
                .then_some(frame),
        );
        finding
    }

    /// Records packets that were set aside until it was clear what they amount to.
    pub fn record_kept(
        &mut self,
        weight: Weight,
        cause: &str,
        example: &Example,
        count: u64,
    ) -> &mut Finding {
        self.record(weight, cause, (example.from, example.frame, count), |_| example.clone())
    }

    /// `seen`, with what came before it on `timeline`.
    pub fn example(&self, seen: &Sighting<'_>, timeline: Option<usize>) -> Example {
        let entries = timeline
            .iter()
            .flat_map(|&it| self.timelines[it].first.iter().chain(&self.timelines[it].last));
        let mut context: Vec<_> = entries
            .rev()
            .filter(|it| it.frames[0] < seen.frame)
            .take(CONTEXT_ENTRIES)
            .cloned()
            .collect();
        context.reverse();
        Example { context, ..Example::of(seen, tell(seen)) }
    }

    /// The timeline of `group`, unless there are too many.
    pub fn timeline(&mut self, group: &str) -> Option<usize> {
        if !self.by_group.contains_key(group) && self.timelines.len() < MAX_TIMELINES {
            self.by_group.insert(group.into(), self.timelines.len());
            self.timelines.push(Timeline { group: group.into(), ..Timeline::default() });
        }
        self.by_group.get(group).copied()
    }

    /// Whether the group's latest Map names another subchannel than `own`, as after a switch.
    pub fn is_mapped_elsewhere(&self, timeline: Option<usize>, own: u32) -> bool {
        let entries = timeline
            .iter()
            .flat_map(|&it| self.timelines[it].first.iter().chain(&self.timelines[it].last));
        entries.rev().find(|entry| entry.is_map).is_some_and(|map| map.likeness.1 != own)
    }

    /// Adds to a timeline, or to its last entry if that is alike. Repeated Maps do not break a run of others.
    pub fn note(
        &mut self,
        timeline: Option<usize>,
        seen: &Sighting<'_>,
        likeness: (u8, u32),
        text: impl FnOnce() -> String,
    ) {
        let Some(timeline) = timeline.map(|index| &mut self.timelines[index]) else { return };
        let is_map = likeness.0 == MAP;
        let recent = timeline.first.iter_mut().chain(&mut timeline.last).rev();
        // A Map repeats the last one unless an Unmap lies between.
        let mut passable = recent.skip_while(|it| {
            it.likeness != likeness && is_map && !matches!(it.likeness.0, MAP | UNMAP)
        });
        if let Some(entry) = passable.next().filter(|it| it.likeness == likeness) {
            (entry.frames[1], entry.count) = (seen.frame, entry.count + 1);
            return;
        }
        let entry = Entry {
            time: seen.time,
            frames: [seen.frame; 2],
            count: 1,
            text: text(),
            is_map,
            likeness,
        };
        if timeline.first.len() < KEPT_ENTRIES {
            return timeline.first.push(entry);
        }
        if timeline.last.len() == KEPT_ENTRIES {
            timeline.last.pop_front();
            timeline.omitted += 1;
        }
        timeline.last.push_back(entry);
    }
}

/// The sorts of entry.
pub(super) const MAP: u8 = 0;
pub(super) const UNMAP: u8 = 1;
pub(super) const RTP: u8 = 2;
pub(super) const OTHER: u8 = 3;
