//! What `certify`, `check` and `audit` share in building a report.

use mcspec_model::{Hazard, Listed, Rule};
use mcspec_reports::{Command, FORMAT_VERSION, Finding, Report, RuleResult, Verdict};

/// What no command covers.
pub(crate) const OUT_OF_SCOPE: &str = "SIP signalling, SRTP and SRTCP, header compression, 5G MBS, and the floor control state machines.";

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
pub(crate) fn rule_row(rule: Rule, role: &str) -> RuleResult {
    let (clause, text) = (rule.clause().into(), rule.sentence().into());
    RuleResult {
        clause,
        other_clauses: rule.clauses()[1..].iter().map(|&it| it.into()).collect(),
        rule: rule.name().into(),
        role: role.into(),
        text,
        evidence: rule.evidence(),
        ..RuleResult::default()
    }
}

/// A broken rule, with no symptom yet.
pub(crate) fn of_rule(rule: Rule, who: &str, verdict: Verdict) -> Finding {
    let RuleResult { clause, rule: name, text, evidence, .. } = rule_row(rule, who);
    Finding {
        verdict,
        who: who.into(),
        clause: Some(clause),
        name,
        text,
        evidence: Some(evidence),
        ..Finding::default()
    }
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
