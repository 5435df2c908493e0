//! The one result type. Its comments are the descriptions in the JSON Schema.

use crate::Chart;
use crate::blocked::Stored;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt;

/// The version of `report.json`. Adding an optional key does not change it.
pub const FORMAT_VERSION: u32 = 1;

/// A judgement. A later one in this list outweighs an earlier one.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Not tested: the system lacks a feature, or nothing tried the rule.
    #[default]
    NotApplicable,
    /// Conforms.
    Pass,
    /// Conforms, but shows a hazard.
    Hazard,
    /// A precondition or the timing did not allow a judgement.
    Inconclusive,
    /// The driver or mcspec broke, not the protocol.
    Error,
    /// Breaks a rule.
    Fail,
}

impl Verdict {
    /// The word in JSON.
    pub fn key(self) -> &'static str {
        match self {
            Self::NotApplicable => "not-applicable",
            Self::Pass => "pass",
            Self::Hazard => "hazard",
            Self::Inconclusive => "inconclusive",
            Self::Error => "error",
            Self::Fail => "fail",
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.key().replace('-', " "))
    }
}

/// The command that made a report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Command {
    /// Scenarios against a system.
    #[default]
    Certify,
    /// Properties against the model.
    Check,
    /// Rules against a capture.
    Audit,
}

impl Command {
    /// How often a symptom showed, to follow its description. A property is broken just once.
    pub fn frequency(self, occurrences: usize) -> String {
        match self {
            Self::Certify => format!(", in {}", crate::count(occurrences, "scenario")),
            Self::Audit => format!(", {}", crate::count(occurrences, "time")),
            Self::Check => String::new(),
        }
    }

    /// What its cases are.
    pub fn case_noun(self) -> &'static str {
        match self {
            Self::Certify => "scenario",
            Self::Check => "property",
            Self::Audit => "rule",
        }
    }
}

/// The result of one run of mcspec.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Report {
    /// The version of this format.
    pub format_version: u32,
    /// `mcspec` and its version.
    pub tool: String,
    /// The command.
    pub command: Command,
    /// What was judged.
    pub subject: String,
    /// The verdict on the whole. Known failures still make it `fail`.
    pub verdict: Verdict,
    /// The exit code of the run, which overlooks known failures.
    pub exit_code: u8,
    /// Whether a hazard fails the run.
    pub strict: bool,
    /// Whether the run was stopped by a signal, so that the report is partial.
    pub interrupted: bool,
    /// When it began, in RFC 3339 form.
    pub started: String,
    /// How long it took.
    pub duration_ms: u64,
    /// How many cases have each verdict.
    pub counts: BTreeMap<Verdict, usize>,
    /// The systems under test, as their drivers describe them.
    pub systems: Vec<System>,
    /// The seed of the random sequences.
    pub seed: Option<u64>,
    /// The scenarios that were loaded.
    pub suite: Option<Suite>,
    /// Settings, measurements, coverage and assumptions.
    pub facts: Vec<Fact>,
    /// What the verdict does not cover.
    pub not_tested: Vec<String>,
    /// What the reader should know in order to weigh the verdict.
    pub warnings: Vec<String>,
    /// Entries of the known-failures file that now pass or match nothing. They fail the run.
    pub stale_entries: Vec<String>,
    /// What went wrong, grouped by cause.
    pub findings: Vec<Finding>,
    /// The verdict on each rule.
    pub rules: Vec<RuleResult>,
    /// The verdict on each scenario, property or audited rule.
    pub cases: Vec<Case>,
    /// Further listings, such as each group's timeline in an audit.
    pub sections: Vec<Section>,
    /// The captures and replays that mcspec has put beside the report, with their sizes in octets.
    pub files: BTreeMap<String, u64>,
}

/// A system under test.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct System {
    /// `participating` or `client`.
    pub role: String,
    /// Its name.
    pub name: String,
    /// Its version.
    pub version: String,
    /// `mcmc` or `mccp`.
    pub edition: String,
    /// `virtual` or `real`.
    pub clock: String,
    /// The optional features that it declares.
    pub features: Vec<String>,
    /// The timers that it ran with, and their tolerance.
    pub timers: Option<String>,
}

/// A set of scenarios.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Suite {
    /// The version of the built-in suite, or the paths given instead.
    pub version: String,
    /// SHA-256 of the feature files' text.
    pub digest: String,
}

/// A named value.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Fact {
    /// What it is.
    pub name: String,
    /// Its value.
    pub value: String,
}

