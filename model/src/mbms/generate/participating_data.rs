//! Stimuli that put the participating function's data at its boundaries.

use super::Draft;
use super::words::*;
use crate::mbms::script::{Packet, Sentence, Setting};
use crate::mbms::{Feature, Role, Timer};
use mcspec_codec::Kind;

pub(super) const LISTENERS: &[&str] = &[ALICE, BOB];
pub(super) const EVERYONE: &[&str] = &[ALICE, BOB, CAROL];

/// Alice and Bob listen; Carol stays on unicast.
pub(super) fn chapter(title: &str, about: &str) -> Draft {
    Draft::new(Role::Participating, title, about, vec![join(EVERYONE, FIRE), listen(LISTENERS)])
}

pub(super) fn start() -> Sentence {
    taken(1).down_to(LISTENERS)
}

pub(super) fn chapters() -> Vec<Draft> {
    vec![sequence_numbers(), media(), layouts_of_map(), relaying(), odd_messages()]
}

fn sequence_numbers() -> Draft {
    let mut draft =
        chapter("Sequence numbers", "Floor Taken and Floor Idle share one stored number.");
    let runs: &[&[u16]] = &[
        &[0, 0, 1],
        &[5, 5, 6, 6],
        &[10, 5, 7, 11],
        &[10, 9, 10],
        &[255, 256, 255],
        &[1, 30_000, 29_999, 60_000],
        &[32_767, 32_768, 32_767],
        &[100, 32_867, 200],
        &[65_534, 65_535, 65_535],
        &[65_535, 0, 1],
        &[65_000, 65_535, 500, 499],
        &[1, 65_535],
        &[0, 32_768],
    ];
    for run in runs {
        // Floor Taken has to come first, to start the conversation.
        for (kinds, name) in
            [([Kind::Idle, Kind::Taken], "Idle and Taken in turn"), ([Kind::Taken; 2], "all Taken")]
        {
            let kinds = [Kind::Taken].into_iter().chain(kinds.into_iter().cycle());
            let steps = kinds
                .zip(*run)
                .map(|(kind, &number)| Packet::numbered(kind, number).down_to(LISTENERS));
            let numbers: Vec<_> = run.iter().map(u16::to_string).collect();
            draft.add(format!("{}, {name}", numbers.join(", ")), [], steps.collect::<Vec<_>>());
        }
    }
    let idles = [7, 7, 6, 8].map(|number| idle(number).down_to(LISTENERS));
    draft.add("7, 7, 6, 8, all Idle", [start()], idles);
    for (name, packet) in [("Floor Taken", taken(2)), ("Floor Idle", idle(2))] {
        let acked = || packet.clone().acked();
        draft.add(
            format!("every copy of {name} asks for an ack"),
            [start()],
            [acked().down_to(EVERYONE)],
        );
        draft.add(
            format!("the unicast copy of {name} comes first"),
            [start()],
            [acked().down_to(&[CAROL, BOB, ALICE])],
        );
        let steps = [packet.clone().down_to(&[ALICE]), acked().down_to(&[BOB])];
        draft.add(format!("only the dropped copy of {name} asks for an ack"), [start()], steps);
    }
    let steps = [idle(0).down_to(LISTENERS), taken(0).down_to(LISTENERS)];
    draft.add("Floor Idle 0 after Floor Request", [message(Kind::Request).up_from(ALICE)], steps);
    draft
}

