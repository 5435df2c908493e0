//! Floor control and RTP through the participating function (10.2.2.1, 10.2.3.2 to 10.2.3.5).

use super::allowance::remember;
use super::{Domain, Output, Packet, PacketId, PacketMemory, Recall, Side, Step, Traffic};
use crate::mbms::{Choice, Chooser, Hazard, Timer, Transition};

impl<D: Domain, C: Chooser> Step<'_, D, C> {
    pub(super) fn packet(&mut self, packet: Packet<D::Body>) {
        if !self.session.members.has(packet.client) {
            return self.outside_session(packet);
        }
        self.consider_starting(&packet);
        if let Traffic::Unjudged { .. } | Traffic::Scrap = packet.traffic {
            return self.unjudged(packet);
        }
        if self.session.conversation.is_none() {
            self.effects.take(Transition::RelayIdle); // 10.2.2.1
            return self.relay(packet);
        }
        match packet.traffic {
            Traffic::Rtp(_) | Traffic::FloorState { .. } => {
                self.offer(&packet);
                if self.goes_by_subchannel(&packet) {
                    self.serve(packet);
                } else if !self.is_served_by_old(&packet) {
                    self.beside_subchannel(packet);
                }
            }
            Traffic::MultiTalker
                if self.chooses_subchannel(&packet, Choice::MultiTalkerOnSubchannel) =>
            {
                self.multi_talker(packet);
            }
            _ => self.other_floor(packet),
        }
    }

    /// 10.2.1: there is no procedure once the call is released.
    fn outside_session(&mut self, packet: Packet<D::Body>) {
        self.effects.take(Transition::Discard);
        if self.takes(Choice::RelayAfterRelease) {
            self.relay(packet);
        }
    }

    pub(super) fn is_for_listener(&self, packet: &Packet<D::Body>) -> bool {
        let listens_to = |subchannel| {
            self.session.listeners[usize::from(self.config.bearer_of(subchannel))]
                .has(packet.client)
        };
        packet.from == Side::Controlling
            && self.session.conversation.as_ref().is_some_and(|it| listens_to(it.subchannel))
    }

    /// As written, 10.2.3.6 stays in 'M' after Unmap, so the subchannel may go on being used.
    /// After a move it may not: "the conversation continues using the unicast bearers" (4.1.3.6).
    fn goes_by_subchannel(&mut self, packet: &Packet<D::Body>) -> bool {
        let Some(conversation) = &self.session.conversation else { return false };
        if conversation.moving || !self.is_for_listener(packet) {
            return false;
        }
        if conversation.unmaps == 0 {
            return true;
        }
        let stays = self.takes(Choice::StayOnSubchannel);
        self.effects.hazards.add_if(stays, Hazard::MediaAfterUnmap);
        stays
    }

    /// For a packet that goes on the subchannel only as a variation.
    fn chooses_subchannel(&mut self, packet: &Packet<D::Body>, choice: Choice) -> bool {
        self.is_for_listener(packet) && self.takes(choice) && self.goes_by_subchannel(packet)
    }

    /// What 10.2.3.2, 10.2.3.3 and 10.2.3.5 do with each listener's copy.
    pub(super) fn serve(&mut self, packet: Packet<D::Body>) {
        self.air(&packet);
        if let Traffic::FloorState { ack: true, .. } = packet.traffic {
            self.effects.transitions.add(Transition::Acknowledge); // 8.2.13
            self.effects.send(Output::Ack { client: packet.client, body: packet.body });
        }
        self.restart_t15();
    }

    /// Puts speech, Floor Taken or Floor Idle on the subchannel, if it is new there.
    pub(super) fn air(&mut self, packet: &Packet<D::Body>) {
        match packet.traffic {
            Traffic::Rtp(id) => self.media(id, &packet.body),
            Traffic::FloorState { taken, sequence, .. } => {
                self.floor_state(taken, sequence, &packet.body);
            }
            _ => {}
        }
    }

    /// 10.2.3.2 and 10.2.3.3, which differ only in the message.
    fn floor_state(&mut self, taken: bool, sequence: u16, body: &D::Body) {
        let stored = self.session.conversation.as_ref().and_then(|it| it.stored);
        let may_forget = self.allowance.since_switch.as_ref().is_some_and(|it| !it.has_number);
        let is_new = (may_forget && stored.is_some() && self.takes(Choice::ForgetAtSwitch))
            || stored.is_none_or(|stored| self.is_higher(sequence, stored));
        self.effects.take(match (taken, is_new) {
            (true, true) => Transition::SendTaken,
            (true, false) => Transition::DropTaken,
            (false, true) => Transition::SendIdle,
            (false, false) => Transition::DropIdle,
        });
        self.allowance.since_switch.iter_mut().for_each(|it| it.has_number = true);
        if let Some(conversation) = self.session.conversation.as_mut().filter(|_| is_new) {
            conversation.stored = Some(sequence);
            self.broadcast_floor_state(body.clone());
        }
    }

    /// The text says "higher", and the number wraps.
    fn is_higher(&mut self, received: u16, stored: u16) -> bool {
        let plainly = received > stored;
        let modulo = match received.wrapping_sub(stored) {
            0x8000 => return self.takes(Choice::HalfwayIsHigher),
            ahead => (1..0x8000).contains(&ahead),
        };
        if plainly != modulo && self.takes(Choice::PlainComparison) {
            self.effects.hazards.add_if(modulo, Hazard::FloorLostAtWrap);
            return plainly;
        }
        modulo
    }

    fn broadcast_floor_state(&mut self, body: D::Body) {
        let repeats = self.config.floor_repeats;
        if let Some(conversation) = &mut self.session.conversation {
            conversation.repeat = (repeats > 0).then(|| (body.clone(), repeats));
        }
        self.broadcast(body);
    }

    /// 4.1.3.3: floor messages can be repeated a configured number of times.
    pub(super) fn repeat_floor(&mut self) {
        let Some(conversation) = &mut self.session.conversation else { return };
        let Some((body, left)) = conversation.repeat.take() else { return };
        conversation.repeat = (left > 1).then(|| (body.clone(), left - 1));
        self.broadcast(body);
    }

    /// 10.2.3.4
    fn other_floor(&mut self, packet: Packet<D::Body>) {
        self.effects.take(Transition::RelayOtherFloor);
        self.relay(packet);
        self.restart_t15();
    }

    /// Floor Release Multi Talker goes to every participant, so 4.1.3.3 lets one copy serve all.
    fn multi_talker(&mut self, packet: Packet<D::Body>) {
        self.effects.take(Transition::RelayOtherFloor);
        let Some(conversation) = &mut self.session.conversation else { return };
        conversation.multi_talker = true;
        let is_copy = remember(&mut self.allowance.multi_talkers, packet.body.clone());
        if !(is_copy && self.takes(Choice::SuppressDuplicate)) {
            self.broadcast(packet.body);
        }
        self.restart_t15();
    }

    /// 10.2.3.5
    fn media(&mut self, id: PacketId, body: &D::Body) {
        let Some(conversation) = &mut self.session.conversation else { return };
        let recall = conversation.sent.recall(id);
        let fresh = self.allowance.since_switch.as_mut().map(|it| &mut it.sent);
        let unsent_since = fresh.filter(|it| it.recall(id) != Recall::Sent);
        let already_sent = match recall {
            Recall::Sent => unsent_since.is_none() || !self.chooser.takes(Choice::ForgetAtSwitch),
            Recall::New => false,
            Recall::TooOld => self.chooser.takes(Choice::DropOldPacket),
        };
        if already_sent {
            return self.effects.take(Transition::DropMedia);
        }
        unsent_since.into_iter().for_each(|it| it.record(id));
        conversation.sent.record(id);
        self.effects.take(Transition::SendMedia);
        self.broadcast(body.clone());
    }

    /// The note in 10.2.3.5, and 6.4.2. The text does not say whether these restart T15.
    fn beside_subchannel(&mut self, packet: Packet<D::Body>) {
        self.effects.take(match self.is_for_listener(&packet) {
            true => Transition::RelayUnmapped,
            false => Transition::RelayBeside,
        });
        self.relay(packet);
        if self.takes(Choice::RestartByUnicast) {
            self.restart_t15();
        }
    }

    /// 10.2.1 would discard these and 6.4.2 would relay them, so both are allowed. What may pass for
    /// speech or floor control may also be treated as such.
    fn unjudged(&mut self, packet: Packet<D::Body>) {
        self.effects.take(Transition::Unjudged);
        let for_listener = self.is_for_listener(&packet) && packet.traffic != Traffic::Scrap;
        let ack = matches!(packet.traffic, Traffic::Unjudged { ack: true, .. });
        if for_listener && ack && self.takes(Choice::ActOnUnjudged) {
            self.effects.send(Output::Ack { client: packet.client, body: packet.body.clone() });
        }
        if self.session.conversation.is_some() && self.takes(Choice::ActOnUnjudged) {
            self.restart_t15();
        }
        if self.takes(Choice::DropUnjudged) {
            return;
        }
        match for_listener && self.chooses_subchannel(&packet, Choice::UnjudgedOnSubchannel) {
            true => self.broadcast_floor_state(packet.body),
            false => self.relay(packet),
        }
    }

    pub(super) fn restart_t15(&mut self) {
        let unmapping = self.session.conversation.as_ref().is_some_and(|it| it.unmaps > 0);
        if !unmapping || self.takes(Choice::KeepT15) {
            self.start(Timer::T15);
        }
    }

    /// Nobody on a broadcast bearer may be asked to acknowledge (10.2.3.2, 10.2.3.3).
    fn broadcast(&mut self, body: D::Body) {
        let Some(conversation) = &self.session.conversation else { return };
        self.effects.send(Output::Broadcast {
            subchannel: conversation.subchannel,
            body,
            ack: false,
        });
    }

    fn relay(&mut self, Packet { client, from, body, .. }: Packet<D::Body>) {
        let to = if from == Side::Client { Side::Controlling } else { Side::Client };
        self.effects.send(Output::Relay { client, to, body });
    }
}
