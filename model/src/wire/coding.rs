//! What the codec's problems mean for a sender and for a receiver (8.1 to 8.4).

use crate::{Flags, Listed, Role, Rule};
use mcspec_codec::{App, Cause, Content, Defect, Edition, FieldName, Kind, Part, Problem};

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

/// What is wrong with a datagram that [`is_compound`].
pub(crate) const COMPOUND: &str = "a message is sent in compound RTCP";

/// 8.1.1: whether the packets of one datagram are a message of TS 24.380 and RTCP other than APP.
pub(crate) fn is_compound<'a>(mut parts: impl Iterator<Item = &'a Part> + Clone) -> bool {
    parts.clone().any(|it| matches!(it.content, Content::OtherRtcp(_)))
        && parts.any(|it| it.message().is_some_and(|it| !matches!(it.app, App::Other(_))))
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

/// What a receiver has to make of a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reception {
    /// It must act on it.
    Sound,
    /// It may or may not.
    Doubtful,
    /// It must not.
    Void,
}

impl Reception {
    /// Draft 8.4.3.5, and our assumption on what cannot be acted on.
    pub fn of(part: &Part) -> Self {
        let mandatory = |field| part.kind().is_some_and(|kind| kind.mandatory().contains(field));
        let each = part.errors().map(|problem| match &problem.defect {
            // A receiver that takes both editions may look for either field ID.
            _ if problem.cause == Some(Cause::EditionMixUp) => Self::Doubtful,
            Defect::FieldLength(field, _) if !mandatory(field) => Self::Sound,
            Defect::Port(_) | Defect::ReservedIpVersion(_)
                if !mandatory(&FieldName::Subchannel) =>
            {
                Self::Sound
            }
            // An alternative TMGI is optional.
            Defect::FieldLength(..) if part.kind() == Some(Kind::Announcement) => Self::Doubtful,
            Defect::FieldLength(..)
            | Defect::Port(_)
            | Defect::ReservedIpVersion(_)
            | Defect::MissingField(..)
            | Defect::UnknownName(_)
            | Defect::UnknownSubtype(..)
            | Defect::Oversize(_) => Self::Void,
            Defect::Truncated { .. } if problem.cause.is_none() => Self::Void,
            _ => Self::Doubtful,
        });
        each.max().unwrap_or(Self::Sound)
    }

    /// RFC 3550 6.1 lets a receiver drop a whole datagram whose lengths do not add up.
    pub fn spoils_datagram(part: &Part) -> bool {
        part.errors().any(|problem| {
            problem.clause == Rule::Framing.clause()
                && !matches!(problem.defect, Defect::UnknownName(_))
        })
    }
}
