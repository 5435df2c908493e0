//! `mcspec check` and `mcspec explore`.
//!
//! The `checker` runs searches and judges properties. It is given the text's `readings`, a `pair`
//! of real systems from their `profiles`, or each variation in a `study`.

mod checker;
mod counterexample;
mod options;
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
use counterexample::Counterexample;
use mcspec_model::Listed;
use mcspec_model::system::{Bounds, Reading, System};
use mcspec_reports::{Case, Command, OutDir, Palette, Report, Verdict, count, tame};
use profiles::Pair;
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

/// Runs the searches that `options` ask for.
pub fn run(options: &Options, show: Show) -> Result<Checked, Error> {
    let began = Instant::now();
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
    let counterexamples = checker.counterexamples;
    report.subject = subject;
    report.not_tested.push("Larger instances than those listed.".into());
    report.not_tested.push(OUT_OF_SCOPE.into());
    report.duration_ms = began.elapsed().as_millis() as u64;
    report.conclude();
    if let Some(mut out) = out {
        for it in &counterexamples {
            out.attach(&it.file(), counterexample::feature(std::slice::from_ref(it)).as_bytes())?;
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
