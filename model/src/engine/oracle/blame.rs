//! Names the rule that a trace points to, from what its last explanations allowed.

use super::explanation::{Context, Explanation, Owed, trigger_of};
use crate::engine::{Input, Likeness, Listed, Observation, Protocol, Settings, Window};

use std::cmp::Reverse;

/// Something that no conforming system could have done.
#[derive(Clone, Debug)]
pub struct Violation<P: Protocol> {
    pub rule: P::Rule,
    /// What happened, in words that are the same wherever it does.
    pub cause: String,
    /// What the system could have done; each entry is one possibility.
    pub allowed: Vec<String>,
    pub actual: String,
    /// It did something, and did not just leave something out.
    pub by_commission: bool,
    /// The packet itself is wrong. Neither timing nor an earlier step can be the reason.
    pub is_plain: bool,
    /// The transitions that led here, the latest last.
    pub path: Vec<P::Transition>,
    /// Those that made the state in which the last was taken, or should have left it alone.
    pub before_last: Vec<P::Transition>,
    /// The last input before that one which should have done nothing at all.
    pub inert: Option<P::Transition>,
    /// The sort of output that it concerns, and the timer whose expiry that is due at.
    pub sort: String,
    pub timer: Option<P::Timer>,
    /// The output was due, and its contents are wrong.
    pub is_spoilt: bool,
}

impl<P: Protocol> Violation<P> {
    /// A packet that is wrong in itself.
    pub(super) fn plain(
        rule: P::Rule,
        cause: String,
        allowed: Vec<String>,
        actual: String,
    ) -> Self {
        let (path, before_last, inert, sort, timer) = Default::default();
        let (by_commission, is_plain, is_spoilt) = (true, true, true);
        Self {
            rule,
            cause,
            allowed,
            actual,
            by_commission,
            is_plain,
            path,
            before_last,
            inert,
            sort,
            timer,
            is_spoilt,
        }
    }
}

/// Those that have handled most inputs, the plainest first.
fn ranked<P: Protocol>(all: &[Explanation<P>]) -> Vec<&Explanation<P>> {
    let mut ranked: Vec<_> = all.iter().collect();
    ranked.sort_by_key(|it| {
        (Reverse(it.consumed), it.variations.len(), it.required().count() == 0, Reverse(it.last_by))
    });
    ranked
}

fn allowed<P: Protocol>(all: &[&Explanation<P>], role: P::Role) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for explanation in all.iter().filter(|it| it.consumed == all[0].consumed) {
        let each = explanation
            .required()
            .take(4)
            .filter_map(|it| Some(P::render(&it.emitted.output)?.tell(role)));
        let line = each.reduce(|all, it| format!("{all}, and {it}")).unwrap_or("nothing".into());
        lines.extend(Some(line).filter(|it| !lines.contains(it) && lines.len() < 6));
    }
    lines
}

