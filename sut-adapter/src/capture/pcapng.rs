//! One section of a pcapng file (draft-ietf-opsawg-pcapng). What an audit does not need is skipped unread.

use super::STIMULUS;
use super::frame::{Frame, Frames, Order, Stop, Tap, whole};
use super::magic::{SECTION, is_pcap_header, order_of};
use super::unpack::Octets;
use mcspec_model::audit::Fate;
use std::io::BufRead;

const INTERFACE: u32 = 1;
const OLD_PACKET: u32 = 2;
const SIMPLE_PACKET: u32 = 3;
const PACKET: u32 = 6;
/// The other blocks that Wireshark gives a frame number: the journal, custom blocks, and system calls.
const OTHER_FRAMES: [u32; 6] = [9, 0xbad, 0x4000_0bad, 0x204, 0x216, 0x221];
const COMMENT: u16 = 1;
const RESOLUTION: u16 = 9;
const OFFSET: u16 = 14;

/// The longest block that is read, and the most interfaces of a section.
const MAX_BLOCK: usize = 8 << 20;
const MAX_INTERFACES: usize = 1 << 16;

#[derive(Clone, Copy)]
struct Interface {
    link_type: u32,
    /// A negative power of 10, or with the top bit of 2.
    resolution: u8,
    seconds_ahead: i64,
}

impl Interface {
    fn of(body: &[u8], order: Order) -> Self {
        let mut interface =
            Self { link_type: order.u16(body, 0).into(), resolution: 6, seconds_ahead: 0 };
        for (code, value) in options(body, 8, order) {
            match (code, value, value.first_chunk()) {
                (RESOLUTION, &[resolution], _) => interface.resolution = resolution,
                (OFFSET, _, Some(&octets)) if order.is_big => {
                    interface.seconds_ahead = i64::from_be_bytes(octets)
                }
                (OFFSET, _, Some(&octets)) => interface.seconds_ahead = i64::from_le_bytes(octets),
                _ => {}
            }
        }
        interface
    }

    fn microseconds(self, ticks: u64) -> u64 {
        let scaled = u128::from(ticks) * 1_000_000;
        let since_offset = match self.resolution {
            6 => ticks.into(),
            9 => (ticks / 1000).into(),
            power @ ..0x80 => 10u128.checked_pow(power.into()).map_or(0, |unit| scaled / unit),
            power => scaled >> (power & 0x7f),
        };
        (since_offset as i128 + i128::from(self.seconds_ahead) * 1_000_000)
            .clamp(0, i64::MAX.into()) as u64
    }
}

fn options(body: &[u8], mut at: usize, order: Order) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (code, length) = (order.u16(body, at), usize::from(order.u16(body, at + 2)));
        let value = body.get(at + 4..at + 4 + length).filter(|_| code != 0)?;
        at += 4 + length.next_multiple_of(4);
        Some((code, value))
    })
}

pub(super) fn read(
    input: &mut Octets<'_>,
    frames: &mut Frames<impl FnMut(Frame<'_>) -> bool>,
) -> Result<(), Stop> {
    let order = order_of(whole(input, 12)?)
        .ok_or_else(|| Stop::Damaged("a section has no byte order".into()))?;
    let (mut interfaces, mut is_first) = (Vec::new(), true);
    loop {
        let start = input.look(12)?;
        let (sort, length) = (order.u32(start, 0), order.u32(start, 4) as usize);
        if start.is_empty()
            || (!is_first && (sort == SECTION || (sort != PACKET && is_pcap_header(start))))
        {
            return Ok(());
        }
        if start.len() < 12 {
            return Err(Stop::Cut);
        }
        let damaged = || Stop::Damaged(format!("a block claims {length} octets"));
        let is_read = matches!(sort, INTERFACE | OLD_PACKET | SIMPLE_PACKET | PACKET);
        if length < 12 || (is_read && length > MAX_BLOCK) || interfaces.len() > MAX_INTERFACES {
            return Err(damaged());
        }
        // Some writers leave the padding out of the length.
        let before_end = length.next_multiple_of(4) - 4;
        let tap = Tap { section: frames.sections, ..Tap::default() };
        let mut frame =
            Frame { number: 0, stamp: None, tap, data: &[], fate: Some(Fate::NoPacket) };
        if !is_read {
            // A length that reaches past the end may hide any number of frames.
            input
                .skip(before_end as u64)
                .map_err(|it| if length > 1024 { damaged() } else { it.into() })?;
        }
        let rest = if is_read { before_end } else { 0 };
        let block = input.look(rest + 4)?;
        if block.len() < rest + 4 {
            let is_too_long = sort == PACKET
                && block.len() >= 28
                && length > order.u32(block, 20) as usize + 1024;
            return Err(if is_too_long || (sort == INTERFACE && length > 1024) {
                damaged()
            } else {
                Stop::Cut
            });
        }
        if (order.u32(block, rest) as usize).next_multiple_of(4) != before_end + 4 {
            return Err(Stop::Damaged("the two lengths of a block differ".into()));
        }
        match sort {
            SECTION => frames.sections += 1,
            INTERFACE => interfaces.push(Interface::of(&block[8..rest], order)),
            _ if is_read => {
                frame.fate = Some(Fate::Damaged);
                frames.give(
                    packet(sort, &block[8..rest], order, &interfaces, tap).unwrap_or(frame),
                )?;
            }
            _ if OTHER_FRAMES.contains(&sort) => frames.give(frame)?,
            _ => {}
        }
        input.consume(rest + 4);
        is_first = false;
    }
}

fn packet<'a>(
    sort: u32,
    body: &'a [u8],
    order: Order,
    interfaces: &[Interface],
    tap: Tap,
) -> Option<Frame<'a>> {
    let interface = match sort {
        PACKET => order.u32(body, 0),
        OLD_PACKET => order.u16(body, 0).into(),
        _ => 0,
    };
    let described = interfaces.get(interface as usize)?;
    let tap = Tap { interface, link_type: described.link_type, ..tap };
    if sort == SIMPLE_PACKET {
        let data = body.get(4..)?;
        let data = &data[..data.len().min(order.u32(body, 0) as usize)];
        return Some(Frame { number: 0, stamp: None, tap, data, fate: None });
    }
    let ticks = u64::from(order.u32(body, 4)) << 32 | u64::from(order.u32(body, 8));
    let data = body.get(20..)?.get(..order.u32(body, 12) as usize)?;
    let is_stimulus = options(body, 20 + data.len().next_multiple_of(4), order)
        .any(|(code, text)| code == COMMENT && text.starts_with(STIMULUS.as_bytes()));
    Some(Frame {
        number: 0,
        stamp: Some(described.microseconds(ticks)),
        tap,
        data,
        fate: is_stimulus.then_some(Fate::Stimulus),
    })
}
