//! Audits the files of a capture as one, in the order of time.
//!
//! Most captures are in order, and are read once. One that is not is read twice more: to find the
//! steps of its clock, and to sort it. All that is done again if a tap shows itself late.

use super::clock::{Clock, StepFinder, Steps};
use super::duplicates::Taps;
use super::fates::Fates;
use super::file::{ENDS_IN_HEADER, OpenError};
use super::frame::{Frame, Frames, Stop};
use super::layers::Reassembly;
use super::reading::Reading;
use super::sorter::Sorter;
use super::source::Source;
use mcspec_model::audit::{Audit, Auditor, Expected, Fate, Sighting, Tally, Weight};

/// Frames that are up to this many microseconds late are taken as they come.
const HARMLESS: i64 = 2000;

/// How the reading of one file ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum End {
    /// At its end.
    Whole,
    /// Within its last record.
    Cut,
    /// At damage, behind which there may be more frames.
    Damaged(String),
}

/// What became of a capture's frames.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Account {
    /// For each file, the number of its last frame, counted on through all of them, and how it ended.
    pub files: Vec<(u64, End)>,
    /// Every frame is in just one of these.
    pub fates: Fates,
    /// Microseconds from the first frame to the last.
    pub duration: u64,
    /// Packets with no time stamp.
    pub untimed: Tally,
    /// Frames at which the clock was set or stepped.
    pub steps: Tally,
    /// Frames that stood behind later ones.
    pub late: Tally,
    taps: Taps,
}

/// The position of a file, and why it cannot be read.
type Refusal = (usize, OpenError);

