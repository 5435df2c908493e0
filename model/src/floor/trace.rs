//! A run of the composed system as a chart, and as steps for a real system. Under test as a
//! participant, a system plays each participant in a call of its own.

use super::FloorControl;
use super::messages::{Down, NOT_QUEUED, Up};
use super::ops::{Joiner, Op};
use super::participant::{self, Act};
use super::peers::{Who, usual_user};
use super::rules::Role;
use super::scenarios::steps::{self as say, Sentence, each, steps};
use super::server::Output;
use super::system::{Action, Flight, Instance, Load, PARAMETERS, Passage, World};
use super::timers::Timer;
use crate::engine::check::Beat;
use crate::engine::{Packet, Protocol};
use mcspec_codec::Kind;

type Line = Beat<FloorControl>;

/// The server's position among the actors.
const SERVER: usize = 1;

fn actor(who: Who) -> usize {
    if who == 0 { 0 } else { usize::from(who) + 1 }
}

fn join(system: &Instance, who: Who, implicit: bool) -> Op {
    let terms = system.terms(who);
    Op::Join(Joiner {
        queueing: terms.has_queueing,
        max_priority: terms.max_priority,
        implicit,
        ..say::joiner(who)
    })
}

pub fn opening(system: &Instance, role: Role) -> Vec<Sentence> {
    let settings =
        each(PARAMETERS.into_iter().filter(|it| FloorControl::has(role, it.0)), |(it, bound)| {
            let unit = if FloorControl::limits(it).is_time { system.bounds.tick_ms } else { 1 };
            say::set(it, u32::from(system.bounds.of(bound)) * unit)
        });
    match role {
        Role::Server => {
            steps![settings, Op::Create, each(system.everyone(), |it| join(system, it, false))]
        }
        Role::Participant => settings,
    }
}

pub fn run(system: &Instance, states: &[World]) -> Vec<Line> {
    let (mut beats, mut tick, mut number) = (Vec::new(), 0, 1);
    for pair in states.windows(2) {
        let mut best: Option<Vec<Line>> = None;
        system.each_passage(&pair[0], |action, _, passage| {
            if passage.world == pair[1] && best.is_none() {
                tick += u32::from(action == Action::Tick);
                let first = Line {
                    taken: passage.way.taken,
                    ..cause(system, action, &pair[0], &mut number)
                };
                let rest = consequences(&passage, pair[0].mover(action));
                best =
                    Some([first].into_iter().chain(rest).map(|it| Line { tick, ..it }).collect());
            }
        });
        beats.extend(best.unwrap_or_default());
    }
    beats
}

fn note(actor: usize, text: impl Into<String>) -> Line {
    Beat::new(0, (actor, actor), text.into())
}

fn for_server(sentence: Sentence) -> (Role, Sentence) {
    (Role::Server, sentence)
}

fn for_participant(who: Who, sentence: Sentence) -> (Role, Sentence) {
    (Role::Participant, sentence.in_unit(who + 1))
}

fn cause(system: &Instance, action: Action, before: &World, number: &mut u16) -> Line {
    let entering = |who, implicit| for_participant(who, say::tell(Op::Enter { implicit }));
    let asking = |is_asking| if is_asking { ", with an implicit request" } else { "" };
    let (line, stimuli) = match action {
        Action::Start(asker) => {
            let start = for_server(say::tell(Op::Start { implicit: asker.map(|it| it + 1) }));
            let all = system.everyone().map(|who| entering(who, asker == Some(who)));
            (
                note(actor(0), format!("starts the call{}", asking(asker.is_some()))),
                all.chain([start]).collect(),
            )
        }
        Action::Join { who, is_asking } => (
            note(actor(who), format!("joins{}", asking(is_asking))),
            vec![entering(who, is_asking), for_server(say::tell(join(system, who, is_asking)))],
        ),
        Action::Leave(who) => (
            note(actor(who), "leaves"),
            vec![
                for_participant(who, say::tell(Op::Release)),
                for_server(say::tell(say::leave(who))),
            ],
        ),
        Action::User(who, act) => {
            let (text, op) = match act {
                Act::Press(wish) => (
                    if wish.is_preemptive {
                        "the user presses, to pre-empt"
                    } else {
                        "the user presses"
                    },
                    Op::Press {
                        priority: wish.priority.unwrap_or(0),
                        preemptive: wish.is_preemptive,
                    },
                ),
                Act::LetGo => ("the user lets go", Op::LetGo),
                Act::Accept => ("the user accepts", Op::Accept),
                Act::Ask => ("the user asks for its position", Op::AskPosition),
                Act::Speak => ("the user speaks", Op::Speak),
            };
            (note(actor(who), text), vec![for_participant(who, say::tell(op))])
        }
        Action::Deliver { index, stays } => {
            let flight = before.flights[index];
            let how = match flight.slack {
                Some(_) => ", late",
                None if stays => ", which will come again",
                None => "",
            };
            (arrow(flight, how), vec![arrival(flight, number)])
        }
        Action::Lose(index) => {
            (Line { is_lost: true, ..arrow(before.flights[index], ": lost") }, Vec::new())
        }
        Action::Hold(_) | Action::Expiry(_, Timer::Rest) => (note(SERVER, ""), Vec::new()),
        Action::Expiry(owner, timer) => {
            (note(owner.map_or(SERVER, actor), format!("{timer} expires")), Vec::new())
        }
        Action::Tick => {
            let wait = || say::millis(system.bounds.tick_ms);
            (note(SERVER, ""), vec![for_server(wait()), (Role::Participant, wait())])
        }
    };
    Line { stimuli, ..line }
}

