//! What the function's graph leaves out: data at its limits, other timers, many calls and many sessions.

use super::steps::{
    Draft, Sentence, accept, acknowledge, draft, expiry, in_each, invite, pause, release, run_out,
    tell, up,
};
use crate::engine::samples::{
    LENGTHS, MANY_CALLS, NOISE, ODD_URIS, VOID, bytes, dressed, dressings, long_uri, neighbours,
    speech,
};
use crate::engine::{MAX_UNITS, Packet, Wait, uri};
use crate::pre_established::ops::Op;
use crate::pre_established::rules::{Parameter, Timer};
use crate::pre_established::{CLIENT, CONTROLLING};
use mcspec_codec::{FieldName, Kind};

pub fn drafts() -> Vec<Draft> {
    vec![identities(), acknowledgements(), relaying(), timers(), quiet(), history(), sessions()]
}

fn identities() -> Draft {
    let mut draft = draft(
        "Identities",
        "Connect, its repeats and Disconnect carry what signalling has given, and nothing of the call before.",
    );
    let whole = |call: &str| {
        [
            expiry(Timer::T55),
            up(acknowledge(0)),
            release(call),
            expiry(Timer::T56),
            up(acknowledge(0)),
            pause(),
        ]
    };
    let invited = |call: String, session_type, group, inviting_user| {
        let rest = whole(&call);
        [tell(Op::Invite { call, session_type, group, inviting_user })].into_iter().chain(rest)
    };
    let accepted = |call: String, session_type, warning_text, answer_state| {
        let (first, rest) = (tell(Op::Refer { call: call.clone() }), whole(&call));
        [first, tell(Op::Accept { call, session_type, warning_text, answer_state })]
            .into_iter()
            .chain(rest)
    };
    for length in LENGTHS {
        let (group, user) = (Some(long_uri(length + 1, 1)), Some(long_uri(length + 1, 2)));
        draft.add(
            format!("an invitation with URIs of {length} octets"),
            invited(long_uri(length, 0), 3, group, user),
        );
        let warning = Some(long_uri(length + 1, 3).replace(':', " "));
        draft.add(
            format!("its own call with texts of {length} octets"),
            accepted(long_uri(length, 0), 3, warning, Some(1)),
        );
    }
    for it in ODD_URIS {
        let steps = invited(it.into(), 3, Some(format!("{it};a")), Some(format!("{it};b")));
        draft.add(
            format!("the URI {it}"),
            steps.chain(accepted(it.into(), 3, Some("för sent".into()), None)),
        );
    }
    for session_type in [0, 1, 3, 4] {
        let group = (session_type > 1).then(|| uri("group"));
        let steps = invited(uri("fire"), session_type, group, Some(uri("bob")));
        draft.add(
            format!("session type {session_type}"),
            steps.chain(accepted(uri("police"), session_type, None, Some(0))),
        );
    }
    let full = || invited(uri("a-long-name-for-a-call"), 4, Some(uri("group")), Some(uri("bob")));
    draft.add(
        "a private call after a group call",
        full().chain(invited(uri("b"), 1, None, Some(uri("carol")))),
    );
    draft.add(
        "no inviting user after one",
        full().chain(invited(uri("b"), 3, Some(uri("g")), None)),
    );
    draft.add("the same call again", full().chain(full()));
    let warned = accepted(uri("fire"), 3, Some("140 unable to decrypt".into()), Some(0));
    draft.add("no warning after one", warned.chain(accepted(uri("police"), 3, None, None)));
    let alike = [uri("Fire"), uri("fire2"), "sip:fire@example.or".into(), uri("fire") + ";gr=1"];
    let others = alike
        .into_iter()
        .flat_map(|call| [tell(Op::Release { call: call.clone() }), tell(Op::Leave { call })]);
    let call = [tell(invite("fire")), up(acknowledge(0)), pause()];
    draft.add(
        "calls whose names are alike",
        call.into_iter().chain(others).chain([up(Packet::rtp(1)), release("fire"), run_out()]),
    );
    draft
}

