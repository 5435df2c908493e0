//! The scenarios for a client, and the bearers' side of what it is told.

mod duration;
mod history;
mod packets;
mod size;

use super::OnRealClock::{Always, IfTime, Never};
use super::Series;
use super::author::{Author, Talker};
use super::layout::Layout;
use crate::mbms::Feature;
use crate::mbms::generate::words::{announcement, join, map, naming, unmap};
use crate::mbms::script::{Delivery, Packet, Route, Sentence};
use crate::mbms::wire::Port;
use mcspec_codec::Kind;
use std::collections::BTreeSet;

pub(super) const SERIES: &[Series] = &[
    ("bursts", 2, Always, packets::bursts),
    ("Map and Unmap in a burst", 2, Always, packets::control_in_bursts),
    ("many messages in a datagram", 2, Always, packets::bundles),
    ("every size and form of RTP", 3, Always, packets::rtp),
    ("every field of Floor Taken and Floor Idle", 2, Always, packets::floor_state),
    ("unknown fields", 2, IfTime, packets::unknown_fields),
    ("numbers in any order", 1, IfTime, packets::numbers),
    ("the same numbers again", 1, Always, packets::same_numbers),
    ("hundreds of stray datagrams", 1, IfTime, packets::noise),
    ("every limit at once", 6, Always, size::every_limit),
    ("hundreds of other groups", 1, IfTime, size::other_groups),
    ("paging and announcements", 4, IfTime, size::reports),
    ("a Map that changes one thing", 8, Always, history::one_change),
    ("any op in any state", history::STATES, IfTime, history::each_op),
    ("any order of events", 18, IfTime, history::walk),
    ("hundreds of conversations", duration::ENDINGS, IfTime, duration::conversations),
    ("a thousand conversations", 1, IfTime, duration::many_groups),
    ("hundreds of announcements", 1, IfTime, duration::announcements),
    ("hundreds of talkers and floor changes", 1, IfTime, duration::talkers),
    ("a thousand repeats of Map", 1, IfTime, duration::map_repeats),
    ("long idle spells", 2, Never, duration::idle_spells),
    ("a talk burst of a minute", 1, IfTime, duration::long_talk),
];

/// The most groups that may have a stale association with one subchannel. Each triples the ways to
/// take a packet there.
const STALE: usize = 2;

#[derive(Clone, Debug)]
struct Group {
    name: String,
    is_joined: bool,
    /// The subchannel of its last Map, until an Unmap or another group's Map.
    on: Option<u8>,
    /// The subchannels that it has left without an Unmap.
    stale: BTreeSet<u8>,
    talker: Talker,
}

/// What the participating function has told the client. Groups go by their index.
struct Network {
    layout: Layout,
    groups: Vec<Group>,
}

impl Network {
    /// Announces every bearer, and joins the first `joined` of `groups`.
    fn set_up(author: &mut Author, layout: Layout, groups: Vec<String>, joined: usize) -> Self {
        layout.bearers.iter().for_each(|&bearer| author.say(Sentence::Announce(bearer)));
        let group = |name| Group {
            name,
            is_joined: false,
            on: None,
            stale: BTreeSet::new(),
            talker: author.talker(),
        };
        let mut network = Self { layout, groups: groups.into_iter().map(group).collect() };
        (0..joined).for_each(|group| network.join(author, group));
        network
    }

    /// `count` groups, each joined and mapped to the subchannel of its own number.
    fn mapped(author: &mut Author, layout: Layout, count: usize) -> Self {
        let groups = author.name_groups(count, &[]);
        let mut network = Self::set_up(author, layout, groups, count);
        (0..count).for_each(|group| network.map(author, group, group as u8 + 1));
        network
    }

    fn name(&self, group: usize) -> &str {
        &self.groups[group].name
    }

    fn join(&mut self, author: &mut Author, group: usize) {
        if !std::mem::replace(&mut self.groups[group].is_joined, true) {
            author.say(join(&[], self.name(group)));
        }
    }

