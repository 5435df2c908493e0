//! A file of a capture, which may have to be read more than once.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::PathBuf;
use tempfile::SpooledTempFile;

/// A stream's copy stays in memory up to this size.
const IN_MEMORY: usize = 4 << 20;

/// One file of a capture.
pub struct Source<'a>(Origin<'a>);

enum Origin<'a> {
    Path(PathBuf),
    /// With a copy of what has been read, unless there was no room for it.
    Stream(Box<dyn Read + 'a>, io::Result<SpooledTempFile>),
}

struct Replay<'b, 'a>(&'b mut Box<dyn Read + 'a>, &'b mut io::Result<SpooledTempFile>);

impl Read for Replay<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Ok(copy) = self.1
            && let length @ 1.. = copy.read(buffer)?
        {
            return Ok(length);
        }
        let length = self.0.read(buffer)?;
        if let Ok(Err(error)) = self.1.as_mut().map(|copy| copy.write_all(&buffer[..length])) {
            *self.1 = Err(error);
        }
        Ok(length)
    }
}

impl<'a> Source<'a> {
    /// The file at `path`, which may be a pipe.
    pub fn file(path: PathBuf) -> io::Result<Self> {
        let file = File::open(&path)?;
        Ok(if file.metadata()?.is_file() { Self(Origin::Path(path)) } else { Self::stream(file) })
    }

    /// A stream. It is copied to a temporary file as it is read.
    pub fn stream(input: impl Read + 'a) -> Self {
        Self(Origin::Stream(Box::new(input), Ok(SpooledTempFile::new(IN_MEMORY))))
    }

    /// It from its start.
    pub(super) fn open(&mut self) -> io::Result<Box<dyn Read + '_>> {
        match &mut self.0 {
            Origin::Path(path) => Ok(Box::new(File::open(path)?)),
            Origin::Stream(_, Err(error)) => {
                Err(io::Error::other(format!("there is no room for a copy to sort: {error}")))
            }
            Origin::Stream(input, copy) => {
                copy.iter_mut().try_for_each(Seek::rewind)?;
                Ok(Box::new(Replay(input, copy)))
            }
        }
    }
}
