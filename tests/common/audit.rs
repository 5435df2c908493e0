//! Audits a capture without the binary.

use clap::Parser;
use mcspec::Report;
use mcspec::audit::{Options, judge};

pub fn audit(file: &[u8], flags: &str) -> Report {
    judge(&Options::parse_from(["audit", "-"].into_iter().chain(flags.split_whitespace())), file)
        .unwrap()
}

pub fn found(report: &Report) -> Vec<String> {
    report
        .findings
        .iter()
        .map(|it| format!("{} {}", it.verdict, it.clause.as_deref().unwrap()))
        .collect()
}
