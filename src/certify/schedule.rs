//! Which of a role's selected scenarios run, and in what order.

use super::bench::Bench;
use super::ledger::Ledger;
use super::select::{Estimate, Item, by_yield, subset};
use mcspec_model::Role;
use mcspec_model::generate::service::OnRealClock;
use mcspec_model::script::Rehearsal;
use mcspec_sut_adapter::Plan;
use std::collections::BTreeMap;
use std::time::Duration;

/// On the real clock, a written or boundary scenario that waits no longer than this always runs.
const SHORT_WAIT_MS: u64 = 5000;
/// The listeners of the large group that a shift in service is meant to have.
const LARGE_GROUP: usize = 200;

/// The scenarios to run, and the weight of each in the progress.
pub(super) fn plan<'a>(
    ledger: &Ledger,
    role: Role,
    bench: &Bench,
    jobs: usize,
    mut scenarios: Vec<(usize, &'a Item)>,
) -> (Vec<(usize, &'a Item)>, BTreeMap<usize, u64>) {
    let (options, mut report) = (&ledger.options, ledger.report.borrow_mut());
    let is_whole = options.features.is_empty() && !options.has_filter();
    let mut weights: BTreeMap<_, _> = scenarios.iter().map(|(index, _)| (*index, 1)).collect();
    let before = scenarios.len();
    if bench.is_real() {
        let estimates: Vec<_> =
            scenarios.iter().map(|(_, scenario)| estimate(scenario, options.seed, bench)).collect();
        let budget = Duration::from_secs(options.budget.into()) * jobs as u32;
        let chosen =
            subset(&estimates, if is_whole && !options.all { budget } else { Duration::MAX });
        let kept = scenarios
            .iter()
            .zip(estimates)
            .zip(chosen)
            .filter(|(_, chosen)| *chosen)
            .map(|(kept, _)| kept);
        let (kept, estimates): (Vec<&(usize, &Item)>, Vec<Estimate>) = kept.unzip();
        let mut order: Vec<_> = (0..kept.len()).collect();
        if options.fail_fast {
            order = by_yield(&estimates);
        } else if jobs > 1 {
            // Long ones last would leave the other jobs idle at the end.
            order.sort_by_key(|&it| std::cmp::Reverse(estimates[it].duration.as_secs() / 5));
        }
        let kept: Vec<_> =
            order.into_iter().map(|it| (*kept[it], estimates[it].duration)).collect();
        weights = kept
            .iter()
            .map(|((index, _), duration)| (*index, duration.as_millis() as u64 + 1))
            .collect();
        scenarios = kept.into_iter().map(|(scenario, _)| scenario).collect();
    }
    if role == Role::Participating
        && options.features.is_empty()
        && bench.capabilities.clients < LARGE_GROUP
    {
        report.not_tested.push(format!(
            "A group of {LARGE_GROUP} listeners: the driver takes {} clients, unless it declares a higher max_clients.",
            bench.capabilities.clients
        ));
    }
    if scenarios.len() < before {
        report.not_tested.push(format!(
            "{} of {before} {role} scenarios, to save time on the real clock. The subset covers every rule but not every transition; raise --jobs or --budget, or use --all.",
            before - scenarios.len()
        ));
    }
    (scenarios, weights)
}

fn estimate(item: &Item, seed: u64, bench: &Bench) -> Estimate {
    let path = if let Item::Scenario(scenario, _) = item { &*scenario.path } else { "" };
    let is_transition = item.transition().is_some();
    let planned = item
        .trial(seed, bench.capabilities)
        .ok()
        .and_then(|it| Some((bench.plan(&it, 1).ok()?, it.script)));
    let Some((plan, script)) = planned else {
        return Estimate {
            duration: Duration::ZERO,
            rehearsal: Rehearsal::default(),
            is_transition,
            is_essential: false,
        };
    };
    let rehearsal = Rehearsal::of(&script, plan.fit(script.setup.example_site()));
    // Taking a branch does not show what it did to a timer, or to data.
    let shows_timers =
        path.ends_with("/timers.feature") && plan.timers == Plan::usual_timers(&bench.hello, 1);
    let is_essential = match item {
        // Fixed timers can make any of them long.
        Item::Service(outline) => {
            outline.on_real_clock == OnRealClock::Always && rehearsal.waits <= 4 * SHORT_WAIT_MS
        }
        _ => shows_timers || (!is_transition && rehearsal.waits <= SHORT_WAIT_MS),
    };
    Estimate { duration: plan.estimate(&rehearsal), rehearsal, is_transition, is_essential }
}
