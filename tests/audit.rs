//! `mcspec audit` on captures that are made here.

mod common;

use common::Folder;
use common::audit::{audit, found};
use common::capture::*;
use mcspec::Verdict;
use mcspec_codec::{Edition, Kind, Message};

fn two_conversations() -> Vec<Sent> {
    [conversation(FIRE, 0), conversation(FIRE, 6100)].concat()
}

fn with(more: impl IntoIterator<Item = Sent>) -> Vec<Sent> {
    sorted(conversation(FIRE, 0).into_iter().chain(more))
}

const TIMERS: &str = "--t15 2000 --t16 500 --t17 200 --c17 3 --floor-repeats 0";

const REPORT: [u8; 8] = [0x80, 201, 0, 1, 0, 0, 0, 9];

/// A switch to another subchannel, after whose Unmap the old one carries speech for `ms` more.
fn switching(ms: u16) -> Vec<Sent> {
    let before = conversation(FIRE, 0).into_iter().filter(|it| it.0 <= 1050);
    let maps = (0..20).map(|n| (1050 + 500 * n, GENERAL, map_to(FIRE, "233.252.0.2")));
    sorted(before.chain(maps).chain([(1051, FLOOR, unmap(FIRE))]).chain(speech(1060, 51, ms / 20)))
}

#[test]
fn extra_maps_and_an_overlap_at_a_switch_pass() {
    let short = conversation(FIRE, 0).into_iter().filter(|it| it.0 <= 1100);
    let extra = sorted(short.chain([40, 90].map(|at| (at, GENERAL, map(FIRE)))));
    // Listeners arrive one after another, and each gets a Map.
    let arrivals = with(
        [1130, 1210, 1290, 1370, 1440, 1620, 1700, 1790, 1880].map(|at| (at, GENERAL, map(FIRE))),
    );
    for packets in [extra, arrivals, with([(1730, GENERAL, map(FIRE))]), switching(3000)] {
        assert_eq!(found(&audit(&pcap(1, &on_ethernet(&packets)), "--t16 500")), [""; 0]);
    }
}

#[test]
fn a_good_capture_passes_and_its_timers_are_measured() {
    let packets = [two_conversations(), conversation(POLICE, 9700)].concat();
    let report = audit(&pcap(1, &on_ethernet(&packets)), TIMERS);
    assert_eq!((report.verdict, &report.warnings), (Verdict::Pass, &vec![]));
    assert!(report.sections[0].lines[0].starts_with("192.0.2.1: T15 2000 ms (3 intervals), T16 500 ms (18 intervals), T17 200 ms (6 intervals), at most 3"));
    assert_eq!(report.sections[3].title, format!("Timeline of {POLICE}"));
    assert_eq!(report.sections[3].lines.len(), 5, "{:?}", report.sections[3]);
}

