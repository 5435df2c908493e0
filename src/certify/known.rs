//! The known-failures file.

use super::filter::is_under;
use mcspec_reports::{Case, Report, Verdict};
use std::collections::BTreeSet;
use std::io::Read;
use std::path::Path;

/// One line: `NAME # REASON`.
#[derive(Debug)]
struct Entry {
    /// `file:line`
    place: String,
    pattern: String,
    reason: String,
    names: regex::Regex,
}

#[derive(Debug, Default)]
pub(super) struct KnownFailures(Vec<Entry>);

impl KnownFailures {
    pub fn read(path: &Path) -> Result<Self, String> {
        let mut bytes = Vec::new();
        let file = std::fs::File::open(path).and_then(|file| {
            file.take(crate::gherkin::MAX_FILE as u64 + 1).read_to_end(&mut bytes)
        });
        file.map_err(|error| format!("cannot read {}: {error}", path.display()))?;
        let text = crate::gherkin::decode(&bytes)
            .map_err(|(at, why)| format!("{}:{}: {why}", path.display(), at.line))?;
        let lines = text
            .lines()
            .map(str::trim)
            .zip(1..)
            .filter(|(line, _)| !line.is_empty() && !line.starts_with('#'));
        let entries = lines.map(|(line, number): (_, usize)| {
            let place = format!("{}:{number}", path.display());
            let parts = line.split_once(" # ").map(|(name, reason)| {
                (name.split_whitespace().collect::<Vec<_>>().join(" "), reason.trim())
            });
            let (pattern, reason) = parts.ok_or(format!(
                "{place}: an entry is `NAME # REASON`, and the reason is required"
            ))?;
            let literal: Vec<_> = pattern.split('*').map(regex::escape).collect();
            let names = regex::Regex::new(&format!("^{}$", literal.join(".*")))
                .map_err(|_| format!("{place}: the name is too long"))?;
            Ok(Entry { place, pattern, reason: reason.into(), names })
        });
        entries.collect::<Result<_, _>>().map(Self)
    }

    pub fn excuses(&self, id: &str, clause: Option<&str>) -> Option<&str> {
        self.0.iter().find(|entry| entry.matches(id, clause)).map(|entry| entry.reason.as_str())
    }

    /// Marks the known failures, and notes the entries that are out of date. `left_out` are the names
    /// of scenarios that exist but were not run, which may be where an entry still applies.
    /// `suspects` are the clauses that the cases' own traces point to.
    pub fn apply(&self, report: &mut Report, left_out: &[String], suspects: &[Option<&str>]) {
        for index in 0..report.cases.len() {
            let case = &report.cases[index];
            let reason =
                self.excuses(&case.id(), case.clause.as_deref()).filter(|_| report.fails(case));
            report.cases[index].known = reason.map(String::from).or(case.known.clone());
        }
        for entry in &self.0 {
            let matching = || {
                report.cases.iter().filter(|case| entry.matches(&case.id(), case.clause.as_deref()))
            };
            let is_open = |case: &Case| case.verdict > Verdict::Pass;
            let may_apply_elsewhere =
                left_out.iter().any(|id| entry.clause().is_some() || entry.names.is_match(id));
            if matching().any(is_open) {
                continue;
            }
            let is_blocked = report.rules.iter().any(|rule| {
                entry.clause().is_some_and(|it| is_under(&rule.clause, it))
                    && !report.in_the_way(rule).is_empty()
            });
            if entry.excuse_moved(report, suspects) || may_apply_elsewhere || is_blocked {
                continue;
            }
            let matching = || {
                report.cases.iter().filter(|case| entry.matches(&case.id(), case.clause.as_deref()))
            };
            let why = match matching().any(|case| case.verdict == Verdict::Pass) {
                true => "now passes; remove the entry",
                false if entry.clause().is_some() => "has no failure; remove the entry",
                false => "matches no scenario that applies; --list gives the names",
            };
            report.stale_entries.push(format!("{}: {} {why}", entry.place, entry.pattern));
        }
    }
}

impl Entry {
    /// An entry with no failure of its own may be for failures that show on its clause, and that
    /// experiments blame on another. It excuses those, with a warning. Returns whether there are any.
    fn excuse_moved(&self, report: &mut Report, suspects: &[Option<&str>]) -> bool {
        let mut clauses = BTreeSet::new();
        for (index, suspect) in suspects.iter().enumerate() {
            let case = &report.cases[index];
            if report.fails(case) && case.known.is_none() && self.matches(&case.id(), *suspect) {
                clauses.extend(case.clause.clone());
                report.cases[index].known = Some(self.reason.clone());
            }
        }
        let Some(clauses) = clauses.into_iter().reduce(|all, next| format!("{all}, {next}")) else {
            return false;
        };
        let Self { place, pattern, .. } = self;
        report.warnings.push(format!(
            "{place}: {pattern} excuses failures whose fault is under {clauses}; list that instead."
        ));
        true
    }

    fn clause(&self) -> Option<&str> {
        self.pattern
            .split_once(' ')
            .filter(|(word, _)| word.eq_ignore_ascii_case("clause"))
            .map(|(_, clause)| clause)
    }

    fn matches(&self, id: &str, clause: Option<&str>) -> bool {
        self.clause().map_or_else(
            || self.names.is_match(id),
            |own| clause.is_some_and(|it| is_under(it, own)),
        )
    }
}
