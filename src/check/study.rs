//! `check --each-variation`: each behaviour alone on top of the hardened reading, and the harmless ones together.

use super::Shape;
use super::checker::{Checker, total};
use super::counterexample::Counterexample;
use mcspec_model::system::{Bounds, Property, Setting, Sighting};
use mcspec_model::{Behaviour, Flags, TimerValues};
use mcspec_reports::Verdict;

const GROUP: &str = "model/variations";

impl Checker<'_> {
    /// With `--variation`, only those are searched. Returns the subject of the report.
    pub fn study(&mut self) -> Result<String, String> {
        let shape = &self.options.shape;
        let base = shape.timed(Setting::hardened(), Some(TimerValues::USUAL))?;
        self.explain_time(base);
        let named: Vec<_> = shape.variations().collect();
        if let Some(own) = named.iter().find(|&&it| Behaviour::all().all(|known| known != it)) {
            return Err(format!(
                "the hardened reading always takes {own}, so it is in every search"
            ));
        }
        let all: Vec<_> = if named.is_empty() { Behaviour::all().collect() } else { named };
        for &behaviour in &all {
            self.behaviours(&behaviour.to_string(), &[behaviour], behaviour.alone(base))?;
        }
        let harmless: Vec<_> = all.into_iter().filter(|it| it.breaks().is_empty()).collect();
        if harmless.len() > 1 {
            let setting = harmless.iter().fold(base, |setting, it| it.alone(setting));
            self.behaviours(
                &format!("the {} harmless ones together", harmless.len()),
                &harmless,
                setting,
            )?;
        }
        Ok("the model, hardened, with each variation".into())
    }

    fn behaviours(
        &mut self,
        name: &str,
        behaviours: &[Behaviour],
        setting: Setting,
    ) -> Result<(), String> {
        let instances = self.options.instances(Bounds::for_variations());
        let searches = self.survey(name, (&instances, setting), Flags::NONE, self.effort)?;
        let (mut traces, mut is_sure) = (Vec::new(), true);
        for property in Flags::<Property>::all().iter() {
            match self.sighting(&searches, property).0 {
                Sighting::Real(trace) => traces.push((property, *trace)),
                Sighting::Absent => {}
                _ => is_sure = false,
            }
        }
        let broken: Flags<_> = traces.iter().map(|(property, _)| *property).collect();
        let documented = behaviours.iter().fold(Flags::NONE, |all, it| all | it.breaks());
        let taken = searches.iter().fold(Flags::NONE, |all, it| all | it.survey.taken);
        let is_missed =
            |it: &&Behaviour| matches!(it, Behaviour::Takes(choice) if !taken.has(*choice));
        let missed = behaviours.iter().filter(is_missed).find(|it| it.why_unmet().is_none());
        let (verdict, outcome, reason) = match behaviours {
            _ if !is_sure => (Verdict::Inconclusive, "unknown", Self::doubt(&searches).into()),
            _ if !(broken - documented).is_empty() => (
                Verdict::Fail,
                "counterexample",
                format!("breaks {broken}, which is not as documented"),
            ),
            // Other bounds may leave out what it takes.
            _ if broken != documented
                && self.options.shape.clone().of_study() == Shape::default() =>
            {
                (
                    Verdict::Fail,
                    "holds",
                    format!("but it is documented to break {}", documented - broken),
                )
            }
            _ if !broken.is_empty() => {
                (Verdict::Hazard, "counterexample", format!("breaks {broken}"))
            }
            _ if let Some(it) = missed => (
                Verdict::Inconclusive,
                "vacuous",
                format!("{it} does not come up within these bounds"),
            ),
            [only] if let Some(why) = only.why_unmet() => {
                (Verdict::Pass, "holds", format!("harmless: {why}"))
            }
            _ => (Verdict::Pass, "holds", "harmless".into()),
        };
        let case = self.add(
            GROUP.into(),
            name.into(),
            (verdict, &reason),
            Some(total(&searches, outcome)),
        );
        for (property, trace) in traces {
            let (setting, replay) =
                (format!("hardened with {name}"), self.study_replay(behaviours, property));
            self.attach(case, Counterexample { setting, property, trace, replay, account: None });
        }
        Ok(())
    }

    fn study_replay(&self, behaviours: &[Behaviour], property: Property) -> String {
        let own = self.options.shape.clone().of_study().flags();
        let words = match behaviours {
            [Behaviour::Takes(choice)] => format!("--each-variation --variation {choice}"),
            [Behaviour::Lacks(repair)] => {
                format!("--reading hardened --without {repair} --property {property} --t15 30s")
            }
            _ => "--each-variation".into(),
        };
        ["mcspec check".into(), words].into_iter().chain(own).collect::<Vec<_>>().join(" ")
    }
}
