//! `mcspec certify`: loads and lints the scenarios, runs them against a system, and writes the report.
//!
//! `role` runs a role of MBMS, and `engine` those of the other protocols. They share the `options`,
//! the `filter`, the real clock's `subset` and `doubt`, the `known` failures and the `files`.

mod assemble;
mod behind;
mod blame;
mod coverage;
mod crew;
mod doubt;
mod engine;
mod evidence;
mod extent;
mod files;
mod filter;
mod known;
mod options;
mod profile;
mod random;
mod results;
mod role;
mod runner;
mod schedule;
mod seeded;
mod select;
mod subset;
mod table;
mod tester;
mod timing;

pub use options::Options;

use crate::findings::{self, OUT_OF_SCOPE};
use crate::gherkin::{Diagnostic, Source, Suite};
use crate::{Error, Show};
use assemble::Assembler;
use blame::Diagnosis;
use coverage::Transitions;
use engine::Campaign;
use files::Files;
use filter::Selectable;
use known::KnownFailures;
use mcspec_model::generate::service;
use mcspec_model::script::Forecast;
use mcspec_model::{Listed, Role, Rule};
use mcspec_reports::{Command, OutDir, Report, Verdict, count};
use mcspec_sut_adapter::Launch;
use results::{Judged, Results};
use select::Item;
use std::rc::Rc;
use std::time::{Duration, Instant};
use table::Table;
use tester::Judgement;

/// The scenarios of a run, checked and selected.
pub struct Selection {
    options: Options,
    items: Vec<Item>,
    /// Those of the other protocols.
    others: Vec<engine::Item>,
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
    graphs: engine::Graphs,
}

fn both<'a>(items: &'a [Item], others: &'a [engine::Item]) -> Vec<&'a dyn Selectable> {
    let others = others.iter().map(|it| it as &dyn Selectable);
    items.iter().map(|it| it as &dyn Selectable).chain(others).collect()
}

impl Selection {
    /// Loads the files, lints those that are not built in, and applies the filters.
    pub fn new(options: &Options) -> Result<Self, Error> {
        let built_in = options.features.is_empty();
        let wanted = options.role_name();
        let sources =
            if built_in { Source::built_in_for(wanted) } else { Source::find(&options.features)? };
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
        let is_wanted = |role: &str| wanted.is_none_or(|it| it == role);
        roles.retain(|role| is_wanted(role.name()));
        let mut other_roles = crate::gherkin::engine::role_names();
        other_roles
            .retain(|&role| is_wanted(role) && suite.others.iter().any(|it| it.role == role));
        let has_system = !options.reference && !options.driver.is_empty();
        if roles.len() + other_roles.len() > 1 && has_system {
            let names = roles.iter().map(|it| it.name()).chain(other_roles);
            let flags: Vec<_> = names.map(|it| format!("--role {it}")).collect();
            return Err(format!("say which role the driver has: {}", flags.join(" or ")).into());
        }
        // The codec's scenarios test mcspec, and must not count for somebody else's system.
        let with_codec = !has_system && (wanted.is_none() || !built_in);
        let arranged: Vec<_> =
            suite.scenarios.iter().map(|it| suite.arrangements(it).to_vec()).collect();
        let scenarios = suite.scenarios.into_iter().zip(arranged);
        let mut items: Vec<_> =
            scenarios.map(|(it, arranged)| Item::Scenario(it.into(), arranged)).collect();
        let outlines = roles.iter().filter(|_| built_in).flat_map(|&role| service::outlines(role));
        items.extend(outlines.map(Item::Service));
        let has_random = options.cases.map_or(built_in, |cases| cases > 0);
        items.extend(roles.iter().filter(|_| has_random).map(|&role| Item::Random(role)));
        let mut others: Vec<_> = suite.others.into_iter().map(engine::Item::Scenario).collect();
        others.extend(
            other_roles.iter().filter(|_| built_in).flat_map(|role| engine::Item::drawn(role)),
        );
        others.extend(
            other_roles.iter().filter(|_| has_random).map(|role| engine::Item::Random(role)),
        );
        let loaded = items.len() + others.len();
        items.retain(|item| item.role().map_or(with_codec, |role| roles.contains(&role)));
        others.retain(|item| other_roles.contains(&item.role()));
        let all = both(&items, &others);
        let mut remarks = Vec::new();
        if !built_in && all.len() < loaded {
            remarks.push(format!(
                "Left out as not for this role: {}.",
                count(loaded - all.len(), "scenario")
            ));
        }
        let named = options
            .tags
            .iter()
            .flat_map(|text| text.split([' ', '(', ')']))
            .filter_map(|word| word.strip_prefix('@'));
        let unused =
            named.filter(|tag| !all.iter().any(|item| item.tags().iter().any(|own| own == tag)));
        remarks.extend(unused.map(|tag| format!("No scenario has the tag @{tag}.")));
        let paths: Vec<_> =
            options.features.iter().map(|path| path.display().to_string()).collect();
        let version = if built_in {
            concat!("built-in ", env!("CARGO_PKG_VERSION")).into()
        } else {
            paths.join(", ")
        };
        let whole = Whole {
            ids: all.iter().map(|it| it.id()).collect(),
            transitions: Transitions::of(if built_in { &items } else { &[] }),
            graphs: engine::Graphs::of(if built_in { &others } else { &[] }),
        };
        let mut chosen = filter::select(&all, options)?.into_iter();
        items.retain(|_| chosen.next() == Some(true));
        others.retain(|_| chosen.next() == Some(true));
        Ok(Self {
            options: options.clone(),
            whole,
            items,
            others,
            suite: mcspec_reports::Suite { version, digest: suite.digest },
            remarks,
            warnings,
        })
    }

