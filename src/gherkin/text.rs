//! Files as people save them.

use super::typography::plain;
use super::{Position, language};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The largest feature file, in octets.
pub(crate) const MAX_FILE: usize = 1 << 20;

/// The text of a file, with plain spaces, quotes and line ends.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, (Position, String)> {
    decode_with_warning(bytes).map(|(text, _)| text)
}

/// The same, with a warning if the encoding is in doubt.
pub(super) fn decode_with_warning(
    bytes: &[u8],
) -> Result<(String, Option<String>), (Position, String)> {
    let start = Position { line: 1, column: 1 };
    if bytes.len() > MAX_FILE {
        return Err((start, "the file is larger than 1 MiB, which is the limit; split it".into()));
    }
    let mut warning = None;
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [0, 1..=255, ..] => (UTF_16BE, 0),
        [1..=255, 0, ..] => (UTF_16LE, 0),
        _ if str::from_utf8(bytes).is_err() => (legacy(bytes, &mut warning), 0),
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
        None => Ok((text, warning)),
    }
}

/// The code page of a file that is not Unicode. A few accents tell too little to leave the Western one.
fn legacy(bytes: &[u8], warning: &mut Option<String>) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    let text = String::from_utf8_lossy(bytes);
    let is_foreign = text.lines().any(|it| language::declared(it).is_some_and(|it| it != "en"))
        || bytes.windows(4).any(|run| run.iter().all(|&octet| octet > 0xa0));
    let (used, other) = match is_foreign || !guess.is_single_byte() {
        true => (guess, String::new()),
        false => (WINDOWS_1252, format!(", though it may be {}", guess.name())),
    };
    // The octets for which Windows-1252 has no character.
    let has_gap = bytes.iter().any(|it| [0x81, 0x8d, 0x8f, 0x90, 0x9d].contains(it));
    *warning = (guess != WINDOWS_1252 || is_foreign || has_gap).then(|| {
        format!("the file is not UTF-8, and is read as {}{other}; save it as UTF-8", used.name())
    });
    used
}
