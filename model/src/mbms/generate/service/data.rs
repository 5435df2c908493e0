//! Packets and identities from their whole legal range. The fields come from the codec's schema.

use super::author::{Author, Talker};
use crate::engine::dice::edges;
use crate::mbms::generate::words::{bytes, garbage, message, receiver_report};
use crate::mbms::script::{Packet, What};
use mcspec_codec::{FieldName, Kind, Tmgi};
use std::ops::RangeInclusive;

/// Named values to give a packet, as [`Packet::with`] takes them.
pub(super) type Items = Vec<(String, String)>;

/// The RTP header, and the payload of one frame with no data.
const SHORTEST_RTP: u32 = 14;
/// IDs that no release that we know of defines, with a length of one octet and of two.
/// Early floor control counted its fields from 102.
const UNKNOWN_IDS: [RangeInclusive<u32>; 2] = [32..=101, 120..=191];
const LONG_IDS: RangeInclusive<u32> = 192..=255;

/// Words that read as the field Message Sequence Number.
const DECOYS: [u32; 2] = [0x0802_0001, 0x0802_8001];

fn hex(octets: &[u8]) -> String {
    let digits = octets.iter().flat_map(|octet| [octet >> 4, octet & 15]);
    "0x".chars().chain(digits.filter_map(|digit| char::from_digit(digit.into(), 16))).collect()
}

fn item(name: impl ToString, value: impl ToString) -> (String, String) {
    (name.to_string(), value.to_string())
}

impl Packet {
    pub(super) fn with_all(mut self, items: &Items) -> Self {
        self.items.extend_from_slice(items);
        self
    }
}

/// The fields of a floor message, but for the number that the machines read.
fn free_fields(kind: Kind) -> impl Iterator<Item = FieldName> {
    kind.mandatory()
        .iter()
        .chain(kind.optional())
        .copied()
        .filter(|&it| it != FieldName::SequenceNumber)
}

/// Values of `field` that between them take every edge of each of its parts.
fn edge_values(field: FieldName) -> Vec<Vec<u8>> {
    let mut values = Vec::new();
    for turn in 0.. {
        let mut has_more = false;
        values.extend(field.legal_value(|range| {
            let edges = edges(range);
            // Of a 32-bit number's edges, those around each octet and the sign are enough.
            let is_coarse = |it: &u32| {
                edges.len() < 64 || it.count_zeros() % 8 < 2 || it.trailing_zeros() % 8 == 7
            };
            let edges: Vec<_> = edges.iter().copied().filter(is_coarse).collect();
            has_more |= turn + 1 < edges.len();
            edges[turn % edges.len()]
        }));
        if !has_more {
            break;
        }
    }
    values
}

/// SIP URIs that differ from the first in one part each.
pub(super) fn lookalike_uris(user: &str, length: usize) -> Vec<String> {
    let filler = "-north".repeat(40)[..length.saturating_sub(48).min(200)].to_owned();
    let uri =
        |scheme: &str, tail: &str, host: &str| format!("{scheme}:{user}{filler}{tail}@{host}");
    let plain = |tail: &str| uri("sip", tail, "example.org");
    let hosts = [
        "example.orh",
        "example.org.uk",
        "Example.org",
        "example.org:5070",
        "example.org;zone=1",
        "example.org;zone=2",
    ];
    // `Aa` and `BB` have the same hash in Java, and an anagram has the same sum.
    let tails = ["Aa12", "aa12", "BB12", "Aa21", "Aa13", "%41a12", "Aa12;x=1", "Aa012"];
    let others = [uri("sips", "Aa12", "example.org"), plain("Aa12").replacen(':', ":x", 1)];
    let by_host = hosts.map(|host| uri("sip", "Aa12", host));
    tails.map(plain).into_iter().chain(by_host).chain(others).collect()
}

