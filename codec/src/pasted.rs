//! Hex as people paste it.

use crate::MAX_DATAGRAM;

/// Why text is not hex. Positions count characters from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's message says what it is")]
pub enum HexError {
    #[error("there are no hex digits")]
    Empty,
    #[error("{found:?} at character {position} is not a hex digit")]
    NotHex { found: char, position: usize },
    #[error("the hex digits that end at character {0} are odd in number")]
    Odd(usize),
    #[error("there are more than {MAX_DATAGRAM} octets, the most that a UDP datagram holds")]
    TooLong,
}

/// Reads hex in either case, with `0x` or `\x` prefixes and the usual separators.
///
/// ```
/// assert_eq!(mcspec_codec::parse_hex("0x81, 0xCC 00:5").unwrap_err().to_string(),
///            "the hex digits that end at character 15 are odd in number");
/// assert_eq!(mcspec_codec::parse_hex("0x81, 0xCC 00:05").unwrap(), [0x81, 0xcc, 0, 5]);
/// ```
pub fn parse_hex(text: &str) -> Result<Vec<u8>, HexError> {
    let mut octets = Vec::new();
    let mut half: Option<u8> = None;
    // Within a word that began with `0x`: whether no octet is complete yet, as in C's `0x5`.
    let mut short_form = false;
    let mut characters = text.chars().chain([' ']).zip(1..).peekable();
    while let Some((found, position)) = characters.next() {
        let prefix = matches!(found, '\\' | '0');
        if prefix && half.is_none() && characters.next_if(|(x, _)| matches!(x, 'x' | 'X')).is_some()
        {
            short_form = true;
            continue;
        }
        let separator = found.is_whitespace() || ":,-.;\"'[]{}\u{feff}".contains(found);
        match (found.to_digit(16), half.take()) {
            (Some(low), Some(high)) => {
                octets.push(high * 16 + low as u8);
                short_form = false;
            }
            (Some(high), None) => half = Some(high as u8),
            _ if !separator => return Err(HexError::NotHex { found, position }),
            (None, Some(only)) if short_form => octets.push(only),
            // A line break may fall within an octet.
            (None, Some(high)) if matches!(found, '\r' | '\n') => half = Some(high),
            (None, Some(_)) => return Err(HexError::Odd(position - 1)),
            (None, None) => {}
        }
        short_form &= !separator;
        if octets.len() > MAX_DATAGRAM {
            return Err(HexError::TooLong);
        }
    }
    if octets.is_empty() { Err(HexError::Empty) } else { Ok(octets) }
}
