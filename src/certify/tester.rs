//! The drivers of one role, and the verdict on one scenario: with restarts, and retries on the real clock.

use super::doubt::{self, Attempts, Breakages, HARMLESS_STALL, PACES, Weight};
use mcspec_model::generate::service::{Capabilities, OnRealClock, Outline};
use mcspec_model::oracle::{Blemish, Violation};
use mcspec_model::script::{Arrangement, Forecast, Script};
use mcspec_model::system::Property;
use mcspec_model::{Flags, Rule, TimerValues};
use mcspec_reports::Verdict;
use mcspec_sut_adapter::protocol::{Clock, Hello, Limits};
use mcspec_sut_adapter::{
    Conditions, Delays, Driver, DriverError, Ending, Launch, Observed, Outcome, Plan, Session,
    Stalls,
};
use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::sync::Arc;
use std::time::{Duration, Instant};

pub(super) const DECLINED: &str =
    "the system left a free subchannel unused at a Floor Taken for a listener";

pub(super) const CONFIRMED: &str = "confirmed: the system does its part in the counterexample";

pub(super) const NOT_CONFIRMED: &str = "not confirmed";

/// The verdict on one scenario.
#[derive(Clone, Debug)]
pub(super) struct Judgement {
    pub verdict: Verdict,
    /// Why, where the outcome does not say.
    pub reason: Option<String>,
    pub outcome: Option<Box<Outcome>>,
    pub observed: Box<Observed>,
    /// The driver's standard error, where there is no outcome.
    pub stderr: Vec<String>,
    pub attempts: usize,
    /// Whether the host did not stall in its attempt.
    pub is_calm: bool,
}

impl Judgement {
    pub fn without_run(verdict: Verdict, reason: impl ToString, stderr: Vec<String>) -> Self {
        Self {
            verdict,
            reason: Some(reason.to_string()),
            outcome: None,
            observed: Box::default(),
            stderr,
            attempts: 0,
            is_calm: true,
        }
    }

    /// For a scenario in which mcspec has panicked.
    pub fn broken() -> Self {
        Self::without_run(Verdict::Error, "mcspec itself broke; please report this", Vec::new())
    }

    pub fn violation(&self) -> Option<&Violation> {
        match &self.outcome.as_ref()?.ending {
            Ending::Violation(violation) => Some(violation),
            _ => None,
        }
    }

    /// Whether it is inconclusive because a free subchannel was left unused.
    pub fn has_declined(&self) -> bool {
        self.verdict == Verdict::Inconclusive && self.reason.as_deref() == Some(DECLINED)
    }

    /// The rule that its trace points to, and how that was broken.
    pub fn fault(&self) -> Option<(Rule, String)> {
        self.violation().map(|it| (it.rule, it.cause.clone()))
    }
}

/// One scenario as the tester needs it.
#[derive(Clone, Debug)]
pub(super) struct Trial {
    pub script: Arc<Script>,
    pub arrangements: Vec<Arrangement>,
    pub purpose: Purpose,
}

/// What a scenario's expectations mean, where the oracle is content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Purpose {
    /// One that is not met leaves the scenario inconclusive.
    Conformance,
    /// One that is not met is a failure.
    Requirement,
    /// They are the system's part in a given run, whose times have to be kept. To miss one is a pass.
    /// If it is at fault in that run for breaking a property, to meet them all is a hazard.
    Part(Option<Property>),
}

impl Trial {
    /// `outline` as drawn for `system`, or its judgement if it cannot run.
    pub fn drawn(outline: &Outline, seed: u64, system: Capabilities) -> Result<Self, Judgement> {
        if system.is_real && outline.on_real_clock == OnRealClock::Never {
            let reason = "long and very short times need the virtual clock";
            return Err(Judgement::without_run(Verdict::NotApplicable, reason, Vec::new()));
        }
        let drawn = outline.draw(seed, system);
        let script = Script::new(drawn.steps).map_err(|error| {
            let reason = format!("mcspec drew a scenario that is not valid: {error}");
            Judgement::without_run(Verdict::Error, reason, Vec::new())
        })?;
        Ok(Self {
            script: script.into(),
            arrangements: drawn.arrangements,
            purpose: Purpose::Conformance,
        })
    }
}

/// One run of a scenario.
pub(super) enum Attempt {
    Running(Box<Session>, Instant),
    NotRun(Judgement),
}

pub(super) struct Tester {
    pub hello: Hello,
    pub limits: Limits,
    pub capabilities: Capabilities,
    pub conditions: Conditions,
    launch: Launch,
    idle: RefCell<Vec<Driver>>,
    breakages: Breakages,
    stalls: Option<Stalls>,
    pub worst_stall: Cell<Duration>,
    /// The faults that its scenarios pass over.
    pub overlooked: Cell<Flags<Blemish>>,
    /// How long the system leaves a freed subchannel unused, at most.
    pub rest_ms: Cell<u32>,
    /// Faults that have shown twice on a calm host, and need no further proof.
    confirmed: RefCell<HashSet<(Rule, String)>>,
}

