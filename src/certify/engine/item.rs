//! What can be selected, and what the report says of the transitions among it.

use crate::certify::filter::{SERVICE, Selectable, random_title};
use crate::gherkin::engine::Loaded;
use crate::gherkin::{GENERATED, TRANSITION};
use mcspec_model::each_protocol;
use mcspec_model::engine::generate::Generated;
use mcspec_model::engine::service::outlines;
use mcspec_model::engine::simulator::Simulator;
use mcspec_model::engine::{Listed, Protocol, Script, Settings};
use mcspec_reports::{Report, Verdict};
use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(in crate::certify) enum Item {
    Scenario(Arc<Loaded>),
    /// A scenario of this role and name that is drawn from the seed.
    Service(&'static str, String),
    /// All the random sequences of a role.
    Random(&'static str),
}

impl Item {
    pub fn role(&self) -> &'static str {
        match self {
            Self::Scenario(it) => it.role,
            Self::Service(role, _) | Self::Random(role) => role,
        }
    }

    /// The scenarios of `role` that are drawn.
    pub fn drawn(role: &'static str) -> Vec<Self> {
        fn names<P: Generated>(role: &str) -> Vec<String> {
            P::Role::named(role).into_iter().flat_map(outlines::<P>).map(|it| it.name).collect()
        }
        each_protocol!(names(role)).concat().into_iter().map(|it| Self::Service(role, it)).collect()
    }

    /// `None` for the random sequences, and in another protocol.
    pub fn script<P: Generated>(&self, seed: u64) -> Option<Result<Arc<Script<P>>, String>> {
        let Self::Service(role, name) = self else { return self.loaded()?.script().map(Ok) };
        let role = P::Role::named(role)?;
        let script =
            Script::new(outlines::<P>(role).iter().find(|it| it.name == *name)?.draw(role, seed));
        Some(
            script
                .map(Arc::new)
                .map_err(|(_, why)| format!("mcspec drew a scenario that is not valid: {why}")),
        )
    }

    pub fn loaded(&self) -> Option<&Loaded> {
        if let Self::Scenario(it) = self { Some(it) } else { None }
    }

    pub fn has_tag(&self, tag: &str) -> bool {
        self.loaded().is_some_and(|it| it.heading.has_tag(tag))
    }
}

impl Selectable for Item {
    fn title(&self) -> (String, String) {
        match self {
            Self::Scenario(it) => (it.heading.group.clone(), it.heading.name.clone()),
            Self::Service(role, name) => (format!("{role}/In service"), name.clone()),
            Self::Random(role) => random_title(role),
        }
    }

    fn tags(&self) -> Vec<String> {
        fn needs_ipv6<P: Protocol>(loaded: &Loaded) -> bool {
            loaded.script::<P>().is_some_and(|it| it.needs_ipv6())
        }
        let loaded = match self {
            Self::Scenario(it) => it,
            Self::Service(..) => return vec![GENERATED.into(), SERVICE.into()],
            Self::Random(_) => return vec!["random".into()],
        };
        let is_unwritten =
            each_protocol!(needs_ipv6(loaded)).contains(&true) && !self.has_tag("ipv6");
        loaded.heading.tags.iter().cloned().chain(is_unwritten.then(|| "ipv6".into())).collect()
    }

    fn clauses(&self) -> Vec<&'static str> {
        fn clauses<P: Generated>(item: &Item) -> Vec<&'static str> {
            let Some(Ok(script)) = item.script::<P>(0) else { return Vec::new() };
            let record = Simulator::rehearse(&script, Settings::short(1)).0;
            record.rules().iter().flat_map(|it| P::facts(it).clauses).copied().collect()
        }
        each_protocol!(clauses(self)).concat()
    }
}

/// For each role, and each state and input of its graph, the names of the scenarios that take it.
#[derive(Default)]
pub(in crate::certify) struct Graphs(
    BTreeMap<&'static str, BTreeMap<(String, String), Vec<String>>>,
);

impl Graphs {
    pub fn of(suite: &[Item]) -> Self {
        let mut all = Self::default();
        for item in suite.iter().filter(|it| it.has_tag(TRANSITION)) {
            let (state, name) = item.title();
            let input = name.split(", then ").next().unwrap_or_default().into();
            all.0
                .entry(item.role())
                .or_default()
                .entry((state, input))
                .or_default()
                .push(item.id());
        }
        all
    }

    pub fn tell(&self, report: &mut Report) {
        let passed = report.cases.iter().filter(|it| it.verdict == Verdict::Pass);
        let passed: HashSet<_> = passed.map(|it| it.id()).collect();
        for (role, transitions) in &self.0 {
            let states: HashSet<_> = transitions.keys().map(|it| &it.0).collect();
            let whole = transitions.values().filter(|ids| ids.iter().all(|it| passed.contains(it)));
            let (whole, all, states) = (whole.count(), transitions.len(), states.len());
            if report.systems.iter().any(|it| it.role == *role) {
                let told = format!(
                    "This run passed {whole} of the {all} transitions of a graph of {states} states, each followed by its HSI suffixes."
                );
                report.fact(format!("Coverage ({role})"), told);
            }
        }
    }
}
