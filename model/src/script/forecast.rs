//! Runs a scenario against the model instead of a system.

use super::outputs::Outputs;
use super::{Expectation, Goal, Observation, Pause, Script, Sentence, Setup};
use crate::wire::{Act, Input, Interpreter, Machine, Reaction, Simulator, Site};
use crate::{Choice, Flags, Reference, Rule, Transition, Way, Window};
use std::collections::HashMap;
use std::collections::hash_map::Entry;

/// The most steps of the machine that one forecast takes.
const BUDGET: usize = 200_000;
/// The choices that only change how an output looks.
const STYLES: [Choice; 4] = [
    Choice::UnmapOnMediaPort,
    Choice::OtherGeneralPurpose,
    Choice::OwnSsrc,
    Choice::BareMessageType,
];

/// Which conforming systems meet an expectation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Prospect {
    /// All.
    Always,
    /// Not those that take one of these sets of variations. An empty set is the reference.
    Unless(Vec<Flags<Choice>>),
    /// None. With what the first of them does instead.
    Never(String),
}

/// What a forecast has to say of a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    /// An expectation that not every conforming system meets.
    Expectation(Prospect),
    /// A wait for a timer or conversation that no conforming system has running.
    NothingToWaitFor,
    /// There are too many possibilities to follow, so nothing is known of the later steps.
    GaveUp,
}

/// One conforming system, whose clock always reads zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Branch {
    machine: Machine,
    outputs: Outputs,
}

/// Every conforming system at once, but for those that decline a free subchannel.
#[derive(Clone, Debug)]
pub struct Forecast {
    site: Site,
    interpreter: Interpreter,
    /// Each with the fewest variations that lead to it.
    branches: Vec<(Branch, Flags<Choice>)>,
    budget: usize,
    /// The time that waits of a fixed length have taken.
    now: u64,
    last_datagram: Vec<u8>,
}

impl Forecast {
    /// Before the first step.
    pub fn new(site: Site) -> Self {
        let branches = vec![(
            Branch { machine: Machine::new(&site), outputs: Outputs::default() },
            Flags::NONE,
        )];
        Self {
            site,
            interpreter: Interpreter::default(),
            branches,
            budget: BUDGET,
            now: 0,
            last_datagram: Vec::new(),
        }
    }

    /// The remarks on a whole script, each with the index of its step.
    pub fn of(script: &Script, site: Site) -> Vec<(usize, Remark)> {
        let mut forecast = Self { interpreter: script.setup.interpreter(&[]), ..Self::new(site) };
        let (mut remarks, watched) = (Vec::new(), script.watched());
        for (index, step) in script.steps.iter().enumerate() {
            if script.opens_window(index) {
                forecast.forget_outputs();
            }
            let remark = match &step.sentence {
                Sentence::Expect(expectation) => {
                    let prospect = forecast.expect(&script.setup, expectation);
                    (prospect != Prospect::Always).then_some(Remark::Expectation(prospect))
                }
                _ => forecast.stimulate(&script.setup, &script.together(index), watched[index]),
            };
            let is_last = remark == Some(Remark::GaveUp);
            remarks.extend(remark.map(|remark| (index, remark)));
            if is_last {
                break;
            }
        }
        remarks
    }

    pub(crate) fn forget_outputs(&mut self) {
        self.branches.iter_mut().for_each(|(branch, _)| branch.outputs = Outputs::default());
        self.branches = distinct(std::mem::take(&mut self.branches));
    }

    pub(crate) fn stimulate(
        &mut self,
        setup: &Setup,
        sentences: &[&Sentence],
        watched: bool,
    ) -> Option<Remark> {
        for beat in setup.beats(sentences, &self.site, self.now).unwrap_or_default() {
            for act in beat.acts {
                for stimulus in self.interpreter.read(&self.site, &act) {
                    let mut next = Vec::new();
                    for branch in std::mem::take(&mut self.branches) {
                        self.fork(&branch, &stimulus.input, watched, |it| next.push(it));
                    }
                    self.branches = distinct(next);
                }
                if let Act::Datagram { bytes, .. } = act {
                    self.last_datagram = bytes;
                }
            }
            if beat.lasts > 0 {
                self.wait(Pause::For(beat.lasts), watched);
            }
        }
        let pause = sentences.first().and_then(|it| setup.pause(it, &self.site));
        let is_moot = |goal: Goal| self.branches.iter().all(|(it, _)| goal.is_moot(&it.machine));
        if matches!(pause, Some(Pause::Until(goal)) if is_moot(goal)) {
            return Some(Remark::NothingToWaitFor);
        }
        if let Some(pause) = pause {
            self.wait(pause, watched);
        }
        (self.budget == 0).then_some(Remark::GaveUp)
    }

