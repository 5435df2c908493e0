//! The checksums of a packet in an MB2-U tunnel.

use etherparse::{NetSlice, SlicedPacket, TransportSlice};

/// Which checksum of an IP packet is wrong, if any. One of zero has been left out, and is not judged.
pub(crate) fn wrong_checksum(packet: &[u8]) -> Option<&'static str> {
    let sliced = SlicedPacket::from_ip(packet).ok()?;
    let Some(TransportSlice::Udp(udp)) = sliced.transport else { return None };
    // Zero and all ones are the same number in this arithmetic (RFC 1071).
    let differs = |given: u16, right: u16| given != 0 && given % u16::MAX != right % u16::MAX;
    let (header, payload) = (udp.to_header(), udp.payload());
    let right = match sliced.net? {
        NetSlice::Ipv4(ip) => {
            let ip = ip.header().to_header();
            if differs(ip.header_checksum, ip.calc_header_checksum()) {
                return Some("a packet in the MB2-U tunnel has a wrong IP checksum");
            }
            header.calc_checksum_ipv4(&ip, payload)
        }
        NetSlice::Ipv6(ip) => header.calc_checksum_ipv6(&ip.header().to_header(), payload),
        NetSlice::Arp(_) => return None,
    };
    differs(header.checksum, right.ok()?)
        .then_some("a packet in the MB2-U tunnel has a wrong UDP checksum")
}

#[cfg(test)]
mod tests {
    use super::*;
    use etherparse::PacketBuilder;

    #[test]
    fn a_wrong_checksum_is_named_and_an_absent_one_is_not() {
        let (mut v4, mut v6) = (Vec::new(), Vec::new());
        PacketBuilder::ipv4([127, 0, 0, 1], [127, 0, 0, 2], 9)
            .udp(1, 2)
            .write(&mut v4, b"odd")
            .unwrap();
        PacketBuilder::ipv6([1; 16], [2; 16], 9).udp(1, 2).write(&mut v6, b"odd").unwrap();
        for (packet, at, name) in [(&v4, 10, "IP"), (&v4, 26, "UDP"), (&v6, 46, "UDP")] {
            let mut packet = packet.clone();
            assert_eq!(wrong_checksum(&packet), None);
            packet[at] ^= 1;
            assert!(wrong_checksum(&packet).unwrap().contains(&format!("wrong {name} ")));
            packet[at..at + 2].fill(0);
            assert_eq!(wrong_checksum(&packet), None);
        }
    }
}
