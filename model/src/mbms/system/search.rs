//! One instance of the composed system, and what can be asked of it.

use super::actions::Action;
use super::packed::Packed;
use super::rules::{Faithful, Machines, Rules};
use super::step::Log;
use super::{Bounds, Property, Repair, Setting, Trace};
use crate::engine::search::{self, Composed, Effort, Marks, Reach};
use crate::mbms::{Choice, Flags, Transition, Way};
use std::net::SocketAddr;
use std::sync::Arc;

/// One instance of the composed system.
pub struct System<M = Faithful> {
    pub(super) rules: Arc<Rules<M>>,
    /// As they were given.
    pub(super) bounds: Bounds,
    pub(super) setting: Setting,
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

/// A [`Search`], and what else it has shown.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Survey {
    /// With real timers, what it has as violated is still to be [confirmed](System::confirm).
    pub search: Search,
    /// The variations that some step took.
    pub taken: Flags<Choice>,
    /// It was not exhaustive because it had found what it was asked for.
    pub has_found: bool,
}

/// Whether an instance has a counterexample.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Sighting {
    /// It has this one.
    Real(Box<Trace>),
    /// It has none.
    Absent,
    /// The search was cut off, or has only a counterexample that could not be had with the real timers.
    Unknown,
}

impl System {
    /// The instance with these bounds and repairs, or why the bounds are out of range.
    pub fn new(bounds: Bounds, repairs: Flags<Repair>) -> Result<Self, String> {
        Self::with(bounds, Setting::of(repairs))
    }

    /// The same, for any setting.
    pub fn with(bounds: Bounds, setting: Setting) -> Result<Self, String> {
        Self::of(Faithful, bounds, setting)
    }
}

impl<M: Machines> System<M> {
    pub(super) fn of(machines: M, bounds: Bounds, setting: Setting) -> Result<Self, String> {
        let (in_ticks, pace) =
            setting.real_time.map_or((bounds, <_>::default()), |it| it.coarsely(bounds));
        in_ticks.check()?;
        let rules = Rules::new(machines, in_ticks, &setting, pace).into();
        Ok(Self { rules, bounds, setting, symmetry: true })
    }

    /// The same, with or without merging states that differ only in the names of groups, clients and subchannels.
    pub fn with_symmetry(&self, symmetry: bool) -> Self {
        Self { rules: Arc::clone(&self.rules), symmetry, ..*self }
    }

    /// The same with finer ticks, if its real timers allow that.
    fn refined(&self) -> Option<Self> {
        let (bounds, pace) = self.setting.real_time?.finely(self.bounds);
        let rules = Rules::new(self.rules.machines, bounds, &self.setting, pace).into();
        (bounds != self.rules.bounds && bounds.check().is_ok()).then_some(Self { rules, ..*self })
    }

    fn copy(&self) -> Self {
        self.with_symmetry(self.symmetry)
    }

    /// Gives `found` every step from `state`, unreduced: its action, the variations taken, and the next state.
    fn each_step(
        &self,
        state: &Packed,
        log: &mut Log,
        mut found: impl FnMut(Action, Flags<Choice>, Packed),
    ) {
        let rules = &*self.rules;
        let (world, mut way) = (state.unpack(rules), Way::of(rules.conduct));
        let mut next = world.clone();
        rules.enabled(&world, |action| {
            rules.each_way(
                (&world, &mut next),
                action,
                &mut way,
                log,
                |next, taken, touched, _| found(action, taken, state.updated(next, touched, rules)),
            );
        });
    }

    /// Searches every reachable state, or stops soon after `max_states`. `progress` gets the count now and then.
    pub fn search(&self, threads: usize, max_states: u64, progress: impl FnMut(u64)) -> Search {
        self.survey(Effort { threads, max_states }, Flags::NONE, progress).search
    }

    /// As [`search`](Self::search). If any properties are `wanted`, it stops once all of them are broken.
    pub fn survey(
        &self,
        effort: Effort,
        wanted: Flags<Property>,
        progress: impl FnMut(u64),
    ) -> Survey {
        let Reach { states, transitions, exhaustive, has_found, violated, marks } =
            search::survey(self.copy(), effort, wanted, progress);
        let (exercised, witnessed) =
            (Flags::from_bits(marks.exercised), Flags::from_bits(marks.transitions));
        let search = Search { states, transitions, exhaustive, violated, exercised, witnessed };
        Survey { search, taken: Flags::from_bits(marks.variations), has_found }
    }

