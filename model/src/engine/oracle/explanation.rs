//! One way in which a conforming system could have produced one unit's trace so far.

use crate::engine::explanations::Explains;
use crate::engine::{
    Done, Effects, Emitted, Flags, Input, Likeness, Listed, Observation, Protocol, Settings, Way,
    Wide, Window,
};
use std::sync::Arc;

/// How exact a system has to be, in milliseconds. All zero on an exact virtual clock.
#[derive(Clone, Copy, Debug, Default)]
pub struct Timing {
    /// A timer may be off, either way, by this percentage or by `least_tolerance`, whichever is more.
    pub tolerance_percent: u64,
    pub least_tolerance: u64,
    /// How long the system may take to answer a stimulus.
    pub latency: u64,
    /// How long a timer's output may take to be seen.
    pub transit: u64,
}

impl Timing {
    pub fn tolerance(&self, duration: u64) -> u64 {
        (duration * self.tolerance_percent / 100).max(self.least_tolerance)
    }
}

/// An input that the system handles at some time within `window`, and answers by `answer_by`.
#[derive(Clone, Debug)]
pub(super) struct Pending<P: Protocol> {
    pub input: Input<P>,
    pub window: Window,
    pub answer_by: u64,
}

/// What every explanation of one unit shares.
pub(super) struct Context<'a, P: Protocol> {
    pub role: P::Role,
    pub settings: &'a Settings<P>,
    pub timing: Timing,
    pub inputs: &'a [Pending<P>],
}

impl<P: Protocol> Context<'_, P> {
    pub fn duration(&self, timer: P::Timer) -> u64 {
        P::duration(timer, self.settings).into()
    }

    pub fn tolerance(&self, timer: P::Timer) -> u64 {
        self.timing.tolerance(self.duration(timer))
    }
}

/// An output that the machine has made and that has not been seen yet.
#[derive(Clone, Debug)]
pub(super) struct Owed<P: Protocol> {
    pub emitted: Emitted<P>,
    pub by: u64,
    /// The timer that caused it.
    pub timer: Option<P::Timer>,
    /// A later packet of its stream has come, so it no longer can.
    pub is_overtaken: bool,
    /// The transition that set its step off, until any output of that step has been seen.
    pub trigger: Option<P::Transition>,
}

/// The trigger serves only to place the blame, so it keeps no two explanations apart.
impl<P: Protocol> PartialEq for Owed<P> {
    fn eq(&self, other: &Self) -> bool {
        (self.by, self.timer, self.is_overtaken, &self.emitted)
            == (other.by, other.timer, other.is_overtaken, &other.emitted)
    }
}

/// The transition of a step that the others follow from.
pub(super) fn trigger_of<P: Protocol>(transitions: &[P::Transition]) -> Option<P::Transition> {
    transitions.iter().copied().find(|it| !P::UNUSUAL.contains(it) && !P::INCIDENTAL.contains(it))
}

/// What led to a step.
#[derive(Clone, Copy)]
struct Cause<P: Protocol> {
    at: Window,
    /// When its outputs are due.
    by: u64,
    timer: Option<P::Timer>,
    has_changed: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Explanation<P: Protocol> {
    pub machine: P::Machine,
    deadlines: Vec<Option<Window>>,
    /// How many of the inputs it has handled.
    pub consumed: usize,
    pub owed: Vec<Owed<P>>,
    /// The earliest time of its last step.
    clock: u64,
    pub variations: Flags<P::Choice>,
    /// The choices that it has surely declined, and those that it has surely taken, at some occasion.
    pub shown: [Flags<P::Choice>; 2],
    /// The transitions that it has surely taken.
    pub transitions: Wide<P::Transition>,
    /// Each transition once, the latest last. This and the next six serve only to place the blame.
    pub path: Vec<P::Transition>,
    /// The last that changed the machine or a timer, and those since then.
    pub recent: Vec<P::Transition>,
    /// For each transition, those that have been recent when it was taken.
    pub follows: Arc<Vec<Wide<P::Transition>>>,
    /// Those of the step before, for the last one.
    pub before_last: Vec<P::Transition>,
    /// When the outputs of the last of them were due.
    pub last_by: u64,
    /// The last that stopped a timer, or let one end.
    pub last_stop: Option<P::Transition>,
    /// The last that did nothing at all: up to the step before, and up to now.
    pub inert: [Option<P::Transition>; 2],
    /// The timer that a step waits for.
    pub awaited: Option<P::Timer>,
    pub is_undefined: bool,
    pub is_unspecified: bool,
}

impl<P: Protocol> Explanation<P> {
    pub fn new(role: P::Role) -> Self {
        Self {
            machine: P::machine(role),
            deadlines: vec![None; P::Timer::ALL.len()],
            consumed: 0,
            owed: Vec::new(),
            clock: 0,
            variations: Flags::NONE,
            shown: [Flags::NONE; 2],
            transitions: Wide::NONE,
            path: Vec::new(),
            recent: Vec::new(),
            follows: vec![Wide::NONE; P::Transition::ALL.len()].into(),
            before_last: Vec::new(),
            last_by: 0,
            last_stop: None,
            inert: [None; 2],
            awaited: None,
            is_undefined: false,
            is_unspecified: false,
        }
    }

