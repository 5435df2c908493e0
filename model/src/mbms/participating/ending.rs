//! Timers, and the ways in which a conversation ends or moves (10.2.3.6 to 10.2.3.12).

use super::{Conversation, Domain, MAX_BEARERS, Output, Step};
use crate::mbms::{Choice, Chooser, Hazard, Set, Timer, Transition};

impl<D: Domain, C: Chooser> Step<'_, D, C> {
    pub(super) fn expiry(&mut self, timer: Timer) {
        let running = self.timers.get(timer).is_some();
        let Some((subchannel, unmaps)) = self.position().filter(|_| running) else {
            return self.effects.take(Transition::Discard);
        };
        self.timers.set(timer, None);
        match timer {
            Timer::T15 => self.t15_expired(subchannel),
            Timer::T16 => self.t16_expired(subchannel, unmaps),
            Timer::T17 => self.t17_expired(subchannel, unmaps),
        }
    }

    /// 10.2.3.6. The text asks whether a client listens to the bearer, not whether one of this group does.
    fn t15_expired(&mut self, subchannel: u8) {
        if self.is_heard(subchannel)
            || (self.around.anyone_listens && self.takes(Choice::UnmapForOthers))
        {
            self.effects.take(Transition::FirstUnmap);
            self.unmap(subchannel, 1);
        } else {
            self.effects.take(Transition::SilentExpiry);
            self.release();
        }
    }

    /// 10.2.3.7, 4.1.3.2
    fn t16_expired(&mut self, subchannel: u8, unmaps: u8) {
        self.effects.take(Transition::RepeatMap);
        self.effects.hazards.add_if(unmaps > 0, Hazard::MapAfterUnmap);
        self.map(subchannel);
        self.start(Timer::T16);
        self.age_allowance();
    }

    /// 10.2.3.8 and 10.2.3.9. Implementations differ on which expiry is the last.
    fn t17_expired(&mut self, subchannel: u8, unmaps: u8) {
        if unmaps < self.config.timers.c17 {
            self.effects.take(Transition::RepeatUnmap);
            return self.unmap(subchannel, unmaps + 1);
        }
        self.effects.take(Transition::ReachLimit);
        if self.takes(Choice::ExtraUnmap) {
            self.effects.send(Output::Unmap(subchannel));
        }
        self.release();
    }

    /// Sends Unmap number `count`. The text stops neither T15 nor T16.
    fn unmap(&mut self, subchannel: u8, count: u8) {
        self.effects.send(Output::Unmap(subchannel));
        if count >= self.config.timers.c17 && !self.takes(Choice::WaitAfterLastUnmap) {
            self.effects.take(Transition::ReachLimit);
            return self.release();
        }
        self.change(|conversation| conversation.unmaps = count);
        (self.allowance.extra_maps, self.allowance.offers) = Default::default();
        self.start(Timer::T17);
        for (timer, keep) in [(Timer::T15, Choice::KeepT15), (Timer::T16, Choice::KeepT16)] {
            if self.timers.get(timer).is_some() && !self.takes(keep) {
                self.timers.set(timer, None);
            }
        }
    }

    /// 10.2.3.10
    pub(super) fn listening_status(&mut self, client: u8, bearers: Set, listening: bool) {
        if !self.session.members.has(client) {
            return self.effects.take(Transition::Discard);
        }
        for bearer in bearers.iter() {
            self.session.listeners[usize::from(bearer)].put(client, listening);
        }
        if listening {
            self.welcome();
        } else if self.position().is_some_and(|(subchannel, _)| !self.is_heard(subchannel)) {
            self.effects.take(Transition::LoseListeners);
            if self.takes(Choice::ReleaseUnheard) {
                self.release();
            }
        }
    }

    /// 10.2.3.11
    pub(super) fn call_released(&mut self) {
        if let Some((subchannel, unmaps)) = self.position() {
            self.effects.take(Transition::ReleaseCall);
            if unmaps == 0 || !self.takes(Choice::NoUnmapAtRelease) {
                self.effects.send(Output::Unmap(subchannel));
            }
        } else {
            self.effects.take(Transition::Discard);
        }
        self.release();
        self.session.members = Set::EMPTY;
        self.session.listeners = [Set::EMPTY; MAX_BEARERS];
        self.session.moved = false;
    }

    /// 10.2.3.12, 4.1.3.6
    pub(super) fn move_to_unicast(&mut self) {
        self.session.moved |= self.session.conversation.is_some();
        let Some((subchannel, unmaps)) = self.position_for_order() else { return };
        self.effects.take(Transition::Move);
        self.effects.send(Output::Paging(subchannel));
        self.change(|conversation| conversation.moving = true);
        if self.takes(Choice::SingleUnmapAtMove) {
            self.effects.send(Output::Unmap(subchannel));
            self.release();
        } else if unmaps > 0 && self.takes(Choice::KeepCounting) {
            self.effects.send(Output::Unmap(subchannel));
        } else {
            self.unmap(subchannel, 1);
        }
    }

    /// Stage 2, 10.12.6. It says nothing of the timers.
    pub(super) fn switch_bearer(&mut self, bearer: u8) {
        let Some((old, unmaps)) = self.position_for_order() else { return };
        let mut target = self.free() & self.config.subchannels_of(Set::of(bearer));
        if self.config.bearer_of(old) == bearer && !self.takes(Choice::SwitchWithinBearer) {
            target = Set::EMPTY;
        }
        // What a switch has left may not be free yet.
        let is_held = !target.is_empty() && (target - self.around.draining).is_empty();
        if is_held && self.takes(Choice::OverlapAtSwitch) {
            target = Set::EMPTY;
        }
        let Some(new) = self.chooser.subchannel(target) else {
            return self.effects.take(Transition::NoTarget);
        };
        self.effects.take(Transition::Switch);
        self.begin_overlap(new);
        self.change(|conversation| conversation.subchannel = new);
        self.map(new);
        self.session.left.put(old, true);
        self.session.farewells = self.session.farewells.saturating_add(self.config.timers.c17 + 1);
        let at_once = !self.takes(Choice::NoUnmapAtSwitch);
        if at_once {
            self.farewell(old);
        }
        self.drain(old, at_once.into());
        if unmaps > 0 {
            if self.takes(Choice::KeepCounting) {
                return;
            }
            self.change(|conversation| (conversation.unmaps, conversation.moving) = (0, false));
            self.timers.set(Timer::T17, None);
        }
        self.allow_extra_maps();
        if self.timers.get(Timer::T15).is_none() || self.takes(Choice::SwitchRestartsT15) {
            self.start(Timer::T15);
        }
        if self.timers.get(Timer::T16).is_none() || !self.takes(Choice::SwitchKeepsT16) {
            self.start(Timer::T16);
        }
    }

    /// Stage 2, 10.12.6 step 6: Unmap on the old subchannel, at most as often as at T15.
    pub(super) fn farewell(&mut self, subchannel: u8) {
        if self.session.left.has(subchannel) {
            self.effects.send(Output::Unmap(subchannel));
            let overlaps = self.allowance.overlaps.iter_mut();
            overlaps
                .filter(|it| it.old.subchannel == subchannel)
                .for_each(|it| it.serves = [false; 2]);
            self.session.farewells -= 1;
            if self.session.farewells == 0 {
                self.session.left = Set::EMPTY;
            }
        }
    }

    /// The subchannel and Unmap count, if a move or switch is to be carried out (10.2.1).
    fn position_for_order(&mut self) -> Option<(u8, u8)> {
        let position = self.position();
        let obeyed = position.filter(|&(_, n)| n == 0 || self.takes(Choice::ObeyWhileUnmapping));
        if obeyed.is_none() {
            self.effects.take(Transition::Discard);
        }
        obeyed
    }

    /// The subchannel and the Unmap count.
    fn position(&self) -> Option<(u8, u8)> {
        self.session.conversation.as_ref().map(|it| (it.subchannel, it.unmaps))
    }

    fn change(&mut self, change: impl FnOnce(&mut Conversation<D>)) {
        self.session.conversation.as_mut().map(change);
    }

    fn is_heard(&self, subchannel: u8) -> bool {
        self.heard_by(self.session.members).has(subchannel)
    }
}
