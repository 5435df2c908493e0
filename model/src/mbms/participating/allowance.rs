//! What a group's machine remembers only to keep its variations within their reasons, and the
//! outputs that those let it send unprompted.

use super::{Conversation, Domain, Packet, Side, Step, Traffic};
use crate::mbms::{Choice, Chooser, Set, Timer, Transition};

/// The extra Maps that may follow the first one for a subchannel.
pub(crate) const EXTRA_MAPS: u8 = 2;
/// How many packets back a second bearer's copy may lag, and a copy of Floor Release Multi Talker.
const LAG: usize = 64;

/// It lasts as long as the conversation. The default allows nothing.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Allowance<D: Domain> {
    /// Maps that may still go before T16 expires.
    pub extra_maps: u8,
    /// The last Floor Release Multi Talker messages on the subchannel.
    pub multi_talkers: Vec<D::Body>,
    pub since_switch: Option<Box<SinceSwitch<D>>>,
    pub overlaps: Vec<Overlap<D>>,
    /// The last packets for listeners during an overlap.
    pub offers: Vec<Packet<D::Body>>,
    /// The subchannels that would have served, if this step declined to start.
    pub passed_over: Set,
}

/// What a system that forgets at a switch knows to have gone on a subchannel.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SinceSwitch<D: Domain> {
    pub has_number: bool,
    pub sent: D::Sent,
}

/// A subchannel that the conversation has switched away from, and may still use.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Overlap<D: Domain> {
    pub old: Conversation<D>,
    since_switch: Option<Box<SinceSwitch<D>>>,
    /// It ends when T16 has expired this often.
    periods: u32,
    /// Whether it may still replace unicast: for floor control, and for speech.
    pub serves: [bool; 2],
}

impl<D: Domain> Default for Allowance<D> {
    fn default() -> Self {
        let (extra_maps, multi_talkers, since_switch, overlaps, offers, passed_over) =
            Default::default();
        Self { extra_maps, multi_talkers, since_switch, overlaps, offers, passed_over }
    }
}

impl<D: Domain> Allowance<D> {
    /// The old subchannels that the conversation may still hold.
    pub fn held(&self) -> Set {
        self.overlaps.iter().map(|it| it.old.subchannel).collect()
    }
}

/// What a search keeps of an [`Allowance`] from one packet to the next. An overlap does not age in it,
/// and has forgotten what it has sent, so it allows no less than the allowance did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Leeway {
    pub extra_maps: u8,
    /// No floor number has gone on the subchannel since a switch.
    pub is_unnumbered: bool,
    pub overlaps: Set,
    pub serves: [bool; 2],
}

impl<D: Domain> From<Leeway> for Allowance<D> {
    fn from(Leeway { extra_maps, is_unnumbered, overlaps, serves }: Leeway) -> Self {
        let fresh = || Box::new(SinceSwitch { has_number: false, sent: D::Sent::default() });
        let overlap = |it| Overlap {
            old: Conversation::on(it),
            since_switch: None,
            periods: u32::MAX,
            serves,
        };
        let (since_switch, overlaps) = (is_unnumbered.then(fresh), overlaps.iter().map(overlap));
        Self { extra_maps, since_switch, overlaps: overlaps.collect(), ..Self::default() }
    }
}

impl<D: Domain> From<&Allowance<D>> for Leeway {
    fn from(allowance: &Allowance<D>) -> Self {
        Self {
            extra_maps: allowance.extra_maps.min(EXTRA_MAPS + 1),
            is_unnumbered: allowance.since_switch.as_ref().is_some_and(|it| !it.has_number),
            overlaps: allowance.held(),
            serves: [0, 1].map(|sort| allowance.overlaps.iter().any(|it| it.serves[sort])),
        }
    }
}

/// Adds `item` to the last [`LAG`]. Returns whether it was among them.
pub(super) fn remember<T: PartialEq>(recent: &mut Vec<T>, item: T) -> bool {
    let is_known = recent.contains(&item);
    if !is_known {
        recent.drain(..recent.len().saturating_sub(LAG - 1));
        recent.push(item);
    }
    is_known
}

