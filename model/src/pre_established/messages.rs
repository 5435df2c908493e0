//! What the two machines exchange, with any kind of data.

use crate::engine::Data;

/// The data of a machine: real on the wire, and as little as can be in the model checker.
pub trait Domain: Data {
    /// What names a call.
    type Call: Data;
    /// What else a Connect says.
    type Details: Data;
    /// A floor message or RTP.
    type Packet: Data;
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Connect<D: Domain> {
    pub call: D::Call,
    pub details: D::Details,
    pub asks_ack: bool,
}

/// The Reason Code of an Acknowledge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Reason {
    Accepted,
    /// Busy, or Not Accepted.
    Refused,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Traffic<D: Domain> {
    pub is_media: bool,
    pub packet: D::Packet,
}

/// Calls and packets that are only numbers.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Numbered;

impl Domain for Numbered {
    type Call = u8;
    type Details = ();
    /// The call that it belongs to.
    type Packet = u8;
}
