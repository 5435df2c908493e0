//! The participating function (clause 10.2): one machine per group.
//!
//! [`Group::step`] is the transition function. This file holds its types and the start of a
//! conversation; `traffic` holds 10.2.3.2 to 10.2.3.5, and `ending` the clauses after them.
//! `allowance` holds the variations that need a memory of their own, and `vacating` the repairs that
//! keep a subchannel from the next group.

mod allowance;
mod ending;
mod memory;
mod traffic;
mod vacating;

pub(crate) use allowance::{Allowance, EXTRA_MAPS, Leeway};
pub use memory::{PacketId, PacketMemory, Recall, RecentPackets};
pub(crate) use vacating::Vacated;

use crate::mbms::{
    Choice, Chooser, Deadlines, Effects, Instant, Set, Timer, TimerValues, Transition,
};
use std::fmt::Debug;
use std::hash::Hash;

/// The most bearers that a system can have.
pub const MAX_BEARERS: usize = 4;

/// How much detail a user of the machine keeps. The rules are the same for all.
pub trait Domain: Clone + Debug + Eq + Hash {
    /// Time.
    type Time: Instant;
    /// A packet's contents, which the machine passes on unread.
    type Body: Clone + Debug + Eq + Hash;
    /// The RTP packets that have gone on the subchannel.
    type Sent: PacketMemory;
}

/// What stays fixed while the machines run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    /// Timer durations and C17.
    pub timers: TimerValues,
    /// Extra copies of Floor Taken and Floor Idle that may go on the subchannel (4.1.3.3).
    pub floor_repeats: u8,
    /// The subchannels of each bearer.
    pub bearers: [Set; MAX_BEARERS],
}

impl Config {
    /// The bearer that has `subchannel`.
    pub fn bearer_of(&self, subchannel: u8) -> u8 {
        self.bearers.iter().position(|bearer| bearer.has(subchannel)).unwrap_or(0) as u8
    }

    /// The subchannels of `bearers`.
    pub fn subchannels_of(&self, bearers: Set) -> Set {
        bearers.iter().fold(Set::EMPTY, |all, bearer| all | self.bearers[usize::from(bearer)])
    }
}

/// What one group's machine needs to know of the others.
#[derive(Clone, Copy, Debug)]
pub struct Surroundings {
    /// Subchannels that carry no group (4.1.3.1).
    pub free: Set,
    /// Subchannels that a running conversation has switched away from, and may still hold.
    pub draining: Set,
    /// Whether any client of any group listens to any bearer.
    pub anyone_listens: bool,
}

impl Surroundings {
    /// Reads them off all the groups.
    pub fn of<D: Domain>(groups: &[Group<D>], config: &Config) -> Self {
        let free = config.subchannels_of(Set::below(MAX_BEARERS));
        let mut around = Self { free, draining: Set::EMPTY, anyone_listens: false };
        for Group { session, .. } in groups {
            around.anyone_listens |= session.listeners != [Set::EMPTY; MAX_BEARERS];
            if let Some(conversation) = &session.conversation {
                around.free.put(conversation.subchannel, false);
                around.draining = around.draining | session.left;
            }
        }
        around
    }
}

/// The machine of one group.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Group<D: Domain> {
    /// Everything but time.
    pub session: Session<D>,
    /// The deadline table.
    pub timers: Deadlines<D::Time>,
}

/// A group session.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Session<D: Domain> {
    /// The clients in it.
    pub members: Set,
    /// For each bearer, the clients that report listening to it.
    pub listeners: [Set; MAX_BEARERS],
    /// The call has been moved to unicast.
    pub moved: bool,
    /// Subchannels left in a switch, on which Unmap may still go.
    pub left: Set,
    /// How many such Unmaps may still go.
    pub farewells: u8,
    /// `None` is 'Start-stop'; `Some` is 'M: A conversation is active'.
    pub conversation: Option<Conversation<D>>,
}

/// A conversation on a subchannel.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Conversation<D: Domain> {
    /// The subchannel.
    pub subchannel: u8,
    /// Counter C17: the Unmaps sent. Above zero the conversation is unmapping.
    pub unmaps: u8,
    /// The unmapping is that of a move to unicast.
    pub moving: bool,
    /// The one stored Message Sequence Number of Floor Taken and Floor Idle.
    pub stored: Option<u16>,
    /// The RTP packets sent.
    pub sent: D::Sent,
    /// The floor message that may be repeated, and how often.
    pub repeat: Option<(D::Body, u8)>,
    /// A Floor Release Multi Talker has gone on the subchannel.
    pub multi_talker: bool,
}

/// The two legs of a client's session.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Side {
    /// Towards the client.
    Client,
    /// Towards the controlling function.
    Controlling,
}

/// What the machine reads of a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the fields are those of the message")]
pub enum Traffic {
    /// RTP.
    Rtp(PacketId),
    /// Floor Request.
    Request,
    /// Floor Taken, or else Floor Idle.
    FloorState { taken: bool, sequence: u16, ack: bool },
    /// Floor Release Multi Talker.
    MultiTalker,
    /// Any other known floor message.
    OtherFloor,
    /// Other RTCP, a malformed packet, or Floor Taken or Floor Idle with no number.
    Unjudged { may_start: bool, ack: bool },
    /// Too short to be any packet.
    Scrap,
}

