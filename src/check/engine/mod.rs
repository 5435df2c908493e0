//! `check` for every protocol that is built on the model's engine. It names none.

mod counterexample;
mod instance;
mod options;
mod profiles;
mod remedy;
mod survey;

use super::outcome::{self, CUT_OFF, LIMITS_GROUP, Standard};
use crate::gherkin::engine::Vocabulary;
use crate::progress::Progress;
use crate::{Error, Show, findings};
use counterexample::Counterexample;
use instance::{Instance, Subject};
use mcspec_model::engine::search::{Effort, Reach};
use mcspec_model::engine::{Flags, Listed};
use mcspec_model::system::Reading;
use mcspec_reports::{Case, Command, OutDir, Report, RuleResult, Search, Section, Verdict};
use options::Options;
use std::ffi::OsString;
use survey::Survey;

/// A check whose report is not concluded yet.
pub(super) struct Found {
    pub report: Report,
    pub feature: Option<String>,
    /// The name and text of each counterexample's file.
    pub files: Vec<(String, String)>,
    pub out: Option<OutDir>,
    /// Whether JSON is asked for, and whether Gherkin is.
    pub forms: [bool; 2],
}

/// `None` if `protocol` is another's name.
pub(super) fn run<P: Vocabulary>(
    protocol: &str,
    words: &[OsString],
    show: Show,
) -> Option<Result<Found, Error>> {
    (protocol == P::NAME).then(|| {
        let options = Options::<P>::parse(words).unwrap_or_else(|usage| usage.exit());
        let members = profiles::read::<P>(&options.common.profile)?;
        let readings = options.common.reading.as_ref().map_or(Reading::ALL, std::slice::from_ref);
        let subjects: Vec<_> = match &members[..] {
            [] => readings.iter().map(|&it| (it.name(), Subject::Text(it))).collect(),
            members => vec![("the profiles", Subject::Systems(members))],
        };
        let new = |&(title, subject)| {
            Instance::new(title, subject, &options, options.without, &options.bounds)
        };
        let instances = subjects.iter().map(new).collect::<Result<Vec<_>, _>>()?;
        let out = options.common.out.as_deref().map(OutDir::open).transpose()?;
        let names: Vec<_> = subjects.iter().map(|it| it.0).collect();
        let subject = format!("the model of {}, {}", P::TITLE.to_lowercase(), names.join(" and "));
        let mut report = findings::new_report(Command::Check, subject, false);
        let mut checker = Checker::new(&options, show, &mut report);
        members.iter().for_each(|it| checker.introduce(it));
        for (instance, (_, subject)) in instances.iter().zip(&subjects) {
            let broken =
                checker.search(instance, matches!(subject, Subject::Text(Reading::AsWritten)));
            if !members.is_empty() && !broken.is_empty() {
                let lines = remedy::smallest(instance, broken, |it, wanted| {
                    checker.survey(it, wanted).reach
                });
                checker
                    .report
                    .sections
                    .push(Section { title: "The smallest repair".into(), lines });
            }
        }
        if checker.is_of_both_readings() && instances.iter().all(|it| it.is_documented) {
            checker.limits()?;
        }
        let all = checker.counterexamples;
        let files = all
            .iter()
            .map(|it| (it.file(), counterexample::feature(std::slice::from_ref(it))))
            .collect();
        let feature = (!all.is_empty()).then(|| counterexample::feature(&all));
        Ok(Found {
            report,
            feature,
            files,
            out,
            forms: [options.common.json, options.common.gherkin],
        })
    })
}

/// Adds a small search of the hardened reading, unless `role` is another protocol's.
pub(super) fn add_quick_check<P: Vocabulary>(report: &mut Report, role: Option<&str>, show: Show) {
    let options =
        Options::<P>::parse(["--protocol", P::NAME, "--reading=hardened", "--preset=smoke"]);
    let Some(options) = options.ok().filter(|_| role.is_none_or(|it| P::Role::named(it).is_some()))
    else {
        return;
    };
    let (title, subject) = (format!("{}, hardened", P::NAME), Subject::Text(Reading::Hardened));
    if let Ok(instance) = Instance::new(&title, subject, &options, Flags::NONE, &[]) {
        Checker::new(&options, show, report).search(&instance, false);
    }
}

struct Checker<'a, P: Vocabulary> {
    options: &'a Options<P>,
    effort: Effort,
    progress: Progress,
    report: &'a mut Report,
    counterexamples: Vec<Counterexample<P>>,
}

impl<'a, P: Vocabulary> Checker<'a, P> {
    fn new(options: &'a Options<P>, show: Show, report: &'a mut Report) -> Self {
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        let effort = Effort::new(
            options.common.threads.map_or_else(cores, usize::from),
            options.common.max_states,
        );
        Self {
            options,
            effort,
            progress: Progress::new(show, None),
            report,
            counterexamples: Vec::new(),
        }
    }

    fn survey(&self, instance: &Instance<P>, wanted: Flags<P::Property>) -> Survey<P> {
        Survey::of(instance, self.effort, wanted, |states| {
            self.progress.update(states, || format!("{}: {states} states so far", instance.title));
        })
    }

