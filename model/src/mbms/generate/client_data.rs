//! Stimuli that put the client's data at its boundaries.

use super::Draft;
use super::words::*;
use crate::mbms::script::{Packet, Route, Sentence, Setting};
use crate::mbms::wire::Port;
use crate::mbms::{Feature, Role};
use mcspec_codec::Kind;

pub(super) fn chapters() -> Vec<Draft> {
    vec![layouts_of_map(), unusual_control(), bad_control(), traffic(), groups(), optional()]
}

fn chapter(title: &str, about: &str) -> Draft {
    Draft::new(
        Role::Client,
        title,
        about,
        vec![bearer(1, 2), Sentence::Announce(1), join(&[], FIRE)],
    )
}

/// RTP and a floor message on one subchannel.
fn probe(subchannel: u8, number: u16) -> Vec<Sentence> {
    vec![rtp(number).on(subchannel), taken(number).on(subchannel)]
}

fn mapped() -> Sentence {
    map(FIRE, 1).on_general()
}

/// Map, traffic, Unmap, traffic.
fn whole_conversation(map: Sentence, unmap: Sentence) -> Vec<Sentence> {
    [vec![map], probe(1, 1), vec![unmap], probe(1, 2)].concat()
}

fn layouts_of_map() -> Draft {
    let mut draft = chapter(
        "Identities and addresses",
        "The client finds the group and subchannel that Map names.",
    );
    for (name, settings) in layouts() {
        draft.add(name, settings, whole_conversation(mapped(), unmap(FIRE).on(1)));
    }
    let on_media_port = unmap(FIRE).sent(Route::Subchannel(1, Some(Port::Media)));
    draft.add("Unmap on the media port", [], whole_conversation(mapped(), on_media_port));
    let moved = [
        vec![mapped(), map(FIRE, 2).on_general()],
        probe(2, 1),
        vec![unmap(FIRE).on(2)],
        probe(2, 2),
    ];
    draft.add("from two ports to one", [one_port(2)], moved.concat());
    draft
}

fn unusual_control() -> Draft {
    let mut draft = chapter(
        "Unusual Map and Unmap",
        "Field order, unknown fields, padding and bundling change nothing.",
    );
    let mut add = |name: String, uri: &str, change: &dyn Fn(Packet) -> Packet, unmap_too: bool| {
        let last = if unmap_too { change(unmap(FIRE)) } else { unmap(FIRE) };
        draft.add(
            name,
            [identity(FIRE, uri)],
            whole_conversation(change(map(FIRE, 1)).on_general(), last.on(1)),
        );
    };
    for order in orders(["MCPTT Group ID", "TMGI", "MBMS Subchannel"]) {
        for uri in ["sip:g@x", "sip:gg@x", "sip:ggg@x", "sip:gggg@x"] {
            let name = format!("{order}, with a URI of {} octets", uri.len());
            add(name, uri, &|packet| packet.with("field order", &order), false);
        }
    }
    let unknown = [(9, 0), (9, 1), (100, 2), (100, 3), (191, 255), (192, 1), (200, 6), (255, 300)];
    for (id, length) in unknown {
        for place in ["first", "last"] {
            let field = format!("field {id}");
            let change = |packet: Packet| {
                let packet = packet.with(&field, format!("0x{}", "01".repeat(length)));
                if place == "first" { packet.with("field order", &field) } else { packet }
            };
            add(
                format!("unknown field {id} of {length} octets comes {place}"),
                "sip:g@x",
                &change,
                true,
            );
        }
    }
    for octet in ["0xff", "0x01"] {
        add(
            format!("padding of {octet}"),
            "sip:g@x",
            &|packet| packet.with("padding", octet),
            true,
        );
    }
    add("SSRC 0".into(), "sip:g@x", &|packet| packet.with("SSRC", 0), true);
    let steps = whole_conversation(mapped(), unmap(FIRE).with("SSRC", 77).on(1));
    draft.add("Unmap from another SSRC", [], steps);
    let steps = whole_conversation(mapped(), unmap(FIRE).with("TMGI", "0x01").on(1));
    draft.add("Unmap with a malformed optional field", [], steps);
    let companions = [
        ("a receiver report", receiver_report()),
        ("an unknown subtype", unmap(FIRE).with("subtype", 9)),
        ("another name", unmap(FIRE).with("name", "ABCD")),
        ("another group's Unmap", unmap(POLICE)),
    ];
    for (name, other) in companions {
        let steps = whole_conversation(
            mapped().behind(other.clone()),
            unmap(FIRE).on(1).behind(other.clone()),
        );
        draft.add(format!("behind {name} in one datagram"), [], steps);
        let steps = whole_conversation(
            other.clone().on_general().behind(map(FIRE, 1)),
            other.on(1).behind(unmap(FIRE)),
        );
        draft.add(format!("before {name} in one datagram"), [], steps);
    }
    draft
}

