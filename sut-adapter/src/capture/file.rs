//! The frames of a stream that holds pcap or pcapng files, one or several.

use super::unpack::{self, Octets};
use super::{pcap, pcapng};
use mcspec_model::audit::Fate;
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

/// Where a frame was captured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Tap {
    /// Counts the file headers so far.
    pub section: u32,
    pub interface: u32,
    pub link_type: u32,
}

/// One frame.
#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    /// As Wireshark counts them.
    pub number: u64,
    /// Microseconds since 1970. A simple packet block has none.
    pub stamp: Option<u64>,
    pub tap: Tap,
    pub data: &'a [u8],
    /// What becomes of it, if its record already says.
    pub fate: Option<Fate>,
}

impl Frame<'_> {
    /// Whether it is a packet with no time stamp.
    pub fn is_untimed(&self) -> bool {
        self.stamp.is_none() && self.fate.is_none()
    }
}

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

/// Why a file is not read to its end.
#[derive(Debug)]
pub(super) enum Stop {
    /// It ends within its last record.
    Cut,
    /// What follows cannot be found.
    Damaged(String),
    /// The caller wants no more.
    Enough,
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        // The decompressors wrap the end of their input in errors of their own.
        let text = error.to_string();
        let is_cut = error.kind() == io::ErrorKind::UnexpectedEof
            || text.contains("UnexpectedEof")
            || text.contains("fill whole buffer");
        if is_cut { Self::Cut } else { Self::Damaged(text) }
    }
}

/// Numbers the frames of all the files of a capture, and hands them on.
pub(super) struct Frames<F> {
    pub count: u64,
    pub sections: u32,
    each: F,
}

impl<F: FnMut(Frame<'_>) -> bool> Frames<F> {
    /// `each` gets every frame until it returns false.
    pub fn new(each: F) -> Self {
        Self { count: 0, sections: 0, each }
    }

    #[inline]
    pub fn give(&mut self, frame: Frame<'_>) -> Result<(), Stop> {
        self.count += 1;
        if (self.each)(Frame { number: self.count, ..frame }) { Ok(()) } else { Err(Stop::Enough) }
    }

    /// Reads one stream. Returns why it did not get to the end.
    pub fn read(&mut self, input: impl Read) -> Result<Option<Stop>, OpenError> {
        let (mut input, sections) = (unpack::unpacked(input)?, self.sections);
        let start = input.look(32)?;
        if !pcap::begins(start) && !pcapng::begins(start) {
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
                start if pcap::begins(start) => pcap::read(input, self)?,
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
        || pcap::begins(start)
        || pcapng::begins(start)
        || OTHER_FORMATS.iter().chain(&ARCHIVES).any(is_other)
}

/// The byte order of a file.
#[derive(Clone, Copy)]
pub(super) struct Order {
    pub is_big: bool,
}

impl Order {
    #[inline]
    pub fn u32(self, octets: &[u8], at: usize) -> u32 {
        let word = octets.get(at..).and_then(<[u8]>::first_chunk).copied().unwrap_or_default();
        if self.is_big { u32::from_be_bytes(word) } else { u32::from_le_bytes(word) }
    }

    pub fn u16(self, octets: &[u8], at: usize) -> u16 {
        let word = octets.get(at..).and_then(<[u8]>::first_chunk).copied().unwrap_or_default();
        if self.is_big { u16::from_be_bytes(word) } else { u16::from_le_bytes(word) }
    }
}

/// The next `length` octets, all of them.
#[inline]
pub(super) fn whole<'a>(input: &'a mut Octets<'_>, length: usize) -> Result<&'a [u8], Stop> {
    Some(input.look(length)?).filter(|it| it.len() == length).ok_or(Stop::Cut)
}
