//! The composed system as a Stateright model.

use super::actions::Action;
use super::packed::Packed;
use super::rules::Machines;
use super::step::Log;
use super::{Property, Search, Survey, System, Trace};
use crate::{Choice, Flags, Listed};
use stateright::Model;
use std::hash::BuildHasher;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// A search gets a [`Sieve`] of so many places once it has so many transitions.
const SIEVES: [(u64, usize); 3] = [(0, 1 << 12), (1 << 15, 1 << 18), (1 << 22, 1 << 23)];

/// A step, the open choices that it takes, and where it leads.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    action: Action,
    taken: Flags<Choice>,
    next: Packed,
}

/// What Stateright is asked.
#[derive(Clone, Copy)]
pub(super) enum Question {
    /// Reach every state, or stop when all that is `wanted` is broken. Stateright stops once each
    /// property is decided, and looks each one up by name in every state. So it gets one that stays
    /// open, and the states' violations are gathered as they come.
    Exhaust { wanted: Flags<Property> },
    /// Stop at the first violation, which on one thread is a nearest.
    Find(Property),
    /// Show every property, and draw with this.
    Explore(fn(&Trace) -> String),
}

/// Fingerprints of states that Stateright has been given lately. It copies the whole path for each
/// edge, before it looks whether the state is new, so most of those that are not are held back.
struct Sieve(Box<[AtomicU64]>);

pub(super) struct Searched<M> {
    system: System<M>,
    question: Question,
    /// Violated, exercised, witnessed and taken.
    gathered: [AtomicU64; 4],
    counts: Counts,
    is_stopped: AtomicBool,
    sieves: [OnceLock<Sieve>; SIEVES.len()],
}

/// On a cache line of its own, since every thread writes to it.
#[derive(Default)]
#[repr(align(128))]
struct Counts {
    transitions: AtomicU64,
}

impl Sieve {
    fn place(&self, print: u64) -> &AtomicU64 {
        &self.0[(print >> 32) as usize & (self.0.len() - 1)]
    }
}

impl<M: Machines> Searched<M> {
    pub fn new(system: System<M>, question: Question) -> Self {
        let (gathered, counts, is_stopped, sieves) = Default::default();
        Self { system, question, gathered, counts, is_stopped, sieves }
    }

    /// No further state is expanded.
    pub fn stop(&self) {
        self.is_stopped.store(true, Relaxed);
    }

    /// The result, once Stateright has ended with so many states.
    pub fn survey(&self, states: u64) -> Survey {
        let [violated, exercised, witnessed, taken] =
            self.gathered.each_ref().map(|it| it.load(Relaxed));
        let search = Search {
            states,
            transitions: self.counts.transitions.load(Relaxed),
            exhaustive: !self.is_stopped.load(Relaxed),
            violated: Flags::from_bits(violated),
            exercised: Flags::from_bits(exercised),
            witnessed: Flags::from_bits(witnessed),
        };
        Survey { search, taken: Flags::from_bits(taken), has_found: self.has_found() }
    }

    fn has_found(&self) -> bool {
        let Question::Exhaust { wanted } = self.question else { return false };
        !wanted.is_empty() && wanted.bits() & !self.gathered[0].load(Relaxed) == 0
    }

    /// Notes what one state's `edges` have shown, and keeps those that may lead somewhere new.
    fn gather(&self, edges: &mut Vec<Edge>, log: &Log) {
        let violated = edges.iter().fold(0, |all, it| all | it.next.violated().bits());
        let own = [violated, log.exercised.bits(), log.transitions.bits(), log.taken.bits()];
        for (all, new) in self.gathered.iter().zip(own) {
            if new & !all.load(Relaxed) != 0 {
                all.fetch_or(new, Relaxed);
            }
        }
        let transitions = self.counts.transitions.fetch_add(edges.len() as u64, Relaxed);
        if self.has_found() {
            self.stop();
        }
        let stage = SIEVES.iter().rposition(|(from, _)| *from <= transitions).unwrap_or(0);
        let sieve = self.sieves[stage]
            .get_or_init(|| Sieve((0..SIEVES[stage].1).map(|_| AtomicU64::new(0)).collect()));
        let hasher = foldhash::quality::FixedState::default();
        // All places are read before any is needed, so that the waits for memory overlap.
        let mut known = [(0, 0); 32];
        known.iter_mut().zip(&*edges).for_each(|(it, edge)| it.0 = hasher.hash_one(edge.next));
        known[..edges.len().min(32)]
            .iter_mut()
            .for_each(|it| it.1 = sieve.place(it.0).load(Relaxed));
        let mut known = known.into_iter();
        edges.retain(|_| {
            let Some((print, present)) = known.next() else { return true };
            if print != present {
                sieve.place(print).store(print, Relaxed);
            }
            print != present
        });
    }
}

/// Stateright takes conditions as plain functions, so there is one for each property.
fn holds<M, const INDEX: usize>(_: &Searched<M>, state: &Packed) -> bool {
    !state.violated().has(Property::ALL[INDEX])
}

impl<M: Machines> Model for Searched<M> {
    type State = Packed;
    type Action = Edge;

    fn init_states(&self) -> Vec<Packed> {
        vec![self.system.reduced(self.system.start())]
    }

    fn actions(&self, state: &Packed, edges: &mut Vec<Edge>) {
        if self.is_stopped.load(Relaxed) {
            return;
        }
        let (mut log, open) = (Log::default(), self.system.rules.conduct.open);
        let is_shown = matches!(self.question, Question::Explore(_));
        let mut last = *state;
        self.system.steps(state, &mut log, |action, taken, next| {
            if next != *state && (std::mem::replace(&mut last, next) != next || is_shown) {
                let next = self.system.reduced(next);
                if !edges.iter().any(|it| it.next == next && (!is_shown || it.action == action)) {
                    edges.push(Edge { action, taken: taken & open, next });
                }
            }
        });
        if let Question::Exhaust { .. } = self.question {
            self.gather(edges, &log);
        }
    }

    fn next_state(&self, _: &Packed, edge: Edge) -> Option<Packed> {
        Some(edge.next)
    }

    fn properties(&self) -> Vec<stateright::Property<Self>> {
        macro_rules! conditions {
            ($($index:literal)*) => { [$(holds::<M, $index>),*] };
        }
        let conditions: [fn(&Self, &Packed) -> bool; Property::ALL.len()] =
            conditions!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14);
        let always = |property: Property| {
            stateright::Property::always(property.name(), conditions[property.index()])
        };
        match self.question {
            Question::Exhaust { .. } => vec![stateright::Property::always("open", |_, _| true)],
            Question::Find(property) => vec![always(property)],
            Question::Explore(_) => Property::ALL.iter().copied().map(always).collect(),
        }
    }

    fn format_action(&self, edge: &Edge) -> String {
        edge.action.tell(edge.taken, None)
    }

    fn as_svg(&self, path: stateright::Path<Packed, Edge>) -> Option<String> {
        let Question::Explore(draw) = self.question else { return None };
        Some(draw(&self.system.follow(&path.into_states()[1..])))
    }
}
