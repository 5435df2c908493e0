//! Packets of every legal form, alone, in bursts and several to a datagram.

use super::{Author, Network};
use crate::engine::dice::edges;
use crate::mbms::generate::words::{map, message, naming, unmap};
use crate::mbms::script::{Delivery, Packet, Route, Sentence, Setting};
use crate::mbms::wire::Port;
use mcspec_codec::Kind;

/// The octets of Floor Idle with only its number, and at most those of a Map for a short URI.
const SMALL_MESSAGE: u32 = 16;
const SMALL_MAP: u32 = 68;

fn one_group(author: &mut Author) -> Network {
    let layout = author.varied_bearers(&[1]);
    Network::mapped(author, layout, 1)
}

pub(super) fn bursts(author: &mut Author) {
    let layout = author.varied_bearers(&[3]);
    let mut network = Network::mapped(author, layout, 3);
    for subchannel in 1..=3 {
        for (count, size) in [(2, 45), (9, 73), (33, 45), (200, 45), (40, author.mtu())] {
            let group = network.holder(subchannel);
            let speech = author.run(&mut network.groups[group].talker, count).with("size", size);
            author.burst(speech.on(subchannel));
        }
        let first =
            network.floor_state(author, subchannel, Kind::Idle).numbers.map_or(0, |it| it.0);
        let last = first.wrapping_add(39);
        *author.floor_number(network.name(network.holder(subchannel))) = last;
        let run = Packet { numbers: Some((first, last)), ..message(Kind::Idle) };
        let speech = network.frames(author, subchannel, 40);
        author.together(Delivery::BackToBack, vec![run.on(subchannel), speech.on(subchannel)]);
    }
    // No kind of message or size of packet overtakes another.
    let mut mixed = Vec::new();
    for _ in 0..20 {
        let kind = author.dice.pick(&[Kind::Taken, Kind::Idle]);
        let both = [network.floor_state(author, 1, kind), network.frames(author, 1, 1)];
        mixed.extend(both.map(|packet| author.dressed(packet).on(1)));
    }
    author.together(Delivery::BackToBack, mixed);
    for (delivery, count) in [(Delivery::BackToBack, 30), (Delivery::Speech, 50)] {
        let all = (1..=3).map(|it| network.frames(author, it, count).on(it)).collect();
        author.together(delivery, all);
    }
}

/// A repeated Map loses nothing that is queued, and nor does an Unmap that is queued behind it.
pub(super) fn control_in_bursts(author: &mut Author) {
    let layout = author.bearers(&[1]);
    if author.number == 1 {
        author.set(Setting::Lines { subchannel: 1, audio: 1, floor: 0 });
    }
    let mut network = Network::mapped(author, layout, 1);
    let group = network.name(0).to_owned();
    for count in [1, 2, 4, 12, 30] {
        // Each has a source of its own, so that they go in the order written.
        let mut talkers = author.talkers(count);
        let mut speech = |author: &mut Author| -> Vec<_> {
            talkers.iter_mut().map(|it| author.frames(it, 1).on(1)).collect()
        };
        for position in [0, count / 2, count] {
            let mut all = speech(author);
            all.insert(position, map(&group, 1).on_general());
            all.push(network.floor_state(author, 1, Kind::Taken).on(1));
            author.together(Delivery::BackToBack, all);
        }
        let mut all = speech(author);
        all.push(unmap(&group).sent(Route::Subchannel(1, Some(Port::Media))));
        author.together(Delivery::BackToBack, all);
        network.probe(author, 1);
        network.map(author, 0, 1);
    }
}

