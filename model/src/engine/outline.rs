//! A scenario that is not drawn yet.

use super::dice::Dice;
use super::{Keyword, Protocol, Sentence, Step};

type Draw<P> = Box<dyn Fn(&mut Dice) -> Vec<Sentence<P>>>;

pub struct Outline<P: Protocol> {
    pub name: String,
    stimuli: Draw<P>,
}

impl<P: Protocol> Outline<P> {
    pub fn new(
        name: impl Into<String>,
        stimuli: impl Fn(&mut Dice) -> Vec<Sentence<P>> + 'static,
    ) -> Self {
        Self { name: name.into(), stimuli: Box::new(stimuli) }
    }

    pub fn draw(&self, role: P::Role, seed: u64) -> Vec<Step<P>> {
        let stimuli = (self.stimuli)(&mut Dice::new(seed, &self.name));
        let first = Sentence::Role(role).under(Keyword::Given);
        let last = Sentence::Expect(super::Expectation::OnlyAllowed).under(Keyword::Then);
        [first]
            .into_iter()
            .chain(stimuli.into_iter().map(|it| it.under(Keyword::When)))
            .chain([last])
            .collect()
    }
}
