//! What signalling does: the call begins and ends, and participants come and go.

use super::state::{Effects, Floor, Member, Output, Server, Stage, Terms};
use crate::floor::choices::Choice;
use crate::floor::messages::Down;
use crate::floor::peers::Who;
use crate::floor::rules::Transition;
use crate::floor::timers::Timer;

impl Server {
    pub(super) fn create(&mut self, effects: &mut Effects<'_>) {
        if self.floor != Floor::Ended {
            return effects.undefined();
        }
        effects.take(Transition::Create);
        self.floor = Floor::Made;
    }

    fn may_ask_implicitly(&self, who: Who) -> bool {
        self.members.len() > 1 && self.member(who).is_some_and(|it| !it.terms.is_receive_only)
    }

    /// 6.3.4.2.2
    pub(super) fn start(&mut self, asker: Option<Who>, effects: &mut Effects<'_>) {
        match asker {
            _ if self.floor != Floor::Made => effects.undefined(),
            Some(who) if !self.may_ask_implicitly(who) => effects.undefined(),
            Some(who) => {
                effects.take(Transition::StartImplicit);
                let priority = self.implicit_priority(who, effects);
                self.grant(who, priority, false, effects);
            }
            None => {
                effects.take(Transition::Start);
                self.enter_idle(None, None, effects);
            }
        }
    }

    /// 6.3.5.2.2
    pub(super) fn join(
        &mut self,
        who: Who,
        terms: Terms,
        is_asking: bool,
        effects: &mut Effects<'_>,
    ) {
        let Err(place) = self.members.binary_search_by_key(&who, |it| it.who) else {
            return effects.undefined();
        };
        self.members.insert(place, Member { who, terms, revoked: None });
        match (self.floor, is_asking) {
            (Floor::Made, false) => effects.take(Transition::Create),
            (Floor::Ended | Floor::Made, _) => effects.undefined(),
            (_, true) if !self.may_ask_implicitly(who) => effects.undefined(),
            (Floor::Idle { .. }, true) => {
                effects.take(Transition::JoinAsking);
                effects.allow(Output::To(who, Down::Idle));
                let priority = self.implicit_priority(who, effects);
                self.grant(who, priority, false, effects);
            }
            (Floor::Taken(_), true) => self.joins_to_wait(who, effects),
            (floor, false) => {
                let is_idle = matches!(floor, Floor::Idle { .. });
                effects.take(if is_idle { Transition::JoinIdle } else { Transition::JoinTaken });
                effects.send(Output::To(who, self.status()));
            }
        }
    }

    /// 6.3.5.8.2 and 6.3.4.4.11
    pub(super) fn leave(&mut self, who: Who, effects: &mut Effects<'_>) {
        let is_holder = self.holder() == Some(who);
        effects.take(match self.place(who) {
            _ if is_holder => Transition::LeaveHolding,
            Some(_) => Transition::LeaveQueued,
            None => Transition::Leave,
        });
        self.pardon(who, effects);
        self.dequeue(who);
        self.forget_release(who);
        self.members.retain(|it| it.who != who);
        match self.burst().filter(|_| is_holder).map(|it| it.stage) {
            Some(Stage::Revoked) if effects.takes(Choice::WaitForT3) => {
                self.change_burst(|it| it.stage = Stage::Left);
            }
            Some(_) => self.end_burst(false, effects),
            None => {}
        }
    }

    /// 6.3.4.6.2 and 6.3.4.7.2
    pub(super) fn end(&mut self, effects: &mut Effects<'_>) {
        use Timer::{Delay, T1, T2, T3, T4, T7, T8, T20};
        effects.take(Transition::End);
        let own = self.members.iter().map(|it| T8(it.who));
        own.chain([T1, T2, T3, T4, T7, T20, Delay]).for_each(|it| effects.stop(it));
        *self = Self::START;
    }
}
