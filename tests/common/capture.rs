//! Captures made octet by octet from the formats' own descriptions, with none of mcspec's capture code.

use mcspec_codec::{Edition, FieldName, Kind, Message, RtpHeader, Subchannel};

pub const GENERAL: u16 = 5000;
pub const MEDIA: u16 = 5002;
pub const FLOOR: u16 = 5003;
pub const FIRE: &str = "sip:fire@example.org";
pub const POLICE: &str = "sip:police@example.org";

/// Milliseconds, the destination port, and the payload.
pub type Sent = (u64, u16, Vec<u8>);

pub fn map_to(group: &str, address: &str) -> Vec<u8> {
    let floor = Some((2.try_into().unwrap(), FLOOR.try_into().unwrap()));
    let subchannel = Subchannel {
        address: address.parse().unwrap(),
        audio_mline: 1,
        media_port: MEDIA.try_into().unwrap(),
        floor,
    };
    Message::map(Edition::Mcmc, 7, group, "000001".parse().unwrap(), subchannel).encode().unwrap()
}

pub fn map(group: &str) -> Vec<u8> {
    map_to(group, "233.252.0.1")
}

pub fn unmap(group: &str) -> Vec<u8> {
    Message::unmap(Edition::Mcmc, 7, group).encode().unwrap()
}

pub fn floor(kind: Kind, number: u32, ack: bool) -> Vec<u8> {
    Message::new(kind, Edition::Mcmc, 7)
        .with_ack(ack)
        .with_number(FieldName::SequenceNumber, number)
        .encode()
        .unwrap()
}

pub fn rtp(sequence: u16) -> Vec<u8> {
    RtpHeader { marker: false, payload_type: 96, sequence, timestamp: 0, ssrc: 9 }
        .encode(&[0xf0; 32])
}

pub fn speech(from: u64, first: u16, packets: u16) -> impl Iterator<Item = Sent> {
    (0..packets).map(move |n| (from + 20 * u64::from(n), MEDIA, rtp(first + n)))
}

/// One second of speech, then T15 of 2 s, with T16 500 ms, T17 200 ms and C17 3. The Unmaps begin at `start` + 3100.
pub fn conversation(group: &str, start: u64) -> Vec<Sent> {
    let maps = (0..7).map(|n| (start + 500 * n, GENERAL, map(group)));
    let floors = [
        (start + 5, FLOOR, floor(Kind::Taken, 1, false)),
        (start + 1100, FLOOR, floor(Kind::Idle, 2, false)),
    ];
    let unmaps = (0..3).map(|n| (start + 3100 + 200 * n, FLOOR, unmap(group)));
    sorted(maps.chain(floors).chain(speech(start + 30, 1, 50)).chain(unmaps))
}

pub fn sorted(packets: impl IntoIterator<Item = Sent>) -> Vec<Sent> {
    let mut all: Vec<_> = packets.into_iter().collect();
    all.sort_by_key(|(time, ..)| *time);
    all
}

pub fn udp(port: u16, payload: &[u8]) -> Vec<u8> {
    [
        &[0x9c, 0x40],
        &port.to_be_bytes(),
        &(payload.len() as u16 + 8).to_be_bytes(),
        &[0, 0],
        payload,
    ]
    .concat()
}

/// From 192.0.2.1 to 233.252.0.1. `fragment` is the word of flags and offset.
pub fn ipv4(id: u16, fragment: u16, segment: &[u8]) -> Vec<u8> {
    let length = (segment.len() as u16 + 20).to_be_bytes();
    [
        &[0x45, 0][..],
        &length,
        &id.to_be_bytes(),
        &fragment.to_be_bytes(),
        &[64, 17, 0, 0, 192, 0, 2, 1, 233, 252, 0, 1],
        segment,
    ]
    .concat()
}

/// A datagram between two hosts of 192.0.2.0/24. Each uses the port that is 6000 above its number.
pub fn between(id: u16, hosts: [u8; 2], payload: &[u8]) -> Vec<u8> {
    let [from, to] = hosts.map(|it| 6000 + u16::from(it));
    let mut packet = ipv4(id, 0, &udp(to, payload));
    packet[12..20].copy_from_slice(&hosts.map(|it| [192, 0, 2, it]).concat());
    packet[20..22].copy_from_slice(&from.to_be_bytes());
    packet
}

