//! Runs searches, and turns what they show into the cases of a report.

use super::counterexample::Counterexample;
use super::outcome::{CUT_OFF, Standard, extent};
use super::{Options, Shape};
use crate::progress::Progress;
use crate::{Show, findings};
use mcspec_model::system::{Bounds, Effort, Property, Search, Setting, Sighting, Survey, System};
use mcspec_model::{Flags, Listed, Transition};
use mcspec_reports::{Case, Report, RuleResult, Section, Verdict};
use std::time::Instant;

/// With `--property`, each instance is first searched this far, since most counterexamples are short.
const GLANCE: u64 = 20_000;

const REAL_TIME: &str = "Real timers, and why the search speaks for them";

pub(super) struct Checker<'a> {
    pub options: &'a Options,
    pub effort: Effort,
    pub progress: Progress,
    pub report: &'a mut Report,
    pub counterexamples: Vec<Counterexample>,
    pub witnessed: Flags<Transition>,
}

/// One instance, and its search.
pub(super) struct Searched {
    pub system: System,
    pub survey: Survey,
    seconds: f64,
}

/// The sizes of `searches` together, and what they come to.
pub(super) fn total(searches: &[Searched], outcome: &str) -> mcspec_reports::Search {
    let each = || searches.iter().map(|it| it.survey.search);
    mcspec_reports::Search {
        outcome: outcome.into(),
        states: each().map(|it| it.states).sum(),
        transitions: each().map(|it| it.transitions).sum(),
        exhaustive: each().all(|it| it.exhaustive),
        counterexample_steps: None,
    }
}

impl<'a> Checker<'a> {
    pub fn new(options: &'a Options, show: Show, report: &'a mut Report) -> Self {
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        Self {
            options,
            effort: Effort::new(
                options.threads.map_or_else(cores, usize::from),
                options.max_states,
            ),
            progress: Progress::new(show, None),
            report,
            counterexamples: Vec::new(),
            witnessed: Flags::NONE,
        }
    }

    pub fn system(&self, bounds: Bounds, setting: Setting) -> Result<System, String> {
        Ok(System::with(bounds, setting)?.with_symmetry(!self.options.no_symmetry))
    }

    /// Searches each instance until all that is `wanted` is broken, or if nothing is, to its end.
    pub fn survey(
        &mut self,
        title: &str,
        (instances, setting): (&[Bounds], Setting),
        mut wanted: Flags<Property>,
        effort: Effort,
    ) -> Result<Vec<Searched>, String> {
        let systems = instances.iter().map(|&it| self.system(it, setting));
        let mut searches = Vec::new();
        for (number, system) in (1..).zip(systems.collect::<Result<Vec<_>, _>>()?) {
            let began = Instant::now();
            let survey = system.survey(effort, wanted, |states| {
                let message = || match instances.len() {
                    1 => format!("{title}: {states} states so far"),
                    all => format!("{title}, instance {number} of {all}: {states} states so far"),
                };
                self.progress.update(states, message)
            });
            self.witnessed |= survey.search.witnessed;
            searches.push(Searched { system, survey, seconds: began.elapsed().as_secs_f64() });
            wanted = wanted - survey.search.violated;
            if survey.has_found {
                break;
            }
        }
        Ok(searches)
    }

    /// Searches the instances as far as the options ask, and lists the searches in the report.
    pub fn search(
        &mut self,
        title: &str,
        instances: &[Bounds],
        setting: Setting,
    ) -> Result<Vec<Searched>, String> {
        let wanted: Flags<_> = self.options.property.iter().copied().collect();
        let glance = Effort::new(self.effort.threads, self.effort.max_states.min(GLANCE));
        let attempts = [(wanted, glance), (wanted, self.effort), (Flags::NONE, self.effort)];
        let mut searches = Vec::new();
        for (wanted, effort) in attempts.into_iter().skip(if wanted.is_empty() { 2 } else { 0 }) {
            searches = self.survey(title, (instances, setting), wanted, effort)?;
            let has_stopped = searches.iter().any(|it| it.survey.has_found);
            // With real timers, what a search has stopped at may turn out to be no counterexample.
            let is_real = |it| {
                setting.real_time.is_none()
                    || matches!(self.sighting(&searches, it).0, Sighting::Real(_))
            };
            if if has_stopped {
                wanted.iter().all(is_real)
            } else {
                effort.max_states == self.effort.max_states
            } {
                break;
            }
        }
        let has_stopped = searches.iter().any(|it| it.survey.has_found);
        let lines = searches.iter().zip(instances).flat_map(|(searched, bounds)| {
            let Search { states, transitions, exhaustive, .. } = searched.survey.search;
            let flags =
                || format!("--preset single {}", Shape::of(*bounds).timeless().flags().join(" "));
            let instance = setting.real_time.map_or(bounds.to_string(), |_| flags());
            [instance, extent((states, transitions), [exhaustive, has_stopped], searched.seconds)]
        });
        let section =
            Section { title: format!("Searches of the model, {title}"), lines: lines.collect() };
        self.explain_time(setting);
        self.report.sections.push(section);
        Ok(searches)
    }

