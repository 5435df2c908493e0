//! The real clock: outputs are stamped as they are read, and judged against windows.

use super::Session;
use crate::DriverError;
use mcspec_codec::{Kind, decode};
use mcspec_model::Window;
use mcspec_model::script::Pause;
use mcspec_model::wire::Act;
use std::future::poll_fn;
use std::time::Duration;

/// The longest sleep between two looks at the oracle.
const LONGEST_SLEEP_MS: u64 = 50;

impl Session {
    /// Waits for the reaction to `act`, and then long enough for the next act not to overtake it.
    pub(super) async fn await_reaction(&mut self, act: &Act) -> Result<(), DriverError> {
        let (start, outputs) = (self.now(), self.outputs);
        self.look(start).await?;
        self.pump_while(|session| !session.oracle.may_be_idle(), u64::MAX).await?;
        let reacted = self.outputs > outputs;
        if reacted {
            self.slowest = self.slowest.max(self.now() - start);
        }
        let is_control = |kind| matches!(kind, Some(Kind::Map | Kind::Unmap) | None);
        let quiet = match act {
            Act::Datagram { bytes, .. }
                if decode(bytes).messages().any(|it| is_control(it.kind())) =>
            {
                self.plan.settle.max(self.plan.gap)
            }
            Act::Datagram { .. } if !reacted => self.plan.gap.max(2 * self.slowest),
            // `ok` means that an op has taken effect, and an output that a packet has been handled.
            _ => self.plan.gap / 4,
        };
        self.pump_for(quiet).await?;
        self.pump_while(|session| session.oracle.is_crowded(), u64::MAX).await
    }

    pub(super) async fn wait(&mut self, pause: Pause) -> Result<(), DriverError> {
        match pause {
            Pause::For(ms) => self.pump_for(ms).await,
            Pause::Until(goal) => {
                self.oracle.watch(goal);
                let waiting =
                    |it: &Self| !(it.oracle.has_reached_goal() && it.oracle.may_be_idle());
                self.pump_while(waiting, u64::MAX).await?;
                self.pump_for(self.plan.gap / 4).await
            }
        }
    }

    /// Stays for stragglers: what is still due, what is not allowed, a late timer, or a flood.
    pub(super) async fn linger(&mut self) -> Result<(), DriverError> {
        let end = self.now() + (3 * self.plan.gap).max(2 * self.slowest);
        self.pump_while(|_| true, end).await?;
        self.pump_while(|session| !session.oracle.may_end(), u64::MAX).await?;
        self.pump_while(|session| session.overtime() > 0, self.now() + self.overtime()).await
    }

    async fn pump_for(&mut self, ms: u64) -> Result<(), DriverError> {
        self.pump_until(self.now() + ms).await
    }

    pub(super) async fn pump_until(&mut self, end: u64) -> Result<(), DriverError> {
        self.pump_while(|session| session.oracle.halt().is_none(), end).await
    }

    async fn pump_while(
        &mut self,
        waiting: impl Fn(&Self) -> bool,
        end: u64,
    ) -> Result<(), DriverError> {
        while self.now() < end && waiting(self) {
            let now = self.now();
            let boundary = self.oracle.next_boundary(now).map_or(end, |it| it + 1);
            self.look(boundary.min(end).min(now + LONGEST_SLEEP_MS)).await?;
        }
        Ok(())
    }

    /// Sleeps until something comes or `until`, and brings the oracle up to date.
    pub(super) async fn look(&mut self, until: u64) -> Result<(), DriverError> {
        let deadline = self.began + Duration::from_millis(until);
        tokio::select! {
            biased;
            event = self.driver.process.next_event() => match event? {
                Some(event) => self.driver.process.events.push(event),
                None => self.count_outputs(1, "lines")?,
            },
            () = poll_fn(|context| self.sockets.poll_readable(context)) => {}
            () = tokio::time::sleep_until(deadline.into()) => {}
        }
        let now = self.now();
        let datagrams = self.receive()?;
        self.observe(datagrams, Window::at(now))?;
        // More may still come within this millisecond.
        self.settle(Window::at(now), now);
        Ok(())
    }
}
