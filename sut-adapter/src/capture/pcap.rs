//! One pcap file (draft-ietf-opsawg-pcap), with the variants that Wireshark knows by their magic numbers.

use super::file::{Frame, Frames, Order, Stop, Tap, whole};
use super::pcapng;
use super::unpack::Octets;
use std::io::BufRead;

/// The longest record. Wireshark's limit is a quarter of this for the link types that we read.
const MAX_RECORD: usize = 1 << 20;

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

fn variant(start: &[u8]) -> Option<(Order, Variant)> {
    [false, true]
        .map(|is_big| Order { is_big })
        .into_iter()
        .find_map(|order| Some((order, *VARIANTS.iter().find(|it| it.0 == order.u32(start, 0))?)))
}

pub(super) fn begins(start: &[u8]) -> bool {
    variant(start).is_some()
}

/// Whether a file's header stands here. Its magic number alone could be a time stamp.
pub(super) fn is_header(octets: &[u8]) -> bool {
    variant(octets).is_some_and(|(order, _)| order.u16(octets, 4) == 2 && order.u16(octets, 6) <= 4)
}

pub(super) fn read(
    input: &mut Octets<'_>,
    frames: &mut Frames<impl FnMut(Frame<'_>) -> bool>,
) -> Result<(), Stop> {
    let (order, (_, fractions, file_header, header)) = variant(input.look(4)?).ok_or(Stop::Cut)?;
    let start = whole(input, file_header)?;
    // Before version 2.4 the two lengths of a record may stand the other way round.
    let is_early =
        (order.u16(start, 4), order.u16(start, 6)) < (2, 4) || order.u16(start, 4) == 543;
    frames.sections += 1;
    // The upper bits tell of a frame check sequence, which IP's own length leaves out anyway.
    let tap =
        Tap { section: frames.sections, interface: 0, link_type: order.u32(start, 20) & 0xffff };
    input.consume(file_header);
    let mut last_second = 0;
    loop {
        let record = input.look(header)?;
        let [second, fraction, kept, sent] = [0, 4, 8, 12].map(|at| order.u32(record, at));
        if record.is_empty()
            || (second != last_second && (is_header(record) || pcapng::is_header(record)))
        {
            return Ok(());
        }
        if record.len() < header {
            return Err(Stop::Cut);
        }
        let length = if is_early { kept.min(sent) } else { kept } as usize;
        let damaged = || Stop::Damaged(format!("a record claims {length} octets"));
        if length > MAX_RECORD {
            return Err(damaged());
        }
        let data = match whole(input, header + length) {
            // A length that reaches past the end may hide any number of frames.
            Err(Stop::Cut)
                if length > sent as usize || u64::from(fraction) > fractions * 1_000_000 =>
            {
                return Err(damaged());
            }
            record => &record?[header..],
        };
        let stamp = Some(u64::from(second) * 1_000_000 + u64::from(fraction) / fractions);
        frames.give(Frame { number: 0, stamp, tap, data, fate: None })?;
        input.consume(header + length);
        last_second = second;
    }
}
