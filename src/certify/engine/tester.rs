//! The drivers of one role, and the verdict on one scenario: with restarts, and retries on the real clock.

use crate::certify::doubt::{self, Attempts, Breakages, HARMLESS_STALL, PACES, Weight};
use crate::certify::options::Options;
use futures::future::{join_all, try_join_all};
use mcspec_model::engine::forecast::Forecast;
use mcspec_model::engine::oracle::Violation;
use mcspec_model::engine::simulator::Simulator;
use mcspec_model::engine::{Protocol, Script, Settings};
use mcspec_reports::Verdict;
use mcspec_sut_adapter::engine::{self, Driver, Ending, Greeting, Outcome, Plan};
use mcspec_sut_adapter::{Conditions, DriverError, Stalls};
use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::ffi::OsString;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// The longest that a built-in scenario waits on the real clock.
const LONGEST_REAL_MS: u64 = 600_000;

/// What an expectation that is not met means, where the oracle is content.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// The scenario is inconclusive.
    Conformance,
    /// It fails.
    Requirement,
    /// It only shows a reader what the reference does there, so it binds no system.
    Illustration,
}

/// The verdict on one scenario.
#[derive(Clone)]
pub(super) struct Judgement<P: Protocol> {
    pub script: Arc<Script<P>>,
    pub verdict: Verdict,
    /// Why, where the outcome does not say.
    pub reason: Option<String>,
    pub outcome: Option<Outcome<P>>,
    /// The driver's standard error, where there is no outcome.
    pub stderr: Vec<String>,
    pub attempts: usize,
    pub duration: Duration,
}

impl<P: Protocol> Judgement<P> {
    pub fn without_run(script: Arc<Script<P>>, verdict: Verdict, reason: impl ToString) -> Self {
        let (outcome, stderr, attempts, duration) = Default::default();
        Self {
            script,
            verdict,
            reason: Some(reason.to_string()),
            outcome,
            stderr,
            attempts,
            duration,
        }
    }

    /// The rule that the system has broken, if that is the verdict.
    pub fn violation(&self) -> Option<&Violation<P>> {
        match &self.outcome.as_ref().filter(|_| self.verdict == Verdict::Fail)?.ending {
            Ending::Violation(violation) => Some(violation),
            _ => None,
        }
    }

    pub fn symptom(&self) -> Option<(P::Rule, String)> {
        self.violation().map(|it| (it.rule, it.cause.clone()))
    }
}

pub(super) struct Tester<'a, P: Protocol> {
    pub greeting: Greeting,
    pub breakages: Breakages,
    pub worst_stall: Cell<Duration>,
    options: &'a Options,
    command: &'a [OsString],
    idle: RefCell<Vec<Driver>>,
    stalls: Option<Stalls>,
    /// Symptoms that have shown twice on a calm host, and need no further proof.
    confirmed: RefCell<HashSet<(P::Rule, String)>>,
}

type Broken = (DriverError, Vec<String>);

async fn launch<P: Protocol>(
    command: &[OsString],
    role: P::Role,
    options: &Options,
) -> Result<Driver, Broken> {
    Driver::start::<P>(command, role, Duration::from_millis(options.reply_timeout_ms)).await
}

impl<'a, P: Protocol> Tester<'a, P> {
    /// Starts every driver before any scenario, so that starting them disturbs no timing.
    pub async fn start(
        command: &'a [OsString],
        role: P::Role,
        options: &'a Options,
    ) -> Result<Self, Broken> {
        let first = launch::<P>(command, role, options).await?;
        let greeting = first.greeting.clone();
        if !greeting.is_real() && options.network().is_remote() {
            return Err((DriverError::TestBed(doubt::VIRTUAL_IS_LOCAL.into()), Vec::new()));
        }
        let mut idle =
            try_join_all((1..options.jobs()).map(|_| launch::<P>(command, role, options))).await?;
        idle.push(first);
        let (stalls, idle) = (greeting.is_real().then(Stalls::watch), idle.into());
        let (breakages, worst_stall, confirmed) = Default::default();
        Ok(Self { greeting, breakages, worst_stall, options, command, idle, stalls, confirmed })
    }

    pub async fn close(&self) {
        join_all(self.idle.take().into_iter().map(Driver::quit)).await;
    }

    /// After work that held up this thread, keeps that from counting as a stall in the next scenario.
    pub async fn wake(&self) {
        if self.greeting.is_real() {
            tokio::time::sleep(HARMLESS_STALL).await;
        }
    }

