//! Scenarios as values: the same for generated and written ones. Units are numbered from 1.

use super::packet::LARGEST_DATAGRAM;
use super::{Count, Keyword, Listed, Observation, Packet, Port, Protocol, Settings, What, the};
use serde_json::{Map, Value};
use std::collections::BTreeSet;

pub const MAX_STEPS: usize = 20_000;
pub const MAX_UNITS: u8 = 16;
/// The most datagrams in one step, and the most if none is larger than `SMALL_DATAGRAM`. They fit a default socket buffer.
const MAX_BURST: usize = 64;
const MAX_SMALL_BURST: usize = 200;
const SMALL_DATAGRAM: usize = 100;
/// The most legs in a scenario. Their sockets fit a default limit on open files, several times over.
const MAX_LEGS: usize = 64;
const LARGEST_OVER_IPV6: usize = 1452;
const LONGEST_WAIT_MS: u32 = 3_600_000;

/// One step's meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sentence<P: Protocol> {
    Role(P::Role),
    /// Part of the set-up, wherever it stands.
    Set(P::Parameter, u32),
    Ipv6,
    Tell(u8, P::Op),
    /// A peer sends these datagrams back to back, each of one or more packets.
    Send {
        unit: u8,
        peer: &'static str,
        datagrams: Vec<Vec<Packet>>,
    },
    Wait(Wait<P>),
    Expect(Expectation),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait<P: Protocol> {
    /// Until this timer of the unit has expired.
    Expiry(u8, P::Timer),
    Millis(u32),
    /// A percentage of a timer's duration.
    Share(u32, P::Timer),
    /// Until no timer runs, if they [all stop](Protocol::RUNS_OUT), and then for [a while](Settings::afterwards).
    RunOut,
}

impl<P: Protocol> Wait<P> {
    /// Its length, if that is fixed.
    pub fn millis(self, settings: &Settings<P>) -> Option<u64> {
        match self {
            Self::Millis(ms) => Some(ms.into()),
            Self::Share(percent, timer) => {
                Some(u64::from(P::duration(timer, settings)) * u64::from(percent) / 100)
            }
            Self::RunOut if !P::RUNS_OUT => Some(settings.afterwards()),
            Self::Expiry(..) | Self::RunOut => None,
        }
    }
}

/// What is expected of the steps just before. `None` is any.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expectation {
    Sent {
        unit: u8,
        what: Option<Packet>,
        peer: Option<&'static str>,
        count: Count,
    },
    /// An event that has these keys.
    Reported {
        unit: u8,
        keys: Map<String, Value>,
        count: Count,
    },
    /// No more than the oracle expects anyway.
    OnlyAllowed,
}

impl Expectation {
    /// For each packet of a run, or else once, how many of `seen` fit; and how many have to.
    pub fn counts<'a, P: Protocol>(
        &self,
        role: P::Role,
        seen: impl Iterator<Item = (u8, &'a Observation<P>)> + Clone,
    ) -> Option<(Vec<usize>, Count)> {
        let (unit, count, numbers) = match self {
            Self::Sent { unit, what: Some(what), count, .. } => (unit, count, what.each_number()),
            Self::Sent { unit, count, .. } | Self::Reported { unit, count, .. } => {
                (unit, count, vec![None])
            }
            Self::OnlyAllowed => return None,
        };
        let fits = |number, it: &Observation<P>| match (self, it) {
            (Self::Sent { what, peer, .. }, Observation::Packet(port, part)) => {
                peer.is_none_or(|it| it == P::legs(role)[usize::from(port.leg)].peer)
                    && what.as_ref().is_none_or(|it| it.fits::<P>(number, part))
            }
            (Self::Reported { keys, .. }, Observation::Event(event)) => {
                let event = serde_json::json!(event);
                keys.iter().all(|(key, value)| event[key] == *value)
            }
            _ => false,
        };
        let count_of =
            |number| seen.clone().filter(|it| it.0 == *unit && fits(number, it.1)).count();
        Some((numbers.into_iter().map(count_of).collect(), *count))
    }

    pub fn is_met<P: Protocol>(&self, role: P::Role, seen: &[(u8, Observation<P>)]) -> bool {
        let counts = self.counts(role, seen.iter().map(|it| (it.0, &it.1)));
        counts.is_none_or(|(each, count)| each.iter().all(|it| count.range().contains(it)))
    }
}

/// A sentence in its place. `And` and `But` count as the keyword before them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step<P: Protocol> {
    pub keyword: Keyword,
    pub sentence: Sentence<P>,
}

impl<P: Protocol> Sentence<P> {
    /// `peer` sends one packet to unit 1.
    pub fn send(peer: &'static str, packet: Packet) -> Self {
        Self::Send { unit: 1, peer, datagrams: vec![vec![packet]] }
    }

    /// `peer` sends each packet to unit 1 in a datagram of its own, back to back.
    pub fn burst(peer: &'static str, packets: impl IntoIterator<Item = Packet>) -> Self {
        Self::Send { unit: 1, peer, datagrams: packets.into_iter().map(|it| vec![it]).collect() }
    }