/// From 2001:db8::1 to ff15::1.
pub fn ipv6(next_header: u8, payload: &[u8]) -> Vec<u8> {
    let [from, to] =
        ["2001:db8::1", "ff15::1"].map(|it| it.parse::<std::net::Ipv6Addr>().unwrap().octets());
    [
        &[0x60, 0, 0, 0][..],
        &(payload.len() as u16).to_be_bytes(),
        &[next_header, 64],
        &from,
        &to,
        payload,
    ]
    .concat()
}

pub fn ethernet(packet: &[u8]) -> Vec<u8> {
    let ether_type = if packet[0] >> 4 == 6 { [0x86, 0xdd] } else { [8, 0] };
    [&[1, 0, 0x5e, 0, 0, 1, 2, 0, 0, 0, 0, 1][..], &ether_type, packet].concat()
}

/// Microseconds, and the frame.
pub type Frame = (u64, Vec<u8>);

/// Each packet as the frames that `wrap` makes of its number and its UDP segment.
pub fn frames(packets: &[Sent], wrap: impl Fn(u16, &[u8]) -> Vec<Vec<u8>>) -> Vec<Frame> {
    let each = packets.iter().zip(1..).flat_map(|((ms, port, payload), id): (_, u32)| {
        wrap(id as u16, &udp(*port, payload)).into_iter().map(move |frame| (ms * 1000, frame))
    });
    each.collect()
}

pub fn on_ethernet(packets: &[Sent]) -> Vec<Frame> {
    frames(packets, |id, segment| vec![ethernet(&ipv4(id, 0, segment))])
}

fn word(big_endian: bool) -> fn(u32) -> [u8; 4] {
    if big_endian { u32::to_be_bytes } else { u32::to_le_bytes }
}

pub fn pcap_as(
    link_type: u32,
    frames: &[Frame],
    big_endian: bool,
    nanoseconds: bool,
    snap: usize,
) -> Vec<u8> {
    let word = word(big_endian);
    let (magic, version) = (
        if nanoseconds { 0xa1b2_3c4d } else { 0xa1b2_c3d4 },
        if big_endian { 0x0002_0004 } else { 0x0004_0002 },
    );
    let mut file: Vec<u8> =
        [magic, version, 0, 0, snap as u32, link_type].into_iter().flat_map(word).collect();
    for (time, frame) in frames {
        let (kept, fraction) =
            (frame.len().min(snap), (time % 1_000_000) as u32 * if nanoseconds { 1000 } else { 1 });
        file.extend(
            [1_700_000_000 + (time / 1_000_000) as u32, fraction, kept as u32, frame.len() as u32]
                .into_iter()
                .flat_map(word),
        );
        file.extend(&frame[..kept]);
    }
    file
}

pub fn pcap(link_type: u32, frames: &[Frame]) -> Vec<u8> {
    pcap_as(link_type, frames, false, false, 65_535)
}

/// Ethernet frames, each seen on every one of `interfaces`, 3 ms apart.
pub fn pcapng(frames: &[Frame], big_endian: bool, interfaces: u32) -> Vec<u8> {
    let word = word(big_endian);
    let low_half = |value: u32| if big_endian { value << 16 } else { value };
    let block = |kind: u32, words: &[u32], data: &[u8]| {
        let mut body: Vec<u8> =
            words.iter().flat_map(|it| word(*it)).chain(data.iter().copied()).collect();
        body.resize(body.len().next_multiple_of(4), 0);
        let length = word(body.len() as u32 + 12);
        [&word(kind)[..], &length, &body, &length].concat()
    };
    let mut file = block(0x0a0d_0d0a, &[0x1a2b_3c4d, low_half(1), u32::MAX, u32::MAX], &[]);
    (0..interfaces).for_each(|_| file.extend(block(1, &[low_half(1), 65_535], &[])));
    file.extend(block(0x7777, &[0], &[]));
    let mut sightings: Vec<_> = frames
        .iter()
        .flat_map(|(time, frame)| {
            (0..interfaces).map(move |it| (time + 3000 * u64::from(it), it, frame))
        })
        .collect();
    sightings.sort_by_key(|(time, ..)| *time);
    for (time, interface, frame) in sightings {
        file.extend(block(
            6,
            &[interface, (time >> 32) as u32, time as u32, frame.len() as u32, frame.len() as u32],
            frame,
        ));
    }
    file
}
