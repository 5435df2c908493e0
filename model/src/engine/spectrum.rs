//! Finds the transition at fault in failures that show only some steps after it.
//!
//! It is given smallest scenarios, in which nothing can be spared, and holds them against the
//! scenarios that passed.

use super::oracle::{Summary, Violation};
use super::{Listed, Protocol, Wide};

pub struct Spectrum<P: Protocol> {
    /// For each transition, the passing scenarios that took it, and the transitions that it came after there.
    passes: Vec<(usize, Wide<P::Transition>)>,
}

/// A smallest failure, and how many scenarios it stands for.
pub struct Symptom<'a, P: Protocol> {
    pub violation: &'a Violation<P>,
    pub scenarios: usize,
    /// Whether nothing more could be taken from it, and the units that it has.
    pub is_minimal: bool,
    pub units: usize,
}

/// The rule of a finding, and the earlier transition that is blamed, if any.
pub type Blame<P> = (<P as Protocol>::Rule, Option<<P as Protocol>::Transition>);

impl<P: Protocol> Default for Spectrum<P> {
    fn default() -> Self {
        Self { passes: vec![(0, Wide::NONE); P::Transition::ALL.len()] }
    }
}

/// The transition at which `violation` showed.
fn own<P: Protocol>(violation: &Violation<P>) -> Option<P::Transition> {
    violation.path.iter().copied().rfind(|&it| P::rule_of(it) == violation.rule)
}

impl<P: Protocol> Spectrum<P> {
    pub fn add_pass(&mut self, summary: &Summary<P>) {
        summary.transitions.iter().for_each(|it| self.passes[it.index()].0 += 1);
        self.passes.iter_mut().zip(&summary.follows).for_each(|(all, own)| all.1 |= *own);
    }

    fn passes(&self, transition: P::Transition) -> usize {
        self.passes[transition.index()].0
    }

    /// The transition to blame instead of the one at which a symptom showed.
    fn culprit(&self, symptom: &Symptom<'_, P>) -> Option<P::Transition> {
        let &Symptom { violation, scenarios, is_minimal, units } = symptom;
        // Units share nothing. The first transition makes one, and its rule says so.
        if is_minimal && units > 1 && !violation.is_plain {
            return violation.path.first().copied();
        }
        let unusual = violation.path.iter().copied().find(|it| P::UNUSUAL.contains(it));
        let own = own(violation).filter(|_| !violation.is_plain)?;
        let (passes, after) = self.passes[own.index()];
        // It works in other states, and never after this.
        let is_last = violation.path.last() == Some(&own);
        let untried = violation
            .before_last
            .iter()
            .copied()
            .rfind(|&it| is_last && after.len() > 1 && !after.has(it));
        // The first only makes the unit.
        let rarest = violation.path.iter().copied().skip(1).rev().min_by_key(|&it| self.passes(it));
        let rarest = rarest.filter(|&it| self.passes(it) < passes.min(scenarios));
        // A later transition that has never worked is nearer to the fault.
        let place = |it| violation.path.iter().position(|&own| own == it);
        let untried = untried
            .filter(|&it| rarest.is_none_or(|own| self.passes(own) > 0 || place(own) <= place(it)));
        let inert = violation.inert.filter(|_| is_minimal && !violation.is_spoilt);
        unusual.or(inert).or(untried.or(rarest).filter(|_| !violation.is_spoilt && passes > 0))
    }

    /// The blame for each symptom. One is put under another that is sure to have been set off in it.
    pub fn blame(&self, all: &[Symptom<'_, P>]) -> Vec<Blame<P>> {
        let first: Vec<_> = all
            .iter()
            .map(|it| self.culprit(it).filter(|&own| P::rule_of(own) != it.violation.rule))
            .collect();
        let each = all.iter().enumerate().map(|(index, Symptom { violation: effect, .. })| {
            let explains = |&other: &usize| {
                let (cause, at) =
                    (all[other].violation, first[other].or(own(all[other].violation)));
                let never_works = at.is_some_and(|it| self.passes(it) == 0)
                    && !cause.is_plain
                    && !effect.is_plain;
                let is_same_output = !effect.is_spoilt
                    && (cause.sort == effect.sort
                        || (cause.timer.is_some() && cause.timer == effect.timer));
                other == index
                    || (cause.is_spoilt && cause.cause == effect.cause)
                    || (never_works
                        && (at.is_some_and(|it| effect.path.contains(&it))
                            || (is_same_output && cause.timer.is_some())))
            };
            let root = (0..all.len())
                .filter(explains)
                .max_by_key(|&it| (all[it].scenarios, it == index))
                .unwrap_or(index);
            let rule = first[root].map_or(all[root].violation.rule, P::rule_of);
            let at = first[root].or(own(all[root].violation)).filter(|it| effect.path.contains(it));
            (rule, at.filter(|_| rule != effect.rule && !effect.is_spoilt))
        });
        each.collect()
    }
}
