//! Derives a scenario's Then steps from the model.

use crate::mbms::participating::{Output, Side};
use crate::mbms::script::{
    Count, Destination, Expectation, Forecast, Keyword, Packet, Prospect, Remark, Route, Script,
    ScriptError, Sentence, Setup, Step, TALKER_SSRC, Wait, What,
};
use crate::mbms::wire::{Event, Reaction, Simulator};
use crate::mbms::{Role, Timer};
use mcspec_codec::{Content, Kind, Part};

/// Follows each When step with what every conforming system does at it.
pub fn with_expectations(stimuli: Vec<Step>) -> Result<Vec<Step>, ScriptError> {
    let Script { setup, steps: resolved } = Script::new(stimuli.clone())?;
    let mut reference = Simulator::new(setup.example_site());
    let mut forecast = Forecast::new(setup.example_site());
    let mut steps: Vec<Step> = Vec::new();
    for (step, resolved) in stimuli.into_iter().zip(resolved) {
        let (sentence, watched) = (&resolved.sentence, step.keyword == Keyword::When);
        let (_, outputs) = reference.perform(&setup, sentence);
        if steps.last().is_none_or(|before| before.keyword != Keyword::When) {
            forecast.forget_outputs();
        }
        if forecast.stimulate(&setup, &[sentence], watched) == Some(Remark::GaveUp) {
            let message = "there are too many variations to follow".into();
            return Err(ScriptError { step: steps.len(), message });
        }
        steps.push(step);
        let Some(candidates) = worth_expecting(&setup, sentence, &outputs).filter(|_| watched)
        else {
            continue;
        };
        let is_certain = |it: &Expectation| forecast.clone().expect(&setup, it) == Prospect::Always;
        let mut certain: Vec<_> = candidates.into_iter().filter(is_certain).collect();
        if certain.is_empty() {
            certain.push(Expectation::OnlyAllowed);
        }
        steps.extend(certain.into_iter().map(|it| Sentence::Expect(it).then()));
    }
    if steps.last().is_some_and(|step| step.keyword != Keyword::Then) {
        steps.push(Sentence::Expect(Expectation::OnlyAllowed).then());
    }
    Ok(steps)
}

/// What a test engineer would look for after `sentence`, given that the reference does `outputs`.
/// `None` for a step that only prepares the next.
fn worth_expecting(
    setup: &Setup,
    sentence: &Sentence,
    outputs: &[Reaction],
) -> Option<Vec<Expectation>> {
    let never = |what, to| Expectation::Sent { what, to, count: Count::Exactly(0) };
    let is_unmap = |it: &&Reaction| it.own_kind() == Some(Kind::Unmap);
    let mut found: Vec<Expectation> = Vec::new();
    match sentence {
        Sentence::Send { route: Route::GeneralPurpose(_) | Route::Subchannel(..), packets } => {
            let is_traffic = |it: &Packet| {
                it.what == What::Rtp || matches!(it.kind(), Some(Kind::Taken | Kind::Idle))
            };
            if outputs.is_empty() {
                let nothing =
                    Expectation::HandedOn { what: None, group: None, count: Count::Exactly(0) };
                return packets.iter().any(is_traffic).then(|| vec![nothing]);
            }
        }
        Sentence::Wait(Wait::Expiry { timer: Timer::T16, .. }) => {}
        Sentence::Wait(Wait::Expiry { .. } | Wait::End(_)) => {
            let unmap = outputs
                .iter()
                .rfind(is_unmap)
                .and_then(|it| describe(setup, it, Count::AtLeast(1)));
            return Some(vec![unmap.unwrap_or(never(Some(Packet::message(Kind::Unmap)), None))]);
        }
        Sentence::Wait(_) if !outputs.is_empty() => return None,
        Sentence::Join { .. } | Sentence::Listen { .. } | Sentence::Announce(_) => return None,
        _ if setup.role == Some(Role::Client) => return None,
        _ if outputs.is_empty() => return Some(vec![never(None, None)]),
        _ => {}
    }
    for output in outputs {
        let once =
            !matches!(sentence, Sentence::Wait(_)) && !matches!(output.own_kind(), Some(Kind::Map));
        let copies = outputs
            .iter()
            .filter(|it| {
                describe(setup, it, Count::AtLeast(1)) == describe(setup, output, Count::AtLeast(1))
            })
            .count();
        let count = if once { Count::Exactly(copies as u32) } else { Count::AtLeast(1) };
        let expectation = describe(setup, output, count);
        found.extend(expectation.filter(|it| !found.contains(it)));
    }
    join_runs(&mut found);
    if let Sentence::Send { route: Route::Down { .. }, .. } = sentence {
        found.push(never(None, Some(Destination::Clients(Vec::new()))));
        found.push(never(None, Some(Destination::Subchannel(None, None))));
    }
    Some(found)
}

