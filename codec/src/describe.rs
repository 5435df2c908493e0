//! A packet as named values, for people and for expectations.

use crate::message::read_number;
use crate::reader::Reader;
use crate::schema::Shape;
use crate::values::TrackInfo;
use crate::{Content, Field, FieldName, Kind, Message, Part, Subchannel, Tmgi};
use std::fmt;

/// One named value of a packet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The name for programs, such as `granted_party`.
    pub key: String,
    /// The name for people, such as `Granted Party`.
    pub name: String,
    /// The value.
    pub value: Value,
    /// What the value stands for.
    pub meaning: Option<String>,
}

/// The value of an [`Entry`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// A number.
    Number(u32),
    /// A bit.
    Flag(bool),
    /// Text from the packet, which may hold any character.
    Text(String),
}

impl Value {
    /// The number that `text` writes, in decimal or after `0x`.
    pub fn number_in(text: &str) -> Option<u32> {
        crate::draft::parse_number(text)
    }

    /// Whether `text` is a way to write this value.
    pub fn is_written(&self, text: &str) -> bool {
        match self {
            Self::Number(number) => crate::draft::parse_number(text) == Some(*number),
            Self::Flag(flag) => crate::draft::parse_flag(text) == Some(*flag),
            Self::Text(own) if own.starts_with("sip") => own == text,
            Self::Text(own) => own.eq_ignore_ascii_case(text),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Flag(flag) => f.write_str(if *flag { "set" } else { "clear" }),
            Self::Text(text) => write!(f, "{}", text.escape_debug()),
        }
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.value)?;
        self.meaning.as_ref().map_or(Ok(()), |meaning| write!(f, " ({meaning})"))
    }
}

fn entry(key: &str, name: &str, value: Value) -> Entry {
    Entry { key: key.into(), name: name.into(), value, meaning: None }
}

fn number(key: &str, name: &str, value: impl Into<u32>) -> Entry {
    entry(key, name, Value::Number(value.into()))
}

fn text(key: &str, name: &str, value: impl AsRef<[u8]>) -> Entry {
    entry(key, name, Value::Text(String::from_utf8_lossy(value.as_ref()).into_owned()))
}

impl Part {
    /// Every value in the packet, in wire order.
    pub fn entries(&self) -> Vec<Entry> {
        match &self.content {
            Content::Rtp(header) => vec![
                entry("marker", "marker", Value::Flag(header.marker)),
                number("payload_type", "payload type", header.payload_type),
                number("seq", "sequence number", header.sequence),
                number("timestamp", "timestamp", header.timestamp),
                number("ssrc", "SSRC", header.ssrc),
            ],
            Content::Message(message) => message_entries(message),
            Content::OtherRtcp(kind) => vec![number("packet_type", "packet type", *kind)],
            Content::Unreadable => Vec::new(),
        }
    }
}

/// One line that tells the packet from its neighbours.
impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.content {
            Content::Rtp(header) => {
                write!(f, "RTP packet {} (SSRC {})", header.sequence, header.ssrc)?;
            }
            Content::OtherRtcp(kind) => write!(f, "RTCP packet of type {kind}")?,
            Content::Unreadable => return write!(f, "{} unreadable octets", self.bytes.len()),
            Content::Message(message) => write!(f, "{message}")?,
        }
        if self.conforms() { Ok(()) } else { f.write_str(" [malformed]") }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind() {
            Some(kind) => write!(f, "{kind}")?,
            None => write!(f, "{} subtype {}", self.app, self.subtype)?,
        }
        if let Some(sequence) = self.sequence() {
            write!(f, " {sequence}")?;
        }
        if let Some(group) = self.group() {
            write!(f, " for {}", group.escape_debug())?;
        }
        if self.wants_ack() { f.write_str(" (ack requested)") } else { Ok(()) }
    }
}

