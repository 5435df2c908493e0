//! What `certify`, `check` and `audit` share in building a report.

use mcspec_model::engine::Protocol;
use mcspec_model::{Hazard, Listed, Rule};
use mcspec_reports::{Command, FORMAT_VERSION, Finding, Report, RuleResult, Symptom, Verdict};

/// What no command covers.
pub(crate) const OUT_OF_SCOPE: &str = "SIP signalling, SRTP and SRTCP, header compression, 5G MBS, and floor control off-network or with several talkers.";

/// An empty report that begins now.
pub(crate) fn new_report(command: Command, subject: String, strict: bool) -> Report {
    Report {
        format_version: FORMAT_VERSION,
        tool: concat!("mcspec ", env!("CARGO_PKG_VERSION")).into(),
        started: humantime::format_rfc3339_seconds(std::time::SystemTime::now()).to_string(),
        command,
        subject,
        strict,
        ..Report::default()
    }
}

/// A row of the table of rules, not tested yet.
fn row(name: &str, text: &str, clauses: &[&str], evidence: String, role: &str) -> RuleResult {
    RuleResult {
        clause: clauses[0].into(),
        other_clauses: clauses[1..].iter().map(|&it| it.into()).collect(),
        rule: name.into(),
        role: role.into(),
        text: text.into(),
        evidence,
        ..RuleResult::default()
    }
}

/// The row of a rule of MBMS.
pub(crate) fn rule_row(rule: Rule, role: &str) -> RuleResult {
    row(rule.name(), rule.sentence(), rule.clauses(), rule.evidence(), role)
}

/// The row of another protocol's rule.
pub(crate) fn row_of<P: Protocol>(rule: P::Rule, role: &str) -> RuleResult {
    let facts = P::facts(rule);
    row(rule.name(), rule.sentence(), facts.clauses, facts.marks(), role)
}

/// The finding that the rule of `row` is broken, with no symptom yet.
pub(crate) fn of_row(row: RuleResult, verdict: Verdict) -> Finding {
    let RuleResult { clause, rule: name, text, evidence, role: who, .. } = row;
    Finding {
        verdict,
        who,
        clause: Some(clause),
        name,
        text,
        evidence: Some(evidence),
        ..Finding::default()
    }
}

/// A broken rule of MBMS, with no symptom yet.
pub(crate) fn of_rule(rule: Rule, who: &str, verdict: Verdict) -> Finding {
    of_row(rule_row(rule, who), verdict)
}

/// A hazard, with no symptom yet.
pub(crate) fn of_hazard(hazard: Hazard, who: &str) -> Finding {
    let text = format!("{} The text allows this. {}", hazard.sentence(), hazard.repair());
    Finding { name: hazard.name().into(), text, ..of_rule(hazard.rule(), who, Verdict::Hazard) }
}

/// A finding that concerns no rule.
pub(crate) fn other(verdict: Verdict, who: &str, name: &str, text: &str) -> Finding {
    Finding { verdict, who: who.into(), name: name.into(), text: text.into(), ..Finding::default() }
}

/// The finding in `all` that is the same as `finding`, which is added if there is none.
pub(crate) fn merge(all: &mut Vec<Finding>, finding: Finding) -> &mut Finding {
    let same = |it: &Finding| {
        (it.verdict, &it.who, &it.name) == (finding.verdict, &finding.who, &finding.name)
    };
    let index = all.iter().position(same).unwrap_or(all.len());
    if index == all.len() {
        all.push(finding);
    }
    &mut all[index]
}

/// Counts the case that is about to be added to `report` for this symptom of `finding`.
pub(crate) fn symptom(report: &mut Report, finding: Finding, cause: String) -> &mut Symptom {
    let symptoms = &mut merge(&mut report.findings, finding).symptoms;
    let position = symptoms.iter().position(|it| it.cause == cause).unwrap_or(symptoms.len());
    if position == symptoms.len() {
        symptoms.push(Symptom { cause, ..Symptom::default() });
    }
    let symptom = &mut symptoms[position];
    symptom.occurrences += 1;
    symptom.cases.push(report.cases.len());
    symptom.cases.dedup();
    symptom
}

/// The finding of a scenario that has broken no rule, and yet has not passed.
pub(crate) fn without_rule(verdict: Verdict, who: &str, is_unmet: bool) -> Finding {
    let (name, text) = match verdict {
        _ if is_unmet => {
            ("expectation", "The system broke no rule, but did not do what the scenario expects.")
        }
        Verdict::Error => {
            ("driver", "The driver or the test bed broke, so the protocol was not judged.")
        }
        _ => ("no judgement", "A precondition or the timing did not allow a judgement."),
    };
    other(verdict, who, name, text)
}
