//! Tells a frame that was captured twice from a packet that was sent twice.
//!
//! A packet was sent as often as any one place has seen it. A tap may also double all that passes
//! one place. Then it doubles the sender's control messages too, which is how it is known.

use super::headers::digest;
use super::layers::Udp;
use mcspec_codec::RtpHeader;
use mcspec_model::audit::holds_mcptt;
use std::collections::HashMap;
use std::net::IpAddr;

const SLOTS: usize = 1 << 14;
/// The slots that a packet may have. The oldest gives way.
const WAYS: usize = 8;
const PATHS: usize = 1 << 10;
/// In microseconds: how far apart two places may stamp one packet, how far one place may where
/// IPv4's identification vouches for it, and how far where nothing does.
const ACROSS_PLACES: u64 = 1_000_000;
const WITH_ID: u64 = 50_000;
const WITHOUT_ID: u64 = 100;

/// One packet.
#[derive(Clone, Copy, Default)]
struct Slot {
    contents: u64,
    time: u64,
    /// Its source, and IPv4's identification.
    sender: (u32, u16),
    /// How often it has been handed on.
    sent: u32,
    /// Where it was first seen.
    first: Place,
}

/// How often one place has seen a packet, and when it last did.
#[derive(Clone, Copy, Default)]
struct Place {
    key: u64,
    count: u32,
    time: u64,
}

/// How often one place saw each of the last control messages on a path.
#[derive(Clone, Copy, Default)]
struct Path {
    key: u64,
    copies: [u32; 4],
}

/// The latest datagrams. One that is pushed out early only counts twice.
pub(super) struct Duplicates {
    slots: Vec<Slot>,
    /// The contents in each set of slots, and which of them is filled next.
    sets: Vec<([u32; WAYS], u8)>,
    /// The further places of those packets.
    places: Vec<Place>,
    paths: Vec<Path>,
    pub taps: Taps,
    last_id: u16,
    /// Some stacks and many tools put the same identification on every packet.
    ids_vary: bool,
    /// The most time that RTP has taken from one place to another.
    lag: u64,
}

impl Duplicates {
    pub fn new(taps: Taps) -> Self {
        let (slots, places) = (vec![Slot::default(); SLOTS], vec![Place::default(); 4 * SLOTS]);
        Self {
            slots,
            sets: vec![Default::default(); SLOTS / WAYS],
            taps,
            places,
            paths: vec![Path::default(); PATHS],
            last_id: 0,
            ids_vary: false,
            lag: 0,
        }
    }

    /// Whether this very packet has been seen before.
    pub fn is_repeat(&mut self, udp: &Udp<'_>, time: u64) -> bool {
        self.ids_vary |= self.last_id != 0 && udp.id != 0 && udp.id != self.last_id;
        self.last_id = udp.id;
        let (is_rtp, has_id) = (!RtpHeader::is_rtcp(udp.payload), self.ids_vary && udp.id != 0);
        let (contents, sender) = (
            digest((bits(udp.to.ip()), udp.to.port(), udp.payload)),
            (digest(bits(udp.from.ip())) as u32, udp.id),
        );
        // A packet that is sent anew gets a slot of its own, since copies of the last may still come.
        let (set, tag) = (contents as usize % (SLOTS / WAYS), (contents >> 32) as u32);
        let (tags, next) = &mut self.sets[set];
        let rank = |&index: &usize| {
            let slot = &self.slots[index];
            (slot.sender == sender || slot.sender.0 != sender.0)
                .then_some((slot.sender == sender, slot.time))
        };
        let same = (0..WAYS).filter(|&way| tags[way] == tag).map(|way| set * WAYS + way);
        let best = || same.filter(|it| rank(it).is_some()).max_by_key(rank);
        let Some(index) = tags.contains(&tag).then(best).flatten() else {
            let way = usize::from(std::mem::replace(next, (*next + 1) % WAYS as u8));
            tags[way] = tag;
            return self.first_sight(set * WAYS + way, udp, (contents, sender, time), has_id);
        };
        let mut slot = self.slots[index];
        // Map is the same each time. Where nothing else tells it from the last, the time has to.
        let window = if is_rtp || has_id {
            ACROSS_PLACES
        } else {
            ACROSS_PLACES.min(WITH_ID + 2 * self.lag)
        };
        let is_known = slot.contents == contents && time - slot.time < window;
        let mut here = Place { key: udp.vantage, count: 0, time };
        let further = digest((contents, slot.time, slot.sender, udp.vantage));
        match self.places[further as usize % (4 * SLOTS)] {
            _ if !is_known => {}
            _ if slot.first.key == udp.vantage => here = slot.first,
            place if place.key == further => here = place,
            _ => {
                (here.key, self.lag) =
                    (further, self.lag.max((time - slot.time) * u64::from(is_rtp)))
            }
        }
        let is_prompt = time - here.time < if has_id { WITH_ID } else { WITHOUT_ID };
        if !is_known || !is_prompt {
            return self.first_sight(index, udp, (contents, sender, time), has_id);
        }
        here = Place { count: here.count.saturating_add(1), time, ..here };
        *if here.key == further {
            &mut self.places[further as usize % (4 * SLOTS)]
        } else {
            &mut slot.first
        } = here;
        if here.count > 1 {
            self.note_control(udp, here.count, has_id);
        }
        let is_repeat =
            !is_rtp || here.count.div_ceil(self.copies_by_tap(udp, has_id)) <= slot.sent;
        if has_id && here.count > 1 && !(is_rtp && is_repeat) {
            self.taps.note(udp, here.count, is_rtp);
        }
        slot.sent += u32::from(!is_repeat);
        self.slots[index] = slot;
        is_repeat
    }

