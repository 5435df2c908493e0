//! The media plane protocols of 3GPP TS 24.380 as sans-IO state machines, and what is built on
//! them. Nothing here opens a socket, reads a clock or touches a file.
//!
//! [`mbms`] is clause 10, and its items are also at the top of this crate. The other protocols, and
//! the engine beneath them all, serve the `mcspec` command and may change in any release.
#![warn(missing_docs)]

#[doc(hidden)]
pub mod engine;
#[doc(hidden)]
pub mod floor;
pub mod mbms;
#[doc(hidden)]
pub mod pre_established;

mod protocols;
mod released;

pub use released::*;
