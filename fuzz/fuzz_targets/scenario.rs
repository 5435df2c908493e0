//! Any feature file is loaded and linted, or refused.
#![no_main]

use mcspec::gherkin::{Source, Suite};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let suite = Suite::load(&[Source { path: "fuzz.feature".into(), bytes: data.into() }]);
    assert!(!suite.scenarios.is_empty() || !suite.diagnostics.is_empty());
    assert!(mcspec::lint(&suite).iter().all(|it| !it.to_string().contains('\x1b')));
});
