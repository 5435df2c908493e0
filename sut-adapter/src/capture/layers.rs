//! From a frame down to its UDP datagram, through link layers, IP fragments and tunnels.

use super::fates::Fates;
use super::frame::Frame;
use super::headers::{self, Inner, Next, digest};
use etherparse::defrag::IpDefragBuf;
use etherparse::{IpFragOffset, IpNumber, Ipv6ExtensionSlice, LaxIpSlice, UdpHeaderSlice};
use mcspec_model::audit::{Fate, hides_mcptt};
use std::collections::VecDeque;
use std::net::{IpAddr, SocketAddr};

/// The most headers within one another.
const MAX_DEPTH: u8 = 32;
/// The most datagrams that are being reassembled; each may take 64 KiB.
const MAX_PARTIAL: usize = 128;
/// The most fragments of one packet.
const MAX_FRAGMENTS: usize = 8192;
/// How long fragments wait for the rest, in microseconds (RFC 8200 4.5 allows 60 s).
const REASSEMBLY_TIME: u64 = 30_000_000;
const UDP_HEADER: usize = 8;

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

/// A packet that is being put together.
struct Partial {
    /// What its fragments have in common.
    key: (IpAddr, IpAddr, u32, u64),
    began: u64,
    buffer: IpDefragBuf,
    frames: Vec<u64>,
    holds_mcptt: bool,
}

/// Fragments that wait for the rest of their packet.
#[derive(Default)]
pub(super) struct Reassembly(VecDeque<Partial>);

/// One frame on its way down.
struct Descent<'a, F> {
    partials: &'a mut Reassembly,
    fates: &'a mut Fates,
    frame: u64,
    time: u64,
    depth: u8,
    found: &'a mut F,
}

/// Whether a packet of UDP over IP begins within the first octets, and reaches to about the end.
fn hides_udp(octets: &[u8]) -> bool {
    (0..octets.len().min(128)).any(|at| {
        let length = match octets[at..] {
            [0x45, _, high, low, _, _, _, _, _, 17, ..] => {
                usize::from(u16::from_be_bytes([high, low]))
            }
            [0x60..=0x6f, _, _, _, high, low, 17, ..] => {
                40 + usize::from(u16::from_be_bytes([high, low]))
            }
            _ => return false,
        };
        // A frame check sequence may follow.
        length > 40 && matches!((octets.len() - at).checked_sub(length), Some(0 | 4))
    })
}

/// What is not read may still be seen to hold a message or a packet.
fn unless_mcptt(fate: Fate, octets: &[u8]) -> Fate {
    let is_wireguard = || {
        octets.starts_with(&[4, 0, 0, 0]) && octets.len() > 32 && octets.len().is_multiple_of(16)
    };
    if fate == Fate::OtherUdp && is_wireguard() {
        Fate::Encrypted
    } else if matches!(fate, Fate::NotIp | Fate::NotUdp | Fate::OtherUdp)
        && (hides_udp(octets) || hides_mcptt(octets))
    {
        Fate::UnknownTunnel
    } else {
        fate
    }
}

