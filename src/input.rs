//! A file that a command is given.

use crate::Error;
use std::io::Read;
use std::path::Path;

/// The file at `path`, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn Read>, Error> {
    if path == Path::new("-") {
        return Ok(Box::new(std::io::stdin().lock()));
    }
    Ok(Box::new(
        std::fs::File::open(path)
            .map_err(|error| format!("cannot read {}: {error}", path.display()))?,
    ))
}
