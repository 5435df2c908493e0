//! A participant's inputs and states.

use super::steps::*;
use crate::engine::samples::{NOISE, bytes};
use crate::floor::messages::NOT_QUEUED;
use crate::floor::ops::Op;
use crate::floor::participant::{Participant, State};
use crate::floor::peers::SERVER;
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

const ENTER: &str = "it enters the call";
const RUN_OUT: &str = "the timers run out";

pub const LETTERS: &[&str] = &[
    ENTER,
    "a press",
    "a pre-emptive press",
    "letting go",
    "accepting",
    "asking for the position",
    "speaking",
    "Granted",
    "Granted with no ack bit",
    "Taken",
    "Idle",
    "Deny",
    "Revoke",
    "Queue Position Info",
    "position 254",
    "RTP",
    "Floor Ack",
    "a packet that means nothing",
    "the timer expires",
    "T103 expires",
    "a pause",
    "a new call with an implicit request",
    "the 200 OK",
    "the 200 OK with mc_granted",
    "the call ends",
];

pub const PROBE: &[&str] = &[
    "speaking",
    RUN_OUT,
    ENTER,
    "the 200 OK",
    "asking for the position",
    "speaking",
    "Queue Position Info",
    "letting go",
    "Idle",
    "a press",
    "Granted",
    "speaking",
];

pub fn state(participant: &Participant, runs: &dyn Fn(Timer) -> bool) -> String {
    match participant.state {
        State::Ended => "ended".into(),
        State::Inviting(ref kept) if kept.is_empty() => "inviting".into(),
        State::Inviting(_) => "inviting with a message kept".into(),
        State::NoPermission if runs(Timer::T103) => "listening".into(),
        State::NoPermission => "no permission".into(),
        State::Requesting { wish, .. } if wish.is_preemptive => "a pre-emptive Request".into(),
        State::Requesting { wish, .. } if wish.priority.is_none() => "an implicit request".into(),
        State::Requesting { c101: 1, .. } if runs(Timer::T103) => {
            "Request 1 while listening".into()
        }
        State::Requesting { c101, .. } => format!("Request {c101}"),
        State::Permitted(_) => "permission".into(),
        State::Releasing { c100 } => format!("Release {c100}"),
        State::Queued { c104: 0 } if runs(Timer::T103) => "the queue while listening".into(),
        State::Queued { c104: 0 } => "the queue".into(),
        State::Queued { c104 } => format!("Queue Position Request {c104}"),
        State::Offered(_) => "an offer".into(),
    }
}

pub fn say(
    letter: &str,
    detail: u8,
    participant: &Participant,
    runs: &dyn Fn(Timer) -> bool,
) -> Vec<Sentence> {
    let (is_ended, is_inviting) =
        (participant.state == State::Ended, matches!(participant.state, State::Inviting(_)));
    let heard = |kind| asking_if(detail.is_multiple_of(2), kind);
    let is_rare = detail.is_multiple_of(4);
    vec![match letter {
        ENTER if is_ended => tell(enter()),
        RUN_OUT => run_out(),
        "Granted" if detail % 3 == 2 => down(asking(Kind::Granted)),
        "Granted" => {
            down(asking(Kind::Granted).with("SSRC field", 0x8000_0007 + u32::from(detail)))
        }
        "RTP" => down(rtp()),
        "speaking" if !is_inviting => tell(Op::Speak),
        "a press" if participant.state == State::NoPermission => {
            tell(press(5u8.wrapping_add(detail)))
        }
        "a press" if !is_inviting => tell(press(9u8.wrapping_add(detail))),
        _ if is_ended => return Vec::new(),
        "Granted with no ack bit" => hear(Kind::Granted),
        "Taken" if detail.is_multiple_of(3) => {
            down(heard(Kind::Taken).with("SSRC field", 9).with("Permission to Request", 1))
        }
        "Taken" => down(heard(Kind::Taken)),
        "Floor Ack" => acks(SERVER, &[Kind::Release, Kind::Request, Kind::QueueRequest]),
        "Idle" => down(heard(Kind::Idle)),
        "Deny" => down(heard(Kind::Deny).with("Reject Cause", 1 + detail % 7)),
        "Revoke" => down(message(Kind::Revoke).with("Reject Cause", 2 + detail % 3)),
        "Queue Position Info" if detail % 2 == 1 => down(position(1 + detail % 9, 5)),
        "Queue Position Info" => down(position(2 + detail % 9, 5).with("ack bit", "set")),
        "position 254" if is_rare => down(position(NOT_QUEUED, 0)),
        "a packet that means nothing" => down(match detail % 3 {
            0 => message(
                [Kind::Ack, Kind::Request, Kind::Release, Kind::QueueRequest]
                    [usize::from(detail / 3) % 4],
            ),
            1 => bytes(NOISE[usize::from(detail / 3) % NOISE.len()].1),
            _ => message(
                [Kind::Granted, Kind::Idle, Kind::Revoke, Kind::Deny][usize::from(detail / 3) % 4],
            )
            .with("cut", 4),
        }),
        "the timer expires" => {
            let timers = [Timer::T100, Timer::T101, Timer::T104, Timer::T132];
            return each(timers.into_iter().find(|&it| runs(it)), expiry);
        }
        "T103 expires"
            if runs(Timer::T103) && (detail > 0 || !runs(Timer::T101) && !runs(Timer::T100)) =>
        {
            expiry(Timer::T103)
        }
        "a pause" if detail > 0 => share(10 + u32::from(detail) / 2, Timer::T100),
        "a new call with an implicit request" if is_rare => {
            return steps![Op::Release, Op::Enter { implicit: true }];
        }
        "the 200 OK" if is_inviting => tell(Op::Answer { granted: false }),
        "the 200 OK with mc_granted" if is_inviting => tell(Op::Answer { granted: true }),
        "the call ends" if is_rare => tell(Op::Release),
        _ if is_inviting => return Vec::new(),
        "a pre-emptive press" => {
            tell(Op::Press { priority: HIGHEST - detail / 4, preemptive: true })
        }
        "letting go" => tell(Op::LetGo),
        "accepting" => tell(Op::Accept),
        "asking for the position" => tell(Op::AskPosition),
        _ => return Vec::new(),
    }]
}