    fn leave(&mut self, author: &mut Author, group: usize) {
        if std::mem::take(&mut self.groups[group].is_joined) {
            author.say(Sentence::Release(Some(self.name(group).into())));
        }
    }

    /// `packet` on any general purpose subchannel.
    fn general(&self, author: &mut Author, packet: Packet) -> Sentence {
        packet.sent(Route::GeneralPurpose(author.dice.pick(&self.layout.general)))
    }

    fn map(&mut self, author: &mut Author, group: usize, subchannel: u8) {
        let packet = self.map_packet(author, group, subchannel);
        let sentence = self.general(author, packet);
        author.say(sentence);
    }

    /// The Map, which the caller has to send.
    fn map_packet(&mut self, author: &mut Author, group: usize, subchannel: u8) -> Packet {
        for left in [Some(subchannel), self.groups[group].on].into_iter().flatten() {
            let stale: Vec<_> = (0..self.groups.len())
                .filter(|&it| self.groups[it].stale.contains(&left))
                .collect();
            stale.into_iter().skip(STALE - 1).for_each(|other| self.unmap(author, other, left));
        }
        for (index, it) in self.groups.iter_mut().enumerate() {
            it.stale.extend(it.on.take_if(|on| index == group || *on == subchannel));
        }
        self.groups[group].stale.remove(&subchannel);
        self.groups[group].on = Some(subchannel);
        map(self.name(group), subchannel)
    }

    fn unmap(&mut self, author: &mut Author, group: usize, subchannel: u8) {
        let port = author.dice.one_in(4).then_some(Port::Media);
        author.say(unmap(self.name(group)).sent(Route::Subchannel(subchannel, port)));
        self.groups[group].stale.remove(&subchannel);
        self.groups[group].on.take_if(|on| *on == subchannel);
        // A client may obey an Unmap from elsewhere. This shows whether it has.
        if let Some(elsewhere) = self.groups[group].on {
            self.probe(author, elsewhere);
            let repeat = self.general(author, map(self.name(group), elsewhere));
            author.say(repeat);
        }
    }

    /// The group whose packets `subchannel` carries.
    fn holder(&self, subchannel: u8) -> usize {
        self.groups.iter().position(|it| it.on == Some(subchannel)).unwrap_or(0)
    }

    fn frames(&mut self, author: &mut Author, subchannel: u8, count: u16) -> Packet {
        let group = self.holder(subchannel);
        author.frames(&mut self.groups[group].talker, count)
    }

    fn floor_state(&self, author: &mut Author, subchannel: u8, kind: Kind) -> Packet {
        author.floor_state(kind, self.name(self.holder(subchannel)))
    }

    /// A floor message and speech on each of `subchannels`, all at once.
    fn probe_each(&mut self, author: &mut Author, subchannels: &[u8]) {
        let mut all = Vec::new();
        for &subchannel in subchannels {
            let kind = author.dice.pick(&[Kind::Taken, Kind::Idle]);
            all.push(self.floor_state(author, subchannel, kind).on(subchannel));
            all.push(self.frames(author, subchannel, 1).on(subchannel));
        }
        author.together(Delivery::BackToBack, all);
    }

    fn probe(&mut self, author: &mut Author, subchannel: u8) {
        self.probe_each(author, &[subchannel]);
    }

    fn probe_all(&mut self, author: &mut Author) {
        self.probe_each(author, &self.layout.subchannels.clone());
    }

    fn page(&self, author: &mut Author, group: usize) {
        if let Some(subchannel) = self.groups[group].on.filter(|_| author.has(Feature::Paging)) {
            let port = author.dice.one_in(3).then_some(Port::Media);
            let packet = author.dressed(naming(Kind::Paging, self.name(group)));
            author.say(packet.sent(Route::Subchannel(subchannel, port)));
        }
    }

    fn ask_for_report(&self, author: &mut Author, bearer: u8) {
        if author.has(Feature::BearerAnnouncement) {
            let sentence = self.general(author, announcement(bearer));
            author.say(sentence);
        }
    }
}
