//! The verdict on what a search has shown of a property, whatever the protocol.

use mcspec_reports::Verdict;

pub(super) const LIMITS_GROUP: &str = "model/limits";
pub(super) const CUT_OFF: &str = "the search was cut off; raise --max-states";

/// A verdict, a word for the outcome, and any reason.
pub(super) type Outcome = (Verdict, &'static str, &'static str);

/// What an outcome is held against.
#[derive(Clone, Copy, Default)]
pub(super) struct Standard {
    /// Whether the documents have a counterexample. `None`: any counterexample fails.
    pub is_expected: Option<bool>,
    /// The instances are the documented ones.
    pub is_documented: bool,
}

impl Standard {
    /// There is a counterexample.
    pub fn broken(self) -> Outcome {
        match self.is_expected {
            Some(true) => (Verdict::Hazard, "counterexample", "as documented"),
            Some(false) if self.is_documented => {
                (Verdict::Fail, "counterexample", "but it is documented to hold")
            }
            _ => (Verdict::Fail, "counterexample", ""),
        }
    }

    /// An exhaustive search has none.
    pub fn kept(self, is_exercised: bool) -> Outcome {
        match (self.is_expected, self.is_documented) {
            (Some(true), true) => (Verdict::Fail, "holds", "but a counterexample is documented"),
            _ if is_exercised => (Verdict::Pass, "holds", ""),
            (_, true) => (Verdict::Fail, "vacuous", "nothing in the preset puts it to the test"),
            _ => (
                Verdict::NotApplicable,
                "vacuous",
                "nothing within these bounds puts it to the test",
            ),
        }
    }
}

/// Where the guarantees are documented to end, there has to be a counterexample.
pub(super) fn of_limit(is_found: bool) -> (Verdict, &'static str) {
    match is_found {
        true => (Verdict::Hazard, "as documented"),
        false => (Verdict::Fail, "holds, but a counterexample is documented"),
    }
}

/// The size of one search, and how it ended.
pub(super) fn extent(
    (states, transitions): (u64, u64),
    [exhaustive, has_stopped]: [bool; 2],
    seconds: f64,
) -> String {
    let extent = match (exhaustive, has_stopped) {
        (true, _) => "exhaustive",
        (_, true) => "stopped once there was a counterexample",
        _ => "CUT OFF",
    };
    format!("  {states} states, {transitions} transitions, {extent}, {seconds:.1} s")
}
