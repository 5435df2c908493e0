//! Literal bytes in both directions, and each defect with its offset, clause and cause.

use mcspec_codec::*;

fn bytes(hex: &str) -> Vec<u8> {
    parse_hex(hex).unwrap()
}

fn subchannel(address: &str, floor: bool) -> Subchannel {
    let floor = floor.then(|| (4.try_into().unwrap(), 50_001.try_into().unwrap()));
    Subchannel {
        address: address.parse().unwrap(),
        audio_mline: 3,
        media_port: 50_000.try_into().unwrap(),
        floor,
    }
}

fn map() -> Message {
    Message::map(
        Edition::Mcmc,
        7,
        "sip:a@b",
        "00002a".parse().unwrap(),
        subchannel("233.252.0.1", true),
    )
}

fn changed(message: Message, items: &[(&str, &str)]) -> Vec<u8> {
    let mut draft = Draft::message(message);
    items.iter().for_each(|(item, value)| draft.set(item, value).unwrap());
    draft.encode().unwrap()
}

fn told(hex: &str) -> Vec<String> {
    decode(&bytes(hex))
        .parts
        .iter()
        .flat_map(Part::entries)
        .map(|entry| entry.to_string())
        .collect()
}

#[test]
fn messages_encode_as_their_literals_and_back() {
    let v6 = Message::map(
        Edition::Mccp,
        7,
        "sip:ab@cde",
        "00002a99f907".parse().unwrap(),
        subchannel("ff15::1", false),
    );
    let idle = Message::new(Kind::Idle, Edition::Mcmc, 7)
        .with_ack(true)
        .with_number(FieldName::SequenceNumber, 258);
    let ack = Message::new(Kind::Ack, Edition::Mccp, 7)
        .with_number(FieldName::Source, 1)
        .with_number(FieldName::MessageType, 21);
    let mut long = Message::unmap(Edition::Mcmc, 7, "sip:a@b");
    long.fields.push(Field { id: 192, value: vec![1, 2] });
    let cases = [
        (
            map(),
            "80cc000b 00000007 4d434d43 02077369 703a6140 62000000 01030000 2a000000 000e3400 0000c351 0000c350 e9fc0001",
        ),
        (
            v6,
            "80cc000d 00000007 4d434350 030a7369 703a6162 40636465 01060000 2a99f907 00163010 0000c350 ff150000 00000000 00000000 00000001",
        ),
        (idle, "95cc0003 00000007 4d435054 08020102"),
        (ack, "8acc0004 00000007 4d435054 0a020001 0c021500"),
        (long, "81cc0007 00000007 4d434d43 02077369 703a6140 62000000 c0000201 02000000"),
    ];
    for (message, hex) in cases {
        assert_eq!(message.encode().unwrap(), bytes(hex), "{message}");
        let datagram = decode(&bytes(hex));
        assert_eq!(datagram.problems().count(), 0, "{message}");
        assert_eq!(datagram.messages().collect::<Vec<_>>(), [&message]);
    }
}

#[test]
fn accessors_read_the_values() {
    let own = subchannel("233.252.0.1", true);
    assert_eq!(
        (map().group(), map().subchannel(), map().wants_ack()),
        (Some("sip:a@b"), Some(own), false)
    );
    assert_eq!((own.media_address().port(), own.floor_address().port()), (50_000, 50_001));
    assert_eq!(subchannel("::1", false).floor_address().port(), 50_000);
    assert_eq!(
        "abcdef216354".parse::<Tmgi>().unwrap().meaning(),
        "service 11259375, MCC 123, MNC 456"
    );
    assert!("0001".parse::<Tmgi>().is_err());
    assert!(!map().with_ack(true).wants_ack(), "Map has no ack bit");
    assert_eq!((Edition::Mcmc.other(), Edition::Mccp.to_string()), (Edition::Mccp, "mccp".into()));
    let long = Message::unmap(Edition::Mcmc, 7, &"x".repeat(256));
    assert_eq!(long.encode(), Err(EncodeError::FieldTooLong { id: 2, length: 256 }));
}

#[test]
fn every_kind_is_read_back_as_itself() {
    for &kind in Kind::ALL {
        let message = Message::new(kind, Edition::Mcmc, 7).with_ack(kind.may_ask_ack());
        assert_eq!((message.kind(), message.wants_ack()), (Some(kind), kind.may_ask_ack()));
        assert_eq!(
            Message::new(kind, Edition::Mccp, 7).kind().is_some(),
            !matches!(kind, Kind::Paging | Kind::Announcement)
        );
    }
}

