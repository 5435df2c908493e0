//! One scenario's trace as a chart, a capture and words.

use mcspec_codec::decode;
use mcspec_model::participating::Side;
use mcspec_model::wire::{Act, Place, Site};
use mcspec_model::{Listed, Role};
use mcspec_reports::{Chart, Evidence, Mistiming, Style};
use mcspec_sut_adapter::{Datagram, Ending, Happening, Outcome, capture};

/// The most moments in a chart, counted back from the turning point.
const CHART_MOMENTS: usize = 40;
const SYSTEM: &str = "system";

fn packets(datagram: &Datagram) -> String {
    let parts: Vec<_> =
        decode(&datagram.bytes).parts.iter().take(3).map(ToString::to_string).collect();
    parts.join(" + ")
}

fn tell_act(act: &Act, site: &Site) -> String {
    let group = |index: &u8| &site.groups[usize::from(*index)];
    let client = |index: &u8| &site.clients[usize::from(*index)];
    match act {
        Act::Join { group: g, client: c } => format!("{} joins {}", client(c), group(g)),
        Act::Listening { bearer: Some(bearer), listening, .. } if site.role == Role::Client => {
            format!(
                "the client {} the coverage of bearer {}",
                if *listening { "regains" } else { "loses" },
                bearer + 1
            )
        }
        Act::Listening { group: g, client: c, bearer, listening } => {
            let bearer =
                bearer.map(|index| format!(" to bearer {}", index + 1)).unwrap_or_default();
            let within =
                if site.groups.len() > 1 { format!(" in {}", group(g)) } else { String::new() };
            format!(
                "{} {} listening{bearer}{within}",
                client(c),
                if *listening { "starts" } else { "stops" }
            )
        }
        Act::Release(g) => format!("the call of {} is released", group(g)),
        Act::MoveToUnicast(g) => format!("move {} to unicast", group(g)),
        Act::SwitchBearer { group: g, bearer } => {
            format!("switch {} to bearer {}", group(g), bearer + 1)
        }
        Act::Announce(bearer) => format!("bearer {} is announced", bearer + 1),
        Act::Datagram { place, .. } => format!("a datagram on {}", site.name(*place)),
    }
}

fn tell(what: &Happening, site: &Site) -> String {
    match what {
        Happening::Told(act) => tell_act(act, site),
        Happening::Passed(event) => event.to_string(),
        Happening::Sent(datagram) | Happening::Received(datagram) => match datagram.place {
            Some(place) => format!("{} on {}", packets(datagram), site.name(place)),
            None => format!(
                "a datagram in the MB2-U tunnel that is for no subchannel of its bearer ({})",
                datagram.to
            ),
        },
    }
}

/// The lifeline at the other end of a datagram, and what its label has to add.
fn peer(place: Option<Place>, site: &Site) -> (String, String) {
    match place {
        Some(Place::GeneralPurpose(_)) => ("general".into(), String::new()),
        Some(Place::Subchannel(index, _)) => (format!("subchan. {}", index + 1), String::new()),
        Some(Place::Leg { group, client, side, .. }) => {
            let name = &site.clients[usize::from(client)];
            let within = if site.groups.len() > 1 {
                format!(" in {}", site.groups[usize::from(group)])
            } else {
                String::new()
            };
            if side == Side::Client {
                (name.clone(), within)
            } else {
                ("controlling".into(), format!(" for {name}{within}"))
            }
        }
        None => ("elsewhere".into(), String::new()),
    }
}

/// The index of the offending moment, where the system did something rather than leave it out.
fn offending(outcome: &Outcome) -> Option<usize> {
    let (length, _) = outcome.turning_point?;
    let by_omission = matches!(&outcome.ending, Ending::Violation(it) if !it.by_commission);
    length.checked_sub(1).filter(|_| !by_omission)
}

