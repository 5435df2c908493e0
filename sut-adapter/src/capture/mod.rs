//! Packet captures: written from a scenario's trace, and read for an audit.

mod write;

pub use write::pcapng;
pub(crate) use write::wrap_udp;

use etherparse::{NetSlice, SlicedPacket, TransportSlice};
use std::net::SocketAddr;

/// How the comment begins on a frame that mcspec itself sent, which may break rules on purpose.
const STIMULUS: &str = "mcspec stimulus";

/// The source, destination and payload of a whole IP packet that holds UDP.
pub(crate) fn unwrap_udp(packet: &[u8]) -> Option<(SocketAddr, SocketAddr, &[u8])> {
    let sliced = SlicedPacket::from_ip(packet).ok()?;
    let Some(TransportSlice::Udp(udp)) = sliced.transport else { return None };
    let (from, to) = match sliced.net? {
        NetSlice::Ipv4(ip) => {
            (ip.header().source_addr().into(), ip.header().destination_addr().into())
        }
        NetSlice::Ipv6(ip) => {
            (ip.header().source_addr().into(), ip.header().destination_addr().into())
        }
        NetSlice::Arp(_) => return None,
    };
    Some((
        SocketAddr::new(from, udp.source_port()),
        SocketAddr::new(to, udp.destination_port()),
        udp.payload(),
    ))
}
