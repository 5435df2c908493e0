//! What can happen next, and the steps on the participating function's side, with their checks.

use super::packed::FIRST_NUMBER;
use super::search::Machines;
use super::world::{InFlight, Load, World, only};
use super::{Bounds, Event, Property, Repair};
use crate::client;
use crate::participating::{
    Config, GroupEffects, Input, Output, Packet, PacketId, Side, Surroundings, Traffic,
};
use crate::{Flags, Set, Timer, Transition, Way};

/// One step of the composed system. Groups, clients and bearers are indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Tick,
    Expiry(u8, Timer),
    /// Unmap is repeated on the subchannel that a switch has left.
    Drain(u8),
    Request(u8),
    /// A copy for each client of Floor Taken or Floor Idle, with a new number or the last.
    Floor {
        group: u8,
        taken: bool,
        new: bool,
    },
    /// A copy for each client of one RTP packet.
    Speech(u8),
    Release(u8),
    Rejoin(u8),
    Move(u8),
    Switch(u8),
    /// A client enters or leaves a bearer's coverage.
    Roam {
        client: u8,
        bearer: u8,
    },
    Announce,
    Noise,
    /// A packet arrives at the clients in coverage, except those that lose it. It may come again.
    Deliver {
        packet: InFlight,
        lost: Set,
        again: bool,
    },
}

/// What stays fixed in a search.
pub(super) struct Rules<M> {
    pub bounds: Bounds,
    pub repairs: Flags<Repair>,
    pub config: Config,
    pub machines: M,
}

/// The outputs of the participating function, and those of each client.
pub(super) type Told = (Vec<Output<()>>, Vec<(u8, client::Output)>);

/// What a step did that the state does not keep.
#[derive(Clone, Debug, Default)]
pub(super) struct Log {
    pub transitions: Flags<Transition>,
    /// The properties that it put to the test.
    pub exercised: Flags<Property>,
    /// Kept only for a trace: the outputs of the groups' machines, and those of the clients.
    pub told: Option<Told>,
}

/// A step in progress.
pub(super) struct Step<'a, M> {
    pub rules: &'a Rules<M>,
    pub world: &'a mut World,
    pub way: &'a mut Way,
    pub log: &'a mut Log,
}

impl<M: Machines> Rules<M> {
    pub fn has(&self, event: Event) -> bool {
        self.bounds.events.has(event)
    }

    pub fn bearers(&self) -> u8 {
        1 + u8::from(self.bounds.subchannels[1] > 0)
    }

    /// Every call is up, and every client covered by every bearer that it knows.
    pub fn start(&self) -> World {
        let mut world = World::default();
        let unaware = self.has(Event::Announce) && self.bearers() == 2;
        for client in &mut world.clients[..self.bounds.clients.into()] {
            (client.coverage, client.unaware) =
                (Set::below(if unaware { 1 } else { self.bearers().into() }), unaware);
        }
        world
            .groups
            .iter_mut()
            .for_each(|group| group.session.members = Set::below(self.bounds.clients.into()));
        world
    }

    /// Listening reports arrive at once, so the participating function's record follows from the clients' state.
    pub fn report_listening(&self, world: &mut World) {
        let needs_map = self.repairs.has(Repair::ConfirmListening);
        for (index, group) in world.groups[..self.bounds.groups.into()].iter_mut().enumerate() {
            for bearer in 0..self.bearers() {
                let listens = |&client: &u8| {
                    let client = &world.clients[usize::from(client)];
                    client.coverage.has(bearer) && (client.views[index].mapped || !needs_map)
                };
                group.session.listeners[usize::from(bearer)] =
                    group.session.members.iter().filter(listens).collect();
            }
        }
    }

