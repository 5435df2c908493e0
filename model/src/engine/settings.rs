//! Timers, counters, and what a system declares of itself.

use super::{Flags, Habits, Listed, Protocol, Way};
use std::fmt::{self, Display};
use std::ops::RangeInclusive;

/// The values of a parameter.
pub struct Limits {
    /// What scenarios run with unless they say otherwise, or what the reference declares.
    pub short: u32,
    pub range: RangeInclusive<u32>,
    /// Whether it is a time, and not a count.
    pub is_time: bool,
    pub origin: Origin,
}

/// Who gives a parameter its value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// mcspec, at each reset.
    Set,
    /// The driver, in its answer to `hello`.
    Declared,
    /// The driver may. If not, it has its short value.
    Optional,
}

/// The value of each parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Settings<P: Protocol> {
    values: [u32; 24],
    /// The bits of the [departures](Protocol::DEPARTURES) that the system declares.
    departures: u64,
    protocol: P,
}

impl<P: Protocol> Settings<P> {
    /// The short values, with each time stretched by `pace`.
    pub fn short(pace: u32) -> Self {
        let none = Self { values: [0; 24], departures: 0, protocol: P::default() };
        P::Parameter::ALL.iter().fold(none, |all, &it| {
            let Limits { short, is_time, .. } = P::limits(it);
            all.with(it, if is_time { short * pace } else { short })
        })
    }

    pub fn of(&self, parameter: P::Parameter) -> u32 {
        self.values[parameter.index()]
    }

    pub fn with(mut self, parameter: P::Parameter, value: u32) -> Self {
        self.values[parameter.index()] = value;
        self
    }

    /// With 0 for each parameter that `role` does not have.
    pub fn for_role(self, role: P::Role) -> Self {
        let others = P::Parameter::ALL.iter().filter(|&&it| !P::has(role, it));
        others.fold(self, |all, &it| all.with(it, 0))
    }

    /// For a system that declares these variations.
    pub fn declaring(self, variations: Flags<P::Choice>) -> Self {
        let departures = variations & P::DEPARTURES.iter().copied().collect();
        Self { departures: departures.bits(), ..self }
    }

    /// The variations that the system may take.
    pub fn legal(&self) -> Flags<P::Choice> {
        let barred: Flags<_> = P::LITERAL.iter().chain(P::DEPARTURES).copied().collect();
        (Flags::all() - barred) | Flags::from_bits(self.departures)
    }

    /// The ways of every conforming system.
    pub fn ways(&self) -> Way<P::Choice> {
        Way::lenient(Habits { always: Flags::NONE, open: self.legal() })
    }

    /// Refuses a value that is out of range.
    pub fn check(parameter: P::Parameter, value: u32) -> Result<u32, String> {
        let Limits { range, is_time, .. } = P::limits(parameter);
        let unit = if is_time { " ms" } else { "" };
        let why = || format!("{parameter} runs from {} to {}{unit}", range.start(), range.end());
        range.contains(&value).then_some(value).ok_or_else(why)
    }

    /// The key of `parameter` in the driver protocol.
    pub fn key(parameter: P::Parameter) -> String {
        let unit = if P::limits(parameter).is_time { "_ms" } else { "" };
        parameter.name().to_lowercase().replace(' ', "_") + unit
    }

    /// The parameters of `role` that mcspec sets, or else those that the driver declares.
    pub fn parameters(role: P::Role, is_set: bool) -> impl Iterator<Item = P::Parameter> {
        let fits = move |it: &P::Parameter| {
            P::has(role, *it) && (P::limits(*it).origin == Origin::Set) == is_set
        };
        P::Parameter::ALL.iter().copied().filter(fits)
    }

    /// The parameter of `timer`. One that has none is not in the specification.
    pub fn parameter(timer: P::Timer) -> Option<P::Parameter> {
        P::Parameter::named(timer.name().split(' ').next()?)
    }

    /// The duration of each timer that mcspec sets.
    pub fn durations(&self) -> impl Iterator<Item = u64> {
        let is_timer = |it: &&P::Parameter| {
            matches!(P::limits(**it), Limits { is_time: true, origin: Origin::Set, .. })
        };
        P::Parameter::ALL.iter().filter(is_timer).map(|&it| self.of(it).into()).filter(|&it| it > 0)
    }

    /// How long it takes for a timer that should have stopped to show itself.
    pub fn afterwards(&self) -> u64 {
        self.durations().max().unwrap_or(0) * 13 / 10
    }
}

impl<P: Protocol> Display for Settings<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let each = P::Parameter::ALL.iter().filter(|&&it| self.of(it) > 0).map(|&it| {
            format!("{it} {}{}", self.of(it), if P::limits(it).is_time { " ms" } else { "" })
        });
        f.write_str(&each.collect::<Vec<_>>().join(", "))
    }
}
