//! The messages of floor control as the codec has them (8.2).

use super::messages::{Heard, Up};
use super::rules::Rule;
use crate::engine::{field, uri};
use mcspec_codec::{App, Defect, Edition, FieldName, Kind, Message, Part};

/// The header's SSRC in what the reference sends, and in what a step sends as the server.
pub const SSRC: u32 = 0x5eed_3000;

/// The Source of an Ack.
pub const FROM_PARTICIPANT: u32 = 0;
pub const FROM_SERVER: u32 = 2;

pub fn is_floor_control(part: &Part) -> bool {
    part.message().is_some_and(|it| it.app == App::Mcpt)
}

pub fn bare(kind: Kind) -> Message {
    Message::new(kind, Edition::Mcmc, SSRC)
}

pub fn ack(of: Kind, source: u32) -> Message {
    let subtype = bare(of).with_ack(true).subtype;
    bare(Kind::Ack)
        .with_number(FieldName::Source, source)
        .with_number(FieldName::MessageType, subtype.into())
}

/// The message that a step sends if it says no more.
pub fn usual(kind: Kind, user: Option<&str>) -> Message {
    let bare = bare(kind);
    match kind {
        Kind::Ack => ack(Kind::Granted, FROM_PARTICIPANT),
        Kind::Granted => {
            bare.with_number(FieldName::Duration, 30).with_number(FieldName::Priority, 0)
        }
        Kind::Taken => bare
            .with(FieldName::GrantedParty, user.unwrap_or(&uri("bob")))
            .with_number(FieldName::SequenceNumber, 1),
        Kind::Idle => bare.with_number(FieldName::SequenceNumber, 1),
        Kind::Deny => bare.with_number(FieldName::RejectCause, 1),
        Kind::Revoke => bare.with_number(FieldName::RejectCause, 2),
        Kind::QueueInfo => bare.with(FieldName::QueueInfo, [1, 0]),
        _ => bare,
    }
}

pub fn granted_party(message: &Message) -> Option<String> {
    field(message, FieldName::GrantedParty).map(|it| String::from_utf8_lossy(it).into())
}

/// The position and the priority.
pub fn queue_info(message: &Message) -> Option<[u8; 2]> {
    field(message, FieldName::QueueInfo)?.try_into().ok()
}

/// What an Ack is for.
pub fn acknowledged(message: &Message) -> Option<Kind> {
    let subtype = message.number(FieldName::MessageType)? as u8 & 0x0f;
    Message { subtype, ..bare(Kind::Ack) }.kind()
}

/// 8.2.3: a field that it has to have, and does not have whole.
pub fn lacking(message: &Message) -> Option<FieldName> {
    let needed: &[FieldName] = match message.kind()? {
        Kind::QueueInfo => return queue_info(message).is_none().then_some(FieldName::QueueInfo),
        Kind::Granted => &[FieldName::Duration, FieldName::Priority],
        Kind::Taken | Kind::Idle => &[FieldName::SequenceNumber],
        Kind::Deny | Kind::Revoke => &[FieldName::RejectCause],
        Kind::Ack => &[FieldName::Source, FieldName::MessageType],
        _ => &[],
    };
    needed.iter().copied().find(|&it| message.number(it).is_none())
}

/// Whether a sound message has anything that a careless reader could trip over.
pub fn is_odd(part: &Part) -> bool {
    let Some((message, kind)) = part.message().zip(part.kind()) else { return false };
    let ids = |it: &Message| it.fields.iter().map(|it| it.id).collect::<Vec<_>>();
    let is_own = |id: &u8| {
        let name = FieldName::of(message.app, *id);
        matches!(
            (kind, name),
            (Kind::Request, Some(FieldName::Priority))
                | (Kind::Granted, Some(FieldName::MediaSsrc))
        )
    };
    let others: Vec<_> = ids(message).into_iter().filter(|it| !is_own(it)).collect();
    let plainest: Vec<_> = ids(&usual(kind, None));
    others != plainest || !part.problems.is_empty() || part.offset > 0
}

/// Why a system may not send `part` as a floor message.
pub fn defect(part: &Part) -> Option<(Rule, String)> {
    if let Some(problem) = part.errors().next() {
        let rule = match (problem.clause, &problem.defect) {
            ("8.1.3", _) => Rule::FieldLayout,
            (
                _,
                Defect::FieldLength(..)
                | Defect::RepeatedField(_)
                | Defect::SpareSet(_)
                | Defect::MissingField(..),
            ) => Rule::Fields,
            _ => Rule::Framing,
        };
        let how = problem.cause.map_or(problem.defect.to_string(), |it| it.to_string());
        return Some((rule, format!("a message is malformed: {how}")));
    }
    Some((Rule::Fields, format!("{} has no {}", part.kind()?, lacking(part.message()?)?)))
}

/// What a server makes of it. `None` if it has no procedure for any such message.
pub fn up(message: &Message) -> Option<Up> {
    Some(match message.kind()? {
        Kind::Request => Up::Request(message.number(FieldName::Priority).map(|it| it as u8)),
        Kind::Release => Up::Release,
        Kind::QueueRequest => Up::PositionRequest,
        Kind::Ack => Up::Ack(acknowledged(message).unwrap_or(Kind::Granted)),
        _ => return None,
    })
}

/// What a participant makes of it.
pub fn heard(message: &Message) -> Heard {
    match message.kind() {
        Some(Kind::Granted) => Heard::Granted(message.number(FieldName::MediaSsrc)),
        Some(Kind::Taken) => Heard::Taken,
        Some(Kind::Idle) => Heard::Idle,
        Some(Kind::Deny) => Heard::Deny(message.number(FieldName::RejectCause).map(|it| it as u16)),
        Some(Kind::Revoke) => Heard::Revoke,
        Some(Kind::QueueInfo) => Heard::Position(queue_info(message).map(|it| it[0])),
        _ => Heard::Other,
    }
}

/// Its kind, if it has the ack bit.
pub fn asks_ack(message: &Message) -> Option<Kind> {
    message.kind().filter(|_| message.wants_ack())
}

/// 8.2.3.10: whether `number` is higher than `last`, modulo 65536.
pub fn rises(last: u16, number: u16) -> bool {
    (1..0x8000).contains(&number.wrapping_sub(last))
}
