//! A machine's output on the wire: how to send it, and how to recognise it.

use super::{Body, Event, Place, Port, Reception, Seen, Site, coding_fault};
use crate::mbms::participating::{Output, Side};
use crate::mbms::{Choice, Chooser, Reference};
use mcspec_codec::{App, Content, Defect, Field, FieldName, Kind, Message, Part, Problem};

/// The SSRC of the reference: "mcsp".
const OWN_SSRC: u32 = 0x6d63_7370;
/// The Source that stands for the participating function (8.2.3.12).
const PARTICIPATING: u32 = 1;

/// An output of either machine.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Reaction {
    /// From this group's machine in the participating function.
    Sent(u8, Output<Body>),
    /// From the client.
    Passed(Event),
}

/// Whether the rules have nothing to say on a participating function sending `part`: RTCP that is
/// neither floor control as we know it nor MBMS subchannel control.
pub(crate) fn is_unjudged(part: &Part) -> bool {
    match &part.content {
        Content::Message(message) if message.app == App::Mcpt => message.kind().is_none(),
        Content::Message(message) => message.app.edition().is_none(),
        Content::OtherRtcp(_) => true,
        Content::Rtp(_) | Content::Unreadable => false,
    }
}

fn port_of(part: &Part) -> Port {
    if matches!(part.content, Content::Rtp(_)) { Port::Media } else { Port::Floor }
}

impl Reaction {
    /// Where the output may go, the reference's place first.
    pub(crate) fn places(&self, site: &Site) -> Vec<Place> {
        let Self::Sent(group, output) = self else { return Vec::new() };
        let leg = |&client, side, port| Place::Leg { group: *group, client, side, port };
        let ports = |body: &Part| match port_of(body) {
            Port::Media => &[Port::Media][..],
            Port::Floor if body.conforms() && !is_unjudged(body) => &[Port::Floor],
            Port::Floor => &[Port::Floor, Port::Media],
        };
        let on = |subchannel: u8, ports: &[Port]| {
            ports.iter().map(|&port| site.port(subchannel, port)).collect()
        };
        match output {
            Output::Map(_) => site.general_purpose().map(Place::GeneralPurpose).collect(),
            Output::Unmap(subchannel) | Output::Paging(subchannel) => {
                on(*subchannel, &[Port::Floor, Port::Media])
            }
            Output::Broadcast { subchannel, body, .. } => on(*subchannel, ports(body)),
            Output::Relay { client, to, body } => {
                ports(body).iter().map(|&port| leg(client, *to, port)).collect()
            }
            Output::Ack { client, .. } => vec![leg(client, Side::Controlling, Port::Floor)],
        }
    }

    /// The datagram that carries the output, and its place. `None` for a client's event.
    pub fn datagram(&self, site: &Site, chooser: &mut impl Chooser) -> Option<(Place, Vec<u8>)> {
        let Self::Sent(group, output) = self else { return None };
        let places = self.places(site);
        let elsewhere = match output {
            Output::Map(_) => places.len() > 1 && chooser.takes(Choice::OtherGeneralPurpose),
            Output::Unmap(_) | Output::Paging(_) => chooser.takes(Choice::UnmapOnMediaPort),
            _ => false,
        };
        let place = *if elsewhere { places.last() } else { places.first() }?;
        let (edition, uri) = (site.edition, site.groups[usize::from(*group)].as_str());
        let own_ssrc = chooser.takes(Choice::OwnSsrc);
        let ssrc = OWN_SSRC + u32::from(own_ssrc);
        let message = match output {
            Output::Map(index) => {
                let subchannel = site.subchannels[usize::from(*index)];
                Message::map(edition, ssrc, uri, site.bearer_of(*index).tmgi, subchannel)
            }
            Output::Unmap(_) => Message::unmap(edition, ssrc, uri),
            Output::Paging(_) => {
                Message::new(Kind::Paging, edition, ssrc).with(FieldName::GroupId, uri)
            }
            Output::Broadcast { body, ack, .. } if body.kind().is_some() && body.conforms() => {
                let copy = body.message()?.clone().with_ack(*ack);
                Message { ssrc: if own_ssrc { Some(ssrc) } else { copy.ssrc }, ..copy }
            }
            Output::Broadcast { body, ack, .. }
                if body.message().is_some_and(Message::wants_ack) =>
            {
                body.message()?.clone().with_ack(*ack)
            }
            Output::Broadcast { body, .. } | Output::Relay { body, .. } => {
                return Some((place, body.bytes.clone()));
            }
            Output::Ack { body, .. } => {
                let asked =
                    body.message()?.clone().with_ack(!chooser.takes(Choice::BareMessageType));
                Message::new(Kind::Ack, edition, ssrc)
                    .with_number(FieldName::Source, PARTICIPATING)
                    .with_number(FieldName::MessageType, asked.subtype.into())
            }
        };
        Some((place, message.encode().ok()?))
    }