#[test]
fn each_fault_is_blamed_on_its_clause() {
    let mut bad_map = map(FIRE);
    bad_map[3] = 48;
    let cases: Vec<(&str, Vec<Sent>, &str)> = vec![
        ("fail 8.1.2", with([(250, GENERAL, bad_map)]), ""),
        (
            "fail 8.4.1",
            with([(3700, FLOOR, Message::unmap(Edition::Mccp, 7, FIRE).encode().unwrap())]),
            "",
        ),
        ("fail 8.1.1", with([(250, GENERAL, [REPORT.to_vec(), map(FIRE)].concat())]), ""),
        (
            "fail 8.1.1",
            with([(1200, FLOOR, [floor(Kind::Idle, 3, false), REPORT.to_vec()].concat())]),
            "",
        ),
        ("fail 10.2.3.9", switching(8000), ""),
        ("fail 10.2.3.7", conversation(FIRE, 0), "--t16 1000"),
        ("fail 10.2.2.2", with([(250, FLOOR, map(FIRE))]), ""),
        ("fail 10.2.3.6", with([(250, GENERAL, unmap(FIRE))]), ""),
        ("fail 10.2.3.6", with([(2600, FLOOR, unmap(POLICE))]), ""),
        ("fail 10.2.3.5", with([(250, GENERAL, rtp(500))]), ""),
        ("fail 10.2.3.5", with([(1050, FLOOR, rtp(51))]), ""),
        ("fail 10.2.3.5", with([(71, MEDIA, rtp(3))]), ""),
        ("fail 10.2.3.2", with([(1200, FLOOR, floor(Kind::Idle, 3, true))]), ""),
        ("fail 10.2.3.2", with([(1200, MEDIA, floor(Kind::Idle, 3, false))]), ""),
        ("fail 10.2.3.3", with([(1200, FLOOR, floor(Kind::Taken, 1, false))]), ""),
        ("fail 10.2.3.2", with([(1200, FLOOR, floor(Kind::Idle, 2, false))]), "--floor-repeats 0"),
        ("fail 10.2.3.4", with([(1200, FLOOR, floor(Kind::Granted, 3, false))]), ""),
        ("fail 4.1.3.1", with((0..4).map(|n| (250 + 500 * n, GENERAL, map(POLICE)))), ""),
        ("hazard 10.2.3.6", with(speech(3150, 51, 3)), ""),
        (
            "hazard 10.2.3.7",
            sorted(
                conversation(FIRE, 0)
                    .into_iter()
                    .filter(|it| it.0 != 3000)
                    .chain([(3200, GENERAL, map(FIRE))])
                    .map(|(t, port, it)| {
                        (
                            if port == GENERAL && t < 3000 {
                                t + 200 * u64::from(t > 0)
                            } else {
                                t
                            },
                            port,
                            it,
                        )
                    }),
            ),
            "",
        ),
        ("fail 10.2.3.9", with(speech(5000, 100, 100)), ""),
        ("fail 10.2.3.9", with(speech(5000, 51, 3)), ""),
        ("fail 10.2.3.7", with((8..12).map(|n| (500 * n, GENERAL, map(FIRE)))), ""),
        (
            "fail 10.2.2.2",
            sorted(conversation(FIRE, 3000).into_iter().chain(speech(0, 1000, 149))),
            "",
        ),
        (
            "fail 10.2.3.9",
            with([(3700, FLOOR, unmap(FIRE)), (3900, FLOOR, unmap(FIRE))]),
            "--c17 3",
        ),
        ("fail 10.2.3.6", conversation(FIRE, 0), "--t15 3000"),
        ("fail 10.2.3.7", conversation(FIRE, 0), "--t16 385"),
        ("fail 10.2.3.7", two_conversations(), "--t16 250"),
        ("fail 10.2.3.8", conversation(FIRE, 0), "--t17 286"),
        (
            "inconclusive 10.2.2.2",
            two_conversations().into_iter().filter(|it| it.0 != 6100).collect(),
            "",
        ),
    ];
    for (index, (wanted, packets, flags)) in cases.into_iter().enumerate() {
        assert_eq!(
            found(&audit(&pcap(1, &on_ethernet(&packets)), flags)),
            [wanted],
            "case {index}"
        );
    }
}

#[test]
fn legal_oddities_pass() {
    let paging = Message::new(Kind::Paging, Edition::Mcmc, 7)
        .with(mcspec_codec::FieldName::GroupId, FIRE)
        .encode()
        .unwrap();
    let cases = [
        with([(1200, FLOOR, floor(Kind::Idle, 2, false)), (3700, MEDIA, unmap(FIRE))]),
        with([
            (700, FLOOR, paging),
            (800, FLOOR, vec![0x80, 201, 0, 1, 0, 0, 0, 9]),
            (900, 53, vec![0x80; 40]),
        ]),
        sorted(
            conversation(FIRE, 0)
                .into_iter()
                .filter(|it| it.0 <= 3100)
                .chain(conversation(FIRE, 3200)),
        ),
        sorted(
            conversation(FIRE, 0)
                .into_iter()
                .filter(|it| it.0 < 3100)
                .chain(conversation(POLICE, 3200)),
        ),
    ];
    for (index, packets) in cases.iter().enumerate() {
        assert_eq!(
            audit(&pcap(1, &on_ethernet(packets)), "--c17 3").verdict,
            Verdict::Pass,
            "case {index}"
        );
    }
}

