//! A participant at the sizes and durations of service.

use super::participant_timers::tour;
use super::steps::*;
use crate::engine::dice::Dice;
use crate::engine::samples::MANY_CALLS;
use crate::engine::service::{Talkers, drawn_uri, interleaved, uptime};
use crate::engine::{MAX_UNITS, Packet};
use crate::floor::ops::Op;
use crate::floor::timers::Parameter::{C100, C101, C104, T100, T101, T104};
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

pub fn outlines() -> Vec<Outline> {
    vec![
        Outline::new("every priority, position and cause", |_| {
            let round = |it: u8| {
                let denied = down(message(Kind::Deny).with("Reject Cause", it));
                steps![press(it), expiry(Timer::T101), down(position(it.max(1), it)), denied]
            };
            steps![enter(), each(0..=HIGHEST, round)]
        }),
        Outline::new("hundreds of turns, of every ending", |dice| {
            let alike = each(0..8, |ending| each(0..MANY_CALLS, |_| turn(dice, ending)));
            steps![enter(), alike, each(0..80, |it| turn(dice, it % 8)), run_out()]
        }),
        Outline::new("every way out of every state, again and again", |_| {
            steps![enter(), ways_out(), tour(4)]
        }),
        Outline::new("hundreds of talkers", |dice| {
            let (mut talkers, mut number) = (Talkers::default(), dice.any(0..=65_535) as u16);
            let mut numbered = |dice: &mut Dice, kind| {
                number = number.wrapping_add(dice.any(1..=2000) as u16);
                Packet::numbered(kind, number).with("ack bit", "set")
            };
            let burst = |index| {
                let taken =
                    numbered(dice, Kind::Taken).with("Granted Party", drawn_uri(dice, index, 255));
                steps![down(taken), down(talkers.spurt(dice, 20)), down(numbered(dice, Kind::Idle))]
            };
            steps![enter(), each(0..MANY_CALLS + 40, burst)]
        }),
        Outline::new("hundreds of calls, one after another", |dice| {
            each(0..MANY_CALLS, |_| steps![enter(), turn(dice, 0), press(5), Op::Release])
        }),
        Outline::new("sixteen calls at once", |dice| {
            let life = |dice: &mut Dice| {
                let turns = each(0..6, |it| steps![turn(dice, it % 4), millis(dice.even(1..=25))]);
                steps![enter(), turns, press(5)]
            };
            let lists = (0..MAX_UNITS).map(|_| life(dice)).collect();
            steps![interleaved(dice, lists), run_out()]
        }),
        Outline::new("130 messages before the 200 OK", |_| {
            // Their Acks may come at once, each with a report beside it, and have to fit a socket buffer.
            let early = each(0..130, |_| down(asking(Kind::Idle)));
            steps![
                Op::Enter { implicit: true },
                early,
                down(asking(Kind::Granted)),
                Op::Answer { granted: false },
                Op::Speak
            ]
        }),
        Outline::new("sixteen calls, each with two timers running", |_| {
            let all = |part: Vec<Sentence>| each(1..=MAX_UNITS, |it| in_call(it, part.clone()));
            let asking = steps![press(5), hear(Kind::QueueInfo), down(rtp()), Op::AskPosition];
            steps![
                all(steps![enter(), hear(Kind::Taken), press(5)]),
                run_out(),
                all(asking),
                run_out(),
                run_out()
            ]
        }),
        Outline::new("a long turn", |_| {
            let granted = down(message(Kind::Granted).with("Duration", 600));
            let spoken = each(0..200, |_| steps![each(0..8, |_| Op::Speak), millis(1000)]);
            steps![enter(), press(5), granted, spoken, Op::LetGo, run_out()]
        }),
        Outline::new("counters of 100", |_| {
            let values =
                [(C100, 100), (C101, 100), (C104, 100), (T100, 20), (T101, 30), (T104, 40)];
            steps![each(values, |it| set(it.0, it.1)), enter(), tour(100)]
        }),
        Outline::new("fifty days", |dice| {
            let at_edge = |_: &mut Dice| {
                steps![hear(Kind::Taken), press(5), in_call(2, steps![press(5), Op::LetGo])]
            };
            let daily = |_: &mut Dice| {
                steps![press(5), hear(Kind::Granted), Op::Speak, Op::LetGo, hear(Kind::Idle)]
            };
            steps![enter(), in_call(2, steps![enter()]), uptime(dice, at_edge, daily)]
        }),
    ]
}

fn turn(dice: &mut Dice, ending: usize) -> Vec<Sentence> {
    let granted = down(asking(Kind::Granted).with("SSRC field", dice.any(0..=u32::MAX)));
    let rest = match ending {
        0 => steps![granted, Op::Speak, Op::LetGo],
        1 => steps![granted, Op::Speak, hear(Kind::Revoke)],
        2 => steps![down(asking(Kind::Deny))],
        3 => steps![
            hear(Kind::QueueInfo),
            Op::AskPosition,
            granted,
            Op::Accept,
            Op::Speak,
            Op::LetGo
        ],
        4 => steps![hear(Kind::Taken), Op::LetGo],
        5 => steps![hear(Kind::QueueInfo), granted, expiry(Timer::T132)],
        6 => steps![hear(Kind::QueueInfo), Op::LetGo, share(450, Timer::T100)],
        _ => steps![share(350, Timer::T101)],
    };
    steps![press(dice.any(0..=255) as u8), rest, down(asking(Kind::Idle)), expiry(Timer::Rest)]
}

/// What leaks on one path shows only after many turns on it.
fn ways_out() -> Vec<Sentence> {
    let queued = || steps![hear(Kind::QueueInfo)];
    let leads = [
        vec![],
        steps![hear(Kind::Granted)],
        steps![Op::LetGo],
        queued(),
        steps![queued(), Op::AskPosition],
        steps![queued(), hear(Kind::Granted)],
    ];
    let ends = [Kind::Idle, Kind::Taken, Kind::Deny, Kind::Revoke]
        .map(hear)
        .into_iter()
        .chain([tell(Op::LetGo)]);
    each(ends, |end| {
        each(&leads, |lead| {
            each(0..70, |_| {
                steps![
                    press(5),
                    lead.clone(),
                    end.clone(),
                    Op::LetGo,
                    hear(Kind::Taken),
                    expiry(Timer::Rest)
                ]
            })
        })
    })
}
