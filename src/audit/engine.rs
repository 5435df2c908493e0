//! The audit of every protocol that is built on the model's engine. It names none.

use super::frames::{filter, seconds, warning};
use crate::gherkin::engine::Vocabulary;
use crate::{decode, findings};
use clap::{Arg, ArgMatches, Command, value_parser};
use mcspec_model::each_protocol;
use mcspec_model::engine::audit::{Auditor, Finding, Given};
use mcspec_model::engine::sighting::Sighting;
use mcspec_model::engine::{Limits, Listed, Protocol};
use mcspec_reports::{
    Case, Chart, Evidence, Report, RuleResult, Section, Style, Symptom, Verdict, count,
};
use mcspec_sut_adapter::capture::Beside;
use std::collections::BTreeMap;

/// The timers and counters that are given, each by the name of its flag.
#[derive(Clone, Debug, Default)]
pub(super) struct Values(BTreeMap<String, u32>);

fn flag(parameter: impl Listed) -> String {
    parameter.name().to_lowercase()
}

fn flags<P: Vocabulary>() -> Vec<Arg> {
    let each = P::MEASURED.iter().map(|&it| {
        let Limits { range, is_time, .. } = P::limits(it);
        let values = value_parser!(u32).range(i64::from(*range.start())..=i64::from(*range.end()));
        let arg = Arg::new(flag(it)).long(flag(it)).value_parser(values).value_name(if is_time {
            "MS"
        } else {
            "N"
        });
        arg.help(format!("Judge {it}, {}, against this value", it.sentence()))
            .help_heading("What the sender is configured with")
    });
    each.collect()
}

impl clap::Args for Values {
    fn augment_args(command: Command) -> Command {
        command.args(each_protocol!(flags()).concat())
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Values {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut values = Self::default();
        values.update_from_arg_matches(matches).map(|()| values)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        let names = each_protocol!(flags()).concat().into_iter().map(|it| it.get_id().to_string());
        self.0.extend(names.filter_map(|name| Some((name.clone(), *matches.get_one(&name)?))));
        Ok(())
    }
}

/// The audit of one protocol, whichever it is.
trait Auditing: Beside {
    fn messages(&self) -> u64;
    fn is_relayed(&self) -> bool;
    /// A protocol of which the capture has no message adds nothing.
    fn tell(self: Box<Self>, report: &mut Report);
}

struct Own<P: Vocabulary>(Given<P>, Auditor<P>);

pub(super) struct Auditors(Vec<Box<dyn Auditing>>);

impl Auditors {
    pub fn new(values: &Values, tolerance_percent: u8) -> Self {
        fn of<P: Vocabulary>(values: &Values, tolerance_percent: u8) -> Box<dyn Auditing> {
            let each = P::MEASURED.iter().filter_map(|&it| Some((it, *values.0.get(&flag(it))?)));
            let given = Given { values: each.collect(), tolerance_percent };
            Box::new(Own::<P>(given.clone(), Auditor::new(given)))
        }
        Self(each_protocol!(of(values, tolerance_percent)).into())
    }

    pub fn messages(&self) -> u64 {
        self.0.iter().map(|it| it.messages()).sum()
    }

    /// In mcspec's own captures a system may only have passed on what mcspec broke on purpose.
    pub fn leave_out_relayed(&mut self, report: &mut Report) {
        if self.0.extract_if(.., |it| it.is_relayed() && it.messages() > 0).count() > 0 {
            report.not_tested.push("Messages that the system may have relayed, since this is a capture of mcspec's own.".into());
        }
    }

    pub fn tell(self, report: &mut Report) {
        self.0.into_iter().for_each(|it| it.tell(report));
    }
}

impl Beside for Auditors {
    fn restart(&mut self) {
        self.0.iter_mut().for_each(|it| it.restart());
    }

    fn take(&mut self, seen: &Sighting<'_>) -> bool {
        self.0.iter_mut().fold(false, |is_judged, it| it.take(seen) | is_judged)
    }
}

impl<P: Vocabulary> Beside for Own<P> {
    fn restart(&mut self) {
        self.1 = Auditor::new(self.0.clone());
    }

    fn take(&mut self, seen: &Sighting<'_>) -> bool {
        self.1.take(seen)
    }
}

impl<P: Vocabulary> Auditing for Own<P> {
    fn messages(&self) -> u64 {
        self.1.messages()
    }

