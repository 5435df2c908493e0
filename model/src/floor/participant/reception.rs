//! What each state does with a packet from the server.

use super::state::{Arrival, Effects, Output, Participant, Sources, State, Wish};
use crate::floor::choices::Choice;
use crate::floor::messages::{Heard, NOT_QUEUED, Up};
use crate::floor::rules::Transition;
use crate::floor::timers::Timer;

/// 8.2.13: the message has a procedure, so the Ack that it asks for is due.
fn heed(arrival: Arrival, transition: Transition, effects: &mut Effects<'_>) {
    if let Some(kind) = arrival.asks_ack {
        effects.take(Transition::Ack);
        effects.send(Output::Send(Up::Ack(kind)));
    }
    effects.take(transition);
}

/// 6.2.4.1
fn pass_over(arrival: Arrival, transition: Transition, effects: &mut Effects<'_>) {
    if let Some(kind) = arrival.asks_ack {
        effects.take(Transition::Ack);
        effects.allow(Output::Send(Up::Ack(kind)));
    }
    effects.take(transition);
}

/// Someone else talks, in a state in which the text does not start T103.
pub(super) fn notice_talk(effects: &mut Effects<'_>) {
    if effects.takes(Choice::T103AtEveryTaken) {
        effects.start(Timer::T103);
    }
}

impl Participant {
    pub(super) fn receive(&mut self, arrival: Arrival, effects: &mut Effects<'_>) {
        match self.state.clone() {
            _ if arrival.is_stale && effects.takes(Choice::DropStale) => {
                pass_over(arrival, Transition::Ignore, effects);
            }
            State::Permitted(sources) => self.when_permitted(sources, arrival, effects),
            _ if arrival.what == Heard::Media => self.play(effects),
            State::NoPermission => self.when_listening(arrival, effects),

            State::Releasing { .. } => self.when_releasing(arrival, effects),
            // 6.2.4.4 and 6.2.4.9 have no procedure for a Revoke.
            _ if arrival.what == Heard::Revoke && effects.takes(Choice::ReleaseAtRevoke) => {
                self.begin_release(Transition::Ignore, effects);
            }
            State::Requesting { wish, c101: 0 } => {
                pass_over(arrival, Transition::Ignore, effects);
                if arrival.what == Heard::Taken {
                    self.give_way(wish, effects);
                }
            }
            State::Requesting { wish, .. } => self.when_requesting(wish, arrival, effects),
            _ => self.when_queued(arrival, effects),
        }
    }

    /// 6.2.4.3.4, 6.2.4.4.7, 6.2.4.6.6 and 6.2.4.9.2
    fn play(&mut self, effects: &mut Effects<'_>) {
        let transition = match self.state {
            State::NoPermission => Transition::Play,
            State::Requesting { .. } => Transition::PlayPending,
            State::Releasing { .. } => Transition::PlayReleasing,
            _ => Transition::PlayQueued,
        };
        effects.take(transition);
        effects.send(Output::Play);
        effects.start(Timer::T103);
        if transition == Transition::PlayReleasing && effects.takes(Choice::RtpEndsRelease) {
            self.move_to(State::NoPermission, effects);
        }
    }

    /// 6.2.4.3
    fn when_listening(&mut self, arrival: Arrival, effects: &mut Effects<'_>) {
        match arrival.what {
            // 6.2.4.3.2
            Heard::Idle => {
                heed(arrival, Transition::HearIdle, effects);
                effects.stop(Timer::T103);
            }
            // 6.2.4.3.3
            Heard::Taken => {
                heed(arrival, Transition::HearTaken, effects);
                effects.start(Timer::T103);
            }
            what => {
                pass_over(arrival, Transition::Ignore, effects);
                let is_offer =
                    matches!(what, Heard::Granted(_) | Heard::Revoke | Heard::Position(_));
                if is_offer
                    && what != Heard::Position(Some(NOT_QUEUED))
                    && effects.takes(Choice::ReleaseUnwanted)
                {
                    self.send_release(effects);
                }
            }
        }
    }

