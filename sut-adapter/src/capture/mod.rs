//! Packet captures: written from a scenario's trace, and read for an audit.
//!
//! A `source` is `unpack`ed, and `file` finds the `pcap` and `pcapng` files in it. The `clock` gives
//! their frames one time, and the `sorter` puts them in its order. A `reading` takes each through its
//! `layers` and their `headers`, and leaves out its `duplicates`. `whole` does all that for an audit.

mod clock;
mod duplicates;
mod fates;
mod file;
mod frame;
mod headers;
mod layers;
mod magic;
mod pcap;
mod pcapng;
mod reading;
mod sorter;
mod source;
mod unpack;
mod whole;
mod write;

pub use fates::Fates;
pub use file::{FileEnd, OpenError, is_capture};
pub use source::Source;
pub use whole::{Account, End, audit};
#[doc(hidden)]
pub use whole::{Beside, audit_beside};
pub use write::pcapng;
pub(crate) use write::{Frame, pcapng_of, wrap_udp};

use etherparse::{NetSlice, SlicedPacket, TransportSlice};
use frame::Stop;
use mcspec_model::audit::{Fate, Sighting, Tally};
use std::net::SocketAddr;

/// How the comment begins on a frame that mcspec itself sent, which may break rules on purpose.
const STIMULUS: &str = "mcspec stimulus";
/// In microseconds.
const STEP_BACK: i64 = 1_000_000;

/// Which frames to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frames {
    /// Every one.
    All,
    /// Each packet once, however often it was captured, and none that mcspec sent as a stimulus.
    Distinct,
}

/// What reading a capture came across.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    /// How the file ended.
    pub end: FileEnd,
    /// Microseconds from the first frame to the last.
    pub duration: u64,
    /// Frames of a link type that is not read.
    pub unknown_link: Tally,
    /// Frames left out as further sightings of a packet.
    pub duplicates: Tally,
    /// Frames left out as mcspec's own stimuli.
    pub stimuli: Tally,
    /// Frames with no time stamp.
    pub untimed: Tally,
}

/// Gives `each` the innermost UDP datagram of every frame that has one, in the order of the file,
/// until it returns false. Where the stamps go far back, time runs on from there.
pub fn read(
    input: impl std::io::Read,
    frames: Frames,
    mut each: impl FnMut(&Sighting<'_>) -> bool,
) -> Result<Summary, OpenError> {
    let (mut clock, mut reading) = (
        clock::Clock::default(),
        reading::Reading::new((frames == Frames::Distinct).then(Default::default)),
    );
    let (mut untimed, mut ahead) = (Tally::default(), 0i64);
    let mut frames = frame::Frames::new(|frame: frame::Frame<'_>| {
        if frame.is_untimed() {
            untimed.add(frame.number);
        }
        let (time, mut go_on) = (clock.time(&frame), true);
        if let lead @ ..0 = reading.lead(time.saturating_add(ahead)) {
            ahead = ahead.saturating_sub(if lead < -STEP_BACK { lead } else { 0 });
        }
        reading.take(time.saturating_add(ahead), &frame, |seen| {
            go_on = each(seen);
            Fate::Judged
        });
        go_on
    });
    let cut = match frames.read(input)? {
        Some(Stop::Cut) => Some("it ends within a record".into()),
        Some(Stop::Damaged(why)) => Some(why),
        Some(Stop::Enough) | None => None,
    };
    let (frames, (fates, duration)) = (frames.count, reading.finish());
    let [unknown_link, duplicates, stimuli] =
        [Fate::UnknownLink, Fate::Copy, Fate::Stimulus].map(|it| fates.of(it));
    let end = FileEnd { frames, damaged: fates.of(Fate::Damaged).count, cut };
    Ok(Summary { end, duration, unknown_link, duplicates, stimuli, untimed })
}

/// The source, destination and payload of a whole IP packet that holds UDP.
pub(crate) fn unwrap_udp(packet: &[u8]) -> Option<(SocketAddr, SocketAddr, &[u8])> {
    let sliced = SlicedPacket::from_ip(packet).ok()?;
    let Some(TransportSlice::Udp(udp)) = sliced.transport else { return None };
    let (from, to) = match sliced.net? {
        NetSlice::Ipv4(ip) => {
            (ip.header().source_addr().into(), ip.header().destination_addr().into())
        }
        NetSlice::Ipv6(ip) => {
            (ip.header().source_addr().into(), ip.header().destination_addr().into())
        }
        NetSlice::Arp(_) => return None,
    };
    Some((
        SocketAddr::new(from, udp.source_port()),
        SocketAddr::new(to, udp.destination_port()),
        udp.payload(),
    ))
}