#[test]
fn the_sender_is_never_blamed_for_frames_that_the_capture_lacks() {
    let frames = on_ethernet(&two_conversations());
    let check = |kept: Vec<Frame>, how: &str| {
        let report = audit(&pcap(1, &kept), TIMERS);
        assert!(
            report.findings.iter().all(|it| it.verdict == Verdict::Inconclusive),
            "{how}: {:?}",
            found(&report)
        );
    };
    for at in 0..frames.len() {
        check(frames[at..].to_vec(), &format!("from {at}"));
        check(frames[..at].to_vec(), &format!("up to {at}"));
        for burst in [1, 2, 5, 30] {
            check(
                [&frames[..at], &frames[(at + burst).min(frames.len())..]].concat(),
                &format!("{burst} lost at {at}"),
            );
        }
    }
    for seed in 0..300u64 {
        let is_kept = |index: u64| {
            (seed * 1000 + index)
                .wrapping_mul(0x9e37_79b9_7f4a_7c15)
                .rotate_left(29)
                .wrapping_mul(0xbf58_476d_1ce4_e5b9)
                >> 56
                > 50
        };
        check(
            frames
                .iter()
                .zip(0..)
                .filter(|(_, index)| is_kept(*index))
                .map(|(it, _)| it.clone())
                .collect(),
            &format!("seed {seed}"),
        );
    }
}

#[test]
fn every_format_gives_the_same_finding() {
    let packets = with([(71, MEDIA, rtp(3))]);
    let for_v6: Vec<_> = packets
        .iter()
        .cloned()
        .map(|(t, port, it)| (t, port, if port == GENERAL { map_to(FIRE, "ff15::1") } else { it }))
        .collect();
    let linked = |link_type, header: &[u8]| {
        pcap(
            link_type,
            &frames(&packets, |id, segment| vec![[header, &ipv4(id, 0, segment)].concat()]),
        )
    };
    let tunnelled = |port, header: &dyn Fn(u16) -> Vec<u8>| {
        pcap(
            101,
            &frames(&packets, |id, segment| {
                let inner = ipv4(id, 0, segment);
                vec![ipv4(0, 0, &udp(port, &[header(inner.len() as u16), inner].concat()))]
            }),
        )
    };
    let gtp = |flags, more: &'static [u8]| {
        move |length: u16| {
            [&[flags, 255][..], &(length + more.len() as u16).to_be_bytes(), &[0, 0, 0, 1], more]
                .concat()
        }
    };
    let v6_fragment = |id: u16, word: u16, bytes: &[u8]| {
        ipv6(44, &[&[17, 0][..], &word.to_be_bytes(), &u32::from(id).to_be_bytes(), bytes].concat())
    };
    let plain = on_ethernet(&packets);
    let files = [
        pcap_as(1, &plain, true, false, 65_535),
        pcap_as(1, &plain, false, true, 65_535),
        pcapng(&plain, false, 1),
        pcapng(&plain, true, 2),
        pcap(
            1,
            &plain
                .iter()
                .flat_map(|it| [it.clone(), (it.0 + 200, it.1.clone())])
                .collect::<Vec<_>>(),
        ),
        linked(1, &[0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 2, 0x88, 0xa8, 0, 5, 0x81, 0, 0, 6, 8, 0]),
        linked(113, &[0, 2, 0, 1, 0, 6, 0, 0, 0, 0, 0, 1, 0, 0, 8, 0]),
        linked(276, &[8, 0, 0, 0, 0, 0, 0, 2, 0, 1, 2, 6, 0, 0, 0, 0, 0, 1, 0, 0]),
        linked(0, &[2, 0, 0, 0]),
        linked(108, &[0, 0, 0, 2]),
        linked(228, &[]),
        tunnelled(6000, &|_| Vec::new()),
        tunnelled(2152, &gtp(0x30, &[])),
        tunnelled(2152, &gtp(0x32, &[0, 1, 0, 0])),
        tunnelled(2152, &gtp(0x34, &[0, 0, 0, 0x85, 1, 0, 9, 0])),
        pcap(
            101,
            &frames(&packets, |id, segment| {
                vec![ipv4(id, 2, &segment[16..]), ipv4(id, 0x2000, &segment[..16])]
            }),
        ),
        pcap(1, &frames(&for_v6, |_, segment| vec![ethernet(&ipv6(17, segment))])),
        pcap(
            229,
            &frames(&for_v6, |id, segment| {
                vec![v6_fragment(id, 1, &segment[..16]), v6_fragment(id, 16, &segment[16..])]
            }),
        ),
    ];
    for (index, file) in files.iter().enumerate() {
        let report = audit(file, TIMERS);
        assert_eq!(
            (found(&report), report.findings[0].occurrences()),
            (vec!["fail 10.2.3.5".into()], 1),
            "file {index}"
        );
    }
}

