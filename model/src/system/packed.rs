//! A state in 64 bytes, and one representative for all states that differ only in names.
//!
//! Groups and subchannels are one-hot wherever they are mentioned, so renaming two of them is a
//! swap of bits in each word. Each client is one word, so their order is a sort.

use super::bounds::{MAX_CLIENTS, MAX_GROUPS};
use super::world::{Client, InFlight, Load, Record, Ticks, View, World, only};
use super::{Bounds, Property};
use crate::client::Link;
use crate::participating::{Conversation, Group};
use crate::{Flags, Set};

/// The Message Sequence Number that each group begins with.
pub(super) const FIRST_NUMBER: u16 = u16::MAX;

/// A client's word has a lane of this many bits for each group, then two sets that hold the bits
/// of each subchannel's count of lost Unmaps, then its coverage.
const LANE: u32 = 18;
const LANES: u64 = 1 | 1 << LANE | 1 << (2 * LANE);
/// The bit of subchannel 0 in each of the three sets that a group's word and a lane begin with.
const SETS: u64 = 0b001_001_001;
const CLIENT_SETS: u64 = (SETS * LANES) | (0b001_001 << (3 * LANE));
/// A packet has 12 bits: its subchannel, its group, and the rest.
const PACKET: u32 = 12;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Packed {
    groups: [u64; MAX_GROUPS],
    clients: [u64; MAX_CLIENTS],
    air: [u16; 4],
    resting: u8,
    violated: u16,
}

/// Reads or writes fields from the lowest bit up.
struct Bits(u64, u32);

impl Bits {
    fn put(mut self, width: u32, value: impl Into<u64>) -> Self {
        let value = value.into();
        debug_assert!(value >> width == 0);
        self.0 |= value << self.1;
        self.1 += width;
        self
    }

    fn take(&mut self, width: u32) -> u8 {
        self.1 += width;
        (self.0 >> (self.1 - width) & ((1 << width) - 1)) as u8
    }

    fn flag(&mut self) -> bool {
        self.take(1) == 1
    }

    fn set(&mut self) -> Set {
        Set(self.take(3).into())
    }

    fn optional(&mut self, width: u32) -> Option<u8> {
        self.take(width).checked_sub(1)
    }
}

fn optional(value: Option<u8>) -> u8 {
    value.map_or(0, |value| value + 1)
}

/// Who is a member and who listens follows from the rest, so it is not stored.
fn pack_group(Group { session, timers }: &Group<Ticks>, record: &Record) -> u64 {
    let conversation = session.conversation.as_ref();
    let stored =
        conversation.and_then(|it| it.stored).map(|number| number.wrapping_sub(FIRST_NUMBER) as u8);
    let bits = Bits(0, 0)
        .put(3, conversation.map_or(0, |it| Set::of(it.subchannel).0))
        .put(3, session.left.0)
        .put(3, record.named.0)
        .put(1, session.members.is_empty())
        .put(1, session.moved)
        .put(3, session.farewells)
        .put(3, conversation.map_or(0, |it| it.unmaps))
        .put(1, conversation.is_some_and(|it| it.moving))
        .put(3, optional(stored));
    let bits = timers.0.into_iter().fold(bits, |bits, ticks| bits.put(5, optional(ticks)));
    bits.put(2, record.changes)
        .put(1, record.number_aired)
        .put(1, record.unmapped)
        .put(6, record.quiet)
        .put(3, record.drain)
        .0
}

fn unpack_group(word: u64, everyone: Set) -> (Group<Ticks>, Record) {
    let mut bits = Bits(word, 0);
    let mut group = Group::default();
    let (subchannel, left, named) = (bits.set(), bits.set(), bits.set());
    let session = &mut group.session;
    session.members = if bits.flag() { Set::EMPTY } else { everyone };
    (session.left, session.moved, session.farewells) = (left, bits.flag(), bits.take(3));
    let (unmaps, moving) = (bits.take(3), bits.flag());
    let stored = bits.optional(3).map(|changes| FIRST_NUMBER.wrapping_add(changes.into()));
    session.conversation = (!subchannel.is_empty()).then(|| Conversation {
        unmaps,
        moving,
        stored,
        ..Conversation::on(only(subchannel))
    });
    group.timers.0 = [(); 3].map(|()| bits.optional(5));
    let (changes, number_aired, unmapped) = (bits.take(2), bits.flag(), bits.flag());
    (
        group,
        Record { changes, number_aired, named, unmapped, quiet: bits.take(6), drain: bits.take(3) },
    )
}

fn pack_client(client: &Client) -> u64 {
    let lanes = client.links.iter().zip(&client.views).fold(Bits(0, 0), |bits, (link, view)| {
        let bits = bits
            .put(3, link.current.0)
            .put(3, link.old.0)
            .put(3, link.evicted.0)
            .put(1, link.dormant);
        bits.put(1, view.mapped).put(2, view.lost_maps).put(5, view.waiting)
    });
    let counts = client
        .lost_unmaps
        .iter()
        .rev()
        .fold(0, |bits, &count| bits * 2 + count % 2 + count / 2 * 8);
    lanes.put(6, counts).put(2, client.coverage.0).put(1, client.unaware).0
}