    /// Gives `found` each action that is enabled.
    pub fn enabled(&self, world: &World, mut found: impl FnMut(Action)) {
        self.deliveries(world, &mut found);
        if world.air.len() >= self.bounds.in_flight.into() {
            return;
        }
        let (is_calm, mut is_due) = (world.air.is_empty(), false);
        for group in 0..self.bounds.groups {
            let (machine, record) =
                (&world.groups[usize::from(group)], &world.records[usize::from(group)]);
            let session = &machine.session;
            let expiries = machine
                .timers
                .running()
                .filter(|(_, ticks)| *ticks == 0)
                .map(|(timer, _)| Action::Expiry(group, timer));
            for action in expiries.chain(
                (!session.left.is_empty() && record.drain == 0).then_some(Action::Drain(group)),
            ) {
                is_due = true;
                found(action);
            }
            if session.members.is_empty() {
                is_calm.then(|| found(Action::Rejoin(group)));
                continue;
            }
            found(Action::Speech(group));
            for new in [false, true]
                .into_iter()
                .take(1 + usize::from(record.changes < self.bounds.floor_changes))
            {
                [true, false]
                    .into_iter()
                    .for_each(|taken| found(Action::Floor { group, taken, new }));
            }
            found(Action::Request(group));
            let is_active = session.conversation.as_ref().is_some_and(|it| it.unmaps == 0);
            let can_switch =
                self.has(Event::Switch) && self.bearers() == 2 && session.left.is_empty();
            self.has(Event::Release).then(|| found(Action::Release(group)));
            (is_active && self.has(Event::Move)).then(|| found(Action::Move(group)));
            (is_active && can_switch).then(|| found(Action::Switch(group)));
        }
        let clients = &world.clients[..self.bounds.clients.into()];
        clients.iter().any(|client| client.unaware).then(|| found(Action::Announce));
        self.has(Event::Noise).then(|| found(Action::Noise));
        (is_calm && !is_due).then(|| found(Action::Tick));
        for (client, state) in (0..).zip(clients).filter(|_| is_calm && self.has(Event::Mobility)) {
            (0..if state.unaware { 1 } else { self.bearers() })
                .for_each(|bearer| found(Action::Roam { client, bearer }));
        }
    }
}

