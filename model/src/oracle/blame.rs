//! Once no explanation is left: which rule was broken, and what would have been allowed.
//!
//! Nothing here decides a verdict. It reads the explanations as they stood just before the end.

use super::Context;
use super::explanation::{Explanation, Owed, Past};
use crate::participating::{Output, Side};
use crate::wire::{Event, Place, Reaction, Seen, Site, coding_fault};
use crate::{Flags, Reference, Rule, Timer, Window};
use mcspec_codec::{Content, Kind, Message, Part};

/// A broken rule.
#[derive(Clone, Debug)]
pub struct Violation {
    /// The rule that the trace points to most directly.
    pub rule: Rule,
    /// Other rules that the same trace breaks, or that it cannot tell from this one.
    pub related: Flags<Rule>,
    /// What is wrong, in words that do not depend on the scenario's names and numbers.
    pub cause: String,
    /// What the system could have done at this point; each entry is one possibility.
    pub allowed: Vec<String>,
    /// What it did.
    pub actual: String,
    /// Whether it sent something wrong, rather than left something out.
    pub by_commission: bool,
    /// Whether no ordering or timing of events could excuse it.
    pub timeless: bool,
    /// Whether other traces, and not its own, led to `rule`.
    pub reassigned: bool,
    /// The figures, if a timer was off.
    pub mistiming: Option<Mistiming>,
    missing: Option<Reaction>,
}

/// A timer that expired at the wrong time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mistiming {
    /// The timer.
    pub timer: Timer,
    /// Its duration in milliseconds.
    pub expected: u64,
    /// How long it took, if its output came at all.
    pub actual: Option<u64>,
    /// How far it was allowed to be off.
    pub tolerance: u64,
    started: u64,
}

impl Mistiming {
    fn new(context: &Context, timer: Timer, due: Window, seen: Option<Window>) -> Self {
        let expected = u64::from(context.site.config.timers.of(timer));
        let started = due.lo.midpoint(due.hi).saturating_sub(expected);
        let actual = seen.map(|window| window.hi.saturating_sub(started));
        Self {
            timer,
            expected,
            actual,
            tolerance: context.timing.tolerance[timer as usize],
            started,
        }
    }
}

impl Violation {
    /// Fills in when a missing output came after all.
    pub(super) fn note_late(&mut self, seen: &Seen, window: Window, site: &Site) {
        if self.missing.take_if(|missing| missing.is(seen, site)).is_some() {
            self.actual = format!("{}, too late", site.tell(seen));
            if let Some(mistiming) = &mut self.mistiming {
                mistiming.actual = Some(window.hi.saturating_sub(mistiming.started));
            }
        }
    }

    fn new(rule: Rule, cause: String, allowed: Vec<String>, actual: String) -> Self {
        let (related, mistiming, missing) = (Flags::NONE, None, None);
        Self {
            rule,
            related,
            cause,
            allowed,
            actual,
            by_commission: true,
            timeless: false,
            reassigned: false,
            mistiming,
            missing,
        }
    }

    /// Makes `rule` the first suspect, and keeps the former one among the others.
    fn prefer(&mut self, rule: Rule) {
        self.related.add(std::mem::replace(&mut self.rule, rule));
    }

    fn finish(mut self) -> Self {
        self.related = self.related - Flags::of(self.rule);
        self
    }
}

/// The explanations that have handled every input, the most ordinary first.
fn candidates(all: &[Explanation]) -> Vec<&Explanation> {
    let furthest = all.iter().map(|it| it.consumed).max().unwrap_or(0);
    let mut found: Vec<_> = all.iter().filter(|it| it.consumed == furthest).collect();
    found.sort_by_key(|it| (it.declined, it.hazards.len()));
    found
}

fn allowed(candidates: &[&Explanation], site: &Site) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for explanation in candidates.iter().filter(|it| it.declined == candidates[0].declined) {
        let owed: Vec<_> = explanation.required().map(|owed| owed.reaction.tell(site)).collect();
        let told = if owed.is_empty() { "nothing".into() } else { owed.join("; and ") };
        if !all.contains(&told) {
            all.push(told);
        }
    }
    all
}

