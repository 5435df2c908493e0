//! From one role's judgements and diagnoses to the report's cases, findings and rules.

use super::blame::Diagnosis;
use super::evidence;
use super::item::Item;
use super::role::RoleRun;
use super::tester::Judgement;
use crate::certify::files::Files;
use crate::certify::filter::Selectable;
use crate::findings;
use crate::gherkin::engine::{Vocabulary, feature_text};
use mcspec_model::engine::generate::with_expectations;
use mcspec_model::engine::shrink::stimuli;
use mcspec_model::engine::simulator::Simulator;
use mcspec_model::engine::{Flags, Listed, Settings, Wide};
use mcspec_reports::{Case, Evidence, Finding, Report, Verdict, count};
use mcspec_sut_adapter::engine::Ending;

pub(super) fn role<P: Vocabulary>(
    run: &RoleRun<P>,
    files: &mut Files<'_>,
    report: &mut Report,
) -> Result<(), String> {
    let (judged, diagnoses, first) =
        (run.judged.borrow(), run.diagnoses.borrow(), report.cases.len());
    let mut blamed = Vec::new();
    for (index, judgement) in judged.iter() {
        let diagnosis = diagnoses.get(index).map(|it| &**it);
        let rule = diagnosis.map(|it| it.rule.get()).or(judgement.violation().map(|it| it.rule));
        add_case(&run.items[*index], (judgement, diagnosis, rule), files, report)?;
        blamed.push((judgement, rule));
    }
    add_rules(run.role, first, &blamed, report);
    add_variations(run.role, judged.values(), report);
    if P::HAS_PROFILES && !files.options.no_profile {
        super::profile::add(run, files.options, report);
    }
    Ok(())
}

/// The scenario of `judgement`, as far as it ran, as a feature file.
fn feature<P: Vocabulary>(heading: (&str, &str), tag: &str, judgement: &Judgement<P>) -> String {
    let steps =
        stimuli(&judgement.script, judgement.outcome.as_ref().map_or(usize::MAX, |it| it.steps));
    let steps = with_expectations(steps).unwrap_or_else(|_| judgement.script.steps.clone());
    feature_text(heading, &[], &[("replay", vec![tag.into()], &steps)])
}

fn cause_of<P: Vocabulary>(
    item: &Item,
    judgement: &Judgement<P>,
    diagnosis: Option<&Diagnosis<P>>,
) -> Option<String> {
    let ending = judgement
        .outcome
        .as_ref()
        .map(|it| &it.ending)
        .filter(|_| judgement.verdict > Verdict::Pass);
    let is_crowded = |it: &Diagnosis<P>| it.is_minimal && it.smallest.script.units.len() > 1;
    judgement.reason.clone().or(match (ending, diagnosis.and_then(|it| it.culprit.get())) {
        (Some(Ending::Violation(it)), _) if diagnosis.is_some_and(is_crowded) => {
            Some(format!("{}; it shows only beside another {}", it.cause, P::UNIT))
        }
        (Some(Ending::Violation(it)), Some(culprit)) => {
            Some(format!("{}; it goes wrong earlier, when {}", it.cause, culprit.sentence()))
        }
        (Some(Ending::Violation(it)), None) => Some(it.cause.clone()),
        (Some(Ending::Unmet(step, _)), _) => {
            item.loaded().map(|it| format!("not met: {}", it.heading.written[*step].value))
        }
        _ => None,
    })
}

/// A judgement, what experiments have made of it, and the rule that it is blamed on.
type Blamed<'a, P> = (
    &'a Judgement<P>,
    Option<&'a Diagnosis<P>>,
    Option<<P as mcspec_model::engine::Protocol>::Rule>,
);

fn add_case<P: Vocabulary>(
    item: &Item,
    (judgement, diagnosis, rule): Blamed<'_, P>,
    files: &mut Files<'_>,
    report: &mut Report,
) -> Result<(), String> {
    let ((group, name), role, verdict) = (item.title(), item.role(), judgement.verdict);
    let cause = cause_of(item, judgement, diagnosis);
    let retried =
        (judgement.attempts > 1).then(|| format!("after {}", count(judgement.attempts, "attempt")));
    let mut case = Case {
        clause: rule.map(|it| P::facts(it).clauses[0].into()),
        reason: cause.iter().cloned().chain(retried).reduce(|all, it| format!("{all}, {it}")),
        location: item
            .loaded()
            .map(|it| format!("{}:{}", it.heading.path, it.heading.position.line)),
        duration_ms: judgement.duration.as_millis() as u64,
        group,
        name,
        verdict,
        ..Case::default()
    };
    if verdict > Verdict::Pass || (files.options.capture_all && item.loaded().is_some()) {
        let told = [Some(verdict.to_string()), case.clause.clone(), case.reason.clone()];
        let told = told.into_iter().flatten().collect::<Vec<_>>().join(": ");
        let bytes = evidence::pcapng(&case.id(), &told, judgement);
        case.capture = bytes.map(|it| files.capture(&case.id(), it)).transpose()?;
    }
    if verdict > Verdict::Pass {
        let about = format!("Found from seed {}.", files.options.seed);
        let drawn = item.loaded().is_none() && judgement.outcome.is_some();
        let drawn = drawn.then(|| feature((&item.title().1, &about), "random", judgement));
        case.replay = Some(files.replay(Some(role), &case.id(), drawn.as_deref())?);
        let is_unmet = judgement.reason.is_none() && rule.is_none();
        let finding = match rule {
            Some(rule) => findings::of_row(findings::row_of::<P>(rule, role), verdict),
            None => findings::without_rule(verdict, role, is_unmet),
        };
        let symptom = findings::symptom(report, finding.clone(), cause.unwrap_or_default());
        if symptom.occurrences == 1 {
            symptom.example = match diagnosis {
                Some(diagnosis) => smallest(&finding, &symptom.cause, (diagnosis, &case), files)?,
                None => Evidence {
                    source: case.id(),
                    replay: case.replay.clone(),
                    capture: case.capture.clone(),
                    ..evidence::of(judgement)
                },
            };
        }
    }
    report.cases.push(case);
    Ok(())
}

