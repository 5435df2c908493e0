//! Which scenarios are worth their time on the real clock, and in what order.

use super::options::Options;
use std::time::Duration;

type Covered = [u128; 2];

/// What a scenario would cost on the real clock, and what it would cover.
#[derive(Clone, Copy, Debug)]
pub(super) struct Estimate {
    pub duration: Duration,
    /// The bits of the rules and of the transitions.
    pub covers: Covered,
    /// Whether it is one of the many that take a transition of the graph.
    pub is_transition: bool,
    /// Whether it runs whatever the budget.
    pub is_essential: bool,
}

impl Estimate {
    fn add_to(&self, covered: &mut Covered) {
        *covered = [0, 1].map(|it| covered[it] | self.covers[it]);
    }
}

/// The scenario that adds most to `covered` for its time, if any adds to it.
fn most_telling(estimates: &[Estimate], covered: Covered) -> Option<usize> {
    let gain = |it: &Estimate| {
        let new: u32 = [0, 1].map(|own| (it.covers[own] & !covered[own]).count_ones()).iter().sum();
        f64::from(new) / it.duration.as_secs_f64().max(0.001)
    };
    let each = estimates.iter().map(gain).enumerate().rev().filter(|(_, gain)| *gain > 0.0);
    each.max_by(|(_, one), (_, other)| one.total_cmp(other)).map(|(index, _)| index)
}

/// The order that shows a fault soonest: every rule and branch as quickly as can be, then the rest,
/// boundaries before transitions and cheap before dear.
fn by_yield(estimates: &[Estimate]) -> Vec<usize> {
    let (mut first, mut covered) = (Vec::new(), Covered::default());
    while let Some(index) = most_telling(estimates, covered) {
        first.push(index);
        estimates[index].add_to(&mut covered);
    }
    let mut rest: Vec<_> = (0..estimates.len()).filter(|it| !first.contains(it)).collect();
    rest.sort_by_key(|&it| (estimates[it].is_transition, estimates[it].duration));
    [first, rest].concat()
}

/// Which scenarios to run in about `budget` of their total time. Whatever the budget, those chosen
/// hold the essential ones, and cover every rule and every branch of the machine that any of them covers.
fn subset(estimates: &[Estimate], budget: Duration) -> Vec<bool> {
    let mut chosen = vec![false; estimates.len()];
    let (mut covered, mut spent) = (Covered::default(), Duration::ZERO);
    loop {
        let essential = (0..estimates.len()).find(|&it| estimates[it].is_essential && !chosen[it]);
        let Some(index) = essential.or_else(|| most_telling(estimates, covered)) else { break };
        (chosen[index], spent) = (true, spent + estimates[index].duration);
        estimates[index].add_to(&mut covered);
    }
    // Then first those that take a combination of branches not seen yet; boundaries before transitions; cheap before dear.
    let mut rest: Vec<_> = (0..estimates.len()).filter(|&index| !chosen[index]).collect();
    rest.sort_by_key(|&index| (estimates[index].is_transition, estimates[index].duration));
    let mut combinations = std::collections::HashSet::new();
    rest.sort_by_cached_key(|&index| {
        (estimates[index].is_transition, !combinations.insert(estimates[index].covers[1]))
    });
    for index in rest {
        chosen[index] = spent + estimates[index].duration <= budget;
        spent += estimates[index].duration * u32::from(chosen[index]);
    }
    chosen
}

/// The positions of the scenarios to run, in their order.
pub(super) fn choose(estimates: &[Estimate], options: &Options) -> Vec<usize> {
    let budget = Duration::from_secs(options.budget.into()) * options.jobs() as u32;
    let chosen = subset(estimates, if options.is_budgeted() { budget } else { Duration::MAX });
    let mut kept: Vec<_> = (0..estimates.len()).filter(|&it| chosen[it]).collect();
    if options.fail_fast {
        let own: Vec<_> = kept.iter().map(|&it| estimates[it]).collect();
        return by_yield(&own).into_iter().map(|it| kept[it]).collect();
    }
    if options.jobs() > 1 {
        // Long ones last would leave the other jobs idle at the end.
        kept.sort_by_key(|&it| std::cmp::Reverse(estimates[it].duration.as_secs() / 5));
    }
    kept
}

/// What the report says if only `kept` of a role's `all` scenarios are chosen.
pub(super) fn gap(role: &str, kept: usize, all: usize) -> Option<String> {
    (kept < all).then(|| format!(
        "{} of {all} {role} scenarios, to save time on the real clock. The subset covers every rule but not every transition; raise --jobs or --budget, or use --all.",
        all - kept
    ))
}