fn unpack_client(word: u64, groups: &[Group<Ticks>; MAX_GROUPS]) -> Client {
    let (mut bits, mut client) = (Bits(word, 0), Client::default());
    for (index, group) in groups.iter().enumerate() {
        let joined = !group.session.members.is_empty();
        client.links[index] = Link {
            joined,
            current: bits.set(),
            old: bits.set(),
            evicted: bits.set(),
            dormant: bits.flag(),
        };
        client.views[index] =
            View { mapped: bits.flag(), lost_maps: bits.take(2), waiting: bits.take(5) };
    }
    let [ones, twos] = [bits.set(), bits.set()];
    client.lost_unmaps = [0, 1, 2].map(|it| u8::from(ones.has(it)) + 2 * u8::from(twos.has(it)));
    Client { coverage: Set(bits.take(2).into()), unaware: bits.flag(), ..client }
}

/// Swaps each bit in `low` with the one `distance` above it.
fn swap_bits(word: u64, low: u64, distance: u32) -> u64 {
    let differing = (word ^ word >> distance) & low;
    word ^ differing ^ differing << distance
}

impl Packed {
    pub(super) fn new(world: &World, bounds: &Bounds) -> Self {
        let mut packed = Self {
            groups: [0; _],
            clients: [0; _],
            air: [0; _],
            resting: world.resting.0 as u8,
            violated: world.violated.bits() as u16,
        };
        for index in 0..usize::from(bounds.groups) {
            packed.groups[index] = pack_group(&world.groups[index], &world.records[index]);
        }
        for index in 0..usize::from(bounds.clients) {
            packed.clients[index] = pack_client(&world.clients[index]);
        }
        for (slot, it) in packed.air.iter_mut().zip(&world.air) {
            let bits = Bits(0, 0)
                .put(3, it.subchannel.0)
                .put(3, it.group.0)
                .put(3, it.load as u8)
                .put(1, it.repeated)
                .put(2, it.rank);
            debug_assert_eq!(bits.1, PACKET);
            *slot = bits.0 as u16;
        }
        packed.air.sort_unstable();
        packed
    }

    pub(super) fn unpack(&self, bounds: &Bounds) -> World {
        let mut world = World {
            resting: Set(self.resting.into()),
            violated: self.violated(),
            ..World::default()
        };
        for index in 0..usize::from(bounds.groups) {
            (world.groups[index], world.records[index]) =
                unpack_group(self.groups[index], Set::below(bounds.clients.into()));
        }
        for index in 0..usize::from(bounds.clients) {
            world.clients[index] = unpack_client(self.clients[index], &world.groups);
        }
        world.air.extend(self.air.iter().filter(|&&packet| packet != 0).map(|&packet| {
            let mut bits = Bits(packet.into(), 0);
            let (subchannel, group, load) =
                (bits.set(), bits.set(), Load::ALL[usize::from(bits.take(3)) - 1]);
            InFlight { load, group, subchannel, repeated: bits.flag(), rank: bits.take(2) }
        }));
        world
    }

    pub(super) fn violated(&self) -> Flags<Property> {
        Flags::from_bits(self.violated.into())
    }

    /// Exchanges subchannel `low` and the next.
    fn swap_subchannels(&mut self, low: u32) {
        self.groups = self.groups.map(|word| swap_bits(word, SETS << low, 1));
        self.clients = self.clients.map(|word| swap_bits(word, CLIENT_SETS << low, 1));
        self.air = self.air.map(|packet| swap_bits(packet.into(), 1 << low, 1) as u16);
        self.resting = swap_bits(self.resting.into(), 1 << low, 1) as u8;
    }

    /// Exchanges group `low` and the next.
    fn swap_groups(&mut self, low: u32) {
        self.groups.swap(low as usize, low as usize + 1);
        self.clients =
            self.clients.map(|word| swap_bits(word, ((1 << LANE) - 1) << (low * LANE), LANE));
        self.air = self.air.map(|packet| swap_bits(packet.into(), 1 << (3 + low), 1) as u16);
    }

    /// The least of the states that this one becomes when groups, clients, and the subchannels of one
    /// bearer are renamed.
    pub(super) fn canonical(mut self, bounds: &Bounds) -> Self {
        /// For up to three things, neighbours to swap so as to go through every order.
        const ORDERS: [&[u32]; 4] = [&[], &[], &[0], &[0, 1, 0, 1, 0]];
        let (groups, clients) = (usize::from(bounds.groups), usize::from(bounds.clients));
        // With three subchannels at most, only one bearer has more than one.
        let (first, alike) = match bounds.subchannels {
            [1, second] => (1, second),
            [first, _] => (0, first),
        };
        let mut least: Option<Self> = None;
        let mut consider = |state: &Self| {
            let is_behind = least.is_some_and(|least| least.groups < state.groups);
            if !is_behind && state.groups[..groups].is_sorted() {
                let mut state = *state;
                state.clients[..clients].sort_unstable();
                state.air.sort_unstable();
                least = Some(least.map_or(state, |least| least.min(state)));
            }
        };
        for swap in [None].into_iter().chain(ORDERS[usize::from(alike)].iter().map(Some)) {
            swap.inspect(|&low| self.swap_subchannels(first + low));
            consider(&self);
            for &low in ORDERS[groups] {
                self.swap_groups(low);
                consider(&self);
            }
        }
        least.unwrap_or(self)
    }
}

/// What the Explorer shows.
impl std::fmt::Debug for Packed {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let world = self.unpack(&Bounds {
            groups: MAX_GROUPS as u8,
            clients: MAX_CLIENTS as u8,
            ..Bounds::SMALL
        });
        super::trace::describe(&world, f)
    }
}
