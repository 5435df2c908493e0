//! Lint for a scenario of a protocol that is built on the engine.

use super::advice::Advice;
use crate::gherkin::engine::Loaded;
use crate::gherkin::{Diagnostic, REQUIREMENT};
use mcspec_model::engine::forecast::{Forecast, Remark};
use mcspec_model::engine::simulator::{Record, Simulator};
use mcspec_model::engine::{Keyword, Listed, Protocol, Script, Sentence, Settings, Wait};

/// Nothing if the scenario is another protocol's.
pub(super) fn scenario<P: Protocol>(loaded: &Loaded) -> Vec<Diagnostic> {
    let (Some(script), it) = (loaded.script::<P>(), &loaded.heading) else { return Vec::new() };
    let (name, path, tags, written) = (&it.name, &it.path, &it.tags, &it.written);
    let mut advice = Advice { name, path, position: it.position, tags, written, found: Vec::new() };
    let has = |fits: fn(&Sentence<P>) -> bool| script.steps.iter().any(|it| fits(&it.sentence));
    advice
        .check_tags(|clause| P::Rule::ALL.iter().any(|&it| P::facts(it).clauses.contains(&clause)));
    if !has(|it| matches!(it, Sentence::Expect(_))) {
        advice.expects_nothing();
    } else if script.units.is_empty() {
        advice.error(
            None,
            &format!("the scenario makes no {}, so it would test nothing", P::UNIT),
            &[],
        );
    }
    for (index, step) in script.steps.iter().enumerate() {
        if step.keyword == Keyword::Then && step.sentence.is_stimulus() {
            advice.acts_under_then(index);
        }
    }
    let rehearsal = Simulator::rehearse(&script, Settings::short(1)).0;
    advice.check_life(|| rehearsal.outputs.is_empty());
    let is_foreseen = has(|it| it.expects_more() || matches!(it, Sentence::Wait(Wait::Expiry(..))));
    if !is_foreseen && !rehearsal.is_undefined {
        return advice.found;
    }
    for (step, remark) in Forecast::of(&script, Settings::short(1)) {
        match remark {
            Remark::Never => advice.never(step, &instead(&script, step)),
            Remark::Unless(_) if it.has_tag(REQUIREMENT) => {}
            Remark::Unless(way) => {
                advice.unless(step, &[way], "making an optional output, or leaving one out")
            }
            Remark::NothingToWaitFor => {
                advice.error_within(
                    step,
                    "no conforming implementation has this timer running here",
                    None,
                );
            }
            Remark::Undefined => {
                let message =
                    "signalling cannot give this step here, to this role or in this state";
                advice.error_within(step, message, None);
            }
            Remark::GaveUp => advice.gave_up(step),
        }
    }
    advice.found
}

/// What the reference does in the steps that the expectation at `end` looks at.
fn instead<P: Protocol>(script: &Script<P>, end: usize) -> String {
    let mut reference = Simulator::new(script.role, script.settings(Settings::short(1)));
    let mut record = Record::default();
    for (index, step) in script.steps[..end].iter().enumerate() {
        if script.opens_window(index) {
            record.outputs.clear();
        }
        reference.perform(&step.sentence, &mut record);
    }
    let told =
        record.outputs.iter().filter_map(|it| Some(P::render(&it.1.output)?.tell(script.role)));
    format!(
        "there is {}",
        told.take(6).reduce(|all, it| format!("{all}; {it}")).unwrap_or("nothing".into())
    )
}
