//! `mcspec check` and `mcspec explore`.
//!
//! The `checker` runs searches and judges properties. It is given the text's `readings`, a `pair`
//! of real systems from their `profiles`, or each variation in a `study`. That is all for MBMS, and
//! `engine` checks the other protocols.

mod checker;
mod counterexample;
mod engine;
mod options;
mod outcome;
mod pair;
mod profiles;
mod readings;
mod shape;
mod study;
mod subject;

pub use options::Options;
pub use shape::Shape;

use crate::findings::{self, OUT_OF_SCOPE};
use crate::{Error, Show};
use checker::Checker;
use mcspec_model::system::{Bounds, Reading, System};
use mcspec_model::{Listed, Role, each_protocol};
use mcspec_reports::{Case, Command, OutDir, Palette, Report, Verdict, count, tame};
use outcome::LIMITS_GROUP;
use profiles::Pair;
use std::ffi::OsString;
use std::net::{Ipv4Addr, TcpListener};
use std::time::Instant;

/// The result of a check.
#[derive(Debug)]
pub struct Checked {
    /// The report.
    pub report: Report,
    /// The counterexamples as a feature file, if there are any.
    feature: Option<String>,
}

/// Runs the searches that `options` ask for.
pub fn run(options: &Options, show: Show) -> Result<Checked, Error> {
    let began = Instant::now();
    if options.protocol != "mbms" {
        return Err(format!("only the command line checks {}", options.protocol).into());
    }
    if options.shape.changes_repairs() && options.reading.is_none() && options.profile.is_empty() {
        return Err("--with and --without need --reading or --profile".into());
    }
    let pair = Pair::read(&options.profile)?;
    let out = options.out.as_deref().map(OutDir::open).transpose()?;
    let mut report = findings::new_report(Command::Check, String::new(), false);
    let mut checker = Checker::new(options, show, &mut report);
    let subject = match pair {
        Some(pair) => checker.pair(&pair)?,
        None if options.each_variation => checker.study()?,
        None => {
            let readings = options.reading.as_ref().map_or(Reading::ALL, std::slice::from_ref);
            readings.iter().try_for_each(|&reading| checker.reading(reading))?;
            if checker.is_documented() && options.reading.is_none() {
                checker.limits()?;
            }
            checker.witnesses();
            let gap =
                "Variations beyond those of the readings; see --each-variation and --profile.";
            checker.report.not_tested.push(gap.into());
            let names: Vec<_> = readings.iter().map(|reading| reading.name()).collect();
            format!("the model, {}", names.join(" and "))
        }
    };
    let all = checker.counterexamples;
    let files = all.iter().map(|it| (it.file(), counterexample::feature(std::slice::from_ref(it))));
    let feature = (!all.is_empty()).then(|| counterexample::feature(&all));
    Checked { report: Report { subject, ..report }, feature }.finish(began, out, files)
}

/// If the words after `check` name a protocol other than MBMS, the result, and whether to print it as
/// JSON or as Gherkin. Each such protocol has flags of its own, and bad usage ends the process.
#[doc(hidden)]
pub fn run_other(words: &[OsString], show: Show) -> Option<Result<(Checked, [bool; 2]), Error>> {
    let value = |pair: &[OsString]| {
        pair.get(1).filter(|_| pair[0] == "--protocol")?.to_str().map(String::from)
    };
    let joined =
        words.iter().find_map(|it| it.to_str()?.strip_prefix("--protocol=").map(String::from));
    let (name, began) = (words.windows(2).find_map(value).or(joined)?, Instant::now());
    let found = each_protocol!(engine::run(&name, words, show)).into_iter().flatten().next()?;
    Some(found.and_then(|engine::Found { report, feature, files, out, forms }| {
        Ok((Checked { report, feature }.finish(began, out, files.into_iter())?, forms))
    }))
}

/// Adds the hardened reading's smallest searches to the report of `certify --reference`, for the protocol of `role` or for all.
pub(crate) fn add_quick_check(report: &mut Report, role: Option<&str>, show: Show) {
    let options =
        <Options as clap::Parser>::parse_from(["check", "--reading=hardened", "--preset=smoke"]);
    if role.is_none_or(|it| Role::named(it).is_some())
        && let Err(error) = Checker::new(&options, show, report).reading(Reading::Hardened)
    {
        report.cases.push(Case {
            group: "model".into(),
            verdict: Verdict::Error,
            reason: Some(error),
            ..Case::default()
        });
    }
    each_protocol!(engine::add_quick_check(report, role, show));
}

impl Checked {
    /// Concludes the report, and writes it with `files` if there is a folder for it.
    fn finish(
        mut self,
        began: Instant,
        out: Option<OutDir>,
        mut files: impl Iterator<Item = (String, String)>,
    ) -> Result<Self, Error> {
        self.report.not_tested.push("Larger instances than those listed.".into());
        self.report.not_tested.push(OUT_OF_SCOPE.into());
        self.report.duration_ms = began.elapsed().as_millis() as u64;
        self.report.conclude();
        if let Some(mut out) = out {
            files.try_for_each(|(name, text)| out.attach(&name, text.as_bytes()))?;
            out.finish(&mut self.report)?;
        }
        Ok(self)
    }

    /// The counterexamples as a feature file.
    pub fn gherkin(&self) -> String {
        self.feature.clone().unwrap_or("# There is no counterexample.\n".into())
    }

    /// The readings' counterexamples as charts, the searches, and a line for each property.
    pub fn text(&self, palette: Palette) -> String {
        let report = &self.report;
        let mut shown = Report {
            findings: report.findings.clone(),
            command: report.command,
            ..Report::default()
        };
        shown.findings.retain(|it| report.cases[it.symptoms[0].cases[0]].group != LIMITS_GROUP);
        let mut text = shown.findings_text(palette, None);
        for section in &report.sections {
            let lines = section.lines.iter().map(|line| format!("  {}\n", tame(line)));
            text += &format!("{}\n{}\n", tame(&section.title), lines.collect::<String>());
        }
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
                text += &format!("  {:width$}  {}\n", case.name, tame(&told.join(", ")));
            }
            text.push('\n');
        }
        text += &report
            .facts
            .iter()
            .filter(|it| it.name == "Witnesses")
            .map(|it| format!("{}\n", it.value))
            .collect::<String>();
        for warning in &report.warnings {
            text += &format!("Warning: {}\n", tame(warning));
        }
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
    let system = System::with(shape.bounds(Bounds::SMALL), shape.setting(reading)?)?;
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