fn media() -> Draft {
    let mut draft = chapter(
        "Copies of RTP",
        "Each packet goes on the subchannel once, however its copies arrive.",
    );
    draft.background.push(start());
    let other = |number| rtp(number).with("SSRC", 2002);
    let copies = |order: &[(u16, &str)]| {
        order.iter().map(|&(number, to)| rtp(number).down_to(&[to])).collect::<Vec<_>>()
    };
    draft.add("a copy for every client", [], [rtp_run(1, 3).down_to(EVERYONE)]);
    draft.add("the unicast copy comes first", [], [rtp(1).down_to(&[CAROL, BOB, ALICE])]);
    draft.add(
        "interleaved copies",
        [],
        copies(&[(1, ALICE), (2, ALICE), (1, BOB), (3, BOB), (2, BOB), (3, ALICE)]),
    );
    draft.add(
        "packets out of order",
        [],
        copies(&[(5, ALICE), (3, ALICE), (4, BOB), (3, BOB), (5, BOB)]),
    );
    draft.add("a copy for the second listener alone", [], copies(&[(1, BOB), (2, BOB), (1, BOB)]));
    draft.add(
        "numbers that wrap",
        [],
        copies(&[(65_534, ALICE), (0, ALICE), (65_535, ALICE), (1, BOB), (0, BOB), (65_535, BOB)]),
    );
    draft.add(
        "numbers that jump",
        [],
        copies(&[(1, ALICE), (65, ALICE), (257, ALICE), (20_001, ALICE), (20_001, BOB)]),
    );
    draft.add("a late packet, 63 behind", [], copies(&[(100, ALICE), (37, ALICE), (37, BOB)]));
    draft.add(
        "a copy of the 64th packet back",
        [],
        [rtp_run(1, 64).down_to(&[ALICE]), rtp(1).down_to(&[BOB])],
    );
    draft.add(
        "copies after more than 64 packets",
        [],
        [rtp_run(1, 70).down_to(&[ALICE]), rtp(7).down_to(&[BOB]), rtp(70).down_to(&[BOB])],
    );
    let steps = [
        rtp(7).down_to(&[ALICE]),
        other(7).down_to(&[ALICE]),
        rtp(7).down_to(&[BOB]),
        other(7).down_to(&[BOB]),
    ];
    draft.add("two sources with one number", [], steps);
    let alike = |number| {
        rtp(number).with("timestamp", 320).with("payload", SILENT_FRAME).down_to(LISTENERS)
    };
    draft.add("two packets that differ only in number", [], [alike(1), alike(2)]);
    let steps = [
        rtp(1).down_to(&[ALICE]),
        idle(2).down_to(LISTENERS),
        taken(3).down_to(LISTENERS),
        rtp(1).down_to(&[BOB]),
    ];
    draft.add("a copy after the floor has changed hands", [], steps);
    draft.add(
        "a copy after T16",
        [],
        [
            rtp(1).down_to(&[ALICE]),
            expires(Timer::T16),
            rtp(1).down_to(&[BOB]),
            taken(1).down_to(&[BOB]),
        ],
    );
    draft.add(
        "a listener's own speech comes back",
        [],
        [rtp(1).up_from(ALICE), rtp(1).down_to(&[BOB, CAROL])],
    );
    for (name, packet) in unusual_rtp(1) {
        draft.add(
            format!("a packet with {name}"),
            [],
            [packet.clone().down_to(EVERYONE), packet.up_from(CAROL)],
        );
    }
    draft
}

fn layouts_of_map() -> Draft {
    let mut draft = chapter(
        "Identities and addresses",
        "Map and Unmap name the group and subchannel exactly, and traffic goes there.",
    );
    let set = Sentence::Setting;
    let uses = |feature| set(Setting::Uses(feature));
    let mut all = layouts();
    all.extend(
        [
            ("m-lines 3 and 4", vec![set(Setting::Lines { subchannel: 1, audio: 3, floor: 4 })]),
            ("m-lines 15 and 1", vec![set(Setting::Lines { subchannel: 1, audio: 15, floor: 1 })]),
            ("four subchannels", vec![bearer(1, 4), one_port(2)]),
            ("payload type 104", vec![set(Setting::PayloadType(104))]),
            ("MB2-U", vec![uses(Feature::Mb2u)]),
            ("MB2-U with one port", vec![uses(Feature::Mb2u), one_port(1)]),
            ("MB2-U with IPv6", vec![uses(Feature::Mb2u), uses(Feature::Ipv6)]),
        ]
        .map(|(name, settings)| (name.to_owned(), settings)),
    );
    for (name, settings) in all {
        let steps = [
            taken(1).acked().down_to(EVERYONE),
            rtp(1).down_to(EVERYONE),
            expires(Timer::T16),
            release(),
        ];
        draft.add(name, settings, steps);
    }
    draft
}

