//! The payload type of speech in each group's call.

use super::Act;
use crate::mbms::Set;
use crate::mbms::script::Arrangement;

/// Follows the calls of a scenario, of which every second may have another payload type.
#[derive(Clone, Debug, Default)]
pub struct PayloadTypes {
    usual: Option<u8>,
    other: Option<u8>,
    of_group: [Option<u8>; Set::CAPACITY],
    in_call: Set,
    calls: usize,
}

impl PayloadTypes {
    /// `usual` is `None` where it is left unsaid.
    pub fn new(usual: Option<u8>, arrangements: &[Arrangement]) -> Self {
        let other = arrangements.iter().rev().find_map(|it| match *it {
            Arrangement::OtherPayloadType(number) => Some(number),
            _ => None,
        });
        Self { usual, other, ..Self::default() }
    }

    /// Notes the start or the end of a call.
    pub fn note(&mut self, act: &Act) {
        match *act {
            Act::Join { group, .. } if self.other.is_some() && !self.in_call.has(group) => {
                self.in_call.put(group, true);
                self.calls += 1;
                self.set(group, self.other.filter(|_| self.calls.is_multiple_of(2)));
            }
            Act::Release(group) => self.in_call.put(group, false),
            _ => {}
        }
    }

    pub(crate) fn set(&mut self, group: u8, number: Option<u8>) {
        self.of_group[usize::from(group)] = number;
    }

    /// That of the latest call of `group`.
    pub fn of(&self, group: u8) -> Option<u8> {
        self.of_group[usize::from(group)].or(self.usual)
    }
}
