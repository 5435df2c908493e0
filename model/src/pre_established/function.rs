//! The participating function's machine for one pre-established session (9.3.2).

use super::PreEstablished;
use super::messages::{Connect, Domain, Reason, Traffic};
use super::rules::{Choice, Parameter, Timer, Transition};

/// The most packets that `withhold` is followed for.
const MAX_HELD: usize = 1024;

pub type Effects<'a, D> = crate::engine::Effects<'a, PreEstablished, Output<D>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Client,
    Controlling,
}

#[derive(Clone, Debug)]
pub enum Input<D: Domain> {
    Establish,
    Terminate,
    Invite(D::Call, D::Details),
    Refer(D::Call),
    Accept(D::Call, D::Details),
    Release(D::Call),
    Leave(D::Call),
    Acknowledge(Reason),
    Traffic(Side, Traffic<D>),
    Expiry(Timer),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Output<D: Domain> {
    Connect(Connect<D>),
    /// With the details of the call's Connect, if it has had one.
    Disconnect {
        call: D::Call,
        details: Option<D::Details>,
        asks_ack: bool,
    },
    Relay(Side, Traffic<D>),
    /// The INVITE is answered.
    Answered(D::Call),
    /// The controlling function is told that the client is out of the call.
    Released(D::Call),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Call<D: Domain> {
    pub id: D::Call,
    /// Whether the client started it.
    pub is_own: bool,
    /// What its Connect has said.
    pub details: Option<D::Details>,
    pub is_accepted: bool,
    owes_answer: bool,
    held: Vec<(Side, Traffic<D>)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum State<D: Domain> {
    Start,
    Free,
    InUse(Call<D>),
    /// `is_hasty`: an Acknowledge could still be the answer to something before the Disconnect.
    Releasing {
        call: D::Call,
        details: Option<D::Details>,
        c56: u32,
        is_hasty: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Function<D: Domain> {
    pub state: State<D>,
    /// It outlives a call, since 9.3.2.4.10 raises it without setting it.
    pub c55: u32,
    /// Whether [`Timer::Quiet`] has run out.
    pub is_quiet: bool,
}

impl<D: Domain> Function<D> {
    pub const START: Self = Self { state: State::Start, c55: 0, is_quiet: true };

    /// The call that has the session.
    pub fn call(&self) -> Option<&Call<D>> {
        if let State::InUse(call) = &self.state { Some(call) } else { None }
    }

    pub fn step(&mut self, input: Input<D>, effects: &mut Effects<'_, D>) {
        self.state = match (std::mem::replace(&mut self.state, State::Start), input) {
            // 9.3.2.2.2
            (State::Start, Input::Establish) => {
                effects.take(Transition::Establish);
                State::Free
            }
            (state, Input::Establish) => undefined(state, effects),
            (state, Input::Terminate) => self.terminate(state, effects),
            (state, Input::Expiry(Timer::Quiet)) => {
                self.is_quiet = true;
                state
            }
            (State::Free, input) => self.when_free(input, effects),
            (State::InUse(call), input) => self.in_use(call, input, effects),
            (State::Releasing { call, details, c56, is_hasty }, input) => {
                self.releasing(call, details, (c56, is_hasty), input, effects)
            }
            (State::Start, input) => discard(State::Start, input, effects),
        }
    }

    /// 9.3.2.3.4 and 9.3.2.4.6; 4.1.2.3 has no Disconnect here.
    fn terminate(&mut self, state: State<D>, effects: &mut Effects<'_, D>) -> State<D> {
        effects.take(Transition::Terminate);
        if let State::InUse(Call { id: call, .. }) | State::Releasing { call, .. } = state {
            effects.allow(Output::Released(call));
        }
        [Timer::Quiet, Timer::T55, Timer::T56].into_iter().for_each(|it| effects.stop(it));
        *self = Self::START;
        State::Start
    }

    /// 9.3.2.3
    fn when_free(&mut self, input: Input<D>, effects: &mut Effects<'_, D>) -> State<D> {
        let is_new_call = matches!(input, Input::Invite(..) | Input::Refer(_));
        if is_new_call && !self.is_quiet && effects.takes(Choice::RestSession) {
            return discard(State::Free, input, effects);
        }
        let new = |id, is_own| Call {
            id,
            is_own,
            details: None,
            is_accepted: false,
            owes_answer: false,
            held: Vec::new(),
        };
        match input {
            // 9.3.2.3.2
            Input::Refer(id) => {
                effects.take(Transition::Refer);
                self.disturb(effects);
                State::InUse(new(id, true))
            }
            // 9.3.2.3.3
            Input::Invite(id, details) => {
                effects.take(Transition::Invite);
                let owes_answer = !effects.takes(Choice::AnswerEarly);
                if !owes_answer {
                    effects.send(Output::Answered(id.clone()));
                }
                self.c55 = 1;
                self.connect(Call { owes_answer, ..new(id, false) }, details, effects)
            }
            other => discard(State::Free, other, effects),
        }
    }

    /// 9.3.2.4
    fn in_use(
        &mut self,
        mut call: Call<D>,
        input: Input<D>,
        effects: &mut Effects<'_, D>,
    ) -> State<D> {
        let is_connecting = call.details.is_some() && !call.is_accepted;
        match input {
            Input::Invite(id, _) | Input::Refer(id) if id == call.id => {
                undefined(State::InUse(call), effects)
            }
            Input::Accept(id, _) if id == call.id && call.details.is_some() => {
                undefined(State::InUse(call), effects)
            }
            // 9.3.2.4.10
            Input::Accept(id, details) if id == call.id => {
                effects.take(Transition::Accept);
                let counts_on = self.c55 > 0 && effects.takes(Choice::KeepC55);
                self.c55 = if counts_on {
                    (self.c55 + 1).min(effects.settings.of(Parameter::C55))
                } else {
                    1
                };
                self.connect(call, details, effects)
            }
            // 9.3.2.4.2 and 9.3.2.4.3
            Input::Traffic(from, traffic) => {
                call.relay(from, traffic, effects);
                State::InUse(call)
            }
            // 9.3.2.4.4
            Input::Leave(id) if id == call.id => {
                effects.take(if call.is_accepted {
                    Transition::Leave
                } else {
                    Transition::LeaveEarly
                });
                effects.send(Output::Released(id));
                if !self.is_quiet && effects.takes(Choice::DisconnectAtLeave) {
                    return self.begin_release(call, effects);
                }
                effects.stop(Timer::T55);
                self.disturb(effects);
                State::Free
            }
            // 9.3.2.4.5 and 9.3.2.4.11
            Input::Release(id) if id == call.id => {
                effects.take(match (call.is_accepted, is_connecting) {
                    (true, _) => Transition::Release,
                    (_, true) => Transition::Cancel,
                    _ => Transition::Refuse,
                });
                effects.allow(Output::Released(id));
                self.begin_release(call, effects)
            }
            // 9.3.2.4.7
            Input::Acknowledge(Reason::Accepted) if is_connecting => {
                effects.take(if call.is_own {
                    Transition::AcceptedOwn
                } else {
                    Transition::Accepted
                });
                effects.stop(Timer::T55);
                if std::mem::take(&mut call.owes_answer) {
                    effects.send(Output::Answered(call.id.clone()));
                }
                call.held.drain(..).for_each(|(to, it)| effects.allow(Output::Relay(to, it)));
                State::InUse(Call { is_accepted: true, ..call })
            }
            Input::Acknowledge(Reason::Accepted) => {
                effects.take(Transition::AcceptedAgain);
                State::InUse(call)
            }
            Input::Acknowledge(Reason::Refused)
                if is_connecting || !effects.takes(Choice::IgnoreStrayAck) =>
            {
                effects.take(Transition::Refused);
                effects.send(Output::Released(call.id.clone()));
                self.begin_release(call, effects)
            }
            Input::Expiry(Timer::T55) => self.t55_expired(call, effects),
            other => discard(State::InUse(call), other, effects),
        }
    }

    /// 9.3.2.4.8 and 9.3.2.4.9
    fn t55_expired(&mut self, mut call: Call<D>, effects: &mut Effects<'_, D>) -> State<D> {
        if self.c55 < effects.settings.of(Parameter::C55)
            && let Some(details) = call.details.take()
        {
            effects.take(Transition::RepeatConnect);
            self.c55 += 1;
            return self.connect(call, details, effects);
        }
        effects.take(Transition::GiveUpConnect);
        effects.send(Output::Released(call.id.clone()));
        if effects.takes(Choice::DisconnectAtLimit) {
            self.begin_release(call, effects)
        } else {
            State::Free
        }
    }

    /// 9.3.2.5
    fn releasing(
        &mut self,
        call: D::Call,
        details: Option<D::Details>,
        (c56, is_hasty): (u32, bool),
        input: Input<D>,
        effects: &mut Effects<'_, D>,
    ) -> State<D> {
        match input {
            // 9.3.2.5.2
            Input::Acknowledge(_) if !(is_hasty && effects.takes(Choice::DistrustEarlyAck)) => {
                effects.take(Transition::Released);
                effects.stop(Timer::T56);
                State::Free
            }
            Input::Leave(id) if id == call && effects.takes(Choice::LeaveEndsReleasing) => {
                effects.take(Transition::DiscardOp);
                effects.allow(Output::Released(id));
                effects.stop(Timer::T56);
                State::Free
            }
            // 9.3.2.5.3
            Input::Expiry(Timer::T56) if c56 < effects.settings.of(Parameter::C56) => {
                effects.take(Transition::RepeatDisconnect);
                self.disconnect(&call, &details, effects);
                State::Releasing { call, details, c56: c56 + 1, is_hasty: false }
            }
            // 9.3.2.5.4
            Input::Expiry(Timer::T56) => {
                effects.take(Transition::GiveUpDisconnect);
                State::Free
            }
            other => discard(State::Releasing { call, details, c56, is_hasty }, other, effects),
        }
    }

    fn connect(
        &mut self,
        call: Call<D>,
        details: D::Details,
        effects: &mut Effects<'_, D>,
    ) -> State<D> {
        let asks_ack = !(call.is_own && effects.takes(Choice::OmitAckBit));
        effects.send(Output::Connect(Connect {
            call: call.id.clone(),
            details: details.clone(),
            asks_ack,
        }));
        effects.start(Timer::T55);
        self.disturb(effects);
        State::InUse(Call { details: Some(details), ..call })
    }

    fn begin_release(
        &mut self,
        Call { id: call, details, .. }: Call<D>,
        effects: &mut Effects<'_, D>,
    ) -> State<D> {
        let is_hasty = !self.is_quiet;
        effects.stop(Timer::T55);
        self.disconnect(&call, &details, effects);
        State::Releasing { call, details, c56: 1, is_hasty }
    }

    fn disconnect(
        &mut self,
        call: &D::Call,
        details: &Option<D::Details>,
        effects: &mut Effects<'_, D>,
    ) {
        let asks_ack = !effects.takes(Choice::OmitAckBit);
        effects.send(Output::Disconnect { call: call.clone(), details: details.clone(), asks_ack });
        effects.start(Timer::T56);
        self.disturb(effects);
    }

    /// Something is on its way to the client, and an answer to it may come until the session is quiet again.
    fn disturb(&mut self, effects: &mut Effects<'_, D>) {
        self.is_quiet = false;
        effects.start(Timer::Quiet);
    }
}

impl<D: Domain> Call<D> {
    /// 4.1.2.2 has floor control go on once the client has accepted, and says nothing of the time before.
    fn relay(&mut self, from: Side, traffic: Traffic<D>, effects: &mut Effects<'_, D>) {
        let to = if from == Side::Client { Side::Controlling } else { Side::Client };
        effects.take(match (self.is_accepted, traffic.is_media, from) {
            (false, ..) => Transition::RelayEarly,
            (_, true, Side::Client) => Transition::MediaUp,
            (_, true, Side::Controlling) => Transition::MediaDown,
            (_, false, Side::Client) => Transition::FloorUp,
            (_, false, Side::Controlling) => Transition::FloorDown,
        });
        if self.is_accepted {
            effects.send(Output::Relay(to, traffic));
        } else if effects.send_unless(Choice::Withhold, Output::Relay(to, traffic.clone())) {
            self.held.drain(..(self.held.len() + 1).saturating_sub(MAX_HELD));
            self.held.push((to, traffic));
        }
    }
}

fn discard<D: Domain>(state: State<D>, input: Input<D>, effects: &mut Effects<'_, D>) -> State<D> {
    effects.take(match (&input, &state) {
        (Input::Traffic(..), State::Releasing { .. }) => Transition::DiscardReleasing,
        (Input::Traffic(..), _) => Transition::DiscardFree,
        (Input::Acknowledge(_), _) => Transition::DiscardAck,
        _ => Transition::DiscardOp,
    });
    // Signalling may tell the controlling function of a call that does not have the session.
    if let Input::Invite(id, _)
    | Input::Refer(id)
    | Input::Accept(id, _)
    | Input::Release(id)
    | Input::Leave(id) = input
    {
        effects.allow(Output::Released(id));
    }
    state
}

fn undefined<D: Domain>(state: State<D>, effects: &mut Effects<'_, D>) -> State<D> {
    effects.undefined();
    state
}
