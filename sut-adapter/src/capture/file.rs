//! The frames of a pcap or pcapng stream, gzipped or not.

use super::STIMULUS;
use flate2::read::MultiGzDecoder;
use pcap_file::pcap::{PcapReader, PcapTsResolution};
use pcap_file::pcapng::blocks::enhanced_packet::EnhancedPacketOption;
use pcap_file::pcapng::blocks::opt_common::CommonOption;
use pcap_file::pcapng::{Block, PcapNgReader};
use std::error::Error;
use std::io::{self, Cursor, Read};
use std::time::Duration;

/// The most octets of interface descriptions in a capture. The reader keeps them all.
const MAX_DESCRIPTIONS: usize = 1 << 20;

/// The pcapng blocks that hold a packet, and the others that Wireshark gives a frame number.
const PACKET_BLOCKS: [u32; 3] = [2, 3, 6];
const OTHER_FRAMES: [u32; 3] = [9, 0xbad, 0x4000_0bad];
const INTERFACE_BLOCK: u32 = 1;

/// One frame.
pub(super) struct Frame<'a> {
    /// As Wireshark counts them.
    pub number: u64,
    /// A simple packet block has none.
    pub time: Option<Duration>,
    pub link_type: u32,
    pub interface: u32,
    pub data: &'a [u8],
    /// mcspec sent it to a system under test.
    pub is_stimulus: bool,
}

/// Why there is nothing to read.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum OpenError {
    #[error("cannot be read: {0}")]
    Io(#[from] io::Error),
    #[error("is empty")]
    Empty,
    #[error("is neither pcap nor pcapng: it begins with the octets {0}")]
    Format(String),
    #[error("has a header that is damaged or cut off: {0}")]
    Header(String),
}

/// How a capture ended.
#[derive(Clone, Debug, Default)]
pub struct FileEnd {
    /// The frames read.
    pub frames: u64,
    /// Those of them whose block was damaged.
    pub damaged: u64,
    /// Why reading stopped before the end of the file.
    pub cut: Option<String>,
}

/// Whether a file that begins with `start` is meant as a capture.
pub fn is_capture(start: &[u8]) -> bool {
    is_gzip(start) || is_pcap(start) || is_pcapng(start)
}

fn is_gzip(start: &[u8]) -> bool {
    start.starts_with(&[0x1f, 0x8b])
}

fn is_pcap(start: &[u8]) -> bool {
    let magics = [0xa1b2_c3d4_u32, 0xa1b2_3c4d];
    magics.iter().any(|magic| {
        start.starts_with(&magic.to_be_bytes()) || start.starts_with(&magic.to_le_bytes())
    })
}

fn is_pcapng(start: &[u8]) -> bool {
    start.starts_with(&[0x0a, 0x0d, 0x0d, 0x0a])
}

/// The first four octets, and the whole stream.
fn peek<'a>(mut input: impl Read + 'a) -> io::Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let mut start = Vec::new();
    input.by_ref().take(4).read_to_end(&mut start)?;
    Ok((start.clone(), Box::new(Cursor::new(start).chain(input))))
}

fn root_cause(error: &dyn Error) -> String {
    error.source().map_or_else(|| error.to_string(), root_cause)
}

/// Gives `each` every frame until it returns false. The reader cannot move past a bad record, so that ends the file.
pub(super) fn read(
    input: impl Read,
    mut each: impl FnMut(Frame<'_>) -> bool,
) -> Result<FileEnd, OpenError> {
    let (mut start, mut input) = peek(input)?;
    if is_gzip(&start) {
        (start, input) = peek(MultiGzDecoder::new(input))?;
    }
    let header = |error: &dyn Error| OpenError::Header(root_cause(error));
    let mut end = FileEnd::default();
    if is_pcap(&start) {
        read_pcap(PcapReader::new(input).map_err(|error| header(&error))?, &mut end, &mut each);
    } else if is_pcapng(&start) {
        read_pcapng(PcapNgReader::new(input).map_err(|error| header(&error))?, &mut end, &mut each);
    } else {
        return Err(if start.is_empty() {
            OpenError::Empty
        } else {
            OpenError::Format(hex::encode(start))
        });
    }
    Ok(end)
}

fn read_pcap(
    mut reader: PcapReader<impl Read>,
    end: &mut FileEnd,
    each: &mut impl FnMut(Frame<'_>) -> bool,
) {
    let header = reader.header();
    // The upper bits tell of a frame check sequence, which IP's own length leaves out anyway.
    let link_type = u32::from(header.datalink) & 0xffff;
    let unit = if header.ts_resolution == PcapTsResolution::NanoSecond { 1 } else { 1000 };
    while let Some(record) = reader.next_raw_packet() {
        let record = match record {
            Ok(record) => record,
            Err(error) => return end.cut = Some(root_cause(&error)),
        };
        end.frames += 1;
        let time = Duration::from_secs(record.ts_sec.into())
            + Duration::from_nanos(u64::from(record.ts_frac) * unit);
        if !each(Frame {
            number: end.frames,
            time: Some(time),
            link_type,
            interface: 0,
            data: &record.data,
            is_stimulus: false,
        }) {
            return;
        }
    }
}

fn read_pcapng(
    mut reader: PcapNgReader<impl Read>,
    end: &mut FileEnd,
    each: &mut impl FnMut(Frame<'_>) -> bool,
) {
    let mut described = 0;
    while let Some(block) = reader.next_raw_block() {
        let (raw, state) = match block {
            Ok(block) => block,
            Err(error) => return end.cut = Some(root_cause(&error)),
        };
        described = if state.interfaces().is_empty() { 0 } else { described };
        described += if raw.type_ == INTERFACE_BLOCK { raw.body.len() } else { 0 };
        if described > MAX_DESCRIPTIONS {
            return end.cut = Some("it describes too many interfaces".into());
        }
        end.frames +=
            u64::from(PACKET_BLOCKS.contains(&raw.type_) || OTHER_FRAMES.contains(&raw.type_));
        if !PACKET_BLOCKS.contains(&raw.type_) {
            continue;
        }
        let marks = |option: &_| matches!(option, EnhancedPacketOption::Common(CommonOption::Comment(it)) if it.starts_with(STIMULUS));
        let (interface, time, is_stimulus, data) = match raw.try_into_block(state) {
            Ok(Block::EnhancedPacket(it)) => {
                (it.interface_id, Some(it.timestamp), it.options.iter().any(marks), it.data)
            }
            Ok(Block::Packet(it)) => (it.interface_id.into(), Some(it.timestamp), false, it.data),
            Ok(Block::SimplePacket(it)) => (0, None, false, it.data),
            _ => {
                end.damaged += 1;
                continue;
            }
        };
        let link_type =
            state.interfaces().get(interface as usize).map_or(u32::MAX, |it| it.linktype.into());
        if !each(Frame { number: end.frames, time, link_type, interface, data: &data, is_stimulus })
        {
            return;
        }
    }
}
