//! What a system may send with no explanation, and the datagrams that it puts its messages in.

use crate::mbms::Role;
use crate::mbms::participating::{self, Packet};
use crate::mbms::wire::{
    Body, Input, Place, Seen, Site, Stimulus, coding_fault, is_compound, is_unjudged,
};
use mcspec_codec::{Content, Kind};
use std::collections::HashSet;

#[derive(Clone, Debug, Default)]
pub(super) struct Passing {
    /// Malformed packets that the system may pass on as they are, each with its group and client.
    malformed: HashSet<(u8, u8, Vec<u8>)>,
    /// Other RTCP that came to it in one datagram with a message, and that it may pass on so.
    compounded: HashSet<Vec<u8>>,
    /// The packets so far of the datagram that it is sending, without those.
    datagram: Vec<Body>,
}

impl Passing {
    /// Notes the stimuli of one datagram.
    pub fn note_input(&mut self, stimuli: &[Stimulus]) {
        let packets = stimuli.iter().filter_map(|it| match &it.input {
            Input::Participating(group, participating::Input::Packet(packet))
            | Input::Doubtful(group, packet) => Some((*group, packet)),
            _ => None,
        });
        let compound = is_compound(packets.clone().map(|(_, packet)| &*packet.body));
        for (group, Packet { client, body, .. }) in packets {
            if !body.conforms() {
                self.malformed.insert((group, *client, body.bytes.clone()));
            } else if compound && matches!(body.content, Content::OtherRtcp(_)) {
                self.compounded.insert(body.bytes.clone());
            }
        }
    }

    /// Whether `seen` makes compound RTCP of the datagram that it is part of (8.1.1).
    pub fn makes_compound(&mut self, seen: &Seen) -> bool {
        let Seen::Packet(_, part) = seen else { return false };
        if part.offset == 0 {
            self.datagram.clear();
        }
        if !self.compounded.contains(&part.bytes) {
            self.datagram.push(part.clone());
        }
        is_compound(self.datagram.iter().map(|it| &**it))
    }

    /// Other RTCP, a malformed packet passed on, and announcements (4.1.3.7).
    pub fn is_free(&self, seen: &Seen, site: &Site) -> bool {
        let Seen::Packet(place, part) = seen else { return false };
        site.role == Role::Client
            || is_unjudged(part)
            || match *place {
                Place::Leg { group, client, .. } => {
                    part.kind().is_none()
                        && !part.conforms()
                        && self.malformed.contains(&(group, client, part.bytes.clone()))
                }
                _ => is_sound(seen, Kind::Announcement, site),
            }
    }
}

/// 4.1.3.5: a group may be paged at any time.
pub(super) fn is_paging(seen: &Seen, site: &Site) -> bool {
    is_sound(seen, Kind::Paging, site)
}

fn is_sound(seen: &Seen, kind: Kind, site: &Site) -> bool {
    matches!(seen, Seen::Packet(Place::GeneralPurpose(_) | Place::Subchannel(..), part)
        if part.kind() == Some(kind) && coding_fault(part, site.edition).is_none())
}
