//! What the codec's problems mean for the receiver of any message (8.1).

use mcspec_codec::{App, Cause, Content, Defect, Kind, Part};

/// What is wrong with a datagram that [`is_compound`].
pub const COMPOUND: &str = "a message is sent in compound RTCP";

/// 8.1.1: whether the packets of one datagram are a message of TS 24.380 and RTCP other than APP.
pub fn is_compound<'a>(mut parts: impl Iterator<Item = &'a Part> + Clone) -> bool {
    parts.clone().any(|it| matches!(it.content, Content::OtherRtcp(_)))
        && parts.any(|it| it.message().is_some_and(|it| !matches!(it.app, App::Other(_))))
}

/// What a receiver has to make of a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reception {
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
        let mandatory =
            |field: &_| part.kind().is_some_and(|kind| kind.mandatory().contains(field));
        let is_optional = |defect: &Defect| defect.field_within().is_some_and(|it| !mandatory(&it));
        let each = part.errors().map(|problem| match &problem.defect {
            // A receiver that takes both editions may look for either field ID.
            _ if problem.cause == Some(Cause::EditionMixUp) => Self::Doubtful,
            defect if is_optional(defect) => Self::Sound,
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
            problem.clause == "8.1.2" && !matches!(problem.defect, Defect::UnknownName(_))
        })
    }
}