impl Author {
    /// A SIP URI of any length, with every sort of character that a user part may have.
    pub fn uri(&mut self, length: u32) -> String {
        const CHARACTERS: &[u8] =
            b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.!~*()&=+$;?/";
        let hosts = [
            "b",
            "example.org",
            "192.0.2.1:5060",
            "[2001:db8::1]",
            "mcptt.mnc070.mcc999.example.org",
        ];
        let fitting: Vec<_> =
            hosts.into_iter().filter(|it| it.len() + 6 <= length as usize).collect();
        let host = self.dice.pick(&fitting);
        let user =
            (host.len() + 5..length as usize).map(|_| char::from(self.dice.pick(CHARACTERS)));
        format!("sip:{}@{host}", user.collect::<String>())
    }

    /// Four TMGIs: any one, and three that differ from it in one digit each.
    pub fn lookalike_tmgis(&mut self) -> Vec<Tmgi> {
        let drawn = self.dice.any(0..=0xff_ffff);
        let [_, service @ ..] = [0, 0xff_ffff, drawn, drawn][self.number % 4].to_be_bytes();
        let mut digit = || self.dice.even(0..=9) as u8;
        let mut network = [(); 3].map(|()| digit() << 4 | digit());
        network[1] |= if self.dice.one_in(2) { 0xf0 } else { 0 };
        let has_network = self.number % 4 != 3;
        let first = Tmgi { service, network: has_network.then_some(network) };
        let changed = |octet: usize| {
            let mut other = first;
            match other.network.as_mut().filter(|_| self.number.is_multiple_of(2)) {
                Some(network) => network[octet] ^= 1,
                None => other.service[octet] ^= 1 << (self.number % 8),
            }
            other
        };
        [first].into_iter().chain((0..3).map(changed)).collect()
    }

    /// Talkers with the same numbers and timestamps, whose SSRCs differ from the first's in one bit or in order.
    pub fn lookalike_talkers(&mut self) -> Vec<Talker> {
        let mut first = self.talker();
        first.ssrc = self.dice.even(0..=u32::MAX) & 0xfefe_fefc | 0x0100_0002;
        let others = (0..32).map(|bit| first.ssrc ^ 1 << bit).chain([first.ssrc.swap_bytes()]);
        let like = |ssrc| {
            let mut talker = first;
            talker.ssrc = ssrc;
            talker
        };
        [first].into_iter().chain(others.map(like)).collect()
    }

    /// The IDs that a receiver has to skip, each once.
    pub fn unknown_ids(&self, with_long_ones: bool) -> Vec<u32> {
        UNKNOWN_IDS.into_iter().flatten().chain(LONG_IDS.filter(|_| with_long_ones)).collect()
    }

    /// An unknown field. Its value looks like known fields or a header, to catch a reader that searches.
    pub fn unknown_field(&mut self, id: u32, length: u32) -> (String, String) {
        let decoys: [&[u8]; 4] = [
            &[8, 2, 0x7f, 0xff],
            b"\x81\xcc\x00\x02MCPTMCMC",
            &[2, 2, b'x', b'y', 1, 3, 9, 9],
            &[0],
        ];
        let value = match self.dice.below(2 * decoys.len()) {
            index @ ..4 => decoys[index].iter().copied().cycle().take(length as usize).collect(),
            _ => self.dice.octets(length as usize),
        };
        item(format!("field {id}"), hex(&value))
    }

    /// Every unknown ID, and every edge of an unknown field's length, first in its message or last.
    pub fn unknown_field_sweep(&mut self) -> Vec<Items> {
        let (short, long) = (edges(0..=255), edges(0..=self.mtu() - 400));
        let each = self.unknown_ids(true).into_iter().map(|id| {
            let lengths = if LONG_IDS.contains(&id) { &long } else { &short };
            let field = self.unknown_field(id, lengths[id as usize % lengths.len()]);
            let first = (!self.dice.one_in(4)).then(|| item("field order", &field.0));
            [field].into_iter().chain(first).collect()
        });
        each.collect()
    }

