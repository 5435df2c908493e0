//! Every limit of the driver protocol, with each group and bearer then checked.

use super::{Author, Network};
use crate::mbms::Feature;
use crate::mbms::generate::words::{announcement, map, unmap};
use crate::mbms::script::{Delivery, MAX_NAMED, Packet, Route, Sentence, Setting};
use mcspec_codec::Kind;

pub(super) fn every_limit(author: &mut Author) {
    let capacities =
        if author.number == 1 { vec![15] } else { author.dice.shuffled(&[4, 4, 4, 3]) };
    let layout = author.varied_bearers(&capacities);
    let uris = author.any_uris("brigade", MAX_NAMED);
    let groups = author.name_groups(MAX_NAMED, &uris);
    // In some, the client is in only a few of the groups that it hears of.
    let joined = if author.number % 4 == 2 { 7 } else { MAX_NAMED };
    let mut network = Network::set_up(author, layout, groups, joined);
    let everyone: Vec<_> = (0..MAX_NAMED).collect();
    for round in 0..author.scaled(2, 1) {
        let subchannels = author.dice.shuffled(&network.layout.subchannels);
        everyone.iter().rev().for_each(|&group| network.map(author, group, subchannels[group]));
        network.probe_all(author);
        let speech = subchannels.iter().map(|&it| network.frames(author, it, 5).on(it)).collect();
        author.together(Delivery::Speech, speech);
        let order = author.dice.shuffled(&everyone);
        for group in author.sample(order, 4) {
            network.page(author, group);
            // An Unmap for one group, on another's subchannel, leaves that other alone.
            let other = (group + 1 + author.dice.below(MAX_NAMED - 1)) % MAX_NAMED;
            if round == 1 && author.dice.one_in(2) {
                network.leave(author, group);
            }
            network.unmap(author, group, subchannels[group]);
            network.unmap(author, group, subchannels[other]);
            network.probe_all(author);
        }
    }
}

/// What is said of groups that the client is not in takes no room, and does not end its datagram.
pub(super) fn other_groups(author: &mut Author) {
    let layout = author.bearers(&[8, 7]);
    let groups = author.name_groups(1, &[]);
    let mut network = Network::set_up(author, layout, groups, 1);
    let mut strangers = (0..).map(|number| format!("sip:other{number}@example.org"));
    let mut foreign =
        |packet: Packet| packet.with("MCPTT Group ID", strangers.next().unwrap_or_default());
    for _ in 0..author.scaled(22, 2) {
        let mut packets: Vec<_> = (2..=15).map(|it| foreign(map("g1", it))).collect();
        packets.push(network.map_packet(author, 0, 1));
        author.say(Sentence::Send { packets, route: Route::GeneralPurpose(1) });
        let idle = network.floor_state(author, 1, Kind::Idle);
        author.say(Sentence::Send {
            packets: vec![foreign(unmap("g1")), idle],
            route: Route::Subchannel(1, None),
        });
        let elsewhere = author.dice.even(2..=15) as u8;
        network.probe_each(author, &[1, elsewhere]);
        author.say(Sentence::Send {
            packets: vec![foreign(unmap("g1")), unmap("g1")],
            route: Route::Subchannel(1, None),
        });
        network.probe(author, 1);
    }
}

/// Each bearer is asked for again and again, and each group is paged again and again.
pub(super) fn reports(author: &mut Author) {
    let layout = author.bearers(&[1, 1, 1, 1]);
    let tmgis = author.lookalike_tmgis();
    (1..).zip(&tmgis).for_each(|(bearer, &tmgi)| author.set(Setting::Tmgi { bearer, tmgi }));
    let mut network = Network::mapped(author, layout, 4);
    for round in 0..author.scaled(if author.number == 0 { 280 } else { 24 }, 8) {
        let index = round / 2 % 4;
        network.page(author, if round < 8 { index } else { 0 });
        network.ask_for_report(author, if round < 8 { index as u8 + 1 } else { 1 });
        if author.has(Feature::BearerAnnouncement) && round < 24 {
            let (first, alternatives) = (tmgis[index], author.dice.some(&tmgis));
            let strangers = (0..[0, 1, 5, 14, 30][round % 5]).map(|it| {
                let mut other = first;
                other.service[0] ^= 0xe0 + it;
                other.service[1] ^= 0xff;
                other
            });
            let alternatives = alternatives.into_iter().filter(|it| *it != first);
            let named = [first].into_iter().chain(alternatives).chain(strangers);
            let packet = named.fold(announcement(1), |packet, tmgi| packet.with("TMGI", tmgi));
            // An optional field of the wrong length counts as absent (draft 8.4.3.5).
            let state = ["absent", "0x010101"][round % 2];
            let packet =
                if round % 3 == 0 { packet.with("Monitoring State", state) } else { packet };
            // Nothing is left over from the message before.
            if round % 3 < 2 {
                let stop = announcement(index as u8 + 1).with("Monitoring State", 0);
                let sentence = network.general(author, stop);
                author.say(sentence);
            }
            let fields = author.many_fields(1 + round % 3);
            let sentence = network.general(author, packet.with_all(&fields));
            author.say(sentence);
            network.probe_all(author);
        }
    }
    network.probe_all(author);
}
