//! The catalogue: roles, rules with their clauses and evidence, and the transitions of each.

use crate::engine::Evidence::{self, Assumption as A, Implementations as I, Text as T};
use crate::engine::{RuleFacts, listed};

listed! {
    Role {
        Server "floor-server", "floor control server";
        Participant "floor-participant", "floor participant";
    }
}

type Facts = (Option<Role>, &'static [&'static str], &'static [Evidence]);
const BOTH: Option<Role> = None;
const SERVER: Option<Role> = Some(Role::Server);
const PARTICIPANT: Option<Role> = Some(Role::Participant);

listed! {
    Rule: Facts {
        NoCompound "no-compound" (BOTH, &["8.1.1"], &[T]),
            "A floor message is not sent in compound RTCP.";
        Framing "rtcp-app" (BOTH, &["8.1.2"], &[T, I]),
            "A floor message is one RTCP APP packet with the name MCPT, and goes to the floor port. RTP goes to the media port.";
        FieldLayout "field-layout" (BOTH, &["8.1.3"], &[I]),
            "A field is ID, length and value, padded as a whole to 4 octets.";
        Receiver "tolerant-receiver" (BOTH, &["8.2.2"], &[I, A]),
            "A receiver takes fields in any order, and skips those that it does not know or need. RTCP reports and unknown or truncated messages change nothing.";
        Fields "fields" (BOTH, &["8.2.3"], &[I]),
            "A field has its right length and comes once. Granted has Duration and Floor Priority. Taken and Idle have a Message Sequence Number. Deny and Revoke have a Reject Cause. Queue Position Info has Queue Info. Ack has Source and Message Type.";
        Ack "floor-ack" (BOTH, &["8.2.13"], &[I]),
            "A message that has the ack bit, and that a rule acts on or acknowledges, gets one Floor Ack with its Message Type. The Source is 0 from a participant and 2 from a server. Nothing is acknowledged unasked.";

        Ignore "discard" (PARTICIPANT, &["6.2.4.1"], &[I]),
            "Input for which no rule has a procedure in the present state is discarded. So no RTP is sent without permission.";
        Enter "participant-call" (PARTICIPANT, &["6.2.4.2.3", "6.2.4.7.2", "6.2.4.8.2"], &[I]),
            "Each call has a machine of its own, which begins with no permission. The release of the call stops its timers, RTP and messages.";
        Implicit "implicit-request" (PARTICIPANT, &["6.2.4.2.2", "4.1.1.2"], &[T, I]),
            "After an implicit request, floor messages are kept until the 200 OK. The request is then pending as an ordinary one, with T101 started and C101 at 1, and they are handled in order. `mc_granted` counts as a Granted before them.";
        Listen "listen" (PARTICIPANT, &["6.2.4.3.2", "6.2.4.3.3"], &[I]),
            "With no permission, Idle is acknowledged and stops T103. Taken is acknowledged and starts T103.";
        Play "play" (PARTICIPANT, &["6.2.4.3.4", "6.2.4.4.7", "6.2.4.6.6", "6.2.4.9.2"], &[I]),
            "With no permission, in the queue, or with a Request or Release pending, each RTP packet is played as it comes, and restarts T103.";
        Press "press" (PARTICIPANT, &["6.2.4.3.5", "4.1.1.2"], &[T, I]),
            "With no permission, a press sends Request with its Floor Priority, which may be left out if it is 0. T101 starts, C101 is 1, and the Request is pending.";
        T103 "t103-expiry" (PARTICIPANT, &["6.2.4.3.6"], &[I]),
            "With no permission, the user may be told at T103, and at no other time, that the speech has ended.";
        Granted "granted" (PARTICIPANT, &["6.2.4.4.2", "4.1.1.2"], &[T, I]),
            "With a Request pending, Granted is acknowledged, stops T101 and T103, and gives permission. The user is told.";
        Denied "denied" (PARTICIPANT, &["6.2.4.4.4", "4.1.1.2"], &[T, I]),
            "With a Request pending, Deny is acknowledged, stops T101, and leaves no permission. The user is told the cause.";
        T101 "t101-expiry" (PARTICIPANT, &["6.2.4.4.5"], &[I]),
            "At T101, below the limit of C101, the Request is repeated with its priority and counted, and T101 restarts.";
        C101 "c101-limit" (PARTICIPANT, &["6.2.4.4.6"], &[I]),
            "At T101, at the limit, the user is told, nothing is sent, and there is no permission.";
        Withdraw "withdraw" (PARTICIPANT, &["6.2.4.4.8"], &[I]),
            "With a Request pending, letting go stops T101 and begins a release.";
        Queued "queued" (PARTICIPANT, &["6.2.4.4.9", "4.1.1.2"], &[T, I]),
            "With a Request pending, Queue Position Info is acknowledged, stops T101, and puts the participant in the queue. The user is told the position.";
        Outbid "taken-while-pending" (PARTICIPANT, &["6.2.4.4.11"], &[I]),
            "With a Request pending, Taken is acknowledged. A pre-emptive Request stays pending. Any other ends: T101 stops, T103 starts, and there is no permission.";
        Talk "talk" (PARTICIPANT, &["6.2.4.5.2"], &[I]),
            "With permission, voice is sent as RTP. If the Granted that gave or offered the floor had an SSRC field, the RTP has that SSRC.";
        LetGo "let-go" (PARTICIPANT, &["6.2.4.5.3", "4.1.1.2"], &[T, I]),
            "With permission, letting go begins a release: Release goes, T100 starts, C100 is 1, and the Release is pending.";
        Revoked "revoked" (PARTICIPANT, &["6.2.4.5.4", "4.1.1.2"], &[T, I]),
            "With permission, Revoke stops the RTP and begins a release, whatever its cause.";
        KeepTalking "keep-talking" (PARTICIPANT, &["6.2.4.5.5", "6.2.4.5.7", "6.2.4.5.8"], &[I]),
            "With permission, Granted is acknowledged, and Idle or Taken may be. None of them ends the permission.";
        T100 "t100-expiry" (PARTICIPANT, &["6.2.4.6.2", "6.2.4.6.3"], &[I]),
            "At T100, below the limit of C100, the Release is repeated and counted, and T100 restarts. At the limit nothing is sent, and there is no permission.";
        Released "released" (PARTICIPANT, &["6.2.4.6.4", "6.2.4.6.5"], &[I]),
            "With a Release pending, Idle or Taken is acknowledged, stops T100, and leaves no permission. Taken starts T103.";
        Releasing "still-releasing" (PARTICIPANT, &["6.2.4.6.8", "6.2.4.6.7"], &[I]),
            "With a Release pending, Granted is acknowledged. Neither it nor Revoke changes anything.";
        Wait "wait-in-queue" (PARTICIPANT, &["6.2.4.9.7", "6.2.4.9.3"], &[I]),
            "In the queue, Taken and Queue Position Info are acknowledged, and the participant stays there, even at position 254. Queue Position Info stops T104.";
        Offered "offered" (PARTICIPANT, &["6.2.4.9.4", "6.2.4.9.12", "4.1.1.2"], &[T, I]),
            "In the queue, Granted is acknowledged, stops T103 and T104, and starts T132. The user is told, and gets permission by accepting while T132 runs, which stops it. A repeated Granted restarts T132.";
        Dequeued "dequeued" (PARTICIPANT, &["6.2.4.9.5", "6.2.4.9.8"], &[I]),
            "In the queue, Deny or Idle is acknowledged, stops T104 and T132, and leaves no permission. The user is told the cause of a Deny.";
        LeaveQueue "leave-queue" (PARTICIPANT, &["6.2.4.9.6", "4.1.1.2"], &[T, I]),
            "In the queue, letting go stops T104 and T132 and begins a release.";
        Ask "ask-position" (PARTICIPANT, &["6.2.4.9.9", "4.1.1.2"], &[T, I]),
            "In the queue, unless T132 runs, asking sends Queue Position Request. T104 starts, and C104 is 1.";
        T104 "t104-expiry" (PARTICIPANT, &["6.2.4.9.10"], &[I]),
            "At T104, below the limit of C104, Queue Position Request is repeated and counted, and T104 restarts.";
        C104 "c104-limit" (PARTICIPANT, &["6.2.4.9.11"], &[I]),
            "At T104, at the limit, a release begins.";
        T132 "t132-expiry" (PARTICIPANT, &["6.2.4.9.13", "4.1.1.2"], &[T, I]),
            "At T132 one Release goes, with no T100, and there is no permission.";

        Discard "no-procedure" (SERVER, &["6.3.5.1", "6.3.4.1"], &[T, I]),
            "Input for which no rule has a procedure in the present state is discarded.";
        Call "server-call" (SERVER, &["6.3.4.2.2", "6.3.4.6.2", "6.3.4.7.2"], &[I]),
            "Each call has a floor of its own. When the call starts, an implicit request is granted, or else the floor becomes idle. The release of the call stops its timers, RTP and messages.";
        Join "late-join" (SERVER, &["6.3.5.2.2"], &[I]),
            "A late joiner gets Idle or Taken, as the floor is. Its implicit request is a Request if the floor is idle. Otherwise it never pre-empts: with queueing and room it is queued and gets Queue Position Info, and else Taken.";
        Leave "leave" (SERVER, &["6.3.5.8.2", "6.3.4.4.11"], &[I]),
            "A participant that leaves is sent nothing more, and loses its place in the queue. If it has the floor, the burst ends.";
        EnterIdle "floor-idle" (SERVER, &["6.3.4.3.2", "6.3.5.4.3", "4.1.1.2"], &[T, I]),
            "When a burst ends, its timers and the holder's T8 stop. The head of the queue is granted the floor, with no Idle in between. With an empty queue the floor becomes idle: Idle goes to all, T7 and T4 start, and C7 is 1.";
        Request "request-when-idle" (SERVER, &["6.3.4.3.3", "6.3.5.3.4", "4.1.1.2"], &[T, I]),
            "On an idle floor a participant that is alone gets Deny 3 to its Request, and one that may only receive gets Deny 5. Any other Request stops T7 and T4, and is granted.";
        T7 "t7-expiry" (SERVER, &["6.3.4.3.4"], &[I]),
            "At T7, below the limit of C7, Idle goes to all and is counted, and T7 restarts. At the limit nothing is sent.";
        T4 "t4-expiry" (SERVER, &["6.3.4.3.5", "4.1.1.2"], &[T, I]),
            "At T4 signalling is told that the call is inactive, and T4 restarts.";
        EnterTaken "floor-taken" (SERVER, &["6.3.4.4.2", "6.3.5.3.3", "6.3.5.3.5", "4.1.1.2"], &[T, I]),
            "A grant sends Granted, with T2 as its Duration and the effective priority, and to all others Taken, with the holder as Granted Party. T1 starts, and T2 does not. For a Request from the queue T20 starts, and C20 is 1.";
        T1 "t1-expiry" (SERVER, &["6.3.4.4.3", "6.3.4.5.6"], &[I]),
            "At T1 the burst ends, with no Revoke.";
        T2 "t2-expiry" (SERVER, &["6.3.4.4.4", "6.3.4.5.2"], &[I]),
            "At T2, T1 stops and the holder is revoked: it gets Revoke 2, and T3 and T8 start.";
        Forward "forward" (SERVER, &["6.3.4.4.5", "6.3.5.5.6", "4.1.1.2"], &[T, I]),
            "The holder's RTP goes to every other participant, unchanged, once and in order. It restarts T1, stops T20, and starts T2 unless that runs.";
        Release "release" (SERVER, &["6.3.4.4.6", "6.3.5.5.3", "4.1.1.2"], &[T, I]),
            "The holder's Release is acknowledged, and ends the burst.";
        Preempt "pre-empt" (SERVER, &["6.3.4.4.7", "6.3.4.5.2", "4.1.1.2"], &[T, I]),
            "A Request that pre-empts stops T1, T2 and T20, and the holder is revoked: it gets Revoke 4, and T3 and T8 start. The Request goes to the head of the queue even without queueing or room, and gets Queue Position Info only with queueing.";
        GrantAgain "grant-again" (SERVER, &["6.3.4.4.8", "6.3.5.5.7"], &[I]),
            "Unless the holder is revoked, its Request gets Granted again, with what is left of T2 as the Duration, which is all of it before its first RTP. No timer changes.";
        T20 "t20-expiry" (SERVER, &["6.3.4.4.9", "6.3.4.4.10"], &[I]),
            "At T20, below the limit of C20, Granted is repeated and counted, and T20 restarts. At the limit nothing is sent.";
        Grace "grace" (SERVER, &["6.3.4.5.3", "6.3.5.6.4"], &[I]),
            "The RTP of a revoked holder is still forwarded, and restarts T1.";
        Yield "release-when-revoked" (SERVER, &["6.3.4.5.4", "6.3.5.6.5", "4.1.1.2"], &[T, I]),
            "The Release of a revoked holder is acknowledged, and ends the burst.";
        T3 "t3-expiry" (SERVER, &["6.3.4.5.5"], &[I]),
            "At T3 the burst ends.";
        T8 "t8-expiry" (SERVER, &["6.3.5.6.3", "6.3.5.7.3"], &[I]),
            "Each participant has a T8. At its expiry the Revoke is repeated with the same cause, and T8 restarts.";
        Contend "request-when-taken" (SERVER, &["6.3.5.4.4", "4.1.1.2", "4.1.1.4"], &[T, I]),
            "On a taken floor, another's Request gets the first of these that fits. If it may only receive: Deny 5. If it is queued at that priority: Queue Position Info, and it keeps its place. If it pre-empts, and none that does is queued: pre-emption. Without queueing: Deny 1. If it is not queued and the queue is full: Deny 7. Else it is put or moved behind all of its priority or higher, and gets Queue Position Info.";
        Cancel "release-without-floor" (SERVER, &["6.3.5.4.5", "6.3.5.3.7", "6.3.5.7.4", "4.1.1.2"], &[T, I]),
            "The Release of any but the holder is acknowledged, takes it from the queue, and stops its T8. It alone gets Idle or Taken, as the floor is.";
        Stray "media-without-floor" (SERVER, &["6.3.5.4.6", "6.3.5.3.8", "6.3.5.7.2"], &[I]),
            "The RTP of any but the holder is never forwarded. On a taken floor, or on an idle one whose last burst this participant has ended by a Release, unrevoked, it gets Revoke 3 and its T8 starts. It is then *barred* until its Release: it gets no Idle, Taken or Granted, and its RTP and requests are discarded. It still gets the holder's RTP.";
        Position "queue-position" (SERVER, &["6.3.5.4.7", "4.1.1.2"], &[T, I]),
            "On a taken floor, the Queue Position Request of any but the holder gets Queue Position Info. That always has the position, from 1, and the effective priority; or position 254 if it is not queued.";
        Sequence "sequence-number" (SERVER, &["8.2.3.10"], &[I]),
            "The Message Sequence Number of each Taken or Idle is higher than the last to that participant since it joined, by less than 32768 and modulo 65536.";
    }
}

