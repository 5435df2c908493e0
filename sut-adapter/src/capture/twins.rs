//! Tells a frame that was captured twice from a packet that was sent twice.
//!
//! A packet was sent as often as any one place has seen it. A tap may also double all that passes
//! one place. Then it doubles the sender's control messages too, which is how it is known.

use super::layers::{Udp, digest};
use mcspec_codec::RtpHeader;
use mcspec_model::audit::holds_mcptt;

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
pub(super) struct Twins {
    slots: Vec<Slot>,
    /// The further places of those packets.
    places: Vec<Place>,
    paths: Vec<Path>,
    last_id: u16,
    /// Some stacks and many tools put the same identification on every packet.
    ids_vary: bool,
    /// The most time that RTP has taken from one place to another.
    lag: u64,
}

impl Twins {
    pub fn new() -> Self {
        let (slots, places) = (vec![Slot::default(); SLOTS], vec![Place::default(); 4 * SLOTS]);
        Self {
            slots,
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
        let (contents, sender) =
            (digest((udp.to, udp.payload)), (digest(udp.from.ip()) as u32, udp.id));
        // A packet that is sent anew gets a slot of its own, since copies of the last may still come.
        let set = (contents as usize % SLOTS) & !(WAYS - 1);
        let rank = |slot: &Slot| match slot.contents == contents {
            true if slot.sender == sender => (2, slot.time),
            true if slot.sender.0 != sender.0 => (1, slot.time),
            _ => (0, u64::MAX - slot.time),
        };
        let index = (set..set + WAYS).max_by_key(|&it| rank(&self.slots[it])).unwrap_or(set);
        let mut slot = self.slots[index];
        // Map is the same each time. Where nothing else tells it from the last, the time has to.
        let window = if is_rtp || has_id {
            ACROSS_PLACES
        } else {
            ACROSS_PLACES.min(WITH_ID + 2 * self.lag)
        };
        let is_sent_anew = slot.sender.0 == sender.0 && slot.sender.1 != sender.1;
        let is_known = slot.contents == contents && time - slot.time < window && !is_sent_anew;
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
            self.slots[index] = Slot {
                contents,
                time,
                sender,
                sent: 1,
                first: Place { key: udp.vantage, count: 1, time },
            };
            self.note_control(udp, 1, is_rtp);
            return false;
        }
        here = Place { count: here.count.saturating_add(1), time, ..here };
        *if here.key == further {
            &mut self.places[further as usize % (4 * SLOTS)]
        } else {
            &mut slot.first
        } = here;
        if here.count > 1 {
            self.note_control(udp, here.count, is_rtp);
        }
        let is_repeat = !is_rtp || here.count.div_ceil(self.copies_by_tap(udp)) <= slot.sent;
        slot.sent += u32::from(!is_repeat);
        self.slots[index] = slot;
        is_repeat
    }

    /// From the sender to the packet's destination, and to anywhere.
    fn paths_of(udp: &Udp<'_>) -> [u64; 2] {
        [digest((udp.from.ip(), udp.to.ip())), digest(udp.from.ip())]
    }

    /// Notes that one place has seen a packet `count` times.
    fn note_control(&mut self, udp: &Udp<'_>, count: u32, is_rtp: bool) {
        for key in
            (!is_rtp && holds_mcptt(udp.payload)).then(|| Self::paths_of(udp)).into_iter().flatten()
        {
            let path = &mut self.paths[key as usize % PATHS];
            if path.key != key {
                *path = Path { key, ..Path::default() };
            }
            path.copies.rotate_right(usize::from(count == 1));
            path.copies[0] = if count == 1 { 1 } else { path.copies[0].max(count) };
        }
    }

    /// How often a tap shows each packet of this path. Before any control message, it may be any number.
    fn copies_by_tap(&self, udp: &Udp<'_>) -> u32 {
        let known = |key: u64| Some(self.paths[key as usize % PATHS]).filter(|it| it.key == key);
        let path = Self::paths_of(udp).into_iter().find_map(known);
        path.and_then(|it| it.copies.into_iter().max()).unwrap_or(u32::MAX)
    }
}
