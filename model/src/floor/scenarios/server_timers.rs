//! A server's timers at other values, and across what must not touch them.

use super::steps::*;
use crate::engine::samples::{NOISE, bytes};
use crate::floor::ops::{Joiner, Op};
use crate::floor::timers::Parameter::{C7, C20, T1, T2, T3, T4, T7, T8, T20};
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

pub fn drafts() -> Vec<Draft> {
    vec![values(), disturbances()]
}

/// Every timer expires, and every counter reaches its limit.
fn tour() -> Vec<Sentence> {
    let granted_from_queue = steps![request(0, 0), request(1, 0), release(0), expiry(Timer::T1)];
    let too_long = steps![request(0, 0), keep_talking(0, 9), share(110, Timer::T3), release(0)];
    steps![expiry(Timer::T4), granted_from_queue, too_long, request(1, 0), talk(2), run_out()]
}

fn values() -> Draft {
    let mut draft = Draft::new("Timers", "The timers and counters at other values.", call(3));
    let settings = [
        ("counters of 1", vec![(C7, 1), (C20, 1)]),
        ("counters of 2", vec![(C7, 2), (C20, 2)]),
        (
            "counters of 20",
            vec![(C7, 20), (C20, 20), (T7, 110), (T20, 100), (T1, 2300), (T2, 5000)],
        ),
        ("a grace longer than T1", vec![(T3, 1700)]),
        ("T2 shorter than T1", vec![(T2, 500)]),
        ("T4 shorter than T7", vec![(T4, 500), (T7, 1150)]),
        ("T8 longer than the grace", vec![(T8, 620)]),
        ("T20 longer than T1", vec![(T20, 900)]),
        (
            "the usual values",
            vec![
                (T1, 4000),
                (T2, 15_000),
                (T3, 3000),
                (T4, 30_000),
                (T7, 1100),
                (T8, 1000),
                (T20, 900),
                (C7, 10),
            ],
        ),
        (
            "milliseconds",
            vec![(T1, 47), (T2, 131), (T3, 31), (T4, 173), (T7, 23), (T8, 13), (T20, 10)],
        ),
        (
            "most of an hour",
            vec![
                (T1, 1_500_000),
                (T2, 3_600_000),
                (T3, 3_300_000),
                (T4, 3_500_000),
                (T7, 2_300_000),
                (T8, 2_200_000),
                (T20, 1_100_000),
            ],
        ),
        (
            "minutes",
            vec![
                (T1, 70_000),
                (T2, 300_000),
                (T3, 80_000),
                (T4, 400_000),
                (T7, 67_000),
                (T8, 66_000),
                (T20, 68_000),
            ],
        ),
    ];
    for (name, values) in settings {
        draft.add(name, steps![each(values, |it| set(it.0, it.1)), tour()]);
    }
    draft
        .add("every limit in two calls at once", steps![in_call(2, call(3)), in_two_calls(tour())]);
    let timed = [
        ("T4 and T7", vec![], request(0, 0)),
        ("T1, T2 and T8", steps![request(0, 0), talk(0), talk(1)], release(1)),
        ("T3 and T8", steps![request(0, 0), request(1, HIGHEST)], release(0)),
        ("T1 and T20", steps![request(0, 0), request(1, 0), release(0)], talk(1)),
    ];
    for (timers, lead, end) in timed {
        let others = each([end, tell(Op::Release)].into_iter().zip([2, 3]), |(end, number)| {
            in_call(number, steps![call(3), lead.clone(), end])
        });
        draft.add(
            format!("{timers} run on when they stop in other calls"),
            steps![lead.clone(), millis(40), others, run_out()],
        );
    }
    for ms in [1000, 1500, 30_000, 65_000, 127_000, 128_000, 255_000, 256_000, 3_600_000] {
        draft.add(
            format!("a Duration for T2 of {ms} ms"),
            steps![
                set(T2, ms),
                request(0, 0),
                request(0, 0),
                request(1, 0),
                release(0),
                expiry(Timer::T20)
            ],
        );
    }
    let asks_on = |halves| steps![keep_talking(0, halves), request(0, 0)];
    draft.add(
        "the Duration that is left",
        steps![
            set(T1, 4000),
            set(T2, 9000),
            request(0, 0),
            millis(2500),
            request(0, 0),
            each([1, 1, 2], asks_on),
            release(0),
            request(0, 0),
            request(0, 0)
        ],
    );
    draft.add(
        "T1 in a long grace",
        steps![
            set(T3, 1900),
            request(0, 0),
            keep_talking(0, 7),
            talk(0),
            expiry(Timer::T1),
            run_out()
        ],
    );
    draft.add(
        "a silent holder in a long grace",
        steps![
            set(T3, 1900),
            request(0, 0),
            talk(0),
            request(1, HIGHEST),
            expiry(Timer::T3),
            run_out()
        ],
    );
    draft.add(
        "silence after T2, in a long grace",
        steps![set(T3, 1900), request(0, 0), keep_talking(0, 6), expiry(Timer::T3), run_out()],
    );
    draft.add(
        "T2 falls in the grace of a pre-emption",
        steps![
            set(T3, 1900),
            request(0, 0),
            keep_talking(0, 4),
            request(1, HIGHEST),
            keep_talking(0, 6),
            run_out()
        ],
    );
    for (name, cause) in
        [("a pre-emption", steps![request(1, HIGHEST)]), ("T2", keep_talking(0, 6))]
    {
        draft.add(
            format!("a grace longer than T2, after {name}"),
            steps![set(T3, 4700), request(0, 0), cause, keep_talking(0, 14), run_out()],
        );
    }
    draft.add(
        "T2 begins with the first RTP",
        steps![request(0, 0), share(85, Timer::T1), keep_talking(0, 7), run_out()],
    );
    let slow = || {
        each([(T1, 3_000_000), (T2, 3_600_000), (T4, 3_600_000), (T8, 600_000)], |it| {
            set(it.0, it.1)
        })
    };
    draft.add(
        "most of an hour in the queue, and barred",
        steps![
            slow(),
            request(0, 0),
            request(1, 0),
            talk(2),
            millis(2_900_000),
            ask(1),
            release(0),
            talk(1),
            release(1),
            release(2)
        ],
    );
    draft.add(
        "hours after a Release",
        steps![
            slow(),
            request(0, 0),
            release(0),
            hours(2, vec![]),
            talk(0),
            release(0),
            request(1, 0),
            talk(1)
        ],
    );
    let silences = each([5, 10, 14, 30], |it| {
        steps![hours(it, vec![]), request(0, 0), release(0), millis(5000)]
    });
    draft.add("long silences between bursts", steps![slow(), silences]);
    draft.add("T4 again and again", each(0..4, |_| expiry(Timer::T4)));
    draft.add(
        "T4 after a burst that follows T4",
        steps![expiry(Timer::T4), share(50, Timer::T4), request(0, 0), release(0), run_out()],
    );
    draft.add(
        "a burst longer than T4",
        steps![set(T2, 9000), request(0, 0), keep_talking(0, 9), release(0), run_out()],
    );
    draft.add(
        "the counters start again",
        each(0..3, |_| {
            steps![
                request(0, 0),
                request(1, 0),
                release(0),
                expiry(Timer::T1),
                share(450, Timer::T7)
            ]
        }),
    );
    draft.add(
        "two are barred, each with its T8",
        steps![
            request(0, 0),
            talk(1),
            share(50, Timer::T8(1)),
            talk(2),
            keep_talking(0, 2),
            release(1),
            keep_talking(0, 2),
            release(2),
            run_out()
        ],
    );
    draft.add(
        "one is barred while the holder is revoked",
        steps![
            request(0, 0),
            keep_talking(0, 5),
            talk(1),
            keep_talking(0, 3),
            release(1),
            run_out()
        ],
    );
    let ends = [
        ("its Release", steps![release(0)]),
        ("its leaving", steps![leave(0)]),
        ("T1", steps![expiry(Timer::T1)]),
        ("its Release when pre-empted", steps![request(1, HIGHEST), release(0)]),
        ("T3 when pre-empted", steps![request(1, HIGHEST), expiry(Timer::T3)]),
        ("its Release after T2", steps![keep_talking(0, 4), release(0)]),
    ];
    for (name, end) in ends {
        for (how, before, after) in
            [("queued", vec![request(1, 0)], vec![]), ("asking later", vec![], vec![request(1, 0)])]
        {
            let first = steps![request(0, 0), before, keep_talking(0, 2), end.clone(), after];
            draft.add(
                format!("a whole turn for one {how}, after {name}"),
                steps![first, share(80, Timer::T1), keep_talking(1, 8), run_out()],
            );
        }
    }
    draft
}

