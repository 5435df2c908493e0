//! `junit.xml`. JUnit has no inconclusive, so that is an error there: it must not read as a pass.

use crate::{Case, Report, Verdict};
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};
use std::time::Duration;

impl Report {
    /// `junit.xml`.
    pub fn junit(&self) -> String {
        let report = self.tamed();
        let mut suites: Vec<TestSuite> = Vec::new();
        for (position, case) in report.cases.iter().enumerate() {
            let mut test = TestCase::new(&case.name, report.status(position, case));
            test.set_classname(&case.group).set_time(Duration::from_millis(case.duration_ms));
            if let (Verdict::Hazard, Some(reason)) = (case.verdict, &case.reason) {
                test.set_system_out(format!("hazard: {reason}"));
            }
            if suites.last().is_none_or(|suite| suite.name.as_str() != case.group) {
                suites.push(TestSuite::new(&case.group));
            }
            suites.last_mut().map(|suite| suite.add_test_case(test));
        }
        // What spoils the run as a whole has to show as a test, or a CI page would be all green.
        let whole = [
            (report.interrupted, "the run was not interrupted", NonSuccessKind::Error),
            (report.is_empty(), "something was tested", NonSuccessKind::Error),
            (
                !report.stale_entries.is_empty(),
                "the known failures are up to date",
                NonSuccessKind::Failure,
            ),
        ];
        for (_, name, kind) in whole.into_iter().filter(|(spoilt, ..)| *spoilt) {
            let mut status = TestCaseStatus::non_success(kind);
            status.set_message(report.tally()).set_description(report.stale_entries.join("\n"));
            let (mut suite, mut test) = (TestSuite::new("run"), TestCase::new(name, status));
            test.set_classname("run");
            suite.add_test_case(test);
            suites.push(suite);
        }
        let mut junit = quick_junit::Report::new("mcspec");
        junit.set_time(Duration::from_millis(report.duration_ms)).add_test_suites(suites);
        junit.to_string().expect("writing to a string cannot fail")
    }

    fn status(&self, position: usize, case: &Case) -> TestCaseStatus {
        let mut status = match case.verdict {
            _ if self.fails(case) && case.known.is_some() => TestCaseStatus::skipped(),
            _ if self.fails(case) => TestCaseStatus::non_success(NonSuccessKind::Failure),
            Verdict::Pass | Verdict::Hazard => return TestCaseStatus::success(),
            Verdict::NotApplicable => TestCaseStatus::skipped(),
            _ => TestCaseStatus::non_success(NonSuccessKind::Error),
        };
        let known = case.known.as_ref().map(|reason| format!("known failure ({reason})"));
        let parts =
            [known, Some(case.verdict.to_string()), case.clause.clone(), case.reason.clone()];
        let message = parts.into_iter().flatten().collect::<Vec<_>>().join(": ");
        // GitLab shows only the body.
        let mut body = vec![message.clone()];
        for finding in self.findings.iter().filter(|it| it.clause.is_some()) {
            let own = finding.symptoms.iter().find(|it| it.cases.contains(&position));
            body.extend(own.map(|it| format!("finding: {}: {}", finding.title(), it.cause)));
        }
        body.extend([&case.location, &case.replay, &case.capture].into_iter().flatten().cloned());
        status.set_type(case.verdict.key()).set_message(message).set_description(body.join("\n"));
        status
    }
}
