//! Measures how late mcspec runs, whether through its own work or a stalled host.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};
use tokio::task::AbortHandle;

const PERIOD: Duration = Duration::from_millis(2);
/// A sleep overshoots by this much on an idle host, since tokio's timers count milliseconds.
const NOISE: Duration = Duration::from_millis(2);

/// A task that sleeps again and again on the thread that runs the scenarios, and notes each overshoot.
#[derive(Debug)]
pub struct Stalls {
    log: Arc<Mutex<Log>>,
    task: AbortHandle,
}

#[derive(Debug)]
struct Log {
    last_awake: Instant,
    /// When each stall ended, and its length.
    stalls: Vec<(Instant, Duration)>,
}

impl Stalls {
    /// Starts to measure.
    pub fn watch() -> Self {
        let log = Arc::new(Mutex::new(Log { last_awake: Instant::now(), stalls: Vec::new() }));
        let shared = Arc::clone(&log);
        let task = tokio::spawn(async move {
            loop {
                tokio::time::sleep(PERIOD).await;
                let mut log = shared.lock().unwrap_or_else(PoisonError::into_inner);
                let (now, late) = (Instant::now(), log.last_awake.elapsed().saturating_sub(PERIOD));
                log.stalls.extend((late > NOISE).then_some((now, late)));
                log.last_awake = now;
            }
        });
        Self { log, task: task.abort_handle() }
    }

    /// Whether a stall falls within `time`, or partly so.
    pub(crate) fn overlap(&self, time: &Range<Instant>) -> bool {
        let log = self.log.lock().unwrap_or_else(PoisonError::into_inner);
        let next = log.stalls.get(log.stalls.partition_point(|(end, _)| *end <= time.start));
        next.is_some_and(|(end, length)| *end < time.end + *length)
    }

    /// The longest stall since `start`, one that is not over yet included.
    pub fn worst_since(&self, start: Instant) -> Duration {
        let log = self.log.lock().unwrap_or_else(PoisonError::into_inner);
        let recent = log.stalls.iter().rev().take_while(|(end, _)| *end >= start);
        recent
            .map(|(_, length)| *length)
            .fold(log.last_awake.elapsed().saturating_sub(PERIOD), Duration::max)
    }
}

impl Drop for Stalls {
    fn drop(&mut self) {
        self.task.abort();
    }
}
