//! The client's machine for one pre-established session (9.2.2).

use super::PreEstablished;
use super::messages::{Connect, Domain, Reason, Traffic};
use super::rules::{Choice, Transition};

pub type Effects<'a, D> = crate::engine::Effects<'a, PreEstablished, Output<D>>;

#[derive(Clone, Debug)]
pub enum Input<D: Domain> {
    Establish,
    Terminate,
    /// Whether the user refuses calls from now on.
    Busy(bool),
    /// The 2xx to its REFER.
    Refer(D::Call),
    /// The 2xx to its leaving.
    Leave(D::Call),
    Connect(Connect<D>),
    Disconnect {
        call: D::Call,
        asks_ack: bool,
    },
    Traffic(Traffic<D>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Output<D: Domain> {
    Acknowledge(Reason),
    /// The floor participant is made, with what the Connect has said if that is the reason.
    Connected(D::Call, Option<D::Details>),
    /// It is ended.
    Disconnected,
    HandOn(Traffic<D>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum State<D: Domain> {
    Start,
    Free,
    /// Its own call has had no Connect until it is `is_confirmed`.
    InUse {
        call: D::Call,
        is_confirmed: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Client<D: Domain> {
    pub state: State<D>,
    pub is_busy: bool,
}

impl<D: Domain> Client<D> {
    pub const START: Self = Self { state: State::Start, is_busy: false };

    /// The call that has the session.
    pub fn call(&self) -> Option<&D::Call> {
        if let State::InUse { call, .. } = &self.state { Some(call) } else { None }
    }

    pub fn step(&mut self, input: Input<D>, effects: &mut Effects<'_, D>) {
        match (self.state.clone(), input) {
            // 9.2.2.2.2
            (State::Start, Input::Establish) => {
                effects.take(Transition::Open);
                *self = Self { state: State::Free, is_busy: false };
            }
            (_, Input::Establish) => effects.undefined(),
            // 9.2.2.3.3, and 4.1.2.3 for a session in use
            (state, Input::Terminate) => {
                effects.take(Transition::Close);
                if let State::InUse { .. } = state {
                    effects.allow(Output::Disconnected);
                }
                *self = Self::START;
            }
            (State::Free | State::InUse { .. }, Input::Busy(is_busy)) => self.is_busy = is_busy,
            (State::Free, input) => self.when_free(input, effects),
            (State::InUse { call, is_confirmed }, input) => {
                self.in_use(call, is_confirmed, input, effects)
            }
            (State::Start, input) => ignore(&input, effects),
        }
    }

    /// 9.2.2.3
    fn when_free(&mut self, input: Input<D>, effects: &mut Effects<'_, D>) {
        match input {
            // 9.2.2.3.2
            Input::Connect(Connect { asks_ack, .. }) if self.is_busy => {
                effects.take(Transition::Decline);
                refuse(asks_ack, effects);
            }
            Input::Connect(Connect { call, details, asks_ack }) => {
                effects.take(if asks_ack { Transition::Take } else { Transition::TakeUnasked });
                effects.send(Output::Acknowledge(Reason::Accepted));
                effects.send(Output::Connected(call.clone(), Some(details)));
                self.state = State::InUse { call, is_confirmed: true };
            }
            // 9.2.2.3.4
            Input::Disconnect { asks_ack, .. } => {
                effects.take(Transition::DisconnectFree);
                accept(asks_ack, effects);
            }
            // 9.2.2.3.5 and 9.2.2.3.6
            Input::Refer(call) => {
                effects.take(Transition::OwnCall);
                effects.allow(Output::Connected(call.clone(), None));
                self.state = State::InUse { call, is_confirmed: false };
            }
            other => ignore(&other, effects),
        }
    }

    /// 9.2.2.4
    fn in_use(
        &mut self,
        own: D::Call,
        is_confirmed: bool,
        input: Input<D>,
        effects: &mut Effects<'_, D>,
    ) {
        match input {
            // 9.2.2.4.2
            Input::Connect(Connect { call, asks_ack, .. }) => {
                effects.take(if call == own {
                    Transition::ConnectAgain
                } else {
                    Transition::ConnectOther
                });
                if call != own && effects.takes(Choice::RefuseOtherCall) {
                    effects
                        .send_unless(Choice::RefuseSilently, Output::Acknowledge(Reason::Refused));
                } else if !is_confirmed && self.is_busy && effects.takes(Choice::RefuseOwnCall) {
                    refuse(asks_ack, effects);
                    effects.allow(Output::Disconnected);
                    self.state = State::Free;
                } else {
                    accept(asks_ack, effects);
                    if !is_confirmed {
                        effects.allow(Output::Connected(call.clone(), None));
                    }
                    self.state =
                        State::InUse { is_confirmed: is_confirmed || call == own, call: own };
                }
            }
            // 9.2.2.4.3 and 9.2.2.4.4
            Input::Traffic(traffic) => {
                effects.take(if traffic.is_media {
                    Transition::HandOnMedia
                } else {
                    Transition::HandOnFloor
                });
                if is_confirmed {
                    effects.send(Output::HandOn(traffic));
                } else {
                    effects.send_unless(Choice::WaitForConnect, Output::HandOn(traffic));
                }
            }
            Input::Disconnect { call, .. } if call != own && effects.takes(Choice::KeepCall) => {
                effects.take(Transition::Ignore);
                effects.allow(Output::Acknowledge(Reason::Accepted));
            }
            // 9.2.2.4.5
            Input::Disconnect { asks_ack, .. } => {
                effects.take(if asks_ack {
                    Transition::Disconnect
                } else {
                    Transition::DisconnectUnasked
                });
                accept(asks_ack, effects);
                // A client that waits for Connect has no floor participant to end before it.
                if is_confirmed {
                    effects.send(Output::Disconnected);
                } else {
                    effects.send_unless(Choice::WaitForConnect, Output::Disconnected);
                }
                self.state = State::Free;
            }
            // 9.2.2.4.6
            Input::Leave(call) if call == own => {
                effects.take(Transition::ClientLeave);
                effects.allow(Output::Disconnected);
                self.state = State::Free;
            }
            other => ignore(&other, effects),
        }
    }
}

fn accept<D: Domain>(is_asked: bool, effects: &mut Effects<'_, D>) {
    if is_asked || effects.takes(Choice::AckUnasked) {
        effects.send(Output::Acknowledge(Reason::Accepted));
    }
}

fn refuse<D: Domain>(is_asked: bool, effects: &mut Effects<'_, D>) {
    if is_asked || !effects.takes(Choice::RefuseSilently) {
        effects.send(Output::Acknowledge(Reason::Refused));
    }
}

/// 9.2.2.1
fn ignore<D: Domain>(input: &Input<D>, effects: &mut Effects<'_, D>) {
    effects.take(if let Input::Traffic(_) = input {
        Transition::IgnoreTraffic
    } else {
        Transition::Ignore
    });
}
