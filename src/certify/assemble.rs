//! From judgements and diagnoses to the report's cases and findings.

use super::blame::{Diagnosis, Sketch};
use super::extent::Extent;
use super::files::{Files, lines_of};
use super::filter::Selectable;
use super::known::KnownFailures;
use super::results::Judged;
use super::select::Item;
use super::table::Table;
use super::tester::{CONFIRMED, Judgement, NOT_CONFIRMED};
use super::timing::{Drift, Timing};
use super::{Options, evidence};
use crate::findings;
use mcspec_model::{Flags, Hazard, Listed, Role, Rule};
use mcspec_reports::{Case, Evidence, Finding, OutDir, Report, Verdict, count};
use mcspec_sut_adapter::{Ending, Outcome};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

pub(super) struct Assembler<'a> {
    options: &'a Options,
    report: &'a mut Report,
    files: Files<'a>,
    table: Table<'a>,
    /// The rank of each symptom's example, by its finding's title and its cause. The best is the
    /// shortest of those that experiments have found.
    examples: HashMap<(String, String), (bool, usize)>,
    /// The reasons why scenarios did not apply, with their counts.
    skipped: BTreeMap<String, usize>,
    measured: BTreeMap<Role, (Option<Extent>, Timing)>,
}

/// One thing that is wrong in a scenario.
struct Shown {
    finding: Finding,
    rule: Option<Rule>,
    /// As the scenario's own trace shows it.
    cause: String,
    diagnosis: Option<Rc<Diagnosis>>,
}

fn shown_by(item: &Item, Judged { judgement, diagnoses, .. }: &Judged) -> Vec<Shown> {
    let who = item.role().map_or("codec", Role::name);
    let other = |is_unmet, cause: &str| {
        let finding = findings::without_rule(judgement.verdict, who, is_unmet);
        vec![Shown { finding, rule: None, cause: cause.into(), diagnosis: None }]
    };
    let broken = |rule, cause: &str, diagnosis| {
        let finding = findings::of_rule(rule, who, Verdict::Fail);
        Shown { finding, rule: Some(rule), cause: cause.into(), diagnosis }
    };
    let diagnosis = |hazard| diagnoses.iter().find(|it| it.hazard() == hazard).cloned();
    // What is no failure, but follows from a fault, is one more case of that.
    let by_fault = |hazard, cause: &str| {
        let own: Rc<Diagnosis> = diagnosis(hazard)?;
        let fault = own.parent().or(own.is_failure().then_some(own))?;
        Some(broken(fault.rule(), cause, Some(fault)))
    };
    let ending =
        judgement.outcome.as_ref().map(|outcome| (&outcome.ending, outcome.summary.hazards));
    match (judgement.verdict, &judgement.reason, ending, item) {
        (Verdict::Pass | Verdict::NotApplicable, ..) => Vec::new(),
        (Verdict::Fail, _, Some((Ending::Violation(violation), _)), _) => {
            let rule = diagnosis(None).map_or(violation.rule, |it| it.rule());
            vec![broken(rule, &violation.cause, diagnosis(None))]
        }
        (Verdict::Hazard, Some(reason), _, Item::Scenario(scenario, _))
            if let Some(property) = scenario.breaks().filter(|_| reason == CONFIRMED) =>
        {
            let text = format!(
                "A counterexample of the model breaks this: {} The text allows the system's part in it.",
                property.sentence()
            );
            let finding = Finding {
                name: property.name().into(),
                text,
                ..findings::of_rule(property.rules()[0], who, Verdict::Hazard)
            };
            vec![Shown {
                finding,
                rule: None,
                cause: format!("confirmed: {}", scenario.name),
                diagnosis: None,
            }]
        }
        (Verdict::Hazard, _, Some((_, hazards)), _) => {
            let own = |it: Hazard| Shown {
                finding: findings::of_hazard(it, who),
                rule: Some(it.rule()),
                cause: it.sentence().into(),
                diagnosis: diagnosis(Some(it)),
            };
            hazards
                .iter()
                .map(|it| by_fault(Some(it), it.sentence()).unwrap_or_else(|| own(it)))
                .collect()
        }
        (_, Some(reason), ..) if let Some(shown) = by_fault(None, reason) => vec![shown],
        (_, None, Some((Ending::Unmet { step, .. }, _)), Item::Scenario(scenario, _)) => {
            other(true, &format!("not met: {}", scenario.written[*step].value))
        }
        (_, reason, ..) => other(false, reason.as_deref().unwrap_or_default()),
    }
}

fn length_of(judgement: &Judgement) -> usize {
    let length = |it: &Outcome| it.turning_point.map_or(it.trace.len(), |(length, _)| length);
    judgement.outcome.as_deref().map_or(0, length)
}

