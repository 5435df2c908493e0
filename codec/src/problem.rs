//! What can be wrong with a datagram.

use crate::{App, FieldName, Kind};
use std::fmt;

/// One thing wrong with a datagram, or worth noting about it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Problem {
    /// Octets from the start of the datagram.
    pub offset: usize,
    /// The clause of TS 24.380, or the RFC, that it departs from.
    pub clause: &'static str,
    /// What is wrong.
    pub defect: Defect,
    /// The usual reason, where the bytes point to one.
    pub cause: Option<Cause>,
}

impl Problem {
    pub(crate) fn new(offset: usize, clause: &'static str, defect: Defect) -> Self {
        Self { offset, clause, defect, cause: None }
    }

    pub(crate) fn caused_by(self, cause: Option<Cause>) -> Self {
        Self { cause, ..self }
    }

    /// Whether the sender broke a rule. Other problems are only notes.
    pub fn is_error(&self) -> bool {
        !matches!(self.defect, Defect::NonZeroPadding | Defect::LaterSubtype(..))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "offset {}: {} ({})", self.offset, self.defect, self.clause)?;
        self.cause.map_or(Ok(()), |cause| write!(f, "; likely cause: {cause}"))
    }
}

/// One variant per way of departing from the coding rules.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Defect {
    #[error("{0} octets are more than a UDP datagram holds")]
    Oversize(usize),
    #[error("the packet is cut short: it needs {needed} octets and has {present}")]
    Truncated { needed: usize, present: usize },
    #[error("the length field is {stated}, and should be {actual}")]
    WrongLength { stated: u16, actual: usize },
    #[error("the version is {0}, not 2")]
    Version(u8),
    #[error("packet type {0} is not RTCP")]
    NotRtcp(u8),
    #[error("the padding bit is set")]
    PaddingBit,
    #[error("the name {0} is not a protocol of TS 24.380")]
    UnknownName(App),
    #[error("{0} has no subtype {1}")]
    UnknownSubtype(App, u8),
    #[error("{0} subtype {1} is not known here; a later release may define it")]
    LaterSubtype(App, u8),
    #[error("field {id} claims {stated} octets, and the message has {present} left")]
    FieldOverrun { id: u8, stated: usize, present: usize },
    #[error("the {0} field cannot be {1} octets long")]
    FieldLength(FieldName, usize),
    #[error("the {0} field is repeated")]
    RepeatedField(FieldName),
    #[error("{0} lacks its {1} field")]
    MissingField(Kind, FieldName),
    #[error("spare bits of the {0} field are set")]
    SpareSet(FieldName),
    #[error("IP version {0} is reserved")]
    ReservedIpVersion(u8),
    #[error("port {0} is not from 1 to 65535")]
    Port(u32),
    #[error("the MCPTT Group ID is not a SIP URI")]
    NotSipUri,
    #[error("the Monitoring State is {0}, not 0 or 1")]
    MonitoringState(u8),
    #[error("a word of surplus padding stands where a field should begin")]
    SurplusPadding,
    #[error("the next field does not begin on a 4-octet boundary")]
    Misaligned,
    #[error("padding is not zero; receivers ignore it")]
    NonZeroPadding,
}

/// Mistakes that implementations are known to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum Cause {
    #[error("edition mix-up: the Group ID is field 2 under the name MCMC, and field 3 under MCCP")]
    EditionMixUp,
    #[error("length in octets: RTCP counts 32-bit words, less one")]
    LengthInOctets,
    #[error("the length counts words, but not less one")]
    LengthNotLessOne,
    #[error("value-only padding, a misprint of the 2015 draft: the whole field pads to 4 octets")]
    ValueOnlyPadding,
    #[error("`length=3` in the figure of 8.4.5 is a misprint")]
    UnmapLengthMisprint,
    #[error("the subtype in the 2015 draft's Unmap figure is a misprint: Unmap is 1")]
    UnmapSubtypeMisprint,
    #[error("MBMS subchannel control has no acknowledgement bit")]
    AckBit,
}

impl Defect {
    /// The field whose value is at fault, if the fault goes no further than that.
    #[doc(hidden)]
    pub fn field_within(&self) -> Option<FieldName> {
        match self {
            Self::FieldLength(field, _) => Some(*field),
            Self::Port(_) | Self::ReservedIpVersion(_) => Some(FieldName::Subchannel),
            _ => None,
        }
    }
}
