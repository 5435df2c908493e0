//! A scenario's bearers, groups, clients and timers.

use super::Arrangement;
use super::{ScriptError, Sentence, Setting, Step};
use crate::mbms::participating::{Config, MAX_BEARERS};
use crate::mbms::wire::{Bearer, Interpreter, PayloadTypes, Site};
use crate::mbms::{Feature, Flags, Role, Set, TimerValues};
use mcspec_codec::{Edition, Message, Subchannel, Tmgi, decode};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::num::{NonZeroU8, NonZeroU16};

/// The most groups, and the most subchannels. One more index stands for all others.
pub(crate) const MAX_NAMED: usize = Set::CAPACITY - 1;
pub(crate) const MIN_TIMER_MS: u32 = 10;
/// The payload type of speech, unless a scenario sets another.
pub const USUAL_PAYLOAD_TYPE: u8 = 96;

/// A bearer, before it has addresses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BearerSetup {
    /// Its name.
    pub tmgi: Tmgi,
    /// Whether it has a general purpose subchannel.
    pub general_purpose: bool,
}

/// A subchannel, before it has addresses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SubchannelSetup {
    /// The index of its bearer.
    pub bearer: u8,
    /// The audio m-line.
    pub audio_mline: u8,
    /// The floor m-line, unless one port carries both.
    pub floor_mline: Option<NonZeroU8>,
    /// Whether it should have an IP address that no other has, and the ports of the one before it.
    pub own_address: bool,
}

/// Everything that has to be known before a system is reset.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Setup {
    /// What is under test; `None` is the codec.
    pub role: Option<Role>,
    /// The bearers.
    pub bearers: Vec<BearerSetup>,
    /// The subchannels, bearer by bearer.
    pub subchannels: Vec<SubchannelSetup>,
    /// Each group's name and URI.
    pub groups: Vec<(String, String)>,
    /// The clients' names.
    pub clients: Vec<String>,
    /// The durations of T15, T16 and T17 that the scenario insists on.
    pub durations: [Option<u32>; 3],
    /// The C17 that it insists on.
    pub c17: Option<u8>,
    /// The RTP payload type, if it is not 96.
    pub payload_type: Option<u8>,
    /// The features that it needs.
    pub needs: Flags<Feature>,
    /// The edition that it needs.
    pub edition: Option<Edition>,
}

/// Whether `text` is a SIP URI that fits a field.
pub(super) fn is_identity(text: &str) -> bool {
    Message::unmap(Edition::Mcmc, 0, text).encode().is_ok_and(|bytes| decode(&bytes).conforms())
}

impl Setup {
    pub(super) fn read(steps: &[Step]) -> Result<Self, ScriptError> {
        let mut setup = Self::default();
        let mut subjects =
            steps.iter().enumerate().filter_map(|(index, step)| match step.sentence {
                Sentence::Role(role) => Some((index, Some(role))),
                Sentence::Codec => Some((index, None)),
                _ => None,
            });
        let error = |step, message: &str| ScriptError { step, message: message.into() };
        let missing = "begin with what is under test: `Given a participating function`, `Given a client` or `Given the codec`";
        setup.role = subjects.next().ok_or_else(|| error(0, missing))?.1;
        if let Some((index, _)) = subjects.find(|(_, role)| *role != setup.role) {
            return Err(error(index, "a scenario tests one thing, and this is a second"));
        }
        // Bearers come first, since the other settings refer to them.
        for bearers in [true, false] {
            for (index, step) in steps.iter().enumerate() {
                if let Sentence::Setting(setting) = &step.sentence
                    && matches!(setting, Setting::Bearer { .. }) == bearers
                {
                    setup.set(setting).map_err(|message| error(index, &message))?;
                }
            }
            if setup.bearers.is_empty() {
                setup.add_bearer(1);
            }
        }
        Ok(setup)
    }

