//! The bearers, and the steps on the clients' side, with their checks.

use super::search::Machines;
use super::step::{Action, Rules, Step};
use super::world::{Client, InFlight, Load, World, only};
use super::{Event, Property, Repair};
use crate::client::{self, Arrival, ClientEffects, Link, Output};
use crate::participating::Input;
use crate::{Flags, Set};

impl<M: Machines> Rules<M> {
    /// Each bearer has a general purpose subchannel, on which go the Maps for its subchannels.
    /// The announcement of the second goes on the first.
    fn bearer(&self, packet: InFlight) -> u8 {
        self.config.bearer_of(only(packet.subchannel))
    }

    /// Packets keep their order within a port. Unmap and paging use the floor port.
    fn port(&self, packet: InFlight) -> u8 {
        match packet.load {
            _ if !self.has(Event::Reorder) => 0,
            Load::Map | Load::Announcement => self.bearer(packet),
            Load::Speech => 2 + 2 * only(packet.subchannel),
            Load::Unmap | Load::Paging | Load::Floor => 3 + 2 * only(packet.subchannel),
        }
    }

    pub(super) fn receivers(&self, world: &World, packet: InFlight) -> Set {
        let bearer = self.bearer(packet);
        (0..self.bounds.clients)
            .filter(|&client| world.clients[usize::from(client)].coverage.has(bearer))
            .collect()
    }

    /// Only Map and Unmap are lost. Any other packet changes no client's state, or is sent again, so
    /// losing it would add nothing to the search.
    pub(super) fn deliveries(&self, world: &World, found: &mut impl FnMut(Action)) {
        for &packet in world.air.iter().filter(|packet| packet.rank == 0) {
            let may_lose = |client: &u8| {
                let mut client = world.clients[usize::from(*client)];
                let lost = losses(&mut client, packet);
                lost.is_some_and(|lost| self.bounds.losses.is_none_or(|most| *lost < most))
            };
            let losers: Set = self.receivers(world, packet).iter().filter(may_lose).collect();
            for lost in (0..=losers.0).map(Set).filter(|&lost| (lost - losers).is_empty()) {
                found(Action::Deliver { packet, lost, again: false });
                (self.has(Event::Duplicate) && !packet.repeated)
                    .then(|| found(Action::Deliver { packet, lost, again: true }));
            }
        }
    }
}

/// The count of losses in a row that a packet belongs to.
fn losses(client: &mut Client, packet: InFlight) -> Option<&mut u8> {
    match packet.load {
        Load::Map => Some(&mut client.views[usize::from(only(packet.group))].lost_maps),
        Load::Unmap => Some(&mut client.lost_unmaps[usize::from(only(packet.subchannel))]),
        _ => None,
    }
}

fn holds(link: &Link) -> Set {
    link.current | link.old
}

