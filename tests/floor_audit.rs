//! `audit`, for floor control.

mod common;

use common::Folder;
use common::capture::{Frame, between, ethernet, pcap};
use mcspec_codec::{Edition, FieldName, Kind, Message};

/// Its milliseconds, its sender and receiver, and the message. Host 1 is the server.
type Sent = (u64, [u8; 2], Message);

const UP: [u8; 2] = [2, 1];
const DOWN: [u8; 2] = [1, 2];
const TO_OTHER: [u8; 2] = [1, 3];

fn message(kind: Kind) -> Message {
    Message::new(kind, Edition::Mcmc, 7)
}

fn numbered(kind: Kind, number: u64) -> Message {
    message(kind).with_number(FieldName::SequenceNumber, number as u32)
}

fn granted() -> Message {
    message(Kind::Granted).with_number(FieldName::Duration, 30).with_number(FieldName::Priority, 0)
}

fn ack(source: u32, of: u32) -> Message {
    message(Kind::Ack)
        .with_number(FieldName::Source, source)
        .with_number(FieldName::MessageType, of)
}

/// Eight bursts of host 2, 20 s apart, with host 3 listening.
fn bursts() -> Vec<Sent> {
    let each = (0..8).flat_map(|turn| {
        let taken = numbered(Kind::Taken, 2 * turn + 10)
            .with(FieldName::GrantedParty, "sip:alice@example.org");
        let idle = numbered(Kind::Idle, 2 * turn + 11);
        let own = [
            (0, UP, message(Kind::Request)),
            (40, DOWN, granted().with_ack(true)),
            (41, TO_OTHER, taken),
            (80, UP, ack(0, 0x11)),
            (5000, UP, message(Kind::Release).with_ack(true)),
            (5040, DOWN, ack(2, 0x14)),
            (5041, DOWN, idle.clone()),
            (5042, TO_OTHER, idle),
        ];
        own.map(|(ms, ends, message)| (20_000 * turn + ms, ends, message))
    });
    each.collect()
}

fn audit(mut all: Vec<Sent>) -> (i32, Vec<String>, String) {
    all.sort_by_key(|it| it.0);
    let each = all.into_iter().zip(1..).map(|((ms, ends, message), id)| -> Frame {
        (ms * 1000, ethernet(&between(id, ends, &message.encode().unwrap())))
    });
    let folder = Folder::new();
    folder.write("call.pcap", pcap(1, &each.collect::<Vec<_>>()));
    let run = folder.run("mcspec audit call.pcap --out mcspec-report");
    let blamed = folder.report()["findings"].as_array().unwrap().clone().into_iter();
    let blamed =
        blamed.map(|it| format!("{} {} {}", it["verdict"], it["name"], it["who"]).replace('"', ""));
    (run.code, blamed.map(|it| it.replace("192.0.2.", "host ")).collect(), run.stdout)
}

fn without(unwanted: impl Fn(&Sent) -> bool) -> Vec<Sent> {
    bursts().into_iter().filter(|it| !unwanted(it)).collect()
}

fn with(more: impl IntoIterator<Item = Sent>) -> Vec<Sent> {
    bursts().into_iter().chain(more).collect()
}

#[track_caller]
fn fails(all: Vec<Sent>, finding: &str) {
    let (code, findings, told) = audit(all);
    assert_eq!((code, findings), (1, vec![format!("fail {finding}")]), "{told}");
}

#[test]
fn a_clean_call_passes_and_shows_who_talked_and_how_soon() {
    let (code, findings, told) = audit(bursts());
    assert_eq!((code, findings), (0, vec![]));
    assert!(told.contains("20.040 s to 25.000 s: sip:alice@example.org at "), "{told}");
    assert_eq!(told.matches("sip:alice@example.org at ").count(), 8);
    assert!(told.contains("Granted at once: median 40 ms, 95% within 40 ms, longest 40 ms, of 8"));
}

