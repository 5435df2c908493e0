//! `mcspec audit`: judges a capture, and builds the report.

mod engine;
mod frames;

use crate::findings::{self, OUT_OF_SCOPE};
use crate::{Error, decode};
use frames::{filter, seconds};
use mcspec_model::audit::{
    Audit, Entry, Expected, Fate, Finding, Measured, Timeline, Weight, audited,
};
use mcspec_model::{Listed, Role, Rule, Timer};
use mcspec_reports::{
    Case, Chart, Command, Evidence, Mistiming, OutDir, Report, RuleResult, Section, Style, Symptom,
    Verdict, count,
};
use mcspec_sut_adapter::capture::{self, Account, Source};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::Instant;

/// The options of `mcspec audit`.
#[derive(Clone, Debug, clap::Parser)]
#[non_exhaustive]
pub struct Options {
    /// A pcap or pcapng file, compressed or not; or - for standard input
    pub capture: PathBuf,
    /// Further files of the same capture, in any order
    #[arg(value_name = "MORE")]
    pub more: Vec<PathBuf>,
    /// Let a hazard fail the run
    #[arg(long)]
    pub strict: bool,
    /// Where the report goes
    #[arg(long, value_name = "DIR", default_value = "mcspec-report")]
    pub out: PathBuf,
    /// Judge T15 against this value
    #[arg(long, value_name = "MS", value_parser = clap::value_parser!(u32).range(20..), help_heading = "What the sender is configured with")]
    pub t15: Option<u32>,
    /// Judge T16 against this value
    #[arg(long, value_name = "MS", value_parser = clap::value_parser!(u32).range(20..), help_heading = "What the sender is configured with")]
    pub t16: Option<u32>,
    /// Judge T17 against this value
    #[arg(long, value_name = "MS", value_parser = clap::value_parser!(u32).range(20..), help_heading = "What the sender is configured with")]
    pub t17: Option<u32>,
    /// Judge the number of Unmaps against this limit
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=100), help_heading = "What the sender is configured with")]
    pub c17: Option<u8>,
    /// Judge the extra copies of Floor Taken and Floor Idle against this number
    #[arg(long, value_name = "N", help_heading = "What the sender is configured with")]
    pub floor_repeats: Option<u8>,
    #[command(flatten)]
    others: engine::Values,
    /// How far a timer may be off
    #[arg(long, value_name = "PERCENT", default_value_t = 15, value_parser = clap::value_parser!(u8).range(..50), help_heading = "What the sender is configured with")]
    pub tolerance: u8,
}

impl Options {
    fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.capture].into_iter().chain(&self.more)
    }

    /// Where the report goes. The audit of a capture that `certify` wrote must not replace that run's report.
    pub fn folder(&self) -> PathBuf {
        let captures = self.out.join("captures").canonicalize().ok();
        let is_within = self.paths().any(|it| {
            it.canonicalize()
                .ok()
                .zip(captures.as_ref())
                .is_some_and(|(it, all)| it.starts_with(all))
        });
        if is_within { self.out.join("audit") } else { self.out.clone() }
    }
}

pub use crate::input::open;

/// Audits the capture that `options` name, and writes the report.
pub fn run(options: &Options) -> Result<Report, Error> {
    let source = |path: &PathBuf| match path == Path::new("-") {
        true => Ok(Source::stream(std::io::stdin())),
        false => {
            Source::file(path.clone()).map_err(|it| format!("cannot read {}: {it}", path.display()))
        }
    };
    let mut sources = options.paths().map(source).collect::<Result<Vec<_>, _>>()?;
    let out = OutDir::open(&options.folder())?;
    let mut report = judge_all(options, &mut sources)?;
    out.finish(&mut report)?;
    Ok(report)
}

/// Audits the capture in `input`, and writes no report.
pub fn judge(options: &Options, input: impl Read) -> Result<Report, Error> {
    judge_all(options, &mut [Source::stream(input)])
}

