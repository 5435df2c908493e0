//! A protocol's suite, drawn from its machines: transitions, boundaries and random sequences.
//!
//! A protocol chooses only stimuli. Each expectation is one that a [`Forecast`] finds true of every
//! conforming system.

use super::forecast::Forecast;
use super::hsi::{ABOUT, Graph, Mealy};
use super::outline::Outline;
use super::simulator::{Record, Simulator};
use super::{
    Count, Expectation, Keyword, Listed, Observation, Packet, Protocol, Script, ScriptError,
    Sentence, Settings, Step, Wait, What, name_of,
};
use mcspec_codec::Content;
use proptest::prelude::*;

/// The units of a random sequence.
const RANDOM_UNITS: u8 = 3;

/// The abstract inputs and states of a protocol's roles, and its data at the boundaries.
pub trait Generated: Protocol {
    /// What a scenario has to remember of its own steps, such as the numbers that it has used.
    type Notes: Clone + Default;
    /// How many long random sequences the service scenarios have.
    const WALKS: usize = 3;

    /// The inputs, by name. The first makes a unit.
    fn letters(role: Self::Role) -> &'static [&'static str];
    /// Letters that show the timers and most of the state, and what they look at.
    fn probe(role: Self::Role) -> (&'static [&'static str], &'static str);
    /// The steps of a letter for unit 1; none where it does not apply. A `detail` of 0 gives the plainest.
    fn say(letter: &str, detail: u8, scene: Scene<'_, Self>) -> Vec<Sentence<Self>>;
    /// The abstract state, in words.
    fn state(machine: &Self::Machine, runs: &dyn Fn(Self::Timer) -> bool) -> String;
    /// The wait after which a timer that has been restarted shows as late.
    fn ageing(role: Self::Role) -> Wait<Self>;
    fn boundaries(role: Self::Role) -> Vec<Draft<Self>>;
    fn service(role: Self::Role) -> Vec<Outline<Self>>;
}

/// Where a letter is said.
pub struct Scene<'a, P: Generated> {
    pub machine: &'a P::Machine,
    /// Whether a timer of the specification runs.
    pub is_timing: bool,
    pub runs: &'a dyn Fn(P::Timer) -> bool,
    pub notes: &'a mut P::Notes,
}

/// A chapter that has only its stimuli.
pub struct Draft<P: Protocol> {
    pub title: String,
    pub about: String,
    pub background: Vec<Sentence<P>>,
    pub cases: Vec<(String, Vec<Sentence<P>>)>,
}

/// One generated file.
pub struct Chapter<P: Protocol> {
    pub role: P::Role,
    pub title: String,
    pub about: String,
    /// Whether its scenarios each take one transition of the graph.
    pub is_of_graph: bool,
    pub background: Vec<Step<P>>,
    /// Each one's name, and its steps after the background.
    pub scenarios: Vec<(String, Vec<Step<P>>)>,
}

#[derive(Clone)]
struct Walk<P: Generated> {
    system: Simulator<P>,
    notes: P::Notes,
    said: Vec<Sentence<P>>,
}

impl<P: Generated> Walk<P> {
    fn new(role: P::Role, settings: Settings<P>) -> Self {
        Self {
            system: Simulator::new(role, settings),
            notes: P::Notes::default(),
            said: Vec::new(),
        }
    }

    fn say(&mut self, letter: &str, detail: u8, unit: u8) -> Record<P> {
        let (machine, is_timing) = (&self.system.machine(unit), self.system.is_timing(unit));
        let mut record = Record::default();
        let runs = |timer| self.system.due(unit, timer).is_some();
        let scene = Scene { machine, is_timing, runs: &runs, notes: &mut self.notes };
        for sentence in P::say(letter, detail, scene) {
            let sentence = sentence.in_unit(unit);
            self.system.perform(&sentence, &mut record);
            self.said.push(sentence);
        }
        record
    }
}

struct Reference<P>(std::marker::PhantomData<P>);

impl<P: Generated> Mealy for Reference<P> {
    type Letter = &'static str;
    type Walk = Walk<P>;

