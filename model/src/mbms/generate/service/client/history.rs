//! Any op in the middle of any state.

use super::{Author, Network};
use crate::mbms::generate::words::{map, unmap};
use crate::mbms::script::{Arrangement, Packet, Sentence, Setting};
use crate::mbms::wire::Port;
use mcspec_codec::Kind;

/// A new Map differs from the last in one port, the address, the number of ports, their uses, or the TMGI.
pub(super) fn one_change(author: &mut Author) {
    let layout = author.bearers(if author.number == 5 { &[1, 1] } else { &[2, 1] });
    match author.number {
        0 => author.arrange(Arrangement::SharedPort(2, Port::Media)),
        1 => author.arrange(Arrangement::SharedPort(2, Port::Floor)),
        2 | 5 => author.set(Setting::OwnAddress(2)),
        3 | 6 => author.set(Setting::Lines { subchannel: 2, audio: 1, floor: 0 }),
        7 => author.arrange(Arrangement::SwappedPorts(2)),
        // The same address and ports cannot be on two bearers, so only the TMGI is left to change.
        _ => {}
    }
    if author.number == 6 {
        author.arrange(Arrangement::SharedPort(2, Port::Media));
    }
    let mut network = Network::mapped(author, layout, 1);
    for subchannel in [2, 1, 2] {
        network.probe_each(author, &[3 - subchannel]);
        if author.number == 4 {
            let renamed = Packet { bearer: Some(subchannel), ..map(network.name(0), 1) };
            author.say(renamed.on_general());
            network.probe(author, 1);
        } else {
            author.say(map(network.name(0), subchannel).on_general());
            network.probe(author, subchannel);
        }
    }
    for subchannel in [2, 1] {
        author.say(unmap(network.name(0)).on(subchannel));
    }
    [1, 2].into_iter().for_each(|subchannel| network.probe(author, subchannel));
    network.map(author, 0, 1);
    network.probe(author, 1);
}

#[derive(Clone, Copy, Debug)]
enum Op {
    Announce,
    Join,
    Leave,
    LeaveAndJoin,
    Map,
    RepeatMap,
    Switch,
    Unmap,
    UnmapElsewhere,
    Page,
    AskForReport,
    BadMap,
}

const OPS: [Op; 12] = {
    use Op::*;
    [
        Announce,
        Join,
        Leave,
        LeaveAndJoin,
        Map,
        RepeatMap,
        Switch,
        Unmap,
        UnmapElsewhere,
        Page,
        AskForReport,
        BadMap,
    ]
};

fn apply(author: &mut Author, network: &mut Network, group: usize, op: Op) {
    let (on, anywhere) = (network.groups[group].on, author.dice.pick(&network.layout.subchannels));
    let bearer = author.dice.pick(&network.layout.bearers);
    match op {
        Op::Announce => {
            network.layout.bearers.iter().for_each(|&it| author.say(Sentence::Announce(it)))
        }
        Op::Join => network.join(author, group),
        Op::Leave => network.leave(author, group),
        Op::LeaveAndJoin => {
            network.leave(author, group);
            network.join(author, group);
        }
        Op::Map | Op::RepeatMap => {
            let subchannel = on.filter(|_| matches!(op, Op::RepeatMap)).unwrap_or(anywhere);
            let packet = network.map_packet(author, group, subchannel);
            let ssrc = author.dice.any(0..=u32::MAX);
            let packet = author.dressed(if ssrc.is_multiple_of(3) {
                packet.with("SSRC", ssrc)
            } else {
                packet
            });
            let sentence = network.general(author, packet);
            author.say(sentence);
        }
        Op::Switch => {
            network.map(author, group, anywhere);
            on.filter(|&old| old != anywhere)
                .into_iter()
                .for_each(|old| network.unmap(author, group, old));
        }
        Op::Unmap => network.unmap(author, group, on.unwrap_or(anywhere)),
        Op::UnmapElsewhere => network.unmap(author, group, anywhere),
        Op::Page => network.page(author, group),
        Op::AskForReport => network.ask_for_report(author, bearer),
        Op::BadMap => {
            let lacking = author.dice.pick(&["TMGI", "MCPTT Group ID", "MBMS Subchannel"]);
            let sentence =
                network.general(author, map(network.name(group), anywhere).with(lacking, "absent"));
            author.say(sentence);
        }
    }
}

pub(super) const STATES: usize = 6;

/// In one state, each op is given to the group itself and to the group beside it.
pub(super) fn each_op(author: &mut Author) {
    let mut layout = author.bearers(&[2, 1, 1]);
    // The last bearer is announced in the middle of a conversation.
    (layout.bearers, layout.general, layout.subchannels) = (vec![1, 2], vec![1, 2], vec![1, 2, 3]);
    let mut network = Network::mapped(author, layout, 2);
    let cases: Vec<_> = OPS.iter().flat_map(|&op| [(op, 0), (op, 1)]).collect();
    for (op, group) in author.sample(cases, 3) {
        for (group, subchannel) in [(0, 1), (1, 2)] {
            network.join(author, group);
            network.map(author, group, subchannel);
        }
        network.probe_each(author, &[1, 2]);
        match author.number {
            1 => network.unmap(author, 0, 1),
            2 => network.map(author, 0, 3),
            3 => network.map(author, 1, 1),
            4 => network.leave(author, 0),
            5 => network.page(author, 0),
            _ => {}
        }
        apply(author, &mut network, group, op);
        network.probe_all(author);
    }
    author.say(Sentence::Announce(3));
    network.probe_all(author);
    (network.layout.general, network.layout.subchannels) = (vec![3], vec![1, 2, 3, 4]);
    network.join(author, 0);
    network.map(author, 0, 4);
    network.probe_all(author);
}

/// Everything is drawn: the bearers, identities, data, and what happens next.
pub(super) fn walk(author: &mut Author) {
    let layout = author.any_bearers();
    let count = 2 + author.number % 3;
    let uris = author.any_uris("team", count);
    let groups = author.name_groups(count, &uris);
    let mut network = Network::set_up(author, layout, groups, count - 1);
    for _ in 0..author.scaled(50, 8) {
        let (group, subchannel) =
            (author.dice.below(count), author.dice.pick(&network.layout.subchannels));
        let op =
            author.dice.pick(&[&OPS[..], &[Op::Join, Op::Map, Op::Map, Op::RepeatMap]].concat());
        apply(author, &mut network, group, op);
        let subchannel = network.groups[group].on.unwrap_or(subchannel);
        let packet = match author.dice.below(3) {
            0 => network.floor_state(author, subchannel, Kind::Taken),
            _ => network.frames(author, subchannel, 1),
        };
        let packet = author.dressed(packet);
        author.say(packet.on(subchannel));
        match author.dice.below(6) {
            0 => {
                let pause = author.dice.any(1..=author.scaled(600_000, 200));
                author.wait(pause.into());
            }
            1 => network.groups[group].talker = author.talker(),
            2 | 3 => network.probe_all(author),
            _ => {}
        }
    }
    network.probe_all(author);
}
