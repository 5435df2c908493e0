//! What a participant's graph leaves out: data at its limits, implicit requests, and several calls.

use super::steps::*;
use crate::engine::Packet;
use crate::engine::samples::{NOISE, VOID, bytes, dressed, long_uri, neighbours, speech};
use crate::floor::ops::Op;
use crate::floor::peers::SERVER;
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

pub fn drafts() -> Vec<Draft> {
    vec![messages(), values(), calls()]
}

/// Every message comes where it has a procedure, each as `send` has it.
fn tour(send: impl Fn(Packet) -> Sentence) -> Vec<Sentence> {
    let own = |kind| send(asking(kind));
    let talked =
        steps![own(Kind::Granted), Op::Accept, Op::Speak, send(message(Kind::Revoke)), Op::Speak];
    steps![
        own(Kind::Taken),
        press(5),
        own(Kind::Deny),
        press(5),
        own(Kind::QueueInfo),
        talked.clone(),
        own(Kind::Idle),
        press(5),
        talked,
        own(Kind::Taken),
        press(5)
    ]
}

fn messages() -> Draft {
    let mut draft =
        Draft::new("Messages", "Every form of what a server sends.", vec![tell(enter())]);
    for (name, items) in additions(Kind::Idle) {
        draft.add(name, tour(|it| down(dressed(it, &items))));
    }
    for ssrc in [0, u32::MAX] {
        draft.add(format!("the header's SSRC is {ssrc}"), tour(|it| down(it.with("SSRC", ssrc))));
    }
    let reversed = "Floor Priority, Message Sequence Number";
    draft.add("the fields in another order", tour(|it| down(it.with("field order", reversed))));
    for (name, neighbour) in neighbours(Kind::Idle) {
        draft.add(
            format!("messages behind {name}"),
            tour(|it| Sentence::bundle(SERVER, [neighbour.clone(), it])),
        );
    }
    draft.add(
        "messages behind an Ack",
        tour(|it| Sentence::bundle(SERVER, [message(Kind::Ack).with("Source", 2), it])),
    );
    draft.add("every message twice", tour(|it| Sentence::burst(SERVER, [it.clone(), it])));
    draft.add(
        "messages in compound RTCP",
        tour(|it| Sentence::bundle(SERVER, [bytes(NOISE[0].1), it])),
    );
    let beside = |nothing: &dyn Fn(Kind) -> Sentence| {
        let pending = steps![
            press(5),
            each([Kind::Granted, Kind::Deny, Kind::QueueInfo, Kind::Taken], nothing),
            Op::Speak
        ];
        let talking = steps![
            hear(Kind::Granted),
            nothing(Kind::Revoke),
            Op::Speak,
            Op::LetGo,
            nothing(Kind::Idle)
        ];
        steps![nothing(Kind::Taken), pending, talking, run_out()]
    };
    for (item, value) in VOID {
        draft.add(
            format!("messages with {item} {value}"),
            beside(&|it| down(message(it).with(item, value))),
        );
    }
    for subtype in [7, 12, 16, 22, 28, 31] {
        draft.add(
            format!("subtype {subtype}"),
            beside(&|it| down(message(it).with("subtype", subtype))),
        );
    }
    for (name, octets) in NOISE {
        draft.add(name, beside(&|_| down(bytes(octets))));
    }
    for field in
        ["Duration", "Floor Priority", "Message Sequence Number", "Reject Cause", "Queue Info"]
    {
        draft.add(format!("messages with no {field}"), tour(|it| down(it.with(field, "absent"))));
    }
    let sequences = [
        ("Granted and Revoke", vec![asking(Kind::Granted), message(Kind::Revoke)]),
        ("Queue Position Info and Granted", vec![asking(Kind::QueueInfo), asking(Kind::Granted)]),
        ("Deny and Taken", vec![asking(Kind::Deny), asking(Kind::Taken)]),
        (
            "Idle, Granted and Taken",
            vec![asking(Kind::Idle), asking(Kind::Granted), message(Kind::Taken)],
        ),
    ];
    for (name, packets) in sequences {
        let ways = [
            ("in one datagram", Sentence::bundle(SERVER, packets.clone())),
            ("back to back", Sentence::burst(SERVER, packets)),
        ];
        for (how, step) in ways {
            draft.add(format!("{name}, {how}"), steps![press(5), step, Op::Speak, run_out()]);
        }
    }
    let many = (0..15).flat_map(|_| [asking(Kind::Taken), asking(Kind::Idle)]);
    draft.add(
        "thirty messages in one datagram",
        steps![Sentence::bundle(SERVER, many.clone().collect::<Vec<_>>()), run_out()],
    );
    draft.add("thirty messages back to back", steps![Sentence::burst(SERVER, many), run_out()]);
    draft
}