impl Tester {
    /// Starts as many drivers as `jobs` says for their clock, before any scenario, so that starting them disturbs no timing.
    pub async fn start(
        launch: Launch,
        conditions: Conditions,
        jobs: impl FnOnce(Clock) -> usize,
    ) -> Result<Self, (DriverError, Vec<String>)> {
        let first = Driver::start(&launch).await?;
        let (hello, limits) = (first.hello.clone(), first.limits);
        if hello.clock == Clock::Virtual && conditions.network.is_remote() {
            return Err((DriverError::TestBed(doubt::VIRTUAL_IS_LOCAL.into()), Vec::new()));
        }
        let mut idle =
            futures::future::try_join_all((1..jobs(hello.clock)).map(|_| Driver::start(&launch)))
                .await?;
        idle.push(first);
        let stalls = (hello.clock == Clock::Real).then(Stalls::watch);
        let (breakages, worst_stall, overlooked, rest_ms, confirmed) = Default::default();
        Ok(Self {
            capabilities: Plan::capabilities(launch.role, &hello, limits, &conditions),
            hello,
            limits,
            conditions,
            launch,
            idle: idle.into(),
            breakages,
            stalls,
            worst_stall,
            overlooked,
            rest_ms,
            confirmed,
        })
    }

    pub fn is_real(&self) -> bool {
        self.hello.clock == Clock::Real
    }

    /// After work that held up this thread, keeps that from counting as a stall in the next scenario.
    pub async fn wake(&self) {
        if self.is_real() {
            tokio::time::sleep(HARMLESS_STALL).await;
        }
    }

    /// Whether the driver has broken too often to be started again.
    pub fn has_given_up(&self) -> bool {
        self.breakages.are_too_many()
    }

    pub async fn close(&self) {
        futures::future::join_all(self.idle.take().into_iter().map(Driver::quit)).await;
    }

    fn put_back(&self, driver: Option<Driver>) {
        self.breakages.note(driver.is_none());
        self.idle.borrow_mut().extend(driver);
    }

    /// How `trial` would run, or why it is not applicable.
    pub fn plan(&self, trial: &Trial, pace: u32) -> Result<Plan, String> {
        let conditions = Conditions { pace, ..self.conditions.clone() };
        Plan::arranged(&trial.script, &trial.arrangements, &self.hello, self.limits, &conditions)
            .map(|plan| plan.overlooking(self.overlooked.get()))
            .map(|plan| {
                plan.resting(self.rest_ms.get())
                    .following(matches!(trial.purpose, Purpose::Part(_)))
            })
    }

    pub async fn begin(&self, trial: &Trial, pace: u32) -> Attempt {
        let not_run = |verdict, reason: &dyn ToString, stderr| {
            Attempt::NotRun(Judgement::without_run(verdict, reason.to_string(), stderr))
        };
        let plan = match self.plan(trial, pace) {
            Ok(plan) => plan,
            Err(why) => return not_run(Verdict::NotApplicable, &why, Vec::new()),
        };
        let waiting = self.idle.borrow_mut().pop();
        let driver = match waiting {
            Some(driver) => Ok(driver),
            None => {
                Driver::start(&self.launch).await.map_err(|(error, stderr)| (error, stderr, None))
            }
        };
        let started = match driver {
            Ok(driver) => Session::start(driver, Arc::clone(&trial.script), plan).await,
            Err(failed) => Err(failed),
        };
        match started {
            Ok(session) => Attempt::Running(session.into(), Instant::now()),
            Err((error, stderr, driver)) => {
                self.put_back(driver);
                not_run(Verdict::Error, &error, stderr)
            }
        }
    }

    /// The judgement of one attempt, and the longest stall during it.
    async fn end(&self, trial: &Trial, attempt: Attempt) -> (Judgement, Duration) {
        let (session, began) = match attempt {
            Attempt::Running(session, began) => (session, began),
            Attempt::NotRun(judgement) => return (judgement, Duration::ZERO),
        };
        let (outcome, mut observed, driver) = session.close().await;
        self.stalls.iter().for_each(|it| observed.delays.discount(it));
        self.put_back(driver);
        let stall = self.stalls.as_ref().map_or(Duration::ZERO, |stalls| stalls.worst_since(began));
        self.worst_stall.set(self.worst_stall.get().max(stall));
        let (verdict, reason) = match &outcome.ending {
            Ending::Error(error) => (Verdict::Error, Some(error.to_string())),
            Ending::Violation(_) => (Verdict::Fail, None),
            Ending::TooAmbiguous => {
                (Verdict::Inconclusive, Some("too many readings of the trace to follow".into()))
            }
            Ending::Unmet { found, .. }
                if matches!(trial.purpose, Purpose::Part(_)) && !outcome.summary.declined =>
            {
                let verdict = if outcome.summary.hazards.is_empty() {
                    Verdict::Pass
                } else {
                    Verdict::Hazard
                };
                (verdict, Some(format!("{NOT_CONFIRMED}: {found}")))
            }
            Ending::Unmet { .. } if self.is_spoilt_by_fixed_timers(trial, &outcome) => (
                Verdict::NotApplicable,
                Some("the scenario does not suit the system's fixed timers".into()),
            ),
            Ending::Unmet { .. } if trial.purpose == Purpose::Requirement => (Verdict::Fail, None),
            _ if outcome.summary.declined => (Verdict::Inconclusive, Some(DECLINED.into())),
            Ending::Unmet { .. } => (Verdict::Inconclusive, None),
            Ending::Conforms if matches!(trial.purpose, Purpose::Part(Some(_))) => {
                (Verdict::Hazard, Some(CONFIRMED.into()))
            }
            Ending::Conforms if outcome.summary.hazards.is_empty() => (Verdict::Pass, None),
            Ending::Conforms => (Verdict::Hazard, None),
        };
        (
            Judgement {
                verdict,
                reason,
                outcome: Some(outcome.into()),
                observed: observed.into(),
                stderr: Vec::new(),
                attempts: 1,
                is_calm: stall <= HARMLESS_STALL,
            },
            stall,
        )
    }

