//! What a server's own messages bind it to: rising numbers, and copies while an Ack is missing.

use super::messages::SOME_PLACE;
use super::ops::Op;
use super::peers::Who;
use super::rules::Rule;
use super::{FloorControl, coding};
use crate::engine::{Input, Monitor, Observation, Standing, Window};
use mcspec_codec::{FieldName, Kind, Message};
use std::collections::BTreeMap;

const MAX_COPIES: u8 = 10;

/// It has a line for each participant that has joined, so it leaves a participant under test alone.
#[derive(Default)]
pub struct Lines(BTreeMap<Who, Line>);

#[derive(Default)]
struct Line {
    number: Option<u16>,
    unacknowledged: Option<Unacknowledged>,
}

struct Unacknowledged {
    message: Message,
    copies: u8,
    /// When the server has learnt that no copy is needed.
    until: u64,
}

/// Whether both tell their receiver the same.
fn is_alike(one: &Message, other: &Message) -> bool {
    let told = |it: &Message| {
        let numbers = [FieldName::Priority, FieldName::RejectCause].map(|name| it.number(name));
        (it.kind(), numbers, coding::granted_party(it))
    };
    let places = coding::queue_info(one).zip(coding::queue_info(other));
    let is_same_place = places
        .is_none_or(|(one, other)| one[0] == other[0] || [one[0], other[0]].contains(&SOME_PLACE));
    told(one) == told(other) && is_same_place
}

fn number_of(message: &Message) -> Option<u16> {
    message.sequence().filter(|_| matches!(message.kind(), Some(Kind::Taken | Kind::Idle)))
}

impl Lines {
    fn settle(&mut self, by: u64, fits: impl Fn(Who, &Message) -> bool) {
        let each =
            self.0.iter_mut().filter_map(|(who, line)| Some((*who, line.unacknowledged.as_mut()?)));
        each.filter(|(who, it)| fits(*who, &it.message))
            .for_each(|(_, it)| it.until = it.until.min(by));
    }
}

impl Monitor<FloorControl> for Lines {
    fn note(&mut self, input: &Input<FloorControl>, by: u64) {
        match input {
            Input::Op(Op::Join(joiner)) => {
                _ = self.0.insert(joiner.participant - 1, Line::default())
            }
            Input::Op(Op::Leave { participant }) => {
                self.settle(by, |who, _| who + 1 == *participant)
            }
            Input::Op(Op::Release) => self.settle(by, |_, _| true),
            Input::Packet { port, part, .. }
                if part.kind() == Some(Kind::Ack) && part.conforms() =>
            {
                let kind = part.message().and_then(coding::acknowledged);
                self.settle(by, |who, message| who == port.leg && message.kind() == kind);
            }
            _ => {}
        }
    }

    fn standing(&self, seen: &Observation<FloorControl>, now: Window) -> Standing<Rule> {
        let Observation::Packet(port, part) = seen else { return Standing::New };
        let Some((line, message)) = self.0.get(&port.leg).zip(part.message()) else {
            return Standing::New;
        };
        let may_be_copy = line.unacknowledged.as_ref().is_some_and(|it| {
            it.copies < MAX_COPIES
                && now.lo <= it.until
                && !port.is_media
                && coding::defect(part).is_none()
                && is_alike(&it.message, message)
        });
        match line.number.zip(number_of(message)) {
            Some((last, number)) if last == number && may_be_copy => Standing::Copy,
            Some((last, number)) if !coding::rises(last, number) => {
                let how = if last == number { "the same as" } else { "lower than" };
                Standing::Broken(
                    Rule::Sequence,
                    format!("a Message Sequence Number is {how} the last"),
                )
            }
            _ if may_be_copy => Standing::MayBeCopy,
            _ => Standing::New,
        }
    }

    fn record(&mut self, seen: &Observation<FloorControl>, is_due: bool) {
        let Observation::Packet(port, part) = seen else { return };
        let message = part.message().filter(|it| it.kind() != Some(Kind::Ack));
        let Some((line, message)) = self.0.get_mut(&port.leg).zip(message) else { return };
        line.number = number_of(message).or(line.number);
        match &mut line.unacknowledged {
            Some(it) if !is_due => it.copies += 1,
            slot => {
                let new =
                    || Unacknowledged { message: message.clone(), copies: 0, until: u64::MAX };
                *slot = message.wants_ack().then(new);
            }
        }
    }
}
