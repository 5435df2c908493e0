//! What goes into one step of a machine, and what comes out.

use super::reception::{Reception, is_compound};
use super::{Protocol, Settings, Way, Wide, Window, the};
use mcspec_codec::{Content, Part, RtpHeader, decode};
use serde_json::{Map, Value};
use std::sync::Arc;

/// One of mcspec's sockets for a unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Port {
    /// The position among [`Protocol::legs`].
    pub leg: u8,
    /// Whether it is the one for RTP, and not the one for messages.
    pub is_media: bool,
}

impl Port {
    /// The port of `leg` on which `datagram` belongs.
    pub fn fitting(leg: u8, datagram: &[u8]) -> Self {
        Self { leg, is_media: !RtpHeader::is_rtcp(datagram) }
    }

    /// Both ports of each of these legs.
    pub fn all(legs: std::ops::Range<u8>) -> impl Iterator<Item = Self> {
        legs.flat_map(|leg| [true, false].map(|is_media| Self { leg, is_media }))
    }
}

#[derive(Clone, Debug)]
pub enum Input<P: Protocol> {
    Op(P::Op),
    Packet { port: Port, part: Arc<Part>, reception: Reception },
    Expiry(P::Timer),
}

impl<P: Protocol> Input<P> {
    /// The packets of a datagram. A receiver may drop one that is compound, or whose lengths do not add up.
    pub fn datagram(port: Port, bytes: &[u8]) -> Vec<Self> {
        let parts = decode(bytes).parts;
        let is_odd = is_compound(parts.iter()) || parts.iter().any(Reception::spoils_datagram);
        let least = if is_odd { Reception::Doubtful } else { Reception::Sound };
        let each = parts.into_iter().map(|part| Self::Packet {
            port,
            reception: Reception::of(&part).max(least),
            part: part.into(),
        });
        each.collect()
    }
}

/// Something that a unit did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Observation<P: Protocol> {
    Packet(Port, Arc<Part>),
    Event(P::Event),
}

impl<P: Protocol> Observation<P> {
    /// Its sort, with none of its data.
    pub fn sort(&self) -> String {
        match self {
            Self::Packet(_, part) => match (part.kind(), &part.content) {
                (Some(kind), _) => kind.name().into(),
                (_, Content::Rtp(_)) => "RTP".into(),
                _ => "an unknown packet".into(),
            },
            Self::Event(event) => {
                format!("the event {}", serde_json::json!(event)["event"].as_str().unwrap_or("?"))
            }
        }
    }

    /// In words, for a system in `role`.
    pub fn tell(&self, role: P::Role) -> String {
        match self {
            Self::Packet(port, part) => {
                format!(
                    "{} to {}",
                    tell_part::<P>(part),
                    the(P::legs(role)[usize::from(port.leg)].peer)
                )
            }
            Self::Event(event) => serde_json::json!(event).to_string(),
        }
    }
}

/// Refuses keys that no event has together, since an expectation of them could never be met, or never fail.
pub fn check_event<P: Protocol>(keys: &Map<String, Value>) -> Result<(), String> {
    let Some(name) = keys.get("event") else { return Ok(()) };
    let schema = schemars::schema_for!(P::Event).to_value();
    let events = || schema["oneOf"].as_array().into_iter().flatten().map(|it| &it["properties"]);
    let own = events().find(|it| it["event"]["const"] == *name).ok_or_else(|| {
        let names: Vec<_> = events().filter_map(|it| it["event"]["const"].as_str()).collect();
        format!("there is no event called {name}; there are {}", names.join(", "))
    })?;
    keys.iter().try_for_each(|(key, value)| {
        let sort = match value {
            Value::String(_) => "string",
            Value::Bool(_) => "boolean",
            _ => "integer",
        };
        match &own[key]["type"] {
            Value::Null => Err(format!("the event {name} has no {key}")),
            sorts if sorts.to_string().contains(sort) => Ok(()),
            _ => Err(format!("{value} cannot be the {key} of {name}")),
        }
    })
}

/// A packet in words, with what it names.
pub fn tell_part<P: Protocol>(part: &Part) -> String {
    match part.message().and_then(P::subject_of) {
        Some(subject) => format!("{part} for {}", subject.escape_debug()),
        None => part.to_string(),
    }
}

/// An output, and the rule that asks for it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Emitted<P: Protocol, O = <P as Protocol>::Output> {
    pub rule: P::Rule,
    pub output: O,
    pub is_optional: bool,
    /// For an optional output, the variation that it shows, and whether as taken. Its absence shows the opposite.
    pub shows: Option<(P::Choice, bool)>,
}

/// What one step has done.
pub struct Done<P: Protocol, O = <P as Protocol>::Output> {
    pub outputs: Vec<Emitted<P, O>>,
    /// Each timer that it has started, or with `false` stopped.
    pub timers: Vec<(P::Timer, bool)>,
    pub transitions: Vec<P::Transition>,
    /// The input was one that signalling cannot give in this state, so nothing can be judged after it.
    pub is_undefined: bool,
    /// The text does not say what the step does, so nothing is judged until the unit is made again.
    pub is_unspecified: bool,
}

