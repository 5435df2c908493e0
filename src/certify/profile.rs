//! Runs the probes against a system, and writes its profile into the report.

use super::results::Results;
use super::select::Item;
use super::tester::{Purpose, Tester, Trial};
use futures::StreamExt as _;
use mcspec_model::profile::{Course, Probe, Tally};
use mcspec_model::script::{Rehearsal, Script, Sentence, Step};
use mcspec_model::system::{Reading, Repair};
use mcspec_model::wire::Seen as Output;
use mcspec_model::{Behaviour, Choice, Flags, Listed, Role};
use mcspec_reports::{Profile, ProfileEntry, ProfileTimers, Report, Seen, Verdict};
use mcspec_sut_adapter::{Happening, Outcome, Plan};
use std::time::Duration;

/// How often each probe runs on the virtual clock, and at most on the real one.
const ROUNDS: [usize; 2] = [6, 1];
/// On the real clock, the probes get this long for each job even where the suite's budget is less.
const LEAST_BUDGET: Duration = Duration::from_secs(10);

const TROUBLE: &str = "A probe of the profile went wrong";

fn trial_of(probe: &Probe) -> Option<Trial> {
    let purpose = if probe.is_prompt { Purpose::Part(None) } else { Purpose::Conformance };
    Some(Trial {
        script: Script::new(probe.steps()).ok()?.into(),
        arrangements: Vec::new(),
        purpose,
    })
}

fn course_of(outcome: &Outcome) -> Course {
    let mut course = Course::new(outcome.site.clone());
    for moment in &outcome.trace {
        match &moment.what {
            Happening::Told(_) | Happening::Sent(_) => course.add_stimulus(moment.at),
            Happening::Received(it) => {
                let all = it.place.into_iter().flat_map(|place| Output::datagram(place, &it.bytes));
                all.for_each(|seen| course.add(moment.at, seen));
            }
            Happening::Passed(event) => course.add(moment.at, Output::Event(event.clone())),
        }
    }
    course
}

/// `None` if the probe does not apply, the system broke a rule in it, or the host stalled.
async fn run(results: &Results, tester: &Tester, probe: &Probe) -> Option<Course> {
    let trial = trial_of(probe).filter(|_| !tester.has_given_up())?;
    let judgement = tester.experiment(&trial).await;
    let fault = judgement.fault().map(|(rule, cause)| format!("{} {rule}: {cause}", rule.clause()));
    let trouble =
        fault.or(judgement.reason.clone().filter(|_| judgement.verdict == Verdict::Error));
    let warnings = &mut results.report.borrow_mut().warnings;
    if let Some(trouble) = trouble.filter(|_| !warnings.iter().any(|it| it.starts_with(TROUBLE))) {
        warnings.push(format!("{TROUBLE}, and counts for nothing: {trouble}"));
    }
    let conforms =
        matches!(judgement.verdict, Verdict::Pass | Verdict::Hazard) || judgement.has_declined();
    let is_sound = conforms && (judgement.is_calm || judgement.verdict == Verdict::Pass);
    judgement.outcome.as_deref().filter(|_| is_sound).map(course_of)
}

/// Whether a subchannel can be freed in `item` and then be needed.
pub(super) fn may_meet_rest(item: &Item) -> bool {
    let Item::Scenario(scenario, _) = item else { return true };
    let script = &scenario.script;
    let may_free = |it: &Step| {
        !matches!(
            it.sentence,
            Sentence::Send { .. }
                | Sentence::Join { .. }
                | Sentence::Listen { listening: true, .. }
        ) && it.sentence.is_stimulus()
            || it.sentence.delivery().is_some()
    };
    let mut takers = (0..script.steps.len()).filter(|&it| !script.takers(it).is_empty());
    let (first, last) = (takers.next().unwrap_or(0), takers.next_back().unwrap_or(0));
    script.steps[first..last.max(first)].iter().any(may_free)
}

/// Finds how long a participating function lets a freed subchannel rest, so that the scenarios can allow for that.
pub(super) async fn learn_rest(results: &Results, tester: &Tester) -> Tally {
    let mut tally = Tally::default();
    for how_long in [false, true] {
        if !run(results, tester, &Probe::of_rest(how_long))
            .await
            .is_some_and(|it| tally.add_rest(&it))
        {
            break;
        }
    }
    tester.rest_ms.set(tally.rest.map_or(0, |[_, most]| most));
    tally
}

