//! Transition coverage with harmonised state identifiers (the HSI method).
//!
//! The graph is that of a machine under the reference's choices, seen through an alphabet. Every
//! transition is taken from a shortest path to its source, and followed by each sequence in the
//! identifier of its target. For any two states, one sequence in both identifiers tells them
//! apart. So a system with no more states than the graph passes only if it has the same graph.

use std::collections::{BTreeSet, VecDeque};

/// What a feature file of transitions says of itself.
pub const ABOUT: &str =
    "Every input in this state, then steps that tell the state reached from all others.";

/// A machine, seen through abstract inputs, outputs and states.
pub trait Mealy {
    type Letter: Copy;
    /// A run so far.
    type Walk: Clone;

    fn name(letter: Self::Letter) -> &'static str;

    /// Gives the machine `letter`, and returns its outputs without their data.
    fn take(&self, walk: &mut Self::Walk, letter: Self::Letter) -> Vec<String>;

    /// The abstract state, in words.
    fn state(&self, walk: &Self::Walk) -> String;

    /// A probe that the state's identifier has to have, such as one that reads its timers.
    fn own_probe(&self, walk: &Self::Walk) -> Option<usize>;
}

/// Letters that look at a state, and what they look at.
pub type Suffix<L> = (Vec<L>, String);

pub struct Graph<M: Mealy> {
    pub machine: M,
    /// Each state's name, and a shortest walk to it.
    pub states: Vec<(String, M::Walk)>,
    pub suffixes: Vec<Suffix<M::Letter>>,
    /// For each state, the suffixes that identify it.
    identifiers: Vec<BTreeSet<usize>>,
    /// Pairs of states that no sequence tells apart.
    pub equivalent_pairs: usize,
}

impl<M: Mealy> Graph<M> {
    /// Every system takes the first `basic` of the `letters`. The `probes` are tried first as suffixes.
    pub fn explore(
        machine: M,
        start: M::Walk,
        (letters, basic): (&[M::Letter], usize),
        probes: Vec<Suffix<M::Letter>>,
    ) -> Self {
        let states = vec![(machine.state(&start), start)];
        let mut graph = Self {
            machine,
            states,
            suffixes: probes,
            identifiers: Vec::new(),
            equivalent_pairs: 0,
        };
        // A state that basic letters can reach must not depend on an optional feature.
        graph.reach(&letters[..basic]);
        graph.reach(letters);
        graph.identify(&letters[..basic]);
        graph
    }

    /// The walk after `letters`, and the outputs of each.
    pub fn follow(&self, from: &M::Walk, letters: &[M::Letter]) -> (M::Walk, Vec<Vec<String>>) {
        let mut walk = from.clone();
        let outputs = letters.iter().map(|&it| self.machine.take(&mut walk, it)).collect();
        (walk, outputs)
    }

    /// The suffixes that have to follow a transition from one walk to another.
    pub fn suffixes_after(&self, from: &M::Walk, to: &M::Walk) -> BTreeSet<usize> {
        let mut all = self.position(to).map(|it| self.identifiers[it].clone()).unwrap_or_default();
        // Timers that should have stopped show only if time is left to pass.
        all.extend(self.machine.own_probe(from));
        all
    }

    fn reach(&mut self, letters: &[M::Letter]) {
        let mut next = 0;
        while let Some((_, from)) = self.states.get(next).cloned() {
            for &letter in letters {
                let (walk, _) = self.follow(&from, &[letter]);
                if self.position(&walk).is_none() {
                    self.states.push((self.machine.state(&walk), walk));
                }
            }
            next += 1;
        }
    }

    fn position(&self, walk: &M::Walk) -> Option<usize> {
        let name = self.machine.state(walk);
        self.states.iter().position(|(known, _)| *known == name)
    }

    fn separates(&self, letters: &[M::Letter], one: usize, other: usize) -> bool {
        self.follow(&self.states[one].1, letters).1 != self.follow(&self.states[other].1, letters).1
    }

    fn identify(&mut self, letters: &[M::Letter]) {
        self.identifiers = self
            .states
            .iter()
            .map(|it| self.machine.own_probe(&it.1).into_iter().collect())
            .collect();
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
                    let names = sequence.iter().map(|&letter| M::name(letter));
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
    fn search(&self, letters: &[M::Letter], one: usize, other: usize) -> Option<Vec<M::Letter>> {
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
}
