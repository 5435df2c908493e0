//! What a server's graph leaves out: data at its limits, membership, and several calls.

use super::steps::*;
use crate::engine::samples::{
    LENGTHS, NOISE, ODD_URIS, VOID, bytes, dressed, long_uri, neighbours, speech,
};
use crate::floor::ops::{Joiner, Op};
use crate::floor::peers::{Who, peer};
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

pub fn drafts() -> Vec<Draft> {
    vec![messages(), forwarding(), membership()]
}

fn messages() -> Draft {
    let mut draft = Draft::new("Messages", "Every form of what a participant sends.", call(3));
    let wish = || message(Kind::Request).with("Floor Priority", 7);
    for (name, items) in additions(Kind::Request) {
        let [first, last, asks] = [wish(), asking(Kind::Release), message(Kind::QueueRequest)]
            .map(|it| dressed(it, &items));
        let ack = dressed(message(Kind::Ack), &items);
        draft.add(
            name,
            steps![
                up(0, first.clone()),
                up(0, ack),
                talk(0),
                up(0, last.clone()),
                request(1, 7),
                up(0, first),
                up(0, asks),
                up(0, last),
                ask(0)
            ],
        );
    }
    for value in ["0x", "0xff", "0xff0000", "0x00ff00ff"] {
        let misfit = |who| up(who, message(Kind::Request).with("Floor Priority", value));
        draft.add(format!("a Floor Priority of {value}"), steps![misfit(0), misfit(1), release(0)]);
    }
    for (item, value) in VOID {
        let void =
            |packet: crate::engine::Packet| packet.with("field 100", "0x0102").with(item, value);
        draft.add(
            format!("a Request and a Release with {item} {value}"),
            steps![
                up(0, void(wish())),
                request(1, 0),
                up(1, void(message(Kind::Release))),
                talk(1),
                release(1)
            ],
        );
    }
    for subtype in [7, 12, 16, 22, 24, 26, 31] {
        let unknown = |who| up(who, wish().with("subtype", subtype));
        draft.add(
            format!("subtype {subtype}"),
            steps![unknown(0), request(1, 0), unknown(1), unknown(0), talk(1)],
        );
    }
    for (name, octets) in NOISE {
        let noise = |who| up(who, bytes(octets));
        draft.add(
            name,
            steps![
                noise(0),
                request(0, 0),
                share(70, Timer::T1),
                noise(0),
                noise(1),
                expiry(Timer::T1),
                request(1, 0),
                release(1),
                noise(1),
                expiry(Timer::T7)
            ],
        );
    }
    for (name, neighbour) in neighbours(Kind::Request) {
        let [first, last] = [wish(), message(Kind::Release)]
            .map(|it| Sentence::bundle(peer(0), [neighbour.clone(), it]));
        draft.add(format!("a message behind {name}"), steps![first, talk(0), last]);
    }
    for kind in [
        Kind::Granted,
        Kind::Taken,
        Kind::Deny,
        Kind::Idle,
        Kind::Revoke,
        Kind::QueueInfo,
        Kind::Ack,
    ] {
        let own = |who| up(who, message(kind));
        draft.add(
            format!("{kind} from a participant"),
            steps![own(0), request(0, 0), own(0), own(1), talk(0), release(0)],
        );
    }
    let sequences = [
        ("a Request and its Release", vec![wish(), asking(Kind::Release)]),
        ("a Release and a Request", vec![asking(Kind::Release), wish()]),
        (
            "an Ack, a Request and a Queue Position Request",
            vec![message(Kind::Ack), wish(), message(Kind::QueueRequest)],
        ),
        ("the same Request three times", vec![wish(); 3]),
        ("the same Release three times", vec![asking(Kind::Release); 3]),
    ];
    for (name, packets) in sequences {
        let ways = [
            ("in one datagram", Sentence::bundle(peer(0), packets.clone())),
            ("back to back", Sentence::burst(peer(0), packets)),
        ];
        for (how, step) in ways {
            draft.add(
                format!("{name}, {how}"),
                steps![step.clone(), release(0), request(1, 7), step.clone(), release(1), step],
            );
        }
    }
    let many =
        || std::iter::repeat_n(message(Kind::QueueRequest), 100).chain([asking(Kind::Release)]);
    for (how, step) in [
        ("in one datagram", Sentence::bundle(peer(1), many().collect::<Vec<_>>())),
        ("back to back", Sentence::burst(peer(1), many())),
    ] {
        draft.add(
            format!("a hundred messages {how}"),
            steps![request(0, 0), request(1, 0), step, release(0)],
        );
    }
    let pairs = (0..12).flat_map(|_| [wish(), message(Kind::Release)]);
    draft.add("twelve bursts back to back", steps![Sentence::burst(peer(0), pairs), request(1, 0)]);
    let compound = |packet| Sentence::bundle(peer(0), [bytes(NOISE[0].1), packet]);
    draft.add(
        "messages in compound RTCP",
        steps![
            compound(wish()),
            compound(message(Kind::Release)),
            release(0),
            request(1, 0),
            talk(1)
        ],
    );
    draft
}

