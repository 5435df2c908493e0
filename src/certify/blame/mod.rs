//! Blame by experiment: mcspec has the system at hand, so it asks.
//!
//! A failing scenario becomes a `sketch`. `shrink` drops its steps, makes its `oddities` ordinary and
//! tries `substitutes`, for as long as the system goes on failing in the same way in the `lab`.
//! `difference` then names the rule from what is left, and `kinship` compares the `picture` of each
//! to put the symptoms of one fault together. This file decides which failures get that work, and
//! which are further cases of one that has had it. No experiment changes a verdict.

mod diagnosis;
mod difference;
mod kinship;
mod lab;
mod oddities;
mod picture;
mod shrink;
mod sketch;
mod substitutes;
mod suspect;

pub(super) use diagnosis::Diagnosis;
pub(super) use sketch::{Reading, Sketch};
pub(super) use suspect::Suspect;

use super::tester::{Judgement, Tester};
use futures::{StreamExt, stream};
use lab::{Budget, Lab, Run, Sign};
use mcspec_model::{Flags, Role, Rule};
use mcspec_reports::{Report, count};
use picture::Picture;
use shrink::{Shrinker, Specimen};
use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;
use std::time::{Duration, Instant};
use suspect::Contents;

/// The steps and packets of all a role's experiments, of those that shrink one scenario, and of those
/// that then compare it with passing ones.
const WORK_IN_ALL: usize = 600_000;
const WORK_TO_SHRINK: usize = 150_000;
const WORK_TO_COMPARE: usize = 20_000;
/// On the real clock, the share of the time that is kept for the comparisons.
const TIME_TO_COMPARE: u32 = 5;
/// How often a smallest scenario has to fail again: on the real clock, on the virtual one, and once
/// its symptom is known to come and go.
const REPEATS: [usize; 3] = [1, 5, 16];

/// A failure that has been diagnosed, and what it turned out to need.
struct Precedent {
    sign: Sign,
    rules: (Option<Rule>, Flags<Rule>),
    needs: Contents,
    diagnosis: Rc<Diagnosis>,
}

pub(super) struct Examiner<'a> {
    lab: Lab<'a>,
    work: Budget,
    /// On the real clock, when shrinking has to end, and when comparing has to.
    ends: [Option<Instant>; 2],
    precedents: RefCell<Vec<Precedent>>,
    diagnoses: RefCell<Vec<Rc<Diagnosis>>>,
    /// The symptoms that a scenario has shown at one time and not at another.
    intermittent: RefCell<HashSet<Sign>>,
    /// The failures that experiments have not explained.
    unexplained: usize,
}

impl<'a> Examiner<'a> {
    pub fn new(tester: &'a Tester) -> Self {
        Self {
            lab: Lab::new(tester),
            work: Budget::new(WORK_IN_ALL, None),
            ends: [None; 2],
            precedents: RefCell::default(),
            diagnoses: RefCell::default(),
            intermittent: RefCell::default(),
            unexplained: 0,
        }
    }

