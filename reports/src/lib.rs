//! The result of a run of `certify`, `check` or `audit`, and the formats that it is written in.
//!
//! A [`Report`] may hold any text from a system under test. Every format but JSON first replaces
//! control characters with visible escapes, and then applies its own quoting.
#![warn(missing_docs)]

mod blocked;
mod chart;
mod html;
mod junit;
mod markdown;
mod out_dir;
mod profile;
mod result;
mod terminal;
mod text;

pub use chart::{Arrow, Chart, Style};
pub use out_dir::{OutDir, WriteError, write_atomically};
pub use profile::{Profile, ProfileEntry, ProfileTimers, Seen, StoredProfiles};
pub use result::{
    Case, Command, Evidence, FORMAT_VERSION, Fact, Finding, Mistiming, Report, RuleResult, Search,
    Section, Suite, Symptom, System, Verdict,
};
pub use terminal::Palette;
pub use text::{count, slug, tame};

/// What every report says of itself.
const DISCLAIMER: &str = "This is the output of an independent test tool. It is not a certification by 3GPP, GCF or any other body.";
