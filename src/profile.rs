//! A profile as the report has it, in the model's terms. `certify` writes one and `check` reads it.

use mcspec_model::{Behaviour, Listed};
use mcspec_reports::{Profile, Seen};

/// How often the system has shown `behaviour`. What the profile does not name has not been seen.
pub(crate) fn seen(profile: &Profile, behaviour: Behaviour) -> Seen {
    let (entries, name, is_lack) = match behaviour {
        Behaviour::Takes(choice) => (&profile.variations, choice.name(), false),
        _ => (&profile.repairs, behaviour.repair().map_or("", Listed::name), true),
    };
    let each = entries.iter().filter(|it| it.name.eq_ignore_ascii_case(name)).map(|it| it.seen);
    let seen = each.reduce(|one, other| if one == other { one } else { Seen::Sometimes });
    seen.map_or(Seen::NotSeen, |it| if is_lack { it.otherwise() } else { it })
}