    /// 6.2.4.4
    fn when_requesting(&mut self, wish: Wish, arrival: Arrival, effects: &mut Effects<'_>) {
        match arrival.what {
            // 6.2.4.4.2
            Heard::Granted(source) => {
                heed(arrival, Transition::Granted, effects);
                effects.stop(Timer::T103);
                effects.send(Output::Granted);
                self.take_permission(Sources::of(source), effects);
            }
            // 6.2.4.4.4
            Heard::Deny(cause) => {
                heed(arrival, Transition::Denied, effects);
                effects.send(Output::Denied(cause));
                self.rest(effects);
                self.move_to(State::NoPermission, effects);
            }
            // 6.2.4.4.9
            Heard::Position(place) => {
                heed(arrival, Transition::Queued, effects);
                let has_place = place.is_some_and(|it| it != NOT_QUEUED);
                let told = Output::Queued(place);
                if has_place {
                    effects.send(told)
                } else {
                    effects.allow(told)
                }
                if !has_place && effects.takes(Choice::NotQueuedEnds) {
                    effects.allow(Output::Denied(None));
                    self.move_to(State::NoPermission, effects);
                } else {
                    self.move_to(State::Queued { c104: 0 }, effects);
                }
            }
            // 6.2.4.4.11
            Heard::Taken => {
                let transition =
                    if wish.is_preemptive { Transition::Insist } else { Transition::Outbid };
                heed(arrival, transition, effects);
                self.give_way(wish, effects);
            }
            _ => pass_over(arrival, Transition::Ignore, effects),
        }
    }

    fn give_way(&mut self, wish: Wish, effects: &mut Effects<'_>) {
        if wish.is_preemptive || effects.takes(Choice::StayPending) {
            return notice_talk(effects);
        }
        self.move_to(State::NoPermission, effects);
        effects.start(Timer::T103);
    }

    /// 6.2.4.5
    fn when_permitted(&mut self, sources: Sources, arrival: Arrival, effects: &mut Effects<'_>) {
        match arrival.what {
            // 6.2.4.5.4
            Heard::Revoke => self.begin_release(Transition::Revoked, effects),
            // 6.2.4.5.5
            Heard::Granted(last) => {
                heed(arrival, Transition::GrantedAgain, effects);
                effects.allow(Output::Granted);
                self.state = State::Permitted(sources.and(last));
            }
            // 6.2.4.5.7 and 6.2.4.5.8 serve dual floor and multi-talker.
            Heard::Idle | Heard::Taken => pass_over(arrival, Transition::KeepTalking, effects),
            Heard::Media => {
                effects.take(Transition::KeepTalking);
                effects.allow(Output::Play);
                notice_talk(effects);
            }
            _ => pass_over(arrival, Transition::Ignore, effects),
        }
    }

    /// 6.2.4.6
    fn when_releasing(&mut self, arrival: Arrival, effects: &mut Effects<'_>) {
        match arrival.what {
            // 6.2.4.6.4
            Heard::Idle => heed(arrival, Transition::ReleasedIdle, effects),
            // 6.2.4.6.5
            Heard::Taken => {
                heed(arrival, Transition::ReleasedTaken, effects);
                effects.start(Timer::T103);
            }
            // 6.2.4.6.7 and 6.2.4.6.8
            Heard::Granted(_) | Heard::Revoke => {
                return heed(arrival, Transition::Releasing, effects);
            }
            _ => return pass_over(arrival, Transition::Ignore, effects),
        }
        self.move_to(State::NoPermission, effects);
    }

    /// 6.2.4.9
    fn when_queued(&mut self, arrival: Arrival, effects: &mut Effects<'_>) {
        match (arrival.what, self.state.clone()) {
            // 6.2.4.9.3
            (Heard::Taken, _) => {
                heed(arrival, Transition::WaitTaken, effects);
                notice_talk(effects);
            }
            // 6.2.4.9.4
            (Heard::Granted(last), state) => {
                heed(arrival, Transition::Offered, effects);
                effects.stop(Timer::T103);
                let first = if let State::Offered(first) = state { Some(first) } else { None };
                if first.is_some() {
                    effects.allow(Output::Granted)
                } else {
                    effects.send(Output::Granted)
                }
                let sources = first.map_or(Sources::of(last), |it| it.and(last));
                if effects.takes(Choice::TalkAtOnce) {
                    self.take_permission(sources, effects);
                } else if first.is_some() && effects.takes(Choice::KeepT132) {
                    self.state = State::Offered(sources);
                } else {
                    self.move_to(State::Offered(sources), effects);
                    effects.start(Timer::T132);
                }
            }
            // 6.2.4.9.5
            (Heard::Deny(cause), _) => {
                heed(arrival, Transition::DequeuedDeny, effects);
                effects.send(Output::Denied(cause));
                self.rest(effects);
                self.move_to(State::NoPermission, effects);
            }
            // 6.2.4.9.7
            (Heard::Position(place), state) => {
                heed(arrival, Transition::WaitInfo, effects);
                effects.allow(Output::Queued(place));
                if let State::Queued { .. } = state {
                    self.move_to(State::Queued { c104: 0 }, effects);
                }
            }
            // 6.2.4.9.8
            (Heard::Idle, _) => {
                heed(arrival, Transition::DequeuedIdle, effects);
                self.move_to(State::NoPermission, effects);
            }
            _ => pass_over(arrival, Transition::Ignore, effects),
        }
    }
}