    /// `count` unknown fields that fit one datagram with any message, all before the known ones.
    pub fn many_fields(&mut self, count: usize) -> Items {
        let ids = self.unknown_ids(false);
        let ids = self.dice.shuffled(&ids).into_iter().take(count);
        let longest = ((self.mtu() - 400) / count as u32 / 4 * 4 - 2).min(254);
        let mut items: Items = ids
            .map(|id| {
                let length = self.dice.even(0..=longest);
                self.unknown_field(id, length)
            })
            .collect();
        let names: Vec<_> = items.iter().map(|(name, _)| name.as_str()).collect();
        items.push(item("field order", names.join(", ")));
        items
    }

    /// Each field of a floor message at each of its edges, and absent; then all of them together.
    pub fn field_sweep(&mut self, kind: Kind) -> Vec<Items> {
        let mut all = Vec::new();
        for field in free_fields(kind) {
            for value in edge_values(field) {
                let first = self.dice.one_in(2).then(|| item("field order", field));
                all.push([item(field, hex(&value))].into_iter().chain(first).collect());
            }
            // To a reader that searches, these look like a Message Sequence Number.
            for decoy in DECOYS {
                let value = field.legal_value(|it| match *it.end() {
                    u32::MAX => decoy,
                    0xffff => decoy >> 16,
                    end => end.min(it.start() + 8),
                });
                all.extend(value.map(|it| vec![item(field, hex(&it)), item("field order", field)]));
            }
            all.extend(kind.optional().contains(&field).then(|| vec![item(field, "absent")]));
        }
        let extremes = [RangeInclusive::start, RangeInclusive::end].map(|end| {
            let value =
                |field: FieldName| Some(item(field, hex(&field.legal_value(|it| *end(&it))?)));
            free_fields(kind).filter_map(value).collect()
        });
        all.extend(extremes);
        all.push(
            kind.optional()
                .iter()
                .filter(|it| **it != FieldName::SequenceNumber)
                .map(|it| item(it, "absent"))
                .collect(),
        );
        all.extend(self.ssrc_sweep());
        all
    }

    pub fn ssrc_sweep(&mut self) -> Vec<Items> {
        let ssrcs =
            [0, 1, 0x7fff_ffff, 0x8000_0000, u32::MAX, DECOYS[0], self.dice.even(0..=u32::MAX)];
        ssrcs.map(|ssrc| vec![item("SSRC", ssrc)]).into()
    }

    /// `packet` with any of its optional fields, in any order, and now and then one that is unknown.
    pub fn dressed(&mut self, mut packet: Packet) -> Packet {
        let Some(kind) = packet.kind() else { return self.dressed_rtp(packet) };
        let mut names: Vec<_> =
            kind.mandatory().iter().chain(kind.optional()).map(ToString::to_string).collect();
        for field in free_fields(kind) {
            let value =
                self.dice.one_in(3).then(|| field.legal_value(|range| self.dice.any(range)));
            packet.items.extend(value.flatten().map(|value| item(field, hex(&value))));
        }
        if self.dice.one_in(5) {
            let (id, length) = (self.dice.pick(&self.unknown_ids(false)), self.dice.any(0..=40));
            let field = self.unknown_field(id, length);
            names.push(field.0.clone());
            packet.items.push(field);
        }
        if self.dice.one_in(3) {
            packet.items.push(item("field order", self.dice.shuffled(&names).join(", ")));
        }
        packet
    }

    fn dressed_rtp(&mut self, packet: Packet) -> Packet {
        let mut items = Items::new();
        for (part, most) in [
            (Self::sources as fn(&mut Self, u32) -> Items, 15),
            (Self::extension, 16),
            (Self::padding, 255),
        ] {
            let size = if self.dice.one_in(6) { self.dice.any(1..=most) } else { 0 };
            items.extend(part(self, size));
        }
        let least = if items.is_empty() { SHORTEST_RTP } else { 420 };
        let size = self.dice.one_in(2).then(|| self.dice.any(least..=self.mtu()));
        items.extend(size.map(|size| item("size", size)));
        packet.with_all(&items)
    }

