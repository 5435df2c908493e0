//! What the client's graph leaves out: data at its limits, many calls and many sessions.

use super::steps::{Draft, Sentence, control, down, draft, in_each, tell};
use crate::engine::samples::{
    LENGTHS, MANY_CALLS, NOISE, ODD_URIS, VOID, bytes, dressed, dressings, long_uri, neighbours,
    speech,
};
use crate::engine::{MAX_UNITS, Packet, Wait, uri};
use crate::pre_established::PARTICIPATING;
use crate::pre_established::ops::Op;
use mcspec_codec::{FieldName, Kind};

pub fn drafts() -> Vec<Draft> {
    vec![messages(), handing_on(), client_history()]
}

fn connect(call: &str) -> Packet {
    control(Kind::Connect, call, true)
}

fn disconnect(call: &str) -> Packet {
    control(Kind::Disconnect, call, true)
}

fn messages() -> Draft {
    let mut draft = draft("Messages", "Every form of Connect and Disconnect.");
    let heard = |number| down(Packet::rtp(number));
    let mut call = |name: String, first: Sentence, last: Sentence| {
        draft.add(name, [first, heard(1), last, heard(2), down(connect("police")), heard(3)]);
    };
    let named = |id: &str, group: &str, user: &str| {
        connect(id).with("Group Identity", group).with("Inviting User", user)
    };
    for length in LENGTHS {
        let id = long_uri(length, 0);
        call(
            format!("URIs of {length} octets"),
            down(named(&id, &long_uri(length + 1, 1), &long_uri(length + 1, 2))),
            down(disconnect(&id)),
        );
    }
    for it in ODD_URIS {
        call(
            format!("the URI {it}"),
            down(named(it, &format!("{it};a"), &format!("{it};b"))),
            down(disconnect(it)),
        );
    }
    let typed = |kind, session_type: u8| {
        let octets: String =
            [session_type].iter().chain(b"sip:a@b").map(|it| format!("{it:02x}")).collect();
        down(Packet::message(kind).with("Session Identity", format!("0x{octets}")))
    };
    for own in [0, 1, 4] {
        call(
            format!("session type {own}"),
            typed(Kind::Connect, own),
            typed(Kind::Disconnect, own),
        );
    }
    for (first, last) in [(1, 3), (3, 0), (0, 4)] {
        let name = format!("session type {first}, and then {last}");
        call(name, typed(Kind::Connect, first), typed(Kind::Disconnect, last));
    }
    let full = named("fire", &uri("group"), &uri("bob"))
        .with("Media Streams", "0x0102")
        .with("Warning Text", "a warning")
        .with("Answer State", 1);
    for order in [
        "Session Identity",
        "Media Streams",
        "Inviting User, Answer State, Warning Text, Group Identity, Media Streams",
    ] {
        call(
            format!("every field, from {order}"),
            down(full.clone().with("field order", order)),
            down(disconnect("fire")),
        );
    }
    call(
        "Answer State 0".into(),
        down(connect("fire").with("Answer State", 0)),
        down(disconnect("fire")),
    );
    for (name, items) in dressings(Kind::Connect, &[FieldName::SessionIdentity]) {
        call(
            name,
            down(dressed(named("fire", &uri("group"), &uri("bob")), &items)),
            down(dressed(disconnect("fire"), &items)),
        );
    }
    for (item, value) in VOID.into_iter().chain([
        ("subtype", "19"),
        ("name", "MCPT"),
        ("name", "MCMC"),
        ("Session Identity", "absent"),
    ]) {
        call(
            format!("Connect with {item} {value}"),
            down(connect("fire").with(item, value)),
            heard(9),
        );
        call(
            format!("Disconnect with {item} {value}"),
            down(connect("fire")),
            down(disconnect("fire").with(item, value)),
        );
    }
    for (name, octets) in NOISE {
        call(format!("{name} in a call"), down(connect("fire")), down(bytes(octets)));
    }
    let taken = || Packet::numbered(Kind::Taken, 1);
    for (name, other) in neighbours(Kind::Connect) {
        let [first, last] = [connect("fire"), disconnect("fire")];
        let sent =
            |packets: [&Packet; 3]| Sentence::bundle(PARTICIPATING, packets.map(Clone::clone));
        call(
            format!("each behind {name}"),
            sent([&other, &first, &taken()]),
            sent([&other, &Packet::numbered(Kind::Idle, 2), &last]),
        );
        call(
            format!("each before {name}"),
            sent([&first, &other, &taken()]),
            sent([&last, &other, &Packet::numbered(Kind::Idle, 2)]),
        );
    }
    call(
        "a floor message with each in one datagram".into(),
        Sentence::bundle(PARTICIPATING, [connect("fire"), taken()]),
        Sentence::bundle(PARTICIPATING, [Packet::numbered(Kind::Idle, 2), disconnect("fire")]),
    );
    call(
        "a floor message just outside the call".into(),
        Sentence::bundle(PARTICIPATING, [taken(), connect("fire")]),
        Sentence::bundle(PARTICIPATING, [disconnect("fire"), Packet::numbered(Kind::Idle, 2)]),
    );
    call(
        "each five times".into(),
        Sentence::burst(PARTICIPATING, vec![connect("fire"); 5]),
        Sentence::burst(PARTICIPATING, vec![disconnect("fire"); 5]),
    );
    call(
        "the next call at once".into(),
        down(connect("fire")),
        Sentence::burst(PARTICIPATING, [disconnect("fire"), connect("police")]),
    );
    call("the same call again at once".into(), down(connect("police")), down(disconnect("police")));
    draft
}