fn bad_control() -> Draft {
    let about = "A message that cannot be read changes nothing, and does no lasting harm.";
    let mut draft = chapter("Bad Map and Unmap", about);
    let common = [
        ("name", "ABCD"),
        ("name", "mcmc"),
        ("name", "MCPT"),
        ("cut", "4"),
        ("cut", "1"),
        ("length", "200"),
        ("MCPTT Group ID", "absent"),
        // The rules let this go either way, and the two forms of padding too.
        ("edition", "other"),
        ("version", "1"),
        ("padding", "surplus"),
        ("padding", "value only"),
    ];
    let of_map = [
        ("subtype", "16"),
        ("subtype", "4"),
        ("subtype", "8"),
        ("TMGI", "absent"),
        ("TMGI", "0x0000"),
        ("TMGI", "0x00000199"),
        ("TMGI", "+0x00"),
        ("MBMS Subchannel", "absent"),
        ("MBMS Subchannel", "0x1200"),
        ("MBMS Subchannel", "+0x00000000"),
        ("IP version", "1"),
        ("IP version", "2"),
        ("IP version", "8"),
        ("media port", "0"),
        ("media port", "+65536"),
        ("floor port", "0"),
        ("floor port", "+65536"),
        ("spare", "1"),
        ("TMGI", "00009999f907"),
    ];
    let of_unmap =
        [("subtype", "17"), ("subtype", "11"), ("subtype", "5"), ("subtype", "9"), ("length", "3")];
    for (item, value) in common.into_iter().chain(of_map) {
        let bad = || map(FIRE, 2).with(item, value).on_general();
        let steps = [
            vec![bad()],
            probe(2, 1),
            vec![mapped(), rtp(2).on(1), bad()],
            probe(2, 3),
            probe(1, 4),
        ];
        draft.add(format!("Map with {item} {value}"), [], steps.concat());
    }
    for (item, value) in common.into_iter().chain(of_unmap) {
        let steps = [
            vec![unmap(FIRE).with(item, value).on(1)],
            probe(1, 1),
            vec![unmap(FIRE).on(1)],
            probe(1, 2),
        ];
        draft.add(format!("Unmap with {item} {value}"), [mapped()], steps.concat());
    }
    for (name, packet) in garbage() {
        let media_port = packet.clone().sent(Route::Subchannel(1, Some(Port::Media)));
        let steps =
            [vec![packet.clone().on_general(), mapped(), packet.on(1), media_port], probe(1, 1)];
        draft.add(format!("a datagram of {name}"), [], steps.concat());
    }
    draft
}

