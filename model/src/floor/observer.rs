//! Judges each step of the composed system against the properties, and remembers what they need.

use super::FloorControl;
use super::messages::{Down, Revocation};
use super::participant::{self, Participant, State};
use super::peers::Who;
use super::properties::{Bound, Property};
use super::server::{Output, Server};
use super::timers::Timer;
use crate::engine::check::Bounds;
use crate::engine::{Flags, Set};
use arrayvec::ArrayVec;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    Tick,
    Expiry(Timer),
    PreemptivePress,
    LetGo,
    Other,
}

/// One step.
pub struct Seen<'a> {
    pub cause: Cause,
    /// The participant that has moved, or whose packet the server has taken.
    pub mover: Option<Who>,
    pub before: &'a Server,
    pub after: &'a Server,
    pub sent: &'a [Output],
    pub participants: &'a [Participant],
    pub done: &'a [participant::Output],
    pub is_calm: bool,
    pub faults: u8,
}

/// A count of ticks stops one past its limit, so that the states stay finite.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Observer {
    /// Whom the server has last named as the holder.
    named: Option<Who>,
    /// The participants that have been told, in this burst, that they have the floor.
    aware: Set,
    /// Whether T2 already ran when this burst began.
    has_old_t2: bool,
    /// The queued Requests with their priorities, in the order of their arrival.
    arrivals: ArrayVec<(Who, u8), 3>,
    /// The ticks for which two have had permission, each has been barred, and a pre-emptor has waited.
    overlap: u8,
    barred: [u8; 3],
    preemptor: Option<(Who, u8)>,
}

/// The properties that a step has put to the test, and those that it has broken.
#[derive(Default)]
struct Verdicts(Flags<Property>, Flags<Property>);

impl Verdicts {
    fn judge(&mut self, property: Property, holds: bool) {
        self.0.add(property);
        self.1.add_if(!holds, property);
    }

    /// A state of affairs that has lasted for `ticks` may last for `limit`.
    fn time(&mut self, property: Property, ticks: &mut u8, is_tick: bool, limit: u8) {
        *ticks = ticks.saturating_add(is_tick.into()).min(limit.saturating_add(1));
        self.judge(property, *ticks <= limit);
    }
}

impl Observer {
    pub fn watch(
        &mut self,
        seen: &Seen<'_>,
        bounds: &Bounds<FloorControl>,
    ) -> (Flags<Property>, Flags<Property>) {
        let mut verdicts = Verdicts::default();
        self.watch_server(seen, &mut verdicts);
        self.watch_participants(seen, &mut verdicts);
        self.watch_time(seen, bounds, &mut verdicts);
        (verdicts.0, verdicts.1)
    }

    fn watch_server(&mut self, seen: &Seen<'_>, verdicts: &mut Verdicts) {
        let Seen { before, after, .. } = seen;
        for output in seen.sent {
            match *output {
                Output::To(_, Down::Media) => {
                    verdicts.judge(Property::OneForwarded, self.named == seen.mover)
                }
                Output::To(who, Down::Granted { .. }) => self.named = Some(who),
                Output::To(_, Down::Taken(holder)) => self.named = holder,
                Output::To(_, Down::Idle) => self.named = None,
                Output::To(_, Down::Revoke(Revocation::TooLong))
                    if seen.cause == Cause::Expiry(Timer::T2) =>
                {
                    verdicts.judge(Property::FullTurn, !self.has_old_t2);
                }
                _ => {}
            }
        }
        let holders = [before, after].map(|it| it.burst().map(|it| it.holder));
        if let (Cause::Expiry(Timer::T1), Some(holder)) = (seen.cause, before.holder()) {
            verdicts.judge(Property::HolderKnows, self.aware.has(holder));
        }
        if holders[0] != holders[1] {
            let waiting = self.arrivals.iter().rev().filter(|it| after.member(it.0).is_some());
            if let Some(next) = waiting.max_by_key(|it| it.1).filter(|_| holders[0].is_some()) {
                verdicts.judge(Property::InOrder, holders[1] == Some(next.0));
            }
            (self.aware, self.has_old_t2) = (Set::EMPTY, after.is_t2_running);
        }
        self.has_old_t2 &= after.is_t2_running;
        let queued = || after.queue.iter().map(|it| (it.who, it.priority));
        self.arrivals.retain(|it| queued().any(|own| own == *it));
        for request in queued() {
            self.arrivals.extend(Some(request).filter(|it| !self.arrivals.contains(it)));
        }
    }

    fn watch_participants(&mut self, seen: &Seen<'_>, verdicts: &mut Verdicts) {
        for (who, participant) in (0..).zip(seen.participants) {
            let believes = matches!(participant.state, State::Permitted(_) | State::Offered(_));
            if believes && seen.after.holder() == Some(who) {
                self.aware.put(who, true);
            }
            if seen.is_calm && matches!(participant.state, State::Queued { .. }) {
                verdicts.judge(Property::QueuedIsQueued, seen.after.place(who).is_some());
            }
        }
        match seen.cause {
            Cause::Expiry(Timer::T101) => {
                verdicts.judge(
                    Property::PressAnswered,
                    !seen.done.contains(&participant::Output::TimedOut),
                );
            }
            Cause::Expiry(Timer::T100) => verdicts.judge(Property::PromptRelease, seen.faults > 0),
            _ => {}
        }
    }

    fn watch_time(
        &mut self,
        seen: &Seen<'_>,
        bounds: &Bounds<FloorControl>,
        verdicts: &mut Verdicts,
    ) {
        use Bound::{Delay, Faults, T3, T8, T20, T100, T101};
        let is_tick = seen.cause == Cause::Tick;
        let repeats = |timers: &[Bound]| {
            let longest = timers.iter().chain(&[Delay]).map(|&it| bounds.of(it)).max().unwrap_or(0);
            longest.saturating_mul(bounds.of(Faults))
        };
        match seen.participants.iter().filter(|it| matches!(it.state, State::Permitted(_))).count()
        {
            0 | 1 => self.overlap = 0,
            _ => verdicts.time(Property::OneTalker, &mut self.overlap, is_tick, repeats(&[T8])),
        }
        for (who, ticks) in (0..).zip(&mut self.barred) {
            match seen.after.is_barred(who) {
                true => verdicts.time(
                    Property::NotLockedOut,
                    ticks,
                    is_tick,
                    repeats(&[T8]).saturating_add(repeats(&[T100])),
                ),
                false => *ticks = 0,
            }
        }
        if seen.cause == Cause::PreemptivePress {
            self.preemptor = self.preemptor.or(seen.mover.map(|it| (it, 0)));
        }
        let is_over = |who: Who| {
            let state = &seen.participants[usize::from(who)].state;
            let is_alone = seen.after.members.len() < 2;
            is_alone
                || (seen.cause, seen.mover) == (Cause::LetGo, Some(who))
                || matches!(
                    state,
                    State::Permitted(_)
                        | State::Offered(_)
                        | State::Releasing { .. }
                        | State::Ended
                )
        };
        self.preemptor.take_if(|it| is_over(it.0));
        if let Some((_, ticks)) = &mut self.preemptor {
            let limit = (bounds.of(T3) + bounds.of(T101)).saturating_add(repeats(&[T20, T101]));
            verdicts.time(Property::PreemptsInTime, ticks, is_tick, limit);
        }
    }
}
