//! What happened in one run of a probe, and the ways to look at it.

use super::Tally;
use crate::mbms::generate::words::FIRE;
use crate::mbms::participating::Side;
use crate::mbms::wire::{Event, Place, Seen, Site};
use crate::mbms::{Behaviour, Choice, Timer};
use mcspec_codec::{Content, Kind, Part};

/// One run of a probe.
#[derive(Clone, Debug)]
pub struct Course {
    site: Site,
    /// Each with its time. `None` is something done to the system.
    moments: Vec<(u64, Option<Seen>)>,
}

/// A stretch of a [`Course`].
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub site: &'a Site,
    pub tally: &'a Tally,
    moments: &'a [(u64, Option<Seen>)],
}

impl Course {
    /// Nothing has happened at `site` yet.
    pub fn new(site: Site) -> Self {
        Self { site, moments: Vec::new() }
    }

    /// The system was given an op or a datagram.
    pub fn add_stimulus(&mut self, time: u64) {
        self.moments.push((time, None));
    }

    /// The system did something.
    pub fn add(&mut self, time: u64, seen: Seen) {
        self.moments.push((time, Some(seen)));
    }

    pub(super) fn view<'a>(&'a self, tally: &'a Tally) -> View<'a> {
        View { site: &self.site, tally, moments: &self.moments }
    }
}

fn number_of(part: &Part) -> Option<u16> {
    match &part.content {
        Content::Rtp(header) => Some(header.sequence),
        _ => part.message()?.sequence(),
    }
}

impl<'a> View<'a> {
    /// The position of a stimulus, counted from 1 for the last.
    fn position(self, back: usize) -> usize {
        let stimuli = (0..self.moments.len()).rev().filter(|&it| self.moments[it].1.is_none());
        stimuli.take(back).last().unwrap_or(0)
    }

    /// From that stimulus on.
    pub fn since(self, back: usize) -> Self {
        Self { moments: &self.moments[self.position(back)..], ..self }
    }

    /// Up to that stimulus.
    pub fn before(self, back: usize) -> Self {
        Self { moments: &self.moments[..self.position(back)], ..self }
    }

    /// From this time on, and before that one.
    pub fn between(self, from: u64, to: u64) -> Self {
        let [first, end] = [from, to].map(|time| self.moments.partition_point(|it| it.0 < time));
        Self { moments: &self.moments[first..end.max(first)], ..self }
    }

    pub fn start(self) -> u64 {
        self.moments.first().map_or(0, |it| it.0)
    }

    /// What comes so soon after its start that no timer which was not due anyway can have caused it.
    pub fn at_once(self) -> Self {
        self.between(
            self.start(),
            self.start() + self.share(Timer::T16, 30).min(self.share(Timer::T17, 30)),
        )
    }

    pub fn stimuli(self) -> impl Iterator<Item = u64> {
        self.moments.iter().filter(|it| it.1.is_none()).map(|it| it.0)
    }

    pub fn share(self, timer: Timer, percent: u64) -> u64 {
        (u64::from(self.site.config.timers.of(timer)) * percent).div_ceil(100)
    }

    pub fn c17(self) -> usize {
        self.site.config.timers.c17.into()
    }

    /// Whether the system always takes `choice`, if earlier probes have shown that it always or never does.
    pub fn takes(self, choice: Choice) -> Option<bool> {
        self.tally.known(Behaviour::Takes(choice))
    }

    /// Each packet that the system sent, with its time and place.
    pub fn packets(self) -> impl Iterator<Item = (u64, Place, &'a Part)> {
        self.moments.iter().filter_map(|(time, seen)| match seen {
            Some(Seen::Packet(place, part)) => Some((*time, *place, &**part)),
            _ => None,
        })
    }

    pub fn of_kind(self, kind: Kind) -> impl Iterator<Item = (u64, Place, &'a Part)> {
        self.packets().filter(move |(.., part)| part.kind() == Some(kind))
    }

    fn naming(self, kind: Kind, group: &str) -> impl Iterator<Item = (u64, Place, &'a Part)> {
        let uri = format!("sip:{group}@example.org");
        self.of_kind(kind)
            .filter(move |(.., part)| part.message().and_then(|it| it.group()) == Some(&uri))
    }

    /// The time of each Map of `group` and the subchannel that it names, from 1. Its copies on other
    /// general purpose subchannels are left out.
    pub fn maps_of(self, group: &str) -> Vec<(u64, u8)> {
        let named = |part: &Part| {
            let own = part.message()?.subchannel()?;
            Some(self.site.subchannels.iter().position(|it| *it == own)? as u8 + 1)
        };
        let all: Vec<_> = self
            .naming(Kind::Map, group)
            .filter_map(|(time, place, part)| Some((time, place, named(part)?)))
            .collect();
        let is_copy = |&(time, place, own): &(u64, Place, u8)| {
            all.iter().any(|it| {
                it.1 < place && it.2 == own && it.0.abs_diff(time) < self.share(Timer::T16, 10)
            })
        };
        all.iter().filter(|it| !is_copy(it)).map(|&(time, _, own)| (time, own)).collect()
    }

    pub fn maps(self) -> Vec<(u64, u8)> {
        self.maps_of(FIRE)
    }

    pub fn is_mapped(self) -> bool {
        !self.maps().is_empty()
    }

    /// The same view, if group fire's first conversation has begun on this subchannel, or on any.
    pub fn begun(self, subchannel: Option<u8>) -> Option<Self> {
        self.maps()
            .first()
            .is_some_and(|it| subchannel.is_none_or(|own| own == it.1))
            .then_some(self)
    }

    /// The times of group fire's Unmaps on this subchannel.
    pub fn unmaps(self, subchannel: u8) -> Vec<u64> {
        let is_there = |place| matches!(place, Place::Subchannel(it, _) if it + 1 == subchannel);
        self.naming(Kind::Unmap, FIRE).filter(|it| is_there(it.1)).map(|it| it.0).collect()
    }

    /// Whether RTP, Floor Taken or Floor Idle with this number went on this subchannel.
    pub fn aired(self, number: u16, subchannel: u8) -> bool {
        let is_there = |place| matches!(place, Place::Subchannel(it, _) if it + 1 == subchannel);
        self.packets().any(|(_, place, part)| is_there(place) && number_of(part) == Some(number))
    }

    /// Whether it went by unicast to this side.
    pub fn relayed(self, number: u16, to: Side) -> bool {
        let is_there = |place| matches!(place, Place::Leg { side, .. } if side == to);
        self.packets().any(|(_, place, part)| is_there(place) && number_of(part) == Some(number))
    }

    pub fn events(self) -> impl Iterator<Item = &'a Event> {
        self.moments
            .iter()
            .filter_map(|(_, seen)| if let Some(Seen::Event(it)) = seen { Some(it) } else { None })
    }

    /// How often the client handed on the packet with this number as `group`'s.
    pub fn plays(self, number: u16, group: &str) -> usize {
        let uri = format!("sip:{group}@example.org");
        let is_it = |event: &&Event| matches!(event, Event::Media { group, sequence, .. } | Event::Floor { group, sequence, .. } if (*sequence, group) == (number, &uri));
        self.events().filter(is_it).count()
    }

    pub fn played(self, number: u16) -> bool {
        self.plays(number, FIRE) > 0
    }
}
