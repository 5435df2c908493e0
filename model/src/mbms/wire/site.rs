//! The bearers, groups and clients around one system.

use super::Seen;
use crate::mbms::participating::{Config, Side};
use crate::mbms::{Feature, Flags, Role, Set};
use mcspec_codec::{Edition, Subchannel, Tmgi};
use std::net::SocketAddr;

/// An MBMS bearer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bearer {
    /// Its name.
    pub tmgi: Tmgi,
    /// Its general purpose subchannel, if it has one.
    pub general_purpose: Option<SocketAddr>,
}

/// Everything that the indices in acts and places refer to.
#[derive(Clone, Debug)]
pub struct Site {
    /// What the system is.
    pub role: Role,
    /// The edition that it speaks.
    pub edition: Edition,
    /// What it supports.
    pub features: Flags<Feature>,
    /// Timers, and which bearer has which subchannel.
    pub config: Config,
    /// The bearers.
    pub bearers: Vec<Bearer>,
    /// The subchannels of all bearers.
    pub subchannels: Vec<Subchannel>,
    /// The groups' URIs.
    pub groups: Vec<String>,
    /// The clients' names.
    pub clients: Vec<String>,
}

/// The two ports of a leg or subchannel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Port {
    /// RTP's, or the only one.
    Media,
    /// Floor control's.
    Floor,
}

/// Where a datagram travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs, reason = "the fields are indices of what they name")]
pub enum Place {
    /// The general purpose subchannel of this bearer.
    GeneralPurpose(u8),
    /// A port of a subchannel.
    Subchannel(u8, Port),
    /// A unicast leg of one client's session in one group.
    Leg { group: u8, client: u8, side: Side, port: Port },
}

impl Site {
    /// The place of `port` on `subchannel`, which is the media port where the two are shared.
    pub fn port(&self, subchannel: u8, port: Port) -> Place {
        let split = self.subchannels[usize::from(subchannel)].floor.is_some();
        Place::Subchannel(subchannel, if split { port } else { Port::Media })
    }

    /// The bearer that has `subchannel`.
    pub fn bearer_of(&self, subchannel: u8) -> &Bearer {
        &self.bearers[usize::from(self.config.bearer_of(subchannel))]
    }

    /// The bearers that have a general purpose subchannel.
    pub fn general_purpose(&self) -> impl DoubleEndedIterator<Item = u8> {
        (0..self.bearers.len() as u8)
            .filter(|&bearer| self.bearers[usize::from(bearer)].general_purpose.is_some())
    }

    /// The address of a place on a bearer.
    pub fn address(&self, place: Place) -> Option<SocketAddr> {
        let subchannel = |index| self.subchannels.get(usize::from(index));
        match place {
            Place::GeneralPurpose(bearer) => self.bearers.get(usize::from(bearer))?.general_purpose,
            Place::Subchannel(index, Port::Media) => Some(subchannel(index)?.media_address()),
            Place::Subchannel(index, Port::Floor) => Some(subchannel(index)?.floor_address()),
            Place::Leg { .. } => None,
        }
    }

    /// The subchannels that receive at `place`: more than one where a Map changes a single port.
    pub(crate) fn subchannels_at(&self, place: Place) -> Set {
        let address = self.address(place);
        let has =
            |it: &Subchannel| [it.media_address(), it.floor_address()].map(Some).contains(&address);
        (0..).zip(&self.subchannels).filter(|(_, it)| has(it)).map(|(index, _)| index).collect()
    }

    /// The index of the group with this URI.
    pub fn group_index(&self, uri: &str) -> Option<u8> {
        self.groups.iter().position(|known| known == uri).map(|index| index as u8)
    }

    /// Whether a client's name is its identity too.
    pub(crate) fn is_uri(name: &str) -> bool {
        name.starts_with("sip:") || name.starts_with("sips:")
    }

    /// The SIP URI of a client.
    pub fn identity(&self, client: u8) -> String {
        Self::identity_of(&self.clients[usize::from(client)])
    }

    pub(crate) fn identity_of(name: &str) -> String {
        match Self::is_uri(name) {
            true => name.into(),
            false => format!("sip:{}@example.org", name.to_lowercase()),
        }
    }

    /// A place in words, numbered from 1 as in scenarios.
    pub fn name(&self, place: Place) -> String {
        let port_name = |port| if port == Port::Media { "media port" } else { "floor port" };
        match place {
            Place::GeneralPurpose(_) if self.bearers.len() == 1 => {
                "the general purpose subchannel".into()
            }
            Place::GeneralPurpose(bearer) => {
                format!("the general purpose subchannel of bearer {}", bearer + 1)
            }
            Place::Subchannel(index, _)
                if self.port(index, Port::Floor) == self.port(index, Port::Media) =>
            {
                format!("subchannel {}", index + 1)
            }
            Place::Subchannel(index, port) => {
                format!("subchannel {}, {}", index + 1, port_name(port))
            }
            Place::Leg { group, client, side, port } => {
                let side = if side == Side::Client { "client" } else { "controlling" };
                let mut name = format!("{}'s {side} leg", self.clients[usize::from(client)]);
                if self.groups.len() > 1 {
                    name += &format!(" in {}", self.groups[usize::from(group)]);
                }
                format!("{name}, {}", port_name(port))
            }
        }
    }

    /// Something seen, in words.
    pub fn tell(&self, seen: &Seen) -> String {
        match seen {
            Seen::Packet(place, part) => format!("{part} on {}", self.name(*place)),
            Seen::Event(event) => event.to_string(),
        }
    }
}
