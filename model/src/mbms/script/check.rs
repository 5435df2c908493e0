//! Checks each step against the ones before it, and fills in what it leaves out.

use super::acts::PORT;
use super::delivery::{DELIVERY, stream_of};
use super::setup::is_identity;
use super::{
    Delivery, Destination, Expectation, Keyword, MAX_CLIENTS, PACKETS, Packet, Route, Sentence,
    Setting, Setup, Step, Wait, What,
};
use crate::mbms::wire::Site;
use crate::mbms::{Feature, Listed, Role, Set, TimerValues};
use mcspec_codec::{Edition, Kind, MAX_DATAGRAM, Value};
use std::collections::BTreeSet;

/// The most packets in one run of numbers: ten minutes of speech.
const MAX_RUN: u16 = 30_000;
/// The most datagrams that a scenario sends.
const MAX_DATAGRAMS: usize = 200_000;

/// The most octets in them, in millions.
const MAX_MEGABYTES: usize = 64;

type Clients = BTreeSet<u8>;

pub(super) struct Checker<'a> {
    setup: &'a mut Setup,
    /// For each group, who is in its call now, and who has ever been.
    members: [(Clients, Clients); Set::CAPACITY],
    last_rtp: u16,
    last_floor: u16,
    stimulated: bool,
    /// The bearers whose coverage a client has lost.
    lost: Set,
    datagrams: usize,
    octets: usize,
    /// The steps that the next may go at the same time as.
    together: Option<Together>,
}

struct Together {
    keyword: Keyword,
    is_speech: bool,
    streams: Vec<(Route, Option<String>)>,
}

impl<'a> Checker<'a> {
    pub fn new(setup: &'a mut Setup) -> Self {
        let (members, last_rtp, last_floor, stimulated, datagrams, together) = Default::default();
        Self {
            setup,
            members,
            last_rtp,
            last_floor,
            stimulated,
            lost: Set::EMPTY,
            datagrams,
            octets: 0,
            together,
        }
    }

    pub fn step(&mut self, step: &mut Step) -> Result<(), String> {
        self.sentence(&mut step.sentence)?;
        let before = self.together.take();
        let Sentence::Send { packets, route } = &step.sentence else { return Ok(()) };
        let Some(first) = packets.first() else { return Ok(()) };
        let copies = if let Route::Down { clients, .. } = route { clients.len() } else { 1 };
        let count = copies * first.numbers.map_or(1, |(a, b)| 1 + usize::from(b.wrapping_sub(a)));
        self.datagrams += count;
        self.octets += count * packets.iter().map(bulk).sum::<usize>();
        if self.datagrams > MAX_DATAGRAMS || self.octets > MAX_MEGABYTES * 1_000_000 {
            return Err(format!(
                "a scenario sends at most {MAX_DATAGRAMS} datagrams, of {MAX_MEGABYTES} MB in all"
            ));
        }
        let mut together = match step.sentence.delivery() {
            None => return Ok(()),
            Some(Delivery::Alongside) => before.filter(|it| it.keyword == step.keyword).ok_or(
                "`at the same time` needs a step just before it that sends `back to back` or speech",
            )?,
            Some(own) => Together { keyword: step.keyword, is_speech: own == Delivery::Speech, streams: Vec::new() },
        };
        if step.sentence.delivery() == Some(Delivery::Speech) && first.what != What::Rtp {
            return Err("only RTP can be sent as speech".into());
        }
        if !together.is_speech && first.item(PACKETS).is_some() {
            return Err(
                "a length of speech is sent as speech, or at the same time as other speech".into(),
            );
        }
        let stream = stream_of(first, route);
        if together.streams.contains(&stream) {
            return Err("a run and the steps at the same time after it need different groups, directions or SSRCs, or nothing says which packet is first".into());
        }
        // A single packet goes before all of the steps after it.
        together.streams.extend((count > copies).then_some(stream));
        self.together = Some(together);
        Ok(())
    }