    /// That of a unit which is not made, with what this one has covered.
    pub fn unmade(&self, role: P::Role) -> Self {
        let (transitions, variations, shown) = (self.transitions, self.variations, self.shown);
        Self { transitions, variations, shown, follows: self.follows.clone(), ..Self::new(role) }
    }

    /// The running timers, and when each is due.
    pub fn timers(&self) -> impl Iterator<Item = (P::Timer, Window)> {
        P::Timer::ALL.iter().zip(&self.deadlines).filter_map(|(&timer, due)| Some((timer, (*due)?)))
    }

    pub fn required(&self) -> impl Iterator<Item = &Owed<P>> {
        self.owed.iter().filter(|it| !it.emitted.is_optional)
    }

    pub fn is_idle(&self, context: &Context<'_, P>) -> bool {
        self.consumed == context.inputs.len() && self.required().next().is_none()
    }

    /// The time by which it has to take its next step. Inputs are handled in order, so a later one's deadline binds the earlier ones too.
    fn next_step_by(&self, context: &Context<'_, P>) -> Option<u64> {
        let timers =
            self.timers().map(|(it, due)| due.hi + context.tolerance(it) + context.timing.transit);
        timers.chain(context.inputs[self.consumed..].iter().map(|it| it.window.hi)).min()
    }

    /// Whether it has to have handled its next input by `time`, and can do so with no further output
    /// seen. Its successors then stand for it, which keeps a long burst cheap.
    pub fn is_superseded(&self, time: u64, context: &Context<'_, P>) -> bool {
        context.inputs.get(self.consumed).is_some_and(|it| it.window.hi <= time)
            && self.required().all(|it| it.timer.is_none())
    }

    /// The time by which the system has to do something.
    pub fn next_duty(&self, context: &Context<'_, P>) -> Option<u64> {
        self.required().map(|it| it.by).chain(self.next_step_by(context)).min()
    }

    /// The last instant before each timer may expire, and steps through the time in which it may.
    pub fn boundaries(&self, context: &Context<'_, P>, now: u64) -> impl Iterator<Item = u64> {
        let timers = self.timers().flat_map(move |(timer, due)| {
            let (window, stride) =
                (due.widened(context.tolerance(timer)), context.tolerance(timer) / 2);
            [window.lo.saturating_sub(1), (now + stride.max(1)).clamp(window.lo, window.hi)]
        });
        timers.chain(self.next_duty(context))
    }

    /// Calls `found` with the machine after `input`, what it did, and its choices, for each way.
    pub fn each_way(
        &self,
        (input, at): (&Input<P>, Window),
        context: &Context<'_, P>,
        mut found: impl FnMut(P::Machine, Done<P>, &Way<P::Choice>),
    ) {
        let left = |timer: P::Timer| {
            let due = self.deadlines[timer.index()]?.widened(context.tolerance(timer));
            Some(Window { lo: due.lo.saturating_sub(at.hi), hi: due.hi.saturating_sub(at.lo) })
        };
        context.settings.ways().each(|way| {
            let mut machine = self.machine.clone();
            let step = |it: &mut Effects<'_, P>| P::step(&mut machine, input, it);
            let done = Effects::timed(context.settings, way, &left, step);
            found(machine, done, way);
        });
    }