#[test]
fn no_single_lost_frame_and_no_missing_direction_fails_anyone() {
    for lost in 8..16 {
        let mut all = bursts();
        all.remove(lost);
        assert_eq!(audit(all).0, 0, "frame {lost}");
    }
    assert_eq!(audit(without(|it| it.1 == UP)).0, 0);
    assert_eq!(audit(without(|it| it.1 != UP)).0, 0);
}

#[test]
fn hand_overs_among_others_and_calls_that_share_ports_pass() {
    let rounds = |round: &dyn Fn(u64) -> Vec<([u8; 2], Message)>| {
        let each = (0..20).flat_map(|turn| {
            (0..).zip(round(turn)).map(move |(step, it)| (30_000 * turn + 3000 * step, it.0, it.1))
        });
        audit(each.collect())
    };
    let (release, request) = (|| (UP, message(Kind::Release)), || (UP, message(Kind::Request)));
    let handed_over = |turn: u64| {
        let told =
            [Kind::Taken, Kind::Taken, Kind::Taken, Kind::Idle].into_iter().zip(4 * turn + 9..);
        [release()].into_iter().chain(told.map(|it| (DOWN, numbered(it.0, it.1)))).collect()
    };
    let implicit = |_| vec![(DOWN, granted()), release(), (DOWN, numbered(Kind::Idle, 1))];
    let in_the_answer = |_| vec![release(), (DOWN, numbered(Kind::Idle, 1))];
    for round in [&handed_over as &dyn Fn(u64) -> _, &implicit, &in_the_answer] {
        // An answer follows its question at once.
        let each = (0..20).flat_map(|turn| {
            let mut ms = 30_000 * turn;
            round(turn).into_iter().map(move |(ends, message)| {
                let at = ms;
                ms += if ends == UP { 40 } else { 3000 };
                (at, ends, message)
            })
        });
        let (code, findings, told) = audit(each.collect());
        assert_eq!((code, findings), (0, vec![]), "{told}");
    }
    let unanswered = |turn| vec![(DOWN, numbered(Kind::Idle, 9 + turn)), request(), request()];
    assert_eq!(rounds(&unanswered).1, ["fail request-when-idle host 1"]);
}

#[test]
fn what_one_message_shows_fails_its_sender() {
    fails(with([(7000, DOWN, message(Kind::Idle))]), "fields host 1");
    fails(with([(7000, UP, numbered(Kind::Idle, 1))]), "discard host 2");
    fails(with([(7000, DOWN, message(Kind::Request))]), "no-procedure host 1");
    fails(with([(7000, UP, ack(2, 0x15))]), "floor-ack host 2");
    let mut first = bursts();
    first[0].2 = numbered(Kind::Idle, 1);
    fails(first, "discard host 2");
}

#[test]
fn what_the_machines_cannot_do_again_and_again_fails() {
    let is = |it: &Sent, kind| it.2.kind() == Some(kind);
    let each_turn =
        |ends, message: Message| (0..8).map(move |it| (20_000 * it + 2500, ends, message.clone()));
    fails(without(|it| is(it, Kind::Ack) && it.1 == UP), "floor-ack host 2");
    fails(without(|it| is(it, Kind::Ack) && it.1 == DOWN), "floor-ack host 1");
    fails(
        with(each_turn(DOWN, message(Kind::Deny).with_number(FieldName::RejectCause, 1))),
        "no-procedure host 1",
    );
    fails(with(each_turn(UP, message(Kind::QueueRequest))), "discard host 2");
    let idle = |it: u64| (1000 * it, DOWN, numbered(Kind::Idle, 9));
    fails((0..8).map(idle).collect(), "sequence-number host 1");
}

#[test]
fn a_feature_that_is_not_modelled_is_named_and_never_fails() {
    let dual = message(Kind::Taken).with_number(FieldName::FloorIndicator, 0x8200);
    let later = Message { subtype: 11, ..message(Kind::Request) };
    for (odd, feature) in [(dual, "dual floor control"), (later, "a later release")] {
        let (code, findings, told) =
            audit(with([(7000, DOWN, odd), (7001, DOWN, message(Kind::Idle))]));
        assert_eq!((code, findings), (0, vec![]));
        assert!(told.contains(feature) && told.contains("which is not judged"), "{told}");
    }
}
