//! Turns a checked step into acts and waits, building the packets that it sends.

use super::delivery::DELIVERY;
use super::speech::{self, FRAME_MS, TICKS_PER_MS};
use super::{PACKETS, Packet, Route, Sentence, Setup, Wait, What};
use crate::mbms::Timer;
use crate::mbms::participating::Side;
use crate::mbms::wire::{Act, Machine, Place, Port, Site};
use mcspec_codec::{Draft, Edition, FieldName, Kind, Message, RtpHeader, Value};

/// The talker's SSRC, which RTP has unless a step gives another.
pub(crate) const TALKER_SSRC: u32 = 1001;
/// The SSRC in messages from mcspec's controlling or participating function.
pub(crate) const SERVER_SSRC: u32 = 0x5e7e_0001;
/// The SSRC in messages from mcspec's clients.
const CLIENT_SSRC: u32 = 0xc11e_0001;
/// The largest UDP payload over IPv4.
const MAX_SENT: usize = 65_507;

/// The item that gives an RTP packet its size in octets.
const SIZE: &str = "size";
const NO_PACKET: &str = "there is no packet to send";

/// Where in its run a packet stands.
#[derive(Clone, Copy, Default)]
struct Position {
    offset: u16,
    /// When the run began, if it is speech.
    speech_from: Option<u64>,
}

/// What a wait is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Goal {
    /// This group's timer has expired.
    Expiry(u8, Timer),
    /// This group has no conversation.
    End(u8),
}

impl Goal {
    /// Whether there is nothing to wait for.
    pub(crate) fn is_moot(self, machine: &Machine) -> bool {
        match self {
            Self::Expiry(group, timer) => {
                machine.call(group).is_none_or(|it| it.timers.get(timer).is_none())
            }
            Self::End(group) => {
                machine.call(group).is_none_or(|it| it.session.conversation.is_none())
            }
        }
    }
}

/// A wait, in the terms of one site.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pause {
    /// This many milliseconds.
    For(u64),
    /// As long as it takes.
    Until(Goal),
}

impl Setup {
    fn named_group(&self, name: &Option<String>) -> Result<u8, String> {
        self.group(name.as_deref().unwrap_or_default())
    }

    /// How long a step waits, if it does.
    pub fn pause(&self, sentence: &Sentence, site: &Site) -> Option<Pause> {
        let Sentence::Wait(wait) = sentence else { return None };
        Some(match wait {
            Wait::Expiry { timer, group } => {
                Pause::Until(Goal::Expiry(self.named_group(group).ok()?, *timer))
            }
            Wait::End(group) => Pause::Until(Goal::End(self.named_group(group).ok()?)),
            Wait::Millis(ms) => Pause::For((*ms).into()),
            Wait::Share { percent, timer } => {
                Pause::For(u64::from(site.config.timers.of(*timer)) * u64::from(*percent) / 100)
            }
        })
    }

    /// What a step does to the system, in order.
    pub fn acts(&self, sentence: &Sentence, site: &Site) -> Result<Vec<Act>, String> {
        let each = |names: &[String]| {
            names.iter().map(|name| self.client(name)).collect::<Result<Vec<_>, _>>()
        };
        Ok(match sentence {
            Sentence::Join { clients, group } => {
                let group = self.group(group)?;
                let clients = if clients.is_empty() { vec![0] } else { each(clients)? };
                clients.into_iter().map(|client| Act::Join { group, client }).collect()
            }
            &Sentence::Listen { ref clients, bearer: Some(bearer), listening, .. }
                if clients.is_empty() =>
            {
                vec![Act::Listening {
                    group: 0,
                    client: 0,
                    bearer: Some(self.bearer(bearer)?),
                    listening,
                }]
            }
            &Sentence::Listen { ref clients, ref group, bearer, listening } => {
                let group = self.named_group(group)?;
                let bearer = bearer.map(|number| self.bearer(number)).transpose()?;
                let report = |client| Act::Listening { group, client, bearer, listening };
                each(clients)?.into_iter().map(report).collect()
            }
            Sentence::Announce(bearer) => vec![Act::Announce(self.bearer(*bearer)?)],
            Sentence::Release(group) => vec![Act::Release(self.named_group(group)?)],
            Sentence::Move(group) => vec![Act::MoveToUnicast(self.named_group(group)?)],
            Sentence::Switch { group, bearer } => {
                vec![Act::SwitchBearer {
                    group: self.named_group(group)?,
                    bearer: self.bearer(*bearer)?,
                }]
            }
            Sentence::Send { packets, route } => {
                self.datagrams(packets, route, site, None)?.into_iter().flatten().collect()
            }
            _ => Vec::new(),
        })
    }

