//! Commoner steps to try in place of rarer ones.
//!
//! One fault often shows with Floor Idle, Floor Taken and speech alike, or at every way in which a
//! conversation ends. Each such failure is moved to the commonest form in which it still shows.

use super::lab::Sign;
use super::sketch::{Sketch, packets_of};
use crate::certify::tester::Trial;
use mcspec_codec::Kind;
use mcspec_model::script::{Packet, Rehearsal, Route, Sentence, Wait, What};
use mcspec_model::{Role, Timer};

/// What a violation's cause calls such a packet.
fn called(what: &What, role: Role) -> &'static str {
    match (what, role) {
        (What::Message(Kind::Paging), Role::Client) => "a paging report",
        (_, Role::Client) => "a packet handed on",
        (What::Message(kind), _) => kind.name(),
        _ => "RTP",
    }
}

fn commoner(packet: &Packet, route: &Route) -> Vec<What> {
    let is_uplink = matches!(route, Route::Up { .. });
    match packet.kind() {
        Some(Kind::Idle | Kind::Paging) => vec![What::Rtp, What::Message(Kind::Taken)],
        Some(Kind::Taken) => vec![What::Rtp],
        Some(Kind::Request | Kind::Granted | Kind::Map | Kind::Unmap | Kind::Announcement)
        | None => Vec::new(),
        Some(_) => vec![What::Message(if is_uplink { Kind::Request } else { Kind::Granted })],
    }
}

/// A value that only its own sort of packet takes then makes no scenario.
fn recast(packet: &mut Packet, what: &What) {
    (packet.what, packet.group) = (what.clone(), None);
}

/// Whether the reference has anything to do at this step. A wait for a timer that only a variation
/// runs would pass time, and yet hide what happens in it.
fn has_effect(sketch: &Sketch, step: usize) -> bool {
    sketch.trial().is_some_and(|Trial { script, .. }| {
        !Rehearsal::of_each_step(&script, script.setup.example_site())[step + 1]
            .transitions
            .is_empty()
    })
}

/// Each commoner form of `sketch`, with what `sign` is in that form.
pub(super) fn of(sketch: &Sketch, sign: &Sign) -> Vec<(Sketch, Sign)> {
    let mut all = Vec::new();
    for (index, step) in sketch.steps.iter().enumerate().rev() {
        let group = step.clone().group_mut().and_then(Option::take);
        let expiry = |timer| Sentence::Wait(Wait::Expiry { timer, group: group.clone() });
        let end = Sentence::Wait(Wait::End(group.clone()));
        let others = match step {
            Sentence::Move(_) => vec![expiry(Timer::T15), end, Sentence::Release(group.clone())],
            Sentence::Release(_) => vec![expiry(Timer::T15), end],
            Sentence::Wait(Wait::End(_)) => vec![expiry(Timer::T16), expiry(Timer::T15)],
            Sentence::Wait(Wait::Millis(_) | Wait::Share { .. }) => {
                vec![expiry(Timer::T16), expiry(Timer::T15), end]
            }
            _ => Vec::new(),
        };
        let forms = others.into_iter().map(|other| sketch.changed(|it| it.steps[index] = other));
        all.extend(forms.filter(|it| has_effect(it, index)).map(|it| (it, sign.clone())));
        let Sentence::Send { packets, route } = step else { continue };
        for (position, packet) in packets.iter().enumerate() {
            for what in commoner(packet, route) {
                let renamed = match sign {
                    Sign::Violation(cause) => Sign::Violation(
                        cause
                            .replace(called(&packet.what, sketch.role), called(&what, sketch.role)),
                    ),
                    _ => sign.clone(),
                };
                let alone = sketch
                    .changed(|it| recast(&mut packets_of(&mut it.steps[index])[position], &what));
                let everywhere = sketch.changed(|it| {
                    it.packets()
                        .filter(|it| it.what == packet.what)
                        .for_each(|it| recast(it, &what));
                });
                all.extend([
                    (alone.clone(), renamed.clone()),
                    (alone, sign.clone()),
                    (everywhere, renamed),
                ]);
            }
        }
    }
    all
}
