//! `check` for every protocol that is built on the model's engine. It names none.

mod counterexample;
mod options;

use super::outcome::{self, CUT_OFF, LIMITS_GROUP, Standard};
use crate::gherkin::engine::Vocabulary;
use crate::progress::Progress;
use crate::{Error, Show, findings};
use counterexample::Counterexample;
use mcspec_model::engine::check::{Bounds, free_choices, habits};
use mcspec_model::engine::search::{Effort, Reach, shortest, survey};
use mcspec_model::engine::{Flags, Habits, Listed};
use mcspec_model::system::Reading;
use mcspec_reports::{Case, Command, OutDir, Report, RuleResult, Search, Section, Verdict};
use options::Options;
use std::ffi::OsString;
use std::time::Instant;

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
        let out = options.common.out.as_deref().map(OutDir::open).transpose()?;
        let readings = options.common.reading.as_ref().map_or(Reading::ALL, std::slice::from_ref);
        let names: Vec<_> = readings.iter().map(|it| it.name()).collect();
        let subject = format!("the model of {}, {}", P::TITLE.to_lowercase(), names.join(" and "));
        let mut report = findings::new_report(Command::Check, subject, false);
        let mut checker = Checker::new(&options, show, &mut report);
        readings.iter().for_each(|&it| checker.reading(it, it.name()));
        if options.common.reading.is_none() && options.bounds.is_empty() {
            checker.limits();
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
    let options = Options::<P>::parse(["--protocol", P::NAME, "--reading=hardened"]);
    if let Some(mut options) =
        options.ok().filter(|_| role.is_none_or(|it| P::Role::named(it).is_some()))
    {
        options.bounds = P::SMOKE.into();
        Checker::new(&options, show, report)
            .reading(Reading::Hardened, &format!("{}, hardened", P::NAME));
    }
}

struct Checker<'a, P: Vocabulary> {
    options: &'a Options<P>,
    effort: Effort,
    progress: Progress,
    report: &'a mut Report,
    counterexamples: Vec<Counterexample<P>>,
}

/// What is searched, and the flags that ask for it.
struct Instance<P: Vocabulary> {
    title: String,
    bounds: Bounds<P>,
    habits: Habits<P::Choice>,
    flags: Vec<String>,
}

impl<P: Vocabulary> Instance<P> {
    /// The hardened reading holds whatever else a system does, so it has every other variation open.
    fn new(
        title: &str,
        reading: Reading,
        options: &Options<P>,
        without: Flags<P::Repair>,
        given: &[(P::Bound, u8)],
    ) -> Self {
        let (own, free, smaller) = match reading {
            Reading::Hardened => (Flags::all(), free_choices::<P>(), &[][..]),
            Reading::AsWritten => (Flags::NONE, Flags::NONE, P::AS_WRITTEN),
        };
        let bounds =
            smaller.iter().chain(given).fold(Bounds::usual(), |all, it| all.with(it.0, it.1));
        let mut habits = habits::<P>((own | options.with) - without);
        habits.open |= free | options.variations;
        let lists = [
            ("with", options.with.to_string()),
            ("without", without.to_string()),
            ("variation", options.variations.to_string()),
        ];
        let lists = lists
            .into_iter()
            .filter(|it| !it.1.is_empty())
            .map(|(flag, names)| format!("--{flag} {}", names.replace(' ', "")));
        let flags = [format!("--reading {reading}")]
            .into_iter()
            .chain(lists)
            .chain(given.iter().map(|(bound, value)| format!("--{bound} {value}")))
            .collect();
        Self { title: title.into(), bounds, habits, flags }
    }

    fn system(&self) -> P::System {
        P::system(&self.bounds, self.habits)
    }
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

    fn survey(&self, instance: &Instance<P>, wanted: Flags<P::Property>) -> Reach<P::Property> {
        survey(instance.system(), self.effort, wanted, |states| {
            self.progress.update(states, || format!("{}: {states} states so far", instance.title));
        })
    }

    fn reading(&mut self, reading: Reading, title: &str) {
        let (options, began) = (self.options, Instant::now());
        let instance = Instance::new(title, reading, options, options.without, &options.bounds);
        let reach = self.survey(&instance, options.properties);
        let Reach { states, transitions, exhaustive, .. } = reach;
        let sizes = P::Bound::ALL.iter().map(|&it| format!("{it} {}", instance.bounds.of(it)));
        let lines = vec![
            sizes.collect::<Vec<_>>().join(", "),
            outcome::extent(
                (states, transitions),
                [exhaustive, reach.has_found],
                began.elapsed().as_secs_f64(),
            ),
        ];
        self.report
            .sections
            .push(Section { title: format!("Searches of the model, {title}"), lines });
        for &property in P::Property::ALL.iter().filter(|&&it| options.is_wanted(it)) {
            let is_broken = reading == Reading::AsWritten && P::BROKEN.contains(&property);
            let standard = Standard {
                is_expected: options.common.reading.is_none().then_some(is_broken),
                is_documented: instance.flags.len() == 1,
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
            if reach.violated.has(property) {
                self.attach(&instance, property);
            }
        }
    }

    /// Each repair has to be needed, and each assumption tight.
    fn limits(&mut self) {
        for limit in P::LIMITS.iter().filter(|it| self.options.is_wanted(it.property)) {
            let (title, without) =
                (format!("hardened {}", limit.name), limit.without.into_iter().collect());
            let instance = Instance::new(
                &title,
                Reading::Hardened,
                self.options,
                without,
                limit.bound.as_slice(),
            );
            let Reach { states, transitions, exhaustive, violated, .. } =
                self.survey(&instance, Flags::of(limit.property));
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
            if violated.has(limit.property) {
                self.attach(&instance, limit.property);
            }
        }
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
    fn attach(&mut self, instance: &Instance<P>, property: P::Property) {
        let (Some((states, _)), position) =
            (shortest(instance.system(), property), self.report.cases.len() - 1)
        else {
            return;
        };
        let found =
            Counterexample::<P>::new(&instance.title, property, &instance.system(), &states);
        let replay = format!(
            "mcspec check --protocol {} --property {property} {}",
            P::NAME,
            instance.flags.join(" ")
        );
        let case = &mut self.report.cases[position];
        let finding = found.finding(case.verdict, position, &replay);
        case.search.iter_mut().for_each(|it| it.counterexample_steps = Some(states.len() - 1));
        (case.clause, case.replay) = (finding.clause.clone(), Some(replay));
        self.report.findings.push(finding);
        self.counterexamples.push(found);
    }
}
