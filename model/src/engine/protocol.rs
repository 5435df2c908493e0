//! What a protocol tells the engine: its rules, its machines, and how they meet the wire.

use super::{Effects, Evidence, Input, Listed, Observation};
use mcspec_codec::{Kind, Message, Part};
use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::{self, Debug, Display};
use std::hash::Hash;
use std::marker::PhantomData;
use std::ops::RangeInclusive;

/// Plain data.
pub trait Data: Clone + Debug + Eq + Hash + Send + Sync + 'static {}
impl<T: Clone + Debug + Eq + Hash + Send + Sync + 'static> Data for T {}

/// An enum of named things.
pub trait Name: Listed + Data + Display + Ord {}
impl<T: Listed + Data + Display + Ord> Name for T {}

/// A line of the driver protocol.
pub trait Line: Data + Serialize + DeserializeOwned + JsonSchema {}
impl<T: Data + Serialize + DeserializeOwned + JsonSchema> Line for T {}

/// A system under test runs one machine for each of its *units*, which share nothing but the clock.
pub trait Protocol: Data + Copy + Default {
    /// Its name on the command line.
    const NAME: &str;
    /// What a unit is called, in steps and as a key of ops and events.
    const UNIT: &str;
    /// What a message names, as in `for call fire`.
    const SUBJECT: &str;
    /// The rule against a message in compound RTCP.
    const NO_COMPOUND: Self::Rule;
    /// The transitions that are taken for a packet's coding. One that a failure cannot do without is its cause.
    const UNUSUAL: &[Self::Transition];

    type Role: Name;
    /// A requirement that a verdict can name.
    type Rule: Name;
    /// One way through a machine's transition function.
    type Transition: Name;
    /// A departure from what the reference does. None is ever a failure.
    type Choice: Name;
    type Timer: Name;
    /// A timer's duration in milliseconds or a counter's limit, at most 24. A timer's has its name.
    type Parameter: Name;
    /// What signalling or a user does to a unit.
    type Op: Line;
    /// What a unit reports to them.
    type Event: Line;
    /// What a machine does.
    type Output: Data;
    /// The state of one unit, with real data.
    type Machine: Data;

    fn facts(rule: Self::Rule) -> RuleFacts<Self::Role>;
    fn rule_of(transition: Self::Transition) -> Self::Rule;
    fn role_of(choice: Self::Choice) -> Self::Role;
    fn limits(parameter: Self::Parameter) -> Limits;
    fn duration(timer: Self::Timer, settings: &Settings<Self>) -> u32;

    fn has_timers(role: Self::Role) -> bool;

    /// The peers that mcspec plays for a unit. Each has a media port and a control port.
    fn legs(role: Self::Role) -> &'static [Leg];
    /// Whether the op makes the unit, and so exchanges the addresses of its legs.
    fn opens(op: &Self::Op) -> bool;
    /// Refuses an op that is beyond the limits of the driver protocol.
    fn check(op: &Self::Op) -> Result<(), String>;
    /// The names of the events that are judged.
    fn events(role: Self::Role) -> &'static [&'static str];
    fn machine(role: Self::Role) -> Self::Machine;
    /// The transition function.
    fn step(machine: &mut Self::Machine, input: &Input<Self>, effects: &mut Effects<'_, Self>);

    /// An output as the reference makes it.
    fn render(output: &Self::Output) -> Option<Observation<Self>>;
    fn compare(output: &Self::Output, seen: &Observation<Self>) -> Likeness<Self::Rule>;
    /// Outputs with the same number have to keep their order.
    fn stream(output: &Self::Output) -> Option<u8>;
    /// Whether no rule covers it, so that it may come at any time.
    fn is_free(role: Self::Role, seen: &Observation<Self>) -> bool;
    /// The coding rules that a sender shows itself to keep with this packet. None if it is not the protocol's own.
    fn coding_rules(part: &Part) -> &'static [Self::Rule];

    /// The message that a step sends if it says no more than this.
    fn message(kind: Kind, subject: Option<&str>) -> Message;
    fn subject_of(message: &Message) -> Option<String>;
}

/// Whom a rule binds, where it stands, and how it is known.
#[derive(Clone, Copy)]
pub struct RuleFacts<R> {
    /// `None`: every role.
    pub role: Option<R>,
    /// Verdicts are listed under the first.
    pub clauses: &'static [&'static str],
    pub evidence: &'static [Evidence],
}

impl<R: PartialEq> RuleFacts<R> {
    pub fn marks(&self) -> String {
        self.evidence.iter().map(|it| it.name()).collect::<Vec<_>>().join(", ")
    }

    pub fn binds(&self, role: R) -> bool {
        self.role.as_ref().is_none_or(|own| *own == role)
    }
}

/// The values of a parameter.
pub struct Limits {
    /// What scenarios run with unless they say otherwise.
    pub short: u32,
    pub range: RangeInclusive<u32>,
    /// Whether it is a time, and not a count.
    pub is_time: bool,
}

pub struct Leg {
    /// Its key in the op that makes a unit.
    pub key: &'static str,
    /// Who is at its other end.
    pub peer: &'static str,
}

/// How something seen compares with an output.
pub enum Likeness<R> {
    Same,
    /// It is that output, but wrong in this way. The rule is given if it is not the output's own.
    Spoilt(Option<R>, String),
    Other,
}

/// The value of each parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Settings<P>([u32; 24], PhantomData<P>);

impl<P: Protocol> Settings<P> {
    /// The short values, with each time stretched by `pace`.
    pub fn short(pace: u32) -> Self {
        P::Parameter::ALL.iter().fold(Self([0; 24], PhantomData), |all, &it| {
            let Limits { short, is_time, .. } = P::limits(it);
            all.with(it, if is_time { short * pace } else { short })
        })
    }

    pub fn of(&self, parameter: P::Parameter) -> u32 {
        self.0[parameter.index()]
    }

    pub fn with(mut self, parameter: P::Parameter, value: u32) -> Self {
        self.0[parameter.index()] = value;
        self
    }

    /// Refuses a value that is out of range.
    pub fn check(parameter: P::Parameter, value: u32) -> Result<u32, String> {
        let Limits { range, is_time, .. } = P::limits(parameter);
        let unit = if is_time { " ms" } else { "" };
        let why = || format!("{parameter} runs from {} to {}{unit}", range.start(), range.end());
        range.contains(&value).then_some(value).ok_or_else(why)
    }

    /// The key of `parameter` in the driver protocol.
    pub fn key(parameter: P::Parameter) -> String {
        parameter.name().to_lowercase() + if P::limits(parameter).is_time { "_ms" } else { "" }
    }

    /// The parameter of `timer`. One that has none only bounds a variation.
    pub fn parameter(timer: P::Timer) -> Option<P::Parameter> {
        P::Parameter::named(timer.name())
    }

    /// The duration of each timer.
    pub fn durations(&self) -> impl Iterator<Item = u64> {
        P::Timer::ALL.iter().map(|&it| P::duration(it, self).into())
    }

    /// How long it takes for a timer that should have stopped to show itself.
    pub fn afterwards(&self) -> u64 {
        self.durations().max().unwrap_or(0) * 13 / 10
    }
}

impl<P: Protocol> Display for Settings<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let each = P::Parameter::ALL.iter().map(|&it| {
            format!("{it} {}{}", self.of(it), if P::limits(it).is_time { " ms" } else { "" })
        });
        f.write_str(&each.collect::<Vec<_>>().join(", "))
    }
}
