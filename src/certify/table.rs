//! The verdict on each rule.

use super::select::Item;
use super::tester::Judgement;
use crate::findings;
use mcspec_model::{Flags, Hazard, Listed, Role, Rule};
use mcspec_reports::{Report, RuleResult, Verdict};
use mcspec_sut_adapter::Ending;

#[derive(Default)]
pub(super) struct Table<'a> {
    rows: Vec<(Role, Rule, RuleResult)>,
    /// The scenarios that failed, each with its position among the cases.
    failed: Vec<(usize, &'a Item)>,
}

impl<'a> Table<'a> {
    pub fn new(roles: impl Iterator<Item = Role>) -> Self {
        let rows = roles.flat_map(|role| {
            let rules = Rule::in_order().filter(move |rule| rule.binds(role));
            rules.map(move |rule| (role, rule, findings::rule_row(rule, role.name())))
        });
        Self { rows: rows.collect(), failed: Vec::new() }
    }

    pub fn has_failed(&self, role: Role, rule: Rule) -> bool {
        self.rows
            .iter()
            .any(|(own, it, row)| (*own, *it, row.verdict) == (role, rule, Verdict::Fail))
    }

    /// Counts the case at `position` for `rules`.
    pub fn count(
        &mut self,
        position: usize,
        role: Option<Role>,
        rules: Flags<Rule>,
        verdict: Verdict,
    ) {
        let own =
            self.rows.iter_mut().filter(|(own, rule, _)| Some(*own) == role && rules.has(*rule));
        for (.., row) in own {
            row.verdict = row.verdict.max(verdict);
            row.cases.push(position);
        }
    }

    /// A failure fails only the rule that it is `blamed` on, and blocks the others that its scenario
    /// was aimed at. No judgement counts against every rule that the scenario tries.
    pub fn add(
        &mut self,
        position: usize,
        item: &'a Item,
        judgement: &Judgement,
        blamed: Flags<Rule>,
    ) {
        let outcome = judgement.outcome.as_deref();
        let (others, verdict) = match (judgement.verdict, outcome.map(|it| &it.ending)) {
            (Verdict::Pass | Verdict::Hazard, _) => {
                (outcome.map_or(Flags::NONE, |it| it.summary.rules), Verdict::Pass)
            }
            (Verdict::Fail, Some(Ending::Violation(it))) => {
                (item.aims() | Flags::of(it.rule), Verdict::Inconclusive)
            }
            (Verdict::Fail, _) => (item.aims(), Verdict::Inconclusive),
            (Verdict::Inconclusive, _) if !blamed.is_empty() => {
                (item.aims(), Verdict::Inconclusive)
            }
            (Verdict::NotApplicable, _) => return,
            (verdict, _) => (item.rules(), verdict),
        };
        // A hazard that is put down to a fault is not ruled out.
        let hazards = outcome.iter().flat_map(|it| it.summary.hazards.iter()).map(Hazard::rule);
        let unsure =
            hazards.filter(|_| judgement.verdict == Verdict::Hazard).collect::<Flags<_>>() - blamed;
        self.count(position, item.role(), blamed, judgement.verdict);
        self.count(position, item.role(), unsure, Verdict::Inconclusive);
        self.count(position, item.role(), others - blamed - unsure, verdict);
        self.failed.extend((judgement.verdict == Verdict::Fail).then_some((position, item)));
    }

    /// Puts the rows in `report`. A rule that only failed scenarios would have tried is blocked too.
    pub fn finish(mut self, report: &mut Report) {
        let untried = |role| {
            let own = self
                .rows
                .iter()
                .filter(|(own, _, row)| *own == role && row.verdict == Verdict::NotApplicable);
            own.map(|(_, rule, _)| *rule).collect::<Flags<_>>()
        };
        let untried: Vec<_> = Role::ALL.iter().copied().map(untried).collect();
        for (position, item) in std::mem::take(&mut self.failed) {
            if let Some(rules) =
                item.role().map(|it| untried[it.index()]).filter(|it| !it.is_empty())
            {
                self.count(position, item.role(), rules & item.rules(), Verdict::Inconclusive);
            }
        }
        report.rules.extend(self.rows.into_iter().map(|(.., row)| row));
    }
}

/// What the verdict does not cover of the rules, a line for each role and reason.
pub(super) fn gaps(report: &Report) -> Vec<String> {
    const BLOCKED: &str = ", which the findings block";
    let mut gaps = Vec::new();
    for rules in report.rules.chunk_by(|one, other| one.role == other.role) {
        let reason = |it: &RuleResult| match it.verdict {
            Verdict::NotApplicable => Some(""),
            _ => (!report.in_the_way(it).is_empty()).then_some(BLOCKED),
        };
        for why in [BLOCKED, ""] {
            let own = rules.iter().filter(|it| reason(it) == Some(why));
            let clauses: Vec<_> = own.map(|it| &*it.clause).collect();
            let how_many = format!("{} of {} {} rules", clauses.len(), rules.len(), rules[0].role);
            gaps.extend(
                (!clauses.is_empty()).then(|| format!("{how_many}{why}: {}.", clauses.join(", "))),
            );
        }
    }
    gaps
}
