//! What a run has come to so far. It outlives an interruption.

use super::Options;
use super::blame::Diagnosis;
use super::filter::Selectable;
use super::known::KnownFailures;
use super::select::Item;
use super::tester::{Judgement, Trial};
use crate::progress::Show;
use mcspec_model::Rule;
use mcspec_reports::{Report, Verdict};
use std::cell::RefCell;
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;
use std::time::Duration;
use tokio::sync::watch;

/// What became of one item.
pub(super) struct Judged {
    pub judgement: Judgement,
    pub duration: Duration,
    /// A feature file that replays a drawn scenario or a random sequence.
    pub feature: Option<String>,
    /// What was run, if experiments could say more of it.
    pub trial: Option<Trial>,
    /// What experiments have made of that.
    pub diagnoses: Vec<Rc<Diagnosis>>,
}

impl Judged {
    pub fn new(judgement: Judgement, duration: Duration) -> Self {
        Self { judgement, duration, feature: None, trial: None, diagnoses: Vec::new() }
    }

    /// The rule that its own trace points to.
    pub fn suspect(&self) -> Option<Rule> {
        let hazard =
            self.judgement.outcome.as_ref().and_then(|it| it.summary.hazards.iter().next());
        self.judgement.fault().map(|(rule, _)| rule).or(hazard.map(|it| it.rule()))
    }

    /// The rule of its finding.
    fn culprit(&self) -> Option<Rule> {
        self.diagnoses.first().map(|it| it.rule()).or(self.suspect())
    }
}

pub(super) struct Results {
    pub options: Options,
    pub items: Vec<Item>,
    pub known: KnownFailures,
    pub show: Show,
    pub report: RefCell<Report>,
    /// By the index of the item.
    pub judged: RefCell<BTreeMap<usize, Judged>>,
    /// The failures that showed when others were passed over, each with the index of its item.
    pub behind: RefCell<Vec<(usize, Judged)>>,
    /// Set by the first failure under `--fail-fast`.
    pub stopped: watch::Sender<bool>,
    /// The faults, as traces show them, that experiments have put under a known failure's clause.
    excused: RefCell<HashSet<(Rule, String)>>,
}

impl Results {
    pub fn new(
        options: Options,
        items: Vec<Item>,
        known: KnownFailures,
        show: Show,
        report: Report,
    ) -> Self {
        let (judged, behind, stopped, excused) = Default::default();
        Self {
            options,
            items,
            known,
            show,
            report: report.into(),
            judged,
            behind,
            stopped,
            excused,
        }
    }

    pub fn is_stopped(&self) -> bool {
        *self.stopped.borrow()
    }

    pub fn record(&self, index: usize, judged: Judged) {
        if self.options.fail_fast && self.is_new_failure(index, &judged) {
            self.stopped.send_replace(true);
        }
        self.judged.borrow_mut().insert(index, judged);
    }

    fn is_new_failure(&self, index: usize, judged: &Judged) -> bool {
        let verdict = judged.judgement.verdict;
        let is_known = |rule: Option<Rule>| {
            self.known.excuses(&self.items[index].id(), rule.map(Rule::clause)).is_some()
        };
        (verdict == Verdict::Fail || (self.options.strict && verdict == Verdict::Hazard))
            && !is_known(judged.suspect())
            && !is_known(judged.culprit())
            && judged.judgement.fault().is_none_or(|it| !self.excused.borrow().contains(&it))
    }

    /// Lets a stopped run go on if experiments have shown its failures to be known ones.
    pub fn resume(&self) -> bool {
        let judged = self.judged.borrow();
        let resumes =
            self.is_stopped() && !judged.iter().any(|(&index, it)| self.is_new_failure(index, it));
        if resumes {
            let moved = judged.values().filter(|it| it.culprit() != it.suspect());
            self.excused.borrow_mut().extend(moved.filter_map(|it| it.judgement.fault()));
            self.stopped.send_replace(false);
        }
        resumes
    }
}
