//! A machine's output as the reference makes it, and what else may stand for it.

use super::function::{self, Side};
use super::messages::{Connect, Reason, Traffic};
use super::ops::{Event, USUAL_SESSION_TYPE};
use super::rules::{Role, Rule};
use super::wire::{Details, Output, Real};
use super::{PreEstablished, client, coding};
use crate::engine::{Port, field};
use mcspec_codec::{App, Content, FieldName, Kind, Message, Part, decode};

type Observation = crate::engine::Observation<PreEstablished>;
type Likeness = crate::engine::Likeness<Rule>;

/// Where call control goes, in either role.
const CONTROL: Port = Port { leg: 0, is_media: false };

fn port_of(to: Side, traffic: &Traffic<Real>) -> Port {
    Port { leg: u8::from(to == Side::Controlling), is_media: traffic.is_media }
}

fn text(details: &Details, name: FieldName) -> Option<String> {
    let (_, value) = details.fields.iter().find(|it| it.0 == name)?;
    Some(String::from_utf8_lossy(value.as_ref()?).into())
}

pub fn render(output: &Output) -> Option<Observation> {
    let sent = |message: Message| {
        Some(Observation::Packet(CONTROL, decode(&message.encode().ok()?).parts.remove(0).into()))
    };
    let event = match output {
        Output::Function(function::Output::Connect(Connect { call, details, asks_ack })) => {
            let given =
                details.fields.iter().filter_map(|(name, value)| Some((*name, value.clone()?)));
            let bare =
                coding::naming(Kind::Connect, details.session_type, call).with_ack(*asks_ack);
            return sent(given.fold(bare, |message, (name, value)| message.with(name, value)));
        }
        Output::Function(function::Output::Disconnect { call, details, asks_ack }) => {
            let session_type = details.as_ref().map_or(USUAL_SESSION_TYPE, |it| it.session_type);
            return sent(coding::naming(Kind::Disconnect, session_type, call).with_ack(*asks_ack));
        }
        Output::Function(function::Output::Relay(to, traffic)) => {
            return Some(Observation::Packet(port_of(*to, traffic), traffic.packet.clone()));
        }
        Output::Function(function::Output::Answered(call)) => {
            Event::Answered { call: call.to_string() }
        }
        Output::Function(function::Output::Released(call)) => {
            Event::Released { call: call.to_string() }
        }
        Output::Client(client::Output::Acknowledge(reason)) => {
            return sent(coding::acknowledge(u32::from(*reason == Reason::Refused)));
        }
        Output::Client(client::Output::Connected(call, details)) => Event::Connected {
            call: Some(call.to_string()),
            group: details.as_ref().and_then(|it| text(it, FieldName::GroupIdentity)),
            inviting_user: details.as_ref().and_then(|it| text(it, FieldName::InvitingUser)),
        },
        Output::Client(client::Output::Disconnected) => Event::Disconnected,
        Output::Client(client::Output::HandOn(traffic)) => coding::handed_on(&traffic.packet)?,
    };
    Some(Observation::Event(event))
}

pub fn compare(output: &Output, seen: &Observation) -> Likeness {
    match (output, seen) {
        (Output::Function(function::Output::Connect(connect)), Observation::Packet(port, part)) => {
            own(Kind::Connect, *port, part, |it| {
                let Connect { call, details, asks_ack } = connect;
                named(it, call, details)
                    .or_else(|| filled(it, details))
                    .or_else(|| asking(it, *asks_ack))
            })
        }
        (
            Output::Function(function::Output::Disconnect { call, details, asks_ack }),
            Observation::Packet(port, part),
        ) => {
            // With no Connect before it, 9.3.2.4.11 leaves the Session Identity open.
            own(Kind::Disconnect, *port, part, |it| {
                details
                    .as_ref()
                    .and_then(|details| named(it, call, details))
                    .or_else(|| asking(it, *asks_ack))
            })
        }
        (Output::Client(client::Output::Acknowledge(reason)), Observation::Packet(port, part)) => {
            own(Kind::Acknowledge, *port, part, |it| {
                let is_accepted = it.number(FieldName::ReasonCode) == Some(0);
                let how = if is_accepted {
                    "accepts, and should refuse"
                } else {
                    "refuses, and should accept"
                };
                (is_accepted != (*reason == Reason::Accepted)).then(|| how.into())
            })
        }
        (
            Output::Function(function::Output::Relay(to, traffic)),
            Observation::Packet(port, part),
        ) => relayed((port_of(*to, traffic), &traffic.packet), (*port, part), seen),
        (
            Output::Client(client::Output::Connected(own, details)),
            Observation::Event(Event::Connected { call, group, inviting_user }),
        ) => {
            let Some(details) =
                details.as_ref().filter(|it| !it.fields.is_empty() && !own.is_empty())
            else {
                return Likeness::Same;
            };
            let differs = |told: &Option<String>, name| {
                told.as_ref().is_some_and(|it| *it != text(details, name).unwrap_or_default())
            };
            let is_wrong = call.as_deref() != Some(own)
                || differs(group, FieldName::GroupIdentity)
                || differs(inviting_user, FieldName::InvitingUser);
            verdict(
                is_wrong.then(|| {
                    "the call is reported with other identities than its Connect has".into()
                }),
            )
        }
        (_, Observation::Event(_)) => match render(output) {
            Some(wanted) if wanted == *seen => Likeness::Same,
            Some(wanted) if wanted.sort() == seen.sort() => {
                verdict(Some(format!("{} has the wrong values", seen.sort())))
            }
            _ => Likeness::Other,
        },
        _ => Likeness::Other,
    }
}

