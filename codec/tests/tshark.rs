//! tshark as a second opinion on the encoder. Version 4.0 reads MCCP and MCPT, but not MCMC.

use mcspec_codec::{Edition, FieldName, Kind, Message, Subchannel};
use std::process::Command;

/// The values of `fields` that tshark finds in `message`.
fn dissected(message: &Message, fields: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let (dump, capture) = (folder.path().join("dump"), folder.path().join("capture"));
    let octets: String =
        message.encode().unwrap().iter().map(|octet| format!(" {octet:02x}")).collect();
    std::fs::write(&dump, format!("0000{octets}\n")).unwrap();
    assert!(
        Command::new("text2pcap")
            .args(["-q", "-u", "5000,5000"])
            .args([&dump, &capture])
            .output()
            .unwrap()
            .status
            .success()
    );
    let mut tshark = Command::new("tshark");
    tshark
        .args([
            "-d",
            "udp.port==5000,rtcp",
            "-T",
            "fields",
            "-E",
            "separator=;",
            "-e",
            "_ws.malformed",
            "-r",
        ])
        .arg(capture);
    fields.iter().for_each(|field| _ = tshark.args(["-e", &format!("rtcp.{field}")]));
    String::from_utf8(tshark.output().unwrap().stdout).unwrap().trim_end().into()
}

#[test]
#[ignore = "needs tshark"]
fn tshark_reads_our_mccp() {
    let names = [
        "mcptt_grp_id",
        "tmgi",
        "audio_m_line_no",
        "floor_m_line_no",
        "floor_port_no",
        "media_port_no",
        "ipv4",
        "ipv6",
    ]
    .map(|it| format!("app_data.mccp.{it}"));
    let fields: Vec<_> =
        ["app.name", "app.subtype"].into_iter().chain(names.iter().map(String::as_str)).collect();
    let floor = Some((2.try_into().unwrap(), 50_001.try_into().unwrap()));
    let cases = [
        ("sip:a@b", "233.252.0.1", floor, "1;2;50001;50000;233.252.0.1;"),
        ("sip:ab@c", "233.252.0.1", None, "1;0;;50000;233.252.0.1;"),
        ("sip:abc@d", "ff15::1", floor, "1;2;50001;50000;;ff15::1"),
        ("sip:abcd@e", "ff15::1", None, "1;0;;50000;;ff15::1"),
    ];
    for (group, address, floor, wanted) in cases {
        let subchannel = Subchannel {
            address: address.parse().unwrap(),
            audio_mline: 1,
            media_port: 50_000.try_into().unwrap(),
            floor,
        };
        // A TMGI of 6 octets needs no padding, which tshark would confuse with the ID 0 that follows.
        let map =
            Message::map(Edition::Mccp, 7, group, "00002a99f907".parse().unwrap(), subchannel);
        assert_eq!(dissected(&map, &fields), format!(";MCCP;0;{group};00002a99f907;{wanted}"));
    }
    assert_eq!(
        dissected(&Message::unmap(Edition::Mccp, 7, "sip:a@b"), &fields[..3]),
        ";MCCP;1;sip:a@b"
    );
}

#[test]
#[ignore = "needs tshark"]
fn tshark_reads_our_mcpt() {
    use FieldName::*;
    let new = |kind| Message::new(kind, Edition::Mcmc, 7);
    let taken = new(Kind::Taken)
        .with_ack(true)
        .with(GrantedParty, "sip:a@b")
        .with_number(Permission, 1)
        .with_number(SequenceNumber, 65_535);
    let cases: [(_, &[_], _); 4] = [
        (
            taken,
            &[
                "mcptt.granted_partys_id",
                "app_data.mcptt.perm_to_req_floor",
                "app_data.mcptt.msg_seq_num",
            ],
            "18;sip:a@b;1;65535",
        ),
        (
            new(Kind::Ack).with_number(Source, 1).with_number(MessageType, 5),
            &["app_data.mcptt.source", "app_data.mcptt.msg_type"],
            "10;1;5",
        ),
        (
            new(Kind::Granted).with_number(Duration, 30).with_number(Priority, 0),
            &["app_data.mcptt.duration"],
            "1;30",
        ),
        (new(Kind::Release).with(UserId, "sip:ab@c"), &["app_data.mcptt.user_id"], "4;sip:ab@c"),
    ];
    for (message, fields, wanted) in cases {
        assert_eq!(
            dissected(&message, &[&["app.name", "app.subtype"], fields].concat()),
            format!(";MCPT;{wanted}")
        );
    }
}
