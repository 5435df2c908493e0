//! `mcspec decode`: explains one datagram, or lists the messages of a capture.

use crate::Error;
use mcspec_codec::{Datagram, Part, Value, decode, parse_hex};
use mcspec_model::audit::{holds_mcptt, is_srtcp};
use mcspec_reports::{count, tame};
use mcspec_sut_adapter::capture::{self, Frames};
use serde_json::{Map, json};
use std::io::{Cursor, Read, Write};
use std::path::Path;

/// The most text that is read as hex.
const MAX_TEXT: u64 = 1 << 20;

/// Decodes `input`: words of hex, the path of a file, or `-`. Returns whether everything conforms.
pub fn run(input: &[String], as_json: bool, out: &mut impl Write) -> Result<bool, Error> {
    let (mut text, mut source) = (input.join(" "), String::new());
    let hex_error = parse_hex(&without_offsets(&text)).err();
    if hex_error.is_some() && (text == "-" || Path::new(&text).exists()) {
        let (mut file, mut start) = (crate::input::open(Path::new(&text))?, Vec::new());
        let unreadable = |error| format!("cannot read {text}: {error}");
        file.by_ref().take(4).read_to_end(&mut start).map_err(unreadable)?;
        if capture::is_capture(&start) {
            return list(&text, Cursor::new(start).chain(file), as_json, out);
        }
        file.take(MAX_TEXT).read_to_end(&mut start).map_err(unreadable)?;
        source = format!("{text} is neither a capture nor hex: ");
        text = crate::gherkin::decode(&start).map_err(|(_, why)| format!("{source}{why}"))?;
    } else if let Some(error) = hex_error.filter(|_| text.contains(['/', 'p'])) {
        return Err(format!("there is no such file, and it is not hex: {error}").into());
    }
    let bytes = parse_hex(&without_offsets(&text)).map_err(|error| format!("{source}{error}"))?;
    if is_srtcp(&bytes) {
        _ = match as_json {
            true => {
                writeln!(out, "{:#}", json!({ "conforming": false, "srtcp": true, "packets": [] }))
            }
            false => writeln!(
                out,
                "This looks like SRTCP (RFC 3711 3.4): an RTCP header, then protected octets, an index and a tag.\nIt cannot be judged without its keys."
            ),
        };
        return Ok(false);
    }
    let datagram = decode(&bytes);
    let verdict = match datagram.conforms() {
        true => "The datagram conforms.",
        false if bytes[0] >> 6 != 2 && bytes.len() > 40 => {
            "The datagram does not conform. If this is a whole frame, give only its UDP payload."
        }
        false => "The datagram does not conform.",
    };
    // A reader that has gone does not change the verdict.
    _ = match as_json {
        true => writeln!(out, "{:#}", json(&datagram)),
        false => writeln!(out, "{}\n{verdict}", lines(&datagram).join("\n")),
    };
    Ok(datagram.conforms())
}

/// The octets of a dump by Wireshark, xxd or hexdump, which begins with the offset zero as no packet does.
fn without_offsets(text: &str) -> String {
    let first = text.split_whitespace().next().unwrap_or_default();
    let digits = first.trim_start_matches("0x").trim_end_matches(':');
    if !(4..=8).contains(&digits.len()) || digits.contains(|c| c != '0') {
        return text.into();
    }
    // The column of characters stands after a wider gap than any between the octets.
    let gap = if first.ends_with(':') { "  " } else { "   " };
    let octets = text.lines().filter_map(|line| {
        line.trim().split_once(' ')?.1.trim_start().split(gap).next()?.split('|').next()
    });
    octets.collect::<Vec<_>>().join(" ")
}

fn list(name: &str, input: impl Read, as_json: bool, out: &mut impl Write) -> Result<bool, Error> {
    let (mut listed, mut protected, mut conforms) = (0, 0, true);
    let summary = capture::read(input, Frames::All, |seen| {
        let is_protected = is_srtcp(seen.payload);
        protected += usize::from(is_protected);
        if !holds_mcptt(seen.payload) || is_protected {
            return true;
        }
        let (datagram, seconds) = (decode(seen.payload), seen.time as f64 / 1e6);
        listed += 1;
        conforms &= datagram.conforms() || !seen.is_whole;
        if as_json {
            let (from, to) = (seen.from.to_string(), seen.to.to_string());
            let line = json!({ "frame": seen.frame, "seconds": seconds, "from": from, "to": to, "whole": seen.is_whole, "datagram": json(&datagram) });
            return writeln!(out, "{line}").is_ok();
        }
        let each = datagram.parts.iter().map(|part| {
            let subchannel = part
                .message()
                .and_then(|it| it.subchannel())
                .map(|it| format!(" to {}", it.media_address()));
            let problem = part.errors().next().map(|it| {
                if seen.is_whole { format!(": {it}") } else { ": cut by the snap length".into() }
            });
            let notes: String = part.notes().iter().map(|it| format!("; note: {it}")).collect();
            let told = format!(
                "{part}{}{}{notes}",
                subchannel.unwrap_or_default(),
                problem.unwrap_or_default()
            );
            writeln!(
                out,
                "{:>7} {seconds:9.3} {} > {}  {}",
                seen.frame,
                seen.from,
                seen.to,
                tame(&told)
            )
        });
        each.collect::<Result<(), _>>().is_ok()
    });
    let end = summary.map_err(|error| format!("{name} {error}"))?.end;
    _ = out.flush();
    end.cut.inspect(|why| {
        _ = writeln!(
            std::io::stderr(),
            "warning: the file is cut off or damaged after frame {}: {why}",
            end.frames
        )
    });
    if protected > 0 {
        let frames = count(protected, "frame");
        _ = writeln!(
            std::io::stderr(),
            "warning: {frames} of SRTCP cannot be read without the keys"
        );
    }
    if listed == 0 {
        Err(format!("{name} holds no message of TS 24.380 that can be read").into())
    } else {
        Ok(conforms)
    }
}

/// A datagram's packets, values and problems, line by line.
fn lines(datagram: &Datagram) -> Vec<String> {
    let each = datagram.parts.iter().flat_map(|part| {
        let heading = format!("{part}, at offset {}, {} octets", part.offset, part.bytes.len());
        let entries = part.entries().into_iter().map(|entry| format!("  {entry}"));
        let problems = part
            .problems
            .iter()
            .map(|it| format!("  {} at {it}", if it.is_error() { "error" } else { "note" }));
        let notes = part.notes().into_iter().map(|it| format!("  note: {it}"));
        [heading].into_iter().chain(entries).chain(problems).chain(notes)
    });
    each.collect()
}

/// Its first octets in words of four, then [`lines`].
pub(crate) fn with_octets(bytes: &[u8]) -> Vec<String> {
    let rows = bytes.chunks(32).take(12).zip((0..).step_by(32)).map(|(row, offset): (_, usize)| {
        format!("{offset:4}: {}", row.chunks(4).map(hex::encode).collect::<Vec<_>>().join(" "))
    });
    rows.chain(lines(&decode(bytes)).into_iter().take(60)).collect()
}

/// The same for programs. A value that comes more than once becomes an array.
fn json(datagram: &Datagram) -> serde_json::Value {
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
        "notes": part.notes(),
    })
}