/// Whether this run is to have a profile. One that is narrowed down is meant to be quick.
pub(super) fn is_wanted(results: &Results, tester: &Tester) -> bool {
    let options = &results.options;
    let is_narrow = if tester.is_real() { options.has_filter() } else { !options.name.is_empty() };
    let is_first = options.shard.is_none_or(|(part, _)| part == 1);
    options.features.is_empty()
        && !options.no_profile
        && !is_narrow
        && is_first
        && !results.is_stopped()
}

/// The probes that fit into the time, those about harm first, in their own order.
fn affordable(probes: Vec<Probe>, results: &Results, tester: &Tester, jobs: usize) -> Vec<Probe> {
    let budget = Duration::from_secs(results.options.budget.into()).max(LEAST_BUDGET) * jobs as u32;
    let mut left = if tester.is_real() && !results.options.all { budget } else { return probes };
    let mut each: Vec<_> = probes
        .into_iter()
        .enumerate()
        .filter_map(|(position, probe)| {
            let trial = trial_of(&probe)?;
            let plan = tester.plan(&trial, 1).ok()?;
            let time = plan.estimate(&Rehearsal::of(
                &trial.script,
                plan.fit(trial.script.setup.example_site()),
            ));
            Some((position, time, probe))
        })
        .collect();
    each.sort_by_key(|(_, time, probe)| (probe.is_spare(), !probe.is_about_harm(), *time));
    each.retain(|(_, time, _)| left.checked_sub(*time).map(|rest| left = rest).is_some());
    each.sort_by_key(|(position, ..)| *position);
    each.into_iter().map(|(.., probe)| probe).collect()
}

/// Runs the probes of `role`, and adds the profile and what is harmful in it to the report.
pub(super) async fn learn(
    results: &Results,
    role: Role,
    tester: &Tester,
    jobs: usize,
    mut tally: Tally,
) {
    tally.is_exact = !tester.is_real() && tester.hello.tolerance_ms.is_none_or(|it| it == 0.0);
    let probes = Probe::all(role, Plan::usual_timers(&tester.hello, 1), &tally);
    let probes = affordable(probes, results, tester, jobs);
    let (spares, usual): (Vec<_>, Vec<_>) = probes.iter().partition(|it| it.is_spare());
    for probes in [usual, spares] {
        let wanted = probes.into_iter().filter(|it| it.is_wanted(&tally));
        let runs: Vec<_> = wanted
            .flat_map(|it| std::iter::repeat_n(it, ROUNDS[usize::from(tester.is_real())]))
            .collect();
        let courses: Vec<_> = futures::stream::iter(&runs)
            .map(|it| run(results, tester, it))
            .buffered(jobs)
            .collect()
            .await;
        runs.iter()
            .zip(courses)
            .for_each(|(probe, course)| course.into_iter().for_each(|it| tally.add(probe, &it)));
    }
    for (index, judged) in results.judged.borrow().iter() {
        if results.items[*index].role() == Some(role)
            && matches!(judged.judgement.verdict, Verdict::Pass | Verdict::Hazard)
        {
            tally.add_taken(judged.judgement.observed.variations);
        }
    }
    let (mut profile, mut report) = (profile_of(role, tester, &tally), results.report.borrow_mut());
    profile.partial =
        results.options.has_filter() || results.options.shard.is_some_and(|(_, parts)| parts > 1);
    tell(
        role,
        &profile,
        &results.options.out.join("report.json").display().to_string(),
        &mut report,
    );
    report.add_profile(&profile);
}

fn entry(
    item: impl Listed,
    (times, occasions): (usize, usize),
    behaviours: &[Behaviour],
) -> ProfileEntry {
    let mut entry = ProfileEntry::default();
    (entry.name, entry.text) = (item.name().into(), item.sentence().into());
    (entry.seen, entry.times, entry.occasions) = (Seen::of(times, occasions), times, occasions);
    let broken = behaviours.iter().fold(Flags::NONE, |all, it| all | it.breaks());
    entry.breaks = broken.iter().map(|it| it.to_string()).collect();
    entry
}