pub(super) fn bundles(author: &mut Author) {
    let layout = author.varied_bearers(&[4]);
    let mut network = Network::mapped(author, layout, 4);
    let send = |author: &mut Author, packets, route| author.say(Sentence::Send { packets, route });
    let counts = edges(2..=author.mtu() / SMALL_MESSAGE);
    for count in author.sample(counts, 2).into_iter().chain([author.mtu() / SMALL_MESSAGE]) {
        let subchannel = author.dice.pick(&network.layout.subchannels);
        let kinds =
            if count * 48 <= author.mtu() { &[Kind::Idle, Kind::Taken][..] } else { &[Kind::Idle] };
        let each = (0..count).map(|_| {
            let kind = author.dice.pick(kinds);
            network.floor_state(author, subchannel, kind)
        });
        let packets = each.collect();
        send(author, packets, Route::Subchannel(subchannel, None));
    }
    // Only the Unmap, or the last Map, of the datagram is news.
    let counts = edges(2..=author.mtu() / SMALL_MAP);
    for count in author.sample(counts, 2) {
        let idles = (0..count).map(|_| network.floor_state(author, 1, Kind::Idle));
        let mut packets: Vec<_> = idles.chain([unmap(network.name(0))]).collect();
        packets.push(network.floor_state(author, 1, Kind::Idle));
        send(author, packets, Route::Subchannel(1, None));
        network.probe(author, 1);
        let group = |left: u32| if left == 0 { 0 } else { 1 + left as usize % 3 };
        let maps = (0..count).rev().map(group).map(|it| map(network.name(it), it as u8 + 1));
        send(author, maps.collect(), Route::GeneralPurpose(1));
        network.probe_all(author);
    }
    // What a message lacks is not taken from its neighbour, and does not spoil it.
    let [first, second, third] = [0, 1, 2].map(|it| network.name(it).to_owned());
    let bad = ["TMGI", "MCPTT Group ID", "MBMS Subchannel"].map(|field| (field, "absent"));
    // Too short, a reserved IP version, and port 0.
    let subchannels =
        ["0x1200", "0x12f0000013880000138a7f000001", "0x120000001388000000007f000001"];
    let subchannels = subchannels.map(|value| ("MBMS Subchannel", value));
    for (field, value) in bad.into_iter().chain([("TMGI", "0x01")]).chain(subchannels) {
        (0..3).for_each(|group| network.unmap(author, group, group as u8 + 1));
        let maps = vec![map(&first, 1), map(&second, 2).with(field, value), map(&third, 3)];
        send(author, maps, Route::GeneralPurpose(1));
        network.probe_all(author);
    }
    let nameless = unmap(&first).with("MCPTT Group ID", "absent");
    let [before, after] = [Kind::Taken, Kind::Idle].map(|it| network.floor_state(author, 1, it));
    let paging = naming(Kind::Paging, &first);
    let numberless = message(Kind::Idle).with("Message Sequence Number", "absent");
    send(author, vec![paging, nameless, before, numberless, after], Route::Subchannel(1, None));
    network.probe_all(author);
}

pub(super) fn rtp(author: &mut Author) {
    let mut network = one_group(author);
    let sweep = author.rtp_sweep();
    for items in author.sample(sweep, 30) {
        let packet = network.frames(author, 1, 1).with_all(&items);
        author.say(packet.on(1));
    }
    let mut talkers = author.lookalike_talkers();
    let edges = [
        0,
        1,
        0x7fff_ffff,
        0x8000_0000,
        u32::MAX,
        u32::from_be_bytes(*b"MCPT"),
        u32::from_be_bytes(*b"MCMC"),
    ];
    for (ssrc, mut talker) in edges.into_iter().zip(author.talkers(edges.len())) {
        talker.ssrc = ssrc;
        talkers.push(talker);
    }
    for mut talker in author.sample(talkers, 8) {
        let packet = author.frames(&mut talker, 1);
        author.say(packet.on(1));
    }
}

pub(super) fn floor_state(author: &mut Author) {
    let kind = [Kind::Taken, Kind::Idle][author.number];
    let mut network = one_group(author);
    let mut sweep = author.field_sweep(kind);
    // The client's own identity: the floor participant has to learn that too.
    sweep.extend(
        (kind == Kind::Taken)
            .then(|| vec![("Granted Party".into(), "sip:alice@example.org".into())]),
    );
    for items in author.sample(sweep, 20) {
        let both =
            [network.floor_state(author, 1, kind).with_all(&items), network.frames(author, 1, 1)];
        both.into_iter().for_each(|packet| author.say(packet.on(1)));
    }
}

