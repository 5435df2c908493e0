//! Captures as people bring them: joined, out of order, tapped through tunnels, copied, and damaged.

mod common;

use common::Folder;
use common::capture::*;
use mcspec::{Report, Verdict};
use mcspec_codec::Kind;

/// The report, in which every one of `frames` has to be accounted for.
fn audit(file: &[u8], frames: usize) -> Report {
    let report = common::audit::audit(file, "--t15 2000 --t16 500 --c17 3");
    let section = report.sections.iter().find(|it| it.title == "Frames").unwrap();
    let counts = section
        .lines
        .iter()
        .map(|it| it.split_whitespace().next().unwrap().parse::<usize>().unwrap());
    assert_eq!(counts.sum::<usize>(), frames, "{section:?}");
    report
}

fn found(frames: &[Frame]) -> Vec<String> {
    let report = audit(&pcap(1, frames), frames.len());
    assert_eq!(
        report.verdict == Verdict::Pass,
        report.findings.is_empty(),
        "{:?}",
        report.warnings
    );
    common::audit::found(&report)
}

fn good() -> Vec<Sent> {
    conversation(FIRE, 0)
}

fn repeating() -> Vec<Sent> {
    sorted(good().into_iter().chain([(171, MEDIA, rtp(3))]))
}

fn over_ip(protocol: u8, payload: &[u8]) -> Vec<u8> {
    let mut packet = ipv4(0, 0, payload);
    packet[9] = protocol;
    ethernet(&packet)
}

fn over_ethernet(header: &[u8], payload: &[u8]) -> Vec<u8> {
    [&[2; 12], header, payload].concat()
}

#[test]
fn each_way_of_tapping_shows_the_same() {
    let length = |packet: &[u8], more: usize| ((packet.len() + more) as u16).to_be_bytes();
    let gtp = |body: &[u8], more| {
        over_ip(
            17,
            &udp(2152, &[&[0x30, 255][..], &length(body, more), &[0, 0, 0, 1], body].concat()),
        )
    };
    let gre = |header: &[u8], body: &[u8]| over_ip(47, &[header, body].concat());
    type Tap<'a> = (&'a str, &'a dyn Fn(&[u8]) -> Vec<u8>);
    let taps: [Tap; 12] = [
        ("GRE", &|ip| gre(&[0x20, 0, 8, 0, 0, 0, 0, 5], ip)),
        ("ERSPAN I", &|ip| gre(&[0, 0, 0x88, 0xbe], &ethernet(ip))),
        ("ERSPAN II", &|ip| {
            gre(&[0x10, 0, 0x88, 0xbe, 0, 0, 0, 1, 0x10, 0, 0, 1, 0, 0, 0, 0], &ethernet(ip))
        }),
        ("ERSPAN III", &|ip| {
            gre(&[0, 0, 0x22, 0xeb, 0x20, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0], &ethernet(ip))
        }),
        ("VXLAN", &|ip| {
            over_ip(17, &udp(4789, &[&[8, 0, 0, 0, 0, 0, 1, 0][..], &ethernet(ip)].concat()))
        }),
        ("Geneve", &|ip| {
            over_ip(17, &udp(6081, &[&[0, 0, 0x65, 0x58, 0, 0, 1, 0][..], &ethernet(ip)].concat()))
        }),
        ("IP in IP", &|ip| over_ip(4, ip)),
        ("MPLS", &|ip| over_ethernet(&[0x88, 0x47, 0, 1, 0, 64, 0, 2, 1, 64], ip)),
        ("PPPoE", &|ip| {
            over_ethernet(
                &[&[0x88, 0x64, 0x11, 0, 0, 1][..], &length(ip, 2), &[0, 0x21]].concat(),
                ip,
            )
        }),
        ("SYNC", &|ip| gtp(&[&[0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], ip].concat(), 0)),
        ("GTP-U that counts its header", &|ip| gtp(ip, 8)),
        ("raw IP called Ethernet", &|ip| ip.to_vec()),
    ];
    for (name, tap) in taps {
        let tapped =
            |packets: &[Sent]| frames(packets, |id, segment| vec![tap(&ipv4(id, 0, segment))]);
        assert_eq!(found(&tapped(&good())), [""; 0], "{name}");
        assert_eq!(found(&tapped(&repeating())), ["fail 10.2.3.5"], "{name}");
    }
}

