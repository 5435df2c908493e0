//! The named values in an expected packet.

use super::{Packet, What};
use mcspec_codec::{
    Draft, Edition, Entry, FieldName, Kind, Message, Part, Value, decode, parse_hex,
};

/// What an expectation can name besides whole fields: the packets that have it, and a value of its type.
const PARTS: &[(&str, Holder, &str)] = {
    use Holder::*;
    &[
        ("SSRC", Any, "1"),
        ("name", Message, "MCMC"),
        ("subtype", Message, "1"),
        ("ack bit", Message, "set"),
        ("marker", Rtp, "set"),
        ("payload type", Rtp, "1"),
        ("sequence number", Rtp, "1"),
        ("timestamp", Rtp, "1"),
        ("audio m-line", Field(FieldName::Subchannel), "1"),
        ("floor m-line", Field(FieldName::Subchannel), "1"),
        ("IP version", Field(FieldName::Subchannel), "1"),
        ("floor port", Field(FieldName::Subchannel), "1"),
        ("media port", Field(FieldName::Subchannel), "1"),
        ("address", Field(FieldName::Subchannel), "text"),
        ("reject phrase", Field(FieldName::RejectCause), "text"),
        ("queue position", Field(FieldName::QueueInfo), "1"),
        ("queue priority", Field(FieldName::QueueInfo), "1"),
        ("queueing capability", Field(FieldName::TrackInfo), "1"),
        ("participant type", Field(FieldName::TrackInfo), "text"),
        ("participant reference", Field(FieldName::TrackInfo), "1"),
        ("media stream", Field(FieldName::MediaStreams), "1"),
        ("control channel", Field(FieldName::MediaStreams), "1"),
        ("session type", Field(FieldName::SessionIdentity), "1"),
    ]
};

#[derive(Clone, Copy)]
enum Holder {
    Any,
    Rtp,
    Message,
    Field(FieldName),
}

/// The names that an expectation can use besides those of fields.
pub fn part_names() -> impl Iterator<Item = &'static str> {
    PARTS.iter().map(|(name, ..)| *name)
}

/// A misspelt name or value would make "is not sent" pass for ever.
pub(super) fn check_items(pattern: &Packet) -> Result<(), String> {
    let kind = pattern.kind();
    let has =
        |field: FieldName| kind.is_some_and(|kind| field.id(kind.app(Edition::Mcmc)).is_some());
    for (item, value) in &pattern.items {
        let part = PARTS.iter().find(|(name, ..)| name.eq_ignore_ascii_case(item));
        let is_present =
            match part.map(|(_, holder, _)| *holder).or(field_named(item).map(Holder::Field)) {
                Some(Holder::Any) => true,
                Some(Holder::Rtp) => kind.is_none(),
                Some(Holder::Message) => kind.is_some(),
                Some(Holder::Field(field)) => has(field),
                None => kind.is_some() && field_number(item).is_some(),
            };
        if !is_present {
            let sort = kind.map_or("RTP", Kind::name);
            return Err(format!(
                "{sort} has no value called {item:?}; `mcspec steps` lists the names"
            ));
        }
        let is_possible = value.eq_ignore_ascii_case("absent")
            || match (part, kind) {
                (Some((.., "1")), _) => Value::number_in(value).is_some(),
                (Some((.., "set")), _) => {
                    [true, false].into_iter().any(|flag| Value::Flag(flag).is_written(value))
                }
                (None, Some(kind)) => field_can_be(kind, item, value),
                _ => true,
            };
        if !is_possible {
            let example =
                part.map(|(.., example)| format!("; it takes a value such as `{example}`"));
            return Err(format!("{item} is never {value:?}{}", example.unwrap_or_default()));
        }
    }
    Ok(())
}

/// Whether a well-formed field can hold `value`, as such or as the meaning of a number.
fn field_can_be(kind: Kind, item: &str, value: &str) -> bool {
    let holds = |written: &str| {
        let mut draft = Draft::message(Message::new(kind, Edition::Mcmc, 0));
        let Ok(bytes) = draft.set(item, written).and_then(|()| draft.encode()) else {
            return false;
        };
        let part = &decode(&bytes).parts[0];
        // Errors at the header are the other mandatory fields, which are missing here.
        (value.starts_with("0x") || part.errors().all(|it| it.offset == 0))
            && has_item(part, &part.entries(), item, value)
    };
    holds(value) || (0..=255).any(|number: u32| holds(&number.to_string()))
}

pub(super) fn check_event(pattern: &Packet) -> Result<(), String> {
    let only_ssrc = pattern.items.iter().all(|(item, _)| item.eq_ignore_ascii_case("SSRC"));
    match pattern.what {
        What::Rtp if only_ssrc => Ok(()),
        What::Message(Kind::Taken | Kind::Idle) if pattern.items.is_empty() => Ok(()),
        _ => Err("a driver reports only RTP, by number and SSRC, and Floor Taken and Floor Idle, by number".into()),
    }
}

fn field_named(item: &str) -> Option<FieldName> {
    FieldName::ALL.iter().copied().find(|field| field.name().eq_ignore_ascii_case(item))
}

fn field_number(item: &str) -> Option<u8> {
    item.to_lowercase().strip_prefix("field ")?.parse().ok()
}

pub(super) fn has_item(part: &Part, entries: &[Entry], item: &str, wanted: &str) -> bool {
    let id = field_number(item).or_else(|| field_named(item)?.id(part.message()?.app));
    let fields = part.message().into_iter().flat_map(|message| &message.fields);
    let mut fields = fields.filter(|field| Some(field.id) == id);
    let mut entries = entries.iter().filter(|entry| entry.name.eq_ignore_ascii_case(item));
    if wanted.eq_ignore_ascii_case("absent") {
        return fields.next().is_none() && entries.next().is_none();
    }
    let octets = parse_hex(wanted).ok().filter(|_| wanted.starts_with("0x"));
    let means =
        |entry: &Entry| entry.meaning.as_ref().is_some_and(|it| it.eq_ignore_ascii_case(wanted));
    entries.any(|entry| entry.value.is_written(wanted) || means(entry))
        || fields.any(|field| field.value == octets.as_deref().unwrap_or(wanted.as_bytes()))
}
