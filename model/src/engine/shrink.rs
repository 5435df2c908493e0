//! The smaller scenarios that a failing one can be cut down to.

use super::simulator::{Record, Simulator};
use super::{Keyword, Protocol, Script, Sentence, Settings, Step, Wait};

/// The set-up of `script`, and the stimuli among its first `length` steps.
pub fn stimuli<P: Protocol>(script: &Script<P>, length: usize) -> Vec<Step<P>> {
    let each = script.steps.iter().map(|it| &it.sentence);
    let set_up = each.clone().filter(|it| !it.is_stimulus() && !matches!(it, Sentence::Expect(_)));
    let acts =
        each.take(length).filter(|it| it.is_stimulus()).map(|it| it.clone().under(Keyword::When));
    set_up.map(|it| it.clone().under(Keyword::Given)).chain(acts).collect()
}

/// Lists that lack something of `steps`, those that lack most first.
pub fn simpler<P: Protocol>(steps: Vec<Step<P>>) -> impl Iterator<Item = Vec<Step<P>>> {
    let (length, all) = (steps.len(), std::rc::Rc::new(steps));
    let unit_of = |step: &Step<P>| step.sentence.clone().unit_mut().map(|it| *it);
    let units: std::collections::BTreeSet<_> = all.iter().filter_map(unit_of).collect();
    let (steps, waits) = (all.clone(), waits(&all));
    let alone =
        units.clone().into_iter().filter(move |_| units.len() > 1 || !units.contains(&1)).map(
            move |unit| {
                let own = steps.iter().zip(&waits).filter_map(|(step, &ms)| match unit_of(step) {
                    Some(own) if own != unit => {
                        (ms > 0).then(|| Sentence::Wait(Wait::Millis(ms)).under(step.keyword))
                    }
                    _ => Some(step.sentence.clone().in_unit(1).under(step.keyword)),
                });
                own.collect()
            },
        );
    let sizes = std::iter::successors(Some(length / 2), |it| {
        Some(if *it > 4 { it / 2 } else { it.checked_sub(1)? })
    });
    let cuts = sizes.take_while(|&it| it > 0).flat_map(move |size| {
        (1..length)
            .step_by(if size > 4 { size } else { 1 })
            .map(move |start| start..(start + size).min(length))
    });
    let steps = all.clone();
    let shorter = cuts.map(move |cut| [&steps[..cut.start], &steps[cut.end..]].concat());
    let plainer = (0..length).flat_map(move |index| {
        let steps = all.clone();
        plainer(&all[index].sentence).into_iter().map(move |sentence| {
            let mut steps = steps.to_vec();
            steps[index].sentence = sentence;
            steps
        })
    });
    alone.chain(shorter).chain(plainer)
}

/// How long each step takes the reference. A wait for one unit's timer passes for the others too.
fn waits<P: Protocol>(steps: &[Step<P>]) -> Vec<u32> {
    let Ok(script) = Script::new(steps.to_vec()) else { return vec![0; steps.len()] };
    let mut reference = Simulator::new(script.role, script.settings(Settings::short(1)));
    let each = script.steps.iter().map(|step| {
        let before = reference.now;
        reference.perform(&step.sentence, &mut Record::default());
        (reference.now - before) as u32
    });
    each.collect()
}

/// `sentence` with one datagram, packet or item less, or with half of a run.
fn plainer<P: Protocol>(sentence: &Sentence<P>) -> Vec<Sentence<P>> {
    fn each_without<T: Clone>(all: &[T], least: usize) -> impl Iterator<Item = Vec<T>> {
        (0..all.len())
            .filter(move |_| all.len() > least)
            .map(|it| [&all[..it], &all[it + 1..]].concat())
    }
    let Sentence::Send { unit, peer, datagrams } = sentence else { return Vec::new() };
    let mut found: Vec<_> = each_without(datagrams, 1).collect();
    for (at, packets) in datagrams.iter().enumerate() {
        let mut others: Vec<_> = each_without(packets, 1).collect();
        for (index, packet) in packets.iter().enumerate() {
            let halved = packet
                .numbers
                .filter(|it| it.0 != it.1)
                .map(|(first, last)| (first, first.wrapping_add(last.wrapping_sub(first) / 2)));
            let fewer = each_without(&packet.items, 0).filter(|it| {
                it.iter().any(|it| it.0 == P::SUBJECT)
                    == packet.items.iter().any(|it| it.0 == P::SUBJECT)
            });
            let changes = fewer
                .map(|it| (packet.numbers, it))
                .chain(halved.map(|it| (Some(it), packet.items.clone())));
            others.extend(changes.map(|change| {
                let mut packets = packets.clone();
                (packets[index].numbers, packets[index].items) = change;
                packets
            }));
        }
        found.extend(
            others.into_iter().map(|it| [&datagrams[..at], &[it], &datagrams[at + 1..]].concat()),
        );
    }
    found.into_iter().map(|datagrams| Sentence::Send { unit: *unit, peer, datagrams }).collect()
}

/// Whether the reference can be given every op of `script`, and has every timer of the specification that it waits for.
pub fn is_sound<P: Protocol>(script: &Script<P>) -> bool {
    let mut reference = Simulator::new(script.role, script.settings(Settings::short(1)));
    let mut record = Record::default();
    script.steps.iter().all(|step| {
        let is_idle = matches!(step.sentence, Sentence::Wait(Wait::Expiry(unit, timer)) if Settings::<P>::parameter(timer).is_some() && reference.due(unit, timer).is_none());
        reference.perform(&step.sentence, &mut record);
        !is_idle && !record.is_undefined
    })
}
