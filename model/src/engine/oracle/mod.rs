//! The judge of a running system. For each unit it keeps every `explanation` of what has been seen
//! so far. When none is left the system has failed, and `blame` names the rule.

mod blame;
mod explanation;

pub use blame::Violation;
pub use explanation::Timing;

use super::explanations::{Explains, expand, narrow};
use super::reception::{COMPOUND, is_compound};
use super::{
    Flags, Input, Listed, Monitor, Observation, Port, Protocol, Settings, Standing, Wide, Window,
};
use explanation::{Context, Explanation, Pending};
use mcspec_codec::decode;
use std::collections::BTreeMap;

/// Why the oracle has stopped.
#[derive(Clone, Debug)]
pub enum Halt<P: Protocol> {
    Violation(Box<Violation<P>>),
    /// There are too many explanations.
    TooAmbiguous,
    /// An op has come that signalling cannot give, if some explanation is true.
    Undefined,
}

/// What may have prompted an output that a rule covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    Stimulus,
    Timer,
}

/// What is true of a trace however it is explained.
#[derive(Clone, Debug)]
pub struct Summary<P: Protocol> {
    /// For each transition, those that it has come after in the plainest explanation.
    pub follows: Vec<Wide<P::Transition>>,
    pub transitions: Wide<P::Transition>,
    pub rules: Flags<P::Rule>,
    pub variations: Flags<P::Choice>,
    /// The choices that were surely declined at some occasion, and those that were surely taken.
    pub shown: [Flags<P::Choice>; 2],
    /// A unit has come to where the text says nothing, so a part of the trace was not judged.
    pub is_partial: bool,
}

impl<P: Protocol> Summary<P> {
    /// Adds the rules and variations of another run.
    pub fn add(&mut self, other: Self) {
        self.rules |= other.rules;
        self.is_partial |= other.is_partial;
        self.variations |= other.variations;
        self.shown = [0, 1].map(|it| self.shown[it] | other.shown[it]);
    }
}

struct Unit<P: Protocol> {
    inputs: Vec<Pending<P>>,
    /// Never empty.
    explanations: Vec<Explanation<P>>,
    monitor: P::Monitor,
    /// It has come to where the text says nothing, and has not been made again.
    is_unjudged: bool,
}

/// Judges one run of one system. Times never go backwards.
pub struct Oracle<P: Protocol> {
    role: P::Role,
    settings: Settings<P>,
    timing: Timing,
    units: BTreeMap<u8, Unit<P>>,
    /// The coding rules that the system's own messages have kept.
    coding: Flags<P::Rule>,
    is_partial: bool,
    halt: Option<Halt<P>>,
}

impl<P: Protocol> Oracle<P> {
    /// The judge of a system that has just been reset, and that will have these units.
    pub fn new(
        role: P::Role,
        settings: Settings<P>,
        timing: Timing,
        units: impl Iterator<Item = u8>,
    ) -> Self {
        let unit = |it| {
            let (inputs, monitor) = Default::default();
            (
                it,
                Unit {
                    inputs,
                    explanations: vec![Explanation::new(role)],
                    monitor,
                    is_unjudged: false,
                },
            )
        };
        Self {
            role,
            settings,
            timing,
            units: units.map(unit).collect(),
            coding: Flags::NONE,
            is_partial: false,
            halt: None,
        }
    }

    pub fn halt(&self) -> Option<&Halt<P>> {
        self.halt.as_ref()
    }

    /// Notes an input. A packet is sent within `window`, and an op has taken effect by its end.
    pub fn apply(&mut self, unit: u8, input: Input<P>, mut window: Window) {
        let answer_by = window.hi + self.timing.latency;
        if let Input::Packet { .. } = input {
            window.hi = answer_by;
        }
        if let Some(own) = self.units.get_mut(&unit) {
            own.is_unjudged &= !matches!(&input, Input::Op(op) if P::opens(op));
            own.monitor.note(&input, window.hi);
            own.inputs.extend((!own.is_unjudged).then_some(Pending { input, window, answer_by }));
        }
    }

