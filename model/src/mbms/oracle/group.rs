//! The explanations of one group's part of the trace, or of a whole client.
//!
//! Groups affect each other only through the subchannels that they hold. So each has its own
//! explanations, and their numbers add up where those of a whole system would multiply.

use super::explanation::{Explanation, Match};
use super::laps::Stopwatch;
use super::{Context, Neighbours, Pending, Shared};
use crate::engine::explanations::{Explains, expand, narrow};
use crate::mbms::wire::{Machine, Occupancy, Seen};
use crate::mbms::{Set, Window};

#[derive(Clone, Debug)]
pub(super) struct GroupOracle {
    pub inputs: Vec<Pending>,
    /// Never empty.
    pub explanations: Vec<Explanation>,
    pub stopwatch: Stopwatch,
    /// What the explanations have been brought up to, unless something has happened since.
    expanded: Option<(Window, Neighbours)>,
}

impl GroupOracle {
    pub fn new(machine: Machine) -> Self {
        let (inputs, stopwatch, expanded) = Default::default();
        Self { inputs, explanations: vec![Explanation::new(machine)], stopwatch, expanded }
    }

    pub fn context<'a>(&'a self, shared: &'a Shared) -> Context<'a> {
        shared.context(&self.inputs)
    }

    pub fn push(&mut self, pending: Pending) {
        self.inputs.push(pending);
        self.expanded = None;
    }

    /// The explanations that have handled most inputs.
    pub fn furthest(&self) -> impl Iterator<Item = &Explanation> + Clone {
        let most = self.explanations.iter().map(|it| it.consumed).max().unwrap_or(0);
        self.explanations.iter().filter(move |it| it.consumed == most)
    }

    /// What this group may take from the others.
    pub fn claim(&self) -> Neighbours {
        let each = || self.explanations.iter().map(|it| it.machine.occupancy());
        let any = each().fold(Occupancy::default(), Occupancy::and);
        let taken = each().fold(any.taken, |all, it| all & it.taken);
        let maybe_taken = any.taken - taken;
        Neighbours {
            surely: Occupancy { taken, unsure: any.unsure | maybe_taken, ..any },
            maybe_taken,
        }
    }

    /// Adds what may have happened unseen by the end of `now`. Returns whether there was any, or
    /// `None` if there are too many explanations.
    pub fn expand(&mut self, now: Window, others: Neighbours, shared: &Shared) -> Option<bool> {
        if self.expanded.replace((now, others)) == Some((now, others)) {
            return Some(false);
        }
        let context = shared.context(&self.inputs);
        expand(&mut self.explanations, |it, found| it.successors(now, others, &context, found))
    }

    /// Drops the explanations that should have shown something before `cut`, unless all should.
    pub fn is_on_time(&mut self, cut: u64, shared: &Shared) -> bool {
        let context = shared.context(&self.inputs);
        let in_time = |it: &Explanation| it.next_duty(&context).is_none_or(|due| due >= cut);
        narrow(&mut self.explanations, in_time)
    }

    /// Drops the explanations that hold any of `subchannels`, which other groups surely have.
    pub fn give_up(&mut self, subchannels: Set) {
        let is_clear = |it: &Explanation| (it.machine.occupancy().taken & subchannels).is_empty();
        narrow(&mut self.explanations, is_clear);
    }

    pub fn owes(&self, seen: &Seen, now: Window, shared: &Shared) -> bool {
        self.explanations.iter().any(|it| it.debt_for(seen, now, &shared.site).is_some())
    }

    /// Keeps the explanations in which `seen` is a spoilt form of an output that is due or allowed.
    /// With `may_be_none` all others stay too. If none is left, it changes nothing and returns false.
    pub fn accept_alike(
        &mut self,
        seen: &Seen,
        now: Window,
        may_be_none: bool,
        shared: &Shared,
    ) -> bool {
        let mut survivors = Vec::new();
        for explanation in &self.explanations {
            if may_be_none || explanation.may_send_like(seen) {
                explanation.clone().merge_into(&mut survivors);
            }
            if let Some(debt) = explanation.debt_like(seen, &shared.site) {
                let mut paid = explanation.clone();
                paid.pay(debt, seen, now, &shared.site, &mut Match::default());
                paid.owed.iter_mut().for_each(|it| it.overtaken = false);
                paid.merge_into(&mut survivors);
            }
        }
        let is_accepted = !survivors.is_empty();
        if is_accepted {
            (self.explanations, self.expanded) = (survivors, None);
        }
        is_accepted
    }

    /// Keeps the explanations in which the system can have done `seen`. If there is none, it
    /// changes nothing and returns `None`.
    pub fn accept(
        &mut self,
        seen: &Seen,
        now: Window,
        others: Neighbours,
        shared: &Shared,
    ) -> Option<Match> {
        let site = &shared.site;
        let debts: Vec<_> =
            self.explanations.iter().map(|it| it.debt_for(seen, now, site)).collect();
        let mut survivors = Vec::new();
        for (explanation, _) in self.explanations.iter().zip(&debts).filter(|(_, it)| it.is_none())
        {
            explanation.volunteer(seen, now, others, &self.context(shared), &mut survivors);
        }
        let mut matched = Match { unprompted: !survivors.is_empty(), ..Match::default() };
        if !matched.unprompted && debts.iter().all(Option::is_none) {
            return None;
        }
        let paying = std::mem::take(&mut self.explanations).into_iter().zip(debts);
        for (mut explanation, debt) in paying.filter_map(|(it, debt)| Some((it, debt?))) {
            explanation.pay(debt, seen, now, site, &mut matched);
            explanation.merge_into(&mut self.explanations);
        }
        survivors.into_iter().for_each(|it| _ = it.merge_into(&mut self.explanations));
        if matched.unprompted || matched.by_timer {
            self.expanded = None;
        }
        Some(matched)
    }
}
