//! One way in which a conforming system could have produced the trace so far.

use super::{Context, Prompt};
use crate::client;
use crate::participating::Output;
use crate::script::Goal;
use crate::wire::{
    Input, Machine, Outcome, Place, Reaction, Seen, Site, Stimulus, coding_fault, is_unjudged,
};
use crate::{Deadlines, Flags, Hazard, Reference, Rule, Set, Timer, Transition, Way, Window};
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
    /// A further copy of a Map, for another general purpose subchannel.
    pub optional: bool,
    /// Places where it can no longer come.
    not_at: Vec<Place>,
}

/// A step that the machine took. The list serves only to place the blame for a failure.
#[derive(Debug)]
pub(super) struct Past {
    pub earlier: Option<Arc<Past>>,
    pub group: Option<u8>,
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
    pub declined: bool,
    pub transitions: Flags<Transition>,
    pub goal: Option<Goal>,
    past: Option<Arc<Past>>,
}

impl Explanation {
    pub fn new(site: &Site) -> Self {
        Self {
            machine: Machine::new(site),
            consumed: 0,
            owed: Vec::new(),
            clock: 0,
            hazards: Flags::NONE,
            declined: false,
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

    pub fn is_idle(&self, context: &Context) -> bool {
        self.consumed == context.inputs.len() && self.required().next().is_none()
    }

    pub fn has_reached_goal(&self, context: &Context) -> bool {
        self.consumed == context.inputs.len()
            && self.goal.is_none_or(|it| it.is_moot(&self.machine))
    }

    /// When each running timer may expire.
    pub fn expiries(&self, context: &Context) -> impl Iterator<Item = Window> {
        self.machine.deadlines().map(|(_, timer, due)| context.timing.window(timer, due))
    }

    /// The time by which the system has to do something.
    pub fn next_duty(&self, context: &Context) -> Option<u64> {
        let timers = self.expiries(context).map(|window| window.hi + context.timing.transit);
        timers.chain(self.required().map(|owed| owed.by)).chain(self.input_due(context)).min()
    }

    /// Inputs are handled in order, so a later one's deadline binds the earlier ones too.
    fn input_due(&self, context: &Context) -> Option<u64> {
        context.inputs[self.consumed..].iter().map(|pending| pending.window.hi).min()
    }

    /// The last instant before each timer may expire, and steps through the time in which it may.
    pub fn boundaries(&self, context: &Context, now: u64) -> impl Iterator<Item = u64> {
        let timers = self.machine.deadlines().flat_map(move |(_, timer, due)| {
            let window = context.timing.window(timer, due);
            let stride = (context.timing.tolerance[timer as usize] / 2).max(1);
            [window.lo.saturating_sub(1), (now + stride).clamp(window.lo, window.hi)]
        });
        timers.chain(self.next_duty(context))
    }

    /// Gives `found` each explanation that is one step on, if that can be by the end of `now`.
    pub fn successors(&self, now: Window, context: &Context, mut found: impl FnMut(Self)) {
        let transit = context.timing.transit;
        let timers_due = self.expiries(context).map(|window| window.hi + transit);
        let last = timers_due.chain(self.input_due(context)).fold(now.hi, u64::min);
        if let Some(pending) = context.inputs.get(self.consumed) {
            let at = Window { lo: pending.window.lo.max(self.clock), hi: last };
            if at.lo <= at.hi {
                let mut ahead = self.clone();
                (ahead.consumed, ahead.clock) = (self.consumed + 1, at.lo);
                let Stimulus { input, stresses, .. } = &pending.stimulus;
                Way::each_legal(|way| {
                    let mut next = ahead.clone();
                    let outcome = next.machine.step(&context.site, input, at, way);
                    next.record(self, input, outcome, (at, *stresses), pending.answer_by, None);
                    found(next);
                });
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
            Way::each_legal(|way| {
                let mut next = self.clone();
                let outcome = next.machine.step(&context.site, &input, at, way);
                next.clock = if outcome.reactions.is_empty() { earliest } else { fired.lo };
                next.goal = next.goal.filter(|&goal| goal != Goal::Expiry(group, timer));
                let by = last + transit;
                next.record(self, &input, outcome, (fired, Flags::NONE), by, Some((timer, due)));
                found(next);
            });
        }
    }

    fn record(
        &mut self,
        before: &Self,
        input: &Input,
        outcome: Outcome,
        (at, stresses): (Window, Flags<Rule>),
        by: u64,
        expiry: Option<(Timer, Window)>,
    ) {
        self.hazards |= outcome.hazards;
        self.declined |= outcome.declined;
        self.transitions |= outcome.transitions;
        for (rule, reaction) in outcome.reactions {
            if !is_never_awaited(&reaction) {
                self.owed.push(Owed {
                    reaction,
                    rule,
                    by,
                    expiry,
                    optional: false,
                    not_at: Vec::new(),
                });
            }
        }
        let Some(rule) = outcome.rule else { return };
        let group = match input {
            Input::Participating(group, _) | Input::Doubtful(group, _) => Some(*group),
            Input::Client(..) => None,
        };
        let via = match input {
            Input::Client(client::Input::Packet { via, .. }, _) => *via,
            _ => Set::EMPTY,
        };
        let machine_of =
            |it: &Self| group.map(|group| it.machine.groups[usize::from(group)].timers);
        let running =
            |timers: Option<Deadlines<_>>| timers.is_some_and(|it| it != Deadlines::STOPPED);
        let t15 = machine_of(self).and_then(|timers| timers.get(Timer::T15));
        let ended_conversation = running(machine_of(before)) && !running(machine_of(self));
        let (earlier, by_timer) = (self.past.take(), expiry.is_some());
        self.past = Some(Arc::new(Past {
            earlier,
            group,
            rule,
            stresses,
            via,
            by_timer,
            at,
            t15,
            ended_conversation,
        }));
    }

    /// Gives `found` each explanation that follows if the system has now done `seen`.
    pub fn accept(
        &self,
        seen: &Seen,
        now: Window,
        context: &Context,
        prompt: &mut Prompt,
        mut found: impl FnMut(Self),
    ) {
        let site = &context.site;
        let place = match seen {
            Seen::Packet(place, _) => Some(*place),
            Seen::Event(_) => None,
        };
        let fits = |owed: &Owed| {
            owed.by >= now.lo
                && place.is_none_or(|it| !owed.not_at.contains(&it))
                && owed.reaction.is(seen, site)
        };
        let best = self.owed.iter().enumerate().filter(|(_, owed)| fits(owed));
        if let Some((index, owed)) = best.min_by_key(|(_, owed)| owed.optional) {
            prompt.timer |= owed.expiry.is_some();
            prompt.nothing |= owed.optional;
            let mut next = self.clone();
            next.pay(index, place, site);
            next.owed.retain(|it| !it.optional || it.by >= now.lo);
            return found(next);
        }
        if is_unprompted_paging(seen, site) {
            prompt.nothing = true;
            return found(self.clone());
        }
        for input in self.machine.unprompted() {
            let mut next = self.clone();
            let outcome = next.machine.step(site, &input, now, &mut Reference);
            if outcome.reactions.iter().any(|(_, reaction)| reaction.is(seen, site)) {
                prompt.nothing = true;
                found(next);
            }
        }
    }

    fn pay(&mut self, index: usize, place: Option<Place>, site: &Site) {
        let mut paid = self.owed.remove(index);
        match paid.reaction {
            // Paging comes first (4.1.3.6), which shows only where both use one port.
            Reaction::Sent(group, Output::Unmap(subchannel)) => {
                let paging = Reaction::Sent(group, Output::Paging(subchannel));
                let overtaken =
                    self.owed[..index].iter_mut().filter(|owed| owed.reaction == paging);
                overtaken.for_each(|owed| owed.not_at.extend(place));
            }
            Reaction::Sent(_, Output::Map(_)) => {
                paid.optional = true;
                paid.not_at.extend(place);
                if paid.not_at.len() < site.general_purpose().count() {
                    self.owed.push(paid);
                }
            }
            _ => {}
        }
    }

    /// Adds this explanation to `all`, unless one there covers it. Returns whether `all` changed.
    ///
    /// Two that differ only in times that overlap become one, or their number would grow with
    /// every look at a real clock.
    pub fn merge_into(self, all: &mut Vec<Self>) -> bool {
        for other in all.iter_mut().filter(|other| other.is_alike(&self)) {
            let covered = other.covers_times_of(&self);
            let blameless =
                |a: &Self, b: &Self| (a.hazards - b.hazards).is_empty() && a.declined <= b.declined;
            if blameless(other, &self) && covered {
                other.transitions = other.transitions & self.transitions;
                return false;
            }
            if (other.hazards, other.declined) == (self.hazards, self.declined) {
                other.widen(&self);
                return true;
            }
            if blameless(&self, other) && self.covers_times_of(other) {
                *other = Self { transitions: other.transitions & self.transitions, ..self };
                return true;
            }
        }
        all.push(self);
        true
    }

    fn is_alike(&self, other: &Self) -> bool {
        let owes_same = |(a, b): (&Owed, &Owed)| {
            // A timer's output that is merged with a later one would never become overdue.
            (&a.reaction, a.optional, &a.not_at, a.by) == (&b.reaction, b.optional, &b.not_at, b.by)
        };
        let groups = || self.machine.groups.iter().zip(&other.machine.groups);
        (self.consumed, self.goal, self.owed.len())
            == (other.consumed, other.goal, other.owed.len())
            && groups().flat_map(|(a, b)| a.timers.0.into_iter().zip(b.timers.0)).all(|pair| {
                match pair {
                    (Some(one), Some(other)) => one.overlaps(other),
                    (one, other) => one == other,
                }
            })
            && self.machine.links == other.machine.links
            && self.owed.iter().zip(&other.owed).all(owes_same)
            && groups().all(|(a, b)| a.session == b.session)
    }

    fn covers_times_of(&self, other: &Self) -> bool {
        let mut timers = self.machine.deadlines().zip(other.machine.deadlines());
        self.clock <= other.clock && timers.all(|((.., own), (.., other))| own.hull(other) == own)
    }

    fn widen(&mut self, other: &Self) {
        self.clock = self.clock.min(other.clock);
        self.transitions = self.transitions & other.transitions;
        for (group, timer, due) in other.machine.deadlines() {
            let timers = &mut self.machine.groups[usize::from(group)].timers;
            timers.set(timer, timers.get(timer).map(|own| own.hull(due)));
        }
    }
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

/// 4.1.3.5: a group may be paged at any time.
fn is_unprompted_paging(seen: &Seen, site: &Site) -> bool {
    matches!(seen, Seen::Packet(Place::GeneralPurpose(_) | Place::Subchannel(..), part)
        if part.kind() == Some(Kind::Paging) && coding_fault(part, site.edition).is_none())
}
