//! What the controlling function and the clients send, and the checks on where it goes.

use super::Property;
use super::rules::Machines;
use super::step::{Sitting, Step};
use super::world::OLD_PACKET;
use crate::mbms::participating::{
    GroupEffects, Input, Occasion, Output, Packet, PacketId, Side, Traffic,
};
use crate::mbms::{Choice, Chooser, Set, Transition};

/// Where the copies of one packet went.
#[derive(Default)]
struct Paths {
    /// The clients that got theirs by unicast, and those whose copy was acknowledged.
    relayed: Set,
    acknowledged: Set,
    /// How often it went on the conversation's subchannel.
    broadcasts: u8,
    /// The clients that listen where it went.
    reached: Set,
}

impl<M: Machines> Step<'_, M> {
    pub(super) fn uplink(&mut self, group: u8, traffic: Traffic) {
        let mut sitting = self.sit(group);
        self.packet(&mut sitting, Packet { client: 0, from: Side::Client, traffic, body: () });
        self.rise(sitting);
    }

    fn packet(&mut self, sitting: &mut Sitting, packet: Packet<()>) -> GroupEffects<()> {
        let record = &mut self.world.records[usize::from(sitting.group)];
        record.quiet = 0;
        let is_late = record.unmapped && packet.from == Side::Controlling;
        self.log.exercised.add_if(is_late, Property::NoMediaAfterUnmap);
        let effects = self.turn(sitting, Occasion::Input(Input::Packet(packet)));
        let is_refused = effects.transitions.has(Transition::NoCapacity);
        self.log.exercised.add_if(is_refused, Property::OneGroupPerSubchannel);
        effects
    }

    /// A copy for each of `clients`, back to back. The system makes the same choices for them all.
    fn copies(&mut self, group: u8, clients: Set, traffic: impl Fn(&Self, u8) -> Traffic) -> Paths {
        let (mut sitting, mut paths, mut before_start) =
            (self.sit(group), Paths::default(), Set::EMPTY);
        self.way.answer_alike(true);
        for client in clients.iter() {
            let traffic = traffic(self, client);
            let packet = Packet { client, from: Side::Controlling, traffic, body: () };
            let effects = self.packet(&mut sitting, packet);
            if matches!(effects.outputs.first(), Some((_, Output::Map(_)))) {
                before_start = paths.relayed;
            }
            self.note_paths(group, &effects, &mut paths);
        }
        self.way.answer_alike(false);
        if self.rules.may_take(Choice::OverlapAtSwitch)
            && let Some(packet) = sitting.allowance.offers.last().cloned()
        {
            for subchannel in (sitting.allowance.held() | self.world.subchannel(group)).iter() {
                if self.way.takes(Choice::OverlapAtSwitch) {
                    let effects =
                        self.turn(&mut sitting, Occasion::Echo(subchannel, packet.clone()));
                    self.note_paths(group, &effects, &mut paths);
                }
            }
        }
        self.rise(sitting);
        // A copy that came before the conversation began could only go by unicast.
        let twice =
            (paths.relayed - before_start) & self.listeners(group, self.world.subchannel(group));
        self.world
            .violated
            .add_if(paths.broadcasts > 0 && !twice.is_empty(), Property::OnePathPerListener);
        paths
    }

    fn note_paths(&self, group: u8, effects: &GroupEffects<()>, paths: &mut Paths) {
        for (_, output) in &effects.outputs {
            match *output {
                Output::Relay { client, to: Side::Client, .. } => paths.relayed.put(client, true),
                Output::Ack { client, .. } => paths.acknowledged.put(client, true),
                Output::Broadcast { subchannel, .. } => {
                    paths.broadcasts += u8::from(self.world.subchannel(group).has(subchannel));
                    paths.reached = paths.reached | self.listeners(group, Set::of(subchannel));
                }
                _ => {}
            }
        }
    }

    fn listeners(&self, group: u8, subchannel: Set) -> Set {
        let bearer = subchannel.iter().map(|it| self.rules.config.bearer_of(it)).next();
        let listeners = &self.world.groups[usize::from(group)].session.listeners;
        bearer.map_or(Set::EMPTY, |it| listeners[usize::from(it)])
    }

    /// As [`copies`](Self::copies), of a packet that one broadcast has to serve.
    fn one_packet(
        &mut self,
        group: u8,
        clients: Set,
        traffic: impl Fn(&Self, u8) -> Traffic,
    ) -> Paths {
        let paths = self.copies(group, clients, traffic);
        let listeners = self.listeners(group, self.world.subchannel(group));
        (listeners.iter().count() > 1)
            .then(|| self.check(Property::AtMostOnce, paths.broadcasts <= 1));
        paths
    }

    pub(super) fn floor(&mut self, group: u8, taken: bool, new: bool, clients: Set) {
        let index = usize::from(group);
        let record = &mut self.world.records[index];
        record.changes += u8::from(new);
        let was_aired = record.number_aired;
        let paths = self.one_packet(group, clients, |step, client| {
            let sequence = step.rules.number(step.world, group, client);
            Traffic::FloorState { taken, sequence, ack: true }
        });
        // A fresh start has cleared the record.
        let is_repeat = self.world.records[index].number_aired && !new;
        self.world.records[index].number_aired = paths.broadcasts > 0 || is_repeat;
        is_repeat.then(|| self.check(Property::AtMostOnce, paths.broadcasts == 0));
        let is_served = (clients - paths.relayed - paths.reached).is_empty();
        (new && was_aired).then(|| self.check(Property::FloorSurvivesWrap, is_served));
        self.check(Property::EveryAckGiven, paths.acknowledged == clients - paths.relayed);
    }

    pub(super) fn speech(&mut self, group: u8) {
        let everyone = self.rules.everyone();
        let paths = self.one_packet(group, everyone, |_, _| Traffic::Rtp(PacketId::default()));
        let is_served = (everyone - paths.relayed - paths.reached).is_empty();
        self.check(Property::OnePathPerListener, is_served);
        for client in (self.listeners(group, self.world.subchannel(group)) - paths.relayed).iter() {
            let view = self.world.clients[usize::from(client)].views[usize::from(group)];
            if view.mapped || view.waiting > self.rules.deadline {
                let plays = self.would_play(client, group);
                self.check_at(client, group, Property::NoSilentListener, plays);
            }
        }
    }

    /// Nothing says that such traffic has to arrive, so only what it does to the rest is checked.
    pub(super) fn stray(&mut self, group: u8, choice: Choice) {
        let everyone = self.rules.everyone();
        let traffic = match choice {
            Choice::HalfwayIsHigher => {
                let record = &mut self.world.records[usize::from(group)];
                (record.has_leapt, record.number_aired) = (true, false);
                return self.floor(group, false, false, everyone);
            }
            Choice::DropOldPacket => {
                self.one_packet(group, everyone, |_, _| Traffic::Rtp(OLD_PACKET));
                return;
            }
            Choice::MultiTalkerOnSubchannel => Traffic::MultiTalker,
            Choice::DropUnjudged => Traffic::Unjudged { may_start: true, ack: true },
            Choice::RelayAfterRelease => Traffic::Rtp(PacketId::default()),
            doubt if !doubt.acts_if(self.way.takes(doubt)) => Traffic::Scrap,
            Choice::DropOtherPayload => Traffic::Rtp(PacketId::default()),
            _ => return self.uplink(group, Traffic::Request),
        };
        self.copies(group, everyone, |_, _| traffic);
    }
}
