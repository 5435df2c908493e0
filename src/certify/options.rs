//! What `certify` can be asked for.

use clap::builder::PossibleValuesParser;
use mcspec_model::{Listed, Role};
use mcspec_sut_adapter::{Conditions, Network};
use std::ffi::OsString;
use std::net::IpAddr;
use std::path::PathBuf;

/// Random sequences on the virtual clock.
const DEFAULT_CASES: u32 = 64;
/// Enough to hide the time that a process takes to wake.
const REFERENCE_JOBS: usize = 4;

/// The options of `mcspec certify`. Start from [`Options::new`].
#[derive(Clone, Debug, clap::Parser)]
#[non_exhaustive]
pub struct Options {
    /// The role under test
    #[arg(long = "role", value_name = "ROLE", value_parser = PossibleValuesParser::new(crate::role_names()))]
    named_role: Option<String>,
    /// The role under test, if it is one of MBMS.
    #[arg(long = "mbms-role", hide = true, value_parser = crate::listed::<Role>())]
    #[arg(default_value_ifs = Role::ALL.iter().map(|it| ("named_role", it.name(), it.name())))]
    pub role: Option<Role>,
    /// Check the model quickly, then test the built-in reference in every role
    #[arg(long, conflicts_with = "driver")]
    pub reference: bool,
    /// Let a hazard fail the run
    #[arg(long)]
    pub strict: bool,
    /// Stop at the first failure
    #[arg(long)]
    pub fail_fast: bool,
    /// Drivers to run side by side [default: 1, and 4 for the reference]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=64))]
    pub jobs: Option<u16>,

    /// Run this file, or the .feature files under this folder, instead of the built-in suite
    #[arg(long, value_name = "PATH", help_heading = "Selection")]
    pub features: Vec<PathBuf>,
    /// List the selected scenarios, and run nothing
    #[arg(long, help_heading = "Selection")]
    pub list: bool,
    /// Only scenarios that try this clause or one under it
    #[arg(long, value_name = "CLAUSE", help_heading = "Selection")]
    pub clause: Vec<String>,
    /// Only scenarios whose tags fit, as in "@paging and not @generated"
    #[arg(long, visible_alias = "tag", value_name = "EXPRESSION", help_heading = "Selection")]
    pub tags: Option<String>,
    /// Only the scenario with this name, or else those whose name contains it
    #[arg(long, value_name = "TEXT", help_heading = "Selection")]
    pub name: Vec<String>,
    /// Only part I of N, counted from 1
    #[arg(long, value_name = "I/N", value_parser = shard, help_heading = "Selection")]
    pub shard: Option<(usize, usize)>,
    /// Seed of the service scenarios and the random sequences
    #[arg(long, value_name = "N", default_value_t = 24380, help_heading = "Selection")]
    pub seed: u64,
    /// Random sequences for each role [default: 64; on the real clock 2 for each job; with --features 0]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(..=1_000_000), help_heading = "Selection")]
    pub cases: Option<u32>,

    /// Where the report goes
    #[arg(long, value_name = "DIR", default_value = "mcspec-report", help_heading = "Report")]
    pub out: PathBuf,
    /// Failures that do not fail the run: a line `NAME # REASON` for each
    #[arg(long, value_name = "FILE", help_heading = "Report")]
    pub known_failures: Option<PathBuf>,
    /// Write a capture of every scenario, not only of those that go wrong
    #[arg(long, help_heading = "Report")]
    pub capture_all: bool,
    /// Leave out the probes that learn the system's profile
    #[arg(long, help_heading = "Report")]
    pub no_profile: bool,

    /// How long the driver may take to answer
    #[arg(long, value_name = "MS", default_value_t = 10_000, value_parser = clap::value_parser!(u64).range(1..=3_600_000), help_heading = "Time")]
    pub reply_timeout_ms: u64,
    /// Real clock: how long the system may take to react to a packet
    #[arg(long, value_name = "MS", default_value_t = 250, value_parser = clap::value_parser!(u64).range(1..=60_000), help_heading = "Time")]
    pub latency_ms: u64,
    /// Real clock: beyond covering every rule, run as much of the built-in suite as fits in this time
    #[arg(long, value_name = "SECONDS", default_value_t = 75, help_heading = "Time")]
    pub budget: u32,
    /// Real clock: run every scenario, however long that takes
    #[arg(long, conflicts_with = "budget", help_heading = "Time")]
    pub all: bool,

