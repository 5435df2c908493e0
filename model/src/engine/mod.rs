//! What is written once for every protocol. It names none, and a test keeps it so.
//!
//! A [`Protocol`] has one machine for each role. A `step` of it asks a [`Way`] wherever the text
//! leaves a choice. The `simulator` gives one answer, and is the reference. A `forecast` gives every
//! answer before a scenario runs, and the `oracle` while it does; the `spectrum` then finds the
//! transition at fault. `generate` draws a `script` for each transition that `hsi` finds. `check`
//! and `search` explore the machines composed, and `audit` judges captures.

pub mod audit;
pub mod check;
pub mod dice;
pub mod explanations;
pub mod forecast;
pub mod generate;
pub mod hsi;
pub mod oracle;
pub mod reception;
pub mod samples;
pub mod search;
pub mod service;
pub mod shrink;
pub mod sighting;
pub mod simulator;
pub mod spectrum;

mod choices;
mod evidence;
mod monitor;
mod outline;
mod packet;
mod protocol;
mod script;
mod sets;
mod settings;
mod step;
mod time;
mod words;

pub use choices::{Answers, Habits, Way};
pub use evidence::Evidence;
pub use monitor::{Monitor, Numbering, Standing};
pub use outline::Outline;
pub use packet::{Packet, field, name_of, uri};
pub use protocol::{Data, Leg, Likeness, Line, Name, Protocol, RuleFacts, the};
pub use script::{Expectation, MAX_STEPS, MAX_UNITS, Script, ScriptError, Sentence, Step, Wait};
pub(crate) use sets::listed;
pub use sets::{Flags, Listed, Set, Wide};
pub use settings::{Limits, Origin, Settings};
pub use step::{Done, Effects, Emitted, Input, Observation, Port, check_event, tell_part};
pub use time::{Instant, Window, spread};
pub use words::{Count, Keyword, What};