    /// How `script` would run, or why it is not applicable.
    pub fn plan(&self, script: &Script<P>, pace: u32) -> Result<Plan<P>, String> {
        let plan =
            Plan::new(script, &self.greeting, &Conditions { pace, ..self.options.conditions() })?;
        let is_long =
            || Simulator::rehearse(script, plan.settings).1 > LONGEST_REAL_MS * u64::from(pace);
        match self.greeting.is_real() && self.options.features.is_empty() && is_long() {
            true => Err("long times need the virtual clock".into()),
            false => Ok(plan),
        }
    }

    /// The judgement of one attempt, and the longest stall during it.
    pub async fn attempt(
        &self,
        script: &Arc<Script<P>>,
        purpose: Purpose,
        pace: u32,
    ) -> (Judgement<P>, Duration) {
        let not_run = |verdict, why: String| Judgement::without_run(script.clone(), verdict, why);
        let plan = match self.plan(script, pace) {
            Ok(plan) => plan,
            Err(why) => return (not_run(Verdict::NotApplicable, why), Duration::ZERO),
        };
        let waiting = self.idle.borrow_mut().pop();
        let driver = match waiting {
            Some(driver) => Ok(driver),
            None => launch::<P>(self.command, script.role, self.options).await,
        };
        let began = Instant::now();
        let (outcome, driver) = match driver {
            Ok(driver) => engine::run(driver, script, &plan).await,
            Err((error, stderr)) => {
                self.breakages.note(true);
                return (
                    Judgement { stderr, ..not_run(Verdict::Error, error.to_string()) },
                    Duration::ZERO,
                );
            }
        };
        self.breakages.note(driver.is_none());
        self.idle.borrow_mut().extend(driver);
        let stall = self.stalls.as_ref().map_or(Duration::ZERO, |it| it.worst_since(began));
        self.worst_stall.set(self.worst_stall.get().max(stall));
        let (verdict, reason) = match (&outcome.ending, purpose) {
            (Ending::Error(error), _) => (Verdict::Error, Some(error.to_string())),
            (Ending::Unjudged(why), _) => (Verdict::Inconclusive, Some(why.to_string())),
            (Ending::Violation(_), _) => (Verdict::Fail, None),
            (Ending::Unmet(..), Purpose::Illustration) => (Verdict::Pass, None),
            (&Ending::Unmet(step, _), _) if is_unsuited(script, step, plan.settings) => (
                Verdict::NotApplicable,
                Some("the scenario does not suit the system's timers".into()),
            ),
            (Ending::Unmet(..), Purpose::Requirement) => (Verdict::Fail, None),
            (Ending::Unmet(..), _) => (Verdict::Inconclusive, None),
            (Ending::Conforms, _) => (Verdict::Pass, None),
        };
        let (script, outcome, duration) = (script.clone(), Some(outcome), began.elapsed());
        (
            Judgement {
                script,
                verdict,
                reason,
                outcome,
                stderr: Vec::new(),
                attempts: 1,
                duration,
            },
            stall,
        )
    }

    pub async fn run(&self, script: &Arc<Script<P>>, purpose: Purpose) -> Judgement<P> {
        let (began, mut attempts, mut suspect) = (Instant::now(), Attempts::default(), None);
        let mut count = 0;
        loop {
            let (judgement, stall) = self.attempt(script, purpose, PACES[count]).await;
            let judgement =
                Judgement { attempts: count + 1, duration: began.elapsed(), ..judgement };
            let is_plain = judgement.violation().is_some_and(|it| it.is_plain);
            let is_known =
                judgement.symptom().is_some_and(|it| self.confirmed.borrow().contains(&it));
            match attempts.weigh(judgement.verdict, (stall, PACES[count]), is_known) {
                _ if !self.greeting.is_real() || is_plain => return judgement,
                Weight::Stands => return judgement,
                Weight::Confirmed => {
                    self.confirmed.borrow_mut().extend(judgement.symptom());
                    return judgement;
                }
                Weight::Suspect => suspect = Some(judgement.clone()),
                Weight::Open => {}
            }
            count += 1;
            if count == PACES.len() {
                let reason = Some(doubt::undecided(self.worst_stall.get()));
                return Judgement {
                    verdict: Verdict::Inconclusive,
                    reason,
                    attempts: count,
                    ..suspect.unwrap_or(judgement)
                };
            }
        }
    }
}

/// Whether the model guarantees the expectation at `step` with the usual timers, and not with these.
fn is_unsuited<P: Protocol>(script: &Script<P>, step: usize, settings: Settings<P>) -> bool {
    let is_doubtful = |settings| Forecast::of(script, settings).iter().any(|it| it.0 <= step);
    is_doubtful(settings) && !is_doubtful(Settings::short(1))
}
