//! Attaches a system under test: its driver process, the UDP sockets around it, and the clock.
//!
//! A [`Driver`] is started once and reset for each scenario. A [`Session`] runs one scenario
//! against it with the oracle watching. [`reference`] is the other end of the same protocol, and
//! [`capture`] reads and writes packet captures.
#![warn(missing_docs)]

pub mod capture;
#[doc(hidden)]
pub mod engine;
pub mod protocol;
pub mod reference;

mod allowances;
mod checksums;
mod driver;
mod network;
mod ports;
mod session;
mod sockets;
mod stalls;
mod trace;

pub use driver::{Driver, DriverError, Launch};
pub use network::Network;
pub use session::{Conditions, Delays, Ending, Observed, Outcome, Plan, Session};
pub use stalls::Stalls;
pub use trace::{Datagram, Happening, Moment};
