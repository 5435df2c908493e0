//! The judge. It keeps every state of the machine that explains what has been seen so far; when
//! none is left the system has failed, and what those states allowed is the explanation.
//!
//! An `explanation` is one such state. Each `group` has its own, and this file hands each input and
//! output to its group. `blame` names the rule, `burst` says what may be sent together, `passing`
//! what needs no explanation, `capacity` when declining a subchannel is a fault, `laps` how long
//! the timers took, and `overlook` which faults can be passed over.

mod blame;
mod burst;
mod capacity;
mod explanation;
mod group;
mod laps;
mod overlook;
mod passing;

pub use crate::engine::explanations::MAX_EXPLANATIONS;
pub use blame::{Mistiming, Violation};
pub use burst::{Backlog, Burst};
pub use laps::Lap;
pub use overlook::Blemish;

use crate::mbms::script::{Arrangement, Goal, Setup};
use crate::mbms::wire::{Act, Input, Interpreter, Machine, Occupancy, Place, Seen, Site, Stimulus};
use crate::mbms::{Choice, Flags, Hazard, Role, Rule, Set, Timer, Transition, Window};
use capacity::{Reluctance, Usage};
use explanation::Explanation;
use group::GroupOracle;
use passing::Passing;

/// So many explanations that wait for an answer make it worth waiting with them.
const CROWD: usize = 32;

/// How exact the system has to be, in milliseconds. All zero on an exact virtual clock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Timing {
    /// How far T15, T16 and T17 may be off, either way.
    pub tolerance: [u64; 3],
    /// How long the system may take to answer a stimulus.
    pub latency: u64,
    /// How long a timer's output may take to be seen.
    pub transit: u64,
}

impl Timing {
    fn window(&self, timer: Timer, due: Window) -> Window {
        due.widened(self.tolerance[timer as usize])
    }
}

/// What may have prompted something seen. More than one can be true.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Prompt {
    /// A timer.
    pub timer: bool,
    /// Nothing: the system may send it at any time, or no rule covers it.
    pub nothing: bool,
}

/// Why the oracle has stopped.
#[derive(Clone, Debug)]
pub enum Halt {
    /// No conforming system could have done this.
    Violation(Box<Violation>),
    /// There are more than [`MAX_EXPLANATIONS`].
    TooAmbiguous,
}

/// What is true of a trace however it is explained.
#[derive(Clone, Copy, Debug, Default)]
pub struct Summary {
    /// Hazards. Empty if any explanation has none.
    pub hazards: Flags<Hazard>,
    /// The system left a free subchannel unused.
    pub declined: bool,
    /// Transitions taken.
    pub transitions: Flags<Transition>,
    /// Rules put to the test.
    pub rules: Flags<Rule>,
}

/// Stimuli that the system handles at some time within `window`: one, or a burst in any order.
#[derive(Clone, Debug)]
struct Pending {
    stimuli: Vec<Stimulus>,
    window: Window,
    answer_by: u64,
}

/// What every group shares.
#[derive(Clone, Debug)]
struct Shared {
    site: Site,
    timing: Timing,
    usage: Usage,
}

/// What every explanation of one group shares.
#[derive(Clone, Copy, Debug)]
struct Context<'a> {
    site: &'a Site,
    timing: Timing,
    usage: &'a Usage,
    inputs: &'a [Pending],
}

impl Shared {
    fn context<'a>(&'a self, inputs: &'a [Pending]) -> Context<'a> {
        Context { site: &self.site, timing: self.timing, usage: &self.usage, inputs }
    }
}

/// What other groups hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Neighbours {
    surely: Occupancy,
    /// Subchannels that they have in some of their explanations.
    maybe_taken: Set,
}

impl Neighbours {
    /// The two extremes. A step needs at most one subchannel, so nothing between them differs.
    fn extremes(self) -> impl Iterator<Item = Occupancy> {
        let fullest = Occupancy { taken: self.surely.taken | self.maybe_taken, ..self.surely };
        [self.surely].into_iter().chain((fullest != self.surely).then_some(fullest))
    }
}