    fn sentence(&mut self, sentence: &mut Sentence) -> Result<(), String> {
        self.check_role(sentence)?;
        self.check_coverage(sentence)?;
        self.stimulated |= sentence.is_stimulus();
        let clients = match sentence {
            Sentence::Listen { clients, .. }
            | Sentence::Send { route: Route::Down { clients, .. }, .. } => {
                clients.iter().map(|name| self.setup.client(name)).collect::<Result<_, _>>()?
            }
            Sentence::Send { route: Route::Up { client, .. }, .. } => {
                Clients::from([self.setup.client(client)?])
            }
            _ => Clients::new(),
        };
        // Packets and time may follow the release of a call; signalling may not.
        let signalling = !matches!(sentence, Sentence::Send { .. } | Sentence::Wait(_));
        let group = sentence
            .group_mut()
            .map(|slot| self.resolve(slot, &clients, signalling))
            .transpose()?;
        match sentence {
            Sentence::Join { clients, group } => self.join(clients, group)?,
            Sentence::Release(_) => self.members[usize::from(group.unwrap_or(0))].0.clear(),
            Sentence::Move(_) => self.setup.needs.add(Feature::MoveToUnicast),
            Sentence::Switch { .. } => self.setup.needs.add(Feature::SwitchBearer),
            Sentence::Send { packets, .. } => {
                if packets.iter().filter(|it| it.numbers.is_some_and(|(a, b)| a != b)).count()
                    > usize::from(packets.len() == 1)
                {
                    return Err("a run of packets cannot share one datagram".into());
                }
                packets.iter_mut().try_for_each(|packet| self.complete(packet))?;
            }
            Sentence::Wait(Wait::Millis(ms)) if *ms > TimerValues::MAX_MS => {
                return Err("a step waits at most one hour".into());
            }
            Sentence::Wait(Wait::Share { percent: 1001.., .. }) => {
                return Err("a step waits at most 1000% of a timer".into());
            }
            Sentence::Expect(expectation) => self.expectation(expectation)?,
            _ => {}
        }
        Ok(())
    }

    fn check_role(&self, sentence: &Sentence) -> Result<(), String> {
        const SERVER: &[Option<Role>] = &[Some(Role::Participating)];
        const CLIENT: &[Option<Role>] = &[Some(Role::Client)];
        const SYSTEM: &[Option<Role>] = &[Some(Role::Participating), Some(Role::Client)];
        let fits = match sentence {
            Sentence::Setting(
                Setting::Timer(..)
                | Setting::Counter(_)
                | Setting::PayloadType(_)
                | Setting::Uses(Feature::Mb2u),
            ) => SERVER,
            Sentence::Role(_) | Sentence::Codec | Sentence::Setting(_) => return Ok(()),
            Sentence::Join { clients, .. } if clients.is_empty() => CLIENT,
            _ if sentence.is_about_coverage() => CLIENT,
            Sentence::Release(_)
            | Sentence::Wait(Wait::Millis(_))
            | Sentence::Expect(Expectation::OnlyAllowed) => SYSTEM,
            Sentence::Announce(_)
            | Sentence::Send { route: Route::GeneralPurpose(_) | Route::Subchannel(..), .. }
            | Sentence::Expect(
                Expectation::HandedOn { .. }
                | Expectation::Paged { .. }
                | Expectation::Listening { .. },
            ) => CLIENT,
            Sentence::Expect(Expectation::Sent { .. }) => SERVER,
            Sentence::Send { route: Route::Codec, .. } | Sentence::Expect(_) => &[None],
            _ => SERVER,
        };
        let name = |role: Option<Role>| role.map_or("codec", Role::sentence);
        match fits.contains(&self.setup.role) {
            true => Ok(()),
            false => Err(format!(
                "this step is for testing a {}, and the scenario tests a {}",
                name(fits[0]),
                name(self.setup.role)
            )),
        }
    }

    fn check_coverage(&mut self, sentence: &Sentence) -> Result<(), String> {
        let bearer = match *sentence {
            Sentence::Listen { bearer: Some(number), listening, .. }
                if sentence.is_about_coverage() =>
            {
                self.lost.put(self.setup.bearer(number)?, !listening);
                return Ok(());
            }
            _ if self.lost.is_empty() => return Ok(()),
            Sentence::Send { route: Route::GeneralPurpose(number), .. } => {
                self.setup.bearer(number)?
            }
            Sentence::Send { route: Route::Subchannel(number, _), .. } => {
                self.setup.example_site().config.bearer_of(self.setup.subchannel(number)?)
            }
            _ => return Ok(()),
        };
        match self.lost.has(bearer) {
            true => Err(format!(
                "nothing arrives on bearer {} while the client is out of its coverage",
                bearer + 1
            )),
            false => Ok(()),
        }
    }

