//! What the codec's problems mean for a sender and for a receiver (8.1 to 8.4).

use crate::mbms::{Flags, Listed, Role, Rule};
use mcspec_codec::{Defect, Edition, Kind, Part, Problem};

/// The rule that a sender breaks with `problem`.
pub fn rule_of(problem: &Problem) -> Rule {
    if problem.clause.starts_with("RFC") {
        return Rule::Media;
    }
    if let Defect::MissingField(..) | Defect::SurplusPadding = problem.defect {
        return problem.cause.map_or(Rule::SenderFields, |_| Rule::EditionNames);
    }
    let cited = |rule: &Rule| rule.binds(Role::Participating) && rule.clause() == problem.clause;
    Rule::ALL.iter().copied().find(cited).unwrap_or(Rule::SenderFields)
}

/// Why a system of `edition` may not send `part`: the rules broken, the first one first, and how.
pub fn coding_fault(part: &Part, edition: Edition) -> Option<(Vec<Rule>, String)> {
    if let Some(first) = part.errors().next() {
        let mut rules: Vec<Rule> = part.errors().map(rule_of).collect();
        if let Defect::FieldLength(..) | Defect::SpareSet(_) = first.defect {
            rules.push(Rule::SenderFields);
        }
        // Several errors at once mean that the fields are not where a reader looks for them.
        rules.extend((part.errors().count() > 1).then_some(Rule::FieldLayout));
        return Some((rules, first.to_string()));
    }
    let app = part.message()?.app;
    app.edition().filter(|&used| used != edition).map(|_| {
        (vec![Rule::EditionNames], format!("the name is {app}, and the edition is {edition}"))
    })
}

/// The coding rules that a sender shows itself to keep by sending a conforming message of `kind`.
pub(crate) fn shown_by(kind: Kind) -> Flags<Rule> {
    use Rule::*;
    let every = Flags::from([NoCompound, Framing, FieldLayout, SenderFields]);
    let control = every | Flags::from([EditionNames, Subtypes, GroupIdField]);
    match kind {
        Kind::Map => control | Flags::from([SubchannelField, TmgiField]),
        Kind::Unmap => control,
        Kind::Paging | Kind::Announcement => every | Flags::of(LaterMessages),
        _ => Flags::from([NoCompound, Framing, FieldLayout]),
    }
}