fn judge_all(options: &Options, sources: &mut [Source<'_>]) -> Result<Report, Error> {
    let began = Instant::now();
    let Options { t15, t16, t17, c17, floor_repeats, tolerance, .. } = *options;
    let expected =
        Expected { timers: [t15, t16, t17], c17, floor_repeats, tolerance_percent: tolerance };
    let name = |path: &PathBuf| {
        if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
    };
    let names: Vec<_> = options.paths().take(sources.len()).map(name).collect();
    let mut others = engine::Auditors::new(&options.others, tolerance);
    let (audit, account) = capture::audit_beside(sources, expected, &mut others)
        .map_err(|(file, error)| format!("{} {error}", names[file]))?;
    let subject = match &names[..] {
        [first, more @ ..] if !more.is_empty() => format!("{first} and {} more", more.len()),
        _ => names.concat(),
    };
    let mut report = findings::new_report(Command::Audit, subject, options.strict);
    describe(&mut report, &account, &audit);
    if account.fates.of(Fate::Stimulus).count > 0 {
        others.leave_out_relayed(&mut report);
    }
    add_verdicts(&mut report, options, &account, &audit, others.messages());
    if others.messages() > 0 && report.cases.iter().all(|it| it.verdict == Verdict::NotApplicable) {
        (report.cases, report.rules) = Default::default();
        report.not_tested =
            vec!["MBMS, since nothing in the capture puts its rules to the test.".into()];
    }
    others.tell(&mut report);
    report.not_tested.push(OUT_OF_SCOPE.into());
    frames::tell(&mut report, &account, &names);
    report.sections.extend(audit.timelines.iter().map(timeline));
    report.duration_ms = began.elapsed().as_millis() as u64;
    report.conclude();
    Ok(report)
}

fn describe(report: &mut Report, account: &Account, audit: &Audit) {
    let census = &audit.census;
    let messages = format!(
        "{} messages of TS 24.380, {} packets on subchannels",
        census.messages, census.on_subchannels
    );
    report.fact(
        "Capture",
        format!(
            "{} frames over {}; {messages}",
            account.files.last().map_or(0, |it| it.0),
            seconds(account.duration)
        ),
    );
    let editions: Vec<_> = ["mcmc", "mccp"]
        .into_iter()
        .zip(census.editions)
        .filter(|(_, seen)| *seen)
        .map(|(name, _)| name)
        .collect();
    report.fact(
        "Edition",
        if editions.is_empty() { "not seen".into() } else { editions.join(" and ") },
    );
    let timers = audit
        .timers
        .iter()
        .map(|(sender, measured)| format!("{sender}: {}", tell_timers(measured)));
    report.sections.extend((census.maps > 0).then(|| Section {
        title: "Timers, as measured (medians)".into(),
        lines: timers.collect(),
    }));
    let unjudged = [
        (
            census.malformed_elsewhere,
            "a malformed floor message, not judged because it may only have been passed on; `mcspec decode` shows it",
        ),
        (census.overflow, "a Map for more subchannels than an audit follows"),
    ];
    report
        .warnings
        .extend(unjudged.into_iter().filter_map(|(tally, what)| frames::warning(tally, what)));
    let mut notes = Vec::new();
    notes.extend(census.is_lossy.then(|| {
        "Gaps in RTP or in the Maps suggest lost frames, so more is left in doubt.".into()
    }));
    if census.messages == 0 && account.fates.of(Fate::Stimulus).count == 0 {
        let only = if census.srtcp.count > 0 {
            "only SRTCP"
        } else if census.cut_short.count > 0 {
            "only cut messages"
        } else {
            "nothing"
        };
        notes.push(format!(
            "The capture holds no MCPTT that can be read: {only} of TS 24.380 was found."
        ));
    }
    report.warnings.splice(0..0, notes);
}

fn tell_timers(measured: &Measured) -> String {
    let each = Timer::ALL.iter().zip(measured.timers).map(|(timer, median)| {
        median.map_or(format!("{timer} not seen"), |(ms, samples)| {
            format!("{timer} {ms} ms ({})", count(samples as usize, "interval"))
        })
    });
    format!(
        "{}, at most {} in a run",
        each.collect::<Vec<_>>().join(", "),
        count(measured.most_unmaps as usize, "Unmap")
    )
}

fn weighed(weight: Weight) -> (Rule, Verdict) {
    match weight {
        Weight::Fail(rule) => (rule, Verdict::Fail),
        Weight::Hazard(hazard) => (hazard.rule(), Verdict::Hazard),
        Weight::Doubt(rule) => (rule, Verdict::Inconclusive),
    }
}

/// `others` is the number of messages that other protocols have judged.
fn add_verdicts(
    report: &mut Report,
    options: &Options,
    account: &Account,
    audit: &Audit,
    others: u64,
) {
    let census = &audit.census;
    for rule in audited() {
        let (index, own) =
            (report.cases.len(), audit.findings.iter().filter(|it| weighed(it.weight).0 == rule));
        let worst = own.clone().max_by_key(|it| (weighed(it.weight).1, it.count));
        let has_traffic =
            census.messages + account.fates.of(Fate::Stimulus).count + census.cut_short.count > 0;
        let (verdict, reason) = match worst {
            Some(it) => (
                weighed(it.weight).1,
                Some(format!("{}, first in frame {}", it.cause, it.frames[0])),
            ),
            None if rule == Rule::Start && census.maps == 0 && has_traffic && others == 0 => (
                Verdict::Inconclusive,
                Some("no system's Map could be read, so no subchannel is known".into()),
            ),
            None if rule == Rule::Capacity && census.overflow.count > 0 => {
                (Verdict::Inconclusive, Some("there are too many subchannels".into()))
            }
            None if audit.tested.has(rule) => (Verdict::Pass, None),
            None => {
                (Verdict::NotApplicable, Some("nothing in the capture puts it to the test".into()))
            }
        };
        if let (None, Verdict::Inconclusive, Some(reason)) = (worst, verdict, &reason) {
            report.warnings.push(format!("Inconclusive: {reason}."));
        }
        own.for_each(|finding| add_finding(report, finding, index));
        report.rules.push(RuleResult {
            verdict,
            cases: vec![index],
            ..findings::rule_row(rule, Role::Participating.name())
        });
        let (name, clause) =
            (format!("{} {rule}", rule.clause()), worst.map(|_| rule.clause().into()));
        report.cases.push(Case {
            group: "audit".into(),
            name,
            verdict,
            clause,
            reason,
            ..Case::default()
        });
    }
    let flags = [
        ("--t15", options.t15.is_some()),
        ("--t16", options.t16.is_some()),
        ("--t17", options.t17.is_some()),
    ];
    let flags = flags.into_iter().chain([
        ("--c17", options.c17.is_some()),
        ("--floor-repeats", options.floor_repeats.is_some()),
    ]);
    let missing: Vec<_> = flags.filter(|(_, is_given)| !is_given).map(|(flag, _)| flag).collect();
    report.not_tested.extend(
        (!missing.is_empty())
            .then(|| format!("Values that were not given: {}.", missing.join(", "))),
    );
    report.not_tested.push(
        "Of MBMS: the unicast legs, whatever the sender failed to send, and the clients.".into(),
    );
}

fn add_finding(report: &mut Report, found: &Finding, case: usize) {
    let (example, who) = (&found.example, found.example.from.ip().to_string());
    let mut chart = Chart::default();
    ["sender", "general", "subchannel"].into_iter().for_each(|name| _ = chart.actor(name));
    for entry in &example.context {
        let to = if entry.is_map { "general" } else { "subchannel" };
        chart.add(seconds(entry.time), "sender", to, tell_entry(entry), Style::Plain);
    }
    let to = if example.told.starts_with("Map") { "general" } else { "subchannel" };
    chart.add(
        seconds(example.time),
        "sender",
        to,
        format!("{}, frame {}", example.told, example.frame),
        Style::Offending,
    );
    let evidence = Evidence {
        source: format!(
            "frame {} at {}, from {} to {}",
            example.frame,
            seconds(example.time),
            example.from,
            example.to
        ),
        actual: Some(example.told.clone()),
        timing: found.timing.map(|(timer, [expected_ms, actual, tolerance_ms])| Mistiming {
            timer: timer.to_string(),
            expected_ms,
            actual_ms: Some(actual),
            tolerance_ms,
        }),
        chart: Some(chart),
        decoded: decode::with_octets(&example.payload),
        frames: found.frames.clone(),
        filter: Some(filter(&found.frames)),
        ..Evidence::default()
    };
    let finding = match (found.weight, weighed(found.weight)) {
        (Weight::Hazard(hazard), _) => findings::of_hazard(hazard, &who),
        (_, (rule, verdict)) => findings::of_rule(rule, &who, verdict),
    };
    let symptom = Symptom {
        cause: found.cause.clone(),
        occurrences: found.count as usize,
        cases: vec![case],
        example: evidence,
    };
    findings::merge(&mut report.findings, finding).symptoms.push(symptom);
}

fn tell_entry(Entry { frames: [first, last], count, text, .. }: &Entry) -> String {
    if *count == 1 {
        format!("{text}, frame {first}")
    } else {
        format!("{text}, {count} times in frames {first} to {last}")
    }
}

fn timeline(timeline: &Timeline) -> Section {
    let line = |entry: &Entry| format!("{:>11}  {}", seconds(entry.time), tell_entry(entry));
    let gap = (timeline.omitted > 0).then(|| format!("{:>11}  {} more", "...", timeline.omitted));
    let lines = timeline.first.iter().map(line).chain(gap).chain(timeline.last.iter().map(line));
    Section { title: format!("Timeline of {}", timeline.group), lines: lines.collect() }
}
