//! Makes one bug one finding.
//!
//! Each failure names the rule that its own trace points to, and others that it cannot rule out. A
//! client that plays nothing fails just after a Map in one scenario, and just after a bad Unmap in
//! the next. Seen together, the failures point to the rule that they all suspect.

use mcspec_model::oracle::Violation;
use mcspec_model::{Flags, Rule};
use std::collections::BTreeMap;

fn suspects(violation: &Violation) -> Flags<Rule> {
    violation.related | Flags::of(violation.rule)
}

/// Gives the violations of one role their final rule, and keeps as related only the rules that all
/// violations of that rule share.
pub(super) fn reconcile(violations: &mut [&mut Violation]) {
    violations.sort_by(|one, other| one.cause.cmp(&other.cause));
    for alike in violations.chunk_by_mut(|one, other| one.cause == other.cause) {
        let mut open: Vec<_> = alike.iter_mut().collect();
        // Only a rule that is some failure's first suspect may take others over.
        while let Some(rule) =
            open.iter().map(|it| it.rule).collect::<Flags<_>>().iter().max_by_key(|&rule| {
                let count =
                    |fits: &dyn Fn(&Violation) -> bool| open.iter().filter(|it| fits(it)).count();
                (count(&|it| suspects(it).has(rule)), count(&|it| it.rule == rule))
            })
        {
            for violation in open.extract_if(.., |it| suspects(it).has(rule)) {
                violation.reassigned = violation.rule != rule;
                (violation.related, violation.rule) = (suspects(violation) - Flags::of(rule), rule);
            }
        }
    }
    let mut shared: BTreeMap<Rule, Flags<Rule>> = BTreeMap::new();
    for violation in violations.iter() {
        let so_far = shared.entry(violation.rule).or_insert(violation.related);
        *so_far = *so_far & violation.related;
    }
    absorb(violations, &mut shared);
    violations.iter_mut().for_each(|violation| violation.related = shared[&violation.rule]);
}

/// A conversation can end in several ways, so one bug can show the same symptom under several rules.
/// A rule with only that symptom joins the commonest one, if they suspect a rule in common.
fn absorb(violations: &mut [&mut Violation], related: &mut BTreeMap<Rule, Flags<Rule>>) {
    let mut totals: BTreeMap<Rule, usize> = BTreeMap::new();
    violations.iter().for_each(|it| *totals.entry(it.rule).or_default() += 1);
    let before = related.clone();
    for alike in violations.chunk_by_mut(|one, other| one.cause == other.cause) {
        let rules: Flags<Rule> = alike.iter().map(|it| it.rule).collect();
        let count = |rule: Rule| alike.iter().filter(|it| it.rule == rule).count();
        let Some(main) = rules.iter().max_by_key(|&rule| count(rule)) else { continue };
        let joins = |&rule: &Rule| {
            count(rule) == totals[&rule] && !(before[&rule] & before[&main]).is_empty()
        };
        let joining: Flags<Rule> = (rules - Flags::of(main)).iter().filter(joins).collect();
        alike
            .iter_mut()
            .filter(|it| joining.has(it.rule))
            .for_each(|it| (it.rule, it.reassigned) = (main, true));
        *related.entry(main).or_default() |= joining;
    }
}
