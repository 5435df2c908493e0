//! The messages of call control as the codec has them (8.3).

use super::ops::{Event, USUAL_SESSION_TYPE};
use super::rules::Rule;
use crate::engine::{field, uri};
use mcspec_codec::{App, Content, Defect, Edition, FieldName, Kind, Message, Part};

const SSRC: u32 = 0x5eed_2002;

pub fn is_call_control(part: &Part) -> bool {
    part.message().is_some_and(|it| it.app == App::Mcpc)
}

/// The session type and URI of its Session Identity.
pub fn identity(message: &Message) -> Option<(u8, String)> {
    let (session_type, uri) = field(message, FieldName::SessionIdentity)?.split_first()?;
    Some((*session_type, String::from_utf8_lossy(uri).into())).filter(|_| !uri.is_empty())
}

pub fn naming(kind: Kind, session_type: u8, call: &str) -> Message {
    let identity = [&[session_type], call.as_bytes()].concat();
    Message::new(kind, Edition::Mcmc, SSRC).with(FieldName::SessionIdentity, identity)
}

pub fn acknowledge(reason_code: u32) -> Message {
    Message::new(Kind::Acknowledge, Edition::Mcmc, SSRC)
        .with_number(FieldName::ReasonCode, reason_code)
}

/// The message that a step sends if it says no more.
pub fn usual(kind: Kind, call: Option<&str>) -> Message {
    let bare = Message::new(kind, Edition::Mcmc, SSRC);
    match kind {
        Kind::Connect | Kind::Disconnect => {
            naming(kind, USUAL_SESSION_TYPE, call.unwrap_or(&uri("fire"))).with_ack(true)
        }
        Kind::Acknowledge => acknowledge(0),
        Kind::Ack => {
            bare.with_number(FieldName::Source, 0).with_number(FieldName::MessageType, 0x12)
        }
        Kind::Granted => {
            bare.with_number(FieldName::Duration, 30).with_number(FieldName::Priority, 0)
        }
        Kind::Taken => bare.with(FieldName::GrantedParty, uri("bob")),
        Kind::Deny | Kind::Revoke => bare.with_number(FieldName::RejectCause, 1),
        Kind::QueueInfo => bare.with(FieldName::QueueInfo, [1, 0]),
        _ => bare,
    }
}

/// Whether a sound message has anything that a careless reader could trip over.
pub fn is_odd(part: &Part) -> bool {
    let Some(Message { app, fields, .. }) = part.message() else { return false };
    let is_first = |id: u8| {
        [FieldName::SessionIdentity, FieldName::ReasonCode].iter().any(|it| it.id(*app) == Some(id))
    };
    fields.iter().any(|it| FieldName::of(*app, it.id).is_none())
        || fields.first().is_some_and(|it| !is_first(it.id))
        || !part.problems.is_empty()
        || part.offset > 0
}

/// Why a system may not send `part` as a message of call control.
pub fn defect(part: &Part) -> Option<(Rule, String)> {
    if let Some(problem) = part.errors().next() {
        let rule = match (problem.clause, &problem.defect) {
            ("8.1.3", _) => Rule::FieldLayout,
            (_, Defect::FieldLength(..) | Defect::RepeatedField(_) | Defect::SpareSet(_)) => {
                Rule::Fields
            }
            _ => Rule::Framing,
        };
        let how = problem.cause.map_or(problem.defect.to_string(), |it| it.to_string());
        return Some((rule, format!("a message is malformed: {how}")));
    }
    let (message, kind) = (part.message()?, part.kind()?);
    let missing = match kind {
        Kind::Connect if identity(message).is_none() => FieldName::SessionIdentity,
        Kind::Acknowledge if message.number(FieldName::ReasonCode).is_none() => {
            FieldName::ReasonCode
        }
        _ => return None,
    };
    Some((Rule::Fields, format!("{kind} has no {missing}")))
}

/// What a client reports when it hands `part` on.
pub fn handed_on(part: &Part) -> Option<Event> {
    let message = match (&part.content, part.kind()) {
        (Content::Rtp(header), _) => {
            return Some(Event::Media { ssrc: header.ssrc, seq: header.sequence });
        }
        (_, Some(Kind::Taken)) => "taken",
        (_, Some(Kind::Idle)) => "idle",
        _ => return None,
    };
    Some(Event::Floor { message: message.into(), seq: Some(part.message()?.sequence()?) })
}
