//! The inputs and states of each role, for the transition scenarios and the random sequences.

use super::steps::{Sentence, accept, acknowledge, control, invite, pause, tell};
use super::{client as at_client, function as at_function, service};
use crate::engine::Outline;
use crate::engine::generate::{Draft, Generated, Scene};
use crate::engine::{Packet, Wait, name_of, uri};
use crate::pre_established::function::{self, Function};
use crate::pre_established::ops::Op;
use crate::pre_established::rules::{Role, Timer};
use crate::pre_established::wire::{Machine, Real};
use crate::pre_established::{CLIENT, CONTROLLING, PARTICIPATING, PreEstablished, client};
use mcspec_codec::Kind;

const ESTABLISH: &str = "the session is made";

const FUNCTION_LETTERS: &[&str] = &[
    ESTABLISH,
    "an invitation",
    "the client's own call",
    "the call is accepted",
    "a release",
    "the client leaves",
    "Accepted",
    "Busy",
    "the timer expires",
    "a pause",
    "traffic",
    "a release of another call",
    "the client leaves another call",
    "a late acceptance of another call",
    "an Acknowledge from the controlling function",
    "a truncated Acknowledge",
    "an Acknowledge with an unknown field",
    "the session ends",
];

const CLIENT_LETTERS: &[&str] = &[
    ESTABLISH,
    "Connect for a new call",
    "Connect with no ack bit",
    "Connect again",
    "Connect again with no ack bit",
    "Disconnect",
    "Disconnect with no ack bit",
    "Disconnect for another call",
    "its own call",
    "it leaves",
    "it leaves another call",
    "the user changes its mind",
    "traffic",
    "an Acknowledge",
    "a truncated Connect",
    "a truncated Disconnect",
    "Connect with an unknown field",
    "Disconnect with an unknown field",
    "the session ends",
];

/// The numbers that a scenario has used last. Each call is new, so that every op is defined in every conforming system.
#[derive(Clone, Default)]
pub struct Notes {
    calls: u16,
    packets: u16,
    /// The last call that has had the session, as far as the reference goes.
    last: Option<String>,
}

impl Notes {
    fn new_call(&mut self) -> String {
        self.calls += 1;
        format!("call{}", self.calls)
    }

    fn number(&mut self) -> u16 {
        self.packets += 1;
        self.packets
    }

    fn speech_and_floor(&mut self, peer: &'static str, detail: u8) -> [Sentence; 2] {
        let floor = match peer {
            CLIENT => Packet::message(
                [Kind::Request, Kind::Release, Kind::QueueRequest][usize::from(detail % 3)],
            ),
            _ => {
                Packet::numbered([Kind::Taken, Kind::Idle][usize::from(detail % 2)], self.number())
            }
        };
        [floor, Packet::rtp(self.number())].map(|it| Sentence::send(peer, it))
    }
}

fn with_unknown_field(packet: Packet, detail: u8) -> Packet {
    let id = format!("field {}", 100 + detail % 90);
    packet.with(&id, &"0x0102030405"[..4 + 2 * usize::from(detail % 5)]).with("field order", id)
}

fn for_function(
    letter: &str,
    detail: u8,
    machine: &Function<Real>,
    is_timing: bool,
    notes: &mut Notes,
) -> Vec<Sentence> {
    let own = match &machine.state {
        function::State::InUse(function::Call { id: call, .. })
        | function::State::Releasing { call, .. } => Some(call.to_string()),
        _ => None,
    };
    notes.last = own.or(notes.last.take());
    let (call, is_made) =
        (notes.last.clone().unwrap_or(uri("call0")), machine.state != function::State::Start);
    let up = |packet| Sentence::send(CLIENT, packet);
    vec![match letter {
        ESTABLISH if !is_made => tell(Op::Establish),
        "Accepted" => up(acknowledge(0)),
        "Busy" => up(acknowledge(1 + u16::from(detail % 2))),
        "traffic" => {
            return [CONTROLLING, CLIENT]
                .into_iter()
                .flat_map(|it| notes.speech_and_floor(it, detail))
                .collect();
        }
        "the timers run out" => Sentence::Wait(Wait::RunOut),
        _ if !is_made => return Vec::new(),
        "an invitation" if detail % 4 == 3 => tell(Op::Invite {
            call: uri(&notes.new_call()),
            session_type: 1,
            group: None,
            inviting_user: None,
        }),
        "an invitation" => tell(invite(&notes.new_call())),
        "the client's own call" => tell(Op::Refer { call: uri(&notes.new_call()) }),
        "the call is accepted" if machine.call().is_some_and(|it| it.details.is_none()) => {
            let warning_text = (detail % 2 == 1).then(|| format!("warning {detail}"));
            let answer_state = (!detail.is_multiple_of(3)).then_some(u16::from(detail % 3) / 2);
            tell(Op::Accept {
                call,
                session_type: [3, 4, 1][usize::from(detail % 3)],
                warning_text,
                answer_state,
            })
        }
        "a release" => tell(Op::Release { call }),
        "the client leaves" => tell(Op::Leave { call }),
        "the timer expires" if is_timing => Sentence::Wait(Wait::Expiry(
            1,
            if machine.call().is_some() { Timer::T55 } else { Timer::T56 },
        )),
        "a pause" if detail % 2 == 1 => {
            Sentence::Wait(Wait::Share(15 + u32::from(detail % 60), Timer::T56))
        }
        "a pause" if !is_timing => pause(),
        "a release of another call" => tell(Op::Release { call: uri("other") }),
        "the client leaves another call" => tell(Op::Leave { call: uri("other") }),
        "a late acceptance of another call" => tell(accept("other")),
        "an Acknowledge from the controlling function" => {
            Sentence::send(CONTROLLING, acknowledge(u16::from(detail % 2)))
        }
        "a truncated Acknowledge" => up(acknowledge(u16::from(detail % 2)).with("cut", 4)),
        "an Acknowledge with an unknown field" => up(with_unknown_field(acknowledge(0), detail)),
        "the session ends" => tell(Op::Terminate),
        _ => return Vec::new(),
    }]
}

