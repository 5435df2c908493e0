//! What link layers and tunnels carry. Each function takes one header off.

use foldhash::fast::FixedState;
use mcspec_model::audit::Fate;
use std::hash::{BuildHasher, Hash};

pub(super) fn digest(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}

/// What a header says comes after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Next {
    Ip,
    Ethernet,
    EtherType(u16),
    Ppp,
    Mpls,
    Gre,
}

/// What is under a header, and what of the header tells one path from another.
pub(super) type Inner<'a> = Result<(Next, &'a [u8], u64), Fate>;

fn word(octets: &[u8], at: usize) -> Result<u16, Fate> {
    octets
        .get(at..)
        .and_then(<[u8]>::first_chunk)
        .map(|it| u16::from_be_bytes(*it))
        .ok_or(Fate::CutShort)
}

fn after(next: Next, octets: &[u8], length: usize, telling: std::ops::Range<usize>) -> Inner<'_> {
    Ok((next, octets.get(length..).ok_or(Fate::CutShort)?, digest(octets.get(telling))))
}

/// The numbers are tcpdump.org's LINKTYPE values.
pub(super) fn link(link_type: u32, frame: &[u8]) -> Inner<'_> {
    match link_type {
        // The captures of some modems say Ethernet, and hold raw IP.
        1 if !matches!(word(frame, 12), Ok(0x0800 | 0x86dd))
            && is_ip_packet(frame, frame.len()) =>
        {
            Ok((Next::Ip, frame, 0))
        }
        1 => ethernet(frame),
        // Raw IP, under its several numbers, and BSD loopback. IP's version says the rest.
        101 | 228 | 229 | 12 | 14 => Ok((Next::Ip, frame, 0)),
        0 | 108 => after(Next::Ip, frame, 4, 0..0),
        // Linux SLL and SLL2. The address may end in unset padding.
        113 => after(Next::EtherType(word(frame, 14)?), frame, 16, 0..4),
        276 => after(Next::EtherType(word(frame, 0)?), frame, 20, 4..11),
        9 | 50 => Ok((Next::Ppp, frame, 0)),
        51 => Ok((Next::EtherType(0x8864), frame, 0)),
        // Cisco HDLC.
        104 => after(Next::EtherType(word(frame, 2)?), frame, 4, 0..0),
        _ => Err(Fate::UnknownLink),
    }
}

fn ethernet(frame: &[u8]) -> Inner<'_> {
    match word(frame, 12)? {
        0x0800 | 0x86dd => after(Next::Ip, frame, 14, 0..12),
        other => after(Next::EtherType(other), frame, 14, 0..12),
    }
}

/// Takes off the header that `next` says `octets` begin with.
pub(super) fn strip(next: Next, octets: &[u8]) -> Inner<'_> {
    let same = |next| Ok((next, octets, 0));
    match next {
        Next::Ip | Next::EtherType(0x0800 | 0x86dd) => same(Next::Ip),
        Next::Ethernet | Next::EtherType(0x6558) => ethernet(octets),
        // IEEE 802.1Q and 802.1ad tags.
        Next::EtherType(0x8100 | 0x88a8 | 0x9100) => {
            after(Next::EtherType(word(octets, 2)?), octets, 4, 0..2)
        }
        // IEEE 802.3 with SNAP.
        Next::EtherType(..=1500) if octets.starts_with(&[0xaa, 0xaa, 3, 0, 0, 0]) => {
            after(Next::EtherType(word(octets, 6)?), octets, 8, 0..0)
        }
        Next::EtherType(0x8864) => after(Next::Ppp, octets, 6, 2..4),
        Next::EtherType(0x880b) => same(Next::Ppp),
        Next::EtherType(0x88e5) => Err(Fate::Encrypted),
        Next::EtherType(0x22f1) => Err(Fate::Compressed),
        Next::Mpls | Next::EtherType(0x8847 | 0x8848) => mpls(octets),
        Next::EtherType(_) => Err(Fate::NotIp),
        Next::Ppp => ppp(octets.strip_prefix(&[0xff, 3]).unwrap_or(octets)),
        Next::Gre => gre(octets),
    }
}

/// RFC 3032. Nothing says what is under the last label, so its first digit has to (RFC 4385).
fn mpls(octets: &[u8]) -> Inner<'_> {
    let is_last = word(octets, 2)? & 0x100 != 0;
    let is_ethernet_at =
        |at: usize| matches!(word(octets, at + 12), Ok(0x0800 | 0x86dd | 0x8100 | 0x0806));
    match octets.get(4).map(|it| it >> 4) {
        _ if !is_last => after(Next::Mpls, octets, 4, 0..3),
        Some(4 | 6) if is_ip_packet(&octets[4..], octets.len() - 4) || !is_ethernet_at(4) => {
            after(Next::Ip, octets, 4, 0..3)
        }
        Some(0) if is_ethernet_at(8) => after(Next::Ethernet, octets, 8, 0..3),
        _ if is_ethernet_at(4) => after(Next::Ethernet, octets, 4, 0..3),
        _ => Err(Fate::UnknownTunnel),
    }
}

/// RFC 1661. The protocol may be compressed to one octet.
fn ppp(octets: &[u8]) -> Inner<'_> {
    let (protocol, length) = match octets.first() {
        Some(&odd) if odd & 1 == 1 => (odd.into(), 1),
        _ => (word(octets, 0)?, 2),
    };
    match protocol {
        0x21 | 0x57 => after(Next::Ip, octets, length, 0..0),
        0x281 | 0x283 => after(Next::Mpls, octets, length, 0..0),
        3 | 5 => Err(Fate::Compressed),
        0x8000.. => Err(Fate::NotIp),
        _ => Err(Fate::UnknownTunnel),
    }
}

