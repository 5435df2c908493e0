//! `index.html`: one file that needs nothing else.

use crate::{Case, DISCLAIMER, Finding, Profile, ProfileEntry, Report, RuleResult, Seen, Verdict};
use askama::Template;

/// The most cases that are named under one rule or symptom. The last table has them all.
const LISTED: usize = 12;

#[derive(Template)]
#[template(path = "index.html")]
struct Page<'a> {
    report: &'a Report,
    noun: &'static str,
    profiles: Vec<Profile>,
    /// Every clause of a rule or finding, in the order of the table.
    clauses: Vec<&'a str>,
    /// For each case, the clauses that it counts for.
    case_clauses: Vec<String>,
}

impl Page<'_> {
    /// The worst of `positions`, each with its position.
    fn listed(&self, positions: &[usize]) -> Vec<(usize, &Case)> {
        let mut cases: Vec<_> =
            positions.iter().filter_map(|&it| Some((it, self.report.cases.get(it)?))).collect();
        cases.sort_by_key(|(_, case)| std::cmp::Reverse(case.verdict));
        cases.truncate(LISTED);
        cases
    }

    /// The findings that are in the way of `rule`, each with its position.
    fn blocking(&self, rule: &RuleResult) -> Vec<(usize, &Finding)> {
        let blocking = self.report.in_the_way(rule);
        let all = self.report.findings.iter().enumerate();
        all.filter(|(_, it)| blocking.iter().any(|own| std::ptr::eq(*own, *it))).collect()
    }

    /// The two tables of a profile, each with its heading and the answer that does no harm.
    fn tables<'a>(&self, profile: &'a Profile) -> [(&'static str, Seen, &'a [ProfileEntry]); 2] {
        [
            ("Repair", Seen::Always, &profile.repairs),
            ("Variation", Seen::Never, &profile.variations),
        ]
    }

    /// The class of an entry's row, where `safe` is the answer that does no harm.
    fn weight(&self, entry: &ProfileEntry, safe: &Seen) -> &'static str {
        match entry.seen {
            Seen::NotSeen => Verdict::NotApplicable.key(),
            own if own != *safe && !entry.breaks.is_empty() => Verdict::Hazard.key(),
            _ => Verdict::Pass.key(),
        }
    }

    fn verdicts(&self) -> Vec<Verdict> {
        let of_rules = self.report.rules.iter().map(|rule: &RuleResult| rule.verdict);
        let all: std::collections::BTreeSet<_> =
            self.report.counts.keys().copied().chain(of_rules).collect();
        all.into_iter().rev().collect()
    }
}

impl Report {
    /// `index.html`.
    pub fn html(&self) -> String {
        let report = &self.tamed();
        let mut clauses = Vec::new();
        let mut case_clauses: Vec<String> =
            report.cases.iter().map(|it| it.clause.clone().unwrap_or_default()).collect();
        for rule in &report.rules {
            rule.cases.iter().for_each(|&case| case_clauses[case] += &format!(" {}", rule.clause));
        }
        let of_findings = report.findings.iter().filter_map(|finding| finding.clause.as_deref());
        for clause in report.rules.iter().map(|rule| rule.clause.as_str()).chain(of_findings) {
            if !clauses.contains(&clause) {
                clauses.push(clause);
            }
        }
        let profiles = crate::text::tamed(&self.profiles());
        let page =
            Page { report, profiles, noun: report.command.case_noun(), clauses, case_clauses };
        page.render().expect("the template only formats")
    }
}