    /// Fails as [`acts`](Self::acts) would, without building a whole run.
    pub(super) fn try_out(&self, sentence: &Sentence, site: &Site) -> Result<(), String> {
        let Sentence::Send { packets, route } = sentence else {
            return self.acts(sentence, site).map(drop);
        };
        let bytes = self.datagram(packets, Position::default(), route, site)?;
        self.places(route, port_for(&packets[0], &bytes), site).map(drop)
    }

    /// For each number of a run, its datagram with a copy for every client. Speech begins at `speech_from`.
    pub(super) fn datagrams(
        &self,
        packets: &[Packet],
        route: &Route,
        site: &Site,
        speech_from: Option<u64>,
    ) -> Result<Vec<Vec<Act>>, String> {
        let first = packets.first().ok_or(NO_PACKET)?;
        let length = first.numbers.map_or(0, |(first, last)| last.wrapping_sub(first));
        let mut places = Vec::new();
        let each = (0..=length).map(|offset| {
            let bytes = self.datagram(packets, Position { offset, speech_from }, route, site)?;
            if offset == 0 {
                places = self.places(route, port_for(first, &bytes), site)?;
            }
            Ok(places.iter().map(|&place| Act::Datagram { place, bytes: bytes.clone() }).collect())
        });
        each.collect()
    }

    fn datagram(
        &self,
        packets: &[Packet],
        position: Position,
        route: &Route,
        site: &Site,
    ) -> Result<Vec<u8>, String> {
        let parts = packets.iter().map(|packet| self.build(packet, position, route, site));
        let bytes = parts.collect::<Result<Vec<_>, _>>()?.concat();
        match bytes.len() {
            _ if packets.is_empty() => Err(NO_PACKET.into()),
            ..=MAX_SENT => Ok(bytes),
            _ => Err(format!("a datagram holds at most {MAX_SENT} octets")),
        }
    }

    fn places(&self, route: &Route, port: Port, site: &Site) -> Result<Vec<Place>, String> {
        let leg = |name: &String, group, side| {
            Ok(Place::Leg {
                group: self.named_group(group)?,
                client: self.client(name)?,
                side,
                port,
            })
        };
        match route {
            Route::Up { client, group } => Ok(vec![leg(client, group, Side::Client)?]),
            Route::Down { clients, group } => {
                clients.iter().map(|name| leg(name, group, Side::Controlling)).collect()
            }
            Route::GeneralPurpose(number) => {
                let place = Place::GeneralPurpose(self.bearer(*number)?);
                site.address(place)
                    .ok_or(format!("bearer {number} has no general purpose subchannel"))?;
                Ok(vec![place])
            }
            Route::Subchannel(number, named) => {
                Ok(vec![site.port(self.subchannel(*number)?, named.unwrap_or(port))])
            }
            Route::Codec => Ok(vec![Place::GeneralPurpose(0)]),
        }
    }

    fn build(
        &self,
        packet: &Packet,
        position: Position,
        route: &Route,
        site: &Site,
    ) -> Result<Vec<u8>, String> {
        let edition = match packet.item("edition") {
            None => site.edition,
            Some(value) => match value.to_lowercase().as_str() {
                "mcmc" => Edition::Mcmc,
                "mccp" => Edition::Mccp,
                "other" => site.edition.other(),
                _ => return Err(format!("edition takes mcmc, mccp or other, not {value:?}")),
            },
        };
        let number = packet.numbers.map_or(0, |(first, _)| first.wrapping_add(position.offset));
        match packet.what {
            What::Bytes(ref bytes) => Ok(bytes.clone()),
            What::Rtp => self.rtp(packet, number, position),
            What::Message(kind) => {
                let is_uplink = matches!(route, Route::Up { .. });
                let bare =
                    Message::new(kind, edition, if is_uplink { CLIENT_SSRC } else { SERVER_SSRC });
                encode(Draft::message(self.usual(kind, bare, packet, number, site)?), packet, &[])
            }
        }
    }

