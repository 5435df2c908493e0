//! On-network floor control (3GPP TS 24.380 6.2.4, 6.3.4 and 6.3.5).
//!
//! `server` and `participant` are the machines, and the only statement of the `rules`. `wire` gives
//! them real `ops` and packets, and `outputs` compares what they do with what is seen. `system`
//! composes them for the model checker, `scenarios` has their inputs, and `audit` asks them about a capture.

mod audit;
mod check;
mod choices;
mod coding;
mod messages;
mod monitor;
mod observer;
mod ops;
mod outputs;
mod participant;
mod peers;
mod properties;
mod rules;
mod scenarios;
mod server;
mod system;
mod timers;
mod trace;
mod wire;

use crate::engine::{
    Effects, Input, Leg, Likeness, Limits, Observation, Protocol, RuleFacts, Settings,
};
use choices::Choice;
use mcspec_codec::{Kind, Message, Part};
use ops::Op;
use rules::{Role, Rule, Transition};
use timers::{Parameter, Timer};

/// How doubts in the text are judged, in Markdown.
pub const DOUBTS: &str = include_str!("doubts.md");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct FloorControl;

impl Protocol for FloorControl {
    const NAME: &str = "floor";
    const UNIT: &str = "call";
    const SUBJECT: &str = "user";
    const NO_COMPOUND: Rule = Rule::NoCompound;
    const UNUSUAL: &[Transition] = &[Transition::Odd, Transition::Bad];
    const INCIDENTAL: &[Transition] = &[Transition::Ack];
    const LITERAL: &[Choice] = choices::LITERAL;
    const DEPARTURES: &[Choice] = choices::DEPARTURES;
    const NUMBERED: &[Kind] = &[Kind::Taken, Kind::Idle];
    const ACCESS: Option<[Kind; 2]> = Some([Kind::Request, Kind::Granted]);
    const RUNS_OUT: bool = false;

    type Role = Role;
    type Rule = Rule;
    type Transition = Transition;
    type Choice = Choice;
    type Timer = Timer;
    type Parameter = Parameter;
    type Op = Op;
    type Event = ops::Event;
    type Output = wire::Output;
    type Machine = wire::Machine;
    type Monitor = monitor::Lines;

    fn facts(rule: Rule) -> RuleFacts<Role> {
        rule.described()
    }

    fn rule_of(transition: Transition) -> Rule {
        transition.facts()
    }

    fn role_of(choice: Choice) -> Role {
        choice.facts()
    }

    fn limits(parameter: Parameter) -> Limits {
        parameter.facts().1
    }

    fn duration(timer: Timer, settings: &Settings<Self>) -> u32 {
        settings.of(timer.parameter())
    }

    fn has_timers(_: Role) -> bool {
        true
    }

    fn has(role: Role, parameter: Parameter) -> bool {
        parameter.facts().0 == role
    }

    fn legs(role: Role) -> &'static [Leg] {
        if role == Role::Server { peers::PARTICIPANTS } else { peers::TO_SERVER }
    }

    fn opens(op: &Op) -> bool {
        matches!(op, Op::Create | Op::Enter { .. })
    }

    fn legs_of(role: Role, op: &Op) -> std::ops::Range<u8> {
        match (role, op) {
            (Role::Server, Op::Join(joiner)) => joiner.participant - 1..joiner.participant,
            (Role::Participant, Op::Enter { .. }) => 0..1,
            _ => 0..0,
        }
    }

    fn request(op: &Op) -> serde_json::Value {
        op.request()
    }

    fn check(op: &Op) -> Result<(), String> {
        op.check()
    }

    fn events(role: Role) -> &'static [&'static str] {
        match role {
            Role::Server => &["inactive"],
            Role::Participant => &["granted", "denied", "queued", "timed_out", "silent", "media"],
        }
    }

    fn machine(role: Role) -> wire::Machine {
        match role {
            Role::Server => wire::Machine::Server(server::Server::START, Default::default()),
            Role::Participant => wire::Machine::Participant(participant::Participant::START, None),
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
        const ALL: &[Rule] =
            &[Rule::NoCompound, Rule::Framing, Rule::FieldLayout, Rule::Fields, Rule::Sequence];
        match part.kind() {
            _ if !coding::is_floor_control(part) => &[],
            Some(Kind::Taken | Kind::Idle) => ALL,
            _ => &ALL[..4],
        }
    }

    fn message(kind: Kind, user: Option<&str>) -> Message {
        coding::usual(kind, user)
    }

    fn subject_of(message: &Message) -> Option<String> {
        coding::granted_party(message).filter(|_| message.kind() == Some(Kind::Taken))
    }
}
