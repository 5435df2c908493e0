//! A conforming system, made of the machines.

use super::{Act, Body, Call, Input, Interpreter, Machine, Occupancy, Outcome, Reaction, Site};
use crate::mbms::participating::{self, Occasion};
use crate::mbms::{Chooser, Flags, Rule, Set, Transition, Window};

/// A conforming system with no input or output of its own: the heart of the reference.
///
/// ```
/// use mcspec_model::script::{Packet, Script, Sentence};
/// use mcspec_model::wire::Simulator;
/// use mcspec_model::{Reference, Role};
/// use mcspec_codec::Kind;
///
/// let script = Script::new(vec![
///     Sentence::Role(Role::Participating).given(),
///     Sentence::join(&["Alice"], "fire").given(),
///     Sentence::listen(&["Alice"], true).given(),
///     Packet::numbered(Kind::Taken, 1).down_to(&["Alice"]).when(),
/// ]).unwrap();
/// let mut system = Simulator::new(script.setup.example_site());
/// let mut sent = Vec::new();
/// for step in &script.steps {
///     for act in script.setup.acts(&step.sentence, &system.site).unwrap() {
///         sent.extend(system.apply(&act, &mut Reference));
///     }
/// }
/// let told: Vec<_> = sent.iter().map(|reaction| reaction.tell(&system.site)).collect();
/// assert_eq!(told, [
///     "Map Group To Bearer for sip:fire@example.org on the general purpose subchannel",
///     "Floor Taken 1 on subchannel 1, floor port",
/// ]);
/// ```
#[derive(Clone, Debug)]
pub struct Simulator {
    /// Its surroundings. Groups, clients, bearers and subchannels may be added as it runs.
    pub site: Site,
    pub(crate) machine: Machine,
    pub(crate) transitions: Flags<Transition>,
    /// The coding rules that it has needed, to read and to send.
    pub(crate) coding: Flags<Rule>,
    interpreter: Interpreter,
    now: u64,
}

impl Simulator {
    /// A system that has just been reset.
    pub fn new(site: Site) -> Self {
        let (mut machine, interpreter) = (Machine::new(&site), Interpreter::default());
        machine.vacated = vec![None; Set::CAPACITY];
        Self { site, machine, transitions: Flags::NONE, coding: Flags::NONE, interpreter, now: 0 }
    }

    /// Milliseconds since the reset.
    pub fn now(&self) -> u64 {
        self.now
    }

    /// Notes the payload type that is set up. Until then, RTP of any type counts as speech.
    pub fn set_payload_type(&mut self, group: u8, payload_type: u8) {
        self.interpreter.set_payload_type(group, payload_type);
    }

    /// Handles an act at the present time.
    pub fn apply(&mut self, act: &Act, chooser: &mut impl Chooser) -> Vec<Reaction> {
        self.machine.fit(&self.site);
        let mut reactions = Vec::new();
        for stimulus in self.interpreter.read(&self.site, act) {
            self.coding |= stimulus.tries;
            reactions.extend(self.step(&stimulus.input, chooser));
            // Extra Maps and copies for a second bearer, for a system with those variations.
            let Some(group) = stimulus.input.group() else { continue };
            let unprompted = self.machine.groups[usize::from(group)].unprompted();
            let taken = unprompted.filter(|(_, choice)| choice.is_some_and(|it| chooser.takes(it)));
            for (occasion, _) in taken.collect::<Vec<_>>() {
                reactions.extend(self.step_unprompted(group, occasion, chooser));
            }
        }
        reactions
    }

    /// Sends what it may send unprompted, such as a repeat of Floor Taken.
    pub fn volunteer(&mut self, chooser: &mut impl Chooser) -> Vec<Reaction> {
        let first = |(group, call): (u8, &Call)| Some((group, call.unprompted().next()?.0));
        let found = self.machine.calls().find_map(first);
        found.map_or(Vec::new(), |(group, it)| self.step_unprompted(group, it, chooser))
    }

    /// When the next timer is due.
    pub fn next_deadline(&self) -> Option<u64> {
        self.next_due().map(|(due, ..)| due)
    }

    /// The time, group and occasion of the next timer.
    fn next_due(&self) -> Option<(u64, u8, Occasion<Body>)> {
        let timers = self.machine.deadlines().map(|(group, timer, due)| {
            (due.lo, group, Occasion::Input(participating::Input::Expiry(timer)))
        });
        let vacated = (0..).zip(&self.machine.vacated).filter_map(|(subchannel, it)| {
            let due = it.as_ref()?.due.lo;
            let left = self.machine.calls().find(|(_, it)| it.session.left.has(subchannel));
            Some((due, left.map_or(0, |(group, _)| group), Occasion::Vacate(subchannel)))
        });
        timers.chain(vacated).min_by_key(|(due, ..)| *due)
    }

    /// Moves the clock to `time`, firing the timers due by then in order.
    pub fn advance_to(&mut self, time: u64, chooser: &mut impl Chooser) -> Vec<Reaction> {
        let mut reactions = Vec::new();
        while let Some((due, group, occasion)) = self.next_due().filter(|(due, ..)| *due <= time) {
            self.now = due;
            reactions.extend(self.step_unprompted(group, occasion, chooser));
        }
        self.now = self.now.max(time);
        reactions
    }

    /// The subchannels with which a client has an association.
    pub fn associated(&self) -> Set {
        self.machine.links.iter().fold(Set::EMPTY, |all, link| all | link.current)
    }

    fn step(&mut self, input: &Input, chooser: &mut impl Chooser) -> Vec<Reaction> {
        let outcome = self.machine.step(&self.site, input, Window::at(self.now), chooser);
        self.note(outcome)
    }

    fn step_unprompted(
        &mut self,
        group: u8,
        occasion: Occasion<Body>,
        chooser: &mut impl Chooser,
    ) -> Vec<Reaction> {
        let (alone, now) = (Occupancy::default(), Window::at(self.now));
        let outcome = self.machine.step_call(alone, &self.site, (group, occasion), now, chooser);
        self.note(outcome)
    }

    fn note(&mut self, outcome: Outcome) -> Vec<Reaction> {
        self.transitions |= outcome.transitions;
        let made = outcome.reactions.iter().filter_map(|(_, reaction)| reaction.own_kind());
        made.for_each(|kind| self.coding |= super::shown_by(kind));
        outcome.reactions.into_iter().map(|(_, reaction)| reaction).collect()
    }
}
