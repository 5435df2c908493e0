//! What a run on the real clock shows as a whole: how long the timers take, and the packets.

use super::blame::Sketch;
use super::tester::Judgement;
use mcspec_codec::Kind;
use mcspec_model::oracle::Lap;
use mcspec_model::script::{Packet, Sentence, Wait};
use mcspec_model::{Listed, Role, Rule, Timer};
use mcspec_reports::{Mistiming, Report, Verdict, count};
use mcspec_sut_adapter::Delays;
use std::time::Duration;

/// The fewest runs of a timer whose median is judged.
const LEAST_RUNS: usize = 5;
/// What rounding and reading may add to a median, in milliseconds.
const NOISE_MS: u64 = 4;

/// One run of a timer.
#[derive(Clone, Copy, Debug)]
struct Sample {
    timer: Timer,
    expected: u64,
    tolerance: u64,
    /// By how many milliseconds it was surely too long, or below zero too short.
    error: f64,
    /// Whether the host did not stall in its scenario.
    is_calm: bool,
}

#[derive(Debug, Default)]
pub(super) struct Timing {
    samples: Vec<Sample>,
    delays: Delays,
}

/// A timer whose median is beyond its tolerance.
pub(super) struct Drift {
    pub timer: Timer,
    /// Inconclusive if that shows only together with stalls of the host.
    pub verdict: Verdict,
    pub cause: String,
    pub figures: Mistiming,
}

impl Sample {
    /// The share of what is allowed that its error takes. Scenarios differ in their timers.
    fn excess(&self) -> f64 {
        self.error / (self.tolerance + NOISE_MS) as f64
    }

    fn percent(&self) -> f64 {
        100.0 * self.error / self.expected as f64
    }
}

/// The middle one. Of two, it is the one that is less off.
fn median(mut all: Vec<Sample>) -> Option<Sample> {
    all.sort_by(|one, other| one.excess().total_cmp(&other.excess()));
    let middle = all.get(all.len().checked_sub(1)? / 2..=all.len() / 2)?;
    middle.iter().copied().min_by(|one, other| one.excess().abs().total_cmp(&other.excess().abs()))
}

impl Timing {
    pub fn add(&mut self, Judgement { observed, is_calm, .. }: &Judgement) {
        self.samples.extend(observed.laps.iter().map(
            |&Lap { timer, expected, tolerance, took, .. }| {
                let error = expected.clamp(took.lo, took.hi) as f64 - expected as f64;
                Sample { timer, expected, tolerance, error, is_calm: *is_calm }
            },
        ));
        self.delays.add(&observed.delays);
    }

    fn runs_of(&self, timer: Timer, only_calm: bool) -> Vec<Sample> {
        self.samples
            .iter()
            .filter(|it| it.timer == timer && (it.is_calm || !only_calm))
            .copied()
            .collect()
    }

    pub fn drifts(&self) -> impl Iterator<Item = Drift> {
        Timer::ALL.iter().filter_map(|&timer| {
            let sets = [(Verdict::Fail, true), (Verdict::Inconclusive, false)];
            let mut sets = sets
                .into_iter()
                .map(|(verdict, only_calm)| (verdict, self.runs_of(timer, only_calm)));
            let (verdict, own) = sets.find(|(_, own)| own.len() >= LEAST_RUNS)?;
            let (runs, middle) = (own.len(), median(own).filter(|it| it.excess().abs() > 1.0)?);
            let way = if middle.error > 0.0 { "long" } else { "short" };
            let stalled = if verdict == Verdict::Fail { "" } else { ", but the host stalled" };
            Some(Drift {
                timer,
                verdict,
                cause: format!(
                    "{timer} is {:.0}% too {way} in the median of {}{stalled}",
                    middle.percent().abs(),
                    count(runs, "run")
                ),
                figures: Mistiming {
                    timer: timer.name().into(),
                    expected_ms: middle.expected,
                    actual_ms: Some((middle.expected as f64 + middle.error) as u64),
                    tolerance_ms: middle.tolerance,
                },
            })
        })
    }

