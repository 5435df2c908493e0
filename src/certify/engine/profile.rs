//! What a system has done where the text leaves a choice, as the suite saw it.

use super::item::Item;
use super::role::RoleRun;
use crate::certify::options::Options;
use crate::gherkin::engine::Vocabulary;
use mcspec_model::engine::{Listed, Settings};
use mcspec_reports::{Profile, ProfileEntry, Report, Seen, Verdict};

/// Adds the profile of the role's system, if the built-in suite has run. An occasion is a scenario
/// that cannot be explained without a choice taken, or without it declined.
pub(super) fn add<P: Vocabulary>(run: &RoleRun<P>, options: &Options, report: &mut Report) {
    let system = report.systems.iter().find(|it| it.role == run.role.name());
    let Some(system) = system.filter(|_| options.features.is_empty()) else { return };
    let judged = run.judged.borrow();
    let passes =
        judged.values().filter(|it| it.verdict == Verdict::Pass).flat_map(|it| &it.outcome);
    let entry = |named: (&str, &str), choice: P::Choice, is_taken: bool| {
        let count = |side: bool| {
            passes.clone().filter(|it| it.summary.shown[usize::from(side)].has(choice)).count()
        };
        let is_declared = system.features.iter().any(|it| it.eq_ignore_ascii_case(choice.name()));
        let is_barred =
            P::LITERAL.contains(&choice) || (P::DEPARTURES.contains(&choice) && !is_declared);
        let mut entry = ProfileEntry::default();
        (entry.name, entry.text) = (named.0.into(), named.1.into());
        (entry.times, entry.occasions) = (count(is_taken), count(true) + count(false));
        entry.seen = match (is_barred, is_taken) {
            (true, true) => Seen::Never,
            (true, false) => Seen::Always,
            _ => Seen::of(entry.times, entry.occasions),
        };
        entry
    };
    let repairs = P::Repair::ALL.iter().map(|&it| (it, P::settles(it)));
    let repairs = repairs.filter(|(_, (choice, _))| P::role_of(*choice) == run.role);
    let choices = P::Choice::ALL.iter().filter(|&&it| P::role_of(it) == run.role);
    let mut profile = Profile::default();
    profile.repairs = repairs
        .map(|(it, (choice, is_taken))| entry((it.name(), it.sentence()), choice, is_taken))
        .collect();
    profile.variations = choices.map(|&it| entry((it.name(), it.sentence()), it, true)).collect();
    (profile.role, profile.name) = (system.role.clone(), system.name.clone());
    (profile.version, profile.features) = (system.version.clone(), system.features.clone());
    if let Some(settings) = run.fixed.get() {
        let each = Settings::<P>::parameters(run.role, true);
        profile.fixed = each.map(|it| (Settings::<P>::key(it), settings.of(it))).collect();
    }
    let drawn = run.items.iter().filter(|it| matches!(it, Item::Service(..))).count();
    profile.partial = judged.len() < run.items.len() || drawn < Item::drawn(run.role.name()).len();
    report.add_profile(&profile);
}
