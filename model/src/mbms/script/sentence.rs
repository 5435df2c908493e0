//! What a step can say. Bearers and subchannels are numbered from 1; clients and groups have names.

use crate::engine::{Count, Keyword, What};
use crate::mbms::wire::Port;
use crate::mbms::{Feature, Role, Timer};
use mcspec_codec::{Edition, Kind, Tmgi};

/// One step's meaning. A `group` of `None` is the only group that fits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the fields are what they name")]
pub enum Sentence {
    /// What is under test.
    Role(Role),
    /// The codec is under test.
    Codec,
    /// Part of the set-up, wherever it stands in the scenario.
    Setting(Setting),
    /// Clients enter a group session. In the client role there is no name.
    Join { clients: Vec<String>, group: String },
    /// Listening status reports. In the client role there is no name, and the client loses the
    /// coverage of `bearer` or has it again.
    Listen { clients: Vec<String>, group: Option<String>, bearer: Option<u8>, listening: bool },
    /// A bearer is announced to the client.
    Announce(u8),
    /// The group call is released.
    Release(Option<String>),
    /// The conversation is moved to unicast.
    Move(Option<String>),
    /// The conversation is switched to another bearer.
    Switch { group: Option<String>, bearer: u8 },
    /// A datagram of these packets is sent.
    Send { packets: Vec<Packet>, route: Route },
    /// Time passes.
    Wait(Wait),
    /// Something is expected of the steps just before.
    Expect(Expectation),
}

/// The set-up.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the fields are what they name")]
pub enum Setting {
    /// A bearer and its capacity.
    Bearer { bearer: u8, subchannels: u8 },
    /// A bearer's name.
    Tmgi { bearer: u8, tmgi: Tmgi },
    /// This bearer has no general purpose subchannel.
    NoGeneralPurpose(u8),
    /// A subchannel's m-lines. Floor m-line 0 means one port for both.
    Lines { subchannel: u8, audio: u8, floor: u8 },
    /// This subchannel has an IP address that no other has, and the ports of the one before it.
    OwnAddress(u8),
    /// The RTP payload type.
    PayloadType(u8),
    /// A group's URI.
    Identity { group: String, uri: String },
    /// A timer's duration in milliseconds.
    Timer(Timer, u32),
    /// C17.
    Counter(u8),
    /// The scenario uses this feature.
    Uses(Feature),
    /// The scenario is only for this edition.
    Edition(Edition),
}

/// Where a datagram is sent.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the fields are what they name")]
pub enum Route {
    /// From a client to the participating function.
    Up { client: String, group: Option<String> },
    /// From the controlling function, one copy for each client.
    Down { clients: Vec<String>, group: Option<String> },
    /// To the client, on the general purpose subchannel of this bearer.
    GeneralPurpose(u8),
    /// To the client, on a subchannel; by default on the port that suits the packet.
    Subchannel(u8, Option<Port>),
    /// To the codec.
    Codec,
}

/// A packet to send, or a pattern to expect.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packet {
    /// Its sort.
    pub what: What,
    /// Its sequence number, or the first and last of a run. When sending, the default is the next.
    pub numbers: Option<(u16, u16)>,
    /// The group that it names.
    pub group: Option<String>,
    /// The subchannel that a Map names.
    pub subchannel: Option<u8>,
    /// The bearer that a Map or Bearer Announcement names.
    pub bearer: Option<u8>,
    /// Further values, as [`Draft::set`](mcspec_codec::Draft::set) takes them.
    pub items: Vec<(String, String)>,
}

/// How long time passes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the fields are what they name")]
pub enum Wait {
    /// Until a timer of the group has expired.
    Expiry { timer: Timer, group: Option<String> },
    /// Until the group's conversation has been released.
    End(Option<String>),
    /// For this many milliseconds.
    Millis(u32),
    /// For a share of a timer's duration.
    Share { percent: u32, timer: Timer },
}

/// What is expected.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the fields are what they name; `None` is any")]
pub enum Expectation {
    /// The participating function sends.
    Sent { what: Option<Packet>, to: Option<Destination>, count: Count },
    /// The client hands on.
    HandedOn { what: Option<Packet>, group: Option<String>, count: Count },
    /// The client reports paging.
    Paged { group: Option<String>, count: Count },
    /// The client reports listening.
    Listening { bearer: u8, count: Count },
    /// No more than the oracle expects anyway.
    OnlyAllowed,
    /// The codec finds that the datagram conforms, or not.
    Conforms(bool),
    /// One of the codec's problems holds this text.
    Problem(String),
    /// The codec finds this packet.
    Holds(Packet),
    /// The codec encodes what it decoded as the same octets.
    RoundTrip,
}