fn handing_on() -> Draft {
    let background = vec![tell(Op::Establish), down(connect("fire"))];
    let mut draft =
        Draft::new("Handing on", "A call hands on all its speech and floor messages.", background);
    for (name, packets) in speech() {
        draft.add(name, [Sentence::burst(PARTICIPATING, packets)]);
    }
    let floor = [
        Packet::numbered(Kind::Taken, 65535).with("ack bit", "set"),
        Packet::numbered(Kind::Idle, 0).with("ack bit", "set"),
        Packet::message(Kind::Granted),
        Packet::message(Kind::Request),
        Packet::message(Kind::Revoke),
    ];
    draft.add(
        "floor messages with the subtypes of call control",
        floor.map(down).into_iter().chain([down(Packet::rtp(1))]),
    );
    let again = [down(Packet::rtp(1)), down(Packet::numbered(Kind::Taken, 1))];
    draft.add(
        "the same numbers in the next call",
        [&again[..], &[down(disconnect("fire")), down(connect("police"))], &again].concat(),
    );
    draft.add(
        "after an hour of silence",
        [
            Sentence::Wait(Wait::Millis(3_600_000)),
            down(Packet::rtp(1)),
            down(connect("fire")),
            down(disconnect("fire")),
        ],
    );
    draft.add("over IPv6", [Sentence::Ipv6, down(Packet::rtp(1)), down(disconnect("fire"))]);
    draft
}

fn client_history() -> Draft {
    let mut draft = Draft::new(
        "Many calls and sessions",
        "A session serves one call after another, and shares nothing with other sessions.",
        Vec::new(),
    );
    let made = |count| in_each(count, |_| [tell(Op::Establish)]);
    let call = |number: usize, ending: usize| {
        let (name, heard) = (format!("call{number}"), down(Packet::rtp(number as u16)));
        let (named, id) = (
            connect(&name).with("Group Identity", uri("group")).with("Inviting User", uri("bob")),
            uri(&name),
        );
        match ending {
            0 => vec![
                down(if number.is_multiple_of(2) { named } else { connect(&name) }),
                heard,
                down(disconnect(&name)),
            ],
            1 => vec![down(named), heard, tell(Op::Leave { call: id })],
            2 => vec![
                tell(Op::Refer { call: id }),
                down(connect(&name)),
                heard,
                down(disconnect(&name)),
            ],
            3 => vec![
                tell(Op::Busy { busy: true }),
                down(named),
                heard,
                tell(Op::Busy { busy: false }),
            ],
            _ => vec![down(named), tell(Op::Terminate), tell(Op::Establish), heard],
        }
    };
    for (ending, name) in
        ["are released", "it leaves", "it starts", "it refuses", "end with the session"]
            .into_iter()
            .enumerate()
    {
        let calls = if ending == 0 { MANY_CALLS } else { 20 };
        draft.add(
            format!("{calls} calls that {name}"),
            made(1)
                .into_iter()
                .chain((0..calls).flat_map(|it| call(it, ending)))
                .chain(call(calls, 0)),
        );
    }
    let retried = [
        tell(Op::Busy { busy: true }),
        down(connect("fire")),
        tell(Op::Busy { busy: false }),
        down(connect("fire")),
        down(Packet::rtp(1)),
    ];
    draft.add("a refused call is offered again", made(1).into_iter().chain(retried));
    for count in [2, MAX_UNITS] {
        let talk = || {
            in_each(count, |it| {
                [down(Packet::rtp(it.into())), down(Packet::numbered(Kind::Taken, it.into()))]
            })
        };
        let connected = || in_each(count, |it| [down(connect(&format!("call{it}")))]);
        draft.add(
            format!("{count} sessions, one in a call"),
            [made(count), vec![down(connect("fire")).in_unit(2)], talk()].concat(),
        );
        draft.add(
            format!("{count} sessions, one busy"),
            [made(count), vec![tell(Op::Busy { busy: true })], connected(), talk()].concat(),
        );
        let endings = [
            ("is released", down(disconnect("call1"))),
            ("is left", tell(Op::Leave { call: uri("call1") })),
            ("ends", tell(Op::Terminate)),
        ];
        for (what, step) in endings {
            draft.add(
                format!("{count} sessions in calls, and the first {what}"),
                [made(count), connected(), talk(), vec![step], talk()[2..].into()].concat(),
            );
        }
    }
    draft
}
