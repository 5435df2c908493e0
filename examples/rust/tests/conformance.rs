//! Certifies the client with mcspec's built-in suite.

use mcspec::{Options, Role, Verdict};
use std::path::Path;

#[test]
fn the_client_conforms() -> Result<(), mcspec::Error> {
    let mut options = Options::new(Role::Client, [env!("CARGO_BIN_EXE_mcspec-example-client")]);
    options.strict = true;
    options.out = Path::new(env!("CARGO_TARGET_TMPDIR")).join("example-client-report");

    let report = mcspec::certify(&options)?;
    println!("{}\nThe report is in {}", report.tally(), options.out.display());
    assert_eq!(report.exit_code, 0, "{}", report.details(Default::default()));

    // A scenario that is not applicable does not fail the run, so check what did run.
    let passed = report.counts.get(&Verdict::Pass).copied().unwrap_or(0);
    assert!(passed >= 100, "only {passed} scenarios passed");
    for name in ["associate", "hand-on", "dissociate", "ignore-bad"] {
        let verdict = report.rules.iter().find(|rule| rule.rule == name).map(|rule| rule.verdict);
        assert_eq!(verdict, Some(Verdict::Pass), "rule {name}");
    }
    Ok(())
}