/// A packet or event without its numbers and names.
fn sort_of(seen: &Seen) -> String {
    match seen {
        Seen::Packet(place, part) => {
            let what = match &part.content {
                Content::Rtp(_) => "RTP",
                _ => part.kind().map_or("a packet", Kind::name),
            };
            let route = match place {
                Place::GeneralPurpose(_) => "on the general purpose subchannel",
                Place::Subchannel(..) => "on a subchannel",
                Place::Leg { side: Side::Client, .. } => "by unicast",
                Place::Leg { .. } => "to the controlling function",
            };
            format!("{what} {route}")
        }
        Seen::Event(Event::Media { .. } | Event::Floor { .. }) => "a packet handed on".into(),
        Seen::Event(Event::Paged { .. }) => "a paging report".into(),
        Seen::Event(Event::Listening { .. }) => "a listening report".into(),
    }
}

/// Something should have happened before `cut`.
pub(super) fn overdue(all: &[Explanation], context: &Context, cut: u64) -> Violation {
    let site = &context.site;
    let mut candidates = candidates(all);
    candidates.retain(|it| it.required().any(|owed| owed.by < cut));
    // An explanation that has fired every due timer says most; among those, the one that owes least.
    candidates.sort_by_key(|it| {
        (
            it.declined,
            it.expiries(context).any(|due| due.hi < cut),
            it.hazards.len(),
            it.required().count(),
        )
    });
    let found =
        candidates.first().and_then(|it| Some((*it, it.required().min_by_key(|owed| owed.by)?)));
    let Some((explanation, owed)) = found else {
        let cause = "the system did not act in time".into();
        return Violation::new(Rule::Discard, cause, Vec::new(), "nothing".into());
    };
    let what = owed.reaction.render(site, &mut Reference).as_ref().map(sort_of).unwrap_or_default();
    let mut violation = Violation::new(
        owed.rule,
        format!("missing: {what}"),
        allowed(&candidates, site),
        "nothing".into(),
    );
    (violation.by_commission, violation.missing) = (false, Some(owed.reaction.clone()));
    violation.mistiming = owed.expiry.map(|(timer, due)| Mistiming::new(context, timer, due, None));
    match &owed.reaction {
        Reaction::Passed(Event::Media { .. } | Event::Floor { .. }) => {
            blame_association(&mut violation, explanation)
        }
        Reaction::Passed(Event::Paged { .. }) => blame_association(&mut violation, explanation),
        Reaction::Sent(_, Output::Ack { .. }) => violation.related.add(Rule::FloorAck),
        // The timer was to be started by the step before.
        Reaction::Sent(group, _) if owed.expiry.is_some() => {
            let starters = [Rule::Start, Rule::T15Expiry, Rule::SwitchBearer, Rule::MoveToUnicast];
            let earlier = of_group(explanation, *group).skip(1).map(|past| past.rule).next();
            violation.related |=
                earlier.into_iter().filter(|rule| starters.contains(rule)).collect();
            violation.related.add_if(owed.rule == Rule::T17Expiry, Rule::UnmapLimit);
        }
        _ => {}
    }
    violation.related |= explanation.history().next().map(|past| past.stresses).unwrap_or_default();
    violation.finish()
}

