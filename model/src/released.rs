//! The paths that programs have been written against.

pub use crate::engine::{Evidence, Flags, Instant, Listed, Set, Window};
pub use crate::mbms::{
    Behaviour, Choice, Chooser, Conduct, Deadlines, Effects, Feature, Frequency, Hazard, Measures,
    Reference, Role, Rule, Timer, TimerValues, Transition, Way, audit, client, generate, oracle,
    participating, profile, script, system, wire,
};
