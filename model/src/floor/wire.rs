//! The machines with real data, and what ops and packets amount to for them.

use super::choices::Choice;
use super::messages::{Down, Heard, Up};
use super::ops::Op;
use super::participant::{self, Act, Arrival, Participant, Wish};
use super::peers::Who;
use super::rules::Transition;
use super::server::{self, Server, Terms};
use super::{FloorControl, coding};
use crate::engine::reception::Reception;
use crate::engine::{Effects, Input, Port};
use mcspec_codec::{Content, Kind, Message, Part};
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Machine {
    /// With the user that each participant was when it last joined.
    Server(Server, Arc<BTreeMap<Who, Arc<str>>>),
    /// With the last sequence number that has come, and the highest.
    Participant(Participant, Option<[u16; 2]>),
}

/// A machine's output, with the data that the machine leaves out.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    /// Any message of a server's but Taken.
    Message(Who, Down),
    Taken {
        to: Who,
        holder: Option<(Who, Arc<str>)>,
        may_ask: bool,
    },
    Forward(Who, Arc<Part>),
    Inactive,
    Play(Arc<Part>),
    /// Any other of a participant's.
    Participant(participant::Output),
}

pub fn step(
    machine: &mut Machine,
    input: &Input<FloorControl>,
    effects: &mut Effects<'_, FloorControl>,
) {
    let packet = if let Input::Packet { part, .. } = input { Some(part) } else { None };
    match machine {
        Machine::Server(server, users) => {
            if let Input::Op(Op::Join(joiner)) = input {
                Arc::make_mut(users).insert(joiner.participant - 1, joiner.user().into());
            }
            let Some(input) = for_server(input, effects) else { return };
            let mut listeners: u64 =
                server.members.iter().map(|it| u64::from(it.terms.is_receive_only) << it.who).sum();
            if let server::Input::Join { who, terms, .. } = input {
                listeners |= u64::from(terms.is_receive_only) << who;
            }
            let dress = |output| match (output, packet) {
                (server::Output::Inactive, _) => Output::Inactive,
                (server::Output::To(to, Down::Media), Some(part)) => {
                    Output::Forward(to, part.clone())
                }
                (server::Output::To(to, Down::Taken(holder)), _) => Output::Taken {
                    to,
                    holder: holder.and_then(|it| Some((it, users.get(&it)?.clone()))),
                    may_ask: listeners >> to & 1 == 0,
                },
                (server::Output::To(to, message), _) => Output::Message(to, message),
            };
            effects.through(dress, |it| server.step(input, it));
        }
        Machine::Participant(participant, numbers) => {
            let Some(input) = for_participant(input, numbers, effects) else { return };
            let dress = |output| match (output, packet) {
                (participant::Output::Play, Some(part)) => Output::Play(part.clone()),
                _ => Output::Participant(output),
            };
            effects.through(dress, |it| participant.step(input, it));
        }
    }
}

/// What a receiver takes a packet for.
enum Reading<'a> {
    Rtp,
    Message(&'a Message),
    /// A defective message that it does not act on, and the Ack that this asks for.
    Dropped(Kind),
}

/// 8.2.2. `None` if it has to change nothing.
fn read<'a>(
    (port, part, reception): (Port, &'a Part, Reception),
    obeying: Choice,
    effects: &mut Effects<'_, FloorControl>,
) -> Option<Reading<'a>> {
    let (reading, is_whole) = match &part.content {
        Content::Rtp(_) if port.is_media => (Reading::Rtp, part.conforms()),
        Content::Message(message)
            if !port.is_media && coding::is_floor_control(part) && part.kind().is_some() =>
        {
            (Reading::Message(message), coding::lacking(message).is_none())
        }
        _ => {
            effects.take(Transition::Bad);
            return None;
        }
    };
    if reception == Reception::Sound && is_whole {
        if coding::is_odd(part) {
            effects.take(Transition::Odd);
        }
        return Some(reading);
    }
    effects.take(Transition::Bad);
    match reception {
        Reception::Void => None,
        _ if effects.takes(obeying) => Some(reading),
        _ => part.message().and_then(coding::asks_ack).map(Reading::Dropped),
    }
}