#[test]
fn the_order_in_the_file_and_the_clock_do_not_change_the_verdict() {
    for (packets, wanted) in [(good(), vec![]), (repeating(), vec!["fail 10.2.3.5"])] {
        let plain = on_ethernet(&packets);
        let (even, odd) = (plain.iter().step_by(2), plain.iter().skip(1).step_by(2));
        assert_eq!(found(&even.chain(odd).cloned().collect::<Vec<_>>()), wanted, "joined");
        for (before, after) in [(0, 3_600_000_000), (3_600_000_000, 0)] {
            let stepped = plain.iter().map(|(time, it)| {
                (time + if *time < 700_000 { before } else { after }, it.clone())
            });
            assert_eq!(found(&stepped.collect::<Vec<_>>()), wanted, "stepped from {before}");
        }
    }
    // Joined the wrong way round in the silence, where only the Maps go on.
    let faulty = on_ethernet(&sorted(good().into_iter().chain([(
        1200,
        FLOOR,
        floor(Kind::Granted, 3, false),
    )])));
    let (first, second) = faulty.split_at(faulty.partition_point(|it| it.0 < 1_600_000));
    assert_eq!(found(&[second, first].concat()), ["fail 10.2.3.4"]);
    // A frame from an unset clock, between two Maps, takes no time away from T15.
    let mut frames = on_ethernet(&good());
    let at = frames.partition_point(|it| it.0 < 1_600_000);
    frames.insert(at, (0, over_ethernet(&[8, 6], &[0; 28])));
    let (mut stray, offset) = (pcap(1, &frames), pcap(1, &frames[..at]).len());
    stray[offset..offset + 4].fill(0);
    assert_eq!(audit(&stray, frames.len()).verdict, Verdict::Pass);
    let back = on_ethernet(&good())
        .into_iter()
        .map(|(time, it)| (time - if time > 1_600_000 { 1_000_000 } else { 0 }, it));
    assert_eq!(
        found(&back.collect::<Vec<_>>()),
        ["inconclusive 10.2.3.6"],
        "a second back in the silence"
    );
    let late = on_ethernet(&sorted(good().into_iter().chain(speech(4000, 51, 100))));
    let mut unset = pcap(1, &late);
    unset[24..28].copy_from_slice(&[5, 0, 0, 0]);
    assert_eq!(audit(&unset, late.len()).findings[0].clause.as_deref(), Some("10.2.3.9"));
}

#[test]
fn several_files_are_one_capture_however_they_are_joined() {
    let frames = on_ethernet(&repeating());
    let (first, second) = frames.split_at(7);
    let folder = Folder::new();
    folder
        .write("1", pcap(1, first))
        .write("2", pcap(1, second))
        .write("3", pcapng(first, true, 1))
        .write("4", pcapng(second, false, 1));
    for line in [
        "mcspec audit 1 2",
        "mcspec audit 2 1",
        "cat 1 2 | mcspec audit -",
        "cat 3 4 | mcspec audit -",
    ] {
        folder.run(line).ends(1).says("FAIL 10.2.3.5");
    }
    for packer in ["gzip", "zstd", "lz4", "xz"] {
        if folder.run(&format!("command -v {packer}")).code == 0 {
            folder
                .run(&format!("({packer} < 1; {packer} < 2) | mcspec audit -"))
                .ends(1)
                .says("FAIL 10.2.3.5");
        }
    }
    folder
        .write("5", b"snoop\0\0\0\0\0\0\x02\0\0\0\x04")
        .run("mcspec audit 5")
        .ends(2)
        .says("editcap");
}

#[test]
fn a_tap_doubles_everything_and_a_faulty_sender_only_rtp() {
    let plain = on_ethernet(&good());
    let doubled = |only_rtp: bool| -> Vec<Frame> {
        let copies = |it: &Frame| if only_rtp && it.1[43] == 204 { 1 } else { 2 };
        plain.iter().flat_map(|it| vec![it.clone(); copies(it)]).collect()
    };
    assert_eq!(found(&doubled(false)), [""; 0]);
    assert_eq!(found(&doubled(true)), ["fail 10.2.3.5"]);
    // Merged captures that overlap from the middle of the speech.
    let merged = plain.iter().flat_map(|it| vec![it.clone(); 1 + usize::from(it.0 > 600_000)]);
    assert_eq!(found(&merged.collect::<Vec<_>>()), [""; 0]);
    // With no identification, one repeat of Floor Taken does not make a tap.
    let twice = good()
        .into_iter()
        .flat_map(|it| vec![it.clone(); 1 + usize::from(it.1 == MEDIA || it.0 == 5)]);
    let anonymous = frames(&twice.collect::<Vec<_>>(), |_, it| vec![ethernet(&ipv4(0, 0, it))]);
    assert_eq!(found(&anonymous), ["fail 10.2.3.5"]);
    // The Unmaps are all out before the second interface has seen the first.
    let hasty =
        good().into_iter().map(|(at, port, it)| (at.min(3100), port, it)).collect::<Vec<_>>();
    for packets in [good(), hasty] {
        let report = audit(&pcapng(&on_ethernet(&packets), false, 4), 4 * packets.len());
        assert_eq!(report.verdict, Verdict::Pass, "{:?}", report.findings);
    }
}