#[test]
fn fields_are_described_by_their_own_tables() {
    let deny = told("83cc0006 00000007 4d435054 02040004 6e6f0000 03020201 0d028000");
    assert_eq!(
        deny[4..],
        [
            "Reject Cause: 4 (retry-after timer running)",
            "reject phrase: no",
            "queue position: 2",
            "queue priority: 1",
            "Floor Indicator: 32768"
        ]
    );
    assert_eq!(told("86cc0003 00000007 4d435054 02020004")[3..], ["Reject Cause: 4 (pre-empted)"]);
    assert_eq!(
        told("8acc0004 00000007 4d435054 0a020002 0c021200")[3..],
        ["Source: 2 (controlling function)", "Message Type: 18 (Floor Taken)"]
    );
    let track = told("80cc0006 00000007 4d435054 0b0a0103 61626300 0000002a 63011b00");
    assert_eq!(
        track[3..],
        [
            "queueing capability: 1",
            "participant type: abc",
            "participant reference: 42",
            "field 99: 0x1b (unknown field)"
        ]
    );
    let connect = told("90cc0005 00000007 4d435043 00020102 01040361 1b620000");
    assert_eq!(
        connect[2..],
        [
            "ack bit: set",
            "SSRC: 7",
            "media stream: 1",
            "control channel: 2",
            "session type: 3",
            "Session Identity: a\\u{1b}b"
        ]
    );
    assert_eq!(
        told(&hex::encode(map().encode().unwrap()))[5..],
        [
            "audio m-line: 3",
            "floor m-line: 4",
            "IP version: 0",
            "floor port: 50001",
            "media port: 50000",
            "address: 233.252.0.1"
        ]
    );
}

