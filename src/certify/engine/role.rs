//! Runs the selected items of one role, and says in the report how.

use super::blame::{Diagnosis, Examiner};
use super::item::Item;
use super::tester::{Judgement, Purpose, Tester};
use crate::certify::doubt::{self, EXPERIMENT_SECONDS};
use crate::certify::filter::Selectable;
use crate::certify::known::KnownFailures;
use crate::certify::options::Options;
use crate::certify::seeded;
use crate::certify::subset::{self, Estimate};
use crate::gherkin::engine::Vocabulary;
use crate::gherkin::{GENERATED, REQUIREMENT, TRANSITION};
use crate::progress::{Progress, Show};
use futures::{StreamExt, stream};
use mcspec_model::engine::generate::{draws, random};
use mcspec_model::engine::simulator::Simulator;
use mcspec_model::engine::{Listed, Script, Settings, spread};
use mcspec_reports::{Report, System, Verdict, count};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashSet};
use std::ffi::OsString;
use std::future::ready;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::watch;

/// On the real clock, a written scenario that waits no longer than the first always runs. So does a
/// boundary scenario with few steps that waits no longer than the second.
const SHORT_WAITS_MS: [u64; 2] = [10_000, 100];
const FEW_STEPS: u64 = 100;

/// What a role shares with the rest of the run.
pub(in crate::certify) struct Context<'a> {
    pub options: &'a Options,
    pub known: &'a KnownFailures,
    pub show: Show,
    pub report: &'a RefCell<Report>,
    /// Set by the first failure under `--fail-fast`.
    pub stopped: &'a watch::Sender<bool>,
    pub command: &'a [OsString],
}

pub(super) struct RoleRun<P: Vocabulary> {
    pub role: P::Role,
    pub items: Vec<Item>,
    /// Both by the index of the item.
    pub judged: RefCell<BTreeMap<usize, Judgement<P>>>,
    pub diagnoses: RefCell<BTreeMap<usize, Rc<Diagnosis<P>>>>,
    /// Each time from a request to its answer on the real clock, in milliseconds.
    access_times: RefCell<Vec<u64>>,
    /// The system's timers and counters, if they cannot be set.
    pub fixed: Cell<Option<Settings<P>>>,
}

impl<P: Vocabulary> RoleRun<P> {
    pub fn new(role: P::Role, items: Vec<Item>) -> Self {
        let (judged, diagnoses, access_times, fixed) = Default::default();
        Self { role, items, judged, diagnoses, access_times, fixed }
    }

    pub async fn run(&self, context: Context<'_>) {
        let (role, options) = (self.role, context.options);
        if *context.stopped.borrow() {
            return;
        }
        let tester = match Tester::<P>::start(context.command, role, options).await {
            Ok(tester) => tester,
            Err((error, stderr)) => {
                let script = self.items[0]
                    .script(options.seed)
                    .and_then(Result::ok)
                    .unwrap_or_else(|| Script::empty(role).into());
                let judgement =
                    Judgement { stderr, ..Judgement::without_run(script, Verdict::Error, error) };
                self.judged.borrow_mut().insert(0, judgement);
                return;
            }
        };
        describe(&mut context.report.borrow_mut(), role, &tester);
        self.fixed
            .set(tester.greeting.usual(role, 1).ok().filter(|_| tester.greeting.timers.is_some()));
        let (order, estimate) = self.schedule(&context, &tester);
        let progress = Progress::new(context.show, Some(order.len() as u64));
        let name: String = tester.greeting.name.chars().take(100).collect();
        progress
            .say(&format!("{role}: {} against {name}{estimate}", count(order.len(), "scenario")));
        tester.wake().await;
        let (mut examiner, mut excused) = (Examiner::new(&tester, options.jobs()), HashSet::new());
        loop {
            self.run_all(&context, &tester, &order, &excused, &progress).await;
            let seconds = EXPERIMENT_SECONDS[if *context.stopped.borrow() { 2 } else { 0 }];
            progress.update(order.len() as u64, || format!("{role}: placing the blame"));
            let judged = self.judged.borrow().clone();
            self.diagnoses.replace(examiner.examine(&judged, Duration::from_secs(seconds)).await);
            // A stopped run goes on if experiments have shown its failures to be known ones.
            let is_new = |(&index, it)| self.is_new_failure(&context, index, it, &excused);
            if !*context.stopped.borrow() || judged.iter().any(is_new) {
                break;
            }
            let failures = judged.iter().filter(|(index, _)| {
                context.known.excuses(&self.items[**index].id(), None).is_none()
            });
            excused.extend(failures.filter_map(|(_, it)| it.symptom()));
            context.stopped.send_replace(false);
        }
        self.conclude(&mut context.report.borrow_mut(), &tester, &examiner);
        tester.close().await;
    }

    fn is_random(&self, index: usize) -> bool {
        matches!(self.items[index], Item::Random(_))
    }

