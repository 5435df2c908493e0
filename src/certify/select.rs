//! Which scenarios run.

use super::Options;
use super::bench::{Judgement, Purpose, Trial};
use super::blame::Reading;
use crate::gherkin::Scenario;
use cucumber::gherkin::tagexpr::TagOperation;
use cucumber::tag::Ext as _;
use mcspec_model::generate::service::{self, Capabilities, Outline};
use mcspec_model::script::{Arrangement, Rehearsal, Script, Sentence, Setting};
use mcspec_model::{Feature, Flags, Listed, Role, Rule};
use std::time::Duration;

/// The longest tag expression. Its parser recurses.
const MAX_EXPRESSION: usize = 500;

/// The tag of the scenarios that are drawn at the sizes of service.
pub(super) const SERVICE: &str = "service";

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

    /// Its group and name.
    pub fn title(&self) -> (String, String) {
        match self {
            Self::Scenario(scenario, _) => (scenario.group.clone(), scenario.name.clone()),
            Self::Service(it) => (format!("{}/{}", it.role, service::TITLE), it.name.clone()),
            Self::Random(role) => {
                (format!("{role}/Property-based tests"), "random sequences".into())
            }
        }
    }

    pub fn id(&self) -> String {
        let (group, name) = self.title();
        format!("{group}/{name}")
    }

    /// Those written, and one for each optional feature that it needs.
    pub fn tags(&self) -> Vec<String> {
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
        let is_generated = scenario.tags.iter().any(|tag| tag == "generated");
        let (input, _) = scenario.name.split_once(", then ")?;
        (is_generated && scenario.path.contains("/from-"))
            .then(|| (scenario.group.clone(), input.into()))
    }

    /// As the bench needs it, or its judgement if it cannot run.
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

    fn tries(&self, wanted: &str) -> bool {
        let tags = self.tags();
        let tagged = tags.iter().filter_map(|tag| tag.strip_prefix("clause-"));
        let mut clauses =
            tagged.chain(self.rules().iter().flat_map(|rule| rule.clauses().iter().copied()));
        clauses.any(|clause| is_under(clause, wanted))
    }
}

