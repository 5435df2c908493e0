//! Runs experiments on the system, once each and within a budget.

use super::sketch::Sketch;
use crate::certify::tester::{Judgement, Tester, Trial};
use mcspec_model::oracle::Violation;
use mcspec_model::{Flags, Hazard};
use mcspec_reports::Verdict;
use mcspec_sut_adapter::{Happening, Moment};
use sha2::{Digest, Sha256};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;
use std::time::Instant;

/// What a reset counts for, against a step or a packet.
const RESET_WORK: usize = 10;
/// The longest trace that a run keeps on the virtual clock.
const KEPT_MOMENTS: usize = 100;

/// What is to go on showing while a scenario is cut down.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Sign {
    /// A violation with this cause, but for its numbers.
    Violation(String),
    Hazard(Hazard),
    /// A free subchannel is left unused, which a fault can cause too.
    Declined,
}

impl Sign {
    /// A malformed packet's cause may quote its octets, which hold ports that differ from run to run.
    pub fn of(violation: &Violation) -> Self {
        let is_kept = |c: &char| !(violation.timeless && c.is_ascii_digit());
        Self::Violation(violation.cause.chars().filter(is_kept).collect())
    }
}

/// What one run showed.
#[derive(Debug, Default)]
pub(super) struct Run {
    /// It broke no rule, and was judged to its end.
    pub conforms: bool,
    pub violation: Option<Violation>,
    pub hazards: Flags<Hazard>,
    pub has_declined: bool,
    /// How many steps of its script it took to go wrong, and how many milliseconds.
    pub steps: usize,
    pub ms: u64,
    /// How many datagrams and events the system made.
    pub outputs: usize,
    /// All of it, if it went wrong and is short or took real time.
    pub judgement: Option<Judgement>,
}

impl Run {
    pub fn of(judgement: &Judgement, tester: &Tester) -> Self {
        let Some(outcome) = &judgement.outcome else { return Self::default() };
        let is_output =
            |it: &&Moment| matches!(it.what, Happening::Received(_) | Happening::Passed(_));
        Self {
            conforms: matches!(judgement.verdict, Verdict::Pass | Verdict::Hazard),
            violation: judgement.violation().cloned(),
            hazards: outcome.summary.hazards,
            has_declined: judgement.has_declined(),
            steps: judgement.observed.steps,
            ms: outcome.turning_point.map_or(judgement.observed.ms, |(_, ms)| ms),
            outputs: outcome.trace.iter().filter(is_output).count(),
            judgement: (judgement.verdict != Verdict::Pass
                && (tester.is_real() || outcome.trace.len() <= KEPT_MOMENTS))
                .then(|| judgement.clone()),
        }
    }

    pub fn shows(&self, sign: &Sign) -> bool {
        match sign {
            Sign::Violation(_) => self.violation.as_ref().is_some_and(|it| Sign::of(it) == *sign),
            Sign::Hazard(hazard) => self.conforms && self.hazards.has(*hazard),
            Sign::Declined => self.has_declined,
        }
    }
}

/// What is left to spend: steps and packets, which are the same on every host, and on the real clock time.
#[derive(Debug)]
pub(super) struct Budget {
    work: Cell<usize>,
    end: Option<Instant>,
}

impl Budget {
    pub fn new(work: usize, end: Option<Instant>) -> Self {
        Self { work: work.into(), end }
    }

    pub fn left(&self) -> usize {
        self.work.get()
    }

    pub fn spend(&self, work: usize) {
        self.work.set(self.left().saturating_sub(work));
    }
}

pub(super) struct Lab<'a> {
    pub tester: &'a Tester,
    known: RefCell<HashMap<[u8; 32], Rc<Run>>>,
    pub experiments: Cell<usize>,
}

impl<'a> Lab<'a> {
    pub fn new(tester: &'a Tester) -> Self {
        Self { tester, known: RefCell::default(), experiments: Cell::new(0) }
    }

    pub fn is_open(&self, budget: &Budget) -> bool {
        budget.left() > 0
            && !self.tester.has_given_up()
            && budget.end.is_none_or(|it| Instant::now() < it)
    }

    /// What the system does in `sketch`. `None` if there is no budget left to ask it. Steps that
    /// make no scenario neither conform nor show anything.
    pub async fn run(&self, sketch: &Sketch, budget: &Budget) -> Option<Rc<Run>> {
        if !self.is_open(budget) {
            return None;
        }
        budget.spend(1 + sketch.steps.len() / 8);
        let key = Sha256::digest(format!("{sketch:?}")).into();
        if let Some(run) = self.known.borrow().get(&key) {
            return Some(run.clone());
        }
        let run = match sketch.trial() {
            Some(trial) => Run::of(&self.repeat(&trial, budget).await?, self.tester),
            None => Run::default(),
        };
        Some(self.known.borrow_mut().entry(key).or_insert(run.into()).clone())
    }

    /// Runs `trial`, even if it has been run before.
    pub async fn repeat(&self, trial: &Trial, budget: &Budget) -> Option<Judgement> {
        let experiment = self.is_open(budget).then(|| self.tester.experiment(trial))?;
        let judgement = match budget.end {
            Some(end) => tokio::time::timeout_at(end.into(), experiment).await.ok()?,
            None => experiment.await,
        };
        let moments = judgement.outcome.as_ref().map_or(0, |it| it.trace.len());
        budget.spend(RESET_WORK + judgement.observed.steps + moments);
        self.experiments.set(self.experiments.get() + 1);
        Some(judgement)
    }

    /// Whether the system is known to conform in `sketch`.
    pub async fn passes(&self, sketch: &Sketch, budget: &Budget) -> bool {
        self.run(sketch, budget).await.is_some_and(|it| it.conforms)
    }
}
