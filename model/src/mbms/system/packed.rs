//! A state in 64 bytes, and one representative for all states that differ only in names.
//!
//! Groups and subchannels are one-hot wherever they are mentioned, so renaming two of them is a
//! swap of bits in each word. Each client is one word, so their order is a sort.

use super::Property;
use super::bounds::{MAX_CLIENTS, MAX_GROUPS};
use super::rules::{Faithful, Machines, Rules};
use super::world::{Client, InFlight, Load, Record, Touched, View, World, only};
use crate::mbms::client::Link;
use crate::mbms::participating::{Conversation, Leeway, Vacated};
use crate::mbms::{Choice, Flags, Set};
use std::hash::{Hash, Hasher};

/// A client's word has a lane of this many bits for each group, then two sets that hold the bits
/// of each subchannel's count of lost Unmaps, then its coverage.
const LANE: u32 = 18;
const LANES: u64 = 1 | 1 << LANE | 1 << (2 * LANE);
/// The bit of subchannel 0 in each of the three sets that a lane begins with, and the four of a group's word.
const SETS: u64 = 0b001_001_001;
const GROUP_SETS: u64 = SETS << 3 | 1;
const CLIENT_SETS: u64 = (SETS * LANES) | (0b001_001 << (3 * LANE));
/// The widths of T15, T16 and T17.
const TIMERS: [u32; 3] = [5, 4, 3];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Packed {
    groups: [u64; MAX_GROUPS],
    clients: [u64; MAX_CLIENTS],
    air: [u16; 4],
    resting: u8,
    violated: u16,
}

/// In five pieces, which is quicker than the derived form.
impl Hash for Packed {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let ([a, b, c], [d, e, f, g]) = (self.groups, self.clients);
        let air = self.air.iter().fold(0, |all, &it| all << 16 | u64::from(it));
        for (low, high) in [(a, b), (c, d), (e, f), (g, air)] {
            hasher.write_u128(u128::from(high) << 64 | u128::from(low));
        }
        hasher.write_u32(u32::from(self.resting) << 16 | u32::from(self.violated));
    }
}

/// Reads or writes fields from the lowest bit up.
struct Bits(u64, u32);

impl Bits {
    #[inline]
    fn put(mut self, width: u32, value: impl Into<u64>) -> Self {
        let value = value.into();
        debug_assert!(value >> width == 0);
        self.0 |= value << self.1;
        self.1 += width;
        self
    }

    #[inline]
    fn take(&mut self, width: u32) -> u8 {
        self.1 += width;
        (self.0 >> (self.1 - width) & ((1 << width) - 1)) as u8
    }

    #[inline]
    fn flag(&mut self) -> bool {
        self.take(1) == 1
    }

    #[inline]
    fn set(&mut self) -> Set {
        Set(self.take(3).into())
    }

    #[inline]
    fn optional(&mut self, width: u32) -> Option<u8> {
        self.take(width).checked_sub(1)
    }
}

fn optional(value: Option<u32>) -> u32 {
    value.map_or(0, |value| value + 1)
}

/// Who is a member and who listens follows from the rest, so it is not stored.
fn pack_group(world: &World, index: usize, first_number: u16) -> u64 {
    let (group, record) = (&world.groups[index], &world.records[index]);
    let (session, leeway) = (&group.session, record.leeway);
    let conversation = session.conversation.as_ref();
    let risen = conversation.and_then(|it| it.stored).map(|it| it.wrapping_sub(first_number));
    let bits = Bits(0, 0)
        .put(3, conversation.map_or(0, |it| Set::of(it.subchannel).0))
        .put(3, session.left.0)
        .put(3, record.named.0)
        .put(3, leeway.overlaps.0)
        .put(1, session.members.is_empty())
        .put(1, session.moved)
        .put(5, session.farewells)
        .put(3, world.drain(index as u8).unwrap_or(0))
        .put(5, conversation.map_or(0, |it| it.unmaps))
        .put(1, conversation.is_some_and(|it| it.moving))
        .put(4, optional(risen.map(|it| u32::from(it & 7 | it >> 12))));
    let timers = TIMERS.into_iter().zip(group.timers.0);
    let bits = timers.fold(bits, |bits, (width, ticks)| bits.put(width, optional(ticks)));
    bits.put(2, record.changes)
        .put(1, record.has_leapt)
        .put(1, record.number_aired)
        .put(1, record.unmapped)
        .put(8, record.quiet)
        .put(2, record.haste)
        .put(2, leeway.extra_maps)
        .put(1, leeway.is_unnumbered)
        .put(1, leeway.serves[0])
        .put(1, leeway.serves[1])
        .0
}

