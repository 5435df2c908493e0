//! How long a group's timers took, where the trace leaves no doubt which timer it was.

use super::Shared;
use super::explanation::Match;
use crate::mbms::wire::Seen;
use crate::mbms::{Timer, Window};
use mcspec_codec::Kind;

/// One run of a timer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lap {
    /// The timer.
    pub timer: Timer,
    /// Its duration in milliseconds.
    pub expected: u64,
    /// How far it may be off.
    pub tolerance: u64,
    /// How long it took. A packet starts T15 at some time before the system's reaction to it.
    pub took: Window,
}

/// When a timer last caused a Map and an Unmap, if nothing has restarted it since.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Stopwatch {
    map: Option<u64>,
    unmap: Option<u64>,
}

impl Stopwatch {
    /// Notes an output that the oracle has accepted at `now`, and returns the lap that it ends.
    pub fn note(&mut self, seen: &Seen, matched: &Match, now: u64, shared: &Shared) -> Option<Lap> {
        let last = match seen {
            // A copy for another general purpose subchannel follows the first.
            _ if matched.optional => return None,
            Seen::Packet(_, part) if part.kind() == Some(Kind::Map) => &mut self.map,
            Seen::Packet(_, part) if part.kind() == Some(Kind::Unmap) => &mut self.unmap,
            _ => return None,
        };
        let before = std::mem::replace(last, matched.by_timer.then_some(now));
        let (timer, due) =
            matched.expiry.filter(|_| !matched.unprompted && !matched.is_disputed)?;
        let expected = u64::from(shared.site.config.timers.of(timer));
        let tolerance = shared.timing.tolerance[timer as usize];
        let took = match timer {
            Timer::T15 if due.hi - due.lo > tolerance / 2 => return None,
            Timer::T15 => {
                let since = |due: u64| (now + expected).saturating_sub(due);
                Window { lo: since(due.hi), hi: since(due.lo) }
            }
            Timer::T16 | Timer::T17 => Window::at(now - before?),
        };
        Some(Lap { timer, expected, tolerance, took })
    }
}