/// Gives `each` every frame until it returns false, and then returns `None`.
fn each_frame(
    sources: &mut [Source<'_>],
    each: impl FnMut(Frame<'_>) -> bool,
) -> Result<Option<Vec<(u64, End)>>, Refusal> {
    let (mut frames, mut files, is_alone) = (Frames::new(each), Vec::new(), sources.len() == 1);
    for (position, source) in sources.iter_mut().enumerate() {
        let end = match source.open().map_err(OpenError::Io).and_then(|it| frames.read(it)) {
            Ok(None) => End::Whole,
            Ok(Some(Stop::Cut)) => End::Cut,
            Ok(Some(Stop::Damaged(why))) => End::Damaged(why),
            Ok(Some(Stop::Enough)) => return Ok(None),
            // The newest file of a ring buffer may have nothing in it yet.
            Err(OpenError::Empty) if !is_alone => End::Whole,
            Err(OpenError::Header(why)) if !is_alone && why == ENDS_IN_HEADER => End::Cut,
            Err(error) => return Err((position, error)),
        };
        files.push((frames.count, end));
    }
    Ok(Some(files))
}

/// Audits `sources` as one capture. An error comes with the position of its file.
pub fn audit(sources: &mut [Source<'_>], expected: Expected) -> Result<(Audit, Account), Refusal> {
    audit_beside(sources, expected, &mut ())
}

/// Audits other protocols in the same reading of a capture.
pub trait Beside {
    /// Forgets all, since the capture is read again.
    fn restart(&mut self);
    /// Takes the next datagram, and returns whether it has judged it.
    fn take(&mut self, seen: &Sighting<'_>) -> bool;
}

impl Beside for () {
    fn restart(&mut self) {}

    fn take(&mut self, _: &Sighting<'_>) -> bool {
        false
    }
}

fn judge(auditor: &mut Auditor, beside: &mut dyn Beside, seen: &Sighting<'_>) -> Fate {
    match auditor.take(seen) {
        Fate::Unicast if beside.take(seen) => Fate::Judged,
        fate => fate,
    }
}

/// As [`audit`], and gives `beside` each datagram with a message that is on no subchannel.
pub fn audit_beside(
    sources: &mut [Source<'_>],
    expected: Expected,
    beside: &mut dyn Beside,
) -> Result<(Audit, Account), Refusal> {
    let (mut audit, mut account) = in_order(sources, (expected, &Taps::default()), beside)?;
    if account.taps.came_too_late() {
        (audit, account) = in_order(sources, (expected, &account.taps), beside)?;
    }
    // Where the stamps have jumped, a lone interval may span the jump.
    let has_jumped = account.steps.count + account.late.count > 0;
    for finding in audit.findings.iter_mut().filter(|it| has_jumped && it.count == 1) {
        if let (Weight::Fail(rule), Some(_)) = (finding.weight, finding.timing) {
            finding.weight = Weight::Doubt(rule);
        }
    }
    Ok((audit, account))
}

/// What the user has given, and what an earlier reading has learnt.
type Known<'a> = (Expected, &'a Taps);

fn in_order(
    sources: &mut [Source<'_>],
    known: Known<'_>,
    beside: &mut dyn Beside,
) -> Result<(Audit, Account), Refusal> {
    if let Some(done) = as_they_come(sources, known, Clock::default(), true, beside)? {
        return Ok(done);
    }
    let (steps, is_ordered) = find_steps(sources)?;
    match is_ordered
        .then(|| as_they_come(sources, known, Clock::with(steps.clone()), false, beside))
        .transpose()?
        .flatten()
    {
        Some(done) => Ok(done),
        None => sorted(sources, known, Clock::with(steps), beside),
    }
}

fn note_untimed(account: &mut Account, frame: &Frame<'_>) {
    if frame.is_untimed() {
        account.untimed.add(frame.number);
    }
}

fn conclude(
    auditor: Auditor,
    reading: Reading,
    clock: &Clock,
    account: Account,
) -> (Audit, Account) {
    let taps = reading.taps();
    let (fates, duration) = reading.finish();
    (auditor.finish(duration), Account { fates, duration, steps: clock.taken, taps, ..account })
}

/// `None` if a frame is out of order. With `is_wary`, also if speech breaks off as at a step of the clock.
fn as_they_come(
    sources: &mut [Source<'_>],
    (expected, taps): Known<'_>,
    mut clock: Clock,
    is_wary: bool,
    beside: &mut dyn Beside,
) -> Result<Option<(Audit, Account)>, Refusal> {
    beside.restart();
    let (mut auditor, mut reading, mut account) =
        (Auditor::new(expected), Reading::new(Some(taps.clone())), Account::default());
    let mut last_speech = None;
    let files = each_frame(sources, |frame| {
        note_untimed(&mut account, &frame);
        let time = clock.time(&frame);
        let lead = reading.lead(time);
        let is_in_speech =
            || last_speech.is_some_and(|it| reading.elapsed - it <= StepFinder::LATELY);
        if lead < -HARMLESS
            || (is_wary && StepFinder::may_be_step(lead.max(0) as u64) && is_in_speech())
        {
            return false;
        }
        reading.take(time, &frame, |seen| {
            last_speech =
                if StepFinder::is_speech(seen.payload) { Some(seen.time) } else { last_speech };
            judge(&mut auditor, beside, seen)
        });
        true
    })?;
    Ok(files.map(|files| conclude(auditor, reading, &clock, Account { files, ..account })))
}

/// The steps of the clock, and whether the stamps are in order even with them.
fn find_steps(sources: &mut [Source<'_>]) -> Result<(Steps, bool), Refusal> {
    let (mut finder, mut reassembly, mut fates) =
        (StepFinder::default(), Reassembly::default(), Fates::default());
    let (mut latest, mut is_ordered) = (0, true);
    each_frame(sources, |frame| {
        let stamp = frame.stamp.unwrap_or(latest);
        is_ordered &= stamp + HARMLESS as u64 >= latest;
        latest = latest.max(stamp);
        finder.note_frame(&frame);
        reassembly.read(&frame, 0, &mut fates, &mut |udp| {
            finder.note_datagram(udp);
            Fate::Judged
        });
        true
    })?;
    Ok((finder.finish(), is_ordered))
}

fn sorted(
    sources: &mut [Source<'_>],
    (expected, taps): Known<'_>,
    mut clock: Clock,
    beside: &mut dyn Beside,
) -> Result<(Audit, Account), Refusal> {
    beside.restart();
    let (mut reading, mut account, mut sorter) =
        (Reading::new(Some(taps.clone())), Account::default(), Sorter::default());
    let (mut latest, mut stored) = (i64::MIN, Ok(()));
    let files = each_frame(sources, |frame| {
        note_untimed(&mut account, &frame);
        let time = clock.time(&frame);
        if time.saturating_add(HARMLESS) < latest {
            account.late.add(frame.number);
        }
        latest = latest.max(time);
        match frame.fate {
            Some(fate) => reading.fates.add(fate, frame.number),
            None => stored = sorter.add(time, &frame),
        }
        stored.is_ok()
    })?;
    let mut auditor = Auditor::new(expected);
    let done = stored.and_then(|()| {
        sorter.finish(|time, frame| {
            reading.take(time, &frame, |seen| judge(&mut auditor, beside, seen))
        })
    });
    done.map_err(|it| {
        (
            0,
            std::io::Error::other(format!(
                "there is no room to sort it in the temporary folder: {it}"
            ))
            .into(),
        )
    })?;
    Ok(conclude(auditor, reading, &clock, Account { files: files.unwrap_or_default(), ..account }))
}
