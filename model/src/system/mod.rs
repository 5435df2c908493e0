//! The composed system that Stateright checks: the participating function's machines, the clients',
//! a controlling function, and bearers that lose, duplicate and reorder.
//!
//! Time moves in ticks. A tick passes only when no timer is due and no packet is in flight, so a
//! tick stands for the longest delay of the bearer. Progress is stated as deadlines in the state,
//! which `always` can check; Stateright's `eventually` misses violations on cycles.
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

mod bounds;
#[cfg(test)]
mod broken;
mod delivery;
mod packed;
mod properties;
mod search;
mod step;
mod trace;
mod world;

pub use bounds::{Bounds, Event, Preset, Reading, Repair};
pub use properties::{LIMITS, Limit, Property};
pub use search::{Search, System};
pub use trace::{Actor, Beat, Trace};
