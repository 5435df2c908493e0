//! A machine's output as the reference makes it, and what else may stand for it.

use super::coding::{self, FROM_PARTICIPANT, FROM_SERVER, bare};
use super::messages::{Down, NOT_QUEUED, SOME_PLACE, Up};
use super::ops::Event;
use super::participant::{self, Sources};
use super::peers::{Who, ssrc};
use super::rules::{Role, Rule};
use super::wire::Output;
use crate::engine::{Packet, Port};
use mcspec_codec::{App, Content, FieldName, Kind, Message, Part, decode};

type Observation = crate::engine::Observation<super::FloorControl>;
type Likeness = crate::engine::Likeness<Rule>;

fn observed(leg: Who, bytes: &[u8]) -> Observation {
    Observation::Packet(Port::fitting(leg, bytes), decode(bytes).parts.remove(0).into())
}

fn server_message(down: Down) -> Option<Message> {
    let bare = bare(down.kind()?);
    Some(match down {
        Down::Granted { priority, seconds } => bare
            .with_number(FieldName::Duration, seconds[1].into())
            .with_number(FieldName::Priority, priority.into()),
        Down::Deny(why) => bare.with_number(FieldName::RejectCause, why.codes()[0].into()),
        Down::Revoke(why) => bare.with_number(FieldName::RejectCause, why as u32),
        Down::Position { place, priority } => bare.with(FieldName::QueueInfo, [place, priority]),
        Down::Ack(of) => coding::ack(of, FROM_SERVER),
        _ => coding::usual(down.kind()?, None),
    })
}

pub fn render(output: &Output) -> Option<Observation> {
    use participant::Output::*;
    let sent = |leg, message: Message| Some(observed(leg, &message.encode().ok()?));
    Some(Observation::Event(match output {
        Output::Message(to, down) => return sent(*to, server_message(*down)?),
        Output::Taken { to, holder, .. } => {
            return sent(*to, coding::usual(Kind::Taken, holder.as_ref().map(|it| &*it.1)));
        }
        Output::Forward(leg, part) => {
            return Some(Observation::Packet(Port { leg: *leg, is_media: true }, part.clone()));
        }
        Output::Inactive => Event::Inactive,
        Output::Play(part) => match part.content {
            Content::Rtp(header) => Event::Media { ssrc: header.ssrc, seq: header.sequence },
            _ => return None,
        },
        Output::Participant(own) => match *own {
            Send(Up::Request(Some(priority))) => {
                return sent(
                    0,
                    bare(Kind::Request).with_number(FieldName::Priority, priority.into()),
                );
            }
            Send(Up::Ack(of)) => return sent(0, coding::ack(of, FROM_PARTICIPANT)),
            Send(up) => return sent(0, bare(up.kind()?)),
            Voice(Sources(sources)) => {
                let voice = Packet::rtp(1).with("SSRC", sources.map_or(coding::SSRC, |it| it[0]));
                return Some(observed(0, &voice.encode::<super::FloorControl>(None).ok()?));
            }
            Play => return None,
            Granted => Event::Granted,
            Denied(cause) => Event::Denied { cause },
            Queued(position) => Event::Queued { position },
            TimedOut => Event::TimedOut,
            Silent => Event::Silent,
        },
    }))
}

pub fn compare(output: &Output, seen: &Observation) -> Likeness {
    use participant::Output::*;
    let (port, part) = match seen {
        Observation::Packet(port, part) => (*port, &**part),
        Observation::Event(event) => return reported(output, event),
    };
    match output {
        Output::Message(to, down) if *to == port.leg => {
            own(down.kind(), port, part, |it| flaw(*to, *down, it))
        }
        Output::Taken { to, holder, may_ask } if *to == port.leg => {
            own(Some(Kind::Taken), port, part, |it| {
                let forbids = it.number(FieldName::Permission).is_some_and(|it| it != 1);
                let named = holder
                    .as_ref()
                    .and_then(|(who, user)| names(it, user).or_else(|| source(it, *who)));
                named.or((forbids && *may_ask)
                    .then(|| "has a Permission to Request other than 1".into()))
            })
        }
        Output::Forward(to, due) if *to == port.leg => forwarded(due, port, part),
        Output::Participant(Send(up)) => own(up.kind(), port, part, |it| match *up {
            Up::Request(Some(priority)) => {
                let named = it.number(FieldName::Priority).unwrap_or(0);
                (named != u32::from(priority))
                    .then(|| "does not have the priority of the press".into())
            }
            Up::Ack(of) => acknowledges(it, of, FROM_PARTICIPANT),
            _ => None,
        }),
        Output::Participant(Voice(sources)) => voice(*sources, port, part),
        _ => Likeness::Other,
    }
}

fn verdict(flaw: Option<String>) -> Likeness {
    flaw.map_or(Likeness::Same, |it| Likeness::Spoilt(None, it))
}

fn misplaced(what: impl std::fmt::Display) -> Likeness {
    Likeness::Spoilt(Some(Rule::Framing), format!("{what} goes to the wrong port"))
}

