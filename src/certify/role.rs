//! Runs the selected items of one role, and says in the report how.

use super::Options;
use super::assemble::Judged;
use super::bench::{Bench, Judgement, Trial};
use super::crew::{self, Crew};
use super::known::KnownFailures;
use super::random::Campaign;
use super::runner::{self, Listener};
use super::select::{Estimate, Item, SERVICE, subset};
use crate::gherkin::replay_text;
use crate::progress::{Progress, Show};
use mcspec_codec::Edition;
use mcspec_model::generate::service::{self, Capabilities, OnRealClock};
use mcspec_model::script::Rehearsal;
use mcspec_model::{Feature, Listed, Role, Timer, generate};
use mcspec_reports::{Report, System, Verdict, count};
use mcspec_sut_adapter::protocol::Clock;
use mcspec_sut_adapter::{Conditions, Ending, Launch, Plan};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::{Duration, Instant};

/// Random sequences on the virtual clock, and the most stimuli in one on each clock.
const DEFAULT_CASES: u32 = 64;
const CASE_LENGTH: [usize; 2] = [60, 16];
/// On the real clock, a written or boundary scenario that waits no longer than this always runs.
const SHORT_WAIT_MS: u64 = 5000;
/// Enough to hide the time that a process takes to wake.
const REFERENCE_JOBS: usize = 4;
/// The listeners of the large group that a shift in service is meant to have.
const LARGE_GROUP: usize = 200;
/// The moments of a drawn scenario that are kept after it has gone wrong.
const AFTERMATH: usize = 200;

/// What a run has come to so far. It outlives an interruption.
pub(super) struct Ledger {
    pub options: Options,
    pub items: Vec<Item>,
    pub known: KnownFailures,
    pub show: Show,
    pub report: RefCell<Report>,
    /// By the index of the item.
    pub judged: RefCell<BTreeMap<usize, Judged>>,
    /// Set by the first failure under `--fail-fast`.
    pub stopped: Cell<bool>,
}

impl Ledger {
    pub fn record(&self, index: usize, judged: Judged) {
        let judgement = &judged.judgement;
        if judgement.verdict == Verdict::Fail
            || (self.options.strict && judgement.verdict == Verdict::Hazard)
        {
            let hazard = judgement
                .outcome
                .iter()
                .flat_map(|it| it.summary.hazards.iter())
                .map(|it| it.rule())
                .next();
            let clause =
                judgement.fault().map(|(rule, _)| rule).or(hazard).map(|rule| rule.clause());
            let is_new = self.known.excuses(&self.items[index].id(), clause).is_none();
            self.stopped.set(self.stopped.get() || (self.options.fail_fast && is_new));
        }
        self.judged.borrow_mut().insert(index, judged);
    }
}

struct Meter {
    ledger: Rc<Ledger>,
    role: Role,
    capabilities: Capabilities,
    progress: Progress,
    /// The expected milliseconds of each scenario that is to run, by its index.
    weights: BTreeMap<usize, u64>,
    /// Those scenarios, and the random sequences as one more.
    items: usize,
    done: Cell<(usize, u64)>,
    began: Instant,
}

impl Listener for Meter {
    fn should_stop(&self) -> bool {
        self.ledger.stopped.get()
    }

    fn trial(&self, index: usize) -> Result<Trial, Judgement> {
        trial(&self.ledger.items[index], self.ledger.options.seed, self.capabilities)
    }

