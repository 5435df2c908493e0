//! Which of a role's selected scenarios run, and in what order.

use super::results::Results;
use super::select::Item;
use super::subset::{self, Estimate};
use super::tester::Tester;
use mcspec_model::generate::service::OnRealClock;
use mcspec_model::script::Rehearsal;
use mcspec_model::{Listed, Role};
use mcspec_sut_adapter::Plan;
use std::collections::BTreeMap;
use std::time::Duration;

/// On the real clock, a written or boundary scenario that waits no longer than this always runs.
const SHORT_WAIT_MS: u64 = 5000;
/// The chapter that shows what each input does to the timers.
const TIMERS: &str = "Timers";
/// The listeners of the large group that a shift in service is meant to have.
const LARGE_GROUP: usize = 200;

/// The scenarios to run, and the weight of each in the progress.
pub(super) fn plan<'a>(
    results: &Results,
    role: Role,
    tester: &Tester,
    mut scenarios: Vec<(usize, &'a Item)>,
) -> (Vec<(usize, &'a Item)>, BTreeMap<usize, u64>) {
    let (options, mut report) = (&results.options, results.report.borrow_mut());
    let mut weights: BTreeMap<_, _> = scenarios.iter().map(|(index, _)| (*index, 1)).collect();
    let before = scenarios.len();
    if tester.is_real() {
        let estimates: Vec<_> = scenarios
            .iter()
            .map(|(_, scenario)| estimate(scenario, options.seed, tester))
            .collect();
        let order = subset::choose(&estimates, options);
        let kept: Vec<_> =
            order.into_iter().map(|it| (scenarios[it], estimates[it].duration)).collect();
        weights = kept
            .iter()
            .map(|((index, _), duration)| (*index, duration.as_millis() as u64 + 1))
            .collect();
        scenarios = kept.into_iter().map(|(scenario, _)| scenario).collect();
    }
    if role == Role::Participating
        && options.features.is_empty()
        && tester.capabilities.clients < LARGE_GROUP
    {
        report.not_tested.push(format!(
            "A group of {LARGE_GROUP} listeners: the driver takes {} clients, unless it declares a higher max_clients.",
            tester.capabilities.clients
        ));
    }
    report.not_tested.extend(subset::gap(role.name(), scenarios.len(), before));
    (scenarios, weights)
}

fn estimate(item: &Item, seed: u64, tester: &Tester) -> Estimate {
    let is_transition = item.transition().is_some();
    let planned = item
        .trial(seed, tester.capabilities)
        .ok()
        .and_then(|it| Some((tester.plan(&it, 1).ok()?, it.script)));
    let Some((plan, script)) = planned else {
        return Estimate {
            duration: Duration::ZERO,
            covers: [0; 2],
            is_transition,
            is_essential: false,
        };
    };
    let rehearsal = Rehearsal::of(&script, plan.fit(script.setup.example_site()));
    // Taking a branch does not show what it did to a timer, or to data.
    let shows_timers =
        item.chapter() == Some(TIMERS) && plan.timers == Plan::usual_timers(&tester.hello, 1);
    let is_essential = match item {
        // Fixed timers can make any of them long.
        Item::Service(outline) => {
            outline.on_real_clock == OnRealClock::Always && rehearsal.waits <= 4 * SHORT_WAIT_MS
        }
        _ => shows_timers || (!is_transition && rehearsal.waits <= SHORT_WAIT_MS),
    };
    let covers = [rehearsal.rules.bits(), rehearsal.transitions.bits()].map(u128::from);
    Estimate { duration: plan.estimate(&rehearsal), covers, is_transition, is_essential }
}