fn forwarding() -> Draft {
    let mut draft =
        Draft::new("Speech", "The holder's RTP in every shape, and that of others.", call(3));
    for (name, mut packets) in speech() {
        packets.retain(|it| it.items.iter().all(|it| it.0 != "SSRC"));
        let spurt = |who| Sentence::burst(peer(who), packets.clone());
        draft.add(name, steps![request(0, 0), spurt(0), release(0), request(1, 0), spurt(1)]);
    }
    let run = |who, first: u16| {
        up(who, crate::engine::Packet { numbers: Some((first, first + 4)), ..rtp() })
    };
    let turns = each(
        [(0, 5000), (1, 5000), (0, 4990), (0, 100), (1, 40_000), (0, 33_000), (0, 0)],
        |(who, first)| steps![request(who, 0), run(who, first), release(who), expiry(Timer::Delay)],
    );
    draft.add("each burst begins with any number", turns);
    let flood = || Sentence::burst(peer(1), vec![rtp(); 20]);
    draft.add(
        "a listener that goes on talking",
        steps![
            request(0, 0),
            flood(),
            talk(0),
            share(60, Timer::T8(1)),
            flood(),
            talk(0),
            run_out(),
            release(1),
            request(1, 0),
            flood()
        ],
    );
    draft.add(
        "a listener's RTP does not keep the burst alive",
        steps![
            request(0, 0),
            talk(0),
            share(60, Timer::T1),
            talk(1),
            expiry(Timer::T1),
            release(1)
        ],
    );
    draft.add(
        "the last holder talks into the next burst",
        steps![
            request(0, 0),
            request(1, 0),
            talk(0),
            release(0),
            talk(0),
            talk(1),
            release(0),
            release(1)
        ],
    );
    for (name, end) in [
        ("T1", vec![expiry(Timer::T1)]),
        ("T3", steps![request(2, HIGHEST), release(2), expiry(Timer::T3)]),
    ] {
        draft.add(
            format!("the holder talks on after {name}"),
            steps![
                request(0, 0),
                talk(0),
                end,
                talk(0),
                request(1, 0),
                talk(0),
                talk(1),
                release(0)
            ],
        );
    }
    draft.add(
        "one in the queue talks",
        steps![
            request(0, 0),
            request(1, 0),
            request(2, 0),
            talk(1),
            talk(0),
            expiry(Timer::T8(1)),
            release(1),
            ask(2),
            release(0)
        ],
    );
    draft.add(
        "one is barred over several bursts",
        steps![
            request(0, 0),
            talk(2),
            release(0),
            expiry(Timer::T7),
            request(1, 0),
            talk(1),
            release(1),
            release(2),
            request(2, 0),
            talk(2)
        ],
    );
    draft.add(
        "one is barred twice",
        steps![
            request(0, 0),
            each(0..2, |_| steps![talk(0), talk(1), expiry(Timer::T8(1)), release(1)]),
            release(0),
            request(1, 0),
            talk(1)
        ],
    );
    draft
}