#[test]
fn what_cannot_be_read_does_not_pass() {
    let packets = conversation(FIRE, 0);
    let encrypted = packets.iter().filter(|it| it.1 != MEDIA).map(|(t, port, it)| {
        (
            *t,
            *port,
            it[..8]
                .iter()
                .copied()
                .chain(it[8..].iter().map(|octet| octet ^ 0x5a))
                .chain([0x80; 14])
                .collect(),
        )
    });
    let cases = [
        (pcap(1, &[]), 2, "no MCPTT"),
        (pcap(1, &on_ethernet(&speech(0, 1, 9).collect::<Vec<_>>())), 2, "no MCPTT"),
        (pcap(1, &on_ethernet(&encrypted.collect::<Vec<_>>())), 2, "only SRTCP"),
        (pcap(147, &on_ethernet(&packets)), 2, "link type"),
        (pcap_as(1, &on_ethernet(&packets), false, false, 68), 3, "snap length"),
        (
            pcap(1, &on_ethernet(&[(0, FLOOR, floor(Kind::Idle, 1, false))])),
            3,
            "no subchannel is known",
        ),
    ];
    for (file, code, warning) in cases {
        let report = audit(&file, "");
        assert!(
            report.exit_code == code && report.warnings.concat().contains(warning),
            "{warning}: {report:?}"
        );
    }
}

#[test]
fn the_command_reads_files_gzip_and_standard_input() {
    let folder = Folder::new();
    let file = pcapng(&on_ethernet(&with([(71, MEDIA, rtp(3))])), false, 1);
    folder
        .write("bad.pcapng", &file)
        .write("cut.pcapng", &file[..file.len() - 9])
        .write("text", "hello")
        .write("empty", "");
    folder
        .run("mcspec audit bad.pcapng")
        .ends(1)
        .says("frame.number == 6")
        .says("192.0.2.1")
        .says("Timeline of sip:fire");
    assert_eq!(folder.report()["findings"][0]["symptoms"][0]["example"]["frames"][0], 6);
    folder.run("gzip -c bad.pcapng | mcspec audit -").ends(1);
    folder.run("gzip -c bad.pcapng | head -c 600 | mcspec audit -").ends(1).says("cut off");
    folder.run("mcspec audit cut.pcapng").ends(1).says("cut off");
    folder.run("mcspec audit text").ends(2).says("neither pcap nor pcapng");
    folder.run("mcspec audit empty").ends(2).says("is empty");
    folder.run("mcspec audit missing").ends(2).says("cannot read missing");
    folder
        .run("mcspec decode bad.pcapng")
        .ends(0)
        .says("Map Group To Bearer for sip:fire@example.org to 233.252.0.1:5002");
    folder.write("hazard.pcap", pcap(1, &on_ethernet(&with(speech(3150, 51, 3)))));
    folder.run("mcspec audit hazard.pcap").ends(0).says("no-media-after-unmap");
    folder.run("mcspec audit --strict hazard.pcap").ends(1);
}

#[test]
fn our_own_captures_of_passing_runs_have_no_finding() {
    let folder = Folder::new();
    folder.run("mcspec certify --reference --capture-all --cases 0 --tags 'not @service'").ends(0);
    let mut passes = 0;
    for entry in std::fs::read_dir(folder.path("mcspec-report/captures")).unwrap() {
        let path = entry.unwrap().path();
        let report = audit(&std::fs::read(&path).unwrap(), "");
        assert!(report.findings.is_empty(), "{}: {:?}", path.display(), report.findings);
        passes += usize::from(report.verdict == Verdict::Pass);
    }
    assert!(passes > 800, "{passes}");
    let before = folder.run("ls mcspec-report/captures; cat mcspec-report/report.json").stdout;
    folder
        .run("mcspec audit mcspec-report/captures/participating-timers-c17-of-5-*")
        .ends(0)
        .says("mcspec-report/audit/index.html");
    assert_eq!(
        folder.run("ls mcspec-report/captures; cat mcspec-report/report.json").stdout,
        before
    );
}
