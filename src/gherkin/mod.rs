//! Feature files: from bytes to checked scripts, and back.
//!
//! `text` decodes a file, `outline` checks its lines and cuts it into blocks, `template` parses each
//! and fills in its examples, and `load` has `vocabulary` give the steps their meaning. `print` is
//! the inverse. Those two have the steps of MBMS. A scenario of another protocol goes to `engine`,
//! which takes its words from one file, such as `pre_established`.

pub(crate) mod engine;

mod directives;
mod floor;
mod forms;
mod heading;
mod language;
mod layout;
mod load;
mod outline;
mod phrases;
mod pre_established;
mod print;
mod source;
mod template;
mod text;
mod typography;
mod vocabulary;

pub(crate) use directives::arrangement_text;
pub(crate) use heading::{GENERATED, REQUIREMENT, TRANSITION, position_of};
pub(crate) use load::{BREAKS, COUNTEREXAMPLE};
pub use load::{Scenario, Suite};
pub(crate) use print::replay_text;
pub use print::{feature_text, step_text};
pub use source::Source;
pub(crate) use text::{MAX_FILE, decode};
pub use vocabulary::steps_page;

use mcspec_reports::tame;
use std::fmt;

/// A place in a file, counted from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The character within it.
    pub column: usize,
}

/// Something to tell the author of a feature file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Diagnostic {
    /// The file.
    pub path: String,
    /// The place.
    pub position: Position,
    /// Whether it keeps the file from running. Otherwise it is a warning.
    pub is_error: bool,
    /// What is wrong. Further lines give help.
    pub message: Vec<String>,
}

impl Diagnostic {
    pub(crate) fn error(path: &str, position: Position, message: impl Into<String>) -> Self {
        Self { path: path.into(), position, is_error: true, message: vec![message.into()] }
    }

    pub(crate) fn warning(path: &str, position: Position, message: impl Into<String>) -> Self {
        Self { is_error: false, ..Self::error(path, position, message) }
    }

    pub(crate) fn help(mut self, lines: impl IntoIterator<Item = String>) -> Self {
        self.message.extend(lines);
        self
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Position { line, column } = self.position;
        let severity = if self.is_error { "error" } else { "warning" };
        let lines =
            self.message.iter().map(|text| tame(&text.chars().take(600).collect::<String>()));
        write!(
            f,
            "{}:{line}:{column}: {severity}: {}",
            tame(&self.path),
            lines.collect::<Vec<_>>().join("\n    ")
        )
    }
}

/// The candidate most like `text`, and how alike they are, from 0 to 1.
pub(crate) fn nearest<'a>(
    text: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<(&'a str, f64)> {
    let text: String = text.to_lowercase().chars().take(200).collect();
    let likeness = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        strsim::sorensen_dice(&text, &candidate)
            .midpoint(strsim::normalized_damerau_levenshtein(&text, &candidate))
    };
    candidates
        .into_iter()
        .map(|it| (it, likeness(it)))
        .max_by(|one, other| one.1.total_cmp(&other.1))
}
