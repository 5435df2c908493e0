//! Looks for the faults that others hide.
//!
//! A scenario ends at its first failure, so a malformed Map would hide all else. The scenarios that
//! such a fault has ended run again, with the oracle told to pass over it.

use super::blame::{Examiner, Suspect};
use super::results::{Judged, Results};
use super::select::Item;
use super::tester::{Judgement, Tester};
use futures::{StreamExt, stream};
use mcspec_model::oracle::Blemish;
use mcspec_model::{Flags, Role};
use mcspec_reports::Verdict;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::time::{Duration, Instant};

/// On the real clock, how long running them again may take in all, and the experiments on one round.
const TIME_TO_RUN: Duration = Duration::from_secs(60);
const TIME_TO_EXAMINE: Duration = Duration::from_secs(30);

fn blemish(judgement: &Judgement) -> Option<Blemish> {
    judgement.violation().filter(|_| judgement.verdict == Verdict::Fail)?.blemish()
}

/// Adds what it finds to the results. Each round passes over one more sort of fault, or is the last.
pub(super) async fn look(results: &Results, role: Role, tester: &Tester, jobs: usize) {
    let is_own = |index: usize| matches!(&results.items[index], it @ Item::Scenario(..) if it.role() == Some(role));
    let ended = |(&index, it): (&usize, &Judged)| {
        Some((index, it.trial.clone().filter(|_| is_own(index))?, blemish(&it.judgement)?))
    };
    let mut ended: Vec<_> = results.judged.borrow().iter().filter_map(ended).collect();
    ended.sort_by_key(|(index, trial, _)| {
        (results.items[*index].transition().is_some(), trial.script.steps.len())
    });
    let (mut overlooked, mut time) = (Flags::NONE, TIME_TO_RUN);
    while ended.iter().any(|(.., it)| !overlooked.has(*it)) && !tester.has_given_up() {
        overlooked |= ended.iter().map(|(.., it)| *it).collect();
        tester.overlooked.set(overlooked);
        let began = Instant::now();
        let is_open = |_: &_| {
            std::future::ready(
                !tester.has_given_up() && (!tester.is_real() || began.elapsed() < time),
            )
        };
        let runs = stream::iter(ended).take_while(is_open).map(async |(index, trial, _)| {
            let judgement = tester.run(&trial).await;
            let has_failed = judgement.verdict == Verdict::Fail && judgement.violation().is_some();
            has_failed.then(|| {
                (index, Judged { trial: Some(trial), ..Judged::new(judgement, Duration::ZERO) })
            })
        });
        let failed: BTreeMap<_, _> =
            runs.buffered(jobs).filter_map(std::future::ready).collect().await;
        time = time.saturating_sub(began.elapsed());
        let suspects = failed.iter().filter_map(|(&index, it)| {
            Some(Suspect::all(index, it.trial.as_ref()?, &it.judgement, tester))
        });
        let (suspects, failed) = (suspects.flatten().collect(), RefCell::new(failed));
        let found = |index, diagnosis| {
            _ = failed
                .borrow_mut()
                .entry(index)
                .and_modify(|it: &mut Judged| it.diagnoses.push(diagnosis))
        };
        Examiner::new(tester).examine(suspects, (TIME_TO_EXAMINE, jobs), found).await;
        let failed = failed.into_inner();
        ended = failed
            .iter()
            .filter_map(|(&index, it)| Some((index, it.trial.clone()?, blemish(&it.judgement)?)))
            .collect();
        results.behind.borrow_mut().extend(failed);
    }
    tester.overlooked.set(Flags::NONE);
}
