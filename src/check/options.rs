//! What `check` and `explore` can be asked for.

use crate::listed;
use mcspec_model::system::{Bounds, Event, Preset, Property, Reading, Repair};
use mcspec_model::{Flags, Listed};
use std::path::PathBuf;

/// The options of `mcspec check`.
#[derive(Clone, Debug, clap::Parser)]
#[non_exhaustive]
pub struct Options {
    /// Check one reading, and fail on any counterexample [default: check both, and fail on an outcome that is not the documented one]
    #[arg(long, value_parser = listed::<Reading>())]
    pub reading: Option<Reading>,
    /// Report only this property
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

/// Changes to the instances of a preset, and to the repairs of a reading.
#[derive(Clone, Debug, Default, PartialEq, Eq, clap::Args)]
#[command(next_help_heading = "Bounds and repairs (each changes every instance)")]
pub struct Shape {
    /// Groups, 1 to 3
    #[arg(long, value_name = "N")]
    groups: Option<u8>,
    /// Clients, 1 to 4
    #[arg(long, value_name = "N")]
    clients: Option<u8>,
    /// Subchannels of the first bearer and of a second, 3 at most in all
    #[arg(long, value_name = "N[,M]", value_parser = subchannels)]
    subchannels: Option<[u8; 2]>,
    /// T15, 1 to 30
    #[arg(long, value_name = "TICKS")]
    t15: Option<u32>,
    /// T16, 1 to 14
    #[arg(long, value_name = "TICKS")]
    t16: Option<u32>,
    /// T17, 1 to 6
    #[arg(long, value_name = "TICKS")]
    t17: Option<u32>,
    /// C17, 1 to 5
    #[arg(long, value_name = "N")]
    c17: Option<u8>,
    /// Maps, and Unmaps, that a client can lose in a row: 0 to 3, or any
    #[arg(long, value_name = "N", value_parser = losses)]
    losses: Option<Losses>,
    /// Packets in flight at which the participating function takes no more input, 1 to 3
    #[arg(long, value_name = "N")]
    in_flight: Option<u8>,
    /// How often the floor sequence number can rise from 65535, 0 to 3
    #[arg(long, value_name = "N")]
    floor_changes: Option<u8>,
    /// How long a listener may go unmapped [default: (losses + 1) T16]
    #[arg(long, value_name = "TICKS")]
    deadline: Option<u8>,
    /// What else can happen: all, none, or some of mobility, release, move, switch, announce, reorder, duplicate, variations, noise
    #[arg(long, value_name = "LIST", value_parser = events)]
    events: Option<Flags<Event>>,
    /// Add a repair to the reading
    #[arg(long, value_name = "REPAIR", value_delimiter = ',', requires = "reading", value_parser = listed::<Repair>())]
    with: Vec<Repair>,
    /// Take a repair from the reading
    #[arg(long, value_name = "REPAIR", value_delimiter = ',', requires = "reading", hide_possible_values = true, value_parser = listed::<Repair>())]
    without: Vec<Repair>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Losses(Option<u8>);

fn losses(text: &str) -> Result<Losses, &'static str> {
    if text == "any" {
        Ok(Losses(None))
    } else {
        text.parse().map(|most| Losses(Some(most))).or(Err("a number, or any"))
    }
}

fn subchannels(text: &str) -> Result<[u8; 2], &'static str> {
    let (first, second) = text.split_once(',').unwrap_or((text, "0"));
    first
        .parse()
        .ok()
        .zip(second.parse().ok())
        .map(Into::into)
        .ok_or("one number, or two with a comma")
}

fn events(text: &str) -> Result<Flags<Event>, String> {
    match text {
        "all" => Ok(Flags::all()),
        "none" => Ok(Flags::NONE),
        _ => text
            .split(',')
            .map(|name| {
                Event::named(name).ok_or(format!("the events are {}", Flags::<Event>::all()))
            })
            .collect(),
    }
}

impl Shape {
    pub(super) fn bounds(&self, mut bounds: Bounds) -> Bounds {
        let [t15, t16, t17] = bounds.timers.durations;
        bounds.timers.durations =
            [self.t15.unwrap_or(t15), self.t16.unwrap_or(t16), self.t17.unwrap_or(t17)];
        bounds.timers.c17 = self.c17.unwrap_or(bounds.timers.c17);
        Bounds {
            groups: self.groups.unwrap_or(bounds.groups),
            clients: self.clients.unwrap_or(bounds.clients),
            subchannels: self.subchannels.unwrap_or(bounds.subchannels),
            timers: bounds.timers,
            losses: self.losses.map_or(bounds.losses, |losses| losses.0),
            in_flight: self.in_flight.unwrap_or(bounds.in_flight),
            floor_changes: self.floor_changes.unwrap_or(bounds.floor_changes),
            deadline: self.deadline.or(bounds.deadline),
            events: self.events.unwrap_or(bounds.events),
        }
    }

    pub(super) fn repairs(&self, reading: Reading) -> Flags<Repair> {
        (reading.repairs() | self.with.iter().copied().collect())
            - self.without.iter().copied().collect()
    }
}
