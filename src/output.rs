//! Standard output, whose failure is the command's failure.

use std::io::{self, ErrorKind, Write};
use std::sync::OnceLock;

/// The first error. A reader that has gone, such as `head`, is none.
static FAILURE: OnceLock<String> = OnceLock::new();

/// Writes to standard output, and keeps an error for [`finish`].
pub struct Output;

pub fn noted<T>(result: io::Result<T>) -> io::Result<T> {
    result.inspect_err(|error| {
        if !matches!(error.kind(), ErrorKind::BrokenPipe | ErrorKind::Interrupted) {
            FAILURE.get_or_init(|| error.to_string());
        }
    })
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        noted(io::stdout().write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        noted(io::stdout().flush())
    }
}

pub fn print(text: &str) {
    _ = Output.write_all(text.as_bytes());
}

/// Whether all that was printed has been written.
pub fn finish() -> Result<(), String> {
    _ = Output.flush();
    FAILURE.get().map_or(Ok(()), |why| Err(format!("cannot write to standard output: {why}")))
}