impl<M: Machines> Step<'_, M> {
    pub(super) fn transmit(&mut self, load: Load, group: Set, subchannel: Set) {
        let mut packet = InFlight { load, group, subchannel, rank: 0, repeated: false };
        packet.rank = self
            .world
            .air
            .iter()
            .filter(|&&it| self.rules.port(it) == self.rules.port(packet))
            .count() as u8;
        // Only a broken machine sends more in one step than there is room for.
        _ = self.world.air.try_push(packet);
    }

    pub(super) fn deliver(&mut self, packet: InFlight, lost: Set, again: bool) {
        let rules = self.rules;
        let same_port =
            self.world.air.iter_mut().filter(|it| rules.port(**it) == rules.port(packet));
        if again {
            same_port.for_each(|it| it.repeated |= it.rank == 0);
        } else {
            same_port.for_each(|it| it.rank = it.rank.wrapping_sub(1));
            self.world.air.retain(|it| it.rank != u8::MAX);
        }
        for client in rules.receivers(self.world, packet).iter() {
            let count = losses(&mut self.world.clients[usize::from(client)], packet);
            if let Some(count) = count.filter(|_| rules.bounds.losses.is_some()) {
                *count = if lost.has(client) { *count + 1 } else { 0 };
            }
            (!lost.has(client)).then(|| self.receive(client, packet));
        }
    }

    fn receive(&mut self, client: u8, InFlight { load, group, subchannel, .. }: InFlight) {
        let (index, group) = (usize::from(client), only(group));
        let (arrival, via) = match load {
            Load::Map => (Arrival::Map { group, subchannel: only(subchannel) }, Set::EMPTY),
            Load::Unmap => (Arrival::Unmap { group }, subchannel),
            Load::Paging => (Arrival::Paging { group, supported: true }, subchannel),
            Load::Floor | Load::Speech => (Arrival::Traffic, subchannel),
            Load::Announcement => (Arrival::Announcement { answer_due: true }, Set::EMPTY),
        };
        let before = self.world.clients[index].links;
        let effects =
            self.client(client, client::Input::Packet { arrival, via, doubts: Flags::NONE });
        let (in_use, own) = (self.subchannel(group), usize::from(group));
        let state = &mut self.world.clients[index];
        let after = state.links[own];
        match load {
            Load::Map if in_use == subchannel => {
                (state.views[own].mapped, state.views[own].waiting) = (true, 0)
            }
            Load::Unmap => {
                self.world
                    .violated
                    .add_if(!(holds(&after) & via).is_empty(), Property::NoPlayWithoutAssociation);
                if via != in_use && !(holds(&before[own]) & in_use).is_empty() {
                    self.check(Property::MakeBeforeBreak, !(holds(&after) & in_use).is_empty());
                }
            }
            Load::Announcement if state.unaware && !effects.outputs.is_empty() => {
                state.unaware = false;
                self.roam(client, 1);
            }
            _ => {}
        }
        for (_, output) in effects.outputs {
            if let Output::HandOn(played) = output {
                let link = before[usize::from(played)];
                self.check(
                    Property::NoPlayWithoutAssociation,
                    link.joined && !(holds(&link) & via).is_empty(),
                );
                (self.rules.bounds.groups > 1)
                    .then(|| self.check(Property::NoCrossTalk, played == group));
            }
        }
    }

    fn client(&mut self, client: u8, input: client::Input) -> ClientEffects {
        let links =
            &mut self.world.clients[usize::from(client)].links[..self.rules.bounds.groups.into()];
        let effects = self.rules.machines.client(links, input, self.way);
        self.log.transitions |= effects.transitions;
        self.log.told.iter_mut().for_each(|(_, passed)| {
            passed.extend(effects.outputs.iter().map(|(_, it)| (client, *it)))
        });
        effects
    }

    pub(super) fn each_client(&mut self, input: client::Input) {
        (0..self.rules.bounds.clients).for_each(|client| _ = self.client(client, input));
    }

    /// Whether the client would hand on the group's traffic if it came now.
    pub(super) fn would_play(&mut self, client: u8, group: u8) -> bool {
        let mut links = self.world.clients[usize::from(client)].links;
        let input = client::Input::Packet {
            arrival: Arrival::Traffic,
            via: self.subchannel(group),
            doubts: Flags::NONE,
        };
        let effects = self.rules.machines.client(
            &mut links[..self.rules.bounds.groups.into()],
            input,
            self.way,
        );
        effects.outputs.iter().any(|(_, output)| *output == Output::HandOn(group))
    }

    pub(super) fn roam(&mut self, client: u8, bearer: u8) {
        let (index, subchannels) =
            (usize::from(client), self.rules.config.bearers[usize::from(bearer)]);
        let listening = !self.world.clients[index].coverage.has(bearer);
        self.world.clients[index].coverage.put(bearer, listening);
        if !listening && self.rules.repairs.has(Repair::ForgetOutOfCoverage) {
            self.client(client, client::Input::Forget(subchannels));
        }
        for group in 0..self.rules.bounds.groups {
            if !(self.subchannel(group) & subchannels).is_empty() {
                let view = &mut self.world.clients[index].views[usize::from(group)];
                (view.mapped, view.waiting) = (false, 0);
                self.input(group, Input::Listening { client, bearers: Set::of(bearer), listening });
            }
        }
    }
}