    pub fn tell(self, role: Role, report: &mut Report) {
        let medians = Timer::ALL.iter().filter_map(|&timer| {
            let own = self.runs_of(timer, false);
            let too_few = if own.len() < LEAST_RUNS { ", too few to judge" } else { "" };
            let runs = count(own.len(), "run");
            Some(format!("{timer} {:+.1}% in {runs}{too_few}", median(own)?.percent()))
        });
        if let Some(medians) = medians.reduce(|all, next| format!("{all}; {next}")) {
            report.fact(format!("Median of the timers ({role})"), medians);
        }
        let Delays { speech, floor, discounted, overdue, .. } = self.delays;
        for (what, all) in [("speech", speech), ("floor messages", floor)] {
            let told = spread(&mut all.into_iter().map(|it| it.end - it.start).collect::<Vec<_>>());
            told.into_iter()
                .for_each(|told| report.fact(format!("Delay of {what} ({role})"), told));
        }
        if discounted > 0 {
            let told =
                format!("{}, during which mcspec itself was held up", count(discounted, "packet"));
            report.fact(format!("Not in the delays ({role})"), told);
        }
        if overdue > 0 {
            report.warnings.push(format!(
                "The {role} system took longer than --latency-ms to react in {}, and passed when tried again. The worst delay does not include that.",
                count(overdue, "attempt")
            ));
        }
    }
}

/// Percentiles are by nearest rank.
fn spread(delays: &mut [Duration]) -> Option<String> {
    delays.sort();
    let at = |percent: usize| {
        let rank = (percent * delays.len()).div_ceil(100).checked_sub(1)?;
        Some(delays[rank].as_secs_f64() * 1000.0)
    };
    let (median, high, worst) = (at(50)?, at(99)?, at(100)?);
    let packets = count(delays.len(), "packet");
    Some(format!(
        "median {median:.1} ms, 99th percentile {high:.1} ms, worst {worst:.1} ms, of {packets}"
    ))
}

impl Drift {
    pub fn rule(&self) -> Rule {
        match self.timer {
            Timer::T15 => Rule::T15Expiry,
            Timer::T16 => Rule::T16Expiry,
            Timer::T17 => Rule::T17Expiry,
        }
    }

    /// Conversations in which each timer runs just often enough for its median.
    pub fn scenario() -> Sketch {
        let conversation = |number| {
            [
                Packet::numbered(Kind::Taken, number).down_to(&["Alice"]),
                Sentence::Wait(Wait::End(None)),
            ]
        };
        let opening = [Sentence::join(&["Alice"], "fire"), Sentence::listen(&["Alice"], true)];
        let steps = opening.into_iter().chain((1..=LEAST_RUNS as u16 + 1).flat_map(conversation));
        Sketch { role: Role::Participating, steps: steps.collect(), arrangements: Vec::new() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn verdicts(errors: &[f64], is_calm: bool) -> Vec<Verdict> {
        let sample =
            |&error| Sample { timer: Timer::T17, expected: 250, tolerance: 37, error, is_calm };
        let timing = Timing { samples: errors.iter().map(sample).collect(), ..Timing::default() };
        timing.drifts().map(|it| it.verdict).collect()
    }

    #[test]
    fn a_median_fails_20_percent_off_and_not_within_the_tolerance() {
        assert_eq!(verdicts(&[50.0, 49.0, 0.0, 51.0, 50.0], true), [Verdict::Fail]);
        assert_eq!(verdicts(&[-50.0; 5], true), [Verdict::Fail]);
        assert_eq!(verdicts(&[38.0; 5], true), []);
        assert_eq!(verdicts(&[0.0, 1.0, 2.0, 90.0, 90.0, 90.0], true), [], "half are no majority");
    }

    #[test]
    fn few_runs_or_a_stalled_host_fail_nobody() {
        assert_eq!(verdicts(&[50.0; 4], true), []);
        assert_eq!(verdicts(&[50.0; 5], false), [Verdict::Inconclusive]);
    }

    #[test]
    fn percentiles_are_by_nearest_rank() {
        let mut delays: Vec<_> = (1..=200).rev().map(Duration::from_millis).collect();
        let told = "median 100.0 ms, 99th percentile 198.0 ms, worst 200.0 ms, of 200 packets";
        assert_eq!((spread(&mut delays).as_deref(), spread(&mut [])), (Some(told), None));
    }
}
