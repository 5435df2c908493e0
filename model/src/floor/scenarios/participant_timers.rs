//! A participant's timers at other values, and one after another.

use super::steps::*;
use crate::engine::samples::{NOISE, bytes};
use crate::floor::ops::Op;
use crate::floor::timers::Parameter::{C100, C101, C104, T100, T101, T103, T104, T132};
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

fn queued() -> Vec<Sentence> {
    steps![press(5), hear(Kind::QueueInfo)]
}

/// Every timer expires, and every counter reaches its limit, in so many times each timer.
pub fn tour(limit: u32) -> Vec<Sentence> {
    let outlast = |timer| each(0..=limit / 8, |_| share(110 * limit.min(8) + 20, timer));
    let talked =
        steps![press(5), hear(Kind::Granted), Op::LetGo, outlast(Timer::T100), expiry(Timer::Rest)];
    let asked = steps![
        queued(),
        Op::AskPosition,
        outlast(Timer::T104),
        outlast(Timer::T100),
        expiry(Timer::Rest)
    ];
    let offered =
        steps![queued(), hear(Kind::Granted), share(130, Timer::T132), Op::Accept, Op::Speak];
    steps![press(5), outlast(Timer::T101), talked, asked, offered, hear(Kind::Taken), run_out()]
}

pub fn drafts() -> Vec<Draft> {
    let mut draft = Draft::new(
        "Timers",
        "The timers and counters at other values, and in turn.",
        vec![tell(enter())],
    );
    let settings = [
        ("counters of 1", 1, vec![(C100, 1), (C101, 1), (C104, 1)]),
        ("counters in another order", 5, vec![(C100, 2), (C101, 5), (C104, 4)]),
        (
            "the usual values",
            4,
            vec![
                (T100, 1000),
                (T101, 1300),
                (T103, 4000),
                (T104, 1600),
                (T132, 2000),
                (C100, 3),
                (C104, 3),
            ],
        ),
        (
            "minutes",
            4,
            vec![(T100, 66_000), (T101, 90_000), (T103, 300_000), (T104, 120_000), (T132, 200_000)],
        ),
        (
            "an hour",
            4,
            [T100, T101, T103, T104, T132]
                .into_iter()
                .zip([3_600_000, 3_500_000, 3_400_000, 3_300_000, 3_200_000])
                .collect(),
        ),
        ("milliseconds", 4, vec![(T100, 10), (T101, 13), (T103, 47), (T104, 17), (T132, 31)]),
        ("T103 shorter than the rest", 4, vec![(T103, 150)]),
    ];
    for (name, limit, values) in settings {
        draft.add(name, steps![each(values, |it| set(it.0, it.1)), tour(limit)]);
    }
    draft.add(
        "every limit in two calls at once",
        steps![in_call(2, steps![enter()]), in_two_calls(tour(4))],
    );
    draft.add("every limit twice", steps![tour(4), tour(4)]);
    let half_way = [
        ("C101", steps![press(5), expiry(Timer::T101)], Kind::Deny, vec![tell(press(5))]),
        (
            "C100",
            steps![press(5), Op::LetGo, expiry(Timer::T100)],
            Kind::Idle,
            steps![press(5), Op::LetGo],
        ),
        (
            "C104",
            steps![queued(), Op::AskPosition, expiry(Timer::T104)],
            Kind::QueueInfo,
            steps![Op::AskPosition],
        ),
    ];
    for (counter, before, answer, again) in half_way {
        draft.add(
            format!("{counter} starts again after an answer"),
            steps![before.clone(), hear(answer), again.clone(), run_out()],
        );
        let again = if answer == Kind::QueueInfo { steps![queued(), again] } else { again };
        draft.add(
            format!("{counter} starts again in the next call"),
            steps![before, Op::Release, enter(), again, run_out()],
        );
    }
    let timed = [
        ("T100", steps![press(5), Op::LetGo], hear(Kind::Idle)),
        ("T101", steps![press(5)], hear(Kind::Deny)),
        ("T103", steps![hear(Kind::Taken)], hear(Kind::Idle)),
        ("T104", steps![queued(), Op::AskPosition], hear(Kind::QueueInfo)),
        ("T132", steps![queued(), hear(Kind::Granted)], tell(Op::Accept)),
    ];
    for (timer, lead, end) in timed {
        let each_end = each([end, tell(Op::Release)].into_iter().zip([2, 3]), |(end, call)| {
            in_call(call, steps![enter(), lead.clone(), end])
        });
        draft.add(
            format!("{timer} runs on when it stops in other calls"),
            steps![lead.clone(), millis(40), each_end, run_out()],
        );
    }
    let speech = || each(0..4, |_| steps![down(rtp()), share(60, Timer::T103)]);
    draft.add("speech keeps T103 from expiring", steps![hear(Kind::Taken), speech(), run_out()]);
    draft.add("T103 with no Taken", steps![speech(), run_out(), speech(), run_out()]);
    draft.add(
        "reports do not keep T103 from expiring",
        steps![down(rtp()), share(60, Timer::T103), down(bytes(NOISE[2].1)), run_out()],
    );
    let heard = |steps| steps![hear(Kind::Taken), share(60, Timer::T103), steps, run_out()];
    draft.add(
        "speech while a Request is pending restarts T103",
        heard(steps![press(5), down(rtp()), hear(Kind::Deny)]),
    );
    draft.add(
        "speech in the queue restarts T103",
        heard(steps![queued(), down(rtp()), hear(Kind::Deny)]),
    );
    draft.add(
        "speech while a Release is pending restarts T103",
        steps![set(C100, 1), heard(steps![press(5), Op::LetGo, down(rtp())])],
    );
    draft.add(
        "Taken restarts T103 when it answers a Release",
        heard(steps![press(5), Op::LetGo, hear(Kind::Taken)]),
    );
    let short = |lead| {
        steps![set(C100, 1), hear(Kind::Taken), lead, hear(Kind::Granted), Op::LetGo, run_out()]
    };
    draft.add("Granted stops T103", short(steps![press(5)]));
    draft.add("Granted in the queue stops T103", short(queued()));
    draft.add(
        "hours in the queue",
        steps![
            queued(),
            hear(Kind::Taken),
            hours(2, vec![]),
            hear(Kind::Granted),
            Op::Accept,
            Op::Speak
        ],
    );
    draft.add(
        "hours of listening",
        steps![
            hear(Kind::Taken),
            hours(2, vec![down(rtp())]),
            press(5),
            hear(Kind::Granted),
            Op::Speak
        ],
    );
    draft.add(
        "an hour before the 200 OK",
        steps![
            Op::Release,
            Op::Enter { implicit: true },
            down(asking(Kind::Granted)),
            hours(1, vec![]),
            Op::Answer { granted: false },
            Op::Speak
        ],
    );
    draft.add(
        "hours with permission",
        steps![press(5), hear(Kind::Granted), hours(2, steps![Op::Speak]), Op::LetGo],
    );
    draft.add(
        "accepting at the last moment",
        steps![
            queued(),
            hear(Kind::Granted),
            Op::Speak,
            share(80, Timer::T132),
            Op::Accept,
            run_out(),
            Op::Speak
        ],
    );
    for (name, end) in
        [("Deny", hear(Kind::Deny)), ("Idle", hear(Kind::Idle)), ("a Release", tell(Op::LetGo))]
    {
        for (what, lead) in [("T132", hear(Kind::Granted)), ("T104", tell(Op::AskPosition))] {
            let again = steps![hear(Kind::Idle), queued(), run_out(), Op::Accept, Op::Speak];
            draft.add(
                format!("{what} is not left over after {name}"),
                steps![queued(), lead, end.clone(), again],
            );
        }
    }
    vec![draft]
}
