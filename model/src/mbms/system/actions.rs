//! What can happen next.

use super::pace::MAX_HASTE;
use super::rules::{Machines, Rules};
use super::world::{InFlight, World, only};
use super::{Event, Numbering};
use crate::mbms::{Choice, Set, Timer};

/// One step of the composed system. Groups, clients and bearers are indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// This much time passes: one tick, or milliseconds.
    Pass(u32),
    /// T16 runs this many times in every conversation, and its Maps change nothing.
    Doze(u32),
    Expiry(u8, Timer),
    /// Unmap is repeated on the subchannel that a switch has left.
    Drain(u8),
    ExtraMap(u8),
    Request(u8),
    /// Floor Taken or Floor Idle, with a new number or the last, in a copy for each of `clients`.
    Floor {
        group: u8,
        taken: bool,
        new: bool,
        clients: Set,
    },
    /// A copy for each client of one RTP packet.
    Speech(u8),
    /// The unusual traffic that this variation is about.
    Stray(u8, Choice),
    Release(u8),
    Rejoin(u8),
    Move(u8),
    Switch {
        group: u8,
        bearer: u8,
    },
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
        /// It has a legal form that a client with this variation does not read.
        form: Option<Choice>,
    },
    /// Ahead of a packet comes a copy of it that is irregular in the way that this variation is about.
    Irregular(InFlight, Choice),
}

/// The variations for which [`Event::Noise`] brings traffic of their own. Those about unjudged packets share the last.
const STRAYS: [Choice; 8] = [
    Choice::HalfwayIsHigher,
    Choice::DropOldPacket,
    Choice::MultiTalkerOnSubchannel,
    Choice::ObeyDefective,
    Choice::DropCompound,
    Choice::DropOtherPayload,
    Choice::DropWrongWay,
    Choice::DropUnjudged,
];

impl Action {
    /// Whether it is done to the system from outside.
    pub(super) fn is_stimulus(self) -> bool {
        use Action::*;
        !matches!(
            self,
            Pass(_)
                | Doze(_)
                | Expiry(..)
                | Drain(_)
                | ExtraMap(_)
                | Deliver { .. }
                | Irregular(..)
        )
    }
}

impl<M: Machines> Rules<M> {
    /// Gives `found` each action that is enabled.
    pub fn enabled(&self, world: &World, mut found: impl FnMut(Action)) {
        self.deliveries(world, &mut found);
        if world.air.len() >= self.bounds.in_flight.into() {
            return;
        }
        let (is_calm, mut is_due) = (world.air.is_empty(), false);
        for group in 0..self.bounds.groups {
            is_due |= self.expiries(world, group, &mut found);
            if world.groups[usize::from(group)].session.members.is_empty() {
                is_calm.then(|| found(Action::Rejoin(group)));
                let is_relayed = self.may_take(Choice::RelayAfterRelease);
                is_relayed.then(|| found(Action::Stray(group, Choice::RelayAfterRelease)));
            } else {
                self.traffic(world, group, &mut found);
                self.orders(world, group, &mut found);
            }
        }
        let clients = &world.clients[..self.bounds.clients.into()];
        clients.iter().any(|client| client.unaware).then(|| found(Action::Announce));
        self.has(Event::Noise).then(|| found(Action::Noise));
        (is_calm && !is_due).then(|| found(Action::Pass(1)));
        for (client, state) in (0..).zip(clients).filter(|_| is_calm && self.has(Event::Mobility)) {
            (0..if state.unaware { 1 } else { self.bearers() })
                .for_each(|bearer| found(Action::Roam { client, bearer }));
        }
    }

    /// Returns whether one of them has to happen before time passes.
    fn expiries(&self, world: &World, group: u8, found: &mut impl FnMut(Action)) -> bool {
        let (pace, record) = (self.pace, &world.records[usize::from(group)]);
        let timers = world.groups[usize::from(group)].timers.running();
        let timers = timers.map(|(timer, left)| (timer, left, Action::Expiry(group, timer)));
        let drain = world.drain(group).map(|left| (Timer::T17, left, Action::Drain(group)));
        let mut is_due = false;
        for (timer, left, action) in timers.chain(drain) {
            let may_hasten =
                timer != Timer::T17 || pace.haste > MAX_HASTE || record.haste < pace.haste;
            if left == 0 || (pace.hasty.has(timer) && may_hasten) {
                is_due |= !pace.stretched.has(timer);
                found(action);
            }
        }
        (record.leeway.extra_maps > 0).then(|| found(Action::ExtraMap(group)));
        is_due
    }

    fn traffic(&self, world: &World, group: u8, found: &mut impl FnMut(Action)) {
        let record = &world.records[usize::from(group)];
        found(Action::Speech(group));
        let (everyone, may_rise) =
            (self.everyone(), record.changes < self.bounds.floor_changes && !record.has_leapt);
        for new in [false, true].into_iter().take(1 + usize::from(may_rise)) {
            for taken in [true, false] {
                found(Action::Floor { group, taken, new, clients: everyone });
            }
        }
        // The talker gets Floor Granted and no Floor Taken, which matters only if it has numbers of its own.
        if may_rise && self.numbering == Numbering::PerParticipant && self.bounds.clients > 1 {
            let clients = everyone - Set::of(self.bounds.clients - 1);
            found(Action::Floor { group, taken: true, new: true, clients });
        }
        found(Action::Request(group));
        let is_wanted = |choice: &Choice| match choice {
            Choice::HalfwayIsHigher => {
                self.may_take(*choice) && record.number_aired && !record.has_leapt
            }
            Choice::DropUnjudged => [*choice, Choice::UnjudgedOnSubchannel, Choice::ActOnUnjudged]
                .iter()
                .any(|&it| self.may_take(it)),
            _ => self.may_take(*choice),
        };
        if self.has(Event::Noise) {
            STRAYS.into_iter().filter(is_wanted).for_each(|it| found(Action::Stray(group, it)));
        }
    }

    /// An order is given only where the system may carry it out.
    fn orders(&self, world: &World, group: u8, found: &mut impl FnMut(Action)) {
        self.has(Event::Release).then(|| found(Action::Release(group)));
        let session = &world.groups[usize::from(group)].session;
        let obeys = |unmaps| unmaps == 0 || self.may_take(Choice::ObeyWhileUnmapping);
        if !session.conversation.as_ref().is_some_and(|it| obeys(it.unmaps)) {
            return;
        }
        self.has(Event::Move).then(|| found(Action::Move(group)));
        if self.has(Event::Switch) && session.left.is_empty() {
            let present = self.config.bearer_of(only(world.subchannel(group)));
            let targets = (0..self.bearers())
                .filter(|&it| it != present || self.may_take(Choice::SwitchWithinBearer));
            targets.for_each(|bearer| found(Action::Switch { group, bearer }));
        }
    }
}
