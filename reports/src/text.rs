//! Keeps foreign text harmless.

use crate::Report;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// `text` with each character that could move a cursor, break a line, reorder a line or spoil XML
/// replaced by its escape.
pub fn tame(text: &str) -> String {
    let is_wild = |c: char| {
        c.is_control()
            || matches!(c, '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    let mut tamed = String::with_capacity(text.len());
    for c in text.chars() {
        if is_wild(c) { tamed.extend(c.escape_default()) } else { tamed.push(c) }
    }
    tamed
}

/// A number with its noun, such as `1 scenario` or `3 scenarios`.
pub fn count(number: usize, noun: &str) -> String {
    match (number, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{number} {stem}ies"),
        _ => format!("{number} {noun}s"),
    }
}

/// The ASCII words of `text` in lower case, joined by hyphens, for a file name.
pub fn slug(text: &str) -> String {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").to_lowercase()
}

/// At most `limit` characters of `text`.
pub(crate) fn shorten(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some(_) => text.chars().take(limit.saturating_sub(3)).chain("...".chars()).collect(),
        None => text.into(),
    }
}

impl Report {
    /// A copy in which every string is [`tame`].
    pub(crate) fn tamed(&self) -> Self {
        tamed(self)
    }
}

/// A copy in which every string is [`tame`]. Going through JSON means that none is forgotten.
pub(crate) fn tamed<T: Serialize + DeserializeOwned>(data: &T) -> T {
    fn visit(value: &mut Value) {
        match value {
            Value::String(text) => *text = tame(text),
            Value::Array(items) => items.iter_mut().for_each(visit),
            Value::Object(fields) => fields.values_mut().for_each(visit),
            _ => {}
        }
    }
    let mut value = serde_json::to_value(data).expect("a report is plain data");
    visit(&mut value);
    serde_json::from_value(value).expect("only free text has changed")
}