    fn set(&mut self, setting: &Setting) -> Result<(), String> {
        let require = |holds: bool, message: String| if holds { Ok(()) } else { Err(message) };
        match *setting {
            Setting::Bearer { bearer, subchannels } => {
                let next = self.bearers.len() + 1;
                require(
                    usize::from(bearer) == next,
                    format!("bearers are set up once each, in order; the next is bearer {next}"),
                )?;
                require(next <= MAX_BEARERS, format!("there are at most {MAX_BEARERS} bearers"))?;
                let total = self.subchannels.len() + usize::from(subchannels);
                require(total <= MAX_NAMED, format!("there are at most {MAX_NAMED} subchannels"))?;
                self.add_bearer(subchannels);
            }
            Setting::Tmgi { bearer, tmgi } => {
                let index = usize::from(self.bearer(bearer)?);
                let taken = self.bearers.iter().position(|other| other.tmgi == tmgi);
                require(
                    taken.is_none_or(|other| other == index),
                    "another bearer has this TMGI".into(),
                )?;
                self.bearers[index].tmgi = tmgi;
            }
            Setting::NoGeneralPurpose(bearer) => {
                require(bearer != 1, "bearer 1 always has a general purpose subchannel".into())?;
                let index = usize::from(self.bearer(bearer)?);
                self.bearers[index].general_purpose = false;
            }
            Setting::Lines { subchannel, audio, floor } => {
                require(
                    (1..16).contains(&audio) && floor < 16 && audio != floor,
                    "m-lines are two different numbers from 1 to 15".into(),
                )?;
                let index = usize::from(self.subchannel(subchannel)?);
                self.subchannels[index].audio_mline = audio;
                self.subchannels[index].floor_mline = NonZeroU8::new(floor);
            }
            Setting::OwnAddress(subchannel) => {
                let index = usize::from(self.subchannel(subchannel)?);
                self.subchannels[index].own_address = true;
            }
            Setting::Identity { ref group, ref uri } => {
                require(
                    self.group(group).is_err(),
                    format!("group {group} already has an identity"),
                )?;
                self.add_group(group, uri.clone())?;
            }
            Setting::Timer(timer, ms) => {
                let max = TimerValues::MAX_MS;
                require(
                    (MIN_TIMER_MS..=max).contains(&ms),
                    format!("a timer runs from {MIN_TIMER_MS} to {max} ms"),
                )?;
                self.durations[timer as usize] = Some(ms);
            }
            Setting::Counter(c17) => {
                let max = TimerValues::MAX_C17;
                require((1..=max).contains(&c17), format!("C17 is from 1 to {max}"))?;
                self.c17 = Some(c17);
            }
            Setting::PayloadType(number) => {
                require(
                    (96..128).contains(&number),
                    "a dynamic payload type is from 96 to 127".into(),
                )?;
                self.payload_type = Some(number);
            }
            Setting::Uses(feature) => self.needs.add(feature),
            Setting::Edition(edition) => self.edition = Some(edition),
        }
        Ok(())
    }

    fn add_bearer(&mut self, subchannels: u8) {
        let bearer = self.bearers.len() as u8;
        // MCC 999 is for private networks.
        let tmgi = Tmgi { service: [0, 0, bearer + 1], network: Some([0x99, 0xf9, 0x07]) };
        self.bearers.push(BearerSetup { tmgi, general_purpose: true });
        let floor_mline = NonZeroU8::new(2);
        let subchannel =
            SubchannelSetup { bearer, audio_mline: 1, floor_mline, own_address: false };
        self.subchannels.extend(std::iter::repeat_n(subchannel, subchannels.into()));
    }

    pub(super) fn add_group(&mut self, name: &str, uri: String) -> Result<(), String> {
        if !is_identity(&uri) {
            return Err("a group's identity is a SIP URI of at most 255 octets (8.4.3.2)".into());
        }
        if self.groups.iter().any(|(_, other)| *other == uri) {
            return Err(format!("two groups have the identity {uri}"));
        }
        if self.groups.len() == MAX_NAMED {
            return Err(format!("there are at most {MAX_NAMED} groups"));
        }
        self.groups.push((name.into(), uri));
        Ok(())
    }

    /// The index of the bearer with this number.
    pub(super) fn bearer(&self, number: u8) -> Result<u8, String> {
        let index = number.checked_sub(1).filter(|&index| usize::from(index) < self.bearers.len());
        index.ok_or_else(|| {
            format!("there is no bearer {number}; add `Given bearer {number} has 1 subchannel`")
        })
    }