/// Where the participating function may send.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Destination {
    /// Any general purpose subchannel.
    GeneralPurpose,
    /// This subchannel or any, on this port or either.
    Subchannel(Option<u8>, Option<Port>),
    /// Any subchannel of this bearer but its general purpose one.
    Bearer(u8),
    /// By unicast to each of these clients, or to any if there are none.
    Clients(Vec<String>),
    /// To the controlling function, on this client's leg or any.
    Controlling(Option<String>),
}

/// A sentence in its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// `And` and `But` count as the keyword before them.
    pub keyword: Keyword,
    /// What it says.
    pub sentence: Sentence,
}

fn names(clients: &[&str]) -> Vec<String> {
    clients.iter().map(|&name| name.into()).collect()
}

impl Sentence {
    /// `clients` join `group`.
    pub fn join(clients: &[&str], group: &str) -> Self {
        Self::Join { clients: names(clients), group: group.into() }
    }

    /// `clients` start or stop listening to every bearer.
    pub fn listen(clients: &[&str], listening: bool) -> Self {
        Self::Listen { clients: names(clients), group: None, bearer: None, listening }
    }

    /// As a Given step.
    pub fn given(self) -> Step {
        Step { keyword: Keyword::Given, sentence: self }
    }

    /// As a When step.
    pub fn when(self) -> Step {
        Step { keyword: Keyword::When, sentence: self }
    }

    /// As a Then step.
    pub fn then(self) -> Step {
        Step { keyword: Keyword::Then, sentence: self }
    }

    /// Whether it does something to the system, or lets time pass.
    pub fn is_stimulus(&self) -> bool {
        !matches!(self, Self::Role(_) | Self::Codec | Self::Setting(_) | Self::Expect(_))
    }

    /// Whether a client loses the coverage of a bearer in it, or has that again.
    pub fn is_about_coverage(&self) -> bool {
        matches!(self, Self::Listen { clients, bearer: Some(_), .. } if clients.is_empty())
    }

    /// The group that the sentence is about, where it may be left out.
    pub fn group_mut(&mut self) -> Option<&mut Option<String>> {
        match self {
            _ if self.is_about_coverage() => None,
            Self::Listen { group, .. }
            | Self::Release(group)
            | Self::Move(group)
            | Self::Switch { group, .. }
            | Self::Send { route: Route::Up { group, .. } | Route::Down { group, .. }, .. }
            | Self::Wait(Wait::Expiry { group, .. } | Wait::End(group)) => Some(group),
            _ => None,
        }
    }

    /// The same, about `group`.
    pub(crate) fn in_group(mut self, group: &str) -> Self {
        if let Some(slot) = self.group_mut() {
            *slot = Some(group.into());
        }
        self
    }
}

impl Packet {
    /// A packet with nothing said of it but its sort.
    pub fn new(what: What) -> Self {
        Self { what, numbers: None, group: None, subchannel: None, bearer: None, items: Vec::new() }
    }

    /// A message of `kind`.
    pub fn message(kind: Kind) -> Self {
        Self::new(What::Message(kind))
    }

    /// Floor Taken or Floor Idle with a Message Sequence Number.
    pub fn numbered(kind: Kind, number: u16) -> Self {
        Self { numbers: Some((number, number)), ..Self::message(kind) }
    }

    /// RTP with a sequence number.
    pub fn rtp(number: u16) -> Self {
        Self { numbers: Some((number, number)), ..Self::new(What::Rtp) }
    }

    /// The same, with one more item.
    pub fn with(mut self, item: &str, value: impl ToString) -> Self {
        self.items.push((item.into(), value.to_string()));
        self
    }

    /// The controlling function sends it to `clients`.
    pub fn down_to(self, clients: &[&str]) -> Sentence {
        self.sent(Route::Down { clients: names(clients), group: None })
    }

    pub(crate) fn sent(self, route: Route) -> Sentence {
        Sentence::Send { packets: vec![self], route }
    }

    /// The kind, if it is a message.
    pub fn kind(&self) -> Option<Kind> {
        if let What::Message(kind) = self.what { Some(kind) } else { None }
    }

    /// Each number of its run, which may wrap; or one `None`.
    pub(crate) fn each_number(&self) -> Vec<Option<u16>> {
        let Some((first, last)) = self.numbers else { return vec![None] };
        (0..=last.wrapping_sub(first)).map(|offset| Some(first.wrapping_add(offset))).collect()
    }
}