/// In floor messages, or in Map and Unmap.
pub(super) fn unknown_fields(author: &mut Author) {
    let mut network = one_group(author);
    let mut sweep = author.unknown_field_sweep();
    sweep.extend(edges(2..=130).into_iter().map(|count| author.many_fields(count as usize)));
    sweep.extend(author.ssrc_sweep());
    for (index, items) in author.sample(sweep, 6).iter().enumerate() {
        if author.number == 0 {
            let packet = network.floor_state(author, 1, [Kind::Taken, Kind::Idle][index % 2]);
            author.say(packet.with_all(items).on(1));
            continue;
        }
        let group = network.name(0).to_owned();
        for sentence in
            [unmap(&group).with_all(items).on(1), map(&group, 1).with_all(items).on_general()]
        {
            author.say(sentence);
            let speech = network.frames(author, 1, 1);
            author.say(speech.on(1));
        }
    }
}

/// The MBMS interface hands on whatever comes: it is for the layers above to sort and filter.
pub(super) fn numbers(author: &mut Author) {
    let mut network = one_group(author);
    let distances = author.dice.shuffled(&edges(1..=0xffff));
    for distance in author.sample(distances, 8) {
        for step in [distance as u16, (distance as u16).wrapping_neg().wrapping_add(7)] {
            let talker = &mut network.groups[0].talker;
            talker.next = talker.next.wrapping_add(step.wrapping_sub(1));
            *author.floor_number("g1") =
                author.floor_number("g1").wrapping_add(step.wrapping_sub(1));
            network.probe(author, 1);
        }
    }
}

/// Numbers that another group, an earlier conversation or an earlier call has had make no duplicate.
pub(super) fn same_numbers(author: &mut Author) {
    let layout = author.bearers(&[2]);
    let mut network = Network::mapped(author, layout, 2);
    let mut round = 0;
    // A filter may hold the last packet, the last of each kind, or many.
    for kinds in [&[Kind::Taken][..], &[Kind::Idle], &[Kind::Taken, Kind::Idle]] {
        let (talker, number) = (author.talker(), author.dice.any(0..=0xfff0) as u16);
        let mut speak = |author: &mut Author, subchannel: u8, has_speech: bool| {
            round += 1;
            for (&kind, number) in kinds.iter().zip(number..) {
                let packet = Packet::numbered(kind, number);
                let packet = match kind {
                    Kind::Taken => {
                        packet.with("Granted Party", format!("sip:talker{round}@example.org"))
                    }
                    _ => packet.with("SSRC", round),
                };
                author.say(packet.on(subchannel));
            }
            if has_speech {
                let speech = author.frames(&mut { talker }, 2 * kinds.len() as u16 - 1);
                author.burst(speech.on(subchannel));
            }
        };
        speak(author, 2, true);
        speak(author, 1, true);
        network.unmap(author, 0, 1);
        network.map(author, 0, 1);
        speak(author, 1, false);
        network.leave(author, 0);
        network.join(author, 0);
        network.map(author, 0, 1);
        speak(author, 1, true);
        network.leave(author, 1);
        network.join(author, 1);
        network.map(author, 1, 1);
        speak(author, 1, true);
        // Floor Taken and Floor Idle with one number are two messages.
        author.say(Packet::numbered(Kind::Idle, number).on(1));
        (0..2).for_each(|group| network.map(author, group, group as u8 + 1));
    }
}

/// Other RTCP, other floor messages and broken packets wear nothing out.
pub(super) fn noise(author: &mut Author) {
    let layout = author.bearers(&[1]);
    let mut network = Network::mapped(author, layout, 1);
    let routes = [
        Route::GeneralPurpose(1),
        Route::Subchannel(1, Some(Port::Media)),
        Route::Subchannel(1, Some(Port::Floor)),
    ];
    for round in 0..author.scaled(280, 5) {
        for route in &routes {
            let packet = author.noise();
            author.say(packet.sent(route.clone()));
        }
        if round % 20 == 0 {
            let kind = author.dice.pick(&[Kind::ReleaseMultiTalker, Kind::Revoke, Kind::Granted]);
            author.say(message(kind).on(1));
            network.probe(author, 1);
        }
    }
    network.probe(author, 1);
    network.unmap(author, 0, 1);
    network.probe(author, 1);
    network.map(author, 0, 1);
    network.probe(author, 1);
}
