//! Once no explanation is left: which rule was broken, and what would have been allowed.
//!
//! Nothing here decides a verdict. It reads the explanations as they stood just before the end.

use super::explanation::{Explanation, Owed, Past};
use super::group::GroupOracle;
use super::{Blemish, Context, Oracle};
use crate::mbms::participating::{self, Output, Side};
use crate::mbms::wire::{COMPOUND, Event, Input, Place, Reaction, Seen, Site, coding_fault};
use crate::mbms::{Flags, Reference, Rule, Timer, Window};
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
    /// Whether other traces, and not its own, led to `rule`. The oracle never sets this.
    pub reassigned: bool,
    /// The figures, if a timer was off.
    pub mistiming: Option<Mistiming>,
    missing: Option<Reaction>,
    is_distinctive: bool,
    blemish: Option<Blemish>,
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
    fn new(context: &Context<'_>, timer: Timer, due: Window, seen: Option<Window>) -> Self {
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
    /// Whether its cause describes one mistake, whatever led up to it: what a packet holds, a place
    /// where it never belongs, or a packet of a conversation that has ended.
    pub fn is_distinctive(&self) -> bool {
        self.timeless || self.is_distinctive
    }

    /// The sort of fault that it is, if the oracle can [pass over](Oracle::overlook) that.
    pub fn blemish(&self) -> Option<Blemish> {
        self.blemish.or(self.mistiming.filter(|it| it.timer == Timer::T16).map(|_| Blemish::Beat))
    }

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
            is_distinctive: false,
            blemish: None,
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
    found.sort_by_key(|it| (it.reluctance, it.hazards.len()));
    found
}

