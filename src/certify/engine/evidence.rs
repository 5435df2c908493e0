//! One scenario's trace as a chart, a capture and words.

use super::tester::Judgement;
use crate::gherkin::engine::{Vocabulary, op_text};
use mcspec_codec::decode;
use mcspec_model::engine::{tell_part, the};
use mcspec_reports::{Chart, Evidence, Style};
use mcspec_sut_adapter::engine::{Ending, Happening, Moment, Outcome};

/// The most moments in a chart, counted back from the end.
const CHART_MOMENTS: usize = 40;
/// With more peers than this, a chart has no more moments, so that it stays narrow.
const FEW_PEERS: usize = 6;
const SYSTEM: &str = "system";

/// The first word of a peer's name, unless it has a number.
fn label(peer: &str) -> &str {
    if the(peer) == peer { peer } else { peer.split(' ').next().unwrap_or(peer) }
}

/// Where a moment goes from and to, and what it is.
fn arrow<P: Vocabulary>(judgement: &Judgement<P>, what: &Happening<P>) -> [String; 3] {
    let (unit, [from, to], text) = match what {
        Happening::Told(unit, op) => (unit, [SYSTEM; 2], op_text::<P>(op)),
        Happening::Reported(unit, event) => {
            (unit, [SYSTEM; 2], format!("reports {}", serde_json::json!(event)))
        }
        Happening::Sent((unit, port), datagram) | Happening::Received((unit, port), datagram) => {
            let peer = P::legs(judgement.script.role)[usize::from(port.leg)].peer;
            let peer = label(peer);
            let parts: Vec<_> =
                decode(&datagram.bytes).parts.iter().take(3).map(tell_part::<P>).collect();
            let ends = if let Happening::Sent(..) = what { [peer, SYSTEM] } else { [SYSTEM, peer] };
            (unit, ends, parts.join(" + "))
        }
    };
    let within = if judgement.script.units.len() > 1 {
        format!(", in {} {unit}", P::UNIT)
    } else {
        String::new()
    };
    [from.into(), to.into(), text + &within]
}

fn tell<P: Vocabulary>(judgement: &Judgement<P>, what: &Happening<P>) -> String {
    match arrow(judgement, what) {
        [from, to, text] if from == to => text,
        [from, to, text] => format!("{text}, from {from} to {to}"),
    }
}

/// The last moment, where the system did something wrong rather than leave something out.
fn offending<P: Vocabulary>(outcome: &Outcome<P>) -> Option<&Moment<P>> {
    outcome
        .trace
        .last()
        .filter(|_| matches!(&outcome.ending, Ending::Violation(it) if it.by_commission))
}

fn chart<P: Vocabulary>(judgement: &Judgement<P>, outcome: &Outcome<P>) -> Chart {
    let mut chart = Chart::default();
    let script = &judgement.script;
    let legs: std::collections::BTreeSet<_> =
        script.legs.iter().map(|it| usize::from(it.1)).collect();
    let is_crowd = legs.len() > FEW_PEERS;
    let mut peers: Vec<_> =
        legs.iter().filter(|_| !is_crowd).map(|&it| label(P::legs(script.role)[it].peer)).collect();
    if peers.iter().all(|it| the(it) != *it) {
        peers.reverse();
    }
    peers.insert(peers.len().min(1), SYSTEM);
    peers.into_iter().for_each(|it| _ = chart.actor(it));
    let shown = if is_crowd { FEW_PEERS } else { CHART_MOMENTS };
    for moment in &outcome.trace[outcome.trace.len().saturating_sub(shown)..] {
        let [from, to, text] = arrow(judgement, &moment.what);
        chart.add(format!("{} ms", moment.at), &from, &to, text, Style::Plain);
    }
    match (&outcome.ending, offending(outcome).and(chart.arrows.last_mut())) {
        (_, Some(last)) => last.style = Style::Offending,
        (Ending::Violation(it), None) => {
            chart.add(
                format!("{} ms", outcome.ms),
                SYSTEM,
                SYSTEM,
                it.cause.clone(),
                Style::Offending,
            );
        }
        _ => {}
    }
    chart
}

pub(super) fn of<P: Vocabulary>(judgement: &Judgement<P>) -> Evidence {
    let Some(outcome) = &judgement.outcome else {
        return Evidence { stderr: judgement.stderr.clone(), ..Evidence::default() };
    };
    let stimulus = outcome
        .trace
        .iter()
        .rfind(|it| matches!(it.what, Happening::Told(..) | Happening::Sent(..)));
    let packet = offending(outcome).filter(|it| matches!(it.what, Happening::Received(..)));
    let (allowed, actual) = match &outcome.ending {
        Ending::Violation(it) => (it.allowed.clone(), Some(it.actual.clone())),
        Ending::Unmet(_, found) => (Vec::new(), Some(found.clone())),
        _ => Default::default(),
    };
    Evidence {
        sent: stimulus.map(|it| format!("{}, at {} ms", tell(judgement, &it.what), it.at)),
        allowed,
        actual,
        chart: (!outcome.trace.is_empty()).then(|| chart(judgement, outcome)),
        decoded: match packet.or(stimulus).map(|it| &it.what) {
            Some(Happening::Received(_, it) | Happening::Sent(_, it)) => {
                crate::decode::with_octets(&it.bytes)
            }
            _ => Vec::new(),
        },
        stderr: outcome.stderr.clone(),
        ..Evidence::default()
    }
}

/// The trace as pcapng, with `verdict` noted at its end.
pub(super) fn pcapng<P: Vocabulary>(
    title: &str,
    verdict: &str,
    judgement: &Judgement<P>,
) -> Option<std::io::Result<Vec<u8>>> {
    let outcome = judgement.outcome.as_ref()?;
    Some(outcome.pcapng(&format!("{title}: {verdict}"), |index| {
        let told = tell(judgement, &outcome.trace[index].what);
        let is_marked = index + 1 == outcome.trace.len() && judgement.violation().is_some();
        if is_marked { format!("{told} <<< {verdict}") } else { told }
    }))
}
