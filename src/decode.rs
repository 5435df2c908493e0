//! Explains one datagram.

use mcspec_codec::{Datagram, Part, Value};
use serde_json::{Map, json};

/// A datagram's packets, values and problems, line by line.
pub fn lines(datagram: &Datagram) -> Vec<String> {
    let each = datagram.parts.iter().flat_map(|part| {
        let heading = format!("{part}, at offset {}, {} octets", part.offset, part.bytes.len());
        let entries = part.entries().into_iter().map(|entry| format!("  {entry}"));
        let problems = part
            .problems
            .iter()
            .map(|it| format!("  {} at {it}", if it.is_error() { "error" } else { "note" }));
        [heading].into_iter().chain(entries).chain(problems)
    });
    each.collect()
}

/// Its first octets in words of four, then [`lines`].
pub(crate) fn with_octets(bytes: &[u8]) -> Vec<String> {
    let rows = bytes.chunks(32).take(12).zip((0..).step_by(32)).map(|(row, offset): (_, usize)| {
        format!("{offset:4}: {}", row.chunks(4).map(hex::encode).collect::<Vec<_>>().join(" "))
    });
    rows.chain(lines(&mcspec_codec::decode(bytes)).into_iter().take(60)).collect()
}

/// The same for programs. A value that comes more than once becomes an array.
pub fn json(datagram: &Datagram) -> serde_json::Value {
    json!({ "conforming": datagram.conforms(), "packets": datagram.parts.iter().map(part_json).collect::<Vec<_>>() })
}

fn part_json(part: &Part) -> serde_json::Value {
    let (mut values, mut meanings) = (Map::new(), Map::new());
    for entry in part.entries() {
        let value = match entry.value {
            Value::Number(number) => json!(number),
            Value::Flag(flag) => json!(flag),
            Value::Text(text) => json!(text),
        };
        meanings.extend(entry.meaning.map(|meaning| (entry.key.clone(), meaning.into())));
        match values.entry(entry.key).or_insert(json!(null)) {
            serde_json::Value::Array(all) => all.push(value),
            first => *first = if first.is_null() { value } else { json!([first, value]) },
        }
    }
    let problems = part.problems.iter().map(|problem| {
        json!({
            "offset": problem.offset,
            "clause": problem.clause,
            "severity": if problem.is_error() { "error" } else { "note" },
            "message": problem.defect.to_string(),
            "cause": problem.cause.map(|cause| cause.to_string()),
        })
    });
    json!({
        "offset": part.offset,
        "length": part.bytes.len(),
        "summary": part.to_string(),
        "values": values,
        "meanings": meanings,
        "problems": problems.collect::<Vec<_>>(),
    })
}