    fn finished(&self, index: usize, mut judgement: Judgement, duration: Duration) {
        // Wide windows leave some drawn scenarios more readings than the oracle follows, whatever the system does.
        let is_drawn = matches!(self.ledger.items[index], Item::Service(_));
        let ending = judgement.outcome.as_ref().map(|it| &it.ending);
        if is_drawn && self.capabilities.is_real && matches!(ending, Some(Ending::TooAmbiguous)) {
            let reason = "on the real clock the trace has too many readings to follow";
            judgement = Judgement::without_run(Verdict::NotApplicable, reason, Vec::new());
        }
        if let (Some(outcome), Verdict::Pass, false) =
            (&mut judgement.outcome, judgement.verdict, self.ledger.options.capture_all)
        {
            outcome.trace = Vec::new();
        }
        let mut feature = None;
        if let (Item::Service(outline), Some(outcome), true) =
            (&self.ledger.items[index], &mut judgement.outcome, judgement.verdict > Verdict::Pass)
        {
            outcome.trace.truncate(
                outcome.turning_point.map_or(usize::MAX, |(length, _)| length + AFTERMATH),
            );
            let seed = self.ledger.options.seed;
            let drawn = outline.draw(seed, self.capabilities);
            let about = format!("Drawn from seed {seed} as: {}.", outline.name);
            feature = Some(replay_text(
                service::TITLE,
                &about,
                SERVICE,
                &drawn.steps,
                &drawn.arrangements,
            ));
        }
        self.ledger.record(index, Judged { judgement, duration, feature });
        let (done, weight) = (self.done.get().0 + 1, self.done.get().1 + self.weights[&index]);
        self.done.set((done, weight));
        self.progress.update(weight, || {
            let left = self.began.elapsed().as_secs_f64()
                * (self.weights.values().sum::<u64>() - weight) as f64
                / weight as f64;
            let wrong = self
                .ledger
                .judged
                .borrow()
                .values()
                .filter(|it| it.judgement.verdict > Verdict::Hazard)
                .count();
            format!(
                "{}: {done} of {} scenarios, {wrong} not passing, about {left:.0} s left",
                self.role, self.items
            )
        });
    }
}

/// `item` as the bench needs it, or its judgement if it cannot run.
fn trial(item: &Item, seed: u64, system: Capabilities) -> Result<Trial, Judgement> {
    match item {
        Item::Scenario(scenario, arrangements) => Ok(Trial {
            script: scenario.script.clone(),
            arrangements: arrangements.clone(),
            is_requirement: scenario.is_requirement(),
        }),
        Item::Service(outline) => Trial::drawn(outline, seed, system),
        Item::Random(_) => Err(Judgement::broken()),
    }
}

