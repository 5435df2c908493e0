//! Checks scenarios against the model, with no system. `mbms` and `engine` ask their forecasts,
//! and `advice` has the words for what both find.

mod advice;
mod engine;
mod mbms;

use crate::gherkin::{Diagnostic, Suite};
use mcspec_model::script::Forecast;

/// What there is to say about `suite`, in the order of its files and lines.
pub fn lint(suite: &Suite) -> Vec<Diagnostic> {
    Linted::new(suite, false).diagnostics
}

/// What lint has found, and how far it has looked.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Linted {
    /// In the order of the files and lines.
    pub diagnostics: Vec<Diagnostic>,
    /// How many scenarios were checked only against the conforming systems nearest the reference.
    pub narrowed: usize,
}

impl Linted {
    /// Lints `suite`. With `exhaustive` it follows every conforming system, which can take seconds.
    pub fn new(suite: &Suite, exhaustive: bool) -> Self {
        let (mut diagnostics, mut narrowed) = (suite.diagnostics.clone(), 0);
        for it in &suite.scenarios {
            diagnostics.extend(mbms::scenario(it, suite.arrangements(it), |site| {
                if exhaustive {
                    return Forecast::of(&it.script, site);
                }
                let (remarks, is_whole) = Forecast::quickly(&it.script, site);
                narrowed += usize::from(!is_whole);
                remarks
            }));
        }
        let others = suite.others.iter();
        diagnostics.extend(
            others.flat_map(|it| mcspec_model::each_protocol!(engine::scenario(it))).flatten(),
        );
        diagnostics.sort();
        diagnostics.dedup();
        Self { diagnostics, narrowed }
    }
}
