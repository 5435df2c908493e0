//! The flags of `check` for one protocol. Its properties, repairs and bounds make them.

use crate::listed;
use clap::{Arg, ArgAction, ArgMatches, CommandFactory, FromArgMatches, value_parser};
use mcspec_model::engine::check::Checked;
use mcspec_model::engine::{Flags, Listed, Name};
use mcspec_model::system::Reading;
use std::ffi::OsString;
use std::path::PathBuf;

/// Model-check the specification
#[derive(clap::Parser)]
#[command(name = "mcspec check")]
pub(super) struct Common {
    /// Which model
    #[arg(long, value_name = "NAME")]
    protocol: String,
    /// Check one reading, and fail on any counterexample [default: check both, and fail on an outcome that is not the documented one]
    #[arg(long, value_parser = listed::<Reading>())]
    pub reading: Option<Reading>,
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
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=256))]
    pub threads: Option<u16>,
    /// Give up, as inconclusive, past this many states in one search
    #[arg(long, value_name = "N", default_value_t = 20_000_000)]
    pub max_states: u64,
}

pub(super) struct Options<P: Checked> {
    pub common: Common,
    /// None is all.
    pub properties: Flags<P::Property>,
    pub with: Flags<P::Repair>,
    pub without: Flags<P::Repair>,
    pub variations: Flags<P::Choice>,
    /// Those that are given.
    pub bounds: Vec<(P::Bound, u8)>,
}

fn names<T: Name>(flag: &'static str, help: &'static str) -> Arg {
    let arg = Arg::new(flag).long(flag).value_name("NAME").help(help).value_delimiter(',');
    arg.action(ArgAction::Append).value_parser(listed::<T>())
}

fn given<T: Name>(matches: &ArgMatches, flag: &str) -> Flags<T> {
    matches.get_many::<T>(flag).into_iter().flatten().copied().collect()
}

impl<P: Checked> Options<P> {
    /// From the words after `check`.
    pub fn parse(
        words: impl IntoIterator<Item = impl Into<OsString> + Clone>,
    ) -> Result<Self, clap::Error> {
        let bounds = P::Bound::ALL.iter().map(|&it| {
            let (usual, range) = P::bound(it);
            let values =
                value_parser!(u8).range(i64::from(*range.start())..=i64::from(*range.end()));
            let arg = Arg::new(it.name()).long(it.name()).value_name("N");
            let smaller = P::AS_WRITTEN.iter().find(|own| own.0 == it);
            let smaller =
                smaller.map(|it| format!(", and as written {}", it.1)).unwrap_or_default();
            let help = format!("{} [default: {usual}{smaller}]", it.sentence());
            arg.help(help).value_parser(values).help_heading("Bounds")
        });
        let lists = [
            names::<P::Property>(
                "property",
                "Check only this property, and stop at its counterexample",
            ),
            names::<P::Repair>("with", "Add this repair to the reading").requires("reading"),
            names::<P::Repair>("without", "Take this repair from the reading").requires("reading"),
            names::<P::Choice>("variation", "Let a system take this variation at any occasion")
                .requires("reading")
                .hide_possible_values(true),
        ];
        let matches = Common::command()
            .no_binary_name(true)
            .args(lists)
            .args(bounds)
            .try_get_matches_from(words)?;
        let both = given::<P::Repair>(&matches, "with") & given(&matches, "without");
        if !both.is_empty() {
            return Err(Common::command().error(
                clap::error::ErrorKind::ArgumentConflict,
                format!("--with and --without both have {both}"),
            ));
        }
        let each =
            P::Bound::ALL.iter().filter_map(|&it| Some((it, *matches.get_one::<u8>(it.name())?)));
        Ok(Self {
            common: Common::from_arg_matches(&matches)?,
            properties: given(&matches, "property"),
            with: given(&matches, "with"),
            without: given(&matches, "without"),
            variations: given(&matches, "variation"),
            bounds: each.collect(),
        })
    }

    pub fn is_wanted(&self, property: P::Property) -> bool {
        self.properties.is_empty() || self.properties.has(property)
    }
}
