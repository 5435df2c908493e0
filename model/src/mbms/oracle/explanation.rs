//! One way in which a conforming system could have produced the trace so far.

use super::capacity::Reluctance;
use super::{Context, Neighbours, Pending, passing};
use crate::engine::explanations::Explains;
use crate::mbms::client;
use crate::mbms::participating::{self, Occasion, Output};
use crate::mbms::script::Goal;
use crate::mbms::wire::{
    Body, Input, Machine, Outcome, Place, Reaction, Seen, Site, Stimulus, is_unjudged,
};
use crate::mbms::{Choice, Flags, Hazard, Rule, Set, Timer, Transition, Way, Window};
use mcspec_codec::Kind;
use std::sync::Arc;

/// An output that the machine has made and that has not been seen yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Owed {
    pub reaction: Reaction,
    pub rule: Rule,
    pub by: u64,
    /// The timer that caused it, and when that was due.
    pub expiry: Option<(Timer, Window)>,
    /// A further copy of a Map, for another general purpose subchannel, or a report that a Bearer Announcement allows.
    pub optional: bool,
    /// Places where it can no longer come.
    not_at: Vec<Place>,
    /// A later packet of its stream has come, so it no longer can.
    pub overtaken: bool,
}

impl Owed {
    fn new(reaction: Reaction, rule: Rule, by: u64) -> Self {
        Self {
            reaction,
            rule,
            by,
            expiry: None,
            optional: false,
            not_at: Vec::new(),
            overtaken: false,
        }
    }
}

/// How the explanations have taken an output. More than one can be true.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Match {
    pub by_timer: bool,
    pub unprompted: bool,
    pub optional: bool,
    /// The timer that caused it, and all the times at which that may have been due.
    pub expiry: Option<(Timer, Window)>,
    /// They do not agree that this timer caused it.
    pub is_disputed: bool,
    /// It is the first Map of a conversation.
    pub starts: bool,
    /// It is the Map of a switch, which has left these subchannels.
    pub leaves: Set,
}

/// What led to a step.
#[derive(Clone, Copy)]
struct Cause {
    at: Window,
    /// When its outputs are due.
    by: u64,
    stresses: Flags<Rule>,
    expiry: Option<(Timer, Window)>,
}

/// A step that the machine took. The list serves only to place the blame for a failure.
#[derive(Debug)]
pub(super) struct Past {
    pub earlier: Option<Arc<Past>>,
    pub rule: Rule,
    pub stresses: Flags<Rule>,
    /// The subchannel on which a client's packet came.
    pub via: Set,
    pub by_timer: bool,
    pub at: Window,
    /// The group's T15 after the step.
    pub t15: Option<Window>,
    pub ended_conversation: bool,
}

