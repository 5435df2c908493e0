//! The Release and the RTP of those that do not have the floor, and the bar that RTP earns (6.3.5).

use super::state::{Effects, Floor, Output, Server};
use crate::floor::choices::Choice;
use crate::floor::messages::{Down, Revocation, Up};
use crate::floor::peers::Who;
use crate::floor::rules::Transition;
use crate::floor::timers::Timer;

impl Server {
    /// 6.3.5.3.7, 6.3.5.4.5 and 6.3.5.7.4
    pub(super) fn cancel(&mut self, who: Who, effects: &mut Effects<'_>) {
        let (is_barred, is_queued) = (self.is_barred(who), self.place(who).is_some());
        effects.take(match self.burst() {
            _ if is_barred => Transition::CancelBarred,
            _ if is_queued => Transition::CancelQueued,
            Some(_) => Transition::CancelTaken,
            None => Transition::CancelIdle,
        });
        if !(is_barred && is_queued && effects.takes(Choice::BarredKeepsPlace)) {
            self.dequeue(who);
        }
        self.pardon(who, effects);
        effects.send(Output::To(who, self.status()));
    }

    /// 6.3.5.3.8 and 6.3.5.4.6
    pub(super) fn stray(&mut self, who: Who, effects: &mut Effects<'_>) {
        let transition = match self.floor {
            Floor::Idle { released_by, .. } if released_by == Some(who) => {
                Transition::StrayReleased
            }
            Floor::Idle { .. } => Transition::StrayIdle,
            _ => Transition::StrayTaken,
        };
        effects.take(transition);
        if transition == Transition::StrayIdle && !effects.takes(Choice::RevokeUnreleased) {
            return;
        }
        self.forget_release(who);
        self.send_revoke(who, Revocation::NoPermission, effects);
        if self.place(who).is_some() && effects.takes(Choice::BarDequeues) {
            self.dequeue(who);
        }
    }

    /// Whether its RTP or request is acted on. 6.3.5.7 has no procedure for either.
    pub(super) fn hears(&mut self, who: Who, what: Up, effects: &mut Effects<'_>) -> bool {
        if !self.is_barred(who) {
            return true;
        }
        let is_served = what != Up::Media && effects.takes(Choice::ServeBarred);
        if is_served && matches!(what, Up::Request(_)) && effects.takes(Choice::RequestUnbars) {
            self.pardon(who, effects);
        }
        is_served
    }

    /// 6.3.5.6.3 and 6.3.5.7.3
    pub(super) fn repeat_revoke(&mut self, who: Who, effects: &mut Effects<'_>) {
        let Some(cause) = self.member(who).and_then(|it| it.revoked) else {
            return effects.take(Transition::Discard);
        };
        effects.take(Transition::RepeatRevoke);
        effects.send(Output::To(who, Down::Revoke(cause)));
        if !effects.takes(Choice::GiveUpRevoke) {
            effects.start(Timer::T8(who));
        }
    }
}