fn for_client(
    letter: &str,
    detail: u8,
    machine: &client::Client<Real>,
    notes: &mut Notes,
) -> Vec<Sentence> {
    notes.last = machine.call().map(|it| it.to_string()).or(notes.last.take());
    let (id, is_made) =
        (notes.last.clone().unwrap_or(uri("call0")), machine.state != client::State::Start);
    let (call, down) = (name_of(&id), |packet| Sentence::send(PARTICIPATING, packet));
    let mut new_call = |asks_ack| {
        let call = notes.new_call();
        let connect = control(Kind::Connect, &call, asks_ack);
        let named = connect
            .clone()
            .with("Group Identity", uri(&format!("{call}-group")))
            .with("Inviting User", uri("bob"));
        if detail % 4 == 3 { connect } else { named }
    };
    vec![match letter {
        ESTABLISH if !is_made => tell(Op::Establish),
        "Connect for a new call" => down(new_call(true)),
        "Disconnect" => down(control(Kind::Disconnect, call, true)),
        "traffic" => return notes.speech_and_floor(PARTICIPATING, detail).into(),
        _ if !is_made => return Vec::new(),
        "Connect with no ack bit" => down(new_call(false)),
        "Connect again" => down(control(Kind::Connect, call, true)),
        "Connect again with no ack bit" => down(control(Kind::Connect, call, false)),
        "Disconnect with no ack bit" => down(control(Kind::Disconnect, call, false)),
        "Disconnect for another call" => down(control(Kind::Disconnect, "other", true)),
        "its own call" => tell(Op::Refer { call: uri(&notes.new_call()) }),
        "it leaves" => tell(Op::Leave { call: id }),
        "it leaves another call" => tell(Op::Leave { call: uri("other") }),
        "the user changes its mind" => tell(Op::Busy { busy: !machine.is_busy }),
        "an Acknowledge" => down(acknowledge(u16::from(detail % 2))),
        "a truncated Connect" => down(new_call(true).with("cut", 4)),
        "a truncated Disconnect" => down(control(Kind::Disconnect, call, true).with("cut", 4)),
        "Connect with an unknown field" => down(with_unknown_field(new_call(true), detail)),
        "Disconnect with an unknown field" => {
            down(with_unknown_field(control(Kind::Disconnect, call, true), detail))
        }
        "the session ends" => tell(Op::Terminate),
        _ => return Vec::new(),
    }]
}

impl Generated for PreEstablished {
    type Notes = Notes;

    fn letters(role: Role) -> &'static [&'static str] {
        if role == Role::Function { FUNCTION_LETTERS } else { CLIENT_LETTERS }
    }

    fn probe(role: Role) -> (&'static [&'static str], &'static str) {
        match role {
            Role::Function => (
                &[
                    "traffic",
                    "the timers run out",
                    "traffic",
                    "a release",
                    "the timers run out",
                    ESTABLISH,
                    "an invitation",
                    "the timer expires",
                    "Accepted",
                    "the timers run out",
                ],
                "the timers and the next call",
            ),
            Role::Client => (
                &[
                    "traffic",
                    ESTABLISH,
                    "Connect again",
                    "traffic",
                    "Disconnect",
                    "traffic",
                    "Connect for a new call",
                    "traffic",
                ],
                "this call and the next",
            ),
        }
    }

    fn say(
        letter: &str,
        detail: u8,
        Scene { machine, is_timing, notes, .. }: Scene<'_, Self>,
    ) -> Vec<Sentence> {
        match machine {
            Machine::Function(it) => for_function(letter, detail, it, is_timing, notes),
            Machine::Client(it) => for_client(letter, detail, it, notes),
        }
    }

    fn state(machine: &Machine, _: &dyn Fn(Timer) -> bool) -> String {
        match machine {
            Machine::Function(Function { state, c55, is_quiet }) => {
                let since = if *is_quiet { "" } else { " just now" };
                match state {
                    function::State::Start => "ended".into(),
                    function::State::Free => format!("freed{since}"),
                    function::State::InUse(call) => {
                        match (&call.details, if call.is_own { "own call" } else { "invitation" }) {
                            (None, _) => format!("own call started{since}"),
                            (_, whose) if call.is_accepted => format!("{whose} accepted{since}"),
                            (_, whose) => format!("{whose} at Connect {c55}"),
                        }
                    }
                    function::State::Releasing { is_hasty: true, .. } => {
                        "an early Disconnect".into()
                    }
                    function::State::Releasing { c56, .. } => format!("Disconnect {c56}"),
                }
            }
            Machine::Client(client::Client { state, is_busy }) => {
                let state = match state {
                    client::State::Start => "ended",
                    client::State::Free => "free",
                    client::State::InUse { is_confirmed: false, .. } => "own call",
                    client::State::InUse { .. } => "in a call",
                };
                format!("{state}{}", if *is_busy { ", busy" } else { "" })
            }
        }
    }

    fn ageing(_: Role) -> Wait<Self> {
        Wait::Share(45, Timer::Quiet)
    }

    fn boundaries(role: Role) -> Vec<Draft<Self>> {
        if role == Role::Function { at_function::drafts() } else { at_client::drafts() }
    }

    fn service(role: Role) -> Vec<Outline<Self>> {
        service::outlines(role)
    }
}
