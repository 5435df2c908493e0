//! The composed system as a Stateright model, and searches of it.

use super::packed::Packed;
use super::step::{Action, Log, Rules, Step};
use super::world::Ticks;
use super::{Bounds, Event, Property, Repair, Trace};
use crate::client::{self, ClientEffects, Link};
use crate::participating::{Config, Group, GroupEffects, Input, Surroundings};
use crate::{Choice, Flags, Listed, Set, Transition, Way};
use stateright::{Checker, Model};
use std::net::SocketAddr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

/// The transition functions. Tests put broken ones in their place.
pub trait Machines: Send + Sync + 'static {
    fn participating(
        &self,
        group: &mut Group<Ticks>,
        input: Input<()>,
        around: Surroundings,
        config: &Config,
        way: &mut Way,
    ) -> GroupEffects<()> {
        group.step(input, 0, around, config, way)
    }

    fn client(&self, links: &mut [Link], input: client::Input, way: &mut Way) -> ClientEffects {
        client::step(links, input, way)
    }
}

/// The very functions that the oracle uses.
pub struct Faithful;

impl Machines for Faithful {}

/// One instance of the composed system.
pub struct System<M = Faithful> {
    pub(super) rules: Arc<Rules<M>>,
    symmetry: bool,
}

/// The result of a search.
#[derive(Clone, Copy, Debug, Default)]
pub struct Search {
    /// Distinct states.
    pub states: u64,
    /// Transitions between them.
    pub transitions: u64,
    /// Whether every reachable state was reached. If not, nothing is shown to hold.
    pub exhaustive: bool,
    /// The properties that some step broke.
    pub violated: Flags<Property>,
    /// The properties that some step put to the test. Others hold only vacuously.
    pub exercised: Flags<Property>,
    /// The transitions of the machines that were taken.
    pub witnessed: Flags<Transition>,
}

/// A step, the variations that it takes, and where it leads.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub(super) action: Action,
    pub(super) taken: Flags<Choice>,
    pub(super) next: Packed,
}

/// What Stateright is asked.
#[derive(Clone, Copy)]
enum Question {
    /// Reach every state. Stateright stops once each property is decided, and looks each one up by name
    /// in every state. So it gets one that stays open, and the states' violations are gathered as they come.
    Exhaust,
    /// Stop at the first violation, which on one thread is a nearest.
    Find(Property),
    /// Show every property, and draw with this.
    Explore(fn(&Trace) -> String),
}

struct Searched<M> {
    system: System<M>,
    question: Question,
    /// Violated, exercised and witnessed.
    gathered: [AtomicU64; 3],
    cut_off: AtomicBool,
}

impl System {
    /// The instance with these bounds and repairs, or why the bounds are out of range.
    pub fn new(bounds: Bounds, repairs: Flags<Repair>) -> Result<Self, String> {
        Self::of(Faithful, bounds, repairs)
    }
}

impl<M: Machines> System<M> {
    pub(super) fn of(machines: M, bounds: Bounds, repairs: Flags<Repair>) -> Result<Self, String> {
        bounds.check()?;
        let [first, second] = bounds.subchannels.map(usize::from);
        let bearers = [
            Set::below(first),
            Set::below(first + second) - Set::below(first),
            Set::EMPTY,
            Set::EMPTY,
        ];
        let config = Config { timers: bounds.timers, floor_repeats: 0, bearers };
        Ok(Self { rules: Arc::new(Rules { bounds, repairs, config, machines }), symmetry: true })
    }

    /// The same, with or without merging states that differ only in the names of groups, clients and subchannels.
    pub fn with_symmetry(&self, symmetry: bool) -> Self {
        Self { rules: Arc::clone(&self.rules), symmetry }
    }

    fn asked(&self, question: Question) -> Searched<M> {
        Searched {
            system: self.with_symmetry(self.symmetry),
            question,
            gathered: Default::default(),
            cut_off: false.into(),
        }
    }

    fn reduced(&self, state: Packed) -> Packed {
        if self.symmetry { state.canonical(&self.rules.bounds) } else { state }
    }

    pub(super) fn start(&self) -> Packed {
        Packed::new(&self.rules.start(), &self.rules.bounds)
    }

    /// Gives `found` every step from `state`, unreduced, with what it has added to `log`.
    pub(super) fn steps(
        &self,
        state: &Packed,
        log: &mut Log,
        mut found: impl FnMut(Edge, &mut Log),
    ) {
        use Choice::*;
        let rules = &*self.rules;
        let mut world = state.unpack(&rules.bounds);
        rules.report_listening(&mut world);
        let harmless = [
            WaitForTaken,
            RestartByUnicast,
            ReleaseUnheard,
            UnmapForOthers,
            WaitAfterLastUnmap,
            ExtraUnmap,
            NoUnmapAtRelease,
        ];
        let open = Flags::of(OtherSubchannel)
            | if rules.has(Event::Variations) { harmless.into() } else { Flags::NONE };
        let always = rules.repairs.variations();
        rules.enabled(&world, |action| {
            Way::each(always, open, |way| {
                let mut next = world.clone();
                Step { rules, world: &mut next, way, log }.take(action);
                found(
                    Edge {
                        action,
                        taken: way.taken & open,
                        next: Packed::new(&next, &rules.bounds),
                    },
                    log,
                );
            });
        });
    }

