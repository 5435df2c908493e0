//! Reads the profiles that `certify` has stored, and makes one setting of them.

use super::Shape;
use crate::gherkin::engine::role_names;
use crate::profile;
use mcspec_model::system::{Bounds, Event, Reading, RealTime, Repair, Setting};
use mcspec_model::{Behaviour, Choice, Feature, Flags, Frequency, Listed, Role, TimerValues};
use mcspec_reports::{Profile, Seen, StoredProfiles};
use std::io::Read;
use std::path::{Path, PathBuf};

/// The largest report that is read, in millions of octets.
const MAX_MEGABYTES: u64 = 256;

/// The events that only a system with some feature takes part in.
const OPTIONAL: [(Event, Role, Feature); 3] = [
    (Event::Move, Role::Participating, Feature::MoveToUnicast),
    (Event::Switch, Role::Participating, Feature::SwitchBearer),
    (Event::Announce, Role::Client, Feature::BearerAnnouncement),
];

/// A system as `certify` saw it.
pub(super) struct Member {
    pub role: Role,
    pub path: PathBuf,
    pub profile: Profile,
    /// How many scenarios it failed, and whether that failed the run.
    pub failures: (usize, bool),
    /// Whether the run left it open if the system conforms.
    pub is_in_doubt: bool,
}

/// A participating function, a client, or both.
pub(super) struct Pair(pub Vec<Member>);

pub(super) fn stored(path: &Path) -> Result<StoredProfiles, String> {
    let mut bytes = Vec::new();
    let file = std::fs::File::open(path).map(|it| it.take(MAX_MEGABYTES * 1_000_000 + 1));
    let length = file
        .and_then(|mut it| it.read_to_end(&mut bytes))
        .map_err(|it| format!("cannot be read: {it}"))?;
    if length as u64 > MAX_MEGABYTES * 1_000_000 {
        return Err(format!("has more than {MAX_MEGABYTES} MB, so it is no report of mcspec"));
    }
    StoredProfiles::parse(&bytes)
}

impl Member {
    pub fn seen(&self, behaviour: Behaviour) -> Seen {
        profile::seen(&self.profile, behaviour)
    }

    fn timers(&self) -> Option<TimerValues> {
        self.profile
            .timers
            .map(|it| TimerValues { durations: [it.t15_ms, it.t16_ms, it.t17_ms], c17: it.c17 })
    }

    /// The names in it that a later release has added.
    pub fn unknown_names(&self) -> impl Iterator<Item = &str> {
        let variations =
            self.profile.variations.iter().filter(|it| Choice::named(&it.name).is_none());
        let repairs = self.profile.repairs.iter().filter(|it| Repair::named(&it.name).is_none());
        variations.chain(repairs).map(|it| it.name.as_str())
    }
}

impl Pair {
    /// `None` if there is no path. A folder stands for the `report.json` in it.
    pub fn read(paths: &[PathBuf]) -> Result<Option<Self>, String> {
        let mut members: Vec<Member> = Vec::new();
        for given in paths {
            let path = if given.is_dir() { given.join("report.json") } else { given.clone() };
            let at = |why: &str| format!("{} {why}", path.display());
            let StoredProfiles { mut profiles, failures, has_failed, is_in_doubt, .. } =
                stored(&path).map_err(|why| at(&why))?;
            let others: Vec<_> =
                profiles.extract_if(.., |it| role_names().contains(&&*it.role)).collect();
            if let (Some(other), []) = (others.first(), &profiles[..]) {
                return Err(at(&format!(
                    "has a profile of the role {}; name its protocol with --protocol",
                    other.role
                )));
            }
            if profiles.is_empty() {
                return Err(at(
                    "has no profile. Run `mcspec certify` again, with this release and the whole built-in suite",
                ));
            }
            for profile in profiles {
                let role = Role::named(&profile.role);
                let role = role.ok_or_else(|| {
                    at(&format!("has a profile of the unknown role {:?}", profile.role))
                })?;
                if let Some(first) = members.iter().find(|it| it.role == role) {
                    let (role, first) = (role.sentence(), first.path.display());
                    return Err(at(&format!(
                        "has a profile of a {role}, and so has {first}; give one for each role"
                    )));
                }
                let member = Member {
                    role,
                    path: path.clone(),
                    profile,
                    failures: (failures, has_failed),
                    is_in_doubt,
                };
                if role == Role::Participating && member.timers().is_none() {
                    return Err(at("has a profile with no timers. Run `mcspec certify` again"));
                }
                members.push(member);
            }
        }
        members.sort_by_key(|it| it.role);
        Ok((!members.is_empty()).then_some(Self(members)))
    }

