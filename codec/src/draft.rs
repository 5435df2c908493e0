//! Builds odd and malformed packets from named changes to a good one.

use crate::message::{Padding, number_layout, number_value};
use crate::schema::Shape;
use crate::{App, EncodeError, Field, FieldName, MAX_DATAGRAM, Message, RtpHeader, parse_hex};

/// A packet under construction. Nothing here keeps it legal.
#[derive(Clone, Debug)]
pub struct Draft {
    body: Body,
    /// Field IDs that were set, so that setting one again repeats it.
    written: Vec<u8>,
    padding: Padding,
    fill: u8,
    surplus: usize,
    version: u8,
    length: Option<u16>,
    cut: usize,
}

#[derive(Clone, Debug)]
enum Body {
    Message(Message),
    Rtp { header: RtpHeader, csrcs: Vec<u32>, extension: Option<Vec<u8>>, payload: Vec<u8> },
}

/// What a value should have been. `None`: the item itself is unknown.
type Wanted = Option<&'static str>;

impl Draft {
    /// What [`set`](Self::set) takes besides field names: the item, an example value, the effect.
    pub const ITEMS: &[(&str, &str, &str)] = &[
        ("ack bit", "set", "the bit that asks for an acknowledgement"),
        ("SSRC", "7", "the header's SSRC; `absent` leaves the word out of a message"),
        ("name", "ABCD", "the four-letter name; the field IDs stay"),
        ("subtype", "17", "the five subtype bits"),
        ("version", "1", "the two version bits"),
        ("length", "3", "the header's length field; the octets stay"),
        ("cut", "4", "removes that many octets from the end"),
        ("field order", "TMGI, MCPTT Group ID", "moves these fields to the front"),
        ("padding", "0xff", "the padding octet; or `value only`, or `surplus`"),
        ("IP version", "2", "that part of the MBMS Subchannel field"),
        ("spare", "1", "the spare bits of the MBMS Subchannel field"),
        ("media port", "+65536", "that part of the MBMS Subchannel field; `+` adds"),
        ("floor port", "0", "that part of the MBMS Subchannel field; `+` adds"),
        ("marker", "set", "the RTP marker bit"),
        ("payload type", "96", "the RTP payload type"),
        ("timestamp", "320", "the RTP timestamp"),
        ("CSRC", "9", "adds an RTP contributing source"),
        ("extension", "0x10ff0000", "the data of an RTP header extension"),
        ("payload", "0xf7c0", "the RTP payload"),
        ("RTP padding", "4", "sets the RTP padding bit, and adds that many octets"),
    ];

    /// Starts from a message.
    pub fn message(message: Message) -> Self {
        Self::new(Body::Message(message))
    }

    /// Starts from an RTP packet.
    pub fn rtp(header: RtpHeader, payload: &[u8]) -> Self {
        Self::new(Body::Rtp { header, csrcs: Vec::new(), extension: None, payload: payload.into() })
    }

    fn new(body: Body) -> Self {
        let (written, padding) = (Vec::new(), Padding::WholeField);
        Self { body, written, padding, fill: 0, surplus: 0, version: 2, length: None, cut: 0 }
    }

    /// Changes one of [`ITEMS`](Self::ITEMS), or a field given by its name or as `field 200`.
    ///
    /// A field takes its usual notation, `0x` and any octets, `+0x` and octets to append, or `absent`.
    pub fn set(&mut self, item: &str, value: &str) -> Result<(), EncodeError> {
        self.apply(&item.to_lowercase(), value).map_err(|wanted| match wanted {
            Some(wanted) => {
                EncodeError::BadValue { item: item.into(), value: value.into(), wanted }
            }
            None => EncodeError::UnknownItem(item.into()),
        })
    }

