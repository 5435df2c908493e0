//! The floor from a grant to the end of its burst, and while it is idle (6.3.4).

use super::state::{Burst, Effects, Floor, Output, Server, Stage};
use crate::engine::Window;
use crate::floor::choices::Choice;
use crate::floor::messages::{Down, Revocation};
use crate::floor::peers::Who;
use crate::floor::rules::Transition;
use crate::floor::timers::{Parameter, Timer};

impl Server {
    /// 6.3.4.4.2
    pub(super) fn grant(
        &mut self,
        who: Who,
        priority: u8,
        was_queued: bool,
        effects: &mut Effects<'_>,
    ) {
        effects.take(Transition::EnterTaken);
        [Timer::T4, Timer::T7].into_iter().for_each(|it| effects.stop(it));
        // 6.3.5.7 has no procedure for a Granted.
        if self.is_barred(who) && (!was_queued || effects.takes(Choice::GrantBarred)) {
            self.pardon(who, effects);
        }
        let repeats = match was_queued {
            true => self.terms(who).has_queueing || !effects.takes(Choice::NoT20Unqueued),
            false => effects.takes(Choice::T20AtEveryGrant),
        };
        self.dequeue(who);
        let burst = Burst { holder: who, priority, c20: repeats.into(), stage: Stage::Permitted };
        self.floor = Floor::Taken(burst);
        self.send_granted(None, effects);
        self.members.iter().filter(|it| it.who != who).for_each(|it| self.tell_status(it, effects));
        effects.start(Timer::T1);
        if repeats {
            effects.start(Timer::T20);
        }
    }

    /// For a barred holder the two machines of the text disagree on who has the floor.
    fn doubt_if_barred(&self, effects: &mut Effects<'_>) {
        if self.holder().is_some_and(|it| self.is_barred(it)) {
            effects.unspecified();
        }
    }

    /// The Duration is what is `left`, or else T2.
    fn send_granted(&self, left: Option<Window>, effects: &mut Effects<'_>) {
        let Some(Burst { holder, priority, .. }) = self.burst() else { return };
        let left = left.unwrap_or(Window::at(effects.settings.of(Parameter::T2).into()));
        let seconds = [left.lo / 1000, left.hi.div_ceil(1000)].map(|it| it as u16);
        if !self.is_barred(holder) {
            effects.send(Output::To(holder, Down::Granted { priority, seconds }));
        }
    }

    /// 6.3.5.5 has no procedure for a Granted.
    fn repeat_granted(&self, effects: &mut Effects<'_>) {
        if !effects.takes(Choice::DropRepeatedGrant) {
            self.send_granted(effects.left(Timer::T2), effects);
        }
    }

    /// 6.3.4.4.8
    pub(super) fn holder_asks(&mut self, burst: Burst, priority: u8, effects: &mut Effects<'_>) {
        if burst.stage == Stage::Permitted {
            effects.take(Transition::GrantAgain);
            self.doubt_if_barred(effects);
            self.pardon(burst.holder, effects);
            if priority != burst.priority && effects.takes(Choice::RaiseHolder) {
                self.change_burst(|it| it.priority = priority);
            }
            return self.repeat_granted(effects);
        }
        effects.take(Transition::AskRevoked);
        if let Some(cause) = self.member(burst.holder).and_then(|it| it.revoked) {
            effects.send_if(Choice::RevokeAgain, Output::To(burst.holder, Down::Revoke(cause)));
        }
    }

    pub(super) fn holder_acknowledges(&mut self, effects: &mut Effects<'_>) {
        effects.take(Transition::Discard);
        if self.burst().is_some_and(|it| it.c20 > 0) && effects.takes(Choice::AckStopsT20) {
            self.stop_t20(effects);
        }
    }

    fn stop_t20(&mut self, effects: &mut Effects<'_>) {
        self.change_burst(|it| it.c20 = 0);
        effects.stop(Timer::T20);
    }

    fn stop_t2(&mut self, effects: &mut Effects<'_>) {
        self.is_t2_running = false;
        effects.stop(Timer::T2);
    }

    /// 6.3.4.4.5 and 6.3.4.5.3
    pub(super) fn forward(&mut self, effects: &mut Effects<'_>) {
        let Some(Burst { holder, stage, .. }) = self.burst() else { return };
        effects.take(if stage == Stage::Revoked { Transition::Grace } else { Transition::Forward });
        let each = self.members.iter().filter(|it| it.who != holder);
        let each = each.map(|it| Output::To(it.who, Down::Media));
        if let Stage::Released { .. } = stage {
            return each.for_each(|it| effects.allow(it));
        }
        each.for_each(|it| effects.send(it));
        effects.start(Timer::T1);
        self.stop_t20(effects);
        if stage == Stage::Permitted && !std::mem::replace(&mut self.is_t2_running, true) {
            effects.start(Timer::T2);
        }
    }

    /// 6.3.4.5.2
    pub(super) fn revoke(&mut self, cause: Revocation, effects: &mut Effects<'_>) {
        let Some(holder) = self.holder() else { return };
        self.doubt_if_barred(effects);
        effects.stop(Timer::T1);
        self.stop_t20(effects);
        if self.is_t2_running && !effects.takes(Choice::LeaveTimers) {
            self.stop_t2(effects);
        }
        self.change_burst(|it| it.stage = Stage::Revoked);
        self.send_revoke(holder, cause, effects);
        effects.start(Timer::T3);
    }

