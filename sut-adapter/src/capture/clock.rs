//! Makes one time of a capture's stamps, through an unset clock and steps of a set one.

use super::frame::{Frame, Tap};
use super::layers::Udp;
use mcspec_codec::RtpHeader;
use mcspec_model::audit::Tally;
use std::collections::{BTreeMap, HashMap};
use std::net::SocketAddr;
use std::ops::RangeInclusive;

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
    /// What is added to the stamps of the set clock and of an unset one, once this file has had such.
    offsets: [Option<i64>; 2],
    /// The last stamped frame's time, section, and whether its clock was unset.
    last: Option<(i64, u32, bool)>,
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
        let Some(stamp) = frame.stamp else { return self.last.map_or(0, |it| it.0) };
        let (is_unset, stamp) = (stamp < SET, stamp as i64);
        let (before, section, was_unset) =
            self.last.unwrap_or((stamp, frame.tap.section, is_unset));
        if section != frame.tap.section {
            self.offsets[usize::from(!was_unset)] = None;
        }
        let step =
            self.steps.first_entry().filter(|it| *it.key() == frame.number).map(|it| it.remove());
        let offset = &mut self.offsets[usize::from(is_unset)];
        if is_unset != was_unset {
            // Nothing says how much time has passed, unless this clock has been running beside the other.
            let gap = if section == frame.tap.section { 0 } else { 60 * SECOND as i64 };
            let is_near = |it: &i64| {
                (0..=SECOND as i64).contains(&it.saturating_add(stamp).saturating_sub(before))
            };
            if offset.filter(|it| !is_unset || is_near(it)).is_none() {
                *offset = Some(before.saturating_sub(stamp).saturating_add(gap));
                self.taken.add(frame.number);
            }
        } else if let Some(by) = step {
            *offset = Some(offset.unwrap_or(0).saturating_add(by));
            self.taken.add(frame.number);
        }
        let time = offset.get_or_insert(0).saturating_add(stamp);
        self.last = Some((time, frame.tap.section, is_unset));
        time
    }
}

/// When a destination last had a packet, and its last RTP.
#[derive(Clone, Copy)]
struct Flow {
    stamp: u64,
    /// Since the packet before that.
    period: u64,
    rtp: Option<RtpHeader>,
}

/// A jump of the stamps, and what the traffic after it has shown.
struct Jump {
    frame: u64,
    from: u64,
    to: u64,
    /// The flows that were running before it.
    flows: HashMap<SocketAddr, Flow>,
    /// Whether it lands among the stamps of earlier frames of its file, so that sorting would mix the two.
    is_overlap: bool,
    /// The time that passed during the jump, if the traffic runs on across it.
    passed: Option<u64>,
}

/// Tells steps of the clock from frames that are out of order and from silence: across a step,
/// the traffic runs on.
#[derive(Default)]
pub(super) struct StepFinder {
    section: u32,
    latest: HashMap<Tap, u64>,
    last: u64,
    /// The stretches of time in which this file has had frames with no long silence.
    covered: Vec<RangeInclusive<u64>>,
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
        let is_new_file =
            std::mem::replace(&mut self.section, frame.tap.section) != frame.tap.section;
        if is_new_file || (last < SET) != (stamp < SET) {
            self.open.drain(..).for_each(|it| it.close(&mut self.steps));
            self.latest.clear();
            self.covered.clear();
        }
        if (last < SET) != (stamp < SET) {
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
        let own = self.latest.insert(frame.tap, stamp).or(is_new_file.then_some(last));
        let is_back = own.is_some_and(|own| stamp + JITTER < own) && stamp < last;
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
                is_overlap: self.covered.iter().any(|it| it.contains(&stamp)),
                passed: None,
            });
        }
        match self.covered.last_mut() {
            Some(it) if (*it.start()..=*it.end() + SECOND).contains(&stamp) => {
                *it = *it.start()..=stamp.max(*it.end());
            }
            _ => {
                self.covered.drain(..self.covered.len().saturating_sub(MAX_KEPT));
                self.covered.push(stamp..=stamp);
            }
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
                    jump.passed = Some(0);
                    (1..=50).contains(&now.sequence.wrapping_sub(before.sequence))
                }
                // Speech that has not paused by its own clock.
                Some((before, now)) => {
                    let ticks = now.timestamp.wrapping_sub(before.timestamp);
                    let runs_on = is_prompt
                        && now.sequence.wrapping_sub(before.sequence) == 1
                        && (1..=1600).contains(&ticks)
                        && !now.marker;
                    jump.passed = jump.passed.or(runs_on.then_some(0));
                    true
                }
                // A message that repeats has kept its beat. It would also be there had files been joined out of order.
                None => {
                    let waited =
                        jump.from.saturating_sub(before.stamp) + self.last.saturating_sub(jump.to);
                    let passed = before.period.min(AROUND).saturating_sub(waited);
                    jump.passed = jump.passed.or((is_back && jump.is_overlap).then_some(passed));
                    true
                }
            }
        });
        if self.flows.len() > MAX_KEPT {
            self.flows.clear();
        }
        let flow = self.flows.entry(udp.to).or_insert(Flow { stamp: self.last, period: 0, rtp });
        let period = self.last.saturating_sub(flow.stamp);
        *flow = Flow { stamp: self.last, period, rtp: rtp.or(flow.rtp) };
    }

    pub fn finish(mut self) -> Steps {
        self.open.drain(..).for_each(|it| it.close(&mut self.steps));
        self.steps
    }
}

impl Jump {
    fn close(self, steps: &mut Steps) {
        if let Some(passed) = self.passed.filter(|_| steps.len() < MAX_KEPT) {
            steps.insert(self.frame, (self.from + passed) as i64 - self.to as i64);
        }
    }
}