    pub fn explain_time(&mut self, setting: Setting) {
        let is_new = self.report.sections.iter().all(|it| it.title != REAL_TIME);
        if let Some(real_time) = setting.real_time.filter(|_| is_new) {
            let lines =
                [format!("{real_time}.")].into_iter().chain(real_time.soundness()).collect();
            self.report.sections.push(Section { title: REAL_TIME.into(), lines });
        }
    }

    /// What `searches` show of `property`, and the position of the one that has its counterexample.
    pub fn sighting(&self, searches: &[Searched], property: Property) -> (Sighting, usize) {
        let mut rest = Sighting::Absent;
        for (position, Searched { system, survey, .. }) in searches.iter().enumerate() {
            let own = match survey.search {
                it if it.violated.has(property) => system.confirm(property, self.effort),
                it if it.exhaustive => Sighting::Absent,
                _ => Sighting::Unknown,
            };
            match own {
                Sighting::Real(_) => return (own, position),
                Sighting::Absent => {}
                _ => rest = own,
            }
        }
        (rest, 0)
    }

    /// Why `searches` have left something unknown.
    pub fn doubt(searches: &[Searched]) -> &'static str {
        match searches.iter().all(|it| it.survey.search.exhaustive) {
            true => {
                "the search in ticks has a counterexample, but none was found with the exact timers"
            }
            false => CUT_OFF,
        }
    }

    /// Adds the case and the rule of `property`, and returns the position of the case.
    pub fn property(
        &mut self,
        title: &str,
        property: Property,
        searches: &[Searched],
        sighting: &Sighting,
        standard: Standard,
    ) -> usize {
        let is_exercised = searches.iter().any(|it| it.survey.search.exercised.has(property));
        let (verdict, outcome, reason) = match sighting {
            Sighting::Real(_) => standard.broken(),
            Sighting::Absent => standard.kept(is_exercised),
            _ => (Verdict::Inconclusive, "unknown", Self::doubt(searches)),
        };
        let counterexample_steps =
            if let Sighting::Real(it) = sighting { Some(it.steps.len()) } else { None };
        let search = mcspec_reports::Search { counterexample_steps, ..total(searches, outcome) };
        self.report.rules.push(RuleResult {
            rule: property.name().into(),
            text: format!("{property}: {}", property.sentence()),
            other_clauses: property.rules()[1..].iter().map(|rule| rule.clause().into()).collect(),
            verdict,
            cases: vec![self.report.cases.len()],
            ..findings::rule_row(property.rules()[0], &format!("model, {title}"))
        });
        self.add(format!("model/{title}"), property.name().into(), (verdict, reason), Some(search))
    }

    /// Adds a case, and returns its position.
    pub fn add(
        &mut self,
        group: String,
        name: String,
        (verdict, reason): (Verdict, &str),
        search: Option<mcspec_reports::Search>,
    ) -> usize {
        let reason = (!reason.is_empty()).then(|| reason.into());
        self.report.cases.push(Case { reason, group, name, verdict, search, ..Case::default() });
        self.report.cases.len() - 1
    }

    /// Adds a counterexample of the case at this position.
    pub fn attach(&mut self, case: usize, found: Counterexample) {
        let own = &mut self.report.cases[case];
        let finding = found.finding(own.verdict, case);
        own.clause.clone_from(&finding.clause);
        own.replay.get_or_insert_with(|| found.replay.clone());
        self.report.findings.push(finding);
        self.counterexamples.push(found);
    }
}