#[test]
fn each_defect_has_its_offset_clause_and_cause() {
    use {Cause::*, Defect::*, FieldName as F};
    let unmap = || Message::unmap(Edition::Mcmc, 7, "sip:a@b");
    let of_map = |item, value| changed(map(), &[(item, value)]);
    let floor =
        |item, value| changed(Message::new(Kind::Granted, Edition::Mcmc, 7), &[(item, value)]);
    let announcement =
        Message::new(Kind::Announcement, Edition::Mcmc, 7).with_tmgi("000001".parse().unwrap());
    let cases = [
        (of_map("IP version", "2"), 35, "8.4.3.3", ReservedIpVersion(2), None),
        (of_map("IP version", "1"), 33, "8.4.3.3", FieldLength(F::Subchannel, 14), None),
        (of_map("spare", "8"), 35, "8.4.3.3", SpareSet(F::Subchannel), None),
        (of_map("floor port", "0"), 36, "8.4.3.3", Port(0), None),
        (of_map("media port", "+65536"), 40, "8.4.3.3", Port(115_536), None),
        (of_map("TMGI", "+0x00"), 25, "8.4.3.4", FieldLength(F::Tmgi, 4), None),
        (of_map("TMGI", "absent"), 0, "8.4.4", MissingField(Kind::Map, F::Tmgi), None),
        (of_map("MCPTT Group ID", "tel:12345"), 14, "8.4.3.2", NotSipUri, None),
        (of_map("MCPTT Group ID", "sip:"), 14, "8.4.3.2", NotSipUri, None),
        (of_map("MCPTT Group ID", "sip:a b"), 14, "8.4.3.2", NotSipUri, None),
        (of_map("MCPTT Group ID", "+0x00"), 14, "8.4.3.2", NotSipUri, None),
        (
            changed(map(), &[("TMGI", "000001"), ("TMGI", "000002")]),
            48,
            "8.4.3",
            RepeatedField(F::Tmgi),
            None,
        ),
        (
            of_map("name", "MCCP"),
            0,
            "8.4.3.1",
            MissingField(Kind::Map, F::GroupId),
            Some(EditionMixUp),
        ),
        (
            changed(Message::unmap(Edition::Mccp, 7, "sip:a@b"), &[("name", "MCMC")]),
            0,
            "8.4.3.1",
            MissingField(Kind::Unmap, F::GroupId),
            Some(EditionMixUp),
        ),
        (of_map("name", "ABCD"), 8, "8.1.2", UnknownName(App::Other(*b"ABCD")), None),
        (of_map("version", "1"), 0, "8.1.2", Version(1), None),
        (of_map("subtype", "16"), 0, "8.4.2", UnknownSubtype(App::Mcmc, 16), Some(AckBit)),
        (
            of_map("subtype", "27"),
            0,
            "8.4.2",
            UnknownSubtype(App::Mcmc, 27),
            Some(UnmapSubtypeMisprint),
        ),
        (of_map("subtype", "4"), 0, "8.4.2", UnknownSubtype(App::Mcmc, 4), None),
        (of_map("padding", "surplus"), 48, "8.1.3", SurplusPadding, None),
        (of_map("padding", "value only"), 22, "8.1.3", Misaligned, Some(ValueOnlyPadding)),
        (
            of_map("length", "48"),
            2,
            "8.1.2",
            WrongLength { stated: 48, actual: 11 },
            Some(LengthInOctets),
        ),
        (
            of_map("length", "36"),
            2,
            "8.1.2",
            WrongLength { stated: 36, actual: 11 },
            Some(LengthInOctets),
        ),
        (
            of_map("length", "12"),
            0,
            "8.1.2",
            Truncated { needed: 52, present: 48 },
            Some(LengthNotLessOne),
        ),
        (of_map("cut", "4"), 0, "8.1.2", Truncated { needed: 48, present: 44 }, None),
        (
            changed(unmap(), &[("length", "3")]),
            2,
            "8.1.2",
            WrongLength { stated: 3, actual: 5 },
            Some(UnmapLengthMisprint),
        ),
        (
            changed(announcement, &[("Monitoring State", "2")]),
            22,
            "8.4.3",
            MonitoringState(2),
            None,
        ),
        (floor("Floor Priority", "0x0101"), 15, "8.2.3", SpareSet(F::Priority), None),
        (floor("Queue Info", "0x01"), 13, "8.2.3", FieldLength(F::QueueInfo, 1), None),
        (floor("Reject Cause", "0x01"), 13, "8.2.3", FieldLength(F::RejectCause, 1), None),
        (floor("Track Info", "0x000001"), 13, "8.2.3", FieldLength(F::TrackInfo, 3), None),
        (
            bytes("80cc0003 00000007 4d435043 01000100"),
            13,
            "8.3.3",
            FieldLength(F::SessionIdentity, 0),
            None,
        ),
        (
            bytes("85cc0003 00000007 4d435054 63090001"),
            12,
            "8.1.3",
            FieldOverrun { id: 99, stated: 9, present: 2 },
            None,
        ),
        (bytes("a5cc0004 00000007 4d435054 08020001 00000004"), 0, "8.1.2", PaddingBit, None),
        (bytes("85cc0001 00000007"), 0, "8.1.2", Truncated { needed: 12, present: 8 }, None),
        (bytes("84cc0002 00000007 4d435054 80600000"), 13, "8.1.2", NotRtcp(96), None),
        (
            bytes("84cc0002 00000007 4d435054 80"),
            12,
            "8.1.2",
            Truncated { needed: 4, present: 1 },
            None,
        ),
        (
            bytes("80600001 00000000 000000"),
            0,
            "RFC 3550 5.1",
            Truncated { needed: 12, present: 11 },
            None,
        ),
        (
            bytes("91600001 00000000 00000007 00000009 bede0002 00000000"),
            0,
            "RFC 3550 5.1",
            Truncated { needed: 28, present: 24 },
            None,
        ),
        (bytes("40600001 00000000 00000007"), 0, "RFC 3550 5.1", Version(1), None),
        (vec![0x80; MAX_DATAGRAM + 1], MAX_DATAGRAM, "RFC 768", Oversize(MAX_DATAGRAM + 1), None),
    ];
    for (packet, offset, clause, defect, cause) in cases {
        let datagram = decode(&packet);
        let errors: Vec<_> = datagram.problems().filter(|it| it.is_error()).collect();
        assert_eq!(errors, [&Problem { offset, clause, defect, cause }]);
        assert!(!datagram.conforms());
    }
}

