//! The RTP header (RFC 3550 5.1).

use crate::reader::Reader;
use crate::{Defect, Problem};

const FIXED: usize = 12;

/// The fixed part of an RTP header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RtpHeader {
    /// Set on the first packet of a talk spurt.
    pub marker: bool,
    /// Seven bits on the wire.
    pub payload_type: u8,
    /// The sequence number.
    pub sequence: u16,
    /// The sampling instant.
    pub timestamp: u32,
    /// The source.
    pub ssrc: u32,
}

impl RtpHeader {
    /// Whether a datagram is RTCP rather than RTP, as told apart on a shared port (RFC 5761 section 4).
    pub fn is_rtcp(datagram: &[u8]) -> bool {
        matches!(datagram.get(1), Some(192..=223))
    }

    /// Reads the header, and checks that its CSRC list and extension are whole.
    pub fn read(datagram: &[u8]) -> Result<Self, Problem> {
        let problem = |defect| Problem::new(0, "RFC 3550 5.1", defect);
        let cut = |needed| problem(Defect::Truncated { needed, present: datagram.len() });
        let (first, header) = Self::fixed(datagram).ok_or_else(|| cut(FIXED))?;
        if first >> 6 != 2 {
            return Err(problem(Defect::Version(first >> 6)));
        }
        let needed = Self::length(first, datagram);
        if datagram.len() < needed { Err(cut(needed)) } else { Ok(header) }
    }

    /// Checks that the padding, whose last octet counts it, fits behind the header. Not for SRTP or a cut packet.
    pub(crate) fn check_padding(datagram: &[u8]) -> Result<(), Problem> {
        let &[first, .., count] = datagram else { return Ok(()) };
        let (needed, present) =
            (Self::length(first, datagram) + usize::from(count), datagram.len());
        match first & 0x20 != 0 && needed > present {
            true => {
                let clause = "RFC 3550 5.1, the padding count";
                Err(Problem::new(present - 1, clause, Defect::Truncated { needed, present }))
            }
            false => Ok(()),
        }
    }

    /// The octets of the header, with its CSRC list and extension.
    fn length(first: u8, datagram: &[u8]) -> usize {
        let listed = FIXED + 4 * usize::from(first & 15);
        let words = datagram.get(listed + 2..).and_then(|rest| Reader::new(rest, 0).u16());
        listed + if first & 0x10 != 0 { 4 + 4 * usize::from(words.unwrap_or(0)) } else { 0 }
    }

    fn fixed(datagram: &[u8]) -> Option<(u8, Self)> {
        let mut reader = Reader::new(datagram, 0);
        let [first, second] = reader.array()?;
        let (sequence, timestamp, ssrc) = (reader.u16()?, reader.u32()?, reader.u32()?);
        let marker = second & 0x80 != 0;
        Some((first, Self { marker, payload_type: second & 0x7f, sequence, timestamp, ssrc }))
    }

    /// A whole packet with this header.
    pub fn encode(&self, payload: &[u8]) -> Vec<u8> {
        let mut packet = vec![0x80, u8::from(self.marker) << 7 | self.payload_type & 0x7f];
        packet.extend(self.sequence.to_be_bytes());
        packet.extend(self.timestamp.to_be_bytes());
        packet.extend(self.ssrc.to_be_bytes());
        packet.extend(payload);
        packet
    }
}
