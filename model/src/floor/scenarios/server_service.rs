//! A server at the sizes and durations of service.

use super::steps::*;
use crate::engine::dice::Dice;
use crate::engine::samples::MANY_CALLS;
use crate::engine::service::{drawn_uri, interleaved, uptime};
use crate::engine::{MAX_UNITS, Packet};
use crate::floor::ops::{Joiner, Op};
use crate::floor::peers::{MAX_PARTICIPANTS, Who, peer};
use crate::floor::timers::Parameter::{C7, C20, T1, T2, T4, T7, T8, T20};
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

const CROWD: Who = MAX_PARTICIPANTS as Who;

pub fn outlines() -> Vec<Outline> {
    vec![
        Outline::new("fifty participants, who all ask", crowd),
        Outline::new("a queue of every length, and who may still enter it", filling),
        Outline::new("every priority against a low holder", |_| sweep(|it| (0, it))),
        Outline::new("the highest priority against every holder", |_| sweep(|it| (it, HIGHEST))),
        Outline::new("every priority against the same, and against the one below", |_| {
            [sweep(|it| (it, it)), rounds(|it| (it.saturating_sub(1), it))].concat()
        }),
        Outline::new("sixteen calls at once", many_calls),
        Outline::new("sixteen calls, each with four timers running", |_| {
            let busy = steps![call(4), request(0, 0), request(1, 0), talk(0), talk(2), talk(3)];
            let all = |part: Vec<Sentence>| each(1..=MAX_UNITS, |it| in_call(it, part.clone()));
            steps![
                all(busy),
                share(110, Timer::T8(2)),
                all(steps![release(2), release(3)]),
                run_out()
            ]
        }),
        Outline::new("hundreds of bursts, of every ending", bursts),
        Outline::new("hundreds of joiners", churn),
        Outline::new("every way out of the queue and the grace, again and again", |_| ways_out()),
        Outline::new("hundreds of calls, one after another", |_| {
            each(0..MANY_CALLS, |_| {
                steps![call(2), request(0, 0), request(1, 0), talk(0), Op::Release]
            })
        }),
        Outline::new("counters of 100", |_| {
            let values = [(C7, 100), (C20, 100), (T7, 20), (T20, 20), (T1, 2500)];
            steps![
                each(values, |it| set(it.0, it.1)),
                call(2),
                request(0, 0),
                request(1, 0),
                release(0),
                expiry(Timer::T1),
                run_out()
            ]
        }),
        Outline::new("a long burst", long_burst),
        Outline::new("fifty days", |dice| {
            let at_edge = |_: &mut Dice| {
                steps![
                    call(2),
                    request(0, 0),
                    request(1, 0),
                    talk(0),
                    Sentence::Tell(2, Op::Create),
                    Sentence::Tell(2, Op::Release)
                ]
            };
            let daily = |_: &mut Dice| in_call(3, steps![request(0, 0), talk(0), release(0)]);
            let mut is_made = false;
            let renewed = |dice: &mut Dice| {
                let ended =
                    each(std::mem::replace(&mut is_made, true).then_some(Op::Release), tell);
                steps![ended, at_edge(dice)]
            };
            steps![
                set(T4, 3_600_000),
                set(T8, 3_600_000),
                set(C7, 2),
                in_call(3, call(2)),
                uptime(dice, renewed, daily)
            ]
        }),
        Outline::new("sequence numbers that wrap", |_| {
            let releases = Sentence::bundle(peer(0), vec![message(Kind::Release); 20]);
            steps![
                call(2),
                each(0..3280, |_| releases.clone()),
                request(1, 0),
                release(1),
                run_out()
            ]
        }),
    ]
}

fn crowd(dice: &mut Dice) -> Vec<Sentence> {
    let all: Vec<Who> = (0..CROWD).collect();
    let joiners: Vec<_> = dice
        .shuffled(&all)
        .into_iter()
        .map(|who| Joiner { user: Some(drawn_uri(dice, who.into(), 255)), ..joiner(who) })
        .collect();
    let order = dice.shuffled(&all);
    let (holder, rest) = (order[0], &order[1..]);
    steps![
        call_of(joiners),
        expiry(Timer::T7),
        request(holder, HIGHEST),
        talk(holder),
        each(rest, |&who| request(who, dice.pick(&[0, 5, 5, 9, 10, 100, 128]))),
        each(rest, |&who| ask(who)),
        each(order.clone(), |who| steps![release(who), request(who, 0)]),
        each(0..4, |_| expiry(Timer::T1)),
        each(order, leave),
    ]
}

/// The size of the queue is the server's own, so each length is tried as if it were that.
fn filling(_: &mut Dice) -> Vec<Sentence> {
    let last = CROWD - 1;
    let tries = |who: Who| {
        let late = Op::Join(Joiner { implicit: true, max_priority: Some(0), ..joiner(last) });
        steps![
            request(who, 0),
            request(who, 0),
            request(1, 0),
            late,
            leave(last),
            release(who),
            request(who, 0)
        ]
    };
    let short = |size: Who| {
        let rest = steps![
            request(1, 1),
            request(1, 0),
            request(size, HIGHEST),
            request(size + 1, 0),
            release(size - 1),
            request(size + 1, 0)
        ];
        steps![
            call(size + 2),
            request(0, 0),
            each(1..size, |it| request(it, 0)),
            rest,
            each(1..=size, ask),
            release(0),
            Op::Release
        ]
    };
    steps![
        each((2..=13).chain([17, 21, 33]), short),
        call(last),
        request(0, HIGHEST),
        each(1..last, tries),
        each(0..last, release)
    ]
}

