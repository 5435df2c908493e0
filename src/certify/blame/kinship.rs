//! Makes one fault one finding.
//!
//! A fault can pass for a legal variation where it happens, and show only later under another rule:
//! a system that ignores a switch is caught sending on the old subchannel. Nothing in a smallest
//! scenario can be spared. So if it sets off another finding's fault, it is put under that finding.

use super::Diagnosis;
use super::oddities::Class;
use mcspec_codec::Kind;
use mcspec_model::Rule;
use mcspec_model::oracle::Violation;
use std::rc::Rc;

/// Whether the fault of `cause` accounts for `effect`.
fn explains(cause: &Diagnosis, effect: &Diagnosis) -> bool {
    let (pictures, of_effect) = (cause.pictures.borrow(), &effect.whole);
    // 10.2.3.2 and 10.2.3.3 differ only in the message.
    let are_twins = [cause.own_rule(), effect.own_rule()]
        .iter()
        .all(|it| matches!(it, Rule::FloorIdle | Rule::FloorTaken));
    let as_taken = |it: &Violation| it.cause.replace(Kind::Idle.name(), Kind::Taken.name());
    let is_same = cause.judgement.violation().zip(effect.judgement.violation()).is_some_and(
        |(one, other)| {
            as_taken(one) == as_taken(other)
                && (one.is_distinctive() || (are_twins && cause.whole.has_oddities_in(of_effect)))
        },
    );
    // A message that is lost for its coding may look like a hazard.
    let has_same_coding = effect.hazard().is_some()
        && cause.difference.is_of_coding
        && cause
            .whole
            .oddities
            .iter()
            .any(|it| it.0 <= Class::Bundle && of_effect.oddities.contains(it));
    // A message that is not obeyed in its plainest form says nothing of how it is read otherwise.
    let is_never_obeyed = effect.hazard().is_some_and(|it| it.rule() == cause.own_rule())
        && cause.whole.oddities.is_empty()
        && cause.whole.ends_in_silence
        && cause.whole.context.len() < of_effect.context.len();
    // A wrong packet cannot go unseen, so what is missing or early without one is another fault.
    let is_apart = cause.judgement.violation().zip(effect.judgement.violation()).is_some_and(
        |(one, other)| one.timeless && (!other.by_commission || other.mistiming.is_some()),
    );
    is_same
        || has_same_coding
        || is_never_obeyed
        || (!is_apart && pictures.iter().any(|it| it.is_set_off_in(of_effect)))
}

/// Sets what each of `all` is [`put_under`](Diagnosis::put_under). Of two that explain each other,
/// the one stays that needs no optional feature, or else whose rule has more failures.
pub(super) fn group(all: &[Rc<Diagnosis>]) {
    let support = |rule: Rule| {
        let own = all.iter().filter(|it| it.own_rule() == rule && it.is_failure());
        let is_basic = !matches!(rule, Rule::SwitchBearer | Rule::MoveToUnicast);
        (is_basic, own.map(|it| it.scenarios.get()).sum::<usize>(), rule)
    };
    let mut order: Vec<_> = (0..all.len()).collect();
    order.sort_by_key(|&it| (all[it].is_failure(), support(all[it].own_rule())));
    let mut parents = vec![None; all.len()];
    for &effect in &order {
        let is_cause = |&&cause: &&usize| {
            let (one, other) = (&all[cause], &all[effect]);
            let is_other_finding = one.own_rule() != other.own_rule() || !other.is_failure();
            one.is_failure() && is_other_finding && parents[cause].is_none() && explains(one, other)
        };
        parents[effect] = order.iter().rev().find(is_cause).copied();
    }
    for (diagnosis, parent) in all.iter().zip(&parents) {
        let root = std::iter::successors(*parent, |&it| parents[it]).last();
        diagnosis.put_under.replace(root.map(|it| all[it].clone()));
    }
}
