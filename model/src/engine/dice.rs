//! Seeded draws that favour the places where software goes wrong.

use std::ops::RangeInclusive;

/// The times at which a counter of milliseconds or microseconds in 16 or 32 bits wraps, and a day.
pub const CLOCK_EDGES: [u64; 7] =
    [1 << 15, 1 << 16, (1 << 31) / 1000, (1 << 32) / 1000, 86_400_000, 1 << 31, 1 << 32];

/// The ends of `range`, and the values in it around each power of two and of ten.
pub fn edges(range: RangeInclusive<u32>) -> Vec<u32> {
    let (low, high) = (*range.start(), *range.end());
    let powers = (0..32).map(|it| 1u32 << it).chain((1..10).map(|it| 10u32.pow(it)));
    let around = powers.flat_map(|it| [it - 1, it, it + 1]);
    let ends = [low, low.saturating_add(1), high.saturating_sub(1), high];
    let mut all: Vec<_> = around.chain(ends).filter(|it| range.contains(it)).collect();
    all.sort_unstable();
    all.dedup();
    all
}

/// A SplitMix64 generator. It is written out so that a seed means the same in every build.
#[derive(Clone, Debug)]
pub struct Dice(u64);

impl Dice {
    /// Each name has a sequence of its own.
    pub fn new(seed: u64, name: &str) -> Self {
        name.bytes().fold(Self(seed), |mut dice, octet| Self(dice.next() ^ u64::from(octet)))
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// Each value is as likely as any other.
    pub fn even(&mut self, range: RangeInclusive<u32>) -> u32 {
        let size = u64::from(range.end() - range.start()) + 1;
        range.start() + (self.next() % size) as u32
    }

    /// An edge of `range`, a value of any magnitude, or any value, each a third of the time.
    pub fn any(&mut self, range: RangeInclusive<u32>) -> u32 {
        match self.below(3) {
            0 => self.pick(&edges(range)),
            1 => {
                let span = range.end() - range.start();
                let shift = self.even(0..=span.checked_ilog2().unwrap_or(0));
                range.start() + self.even(0..=span >> shift)
            }
            _ => self.even(range),
        }
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.next() % count as u64) as usize
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Clone>(&mut self, from: &[T]) -> T {
        from[self.below(from.len())].clone()
    }

    pub fn shuffled<T: Clone>(&mut self, items: &[T]) -> Vec<T> {
        let mut items = items.to_vec();
        (1..items.len()).rev().for_each(|last| items.swap(last, self.below(last + 1)));
        items
    }

    /// At least one of `items`, in any order.
    pub fn some<T: Clone>(&mut self, items: &[T]) -> Vec<T> {
        let mut items = self.shuffled(items);
        items.truncate(1 + self.below(items.len()));
        items
    }

    pub fn octets(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.next() as u8).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edges_hold_the_ends_and_the_powers() {
        assert_eq!(edges(12..=40), [12, 13, 15, 16, 17, 31, 32, 33, 39, 40]);
        assert_eq!(edges(5..=5), [5]);
        assert!(edges(0..=u32::MAX).ends_with(&[(1 << 31) + 1, u32::MAX - 1, u32::MAX]));
    }

    #[test]
    fn draws_stay_in_their_range_and_reach_all_of_it() {
        let mut dice = Dice::new(1, "test");
        let drawn: std::collections::BTreeSet<_> = (0..2000).map(|_| dice.any(20..=60)).collect();
        assert_eq!(drawn, (20..=60).collect());
    }
}
