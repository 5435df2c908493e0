//! Makes one time of a capture's stamps, through an unset clock and steps of a set one.

use super::file::{Frame, Tap};
use super::layers::Udp;
use mcspec_codec::RtpHeader;
use mcspec_model::audit::Tally;
use std::collections::{BTreeMap, HashMap};
use std::net::SocketAddr;

const SECOND: u64 = 1_000_000;
/// A stamp from before 2000 is that of a clock that was not set.
const SET: u64 = 946_684_800 * SECOND;
/// An interface's stamps may go back by this much with no step of the clock.
const JITTER: u64 = 50_000;
/// How much of the traffic on either side of a jump says whether it is a step.
const AROUND: u64 = 2 * SECOND;
/// The most jumps that are looked into at once, steps that are kept, and flows and interfaces that are remembered.
const MAX_OPEN: usize = 4;
const MAX_KEPT: usize = 4096;

/// The frames at which the clock was stepped, each with what has to be added to the stamps from there on.
pub(super) type Steps = BTreeMap<u64, i64>;

/// Gives each frame its time, in the order of the files.
#[derive(Default)]
pub(super) struct Clock {
    steps: Steps,
    offset: i64,
    /// The last frame's stamp and section.
    last: Option<(u64, u32)>,
    /// How many steps it has taken out, and the frame of the first.
    pub taken: Tally,
}

impl Clock {
    pub fn with(steps: Steps) -> Self {
        Self { steps, ..Self::default() }
    }

    /// A frame with no stamp has the time of the one before.
    #[inline]
    pub fn time(&mut self, frame: &Frame<'_>) -> i64 {
        let (before, section) = self.last.unwrap_or((frame.stamp.unwrap_or(0), frame.tap.section));
        let stamp = frame.stamp.unwrap_or(before);
        self.last = frame.stamp.map(|it| (it, frame.tap.section)).or(self.last);
        if (before < SET) != (stamp < SET) {
            // Nothing says how much time has passed. Within a file the traffic runs on.
            let gap = if section == frame.tap.section { 0 } else { 60 * SECOND as i64 };
            self.step(frame, (before as i64 - stamp as i64).saturating_add(gap));
        } else if let Some(step) = self.steps.first_entry().filter(|it| *it.key() == frame.number) {
            let by = step.remove();
            self.step(frame, by);
        }
        self.offset.saturating_add(stamp as i64)
    }

    fn step(&mut self, frame: &Frame<'_>, by: i64) {
        self.steps.remove(&frame.number);
        self.offset = self.offset.saturating_add(by);
        self.taken.add(frame.number);
    }
}

/// When a destination last had a packet, and its last RTP.
#[derive(Clone, Copy)]
struct Flow {
    stamp: u64,
    rtp: Option<RtpHeader>,
}

/// A jump of the stamps, and what the traffic after it has shown.
struct Jump {
    frame: u64,
    from: u64,
    to: u64,
    /// The flows that were running before it.
    flows: HashMap<SocketAddr, Flow>,
    runs_on: bool,
}

/// Tells steps of the clock from frames that are out of order and from silence: across a step,
/// the traffic runs on.
#[derive(Default)]
pub(super) struct StepFinder {
    section: u32,
    latest: HashMap<Tap, u64>,
    last: u64,
    flows: HashMap<SocketAddr, Flow>,
    open: Vec<Jump>,
    steps: Steps,
}

impl StepFinder {
    /// Speech counts as running for this long after a packet.
    pub const LATELY: u64 = JITTER;

    pub fn is_speech(payload: &[u8]) -> bool {
        matches!(payload, [0x80..=0xbf, _, ..]) && !RtpHeader::is_rtcp(payload)
    }

    /// Whether a frame that comes so long after the one before may come after a step forward.
    pub fn may_be_step(gap: u64) -> bool {
        gap > SECOND
    }

    pub fn note_frame(&mut self, frame: &Frame<'_>) {
        let Some(stamp) = frame.stamp else { return };
        let last = std::mem::replace(&mut self.last, stamp);
        if std::mem::replace(&mut self.section, frame.tap.section) != frame.tap.section
            || (last < SET) != (stamp < SET)
        {
            self.open.drain(..).for_each(|it| it.close(&mut self.steps));
            self.latest.clear();
            self.flows.clear();
        }
        // Stamps that leap back to where they were have only been out of order.
        self.open.retain(|it| {
            it.to > it.from || stamp < it.from || stamp.saturating_sub(last) < (it.from - it.to) / 2
        });
        self.open
            .extract_if(.., |it| stamp.abs_diff(it.to) > AROUND)
            .for_each(|it| it.close(&mut self.steps));
        if self.latest.len() > MAX_KEPT {
            self.latest.clear();
        }
        let is_back = self.latest.insert(frame.tap, stamp).is_some_and(|own| stamp + JITTER < own)
            && stamp < last;
        let is_ahead = last >= SET && Self::may_be_step(stamp.saturating_sub(last));
        if (is_back || is_ahead) && self.open.len() < MAX_OPEN {
            // The other interfaces have the same clock.
            self.latest.retain(|tap, _| *tap == frame.tap);
            self.flows.retain(|_, it| is_back || it.stamp + Self::LATELY >= last);
            let flows = std::mem::take(&mut self.flows);
            self.open.push(Jump {
                frame: frame.number,
                from: last,
                to: stamp,
                flows,
                runs_on: false,
            });
        }
    }

    /// Notes the datagram of the last frame.
    pub fn note_datagram(&mut self, udp: &Udp<'_>) {
        let rtp = RtpHeader::read(udp.payload).ok().filter(|_| !RtpHeader::is_rtcp(udp.payload));
        self.open.retain_mut(|jump| {
            let Some(before) = jump.flows.remove(&udp.to) else { return true };
            let (is_back, is_prompt) = (jump.to < jump.from, self.last.abs_diff(jump.to) <= JITTER);
            match before.rtp.zip(rtp).filter(|(before, now)| before.ssrc == now.ssrc) {
                // A flow that had ended shows no step, but its own packets at their own time show that there is none.
                both if before.stamp + AROUND < jump.from => !both.is_some_and(|(last, now)| {
                    let behind = u64::from(last.sequence.wrapping_sub(now.sequence));
                    let earlier = before.stamp.checked_sub(self.last);
                    behind < 0x8000 && earlier.is_some_and(|it| it <= AROUND + behind * JITTER)
                }),
                Some((before, now)) if is_back => {
                    jump.runs_on = true;
                    (1..=50).contains(&now.sequence.wrapping_sub(before.sequence))
                }
                // Speech that has not paused by its own clock.
                Some((before, now)) => {
                    let ticks = now.timestamp.wrapping_sub(before.timestamp);
                    jump.runs_on |= is_prompt
                        && now.sequence.wrapping_sub(before.sequence) == 1
                        && (1..=1600).contains(&ticks)
                        && !now.marker;
                    true
                }
                None => {
                    jump.runs_on |= is_back;
                    true
                }
            }
        });
        if self.flows.len() > MAX_KEPT {
            self.flows.clear();
        }
        let flow = self.flows.entry(udp.to).or_insert(Flow { stamp: self.last, rtp });
        *flow = Flow { stamp: self.last, rtp: rtp.or(flow.rtp) };
    }

    pub fn finish(mut self) -> Steps {
        self.open.drain(..).for_each(|it| it.close(&mut self.steps));
        self.steps
    }
}

impl Jump {
    fn close(self, steps: &mut Steps) {
        if self.runs_on && steps.len() < MAX_KEPT {
            steps.insert(self.frame, self.from as i64 - self.to as i64);
        }
    }
}
