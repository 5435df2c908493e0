//! `mcspec check` and `mcspec explore`.

mod counterexample;
mod options;

pub use options::{Options, Shape};

use crate::findings::{self, OUT_OF_SCOPE};
use crate::progress::Progress;
use crate::{Error, Show};
use counterexample::Counterexample;
use mcspec_model::system::{Bounds, LIMITS, Preset, Property, Reading, Search, System};
use mcspec_model::{Flags, Listed, Transition};
use mcspec_reports::{Case, Command, OutDir, Palette, Report, RuleResult, Section, Verdict, count};
use std::net::{Ipv4Addr, TcpListener};
use std::time::Instant;

const LIMITS_GROUP: &str = "model/limits";

/// The result of a check.
#[derive(Debug)]
pub struct Checked {
    /// The report.
    pub report: Report,
    counterexamples: Vec<Counterexample>,
}

struct Checker<'a> {
    options: &'a Options,
    progress: Progress,
    report: &'a mut Report,
    counterexamples: Vec<Counterexample>,
    witnessed: Flags<Transition>,
}

/// Runs the searches that `options` ask for.
pub fn run(options: &Options, show: Show) -> Result<Checked, Error> {
    let began = Instant::now();
    let out = options.out.as_deref().map(OutDir::open).transpose()?;
    let readings = options.reading.as_ref().map_or(Reading::ALL, std::slice::from_ref);
    let names: Vec<_> = readings.iter().map(|reading| reading.name()).collect();
    let mut report =
        findings::new_report(Command::Check, format!("the model, {}", names.join(" and ")), false);
    let mut checker = Checker::new(options, show, &mut report);
    readings.iter().try_for_each(|&reading| checker.reading(reading))?;
    if checker.is_documented() && options.reading.is_none() {
        checker.limits()?;
    }
    checker.witnesses();
    let counterexamples = checker.counterexamples;
    report.not_tested.push(
        "Larger instances than those listed, and the variations that docs/model.md leaves out."
            .into(),
    );
    report.not_tested.push(OUT_OF_SCOPE.into());
    report.duration_ms = began.elapsed().as_millis() as u64;
    report.conclude();
    if let Some(mut out) = out {
        for it in &counterexamples {
            let name = format!(
                "replays/{}-{}.feature",
                it.property,
                it.setting.replace(|c: char| !c.is_alphanumeric(), "-")
            );
            out.attach(&name, counterexample::feature(std::slice::from_ref(it)).as_bytes())?;
        }
        out.finish(&mut report)?;
    }
    Ok(Checked { report, counterexamples })
}

/// Adds the hardened reading's smallest searches to the report of `certify --reference`.
pub(crate) fn add_quick_check(report: &mut Report, show: Show) {
    let options =
        <Options as clap::Parser>::parse_from(["check", "--reading=hardened", "--preset=smoke"]);
    if let Err(error) = Checker::new(&options, show, report).reading(Reading::Hardened) {
        report.cases.push(Case {
            group: "model".into(),
            verdict: Verdict::Error,
            reason: Some(error),
            ..Case::default()
        });
    }
}

impl<'a> Checker<'a> {
    fn new(options: &'a Options, show: Show, report: &'a mut Report) -> Self {
        Self {
            options,
            progress: Progress::new(show, None),
            report,
            counterexamples: Vec::new(),
            witnessed: Flags::NONE,
        }
    }

    /// Whether the documented outcomes are those of these very instances.
    fn is_documented(&self) -> bool {
        self.options.shape == Shape::default() && self.options.preset != Preset::Single
    }

    fn is_wanted(&self, property: Property) -> bool {
        self.options.property.is_empty() || self.options.property.contains(&property)
    }