impl<D: Domain, C: Chooser> Step<'_, D, C> {
    /// 4.1.3.2: Map is repeated "for improving the reception probability".
    pub(super) fn allow_extra_maps(&mut self) {
        self.allowance.extra_maps = EXTRA_MAPS;
    }

    /// 4.1.3.2: Map is repeated "to allow MCPTT clients arriving late to listen".
    pub(super) fn welcome(&mut self) {
        if self.session.conversation.as_ref().is_some_and(|it| it.unmaps == 0) {
            self.allowance.extra_maps = self.allowance.extra_maps.saturating_add(1);
            if self.takes(Choice::ExtraMap) {
                self.extra_map();
                self.start(Timer::T16);
            }
        }
    }

    pub(super) fn extra_map(&mut self) {
        let left = self.allowance.extra_maps.checked_sub(1);
        if let Some((left, conversation)) = left.zip(self.session.conversation.as_ref()) {
            self.allowance.extra_maps = left;
            self.effects.take(Transition::RepeatMap);
            self.map(conversation.subchannel);
        }
    }

    /// Stage 2, 10.12.6 note 5: a client receives on both bearers at once. It does not say for how long.
    pub(super) fn begin_overlap(&mut self, new: u8) {
        let Some(conversation) = &self.session.conversation else { return };
        let fresh = || Some(Box::new(SinceSwitch { has_number: false, sent: D::Sent::default() }));
        let timers = self.config.timers;
        self.allowance.overlaps.retain(|it| it.old.subchannel != new);
        self.allowance.overlaps.push(Overlap {
            old: Conversation { repeat: None, ..conversation.clone() },
            since_switch: fresh(),
            periods: timers.a_while().div_ceil(timers.of(Timer::T16)) + 1,
            serves: [true; 2],
        });
        self.allowance.since_switch = fresh();
    }

    /// T16 has expired.
    pub(super) fn age_allowance(&mut self) {
        self.allowance.extra_maps = 0;
        self.allowance.overlaps.retain_mut(|it| {
            it.periods -= 1;
            it.periods > 0
        });
        if self.allowance.overlaps.is_empty() {
            self.allowance.offers.clear();
        }
    }

    /// Notes a packet that may also go on the other side of a switch.
    pub(super) fn offer(&mut self, packet: &Packet<D::Body>) {
        if self.overlaps_for(packet).is_some_and(|heard| {
            !(heard & self.allowance.held()).is_empty() || self.is_for_listener(packet)
        }) {
            remember(&mut self.allowance.offers, packet.clone());
        }
    }

    /// Whether an old subchannel serves `packet`, which the new one does not.
    pub(super) fn is_served_by_old(&mut self, packet: &Packet<D::Body>) -> bool {
        let Some(heard) = self.overlaps_for(packet) else { return false };
        let sort = usize::from(matches!(packet.traffic, Traffic::Rtp(_)));
        for index in 0..self.allowance.overlaps.len() {
            let Overlap { old, serves, .. } = &self.allowance.overlaps[index];
            if serves[sort] && (heard & self.around.free).has(old.subchannel) {
                if self.takes(Choice::OverlapAtSwitch) {
                    self.on_old(index, |step| step.serve(packet.clone()));
                    return true;
                }
                self.allowance.overlaps[index].serves[sort] = false;
            }
        }
        false
    }

    /// Puts an offered packet on `subchannel`, unless it has been there or another group has that now.
    pub(super) fn echo(&mut self, subchannel: u8, packet: &Packet<D::Body>) {
        match self.allowance.overlaps.iter().position(|it| it.old.subchannel == subchannel) {
            Some(index) if self.around.free.has(subchannel) => {
                self.on_old(index, |step| step.air(packet));
            }
            Some(_) => {}
            None => self.air(packet),
        }
    }

    /// During an overlap, the subchannels on which the client of a downlink packet listens.
    fn overlaps_for(&self, packet: &Packet<D::Body>) -> Option<Set> {
        let is_active = self.session.conversation.as_ref().is_some_and(|it| it.unmaps == 0);
        (is_active && packet.from == Side::Controlling && !self.allowance.overlaps.is_empty())
            .then(|| self.heard_by(Set::of(packet.client)))
    }

    /// Runs `procedure` as if the conversation were still on an old subchannel.
    fn on_old(&mut self, index: usize, procedure: impl FnOnce(&mut Self)) {
        let swap = |step: &mut Self| {
            let Allowance { overlaps, since_switch, .. } = &mut *step.allowance;
            std::mem::swap(since_switch, &mut overlaps[index].since_switch);
            if let Some(conversation) = &mut step.session.conversation {
                std::mem::swap(conversation, &mut overlaps[index].old);
            }
        };
        swap(self);
        procedure(self);
        swap(self);
        self.rest(self.allowance.overlaps[index].old.subchannel);
    }
}