    /// The name and tags of each selected scenario.
    pub fn list(&self) -> Vec<(String, Vec<String>)> {
        both(&self.items, &self.others).iter().map(|item| (item.id(), item.tags())).collect()
    }

    /// Runs them and writes the report. If `interruption` ends first, the report is partial.
    /// Call it outside any async runtime.
    pub fn run(self, show: Show, interruption: impl Future<Output = ()>) -> Result<Report, Error> {
        let Self { options, items, others, whole, suite, remarks, warnings } = self;
        let command = match &options.driver[..] {
            _ if options.reference => vec![
                std::env::current_exe().map_err(|it| it.to_string())?.into(),
                "reference".into(),
            ],
            [] if others.is_empty() && items.iter().all(|item| item.role().is_none()) => Vec::new(),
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
        let is_drawn = items.iter().any(|item| !matches!(item, Item::Scenario(..)))
            || others.iter().any(|item| item.loaded().is_none());
        report.seed = is_drawn.then_some(options.seed);
        report.warnings.extend(
            warnings
                .iter()
                .map(|it| format!("{}:{}: {}", it.path, it.position.line, it.message.join(" ")))
                .chain(remarks),
        );
        let results = Rc::new(Results::new(options, items, known, show, report));
        let campaigns = engine::campaigns(&others);
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build()
            .map_err(|it| it.to_string())?;
        let interrupted = runtime.block_on(async {
            tokio::select! {
                biased;
                () = interruption => true,
                () = run_all(&results, &campaigns, command) => false,
            }
        });
        drop(runtime);
        let mut report = results.report.take();
        report.interrupted = interrupted;
        finish(&results, &campaigns, report, out, &whole, began)
    }
}

async fn run_all(
    results: &Rc<Results>,
    campaigns: &[Box<dyn Campaign>],
    command: Vec<std::ffi::OsString>,
) {
    let options = &results.options;
    if options.reference
        && options.features.is_empty()
        && !options.has_filter()
        && options.shard.is_none_or(|(part, _)| part == 1)
    {
        crate::check::add_quick_check(
            &mut results.report.borrow_mut(),
            options.role_name(),
            results.show,
        );
    }
    for (index, item) in results.items.iter().enumerate() {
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
            results.record(index, Judged::new(judgement, Duration::ZERO));
        }
    }
    for role in roles(results).filter(|_| !results.is_stopped()) {
        let reply_timeout = Duration::from_millis(options.reply_timeout_ms);
        role::run(results, Launch { command: command.clone(), role, reply_timeout }).await;
    }
    let Results { known, show, report, stopped, .. } = &**results;
    for campaign in campaigns {
        campaign
            .run(engine::Context {
                options,
                known,
                show: *show,
                report,
                stopped,
                command: &command,
            })
            .await;
    }
}

