//! Holds expectations against what was seen.

use super::pattern::has_item;
use super::{Destination, Expectation, Packet, Setup, What};
use crate::mbms::participating::Side;
use crate::mbms::wire::{Event, Place, Seen, Site};
use mcspec_codec::{Content, Datagram, Part, Value};
use std::collections::HashMap;

/// Something seen since the steps that an expectation looks back on began.
#[derive(Clone, Debug)]
pub struct Observation {
    /// What it was.
    pub seen: Seen,
    /// It may have come whatever those steps were: a repeat, or a timer's output while no time was
    /// meant to pass. It can meet an expectation, and never spoils one.
    pub incidental: bool,
}

impl Setup {
    /// Holds an expectation of a system against `observed`. An error says what was found instead.
    pub fn judge(
        &self,
        expectation: &Expectation,
        observed: &[Observation],
        site: &Site,
    ) -> Result<(), String> {
        let (what, count) = match expectation {
            Expectation::Sent { what, count, .. } | Expectation::HandedOn { what, count, .. } => {
                (what.as_ref(), *count)
            }
            Expectation::Paged { count, .. } | Expectation::Listening { count, .. } => {
                (None, *count)
            }
            _ => return Ok(()),
        };
        let (least, most) = count.range().into_inner();
        if let Expectation::Sent { what, to: Some(Destination::Clients(names)), count } =
            expectation
            && names.len() > 1
        {
            let to_one = |name: &String| Some(Destination::Clients(vec![name.clone()]));
            let each = names.iter().map(|name| Expectation::Sent {
                what: what.clone(),
                to: to_one(name),
                count: *count,
            });
            return each
                .into_iter()
                .try_for_each(|expectation| self.judge(&expectation, observed, site));
        }
        let mut by_number: HashMap<Option<u16>, Vec<&Observation>> = HashMap::new();
        for it in observed {
            let is_numbered = what.is_some_and(|it| it.numbers.is_some());
            by_number.entry(number_of(&it.seen).filter(|_| is_numbered)).or_default().push(it);
        }
        for number in what.map_or(vec![None], Packet::each_number) {
            let alike = by_number.get(&number).map_or(&[][..], Vec::as_slice);
            let found =
                || alike.iter().filter(|it| self.meets(expectation, number, &it.seen, site));
            if found().count() < least || found().filter(|it| !it.incidental).count() > most {
                let mut told: Vec<_> =
                    observed.iter().take(8).map(|it| tell_seen(&it.seen, what, site)).collect();
                told.extend((observed.len() > 8).then(|| format!("{} more", observed.len() - 8)));
                let all = if told.is_empty() { "nothing".into() } else { told.join("; ") };
                let which = number.map(|number| format!(" number {number}")).unwrap_or_default();
                return Err(format!("{} matched{which}; seen: {all}", found().count()));
            }
        }
        Ok(())
    }

    /// Holds an expectation of the codec against what it made of `bytes`.
    pub fn judge_codec(
        &self,
        expectation: &Expectation,
        bytes: &[u8],
        site: &Site,
    ) -> Result<(), String> {
        let datagram = mcspec_codec::decode(bytes);
        let met = match expectation {
            Expectation::Conforms(wanted) => datagram.conforms() == *wanted,
            Expectation::Problem(text) => datagram
                .problems()
                .any(|it| it.to_string().to_lowercase().contains(&text.to_lowercase())),
            Expectation::Holds(pattern) => {
                let number = pattern.numbers.map(|(number, _)| number);
                datagram.parts.iter().any(|part| self.is_like(pattern, number, part, site))
            }
            Expectation::RoundTrip => {
                let again = datagram.messages().map(|message| message.encode());
                again.collect::<Result<Vec<_>, _>>().is_ok_and(|again| again.concat() == bytes)
            }
            _ => false,
        };
        if met { Ok(()) } else { Err(format!("the codec read: {}", tell(&datagram))) }
    }