fn message_entries(message: &Message) -> Vec<Entry> {
    let kind = message.kind();
    let meaning = kind.map(|kind| kind.name().into());
    let mut entries = vec![
        text("app", "name", message.app.to_string()),
        Entry { meaning, ..number("subtype", "subtype", message.subtype) },
    ];
    if kind.is_some_and(Kind::may_ask_ack) {
        entries.push(entry("ack_required", "ack bit", Value::Flag(message.wants_ack())));
    }
    entries.extend(message.ssrc.map(|ssrc| number("ssrc", "SSRC", ssrc)));
    for Field { id, value } in &message.fields {
        let name = FieldName::of(message.app, *id);
        let known = name.and_then(|name| field_entries(kind, name, value));
        entries.extend(known.unwrap_or_else(|| {
            let meaning = name.map_or("unknown field".into(), |name| format!("malformed {name}"));
            let octets = format!("0x{}", hex::encode(value));
            let raw = text(&format!("field_{id}"), &format!("field {id}"), octets);
            vec![Entry { meaning: Some(meaning), ..raw }]
        }));
    }
    entries
}

fn field_entries(kind: Option<Kind>, field: FieldName, value: &[u8]) -> Option<Vec<Entry>> {
    let (key, name) = (field.key(), field.name());
    Some(match field.shape() {
        Shape::Number { .. } | Shape::RejectCause => {
            let read = read_number(field, value)?;
            let meaning = meaning(kind, field, read).map(String::from);
            let mut entries = vec![Entry { meaning, ..number(key, name, read) }];
            if field == FieldName::RejectCause && value.len() > 2 {
                entries.push(text("reject_phrase", "reject phrase", &value[2..]));
            }
            entries
        }
        Shape::Pair(names) => {
            let octets: [u8; 2] = value.try_into().ok()?;
            names.iter().zip(octets).map(|((key, name), octet)| number(key, name, octet)).collect()
        }
        Shape::Text | Shape::GroupUri => vec![text(key, name, value)],
        Shape::Tmgi => {
            let tmgi = Tmgi::read(value)?;
            vec![Entry { meaning: Some(tmgi.meaning()), ..text(key, name, tmgi.to_string()) }]
        }
        Shape::Subchannel => subchannel_entries(Subchannel::read(value).ok()?),
        Shape::TrackInfo => {
            let info = TrackInfo::read(value)?;
            let references = info.references.into_iter();
            [
                number("queueing", "queueing capability", info.queueing),
                text("participant_type", "participant type", info.participant_type),
            ]
            .into_iter()
            .chain(references.map(|it| number("participant_ref", "participant reference", it)))
            .collect()
        }
        Shape::Session => {
            let mut reader = Reader::new(value, 0);
            vec![
                number("session_type", "session type", reader.u8()?),
                text(key, name, reader.rest()),
            ]
        }
    })
}

fn subchannel_entries(subchannel: Subchannel) -> Vec<Entry> {
    let floor_mline = subchannel.floor.map_or(0, |(line, _)| line.get());
    let mut entries = vec![
        number("audio_m_line", "audio m-line", subchannel.audio_mline),
        number("floor_m_line", "floor m-line", floor_mline),
        number("ip_version", "IP version", subchannel.address.is_ipv6()),
    ];
    entries
        .extend(subchannel.floor.map(|(_, port)| number("floor_port", "floor port", port.get())));
    entries.push(number("media_port", "media port", subchannel.media_port.get()));
    entries.push(text("address", "address", subchannel.address.to_string()));
    entries
}

/// Floor Deny and Floor Revoke number their causes differently.
pub(crate) fn meaning(kind: Option<Kind>, field: FieldName, number: u32) -> Option<&'static str> {
    use {FieldName::*, Kind::Deny, Kind::Revoke};
    Some(match (field, kind?, number) {
        (RejectCause, Deny, 1) => "another client has permission",
        (RejectCause, Deny, 2) => "internal error",
        (RejectCause, Deny, 3) => "only one participant",
        (RejectCause, Deny, 4) => "retry-after timer running",
        (RejectCause, Deny, 5) => "receive only",
        (RejectCause, Deny, 7) => "queue full",
        (RejectCause, Revoke, 1) => "only one client",
        (RejectCause, Revoke, 2) => "media burst too long",
        (RejectCause, Revoke, 3) => "no permission",
        (RejectCause, Revoke, 4) => "pre-empted",
        (RejectCause, Deny | Revoke, 6) => "no resources",
        (RejectCause, Deny | Revoke, 255) => "other",
        (Source, _, 0) => "floor participant",
        (Source, _, 1) => "participating function",
        (Source, _, 2) => "controlling function",
        (Source, _, 3) => "non-controlling function",
        (MessageType, _, _) => Kind::of(crate::App::Mcpt, number.try_into().ok()?)?.name(),
        _ => return None,
    })
}
