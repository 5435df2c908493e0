//! Either machine behind one face, and a system made of it.

use super::{Act, Body, Event, Input, Interpreter, Reaction, Site, interpret};
use crate::client::{self, Link};
use crate::participating::{self, Domain, Group, RecentPackets, Surroundings};
use crate::{Choice, Chooser, Effects, Flags, Hazard, Role, Rule, Set, Timer, Transition, Window};

/// Real packets, and time in milliseconds.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Concrete;

impl Domain for Concrete {
    type Time = Window;
    type Body = Body;
    type Sent = RecentPackets;
}

/// The state of a whole system. Its role uses one of the two.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Machine {
    pub groups: Vec<Group<Concrete>>,
    pub links: Vec<Link>,
}

/// [`Effects`], for either role.
#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    pub reactions: Vec<(Rule, Reaction)>,
    pub transitions: Flags<Transition>,
    pub rule: Option<Rule>,
    pub hazards: Flags<Hazard>,
    pub declined: bool,
}

impl Outcome {
    fn of<O, const N: usize>(
        effects: Effects<O, N>,
        react: impl Fn(O) -> Option<Reaction>,
    ) -> Self {
        let Effects { outputs, transitions, rule, hazards, declined } = effects;
        let reactions = outputs.into_iter().filter_map(|(rule, it)| Some((rule, react(it)?)));
        Self { reactions: reactions.collect(), transitions, rule, hazards, declined }
    }
}

impl Machine {
    pub fn new(site: &Site) -> Self {
        let mut machine = Self { groups: Vec::new(), links: Vec::new() };
        machine.fit(site);
        machine
    }

    /// Makes room for the site's groups and, in a client, for one that stands for all others.
    fn fit(&mut self, site: &Site) {
        match site.role {
            Role::Participating => self.groups.resize_with(site.groups.len(), Group::default),
            Role::Client => {
                self.links.resize((site.groups.len() + 1).min(Set::CAPACITY), Link::default())
            }
        }
    }

    pub fn step(
        &mut self,
        site: &Site,
        input: &Input,
        now: Window,
        chooser: &mut impl Chooser,
    ) -> Outcome {
        let (group, input) = match input.clone() {
            Input::Participating(group, input) => (group, input),
            Input::Doubtful(group, mut packet) => {
                if !chooser.takes(Choice::ObeyDefective) {
                    packet.traffic = interpret::unjudged(&packet.body);
                }
                (group, participating::Input::Packet(packet))
            }
            Input::Client(input, event) => {
                let effects = client::step(&mut self.links, input, chooser);
                return Outcome::of(effects, |output| passed(site, output, event.clone()?));
            }
        };
        let around = Surroundings::of(&self.groups, &site.config);
        let effects =
            self.groups[usize::from(group)].step(input, now, around, &site.config, chooser);
        Outcome::of(effects, |output| Some(Reaction::Sent(group, output)))
    }

    /// Every running timer: its group, which it is, and when it is due.
    pub fn deadlines(&self) -> impl Iterator<Item = (u8, Timer, Window)> {
        (0..).zip(&self.groups).flat_map(|(index, group)| {
            group.timers.running().map(move |(timer, due)| (index, timer, due))
        })
    }

    /// The inputs that the system may give itself at any time.
    pub fn unprompted(&self) -> impl Iterator<Item = Input> {
        (0..).zip(&self.groups).flat_map(|(index, group)| {
            group.unprompted().map(move |input| Input::Participating(index, input))
        })
    }
}

impl Input {
    pub(crate) fn expiry(group: u8, timer: Timer) -> Self {
        Self::Participating(group, participating::Input::Expiry(timer))
    }
}

fn passed(site: &Site, output: client::Output, mut event: Event) -> Option<Reaction> {
    if let client::Output::HandOn(index) = output
        && let Event::Media { group, .. } | Event::Floor { group, .. } = &mut event
    {
        group.clone_from(site.groups.get(usize::from(index))?);
    }
    Some(Reaction::Passed(event))
}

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
        let (machine, interpreter) = (Machine::new(&site), Interpreter::default());
        Self { site, machine, transitions: Flags::NONE, coding: Flags::NONE, interpreter, now: 0 }
    }

    /// Milliseconds since the reset.
    pub fn now(&self) -> u64 {
        self.now
    }

    /// Handles an act at the present time.
    pub fn apply(&mut self, act: &Act, chooser: &mut impl Chooser) -> Vec<Reaction> {
        self.machine.fit(&self.site);
        let stimuli = self.interpreter.read(&self.site, act);
        stimuli.iter().for_each(|stimulus| self.coding |= stimulus.tries);
        stimuli.iter().flat_map(|stimulus| self.step(&stimulus.input, chooser)).collect()
    }

    /// Sends what it may send unprompted, such as a repeat of Floor Taken.
    pub fn volunteer(&mut self, chooser: &mut impl Chooser) -> Vec<Reaction> {
        let input = self.machine.unprompted().next();
        input.map(|input| self.step(&input, chooser)).unwrap_or_default()
    }

    /// When the next timer is due.
    pub fn next_deadline(&self) -> Option<u64> {
        self.machine.deadlines().map(|(.., due)| due.lo).min()
    }

    /// Moves the clock to `time`, firing the timers due by then in order.
    pub fn advance_to(&mut self, time: u64, chooser: &mut impl Chooser) -> Vec<Reaction> {
        let mut reactions = Vec::new();
        loop {
            let next = self.machine.deadlines().min_by_key(|(.., due)| due.lo);
            let Some((group, timer, due)) = next.filter(|(.., due)| due.lo <= time) else { break };
            self.now = due.lo;
            reactions.extend(self.step(&Input::expiry(group, timer), chooser));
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
        self.transitions |= outcome.transitions;
        let made = outcome.reactions.iter().filter_map(|(_, reaction)| reaction.own_kind());
        made.for_each(|kind| self.coding |= super::shown_by(kind));
        outcome.reactions.into_iter().map(|(_, reaction)| reaction).collect()
    }
}
