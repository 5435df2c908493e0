//! What depends on the packets that a system has really sent, and not on the state of its machine.

use super::{Input, Observation, Protocol, Window};
use mcspec_codec::{FieldName, decode};

/// What an output is, given those before it.
pub enum Standing<R> {
    New,
    /// It is a copy that is allowed, or else a new output that looks the same.
    MayBeCopy,
    /// It can only be a copy, and that is allowed.
    Copy,
    /// If it is due at all, it breaks this rule in this way.
    Broken(R, String),
}

/// Watches one unit beside its explanations, which share it.
pub trait Monitor<P: Protocol>: Default {
    /// An input that the system has handled `by` that time.
    fn note(&mut self, _input: &Input<P>, _by: u64) {}

    fn standing(&self, _seen: &Observation<P>, _now: Window) -> Standing<P::Rule> {
        Standing::New
    }

    /// An output that has passed. It `is_due` if a machine may have made it.
    fn record(&mut self, _seen: &Observation<P>, _is_due: bool) {}
}

impl<P: Protocol> Monitor<P> for () {}

/// Gives the reference's messages their [numbers](Protocol::NUMBERED), from a count for each port.
#[derive(Default)]
pub struct Numbering(std::collections::HashMap<(u8, u8), u16>);

impl Numbering {
    pub fn stamp<P: Protocol>(&mut self, unit: u8, seen: Observation<P>) -> Observation<P> {
        let Observation::Packet(port, part) = &seen else { return seen };
        let is_numbered = part.kind().is_some_and(|it| P::NUMBERED.contains(&it));
        let Some(mut message) = part.message().filter(|_| is_numbered).cloned() else {
            return seen;
        };
        let (last, id) = (
            self.0.entry((unit, port.leg)).or_default(),
            FieldName::SequenceNumber.id(message.app),
        );
        *last = last.wrapping_add(1);
        message.fields.retain(|it| Some(it.id) != id);
        match message.with_number(FieldName::SequenceNumber, (*last).into()).encode() {
            Ok(bytes) => Observation::Packet(*port, decode(&bytes).parts.remove(0).into()),
            Err(_) => seen,
        }
    }
}
