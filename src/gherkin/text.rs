//! Files as people save them.

use super::Position;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The largest feature file, in octets.
pub(crate) const MAX_FILE: usize = 1 << 20;

/// The text of a file, with plain spaces, quotes and line ends.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, (Position, String)> {
    let start = Position { line: 1, column: 1 };
    if bytes.len() > MAX_FILE {
        return Err((start, "the file is larger than 1 MiB, which is the limit; split it".into()));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, 1..=255, ..] => (UTF_16BE, 0),
        [1..=255, 0, ..] => (UTF_16LE, 0),
        // Keywords and steps are ASCII, so another code page can change only names and comments.
        _ if str::from_utf8(bytes).is_err() => (WINDOWS_1252, 0),
        _ => (UTF_8, 0),
    });
    let (raw, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let unix = raw.trim_end_matches('\u{1a}').replace("\r\n", "\n");
    let text: String = unix.chars().filter_map(plain).collect();
    let is_bad = |c: char| c == '\0' || (malformed && c == char::REPLACEMENT_CHARACTER);
    let bad = text.lines().zip(1..).find_map(|(text, line)| {
        Some(Position { line, column: text.chars().position(is_bad)? + 1 })
    });
    match bad {
        Some(position) => {
            Err((position, format!("this is not {} text; save the file as UTF-8", encoding.name())))
        }
        None => Ok(text),
    }
}

fn plain(c: char) -> Option<char> {
    Some(match c {
        '\n' | '\r' | '\u{b}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => return None,
        '\u{201c}'..='\u{201f}' | '\u{ab}' | '\u{bb}' => '"',
        '\u{2018}'..='\u{201b}' => '\'',
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        _ if c.is_whitespace() => ' ',
        _ => c,
    })
}
