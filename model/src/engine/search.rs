//! Exhaustive search of a composed system, with Stateright.
//!
//! A state carries the properties that the step to it has broken. Progress has to be stated as
//! deadlines in the state, since Stateright's `eventually` misses violations on cycles.

use super::{Flags, Listed};
use stateright::{Checker, Model};
use std::fmt::Debug;
use std::hash::{BuildHasher, Hash};
use std::net::SocketAddr;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

/// A search gets a [`Sieve`] of so many places once it has so many transitions.
const SIEVES: [(u64, usize); 3] = [(0, 1 << 12), (1 << 15, 1 << 18), (1 << 22, 1 << 23)];

/// The machines of a protocol, with their surroundings and the channels between them.
pub trait Composed: Send + Sync + 'static {
    type State: Clone + Debug + Eq + Hash + Send + Sync;
    /// What a step is.
    type Label: Clone + Debug + PartialEq + Send + Sync;
    /// At most 24.
    type Property: Listed + Send + Sync;

    fn start(&self) -> Self::State;

    /// Gives `found` every step from `state`.
    fn steps(&self, state: &Self::State, found: impl FnMut(Self::Label, Self::State)) -> Marks;

    /// The state that stands for all that differ from this one only in names.
    fn reduced(&self, state: Self::State) -> Self::State {
        state
    }

    fn violated(state: &Self::State) -> Flags<Self::Property>;

    fn tell(label: &Self::Label) -> String;
}

/// What steps have shown, each as the bits of a [`Flags`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Marks {
    /// The properties that they put to the test.
    pub exercised: u64,
    /// The first 64.
    pub transitions: u64,
    pub variations: u64,
}

/// What a search may use.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Effort {
    /// Threads.
    pub threads: usize,
    /// It stops soon after so many states.
    pub max_states: u64,
}

impl Effort {
    /// So many threads and states.
    pub fn new(threads: usize, max_states: u64) -> Self {
        Self { threads, max_states }
    }
}

/// The result of a search.
#[derive(Clone, Copy)]
pub struct Reach<P> {
    pub states: u64,
    pub transitions: u64,
    /// Whether every reachable state was reached. If not, nothing is shown to hold.
    pub exhaustive: bool,
    /// It was not exhaustive because it had found what it was asked for.
    pub has_found: bool,
    pub violated: Flags<P>,
    pub marks: Marks,
}

/// Reaches every state, unless all that is `wanted` is broken or the effort is spent first.
/// `progress` gets the number of states now and then.
pub fn survey<S: Composed>(
    system: S,
    effort: Effort,
    wanted: Flags<S::Property>,
    mut progress: impl FnMut(u64),
) -> Reach<S::Property> {
    let asked = Asked::new(system, Question::Exhaust { wanted });
    let checker = asked.checker().threads(effort.threads).spawn_bfs();
    let mut pause = Duration::from_micros(200);
    loop {
        let is_done = checker.is_done();
        let states = checker.unique_state_count() as u64;
        (states > effort.max_states).then(|| checker.model().stop());
        if is_done {
            break;
        }
        progress(states);
        std::thread::sleep(pause);
        pause = (pause + pause / 8).min(Duration::from_millis(20));
    }
    let checker = checker.join();
    checker.model().reach(checker.unique_state_count() as u64)
}

/// The states of a shortest run that breaks `property`, from the start, and how many it took to find.
pub fn shortest<S: Composed>(system: S, property: S::Property) -> Option<(Vec<S::State>, u64)> {
    let (mut runs, states) = shortest_of_each(system, Flags::of(property));
    Some((runs.pop()?.1, states))
}

/// A property, and the states of a run that breaks it.
pub type Run<S> = (<S as Composed>::Property, Vec<<S as Composed>::State>);

/// The same for each of `wanted`, in one search.
pub fn shortest_of_each<S: Composed>(system: S, wanted: Flags<S::Property>) -> (Vec<Run<S>>, u64) {
    let checker = Asked::new(system, Question::Find(wanted)).checker().spawn_bfs().join();

    let runs =
        wanted.iter().filter_map(|it| Some((it, checker.discovery(it.name())?.into_states())));
    (runs.collect(), checker.unique_state_count() as u64)
}

/// Serves Stateright's Explorer until the process ends. `draw` makes the SVG of a run.
pub fn explore<S: Composed>(system: S, address: SocketAddr, draw: Draw<S>) {
    Asked::new(system, Question::Explore(draw)).checker().serve(address);
}

type Draw<S> = Box<dyn Fn(&S, &[<S as Composed>::State]) -> String + Send + Sync>;

/// A step, and where it leads.
type Edge<S> = (<S as Composed>::Label, <S as Composed>::State);

/// What Stateright is asked.
enum Question<S: Composed> {
    /// Reach every state, or stop when all that is `wanted` is broken. Stateright stops once each
    /// property is decided, and looks each one up by name in every state. So it gets one that stays
    /// open, and the states' violations are gathered as they come.
    Exhaust { wanted: Flags<S::Property> },
    /// Stop at the first violation of each, which on one thread is a nearest.
    Find(Flags<S::Property>),
    /// Show every property.
    Explore(Draw<S>),
}

/// Fingerprints of states that Stateright has been given lately. It copies the whole path for each
/// edge, before it looks whether the state is new, so most of those that are not are held back.
struct Sieve(Box<[AtomicU64]>);

struct Asked<S: Composed> {
    system: S,
    question: Question<S>,
    /// The violations, and the three marks.
    gathered: [AtomicU64; 4],
    counts: Counts,
    is_stopped: AtomicBool,

    sieves: [OnceLock<Sieve>; SIEVES.len()],
}

