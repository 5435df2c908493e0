//! Scenarios that are drawn from a seed at each run, at the sizes and durations of service.

use super::dice::{CLOCK_EDGES, Dice};
use super::generate::{self, Generated};
use super::{Limits, Outline, Packet, Protocol, Sentence, Settings, Wait};
use std::collections::VecDeque;

const HOUR_MS: u64 = 3_600_000;
/// The letters of a long random sequence.
const LONG_WALK: usize = 1200;

/// A timer from half to four times its short value, so that they expire in other orders; or a small limit.
fn drawn_value<P: Protocol>(dice: &mut Dice, parameter: P::Parameter) -> u32 {
    let Limits { short, is_time, .. } = P::limits(parameter);
    dice.even(if is_time { short / 2..=4 * short } else { 1..=6 })
}

/// The protocol's own, and long random sequences. Every other one has timers of its own.
pub fn outlines<P: Generated>(role: P::Role) -> Vec<Outline<P>> {
    let walk = |number| {
        Outline::new(format!("{LONG_WALK} random inputs, walk {number}"), move |dice| {
            let draws: Vec<_> =
                dice.octets(3 * LONG_WALK).chunks(3).map(|it| (it[0], it[1], it[2])).collect();
            let changed = Settings::<P>::parameters(role, true).filter(|_| number % 2 == 0);
            let values: Vec<_> = changed.map(|it| (it, drawn_value::<P>(dice, it))).collect();
            let settings = values.iter().fold(Settings::short(1), |all, it| all.with(it.0, it.1));
            let steps = generate::random_with::<P>(role, settings, &draws).into_iter();
            let stimuli = steps.map(|it| it.sentence).filter(Sentence::is_stimulus);
            values.into_iter().map(|it| Sentence::Set(it.0, it.1)).chain(stimuli).collect()
        })
    };
    P::service(role).into_iter().chain((1..=P::WALKS).map(walk)).collect()
}

/// The steps of each list in their order, the first list's for unit 1 and so on, with the lists mixed.
pub fn interleaved<P: Protocol>(dice: &mut Dice, lists: Vec<Vec<Sentence<P>>>) -> Vec<Sentence<P>> {
    let mut left: Vec<(u8, VecDeque<_>)> =
        (1..).zip(lists.into_iter().map(VecDeque::from)).collect();
    let mut all = Vec::new();
    while !left.is_empty() {
        let index = dice.below(left.len());
        match left[index].1.pop_front() {
            Some(sentence) => all.push(sentence.in_unit(left[index].0)),
            None => _ = left.swap_remove(index),
        }
    }
    all
}

/// Fifty days. `at_edge` gives the steps that begin just before a clock of 16 or 32 bits wraps, and
/// `daily` those of each day. Neither may wait, so that the time is the same in every system.
pub fn uptime<P: Protocol>(
    dice: &mut Dice,
    mut at_edge: impl FnMut(&mut Dice) -> Vec<Sentence<P>>,
    mut daily: impl FnMut(&mut Dice) -> Vec<Sentence<P>>,
) -> Vec<Sentence<P>> {
    let edges = CLOCK_EDGES.iter().chain(&[1000 << 15, 1000 << 16]).map(|it| (it - 100, true));
    let mut times: Vec<_> =
        edges.chain((0..=50).map(|day| (day * 24 * HOUR_MS + 3 * HOUR_MS, false))).collect();
    times.sort_unstable();
    let (mut all, mut now) = (Vec::new(), 0);
    for (time, is_edge) in times {
        while now < time {
            let ms = (time - now).min(HOUR_MS);
            all.push(Sentence::Wait(Wait::Millis(ms as u32)));
            now += ms;
        }
        all.extend(if is_edge { at_edge(dice) } else { daily(dice) });
    }
    all
}

/// Sources of speech, none of which repeats a packet.
#[derive(Default)]
pub struct Talkers {
    sources: Vec<u32>,
    /// The numbers that each source has used, as runs.
    used: Vec<(u32, u16, u16)>,
}

impl Talkers {
    /// A run of up to `most` packets, from a new talker or one that returns, in any shape.
    pub fn spurt(&mut self, dice: &mut Dice, most: u16) -> Packet {
        if self.sources.is_empty() || dice.one_in(2) {
            self.sources.push(dice.any(11..=u32::MAX));
        }
        let (ssrc, length) = (dice.pick(&self.sources), dice.even(1..=most.into()) as u16);
        let is_used = |first: u16| {
            let mut own = self.used.iter().filter(|it| it.0 == ssrc);
            own.any(|it| first.wrapping_sub(it.1) < it.2 || it.1.wrapping_sub(first) < length)
        };
        let first = std::iter::repeat_with(|| dice.any(0..=65535) as u16)
            .find(|&it| !is_used(it))
            .unwrap_or(0);
        self.used.push((ssrc, first, length));
        let mut packet =
            Packet { numbers: Some((first, first.wrapping_add(length - 1))), ..Packet::rtp(first) }
                .with("SSRC", ssrc);
        let extension = format!("0x{}", "10ff0000".repeat(1 + dice.below(3)));
        let shapes = [
            ("marker", "set".to_owned()),
            ("timestamp", dice.any(0..=u32::MAX).to_string()),
            ("CSRC", dice.any(0..=u32::MAX).to_string()),
            ("CSRC", dice.any(0..=u32::MAX).to_string()),
            ("extension", extension),
            ("RTP padding", (4 * dice.even(1..=3)).to_string()),
            ("size", dice.any(14..=1400).to_string()),
        ];
        let is_plain = dice.one_in(2);
        packet.items.extend(
            shapes
                .into_iter()
                .filter(|_| !is_plain && dice.one_in(2))
                .map(|it| (it.0.into(), it.1)),
        );
        packet
    }
}

/// A SIP URI of up to `most` octets that has `number` in it, somewhere.
pub fn drawn_uri(dice: &mut Dice, number: usize, most: u32) -> String {
    const LETTERS: &[u8] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_.~+";
    let host = dice.pick(&[
        "example.org",
        "example.org",
        "x",
        "[2001:db8::1]:5061",
        "example.org;gr=a%20b",
    ]);
    let (mut user, length) =
        (format!("u{number}u"), if dice.one_in(2) { 0 } else { dice.any(0..=most) as usize });
    let padding: String =
        (user.len() + host.len() + 5..length).map(|_| char::from(dice.pick(LETTERS))).collect();
    user.insert_str(if dice.one_in(2) { 0 } else { user.len() }, &padding);
    format!("sip:{user}@{host}")
}

/// Another URI that a careless comparison takes for `uri`.
pub fn look_alike(dice: &mut Dice, uri: &str) -> String {
    let (user, host) = uri.trim_start_matches("sip:").split_once('@').unwrap_or((uri, "x"));
    let other = |text: &str| {
        format!("{}{}", &text[..text.len() - 1], if text.ends_with('y') { 'z' } else { 'y' })
    };
    match dice.below(5) {
        0 => format!("sip:{}@{host}", user.to_uppercase()),
        1 => format!("sip:{}@{host}", other(user)),
        2 if uri.len() < 254 => format!("{uri}x"),
        3 if host.len() > 1 => uri[..uri.len() - 1].into(),
        _ => other(uri),
    }
}
