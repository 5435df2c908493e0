//! A counterexample as a chart, as Gherkin, and as a finding.

use crate::findings;
use crate::gherkin::feature_text;
use mcspec_model::script::Step;
use mcspec_model::system::{Actor, Property, Reading, Repair, Trace};
use mcspec_model::{Flags, Listed, Role};
use mcspec_reports::{Chart, Evidence, Finding, Style, Symptom, Verdict, count};

#[derive(Clone, Debug)]
pub(super) struct Counterexample {
    /// The reading, or what has been taken from the hardened one.
    pub setting: String,
    pub property: Property,
    pub repairs: Flags<Repair>,
    pub trace: Trace,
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
            format!("tick {}", beat.tick),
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
                format!("tick {}", trace.ticks),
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
    fn scenarios(&self) -> Vec<(String, Vec<Step>)> {
        let roles = Role::ALL.iter().filter(|&&role| role <= self.property.role());
        roles
            .map(|&role| {
                (
                    format!("{}, {}, at the {}", self.property, self.setting, role.sentence()),
                    self.trace.scenario(role),
                )
            })
            .collect()
    }

    /// The command that finds it again.
    fn command(&self) -> String {
        let hardened = Reading::Hardened.repairs();
        let mut reading = format!(
            "--reading {}",
            if self.repairs.is_empty() { Reading::AsWritten } else { Reading::Hardened }
        );
        for (flag, repairs) in
            [("--with", self.repairs - hardened), ("--without", hardened - self.repairs)]
        {
            if !repairs.is_empty() && !self.repairs.is_empty() {
                reading += &format!(" {flag} {}", repairs.to_string().replace(' ', ""));
            }
        }
        format!(
            "mcspec check {reading} --property {} --preset single {}",
            self.property, self.trace.bounds
        )
    }

    pub fn finding(&self, verdict: Verdict, case: usize) -> Finding {
        let example = Evidence {
            source: self.trace.bounds.to_string(),
            chart: Some(chart(&self.trace, true)),
            gherkin: feature(std::slice::from_ref(self)).lines().map(String::from).collect(),
            replay: Some(self.command()),
            ..Evidence::default()
        };
        let cause =
            format!("a shortest counterexample has {}", count(self.trace.steps.len(), "step"));
        Finding {
            name: self.property.name().into(),
            text: self.property.sentence().into(),
            symptoms: vec![Symptom { cause, occurrences: 1, cases: vec![case], example }],
            ..findings::of_rule(self.property.rules()[0], &self.setting, verdict)
        }
    }
}

pub(super) fn feature(counterexamples: &[Counterexample]) -> String {
    let about = "Each takes a real system through its part of a run that breaks a property of the model.\nA tick is 300 ms. The verdict is a hazard where the system's own behaviour shows the fault.";
    let all: Vec<_> = counterexamples.iter().flat_map(Counterexample::scenarios).collect();
    let scenarios: Vec<_> =
        all.iter().map(|(name, steps)| (name.as_str(), Vec::new(), &steps[..])).collect();
    feature_text("Counterexamples", about, &[], &scenarios)
}