/// Judges one run of one system. Times never go backwards.
///
/// ```
/// use mcspec_model::oracle::{Halt, Oracle, Timing};
/// use mcspec_model::script::{Packet, Script, Sentence};
/// use mcspec_model::{Role, Window};
///
/// let script = Script::new(vec![
///     Sentence::Role(Role::Participating).given(),
///     Sentence::join(&["Alice"], "fire").given(),
///     Packet::rtp(1).down_to(&["Alice"]).when(),
/// ]).unwrap();
/// let site = script.setup.example_site();
/// let mut oracle = Oracle::new(site.clone(), Timing::default());
/// for step in &script.steps {
///     for act in script.setup.acts(&step.sentence, &site).unwrap() {
///         oracle.apply(&act, Window::at(0));
///     }
/// }
/// // The system should have relayed the packet, and has sent nothing.
/// oracle.settle(Window::at(0), 1);
/// let Some(Halt::Violation(violation)) = oracle.halt() else { panic!() };
/// assert_eq!(violation.rule.clause(), "10.2.2.1");
/// ```
#[derive(Clone, Debug)]
pub struct Oracle {
    shared: Shared,
    interpreter: Interpreter,
    /// One for each group of a participating function, or one for a client.
    groups: Vec<GroupOracle>,
    /// What each of them held when it last changed.
    claims: Vec<Neighbours>,
    /// The subchannels that may rest or be held after a switch, as of the last look.
    held: Set,
    /// The one that had the last input.
    latest: usize,
    passing: Passing,
    /// Coding rules that the system's own messages have kept, or that its inputs have needed.
    tried: Flags<Rule>,
    largest_audience: u32,
    laps: Vec<Lap>,
    overlooked: Flags<Blemish>,
    /// Whether lost capacity is a violation.
    is_set_up: bool,
    halt: Option<Halt>,
}

impl Oracle {
    /// The judge of a system that has just been reset.
    pub fn new(site: Site, timing: Timing) -> Self {
        let machines: Vec<_> = match site.role {
            Role::Participating => {
                (0..site.groups.len().max(1) as u8).map(Machine::of_group).collect()
            }
            Role::Client => vec![Machine::new(&site)],
        };
        Self {
            claims: vec![Neighbours::default(); machines.len()],
            groups: machines.into_iter().map(GroupOracle::new).collect(),
            shared: Shared { site, timing, usage: Usage::default() },
            interpreter: Interpreter::default(),
            held: Set::EMPTY,
            latest: 0,
            passing: Passing::default(),
            tried: Flags::NONE,
            largest_audience: 0,
            laps: Vec::new(),
            overlooked: Flags::NONE,
            is_set_up: false,
            halt: None,
        }
    }

    /// The same, for a system that is set up as the driver protocol asks: with the payload type of
    /// `setup`, and to use any free subchannel. So lost capacity is a violation.
    pub fn set_up(setup: &Setup, arrangements: &[Arrangement], site: Site, timing: Timing) -> Self {
        Self {
            interpreter: setup.interpreter(arrangements),
            is_set_up: true,
            ..Self::new(site, timing)
        }
    }

    /// Lets the system leave a freed subchannel unused for `ms`, without that counting as declining it.
    pub fn allow_rest(&mut self, ms: u64) {
        self.shared.usage.rest = ms;
    }

    /// When every free subchannel will have rested. `None` if none has to, or if `group` surely has one already.
    pub fn end_of_rest(&self, group: Option<u8>) -> Option<u64> {
        let is_running = |it: &Explanation| it.machine.groups[0].session.conversation.is_some();
        let own = group.and_then(|it| self.groups.get(usize::from(it)));
        let free = Set::below(self.site().subchannels.len()) - self.taken();
        let end = free.iter().filter_map(|it| self.shared.usage.end_of_rest(it)).max();
        end.filter(|_| !own.is_some_and(|it| it.explanations.iter().all(is_running)))
    }

    /// The subchannels that have a conversation in some explanation.
    fn taken(&self) -> Set {
        self.claims.iter().fold(Set::EMPTY, |all, it| all | it.surely.taken | it.maybe_taken)
    }

    /// The system's surroundings.
    pub fn site(&self) -> &Site {
        &self.shared.site
    }

    /// Why judging has stopped, if it has.
    pub fn halt(&self) -> Option<&Halt> {
        self.halt.as_ref()
    }

    /// Notes an act. A datagram is sent within `window`; anything else has taken effect by its end.
    pub fn apply(&mut self, act: &Act, mut window: Window) {
        let answer_by = window.hi + self.shared.timing.latency;
        if let Act::Datagram { .. } = act {
            window.hi = answer_by;
        }
        for stimulus in self.read(act) {
            self.give(Pending { stimuli: vec![stimulus], window, answer_by });
        }
    }

    fn read(&mut self, act: &Act) -> Vec<Stimulus> {
        let stimuli = self.interpreter.read(&self.shared.site, act);
        self.passing.note_input(&stimuli);
        stimuli
    }

    fn index_of(input: &Input) -> usize {
        input.group().map_or(0, usize::from)
    }

    fn give(&mut self, pending: Pending) {
        pending.stimuli.iter().for_each(|it| self.tried |= it.tries);
        self.latest = pending.stimuli.first().map_or(0, |it| Self::index_of(&it.input));
        self.groups[self.latest].push(pending);
    }

