//! Turns what is done to a system into inputs of its machine.

use super::coding::shown_by;
use super::duplicates::{Duplicates, Number};
use super::{Act, Body, Event, PayloadTypes, Place, Port, Site};
use crate::engine::reception::Reception;
use crate::mbms::client::{self, Arrival};
use crate::mbms::participating::{self, Packet, PacketId, Side, Traffic};
use crate::mbms::{Choice, Chooser, Feature, Flags, Role, Rule, Set};
use mcspec_codec::{App, Content, Field, FieldName, Kind, Message, Part, RtpHeader, decode};
use std::sync::Arc;

/// An input of either machine.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    /// For this group's machine in the participating function.
    Participating(u8, participating::Input<Body>),
    /// A packet for this group's machine that it may act on, or treat as left open.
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

/// Reads acts. It remembers what no variation can change: announcements, and packets that came.
#[derive(Clone, Debug, Default)]
pub struct Interpreter {
    payload_types: PayloadTypes,
    announced: Set,
    duplicates: Duplicates,
    /// The last datagram, which the copies for other clients repeat.
    last: Option<(Vec<u8>, Arc<[Decoded]>)>,
}

/// One packet of a datagram, as any receiver reads it.
#[derive(Clone, Debug)]
struct Decoded {
    part: Body,
    reception: Reception,
    /// Its datagram holds RTCP that is not APP.
    is_compound: bool,
    tries: Flags<Rule>,
    stresses: Flags<Rule>,
}

impl Decoded {
    fn of(bytes: &[u8]) -> Arc<[Self]> {
        let parts = decode(bytes).parts;
        let spoilt = parts.iter().any(Reception::spoils_datagram);
        let least = if spoilt { Reception::Doubtful } else { Reception::Sound };
        let is_foreign = |part: &Part| matches!(part.content, Content::OtherRtcp(_));
        let (bundled, is_compound) = (parts.len() > 1, parts.iter().any(is_foreign));
        let each = parts.into_iter().map(|part| {
            let reception = Reception::of(&part).max(least);
            let is_binding = reception == Reception::Sound && !is_compound;
            let sound = part.message().zip(part.kind()).filter(|_| is_binding);
            let mut stresses =
                sound.map(|(message, kind)| stressed_by(&part, message, kind)).unwrap_or_default();
            stresses.add_if(bundled && !is_compound, Rule::Framing);
            let of_senders = Flags::from([Rule::SenderFields, Rule::NoCompound]);
            let tries = sound.map_or(Flags::NONE, |(_, kind)| shown_by(kind) - of_senders);
            Self { part: part.into(), reception, is_compound, tries: tries | stresses, stresses }
        });
        each.collect()
    }
}

impl Interpreter {
    pub(crate) fn with(payload_types: PayloadTypes) -> Self {
        Self { payload_types, ..Self::default() }
    }

    pub(crate) fn set_payload_type(&mut self, group: u8, number: u8) {
        self.payload_types.set(group, Some(number));
    }

    /// The inputs that `act` amounts to, in order.
    pub fn read(&mut self, site: &Site, act: &Act) -> Vec<Stimulus> {
        let Act::Datagram { place, bytes } = act else {
            self.payload_types.note(act);
            let input = match site.role {
                Role::Participating => order(site, act),
                Role::Client => self.signal(site, act),
            };
            return input
                .map(|input| Stimulus { input, tries: Flags::NONE, stresses: Flags::NONE })
                .into_iter()
                .collect();
        };
        let last = self.last.take().filter(|(last, _)| last == bytes);
        let last = last.unwrap_or_else(|| (bytes.clone(), Decoded::of(bytes)));
        let mut stimuli = Vec::new();
        for decoded @ &Decoded { tries, stresses, .. } in last.1.iter() {
            let stimulus = |input| Stimulus { input, tries, stresses };
            match site.role {
                Role::Participating => stimuli.extend(self.relayed(*place, decoded).map(stimulus)),
                Role::Client => {
                    stimuli.extend(self.received(site, *place, decoded).into_iter().map(stimulus));
                }
            }
        }
        self.last = Some(last);
        stimuli
    }

    /// A packet on one of the participating function's legs.
    fn relayed(&self, place: Place, decoded: &Decoded) -> Option<Input> {
        let Place::Leg { group, client, side: from, port } = place else { return None };
        let Decoded { part, reception, is_compound, .. } = decoded;
        let known = traffic_of(part, port).filter(|_| *reception != Reception::Void);
        let traffic = known.unwrap_or_else(|| unjudged(part));
        let is_irregular =
            *is_compound || self.has_other_payload(group, part) || goes_wrong_way(part, from);
        let packet = Packet { client, from, traffic, body: part.clone() };
        Some(match known.is_some() && (is_irregular || *reception == Reception::Doubtful) {
            true => Input::Doubtful(group, packet),
            false => Input::Participating(group, participating::Input::Packet(packet)),
        })
    }

    fn has_other_payload(&self, group: u8, part: &Part) -> bool {
        matches!((&part.content, self.payload_types.of(group)), (Content::Rtp(header), Some(own)) if header.payload_type != own)
    }