    /// The address at which the system reaches mcspec; once for each IP version [default: loopback]
    #[arg(long, value_name = "ADDR", help_heading = "Network")]
    pub local: Vec<IpAddr>,
    /// The address at which the system binds; once for each IP version [default: as --local]
    #[arg(long, value_name = "ADDR", help_heading = "Network")]
    pub sut: Vec<IpAddr>,
    /// Run the IP multicast scenarios, on this interface
    #[arg(long, value_name = "NAME", help_heading = "Network")]
    pub interface: Option<String>,

    /// The driver and its arguments. No shell is involved
    #[arg(last = true, value_name = "DRIVER")]
    pub driver: Vec<OsString>,
}

fn shard(text: &str) -> Result<(usize, usize), String> {
    let numbers =
        text.split_once('/').and_then(|(part, parts)| part.parse().ok().zip(parts.parse().ok()));
    numbers
        .filter(|(part, parts)| (1..=*parts).contains(part))
        .ok_or_else(|| "a shard is I/N, with I from 1 to N".into())
}

impl Options {
    /// The defaults of the command line, for the driver with this program and arguments.
    pub fn new(role: Role, driver: impl IntoIterator<Item = impl Into<OsString>>) -> Self {
        let defaults = <Self as clap::Parser>::parse_from(["certify"]);
        Self { role: Some(role), driver: driver.into_iter().map(Into::into).collect(), ..defaults }
    }

    /// Likewise, for a role of any protocol, by the name that `--role` takes.
    pub fn for_role(
        role: &str,
        driver: impl IntoIterator<Item = impl Into<OsString>>,
    ) -> Result<Self, crate::Error> {
        let defaults = <Self as clap::Parser>::try_parse_from(["certify", "--role", role]);
        let defaults = defaults
            .map_err(|_| format!("{role:?} is none of {}", crate::role_names().join(", ")))?;
        Ok(Self { driver: driver.into_iter().map(Into::into).collect(), ..defaults })
    }

    /// The name of the role under test, whatever its protocol.
    pub(super) fn role_name(&self) -> Option<&str> {
        let other = self.named_role.as_deref().filter(|it| Role::named(it).is_none());
        self.role.map(Role::name).or(other)
    }

    pub(super) fn jobs(&self) -> usize {
        self.jobs.map_or(if self.reference { REFERENCE_JOBS } else { 1 }, usize::from)
    }

    /// How many random sequences a role gets.
    pub(super) fn cases(&self, is_real: bool) -> u32 {
        self.cases.unwrap_or(if is_real { 2 * self.jobs() as u32 } else { DEFAULT_CASES })
    }

    /// Whether the real clock's budget applies.
    pub(super) fn is_budgeted(&self) -> bool {
        self.features.is_empty() && !self.has_filter() && !self.all
    }

    pub(super) fn conditions(&self) -> Conditions {
        Conditions { network: self.network(), latency_ms: self.latency_ms, pace: 1 }
    }

    pub(super) fn network(&self) -> Network {
        Network {
            local: self.local.clone(),
            sut: self.sut.clone(),
            interface: self.interface.clone(),
        }
    }

    /// Whether anything but the role and the shard narrows the run.
    pub(super) fn has_filter(&self) -> bool {
        !self.clause.is_empty() || self.tags.is_some() || !self.name.is_empty()
    }

    /// The command that repeats this run for only what `selection` names, into a folder of its own.
    pub(super) fn replay(&self, role: Option<&str>, selection: &[String]) -> String {
        let mut words: Vec<String> = vec!["mcspec".into(), "certify".into()];
        let mut flag = |name: &str, value: String| words.extend([name.into(), value]);
        role.into_iter().for_each(|role| flag("--role", role.to_string()));
        self.local.iter().for_each(|address| flag("--local", address.to_string()));
        self.sut.iter().for_each(|address| flag("--sut", address.to_string()));
        self.interface.iter().for_each(|name| flag("--interface", name.clone()));
        let usual = Self::new(Role::Client, [""]);
        let times = [
            ("--latency-ms", self.latency_ms, usual.latency_ms),
            ("--reply-timeout-ms", self.reply_timeout_ms, usual.reply_timeout_ms),
        ];
        times
            .iter()
            .filter(|(_, own, usual)| own != usual)
            .for_each(|(name, own, _)| flag(name, own.to_string()));
        flag("--out", self.out.join("replayed").display().to_string());
        words.extend(self.strict.then(|| "--strict".into()));
        words.extend_from_slice(selection);
        words.push(if self.reference { "--reference" } else { "--" }.into());
        words.extend(self.driver.iter().map(|word| word.to_string_lossy().into_owned()));
        shlex::Quoter::new()
            .allow_nul(true)
            .join(words.iter().map(String::as_str))
            .unwrap_or_default()
    }
}