    fn neighbours(&self, of: usize) -> Neighbours {
        let others = self.claims.iter().enumerate().filter(|(index, _)| *index != of);
        let surely = Occupancy { unsure: self.held, ..Occupancy::default() };
        others.fold(Neighbours { surely, maybe_taken: Set::EMPTY }, |all, (_, it)| Neighbours {
            surely: all.surely.and(it.surely),
            maybe_taken: all.maybe_taken | it.maybe_taken,
        })
    }

    /// Judges something that the system did within `window`.
    pub fn observe(&mut self, seen: &Seen, window: Window) -> Prompt {
        const UNPROMPTED: Prompt = Prompt { timer: false, nothing: true };
        let minds_compound = self.halt.is_none() && !self.overlooked.has(Blemish::Compound);
        if minds_compound && self.passing.makes_compound(seen) {
            self.fail(blame::compound(seen, self.site()));
        }
        if self.halt.is_none() && self.passing.is_free(seen, self.site()) {
            return UNPROMPTED;
        }
        self.settle(window, window.lo);
        if let Some(halt) = &mut self.halt {
            if let Halt::Violation(violation) = halt {
                violation.note_late(seen, window, &self.shared.site);
            }
            return UNPROMPTED;
        }
        let named = self.group_named(seen);
        let debtor = || self.groups.iter().position(|it| it.owes(seen, window, &self.shared));
        let candidates = named.or_else(debtor).map_or(0..self.groups.len(), |it| it..it + 1);
        for index in candidates {
            let others = self.neighbours(index);
            let group = &mut self.groups[index];
            let Some(matched) = group.accept(seen, window, others, &self.shared) else { continue };
            self.claims[index] = group.claim();
            self.laps.extend(group.stopwatch.note(seen, &matched, window.hi, &self.shared));
            let call = group.furthest().next().and_then(|it| it.machine.groups.first());
            let audience = call.map_or(0, |it| it.roster.audience());
            if matched.starts {
                self.shared.usage.note_start(audience);
            } else if matches!(seen, Seen::Packet(Place::Subchannel(..), _)) {
                self.largest_audience = self.largest_audience.max(audience);
            }
            self.shared.usage.note_switch(matched.leaves, window.hi, &self.shared.site);
            self.shared.usage.note(seen, window.hi, &self.shared.site);
            if let Seen::Packet(_, part) = seen {
                self.tried |= part.kind().map(crate::mbms::wire::shown_by).unwrap_or_default();
            }
            return Prompt {
                timer: matched.by_timer,
                nothing: matched.unprompted || matched.optional,
            };
        }
        if !self.passes_over(seen, window) {
            self.fail(blame::unexpected(self, named, seen, window));
        }
        Prompt::default()
    }

    /// The group that an output can only belong to.
    fn group_named(&self, seen: &Seen) -> Option<usize> {
        match seen {
            _ if self.groups.len() == 1 => Some(0),
            Seen::Packet(Place::Leg { group, .. }, _) => Some(usize::from(*group)),
            Seen::Packet(_, part) => {
                self.site().group_index(part.message()?.group()?).map(usize::from)
            }
            Seen::Event(_) => None,
        }
    }

    fn fail(&mut self, violation: Violation) {
        self.halt = Some(Halt::Violation(Box::new(violation)));
    }

