//! The conformance statement of a system: what it does where the text leaves a choice.

use crate::{Command, FORMAT_VERSION, Report, Section, Verdict};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt;

/// In a [`Report`], the profiles are the lines of a section with this title, each as JSON. No format shows that section.
const SECTION: &str = "Profiles, as JSON";

/// What a system does where the text leaves a choice. `mcspec check --profile` reads it.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Profile {
    /// The role, as `--role` names it.
    pub role: String,
    /// The system's name.
    pub name: String,
    /// Its version.
    pub version: String,
    /// The optional features that it declares.
    pub features: Vec<String>,
    /// A participating function's timers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub timers: Option<ProfileTimers>,
    /// In another role, the timers and counters if they cannot be set, by their keys in the driver protocol.
    #[serde(default, skip_serializing_if = "std::collections::BTreeMap::is_empty")]
    pub fixed: std::collections::BTreeMap<String, u32>,
    /// It leaves a freed subchannel unused for at least the first of these times, and at most the second.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rest_ms: Option<[u32; 2]>,
    /// The fewest Unmaps that it sent, about T17 apart, on the old subchannel after a switch, before it gave that to another group.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unmaps_after_switch: Option<u8>,
    /// Whether only a part of the suite ran, so that a fault or a rare variation may have been missed.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub partial: bool,
    /// How often it makes each repair.
    pub repairs: Vec<ProfileEntry>,
    /// How often it takes each variation.
    pub variations: Vec<ProfileEntry>,
}

/// The timers that a participating function ran with.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ProfileTimers {
    /// T15.
    pub t15_ms: u32,
    /// T16.
    pub t16_ms: u32,
    /// T17.
    pub t17_ms: u32,
    /// C17.
    pub c17: u8,
    /// Whether they are the system's own, which cannot be set.
    pub fixed: bool,
}

/// One variation or repair.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct ProfileEntry {
    /// Its stable name.
    pub name: String,
    /// How often the system showed it.
    pub seen: Seen,
    /// How many times it did.
    #[serde(default)]
    pub times: usize,
    /// How many times it could have been seen to.
    #[serde(default)]
    pub occasions: usize,
    /// The properties that the system can break by taking the variation, or by lacking the repair.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub breaks: Vec<String>,
    /// What it is.
    #[serde(default)]
    pub text: String,
}

/// How often a system showed something.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Seen {
    /// At every occasion.
    Always,
    /// At some.
    Sometimes,
    /// At none.
    Never,
    /// There was no occasion that could tell.
    #[default]
    NotSeen,
}

impl Seen {
    /// What so many `times` in so many `occasions` come to.
    pub fn of(times: usize, occasions: usize) -> Self {
        match times {
            _ if occasions == 0 => Self::NotSeen,
            0 => Self::Never,
            _ if times == occasions => Self::Always,
            _ => Self::Sometimes,
        }
    }

    /// How often the system did otherwise.
    pub fn otherwise(self) -> Self {
        match self {
            Self::Always => Self::Never,
            Self::Never => Self::Always,
            other => other,
        }
    }
}

impl fmt::Display for Seen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Always => "always",
            Self::Sometimes => "sometimes",
            Self::Never => "never",
            Self::NotSeen => "not seen",
        })
    }
}

impl fmt::Display for ProfileTimers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { t15_ms, t16_ms, t17_ms, c17, fixed } = self;
        let origin = if *fixed { "fixed by the system" } else { "as mcspec set them" };
        write!(f, "T15 {t15_ms} ms, T16 {t16_ms} ms, T17 {t17_ms} ms, C17 {c17}, {origin}")
    }
}

/// What a check needs of a stored report of `certify`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StoredProfiles {
    /// Its profiles. A report of an earlier release has none.
    pub profiles: Vec<Profile>,
    /// How many scenarios failed.
    pub failures: usize,
    /// Whether the run failed, which known failures do not make it.
    pub has_failed: bool,
    /// Whether the run was interrupted, or had a scenario that ended in an error or as inconclusive.
    pub is_in_doubt: bool,
}

impl StoredProfiles {
    /// Reads `report.json`. An error is worded to follow the name of the file.
    pub fn parse(json: &[u8]) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Head {
            format_version: u32,
            command: Command,
            exit_code: u8,
            #[serde(default)]
            interrupted: bool,
            counts: BTreeMap<Verdict, usize>,
            #[serde(default)]
            profiles: Vec<Profile>,
        }
        let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
        let head: Head = serde_json::from_slice(json).map_err(|error| {
            format!(
                "is no report.json of mcspec: {}",
                crate::text::shorten(&error.to_string(), 300)
            )
        })?;
        if head.format_version != FORMAT_VERSION {
            return Err(format!(
                "has format {}, and this release reads {FORMAT_VERSION}",
                head.format_version
            ));
        }
        if head.command != Command::Certify {
            return Err("is no report of `mcspec certify`, so it has no profile. Run `mcspec certify` on the system".into());
        }
        let failures = head.counts.get(&Verdict::Fail).copied().unwrap_or(0);
        let is_in_doubt = head.interrupted || head.exit_code > 1;
        Ok(Self { profiles: head.profiles, failures, has_failed: head.exit_code == 1, is_in_doubt })
    }
}

impl Section {
    pub(crate) fn is_shown(&self) -> bool {
        self.title != SECTION
    }
}

impl Report {
    /// Adds the profile of a system.
    pub fn add_profile(&mut self, profile: &Profile) {
        let line = serde_json::to_string(profile).expect("a profile is plain data");
        self.sections.push(Section { title: SECTION.into(), lines: vec![line] });
    }

    /// The profiles of its systems.
    pub fn profiles(&self) -> Vec<Profile> {
        let lines = self.sections.iter().filter(|it| !it.is_shown()).flat_map(|it| &it.lines);
        lines.filter_map(|line| serde_json::from_str(line).ok()).collect()
    }
}
