//! How time passes. On the virtual clock the driver's counts prove silence, so nothing waits. On
//! the real one, outputs are stamped as they are read, and judged against windows.

use super::sockets::{Point, may_have_overflowed};
use super::test_system::TestSystem;
use crate::allowances::{LEAST_PATIENCE_MS, Patience};
use crate::protocol::{Counts, Request};
use crate::{Datagram, DriverError};
use mcspec_model::engine::{Protocol, Wait, Window};
use std::future::poll_fn;
use std::time::Duration;
use tokio::time::{sleep, sleep_until, timeout};

/// The longest sleep between two looks at the oracle, and the longest `advance`.
const LONGEST_SLEEP_MS: u64 = 50;
const LONGEST_ADVANCE_MS: u64 = 3_600_000;
/// The timers have run out after so many times the longest of them, at the latest.
const MOST_RUNS: u64 = 300;

impl<P: Protocol> TestSystem<'_, P> {
    /// Collects and judges the reaction to an op, or to so many datagrams.
    pub async fn await_reaction(&mut self, datagrams: u64) -> Result<(), DriverError> {
        if !self.driver.greeting.is_real() {
            return self.sync(datagrams).await;
        }
        let (start, outputs) = (self.now(), self.outputs);
        self.look(start).await?;
        self.pass_while(|it| !it.oracle.may_be_idle(), u64::MAX).await?;
        let has_reacted = self.outputs > outputs;
        self.slowest = self.slowest.max(if has_reacted { self.now() - start } else { 0 });
        // `ok` means that an op has taken effect, and an output that a packet has been handled.
        let is_settled = datagrams == 0 || (has_reacted && datagrams == 1);
        self.pass(if is_settled { self.plan.gap / 4 } else { self.plan.gap.max(2 * self.slowest) })
            .await
    }

    pub async fn wait(&mut self, wait: Wait<P>) -> Result<(), DriverError> {
        let afterwards = self.plan.settings.afterwards();
        let at_the_latest = self.now() + MOST_RUNS * afterwards;
        match (wait, wait.millis(&self.plan.settings)) {
            (_, Some(ms)) => self.pass(ms).await,
            (Wait::Expiry(unit, timer), _) => {
                self.oracle.watch(unit, timer);
                self.pass_while(
                    |it| it.oracle.is_watching() || !it.oracle.may_be_idle(),
                    at_the_latest,
                )
                .await?;
                self.pass(self.plan.gap / 4).await
            }
            _ => {
                self.pass_while(|it| it.oracle.is_timing(), at_the_latest).await?;
                self.pass(afterwards).await
            }
        }
    }

    /// Stays for stragglers on the real clock.
    pub async fn linger(&mut self) -> Result<(), DriverError> {
        self.pass((3 * self.plan.gap).max(2 * self.slowest)).await?;
        self.pass_while(|it| it.driver.greeting.is_real() && !it.oracle.may_be_idle(), u64::MAX)
            .await
    }

    async fn pass(&mut self, ms: u64) -> Result<(), DriverError> {
        self.pass_while(|_| true, self.now() + ms).await
    }

    /// Lets time pass, stopping wherever what is allowed changes.
    async fn pass_while(
        &mut self,
        is_waiting: impl Fn(&Self) -> bool,
        end: u64,
    ) -> Result<(), DriverError> {
        while self.now() < end && self.oracle.halt().is_none() && is_waiting(self) {
            let (now, boundary) = (self.now(), self.oracle.next_boundary(self.now()));
            if self.driver.greeting.is_real() {
                self.look(boundary.map_or(end, |it| it + 1).min(end).min(now + LONGEST_SLEEP_MS))
                    .await?;
            } else {
                self.time = boundary.unwrap_or(end).min(end).min(now + LONGEST_ADVANCE_MS);
                let window = Window { lo: now + 1, hi: self.time };
                let is_complete =
                    self.exchange(&Request::Advance { ms: self.time - now }, window).await?;
                self.conclude(window, is_complete)?;
            }
        }
        Ok(())
    }

    /// Sleeps until something comes or `until`, and brings the oracle up to date.
    async fn look(&mut self, until: u64) -> Result<(), DriverError> {
        let deadline = self.began + Duration::from_millis(until);
        tokio::select! {
            biased;
            line = self.driver.process.next_event() => {
                line?;
                self.count_outputs(1, "lines")?;
            }
            () = poll_fn(|context| self.sockets.poll_readable(context)) => {}
            () = sleep_until(deadline.into()) => {}
        }
        let (now, datagrams) = (self.now(), self.receive()?);
        self.observe(datagrams, Window::at(now))?;
        // More may still come within this millisecond.
        self.oracle.settle(Window::at(now), now);
        Ok(())
    }

    async fn sync(&mut self, datagrams: u64) -> Result<(), DriverError> {
        let (now, expected) = (Window::at(self.time), self.counts.received + datagrams);
        let mut is_complete = self.exchange(&Request::Sync, now).await?;
        if self.counts.received < expected {
            // A busy kernel may deliver after the sync. That matters only if an output is missing.
            self.oracle.settle(now, now.lo);
            if self.oracle.halt().is_none() && !self.oracle.may_be_idle() {
                sleep(Duration::from_millis(LEAST_PATIENCE_MS)).await;
                is_complete = self.exchange(&Request::Sync, now).await?;
            }
        }
        self.conclude(now, is_complete)
    }

    /// Asks, and observes what was sent. Returns whether every counted datagram came.
    async fn exchange(&mut self, request: &Request, when: Window) -> Result<bool, DriverError> {
        let result = self.collect(request, when).await;
        if let Err(DriverError::Flood(_)) = result {
            self.observe_start_of_flood(when);
        }
        result
    }

    async fn collect(&mut self, request: &Request, when: Window) -> Result<bool, DriverError> {
        self.counts = self.driver.process.ask::<Counts>(request).await?;
        let counted = self.counts.sent;
        if counted > self.output_limit() {
            return Err(DriverError::Flood("packets"));
        }
        let (mut datagrams, patience) = (self.receive()?, Patience::now());
        while self.datagrams < counted {
            if !self.receive_within(patience.0, &mut datagrams).await? {
                patience.wear();
                break;
            }
        }
        if self.datagrams > counted {
            return Err(DriverError::TOO_FEW);
        }
        if self.datagrams < counted && may_have_overflowed(&datagrams) {
            let why =
                "more came at once than a socket buffer holds, so mcspec may have lost some itself";
            return Err(DriverError::TestBed(why.into()));
        }
        self.observe(datagrams, when)?;
        Ok(std::mem::replace(&mut self.datagrams, counted) == counted)
    }

    /// Returns whether anything became readable in time.
    async fn receive_within(
        &mut self,
        ms: u64,
        datagrams: &mut Vec<(Point, Datagram)>,
    ) -> Result<bool, DriverError> {
        let readable =
            timeout(Duration::from_millis(ms), poll_fn(|it| self.sockets.poll_readable(it))).await;
        datagrams.extend(self.receive()?);
        Ok(readable.is_ok())
    }

    /// A datagram that went astray is a failure if the oracle misses it, and an error if not.
    fn conclude(&mut self, when: Window, is_complete: bool) -> Result<(), DriverError> {
        self.oracle.settle(when, when.hi + 1);
        if is_complete || self.oracle.halt().is_some() {
            Ok(())
        } else {
            Err(DriverError::TOO_MANY)
        }
    }
}