    /// `peer` sends them to unit 1 in one datagram.
    pub fn bundle(peer: &'static str, packets: impl Into<Vec<Packet>>) -> Self {
        Self::Send { unit: 1, peer, datagrams: vec![packets.into()] }
    }

    pub fn under(self, keyword: Keyword) -> Step<P> {
        Step { keyword, sentence: self }
    }

    /// Whether it does something to the system, or lets time pass.
    pub fn is_stimulus(&self) -> bool {
        matches!(self, Self::Tell(..) | Self::Send { .. } | Self::Wait(_))
    }

    /// Whether it expects more than the oracle does anyway.
    pub fn expects_more(&self) -> bool {
        matches!(self, Self::Expect(it) if *it != Expectation::OnlyAllowed)
    }

    pub fn unit_mut(&mut self) -> Option<&mut u8> {
        match self {
            Self::Tell(unit, _)
            | Self::Send { unit, .. }
            | Self::Wait(Wait::Expiry(unit, _))
            | Self::Expect(Expectation::Sent { unit, .. } | Expectation::Reported { unit, .. }) => {
                Some(unit)
            }
            _ => None,
        }
    }

    pub fn in_unit(mut self, unit: u8) -> Self {
        self.unit_mut().into_iter().for_each(|own| *own = unit);
        self
    }

    /// The datagrams that it sends to a system in `role`.
    pub fn datagrams(&self, role: P::Role) -> Result<Vec<(Port, Vec<u8>)>, String> {
        let Self::Send { peer, datagrams, .. } = self else { return Ok(Vec::new()) };
        let leg = leg_of::<P>(role, peer)?;
        let mut all = Vec::new();
        let too_many = || {
            format!(
                "a step sends at most {MAX_BURST} datagrams, or {MAX_SMALL_BURST} of up to {SMALL_DATAGRAM} octets"
            )
        };
        let signed = |packet: &Packet| match P::legs(role)[usize::from(leg)].ssrc {
            Some(ssrc)
                if packet.item("SSRC").is_none() && !matches!(packet.what, What::Bytes(_)) =>
            {
                packet.clone().with("SSRC", ssrc)
            }
            _ => packet.clone(),
        };
        for packets in datagrams {
            let packets: Vec<_> = packets.iter().map(signed).collect();
            let runs: Vec<_> = packets.iter().map(Packet::each_number).collect();
            if packets.len() > 1
                && (runs.iter().any(|it| it.len() > 1)
                    || packets.iter().any(|it| it.what == What::Rtp))
            {
                return Err("only single messages can share a datagram".into());
            }
            let length = runs.first().map_or(0, Vec::len);
            if all.len() + length > MAX_SMALL_BURST {
                return Err(too_many());
            }
            for index in 0..length {
                let each = packets.iter().zip(&runs).map(|(it, run)| it.encode::<P>(run[index]));
                let bytes = each.collect::<Result<Vec<_>, _>>()?.concat();
                if bytes.len() > LARGEST_DATAGRAM {
                    return Err(format!("a datagram has at most {LARGEST_DATAGRAM} octets"));
                }
                all.push((Port::fitting(leg, &bytes), bytes));
            }
        }
        let fits = all.len() <= MAX_BURST || all.iter().all(|it| it.1.len() <= SMALL_DATAGRAM);
        fits.then_some(all).ok_or_else(too_many)
    }
}

fn leg_of<P: Protocol>(role: P::Role, peer: &str) -> Result<u8, String> {
    let leg = P::legs(role).iter().position(|it| it.peer == peer);
    leg.map(|it| it as u8).ok_or(format!("{} is no peer of the {role}", the(peer)))
}

/// A scenario that can be run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Script<P: Protocol> {
    pub role: P::Role,
    /// The steps, one for each that was given, with every packet that needs a number numbered.
    pub steps: Vec<Step<P>>,
    pub units: BTreeSet<u8>,
    /// Each leg that a step makes, with its unit.
    pub legs: BTreeSet<(u8, u8)>,
}

/// The index of the step at fault, and what is wrong with it.
pub type ScriptError = (usize, String);

impl<P: Protocol> Script<P> {
    pub fn new(mut steps: Vec<Step<P>>) -> Result<Self, ScriptError> {
        if steps.len() > MAX_STEPS {
            return Err((MAX_STEPS, format!("a scenario has at most {MAX_STEPS} steps")));
        }
        let named =
            |it: &Step<P>| if let Sentence::Role(role) = it.sentence { Some(role) } else { None };
        let role = steps.iter().find_map(named).ok_or((0, "say what is under test".into()))?;
        let is_ipv6 = steps.iter().any(|it| it.sentence == Sentence::Ipv6);
        let (mut script, mut last) = (Self::empty(role), [0u16; 2]);
        for (index, step) in steps.iter_mut().enumerate() {
            if let Sentence::Send { datagrams, .. } = &mut step.sentence {
                for packet in datagrams.iter_mut().flatten() {
                    let last = match packet.what {
                        What::Rtp => &mut last[0],
                        What::Message(kind) if P::NUMBERED.contains(&kind) => &mut last[1],
                        _ => continue,
                    };
                    let next = last.wrapping_add(1);
                    *last = packet.numbers.get_or_insert((next, next)).1;
                }
            }
            script.check(&mut step.sentence, is_ipv6).map_err(|why| (index, why))?;
        }
        Ok(Self { steps, ..script })
    }

