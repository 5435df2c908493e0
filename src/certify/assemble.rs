//! From judgements to the report's cases, findings and table of rules.

use super::bench::Judgement;
use super::extent::Extent;
use super::select::Item;
use super::{Options, evidence};
use crate::findings;
use mcspec_model::{Flags, Listed, Role, Rule};
use mcspec_reports::{Case, Evidence, Finding, OutDir, Report, Symptom, Verdict, count};
use mcspec_sut_adapter::Ending;
use sha2::{Digest, Sha256};
use std::collections::{BTreeMap, HashMap};
use std::time::Duration;

/// The most lines of a replay that the report shows. A longer one is only in its file.
const SHOWN_LINES: usize = 200;

/// What became of one item.
pub(super) struct Judged {
    pub judgement: Judgement,
    pub duration: Duration,
    /// A feature file that replays a drawn scenario or a random sequence.
    pub feature: Option<String>,
}

pub(super) struct Assembler<'a> {
    pub options: &'a Options,
    pub report: &'a mut Report,
    pub out: &'a mut OutDir,
    /// The rank of each symptom's example, by its finding's title and its cause. The best is the
    /// shortest of those that point to the finding's rule by themselves.
    pub examples: HashMap<(String, String), (bool, usize)>,
    /// The reasons why scenarios did not apply, with their counts.
    pub skipped: BTreeMap<String, usize>,
    pub extents: BTreeMap<Role, Extent>,
}

/// A file name that is safe, short, and the same in every run.
fn file_stem(id: &str) -> String {
    let words = id.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let slug: String =
        words.collect::<Vec<_>>().join("-").to_lowercase().chars().take(80).collect();
    format!("{slug}-{}", hex::encode(&Sha256::digest(id)[..4]))
}

/// The findings that a judgement shows, each with its cause; and the rules that it blames.
fn symptoms(item: &Item, judgement: &Judgement) -> Vec<(Finding, String, Flags<Rule>)> {
    let who = item.role().map_or("codec", Role::name);
    let other = |name, text, cause: &str| {
        vec![(findings::other(judgement.verdict, who, name, text), cause.into(), Flags::NONE)]
    };
    let ending =
        judgement.outcome.as_ref().map(|outcome| (&outcome.ending, outcome.summary.hazards));
    match (judgement.verdict, &judgement.reason, ending, item) {
        (Verdict::Pass | Verdict::NotApplicable, ..) => Vec::new(),
        (Verdict::Fail, _, Some((Ending::Violation(violation), _)), _) => {
            let related_clauses =
                violation.related.iter().map(|rule| rule.clause().into()).collect();
            let finding = Finding {
                related_clauses,
                ..findings::of_rule(violation.rule, who, Verdict::Fail)
            };
            vec![(finding, violation.cause.clone(), violation.related | Flags::of(violation.rule))]
        }
        (Verdict::Hazard, _, Some((_, hazards)), _) => hazards
            .iter()
            .map(|it| (findings::of_hazard(it, who), it.sentence().into(), Flags::of(it.rule())))
            .collect(),
        (_, None, Some((Ending::Unmet { step, .. }, _)), Item::Scenario(scenario, _)) => {
            let text = "The system broke no rule, but did not do what the scenario expects.";
            other("expectation", text, &format!("not met: {}", scenario.written[*step].value))
        }
        (Verdict::Error, reason, ..) => other(
            "driver",
            "The driver or the test bed broke, so the protocol was not judged.",
            reason.as_deref().unwrap_or_default(),
        ),
        (_, reason, ..) => other(
            "no judgement",
            "A precondition or the timing did not allow a judgement.",
            reason.as_deref().unwrap_or_default(),
        ),
    }
}

