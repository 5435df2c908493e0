//! From frames in the order of time to sightings, with an account of every frame.

use super::duplicates::{Duplicates, Taps};
use super::fates::Fates;
use super::frame::Frame;
use super::layers::Reassembly;
use mcspec_model::audit::{Fate, Sighting};

/// In microseconds: a longer silence counts as this long, and time stops at the second figure, so
/// that sums of times cannot overflow.
const LONGEST_SILENCE: u64 = 100 * 86_400_000_000;
const LONGEST: u64 = 1 << 56;

pub(super) struct Reading {
    pub fates: Fates,
    /// Microseconds since the first frame.
    pub elapsed: u64,
    latest: Option<i64>,
    reassembly: Reassembly,
    /// `None` if copies are wanted too.
    duplicates: Option<Duplicates>,
}

impl Reading {
    /// It drops copies if it is given `taps`, which is what an earlier reading has learnt.
    pub fn new(taps: Option<Taps>) -> Self {
        let (fates, elapsed, latest, reassembly) = Default::default();
        Self { fates, elapsed, latest, reassembly, duplicates: taps.map(Duplicates::new) }
    }

    /// How far `time` is ahead of the latest frame, or below zero behind it.
    pub fn lead(&self, time: i64) -> i64 {
        self.latest.map_or(0, |latest| time.saturating_sub(latest))
    }

    /// Gives `judge` the frame's datagram, if it has one. Time never goes back.
    #[inline]
    pub fn take(
        &mut self,
        time: i64,
        frame: &Frame<'_>,
        mut judge: impl FnMut(&Sighting<'_>) -> Fate,
    ) {
        if let passed @ 0.. = self.lead(time) {
            self.elapsed = (self.elapsed + (passed as u64).min(LONGEST_SILENCE)).min(LONGEST);
            self.latest = Some(time);
        }
        let (time, duplicates) = (self.elapsed, &mut self.duplicates);
        match frame.fate.filter(|&it| it != Fate::Stimulus || duplicates.is_some()) {
            Some(fate) => self.fates.add(fate, frame.number),
            None => self.reassembly.read(frame, time, &mut self.fates, &mut |udp| {
                if duplicates.as_mut().is_some_and(|it| it.is_repeat(udp, time)) {
                    return Fate::Copy;
                }
                let (from, to, payload, is_whole) = (udp.from, udp.to, udp.payload, udp.is_whole);
                judge(&Sighting { frame: frame.number, time, from, to, payload, is_whole })
            }),
        }
    }

    pub fn taps(&self) -> Taps {
        self.duplicates.as_ref().map(|it| it.taps.clone()).unwrap_or_default()
    }

    pub fn finish(mut self) -> (Fates, u64) {
        self.reassembly.give_up(u64::MAX, &mut self.fates);
        (self.fates, self.elapsed)
    }
}
