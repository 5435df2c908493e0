//! The machines with real data, and what ops and packets amount to for them.

use super::client::{self, Client};
use super::function::{self, Function, Side};
use super::messages::{Connect, Domain, Reason, Traffic};
use super::ops::Op;
use super::rules::{Choice, Transition};
use super::{PreEstablished, coding};
use crate::engine::reception::Reception;
use crate::engine::{Effects, Input, Port};
use mcspec_codec::{App, Content, FieldName, Kind, Part};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Real;

impl Domain for Real {
    /// The URI of the Session Identity. It is empty if a defective message has none.
    type Call = Arc<str>;
    type Details = Arc<Details>;
    type Packet = Arc<Part>;
}

/// What a Connect says besides its call.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Details {
    pub session_type: u8,
    /// Each field that is judged, and its value if it has to be there.
    pub fields: Vec<(FieldName, Option<Vec<u8>>)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Machine {
    Function(Function<Real>),
    Client(Client<Real>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    Function(function::Output<Real>),
    Client(client::Output<Real>),
}

/// The leg of each side, for a function.
pub const SIDES: [Side; 2] = [Side::Client, Side::Controlling];

pub fn step(
    machine: &mut Machine,
    input: &Input<PreEstablished>,
    effects: &mut Effects<'_, PreEstablished>,
) {
    match machine {
        Machine::Function(function) => {
            let is_in_use = function.call().is_some();
            if let Some(input) = for_function(input, is_in_use, effects) {
                effects.through(Output::Function, |it| function.step(input, it));
            }
        }
        Machine::Client(client) => {
            if let Some(input) = for_client(input, effects) {
                effects.through(Output::Client, |it| client.step(input, it));
            }
        }
    }
}

fn details(session_type: u8, fields: [(FieldName, Option<&[u8]>); 2]) -> Arc<Details> {
    let fields = fields.into_iter().map(|(name, value)| (name, value.map(Vec::from))).collect();
    Details { session_type, fields }.into()
}

fn octets(text: &Option<String>) -> Option<&[u8]> {
    text.as_deref().map(str::as_bytes)
}

/// `None` for anything but sound RTP on the media port, or a sound floor message on the control port.
fn traffic(port: Port, part: &Arc<Part>, reception: Reception) -> Option<Traffic<Real>> {
    let fits = match &part.content {
        Content::Rtp(_) => port.is_media,
        Content::Message(it) => !port.is_media && it.app == App::Mcpt && it.kind().is_some(),
        _ => false,
    };
    let is_sound = fits && reception == Reception::Sound && part.conforms();
    is_sound.then(|| Traffic { is_media: port.is_media, packet: part.clone() })
}

/// Whether the receiver acts on a message. One that is not `is_whole` lacks the field that it exists for.
fn is_obeyed(
    part: &Part,
    (reception, is_whole): (Reception, bool),
    obeying: Choice,
    effects: &mut Effects<'_, PreEstablished>,
) -> bool {
    let is_sound = reception == Reception::Sound && is_whole;
    if !is_sound || coding::is_odd(part) {
        effects.take(if is_sound { Transition::Odd } else { Transition::Bad });
    }
    is_sound || (reception != Reception::Void && effects.takes(obeying))
}

fn for_function(
    input: &Input<PreEstablished>,
    is_in_use: bool,
    effects: &mut Effects<'_, PreEstablished>,
) -> Option<function::Input<Real>> {
    use function::Input::*;
    let (&port, part, &reception) = match input {
        Input::Expiry(timer) => return Some(Expiry(*timer)),
        Input::Packet { port, part, reception } => (port, part, reception),
        Input::Op(op) => return signalled_to_function(op).or_else(|| undefined(effects)),
    };
    let from = SIDES[usize::from(port.leg)];
    if part.kind() == Some(Kind::Acknowledge) && from == Side::Client {
        let code = part.message()?.number(FieldName::ReasonCode);
        is_obeyed(part, (reception, code.is_some()), Choice::ObeyDefective, effects)
            .then_some(())?;
        return match code {
            Some(0) => Some(Acknowledge(Reason::Accepted)),
            Some(3..) if effects.takes(Choice::IgnoreLaterReason) => None,
            None if !effects.takes(Choice::ObeyDefective) => Some(Acknowledge(Reason::Accepted)),
            _ => Some(Acknowledge(Reason::Refused)),
        };
    }
    traffic(port, part, reception).map(|it| Traffic(from, it)).or_else(|| {
        // What is no message of call control may be passed on in a call, however odd it is.
        let is_misplaced =
            coding::is_call_control(part) && part.kind().is_some() && part.conforms();
        effects.take(if is_misplaced { Transition::DiscardAck } else { Transition::Bad });
        let traffic = super::messages::Traffic { is_media: port.is_media, packet: part.clone() };
        if is_in_use && !coding::is_call_control(part) {
            let to = SIDES[usize::from(1 - port.leg)];
            effects.allow(Output::Function(function::Output::Relay(to, traffic)));
        }
        None
    })
}

fn signalled_to_function(op: &Op) -> Option<function::Input<Real>> {
    use FieldName::{AnswerState, GroupIdentity, InvitingUser, WarningText};
    use function::Input::*;
    Some(match op {
        Op::Establish => Establish,
        Op::Terminate => Terminate,
        Op::Invite { call, session_type, group, inviting_user } => {
            let fields = [(GroupIdentity, octets(group)), (InvitingUser, octets(inviting_user))];
            Invite(call[..].into(), details(*session_type, fields))
        }
        Op::Accept { call, session_type, warning_text, answer_state } => {
            let state = answer_state.map(u16::to_be_bytes);
            let fields = [
                (WarningText, octets(warning_text)),
                (AnswerState, state.as_ref().map(|it| &it[..])),
            ];
            Accept(call[..].into(), details(*session_type, fields))
        }
        Op::Refer { call } => Refer(call[..].into()),
        Op::Release { call } => Release(call[..].into()),
        Op::Leave { call } => Leave(call[..].into()),
        Op::Busy { .. } => return None,
    })
}

fn for_client(
    input: &Input<PreEstablished>,
    effects: &mut Effects<'_, PreEstablished>,
) -> Option<client::Input<Real>> {
    let (&port, part, &reception) = match input {
        Input::Packet { port, part, reception } => (port, part, reception),
        Input::Op(Op::Establish) => return Some(client::Input::Establish),
        Input::Op(Op::Terminate) => return Some(client::Input::Terminate),
        Input::Op(Op::Busy { busy }) => return Some(client::Input::Busy(*busy)),
        Input::Op(Op::Refer { call }) => return Some(client::Input::Refer(call[..].into())),
        Input::Op(Op::Leave { call }) => return Some(client::Input::Leave(call[..].into())),
        _ => return undefined(effects),
    };
    let Some((message, kind @ (Kind::Connect | Kind::Disconnect))) =
        part.message().zip(part.kind())
    else {
        let is_reported = coding::handed_on(part).is_some();
        if let Some(traffic) = traffic(port, part, reception) {
            return is_reported.then_some(client::Input::Traffic(traffic));
        }
        effects.take(Transition::Bad);
        let traffic = Traffic { is_media: port.is_media, packet: part.clone() };
        let is_obeyed =
            is_reported && reception != Reception::Void && effects.takes(Choice::TakeDefective);
        return is_obeyed.then_some(client::Input::Traffic(traffic));
    };
    let identity = coding::identity(message);
    is_obeyed(part, (reception, identity.is_some()), Choice::TakeDefective, effects)
        .then_some(())?;
    let (session_type, call) = identity.unwrap_or_default();
    let (call, asks_ack) = (call.into(), message.wants_ack());
    if kind == Kind::Disconnect {
        return Some(client::Input::Disconnect { call, asks_ack });
    }
    let fields = [FieldName::GroupIdentity, FieldName::InvitingUser]
        .map(|it| (it, crate::engine::field(message, it)));
    let mut details = details(session_type, fields);
    if reception != Reception::Sound {
        Arc::make_mut(&mut details).fields.clear();
    }
    Some(client::Input::Connect(Connect { call, details, asks_ack }))
}

fn undefined<T>(effects: &mut Effects<'_, PreEstablished>) -> Option<T> {
    effects.undefined();
    None
}
