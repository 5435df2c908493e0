//! What `check` and `explore` can be asked for.

use super::Shape;
use crate::listed;
use mcspec_model::Flags;
use mcspec_model::system::{Bounds, Preset, Property, Reading};
use std::path::PathBuf;

/// The options of `mcspec check`.
#[derive(Clone, Debug, clap::Parser)]
#[non_exhaustive]
pub struct Options {
    /// Which model. Each but MBMS has flags of its own, which `--protocol NAME --help` lists
    #[arg(long, value_name = "NAME", default_value = "mbms", value_parser = protocols())]
    pub(super) protocol: String,
    /// Check one reading, and fail on any counterexample [default: check both, and fail on an outcome that is not the documented one]
    #[arg(long, value_parser = listed::<Reading>())]
    pub reading: Option<Reading>,
    /// Check the system that this report of `certify` describes, and fail on any counterexample; once for each role. A role that is left out is hardened
    #[arg(long, value_name = "REPORT", conflicts_with = "reading")]
    pub profile: Vec<PathBuf>,
    /// Search each variation and each missing repair alone, and the harmless ones together; fail on an outcome that is not the one in `mcspec rules`
    #[arg(long, conflicts_with_all = ["reading", "profile", "property", "preset"])]
    pub each_variation: bool,
    /// Check only this property, and stop at its counterexample
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = listed::<Property>())]
    pub property: Vec<Property>,
    /// The instances to search
    #[arg(long, default_value = "quick", value_parser = listed::<Preset>())]
    pub preset: Preset,
    /// Print the report as JSON
    #[arg(long)]
    pub json: bool,
    /// Print the counterexamples as a feature file for `certify --features`
    #[arg(long, conflicts_with = "json")]
    pub gherkin: bool,
    /// Write the report, and each counterexample as a feature file, to this folder
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    pub threads: Option<u16>,
    /// Give up, as inconclusive, past this many states in one search; a million take 100 to 600 MB
    #[arg(long, value_name = "N", default_value_t = 20_000_000)]
    pub max_states: u64,
    /// Keep apart states that differ only in the names of groups, clients and subchannels
    #[arg(long)]
    pub no_symmetry: bool,
    /// The bounds and repairs.
    #[command(flatten)]
    pub shape: Shape,
}

fn protocols() -> clap::builder::PossibleValuesParser {
    fn name<P: mcspec_model::engine::Protocol>() -> &'static str {
        P::NAME
    }
    clap::builder::PossibleValuesParser::new(
        ["mbms"].into_iter().chain(mcspec_model::each_protocol!(name())),
    )
}

impl Options {
    /// The command that finds the counterexample to `property` again. `subject` names the reading or the profiles.
    pub(super) fn replay(&self, subject: &[String], property: Option<Property>) -> String {
        let preset = (self.preset != Preset::Quick).then(|| format!("--preset {}", self.preset));
        let first = subject
            .iter()
            .cloned()
            .chain(property.map(|it| format!("--property {it}")))
            .chain(preset);
        format!("mcspec check {}", first.chain(self.shape.flags()).collect::<Vec<_>>().join(" "))
    }

    /// The properties that are to be judged.
    pub(super) fn properties(&self) -> Flags<Property> {
        if self.property.is_empty() {
            Flags::all()
        } else {
            self.property.iter().copied().collect()
        }
    }

    /// The instances of a preset, as the flags shape them.
    pub(super) fn instances(&self, preset: impl IntoIterator<Item = Bounds>) -> Vec<Bounds> {
        let mut instances: Vec<_> = preset.into_iter().map(|it| self.shape.bounds(it)).collect();
        instances.dedup();
        instances
    }
}
