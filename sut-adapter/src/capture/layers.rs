//! From a frame down to its UDP datagram: link layers, IP fragments, and tunnels.

use etherparse::defrag::IpDefragBuf;
use etherparse::{IpFragOffset, IpNumber, Ipv6ExtensionSlice, LaxIpSlice, UdpHeaderSlice};
use foldhash::fast::FixedState;
use std::collections::VecDeque;
use std::hash::{BuildHasher, Hash};
use std::net::{IpAddr, SocketAddr};

/// The most tunnels within one another.
const MAX_DEPTH: u8 = 4;
/// The most datagrams that are being reassembled; each may take 64 KiB.
const MAX_PARTIAL: usize = 128;
/// How long fragments wait for the rest, in microseconds (RFC 8200 4.5 allows 60 s).
const REASSEMBLY_TIME: u64 = 30_000_000;
const UDP_HEADER: usize = 8;

pub(super) fn digest(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}

/// The innermost UDP datagram of a frame.
pub(super) struct Udp<'a> {
    pub from: SocketAddr,
    pub to: SocketAddr,
    pub payload: &'a [u8],
    pub is_whole: bool,
    /// Stands for where on its way it was captured: the interface, link header, hop count and tunnels.
    pub vantage: u64,
    /// IPv4's identification; 0 where there is none.
    pub id: u16,
}

/// The link header as far as it tells interfaces apart, and the IP packet; `None` for other
/// protocols. An error is a link type that is not known. The numbers are tcpdump.org's LINKTYPE values.
pub(super) fn strip_link(link_type: u32, frame: &[u8]) -> Result<Option<(u64, &[u8])>, ()> {
    let (type_at, mut length, telling) = match link_type {
        // Raw IP, under its several numbers, and BSD loopback. IP's version says the rest.
        101 | 228 | 229 | 12 | 14 => return Ok(Some((0, frame))),
        0 | 108 => return Ok(frame.get(4..).map(|packet| (0, packet))),
        1 => (12, 14, 0..12),
        // Linux SLL and SLL2. The address may end in unset padding.
        113 => (14, 16, 0..4),
        276 => (0, 20, 4..11),
        _ => return Err(()),
    };
    let word = |at: usize| Some(u16::from_be_bytes(*frame.get(at..)?.first_chunk()?));
    let (mut ether_type, mut vantage) = (word(type_at), digest(frame.get(telling)));
    // IEEE 802.1Q and 802.1ad tags.
    while let Some(0x8100 | 0x88a8 | 0x9100) = ether_type {
        (ether_type, vantage, length) =
            (word(length + 2), digest((vantage, word(length))), length + 4);
    }
    Ok(frame
        .get(length..)
        .filter(|_| matches!(ether_type, Some(0x0800 | 0x86dd)))
        .map(|packet| (vantage, packet)))
}

/// Fragments that wait for the rest of their datagram.
#[derive(Default)]
pub(super) struct Reassembly(VecDeque<(FragmentKey, u64, IpDefragBuf)>);

/// What the fragments of one packet have in common.
type FragmentKey = (IpAddr, IpAddr, u32, u64);

