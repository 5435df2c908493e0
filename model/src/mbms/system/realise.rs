//! Finds a counterexample again with the exact milliseconds.
//!
//! Every step here is one that the real timers allow, so what it finds is real. It does not try
//! every instant, so it proves nothing by finding none.

use super::actions::Action;
use super::rules::{Machines, Rules};
use super::step::Log;
use super::world::{Client, Load, World};
use super::{Property, Trace};
use crate::mbms::{Choice, Set, Timer, Way};
use std::collections::{HashSet, VecDeque};
use std::hash::BuildHasher;

/// The most states in one attempt.
const MAX_STATES: usize = 150_000;
/// The Floor Requests that a guided attempt may add. Each restarts T15, and so shifts it against the other timers.
const REQUESTS: u8 = 2;

/// How an attempt is narrowed.
#[derive(Clone, Copy)]
struct Attempt<'a> {
    /// The only stimuli and mishaps, in their order.
    guide: Option<&'a [Action]>,
    /// No stimulus comes at the instant of an expiry, and no two expiries whose order matters are
    /// due together. A real system then goes the same way.
    is_clear: bool,
}

#[derive(Clone, Hash)]
struct Node {
    world: World,
    /// How long the bearer has had packets in flight.
    age: u32,
    /// A timer has expired since time last passed.
    has_fired: bool,
    /// How much of the guide has happened, and how many Floor Requests besides.
    followed: usize,
    requests: u8,
}

/// Whether a guided attempt takes `action` only from its guide.
fn is_guided(action: Action) -> bool {
    match action {
        Action::Deliver { lost, again, form, .. } => !lost.is_empty() || again || form.is_some(),
        Action::ExtraMap(_) | Action::Irregular(..) => true,
        _ => action.is_stimulus(),
    }
}

/// Whether a client has acted on an Unmap on a subchannel with which it has no association. Few receive there.
fn is_overheard(action: Action, before: &World, after: &World) -> bool {
    let Action::Deliver { packet, .. } = action else { return false };
    let is_tuned = |it: &Client| {
        it.links.iter().any(|it| !((it.current | it.old) & packet.subchannel).is_empty())
    };
    let mut clients = before.clients.iter().zip(&after.clients);
    packet.load == Load::Unmap && clients.any(|(was, is)| was.links != is.links && !is_tuned(was))
}

fn print_of(value: &impl std::hash::Hash) -> u64 {
    foldhash::quality::FixedState::default().hash_one(value)
}

impl<M: Machines> Rules<M> {
    /// A short run that breaks `property`. It is looked for first along `guide`, a run in ticks.
    pub(super) fn realise(&self, property: Property, guide: &Trace) -> Option<Trace> {
        let guide: Vec<_> =
            guide.passages.iter().map(|it| it.action).filter(|&it| is_guided(it)).collect();
        let attempts =
            [(Some(&guide[..]), true), (None, true), (Some(&guide), false), (None, false)];
        let mut attempts =
            attempts.into_iter().map(|(guide, is_clear)| Attempt { guide, is_clear });
        let path = attempts.find_map(|attempt| self.shortest(property, attempt))?;
        let (mut world, mut passages) = (self.start(), Vec::new());
        for (action, print) in path {
            let passage = self.passage(&world, action, |it| print_of(it) == print)?;
            world = passage.after.clone();
            passages.push(passage);
        }
        Some(Trace::new(self.faithful(), passages))
    }

    /// Each action, with the fingerprint of the state that it leads to.
    fn shortest(&self, property: Property, attempt: Attempt<'_>) -> Option<Vec<(Action, u64)>> {
        let mut queue = VecDeque::from([(
            None,
            Node { world: self.start(), age: 0, has_fired: false, followed: 0, requests: 0 },
        )]);
        let (mut seen, mut steps, mut way) = (HashSet::new(), Vec::new(), Way::of(self.conduct));
        let mut last = None;
        while let Some((from, node)) =
            queue.pop_front().filter(|_| last.is_none() && steps.len() < MAX_STATES)
        {
            let (mut scratch, log) = (node.world.clone(), &mut Log::default());
            for action in self.next_actions(&node, attempt) {
                self.each_way(
                    (&node.world, &mut scratch),
                    action,
                    &mut way,
                    log,
                    |world, _, _, _| {
                        let mut next = node.after(action, world, attempt);
                        self.report_listening(&mut next.world);
                        let is_doubtful =
                            attempt.is_clear && is_overheard(action, &node.world, world);
                        if last.is_none() && !is_doubtful && seen.insert(print_of(&next)) {
                            steps.push((from, action, print_of(&next.world)));
                            last = world.violated.has(property).then_some(steps.len() - 1);
                            queue.push_back((Some(steps.len() - 1), next));
                        }
                    },
                );
            }
        }
        let back = std::iter::successors(Some(steps[last?]), |it| it.0.map(|index| steps[index]));
        let mut path: Vec<_> = back.map(|(_, action, print)| (action, print)).collect();
        path.reverse();
        Some(path)
    }

