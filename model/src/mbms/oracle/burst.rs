//! Which datagrams may go back to back.
//!
//! A system reads its sockets in any order. So datagrams go together only while every conforming
//! system has to do the same with them in any order; the rest go one at a time.

use super::explanation::Explanation;
use super::{Oracle, Pending, capacity::Reluctance};
use crate::mbms::client::{self, Arrival};
use crate::mbms::participating::{self, Output, Packet, Side, Traffic};
use crate::mbms::wire::{Act, Input, Machine, Place, Reaction, Stimulus};
use crate::mbms::{Set, Timer, Window};
use std::collections::{BTreeMap, VecDeque};

/// The most copies of a Floor Taken that go together where it may start a conversation. The
/// explanations grow with the square of this.
const STARTING_COPIES: usize = 4;
/// The most packets of one group that go together on several legs. Read leg by leg, their copies
/// have to stay within the 64 that a system remembers.
const PACKETS_ON_SEVERAL_LEGS: usize = 48;

/// Datagrams that the oracle has read, and that are still to be sent.
#[derive(Clone, Debug)]
pub struct Backlog(VecDeque<(Option<Place>, Vec<Stimulus>)>);

/// The next of them to go together.
#[derive(Clone, Debug)]
pub struct Burst {
    datagrams: Vec<Vec<Stimulus>>,
    is_steady: bool,
}

impl Burst {
    /// How many datagrams it has.
    pub fn datagrams(&self) -> usize {
        self.datagrams.len()
    }

    /// Whether it leaves the system no choice, so that more may follow before it is answered.
    pub fn is_steady(&self) -> bool {
        self.is_steady
    }
}

/// One group's machines, run ahead through a burst.
struct Trial {
    machines: Vec<Machine>,
    first_place: Option<Place>,
    has_several_legs: bool,
    /// A client's associations may have changed.
    has_changed: bool,
    speech: usize,
    floor_messages: usize,
}

impl Oracle {
    /// Reads datagrams that are about to be sent, in this order, through [`next_burst`](Self::next_burst).
    pub fn read_ahead(&mut self, acts: &[Act]) -> Backlog {
        let each = acts.iter().map(|act| {
            (
                if let Act::Datagram { place, .. } = act { Some(*place) } else { None },
                self.read(act),
            )
        });
        Backlog(each.collect())
    }

    /// Takes from `backlog` the datagrams that may go together at `now`: at least one if there is
    /// any, and no more than `limit`.
    pub fn next_burst(&self, backlog: &mut Backlog, limit: usize, now: u64) -> Burst {
        let mut trials = BTreeMap::new();
        let waiting = || backlog.0.iter().take(limit);
        let steady = waiting().take_while(|(place, stimuli)| {
            stimuli.iter().all(|it| self.is_steady(&it.input, *place, now, &mut trials))
        });
        let steady = steady.count();
        let count =
            if steady > 0 { steady } else { self.starting_copies(waiting().map(|it| &it.1[..])) };
        let datagrams = backlog.0.drain(..count.max(1).min(backlog.0.len()));
        Burst { datagrams: datagrams.map(|(_, stimuli)| stimuli).collect(), is_steady: steady > 0 }
    }

    /// Notes that `burst` was sent within `window`.
    pub fn apply_burst(&mut self, burst: Burst, window: Window) {
        let answer_by = window.hi + self.shared.timing.latency;
        let window = Window { hi: answer_by, ..window };
        let mut together: BTreeMap<usize, Vec<Stimulus>> = BTreeMap::new();
        for stimulus in burst.datagrams.into_iter().flatten() {
            match burst.is_steady {
                true => together.entry(Self::index_of(&stimulus.input)).or_default().push(stimulus),
                false => self.give(Pending { stimuli: vec![stimulus], window, answer_by }),
            }
        }
        together
            .into_values()
            .for_each(|stimuli| self.give(Pending { stimuli, window, answer_by }));
    }

