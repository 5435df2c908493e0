//! Tells a frame that was captured twice from a packet that was sent twice.

use super::layers::{Udp, digest};

const SLOTS: usize = 1 << 14;
/// In microseconds: how far apart two interfaces may stamp one packet, how far one interface may
/// where IPv4's identification vouches for it, and how far where nothing does.
const ACROSS_INTERFACES: u64 = 1_000_000;
const WITH_ID: u64 = 50_000;
const WITHOUT_ID: u64 = 100;

#[derive(Clone, Copy, Default)]
struct Slot {
    contents: u64,
    time: u64,
    id: u16,
    /// Where it has been seen, the latest first.
    vantages: [u32; 3],
}

/// The latest datagrams. One that is pushed out early only counts twice.
pub(super) struct Twins {
    slots: Vec<Slot>,
    last_id: u16,
    /// Some stacks and many tools put the same identification on every packet.
    ids_vary: bool,
}

impl Twins {
    pub fn new() -> Self {
        Self { slots: vec![Slot::default(); SLOTS], last_id: 0, ids_vary: false }
    }

    /// Whether this very packet has been seen before.
    pub fn is_repeat(&mut self, udp: &Udp<'_>, time: u64) -> bool {
        self.ids_vary |= self.last_id != 0 && udp.id != 0 && udp.id != self.last_id;
        self.last_id = udp.id;
        let (contents, vantage) =
            (digest((udp.to, udp.payload)), udp.vantage as u32 ^ (udp.vantage >> 32) as u32);
        // Two places for each, and the older gives way, so that neighbours do not push each other out.
        let pair = &mut self.slots[(contents as usize % SLOTS) & !1..][..2];
        let index = pair
            .iter()
            .position(|it| it.contents == contents)
            .unwrap_or(usize::from(pair[1].time < pair[0].time));
        let slot = &mut pair[index];
        let window = match slot.vantages.contains(&vantage) {
            false => ACROSS_INTERFACES,
            true if slot.id != udp.id => 0,
            true if self.ids_vary && udp.id != 0 => WITH_ID,
            true => WITHOUT_ID,
        };
        let is_repeat = slot.contents == contents && time - slot.time < window;
        match is_repeat {
            true => slot.vantages = [vantage, slot.vantages[0], slot.vantages[1]],
            false => *slot = Slot { contents, time, id: udp.id, vantages: [vantage; 3] },
        }
        is_repeat
    }
}