    /// Keeps a packet that is no repeat.
    fn first_sight(
        &mut self,
        index: usize,
        udp: &Udp<'_>,
        (contents, sender, time): (u64, (u32, u16), u64),
        has_id: bool,
    ) -> bool {
        let first = Place { key: udp.vantage, count: 1, time };
        self.slots[index] = Slot { contents, time, sender, sent: 1, first };
        self.note_control(udp, 1, has_id);
        false
    }

    /// From the sender to the packet's destination, and to anywhere.
    fn paths_of(udp: &Udp<'_>) -> [u64; 2] {
        [digest((udp.from.ip(), udp.to.ip())), digest(udp.from.ip())]
    }

    /// Notes that one place has seen a packet `count` times.
    fn note_control(&mut self, udp: &Udp<'_>, count: u32, has_id: bool) {
        // A sender may repeat a floor message at once, and only the identification tells that from a copy.
        if !holds_mcptt(udp.payload) || (!has_id && udp.payload.get(8..12) == Some(b"MCPT")) {
            return;
        }
        for key in Self::paths_of(udp) {
            let path = &mut self.paths[key as usize % PATHS];
            if path.key != key {
                *path = Path { key, ..Path::default() };
            }
            path.copies.rotate_right(usize::from(count == 1));
            path.copies[0] = if count == 1 { 1 } else { path.copies[0].max(count) };
        }
    }

    /// How often a tap shows each packet of this path. Before any control message, it may be any number.
    fn copies_by_tap(&self, udp: &Udp<'_>, has_id: bool) -> u32 {
        let known = |key: u64| Some(self.paths[key as usize % PATHS]).filter(|it| it.key == key);
        let Some(Path { mut copies, .. }) = Self::paths_of(udp).into_iter().find_map(known) else {
            return u32::MAX;
        };
        copies.sort_unstable();
        match copies {
            [.., most] if has_id => most.max(self.taps.most(udp)),
            // One message twice may be the sender's doing.
            [.., 0, most] | [.., most, _] => most,
        }
    }
}

/// An address in the form that is quickest to hash.
fn bits(address: IpAddr) -> u128 {
    match address {
        IpAddr::V4(it) => it.to_bits().into(),
        IpAddr::V6(it) => it.to_bits(),
    }
}

/// What the identification has shown of each sender over a whole capture. Captures that were merged
/// double everything where they overlap, and there RTP may come before the first message.
#[derive(Clone, Debug, Default)]
pub(super) struct Taps(HashMap<IpAddr, Doubling>);

#[derive(Clone, Copy, Debug, Default)]
struct Doubling {
    /// The most copies of a control message at one place.
    control: u32,
    /// The fewest copies of RTP that were blamed on the sender.
    blamed: Option<u32>,
}

impl Taps {
    fn note(&mut self, udp: &Udp<'_>, count: u32, is_rtp: bool) {
        if self.0.len() < PATHS || self.0.contains_key(&udp.from.ip()) {
            let own = self.0.entry(udp.from.ip()).or_default();
            match is_rtp {
                true => own.blamed = Some(own.blamed.map_or(count, |it| it.min(count))),
                false if holds_mcptt(udp.payload) => own.control = own.control.max(count),
                false => {}
            }
        }
    }

    fn most(&self, udp: &Udp<'_>) -> u32 {
        self.0.get(&udp.from.ip()).map_or(0, |it| it.control)
    }

    /// Whether a sender was blamed for copies that a tap turned out to make.
    pub fn came_too_late(&self) -> bool {
        self.0.values().any(|it| it.blamed.is_some_and(|blamed| blamed <= it.control))
    }
}