    fn signal(&mut self, site: &Site, act: &Act) -> Option<Input> {
        Some(match *act {
            Act::Join { group, .. } => Input::Client(client::Input::Join(group), None),
            Act::Release(group) => {
                self.duplicates.call_released(group);
                Input::Client(client::Input::Leave(group), None)
            }
            Act::Listening { bearer: Some(bearer), listening: false, .. } => {
                let lost = site.config.bearers[usize::from(bearer)];
                Input::Client(client::Input::Forget(lost), None)
            }
            Act::Announce(bearer) | Act::Listening { bearer: Some(bearer), .. } => {
                self.announced
                    .put(bearer, self.announced.has(bearer) || *act == Act::Announce(bearer));
                let arrival = Arrival::Announcement { answer_due: false };
                let input = client::Input::Packet { arrival, via: Set::EMPTY, doubts: Flags::NONE };
                let tmgi = site.bearers[usize::from(bearer)].tmgi;
                Input::Client(input, Some(Event::Listening { tmgi }))
            }
            _ => return None,
        })
    }

    fn received(&mut self, site: &Site, place: Place, decoded: &Decoded) -> Vec<Input> {
        let Decoded { part, reception, is_compound, .. } = decoded;
        let mut doubts = Flags::NONE;
        doubts.add_if(*reception == Reception::Doubtful, Choice::ObeyDefective);
        doubts.add_if(*is_compound, Choice::DropCompound);
        let via = match place {
            Place::Subchannel(..) => site.subchannels_at(place),
            Place::GeneralPurpose(bearer) if self.announced.has(bearer) => Set::EMPTY,
            _ => return Vec::new(),
        };
        // Where subchannels share a port, the one that is mapped says what the port is for.
        let mapped = self.duplicates.mapped() & via;
        let misplaced = |port| {
            let judged = if mapped.is_empty() { via } else { mapped };
            judged.iter().any(|it| site.address(site.port(it, port)) != site.address(place))
        };
        let group = String::new();
        let traffic = match (&part.content, part.kind(), part.message().and_then(Message::sequence))
        {
            (&Content::Rtp(RtpHeader { ssrc, sequence, .. }), ..) => {
                // All of a client's calls have one payload type.
                doubts.add_if(self.has_other_payload(0, part), Choice::DropOtherPayload);
                Some((
                    Port::Media,
                    Number::Rtp { ssrc, sequence },
                    Event::Media { group, ssrc, sequence },
                ))
            }
            (
                Content::Message(message),
                Some(kind @ (Kind::Taken | Kind::Idle)),
                Some(sequence),
            ) => {
                doubts.add_if(message.wants_ack(), Choice::DropAckRequest);
                Some((
                    Port::Floor,
                    Number::Floor(kind, sequence),
                    Event::Floor { group, kind, sequence },
                ))
            }
            _ => None,
        };
        let fields = part.message().map_or(&[][..], |message| &message.fields);
        doubts.add_if(fields.iter().any(|field| Field::is_long(field.id)), Choice::LoseLongIds);
        let arrivals = match (traffic, part.message()) {
            _ if *reception == Reception::Void => {
                doubts = Flags::NONE;
                vec![(Arrival::Bad, None)]
            }
            (Some((port, number, event)), _) => {
                doubts.add_if(misplaced(port), Choice::ObeyMisplaced);
                let is_duplicate = self.duplicates.arrives(number, via, &part.bytes);
                doubts.add_if(is_duplicate, Choice::SuppressDuplicate);
                vec![(Arrival::Traffic, Some(event))]
            }
            (None, Some(message)) => self.control(site, message, via, &mut doubts),
            (None, None) => Vec::new(),
        };
        let is_binding = (doubts - Flags::of(Choice::LoseLongIds)).is_empty();
        arrivals.iter().for_each(|(arrival, _)| self.duplicates.control(*arrival, via, is_binding));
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

/// Whether only the other end may send this floor message (8.2).
fn goes_wrong_way(part: &Part, from: Side) -> bool {
    match part.kind() {
        Some(Kind::Request | Kind::Release | Kind::QueueRequest) => from == Side::Controlling,
        Some(Kind::Ack) | None => false,
        Some(_) => from == Side::Client,
    }
}

/// What a participating function makes of an [`Input::Doubtful`]. What the text forbids a sender
/// cannot bind a receiver.
pub(super) fn resolve(packet: Packet<Body>, chooser: &mut impl Chooser) -> Packet<Body> {
    let part = &packet.body;
    let traffic = match packet.traffic {
        _ if !part.conforms() => (!chooser.takes(Choice::ObeyDefective)).then(|| unjudged(part)),
        Traffic::Rtp(_) => chooser.takes(Choice::DropOtherPayload).then_some(Traffic::Scrap),
        _ if goes_wrong_way(part, packet.from) => {
            chooser.takes(Choice::DropWrongWay).then_some(Traffic::Scrap)
        }
        _ => chooser.takes(Choice::DropCompound).then(|| unjudged(part)),
    };
    Packet { traffic: traffic.unwrap_or(packet.traffic), ..packet }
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

fn unjudged(part: &Part) -> Traffic {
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
