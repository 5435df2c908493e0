//! Each role's graph as the engine's HSI method sees it, and the chapters that cover it.

use super::{Coverage, Draft};
use crate::engine::hsi::{self, Mealy};
use crate::mbms::Role;
use crate::mbms::script::{Script, ScriptError, Sentence, Setup};
use crate::mbms::wire::{Reaction, Simulator};

/// The numbers that a scenario has used last.
#[derive(Clone, Copy, Debug)]
pub(super) struct Numbers {
    pub floor: u16,
    pub rtp: u16,
}

impl Numbers {
    pub fn next_floor(&mut self) -> u16 {
        self.floor += 1;
        self.floor
    }

    pub fn next_rtp(&mut self) -> u16 {
        self.rtp += 1;
        self.rtp
    }
}

/// The abstract inputs and states of one role.
pub(super) trait Alphabet {
    type Letter: Copy + PartialEq + 'static;
    const ROLE: Role;
    /// The letters, each with its name. Those that need an optional feature come last.
    const LETTERS: &[(Self::Letter, &str)];
    /// How many of them every system supports.
    const BASIC: usize;
    /// Suffixes to try first, each with what it looks at.
    const PROBES: &[(&[Self::Letter], &str)];

    /// Steps before any letter.
    fn opening(&self) -> Vec<Sentence>;
    /// Settings that a scenario needs if it has these letters.
    fn settings(&self, letters: &[Self::Letter]) -> Vec<Sentence>;
    /// The steps of a letter; none where it does not apply.
    fn say(&self, letter: Self::Letter, numbers: &mut Numbers, system: &Simulator)
    -> Vec<Sentence>;
    /// The abstract state, in words.
    fn state(&self, numbers: Numbers, system: &Simulator) -> String;
    /// An output without its data, unless it depends on more than the abstract state.
    fn symbol(&self, output: &Reaction) -> Option<String>;
    /// The probe that reads the timers, if any run, and the wait that makes a restart show.
    fn timed(&self, system: &Simulator) -> Option<(usize, Sentence)>;
}

/// A run of the reference, with the steps that led to it.
#[derive(Clone)]
pub(super) struct Walk<L> {
    system: Simulator,
    numbers: Numbers,
    letters: Vec<L>,
    said: Vec<Sentence>,
}

/// The reference of one role, seen through its alphabet.
pub(super) struct Viewed<A> {
    alphabet: A,
    setup: Setup,
}

impl<A: Alphabet> Mealy for Viewed<A> {
    type Letter = A::Letter;
    type Walk = Walk<A::Letter>;

    fn name(letter: A::Letter) -> &'static str {
        A::LETTERS.iter().find(|(known, _)| *known == letter).map_or("", |(_, name)| name)
    }

    fn take(&self, walk: &mut Self::Walk, letter: A::Letter) -> Vec<String> {
        let said = self.alphabet.say(letter, &mut walk.numbers, &walk.system);
        let performed = said.iter().map(|sentence| self.setup.about_first_group(sentence.clone()));
        let outputs: Vec<_> =
            performed.flat_map(|it| walk.system.perform(&self.setup, &it).1).collect();
        walk.letters.push(letter);
        walk.said.extend(said);
        outputs.iter().filter_map(|output| self.alphabet.symbol(output)).collect()
    }

    fn state(&self, walk: &Self::Walk) -> String {
        self.alphabet.state(walk.numbers, &walk.system)
    }

    fn own_probe(&self, walk: &Self::Walk) -> Option<usize> {
        self.alphabet.timed(&walk.system).map(|(probe, _)| probe)
    }
}

pub(super) struct Graph<A: Alphabet>(hsi::Graph<Viewed<A>>);

impl<A: Alphabet> Graph<A> {
    pub fn explore(alphabet: A) -> Result<Self, ScriptError> {
        let every: Vec<_> = A::LETTERS.iter().map(|(letter, _)| *letter).collect();
        let opening =
            [vec![Sentence::Role(A::ROLE)], alphabet.settings(&every), alphabet.opening()];
        let script = Script::new(opening.concat().into_iter().map(Sentence::given).collect())?;
        let mut system = Simulator::new(script.setup.example_site());
        script.steps.iter().for_each(|step| _ = system.perform(&script.setup, &step.sentence));
        let numbers = Numbers { floor: 1, rtp: 1 };
        let start = Walk { system, numbers, letters: Vec::new(), said: Vec::new() };
        let probes =
            A::PROBES.iter().map(|(letters, name)| (letters.to_vec(), (*name).into())).collect();
        let viewed = Viewed { alphabet, setup: script.setup };
        Ok(Self(hsi::Graph::explore(viewed, start, (&every, A::BASIC), probes)))
    }

    fn alphabet(&self) -> &A {
        &self.0.machine.alphabet
    }

    fn applicable(&self, from: &Walk<A::Letter>) -> impl Iterator<Item = A::Letter> {
        let letters = A::LETTERS.iter().map(|(letter, _)| *letter);
        letters.filter(move |&letter| {
            !self.alphabet().say(letter, &mut from.numbers.clone(), &from.system).is_empty()
        })
    }

    pub fn coverage(&self) -> Coverage {
        let hsi::Graph { states, equivalent_pairs, .. } = &self.0;
        let transitions = states.iter().map(|(_, walk)| self.applicable(walk).count()).sum();
        Coverage { states: states.len(), transitions, equivalent_pairs: *equivalent_pairs }
    }

    /// A chapter for each state.
    pub fn chapters(&self) -> Vec<Draft> {
        let about = crate::engine::hsi::ABOUT;
        let each = self.0.states.iter().map(|(name, from)| {
            let background = [self.alphabet().opening(), from.said.clone()].concat();
            let mut draft = Draft::new(A::ROLE, &format!("From {name}"), about, background);
            self.applicable(from).for_each(|letter| self.add_transition(&mut draft, from, letter));
            draft
        });
        each.collect()
    }

    fn add_transition(&self, draft: &mut Draft, from: &Walk<A::Letter>, letter: A::Letter) {
        let (after, _) = self.0.follow(from, &[letter]);
        for index in self.0.suffixes_after(from, &after) {
            let (letters, looks_at) = &self.0.suffixes[index];
            let (end, _) = self.0.follow(&after, letters);
            let mut given = self.alphabet().settings(&end.letters);
            let ageing = self.alphabet().timed(&from.system).filter(|(probe, _)| *probe == index);
            given.extend(ageing.map(|(_, wait)| wait));
            let name = format!("{}, then {looks_at}", Viewed::<A>::name(letter));
            draft.add(name, given, &end.said[from.said.len()..]);
        }
    }
}

impl Setup {
    /// Fills in the group as [`Script::new`] would where there is only one.
    fn about_first_group(&self, mut sentence: Sentence) -> Sentence {
        if let Some(slot @ None) = sentence.group_mut() {
            *slot = self.groups.first().map(|(name, _)| name.clone());
        }
        sentence
    }
}
