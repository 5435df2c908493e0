//! What the report says of the frames: each was judged, or is counted under a reason.

use mcspec_model::Listed;
use mcspec_model::audit::{Fate, Tally};
use mcspec_reports::{Case, Report, Section, Verdict, count};
use mcspec_sut_adapter::capture::{Account, End};

pub(super) fn seconds(microseconds: u64) -> String {
    format!("{:.3} s", microseconds as f64 / 1e6)
}

/// Wireshark's display filter for these frames.
pub(super) fn filter(frames: &[u64]) -> String {
    frames.iter().map(|frame| format!("frame.number == {frame}")).collect::<Vec<_>>().join(" || ")
}

pub(super) fn warning(Tally { count: number, first }: Tally, what: &str) -> Option<String> {
    (number > 0)
        .then(|| format!("{}, from frame {first}: {what}.", count(number as usize, "frame")))
}

/// Call it once the rules have their verdicts. `names` are those of the files.
pub(super) fn tell(report: &mut Report, account: &Account, names: &[String]) {
    let fates =
        || Fate::ALL.iter().map(|&it| (it, account.fates.of(it))).filter(|(_, it)| it.count > 0);
    let lines = fates()
        .map(|(fate, it)| format!("{:>9}  {}, from frame {}", it.count, fate.sentence(), it.first));
    let mut sections = vec![Section { title: "Frames".into(), lines: lines.collect() }];
    let (mut unread, mut notes, mut numbers, mut before) = (Vec::new(), Vec::new(), Vec::new(), 0);
    for (name, (last, end)) in names.iter().zip(&account.files) {
        numbers.push(match last - before {
            0 => format!("{name}: no frames"),
            _ => format!("{name}: frames {} to {last}", before + 1),
        });
        before = *last;
        match end {
            End::Cut => notes.push(format!(
                "{name} is cut off in the record after frame {last}; it is judged up to there."
            )),
            End::Damaged(why) => unread.push(format!(
                "{name} is damaged after frame {last} ({why}), and the rest of it is not read."
            )),
            _ => {}
        }
    }
    sections.extend(
        (names.len() > 1).then(|| Section {
            title: "Files, with their frames numbered on".into(),
            lines: numbers,
        }),
    );
    report.sections.extend(sections);
    unread.extend(
        fates()
            .filter(|(it, _)| it.leaves_doubt())
            .filter_map(|(fate, it)| warning(it, fate.sentence())),
    );
    let harmless = [
        (account.fates.of(Fate::Copy), Fate::Copy.sentence()),
        (account.fates.of(Fate::Stimulus), Fate::Stimulus.sentence()),
        (account.untimed, "no time stamp, so timers and lost Maps cannot be judged"),
        (account.steps, "the clock was set or stepped, and time is taken to run on"),
        (account.late, "behind later frames in the file, and judged in the order of time"),
    ];
    notes.extend(harmless.into_iter().filter_map(|(tally, what)| warning(tally, what)));
    // With nothing else to show, the run is an error as it is.
    let has_verdict = report.cases.iter().any(|it| it.verdict != Verdict::NotApplicable);
    if !unread.is_empty() && has_verdict {
        report.cases.push(Case {
            group: "audit".into(),
            name: "every frame that could hold MCPTT was read".into(),
            verdict: Verdict::Inconclusive,
            reason: Some(unread.join(" ")),
            ..Case::default()
        });
    }
    report.warnings.splice(0..0, unread.iter().map(|it| format!("Not read: {it}")));
    report.warnings.extend(notes);
}
