//! Turns what is done to a system into inputs of its machine.

use super::coding::{Reception, shown_by};
use super::{Act, Body, Event, Place, Port, Site};
use crate::client::{self, Arrival};
use crate::participating::{self, Packet, PacketId, Traffic};
use crate::{Choice, Feature, Flags, Role, Rule, Set};
use mcspec_codec::{App, Content, Field, FieldName, Kind, Message, Part, decode};
use std::collections::VecDeque;
use std::sync::Arc;

/// An input of either machine.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    /// For this group's machine in the participating function.
    Participating(u8, participating::Input<Body>),
    /// A packet for this group's machine that it may also treat as malformed.
    Doubtful(u8, Packet<Body>),
    /// For the client, with the event that it would cause. [`client::Output`] supplies the group.
    Client(client::Input, Option<Event>),
}

/// An input, with the coding rules that a receiver needs in order to read it.
#[derive(Clone, Debug)]
pub struct Stimulus {
    /// The input.
    pub input: Input,
    /// The rules.
    pub tries: Flags<Rule>,
    /// Those of them that only unusual messages need, and so the first suspects if this one is missed.
    pub stresses: Flags<Rule>,
}

/// The octets of an RTP or RTCP APP header.
const SHORTEST_PACKET: usize = 12;
/// How many packets back a client may still take one for a duplicate.
const DUPLICATE_MEMORY: usize = 4096;

/// Reads acts. It remembers what no variation can change: announcements, and packets that came.
#[derive(Clone, Debug, Default)]
pub struct Interpreter {
    announced: Set,
    arrived: VecDeque<(Option<u32>, u16)>,
}

impl Interpreter {
    /// The inputs that `act` amounts to, in order.
    pub fn read(&mut self, site: &Site, act: &Act) -> Vec<Stimulus> {
        let Act::Datagram { place, bytes } = act else {
            let input = match site.role {
                Role::Participating => order(site, act),
                Role::Client => self.signal(site, act),
            };
            return input
                .map(|input| Stimulus { input, tries: Flags::NONE, stresses: Flags::NONE })
                .into_iter()
                .collect();
        };
        let parts = decode(bytes).parts;
        let spoilt = parts.iter().any(Reception::spoils_datagram);
        let bundled = parts.len() > 1;
        let mut stimuli = Vec::new();
        for part in parts {
            let least = if spoilt { Reception::Doubtful } else { Reception::Sound };
            let reception = Reception::of(&part).max(least);
            let sound = part.message().zip(part.kind()).filter(|_| reception == Reception::Sound);
            let mut stresses =
                sound.map(|(message, kind)| stressed_by(&part, message, kind)).unwrap_or_default();
            stresses.add_if(bundled, Rule::Framing);
            let usual = sound.map(|(_, kind)| shown_by(kind) - Flags::of(Rule::SenderFields));
            let tries = usual.unwrap_or_default() | stresses;
            let inputs = match site.role {
                Role::Participating => relayed(*place, part, reception).into_iter().collect(),
                Role::Client => self.received(site, *place, &part, reception),
            };
            stimuli.extend(inputs.into_iter().map(|input| Stimulus { input, tries, stresses }));
        }
        stimuli
    }

    fn signal(&mut self, site: &Site, act: &Act) -> Option<Input> {
        Some(match *act {
            Act::Join { group, .. } => Input::Client(client::Input::Join(group), None),
            Act::Release(group) => Input::Client(client::Input::Leave(group), None),
            Act::Announce(bearer) => {
                self.announced.put(bearer, true);
                let arrival = Arrival::Announcement { answer_due: false };
                let input = client::Input::Packet { arrival, via: Set::EMPTY, doubts: Flags::NONE };
                let tmgi = site.bearers[usize::from(bearer)].tmgi;
                Input::Client(input, Some(Event::Listening { tmgi }))
            }
            _ => return None,
        })
    }

