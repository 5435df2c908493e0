//! The notions of time that machines run on.

/// A point in time, as far as it is known.
pub trait Instant: Copy + std::fmt::Debug + Eq + std::hash::Hash {
    /// The point `duration` later.
    fn after(self, duration: u32) -> Self;
}

/// Ticks from now.
impl Instant for u8 {
    fn after(self, duration: u32) -> Self {
        self + duration as u8
    }
}

/// Ticks or milliseconds from now.
impl Instant for u32 {
    fn after(self, duration: u32) -> Self {
        self + duration
    }
}

/// No time at all: a timer is running or it is not.
impl Instant for () {
    fn after(self, _: u32) {}
}

/// Some time from `lo` to `hi` inclusive, in milliseconds since the scenario began.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Window {
    /// The earliest.
    pub lo: u64,
    /// The latest.
    pub hi: u64,
}

impl Window {
    /// Exactly `ms`.
    pub fn at(ms: u64) -> Self {
        Self { lo: ms, hi: ms }
    }

    pub(crate) fn widened(self, by: u64) -> Self {
        Self { lo: self.lo.saturating_sub(by), hi: self.hi + by }
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.lo <= other.hi && other.lo <= self.hi
    }

    pub(crate) fn hull(self, other: Self) -> Self {
        Self { lo: self.lo.min(other.lo), hi: self.hi.max(other.hi) }
    }
}

impl Instant for Window {
    fn after(self, duration: u32) -> Self {
        Self { lo: self.lo + u64::from(duration), hi: self.hi + u64::from(duration) }
    }
}

/// The median, the 95th percentile and the longest of some times in milliseconds, in words.
pub fn spread(times: &mut [u64]) -> Option<String> {
    times.sort_unstable();
    let (longest, count) = (*times.last()?, times.len());
    let [median, most] = [50, 95].map(|percent| times[(count * percent).div_ceil(100) - 1]);
    Some(format!("median {median} ms, 95% within {most} ms, longest {longest} ms, of {count}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_include_their_ends() {
        let window = Window { lo: 10, hi: 20 };
        assert_eq!(
            [window.widened(3), window.after(5)],
            [Window { lo: 7, hi: 23 }, Window { lo: 15, hi: 25 }]
        );
        assert_eq!(
            [9, 10, 20, 21].map(|it| window.overlaps(Window::at(it))),
            [false, true, true, false]
        );
    }
}
