//! The virtual clock: the driver's counts prove silence, so nothing waits.

use super::Session;
use crate::allowances::{LEAST_PATIENCE_MS, Patience};
use crate::protocol::{Counts, Request};
use crate::{Datagram, DriverError};
use mcspec_model::script::Pause;
use mcspec_model::wire::Act;
use mcspec_model::{Role, TimerValues, Window};
use std::future::poll_fn;
use std::time::Duration;
use tokio::time::{sleep, timeout};

/// The looks at a late timer's overtime.
const OVERTIME_STEPS: u64 = 50;

impl Session {
    /// Collects and judges the system's reaction to `acts`. If nothing can be due in the next `ms`,
    /// the same request moves the clock on by that much.
    pub(super) async fn sync_and_advance(
        &mut self,
        acts: &[Act],
        mut ms: u64,
    ) -> Result<(), DriverError> {
        let now = Window::at(self.time);
        if ms > 0 {
            self.settle(now, now.lo);
            let is_due = self.oracle.next_boundary(now.hi).is_some_and(|it| it <= now.hi + ms);
            ms *= u64::from(!is_due && self.plan.timing.tolerance == [0; 3]);
        }
        let datagrams = acts.iter().filter(|act| matches!(act, Act::Datagram { .. })).count();
        let expected = self.counts.received + datagrams as u64;
        let request = if ms > 0 { Request::Advance { ms } } else { Request::Sync };
        let mut complete = self.exchange(&request, now).await?;
        if self.counts.received < expected {
            // A busy kernel may deliver after the sync. That matters only if an output is missing.
            self.settle(now, now.lo);
            if !self.oracle.may_be_idle() {
                sleep(Duration::from_millis(LEAST_PATIENCE_MS)).await;
                complete = self.exchange(&Request::Sync, now).await?;
            }
        }
        self.conclude(now, complete)?;
        self.time += ms;
        Ok(())
    }

    /// Moves time on, stopping wherever what is allowed changes.
    pub(super) async fn advance(&mut self, pause: Pause) -> Result<(), DriverError> {
        let end = match pause {
            Pause::For(ms) => self.time + ms,
            Pause::Until(goal) => {
                self.oracle.watch(goal);
                u64::MAX
            }
        };
        while self.time < end && self.oracle.halt().is_none() {
            let next = match self.oracle.next_boundary(self.time) {
                _ if end == u64::MAX && self.oracle.has_reached_goal() => break,
                Some(boundary) => boundary.min(end),
                None if end == u64::MAX => break,
                None => end,
            };
            self.advance_to(next.min(self.time + u64::from(TimerValues::MAX_MS))).await?;
        }
        Ok(())
    }

    pub(super) async fn linger_virtually(&mut self) -> Result<(), DriverError> {
        let step = self.overtime().div_ceil(OVERTIME_STEPS);
        for _ in 0..OVERTIME_STEPS {
            if self.overtime() > 0 {
                self.advance_to(self.time + step).await?;
            }
        }
        Ok(())
    }

    async fn advance_to(&mut self, time: u64) -> Result<(), DriverError> {
        let (request, window) =
            (Request::Advance { ms: time - self.time }, Window { lo: self.time + 1, hi: time });
        self.time = time;
        let complete = self.exchange(&request, window).await?;
        self.conclude(window, complete)
    }

    /// Asks, and observes what was sent. Returns whether every counted datagram came.
    async fn exchange(&mut self, request: &Request, when: Window) -> Result<bool, DriverError> {
        self.counts = self.driver.process.ask::<Counts>(request).await?;
        // What a client sends does not come to mcspec.
        let counted = if self.sockets.site.role == Role::Client { 0 } else { self.counts.sent };
        if counted > self.output_limit() {
            return Err(DriverError::Flood("packets"));
        }
        let mut datagrams = self.receive()?;
        let patience = Patience::now();
        while self.datagrams < counted {
            if !self.receive_within(patience.0, &mut datagrams).await? {
                patience.wear();
                break;
            }
        }
        if self.datagrams > counted {
            // A flood shows as such if it is given a moment.
            while self.receive_within(LEAST_PATIENCE_MS, &mut datagrams).await? {}
            return Err(DriverError::TOO_FEW);
        }
        self.observe(datagrams, when)?;
        let complete = self.datagrams == counted;
        self.datagrams = counted;
        Ok(complete)
    }

    /// Returns whether anything became readable in time.
    async fn receive_within(
        &mut self,
        ms: u64,
        datagrams: &mut Vec<Datagram>,
    ) -> Result<bool, DriverError> {
        let readable = timeout(
            Duration::from_millis(ms),
            poll_fn(|context| self.sockets.poll_readable(context)),
        )
        .await;
        datagrams.extend(self.receive()?);
        Ok(readable.is_ok())
    }

    /// A datagram that went astray is a failure if the oracle misses it, and an error if not.
    fn conclude(&mut self, when: Window, complete: bool) -> Result<(), DriverError> {
        self.settle(when, when.hi + 1);
        match complete || self.oracle.halt().is_some() {
            true => Ok(()),
            false => Err(DriverError::TOO_MANY),
        }
    }
}
