//! Probes of a client.

use super::Probe;
use super::course::View;
use crate::mbms::generate::words::*;
use crate::mbms::repair::Repair;
use crate::mbms::script::{Packet, Route, Sentence};
use crate::mbms::wire::{Event, Port};
use crate::mbms::{Behaviour, Choice::*, Role};
use mcspec_codec::Kind;

/// A client in the call of group fire, with one bearer of two subchannels announced to it, and another not.
fn set_up() -> Probe {
    Probe::new([
        Sentence::Role(Role::Client),
        bearer(1, 2),
        bearer(2, 1),
        Sentence::Announce(1),
        join(&[], FIRE),
    ])
}

/// Group fire is on subchannel 1, and the client is given packet 1 there.
fn playing() -> Probe {
    set_up().then([map(FIRE, 1).on_general(), rtp(1).on(1)])
}

/// Whether packet 2 is played, by a client that has played packet 1.
fn plays_on(it: View<'_>) -> Option<bool> {
    it.played(1).then(|| it.played(2))
}

fn stops(it: View<'_>) -> Option<bool> {
    plays_on(it).map(|plays| !plays)
}

/// The client is given this Map for subchannel 2, and packet 2 there.
fn moved_by(map: Sentence) -> Probe {
    playing().then([map, rtp(2).on(2)])
}

fn reports(it: View<'_>) -> bool {
    it.events().any(|it| matches!(it, Event::Listening { .. }))
}

pub(super) fn probes() -> Vec<Probe> {
    let (rejoin, again) = (|| join(&[], FIRE), || rtp(2).on(1));
    let new_map = || map(FIRE, 2);
    let shaped = |item, value: &str| moved_by(new_map().with(item, value).on_general());
    let with_police = || playing().then([join(&[], POLICE), map(POLICE, 1).on_general(), again()]);
    vec![
        playing().then([release(), rejoin(), again()]).asks(RememberMap, plays_on),
        playing()
            .then([release(), map(FIRE, 2).on_general(), rejoin(), rtp(2).on(2)])
            .asks(RememberMap, plays_on),
        playing().then([release(), unmap(FIRE).on(1), rejoin(), again()]).asks(MissUnmap, plays_on),
        playing().then([new_map().on_general(), again()]).asks(PlayOld, plays_on),
        playing().then([new_map().on_general(), taken(2).on(1)]).asks(PlayOld, plays_on),
        playing()
            .then([coverage(1, false), coverage(1, true), again()])
            .asks_about(Behaviour::Lacks(Repair::ForgetOutOfCoverage), plays_on),
        playing()
            .then([new_map().on_general(), coverage(1, false), coverage(1, true), again()])
            .asks_about(Behaviour::Lacks(Repair::ForgetOutOfCoverage), |it| {
                plays_on(it).filter(|&plays| plays)
            }),
        // A group that is kept and never played is as good as evicted.
        with_police()
            .asks(KeepEvicted, plays_on)
            .asks(SkipEvicted, |it| plays_on(it).map(|_| false))
            .asks(OnlyEvicted, |it| Some(plays_on(it)? && it.plays(2, POLICE) == 0)),
        playing().then([map(POLICE, 1).on_general(), again()]).asks(KeepEvicted, plays_on),
        playing()
            .then([
                new_map().on_general(),
                rtp(3).on(2),
                unmap(FIRE).on(1),
                rtp(2).on(2),
                rtp(4).on(1),
            ])
            .asks(UnmapAnywhere, |it| it.played(3).then(|| !it.played(2)))
            .asks(UnmapOnlyNewest, |it| it.played(3).then(|| !it.played(2) && it.played(4))),
        moved_by(with_long_field(new_map()).on_general()).asks(LoseLongIds, stops),
        moved_by(Packet { bearer: Some(2), ..new_map() }.on_general())
            .asks(ObeyUnannounced, plays_on),
        shaped("edition", "other").asks(ObeyOtherEdition, plays_on),
        shaped("padding", "surplus").asks(ObeyDefective, plays_on),
        moved_by(new_map().on_general().behind(receiver_report())).asks(DropCompound, stops),
        moved_by(new_map().on(1)).asks(ObeyMisplaced, plays_on),
        playing()
            .then([rtp(2).sent(Route::Subchannel(1, Some(Port::Floor)))])
            .asks(ObeyMisplaced, plays_on),
        playing()
            .then([rtp(1).on(1)])
            .asks(SuppressDuplicate, |it| it.played(1).then(|| it.plays(1, FIRE) == 1)),
        playing().then([rtp(2).with("payload type", 8).on(1)]).asks(DropOtherPayload, stops),
        playing().then([taken(2).acked().on(1)]).asks(DropAckRequest, stops),
        set_up()
            .then([
                announcement(1).on_general(),
                announcement(1).with("SSRC", "absent").on_general(),
            ])
            .asks(OneLayoutOnly, |it| {
                reports(it.since(2).before(1)).then(|| !reports(it.since(1)))
            }),
        set_up()
            .then([naming(Kind::Paging, FIRE).on_general()])
            .asks(ReportUnasked, |it| Some(it.events().next().is_some())),
    ]
}