/// A repair is made where none of the behaviours that it rules out is shown.
fn repair_entry(repair: Repair, tally: &Tally) -> ProfileEntry {
    let lacks: Vec<_> = Behaviour::all().filter(|it| it.repair() == Some(repair)).collect();
    let share = |&(times, occasions): &(usize, usize)| {
        (times * 1000).checked_div(occasions).map_or(1, |it| 2 * it)
    };
    let (lacked, occasions) =
        lacks.iter().map(|&it| tally.count(it)).max_by_key(share).unwrap_or_default();
    entry(repair, (occasions - lacked, occasions), &lacks)
}

fn profile_of(role: Role, tester: &Tester, tally: &Tally) -> Profile {
    let (hello, mut profile) = (&tester.hello, Profile::default());
    let short = |text: &str| text.chars().take(200).collect();
    (profile.role, profile.name, profile.version) =
        (role.name().into(), short(&hello.name), short(&hello.version));
    profile.features = hello.usable_features().iter().map(|it| it.to_string()).collect();
    if role == Role::Participating {
        let (own, mut timers) = (Plan::usual_timers(hello, 1), ProfileTimers::default());
        [timers.t15_ms, timers.t16_ms, timers.t17_ms] = own.durations;
        (timers.c17, timers.fixed) = (own.c17, hello.timers.is_some());
        (profile.timers, profile.rest_ms, profile.unmaps_after_switch) =
            (Some(timers), tally.rest, tally.unmaps_after_switch);
    }
    let repairs = Reading::Hardened.repairs().iter().filter(|it| it.role() == role);
    profile.repairs = repairs.map(|it| repair_entry(it, tally)).collect();
    let choices = Choice::ALL.iter().filter(|it| it.is_open_to(role));
    profile.variations = choices
        .map(|&it| entry(it, tally.count(Behaviour::Takes(it)), &[Behaviour::Takes(it)]))
        .collect();
    profile
}

fn tell(role: Role, profile: &Profile, path: &str, report: &mut Report) {
    let seen = |it: Behaviour| {
        if it.is_open_to(role) { crate::profile::seen(profile, it) } else { Seen::Never }
    };
    let is_shown = |it: Behaviour| matches!(seen(it), Seen::Always | Seen::Sometimes);
    // One that is harmful only beside another is named only beside that.
    let harmful = Behaviour::all().filter(|it| !it.breaks().is_empty());
    let (shown, rest): (Vec<_>, Vec<_>) =
        harmful.partition(|&it| is_shown(it) && it.companion().is_none_or(is_shown));
    let unseen: Vec<_> =
        rest.into_iter().filter(|&it| seen(it) == Seen::NotSeen).map(|it| it.to_string()).collect();
    let taken = profile
        .variations
        .iter()
        .filter(|it| matches!(it.seen, Seen::Always | Seen::Sometimes))
        .count();
    let made = profile.repairs.iter().filter(|it| it.seen == Seen::Always).count();
    let mut told = format!(
        "{made} of {} repairs, {taken} of {} variations",
        profile.repairs.len(),
        profile.variations.len()
    );
    if let Some([_, most]) = profile.rest_ms.filter(|[least, _]| *least > 0) {
        told +=
            &format!("; it rests for up to {most} ms, which has to be your bearer delay or more");
    }
    if !unseen.is_empty() {
        told += &format!("; harmful if so, but not seen either way: {}", unseen.join(", "));
    }
    report.fact(format!("Profile ({role})"), told);
    if let Some(first) = shown.first() {
        let each = shown.iter().map(|it| format!("{it} ({}) can break {}", seen(*it), it.breaks()));
        report.fact(format!("Legal but harmful ({role})"), each.collect::<Vec<_>>().join("; "));
        let more =
            if shown.len() > 1 { format!(" and {} more", shown.len() - 1) } else { String::new() };
        let path = shlex::try_quote(path).unwrap_or(path.into());
        report.warnings.push(format!(
            "Legal but harmful ({role}): {first}{more}. See how: mcspec check --profile {path}"
        ));
    }
}