fn relaying() -> Draft {
    let mut draft =
        chapter("Other floor messages", "They go by unicast, unchanged, and restart T15.");
    let up = [Kind::Request, Kind::Release, Kind::QueueRequest, Kind::Ack];
    let down = [
        Kind::Granted,
        Kind::Deny,
        Kind::Revoke,
        Kind::QueueInfo,
        Kind::Ack,
        Kind::ReleaseMultiTalker,
    ];
    for (kind, uplink) in
        up.map(|kind| (kind, true)).into_iter().chain(down.map(|kind| (kind, false)))
    {
        let plain = message(kind).with("field 100", "0x010203");
        let full = if kind.may_ask_ack() { plain.clone().acked() } else { message(kind) };
        let send = |packet: &Packet, client| match uplink {
            true => packet.clone().up_from(client),
            false => packet.clone().down_to(&[client]),
        };
        let way = if uplink { "uplink" } else { "downlink" };
        draft.add(
            format!("{way} {kind} with no conversation"),
            [],
            [send(&plain, CAROL), send(&full, ALICE)],
        );
        for (client, whose) in [(ALICE, "a listener"), (CAROL, "a unicast client")] {
            let steps = [send(&full, client), send(&plain, client), expires(Timer::T15)];
            draft.add(
                format!("{way} {kind} of {whose} in a conversation"),
                [start(), a_while()],
                steps,
            );
        }
    }
    draft
}

fn odd_messages() -> Draft {
    let mut draft = chapter(
        "Odd messages",
        "Unusual messages are handled whole, and malformed ones do no lasting harm.",
    );
    for (name, packet) in unusual_taken(2) {
        draft.add(
            format!("Floor Taken with {name}"),
            [start()],
            [packet.acked().down_to(EVERYONE), idle(2).down_to(&[ALICE])],
        );
    }
    let granted = || message(Kind::Granted);
    let bundles = [
        ("Floor Taken and Floor Idle", taken(2).acked(), idle(3).acked()),
        ("two copies of Floor Idle", idle(2), idle(2)),
        ("Floor Granted and Floor Taken", granted(), taken(2)),
        ("Floor Idle and Floor Deny", idle(2), message(Kind::Deny)),
        ("a receiver report and Floor Taken", receiver_report(), taken(2)),
        ("an unknown subtype and Floor Idle", granted().with("subtype", 13), idle(2)),
    ];
    for (name, first, second) in bundles {
        draft.add(
            format!("{name} in one datagram"),
            [start()],
            [second.down_to(EVERYONE).behind(first)],
        );
    }
    let uplink = message(Kind::Release).up_from(ALICE).behind(message(Kind::QueueRequest));
    draft.add("two uplink messages in one datagram", [], [uplink.clone(), start(), uplink]);
    let unnumbered = || taken(2).with("Message Sequence Number", "absent");
    let open = [
        ("Floor Taken with no number", unnumbered().acked()),
        ("a truncated Floor Taken", taken(2).with("cut", 6)),
        ("Floor Granted with its length in octets", granted().with("length", 20)),
        ("an unknown subtype", granted().with("subtype", 13)),
        ("Connect", message(Kind::Connect)),
        ("a receiver report", receiver_report()),
        ("a truncated RTP header", rtp(9).with("cut", 22)),
    ];
    for (name, packet) in open.into_iter().chain(garbage()) {
        let odd = [packet.clone().down_to(&[ALICE, CAROL]), packet.up_from(BOB)];
        let after =
            [idle(1).down_to(&[ALICE]), idle(3).down_to(EVERYONE), rtp(1).down_to(EVERYONE)];
        draft.add(
            format!("the conversation survives {name}"),
            [start()],
            [&odd[..], &after].concat(),
        );
    }
    draft
}
