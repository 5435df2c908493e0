//! A whole system on an exact clock: the reference, or one of the systems that a forecast follows.

use super::{
    Effects, Emitted, Flags, Input, Listed, Observation, Protocol, Script, Sentence, Settings,
    Wait, Way, Wide, Window,
};
use std::collections::BTreeMap;

/// The most expiries in one wait for the timers to run out.
const MAX_EXPIRIES: usize = 5000;

/// An output, and the unit that made it.
pub type Made<P> = (u8, Emitted<P>);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Simulator<P: Protocol> {
    pub role: P::Role,
    pub settings: Settings<P>,
    pub now: u64,
    machines: BTreeMap<u8, P::Machine>,
    deadlines: BTreeMap<(u8, P::Timer), u64>,
}

/// What some steps have shown besides their outputs.
#[derive(Clone, Debug)]
pub struct Record<P: Protocol> {
    pub outputs: Vec<Made<P>>,
    pub transitions: Wide<P::Transition>,
    pub is_undefined: bool,
}

impl<P: Protocol> Default for Record<P> {
    fn default() -> Self {
        Self { outputs: Vec::new(), transitions: Wide::NONE, is_undefined: false }
    }
}

impl<P: Protocol> Record<P> {
    /// The rules of its transitions, and the coding rules of its messages.
    pub fn rules(&self) -> Flags<P::Rule> {
        let coding = self.outputs.iter().flat_map(|(_, it)| match P::render(&it.output) {
            Some(Observation::Packet(_, part)) => P::coding_rules(&part),
            _ => &[],
        });
        self.transitions.iter().map(P::rule_of).chain(coding.copied()).collect()
    }
}

impl<P: Protocol> Simulator<P> {
    pub fn new(role: P::Role, settings: Settings<P>) -> Self {
        let settings = settings.for_role(role);
        Self { role, settings, now: 0, machines: BTreeMap::new(), deadlines: BTreeMap::new() }
    }

    pub fn machine(&self, unit: u8) -> P::Machine {
        self.machines.get(&unit).cloned().unwrap_or_else(|| P::machine(self.role))
    }

    /// Whether a timer of the specification runs in `unit`.
    pub fn is_timing(&self, unit: u8) -> bool {
        P::Timer::ALL
            .iter()
            .any(|&it| Settings::<P>::parameter(it).is_some() && self.due(unit, it).is_some())
    }

    pub fn due(&self, unit: u8, timer: P::Timer) -> Option<u64> {
        self.deadlines.get(&(unit, timer)).copied()
    }

    /// The timer that expires next, and when.
    pub fn next_expiry(&self) -> Option<(u64, u8, P::Timer)> {
        self.deadlines.iter().map(|(&(unit, timer), &due)| (due, unit, timer)).min()
    }

    pub fn apply(
        &mut self,
        unit: u8,
        input: &Input<P>,
        way: &mut Way<P::Choice>,
        record: &mut Record<P>,
    ) {
        if let Input::Expiry(timer) = input {
            self.now = self.deadlines.remove(&(unit, *timer)).unwrap_or(0).max(self.now);
        }
        let machine = self.machines.entry(unit).or_insert_with(|| P::machine(self.role));
        let left =
            |timer| Some(Window::at(self.deadlines.get(&(unit, timer))?.saturating_sub(self.now)));
        let done = Effects::timed(&self.settings, way, &left, |it| P::step(machine, input, it));
        for &(timer, runs) in &done.timers {
            let due = self.now + u64::from(P::duration(timer, &self.settings));
            _ = if runs {
                self.deadlines.insert((unit, timer), due)
            } else {
                self.deadlines.remove(&(unit, timer))
            };
        }
        record.transitions |= done.transition_flags();
        record.is_undefined |= done.is_undefined;
        record.outputs.extend(done.outputs.into_iter().map(|it| (unit, it)));
    }

    /// Fires in order the timers that are due by `time`.
    pub fn advance_to(&mut self, time: u64, way: &mut Way<P::Choice>, record: &mut Record<P>) {
        while let Some((_, unit, timer)) = self.next_expiry().filter(|it| it.0 <= time) {
            self.apply(unit, &Input::Expiry(timer), way, record);
        }
        self.now = self.now.max(time);
    }

    /// The inputs of a step that does not wait.
    pub fn inputs(&self, sentence: &Sentence<P>) -> Vec<(u8, Input<P>)> {
        match sentence {
            Sentence::Tell(unit, op) => vec![(*unit, Input::Op(op.clone()))],
            Sentence::Send { unit, .. } => {
                let datagrams = sentence.datagrams(self.role).unwrap_or_default();
                let each = datagrams.iter().flat_map(|(port, bytes)| Input::datagram(*port, bytes));
                each.map(|it| (*unit, it)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// When `wait` ends. `None`: once no timer runs.
    pub fn end_of(&self, wait: Wait<P>) -> Option<u64> {
        match wait {
            Wait::Expiry(unit, timer) => Some(self.due(unit, timer).unwrap_or(self.now)),
            _ => wait.millis(&self.settings).map(|it| self.now + it),
        }
    }

    /// Carries out a step as the reference.
    pub fn perform(&mut self, sentence: &Sentence<P>, record: &mut Record<P>) {
        let way = &mut Way::fixed(Flags::NONE);
        for (unit, input) in self.inputs(sentence) {
            self.apply(unit, &input, way, record);
        }
        let Sentence::Wait(wait) = *sentence else { return };
        let end = self.end_of(wait).unwrap_or_else(|| {
            for _ in 0..MAX_EXPIRIES {
                let Some((due, ..)) = self.next_expiry() else { break };
                self.advance_to(due, way, record);
            }
            self.now + self.settings.afterwards()
        });
        self.advance_to(end, way, record);
    }

    /// Runs `script` as the reference. Returns what it did, and how long that took.
    pub fn rehearse(script: &Script<P>, usual: Settings<P>) -> (Record<P>, u64) {
        let (mut system, mut record) =
            (Self::new(script.role, script.settings(usual)), Record::default());
        script.steps.iter().for_each(|it| system.perform(&it.sentence, &mut record));
        (record, system.now)
    }
}
