//! Packets and values as people write and read them.

use mcspec_codec::*;

fn changed(message: Message, items: &[(&str, &str)]) -> Result<Vec<u8>, EncodeError> {
    let mut draft = Draft::message(message);
    items.iter().try_for_each(|(item, value)| draft.set(item, value))?;
    draft.encode()
}

fn floor(kind: Kind) -> Message {
    Message::new(kind, Edition::Mcmc, 7)
}

fn map(floor_port: Option<u16>) -> Message {
    let floor = floor_port.map(|port| (2.try_into().unwrap(), port.try_into().unwrap()));
    let (address, media_port) = ("ff15::1".parse().unwrap(), 5.try_into().unwrap());
    let to = Subchannel { address, audio_mline: 1, media_port, floor };
    Message::map(Edition::Mcmc, 7, "sip:a@b", "00002a".parse().unwrap(), to)
}

#[test]
fn a_value_is_recognised_however_it_is_written() {
    assert_eq!(["0x10", "16", "x"].map(Value::number_in), [Some(16), Some(16), None]);
    let text = |text: &str| Value::Text(text.into());
    for (value, same, other) in [
        (Value::Number(16), "0x10", "10"),
        (Value::Flag(false), "Clear", "set"),
        (text("sip:a@b"), "sip:a@b", "sip:A@b"),
        (text("00002a"), "00002A", "00002b"),
    ] {
        assert!(value.is_written(same) && !value.is_written(other), "{value}");
    }
}

#[test]
fn a_packet_is_told_in_one_line() {
    let told = |bytes: Vec<u8>| decode(&bytes).parts[0].to_string();
    let taken =
        changed(floor(Kind::Taken), &[("Message Sequence Number", "300"), ("ack bit", "set")]);
    assert_eq!(told(taken.unwrap()), "Floor Taken 300 (ack requested)");
    assert_eq!(told(floor(Kind::Idle).encode().unwrap()), "Floor Idle");
    let untold = changed(map(None), &[("TMGI", "absent")]);
    assert_eq!(told(untold.unwrap()), "Map Group To Bearer for sip:a@b [malformed]");
}

#[test]
fn names_and_tmgis_are_printed() {
    let tmgi: Tmgi = "00000199f907".parse().unwrap();
    let printed = format!("{} {tmgi}: {}", FieldName::Tmgi, tmgi.meaning());
    assert_eq!(printed, "TMGI 00000199f907: service 1, MCC 999, MNC 70");
}

#[test]
fn each_known_code_has_a_meaning_of_its_own() {
    let codes = [
        (Kind::Deny, FieldName::RejectCause, &[1, 2, 3, 4, 5, 6, 7, 255][..]),
        (Kind::Revoke, FieldName::RejectCause, &[1, 2, 3, 4, 6, 255]),
        (Kind::Ack, FieldName::Source, &[0, 1, 2, 3]),
    ];
    for (kind, field, known) in codes {
        let meaning = |code| {
            let bytes = floor(kind).with_number(field, code).encode().unwrap();
            decode(&bytes).parts[0].entries().pop().unwrap().meaning
        };
        let meanings: std::collections::BTreeSet<_> =
            known.iter().filter_map(|&it| meaning(it)).collect();
        assert_eq!((meanings.len(), meaning(99)), (known.len(), None), "{kind}");
    }
}

#[test]
fn drafts_change_just_what_is_named() {
    let same = |items: &[(&str, &str)], from: Message, to: Message| {
        assert_eq!(changed(from, items), to.encode(), "{items:?}");
    };
    same(&[("ack bit", "clear")], floor(Kind::Idle).with_ack(true), floor(Kind::Idle));
    same(&[("ack bit", "set")], floor(Kind::Idle).with_ack(true), floor(Kind::Idle).with_ack(true));
    same(
        &[("SSRC", "absent")],
        floor(Kind::Announcement),
        Message { ssrc: None, ..floor(Kind::Announcement) },
    );
    same(&[("floor port", "9"), ("media port", "5")], map(Some(6)), map(Some(9)));
    same(&[("media port", "5"), ("IP version", "1"), ("spare", "0")], map(None), map(None));
    assert!(changed(map(None), &[("floor port", "9")]).is_err());
    let numbered = |number| changed(floor(Kind::Idle), &[("Message Sequence Number", number)]);
    assert!(numbered("65535").is_ok() && numbered("65536").is_err());
}

#[test]
fn the_limits_are_exact() {
    let header = RtpHeader { marker: false, payload_type: 96, sequence: 1, timestamp: 0, ssrc: 7 };
    let of_size = |size: usize| Draft::rtp(header, &vec![0; size - 12]).encode();
    assert!(decode(&of_size(MAX_DATAGRAM).unwrap()).conforms());
    assert_eq!(of_size(MAX_DATAGRAM + 1), Err(EncodeError::TooLong(MAX_DATAGRAM + 1)));
    let padded = |size: usize| {
        let fields = vec![Field { id: 200, value: vec![0; size - 15] }];
        Message { fields, ..floor(Kind::Idle) }.encode().map(|it| it.len())
    };
    assert_eq!((padded(65_524), padded(65_528)), (Ok(65_524), Err(EncodeError::TooLong(65_528))));
    let mut draft = Draft::rtp(header, &[]);
    assert_eq!((0..20).take_while(|_| draft.set("CSRC", "1").is_ok()).count(), 15);
    let announcement = floor(Kind::Announcement).with_tmgi("000001".parse().unwrap());
    let monitoring = |state| {
        announcement.clone().with_number(FieldName::MonitoringState, state).encode().unwrap()
    };
    assert_eq!([1, 2].map(|state| decode(&monitoring(state)).conforms()), [true, false]);
}

#[test]
fn an_rtp_header_needs_exactly_its_csrcs_and_extension() {
    let plain = parse_hex("80600001 00000000 00000007").unwrap();
    let full = parse_hex("92600001 00000000 00000007 00000001 00000002 bede0001 00000000").unwrap();
    for packet in [plain, full] {
        assert_eq!(RtpHeader::read(&packet).map(|it| it.marker), Ok(false));
        assert!(RtpHeader::read(&packet[..packet.len() - 1]).is_err());
    }
}

#[test]
fn an_unknown_subtype_cites_its_own_protocol() {
    let clause = |app| {
        let bytes = Message { app, subtype: 13, ..floor(Kind::Idle) }.encode().unwrap();
        decode(&bytes).problems().next().unwrap().to_string()
    };
    assert!(clause(App::Mcpt).ends_with("(8.2.2)") && clause(App::Mcpc).ends_with("(8.3.2)"));
}
