//! The steps that scenarios are made of, all for session 1.

use crate::engine::{Packet, Wait, uri};
use crate::pre_established::ops::{Op, USUAL_SESSION_TYPE};
use crate::pre_established::rules::Timer;
use crate::pre_established::{CLIENT, PARTICIPATING, PreEstablished};
use mcspec_codec::Kind;

pub type Draft = crate::engine::generate::Draft<PreEstablished>;
pub type Sentence = crate::engine::Sentence<PreEstablished>;

pub fn tell(op: Op) -> Sentence {
    Sentence::Tell(1, op)
}

/// An invitation to a group call.
pub fn invite(call: &str) -> Op {
    let (group, inviting_user) = (Some(uri(&format!("{call}-group"))), Some(uri("bob")));
    Op::Invite { call: uri(call), session_type: USUAL_SESSION_TYPE, group, inviting_user }
}

pub fn accept(call: &str) -> Op {
    Op::Accept {
        call: uri(call),
        session_type: USUAL_SESSION_TYPE,
        warning_text: None,
        answer_state: None,
    }
}

pub fn acknowledge(reason_code: u16) -> Packet {
    Packet::message(Kind::Acknowledge).with("Reason Code", reason_code)
}

pub fn control(kind: Kind, call: &str, asks_ack: bool) -> Packet {
    let packet = Packet::message(kind).with("call", call);
    if asks_ack { packet } else { packet.with("ack bit", "clear") }
}

/// Long enough for the session to fall quiet.
pub fn pause() -> Sentence {
    Sentence::Wait(Wait::Share(130, Timer::T56))
}

pub fn up(packet: Packet) -> Sentence {
    Sentence::send(CLIENT, packet)
}

pub fn down(packet: Packet) -> Sentence {
    Sentence::send(PARTICIPATING, packet)
}

pub fn release(call: &str) -> Sentence {
    tell(Op::Release { call: uri(call) })
}

pub fn run_out() -> Sentence {
    Sentence::Wait(Wait::RunOut)
}

pub fn expiry(timer: Timer) -> Sentence {
    Sentence::Wait(Wait::Expiry(1, timer))
}

pub fn draft(title: &str, about: &str) -> Draft {
    Draft::new(title, about, vec![tell(Op::Establish)])
}

/// `step` for each of so many sessions in turn.
pub fn in_each<const N: usize>(sessions: u8, step: impl Fn(u8) -> [Sentence; N]) -> Vec<Sentence> {
    (1..=sessions).flat_map(|unit| step(unit).map(|it| it.in_unit(unit))).collect()
}