impl Reassembly {
    /// Gives `found` the UDP datagram of an IP packet, once it is whole.
    pub fn descend(
        &mut self,
        packet: &[u8],
        vantage: u64,
        time: u64,
        depth: u8,
        found: &mut impl FnMut(Udp<'_>),
    ) {
        let Ok((ip, None)) = LaxIpSlice::from_slice(packet) else { return };
        let (from, to, payload) = (ip.source_addr(), ip.destination_addr(), ip.payload());
        if payload.ip_number != IpNumber::UDP {
            return;
        }
        let (hops, id) = match &ip {
            LaxIpSlice::Ipv4(it) => (it.header().ttl(), it.header().identification()),
            LaxIpSlice::Ipv6(it) => (it.header().hop_limit(), 0),
        };
        let vantage = vantage.rotate_left(9) ^ u64::from(hops);
        let whole;
        let segment = match fragment_of(&ip).filter(|_| payload.fragmented) {
            None => payload.payload,
            Some(_) if payload.incomplete => return,
            Some((number, offset, more)) => {
                let Some(bytes) =
                    self.add((from, to, number, vantage), time, (offset, more, payload.payload))
                else {
                    return;
                };
                whole = bytes;
                &whole
            }
        };
        let Ok(header) = UdpHeaderSlice::from_slice(segment) else { return };
        let Some(length) = usize::from(header.length()).checked_sub(UDP_HEADER) else { return };
        let payload = &segment[UDP_HEADER..segment.len().min(UDP_HEADER + length)];
        let (from, to) = (
            SocketAddr::new(from, header.source_port()),
            SocketAddr::new(to, header.destination_port()),
        );
        match tunnelled(payload, length).filter(|_| depth < MAX_DEPTH) {
            Some((tunnel, inner)) => {
                self.descend(inner, digest((vantage, to, tunnel)), time, depth + 1, found)
            }
            None => {
                found(Udp { from, to, payload, is_whole: payload.len() == length, vantage, id })
            }
        }
    }

    fn add(
        &mut self,
        key: (IpAddr, IpAddr, u32, u64),
        time: u64,
        (offset, more, bytes): (IpFragOffset, bool, &[u8]),
    ) -> Option<Vec<u8>> {
        self.0.retain(|(_, began, _)| time - began < REASSEMBLY_TIME);
        let known = self
            .0
            .iter()
            .position(|(known, ..)| *known == key)
            .and_then(|index| self.0.remove(index));
        let mut entry = known.unwrap_or_else(|| {
            (key, time, IpDefragBuf::new(IpNumber::UDP, Vec::new(), Vec::new()))
        });
        entry.2.add(offset, more, bytes).ok()?;
        if entry.2.is_complete() {
            return Some(entry.2.take_bufs().0);
        }
        self.0.truncate(MAX_PARTIAL - 1);
        self.0.push_front(entry);
        None
    }
}

/// A fragment's identification and offset, and whether more follow.
fn fragment_of(ip: &LaxIpSlice<'_>) -> Option<(u32, IpFragOffset, bool)> {
    match ip {
        LaxIpSlice::Ipv4(it) => Some((
            it.header().identification().into(),
            it.header().fragments_offset(),
            it.header().more_fragments(),
        )),
        LaxIpSlice::Ipv6(it) => {
            it.extensions().clone().into_iter().find_map(|extension| match extension {
                Ipv6ExtensionSlice::Fragment(it) => {
                    Some((it.identification(), it.fragment_offset(), it.more_fragments()))
                }
                _ => None,
            })
        }
    }
}

/// The tunnel's identifier and the IP packet, if a UDP payload of `length` octets is GTP-U or MB2-U.
/// Neither needs a fixed port, so they are known by lengths that agree.
fn tunnelled(payload: &[u8], length: usize) -> Option<(u32, &[u8])> {
    // TS 29.281 5.1: version 1, protocol type GTP, message type G-PDU.
    let [flags @ 0x30..=0x3f, 255, high, low, a, b, c, d, ..] = *payload else {
        return is_ip_packet(payload, length).then_some((0, payload)); // TS 29.468 7.1
    };
    if usize::from(u16::from_be_bytes([high, low])) + 8 != length {
        return None;
    }
    // Any of E, S and PN brings four more octets. Each extension header ends with the next one's type.
    let mut at = if flags & 7 == 0 { 8 } else { 12 };
    while flags & 4 != 0 && *payload.get(at - 1)? != 0 {
        at += 4 * usize::from(*payload.get(at).filter(|&&words| words > 0)?);
    }
    let inner = payload.get(at..).filter(|inner| is_ip_packet(inner, length - at))?;
    Some((u32::from_be_bytes([a, b, c, d]), inner))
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