fn allowed(candidates: &[&Explanation], site: &Site) -> Vec<String> {
    let mut all: Vec<String> = Vec::new();
    for explanation in candidates.iter().filter(|it| it.reluctance == candidates[0].reluctance) {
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
pub(super) fn overdue(all: &[Explanation], context: &Context<'_>, cut: u64) -> Violation {
    let site = &context.site;
    let mut candidates = candidates(all);
    candidates.retain(|it| it.required().any(|owed| owed.by < cut));
    // An explanation that has fired every due timer says most; among those, the one that owes least.
    candidates.sort_by_key(|it| {
        (
            it.reluctance,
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
    if let (Some((Timer::T16, due)), Some(extra)) = (owed.expiry, explanation.extra_map) {
        // The Map that is missing may be one that came early, and passed for an extra one.
        let early = Mistiming::new(context, Timer::T16, due, Some(extra));
        if early.actual.is_some_and(|actual| actual > early.expected / 2) {
            violation.cause = format!("{} before T16 expired", Kind::Map);
            violation.actual = format!("{} too early, and none on time", Kind::Map);
            (violation.mistiming, violation.missing) = (Some(early), None);
        }
    }
    match &owed.reaction {
        Reaction::Passed(Event::Media { .. } | Event::Floor { .. }) => {
            blame_association(&mut violation, explanation)
        }
        Reaction::Passed(Event::Paged { .. }) => blame_association(&mut violation, explanation),
        Reaction::Sent(_, Output::Ack { .. }) => violation.related.add(Rule::FloorAck),
        // The timer was to be started by the step before.
        Reaction::Sent(..) if owed.expiry.is_some() => {
            let starters = [Rule::Start, Rule::T15Expiry, Rule::SwitchBearer, Rule::MoveToUnicast];
            let earlier = explanation.history().nth(1).map(|past| past.rule);
            violation.related |=
                earlier.into_iter().filter(|rule| starters.contains(rule)).collect();
            violation.related.add_if(owed.rule == Rule::T17Expiry, Rule::UnmapLimit);
        }
        _ => {}
    }
    violation.related |= explanation.history().next().map(|past| past.stresses).unwrap_or_default();
    violation.finish()
}

/// `seen` has made compound RTCP of its datagram.
pub(super) fn compound(seen: &Seen, site: &Site) -> Violation {
    let allowed = vec!["messages alone in their datagram, or with other messages".into()];
    let actual = format!("{}, in one datagram with other RTCP", site.tell(seen));
    Violation {
        timeless: true,
        blemish: Some(Blemish::Compound),
        ..Violation::new(Rule::NoCompound, COMPOUND.into(), allowed, actual)
    }
}

/// The system has declined a subchannel where it has shown that it would start.
pub(super) fn lost_capacity() -> Violation {
    let cause = "capacity is lost: a free subchannel is no longer used".into();
    let allowed = vec![format!("{} for a free subchannel, as earlier in the scenario", Kind::Map)];
    Violation::new(Rule::Capacity, cause, allowed, "Floor Taken by unicast to a listener".into())
}

/// The system did `seen`, which nothing allows. `named` is the group that it names or whose leg it is on.
pub(super) fn unexpected(
    oracle: &Oracle,
    named: Option<usize>,
    seen: &Seen,
    at: Window,
) -> Violation {
    let owes_similar = |group: &GroupOracle| {
        let mut owed = group.furthest().flat_map(Explanation::required);
        matches!(seen, Seen::Packet(_, part) if owed.any(|it| it.reaction.resembles(part)))
    };
    // A packet that has just come for one group is no damaged copy of another's.
    let has_had = |group: &GroupOracle| {
        let mut inputs = group.inputs.iter().flat_map(|it| &it.stimuli);
        inputs.any(|it| {
            matches!((&it.input, seen), (Input::Participating(_, participating::Input::Packet(packet)), Seen::Packet(_, part)) if packet.body.bytes == part.bytes)
        })
    };
    let own = named.unwrap_or(oracle.latest);
    let each = || [own].into_iter().chain(0..oracle.groups.len());
    let is_known = oracle.groups.iter().any(has_had);
    let suspects = || each().filter(|&it| !is_known || has_had(&oracle.groups[it]));
    let debtor = suspects().find(|&it| owes_similar(&oracle.groups[it])).or(suspects().next());
    let group = &oracle.groups[debtor.unwrap_or(own)];
    let context = &group.context(&oracle.shared);
    let site = context.site;
    let candidates = candidates(&group.explanations);
    let best = candidates[0];
    let last_rule = best.history().next().map_or(Rule::Discard, |past| past.rule);
    let cause = format!("not allowed here: {}", sort_of(seen));
    let mut violation =
        Violation::new(last_rule, cause, allowed(&candidates, site), site.tell(seen));
    let mut owed = candidates.iter().flat_map(|it| it.required());
    if let Some(late) = owed.find(|it| it.overtaken && it.reaction.is(seen, site)) {
        violation.rule = late.rule;
        violation.cause = format!("out of order: {}", sort_of(seen));
        violation.actual += ", after a later packet of its stream";
        return violation;
    }
    let (place, part) = match seen {
        Seen::Packet(place, part) => (*place, part),
        Seen::Event(event) => {
            match event {
                Event::Listening { .. } => violation.rule = Rule::AnswerAnnouncement,
                _ => {
                    let is_paging = matches!(event, Event::Paged { .. });
                    violation.rule = if is_paging { Rule::ReportPaging } else { Rule::HandOn };
                    blame_association(&mut violation, best);
                    if !is_paging
                        && best.required().next().is_some()
                        && !is_conceivable(oracle, seen)
                    {
                        (violation.rule, violation.timeless) = (Rule::HandOn, true);
                        violation.cause =
                            "a packet is handed on with another type or number".into();
                    }
                }
            }
            return violation.finish();
        }
    };
    let owed = || candidates.iter().flat_map(|it| it.required());
    let similar = owed().filter(|owed| owed.reaction.resembles(part)).min_by_key(|owed| {
        let is_elsewhere = !owed.reaction.places(site).contains(&place);
        // What the rules leave open may go to either place, so there the fault is in its contents.
        let is_open_here = owed.rule == Rule::Discard && !is_elsewhere;
        (!is_open_here, is_elsewhere, owed.reaction.flaw(part, site).is_some())
    });
    let is_blemished = oracle.is_blemished(seen);
    if let Some((rules, fault)) = coding_fault(part, site.edition).filter(|_| !is_blemished) {
        violation.rule = similar.or(owed().next()).map_or(last_rule, |owed| owed.rule);
        violation.related |= rules.iter().copied().collect();
        violation.prefer(rules[0]);
        if (rules[0], part.kind()) == (Rule::SenderFields, Some(Kind::Ack)) {
            violation.prefer(Rule::FloorAck);
        }
        let defect =
            part.errors().next().map_or(fault.clone(), |problem| problem.defect.to_string());
        violation.cause = format!("malformed: {defect}");
        violation.actual += &format!(": {fault}");
        (violation.timeless, violation.blemish) = (true, Some(Blemish::Malformed));
    } else if let Some(owed) = similar {
        blame_form(&mut violation, owed, seen, site);
        violation.timeless = !is_conceivable(oracle, seen);
        violation.blemish = violation.timeless.then(|| Blemish::in_contents_of(part));
    } else {
        let uri = part.message().and_then(Message::group);
        // With one group, a name that is passed over can only be its.
        let group = uri.and_then(|uri| site.group_index(uri)).or(is_blemished.then_some(0));
        if is_surplus_farewell(candidates[0], (part, group), place) {
            violation.cause =
                "more Unmaps than C17 allows on the subchannel that a switch has left".into();
            violation.rule = Rule::UnmapLimit;
            violation.related.add(Rule::SwitchBearer);
        } else {
            blame_moment(&mut violation, &candidates, context, (part, group), at);
        }
        violation.blemish = (part.kind() == Some(Kind::Ack)).then_some(Blemish::StrayAck);
    }
    violation.related.add_if(part.kind() == Some(Kind::Ack), Rule::FloorAck);
    violation.related.add_if(
        violation.rule == Rule::Discard && matches!(place, Place::Leg { .. }),
        Rule::Unicast,
    );
    if part.kind() == Some(Kind::Map) && names_taken_subchannel(oracle, part) {
        violation.prefer(Rule::Capacity);
    }
    if matches!(place, Place::Subchannel(..)) {
        blame_release(&mut violation, best, part);
    }
    violation.finish()
}

/// Whether any state of the machine, at any time, makes `seen` of the inputs so far.
pub(super) fn is_conceivable(oracle: &Oracle, seen: &Seen) -> bool {
    let site = oracle.site();
    let subchannels = || 0..site.subchannels.len() as u8;
    let is = |group: u8, output| Reaction::Sent(group, output).is(seen, site);
    let inputs = oracle.groups.iter().flat_map(|it| &it.inputs).flat_map(|it| &it.stimuli);
    let is_made_of = |input: &Input| match (input, seen) {
        (
            Input::Participating(group, participating::Input::Packet(packet))
            | Input::Doubtful(group, packet),
            _,
        ) => {
            let (client, body) = (packet.client, || packet.body.clone());
            let to = if packet.from == Side::Client { Side::Controlling } else { Side::Client };
            let on = |subchannel| Output::Broadcast { subchannel, body: body(), ack: false };
            let by_unicast =
                [Output::Relay { client, to, body: body() }, Output::Ack { client, body: body() }];
            by_unicast.into_iter().chain(subchannels().map(on)).any(|it| is(*group, it))
        }
        (Input::Client(_, Some(given)), Seen::Event(event)) => {
            let mut event = event.clone();
            if let Event::Media { group, .. } | Event::Floor { group, .. } = &mut event {
                group.clear();
            }
            *given == event
        }
        _ => false,
    };
    let own = subchannels().flat_map(|it| [Output::Map(it), Output::Unmap(it), Output::Paging(it)]);
    (0..site.groups.len() as u8).any(|group| own.clone().any(|it| is(group, it)))
        || inputs.into_iter().any(|it| is_made_of(&it.input))
}

/// The right sort of packet, in the wrong place or with the wrong contents.
fn blame_form(violation: &mut Violation, owed: &Owed, seen: &Seen, site: &Site) {
    let Seen::Packet(_, part) = seen else { return };
    violation.rule = owed.rule;
    match owed.reaction.flaw(part, site) {
        Some(flaw) => {
            violation.cause = format!("{}: {flaw}", sort_of(seen));
            violation.actual += &format!(": {flaw}");
            violation.is_distinctive = true;
            violation.related.add_if(part.kind() == Some(Kind::Map), Rule::Start);
            // A packet that the rules leave open may go on the subchannel, but only as any other does.
            if let (Rule::Discard, Some(rule)) = (owed.rule, rule_on_subchannel(part))
                && matches!(owed.reaction, Reaction::Sent(_, Output::Broadcast { .. }))
            {
                violation.rule = rule;
            }
        }
        None => violation.cause = format!("in the wrong place: {}", sort_of(seen)),
    }
}

/// Whether it is an Unmap away from a conversation whose switch has had all the Unmaps that it may.
fn is_surplus_farewell(
    best: &Explanation,
    (part, group): (&Part, Option<u8>),
    place: Place,
) -> bool {
    let call = group.and_then(|it| best.machine.call(it));
    let (Some(call), Place::Subchannel(subchannel, _)) = (call, place) else { return false };
    part.kind() == Some(Kind::Unmap)
        && !call.subchannel().is_empty()
        && !call.subchannel().has(subchannel)
        && call.session.farewells == 0
        && best.history().any(|past| past.rule == Rule::SwitchBearer)
}

/// A packet for which there was no occasion, with the group that it names.
fn blame_moment(
    violation: &mut Violation,
    candidates: &[&Explanation],
    context: &Context<'_>,
    (part, group): (&Part, Option<u8>),
    at: Window,
) {
    let best = candidates[0];
    violation.related |= best.required().map(|owed| owed.rule).collect();
    let Some(kind @ (Kind::Map | Kind::Unmap)) = part.kind() else { return };
    let Some(group) = group else {
        return violation.prefer(Rule::GroupIdField);
    };
    // The past holds the latest that a stimulus can have been handled, so this is "just now".
    let just_prompted =
        best.history().next().is_some_and(|past| !past.by_timer && past.at.hi >= at.lo);
    let timers: &[Timer] =
        if kind == Kind::Map { &[Timer::T16] } else { &[Timer::T17, Timer::T15] };
    let running = timers.iter().find_map(|&timer| {
        let each = candidates.iter().filter(|it| it.hazards == best.hazards);
        let dues = each.filter_map(|it| Some((*it, it.machine.call(group)?.timers.get(timer)?)));
        dues.min_by_key(|(_, due)| due.lo).map(|(explanation, due)| (timer, explanation, due))
    });
    let Some((timer, explanation, due)) = running else {
        if let Some(ending) = best.history().find(|past| past.ended_conversation) {
            violation.cause += ", after the release of the conversation";
            violation.is_distinctive = kind == Kind::Map;
            violation.related.add(if kind == Kind::Map {
                Rule::T16Expiry
            } else {
                Rule::T17Expiry
            });
            violation.related.add(ending.rule);
            if !just_prompted {
                // T16 has outlived its conversation, however that ended.
                violation.rule = if kind == Kind::Map { Rule::T16Expiry } else { ending.rule };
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
        let steps = explanation.history().take_while(|past| past.t15.is_some());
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

/// The rule that puts such a packet on a subchannel.
fn rule_on_subchannel(part: &Part) -> Option<Rule> {
    match (&part.content, part.kind()) {
        (Content::Rtp(_), _) => Some(Rule::Media),
        (_, Some(Kind::Taken)) => Some(Rule::FloorTaken),
        (_, Some(Kind::Idle)) => Some(Rule::FloorIdle),
        _ => None,
    }
}

/// Traffic on a subchannel, where a conversation has ended or moved away.
fn blame_release(violation: &mut Violation, explanation: &Explanation, part: &Part) {
    let Some(by_subchannel) = rule_on_subchannel(part) else { return };
    violation.related.add(by_subchannel);
    let turns = [Rule::Start, Rule::MoveToUnicast, Rule::SwitchBearer];
    let turn =
        explanation.history().find(|past| past.ended_conversation || turns.contains(&past.rule));
    let is_over = explanation.machine.occupancy().taken.is_empty();
    match turn {
        Some(past) if past.ended_conversation && is_over => {
            violation.cause = format!(
                "{} on the subchannel after the release of the conversation",
                part.kind().map_or("RTP", Kind::name)
            );
            violation.is_distinctive = true;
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

fn names_taken_subchannel(oracle: &Oracle, map: &Part) -> bool {
    let (site, message) = (oracle.site(), map.message());
    let Some(group) = message.and_then(|it| site.group_index(it.group()?)) else { return false };
    let named = message.and_then(Message::subchannel);
    let mut taken = oracle.neighbours(group.into()).surely.taken.iter();
    taken.any(|index| Some(site.subchannels[usize::from(index)]) == named)
}