    fn apply(&mut self, item: &str, value: &str) -> Result<(), Wanted> {
        let word = value.to_lowercase();
        match (item, &mut self.body) {
            ("version", _) => self.version = bits(value, 2)? as u8,
            ("cut", _) => self.cut = bits(value, 16)? as usize,
            ("marker", Body::Rtp { header, .. }) => header.marker = flag(value)?,
            ("ssrc", Body::Rtp { header, .. }) => header.ssrc = bits(value, 32)?,
            ("timestamp", Body::Rtp { header, .. }) => header.timestamp = bits(value, 32)?,
            ("payload type", Body::Rtp { header, .. }) => {
                header.payload_type = bits(value, 7)? as u8
            }
            ("csrc", Body::Rtp { csrcs, .. }) if csrcs.len() < 15 => csrcs.push(bits(value, 32)?),
            ("extension", Body::Rtp { extension, .. }) => *extension = Some(octets(value)?),
            ("payload", Body::Rtp { payload, .. }) => *payload = octets(value)?,
            ("rtp padding", Body::Rtp { .. }) => self.surplus = bits(value, 8)? as usize,
            (_, Body::Rtp { .. }) => return Err(None),
            ("length", _) => self.length = Some(bits(value, 16)? as u16),
            ("padding", _) if word == "value only" => self.padding = Padding::ValueOnly,
            ("padding", _) if word == "surplus" => self.surplus = 4,
            ("padding", _) => self.fill = bits(value, 8)? as u8,
            ("ack bit", Body::Message(message)) => {
                *message = message.clone().with_ack(flag(value)?);
            }
            ("ssrc", Body::Message(message)) if word == "absent" => message.ssrc = None,
            ("ssrc", Body::Message(message)) => message.ssrc = Some(bits(value, 32)?),
            ("subtype", Body::Message(message)) => message.subtype = bits(value, 5)? as u8,
            ("name", Body::Message(message)) => {
                message.app = App::from_name(value.as_bytes().try_into().or(Err("four letters"))?);
            }
            ("field order", Body::Message(message)) => {
                let ids = word.split(',').map(|name| field_id(message.app, name.trim()));
                let ids: Vec<u8> = ids.collect::<Option<_>>().ok_or("names of its fields")?;
                let rank = |field: &Field| ids.iter().position(|&id| id == field.id);
                message.fields.sort_by_key(|field| rank(field).unwrap_or(ids.len()));
            }
            ("ip version" | "spare" | "media port" | "floor port", Body::Message(message)) => {
                set_subchannel_part(message, item, value)?;
            }
            (_, Body::Message(message)) => set_field(message, &mut self.written, item, value)?,
        }
        Ok(())
    }

    /// The bytes, with every change made.
    pub fn encode(&self) -> Result<Vec<u8>, EncodeError> {
        let mut out = match &self.body {
            Body::Message(message) => {
                message.encode_padded(self.padding, self.fill, self.surplus)?
            }
            Body::Rtp { header, csrcs, extension, payload } => {
                let mut rest: Vec<u8> = csrcs.iter().flat_map(|csrc| csrc.to_be_bytes()).collect();
                if let Some(data) = extension {
                    rest.extend([0xbe, 0xde]); // RFC 8285's one-byte form
                    rest.extend((data.len().div_ceil(4) as u16).to_be_bytes());
                    rest.extend(data);
                    rest.resize(rest.len().next_multiple_of(4), 0);
                }
                rest.extend(payload);
                // RFC 3550 5.1: the last octet of the padding counts it.
                rest.extend(
                    (0..self.surplus)
                        .rev()
                        .map(|left| if left == 0 { self.surplus as u8 } else { 0 }),
                );
                let mut out = header.encode(&rest);
                out[0] += csrcs.len() as u8 + if extension.is_some() { 0x10 } else { 0 };
                out[0] += if self.surplus > 0 { 0x20 } else { 0 };
                out
            }
        };
        if out.len() > MAX_DATAGRAM {
            return Err(EncodeError::TooLong(out.len()));
        }
        out[0] = (out[0] & 0x3f) + (self.version << 6);
        if let Some(length) = self.length {
            out[2..4].copy_from_slice(&length.to_be_bytes());
        }
        out.truncate(out.len().saturating_sub(self.cut));
        Ok(out)
    }
}