fn for_server(
    input: &Input<FloorControl>,
    effects: &mut Effects<'_, FloorControl>,
) -> Option<server::Input> {
    Some(match input {
        Input::Expiry(timer) => server::Input::Expiry(*timer),
        Input::Packet { port, part, reception } => {
            let (what, asks_ack) =
                match read((*port, part, *reception), Choice::ObeyDefective, effects)? {
                    Reading::Rtp => (Some(Up::Media), None),
                    Reading::Message(message) => (coding::up(message), coding::asks_ack(message)),
                    Reading::Dropped(kind) => (None, Some(kind)),
                };
            server::Input::Packet { from: port.leg, what, asks_ack }
        }
        Input::Op(Op::Create) => server::Input::Create,
        Input::Op(Op::Join(joiner)) => server::Input::Join {
            who: joiner.participant - 1,
            terms: Terms {
                has_queueing: joiner.queueing,
                max_priority: joiner.max_priority,
                is_receive_only: joiner.receive_only,
            },
            is_asking: joiner.implicit,
        },
        Input::Op(Op::Start { implicit }) => server::Input::Start(implicit.map(|it| it - 1)),
        Input::Op(Op::Leave { participant }) => server::Input::Leave(participant - 1),
        Input::Op(Op::Release) => server::Input::End,
        Input::Op(_) => {
            effects.undefined();
            return None;
        }
    })
}

fn for_participant(
    input: &Input<FloorControl>,
    numbers: &mut Option<[u16; 2]>,
    effects: &mut Effects<'_, FloorControl>,
) -> Option<participant::Input> {
    use participant::Input::{Answer, Enter, Exit, Expiry, Packet, User};
    Some(match input {
        Input::Expiry(timer) => Expiry(*timer),
        Input::Packet { port, part, reception } => {
            Packet(match read((*port, part, *reception), Choice::TakeDefective, effects)? {
                Reading::Rtp => Heard::Media.into(),
                Reading::Message(message) => Arrival {
                    what: coding::heard(message),
                    asks_ack: coding::asks_ack(message),
                    is_stale: is_stale(message, numbers),
                },
                Reading::Dropped(kind) => Arrival { asks_ack: Some(kind), ..Heard::Other.into() },
            })
        }
        Input::Op(Op::Enter { implicit }) => {
            *numbers = None;
            Enter { is_asking: *implicit }
        }
        Input::Op(Op::Answer { granted }) => Answer { is_granted: *granted },
        Input::Op(Op::Release) => Exit,
        Input::Op(Op::Press { priority, preemptive }) => {
            User(Act::Press(Wish { priority: Some(*priority), is_preemptive: *preemptive }))
        }
        Input::Op(Op::LetGo) => User(Act::LetGo),
        Input::Op(Op::Accept) => User(Act::Accept),
        Input::Op(Op::AskPosition) => User(Act::Ask),
        Input::Op(Op::Speak) => User(Act::Speak),
        Input::Op(_) => {
            effects.undefined();
            return None;
        }
    })
}

/// Notes the number of a Taken or Idle. A participant may hold it against the last or the highest.
fn is_stale(message: &Message, numbers: &mut Option<[u16; 2]>) -> bool {
    let is_numbered = matches!(message.kind(), Some(Kind::Taken | Kind::Idle));
    let Some(number) = message.sequence().filter(|_| is_numbered) else { return false };
    let is_stale = numbers.is_some_and(|both| both.iter().any(|&it| !coding::rises(it, number)));
    let highest = numbers.map(|it| it[1]).filter(|&it| !coding::rises(it, number));
    *numbers = Some([number, highest.unwrap_or(number)]);
    is_stale
}
