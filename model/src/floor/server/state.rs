//! What a server knows of one call, and what goes in and out of it.

use crate::floor::choices::Choice;
use crate::floor::messages::{Down, Revocation, Up};
use crate::floor::peers::Who;
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

pub type Effects<'a> = crate::engine::Effects<'a, crate::floor::FloorControl, Output>;

#[derive(Clone, Copy, Debug)]
pub enum Input {
    Create,
    Join {
        who: Who,
        terms: Terms,
        is_asking: bool,
    },
    /// With the participant that has made an implicit request.
    Start(Option<Who>),
    Leave(Who),
    End,
    /// `what` is `None` for a message that no state has a procedure for.
    Packet {
        from: Who,
        what: Option<Up>,
        asks_ack: Option<Kind>,
    },
    Expiry(Timer),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    To(Who, Down),
    /// Signalling is told of T4.
    Inactive,
}

/// What signalling has settled for a participant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Terms {
    pub has_queueing: bool,
    pub max_priority: Option<u8>,
    pub is_receive_only: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Member {
    pub who: Who,
    pub terms: Terms,
    /// The cause of the Revoke that it has not answered. With `NoPermission` it is barred (6.3.5.7).
    pub revoked: Option<Revocation>,
}

impl Member {
    pub fn is_barred(&self) -> bool {
        self.revoked == Some(Revocation::NoPermission)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Floor {
    /// There is no call.
    Ended,
    /// The call has not started.
    Made,
    /// `released_by` is the last holder, if it gave the floor up unrevoked.
    Idle {
        c7: u8,
        released_by: Option<Who>,
    },
    Taken(Burst),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Burst {
    pub holder: Who,
    pub priority: u8,
    /// 0 unless T20 runs.
    pub c20: u8,
    pub stage: Stage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    Permitted,
    Revoked,
    /// The holder has released the floor, and a declared delay runs.
    Released {
        was_revoked: bool,
    },
    /// The holder has left while revoked.
    Left,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Waiting {
    pub who: Who,
    pub priority: u8,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Server {
    pub floor: Floor,
    /// In the order of their numbers.
    pub members: Vec<Member>,
    pub queue: Vec<Waiting>,
    pub is_t2_running: bool,
}

impl Server {
    pub const START: Self =
        Self { floor: Floor::Ended, members: Vec::new(), queue: Vec::new(), is_t2_running: false };

    pub fn member(&self, who: Who) -> Option<&Member> {
        self.members.iter().find(|it| it.who == who)
    }

    pub fn burst(&self) -> Option<Burst> {
        if let Floor::Taken(burst) = self.floor { Some(burst) } else { None }
    }

    pub fn holder(&self) -> Option<Who> {
        self.burst().filter(|it| it.stage != Stage::Left).map(|it| it.holder)
    }

    /// Its position in the queue, from 0.
    pub fn place(&self, who: Who) -> Option<usize> {
        self.queue.iter().position(|it| it.who == who)
    }

    pub fn is_barred(&self, who: Who) -> bool {
        self.member(who).is_some_and(Member::is_barred)
    }

    /// Whether the call has started, and `who` is in it.
    pub fn serves(&self, who: Who) -> bool {
        self.floor != Floor::Made && self.member(who).is_some()
    }

    pub(super) fn terms(&self, who: Who) -> Terms {
        self.member(who).map(|it| it.terms).unwrap_or_default()
    }

    pub(super) fn change_burst(&mut self, change: impl FnOnce(&mut Burst)) {
        if let Floor::Taken(burst) = &mut self.floor {
            change(burst);
        }
    }

    pub(super) fn dequeue(&mut self, who: Who) {
        self.queue.retain(|it| it.who != who);
    }

    /// Idle or Taken, as the floor is.
    pub(super) fn status(&self) -> Down {
        if self.burst().is_some() { Down::Taken(self.holder()) } else { Down::Idle }
    }

    /// 6.3.5.3.3, 6.3.5.4.3 and 6.3.5.7.5
    pub(super) fn tell_status(&self, to: &Member, effects: &mut Effects<'_>) {
        let output = Output::To(to.who, self.status());
        if to.is_barred() {
            effects.send_if(Choice::TellBarred, output)
        } else {
            effects.send(output)
        }
    }

    /// 6.3.5.5.5 and 6.3.5.7.2
    pub(super) fn send_revoke(&mut self, who: Who, cause: Revocation, effects: &mut Effects<'_>) {
        self.set_revoked(who, Some(cause));
        effects.send(Output::To(who, Down::Revoke(cause)));
        effects.start(Timer::T8(who));
    }

    /// It is neither revoked nor barred any more.
    pub(super) fn pardon(&mut self, who: Who, effects: &mut Effects<'_>) {
        if self.member(who).is_some_and(|it| it.revoked.is_some()) {
            self.set_revoked(who, None);
            effects.stop(Timer::T8(who));
        }
    }

    pub(super) fn set_revoked(&mut self, who: Who, cause: Option<Revocation>) {
        self.members.iter_mut().filter(|it| it.who == who).for_each(|it| it.revoked = cause);
    }

    /// The floor no longer counts as released by `who`.
    pub(super) fn forget_release(&mut self, who: Who) {
        if let Floor::Idle { released_by, .. } = &mut self.floor {
            released_by.take_if(|it| *it == who);
        }
    }
}
