//! Short names for the sentences that generated scenarios are made of.

use crate::mbms::Timer;
use crate::mbms::script::{Packet, Route, Sentence, Setting, Wait, What};
use mcspec_codec::Kind;

pub const FIRE: &str = "fire";
pub const POLICE: &str = "police";
pub const ALICE: &str = "Alice";
pub const BOB: &str = "Bob";
pub const CAROL: &str = "Carol";

/// One frame of AMR-WB at 6.6 kbit/s, whose bits are all zero.
pub const SILENT_FRAME: &str = "0xf04000000000000000000000000000000000";

/// An empty RTCP receiver report.
pub fn receiver_report() -> Packet {
    bytes(&[0x80, 201, 0, 1, 0, 0, 0, 9])
}

pub fn bytes(octets: &[u8]) -> Packet {
    Packet::new(What::Bytes(octets.into()))
}

pub fn taken(number: u16) -> Packet {
    Packet::numbered(Kind::Taken, number)
}

pub fn idle(number: u16) -> Packet {
    Packet::numbered(Kind::Idle, number)
}

pub fn rtp(number: u16) -> Packet {
    Packet::rtp(number)
}

pub fn rtp_run(first: u16, last: u16) -> Packet {
    Packet { numbers: Some((first, last)), ..Packet::rtp(first) }
}

pub fn message(kind: Kind) -> Packet {
    Packet::message(kind)
}

pub fn naming(kind: Kind, group: &str) -> Packet {
    Packet { group: Some(group.into()), ..Packet::message(kind) }
}

pub fn map(group: &str, subchannel: u8) -> Packet {
    Packet { subchannel: Some(subchannel), ..naming(Kind::Map, group) }
}

pub fn unmap(group: &str) -> Packet {
    naming(Kind::Unmap, group)
}

pub fn announcement(bearer: u8) -> Packet {
    Packet { bearer: Some(bearer), ..Packet::message(Kind::Announcement) }
}

impl Packet {
    pub(crate) fn acked(self) -> Self {
        self.with("ack bit", "set")
    }

    pub(crate) fn up_from(self, client: &str) -> Sentence {
        self.sent(Route::Up { client: client.into(), group: None })
    }

    pub(crate) fn on(self, subchannel: u8) -> Sentence {
        self.sent(Route::Subchannel(subchannel, None))
    }

    pub(crate) fn on_general(self) -> Sentence {
        self.sent(Route::GeneralPurpose(1))
    }
}

impl Sentence {
    /// Puts one more packet in front, in the same datagram.
    pub(crate) fn behind(mut self, packet: Packet) -> Self {
        if let Self::Send { packets, .. } = &mut self {
            packets.insert(0, packet);
        }
        self
    }
}

pub fn join(clients: &[&str], group: &str) -> Sentence {
    Sentence::join(clients, group)
}

pub fn listen(clients: &[&str]) -> Sentence {
    Sentence::listen(clients, true)
}

pub fn unlisten(clients: &[&str]) -> Sentence {
    Sentence::listen(clients, false)
}

pub fn listen_to(client: &str, bearer: u8, listening: bool) -> Sentence {
    Sentence::Listen { clients: vec![client.into()], group: None, bearer: Some(bearer), listening }
}

/// The client loses the coverage of `bearer`, or has it again.
pub fn coverage(bearer: u8, covered: bool) -> Sentence {
    Sentence::Listen { clients: Vec::new(), group: None, bearer: Some(bearer), listening: covered }
}

/// Floor Taken that asks for an acknowledgement, and has no Message Sequence Number.
pub fn unnumbered() -> Packet {
    taken(0).acked().with("Message Sequence Number", "absent")
}

pub fn with_long_field(packet: Packet) -> Packet {
    packet.with("field 192", "0x0102030405").with("field order", "field 192")
}

pub fn release() -> Sentence {
    Sentence::Release(None)
}

pub fn switch(bearer: u8) -> Sentence {
    Sentence::Switch { group: None, bearer }
}

pub fn expires(timer: Timer) -> Sentence {
    Sentence::Wait(Wait::Expiry { timer, group: None })
}

pub fn ends() -> Sentence {
    Sentence::Wait(Wait::End(None))
}

pub fn share_of_t15(percent: u32) -> Sentence {
    Sentence::Wait(Wait::Share { percent, timer: Timer::T15 })
}

/// Long enough for a restart of T15 to show, within any tolerance.
pub fn a_while() -> Sentence {
    share_of_t15(45)
}

pub fn bearer(bearer: u8, subchannels: u8) -> Sentence {
    Sentence::Setting(Setting::Bearer { bearer, subchannels })
}

pub fn one_port(subchannel: u8) -> Sentence {
    Sentence::Setting(Setting::Lines { subchannel, audio: 1, floor: 0 })
}

pub fn identity(group: &str, uri: impl Into<String>) -> Sentence {
    Sentence::Setting(Setting::Identity { group: group.into(), uri: uri.into() })
}

pub fn timers(durations: [u32; 3], c17: u8) -> Vec<Sentence> {
    let timers = [Timer::T15, Timer::T16, Timer::T17].into_iter().zip(durations);
    let settings =
        timers.map(|(timer, ms)| Setting::Timer(timer, ms)).chain([Setting::Counter(c17)]);
    settings.map(Sentence::Setting).collect()
}

