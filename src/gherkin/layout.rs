//! How a feature file is laid out, whatever its steps say.

use mcspec_model::engine::{Count, Keyword};
use std::fmt::Write;

/// A step's text without its keyword, and its table.
pub(super) type Worded = (String, Vec<Vec<String>>);

/// A feature file. Each scenario is its name, its tags and the lines of its steps.
pub(super) fn feature<'a>(
    (title, about): (&str, &str),
    background: &str,
    scenarios: impl Iterator<Item = (&'a str, &'a [String], String)>,
) -> String {
    let mut text = format!("Feature: {title}\n");
    about.lines().for_each(|line| _ = writeln!(text, "  {line}"));
    if !background.is_empty() {
        text += &format!("\n  Background:\n{background}");
    }
    for (name, tags, steps) in scenarios {
        text.push('\n');
        if !tags.is_empty() {
            _ = writeln!(text, "  @{}", tags.join(" @"));
        }
        _ = write!(text, "  Scenario: {name}\n{steps}");
    }
    text
}

/// The lines of some steps, after one with the keyword `before`.
pub(super) fn steps(
    mut before: Option<Keyword>,
    steps: impl Iterator<Item = (Keyword, Worded)>,
) -> String {
    let mut text = String::new();
    for (keyword, (line, table)) in steps {
        let word = if before.replace(keyword) == Some(keyword) {
            "And".into()
        } else {
            format!("{keyword:?}")
        };
        _ = writeln!(text, "    {word} {line}{}", if table.is_empty() { "" } else { ":" });
        let width = table.iter().map(|row| row[0].len()).max().unwrap_or(0);
        table.iter().for_each(|row| _ = writeln!(text, "      | {:width$} | {} |", row[0], row[1]));
    }
    text
}

/// The words that end an expectation with this count.
pub(super) fn how_often(count: Count) -> String {
    let (bound, times) = match count {
        Count::Exactly(0) | Count::AtLeast(1) => return String::new(),
        Count::Exactly(times) => ("", times),
        Count::AtLeast(times) => (" at least", times),
        Count::AtMost(times) => (" at most", times),
    };
    if times == 1 { format!("{bound} once") } else { format!("{bound} {times} times") }
}
