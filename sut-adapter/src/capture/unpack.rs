//! A stream with its compression taken off, and a window on its octets.

use flate2::read::MultiGzDecoder;
use ruzstd::decoding::{FrameDecoder, StreamingDecoder};
use std::io::{self, BufRead, BufReader, Cursor, Read};

/// The most memory that a compressed stream may ask for, in octets. `xz -9` takes half of it.
const MAX_WINDOW: u32 = 130 << 20;
const CHUNK: usize = 1 << 17;

const GZIP: &[u8] = &[0x1f, 0x8b];
const XZ: &[u8] = b"\xfd7zX";
const ZSTD: &[u8] = &[0x28, 0xb5, 0x2f, 0xfd];
const LZ4: &[u8] = &[0x04, 0x22, 0x4d, 0x18];

pub(super) fn is_compressed(start: &[u8]) -> bool {
    [GZIP, XZ, ZSTD, LZ4].iter().any(|magic| start.starts_with(magic)) || is_skippable(start)
}

/// A frame of zstd or lz4 that holds only notes.
fn is_skippable(start: &[u8]) -> bool {
    matches!(start, [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..])
}

/// The first four octets, and the whole stream.
fn peek<'a>(mut input: impl Read + 'a) -> io::Result<(Vec<u8>, Box<dyn Read + 'a>)> {
    let mut start = Vec::new();
    input.by_ref().take(4).read_to_end(&mut start)?;
    Ok((start.clone(), Box::new(Cursor::new(start).chain(input))))
}

pub(super) fn unpacked<'a>(input: impl Read + 'a) -> io::Result<Octets<'a>> {
    let (start, input) = peek(input)?;
    let input: Box<dyn Read> = match &start[..] {
        _ if start.starts_with(GZIP) => Box::new(MultiGzDecoder::new(input)),
        XZ => Box::new(lzma_rust2::XzReader::new_mem_limit(
            BufReader::new(input),
            true,
            MAX_WINDOW >> 10,
        )),
        _ if is_compressed(&start) => Box::new(Framed::Between(Octets::new(input))),
        _ => input,
    };
    Ok(Octets::new(input))
}

/// A stream after its error.
struct Failed(io::ErrorKind, String);

impl Read for Failed {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::new(self.0, self.1.clone()))
    }
}

/// Frames of zstd or lz4, one after another.
enum Framed<'a> {
    Between(Octets<'a>),
    Zstd(Box<StreamingDecoder<Octets<'a>, FrameDecoder>>),
    Lz4(Box<lz4_flex::frame::FrameDecoder<Octets<'a>>>),
    Ended,
}

impl<'a> Framed<'a> {
    fn next(mut input: Octets<'a>) -> io::Result<Self> {
        Ok(match *input.look(8)? {
            [] => Self::Ended,
            ref start @ [_, _, _, _, a, b, c, d] if is_skippable(start) => {
                input.skip(8 + u64::from(u32::from_le_bytes([a, b, c, d])))?;
                Self::Between(input)
            }
            ref start if start.starts_with(LZ4) => {
                Self::Lz4(lz4_flex::frame::FrameDecoder::new(input).into())
            }
            _ => Self::Zstd(
                StreamingDecoder::new_with_max_window_size(input, MAX_WINDOW.into())
                    .map_err(io::Error::other)?
                    .into(),
            ),
        })
    }
}

impl Read for Framed<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = match self {
                Self::Zstd(decoder) => decoder.read(buffer)?,
                Self::Lz4(decoder) => decoder.read(buffer)?,
                Self::Between(_) => 0,
                Self::Ended => return Ok(0),
            };
            if length > 0 || buffer.is_empty() {
                return Ok(length);
            }
            *self = match std::mem::replace(self, Self::Ended) {
                Self::Between(input) => Self::next(input)?,
                Self::Zstd(decoder) => {
                    let (input, frame) = decoder.into_parts();
                    if frame
                        .get_checksum_from_data()
                        .is_some_and(|it| Some(it) != frame.get_calculated_checksum())
                    {
                        return Err(io::Error::other("the checksum of zstd is wrong"));
                    }
                    Self::Between(input)
                }
                Self::Lz4(decoder) => Self::Between(decoder.into_inner()),
                Self::Ended => Self::Ended,
            };
        }
    }
}

/// A stream that can be looked into.
pub(super) struct Octets<'a> {
    input: Box<dyn Read + 'a>,
    buffer: Vec<u8>,
    /// What of the buffer has been filled and not used.
    unread: std::ops::Range<usize>,
}

impl<'a> Octets<'a> {
    fn new(input: Box<dyn Read + 'a>) -> Self {
        Self { input, buffer: vec![0; CHUNK], unread: 0..0 }
    }

    /// The next `length` octets, or as many as there are.
    #[inline]
    pub fn look(&mut self, length: usize) -> io::Result<&[u8]> {
        if self.unread.len() < length {
            self.fill(length)?;
        }
        Ok(&self.buffer[self.unread.start..][..length.min(self.unread.len())])
    }

    fn fill(&mut self, length: usize) -> io::Result<()> {
        self.buffer.copy_within(self.unread.clone(), 0);
        self.unread = 0..self.unread.len();
        self.buffer.resize(self.buffer.len().max(length), 0);
        while self.unread.end < length {
            match self.input.read(&mut self.buffer[self.unread.end..]) {
                Ok(0) => break,
                Ok(more) => self.unread.end += more,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => {
                    // A decompressor need not repeat its error, and whoever looks again has to meet it.
                    self.input = Box::new(Failed(error.kind(), error.to_string()));
                    return Err(error);
                }
            }
        }
        Ok(())
    }

    pub fn skip(&mut self, length: u64) -> io::Result<()> {
        let skipped = io::copy(&mut self.by_ref().take(length), &mut io::sink())?;
        if skipped < length { Err(io::ErrorKind::UnexpectedEof.into()) } else { Ok(()) }
    }
}

impl Read for Octets<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}

impl BufRead for Octets<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.look(1)?;
        Ok(&self.buffer[self.unread.clone()])
    }

    fn consume(&mut self, length: usize) {
        self.unread.start += length;
    }
}
