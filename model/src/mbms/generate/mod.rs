//! The conformance suite, drawn from the machines.
//!
//! Every transition of each role's graph is followed by suffixes that identify the state reached
//! (the HSI method), and the data is made concrete at its boundaries. Only stimuli are chosen
//! here: each expectation is one that a [`Forecast`](crate::mbms::script::Forecast) finds true of every conforming system.

mod client_data;
mod client_graph;
mod expectations;
mod hsi;
mod participating_data;
mod participating_flows;
mod participating_graph;
pub mod random;
pub mod service;
pub(crate) mod words;

use crate::mbms::script::{Rehearsal, Script, ScriptError, Sentence, Step};
use crate::mbms::{Flags, Role, Rule};
pub use expectations::with_expectations;

/// One generated file.
#[derive(Clone, Debug)]
pub struct Chapter {
    /// The role under test.
    pub role: Role,
    /// The file's name, without an extension.
    pub file: String,
    /// The feature's name.
    pub title: String,
    /// What its scenarios have in common.
    pub about: String,
    /// The steps that each scenario begins with.
    pub background: Vec<Step>,
    /// The scenarios.
    pub scenarios: Vec<Scenario>,
}

/// One generated scenario.
#[derive(Clone, Debug)]
pub struct Scenario {
    /// Its name, which depends only on what it does.
    pub name: String,
    /// The rules that its own steps try.
    pub rules: Flags<Rule>,
    /// Its steps after the background.
    pub steps: Vec<Step>,
}

/// How much of a role's graph the suite covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coverage {
    /// States of the graph.
    pub states: usize,
    /// Transitions of the graph, all of them taken.
    pub transitions: usize,
    /// Pairs of states that no input sequence tells apart under the reference's choices.
    pub equivalent_pairs: usize,
}

/// The whole suite.
pub fn suite() -> Result<Vec<Chapter>, ScriptError> {
    let mut drafts = participating_data::chapters();
    drafts.extend(participating_flows::chapters());
    drafts.extend(hsi::Graph::explore(participating_graph::Participating)?.chapters());
    drafts.extend(client_data::chapters());
    drafts.extend(hsi::Graph::explore(client_graph::Client)?.chapters());
    drafts.into_iter().map(Draft::finish).collect()
}

/// The size of the graph behind `role`'s transition scenarios.
pub fn coverage(role: Role) -> Result<Coverage, ScriptError> {
    Ok(match role {
        Role::Participating => hsi::Graph::explore(participating_graph::Participating)?.coverage(),
        Role::Client => hsi::Graph::explore(client_graph::Client)?.coverage(),
    })
}

/// A chapter that has only its stimuli.
struct Draft {
    role: Role,
    file: String,
    title: String,
    about: String,
    background: Vec<Sentence>,
    /// Each scenario's name, its Given steps, and its When steps.
    cases: Vec<(String, Vec<Sentence>, Vec<Sentence>)>,
}

impl Draft {
    fn new(role: Role, title: &str, about: &str, background: Vec<Sentence>) -> Self {
        let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let file = words.collect::<Vec<_>>().join("-").to_lowercase();
        Self { role, file, title: title.into(), about: about.into(), background, cases: Vec::new() }
    }

    fn add(
        &mut self,
        name: impl Into<String>,
        given: impl Into<Vec<Sentence>>,
        when: impl Into<Vec<Sentence>>,
    ) {
        self.cases.push((name.into(), given.into(), when.into()));
    }

    fn finish(self) -> Result<Chapter, ScriptError> {
        let Self { role, file, title, about, background, cases } = self;
        let background: Vec<_> =
            [Sentence::Role(role)].into_iter().chain(background).map(Sentence::given).collect();
        let scenarios = cases.into_iter().map(|(name, given, when)| {
            let own =
                given.into_iter().map(Sentence::given).chain(when.into_iter().map(Sentence::when));
            let named = |error: ScriptError| ScriptError {
                message: format!("{title}: {name}: {error}"),
                ..error
            };
            let mut steps = with_expectations(background.iter().cloned().chain(own).collect())
                .map_err(named)?;
            let script = Script::new(steps.clone()).map_err(named)?;
            let rules = Rehearsal::of(&script, script.setup.example_site()).rules;
            Ok(Scenario { name, rules, steps: steps.split_off(background.len()) })
        });
        let scenarios = scenarios.collect::<Result<_, _>>()?;
        Ok(Chapter { role, file, title, about, background, scenarios })
    }
}
