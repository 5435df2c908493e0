//! What the report says of the transitions that a run has covered.

use super::filter::Selectable;
use super::select::Item;
use mcspec_model::{Role, generate};
use mcspec_reports::{Report, Verdict};
use std::collections::{BTreeMap, HashMap};

/// The names of the scenarios that take each transition of a role's graph.
#[derive(Debug, Default)]
pub(super) struct Transitions(BTreeMap<Role, BTreeMap<(String, String), Vec<String>>>);

/// What became of a transition. A later one outweighs an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    Passed,
    NotRun,
    NotApplicable,
    NotPassed,
}

impl Transitions {
    pub fn of(suite: &[Item]) -> Self {
        let mut all = Self::default();
        for item in suite {
            if let Some((role, transition)) = item.role().zip(item.transition()) {
                all.0.entry(role).or_default().entry(transition).or_default().push(item.id());
            }
        }
        all
    }

    pub fn tell(&self, role: Role, report: &mut Report) {
        let Some(transitions) = self.0.get(&role) else { return };
        let verdicts: HashMap<_, _> = report.cases.iter().map(|it| (it.id(), it.verdict)).collect();
        let fate = |id: &String| match verdicts.get(id) {
            Some(Verdict::Pass | Verdict::Hazard) => Fate::Passed,
            Some(Verdict::NotApplicable) => Fate::NotApplicable,
            Some(_) => Fate::NotPassed,
            None => Fate::NotRun,
        };
        let fates: Vec<_> =
            transitions.values().filter_map(|it| it.iter().map(fate).max()).collect();
        let number = |fate| fates.iter().filter(|&&it| it == fate).count();
        let (passed, all) = (number(Fate::Passed), fates.len());
        let whole = (passed == all).then(|| generate::coverage(role).ok()).flatten();
        let told = if let Some(generate::Coverage { states, equivalent_pairs, .. }) = whole {
            format!(
                "This run passed all {all} transitions of a graph of {states} states, each followed by an HSI suffix; {equivalent_pairs} pairs of states are equivalent. \
                 That finds every output and transfer fault if the system makes the reference's choices, is deterministic, resets fully, and has no more states."
            )
        } else {
            let rest = [
                (Fate::NotPassed, "did not pass"),
                (Fate::NotApplicable, "did not apply"),
                (Fate::NotRun, "did not run, or not with every suffix"),
            ];
            let rest = rest.iter().filter(|(fate, _)| number(*fate) > 0);
            let rest: Vec<_> =
                rest.map(|(fate, words)| format!("{} {words}", number(*fate))).collect();
            format!(
                "This run passed {passed} of the graph's {all} transitions; {}.",
                rest.join("; ")
            )
        };
        report.fact(format!("Coverage ({role})"), told);
    }
}
