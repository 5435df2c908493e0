//! `mcspec certify`: loads and lints the scenarios, runs them against a system, and writes the report.

mod assemble;
mod behind;
mod bench;
mod blame;
mod coverage;
mod crew;
mod evidence;
mod extent;
mod known;
mod ledger;
mod options;
mod profile;
mod random;
mod role;
mod runner;
mod schedule;
mod select;
mod table;
mod timing;

pub use options::Options;

use crate::findings::{self, OUT_OF_SCOPE};
use crate::gherkin::{Diagnostic, Source, Suite};
use crate::{Error, Show};
use assemble::Assembler;
use bench::Judgement;
use blame::Diagnosis;
use coverage::Transitions;
use known::KnownFailures;
use ledger::{Judged, Ledger};
use mcspec_model::generate::service;
use mcspec_model::script::Forecast;
use mcspec_model::{Listed, Role, Rule};
use mcspec_reports::{Command, OutDir, Report, Verdict, count};
use mcspec_sut_adapter::Launch;
use select::Item;
use std::rc::Rc;
use std::time::{Duration, Instant};
use table::Table;

/// The scenarios of a run, checked and selected.
pub struct Selection {
    options: Options,
    items: Vec<Item>,
    whole: Whole,
    suite: mcspec_reports::Suite,
    /// What the report has to say about the selection.
    remarks: Vec<String>,
    /// What lint has to say about the files, none of it an error.
    pub warnings: Vec<Diagnostic>,
}

/// All that could have been selected.
struct Whole {
    ids: Vec<String>,
    transitions: Transitions,
}

impl Selection {
    /// Loads the files, lints those that are not built in, and applies the filters.
    pub fn new(options: &Options) -> Result<Self, Error> {
        let built_in = options.features.is_empty();
        let sources = if built_in {
            Source::built_in(options.role)
        } else {
            Source::find(&options.features)?
        };
        let suite = Suite::load(&sources);
        let warnings = if built_in { suite.diagnostics.clone() } else { crate::lint(&suite) };
        if warnings.iter().any(|it| it.is_error) {
            return Err(Error::Scenarios(warnings));
        }
        let written = suite.scenarios.iter().filter_map(|scenario| scenario.script.setup.role);
        let mut roles: Vec<_> = Role::ALL
            .iter()
            .copied()
            .filter(|role| written.clone().any(|it| it == *role))
            .collect();
        roles.retain(|role| options.role.is_none_or(|wanted| wanted == *role));
        let has_system = !options.reference && !options.driver.is_empty();
        if roles.len() > 1 && has_system {
            return Err(
                "say which role the driver has: --role participating or --role client".into()
            );
        }
        // The codec's scenarios test mcspec, and must not count for somebody else's system.
        let with_codec = !has_system && (options.role.is_none() || !built_in);
        let arranged: Vec<_> =
            suite.scenarios.iter().map(|it| suite.arrangements(it).to_vec()).collect();
        let scenarios = suite.scenarios.into_iter().zip(arranged);
        let mut items: Vec<_> =
            scenarios.map(|(it, arranged)| Item::Scenario(it.into(), arranged)).collect();
        let outlines = roles.iter().filter(|_| built_in).flat_map(|&role| service::outlines(role));
        items.extend(outlines.map(Item::Service));
        items.extend(
            roles
                .iter()
                .filter(|_| options.cases.map_or(built_in, |cases| cases > 0))
                .map(|&role| Item::Random(role)),
        );
        let loaded = items.len();
        items.retain(|item| item.role().map_or(with_codec, |role| roles.contains(&role)));
        let mut remarks = Vec::new();
        if !built_in && items.len() < loaded {
            remarks.push(format!(
                "Left out as not for this role: {}.",
                count(loaded - items.len(), "scenario")
            ));
        }
        let named = options
            .tags
            .iter()
            .flat_map(|text| text.split([' ', '(', ')']))
            .filter_map(|word| word.strip_prefix('@'));
        let unused =
            named.filter(|tag| !items.iter().any(|item| item.tags().iter().any(|own| own == tag)));
        remarks.extend(unused.map(|tag| format!("No scenario has the tag @{tag}.")));
        let paths: Vec<_> =
            options.features.iter().map(|path| path.display().to_string()).collect();
        let version = if built_in {
            concat!("built-in ", env!("CARGO_PKG_VERSION")).into()
        } else {
            paths.join(", ")
        };
        Ok(Self {
            options: options.clone(),
            whole: Whole {
                ids: items.iter().map(Item::id).collect(),
                transitions: Transitions::of(if built_in { &items } else { &[] }),
            },
            items: select::select(items, options)?,
            suite: mcspec_reports::Suite { version, digest: suite.digest },
            remarks,
            warnings,
        })
    }