    /// Whether the unmet step is one that the model guarantees with the usual timers, and not with the system's.
    fn is_spoilt_by_fixed_timers(&self, trial: &Trial, outcome: &Outcome) -> bool {
        let Ending::Unmet { step, .. } = outcome.ending else { return false };
        let is_doubtful = |timers: TimerValues| {
            let mut site = outcome.site.clone();
            site.config.timers = timers;
            Forecast::of(&trial.script, site).iter().any(|(index, _)| *index <= step)
        };
        self.hello.timers.is_some()
            && is_doubtful(outcome.site.config.timers)
            && !is_doubtful(trial.script.setup.timers(TimerValues::SHORT))
    }

    async fn attempt(&self, trial: &Trial, pace: u32) -> Attempt {
        let mut attempt = self.begin(trial, pace).await;
        if let Attempt::Running(session, _) = &mut attempt {
            for index in 0..trial.script.steps.len() {
                session.step(index).await;
            }
        }
        attempt
    }

    pub async fn run(&self, trial: &Trial) -> Judgement {
        self.conclude(trial, self.attempt(trial, PACES[0]).await).await
    }

    /// Runs `trial` to place blame, which needs less proof than a verdict: the first attempt on a calm host counts.
    pub async fn experiment(&self, trial: &Trial) -> Judgement {
        let once = async || self.end(trial, self.attempt(trial, PACES[0]).await).await.0;
        match once().await {
            first if first.is_calm || first.verdict == Verdict::Pass => first,
            _ => once().await,
        }
    }

    /// By how many milliseconds the same event may differ between two runs.
    pub fn leeway_ms(&self) -> u64 {
        self.conditions.latency_ms * u64::from(self.is_real())
    }

    /// Ends the first attempt, and makes any others. The delays are those of them all.
    pub async fn conclude(&self, trial: &Trial, first: Attempt) -> Judgement {
        let mut delays = Delays::default();
        let mut judgement = self.decide(trial, first, &mut delays).await;
        delays.overdue *= usize::from(judgement.verdict == Verdict::Pass);
        judgement.observed.delays = delays;
        judgement
    }

    async fn decide(&self, trial: &Trial, first: Attempt, delays: &mut Delays) -> Judgement {
        let (mut attempt, mut attempts, mut suspect) = (first, Attempts::default(), None);
        for (index, pace) in PACES.into_iter().enumerate() {
            let (mut judgement, stall) = self.end(trial, attempt).await;
            judgement.attempts = index + 1;
            delays.add(&judgement.observed.delays);
            let is_late =
                judgement.violation().is_some_and(|it| !it.by_commission && it.mistiming.is_none());
            delays.overdue +=
                usize::from(is_late && stall.as_millis() < (self.leeway_ms() / 2).into());
            let is_timeless = judgement.violation().is_some_and(|it| it.timeless);
            let fault = judgement.fault();
            let is_known = fault.as_ref().is_some_and(|it| self.confirmed.borrow().contains(it));
            match attempts.weigh(judgement.verdict, (stall, pace), is_known) {
                _ if !self.is_real() || is_timeless => return judgement,
                Weight::Stands => return judgement,
                Weight::Confirmed => {
                    self.confirmed.borrow_mut().extend(fault);
                    return judgement;
                }
                Weight::Suspect => suspect = Some(judgement.clone()),
                Weight::Open => {}
            }
            let Some(&pace) = PACES.get(index + 1) else {
                let reason = Some(doubt::undecided(self.worst_stall.get()));
                return Judgement {
                    verdict: Verdict::Inconclusive,
                    reason,
                    ..suspect.unwrap_or(judgement)
                };
            };
            attempt = self.attempt(trial, pace).await;
        }
        Judgement::without_run(Verdict::Error, "mcspec made no attempt", Vec::new())
    }
}