/// A packet on one leg.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Packet<B> {
    /// Whose session it belongs to.
    pub client: u8,
    /// Where it came from.
    pub from: Side,
    /// What it is.
    pub traffic: Traffic,
    /// Its contents.
    pub body: B,
}

/// What can happen to a group.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the fields are indices of what they name")]
pub enum Input<B> {
    /// A client enters the session, not listening.
    Join(u8),
    /// A listening status report.
    Listening { client: u8, bearers: Set, listening: bool },
    /// A packet arrives.
    Packet(Packet<B>),
    /// A timer expires.
    Expiry(Timer),
    /// The group call is released.
    Release,
    /// The application moves the conversation to unicast.
    MoveToUnicast,
    /// The application switches the conversation to this bearer.
    Switch(u8),
    /// The system sees fit to repeat Floor Taken or Floor Idle.
    RepeatFloor,
    /// The system sees fit to send Unmap on this subchannel, which it has switched away from.
    Farewell(u8),
}

/// What a group's machine sends.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the fields are indices of what they name")]
pub enum Output<B> {
    /// Map for this subchannel, on a general purpose subchannel.
    Map(u8),
    /// Unmap, on this subchannel.
    Unmap(u8),
    /// Application Paging, on this subchannel.
    Paging(u8),
    /// The packet, on a subchannel. `ack` is the bit that a floor message goes with.
    Broadcast { subchannel: u8, body: B, ack: bool },
    /// The packet, unchanged, by unicast.
    Relay { client: u8, to: Side, body: B },
    /// Floor Ack for the packet, to the controlling function.
    Ack { client: u8, body: B },
}

/// What one step of a group's machine did.
pub type GroupEffects<B> = Effects<Output<B>, 4>;

impl<D: Domain> Default for Group<D> {
    fn default() -> Self {
        let session = Session {
            members: Set::EMPTY,
            listeners: [Set::EMPTY; MAX_BEARERS],
            moved: false,
            left: Set::EMPTY,
            farewells: 0,
            conversation: None,
        };
        Self { session, timers: Deadlines::STOPPED }
    }
}

impl<D: Domain> Conversation<D> {
    /// A conversation that has just started.
    pub fn on(subchannel: u8) -> Self {
        let (stored, sent, repeat) = (None, D::Sent::default(), None);
        Self { subchannel, unmaps: 0, moving: false, stored, sent, repeat, multi_talker: false }
    }
}

impl<D: Domain> Group<D> {
    /// The transition function of the participating function. What an allowance or a repair would
    /// remember for later steps is forgotten.
    pub fn step(
        &mut self,
        input: Input<D::Body>,
        now: D::Time,
        around: Surroundings,
        config: &Config,
        chooser: &mut impl Chooser,
    ) -> GroupEffects<D::Body> {
        let Self { session, timers } = self;
        let state =
            State { session, timers, allowance: &mut Allowance::default(), vacated: &mut [] };
        state.step(Occasion::Input(input), now, around, config, chooser)
    }

    /// The inputs that the system may give itself at any time.
    pub fn unprompted(&self) -> impl Iterator<Item = Input<D::Body>> + use<D> {
        self.session.unprompted()
    }
}

impl<D: Domain> Session<D> {
    pub(crate) fn unprompted(&self) -> impl Iterator<Item = Input<D::Body>> + use<D> {
        let repeats = self.conversation.as_ref().is_some_and(|it| it.repeat.is_some());
        let farewells = self.left.iter().map(Input::Farewell);
        repeats.then_some(Input::RepeatFloor).into_iter().chain(farewells)
    }
}

/// An input, or something that only an [`Allowance`] or a repair makes possible.
#[derive(Clone, Debug)]
pub(crate) enum Occasion<B> {
    Input(Input<B>),
    ExtraMap,
    /// A packet goes on this subchannel too, on the other side of a switch.
    Echo(u8, Packet<B>),
    /// The time of this [`Vacated`] subchannel is up.
    Vacate(u8),
}

/// A [`Group`] with all that [`Group::step`] forgets after each step.
pub(crate) struct State<'a, D: Domain> {
    pub session: &'a mut Session<D>,
    pub timers: &'a mut Deadlines<D::Time>,
    pub allowance: &'a mut Allowance<D>,
    /// By subchannel, for all groups. It may be empty in a system that has neither repair.
    pub vacated: &'a mut [Option<Vacated<D::Time>>],
}

impl<D: Domain> State<'_, D> {
    pub fn step(
        self,
        occasion: Occasion<D::Body>,
        now: D::Time,
        around: Surroundings,
        config: &Config,
        chooser: &mut impl Chooser,
    ) -> GroupEffects<D::Body> {
        let Self { session, timers, allowance, vacated } = self;
        let effects = Effects::new();
        let mut step =
            Step { session, timers, allowance, vacated, now, around, config, chooser, effects };
        match occasion {
            Occasion::Input(input) => step.input(input),
            Occasion::ExtraMap => step.extra_map(),
            Occasion::Echo(subchannel, packet) => step.echo(subchannel, &packet),
            Occasion::Vacate(subchannel) => step.vacate(subchannel),
        }
        step.effects
    }
}

