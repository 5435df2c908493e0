//! The points at which a text leaves a choice, and the walk over every way of settling them.

use super::{Flags, Listed};
use arrayvec::ArrayVec;

/// One combination of answers to the questions of a step, which asks at most 64.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    given: ArrayVec<bool, 64>,
    asked: usize,
}

impl Answers {
    /// The answer to the next question. The first combination says no to all.
    #[inline]
    pub fn answer(&mut self) -> bool {
        if self.asked == self.given.len() {
            self.given.push(false);
        }
        self.asked += 1;
        self.given[self.asked - 1]
    }

    /// Moves on to the next combination. After the last it returns false, and is at the first again.
    #[inline]
    pub fn advance(&mut self) -> bool {
        self.asked = 0;
        let last_no = self.given.iter().rposition(|yes| !yes);
        self.given.truncate(last_no.unwrap_or(0));
        self.given.extend(last_no.map(|_| true));
        last_no.is_some()
    }
}

/// The variations that a system always takes, and those that it may take at any occasion.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Habits<C> {
    pub always: Flags<C>,
    pub open: Flags<C>,
}

impl<C: Listed> Habits<C> {
    pub fn never(self, choice: C) -> Self {
        Self { always: self.always - Flags::of(choice), open: self.open - Flags::of(choice) }
    }
}

/// One way through a step.
pub struct Way<C> {
    habits: Habits<C>,
    answers: Answers,
    /// It stands for every conforming system, so an output that one may leave out is optional.
    pub(super) is_lenient: bool,
    pub taken: Flags<C>,
    /// The open choices to which it has said no.
    pub declined: Flags<C>,
}

impl<C: Listed> Way<C> {
    /// The one way of a system that always takes these variations, and no others.
    pub fn fixed(always: Flags<C>) -> Self {
        Self::of(Habits { always, open: Flags::NONE })
    }

    pub fn of(habits: Habits<C>) -> Self {
        let (answers, taken, declined) = Default::default();
        Self { habits, answers, is_lenient: false, taken, declined }
    }

    /// The ways of every system with these habits, for a judge.
    pub(super) fn lenient(habits: Habits<C>) -> Self {
        Self { is_lenient: true, ..Self::of(habits) }
    }

    /// Calls `run` once for each way of answering the open choices that it meets, the reference's first.
    pub fn each(mut self, mut run: impl FnMut(&mut Self)) {
        loop {
            run(&mut self);
            (self.taken, self.declined) = (Flags::NONE, Flags::NONE);
            if !self.answers.advance() {
                return;
            }
        }
    }

    /// Whether it takes `choice` at any occasion.
    pub fn may_take(&self, choice: C) -> bool {
        (self.habits.always | self.habits.open).has(choice)
    }

    pub fn takes(&mut self, choice: C) -> bool {
        let answer = match self.habits.open.has(choice) {
            true => self.answers.answer(),
            false => self.habits.always.has(choice),
        };
        self.taken.add_if(answer, choice);
        self.declined.add_if(!answer && self.habits.open.has(choice), choice);
        answer
    }
}
