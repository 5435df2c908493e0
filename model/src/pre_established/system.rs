//! Both machines of one session, with signalling around them and a channel that loses, duplicates,
//! delays and reorders. SIP is reliable: a request takes effect at once, and its response takes as
//! long as a packet may.

use super::PreEstablished;
use super::client::{self, Client};
use super::function::{self, Function, Side};
use super::messages::{Connect, Numbered, Reason, Traffic};
use super::properties::{Bound, Property};
use super::rules::{Choice, Parameter, Timer};
use crate::engine::check::Bounds;
use crate::engine::search::{Composed, Marks};
use crate::engine::{Done, Effects, Flags, Habits, Listed, Settings, Way};

/// What is on its way. Calls are numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Load {
    /// The response to the client's starting this call, or with `true` to its leaving it.
    Response(u8, bool),
    Connect {
        call: u8,
        asks_ack: bool,
    },
    Disconnect {
        call: u8,
        asks_ack: bool,
    },
    Speech(u8),
    Acknowledge(Reason),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Invite(u8),
    Refer(u8),
    Accept(u8),
    Release(u8),
    Leave(u8),
    /// The controlling function sends a packet of this call.
    Speak(u8),
    /// The packet at this position arrives, perhaps at a busy user, and perhaps stays to arrive again.
    Deliver {
        index: usize,
        is_busy: bool,
        stays: bool,
    },
    Lose(usize),
    Expiry(Timer),
    Tick,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct World {
    function: Function<Numbered>,
    client: Client<Numbered>,
    /// The ticks until each timer expires.
    timers: [Option<u8>; 3],
    /// Each with the ticks that it has been on its way, in order.
    pub flight: Vec<(Load, u8)>,
    /// How much of each bound is used up.
    calls: u8,
    losses: u8,
    duplicates: u8,
    packets: u8,
    observer: Observer,
    violated: Flags<Property>,
}

/// What the properties have to remember. It looks only at the machines' inputs and outputs.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Observer {
    /// The call that the controlling function has on the session, and the one that the user is in.
    upstream: Option<u8>,
    heard: Option<u8>,
    /// Whether the client has been in the upstream call.
    has_joined: bool,
    /// The packets lost in that call, up to C55.
    lost: u8,
}

pub struct Instance {
    pub bounds: Bounds<PreEstablished>,
    pub settings: Settings<PreEstablished>,
    habits: Habits<Choice>,
}

/// One step, while it is taken.
pub struct Passage<'a> {
    instance: &'a Instance,
    way: &'a mut Way<Choice>,
    pub world: World,
    exercised: Flags<Property>,
    transitions: u64,
    pub sent: Vec<function::Output<Numbered>>,
    pub passed: Vec<client::Output<Numbered>>,
}

impl Instance {
    pub fn new(bounds: Bounds<PreEstablished>, habits: Habits<Choice>) -> Self {
        let pairs = [
            (Parameter::T55, Bound::T55),
            (Parameter::T56, Bound::T56),
            (Parameter::C55, Bound::C55),
            (Parameter::C56, Bound::C56),
        ];
        let settings = pairs
            .into_iter()
            .fold(Settings::short(1), |all, (it, bound)| all.with(it, bounds.of(bound).into()));
        Self { bounds, settings, habits }
    }

    fn enabled(&self, world: &World) -> Vec<Action> {
        let has = |used: u8, bound| used < self.bounds.of(bound);
        let mut all = Vec::new();
        let due = Timer::ALL.iter().filter(|it| world.timers[it.index()] == Some(0));
        // Whether the session is quiet is settled before anything else that is due with it.
        all.extend(due.take(1).map(|&it| Action::Expiry(it)));
        let may_wait = world.flight.iter().all(|it| has(it.1, Bound::Delay));
        all.extend((all.is_empty() && may_wait).then_some(Action::Tick));
        let is_signalling = world.flight.iter().any(|it| matches!(it.0, Load::Response(..)));
        if has(world.calls, Bound::Calls) {
            all.push(Action::Invite(world.calls));
            all.extend(
                (world.client.call().is_none() && !is_signalling)
                    .then_some(Action::Refer(world.calls)),
            );
        }
        all.extend(world.client.call().filter(|_| !is_signalling).map(|&it| Action::Leave(it)));
        if let Some(call) = world.function.call() {
            all.extend(call.details.is_none().then_some(Action::Accept(call.id)));
            all.push(Action::Release(call.id));
        }
        let speaker = world.observer.upstream.or(world.calls.checked_sub(1));
        all.extend(speaker.filter(|_| has(world.packets, Bound::Packets)).map(Action::Speak));
        for (index, (load, _)) in world.flight.iter().enumerate() {
            let is_packet = !matches!(load, Load::Response(..));
            let is_control = is_packet && !matches!(load, Load::Speech(_));
            let busy =
                [false].into_iter().chain(matches!(load, Load::Connect { .. }).then_some(true));
            for is_busy in busy {
                all.push(Action::Deliver { index, is_busy, stays: false });
                all.extend(
                    (is_control && has(world.duplicates, Bound::Duplicates))
                        .then_some(Action::Deliver { index, is_busy, stays: true }),
                );
            }
            let may_be_lost = matches!(load, Load::Acknowledge(_))
                || (is_control && has(world.losses, Bound::Losses));
            all.extend(may_be_lost.then_some(Action::Lose(index)));
        }
        all
    }