impl<M: Machines> Step<'_, M> {
    pub fn take(&mut self, action: Action) {
        self.world.violated = Flags::NONE;
        match action {
            Action::Tick => self.tick(),
            Action::Expiry(group, timer) => _ = self.input(group, Input::Expiry(timer)),
            Action::Drain(group) => {
                _ = self.input(
                    group,
                    Input::Farewell(only(self.world.groups[usize::from(group)].session.left)),
                )
            }
            Action::Request(group) => _ = self.packet(group, 0, Side::Client, Traffic::Request),
            Action::Floor { group, taken, new } => self.floor(group, taken, new),
            Action::Speech(group) => self.speech(group),
            Action::Release(group) => {
                self.input(group, Input::Release);
                self.each_client(client::Input::Leave(group));
            }
            Action::Rejoin(group) => {
                (0..self.rules.bounds.clients)
                    .for_each(|client| _ = self.input(group, Input::Join(client)));
                self.each_client(client::Input::Join(group));
            }
            Action::Move(group) => _ = self.input(group, Input::MoveToUnicast),
            Action::Switch(group) => {
                let present = self.rules.config.bearer_of(only(self.subchannel(group)));
                self.input(group, Input::Switch(1 - present));
            }
            Action::Roam { client, bearer } => self.roam(client, bearer),
            Action::Announce => self.transmit(Load::Announcement, Set::EMPTY, Set::EMPTY),
            Action::Noise => {
                let traffic = Traffic::Unjudged { may_start: false, ack: false };
                self.input(
                    0,
                    Input::Packet(Packet { client: 0, from: Side::Client, traffic, body: () }),
                );
                self.each_client(client::Input::Packet {
                    arrival: client::Arrival::Bad,
                    via: Set::EMPTY,
                    doubts: Flags::NONE,
                });
            }
            Action::Deliver { packet, lost, again } => self.deliver(packet, lost, again),
        }
    }

    /// Notes that `property` was put to the test, and whether it `holds`.
    pub fn check(&mut self, property: Property, holds: bool) {
        self.log.exercised.add(property);
        self.world.violated.add_if(!holds, property);
    }

    /// The subchannel of the group's conversation, if it has one.
    pub fn subchannel(&self, group: u8) -> Set {
        let conversation = self.world.groups[usize::from(group)].session.conversation.as_ref();
        conversation.map_or(Set::EMPTY, |it| Set::of(it.subchannel))
    }

    /// One step of a group's machine, with its outputs checked and put on the bearer.
    pub fn input(&mut self, group: u8, input: Input<()>) -> GroupEffects<()> {
        let (rules, index) = (self.rules, usize::from(group));
        let groups = &mut self.world.groups[..rules.bounds.groups.into()];
        let mut around = Surroundings::of(groups, &rules.config);
        around.free = groups
            .iter()
            .fold(around.free - self.world.resting, |free, group| free - group.session.left);
        let (before, left_before) = (self.subchannel(group), self.world.groups[index].session.left);
        let is_speech = matches!(input, Input::Packet(Packet { traffic: Traffic::Rtp(_), .. }));
        let effects = rules.machines.participating(
            &mut self.world.groups[index],
            input,
            around,
            &rules.config,
            self.way,
        );
        self.log.transitions |= effects.transitions;
        for (_, output) in &effects.outputs {
            self.log.told.iter_mut().for_each(|(outputs, _)| outputs.push(output.clone()));
            self.output(group, output, is_speech);
        }
        let after = self.subchannel(group);
        let (session, record) =
            (&mut self.world.groups[index].session, &mut self.world.records[index]);
        if !rules.repairs.has(Repair::DrainOldSubchannel) {
            (session.left, session.farewells) = (Set::EMPTY, 0);
        }
        let has_sent_farewell =
            effects.outputs.iter().any(|(_, it)| *it == Output::Unmap(only(session.left)));
        if session.left.is_empty() || has_sent_farewell {
            record.drain =
                if session.left.is_empty() { 0 } else { rules.config.timers.of(Timer::T17) as u8 };
        }
        if rules.repairs.has(Repair::RestSubchannel) {
            self.world.resting =
                self.world.resting | ((before | left_before) - (after | session.left));
        }
        if after.is_empty() {
            (record.named, record.unmapped, record.number_aired, record.quiet) =
                (Set::EMPTY, false, false, 0);
        }
        if after != before {
            self.world.clients.iter_mut().for_each(|client| {
                (client.views[index].mapped, client.views[index].waiting) = (false, 0)
            });
        }
        effects
    }

    fn output(&mut self, group: u8, output: &Output<()>, is_speech: bool) {
        let index = usize::from(group);
        let record = self.world.records[index];
        let (load, subchannel) = match *output {
            Output::Map(subchannel) => (Load::Map, subchannel),
            Output::Unmap(subchannel) => (Load::Unmap, subchannel),
            Output::Paging(subchannel) => (Load::Paging, subchannel),
            Output::Broadcast { subchannel, .. } => {
                (if is_speech { Load::Speech } else { Load::Floor }, subchannel)
            }
            Output::Relay { .. } | Output::Ack { .. } => return,
        };
        let is_named = record.named.has(subchannel);
        match *output {
            Output::Map(_) => {
                let mut others =
                    self.world.records.iter().enumerate().filter(|(other, _)| *other != index);
                let is_held = others.any(|(_, other)| other.named.has(subchannel));
                self.world.violated.add_if(is_held, Property::OneGroupPerSubchannel);
                self.world.violated.add_if(is_named && record.unmapped, Property::NoMapAfterUnmap);
                self.world.records[index].named = Set::of(subchannel);
            }
            Output::Unmap(_) => self.world.records[index].unmapped |= is_named,
            Output::Broadcast { ack, .. } => {
                self.check(Property::MapBeforeMedia, is_named);
                self.world.violated.add_if(record.unmapped, Property::NoMediaAfterUnmap);
                (!is_speech).then(|| self.check(Property::AckBitNeverBroadcast, !ack));
            }
            _ => {}
        }
        self.transmit(load, Set::of(group), Set::of(subchannel));
    }

    fn packet(&mut self, group: u8, client: u8, from: Side, traffic: Traffic) -> GroupEffects<()> {
        let record = &mut self.world.records[usize::from(group)];
        record.quiet = 0;
        self.log
            .exercised
            .add_if(record.unmapped && from == Side::Controlling, Property::NoMediaAfterUnmap);
        let effects = self.input(group, Input::Packet(Packet { client, from, traffic, body: () }));
        self.log.exercised.add_if(
            effects.transitions.has(Transition::NoCapacity),
            Property::OneGroupPerSubchannel,
        );
        effects
    }

    /// A copy for each client, back to back. Returns the clients that got theirs by unicast, those whose
    /// copy was acknowledged, and whether the packet went on the subchannel.
    fn copies(&mut self, group: u8, traffic: Traffic) -> (Set, Set, bool) {
        let (mut relayed, mut acknowledged, mut broadcasts) = (Set::EMPTY, Set::EMPTY, 0);
        for client in 0..self.rules.bounds.clients {
            for (_, output) in self.packet(group, client, Side::Controlling, traffic).outputs {
                match output {
                    Output::Relay { client, to: Side::Client, .. } => relayed.put(client, true),
                    Output::Ack { client, .. } => acknowledged.put(client, true),
                    Output::Broadcast { .. } => broadcasts += 1,
                    _ => {}
                }
            }
        }
        let listeners = self.listeners(group);
        (listeners.iter().count() > 1).then(|| self.check(Property::AtMostOnce, broadcasts <= 1));
        self.world.violated.add_if(
            broadcasts > 0 && !(relayed & listeners).is_empty(),
            Property::OnePathPerListener,
        );
        (relayed, acknowledged, broadcasts > 0)
    }

    fn listeners(&self, group: u8) -> Set {
        let bearer = self.subchannel(group).iter().map(|it| self.rules.config.bearer_of(it)).next();
        bearer.map_or(Set::EMPTY, |it| {
            self.world.groups[usize::from(group)].session.listeners[usize::from(it)]
        })
    }

    /// The clients that neither path has served.
    fn unserved(&self, group: u8, relayed: Set, broadcast: bool) -> Set {
        Set::below(self.rules.bounds.clients.into())
            - relayed
            - if broadcast { self.listeners(group) } else { Set::EMPTY }
    }

    fn floor(&mut self, group: u8, taken: bool, new: bool) {
        let index = usize::from(group);
        let record = &mut self.world.records[index];
        record.changes += u8::from(new);
        let was_aired = std::mem::take(&mut record.number_aired);
        let sequence = FIRST_NUMBER.wrapping_add(record.changes.into());
        let (relayed, acknowledged, broadcast) =
            self.copies(group, Traffic::FloorState { taken, sequence, ack: true });
        let is_repeat = was_aired && !new;
        self.world.records[index].number_aired = broadcast || is_repeat;
        is_repeat.then(|| self.check(Property::AtMostOnce, !broadcast));
        (new && was_aired).then(|| {
            self.check(
                Property::FloorSurvivesWrap,
                self.unserved(group, relayed, broadcast).is_empty(),
            )
        });
        let everyone = Set::below(self.rules.bounds.clients.into());
        self.check(Property::EveryAckGiven, acknowledged == everyone - relayed);
    }

    fn speech(&mut self, group: u8) {
        let (relayed, _, broadcast) = self.copies(group, Traffic::Rtp(PacketId::default()));
        self.check(
            Property::OnePathPerListener,
            self.unserved(group, relayed, broadcast).is_empty(),
        );
        for client in (self.listeners(group) - relayed).iter() {
            let view = self.world.clients[usize::from(client)].views[usize::from(group)];
            if view.mapped || u32::from(view.waiting) > self.rules.bounds.mapping_deadline() {
                let plays = self.would_play(client, group);
                self.check(Property::NoSilentListener, plays);
            }
        }
    }

    fn tick(&mut self) {
        let bounds = self.rules.bounds;
        self.world.resting = Set::EMPTY;
        for group in 0..bounds.groups {
            let (machine, record) = (
                &mut self.world.groups[usize::from(group)],
                &mut self.world.records[usize::from(group)],
            );
            machine.timers.0.iter_mut().flatten().for_each(|ticks| *ticks -= 1);
            record.drain = record.drain.saturating_sub(1);
            let Some(conversation) = machine.session.conversation.clone() else { continue };
            self.log.exercised.add_if(record.unmapped, Property::NoMapAfterUnmap);
            let holds = count(&mut record.quiet, bounds.silence_deadline());
            self.check(Property::SilenceFreesSubchannel, holds);
            for client in 0..bounds.clients {
                let is_covered = self.world.clients[usize::from(client)]
                    .coverage
                    .has(self.rules.config.bearer_of(conversation.subchannel));
                let waits =
                    conversation.unmaps == 0 && is_covered && !self.would_play(client, group);
                let waiting =
                    &mut self.world.clients[usize::from(client)].views[usize::from(group)].waiting;
                *waiting *= u8::from(waits);
                if let Some(holds) = waits.then(|| count(waiting, bounds.mapping_deadline())) {
                    self.check(Property::LateClientIsMapped, holds);
                }
            }
        }
    }
}

/// Adds a tick, stopping just past `deadline`. Returns whether that is still met.
fn count(ticks: &mut u8, deadline: u32) -> bool {
    *ticks += u8::from(u32::from(*ticks) <= deadline);
    u32::from(*ticks) <= deadline
}
