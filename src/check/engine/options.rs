//! The flags of `check` for one protocol. Its properties, repairs and bounds make them.

use crate::listed;
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, CommandFactory, FromArgMatches, value_parser};
use mcspec_model::engine::check::Checked;
use mcspec_model::engine::{Flags, Listed, Name};
use mcspec_model::system::Reading;
use std::ffi::OsString;
use std::ops::RangeInclusive;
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
    /// The size of the search: a moment, seconds or minutes
    #[arg(long, value_parser = ["smoke", "quick", "deep"], default_value = "quick")]
    pub preset: String,
    /// Check the systems whose profiles `certify` has put in this report or folder; a role that has none is hardened
    #[arg(long, value_name = "REPORT", conflicts_with = "reading")]
    pub profile: Vec<PathBuf>,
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
    /// Those that are given with a unit, in milliseconds.
    pub times: Vec<(P::Bound, u32)>,
}

#[derive(Clone, Copy)]
enum Size {
    Count(u8),
    Millis(u32),
}

fn size(text: &str, range: &RangeInclusive<u8>, is_time: bool) -> Result<Size, String> {
    if is_time && text.ends_with('s') {
        return crate::check::shape::milliseconds(text).map(Size::Millis);
    }
    let real = if is_time { ", or a time such as 500ms" } else { "" };
    let count = text.parse().ok().filter(|it| range.contains(it));
    count.map(Size::Count).ok_or(format!(
        "give a number in {}..={}{real}",
        range.start(),
        range.end()
    ))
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
            let real = P::REAL.iter().find(|own| own.0 == it).map(|it| it.1);
            let values = move |text: &str| size(text, &range, real.is_some());
            let arg = Arg::new(it.name()).long(it.name()).value_name("N");
            let smaller = P::AS_WRITTEN.iter().find(|own| own.0 == it);
            let smaller =
                smaller.map(|it| format!(", and as written {}", it.1)).unwrap_or_default();
            let real =
                real.map(|ms| format!(", or {ms}ms if any time has a unit")).unwrap_or_default();
            let help = format!("{} [default: {usual}{smaller}{real}]", it.sentence());
            arg.help(help).value_parser(values).help_heading("Bounds")
        });
        let lists = [
            names::<P::Property>(
                "property",
                "Check only this property, and stop at its counterexample",
            ),
            names::<P::Repair>("with", "Add this repair to the reading").requires("subject"),
            names::<P::Repair>("without", "Take this repair from the reading").requires("subject"),
            names::<P::Choice>("variation", "Let a system take this variation at any occasion")
                .requires("subject")
                .hide_possible_values(true),
        ];
        let matches = Common::command()
            .no_binary_name(true)
            .group(ArgGroup::new("subject").args(["reading", "profile"]))
            .mut_arg("profile", |it| it.hide(!P::HAS_PROFILES))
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
        let (mut bounds, mut times) = (Vec::new(), Vec::new());
        for &bound in P::Bound::ALL {
            match matches.get_one::<Size>(bound.name()) {
                Some(&Size::Count(count)) => bounds.push((bound, count)),
                Some(&Size::Millis(ms)) => times.push((bound, ms)),
                None => {}
            }
        }
        Ok(Self {
            common: Common::from_arg_matches(&matches)?,
            properties: given(&matches, "property"),
            with: given(&matches, "with"),
            without: given(&matches, "without"),
            variations: given(&matches, "variation"),
            bounds,
            times,
        })
    }

    /// The preset's instances, by the bounds that differ. There is one if a size is given.
    pub fn preset(&self) -> Vec<&'static [(P::Bound, u8)]> {
        let further = match &*self.common.preset {
            "smoke" => return vec![P::SMOKE],
            "quick" => &P::FURTHER[..1],
            _ => &P::FURTHER,
        };
        let is_sized = self.bounds.iter().any(|it| P::REAL.iter().all(|own| own.0 != it.0));
        [&[][..]].into_iter().chain(further.concat().into_iter().filter(|_| !is_sized)).collect()
    }

    pub fn is_wanted(&self, property: P::Property) -> bool {
        self.properties.is_empty() || self.properties.has(property)
    }
}
