//! The fewest repairs that make a pair of systems keep the properties.

use super::instance::Instance;
use mcspec_model::engine::check::{Checked, repaired};
use mcspec_model::engine::search::Reach;
use mcspec_model::engine::{Flags, Listed};

/// Starts from every repair that `instance` lacks, and drops each that `broken` does not need. So
/// none can be dropped from what is left, though another set may be smaller.
pub(super) fn smallest<P: Checked>(
    instance: &Instance<P>,
    broken: Flags<P::Property>,
    survey: impl Fn(&Instance<P>, Flags<P::Property>) -> Reach<P::Property>,
) -> Vec<String> {
    let with = |repairs| repaired::<P>(instance.habits, repairs, Flags::NONE);
    let search =
        |repairs, wanted| survey(&Instance { habits: with(repairs), ..instance.clone() }, wanted);
    let lacking =
        P::Repair::ALL.iter().copied().filter(|&it| with(Flags::of(it)) != instance.habits);
    let mut repairs: Flags<_> = lacking.collect();
    let whole = search(repairs, broken);
    let (beyond, mendable) = (whole.violated & broken, broken - whole.violated);
    let mut lines = Vec::from_iter((!beyond.is_empty()).then(|| {
        format!("No repair that mcspec knows mends {beyond}. Look at the timers, and at the variations in the counterexample.")
    }));
    if mendable.is_empty() || !whole.exhaustive {
        lines.extend((!mendable.is_empty()).then(|| "The search for a repair was cut off.".into()));
        return lines;
    }
    for repair in repairs.iter() {
        let reach = search(repairs - Flags::of(repair), mendable);
        let (needing, whose) =
            (reach.violated & mendable, P::role_of(P::settles(repair).0).sentence());
        if needing.is_empty() && reach.exhaustive {
            repairs = repairs - Flags::of(repair);
        } else {
            let purpose =
                if needing.is_empty() { String::new() } else { format!(", for {needing}") };
            lines.push(format!("{repair} at the {whose}{purpose}. {}", repair.sentence()));
        }
    }
    lines.push(format!("To see it hold, add: --with {}", repairs.to_string().replace(' ', "")));
    lines
}