/// A titled listing.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Section {
    /// The title.
    pub title: String,
    /// The lines.
    pub lines: Vec<String>,
}

/// The verdict on one rule for one role.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct RuleResult {
    /// The clause of TS 24.380.
    pub clause: String,
    /// Other clauses that state part of the rule.
    pub other_clauses: Vec<String>,
    /// The rule's stable name.
    pub rule: String,
    /// `participating`, `client`, or `model` and the reading.
    pub role: String,
    /// What it requires.
    pub text: String,
    /// How it is known: `T` from the text, `I` from other implementations, `A` by assumption.
    pub evidence: String,
    /// The verdict.
    pub verdict: Verdict,
    /// The positions in `cases` of those that count for it.
    pub cases: Vec<usize>,
}

impl RuleResult {
    /// The verdict in words. A rule that nothing put to the test still applies.
    pub fn standing(&self) -> String {
        match self.verdict {
            Verdict::NotApplicable => "not tested".into(),
            verdict => verdict.to_string(),
        }
    }
}

/// One scenario, property or audited rule.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Case {
    /// The stable name of what it belongs to, such as `client/Traffic`.
    pub group: String,
    /// Its stable name within that.
    pub name: String,
    /// The verdict.
    pub verdict: Verdict,
    /// The clause that it fails or shows a hazard on.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
    /// Why it has that verdict, or what else is worth knowing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Why its failure is expected: the reason in the known-failures file, or the documented finding.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known: Option<String>,
    /// File and line.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub location: Option<String>,
    /// The command that runs it alone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub replay: Option<String>,
    /// Its pcapng file, relative to the report.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub capture: Option<String>,
    /// The search behind a property's verdict.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub search: Option<Search>,
    /// How long it took.
    pub duration_ms: u64,
}

impl Case {
    /// The name by which it is selected and listed.
    pub fn id(&self) -> String {
        format!("{}/{}", self.group, self.name)
    }
}

/// A search of the model.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Search {
    /// `holds`, `counterexample`, `vacuous` or `unknown`.
    pub outcome: String,
    /// Distinct states reached.
    pub states: u64,
    /// Transitions taken.
    pub transitions: u64,
    /// Whether every reachable state was reached.
    pub exhaustive: bool,
    /// The steps of the shortest counterexample.
    pub counterexample_steps: Option<usize>,
}

/// One thing that is wrong: a broken rule, a hazard, or a reason why there is no judgement.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Finding {
    /// What it amounts to.
    pub verdict: Verdict,
    /// The role, or the sender in an audit.
    pub who: String,
    /// The clause, where a rule is concerned.
    pub clause: Option<String>,
    /// The name of the rule, hazard or property.
    pub name: String,
    /// What the rule requires, or what the hazard is.
    pub text: String,
    /// The rule's evidence marks.
    pub evidence: Option<String>,
    /// The clauses of other rules that fail with this one. A finding now fails one rule, so this is
    /// empty except in the reports of earlier releases.
    pub related_clauses: Vec<String>,
    /// The ways in which it showed, the most frequent first.
    pub symptoms: Vec<Symptom>,
}

impl Finding {
    /// The clause and name.
    pub fn title(&self) -> String {
        format!("{} ({})", self.short_title(), self.who)
    }

    pub(crate) fn short_title(&self) -> String {
        self.clause.as_ref().map_or(self.name.clone(), |it| format!("{it} {}", self.name))
    }

    /// How often it showed.
    pub fn occurrences(&self) -> usize {
        self.symptoms.iter().map(|symptom| symptom.occurrences).sum()
    }
}

/// One way in which a finding showed.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Symptom {
    /// What happened, and the smallest difference from a pass if experiments have found one.
    pub cause: String,
    /// In how many scenarios or frames.
    pub occurrences: usize,
    /// The positions in `cases` of those that show it.
    pub cases: Vec<usize>,
    /// The shortest example.
    pub example: Evidence,
}

/// What happened in one case.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Evidence {
    /// The case, or the frame.
    pub source: String,
    /// The last thing done to the system.
    pub sent: Option<String>,
    /// What it could have done; each entry is one possibility.
    pub allowed: Vec<String>,
    /// What it did.
    pub actual: Option<String>,
    /// The figures, if a timer was off.
    pub timing: Option<Mistiming>,
    /// The messages that led up to it.
    pub chart: Option<Chart>,
    /// The offending packet: its octets and values.
    pub decoded: Vec<String>,
    /// The end of the driver's standard error.
    pub stderr: Vec<String>,
    /// The command that shows it again.
    pub replay: Option<String>,
    /// A capture of it, relative to the report.
    pub capture: Option<String>,
    /// Scenarios that take a real system through it, line by line.
    pub gherkin: Vec<String>,
    /// The first frames of an audited capture that show it.
    pub frames: Vec<u64>,
    /// A Wireshark display filter for those.
    pub filter: Option<String>,
}