fn disturbances() -> Draft {
    let joiners = (0..4).map(|who| Joiner { queueing: who < 3, ..joiner(who) });
    let mut draft = Draft::new(
        "Undisturbed timers",
        "Input that leaves the running timers as they are.",
        call_of(joiners),
    );
    let anywhere = [
        ("a late joiner", tell(join(4))),
        ("a listener's leaving", tell(leave(2))),
        ("a listener's Release", release(2)),
        ("a listener's Ack", up(2, message(Kind::Ack))),
        ("a Queue Position Request", ask(2)),
        ("the holder's RTCP report", up(0, bytes(NOISE[2].1))),
        ("the holder's Queue Position Request", ask(0)),
    ];
    let when_taken = [
        ("the holder's Request", request(0, 0)),
        ("a Request that is queued", request(2, 0)),
        ("a Request that is denied", request(3, 0)),
        ("a listener's RTP", talk(2)),
    ];
    for (name, input) in anywhere.iter().chain(&when_taken) {
        let talked = steps![
            request(0, 0),
            keep_talking(0, 3),
            input.clone(),
            keep_talking(0, 3),
            input_unless_op(input)
        ];
        draft.add(format!("T2 and T3 across {name}"), steps![talked, run_out()]);
        draft.add(
            format!("T1 across {name}"),
            steps![request(0, 0), talk(0), share(60, Timer::T1), input.clone(), run_out()],
        );
    }
    for (name, input) in anywhere {
        draft.add(format!("T4 across {name}"), steps![share(60, Timer::T4), input, run_out()]);
    }
    draft
}

/// An op cannot come twice.
fn input_unless_op(input: &Sentence) -> Vec<Sentence> {
    Vec::from_iter(
        (!matches!(input, Sentence::Tell(_, Op::Join(_) | Op::Leave { .. })))
            .then(|| input.clone()),
    )
}