fn field_id(app: App, item: &str) -> Option<u8> {
    if let Some(id) = item.strip_prefix("field ") {
        return id.parse().ok();
    }
    FieldName::ALL.iter().find(|name| name.name().eq_ignore_ascii_case(item))?.id(app)
}

fn set_field(
    message: &mut Message,
    written: &mut Vec<u8>,
    item: &str,
    text: &str,
) -> Result<(), Wanted> {
    let id = field_id(message.app, item).ok_or(None)?;
    if text.eq_ignore_ascii_case("absent") {
        message.fields.retain(|field| field.id != id);
        return Ok(());
    }
    if let Some(more) = text.strip_prefix("+0x") {
        let field = message.fields.iter_mut().find(|field| field.id == id);
        field.ok_or(Some("`+0x` only where it is present"))?.value.extend(octets(more)?);
        return Ok(());
    }
    let name = FieldName::of(message.app, id).filter(|_| !item.starts_with("field "));
    let value = match name {
        _ if text.starts_with("0x") => octets(text)?,
        Some(name) => match name.shape() {
            Shape::Number { .. } | Shape::RejectCause => {
                number_value(name, bits(text, 8 * number_layout(name).0 as u32)?)
            }
            Shape::Text | Shape::GroupUri => text.into(),
            _ => octets(text)?,
        },
        None => text.into(),
    };
    match message.fields.iter_mut().find(|field| field.id == id) {
        Some(field) if !written.contains(&id) => field.value = value,
        _ => message.fields.push(Field { id, value }),
    }
    written.push(id);
    Ok(())
}

fn set_subchannel_part(message: &mut Message, item: &str, text: &str) -> Result<(), Wanted> {
    let id = FieldName::Subchannel.id(message.app);
    let field = message.fields.iter_mut().find(|field| Some(field.id) == id);
    let Some([lines, version, ports @ ..]) = field.map(|field| &mut field.value[..]) else {
        return Err(None);
    };
    let split = *lines & 15 != 0;
    let at = match item {
        "ip version" | "spare" => {
            let (kept, shift) = if item == "spare" { (0xf0, 0) } else { (0x0f, 4) };
            *version = (*version & kept) + ((bits(text, 4)? as u8) << shift);
            return Ok(());
        }
        "media port" => 4 * usize::from(split),
        _ if split => 0,
        _ => return Err(None),
    };
    let port = ports.get_mut(at..).and_then(|rest| rest.first_chunk_mut::<4>()).ok_or(None)?;
    let new = match text.strip_prefix('+') {
        Some(more) => u32::from_be_bytes(*port).wrapping_add(bits(more, 32)?),
        None => bits(text, 32)?,
    };
    *port = new.to_be_bytes();
    Ok(())
}

pub(crate) fn parse_number(text: &str) -> Option<u32> {
    match text.strip_prefix("0x") {
        Some(digits) => u32::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    }
}

pub(crate) fn parse_flag(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "set" | "1" => Some(true),
        "clear" | "cleared" | "0" => Some(false),
        _ => None,
    }
}

fn bits(text: &str, width: u32) -> Result<u32, Wanted> {
    let fits = |number: &u32| u64::from(*number) >> width == 0;
    parse_number(text).filter(fits).ok_or(Some("a number that fits its bits"))
}

fn flag(text: &str) -> Result<bool, Wanted> {
    parse_flag(text).ok_or(Some("`set` or `clear`"))
}

fn octets(text: &str) -> Result<Vec<u8>, Wanted> {
    if text == "0x" { Ok(Vec::new()) } else { parse_hex(text).or(Err(Some("hex octets"))) }
}
