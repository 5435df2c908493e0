//! A run of the composed system, and its messages.

use super::actions::Action;
use super::rules::{Faithful, Rules};
use super::step::Passage;
use super::words::{client_name, duration, floor_kind, group_name};
use super::world::{InFlight, Load};
use super::{Bounds, Numbering};
use crate::mbms::participating::{Output, Side};
use crate::mbms::{Choice, Set, Timer, client};
use std::fmt;

/// A lifeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Actor {
    /// The controlling function.
    Controlling,
    /// The participating function.
    Participating,
    /// The bearers.
    Bearer,
    /// A client.
    Client(u8),
}

impl fmt::Display for Actor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Controlling => "controlling",
            Self::Participating => "particip.",
            Self::Bearer => "bearer",
            Self::Client(index) => client_name(*index),
        })
    }
}

/// A message, or a note where `from` and `to` are the same.
#[derive(Clone, Debug)]
pub struct Beat {
    /// The step of the run, counted from 1.
    pub step: usize,
    /// The ticks that have passed, or in a run with real timers the milliseconds.
    pub tick: u32,
    /// The sender.
    pub from: Actor,
    /// The receiver.
    pub to: Actor,
    /// What.
    pub text: String,
    /// It does not arrive.
    pub lost: bool,
}

/// A run from the initial state.
#[derive(Clone, Debug)]
pub struct Trace {
    /// The instance. In a run with real timers, those are in milliseconds.
    pub bounds: Bounds,
    /// Each step in words.
    pub steps: Vec<String>,
    /// Everything that happens in them.
    pub beats: Vec<Beat>,
    /// The time that passes in it.
    pub ticks: u32,
    pub(super) rules: Rules<Faithful>,
    pub(super) passages: Vec<Passage>,
}

impl Trace {
    pub(super) fn new(rules: Rules<Faithful>, passages: Vec<Passage>) -> Self {
        let (steps, beats) = Default::default();
        let mut trace =
            Self { bounds: rules.bounds, steps, beats, ticks: 0, rules, passages: Vec::new() };
        passages.iter().for_each(|it| trace.add(it));
        Self { passages, ..trace }
    }

    /// Whether its time is in milliseconds.
    pub fn is_in_real_time(&self) -> bool {
        self.rules.pace.delay.is_some()
    }

    /// A time of the run in words.
    pub fn time(&self, time: u32) -> String {
        if self.is_in_real_time() { duration(time) } else { format!("tick {time}") }
    }

    /// The time that passes in `action`.
    pub(super) fn length(&self, action: Action) -> u32 {
        match action {
            Action::Pass(time) => time,
            Action::Doze(runs) => runs * self.bounds.timers.of(Timer::T16),
            _ => 0,
        }
    }

    fn add(&mut self, passage: &Passage) {
        let t16 = self.is_in_real_time().then_some(self.bounds.timers.of(Timer::T16));
        let what = passage.action.tell(passage.taken & self.rules.conduct.open, t16);
        self.steps.push(what.clone());
        self.ticks += self.length(passage.action);
        self.add_cause(passage, &what);
        for (group, client, output) in &passage.told.sent {
            let what = self.floor_message(passage, *client).unwrap_or_else(|| what.clone());
            self.add_output(*group, output, &what);
        }
        for &(client, output) in &passage.told.passed {
            if let client::Output::HandOn(played) = output {
                let text = format!("hands it on as {}", group_name(played));
                self.beat(Actor::Client(client), Actor::Client(client), &text);
            }
        }
    }

    /// The copy for `client`, if the step is Floor Taken or Floor Idle.
    fn floor_message(&self, passage: &Passage, client: u8) -> Option<String> {
        let Action::Floor { group, taken, .. } = passage.action else { return None };
        let number = self.rules.number(&passage.after, group, client);
        Some(format!("{} {number} in {}", floor_kind(taken), group_name(group)))
    }

    fn add_cause(&mut self, passage: &Passage, what: &str) {
        use Actor::{Bearer, Client, Controlling, Participating};
        match passage.action {
            Action::Pass(_) => {}
            Action::Floor { clients, .. } => {
                let is_shared = self.rules.numbering == Numbering::Shared;
                for client in clients.iter().take(if is_shared { 1 } else { usize::MAX }) {
                    let message = self.floor_message(passage, client).unwrap_or_default();
                    let whose = if is_shared {
                        String::new()
                    } else {
                        format!(", for {}", client_name(client))
                    };
                    self.beat(Controlling, Participating, &(message + &whose));
                }
            }
            Action::Speech(_) | Action::Stray(..) => self.beat(Controlling, Participating, what),
            Action::Request(_) => self.beat(Client(0), Participating, what),
            Action::Roam { client, bearer } => {
                let is_covered = passage.after.clients[usize::from(client)].coverage.has(bearer);
                let verb = if is_covered { "enters" } else { "leaves" };
                let text = format!("{verb} the coverage of bearer {}", bearer + 1);
                self.beat(Client(client), Participating, &text);
            }
            Action::Announce => self.beat(Participating, Bearer, what),
            Action::Irregular(packet, _) => {
                let receivers = self.rules.receivers(&passage.before, packet);
                receivers.iter().for_each(|it| self.beat(Bearer, Client(it), what));
            }
            Action::Deliver { packet, lost, form, .. } => {
                for client in self.rules.receivers(&passage.before, packet).iter() {
                    let remark = match form {
                        _ if lost.has(client) => ": lost",
                        Some(Choice::LoseLongIds) => ", with a field ID from 192",
                        Some(_) => ", with no SSRC word",
                        None => "",
                    };
                    self.beat(Bearer, Client(client), &format!("{packet}{remark}"));
                    self.beats.last_mut().into_iter().for_each(|beat| beat.lost = lost.has(client));
                }
            }
            _ => self.beat(Participating, Participating, what),
        }
    }

    fn add_output(&mut self, group: u8, output: &Output<()>, what: &str) {
        use Actor::{Bearer, Client, Controlling, Participating};
        let aired = |load, subchannel| {
            let (group, subchannel) = (Set::of(group), Set::of(subchannel));
            let packet =
                InFlight { load, group, subchannel, rank: 0, repeated: false, aside: false };
            (Bearer, packet.to_string())
        };
        let (to, text) = match *output {
            Output::Map(subchannel) => aired(Load::Map, subchannel),
            Output::Unmap(subchannel) => aired(Load::Unmap, subchannel),
            Output::Paging(subchannel) => aired(Load::Paging, subchannel),
            Output::Broadcast { subchannel, .. } => {
                (Bearer, format!("{what}, on subchannel {}", subchannel + 1))
            }
            Output::Relay { client, to: Side::Client, .. } => {
                (Client(client), format!("{what}, by unicast"))
            }
            Output::Relay { .. } => (Controlling, what.into()),
            Output::Ack { .. } => (Controlling, "Floor Ack".into()),
        };
        self.beat(Participating, to, &text);
    }

    fn beat(&mut self, from: Actor, to: Actor, text: &str) {
        let (step, tick) = (self.steps.len(), self.ticks);
        self.beats.push(Beat { step, tick, from, to, text: text.into(), lost: false });
    }
}