    fn is_of_both_readings(&self) -> bool {
        self.options.common.reading.is_none() && self.options.common.profile.is_empty()
    }

    /// The model stands only for a system that has been shown to conform.
    fn introduce(&mut self, member: &profiles::Member<P>) {
        let (role, profile) = (member.role.sentence(), &member.profile);
        self.report.fact(
            format!("The {role}"),
            format!("{} {}, from {}", profile.name, profile.version, member.path.display()),
        );
        if profile.partial {
            self.report.warnings.push(format!("Only a part of the suite ran on the {role}, so a rare variation may have been missed."));
        }
        if !member.conforms {
            let reason = Some("its run did not pass, so the model may not stand for it".into());
            let (group, name) = ("profiles".into(), format!("the {role} conforms"));
            self.report.cases.push(Case {
                group,
                name,
                verdict: Verdict::Inconclusive,
                reason,
                ..Case::default()
            });
        }
    }

    /// Returns the properties that are broken.
    fn search(&mut self, instance: &Instance<P>, is_as_written: bool) -> Flags<P::Property> {
        let (options, title) = (self.options, &instance.title);
        let survey = self.survey(instance, options.properties);
        let (reach, lines) = (survey.reach, survey.lines.clone());
        let Reach { states, transitions, exhaustive, .. } = reach;
        self.report
            .sections
            .push(Section { title: format!("Searches of the model, {title}"), lines });
        let broken: Flags<_> = reach.violated.iter().filter(|&it| options.is_wanted(it)).collect();
        let mut found = survey.counterexamples(instance, broken);
        for &property in P::Property::ALL.iter().filter(|&&it| options.is_wanted(it)) {
            let is_broken = is_as_written && P::BROKEN.contains(&property);
            let standard = Standard {
                is_expected: self.is_of_both_readings().then_some(is_broken),
                is_documented: instance.is_documented,
            };
            let (verdict, outcome, reason) = match (reach.violated.has(property), exhaustive) {
                (true, _) => standard.broken(),
                (_, true) => standard.kept(reach.marks.exercised & Flags::of(property).bits() != 0),
                _ => (Verdict::Inconclusive, "unknown", CUT_OFF),
            };
            self.report.rules.push(RuleResult {
                rule: property.name().into(),
                text: format!("{property}: {}", property.sentence()),
                verdict,
                cases: vec![self.report.cases.len()],
                ..findings::row_of::<P>(P::concerns(property), &format!("model, {title}"))
            });
            let search = Search {
                outcome: outcome.into(),
                states,
                transitions,
                exhaustive,
                counterexample_steps: None,
            };
            self.add((format!("model/{title}"), property.name().into()), (verdict, reason), search);
            found
                .extract_if(.., |it| it.property == property)
                .for_each(|it| self.attach(instance, it));
        }
        broken
    }

    /// Each repair has to be needed, and each assumption tight.
    fn limits(&mut self) -> Result<(), String> {
        for limit in P::LIMITS.iter().filter(|it| self.options.is_wanted(it.property)) {
            let (title, without) =
                (format!("hardened {}", limit.name), limit.without.iter().copied().collect());
            let instance = Instance::new(
                &title,
                Subject::Text(Reading::Hardened),
                self.options,
                without,
                limit.bounds,
            )?;
            let survey = self.survey(&instance, Flags::of(limit.property));
            let Reach { states, transitions, exhaustive, violated, .. } = survey.reach;
            let (judged, outcome) = match (violated.has(limit.property), exhaustive) {
                (true, _) => (outcome::of_limit(true), "counterexample"),
                (_, true) => (outcome::of_limit(false), "holds"),
                _ => ((Verdict::Inconclusive, CUT_OFF), "unknown"),
            };
            let search = Search {
                outcome: outcome.into(),
                states,
                transitions,
                exhaustive,
                counterexample_steps: None,
            };
            self.add(
                (LIMITS_GROUP.into(), format!("{} {}", limit.property, limit.name)),
                judged,
                search,
            );
            let found = survey.counterexamples(&instance, Flags::of(limit.property));
            found.into_iter().for_each(|it| self.attach(&instance, it));
        }
        Ok(())
    }

    fn add(
        &mut self,
        (group, name): (String, String),
        (verdict, reason): (Verdict, &str),
        search: Search,
    ) {
        let (reason, search) = ((!reason.is_empty()).then(|| reason.into()), Some(search));
        self.report.cases.push(Case { group, name, verdict, reason, search, ..Case::default() });
    }

    /// Gives the last case a shortest counterexample.
    fn attach(&mut self, instance: &Instance<P>, found: Counterexample<P>) {
        let (property, position) = (found.property, self.report.cases.len() - 1);
        let replay = format!(
            "mcspec check --protocol {} --property {property} {}",
            P::NAME,
            instance.flags.join(" ")
        );
        let case = &mut self.report.cases[position];
        let finding = found.finding(case.verdict, position, &replay);
        case.search.iter_mut().for_each(|it| it.counterexample_steps = Some(found.steps));
        (case.clause, case.replay) = (finding.clause.clone(), Some(replay));
        self.report.findings.push(finding);
        self.counterexamples.push(found);
    }
}
