//! The judge. It keeps every state of the machine that explains what has been seen so far; when
//! none is left the system has failed, and what those states allowed is the explanation.

mod blame;
mod explanation;

pub use blame::{Mistiming, Violation};

use crate::script::Goal;
use crate::wire::{Act, Body, Interpreter, Place, Seen, Site, Stimulus, coding_fault, is_unjudged};
use crate::{Flags, Hazard, Role, Rule, Timer, Transition, Window};
use explanation::Explanation;
use mcspec_codec::Kind;

/// The most explanations that the oracle keeps. Past it, it gives up rather than guess.
pub const MAX_EXPLANATIONS: usize = 2000;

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

/// A stimulus that the system handles at some time within `window`.
#[derive(Clone, Debug)]
struct Pending {
    stimulus: Stimulus,
    window: Window,
    answer_by: u64,
}

/// What every explanation shares.
#[derive(Clone, Debug)]
struct Context {
    site: Site,
    timing: Timing,
    inputs: Vec<Pending>,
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
    context: Context,
    interpreter: Interpreter,
    explanations: Vec<Explanation>,
    /// Malformed packets that were sent to the system, which it may pass on as they are.
    malformed: Vec<Body>,
    /// Coding rules that the system's own messages have kept.
    shown: Flags<Rule>,
    halt: Option<Halt>,
}

impl Oracle {
    /// The judge of a system that has just been reset.
    pub fn new(site: Site, timing: Timing) -> Self {
        Self {
            explanations: vec![Explanation::new(&site)],
            context: Context { site, timing, inputs: Vec::new() },
            interpreter: Interpreter::default(),
            malformed: Vec::new(),
            shown: Flags::NONE,
            halt: None,
        }
    }

    /// The system's surroundings.
    pub fn site(&self) -> &Site {
        &self.context.site
    }

    /// Why judging has stopped, if it has.
    pub fn halt(&self) -> Option<&Halt> {
        self.halt.as_ref()
    }

    /// Notes an act. A datagram is sent within `window`; anything else has taken effect by its end.
    pub fn apply(&mut self, act: &Act, mut window: Window) {
        let answer_by = window.hi + self.context.timing.latency;
        if let Act::Datagram { bytes, place } = act {
            window.hi = answer_by;
            self.malformed.extend(Seen::datagram(*place, bytes).filter_map(|seen| match seen {
                Seen::Packet(_, part) if !part.conforms() => Some(part),
                _ => None,
            }));
        }
        let stimuli = self.interpreter.read(&self.context.site, act).into_iter();
        self.context.inputs.extend(stimuli.map(|stimulus| Pending { stimulus, window, answer_by }));
    }

    /// Judges something that the system did within `window`.
    pub fn observe(&mut self, seen: &Seen, window: Window) -> Prompt {
        if let Some(Halt::Violation(violation)) = &mut self.halt {
            violation.note_late(seen, window, &self.context.site);
        }
        if self.halt.is_some() || self.is_always_allowed(seen) {
            return Prompt { timer: false, nothing: true };
        }
        self.settle(window, window.lo);
        if self.halt.is_some() {
            return self.observe(seen, window);
        }
        let mut prompt = Prompt::default();
        let mut survivors = Vec::new();
        for explanation in &self.explanations {
            explanation.accept(seen, window, &self.context, &mut prompt, |it| {
                it.merge_into(&mut survivors);
            });
        }
        if survivors.is_empty() {
            let violation = blame::unexpected(&self.explanations, &self.context, seen, window);
            self.halt = Some(Halt::Violation(Box::new(violation)));
            return prompt;
        }
        if let Seen::Packet(_, part) = seen {
            self.shown |= part.kind().map(crate::wire::shown_by).unwrap_or_default();
        }
        self.explanations = survivors;
        prompt
    }