fn chart(outcome: &Outcome, end: usize) -> Chart {
    let site = &outcome.site;
    let shown = outcome.trace.iter().enumerate().take(end).skip(end.saturating_sub(CHART_MOMENTS));
    let places = shown.clone().filter_map(|(_, moment)| match &moment.what {
        Happening::Sent(datagram) | Happening::Received(datagram) => Some(datagram.place),
        _ => None,
    });
    let mut places: Vec<_> = places.collect();
    places.sort();
    let mut chart = Chart::default();
    let opening: &[&str] =
        if site.role == Role::Participating { &["controlling", SYSTEM] } else { &[] };
    let peers = places.into_iter().map(|place| peer(place, site).0);
    opening
        .iter()
        .map(|&name| name.into())
        .chain(peers)
        .chain([SYSTEM.into()])
        .for_each(|name: String| _ = chart.actor(&name));
    for (index, moment) in shown {
        let style = if offending(outcome) == Some(index) { Style::Offending } else { Style::Plain };
        let time = format!("{} ms", moment.at);
        match &moment.what {
            Happening::Told(act) => chart.add(time, SYSTEM, SYSTEM, tell_act(act, site), style),
            Happening::Passed(event) => chart.add(time, SYSTEM, "user", event.to_string(), style),
            Happening::Sent(datagram) | Happening::Received(datagram) => {
                let (other, whose) = peer(datagram.place, site);
                let [from, to] = if matches!(moment.what, Happening::Sent(_)) {
                    [&*other, SYSTEM]
                } else {
                    [SYSTEM, &other]
                };
                chart.add(time, from, to, packets(datagram) + &whose, style);
            }
        }
    }
    if let (Ending::Violation(violation), None, Some((_, at))) =
        (&outcome.ending, offending(outcome), outcome.turning_point)
    {
        chart.add(format!("{at} ms"), SYSTEM, SYSTEM, violation.cause.clone(), Style::Offending);
    }
    chart
}

/// What the trace shows, up to where it went wrong.
pub(super) fn of(outcome: &Outcome) -> Evidence {
    let site = &outcome.site;
    let is_turning = matches!(outcome.ending, Ending::Violation(_) | Ending::Conforms);
    let end = outcome
        .turning_point
        .filter(|_| is_turning)
        .map_or(outcome.trace.len(), |(length, _)| length);
    let stimulus = outcome.trace[..end]
        .iter()
        .rfind(|it| matches!(it.what, Happening::Told(_) | Happening::Sent(_)));
    let packet = offending(outcome)
        .map(|index| &outcome.trace[index])
        .filter(|it| matches!(it.what, Happening::Received(_)));
    let mut evidence = Evidence {
        sent: stimulus.map(|moment| format!("{}, at {} ms", tell(&moment.what, site), moment.at)),
        chart: (end > 0).then(|| chart(outcome, end)),
        decoded: match packet.or(stimulus).map(|moment| &moment.what) {
            Some(Happening::Received(datagram) | Happening::Sent(datagram)) => {
                crate::decode::with_octets(&datagram.bytes)
            }
            _ => Vec::new(),
        },
        stderr: outcome.stderr.clone(),
        ..Evidence::default()
    };
    match &outcome.ending {
        Ending::Violation(violation) => {
            evidence.allowed.clone_from(&violation.allowed);
            evidence.actual = Some(violation.actual.clone());
            evidence.timing = violation.mistiming.map(|it| Mistiming {
                timer: it.timer.name().into(),
                expected_ms: it.expected,
                actual_ms: it.actual,
                tolerance_ms: it.tolerance,
            });
        }
        Ending::Unmet { found, .. } => evidence.actual = Some(found.clone()),
        Ending::Conforms => {
            let moment = offending(outcome).map(|index| &outcome.trace[index].what);
            evidence.actual = moment.map(|what| match what {
                Happening::Received(_) | Happening::Passed(_) => tell(what, site),
                Happening::Told(_) | Happening::Sent(_) => "nothing".into(),
            });
        }
        Ending::TooAmbiguous | Ending::Error(_) => {}
    }
    evidence
}

/// The trace as pcapng, with `verdict` noted at the frame that it concerns.
pub(super) fn pcapng(title: &str, verdict: &str, outcome: &Outcome) -> std::io::Result<Vec<u8>> {
    let marked = outcome.turning_point.and_then(|(length, _)| length.checked_sub(1));
    capture::pcapng(&format!("{title}: {verdict}"), &outcome.trace, |index| {
        let told = tell(&outcome.trace[index].what, &outcome.site);
        if marked == Some(index) { format!("{told} <<< {verdict}") } else { told }
    })
}