    /// A scenario that does nothing.
    pub fn empty(role: P::Role) -> Self {
        Self { role, steps: Vec::new(), units: BTreeSet::new(), legs: BTreeSet::new() }
    }

    fn check(&mut self, sentence: &mut Sentence<P>, is_ipv6: bool) -> Result<(), String> {
        let opens = matches!(sentence, Sentence::Tell(_, op) if P::opens(op));
        match sentence.unit_mut().map(|it| *it) {
            Some(unit) if !(1..=MAX_UNITS).contains(&unit) => {
                return Err(format!("a {} has a number from 1 to {MAX_UNITS}", P::UNIT));
            }
            Some(unit) if opens => _ = self.units.insert(unit),
            Some(unit) if !self.units.contains(&unit) => {
                return Err(format!("no step before this one makes {} {unit}", P::UNIT));
            }
            _ => {}
        }
        match sentence {
            Sentence::Role(role) if *role != self.role => Err("a scenario has one role".into()),
            Sentence::Tell(unit, op) => {
                P::check(op)?;
                self.legs.extend(P::legs_of(self.role, op).map(|leg| (*unit, leg)));
                let fits = self.legs.len() <= MAX_LEGS;
                fits.then_some(()).ok_or(format!("a scenario has at most {MAX_LEGS} legs"))
            }
            Sentence::Set(parameter, _) if !P::has(self.role, *parameter) => {
                Err(format!("a {} has no {parameter}", self.role.sentence()))
            }
            Sentence::Expect(Expectation::Reported { keys, .. }) => {
                match keys.get("event").and_then(Value::as_str) {
                    Some(name) if !P::events(self.role).contains(&name) => Err(format!(
                        "mcspec ignores the event {name} from a {}",
                        self.role.sentence()
                    )),
                    _ => Ok(()),
                }
            }
            Sentence::Set(parameter, value) => Settings::<P>::check(*parameter, *value).map(drop),
            Sentence::Wait(Wait::Millis(ms)) if *ms > LONGEST_WAIT_MS => {
                Err("a wait lasts for at most an hour".into())
            }
            Sentence::Wait(Wait::Share(1001.., _)) => Err("a share is at most 1000%".into()),
            Sentence::Expect(Expectation::Sent { unit, what, peer, .. }) => {
                peer.map(|it| self.check_leg(*unit, it)).transpose()?;
                match what {
                    Some(it) if it.each_number().len() > 16 * MAX_BURST => {
                        Err(format!("a run has at most {} packets", 16 * MAX_BURST))
                    }
                    _ => what.iter().try_for_each(|it| it.check_pattern::<P>(self.role)),
                }
            }
            Sentence::Send { unit, peer, .. } => {
                self.check_leg(*unit, peer)?;
                let fits = |it: &(Port, Vec<u8>)| !is_ipv6 || it.1.len() <= LARGEST_OVER_IPV6;
                let all_fit = sentence.datagrams(self.role)?.iter().all(fits);
                all_fit
                    .then_some(())
                    .ok_or(format!("over IPv6 a datagram has at most {LARGEST_OVER_IPV6} octets"))
            }
            _ => Ok(()),
        }
    }

    fn check_leg(&self, unit: u8, peer: &str) -> Result<(), String> {
        let is_made = self.legs.contains(&(unit, leg_of::<P>(self.role, peer)?));
        is_made
            .then_some(())
            .ok_or_else(|| format!("no step before this one brings in {}", the(peer)))
    }

    /// `usual`, with what the scenario sets.
    pub fn settings(&self, usual: Settings<P>) -> Settings<P> {
        self.steps.iter().fold(usual.for_role(self.role), |all, step| match step.sentence {
            Sentence::Set(parameter, value) => all.with(parameter, value),
            _ => all,
        })
    }

    pub fn needs_ipv6(&self) -> bool {
        self.steps.iter().any(|it| it.sentence == Sentence::Ipv6)
    }

    /// Whether expectations after step `index` look back no further than it: it is the first
    /// stimulus after an expectation, or after a change of keyword.
    pub fn opens_window(&self, index: usize) -> bool {
        let step = &self.steps[index];
        let counts =
            |it: &&Step<P>| it.sentence.is_stimulus() || matches!(it.sentence, Sentence::Expect(_));
        let before = self.steps[..index].iter().rfind(counts);
        step.sentence.is_stimulus()
            && before.is_none_or(|it| !it.sentence.is_stimulus() || it.keyword != step.keyword)
    }
}