pub(super) async fn run(ledger: &Rc<Ledger>, launch: Launch) {
    let (options, role) = (&ledger.options, launch.role);
    let own = || ledger.items.iter().enumerate().filter(|(_, item)| item.role() == Some(role));
    let jobs = options.jobs.map_or(if options.reference { REFERENCE_JOBS } else { 1 }, usize::from);
    let conditions =
        Conditions { network: options.network(), latency_ms: options.latency_ms, pace: 1 };
    let has_drawn = own().any(|(_, item)| matches!(item, Item::Service(_)));
    let shares =
        |clock| if clock == Clock::Virtual && has_drawn { crew::shares(jobs) } else { vec![jobs] };
    let bench = match Bench::start(launch.clone(), conditions, |clock| shares(clock)[0]).await {
        Ok(bench) => Rc::new(bench),
        Err((error, stderr)) => {
            let judged = Judged {
                judgement: Judgement::without_run(Verdict::Error, error, stderr),
                duration: Duration::ZERO,
                feature: None,
            };
            return own().next().map_or((), |(index, _)| ledger.record(index, judged));
        }
    };
    describe(&mut ledger.report.borrow_mut(), role, &bench);
    let scenarios = own().filter(|(_, item)| !matches!(item, Item::Random(_)));
    let (scenarios, weights) = plan(ledger, role, &bench, jobs, scenarios.collect());
    let total: u64 = weights.values().sum();
    let progress = Progress::new(ledger.show, Some(total));
    let estimate = if bench.is_real() {
        format!(", about {} s if all pass", total / jobs as u64 / 1000 + 1)
    } else {
        String::new()
    };
    let random = own().find(|(_, item)| matches!(item, Item::Random(_)));
    let items = scenarios.len() + random.iter().len();
    progress.say(&format!(
        "{role}: {} against {}{estimate}",
        count(items, "scenario"),
        bench.hello.name.chars().take(100).collect::<String>()
    ));
    let meter = Rc::new(Meter {
        ledger: ledger.clone(),
        role,
        capabilities: bench.capabilities,
        progress,
        weights,
        items,
        done: Cell::default(),
        began: Instant::now(),
    });
    let shares = shares(bench.hello.clock);
    let (mut here, mut shared) = (Vec::new(), Vec::new());
    for (index, item) in scenarios {
        match item {
            Item::Service(outline) if shares.len() > 1 => shared.push((index, outline.clone())),
            _ => here.push((index, item)),
        }
    }
    let crew = Crew::start(&launch, &bench.conditions, &shares[1..], options.seed, shared).await;
    crew.run(runner::run(&here, &bench, shares[0], meter.clone()), &bench, shares[0], &*meter)
        .await;
    if let Some((index, _)) = random.filter(|_| !ledger.stopped.get() && !bench.has_given_up()) {
        let cases =
            options.cases.unwrap_or(if bench.is_real() { 2 * jobs as u32 } else { DEFAULT_CASES });
        let length = CASE_LENGTH[usize::from(bench.is_real())];
        let (campaign, began) = (
            Campaign { bench: &bench, role, seed: options.seed, cases, length, jobs: shares[0] },
            Instant::now(),
        );
        let worst = campaign
            .run(|done| {
                meter
                    .progress
                    .update(total, || format!("{role}: {done} of {cases} random sequences"))
            })
            .await;
        ledger.record(
            index,
            Judged {
                judgement: worst.judgement,
                duration: began.elapsed(),
                feature: worst.feature,
            },
        );
    }
    if bench.is_real() {
        let retried = own()
            .filter(|(index, _)| {
                ledger.judged.borrow().get(index).is_some_and(|it| it.judgement.attempts > 1)
            })
            .count();
        let told = format!(
            "the host or mcspec stalled for at most {} ms; {} retried",
            bench.worst_stall.get().as_millis(),
            count(retried, "scenario")
        );
        ledger.report.borrow_mut().fact(format!("Timing ({role})"), told);
    }
    if bench.has_given_up() {
        ledger
            .report
            .borrow_mut()
            .warnings
            .push(format!("The {role} driver broke too often, and was not started again."));
    }
    bench.close().await;
}

fn describe(report: &mut Report, role: Role, bench: &Bench) {
    let hello = &bench.hello;
    let timers = Plan::usual_timers(hello, 1);
    let tolerance = Plan::timing_of(hello, timers, &bench.conditions).tolerance;
    let tolerances: Vec<_> =
        Timer::ALL.iter().zip(tolerance).map(|(timer, ms)| format!("{timer} {ms} ms")).collect();
    let origin = if hello.timers.is_some() {
        "fixed by the system"
    } else {
        "unless a scenario sets others"
    };
    let unknown = hello.features.iter().filter(|name| Feature::named(name).is_none()).take(5);
    report.warnings.extend(unknown.map(|name| {
        format!("The driver declares {name:?}, which is no feature that mcspec knows.")
    }));
    let short = |text: &str| text.chars().take(200).collect();
    report.systems.push(System {
        role: role.name().into(),
        name: short(&hello.name),
        version: short(&hello.version),
        edition: Edition::from(hello.edition).to_string(),
        clock: if bench.is_real() { "real" } else { "virtual" }.into(),
        features: hello.usable_features().iter().map(|feature| feature.to_string()).collect(),
        timers: (role == Role::Participating)
            .then(|| format!("{timers}, {origin}; tolerance {}", tolerances.join(", "))),
    });
}