    /// The name and tags of each selected scenario.
    pub fn list(&self) -> Vec<(String, Vec<String>)> {
        self.items.iter().map(|item| (item.id(), item.tags())).collect()
    }

    /// Runs them and writes the report. If `interruption` ends first, the report is partial.
    /// Call it outside any async runtime.
    pub fn run(self, show: Show, interruption: impl Future<Output = ()>) -> Result<Report, Error> {
        let Self { options, items, whole, suite, remarks, warnings } = self;
        let command = match &options.driver[..] {
            _ if options.reference => vec![
                std::env::current_exe().map_err(|it| it.to_string())?.into(),
                "reference".into(),
            ],
            [] if items.iter().all(|item| item.role().is_none()) => Vec::new(),
            [] => return Err("name the driver after `--`, or use --reference".into()),
            driver => driver.to_vec(),
        };
        options.network().check()?;
        let known = options
            .known_failures
            .as_deref()
            .map(KnownFailures::read)
            .transpose()?
            .unwrap_or_default();
        let out = OutDir::open(&options.out)?;
        let began = Instant::now();
        let mut report = findings::new_report(Command::Certify, String::new(), options.strict);
        report.suite = Some(suite);
        report.seed =
            items.iter().any(|item| !matches!(item, Item::Scenario(..))).then_some(options.seed);
        report.warnings.extend(
            warnings
                .iter()
                .map(|it| format!("{}:{}: {}", it.path, it.position.line, it.message.join(" ")))
                .chain(remarks),
        );
        let ledger = Rc::new(Ledger::new(options, items, known, show, report));
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build()
            .map_err(|it| it.to_string())?;
        let interrupted = runtime.block_on(async {
            tokio::select! {
                biased;
                () = interruption => true,
                () = run_all(&ledger, command) => false,
            }
        });
        drop(runtime);
        let mut report = ledger.report.take();
        report.interrupted = interrupted;
        finish(&ledger, report, out, &whole, began)
    }
}

async fn run_all(ledger: &Rc<Ledger>, command: Vec<std::ffi::OsString>) {
    let options = &ledger.options;
    if options.reference
        && options.features.is_empty()
        && !options.has_filter()
        && options.shard.is_none_or(|(part, _)| part == 1)
    {
        crate::check::add_quick_check(&mut ledger.report.borrow_mut(), ledger.show);
    }
    for (index, item) in ledger.items.iter().enumerate() {
        if let (Item::Scenario(scenario, _), None) = (item, item.role()) {
            let remarks = Forecast::of(&scenario.script, scenario.script.setup.example_site());
            let judgement = match remarks.first() {
                Some((step, _)) => Judgement::without_run(
                    Verdict::Fail,
                    format!("not met: {}", scenario.written[*step].value),
                    Vec::new(),
                ),
                None => Judgement {
                    reason: None,
                    ..Judgement::without_run(Verdict::Pass, "", Vec::new())
                },
            };
            ledger.record(index, Judged::new(judgement, Duration::ZERO));
        }
    }
    for role in roles(ledger).filter(|_| !ledger.is_stopped()) {
        let reply_timeout = Duration::from_millis(options.reply_timeout_ms);
        role::run(ledger, Launch { command: command.clone(), role, reply_timeout }).await;
    }
}