fn evidence_of(judgement: &Judgement) -> Evidence {
    let bare = || Evidence { stderr: judgement.stderr.clone(), ..Evidence::default() };
    judgement.outcome.as_deref().map_or_else(bare, evidence::of)
}

impl<'a> Assembler<'a> {
    pub fn new(
        options: &'a Options,
        report: &'a mut Report,
        out: &'a mut OutDir,
        table: Table<'a>,
    ) -> Self {
        let (examples, skipped, measured) = Default::default();
        Self { options, report, files: Files { options, out }, table, examples, skipped, measured }
    }

    pub fn add(&mut self, item: &'a Item, judged: &Judged) -> Result<(), String> {
        let Judged { judgement, duration, feature, .. } = judged;
        let ((group, name), verdict, shown) =
            (item.title(), judgement.verdict, shown_by(item, judged));
        let retried = (judgement.attempts > 1)
            .then(|| format!("after {}", count(judgement.attempts, "attempt")));
        let reason = shown.first().map(|it| it.cause.clone()).or(judgement.reason.clone());
        let mut case = Case {
            clause: shown.first().and_then(|it| it.finding.clause.clone()),
            reason: reason
                .into_iter()
                .chain(retried)
                .reduce(|first, second| format!("{first}, {second}")),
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
            let smallest = shown
                .first()
                .filter(|_| matches!(item, Item::Random(_)))
                .and_then(|it| Some(it.diagnosis.as_ref()?.feature(&it.finding.title())));
            case.replay = Some(self.replay(item, smallest.as_deref().or(feature.as_deref()))?);
        }
        if verdict > Verdict::Pass || (self.options.capture_all && !matches!(item, Item::Random(_)))
        {
            let told = [Some(verdict.to_string()), case.clause.clone(), case.reason.clone()];
            let told = told.into_iter().flatten().collect::<Vec<_>>().join(": ");
            case.capture = self.capture(&case.id(), &told, judgement)?;
        }
        if let Some((role, outcome)) = item.role().zip(judgement.outcome.as_ref()) {
            let (extent, timing) = self.measured.entry(role).or_default();
            timing.add(judgement);
            if matches!(verdict, Verdict::Pass | Verdict::Hazard) {
                extent.get_or_insert_default().add(&case.id(), outcome, &judgement.observed);
            }
        }
        let blamed = shown.iter().filter_map(|it| it.rule).collect();
        self.table.add(self.report.cases.len(), item, judgement, blamed);
        shown.into_iter().try_for_each(|it| self.add_shown(it, judged, &case))?;
        if let (Verdict::NotApplicable, Some(reason)) = (verdict, &judgement.reason) {
            *self.skipped.entry(reason.clone()).or_default() += 1;
        }
        self.report.cases.push(case);
        Ok(())
    }

    /// Adds a case and a finding for each rule that only fails behind another fault. Nothing is
    /// blamed there that experiments have not explained.
    pub fn add_hidden(
        &mut self,
        failures: &[(&Item, &Judged)],
        known: &KnownFailures,
    ) -> Result<(), String> {
        let mut by_rule: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &(item, judged) in failures {
            let key = item.role().zip(judged.diagnoses.first().map(|it| it.rule()));
            key.into_iter().for_each(|key| by_rule.entry(key).or_default().push((item, judged)));
        }
        by_rule.retain(|&(role, rule), _| !self.table.has_failed(role, rule));
        for ((role, rule), failures) in by_rule {
            let excuses = failures.iter().map(|(item, _)| known.excuses(&item.id(), None));
            let mut case = Case {
                group: format!("{role}/Behind other faults"),
                name: rule.name().into(),
                verdict: Verdict::Fail,
                clause: Some(rule.clause().into()),
                known: excuses.collect::<Option<Vec<_>>>().map(|all| all[0].into()),
                ..Case::default()
            };
            for (item, judged) in failures {
                let (group, name) = item.title();
                let source = Case {
                    group,
                    name: format!("{name}, past its first failure"),
                    ..Case::default()
                };
                for shown in shown_by(item, judged) {
                    case.reason.get_or_insert_with(|| shown.cause.clone());
                    self.add_shown(shown, judged, &source)?;
                }
            }
            let symptoms = self.report.findings.last().into_iter().flat_map(|it| &it.symptoms);
            case.replay = symptoms.filter_map(|it| it.example.replay.clone()).next();
            self.table.count(self.report.cases.len(), Some(role), Flags::of(rule), Verdict::Fail);
            self.report.cases.push(case);
        }
        Ok(())
    }