/// Writes a run of RTP packets with one fate as one expectation.
fn join_runs(found: &mut Vec<Expectation>) {
    fn packet(expectation: &mut Expectation) -> Option<&mut Packet> {
        match expectation {
            Expectation::Sent { what, .. } | Expectation::HandedOn { what, .. } => what.as_mut(),
            _ => None,
        }
    }
    found.dedup_by(|later, earlier| {
        let mut joined = later.clone();
        let (Some(run), Some(next)) = (packet(earlier), packet(&mut joined)) else { return false };
        let (Some((first, last)), Some((number, _))) = (run.numbers, next.numbers) else {
            return false;
        };
        let follows = run.what == What::Rtp && number == last.wrapping_add(1);
        next.numbers = run.numbers;
        let joins = follows && joined == *earlier;
        if let Some(run) = packet(earlier).filter(|_| joins) {
            run.numbers = Some((first, number));
        }
        joins
    });
}

/// An output as an expectation, in no more detail than every variation shares.
fn describe(setup: &Setup, output: &Reaction, count: Count) -> Option<Expectation> {
    let group_name = |index: usize| setup.groups.get(index).map(|(name, _)| name.clone());
    let by_uri =
        |uri: &String| group_name(setup.groups.iter().position(|(_, known)| known == uri)?);
    let client = |index: &u8| setup.clients.get(usize::from(*index)).cloned();
    let (group, output) = match output {
        Reaction::Sent(group, output) => (group_name(usize::from(*group)), output),
        Reaction::Passed(event) => {
            let handed_on =
                |what, uri| Expectation::HandedOn { what: Some(what), group: by_uri(uri), count };
            return Some(match event {
                Event::Media { group, ssrc, sequence } => handed_on(rtp(*sequence, *ssrc), group),
                Event::Floor { group, kind, sequence } => {
                    handed_on(Packet::numbered(*kind, *sequence), group)
                }
                Event::Paged { group } => Expectation::Paged { group: by_uri(group), count },
                Event::Listening { tmgi } => {
                    let index = setup.bearers.iter().position(|bearer| bearer.tmgi == *tmgi)?;
                    Expectation::Listening { bearer: index as u8 + 1, count }
                }
            });
        }
    };
    let naming = |kind| Packet { group: group.clone(), ..Packet::message(kind) };
    let subchannel = Destination::Subchannel(None, None);
    let (what, to) = match output {
        Output::Map(_) => (naming(Kind::Map), Destination::GeneralPurpose),
        Output::Unmap(_) => (naming(Kind::Unmap), subchannel),
        Output::Paging(_) => (naming(Kind::Paging), subchannel),
        Output::Broadcast { body, .. } if body.message().is_some_and(|it| it.wants_ack()) => {
            (pattern(body)?.with("ack bit", "clear"), subchannel)
        }
        Output::Broadcast { body, .. } => (pattern(body)?, subchannel),
        Output::Relay { client: index, to: Side::Client, body } => {
            (pattern(body)?, Destination::Clients(vec![client(index)?]))
        }
        Output::Relay { client: index, body, .. } => {
            (pattern(body)?, Destination::Controlling(client(index)))
        }
        Output::Ack { client: index, .. } => {
            (Packet::message(Kind::Ack).with("Source", 1), Destination::Controlling(client(index)))
        }
    };
    Some(Expectation::Sent { what: Some(what), to: Some(to), count })
}

fn rtp(sequence: u16, ssrc: u32) -> Packet {
    if ssrc == TALKER_SSRC {
        Packet::rtp(sequence)
    } else {
        Packet::rtp(sequence).with("SSRC", ssrc)
    }
}

fn pattern(part: &Part) -> Option<Packet> {
    match &part.content {
        Content::Rtp(header) => Some(rtp(header.sequence, header.ssrc)),
        Content::Message(message) => {
            let numbers = message.sequence().map(|number| (number, number));
            Some(Packet { numbers, ..Packet::message(message.kind()?) })
        }
        _ => None,
    }
}