fn told(load: Load) -> String {
    match load {
        Load::Answer => "200 OK".into(),
        Load::Down(Down::Position { place: NOT_QUEUED, .. }, _) => {
            "Queue Position Info, not queued".into()
        }
        Load::Down(Down::Revoke(why), _) => format!("Revoke {}", why as u8),
        Load::Down(Down::Deny(why), _) => format!("Deny {}", why.codes()[0]),
        Load::Down(what, _) => name(what.kind()),
        Load::Up(what) => name(what.kind()),
    }
}

fn name(kind: Option<Kind>) -> String {
    kind.map_or("RTP", |it| it.name().trim_start_matches("Floor ")).into()
}

fn arrow(Flight { who, load, .. }: Flight, how: &str) -> Line {
    let ends = if let Load::Up(_) = load { (actor(who), SERVER) } else { (SERVER, actor(who)) };
    Beat::new(0, ends, told(load) + how)
}

/// `number` is that of the last Taken or Idle. One that is stale gets the first.
fn arrival(Flight { who, load, .. }: Flight, number: &mut u16) -> (Role, Sentence) {
    let packet = |kind: Option<Kind>| kind.map_or(say::rtp(), say::message);
    let (what, is_stale) = match load {
        Load::Answer => return for_participant(who, say::tell(Op::Answer { granted: false })),
        Load::Up(Up::Request(Some(priority))) => return for_server(say::request(who, priority)),
        Load::Up(what) => return for_server(say::up(who, packet(what.kind()))),
        Load::Down(what, is_stale) => (what, is_stale),
    };
    let mut numbered = |kind| {
        *number += 1;
        Packet::numbered(kind, if is_stale { 1 } else { *number })
    };
    let packet = match what {
        Down::Taken(Some(holder)) => {
            numbered(Kind::Taken).with("Granted Party", usual_user(holder))
        }
        Down::Taken(None) => numbered(Kind::Taken),
        Down::Idle => numbered(Kind::Idle),
        Down::Deny(why) => say::message(Kind::Deny).with("Reject Cause", why.codes()[0]),
        Down::Revoke(why) => say::message(Kind::Revoke).with("Reject Cause", why as u8),
        Down::Position { place, priority } => say::position(place, priority),
        _ => packet(what.kind()),
    };
    for_participant(who, say::down(packet))
}

/// What a chart needs besides its arrows: what is sent, and what users are told.
fn consequences(passage: &Passage<'_>, mover: Option<Who>) -> Vec<Line> {
    let sent = passage.sent.iter().filter_map(|output| match *output {
        Output::To(who, what) => Some(format!("{} to {}", told(Load::Down(what, false)), who + 1)),
        Output::Inactive => None,
    });
    let sent =
        sent.reduce(|all, it| format!("{all}, {it}")).map(|it| note(SERVER, format!("sends {it}")));
    let done = passage.done.iter().filter_map(|output| {
        let text = match *output {
            participant::Output::Send(what) => format!("sends {}", told(Load::Up(what))),
            participant::Output::Granted => "is given the floor".into(),
            participant::Output::Queued(_) => "waits in the queue".into(),
            participant::Output::TimedOut => "gives up".into(),
            _ => return None,
        };
        Some(note(actor(mover?), text))
    });
    done.chain(sent).collect()
}