impl Assembler<'_> {
    /// Adds a row to the table for each rule of `role`.
    pub fn add_rules(&mut self, role: Role) {
        let rules = Rule::in_order().filter(|rule| rule.binds(role));
        self.report.rules.extend(rules.map(|rule| findings::rule_row(rule, role.name())));
    }

    pub fn add(
        &mut self,
        item: &Item,
        Judged { judgement, duration, feature }: Judged,
    ) -> Result<(), String> {
        let (group, name) = item.title();
        let (index, verdict, stem) =
            (self.report.cases.len(), judgement.verdict, file_stem(&item.id()));
        let shown = symptoms(item, &judgement);
        let retried = (judgement.attempts > 1)
            .then(|| format!("after {}", count(judgement.attempts, "attempt")));
        let reasons = shown
            .first()
            .map(|(_, cause, _)| cause.clone())
            .or(judgement.reason.clone())
            .into_iter()
            .chain(retried);
        let mut case = Case {
            clause: shown.first().and_then(|(finding, ..)| finding.clause.clone()),
            reason: reasons.reduce(|first, second| format!("{first}, {second}")),
            location: if let Item::Scenario(it, _) = item {
                Some(format!("{}:{}", it.path, it.position.line))
            } else {
                None
            },
            duration_ms: duration.as_millis() as u64,
            group,
            name,
            verdict,
            ..Case::default()
        };
        if verdict > Verdict::Pass {
            case.replay = Some(self.replay(item, feature.as_deref())?);
        }
        let wants_capture = verdict > Verdict::Pass
            || (self.options.capture_all && !matches!(item, Item::Random(_)));
        if let Some(outcome) = judgement.outcome.as_ref().filter(|_| wants_capture) {
            let told = [Some(verdict.to_string()), case.clause.clone(), case.reason.clone()];
            let told = told.into_iter().flatten().collect::<Vec<_>>().join(": ");
            let bytes =
                evidence::pcapng(&case.id(), &told, outcome).map_err(|error| error.to_string())?;
            let name = case.capture.insert(format!("captures/{stem}.pcapng"));
            self.out.attach(name, &bytes).map_err(|error| error.to_string())?;
        }
        if let (Some(role), Some(outcome), Verdict::Pass | Verdict::Hazard) =
            (item.role(), &judgement.outcome, verdict)
        {
            self.extents.entry(role).or_default().add(&case.id(), outcome, &judgement.observed);
        }
        let feature = feature.filter(|text| text.lines().count() <= SHOWN_LINES);
        let blamed = shown.iter().flat_map(|(.., rules)| rules.iter()).collect();
        self.count_for_rules(item, &judgement, blamed, index);
        for (finding, cause, _) in shown {
            self.add_symptom(finding, cause, &judgement, &case, feature.as_deref());
        }
        if let (Verdict::NotApplicable, Some(reason)) = (verdict, judgement.reason) {
            *self.skipped.entry(reason).or_default() += 1;
        }
        self.report.cases.push(case);
        Ok(())
    }

    fn replay(&mut self, item: &Item, feature: Option<&str>) -> Result<String, String> {
        let mut selection = Vec::new();
        if let Some(feature) = feature {
            let name = format!(
                "replays/{}-{}.feature",
                item.role().map_or("codec", Role::name),
                hex::encode(&Sha256::digest(feature)[..4])
            );
            self.out.attach(&name, feature.as_bytes()).map_err(|error| error.to_string())?;
            selection
                .extend(["--features".into(), self.out.path().join(name).display().to_string()]);
        } else {
            selection.extend(
                self.options
                    .features
                    .iter()
                    .flat_map(|path| ["--features".into(), path.display().to_string()]),
            );
            selection.extend(["--name".into(), item.id()]);
        }
        Ok(self.options.replay(item.role(), &selection))
    }

    /// A failure counts only against the rules that it blames. No judgement counts against every rule
    /// that the scenario was meant to try.
    fn count_for_rules(
        &mut self,
        item: &Item,
        judgement: &Judgement,
        blamed: Flags<Rule>,
        index: usize,
    ) {
        let kept = judgement.outcome.as_ref().map_or(Flags::NONE, |outcome| outcome.summary.rules);
        let (others, verdict_of_others) = match judgement.verdict {
            Verdict::Pass | Verdict::Hazard => (kept, Verdict::Pass),
            Verdict::Inconclusive | Verdict::Error => (item.rules(), judgement.verdict),
            Verdict::Fail | Verdict::NotApplicable => (Flags::NONE, Verdict::NotApplicable),
        };
        for rule in (blamed | others).iter() {
            let is_row = |row: &&mut mcspec_reports::RuleResult| {
                row.rule == rule.name() && Some(&*row.role) == item.role().map(Role::name)
            };
            if let Some(row) = self.report.rules.iter_mut().find(is_row) {
                row.verdict = row.verdict.max(if blamed.has(rule) {
                    judgement.verdict
                } else {
                    verdict_of_others
                });
                row.cases.push(index);
            }
        }
    }

    fn add_symptom(
        &mut self,
        finding: Finding,
        cause: String,
        judgement: &Judgement,
        case: &Case,
        feature: Option<&str>,
    ) {
        let finding = findings::merge(&mut self.report.findings, finding);
        let position =
            finding.symptoms.iter().position(|it| it.cause == cause).unwrap_or_else(|| {
                finding.symptoms.push(Symptom { cause: cause.clone(), ..Symptom::default() });
                finding.symptoms.len() - 1
            });
        let best = self.examples.entry((finding.title(), cause)).or_insert((true, usize::MAX));
        let symptom = &mut finding.symptoms[position];
        symptom.occurrences += 1;
        symptom.cases.push(self.report.cases.len());
        let outcome = judgement.outcome.as_deref();
        let length =
            outcome.map_or(0, |it| it.turning_point.map_or(it.trace.len(), |(length, _)| length));
        let reassigned =
            outcome.is_some_and(|it| matches!(&it.ending, Ending::Violation(it) if it.reassigned));
        if (reassigned, length) < *best {
            *best = (reassigned, length);
            symptom.example = Evidence {
                source: case.id(),
                replay: case.replay.clone(),
                capture: case.capture.clone(),
                gherkin: feature.iter().flat_map(|text| text.lines().map(String::from)).collect(),
                ..outcome.map_or_else(
                    || Evidence { stderr: judgement.stderr.clone(), ..Evidence::default() },
                    evidence::of,
                )
            };
        }
    }
}
