//! Probes of how a participating function ends a conversation, and how soon it uses the subchannel again.

use super::Probe;
use super::course::View;
use super::participating::{millis, talking};
use crate::mbms::generate::words::*;
use crate::mbms::repair::Repair;
use crate::mbms::script::{Packet, Sentence};
use crate::mbms::{Behaviour, Choice::*, Timer, TimerValues};
use mcspec_codec::Kind;
use std::collections::BTreeSet;

pub(super) const NO_REST: Behaviour = Behaviour::Lacks(Repair::RestSubchannel);

/// The times after a release at which another group asks for the subchannel. Each usual length of a
/// rest has one just before it.
const LADDER: [u32; 22] = [
    0, 19, 20, 49, 50, 99, 100, 149, 150, 199, 200, 249, 250, 299, 300, 499, 500, 999, 1000, 1999,
    2000, 5000,
];

/// The stimuli of [`rest`] up to the release.
const SET_UP: usize = 6;

/// Bob is in the call of group police, and listens to bearer 1.
pub(super) fn bob_listens() -> [Sentence; 2] {
    [join(&[BOB], POLICE), listen_to(BOB, 1, true).in_group(POLICE)]
}

/// Floor Taken in group police, at each of these times from now.
pub(super) fn police_asks(times: impl IntoIterator<Item = u32>) -> Vec<Sentence> {
    let mut last = 0;
    let each = (1..).zip(times).flat_map(|(number, time)| {
        let wait = time - std::mem::replace(&mut last, time);
        (wait > 0)
            .then(|| millis(wait))
            .into_iter()
            .chain([taken(number).down_to(&[BOB]).in_group(POLICE)])
    });
    each.collect()
}

/// The same, just after each time at which an Unmap may be repeated, and just before a `rest` from then would end.
pub(super) fn police_asks_after_each_unmap(timers: TimerValues, rest: u32) -> Vec<Sentence> {
    let t17 = timers.of(Timer::T17);
    let offsets = [(t17 / 10).min(10), rest * 3 / 4, rest.saturating_sub(1)];
    let each = (0..=u32::from(timers.c17) + 1).flat_map(|runs| {
        offsets.into_iter().filter(|&it| it > 0).map(move |offset| runs * t17 + offset)
    });
    police_asks(each.collect::<BTreeSet<_>>())
}

pub(super) fn rests_at_all() -> Probe {
    rest(false).asks_about(NO_REST, |it| {
        rest_in(it).map(|(_, most)| most.is_some() || it.tally.rest.is_none())
    })
}

pub(super) fn rest(how_long: bool) -> Probe {
    let asks = police_asks(LADDER.into_iter().take(if how_long { LADDER.len() } else { 1 }));
    let probe = talking().then(bob_listens()).then([release().in_group(FIRE)]).then(asks);
    Probe { is_prompt: true, ..probe }
}

/// The least and the most that subchannel 1 can have rested, from the Unmap of [`rest`] until
/// police got it. There is no most if police never did.
pub(super) fn rest_in(it: View<'_>) -> Option<(u32, Option<u32>)> {
    let freed = *it.unmaps(1).first()?;
    // Counted from the last, the Floor Taken that got the subchannel, and the one before it.
    let asked = it.stimuli().count().saturating_sub(SET_UP);
    let granted = (1..=asked).find(|&back| it.before(back).maps_of(POLICE).is_empty());
    let granted = granted.filter(|_| !it.maps_of(POLICE).is_empty());
    let after = |back: usize| it.since(back).start().saturating_sub(freed) as u32;
    Some(match granted {
        Some(back) if back == asked => (0, Some(0)),
        Some(back) => (after(back + 1) + 1, Some(after(back).max(after(back + 1) + 1))),
        None => (after(1) + 1, None),
    })
}

/// Whether a system that rests after a release has not rested as long here.
pub(super) fn skips_rest(it: View<'_>) -> Option<bool> {
    let [least, _] = it.tally.rest.filter(|[least, _]| *least > 0)?;
    let given = it.maps_of(POLICE).first()?.0;
    let noise = if it.tally.is_exact { 0 } else { least / 5 };
    Some(given - it.between(0, given + 1).unmaps(1).last()? < u64::from(least - noise))
}

/// A conversation in which T15 has just expired, and T16 would have this long after it.
pub(super) fn unmapping(probe: Probe, timers: TimerValues, until_t16: u32) -> Probe {
    let [t15, t16, _] = timers.durations;
    let shift = (t16 - (t15 + until_t16) % t16) % t16;
    let restart = [millis(shift), message(Kind::Release).up_from(ALICE).in_group(FIRE)];
    probe
        .then(restart.into_iter().filter(|_| shift > 0 && shift < t15))
        .then([expires(Timer::T15).in_group(FIRE)])
}

