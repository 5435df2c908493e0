//! The scenarios for a participating function, and the calls that they are made of.

mod duration;
mod history;
mod packets;
mod size;

use super::OnRealClock::{Always, IfTime, Never};
use super::Series;
use super::author::{Author, Talker};
use super::layout::Layout;
use crate::mbms::generate::words::message;
use crate::mbms::script::{Delivery, Packet, Route, Sentence};
use mcspec_codec::Kind;

pub(super) const SERIES: &[Series] = &[
    ("bursts", 3, Always, packets::bursts),
    ("many messages in a datagram", 1, Always, packets::bundles),
    ("every size and form of RTP", 3, Always, packets::rtp),
    ("every field of Floor Taken and Floor Idle", 2, Always, packets::floor_state),
    ("every field of the other floor messages", 3, IfTime, packets::other_floor),
    ("a payload type for each call", 1, IfTime, packets::payload_types),
    ("unknown fields", 1, IfTime, packets::unknown_fields),
    ("late and lost copies", 2, IfTime, packets::late_copies),
    ("sources that look alike", 1, IfTime, packets::lookalike_sources),
    ("floor numbers near and far", 1, IfTime, packets::floor_numbers),
    ("hundreds of stray datagrams", 1, IfTime, packets::noise),
    ("every limit at once", 2, Always, size::every_limit),
    ("more groups than subchannels", 3, IfTime, size::full_bearers),
    ("each client is the only listener", 3, IfTime, size::each_client),
    ("each bearer in turn", 3, IfTime, size::each_bearer),
    ("any op in any state", history::STATES, IfTime, history::each_op),
    ("any two ops in a conversation", 2, IfTime, history::each_pair),
    ("any order of events", 18, IfTime, history::walk),
    ("restarts at the ends of T15", 1, Never, duration::restarts),
    ("each packet alone keeps a conversation alive", 2, IfTime, duration::sole_restarts),
    ("timers of any length", 36, Never, duration::timers),
    ("dozens of conversations", duration::ENDINGS, IfTime, duration::conversations),
    ("hundreds of calls", 1, IfTime, duration::calls),
    ("every group's conversations", 2, IfTime, size::many_conversations),
    ("speech long after a switch", 1, IfTime, duration::after_switch),
    ("a third group after a switch", 3, IfTime, duration::third_group),
    ("hundreds of talkers and floor changes", 1, IfTime, duration::talkers),
    ("a thousand repeats of Map", 1, Never, duration::map_repeats),
    ("a conversation of a day", 1, Never, duration::long_conversation),
    ("weeks in service", 1, Never, duration::weeks),
    ("a talk burst of a minute", 1, IfTime, duration::long_talk),
    ("a shift in service", 1, IfTime, size::shift),
];

const UPLINK: [Kind; 4] = [Kind::Request, Kind::Release, Kind::QueueRequest, Kind::Ack];
const DOWNLINK: [Kind; 6] =
    [Kind::Granted, Kind::Deny, Kind::Revoke, Kind::QueueInfo, Kind::Ack, Kind::ReleaseMultiTalker];

fn clients(count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("client{number}")).collect()
}

/// After every conversation has ended, new groups take each subchannel: none has been lost.
fn fill_bearers(author: &mut Author, layout: &Layout) {
    author.fall_silent();
    if author.system.is_real {
        return;
    }
    author.rest();
    let members = clients(2);
    for (&bearer, &capacity) in layout.bearers.iter().zip(&layout.capacities) {
        let spare = |number| Call::set_up(author, &format!("spare{number}"), &members, 0);
        let calls: Vec<_> = (1..=capacity).map(spare).collect();
        for call in &calls {
            let taken = author.floor_state(Kind::Taken, &call.group);
            author.say(call.listen(&members, Some(bearer), true));
            author.say(call.to(&members[..1], taken));
        }
        calls.iter().for_each(|call| author.say(call.release()));
    }
}

/// A group call.
#[derive(Clone, Debug)]
struct Call {
    group: String,
    members: Vec<String>,
    talker: Talker,
}

