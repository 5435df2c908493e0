//! The points at which a system may differ from the reference.

use super::rules::Role::{self, Participant, Server};
use crate::engine::listed;

listed! {
    Choice: Role {
        StayPending "stay-pending" Participant, "keeping an ordinary Request pending at Taken, with T101 running on";
        TalkAtOnce "talk-at-once" Participant, "taking permission at once when Granted comes in the queue, for the first time or again";
        RtpEndsRelease "rtp-ends-release" Participant, "taking RTP as the answer to a pending Release, which stops T100";
        ReleaseAtRevoke "release-at-revoke" Participant, "beginning a release when Revoke comes in the queue or with a Request pending";
        NotQueuedEnds "not-queued-ends-request" Participant, "ending a pending Request at position 254, with no permission";
        PressAccepts "press-accepts" Participant, "taking a press while T132 runs as the user's accepting";
        KeepT132 "keep-t132" Participant, "letting T132 run on at a repeated Granted";
        T103AtEveryTaken "t103-at-every-taken" Participant, "starting T103 at a Taken that leaves it in the queue or with a Request pending, or at RTP that it need not play";
        NoT103 "no-t103" Participant, "not telling the user at T103";
        DropStale "drop-stale" Participant, "discarding a Taken or Idle whose sequence number is no higher than the last, modulo 65536";
        TakeDefective "take-defective" Participant, "acting on a message that lacks a field or that a receiver may drop; never on one that is truncated or unknown";
        ReleaseUnwanted "release-unwanted" Participant, "answering Granted, Revoke or a position other than 254 with one Release, when it has no permission and wants none";
        DeferRequest "defer-request" Participant, "sending no Request, and heeding no Granted, Deny or Queue Position Info, until the first T101 of a press that comes within T101 of any Release that it has sent, or of a Deny; C101 is 1 from then";

        WithdrawSilently "withdraw-silently" Participant, "sending no Release when the user lets go of a deferred Request";

        NoIdleToHolder "no-idle-to-holder" Server, "sending no Idle to an unrevoked holder when its burst ends, but only at T7 or at its next Release";
        RevokeUnreleased "revoke-unreleased" Server, "barring any participant that sends RTP on an idle floor";
        TellBarred "tell-barred" Server, "sending Idle or Taken to a barred participant, which stays barred";
        ServeBarred "serve-barred" Server, "answering a barred participant's Request or Queue Position Request as any other's; a grant ends the bar";
        RequestUnbars "request-unbars" Server, "ending the bar, and T8, at a Request that it serves";
        GrantBarred "grant-barred" Server, "sending Granted to a barred participant whose turn has come, which ends the bar";
        BarDequeues "bar-dequeues" Server, "taking a participant from the queue when it is barred";
        BarredKeepsPlace "barred-keeps-place" Server, "leaving a barred participant in the queue at its Release";
        RevokeAgain "revoke-again" Server, "answering a revoked holder's Request with the Revoke again; no timer changes";
        GiveUpRevoke "give-up-revoke" Server, "repeating Revoke no more, once it has been repeated; the participant stays revoked or barred";
        T20AtEveryGrant "t20-at-every-grant" Server, "starting T20 for a Request that was not queued, implicit or not";
        NoT20Unqueued "no-t20-without-queueing" Server, "not starting T20 for a pre-emptor that has no queueing";
        AckStopsT20 "ack-stops-t20" Server, "stopping T20 at the holder's Floor Ack for Granted";
        TellPositions "tell-positions" Server, "sending Queue Position Info unasked, when the queue changes, to any in it that have queueing";
        NoPositionUnqueued "no-position-without-queueing" Server, "sending no Queue Position Info to a participant that has no queueing";
        WaitForT3 "wait-for-t3" Server, "letting the burst go on to T3 or T1 when a revoked holder leaves";
        DropSecond "drop-second-pre-emptor" Server, "discarding a Request that would pre-empt while the holder is revoked";
        QueueSecond "queue-second-pre-emptor" Server, "queueing by its priority, even without queueing or room, a Request that would pre-empt but for a revoked holder or another in the queue";
        PreemptAgain "pre-empt-again" Server, "pre-empting an unrevoked holder though a Request that would do so is queued";
        DenyPreemptorWhenFull "deny-pre-emptor-when-full" Server, "answering Deny 7, and revoking nobody, when a pre-emptor finds the queue full";
        DenyMoveWhenFull "deny-move-when-full" Server, "answering Deny 7 to a new priority in a full queue; the old place stays";
        RaiseHolder "new-priority-for-holder" Server, "giving the holder the effective priority of its repeated Request";
        ImplicitAtDefault "implicit-at-default" Server, "giving an implicit request the priority of a Request that names none";
        ImplicitBelow "implicit-below-pre-emptive" Server, "lowering a queued implicit request to `preemptive_priority` less one";
        DenyImplicit "deny-implicit" Server, "answering an implicit request that it cannot queue with Deny 1, or with Deny 7 if it has queueing; a Taken may come before or after";
        T4Once "t4-once" Server, "not restarting T4";
        ObeyDefective "obey-defective" Server, "acting on a defective message, as `take-defective`";
        RevokeAtT1 "revoke-at-t1" Server, "barring the holder, with Revoke 3 and T8, when T1 ends its burst";

        SkipQueue "skip-queue" Server, "letting the floor become idle though participants with queueing wait";
        DropRepeatedGrant "drop-repeated-grant" Server, "sending no Granted to a participant that has permission";
        LeaveTimers "leave-timers" Server, "not stopping T1 at a Release, T2 at a pre-emption, or T8 when the burst ends";
    }
}

/// What the text says, as we know it, and cannot mean. Only the model checker takes these.
pub const LITERAL: &[Choice] = &[Choice::SkipQueue, Choice::DropRepeatedGrant, Choice::LeaveTimers];

/// Repairs that the text does not allow. A system may take one that its driver declares.
pub const DEPARTURES: &[Choice] =
    &[Choice::ReleaseUnwanted, Choice::DeferRequest, Choice::RevokeAtT1];
