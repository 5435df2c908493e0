//! What a search covers: sizes, timers, the events that can happen, and the repairs in force.

use crate::engine::listed;
use crate::mbms::repair::Reading;
use crate::mbms::{Flags, TimerValues};
use std::fmt;

/// The most groups, clients and subchannels that the packed state holds.
pub(super) const MAX_GROUPS: usize = 3;
pub(super) const MAX_CLIENTS: usize = 4;
pub(super) const MAX_SUBCHANNELS: usize = 3;
/// The most ticks of T15, T16 and T17 that it holds, and the highest C17.
pub(super) const MAX_TICKS: [u32; 3] = [30, 14, 6];
pub(super) const MAX_C17: u8 = 30;

listed! {
    /// What can happen besides floor control, speech, timers and loss.
    Event {
        Mobility "mobility", "clients enter and leave the coverage of each bearer";
        Release "release", "calls are released and set up again";
        Move "move", "conversations move to unicast, with paging";
        Switch "switch", "conversations switch bearer";
        Announce "announce", "the second bearer is unusable until its announcement arrives";
        Reorder "reorder", "packets for different ports overtake each other";
        Duplicate "duplicate", "a packet arrives twice";
        Variations "variations", "the participating function takes harmless variations";
        Noise "noise", "malformed packets arrive";
    }
}

/// The size of one instance of the system. Every client is in every group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// Groups.
    pub groups: u8,
    /// Clients.
    pub clients: u8,
    /// The subchannels of each bearer. With none on the second there is one bearer.
    pub subchannels: [u8; 2],
    /// In ticks.
    pub timers: TimerValues,
    /// A client loses at most this many Maps of a group in a row, and as many Unmaps on a
    /// subchannel. `None`: any number.
    pub losses: Option<u8>,
    /// The participating function takes input while fewer packets than this are in flight.
    pub in_flight: u8,
    /// How often each group's Message Sequence Number can rise. It begins at 65535.
    pub floor_changes: u8,
    /// The ticks that a listener may go unmapped. `None`: (losses + 1) T16.
    pub deadline: Option<u8>,
    /// What else can happen.
    pub events: Flags<Event>,
}

impl Bounds {
    /// One group, client and subchannel, and no event beyond the basic ones.
    pub const SMALL: Self = Self {
        groups: 1,
        clients: 1,
        subchannels: [1, 0],
        timers: TimerValues { durations: [3, 2, 1], c17: 3 },
        losses: Some(1),
        in_flight: 2,
        floor_changes: 0,
        deadline: None,
        events: Flags::NONE,
    };

    /// The same, with these events as well.
    pub fn with(self, events: &[Event]) -> Self {
        Self { events: self.events | events.iter().copied().collect(), ..self }
    }

    /// The deadline in force.
    pub fn mapping_deadline(&self) -> u32 {
        let usual = (u32::from(self.losses.unwrap_or(3)) + 1) * self.timers.durations[1];
        self.deadline.map_or(usual, u32::from)
    }

    /// The ticks of silence after which a subchannel has to be free.
    pub fn silence_deadline(&self) -> u32 {
        let [t15, _, t17] = self.timers.durations;
        t15 + u32::from(self.timers.c17) * t17
    }

    /// Refuses what the packed state cannot hold.
    pub(super) fn check(&self) -> Result<(), String> {
        let [t15, t16, t17] = self.timers.durations;
        let [first, second] = self.subchannels.map(u32::from);
        let ranges = [
            ("groups", self.groups.into(), 1, MAX_GROUPS as u32),
            ("clients", self.clients.into(), 1, MAX_CLIENTS as u32),
            ("subchannels of the first bearer", first, 1, MAX_SUBCHANNELS as u32),
            ("subchannels in all", first + second, 1, MAX_SUBCHANNELS as u32),
            ("T15", t15, 1, MAX_TICKS[0]),
            ("T16", t16, 1, MAX_TICKS[1]),
            ("T17", t17, 1, MAX_TICKS[2]),
            ("C17", self.timers.c17.into(), 1, MAX_C17.into()),
            ("losses", self.losses.unwrap_or(0).into(), 0, 3),
            ("packets in flight", self.in_flight.into(), 1, 3),
            ("floor changes", self.floor_changes.into(), 0, 3),
        ];
        let check = |(name, value, least, most): (&str, u32, u32, u32)| match (least..=most)
            .contains(&value)
        {
            true => Ok(()),
            false if name.starts_with('T') => Err(format!(
                "{name} can be from {least} to {most} ticks, not {value}; for real time give a unit, as in {value}ms"
            )),
            false => Err(format!("{name} can be from {least} to {most}, not {value}")),
        };
        ranges.into_iter().try_for_each(check)?;
        check(("the deadline, by default (losses + 1) T16,", self.mapping_deadline(), 0, 30))
    }
}