fn membership() -> Draft {
    let mut draft = Draft::new("Calls", "Who is in a call, and several calls at once.", Vec::new());
    let named = |who, user: &str| Joiner { user: Some(user.into()), ..joiner(who) };
    let turn = |who| steps![request(who, 0), talk(who), release(who)];
    let users = LENGTHS
        .into_iter()
        .chain([255])
        .map(|it| (format!("users of {it} octets"), [0, 1].map(|seed| long_uri(it, seed))));
    let odd = ODD_URIS.map(|it| (format!("the user {it}"), [it.into(), format!("{it};a")]));
    let alike =
        [("users that differ only in case".into(), ["sip:bob@x".into(), "sip:Bob@x".into()])];
    for (name, [one, other]) in users.chain(odd).chain(alike) {
        draft.add(
            name,
            steps![
                call_of([named(0, &one), named(1, &other)]),
                turn(0),
                request(1, 0),
                release(0),
                join(2)
            ],
        );
    }
    let listener = |who| Joiner { receive_only: true, ..joiner(who) };
    let asks = |joiner| Op::Join(Joiner { implicit: true, ..joiner });
    draft.add(
        "alone",
        steps![
            call(1),
            request(0, 0),
            request(0, HIGHEST),
            run_out(),
            join(1),
            turn(0),
            leave(1),
            request(0, 0)
        ],
    );
    draft.add(
        "alone, and may only receive",
        steps![call_of([listener(0)]), request(0, 0), join(1), request(0, 0), turn(1)],
    );
    draft
        .add("the only other may only receive", steps![call_of([joiner(0), listener(1)]), turn(0)]);
    draft.add(
        "the holder is left alone",
        steps![
            call(2),
            request(0, 0),
            leave(1),
            talk(0),
            request(0, 0),
            join(1),
            talk(0),
            leave(1),
            release(0),
            request(0, 0)
        ],
    );
    draft.add(
        "all leave, and others come",
        steps![
            call(2),
            request(0, 0),
            leave(1),
            leave(0),
            run_out(),
            join(2),
            asks(joiner(0)),
            talk(0)
        ],
    );
    draft.add(
        "all leave an idle floor",
        steps![call(2), leave(0), leave(1), run_out(), run_out(), join(0)],
    );
    draft.add(
        "a call that starts empty",
        steps![call(0), expiry(Timer::T7), join(0), join(1), turn(1)],
    );
    draft.add(
        "before the start",
        steps![
            Op::Create,
            join(0),
            join(1),
            join(2),
            request(0, 0),
            talk(0),
            up(1, asking(Kind::Release)),
            leave(2),
            run_out(),
            Op::Start { implicit: None },
            turn(1)
        ],
    );
    for most in [None, Some(0), Some(7), Some(HIGHEST)] {
        for queueing in [true, false] {
            let own = Joiner { max_priority: most, queueing, ..joiner(1) };
            let name = format!(
                "{}, {} queueing",
                most.map_or("no priority".into(), |it| format!("priority {it}")),
                if queueing { "with" } else { "without" }
            );
            draft.add(
                format!("a start with an implicit request of {name}"),
                steps![
                    Op::Create,
                    join(0),
                    Op::Join(own.clone()),
                    join(2),
                    Op::Start { implicit: Some(2) },
                    request(0, 0),
                    expiry(Timer::T1),
                    run_out()
                ],
            );
            draft.add(
                format!("a late implicit request of {name}"),
                steps![
                    call_of([joiner(0), joiner(2)]),
                    request(0, 0),
                    request(2, 0),
                    asks(own),
                    ask(1),
                    ask(2),
                    talk(0),
                    release(0),
                    run_out()
                ],
            );
        }
    }
    let doings: [(&str, Vec<Sentence>); 5] = [
        ("the holder", vec![]),
        ("a revoked holder", vec![request(2, HIGHEST)]),
        ("one in the queue", steps![release(0), request(1, 0), request(0, 0)]),
        ("one that is barred", steps![release(0), request(1, 0), talk(0)]),
        ("one that has released", vec![release(0)]),
    ];
    for (name, before) in doings {
        let again =
            Joiner { queueing: false, max_priority: Some(3), ..named(0, "sip:other@example.org") };
        draft.add(
            format!("{name} leaves and joins again"),
            steps![
                call(3),
                request(0, 0),
                talk(0),
                before.clone(),
                leave(0),
                Op::Join(again),
                ask(0),
                run_out(),
                request(0, 9),
                talk(0),
                release(0),
                request(1, 9),
                request(0, 9)
            ],
        );
        draft.add(
            format!("{name} sends after leaving"),
            steps![
                call(3),
                request(0, 0),
                before.clone(),
                leave(0),
                talk(0),
                request(0, HIGHEST),
                up(0, asking(Kind::Release)),
                run_out()
            ],
        );
        draft.add(
            format!("the call of {name} is made again"),
            steps![
                call(3),
                request(0, 0),
                talk(0),
                before,
                Op::Release,
                call(2),
                share(90, Timer::T1),
                request(1, 0),
                keep_talking(1, 5),
                ask(0),
                run_out()
            ],
        );
    }
    let far: [Who; 4] = [49, 32, 31, 9];
    draft.add(
        "high numbers, out of order",
        steps![
            call_of(far.map(joiner)),
            each(far, |it| request(it, 0)),
            each(far, |it| steps![talk(it), release(it)])
        ],
    );
    draft.add("IPv6", steps![Sentence::Ipv6, call(2), turn(0)]);
    let other = |steps| in_call(2, steps);
    for (name, first) in [("leaves", leave(0)), ("ends", Op::Release)] {
        draft.add(
            format!("two calls, and one user {name} the first"),
            steps![
                call(3),
                other(call(3)),
                request(0, 0),
                other(steps![request(1, 0), request(0, 0)]),
                talk(0),
                share(50, Timer::T1),
                other(steps![talk(1), talk(2)]),
                first,
                other(steps![ask(0), release(1), talk(0)]),
                run_out()
            ],
        );
    }
    draft.add(
        "two calls, each with its timers",
        steps![
            call(2),
            share(40, Timer::T7),
            other(call(2)),
            request(0, 0),
            talk(0),
            share(40, Timer::T1),
            other(steps![request(0, 0)]),
            each(0..7, |_| steps![talk(0), other(vec![talk(0)]), share(50, Timer::T1)]),
            run_out()
        ],
    );
    draft
}