/// The settings at whose boundaries a Map is written or read, each with its name.
pub fn layouts() -> Vec<(String, Vec<Sentence>)> {
    use crate::mbms::Feature::{Ipv6, Multicast};
    let set = Sentence::Setting;
    let tmgi = |service, network| {
        set(Setting::Tmgi { bearer: 1, tmgi: mcspec_codec::Tmgi { service, network } })
    };
    let uses = |feature| set(Setting::Uses(feature));
    let mut layouts: Vec<(String, Vec<Sentence>)> = [
        ("a TMGI of 3 octets", vec![tmgi([0, 0, 1], None)]),
        ("a TMGI of 3 octets that ends in zero", vec![tmgi([0xfe, 0xdc, 0], None)]),
        ("a TMGI with a three-digit MNC", vec![tmgi([0xab, 0xcd, 0xef], Some([0x99, 0x99, 0x99]))]),
        ("one port for media and floor control", vec![one_port(1)]),
        ("a subchannel at another address", vec![set(Setting::OwnAddress(1))]),
        ("IPv6", vec![uses(Ipv6)]),
        ("IPv6 with one port", vec![uses(Ipv6), one_port(1)]),
        ("IP multicast", vec![uses(Multicast)]),
        ("IPv6 multicast", vec![uses(Ipv6), uses(Multicast)]),
        (
            "a URI with capitals, an escape and a parameter",
            vec![identity(FIRE, "sip:Fire%20North@Example.org;zone=7")],
        ),
    ]
    .map(|(name, settings)| (name.into(), settings))
    .into();
    for length in [7, 8, 9, 10, 127, 128, 252, 253, 254, 255] {
        let uri = format!("sip:{}@x", "g".repeat(length - 6));
        layouts.push((format!("a group URI of {length} octets"), vec![identity(FIRE, uri)]));
    }
    layouts
}

/// Two groups, the URI of one beginning that of the other, each way round.
pub fn prefixed_groups() -> [(&'static str, [Sentence; 2]); 2] {
    let (short, long) = ("sip:team@example.org", "sip:team@example.org.uk");
    [
        ("the shorter", [identity(FIRE, short), identity(POLICE, long)]),
        ("the longer", [identity(FIRE, long), identity(POLICE, short)]),
    ]
}

/// Packets that a receiver must take like plain ones, each with its name.
pub fn unusual_rtp(number: u16) -> Vec<(&'static str, Packet)> {
    vec![
        ("the marker bit", rtp(number).with("marker", "set")),
        ("contributing sources", rtp(number).with("CSRC", 5).with("CSRC", 6)),
        ("a header extension", rtp(number).with("extension", "0x10ff0000")),
        ("the highest SSRC", rtp(number).with("SSRC", u32::MAX)),
        ("a payload that ends in zeros", rtp(number).with("payload", SILENT_FRAME)),
        ("a payload of 1200 octets", rtp(number).with("size", 1212)),
    ]
}

/// Forms of Floor Taken that a receiver must take like the plain one, each with its name.
pub fn unusual_taken(number: u16) -> Vec<(String, Packet)> {
    let first = |packet: Packet, field| packet.with("field order", field);
    let plain = || taken(number);
    let mut forms: Vec<(String, Packet)> = [
        ("an unknown field last", plain().with("field 100", "0x010203")),
        ("an unknown field first", first(plain().with("field 191", "0x0802ffff00"), "field 191")),
        ("an empty unknown field", first(plain().with("field 100", "0x"), "field 100")),
        ("a long field ID", first(plain().with("field 192", "0x0102030405"), "field 192")),
        (
            "a long field of 300 octets",
            first(plain().with("field 255", format!("0x{}", "08".repeat(300))), "field 255"),
        ),
        (
            "field 0 after padding",
            first(
                plain().with("Floor Priority", 3).with("Granted Party", "sip:abc@x"),
                "Granted Party, Floor Priority",
            ),
        ),
        (
            "padding that is not zero",
            plain().with("Granted Party", "sip:a@x").with("padding", "0x08"),
        ),
        (
            "Track Info and an SSRC field",
            plain().with("Track Info", "0x0004646973700000002a").with("SSRC field", 1001),
        ),
        (
            "a malformed optional field",
            first(plain().with("Floor Indicator", "0x80"), "Floor Indicator"),
        ),
    ]
    .map(|(name, packet)| (name.into(), packet))
    .into();
    let fields = ["Granted Party", "Permission to Request", "Message Sequence Number"];
    forms.extend(
        orders(fields)
            .map(|order| (format!("its fields as {order}"), plain().with("field order", order))),
    );
    forms
}

/// Every order of three fields.
pub fn orders([a, b, c]: [&str; 3]) -> [String; 6] {
    [[a, b, c], [a, c, b], [b, a, c], [b, c, a], [c, a, b], [c, b, a]].map(|order| order.join(", "))
}

/// Datagrams that are no message at all, each with its name.
pub fn garbage() -> [(&'static str, Packet); 4] {
    [
        ("one octet", bytes(&[0x80])),
        ("half an RTCP header", bytes(&[0x82, 204, 0, 2, 0, 0])),
        ("an RTCP packet of length zero", bytes(&[0x80, 204, 0, 0])),
        ("zeros", bytes(&[0; 8])),
    ]
}