/// The system did `seen`, which nothing allows.
pub(super) fn unexpected(
    all: &[Explanation],
    context: &Context,
    seen: &Seen,
    at: Window,
) -> Violation {
    let site = &context.site;
    let candidates = candidates(all);
    let best = candidates[0];
    let last_rule = best.history().next().map_or(Rule::Discard, |past| past.rule);
    let cause = format!("not allowed here: {}", sort_of(seen));
    let mut violation =
        Violation::new(last_rule, cause, allowed(&candidates, site), site.tell(seen));
    let (place, part) = match seen {
        Seen::Packet(place, part) => (*place, part),
        Seen::Event(event) => {
            match event {
                Event::Listening { .. } => violation.rule = Rule::AnswerAnnouncement,
                _ => {
                    let is_paging = matches!(event, Event::Paged { .. });
                    violation.rule = if is_paging { Rule::ReportPaging } else { Rule::HandOn };
                    blame_association(&mut violation, best);
                }
            }
            return violation.finish();
        }
    };
    let owed = || candidates.iter().flat_map(|it| it.required());
    let similar = owed().filter(|owed| owed.reaction.resembles(part)).min_by_key(|owed| {
        (owed.reaction.flaw(part, site).is_some(), !owed.reaction.places(site).contains(&place))
    });
    if let Some((rules, fault)) = coding_fault(part, site.edition) {
        violation.rule = similar.or(owed().next()).map_or(last_rule, |owed| owed.rule);
        violation.related |= rules.iter().copied().collect();
        violation.prefer(rules[0]);
        let defect =
            part.errors().next().map_or(fault.clone(), |problem| problem.defect.to_string());
        violation.cause = format!("malformed: {defect}");
        violation.actual += &format!(": {fault}");
        violation.timeless = true;
    } else if let Some(owed) = similar {
        blame_form(&mut violation, owed, seen, site);
    } else {
        blame_moment(&mut violation, &candidates, context, part, at);
    }
    violation.related.add_if(part.kind() == Some(Kind::Ack), Rule::FloorAck);
    violation.related.add_if(
        violation.rule == Rule::Discard && matches!(place, Place::Leg { .. }),
        Rule::Unicast,
    );
    if part.kind() == Some(Kind::Map) && names_taken_subchannel(best, part, site) {
        violation.prefer(Rule::Capacity);
    }
    if matches!(place, Place::Subchannel(..)) {
        blame_release(&mut violation, best, part);
    }
    violation.finish()
}

/// The right sort of packet, in the wrong place or with the wrong contents.
fn blame_form(violation: &mut Violation, owed: &Owed, seen: &Seen, site: &Site) {
    let Seen::Packet(_, part) = seen else { return };
    violation.rule = owed.rule;
    match owed.reaction.flaw(part, site) {
        Some(flaw) => {
            violation.cause = format!("{}: {flaw}", sort_of(seen));
            violation.actual += &format!(": {flaw}");
            violation.related.add_if(part.kind() == Some(Kind::Map), Rule::Start);
        }
        None => violation.cause = format!("in the wrong place: {}", sort_of(seen)),
    }
}

/// A packet for which there was no occasion.
fn blame_moment(
    violation: &mut Violation,
    candidates: &[&Explanation],
    context: &Context,
    part: &Part,
    at: Window,
) {
    let best = candidates[0];
    violation.related |= best.required().map(|owed| owed.rule).collect();
    let Some(kind @ (Kind::Map | Kind::Unmap)) = part.kind() else { return };
    let uri = part.message().and_then(|message| message.group());
    let Some(group) = uri.and_then(|uri| context.site.group_index(uri)) else {
        return violation.prefer(Rule::GroupIdField);
    };
    // The past holds the latest that a stimulus can have been handled, so this is "just now".
    let just_prompted =
        best.history().next().is_some_and(|past| !past.by_timer && past.at.hi >= at.lo);
    let timers: &[Timer] =
        if kind == Kind::Map { &[Timer::T16] } else { &[Timer::T17, Timer::T15] };
    let running = timers.iter().find_map(|&timer| {
        let each = candidates.iter().filter(|it| it.hazards == best.hazards);
        let dues = each
            .filter_map(|it| Some((*it, it.machine.groups[usize::from(group)].timers.get(timer)?)));
        dues.min_by_key(|(_, due)| due.lo).map(|(explanation, due)| (timer, explanation, due))
    });
    let Some((timer, explanation, due)) = running else {
        if let Some(ending) = of_group(best, group).find(|past| past.ended_conversation) {
            violation.cause += ", after the release of the conversation";
            violation.related.add(if kind == Kind::Map {
                Rule::T16Expiry
            } else {
                Rule::T17Expiry
            });
            if just_prompted {
                violation.related.add(ending.rule)
            } else {
                violation.rule = ending.rule
            }
        }
        violation.related.add_if(kind == Kind::Map, Rule::Start);
        return;
    };
    let rule = match timer {
        Timer::T15 => Rule::T15Expiry,
        Timer::T16 => Rule::T16Expiry,
        Timer::T17 => Rule::T17Expiry,
    };
    if just_prompted && context.timing.latency == 0 {
        return violation.related.add(rule);
    }
    violation.rule = rule;
    violation.cause = format!("{kind} before {timer} expired");
    violation.mistiming = Some(Mistiming::new(context, timer, due, Some(at)));
    if timer == Timer::T15 {
        // If it is on time for an earlier start of T15, the restart after that one was left out.
        let steps = of_group(explanation, group).take_while(|past| past.t15.is_some());
        let slack = context.timing.tolerance[0] + context.timing.transit;
        let is_on_time = |past: &Past| past.t15.is_some_and(|due| due.widened(slack).overlaps(at));
        let since = steps.clone().take_while(|past| !is_on_time(past));
        let restarts = [Rule::FloorIdle, Rule::FloorTaken, Rule::OtherFloor, Rule::Media];
        let skipped = since.filter(|past| restarts.contains(&past.rule)).last();
        if let Some(restart) = skipped.filter(|_| steps.clone().any(is_on_time)) {
            violation.cause = "T15 was not restarted".into();
            violation.prefer(restart.rule);
        }
    }
}