    /// Adds to `found` each explanation that is one step on, if that can be by the end of `now`.
    pub fn successors(&self, now: Window, context: &Context<'_, P>, found: &mut Vec<Self>) {
        let (last, transit) =
            (self.next_step_by(context).unwrap_or(now.hi).min(now.hi), context.timing.transit);
        if let Some(pending) = context.inputs.get(self.consumed) {
            let at = Window { lo: pending.window.lo.max(self.clock), hi: last };
            if at.lo <= at.hi {
                self.each_way((&pending.input, at), context, |machine, done, way| {
                    let has_changed = machine != self.machine;
                    let next =
                        Self { machine, consumed: self.consumed + 1, clock: at.lo, ..self.clone() };
                    found.push(next.after(
                        done,
                        way,
                        Cause { at, by: pending.answer_by, timer: None, has_changed },
                        context,
                    ));
                });
            }
        }
        for (timer, due) in self.timers() {
            let earliest = due.widened(context.tolerance(timer)).lo.max(self.clock);
            // With a wide tolerance a timer could otherwise go round without end.
            if earliest > last || self.required().any(|it| it.timer == Some(timer)) {
                continue;
            }
            // Output that has not been seen cannot be old. A restarted timer may count from the
            // expiry, or from when that should have been.
            let fired =
                Window { lo: earliest.max(now.lo.saturating_sub(transit)).min(last), hi: last };
            let near = fired.widened(context.tolerance(timer));
            let nominal = |time: u64| time.clamp(near.lo, near.hi);
            let at = fired.hull(Window { lo: nominal(due.lo), hi: nominal(due.hi) });
            self.each_way((&Input::Expiry(timer), at), context, |machine, done, way| {
                let clock = if done.outputs.is_empty() { earliest } else { fired.lo };
                let awaited = self.awaited.filter(|&it| it != timer);
                let mut next = Self { machine, clock, awaited, ..self.clone() };
                next.deadlines[timer.index()] = None;
                found.push(next.after(
                    done,
                    way,
                    Cause { at, by: last + transit, timer: Some(timer), has_changed: true },
                    context,
                ));
            });
        }
    }

    fn after(
        mut self,
        done: Done<P>,
        way: &Way<P::Choice>,
        cause: Cause<P>,
        context: &Context<'_, P>,
    ) -> Self {
        let Cause { at, by, timer, has_changed } = cause;
        let is_own = |it: P::Timer| Settings::<P>::parameter(it).is_some();
        let mut has_stopped =
            timer.is_some_and(|it| is_own(it) && !done.timers.contains(&(it, true)));
        for &(timer, runs) in &done.timers {
            let due =
                Window { lo: at.lo + context.duration(timer), hi: at.hi + context.duration(timer) };
            let before = std::mem::replace(&mut self.deadlines[timer.index()], runs.then_some(due));
            has_stopped |= before.is_some() && !runs && is_own(timer);
            self.awaited = self.awaited.filter(|&it| runs || it != timer);
        }
        self.variations |= way.taken;
        self.shown = [self.shown[0] | way.declined, self.shown[1] | way.taken];
        self.transitions |= done.transition_flags();
        self.is_undefined |= done.is_undefined;
        self.is_unspecified |= done.is_unspecified;
        self.path.retain(|it| !done.transitions.contains(it));
        self.path.extend(&done.transitions);
        if let Some(&last) = done.transitions.last() {
            let is_inert = !has_changed
                && done.timers.is_empty()
                && done.outputs.iter().all(|it| it.is_optional);
            self.inert = [self.inert[1], is_inert.then_some(last).or(self.inert[1])];
            self.last_by = by;
            self.note_order(last, has_changed || !done.timers.is_empty());
            self.last_stop = has_stopped.then_some(last).or(self.last_stop);
        }
        let trigger = trigger_of::<P>(&done.transitions);
        self.owed.extend(done.outputs.into_iter().map(|emitted| Owed {
            emitted,
            by,
            timer,
            is_overtaken: false,
            trigger,
        }));
        self
    }