fn smallest<P: Vocabulary>(
    finding: &Finding,
    cause: &str,
    (diagnosis, case): (&Diagnosis<P>, &Case),
    files: &mut Files<'_>,
) -> Result<Evidence, String> {
    let about = format!(
        "The smallest scenario{} for: {cause}",
        if diagnosis.is_minimal { "" } else { " found" }
    );
    let text = feature((&finding.title(), &about), "smallest", &diagnosis.smallest);
    let Evidence { source, replay, gherkin, .. } = files.example(finding, &finding.who, &text)?;
    let title = format!("{} in its smallest scenario {source}", finding.title());
    let bytes =
        evidence::pcapng(&title, &format!("{}: {cause}", finding.verdict), &diagnosis.smallest);
    let capture = bytes.map(|it| files.capture(&title, it)).transpose()?;
    Ok(Evidence {
        source: format!("{}, cut down", case.id()),
        replay,
        gherkin,
        capture,
        ..evidence::of(&diagnosis.smallest)
    })
}

/// A failure fails only the rule that it is blamed on. It blocks another if it would have taken one of
/// that rule's transitions, and no scenario has passed with that. No judgement counts against every rule.
fn add_rules<P: Vocabulary>(
    role: P::Role,
    first: usize,
    all: &[(&Judgement<P>, Option<P::Rule>)],
    report: &mut Report,
) {
    let rehearsals: Vec<_> =
        all.iter().map(|(it, _)| Simulator::rehearse(&it.script, Settings::short(1)).0).collect();
    let passes = all.iter().zip(&rehearsals).filter(|((it, _), _)| it.verdict == Verdict::Pass);
    let (taken, kept) =
        passes.fold((Wide::NONE, Flags::NONE), |(taken, kept), ((it, _), rehearsal)| {
            (
                taken | rehearsal.transitions,
                it.outcome.iter().fold(kept, |all, it| all | it.summary.rules),
            )
        });
    let counts =
        all.iter().zip(&rehearsals).map(|((judgement, _), rehearsal)| match judgement.verdict {
            Verdict::Pass => (
                judgement.outcome.as_ref().map_or(Flags::NONE, |it| it.summary.rules),
                Verdict::Pass,
            ),
            Verdict::Fail => {
                let untaken: Flags<_> =
                    (rehearsal.transitions - taken).iter().map(P::rule_of).collect();
                (untaken | (rehearsal.rules() - kept), Verdict::Inconclusive)
            }
            Verdict::NotApplicable => (Flags::NONE, Verdict::NotApplicable),
            verdict => (rehearsal.rules(), verdict),
        });
    let counts: Vec<_> = counts.collect();
    for &rule in P::Rule::ALL.iter().filter(|&&it| P::facts(it).binds(role)) {
        let mut row = findings::row_of::<P>(rule, role.name());
        for (index, ((_, blamed), (rules, verdict))) in all.iter().zip(&counts).enumerate() {
            if let Some(verdict) = (*blamed == Some(rule))
                .then_some(Verdict::Fail)
                .or(rules.has(rule).then_some(*verdict))
            {
                row.verdict = row.verdict.max(verdict);
                row.cases.push(first + index);
            }
        }
        report.rules.push(row);
    }
}

/// The variations that passing scenarios could not be explained without, and the repairs among them.
fn add_variations<'a, P: Vocabulary>(
    role: P::Role,
    all: impl Iterator<Item = &'a Judgement<P>>,
    report: &mut Report,
) {
    let passes: Vec<_> =
        all.filter(|it| it.verdict == Verdict::Pass).flat_map(|it| &it.outcome).collect();
    if passes.is_empty() {
        return;
    }
    let seen = passes.iter().fold(Flags::NONE, |all, it| all | it.summary.shown[1]);
    let told = if seen.is_empty() { "none seen".into() } else { seen.to_string() };
    report.fact(format!("Variations ({role})"), told);
    let is_lacking = |repair: &P::Repair| {
        let (choice, is_taken) = P::settles(*repair);
        P::role_of(choice) == role && seen.has(choice) != is_taken
    };
    let lacking: Flags<_> = P::Repair::ALL.iter().copied().filter(is_lacking).collect();
    if !lacking.is_empty() {
        let own = if P::HAS_PROFILES { " --profile REPORT" } else { "" };
        let told = format!(
            "{lacking}. No system fails for that; see what can go wrong with: mcspec check --protocol {}{own}",
            P::NAME
        );
        report.fact(format!("Repairs not seen ({role})"), told);
    }
}
