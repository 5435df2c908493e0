//! What a protocol tells the engine: its rules, its machines, and how they meet the wire.

use super::{Effects, Evidence, Input, Limits, Listed, Monitor, Observation, Settings};
use mcspec_codec::{Kind, Message, Part};
use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;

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
    /// The transitions that only accompany another in a step.
    const INCIDENTAL: &[Self::Transition] = &[];
    /// Readings of the text that no system may take. They are for the model checker.
    const LITERAL: &[Self::Choice] = &[];
    /// Repairs that a system may take only if its driver declares them.
    const DEPARTURES: &[Self::Choice] = &[];
    /// The messages whose sender counts them. A step that gives one no number gets the next.
    const NUMBERED: &[Kind] = &[];
    /// A request and its answer, the time between which is reported.
    const ACCESS: Option<[Kind; 2]> = None;
    /// Whether every timer stops in the end, if nothing else happens.
    const RUNS_OUT: bool = true;

    type Role: Name;
    /// A requirement that a verdict can name.
    type Rule: Name;
    /// One way through a machine's transition function.
    type Transition: Name;
    /// A departure from what the reference does. None is ever a failure.
    type Choice: Name;
    type Timer: Name;
    /// A timer's duration in milliseconds or a counter's limit, at most 24. A timer's name begins with that of its own.
    type Parameter: Name;
    /// What signalling or a user does to a unit.
    type Op: Line;
    /// What a unit reports to them.
    type Event: Line;
    /// What a machine does.
    type Output: Data;
    /// The state of one unit, with real data.
    type Machine: Data;
    type Monitor: Monitor<Self>;

    fn facts(rule: Self::Rule) -> RuleFacts<Self::Role>;
    fn rule_of(transition: Self::Transition) -> Self::Rule;
    fn role_of(choice: Self::Choice) -> Self::Role;
    fn limits(parameter: Self::Parameter) -> Limits;
    fn duration(timer: Self::Timer, settings: &Settings<Self>) -> u32;

    fn has_timers(role: Self::Role) -> bool;
    /// Whether a driver in `role` is given, or declares, this parameter.
    fn has(_role: Self::Role, _parameter: Self::Parameter) -> bool {
        true
    }

    /// The peers that mcspec plays for a unit. Each has a media port and a control port.
    fn legs(role: Self::Role) -> &'static [Leg];
    /// Whether the op makes the unit.
    fn opens(op: &Self::Op) -> bool;
    /// The legs whose addresses the op exchanges.
    fn legs_of(role: Self::Role, op: &Self::Op) -> Range<u8> {
        0..if Self::opens(op) { Self::legs(role).len() as u8 } else { 0 }
    }
    /// The op as the driver gets it, with what a step may leave out.
    fn request(op: &Self::Op) -> serde_json::Value {
        serde_json::json!(op)
    }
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

pub struct Leg {
    /// Its key in the op that makes a unit.
    pub key: &'static str,
    /// Who is at its other end.
    pub peer: &'static str,
    /// The SSRC of what the peer sends, if it has one of its own.
    pub ssrc: Option<u32>,
}

/// A peer with its article. One that has a number takes none.
pub fn the(peer: &str) -> String {
    if peer.ends_with(|it: char| it.is_ascii_digit()) { peer.into() } else { format!("the {peer}") }
}

/// How something seen compares with an output.
pub enum Likeness<R> {
    Same,
    /// It is that output, but wrong in this way. The rule is given if it is not the output's own.
    Spoilt(Option<R>, String),
    Other,
}