    /// Gives `found` every step from `world`.
    pub fn each_passage(
        &self,
        world: &World,
        mut found: impl FnMut(Action, Flags<Choice>, Passage<'_>),
    ) {
        for action in self.enabled(world) {
            Way::of(self.habits).each(|way| {
                let world = World { violated: Flags::NONE, ..world.clone() };
                let (exercised, transitions, sent, passed) = Default::default();
                let mut passage =
                    Passage { instance: self, way, world, exercised, transitions, sent, passed };
                passage.take(action);
                found(action, passage.way.taken, passage);
            });
        }
    }
}

impl Passage<'_> {
    fn judge(&mut self, property: Property, holds: bool) {
        let needs_two = matches!(property, Property::NoTakeover | Property::OwnDisconnect);
        self.exercised.add_if(!needs_two || self.world.calls > 1, property);
        self.world.violated.add_if(!holds, property);
    }

    fn take(&mut self, action: Action) {
        use function::Input::*;
        match action {
            Action::Invite(call) | Action::Refer(call) => {
                let is_own = action == Action::Refer(call);
                self.world.calls += 1;
                self.function(if is_own { Refer(call) } else { Invite(call, ()) });
                if is_own && self.world.function.call().is_some_and(|it| it.id == call) {
                    self.begin(call);
                    self.world.flight.push((Load::Response(call, false), 0));
                }
            }
            Action::Accept(call) => self.function(Accept(call, ())),
            Action::Release(call) => {
                self.world.observer.upstream = None;
                self.function(Release(call));
            }
            Action::Leave(call) => {
                self.function(Leave(call));
                self.world.flight.push((Load::Response(call, true), 0));
            }
            Action::Speak(packet) => {
                self.world.packets += 1;
                self.function(Traffic(
                    Side::Controlling,
                    super::messages::Traffic { is_media: true, packet },
                ));
            }
            Action::Deliver { index, is_busy, stays } => {
                self.world.duplicates += u8::from(stays);
                let (load, _) =
                    if stays { self.world.flight[index] } else { self.world.flight.remove(index) };
                self.deliver(load, is_busy);
            }
            Action::Lose(index) => {
                let (load, _) = self.world.flight.remove(index);
                self.world.losses += u8::from(!matches!(load, Load::Acknowledge(_)));
                self.world.observer.lost =
                    (self.world.observer.lost + 1).min(self.instance.bounds.of(Bound::C55));
            }
            Action::Expiry(timer) => {
                self.world.timers[timer.index()] = None;
                self.function(Expiry(timer));
                if self.sent.iter().any(|it| matches!(it, function::Output::Released(_))) {
                    self.judge(
                        Property::SurvivesLoss,
                        self.world.observer.lost >= self.instance.bounds.of(Bound::C55),
                    );
                }
            }
            Action::Tick => {
                self.world.timers.iter_mut().flatten().for_each(|it| *it -= 1);
                self.world.flight.iter_mut().for_each(|it| it.1 += 1);
            }
        }
        self.conclude();
    }

    fn conclude(&mut self) {
        let World { function, client, timers, flight, observer, .. } = &mut self.world;
        flight.sort();
        observer.has_joined |= observer.heard == observer.upstream;
        if observer.upstream.is_none() {
            (observer.has_joined, observer.lost) = (false, 0);
        }
        let agree = function.call().map(|it| &it.id) == client.call();
        if flight.is_empty() && *timers == [None; 3] {
            self.judge(Property::EndsAgree, agree);
        }
    }

    fn begin(&mut self, call: u8) {
        let before = self.world.observer.upstream.replace(call);
        self.judge(Property::NoTakeover, before.is_none_or(|it| it == call));
    }

    fn note<O>(&mut self, done: &Done<PreEstablished, O>) {
        self.transitions |= done.transition_flags().bits() as u64;
        for &(timer, runs) in &done.timers {
            let ticks = <PreEstablished as crate::engine::Protocol>::duration(
                timer,
                &self.instance.settings,
            );
            self.world.timers[timer.index()] = runs.then_some(ticks as u8);
        }
    }

