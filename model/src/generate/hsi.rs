//! Transition coverage with harmonised state identifiers (the HSI method).
//!
//! The graph is that of the machine under the reference's choices, seen through an [`Alphabet`].
//! Every transition is taken from a shortest path to its source, and followed by each sequence in
//! the identifier of its target. For any two states, one sequence in both identifiers tells them
//! apart. So a system with no more states than the graph passes only if it has the same graph.

use super::{Coverage, Draft};
use crate::Role;
use crate::script::{Script, ScriptError, Sentence, Setup};
use crate::wire::{Reaction, Simulator};
use std::collections::{BTreeSet, VecDeque};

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
struct Walk<L> {
    system: Simulator,
    numbers: Numbers,
    letters: Vec<L>,
    said: Vec<Sentence>,
}

pub(super) struct Graph<A: Alphabet> {
    alphabet: A,
    setup: Setup,
    /// Each state's name, and a shortest walk to it.
    states: Vec<(String, Walk<A::Letter>)>,
    suffixes: Vec<(Vec<A::Letter>, String)>,
    /// For each state, the suffixes that identify it.
    identifiers: Vec<BTreeSet<usize>>,
    equivalent_pairs: usize,
}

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
        let suffixes =
            A::PROBES.iter().map(|(letters, name)| (letters.to_vec(), (*name).into())).collect();
        let states = vec![(alphabet.state(numbers, &start.system), start)];
        let mut graph = Self {
            alphabet,
            setup: script.setup,
            states,
            suffixes,
            identifiers: Vec::new(),
            equivalent_pairs: 0,
        };
        // A state that basic letters can reach must not depend on an optional feature.
        graph.reach(&every[..A::BASIC]);
        graph.reach(&every);
        graph.identify(&every[..A::BASIC]);
        Ok(graph)
    }

    fn reach(&mut self, letters: &[A::Letter]) {
        let mut next = 0;
        while let Some((_, from)) = self.states.get(next).cloned() {
            for &letter in letters {
                let (walk, _) = self.follow(&from, &[letter]);
                if self.position(&walk).is_none() {
                    self.states.push((self.alphabet.state(walk.numbers, &walk.system), walk));
                }
            }
            next += 1;
        }
    }

    fn position(&self, walk: &Walk<A::Letter>) -> Option<usize> {
        let name = self.alphabet.state(walk.numbers, &walk.system);
        self.states.iter().position(|(known, _)| *known == name)
    }

    /// The walk after `letters`, and the output symbols of each.
    fn follow(
        &self,
        from: &Walk<A::Letter>,
        letters: &[A::Letter],
    ) -> (Walk<A::Letter>, Vec<Vec<String>>) {
        let mut walk = from.clone();
        let each = letters.iter().map(|&letter| {
            let said = self.alphabet.say(letter, &mut walk.numbers, &walk.system);
            let performed =
                said.iter().map(|sentence| self.setup.about_first_group(sentence.clone()));
            let outputs: Vec<_> =
                performed.flat_map(|it| walk.system.perform(&self.setup, &it).1).collect();
            walk.letters.push(letter);
            walk.said.extend(said);
            outputs.iter().filter_map(|output| self.alphabet.symbol(output)).collect()
        });
        let symbols = each.collect();
        (walk, symbols)
    }

    fn separates(&self, letters: &[A::Letter], one: usize, other: usize) -> bool {
        self.follow(&self.states[one].1, letters).1 != self.follow(&self.states[other].1, letters).1
    }

    fn identify(&mut self, letters: &[A::Letter]) {
        let timed =
            |(_, walk): &(_, Walk<_>)| self.alphabet.timed(&walk.system).map(|(probe, _)| probe);
        self.identifiers =
            self.states.iter().map(|state| timed(state).into_iter().collect()).collect();
        for one in 0..self.states.len() {
            for other in 0..one {
                // A suffix that both already have costs no further scenario.
                let cost = |index: &usize| {
                    [one, other].iter().filter(|&&it| !self.identifiers[it].contains(index)).count()
                };
                let known = (0..self.suffixes.len())
                    .filter(|&it| self.separates(&self.suffixes[it].0, one, other));
                let found = known.min_by_key(cost).or_else(|| {
                    let sequence = self.search(letters, one, other)?;
                    let names = sequence.iter().map(|&letter| Self::name(letter));
                    self.suffixes.push((sequence.clone(), names.collect::<Vec<_>>().join(" and ")));
                    Some(self.suffixes.len() - 1)
                });
                self.equivalent_pairs += usize::from(found.is_none());
                self.identifiers[one].extend(found);
                self.identifiers[other].extend(found);
            }
        }
    }

    /// A shortest sequence that tells two states apart, by a search of the pairs that they lead to.
    fn search(&self, letters: &[A::Letter], one: usize, other: usize) -> Option<Vec<A::Letter>> {
        let mut seen = BTreeSet::from([(one, other)]);
        let mut queue = VecDeque::from([(one, other, Vec::new())]);
        while let Some((one, other, path)) = queue.pop_front() {
            for &letter in letters {
                let path = [&path[..], &[letter]].concat();
                let [(first, heard), (second, also_heard)] =
                    [one, other].map(|it| self.follow(&self.states[it].1, &[letter]));
                if heard != also_heard {
                    return Some(path);
                }
                let pair = (self.position(&first)?, self.position(&second)?);
                if pair.0 != pair.1 && seen.insert(pair) {
                    queue.push_back((pair.0, pair.1, path));
                }
            }
        }
        None
    }

    fn name(letter: A::Letter) -> &'static str {
        A::LETTERS.iter().find(|(known, _)| *known == letter).map_or("", |(_, name)| name)
    }

    fn applicable(&self, from: &Walk<A::Letter>) -> impl Iterator<Item = A::Letter> {
        let letters = A::LETTERS.iter().map(|(letter, _)| *letter);
        letters.filter(move |&letter| {
            !self.alphabet.say(letter, &mut from.numbers.clone(), &from.system).is_empty()
        })
    }

    pub fn coverage(&self) -> Coverage {
        let transitions = self.states.iter().map(|(_, walk)| self.applicable(walk).count()).sum();
        Coverage { states: self.states.len(), transitions, equivalent_pairs: self.equivalent_pairs }
    }

    /// A chapter for each state.
    pub fn chapters(&self) -> Vec<Draft> {
        let about =
            "Every input in this state, then steps that tell the state reached from all others.";
        let each = self.states.iter().map(|(name, from)| {
            let background = [self.alphabet.opening(), from.said.clone()].concat();
            let mut draft = Draft::new(A::ROLE, &format!("From {name}"), about, background);
            self.applicable(from).for_each(|letter| self.add_transition(&mut draft, from, letter));
            draft
        });
        each.collect()
    }

    fn add_transition(&self, draft: &mut Draft, from: &Walk<A::Letter>, letter: A::Letter) {
        let (after, _) = self.follow(from, &[letter]);
        let mut suffixes =
            self.position(&after).map(|it| self.identifiers[it].clone()).unwrap_or_default();
        // Timers that should have stopped show only if time is left to pass.
        suffixes.extend(self.alphabet.timed(&from.system).map(|(probe, _)| probe));
        for index in suffixes {
            let (letters, looks_at) = &self.suffixes[index];
            let (end, _) = self.follow(&after, letters);
            let mut given = self.alphabet.settings(&end.letters);
            let ageing = self.alphabet.timed(&from.system).filter(|(probe, _)| *probe == index);
            given.extend(ageing.map(|(_, wait)| wait));
            draft.add(
                format!("{}, then {looks_at}", Self::name(letter)),
                given,
                &end.said[from.said.len()..],
            );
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
