//! How exact a system has to be unless it declares otherwise, and how long mcspec waits for it.

use std::sync::atomic::{AtomicU64, Ordering};

/// The default tolerance on the real clock, in percent of each timer. Half of 30 leaves the same
/// room for noise around an exact timer as around one that has to fail.
pub const TOLERANCE_PERCENT: u64 = 15;
/// The least default tolerance, which matters only for timers below 70 ms.
pub const LEAST_TOLERANCE_MS: u64 = 10;
/// How long a timer's output may take to be read.
pub const TRANSIT_MS: u64 = 10;
/// The quiet after a stimulus that had no output, which keeps stimuli on different sockets in order.
pub const GAP_MS: u64 = 20;
pub const LEAST_PATIENCE_MS: u64 = 20;

static PATIENCE_MS: AtomicU64 = AtomicU64::new(320);

/// How many milliseconds a counted datagram may take to cross the loopback. A system that sends to
/// a wrong address would cost this in every scenario, so each miss shortens it.
#[derive(Clone, Copy)]
pub struct Patience(pub u64);

impl Patience {
    pub fn now() -> Self {
        Self(PATIENCE_MS.load(Ordering::Relaxed))
    }

    pub fn wear(self) {
        PATIENCE_MS.store((self.0 / 2).max(LEAST_PATIENCE_MS), Ordering::Relaxed);
    }
}
