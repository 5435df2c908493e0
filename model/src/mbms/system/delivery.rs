//! The bearers, and the steps on the clients' side, with their checks.

use super::actions::Action;
use super::rules::{Machines, Rules};
use super::step::Step;
use super::world::{Client, InFlight, Load, World, only};
use super::{Event, Property};
use crate::mbms::client::{self, Arrival, ClientEffects, Link, Output};
use crate::mbms::participating::Input;
use crate::mbms::{Choice, Chooser, Flags, Set};

/// The variations about packets that a conforming peer does not send, each with what it can be said of.
const IRREGULAR: [(Choice, &[Load]); 7] = [
    (Choice::ObeyUnannounced, &[Load::Map]),
    (Choice::ObeyOtherEdition, &[Load::Map, Load::Unmap]),
    (Choice::ObeyDefective, &[Load::Map, Load::Unmap, Load::Floor]),
    (Choice::ObeyMisplaced, &[Load::Map, Load::Floor, Load::Speech]),
    (Choice::DropCompound, &[Load::Map, Load::Unmap, Load::Floor]),
    (Choice::DropOtherPayload, &[Load::Speech]),
    (Choice::DropAckRequest, &[Load::Floor]),
];

/// The same for the legal forms that some clients do not read.
const FORMS: [(Choice, &[Load]); 2] = [
    (Choice::LoseLongIds, &[Load::Map, Load::Unmap]),
    (Choice::OneLayoutOnly, &[Load::Announcement]),
];

impl<M: Machines> Rules<M> {
    /// Each bearer has a general purpose subchannel, on which go the Maps for its subchannels.
    /// One that goes aside reaches the same clients. The announcement of the second goes on the first.
    fn bearer(&self, packet: InFlight) -> u8 {
        self.config.bearer_of(only(packet.subchannel))
    }

    /// Packets keep their order within a port. Unmap and paging use the floor port.
    fn port(&self, packet: InFlight) -> u8 {
        match packet.load {
            _ if !self.has(Event::Reorder) => 0,
            Load::Map | Load::Announcement => self.bearer(packet) ^ u8::from(packet.aside),
            Load::Speech => 2 + 2 * only(packet.subchannel),
            Load::Unmap | Load::Paging | Load::Floor => {
                3 + 2 * only(packet.subchannel) - u8::from(packet.aside)
            }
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
                found(Action::Deliver { packet, lost, again: false, form: None });
                (self.has(Event::Duplicate) && !packet.repeated)
                    .then(|| found(Action::Deliver { packet, lost, again: true, form: None }));
            }
            let applies = |(choice, loads): &(Choice, &[Load])| {
                self.may_take(*choice) && loads.contains(&packet.load)
            };
            for (form, _) in FORMS.into_iter().filter(applies) {
                found(Action::Deliver { packet, lost: Set::EMPTY, again: false, form: Some(form) });
            }
            if self.has(Event::Noise) {
                IRREGULAR
                    .into_iter()
                    .filter(applies)
                    .for_each(|(it, _)| found(Action::Irregular(packet, it)));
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
        // Where a packet goes matters only to its order.
        let aside = self.rules.has(Event::Reorder)
            && match load {
                Load::Map => {
                    self.rules.bearers() == 2 && self.way.takes(Choice::OtherGeneralPurpose)
                }
                Load::Unmap | Load::Paging => self.way.takes(Choice::UnmapOnMediaPort),
                _ => false,
            };
        let mut packet = InFlight { load, group, subchannel, rank: 0, repeated: false, aside };
        packet.rank = self
            .world
            .air
            .iter()
            .filter(|&&it| self.rules.port(it) == self.rules.port(packet))
            .count() as u8;
        // Only a broken machine sends more in one step than there is room for.
        _ = self.world.air.try_push(packet);
    }

    pub(super) fn deliver(
        &mut self,
        packet: InFlight,
        lost: Set,
        again: bool,
        form: Option<Choice>,
    ) {
        let rules = self.rules;
        let mut doubts: Flags<_> = form.into_iter().collect();
        let is_traffic = matches!(packet.load, Load::Floor | Load::Speech);
        doubts.add_if(is_traffic && packet.repeated, Choice::SuppressDuplicate);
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
            (!lost.has(client)).then(|| self.receive(client, packet, doubts));
        }
    }

    pub(super) fn irregular(&mut self, packet: InFlight, doubt: Choice) {
        for client in self.rules.receivers(self.world, packet).iter() {
            self.receive(client, packet, Flags::of(doubt));
        }
    }

    fn receive(&mut self, client: u8, packet: InFlight, doubts: Flags<Choice>) {
        let InFlight { load, group, subchannel, .. } = packet;
        let (index, group) = (usize::from(client), only(group));
        let (arrival, via) = match load {
            Load::Map => (Arrival::Map { group, subchannel: only(subchannel) }, Set::EMPTY),
            Load::Unmap => (Arrival::Unmap { group }, subchannel),
            Load::Paging => (Arrival::Paging { group, supported: true }, subchannel),
            Load::Floor | Load::Speech => (Arrival::Traffic, subchannel),
            Load::Announcement => (Arrival::Announcement { answer_due: true }, Set::EMPTY),
        };
        let before = self.world.clients[index].links;
        let effects = self.client(client, client::Input::Packet { arrival, via, doubts });
        if !doubts.is_empty() && effects.transitions.is_empty() {
            return;
        }
        let (in_use, own) = (self.world.subchannel(group), usize::from(group));
        let state = &mut self.world.clients[index];
        let after = state.links[own];
        match load {
            Load::Map if in_use == subchannel => {
                (state.views[own].mapped, state.views[own].waiting) = (true, 0)
            }
            Load::Unmap => {
                if after.joined && !(holds(&after) & via).is_empty() {
                    self.check_at(client, group, Property::NoPlayWithoutAssociation, false);
                }
                if via != in_use && !(holds(&before[own]) & in_use).is_empty() {
                    let is_kept = !(holds(&after) & in_use).is_empty();
                    self.check_at(client, group, Property::MakeBeforeBreak, is_kept);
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
                let is_associated = link.joined && !(holds(&link) & via).is_empty();
                self.check_at(client, played, Property::NoPlayWithoutAssociation, is_associated);
                (self.rules.bounds.groups > 1)
                    .then(|| self.check_at(client, played, Property::NoCrossTalk, played == group));
            }
        }
    }

    fn client(&mut self, client: u8, input: client::Input) -> ClientEffects {
        let links =
            &mut self.world.clients[usize::from(client)].links[..self.rules.bounds.groups.into()];
        let effects = self.rules.machines.client(links, input, self.way);
        self.log.transitions |= effects.transitions;
        self.log.told.iter_mut().for_each(|told| {
            told.passed.extend(effects.outputs.iter().map(|(_, it)| (client, *it)))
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
            via: self.world.subchannel(group),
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
        if !listening {
            client::lose_bearer(&mut self.world.clients[index].links, subchannels, self.way);
        }
        for group in 0..self.rules.bounds.groups {
            if !(self.world.subchannel(group) & subchannels).is_empty() {
                let view = &mut self.world.clients[index].views[usize::from(group)];
                (view.mapped, view.waiting) = (false, 0);
                self.input(group, Input::Listening { client, bearers: Set::of(bearer), listening });
            }
        }
    }
}
