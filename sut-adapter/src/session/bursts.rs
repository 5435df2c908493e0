//! Datagrams that go back to back, and speech at its own pace.

use super::Session;
use crate::{DriverError, Happening};
use mcspec_model::Window;
use mcspec_model::script::{Beat, Pause};
use mcspec_model::wire::Act;
use std::time::Instant;

/// What a burst may take of a default socket buffer of 212,992 octets, should all of it go to one socket.
const BUFFER: usize = 196_608;

/// How many of `acts` fit that buffer. Linux charges a datagram for the memory that holds it.
fn fitting(acts: &[Act]) -> usize {
    let charge = |act: &Act| match act {
        Act::Datagram { bytes, .. } if bytes.len() > 160 => 2 * bytes.len().max(1152),
        _ => 960,
    };
    let used = acts.iter().scan(0, |used, act| {
        *used += charge(act);
        Some(*used)
    });
    used.take_while(|&used| used <= BUFFER).count()
}

impl Session {
    /// Carries out the beats of a step that has a delivery.
    pub(super) async fn deliver(&mut self, beats: &[Beat]) -> Result<(), DriverError> {
        let mut due = self.now();
        for (index, beat) in beats.iter().enumerate() {
            self.window.1 |= beat.lasts > 0;
            due = (due + beat.lasts).max(self.now());
            let mut backlog = self.oracle.read_ahead(&beat.acts);
            let mut rest = &beat.acts[..];
            while !rest.is_empty() && self.oracle.halt().is_none() {
                let burst = self.oracle.next_burst(&mut backlog, fitting(rest), self.now());
                let (acts, before) =
                    (rest.split_off(..burst.datagrams()).unwrap_or_default(), self.now());
                self.send_all(acts, before).await?;
                let goes_on = burst.is_steady() && rest.is_empty() && index + 1 < beats.len();
                self.oracle.apply_burst(burst, Window { lo: before, hi: self.now() });
                match (self.is_virtual(), goes_on) {
                    (true, true) => self.sync_and_advance(acts, beat.lasts).await?,
                    (true, false) => self.sync_and_advance(acts, 0).await?,
                    (false, true) => self.look(before).await?,
                    (false, false) => self.await_reaction(&acts[acts.len() - 1]).await?,
                }
            }
            match self.is_virtual() {
                true => self.advance(Pause::For(due.saturating_sub(self.time))).await?,
                false => self.pump_until(due).await?,
            }
        }
        Ok(())
    }

    async fn send_all(&mut self, acts: &[Act], now: u64) -> Result<(), DriverError> {
        let began = Instant::now();
        for act in acts {
            if let Act::Datagram { place, bytes } = act {
                let datagram = self.send(*place, bytes, began).await?;
                self.record(act, now, Happening::Sent(datagram));
            }
        }
        self.longest_burst = self.longest_burst.max(acts.len());
        Ok(())
    }
}
