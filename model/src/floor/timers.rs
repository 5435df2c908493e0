//! Timers, counters, and the policy that a server declares.

use super::peers::{MAX_PARTICIPANTS, Who, for_each_participant};
use super::rules::Role::{self, Participant, Server};
use crate::engine::{Limits, Listed, Origin, listed};
use std::ops::RangeInclusive;

const fn time(role: Role, short: u32) -> (Role, Limits) {
    (role, Limits { short, range: 10..=3_600_000, is_time: true, origin: Origin::Set })
}

const fn count(role: Role, short: u32) -> (Role, Limits) {
    (role, Limits { short, range: 1..=100, is_time: false, origin: Origin::Set })
}

const fn policy(short: u32, range: RangeInclusive<u32>, origin: Origin) -> (Role, Limits) {
    (Server, Limits { short, range, is_time: false, origin })
}

const DELAY: Limits = Limits { short: 0, range: 0..=1000, is_time: true, origin: Origin::Optional };

listed! {
    /// No two short values of a role are the same, so that a system which mixes them up is found out.
    Parameter: (Role, Limits) {
        T1 "T1" time(Server, 700), "end of media";
        T2 "T2" time(Server, 2000), "stop talking";
        T3 "T3" time(Server, 450), "stop talking grace";
        T4 "T4" time(Server, 2600), "inactivity";
        T7 "T7" time(Server, 330), "Floor Idle";
        T8 "T8" time(Server, 190), "Floor Revoke";
        T20 "T20" time(Server, 160), "Floor Granted";
        C7 "C7" count(Server, 4), "Floor Idle";
        C20 "C20" count(Server, 3), "Floor Granted";
        QueueSize "queue size" policy(3, 1..=255, Origin::Declared), "the Requests that fill a queue";
        Preemptive "preemptive priority" policy(200, 1..=256, Origin::Declared), "the lowest that can pre-empt";
        Protected "protected priority" policy(200, 1..=256, Origin::Declared), "the lowest that cannot be pre-empted";
        Unnamed "default priority" policy(0, 0..=255, Origin::Optional), "that of a Request which names none";
        ReleaseDelay "release delay" (Server, DELAY), "how long a burst goes on after its Release";
        T100 "T100" time(Participant, 220), "Floor Release";
        T101 "T101" time(Participant, 300), "Floor Request";
        T103 "T103" time(Participant, 800), "end of media";
        T104 "T104" time(Participant, 260), "Floor Queue Position Request";
        T132 "T132" time(Participant, 560), "queued granted user action";
        C100 "C100" count(Participant, 4), "Floor Release";
        C101 "C101" count(Participant, 3), "Floor Request";
        C104 "C104" count(Participant, 2), "Floor Queue Position Request";
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Timer {
    T1,
    T2,
    T3,
    T4,
    T7,
    T20,
    /// From the holder's Release to the end of its burst, in a server that declares such a delay.
    Delay,
    T100,
    T101,
    T103,
    T104,
    T132,
    /// The time after a Release in which `defer-request` holds a Request back.
    Rest,
    T8(Who),
}

/// Every timer but T8, with its name and what gives its duration.
const SINGLE: [(Timer, &str, Parameter); 13] = [
    (Timer::T1, "T1", Parameter::T1),
    (Timer::T2, "T2", Parameter::T2),
    (Timer::T3, "T3", Parameter::T3),
    (Timer::T4, "T4", Parameter::T4),
    (Timer::T7, "T7", Parameter::T7),
    (Timer::T20, "T20", Parameter::T20),
    (Timer::Delay, "delay", Parameter::ReleaseDelay),
    (Timer::T100, "T100", Parameter::T100),
    (Timer::T101, "T101", Parameter::T101),
    (Timer::T103, "T103", Parameter::T103),
    (Timer::T104, "T104", Parameter::T104),
    (Timer::T132, "T132", Parameter::T132),
    (Timer::Rest, "rest", Parameter::T101),
];

macro_rules! t8_names {
    ($($number:literal)*) => { [$(concat!("T8 of participant ", $number)),*] };
}
const T8_NAMES: [&str; MAX_PARTICIPANTS] = for_each_participant!(t8_names);

impl Timer {
    pub fn parameter(self) -> Parameter {
        SINGLE.get(self.index()).map_or(Parameter::T8, |it| it.2)
    }
}

impl Listed for Timer {
    const ALL: &'static [Self] = &{
        let (mut all, mut index) = ([Self::T1; SINGLE.len() + MAX_PARTICIPANTS], 0);
        while index < all.len() {
            all[index] = match index.checked_sub(SINGLE.len()) {
                Some(who) => Self::T8(who as Who),
                None => SINGLE[index].0,
            };
            index += 1;
        }
        all
    };

    fn index(self) -> usize {
        match self {
            Self::T8(who) => SINGLE.len() + usize::from(who),
            _ => SINGLE.iter().position(|it| it.0 == self).unwrap_or_default(),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::T8(who) => T8_NAMES[usize::from(who)],
            _ => SINGLE[self.index()].1,
        }
    }

    fn sentence(self) -> &'static str {
        self.parameter().sentence()
    }
}

impl std::fmt::Display for Timer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.name())
    }
}
