//! The floor control server's machine for one call (6.3.4 and 6.3.5).
//!
//! The text has a general machine and one for each participant, and the second mostly mirrors the
//! first. Here a [`Member`] keeps only what is its own. `call` has signalling, `burst` what the holder
//! does, `contention` the requests, and `listeners` what else those without the floor do.

mod burst;
mod call;
mod contention;
mod listeners;
mod state;

pub use state::{Effects, Floor, Input, Member, Output, Server, Stage, Terms};

use super::messages::{Down, Up};
use super::peers::Who;
use super::rules::Transition;
use super::timers::Timer;
use mcspec_codec::Kind;

impl Server {
    pub fn step(&mut self, input: Input, effects: &mut Effects<'_>) {
        let queue = self.queue.clone();
        match input {
            Input::Create => self.create(effects),
            Input::Join { who, terms, is_asking } => self.join(who, terms, is_asking, effects),
            Input::Start(asker) => self.start(asker, effects),
            Input::Leave(who) => self.leave(who, effects),
            Input::End => self.end(effects),
            Input::Packet { from, what, asks_ack } if self.serves(from) => {
                self.receive(from, what, asks_ack, effects);
            }
            Input::Packet { .. } => effects.take(Transition::Discard),
            Input::Expiry(Timer::T8(who)) => self.repeat_revoke(who, effects),
            Input::Expiry(timer) => self.expire(timer, effects),
        }
        if self.queue != queue {
            self.tell_positions(effects);
        }
    }

    fn receive(
        &mut self,
        from: Who,
        what: Option<Up>,
        asks_ack: Option<Kind>,
        effects: &mut Effects<'_>,
    ) {
        // 8.2.13. Every state of a participant has a procedure for Release.
        if let Some(kind) = asks_ack {
            effects.take(Transition::Ack);
            let ack = Output::To(from, Down::Ack(kind));
            if what == Some(Up::Release) { effects.send(ack) } else { effects.allow(ack) }
        }
        let is_holder = self.holder() == Some(from);
        match what {
            Some(Up::Release) if is_holder => self.holder_releases(effects),
            Some(Up::Release) => self.cancel(from, effects),
            Some(Up::Ack(Kind::Granted)) if is_holder => self.holder_acknowledges(effects),
            Some(Up::Ack(_)) | None => effects.take(Transition::Discard),
            Some(what) if !self.hears(from, what, effects) => {
                effects.take(Transition::DiscardBarred);
            }
            Some(Up::Media) if is_holder => self.forward(effects),
            Some(Up::Media) => self.stray(from, effects),
            Some(Up::Request(asked)) => self.request(from, asked, effects),
            Some(Up::PositionRequest) => self.asks_position(from, effects),
        }
    }
}
