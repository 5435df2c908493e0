//! The floor participant's machine for one call (6.2.4): signalling, the user and the timers here,
//! and packets in `reception`.

mod reception;
mod state;

pub use state::{Act, Arrival, Effects, Input, Output, Participant, Sources, State, Wish};

use super::choices::Choice;
use super::messages::{Heard, Up};
use super::rules::Transition;
use super::timers::{Parameter, Timer};
use reception::notice_talk;

impl Participant {
    pub fn step(&mut self, input: Input, effects: &mut Effects<'_>) {
        match (input, &mut self.state) {
            // 6.2.4.2.2 and 6.2.4.2.3
            (Input::Enter { is_asking }, State::Ended) => {
                effects.take(Transition::Enter);
                self.state =
                    if is_asking { State::Inviting(Vec::new()) } else { State::NoPermission };
            }
            (Input::Enter { .. }, _) | (Input::User(_), State::Inviting(_)) => effects.undefined(),
            (Input::Answer { is_granted }, State::Inviting(kept)) => {
                let granted = is_granted.then_some(Heard::Granted(None).into());
                let kept = granted.into_iter().chain(std::mem::take(kept));
                effects.take(Transition::Answer);
                self.state = State::Requesting { wish: Wish::default(), c101: 1 };
                effects.start(Timer::T101);
                kept.for_each(|it| self.receive(it, effects));
            }
            (Input::Answer { .. }, _) => effects.take(Transition::IgnoreUser),
            (Input::Packet(arrival), State::Inviting(kept)) => {
                effects.take(Transition::Keep);
                match arrival.what {
                    Heard::Media => {
                        effects.allow(Output::Play);
                        notice_talk(effects);
                    }
                    _ => kept.push(arrival),
                }
            }
            // 6.2.4.7.2 and 6.2.4.8.2
            (Input::Exit, _) => {
                effects.take(Transition::Exit);
                self.move_to(State::Ended, effects);
                [Timer::T103, Timer::Rest].into_iter().for_each(|it| effects.stop(it));
                self.is_resting = false;
            }
            (Input::User(_) | Input::Packet(_), State::Ended) => {
                effects.take(Transition::AfterExit)
            }
            (Input::User(act), _) => self.act(act, effects),
            (Input::Packet(arrival), _) => self.receive(arrival, effects),
            (Input::Expiry(timer), _) => self.expire(timer, effects),
        }
    }

    fn act(&mut self, act: Act, effects: &mut Effects<'_>) {
        match (act, self.state.clone()) {
            // 6.2.4.3.5
            (Act::Press(wish), State::NoPermission) => {
                effects.take(Transition::Press);
                let is_deferred = self.is_resting && effects.takes(Choice::DeferRequest);
                self.state = State::Requesting { wish, c101: (!is_deferred).into() };
                if !is_deferred {
                    effects.send(Output::Send(Up::Request(wish.priority)));
                }
                effects.start(Timer::T101);
            }
            // 6.2.4.4.8, 6.2.4.5.3 and 6.2.4.9.6
            (Act::LetGo, State::Requesting { c101: 0, .. })
                if effects.takes(Choice::WithdrawSilently) =>
            {
                effects.take(Transition::Withdraw);
                self.move_to(State::NoPermission, effects);
            }
            (Act::LetGo, State::Requesting { .. }) => {
                self.begin_release(Transition::Withdraw, effects)
            }
            (Act::LetGo, State::Permitted(_)) => self.begin_release(Transition::LetGo, effects),
            (Act::LetGo, State::Queued { .. } | State::Offered(_)) => {
                self.begin_release(Transition::LeaveQueue, effects);
            }
            // 6.2.4.9.12
            (Act::Accept | Act::Press(_), State::Offered(sources))
                if act == Act::Accept || effects.takes(Choice::PressAccepts) =>
            {
                effects.take(Transition::Accept);
                effects.allow(Output::Granted);
                self.take_permission(sources, effects);
            }
            // 6.2.4.9.9
            (Act::Ask, State::Queued { .. }) => {
                effects.take(Transition::Ask);
                self.ask(1, effects);
            }
            // 6.2.4.5.2
            (Act::Speak, State::Permitted(sources)) => {
                effects.take(Transition::Talk);
                effects.send(Output::Voice(sources));
            }
            (Act::Speak, state) => {
                effects.take(Transition::Mute);
                let is_waiting = !matches!(state, State::NoPermission | State::Releasing { .. });
                self.spoken = self.spoken.saturating_add(is_waiting.into());
            }
            _ => effects.take(Transition::IgnoreUser),
        }
    }

    fn ask(&mut self, c104: u8, effects: &mut Effects<'_>) {
        self.state = State::Queued { c104 };
        effects.send(Output::Send(Up::PositionRequest));
        effects.start(Timer::T104);
    }

    fn expire(&mut self, timer: Timer, effects: &mut Effects<'_>) {
        let is_below = |count: u8, limit| u32::from(count) < effects.settings.of(limit);
        match (timer, self.state.clone()) {
            // 6.2.4.3.6
            (Timer::T103, State::NoPermission) => {
                effects.take(Transition::Silence);
                effects.send_unless(Choice::NoT103, Output::Silent);
            }
            // 6.2.4.4.5
            (Timer::T101, State::Requesting { wish, c101 }) if is_below(c101, Parameter::C101) => {
                effects.take(Transition::RepeatRequest);
                self.state = State::Requesting { wish, c101: c101 + 1 };
                effects.send(Output::Send(Up::Request(wish.priority)));
                effects.start(Timer::T101);
            }
            // 6.2.4.4.6
            (Timer::T101, State::Requesting { .. }) => {
                effects.take(Transition::GiveUpRequest);
                effects.send(Output::TimedOut);
                self.move_to(State::NoPermission, effects);
            }
            // 6.2.4.6.2
            (Timer::T100, State::Releasing { c100 }) if is_below(c100, Parameter::C100) => {
                effects.take(Transition::RepeatRelease);
                self.state = State::Releasing { c100: c100 + 1 };
                self.send_release(effects);
                effects.start(Timer::T100);
            }
            // 6.2.4.6.3
            (Timer::T100, State::Releasing { .. }) => {
                effects.take(Transition::GiveUpRelease);
                effects.allow(Output::TimedOut);
                self.move_to(State::NoPermission, effects);
            }
            // 6.2.4.9.10
            (Timer::T104, State::Queued { c104 }) if is_below(c104, Parameter::C104) => {
                effects.take(Transition::RepeatAsk);
                self.ask(c104 + 1, effects);
            }
            // 6.2.4.9.11
            (Timer::T104, State::Queued { .. }) => {
                self.begin_release(Transition::GiveUpAsk, effects);
                effects.allow(Output::TimedOut);
            }
            // 6.2.4.9.13
            (Timer::T132, State::Offered(_)) => {
                effects.take(Transition::Forgo);
                effects.allow(Output::TimedOut);
                self.move_to(State::NoPermission, effects);
                self.send_release(effects);
            }
            (Timer::Rest, _) => self.is_resting = false,
            _ => {}
        }
    }
}
