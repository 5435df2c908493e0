//! The datagrams of a capture, before any protocol has judged them.

use mcspec_codec::{RtpHeader, decode};
use std::net::SocketAddr;

/// One UDP datagram of a capture.
#[derive(Clone, Copy, Debug)]
pub struct Sighting<'a> {
    /// The number of its frame, from 1.
    pub frame: u64,
    /// Microseconds since the first frame. It never goes back.
    pub time: u64,
    /// Its source.
    pub from: SocketAddr,
    /// Its destination.
    pub to: SocketAddr,
    /// As much of its payload as was captured.
    pub payload: &'a [u8],
    /// Whether that is all of it.
    pub is_whole: bool,
}

/// What was seen and not judged: how often, and the first frame.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    /// How often.
    pub count: u64,
    /// The first frame.
    pub first: u64,
}

impl Tally {
    /// Counts one more.
    pub fn add(&mut self, frame: u64) {
        self.first = if self.count == 0 { frame } else { self.first };
        self.count += 1;
    }
}

/// Whether a name of TS 24.380 stands on a word boundary. Other RTCP is not worth decoding.
pub fn holds_mcptt(payload: &[u8]) -> bool {
    RtpHeader::is_rtcp(payload)
        && payload.chunks_exact(4).any(|word| matches!(word, b"MCMC" | b"MCCP" | b"MCPT" | b"MCPC"))
}

/// Whether a message of TS 24.380 begins anywhere in `octets`, whatever stands before it.
pub fn hides_mcptt(octets: &[u8]) -> bool {
    octets
        .windows(12)
        .any(|it| matches!(it, [0x80..=0xbf, 204, .., b'M', b'C', _, _]) && holds_mcptt(it))
}

/// SRTCP leaves the first header clear, and ends with an index, perhaps a key identifier, and a
/// tag (RFC 3711 3.4, RFC 7714 9.1). Those make no RTCP packet.
pub fn is_srtcp(payload: &[u8]) -> bool {
    let length = |packet: &[u8]| match *packet {
        [0x80..=0xbf, 200..=207, high, low, ..] => {
            Some((usize::from(u16::from_be_bytes([high, low])) + 1) * 4)
        }
        _ => None,
    };
    let mut rest = payload;
    while let Some(next) = length(rest).and_then(|length| rest.get(length..)) {
        rest = next;
    }
    let is_trailer = [8, 14, 18, 20, 22, 24, 28].contains(&rest.len()) && length(rest).is_none();
    // In the clear, octets left over are more often the end of a message whose length is too short.
    let is_clear = holds_mcptt(payload);
    let (messages, trailer) = payload.split_at(payload.len() - rest.len());
    let is_whole = || decode(messages).conforms();
    // Some senders leave the name clear too. Then the index has the flag for encryption, and is not
    // high. It stands first, or behind the tag of GCM.
    let has_index = || [0, 16].iter().any(|&at| matches!(trailer.get(at..at + 2), Some([0x80, 0])));
    rest.len() < payload.len()
        && if is_clear {
            is_trailer && (has_index() || is_whole())
        } else {
            payload[1] == 204 && rest.len() >= 8
        }
}