fn acknowledgements() -> Draft {
    let mut draft = draft(
        "Acknowledge",
        "Every form of Acknowledge, as the answer to Connect and to Disconnect.",
    );
    let mut both = |name: String, sent: Sentence| {
        let after = || [up(Packet::rtp(1)), run_out(), tell(invite("police")), run_out()];
        draft.add(
            format!("{name}, after Connect"),
            [tell(invite("fire")), sent.clone()].into_iter().chain(after()),
        );
        let released = [tell(invite("fire")), up(acknowledge(0)), pause(), release("fire"), sent];
        draft.add(format!("{name}, after Disconnect"), released.into_iter().chain(after()));
    };
    for code in [1, 2, 3, 255, 256, 65535] {
        both(format!("Reason Code {code}"), up(acknowledge(code)));
    }
    for (name, items) in dressings(Kind::Acknowledge, &[FieldName::ReasonCode]) {
        both(format!("Accepted with {name}"), up(dressed(acknowledge(0), &items)));
    }
    both(
        "Busy behind an unknown field".into(),
        up(acknowledge(1).with("field 100", "0x0000").with("field order", "field 100")),
    );
    for (item, value) in VOID.into_iter().chain([
        ("subtype", "18"),
        ("subtype", "0"),
        ("subtype", "1"),
        ("name", "MCPT"),
    ]) {
        both(format!("Accepted with {item} {value}"), up(acknowledge(0).with(item, value)));
    }
    both(
        "no Reason Code".into(),
        up(Packet::message(Kind::Acknowledge).with("Reason Code", "absent")),
    );
    both("Floor Ack".into(), up(Packet::message(Kind::Ack)));
    NOISE.into_iter().for_each(|(name, octets)| both(name.into(), up(bytes(octets))));
    for (name, other) in neighbours(Kind::Acknowledge) {
        let floor = || Packet::message(Kind::Request);
        both(
            format!("Accepted behind {name}"),
            Sentence::bundle(CLIENT, [other.clone(), acknowledge(0), floor()]),
        );
        both(
            format!("Accepted before {name}"),
            Sentence::bundle(CLIENT, [acknowledge(0), other, floor()]),
        );
    }
    both(
        "Accepted before Floor Request in one datagram".into(),
        Sentence::bundle(CLIENT, [acknowledge(0), Packet::message(Kind::Request)]),
    );
    both(
        "Accepted behind Floor Request in one datagram".into(),
        Sentence::bundle(CLIENT, [Packet::message(Kind::Request), acknowledge(0)]),
    );
    both("Accepted three times".into(), Sentence::burst(CLIENT, [0, 0, 0].map(acknowledge)));
    both("Busy three times".into(), Sentence::burst(CLIENT, [1, 1, 1].map(acknowledge)));
    draft
}

fn relaying() -> Draft {
    let background = vec![tell(Op::Establish), tell(invite("fire")), up(acknowledge(0))];
    let mut draft = Draft::new(
        "Relaying",
        "A call carries every floor message and all speech, both ways.",
        background,
    );
    for (name, packets) in speech() {
        draft.add(name, [CONTROLLING, CLIENT].map(|peer| Sentence::burst(peer, packets.clone())));
    }
    let upward = [Kind::Request, Kind::Release, Kind::QueueRequest, Kind::Ack];
    let downward = [
        Kind::Granted,
        Kind::Taken,
        Kind::Deny,
        Kind::Idle,
        Kind::Revoke,
        Kind::QueueInfo,
        Kind::Ack,
        Kind::ReleaseMultiTalker,
    ];
    for (peer, kind) in
        upward.map(|it| (CLIENT, it)).into_iter().chain(downward.map(|it| (CONTROLLING, it)))
    {
        let plain = Packet::message(kind);
        let long = plain.clone().with("User ID", long_uri(255, 0)).with("field 100", "0x010203");
        let asking = kind.may_ask_ack().then(|| plain.clone().with("ack bit", "set"));
        let each = [plain.clone(), plain, long].into_iter().chain(asking);
        draft.add(
            format!("{kind} from the {peer}"),
            each.map(|it| Sentence::send(peer, it)).chain([run_out()]),
        );
    }
    let two = [Packet::numbered(Kind::Idle, 1), Packet::numbered(Kind::Taken, 2)];
    draft.add("two floor messages in one datagram", [Sentence::bundle(CONTROLLING, two)]);
    let talk = || [up(Packet::rtp(1)), Sentence::send(CONTROLLING, Packet::rtp(2))];
    draft.add(
        "after an hour of silence",
        [Sentence::Wait(Wait::Millis(3_600_000))]
            .into_iter()
            .chain(talk())
            .chain([release("fire"), run_out()]),
    );
    draft.add(
        "over IPv6",
        [Sentence::Ipv6].into_iter().chain(talk()).chain([release("fire"), run_out()]),
    );
    draft
}

