//! One background or scenario as it is written, and the scenarios that its examples make of it.

use super::outline::{Block, squeezed};
use super::{Diagnostic, Position};
use cucumber::gherkin::{self, GherkinEnv};
use std::collections::{HashMap, HashSet};

/// The most warnings about one block.
const MAX_WARNINGS: usize = 5;

/// Has the gherkin crate parse one block, and puts the places of the file back.
pub(super) fn parse(path: &str, block: &Block) -> Result<gherkin::Scenario, Diagnostic> {
    let fail = |at, message: &str| Diagnostic::error(path, at, message);
    let heading = block.lines[0].1;
    let text = block
        .lines
        .iter()
        .fold("Feature: block\n".to_owned(), |text, (line, _)| text + line + "\n");
    let parsed = gherkin::Feature::parse(text, GherkinEnv::default())
        .ok()
        .and_then(|mut it| it.scenarios.pop());
    let mut scenario = parsed.ok_or_else(|| fail(heading, "this is not valid Gherkin"))?;
    let origin = |position: gherkin::LineCol| {
        block.lines.get(position.line.saturating_sub(2)).map_or(heading, |it| it.1)
    };
    for step in &mut scenario.steps {
        let Position { line, column } = origin(step.position);
        step.position = gherkin::LineCol { line, col: column };
    }
    let names = scenario.examples.iter_mut().filter_map(|it| it.table.as_mut()?.rows.first_mut());
    names.flatten().for_each(|name| *name = squeezed(name));
    let is_empty = tables(&scenario).next().is_none();
    for examples in &scenario.examples {
        let names = examples
            .table
            .iter()
            .flat_map(|table| table.rows.first())
            .flatten()
            .filter(|it| !it.is_empty());
        if is_empty || names.clone().collect::<HashSet<_>>().len() < names.count() {
            return Err(fail(
                origin(examples.position),
                "examples need a row of distinct names and at least one row of values",
            ));
        }
    }
    Ok(scenario)
}

/// The index of each column, by its name.
type Columns<'a> = HashMap<&'a str, usize>;

/// The examples that have values: their tags, columns and rows.
fn tables(
    scenario: &gherkin::Scenario,
) -> impl Iterator<Item = (&[String], Columns<'_>, &[Vec<String>])> {
    scenario.examples.iter().filter_map(|examples| {
        let (names, rows) = examples.table.as_ref()?.rows.split_first()?;
        let columns = || names.iter().map(String::as_str).zip(0..).collect();
        (!rows.is_empty()).then(|| (&examples.tags[..], columns(), rows))
    })
}

/// The text of a step, and of the cells of its table.
pub(super) fn texts(step: &gherkin::Step) -> impl Iterator<Item = &String> {
    [&step.value].into_iter().chain(step.table.iter().flat_map(|it| &it.rows).flatten())
}

/// Warns of each `<word>` that looks like a placeholder, names no column, and so stays as it is.
pub(super) fn strays(path: &str, scenario: &gherkin::Scenario) -> Vec<Diagnostic> {
    let all: Vec<_> = tables(scenario).map(|(_, columns, _)| columns).collect();
    let is_word = |name: &str| {
        !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || " _-".contains(c))
    };
    let is_column = |name: &str| !all.is_empty() && all.iter().all(|it| it.contains_key(name));
    let each = scenario.steps.iter().filter_map(|step| {
        let names = texts(step).flat_map(|text| text.split('<').skip(1));
        let name = names
            .filter_map(|rest| Some(rest.split_once('>')?.0))
            .find(|name| is_word(name) && !is_column(name))?;
        let why = match all.is_empty() {
            true => "a placeholder needs an outline with examples".into(),
            false => format!("the examples have no column called {name:?}"),
        };
        let at = Position { line: step.position.line, column: step.position.col };
        Some(Diagnostic::warning(path, at, format!("<{name}> stays as it is: {why}")))
    });
    each.take(MAX_WARNINGS).collect()
}

/// One row of a scenario's examples, or the scenario itself if it has none.
pub(super) struct Row<'a> {
    scenario: &'a gherkin::Scenario,
    pub tags: &'a [String],
    columns: &'a Columns<'a>,
    values: &'a [String],
}

/// Calls `visit` with each row, until it fails. Nothing is written out before it asks.
pub(super) fn each_row<E>(
    scenario: &gherkin::Scenario,
    mut visit: impl FnMut(Row<'_>) -> Result<(), E>,
) -> Result<(), E> {
    if scenario.examples.is_empty() {
        return visit(Row { scenario, tags: &[], columns: &Columns::new(), values: &[] });
    }
    tables(scenario).try_for_each(|(tags, columns, rows)| {
        rows.iter().try_for_each(|values| visit(Row { scenario, tags, columns: &columns, values }))
    })
}

impl Row<'_> {
    /// The pieces of `text` with this row's values for the names of its columns.
    fn pieces<'a>(&'a self, text: &'a str) -> impl Iterator<Item = &'a str> {
        let mut parts = text.split('<');
        let first = parts.next();
        first.into_iter().chain(parts.flat_map(|part| {
            let filled = part.split_once('>').and_then(|(name, rest)| {
                Some([self.values.get(*self.columns.get(name)?)?.as_str(), rest])
            });
            filled.unwrap_or(["<", part])
        }))
    }

    /// The octets of its name and steps, or of their placeholders where those are longer.
    pub fn size(&self) -> usize {
        let all =
            [&self.scenario.name].into_iter().chain(self.scenario.steps.iter().flat_map(texts));
        all.map(|text| self.pieces(text).map(str::len).sum::<usize>().max(text.len()) + 1).sum()
    }

    pub fn name(&self) -> String {
        let title = &self.scenario.name;
        let filled: String = self.pieces(title).collect();
        if filled != *title || self.values.is_empty() {
            return filled;
        }
        let values: Vec<String> =
            self.values.iter().map(|it| it.chars().take(40).collect()).collect();
        format!("{title} [{}]", values.join(", "))
    }

    pub fn steps(&self) -> Vec<gherkin::Step> {
        let mut steps = self.scenario.steps.clone();
        for step in steps.iter_mut().filter(|_| !self.values.is_empty()) {
            let cells = step.table.iter_mut().flat_map(|it| &mut it.rows).flatten();
            for text in [&mut step.value].into_iter().chain(cells) {
                *text = self.pieces(text).collect();
            }
        }
        steps
    }
}
