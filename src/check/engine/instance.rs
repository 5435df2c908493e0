//! What is searched, and the flags that ask for it.

use super::options::Options;
use super::profiles::Member;
use mcspec_model::engine::check::{Bounds, Checked, free_choices, habits, repaired};
use mcspec_model::engine::{Flags, Habits, Listed};
use mcspec_model::system::Reading;

#[derive(Clone)]
pub(super) struct Instance<P: Checked> {
    pub title: String,
    /// Each is searched in turn.
    pub sizes: Vec<Bounds<P>>,
    pub habits: Habits<P::Choice>,
    pub flags: Vec<String>,
    /// Whether its outcomes are those that the manual gives.
    pub is_documented: bool,
}

/// Whose behaviour is searched.
#[derive(Clone, Copy)]
pub(super) enum Subject<'a, P: Checked> {
    Text(Reading),
    /// A role that has no member is hardened.
    Systems(&'a [Member<P>]),
}

impl<P: Checked> Instance<P> {
    /// The hardened reading holds whatever else a system does, so it has every other variation open.
    pub fn new(
        title: &str,
        subject: Subject<'_, P>,
        options: &Options<P>,
        without: Flags<P::Repair>,
        given: &[(P::Bound, u8)],
    ) -> Result<Self, String> {
        let mut hardened = habits::<P>(Flags::all());
        hardened.open |= free_choices::<P>();
        let (mut own, smaller, members, mut flags) = match subject {
            Subject::Text(it @ Reading::Hardened) => {
                (hardened, &[][..], &[][..], vec![format!("--reading {it}")])
            }
            Subject::Text(it) => {
                (habits::<P>(Flags::NONE), P::AS_WRITTEN, &[][..], vec![format!("--reading {it}")])
            }
            Subject::Systems(members) => {
                let flags = options
                    .common
                    .profile
                    .iter()
                    .map(|it| format!("--profile {}", crate::check::profiles::quoted(it)));
                (
                    members.iter().fold(hardened, |all, it| it.imprint(all)),
                    &[][..],
                    members,
                    flags.collect(),
                )
            }
        };
        own = repaired::<P>(own, options.with, without);
        own.open |= options.variations;
        let times: Vec<_> = options
            .times
            .iter()
            .copied()
            .chain(members.iter().flat_map(|it| it.fixed(true)))
            .collect();
        let in_ticks = given.iter().find(|it| P::REAL.iter().any(|own| own.0 == it.0));
        if let Some((bound, _)) = in_ticks.filter(|_| !times.is_empty()) {
            return Err(format!(
                "other times here are real, so --{bound} needs a unit, such as ms"
            ));
        }
        // Of counters that share a bound the lowest counts, and so comes last.
        let counters = members.iter().flat_map(|it| it.fixed(false));
        let mut counters: Vec<_> = counters
            .map(|(bound, it)| (bound, it.clamp(1, (*P::bound(bound).1.end()).into()) as u8))
            .collect();
        counters.sort_by_key(|it| std::cmp::Reverse(it.1));
        // The text as written fails in the first already, and a limit names its own.
        let is_single =
            matches!(subject, Subject::Text(Reading::AsWritten)) || given != options.bounds;
        let each = options.preset().into_iter().take(if is_single { 1 } else { usize::MAX }).map(
            |preset| {
                let bounds = preset
                    .iter()
                    .chain(smaller)
                    .chain(&counters)
                    .chain(given)
                    .fold(Bounds::usual(), |all, it| all.with(it.0, it.1));
                if times.is_empty() { Ok(bounds) } else { bounds.with_real(&times) }
            },
        );
        let sizes = each.collect::<Result<_, _>>()?;
        let lists = [
            ("with", options.with.to_string()),
            ("without", without.to_string()),
            ("variation", options.variations.to_string()),
        ];
        let lists = lists.into_iter().filter(|it| !it.1.is_empty());
        flags.extend(lists.map(|(flag, names)| format!("--{flag} {}", names.replace(' ', ""))));
        flags.extend(given.iter().map(|(bound, value)| format!("--{bound} {value}")));
        flags.extend(options.times.iter().map(|(bound, ms)| format!("--{bound} {ms}ms")));
        let is_documented =
            flags.len() == 1 && members.is_empty() && options.common.preset != "smoke";
        flags.extend(
            (options.common.preset != "quick")
                .then(|| format!("--preset {}", options.common.preset)),
        );
        Ok(Self { title: title.into(), sizes, habits: own, flags, is_documented })
    }
}

/// In words.
pub(super) fn tell<P: Checked>(bounds: &Bounds<P>) -> String {
    let each = P::Bound::ALL.iter().map(|&it| format!("{it} {}", bounds.of(it)));
    format!("{}; a tick is {} ms", each.collect::<Vec<_>>().join(", "), bounds.tick_ms)
}