    fn name(letter: &'static str) -> &'static str {
        letter
    }

    fn take(&self, walk: &mut Walk<P>, letter: &'static str) -> Vec<String> {
        let outputs = walk.say(letter, 0, 1).outputs;
        outputs.iter().filter_map(|(_, it)| Some(P::render(&it.output)?.sort())).collect()
    }

    fn state(&self, walk: &Walk<P>) -> String {
        P::state(&walk.system.machine(1), &|it| walk.system.due(1, it).is_some())
    }

    fn own_probe(&self, _: &Walk<P>) -> Option<usize> {
        Some(0)
    }
}

/// A draft for each state of the graph.
fn transitions<P: Generated>(role: P::Role) -> Vec<Draft<P>> {
    let (letters, (probe, looks_at)) = (P::letters(role), P::probe(role));
    let mut start = Walk::<P>::new(role, Settings::short(1));
    start.say(letters[0], 0, 1);
    let probes = vec![(probe.to_vec(), looks_at.into())];
    let graph =
        Graph::explore(Reference(Default::default()), start, (letters, letters.len()), probes);
    let each = graph.states.iter().map(|(state, from)| {
        let mut cases = Vec::new();
        for &letter in letters {
            let (after, _) = graph.follow(from, &[letter]);
            let applies = after.said.len() > from.said.len();
            for index in graph.suffixes_after(from, &after).into_iter().filter(|_| applies) {
                let (suffix, looks_at) = &graph.suffixes[index];
                let ageing = from.system.is_timing(1).then(|| Sentence::Wait(P::ageing(role)));
                let own = graph.follow(&after, suffix).0.said.split_off(from.said.len());
                cases.push((
                    format!("{letter}, then {looks_at}"),
                    ageing.into_iter().chain(own).collect(),
                ));
            }
        }
        Draft {
            title: format!("From {state}"),
            about: ABOUT.into(),
            background: from.said.clone(),
            cases,
        }
    });
    each.collect()
}

/// The whole suite of a protocol.
pub fn suite<P: Generated>() -> Result<Vec<Chapter<P>>, String> {
    let each = P::Role::ALL.iter().flat_map(|&role| {
        let boundaries = P::boundaries(role).into_iter().map(|it| (it, false));
        let drafts = boundaries.chain(transitions(role).into_iter().map(|it| (it, true)));
        drafts.map(move |(draft, is_of_graph)| draft.finish(role, is_of_graph))
    });
    each.collect()
}

impl<P: Protocol> Draft<P> {
    pub fn new(title: &str, about: &str, background: Vec<Sentence<P>>) -> Self {
        Self { title: title.into(), about: about.into(), background, cases: Vec::new() }
    }

    pub fn add(&mut self, name: impl Into<String>, steps: impl IntoIterator<Item = Sentence<P>>) {
        self.cases.push((name.into(), steps.into_iter().collect()));
    }

