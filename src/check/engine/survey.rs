//! The searches of one instance at each of its sizes, taken together.

use super::counterexample::Counterexample;
use super::instance::{Instance, tell};
use crate::check::outcome::extent;
use crate::gherkin::engine::Vocabulary;
use mcspec_model::engine::Flags;
use mcspec_model::engine::search::{Effort, Reach, shortest_of_each, survey};
use std::time::Instant;

pub(super) struct Survey<P: Vocabulary> {
    pub reach: Reach<P::Property>,
    /// Each size, and how its search ended.
    pub lines: Vec<String>,
    /// For each size that was searched, the properties that no earlier one has broken.
    broken: Vec<Flags<P::Property>>,
}

impl<P: Vocabulary> Survey<P> {
    /// It ends early once all that is `wanted` is broken, unless that is nothing.
    pub fn of(
        instance: &Instance<P>,
        effort: Effort,
        wanted: Flags<P::Property>,
        progress: impl Fn(u64),
    ) -> Self {
        let (states, transitions, has_found, violated, marks, lines, broken) = Default::default();
        let reach = Reach { states, transitions, exhaustive: true, has_found, violated, marks };
        let mut all = Self { reach, lines, broken };
        for bounds in &instance.sizes {
            let (began, sum) = (Instant::now(), &mut all.reach);
            let own = survey(
                P::system(bounds, instance.habits),
                effort,
                wanted - sum.violated,
                &progress,
            );
            let seconds = began.elapsed().as_secs_f64();
            all.lines.extend([
                tell(bounds),
                extent((own.states, own.transitions), [own.exhaustive, own.has_found], seconds),
            ]);
            all.broken.push(own.violated - sum.violated);
            sum.states += own.states;
            sum.transitions += own.transitions;
            sum.violated |= own.violated;
            sum.marks.exercised |= own.marks.exercised;
            sum.has_found = !wanted.is_empty() && (wanted - sum.violated).is_empty();
            sum.exhaustive &= own.exhaustive;
            if sum.has_found {
                sum.exhaustive &= all.broken.len() == instance.sizes.len();
                break;
            }
        }
        all
    }

    /// A shortest for each of `wanted` that is broken, at the first size that breaks it.
    pub fn counterexamples(
        &self,
        instance: &Instance<P>,
        wanted: Flags<P::Property>,
    ) -> Vec<Counterexample<P>> {
        let each = instance
            .sizes
            .iter()
            .zip(&self.broken)
            .map(|(bounds, &broken)| (bounds, broken & wanted));
        let each = each.filter(|it| !it.1.is_empty()).flat_map(|(bounds, broken)| {
            let system = move || P::system(bounds, instance.habits);
            let (runs, _) = shortest_of_each(system(), broken);
            runs.into_iter().map(move |it| Counterexample::new(&instance.title, &system(), it))
        });
        each.collect()
    }
}