/// The system has done `seen`, which no explanation owes.
pub(super) fn unexpected<P: Protocol>(
    all: &[Explanation<P>],
    seen: &Observation<P>,
    now: Window,
    context: &Context<'_, P>,
) -> Violation<P> {
    let (all, sort) = (ranked(all), seen.sort());
    let violation = |rule, cause| Violation {
        rule,
        cause,
        allowed: allowed(&all, context.role),
        actual: seen.tell(context.role),
        by_commission: true,
        is_plain: false,
        path: all[0].path.clone(),
        before_last: all[0].before_last.clone(),
        inert: all[0].inert[usize::from(all[0].last_by < now.lo)],
        sort: sort.clone(),
        timer: None,
        is_spoilt: false,
    };
    let owed =
        || all.iter().flat_map(|it| &it.owed).map(|it| (it, P::compare(&it.emitted.output, seen)));
    if let Some((it, _)) =
        owed().find(|(it, like)| it.is_overtaken && matches!(like, Likeness::Same))
    {
        return violation(it.emitted.rule, format!("{sort} is out of order"));
    }
    let spoilt = |(it, like): (&Owed<P>, _)| match like {
        Likeness::Spoilt(rule, how) => Some((it.emitted.is_optional, rule, it.emitted.rule, how)),
        _ => None,
    };
    if let Some((_, other, own, how)) = owed().filter_map(spoilt).min_by_key(|it| it.0) {
        return Violation {
            is_plain: other.is_some(),
            is_spoilt: true,
            ..violation(other.unwrap_or(own), how)
        };
    }
    let last = all[0].path.last().copied();
    let is_prompted = all[0].last_by >= now.lo;
    if let Some((timer, due, transition)) = early(&all, seen, context).filter(|_| !is_prompted) {
        let cause = format!("{sort} comes before {timer} is due");
        let mut violation = violation(P::rule_of(transition), cause);
        violation.allowed = vec![format!("{sort} at {} ms, when {timer} expires", due.lo)];
        violation.path.retain(|&it| it != transition);
        violation.path.push(transition);
        (violation.timer, violation.before_last) = (Some(timer), all[0].recent.clone());
        return violation;
    }
    match all[0].last_stop.filter(|_| !is_prompted).or(last) {
        Some(it) if is_prompted => {
            violation(P::rule_of(it), format!("{sort} is not due when {}", it.sentence()))
        }
        Some(it) => {
            violation(P::rule_of(it), format!("{sort} comes some time after {}", it.sentence()))
        }
        None => violation(P::Rule::ALL[0], format!("{sort} comes before any input")),
    }
}

/// A running timer at whose expiry `seen` would be right.
fn early<P: Protocol>(
    all: &[&Explanation<P>],
    seen: &Observation<P>,
    context: &Context<'_, P>,
) -> Option<(P::Timer, Window, P::Transition)> {
    let mut found = None;
    for (timer, due) in all[0].timers().filter(|it| Settings::<P>::parameter(it.0).is_some()) {
        all[0].each_way((&Input::Expiry(timer), due), context, |_, done, _| {
            if done.outputs.iter().any(|it| matches!(P::compare(&it.output, seen), Likeness::Same))
            {
                found = found.or(trigger_of::<P>(&done.transitions).map(|it| (timer, due, it)));
            }
        });
    }
    found
}

/// Every explanation should have shown something by now.
pub(super) fn overdue<P: Protocol>(
    all: &[Explanation<P>],
    context: &Context<'_, P>,
) -> Violation<P> {
    let mut all = ranked(all);
    all.sort_by_key(|it| it.required().next().is_none());
    let owed = all[0].required().next();
    let sort = owed
        .and_then(|it| P::render(&it.emitted.output))
        .map_or("an output".into(), |it| it.sort());
    // If nothing of a step has shown, the fault is in what should have set it off.
    let rule_of = |it: &Owed<P>| {
        let is_alone = all[0].required().all(|other| other.emitted.rule == it.emitted.rule);
        let is_incidental = P::INCIDENTAL.iter().any(|&own| P::rule_of(own) == it.emitted.rule);
        it.trigger.filter(|_| !(is_incidental && is_alone)).map_or(it.emitted.rule, P::rule_of)
    };
    let rule = owed.map_or(P::Rule::ALL[0], rule_of);
    let occasion = |_: &Owed<P>| all[0].path.iter().rfind(|&&own| P::rule_of(own) == rule);
    let cause = match owed.and_then(occasion) {
        Some(transition) => format!("{sort} is missing when {}", transition.sentence()),
        None => format!("{sort} is missing"),
    };
    let timer = owed.and_then(|it| it.timer).map(|it| {
        format!(
            ", though {it} is {} ms with a tolerance of {} ms",
            context.duration(it),
            context.tolerance(it)
        )
    });
    all.retain(|it| it.required().next().is_some() == owed.is_some());
    Violation {
        rule,
        cause,
        allowed: allowed(&all, context.role),
        actual: format!("nothing{}", timer.unwrap_or_default()),
        by_commission: false,
        is_plain: false,
        path: all[0].path.clone(),
        before_last: all[0].before_last.clone(),
        inert: all[0].inert[1],
        timer: owed.and_then(|it| it.timer),
        sort,
        is_spoilt: false,
    }
}
