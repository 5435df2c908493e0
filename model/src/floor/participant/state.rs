//! What a participant knows of one call, what goes in and out of it, and the moves that several steps share.

use crate::floor::choices::Choice;
use crate::floor::messages::{Heard, Up};
use crate::floor::rules::Transition;
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

pub type Effects<'a> = crate::engine::Effects<'a, crate::floor::FloorControl, Output>;

/// The timers that belong to one state, and stop with it.
const OF_STATES: [Timer; 4] = [Timer::T100, Timer::T101, Timer::T104, Timer::T132];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Enter {
        is_asking: bool,
    },
    /// The 200 OK, with `mc_granted` or not.
    Answer {
        is_granted: bool,
    },
    Exit,
    User(Act),
    Packet(Arrival),
    Expiry(Timer),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Act {
    Press(Wish),
    LetGo,
    Accept,
    Ask,
    Speak,
}

/// What a Request asks for. An implicit one has no priority that is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Wish {
    pub priority: Option<u8>,
    pub is_preemptive: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Arrival {
    pub what: Heard,
    pub asks_ack: Option<Kind>,
    /// Its sequence number is no higher than an earlier one.
    pub is_stale: bool,
}

impl From<Heard> for Arrival {
    fn from(what: Heard) -> Self {
        Self { what, asks_ack: None, is_stale: false }
    }
}

/// The SSRCs that the Granteds of a turn have given, the first first. A talker may use any of them.
/// `None`, which allows every SSRC, is for a Granted that gave none, and for more than there is room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sources(pub Option<[u32; 4]>);

impl Sources {
    pub fn of(source: Option<u32>) -> Self {
        Self(source.map(|it| [it; 4]))
    }

    pub fn and(self, source: Option<u32>) -> Self {
        Self(self.0.zip(source).and_then(|(mut all, source)| {
            if !all.contains(&source) {
                let spare = (1..all.len()).find(|&it| all[it] == all[0])?;
                all[spare] = source;
            }
            Some(all)
        }))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    /// A message. A Request with no priority may name any.
    Send(Up),
    Voice(Sources),
    /// The RTP that has just come goes to the player.
    Play,
    Granted,
    /// With no cause or position, the user may be told any.
    Denied(Option<u16>),
    Queued(Option<u8>),
    TimedOut,
    Silent,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum State {
    /// There is no call.
    Ended,
    /// It waits for the 200 OK to an implicit request, and keeps these messages.
    Inviting(Vec<Arrival>),
    NoPermission,
    /// `c101` is 0 while the Request is deferred.
    Requesting {
        wish: Wish,
        c101: u8,
    },
    Permitted(Sources),
    Releasing {
        c100: u8,
    },
    /// `c104` is 0 unless T104 runs.
    Queued {
        c104: u8,
    },
    /// It is in the queue, and T132 runs.
    Offered(Sources),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Participant {
    pub state: State,
    /// The packets of voice since it asked for the floor.
    pub spoken: u8,
    /// Whether its last turn is so recent that it may defer a Request.
    pub is_resting: bool,
}

impl Participant {
    pub const START: Self = Self { state: State::Ended, spoken: 0, is_resting: false };

    pub(super) fn move_to(&mut self, state: State, effects: &mut Effects<'_>) {
        OF_STATES.into_iter().for_each(|it| effects.stop(it));
        if !matches!(state, State::Queued { .. } | State::Offered(_)) {
            self.spoken = 0;
        }
        self.state = state;
    }

    pub(super) fn send_release(&mut self, effects: &mut Effects<'_>) {
        effects.send(Output::Send(Up::Release));
        self.rest(effects);
    }

    /// A turn has ended, and a packet of it may still be on its way.
    pub(super) fn rest(&mut self, effects: &mut Effects<'_>) {
        if effects.may_take(Choice::DeferRequest) {
            self.is_resting = true;
            effects.start(Timer::Rest);
        }
    }

    pub(super) fn begin_release(&mut self, transition: Transition, effects: &mut Effects<'_>) {
        effects.take(transition);
        self.move_to(State::Releasing { c100: 1 }, effects);
        self.send_release(effects);
        effects.start(Timer::T100);
    }

    pub(super) fn take_permission(&mut self, sources: Sources, effects: &mut Effects<'_>) {
        (0..self.spoken).for_each(|_| effects.allow(Output::Voice(sources)));
        self.move_to(State::Permitted(sources), effects);
    }
}