    /// Judges a datagram, and returns those of its packets that a rule covers.
    pub fn observe_datagram(
        &mut self,
        unit: u8,
        port: Port,
        bytes: &[u8],
        window: Window,
    ) -> Vec<(Observation<P>, Prompt)> {
        let parts = decode(bytes).parts;
        let own = parts.iter().find(|it| !P::coding_rules(it).is_empty());
        if let Some(part) = own.filter(|_| self.halt.is_none() && is_compound(parts.iter())) {
            let (allowed, actual) =
                (vec![format!("{part} with no other RTCP")], format!("{part} in compound RTCP"));
            self.fail(Violation::plain(P::NO_COMPOUND, COMPOUND.into(), allowed, actual));
        }
        let each = parts.into_iter().map(|part| Observation::Packet(port, part.into()));
        each.filter_map(|seen| self.observe(unit, &seen, window).map(|it| (seen, it))).collect()
    }

    /// Judges something that a unit did within `window`. `None` if no rule covers it, or it breaks one.
    pub fn observe(&mut self, unit: u8, seen: &Observation<P>, window: Window) -> Option<Prompt> {
        if P::is_free(self.role, seen) {
            return None;
        }
        self.settle_units(unit..=unit, window, window.lo);
        let own = self.units.get_mut(&unit).filter(|it| self.halt.is_none() && !it.is_unjudged)?;
        let standing = own.monitor.standing(seen, window);
        let debts: Vec<_> = own.explanations.iter().map(|it| it.debts_for(seen, window)).collect();
        let is_due = debts.iter().any(|it| !it.is_empty()) && !matches!(standing, Standing::Copy);
        let may_be_copy = matches!(standing, Standing::Copy | Standing::MayBeCopy);
        own.monitor.record(seen, is_due);
        if !is_due && may_be_copy {
            return None;
        }
        if let (true, Standing::Broken(rule, cause)) = (is_due, standing) {
            self.fail(Violation::plain(rule, cause, Vec::new(), seen.tell(self.role)));
            return None;
        }
        if !is_due {
            let context = Context {
                role: self.role,
                settings: &self.settings,
                timing: self.timing,
                inputs: &own.inputs,
            };
            let violation = blame::unexpected(&own.explanations, seen, window, &context);
            self.fail(violation);
            return None;
        }
        let mut by_timer = false;
        for (explanation, debts) in std::mem::take(&mut own.explanations).into_iter().zip(debts) {
            // If a copy is taken for the output that is due, that output passes as a copy in turn.
            let is_copy = may_be_copy && debts.iter().all(|&it| explanation.overtakes(it));
            let readings: Vec<_> =
                debts.into_iter().map(Some).chain(is_copy.then_some(None)).collect();
            for (mut next, debt) in std::iter::repeat_n(explanation, readings.len()).zip(readings) {
                by_timer |= debt.is_some_and(|it| next.pay(it));
                next.merge_into(&mut own.explanations);
            }
        }
        if let Observation::Packet(_, part) = seen {
            self.coding |= P::coding_rules(part).iter().copied().collect();
        }
        Some(if by_timer { Prompt::Timer } else { Prompt::Stimulus })
    }

    fn fail(&mut self, violation: Violation<P>) {
        self.halt = Some(Halt::Violation(violation.into()));
    }

    /// Notes that the clock has crossed `window`, and that all that the system did before `cut` has
    /// been observed. Adds what may have happened unseen, and drops what should have shown by now.
    pub fn settle(&mut self, window: Window, cut: u64) {
        self.settle_units(0..=u8::MAX, window, cut);
    }

