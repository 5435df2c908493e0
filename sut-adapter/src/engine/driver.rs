//! A driver that has answered `hello`, and how a scenario is fitted to it.

use crate::allowances::{GAP_MS, LEAST_TOLERANCE_MS, TOLERANCE_PERCENT, TRANSIT_MS};
use crate::driver::Process;
use crate::network::Addresses;
use crate::ports::Lease;
use crate::protocol::{Clock, Request, VERSION};
use crate::{Conditions, DriverError};
use mcspec_model::engine::oracle::Timing;
use mcspec_model::engine::{Listed, Origin, Protocol, Script, Settings};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::net::IpAddr;
use std::time::Duration;

/// What the answer to `hello` adds, in a role that has no edition.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Greeting {
    /// The system's name.
    pub name: String,
    /// The system's version.
    pub version: String,
    /// What its timers run on.
    pub clock: Clock,
    /// Optional features. Unknown ones are ignored.
    #[serde(default)]
    pub features: Vec<String>,
    /// The timers and counters, if they cannot be set.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub timers: Option<BTreeMap<String, serde_json::Value>>,
    /// How far, either way, a timer may be off.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tolerance_ms: Option<f64>,
    /// What a role declares of its policy.
    #[serde(flatten)]
    #[schemars(skip)]
    pub policy: BTreeMap<String, serde_json::Value>,
}

/// The line that begins a scenario, in a role that has no edition.
#[derive(Serialize, JsonSchema)]
#[serde(tag = "op", rename_all = "snake_case")]
pub(super) enum Opening {
    /// Forget everything, close all sockets, zero the counts.
    Reset { bind: IpAddr, timers: BTreeMap<String, u32> },
}

/// `settings`, with the timers and counters of `role` that `keys` has, or else with its policy.
pub(super) fn read<P: Protocol>(
    settings: Settings<P>,
    (role, is_set): (P::Role, bool),
    keys: &BTreeMap<String, serde_json::Value>,
) -> Result<Settings<P>, String> {
    Settings::<P>::parameters(role, is_set).try_fold(settings, |all, it| {
        let key = Settings::<P>::key(it);
        if P::limits(it).origin == Origin::Optional && !keys.contains_key(&key) {
            return Ok(all);
        }
        let value = keys.get(&key).and_then(|it| u32::try_from(it.as_u64()?).ok());
        let place = if is_set { "timers" } else { "it" };
        let value = value.ok_or(format!("{place} needs {key}, as a whole number"))?;
        Ok(all.with(it, Settings::<P>::check(it, value)?))
    })
}

impl Greeting {
    pub fn is_real(&self) -> bool {
        self.clock == Clock::Real
    }

    /// The settings of a scenario that sets none: the system's fixed ones, or the short ones,
    /// stretched until its declared tolerance is no more than the default share of each timer.
    pub fn usual<P: Protocol>(&self, role: P::Role, pace: u32) -> Result<Settings<P>, String> {
        let shortest = Settings::<P>::short(1).for_role(role).durations().min().unwrap_or(1) as f64;
        let stretch =
            self.tolerance_ms.unwrap_or(0.0) * 100.0 / (shortest * TOLERANCE_PERCENT as f64);
        let short = Settings::short(pace.max(stretch.ceil().min(1e5) as u32)).for_role(role);
        let timed = self.timers.as_ref().map_or(Ok(short), |it| read(short, (role, true), it))?;
        let declared = self.features.iter().filter_map(|it| P::Choice::named(it)).collect();
        Ok(read(timed, (role, false), &self.policy)?.declaring(declared))
    }

    fn check<P: Protocol>(&self, role: P::Role) -> Result<(), String> {
        let is_in_range = self.tolerance_ms.is_none_or(|it| (0.0..=60_000.0).contains(&it));
        is_in_range.then_some(()).ok_or("tolerance_ms runs from 0 to 60000")?;
        self.usual::<P>(role, 1).map(drop)
    }
}

pub struct Driver {
    pub greeting: Greeting,
    pub(super) process: Process,
    /// The ports of the last scenario, which the system may use until its next reset.
    pub(super) lease: Lease,
    /// It may still be writing, so it has to be started again.
    pub(super) has_flooded: bool,
}

impl Driver {
    /// Starts a driver and greets it. An error comes with its standard error.
    pub async fn start<P: Protocol>(
        command: &[OsString],
        role: P::Role,
        reply_timeout: Duration,
    ) -> Result<Self, (DriverError, Vec<String>)> {
        let mut process =
            Process::spawn(command, reply_timeout).map_err(|error| (error, Vec::new()))?;
        process.unread = Some(Vec::new());
        let request = Request::Hello { protocol: VERSION, role: role.name().into() };
        let greeting = process.ask::<Greeting>(&request).await.and_then(|it| {
            it.check::<P>(role)
                .map_err(|why| DriverError::BadAnswer { op: "hello".into(), why })
                .map(|()| it)
        });
        match greeting {
            Ok(greeting) => {
                Ok(Self { greeting, process, lease: Lease::default(), has_flooded: false })
            }
            Err(error) => Err((error, process.last_words().await)),
        }
    }

    pub async fn quit(self) {
        self.process.quit().await;
    }
}

/// One scenario, fitted to one system.
#[derive(Clone, Copy)]
pub struct Plan<P: Protocol> {
    pub settings: Settings<P>,
    pub timing: Timing,
    /// The quiet after a stimulus on the real clock, in milliseconds.
    pub gap: u64,
    pub(super) addresses: Addresses,
}

impl<P: Protocol> Plan<P> {
    /// The plan, or why the scenario is not applicable.
    pub fn new(
        script: &Script<P>,
        greeting: &Greeting,
        conditions: &Conditions,
    ) -> Result<Self, String> {
        if script.needs_ipv6() && !greeting.features.iter().any(|it| it == "ipv6") {
            return Err("the driver does not declare ipv6".into());
        }
        let usual = greeting.usual(script.role, conditions.pace)?;
        let settings = script.settings(usual);
        let mut policy = Settings::<P>::parameters(script.role, false);
        if let Some(other) = policy.find(|&it| settings.of(it) != usual.of(it)) {
            return Err(format!("the scenario is for a system with another {other}"));
        }
        if greeting.timers.is_some() && settings != usual {
            return Err("the scenario sets timers, and the system's are fixed".into());
        }
        let real = u64::from(greeting.is_real());
        let (tolerance_percent, least_tolerance) = match greeting.tolerance_ms {
            Some(declared) => (0, declared.ceil() as u64),
            None => (TOLERANCE_PERCENT * real, LEAST_TOLERANCE_MS * real),
        };
        let pace = u64::from(conditions.pace) * real;
        let (latency, transit) = (conditions.latency_ms * pace, TRANSIT_MS * real);
        let timing = Timing { tolerance_percent, least_tolerance, latency, transit };
        if settings.durations().any(|it| 2 * timing.tolerance(it) >= it) {
            return Err("a timer is less than twice its tolerance, so it cannot be judged".into());
        }
        Ok(Self {
            settings,
            timing,
            gap: GAP_MS * pace,
            addresses: conditions.network.unicast(script.needs_ipv6())?,
        })
    }
}
