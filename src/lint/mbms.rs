//! Lint for a scenario of MBMS, or of the codec.

use super::advice::Advice;
use crate::gherkin::{BREAKS, Diagnostic, Scenario};
use mcspec_model::script::{
    Arrangement, Expectation, Keyword, Prospect, Rehearsal, Remark, Sentence, Wait,
};
use mcspec_model::system::Property;
use mcspec_model::wire::Site;
use mcspec_model::{Listed, Rule};

pub(super) fn scenario(
    scenario: &Scenario,
    arrangements: &[Arrangement],
    forecast: impl FnOnce(Site) -> Vec<(usize, Remark)>,
) -> Vec<Diagnostic> {
    let Scenario { name, path, position, tags, written, script, .. } = scenario;
    let mut advice = Advice { name, path, position: *position, tags, written, found: Vec::new() };
    let mut site = script.setup.example_site();
    arrangements.iter().for_each(|it| it.apply(&mut site));
    advice.check_tags(|clause| Rule::ALL.iter().any(|rule| rule.clauses().contains(&clause)));
    if !script.steps.iter().any(|step| matches!(step.sentence, Sentence::Expect(_))) {
        advice.expects_nothing();
    } else if !script.steps.iter().any(|step| matches!(step.sentence, Sentence::Send { .. })) {
        advice.error(None, "the scenario sends no packet, so it would test nothing", &[]);
    }
    for tag in tags.iter().filter(|_| scenario.is_counterexample()) {
        if tag.strip_prefix(BREAKS).is_some_and(|it| Property::named(it).is_none()) {
            advice.error(None, &format!("@{tag} names no property of the model"), &[]);
        }
    }
    for (index, step) in script.steps.iter().enumerate() {
        if step.keyword == Keyword::Then && step.sentence.is_stimulus() {
            advice.acts_under_then(index);
        }
    }
    if script.setup.role.is_some() && !scenario.is_counterexample() {
        advice.check_life(|| Rehearsal::of(script, site.clone()).outputs == 0);
    }
    // With nothing expected but what the oracle judges, and no wait for a timer, there is nothing to foresee.
    let is_foreseen = |it: &Sentence| match it {
        Sentence::Expect(expectation) => *expectation != Expectation::OnlyAllowed,
        other => matches!(other, Sentence::Wait(Wait::Expiry { .. } | Wait::End(_))),
    };
    if !script.steps.iter().any(|step| is_foreseen(&step.sentence)) {
        return advice.found;
    }
    for (step, remark) in forecast(site) {
        match remark {
            Remark::Expectation(Prospect::Never(instead)) if script.setup.role.is_none() => {
                advice.error_within(
                    step,
                    "the codec does not meet this expectation",
                    Some(&instead),
                );
            }
            Remark::Expectation(Prospect::Never(instead)) => advice.never(step, &instead),
            Remark::Expectation(Prospect::Unless(ways))
                if !scenario.is_requirement() && !scenario.is_counterexample() =>
            {
                advice.unless(step, &ways, "what the reference does");
            }
            Remark::Expectation(_) => {}
            Remark::NothingToWaitFor => {
                advice.error_within(
                    step,
                    "no conforming implementation has this timer or conversation running here",
                    None,
                );
            }
            Remark::GaveUp => advice.gave_up(step),
        }
    }
    advice.found
}
