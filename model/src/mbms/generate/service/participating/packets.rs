//! Packets of every legal form, alone, in bursts and several to a datagram.

use super::{Author, Call, DOWNLINK, UPLINK, clients};
use crate::engine::dice::edges;
use crate::mbms::Timer;
use crate::mbms::generate::service::data::Items;
use crate::mbms::generate::words::{SILENT_FRAME, bytes, message};
use crate::mbms::script::{
    Arrangement, Delivery, Packet, Sentence, USUAL_CLIENTS, USUAL_PAYLOAD_TYPE,
};
use mcspec_codec::Kind;

/// The octets of Floor Idle with only its number, and of Floor Request with its priority.
const SMALL_MESSAGE: u32 = 16;

fn started(author: &mut Author) -> Call {
    let mut call = Call::usual(author, "fire");
    call.begin(author);
    call
}

pub(super) fn bursts(author: &mut Author) {
    author.varied_bearers(&[2]);
    let mut call = Call::set_up(author, "fire", &clients(USUAL_CLIENTS), 11);
    let mut other = Call::usual(author, "police");
    other.begin(author);
    for round in 0..author.scaled(if author.number == 0 { 3 } else { 1 }, 1) {
        call.members = author.dice.shuffled(&call.members);
        for kind in [Kind::Taken, Kind::Idle, Kind::Taken] {
            let packet = author.floor_state(kind, "fire").acked();
            author.burst(call.to_all(packet));
        }
        // Many copies of a few packets, and a few copies of many; small and large.
        for (copies, count, size) in [
            (16, 1, 45),
            (16, 6, 73),
            (3, 32, 45),
            (1, 200, 45),
            (4, 10, author.mtu()),
            (1, 40, 700),
        ] {
            let speech = author.run(&mut call.talker, count).with("size", size);
            let listener = clients(1);
            author.burst(
                call.to(if copies == 1 { &listener } else { &call.members[..copies] }, speech),
            );
        }
        let speech = author.run(&mut call.talker, 200);
        author.burst(call.to(&clients(USUAL_CLIENTS)[15..], speech.clone()));
        author.burst(call.from("client1", speech));
        let first = author.floor_state(Kind::Idle, "fire").numbers.map_or(0, |it| it.0);
        *author.floor_number("fire") = first.wrapping_add(19);
        let run = Packet { numbers: Some((first, first.wrapping_add(19))), ..message(Kind::Idle) };
        author.burst(call.to(&call.members[..4], run.acked()));
        let requests =
            call.members.iter().map(|it| call.from(it, message(Kind::Request))).collect();
        author.together(Delivery::BackToBack, requests);
        // No kind of message or size of packet overtakes another, on a leg or on the subchannel.
        for client in ["client1", "client16"] {
            let own = [client.to_owned()];
            let kinds = [&DOWNLINK[..5], &[Kind::Taken, Kind::Idle]].concat().repeat(3);
            let mut all = Vec::new();
            for kind in author.dice.shuffled(&kinds) {
                let is_state = matches!(kind, Kind::Taken | Kind::Idle);
                let packet =
                    if is_state { author.floor_state(kind, "fire") } else { message(kind) };
                let speech = author.frames(&mut call.talker, 1);
                let speech = author.dressed(speech);
                all.extend([
                    call.to(&own, packet),
                    call.to(&own, speech.clone()),
                    call.from(client, speech),
                ]);
                all.push(call.from(client, message(author.dice.pick(&UPLINK))));
            }
            author.together(Delivery::BackToBack, all);
        }
        // Two groups and two talkers at once, with the same numbers.
        let mut second = call.talker;
        (other.talker, second.ssrc) = (call.talker, !second.ssrc);
        let (dual, taken) =
            (author.frames(&mut second, 2), author.floor_state(Kind::Taken, "fire"));
        let all = vec![
            call.frames(author, 2),
            other.frames(author, 2),
            call.to_all(dual),
            call.to_all(taken),
        ];
        author.together(Delivery::BackToBack, all);
        let speech = vec![call.frames(author, 25), other.frames(author, 25)];
        author.together(Delivery::Speech, speech);
        if round == 0 {
            author.fall_silent()
        } else {
            call.renew(author, 11)
        }
        author.rest();
    }
    call.begin(author);
}