/// A timer that was off.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Mistiming {
    /// `T15`, `T16` or `T17`.
    pub timer: String,
    /// Its duration.
    pub expected_ms: u64,
    /// How long it took; null if its output never came.
    pub actual_ms: Option<u64>,
    /// How far it was allowed to be off.
    pub tolerance_ms: u64,
}

impl fmt::Display for Mistiming {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let actual = self.actual_ms.map_or("not seen".into(), |ms| format!("{ms} ms"));
        let Self { timer, expected_ms, tolerance_ms, .. } = self;
        write!(f, "{timer} expected {expected_ms} ms, actual {actual}, tolerance {tolerance_ms} ms")
    }
}

impl Report {
    /// Adds a fact.
    pub fn fact(&mut self, name: impl Into<String>, value: impl ToString) {
        self.facts.push(Fact { name: name.into(), value: value.to_string() });
    }

    /// Whether `case` is a failure, known or not.
    pub fn fails(&self, case: &Case) -> bool {
        case.verdict == Verdict::Fail || (self.strict && case.verdict == Verdict::Hazard)
    }

    /// Sets the counts, the verdict and the exit code from the cases, and sorts the findings.
    pub fn conclude(&mut self) {
        self.counts.clear();
        self.cases.iter().for_each(|case| *self.counts.entry(case.verdict).or_default() += 1);
        let weigh = |overlook_known: bool| {
            let each = self.cases.iter().map(|case| match self.fails(case) {
                true if overlook_known && case.known.is_some() => Verdict::Pass,
                true => Verdict::Fail,
                false => case.verdict,
            });
            match each.max().unwrap_or_default() {
                Verdict::NotApplicable => Verdict::Error,
                worst if self.interrupted => worst.max(Verdict::Error),
                worst => worst,
            }
        };
        let gate = if self.stale_entries.is_empty() { weigh(true) } else { Verdict::Fail };
        self.verdict = weigh(false).max(gate);
        self.exit_code = match gate {
            Verdict::Fail => 1,
            Verdict::Error | Verdict::NotApplicable => 2,
            Verdict::Inconclusive => 3,
            Verdict::Pass | Verdict::Hazard => 0,
        };
        for finding in &mut self.findings {
            finding.symptoms.sort_by_key(|symptom| std::cmp::Reverse(symptom.occurrences));
        }
        self.findings.sort_by_key(|it| std::cmp::Reverse((it.verdict, it.occurrences())));
    }

    /// Whether no case was judged.
    pub(crate) fn is_empty(&self) -> bool {
        self.cases.iter().all(|case| case.verdict == Verdict::NotApplicable)
    }

    /// The counts, and whatever else decides the verdict, in one line.
    pub fn tally(&self) -> String {
        let counts = self.counts.iter().rev().map(|(verdict, count)| format!("{count} {verdict}"));
        let total = crate::count(self.cases.len(), self.command.case_noun());
        let mut line = format!("{total}: {}", counts.collect::<Vec<_>>().join(", "));
        let known =
            self.cases.iter().filter(|case| self.fails(case) && case.known.is_some()).count();
        let hazards = self.strict && self.counts.contains_key(&Verdict::Hazard);
        let remarks = [
            (self.is_empty(), "nothing was tested".to_owned()),
            (self.interrupted, "interrupted, so this report is partial".into()),
            (hazards, "hazards fail under --strict".into()),
            (known > 0, crate::count(known, "known failure")),
            (!self.stale_entries.is_empty(), "the known-failures file is out of date".into()),
        ];
        if self.cases.is_empty() {
            line = total;
        }
        remarks
            .iter()
            .filter(|(applies, _)| *applies)
            .for_each(|(_, remark)| line += &format!("; {remark}"));
        line
    }

    /// `report.json`.
    pub fn json(&self) -> String {
        serde_json::to_string_pretty(&Stored::of(self)).expect("a report is plain data") + "\n"
    }

    /// The JSON Schema of `report.json`.
    pub fn schema() -> String {
        serde_json::to_string_pretty(&schemars::schema_for!(Stored))
            .expect("a schema is plain data")
            + "\n"
    }
}
