//! Priorities, the order of the queue, and pre-emption. What pre-empts is each server's own policy.

use super::steps::*;
use crate::floor::ops::{Joiner, Op};
use crate::floor::peers::Who;
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

pub fn drafts() -> Vec<Draft> {
    vec![priorities(), order(), preemption()]
}

fn priorities() -> Draft {
    let mut draft =
        Draft::new("Priorities", "What is asked for, against what was negotiated.", Vec::new());
    for most in [None, Some(0), Some(1), Some(100), Some(128), Some(254), Some(HIGHEST)] {
        let name = most.map_or("none negotiated".into(), |it| format!("at most {it}"));
        let own = Joiner { max_priority: most, ..joiner(1) };
        let wishes = [0, 1, 99, 101, 127, 128, HIGHEST]
            .map(|it| request(1, it))
            .into_iter()
            .chain([up(1, message(Kind::Request))]);
        let rounds = each(wishes, |wish| {
            steps![
                wish.clone(),
                wish.clone(),
                release(1),
                request(0, 0),
                wish.clone(),
                wish,
                release(0),
                release(1),
                share(110, Timer::T3),
                release(0),
                release(1)
            ]
        });
        draft.add(&name, steps![call_of([joiner(0), own.clone()]), rounds]);
        let alike = [0, 2, 3].map(|who| Joiner { participant: who + 1, ..own.clone() });
        let wishes = [Some(HIGHEST), most, None, Some(0)].map(|it| {
            it.map_or(message(Kind::Request), |it| {
                message(Kind::Request).with("Floor Priority", it)
            })
        });
        let turns = each(
            wishes.iter().flat_map(|first| wishes.iter().map(move |next| (first, next))),
            |(first, next)| {
                steps![
                    up(0, first.clone()),
                    up(2, next.clone()),
                    up(0, next.clone()),
                    ask(2),
                    up(3, first.clone()),
                    up(0, next.clone()),
                    each([0, 2, 3], release)
                ]
            },
        );
        draft.add(
            format!("{name}, among equals in the queue"),
            steps![call_of(alike.into_iter().chain([joiner(1)])), request(1, HIGHEST), turns],
        );
    }
    draft
}

fn positions(size: Who) -> Vec<Sentence> {
    each(1..size, ask)
}

/// The bursts end one after another, each at T1.
fn serve_all(size: Who) -> Vec<Sentence> {
    each(0..size, |_| steps![share(105, Timer::T1), ask(0)])
}

fn order() -> Draft {
    let background = steps![call(6), request(0, HIGHEST)];
    let mut draft = Draft::new(
        "The queue",
        "Nothing pre-empts the holder, so the queue is served in its order.",
        background,
    );
    let orders: [&[u8]; 9] = [
        &[5, 5, 5],
        &[1, 2, 3],
        &[3, 2, 1],
        &[5, 9, 5],
        &[9, 5, 9],
        &[127, 128, 0],
        &[9, 10, 100],
        &[0, HIGHEST, 200],
        &[1, 2, 3, 4, 5],
    ];
    for priorities in orders {
        let size = priorities.len() as Who + 1;
        // The order of arrival is not that of the numbers.
        let arrivals = each((1..size).rev().zip(priorities), |(who, &it)| request(who, it));
        draft.add(
            format!("priorities {priorities:?}"),
            steps![arrivals, positions(size), serve_all(size)],
        );
    }
    let three = || steps![request(2, 5), request(1, 5), request(3, 5)];
    for (place, who) in [("first", 2), ("second", 1), ("third", 3)] {
        let changes = [
            ("asks again", vec![request(who, 5)]),
            ("rises", vec![request(who, 6)]),
            ("sinks", vec![request(who, 4)]),
            ("rises and comes back", vec![request(who, 6), request(who, 5)]),
            ("releases", vec![release(who)]),
            ("releases and asks again", vec![release(who), request(who, 5)]),
            ("leaves", steps![leave(who), join(who)]),
        ];
        for (name, change) in changes {
            draft.add(
                format!("the {place} {name}"),
                steps![three(), change, positions(4), request(4, 5), serve_all(5)],
            );
        }
    }
    let late = Op::Join(Joiner { implicit: true, max_priority: Some(7), ..joiner(6) });
    draft.add(
        "a late joiner takes its place by priority",
        steps![request(1, 5), request(2, 9), late, ask(1), serve_all(4)],
    );
    draft.add(
        "the queue at T2 and T3",
        steps![
            request(1, 5),
            request(2, 9),
            keep_talking(0, 6),
            expiry(Timer::T3),
            positions(3),
            talk(2),
            release(2),
            talk(1)
        ],
    );
    draft.add(
        "the queue when the holder leaves",
        steps![
            request(1, 5),
            request(2, 9),
            leave(0),
            expiry(Timer::T20),
            leave(2),
            expiry(Timer::T20),
            talk(1)
        ],
    );
    draft.add(
        "the last holder queues behind the rest",
        steps![
            request(1, 5),
            request(2, 5),
            release(0),
            request(0, 5),
            ask(2),
            release(1),
            release(2),
            release(0)
        ],
    );
    draft
}