    fn fork(
        &mut self,
        (branch, taken): &(Branch, Flags<Choice>),
        input: &Input,
        watched: bool,
        mut found: impl FnMut((Branch, Flags<Choice>)),
    ) {
        Way::each_legal(|way| {
            let Some(left) = self.budget.checked_sub(1) else {
                return self.budget = 0;
            };
            self.budget = left;
            let mut next = branch.clone();
            let outcome = next.machine.step(&self.site, input, Window::at(0), way);
            let reactions = outcome.reactions.into_iter().filter(|_| watched);
            reactions.for_each(|(_, it)| next.outputs.push(it));
            if outcome.declined.is_empty() {
                found((next, *taken | way.taken));
            }
        });
    }

    /// Fires timers one at a time. A goal that is reached leaves only those due at that instant.
    fn wait(&mut self, pause: Pause, watched: bool) {
        self.now += if let Pause::For(ms) = pause { ms } else { 0 };
        let mut done = Vec::new();
        let mut waiting: Vec<_> =
            self.branches.drain(..).map(|(it, taken)| ((it, pause), taken)).collect();
        while !waiting.is_empty() {
            let mut next = Vec::new();
            for ((mut branch, pause), taken) in waiting {
                let due = branch.machine.deadlines().map(|(.., due)| due.lo).min();
                let left = match pause {
                    Pause::For(left) => left,
                    Pause::Until(goal) if goal.is_moot(&branch.machine) => 0,
                    Pause::Until(_) => u64::MAX,
                };
                let Some(due) = due.filter(|&due| due <= left) else {
                    branch.pass(left);
                    done.push((branch, taken));
                    continue;
                };
                branch.pass(due);
                let from = (branch, taken);
                for (group, timer, _) in from.0.machine.deadlines().filter(|(.., due)| due.lo == 0)
                {
                    let pause = match pause {
                        Pause::Until(goal) if goal == Goal::Expiry(group, timer) => Pause::For(0),
                        Pause::Until(_) if left > 0 => pause,
                        _ => Pause::For(left - due),
                    };
                    self.fork(&from, &Input::expiry(group, timer), watched, |(it, taken)| {
                        next.push(((it, pause), taken))
                    });
                }
            }
            waiting = distinct(next);
        }
        self.branches = distinct(done);
    }

    /// Judges an expectation, and goes on with the systems that meet it, if any do.
    pub(crate) fn expect(&mut self, setup: &Setup, expectation: &Expectation) -> Prospect {
        if setup.role.is_none() {
            let judged = setup.judge_codec(expectation, &self.last_datagram, &self.site);
            return judged.map_or_else(Prospect::Never, |()| Prospect::Always);
        }
        if *expectation == Expectation::OnlyAllowed {
            return Prospect::Always;
        }
        let styles = || [Flags::NONE].into_iter().chain(STYLES.map(Flags::of));
        let (mut failing, mut passing, mut instead) = (Vec::new(), Vec::new(), None);
        for (branch, taken) in &self.branches {
            let (mut passes, outputs) = (false, branch.outputs.in_order());
            for mut style in styles() {
                let seen = outputs.iter().filter_map(|it| it.render(&self.site, &mut style));
                let observed: Vec<_> =
                    seen.map(|seen| Observation { seen, incidental: false }).collect();
                match setup.judge(expectation, &observed, &self.site) {
                    Ok(()) => passes = true,
                    Err(found) => {
                        failing.push(*taken | style);
                        instead.get_or_insert(found);
                    }
                }
            }
            passing.extend(passes.then(|| (branch.clone(), *taken)));
        }
        let Some(instead) = instead else { return Prospect::Always };
        if passing.is_empty() {
            return Prospect::Never(instead);
        }
        self.branches = passing;
        failing.sort_by_key(|taken| (taken.len(), taken.bits()));
        let mut smallest: Vec<Flags<Choice>> = Vec::new();
        for taken in failing {
            if smallest.iter().all(|&known| !(known - taken).is_empty()) {
                smallest.push(taken);
            }
        }
        Prospect::Unless(smallest)
    }
}

