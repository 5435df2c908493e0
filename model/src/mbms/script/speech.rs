//! AMR-WB in the bandwidth-efficient packing (RFC 4867 4.3).

/// The milliseconds of speech in a frame, and the RTP clock ticks in a millisecond.
pub const FRAME_MS: u32 = 20;
pub(crate) const TICKS_PER_MS: u32 = 16;

/// The frame types with their bits, the largest first: the nine modes, and comfort noise.
const FRAMES: [(u8, usize); 10] = [
    (8, 477),
    (7, 461),
    (6, 397),
    (5, 365),
    (4, 317),
    (3, 285),
    (2, 253),
    (1, 177),
    (0, 132),
    (9, 40),
];
const NO_DATA: u8 = 15;
const MODE_REQUEST_BITS: usize = 4;
const ENTRY_BITS: usize = 6;
/// The payload of one frame with no data.
pub(super) const SHORTEST_PAYLOAD: usize = 2;

/// One frame at 6.6 kbit/s, whose bits depend on its number.
pub(super) fn usual_payload(sequence: u16) -> Vec<u8> {
    [&[0xf0, 0x40], &sequence.to_be_bytes().repeat(7)[..], &[0x5a, 0]].concat()
}

/// As many frames as make a payload of exactly `octets`, whose bits depend on its number.
pub(super) fn payload_of(octets: usize, sequence: u16) -> Vec<u8> {
    let (mut frames, mut room) = (Vec::new(), 8 * octets - MODE_REQUEST_BITS);
    while let Some(&(sort, bits)) = FRAMES.iter().find(|(_, bits)| ENTRY_BITS + bits <= room) {
        frames.push(sort);
        room -= ENTRY_BITS + bits;
    }
    // Frames with no data take up all but the last octet's padding. They should not come last.
    let mut entries = Vec::new();
    while room >= 8 {
        entries.push(NO_DATA);
        room -= ENTRY_BITS;
    }
    entries.extend(frames);
    let mut noise = u32::from(sequence);
    let mut payload: Vec<u8> = std::iter::repeat_with(|| {
        noise = noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (noise >> 24) as u8
    })
    .take(octets)
    .collect();
    let mut put = |at: usize, width: usize, value: u8| {
        for (position, shift) in (at..at + width).zip((0..width).rev()) {
            let mask = 0x80 >> (position % 8);
            payload[position / 8] = payload[position / 8] & !mask | (mask * (value >> shift & 1));
        }
    };
    put(0, MODE_REQUEST_BITS, 15);
    for (index, sort) in entries.iter().enumerate() {
        let more_follow = u8::from(index + 1 < entries.len());
        put(MODE_REQUEST_BITS + ENTRY_BITS * index, ENTRY_BITS, more_follow << 5 | sort << 1 | 1);
    }
    put(8 * octets - room, room, 0);
    payload
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The length that the table of contents calls for.
    fn stated_length(payload: &[u8]) -> usize {
        const BITS: [usize; 10] = [132, 177, 253, 285, 317, 365, 397, 461, 477, 40];
        let bit = |at: usize| usize::from(payload[at / 8] >> (7 - at % 8) & 1);
        let (mut at, mut speech) = (4, 0);
        loop {
            let sort = (1..5).fold(0, |sort, it| sort * 2 + bit(at + it));
            speech += if sort == 15 { 0 } else { BITS[sort] };
            at += 6;
            if bit(at - 6) == 0 {
                return (at + speech).div_ceil(8);
            }
        }
    }

    #[test]
    fn a_payload_of_any_size_is_as_long_as_its_table_of_contents_says() {
        assert_eq!(stated_length(&usual_payload(7)), usual_payload(7).len());
        for octets in SHORTEST_PAYLOAD..1500 {
            let payload = payload_of(octets, 7);
            assert_eq!((payload.len(), stated_length(&payload)), (octets, octets));
        }
        assert_eq!(payload_of(61, 7)[0], 0xf4, "one frame of 23.85 kbit/s");
    }
}
