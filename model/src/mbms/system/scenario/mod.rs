//! A run of the composed system as scenarios for a real system.

mod client;
mod participating;

use super::actions::Action;
use super::words::group_name;
use super::world::{Load, only};
use super::{Actor, Property, Trace};
use crate::mbms::client::Output;
use crate::mbms::generate::words::*;
use crate::mbms::script::{Count, Expectation, Sentence, Step, Wait};
use crate::mbms::{Role, TimerValues};

/// How long a tick is in a scenario.
const TICK_MS: u32 = 300;

/// The steps so far, and the time that is to pass before the next.
#[derive(Default)]
struct Draft {
    steps: Vec<Step>,
    waiting: u32,
}

impl Draft {
    fn given(sentences: impl IntoIterator<Item = Sentence>) -> Self {
        Self { steps: sentences.into_iter().map(Sentence::given).collect(), waiting: 0 }
    }

    fn wait_out(&mut self) {
        while self.waiting > 0 {
            let ms = self.waiting.min(TimerValues::MAX_MS);
            self.steps.push(Sentence::Wait(Wait::Millis(ms)).when());
            self.waiting -= ms;
        }
    }

    fn when(&mut self, sentences: impl IntoIterator<Item = Sentence>) {
        for sentence in sentences {
            self.wait_out();
            self.steps.push(sentence.when());
        }
    }

    fn then(&mut self, expectations: impl IntoIterator<Item = Expectation>) {
        for expectation in expectations {
            self.wait_out();
            self.steps.push(Sentence::Expect(expectation).then());
        }
    }
}

impl Trace {
    /// The steps that take a real system of `role` through its part of the run; for a client, the last
    /// one that something happens to. The oracle judges them as it does any scenario.
    pub fn scenario(&self, role: Role) -> Vec<Step> {
        let mut draft = match role {
            Role::Participating => self.at_participating(None),
            Role::Client => {
                let receivers = self.beats.iter().rev().map(|beat| beat.to);
                let mut clients = receivers
                    .filter_map(|to| if let Actor::Client(it) = to { Some(it) } else { None });
                self.at_client(clients.next().unwrap_or(0), false)
            }
        };
        if role == Role::Client {
            // The harm of a lost association shows only when speech follows.
            let subchannels = 1..=self.bounds.subchannels.iter().sum();
            draft
                .when(subchannels.map(|it| rtp(self.passages.len() as u16 + u16::from(it)).on(it)));
        } else {
            // A real system may fire timers that are due together in the other order.
            draft.waiting += self.bounds.silence_deadline() * self.unit();
        }
        draft.then([Expectation::OnlyAllowed]);
        draft.steps
    }

    /// As [`scenario`](Self::scenario), and it expects the system to do what it does in this run,
    /// which breaks `property`. `None` if the role has no part in that.
    pub fn part_of(&self, role: Role, property: Property) -> Option<Vec<Step>> {
        if role == Role::Participating {
            return Some(self.at_participating(Some(property)).steps);
        }
        let last = self.passages.last()?;
        let &(_, client, group) = last.told.harms.iter().find(|it| it.0 == property)?;
        let (mut draft, name) = (self.at_client(client, true), Some(group_name(group).into()));
        if let Action::Deliver { packet, .. } | Action::Irregular(packet, _) = last.action
            && last.told.passed.contains(&(client, Output::HandOn(group)))
        {
            let number = self.passages.len() as u16;
            let what = Some(if packet.load == Load::Speech { rtp(number) } else { taken(number) });
            draft.then([Expectation::HandedOn { what, group: name, count: Count::AtLeast(1) }]);
        } else {
            let speech = rtp(self.passages.len() as u16 + 1);
            draft.then([Expectation::OnlyAllowed]);
            draft.when([speech.clone().on(only(last.after.subchannel(group)) + 1)]);
            draft.then([Expectation::HandedOn {
                what: Some(speech),
                group: name,
                count: Count::Exactly(0),
            }]);
        }
        Some(draft.steps)
    }

    /// The milliseconds in one unit of its time.
    fn unit(&self) -> u32 {
        if self.is_in_real_time() { 1 } else { TICK_MS }
    }

    fn layout(&self, role: Role) -> impl Iterator<Item = Sentence> {
        let each = (1..=self.rules.bearers()).zip(self.bounds.subchannels);
        [Sentence::Role(role)].into_iter().chain(each.map(|(number, size)| bearer(number, size)))
    }
}