impl<P: Protocol, O> Done<P, O> {
    pub fn transition_flags(&self) -> Wide<P::Transition> {
        self.transitions.iter().copied().collect()
    }
}

/// How long a running timer has left.
pub type Left<'a, P> = &'a dyn Fn(<P as Protocol>::Timer) -> Option<Window>;

/// What a machine is given to take a step with.
pub struct Effects<'a, P: Protocol, O = <P as Protocol>::Output> {
    pub settings: &'a Settings<P>,
    way: &'a mut Way<P::Choice>,
    left: Left<'a, P>,
    done: Done<P, O>,
}

impl<'a, P: Protocol, O> Effects<'a, P, O> {
    /// Has `step` take one step, with no clock.
    pub fn of(
        settings: &'a Settings<P>,
        way: &'a mut Way<P::Choice>,
        step: impl FnOnce(&mut Self),
    ) -> Done<P, O> {
        Self::timed(settings, way, &|_| None, step)
    }

    /// Has `step` take one step.
    pub fn timed(
        settings: &'a Settings<P>,
        way: &'a mut Way<P::Choice>,
        left: Left<'a, P>,
        step: impl FnOnce(&mut Self),
    ) -> Done<P, O> {
        let (outputs, timers, transitions) = Default::default();
        let done =
            Done { outputs, timers, transitions, is_undefined: false, is_unspecified: false };
        let mut effects = Self { settings, way, left, done };
        step(&mut effects);
        effects.done
    }

    /// Has a machine with outputs of its own type take the step, and `wrap`s those.
    pub fn through<I>(&mut self, wrap: impl Fn(I) -> O, step: impl FnOnce(&mut Effects<'_, P, I>)) {
        let Done { outputs, timers, transitions, is_undefined, is_unspecified } =
            Effects::timed(self.settings, self.way, self.left, step);
        let each = outputs.into_iter().map(|Emitted { rule, output, is_optional, shows }| {
            Emitted { rule, output: wrap(output), is_optional, shows }
        });
        self.done.outputs.extend(each);
        self.done.timers.extend(timers);
        self.done.transitions.extend(transitions);
        self.done.is_undefined |= is_undefined;
        self.done.is_unspecified |= is_unspecified;
    }

    /// What `timer` had left when the step began.
    pub fn left(&self, timer: P::Timer) -> Option<Window> {
        (self.left)(timer)
    }

    /// What follows is under the rule of `transition`.
    pub fn take(&mut self, transition: P::Transition) {
        self.done.transitions.push(transition);
    }

    /// Whether the system takes this variation, this time.
    pub fn takes(&mut self, choice: P::Choice) -> bool {
        self.way.takes(choice)
    }

    /// Whether it ever does. A machine need not keep what only that variation looks at.
    pub fn may_take(&self, choice: P::Choice) -> bool {
        self.way.may_take(choice)
    }

    pub fn send(&mut self, output: O) {
        self.emit(output, false, None);
    }

    /// An output that a system may make, and that the reference does not.
    pub fn allow(&mut self, output: O) {
        if self.way.is_lenient {
            self.emit(output, true, None);
        }
    }

    /// Sends it unless the system takes `choice`, and returns whether it may have been left out. An
    /// oracle does not branch here, so a burst of such steps costs it nothing.
    pub fn send_unless(&mut self, choice: P::Choice, output: O) -> bool {
        let may_lack = self.way.is_lenient || self.way.takes(choice);
        if self.way.is_lenient || !may_lack {
            self.emit(output, may_lack, may_lack.then_some((choice, false)));
        }
        may_lack
    }

    /// Sends it only if the system takes `choice`. An oracle does not branch here either.
    pub fn send_if(&mut self, choice: P::Choice, output: O) {
        if self.way.is_lenient {
            self.emit(output, true, Some((choice, true)));
        } else if self.way.takes(choice) {
            self.send(output);
        }
    }

    fn emit(&mut self, output: O, is_optional: bool, shows: Option<(P::Choice, bool)>) {
        let rule = self.done.transitions.last().map(|&it| P::rule_of(it));
        self.done.outputs.extend(rule.map(|rule| Emitted { rule, output, is_optional, shows }));
    }

    /// Starts the timer, or restarts it.
    pub fn start(&mut self, timer: P::Timer) {
        self.done.timers.push((timer, true));
    }

    pub fn stop(&mut self, timer: P::Timer) {
        self.done.timers.push((timer, false));
    }

    /// What follows is only the reference's way, and a system may do anything.
    pub fn unspecified(&mut self) {
        self.done.is_unspecified = true;
    }

    /// The input cannot come in this state.
    pub fn undefined(&mut self) {
        self.done.is_undefined = true;
    }
}