    pub fn member(&self, role: Role) -> Option<&Member> {
        self.0.iter().find(|it| it.role == role)
    }

    /// How often the system in `role` has shown `behaviour`, with a bearer of this delay.
    pub fn seen(&self, role: Role, behaviour: Behaviour, delay: u32) -> Seen {
        let Some(member) = self.member(role).filter(|_| behaviour.is_open_to(role)) else {
            return Seen::Never;
        };
        match (member.seen(behaviour), member.profile.rest_ms) {
            (own @ (Seen::Never | Seen::Sometimes), Some([least, most]))
                if behaviour == Behaviour::Lacks(Repair::RestSubchannel) =>
            {
                match (least < delay, most < delay) {
                    (_, true) => Seen::Always,
                    (true, _) => Seen::Sometimes,
                    _ => own,
                }
            }
            (own, _) => own,
        }
    }

    /// The two systems' behaviours and timers, as the flags change them.
    pub fn setting(&self, shape: &Shape) -> Result<Setting, String> {
        if shape.repairs(Reading::AsWritten).has(Repair::ConfirmListening) {
            return Err(
                "--with confirm-listening needs --reading, since no profile can have it".into()
            );
        }
        let server = self.member(Role::Participating);
        let timers = server.and_then(Member::timers).unwrap_or(TimerValues::USUAL);
        let mut setting =
            shape.timed(Setting::hardened(), Some(timers)).map_err(|why| match server {
                Some(it) => format!("with the timers of {}: {why}", it.path.display()),
                None => why,
            })?;
        let delay = setting.real_time.map_or(RealTime::USUAL_DELAY, |it| it.delay);
        for behaviour in Behaviour::all() {
            let roles = Role::ALL.iter().filter(|&&it| behaviour.is_open_to(it));
            let each = roles.map(|&role| match self.seen(role, behaviour, delay) {
                _ if self.member(role).is_none() => setting.conduct.frequency(behaviour),
                Seen::Never => Frequency::Never,
                Seen::Always => Frequency::Always,
                _ => Frequency::Sometimes,
            });
            let both =
                each.reduce(|one, other| if one == other { one } else { Frequency::Sometimes });
            setting.conduct = setting.conduct.with(behaviour, both.unwrap_or(Frequency::Never));
        }
        let measures = &mut setting.conduct.measures;
        if let Some(Member { profile, .. }) = server {
            let [least, most] =
                profile.rest_ms.unwrap_or_default().map(|it| it.min(TimerValues::MAX_MS));
            let is_steady = server
                .is_some_and(|it| it.seen(Behaviour::Lacks(Repair::RestSubchannel)) == Seen::Never);
            (measures.rest, measures.short_rest) = (
                most.max(measures.rest),
                if !is_steady {
                    0
                } else if most < delay {
                    most
                } else {
                    least.min(delay - 1)
                },
            );
            let unmaps = profile.unmaps_after_switch.unwrap_or(0);
            (measures.drains_once_more, measures.short_drain) =
                (unmaps > timers.c17, if unmaps < timers.c17 { unmaps } else { 0 });
        }
        setting.conduct = shape
            .settled()
            .fold(setting.conduct, |conduct, (it, frequency)| conduct.with(it, frequency));
        Ok(shape.opened(setting))
    }

    /// The events that a system does not declare the feature for.
    pub fn impossible(&self) -> impl Iterator<Item = (Event, Role, Feature)> {
        OPTIONAL.into_iter().filter(|(_, role, feature)| {
            self.member(*role)
                .is_some_and(|it| !it.profile.features.iter().any(|name| name == feature.name()))
        })
    }

    /// `bounds` with only what these systems can do.
    pub fn confine(&self, bounds: Bounds) -> Bounds {
        let impossible: Flags<_> =
            self.impossible().map(|(event, ..)| event).chain([Event::Variations]).collect();
        Bounds { events: bounds.events - impossible, ..bounds }
    }
}

/// A path as one word of a command.
pub(super) fn quoted(path: &Path) -> String {
    let path = path.display().to_string();
    shlex::try_quote(&path).map_or_else(|_| path.clone(), Into::into)
}
