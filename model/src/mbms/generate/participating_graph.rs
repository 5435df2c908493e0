//! The participating function's graph: one group, in which Alice may listen and Bob never does.

use super::hsi::{Alphabet, Numbers};
use super::words::*;
use crate::mbms::participating::{Output, PacketId, PacketMemory, Recall};
use crate::mbms::script::{Sentence, TALKER_SSRC};
use crate::mbms::wire::{Call, Reaction, Simulator};
use crate::mbms::{Role, Timer};
use mcspec_codec::Kind;

pub(super) struct Participating;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Letter {
    Listen,
    Unlisten,
    Request,
    NewTaken,
    SameTaken,
    NewIdle,
    SameIdle,
    TakenForBob,
    Granted,
    FloorRelease,
    NewRtp,
    SameRtp,
    RtpForBob,
    UplinkRtp,
    Expiry(Timer),
    Release,
    Move,
    Switch,
    /// Only in probes: as long as it takes for every timer to run out.
    End,
}
use Letter::*;

impl Alphabet for Participating {
    type Letter = Letter;
    const ROLE: Role = Role::Participating;
    const LETTERS: &[(Letter, &str)] = &[
        (Listen, "Alice starts listening"),
        (Unlisten, "Alice stops listening"),
        (NewTaken, "a new Floor Taken"),
        (SameTaken, "Floor Taken with the last number"),
        (NewIdle, "a new Floor Idle"),
        (SameIdle, "Floor Idle with the last number"),
        (Request, "Floor Request"),
        (TakenForBob, "Floor Taken for a unicast client"),
        (Granted, "Floor Granted"),
        (FloorRelease, "Floor Release"),
        (NewRtp, "new RTP"),
        (SameRtp, "the last RTP packet again"),
        (RtpForBob, "RTP for a unicast client"),
        (UplinkRtp, "uplink RTP"),
        (Expiry(Timer::T15), "T15 expires"),
        (Expiry(Timer::T16), "T16 expires"),
        (Expiry(Timer::T17), "T17 expires"),
        (Release, "the call is released and set up again"),
        (Move, "a move to unicast"),
        (Switch, "a switch of bearer"),
    ];
    const BASIC: usize = Self::LETTERS.len() - 2;
    const PROBES: &[(&[Letter], &str)] = &[
        (&[SameRtp, Listen, SameRtp, SameTaken, SameRtp], "the paths and what is remembered"),
        (&[End, Listen, SameRtp, SameTaken, SameRtp], "the timers and the next conversation"),
    ];

    fn opening(&self) -> Vec<Sentence> {
        vec![join(&[ALICE, BOB], FIRE)]
    }

    fn settings(&self, letters: &[Letter]) -> Vec<Sentence> {
        if letters.contains(&Switch) { vec![bearer(1, 1), bearer(2, 1)] } else { Vec::new() }
    }

    fn say(&self, letter: Letter, numbers: &mut Numbers, system: &Simulator) -> Vec<Sentence> {
        let group = &system.machine.groups[0];
        let listening = group.roster.listens(0, 0);
        let conversation = group.session.conversation.as_ref();
        vec![match letter {
            Listen if !listening => listen(&[ALICE]),
            Unlisten if listening => unlisten(&[ALICE]),
            Request => message(Kind::Request).up_from(ALICE),
            NewTaken => taken(numbers.next_floor()).acked().down_to(&[ALICE]),
            SameTaken => taken(numbers.floor).acked().down_to(&[ALICE]),
            NewIdle => idle(numbers.next_floor()).acked().down_to(&[ALICE]),
            SameIdle => idle(numbers.floor).acked().down_to(&[ALICE]),
            TakenForBob => taken(numbers.next_floor()).acked().down_to(&[BOB]),
            Granted => message(Kind::Granted).acked().down_to(&[ALICE]),
            FloorRelease => message(Kind::Release).up_from(ALICE),
            NewRtp => rtp(numbers.next_rtp()).down_to(&[ALICE]),
            SameRtp => rtp(numbers.rtp).down_to(&[ALICE]),
            RtpForBob => rtp(numbers.next_rtp()).down_to(&[BOB]),
            UplinkRtp => rtp(numbers.next_rtp()).up_from(ALICE),
            Expiry(timer) if group.timers.get(timer).is_some() => expires(timer),
            End if conversation.is_some() => ends(),
            End => share_of_t15(110),
            Release => return vec![release(), join(&[ALICE, BOB], FIRE)],
            Move => Sentence::Move(None),
            Switch => {
                switch(conversation.map_or(2, |it| 2 - system.site.config.bearer_of(it.subchannel)))
            }
            _ => return Vec::new(),
        }]
    }

    fn state(&self, numbers: Numbers, system: &Simulator) -> String {
        let Call { session, roster, .. } = &system.machine.groups[0];
        let either = |yes, one, other| if yes { one } else { other };
        let mut words = vec![match &session.conversation {
            None => "Start-stop".into(),
            Some(it) if it.unmaps > 0 => format!("Unmap {}", it.unmaps),
            Some(it) => {
                let sent = it.sent.recall(PacketId { ssrc: TALKER_SSRC, sequence: numbers.rtp })
                    == Recall::Sent;
                let number =
                    either(it.stored == Some(numbers.floor), "number stored", "number new");
                format!("active, {number}, {}", either(sent, "RTP sent", "RTP new"))
            }
        }];
        words.extend(session.moved.then(|| "moved".into()));
        words.push(either(roster.listens(0, 0), "one listener", "no listener").into());
        words.join(", ")
    }

    fn symbol(&self, output: &Reaction) -> Option<String> {
        let Reaction::Sent(_, output) = output else { return None };
        Some(match output {
            // How many Maps a wait sees depends on the timers' ages. A start shows in the paths.
            Output::Map(_) => return None,
            Output::Unmap(_) => "Unmap".into(),
            Output::Paging(_) => "Paging".into(),
            Output::Broadcast { .. } => "subchannel".into(),
            Output::Relay { client, to, .. } => format!("{to:?} {client}"),
            Output::Ack { client, .. } => format!("Ack {client}"),
        })
    }

    fn timed(&self, system: &Simulator) -> Option<(usize, Sentence)> {
        let timers = system.machine.groups[0].timers;
        let wait = match timers.get(Timer::T17) {
            Some(_) => {
                Sentence::Wait(crate::mbms::script::Wait::Share { percent: 45, timer: Timer::T17 })
            }
            None => a_while(),
        };
        timers.running().next().map(|_| (1, wait))
    }
}
