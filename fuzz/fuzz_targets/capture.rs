//! Any file can be audited and reported.
#![no_main]

use clap::Parser;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let judged = "audit - --t15 2000 --t16 500 --t17 200 --c17 3 --floor-repeats 1";
    let words = judged.split(' ').take(if data.len().is_multiple_of(2) { 2 } else { usize::MAX });
    if let Ok(report) = mcspec::audit::judge(&mcspec::audit::Options::parse_from(words), data) {
        assert!(
            report.html().trim_end().ends_with("</html>")
                && !report.details(Default::default()).contains('\x1b')
        );
    }
});
