//! Blame by experiment. A failing scenario is cut down for as long as the system goes on failing in
//! the same way. The transitions that are left, and how each fared in the whole suite, name the rule.
//! No experiment changes a verdict.

use super::tester::{Judgement, Purpose, Tester};
use futures::{StreamExt, stream};
use mcspec_model::engine::oracle::Violation;
use mcspec_model::engine::shrink::{is_sound, simpler, stimuli};
use mcspec_model::engine::spectrum::{Spectrum, Symptom};
use mcspec_model::engine::{Protocol, Script, Step};
use mcspec_reports::Verdict;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::{Duration, Instant};

/// The steps of all a role's experiments, and of those on one scenario.
const WORK_IN_ALL: usize = 120_000;
const WORK_TO_SHRINK: usize = 60_000;

/// What experiments have made of a failure.
pub(super) struct Diagnosis<P: Protocol> {
    /// The smallest scenario that was found to show it, and its run.
    pub smallest: Judgement<P>,
    pub violation: Violation<P>,
    /// Whether nothing more can be taken from that scenario.
    pub is_minimal: bool,
    /// The rule of its finding, and the earlier transition that is blamed, if any.
    pub rule: Cell<P::Rule>,
    pub culprit: Cell<Option<P::Transition>>,
}

impl<P: Protocol> Diagnosis<P> {
    /// Whether `other` has the same symptom, after all that this one needs.
    fn explains(&self, other: &Violation<P>) -> bool {
        (self.violation.rule, &self.violation.cause) == (other.rule, &other.cause)
            && self.violation.path.iter().all(|it| other.path.contains(it))
    }
}

pub(super) struct Examiner<'a, P: Protocol> {
    tester: &'a Tester<'a, P>,
    jobs: usize,
    diagnoses: Vec<Rc<Diagnosis<P>>>,
    work: Cell<usize>,
    pub experiments: Cell<usize>,
}

/// When the experiments on one scenario have to end.
#[derive(Clone, Copy)]
struct Allowance {
    work: usize,
    time: Option<Instant>,
}

impl<'a, P: Protocol> Examiner<'a, P> {
    pub fn new(tester: &'a Tester<'a, P>, jobs: usize) -> Self {
        let jobs = if tester.greeting.is_real() { jobs } else { 1 };
        Self { tester, jobs, diagnoses: Vec::new(), work: Cell::new(0), experiments: Cell::new(0) }
    }

    /// The diagnosis of each scenario that has broken a rule. On the real clock it takes about `time` at most.
    pub async fn examine(
        &mut self,
        judged: &BTreeMap<usize, Judgement<P>>,
        time: Duration,
    ) -> BTreeMap<usize, Rc<Diagnosis<P>>> {
        let time = self.tester.greeting.is_real().then(|| Instant::now() + time);
        let mut failures: Vec<_> =
            judged.iter().filter_map(|(&index, it)| Some((index, it, it.violation()?))).collect();
        failures.sort_by_key(|(_, it, violation)| {
            (violation.path.len(), it.outcome.as_ref().map(|it| it.steps))
        });
        let mut found = BTreeMap::new();
        for (index, judgement, violation) in failures {
            let mut diagnosis = self.diagnoses.iter().find(|it| it.explains(violation)).cloned();
            if diagnosis.is_none() {
                let work = (self.work.get() + WORK_TO_SHRINK).min(WORK_IN_ALL);
                let (smallest, is_minimal) = self.shrink(judgement, Allowance { work, time }).await;
                let violation = smallest.violation().unwrap_or(violation).clone();
                let (rule, culprit) = (violation.rule.into(), None.into());
                diagnosis =
                    Some(Rc::new(Diagnosis { smallest, violation, is_minimal, rule, culprit }));
                self.diagnoses.extend(diagnosis.clone());
            }
            found.extend(diagnosis.map(|it| (index, it)));
        }
        let mut spectrum = Spectrum::default();
        let passes =
            judged.values().filter(|it| it.verdict == Verdict::Pass).flat_map(|it| &it.outcome);
        passes.for_each(|it| spectrum.add_pass(&it.summary));
        let symptoms = self.diagnoses.iter().map(|it| {
            let is_alike =
                |other: &&Rc<Diagnosis<P>>| other.smallest.symptom() == it.smallest.symptom();
            Symptom {
                violation: &it.violation,
                scenarios: found.values().filter(is_alike).count(),
                is_minimal: it.is_minimal,
                units: it.smallest.script.units.len(),
            }
        });
        for (diagnosis, (rule, culprit)) in
            self.diagnoses.iter().zip(spectrum.blame(&symptoms.collect::<Vec<_>>()))
        {
            diagnosis.rule.set(rule);
            diagnosis.culprit.set(culprit);
        }
        found
    }

    fn is_open(&self, allowance: Allowance) -> bool {
        self.work.get() < allowance.work
            && allowance.time.is_none_or(|it| Instant::now() < it)
            && !self.tester.breakages.are_too_many()
    }

    /// The smallest run with the symptom of `failure`, and whether nothing more can be taken from it.
    async fn shrink(&self, failure: &Judgement<P>, allowance: Allowance) -> (Judgement<P>, bool) {
        let steps_of =
            |it: &Judgement<P>| stimuli(&it.script, it.outcome.as_ref().map_or(0, |it| it.steps));
        let mut best = failure.clone();
        while self.is_open(allowance) {
            let tried = stream::iter(simpler(steps_of(&best)))
                .take_while(|_| std::future::ready(self.is_open(allowance)));
            let tried: Vec<_> = {
                let is_found = Cell::new(false);
                let runs =
                    tried.take_while(|_| std::future::ready(!is_found.get())).map(async |steps| {
                        let run = self
                            .experiment(steps)
                            .await
                            .filter(|it| it.symptom() == failure.symptom());
                        is_found.set(is_found.get() || run.is_some());
                        run
                    });
                runs.buffered(self.jobs).filter_map(std::future::ready).collect().await
            };
            match tried.into_iter().next() {
                Some(smaller) => best = smaller,
                None => break,
            }
        }
        (best, self.is_open(allowance))
    }

    /// `None` if the steps make no scenario. On the real clock a failure has to show twice.
    async fn experiment(&self, steps: Vec<Step<P>>) -> Option<Judgement<P>> {
        // Steps that make no scenario cost time too.
        self.work.set(self.work.get() + steps.len() / 16);
        let script = std::sync::Arc::new(Script::new(steps).ok().filter(is_sound)?);
        self.work.set(self.work.get() + script.steps.len());
        self.experiments.set(self.experiments.get() + 1);
        let first = self.tester.attempt(&script, Purpose::Conformance, 1).await.0;
        if !self.tester.greeting.is_real() || first.violation().is_none_or(|it| it.is_plain) {
            return Some(first);
        }
        let again = self.tester.attempt(&script, Purpose::Conformance, 1).await.0;
        (again.symptom() == first.symptom()).then_some(again)
    }
}
