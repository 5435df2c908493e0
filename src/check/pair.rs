//! `check --profile`: the search of a real pair, and each of its counterexamples with its cause.

use super::checker::{Checker, Searched, total};
use super::counterexample::Counterexample;
use super::outcome::Standard;
use super::profiles::{Member, Pair, quoted};
use super::subject::Subject;
use mcspec_model::system::{Bounds, Preset, Property, Reading, RealTime, Sighting};
use mcspec_model::{Behaviour, Flags, Listed, Role};
use mcspec_reports::{Section, Seen, Verdict, count};

const TITLE: &str = "profile";

impl Checker<'_> {
    /// Returns the subject of the report.
    pub fn pair(&mut self, pair: &Pair) -> Result<String, String> {
        let (options, setting) = (self.options, pair.setting(&self.options.shape)?);
        let preset = match options.preset {
            Preset::Quick => Bounds::for_variations().into(),
            other => other.instances(Reading::Hardened),
        };
        let instances = options.instances(preset.into_iter().map(|it| pair.confine(it)));
        let delay = setting.real_time.map_or(RealTime::USUAL_DELAY, |it| it.delay);
        let mut subject = Subject { pair, instances, setting, delay, causes: Vec::new() };
        self.describe(&subject);
        let searches = self.search(TITLE, &subject.instances, setting)?;
        let mut cases = Vec::new();
        for property in options.properties().iter() {
            let (sighting, position) = self.sighting(&searches, property);
            cases.push((
                property,
                self.property(TITLE, property, &searches, &sighting, Standard::default()),
            ));
            self.explain(&mut subject, property, &searches[position], sighting);
        }
        let broken: Flags<_> = subject.causes.iter().map(|it| it.property).collect();
        let outlook = if broken.is_empty() || !options.property.is_empty() {
            None
        } else {
            Some(self.other_causes(&mut subject, broken)?)
        };
        let mut paths: Vec<_> =
            pair.0.iter().map(|it| format!("--profile {}", quoted(&it.path))).collect();
        paths.dedup();
        let mut repairs = Vec::new();
        for (position, cause) in subject.causes.iter().enumerate() {
            let (property, mut account) = (cause.property, subject.account(cause));
            if position >= broken.len() {
                account.needs += ". This run is of the pair with the earlier repairs made";
            }
            let names: Vec<_> = cause.needs.iter().map(Behaviour::to_string).collect();
            let setting = if names.is_empty() { "hardened".into() } else { names.join(" and ") };
            let line = subject.change(cause);
            repairs.extend(line.filter(|it| !repairs.contains(it)));
            // With --property the search would stop at the first cause.
            let (trace, replay) = (
                cause.trace.clone(),
                options.replay(&paths, (position < broken.len()).then_some(property)),
            );
            let case = cases.iter().find(|(own, _)| *own == property).map_or(0, |(_, case)| *case);
            self.attach(
                case,
                Counterexample { setting, property, trace, replay, account: Some(account) },
            );
        }
        if !broken.is_empty() {
            self.advise(repairs.into_iter().chain(outlook).collect());
        }
        pair.0.iter().for_each(|it| self.weigh_failures(it));
        let name = |role: &Role| {
            pair.member(*role).map_or(format!("a hardened {}", role.sentence()), |it| {
                format!("{} {}", it.profile.name, it.profile.version)
            })
        };
        Ok(Role::ALL.iter().map(name).collect::<Vec<_>>().join(" with "))
    }

    fn explain(
        &mut self,
        subject: &mut Subject<'_>,
        property: Property,
        searched: &Searched,
        sighting: Sighting,
    ) {
        if let Sighting::Real(trace) = sighting {
            self.progress
                .update(0, || format!("finding the cause of a counterexample to {property}"));
            let is_doubted =
                |it: &Behaviour| subject.shown(*it).all(|(_, seen)| seen == Seen::NotSeen);
            let doubted: Vec<_> = Behaviour::all().filter(is_doubted).collect();
            subject.causes.push(searched.system.cause(property, *trace, &doubted, self.effort));
        }
    }

    /// One cause can hide another, so this makes the repairs and searches again until nothing is
    /// `broken`. Returns what the last search showed.
    fn other_causes(
        &mut self,
        subject: &mut Subject<'_>,
        broken: Flags<Property>,
    ) -> Result<String, String> {
        loop {
            let remedies = subject.causes.iter().map(|it| it.remedy).collect::<Option<Vec<_>>>();
            let repaired = remedies.map(|all| {
                all.into_iter().fold(subject.setting, |setting, it| it.applied_to(setting))
            });
            let Some(repaired) = repaired.filter(|it| *it != subject.setting) else {
                return Ok(
                    "For one counterexample no repair was found, so there may be others behind it."
                        .into(),
                );
            };
            subject.setting = repaired;
            let (known, mut searches, mut is_sure) = (subject.causes.len(), Vec::new(), true);
            for bounds in subject.instances.clone() {
                let own = self.survey(
                    "with the repairs so far",
                    (&[bounds], repaired),
                    Flags::NONE,
                    self.effort,
                )?;
                for property in Flags::<Property>::all().iter() {
                    match self.sighting(&own, property).0 {
                        Sighting::Absent => {}
                        real @ Sighting::Real(_) if broken.has(property) => {
                            self.explain(subject, property, &own[0], real)
                        }
                        _ => is_sure = false,
                    }
                }
                searches.extend(own);
                if subject.causes.len() > known {
                    break;
                }
            }
            if subject.causes.len() == known {
                return Ok(match is_sure {
                    true => format!(
                        "With all of these, every property holds ({} states).",
                        total(&searches, "").states
                    ),
                    false => "With all of these, not every property was shown to hold.".into(),
                });
            }
        }
    }

    fn advise(&mut self, mut lines: Vec<String>) {
        let features = self.options.out.as_ref().map(|it| it.join("replays").display().to_string());
        lines.extend(
            features
                .is_none()
                .then(|| "With --out DIR, the counterexamples are written as scenarios.".into()),
        );
        let features = features.unwrap_or("DIR/replays".into());
        lines.push(format!("To confirm them on a system: mcspec certify --features {features} --role ROLE -- DRIVER"));
        self.report.sections.push(Section { title: "Repairs".into(), lines });
    }

    /// Says what is searched, and what is not.
    fn describe(&mut self, subject: &Subject<'_>) {
        for member in &subject.pair.0 {
            let Member { role, profile, path, .. } = member;
            let mut lines =
                vec![format!("{} {}, from {}", profile.name, profile.version, path.display())];
            for (label, seen) in [
                ("Always", Seen::Always),
                ("Open, as sometimes", Seen::Sometimes),
                ("Open, as not seen", Seen::NotSeen),
            ] {
                let own = Behaviour::all()
                    .filter(|&it| subject.pair.seen(*role, it, subject.delay) == seen);
                let names: Vec<_> = own.map(|it| it.to_string()).collect();
                lines.extend((!names.is_empty()).then(|| format!("{label}: {}", names.join(", "))));
            }
            if profile.timers.is_some_and(|it| !it.fixed) && !self.options.shape.has_timers() {
                lines.push("Its timers can be set, and those that no flag gives are the ones that certify gave it. Give your own as in --t15 30s.".into());
            }
            self.report
                .sections
                .push(Section { title: format!("Profile of the {}", role.sentence()), lines });
            if let Some(name) = member.unknown_names().next() {
                let reason =
                    format!("its profile names {name:?}, which this release cannot search");
                self.add(
                    "profiles".into(),
                    format!("the {} is understood", role.sentence()),
                    (Verdict::Inconclusive, &reason),
                    None,
                );
            }
        }
        let gaps = subject
            .pair
            .impossible()
            .filter(|(event, ..)| subject.instances.iter().all(|it| !it.events.has(*event)));
        self.report.not_tested.extend(gaps.map(|(event, role, feature)| {
            format!("The event {event}: the {} does not declare {feature}.", role.sentence())
        }));
    }

    /// The model is of conforming systems, so it proves nothing of one that is not.
    fn weigh_failures(&mut self, member: &Member) {
        let (path, (failures, has_failed)) = (member.path.display(), member.failures);
        let failed = count(failures, "failed scenario");
        let failed = format!("{path} has {failed}, and the model has no such fault");
        if member.profile.partial {
            self.report.warnings.push(format!(
                "{path} is of a part of the suite. The rest may show a fault, or a variation that is taken as never here."
            ));
        }
        if failures > 0 && !has_failed {
            self.report.warnings.push(format!("{failed}."));
        }
        let doubt = match (has_failed && failures > 0, member.is_in_doubt) {
            (true, _) => failed,
            (_, true) => format!("the run of {path} ended in an error or was inconclusive"),
            _ => return,
        };
        let name = format!("the {} conforms", member.role.sentence());
        self.add("profiles".into(), name, (Verdict::Inconclusive, &doubt), None);
    }
}
