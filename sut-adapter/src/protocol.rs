//! The driver protocol, version 1: one JSON object a line. The comments here are the descriptions
//! in its JSON Schema. Both sides ignore unknown keys.

use mcspec_codec::{Edition, Kind, Subchannel};
use mcspec_model::script::{MAX_CLIENTS, USUAL_CLIENTS};
use mcspec_model::wire::Event;
use mcspec_model::{Feature, Flags, Listed, TimerValues};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::net::{IpAddr, SocketAddr};
use std::num::{NonZeroU8, NonZeroU16};

/// The version that `hello` names.
pub const VERSION: u32 = 1;

/// What mcspec writes to the driver's standard input.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "op", rename_all = "snake_case")]
#[allow(missing_docs, reason = "docs/driver-protocol.md describes each key")]
pub enum Request {
    /// Sent once, first.
    Hello { protocol: u32, role: String },
    /// Forget everything, close all sockets, zero the counts.
    Reset {
        bind: IpAddr,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        timers: Option<Timers>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        bearers: Vec<Bearer>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        client: Option<String>,
    },
    /// A client enters a group session. The client role gets only `group`.
    Join {
        group: String,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        client: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        client_leg: Option<Leg>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        controlling_leg: Option<Leg>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        payload_type: Option<u8>,
    },
    /// A listening status report, for the bearer `tmgi` or else for all.
    Listening {
        group: String,
        client: String,
        listening: bool,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        tmgi: Option<String>,
    },
    /// The group call is released.
    Release { group: String },
    /// Move the conversation to unicast.
    MoveToUnicast { group: String },
    /// Switch the conversation to another bearer.
    SwitchBearer { group: String, tmgi: String },
    /// A bearer is announced to the client.
    Announce {
        tmgi: String,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        general_purpose: Option<SocketAddr>,
    },
    /// Virtual clock: handle every waiting datagram.
    Sync,
    /// Virtual clock: sync, then move the clock on.
    Advance { ms: u64 },
}

/// What mcspec writes only to a driver that has declared it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "op", rename_all = "snake_case")]
pub(crate) enum DeclaredRequest {
    /// The client loses the coverage of the bearer `tmgi`, or has it again.
    Coverage { tmgi: String, covered: bool },
}

/// The timers of the participating function.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "named as in the specification")]
pub struct Timers {
    pub t15_ms: u32,
    pub t16_ms: u32,
    pub t17_ms: u32,
    pub c17: u8,
}

impl From<TimerValues> for Timers {
    fn from(TimerValues { durations: [t15_ms, t16_ms, t17_ms], c17 }: TimerValues) -> Self {
        Self { t15_ms, t16_ms, t17_ms, c17 }
    }
}

impl TryFrom<Timers> for TimerValues {
    type Error = String;

    fn try_from(Timers { t15_ms, t16_ms, t17_ms, c17 }: Timers) -> Result<Self, String> {
        let (durations, longest, highest) = ([t15_ms, t16_ms, t17_ms], Self::MAX_MS, Self::MAX_C17);
        match durations.iter().all(|ms| (1..=longest).contains(ms)) && (1..=highest).contains(&c17)
        {
            true => Ok(Self { durations, c17 }),
            false => Err(format!("timers run from 1 to {longest} ms, and c17 from 1 to {highest}")),
        }
    }
}

/// An MBMS bearer.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Bearer {
    /// 6 or 12 hex digits.
    pub tmgi: String,
    /// Where Map goes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub general_purpose: Option<SocketAddr>,
    /// Where the bearer's packets go as whole IP packets inside UDP.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mb2u: Option<SocketAddr>,
    /// Its capacity.
    pub subchannels: Vec<Channel>,
}

/// A subchannel. With `floor_mline` 0 there is no `floor_port`.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "named as in 8.4.3.3")]
pub struct Channel {
    pub address: IpAddr,
    pub media_port: NonZeroU16,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub floor_port: Option<NonZeroU16>,
    #[schemars(range(max = 15))]
    pub audio_mline: u8,
    #[schemars(range(max = 15))]
    pub floor_mline: u8,
}

impl From<Subchannel> for Channel {
    fn from(Subchannel { address, audio_mline, media_port, floor }: Subchannel) -> Self {
        let (floor_mline, floor_port) = (floor.map_or(0, |it| it.0.get()), floor.map(|it| it.1));
        Self { address, media_port, floor_port, audio_mline, floor_mline }
    }
}