fn timers() -> Draft {
    let mut draft = draft(
        "Timers",
        "The timers and counters are the ones that are set, and each call starts them anew.",
    );
    let unanswered = || {
        let own = [tell(Op::Refer { call: uri("police") }), tell(accept("police")), run_out()];
        let released =
            [tell(invite("rescue")), up(acknowledge(0)), pause(), release("rescue"), run_out()];
        [tell(invite("fire")), run_out()].into_iter().chain(own).chain(released)
    };
    let values = [
        [2000, 2000, 3, 3],
        [4000, 4000, 3, 3],
        [150, 450, 1, 1],
        [250, 150, 2, 1],
        [150, 250, 5, 2],
        [1500, 700, 12, 20],
        [70_000, 66_000, 2, 2],
    ];
    for [t55, t56, c55, c56] in values {
        let settings = [
            (Parameter::T55, t55),
            (Parameter::T56, t56),
            (Parameter::C55, c55),
            (Parameter::C56, c56),
        ];
        let settings = settings.map(|(it, value)| Sentence::Set(it, value));
        draft.add(
            format!("T55 {t55} ms, T56 {t56} ms, C55 {c55} and C56 {c56}"),
            settings.into_iter().chain(unanswered()),
        );
    }
    let late = |call| {
        [
            tell(invite(call)),
            expiry(Timer::T55),
            expiry(Timer::T55),
            up(acknowledge(0)),
            release(call),
            expiry(Timer::T56),
            expiry(Timer::T56),
            up(acknowledge(0)),
            pause(),
        ]
    };
    draft.add(
        "after answers at the last moment",
        late("a").into_iter().chain(late("b")).chain(unanswered()),
    );
    draft.add("after no answer at all", unanswered().chain(unanswered()));
    let slow = [
        tell(Op::Refer { call: uri("fire") }),
        Sentence::Wait(Wait::Millis(40_000)),
        tell(accept("fire")),
        run_out(),
    ];
    draft.add("its own call is accepted after 40 s", slow);
    draft
}

fn quiet() -> Draft {
    let mut draft = draft(
        "The quiet time",
        "Input that has no procedure does not keep a session from falling quiet.",
    );
    let part = || Sentence::Wait(Wait::Share(60, Timer::Quiet));
    let leave = |call| tell(Op::Leave { call: uri(call) });
    let idle = [
        ("an invitation", tell(invite("police"))),
        ("the client's own call", tell(Op::Refer { call: uri("police") })),
        ("a release of another call", release("rescue")),
        ("the client leaves another call", leave("rescue")),
        ("Accepted", up(acknowledge(0))),
        ("RTP from the client", up(Packet::rtp(1))),
        ("RTP for the client", Sentence::send(CONTROLLING, Packet::rtp(1))),
        ("Floor Request", up(Packet::message(Kind::Request))),
    ];
    for (name, input) in idle {
        let call = || [tell(invite("fire")), up(acknowledge(0))];
        let meanwhile = || [part(), input.clone(), part()];
        let next = || [tell(invite("ambulance")), run_out()];
        let left = call().into_iter().chain([pause(), leave("fire")]);
        draft.add(
            format!("{name} after the client has left"),
            left.chain(meanwhile()).chain(next()),
        );
        let released = call().into_iter().chain([pause(), release("fire"), up(acknowledge(0))]);
        draft.add(format!("{name} after a release"), released.chain(meanwhile()).chain(next()));
        for (end, step) in [("a release", release("fire")), ("the client leaves", leave("fire"))] {
            let rest = [step, up(acknowledge(0)), run_out()];
            draft.add(
                format!("{name} in a call, before {end}"),
                call().into_iter().chain(meanwhile()).chain(rest),
            );
        }
    }
    draft
}