    /// Finds the group that `clients` are all in, or checks the one that is named.
    fn resolve(
        &self,
        slot: &mut Option<String>,
        clients: &Clients,
        now: bool,
    ) -> Result<u8, String> {
        let fits = |group: u8| {
            let (present, ever) = &self.members[usize::from(group)];
            let members = if now { present } else { ever };
            !members.is_empty() && clients.is_subset(members)
        };
        if let Some(name) = slot {
            let group = self.setup.group(name)?;
            let who = if clients.is_empty() { "nobody is" } else { "not every client named is" };
            return if fits(group) {
                Ok(group)
            } else {
                Err(format!("{who} in the call of group {name} at this point"))
            };
        }
        let mut fitting = (0..self.setup.groups.len() as u8).filter(|&group| fits(group));
        match (fitting.next(), fitting.next()) {
            (Some(group), None) => {
                *slot = Some(self.setup.groups[usize::from(group)].0.clone());
                Ok(group)
            }
            (None, _) => Err("there is no group call that this step could be about".into()),
            _ => Err("more than one group fits here; name the group".into()),
        }
    }

    fn group_or_new(&mut self, name: &str) -> Result<u8, String> {
        if self.setup.group(name).is_err() {
            self.setup.add_group(name, format!("sip:{name}@example.org"))?;
        }
        self.setup.group(name)
    }

    fn join(&mut self, clients: &[String], group: &str) -> Result<(), String> {
        let index = usize::from(self.group_or_new(group)?);
        let own = ["the client".to_owned()];
        for name in if clients.is_empty() { &own } else { clients } {
            if self.setup.client(name).is_err() {
                if self.setup.clients.len() == MAX_CLIENTS {
                    return Err(format!("there are at most {MAX_CLIENTS} clients"));
                }
                if Site::is_uri(name) && !is_identity(name) {
                    return Err("a client's identity is a SIP URI of at most 255 octets".into());
                }
                let identity = Site::identity_of(name);
                if let Some(other) = self.setup.clients.iter().find(|it| {
                    Site::is_uri(it) != Site::is_uri(name) && Site::identity_of(it) == identity
                }) {
                    return Err(format!("{other} and {name} would have one identity"));
                }
                self.setup.clients.push(name.clone());
            }
            let client = self.setup.client(name)?;
            let (present, ever) = &mut self.members[index];
            if !present.insert(client) {
                return Err(format!("{name} is already in group {group}"));
            }
            ever.insert(client);
        }
        Ok(())
    }

    /// Fills in a packet that is to be sent.
    fn complete(&mut self, packet: &mut Packet) -> Result<(), String> {
        let counter = match packet.what {
            What::Rtp => Some(&mut self.last_rtp),
            What::Message(Kind::Taken | Kind::Idle) => Some(&mut self.last_floor),
            _ => None,
        };
        if let Some(last) = counter {
            let next = last.wrapping_add(1);
            let length = packet.item(PACKETS).map_or(Some(1), |it| it.parse::<u16>().ok());
            let length = length.filter(|it| (1..=MAX_RUN).contains(it));
            let length = length.ok_or("speech lasts from 20 ms to ten minutes")?;
            *last = packet.numbers.get_or_insert((next, next.wrapping_add(length - 1))).1;
        }
        if matches!(packet.kind(), Some(Kind::Map | Kind::Unmap | Kind::Paging)) {
            match (&packet.group, &self.setup.groups[..]) {
                (Some(name), _) => _ = self.group_or_new(name)?,
                (None, [(only, _)]) => packet.group = Some(only.clone()),
                (None, _) => {
                    return Err("say which group the message names: `for group ...`".into());
                }
            }
        }
        if packet.kind() == Some(Kind::Map) && packet.subchannel.is_none() {
            match self.setup.subchannels.len() {
                1 => packet.subchannel = Some(1),
                _ => return Err("say which subchannel the Map names: `to subchannel ...`".into()),
            }
        }
        if packet.kind().is_some_and(|kind| !kind.exists_in(Edition::Mccp)) {
            self.setup.edition.get_or_insert(Edition::Mcmc);
        }
        self.pattern(packet)
    }

