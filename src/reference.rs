//! `mcspec reference`: the driver of the reference implementation, in whichever role it is greeted.

use crate::gherkin::engine::Vocabulary;
use crate::{Error, listed};
use clap::builder::PossibleValuesParser;
use mcspec_model::engine::check::habits;
use mcspec_model::engine::{Flags, Listed, Protocol};
use mcspec_model::system::Reading;
use mcspec_model::{Choice, each_protocol};
use mcspec_sut_adapter::protocol::{Clock, EditionName};
use mcspec_sut_adapter::{engine, reference};
use std::io::{self, BufRead};

/// The options of `mcspec reference`.
#[derive(Clone, Debug, clap::Args)]
pub struct Options {
    /// What the timers run on
    #[arg(long, default_value = "virtual", value_parser = ["virtual", "real"])]
    clock: String,
    /// The edition of clause 8.4
    #[arg(long, default_value = "mcmc", value_parser = ["mcmc", "mccp"])]
    edition: String,
    /// Have every repair, or none [default: those that need no more than a variation left out]
    #[arg(long, value_parser = listed::<Reading>())]
    reading: Option<Reading>,
    /// Take this variation every time; `mcspec rules` lists them
    #[arg(long, value_name = "NAME", value_delimiter = ',', hide_possible_values = true, value_parser = variations())]
    variation: Vec<String>,
}

fn variations() -> PossibleValuesParser {
    fn names<C: Listed>() -> Vec<&'static str> {
        C::ALL.iter().map(|it| it.name()).collect()
    }
    fn of<P: Protocol>() -> Vec<&'static str> {
        names::<P::Choice>()
    }
    PossibleValuesParser::new([names::<Choice>(), each_protocol!(of()).concat()].concat())
}

impl Options {
    fn clock(&self) -> Clock {
        if self.clock == "real" { Clock::Real } else { Clock::Virtual }
    }

    /// Those of the variations that are of one protocol.
    fn taken<C: Listed>(&self) -> Flags<C> {
        self.variation.iter().filter_map(|it| C::named(it)).collect()
    }
}

/// Speaks the driver protocol on standard input and output until the input ends.
pub fn serve(options: &Options) -> Result<(), Error> {
    // The greeting stays in the buffer, for the protocol whose role it names.
    let start = io::stdin().lock().fill_buf().map_err(|it| it.to_string())?.to_vec();
    let hello =
        serde_json::Deserializer::from_slice(&start).into_iter::<serde_json::Value>().next();
    let hello = hello.and_then(Result::ok).unwrap_or_default();
    let role = hello["role"].as_str().unwrap_or_default();
    let served = each_protocol!(serve_role(role, options)).into_iter().flatten().next();
    Ok(served.unwrap_or_else(|| serve_mbms(options)).map_err(|it| it.to_string())?)
}

/// `None` if the role is another protocol's.
fn serve_role<P: Vocabulary>(role: &str, options: &Options) -> Option<io::Result<()>> {
    P::Role::named(role)?;
    let by_reading = match options.reading {
        Some(Reading::Hardened) => habits::<P>(Flags::all()).always,
        Some(Reading::AsWritten) => {
            habits::<P>(Flags::NONE).open - P::LITERAL.iter().copied().collect()
        }
        None => Flags::NONE,
    };
    Some(engine::serve::<P>(options.clock(), by_reading | options.taken()))
}

fn serve_mbms(options: &Options) -> io::Result<()> {
    let edition = if options.edition == "mccp" { EditionName::Mccp } else { EditionName::Mcmc };
    let own = reference::Options { clock: options.clock(), edition, variations: options.taken() };
    match options.reading {
        Some(reading) => reference::serve_with(own, reading.repairs()),
        None => reference::serve(own),
    }
}
