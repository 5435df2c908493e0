//! What experiments have made of a failure or a hazard.

use super::difference::{Comparison, Difference};
use super::lab::{Budget, Lab, Sign};
use super::picture::Picture;
use super::shrink::Specimen;
use super::sketch::Sketch;
use crate::certify::tester::{DECLINED, Judgement};
use mcspec_model::{Hazard, Listed, Rule};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

#[derive(Debug)]
pub(in crate::certify) struct Diagnosis {
    pub(super) sign: Sign,
    pub(super) difference: Difference,
    /// The fault of another finding that it follows from.
    pub(super) put_under: RefCell<Option<Rc<Diagnosis>>>,
    /// The smallest scenario that was found to show it, and its run.
    pub smallest: Sketch,
    pub judgement: Judgement,
    /// Whether nothing more can be taken from that scenario.
    is_minimal: bool,
    /// All that happens there, and what sets the fault off in each form in which it has shown.
    pub(super) whole: Picture,
    pub(super) pictures: RefCell<Vec<Picture>>,
    /// How many scenarios show it.
    pub(super) scenarios: Cell<usize>,
}

impl Diagnosis {
    /// Names the fault in a scenario that has been cut down, and that has gone as `judgement` says.
    pub(super) async fn of(
        lab: &Lab<'_>,
        budget: &Budget,
        specimen: Specimen,
        judgement: Judgement,
        is_minimal: bool,
    ) -> Option<Self> {
        let (sketch, whole) = (&specimen.sketch, Picture::of(&specimen.sketch, None));
        let difference = match specimen.sign {
            Sign::Hazard(it) => {
                Difference { rule: it.rule(), is_of_coding: false, sentence: it.sentence().into() }
            }
            Sign::Declined => {
                Difference { rule: Rule::Start, is_of_coding: false, sentence: DECLINED.into() }
            }
            Sign::Violation(_) => {
                let (violation, outputs) = (judgement.violation()?, specimen.run.outputs);
                Comparison { lab, budget, sketch, picture: &whole, violation, outputs }
                    .difference()
                    .await
            }
        };
        let pictures = vec![Picture::of(sketch, Some(difference.rule))].into();
        Some(Self { is_minimal, whole, pictures, ..Self::bare(specimen, judgement, difference) })
    }

    /// For a failure that comes and goes. Nothing sets it off, so it explains no other.
    pub(super) fn intermittent(
        specimen: Specimen,
        judgement: Judgement,
        rule: Rule,
    ) -> Option<Self> {
        let sentence = format!(
            "{}, now and then: the same scenario passes at other times",
            judgement.violation()?.cause
        );
        Some(Self::bare(specimen, judgement, Difference { rule, is_of_coding: false, sentence }))
    }

    fn bare(
        Specimen { sketch, sign, .. }: Specimen,
        judgement: Judgement,
        difference: Difference,
    ) -> Self {
        let (put_under, is_minimal, whole, pictures, scenarios) = Default::default();
        Self {
            sign,
            difference,
            put_under,
            smallest: sketch,
            judgement,
            is_minimal,
            whole,
            pictures,
            scenarios,
        }
    }

    pub fn is_failure(&self) -> bool {
        matches!(self.sign, Sign::Violation(_))
    }

    pub fn hazard(&self) -> Option<Hazard> {
        if let Sign::Hazard(hazard) = self.sign { Some(hazard) } else { None }
    }

    /// The rule that its own difference names.
    pub fn own_rule(&self) -> Rule {
        self.difference.rule
    }

    /// The rule of its finding.
    pub fn rule(&self) -> Rule {
        self.parent().map_or(self.own_rule(), |it| it.own_rule())
    }

    /// The fault that it follows from, if it is not one of its own.
    pub fn parent(&self) -> Option<Rc<Self>> {
        self.put_under.borrow().clone()
    }

    /// What goes wrong, and what makes the difference.
    pub fn sentence(&self) -> &str {
        &self.difference.sentence
    }

    /// Its smallest scenario as a feature file.
    pub fn feature(&self, title: &str) -> String {
        let found = if self.is_minimal { "" } else { " found" };
        self.smallest
            .feature(title, &format!("The smallest scenario{found} for: {}", self.sentence()))
    }
}
