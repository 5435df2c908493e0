//! Wire formats of the MCPTT media plane (3GPP TS 24.380 clause 8): MBMS subchannel control
//! (MCMC and MCCP), floor control (MCPT), pre-established session control (MCPC) and RTP headers.
//!
//! [`decode`] never fails. It returns what it could read, and each [`Problem`] with its offset and clause.
//!
//! ```
//! use mcspec_codec::{Edition, Kind, Message, decode};
//!
//! let bytes = Message::unmap(Edition::Mcmc, 7, "sip:fire@example.org").encode()?;
//! let datagram = decode(&bytes);
//! assert!(datagram.conforms());
//! let unmap = datagram.messages().next().unwrap();
//! assert_eq!((unmap.kind(), unmap.group()), (Some(Kind::Unmap), Some("sip:fire@example.org")));
//! # Ok::<(), mcspec_codec::EncodeError>(())
//! ```
//!
//! A [`Draft`] builds the odd and malformed packets that tests need.
//!
//! ```
//! use mcspec_codec::{Draft, Edition, Message, decode};
//!
//! let mut draft = Draft::message(Message::unmap(Edition::Mcmc, 7, "sip:g@x"));
//! draft.set("length", "3")?;
//! let datagram = decode(&draft.encode()?);
//! assert!(datagram.problems().any(|problem| problem.to_string().contains("misprint")));
//! # Ok::<(), mcspec_codec::EncodeError>(())
//! ```
#![warn(missing_docs)]

mod decode;
mod describe;
mod draft;
mod fields;
mod legal;
mod message;
mod notes;
mod pasted;
mod problem;
mod reader;
mod rtp;
mod schema;
mod values;

pub use decode::{Content, Datagram, MAX_DATAGRAM, Part, decode};
pub use describe::{Entry, Value};
pub use draft::Draft;
pub use message::{EncodeError, Field, Message};
pub use pasted::{HexError, parse_hex};
pub use problem::{Cause, Defect, Problem};
pub use rtp::RtpHeader;
pub use schema::{App, Edition, FieldName, Kind};
pub use values::{Subchannel, Tmgi};
