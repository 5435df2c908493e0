//! One end of a leg, held against its machine as if no frame were lost. Frames are lost, so what
//! does not fit is only weighed, and the end is then taken to be in any state.

use super::automaton::{Automaton, Event, States};
use super::letters::Letter;
use crate::engine::audit::Judge;
use crate::floor::FloorControl;
use crate::floor::rules::{Role, Rule};
use mcspec_codec::Kind;
use std::collections::VecDeque;
use std::net::IpAddr;

/// How long a message may take from the tap to its receiver, and the answer back, in microseconds.
const GRACE: u64 = 2_000_000;
/// The most messages that are taken to be on their way to one end.
const MAX_PENDING: usize = 16;

pub struct End {
    pub role: Role,
    host: IpAddr,
    /// Where it can be if it has handled none of the pending messages.
    states: States,
    /// Each with its time, and where it can be if that is the last that it has handled.
    pending: VecDeque<(Letter, u64, States)>,
    /// Its last message, if that asks for an Ack and so may come again.
    repeatable: Option<Letter>,
    /// How many of the pending messages have come before its last Ack.
    acknowledged: usize,
    /// A message that has had no Ack, which is right only if it was discarded. The next output tells.
    suspect: Option<Letter>,
    /// Whether the last message on the leg is one that a call may end with.
    may_be_over: bool,
}

impl End {
    pub fn new(role: Role, host: IpAddr) -> Self {
        Self {
            role,
            host,
            states: States::ANY,
            pending: VecDeque::new(),
            repeatable: None,
            acknowledged: 0,
            suspect: None,
            may_be_over: false,
        }
    }

    pub fn follow(
        &mut self,
        automaton: &mut Automaton,
        (sender, letter): (Role, Letter),
        judge: &mut Judge<'_, FloorControl>,
    ) {
        let now = judge.seen.time;
        let is_due = |it: &Self| {
            it.pending.len() >= MAX_PENDING
                || it.pending.front().is_some_and(|it| it.1 + GRACE < now)
        };
        while is_due(self) {
            self.settle(automaton, judge);
        }
        // The next call may have the same ports, once this one owes nothing.
        if self.may_be_over {
            let latest = self.pending.back_mut().map_or(&mut self.states, |it| &mut it.2);
            if automaton.after(*latest, Event::Settles) != States::NONE {
                *latest = automaton.after(*latest, Event::Or(States::NEW));
            }
        }
        if letter.kind != Kind::Ack {
            self.may_be_over =
                matches!(letter.kind, Kind::Idle | Kind::Release | Kind::Taken | Kind::Deny);
        }
        if sender != self.role {
            self.pending.push_back((letter, now, States::NONE));
            return self.spread(automaton);
        }
        let is_copy = self.role == Role::Server && self.repeatable == Some(letter);
        match letter.kind {
            Kind::Ack => self.acknowledged = self.pending.len(),
            _ => self.repeatable = letter.asks_ack.then_some(letter),
        }
        let mut is_explained = false;
        for states in
            [&mut self.states].into_iter().chain(self.pending.iter_mut().map(|it| &mut it.2))
        {
            let sent = automaton.after(*states, Event::Sends(letter.kind));
            *states = if is_copy { automaton.after(sent, Event::Or(*states)) } else { sent };
            is_explained |= *states != States::NONE;
        }
        let rule = match (letter.kind, self.role) {
            (Kind::Ack, _) => Rule::Ack,
            (_, Role::Server) => Rule::Discard,
            (_, Role::Participant) => Rule::Ignore,
        };
        let suspect = self.suspect.take();
        suspect.into_iter().for_each(|it| self.weigh_answer(it, !is_explained, judge));
        let cause = format!("{} is sent where no procedure sends it", letter.kind);
        judge.weigh(rule, &cause, !is_explained && suspect.is_none());
        if !is_explained {
            self.forget();
            self.states = automaton.after(States::ANY, Event::Sends(letter.kind));
            if self.states == States::NONE {
                self.forget();
            }
        }
        self.spread(automaton);
    }

    fn forget(&mut self) {
        self.states = States::ANY;
        self.pending.clear();
        self.acknowledged = 0;
    }

    /// It may have handled each pending message by now.
    fn spread(&mut self, automaton: &mut Automaton) {
        let mut before = self.states;
        for (letter, _, states) in &mut self.pending {
            let handled = automaton.after(before, Event::Receives(*letter));
            *states = automaton.after(*states, Event::Or(handled));
            before = *states;
        }
    }

    /// It has had its time for the oldest pending message.
    fn settle(&mut self, automaton: &mut Automaton, judge: &mut Judge<'_, FloorControl>) {
        let Some((letter, _, states)) = self.pending.pop_front() else { return };
        let before = std::mem::replace(&mut self.states, automaton.after(states, Event::Settles));
        let is_stuck =
            self.states == States::NONE && self.pending.iter().all(|it| it.2 == States::NONE);
        let is_acknowledged = self.acknowledged > 0;
        self.acknowledged = self.acknowledged.saturating_sub(1);
        if letter.asks_ack && !is_acknowledged && !is_stuck {
            self.suspect
                .replace(letter)
                .into_iter()
                .for_each(|it| self.weigh_answer(it, false, judge));
        } else {
            self.weigh_answer(letter, is_stuck, judge);
        }
        // The message may never have reached it.
        if is_stuck && before != States::NONE {
            self.states = before;
            self.spread(automaton);
        } else if is_stuck {
            self.forget();
        }
    }

    fn weigh_answer(&self, to: Letter, is_missing: bool, judge: &mut Judge<'_, FloorControl>) {
        let rule = match to.kind {
            _ if to.asks_ack => Rule::Ack,
            Kind::Request => Rule::Request,
            Kind::Release => Rule::Cancel,
            _ if self.role == Role::Server => Rule::Discard,
            _ => Rule::Ignore,
        };
        let asking = if to.asks_ack { " with the ack bit" } else { "" };
        judge.weigh_against(
            self.host,
            rule,
            &format!("{}{asking} is not answered", to.kind),
            is_missing,
        );
    }
}
