//! A server and its participants, with users who may do anything, over legs that now and then lose a
//! packet, double it, or let it be overtaken. A packet that meets no fault arrives in order and
//! within its tick, so packets still cross, and race with timers.

use super::FloorControl;
use super::choices::Choice;
use super::messages::{Down, Up};
use super::observer::{Cause, Observer, Seen};
use super::participant::{self, Act, Arrival, Participant, State, Wish};
use super::peers::Who;
use super::properties::{ANY, Bound, Property};
use super::server::{self, Server, Terms};
use super::timers::{Parameter, Timer};
use crate::engine::check::Bounds;
use crate::engine::search::{Composed, Marks};
use crate::engine::{Done, Effects, Flags, Habits, Protocol, Settings, Way};
use arrayvec::ArrayVec;

/// The priority of a pre-emptive press. Any other has 0.
pub const PREEMPTIVE: u8 = u8::MAX;

/// What gives each parameter its value.
pub const PARAMETERS: [(Parameter, Bound); 15] = [
    (Parameter::T1, Bound::T1),
    (Parameter::T2, Bound::T2),
    (Parameter::T3, Bound::T3),
    (Parameter::T7, Bound::T7),
    (Parameter::T8, Bound::T8),
    (Parameter::T20, Bound::T20),
    (Parameter::T100, Bound::T100),
    (Parameter::T101, Bound::T101),
    (Parameter::T104, Bound::T104),
    (Parameter::T132, Bound::T132),
    (Parameter::C7, Bound::Tries),
    (Parameter::C20, Bound::Tries),
    (Parameter::C100, Bound::Tries),
    (Parameter::C101, Bound::Tries),
    (Parameter::C104, Bound::Tries),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Load {
    Up(Up),
    /// With whether a later Taken or Idle has come before it.
    Down(Down, bool),
    /// The 200 OK to an implicit request, which SIP does not lose.
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Flight {
    pub who: Who,
    pub load: Load,
    /// For a packet that is late, the ticks that it may still take.
    pub slack: Option<u8>,
}

impl Flight {
    /// Packets with the same lane keep their order.
    fn lane(&self) -> (Who, u8) {
        (
            self.who,
            match self.load {
                Load::Up(_) => 0,
                Load::Down(..) => 1,
                Load::Answer => 2,
            },
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// With the participant that has made an implicit request.
    Start(Option<Who>),
    User(Who, Act),
    Leave(Who),
    Join {
        who: Who,
        is_asking: bool,
    },
    /// The packet at this position arrives. If it `stays`, it comes again as a late one.
    Deliver {
        index: usize,
        stays: bool,
    },
    Lose(usize),
    Hold(usize),
    /// Of this participant, or else of the server.
    Expiry(Option<Who>, Timer),
    Tick,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct World {
    pub server: Server,
    pub participants: ArrayVec<Participant, 3>,
    /// Each running timer with its owner and the ticks that it has left, in order.
    pub timers: Vec<(Option<Who>, Timer, u8)>,
    /// By lane, and in each as they were sent.
    pub flights: Vec<Flight>,
    /// How much of each bound is used up.
    presses: u8,
    packets: u8,
    changes: u8,
    crossings: u8,
    faults: u8,
    observer: Observer,
    violated: Flags<Property>,
}

pub struct Instance {
    pub bounds: Bounds<FloorControl>,
    settings: Settings<FloorControl>,
    habits: Habits<Choice>,
}

/// One step, while it is taken.
pub struct Passage<'a> {
    instance: &'a Instance,
    pub way: &'a mut Way<Choice>,
    pub world: World,
    pub sent: Vec<server::Output>,
    /// What the one participant that has moved has done.
    pub done: Vec<participant::Output>,
}

impl Instance {
    pub fn new(bounds: Bounds<FloorControl>, habits: Habits<Choice>) -> Self {
        let each = PARAMETERS.into_iter().chain([(Parameter::QueueSize, Bound::QueueSize)]);
        let settings =
            each.fold(Settings::short(1), |all, it| all.with(it.0, bounds.of(it.1).into()));
        Self { bounds, settings, habits }
    }

    pub fn everyone(&self) -> std::ops::Range<Who> {
        0..self.bounds.of(Bound::Participants)
    }

    pub fn terms(&self, who: Who) -> Terms {
        let max_priority = Some(if who + 1 == self.everyone().end { PREEMPTIVE } else { 0 });
        Terms {
            has_queueing: who < self.bounds.of(Bound::Queueing),
            max_priority,
            is_receive_only: false,
        }
    }

    fn enabled(&self, world: &World) -> Vec<Action> {
        if world.server.floor == server::Floor::Made {
            return vec![Action::Start(None), Action::Start(Some(0))];
        }
        let has = |used: u8, bound| used < self.bounds.of(bound);
        let due = world.timers.iter().filter(|it| it.2 == 0);
        let mut all: Vec<_> = due.map(|it| Action::Expiry(it.0, it.1)).collect();
        let may_wait = world.flights.iter().all(|it| it.slack.is_some_and(|it| it > 0));
        all.extend((all.is_empty() && may_wait).then_some(Action::Tick));
        for (index, flight) in world.flights.iter().enumerate() {
            let is_ahead = |it: &Flight| it.lane() == flight.lane() && it.slack.is_none();
            if world.flights[..index].iter().any(is_ahead) {
                continue;
            }
            all.push(Action::Deliver { index, stays: false });
            if flight.slack.is_none()
                && flight.load != Load::Answer
                && has(world.faults, Bound::Faults)
            {
                all.extend([
                    Action::Lose(index),
                    Action::Hold(index),
                    Action::Deliver { index, stays: true },
                ]);
            }
        }
        if world.is_busy() && !has(world.crossings, Bound::Crossings) {
            return all;
        }
        let (may_press, may_change) =
            (has(world.presses, Bound::Presses), has(world.changes, Bound::Changes));
        for (who, participant) in (0..).zip(&world.participants) {
            let press = |priority| {
                Act::Press(Wish { priority: Some(priority), is_preemptive: priority > 0 })
            };
            let may_preempt = self.terms(who).max_priority == Some(PREEMPTIVE);
            let acts = match participant.state {
                State::NoPermission => [
                    may_press.then(|| press(0)),
                    (may_press && may_preempt).then(|| press(PREEMPTIVE)),
                ],
                State::Requesting { .. } => [Some(Act::LetGo), None],
                State::Permitted(_) => {
                    [Some(Act::LetGo), has(world.packets, Bound::Packets).then_some(Act::Speak)]
                }
                State::Queued { c104 } => {
                    [Some(Act::LetGo), (may_press && c104 == 0).then_some(Act::Ask)]
                }
                State::Offered(_) => [Some(Act::LetGo), Some(Act::Accept)],
                State::Ended | State::Inviting(_) | State::Releasing { .. } => [None; 2],
            };
            all.extend(acts.into_iter().flatten().map(|it| Action::User(who, it)));
            if participant.state != State::Ended {
                all.extend(may_change.then_some(Action::Leave(who)));
            } else if may_change {
                let may_ask = may_press && !may_preempt && !world.server.members.is_empty();
                let ways = [false].into_iter().chain(may_ask.then_some(true));
                all.extend(ways.map(|is_asking| Action::Join { who, is_asking }));
            }
        }
        all
    }

    /// Gives `found` every step from `world`, with the properties that it has put to the test.
    pub fn each_passage(
        &self,
        world: &World,
        mut found: impl FnMut(Action, Flags<Property>, Passage<'_>),
    ) {
        for action in self.enabled(world) {
            Way::of(self.habits).each(|way| {
                let mut passage = Passage {
                    instance: self,
                    way,
                    world: world.clone(),
                    sent: Vec::new(),
                    done: Vec::new(),
                };
                passage.take(action);
                passage.forget_the_idle();
                let Passage { world: after, sent, done, .. } = &mut passage;
                after.flights.sort_by_key(Flight::lane);
                let seen = Seen {
                    before: &world.server,
                    after: &after.server,
                    participants: &after.participants,
                    mover: world.mover(action),
                    cause: cause_of(action),
                    is_calm: after.is_calm(),
                    faults: after.faults,
                    sent,
                    done,
                };
                let (exercised, violated) = after.observer.watch(&seen, &self.bounds);
                after.violated = violated;
                found(action, exercised, passage);
            });
        }
    }
}

fn cause_of(action: Action) -> Cause {
    match action {
        Action::Tick => Cause::Tick,
        Action::Expiry(_, timer) => Cause::Expiry(timer),
        Action::User(_, Act::Press(Wish { is_preemptive: true, .. })) => Cause::PreemptivePress,
        Action::User(_, Act::LetGo) => Cause::LetGo,
        _ => Cause::Other,
    }
}

impl World {
    /// The participant that takes the step, or whose packet the server takes.
    pub fn mover(&self, action: Action) -> Option<Who> {
        match action {
            Action::User(who, _) | Action::Leave(who) | Action::Join { who, .. } => Some(who),
            Action::Deliver { index, .. } => Some(self.flights[index].who),
            Action::Start(who) | Action::Expiry(who, _) => who,
            Action::Lose(_) | Action::Hold(_) | Action::Tick => None,
        }
    }

    /// Whether a packet that has met no fault is on its way.
    fn is_busy(&self) -> bool {
        self.flights.iter().any(|it| it.slack.is_none())
    }

    /// Whether nothing is on its way, and nothing is being repeated.
    fn is_calm(&self) -> bool {
        self.flights.is_empty()
            && self.timers.iter().all(|it| matches!(it.1, Timer::T1 | Timer::T2))
    }
}

impl Passage<'_> {
    fn take(&mut self, action: Action) {
        let world = &mut self.world;
        let is_crossing = world.is_busy()
            && matches!(action, Action::User(..) | Action::Leave(_) | Action::Join { .. });
        world.crossings +=
            u8::from(is_crossing && self.instance.bounds.of(Bound::Crossings) != ANY);
        match action {
            Action::Start(asker) => {
                self.instance.everyone().for_each(|who| self.enter(who, asker == Some(who)));
                self.server(server::Input::Start(asker));
            }
            Action::User(who, act) => {
                world.presses += u8::from(matches!(act, Act::Press(_) | Act::Ask));
                world.packets += u8::from(act == Act::Speak);
                self.participant(who, participant::Input::User(act));
            }
            Action::Leave(who) => {
                world.changes += 1;
                world.flights.retain(|it| it.who != who);
                self.participant(who, participant::Input::Exit);
                self.server(server::Input::Leave(who));
            }
            Action::Join { who, is_asking } => {
                world.changes += 1;
                self.enter(who, is_asking);
                self.server(server::Input::Join {
                    who,
                    terms: self.instance.terms(who),
                    is_asking,
                });
            }
            Action::Deliver { index, stays } => self.deliver(index, stays),
            Action::Lose(index) => {
                world.faults += 1;
                world.flights.remove(index);
            }
            Action::Hold(index) => self.hold(index),
            Action::Expiry(owner, timer) => {
                world.timers.retain(|it| (it.0, it.1) != (owner, timer));
                match owner {
                    Some(who) => self.participant(who, participant::Input::Expiry(timer)),
                    None => self.server(server::Input::Expiry(timer)),
                }
            }
            Action::Tick => {
                world.timers.iter_mut().for_each(|it| it.2 -= 1);
                world.flights.iter_mut().flat_map(|it| &mut it.slack).for_each(|it| *it -= 1);
            }
        }
    }

    /// Once the presses are used up, a participant with no permission stays so, whatever it hears of
    /// others. Without those packets there are far fewer orders of arrival, and no fewer outcomes.
    fn forget_the_idle(&mut self) {
        let World { participants, flights, timers, presses, .. } = &mut self.world;
        if *presses < self.instance.bounds.of(Bound::Presses) {
            return;
        }
        let is_news = |it: &Flight| {
            matches!(it.load, Load::Down(Down::Taken(_) | Down::Idle | Down::Media, _))
        };
        flights.retain(|it| {
            !is_news(it) || participants[usize::from(it.who)].state != State::NoPermission
        });
        timers.retain(|it| it.1 != Timer::Rest);
        participants.iter_mut().for_each(|it| it.is_resting = false);
    }

    fn enter(&mut self, who: Who, is_asking: bool) {
        self.participant(who, participant::Input::Enter { is_asking });
        if is_asking {
            self.world.presses += 1;
            self.post(who, Load::Answer);
        }
    }

    fn post(&mut self, who: Who, load: Load) {
        self.world.flights.push(Flight { who, load, slack: None });
    }

    fn hold(&mut self, index: usize) {
        self.world.faults += 1;
        self.world.flights[index].slack = Some(self.instance.bounds.of(Bound::Delay));
    }

    fn deliver(&mut self, index: usize, stays: bool) {
        let Flight { who, load, .. } = self.world.flights[index];
        if let Load::Down(Down::Taken(_) | Down::Idle, _) = load {
            for earlier in self.world.flights[..=index].iter_mut().filter(|it| it.who == who) {
                if let Load::Down(Down::Taken(_) | Down::Idle, is_stale) = &mut earlier.load {
                    *is_stale = true;
                }
            }
        }
        if stays {
            self.hold(index)
        } else {
            _ = self.world.flights.remove(index)
        }
        match load {
            Load::Up(what) => {
                self.server(server::Input::Packet { from: who, what: Some(what), asks_ack: None })
            }
            Load::Down(what, is_stale) => {
                let arrival = Arrival { is_stale, ..what.heard().into() };
                self.participant(who, participant::Input::Packet(arrival));
            }
            Load::Answer => self.participant(who, participant::Input::Answer { is_granted: false }),
        }
    }

    /// T4 and T103 only tell signalling or the user, so they are left out.
    fn set_timers<O>(&mut self, owner: Option<Who>, done: &Done<FloorControl, O>) {
        for &(timer, runs) in
            done.timers.iter().filter(|it| !matches!(it.0, Timer::T4 | Timer::T103))
        {
            let timers = &mut self.world.timers;
            timers.retain(|it| (it.0, it.1) != (owner, timer));
            if runs {
                timers.push((
                    owner,
                    timer,
                    FloorControl::duration(timer, &self.instance.settings) as u8,
                ));
                timers.sort_unstable();
            }
        }
    }

    fn server(&mut self, input: server::Input) {
        let done =
            Effects::of(&self.instance.settings, self.way, |it| self.world.server.step(input, it));
        self.set_timers(None, &done);

        for output in done.outputs.into_iter().map(|it| it.output) {
            match output {
                // Speech changes a listener's state under this variation alone.
                server::Output::To(_, Down::Media)
                    if !self.way.may_take(Choice::RtpEndsRelease) => {}
                server::Output::To(who, what) => self.post(who, Load::Down(what, false)),
                server::Output::Inactive => {}
            }
            self.sent.push(output);
        }
    }

    fn participant(&mut self, who: Who, input: participant::Input) {
        let machine = &mut self.world.participants[usize::from(who)];
        let done = Effects::of(&self.instance.settings, self.way, |it| machine.step(input, it));
        self.set_timers(Some(who), &done);
        for output in done.outputs.into_iter().map(|it| it.output) {
            match output {
                participant::Output::Send(what) => self.post(who, Load::Up(what)),
                participant::Output::Voice(_) => self.post(who, Load::Up(Up::Media)),
                _ => {}
            }
            self.done.push(output);
        }
    }
}

impl Composed for Instance {
    type State = World;
    type Label = Action;
    type Property = Property;

    fn start(&self) -> World {
        let mut server = Server::START;
        let joins = self.everyone().map(|who| server::Input::Join {
            who,
            terms: self.terms(who),
            is_asking: false,
        });
        for input in [server::Input::Create].into_iter().chain(joins) {
            Effects::of(&self.settings, &mut Way::fixed(Flags::NONE), |it| server.step(input, it));
        }
        let participants = self.everyone().map(|_| Participant::START).collect();
        let (timers, flights, presses, packets, changes, crossings, faults, observer, violated) =
            Default::default();
        World {
            server,
            participants,
            timers,
            flights,
            presses,
            packets,
            changes,
            crossings,
            faults,
            observer,
            violated,
        }
    }

    fn steps(&self, world: &World, mut found: impl FnMut(Action, World)) -> Marks {
        let mut marks = Marks::default();
        self.each_passage(world, |action, exercised, passage| {
            marks.exercised |= exercised.bits();
            marks.variations |= passage.way.taken.bits();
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
