//! Data at the boundaries, which the scenarios of every protocol draw on.

use super::{Packet, What};
use mcspec_codec::{Edition, FieldName, Kind, Message, decode};

/// Every padding, both ends of a length octet, and where its sign bit changes.
pub const LENGTHS: [usize; 14] = [8, 9, 10, 11, 12, 63, 64, 65, 126, 127, 128, 129, 253, 254];
/// Enough for a counter of one octet to wrap.
pub const MANY_CALLS: usize = 260;
/// Changes that make a message one that has to change nothing.
pub const VOID: [(&str, &str); 7] = [
    ("version", "1"),
    ("name", "ABCD"),
    ("name", "MCPX"),
    ("name", "mcpc"),
    ("subtype", "13"),
    ("cut", "2"),
    ("length", "200"),
];
/// URIs that a system must not change.
pub const ODD_URIS: [&str; 4] = [
    "sip:Fire.Team@Example.ORG",
    "sips:fire%20team@example.org:5061;gr=urn:uuid:1;lr",
    "sip:släck@example.org",
    "sip:fire@[2001:db8::1]",
];

pub fn long_uri(length: usize, seed: u8) -> String {
    let letters = (b'a'..=b'z').cycle().skip(seed.into()).take(length - 6).map(char::from);
    format!("sip:{}@x", letters.collect::<String>())
}

/// Datagrams that reach a control port and have to change nothing.
pub const NOISE: [(&str, &[u8]); 6] = [
    ("a receiver report", &[0x80, 201, 0, 1, 0, 0, 0, 7]),
    (
        "a receiver report with SDES",
        &[0x80, 201, 0, 1, 0, 0, 0, 7, 0x81, 202, 0, 2, 0, 0, 0, 7, 1, 1, b'a', 0],
    ),
    ("a sender report", b"\x80\xc8\0\x06\0\0\0\x07MCPT\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\x21"),
    ("a report with four blocks cut off", &[0x84, 201, 0, 25, 0, 0, 0, 7]),
    ("RTCP BYE", &[0x81, 203, 0, 1, 0x5e, 0xed, 0x20, 2]),
    ("a datagram of two octets", &[0x91, 204]),
];

pub fn bytes(octets: &[u8]) -> Packet {
    Packet { what: What::Bytes(octets.into()), numbers: None, items: Vec::new() }
}

/// APP packets that a receiver has to skip, and go on with the rest of the datagram.
pub fn neighbours(kind: Kind) -> [(&'static str, Packet); 3] {
    [
        ("an unknown name", bytes(b"\x80\xcc\0\x03\0\0\0\x07ABCD\xff\xff\xff\xff")),
        ("an unknown name and no data", bytes(b"\x91\xcc\0\x02\0\0\0\x07PoC1")),
        ("an unknown subtype", Packet::message(kind).with("subtype", 13).with("field 100", "0x01")),
    ]
}

/// Changes that a receiver has to see through, each with its name. They leave the `needed` fields alone.
pub fn dressings(kind: Kind, needed: &[FieldName]) -> Vec<(String, Vec<(String, String)>)> {
    let unknown = |id: u8, length: usize, is_first: bool| {
        let (field, place) = (format!("field {id}"), if is_first { "first" } else { "last" });
        let mut items = vec![(field.clone(), format!("0x{}", "06".repeat(length)))];
        items.extend(is_first.then(|| ("field order".into(), field.clone())));
        (format!("{field} of {length} octets, {place}"), items)
    };
    let app = kind.app(Edition::Mcmc);
    let fields = [
        (7, 2),
        (8, 17),
        (15, 2),
        (19, 7),
        (20, 0),
        (25, 6),
        (100, 1),
        (129, 3),
        (134, 4),
        (191, 255),
    ];
    let fields = fields.into_iter().filter(|it| FieldName::of(app, it.0).is_none());
    let each = fields.flat_map(|(id, length)| [true, false].map(|it| unknown(id, length, it)));
    let spare = FieldName::ALL.iter().filter(|it| it.id(app).is_some() && !needed.contains(it));
    let misfits =
        spare.flat_map(|&name| [1, 3].map(|length| (name, length))).filter(|&(name, length)| {
            let message = Message::new(kind, Edition::Mcmc, 0).with(name, vec![1; length]);
            let problems = decode(&message.encode().unwrap_or_default()).parts.remove(0).problems;
            problems.iter().any(|it| matches!(it.defect, mcspec_codec::Defect::FieldLength(..)))
        });
    let misfits = misfits.map(|(name, length)| {
        let items = [
            (name.name(), format!("0x{}", "01".repeat(length))),
            ("field order", name.name().into()),
        ];
        (format!("{name} of {length} octets"), items.map(|it| (it.0.into(), it.1)).into())
    });
    let large = (
        "three long unknown fields".into(),
        (101..=103).flat_map(|id| unknown(id, 255, false).1).collect(),
    );
    let others = [("padding", "0xff"), ("SSRC", "0"), ("SSRC", "4294967295")];
    let others =
        others.map(|(item, value)| (format!("{item} {value}"), vec![(item.into(), value.into())]));
    each.chain(misfits).chain([large]).chain(others).collect()
}

pub fn dressed(packet: Packet, items: &[(String, String)]) -> Packet {
    items.iter().fold(packet, |packet, (item, value)| packet.with(item, value))
}

/// Speech of every shape that a call has to carry.
pub fn speech() -> Vec<(&'static str, Vec<Packet>)> {
    let run = |first, last| Packet { numbers: Some((first, last)), ..Packet::rtp(first) };
    let full = [
        (0..15).fold(Packet::rtp(1), |packet, it| packet.with("CSRC", u32::MAX - it)),
        Packet::rtp(2).with("extension", "0x"),
        Packet::rtp(3).with("extension", format!("0x{}", "10ff0000".repeat(260))),
        Packet::rtp(7).with("CSRC", u32::MAX).with("extension", "0x10ff0000"),
        Packet::rtp(4).with("RTP padding", 1),
        Packet::rtp(5).with("RTP padding", 128),
        Packet::rtp(6)
            .with("RTP padding", 255)
            .with("CSRC", 9)
            .with("extension", "0x10ff0000")
            .with("marker", "set"),
    ];
    let shaped = [
        ("marker", "set"),
        ("CSRC", "9"),
        ("extension", "0x10ff0000"),
        ("RTP padding", "4"),
        ("SSRC", "4294967295"),
    ];
    vec![
        ("a burst of 200 packets", vec![run(1, 200)]),
        ("the fullest headers and padding", full.into()),
        ("numbers that wrap", vec![run(65530, 5)]),
        ("numbers out of order", [5, 3, 4, 900, 6].map(Packet::rtp).into()),
        (
            "sizes up to 1472 octets",
            (1..)
                .zip([14, 255, 256, 513, 1025, 1472])
                .map(|(n, size)| Packet::rtp(n).with("size", size))
                .collect(),
        ),
        (
            "every part of the header",
            (1..).zip(shaped).map(|(n, (item, value))| Packet::rtp(n).with(item, value)).collect(),
        ),
    ]
}
