//! Rules that could not be judged, because another fault broke their scenarios.

use crate::{Finding, Profile, Report, RuleResult, Verdict};
use schemars::JsonSchema;
use serde::Serialize;

/// The result of one run of mcspec.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Report")]
pub(crate) struct Stored<'a> {
    #[serde(flatten)]
    report: Report,
    /// The rules that are neither passed nor failed, because of findings under other rules.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    blocked_rules: Vec<BlockedRule<'a>>,
    /// The conformance statement of each system, from a run of `certify` with the built-in suite.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    profiles: Vec<Profile>,
}

/// A rule whose scenarios failed for another rule's fault. Its verdict in `rules` is `inconclusive`.
#[derive(Serialize, JsonSchema)]
struct BlockedRule<'a> {
    /// Its clause.
    clause: &'a str,
    /// Its stable name.
    rule: &'a str,
    /// The role.
    role: &'a str,
    /// The clause and name of each finding that is in its way.
    blocked_by: Vec<String>,
}

impl<'a> Stored<'a> {
    pub fn of(report: &'a Report) -> Self {
        let each = report.rules.iter().map(|row| BlockedRule {
            clause: &row.clause,
            rule: &row.rule,
            role: &row.role,
            blocked_by: report.in_the_way(row).into_iter().map(Finding::short_title).collect(),
        });
        let blocked_rules = each.filter(|it| !it.blocked_by.is_empty()).collect();
        let (profiles, mut report) = (report.profiles(), report.clone());
        report.sections.retain(|it| it.is_shown());
        Self { report, blocked_rules, profiles }
    }
}

impl Report {
    /// The findings under other rules that have kept `rule` from passing.
    pub fn in_the_way(&self, rule: &RuleResult) -> Vec<&Finding> {
        let shares_a_case = |finding: &&Finding| {
            let mut cases = finding.symptoms.iter().flat_map(|it| &it.cases);
            finding.verdict == Verdict::Fail && cases.any(|it| rule.cases.contains(it))
        };
        let findings = self.findings.iter().filter(|_| rule.verdict == Verdict::Inconclusive);
        findings.filter(shares_a_case).collect()
    }

    /// The verdict on `rule` in words, with the findings that are in its way.
    pub(crate) fn standing(&self, rule: &RuleResult) -> String {
        let titles: Vec<_> = self.in_the_way(rule).into_iter().map(Finding::short_title).collect();
        if titles.is_empty() {
            rule.standing()
        } else {
            format!("blocked by {}", titles.join(", "))
        }
    }
}