    fn is_relayed(&self) -> bool {
        P::IS_RELAYED
    }

    fn tell(self: Box<Self>, report: &mut Report) {
        let Own(given, auditor) = *self;
        let audit = auditor.finish();
        for (feature, &tally) in &audit.left_out {
            report
                .warnings
                .extend(warning(tally, &format!("a flow with {feature}, which is not judged")));
        }
        if audit.messages == 0 {
            return;
        }
        report.fact(
            P::TITLE,
            format!(
                "{} in {}",
                count(audit.messages as usize, "message"),
                count(audit.flows, "flow")
            ),
        );
        for &rule in P::AUDITED {
            let (index, own) =
                (report.cases.len(), audit.findings.iter().filter(|it| it.rule == rule));
            let worst = own.clone().max_by_key(|it| (verdict_of(it), it.count));
            let (verdict, reason) = match worst {
                Some(it) => {
                    (verdict_of(it), Some(format!("{}, first in frame {}", it.cause, it.frames[0])))
                }
                None if audit.tested.has(rule) => (Verdict::Pass, None),
                None => (
                    Verdict::NotApplicable,
                    Some("nothing in the capture puts it to the test".into()),
                ),
            };
            own.for_each(|it| add_finding(report, it, index));
            let row =
                findings::row_of::<P>(rule, P::facts(rule).role.map_or(P::NAME, Listed::name));
            let (name, clause) =
                (format!("{} {rule}", row.clause), worst.map(|_| row.clause.clone()));
            report.cases.push(Case {
                group: format!("audit/{}", P::NAME),
                name,
                verdict,
                clause,
                reason,
                ..Case::default()
            });
            report.rules.push(RuleResult { verdict, cases: vec![index], ..row });
        }
        if let Some(reason) =
            warning(audit.overflow, "more flows or findings than an audit follows")
        {
            let (group, name) = (format!("audit/{}", P::NAME), "every flow was followed".into());
            report.warnings.push(format!("Inconclusive: {reason}"));
            report.cases.push(Case {
                group,
                name,
                verdict: Verdict::Inconclusive,
                reason: Some(reason),
                ..Case::default()
            });
        }
        let missing = P::MEASURED.iter().filter(|it| !given.values.contains_key(it));
        let missing =
            missing.map(|&it| format!("--{}", flag(it))).reduce(|all, it| format!("{all}, {it}"));
        report.not_tested.extend(missing.map(|it| format!("Values that were not given: {it}.")));
        report.not_tested.push(format!("{}: {}.", P::TITLE, P::UNSEEN));

        let sections = audit.account.into_iter().filter(|it| !it.1.is_empty());
        report
            .sections
            .extend(sections.map(|(title, lines)| Section { title: title.into(), lines }));
    }
}

fn verdict_of<P: Protocol>(finding: &Finding<P>) -> Verdict {
    if finding.is_failure() { Verdict::Fail } else { Verdict::Inconclusive }
}

fn add_finding<P: Protocol>(report: &mut Report, found: &Finding<P>, case: usize) {
    let Some(last) = found.context.last() else { return };
    let mut chart = Chart::default();
    ["sender", "peer"].into_iter().for_each(|name| _ = chart.actor(name));
    for it in &found.context {
        let [from, to] = if it.from == last.from { ["sender", "peer"] } else { ["peer", "sender"] };
        chart.add(
            seconds(it.time),
            from,
            to,
            format!("{}, frame {}", it.told, it.frame),
            Style::Plain,
        );
    }
    chart.arrows.last_mut().into_iter().for_each(|it| it.style = Style::Offending);
    let example = Evidence {
        source: format!(
            "frame {} at {}, from {} to {}",
            last.frame,
            seconds(last.time),
            last.from,
            last.to
        ),
        actual: Some(last.told.clone()),
        chart: Some(chart),
        decoded: decode::with_octets(&found.payload),
        frames: found.frames.clone(),
        filter: Some(filter(&found.frames)),
        ..Evidence::default()
    };
    let finding = findings::of_row(
        findings::row_of::<P>(found.rule, &found.sender.to_string()),
        verdict_of(found),
    );
    let symptom = Symptom {
        cause: found.cause.clone(),
        occurrences: found.count as usize,
        cases: vec![case],
        example,
    };
    findings::merge(&mut report.findings, finding).symptoms.push(symptom);
}