impl Call {
    /// `members` join `group`, and the first `listeners` of them listen to every bearer.
    fn set_up(author: &mut Author, group: &str, members: &[String], listeners: usize) -> Self {
        let call = Self { group: group.into(), members: members.into(), talker: author.talker() };
        author.say(call.join(members));
        if listeners > 0 {
            author.say(call.listen(&members[..listeners], None, true));
        }
        call
    }

    /// Two listeners and a client on unicast.
    fn usual(author: &mut Author, group: &str) -> Self {
        Self::set_up(author, group, &clients(3), 2)
    }

    fn join(&self, clients: &[String]) -> Sentence {
        Sentence::Join { clients: clients.into(), group: self.group.clone() }
    }

    fn listen(&self, clients: &[String], bearer: Option<u8>, listening: bool) -> Sentence {
        Sentence::Listen {
            clients: clients.into(),
            group: Some(self.group.clone()),
            bearer,
            listening,
        }
    }

    fn release(&self) -> Sentence {
        Sentence::Release(Some(self.group.clone()))
    }

    fn move_to_unicast(&self) -> Sentence {
        Sentence::Move(Some(self.group.clone()))
    }

    fn switch(&self, bearer: u8) -> Sentence {
        Sentence::Switch { group: Some(self.group.clone()), bearer }
    }

    fn to(&self, clients: &[String], packet: Packet) -> Sentence {
        packet.sent(Route::Down { clients: clients.into(), group: Some(self.group.clone()) })
    }

    fn to_all(&self, packet: Packet) -> Sentence {
        self.to(&self.members, packet)
    }

    fn from(&self, client: &str, packet: Packet) -> Sentence {
        packet.sent(Route::Up { client: client.into(), group: Some(self.group.clone()) })
    }

    /// Floor Taken or Floor Idle for everyone, with an ack asked for half the time.
    fn floor(&self, author: &mut Author, kind: Kind) {
        let packet = author.floor_state(kind, &self.group);
        let packet = if author.dice.one_in(2) { packet.acked() } else { packet };
        author.burst(self.to_all(packet));
    }

    /// The next `count` packets of its talker, for everyone.
    fn frames(&mut self, author: &mut Author, count: u16) -> Sentence {
        let packet = author.frames(&mut self.talker, count);
        self.to_all(packet)
    }

    fn talk(&mut self, author: &mut Author, count: u16) {
        let speech = self.frames(author, count);
        author.burst(speech);
    }

    /// Floor Taken and a packet: enough to start a conversation and show where it goes.
    fn begin(&mut self, author: &mut Author) {
        let taken = author.floor_state(Kind::Taken, &self.group);
        let taken = if author.dice.one_in(2) { taken.acked() } else { taken };
        let both = vec![self.to_all(taken), self.frames(author, 1)];
        author.together(Delivery::BackToBack, both);
    }

    /// One client's turn, from its Floor Request to Floor Idle, while `talk` runs.
    fn turn(
        &mut self,
        author: &mut Author,
        client: &str,
        talk: impl FnOnce(&mut Self, &mut Author),
    ) {
        author.say(self.from(client, message(Kind::Request)));
        author.say(self.to(&[client.into()], message(Kind::Granted)));
        self.floor(author, Kind::Taken);
        talk(self, author);
        author.say(self.from(client, message(Kind::Release)));
        self.floor(author, Kind::Idle);
    }

    /// Each way through each of a client's four sockets.
    fn check_client(&mut self, author: &mut Author, client: &str) {
        let speech = author.frames(&mut self.talker, 1);
        let (up, down) = (author.dice.pick(&UPLINK), author.dice.pick(&DOWNLINK[..5]));
        let each = [
            self.from(client, speech.clone()),
            self.from(client, message(up)),
            self.to(&[client.into()], speech),
            self.to(&[client.into()], message(down)),
        ];
        author.together(Delivery::BackToBack, each.into());
    }

    /// The call is released and set up again, with its first `listeners` members listening.
    fn renew(&mut self, author: &mut Author, listeners: usize) {
        author.say(self.release());
        *self = Self::set_up(author, &self.group, &self.members, listeners);
    }
}
