//! A run of the composed system as a chart, and as steps for a real system.

use super::messages::{Connect, Reason};
use super::ops::Op;
use super::rules::{Parameter, Role, Timer};
use super::scenarios::steps::{accept, acknowledge, control, invite, tell};
use super::system::{Action, Instance, Load, Passage, World};
use super::{CLIENT, CONTROLLING, PARTICIPATING, PreEstablished, client, function};
use crate::engine::check::{Beat, Checked};
use crate::engine::{Listed, Packet, Protocol, Wait, uri};
use mcspec_codec::Kind;

type Sentence = crate::engine::Sentence<PreEstablished>;

const CALLS: [&str; 3] = ["fire", "police", "rescue"];
/// The positions among the actors.
const UPSTREAM: usize = 0;
const FUNCTION: usize = 1;
const USER: usize = 2;

fn name(call: u8) -> &'static str {
    CALLS[usize::from(call)]
}

pub fn opening(system: &Instance, role: Role) -> Vec<Sentence> {
    let settings = Parameter::ALL.iter().filter(|_| role == Role::Function).map(|&it| {
        let unit = if PreEstablished::limits(it).is_time { PreEstablished::TICK_MS } else { 1 };
        Sentence::Set(it, system.settings.of(it) * unit)
    });
    settings.chain([tell(Op::Establish)]).collect()
}

pub fn run(system: &Instance, states: &[World]) -> Vec<Beat<PreEstablished>> {
    let (mut beats, mut tick) = (Vec::new(), 0);
    for pair in states.windows(2) {
        let mut is_found = false;
        system.each_passage(&pair[0], |action, _, passage| {
            if passage.world == pair[1] && !std::mem::replace(&mut is_found, true) {
                tick += u32::from(action == Action::Tick);
                beats.push(cause(action, &pair[0], tick));
                beats.extend(
                    consequences(&passage)
                        .map(|(from, to, text)| Beat::new(tick, (from, to), text)),
                );
            }
        });
    }
    beats
}

fn cause(action: Action, before: &World, tick: u32) -> Beat<PreEstablished> {
    let signal = |from, text: &str, call, sentence| Beat {
        stimuli: vec![(Role::Function, sentence)],
        ..Beat::new(tick, (from, FUNCTION), format!("{text} {}", name(call)))
    };
    let id = |call| uri(name(call));
    match action {
        Action::Invite(call) => signal(UPSTREAM, "INVITE to", call, tell(invite(name(call)))),
        Action::Refer(call) => {
            signal(USER, "REFER to start", call, tell(Op::Refer { call: id(call) }))
        }
        Action::Accept(call) => signal(UPSTREAM, "200 OK for", call, tell(accept(name(call)))),
        Action::Release(call) => {
            signal(UPSTREAM, "release of", call, tell(Op::Release { call: id(call) }))
        }
        Action::Leave(call) => {
            signal(USER, "REFER to leave", call, tell(Op::Leave { call: id(call) }))
        }
        Action::Speak(call) => signal(
            UPSTREAM,
            "speech of",
            call,
            Sentence::send(CONTROLLING, Packet::rtp(1 + tick as u16)),
        ),
        Action::Deliver { index, is_busy, .. } => arrival(before.flight[index].0, is_busy, tick),
        Action::Lose(index) => {
            let Beat { from, to, text, .. } = arrival(before.flight[index].0, false, tick);
            Beat { is_lost: true, ..Beat::new(tick, (from, to), text + ": lost") }
        }
        Action::Expiry(Timer::Quiet) => Beat::new(tick, (FUNCTION, FUNCTION), String::new()),
        Action::Expiry(timer) => Beat::new(tick, (FUNCTION, FUNCTION), format!("{timer} expires")),
        Action::Tick => Beat {
            stimuli: vec![(Role::Function, Sentence::Wait(Wait::Millis(PreEstablished::TICK_MS)))],
            ..Beat::new(tick, (FUNCTION, FUNCTION), String::new())
        },
    }
}

fn told(load: Load) -> String {
    let bit = |asks_ack| if asks_ack { "" } else { " with no ack bit" };
    match load {
        Load::Response(call, is_leaving) => {
            format!("2xx for {} {}", if is_leaving { "leaving" } else { "starting" }, name(call))
        }
        Load::Connect { call, asks_ack } => format!("Connect for {}{}", name(call), bit(asks_ack)),
        Load::Disconnect { call, asks_ack } => {
            format!("Disconnect for {}{}", name(call), bit(asks_ack))
        }
        Load::Speech(call) => format!("speech of {}", name(call)),
        Load::Acknowledge(reason) => format!("Acknowledge, {reason:?}"),
    }
}

fn arrival(load: Load, is_busy: bool, tick: u32) -> Beat<PreEstablished> {
    let down = |packet| Sentence::send(PARTICIPATING, packet);
    let sentences = match load {
        Load::Acknowledge(reason) => {
            let sentence =
                Sentence::send(CLIENT, acknowledge(u16::from(reason == Reason::Refused)));
            return Beat {
                stimuli: vec![(Role::Function, sentence)],
                ..Beat::new(tick, (USER, FUNCTION), told(load))
            };
        }
        Load::Response(call, false) => vec![tell(Op::Refer { call: uri(name(call)) })],
        Load::Response(call, true) => vec![tell(Op::Leave { call: uri(name(call)) })],
        Load::Connect { call, asks_ack } => {
            let busy = |busy| is_busy.then(|| tell(Op::Busy { busy }));
            busy(true)
                .into_iter()
                .chain([down(control(Kind::Connect, name(call), asks_ack))])
                .chain(busy(false))
                .collect()
        }
        Load::Disconnect { call, asks_ack } => {
            vec![down(control(Kind::Disconnect, name(call), asks_ack))]
        }
        Load::Speech(_) => vec![down(Packet::rtp(1 + tick as u16))],
    };
    let stimuli = sentences.into_iter().map(|it| (Role::Client, it)).collect();
    Beat { stimuli, ..Beat::new(tick, (FUNCTION, USER), told(load)) }
}

fn consequences(passage: &Passage<'_>) -> impl Iterator<Item = (usize, usize, String)> {
    let sends = |actor, load| (actor, actor, format!("sends {}", told(load)));
    let sent = passage.sent.iter().map(move |output| match *output {
        function::Output::Connect(Connect { call, asks_ack, .. }) => {
            sends(FUNCTION, Load::Connect { call, asks_ack })
        }
        function::Output::Disconnect { call, asks_ack, .. } => {
            sends(FUNCTION, Load::Disconnect { call, asks_ack })
        }
        function::Output::Relay(_, ref it) => sends(FUNCTION, Load::Speech(it.packet)),
        function::Output::Answered(call) => {
            (FUNCTION, UPSTREAM, format!("200 OK for {}", name(call)))
        }
        function::Output::Released(call) => {
            (FUNCTION, UPSTREAM, format!("release of {}", name(call)))
        }
    });
    sent.chain(passage.passed.iter().map(move |output| match *output {
        client::Output::Acknowledge(reason) => sends(USER, Load::Acknowledge(reason)),
        client::Output::Connected(call, _) => (USER, USER, format!("is in {}", name(call))),
        client::Output::Disconnected => (USER, USER, "is out of its call".into()),
        client::Output::HandOn(ref it) => {
            (USER, USER, format!("hands on speech of {}", name(it.packet)))
        }
    }))
}