    fn sources(&mut self, count: u32) -> Items {
        (0..count).map(|_| item("CSRC", self.dice.any(0..=u32::MAX))).collect()
    }

    /// RFC 8285: each word is one element of three octets.
    fn extension(&mut self, words: u32) -> Items {
        let element =
            |_| [vec![(self.dice.even(1..=14) as u8) << 4 | 2], self.dice.octets(3)].concat();
        let data: Vec<u8> = (0..words).flat_map(element).collect();
        (words > 0).then(|| item("extension", hex(&data))).into_iter().collect()
    }

    fn padding(&mut self, octets: u32) -> Items {
        (octets > 0).then(|| item("RTP padding", octets)).into_iter().collect()
    }

    /// Each part of an RTP packet at each of its edges.
    pub fn rtp_sweep(&mut self) -> Vec<Items> {
        // One frame of each mode, and what fills a packet with one or two sets of IP and UDP headers less.
        let (mtu, frames) = (self.mtu(), [19, 30, 36, 45, 49, 53, 59, 63, 71, 73]);
        let sizes = edges(SHORTEST_RTP..=mtu).into_iter().chain(frames).chain([
            mtu - 28,
            mtu - 27,
            1200,
            1400,
        ]);
        let mut all: Vec<Items> = sizes.map(|size| vec![item("size", size)]).collect();
        all.extend((1..=15).map(|count| self.sources(count)));
        all.extend(edges(1..=300).into_iter().map(|words| self.extension(words)));
        all.extend(edges(1..=255).into_iter().map(|octets| self.padding(octets)));
        all.push(vec![item("extension", "0x")]);
        all.push(
            [self.sources(15), self.extension(3), self.padding(3), vec![item("size", mtu)]]
                .concat(),
        );
        all.push([self.sources(1), self.extension(1), self.padding(1)].concat());
        // RFC 4867 4.3: each mode request, a damaged frame, a lost one, and one with no data.
        let rest = "00".repeat(16);
        let requests = (0..=8).map(|mode| format!("0x{mode}040{rest}"));
        let odd = [format!("0xf000{rest}"), "0xf740".into(), "0xf7c0".into()];
        all.extend(requests.chain(odd).map(|payload| vec![item("payload", payload)]));
        all.push(vec![item("marker", "set")]);
        all.extend(
            [0, 1, 0x7fff_ffff, 0x8000_0000, u32::MAX].map(|it| vec![item("timestamp", it)]),
        );
        all
    }

    /// `packet` for the media port of a leg half the time, if it is raw bytes.
    pub fn on_either_port(&mut self, packet: Packet) -> Packet {
        match matches!(packet.what, What::Bytes(_)) && self.dice.one_in(2) {
            true => packet.with("port", "media"),
            false => packet,
        }
    }

    /// A datagram that a receiver need make nothing of, and has to survive.
    pub fn noise(&mut self) -> Packet {
        let sender_report = [&[0x80, 200, 0, 6][..], &self.dice.octets(24)].concat();
        let goodbye = [&[0x81, 203, 0, 1][..], &self.dice.octets(4)].concat();
        let mut all = garbage().map(|(_, packet)| packet).to_vec();
        // The keep-alives of RFC 6263 are an empty datagram and a STUN indication.
        all.push(bytes(
            &[&[0, 0x11, 0, 0, 0x21, 0x12, 0xa4, 0x42][..], &self.dice.octets(12)].concat(),
        ));
        all.extend([bytes(&[]), receiver_report(), bytes(&sender_report), bytes(&goodbye)]);
        all.push(message(Kind::Granted).with("subtype", 13));
        all.push(message(Kind::Granted).with("name", "ABCD"));
        all.push(message(Kind::Granted).with("cut", self.dice.even(1..=19)));
        self.dice.pick(&all)
    }
}
