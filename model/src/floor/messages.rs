//! What the machines exchange, with no more data than they act on.

use super::peers::Who;
use mcspec_codec::Kind;

/// The position of a participant that is not queued.
pub const NOT_QUEUED: u8 = 254;

/// A position that stands for any place in the queue.
pub const SOME_PLACE: u8 = 255;

/// What a participant sends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Up {
    /// With the priority that it names.
    Request(Option<u8>),
    Release,
    PositionRequest,
    Ack(Kind),
    Media,
}

/// What a server sends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Down {
    /// `seconds` is the Duration, rounded down and up.
    Granted {
        priority: u8,
        seconds: [u16; 2],
    },
    /// With the holder, unless that has left.
    Taken(Option<Who>),
    Idle,
    Deny(Denial),
    Revoke(Revocation),
    Position {
        place: u8,
        priority: u8,
    },
    Ack(Kind),
    Media,
}

/// The Reject Cause of a Deny (8.2.6.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Denial {
    Taken,
    Alone,
    ReceiveOnly,
    /// Both of the last two hold, and the text does not rank them.
    AloneAndReceiveOnly,
    Full,
}

impl Denial {
    pub fn codes(self) -> &'static [u16] {
        match self {
            Self::Taken => &[1],
            Self::Alone => &[3],
            Self::ReceiveOnly => &[5],
            Self::AloneAndReceiveOnly => &[3, 5],
            Self::Full => &[7],
        }
    }
}

/// The Reject Cause of a Revoke (8.2.10.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Revocation {
    TooLong = 2,
    NoPermission = 3,
    Preempted = 4,
}

/// What a participant makes of a packet from its server. `None` is a field that is not there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Heard {
    /// With the SSRC to talk with.
    Granted(Option<u32>),
    Taken,
    Idle,
    Deny(Option<u16>),
    Revoke,
    Position(Option<u8>),
    Media,
    /// A message that no state has a procedure for.
    Other,
}

impl Up {
    /// `None` for RTP.
    pub fn kind(self) -> Option<Kind> {
        Some(match self {
            Self::Request(_) => Kind::Request,
            Self::Release => Kind::Release,
            Self::PositionRequest => Kind::QueueRequest,
            Self::Ack(_) => Kind::Ack,
            Self::Media => return None,
        })
    }
}

impl Down {
    /// `None` for RTP.
    pub fn kind(self) -> Option<Kind> {
        Some(match self {
            Self::Granted { .. } => Kind::Granted,
            Self::Taken(_) => Kind::Taken,
            Self::Idle => Kind::Idle,
            Self::Deny(_) => Kind::Deny,
            Self::Revoke(_) => Kind::Revoke,
            Self::Position { .. } => Kind::QueueInfo,
            Self::Ack(_) => Kind::Ack,
            Self::Media => return None,
        })
    }

    pub fn heard(self) -> Heard {
        match self {
            Self::Granted { .. } => Heard::Granted(None),
            Self::Taken(_) => Heard::Taken,
            Self::Idle => Heard::Idle,
            Self::Deny(why) => Heard::Deny(Some(why.codes()[0])),
            Self::Revoke(_) => Heard::Revoke,
            Self::Position { place, .. } => Heard::Position(Some(place)),
            Self::Ack(_) => Heard::Other,
            Self::Media => Heard::Media,
        }
    }
}