/// RFC 2784 and RFC 2890, and the three types of ERSPAN (draft-foschiano-erspan).
fn gre(octets: &[u8]) -> Inner<'_> {
    let (flags, protocol) = (word(octets, 0)?, word(octets, 2)?);
    let words = |bits: u16| 4 * (flags & bits).count_ones() as usize;
    // The checksum, key and sequence number, and PPTP's acknowledgement.
    let (key, end) = (4 + words(0x8000), 4 + words(0xb080));
    let session = end..end + 4;
    match protocol {
        _ if flags & 0x4000 != 0 => Err(Fate::UnknownTunnel),
        0x88be if flags & 0x1000 == 0 => after(Next::Ethernet, octets, end, 0..0),
        0x88be => after(Next::Ethernet, octets, end + 8, session),
        0x22eb => {
            let last = word(octets, end + 10)?;
            let next = if last >> 10 & 0x1f == 2 { Next::Ip } else { Next::Ethernet };
            after(next, octets, end + 12 + 8 * usize::from(last & 1), session)
        }
        0x0800 | 0x86dd | 0x6558 | 0x8847 | 0x8848 | 0x880b => {
            after(Next::EtherType(protocol), octets, end, key..key + words(0x2000))
        }
        0 => Err(Fate::NoPacket),
        _ => Err(Fate::UnknownTunnel),
    }
}

/// What a UDP payload of `length` octets carries, if it is a tunnel. Most have no fixed port, and
/// are known by their shape.
pub(super) fn in_udp(port: u16, payload: &[u8], length: usize) -> Option<Inner<'_>> {
    let has_ethernet_at = |at: usize| {
        matches!(word(payload, at + 12), Ok(0x0800 | 0x86dd | 0x8100 | 0x88a8 | 0x0806))
    };
    Some(match (port, payload) {
        (_, [0x80..=0xbf, ..]) if !matches!(port, 6635 | 4754 | 4500) => return None,
        (_, [0x30..=0x3f, 255, ..]) => return gtp(port, payload, length),
        // TS 29.468 7.1: MB2-U.
        _ if is_ip_packet(payload, length) => Ok((Next::Ip, payload, 0)),
        // RFC 7348: VXLAN.
        (4789 | 8472, [0x08 | 0x88, ..]) => after(Next::Ethernet, payload, 8, 4..7),
        (_, [0x08, 0, 0, 0, _, _, _, 0, ..]) if has_ethernet_at(8) => {
            after(Next::Ethernet, payload, 8, 4..7)
        }
        // RFC 8926: Geneve.
        (6081, &[words @ ..0x40, _, high, low, ..]) => after(
            Next::EtherType(u16::from_be_bytes([high, low])),
            payload,
            8 + 4 * usize::from(words),
            4..7,
        ),
        (6635, _)
            if word(payload, 2).is_ok_and(|it| it & 0x100 != 0)
                && is_ip_packet(&payload[4..], length - 4) =>
        {
            Ok((Next::Mpls, payload, 0))
        }
        (4754, [_, 0, 0x08 | 0x86 | 0x65, ..]) => Ok((Next::Gre, payload, 0)),
        // RFC 3948: ESP through NAT. Key exchange begins with four zeros.
        (4500, [a, b, c, d, ..]) if a | b | c | d != 0 && a >> 6 != 2 => Err(Fate::Encrypted),
        _ => return None,
    })
}

/// TS 29.281 5.1: a G-PDU of version 1. Some senders count its first 8 octets in its length too.
fn gtp(port: u16, payload: &[u8], length: usize) -> Option<Inner<'_>> {
    const PORT: u16 = 2152;
    let stated = usize::from(word(payload, 2).ok()?);
    let inner = || {
        // Any of E, S and PN brings four more octets. Each extension header ends with the next one's type.
        let mut at = if payload[0] & 7 == 0 { 8 } else { 12 };
        while payload[0] & 4 != 0 && *payload.get(at - 1)? != 0 {
            at += 4 * usize::from(*payload.get(at).filter(|&&words| words > 0)?);
        }
        let (inner, rest) = (payload.get(at..)?, length - at);
        let ip = |skipped| after(Next::Ip, payload, at + skipped, 4..8);
        // TS 25.446: SYNC, on M1.
        match inner.first()? >> 4 {
            _ if is_ip_packet(inner, rest) => Some(ip(0)),
            1 if is_ip_packet(inner.get(11..)?, rest - 11) => Some(ip(11)),
            0 if rest == 18 => Some(Err(Fate::NoPacket)),
            3 if rest >= 19 && stated + 8 == length => Some(Err(Fate::NoPacket)),
            2 if port == PORT => Some(Err(Fate::Compressed)),
            _ => None,
        }
    };
    let unread = if payload.len() < length { Fate::CutShort } else { Fate::UnknownTunnel };
    inner().or((port == PORT || stated + 8 == length).then_some(Err(unread)))
}

fn is_ip_packet(bytes: &[u8], length: usize) -> bool {
    match *bytes {
        [0x45..=0x4f, _, high, low, ..] => usize::from(u16::from_be_bytes([high, low])) == length,
        [0x60..=0x6f, _, _, _, high, low, ..] => {
            usize::from(u16::from_be_bytes([high, low])) + 40 == length
        }
        _ => false,
    }
}
