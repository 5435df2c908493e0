//! A scenario that has gone wrong, as it comes to the experiments.

use super::lab::{Run, Sign};
use super::oddities;
use super::picture::is_within;
use super::shrink::Specimen;
use super::sketch::Sketch;
use crate::certify::tester::{Judgement, Tester, Trial};
use mcspec_model::{Flags, Rule};
use std::collections::BTreeSet;
use std::rc::Rc;

pub(in crate::certify) struct Suspect {
    pub(super) index: usize,
    pub(super) sign: Sign,
    /// The rule that its trace points to, and those that the trace cannot tell from it.
    pub(super) rules: (Option<Rule>, Flags<Rule>),
    pub(super) specimen: Specimen,
    /// How much happened before it went wrong.
    pub(super) size: usize,
    /// Whether it is to get a smallest scenario of its own, even if its fault is known.
    pub is_due: bool,
}

impl Suspect {
    pub fn has_declined(&self) -> bool {
        self.sign == Sign::Declined
    }

    pub fn has_failed(&self) -> bool {
        self.rules.0.is_some()
    }

    /// One for a violation or an unused subchannel, or one for each hazard.
    pub fn all(index: usize, trial: &Trial, judgement: &Judgement, tester: &Tester) -> Vec<Self> {
        let run = Rc::new(Run::of(judgement, tester));
        let size = judgement.outcome.as_ref().and_then(|it| it.turning_point).map_or(0, |it| it.0);
        let of = |sign: Sign, rules, steps| {
            let specimen = Specimen {
                sketch: Sketch::of(trial, steps)?,
                sign: sign.clone(),
                run: run.clone(),
            };
            Some(Self { index, sign, rules, specimen, size, is_due: false })
        };
        match &run.violation {
            Some(it) => {
                of(Sign::of(it), (Some(it.rule), it.related), run.steps).into_iter().collect()
            }
            None if run.has_declined => {
                of(Sign::Declined, (None, Flags::NONE), usize::MAX).into_iter().collect()
            }
            None => {
                let steps = if run.hazards.len() == 1 { run.steps } else { usize::MAX };
                let hazards = run.hazards.iter().filter(|_| run.conforms);
                hazards.filter_map(|it| of(Sign::Hazard(it), (None, Flags::NONE), steps)).collect()
            }
        }
    }
}

/// What a scenario holds, as far as a fault may depend on it.
pub(super) struct Contents {
    outline: Vec<String>,
    oddities: BTreeSet<String>,
}

impl Contents {
    pub fn of(sketch: &Sketch) -> Self {
        let sorts = oddities::of(sketch).into_iter().map(|it| it.sort);
        Self { outline: sketch.outline(), oddities: sorts.filter(|it| !it.is_empty()).collect() }
    }

    /// How much it holds.
    pub fn size(&self) -> (usize, usize) {
        (self.oddities.len(), self.outline.len())
    }

    pub fn is_within(&self, other: &Self) -> bool {
        self.oddities.is_subset(&other.oddities) && is_within(&self.outline, &other.outline)
    }
}
