//! The sets of states that a role's machine can be in after the messages of a leg. They are worked
//! out as a capture needs them, and each only once.

use super::letters::{Letter, Machine, Move};
use crate::floor::rules::Role;
use mcspec_codec::Kind;
use std::collections::{BTreeSet, HashMap};

/// Past so many sets, a new one is taken for any state. That bounds the memory.
const MAX_SETS: usize = 4096;

/// A set of nodes, by its number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct States(usize);

impl States {
    pub const NONE: Self = Self(0);
    /// Where it can be when nothing is known, and at the beginning of a call.
    pub const ANY: Self = Self(1);
    pub const NEW: Self = Self(2);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Event {
    Sends(Kind),
    Receives(Letter),
    /// It has sent all that it owes.
    Settles,
    /// It may be in one of these states as well.
    Or(States),
}

/// A machine and the outputs of its last step that have not been seen, in any order.
type Node = Move;

pub struct Automaton {
    nodes: Vec<Node>,
    numbers: HashMap<Node, usize>,
    /// For each node, those that follow with no letter or with this one.
    edges: HashMap<(usize, Option<Letter>), Vec<usize>>,
    sets: Vec<BTreeSet<usize>>,
    known: HashMap<(States, Event), States>,
}

impl Automaton {
    pub fn new(role: Role) -> Self {
        let (nodes, numbers, edges, known) = Default::default();
        let mut automaton = Self { nodes, numbers, edges, sets: vec![BTreeSet::new()], known };
        let seeds: Vec<_> =
            Machine::beginnings(role).into_iter().map(|it| automaton.number(it)).collect();
        let mut work = seeds.clone();
        let mut all: BTreeSet<_> = work.iter().copied().collect();
        let kinds = match role {
            Role::Server => &[Kind::Request, Kind::Release, Kind::QueueRequest][..],
            Role::Participant => {
                &[Kind::Granted, Kind::Taken, Kind::Idle, Kind::Deny, Kind::Revoke, Kind::QueueInfo]
            }
        };
        let letters = kinds
            .iter()
            .map(|&kind| Some(Letter { kind, asks_ack: kind.may_ask_ack(), is_negative: false }));
        let letters: Vec<_> = letters.chain([None]).collect();
        while let Some(node) = work.pop() {
            let bare = automaton.number((automaton.nodes[node].0.clone(), Vec::new()));
            let next: Vec<_> = letters.iter().flat_map(|&it| automaton.follow(bare, it)).collect();
            work.extend(next.into_iter().chain([bare]).filter(|&it| all.insert(it)));
        }
        let usual = |nodes: Vec<usize>| {
            nodes.into_iter().filter(|&it| automaton.nodes[it].0.is_usual()).collect()
        };
        for nodes in [usual(all.into_iter().collect()), usual(seeds)] {
            let set = automaton.closure(nodes);
            automaton.sets.push(set);
        }
        automaton
    }

    fn number(&mut self, mut node: Node) -> usize {
        node.1.sort_unstable();
        *self.numbers.entry(node).or_insert_with_key(|node| {
            self.nodes.push(node.clone());
            self.nodes.len() - 1
        })
    }

    fn owes(&self, node: usize) -> bool {
        self.nodes[node].1.iter().any(|(_, is_optional)| !is_optional)
    }

    /// A node that owes an output takes no further step before it.
    fn follow(&mut self, node: usize, letter: Option<Letter>) -> Vec<usize> {
        if self.owes(node) {
            return Vec::new();
        }
        let bare = self.number((self.nodes[node].0.clone(), Vec::new()));
        if !self.edges.contains_key(&(bare, letter)) {
            let machine = &self.nodes[bare].0;
            let moves = letter.map_or_else(|| machine.hidden(), |it| machine.receiving(it));
            let next: BTreeSet<_> = moves.into_iter().map(|it| self.number(it)).collect();
            self.edges.insert((bare, letter), next.into_iter().collect());
        }
        self.edges[&(bare, letter)].clone()
    }

    /// These nodes, and all that follow unseen.
    fn closure(&mut self, mut work: Vec<usize>) -> BTreeSet<usize> {
        let mut set = BTreeSet::new();
        while let Some(node) = work.pop() {
            if set.insert(node) {
                work.extend(self.follow(node, None));
            }
        }
        set
    }

    pub fn after(&mut self, states: States, event: Event) -> States {
        if let Some(&known) = self.known.get(&(states, event)) {
            return known;
        }
        let mut work = Vec::new();
        for node in self.sets[states.0].clone() {
            match event {
                Event::Receives(letter) => work.extend(self.follow(node, Some(letter))),
                Event::Sends(kind) => {
                    let (machine, mut owed) = self.nodes[node].clone();
                    let paid = owed.iter().position(|it| it.0 == kind).map(|it| owed.remove(it));
                    work.extend(paid.map(|_| self.number((machine, owed))));
                }
                Event::Settles if self.owes(node) || self.nodes[node].0.is_fleeting() => {}
                Event::Settles | Event::Or(_) => work.push(node),
            }
        }
        if let Event::Or(other) = event {
            work.extend(&self.sets[other.0]);
        }
        let set = self.closure(work);
        if self.sets.len() >= MAX_SETS && !set.is_empty() {
            return States::ANY;
        }
        let next = States(self.sets.iter().position(|it| *it == set).unwrap_or_else(|| {
            self.sets.push(set);
            self.sets.len() - 1
        }));
        self.known.insert((states, event), next);
        next
    }
}