/// Unlinks one step at a time: dropping a long list by recursion would overflow the stack.
impl Drop for Past {
    fn drop(&mut self) {
        let mut next = self.earlier.take();
        while let Some(mut past) = next.and_then(Arc::into_inner) {
            next = past.earlier.take();
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Explanation {
    pub machine: Machine,
    /// How many of the inputs it has handled.
    pub consumed: usize,
    pub owed: Vec<Owed>,
    /// The earliest time of its last step.
    clock: u64,
    pub hazards: Flags<Hazard>,
    pub reluctance: Reluctance,
    /// The variations that the system has taken, if this explanation is true.
    pub variations: Flags<Choice>,
    pub transitions: Flags<Transition>,
    pub goal: Option<Goal>,
    /// When the last Map came that was taken for an extra one.
    pub extra_map: Option<Window>,
    past: Option<Arc<Past>>,
}

impl Explanation {
    pub fn new(machine: Machine) -> Self {
        Self {
            machine,
            consumed: 0,
            owed: Vec::new(),
            clock: 0,
            hazards: Flags::NONE,
            reluctance: Reluctance::None,
            variations: Flags::NONE,
            extra_map: None,
            transitions: Flags::NONE,
            goal: None,
            past: None,
        }
    }

    /// Its steps, the latest first.
    pub fn history(&self) -> impl Iterator<Item = &Past> + Clone {
        std::iter::successors(self.past.as_deref(), |past| past.earlier.as_deref())
    }

    pub fn required(&self) -> impl Iterator<Item = &Owed> {
        self.owed.iter().filter(|owed| !owed.optional)
    }

    pub fn is_idle(&self, context: &Context<'_>) -> bool {
        self.consumed == context.inputs.len() && self.required().next().is_none()
    }

    /// Whether it will be dropped unless the system soon answers a stimulus.
    pub fn awaits_answer(&self, context: &Context<'_>) -> bool {
        self.consumed < context.inputs.len() || self.required().any(|it| it.expiry.is_none())
    }

    pub fn has_reached_goal(&self, context: &Context<'_>) -> bool {
        self.consumed == context.inputs.len()
            && self.goal.is_none_or(|it| it.is_moot(&self.machine))
    }

    /// When each running timer may expire.
    pub fn expiries(&self, context: &Context<'_>) -> impl Iterator<Item = Window> {
        self.machine.deadlines().map(|(_, timer, due)| context.timing.window(timer, due))
    }

    /// The time by which the system has to do something.
    pub fn next_duty(&self, context: &Context<'_>) -> Option<u64> {
        let timers = self.expiries(context).map(|window| window.hi + context.timing.transit);
        timers.chain(self.required().map(|owed| owed.by)).chain(self.input_due(context)).min()
    }

    /// Inputs are handled in order, so a later one's deadline binds the earlier ones too.
    fn input_due(&self, context: &Context<'_>) -> Option<u64> {
        context.inputs[self.consumed..].iter().map(|pending| pending.window.hi).min()
    }

    /// The last instant before each timer may expire, and steps through the time in which it may.
    pub fn boundaries(&self, context: &Context<'_>, now: u64) -> impl Iterator<Item = u64> {
        let timers = self.machine.deadlines().flat_map(move |(_, timer, due)| {
            let window = context.timing.window(timer, due);
            let stride = (context.timing.tolerance[timer as usize] / 2).max(1);
            [window.lo.saturating_sub(1), (now + stride).clamp(window.lo, window.hi)]
        });
        timers.chain(self.next_duty(context))
    }

    /// How many of its variations depart from the text.
    pub fn departures(&self) -> usize {
        self.variations.iter().filter(|it| it.departs_from().is_some()).count()
    }

    /// Calls `run` for each way of taking `input` that the oracle has to follow.
    pub fn each_way(input: &Input, run: impl FnMut(&mut Way)) {
        let keeping = Self::assumed(input);
        Way::each(keeping, Flags::all() - keeping, run);
    }

    /// A client that keeps a stale association may do all that one that drops it may, so only the first is followed.
    fn assumed(input: &Input) -> Flags<Choice> {
        match input {
            Input::Client(client::Input::Packet { arrival: client::Arrival::Traffic, .. }, _) => {
                Flags::NONE
            }
            Input::Client(..) => [
                Choice::RememberMap,
                Choice::KeepEvicted,
                Choice::MissUnmap,
                Choice::UnmapOnlyNewest,
            ]
            .into(),
            _ => Flags::NONE,
        }
    }

    /// Adds to `found` each explanation that is one step on, if that can be by the end of `now`.
    pub fn successors(
        &self,
        now: Window,
        others: Neighbours,
        context: &Context<'_>,
        found: &mut Vec<Self>,
    ) {
        let transit = context.timing.transit;
        let timers_due = self.expiries(context).map(|window| window.hi + transit);
        let last = timers_due.chain(self.input_due(context)).fold(now.hi, u64::min);
        if let Some(pending) = context.inputs.get(self.consumed) {
            let at = Window { lo: pending.window.lo.max(self.clock), hi: last };
            if at.lo <= at.hi {
                found.extend(self.handle(pending, at, others, context));
            }
        }
        for (group, timer, due) in self.machine.deadlines() {
            let earliest = context.timing.window(timer, due).lo.max(self.clock);
            // With a wide tolerance a timer could otherwise go round without end.
            let is_its_own = |owed: &Owed| {
                owed.expiry.is_some_and(|(own, _)| own == timer)
                    && matches!(owed.reaction, Reaction::Sent(sender, _) if sender == group)
            };
            if earliest > last || self.required().any(is_its_own) {
                continue;
            }
            // Output that has not been seen cannot be old. A restarted timer may count from the
            // expiry, or from when that should have been.
            let aloud = earliest.max(now.lo.saturating_sub(transit));
            let fired = Window { lo: aloud.min(last), hi: last };
            let near = fired.widened(context.timing.tolerance[timer as usize]);
            let nominal = |time: u64| time.clamp(near.lo, near.hi);
            let at = fired.hull(Window { lo: nominal(due.lo), hi: nominal(due.hi) });
            let input = Input::expiry(group, timer);
            let (by, expiry) = (last + transit, Some((timer, due)));
            let cause = Cause { at: fired, by, stresses: Flags::NONE, expiry };
            Way::each_legal(|way| {
                let mut next = self.clone();
                let outcome =
                    next.machine.step_beside(others.surely, context.site, &input, at, way);
                next.clock = if outcome.reactions.is_empty() { earliest } else { fired.lo };
                next.variations |= way.taken;
                next.goal = next.goal.filter(|&goal| goal != Goal::Expiry(group, timer));
                next.record(self, &input, outcome, cause);
                found.push(next);
            });
        }
    }

    /// The explanations after all the stimuli of `pending`, the first of which is handled within `at`.
    fn handle(
        &self,
        pending: &Pending,
        mut at: Window,
        others: Neighbours,
        context: &Context<'_>,
    ) -> Vec<Self> {
        let mut all = vec![Self { consumed: self.consumed + 1, clock: at.lo, ..self.clone() }];
        if pending.stimuli.len() > 1 {
            at.hi = pending.window.hi;
        }
        for Stimulus { input, stresses, tries } in &pending.stimuli {
            let cause = Cause { at, by: pending.answer_by, stresses: *stresses, expiry: None };
            for before in std::mem::take(&mut all) {
                for others in others.extremes() {
                    Self::each_way(input, |way| {
                        let mut next = before.clone();
                        let outcome =
                            next.machine.step_beside(others, context.site, input, at, way);
                        next.variations |= way.taken - Self::assumed(input);
                        if !outcome.declined.is_empty() {
                            let audience = next.machine.groups[0].roster.audience();
                            let shown = context.usage.judge(
                                outcome.declined,
                                audience,
                                at.lo,
                                context.site,
                            );
                            next.reluctance = next.reluctance.max(shown);
                        }
                        next.record(&before, input, outcome, cause);
                        // One explanation stands for every subset of the reports that a message allows.
                        if is_unasked(input) && !tries.is_empty() {
                            let reports = &mut next.owed[before.owed.len()..];
                            reports.iter_mut().for_each(|it| it.optional = true);
                            if reports.is_empty() {
                                return;
                            }
                        }
                        next.merge_into(&mut all);
                    });
                }
            }
        }
        all
    }

    fn record(&mut self, before: &Self, input: &Input, outcome: Outcome, cause: Cause) {
        let Cause { at, by, stresses, expiry } = cause;
        self.hazards |= outcome.hazards;
        self.transitions |= outcome.transitions;
        let awaited = outcome.reactions.into_iter().filter(|(_, it)| !is_never_awaited(it));
        self.owed.extend(
            awaited.map(|(rule, reaction)| Owed { expiry, ..Owed::new(reaction, rule, by) }),
        );
        let Some(rule) = outcome.rule else { return };
        let via = match input {
            Input::Client(client::Input::Packet { via, .. }, _) => *via,
            _ => Set::EMPTY,
        };
        let is_running = |it: &Self| it.machine.deadlines().next().is_some();
        let t15 = self.machine.groups.first().and_then(|call| call.timers.get(Timer::T15));
        let ended_conversation = is_running(before) && !is_running(self);
        let (earlier, by_timer) = (self.past.take(), expiry.is_some());
        self.past = Some(Arc::new(Past {
            earlier,
            rule,
            stresses,
            via,
            by_timer,
            at,
            t15,
            ended_conversation,
        }));
    }

    /// The position of the output that `seen` is, among those that it owes.
    pub fn debt_for(&self, seen: &Seen, now: Window, site: &Site) -> Option<usize> {
        let fits = |owed: &Owed, optional: bool| {
            (owed.optional, owed.overtaken) == (optional, false)
                && owed.by >= now.lo
                && !matches!(seen, Seen::Packet(place, _) if owed.not_at.contains(place))
                && owed.reaction.is(seen, site)
        };
        let first = |optional| self.owed.iter().position(|owed| fits(owed, optional));
        first(false).or_else(|| first(true))
    }

    /// Whether it allows a message of the kind of `seen` that it does not owe.
    pub fn may_send_like(&self, seen: &Seen) -> bool {
        let Seen::Packet(_, part) = seen else { return false };
        let mut unprompted = self.machine.calls().flat_map(|(_, call)| call.unprompted());
        self.owed.iter().any(|it| it.optional && it.reaction.resembles(part))
            || unprompted.any(|(occasion, _)| match occasion {
                Occasion::ExtraMap => part.kind() == Some(Kind::Map),
                Occasion::Input(participating::Input::Farewell(_)) => {
                    part.kind() == Some(Kind::Unmap)
                }
                _ => false,
            })
    }

    /// The position of the output that it owes and that `seen` is most like.
    pub fn debt_like(&self, seen: &Seen, site: &Site) -> Option<usize> {
        let Seen::Packet(place, part) = seen else { return None };
        let is_alike = |it: &Owed| {
            let is_unreadable = part.kind().is_none() && !part.conforms();
            !it.optional
                && (it.reaction.resembles(part)
                    || (is_unreadable && it.reaction.places(site).contains(place)))
        };
        let alike = self.owed.iter().enumerate().filter(|(_, it)| is_alike(it));
        alike
            .min_by_key(|(_, it)| !it.reaction.places(site).contains(place))
            .map(|(index, _)| index)
    }

    /// Adds to `found` each explanation that follows if the system has done `seen` unprompted.
    pub fn volunteer(
        &self,
        seen: &Seen,
        now: Window,
        others: Neighbours,
        context: &Context<'_>,
        found: &mut Vec<Self>,
    ) {
        let (Seen::Packet(place, part), site) = (seen, context.site) else { return };
        if passing::is_paging(seen, site) {
            return found.push(self.clone());
        }
        let may_be = |occasion: &Occasion<Body>| match (occasion, place) {
            (Occasion::ExtraMap, _) => part.kind() == Some(Kind::Map),
            (Occasion::Echo(subchannel, packet), Place::Subchannel(there, _)) => {
                subchannel == there && packet.body.kind() == part.kind()
            }
            (Occasion::Input(participating::Input::Farewell(_)), _) => {
                part.kind() == Some(Kind::Unmap)
            }
            (_, place) => matches!(place, Place::Subchannel(..)),
        };
        for (group, call) in self.machine.calls() {
            for (occasion, _) in call.unprompted().filter(|(it, _)| may_be(it)) {
                let is_map = matches!(occasion, Occasion::ExtraMap);
                Way::each_legal(|way| {
                    let mut machine = self.machine.clone();
                    let outcome =
                        machine.step_call(others.surely, site, (group, occasion.clone()), now, way);
                    let sent = outcome.reactions.into_iter().find(|(_, it)| it.is(seen, site));
                    found.extend(sent.map(|(rule, reaction)| {
                        let extra_map = is_map.then_some(now).or(self.extra_map);
                        let mut next = Self { machine, extra_map, ..self.clone() };
                        next.owe_copies(
                            Owed::new(reaction, rule, now.hi + context.timing.transit),
                            seen,
                            site,
                        );
                        next
                    }));
                });
            }
        }
    }

    /// Takes `seen` for the output that it owes at `index`.
    pub fn pay(
        &mut self,
        index: usize,
        seen: &Seen,
        now: Window,
        site: &Site,
        matched: &mut Match,
    ) {
        let paid = self.owed.remove(index);
        matched.by_timer |= paid.expiry.is_some();
        match (&mut matched.expiry, paid.expiry) {
            (Some((timer, all)), Some((own, due))) if *timer == own => *all = all.hull(due),
            (first @ None, own @ Some(_)) => *first = own,
            _ => matched.is_disputed = true,
        }
        matched.optional |= paid.optional;
        matched.starts |= paid.rule == Rule::Start && !paid.optional;
        if paid.rule == Rule::SwitchBearer && paid.reaction.own_kind() == Some(Kind::Map) {
            let overlap = self.machine.groups[0].allowance.overlaps.last();
            matched.leaves = matched.leaves | overlap.iter().map(|it| it.old.subchannel).collect();
        }
        self.variations |= paid.reaction.departure(seen).into_iter().collect();
        for earlier in &mut self.owed[..index] {
            earlier.overtaken |= earlier.reaction.shares_stream(&paid.reaction);
            // Paging comes first (4.1.3.6), which shows only where both use one port.
            if let (
                Reaction::Sent(_, Output::Paging(paged)),
                Reaction::Sent(_, Output::Unmap(left)),
                Seen::Packet(place, _),
            ) = (&earlier.reaction, &paid.reaction, seen)
                && paged == left
            {
                earlier.not_at.push(*place);
            }
        }
        self.owe_copies(paid, seen, site);
        self.owed.retain(|it| !it.optional || it.by >= now.lo);
    }

    /// A Map may also go on the other general purpose subchannels.
    fn owe_copies(&mut self, mut paid: Owed, seen: &Seen, site: &Site) {
        if let (Reaction::Sent(_, Output::Map(_)), Seen::Packet(place, _)) = (&paid.reaction, seen)
        {
            paid.optional = true;
            paid.not_at.push(*place);
            if paid.not_at.len() < site.general_purpose().count() {
                self.owed.push(paid);
            }
        }
    }

    fn is_alike(&self, other: &Self) -> bool {
        let owes_same = |(a, b): (&Owed, &Owed)| {
            // A timer's output that is merged with a later one would never become overdue.
            (a.by, a.optional, a.overtaken, &a.not_at, &a.reaction)
                == (b.by, b.optional, b.overtaken, &b.not_at, &b.reaction)
        };
        let groups = self.machine.groups.iter().zip(&other.machine.groups);
        (self.consumed, self.goal, self.owed.len())
            == (other.consumed, other.goal, other.owed.len())
            && groups.flat_map(|(a, b)| a.timers.0.into_iter().zip(b.timers.0)).all(|pair| {
                match pair {
                    (Some(one), Some(other)) => one.overlaps(other),
                    (one, other) => one == other,
                }
            })
            && self.owed.iter().zip(&other.owed).all(owes_same)
            && self.machine.is_alike(&other.machine)
    }

    /// Keeps of the past only what is true of `other` too.
    fn absorb(&mut self, other: &Self) {
        self.transitions = self.transitions & other.transitions;
        self.variations = self.variations & other.variations;
        for (own, other) in self.owed.iter_mut().zip(&other.owed) {
            if let Some(((timer, due), (same, also))) = own.expiry.as_mut().zip(other.expiry) {
                *due = if *timer == same { due.hull(also) } else { *due };
            }
        }
    }

    fn covers_times_of(&self, other: &Self) -> bool {
        let mut timers = self.machine.deadlines().zip(other.machine.deadlines());
        self.clock <= other.clock && timers.all(|((.., own), (.., other))| own.hull(other) == own)
    }

    fn widen(&mut self, other: &Self) {
        self.clock = self.clock.min(other.clock);
        self.absorb(other);
        for (_, timer, due) in other.machine.deadlines() {
            let timers = &mut self.machine.groups[0].timers;
            timers.set(timer, timers.get(timer).map(|own| own.hull(due)));
        }
    }
}

impl Explains for Explanation {
    fn merge_into(mut self, all: &mut Vec<Self>) -> Option<usize> {
        for (index, other) in all.iter_mut().enumerate() {
            if !other.is_alike(&self) {
                continue;
            }
            let blameless = |a: &Self, b: &Self| {
                (a.hazards - b.hazards).is_empty() && a.reluctance <= b.reluctance
            };
            if blameless(other, &self) && other.covers_times_of(&self) {
                other.absorb(&self);
                return None;
            }
            if (other.hazards, other.reluctance) == (self.hazards, self.reluctance) {
                other.widen(&self);
                return Some(index);
            }
            if blameless(&self, other) && self.covers_times_of(other) {
                self.absorb(other);
                *other = self;
                return Some(index);
            }
        }
        all.push(self);
        Some(all.len() - 1)
    }
}

fn is_unasked(input: &Input) -> bool {
    let unasked = client::Arrival::Announcement { answer_due: false };
    matches!(input, Input::Client(client::Input::Packet { arrival, .. }, _) if *arrival == unasked)
}

/// The oracle passes over such a packet when it comes, so it must not wait for it.
fn is_never_awaited(reaction: &Reaction) -> bool {
    match reaction {
        Reaction::Sent(_, Output::Relay { body, .. }) => {
            body.kind().is_none() && !body.conforms() || is_unjudged(body)
        }
        Reaction::Sent(_, Output::Broadcast { body, .. }) => is_unjudged(body),
        _ => false,
    }
}
