//! The steps that scenarios are made of, all for call 1.

use crate::engine::samples::dressings;
use crate::engine::{Packet, Wait};
use crate::floor::FloorControl;
use crate::floor::coding::{FROM_PARTICIPANT, FROM_SERVER, bare};
use crate::floor::ops::{Joiner, Op};
use crate::floor::peers::{SERVER, Who, peer};
use crate::floor::timers::{Parameter, Timer};
use mcspec_codec::{FieldName, Kind};

pub type Draft = crate::engine::generate::Draft<FloorControl>;
pub type Sentence = crate::engine::Sentence<FloorControl>;
pub type Outline = crate::engine::Outline<FloorControl>;

/// The priority that pre-empts wherever any does.
pub const HIGHEST: u8 = u8::MAX;

/// A list of steps, from single steps and lists of them.
macro_rules! steps {
    ($($part:expr),* $(,)?) => {
        [$($crate::floor::scenarios::steps::Steps::from($part).0),*].concat()
    };
}
pub(crate) use steps;

pub struct Steps(pub Vec<Sentence>);

impl From<Sentence> for Steps {
    fn from(one: Sentence) -> Self {
        Self(vec![one])
    }
}

impl From<Vec<Sentence>> for Steps {
    fn from(all: Vec<Sentence>) -> Self {
        Self(all)
    }
}

impl From<Op> for Steps {
    fn from(op: Op) -> Self {
        tell(op).into()
    }
}

/// The steps for each of `items` in turn.
pub fn each<T, S: Into<Steps>>(
    items: impl IntoIterator<Item = T>,
    mut part: impl FnMut(T) -> S,
) -> Vec<Sentence> {
    items.into_iter().flat_map(|it| part(it).into().0).collect()
}

pub fn in_call(call: u8, steps: Vec<Sentence>) -> Vec<Sentence> {
    each(steps, |it| it.in_unit(call))
}

/// Two calls take these steps, the second always a little later, so that every timer runs in both at once.
pub fn in_two_calls(steps: Vec<Sentence>) -> Vec<Sentence> {
    each(steps, |it| match it {
        Sentence::Wait(Wait::Expiry(..)) => vec![it.in_unit(2)],
        Sentence::Tell(..) | Sentence::Send { .. } => vec![it.clone(), millis(7), it.in_unit(2)],
        _ => vec![it],
    })
}

pub fn tell(op: Op) -> Sentence {
    Sentence::Tell(1, op)
}

pub fn set(parameter: Parameter, value: u32) -> Sentence {
    Sentence::Set(parameter, value)
}

pub fn expiry(timer: Timer) -> Sentence {
    Sentence::Wait(Wait::Expiry(1, timer))
}

pub fn share(percent: u32, timer: Timer) -> Sentence {
    Sentence::Wait(Wait::Share(percent, timer))
}

pub fn millis(ms: u32) -> Sentence {
    Sentence::Wait(Wait::Millis(ms))
}

pub fn run_out() -> Sentence {
    Sentence::Wait(Wait::RunOut)
}

pub fn message(kind: Kind) -> Packet {
    Packet::message(kind)
}

pub fn asking(kind: Kind) -> Packet {
    message(kind).with("ack bit", "set")
}

pub fn asking_if(asks: bool, kind: Kind) -> Packet {
    if asks { asking(kind) } else { message(kind) }
}

/// One packet of RTP, with the next number.
pub fn rtp() -> Packet {
    Packet { numbers: None, ..Packet::rtp(0) }
}

/// A participant with queueing, to which every priority is open.
pub fn joiner(who: Who) -> Joiner {
    Joiner {
        participant: who + 1,
        queueing: true,
        max_priority: Some(HIGHEST),
        ..Joiner::default()
    }
}

pub fn join(who: Who) -> Op {
    Op::Join(joiner(who))
}

pub fn leave(who: Who) -> Op {
    Op::Leave { participant: who + 1 }
}