fn roles(ledger: &Ledger) -> impl Iterator<Item = Role> {
    Role::ALL
        .iter()
        .copied()
        .filter(|&role| ledger.items.iter().any(|item| item.role() == Some(role)))
}

fn finish(
    ledger: &Ledger,
    mut report: Report,
    mut out: OutDir,
    Whole { ids: every_id, transitions }: &Whole,
    began: Instant,
) -> Result<Report, Error> {
    let options = &ledger.options;
    let judged = ledger.judged.take();
    let judged_count = judged.len();
    let mut assembler = Assembler::new(options, &mut report, &mut out, Table::new(roles(ledger)));
    judged.iter().try_for_each(|(&index, judged)| assembler.add(&ledger.items[index], judged))?;
    let behind = ledger.behind.take();
    let behind: Vec<_> = behind.iter().map(|(index, it)| (&ledger.items[*index], it)).collect();
    assembler.add_hidden(&behind, &ledger.known)?;
    let skipped = assembler.finish()?;
    roles(ledger).for_each(|role| transitions.tell(role, &mut report));
    let skipped = skipped
        .into_iter()
        .map(|(reason, scenarios)| format!("{}: {reason}.", count(scenarios, "scenario")));
    let mut gaps: Vec<_> = skipped.collect();
    let has_error = report.cases.iter().any(|case| case.verdict == Verdict::Error);
    let ended_early = [
        (report.interrupted, "was interrupted"),
        (ledger.is_stopped(), "stopped at the first failure"),
        (has_error, "could not go on"),
    ];
    if let Some((_, why)) =
        ended_early.iter().find(|(applies, _)| *applies && judged_count < ledger.items.len())
    {
        gaps.insert(
            0,
            format!("{}: the run {why}.", count(ledger.items.len() - judged_count, "scenario")),
        );
    }
    if every_id.len() > ledger.items.len() {
        let shard = options
            .shard
            .map(|(part, parts)| format!(" (shard {part}/{parts})"))
            .unwrap_or_default();
        gaps.insert(
            0,
            format!(
                "{}: not selected{shard}.",
                count(every_id.len() - ledger.items.len(), "scenario")
            ),
        );
    }
    gaps.extend(table::gaps(&report));
    report.not_tested.extend(gaps.into_iter().chain([OUT_OF_SCOPE.into()]));
    let run: std::collections::HashSet<_> = report.cases.iter().map(|case| case.id()).collect();
    ledger.known.apply(
        &mut report,
        &every_id.iter().filter(|id| !run.contains(*id)).cloned().collect::<Vec<_>>(),
        &judged.values().map(|it| it.suspect().map(Rule::clause)).collect::<Vec<_>>(),
    );
    let by_inference = judged.values().zip(&report.cases).filter(|(judged, case)| {
        let moved = judged.diagnoses.first().filter(|it| it.rule() != it.own_rule());
        let is_own = |it: &&Rc<Diagnosis>| {
            ledger.known.excuses(&case.id(), Some(it.own_rule().clause())).is_some()
        };
        case.known.is_some() && moved.is_some() && moved.filter(is_own).is_none()
    });
    if let inferred @ 1.. = by_inference.count() {
        report.warnings.push(format!(
            "The known failures excuse {} that broke another rule, and that mcspec takes to follow from a known fault.",
            count(inferred, "scenario")
        ));
    }
    let named = report.systems.first().map(|system| format!("{} {}", system.name, system.version));
    let program = options.driver.first().map(|program| program.to_string_lossy().into_owned());
    report.subject = named.or(program).unwrap_or_else(|| "mcspec".into());
    report.duration_ms = began.elapsed().as_millis() as u64;
    report.conclude();
    out.finish(&mut report)?;
    Ok(report)
}