    /// The items to run, the random sequences last; and words for the time that they will take.
    fn schedule(&self, context: &Context<'_>, tester: &Tester<'_, P>) -> (Vec<usize>, String) {
        let (scenarios, random): (Vec<_>, Vec<_>) =
            (0..self.items.len()).partition(|&it| !self.is_random(it));
        if !tester.greeting.is_real() {
            return ([scenarios, random].concat(), String::new());
        }
        let estimates: Vec<_> =
            scenarios.iter().map(|&it| self.estimate(it, context.options.seed, tester)).collect();
        let chosen = subset::choose(&estimates, context.options);
        context.report.borrow_mut().not_tested.extend(subset::gap(
            self.role.name(),
            chosen.len(),
            scenarios.len(),
        ));
        let time: Duration = chosen.iter().map(|&it| estimates[it].duration).sum();
        let told =
            format!(", about {} s if all pass", time.as_secs() / context.options.jobs() as u64 + 1);
        (chosen.into_iter().map(|it| scenarios[it]).chain(random).collect(), told)
    }

    fn estimate(&self, index: usize, seed: u64, tester: &Tester<'_, P>) -> Estimate {
        let is_transition = self.items[index].has_tag(TRANSITION);
        let planned = self.items[index]
            .script(seed)
            .and_then(Result::ok)
            .and_then(|it| Some((tester.plan(&it, 1).ok()?, it)));
        let Some((plan, script)) = planned else {
            return Estimate {
                duration: Duration::ZERO,
                covers: [0; 2],
                is_transition,
                is_essential: false,
            };
        };
        let (record, waits) = Simulator::rehearse(&script, plan.settings);
        let acts = script.steps.iter().filter(|it| it.sentence.is_stimulus()).count() as u64;
        let is_drawn = self.items[index].loaded().is_none();
        let is_written =
            !is_drawn && !self.items[index].has_tag(GENERATED) && waits <= SHORT_WAITS_MS[0];
        Estimate {
            duration: Duration::from_millis(waits + acts * plan.gap * 5 / 8 + 3 * plan.gap),
            covers: [record.rules().bits().into(), record.transitions.bits()],
            is_transition,
            is_essential: is_written
                || (!is_transition && acts <= FEW_STEPS && waits <= SHORT_WAITS_MS[1]),
        }
    }

    /// Runs those of `order` that have not been judged yet.
    async fn run_all(
        &self,
        context: &Context<'_>,
        tester: &Tester<'_, P>,
        order: &[usize],
        excused: &HashSet<(P::Rule, String)>,
        progress: &Progress,
    ) {
        let goes_on = || !*context.stopped.borrow() && !tester.breakages.are_too_many();
        let record = |index: usize, mut judgement: Judgement<P>| {
            let is_partial = judgement.outcome.as_ref().is_some_and(|it| it.summary.is_partial);
            if is_partial && judgement.verdict == Verdict::Pass {
                // A drawn scenario may stray there with a legal system, and is worth what came before.
                let item = &self.items[index];
                let is_written = item.loaded().is_some() && !item.has_tag(GENERATED);
                judgement.verdict = if is_written { Verdict::Inconclusive } else { Verdict::Pass };
                judgement.reason = Some(format!(
                    "a {} came to where the text says nothing, and the rest of it was not judged",
                    P::UNIT
                ));
            }
            let passed = judgement
                .outcome
                .iter()
                .filter(|_| judgement.verdict == Verdict::Pass && tester.greeting.is_real());
            self.access_times.borrow_mut().extend(passed.flat_map(|it| it.access_times()));
            if judgement.verdict == Verdict::Pass && !context.options.capture_all {
                judgement.outcome.iter_mut().for_each(|it| it.trace = Vec::new());
            }
            if context.options.fail_fast && self.is_new_failure(context, index, &judgement, excused)
            {
                context.stopped.send_replace(true);
            }
            let mut judged = self.judged.borrow_mut();
            judged.insert(index, judgement);
            progress.update(judged.len() as u64, || {
                let wrong = judged.values().filter(|it| it.verdict > Verdict::Pass).count();
                format!(
                    "{}: {} of {} scenarios, {wrong} not passing",
                    self.role,
                    judged.len(),
                    order.len()
                )
            });
        };
        let left: Vec<_> =
            order.iter().copied().filter(|it| !self.judged.borrow().contains_key(it)).collect();
        let scenarios = left
            .iter()
            .filter_map(|&index| Some((index, self.items[index].script(context.options.seed)?)));
        let each = stream::iter(scenarios).take_while(|_| ready(goes_on()));
        each.for_each_concurrent(context.options.jobs(), async |(index, script)| {
            let purpose = match &self.items[index] {
                it if it.has_tag(REQUIREMENT) => Purpose::Requirement,
                it if it.has_tag(GENERATED) => Purpose::Illustration,
                _ => Purpose::Conformance,
            };
            record(
                index,
                match script {
                    Ok(script) => tester.run(&script, purpose).await,
                    Err(why) => {
                        Judgement::without_run(Script::empty(self.role).into(), Verdict::Error, why)
                    }
                },
            );
        })
        .await;
        if let Some(&index) = left.iter().find(|&&it| goes_on() && self.is_random(it)) {
            record(index, self.run_random(context.options, tester).await);
        }
    }

