//! Turns a checked step into acts and waits, building the packets that it sends.

use super::{Packet, Route, Sentence, Setup, Wait, What};
use crate::Timer;
use crate::participating::Side;
use crate::wire::{Act, Machine, Place, Port, Site};
use mcspec_codec::{Draft, Edition, FieldName, Kind, Message, RtpHeader};

/// The talker's SSRC, which RTP has unless a step gives another.
pub(crate) const TALKER_SSRC: u32 = 1001;
/// The SSRC in messages from mcspec's controlling or participating function.
const SERVER_SSRC: u32 = 0x5e7e_0001;
/// The SSRC in messages from mcspec's clients.
const CLIENT_SSRC: u32 = 0xc11e_0001;
/// The largest UDP payload over IPv4.
const MAX_SENT: usize = 65_507;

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
                machine.groups[usize::from(group)].timers.get(timer).is_none()
            }
            Self::End(group) => machine.groups[usize::from(group)].session.conversation.is_none(),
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
            Sentence::Send { packets, route } => self.datagrams(packets, route, site)?,
            _ => Vec::new(),
        })
    }

    /// One datagram for each number of a run, and a copy of each for every client.
    fn datagrams(
        &self,
        packets: &[Packet],
        route: &Route,
        site: &Site,
    ) -> Result<Vec<Act>, String> {
        let first = packets.first().ok_or("there is no packet to send")?;
        let mut acts = Vec::new();
        for number in first.each_number() {
            let mut bytes = self.build(first, number, route, site)?;
            for packet in &packets[1..] {
                bytes.extend(self.build(
                    packet,
                    packet.numbers.map(|(number, _)| number),
                    route,
                    site,
                )?);
            }
            if bytes.len() > MAX_SENT {
                return Err(format!("a datagram holds at most {MAX_SENT} octets"));
            }
            let is_media = first.what == What::Rtp
                || first.kind().is_none() && bytes.len() >= 12 && !RtpHeader::is_rtcp(&bytes);
            let places =
                self.places(route, if is_media { Port::Media } else { Port::Floor }, site)?;
            acts.extend(
                places.into_iter().map(|place| Act::Datagram { place, bytes: bytes.clone() }),
            );
        }
        Ok(acts)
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
        number: Option<u16>,
        route: &Route,
        site: &Site,
    ) -> Result<Vec<u8>, String> {
        let is_edition = |item: &str| item.eq_ignore_ascii_case("edition");
        let edition = match packet.items.iter().find(|(item, _)| is_edition(item)) {
            None => site.edition,
            Some((_, value)) => match value.to_lowercase().as_str() {
                "mcmc" => Edition::Mcmc,
                "mccp" => Edition::Mccp,
                "other" => site.edition.other(),
                _ => return Err(format!("edition takes mcmc, mccp or other, not {value:?}")),
            },
        };
        let number = number.unwrap_or(0);
        let mut draft = match packet.what {
            What::Bytes(ref bytes) => return Ok(bytes.clone()),
            What::Rtp => speech(number, self.payload_type.unwrap_or(96)),
            What::Message(kind) => {
                let ssrc =
                    if matches!(route, Route::Up { .. }) { CLIENT_SSRC } else { SERVER_SSRC };
                Draft::message(self.usual(
                    kind,
                    Message::new(kind, edition, ssrc),
                    packet,
                    number,
                    site,
                )?)
            }
        };
        for (item, value) in packet.items.iter().filter(|(item, _)| !is_edition(item)) {
            draft.set(item, value).map_err(|error| error.to_string())?;
        }
        draft.encode().map_err(|error| error.to_string())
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
                bare.with_number(Source, 0).with_number(MessageType, Kind::Granted.subtype().into())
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

/// One 20 ms frame of AMR-WB at 6.6 kbit/s (RFC 4867 4.3), whose bits depend on its number.
fn speech(sequence: u16, payload_type: u8) -> Draft {
    let mut frame = vec![0xf0, 0x40];
    frame.extend(sequence.to_be_bytes().repeat(7));
    frame.extend([0x5a, 0]);
    let timestamp = u32::from(sequence) * 320;
    Draft::rtp(
        RtpHeader { marker: false, payload_type, sequence, timestamp, ssrc: TALKER_SSRC },
        &frame,
    )
}