    /// 6.3.4.4.6 and 6.3.4.5.4
    pub(super) fn holder_releases(&mut self, effects: &mut Effects<'_>) {
        let Some(Burst { holder, stage, .. }) = self.burst() else { return };
        let was_revoked = stage == Stage::Revoked;
        effects.take(if was_revoked { Transition::Yield } else { Transition::Release });
        if let Stage::Released { .. } = stage {
            return;
        }
        self.doubt_if_barred(effects);
        if self.is_barred(holder) {
            self.pardon(holder, effects);
        }
        if effects.settings.of(Parameter::ReleaseDelay) == 0 {
            return self.end_burst(true, effects);
        }
        self.stop_timers(true, effects);
        self.change_burst(|it| it.stage = Stage::Released { was_revoked });
        effects.start(Timer::Delay);
    }

    fn stop_timers(&mut self, is_released: bool, effects: &mut Effects<'_>) {
        let Some(Burst { holder, stage, .. }) = self.burst() else { return };
        let is_revoked = stage == Stage::Revoked;
        let is_careless = (is_revoked || is_released) && effects.takes(Choice::LeaveTimers);
        if is_revoked || !is_careless {
            effects.stop(Timer::T1);
        }
        if !is_revoked {
            self.stop_t2(effects);
        }
        self.stop_t20(effects);
        [Timer::T3, Timer::Delay].into_iter().for_each(|it| effects.stop(it));
        match is_careless {
            _ if stage == Stage::Left || self.is_barred(holder) => {}
            true => self.set_revoked(holder, None),
            false => self.pardon(holder, effects),
        }
    }

    /// 6.3.4.3.2
    pub(super) fn end_burst(&mut self, is_released: bool, effects: &mut Effects<'_>) {
        let Some(Burst { holder, stage, .. }) = self.burst() else { return };
        self.stop_timers(is_released, effects);
        let is_unrevoked =
            matches!(stage, Stage::Permitted | Stage::Released { was_revoked: false });
        let unrevoked = self.member(holder).filter(|_| is_unrevoked).map(|it| it.who);
        let has_queueing = self.members.iter().any(|it| it.terms.has_queueing);
        match self.queue.first().copied() {
            Some(head) if !(has_queueing && effects.takes(Choice::SkipQueue)) => {
                effects.take(Transition::HandOver);
                self.grant(head.who, head.priority, true, effects);
            }
            _ => self.enter_idle(unrevoked, unrevoked.filter(|_| is_released), effects),
        }
    }

    /// 6.3.4.3.2. 6.3.5.5.4 has no step that sends the Idle on to an `unrevoked` holder.
    pub(super) fn enter_idle(
        &mut self,
        unrevoked: Option<Who>,
        released_by: Option<Who>,
        effects: &mut Effects<'_>,
    ) {
        effects.take(Transition::EnterIdle);
        self.floor = Floor::Idle { c7: 1, released_by };
        for member in &self.members {
            if Some(member.who) == unrevoked && !member.is_barred() {
                effects.send_unless(Choice::NoIdleToHolder, Output::To(member.who, Down::Idle));
            } else {
                self.tell_status(member, effects);
            }
        }
        [Timer::T7, Timer::T4].into_iter().for_each(|it| effects.start(it));
    }

    pub(super) fn expire(&mut self, timer: Timer, effects: &mut Effects<'_>) {
        let is_below = |count: u8, limit| u32::from(count) < effects.settings.of(limit);
        self.is_t2_running &= timer != Timer::T2;
        match (self.floor, timer) {
            // 6.3.4.3.4
            (Floor::Idle { c7, released_by }, Timer::T7) if is_below(c7, Parameter::C7) => {
                effects.take(Transition::RepeatIdle);
                self.floor = Floor::Idle { c7: c7 + 1, released_by };
                self.members.iter().for_each(|it| self.tell_status(it, effects));
                effects.start(Timer::T7);
            }
            (Floor::Idle { .. }, Timer::T7) => effects.take(Transition::GiveUpIdle),
            // 6.3.4.3.5
            (Floor::Idle { .. }, Timer::T4) => {
                effects.take(Transition::Inactive);
                effects.send(Output::Inactive);
                if !effects.takes(Choice::T4Once) {
                    effects.start(Timer::T4);
                }
            }
            // 6.3.4.4.3 and 6.3.4.5.6
            (Floor::Taken(_), Timer::T1) => {
                effects.take(Transition::EndOfMedia);
                self.doubt_if_barred(effects);
                if let Some(holder) = self.holder().filter(|_| effects.takes(Choice::RevokeAtT1)) {
                    self.send_revoke(holder, Revocation::NoPermission, effects);
                }
                self.end_burst(false, effects);
            }
            // 6.3.4.4.4
            (Floor::Taken(Burst { stage: Stage::Permitted, .. }), Timer::T2) => {
                effects.take(Transition::TooLong);
                self.revoke(Revocation::TooLong, effects);
            }
            // 6.3.4.5.5
            (Floor::Taken(_), Timer::T3) => {
                effects.take(Transition::EndOfGrace);
                self.end_burst(false, effects);
            }
            (Floor::Taken(_), Timer::Delay) => {
                effects.take(Transition::Release);
                self.end_burst(true, effects);
            }
            // 6.3.4.4.9 and 6.3.4.4.10
            (Floor::Taken(Burst { c20, .. }), Timer::T20) if is_below(c20, Parameter::C20) => {
                effects.take(Transition::RepeatGranted);
                self.change_burst(|it| it.c20 += 1);
                self.repeat_granted(effects);
                effects.start(Timer::T20);
            }
            (Floor::Taken(_), Timer::T20) => {
                effects.take(Transition::GiveUpGranted);
                self.stop_t20(effects);
            }
            _ => effects.take(Transition::Discard),
        }
    }
}