fn history() -> Draft {
    let mut draft =
        draft("Many calls", "A session serves one call after another, however each ends.");
    let call = |number: usize, ending: usize| {
        let name = format!("call{number}");
        let steps = match ending {
            0 => vec![
                up(acknowledge(0)),
                up(Packet::rtp(number as u16)),
                release(&name),
                up(acknowledge(0)),
                run_out(),
            ],
            1 => vec![up(acknowledge(0)), tell(Op::Leave { call: uri(&name) }), run_out()],
            2 => vec![up(acknowledge(1)), run_out()],
            _ => vec![run_out()],
        };
        [tell(invite(&name))].into_iter().chain(steps)
    };
    for (ending, name) in
        ["are released", "the client leaves", "the client refuses", "are never answered"]
            .into_iter()
            .enumerate()
    {
        let calls = if ending == 0 { MANY_CALLS } else { 20 };
        draft.add(
            format!("{calls} calls that {name}"),
            (0..calls).flat_map(|it| call(it, ending)).chain(call(calls, 0)),
        );
    }
    let again = (0..20)
        .flat_map(|it| call(it, 3).take(1).chain([tell(Op::Terminate), tell(Op::Establish)]));
    draft.add("20 sessions that end in a call", again.chain(call(20, 0)));
    draft
}

fn sessions() -> Draft {
    let mut draft = Draft::new(
        "Sessions",
        "Sessions share nothing, even when they are in the same call.",
        Vec::new(),
    );
    let apart = || Sentence::Wait(Wait::Share(4, Timer::T56));
    for (count, is_shared) in [(2, true), (2, false), (MAX_UNITS, true), (MAX_UNITS, false)] {
        let call = |unit: u8| if is_shared { "fire".into() } else { format!("call{unit}") };
        let name = |what: &str| {
            format!(
                "{count} sessions in {}: {what}",
                if is_shared { "one call" } else { "calls of their own" }
            )
        };
        let invited = [
            in_each(count, |_| [tell(Op::Establish)]),
            in_each(count, |it| [tell(invite(&call(it))), apart()]),
        ]
        .concat();
        let talk = || {
            in_each(count, |it| {
                [
                    Sentence::send(CONTROLLING, Packet::rtp(it.into())),
                    up(Packet::message(Kind::Request)),
                ]
            })
        };
        let accepted = [
            in_each(count, |_| [tell(Op::Establish)]),
            in_each(count, |it| [tell(invite(&call(it))), up(acknowledge(0))]),
        ]
        .concat();
        draft.add(name("nobody answers"), [invited.clone(), vec![run_out()]].concat());
        for (what, step) in [
            ("accepts", up(acknowledge(0))),
            ("refuses", up(acknowledge(1))),
            ("ends", tell(Op::Terminate)),
        ] {
            draft.add(
                name(&format!("only the last {what}")),
                [invited.clone(), vec![step.in_unit(count), run_out()], talk()].concat(),
            );
        }
        for (what, step) in [
            ("is released", release(&call(1))),
            ("leaves", tell(Op::Leave { call: uri(&call(1)) })),
            ("ends", tell(Op::Terminate)),
        ] {
            draft.add(
                name(&format!("the first {what}")),
                [accepted.clone(), vec![pause(), step], talk(), vec![run_out()], talk()].concat(),
            );
        }
        let released = in_each(count, |it| [release(&call(it)), apart()]);
        draft.add(
            name("one acknowledges the release"),
            [accepted, talk(), vec![pause()], released, vec![up(acknowledge(0)), run_out()]]
                .concat(),
        );
    }
    draft
}