    fn note_order(&mut self, transition: P::Transition, has_changed: bool) {
        let recent: Wide<_> = self.recent.iter().copied().collect();
        if !(recent - self.follows[transition.index()]).is_empty() {
            Arc::make_mut(&mut self.follows)[transition.index()] |= recent;
        }
        self.before_last.clone_from(&self.recent);
        self.recent.retain(|&it| it != transition && !has_changed);
        self.recent.push(transition);
    }

    /// The positions of the outputs that `seen` can be, among those that it owes. It is the first that
    /// is required. An optional one before that is a second reading, if their order is judged.
    pub fn debts_for(&self, seen: &Observation<P>, now: Window) -> Vec<usize> {
        let first = |is_optional| {
            self.owed.iter().position(|it| {
                (it.emitted.is_optional, it.is_overtaken) == (is_optional, false)
                    && it.by >= now.lo
                    && matches!(P::compare(&it.emitted.output, seen), Likeness::Same)
            })
        };
        let required = first(false);
        let is_ordered = |&it: &usize| P::stream(&self.owed[it].emitted.output).is_some();
        let optional =
            first(true).filter(|it| required.is_none_or(|own| *it < own && is_ordered(it)));
        required.into_iter().chain(optional).collect()
    }

    /// Whether paying the output at `index` leaves an earlier one overtaken.
    pub fn overtakes(&self, index: usize) -> bool {
        let stream = P::stream(&self.owed[index].emitted.output);
        stream.is_some()
            && self.owed[..index].iter().any(|it| P::stream(&it.emitted.output) == stream)
    }

    /// Forgets the optional outputs that would have come before `cut`.
    pub fn waive(&mut self, cut: u64) {
        for lapsed in self.owed.extract_if(.., |it| it.emitted.is_optional && it.by < cut) {
            if let Some((choice, is_taken)) = lapsed.emitted.shows {
                self.shown[usize::from(!is_taken)].add(choice);
            }
        }
    }

    /// Takes the output at `index` as seen, and returns whether a timer caused it.
    pub fn pay(&mut self, index: usize) -> bool {
        let paid = self.owed.remove(index);
        if let Some((choice, is_taken)) = paid.emitted.shows {
            self.shown[usize::from(is_taken)].add(choice);
        }
        let siblings =
            self.owed.iter_mut().filter(|it| (it.by, it.trigger) == (paid.by, paid.trigger));
        siblings.for_each(|it| it.trigger = None);
        let stream = P::stream(&paid.emitted.output);
        let earlier = self.owed[..index]
            .iter_mut()
            .filter(|it| stream.is_some() && P::stream(&it.emitted.output) == stream);
        earlier.for_each(|it| it.is_overtaken = true);
        paid.timer.is_some()
    }

    fn is_alike(&self, other: &Self) -> bool {
        let overlap = |pair: (&Option<Window>, &Option<Window>)| match pair {
            (Some(one), Some(other)) => one.overlaps(*other),
            (one, other) => one == other,
        };
        (self.consumed, self.awaited, self.is_undefined, self.is_unspecified)
            == (other.consumed, other.awaited, other.is_undefined, other.is_unspecified)
            && self.deadlines.iter().zip(&other.deadlines).all(overlap)
            && (&self.owed, &self.machine) == (&other.owed, &other.machine)
    }
}

impl<P: Protocol> Explains for Explanation<P> {
    fn merge_into(self, all: &mut Vec<Self>) -> Option<usize> {
        let Some(index) = all.iter().position(|it| it.is_alike(&self)) else {
            all.push(self);
            return Some(all.len() - 1);
        };
        let other = &mut all[index];
        let both = other.deadlines.iter().zip(&self.deadlines);
        let deadlines: Vec<_> = both.map(|(one, other)| Some((*one)?.hull((*other)?))).collect();
        let has_changed = self.clock < other.clock || deadlines != other.deadlines;
        if self.variations.len() < other.variations.len() {
            (other.path, other.last_stop, other.inert) = (self.path, self.last_stop, self.inert);
            (other.recent, other.follows, other.before_last) =
                (self.recent, self.follows, self.before_last);
        }
        (other.deadlines, other.clock) = (deadlines, other.clock.min(self.clock));
        other.transitions = other.transitions & self.transitions;
        other.variations = other.variations & self.variations;
        other.shown = [0, 1].map(|it| other.shown[it] & self.shown[it]);
        has_changed.then_some(index)
    }
}
