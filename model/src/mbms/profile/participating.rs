//! Probes of how a participating function starts a conversation, and what it does with traffic.

use super::Probe;
use super::course::View;
use crate::mbms::generate::words::*;
use crate::mbms::participating::Side;
use crate::mbms::script::{Sentence, Wait};
use crate::mbms::wire::{Place, Port};
use crate::mbms::{Choice::*, Role, Timer, TimerValues};
use mcspec_codec::{FieldName, Kind};

pub(super) fn millis(ms: u32) -> Sentence {
    Sentence::Wait(Wait::Millis(ms.min(TimerValues::MAX_MS)))
}

/// A participating function with these subchannels on each bearer, and Alice in the call of group fire.
pub(super) fn set_up(subchannels: &[u8]) -> Probe {
    let bearers = (1..).zip(subchannels).map(|(number, &size)| bearer(number, size));
    Probe::new([Sentence::Role(Role::Participating)]).then(bearers).then([join(&[ALICE], FIRE)])
}

/// Alice listens, and Floor Taken 1 starts a conversation.
pub(super) fn begin() -> [Sentence; 2] {
    [listen(&[ALICE]).in_group(FIRE), taken(1).down_to(&[ALICE]).in_group(FIRE)]
}

pub(super) fn talking() -> Probe {
    set_up(&[1]).then(begin())
}

/// Whether Floor Taken with no number went to such a place.
fn has_unnumbered(it: View<'_>, is_there: fn(Place) -> bool) -> bool {
    it.since(1).of_kind(Kind::Taken).any(|(_, place, part)| {
        is_there(place) && part.message().is_some_and(|it| it.sequence().is_none())
    })
}

/// Whether an irregular Floor Taken 2 was treated as a regular one. That is all that sets it apart from an unjudged one.
fn obeys(it: View<'_>) -> Option<bool> {
    let is_aired = it.begun(None)?.aired(2, 1);
    (!is_aired || it.takes(UnjudgedOnSubchannel) == Some(false)).then_some(is_aired)
}

pub(super) fn probes(timers: TimerValues) -> Vec<Probe> {
    let to_alice = |packet: crate::mbms::script::Packet| packet.down_to(&[ALICE]);
    let mut probes = starts(timers);
    probes.extend([
        set_up(&[1])
            .then([listen(&[ALICE]), to_alice(taken(65535)), to_alice(idle(0))])
            .asks(PlainComparison, |it| it.aired(65535, 1).then(|| !it.aired(0, 1))),
        talking()
            .then([to_alice(idle(32769))])
            .asks(HalfwayIsHigher, |it| Some(it.begun(None)?.aired(32769, 1))),
        talking()
            .then([to_alice(rtp(1000)), to_alice(rtp(900))])
            .asks(DropOldPacket, |it| it.aired(1000, 1).then(|| !it.aired(900, 1))),
        talking().then([to_alice(message(Kind::ReleaseMultiTalker))]).asks(
            MultiTalkerOnSubchannel,
            |it| {
                let (_, place, _) = it.begun(None)?.of_kind(Kind::ReleaseMultiTalker).next()?;
                Some(matches!(place, Place::Subchannel(..)))
            },
        ),
        talking()
            .then([to_alice(unnumbered())])
            .asks(DropUnjudged, |it| Some(!has_unnumbered(it.begun(None)?, |_| true)))
            .asks(UnjudgedOnSubchannel, |it| {
                Some(has_unnumbered(it.begun(None)?, |place| {
                    matches!(place, Place::Subchannel(..))
                }))
            })
            .asks(ActOnUnjudged, |it| {
                Some(it.begun(None)?.since(1).of_kind(Kind::Ack).next().is_some())
            }),
        talking()
            .then([to_alice(
                taken(2).with("padding", "value only").with("Granted Party", "sip:abc@x"),
            )])
            .asks(ObeyDefective, obeys),
        talking()
            .then([to_alice(taken(2)).behind(receiver_report())])
            .asks(DropCompound, |it| obeys(it).map(|obeys| !obeys)),
        talking()
            .then([to_alice(rtp(7).with("payload type", 8)), taken(9).up_from(ALICE)])
            .asks(DropOtherPayload, |it| Some(!it.begun(None)?.aired(7, 1)))
            .asks(DropWrongWay, |it| Some(!it.begun(None)?.relayed(9, Side::Controlling))),
        talking()
            .then([to_alice(idle(2).acked()), release(), to_alice(rtp(7))])
            .asks(OwnSsrc, |it| {
                let (.., copy) =
                    it.of_kind(Kind::Idle).find(|it| matches!(it.1, Place::Subchannel(..)))?;
                Some(copy.message()?.ssrc != Some(crate::mbms::script::SERVER_SSRC))
            })
            .asks(BareMessageType, |it| {
                let (.., ack) = it.of_kind(Kind::Ack).next()?;
                Some(ack.message()?.number(FieldName::MessageType)? & 0x10 == 0)
            })
            .asks(UnmapOnMediaPort, |it| {
                Some(matches!(it.of_kind(Kind::Unmap).next()?.1, Place::Subchannel(_, Port::Media)))
            })
            .asks(RelayAfterRelease, |it| Some(it.begun(None)?.relayed(7, Side::Client))),
    ]);
    let restarts = |packet: crate::mbms::script::Packet| {
        let steps = [join(&[BOB], FIRE), a_while(), packet.down_to(&[BOB]), expires(Timer::T15)];
        talking().then(steps).asks(RestartByUnicast, |it| {
            Some(it.unmaps(1).first()? - it.maps().first()?.0 > it.share(Timer::T15, 122))
        })
    };
    probes.extend([restarts(rtp(7)), restarts(idle(2))]);
    probes
}

fn starts(timers: TimerValues) -> Vec<Probe> {
    let then_taken = || taken(2).down_to(&[ALICE]);
    let is_other = |it: View<'_>| Some(it.since(1).maps().first()?.1 != 1);
    vec![
        talking()
            .then([
                millis(timers.of(Timer::T16) / 5),
                join(&[BOB], FIRE),
                listen(&[BOB]),
                millis(timers.of(Timer::T16) / 5),
            ])
            .asks(Decline, |it| Some(!it.is_mapped()))
            .asks(ExtraMap, |it| {
                let first = it.maps().first()?.0;
                Some(it.between(first, first + it.share(Timer::T16, 75)).maps().len() > 1)
            }),
        set_up(&[1])
            .then([listen(&[ALICE]), message(Kind::Request).up_from(ALICE), then_taken()])
            .asks(WaitForTaken, |it| Some(!it.begun(None)?.before(1).is_mapped())),
        set_up(&[1])
            .then([join(&[BOB], FIRE), listen(&[ALICE]), taken(2).down_to(&[BOB]), then_taken()])
            .asks(WaitForListener, |it| Some(!it.begun(None)?.before(1).is_mapped())),
        set_up(&[1]).then([then_taken()]).asks(StartUnheard, |it| Some(it.is_mapped())),
        set_up(&[2]).then(begin()).asks(OtherSubchannel, is_other),
        // A system that takes its subchannels in turn shows it the second time.
        set_up(&[2])
            .then(begin())
            .then([release(), join(&[ALICE], FIRE)])
            .then(begin())
            .asks(OtherSubchannel, is_other),
        set_up(&[1, 1]).then([listen_to(ALICE, 1, true), then_taken()]).asks(
            OtherGeneralPurpose,
            |it| {
                Some(
                    it.begun(Some(1))?
                        .of_kind(Kind::Map)
                        .all(|(_, place, _)| place != Place::GeneralPurpose(0)),
                )
            },
        ),
    ]
}
