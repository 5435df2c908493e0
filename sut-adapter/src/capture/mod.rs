//! Packet captures: written from a scenario's trace, and read for an audit.

mod file;
mod layers;
mod twins;
mod write;

pub use file::{FileEnd, OpenError, is_capture};
pub use write::pcapng;
pub(crate) use write::wrap_udp;

use etherparse::{NetSlice, SlicedPacket, TransportSlice};
use mcspec_model::audit::{Sighting, Tally};
use std::net::SocketAddr;
use std::time::Duration;

/// How the comment begins on a frame that mcspec itself sent, which may break rules on purpose.
const STIMULUS: &str = "mcspec stimulus";

/// Time stops after ten years, so that sums of times cannot overflow.
const LONGEST: Duration = Duration::from_secs(10 * 365 * 86_400);
const STEP_BACK: Duration = Duration::from_secs(1);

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
    pub twins: Tally,
    /// Frames left out as mcspec's own stimuli.
    pub stimuli: Tally,
    /// Frames with no time stamp.
    pub untimed: Tally,
}

/// Gives `each` the innermost UDP datagram of every frame that has one, until it returns false.
pub fn read(
    input: impl std::io::Read,
    frames: Frames,
    mut each: impl FnMut(&Sighting<'_>) -> bool,
) -> Result<Summary, OpenError> {
    let (mut summary, mut clock, mut elapsed) =
        (Summary::default(), None::<Duration>, Duration::ZERO);
    let (mut reassembly, mut twins) = (layers::Reassembly::default(), twins::Twins::new());
    let end = file::read(input, |frame| {
        match frame.time {
            Some(time) => {
                // Interfaces are written in turns, so stamps may go back a little. If they go back far,
                // the clock was set or files were joined, and time runs on from here.
                let latest = clock
                    .filter(|&latest| time.saturating_add(STEP_BACK) >= latest)
                    .unwrap_or(time);
                let passed = time.saturating_sub(latest);
                clock = Some(latest + passed);
                elapsed = elapsed.saturating_add(passed).min(LONGEST);
                summary.duration = elapsed.as_micros() as u64;
            }
            None => summary.untimed.add(frame.number),
        }
        let (time, mut go_on) = (summary.duration, true);
        match layers::strip_link(frame.link_type, frame.data) {
            _ if frame.is_stimulus && frames == Frames::Distinct => {
                summary.stimuli.add(frame.number)
            }
            Err(()) => summary.unknown_link.add(frame.number),
            Ok(None) => {}
            Ok(Some((link, packet))) => reassembly.descend(
                packet,
                layers::digest((link, frame.interface)),
                time,
                0,
                &mut |udp| {
                    let layers::Udp { from, to, payload, is_whole, .. } = udp;
                    match frames == Frames::Distinct && twins.is_repeat(&udp, time) {
                        true => summary.twins.add(frame.number),
                        false => {
                            go_on = each(&Sighting {
                                frame: frame.number,
                                time,
                                from,
                                to,
                                payload,
                                is_whole,
                            })
                        }
                    }
                },
            ),
        }
        go_on
    })?;
    Ok(Summary { end, ..summary })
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