fn values() -> Draft {
    let mut draft = Draft::new(
        "Values",
        "Each field at its limits, and speech of every shape.",
        vec![tell(enter())],
    );
    let done = || steps![Op::LetGo, hear(Kind::Idle), expiry(Timer::Rest)];
    let asked = |priority, preemptive| {
        steps![
            Op::Press { priority, preemptive },
            expiry(Timer::T101),
            hear(Kind::Taken),
            expiry(Timer::T101),
            done()
        ]
    };
    for preemptive in [false, true] {
        let priorities =
            each([1, 0, 127, 128, 15, 16, 200, HIGHEST, 0], |it| asked(it, preemptive));
        draft.add(
            format!("{} priorities", if preemptive { "pre-emptive" } else { "ordinary" }),
            priorities,
        );
    }
    draft.add(
        "pre-emptive and ordinary presses in turn",
        each([true, false, true, false], |it| asked(9, it)),
    );
    for cause in [0u16, 1, 2, 3, 4, 5, 6, 7, 8, 255, 256, 65_535] {
        let phrases =
            ["", "41", "6275737921", &"c3a4".repeat(126)].map(|it| format!("0x{cause:04x}{it}"));
        draft.add(
            format!("Reject Cause {cause}"),
            each(phrases, |value| {
                let own = |kind| down(message(kind).with("Reject Cause", &value));
                let denied = steps![
                    press(5),
                    own(Kind::Deny),
                    press(5),
                    hear(Kind::QueueInfo),
                    own(Kind::Deny)
                ];
                steps![denied, press(5), hear(Kind::Granted), own(Kind::Revoke), Op::Speak, done()]
            }),
        );
    }
    for place in [1, 2, 127, 128, 253, 255] {
        let own = |priority| down(position(place, priority));
        draft.add(
            format!("position {place}"),
            steps![
                press(5),
                own(0),
                Op::AskPosition,
                own(HIGHEST),
                run_out(),
                hear(Kind::Granted),
                Op::Accept,
                Op::Speak
            ],
        );
    }
    let grants = [
        ("Duration", [0, 1, 256, 65_535]),
        ("Floor Priority", [0, 4, 6, 255]),
        ("SSRC field", [1, 0, 0x8000_0000, u32::MAX]),
    ];
    for (field, values) in grants {
        for (how, lead) in [("at once", vec![]), ("from the queue", vec![hear(Kind::QueueInfo)])] {
            let turn = |it| {
                steps![
                    press(5),
                    lead.clone(),
                    down(message(Kind::Granted).with(field, it)),
                    Op::Accept,
                    Op::Speak,
                    Op::Speak,
                    done()
                ]
            };
            draft.add(format!("Granted {how}, with each {field}"), each(values, turn));
        }
    }
    for value in ["0x", "0x01020304", "0x0102030405060708"] {
        let misfit = down(asking(Kind::Granted).with("SSRC field", value));
        draft.add(
            format!("Granted with an SSRC field of {value}"),
            steps![press(5), misfit, Op::Speak],
        );
    }
    let takens = [
        ("Granted Party", "absent".into()),
        ("Granted Party", long_uri(255, 0)),
        ("Granted Party", "0x".into()),
        ("Granted Party", "0xff80fe".into()),
        ("Permission to Request", "1".into()),
        ("SSRC field", "7".to_owned()),
    ];
    for (index, (field, value)) in takens.into_iter().enumerate() {
        let taken = || down(asking(Kind::Taken).with(field, &value));
        draft.add(
            format!("Taken {}, with its {field}", index + 1),
            steps![
                taken(),
                down(rtp()),
                press(5),
                hear(Kind::Granted),
                Op::Speak,
                Op::LetGo,
                taken(),
                run_out()
            ],
        );
    }
    for (name, end) in [
        ("Idle", hear(Kind::Idle)),
        ("Taken", down(message(Kind::Taken).with("Permission to Request", 1))),
    ] {
        let forbidding = down(asking(Kind::Taken).with("Permission to Request", 0));
        draft.add(
            format!("{name} after a Taken that allows no Request"),
            steps![forbidding, down(rtp()), end, press(5), hear(Kind::Granted), Op::Speak],
        );
    }
    for seconds in [0, 1, 30] {
        let granted = down(message(Kind::Granted).with("Duration", seconds));
        draft.add(
            format!("talking past a Duration of {seconds} s"),
            steps![
                press(5),
                granted,
                each(0..4, |_| steps![Op::Speak, millis(700 * seconds + 700)]),
                Op::Speak,
                Op::LetGo
            ],
        );
    }
    let runs: [(&str, &[u16]); 4] = [
        ("from 0", &[0, 1, 2]),
        ("that wrap", &[65_534, 65_535, 0, 1]),
        ("that leap", &[255, 256, 32_767, 32_768, 60_000, 20_000]),
        ("that go back", &[9, 9, 3, 10]),
    ];
    for (name, numbers) in runs {
        for kind in [Kind::Idle, Kind::Taken] {
            let turn = |&it| {
                steps![
                    press(5),
                    Op::LetGo,
                    down(Packet::numbered(kind, it).with("ack bit", "set")),
                    run_out()
                ]
            };
            draft.add(format!("{kind} with numbers {name}"), each(numbers, turn));
        }
    }
    for (name, packets) in speech() {
        draft.add(name, steps![hear(Kind::Taken), Sentence::burst(SERVER, packets), run_out()]);
    }
    let from = |ssrc: u32, number| down(Packet::rtp(number).with("SSRC", ssrc));
    draft.add("the same packet twice", steps![from(7, 1), from(7, 1), from(7, 2), from(7, 1)]);
    let sourced = down(message(Kind::Granted).with("SSRC field", 7));
    draft.add(
        "the next talker gets the same SSRC",
        steps![press(5), sourced, Op::Speak, Op::LetGo, hear(Kind::Taken), from(7, 1), from(0, 2)],
    );
    draft.add(
        "talkers with the same numbers",
        each([7, 8, 9], |it| {
            steps![hear(Kind::Taken), from(it, 100), from(it, 101), hear(Kind::Idle)]
        }),
    );
    draft.add(
        "speech of another than Taken names",
        steps![
            down(message(Kind::Taken).with("SSRC field", 7)),
            from(7, 1),
            from(8, 2),
            hear(Kind::Idle),
            from(8, 3)
        ],
    );
    draft.add(
        "voice of a Request that is denied",
        steps![
            press(5),
            Op::Speak,
            Op::Speak,
            hear(Kind::Deny),
            press(5),
            hear(Kind::Granted),
            Op::Speak
        ],
    );
    draft.add(
        "voice after Revoke",
        steps![
            press(5),
            hear(Kind::Granted),
            hear(Kind::Revoke),
            Op::Speak,
            hear(Kind::Idle),
            Op::Speak,
            expiry(Timer::Rest),
            press(5),
            hear(Kind::Granted),
            run_out()
        ],
    );
    draft
}