    /// The worst of the random sequences, with what all have covered.
    async fn run_random(&self, options: &Options, tester: &Tester<'_, P>) -> Judgement<P> {
        let (is_real, stop) = (tester.greeting.is_real(), Cell::new(false));
        let (cases, empty) = (options.cases(is_real), Arc::new(Script::empty(self.role)));
        let each = stream::iter(0..cases).take_while(|_| ready(!stop.get())).map(async |number| {
            let drawn = seeded::draw(draws(seeded::length(is_real)), options.seed, number);
            match drawn.and_then(|it| Script::new(random::<P>(self.role, &it)).ok()) {
                Some(script) => tester.run(&script.into(), Purpose::Conformance).await,
                None => Judgement::without_run(
                    empty.clone(),
                    Verdict::Error,
                    "mcspec drew a sequence that is not valid",
                ),
            }
        });
        let none = Judgement::without_run(empty.clone(), Verdict::NotApplicable, "--cases is 0");
        let worst = each.buffered(options.jobs()).fold(none, async |worst, next| {
            stop.set(stop.get() || next.verdict >= Verdict::Error);
            let duration = worst.duration + next.duration;
            let (mut worse, other) =
                if next.verdict > worst.verdict { (next, worst) } else { (worst, next) };
            if let Some((own, other)) =
                worse.outcome.as_mut().zip(other.outcome).filter(|_| other.verdict == Verdict::Pass)
            {
                own.summary.add(other.summary);
            }
            Judgement { duration, ..worse }
        });
        let worst = worst.await;
        let told = format!("{} from seed {}", count(cases as usize, "sequence"), options.seed);
        Judgement {
            reason: worst.reason.or((worst.verdict == Verdict::Pass).then_some(told)),
            ..worst
        }
    }

    fn is_new_failure(
        &self,
        context: &Context<'_>,
        index: usize,
        judgement: &Judgement<P>,
        excused: &HashSet<(P::Rule, String)>,
    ) -> bool {
        let blamed = self.diagnoses.borrow().get(&index).map(|it| it.rule.get());
        let clause =
            blamed.or(judgement.violation().map(|it| it.rule)).map(|it| P::facts(it).clauses[0]);
        judgement.verdict == Verdict::Fail
            && context.known.excuses(&self.items[index].id(), clause).is_none()
            && judgement.symptom().is_none_or(|it| !excused.contains(&it))
    }

    fn conclude(&self, report: &mut Report, tester: &Tester<'_, P>, examiner: &Examiner<'_, P>) {
        let role = self.role;
        if let experiments @ 1.. = examiner.experiments.get() {
            let told =
                format!("{} beyond the suite, to place the blame", count(experiments, "scenario"));
            report.fact(format!("Experiments ({role})"), told);
        }
        if tester.greeting.is_real() {
            let retried = self.judged.borrow().values().filter(|it| it.attempts > 1).count();
            report.fact(
                format!("Timing ({role})"),
                doubt::stalls_told(tester.worst_stall.get(), retried),
            );
        }
        if let Some(([request, answer], told)) =
            P::ACCESS.zip(spread(&mut self.access_times.borrow_mut()))
        {
            report.fact(format!("{request} to {answer} ({role})"), told);
        }
        if tester.breakages.are_too_many() {
            report
                .warnings
                .push(format!("The {role} driver broke too often, and was not started again."));
        }
    }
}

fn describe<P: Vocabulary>(report: &mut Report, role: P::Role, tester: &Tester<'_, P>) {
    let greeting = &tester.greeting;
    let (features, unknown): (Vec<_>, Vec<_>) = greeting.features.iter().cloned().partition(|it| {
        it == "ipv6" || P::Choice::named(it).is_some_and(|it| P::DEPARTURES.contains(&it))
    });
    report.warnings.extend(unknown.iter().take(5).map(|name| {
        format!(
            "The driver declares {name:?}, which is no feature that mcspec knows for this role."
        )
    }));
    let timers =
        tester.plan(&Script::empty(role), 1).ok().filter(|_| P::has_timers(role)).map(|plan| {
            let origin = if greeting.timers.is_some() {
                "fixed by the system"
            } else {
                "unless a scenario sets others"
            };
            let timers = Settings::<P>::parameters(role, true).filter(|&it| P::limits(it).is_time);
            let tolerances = timers.map(|it| {
                format!("{it} {} ms", plan.timing.tolerance(plan.settings.of(it).into()))
            });
            format!(
                "{}, {origin}; tolerance {}",
                plan.settings,
                tolerances.collect::<Vec<_>>().join(", ")
            )
        });
    let short = |text: &str| text.chars().take(200).collect();
    report.systems.push(System {
        role: role.name().into(),
        name: short(&greeting.name),
        version: short(&greeting.version),
        edition: "any".into(),
        clock: if greeting.is_real() { "real" } else { "virtual" }.into(),
        features,
        timers,
    });
}
