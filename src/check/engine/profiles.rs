//! Reads the profiles that `certify` has stored, and makes the habits of one system of them.

use crate::check::profiles::stored;
use mcspec_model::engine::check::Checked;
use mcspec_model::engine::{Habits, Listed, Settings};
use mcspec_reports::{Profile, Seen, StoredProfiles};
use std::path::PathBuf;

/// A system as `certify` saw it.
pub(super) struct Member<P: Checked> {
    pub role: P::Role,
    pub path: PathBuf,
    pub profile: Profile,
    /// Whether its run has shown that it conforms.
    pub conforms: bool,
}

/// A folder stands for the `report.json` in it. The profiles of other protocols are passed over.
pub(super) fn read<P: Checked>(paths: &[PathBuf]) -> Result<Vec<Member<P>>, String> {
    let mut members: Vec<Member<P>> = Vec::new();
    for given in paths {
        let path = if given.is_dir() { given.join("report.json") } else { given.clone() };
        let at = |why: &str| format!("{} {why}", path.display());
        let StoredProfiles { profiles, failures, is_in_doubt, .. } =
            stored(&path).map_err(|why| at(&why))?;
        let known = members.len();
        for (role, profile) in
            profiles.into_iter().filter_map(|it| Some((P::Role::named(&it.role)?, it)))
        {
            if let Some(first) = members.iter().find(|it| it.role == role) {
                let (role, first) = (role.sentence(), first.path.display());
                return Err(at(&format!(
                    "has a profile of a {role}, and so has {first}; give one for each role"
                )));
            }
            members.push(Member {
                role,
                path: path.clone(),
                profile,
                conforms: failures == 0 && !is_in_doubt,
            });
        }
        if members.len() == known {
            let again =
                "Run `mcspec certify` again, with this release and the whole built-in suite";
            return Err(at(&format!("has no profile for --protocol {}. {again}", P::NAME)));
        }
    }
    Ok(members)
}

impl<P: Checked> Member<P> {
    /// `habits`, with this system's for its role. What it did only sometimes, or had no occasion for, is open.
    pub fn imprint(&self, mut habits: Habits<P::Choice>) -> Habits<P::Choice> {
        for &choice in P::Choice::ALL.iter().filter(|&&it| P::role_of(it) == self.role) {
            let entry = self.profile.variations.iter().find(|it| it.name == choice.name());
            let seen = entry.map(|it| it.seen);
            habits = habits.never(choice);
            habits.always.add_if(seen == Some(Seen::Always), choice);
            habits.open.add_if(!matches!(seen, Some(Seen::Always | Seen::Never)), choice);
        }
        habits
    }

    /// Its timers in milliseconds, or else its counters, if they cannot be set.
    pub fn fixed(&self, is_time: bool) -> impl Iterator<Item = (P::Bound, u32)> {
        let parameters = Settings::<P>::parameters(self.role, true)
            .filter(move |&it| P::limits(it).is_time == is_time);
        parameters.filter_map(|it| {
            Some((P::bound_of(it)?, *self.profile.fixed.get(&Settings::<P>::key(it))?))
        })
    }
}
