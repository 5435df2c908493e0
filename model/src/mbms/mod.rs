//! MBMS subchannel control (3GPP TS 24.380 clause 10) as two sans-IO state machines, and what is
//! built on them.
//!
//! | Module | Job |
//! |---|---|
//! | [`participating`], [`client`] | The transition functions: the only statement of the rules |
//! | [`system`] | Both, composed with a lossy bearer, for Stateright |
//! | [`wire`] | Both, with real addresses and bytes |
//! | [`oracle`] | Judges what a real system does |
//! | [`script`], [`generate`] | Scenarios, and the suite drawn from the machines' graphs |
//! | [`profile`] | Learns which way a real system goes where it has the choice |
//! | [`audit`] | Judges a bearer's traffic with the inputs unseen |
//!
//! A client is told where a group is, and hands on what arrives there:
//!
//! ```
//! use mcspec_model::client::{Arrival, Input, Link, Output, step};
//! use mcspec_model::{Flags, Reference, Rule, Set};
//!
//! let mut links = [Link::default()];
//! let packet = |arrival, via| Input::Packet { arrival, via, doubts: Flags::NONE };
//! step(&mut links, Input::Join(0), &mut Reference);
//! step(&mut links, packet(Arrival::Map { group: 0, subchannel: 1 }, Set::EMPTY), &mut Reference);
//! let effects = step(&mut links, packet(Arrival::Traffic, Set::of(1)), &mut Reference);
//! assert_eq!(effects.outputs[..], [(Rule::HandOn, Output::HandOn(0))]);
//! ```

pub mod audit;
pub mod client;
pub mod generate;
pub mod oracle;
pub mod participating;
pub mod profile;
pub mod script;
pub mod system;
pub mod wire;

mod choice;
mod conduct;
mod effects;
mod repair;
mod rules;
mod timers;

pub(crate) use crate::engine::{Flags, Instant, Listed, Set, Window};
pub use choice::{Choice, Chooser, Reference, Way};
pub use conduct::{Behaviour, Conduct, Frequency, Measures};
pub use effects::Effects;
pub use rules::{Feature, Hazard, Role, Rule, Transition};
pub use timers::{Deadlines, Timer, TimerValues};
