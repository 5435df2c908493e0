//! Any line from a driver is understood or refused.
#![no_main]

use mcspec_sut_adapter::Plan;
use mcspec_sut_adapter::protocol::{Counts, Hello, Joined, Line};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Ok(Line::Answer(_, answer)) = Line::parse(data) {
        _ = serde_json::from_value::<Joined>(answer.clone());
        _ = serde_json::from_value::<Counts>(answer.clone());
        if let Ok(hello) = serde_json::from_value::<Hello>(answer)
            && hello.check().is_ok()
        {
            assert!(!Plan::usual_timers(&hello, 3).durations.contains(&0));
        }
    }
});
