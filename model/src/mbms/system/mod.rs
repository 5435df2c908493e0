//! The composed system that Stateright checks: the participating function's machines, the clients',
//! a controlling function, and bearers that lose, duplicate and reorder.
//!
//! Time moves in ticks. A tick passes only when no timer is due and no packet is in flight, so a
//! tick stands for the longest delay of the bearer. Progress is stated as deadlines in the state,
//! which `always` can check; Stateright's `eventually` misses violations on cycles.
//!
//! A `world` is one state, and `packed` its small form. Under the `rules` of a search, `actions`
//! says what can happen, and a `step` carries it out, with `traffic`, `delivery` and `time`.
//! `search` has the engine reach every state. For real timers `pace` gives the ticks that stand
//! for them, and `realise` finds a counterexample again in milliseconds. `causes` says which
//! behaviours one needs, and a `trace` of it becomes a `scenario`.
//!
//! ```
//! use mcspec_model::system::{Bounds, Property, Reading, System};
//!
//! let written = System::new(Bounds::SMALL, Reading::AsWritten.repairs()).unwrap();
//! assert!(written.search(1, u64::MAX, |_| {}).violated.has(Property::NoMediaAfterUnmap));
//! let hardened = System::new(Bounds::SMALL, Reading::Hardened.repairs()).unwrap();
//! let search = hardened.search(1, u64::MAX, |_| {});
//! assert!(search.exhaustive && search.violated.is_empty());
//! ```

mod actions;
mod bounds;
#[cfg(test)]
mod broken;
mod causes;
mod delivery;
mod harm;
mod pace;
mod packed;
mod properties;
mod realise;
mod rules;
mod scenario;
mod search;
mod step;
mod time;
mod trace;
mod traffic;
mod words;
mod world;

pub use crate::engine::search::Effort;
pub use crate::mbms::repair::{Reading, Repair};
pub use bounds::{Bounds, Event, Preset};
pub use causes::{Cause, Remedy};
pub use pace::RealTime;
pub use properties::{LIMITS, Limit, Property};
pub use rules::{Numbering, Setting};
pub use search::{Search, Sighting, Survey, System};
pub use trace::{Actor, Beat, Trace};
