//! Call control over a pre-established session (3GPP TS 24.380 clause 9).
//!
//! `function` and `client` are the machines, and the only statement of the `rules`. `wire` gives
//! them real `ops` and packets, and `outputs` compares what they do with what is seen. `system`
//! composes them for the model checker, `scenarios` has their inputs, and `audit` asks them about a capture.

mod audit;
mod check;
mod client;
mod coding;
mod function;
mod messages;
mod ops;
mod outputs;
mod properties;
mod rules;
mod scenarios;
mod system;
mod trace;
mod wire;

use crate::engine::{
    Effects, Input, Leg, Likeness, Limits, Observation, Origin, Protocol, RuleFacts, Settings,
};
use mcspec_codec::{Kind, Message, Part};
use rules::{Choice, Parameter, Role, Rule, Timer, Transition};

/// The peers, as steps name them.
const CLIENT: &str = "client";
const CONTROLLING: &str = "controlling function";
const PARTICIPATING: &str = "participating function";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PreEstablished;

impl Protocol for PreEstablished {
    const NAME: &str = "pre-established";
    const UNIT: &str = "session";
    const SUBJECT: &str = "call";
    const NO_COMPOUND: Rule = Rule::NoCompound;
    const UNUSUAL: &[Transition] = &[Transition::Odd, Transition::Bad];

    type Role = Role;
    type Rule = Rule;
    type Transition = Transition;
    type Choice = Choice;
    type Timer = Timer;
    type Parameter = Parameter;
    type Op = ops::Op;
    type Event = ops::Event;
    type Output = wire::Output;
    type Machine = wire::Machine;
    type Monitor = ();

    fn facts(rule: Rule) -> RuleFacts<Role> {
        rule.described()
    }

    fn rule_of(transition: Transition) -> Rule {
        transition.facts()
    }

    fn role_of(choice: Choice) -> Role {
        choice.facts()
    }

    /// No two short values are the same, so that a system which mixes them up is found out.
    fn limits(parameter: Parameter) -> Limits {
        let time =
            |short| Limits { short, range: 10..=3_600_000, is_time: true, origin: Origin::Set };
        let count = |short| Limits { short, range: 1..=100, is_time: false, origin: Origin::Set };
        match parameter {
            Parameter::T55 => time(400),
            Parameter::T56 => time(280),
            Parameter::C55 => count(3),
            Parameter::C56 => count(4),
        }
    }

    fn duration(timer: Timer, settings: &Settings<Self>) -> u32 {
        let [t55, t56] = [Parameter::T55, Parameter::T56].map(|it| settings.of(it));
        match timer {
            Timer::T55 => t55,
            Timer::T56 => t56,
            Timer::Quiet => t55.min(t56),
        }
    }

    fn has_timers(role: Role) -> bool {
        role == Role::Function
    }

    fn legs(role: Role) -> &'static [Leg] {
        match role {
            Role::Function => &[
                Leg { key: "client_leg", peer: CLIENT, ssrc: None },
                Leg { key: "controlling_leg", peer: CONTROLLING, ssrc: None },
            ],
            Role::Client => &[Leg { key: "server_leg", peer: PARTICIPATING, ssrc: None }],
        }
    }

    fn opens(op: &ops::Op) -> bool {
        *op == ops::Op::Establish
    }

    fn check(op: &ops::Op) -> Result<(), String> {
        op.check()
    }

    fn events(role: Role) -> &'static [&'static str] {
        match role {
            Role::Function => &["answered", "released"],
            Role::Client => &["connected", "disconnected", "media", "floor"],
        }
    }

    fn machine(role: Role) -> wire::Machine {
        match role {
            Role::Function => wire::Machine::Function(function::Function::START),
            Role::Client => wire::Machine::Client(client::Client::START),
        }
    }

    fn step(machine: &mut wire::Machine, input: &Input<Self>, effects: &mut Effects<'_, Self>) {
        wire::step(machine, input, effects);
    }

    fn render(output: &wire::Output) -> Option<Observation<Self>> {
        outputs::render(output)
    }

    fn compare(output: &wire::Output, seen: &Observation<Self>) -> Likeness<Rule> {
        outputs::compare(output, seen)
    }

    fn stream(output: &wire::Output) -> Option<u8> {
        outputs::stream(output)
    }

    fn is_free(role: Role, seen: &Observation<Self>) -> bool {
        outputs::is_free(role, seen)
    }

    fn coding_rules(part: &Part) -> &'static [Rule] {
        const ALL: &[Rule] = &[Rule::NoCompound, Rule::Framing, Rule::FieldLayout, Rule::Fields];
        if coding::is_call_control(part) { ALL } else { &[] }
    }

    fn message(kind: Kind, call: Option<&str>) -> Message {
        coding::usual(kind, call)
    }

    fn subject_of(message: &Message) -> Option<String> {
        coding::identity(message).map(|it| it.1)
    }
}