    /// The output as a harness would see it.
    pub fn render(&self, site: &Site, chooser: &mut impl Chooser) -> Option<Seen> {
        if let Self::Passed(event) = self {
            return Some(Seen::Event(event.clone()));
        }
        let (place, bytes) = self.datagram(site, chooser)?;
        Seen::datagram(place, &bytes).next()
    }

    /// The output in words.
    pub fn tell(&self, site: &Site) -> String {
        match self.render(site, &mut Reference) {
            Some(Seen::Packet(Place::Subchannel(index, _), part))
                if self.places(site).len() > 1 =>
            {
                format!("{part} on subchannel {}", index + 1)
            }
            Some(seen) => site.tell(&seen),
            None => "nothing".into(),
        }
    }

    /// Whether `seen` is this output, in any of its legal forms.
    pub(crate) fn is(&self, seen: &Seen, site: &Site) -> bool {
        match (self, seen) {
            (Self::Passed(own), Seen::Event(event)) => own == event,
            (
                Self::Sent(_, Output::Relay { client, .. } | Output::Ack { client, .. }),
                Seen::Packet(Place::Leg { client: other, .. }, _),
            ) if client != other => false,
            (Self::Sent(..), Seen::Packet(place, part)) => {
                self.resembles(part)
                    && self.places(site).contains(place)
                    && self.flaw(part, site).is_none()
            }
            _ => false,
        }
    }

    /// Whether both outputs pass on packets of one stream, and so have to keep their order: RTP of one
    /// source or floor messages, on the way to one receiver.
    pub(crate) fn shares_stream(&self, other: &Self) -> bool {
        let source = |body: &Part| match body.content {
            Content::Rtp(header) => Some(Some(header.ssrc)),
            _ => body.kind().map(|_| None),
        };
        let alike = |one, other| source(one).is_some() && source(one) == source(other);
        match (self, other) {
            (Self::Sent(_, one), Self::Sent(_, other)) => match (one, other) {
                (
                    Output::Broadcast { subchannel, body, .. },
                    Output::Broadcast { subchannel: there, body: next, .. },
                ) => subchannel == there && alike(body, next),
                (
                    Output::Relay { client, to, body },
                    Output::Relay { client: who, to: side, body: next },
                ) => (client, to) == (who, side) && alike(body, next),
                _ => false,
            },
            (Self::Passed(one), Self::Passed(other)) => match (one, other) {
                (
                    Event::Media { group, ssrc, .. },
                    Event::Media { group: own, ssrc: source, .. },
                ) => (group, ssrc) == (own, source),
                (Event::Floor { group, .. }, Event::Floor { group: own, .. }) => group == own,
                _ => false,
            },
            _ => false,
        }
    }

    /// The departure from the text that `seen` shows, which [`is`](Self::is) this output.
    pub(crate) fn departure(&self, seen: &Seen) -> Option<Choice> {
        let (Self::Sent(_, Output::Ack { body, .. }), Seen::Packet(_, ack)) = (self, seen) else {
            return None;
        };
        (ack.message()?.number(FieldName::MessageType) != Some(body.message()?.subtype.into()))
            .then_some(Choice::BareMessageType)
    }

    /// The kind of message, where the participating function makes it itself.
    pub(crate) fn own_kind(&self) -> Option<Kind> {
        match self {
            Self::Sent(_, Output::Map(_)) => Some(Kind::Map),
            Self::Sent(_, Output::Unmap(_)) => Some(Kind::Unmap),
            Self::Sent(_, Output::Paging(_)) => Some(Kind::Paging),
            Self::Sent(_, Output::Ack { .. }) => Some(Kind::Ack),
            _ => None,
        }
    }