/// Whether `clause` is `parent` or one of its subclauses.
pub(super) fn is_under(clause: &str, parent: &str) -> bool {
    clause.strip_prefix(parent).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// The items that the options select. A filter that matches nothing is an error.
pub(super) fn select(mut items: Vec<Item>, options: &Options) -> Result<Vec<Item>, String> {
    let ids: Vec<_> = items.iter().map(Item::id).collect();
    let named = |name: &String, item: &Item| match ids.contains(name) {
        true => item.id() == *name,
        false => item.id().to_lowercase().contains(&name.to_lowercase()),
    };
    keep_any(&mut items, "--name", &options.name, named)?;
    keep_any(&mut items, "--clause", &options.clause, |clause, item| item.tries(clause))?;
    if let Some(text) = &options.tags {
        let expression = tag_expression(text)?;
        keep_any(&mut items, "--tags", std::slice::from_ref(text), |_, item| {
            expression.eval(item.tags().iter())
        })?;
    }
    if let Some((part, parts)) = options.shard {
        items = items.into_iter().skip(part - 1).step_by(parts).collect();
    }
    match items.is_empty() {
        true => Err(format!(
            "no scenario is selected{}",
            options.role.map_or(String::new(), |it| format!(" for the {}", it.sentence()))
        )),
        false => Ok(items),
    }
}

fn keep_any(
    items: &mut Vec<Item>,
    flag: &str,
    values: &[String],
    fits: impl Fn(&String, &Item) -> bool,
) -> Result<(), String> {
    if let Some(useless) = values.iter().find(|value| !items.iter().any(|item| fits(value, item))) {
        return Err(format!("{flag} {useless:?} matches no scenario; --list shows them"));
    }
    items.retain(|item| values.is_empty() || values.iter().any(|value| fits(value, item)));
    Ok(())
}

/// A single tag may leave out its `@`.
fn tag_expression(text: &str) -> Result<TagOperation, String> {
    let marked = if text.contains('@') { text.trim().into() } else { format!("@{text}") };
    let parsed = (text.len() <= MAX_EXPRESSION).then(|| marked.parse().ok()).flatten();
    let form = "a tag expression such as \"@a and not (@b or @c)\"";
    parsed.ok_or(format!("--tags takes {form}, of at most {MAX_EXPRESSION} characters"))
}

/// What a scenario would cost on the real clock, and what it would cover.
#[derive(Clone, Copy, Debug)]
pub(super) struct Estimate {
    pub duration: Duration,
    pub rehearsal: Rehearsal,
    /// Whether it is one of the many that take a transition of the graph.
    pub is_transition: bool,
    /// Whether it runs whatever the budget.
    pub is_essential: bool,
}

impl Estimate {
    fn add_to(&self, covered: &mut Rehearsal) {
        covered.rules |= self.rehearsal.rules;
        covered.transitions |= self.rehearsal.transitions;
    }
}

/// The scenario that adds most to `covered` for its time, if any adds to it.
fn most_telling(estimates: &[Estimate], covered: Rehearsal) -> Option<usize> {
    let gain = |it: &Estimate| {
        let new = (it.rehearsal.rules - covered.rules).len()
            + (it.rehearsal.transitions - covered.transitions).len();
        new as f64 / it.duration.as_secs_f64().max(0.001)
    };
    let each = estimates.iter().map(gain).enumerate().rev().filter(|(_, gain)| *gain > 0.0);
    each.max_by(|(_, one), (_, other)| one.total_cmp(other)).map(|(index, _)| index)
}

/// The order that shows a fault soonest: every rule and branch as quickly as can be, then the rest,
/// boundaries before transitions and cheap before dear.
pub(super) fn by_yield(estimates: &[Estimate]) -> Vec<usize> {
    let (mut first, mut covered) = (Vec::new(), Rehearsal::default());
    while let Some(index) = most_telling(estimates, covered) {
        first.push(index);
        estimates[index].add_to(&mut covered);
    }
    let mut rest: Vec<_> = (0..estimates.len()).filter(|it| !first.contains(it)).collect();
    rest.sort_by_key(|&it| (estimates[it].is_transition, estimates[it].duration));
    [first, rest].concat()
}

/// Which scenarios to run in about `budget` of their total time. Whatever the budget, those chosen
/// hold the essential ones, and cover every rule and every branch of the machine that any of them covers.
pub(super) fn subset(estimates: &[Estimate], budget: Duration) -> Vec<bool> {
    let mut chosen = vec![false; estimates.len()];
    let (mut covered, mut spent) = (Rehearsal::default(), Duration::ZERO);
    loop {
        let essential = (0..estimates.len()).find(|&it| estimates[it].is_essential && !chosen[it]);
        let Some(index) = essential.or_else(|| most_telling(estimates, covered)) else { break };
        (chosen[index], spent) = (true, spent + estimates[index].duration);
        estimates[index].add_to(&mut covered);
    }
    // Then first those that take a combination of branches not seen yet; boundaries before transitions; cheap before dear.
    let mut rest: Vec<_> = (0..estimates.len()).filter(|&index| !chosen[index]).collect();
    rest.sort_by_key(|&index| (estimates[index].is_transition, estimates[index].duration));
    let mut combinations = std::collections::HashSet::new();
    rest.sort_by_cached_key(|&index| {
        (
            estimates[index].is_transition,
            !combinations.insert(estimates[index].rehearsal.transitions),
        )
    });
    for index in rest {
        chosen[index] = spent + estimates[index].duration <= budget;
        spent += estimates[index].duration * u32::from(chosen[index]);
    }
    chosen
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn not_binds_tightest_and_or_loosest() {
        let holds = |text: &str, tags: &[&str]| tag_expression(text).unwrap().eval(tags);
        assert!(holds("@a or @b and @c", &["a"]));
        assert!(holds("@b and @c or @a", &["a"]));
        assert!(!holds("(@a or @b) and @c", &["a"]));
        assert!(!holds("not @a and @b", &[]));
        assert!(holds("not (@a and @b)", &["a"]));
        assert!(holds("clause-10.2.1", &["clause-10.2.1"]));
        assert!(tag_expression("@a and").is_err());
    }
}
