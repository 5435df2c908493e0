//! The catalogue: roles, rules with their clauses and evidence, transitions, variations and timers.

use crate::engine::Evidence::{self, Assumption as A, Implementations as I, Text as T};
use crate::engine::{RuleFacts, listed};

listed! {
    Role {
        Function "pre-established-function", "pre-established function";
        Client "pre-established-client", "pre-established client";
    }
}

type Facts = (Option<Role>, &'static [&'static str], &'static [Evidence]);
const BOTH: Option<Role> = None;
const FUNCTION: Option<Role> = Some(Role::Function);
const CLIENT: Option<Role> = Some(Role::Client);

listed! {
    Rule: Facts {
        NoCompound "no-compound" (BOTH, &["8.1.1"], &[T]),
            "Connect, Disconnect and Acknowledge are not sent in compound RTCP.";
        Framing "rtcp-app" (BOTH, &["8.1.2"], &[T, I]),
            "A message is one RTCP APP packet with the name MCPC, and goes to the control port.";
        FieldLayout "field-layout" (BOTH, &["8.1.3"], &[I]),
            "A field is ID, length and value, padded as a whole to 4 octets.";
        Receiver "tolerant-receiver" (BOTH, &["8.3.2"], &[I, A]),
            "A receiver takes fields in any order and skips unknown ones. An unknown or truncated message changes nothing.";
        Fields "fields" (BOTH, &["8.3.3"], &[I]),
            "A field has its right length and comes once. Connect has a Session Identity, and Acknowledge a Reason Code.";
        Ignore "discard" (CLIENT, &["9.2.2.1"], &[T]),
            "Input with no procedure in the present state is discarded, so nothing is handed on outside a call.";
        ClientSession "session" (CLIENT, &["9.2.2.2.2", "9.2.2.3.3", "4.1.2.3"], &[T, I]),
            "Each session has a machine of its own, and is free when it is made. Its end is the end of its call.";
        Connect "connect" (CLIENT, &["9.2.2.3.2", "4.1.2.2"], &[T, I]),
            "On a free session every Connect is acknowledged: as Accepted, and the call begins, or as refused, and the session stays free.";
        DisconnectFree "disconnect-when-free" (CLIENT, &["9.2.2.3.4"], &[I]),
            "On a free session a Disconnect that asks for it is acknowledged as Accepted.";
        OwnCall "own-call" (CLIENT, &["9.2.2.3.5", "9.2.2.3.6"], &[I]),
            "The 2xx to the client's REFER puts a free session in use.";
        ConnectInUse "connect-in-use" (CLIENT, &["9.2.2.4.2"], &[I]),
            "In a call, a Connect that asks for it is acknowledged as Accepted, and the call stays as it is.";
        HandOnFloor "hand-on-floor" (CLIENT, &["9.2.2.4.3", "4.1.2.2"], &[T, A]),
            "In a call, floor messages go to the floor participant, once and in order.";
        HandOnMedia "hand-on-media" (CLIENT, &["9.2.2.4.4"], &[T, A]),
            "In a call, RTP is handed on, once and in order.";
        Disconnect "disconnect" (CLIENT, &["9.2.2.4.5", "4.1.2.3"], &[T, I]),
            "In a call, Disconnect ends the call and frees the session, and is acknowledged as Accepted if it asks for that.";
        ClientLeave "leave" (CLIENT, &["9.2.2.4.6", "4.1.2.3"], &[T, I]),
            "The 2xx to the client's leaving frees the session.";
        Discard "no-procedure" (FUNCTION, &["9.3.2"], &[I, A]),
            "Input with no procedure is discarded. So nothing is relayed outside a call, and no call takes a session that is not free.";
        Session "sessions" (FUNCTION, &["9.3.2.2.2", "9.3.2.3.4", "9.3.2.4.6", "4.1.2.3"], &[T, I]),
            "Each session has a machine of its own, and is free when it is made. Its end stops its timers, with no Disconnect.";
        Refer "refer" (FUNCTION, &["9.3.2.3.2", "4.1.2.2"], &[T, I]),
            "The client's REFER puts a free session in use, and no Connect goes before the call is accepted.";
        Invite "invite" (FUNCTION, &["9.3.2.3.3", "9.3.2.3.5", "4.1.2.2"], &[T, I]),
            "An INVITE for a free session sends Connect with the ack bit, Session Identity, Group Identity and Inviting User. T55 starts, and C55 is 1.";
        RelayFloor "relay-floor" (FUNCTION, &["9.3.2.4.2", "4.1.2.2", "6.4.2"], &[T, A]),
            "Once the client has accepted, floor messages are relayed both ways, unchanged, once and in order.";
        RelayMedia "relay-media" (FUNCTION, &["9.3.2.4.3"], &[T, A]),
            "Once the client has accepted, RTP is relayed both ways, unchanged, once and in order.";
        Leave "client-leaves" (FUNCTION, &["9.3.2.4.4", "4.1.2.3"], &[T, I]),
            "When the client leaves, the call is released upstream, T55 stops, and the session is free with no Disconnect.";
        Release "release" (FUNCTION, &["9.3.2.4.5", "9.3.2.4.11", "4.1.2.3"], &[T, I]),
            "When the controlling function releases or refuses the call, T55 stops and Disconnect goes with the Connect's Session Identity. T56 starts, and C56 is 1.";
        Acknowledge "acknowledge" (FUNCTION, &["9.3.2.4.7"], &[I]),
            "In a call, Acknowledge stops T55. With Accepted an INVITE is answered, once. With another reason, Disconnect goes as at a release, and the call is released upstream.";
        T55Expiry "t55-expiry" (FUNCTION, &["9.3.2.4.8"], &[I]),
            "At T55, below the limit of C55, the Connect is repeated and counted, and T55 restarts.";
        C55Limit "c55-limit" (FUNCTION, &["9.3.2.4.9"], &[I]),
            "At T55, at the limit, the call is released upstream and the session is free.";
        Accept "call-accepted" (FUNCTION, &["9.3.2.4.10", "4.1.2.2"], &[T, I]),
            "When the controlling function accepts the client's call, Connect goes with Session Identity, and any Warning Text and Answer State. T55 starts.";
        Released "released" (FUNCTION, &["9.3.2.5.2"], &[I]),
            "After Disconnect, any Acknowledge stops T56 and frees the session.";
        T56Expiry "t56-expiry" (FUNCTION, &["9.3.2.5.3"], &[I]),
            "At T56, below the limit of C56, the Disconnect is repeated and counted, and T56 restarts.";
        C56Limit "c56-limit" (FUNCTION, &["9.3.2.5.4"], &[I]),
            "At T56, at the limit, the session is free.";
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
        Odd "odd-message" Rule::Receiver, "a message has unknown fields, or its own in another order";
        Bad "bad-message" Rule::Receiver, "an unknown or malformed message comes";
        Establish "establish" Rule::Session, "the session is made";
        Terminate "terminate" Rule::Session, "the session ends";
        DiscardOp "discard-op" Rule::Discard, "signalling comes for a call that does not have the session";
        DiscardAck "discard-ack" Rule::Discard, "a message of call control comes that answers nothing";
        DiscardFree "discard-free" Rule::Discard, "a packet comes with no call";
        DiscardReleasing "discard-releasing" Rule::Discard, "a packet comes after Disconnect";
        Refer "refer" Rule::Refer, "the client starts a call";
        Invite "invite" Rule::Invite, "the client is invited";
        Accept "accept" Rule::Accept, "the controlling function accepts the client's call";
        RelayEarly "relay-early" Rule::Discard, "a packet comes before the client has accepted";
        FloorUp "floor-up" Rule::RelayFloor, "the client sends a floor message in a call";
        FloorDown "floor-down" Rule::RelayFloor, "the controlling function sends a floor message in a call";
        MediaUp "media-up" Rule::RelayMedia, "the client sends RTP in a call";
        MediaDown "media-down" Rule::RelayMedia, "the controlling function sends RTP in a call";
        Leave "leave" Rule::Leave, "the client leaves a call that it has accepted";
        LeaveEarly "leave-early" Rule::Leave, "the client leaves before it has accepted";
        Release "release" Rule::Release, "an accepted call is released";
        Cancel "cancel" Rule::Release, "the call is released while Connect is unanswered";
        Refuse "refuse" Rule::Release, "the controlling function refuses the client's call";
        Accepted "accepted" Rule::Acknowledge, "the client accepts an invitation";
        AcceptedOwn "accepted-own" Rule::Acknowledge, "the client accepts its own call";
        AcceptedAgain "accepted-again" Rule::Acknowledge, "Accepted comes with no Connect unanswered";
        Refused "refused" Rule::Acknowledge, "the client refuses the call";
        RepeatConnect "repeat-connect" Rule::T55Expiry, "T55 expires below the limit";
        GiveUpConnect "give-up-connect" Rule::C55Limit, "T55 expires at the limit";
        Released "released" Rule::Released, "Disconnect is acknowledged";
        RepeatDisconnect "repeat-disconnect" Rule::T56Expiry, "T56 expires below the limit";
        GiveUpDisconnect "give-up-disconnect" Rule::C56Limit, "T56 expires at the limit";
        Open "open" Rule::ClientSession, "the session is made";
        Close "close" Rule::ClientSession, "the session ends";
        Ignore "ignore" Rule::Ignore, "input with no procedure comes";
        IgnoreTraffic "ignore-traffic" Rule::Ignore, "a packet comes with no call";
        Take "take" Rule::Connect, "Connect comes on a free session";
        TakeUnasked "take-unasked" Rule::Connect, "Connect with no ack bit comes on a free session";
        Decline "decline" Rule::Connect, "Connect comes to a busy user";
        DisconnectFree "disconnect-free" Rule::DisconnectFree, "Disconnect comes on a free session";
        OwnCall "own-call" Rule::OwnCall, "the client's REFER succeeds";
        ConnectAgain "connect-again" Rule::ConnectInUse, "Connect comes in its own call";
        ConnectOther "connect-other" Rule::ConnectInUse, "Connect comes in another call";
        HandOnFloor "hand-on-floor" Rule::HandOnFloor, "a floor message comes in a call";
        HandOnMedia "hand-on-media" Rule::HandOnMedia, "RTP comes in a call";
        Disconnect "disconnect" Rule::Disconnect, "Disconnect comes in a call";
        DisconnectUnasked "disconnect-unasked" Rule::Disconnect, "Disconnect with no ack bit comes in a call";
        ClientLeave "client-leave" Rule::ClientLeave, "the client has left its call";
    }
}

