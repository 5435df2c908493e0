//! A conformance harness for the media plane of 3GPP TS 24.380: the commands of the `mcspec`
//! binary, as a library.
//!
//! A vendor whose driver is a binary of their own package can certify it from `cargo test`:
//!
//! ```no_run
//! # macro_rules! env { ($name:literal) => { "" } }
//! let mut options = mcspec::Options::new(mcspec::Role::Client, [env!("CARGO_BIN_EXE_my-driver")]);
//! options.out = env!("CARGO_TARGET_TMPDIR").into();
//! options.strict = true;
//! let report = mcspec::certify(&options)?;
//! assert_eq!(report.exit_code, 0, "{}", report.details(mcspec::Palette::default()));
//! # Ok::<(), mcspec::Error>(())
//! ```
#![warn(missing_docs)]

pub mod audit;
pub mod check;
pub mod decode;
pub mod generate;
pub mod gherkin;
#[doc(hidden)]
pub mod reference;

mod certify;
mod findings;
mod input;
mod lint;
mod profile;
mod progress;
mod rules;

pub use certify::{Options, Selection};
pub use lint::{Linted, lint};
pub use mcspec_model::Role;
pub use mcspec_reports::{Case, Finding, Palette, Report, RuleResult, Verdict};
pub use progress::Show;
pub use rules::rules_page;

/// Why a command could not run. A system that fails, or a driver that breaks, is a [`Report`] instead.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The options or an input file are at fault.
    #[error("{0}")]
    Input(String),
    /// The scenarios have errors.
    #[error("the scenarios have errors, so nothing was run")]
    Scenarios(Vec<gherkin::Diagnostic>),
    /// The report cannot be written.
    #[error(transparent)]
    Output(#[from] mcspec_reports::WriteError),
}

impl From<String> for Error {
    fn from(message: String) -> Self {
        Self::Input(message)
    }
}

impl From<&str> for Error {
    fn from(message: &str) -> Self {
        Self::Input(message.into())
    }
}

/// A command-line parser for the names of `T`.
#[doc(hidden)]
pub fn listed<T: mcspec_model::Listed + Send + Sync>()
-> impl clap::builder::TypedValueParser<Value = T> {
    use clap::builder::{PossibleValuesParser, TypedValueParser};
    PossibleValuesParser::new(T::ALL.iter().map(|item| item.name()))
        .try_map(|name| T::named(&name).ok_or("unknown name"))
}

/// The names of the roles of every protocol.
fn role_names() -> Vec<&'static str> {
    use mcspec_model::Listed;
    Role::ALL.iter().map(|it| it.name()).chain(gherkin::engine::role_names()).collect()
}

/// Runs `mcspec certify`, quietly, and writes the report to `options.out`. Call it outside any async runtime.
pub fn certify(options: &Options) -> Result<Report, Error> {
    Selection::new(options)?.run(Show::Nothing, std::future::pending())
}
