//! How long a system takes to pass a packet on, on the real clock.

use crate::Stalls;
use mcspec_codec::{App, Content, Kind, Part, decode};
use mcspec_model::wire::{Event, Seen};
use std::collections::HashMap;
use std::ops::Range;
use std::time::Instant;

/// From mcspec's sending of each packet to its reading of the copy, or of the client's event.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Delays {
    /// Of RTP.
    pub speech: Vec<Range<Instant>>,
    /// Of floor messages.
    pub floor: Vec<Range<Instant>>,
    /// How many are left out because mcspec itself was held up.
    pub discounted: usize,
    /// How many attempts ended because the time for a reaction was up, though another passed.
    pub overdue: usize,
}

impl Delays {
    /// Leaves out those in which mcspec itself was held up.
    pub fn discount(&mut self, stalls: &Stalls) {
        for all in [&mut self.speech, &mut self.floor] {
            self.discounted += all.extract_if(.., |it| stalls.overlap(it)).count();
        }
    }

    /// Adds those of another attempt.
    pub fn add(&mut self, other: &Self) {
        self.speech.extend_from_slice(&other.speech);
        self.floor.extend_from_slice(&other.floor);
        self.discounted += other.discounted;
        self.overdue += other.overdue;
    }
}

/// What a packet and its copy have in common.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Identity {
    Speech { ssrc: u32, sequence: u16 },
    Floor(Kind, Option<u16>),
}

impl Identity {
    fn of(part: &Part) -> Option<Self> {
        match &part.content {
            Content::Rtp(it) => Some(Self::Speech { ssrc: it.ssrc, sequence: it.sequence }),
            // A Floor Ack may be the system's own.
            Content::Message(it) if it.app == App::Mcpt && it.kind() != Some(Kind::Ack) => {
                Some(Self::Floor(it.kind()?, it.sequence()))
            }
            _ => None,
        }
    }
}

#[derive(Default)]
pub(super) struct DelayMeter {
    /// When each packet was last sent. Its copies in a burst count from the start of that.
    sent: HashMap<Identity, Instant>,
    pub delays: Delays,
}

impl DelayMeter {
    pub fn note_sent(&mut self, datagram: &[u8], at: Instant) {
        let parts = decode(datagram).parts;
        self.sent.extend(parts.iter().filter_map(Identity::of).map(|it| (it, at)));
    }

    /// Notes an output that a packet has called for.
    pub fn note_seen(&mut self, seen: &Seen, at: Instant) {
        let identity = match *seen {
            Seen::Packet(_, ref part) => Identity::of(part),
            Seen::Event(Event::Media { ssrc, sequence, .. }) => {
                Some(Identity::Speech { ssrc, sequence })
            }
            Seen::Event(Event::Floor { kind, sequence, .. }) => {
                Some(Identity::Floor(kind, Some(sequence)))
            }
            Seen::Event(_) => None,
        };
        let delay = identity.and_then(|it| self.sent.get(&it)).map(|&sent| sent..at);
        match identity {
            Some(Identity::Speech { .. }) => self.delays.speech.extend(delay),
            _ => self.delays.floor.extend(delay),
        }
    }
}