/// The same view, if the conversation was unmapping at the last stimulus.
pub(super) fn was_unmapping(it: View<'_>) -> Option<View<'_>> {
    (1..it.c17()).contains(&it.before(1).unmaps(1).len()).then_some(it)
}

pub(super) fn probes(timers: TimerValues, rest: u32) -> Vec<Probe> {
    let ([t15, t16, t17], c17) = (timers.durations, u32::from(timers.c17));
    let (soon, all_unmaps) = (t16.min(t17) / 2, || millis((c17 + 1) * t17 + t17 / 2));
    let apart = || unmapping(talking(), timers, t16 * 2 / 3);
    let revives = |step: Sentence| {
        apart()
            .then([step])
            .asks(Revive, |it| Some(was_unmapping(it)?.since(1).at_once().is_mapped()))
    };
    let repeats_early = |it: View<'_>| {
        let [first, second, ..] = it.unmaps(1)[..] else { return None };
        Some(second - first < it.share(Timer::T17, 78))
    };
    let reused = |probe: Probe| {
        Probe { is_prompt: true, ..probe }
            .then(police_asks_after_each_unmap(timers, rest))
            .asks_about(NO_REST, skips_rest)
    };
    let to_alice = |packet: Packet| packet.down_to(&[ALICE]).in_group(FIRE);
    vec![
        unmapping(talking(), timers, soon)
            .then([to_alice(rtp(7)), all_unmaps()])
            .asks(StayOnSubchannel, |it| Some(was_unmapping(it)?.aired(7, 1)))
            .asks(KeepT16, |it| {
                let first = *was_unmapping(it)?.unmaps(1).first()?;
                Some(
                    it.between(
                        first + it.share(Timer::T17, 10).min(it.share(Timer::T16, 10)),
                        u64::MAX,
                    )
                    .is_mapped(),
                )
            }),
        apart().then([all_unmaps()]).asks(ExtraUnmap, |it| {
            Some(it.unmaps(1).len()).filter(|&it| it > 0).map(|sent| sent > it.c17())
        }),
        revives(to_alice(taken(2))),
        revives(message(Kind::Request).up_from(ALICE)),
        talking()
            .then([Sentence::Move(None), all_unmaps(), to_alice(taken(2))])
            .asks(SingleUnmapAtMove, |it| {
                Some(it.unmaps(1).len())
                    .filter(|&sent| sent > 0 && it.c17() > 1)
                    .map(|sent| sent == 1)
            })
            .asks(ReturnAfterMove, |it| Some(it.begun(None)?.since(1).is_mapped())),
        apart()
            .then([release()])
            .asks(NoUnmapAtRelease, |it| Some(was_unmapping(it)?.since(1).unmaps(1).is_empty()))
            .asks(UnmapAgainAtRelease, |it| {
                Some(!was_unmapping(it)?.since(1).unmaps(1).is_empty())
            }),
        apart().then([millis((c17 - 1) * t17 + t17 / 2), release()]).asks(
            WaitAfterLastUnmap,
            |it| {
                let is_running =
                    !it.since(1).unmaps(1).is_empty() || it.takes(ExtraUnmap) == Some(true);
                let can_tell = it.before(1).unmaps(1).len() == it.c17()
                    && (is_running || it.takes(NoUnmapAtRelease) != Some(true));
                can_tell.then_some(is_running)
            },
        ),
        // A T15 that runs on shows only where it expires before T17.
        talking()
            .then(timers_of(400, 900, 800))
            .then([expires(Timer::T15), message(Kind::Release).up_from(ALICE), millis(900)])
            .asks(KeepT15, repeats_early),
        Probe { is_spare: true, ..talking() }
            .then([
                millis(t15.saturating_sub(t17 / 2).max(t15 / 2)),
                Sentence::Move(None),
                millis(t17 + t17 / 2),
            ])
            .asks(KeepT15, repeats_early),
        apart().then([Sentence::Move(None)]).asks(ObeyWhileUnmapping, |it| {
            Some(was_unmapping(it)?.since(1).of_kind(Kind::Paging).next().is_some())
        }),
        talking()
            .then(bob_listens())
            .then([unlisten(&[ALICE]).in_group(FIRE), millis(t15 + t15 / 4)])
            .asks(ReleaseUnheard, |it| {
                (it.share(Timer::T16, 125) < it.share(Timer::T15, 100))
                    .then_some(!it.begun(None)?.since(1).is_mapped())
            })
            .asks(UnmapForOthers, |it| it.since(1).is_mapped().then(|| !it.unmaps(1).is_empty())),
        reused(talking().then(bob_listens()).then([release().in_group(FIRE)])),
        reused(talking().then(bob_listens()).then([expires(Timer::T15).in_group(FIRE)])),
        reused(talking().then(bob_listens()).then([Sentence::Move(Some(FIRE.into()))])),
    ]
}

fn timers_of(t15: u32, t16: u32, t17: u32) -> Vec<Sentence> {
    timers([t15, t16, t17], 3)
}
