//! Runs a scenario against the model instead of a system.

use super::outputs::Outputs;
use super::{Expectation, Goal, Observation, Pause, Script, Sentence, Setup};
use crate::mbms::wire::{Act, Input, Interpreter, Machine, Site};
use crate::mbms::{Choice, Flags, Way, Window};
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::Hash;

/// The most steps of the machine that one forecast takes.
const BUDGET: usize = 200_000;
/// How many systems a narrow forecast follows at once, and how many more for each group.
const NARROW: (usize, usize) = (40, 4);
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

/// How a system has departed from the reference.
#[derive(Clone, Copy, Debug)]
struct Trail {
    taken: Flags<Choice>,
    /// How many times.
    turns: usize,
}

impl Trail {
    fn distance(self) -> (usize, usize) {
        (self.taken.len(), self.turns)
    }
}

/// Every conforming system at once, but for those that decline a free subchannel.
#[derive(Clone, Debug)]
pub struct Forecast {
    site: Site,
    interpreter: Interpreter,
    /// Each with the fewest variations that lead to it.
    branches: Vec<(Branch, Trail)>,
    /// The most of them that are followed, and whether any has been left out for that.
    width: usize,
    is_narrowed: bool,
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
            Trail { taken: Flags::NONE, turns: 0 },
        )];
        Self {
            site,
            interpreter: Interpreter::default(),
            branches,
            width: usize::MAX,
            is_narrowed: false,
            budget: BUDGET,
            now: 0,
            last_datagram: Vec::new(),
        }
    }

    /// The remarks on a whole script, each with the index of its step.
    pub fn of(script: &Script, site: Site) -> Vec<(usize, Remark)> {
        Self::within(script, site, usize::MAX, BUDGET).0
    }

    /// The same in a time that grows slowly with the number of groups: where there are many
    /// conforming systems, it follows those nearest the reference. It also says whether it did follow
    /// all. That no system meets a step is only ever said of all.
    pub fn quickly(script: &Script, site: Site) -> (Vec<(usize, Remark)>, bool) {
        let groups = Machine::new(&site).groups.len();
        let width = NARROW.0 + NARROW.1 * groups;
        let (mut near, is_whole) = Self::within(script, site.clone(), width, BUDGET);
        let is_of_all = |remark: &Remark| {
            matches!(remark, Remark::NothingToWaitFor | Remark::Expectation(Prospect::Never(_)))
        };
        let Some(&(doubted, _)) = near.iter().find(|(_, it)| !is_whole && is_of_all(it)) else {
            return (near, is_whole);
        };
        // With more groups each step costs more, and there is less hope of getting through.
        let budget = BUDGET * 9 / groups.max(3).pow(2);
        let (all, is_whole) = Self::within(script, site, usize::MAX, budget);
        if is_whole || all.last().is_some_and(|(reached, _)| *reached > doubted) {
            return (all, is_whole);
        }
        for (_, remark) in near.iter_mut().filter(|(_, it)| is_of_all(it)) {
            *remark = match remark {
                Remark::Expectation(_) => Remark::Expectation(Prospect::Unless(vec![Flags::NONE])),
                _ => Remark::GaveUp,
            };
        }
        (near, false)
    }

    fn within(
        script: &Script,
        site: Site,
        width: usize,
        budget: usize,
    ) -> (Vec<(usize, Remark)>, bool) {
        let interpreter = script.setup.interpreter(&[]);
        let mut forecast = Self { interpreter, width, budget, ..Self::new(site) };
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
        (remarks, !forecast.is_narrowed && forecast.budget > 0)
    }

    /// The distinct ones of `all`, as far as there is room.
    fn nearest<T: Clone + Eq + Hash>(&mut self, all: Vec<(T, Trail)>) -> Vec<(T, Trail)> {
        let mut kept = distinct(all);
        if kept.len() > self.width {
            kept.sort_by_key(|(_, trail)| trail.turns);
            kept.truncate(self.width);
            self.is_narrowed = true;
        }
        kept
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
                    self.branches = self.nearest(next);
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
        (branch, trail): &(Branch, Trail),
        input: &Input,
        watched: bool,
        mut found: impl FnMut((Branch, Trail)),
    ) {
        let mut ways = 0;
        Way::each_legal(|way| {
            ways += 1;
            if ways > self.width {
                return self.is_narrowed = true;
            }
            let Some(left) = self.budget.checked_sub(1) else {
                return self.budget = 0;
            };
            self.budget = left;
            let mut next = branch.clone();
            let outcome = next.machine.step(&self.site, input, Window::at(0), way);
            let reactions = outcome.reactions.into_iter().filter(|_| watched);
            reactions.for_each(|(_, it)| next.outputs.push(it));
            if outcome.declined.is_empty() {
                let turns = trail.turns + way.taken.len();
                found((next, Trail { taken: trail.taken | way.taken, turns }));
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
                let mut now: Vec<_> =
                    from.0.machine.deadlines().filter(|it| it.2.lo == 0).collect();
                if self.is_narrowed {
                    // The groups' timers fire in one order only.
                    let first = now.first().map(|it| it.0);
                    now.retain(|it| Some(it.0) == first);
                }
                for (group, timer, _) in now {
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
            waiting = self.nearest(next);
        }
        self.branches = self.nearest(done);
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
        for (branch, trail) in &self.branches {
            let (mut passes, outputs) = (false, branch.outputs.in_order());
            for mut style in styles() {
                let seen = outputs.iter().filter_map(|it| it.render(&self.site, &mut style));
                let observed: Vec<_> =
                    seen.map(|seen| Observation { seen, incidental: false }).collect();
                match setup.judge(expectation, &observed, &self.site) {
                    Ok(()) => passes = true,
                    Err(found) => {
                        failing.push(trail.taken | style);
                        instead.get_or_insert(found);
                    }
                }
            }
            passing.extend(passes.then(|| (branch.clone(), *trail)));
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
fn distinct<T: Clone + Eq + Hash>(all: Vec<(T, Trail)>) -> Vec<(T, Trail)> {
    if all.len() < 2 {
        return all;
    }
    let mut positions = HashMap::new();
    let mut kept: Vec<(T, Trail)> = Vec::new();
    for (state, taken) in all {
        match positions.entry(state) {
            Entry::Vacant(entry) => {
                kept.push((entry.key().clone(), taken));
                entry.insert(kept.len() - 1);
            }
            Entry::Occupied(entry) if taken.distance() < kept[*entry.get()].1.distance() => {
                kept[*entry.get()].1 = taken
            }
            Entry::Occupied(_) => {}
        }
    }
    kept
}