impl From<Channel> for Subchannel {
    fn from(
        Channel { address, media_port, floor_port, audio_mline, floor_mline }: Channel,
    ) -> Self {
        Self {
            address,
            audio_mline,
            media_port,
            floor: NonZeroU8::new(floor_mline).zip(floor_port),
        }
    }
}

/// One end of a unicast leg.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Leg {
    /// The socket for RTP.
    pub media: SocketAddr,
    /// The socket for floor control.
    pub floor: SocketAddr,
}

/// What every answer has.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Status {
    /// Whether the op has taken effect.
    pub ok: bool,
    /// Why not.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
}

/// What the answer to `hello` adds.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Hello {
    /// The system's name.
    pub name: String,
    /// The system's version.
    pub version: String,
    /// The edition of clause 8.4.
    pub edition: EditionName,
    /// What its timers run on.
    pub clock: Clock,
    /// Optional features. Unknown ones are ignored.
    #[serde(default)]
    pub features: Vec<String>,
    /// The timers, if they cannot be set.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub timers: Option<Timers>,
    /// Extra copies of Floor Taken and Floor Idle on the subchannel.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub floor_repeats: Option<u8>,
    /// How far, either way, a timer may be off.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tolerance_ms: Option<f64>,
    /// The time that a real-clock client needs to act on Map or Unmap.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub settle_ms: Option<f64>,
    /// The lowest and highest of the ports that are free on a client's host.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ports: Option<[NonZeroU16; 2]>,
}

impl Hello {
    /// The declared features that mcspec knows and the edition can have.
    pub fn usable_features(&self) -> Flags<Feature> {
        let declared: Flags<Feature> =
            self.features.iter().filter_map(|name| Feature::named(name)).collect();
        match self.edition {
            EditionName::Mcmc => declared,
            EditionName::Mccp => {
                declared
                    - [Feature::MoveToUnicast, Feature::Paging, Feature::BearerAnnouncement].into()
            }
        }
    }

    /// Refuses values that are out of range.
    pub fn check(&self) -> Result<(), String> {
        self.timers.map(TimerValues::try_from).transpose()?;
        if [self.tolerance_ms, self.settle_ms]
            .iter()
            .flatten()
            .any(|ms| !(0.0..=60_000.0).contains(ms))
        {
            return Err("tolerance_ms and settle_ms run from 0 to 60000".into());
        }
        match self.ports {
            Some([low, high]) if low > high => Err("ports is [low, high]".into()),
            _ => Ok(()),
        }
    }
}

/// What the answer to `hello` may add, for a system that takes larger scenarios or further ops.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Limits {
    /// How many clients a scenario may have at a participating function. The default is 16.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(range(min = 16))]
    pub max_clients: Option<u64>,
    /// Whether a client takes the op `coverage`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub coverage: Option<bool>,
}

impl Limits {
    /// The most clients that mcspec will use.
    pub fn clients(self) -> usize {
        self.max_clients.map_or(USUAL_CLIENTS, |declared| declared.min(MAX_CLIENTS as u64) as usize)
    }

    /// Refuses values that are out of range.
    pub fn check(self) -> Result<(), String> {
        match self.clients() < USUAL_CLIENTS {
            true => Err(format!("max_clients is at least {USUAL_CLIENTS}")),
            false => Ok(()),
        }
    }
}

/// The whole answer to `hello`.
#[derive(Serialize, Deserialize)]
pub(crate) struct Greeting {
    #[serde(flatten)]
    pub hello: Hello,
    #[serde(flatten)]
    pub limits: Limits,
}

/// An edition of clause 8.4.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum EditionName {
    /// The published text.
    Mcmc,
    /// The 2015 draft and V13.2.
    Mccp,
}

impl From<EditionName> for Edition {
    fn from(name: EditionName) -> Self {
        if name == EditionName::Mcmc { Self::Mcmc } else { Self::Mccp }
    }
}

/// What a system's timers run on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Clock {
    /// Time moves only on `advance`.
    Virtual,
    /// The wall clock.
    Real,
}

/// What the participating function's answer to `join` adds: its own sockets.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Joined {
    /// Where it receives from the client.
    pub client_leg: Leg,
    /// Where it receives from the controlling function.
    pub controlling_leg: Leg,
}

