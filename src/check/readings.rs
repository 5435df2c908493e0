//! The check of the text: as written, hardened, and where the guarantees end.

use super::Shape;
use super::checker::Checker;
use super::counterexample::Counterexample;
use super::outcome::{self, LIMITS_GROUP, Standard};
use mcspec_model::system::{Bounds, LIMITS, Numbering, Preset, Property, Reading, Setting, System};
use mcspec_model::{Flags, Listed, Transition};
use mcspec_reports::Verdict;

/// What a controlling function breaks by numbering each participant's messages.
const BY_NUMBERING: [Property; 2] = [Property::FloorSurvivesWrap, Property::AtMostOnce];

impl Checker<'_> {
    /// Whether the documented outcomes are those of these very instances.
    pub fn is_documented(&self) -> bool {
        self.options.shape == Shape::default() && self.options.preset != Preset::Single
    }

    pub fn reading(&mut self, reading: Reading) -> Result<(), String> {
        let options = self.options;
        let (instances, setting) =
            (options.instances(options.preset.instances(reading)), options.shape.setting(reading)?);
        let searches = self.search(reading.name(), &instances, setting)?;
        let repairs = options.shape.repairs(reading);
        let told = if repairs.is_empty() { "none".into() } else { repairs.to_string() };
        self.report.fact(format!("Repairs ({reading})"), told);
        for property in options.properties().iter() {
            let (sighting, _) = self.sighting(&searches, property);
            let standard = Standard {
                is_expected: options
                    .reading
                    .is_none()
                    .then(|| !property.is_expected_to_hold(reading)),
                is_documented: self.is_documented(),
            };
            let case = self.property(reading.name(), property, &searches, &sighting, standard);
            if let mcspec_model::system::Sighting::Real(trace) = sighting {
                let replay = options.replay(&[format!("--reading {reading}")], Some(property));
                let setting = reading.name().into();
                self.attach(
                    case,
                    Counterexample { setting, property, trace: *trace, replay, account: None },
                );
            }
        }
        Ok(())
    }

    /// Each repair has to be needed, and each assumption tight.
    pub fn limits(&mut self) -> Result<(), String> {
        for limit in LIMITS {
            let without = limit.without.map(|it| format!("--without {it}"));
            let flags = without.into_iter().chain(Shape::of(limit.bounds()).flags()).collect();
            self.limit(
                limit.name,
                limit.property,
                System::new(limit.bounds(), limit.repairs())?,
                flags,
            );
        }
        let (mut setting, bounds) =
            (Setting::hardened(), Bounds { clients: 2, floor_changes: 1, ..Bounds::SMALL });
        setting.numbering = Numbering::PerParticipant;
        for property in BY_NUMBERING {
            let flags = vec![format!("--numbering {}", setting.numbering)];
            self.limit(
                "with numbering per participant",
                property,
                System::with(bounds, setting)?,
                flags,
            );
        }
        Ok(())
    }

    fn limit(&mut self, name: &str, property: Property, system: System, flags: Vec<String>) {
        if !self.options.properties().has(property) {
            return;
        }
        let (trace, states) = system.counterexample(property).unzip();
        let search = trace.as_ref().zip(states).map(|(trace, states)| mcspec_reports::Search {
            outcome: "counterexample".into(),
            counterexample_steps: Some(trace.steps.len()),
            states,
            ..Default::default()
        });
        let judged = outcome::of_limit(trace.is_some());
        let case = self.add(LIMITS_GROUP.into(), format!("{property} {name}"), judged, search);
        if let Some(trace) = trace {
            let replay = format!(
                "mcspec check --reading hardened --property {property} --preset single {}",
                flags.join(" ")
            );
            let setting = format!("hardened {name}");
            self.attach(case, Counterexample { setting, property, trace, replay, account: None });
        }
    }

    /// A rule that no search reaches would make the properties true of nothing.
    pub fn witnesses(&mut self) {
        let missing = Flags::all() - self.witnessed;
        let mut told = format!(
            "{} of {} transitions of the machines are reached",
            self.witnessed.len(),
            Transition::ALL.len()
        );
        if !missing.is_empty() {
            told += &format!("; not {missing}");
        }
        let is_cut_off = self.report.cases.iter().any(|case| case.verdict == Verdict::Inconclusive);
        let is_whole = self.options.reading.is_none()
            && self.options.property.is_empty()
            && self.options.preset != Preset::Smoke;
        match self.is_documented() && is_whole && !is_cut_off {
            true => {
                let verdict = if missing.is_empty() { Verdict::Pass } else { Verdict::Fail };
                self.add(
                    "model/witnesses".into(),
                    "every-transition-reachable".into(),
                    (verdict, &told),
                    None,
                );
            }
            false => self.report.fact("Witnesses", told),
        }
    }
}