/// On a cache line of its own, since every thread writes to it.
#[derive(Default)]
#[repr(align(128))]
struct Counts {
    transitions: AtomicU64,
}

impl Sieve {
    fn place(&self, print: u64) -> &AtomicU64 {
        &self.0[(print >> 32) as usize & (self.0.len() - 1)]
    }
}

impl<S: Composed> Asked<S> {
    fn new(system: S, question: Question<S>) -> Self {
        let (gathered, counts, is_stopped, sieves) = Default::default();
        Self { system, question, gathered, counts, is_stopped, sieves }
    }

    /// No further state is expanded.
    fn stop(&self) {
        self.is_stopped.store(true, Relaxed);
    }

    /// The result, once Stateright has ended with so many states.
    fn reach(&self, states: u64) -> Reach<S::Property> {
        let [violated, exercised, transitions, variations] =
            self.gathered.each_ref().map(|it| it.load(Relaxed));
        Reach {
            states,
            transitions: self.counts.transitions.load(Relaxed),
            exhaustive: !self.is_stopped.load(Relaxed),
            has_found: self.has_found(),
            violated: Flags::from_bits(violated),
            marks: Marks { exercised, transitions, variations },
        }
    }

    fn has_found(&self) -> bool {
        let Question::Exhaust { wanted } = self.question else { return false };
        !wanted.is_empty() && wanted.bits() & !self.gathered[0].load(Relaxed) == 0
    }

    /// Notes what one state's `edges` have shown, and keeps those that may lead somewhere new.
    fn gather(&self, edges: &mut Vec<Edge<S>>, marks: Marks) {
        let violated = edges.iter().fold(0, |all, it| all | S::violated(&it.1).bits());
        let own = [violated, marks.exercised, marks.transitions, marks.variations];
        for (all, new) in self.gathered.iter().zip(own) {
            if new & !all.load(Relaxed) != 0 {
                all.fetch_or(new, Relaxed);
            }
        }
        let transitions = self.counts.transitions.fetch_add(edges.len() as u64, Relaxed);
        if self.has_found() {
            self.stop();
        }
        let stage = SIEVES.iter().rposition(|(from, _)| *from <= transitions).unwrap_or(0);
        let sieve = self.sieves[stage]
            .get_or_init(|| Sieve((0..SIEVES[stage].1).map(|_| AtomicU64::new(0)).collect()));
        let hasher = foldhash::quality::FixedState::default();
        // All places are read before any is needed, so that the waits for memory overlap.
        let mut known = [(0, 0); 32];
        known.iter_mut().zip(&*edges).for_each(|(it, edge)| it.0 = hasher.hash_one(&edge.1));
        known[..edges.len().min(32)]
            .iter_mut()
            .for_each(|it| it.1 = sieve.place(it.0).load(Relaxed));
        let mut known = known.into_iter();
        edges.retain(|_| {
            let Some((print, present)) = known.next() else { return true };
            if print != present {
                sieve.place(print).store(print, Relaxed);
            }
            print != present
        });
    }
}

/// Stateright takes conditions as plain functions, so there is one for each property.
fn holds<S: Composed, const INDEX: usize>(asked: &Asked<S>, state: &S::State) -> bool {
    // Stateright keeps the last violation that it is told of, and the first is the nearest.
    let is_known = || {
        matches!(asked.question, Question::Find(_))
            && asked.gathered[0].fetch_or(1 << INDEX, Relaxed) >> INDEX & 1 == 1
    };
    S::violated(state).bits() >> INDEX & 1 == 0 || is_known()
}

impl<S: Composed> Model for Asked<S> {
    type State = S::State;
    type Action = Edge<S>;

    fn init_states(&self) -> Vec<S::State> {
        vec![self.system.reduced(self.system.start())]
    }

    fn actions(&self, state: &S::State, edges: &mut Vec<Edge<S>>) {
        if self.is_stopped.load(Relaxed) {
            return;
        }
        let is_shown = matches!(self.question, Question::Explore(_));
        let mut last = None;
        let marks = self.system.steps(state, |label, next| {
            if next != *state && (last.as_ref() != Some(&next) || is_shown) {
                last = Some(next.clone());
                let next = self.system.reduced(next);
                if !edges.iter().any(|it| it.1 == next && (!is_shown || it.0 == label)) {
                    edges.push((label, next));
                }
            }
        });
        // Stateright keeps a run as the positions of its edges, so a search for one has to keep them all.
        if let Question::Exhaust { .. } = self.question {
            self.gather(edges, marks);
        }
    }

    fn next_state(&self, _: &S::State, edge: Edge<S>) -> Option<S::State> {
        Some(edge.1)
    }

    fn properties(&self) -> Vec<stateright::Property<Self>> {
        macro_rules! conditions {
            ($($index:literal)*) => { [$(holds::<S, $index>),*] };
        }
        let conditions: [fn(&Self, &S::State) -> bool; 24] =
            conditions!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23);
        let always = |property: S::Property| {
            stateright::Property::always(property.name(), conditions[property.index()])
        };
        match self.question {
            Question::Exhaust { .. } => vec![stateright::Property::always("open", |_, _| true)],
            Question::Find(wanted) => wanted.iter().map(always).collect(),
            Question::Explore(_) => S::Property::ALL.iter().copied().map(always).collect(),
        }
    }

    fn format_action(&self, edge: &Edge<S>) -> String {
        S::tell(&edge.0)
    }

    fn as_svg(&self, path: stateright::Path<S::State, Edge<S>>) -> Option<String> {
        let Question::Explore(draw) = &self.question else { return None };
        Some(draw(&self.system, &path.into_states()))
    }
}