fn traffic() -> Draft {
    let mut draft = chapter(
        "Traffic",
        "All that arrives on an associated subchannel is handed on, unfiltered.",
    );
    draft.background.push(mapped());
    for (name, packet) in unusual_rtp(1) {
        draft.add(format!("RTP with {name}"), [], [packet.on(1)]);
    }
    for (name, packet) in unusual_taken(1) {
        draft.add(format!("Floor Taken with {name}"), [], [packet.on(1)]);
    }
    let runs: [&[u16]; 4] = [&[0, 1], &[9, 7, 8], &[65_534, 65_535, 0, 1], &[1, 40_000, 2]];
    for run in runs {
        let name = run.iter().map(u16::to_string).collect::<Vec<_>>().join(", ");
        draft.add(
            format!("RTP numbers {name}"),
            [],
            run.iter().map(|&it| rtp(it).on(1)).collect::<Vec<_>>(),
        );
        let kinds = [Kind::Idle, Kind::Taken].into_iter().cycle();
        let floor = kinds.zip(run).map(|(kind, &number)| Packet::numbered(kind, number).on(1));
        draft.add(format!("floor numbers {name}"), [], floor.collect::<Vec<_>>());
    }
    draft.add("two sources with one number", [], [rtp(7).on(1), rtp(7).with("SSRC", 2002).on(1)]);
    draft.add("duplicates", [], [probe(1, 1), probe(1, 1), probe(1, 2)].concat());
    draft.add("a talk spurt", [], [taken(1).on(1), rtp_run(1, 70).on(1), idle(2).on(1)]);
    draft.add(
        "speech trails Floor Idle",
        [],
        [taken(1).on(1), rtp(1).on(1), idle(2).on(1), rtp(2).on(1)],
    );
    draft.add("the ack bit is set", [], [taken(1).acked().on(1), idle(2).acked().on(1)]);
    draft.add("Floor Taken and Floor Idle in one datagram", [], [idle(2).on(1).behind(taken(1))]);
    draft.add(
        "a receiver report and Floor Idle in one datagram",
        [],
        [idle(1).on(1).behind(receiver_report())],
    );
    draft.add(
        "Floor Idle and Unmap in one datagram",
        [],
        [unmap(FIRE).on(1).behind(idle(1)), rtp(1).on(1), idle(2).on(1)],
    );
    let others = [
        message(Kind::Granted).on(1),
        taken(1).with("subtype", 13).on(1),
        taken(2).with("name", "ABCD").on(1),
        taken(3).with("cut", 6).on(1),
    ];
    draft.add("other messages on the subchannel", [], [&others[..], &probe(1, 4)].concat());
    draft.add(
        "traffic on the general purpose subchannel",
        [],
        [rtp(1).on_general(), taken(1).on_general(), rtp(2).on(1)],
    );
    draft.add(
        "Map is repeated many times",
        [],
        [vec![mapped(); 5], probe(1, 1), vec![unmap(FIRE).on(1)], probe(1, 2)].concat(),
    );
    let again = [
        vec![unmap(FIRE).on(1); 3],
        vec![mapped()],
        probe(1, 2),
        vec![unmap(FIRE).on(1)],
        probe(1, 3),
    ];
    draft.add("a second conversation with lower numbers", probe(1, 500), again.concat());
    draft
}

fn groups() -> Draft {
    let mut draft =
        chapter("Two groups", "Each subchannel is handed on as its own group, and no other.");
    let both = || vec![join(&[], POLICE), mapped(), map(POLICE, 2).on_general()];
    let probes = |number| [probe(1, number), probe(2, number + 1)].concat();
    let one_ends = |ending: Sentence| [probes(1), vec![ending], probes(3)].concat();
    draft.add("the first group is unmapped", both(), one_ends(unmap(FIRE).on(1)));
    draft.add("the second group is unmapped", both(), one_ends(unmap(POLICE).on(2)));
    draft.add("one call is released", both(), one_ends(release().in_group(POLICE)));
    draft.add(
        "Unmap names a group that the client is not in",
        both(),
        one_ends(unmap("medic").on(1)),
    );
    let swap = [
        vec![
            unmap(FIRE).on(1),
            unmap(POLICE).on(2),
            map(FIRE, 2).on_general(),
            map(POLICE, 1).on_general(),
        ],
        probes(1),
    ];
    draft.add("the groups swap subchannels", both(), swap.concat());
    let steps = [vec![map(POLICE, 2).on_general().behind(map(FIRE, 1))], probes(1)];
    draft.add("two Maps in one datagram", [join(&[], POLICE)], steps.concat());
    for (name, identities) in prefixed_groups() {
        draft.add(
            format!("{name} of two URIs with one prefix is unmapped"),
            [&identities[..], &both()].concat(),
            one_ends(unmap(FIRE).on(1)),
        );
        let steps = [
            vec![map(POLICE, 2).on_general()],
            probe(2, 1),
            vec![mapped(), unmap(POLICE).on(1)],
            probe(1, 2),
        ];
        draft.add(
            format!("the client is only in {name} of two URIs with one prefix"),
            identities,
            steps.concat(),
        );
    }
    let same_ports = Sentence::Setting(Setting::OwnAddress(2));
    for (how, more) in
        [("address", None), ("multicast group", Some(Setting::Uses(Feature::Multicast)))]
    {
        let settings: Vec<_> =
            more.map(Sentence::Setting).into_iter().chain([same_ports.clone()]).collect();
        draft.add(
            format!("two subchannels differ only in {how}"),
            [&settings[..], &both()].concat(),
            one_ends(unmap(POLICE).on(2)),
        );
        let steps = [vec![mapped(), map(FIRE, 2).on_general()], probe(2, 1)];
        draft.add(format!("a new Map differs only in {how}"), settings, steps.concat());
    }
    // The user part of a SIP URI is case-sensitive (RFC 3261 19.1.4).
    let cased = [identity(FIRE, "sip:team@example.org"), identity(POLICE, "sip:Team@example.org")];
    let steps = [probes(1), vec![unmap(POLICE).on(1)], probe(1, 3)];
    draft.add("two URIs differ only in case", [&cased[..], &both()].concat(), steps.concat());
    let steps = [vec![map(POLICE, 1).on_general()], probe(1, 1), vec![mapped()], probe(1, 2)];
    draft.add(
        "the subchannel goes to a group that the client is not in",
        [mapped()],
        steps.concat(),
    );
    let steps = [
        probe(2, 1),
        vec![join(&[], POLICE)],
        probe(2, 2),
        vec![map(POLICE, 2).on_general()],
        probe(2, 3),
    ];
    draft.add(
        "the client joins after the first Map",
        [map(POLICE, 2).on_general()],
        steps.concat(),
    );
    let steps = [vec![release()], probe(1, 1), vec![join(&[], FIRE), mapped()], probe(1, 2)];
    draft.add("the client rejoins", [mapped()], steps.concat());
    draft
}