fn bundle(sentence: Sentence, packets: Vec<Packet>) -> Sentence {
    let Sentence::Send { route, .. } = sentence else { return sentence };
    Sentence::Send { packets, route }
}

pub(super) fn bundles(author: &mut Author) {
    // A datagram that holds the wrap has too many legal readings.
    *author.floor_number("fire") &= 0x7fff;
    let call = started(author);
    let counts = edges(2..=author.mtu() / SMALL_MESSAGE);
    for count in author.sample(counts, 3).into_iter().chain([author.mtu() / SMALL_MESSAGE]) {
        let has_room = count * 48 <= author.mtu();
        let down = (0..count).map(|_| match author.dice.below(4) {
            0 if has_room => author.floor_state(Kind::Taken, "fire").acked(),
            1 => message(author.dice.pick(&[Kind::Deny, Kind::Revoke, Kind::QueueInfo])),
            2 => author.floor_state(Kind::Idle, "fire").acked(),
            _ => author.floor_state(Kind::Idle, "fire"),
        });
        let down = down.collect();
        author.say(bundle(call.to_all(message(Kind::Idle)), down));
        let up = (0..count).map(|priority| message(Kind::Request).with("Floor Priority", priority));
        author.say(bundle(call.from("client1", message(Kind::Request)), up.collect()));
    }
    // What a message lacks is not taken from its neighbour, and does not spoil it.
    let lacking = message(Kind::Idle).with("Message Sequence Number", "absent");
    for odd in [lacking, message(Kind::Granted).with("subtype", 13)] {
        let [first, last] = [Kind::Idle, Kind::Taken].map(|it| author.floor_state(it, "fire"));
        author.say(bundle(call.to(&call.members[..1], odd.clone()), vec![first, odd, last]));
    }
    // One message in the datagram starts the conversation for those after it.
    author.fall_silent();
    let kinds = [Kind::Idle, Kind::Taken, Kind::Idle];
    let packets = kinds.map(|kind| author.floor_state(kind, "fire").acked());
    author.say(bundle(call.to_all(message(Kind::Idle)), packets.into()));
}

pub(super) fn rtp(author: &mut Author) {
    author.varied_bearers(&[1]);
    let mut call = started(author);
    let sweep = author.rtp_sweep();
    for items in author.sample(sweep, 30) {
        let packet = author.frames(&mut call.talker, 1).with_all(&items);
        author.together(
            Delivery::BackToBack,
            vec![call.to_all(packet.clone()), call.from("client3", packet)],
        );
    }
    // From one packet to the next its sum grows by less than it carries, so a checksum meets every carry.
    if author.number == 1 && !author.system.is_real {
        let heavy = format!("0x{}", "e2ffffff".repeat(300));
        let speech = author
            .frames(&mut call.talker, 210)
            .with("extension", heavy)
            .with("payload", SILENT_FRAME);
        author.burst(call.to(&call.members[..1], speech));
    }
    for ssrc in [0, 1, 0x7fff_ffff, 0x8000_0000, u32::MAX] {
        for next in [0xffff, 0x7ffe] {
            (call.talker.ssrc, call.talker.next) = (ssrc, next);
            call.talk(author, 2);
        }
    }
    author.say(call.release());
    let mut call = Call::usual(author, "fire");
    for _ in 0..author.scaled(30, 3) {
        let packet = author.frames(&mut call.talker, 1);
        let packet = author.dressed(packet);
        author.burst(call.to_all(packet));
    }
}

/// Neither the group beside it nor its own last call says what a call's speech is.
pub(super) fn payload_types(author: &mut Author) {
    author.bearers(&[3]);
    let other = author.dice.even(97..=127) as u8;
    author.arrange(Arrangement::OtherPayloadType(other));
    let mut types = [USUAL_PAYLOAD_TYPE, other].into_iter().cycle();
    let groups = author.name_groups(3, &[]);
    for _ in 0..author.scaled(3, 2) {
        let calls: Vec<_> =
            groups.iter().map(|it| Call::usual(author, it)).zip(&mut types).collect();
        for (mut call, number) in calls.clone() {
            call.floor(author, Kind::Taken);
            let speech = author.frames(&mut call.talker, 2).with("payload type", number);
            author.burst(call.to_all(speech.clone()));
            author.burst(call.from("client3", speech));
        }
        calls.iter().for_each(|(call, _)| author.say(call.release()));
    }
}