#[test]
fn what_could_hide_mcptt_makes_the_audit_inconclusive() {
    let plain = on_ethernet(&good());
    let with = |frame: Vec<u8>| {
        let frames = [&plain[..], &[(3_600_000, frame)]].concat();
        audit(&pcap(1, &frames), frames.len()).verdict
    };
    assert_eq!(
        with(over_ip(47, &[0, 0, 0x12, 0x34, 1, 2, 3, 4])),
        Verdict::Inconclusive,
        "GRE of something else"
    );
    assert_eq!(with(over_ip(50, &[7; 40])), Verdict::Inconclusive, "ESP");
    assert_eq!(with(over_ip(17, &udp(MEDIA, &[0xfd; 40]))), Verdict::Inconclusive, "ROHC");
    assert_eq!(with(over_ethernet(&[8, 6], &[0; 28])), Verdict::Pass, "ARP");
    assert_eq!(with(over_ip(6, &[0; 20])), Verdict::Pass, "TCP");
    let speech = ethernet(&ipv4(1, 0, &udp(MEDIA, &rtp(99))));
    assert_eq!(
        with(over_ip(97, &[&[0x30, 0], &speech[..]].concat())),
        Verdict::Inconclusive,
        "EtherIP"
    );
    assert_eq!(
        with(over_ip(17, &udp(37_008, &[&[1, 0, 0, 1, 1], &speech[..]].concat()))),
        Verdict::Inconclusive,
        "TZSP"
    );
    let whole = pcap(1, &plain);
    assert_eq!(
        audit(&[&whole[..], &[0; 4000]].concat(), plain.len()).verdict,
        Verdict::Inconclusive,
        "zeros"
    );
    let unknown = [&whole[..], &pcap(147, &[(3_600_000, vec![9; 30])])].concat();
    assert_eq!(
        audit(&unknown, plain.len() + 1).verdict,
        Verdict::Inconclusive,
        "a private link type"
    );
    assert_eq!(
        audit(&[&whole[..], &[0xee; 4000]].concat(), plain.len()).verdict,
        Verdict::Inconclusive,
        "damage"
    );
    let cut = audit(&whole[..whole.len() - 5], plain.len() - 1);
    assert!(cut.verdict == Verdict::Pass && cut.warnings[0].contains("is cut off"));
}

#[test]
fn decode_tells_of_srtcp_strange_values_and_false_padding() {
    let folder = Folder::new();
    let decode = |hex: &str| folder.run(&format!("mcspec decode {hex}"));
    decode("83cc0003 00000007 4d435054 02020100")
        .ends(0)
        .says("Reject Cause 256 is not in its table; with its octets swapped it is 1");
    decode("85cc0003 00000007 4d435054 6f020001")
        .ends(0)
        .says("field 111 is the early ID of Message Sequence Number");
    assert!(!decode("83cc0003 00000007 4d435054 02020001").ends(0).stdout.contains("note"));
    decode("85cc0003 00000007 9a3be102 77c1d0f5 80000001 0102030405060708090a")
        .ends(1)
        .says("SRTCP");
    decode("a0600001 00000000 00000007 f0f0f005").ends(1).says("the padding count");
    decode("a0600001 00000000 00000007 f0f0f004").ends(0);
}

#[test]
#[ignore = "needs editcap"]
fn each_form_of_pcap_that_wireshark_writes_is_read() {
    let folder = Folder::new();
    folder.write("plain", pcap(1, &on_ethernet(&repeating())));
    for form in ["pcapng", "nsecpcap", "modpcap", "nokiapcap", "rh6_1pcap", "suse6_3pcap"] {
        let run = folder.run(&format!("editcap -F {form} plain other && mcspec audit other"));
        assert!(!run.ends(1).says("FAIL 10.2.3.5").stdout.contains("Not read"), "{form}");
    }
}