fn preemption() -> Draft {
    let joiners = (0..6).map(|who| Joiner { queueing: who < 4, ..joiner(who) });
    let mut draft =
        Draft::new("Pre-emption", "Participants 5 and 6 have no queueing.", call_of(joiners));
    for (own, whose) in [(1, "with queueing"), (4, "without queueing")] {
        let cut_in = || steps![request(0, 0), talk(0), request(2, 0), request(own, HIGHEST)];
        let sequels = [
            ("the holder yields", steps![up(0, asking(Kind::Release)), talk(own)]),
            (
                "the holder talks through the grace",
                steps![each(0..3, |_| steps![talk(0), share(40, Timer::T3)]), talk(own)],
            ),
            ("the holder leaves", steps![leave(0), expiry(Timer::T3), talk(own)]),
            (
                "it asks again",
                steps![share(50, Timer::T3), request(own, HIGHEST), ask(own), expiry(Timer::T3)],
            ),
            ("it releases", steps![release(own), ask(2), expiry(Timer::T3), talk(2)]),
            ("it leaves", steps![leave(own), ask(2), release(0), talk(2)]),
            (
                "another would pre-empt",
                steps![
                    share(50, Timer::T3),
                    request(3, HIGHEST),
                    request(5, HIGHEST),
                    ask(3),
                    release(0)
                ],
            ),
            (
                "the holder asks to pre-empt",
                steps![request(0, HIGHEST), release(0), request(0, HIGHEST), talk(own)],
            ),
            ("its Granted is repeated", steps![release(0), expiry(Timer::T1)]),
        ];
        for (name, sequel) in sequels {
            draft.add(
                format!("one {whose} pre-empts, and {name}"),
                steps![cut_in(), sequel, run_out()],
            );
        }
    }
    draft.add(
        "one in the queue rises to pre-empt",
        steps![
            request(0, 0),
            request(1, 0),
            request(2, 0),
            request(2, HIGHEST),
            ask(1),
            release(0),
            release(2),
            release(1),
            run_out()
        ],
    );
    draft.add(
        "a holder from the queue is pre-empted before it talks",
        steps![request(0, 0), request(1, 0), release(0), request(2, HIGHEST), run_out()],
    );
    draft.add(
        "a pre-emptor finds three in the queue",
        steps![
            each(0..4, |it| request(it, 0)),
            request(4, HIGHEST),
            each(1..4, ask),
            release(0),
            run_out()
        ],
    );
    draft.add(
        "pre-emption three times over",
        each([1, 4, 2], |it| {
            steps![
                request(0, 0),
                talk(0),
                request(it, HIGHEST),
                release(0),
                talk(it),
                release(it),
                share(110, Timer::T3),
                release(it)
            ]
        }),
    );
    for (holder, other) in [
        (HIGHEST, HIGHEST),
        (254, HIGHEST),
        (HIGHEST, 254),
        (199, 200),
        (200, 201),
        (0, 199),
        (0, 1),
        (127, 128),
    ] {
        for (name, lead) in [
            ("at once", vec![request(0, holder)]),
            ("from the queue", steps![request(2, HIGHEST), request(0, holder), release(2)]),
        ] {
            draft.add(
                format!("{other} against {holder}, granted {name}"),
                steps![lead, talk(0), request(1, other), talk(0), release(0), talk(1)],
            );
        }
    }
    draft
}