    fn next_actions(&self, node: &Node, attempt: Attempt<'_>) -> Vec<Action> {
        let world = &node.world;
        let timers = world.groups.iter().flat_map(|it| it.timers.0).flatten();
        let next = timers.chain(world.vacated.iter().flatten().map(|it| it.due)).min();
        if attempt.is_clear && self.has_tie(world) {
            return Vec::new();
        }
        let is_crowded = attempt.is_clear && (node.has_fired || next == Some(0));
        let is_next = |action| {
            let is_spare = matches!(action, Action::Request(_)) && node.requests < REQUESTS;
            attempt.guide.is_none_or(|it| is_spare || it.get(node.followed) == Some(&action))
        };
        let mut actions = Vec::new();
        self.enabled(world, |action| match action {
            Action::Pass(_) => {}
            _ if action.is_stimulus() && is_crowded => {}
            _ if is_guided(action) && !is_next(action) => {}
            _ => actions.push(action),
        });
        if next != Some(0) {
            let fits =
                |ms: &u32| world.air.is_empty() || node.age + ms < self.pace.delay.unwrap_or(0);
            actions.extend(self.waits(node, next).filter(fits).map(Action::Pass));
            actions.extend(self.doze_of(world).map(Action::Doze));
        }
        actions
    }

    /// The gap between an expiry and a stimulus.
    pub(super) fn margin(&self) -> u32 {
        let shortest = self.bounds.timers.durations.into_iter().chain(self.pace.delay).min();
        (shortest.unwrap_or(0) / 4).max(1)
    }

    /// The times that are worth letting pass, with the `next` timer due in so long.
    fn waits(&self, node: &Node, next: Option<u32>) -> impl Iterator<Item = u32> {
        let (margin, [t15, t16, t17]) = (self.margin(), self.bounds.timers.durations);
        // After this long, a restarted T15 has T16 expire soon after the first Unmap, or shortly before the last.
        let last = (u32::from(self.bounds.timers.c17) - 1) * t17;
        let gap = t16.min(t17).div_ceil(2);
        let offsets = [gap, last.saturating_sub(gap)].map(|it| (t15 + it) % t16);
        let phases = node.world.groups.iter().filter_map(|it| it.timers.get(Timer::T16));
        let phases = phases.filter(|_| self.may_take(Choice::KeepT16));
        let phases = phases.flat_map(move |left| offsets.map(|it| (left + t16 - it) % t16));
        let usual =
            [next, node.has_fired.then_some(margin), next.and_then(|it| it.checked_sub(margin))];
        let all = usual.into_iter().flatten().chain(phases);
        all.filter(move |&ms| ms > 0 && next.is_none_or(|next| ms <= next))
    }

    /// The runs of T16 that can pass before any T15 expires, if their Maps would change nothing.
    fn doze_of(&self, world: &World) -> Option<u32> {
        let first = world.groups.iter().filter_map(|it| it.timers.get(Timer::T15)).min()?;
        let runs = (first - 1) / self.bounds.timers.of(Timer::T16);
        if runs < 2 || !world.air.is_empty() || world.vacated.iter().any(Option::is_some) {
            return None;
        }
        let mut after = world.clone();
        for group in (0..self.bounds.groups).filter(|&it| !world.subchannel(it).is_empty()) {
            let record = &world.records[usize::from(group)];
            let is_steady = !record.unmapped
                && world.groups[usize::from(group)].timers.get(Timer::T16).is_some();
            after = self.passage(&after, Action::Expiry(group, Timer::T16), |_| is_steady)?.after;
            let packet = *after.air.first()?;
            let arrival = Action::Deliver { packet, lost: Set::EMPTY, again: false, form: None };
            after = self.passage(&after, arrival, |_| true)?.after;
        }
        let is_alike = |index: usize| after.records[index].leeway == world.records[index].leeway;
        (after.clients == world.clients && (0..world.records.len()).all(is_alike)).then_some(runs)
    }

    /// Whether timers are due together whose order could be seen.
    fn has_tie(&self, world: &World) -> bool {
        world.groups.iter().any(|group| {
            let [t15, t16, t17] = group.timers.0.map(|it| it == Some(0));
            (t15 && t17) || (t16 && (t15 || t17) && self.may_take(Choice::KeepT16))
        })
    }
}

impl Node {
    fn after(&self, action: Action, world: &World, attempt: Attempt<'_>) -> Self {
        let is_followed = attempt.guide.is_some_and(|it| it.get(self.followed) == Some(&action));
        let followed = self.followed + usize::from(is_followed);
        let requests =
            self.requests + u8::from(attempt.guide.is_some() && is_guided(action) && !is_followed);
        let resting = |world: &World| world.vacated.iter().flatten().count();
        let (age, has_fired) = match action {
            Action::Pass(ms) => (self.age + ms, resting(world) < resting(&self.world)),
            Action::Doze(_) => (0, self.has_fired),
            Action::Expiry(..) | Action::Drain(_) => (self.age, true),
            _ => (self.age, self.has_fired),
        };
        Self {
            world: world.clone(),
            age: if world.air.is_empty() { 0 } else { age },
            has_fired,
            followed,
            requests,
        }
    }
}