    fn settle_units(&mut self, units: std::ops::RangeInclusive<u8>, window: Window, cut: u64) {
        for (_, Unit { inputs, explanations, is_unjudged, .. }) in self.units.range_mut(units) {
            if self.halt.is_some() {
                return;
            }
            let context =
                Context { role: self.role, settings: &self.settings, timing: self.timing, inputs };
            if expand(explanations, |it, found| it.successors(window, &context, found)).is_none() {
                self.halt = Some(Halt::TooAmbiguous);
            } else if explanations.iter().any(|it| it.is_undefined) {
                self.halt = Some(Halt::Undefined);
            } else if let Some(lost) = explanations.iter().find(|it| it.is_unspecified) {
                (*explanations, *is_unjudged) = (vec![lost.unmade(self.role)], true);
                inputs.clear();
                self.is_partial = true;
                continue;
            } else if !narrow(explanations, |it| {
                it.next_duty(&context).is_none_or(|due| due >= cut)
            }) {
                self.halt = Some(Halt::Violation(blame::overdue(explanations, &context).into()));
            }
            narrow(explanations, |it| !it.is_superseded(window.hi, &context));
            for mut explanation in std::mem::take(explanations) {
                explanation.waive(cut);
                explanation.merge_into(explanations);
            }
        }
    }

    fn each_unit(&self) -> impl Iterator<Item = (&[Explanation<P>], Context<'_, P>)> {
        let (role, settings, timing) = (self.role, &self.settings, self.timing);
        self.units.values().map(move |it| {
            (&it.explanations[..], Context { role, settings, timing, inputs: &it.inputs })
        })
    }

    /// The next time after `now` at which what is allowed changes.
    pub fn next_boundary(&self, now: u64) -> Option<u64> {
        let each = self.each_unit().filter_map(|(all, context)| {
            all.iter().flat_map(|it| it.boundaries(&context, now)).filter(|&time| time > now).min()
        });
        each.min()
    }

    /// Whether the system may have finished with everything that it was given.
    pub fn may_be_idle(&self) -> bool {
        self.each_unit().all(|(all, context)| all.iter().any(|it| it.is_idle(&context)))
    }

    /// Starts to wait for a timer of `unit`, in each explanation in which it runs.
    pub fn watch(&mut self, unit: u8, timer: P::Timer) {
        for explanation in self.units.get_mut(&unit).into_iter().flat_map(|it| &mut it.explanations)
        {
            explanation.awaited =
                Some(timer).filter(|_| explanation.timers().any(|it| it.0 == timer));
        }
    }

    /// Whether that timer may still have to expire.
    pub fn is_watching(&self) -> bool {
        self.units.values().flat_map(|it| &it.explanations).any(|it| it.awaited.is_some())
    }

    /// Whether any timer may be running.
    pub fn is_timing(&self) -> bool {
        self.units.values().flat_map(|it| &it.explanations).any(|it| it.timers().next().is_some())
    }

    pub fn summary(&self) -> Summary<P> {
        let (mut transitions, mut variations) = (Wide::NONE, Flags::NONE);
        let mut shown = [Flags::NONE; 2];
        let mut follows = vec![Wide::NONE; P::Transition::ALL.len()];
        for (all, _) in self.each_unit() {
            let most = all.iter().map(|it| it.consumed).max();
            let furthest = || all.iter().filter(|it| Some(it.consumed) == most);
            let plainest = furthest().min_by_key(|it| it.variations.len());
            follows
                .iter_mut()
                .zip(plainest.iter().flat_map(|it| it.follows.iter()))
                .for_each(|(all, own)| *all |= *own);
            transitions |= furthest().fold(Wide::all(), |common, it| common & it.transitions);
            shown = [0, 1].map(|side| {
                shown[side] | furthest().fold(Flags::all(), |common, it| common & it.shown[side])
            });
            variations |= furthest().fold(Flags::all(), |common, it| common & it.variations);
        }
        let rules = transitions.iter().map(P::rule_of).collect::<Flags<_>>() | self.coding;
        Summary { follows, transitions, rules, variations, shown, is_partial: self.is_partial }
    }
}
