//! `summary.md`, for the page of a CI job.

use crate::{Command, DISCLAIMER, Report, Verdict};

/// The most findings that the summary lists.
const LISTED: usize = 25;

/// Any ASCII punctuation may be escaped in CommonMark. This is all that can start markup or a link.
fn quoted(text: &str) -> String {
    let each = text.chars().map(|c| match c {
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '&' => "&amp;".into(),
        _ if "\\`*_[]|~!#@:$".contains(c) => format!("\\{c}"),
        _ => c.to_string(),
    });
    each.collect::<String>().replace("www.", "www\\.")
}

impl Report {
    /// `summary.md`.
    pub fn markdown(&self) -> String {
        let report = self.tamed();
        let mut lines = vec![
            format!("## mcspec: {}", report.verdict.to_string().to_uppercase()),
            String::new(),
            format!(
                "{}. {}.",
                quoted(&format!("Subject: {}", report.subject)),
                quoted(&report.tally())
            ),
        ];
        let mut block = |title: &str, rows: Vec<String>, heading: &[&str]| {
            if !rows.is_empty() {
                lines.extend([String::new(), format!("### {title}"), String::new()]);
                lines.extend(heading.iter().map(ToString::to_string).chain(rows));
            }
        };
        let findings = report.findings.iter().take(LISTED).map(|finding| {
            let cause = finding.symptoms.first().map_or("", |symptom| &symptom.cause);
            let (title, cause) = (quoted(&finding.title()), quoted(cause));
            format!("| {} | {title} | {cause} | {} |", finding.verdict, finding.occurrences())
        });
        let more = report
            .findings
            .len()
            .checked_sub(LISTED + 1)
            .map(|more| format!("| | {} more | | |", more + 1));
        block(
            "Findings",
            findings.chain(more).collect(),
            &["| Verdict | Rule | What happened | Times |", "|---|---|---|---|"],
        );
        let bullets =
            |items: &[String]| items.iter().map(|item| format!("- {}", quoted(item))).collect();
        block("Warnings", bullets(&[&report.stale_entries[..], &report.warnings].concat()), &[]);
        block("Not tested", bullets(&report.not_tested), &[]);
        let facts = report.facts.iter().filter(|_| report.command == Command::Certify);
        let facts: Vec<_> = facts.map(|it| format!("{}: {}", it.name, it.value)).collect();
        block("Measured", bullets(&facts), &[]);
        let passing = report.rules.iter().filter(|rule| rule.verdict == Verdict::Pass).count();
        let blocked =
            match report.rules.iter().filter(|it| !report.in_the_way(it).is_empty()).count() {
                0 => String::new(),
                blocked => format!(", and the findings block {blocked}"),
            };
        lines.extend([
            String::new(),
            format!("{passing} of {} rules pass{blocked}. {DISCLAIMER}\n", report.rules.len()),
        ]);
        lines.join("\n")
    }
}
