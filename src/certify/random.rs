//! Property-based tests: random sequences from the model, and the shrinking of one that fails.

use super::bench::{Bench, Judgement, Trial};
use crate::gherkin::replay_text;
use futures::{StreamExt, stream};
use mcspec_model::generate::random::{Case, cases, steps};
use mcspec_model::generate::with_expectations;
use mcspec_model::script::{Keyword, Script, Step};
use mcspec_model::{Flags, Role, Rule};
use mcspec_reports::{Verdict, count};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use std::time::{Duration, Instant};

/// How long shrinking may go on, on the virtual clock and on the real one.
const SHRINK_TIME: [Duration; 2] = [Duration::from_secs(10), Duration::from_secs(40)];

pub(super) struct Campaign<'a> {
    pub bench: &'a Bench,
    pub role: Role,
    pub seed: u64,
    pub cases: u32,
    /// The most stimuli in a sequence.
    pub length: usize,
    pub jobs: usize,
}

/// The worst judgement of a campaign, and a feature file that replays it if it is not a pass.
pub(super) struct Worst {
    pub judgement: Judgement,
    pub feature: Option<String>,
}

impl Campaign<'_> {
    /// Each case has a generator of its own, so that it does not depend on the number of jobs.
    fn draw(&self, number: u32) -> Option<impl ValueTree<Value = Case> + use<>> {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&self.seed.to_le_bytes());
        key[8..12].copy_from_slice(&number.to_le_bytes());
        let config = Config { failure_persistence: None, ..Config::default() };
        let mut runner =
            TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &key));
        cases(self.length).new_tree(&mut runner).ok()
    }

    fn steps(&self, case: &Case) -> Vec<Step> {
        steps(self.role, self.bench.hello.usable_features(), case)
    }

    /// `None` if the steps make no scenario.
    async fn judge(&self, steps: &[Step]) -> Option<Judgement> {
        let script = Script::new(steps.to_vec()).ok()?.into();
        Some(
            self.bench
                .run(&Trial { script, arrangements: Vec::new(), is_requirement: false })
                .await,
        )
    }

    pub async fn run(&self, progress: impl Fn(u32)) -> Worst {
        let stop = std::cell::Cell::new(false);
        let each = stream::iter(0..self.cases).take_while(|_| std::future::ready(!stop.get())).map(
            |number| async move {
                let steps =
                    self.draw(number).map(|tree| self.steps(&tree.current())).unwrap_or_default();
                let invalid = || {
                    Judgement::without_run(
                        Verdict::Error,
                        "mcspec drew a sequence that is not valid",
                        Vec::new(),
                    )
                };
                (number, self.judge(&steps).await.unwrap_or_else(invalid), steps)
            },
        );
        let mut each = std::pin::pin!(each.buffered(self.jobs));
        let (mut worst, mut rules, mut run) =
            (None::<(u32, Judgement, Vec<Step>)>, Flags::<Rule>::NONE, 0);
        while let Some(next) = each.next().await {
            run += 1;
            progress(run);
            stop.set(stop.get() || next.1.verdict >= Verdict::Error);
            rules |= next.1.outcome.as_ref().map_or(Flags::NONE, |outcome| outcome.summary.rules);
            worst = worst.filter(|worst| worst.1.verdict >= next.1.verdict).or(Some(next));
        }
        let Some((number, mut judgement, mut steps)) = worst else {
            return Worst {
                judgement: Judgement::without_run(
                    Verdict::NotApplicable,
                    "--cases is 0",
                    Vec::new(),
                ),
                feature: None,
            };
        };
        if judgement.verdict == Verdict::Pass {
            judgement.outcome.iter_mut().for_each(|outcome| outcome.summary.rules = rules);
            judgement.reason =
                Some(format!("{} from seed {}", count(run as usize, "sequence"), self.seed));
            return Worst { judgement, feature: None };
        }
        if judgement.verdict == Verdict::Fail {
            self.shrink(number, &mut steps, &mut judgement).await;
        }
        let stimuli: Vec<_> =
            steps.iter().filter(|step| step.keyword != Keyword::Then).cloned().collect();
        let steps = with_expectations(stimuli).unwrap_or(steps);
        let about = format!("Found as sequence {} from seed {}.", number + 1, self.seed);
        let feature = replay_text("Random sequence", &about, "random", &steps, &[]);
        Worst { judgement, feature: Some(feature) }
    }

    /// Lets proptest simplify the draws, then drops steps until none can go.
    async fn shrink(&self, number: u32, steps: &mut Vec<Step>, judgement: &mut Judgement) {
        let deadline = Instant::now() + SHRINK_TIME[usize::from(self.bench.is_real())];
        let cause = judgement.fault().map(|(_, cause)| cause);
        let mut try_instead = async |steps: &mut Vec<Step>, candidate: Vec<Step>| {
            if candidate == *steps {
                return true;
            }
            let is_on_time = Instant::now() < deadline && !self.bench.has_given_up();
            let judged = if is_on_time { self.judge(&candidate).await } else { None };
            let same = judged.filter(|it| {
                it.verdict == Verdict::Fail && it.fault().map(|(_, cause)| cause) == cause
            });
            same.map(|same| (*steps, *judgement) = (candidate, same)).is_some()
        };
        if let Some(mut tree) = self.draw(number) {
            let mut more = tree.simplify();
            while more && Instant::now() < deadline {
                let still_fails = try_instead(steps, self.steps(&tree.current())).await;
                more = (!still_fails && tree.complicate()) || tree.simplify();
            }
        }
        let mut length = usize::MAX;
        while std::mem::replace(&mut length, steps.len()) > steps.len() {
            // Some steps can go only in pairs, such as a release and the join after it.
            for (index, width) in (1..steps.len()).rev().flat_map(|index| [(index, 1), (index, 2)])
            {
                if index + width < steps.len() {
                    try_instead(steps, [&steps[..index], &steps[index + width..]].concat()).await;
                }
            }
        }
    }
}