/// As the flags that ask for it.
impl fmt::Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            groups, clients, subchannels: [first, second], in_flight, floor_changes, ..
        } = self;
        let ([t15, t16, t17], c17) = (self.timers.durations, self.timers.c17);
        let losses = self.losses.map_or("any".into(), |losses| losses.to_string());
        let events = if self.events.is_empty() {
            "none".into()
        } else {
            self.events.to_string().replace(' ', "")
        };
        write!(
            f,
            "--groups {groups} --clients {clients} --subchannels {first},{second} --t15 {t15} --t16 {t16} --t17 {t17} --c17 {c17}"
        )?;
        write!(
            f,
            " --losses {losses} --in-flight {in_flight} --floor-changes {floor_changes} --events {events}"
        )?;
        self.deadline.map_or(Ok(()), |deadline| write!(f, " --deadline {deadline}"))
    }
}

listed! {
    /// A set of instances.
    Preset {
        Smoke "smoke", "the smallest instances that put every property to the test";
        Quick "quick", "small instances, for CI";
        Deep "deep", "larger instances of the hardened reading";
        Single "single", "one instance, to be shaped by flags";
    }
}

impl Bounds {
    /// The instances for a system that may take any variation. Each variation comes up in one at least.
    pub fn for_variations() -> [Self; 5] {
        use Event::*;
        let small = Self::SMALL;
        [
            Self { clients: 2, floor_changes: 1, ..small }.with(&[Mobility, Move, Reorder, Noise]),
            Self { groups: 2, ..small }.with(&[Mobility, Release, Move, Reorder, Duplicate]),
            Self { subchannels: [1, 1], ..small }.with(&[Switch, Announce, Reorder]),
            Self { groups: 2, subchannels: [1, 1], in_flight: 1, ..small }.with(&[Switch]),
            Self { subchannels: [2, 0], ..small }.with(&[Switch, Reorder]),
        ]
    }
}

impl Preset {
    /// Its instances. No one instance can hold every event at a useful size.
    pub fn instances(self, reading: Reading) -> Vec<Bounds> {
        use Event::*;
        let small = Bounds::SMALL;
        let brief = TimerValues { durations: [1, 1, 1], c17: 2 };
        match self {
            Self::Single => vec![small],
            Self::Smoke => vec![
                Bounds { clients: 2, floor_changes: 1, in_flight: 1, ..small },
                Bounds { groups: 2, ..small }.with(&[Release, Move, Reorder]),
                Bounds { subchannels: [1, 1], in_flight: 1, ..small }.with(&[Switch, Reorder]),
            ],
            Self::Quick => vec![
                Bounds { clients: 2, floor_changes: 1, ..small }
                    .with(&[Mobility, Move, Reorder, Variations, Noise]),
                Bounds { groups: 2, ..small }.with(&[Mobility, Release, Move, Reorder, Duplicate]),
                Bounds { subchannels: [1, 1], ..small }.with(&[Switch, Announce, Reorder]),
                Bounds { groups: 2, subchannels: [1, 1], in_flight: 1, timers: brief, ..small }
                    .with(&[Switch]),
            ],
            // Stale associations multiply the states many times over, past what memory holds.
            Self::Deep if reading == Reading::AsWritten => Self::Quick.instances(reading),
            Self::Deep => vec![
                Bounds { clients: 3, floor_changes: 2, in_flight: 3, ..small }
                    .with(&[Mobility, Release, Move, Reorder, Duplicate, Variations, Noise]),
                Bounds { groups: 2, clients: 2, ..small }
                    .with(&[Mobility, Release, Move, Reorder, Variations]),
                Bounds { groups: 3, subchannels: [2, 0], ..small }.with(&[Mobility, Reorder]),
                Bounds { subchannels: [1, 1], ..small }
                    .with(&[Mobility, Release, Move, Switch, Announce, Reorder, Duplicate]),
                Bounds { groups: 2, subchannels: [1, 1], in_flight: 1, ..small }
                    .with(&[Switch, Announce, Reorder]),
            ],
        }
    }
}