    /// A shortest run that breaks `property`, if there is one, and the states that it took to find.
    /// With real timers it is one in milliseconds, and there may be one that is not found.
    pub fn counterexample(&self, property: Property) -> Option<(Trace, u64)> {
        let (states, searched) = search::shortest(self.copy(), property)?;
        let trace = self.follow(&states[1..]);
        let trace = match self.setting.real_time {
            Some(real_time) => {
                let (bounds, pace) = real_time.exactly(self.bounds);
                Rules::new(self.rules.machines, bounds, &self.setting, pace)
                    .realise(property, &trace)?
            }
            None => trace,
        };
        Some((trace, searched))
    }

    /// What is behind a search that has `property` as violated.
    pub fn confirm(&self, property: Property, effort: Effort) -> Sighting {
        match self.counterexample(property) {
            Some((trace, _)) => Sighting::Real(trace.into()),
            None => self.refined().map_or(Sighting::Unknown, |it| it.look_for(property, effort)),
        }
    }

    /// Searches for a counterexample to `property`, and confirms it.
    pub fn look_for(&self, property: Property, effort: Effort) -> Sighting {
        match self.survey(effort, Flags::of(property), |_| {}).search {
            search if search.violated.has(property) => self.confirm(property, effort),
            search if search.exhaustive => Sighting::Absent,
            _ => Sighting::Unknown,
        }
    }

    /// The properties broken in one run, in which each of `picks` selects a step. It reaches into
    /// instances that are too large to search.
    pub fn walk(&self, picks: impl IntoIterator<Item = usize>) -> Flags<Property> {
        let (mut state, mut violated, mut edges) = (self.start(), Flags::NONE, Vec::new());
        for pick in picks {
            edges.clear();
            self.steps(&state, |_, next| edges.push(next));
            let Some(index) = pick.checked_rem(edges.len()) else { break };
            state = edges[index];
            violated |= state.violated();
        }
        violated
    }

    /// The run through `states`, with names that stay the same from step to step.
    pub(super) fn follow(&self, states: &[Packed]) -> Trace {
        let (rules, mut state, mut passages) = (&*self.rules, self.start(), Vec::new());
        for wanted in states {
            let (world, mut chosen) = (state.unpack(rules), None);
            let is_wanted = |next: &_| self.reduced(Packed::new(next, rules)) == *wanted;
            rules.enabled(&world, |action| {
                chosen = chosen.take().or_else(|| rules.passage(&world, action, is_wanted));
            });
            let Some(passage) = chosen else { break };
            state = Packed::new(&passage.after, rules);
            passages.push(passage);
        }
        Trace::new(rules.faithful(), passages)
    }

    /// Serves Stateright's Explorer until the process ends. `draw` makes the SVG of a run.
    pub fn explore(&self, address: SocketAddr, draw: fn(&Trace) -> String) {
        let draw = move |system: &Self, states: &[Packed]| draw(&system.follow(&states[1..]));
        search::explore(self.with_symmetry(false), address, Box::new(draw));
    }
}

impl<M: Machines> Composed for System<M> {
    type State = Packed;
    /// With the open choices that it takes.
    type Label = (Action, Flags<Choice>);
    type Property = Property;

    fn start(&self) -> Packed {
        Packed::new(&self.rules.start(), &self.rules)
    }

    fn steps(&self, state: &Packed, mut found: impl FnMut(Self::Label, Packed)) -> Marks {
        let (mut log, open) = (Log::default(), self.rules.conduct.open);
        self.each_step(state, &mut log, |action, taken, next| found((action, taken & open), next));
        Marks {
            exercised: log.exercised.bits(),
            transitions: log.transitions.bits(),
            variations: log.taken.bits(),
        }
    }

    fn reduced(&self, state: Packed) -> Packed {
        if self.symmetry { state.canonical(&self.rules) } else { state }
    }

    fn violated(state: &Packed) -> Flags<Property> {
        state.violated()
    }

    fn tell(&(action, taken): &Self::Label) -> String {
        action.tell(taken, None)
    }
}
