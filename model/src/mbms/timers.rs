//! The timers of the participating function.

use crate::engine::listed;

listed! {
    /// A timer of clause 10.2.
    Timer {
        T15 "T15", "conversation";
        T16 "T16", "Map Group To Bearer retransmission";
        T17 "T17", "Unmap Group To Bearer retransmission";
    }
}

/// The durations of the timers, and the limit of the Unmap counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TimerValues {
    /// T15, T16 and T17: milliseconds, or ticks in the model checker.
    pub durations: [u32; 3],
    /// C17, from 1 to [`MAX_C17`](Self::MAX_C17).
    pub c17: u8,
}

impl TimerValues {
    /// The defaults that implementations use.
    pub const USUAL: Self = Self { durations: [30_000, 500, 200], c17: 3 };
    /// What scenarios run with unless they say otherwise. A T16 always falls between the Unmaps.
    pub const SHORT: Self = Self { durations: [1100, 400, 250], c17: 3 };
    /// The longest timer or wait: one hour.
    pub const MAX_MS: u32 = 3_600_000;
    /// The highest C17.
    pub const MAX_C17: u8 = 100;

    /// The duration of `timer`.
    pub fn of(&self, timer: Timer) -> u32 {
        self.durations[timer as usize]
    }

    /// How long a system may hold on to a subchannel that it has left: 5 s, or as long as its
    /// Unmaps can take. The text sets no limit, so this one is our assumption.
    pub(crate) fn a_while(&self) -> u32 {
        (self.of(Timer::T17) * (u32::from(self.c17) + 1)).max(5000)
    }
}

impl std::fmt::Display for TimerValues {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [t15, t16, t17] = self.durations;
        write!(f, "T15 {t15} ms, T16 {t16} ms, T17 {t17} ms, C17 {}", self.c17)
    }
}

/// When each running timer is due.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Deadlines<T>(pub [Option<T>; 3]);

impl<T: Copy> Deadlines<T> {
    /// No timer runs.
    pub const STOPPED: Self = Self([None; 3]);

    /// When `timer` is due, if it runs.
    pub fn get(&self, timer: Timer) -> Option<T> {
        self.0[timer as usize]
    }

    pub(crate) fn set(&mut self, timer: Timer, due: Option<T>) {
        self.0[timer as usize] = due;
    }

    /// The running timers.
    pub fn running(self) -> impl Iterator<Item = (Timer, T)> {
        let timers = [Timer::T15, Timer::T16, Timer::T17];
        timers.into_iter().zip(self.0).filter_map(|(timer, due)| Some((timer, due?)))
    }
}
