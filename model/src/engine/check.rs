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
    /// The further instances of the quick preset, and of the deep one, by the bounds that differ.
    const FURTHER: [&[Sizes<Self>]; 2];
    /// The lifelines of a chart.
    const ACTORS: &[&str];
    /// How long a tick is in a scenario, unless real times are given.
    const TICK_MS: u32;

    /// The bounds that can be given as real times, each with its default in milliseconds.
    const REAL: &[(Self::Bound, u32)] = &[];
    /// Whether `certify` writes a profile of each system, which a check can take.
    const HAS_PROFILES: bool = false;

    /// The rule under which a counterexample is listed.
    fn concerns(property: Self::Property) -> Self::Rule;
    /// The variation that a repair settles, and whether it is then always taken or never.
    fn settles(repair: Self::Repair) -> (Self::Choice, bool);
    /// The bound that stands for a parameter. Several may share one.
    fn bound_of(_parameter: Self::Parameter) -> Option<Self::Bound> {
        None
    }

    /// Its default, and its range.
    fn bound(bound: Self::Bound) -> (u8, RangeInclusive<u8>);
    fn system(bounds: &Bounds<Self>, habits: Habits<Self::Choice>) -> Self::System;
    /// The run through `states`.
    fn run(system: &Self::System, states: &[<Self::System as Composed>::State]) -> Vec<Beat<Self>>;
    /// The steps that set up a real system in `role` as the instance has it.
    fn opening(system: &Self::System, role: Self::Role) -> Vec<Sentence<Self>>;
}

/// Some bounds, each with its value.
pub type Sizes<P> = &'static [(<P as Checked>::Bound, u8)];

/// A counterexample that the hardened reading has with one change.
pub struct Limit<P: Checked> {
    /// The finding that it is.
    pub name: &'static str,
    pub property: P::Property,
    pub without: &'static [P::Repair],
    pub bounds: &'static [(P::Bound, u8)],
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
    /// The variations that its step takes.
    pub taken: Flags<P::Choice>,
}

impl<P: Protocol> Beat<P> {
    pub fn new(tick: u32, (from, to): (usize, usize), text: String) -> Self {
        Self { tick, from, to, text, is_lost: false, stimuli: Vec::new(), taken: Flags::NONE }
    }
}

/// The value of each bound.
#[derive(Clone)]
pub struct Bounds<P> {
    values: Vec<u8>,
    pub tick_ms: u32,
    protocol: std::marker::PhantomData<P>,
}

impl<P: Checked> Bounds<P> {
    pub fn usual() -> Self {
        let values = P::Bound::ALL.iter().map(|&it| P::bound(it).0).collect();
        Self { values, tick_ms: P::TICK_MS, protocol: Default::default() }
    }

    pub fn of(&self, bound: P::Bound) -> u8 {
        self.values[bound.index()]
    }

    pub fn with(mut self, bound: P::Bound, value: u8) -> Self {
        self.values[bound.index()] = value;
        self
    }

    /// With these times in milliseconds, and the defaults for the rest. A tick is the longest time that divides them all.
    pub fn with_real(mut self, given: &[(P::Bound, u32)]) -> Result<Self, String> {
        fn divisor(one: u32, other: u32) -> u32 {
            if other == 0 { one } else { divisor(other, one % other) }
        }
        let own =
            |usual: &(P::Bound, u32)| *given.iter().find(|it| it.0 == usual.0).unwrap_or(usual);
        let times: Vec<_> = P::REAL.iter().map(own).collect();
        self.tick_ms = times.iter().fold(0, |all, it| divisor(all, it.1)).max(1);
        for (bound, ms) in times {
            let (range, tick) = (P::bound(bound).1, self.tick_ms);
            let ticks = u8::try_from(ms / tick).ok().filter(|it| range.contains(it));
            self.values[bound.index()] = ticks.ok_or_else(|| {
                let each = given.iter().map(|(bound, ms)| format!("{bound} {ms}ms"));
                let (given, ticks) = (each.collect::<Vec<_>>().join(", "), ms / tick);
                format!("with {given} and the defaults a tick is {tick} ms, so {bound} is {ticks} ticks, and it runs from {} to {}; round them with their flags, or give another --{bound}", range.start(), range.end())
            })?;
        }
        Ok(self)
    }
}

/// A system with these repairs and no others.
pub fn habits<P: Checked>(repairs: Flags<P::Repair>) -> Habits<P::Choice> {
    repaired::<P>(
        Habits { always: Flags::NONE, open: Flags::NONE },
        repairs,
        Flags::all() - repairs,
    )
}

/// `habits` with some repairs and without others. Where it lacks one that rules a variation out, it may take that.
pub fn repaired<P: Checked>(
    mut habits: Habits<P::Choice>,
    with: Flags<P::Repair>,
    without: Flags<P::Repair>,
) -> Habits<P::Choice> {
    for repair in (with | without).iter() {
        let ((choice, is_taken), has) = (P::settles(repair), !without.has(repair));
        habits = habits.never(choice);
        habits.always.add_if(has && is_taken, choice);
        habits.open.add_if(!has && !is_taken, choice);
    }
    habits
}

/// The variations that no repair settles, and that the hardened reading has open.
pub fn free_choices<P: Checked>() -> Flags<P::Choice> {
    let settled = P::Repair::ALL.iter().map(|&it| P::settles(it).0);
    Flags::all() - settled.collect()
}