    fn is_steady(
        &self,
        input: &Input,
        place: Option<Place>,
        now: u64,
        trials: &mut BTreeMap<usize, Trial>,
    ) -> bool {
        use client::Input::Packet as Arriving;
        let (index, site) = (Self::index_of(input), &self.shared.site);
        let trial = trials.entry(index).or_insert_with(|| self.trial(index, place, now));
        let fits = match input {
            Input::Participating(_, participating::Input::Packet(_)) => true,
            Input::Client(Arriving { arrival: Arrival::Map { .. }, via, doubts }, _) => {
                via.is_empty() && doubts.is_empty()
            }
            // A client may need time to act on a change.
            Input::Client(
                Arriving { arrival: Arrival::Traffic | Arrival::Unmap { .. }, via, .. },
                _,
            ) => !via.is_empty() && !trial.has_changed,
            _ => false,
        };
        if !fits || trial.machines.is_empty() {
            return false;
        }
        let (others, mut sent) = (self.neighbours(index).surely, None);
        let is_certain = trial.machines.iter_mut().all(|machine| {
            let (before, mut is_certain) = (machine.clone(), true);
            let mut own = None;
            Explanation::each_way(input, |way| {
                let mut next = before.clone();
                let outcome = next.step_beside(others, site, input, Window::at(now), way);
                is_certain &= next.occupancy().taken == before.occupancy().taken;
                trial.has_changed |= next.links != before.links;
                match &own {
                    Some(reactions) => is_certain &= *reactions == outcome.reactions,
                    None => (*machine, own) = (next, Some(outcome.reactions)),
                }
            });
            sent = sent.take().or(own);
            is_certain
        });
        for (_, reaction) in sent.iter().flatten() {
            if let Reaction::Sent(_, Output::Broadcast { body, .. }) = reaction {
                *if body.kind().is_some() {
                    &mut trial.floor_messages
                } else {
                    &mut trial.speech
                } += 1;
            }
        }
        trial.has_several_legs |= place != trial.first_place;
        // A repeat of one floor message may come only before the next is handled.
        is_certain
            && (!trial.has_several_legs
                || trial.speech <= PACKETS_ON_SEVERAL_LEGS && !trial.has_changed)
            && (site.config.floor_repeats == 0 || trial.floor_messages <= 1)
    }

    /// It has no machine if an input is outstanding, or a timer may end a conversation meanwhile.
    fn trial(&self, index: usize, first_place: Option<Place>, now: u64) -> Trial {
        let (group, timing) = (&self.groups[index], self.shared.timing);
        let is_calm = |it: &Explanation| {
            it.consumed == group.inputs.len()
                && it.machine.deadlines().all(|(_, timer, due)| {
                    timer == Timer::T16 || timing.window(timer, due).lo > now + timing.latency
                })
        };
        let mut machines: Vec<Machine> = Vec::new();
        for explanation in group.furthest().filter(|_| group.furthest().all(is_calm)) {
            if !machines.iter().any(|it| it.is_alike(&explanation.machine)) {
                machines.push(explanation.machine.clone());
            }
        }
        Trial {
            machines,
            first_place,
            has_several_legs: false,
            has_changed: false,
            speech: 0,
            floor_messages: 0,
        }
    }

    /// How many of `waiting` are copies of one Floor Taken at which the system has to start, so that
    /// it does not matter which it reads first.
    fn starting_copies<'a>(&self, waiting: impl Iterator<Item = &'a [Stimulus]>) -> usize {
        let mut takens = waiting.take(STARTING_COPIES).map_while(|stimuli| match stimuli {
            [
                Stimulus {
                    input: Input::Participating(group, participating::Input::Packet(it)),
                    ..
                },
            ] => {
                let Packet { from, traffic, body, .. } = it;
                let is_taken = matches!(traffic, Traffic::FloorState { taken: true, .. });
                (is_taken && *from == Side::Controlling).then_some((usize::from(*group), body))
            }
            _ => None,
        });
        let Some(first @ (index, _)) = takens.next() else { return 0 };
        let is_ready = |it: &Explanation| {
            let session = &it.machine.groups[0].session;
            it.reluctance == Reluctance::None && session.conversation.is_none() && !session.moved
        };
        let has_to_start = self.shared.usage.has_started()
            && self.neighbours(index).surely.unsure == Set::EMPTY
            && self.groups[index].furthest().all(is_ready);
        if has_to_start { 1 + takens.take_while(|it| *it == first).count() } else { 0 }
    }
}