    /// Whether, in every group, `holds` is true of its explanations.
    fn each_group(&self, holds: impl Fn(&[Explanation], &Context<'_>) -> bool) -> bool {
        let is_true_of = |it: &GroupOracle| holds(&it.explanations, &it.context(&self.shared));
        self.halt.is_some() || self.groups.iter().all(is_true_of)
    }

    /// The next time after `now` at which what is allowed changes.
    pub fn next_boundary(&self, now: u64) -> Option<u64> {
        let each = self.groups.iter().filter_map(|group| {
            let context = group.context(&self.shared);
            let all = group.explanations.iter().flat_map(|it| it.boundaries(&context, now));
            all.filter(|&time| time > now).min()
        });
        each.min()
    }

    /// Whether the system may have finished with everything that it was given.
    pub fn may_be_idle(&self) -> bool {
        self.each_group(|all, context| all.iter().any(|it| it.is_idle(context)))
    }

    /// Whether the next stimulus should wait. Where a system may answer or not, its silence says
    /// nothing until its time is up, and each further such stimulus doubles the explanations.
    pub fn is_crowded(&self) -> bool {
        !self.each_group(|all, context| {
            all.iter().filter(|it| it.awaits_answer(context)).count() < CROWD
        })
    }

    /// Whether judging can end here. A silence that would be a hazard or a departure has to be
    /// waited out, for as long as the output that clears it can still come.
    pub fn may_end(&self) -> bool {
        self.each_group(|all, context| {
            let blame = |it: &Explanation| (it.hazards.len(), it.reluctance, it.departures());
            let least = all.iter().map(blame).min();
            all.iter().any(|it| Some(blame(it)) == least && it.is_idle(context))
        })
    }

    /// Starts to watch for `goal`.
    pub fn watch(&mut self, goal: Goal) {
        for explanation in self.groups.iter_mut().flat_map(|it| &mut it.explanations) {
            explanation.goal = Some(goal).filter(|it| !it.is_moot(&explanation.machine));
        }
    }

    /// Whether the goal has been reached in every explanation.
    pub fn has_reached_goal(&self) -> bool {
        self.each_group(|all, context| all.iter().all(|it| it.has_reached_goal(context)))
    }

    /// The hazards of the explanation that has fewest.
    pub fn hazards(&self) -> Flags<Hazard> {
        let fewest = |it: &GroupOracle| {
            it.explanations.iter().map(|it| it.hazards).min_by_key(|it| it.len())
        };
        self.groups.iter().filter_map(fewest).fold(Flags::NONE, |all, it| all | it)
    }

    /// The variations that [depart from the text](Choice::departs_from), and that every explanation needs.
    pub fn departures(&self) -> Flags<Choice> {
        self.variations().iter().filter(|it| it.departs_from().is_some()).collect()
    }

    /// The variations that every explanation needs. Of those that only change how an output looks, it has the departures alone.
    pub fn variations(&self) -> Flags<Choice> {
        let common = |it: &GroupOracle| it.furthest().map(|it| it.variations).reduce(|a, b| a & b);
        self.groups.iter().filter_map(common).fold(Flags::NONE, |all, it| all | it)
    }

    /// The most listeners that a group has had while its subchannel carried something.
    pub fn largest_audience(&self) -> usize {
        self.largest_audience as usize
    }

    /// Each run of a timer whose start and end have been seen.
    pub fn laps(&self) -> &[Lap] {
        &self.laps
    }

    /// What the trace shows so far.
    pub fn summary(&self) -> Summary {
        let common = |it: &GroupOracle| it.furthest().map(|it| it.transitions).reduce(|a, b| a & b);
        let transitions =
            self.groups.iter().filter_map(common).fold(Flags::NONE, |all, it| all | it);
        let rules = transitions.rules() | self.tried;
        Summary {
            hazards: self.hazards(),
            declined: self.groups.iter().any(|it| reluctance(it) > Reluctance::None),
            transitions,
            rules: rules.iter().filter(|rule| rule.binds(self.site().role)).collect(),
        }
    }

    /// Notes that the clock has crossed `window`, and that all that the system did before `cut` has
    /// been observed. Adds what may have happened unseen, and drops what should have shown by now.
    pub fn settle(&mut self, window: Window, cut: u64) {
        if self.halt.is_some() {
            return;
        }
        if self.expand(window).is_none() {
            self.halt = Some(Halt::TooAmbiguous);
            return;
        }
        for index in 0..self.groups.len() {
            let taken = self.neighbours(index).surely.taken;
            let group = &mut self.groups[index];
            let before = group.explanations.len();
            let violation = if !group.is_on_time(cut, &self.shared) {
                Some(blame::overdue(&group.explanations, &group.context(&self.shared), cut))
            } else {
                group.give_up(taken);
                (self.is_set_up && reluctance(group) == Reluctance::LostCapacity)
                    .then(blame::lost_capacity)
            };
            if group.explanations.len() < before {
                self.claims[index] = group.claim();
            }
            if let Some(violation) = violation {
                return self.fail(violation);
            }
        }
    }

    /// What one group may have done changes what is free for the others, so this goes round until
    /// nothing does. `None`: there are too many explanations.
    fn expand(&mut self, window: Window) -> Option<()> {
        self.shared.usage.note_taken(self.taken(), window.hi);
        self.held = self.shared.usage.held(window.lo);
        let mut is_stale = true;
        while std::mem::take(&mut is_stale) {
            for index in 0..self.groups.len() {
                let others = self.neighbours(index);
                let group = &mut self.groups[index];
                if group.expand(window, others, &self.shared)? {
                    let claim = group.claim();
                    is_stale |= std::mem::replace(&mut self.claims[index], claim) != claim;
                }
            }
        }
        Some(())
    }
}

fn reluctance(group: &GroupOracle) -> Reluctance {
    group.explanations.iter().map(|it| it.reluctance).min().unwrap_or(Reluctance::None)
}
