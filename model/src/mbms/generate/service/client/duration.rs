//! All that goes on for long or happens often.

use super::{Author, Network};
use crate::engine::dice::{CLOCK_EDGES, edges};
use crate::mbms::script::{FRAME_MS, MAX_NAMED, Route, Sentence};
use mcspec_codec::Kind;

pub(super) const ENDINGS: usize = 6;

/// Conversations that all end in one way: by Unmap, release, a switch, another group's Map,
/// Unmap with the bearer announced anew, or a switch whose Unmap is lost.
pub(super) fn conversations(author: &mut Author) {
    let layout = author.bearers(if author.number == 5 { &[8, 7] } else { &[2, 1] });
    let groups = author.name_groups(2, &[]);
    let mut network = Network::set_up(author, layout, groups, 2);
    let rounds = author.scaled([70, 270, 140, 140, 70, 70][author.number], 6);
    for round in 0..rounds {
        let (group, subchannel) = match author.number {
            2 => (0, 1 + round as u8 % 3),
            3 => (round % 2, 1),
            5 => (0, 1 + round as u8 % 15),
            _ => (usize::from(round % 16 == 15), 1 + (round / 7 % 3) as u8),
        };
        let old = network.groups[group].on;
        network.map(author, group, subchannel);
        old.filter(|_| author.number == 2)
            .into_iter()
            .for_each(|old| network.unmap(author, group, old));
        network.probe(author, subchannel);
        match author.number {
            0 => network.unmap(author, group, subchannel),
            1 => {
                network.leave(author, group);
                network.join(author, group);
            }
            4 => {
                author.say(Sentence::Announce(1 + round as u8 % 2));
                (0..3).for_each(|_| network.unmap(author, group, subchannel));
            }
            _ => {}
        }
        if round % 16 == 0 || round + 1 == rounds {
            network.probe_all(author);
        }
    }
}

/// Every group has one conversation after another, until more have ended than a process has descriptors.
pub(super) fn many_groups(author: &mut Author) {
    let layout = author.bearers(&[MAX_NAMED as u8]);
    let groups = author.name_groups(MAX_NAMED, &[]);
    let mut network = Network::set_up(author, layout, groups, MAX_NAMED);
    let everyone = || (0..MAX_NAMED).zip(1..);
    for round in (0..author.scaled(72, 1)).rev() {
        let maps = everyone().map(|(group, on)| network.map_packet(author, group, on)).collect();
        author.say(Sentence::Send { packets: maps, route: Route::GeneralPurpose(1) });
        match round % 16 {
            0 => network.probe_all(author),
            _ => network.probe(author, 1 + round % MAX_NAMED as u8),
        }
        everyone().for_each(|(group, on)| network.unmap(author, group, on));
    }
    network.probe_all(author);
}

/// One bearer is announced again and again, and every other still serves.
pub(super) fn announcements(author: &mut Author) {
    let layout = author.bearers(&[1, 1, 1, 1]);
    let mut network = Network::mapped(author, layout, 4);
    (0..author.scaled(270, 20)).for_each(|_| author.say(Sentence::Announce(2)));
    network.probe_all(author);
    for (group, bearer) in (0..4).zip(1..) {
        network.unmap(author, group, bearer);
        let packet = network.map_packet(author, group, bearer);
        author.say(packet.sent(Route::GeneralPurpose(bearer)));
        network.ask_for_report(author, bearer);
    }
    network.probe_all(author);
}

pub(super) fn talkers(author: &mut Author) {
    let layout = author.bearers(&[1]);
    let mut network = Network::mapped(author, layout, 1);
    let mut talkers = author.talkers(author.scaled(530, 20));
    for turn in 0..talkers.len() {
        let index = if turn % 9 == 8 { author.dice.below(turn) } else { turn };
        let [taken, idle] =
            [Kind::Taken, Kind::Idle].map(|kind| network.floor_state(author, 1, kind));
        let speech = author.frames(&mut talkers[index], 2);
        author.say(taken.on(1));
        author.speak(speech.on(1));
        author.say(idle.on(1));
    }
    network.unmap(author, 0, 1);
    network.probe(author, 1);
}

/// One Unmap undoes them all.
pub(super) fn map_repeats(author: &mut Author) {
    let layout = author.bearers(&[2]);
    let mut network = Network::mapped(author, layout, 2);
    let (repeats, edges) = (author.scaled(1100, 20), edges(1..=1100));
    for repeat in 1..=repeats {
        network.map(author, 0, 1);
        if repeat % 25 == 0 || edges.contains(&repeat) {
            network.probe(author, 1);
            author.wait(author.scaled(8000, 0));
        }
    }
    network.probe_all(author);
    network.unmap(author, 0, 1);
    network.probe_all(author);
}

/// No clause lets an association, an announcement or a session run out.
pub(super) fn idle_spells(author: &mut Author) {
    let layout = author.bearers(&[3, 1]);
    let mut network = Network::mapped(author, layout, 4);
    network.unmap(author, 2, 3);
    let seconds = [1, 3, 6, 11, 31, 61, 121, 301, 601, 1801, 3601, 7201, 90_000];
    let spells = seconds.map(|it| it * 1000);
    for &edge in if author.number == 0 { &spells[..] } else { &CLOCK_EDGES } {
        author.wait(if author.number == 0 { edge } else { edge - 30 - author.clock });
        // One group is silent throughout, one only speaks, and one is mapped anew each time.
        network.map(author, 2, 3);
        let speech = network.frames(author, 1, 4);
        author.speak(speech.on(1));
        network.probe_each(author, &[1, 2, 3]);
        network.unmap(author, 2, 3);
        network.probe(author, 3);
        network.page(author, 1);
        network.ask_for_report(author, 2);
    }
    network.probe_all(author);
}

/// Through the wraps of its number and its timestamp, with Map repeated for the first part.
pub(super) fn long_talk(author: &mut Author) {
    let layout = author.bearers(&[1]);
    let mut network = Network::mapped(author, layout, 1);
    let talker = &mut network.groups[0].talker;
    talker.next = 0u16.wrapping_sub(author.dice.even(1100..=2000) as u16);
    talker.origin = 0u32.wrapping_sub(author.dice.even(100_000..=900_000));
    let taken = network.floor_state(author, 1, Kind::Taken);
    author.say(taken.on(1));
    for ms in [500; 10].into_iter().chain([author.scaled(85_000, 55_000)]) {
        network.map(author, 0, 1);
        let speech = network.frames(author, 1, (ms / FRAME_MS) as u16).with("size", 45);
        author.speak(speech.on(1));
    }
    // The same source goes on for minutes more, with a packet now and then as in a pause.
    for _ in 0..author.scaled(480, 0) {
        let speech = network.frames(author, 1, 1).with("size", 19);
        author.say(speech.on(1));
        author.wait(480);
    }
    network.probe(author, 1);
    network.unmap(author, 0, 1);
    network.probe(author, 1);
}
