//! One RTCP APP message, and its encoding.

use crate::schema::{ACK_BIT, Shape};
use crate::{App, Edition, FieldName, Kind, MAX_DATAGRAM, Subchannel, Tmgi};

/// The RTCP packet type of APP (8.1.2).
pub(crate) const APP_PACKET: u8 = 204;

/// A field as it stands on the wire. Unknown IDs are kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Field {
    /// The field ID.
    pub id: u8,
    /// The value, without padding.
    pub value: Vec<u8>,
}

impl Field {
    /// Whether a field with this ID has a two-octet length (8.1.3).
    pub fn is_long(id: u8) -> bool {
        id >= 192
    }
}

/// One RTCP APP packet (8.1.2).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Message {
    /// The protocol name.
    pub app: App,
    /// Five bits, the acknowledgement bit among them.
    pub subtype: u8,
    /// `None` only in the Bearer Announcement layout that has no SSRC word.
    pub ssrc: Option<u32>,
    /// The fields, in wire order.
    pub fields: Vec<Field>,
}

/// Why a packet cannot be built.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum EncodeError {
    #[error("field {id} has {length} octets, more than its length item can state")]
    FieldTooLong { id: u8, length: usize },
    #[error("the packet has {0} octets, more than a UDP datagram holds")]
    TooLong(usize),
    #[error("this packet has no field or item called {0:?}")]
    UnknownItem(String),
    #[error("{item} takes {wanted}, not {value:?}")]
    BadValue { item: String, value: String, wanted: &'static str },
}

/// How fields are padded. Only `WholeField` is right (8.1.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Padding {
    WholeField,
    ValueOnly,
}

impl Padding {
    pub fn octets(self, header: usize, value: usize) -> usize {
        let padded = if self == Self::WholeField { header + value } else { value };
        padded.next_multiple_of(4) - padded
    }
}

impl Message {
    /// A message with no fields yet. The edition matters only to MBMS subchannel control.
    pub fn new(kind: Kind, edition: Edition, ssrc: u32) -> Self {
        Self {
            app: kind.app(edition),
            subtype: kind.subtype(),
            ssrc: Some(ssrc),
            fields: Vec::new(),
        }
    }

    /// Map Group To Bearer (8.4.4).
    pub fn map(edition: Edition, ssrc: u32, group: &str, tmgi: Tmgi, to: Subchannel) -> Self {
        Self::new(Kind::Map, edition, ssrc)
            .with(FieldName::GroupId, group)
            .with_tmgi(tmgi)
            .with(FieldName::Subchannel, to.to_bytes())
    }

    /// Unmap Group To Bearer (8.4.5).
    pub fn unmap(edition: Edition, ssrc: u32, group: &str) -> Self {
        Self::new(Kind::Unmap, edition, ssrc).with(FieldName::GroupId, group)
    }

    /// Appends a field. One that this message's protocol does not have is left out.
    pub fn with(mut self, name: FieldName, value: impl Into<Vec<u8>>) -> Self {
        self.fields.extend(name.id(self.app).map(|id| Field { id, value: value.into() }));
        self
    }

    /// Appends a TMGI field.
    pub fn with_tmgi(self, tmgi: Tmgi) -> Self {
        self.with(FieldName::Tmgi, tmgi.to_bytes())
    }

    /// Appends a field that holds a number, cut to the field's width.
    pub fn with_number(self, name: FieldName, number: u32) -> Self {
        self.with(name, number_value(name, number))
    }

    /// The same message with the acknowledgement bit set or cleared.
    pub fn with_ack(self, wanted: bool) -> Self {
        let subtype = self.subtype & !ACK_BIT | if wanted { ACK_BIT } else { 0 };
        Self { subtype, ..self }
    }

    /// What the name and subtype stand for, if anything.
    pub fn kind(&self) -> Option<Kind> {
        Kind::of(self.app, self.subtype)
    }

    /// Whether the sender asks for an acknowledgement.
    pub fn wants_ack(&self) -> bool {
        self.kind().is_some_and(Kind::may_ask_ack) && self.subtype & ACK_BIT != 0
    }

    fn values(&self, name: FieldName) -> impl Iterator<Item = &[u8]> {
        let id = name.id(self.app);
        self.fields.iter().filter(move |field| Some(field.id) == id).map(|field| &field.value[..])
    }

    /// The number in the first field called `name`, if it is well formed.
    pub fn number(&self, name: FieldName) -> Option<u32> {
        read_number(name, self.values(name).next()?)
    }

    /// The Message Sequence Number.
    pub fn sequence(&self) -> Option<u16> {
        self.number(FieldName::SequenceNumber)?.try_into().ok()
    }

    /// The MCPTT Group ID.
    pub fn group(&self) -> Option<&str> {
        str::from_utf8(self.values(FieldName::GroupId).next()?).ok()
    }

    /// The TMGI, then any alternative TMGIs.
    pub fn tmgis(&self) -> impl Iterator<Item = Tmgi> {
        self.values(FieldName::Tmgi).filter_map(Tmgi::read)
    }

    /// The MBMS Subchannel, if it is well formed.
    pub fn subchannel(&self) -> Option<Subchannel> {
        Subchannel::read(self.values(FieldName::Subchannel).next()?).ok()
    }

    /// The bytes of the message. Several may be joined into one datagram.
    pub fn encode(&self) -> Result<Vec<u8>, EncodeError> {
        self.encode_padded(Padding::WholeField, 0, 0)
    }

    pub(crate) fn encode_padded(
        &self,
        padding: Padding,
        fill: u8,
        surplus: usize,
    ) -> Result<Vec<u8>, EncodeError> {
        let mut out = vec![0x80 | self.subtype & 0x1f, APP_PACKET, 0, 0];
        out.extend(self.ssrc.into_iter().flat_map(u32::to_be_bytes));
        out.extend(self.app.name());
        for Field { id, value } in &self.fields {
            let too_long = |_| EncodeError::FieldTooLong { id: *id, length: value.len() };
            let start = out.len();
            out.push(*id);
            if Field::is_long(*id) {
                out.extend(u16::try_from(value.len()).map_err(too_long)?.to_be_bytes());
            } else {
                out.push(u8::try_from(value.len()).map_err(too_long)?);
            }
            let pad = padding.octets(out.len() - start, value.len());
            out.extend(value);
            out.resize(out.len() + pad, fill);
        }
        out.resize(out.len().next_multiple_of(4) + surplus, 0);
        if out.len() > MAX_DATAGRAM {
            return Err(EncodeError::TooLong(out.len()));
        }
        let words_less_one = (out.len() / 4 - 1) as u16;
        out[2..4].copy_from_slice(&words_less_one.to_be_bytes());
        Ok(out)
    }
}

/// The octets and spare octets of the number in a field.
pub(crate) fn number_layout(name: FieldName) -> (usize, usize) {
    match name.shape() {
        Shape::Number { width, spare } => (width, spare),
        _ => (2, 0),
    }
}

pub(crate) fn number_value(name: FieldName, number: u32) -> Vec<u8> {
    let (width, spare) = number_layout(name);
    let mut value = number.to_be_bytes()[4 - width..].to_vec();
    value.resize(width + spare, 0);
    value
}

pub(crate) fn read_number(name: FieldName, value: &[u8]) -> Option<u32> {
    let (width, spare) = number_layout(name);
    let whole = match name.shape() {
        Shape::Number { .. } => value.len() == width + spare,
        Shape::RejectCause => true,
        _ => false,
    };
    let octets = value.get(..width).filter(|_| whole)?;
    Some(octets.iter().fold(0, |number, &octet| (number << 8) + u32::from(octet)))
}