impl Rule {
    pub(super) fn described(self) -> RuleFacts<Role> {
        let (role, clauses, evidence) = self.facts();
        RuleFacts { role, clauses, evidence }
    }
}

listed! {
    Transition: Rule {
        Odd "odd-message" Rule::Receiver, "a message has fields that are unknown or not needed";
        Bad "bad-message" Rule::Receiver, "an unknown or malformed message comes";
        Ack "ack" Rule::Ack, "a message asks for Floor Ack";

        Enter "enter" Rule::Enter, "the participant enters a call";
        Exit "exit" Rule::Enter, "the participant's call is released";
        AfterExit "after-exit" Rule::Enter, "input comes after the call";
        Ignore "ignore" Rule::Ignore, "a message with no procedure comes";
        IgnoreUser "ignore-user" Rule::Ignore, "the user does something that has no procedure";
        Mute "mute" Rule::Ignore, "the user speaks without permission";
        Keep "keep" Rule::Implicit, "a packet comes before the 200 OK";
        Answer "answer" Rule::Implicit, "the 200 OK to an implicit request comes";
        HearIdle "hear-idle" Rule::Listen, "Idle comes to a listener";
        HearTaken "hear-taken" Rule::Listen, "Taken comes to a listener";
        Play "play" Rule::Play, "RTP comes to a listener";
        PlayPending "play-pending" Rule::Play, "RTP comes while a Request is pending";
        PlayReleasing "play-releasing" Rule::Play, "RTP comes while a Release is pending";
        PlayQueued "play-queued" Rule::Play, "RTP comes in the queue";
        Press "press" Rule::Press, "the user presses";
        Silence "silence" Rule::T103, "T103 expires";
        Granted "granted" Rule::Granted, "the Request is granted";
        Denied "denied" Rule::Denied, "the Request is denied";
        RepeatRequest "repeat-request" Rule::T101, "T101 expires below the limit";
        GiveUpRequest "give-up-request" Rule::C101, "T101 expires at the limit";
        Withdraw "withdraw" Rule::Withdraw, "the user lets go while the Request is pending";
        Queued "queued" Rule::Queued, "the Request is queued";
        Outbid "outbid" Rule::Outbid, "Taken comes while an ordinary Request is pending";
        Insist "insist" Rule::Outbid, "Taken comes while a pre-emptive Request is pending";
        Talk "talk" Rule::Talk, "the user speaks with permission";
        LetGo "let-go" Rule::LetGo, "the user lets go of the floor";
        Revoked "revoked" Rule::Revoked, "Revoke comes to a talker";
        GrantedAgain "granted-again" Rule::KeepTalking, "Granted comes to a talker";
        KeepTalking "keep-talking" Rule::KeepTalking, "Idle, Taken or RTP comes to a talker";
        RepeatRelease "repeat-release" Rule::T100, "T100 expires below the limit";
        GiveUpRelease "give-up-release" Rule::T100, "T100 expires at the limit";
        ReleasedIdle "released-idle" Rule::Released, "Idle answers the Release";
        ReleasedTaken "released-taken" Rule::Released, "Taken answers the Release";
        Releasing "still-releasing" Rule::Releasing, "Granted or Revoke comes while a Release is pending";
        WaitTaken "wait-taken" Rule::Wait, "Taken comes in the queue";
        WaitInfo "wait-info" Rule::Wait, "Queue Position Info comes in the queue";
        Offered "offered" Rule::Offered, "Granted comes in the queue";
        Accept "accept" Rule::Offered, "the user accepts the floor";
        DequeuedDeny "dequeued-deny" Rule::Dequeued, "Deny comes in the queue";
        DequeuedIdle "dequeued-idle" Rule::Dequeued, "Idle comes in the queue";
        LeaveQueue "leave-queue" Rule::LeaveQueue, "the user lets go in the queue";
        Ask "ask" Rule::Ask, "the user asks for its position";
        RepeatAsk "repeat-ask" Rule::T104, "T104 expires below the limit";
        GiveUpAsk "give-up-ask" Rule::C104, "T104 expires at the limit";
        Forgo "forgo" Rule::T132, "T132 expires";

        Create "create" Rule::Call, "the call is made";
        Start "start" Rule::Call, "the call starts";
        StartImplicit "start-implicit" Rule::Call, "the call starts with an implicit request";
        End "end" Rule::Call, "the call is released";
        Discard "discard" Rule::Discard, "input with no procedure comes";
        DiscardBarred "discard-barred" Rule::Stray, "a barred participant sends more";
        JoinIdle "join-idle" Rule::Join, "a participant joins an idle floor";
        JoinTaken "join-taken" Rule::Join, "a participant joins a taken floor";
        JoinAsking "join-asking" Rule::Join, "a participant joins with an implicit request";
        Leave "leave" Rule::Leave, "a listener leaves";
        LeaveQueued "leave-queued" Rule::Leave, "a queued participant leaves";
        LeaveHolding "leave-holding" Rule::Leave, "the holder leaves";
        EnterIdle "enter-idle" Rule::EnterIdle, "the floor becomes idle";
        HandOver "hand-over" Rule::EnterIdle, "a burst ends with a queue";
        EnterTaken "enter-taken" Rule::EnterTaken, "the floor is granted";
        Request "request" Rule::Request, "a Request comes on an idle floor";
        Alone "alone" Rule::Request, "a participant that is alone asks";
        ReceiveOnly "receive-only" Rule::Request, "a participant that may only receive asks on an idle floor";
        RepeatIdle "repeat-idle" Rule::T7, "T7 expires below the limit";
        GiveUpIdle "give-up-idle" Rule::T7, "T7 expires at the limit";
        Inactive "inactive" Rule::T4, "T4 expires";
        EndOfMedia "end-of-media" Rule::T1, "T1 expires";
        TooLong "too-long" Rule::T2, "T2 expires";
        Forward "forward" Rule::Forward, "the holder sends RTP";
        Release "release" Rule::Release, "the holder releases the floor";
        Preempt "pre-empt" Rule::Preempt, "a Request pre-empts";
        GrantAgain "grant-again" Rule::GrantAgain, "the holder asks again";
        AskRevoked "ask-revoked" Rule::GrantAgain, "a revoked holder asks";
        RepeatGranted "repeat-granted" Rule::T20, "T20 expires below the limit";
        GiveUpGranted "give-up-granted" Rule::T20, "T20 expires at the limit";
        Grace "grace" Rule::Grace, "a revoked holder sends RTP";
        Yield "yield" Rule::Yield, "a revoked holder releases the floor";
        EndOfGrace "end-of-grace" Rule::T3, "T3 expires";
        RepeatRevoke "repeat-revoke" Rule::T8, "T8 expires";
        DenyListener "deny-listener" Rule::Contend, "a participant that may only receive asks on a taken floor";
        DenyTaken "deny-taken" Rule::Contend, "a participant without queueing asks on a taken floor";
        DenyFull "deny-full" Rule::Contend, "a Request finds the queue full";
        Enqueue "enqueue" Rule::Contend, "a Request is queued";
        Requeue "requeue" Rule::Contend, "a queued participant asks at another priority";
        StayQueued "stay-queued" Rule::Contend, "a queued participant asks again";

        CancelIdle "cancel-idle" Rule::Cancel, "a Release comes on an idle floor";
        CancelTaken "cancel-taken" Rule::Cancel, "a listener sends Release on a taken floor";
        CancelQueued "cancel-queued" Rule::Cancel, "a queued participant sends Release";
        CancelBarred "cancel-barred" Rule::Cancel, "a barred participant sends Release";
        StrayIdle "stray-idle" Rule::Stray, "RTP comes on an idle floor";
        StrayReleased "stray-released" Rule::Stray, "RTP comes after its sender's Release";
        StrayTaken "stray-taken" Rule::Stray, "a listener sends RTP on a taken floor";
        Position "position" Rule::Position, "a queued participant asks for its position";
        AskOutOfTurn "ask-out-of-turn" Rule::Discard, "a Queue Position Request comes on an idle floor, or from the holder";
        NoPosition "no-position" Rule::Position, "a participant that is not queued asks for its position";
    }
}