#[test]
fn offsets_count_from_the_start_of_the_datagram() {
    let report = bytes("80c90001 00000009");
    for (item, value, offset) in
        [("name", "ABCD", 8), ("IP version", "2", 35), ("length", "48", 2), ("subtype", "4", 0)]
    {
        let datagram = decode(&[report.clone(), changed(map(), &[(item, value)])].concat());
        assert_eq!(datagram.parts[0].content, Content::OtherRtcp(201));
        assert_eq!(datagram.problems().map(|it| it.offset).collect::<Vec<_>>(), [8 + offset]);
    }
}

#[test]
fn notes_do_not_keep_a_message_from_conforming() {
    for (packet, defect) in [
        (changed(map(), &[("padding", "0xff")]), Defect::NonZeroPadding),
        (bytes("8dcc0002 00000007 4d435054"), Defect::LaterSubtype(App::Mcpt, 13)),
    ] {
        let datagram = decode(&packet);
        assert!(datagram.conforms());
        assert_eq!(datagram.problems().next().unwrap().defect, defect);
    }
}

#[test]
fn bearer_announcement_has_two_layouts_and_alternative_tmgis() {
    let message = Message::new(Kind::Announcement, Edition::Mcmc, 0x4d43_4d43)
        .with_tmgi("000001".parse().unwrap())
        .with_tmgi("000002".parse().unwrap());
    for message in [Message { ssrc: None, ..message.clone() }, message] {
        let datagram = decode(&message.encode().unwrap());
        assert!(datagram.conforms());
        assert_eq!(datagram.messages().next(), Some(&message));
        assert_eq!(message.tmgis().count(), 2);
    }
}

#[test]
fn drafts_build_rtp_and_refuse_nonsense() {
    let header =
        RtpHeader { marker: false, payload_type: 96, sequence: 258, timestamp: 3, ssrc: 7 };
    let mut draft = Draft::rtp(header, &[1]);
    for (item, value) in [
        ("marker", "set"),
        ("payload type", "97"),
        ("timestamp", "4"),
        ("SSRC", "0x10"),
        ("CSRC", "9"),
        ("extension", "0xaa"),
        ("payload", "0xbb"),
    ] {
        draft.set(item, value).unwrap();
    }
    assert_eq!(
        draft.encode().unwrap(),
        bytes("91e10102 00000004 00000010 00000009 bede0001 aa000000 bb")
    );
    let read = RtpHeader { marker: true, payload_type: 97, timestamp: 4, ssrc: 16, ..header };
    assert_eq!(decode(&draft.encode().unwrap()).parts[0].content, Content::Rtp(read));
    assert_eq!(draft.set("TMGI", "000001"), Err(EncodeError::UnknownItem("TMGI".into())));
    assert!(matches!(draft.set("payload type", "128"), Err(EncodeError::BadValue { .. })));
    let reordered = changed(
        map(),
        &[
            ("field 9", "hi"),
            ("field order", "field 9, MBMS Subchannel"),
            ("SSRC", "1"),
            ("ack bit", "clear"),
        ],
    );
    assert_eq!(
        decode(&reordered)
            .messages()
            .next()
            .unwrap()
            .fields
            .iter()
            .map(|it| it.id)
            .collect::<Vec<_>>(),
        [9, 0, 2, 1]
    );
    assert_eq!(reordered[4..16], bytes("00000001 4d434d43 09026869"));
}

#[test]
fn hex_is_read_as_people_paste_it() {
    for text in [
        "81cc0005",
        "81 CC 00 05",
        "81:cc:00:05",
        "0x81CC0005",
        "0X81, 0xcc, 0x0, 0x5",
        "\\x81\\xcc\\x00\\x05",
        "81c\r\nc0005\n",
        "{0x81cc 0x0005}",
    ] {
        assert_eq!(parse_hex(text), Ok(vec![0x81, 0xcc, 0, 5]), "{text}");
    }
    assert_eq!(parse_hex(" "), Err(HexError::Empty));
    assert_eq!(parse_hex("81 cg"), Err(HexError::NotHex { found: 'g', position: 5 }));
    assert_eq!(parse_hex("0x81 5"), Err(HexError::Odd(6)));
    assert_eq!(parse_hex(&"00".repeat(MAX_DATAGRAM)).map(|it| it.len()), Ok(MAX_DATAGRAM));
    assert_eq!(parse_hex(&"00".repeat(MAX_DATAGRAM + 1)), Err(HexError::TooLong));
}