    fn finish(self, role: P::Role, is_of_graph: bool) -> Result<Chapter<P>, String> {
        let Self { title, about, background, cases } = self;
        let background = [Sentence::Role(role)].into_iter().chain(background);
        let background: Vec<_> = background.map(|it| it.under(Keyword::Given)).collect();
        let scenarios = cases.into_iter().map(|(name, own)| {
            let own = own.into_iter().map(|it| {
                let keyword = if it.is_stimulus() { Keyword::When } else { Keyword::Given };
                it.under(keyword)
            });
            let steps = with_expectations(background.iter().cloned().chain(own).collect());
            let mut steps =
                steps.map_err(|(step, why)| format!("{title}: {name}: step {step}: {why}"))?;
            Ok((name, steps.split_off(background.len())))
        });
        let scenarios = scenarios.collect::<Result<_, String>>()?;
        Ok(Chapter { role, title, about, is_of_graph, background, scenarios })
    }
}

/// Follows each When step with what every conforming system does at it. A scenario with several
/// units gets only the last expectation, which is that the oracle is content.
pub fn with_expectations<P: Protocol>(stimuli: Vec<Step<P>>) -> Result<Vec<Step<P>>, ScriptError> {
    let script = Script::new(stimuli)?;
    let settings = script.settings(Settings::short(1));
    let mut reference = Simulator::new(script.role, settings);
    let is_brief = script.units.len() == 1 && script.steps.len() <= 40;
    let mut forecast = is_brief.then(|| Forecast::new(script.role, settings));
    let mut steps: Vec<Step<P>> = Vec::new();
    for (index, step) in script.steps.into_iter().enumerate() {
        let mut record = Record::default();
        reference.perform(&step.sentence, &mut record);
        if record.is_undefined {
            return Err((index, "this op cannot come here".into()));
        }
        if steps.last().is_none_or(|before| before.keyword != Keyword::When) {
            forecast.iter_mut().for_each(Forecast::forget_outputs);
        }
        forecast = forecast.and_then(|mut it| it.perform(&step.sentence).is_none().then_some(it));
        let candidates = worth_expecting(script.role, &step, &record);
        steps.push(step);
        let is_certain =
            |it: &Expectation| forecast.as_ref().is_some_and(|all| all.expect(it).is_none());
        let certain = candidates.into_iter().filter(is_certain);
        steps.extend(certain.map(|it| Sentence::Expect(it).under(Keyword::Then)));
    }
    if steps.last().is_some_and(|step| step.keyword != Keyword::Then) {
        steps.push(Sentence::Expect(Expectation::OnlyAllowed).under(Keyword::Then));
    }
    Ok(steps)
}

/// What a test engineer would look for after `step`, given what the reference does.
fn worth_expecting<P: Protocol>(
    role: P::Role,
    step: &Step<P>,
    record: &Record<P>,
) -> Vec<Expectation> {
    if step.keyword != Keyword::When || record.outputs.len() > 8 {
        return Vec::new();
    }
    let mut sorts: Vec<(Expectation, u32)> = Vec::new();
    for (unit, seen) in
        record.outputs.iter().filter_map(|(unit, it)| Some((*unit, P::render(&it.output)?)))
    {
        let Some(own) = describe(role, unit, &seen) else { continue };
        match sorts.iter_mut().find(|it| it.0 == own) {
            Some((_, times)) => *times += 1,
            None => sorts.push((own, 1)),
        }
    }
    if let (Sentence::Send { unit, .. }, []) = (&step.sentence, &sorts[..]) {
        let (unit, count) = (*unit, Count::Exactly(0));
        let silent = Expectation::Sent { unit, what: None, peer: None, count };
        return vec![silent, Expectation::Reported { unit, keys: Default::default(), count }];
    }
    let each = sorts.into_iter().map(|(mut expectation, times)| {
        if let Expectation::Sent { count, .. } | Expectation::Reported { count, .. } =
            &mut expectation
        {
            *count = Count::Exactly(times);
        }
        expectation
    });
    each.collect()
}

fn describe<P: Protocol>(role: P::Role, unit: u8, seen: &Observation<P>) -> Option<Expectation> {
    let count = Count::AtLeast(1);
    Some(match seen {
        Observation::Packet(port, part) => {
            let what = match &part.content {
                Content::Rtp(header) => Packet::rtp(header.sequence),
                Content::Message(message) => Packet {
                    what: What::Message(message.kind()?),
                    numbers: message
                        .sequence()
                        .filter(|_| P::NUMBERED.is_empty())
                        .map(|it| (it, it)),
                    items: Vec::from_iter(
                        P::subject_of(message).map(|it| (P::SUBJECT.into(), name_of(&it).into())),
                    ),
                },
                _ => return None,
            };
            let peer = Some(P::legs(role)[usize::from(port.leg)].peer);
            Expectation::Sent { unit, what: Some(what), peer, count }
        }
        Observation::Event(event) => {
            let mut keys = serde_json::json!(event).as_object()?.clone();
            keys.retain(|key, _| key == "event");
            Expectation::Reported { unit, keys, count }
        }
    })
}

/// A letter, a unit and a detail. Any list of them makes a valid scenario.
pub type Draw = (u8, u8, u8);

/// Lists of up to `length` draws.
pub fn draws(length: usize) -> impl Strategy<Value = Vec<Draw>> {
    prop::collection::vec(any::<Draw>(), length / 2..=length)
}

/// The scenario of `draws`. Most go to unit 1, and one that does not apply is left out.
pub fn random<P: Generated>(role: P::Role, draws: &[Draw]) -> Vec<Step<P>> {
    random_with(role, Settings::short(1), draws)
}

/// The same, for a system with these settings. The steps do not set them.
pub(super) fn random_with<P: Generated>(
    role: P::Role,
    settings: Settings<P>,
    draws: &[Draw],
) -> Vec<Step<P>> {
    let (letters, mut walk) = (P::letters(role), Walk::<P>::new(role, settings));
    for &(letter, unit, detail) in draws {
        let unit = (unit % 8).saturating_sub(7 - RANDOM_UNITS).max(1);
        walk.say(letters[0], 0, unit);
        walk.say(letters[usize::from(letter) % letters.len()], detail, unit);
    }
    let said = walk.said.into_iter().chain([Sentence::Wait(Wait::RunOut)]);
    let steps = [Sentence::Role(role).under(Keyword::Given)].into_iter();
    let last = Sentence::Expect(Expectation::OnlyAllowed).under(Keyword::Then);
    steps.chain(said.map(|it| it.under(Keyword::When))).chain([last]).collect()
}
