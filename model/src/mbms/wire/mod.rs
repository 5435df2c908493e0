//! The machines with real data: addresses, bytes and milliseconds.
//!
//! An [`Act`] is what is done to a system, and [`Seen`] is what it does. An [`Interpreter`] turns
//! acts into machine inputs, and a [`Reaction`] is a machine output, which can be rendered as
//! something seen or compared with it.

mod coding;
mod duplicates;
mod interpret;
mod machine;
mod payloads;
mod reaction;
mod roster;
mod simulator;
mod site;

pub(crate) use crate::engine::reception::{COMPOUND, Reception, is_compound};
pub(crate) use coding::shown_by;
pub use coding::{coding_fault, rule_of};
pub(crate) use interpret::traffic_of;
pub use interpret::{Input, Interpreter, Stimulus};
pub(crate) use machine::{Call, Machine, Occupancy, Outcome};
pub use payloads::PayloadTypes;
pub use reaction::Reaction;
pub(crate) use reaction::is_unjudged;
pub use simulator::Simulator;
pub use site::{Bearer, Place, Port, Site};

use mcspec_codec::{Kind, Part, Tmgi};
use std::fmt;
use std::sync::Arc;

/// A decoded packet, shared between the states that mention it.
pub type Body = Arc<Part>;

/// Something done to a system. Groups, clients and bearers are indices into its [`Site`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the fields are indices of what they name")]
pub enum Act {
    /// A client enters a group session.
    Join { group: u8, client: u8 },
    /// A listening status report, for one bearer or all. At a client it is what leads to one: the
    /// client loses the coverage of the bearer, or has it again.
    Listening { group: u8, client: u8, bearer: Option<u8>, listening: bool },
    /// This group's call is released.
    Release(u8),
    /// This group is to move to unicast.
    MoveToUnicast(u8),
    /// A group is to switch bearer.
    SwitchBearer { group: u8, bearer: u8 },
    /// This bearer is announced to the client.
    Announce(u8),
    /// A datagram is sent.
    Datagram { place: Place, bytes: Vec<u8> },
}

/// Something that a system did.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Seen {
    /// It sent a packet, alone or as part of a datagram.
    Packet(Place, Body),
    /// The client passed something upward.
    Event(Event),
}

impl Seen {
    /// The packets of a datagram that arrived at `place`.
    pub fn datagram(place: Place, bytes: &[u8]) -> impl Iterator<Item = Self> + use<> {
        let parts = mcspec_codec::decode(bytes).parts.into_iter();
        parts.map(move |part| Self::Packet(place, Arc::new(part)))
    }
}

/// What a client's MBMS interface passes upward. Groups are URIs.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the fields are those of the packet")]
pub enum Event {
    /// RTP, to the media mixer.
    Media { group: String, ssrc: u32, sequence: u16 },
    /// Floor Taken or Floor Idle, to the floor participant.
    Floor { group: String, kind: Kind, sequence: u16 },
    /// Application Paging.
    Paged { group: String },
    /// A listening report.
    Listening { tmgi: Tmgi },
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Media { group, ssrc, sequence } => {
                write!(
                    f,
                    "RTP packet {sequence} (SSRC {ssrc}) handed on in {}",
                    group.escape_debug()
                )
            }
            Self::Floor { group, kind, sequence } => {
                write!(f, "{kind} {sequence} handed on in {}", group.escape_debug())
            }
            Self::Paged { group } => write!(f, "paging reported for {}", group.escape_debug()),
            Self::Listening { tmgi } => write!(f, "listening reported for TMGI {tmgi}"),
        }
    }
}
