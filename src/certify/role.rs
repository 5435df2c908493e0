//! Runs the selected items of one role, and says in the report how.

use super::behind;
use super::blame::{Examiner, Suspect};
use super::crew::{self, Crew};
use super::doubt::{self, EXPERIMENT_SECONDS};
use super::filter::SERVICE;
use super::profile;
use super::random::Campaign;
use super::results::{Judged, Results};
use super::runner::{self, Listener};
use super::schedule;
use super::select::Item;
use super::tester::{Judgement, Tester, Trial};
use crate::gherkin::replay_text;
use crate::progress::Progress;
use mcspec_codec::Edition;
use mcspec_model::generate::service::{self, Capabilities};
use mcspec_model::profile::Tally;
use mcspec_model::{Feature, Listed, Role, Timer};
use mcspec_reports::{Report, System, Verdict, count};
use mcspec_sut_adapter::protocol::Clock;
use mcspec_sut_adapter::{Launch, Plan};
use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use std::time::{Duration, Instant};
use tokio::sync::watch;

/// The moments of a drawn scenario that are kept after it has gone wrong.
const AFTERMATH: usize = 200;

struct Meter {
    results: Rc<Results>,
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
    fn stop_signal(&self) -> watch::Receiver<bool> {
        self.results.stopped.subscribe()
    }

    fn trial(&self, index: usize) -> Result<Trial, Judgement> {
        self.results.items[index].trial(self.results.options.seed, self.capabilities)
    }

