//! Checks scenarios against the model, with no system.

use crate::gherkin::{BREAKS, Diagnostic, REQUIREMENT, Scenario, Suite};
use mcspec_model::script::{
    Arrangement, Expectation, Forecast, Keyword, Prospect, Rehearsal, Remark, Sentence, Wait,
};
use mcspec_model::system::Property;
use mcspec_model::wire::Site;
use mcspec_model::{Choice, Flags, Listed, Rule};

/// The most sets of variations that one warning lists.
const LISTED: usize = 4;

/// What there is to say about `suite`, in the order of its files and lines.
pub fn lint(suite: &Suite) -> Vec<Diagnostic> {
    Linted::new(suite, false).diagnostics
}

/// What lint has found, and how far it has looked.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Linted {
    /// In the order of the files and lines.
    pub diagnostics: Vec<Diagnostic>,
    /// How many scenarios were checked only against the conforming systems nearest the reference.
    pub narrowed: usize,
}

impl Linted {
    /// Lints `suite`. With `exhaustive` it follows every conforming system, which can take seconds.
    pub fn new(suite: &Suite, exhaustive: bool) -> Self {
        let (mut diagnostics, mut narrowed) = (suite.diagnostics.clone(), 0);
        for it in &suite.scenarios {
            diagnostics.extend(scenario(it, suite.arrangements(it), |site| {
                if exhaustive {
                    return Forecast::of(&it.script, site);
                }
                let (remarks, is_whole) = Forecast::quickly(&it.script, site);
                narrowed += usize::from(!is_whole);
                remarks
            }));
        }
        diagnostics.sort();
        diagnostics.dedup();
        Self { diagnostics, narrowed }
    }
}

fn scenario(
    scenario: &Scenario,
    arrangements: &[Arrangement],
    forecast: impl FnOnce(Site) -> Vec<(usize, Remark)>,
) -> Vec<Diagnostic> {
    let script = &scenario.script;
    let mut site = script.setup.example_site();
    arrangements.iter().for_each(|it| it.apply(&mut site));
    let error = |at, message: &str| Diagnostic::error(&scenario.path, at, message);
    let warning = |at, message: &str| Diagnostic::warning(&scenario.path, at, message);
    let is_clause = |clause: &str| Rule::ALL.iter().any(|rule| rule.clauses().contains(&clause));
    let unknown = scenario
        .tags
        .iter()
        .filter(|tag| tag.strip_prefix("clause-").is_some_and(|it| !is_clause(it)));
    let mut found: Vec<_> = unknown
        .map(|tag| warning(scenario.position, &format!("no rule has the clause of @{tag}")))
        .collect();
    if !script.steps.iter().any(|step| matches!(step.sentence, Sentence::Expect(_))) {
        let help = "add a Then step; the weakest is `Then the system does only what the specification allows`";
        found.push(error(scenario.position, "the scenario expects nothing").help([help.into()]));
    } else if !script.steps.iter().any(|step| matches!(step.sentence, Sentence::Send { .. })) {
        found.push(error(
            scenario.position,
            "the scenario sends no packet, so it would test nothing",
        ));
    }
    let unnamed = scenario
        .tags
        .iter()
        .filter(|tag| tag.strip_prefix(BREAKS).is_some_and(|it| Property::named(it).is_none()));
    found.extend(
        unnamed
            .filter(|_| scenario.is_counterexample())
            .map(|tag| error(scenario.position, &format!("@{tag} names no property of the model"))),
    );
    let is_slip =
        |tag: &&String| (1..=2).contains(&strsim::levenshtein(&tag.to_lowercase(), REQUIREMENT));
    found.extend(scenario.tags.iter().filter(is_slip).map(|tag| {
        warning(
            scenario.position,
            &format!("@{tag} means nothing to mcspec; did you mean @{REQUIREMENT}?"),
        )
    }));
    for (index, _) in script
        .steps
        .iter()
        .enumerate()
        .filter(|(_, it)| it.keyword == Keyword::Then && it.sentence.is_stimulus())
    {
        found.push(error(
            scenario.position_of(index),
            "this step acts on the system and checks nothing; put it under When",
        ));
    }
    // A generated scenario has others beside it that show the system to be alive.
    let stands_alone = script.setup.role.is_some()
        && !scenario.tags.iter().any(|tag| tag == "generated")
        && !scenario.is_counterexample();
    if found.is_empty() && stands_alone && Rehearsal::of(script, site.clone()).outputs == 0 {
        let help = "check the names in it, or add a step that the system has to answer";
        found.push(
            warning(scenario.position, "a system that does nothing at all would pass")
                .help([help.into()]),
        );
    }
    // With nothing expected but what the oracle judges, and no wait for a timer, there is nothing to foresee.
    let is_foreseen = |it: &Sentence| match it {
        Sentence::Expect(expectation) => *expectation != Expectation::OnlyAllowed,
        other => matches!(other, Sentence::Wait(Wait::Expiry { .. } | Wait::End(_))),
    };
    if !script.steps.iter().any(|step| is_foreseen(&step.sentence)) {
        return found;
    }
    for (step, remark) in forecast(site) {
        let at = scenario.position_of(step);
        let within = format!("in the scenario: {}", scenario.name);
        found.push(match remark {
            Remark::Expectation(Prospect::Never(instead)) if script.setup.role.is_none() => {
                error(at, "the codec does not meet this expectation").help([instead, within])
            }
            Remark::Expectation(Prospect::Never(instead)) => {
                error(at, "no conforming implementation can pass this step").help([format!("with the reference, {instead}"), within])
            }
            Remark::Expectation(Prospect::Unless(ways)) if !scenario.is_requirement() && !scenario.is_counterexample() => {
                let help = "such a system is inconclusive here; tag the scenario @requirement to fail it instead";
                let told = ways.iter().take(LISTED).map(|&way| format!("- {}", tell(way)));
                warning(at, "a legal variation does not meet this expectation:").help(told.chain([help.into()]))
            }
            Remark::Expectation(_) => continue,
            Remark::NothingToWaitFor => {
                error(at, "no conforming implementation has this timer or conversation running here").help([within])
            }
            Remark::GaveUp => warning(at, "there are too many variations to follow; the steps from here on are not checked"),
        });
    }
    found
}

fn tell(way: Flags<Choice>) -> String {
    let each: Vec<_> =
        way.iter().map(|choice| format!("{} ({choice})", choice.sentence())).collect();
    if each.is_empty() { "what the reference does".into() } else { each.join(", and ") }
}
