//! Each machine as a capture of one leg sees it: messages with no data, and inputs that are hidden.

use crate::engine::{Done, Effects, Emitted, Flags, Settings};
use crate::floor::choices::Choice;
use crate::floor::messages::{Heard, NOT_QUEUED, Up};
use crate::floor::participant::{self, Act, Arrival, Participant, State, Wish};
use crate::floor::rules::Role;
use crate::floor::server::{self, Floor, Server, Stage, Terms};
use crate::floor::timers::{Parameter, Timer};
use crate::floor::{FloorControl, coding};
use mcspec_codec::{Kind, Message};

/// The leg's own participant, and one that stands for all the others.
const OWN: u8 = 0;
const OTHER: u8 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Letter {
    pub kind: Kind,
    pub asks_ack: bool,
    /// A Queue Position Info that says "not queued".
    pub is_negative: bool,
}

impl Letter {
    pub fn of(kind: Kind, message: &Message) -> Self {
        let is_negative = coding::queue_info(message).is_some_and(|it| it[0] == NOT_QUEUED);
        Self {
            kind,
            asks_ack: message.wants_ack(),
            is_negative: is_negative && kind == Kind::QueueInfo,
        }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Machine {
    /// With the timers that run.
    Server(Server, Vec<Timer>),
    Participant(Participant, Vec<Timer>),
}

/// A machine after a step, and what the step sends on the leg, each with whether it is optional.
pub type Move = (Machine, Vec<(Kind, bool)>);

/// Counters have no known limit, so each step is taken both at its limit and below it.
fn each_setting() -> impl Iterator<Item = Settings<FloorControl>> {
    use Parameter::{C7, C20, C100, C101, C104, Preemptive, Protected, QueueSize, ReleaseDelay};
    [1, 2].into_iter().map(|limit| {
        let counters = [C7, C20, C100, C101, C104].map(|it| (it, limit));
        let policy = [(QueueSize, 2), (Preemptive, 1), (Protected, 256), (ReleaseDelay, limit - 1)];
        // A deferred Request would excuse any Release, and a system that defers seldom shows it.
        let repairs = Flags::all() - Flags::of(Choice::DeferRequest);
        let values = counters.into_iter().chain(policy);
        values.fold(Settings::short(1).declaring(repairs), |all, it| all.with(it.0, it.1))
    })
}

fn with_timers<O>(
    before: &[Timer],
    expired: Option<Timer>,
    done: &Done<FloorControl, O>,
) -> Vec<Timer> {
    let mut timers: Vec<_> = before.iter().copied().filter(|&it| Some(it) != expired).collect();
    for &(timer, runs) in &done.timers {
        timers.retain(|&it| it != timer);
        let is_silent = matches!(timer, Timer::T4 | Timer::T103 | Timer::T8(OTHER));
        timers.extend((runs && !is_silent).then_some(timer));
    }
    timers.sort_unstable();
    timers
}

fn server_moves(server: &Server, timers: &[Timer], input: server::Input, found: &mut Vec<Move>) {
    for settings in each_setting() {
        settings.ways().each(|way| {
            let mut next = server.clone();
            let done = Effects::of(&settings, way, |it| next.step(input, it));
            match &mut next.floor {
                Floor::Idle { c7, .. } => *c7 = 1,
                Floor::Taken(burst) => burst.c20 = burst.c20.min(1),
                _ => {}
            }
            let sent =
                done.outputs.iter().filter_map(
                    |Emitted { output, is_optional, .. }| match *output {
                        server::Output::To(OWN, what) => Some((what.kind()?, *is_optional)),
                        _ => None,
                    },
                );
            let expired = if let server::Input::Expiry(it) = input { Some(it) } else { None };
            if !done.is_undefined && next.members.iter().all(|it| it.who == OWN || !it.is_barred())
            {
                found.push((
                    Machine::Server(next, with_timers(timers, expired, &done)),
                    sent.collect(),
                ));
            }
        });
    }
}

fn participant_moves(
    own: &Participant,
    timers: &[Timer],
    input: participant::Input,
    found: &mut Vec<Move>,
) {
    for settings in each_setting() {
        settings.ways().each(|way| {
            let mut next = own.clone();
            let done = Effects::of(&settings, way, |it| next.step(input, it));
            if let State::Requesting { c101: count, .. }
            | State::Releasing { c100: count }
            | State::Queued { c104: count } = &mut next.state
            {
                *count = (*count).min(1);
            }
            let sent =
                done.outputs.iter().filter_map(
                    |Emitted { output, is_optional, .. }| match *output {
                        participant::Output::Send(what) => Some((what.kind()?, *is_optional)),
                        _ => None,
                    },
                );
            let expired = if let participant::Input::Expiry(it) = input { Some(it) } else { None };
            found.push((
                Machine::Participant(next, with_timers(timers, expired, &done)),
                sent.collect(),
            ));
        });
    }
}

impl Machine {
    /// How a call can begin. Every state is reached from these.
    pub fn beginnings(role: Role) -> Vec<Move> {
        let mut found = Vec::new();
        if role == Role::Participant {
            let [listening, inviting] = [State::NoPermission, State::Inviting(Vec::new())]
                .map(|state| Participant { state, ..Participant::START });
            for is_granted in [false, true] {
                participant_moves(
                    &inviting,
                    &[],
                    participant::Input::Answer { is_granted },
                    &mut found,
                );
            }
            found.push((Self::Participant(listening, Vec::new()), Vec::new()));
            return found;
        }
        let member = |who, has_queueing, is_receive_only| {
            let terms = Terms { has_queueing, max_priority: Some(1), is_receive_only };
            server::Member { who, terms, revoked: None }
        };
        for own in [(true, false), (false, false), (false, true)].map(|it| member(OWN, it.0, it.1))
        {
            let made = Server {
                floor: Floor::Made,
                members: vec![own, member(OTHER, true, false)],
                ..Server::START
            };
            for asker in [None, Some(OWN), Some(OTHER)] {
                server_moves(&made, &[], server::Input::Start(asker), &mut found);
            }
        }
        // A grant may go in the 200 OK, and an implicit request may be queued.
        let granted = found
            .iter()
            .filter(|it| it.1 == [(Kind::Granted, false)])
            .map(|it| (it.0.clone(), Vec::new()));
        let taken = found.iter().filter(|it| it.1 == [(Kind::Taken, false)]);
        let request = Letter { kind: Kind::Request, asks_ack: false, is_negative: false };
        let more: Vec<_> = granted.chain(taken.flat_map(|it| it.0.receiving(request))).collect();
        [found, more].concat()
    }

    /// Whether a capture can be taken to begin here. These other states are brief, and excuse any silence.
    pub fn is_usual(&self) -> bool {
        let Self::Server(server, _) = self else { return true };
        !server.is_barred(OWN) && server.burst().is_none_or(|it| it.stage == Stage::Permitted)
    }

    /// Whether it is within a release delay, which is over in a second.
    pub fn is_fleeting(&self) -> bool {
        matches!(self, Self::Server(_, timers) if timers.contains(&Timer::Delay))
    }

    /// What it may do with nothing coming on the leg's floor channel.
    pub fn hidden(&self) -> Vec<Move> {
        let mut found = Vec::new();
        match self {
            Self::Server(server, timers) => {
                use server::Input::{Expiry, Join, Leave, Packet};
                let sends = |from, what| Packet { from, what: Some(what), asks_ack: None };
                let terms =
                    Terms { has_queueing: true, max_priority: Some(1), is_receive_only: false };
                let others = [Up::Request(Some(0)), Up::Request(Some(1)), Up::Release]
                    .map(|it| sends(OTHER, it));
                let signalling = [Leave(OTHER), Join { who: OTHER, terms, is_asking: false }];
                // The one other stands for many, so the floor and the queue may change among them.
                if server.holder() == Some(OTHER) {
                    let position = server.place(OWN).map(|_| (Kind::QueueInfo, true));
                    found.push((
                        self.clone(),
                        [(Kind::Taken, true)].into_iter().chain(position).collect(),
                    ));
                }
                let inputs = others.into_iter().chain(signalling).chain([sends(OWN, Up::Media)]);
                for input in inputs.chain(timers.iter().map(|&it| Expiry(it))) {
                    server_moves(server, timers, input, &mut found);
                }
            }
            Self::Participant(own, timers) => {
                use participant::Input::{Expiry, Packet, User};
                let presses = [false, true]
                    .map(|is_preemptive| Act::Press(Wish { priority: None, is_preemptive }));
                let acts = presses.into_iter().chain([Act::LetGo, Act::Accept, Act::Ask]).map(User);
                // Taken and Idle may come on a bearer, which is another flow.
                let unseen = [Heard::Media, Heard::Taken, Heard::Idle].map(|it| Packet(it.into()));
                for input in acts.chain(unseen).chain(timers.iter().map(|&it| Expiry(it))) {
                    participant_moves(own, timers, input, &mut found);
                }
            }
        }
        found
    }

    /// What it may do with `letter` from the other end.
    pub fn receiving(&self, letter: Letter) -> Vec<Move> {
        let (mut found, asks_ack) = (Vec::new(), letter.asks_ack.then_some(letter.kind));
        let message = coding::usual(letter.kind, None);
        match self {
            Self::Server(server, timers) => {
                let asked = |priority| {
                    coding::up(&message).map(|it| {
                        if let Up::Request(_) = it { Up::Request(Some(priority)) } else { it }
                    })
                };
                for what in [0, 1].map(asked) {
                    server_moves(
                        server,
                        timers,
                        server::Input::Packet { from: OWN, what, asks_ack },
                        &mut found,
                    );
                }
            }
            Self::Participant(own, timers) => {
                let what = if letter.is_negative {
                    Heard::Position(Some(NOT_QUEUED))
                } else {
                    coding::heard(&message)
                };
                let arrival = Arrival { what, asks_ack, is_stale: false };
                participant_moves(own, timers, participant::Input::Packet(arrival), &mut found);
            }
        }
        found
    }
}