fn calls() -> Draft {
    let mut draft = Draft::new("Calls", "Implicit requests, and several calls.", Vec::new());
    let kept: [&[Kind]; 7] = [
        &[Kind::Granted, Kind::Revoke],
        &[Kind::Revoke, Kind::Granted],
        &[Kind::QueueInfo, Kind::Granted],
        &[Kind::Taken, Kind::Idle, Kind::Granted],
        &[Kind::Deny, Kind::Granted],
        &[Kind::Granted; 12],
        &[Kind::Revoke],
    ];
    for (index, kinds) in kept.into_iter().enumerate() {
        for granted in [false, true] {
            let early = each(kinds, |&it| down(asking_if(it != Kind::Revoke, it)));
            let name = format!(
                "early messages {}, {} mc_granted",
                index + 1,
                if granted { "with" } else { "without" }
            );
            draft.add(
                name,
                steps![
                    Op::Enter { implicit: true },
                    early,
                    run_out(),
                    Op::Answer { granted },
                    Op::Speak,
                    run_out()
                ],
            );
        }
    }
    let invited = |early| steps![Op::Enter { implicit: true }, early];
    draft.add(
        "an early message of a call that is cancelled",
        steps![
            invited(hear(Kind::Granted)),
            Op::Release,
            invited(hear(Kind::Idle)),
            Op::Answer { granted: false },
            Op::Speak,
            run_out()
        ],
    );
    let sourced = |ssrc: u32| down(message(Kind::Granted).with("SSRC field", ssrc));
    draft.add(
        "an early Granted with an SSRC",
        steps![invited(sourced(77)), Op::Answer { granted: false }, Op::Speak],
    );
    let numbered = |it| down(Packet::numbered(Kind::Idle, it).with("ack bit", "set"));
    draft.add(
        "numbers begin again in the next call",
        steps![
            enter(),
            numbered(9000),
            Op::Release,
            enter(),
            numbered(1),
            press(5),
            Op::LetGo,
            numbered(2),
            run_out()
        ],
    );
    let other = |steps| in_call(2, steps);
    let both = || steps![enter(), other(steps![enter()])];
    draft.add(
        "numbers of two calls",
        steps![
            both(),
            numbered(9000),
            other(vec![numbered(1)]),
            numbered(9001),
            other(vec![numbered(2)])
        ],
    );
    draft.add(
        "two calls, each with its timers",
        steps![
            both(),
            press(5),
            share(40, Timer::T101),
            other(steps![hear(Kind::Taken), press(9)]),
            run_out(),
            press(5),
            Op::LetGo,
            share(40, Timer::T100),
            other(steps![press(9), Op::LetGo]),
            run_out()
        ],
    );
    draft.add(
        "two calls, and one ends",
        steps![
            both(),
            press(5),
            other(steps![press(9), sourced(88)]),
            sourced(77),
            other(steps![Op::Speak, Op::LetGo]),
            Op::Speak,
            Op::Release,
            run_out()
        ],
    );
    draft.add(
        "talking in one call and listening in another",
        steps![
            both(),
            press(5),
            hear(Kind::Granted),
            other(steps![hear(Kind::Taken), down(rtp()), Op::Speak, hear(Kind::Revoke)]),
            Op::Speak,
            run_out()
        ],
    );
    draft.add("IPv6", steps![Sentence::Ipv6, enter(), tour(down), down(rtp())]);
    draft
}