    fn reading(&mut self, reading: Reading) -> Result<(), String> {
        let options = self.options;
        let mut instances: Vec<Bounds> = options
            .preset
            .instances(reading)
            .into_iter()
            .map(|it| options.shape.bounds(it))
            .collect();
        instances.dedup();
        let repairs = options.shape.repairs(reading);
        let systems = instances
            .iter()
            .map(|&it| Ok(System::new(it, repairs)?.with_symmetry(!options.no_symmetry)));
        let systems: Vec<_> = systems.collect::<Result<_, String>>()?;
        let threads = options.threads.map_or_else(
            || std::thread::available_parallelism().map_or(1, usize::from),
            usize::from,
        );
        let mut searches = Vec::new();
        let mut lines = Vec::new();
        for (number, (system, bounds)) in (1..).zip(systems.iter().zip(&instances)) {
            let began = Instant::now();
            let message = |states| {
                format!(
                    "{reading}, instance {number} of {}: {states} states so far",
                    instances.len()
                )
            };
            let search = system.search(threads, options.max_states, |states| {
                self.progress.update(states, || message(states))
            });
            let extent = if search.exhaustive { "exhaustive" } else { "CUT OFF" };
            let Search { states, transitions, .. } = search;
            lines.push(bounds.to_string());
            lines.push(format!(
                "  {states} states, {transitions} transitions, {extent}, {:.1} s",
                began.elapsed().as_secs_f64()
            ));
            self.witnessed |= search.witnessed;
            searches.push(search);
        }
        self.report
            .sections
            .push(Section { title: format!("Searches of the model, {reading}"), lines });
        self.report.fact(
            format!("Repairs ({reading})"),
            if repairs.is_empty() { "none".into() } else { repairs.to_string() },
        );
        for &property in Property::ALL {
            if self.is_wanted(property) {
                let mut broken = systems
                    .iter()
                    .zip(&searches)
                    .filter(|(_, search)| search.violated.has(property));
                let shortest = broken.find_map(|(system, _)| system.counterexample(property));
                let found = shortest.map(|(trace, _)| Counterexample {
                    setting: reading.name().into(),
                    property,
                    repairs,
                    trace,
                });
                self.property(reading, property, &searches, found);
            }
        }
        Ok(())
    }

    fn property(
        &mut self,
        reading: Reading,
        property: Property,
        searches: &[Search],
        found: Option<Counterexample>,
    ) {
        let is_bare = self.options.reading.is_none();
        let is_expected = is_bare && !property.is_expected_to_hold(reading);
        let exhaustive = searches.iter().all(|search| search.exhaustive);
        let is_exercised = searches.iter().any(|search| search.exercised.has(property));
        let (verdict, outcome, reason) =
            match searches.iter().any(|search| search.violated.has(property)) {
                true if is_expected => (Verdict::Hazard, "counterexample", "as documented"),
                true => (
                    Verdict::Fail,
                    "counterexample",
                    if is_bare { "but it is documented to hold" } else { "" },
                ),
                false if !exhaustive => {
                    (Verdict::Inconclusive, "unknown", "the search was cut off; raise --max-states")
                }
                false if is_expected && self.is_documented() => {
                    (Verdict::Fail, "holds", "but a counterexample is documented")
                }
                false if is_exercised => (Verdict::Pass, "holds", ""),
                false if self.is_documented() => {
                    (Verdict::Fail, "vacuous", "nothing in the preset puts it to the test")
                }
                false => (
                    Verdict::NotApplicable,
                    "vacuous",
                    "nothing within these bounds puts it to the test",
                ),
            };
        let search = mcspec_reports::Search {
            outcome: outcome.into(),
            states: searches.iter().map(|search| search.states).sum(),
            transitions: searches.iter().map(|search| search.transitions).sum(),
            exhaustive,
            counterexample_steps: found.as_ref().map(|it| it.trace.steps.len()),
        };
        let rule = property.rules()[0];
        self.report.rules.push(RuleResult {
            rule: property.name().into(),
            text: format!("{property}: {}", property.sentence()),
            other_clauses: property.rules()[1..].iter().map(|rule| rule.clause().into()).collect(),
            verdict,
            cases: vec![self.report.cases.len()],
            ..findings::rule_row(rule, &format!("model, {reading}"))
        });
        self.add(
            format!("model/{reading}"),
            property.name().into(),
            (verdict, reason),
            Some(search),
            found,
        );
    }

    /// Each repair has to be needed, and each assumption tight.
    fn limits(&mut self) -> Result<(), String> {
        for limit in LIMITS {
            if !self.is_wanted(limit.property) {
                continue;
            }
            let (property, repairs) = (limit.property, limit.repairs());
            let (trace, states) =
                System::new(limit.bounds(), repairs)?.counterexample(property).unzip();
            let search = trace.as_ref().zip(states).map(|(trace, states)| mcspec_reports::Search {
                outcome: "counterexample".into(),
                counterexample_steps: Some(trace.steps.len()),
                states,
                ..Default::default()
            });
            let judged = if trace.is_some() {
                (Verdict::Hazard, "as documented")
            } else {
                (Verdict::Fail, "holds, but a counterexample is documented")
            };
            let found = trace.map(|trace| Counterexample {
                setting: format!("hardened {}", limit.name),
                property,
                repairs,
                trace,
            });
            self.add(
                LIMITS_GROUP.into(),
                format!("{property} {}", limit.name),
                judged,
                search,
                found,
            );
        }
        Ok(())
    }

