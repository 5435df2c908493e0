//! A report for a terminal: the details, then a summary that fits a screen.

use crate::text::shorten;
use crate::{Command, Evidence, Fact, Finding, Report, Verdict};

/// The most findings that are shown in full, and the most in the summary.
const DETAILED: usize = 6;
const SUMMARISED: usize = 8;
/// The most sections that are shown, and the most lines of each.
const SECTIONS: usize = 6;
const SECTION_LINES: usize = 20;
/// The most rows of a chart, counted from its end.
const CHART_ROWS: usize = 30;

/// Whether verdicts are coloured.
#[derive(Clone, Copy, Debug, Default)]
pub struct Palette {
    /// Use ANSI colours.
    pub colour: bool,
}

impl Palette {
    /// `text` in the colour of `verdict`.
    pub fn paint(self, verdict: Verdict, text: &str) -> String {
        let code = match verdict {
            Verdict::Pass => 32,
            Verdict::Hazard => 33,
            Verdict::Fail => 31,
            Verdict::Error => 35,
            Verdict::Inconclusive => 36,
            Verdict::NotApplicable => 2,
        };
        if self.colour { format!("\x1b[{code}m{text}\x1b[0m") } else { text.into() }
    }

    fn label(self, verdict: Verdict) -> String {
        self.paint(verdict, &verdict.to_string().to_uppercase())
    }
}

impl Report {
    /// The findings in full, up to `limit` of them.
    pub fn findings_text(&self, palette: Palette, limit: Option<usize>) -> String {
        let findings = self.tamed_findings();
        let shown = findings.iter().take(limit.unwrap_or(usize::MAX));
        shown
            .map(|finding| finding_lines(finding, self.command, palette).join("\n") + "\n\n")
            .collect()
    }

    fn tamed_findings(&self) -> Vec<Finding> {
        Self { findings: self.findings.clone(), ..Self::default() }.tamed().findings
    }

    /// The sections, the first findings, the verdict on each rule, and what `certify` measured.
    pub fn details(&self, palette: Palette) -> String {
        let mut text = String::new();
        for section in self.sections.iter().filter(|it| it.is_shown()).take(SECTIONS) {
            let more = (section.lines.len() > SECTION_LINES)
                .then(|| "  ... and more in the report\n".into());
            let lines = section
                .lines
                .iter()
                .take(SECTION_LINES)
                .map(|line| format!("  {}\n", crate::tame(line)))
                .chain(more);
            text += &format!("{}\n{}\n", crate::tame(&section.title), lines.collect::<String>());
        }
        text += &self.findings_text(palette, Some(DETAILED));
        for rules in self.rules.chunk_by(|one, other| one.role == other.role) {
            let width = rules.iter().map(|rule| rule.rule.len()).max().unwrap_or(0) + 2;
            text += &format!(
                "{:<11}{:width$}{:<10}verdict ({})\n",
                "clause", "rule", "evidence", rules[0].role
            );
            for rule in rules {
                let verdict = palette.paint(rule.verdict, &self.standing(rule));
                text += &format!(
                    "{:<11}{:width$}{:<10}{verdict}\n",
                    rule.clause, rule.rule, rule.evidence
                );
            }
            text.push('\n');
        }
        for Fact { name, value } in self.facts.iter().filter(|_| self.command == Command::Certify) {
            text += &format!("{}\n", crate::tame(&format!("{name}: {value}")));
        }
        text
    }

    /// At most 24 lines, ending with the verdict.
    pub fn summary(&self, palette: Palette) -> String {
        let mut lines = Vec::new();
        let mut list = |items: Vec<(String, &str)>, limit: usize| {
            let shown = items.iter().take(limit);
            lines.extend(
                shown.map(|(label, text)| format!("{label} {}", shorten(&crate::tame(text), 150))),
            );
            lines.extend(
                (items.len() > limit).then(|| format!("  and {} more", items.len() - limit)),
            );
        };
        fn labelled<'a>(label: &str, items: &'a [String]) -> Vec<(String, &'a str)> {
            items.iter().map(|item| (label.into(), item.as_str())).collect()
        }
        list(labelled("Not tested:", &self.not_tested), 3);
        list(labelled("Warning:", &self.warnings), 3);
        list(labelled("Stale:", &self.stale_entries), 2);
        let told = self.findings.iter().map(|finding| {
            let cause = finding.symptoms.first().map_or("", |symptom| &symptom.cause);
            format!("{}{}: {cause}", finding.title(), self.command.frequency(finding.occurrences()))
        });
        let told: Vec<_> = told.collect();
        list(
            self.findings
                .iter()
                .zip(&told)
                .map(|(it, told)| (palette.label(it.verdict), told.as_str()))
                .collect(),
            SUMMARISED,
        );
        lines.push(self.verdict_line(palette));
        lines.join("\n")
    }

    /// The verdict, the subject and the counts.
    pub fn verdict_line(&self, palette: Palette) -> String {
        let (subject, seconds) =
            (shorten(&crate::tame(&self.subject), 100), self.duration_ms as f64 / 1000.0);
        format!("{} {subject}: {} ({seconds:.1} s)\n", palette.label(self.verdict), self.tally())
    }
}

fn finding_lines(finding: &Finding, command: Command, palette: Palette) -> Vec<String> {
    let mut lines = vec![format!("{} {}", palette.label(finding.verdict), finding.title())];
    let evidence = finding.evidence.as_ref().map(|marks| format!(" [{marks}]")).unwrap_or_default();
    lines.push(format!("  {}{evidence}", finding.text));
    if !finding.related_clauses.is_empty() {
        lines.push(format!("  It also counts against {}.", finding.related_clauses.join(", ")));
    }
    for (position, symptom) in finding.symptoms.iter().take(4).enumerate() {
        let also = if position == 0 { "" } else { "Also: " };
        let cause = if symptom.cause == finding.text { "Seen" } else { &symptom.cause };
        lines.push(format!("  {also}{cause}{}", command.frequency(symptom.occurrences)));
        if position == 0 {
            lines.extend(
                example_lines(&symptom.example).into_iter().map(|line| format!("    {line}")),
            );
        } else {
            lines.push(format!("    in:      {}", symptom.example.source));
        }
    }
    lines
}

fn example_lines(example: &Evidence) -> Vec<String> {
    let item = |label: &str, text: &String| format!("{label:<9}{text}");
    let mut lines = vec![item("in:", &example.source)];
    if let Some(chart) = &example.chart {
        let mut rows = chart.text();
        if rows.len() > CHART_ROWS + 1 {
            rows.splice(1..rows.len() - CHART_ROWS, ["...".to_owned()]);
        }
        lines.extend(rows.into_iter().map(|row| format!("  {row}")));
    }
    lines.extend(example.sent.iter().map(|sent| item("sent:", sent)));
    let allowed = example.allowed.iter().take(6).enumerate();
    lines.extend(
        allowed.map(|(index, it)| item(if index == 0 { "allowed:" } else { "     or:" }, it)),
    );
    lines.extend(example.actual.iter().map(|actual| item("came:", actual)));
    lines.extend(example.timing.iter().map(|timing| item("timing:", &timing.to_string())));
    let stderr = example.stderr.iter().rev().take(12).rev();
    lines.extend(stderr.map(|line| item("stderr:", &shorten(line, 200))));
    lines.extend(example.filter.iter().map(|filter| item("filter:", filter)));
    lines.extend(example.replay.iter().map(|replay| item("replay:", replay)));
    lines
}