    /// Searches every reachable state, or stops soon after `max_states`. `progress` gets the count now and then.
    pub fn search(&self, threads: usize, max_states: u64, mut progress: impl FnMut(u64)) -> Search {
        let checker = self.asked(Question::Exhaust).checker().threads(threads).spawn_bfs();
        let mut pause = Duration::from_micros(200);
        while !checker.is_done() {
            std::thread::sleep(pause);
            pause = (pause + pause / 8).min(Duration::from_millis(20));
            let states = checker.unique_state_count() as u64;
            checker.model().cut_off.fetch_or(states > max_states, Relaxed);
            progress(states);
        }
        let checker = checker.join();
        let [violated, exercised, witnessed] =
            checker.model().gathered.each_ref().map(|bits| bits.load(Relaxed));
        let states = checker.unique_state_count() as u64;
        Search {
            states,
            transitions: checker.state_count() as u64 - 1,
            exhaustive: states <= max_states && !checker.model().cut_off.load(Relaxed),
            violated: Flags::from_bits(violated),
            exercised: Flags::from_bits(exercised),
            witnessed: Flags::from_bits(witnessed),
        }
    }

    /// A shortest run that breaks `property`, if there is one, and the states that it took to find.
    pub fn counterexample(&self, property: Property) -> Option<(Trace, u64)> {
        let checker = self.asked(Question::Find(property)).checker().spawn_bfs().join();
        let states = checker.discovery(property.name())?.into_states();
        Some((self.follow(&states[1..]), checker.unique_state_count() as u64))
    }

    /// The properties broken in one run, in which each of `picks` selects a step. It reaches into
    /// instances that are too large to search.
    pub fn walk(&self, picks: impl IntoIterator<Item = usize>) -> Flags<Property> {
        let (mut state, mut violated, mut edges) = (self.start(), Flags::NONE, Vec::new());
        for pick in picks {
            edges.clear();
            self.steps(&state, &mut Log::default(), |edge, _| edges.push(edge.next));
            let Some(index) = pick.checked_rem(edges.len()) else { break };
            state = edges[index];
            violated |= state.violated();
        }
        violated
    }

    /// The run through `states`, with names that stay the same from step to step.
    fn follow(&self, states: &[Packed]) -> Trace {
        let (mut trace, mut state) = (Trace::new(&self.rules), self.start());
        for wanted in states {
            let mut chosen = None;
            self.steps(
                &state,
                &mut Log { told: Some(Default::default()), ..Log::default() },
                |edge, log| {
                    let told = log.told.replace(Default::default());
                    if chosen.is_none() && self.reduced(edge.next) == *wanted {
                        chosen = Some((edge, told.unwrap_or_default()));
                    }
                },
            );
            let Some((edge, told)) = chosen else { break };
            trace.add(&self.rules, &state, edge, told);
            state = edge.next;
        }
        trace
    }

    /// Serves Stateright's Explorer until the process ends. `draw` makes the SVG of a run.
    pub fn explore(&self, address: SocketAddr, draw: fn(&Trace) -> String) {
        self.with_symmetry(false).asked(Question::Explore(draw)).checker().serve(address);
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
        if self.cut_off.load(Relaxed) {
            return;
        }
        let (mut log, first) = (Log::default(), edges.len());
        let is_shown = matches!(self.question, Question::Explore(_));
        self.system.steps(state, &mut log, |edge, _| {
            // Stateright copies the whole path for each edge, so those that add nothing are left out.
            if edge.next != *state {
                let next = self.system.reduced(edge.next);
                if !edges[first..]
                    .iter()
                    .any(|known| known.next == next && (!is_shown || known.action == edge.action))
                {
                    edges.push(Edge { next, ..edge });
                }
            }
        });
        for (all, new) in self.gathered.iter().zip([
            state.violated().bits(),
            log.exercised.bits(),
            log.transitions.bits(),
        ]) {
            if new & !all.load(Relaxed) != 0 {
                all.fetch_or(new, Relaxed);
            }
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
            Question::Exhaust => vec![stateright::Property::always("open", |_, _| true)],
            Question::Find(property) => vec![always(property)],
            Question::Explore(_) => Property::ALL.iter().copied().map(always).collect(),
        }
    }

    fn format_action(&self, edge: &Edge) -> String {
        edge.to_string()
    }

    fn as_svg(&self, path: stateright::Path<Packed, Edge>) -> Option<String> {
        let Question::Explore(draw) = self.question else { return None };
        Some(draw(&self.system.follow(&path.into_states()[1..])))
    }
}
