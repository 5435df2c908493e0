//! The frames of a stream that holds pcap or pcapng files, one or several.

use super::frame::{Frame, Frames, Stop};
use super::unpack::{self, Octets};
use super::{magic, pcap, pcapng};
use std::io::{self, Read};

/// Other formats that Wireshark reads, by their first octets.
const OTHER_FORMATS: [(&[u8], &str); 14] = [
    (b"snoop\0\0\0", "a Sun snoop capture"),
    (b"GMBU", "a Microsoft Network Monitor capture"),
    (b"RTSS", "a Microsoft Network Monitor capture"),
    (b"TRSNIFF", "a Sniffer capture"),
    (b"XCP\0", "a NetXRay or Sniffer capture"),
    (b"VL\0\0", "a NetXRay capture"),
    (b"\x7fver", "an OmniPeek capture"),
    (b"ObserverPktBuffer", "a Viavi Observer capture"),
    (b"\x05VNF", "a Visual Networks capture"),
    (b"\xaa\xaa\xaa\xaa", "an InfoVista 5View capture"),
    (b"\0\0\x02\0\x12\x05\0\x10", "a Tektronix K12 capture"),
    (b"iptrace ", "an AIX iptrace capture"),
    (b"TR\0d", "an HP-UX nettl capture"),
    (b"\x01\x10", "a LANalyzer capture"),
];
/// Archives, and what unpacks them.
const ARCHIVES: [(&[u8], &str); 3] = [
    (b"BZh", "bzip2: unpack it with `bunzip2`"),
    (b"PK\x03\x04", "zip: unpack it with `unzip`"),
    (b"7z\xbc\xaf", "7-Zip: unpack it with `7z x`"),
];
pub(super) const ENDS_IN_HEADER: &str = "the file ends in it";
const CONVERT: &str = "`editcap -F pcapng FILE capture.pcapng`";

/// Why there is nothing to read.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum OpenError {
    #[error("cannot be read: {0}")]
    Io(#[from] io::Error),
    #[error("is empty")]
    Empty,
    #[error("is neither pcap nor pcapng: {0}")]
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

impl<F: FnMut(Frame<'_>) -> bool> Frames<F> {
    /// Reads one stream. Returns why it did not get to the end.
    pub fn read(&mut self, input: impl Read) -> Result<Option<Stop>, OpenError> {
        let (mut input, sections) = (unpack::unpacked(input)?, self.sections);
        let start = input.look(32)?;
        if !magic::begins_pcap(start) && !magic::begins_pcapng(start) {
            return Err(if start.is_empty() {
                OpenError::Empty
            } else {
                OpenError::Format(other_format(start))
            });
        }
        match self.read_files(&mut input).err() {
            Some(Stop::Cut) if self.sections == sections => {
                Err(OpenError::Header(ENDS_IN_HEADER.into()))
            }
            Some(Stop::Damaged(why)) if self.sections == sections => Err(OpenError::Header(why)),
            stop => Ok(stop),
        }
    }

    /// Each reader returns at the header of the next file, which `cat` may have joined on.
    fn read_files(&mut self, input: &mut Octets<'_>) -> Result<(), Stop> {
        loop {
            match input.look(4)? {
                [] => return Ok(()),
                start if magic::begins_pcap(start) => pcap::read(input, self)?,
                _ => pcapng::read(input, self)?,
            }
        }
    }
}

fn other_format(start: &[u8]) -> String {
    let find = |all: &[(&[u8], &'static str)]| {
        all.iter().find(|(magic, _)| start.starts_with(magic)).map(|it| it.1)
    };
    match (find(&OTHER_FORMATS), find(&ARCHIVES)) {
        (Some(name), _) => format!("it is {name}; convert it with {CONVERT}"),
        (_, Some(archive)) => format!("it is compressed with {archive}"),
        _ => format!(
            "it begins with the octets {}; if Wireshark opens it, as it does ERF, convert it with {CONVERT}",
            hex::encode(&start[..start.len().min(4)])
        ),
    }
}

/// Whether a file that begins with `start` is meant as a capture.
pub fn is_capture(start: &[u8]) -> bool {
    let is_other = |(magic, _): &(&[u8], _)| {
        start.len() >= 4 && magic.len() > 2 && start.iter().zip(*magic).all(|(a, b)| a == b)
    };
    unpack::is_compressed(start)
        || magic::begins_pcap(start)
        || magic::begins_pcapng(start)
        || OTHER_FORMATS.iter().chain(&ARCHIVES).any(is_other)
}