    fn received(&mut self, site: &Site, place: Place, part: &Part, how: Reception) -> Vec<Input> {
        let mut doubts = Flags::NONE;
        doubts.add_if(how == Reception::Doubtful, Choice::ObeyDefective);
        let via = match place {
            Place::Subchannel(subchannel, _) => Set::of(subchannel),
            Place::GeneralPurpose(bearer) if self.announced.has(bearer) => Set::EMPTY,
            _ => return Vec::new(),
        };
        let misplaced = |port| via.iter().any(|subchannel| site.port(subchannel, port) != place);
        let arrivals = match &part.content {
            _ if how == Reception::Void => vec![(Arrival::Bad, None)],
            Content::Rtp(header) => {
                doubts.add_if(misplaced(Port::Media), Choice::ObeyMisplaced);
                let (ssrc, sequence) = (header.ssrc, header.sequence);
                doubts.add_if(self.came_before(Some(ssrc), sequence), Choice::SuppressDuplicate);
                vec![(
                    Arrival::Traffic,
                    Some(Event::Media { group: String::new(), ssrc, sequence }),
                )]
            }
            Content::Message(message) => {
                let long = message.fields.iter().any(|field| Field::is_long(field.id));
                doubts.add_if(long, Choice::LoseLongIds);
                match (message.kind(), message.sequence()) {
                    (Some(kind @ (Kind::Taken | Kind::Idle)), Some(sequence)) => {
                        doubts.add_if(misplaced(Port::Floor), Choice::ObeyMisplaced);
                        doubts.add_if(self.came_before(None, sequence), Choice::SuppressDuplicate);
                        let event = Event::Floor { group: String::new(), kind, sequence };
                        vec![(Arrival::Traffic, Some(event))]
                    }
                    _ => self.control(site, message, via, &mut doubts),
                }
            }
            _ => Vec::new(),
        };
        let input = |arrival| client::Input::Packet { arrival, via, doubts };
        arrivals.into_iter().map(|(arrival, event)| Input::Client(input(arrival), event)).collect()
    }

    /// A group or subchannel that the site does not have gets the first index past its own.
    fn control(
        &self,
        site: &Site,
        message: &Message,
        via: Set,
        doubts: &mut Flags<Choice>,
    ) -> Vec<(Arrival, Option<Event>)> {
        let (Some(edition), Some(kind)) = (message.app.edition(), message.kind()) else {
            return Vec::new();
        };
        doubts.add_if(edition != site.edition, Choice::ObeyOtherEdition);
        let mixed_up = Message { app: edition.other().app(), ..message.clone() };
        let uri = message.group().or(mixed_up.group()).unwrap_or_default();
        let group = site.group_index(uri).unwrap_or(site.groups.len() as u8);
        let is_announced =
            |tmgi| self.announced.iter().any(|it| site.bearers[usize::from(it)].tmgi == tmgi);
        match (kind, message.subchannel()) {
            (Kind::Map, Some(named)) => {
                let lines_known =
                    named.audio_mline == 1 && named.floor.is_none_or(|(line, _)| line.get() == 2);
                doubts.add_if(
                    !message.tmgis().all(is_announced) || !lines_known,
                    Choice::ObeyUnannounced,
                );
                doubts.add_if(!via.is_empty(), Choice::ObeyMisplaced);
                let same = |it: &mcspec_codec::Subchannel| {
                    (it.media_address(), it.floor_address())
                        == (named.media_address(), named.floor_address())
                };
                let index =
                    site.subchannels.iter().position(same).unwrap_or(site.subchannels.len());
                vec![(Arrival::Map { group, subchannel: index as u8 }, None)]
            }
            (Kind::Unmap, _) => vec![(Arrival::Unmap { group }, None)],
            (Kind::Paging, _) => {
                let supported = site.features.has(Feature::Paging);
                vec![(
                    Arrival::Paging { group, supported },
                    Some(Event::Paged { group: uri.into() }),
                )]
            }
            (Kind::Announcement, _) => {
                doubts.add_if(message.ssrc.is_none(), Choice::OneLayoutOnly);
                let asks = site.features.has(Feature::BearerAnnouncement)
                    && via.is_empty()
                    && message.number(FieldName::MonitoringState) != Some(0);
                let each = message.tmgis().enumerate().map(|(position, tmgi)| {
                    let answer_due = asks && position == 0 && is_announced(tmgi);
                    (Arrival::Announcement { answer_due }, Some(Event::Listening { tmgi }))
                });
                each.collect()
            }
            _ => vec![(Arrival::Bad, None)],
        }
    }