fn unpack_group<M: Machines>(word: u64, world: &mut World, index: usize, rules: &Rules<M>) {
    let (mut bits, group) = (Bits(word, 0), &mut world.groups[index]);
    let (subchannel, left, named, overlaps) = (bits.set(), bits.set(), bits.set(), bits.set());
    let session = &mut group.session;
    session.members = if bits.flag() { Set::EMPTY } else { rules.everyone() };
    (session.left, session.moved, session.farewells) = (left, bits.flag(), bits.take(5));
    let drain = Vacated { unmaps: session.farewells, due: bits.take(3).into() };
    left.iter().for_each(|it| world.vacated[usize::from(it)] = Some(drain));
    let (unmaps, moving) = (bits.take(5), bits.flag());
    let risen = bits.optional(4).map(|it| u16::from(it & 7) | u16::from(it & 8) << 12);
    session.conversation = (!subchannel.is_empty()).then(|| Conversation {
        unmaps,
        moving,
        stored: risen.map(|it| rules.first_number().wrapping_add(it)),
        ..Conversation::on(only(subchannel))
    });
    group.timers.0 = TIMERS.map(|width| bits.optional(width).map(u32::from));
    world.records[index] = Record {
        named,
        changes: bits.take(2),
        has_leapt: bits.flag(),
        number_aired: bits.flag(),
        unmapped: bits.flag(),
        quiet: bits.take(8).into(),
        haste: bits.take(2),
        leeway: Leeway {
            overlaps,
            extra_maps: bits.take(2),
            is_unnumbered: bits.flag(),
            serves: [bits.flag(), bits.flag()],
        },
    };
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

fn unpack_client(word: u64, world: &World) -> Client {
    let (mut bits, mut client) = (Bits(word, 0), Client::default());
    for (index, group) in world.groups.iter().enumerate() {
        let joined = !group.session.members.is_empty();
        client.links[index] = Link {
            joined,
            current: bits.set(),
            old: bits.set(),
            evicted: bits.set(),
            dormant: bits.flag(),
        };
        client.views[index] =
            View { mapped: bits.flag(), lost_maps: bits.take(2), waiting: bits.take(5).into() };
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
    pub(super) fn new<M: Machines>(world: &World, rules: &Rules<M>) -> Self {
        let empty = Self { groups: [0; _], clients: [0; _], air: [0; _], resting: 0, violated: 0 };
        empty.updated(
            world,
            Touched { groups: Set::below(rules.bounds.groups.into()), clients: true },
            rules,
        )
    }

    /// `world`, which differs from this state in no other groups and clients than those `touched`.
    pub(super) fn updated<M: Machines>(
        &self,
        world: &World,
        touched: Touched,
        rules: &Rules<M>,
    ) -> Self {
        let rests = |it: &u8| world.vacated[usize::from(*it)].is_some_and(|it| it.unmaps == 0);
        let resting = (0..world.vacated.len() as u8).filter(rests).collect::<Set>().0 as u8;
        let mut packed =
            Self { air: [0; _], resting, violated: world.violated.bits() as u16, ..*self };
        for index in touched.groups.iter().map(usize::from) {
            packed.groups[index] = pack_group(world, index, rules.first_number());
        }
        for index in (0..usize::from(rules.bounds.clients)).filter(|_| touched.clients) {
            packed.clients[index] = pack_client(&world.clients[index]);
        }
        for (slot, it) in packed.air.iter_mut().zip(&world.air) {
            let bits = Bits(0, 0)
                .put(3, it.subchannel.0)
                .put(3, it.group.0)
                .put(3, it.load as u8)
                .put(1, it.repeated)
                .put(2, it.rank)
                .put(1, it.aside);
            *slot = bits.0 as u16;
        }
        packed.sort_air();
        packed
    }

    pub(super) fn unpack<M: Machines>(&self, rules: &Rules<M>) -> World {
        let (bounds, mut world) =
            (&rules.bounds, World { violated: self.violated(), ..World::default() });
        for subchannel in Set(self.resting.into()).iter() {
            world.vacated[usize::from(subchannel)] = Some(Vacated { unmaps: 0, due: 1 });
        }
        for index in 0..usize::from(bounds.groups) {
            unpack_group(self.groups[index], &mut world, index, rules);
        }
        for index in 0..usize::from(bounds.clients) {
            world.clients[index] = unpack_client(self.clients[index], &world);
        }
        world.air.extend(self.air.iter().filter(|&&packet| packet != 0).map(|&packet| {
            let mut bits = Bits(packet.into(), 0);
            let (subchannel, group, load) =
                (bits.set(), bits.set(), Load::ALL[usize::from(bits.take(3)) - 1]);
            InFlight {
                load,
                group,
                subchannel,
                repeated: bits.flag(),
                rank: bits.take(2),
                aside: bits.flag(),
            }
        }));
        rules.report_listening(&mut world);
        world
    }

    #[inline]
    fn sort_air(&mut self) {
        for (low, high) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
            let (one, other) = (self.air[low], self.air[high]);
            (self.air[low], self.air[high]) = (one.min(other), one.max(other));
        }
    }

    #[inline]
    pub(super) fn violated(&self) -> Flags<Property> {
        Flags::from_bits(self.violated.into())
    }

    /// Exchanges subchannel `low` and the next.
    fn swap_subchannels(&mut self, low: u32) {
        self.groups = self.groups.map(|word| swap_bits(word, GROUP_SETS << low, 1));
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
    /// bearer are renamed. Clients or subchannels keep their names where the system tells them apart.
    pub(super) fn canonical<M: Machines>(mut self, rules: &Rules<M>) -> Self {
        /// For up to three things, neighbours to swap so as to go through every order.
        const ORDERS: [&[u32]; 4] = [&[], &[], &[0], &[0, 1, 0, 1, 0]];
        let bounds = &rules.bounds;
        // Which copy comes first matters if numbers differ, or if one copy starts a conversation and another does not.
        let is_ordered =
            rules.numbering != super::Numbering::Shared || rules.may_take(Choice::Decline);
        let (groups, clients) =
            (usize::from(bounds.groups), if is_ordered { 0 } else { bounds.clients.into() });
        // With three subchannels at most, only one bearer has more than one.
        let (first, alike) = match bounds.subchannels {
            _ if !rules.conduct.open.has(Choice::OtherSubchannel) => (0, 1),
            [1, second] => (1, second),
            [first, _] => (0, first),
        };
        let mut least: Option<Self> = None;
        let mut consider = |state: &Self| {
            let is_behind = least.is_some_and(|least| least.groups < state.groups);
            if !is_behind && state.groups[..groups].is_sorted() {
                let mut state = *state;
                state.clients[..clients].sort_unstable();
                state.sort_air();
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
        let (groups, clients) = (MAX_GROUPS as u8, MAX_CLIENTS as u8);
        let bounds = super::Bounds { groups, clients, ..super::Bounds::SMALL };
        let rules = Rules::new(Faithful, bounds, &Default::default(), Default::default());
        super::words::describe(&self.unpack(&rules), f)
    }
}