    pub fn tester(&self) -> &'a Tester {
        self.lab.tester
    }

    /// Says in `report` what it has done, and what it could not.
    pub fn tell(&self, role: Role, report: &mut Report) {
        if let experiments @ 1.. = self.lab.experiments.get() {
            let told =
                format!("{} beyond the suite, to place the blame", count(experiments, "scenario"));
            report.fact(format!("Experiments ({role})"), told);
        }
        if self.unexplained > 0 {
            report.warnings.push(format!(
                "Experiments did not explain {} of the {role} scenarios that failed: they ran out. These are listed by their symptoms, and may hide other faults.",
                self.unexplained
            ));
        }
    }

    /// Gives `found` the index and diagnosis of each suspect that gets one. On the real clock, it
    /// takes about `time` at most, with `jobs` experiments at once.
    pub async fn examine(
        &mut self,
        mut suspects: Vec<Suspect>,
        (time, jobs): (Duration, usize),
        found: impl Fn(usize, Rc<Diagnosis>),
    ) {
        let is_real = self.lab.tester.is_real();
        self.ends =
            [time - time / TIME_TO_COMPARE, time].map(|it| is_real.then(|| Instant::now() + it));
        // The smallest of each symptom first, so that no fault waits for the many cases of another.
        suspects.sort_by_key(|it| {
            (!it.has_failed(), it.specimen.run.ms * u64::from(is_real) / 1000, it.size, it.index)
        });
        let mut seen = HashSet::new();
        let (first, rest): (Vec<_>, Vec<_>) =
            suspects.into_iter().partition(|it| seen.insert((it.sign.clone(), it.rules)));
        let found = |index, diagnosis: Rc<Diagnosis>| {
            diagnosis.scenarios.set(diagnosis.scenarios.get() + 1);
            found(index, diagnosis);
        };
        let this = &*self;
        let each = stream::iter(first.iter().chain(&rest)).map(async |suspect| {
            let contents = Contents::of(&suspect.specimen.sketch);
            let is_alike =
                |it: &Precedent| it.rules == suspect.rules && it.needs.is_within(&contents);
            let known = this.precedent(suspect, is_alike).filter(|_| !suspect.is_due);
            let diagnosis = if known.is_some() { known } else { this.diagnose(suspect).await };
            diagnosis.map(|it| found(suspect.index, it)).is_none().then_some((suspect, contents))
        });
        let left: Vec<_> = each.buffered(if is_real { jobs } else { 1 }).collect().await;
        let (passing, left): (Vec<_>, Vec<_>) = left
            .into_iter()
            .flatten()
            .partition(|(it, _)| it.has_failed() && self.intermittent.borrow().contains(&it.sign));
        let mut passing: Vec<_> = passing.into_iter().map(|(suspect, _)| suspect).collect();
        while let Some(Suspect { sign, .. }) = passing.first().copied() {
            let alike: Vec<_> = passing.extract_if(.., |it| it.sign == *sign).collect();
            if let Some(diagnosis) = intermittent(&alike).map(Rc::new) {
                alike.iter().for_each(|it| found(it.index, diagnosis.clone()));
            }
        }
        for (suspect, contents) in left {
            let has_needs = |it: &Precedent| it.needs.is_within(&contents);
            let mut diagnosis = self.precedent(suspect, has_needs);
            if diagnosis.is_none() {
                self.unexplained += usize::from(suspect.has_failed());
                diagnosis = self.precedent(suspect, |it| it.rules.0 == suspect.rules.0);
            }
            diagnosis.into_iter().for_each(|it| found(suspect.index, it));
        }
        kinship::group(&self.diagnoses.borrow());
    }

    /// The diagnosis of an earlier failure that has the symptom of `suspect` and `fits`. Of several,
    /// it is the one that needs most.
    fn precedent(
        &self,
        suspect: &Suspect,
        fits: impl Fn(&Precedent) -> bool,
    ) -> Option<Rc<Diagnosis>> {
        let precedents = self.precedents.borrow();
        let alike = precedents.iter().filter(|it| it.sign == suspect.sign);
        let fitting = alike.filter(|it| fits(it));
        let closest = fitting.rev().max_by_key(|it| it.needs.size());
        closest.map(|it| it.diagnosis.clone())
    }

    /// `None` if there is no budget left, or the system does not do it again.
    async fn diagnose(&self, suspect: &Suspect) -> Option<Rc<Diagnosis>> {
        let (lab, granted) = (&self.lab, self.work.left().min(WORK_TO_SHRINK));
        let budget = &Budget::new(granted, self.ends[0]);
        if !lab.is_open(budget) {
            return None;
        }
        let mut shrinker = Shrinker { lab, budget, best: suspect.specimen.clone() };
        shrinker.reduce().await;
        let own_form = shrinker.best.clone();
        shrinker.generalise().await;
        let is_minimal = lab.is_open(budget);
        self.work.spend(granted - budget.left());
        let is_same = |it: &&Rc<Diagnosis>| {
            (&it.smallest, &it.sign) == (&shrinker.best.sketch, &shrinker.best.sign)
        };
        let known = self.diagnoses.borrow().iter().find(is_same).cloned();
        let diagnosis = match known {
            Some(known) => known,
            None => self.conclude(suspect, shrinker.best, is_minimal).await?,
        };
        if own_form.sketch != diagnosis.smallest {
            let blamed =
                own_form.run.violation.as_ref().filter(|_| own_form.sketch.role != Role::Client);
            let blamed = blamed.map_or(diagnosis.own_rule(), |it| it.rule);
            diagnosis.pictures.borrow_mut().push(Picture::of(&own_form.sketch, Some(blamed)));
        }
        let (sign, rules, needs) =
            (suspect.sign.clone(), suspect.rules, Contents::of(&own_form.sketch));
        self.precedents.borrow_mut().push(Precedent {
            sign,
            rules,
            needs,
            diagnosis: diagnosis.clone(),
        });
        Some(diagnosis)
    }

    async fn conclude(
        &self,
        suspect: &Suspect,
        specimen: Specimen,
        is_minimal: bool,
    ) -> Option<Rc<Diagnosis>> {
        let budget = &Budget::new(WORK_TO_COMPARE, self.ends[1]);
        let judgement = self.confirm(suspect, &specimen, budget).await;
        let diagnosis = match judgement {
            Some(judgement) => {
                Diagnosis::of(&self.lab, budget, specimen, judgement, is_minimal).await
            }
            None => None,
        };
        self.work.spend(WORK_TO_COMPARE - budget.left());
        let diagnosis = Rc::new(diagnosis?);
        self.diagnoses.borrow_mut().push(diagnosis.clone());
        Some(diagnosis)
    }

    /// A run of `specimen`, if it goes wrong each time. Else a chance pass would be taken for a difference.
    async fn confirm(
        &self,
        suspect: &Suspect,
        specimen: &Specimen,
        budget: &Budget,
    ) -> Option<Judgement> {
        let tester = self.tester();
        let is_doubted = self.intermittent.borrow().contains(&suspect.sign);
        let (trial, mut last) = (specimen.sketch.trial()?, specimen.run.judgement.clone());
        for _ in 0..REPEATS[if is_doubted { 2 } else { usize::from(!tester.is_real()) }] {
            let Some(judgement) = self.lab.repeat(&trial, budget).await else { break };
            if !Run::of(&judgement, tester).shows(&specimen.sign) {
                self.intermittent.borrow_mut().insert(suspect.sign.clone());
                return None;
            }
            last = Some(judgement);
        }
        last
    }
}

/// One diagnosis for failures with one symptom that comes and goes, the smallest first. Its rule is
/// the one that most of their traces leave possible.
fn intermittent(alike: &[&Suspect]) -> Option<Diagnosis> {
    let support = |rule: Rule| {
        alike.iter().filter(|it| it.rules.0 == Some(rule) || it.rules.1.has(rule)).count()
    };
    let first_suspects: Flags<Rule> = alike.iter().filter_map(|it| it.rules.0).collect();
    let rule = first_suspects.iter().max_by_key(|&it| support(it))?;
    let kept = alike.iter().find_map(|it| Some((&it.specimen, it.specimen.run.judgement.clone()?)));
    kept.and_then(|(specimen, judgement)| {
        Diagnosis::intermittent(specimen.clone(), judgement, rule)
    })
}
