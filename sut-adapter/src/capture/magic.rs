//! How a pcap or pcapng file begins. One may follow the other in a stream.

use super::frame::Order;

pub(super) const SECTION: u32 = 0x0a0d_0d0a;
const BYTE_ORDER: u32 = 0x1a2b_3c4d;

/// A magic number, the fractions in a microsecond, and the lengths of the file's and a record's header.
type Variant = (u32, u64, usize, usize);
const VARIANTS: [Variant; 5] = [
    (0xa1b2_c3d4, 1, 24, 16),
    (0xa1b2_3c4d, 1000, 24, 16),
    // Kuznetzov's modified format, and Ixia's two.
    (0xa1b2_cd34, 1, 24, 24),
    (0x1c00_01ac, 1000, 28, 16),
    (0x1c00_01ab, 1, 28, 16),
];

pub(super) fn variant(start: &[u8]) -> Option<(Order, Variant)> {
    [false, true]
        .map(|is_big| Order { is_big })
        .into_iter()
        .find_map(|order| Some((order, *VARIANTS.iter().find(|it| it.0 == order.u32(start, 0))?)))
}

pub(super) fn begins_pcap(start: &[u8]) -> bool {
    variant(start).is_some()
}

/// Whether a file's header stands here. Its magic number alone could be a time stamp.
pub(super) fn is_pcap_header(octets: &[u8]) -> bool {
    variant(octets).is_some_and(|(order, _)| order.u16(octets, 4) == 2 && order.u16(octets, 6) <= 4)
}

pub(super) fn begins_pcapng(start: &[u8]) -> bool {
    start.starts_with(&SECTION.to_be_bytes())
}

pub(super) fn order_of(header: &[u8]) -> Option<Order> {
    [false, true]
        .map(|is_big| Order { is_big })
        .into_iter()
        .find(|it| it.u32(header, 8) == BYTE_ORDER)
}

pub(super) fn is_pcapng_header(octets: &[u8]) -> bool {
    begins_pcapng(octets) && order_of(octets).is_some()
}
