//! What is written once for every protocol.

pub mod explanations;
pub mod hsi;
pub mod reception;
pub mod search;
pub mod sighting;

mod choices;
mod evidence;
mod sets;
mod time;
mod words;

pub use choices::{Answers, Habits, Way};
pub use evidence::Evidence;
pub(crate) use sets::listed;
pub use sets::{Flags, Listed, Set};
pub use time::{Instant, Window};
pub use words::{Count, Keyword, What};