/// A call of these participants, with an idle floor.
pub fn call_of(joiners: impl IntoIterator<Item = Joiner>) -> Vec<Sentence> {
    steps![Op::Create, each(joiners, Op::Join), Op::Start { implicit: None }]
}

pub fn call(size: Who) -> Vec<Sentence> {
    call_of((0..size).map(joiner))
}

pub fn up(who: Who, packet: Packet) -> Sentence {
    Sentence::send(peer(who), packet)
}

pub fn request(who: Who, priority: u8) -> Sentence {
    up(who, message(Kind::Request).with("Floor Priority", priority))
}

pub fn release(who: Who) -> Sentence {
    up(who, message(Kind::Release))
}

pub fn talk(who: Who) -> Sentence {
    up(who, rtp())
}

pub fn ask(who: Who) -> Sentence {
    up(who, message(Kind::QueueRequest))
}

/// It talks for so many times half of T1.
pub fn keep_talking(who: Who, halves: usize) -> Vec<Sentence> {
    each(0..halves, |_| steps![talk(who), share(50, Timer::T1)])
}

/// A Floor Ack for each of `kinds`, back to back.
pub fn acks(from: &'static str, kinds: &[Kind]) -> Sentence {
    let source = if from == SERVER { FROM_SERVER } else { FROM_PARTICIPANT };
    let ack = |&kind: &Kind| {
        let subtype = bare(kind).with_ack(kind.may_ask_ack()).subtype;
        message(Kind::Ack).with("Source", source).with("Message Type", subtype)
    };
    Sentence::burst(from, kinds.iter().map(ack))
}

/// Some hours, with `meanwhile` after each.
pub fn hours(count: usize, meanwhile: Vec<Sentence>) -> Vec<Sentence> {
    each(0..count, |_| steps![millis(3_600_000), meanwhile.clone()])
}

pub fn enter() -> Op {
    Op::Enter { implicit: false }
}

pub fn press(priority: u8) -> Op {
    Op::Press { priority, preemptive: false }
}

pub fn down(packet: Packet) -> Sentence {
    Sentence::send(SERVER, packet)
}

pub fn hear(kind: Kind) -> Sentence {
    down(message(kind))
}

pub fn position(place: u8, priority: u8) -> Packet {
    message(Kind::QueueInfo).with("Queue Info", format!("0x{place:02x}{priority:02x}"))
}

/// What a receiver has to see through: unknown fields, and those that real senders add.
pub fn additions(kind: Kind) -> Vec<(String, Vec<(String, String)>)> {
    use FieldName::{Duration, MediaSsrc, Priority, QueueInfo, RejectCause, SequenceNumber};
    let mut all =
        dressings(kind, &[Priority, Duration, RejectCause, QueueInfo, SequenceNumber, MediaSsrc]);
    all.retain(|(name, _)| !name.starts_with("SSRC"));
    let known = [
        ("Floor Indicator", "32768"),
        ("Floor Indicator", "33792"),
        ("User ID", "sip:user1@example.org"),
        ("Queue Size", "3"),
        ("Queued User ID", "sip:user2@example.org"),
    ];
    for ((field, value), is_first) in known.into_iter().flat_map(|it| [(it, true), (it, false)]) {
        let items = [(field, value)].into_iter().chain(is_first.then_some(("field order", field)));
        let name = format!("{field} {value}, {}", if is_first { "first" } else { "last" });
        all.push((name, items.map(|it| (it.0.into(), it.1.into())).collect()));
    }
    // With these a message has over 1400 octets, and its own fields are the last.
    let filler = (101..=106).map(|id| (format!("field {id}"), format!("0x{}", "06".repeat(232))));
    let order = (101..=106).map(|id| format!("field {id}")).collect::<Vec<_>>().join(", ");
    all.push(("a full datagram".into(), filler.chain([("field order".into(), order)]).collect()));
    all
}