    /// In a run that has a delivery, the marker and timestamp given are those of its first packet.
    fn rtp(&self, packet: &Packet, sequence: u16, position: Position) -> Result<Vec<u8>, String> {
        let Position { offset, speech_from } = position;
        let ticks = |frames: u16| u32::from(frames) * FRAME_MS * TICKS_PER_MS;
        let given = packet.item("timestamp").and_then(Value::number_in);
        let by_clock = speech_from.map(|ms| (ms as u32).wrapping_mul(TICKS_PER_MS));
        let header = RtpHeader {
            marker: speech_from.is_some() && offset == 0,
            payload_type: self.speech_type(),
            sequence,
            timestamp: given
                .or(by_clock)
                .map_or(ticks(sequence), |it| it.wrapping_add(ticks(offset))),
            ssrc: TALKER_SSRC,
        };
        let follows_first = offset > 0 && packet.item(DELIVERY).is_some();
        let skipped: &[&str] = if follows_first { &[SIZE, "marker", "timestamp"] } else { &[SIZE] };
        let with = |payload: &[u8]| encode(Draft::rtp(header, payload), packet, skipped);
        let Some(size) = packet.item(SIZE) else { return with(&speech::usual_payload(sequence)) };
        let least = with(&[])?.len() + speech::SHORTEST_PAYLOAD;
        let size = size.parse::<usize>().ok().filter(|it| (least..=MAX_SENT).contains(it));
        let size = size.filter(|_| packet.item("payload").is_none());
        let size = size.ok_or(format!(
            "this packet's size is from {least} to {MAX_SENT} octets, with no payload given"
        ))?;
        with(&speech::payload_of(size + speech::SHORTEST_PAYLOAD - least, sequence))
    }

    /// A message with the fields that its kind usually has.
    fn usual(
        &self,
        kind: Kind,
        bare: Message,
        packet: &Packet,
        number: u16,
        site: &Site,
    ) -> Result<Message, String> {
        use FieldName::*;
        const TALKER: &str = "sip:talker@example.org";
        let uri = || {
            self.named_group(&packet.group).map(|group| site.groups[usize::from(group)].as_str())
        };
        let bearer = packet.bearer.map(|number| self.bearer(number)).transpose()?;
        let tmgi = bearer.map(|index| site.bearers[usize::from(index)].tmgi);
        Ok(match kind {
            Kind::Map => {
                let index = self.subchannel(packet.subchannel.unwrap_or(1))?;
                let tmgi = tmgi.unwrap_or(site.bearer_of(index).tmgi);
                let edition = bare.app.edition().unwrap_or_default();
                Message::map(
                    edition,
                    SERVER_SSRC,
                    uri()?,
                    tmgi,
                    site.subchannels[usize::from(index)],
                )
            }
            Kind::Unmap | Kind::Paging => bare.with(GroupId, uri()?),
            Kind::Announcement => {
                bare.with_tmgi(tmgi.unwrap_or(site.bearers[0].tmgi)).with_number(MonitoringState, 1)
            }
            Kind::Request => bare.with_number(Priority, 1),
            Kind::Granted => bare.with_number(Duration, 30).with_number(Priority, 1),
            Kind::Taken => bare
                .with(GrantedParty, TALKER)
                .with_number(Permission, 1)
                .with_number(SequenceNumber, number.into()),
            Kind::Idle => bare.with_number(SequenceNumber, number.into()),
            Kind::Deny | Kind::Revoke => bare.with_number(RejectCause, 2),
            Kind::QueueInfo => bare.with(QueueInfo, [1, 1]),
            Kind::Ack => {
                // 8.2.3.12, and 8.2.3.14: the Message Type keeps its ack bit.
                let is_uplink = bare.ssrc == Some(CLIENT_SSRC);
                let (source, asked) =
                    if is_uplink { (0, Kind::Granted) } else { (2, Kind::Release) };
                let asked = Message::new(asked, site.edition, 0).with_ack(true);
                bare.with_number(Source, source).with_number(MessageType, asked.subtype.into())
            }
            Kind::Release | Kind::QueueRequest | Kind::ReleaseMultiTalker => {
                bare.with(UserId, TALKER)
            }
            Kind::Connect | Kind::Disconnect => {
                bare.with(SessionIdentity, "\x03sip:session@example.org")
            }
            Kind::Acknowledge => bare.with_number(ReasonCode, 0),
        })
    }
}

/// `draft` with the items of `packet`, but for `skipped` and those that are not about its octets.
fn encode(mut draft: Draft, packet: &Packet, skipped: &[&str]) -> Result<Vec<u8>, String> {
    for (item, value) in &packet.items {
        let mut others = skipped.iter().chain(&["edition", DELIVERY, PACKETS]);
        if !others.any(|it| it.eq_ignore_ascii_case(item)) {
            draft.set(item, value).map_err(|error| error.to_string())?;
        }
    }
    draft.encode().map_err(|error| error.to_string())
}

/// The item that says which port raw bytes go to.
pub(super) const PORT: &str = "port";

fn port_for(packet: &Packet, bytes: &[u8]) -> Port {
    let is_media = packet.what == What::Rtp
        || packet.kind().is_none() && bytes.len() >= 12 && !RtpHeader::is_rtcp(bytes);
    match packet.item(PORT) {
        Some(port) if port.eq_ignore_ascii_case("media") => Port::Media,
        None if is_media => Port::Media,
        _ => Port::Floor,
    }
}
