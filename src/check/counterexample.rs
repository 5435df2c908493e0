//! A counterexample as a chart, as Gherkin, and as a finding.

use super::Shape;
use crate::findings;
use crate::gherkin::{BREAKS, COUNTEREXAMPLE, feature_text};
use mcspec_model::script::Step;
use mcspec_model::system::{Actor, Property, Trace};
use mcspec_model::{Listed, Role};
use mcspec_reports::{Chart, Evidence, Finding, Style, Symptom, Verdict, count};

#[derive(Clone, Debug)]
pub(super) struct Counterexample {
    /// The reading, what has been taken from the hardened one, or the behaviours that it needs.
    pub setting: String,
    pub property: Property,
    pub trace: Trace,
    /// The command that finds it again.
    pub replay: String,
    /// For a system's own counterexample.
    pub account: Option<Account>,
}

/// Why a pair of systems has a counterexample.
#[derive(Clone, Debug)]
pub(super) struct Account {
    /// The roles whose behaviours it needs.
    pub roles: Vec<Role>,
    /// Who is at fault, what is needed, and what to change, each in words.
    pub who: String,
    pub needs: String,
    pub repair: String,
}

/// `broken`: the last step breaks a property.
pub(super) fn chart(trace: &Trace, broken: bool) -> Chart {
    let mut chart = Chart::default();
    let actors = [Actor::Controlling, Actor::Participating, Actor::Bearer]
        .into_iter()
        .chain((0..trace.bounds.clients).map(Actor::Client));
    actors.for_each(|actor| _ = chart.actor(&actor.to_string()));
    for beat in &trace.beats {
        let style = if beat.lost { Style::Lost } else { Style::Plain };
        chart.add(
            trace.time(beat.tick),
            &beat.from.to_string(),
            &beat.to.to_string(),
            &*beat.text,
            style,
        );
    }
    match trace.beats.last() {
        Some(last) if broken && last.step < trace.steps.len() => {
            let actor = Actor::Participating.to_string();
            chart.add(
                trace.time(trace.ticks),
                &actor,
                &actor,
                "the deadline has passed",
                Style::Offending,
            );
        }
        _ => {
            // An answer to the controlling function is never the harm.
            let harm = trace.beats.iter().rposition(|beat| beat.to != Actor::Controlling);
            harm.filter(|_| broken)
                .into_iter()
                .for_each(|index| chart.arrows[index].style = Style::Offending);
        }
    }
    chart
}

impl Counterexample {
    /// A scenario for the participating function, and one for a client if that is where the harm shows.
    fn scenarios(&self) -> Vec<(String, Vec<String>, Vec<Step>)> {
        let roles = Role::ALL.iter().filter(|&&role| role <= self.property.role());
        let each = roles.filter_map(|&role| {
            let name = format!("{}, {}, at the {}", self.property, self.setting, role.sentence());
            let Some(account) = &self.account else {
                return Some((name, Vec::new(), self.trace.scenario(role)));
            };
            let breaks =
                account.roles.contains(&role).then(|| format!("{BREAKS}{}", self.property));
            let tags = [COUNTEREXAMPLE.into()].into_iter().chain(breaks).collect();
            Some((name, tags, self.trace.part_of(role, self.property)?))
        });
        each.collect()
    }

    /// The name of its feature file.
    pub fn file(&self) -> String {
        let setting = self.setting.replace(|c: char| !c.is_alphanumeric(), "-");
        format!(
            "replays/{}-{}.feature",
            self.property,
            setting.chars().take(150).collect::<String>()
        )
    }

    pub fn finding(&self, verdict: Verdict, case: usize) -> Finding {
        let shape = Shape::of(self.trace.bounds);
        let flags = if self.trace.is_in_real_time() { shape.timeless() } else { shape }.flags();
        let example = Evidence {
            source: format!("the instance --preset single {}", flags.join(" ")).trim_end().into(),
            chart: Some(chart(&self.trace, true)),
            gherkin: feature(std::slice::from_ref(self)).lines().map(String::from).collect(),
            replay: Some(self.replay.clone()),
            ..Evidence::default()
        };
        let (sentence, steps) = (self.property.sentence(), count(self.trace.steps.len(), "step"));
        let (who, text, cause) = match &self.account {
            Some(it) => (&it.who, format!("{sentence} {}", it.repair), it.needs.clone()),
            None if self.trace.is_in_real_time() => (
                &self.setting,
                sentence.into(),
                format!("a counterexample with these timers has {steps}"),
            ),
            None => {
                (&self.setting, sentence.into(), format!("a shortest counterexample has {steps}"))
            }
        };
        Finding {
            name: self.property.name().into(),
            text,
            symptoms: vec![Symptom { cause, occurrences: 1, cases: vec![case], example }],
            ..findings::of_rule(self.property.rules()[0], who, verdict)
        }
    }
}

pub(super) fn feature(counterexamples: &[Counterexample]) -> String {
    let verdicts = match counterexamples.first() {
        Some(it) if it.account.is_some() => {
            "A system that does its part confirms it. That is a hazard where the scenario is tagged with\nwhat the system breaks, and such a scenario passes once the system is repaired."
        }
        Some(it) if it.trace.is_in_real_time() => {
            "The verdict is a hazard where the system's own behaviour shows the fault."
        }
        _ => {
            "A tick is 300 ms. The verdict is a hazard where the system's own behaviour shows the fault."
        }
    };
    let about = format!(
        "Each takes a real system through its part of a run that breaks a property of the model.\n{verdicts}"
    );
    let all: Vec<_> = counterexamples.iter().flat_map(Counterexample::scenarios).collect();
    let scenarios: Vec<_> =
        all.iter().map(|(name, tags, steps)| (name.as_str(), tags.clone(), &steps[..])).collect();
    feature_text("Counterexamples", &about, &[], &scenarios)
}
