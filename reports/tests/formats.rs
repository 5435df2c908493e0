//! Verdicts, and foreign text, in every format.

use mcspec_reports::*;

fn report(verdicts: &[Verdict], strict: bool) -> Report {
    let cases = verdicts.iter().map(|&verdict| Case {
        group: "g".into(),
        name: verdict.to_string(),
        verdict,
        ..Case::default()
    });
    let mut report = Report {
        format_version: FORMAT_VERSION,
        cases: cases.collect(),
        strict,
        ..Report::default()
    };
    report.conclude();
    report
}

#[test]
fn the_exit_code_follows_the_worst_verdict() {
    use Verdict::*;
    let cases: [(&[Verdict], bool, Verdict, u8); 8] = [
        (&[Pass, NotApplicable], true, Pass, 0),
        (&[Pass, Hazard], false, Hazard, 0),
        (&[Error, Hazard], true, Fail, 1),
        (&[Hazard, Inconclusive], false, Inconclusive, 3),
        (&[Inconclusive, Error], false, Error, 2),
        (&[Error, Fail], false, Fail, 1),
        (&[NotApplicable], false, Error, 2),
        (&[], false, Error, 2),
    ];
    for (verdicts, strict, verdict, code) in cases {
        let report = report(verdicts, strict);
        assert_eq!((report.verdict, report.exit_code), (verdict, code), "{verdicts:?}");
        let junit = report.junit();
        assert_eq!(junit.contains("<failure") || junit.contains("<error"), code != 0, "{junit}");
    }
}

#[test]
fn foreign_text_stays_text() {
    let evil = "<script>x</script>]]>\u{1b}[2J\r\n\0\u{202e}[link](javascript:x)|`".to_owned();
    let lines = vec![evil.clone()];
    let mut chart = Chart::default();
    chart.add(0, &evil, "b", &*evil, Style::Offending);
    let text = || Some(evil.clone());
    let example = Evidence {
        source: evil.clone(),
        sent: text(),
        actual: text(),
        replay: text(),
        allowed: lines.clone(),
        stderr: lines.clone(),
        decoded: lines.clone(),
        chart: Some(chart),
        ..Evidence::default()
    };
    let symptoms = vec![Symptom { cause: evil.clone(), occurrences: 1, cases: vec![0], example }];
    let mut report = Report {
        subject: evil.clone(),
        warnings: lines.clone(),
        not_tested: lines.clone(),
        systems: vec![System { name: evil.clone(), version: evil.clone(), ..System::default() }],
        sections: vec![Section { title: evil.clone(), lines }],
        findings: vec![Finding { who: evil.clone(), symptoms, ..Finding::default() }],
        cases: vec![Case {
            group: evil.clone(),
            name: evil.clone(),
            reason: text(),
            verdict: Verdict::Fail,
            ..Case::default()
        }],
        ..Report::default()
    };
    report.conclude();
    let terminal = report.details(Palette::default()) + &report.summary(Palette::default());
    for output in [&terminal, &report.html(), &report.junit(), &report.markdown()] {
        assert!(
            !output.contains(['\u{1b}', '\r', '\0', '\u{202e}']) && output.contains("u{1b}"),
            "{output}"
        );
    }
    assert_eq!(report.html().matches("<script>").count(), 1, "only the page's own");
    assert!(
        !report.junit().contains("<script>")
            && !report.markdown().contains("<script>")
            && !report.markdown().contains("[link](")
    );
    assert_eq!(serde_json::from_str::<Report>(&report.json()).unwrap().subject, evil);
}

#[test]
fn junit_has_the_reason_in_the_body_of_a_failure() {
    let mut report = report(&[Verdict::Fail], false);
    (report.cases[0].clause, report.cases[0].reason) = (Some("8.1.2".into()), Some("why".into()));
    assert!(report.junit().contains(">fail: 8.1.2: why</failure>"), "{}", report.junit());
}

#[test]
fn the_summary_fits_a_screen() {
    let mut report = report(&[Verdict::Fail], false);
    let many = vec!["x".repeat(5000); 100];
    (report.warnings, report.not_tested, report.stale_entries) = (many.clone(), many.clone(), many);
    report.findings = vec![Finding::default(); 100];
    let summary = report.summary(Palette { colour: true });
    assert!(
        summary.lines().count() <= 24 && summary.lines().all(|line| line.len() < 200),
        "{summary}"
    );
    assert!(summary.lines().last().unwrap().starts_with("\u{1b}[31mFAIL"));
}

#[test]
fn a_report_cannot_make_the_next_remove_a_file_outside_its_folder() {
    let root = tempfile::tempdir().unwrap();
    let (folder, outside) = (root.path().join("out"), root.path().join("mine.pcapng"));
    write_atomically(&outside, b"mine").unwrap();
    write_atomically(&folder.join("report.json"), br#"{"files": {"../mine.pcapng": 4}}"#).unwrap();
    OutDir::open(&folder).unwrap().finish(&mut report(&[], false)).unwrap();
    assert!(outside.exists() && folder.join("report.json.kept-1").exists());
}