    fn function(&mut self, input: function::Input<Numbered>) {
        let is_accepted = |it: &World| it.function.call().is_some_and(|it| it.is_accepted);
        let was_accepted = is_accepted(&self.world);
        let done = Effects::of(&self.instance.settings, self.way, |it| {
            self.world.function.step(input, it)
        });
        self.note(&done);
        if !was_accepted && is_accepted(&self.world) {
            self.judge(Property::TrueAnswer, self.world.observer.has_joined);
        }
        for output in done.outputs.into_iter().map(|it| it.output) {
            let load = match output {
                function::Output::Connect(Connect { call, asks_ack, .. }) => {
                    self.begin(call);
                    Some(Load::Connect { call, asks_ack })
                }
                function::Output::Disconnect { call, asks_ack, .. } => {
                    Some(Load::Disconnect { call, asks_ack })
                }
                function::Output::Relay(_, Traffic { packet, .. }) => {
                    self.judge(
                        Property::NothingOutside,
                        self.world.observer.upstream == Some(packet),
                    );
                    Some(Load::Speech(packet))
                }
                function::Output::Answered(_) => None,
                function::Output::Released(_) => {
                    self.world.observer.upstream = None;
                    None
                }
            };
            self.world.flight.extend(load.map(|it| (it, 0)));
            self.sent.push(output);
        }
    }

    fn deliver(&mut self, load: Load, is_busy: bool) {
        let heard = self.world.observer.heard;
        let input = match load {
            Load::Acknowledge(reason) => {
                return self.function(function::Input::Acknowledge(reason));
            }
            Load::Response(call, false) => client::Input::Refer(call),
            Load::Response(call, true) => client::Input::Leave(call),
            Load::Connect { call, asks_ack } => {
                client::Input::Connect(Connect { call, details: (), asks_ack })
            }
            Load::Disconnect { call, asks_ack } => client::Input::Disconnect { call, asks_ack },
            Load::Speech(packet) => client::Input::Traffic(Traffic { is_media: true, packet }),
        };
        self.world.client.is_busy = is_busy;
        let done =
            Effects::of(&self.instance.settings, self.way, |it| self.world.client.step(input, it));
        self.world.client.is_busy = false;
        self.note(&done);
        self.world.observer.heard = match load {
            Load::Response(call, false) => heard.or(Some(call)),
            Load::Response(call, true) => heard.filter(|&it| it != call),
            _ => heard,
        };
        for output in done.outputs.into_iter().map(|it| it.output) {
            match output {
                client::Output::Acknowledge(reason) => {
                    self.world.flight.push((Load::Acknowledge(reason), 0))
                }
                client::Output::Connected(call, _) => self.world.observer.heard = Some(call),
                client::Output::Disconnected => self.world.observer.heard = None,
                client::Output::HandOn(Traffic { packet, .. }) => {
                    self.judge(Property::NothingOutside, heard.is_some());
                    self.judge(Property::NoTakeover, heard.is_none_or(|it| it == packet));
                }
            }
            self.passed.push(output);
        }
        // The client ends its own call without a word if it has had no Connect, or refuses that.
        self.world.observer.heard =
            self.world.observer.heard.filter(|_| self.world.client.call().is_some());
        if let (Load::Disconnect { call, .. }, Some(own), None) =
            (load, heard, self.world.observer.heard)
        {
            self.judge(
                Property::OwnDisconnect,
                call == own || self.world.observer.upstream != Some(own),
            );
        }
    }
}

impl Composed for Instance {
    type State = World;
    type Label = Action;
    type Property = Property;

    fn start(&self) -> World {
        World {
            function: Function { state: function::State::Free, ..Function::START },
            client: Client { state: client::State::Free, ..Client::START },
            timers: [None; 3],
            flight: Vec::new(),
            calls: 0,
            losses: 0,
            duplicates: 0,
            packets: 0,
            observer: Observer::default(),
            violated: Flags::NONE,
        }
    }

    fn steps(&self, world: &World, mut found: impl FnMut(Action, World)) -> Marks {
        let mut marks = Marks::default();
        self.each_passage(world, |action, taken, passage| {
            marks.exercised |= passage.exercised.bits();
            marks.transitions |= passage.transitions;
            marks.variations |= taken.bits();
            found(action, passage.world);
        });
        marks
    }

    fn violated(world: &World) -> Flags<Property> {
        world.violated
    }

    fn tell(action: &Action) -> String {
        format!("{action:?}")
    }
}
