//! A scenario's trace as pcapng.

use super::STIMULUS;
use crate::{Datagram, Happening, Moment};
use etherparse::{IpHeaders, IpNumber, Ipv4Header, PacketBuilder};
use pcap_file::DataLink;
use pcap_file::pcapng::PcapNgWriter;
use pcap_file::pcapng::blocks::enhanced_packet::{EnhancedPacketBlock, EnhancedPacketOption};
use pcap_file::pcapng::blocks::interface_description::InterfaceDescriptionBlock;
use pcap_file::pcapng::blocks::opt_common::CommonOption;
use pcap_file::pcapng::blocks::section_header::{SectionHeaderBlock, SectionHeaderOption};
use std::io;
use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

const TTL: u8 = 64;
/// A pcapng option has a 16-bit length.
const MAX_COMMENT_CHARS: usize = 8000;

/// A whole IP packet that holds UDP. `None` if the addresses differ in version, or it is too long.
pub(crate) fn wrap_udp(
    from: SocketAddr,
    to: SocketAddr,
    id: u16,
    payload: &[u8],
) -> Option<Vec<u8>> {
    let ip = match (from.ip(), to.ip()) {
        (IpAddr::V4(from), IpAddr::V4(to)) => {
            let header = Ipv4Header::new(0, TTL, IpNumber::UDP, from.octets(), to.octets()).ok()?;
            PacketBuilder::ip(IpHeaders::Ipv4(
                Ipv4Header { identification: id, ..header },
                Default::default(),
            ))
        }
        (IpAddr::V6(from), IpAddr::V6(to)) => PacketBuilder::ipv6(from.octets(), to.octets(), TTL),
        _ => return None,
    };
    let mut packet = Vec::new();
    ip.udp(from.port(), to.port()).write(&mut packet, payload).ok()?;
    Some(packet)
}

/// The datagrams of `trace` as raw IP, stamped with the system's clock from the Unix epoch.
///
/// `comment` describes the moment with a given index. What is not a datagram is told in the
/// comment of the next frame, or of the file.
pub fn pcapng(
    title: &str,
    trace: &[Moment],
    comment: impl Fn(usize) -> String,
) -> io::Result<Vec<u8>> {
    let each = trace.iter().map(|moment| match &moment.what {
        Happening::Sent(datagram) => Some(Frame { at: moment.at, datagram, is_stimulus: true }),
        Happening::Received(datagram) => {
            Some(Frame { at: moment.at, datagram, is_stimulus: false })
        }
        Happening::Told(_) | Happening::Passed(_) => None,
    });
    pcapng_of(title, each, comment)
}

/// A moment that is a datagram.
pub(crate) struct Frame<'a> {
    pub at: u64,
    pub datagram: &'a Datagram,
    pub is_stimulus: bool,
}

/// As [`pcapng`], for any kind of moment.
pub(crate) fn pcapng_of<'a>(
    title: &str,
    moments: impl Iterator<Item = Option<Frame<'a>>>,
    comment: impl Fn(usize) -> String,
) -> io::Result<Vec<u8>> {
    let note = |text: &str| CommonOption::Comment(text.chars().take(MAX_COMMENT_CHARS).collect());
    let mut frames = Vec::new();
    let mut between = Vec::new();
    let mut timestamp = Duration::ZERO;
    for (index, moment) in moments.enumerate() {
        let Some(Frame { at, datagram, is_stimulus }) = moment else {
            between.push(comment(index));
            continue;
        };
        let prefix = if is_stimulus { STIMULUS } else { "system" };
        let Some(data) = wrap_udp(datagram.from, datagram.to, index as u16, &datagram.bytes) else {
            continue;
        };
        timestamp = Duration::from_millis(at).max(timestamp + Duration::from_micros(1));
        let earlier = between.drain(..).map(|told| format!("before this: {told}"));
        let comments = [format!("{prefix}: {}", comment(index))].into_iter().chain(earlier);
        let options = comments.map(|text| EnhancedPacketOption::Common(note(&text))).collect();
        frames.push(EnhancedPacketBlock {
            interface_id: 0,
            timestamp,
            original_len: data.len() as u32,
            data: data.into(),
            options,
        });
    }
    let closing = between.iter().map(|told| format!("after the last frame: {told}"));
    let options = [title.to_owned()]
        .into_iter()
        .chain(closing)
        .map(|text| SectionHeaderOption::Common(note(&text)));
    let section = SectionHeaderBlock { options: options.collect(), ..Default::default() };
    let mut writer =
        PcapNgWriter::with_section_header(Vec::new(), section).map_err(io::Error::other)?;
    writer
        .write_pcapng_block(InterfaceDescriptionBlock::new(DataLink::RAW, 0))
        .map_err(io::Error::other)?;
    frames
        .into_iter()
        .try_for_each(|frame| writer.write_pcapng_block(frame).map(drop))
        .map_err(io::Error::other)?;
    Ok(writer.into_inner())
}
