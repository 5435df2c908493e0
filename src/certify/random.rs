//! Property-based tests: random sequences from the model.

use super::results::Judged;
use super::seeded;
use super::tester::{Judgement, Purpose, Tester, Trial};
use crate::gherkin::replay_text;
use futures::{StreamExt, stream};
use mcspec_model::generate::random::{cases, steps};
use mcspec_model::generate::with_expectations;
use mcspec_model::script::{Keyword, Script, Step};
use mcspec_model::{Flags, Role, Rule};
use mcspec_reports::{Verdict, count};
use std::time::{Duration, Instant};

pub(super) struct Campaign<'a> {
    pub tester: &'a Tester,
    pub role: Role,
    pub seed: u64,
    pub cases: u32,
    pub jobs: usize,
}

impl Campaign<'_> {
    fn draw(&self, number: u32) -> Option<Vec<Step>> {
        let case = seeded::draw(cases(seeded::length(self.tester.is_real())), self.seed, number)?;
        Some(steps(self.role, self.tester.hello.usable_features(), &case))
    }

    /// `None` if the steps make no scenario.
    fn trial(steps: &[Step]) -> Option<Trial> {
        let script = Script::new(steps.to_vec()).ok()?.into();
        Some(Trial { script, arrangements: Vec::new(), purpose: Purpose::Conformance })
    }

    /// The worst of the sequences.
    pub async fn run(&self, progress: impl Fn(u32)) -> Judged {
        let began = Instant::now();
        let stop = std::cell::Cell::new(false);
        let each = stream::iter(0..self.cases).take_while(|_| std::future::ready(!stop.get())).map(
            |number| async move {
                let steps = self.draw(number).unwrap_or_default();
                let invalid = "mcspec drew a sequence that is not valid";
                let judgement = match Self::trial(&steps) {
                    Some(trial) => self.tester.run(&trial).await,
                    None => Judgement::without_run(Verdict::Error, invalid, Vec::new()),
                };
                (number, judgement, steps)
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
        let Some((number, mut judgement, steps)) = worst else {
            let judgement =
                Judgement::without_run(Verdict::NotApplicable, "--cases is 0", Vec::new());
            return Judged::new(judgement, Duration::ZERO);
        };
        if judgement.verdict == Verdict::Pass {
            judgement.outcome.iter_mut().for_each(|outcome| outcome.summary.rules = rules);
            judgement.reason =
                Some(format!("{} from seed {}", count(run as usize, "sequence"), self.seed));
            return Judged::new(judgement, began.elapsed());
        }
        let trial = Self::trial(&steps);
        let stimuli: Vec<_> =
            steps.iter().filter(|step| step.keyword != Keyword::Then).cloned().collect();
        let steps = with_expectations(stimuli).unwrap_or(steps);
        let about = format!("Found as sequence {} from seed {}.", number + 1, self.seed);
        let feature = replay_text("Random sequence", &about, "random", &steps, &[]);
        Judged { feature: Some(feature), trial, ..Judged::new(judgement, began.elapsed()) }
    }
}