    /// The index of the subchannel with this number.
    pub(super) fn subchannel(&self, number: u8) -> Result<u8, String> {
        let count = self.subchannels.len();
        let index = number.checked_sub(1).filter(|&index| usize::from(index) < count);
        index.ok_or_else(|| format!("there is no subchannel {number}; the bearers have {count} in all (`Given bearer 1 has 2 subchannels` sets that)"))
    }

    pub(super) fn group(&self, name: &str) -> Result<u8, String> {
        let index = self.groups.iter().position(|(known, _)| known.eq_ignore_ascii_case(name));
        index
            .map(|index| index as u8)
            .ok_or_else(|| format!("nobody has joined a group called {name}"))
    }

    pub(super) fn client(&self, name: &str) -> Result<u8, String> {
        let is_it = |known: &String| {
            known.eq_ignore_ascii_case(name) && (known == name || !Site::is_uri(name))
        };
        let index = self.clients.iter().position(is_it);
        index.map(|index| index as u8).ok_or_else(|| format!("{name} has not joined a group"))
    }

    /// The timers that it runs with, where `usual` gives those that it leaves open.
    pub fn timers(&self, usual: TimerValues) -> TimerValues {
        let durations =
            [0, 1, 2].map(|timer| self.durations[timer].unwrap_or(usual.durations[timer]));
        TimerValues { durations, c17: self.c17.unwrap_or(usual.c17) }
    }

    /// The payload type of its speech.
    pub(crate) fn speech_type(&self) -> u8 {
        self.payload_type.unwrap_or(USUAL_PAYLOAD_TYPE)
    }

    pub(crate) fn interpreter(&self, arrangements: &[Arrangement]) -> Interpreter {
        Interpreter::with(PayloadTypes::new(Some(self.speech_type()), arrangements))
    }

    /// How many ports its bearers need.
    pub fn ports(&self) -> usize {
        self.bearers.len() + 2 * self.subchannels.len()
    }

    /// A site with every feature and the short timers. `address` is asked once for each general
    /// purpose subchannel (`None`) and each subchannel; `port` at most [`ports`](Self::ports) times.
    pub fn site(
        &self,
        mut address: impl FnMut(Option<&SubchannelSetup>) -> IpAddr,
        mut port: impl FnMut() -> NonZeroU16,
    ) -> Site {
        let bearers = self.bearers.iter().map(|bearer| Bearer {
            tmgi: bearer.tmgi,
            general_purpose: bearer
                .general_purpose
                .then(|| SocketAddr::new(address(None), port().get())),
        });
        let bearers = bearers.collect();
        let mut config = Config {
            timers: self.timers(TimerValues::SHORT),
            floor_repeats: 0,
            bearers: Default::default(),
        };
        let mut subchannels: Vec<Subchannel> = Vec::new();
        for (index, it) in (0..).zip(&self.subchannels) {
            config.bearers[usize::from(it.bearer)].put(index, true);
            let address = address(Some(it));
            let twin =
                subchannels.last().filter(|before| it.own_address && before.address != address);
            // The floor port is the lower, so that a system cannot get by on RTP's port plus one.
            let floor = it
                .floor_mline
                .map(|line| (line, twin.and_then(|it| it.floor).map_or_else(&mut port, |it| it.1)));
            let media_port = twin.map_or_else(&mut port, |it| it.media_port);
            subchannels.push(Subchannel {
                address,
                audio_mline: it.audio_mline,
                media_port,
                floor,
            });
        }
        Site {
            subchannels,
            role: self.role.unwrap_or(Role::Client),
            edition: self.edition.unwrap_or_default(),
            features: Flags::all(),
            config,
            bearers,
            groups: self.groups.iter().map(|(_, uri)| uri.clone()).collect(),
            clients: self.clients.clone(),
        }
    }

    /// A site with documentation addresses (RFC 5771, RFC 6676), for runs that send nothing.
    pub fn example_site(&self) -> Site {
        let address = match self.needs.has(Feature::Ipv6) {
            true => Ipv6Addr::new(0xff15, 0, 0, 0, 0, 0xdb8, 0, 1).into(),
            false => Ipv4Addr::new(233, 252, 0, 1).into(),
        };
        let mut port = NonZeroU16::MIN.saturating_add(39_999);
        self.site(
            |_| address,
            || {
                port = port.saturating_add(1);
                port
            },
        )
    }
}