fn verdict(flaw: Option<String>) -> Likeness {
    flaw.map_or(Likeness::Same, |it| Likeness::Spoilt(None, it))
}

/// Compares `part` with a message of `kind` that the system makes itself, in which `flaw` looks for what is wrong.
fn own(
    kind: Kind,
    port: Port,
    part: &Part,
    flaw: impl FnOnce(&Message) -> Option<String>,
) -> Likeness {
    let is_unknown = part.kind().is_none() && !matches!(part.content, Content::Rtp(_));
    let is_misnamed = part.message().is_some_and(|it| {
        it.app != App::Mcpc && it.subtype & 15 == kind.subtype() && port == CONTROL
    });
    match (coding::defect(part), part.message()) {
        _ if part.kind() != Some(kind) && !is_unknown && !is_misnamed => Likeness::Other,
        (Some((rule, how)), _) => Likeness::Spoilt(Some(rule), how),
        _ if part.kind() != Some(kind) => {
            Likeness::Spoilt(Some(Rule::Framing), format!("{kind} has the wrong name or subtype"))
        }
        _ if port != CONTROL => {
            Likeness::Spoilt(Some(Rule::Framing), format!("{kind} goes to the wrong port"))
        }
        (_, message) => verdict(message.and_then(flaw).map(|how| format!("{kind} {how}"))),
    }
}

fn named(message: &Message, call: &str, details: &Details) -> Option<String> {
    match coding::identity(message) {
        None => Some("has no Session Identity".into()),
        Some((_, uri)) if uri != call => Some("has another Session Identity than its call".into()),
        Some((own, _)) => {
            (own != details.session_type).then(|| "has the wrong session type".into())
        }
    }
}

/// A field that the op has not given may only say that nothing is known, or that all is as usual.
fn filled(message: &Message, details: &Details) -> Option<String> {
    details.fields.iter().find_map(|(name, wanted)| {
        match (wanted.as_deref(), field(message, *name)) {
            (wanted, own) if wanted == own => None,
            (Some(_), None) => Some(format!("has no {name}")),
            (Some(_), _) => Some(format!("has the wrong {name}")),
            (_, Some([] | [0, 1])) => None,
            (_, Some(own))
                if *name == FieldName::InvitingUser
                    && own.windows(9).any(|it| it.eq_ignore_ascii_case(b"anonymous")) =>
            {
                None
            }
            _ => Some(format!("has a {name} that its call does not have")),
        }
    })
}

fn asking(message: &Message, asks_ack: bool) -> Option<String> {
    let state = if asks_ack { "clear" } else { "set" };
    (message.wants_ack() != asks_ack).then(|| format!("has its ack bit {state}"))
}

/// A floor message keeps its fields, in any order and padding. RTP keeps its octets.
fn relayed(
    (due_at, due): (Port, &Part),
    (port, part): (Port, &Part),
    seen: &Observation,
) -> Likeness {
    let sorted = |message: &Message| {
        let mut message = message.clone();
        message.fields.sort();
        message
    };
    let (is_same, is_alike) = match (&due.content, &part.content) {
        (Content::Rtp(one), Content::Rtp(other)) => {
            (false, one.sequence == other.sequence || due.bytes.get(12..) == part.bytes.get(12..))
        }
        (Content::Message(one), Content::Message(other)) => (
            part.conforms() && sorted(one) == sorted(other),
            one.kind() == other.kind() && one.sequence() == other.sequence(),
        ),
        _ => (false, false),
    };
    match (is_same || due.bytes == part.bytes, port == due_at) {
        (true, true) => Likeness::Same,
        (true, false) => verdict(Some(format!("{} is relayed to the wrong port", seen.sort()))),
        _ if is_alike => verdict(Some(format!("{} is changed on its way", seen.sort()))),
        _ => Likeness::Other,
    }
}

pub fn stream(output: &Output) -> Option<u8> {
    match output {
        Output::Function(function::Output::Relay(to, it)) => {
            Some(2 * port_of(*to, it).leg + u8::from(it.is_media))
        }
        Output::Client(client::Output::HandOn(it)) => Some(it.is_media.into()),
        _ => None,
    }
}

/// RTCP reports may come at any time, and so may all that a client's floor participant sends.
pub fn is_free(role: Role, seen: &Observation) -> bool {
    match (seen, role) {
        (Observation::Packet(_, part), _) if matches!(part.content, Content::OtherRtcp(_)) => true,
        (Observation::Packet(_, part), Role::Client) => {
            let is_floor = part.message().is_some_and(|it| it.app == App::Mcpt) && part.conforms();
            is_floor || matches!(part.content, Content::Rtp(_))
        }
        (Observation::Packet(..), Role::Function) => false,
        (Observation::Event(event), Role::Function) => {
            !matches!(event, Event::Answered { .. } | Event::Released { .. })
        }
        (Observation::Event(Event::Floor { message, seq }), Role::Client) => {
            seq.is_none() || !["taken", "idle"].contains(&&**message)
        }
        (Observation::Event(event), Role::Client) => {
            matches!(event, Event::Answered { .. } | Event::Released { .. } | Event::Unknown)
        }
    }
}