    fn meets(
        &self,
        expectation: &Expectation,
        number: Option<u16>,
        seen: &Seen,
        site: &Site,
    ) -> bool {
        let is_group = |name: &Option<String>, uri: &str| {
            name.as_ref().is_none_or(|name| self.group(name).ok() == site.group_index(uri))
        };
        match (expectation, seen) {
            (Expectation::Sent { what, to, .. }, Seen::Packet(place, part)) => {
                to.as_ref().is_none_or(|to| self.is_at(to, *place, site))
                    && what.as_ref().is_none_or(|what| self.is_like(what, number, part, site))
            }
            (Expectation::HandedOn { what, group: name, .. }, Seen::Event(event)) => {
                let (group, sort, sequence, ssrc) = match event {
                    Event::Media { group, ssrc, sequence } => (group, What::Rtp, sequence, *ssrc),
                    Event::Floor { group, kind, sequence } => {
                        (group, What::Message(*kind), sequence, 0)
                    }
                    _ => return false,
                };
                let is_like = |it: &Packet| {
                    it.what == sort
                        && it.items.iter().all(|(_, it)| Value::Number(ssrc).is_written(it))
                };
                is_group(name, group)
                    && number.is_none_or(|it| it == *sequence)
                    && what.as_ref().is_none_or(is_like)
            }
            (Expectation::Paged { group: name, .. }, Seen::Event(Event::Paged { group })) => {
                is_group(name, group)
            }
            (Expectation::Listening { bearer, .. }, Seen::Event(Event::Listening { tmgi })) => self
                .bearer(*bearer)
                .is_ok_and(|index| site.bearers[usize::from(index)].tmgi == *tmgi),
            _ => false,
        }
    }

    fn is_at(&self, destination: &Destination, place: Place, site: &Site) -> bool {
        let is_client = |name: &Option<String>, client| {
            name.as_ref().is_none_or(|it| self.client(it) == Ok(client))
        };
        match (destination, place) {
            (Destination::GeneralPurpose, Place::GeneralPurpose(_)) => true,
            (Destination::Subchannel(number, port), Place::Subchannel(index, _)) => {
                number.is_none_or(|number| number == index + 1)
                    && port.is_none_or(|port| site.port(index, port) == place)
            }
            (Destination::Bearer(number), Place::Subchannel(index, _)) => {
                site.config.bearer_of(index) + 1 == *number
            }
            (Destination::Clients(names), Place::Leg { client, side: Side::Client, .. }) => {
                is_client(&names.first().cloned(), client)
            }
            (
                Destination::Controlling(name),
                Place::Leg { client, side: Side::Controlling, .. },
            ) => is_client(name, client),
            _ => false,
        }
    }

    fn is_like(&self, pattern: &Packet, number: Option<u16>, part: &Part, site: &Site) -> bool {
        let sequence = match (&pattern.what, &part.content) {
            (What::Bytes(bytes), _) => return *bytes == part.bytes,
            (What::Rtp, Content::Rtp(header)) => Some(header.sequence),
            (What::Message(kind), Content::Message(message)) if message.kind() == Some(*kind) => {
                let uri = |name| {
                    self.group(name).ok().map(|index| site.groups[usize::from(index)].as_str())
                };
                let subchannel =
                    |number: u8| site.subchannels.get(usize::from(number) - 1).copied();
                let tmgi = |number: u8| site.bearers.get(usize::from(number) - 1).map(|it| it.tmgi);
                let names_them = pattern
                    .group
                    .as_deref()
                    .is_none_or(|name| uri(name) == message.group())
                    && pattern
                        .subchannel
                        .is_none_or(|number| subchannel(number) == message.subchannel())
                    && pattern.bearer.is_none_or(|number| tmgi(number) == message.tmgis().next());
                if !names_them {
                    return false;
                }
                message.sequence()
            }
            _ => return false,
        };
        let entries = if pattern.items.is_empty() { Vec::new() } else { part.entries() };
        (number.is_none() || number == sequence)
            && pattern.items.iter().all(|(item, value)| has_item(part, &entries, item, value))
    }
}

fn number_of(seen: &Seen) -> Option<u16> {
    match seen {
        Seen::Packet(_, part) => match &part.content {
            Content::Rtp(header) => Some(header.sequence),
            _ => part.message()?.sequence(),
        },
        Seen::Event(Event::Media { sequence, .. } | Event::Floor { sequence, .. }) => {
            Some(*sequence)
        }
        Seen::Event(_) => None,
    }
}

/// Something seen, with the values that `pattern` asks about.
fn tell_seen(seen: &Seen, pattern: Option<&Packet>, site: &Site) -> String {
    let (Seen::Packet(_, part), Some(pattern)) = (seen, pattern) else { return site.tell(seen) };
    let is_asked =
        |name: &str| pattern.items.iter().any(|(item, _)| item.eq_ignore_ascii_case(name));
    let entries = part
        .entries()
        .into_iter()
        .filter(|entry| part.kind() == pattern.kind() && is_asked(&entry.name));
    entries.fold(site.tell(seen), |told, entry| format!("{told}, with {entry}"))
}

fn tell(datagram: &Datagram) -> String {
    let entries = datagram.parts.iter().flat_map(Part::entries).map(|entry| entry.to_string());
    entries.chain(datagram.problems().map(ToString::to_string)).collect::<Vec<_>>().join("; ")
}