/// The scenarios to run, and the weight of each in the progress.
fn plan<'a>(
    ledger: &Ledger,
    role: Role,
    bench: &Bench,
    jobs: usize,
    mut scenarios: Vec<(usize, &'a Item)>,
) -> (Vec<(usize, &'a Item)>, BTreeMap<usize, u64>) {
    let (options, mut report) = (&ledger.options, ledger.report.borrow_mut());
    let is_whole = options.features.is_empty() && !options.has_filter();
    let mut weights: BTreeMap<_, _> = scenarios.iter().map(|(index, _)| (*index, 1)).collect();
    let before = scenarios.len();
    if bench.is_real() {
        let estimates: Vec<_> =
            scenarios.iter().map(|(_, scenario)| estimate(scenario, options.seed, bench)).collect();
        let budget = Duration::from_secs(options.budget.into()) * jobs as u32;
        let chosen =
            subset(&estimates, if is_whole && !options.all { budget } else { Duration::MAX });
        let kept = scenarios
            .iter()
            .zip(estimates)
            .zip(chosen)
            .filter(|(_, chosen)| *chosen)
            .map(|(kept, _)| kept);
        let mut kept: Vec<_> =
            kept.map(|(&scenario, estimate)| (scenario, estimate.duration)).collect();
        // Long ones last would leave the other jobs idle at the end.
        kept.sort_by_key(|(_, duration)| {
            std::cmp::Reverse(duration.as_secs() / 5 * u64::from(jobs > 1))
        });
        weights = kept
            .iter()
            .map(|((index, _), duration)| (*index, duration.as_millis() as u64 + 1))
            .collect();
        scenarios = kept.into_iter().map(|(scenario, _)| scenario).collect();
    }
    if role == Role::Participating
        && options.features.is_empty()
        && bench.capabilities.clients < LARGE_GROUP
    {
        report.not_tested.push(format!(
            "A group of {LARGE_GROUP} listeners: the driver takes {} clients, unless it declares a higher max_clients.",
            bench.capabilities.clients
        ));
    }
    if scenarios.len() < before {
        report.not_tested.push(format!(
            "{} of {before} {role} scenarios, to save time on the real clock. The subset covers every rule but not every transition; raise --jobs or --budget, or use --all.",
            before - scenarios.len()
        ));
    } else if is_whole
        && options.shard.is_none()
        && let Ok(coverage) = generate::coverage(role)
    {
        let generate::Coverage { states, transitions, equivalent_pairs } = coverage;
        report.fact(format!("Coverage ({role})"), format!(
            "The suite takes all {transitions} transitions of a graph of {states} states, each followed by an HSI suffix; {equivalent_pairs} pairs of states are equivalent. \
             This finds every output and transfer fault if the system makes the reference's choices, is deterministic, resets fully, and has no more states. \
             Other choices are judged along the path that they take, and data and sizes at their boundaries and as the seed draws them."
        ));
    }
    (scenarios, weights)
}

fn estimate(item: &Item, seed: u64, bench: &Bench) -> Estimate {
    let path = if let Item::Scenario(scenario, _) = item { &*scenario.path } else { "" };
    let is_transition = path.contains("/from-");
    let planned = trial(item, seed, bench.capabilities)
        .ok()
        .and_then(|it| Some((bench.plan(&it, 1).ok()?, it.script)));
    let Some((plan, script)) = planned else {
        return Estimate {
            duration: Duration::ZERO,
            rehearsal: Rehearsal::default(),
            is_transition,
            is_essential: false,
        };
    };
    let rehearsal = Rehearsal::of(&script, plan.fit(script.setup.example_site()));
    // Taking a branch does not show what it did to a timer, or to data.
    let shows_timers =
        path.ends_with("/timers.feature") && plan.timers == Plan::usual_timers(&bench.hello, 1);
    let is_essential = match item {
        // Fixed timers can make any of them long.
        Item::Service(outline) => {
            outline.on_real_clock == OnRealClock::Always && rehearsal.waits <= 4 * SHORT_WAIT_MS
        }
        _ => shows_timers || (!is_transition && rehearsal.waits <= SHORT_WAIT_MS),
    };
    Estimate { duration: plan.estimate(&rehearsal), rehearsal, is_transition, is_essential }
}
