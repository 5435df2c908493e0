//! Whether a scenario applies to a system, and with which timers and allowances.

use crate::Network;
use crate::network::Addresses;
use crate::protocol::{Clock, Hello};
use mcspec_model::oracle::Timing;
use mcspec_model::script::{Rehearsal, Script};
use mcspec_model::wire::Site;
use mcspec_model::{Role, TimerValues};
use std::time::Duration;

/// The default tolerance on the real clock, in percent of each timer. Half of 30 leaves the same
/// room for noise around an exact timer as around one that has to fail.
const TOLERANCE_PERCENT: u64 = 15;
/// The least default tolerance, which matters only for timers below 70 ms.
const LEAST_TOLERANCE_MS: u64 = 10;
/// How long a timer's output may take to be read.
const TRANSIT_MS: u64 = 10;
/// The quiet after a stimulus that had no output, which keeps stimuli on different sockets in order.
const GAP_MS: u64 = 20;
const DEFAULT_SETTLE_MS: f64 = 100.0;

/// How a run is set up, beyond what the driver declares.
#[derive(Clone, Debug)]
pub struct Conditions {
    /// Where everything is.
    pub network: Network,
    /// Real clock: how many milliseconds the system may take to react to a stimulus.
    pub latency_ms: u64,
    /// Real clock: stretches the default timers and every allowance, for a retry. 1 is normal.
    pub pace: u32,
}

/// One scenario, fitted to one system.
#[derive(Clone, Debug)]
pub struct Plan {
    pub(super) hello: Hello,
    pub(super) addresses: Addresses,
    /// The timers.
    pub timers: TimerValues,
    /// How exact the system has to be.
    pub timing: Timing,
    /// The quiet after a stimulus, in milliseconds.
    pub gap: u64,
    /// The quiet after something that changes a client's associations.
    pub settle: u64,
}

impl Plan {
    /// The plan, or why the scenario is not applicable.
    pub fn new(script: &Script, hello: &Hello, conditions: &Conditions) -> Result<Self, String> {
        let setup = &script.setup;
        let missing = setup.needs - hello.usable_features();
        if !missing.is_empty() {
            return Err(format!("the driver does not declare {missing}"));
        }
        if let Some(edition) = setup.edition.filter(|&it| it != hello.edition.into()) {
            return Err(format!("the edition is not {edition}"));
        }
        let addresses = conditions.network.addresses(setup.needs)?;
        let usual = Self::usual_timers(hello, conditions.pace);
        let timers = setup.timers(usual);
        if hello.timers.is_some() && timers != usual {
            return Err("the scenario sets timers, and the system's are fixed".into());
        }
        let timing = Self::timing_of(hello, timers, conditions);
        let pace = u64::from(conditions.pace) * u64::from(hello.clock == Clock::Real);
        let settle = match setup.role {
            Some(Role::Client) => hello.settle_ms.unwrap_or(DEFAULT_SETTLE_MS).ceil() as u64,
            _ => 0,
        };
        Ok(Self {
            hello: hello.clone(),
            addresses,
            timers,
            timing,
            gap: GAP_MS * pace,
            settle: settle * pace,
        })
    }

    /// The timers of a scenario that sets none: the system's fixed ones, or the short ones,
    /// stretched until its declared tolerance is no more than the default share of each.
    pub fn usual_timers(hello: &Hello, pace: u32) -> TimerValues {
        if let Some(fixed) = hello.timers.and_then(|timers| timers.try_into().ok()) {
            return fixed;
        }
        let short = TimerValues::SHORT;
        let share = short.durations.map(|ms| f64::from(ms) * TOLERANCE_PERCENT as f64 / 100.0);
        let stretch =
            (hello.tolerance_ms.unwrap_or(0.0) / share.into_iter().fold(f64::MAX, f64::min)).ceil();
        TimerValues {
            durations: short.durations.map(|ms| ms * (stretch as u32).max(pace)),
            ..short
        }
    }

    /// How exact a system that runs with `timers` has to be.
    pub fn timing_of(hello: &Hello, timers: TimerValues, conditions: &Conditions) -> Timing {
        let real = hello.clock == Clock::Real;
        let tolerance = timers.durations.map(|duration| match hello.tolerance_ms {
            Some(declared) => declared.ceil() as u64,
            None if real => (u64::from(duration) * TOLERANCE_PERCENT / 100).max(LEAST_TOLERANCE_MS),
            None => 0,
        });
        let [latency, transit] = [conditions.latency_ms * u64::from(conditions.pace), TRANSIT_MS]
            .map(|ms| ms * u64::from(real));
        Timing { tolerance, latency, transit }
    }

    /// About how long a scenario takes on the real clock.
    pub fn estimate(&self, rehearsal: &Rehearsal) -> Duration {
        // About half of a client's stimuli are followed by the settling time or a full gap.
        let each_act = (self.gap + self.settle) / 2;
        Duration::from_millis(rehearsal.waits + rehearsal.acts as u64 * each_act + 3 * self.gap)
    }

    /// `site` with the system's edition, features and timers.
    pub fn fit(&self, mut site: Site) -> Site {
        site.edition = self.hello.edition.into();
        site.features = self.hello.usable_features();
        site.config.timers = self.timers;
        site.config.floor_repeats = self.hello.floor_repeats.unwrap_or(0);
        site
    }
}