    /// A rule that no search reaches would make the properties true of nothing.
    fn witnesses(&mut self) {
        let missing = Flags::all() - self.witnessed;
        let mut told = format!(
            "{} of {} transitions of the machines are reached",
            self.witnessed.len(),
            Transition::ALL.len()
        );
        if !missing.is_empty() {
            told += &format!("; not {missing}");
        }
        let is_cut_off = self.report.cases.iter().any(|case| case.verdict == Verdict::Inconclusive);
        let is_whole = self.options.reading.is_none()
            && self.options.property.is_empty()
            && self.options.preset != Preset::Smoke;
        match self.is_documented() && is_whole && !is_cut_off {
            true => {
                let verdict = if missing.is_empty() { Verdict::Pass } else { Verdict::Fail };
                self.add(
                    "model/witnesses".into(),
                    "every-transition-reachable".into(),
                    (verdict, &told),
                    None,
                    None,
                );
            }
            false => self.report.fact("Witnesses", told),
        }
    }

    fn add(
        &mut self,
        group: String,
        name: String,
        (verdict, reason): (Verdict, &str),
        search: Option<mcspec_reports::Search>,
        found: Option<Counterexample>,
    ) {
        let finding = found.as_ref().map(|it| it.finding(verdict, self.report.cases.len()));
        self.report.cases.push(Case {
            clause: finding.as_ref().and_then(|it| it.clause.clone()),
            replay: finding.as_ref().and_then(|it| it.symptoms[0].example.replay.clone()),
            reason: (!reason.is_empty()).then(|| reason.into()),
            group,
            name,
            verdict,
            search,
            ..Case::default()
        });
        self.report.findings.extend(finding);
        self.counterexamples.extend(found);
    }
}

impl Checked {
    /// The counterexamples as a feature file.
    pub fn gherkin(&self) -> String {
        if self.counterexamples.is_empty() {
            "# There is no counterexample.\n".into()
        } else {
            counterexample::feature(&self.counterexamples)
        }
    }

    /// The readings' counterexamples as charts, the searches, and a line for each property.
    pub fn text(&self, palette: Palette) -> String {
        let report = &self.report;
        let mut shown = Report { findings: report.findings.clone(), ..Report::default() };
        shown.findings.retain(|it| report.cases[it.symptoms[0].cases[0]].group != LIMITS_GROUP);
        let mut text = shown.findings_text(palette, None);
        text += &Report { sections: report.sections.clone(), ..Report::default() }.details(palette);
        for cases in report.cases.chunk_by(|one, other| one.group == other.group) {
            let width = cases.iter().map(|case| case.name.len()).max().unwrap_or(0);
            text += &format!("{}\n", cases[0].group);
            for case in cases {
                let outcome = case.search.as_ref().map(|search| {
                    let steps = search
                        .counterexample_steps
                        .map(|steps| format!(" in {}", count(steps, "step")))
                        .unwrap_or_default();
                    format!(
                        "{}{steps} ({} states)",
                        palette.paint(case.verdict, &search.outcome),
                        search.states
                    )
                });
                let told: Vec<_> = outcome.into_iter().chain(case.reason.clone()).collect();
                text += &format!("  {:width$}  {}\n", case.name, told.join(", "));
            }
            text.push('\n');
        }
        text += &report
            .facts
            .iter()
            .filter(|it| it.name == "Witnesses")
            .map(|it| format!("{}\n", it.value))
            .collect::<String>();
        let closing = match (report.exit_code, report.verdict) {
            (0, Verdict::Hazard) => "Every outcome is the documented one.\n",
            _ => "",
        };
        text + closing + &report.verdict_line(palette)
    }
}

/// Serves Stateright's Explorer on loopback until the process is stopped. `announce` gets its address.
pub fn explore(
    port: u16,
    reading: Reading,
    shape: &Shape,
    announce: impl Fn(&str),
) -> Result<(), Error> {
    let system = System::new(shape.bounds(Bounds::SMALL), shape.repairs(reading))?;
    // The Explorer panics if it cannot bind.
    let address =
        TcpListener::bind((Ipv4Addr::LOCALHOST, port)).and_then(|listener| listener.local_addr());
    let address = address.map_err(|error| {
        format!("cannot listen on port {port}: {error}; choose another with --port")
    })?;
    announce(&format!("Exploring the model, {reading}, at http://{address}/ until Ctrl-C\n"));
    system.explore(address, |trace| counterexample::chart(trace, false).svg());
    Ok(())
}