/// Sends Floor Taken or Floor Idle with `items`, and then its number again, which has to be stored.
fn floor_with(author: &mut Author, call: &Call, kind: Kind, items: &Items) {
    let packet = author.floor_state(kind, &call.group);
    let acked = if author.dice.one_in(4) { packet.clone() } else { packet.clone().acked() };
    author.burst(call.to_all(acked.with_all(items)));
    if author.dice.one_in(4) {
        author.say(call.to(&call.members[..1], packet));
    }
}

pub(super) fn floor_state(author: &mut Author) {
    let kind = [Kind::Taken, Kind::Idle][author.number];
    author.varied_bearers(&[1]);
    let mut call = started(author);
    let sweep = author.field_sweep(kind);
    for items in author.sample(sweep.clone(), 30) {
        floor_with(author, &call, kind, &items);
    }
    // No value changes what follows it, or keeps a conversation from starting or ending.
    let is_flag = |items: &&Items| {
        ["Floor Indicator", "Permission to Request"].contains(&&*items[0].0)
            || items[0].1 == "absent"
    };
    for items in author.sample(sweep.iter().filter(is_flag).collect(), 2) {
        if kind == Kind::Taken {
            call.renew(author, 2);
        } else {
            call.begin(author);
        }
        floor_with(author, &call, kind, items);
        call.talk(author, 1);
        author.wait_share(Timer::T15, 110);
        author.wait_share(Timer::T17, 480);
    }
}

pub(super) fn other_floor(author: &mut Author) {
    let call = started(author);
    let each =
        UPLINK.map(|kind| (kind, true)).into_iter().chain(DOWNLINK.map(|kind| (kind, false)));
    for (kind, is_uplink) in each.skip(author.number).step_by(3) {
        let sweep = author.field_sweep(kind);
        // The fields that all messages share are swept whole in Floor Taken.
        let is_shared =
            |items: &Items| ["User ID", "Track Info", "SSRC field"].contains(&&*items[0].0);
        for (index, items) in author.sample(sweep, 6).iter().enumerate() {
            if is_shared(items) && items.len() < 3 && index % 3 > 0 {
                continue;
            }
            let packet = message(kind).with_all(items);
            let packet =
                if kind.may_ask_ack() && author.dice.one_in(2) { packet.acked() } else { packet };
            let client = author.dice.pick(&call.members);
            author.say(match is_uplink {
                true => call.from(&client, packet),
                false if kind == Kind::ReleaseMultiTalker => call.to_all(packet),
                false => call.to(&[client], packet),
            });
        }
        call.floor(author, Kind::Idle);
    }
}

pub(super) fn unknown_fields(author: &mut Author) {
    let call = started(author);
    let mut sweep = author.unknown_field_sweep();
    sweep.extend(edges(2..=130).into_iter().map(|count| author.many_fields(count as usize)));
    for (index, items) in author.sample(sweep, 20).iter().enumerate() {
        floor_with(author, &call, [Kind::Taken, Kind::Idle][index % 2], items);
        if index % 8 == 0 || items.len() > 30 {
            author.say(call.from("client1", message(Kind::Release).with_all(items)));
        }
    }
}

