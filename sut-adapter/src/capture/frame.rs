//! A frame, and what the readers of both formats share.

use super::unpack::Octets;
use mcspec_model::audit::Fate;
use std::io;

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