listed! {
    Choice: Role {
        OmitAckBit "omit-ack-bit" Role::Function, "leaving the ack bit clear in Disconnect, or in the Connect of the client's own call";
        KeepC55 "keep-c55" Role::Function, "for the client's own call, counting C55 on from the session's last call";
        AnswerEarly "answer-early" Role::Function, "answering an INVITE at once, before the client's Acknowledge";
        Withhold "withhold" Role::Function, "not relaying at once a packet that comes before the client has accepted, but dropping it, or keeping it until the client accepts that call";
        IgnoreStrayAck "ignore-stray-ack" Role::Function, "ignoring a refusal while no Connect is unanswered";
        LeaveEndsReleasing "leave-ends-releasing" Role::Function, "freeing the session if the client leaves after Disconnect";
        DisconnectAtLimit "disconnect-at-limit" Role::Function, "sending Disconnect, as at a release, when it gives up on Connect";
        DistrustEarlyAck "distrust-early-ack" Role::Function, "ignoring an Acknowledge before T56 first expires, if the first Disconnect went before the session was quiet";
        DisconnectAtLeave "disconnect-at-leave" Role::Function, "sending Disconnect, as at a release, if the client leaves before the session is quiet";
        RestSession "rest-session" Role::Function, "giving a free session to no new call until it is quiet";
        ObeyDefective "obey-defective" Role::Function, "acting on a defective Acknowledge; one with no Reason Code may be taken either way";
        IgnoreLaterReason "ignore-later-reason" Role::Function, "ignoring an Acknowledge whose Reason Code is above 2";
        AckUnasked "ack-unasked" Role::Client, "acknowledging a message whose ack bit is clear";
        RefuseSilently "refuse-silently" Role::Client, "sending no refusal for a Connect whose ack bit is clear";
        WaitForConnect "wait-for-connect" Role::Client, "handing nothing on in its own call until the first Connect";
        RefuseOwnCall "refuse-own-call" Role::Client, "refusing the first Connect of its own call while busy, which frees the session (4.1.2.2)";
        RefuseOtherCall "refuse-other-call" Role::Client, "in a call, refusing or ignoring a Connect that names another";
        KeepCall "keep-call" Role::Client, "staying in a call at a Disconnect that names another, with or without an Acknowledge";
        TakeDefective "take-defective" Role::Client, "acting on a defective Connect or Disconnect, such as one with no Session Identity";
    }
}

listed! {
    Timer {
        Quiet "quiet", "until the answers to the last message can no longer come; it only bounds variations";
        T55 "T55", "Connect";
        T56 "T56", "Disconnect";
    }
}

listed! {
    Parameter {
        T55 "T55", "the time between two Connects";
        T56 "T56", "the time between two Disconnects";
        C55 "C55", "how many Connects go in all";
        C56 "C56", "how many Disconnects go in all";
    }
}
