//! What every judgement of a packet is given.

use super::Sighting;
use super::log::Log;
use super::open::Open;
use super::pace::Pace;

/// The datagram at hand, and what judging it needs.
pub(super) struct Context<'a> {
    pub seen: &'a Sighting<'a>,
    pub open: &'a Open,
    pub pace: &'a mut Pace,
    pub log: &'a mut Log,
}