    fn pattern(&self, packet: &Packet) -> Result<(), String> {
        let kind = packet.kind();
        let numbered = packet.what == What::Rtp || matches!(kind, Some(Kind::Taken | Kind::Idle));
        let is_port = |(item, value): &(String, String)| {
            item == PORT && ["media", "floor"].contains(&&**value)
        };
        let problems = [
            (packet.numbers.is_some() && !numbered, "only RTP, Floor Taken and Floor Idle have a sequence number".into()),
            (packet.numbers.is_some_and(|(a, b)| b.wrapping_sub(a) >= MAX_RUN), format!("a run has at most {MAX_RUN} packets, and counts upward")),
            (packet.group.is_some() && !matches!(kind, Some(Kind::Map | Kind::Unmap | Kind::Paging)), "only Map, Unmap and Application Paging name a group; `in group ...` says whose leg a packet is on".into()),
            (packet.subchannel.is_some() && kind != Some(Kind::Map), "only Map names a subchannel".into()),
            (packet.bearer.is_some() && !matches!(kind, Some(Kind::Map | Kind::Announcement)), "only Map and Bearer Announcement name a bearer".into()),
            (packet.items.iter().any(|it| it.0 != DELIVERY && !is_port(it)) && matches!(packet.what, What::Bytes(_)), "raw bytes are sent as they are, and take no items but `port media` or `port floor`".into()),
        ];
        if let Some((_, message)) = problems.into_iter().find(|(present, _)| *present) {
            return Err(message);
        }
        packet.group.as_ref().map(|name| self.setup.group(name)).transpose()?;
        packet.subchannel.map(|number| self.setup.subchannel(number)).transpose()?;
        packet.bearer.map(|number| self.setup.bearer(number)).transpose()?;
        Ok(())
    }

    fn expectation(&mut self, expectation: &Expectation) -> Result<(), String> {
        if !self.stimulated {
            return Err("nothing has happened yet that this could be expected of".into());
        }
        let (mut what, mut named) = (None, &None);
        match expectation {
            Expectation::Sent { what: packet, to, .. } => {
                what = packet.as_ref();
                match to {
                    Some(Destination::Subchannel(Some(number), _)) => {
                        _ = self.setup.subchannel(*number)?
                    }
                    Some(Destination::Bearer(number)) => _ = self.setup.bearer(*number)?,
                    Some(Destination::Controlling(Some(name))) => _ = self.setup.client(name)?,
                    Some(Destination::Clients(names)) => {
                        names.iter().try_for_each(|name| self.setup.client(name).map(drop))?
                    }
                    _ => {}
                }
            }
            Expectation::HandedOn { what: packet, group, .. } => {
                (what, named) = (packet.as_ref(), group);
                what.map(super::pattern::check_event).transpose()?;
            }
            Expectation::Paged { group, .. } => {
                self.setup.needs.add(Feature::Paging);
                named = group;
            }
            Expectation::Listening { bearer, .. } => {
                self.setup.needs.add(Feature::BearerAnnouncement);
                self.setup.bearer(*bearer)?;
            }
            Expectation::Holds(packet) => what = Some(packet),
            _ => {}
        }
        named.as_ref().map(|name| self.setup.group(name)).transpose()?;
        what.map(|packet| self.pattern(packet).and_then(|()| super::pattern::check_items(packet)))
            .transpose()?;
        Ok(())
    }
}

/// About how many octets `packet` has beyond the usual, without building it.
fn bulk(packet: &Packet) -> usize {
    let written = packet.items.iter().map(|(_, value)| value.len() / 2).sum::<usize>();
    let size = packet.item("size").and_then(Value::number_in).unwrap_or(0) as usize;
    let raw = if let What::Bytes(octets) = &packet.what { octets.len() } else { 0 };
    (written.max(size) + raw).min(MAX_DATAGRAM)
}
