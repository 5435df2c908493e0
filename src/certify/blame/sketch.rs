//! A scenario that is being cut down: only its set-up and stimuli, with every name and number filled in.

use crate::certify::tester::{Purpose, Trial};
use crate::gherkin::replay_text;
use mcspec_codec::Kind;
use mcspec_model::client::{self, Arrival};
use mcspec_model::generate::with_expectations;
use mcspec_model::script::{
    Arrangement, Delivery, Expectation, Packet, Route, Script, Sentence, Step, What,
};
use mcspec_model::wire::{Input, Interpreter, Stimulus};
use mcspec_model::{Flags, Role, Rule};

/// The most steps for which a feature file gets the model's expectations.
const EXPLAINED_STEPS: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::certify) struct Sketch {
    pub role: Role,
    pub steps: Vec<Sentence>,
    pub arrangements: Vec<Arrangement>,
}

/// How a receiver has to read the packets of a scenario.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::certify) struct Reading {
    /// The coding rules that only unusual messages need.
    pub stresses: Flags<Rule>,
    /// How many messages must change nothing.
    pub bad: usize,
}

impl Reading {
    pub fn of(script: &Script) -> Self {
        let (site, mut interpreter) = (script.setup.example_site(), Interpreter::default());
        let acts =
            script.steps.iter().flat_map(|it| script.setup.acts(&it.sentence, &site)).flatten();
        let mut reading = Self::default();
        for act in acts {
            let stimuli = interpreter.read(&site, &act);
            let is_bad = |it: &&Stimulus| {
                matches!(
                    it.input,
                    Input::Client(client::Input::Packet { arrival: Arrival::Bad, .. }, _)
                )
            };
            // What is no message at all is no input of the machine.
            let is_unreadable = stimuli.is_empty() && site.role == Role::Client;
            reading.bad += stimuli.iter().filter(is_bad).count() + usize::from(is_unreadable);
            stimuli.iter().for_each(|it| reading.stresses |= it.stresses);
        }
        reading
    }
}

/// What a packet is called in a finding.
pub(super) fn name_of(packet: &Packet) -> &'static str {
    match packet.what {
        What::Rtp => "RTP",
        What::Message(Kind::Map) => "Map",
        What::Message(Kind::Unmap) => "Unmap",
        What::Message(kind) => kind.name(),
        What::Bytes(_) => "datagram",
    }
}

/// The clients that a step names.
pub(super) fn clients_of(step: &mut Sentence) -> &mut [String] {
    match step {
        Sentence::Join { clients, .. }
        | Sentence::Listen { clients, .. }
        | Sentence::Send { route: Route::Down { clients, .. }, .. } => clients,
        Sentence::Send { route: Route::Up { client, .. }, .. } => std::slice::from_mut(client),
        _ => &mut [],
    }
}

pub(super) fn packets_of(step: &mut Sentence) -> &mut [Packet] {
    if let Sentence::Send { packets, .. } = step { packets } else { &mut [] }
}

/// Whether a step only prepares a system for packets.
pub(super) fn is_preparation(step: &Sentence) -> bool {
    matches!(
        step,
        Sentence::Setting(_)
            | Sentence::Join { .. }
            | Sentence::Announce(_)
            | Sentence::Listen { listening: true, .. }
    )
}

impl Sketch {
    /// The first `steps` of `trial`, and all its settings. `None` for a scenario of the codec.
    pub fn of(trial: &Trial, steps: usize) -> Option<Self> {
        let all = || trial.script.steps.iter().map(|step| &step.sentence);
        let settings = all().filter(|it| matches!(it, Sentence::Setting(_)));
        let alongside =
            all().skip(steps).take_while(|it| it.delivery() == Some(Delivery::Alongside));
        let stimuli = all().take(steps).chain(alongside).filter(|it| it.is_stimulus());
        Some(Self {
            role: trial.script.setup.role?,
            steps: settings.chain(stimuli).cloned().collect(),
            arrangements: trial.arrangements.clone(),
        })
    }

    /// `None` if the steps make no scenario.
    pub fn trial(&self) -> Option<Trial> {
        let script = Script::new(self.with_keywords()).ok()?;
        self.arrangements.iter().try_for_each(|it| it.check(&script.setup)).ok()?;
        let arrangements = self.arrangements.clone();
        Some(Trial { script: script.into(), arrangements, purpose: Purpose::Conformance })
    }

    fn with_keywords(&self) -> Vec<Step> {
        let given = self.steps.iter().take_while(|it| is_preparation(it)).count();
        let (given, when) = self.steps.split_at(given);
        let given = [Sentence::Role(self.role)].into_iter().chain(given.iter().cloned());
        given.map(Sentence::given).chain(when.iter().cloned().map(Sentence::when)).collect()
    }

    pub fn changed(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut changed = self.clone();
        change(&mut changed);
        changed
    }

    pub fn without(&self, steps: std::ops::Range<usize>) -> Self {
        self.changed(|it| _ = it.steps.drain(steps))
    }

    pub fn packets(&mut self) -> impl Iterator<Item = &mut Packet> {
        self.steps.iter_mut().flat_map(packets_of)
    }

    /// What happens in it, in order, without names, numbers or preparation.
    pub fn outline(&self) -> Vec<String> {
        let each = self.steps.iter().filter(|it| !is_preparation(it)).flat_map(|step| match step {
            Sentence::Send { packets, route } => {
                let way = if matches!(route, Route::Up { .. }) { "up" } else { "down" };
                packets.iter().map(|it| format!("{} {way}", name_of(it))).collect()
            }
            other => vec![format!("{:?}", std::mem::discriminant(other))],
        });
        each.collect()
    }

    /// The same as a writer would put it: with no group named where there is only one.
    pub fn as_written(&self) -> Self {
        let groups = self.trial().map_or(0, |it| it.script.setup.groups.len());
        let unnamed = self.changed(|it| {
            it.steps.iter_mut().filter_map(Sentence::group_mut).for_each(|group| *group = None);
        });
        if groups == 1 && unnamed.trial().is_some() { unnamed } else { self.clone() }
    }

    /// A feature file that every conforming system passes.
    pub fn feature(&self, title: &str, about: &str) -> String {
        let mut steps = self.as_written().with_keywords();
        let is_plain = self.arrangements.is_empty()
            && steps.len() <= EXPLAINED_STEPS
            && self.steps.iter().all(|it| it.delivery().is_none());
        match is_plain.then(|| with_expectations(steps.clone())) {
            Some(Ok(explained)) => steps = explained,
            _ => steps.push(Sentence::Expect(Expectation::OnlyAllowed).then()),
        }
        replay_text(title, about, "smallest", &steps, &self.arrangements)
    }
}
