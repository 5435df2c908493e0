//! What the composed system has to keep, the repairs that it takes, and the sizes that are searched.

use super::choices::Choice;
use super::rules::Rule;
use crate::engine::listed;
use std::ops::RangeInclusive;

pub const ANY: u8 = 9;

listed! {
    Property: Rule {
        OneForwarded "one-forwarded" Rule::Forward,
            "The server forwards only the speech of the participant that it has last granted the floor, and none once it has called the floor idle.";
        OneTalker "one-talker" Rule::KeepTalking,
            "Two participants have permission together for no longer than it takes a Revoke to get through: T8 for each fault.";
        HolderKnows "holder-knows" Rule::Ignore,
            "T1 never ends a burst whose holder has not been told of it.";
        QueuedIsQueued "queued-is-queued" Rule::Wait,
            "Once nothing is on its way or being repeated, a participant that waits in the queue is in the server's queue.";
        InOrder "served-in-order" Rule::EnterIdle,
            "When a burst ends, the floor goes to the queued Request of the highest priority, and among equals to the first.";
        PressAnswered "press-answered" Rule::C101,
            "Every press gets an answer before C101 runs out.";
        NotLockedOut "not-locked-out" Rule::Stray,
            "A participant is barred for no longer than it takes a Revoke and a Release to get through: T8 and T100 for each fault.";
        PreemptsInTime "pre-empts-in-time" Rule::Preempt,
            "A pre-emptive press gives the floor within T3 and T101, and a further repeat for each fault, unless the user lets go or is revoked.";
        PromptRelease "prompt-release" Rule::Released,
            "With no fault, a Release is answered before it is repeated.";
        FullTurn "full-turn" Rule::T2,
            "A holder is revoked for talking too long only by a T2 that its own speech has started.";
    }
}

listed! {
    Repair: (Choice, bool) {
        ServeQueue "serve-queue" (Choice::SkipQueue, false),
            "The head of the queue gets the floor, whoever has negotiated queueing.";
        IdleToHolder "idle-to-holder" (Choice::NoIdleToHolder, false),
            "The last holder gets the Idle too.";
        RepeatGranted "repeat-granted" (Choice::DropRepeatedGrant, false),
            "A Granted is sent on to a participant that has permission.";
        StopTimers "stop-timers" (Choice::LeaveTimers, false),
            "No timer of a burst outlives it.";
        KeepRevoking "keep-revoking" (Choice::GiveUpRevoke, false),
            "Revoke is repeated until its Release comes.";
        AnswerSecond "answer-second" (Choice::DropSecond, false),
            "A Request that would pre-empt is answered while the holder is revoked too.";
        QueueSecond "queue-every-pre-emptor" (Choice::QueueSecond, true),
            "A Request that would pre-empt is queued while the holder is revoked, even without queueing.";
        T20ForAll "t20-for-pre-emptors" (Choice::NoT20Unqueued, false),
            "Granted is repeated to a pre-emptor that has no queueing too.";
        RevokeAtT1 "revoke-at-t1" (Choice::RevokeAtT1, true),
            "When T1 ends a burst, its holder is barred, and so gets Revoke until it releases.";
        StayPending "stay-pending" (Choice::StayPending, true),
            "A Taken does not end a pending Request.";
        ReleaseAtRevoke "release-at-revoke" (Choice::ReleaseAtRevoke, true),
            "A Revoke in the queue, or with a Request pending, begins a release.";
        ReleaseUnwanted "release-unwanted" (Choice::ReleaseUnwanted, true),
            "With no permission, a Granted, a Revoke or a place in the queue is answered with one Release.";
        DeferRequest "defer-request" (Choice::DeferRequest, true),
            "A Request does not follow a Release or a Deny within T101, so that nothing of the last turn is still on its way.";
        AlwaysRelease "always-release" (Choice::WithdrawSilently, false),
            "Letting go of a deferred Request sends a Release too.";
        DropStale "drop-stale" (Choice::DropStale, true),
            "A Taken or Idle that a later one has overtaken is discarded.";
    }
}

listed! {
    Bound: (u8, RangeInclusive<u8>) {
        Participants "participants" (2, 2..=3), "Participants; the last may press at a pre-emptive priority";
        Queueing "queueing" (3, 0..=3), "How many of them have queueing, from the first";
        QueueSize "queue-size" (2, 1..=2), "The Requests that fill the queue";
        Presses "presses" (2, 1..=5), "Presses, implicit requests and requests for a position in a run";
        Packets "packets" (1, 0..=3), "Packets of speech in a run";
        Changes "changes" (0, 0..=3), "Participants that leave or join again in a run";
        Crossings "crossings" (ANY, 0..=ANY), "Times that a user acts while packets are on their way; 9 is any";
        Faults "faults" (1, 0..=3), "Packets that may be lost, come twice or come late in a run";
        Delay "delay" (1, 0..=20), "The ticks that a late packet may take";
        T1 "t1" (6, 1..=120), "T1, in ticks";
        T2 "t2" (4, 1..=250), "T2, in ticks";
        T3 "t3" (5, 1..=60), "T3, in ticks";
        T7 "t7" (2, 1..=40), "T7, in ticks";
        T8 "t8" (2, 1..=40), "T8, in ticks";
        T20 "t20" (2, 1..=40), "T20, in ticks";
        T100 "t100" (2, 1..=40), "T100, in ticks";
        T101 "t101" (2, 1..=40), "T101, in ticks";
        T104 "t104" (2, 1..=40), "T104, in ticks";
        T132 "t132" (3, 1..=60), "T132, in ticks";
        Tries "tries" (2, 1..=4), "The limit of every counter";
    }
}