impl Reassembly {
    /// Gives `found` the UDP datagram of a frame, once it is whole, and notes the frame's fate.
    #[inline]
    pub fn read(
        &mut self,
        frame: &Frame<'_>,
        time: u64,
        fates: &mut Fates,
        found: &mut impl FnMut(&Udp<'_>) -> Fate,
    ) {
        let Frame { number, tap, data, .. } = *frame;
        let mut descent = Descent { partials: self, fates, frame: number, time, depth: 0, found };
        let link =
            if data.is_empty() { Err(Fate::NoPacket) } else { headers::link(tap.link_type, data) };
        if let Some(fate) =
            descent.inner(link, u64::from(tap.section) << 32 | u64::from(tap.interface))
        {
            fates.add(fate, number);
        }
    }

    /// Gives up the packets whose time is over at `time`, and the oldest if there are too many.
    pub fn give_up(&mut self, time: u64, fates: &mut Fates) {
        while let Some(oldest) = self
            .0
            .front()
            .filter(|it| time - it.began >= REASSEMBLY_TIME || self.0.len() > MAX_PARTIAL)
        {
            let fate = if oldest.holds_mcptt { Fate::CutShort } else { Fate::LostFragment };
            oldest.frames.iter().for_each(|&frame| fates.add(fate, frame));
            self.0.pop_front();
        }
    }
}

impl<F: FnMut(&Udp<'_>) -> Fate> Descent<'_, F> {
    /// The frame's fate, unless it is a fragment that has to wait for one.
    fn inner(&mut self, mut inner: Inner<'_>, mut vantage: u64) -> Option<Fate> {
        let mut outer: &[u8] = &[];
        loop {
            self.depth += 1;
            let (next, octets, telling) = match inner {
                _ if self.depth > MAX_DEPTH => return Some(Fate::UnknownTunnel),
                Ok(inner) => inner,
                Err(fate) => return Some(unless_mcptt(fate, outer)),
            };
            vantage = vantage.rotate_left(7).wrapping_add(telling);
            if next == Next::Ip {
                return self.ip(octets, vantage);
            }
            (inner, outer) = (headers::strip(next, octets), octets);
        }
    }

    fn ip(&mut self, packet: &[u8], vantage: u64) -> Option<Fate> {
        let Ok((ip, None)) = LaxIpSlice::from_slice(packet) else {
            let is_ip = matches!(packet.first().map(|it| it >> 4), Some(4 | 6) | None);
            return Some(if is_ip { Fate::CutShort } else { unless_mcptt(Fate::NotIp, packet) });
        };
        let (from, to, payload) = (ip.source_addr(), ip.destination_addr(), ip.payload());
        let (hops, id) = match &ip {
            LaxIpSlice::Ipv4(it) => (it.header().ttl(), it.header().identification()),
            LaxIpSlice::Ipv6(it) => (it.header().hop_limit(), 0),
        };
        let vantage = vantage.rotate_left(9) ^ u64::from(hops);
        let next = match payload.ip_number.0 {
            17 => None,
            4 | 41 => Some(Next::Ip),
            47 => Some(Next::Gre),
            137 => Some(Next::Mpls),
            50 => return Some(Fate::Encrypted),
            142 => return Some(Fate::Compressed),
            // IPComp and L2TP.
            108 | 115 => return Some(Fate::UnknownTunnel),
            // ICMP quotes the packets that it complains of.
            1 | 58 => return Some(Fate::NotUdp),
            _ => return Some(unless_mcptt(Fate::NotUdp, payload.payload)),
        };
        let whole;
        let segment = match fragment_of(&ip).filter(|_| payload.fragmented) {
            None => payload.payload,
            Some(_) if payload.incomplete => return Some(Fate::CutShort),
            Some((number, offset, more)) => {
                whole = self.add((from, to, number, vantage), (offset, more, payload.payload))?;
                &whole
            }
        };
        if let Some(next) = next {
            return self.inner(Ok((next, segment, digest((from, to)))), vantage);
        }
        let Ok(header) = UdpHeaderSlice::from_slice(segment) else { return Some(Fate::CutShort) };
        // An offload may leave the length unset.
        let length = usize::from(header.length())
            .checked_sub(UDP_HEADER)
            .unwrap_or(segment.len() - UDP_HEADER);
        let payload = &segment[UDP_HEADER..segment.len().min(UDP_HEADER + length)];
        let (from, to) = (
            SocketAddr::new(from, header.source_port()),
            SocketAddr::new(to, header.destination_port()),
        );
        match headers::in_udp(to.port(), payload, length) {
            Some(inner) => self.inner(inner, digest((vantage, to))),
            None => Some(unless_mcptt(
                (self.found)(&Udp {
                    from,
                    to,
                    payload,
                    is_whole: payload.len() == length,
                    vantage,
                    id,
                }),
                payload,
            )),
        }
    }

    fn add(
        &mut self,
        key: (IpAddr, IpAddr, u32, u64),
        (offset, more, bytes): (IpFragOffset, bool, &[u8]),
    ) -> Option<Vec<u8>> {
        self.partials.give_up(self.time, self.fates);
        let all = &mut self.partials.0;
        let index = all.iter().position(|it| it.key == key).unwrap_or(all.len());
        if index == all.len() {
            let buffer = IpDefragBuf::new(IpNumber::UDP, Vec::new(), Vec::new());
            all.push_back(Partial {
                key,
                began: self.time,
                buffer,
                frames: Vec::new(),
                holds_mcptt: false,
            });
        }
        let partial = &mut all[index];
        partial.holds_mcptt |= hides_mcptt(bytes);
        if partial.buffer.add(offset, more, bytes).is_err() || partial.frames.len() >= MAX_FRAGMENTS
        {
            self.fates.add(Fate::Damaged, self.frame);
            return None;
        }
        if !partial.buffer.is_complete() {
            partial.frames.push(self.frame);
            return None;
        }
        let Partial { buffer, frames, .. } = all.remove(index)?;
        frames.into_iter().for_each(|frame| self.fates.add(Fate::Fragment, frame));
        Some(buffer.take_bufs().0)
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
