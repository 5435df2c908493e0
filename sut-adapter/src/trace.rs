//! The record of a scenario.

use mcspec_model::wire::{Act, Event, Place};
use std::net::SocketAddr;

/// One UDP datagram.
#[derive(Clone, Debug)]
pub struct Datagram {
    /// What its address stands for. `None`: a tunnelled packet for no subchannel of its bearer.
    pub place: Option<Place>,
    /// Its source.
    pub from: SocketAddr,
    /// Its destination.
    pub to: SocketAddr,
    /// Its payload.
    pub bytes: Vec<u8>,
}

/// Something that happened.
#[derive(Clone, Debug)]
pub enum Happening {
    /// The driver was told something.
    Told(Act),
    /// mcspec sent a datagram.
    Sent(Datagram),
    /// The system sent a datagram.
    Received(Datagram),
    /// The client passed something upward.
    Passed(Event),
}

/// A happening and its time.
#[derive(Clone, Debug)]
pub struct Moment {
    /// Milliseconds since the reset, on the system's clock.
    pub at: u64,
    /// What happened.
    pub what: Happening,
}