/// One step in progress.
struct Step<'a, D: Domain, C> {
    session: &'a mut Session<D>,
    timers: &'a mut Deadlines<D::Time>,
    allowance: &'a mut Allowance<D>,
    vacated: &'a mut [Option<Vacated<D::Time>>],
    now: D::Time,
    around: Surroundings,
    config: &'a Config,
    chooser: &'a mut C,
    effects: GroupEffects<D::Body>,
}

impl<D: Domain, C: Chooser> Step<'_, D, C> {
    fn input(&mut self, input: Input<D::Body>) {
        match input {
            Input::Join(client) => {
                self.session.members.put(client, true);
                self.welcome();
            }
            Input::Listening { client, bearers, listening } => {
                self.listening_status(client, bearers, listening);
            }
            Input::Packet(packet) => self.packet(packet),
            Input::Expiry(timer) => self.expiry(timer),
            Input::Release => self.call_released(),
            Input::MoveToUnicast => self.move_to_unicast(),
            Input::Switch(bearer) => self.switch_bearer(bearer),
            Input::RepeatFloor => self.repeat_floor(),
            Input::Farewell(subchannel) => self.farewell(subchannel),
        }
    }

    /// 10.2.2.2: Floor Request or Floor Taken may start a conversation.
    fn consider_starting(&mut self, packet: &Packet<D::Body>) {
        let on_request = match packet.traffic {
            Traffic::Request => true,
            Traffic::FloorState { taken: true, .. } => false,
            Traffic::Unjudged { may_start: true, .. } if self.takes(Choice::ActOnUnjudged) => true,
            _ => return,
        };
        let mut free = self.free();
        if let Some(Conversation { subchannel, unmaps, .. }) = self.session.conversation {
            if unmaps == 0 || !self.takes(Choice::Revive) {
                return;
            }
            free.put(subchannel, true);
        } else if free.is_empty() {
            return self.effects.take(Transition::NoCapacity); // 4.1.3.1
        } else if !self.wants_subchannel(packet, on_request) {
            return;
        }
        let heard = free & self.heard_by(self.session.members);
        let unheard = heard.is_empty() || (heard != free && self.takes(Choice::StartUnheard));
        let offered = if unheard { free - heard } else { heard };
        let Some(subchannel) = self.chooser.subchannel(offered) else { return };
        self.effects.take(match on_request {
            true => Transition::StartOnRequest,
            false => Transition::StartOnTaken,
        });
        self.release();
        self.session.conversation = Some(Conversation::on(subchannel));
        self.map(subchannel);
        self.allow_extra_maps();
        self.start(Timer::T15);
        self.start(Timer::T16);
    }

    /// 10.2.2.2 leaves the decision to the system.
    fn wants_subchannel(&mut self, packet: &Packet<D::Body>, on_request: bool) -> bool {
        let free = self.free();
        let serving = (free - self.around.draining) & self.heard_by(Set::of(packet.client));
        if self.session.moved {
            self.takes(Choice::ReturnAfterMove)
        } else if (free & self.heard_by(self.session.members)).is_empty() {
            self.takes(Choice::StartUnheard)
        } else if on_request {
            !self.takes(Choice::WaitForTaken)
        } else if serving.is_empty() || packet.from == Side::Client {
            !self.takes(Choice::WaitForListener)
        } else {
            self.effects.declined = self.takes(Choice::Decline);
            if self.effects.declined {
                self.allowance.passed_over = serving;
            }
            !self.effects.declined
        }
    }

    fn map(&mut self, subchannel: u8) {
        self.occupy(subchannel);
        self.session.left.put(subchannel, false);
        if self.session.left.is_empty() {
            self.session.farewells = 0;
        }
        self.effects.send(Output::Map(subchannel));
    }

    /// Enters 'Start-stop', which frees the subchannel (4.1.3.4).
    fn release(&mut self) {
        if let Some(conversation) = self.session.conversation.take() {
            self.rest(conversation.subchannel);
        }
        *self.timers = Deadlines::STOPPED;
        *self.allowance = Allowance::default();
    }

    /// The subchannels on the bearers to which any of `clients` listens.
    fn heard_by(&self, clients: Set) -> Set {
        let bearers = self.session.listeners.iter().zip(self.config.bearers);
        let heard = bearers.filter(|(listeners, _)| !(**listeners & clients).is_empty());
        heard.fold(Set::EMPTY, |all, (_, subchannels)| all | subchannels)
    }

    fn start(&mut self, timer: Timer) {
        self.timers.set(timer, Some(self.now.after(self.config.timers.of(timer))));
    }

    fn takes(&mut self, choice: Choice) -> bool {
        self.chooser.takes(choice)
    }
}
