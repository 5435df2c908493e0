//! What can be selected of MBMS.

use super::blame::Reading;
use super::filter::{SERVICE, Selectable, is_under, random_title};
use super::tester::{Judgement, Purpose, Trial};
use crate::gherkin::{GENERATED, Scenario};
use mcspec_model::generate::service::{self, Capabilities, Outline};
use mcspec_model::script::{Arrangement, Rehearsal, Script, Sentence, Setting};
use mcspec_model::{Feature, Flags, Listed, Role, Rule};

/// Something that can be selected.
#[derive(Clone, Debug)]
pub(super) enum Item {
    Scenario(Box<Scenario>, Vec<Arrangement>),
    /// A scenario that is drawn once the system is known.
    Service(Outline),
    /// All the random sequences of a role.
    Random(Role),
}

impl Item {
    pub fn role(&self) -> Option<Role> {
        match self {
            Self::Scenario(scenario, _) => scenario.script.setup.role,
            Self::Service(Outline { role, .. }) | Self::Random(role) => Some(*role),
        }
    }

    /// The rules that the reference needs in it.
    pub fn rules(&self) -> Flags<Rule> {
        let rehearse = |script: &Script| Rehearsal::of(script, script.setup.example_site()).rules;
        match self {
            Self::Scenario(scenario, _) => rehearse(&scenario.script),
            Self::Service(outline) => {
                // Its brief form tries the same rules.
                let mut brief = Capabilities::default();
                brief.is_real = true;
                Script::new(outline.draw(0, brief).steps).map_or(Flags::NONE, |it| rehearse(&it))
            }
            Self::Random(_) => Flags::NONE,
        }
    }

    /// The rules that it was written to try. A drawn scenario has none of its own.
    pub fn aims(&self) -> Flags<Rule> {
        let Self::Scenario(scenario, _) = self else { return Flags::NONE };
        let mut tags = scenario.tags.clone();
        if !tags.iter().any(|tag| tag.starts_with("clause-")) {
            tags = crate::generate::clause_tags(self.rules());
        }
        let clauses = || tags.iter().filter_map(|tag| tag.strip_prefix("clause-"));
        let tagged =
            Rule::in_order().filter(|rule| clauses().any(|it| is_under(rule.clause(), it)));
        let by_settings = scenario.script.steps.iter().filter_map(|step| match step.sentence {
            Sentence::Setting(Setting::Identity { .. }) => Some(Rule::GroupIdField),
            Sentence::Setting(Setting::Tmgi { .. }) => Some(Rule::TmgiField),
            Sentence::Setting(Setting::Lines { .. } | Setting::Uses(Feature::Ipv6)) => {
                Some(Rule::SubchannelField)
            }
            _ => None,
        });
        tagged.chain(by_settings).collect::<Flags<_>>() | Reading::of(&scenario.script).stresses
    }

    /// The state and the input, if it is one of the scenarios that take a transition of the graph.
    pub fn transition(&self) -> Option<(String, String)> {
        let Self::Scenario(scenario, _) = self else { return None };
        let (input, _) = scenario.name.split_once(", then ")?;
        self.chapter()?.starts_with("From ").then(|| (scenario.group.clone(), input.into()))
    }

    /// The title of its feature, if it is generated.
    pub fn chapter(&self) -> Option<&str> {
        let Self::Scenario(scenario, _) = self else { return None };
        let (_, title) = scenario.group.split_once('/')?;
        scenario.tags.iter().any(|tag| tag == GENERATED).then_some(title)
    }

    /// As the tester needs it, or its judgement if it cannot run.
    pub fn trial(&self, seed: u64, system: Capabilities) -> Result<Trial, Judgement> {
        match self {
            Self::Scenario(scenario, arrangements) => Ok(Trial {
                script: scenario.script.clone(),
                arrangements: arrangements.clone(),
                purpose: match scenario.is_counterexample() {
                    true => Purpose::Part(scenario.breaks()),
                    false if scenario.is_requirement() => Purpose::Requirement,
                    false => Purpose::Conformance,
                },
            }),
            Self::Service(outline) => Trial::drawn(outline, seed, system),
            Self::Random(_) => Err(Judgement::broken()),
        }
    }
}

impl Selectable for Item {
    fn title(&self) -> (String, String) {
        match self {
            Self::Scenario(scenario, _) => (scenario.group.clone(), scenario.name.clone()),
            Self::Service(it) => (format!("{}/{}", it.role, service::TITLE), it.name.clone()),
            Self::Random(role) => random_title(role.name()),
        }
    }

    fn tags(&self) -> Vec<String> {
        match self {
            Self::Scenario(scenario, _) => {
                let needs = scenario.script.setup.needs.iter().map(|it| it.name().to_owned());
                let unwritten = needs.filter(|it| !scenario.tags.contains(it));
                scenario.tags.iter().cloned().chain(unwritten).collect()
            }
            Self::Service(_) => vec!["generated".into(), SERVICE.into()],
            Self::Random(_) => vec!["random".into()],
        }
    }

    fn clauses(&self) -> Vec<&'static str> {
        self.rules().iter().flat_map(|rule| rule.clauses().iter().copied()).collect()
    }
}
