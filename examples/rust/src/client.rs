//! MBMS subchannel control in an MCPTT client (TS 24.380 clause 10.3), with no I/O.

use mcspec_codec::{App, Content, Defect, Kind, Message, Part, Subchannel, Tmgi, decode};
use std::collections::{BTreeMap, BTreeSet};
use std::net::SocketAddr;

/// What the MBMS interface hands on to the rest of the client.
pub enum Event {
    Media { group: String, ssrc: u32, seq: u16 },
    FloorTaken { group: String, seq: u16 },
    FloorIdle { group: String, seq: u16 },
}

#[derive(Default)]
pub struct Client {
    /// The announced bearers, each with its general purpose subchannel if it has one.
    bearers: BTreeMap<Tmgi, Option<SocketAddr>>,
    /// The joined groups, each with the subchannel that is associated with it.
    groups: BTreeMap<String, Option<Subchannel>>,
}

impl Client {
    pub fn announce(&mut self, tmgi: Tmgi, general_purpose: Option<SocketAddr>) {
        self.bearers.insert(tmgi, general_purpose);
    }

    pub fn join(&mut self, group: &str) {
        self.groups.entry(group.into()).or_default();
    }

    pub fn release(&mut self, group: &str) {
        self.groups.remove(group);
    }

    /// The addresses at which the client has to receive.
    pub fn addresses(&self) -> BTreeSet<SocketAddr> {
        let subchannels = self.groups.values().flatten();
        let mapped = subchannels.flat_map(|on| [on.media_address(), on.floor_address()]);
        self.bearers.values().flatten().copied().chain(mapped).collect()
    }

    /// Handles a datagram that arrived at the address `at`.
    pub fn receive(&mut self, at: SocketAddr, datagram: &[u8]) -> Vec<Event> {
        let mut events = Vec::new();
        for part in decode(datagram).parts.into_iter().filter(is_whole) {
            match part.content {
                Content::Rtp(rtp) => {
                    let group = self.group_at(at, Subchannel::media_address);
                    let (ssrc, seq) = (rtp.ssrc, rtp.sequence);
                    events.extend(group.map(|group| Event::Media { group, ssrc, seq }));
                }
                Content::Message(message) => match (message.app, message.kind()) {
                    (App::Mcmc, Some(Kind::Map)) => self.map(at, &message),
                    (App::Mcmc, Some(Kind::Unmap)) => self.unmap(at, &message),
                    (App::Mcpt, _) => events.extend(self.floor(at, &message)),
                    _ => {}
                },
                Content::OtherRtcp(_) | Content::Unreadable => {}
            }
        }
        events
    }

    /// 10.3.2. A missing or malformed mandatory field changes nothing.
    fn map(&mut self, at: SocketAddr, message: &Message) {
        let (Some(group), Some(tmgi), Some(new)) =
            (message.group(), message.tmgis().next(), message.subchannel())
        else {
            return;
        };
        let on_general_purpose = self.bearers.values().any(|&address| address == Some(at));
        if !on_general_purpose || !self.bearers.contains_key(&tmgi) {
            return;
        }
        for (name, subchannel) in &mut self.groups {
            if name == group {
                *subchannel = Some(new);
            } else {
                // no-cross-talk: the subchannel's last group loses it, even to one we are not in.
                subchannel.take_if(|old| old.media_address() == new.media_address());
            }
        }
    }

    /// 10.3.4. make-before-break: Unmap applies only to the subchannel that it came on.
    fn unmap(&mut self, at: SocketAddr, message: &Message) {
        if let Some(subchannel) = message.group().and_then(|group| self.groups.get_mut(group)) {
            subchannel.take_if(|on| on.floor_address() == at || on.media_address() == at);
        }
    }

    /// 10.3.3.
    fn floor(&self, at: SocketAddr, message: &Message) -> Option<Event> {
        let (group, seq) = (self.group_at(at, Subchannel::floor_address)?, message.sequence()?);
        match message.kind()? {
            Kind::Taken => Some(Event::FloorTaken { group, seq }),
            Kind::Idle => Some(Event::FloorIdle { group, seq }),
            _ => None,
        }
    }

    /// The group whose subchannel has `at` as its `address`.
    fn group_at(&self, at: SocketAddr, address: fn(&Subchannel) -> SocketAddr) -> Option<String> {
        let mut groups = self.groups.iter();
        let (group, _) = groups.find(|(_, on)| on.as_ref().map(address) == Some(at))?;
        Some(group.clone())
    }
}

/// `decode` returns what it could read of a truncated packet, but a receiver must not act on that.
fn is_whole(part: &Part) -> bool {
    !part.errors().any(|problem| {
        matches!(
            problem.defect,
            Defect::Truncated { .. } | Defect::WrongLength { .. } | Defect::FieldOverrun { .. }
        )
    })
}
