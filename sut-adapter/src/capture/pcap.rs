//! One pcap file (draft-ietf-opsawg-pcap), with the variants that Wireshark knows.

use super::frame::{Frame, Frames, Order, Stop, Tap, whole};
use super::magic::{is_pcap_header, is_pcapng_header, variant};
use super::unpack::Octets;
use std::io::BufRead;

/// The longest record. Wireshark's limit is a quarter of this for the link types that we read.
const MAX_RECORD: usize = 1 << 20;

/// How much of a file shows the length of its records' headers.
const SAMPLE: usize = 1 << 13;

/// The length of a record's header. Nokia, Red Hat 6.1 and SuSE 6.3 made it longer under another
/// form's magic number, so it is the one by which the first records follow one another best.
fn record_header(sample: &[u8], order: Order, usual: usize) -> usize {
    let reach = |header: usize| {
        let mut at = 0;
        while let Some(record) = sample.get(at..at + header) {
            let [second, kept, sent] = [0, 8, 12].map(|at| order.u32(record, at));
            let is_near = second.abs_diff(order.u32(sample, 0)) < 86_400;
            if !is_near || kept == 0 || kept > sent || sent as usize > MAX_RECORD {
                return at.min(sample.len());
            }
            at += header + kept as usize;
        }
        sample.len()
    };
    let first = usual + order.u32(sample, 8) as usize;
    let longer = [usual + 4, usual + 8].into_iter().find(|&it| reach(it) > first + 2 * it);
    longer.filter(|_| reach(usual) <= first && first < sample.len()).unwrap_or(usual)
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
    // Damage within the sample is met again where it stands.
    let header = input.look(SAMPLE).map_or(header, |it| record_header(it, order, header));
    let mut last_second = 0;
    loop {
        let record = input.look(header)?;
        let [second, fraction, kept, sent] = [0, 4, 8, 12].map(|at| order.u32(record, at));
        if record.is_empty()
            || (second != last_second && (is_pcap_header(record) || is_pcapng_header(record)))
        {
            return Ok(());
        }
        if record.len() < header {
            return Err(Stop::Cut);
        }
        if [second, fraction, kept, sent] == [0; 4] {
            return Err(Stop::Damaged("there are zeros where a record should begin".into()));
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