fn reported(output: &Output, event: &Event) -> Likeness {
    use participant::Output::{Denied, Queued, Send, Voice};
    let wanted = match (output, event) {
        (Output::Participant(Denied(None)), Event::Denied { .. })
        | (Output::Participant(Queued(None)), Event::Queued { .. }) => return Likeness::Same,
        (Output::Participant(Send(_) | Voice(_)), _) => None,
        (Output::Inactive | Output::Play(_) | Output::Participant(_), _) => render(output),
        _ => None,
    };
    match wanted {
        Some(Observation::Event(wanted)) if wanted == *event => Likeness::Same,
        Some(ref whole @ Observation::Event(ref wanted))
            if std::mem::discriminant(wanted) == std::mem::discriminant(event) =>
        {
            verdict(Some(format!("{} has the wrong values", whole.sort())))
        }
        _ => Likeness::Other,
    }
}

/// Compares `part` with a message of `kind`, in which `flaw` looks for what is wrong.
fn own(
    kind: Option<Kind>,
    port: Port,
    part: &Part,
    flaw: impl FnOnce(&Message) -> Option<String>,
) -> Likeness {
    let is_unknown = part.kind().is_none() && !matches!(part.content, Content::Rtp(_));
    let is_misnamed = part.message().is_some_and(|it| it.app != App::Mcpt);
    let Some(kind) = kind.filter(|_| part.kind() == kind || is_unknown || is_misnamed) else {
        return Likeness::Other;
    };
    match coding::defect(part) {
        Some((rule, how)) => Likeness::Spoilt(Some(rule), how),
        _ if part.kind() != Some(kind) => {
            Likeness::Spoilt(Some(Rule::Framing), format!("{kind} has the wrong name or subtype"))
        }
        _ if port.is_media => misplaced(kind),
        _ => verdict(part.message().and_then(flaw).map(|how| format!("{kind} {how}"))),
    }
}

fn flaw(to: Who, down: Down, message: &Message) -> Option<String> {
    let number = |name| message.number(name).unwrap_or_default();
    let wrong = |is_right: bool, what: &str| (!is_right).then(|| format!("has the wrong {what}"));
    match down {
        Down::Granted { priority, seconds: [least, most] } => {
            wrong(number(FieldName::Priority) == u32::from(priority), "Floor Priority")
                .or(wrong(
                    (least..=most).contains(&(number(FieldName::Duration) as u16)),
                    "Duration",
                ))
                .or_else(|| source(message, to))
        }
        Down::Deny(why) => {
            wrong(why.codes().contains(&(number(FieldName::RejectCause) as u16)), "Reject Cause")
        }
        Down::Revoke(why) => wrong(number(FieldName::RejectCause) == why as u32, "Reject Cause"),
        Down::Position { place, priority } => match coding::queue_info(message)? {
            [own, _] if place == NOT_QUEUED => {
                (own != place).then(|| "gives a position to one that is not queued".into())
            }
            [own, level] => wrong(own == place || own == SOME_PLACE, "position")
                .or(wrong(level == priority, "priority")),
        },
        Down::Ack(of) => acknowledges(message, of, FROM_SERVER),
        Down::Taken(_) | Down::Idle | Down::Media => None,
    }
}

fn names(message: &Message, user: &str) -> Option<String> {
    match coding::granted_party(message) {
        None => Some("has no Granted Party".into()),
        Some(own) => (own != user).then(|| "has another Granted Party than the holder".into()),
    }
}

fn source(message: &Message, holder: Who) -> Option<String> {
    let is_other = message.number(FieldName::MediaSsrc).is_some_and(|it| it != ssrc(holder));
    is_other.then(|| "has another SSRC than the holder's".into())
}

fn acknowledges(message: &Message, of: Kind, source: u32) -> Option<String> {
    if coding::acknowledged(message) != Some(of) {
        return Some("has the wrong Message Type".into());
    }
    (message.number(FieldName::Source) != Some(source)).then(|| "has the wrong Source".into())
}

fn forwarded(due: &Part, port: Port, part: &Part) -> Likeness {
    match (&due.content, &part.content) {
        _ if due.bytes == part.bytes => {
            if port.is_media {
                Likeness::Same
            } else {
                misplaced("RTP")
            }
        }
        (Content::Rtp(one), Content::Rtp(other))
            if one.sequence == other.sequence || due.bytes.get(12..) == part.bytes.get(12..) =>
        {
            verdict(Some("RTP is changed on its way".into()))
        }
        _ => Likeness::Other,
    }
}

fn voice(sources: Sources, port: Port, part: &Part) -> Likeness {
    match part.content {
        Content::Rtp(_) if !part.conforms() => Likeness::Spoilt(None, "RTP is malformed".into()),
        Content::Rtp(_) if !port.is_media => misplaced("RTP"),
        Content::Rtp(header) => {
            let is_given = sources.0.is_none_or(|it| it.contains(&header.ssrc));
            verdict((!is_given).then(|| "RTP does not have the SSRC that Granted gave".into()))
        }
        _ => Likeness::Other,
    }
}

pub fn stream(output: &Output) -> Option<u8> {
    match output {
        Output::Message(_, Down::Ack(_) | Down::Position { .. }) | Output::Inactive => None,
        Output::Message(to, _) | Output::Taken { to, .. } => Some(2 * to),
        Output::Forward(to, _) => Some(2 * to + 1),
        Output::Play(_) => Some(1),
        Output::Participant(_) => None,
    }
}

/// RTCP reports may come at any time, and so may events that the role does not have.
pub fn is_free(role: Role, seen: &Observation) -> bool {
    match seen {
        Observation::Packet(_, part) => matches!(part.content, Content::OtherRtcp(_)),
        Observation::Event(Event::Unknown) => true,
        Observation::Event(event) => (*event == Event::Inactive) != (role == Role::Server),
    }
}