fn optional() -> Draft {
    let about = "A second bearer, and the messages that only MCMC has.";
    let background = vec![
        bearer(1, 1),
        bearer(2, 1),
        Sentence::Announce(1),
        Sentence::Announce(2),
        join(&[], FIRE),
    ];
    let mut draft = Draft::new(Role::Client, "Two bearers and paging", about, background);
    let on_second = |packet: Packet| packet.sent(Route::GeneralPurpose(2));
    draft.add(
        "Map on the second bearer's general purpose subchannel",
        [],
        [vec![on_second(map(FIRE, 2))], probe(2, 1)].concat(),
    );
    draft.add(
        "Map on the second bearer names the first",
        [],
        [vec![on_second(map(FIRE, 1))], probe(1, 1)].concat(),
    );
    let alone = Sentence::Setting(Setting::NoGeneralPurpose(2));
    draft.add(
        "a bearer with no general purpose subchannel",
        [alone],
        [vec![map(FIRE, 2).on_general()], probe(2, 1)].concat(),
    );
    let (make, old_unmap) = (map(FIRE, 2).on_general(), unmap(FIRE).on(1));
    draft.add(
        "make before break",
        [mapped()],
        [vec![make.clone()], probe(2, 1), vec![old_unmap.clone()], probe(2, 2), probe(1, 3)]
            .concat(),
    );
    draft.add(
        "break before make",
        [mapped()],
        [vec![old_unmap, make], probe(2, 1), probe(1, 2)].concat(),
    );
    let paging = |group| naming(Kind::Paging, group);
    let steps = [vec![paging(FIRE).on(1)], probe(1, 1), vec![unmap(FIRE).on(1)], probe(1, 2)];
    draft.add("paging, then Unmap", [mapped()], steps.concat());
    draft.add(
        "paging and Unmap in one datagram",
        [mapped()],
        [vec![unmap(FIRE).on(1).behind(paging(FIRE))], probe(1, 1)].concat(),
    );
    let given = [join(&[], POLICE), mapped(), map(POLICE, 2).on_general()];
    draft.add(
        "paging for the second group",
        given,
        [paging(POLICE).on(2), paging(FIRE).with("field 100", "0x01").on(1)],
    );
    let steps = [
        vec![paging(FIRE).on_general(), paging(FIRE).with("MCPTT Group ID", "absent").on(1)],
        probe(1, 1),
    ];
    draft.add("paging leaves the association alone", [mapped()], steps.concat());
    let forms = [
        ("", announcement(2)),
        (
            " with an alternative TMGI",
            announcement(2).with("TMGI", "00000299f907").with("TMGI", "000009"),
        ),
        (
            " with its Monitoring State first",
            announcement(2).with("field order", "Monitoring State"),
        ),
        (" with no SSRC word", announcement(2).with("SSRC", "absent")),
        (" with no TMGI", announcement(2).with("TMGI", "absent")),
    ];
    for (form, packet) in forms {
        draft.add(
            format!("Bearer Announcement{form}"),
            [mapped()],
            [vec![packet.on_general()], probe(1, 1)].concat(),
        );
    }
    draft
}