    fn finished(&self, index: usize, mut judgement: Judgement, duration: Duration) {
        if let (Some(outcome), Verdict::Pass, false) =
            (&mut judgement.outcome, judgement.verdict, self.results.options.capture_all)
        {
            outcome.trace = Vec::new();
        }
        let mut feature = None;
        if let (Item::Service(outline), Some(outcome), true) =
            (&self.results.items[index], &mut judgement.outcome, judgement.verdict > Verdict::Pass)
        {
            outcome.trace.truncate(
                outcome.turning_point.map_or(usize::MAX, |(length, _)| length + AFTERMATH),
            );
            let seed = self.results.options.seed;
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
        let is_suspect = matches!(judgement.verdict, Verdict::Fail | Verdict::Hazard)
            || judgement.has_declined();
        let trial = is_suspect.then(|| self.trial(index).ok()).flatten();
        self.results.record(index, Judged { feature, trial, ..Judged::new(judgement, duration) });
        let (done, weight) = (self.done.get().0 + 1, self.done.get().1 + self.weights[&index]);
        self.done.set((done, weight));
        self.progress.update(weight, || {
            let left = self.began.elapsed().as_secs_f64()
                * (self.weights.values().sum::<u64>() - weight) as f64
                / weight as f64;
            let wrong = self
                .results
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

impl Meter {
    /// The random sequences, of which `at_once` run on this thread.
    async fn run_random(&self, tester: &Tester, at_once: usize) -> Judged {
        let (options, role) = (&self.results.options, self.role);
        let cases = options.cases(tester.is_real());
        let campaign = Campaign { tester, role, seed: options.seed, cases, jobs: at_once };
        campaign
            .run(|done| self.say(|| format!("{role}: {done} of {cases} random sequences")))
            .await
    }

    /// Has experiments find the fault in each scenario that has gone wrong and is not in `examined` yet.
    async fn examine(
        &self,
        examiner: &mut Examiner<'_>,
        examined: &mut BTreeSet<usize>,
        jobs: usize,
    ) {
        let (results, mut suspects) = (&self.results, Vec::new());
        for (&index, judged) in results.judged.borrow().iter() {
            let item = &results.items[index];
            if let Some(trial) = judged
                .trial
                .as_ref()
                .filter(|_| item.role() == Some(self.role) && examined.insert(index))
            {
                let mut own = Suspect::all(index, trial, &judged.judgement, examiner.tester());
                own.iter_mut().for_each(|it| it.is_due = matches!(item, Item::Random(_)));
                suspects.extend(own);
            }
        }
        let is_harmless = !suspects.iter().any(Suspect::has_failed);
        suspects.retain(|it| !(is_harmless && it.has_declined()));
        let time = Duration::from_secs(
            EXPERIMENT_SECONDS[if results.is_stopped() { 2 } else { is_harmless.into() }],
        );
        let (total, done) = (suspects.len(), Cell::new(0));
        let found = |index, diagnosis| {
            results.judged.borrow_mut().entry(index).and_modify(|it| it.diagnoses.push(diagnosis));
            done.set(done.get() + 1);
            self.say(|| {
                format!(
                    "{}: experiments have explained {} of {total} scenarios",
                    self.role,
                    done.get()
                )
            });
        };
        examiner.examine(suspects, (time, jobs), found).await;
    }

    /// Shows what is being done after the scenarios.
    fn say(&self, message: impl FnOnce() -> String) {
        self.progress.update(self.weights.values().sum(), message);
    }
}

pub(super) async fn run(results: &Rc<Results>, launch: Launch) {
    let (options, role) = (&results.options, launch.role);
    let own = || results.items.iter().enumerate().filter(|(_, item)| item.role() == Some(role));
    let (jobs, conditions) = (options.jobs(), options.conditions());
    let has_drawn = own().any(|(_, item)| matches!(item, Item::Service(_)));
    let shares =
        |clock| if clock == Clock::Virtual && has_drawn { crew::shares(jobs) } else { vec![jobs] };
    let tester = match Tester::start(launch.clone(), conditions, |clock| shares(clock)[0]).await {
        Ok(tester) => Rc::new(tester),
        Err((error, stderr)) => {
            let judged =
                Judged::new(Judgement::without_run(Verdict::Error, error, stderr), Duration::ZERO);
            return own().next().map_or((), |(index, _)| results.record(index, judged));
        }
    };
    describe(&mut results.report.borrow_mut(), role, &tester);
    let scenarios = own().filter(|(_, item)| !matches!(item, Item::Random(_)));
    let (scenarios, weights) = schedule::plan(results, role, &tester, scenarios.collect());
    tester.wake().await;
    let needs_rest =
        profile::is_wanted(results, &tester) || own().any(|(_, it)| profile::may_meet_rest(it));
    let tally = if role == Role::Participating && needs_rest {
        profile::learn_rest(results, &tester).await
    } else {
        Tally::default()
    };
    let total: u64 = weights.values().sum();
    let progress = Progress::new(results.show, Some(total));
    let estimate = if tester.is_real() {
        format!(", about {} s if all pass", total / jobs as u64 / 1000 + 1)
    } else {
        String::new()
    };
    let random = own().find(|(_, item)| matches!(item, Item::Random(_)));
    let items = scenarios.len() + random.iter().len();
    progress.say(&format!(
        "{role}: {} against {}{estimate}",
        count(items, "scenario"),
        tester.hello.name.chars().take(100).collect::<String>()
    ));
    let meter = Rc::new(Meter {
        results: results.clone(),
        role,
        capabilities: tester.capabilities,
        progress,
        weights,
        items,
        done: Cell::default(),
        began: Instant::now(),
    });
    let shares = shares(tester.hello.clock);
    let (mut examiner, mut examined) = (Examiner::new(&tester), BTreeSet::new());
    let has_given_up = loop {
        let is_left = |index: &usize| !results.judged.borrow().contains_key(index);
        let (mut here, mut shared) = (Vec::new(), Vec::new());
        for &(index, item) in scenarios.iter().filter(|(index, _)| is_left(index)) {
            match item {
                Item::Service(outline) if shares.len() > 1 => shared.push((index, outline.clone())),
                _ => here.push((index, item)),
            }
        }
        let crew = Crew::start(&launch, &tester, &shares[1..], options.seed, shared).await;
        let first = runner::run(&here, &tester, shares[0], meter.clone());
        crew.run(first, &tester, shares[0], &*meter).await;
        let can_go_on = !results.is_stopped() && !tester.has_given_up();
        if let Some((index, _)) = random.filter(|(index, _)| can_go_on && is_left(index)) {
            results.record(index, meter.run_random(&tester, shares[0]).await);
        }
        let has_given_up = tester.has_given_up();
        meter.examine(&mut examiner, &mut examined, jobs).await;
        if tester.has_given_up() && !has_given_up {
            let warning =
                format!("The {role} driver broke in the experiments, so they ended early.");
            results.report.borrow_mut().warnings.push(warning);
        }
        if tester.has_given_up() || !results.resume() {
            break has_given_up;
        }
    };
    examiner.tell(role, &mut results.report.borrow_mut());
    if !results.is_stopped() {
        behind::look(results, role, &tester, shares[0]).await;
    }
    if profile::is_wanted(results, &tester) && !tester.has_given_up() {
        meter.say(|| format!("{role}: learning the profile"));
        profile::learn(results, role, &tester, shares[0], tally).await;
    }
    if tester.is_real() {
        let retried = own()
            .filter(|(index, _)| {
                results.judged.borrow().get(index).is_some_and(|it| it.judgement.attempts > 1)
            })
            .count();
        let told = doubt::stalls_told(tester.worst_stall.get(), retried);
        results.report.borrow_mut().fact(format!("Timing ({role})"), told);
    }
    if has_given_up {
        results
            .report
            .borrow_mut()
            .warnings
            .push(format!("The {role} driver broke too often, and was not started again."));
    }
    tester.close().await;
}

fn describe(report: &mut Report, role: Role, tester: &Tester) {
    let hello = &tester.hello;
    let timers = Plan::usual_timers(hello, 1);
    let tolerance = Plan::timing_of(hello, timers, &tester.conditions).tolerance;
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
        clock: if tester.is_real() { "real" } else { "virtual" }.into(),
        features: hello.usable_features().iter().map(|feature| feature.to_string()).collect(),
        timers: (role == Role::Participating)
            .then(|| format!("{timers}, {origin}; tolerance {}", tolerances.join(", "))),
    });
}
