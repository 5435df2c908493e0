//! A counterexample as a chart, as Gherkin, and as a finding.

use crate::findings;
use crate::gherkin::engine::{Vocabulary, feature_text};
use mcspec_model::engine::check::Beat;
use mcspec_model::engine::generate::with_expectations;
use mcspec_model::engine::search::Run;
use mcspec_model::engine::{Flags, Keyword, Listed, Sentence, Step};
use mcspec_reports::{Chart, Evidence, Finding, Style, Symptom, Verdict, count, slug};

pub(super) struct Counterexample<P: Vocabulary> {
    /// The reading, and what has been taken from it.
    setting: String,
    pub property: P::Property,
    beats: Vec<Beat<P>>,
    pub steps: usize,
    /// For each role, the steps that take a real system through its part.
    scenarios: Vec<(String, Vec<Step<P>>)>,
}

impl<P: Vocabulary> Counterexample<P> {
    pub fn new(setting: &str, system: &P::System, (property, states): Run<P::System>) -> Self {
        let beats = P::run(system, &states);
        let scenarios = P::Role::ALL.iter().filter_map(|&role| {
            let opening = [Sentence::Role(role)].into_iter().chain(P::opening(system, role));
            let own = beats.iter().flat_map(|it| &it.stimuli).filter(|it| it.0 == role);
            let own: Vec<_> = own.map(|it| it.1.clone().under(Keyword::When)).collect();
            (!own.is_empty()).then_some(())?;
            let steps =
                with_expectations(opening.map(|it| it.under(Keyword::Given)).chain(own).collect());
            Some((format!("{property}, {setting}, at the {}", role.sentence()), steps.ok()?))
        });
        Self {
            setting: setting.into(),
            property,
            scenarios: scenarios.collect(),
            steps: states.len() - 1,
            beats,
        }
    }

    /// The name of its feature file.
    pub fn file(&self) -> String {
        format!("replays/{}-{}.feature", self.property, slug(&self.setting))
    }

    pub fn finding(&self, verdict: Verdict, case: usize, replay: &str) -> Finding {
        let mut chart = Chart::default();
        let actors = self.beats.iter().map(|it| it.from.max(it.to) + 1).max().unwrap_or(0);
        P::ACTORS[..actors].iter().for_each(|it| _ = chart.actor(it));
        for beat in self.beats.iter().filter(|it| !it.text.is_empty()) {
            let style = if beat.is_lost { Style::Lost } else { Style::Plain };
            chart.add(
                format!("tick {}", beat.tick),
                P::ACTORS[beat.from],
                P::ACTORS[beat.to],
                &*beat.text,
                style,
            );
        }
        if let Some(last) = self.beats.last() {
            let (actor, text) = (P::ACTORS[last.to], format!("{} is broken", self.property));
            chart.add(format!("tick {}", last.tick), actor, actor, text, Style::Offending);
        }
        let example = Evidence {
            source: format!("the model of {}", P::TITLE.to_lowercase()),
            chart: Some(chart),
            gherkin: feature(std::slice::from_ref(self)).lines().map(String::from).collect(),
            replay: Some(replay.into()),
            ..Evidence::default()
        };
        let taken = self.beats.iter().fold(Flags::NONE, |all, it| all | it.taken);
        let habits = P::Role::ALL.iter().filter_map(|&role| {
            let own: Flags<_> = taken.iter().filter(|&it| P::role_of(it) == role).collect();
            (!own.is_empty()).then(|| format!("; the {} takes {own}", role.sentence()))
        });
        let cause = format!(
            "a shortest counterexample has {}{}",
            count(self.steps, "step"),
            habits.collect::<String>()
        );
        Finding {
            name: self.property.name().into(),
            text: self.property.sentence().into(),
            symptoms: vec![Symptom { cause, occurrences: 1, cases: vec![case], example }],
            ..findings::of_row(
                findings::row_of::<P>(P::concerns(self.property), &self.setting),
                verdict,
            )
        }
    }
}

pub(super) fn feature<P: Vocabulary>(all: &[Counterexample<P>]) -> String {
    let about = "Each takes a real system through its part of a run that breaks a property of the model.\nThe text allows each part, so the scenario passes; its capture shows what the system does.";
    let each = all
        .iter()
        .flat_map(|it| &it.scenarios)
        .map(|(name, steps)| (name.as_str(), Vec::new(), &steps[..]));
    feature_text(("Counterexamples", about), &[], &each.collect::<Vec<_>>())
}