fn sweep(pair: fn(u8) -> (u8, u8)) -> Vec<Sentence> {
    steps![call(2), rounds(pair)]
}

/// For each priority, a holder and a contender. The wait outlasts a declared release delay.
fn rounds(pair: fn(u8) -> (u8, u8)) -> Vec<Sentence> {
    each(0..=HIGHEST, |it| {
        let (holder, other) = pair(it);
        steps![request(0, holder), request(1, other), release(1), release(0), expiry(Timer::Delay)]
    })
}

fn many_calls(dice: &mut Dice) -> Vec<Sentence> {
    let life = |dice: &mut Dice| {
        let turns = each(0..5, |_| {
            let order = dice.shuffled(&[0, 1, 2]);
            let cut_in = request(order[1], dice.pick(&[0, 0, HIGHEST]));
            let pause = millis(dice.even(1..=25));
            steps![
                request(order[0], 0),
                talk(order[0]),
                cut_in,
                pause,
                ask(order[2]),
                release(order[0]),
                expiry(Timer::Delay),
                talk(order[1]),
                release(order[1]),
                expiry(Timer::Delay)
            ]
        });
        steps![call(3), turns, each(dice.one_in(2).then_some(Op::Release), tell)]
    };
    let lists = (0..MAX_UNITS).map(|_| life(dice)).collect();
    steps![set(T1, 3000), interleaved(dice, lists), run_out()]
}

fn bursts(dice: &mut Dice) -> Vec<Sentence> {
    let mut burst = |ending: usize| {
        let (one, other) = dice.pick(&[(0, 1), (0, 1), (1, 2), (2, 0)]);
        let end = match ending {
            0 => steps![up(one, asking(Kind::Release))],
            1 => steps![expiry(Timer::T1)],
            2 => steps![request(other, 0), release(one), expiry(Timer::Delay), release(other)],
            3 => {
                steps![request(other, HIGHEST), release(one), expiry(Timer::Delay), release(other)]
            }
            _ => steps![talk(other), release(other), release(one)],
        };
        steps![request(one, 0), talk(one), end, expiry(Timer::Delay)]
    };
    let alike = each(0..5, |ending| each(0..MANY_CALLS, |_| burst(ending)));
    steps![call(3), alike, each(0..100, |it| burst(it % 5)), run_out()]
}

fn churn(dice: &mut Dice) -> Vec<Sentence> {
    let visit = |number: usize| {
        let who = 2 + dice.below(6) as Who;
        let user = Some(drawn_uri(dice, number, 255));
        let doing = match dice.below(4) {
            0 => steps![request(who, 0), talk(who)],
            1 => steps![request(0, 0), request(who, 0)],
            2 => steps![request(0, 0), talk(who)],
            _ => steps![request(0, 0), talk(0)],
        };
        steps![
            Op::Join(Joiner { user, ..joiner(who) }),
            doing,
            leave(who),
            release(0),
            expiry(Timer::Delay)
        ]
    };
    steps![call(2), each(0..MANY_CALLS + 40, visit), run_out()]
}

/// Thousands of packets in one burst, with numbers that wrap, and then T2 after some minutes.
fn long_burst(dice: &mut Dice) -> Vec<Sentence> {
    let first = 65_535 - dice.even(0..=1500) as u16;
    let spurt = |index: u16| {
        let from = first.wrapping_add(10 * index);
        let size = if dice.one_in(3) { dice.any(14..=1452) } else { 45 };
        let packets =
            Packet { numbers: Some((from, from.wrapping_add(9))), ..rtp() }.with("size", size);
        steps![up(0, packets), millis(900)]
    };
    steps![
        set(T1, 4000),
        set(T2, 268_000),
        call(3),
        request(0, 0),
        request(1, 0),
        each(0..298, spurt),
        run_out()
    ]
}

/// What leaks on one path shows only after many turns on it.
fn ways_out() -> Vec<Sentence> {
    let again = |who| steps![leave(who), join(who)];
    let paths = [
        steps![request(1, 0), release(1)],
        steps![request(1, 0), request(1, 1), again(1)],
        steps![request(1, HIGHEST), release(1)],
        steps![request(1, HIGHEST), expiry(Timer::T3)],
        steps![request(1, HIGHEST), again(0)],
        steps![request(1, 0), again(0)],
        steps![talk(1), again(1)],
        steps![keep_talking(0, 6)],
        steps![release(0), expiry(Timer::Delay), talk(0)],
    ];
    let settle = || each([0, 1], |it| steps![release(it), expiry(Timer::Delay)]);
    let turns = each(paths, |path| each(0..70, |_| steps![request(0, 0), path.clone(), settle()]));
    steps![call(2), turns, request(0, 0), request(1, 0), keep_talking(0, 6), run_out()]
}
