//! What a capture of one session's control channel can show, with signalling unseen.
//!
//! A message that is the same as the last, with no Acknowledge between them, is taken for its
//! repeat. What may happen during such a run is asked of the function's machine.

use super::function::{Function, Input, Output, Side, State};
use super::messages::{Numbered, Traffic};
use super::rules::{Choice, Parameter, Rule, Timer};
use super::{PreEstablished, coding};
use crate::engine::audit::{Audited, Judge};
use crate::engine::{Effects, Flags, Protocol, Settings, Way};
use mcspec_codec::{App, Kind, Part};

/// No run is taken to go on across a longer silence, in microseconds, unless its timer is given.
const LONGEST_TIMER: u64 = 5_000_000;

#[derive(Default)]
pub struct Flow {
    /// The end that has sent Connect or Disconnect.
    function: Option<usize>,
    /// The messages that no Acknowledge has answered yet.
    unanswered: u8,
    run: Option<Run>,
}

/// A message and its repeats.
struct Run {
    bytes: Vec<u8>,
    last: u64,
    /// Its first interval.
    period: Option<u64>,
    /// The function as it is after the last of them.
    machine: Function<Numbered>,
    /// Whether it has relayed something since then that the machine would not.
    has_leaked: bool,
}

impl Audited for PreEstablished {
    type Flow = Flow;
    type Shared = ();
    const MEASURED: &[Parameter] = <Parameter as crate::engine::Listed>::ALL;
    const UNSEEN: &str = "whatever depends on signalling, and whatever a sender failed to send";
    const AUDITED: &[Rule] = &[
        Rule::NoCompound,
        Rule::Framing,
        Rule::FieldLayout,
        Rule::Fields,
        Rule::Ignore,
        Rule::Discard,
        Rule::T55Expiry,
        Rule::C55Limit,
        Rule::T56Expiry,
        Rule::C56Limit,
    ];

    fn follow(flow: &mut Flow, end: usize, part: &Part, judge: &mut Judge<'_, Self>) {
        if let Some((rule, how)) = coding::defect(part).filter(|_| coding::is_call_control(part)) {
            judge.fail(rule, &how);
        }
        match part.kind() {
            Some(Kind::Acknowledge) => flow.acknowledge(end, judge),
            Some(kind @ (Kind::Connect | Kind::Disconnect)) => flow.control(end, kind, part, judge),
            _ if flow.function == Some(end)
                && part.message().is_some_and(|it| it.app == App::Mcpt) =>
            {
                let relayed =
                    Input::Traffic(Side::Controlling, Traffic { is_media: false, packet: 0 });
                if let Some(run) = &mut flow.run {
                    run.has_leaked |= step(&mut run.machine, relayed.clone(), judge).0.is_empty();
                }
            }
            _ => {}
        }
    }
}

/// The outputs of the reference, with the limits that are given or else the highest; and the rule of its step.
fn step(
    machine: &mut Function<Numbered>,
    input: Input<Numbered>,
    judge: &Judge<'_, PreEstablished>,
) -> (Vec<Output<Numbered>>, Option<Rule>) {
    let limit = |it| judge.given.values.get(&it).copied().unwrap_or(u32::MAX);
    let settings = [Parameter::C55, Parameter::C56]
        .into_iter()
        .fold(Settings::short(1), |all, it| all.with(it, limit(it)));
    let done = Effects::of(&settings, &mut Way::<Choice>::fixed(Flags::NONE), |it| {
        machine.step(input, it)
    });
    let rule = done.transitions.last().map(|&it| PreEstablished::rule_of(it));
    (done.outputs.into_iter().map(|it| it.output).collect(), rule)
}

impl Flow {
    fn acknowledge(&mut self, end: usize, judge: &mut Judge<'_, PreEstablished>) {
        match self.function {
            Some(function) if function == end => judge.fail(
                Rule::Discard,
                "the end that sends Connect or Disconnect sends Acknowledge too",
            ),
            Some(_) => {
                judge.weigh(Rule::Ignore, "an Acknowledge answers nothing", self.unanswered == 0)
            }
            None => {}
        }
        (self.unanswered, self.run) = (self.unanswered.saturating_sub(1), None);
    }

    fn control(
        &mut self,
        end: usize,
        kind: Kind,
        part: &Part,
        judge: &mut Judge<'_, PreEstablished>,
    ) {
        if *self.function.get_or_insert(end) != end {
            return judge.fail(Rule::Ignore, "both ends send Connect or Disconnect");
        }
        self.unanswered = self.unanswered.saturating_add(1);
        let repeated = self
            .run
            .take()
            .filter(|it| it.bytes == part.bytes)
            .and_then(|it| it.repeat(kind, judge));
        self.run = repeated.or_else(|| {
            let mut machine = Function { state: State::Free, ..Function::START };
            step(&mut machine, Input::Invite(0, ()), judge);
            if kind == Kind::Disconnect {
                step(&mut machine, Input::Release(0), judge);
            }
            Some(Run {
                bytes: part.bytes.clone(),
                last: judge.seen.time,
                period: None,
                machine,
                has_leaked: false,
            })
        });
    }
}

impl Run {
    /// The run with one more message, unless that has to be the first of another.
    fn repeat(mut self, kind: Kind, judge: &mut Judge<'_, PreEstablished>) -> Option<Self> {
        let (timer, duration, counter) = match kind {
            Kind::Connect => (Timer::T55, Parameter::T55, Parameter::C55),
            _ => (Timer::T56, Parameter::T56, Parameter::C56),
        };
        let interval = judge.seen.time - std::mem::replace(&mut self.last, judge.seen.time);
        let given = judge.given.values.get(&duration).map(|&ms| u64::from(ms) * 1000);
        let percent = u64::from(judge.given.tolerance_percent);
        let is_on_time =
            given.or(self.period).is_some_and(|it| interval.abs_diff(it) * 100 <= it * percent);
        // With no limit, a long silence may be the end of a run, and with one it is a late repeat.
        let longest = match (given, judge.given.values.contains_key(&counter)) {
            (Some(period), false) => 3 * period,
            (Some(period), true) => 20 * period,
            (None, _) => LONGEST_TIMER,
        };
        (interval <= longest).then_some(())?;
        self.period.get_or_insert(interval);
        let repeats = |outputs: &[_]| {
            outputs.iter().any(|it| matches!(it, Output::Connect(_) | Output::Disconnect { .. }))
        };
        let too_often = format!("{kind} is sent more often than {counter} allows");
        let (outputs, rule) = step(&mut self.machine, Input::Expiry(timer), judge);
        if !repeats(&outputs) {
            // Off the beat it is the first of another call, which may have the same URI.
            judge.weigh(rule?, &too_often, is_on_time);
            return None;
        }
        let (next, limit_rule) = step(&mut self.machine.clone(), Input::Expiry(timer), judge);
        if !repeats(&next) {
            judge.weigh(limit_rule?, &too_often, false);
        }
        if kind == Kind::Disconnect {
            judge.weigh(
                Rule::Discard,
                "a floor message is relayed between two Disconnects",
                std::mem::take(&mut self.has_leaked),
            );
        }
        if given.is_some() {
            judge.weigh(rule?, &format!("{kind} is not repeated at {timer}"), !is_on_time);
        }
        Some(self)
    }
}