/// Traffic on a subchannel, where a conversation has ended or moved away.
fn blame_release(violation: &mut Violation, explanation: &Explanation, part: &Part) {
    let by_subchannel = match (&part.content, part.kind()) {
        (Content::Rtp(_), _) => Rule::Media,
        (_, Some(Kind::Taken)) => Rule::FloorTaken,
        (_, Some(Kind::Idle)) => Rule::FloorIdle,
        _ => return,
    };
    violation.related.add(by_subchannel);
    let Some(group) = explanation.history().next().and_then(|past| past.group) else { return };
    let turns = [Rule::Start, Rule::MoveToUnicast, Rule::SwitchBearer];
    let turn = of_group(explanation, group)
        .find(|past| past.ended_conversation || turns.contains(&past.rule));
    let is_over = explanation.machine.groups[usize::from(group)].session.conversation.is_none();
    match turn {
        Some(past) if past.ended_conversation && is_over => {
            violation.cause = format!(
                "{} on the subchannel after the release of the conversation",
                part.kind().map_or("RTP", Kind::name)
            );
            violation.prefer(past.rule);
            violation.related.add_if(past.rule == Rule::UnmapLimit, Rule::T17Expiry);
        }
        Some(past)
            if past.rule != Rule::Start
                && !past.ended_conversation
                && !violation.cause.contains(": its") =>
        {
            violation.prefer(past.rule);
        }
        _ => {}
    }
}

/// A packet wrongly handed on, or not, may show a message before it to have been mishandled. That is
/// the likelier if this is the first packet on its subchannel since then.
fn blame_association(violation: &mut Violation, explanation: &Explanation) {
    let is_control =
        |past: &&Past| matches!(past.rule, Rule::Associate | Rule::Dissociate | Rule::IgnoreBad);
    let mut history = explanation.history();
    let via = history.next().map(|past| past.via);
    let was_confirmed =
        history.clone().take_while(|past| !is_control(past)).any(|past| Some(past.via) == via);
    for past in history.clone().filter(is_control).take(2) {
        violation.related |= past.stresses | Flags::of(past.rule);
    }
    if let Some(past) =
        history.find(is_control).filter(|_| !was_confirmed && violation.rule == Rule::HandOn)
    {
        violation.prefer(past.rule);
    }
}

fn of_group(explanation: &Explanation, group: u8) -> impl Iterator<Item = &Past> + Clone {
    explanation.history().filter(move |past| past.group == Some(group))
}

fn names_taken_subchannel(explanation: &Explanation, map: &Part, site: &Site) -> bool {
    let names_a_group = |it: &&Message| it.group().and_then(|uri| site.group_index(uri)).is_some();
    let Some(message) = map.message().filter(names_a_group) else { return false };
    explanation.machine.groups.iter().zip(&site.groups).any(|(group, uri)| {
        let held = group
            .session
            .conversation
            .as_ref()
            .map(|it| site.subchannels[usize::from(it.subchannel)]);
        message.group() != Some(uri) && held.is_some() && held == message.subchannel()
    })
}
