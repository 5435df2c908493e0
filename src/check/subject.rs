//! A pair that is being checked, and whose behaviour each of its counterexamples rests on.

use super::counterexample::Account;
use super::profiles::Pair;
use mcspec_model::system::{Bounds, Cause, Numbering, Remedy, Repair, Setting};
use mcspec_model::{Behaviour, Listed, Role};
use mcspec_reports::Seen;

/// The pair, and what is being asked about it.
pub(super) struct Subject<'a> {
    pub pair: &'a Pair,
    pub instances: Vec<Bounds>,
    /// With the repairs that have been found to be needed so far.
    pub setting: Setting,
    pub delay: u32,
    pub causes: Vec<Cause>,
}

impl Subject<'_> {
    /// The roles that may show `behaviour`, each with how often it has.
    pub fn shown(&self, behaviour: Behaviour) -> impl Iterator<Item = (Role, Seen)> {
        let each =
            Role::ALL.iter().map(move |&role| (role, self.pair.seen(role, behaviour, self.delay)));
        each.filter(|(_, seen)| *seen != Seen::Never)
    }

    /// The same, or for a behaviour that only a flag has asked for, the role that it belongs to.
    fn owners(&self, behaviour: Behaviour) -> Vec<(Role, Seen)> {
        let shown: Vec<_> = self.shown(behaviour).collect();
        let able =
            Role::ALL.iter().filter(|&&it| behaviour.is_open_to(it)).map(|&it| (it, Seen::Never));
        if shown.is_empty() { able.collect() } else { shown }
    }

    fn need(&self, behaviour: Behaviour, role: Role, seen: Seen) -> String {
        let rest = self
            .pair
            .member(role)
            .and_then(|it| it.profile.rest_ms)
            .filter(|[least, _]| *least > 0);
        let what = match (behaviour, rest) {
            (Behaviour::Takes(choice), _) => {
                format!("takes {choice}, which is {}", choice.sentence())
            }
            (Behaviour::Lacks(repair @ Repair::RestSubchannel), Some([least, most]))
                if least < self.delay =>
            {
                format!(
                    "lacks {repair}: it rests for {least} to {most} ms, and the bearer delay is {} ms",
                    self.delay
                )
            }
            _ => format!("lacks {}", behaviour.repair().map_or("", Listed::name)),
        };
        let how = match seen {
            Seen::Always => "always",
            Seen::Sometimes => "sometimes",
            Seen::Never => "as a flag has it",
            _ => "not seen by certify, so it stays open",
        };
        format!("the {} {what} ({how})", role.sentence())
    }

    /// Who has to change what.
    pub fn change(&self, cause: &Cause) -> Option<String> {
        let at = |role: Role, what: String, why: &str| {
            format!("{what}, at the {}.{why}", role.sentence())
        };
        Some(match cause.remedy? {
            Remedy::End(behaviour) => {
                let role = self.owners(behaviour).first()?.0;
                match behaviour.repair() {
                    Some(repair) => {
                        at(role, repair.to_string(), &format!(" {}", repair.sentence()))
                    }
                    None => at(role, format!("giving up {behaviour}"), ""),
                }
            }
            Remedy::Lengthen(timer, ms) => {
                at(Role::Participating, format!("a {timer} of {ms} ms"), "")
            }
            Remedy::RaiseC17(c17) => at(Role::Participating, format!("a C17 of {c17}"), ""),
            _ => "one number for all copies of a message, at the controlling function.".into(),
        })
    }

    pub fn account(&self, cause: &Cause) -> Account {
        let owned = cause
            .needs
            .iter()
            .flat_map(|&it| self.owners(it).into_iter().map(move |(role, seen)| (it, role, seen)));
        let (mut roles, mut needs): (Vec<_>, Vec<_>) =
            owned.map(|(it, role, seen)| (role, self.need(it, role, seen))).unzip();
        let mut who: Vec<_> =
            Role::ALL.iter().filter(|it| roles.contains(it)).map(|it| it.name()).collect();
        match cause.remedy {
            Some(Remedy::End(_)) => {}
            Some(Remedy::ShareNumbers) => {
                who.push("controlling function");
                needs.push(format!(
                    "the controlling function's numbering is {}",
                    Numbering::PerParticipant
                ));
            }
            _ => {
                roles.push(Role::Participating);
                who.push(Role::Participating.name());
                needs.push(
                    "these timers do not suit the bearer's losses and delay, even in a hardened pair"
                        .into(),
                );
            }
        }
        let repair =
            self.change(cause).map_or("No one change was found that ends it.".into(), |it| {
                format!("Smallest repair: {it}")
            });
        Account {
            roles,
            who: who.join(" and "),
            needs: format!("It happens because {}", needs.join(", and ")),
            repair,
        }
    }
}