    fn came_before(&mut self, ssrc: Option<u32>, sequence: u16) -> bool {
        let known = self.arrived.contains(&(ssrc, sequence));
        self.arrived.truncate(DUPLICATE_MEMORY);
        self.arrived.push_front((ssrc, sequence));
        known
    }
}

fn order(site: &Site, act: &Act) -> Option<Input> {
    use participating::Input::*;
    Some(match *act {
        Act::Join { group, client } => Input::Participating(group, Join(client)),
        Act::Listening { group, client, bearer, listening } => {
            let bearers = bearer.map_or(Set::below(site.bearers.len()), Set::of);
            Input::Participating(group, Listening { client, bearers, listening })
        }
        Act::Release(group) => Input::Participating(group, Release),
        Act::MoveToUnicast(group) => Input::Participating(group, MoveToUnicast),
        Act::SwitchBearer { group, bearer } => Input::Participating(group, Switch(bearer)),
        Act::Announce(_) | Act::Datagram { .. } => return None,
    })
}

/// A packet on one of the participating function's legs.
fn relayed(place: Place, part: Part, reception: Reception) -> Option<Input> {
    let Place::Leg { group, client, side: from, port } = place else { return None };
    let traffic = traffic_of(&part, port).filter(|_| reception != Reception::Void);
    let traffic = traffic.unwrap_or_else(|| unjudged(&part));
    let packet = Packet { client, from, traffic, body: Arc::new(part) };
    Some(match reception {
        Reception::Doubtful => Input::Doubtful(group, packet),
        _ => Input::Participating(group, participating::Input::Packet(packet)),
    })
}

pub(crate) fn traffic_of(part: &Part, port: Port) -> Option<Traffic> {
    match (&part.content, port) {
        (Content::Rtp(header), Port::Media) => {
            Some(Traffic::Rtp(PacketId { ssrc: header.ssrc, sequence: header.sequence }))
        }
        (Content::Message(message), Port::Floor) if message.app == App::Mcpt => {
            Some(match message.kind()? {
                kind @ (Kind::Taken | Kind::Idle) => {
                    let (taken, ack) = (kind == Kind::Taken, message.wants_ack());
                    Traffic::FloorState { taken, sequence: message.sequence()?, ack }
                }
                Kind::Request => Traffic::Request,
                Kind::ReleaseMultiTalker => Traffic::MultiTalker,
                _ => Traffic::OtherFloor,
            })
        }
        _ => None,
    }
}

pub(super) fn unjudged(part: &Part) -> Traffic {
    if part.content == Content::Unreadable && part.bytes.len() < SHORTEST_PACKET {
        return Traffic::Scrap;
    }
    let may_start = matches!(part.kind(), Some(Kind::Request | Kind::Taken));
    Traffic::Unjudged { may_start, ack: part.message().is_some_and(Message::wants_ack) }
}

fn stressed_by(part: &Part, message: &Message, kind: Kind) -> Flags<Rule> {
    let names: Vec<_> = message.fields.iter().map(|it| FieldName::of(message.app, it.id)).collect();
    let reordered = names.iter().zip(kind.mandatory()).any(|(name, usual)| *name != Some(*usual));
    let is_long = message.fields.iter().any(|field| Field::is_long(field.id));
    let has_odd_uri = message.group().is_some_and(|uri| !(12..64).contains(&uri.len()));
    let mut rules = Flags::NONE;
    rules.add_if(reordered || names.contains(&None) || !part.conforms(), Rule::TolerantReceiver);
    rules.add_if(is_long || has_odd_uri || !part.problems.is_empty(), Rule::FieldLayout);
    rules.add_if(has_odd_uri, Rule::GroupIdField);
    rules.add_if(message.tmgis().any(|tmgi| tmgi.network.is_none()), Rule::TmgiField);
    let is_unusual = |it: mcspec_codec::Subchannel| it.address.is_ipv6() || it.floor.is_none();
    rules.add_if(message.subchannel().is_some_and(is_unusual), Rule::SubchannelField);
    rules
}