/// One leg runs ahead of the other by up to 63 packets, with gaps, across a wrap and a long pause.
pub(super) fn late_copies(author: &mut Author) {
    if !author.system.is_real {
        author.set_timers([70_000, 30_000, 250], 3);
    }
    let mut call = started(author);
    let (ahead, behind) = (clients(1), clients(2).split_off(1));
    let mut talkers = author.talkers(1 + 2 * author.number);
    talkers[0].next = 0u16.wrapping_sub(author.dice.even(60..=200) as u16);
    for lag in author.sample(edges(1..=63), 3).into_iter().chain([63]) {
        let mut packets = Vec::new();
        for _ in 0..=lag {
            let index = author.dice.below(talkers.len());
            packets.push(author.frames(&mut talkers[index], 1));
        }
        // The first leg loses one, which only the second brings.
        let lost = author.dice.below(packets.len());
        let arriving = packets.iter().enumerate().filter(|(index, _)| *index != lost);
        arriving.for_each(|(_, packet)| author.say(call.to(&ahead, packet.clone())));
        match author.dice.below(3) {
            0 => author.wait_share(Timer::T15, 80),
            1 => [Kind::Idle, Kind::Taken].into_iter().for_each(|kind| call.floor(author, kind)),
            _ => {}
        }
        // RFC 3550 6.2.1: packets may follow their source's BYE.
        let goodbye = bytes(&[[0x81, 203, 0, 1], talkers[0].ssrc.to_be_bytes()].concat());
        let goodbye = author.on_either_port(goodbye);
        author.say(call.to(&ahead, goodbye));
        for index in [0, lost, lost, author.dice.below(packets.len()), packets.len() - 1] {
            author.say(call.to(&behind, packets[index].clone()));
        }
    }
    // Numbers a power of two apart fall into one slot of a table, and gaps slide a window.
    for gap in author.sample(edges(2..=0x7ff0), 5) {
        let before = author.frames(&mut call.talker, 1);
        call.talker.next = call.talker.next.wrapping_add(gap as u16 - 2);
        let (late, after) =
            (author.frames(&mut call.talker, 1), author.frames(&mut call.talker, 1));
        let order = [
            (&ahead, &before),
            (&ahead, &after),
            (&behind, &before),
            (&behind, &late),
            (&behind, &after),
        ];
        order.into_iter().for_each(|(leg, packet)| author.say(call.to(leg, packet.clone())));
        call.talker = author.talker();
    }
}

pub(super) fn lookalike_sources(author: &mut Author) {
    let call = started(author);
    let mut talkers = author.lookalike_talkers();
    for index in author.sample((1..talkers.len()).collect(), 6) {
        talkers[index].next = talkers[0].next;
        let pair = [0, index].map(|it| author.frames(&mut talkers[it], 1));
        for leg in call.members[..2].chunks(1) {
            let both = pair.iter().map(|packet| call.to(leg, packet.clone())).collect();
            author.together(Delivery::BackToBack, both);
        }
    }
    // A copy is known by its source and number, whatever else differs from leg to leg.
    let sweep = author.rtp_sweep();
    for items in author.sample(sweep, 4).iter().rev().step_by(3) {
        let packet = author.frames(&mut talkers[0], 1);
        author.say(call.to(&call.members[..1], packet.clone()));
        author.say(call.to(&call.members[1..2], packet.with_all(items)));
    }
    // Many talk at once, and the copies on the second leg come after all the first.
    let mut talkers = author.talkers(author.scaled(40, 5));
    let packets: Vec<_> = talkers.iter_mut().map(|it| author.frames(it, 1)).collect();
    for leg in call.members[..2].chunks(1) {
        author.together(
            Delivery::BackToBack,
            packets.iter().map(|it| call.to(leg, it.clone())).collect(),
        );
    }
}

/// The number jumps ahead by each edge, and a stale one comes from as far behind.
pub(super) fn floor_numbers(author: &mut Author) {
    let call = started(author);
    let distances = author.dice.shuffled(&edges(1..=0x7fff));
    for distance in author.sample(distances, 10) {
        let kind = author.dice.pick(&[Kind::Taken, Kind::Idle]);
        let stale = Packet::numbered(kind, *author.floor_number("fire"));
        *author.floor_number("fire") =
            author.floor_number("fire").wrapping_add(distance as u16 - 1);
        call.floor(author, kind);
        let stale = author.dressed(stale.with("SSRC", distance));
        author.say(call.to(&call.members[1..], stale.acked()));
    }
}

/// Other RTCP and broken packets, and reports that change nothing, wear nothing out.
pub(super) fn noise(author: &mut Author) {
    author.varied_bearers(&[1]);
    let mut call = started(author);
    for round in 0..author.scaled(280, 12) {
        let packet = author.noise();
        let packet = author.on_either_port(packet);
        author.say(call.to(&call.members[..1], packet.clone()));
        author.say(call.from("client3", packet));
        author.say(call.listen(&call.members[1..2], None, round % 8 != 6));
        if round % 20 == 0 {
            call.begin(author);
        }
    }
    // What has had the stray datagrams is all that is left to bring these.
    for kind in [Kind::Idle, Kind::Taken] {
        let both = [author.floor_state(kind, "fire"), author.frames(&mut call.talker, 1)];
        both.into_iter().for_each(|packet| author.say(call.to(&call.members[..1], packet)));
    }
    call.check_client(author, "client3");
    author.say(call.listen(&call.members[1..2], None, false));
    call.begin(author);
    author.fall_silent();
}
