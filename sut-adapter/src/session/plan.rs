//! Whether a scenario applies to a system, and with which timers and allowances.

use crate::Network;
use crate::allowances::{GAP_MS, LEAST_TOLERANCE_MS, TOLERANCE_PERCENT, TRANSIT_MS};
use crate::network::Addresses;
use crate::ports::{Range, open_files};
use crate::protocol::{Clock, Hello, Limits};
use crate::sockets::ports_for;
use mcspec_model::generate::service::{Capabilities, HIGH_PORTS};
use mcspec_model::oracle::{Blemish, Timing};
use mcspec_model::script::{Arrangement, Rehearsal, Script};
use mcspec_model::wire::Site;
use mcspec_model::{Feature, Flags, Role, Timer, TimerValues};
use std::time::Duration;

const DEFAULT_SETTLE_MS: f64 = 100.0;
/// The files that mcspec needs besides a scenario's sockets.
const SPARE_FILES: u64 = 64;
/// The ports of four bearers with fifteen subchannels.
const MOST_BEARER_PORTS: usize = 34;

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
    pub(crate) hello: Hello,
    pub(crate) addresses: Addresses,
    pub(crate) arrangements: Vec<Arrangement>,
    pub(crate) ports: Range,
    pub(crate) overlooked: Flags<Blemish>,
    /// How long a freed subchannel may stay unused.
    pub(crate) rest: u64,
    pub(crate) is_given_run: bool,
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
        Self::arranged(script, &[], hello, Limits::default(), conditions)
    }

    /// As [`new`](Self::new), with the scenario's arrangements and the sizes that the driver has declared.
    pub fn arranged(
        script: &Script,
        arrangements: &[Arrangement],
        hello: &Hello,
        limits: Limits,
        conditions: &Conditions,
    ) -> Result<Self, String> {
        let setup = &script.setup;
        if setup.clients.len() > limits.clients() {
            return Err(format!(
                "the driver does not declare max_clients of {}",
                setup.clients.len()
            ));
        }
        let chosen = arrangements.iter().rev().find_map(|it| match *it {
            Arrangement::Ports(low, high) => Some([low, high]),
            _ => None,
        });
        let ports = port_range(setup.role == Some(Role::Client), chosen, hello, conditions);
        let needed = ports_for(script);
        if needed > ports.size() {
            return Err("the scenario needs more ports than it may take".into());
        }
        // Each port takes a socket and its reservation.
        if 2 * needed as u64 + SPARE_FILES > open_files() {
            return Err("the scenario needs more open files than `ulimit -Hn` allows".into());
        }
        let missing = setup.needs - hello.usable_features();
        if !missing.is_empty() {
            return Err(format!("the driver does not declare {missing}"));
        }
        if limits.coverage != Some(true)
            && script.steps.iter().any(|it| it.sentence.is_about_coverage())
        {
            return Err("the driver does not declare coverage".into());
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
            arrangements: arrangements.into(),
            ports,
            overlooked: Flags::NONE,
            rest: 0,
            is_given_run: false,
            timers,
            timing,
            gap: GAP_MS * pace,
            settle: settle * pace,
        })
    }

    /// The same, with an oracle that passes over these faults.
    pub fn overlooking(self, overlooked: Flags<Blemish>) -> Self {
        let timing = self.timing.overlooking(overlooked, self.timers.of(Timer::T16));
        Self { overlooked, timing, ..self }
    }

    /// The same, for a scenario that follows a given run. No step waits for a subchannel to rest, and
    /// every Unmap counts against an expectation.
    pub fn following(self, is_given_run: bool) -> Self {
        Self { is_given_run, ..self }
    }

    /// The same, for a system that leaves a freed subchannel unused for up to `ms`. A step that
    /// could take such a subchannel comes only after that time.
    pub fn resting(self, ms: u32) -> Self {
        let is_inexact =
            ms > 0 && (self.hello.clock == Clock::Real || self.hello.tolerance_ms.is_some());
        let slack = self.timing.tolerance[Timer::T17 as usize]
            .max(u64::from(ms) * TOLERANCE_PERCENT / 100)
            + self.gap;
        Self { rest: u64::from(ms) + slack * u64::from(is_inexact), ..self }
    }

    /// The same, with the ports that one of several drivers has declared.
    pub(super) fn for_driver(&self, hello: &Hello, script: &Script) -> Self {
        let is_own = script.setup.role == Some(Role::Client) && !self.ports.is_chosen;
        Self { ports: if is_own { Range::usual(hello.ports) } else { self.ports }, ..self.clone() }
    }

    /// What the service scenarios may ask of a system in `role`.
    pub fn capabilities(
        role: Role,
        hello: &Hello,
        limits: Limits,
        conditions: &Conditions,
    ) -> Capabilities {
        let is_possible =
            |&feature: &Feature| conditions.network.addresses(Flags::of(feature)).is_ok();
        let mut own = Capabilities::default();
        own.features = hello.usable_features().iter().filter(is_possible).collect();
        own.clients = limits.clients();
        own.timers = Self::usual_timers(hello, 1);
        own.is_real = hello.clock == Clock::Real;
        // A timer has to stand out from its tolerance, as the usual ones do.
        let by_tolerance = hello.tolerance_ms.unwrap_or(0.0) * 100.0 / TOLERANCE_PERCENT as f64;
        let is_settable = hello.timers.is_none() && !own.is_real;
        own.shortest_timer =
            own.shortest_timer.filter(|_| is_settable).map(|ms| ms.max(by_tolerance.ceil() as u32));
        own.has_high_ports = port_range(role == Role::Client, Some(HIGH_PORTS), hello, conditions)
            .size()
            > MOST_BEARER_PORTS;
        own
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

    /// `site` with the scenario's arrangements, and the system's edition, features and timers.
    pub fn fit(&self, mut site: Site) -> Site {
        site.edition = self.hello.edition.into();
        site.features = self.hello.usable_features();
        site.config.timers = self.timers;
        site.config.floor_repeats = self.hello.floor_repeats.unwrap_or(0);
        self.arrangements.iter().for_each(|it| it.apply(&mut site));
        site
    }
}

/// A client binds the ports itself. So it gets only those that it has declared, or that mcspec can see to be free.
fn port_range(
    is_client: bool,
    chosen: Option<[u16; 2]>,
    hello: &Hello,
    conditions: &Conditions,
) -> Range {
    let declared = hello.ports.filter(|_| is_client);
    let usual = Range::usual(declared);
    let is_confined = is_client && (declared.is_some() || conditions.network.is_remote());
    chosen.map_or(usual, |[low, high]| {
        let ends = if is_confined {
            [low.max(usual.ends[0]), high.min(usual.ends[1])]
        } else {
            [low, high]
        };
        Range { ends, is_chosen: true }
    })
}
