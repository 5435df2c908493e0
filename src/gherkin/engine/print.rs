//! Sentences as Gherkin.

use super::words::Vocabulary;
use crate::gherkin::layout::{self, how_often};
use mcspec_model::engine::{
    Count, Expectation, Listed, Packet, Sentence, Settings, Step, Wait, What, name_of, the,
};
use serde_json::{Map, Value, json};
use std::fmt::Write;

/// A scenario's name, tags and steps.
pub(crate) type Printed<'a, P> = (&'a str, Vec<String>, &'a [Step<P>]);

pub(crate) fn feature_text<P: Vocabulary>(
    (title, about): (&str, &str),
    background: &[Step<P>],
    scenarios: &[Printed<'_, P>],
) -> String {
    let lines = |steps: &[Step<P>]| {
        let each = steps.iter().map(|it| (it.keyword, (step_text(&it.sentence), Vec::new())));
        layout::steps(None, each)
    };
    let scenarios = scenarios.iter().map(|(name, tags, steps)| (*name, &tags[..], lines(steps)));
    layout::feature((title, about), &lines(background), scenarios)
}

/// A step's text without its keyword.
pub(crate) fn step_text<P: Vocabulary>(sentence: &Sentence<P>) -> String {
    let text = match sentence {
        Sentence::Role(role) => format!("a {}", role.sentence()),
        Sentence::Set(parameter, value) => {
            format!(
                "{parameter} is {value}{}",
                if P::limits(*parameter).is_time { " ms" } else { "" }
            )
        }
        Sentence::Ipv6 => "the legs use IPv6".into(),
        Sentence::Tell(_, op) => op_text::<P>(op),
        Sentence::Send { peer, datagrams, .. } => {
            let datagram = |packets: &Vec<Packet>| {
                packets.iter().map(packet_text::<P>).collect::<Vec<_>>().join(" followed by ")
            };
            format!(
                "{} sends {}",
                the(peer),
                datagrams.iter().map(datagram).collect::<Vec<_>>().join(", then ")
            )
        }
        Sentence::Wait(Wait::Expiry(_, timer)) => format!("{timer} expires"),
        Sentence::Wait(Wait::Millis(ms)) => format!("{ms} ms pass"),
        Sentence::Wait(Wait::Share(percent, timer)) => match Settings::<P>::parameter(*timer) {
            Some(_) => format!("{percent}% of {timer} passes"),
            None => format!("{percent}% of the {timer} time passes"),
        },
        Sentence::Wait(Wait::RunOut) => "the timers run out".into(),
        Sentence::Expect(expectation) => expectation_text::<P>(expectation),
    };
    match sentence.clone().unit_mut() {
        Some(unit @ 2..) => format!("{text} in {} {unit}", P::UNIT),
        _ => text,
    }
}

fn quoted(text: &str) -> String {
    let is_plain = |it: char| it.is_ascii_alphanumeric() || "-_".contains(it);
    if !text.is_empty() && text.chars().all(is_plain) { text.into() } else { format!("\"{text}\"") }
}

fn value_text<P: Vocabulary>(key: &str, value: &Value) -> String {
    match value.as_str() {
        Some(text) if P::URIS.contains(&key) => quoted(name_of(text)),
        Some(text) => format!("\"{text}\""),
        None => value.to_string(),
    }
}

fn with(items: impl Iterator<Item = String>) -> String {
    items
        .reduce(|all, it| format!("{all} and {it}"))
        .map(|it| format!(" with {it}"))
        .unwrap_or_default()
}

fn with_keys<'a, P: Vocabulary>(keys: impl Iterator<Item = (&'a String, &'a Value)>) -> String {
    with(
        keys.map(|(key, value)| {
            format!("{} {}", key.replace('_', " "), value_text::<P>(key, value))
        }),
    )
}

pub(crate) fn op_text<P: Vocabulary>(op: &P::Op) -> String {
    let all = json!(op).as_object().cloned().unwrap_or_default();
    let each = P::OPS.iter().find_map(|phrase| {
        let fixed: Map<_, _> = serde_json::from_str(phrase.op).ok()?;
        let fits = fixed.iter().all(|(key, value)| all.get(key) == Some(value));
        (fits && phrase.slots().all(|it| all.contains_key(it))).then_some((phrase, fixed))
    });
    let Some((phrase, fixed)) = each else { return json!(op).to_string() };
    let slot = |key: &str| format!("{{{key}}}");
    let is_implied = |key: &str| {
        let mut rest = all.clone();
        rest.remove(key);
        serde_json::from_value::<P::Op>(rest.into()).is_ok_and(|it| it == *op)
    };
    let more = all.iter().filter(|(key, _)| {
        !fixed.contains_key(*key) && !phrase.words.contains(&slot(key)) && !is_implied(key)
    });
    let words = all.iter().fold(phrase.words.to_owned(), |words, (key, value)| {
        words.replace(&slot(key), &value_text::<P>(key, value))
    });
    words + &with_keys::<P>(more)
}

fn packet_text<P: Vocabulary>(packet: &Packet) -> String {
    let mut text = match (&packet.what, packet.numbers) {
        (What::Bytes(bytes), _) => format!("the bytes \"{}\"", hex::encode(bytes)),
        (What::Rtp, None) => "RTP".into(),
        (What::Rtp, Some((first, last))) => {
            format!("RTP packet{}", if first == last { "" } else { "s" })
        }
        (What::Message(kind), _) => kind.name().into(),
    };
    match packet.numbers {
        Some((first, last)) if first != last => _ = write!(text, " {first} to {last}"),
        Some((only, _)) => _ = write!(text, " {only}"),
        None => {}
    }
    let subject = packet.items.first().filter(|it| it.0 == P::SUBJECT);
    text.extend(subject.map(|(_, name)| format!(" for {} {}", P::SUBJECT, quoted(name))));
    let items = packet.items.iter().skip(subject.iter().len());
    text + &with(items.map(|(item, value)| format!("{item} {}", quoted(value))))
}

fn expectation_text<P: Vocabulary>(expectation: &Expectation) -> String {
    const NEVER: Count = Count::Exactly(0);
    match expectation {
        Expectation::OnlyAllowed => "the system does only what the specification allows".into(),
        Expectation::Sent { what, peer, count, .. } => {
            let to = peer.map(|it| format!(" to {}", the(it))).unwrap_or_default();
            match what.as_ref().map(packet_text::<P>) {
                None => format!("nothing is sent{to}"),
                Some(packet) if *count == NEVER => format!("{packet} is not sent{to}"),
                Some(packet) => format!("{packet} is sent{to}{}", how_often(*count)),
            }
        }
        Expectation::Reported { keys, count, .. } => {
            let more = with_keys::<P>(keys.iter().filter(|it| it.0 != "event"));
            match keys.get("event").and_then(Value::as_str) {
                None => "the system reports nothing".into(),
                Some(event) if *count == NEVER => {
                    format!("the system does not report {event}{more}")
                }
                Some(event) => format!("the system reports {event}{more}{}", how_often(*count)),
            }
        }
    }
}