fn roles(results: &Results) -> impl Iterator<Item = Role> {
    Role::ALL
        .iter()
        .copied()
        .filter(|&role| results.items.iter().any(|item| item.role() == Some(role)))
}

fn finish(
    results: &Results,
    campaigns: &[Box<dyn Campaign>],
    mut report: Report,
    mut out: OutDir,
    Whole { ids: every_id, transitions, graphs }: &Whole,
    began: Instant,
) -> Result<Report, Error> {
    let options = &results.options;
    let judged = results.judged.take();
    let (mut judged_count, mut selected) = (judged.len(), results.items.len());
    let mut assembler = Assembler::new(options, &mut report, &mut out, Table::new(roles(results)));
    judged.iter().try_for_each(|(&index, judged)| assembler.add(&results.items[index], judged))?;
    let behind = results.behind.take();
    let behind: Vec<_> = behind.iter().map(|(index, it)| (&results.items[*index], it)).collect();
    assembler.add_hidden(&behind, &results.known)?;
    let mut skipped = assembler.finish()?;
    for campaign in campaigns {
        let first = report.cases.len();
        selected += campaign.assemble(&mut Files { options, out: &mut out }, &mut report)?;
        judged_count += report.cases.len() - first;
        let own = report.cases[first..].iter().filter(|it| it.verdict == Verdict::NotApplicable);
        own.filter_map(|it| it.reason.clone()).for_each(|it| *skipped.entry(it).or_default() += 1);
    }
    graphs.tell(&mut report);
    roles(results).for_each(|role| transitions.tell(role, &mut report));
    let skipped = skipped
        .into_iter()
        .map(|(reason, scenarios)| format!("{}: {reason}.", count(scenarios, "scenario")));
    let mut gaps: Vec<_> = skipped.collect();
    let has_error = report.cases.iter().any(|case| case.verdict == Verdict::Error);
    let ended_early = [
        (report.interrupted, "was interrupted"),
        (results.is_stopped(), "stopped at the first failure"),
        (has_error, "could not go on"),
    ];
    if let Some((_, why)) =
        ended_early.iter().find(|(applies, _)| *applies && judged_count < selected)
    {
        gaps.insert(0, format!("{}: the run {why}.", count(selected - judged_count, "scenario")));
    }
    if every_id.len() > selected {
        let shard = options
            .shard
            .map(|(part, parts)| format!(" (shard {part}/{parts})"))
            .unwrap_or_default();
        gaps.insert(
            0,
            format!("{}: not selected{shard}.", count(every_id.len() - selected, "scenario")),
        );
    }
    gaps.extend(table::gaps(&report));
    report.not_tested.extend(gaps.into_iter().chain([OUT_OF_SCOPE.into()]));
    let run: std::collections::HashSet<_> = report.cases.iter().map(|case| case.id()).collect();
    results.known.apply(
        &mut report,
        &every_id.iter().filter(|id| !run.contains(*id)).cloned().collect::<Vec<_>>(),
        &judged.values().map(|it| it.suspect().map(Rule::clause)).collect::<Vec<_>>(),
    );
    let by_inference = judged.values().zip(&report.cases).filter(|(judged, case)| {
        let moved = judged.diagnoses.first().filter(|it| it.rule() != it.own_rule());
        let is_own = |it: &&Rc<Diagnosis>| {
            results.known.excuses(&case.id(), Some(it.own_rule().clause())).is_some()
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
