//! Requests, priorities and the queue (6.3.4.3.3 and 6.3.5.4.4).

use super::state::{Burst, Effects, Output, Server, Stage, Waiting};
use crate::floor::choices::Choice;
use crate::floor::messages::{Denial, Down, NOT_QUEUED, Revocation};
use crate::floor::peers::Who;
use crate::floor::rules::Transition;
use crate::floor::timers::Parameter;

fn deny(who: Who, why: Denial, transition: Transition, effects: &mut Effects<'_>) {
    effects.take(transition);
    effects.send(Output::To(who, Down::Deny(why)));
}

/// 4.1.1.4 leaves this to the policy that the server declares.
fn preempts(priority: u8, burst: Burst, effects: &Effects<'_>) -> bool {
    priority > burst.priority
        && u32::from(priority) >= effects.settings.of(Parameter::Preemptive)
        && u32::from(burst.priority) < effects.settings.of(Parameter::Protected)
}

impl Server {
    /// 6.3.5.4.4 step 1
    fn effective(&self, who: Who, asked: Option<u8>, effects: &Effects<'_>) -> u8 {
        let unnamed = effects.settings.of(Parameter::Unnamed) as u8;
        self.terms(who).max_priority.map_or(unnamed, |most| most.min(asked.unwrap_or(unnamed)))
    }

    pub(super) fn implicit_priority(&self, who: Who, effects: &mut Effects<'_>) -> u8 {
        let [most, unnamed] = [Some(u8::MAX), None].map(|it| self.effective(who, it, effects));
        if most != unnamed && effects.takes(Choice::ImplicitAtDefault) { unnamed } else { most }
    }

    fn is_full(&self, effects: &Effects<'_>) -> bool {
        self.queue.len() >= effects.settings.of(Parameter::QueueSize) as usize
    }

    pub(super) fn request(&mut self, who: Who, asked: Option<u8>, effects: &mut Effects<'_>) {
        let priority = self.effective(who, asked, effects);
        // 6.3.4.3.3
        let (why, transition) =
            match (self.burst(), self.members.len(), self.terms(who).is_receive_only) {
                (Some(burst), ..) if self.holder() == Some(who) => {
                    return self.holder_asks(burst, priority, effects);
                }
                (Some(_), _, true) => (Denial::ReceiveOnly, Transition::DenyListener),
                (Some(burst), ..) => {
                    return self.contend(Waiting { who, priority }, burst, effects);
                }
                (None, 1, true) => (Denial::AloneAndReceiveOnly, Transition::Alone),
                (None, 1, false) => (Denial::Alone, Transition::Alone),
                (None, _, true) => (Denial::ReceiveOnly, Transition::ReceiveOnly),
                (None, _, false) => {
                    effects.take(Transition::Request);
                    return self.grant(who, priority, false, effects);
                }
            };
        deny(who, why, transition, effects);
    }

    /// 6.3.5.4.4 from step 4
    fn contend(&mut self, request: Waiting, burst: Burst, effects: &mut Effects<'_>) {
        let Waiting { who, priority } = request;
        let (is_queued, is_full) = (self.place(who).is_some(), self.is_full(effects));
        if self.queue.contains(&request) {
            effects.take(Transition::StayQueued);
            return self.send_position(who, effects);
        }
        if preempts(priority, burst, effects) {
            let is_first = !self.queue.iter().any(|it| preempts(it.priority, burst, effects));
            if burst.stage == Stage::Permitted && (is_first || effects.takes(Choice::PreemptAgain))
            {
                return match is_full && effects.takes(Choice::DenyPreemptorWhenFull) {
                    true => deny(who, Denial::Full, Transition::DenyFull, effects),
                    false => self.preempt(request, effects),
                };
            }
            // 6.3.4.5 has no procedure for a Request.
            if burst.stage != Stage::Permitted && effects.takes(Choice::DropSecond) {
                return effects.take(Transition::Discard);
            }
            let would_be_denied = is_full || !self.terms(who).has_queueing;
            if would_be_denied && effects.takes(Choice::QueueSecond) {
                effects.take(Transition::Enqueue);
                self.insert(request);
                return self.send_position(who, effects);
            }
        }
        if !self.terms(who).has_queueing {
            deny(who, Denial::Taken, Transition::DenyTaken, effects);
        } else if is_full && (!is_queued || effects.takes(Choice::DenyMoveWhenFull)) {
            deny(who, Denial::Full, Transition::DenyFull, effects);
        } else {
            effects.take(if is_queued { Transition::Requeue } else { Transition::Enqueue });
            self.insert(request);
            self.send_position(who, effects);
        }
    }

    /// Puts or moves it behind all of its priority or higher.
    fn insert(&mut self, request: Waiting) {
        self.dequeue(request.who);
        let before = self.queue.iter().rposition(|it| it.priority >= request.priority);
        self.queue.insert(before.map_or(0, |it| it + 1), request);
    }

    /// 6.3.4.4.7
    fn preempt(&mut self, request: Waiting, effects: &mut Effects<'_>) {
        effects.take(Transition::Preempt);
        self.revoke(Revocation::Preempted, effects);
        self.insert(request);
        if self.place(request.who) != Some(0) && !effects.takes(Choice::QueueSecond) {
            self.dequeue(request.who);
            self.queue.insert(0, request);
        }
        if self.terms(request.who).has_queueing {
            self.send_position(request.who, effects);
        }
    }

    /// 6.3.5.2.2, for an implicit request on a taken floor.
    pub(super) fn joins_to_wait(&mut self, who: Who, effects: &mut Effects<'_>) {
        effects.take(Transition::JoinAsking);
        let taken = Output::To(who, self.status());
        let why = if self.terms(who).has_queueing { Denial::Full } else { Denial::Taken };
        if why == Denial::Full && !self.is_full(effects) {
            let mut priority = self.implicit_priority(who, effects);
            let highest_ordinary = (effects.settings.of(Parameter::Preemptive) - 1) as u8;
            if priority > highest_ordinary && effects.takes(Choice::ImplicitBelow) {
                priority = highest_ordinary;
            }
            self.insert(Waiting { who, priority });
            effects.allow(taken);
            self.send_position(who, effects);
        } else if effects.takes(Choice::DenyImplicit) {
            effects.allow(taken);
            effects.send(Output::To(who, Down::Deny(why)));
            effects.allow(taken);
        } else {
            effects.send(taken);
        }
    }

    /// 6.3.5.4.7
    pub(super) fn asks_position(&self, who: Who, effects: &mut Effects<'_>) {
        if self.burst().is_none() || self.holder() == Some(who) {
            return effects.take(Transition::AskOutOfTurn);
        }
        let is_queued = self.place(who).is_some();
        effects.take(if is_queued { Transition::Position } else { Transition::NoPosition });
        self.send_position(who, effects);
    }

    fn position(&self, who: Who) -> Output {
        let own = self.place(who).map(|it| (it as u8 + 1, self.queue[it].priority));
        let (place, priority) = own.unwrap_or((NOT_QUEUED, 0));
        Output::To(who, Down::Position { place, priority })
    }

    fn send_position(&self, who: Who, effects: &mut Effects<'_>) {
        if self.terms(who).has_queueing {
            effects.send(self.position(who));
        } else {
            effects.send_unless(Choice::NoPositionUnqueued, self.position(who));
        }
    }

    /// The queue has changed.
    pub(super) fn tell_positions(&self, effects: &mut Effects<'_>) {
        for waiting in self.queue.iter().filter(|it| self.terms(it.who).has_queueing) {
            effects.send_if(Choice::TellPositions, self.position(waiting.who));
        }
    }
}
