//! The packets that steps send and expect.

use super::{Listed, Observation, Port, Protocol, What};
use mcspec_codec::{Content, Draft, FieldName, Kind, Message, Part, RtpHeader, decode};

const SPEECH_OCTETS: usize = 33;
pub(super) const LARGEST_DATAGRAM: usize = 1472;
const TALKER_SSRC: u32 = 0x5eed_1001;

/// A packet to send, or a pattern to expect.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packet {
    pub what: What,
    /// Its sequence number, or the first and last of a run.
    pub numbers: Option<(u16, u16)>,
    /// What [`Draft::set`] takes, the protocol's [subject](Protocol::SUBJECT), or the `size` of RTP.
    pub items: Vec<(String, String)>,
}

/// The URI that a name in a step stands for. One with a colon is a URI already.
pub fn uri(name: &str) -> String {
    if name.contains(':') { name.into() } else { format!("sip:{name}@example.org") }
}

/// The inverse of [`uri`].
pub fn name_of(uri: &str) -> &str {
    let name = uri.strip_prefix("sip:").and_then(|it| it.strip_suffix("@example.org"));
    name.filter(|it| !it.is_empty() && !it.contains(':')).unwrap_or(uri)
}

impl Packet {
    pub fn message(kind: Kind) -> Self {
        Self { what: What::Message(kind), numbers: None, items: Vec::new() }
    }

    pub fn rtp(number: u16) -> Self {
        Self { what: What::Rtp, numbers: Some((number, number)), items: Vec::new() }
    }

    pub fn numbered(kind: Kind, number: u16) -> Self {
        Self { numbers: Some((number, number)), ..Self::message(kind) }
    }

    pub fn with(mut self, item: &str, value: impl ToString) -> Self {
        self.items.push((item.into(), value.to_string()));
        self
    }

    pub(super) fn item(&self, name: &str) -> Option<&str> {
        self.items.iter().rfind(|it| it.0.eq_ignore_ascii_case(name)).map(|it| it.1.as_str())
    }

    /// Each number of its run, which may wrap; or one `None`.
    pub fn each_number(&self) -> Vec<Option<u16>> {
        let Some((first, last)) = self.numbers else { return vec![None] };
        (0..=last.wrapping_sub(first)).map(|offset| Some(first.wrapping_add(offset))).collect()
    }

    /// Its octets, with this number of its run.
    pub fn encode<P: Protocol>(&self, number: Option<u16>) -> Result<Vec<u8>, String> {
        let (mut draft, own) = match &self.what {
            What::Bytes(bytes) if self.items.is_empty() => return Ok(bytes.clone()),
            What::Bytes(_) => return Err("bytes take no items".into()),
            What::Rtp => (self.speech(number.unwrap_or(1))?, "size"),
            What::Message(kind) => {
                let message = P::message(*kind, self.item(P::SUBJECT).map(uri).as_deref());
                let numbered = |mut it: Message, number| {
                    let id = FieldName::SequenceNumber.id(it.app);
                    it.fields.retain(|field| Some(field.id) != id);
                    it.with_number(FieldName::SequenceNumber, number)
                };
                let message = number.into_iter().map(u32::from).fold(message, numbered);
                if number.is_some() && message.sequence().is_none() {
                    return Err(format!("{kind} has no number"));
                }
                (Draft::message(message), P::SUBJECT)
            }
        };
        for (item, value) in self.items.iter().filter(|it| !it.0.eq_ignore_ascii_case(own)) {
            draft.set(item, value).map_err(|it| it.to_string())?;
        }
        draft.encode().map_err(|it| it.to_string())
    }

    fn speech(&self, sequence: u16) -> Result<Draft, String> {
        let size = self.item("size").map_or(Some(12 + SPEECH_OCTETS), |it| it.parse().ok());
        let size = size.filter(|it| (14..=LARGEST_DATAGRAM).contains(it));
        let size = size.ok_or(format!("the size of RTP runs from 14 to {LARGEST_DATAGRAM}"))?;
        let timestamp = 320 * u32::from(sequence);
        let header =
            RtpHeader { marker: false, payload_type: 96, sequence, timestamp, ssrc: TALKER_SSRC };
        // The head of one frame of AMR-WB at 12.65 kbit/s, then octets that differ between packets.
        let rest = (0..size - 14).map(|it| (it * 7 + usize::from(sequence)) as u8);
        Ok(Draft::rtp(header, &[0xf1, 0x40].into_iter().chain(rest).collect::<Vec<_>>()))
    }

    /// Refuses a pattern that names what [`fits`](Self::fits) does not look at, or is never shown.
    pub fn check_pattern<P: Protocol>(&self, role: P::Role) -> Result<(), String> {
        let is_known = |item: &str| {
            let fields = FieldName::ALL.iter().map(|it| it.name());
            fields.chain([P::SUBJECT, "ack bit", "SSRC"]).any(|it| it.eq_ignore_ascii_case(item))
        };
        match self.items.iter().find(|it| !is_known(&it.0)) {
            Some((item, _)) => Err(format!(
                "an expectation can name a field, the {}, the ack bit or the SSRC, and not {item:?}",
                P::SUBJECT
            )),
            None => {
                let bytes = self.encode::<P>(self.each_number()[0])?;
                let is_free = |it: Part| {
                    P::is_free(role, &Observation::Packet(Port::fitting(0, &bytes), it.into()))
                };
                match decode(&bytes).parts.into_iter().any(is_free) {
                    true => Err(format!("mcspec ignores this packet from a {}", role.sentence())),
                    false => Ok(()),
                }
            }
        }
    }

    /// Whether `part` is this packet with this number, as far as that is described.
    pub fn fits<P: Protocol>(&self, number: Option<u16>, part: &Part) -> bool {
        let Ok(wanted) = self.encode::<P>(number).map(|it| decode(&it).parts.remove(0)) else {
            return false;
        };
        match (&self.what, &wanted.content, &part.content) {
            (What::Bytes(bytes), ..) => *bytes == part.bytes,
            (_, Content::Rtp(wanted), Content::Rtp(seen)) => {
                number.is_none_or(|it| it == seen.sequence)
                    && (self.item("SSRC").is_none() || wanted.ssrc == seen.ssrc)
            }
            (What::Message(kind), Content::Message(wanted), Content::Message(seen)) => {
                seen.kind() == Some(*kind)
                    && number.is_none_or(|it| seen.sequence() == Some(it))
                    && self.items.iter().all(|(item, _)| agree::<P>(item, wanted, seen))
            }
            _ => false,
        }
    }
}

fn agree<P: Protocol>(item: &str, wanted: &Message, seen: &Message) -> bool {
    match FieldName::ALL.iter().find(|it| it.name().eq_ignore_ascii_case(item)) {
        Some(&name) if wanted.number(name).is_some() => wanted.number(name) == seen.number(name),
        Some(&name) => field(wanted, name) == field(seen, name),
        None if item.eq_ignore_ascii_case("ack bit") => wanted.wants_ack() == seen.wants_ack(),
        None if item.eq_ignore_ascii_case("SSRC") => wanted.ssrc == seen.ssrc,
        None => P::subject_of(wanted) == P::subject_of(seen),
    }
}

/// The value of the first field called `name`.
pub fn field(message: &Message, name: FieldName) -> Option<&[u8]> {
    let id = name.id(message.app)?;
    message.fields.iter().find(|it| it.id == id).map(|it| &it.value[..])
}
