//! Probes of how a participating function switches a conversation to another bearer.

use super::Probe;
use super::course::View;
use super::ending::{
    NO_REST, bob_listens, police_asks_after_each_unmap, skips_rest, unmapping, was_unmapping,
};
use super::participating::{begin, millis, set_up};
use crate::mbms::generate::words::*;
use crate::mbms::repair::Repair;
use crate::mbms::{Behaviour, Choice::*, Timer, TimerValues};

pub(super) const NO_DRAIN: Behaviour = Behaviour::Lacks(Repair::DrainOldSubchannel);

/// The same view, if the conversation began on subchannel 1 and has switched to 2, and when it did.
fn switched(it: View<'_>) -> Option<(View<'_>, u64)> {
    Some((it, it.begun(Some(1))?.maps().iter().find(|it| it.1 == 2)?.0))
}

/// Fire's Unmaps on the subchannel that it has left last, up to the time at which police gets that.
/// Those that come much sooner than T17 after the last do not count, since one late Map can overtake them all.
pub(super) fn unmaps_after_switch(it: View<'_>) -> Option<u8> {
    let end = switched(it)?.0.maps_of(POLICE).first().map_or(u64::MAX, |it| it.0 + 1);
    let old = it.site.bearers.len() as u8 - 1;
    it.maps().iter().find(|it| it.1 == old + 1)?;
    let mut times = it.between(0, end).unmaps(old);
    times.dedup_by(|later, earlier| *later - *earlier < it.share(Timer::T17, 70));
    Some(times.len().min(u8::MAX.into()) as u8)
}

fn skips_drain(it: View<'_>) -> Option<bool> {
    Some(usize::from(unmaps_after_switch(it)?) < it.c17().max(2))
}

pub(super) fn probes(timers: TimerValues, rest: u32) -> Vec<Probe> {
    let (t17, c17) = (timers.of(Timer::T17), u32::from(timers.c17));
    let twice = set_up(&[1, 1, 1])
        .then([listen_to(ALICE, 1, true), taken(1).down_to(&[ALICE]), listen(&[ALICE])])
        .then([switch(2), millis(t17 / 2), switch(3)])
        // On the virtual clock an output has the time at which its wait ends.
        .then((0..4 * (c17 + 1)).map(|_| millis(t17.div_ceil(4))))
        .asks_about(NO_DRAIN, skips_drain);
    let within = set_up(&[2]).then(begin()).then([switch(1)]).asks(SwitchWithinBearer, |it| {
        let first = it.maps().first()?.1;
        Some(it.maps().iter().any(|it| it.1 != first))
    });
    // A system that prefers a bearer to which nobody listens starts on the first only if Alice listens to the second.
    let spares =
        from_first_bearer(2, timers, rest).into_iter().map(|it| Probe { is_spare: true, ..it });
    from_first_bearer(1, timers, rest).into_iter().chain([twice, within]).chain(spares).collect()
}

/// Alice listens to bearer `first` when the conversation starts, and then to both.
fn from_first_bearer(first: u8, timers: TimerValues, rest: u32) -> Vec<Probe> {
    let ([_, t16, t17], c17) = (timers.durations, u32::from(timers.c17));
    let talking = || {
        let steps = [
            listen_to(ALICE, first, true),
            taken(1).down_to(&[ALICE]),
            listen_to(ALICE, 3 - first, true),
        ];
        set_up(&[1, 1]).then(steps)
    };
    let drained = talking()
        .then(bob_listens())
        .then([switch(2).in_group(FIRE)])
        .then(police_asks_after_each_unmap(timers, rest));
    let last_chance = timers.a_while().saturating_sub((c17 + 1) * t17);
    vec![
        Probe { is_prompt: true, ..drained }
            .then([millis(last_chance.max(1))])
            .asks_about(NO_DRAIN, skips_drain)
            .asks_about(NO_REST, |it| skips_rest(switched(it)?.0)),
        talking()
            .then([
                millis(t16 / 2),
                switch(2),
                rtp(7).down_to(&[ALICE]),
                taken(1).down_to(&[ALICE]),
                millis(t16 * 3 / 4),
            ])
            .asks(NoUnmapAtSwitch, |it| {
                Some(switched(it)?.0.since(3).at_once().unmaps(1).is_empty())
            })
            .asks(OverlapAtSwitch, |it| Some(switched(it)?.0.aired(7, 1)))
            .asks(ForgetAtSwitch, |it| {
                (it.site.config.floor_repeats == 0 && it.aired(1, 1))
                    .then_some(switched(it)?.0.aired(1, 2))
            })
            .asks(SwitchKeepsT16, |it| {
                let time = switched(it)?.1;
                Some(
                    it.between(time + it.share(Timer::T16, 25), time + it.share(Timer::T16, 75))
                        .is_mapped(),
                )
            }),
        talking().then([a_while(), switch(2), expires(Timer::T15)]).asks(SwitchRestartsT15, |it| {
            Some(
                switched(it)?.0.unmaps(2).first()? - it.maps().first()?.0
                    > it.share(Timer::T15, 122),
            )
        }),
        unmapping(talking(), timers, t16 * 2 / 3)
            .then([switch(2), millis(t17 + t17 / 2)])
            .asks(KeepCounting, |it| {
                let is_counting =
                    switched(was_unmapping(it)?).is_some_and(|(it, _)| !it.unmaps(2).is_empty());
                (it.share(Timer::T15, 100) > it.share(Timer::T17, 200)).then_some(is_counting)
            })
            .asks(ObeyWhileUnmapping, |it| Some(switched(was_unmapping(it)?).is_some())),
    ]
}