    /// Whether `part` is the same sort of packet.
    pub(crate) fn resembles(&self, part: &Part) -> bool {
        match self {
            Self::Sent(_, Output::Broadcast { body, .. } | Output::Relay { body, .. }) => {
                body.kind() == part.kind() && port_of(body) == port_of(part)
            }
            _ => self.own_kind().is_some_and(|kind| part.kind() == Some(kind)),
        }
    }

    /// What is wrong with the contents of `part`, which [`resembles`](Self::resembles) the output.
    pub(crate) fn flaw(&self, part: &Part, site: &Site) -> Option<String> {
        let Self::Sent(group, output) = self else { return None };
        if let Output::Broadcast { body, .. } | Output::Relay { body, .. } = output {
            return copy_flaw(body, part, matches!(output, Output::Broadcast { .. }));
        }
        if let Some((_, fault)) = coding_fault(part, site.edition) {
            return Some(fault);
        }
        let message = part.message()?;
        let flaw = match output {
            Output::Ack { .. } if message.number(FieldName::Source) != Some(PARTICIPATING) => {
                "its Source is not 1"
            }
            Output::Ack { body, .. } => {
                let asked = body.message()?;
                let named = message.number(FieldName::MessageType);
                let names = |ack| named == Some(asked.clone().with_ack(ack).subtype.into());
                return (!names(true) && !names(false))
                    .then(|| "it names another Message Type".into());
            }
            _ if message.group() != Some(&site.groups[usize::from(*group)]) => {
                "it names another group"
            }
            Output::Map(index)
                if message.subchannel() != Some(site.subchannels[usize::from(*index)]) =>
            {
                "its address, ports or m-lines are not those of a subchannel that the group may use"
            }
            Output::Map(index) if message.tmgis().next() != Some(site.bearer_of(*index).tmgi) => {
                "its TMGI is not that of the subchannel's bearer"
            }
            _ => return None,
        };
        Some(flaw.into())
    }
}

/// A relayed packet is unchanged. The subchannel's copy of a floor message has the ack bit cleared,
/// and may have the system's SSRC and unknown fields of its own. Order and padding carry no meaning.
fn copy_flaw(original: &Part, copy: &Part, broadcast: bool) -> Option<String> {
    let (Some(before), Some(after)) = (original.message(), copy.message()) else {
        return (original.bytes != copy.bytes).then(|| "its octets are changed".into());
    };
    if original.bytes == copy.bytes && !(broadcast && before.wants_ack()) {
        return None;
    }
    if Reception::of(original) != Reception::Sound {
        let is_copy = before.sequence() == after.sequence() || original.bytes == copy.bytes;
        return (!is_copy).then(|| "its sequence number is changed".into());
    }
    // A malformed optional field may be passed on or left out.
    let is_malformed = |field: &Field| {
        let name = FieldName::of(before.app, field.id);
        original
            .errors()
            .any(|it| matches!(it.defect, Defect::FieldLength(own, _) if Some(own) == name))
    };
    let is_inherited = |new: &Problem| original.errors().any(|old| old.defect == new.defect);
    if let Some(problem) = copy.errors().find(|it| !is_inherited(it)) {
        return Some(problem.to_string());
    }
    if after.wants_ack() != (before.wants_ack() && !broadcast) {
        return Some(format!(
            "its ack bit is {}",
            if after.wants_ack() { "set" } else { "cleared" }
        ));
    }
    if !broadcast && before.ssrc != after.ssrc {
        return Some("its SSRC is changed".into());
    }
    let mut added: Vec<&Field> = after.fields.iter().filter(|it| !is_malformed(it)).collect();
    for field in before.fields.iter().filter(|it| !is_malformed(it)) {
        match added.iter().position(|other| *other == field) {
            Some(index) => added.swap_remove(index),
            None => return Some(format!("field {} is missing or changed", field.id)),
        };
    }
    let allowed = |field: &Field| broadcast && FieldName::of(after.app, field.id).is_none();
    added.iter().find(|field| !allowed(field)).map(|field| format!("field {} is added", field.id))
}