/// What the answer to `sync` and `advance` adds.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Counts {
    /// Datagrams taken in since `reset`.
    pub received: u64,
    /// Datagrams sent since `reset`.
    pub sent: u64,
}

/// What a client's driver writes at any time. Unknown events are ignored.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "event", rename_all = "snake_case")]
#[allow(missing_docs, reason = "docs/driver-protocol.md describes each key")]
pub enum EventLine {
    /// RTP was handed on.
    Media { group: String, ssrc: u32, seq: u16 },
    /// Floor Taken (`taken`) or Floor Idle (`idle`) was handed on.
    Floor { group: String, message: String, seq: Option<u16> },
    /// Application Paging arrived.
    Paged { group: String },
    /// The client reports listening.
    Listening { tmgi: String },
    #[serde(other)]
    #[schemars(skip)]
    Unknown,
}

const FLOOR_NAMES: [(Kind, &str); 2] = [(Kind::Taken, "taken"), (Kind::Idle, "idle")];

impl EventLine {
    /// The event, unless it is one that this version does not judge.
    pub(crate) fn event(self) -> Result<Option<Event>, String> {
        Ok(match self {
            Self::Media { group, ssrc, seq } => Some(Event::Media { group, ssrc, sequence: seq }),
            Self::Floor { group, message, seq } => {
                let kind = FLOOR_NAMES.iter().find(|(_, name)| *name == message);
                kind.zip(seq).map(|(&(kind, _), sequence)| Event::Floor { group, kind, sequence })
            }
            Self::Paged { group } => Some(Event::Paged { group }),
            Self::Listening { tmgi } => Some(Event::Listening { tmgi: tmgi.parse()? }),
            Self::Unknown => None,
        })
    }
}

impl From<Event> for EventLine {
    fn from(event: Event) -> Self {
        match event {
            Event::Media { group, ssrc, sequence } => Self::Media { group, ssrc, seq: sequence },
            Event::Floor { group, kind, sequence } => {
                let name =
                    FLOOR_NAMES.iter().find(|(known, _)| *known == kind).map_or("", |it| it.1);
                Self::Floor { group, message: name.into(), seq: Some(sequence) }
            }
            Event::Paged { group } => Self::Paged { group },
            Event::Listening { tmgi } => Self::Listening { tmgi: tmgi.to_string() },
        }
    }
}

/// One line from a driver.
#[derive(Debug)]
pub enum Line {
    /// An event, or a blank line or unknown event, which are passed over.
    Event(Option<Event>),
    /// An answer, with all its keys.
    Answer(Status, serde_json::Value),
}

impl Line {
    /// Reads a line without its line break.
    pub fn parse(line: &[u8]) -> Result<Self, String> {
        if line.trim_ascii().is_empty() {
            return Ok(Self::Event(None));
        }
        let value: serde_json::Value =
            serde_json::from_slice(line).map_err(|error| format!("not JSON ({error})"))?;
        if !value.is_object() {
            return Err("not a JSON object".into());
        }
        if value.get("event").is_some() {
            let event =
                EventLine::deserialize(&value).map_err(|error| format!("a bad event ({error})"))?;
            return event.event().map(Self::Event);
        }
        let status = Status::deserialize(&value)
            .map_err(|error| format!("neither an event nor an answer ({error})"))?;
        Ok(Self::Answer(status, value))
    }
}

/// One line of mcspec's driver protocol, version 1. The answers to `hello`, a participating
/// function's `join`, `sync` and `advance` must also match `Hello` with `Limits`, `Joined` and `Counts`.
#[derive(JsonSchema)]
#[serde(untagged)]
#[expect(dead_code, reason = "only its schema is used")]
enum DriverProtocol {
    Request(Request),
    Declared(DeclaredRequest),
    Event(EventLine),
    Answer(Status),
}

/// The JSON Schema of the protocol.
pub fn schema() -> String {
    let mut generator = schemars::SchemaGenerator::default();
    let mut others = mcspec_model::each_protocol!(crate::engine::schemas(&mut generator)).concat();
    others.sort_by_key(|it| it.to_string());
    others.dedup();
    generator.subschema_for::<Hello>();
    generator.subschema_for::<Limits>();
    generator.subschema_for::<Joined>();
    generator.subschema_for::<Counts>();
    let mut schema = generator.into_root_schema_for::<DriverProtocol>().to_value();
    schema["anyOf"].as_array_mut().into_iter().for_each(|all| all.extend(others.clone()));
    format!("{schema:#}\n")
}
