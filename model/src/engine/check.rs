//! What a protocol tells the model checker, beyond its machines.

use super::search::Composed;
use super::{Flags, Habits, Listed, Name, Protocol, Sentence};
use std::ops::RangeInclusive;

pub trait Checked: Protocol {
    type Property: Name;
    /// A change to the text, or a rule where it has none.
    type Repair: Name;
    /// A size of the instance that is searched.
    type Bound: Name;
    type System: Composed<Property = Self::Property>;

    /// The properties that the text breaks as it is written.
    const BROKEN: &[Self::Property];
    /// Each shows that a repair is needed, or that an assumption is tight.
    const LIMITS: &[Limit<Self>];
    /// The bounds that are smaller for the text as written, which has far more states.
    const AS_WRITTEN: &[(Self::Bound, u8)];
    /// The bounds that differ in a search that takes a moment.
    const SMOKE: &[(Self::Bound, u8)];
    /// The lifelines of a chart.
    const ACTORS: &[&str];
    /// How long a tick is in a scenario.
    const TICK_MS: u32;

    /// The rule under which a counterexample is listed.
    fn concerns(property: Self::Property) -> Self::Rule;
    /// The variation that a repair settles, and whether it is then always taken or never.
    fn settles(repair: Self::Repair) -> (Self::Choice, bool);
    /// Its default, and its range.
    fn bound(bound: Self::Bound) -> (u8, RangeInclusive<u8>);
    fn system(bounds: &Bounds<Self>, habits: Habits<Self::Choice>) -> Self::System;
    /// The run through `states`.
    fn run(system: &Self::System, states: &[<Self::System as Composed>::State]) -> Vec<Beat<Self>>;
    /// The steps that set up a real system in `role` as the instance has it.
    fn opening(system: &Self::System, role: Self::Role) -> Vec<Sentence<Self>>;
}

/// A counterexample that the hardened reading has with one change.
pub struct Limit<P: Checked> {
    /// The finding that it is.
    pub name: &'static str,
    pub property: P::Property,
    pub without: Option<P::Repair>,
    pub bound: Option<(P::Bound, u8)>,
}

/// One line of a run's chart.
pub struct Beat<P: Protocol> {
    pub tick: u32,
    /// Positions among the [actors](Checked::ACTORS).
    pub from: usize,
    pub to: usize,
    pub text: String,
    pub is_lost: bool,
    /// What a real system in this role has to be given for it.
    pub stimuli: Vec<(P::Role, Sentence<P>)>,
}

/// The value of each bound.
#[derive(Clone)]
pub struct Bounds<P>(Vec<u8>, std::marker::PhantomData<P>);

impl<P: Checked> Bounds<P> {
    pub fn usual() -> Self {
        Self(P::Bound::ALL.iter().map(|&it| P::bound(it).0).collect(), Default::default())
    }

    pub fn of(&self, bound: P::Bound) -> u8 {
        self.0[bound.index()]
    }

    pub fn with(mut self, bound: P::Bound, value: u8) -> Self {
        self.0[bound.index()] = value;
        self
    }
}

/// A system with these repairs. Where it lacks one that rules a variation out, it may take that.
pub fn habits<P: Checked>(repairs: Flags<P::Repair>) -> Habits<P::Choice> {
    let mut habits = Habits { always: Flags::NONE, open: Flags::NONE };
    for &repair in P::Repair::ALL {
        let (choice, is_taken) = P::settles(repair);
        habits.always.add_if(repairs.has(repair) && is_taken, choice);
        habits.open.add_if(!repairs.has(repair) && !is_taken, choice);
    }
    habits
}

/// The variations that no repair settles.
pub fn free_choices<P: Checked>() -> Flags<P::Choice> {
    Flags::all() - P::Repair::ALL.iter().map(|&it| P::settles(it).0).collect()
}