    /// Adds what only the whole run shows. Returns why scenarios did not apply, and how many.
    pub fn finish(mut self) -> Result<BTreeMap<String, usize>, String> {
        for (role, (extent, timing)) in std::mem::take(&mut self.measured) {
            extent.into_iter().for_each(|it| it.tell(role, self.report));
            timing.drifts().try_for_each(|drift| self.add_drift(role, drift))?;
            timing.tell(role, self.report);
        }
        let is_missed =
            |it: &&Case| it.reason.as_ref().is_some_and(|it| it.starts_with(NOT_CONFIRMED));
        if let missed @ 1.. = self.report.cases.iter().filter(is_missed).count() {
            self.report.warnings.push(format!(
                "Not confirmed: {}. The system is repaired, or shows the behaviour only in other conditions; its profile tells which.",
                count(missed, "counterexample")
            ));
        }
        self.table.finish(self.report);
        Ok(self.skipped)
    }

    fn add_drift(&mut self, role: Role, drift: Drift) -> Result<(), String> {
        let (rule, Drift { timer, verdict, cause, figures }) = (drift.rule(), drift);
        let finding = findings::of_rule(rule, role.name(), verdict);
        let about = "On the real clock, the median of each timer is judged at the end of the run.";
        let example =
            self.example(&finding, role, &Drift::scenario().feature(&finding.title(), about))?;
        let case = Case {
            group: format!("{role}/Timers over the run"),
            name: format!("the median of {timer}"),
            verdict,
            clause: finding.clause.clone(),
            reason: Some(cause.clone()),
            replay: example.replay.clone(),
            ..Case::default()
        };
        self.table.count(self.report.cases.len(), Some(role), Flags::of(rule), verdict);
        findings::symptom(self.report, finding, cause).example =
            Evidence { source: case.id(), timing: Some(figures), ..example };
        self.report.cases.push(case);
        Ok(())
    }

    fn add_shown(&mut self, shown: Shown, judged: &Judged, case: &Case) -> Result<(), String> {
        let Shown { finding, rule, cause, diagnosis } = shown;
        let diagnosis = diagnosis.as_deref();
        let cause = diagnosis.map_or(cause, |it| it.sentence().into());
        let judgement = diagnosis.map_or(&judged.judgement, |it| &it.judgement);
        let rank = (diagnosis.is_none(), length_of(judgement));
        let best =
            self.examples.entry((finding.title(), cause.clone())).or_insert((true, usize::MAX));
        if rank >= *best {
            findings::symptom(self.report, finding, cause);
            return Ok(());
        }
        *best = rank;
        let whole = || Sketch::of(judged.trial.as_ref().filter(|_| rule.is_some())?, usize::MAX);
        let saved = match (diagnosis, whole()) {
            (Some(it), _) => {
                let example =
                    self.example(&finding, it.smallest.role, &it.feature(&finding.title()))?;
                let title =
                    format!("{} in its smallest scenario {}", finding.title(), example.source);
                let told = format!("{}: {cause}", finding.verdict);
                let source = format!("{}, cut down", case.id());
                Evidence { capture: self.capture(&title, &told, judgement)?, source, ..example }
            }
            (None, Some(sketch)) => {
                let feature = sketch
                    .feature(&finding.title(), &format!("A scenario that showed this: {cause}"));
                let example = self.example(&finding, sketch.role, &feature)?;
                Evidence { capture: case.capture.clone(), source: case.id(), ..example }
            }
            (None, None) => Evidence {
                source: case.id(),
                replay: case.replay.clone(),
                capture: case.capture.clone(),
                gherkin: judged.feature.as_deref().map(lines_of).unwrap_or_default(),
                ..Evidence::default()
            },
        };
        let Evidence { source, replay, capture, gherkin, .. } = saved;
        findings::symptom(self.report, finding, cause).example =
            Evidence { source, replay, capture, gherkin, ..evidence_of(judgement) };
        Ok(())
    }

    /// Saves the feature file of `finding`.
    fn example(
        &mut self,
        finding: &Finding,
        role: Role,
        feature: &str,
    ) -> Result<Evidence, String> {
        self.files.example(finding, role.name(), feature)
    }

    fn replay(&mut self, item: &Item, feature: Option<&str>) -> Result<String, String> {
        self.files.replay(item.role().map(Role::name), &item.id(), feature)
    }

    /// Saves the trace of `judgement`, if it has one, and returns the name of the file.
    fn capture(
        &mut self,
        title: &str,
        told: &str,
        judgement: &Judgement,
    ) -> Result<Option<String>, String> {
        let each = judgement.outcome.as_ref().map(|it| evidence::pcapng(title, told, it));
        each.map(|bytes| self.files.capture(title, bytes)).transpose()
    }
}
