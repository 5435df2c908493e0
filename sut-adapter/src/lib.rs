//! Attaches a system under test: its driver process, the UDP sockets around it, and the clock.
//!
//! A [`Driver`] is started once and reset for each scenario. A [`Session`] runs one scenario
//! against it with the oracle watching. [`reference`] is the other end of the same protocol, and
//! [`capture`] reads and writes packet captures.
#![warn(missing_docs)]

pub mod capture;
pub mod protocol;
pub mod reference;

mod checksums;
mod driver;
mod network;
mod ports;
mod rig;
mod session;
mod stalls;
mod trace;

pub use driver::{Driver, DriverError, Launch};
pub use network::Network;
pub use session::{Conditions, Delays, Ending, Observed, Outcome, Plan, Session};
pub use stalls::Stalls;
pub use trace::{Datagram, Happening, Moment};