    /// The next time after `now` at which what is allowed changes.
    pub fn next_boundary(&self, now: u64) -> Option<u64> {
        let all = self.explanations.iter().flat_map(|it| it.boundaries(&self.context, now));
        all.filter(|&time| time > now).min()
    }

    /// Whether the system may have finished with everything that it was given.
    pub fn may_be_idle(&self) -> bool {
        self.halt.is_some() || self.explanations.iter().any(|it| it.is_idle(&self.context))
    }

    /// Whether judging can end here. A silence that would be a hazard has to be waited out, for as
    /// long as the output that clears it can still come.
    pub fn may_end(&self) -> bool {
        let blame = |it: &Explanation| (it.hazards.len(), it.declined);
        let least = self.explanations.iter().map(blame).min();
        let mut best = self.explanations.iter().filter(|it| Some(blame(it)) == least);
        self.halt.is_some() || best.any(|it| it.is_idle(&self.context))
    }

    /// Starts to watch for `goal`.
    pub fn watch(&mut self, goal: Goal) {
        self.explanations.iter_mut().for_each(|it| it.goal = Some(goal));
    }

    /// Whether the goal has been reached in every explanation.
    pub fn has_reached_goal(&self) -> bool {
        self.halt.is_some() || self.explanations.iter().all(|it| it.has_reached_goal(&self.context))
    }

    /// The hazards of the explanation that has fewest.
    pub fn hazards(&self) -> Flags<Hazard> {
        self.explanations.iter().map(|it| it.hazards).min_by_key(|it| it.len()).unwrap_or_default()
    }

    /// What the trace shows so far.
    pub fn summary(&self) -> Summary {
        let all = || self.explanations.iter();
        let furthest = all().map(|it| it.consumed).max().unwrap_or(0);
        let common = all().filter(|it| it.consumed == furthest).map(|it| it.transitions);
        let transitions = common.reduce(|one, other| one & other).unwrap_or_default();
        let tried = self.context.inputs.iter().fold(self.shown, |all, it| all | it.stimulus.tries);
        let rules = transitions.rules() | tried;
        Summary {
            hazards: self.hazards(),
            declined: all().all(|it| it.declined),
            transitions,
            rules: rules.iter().filter(|rule| rule.binds(self.site().role)).collect(),
        }
    }

    /// Other RTCP, a malformed packet passed on, and unprompted paging or announcements (4.1.3.5, 4.1.3.7).
    fn is_always_allowed(&self, seen: &Seen) -> bool {
        let Seen::Packet(place, part) = seen else { return false };
        let site = self.site();
        let on_leg = matches!(place, Place::Leg { .. });
        site.role == Role::Client
            || is_unjudged(part)
            || on_leg
                && part.kind().is_none()
                && self.malformed.iter().any(|it| it.bytes == part.bytes)
            || !on_leg
                && part.kind() == Some(Kind::Announcement)
                && coding_fault(part, site.edition).is_none()
    }

    /// Notes that the clock has crossed `window`, and that all that the system did before `cut` has
    /// been observed. Adds what may have happened unseen, and drops what should have shown by now.
    pub fn settle(&mut self, window: Window, cut: u64) {
        if self.halt.is_some() {
            return;
        }
        let mut work = self.explanations.clone();
        while let Some(explanation) = work.pop() {
            explanation.successors(window, &self.context, |next| {
                if next.clone().merge_into(&mut self.explanations) {
                    work.push(next);
                }
            });
            if self.explanations.len() > MAX_EXPLANATIONS {
                self.halt = Some(Halt::TooAmbiguous);
                return;
            }
        }
        let in_time = |it: &Explanation| it.next_duty(&self.context).is_none_or(|due| due >= cut);
        if self.explanations.iter().any(in_time) {
            self.explanations.retain(in_time);
        } else {
            let violation = blame::overdue(&self.explanations, &self.context, cut);
            self.halt = Some(Halt::Violation(Box::new(violation)));
        }
    }
}
