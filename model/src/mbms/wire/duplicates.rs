//! Which packets a client may take for duplicates.
//!
//! A bearer may bring a packet twice, and 4.1.3.3 repeats floor messages. Both happen within one
//! group's conversation, so numbers from another group or an earlier call make no duplicate.

use crate::mbms::Set;
use crate::mbms::client::Arrival;
use mcspec_codec::Kind;
use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// How many packets back a client may still take one for a duplicate: half the numbers of one source.
const MEMORY: u64 = 1 << 15;

/// What a packet is known by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Number {
    Rtp { ssrc: u32, sequence: u16 },
    Floor(Kind, u16),
}

/// How many of a group's calls and conversations have ended.
#[derive(Clone, Copy, Debug, Default)]
struct Age {
    calls: u32,
    conversations: u32,
}

#[derive(Clone, Copy, Debug)]
struct Earlier {
    via: Set,
    /// The group that the subchannel was last mapped to.
    owner: Option<(u8, Age)>,
    digest: u64,
    position: u64,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Duplicates {
    /// For each group, its age and the subchannel of its latest Map.
    groups: [(Age, Set); Set::CAPACITY],
    owners: [Option<u8>; Set::CAPACITY],
    /// There has been a Map that a client may have ignored, so the owners are not known.
    is_unsure: bool,
    earlier: HashMap<Number, Vec<Earlier>, foldhash::fast::RandomState>,
    count: u64,
}

impl Duplicates {
    pub fn call_released(&mut self, group: u8) {
        self.groups[usize::from(group)].0.calls += 1;
    }

    /// The subchannel of each group's latest Map, or none if that is not known.
    pub fn mapped(&self) -> Set {
        let known = self.groups.iter().filter(|_| !self.is_unsure);
        known.fold(Set::EMPTY, |all, (_, current)| all | *current)
    }

    /// Notes a control message, and whether the client has to act on it.
    pub fn control(&mut self, arrival: Arrival, via: Set, is_binding: bool) {
        match arrival {
            Arrival::Map { group, subchannel } if is_binding => {
                self.groups[usize::from(group)].1 = Set::of(subchannel);
                self.owners[usize::from(subchannel)] = Some(group);
            }
            Arrival::Map { .. } => self.is_unsure = true,
            Arrival::Unmap { group } if is_binding => {
                let (age, current) = &mut self.groups[usize::from(group)];
                age.conversations += u32::from(!(*current & via).is_empty());
            }
            _ => {}
        }
    }

    /// Notes a packet, and returns whether it is a duplicate.
    pub fn arrives(&mut self, number: Number, via: Set, bytes: &[u8]) -> bool {
        let group = via.iter().find_map(|it| self.owners[usize::from(it)]);
        let owner = group.map(|group| (group, self.groups[usize::from(group)].0));
        let digest = BuildHasherDefault::<DefaultHasher>::default().hash_one(bytes);
        self.count += 1;
        let oldest = self.count.saturating_sub(MEMORY);
        if self.count.is_multiple_of(MEMORY) {
            self.earlier.retain(|_, all| all.iter().any(|it| it.position >= oldest));
        }
        let all = self.earlier.entry(number).or_default();
        all.retain(|it| it.position >= oldest);
        let is_duplicate = all.iter().any(|it| match (it.owner, owner) {
            _ if self.is_unsure => true,
            (Some((before, then)), Some((group, now))) => {
                (before, then.calls) == (group, now.calls)
                    && (then.conversations == now.conversations || it.digest == digest)
            }
            _ => it.via == via,
        });
        all.push(Earlier { via, owner, digest, position: self.count });
        is_duplicate
    }
}