impl Branch {
    fn pass(&mut self, ms: u64) {
        let timers =
            self.machine.groups.iter_mut().flat_map(|group| group.timers.0.iter_mut().flatten());
        timers.for_each(|due| *due = Window::at(due.lo - ms));
    }
}

/// Keeps the order, and of equal states the one reached with the fewest variations.
fn distinct<T: Clone + Eq + std::hash::Hash>(
    all: Vec<(T, Flags<Choice>)>,
) -> Vec<(T, Flags<Choice>)> {
    if all.len() < 2 {
        return all;
    }
    let mut positions = HashMap::new();
    let mut kept: Vec<(T, Flags<Choice>)> = Vec::new();
    for (state, taken) in all {
        match positions.entry(state) {
            Entry::Vacant(entry) => {
                kept.push((entry.key().clone(), taken));
                entry.insert(kept.len() - 1);
            }
            Entry::Occupied(entry) if taken.len() < kept[*entry.get()].1.len() => {
                kept[*entry.get()].1 = taken
            }
            Entry::Occupied(_) => {}
        }
    }
    kept
}

/// What the reference does in a scenario.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rehearsal {
    /// The transitions that it takes.
    pub transitions: Flags<Transition>,
    /// The rules that it keeps.
    pub rules: Flags<Rule>,
    /// The milliseconds that it waits.
    pub waits: u64,
    /// How many outputs it makes.
    pub outputs: usize,
    /// How many acts there are, with a burst as one.
    pub acts: usize,
}

impl Rehearsal {
    /// Runs `script` against the reference at `site`.
    pub fn of(script: &Script, site: Site) -> Self {
        Self::of_each_step(script, site).into_iter().fold(Self::default(), |all, it| Self {
            transitions: all.transitions | it.transitions,
            rules: all.rules | it.rules,
            waits: all.waits + it.waits,
            outputs: all.outputs + it.outputs,
            acts: all.acts + it.acts,
        })
    }

    /// The same for each step on its own. Steps that go at the same time count for the first of them.
    pub fn of_each_step(script: &Script, site: Site) -> Vec<Self> {
        let mut system = Simulator::new(site);
        let each = (0..script.steps.len()).map(|index| {
            let before = system.now();
            let (acts, outputs) = system.perform_together(&script.setup, &script.together(index));
            let transitions = std::mem::take(&mut system.transitions);
            let rules = transitions.rules() | std::mem::take(&mut system.coding);
            let binds = |rule: &Rule| script.setup.role.is_some_and(|role| rule.binds(role));
            let (rules, waits) = (rules.iter().filter(binds).collect(), system.now() - before);
            Self { transitions, rules, waits, outputs: outputs.len(), acts }
        });
        each.collect()
    }
}

impl Simulator {
    /// Carries out a step as the reference. Returns the number of acts, and the outputs.
    pub(crate) fn perform(&mut self, setup: &Setup, sentence: &Sentence) -> (usize, Vec<Reaction>) {
        self.perform_together(setup, &[sentence])
    }

    fn perform_together(
        &mut self,
        setup: &Setup,
        sentences: &[&Sentence],
    ) -> (usize, Vec<Reaction>) {
        let (reference, mut acts, mut outputs) = (&mut Reference, 0, Vec::new());
        for beat in setup.beats(sentences, &self.site, self.now()).unwrap_or_default() {
            acts += if beat.is_burst { usize::from(beat.lasts == 0) } else { beat.acts.len() };
            outputs.extend(beat.acts.iter().flat_map(|act| self.apply(act, reference)));
            outputs.extend(self.advance_to(self.now() + beat.lasts, reference));
        }
        match sentences.first().and_then(|it| setup.pause(it, &self.site)) {
            Some(Pause::For(ms)) => outputs.extend(self.advance_to(self.now() + ms, reference)),
            Some(Pause::Until(Goal::Expiry(group, timer))) => {
                let due = self.machine.groups[usize::from(group)].timers.get(timer);
                outputs.extend(self.advance_to(due.map_or(0, |due| due.lo), reference));
            }
            Some(Pause::Until(goal)) => {
                while let Some(due) = self.next_deadline().filter(|_| !goal.is_moot(&self.machine))
                {
                    outputs.extend(self.advance_to(due, reference));
                }
            }
            None => {}
        }
        (acts, outputs)
    }
}
