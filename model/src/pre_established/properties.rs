//! What the composed system has to keep, the repairs that it takes, and the sizes that are searched.

use super::rules::{Choice, Rule};
use crate::engine::listed;
use std::ops::RangeInclusive;

listed! {
    Property: Rule {
        EndsAgree "ends-agree" Rule::Released,
            "Once nothing is on its way and no timer runs, both ends have the session free, or in use for the same call.";
        NothingOutside "nothing-outside-a-call" Rule::Discard,
            "Neither end passes on a floor message or speech after its call has ended there, or before it has begun.";
        NoTakeover "no-takeover" Rule::ConnectInUse,
            "The client never hands on one call's packet as another's, and no Connect goes for a second call while the first goes on.";
        OwnDisconnect "own-disconnect" Rule::Disconnect,
            "A call that is still going on is not ended at the client by another call's Disconnect.";
        TrueAnswer "true-answer" Rule::Acknowledge,
            "The function takes a call for accepted only if the client has accepted that call.";
        SurvivesLoss "call-survives-loss" Rule::C55Limit,
            "The function gives up on a Connect only after C55 packets have been lost.";
    }
}

listed! {
    Repair: (Choice, bool) {
        DisconnectAtLimit "disconnect-at-limit" (Choice::DisconnectAtLimit, true),
            "When it gives up on Connect, the function sends Disconnect as at a release.";
        DistrustEarlyAck "distrust-early-ack" (Choice::DistrustEarlyAck, true),
            "A Disconnect that goes before the session is quiet is repeated at T56, whatever is acknowledged meanwhile.";
        DisconnectAtLeave "disconnect-at-leave" (Choice::DisconnectAtLeave, true),
            "If the client leaves before the session is quiet, the function sends Disconnect as at a release.";
        RestSession "rest-session" (Choice::RestSession, true),
            "A session takes no new call until it is quiet.";
        SetC55 "set-c55" (Choice::KeepC55, false),
            "C55 is 1 at the first Connect of the client's own call too.";
        AlwaysAsk "always-ask" (Choice::OmitAckBit, false),
            "Every Connect and Disconnect has the ack bit.";
        StayReleasing "stay-releasing" (Choice::LeaveEndsReleasing, false),
            "Disconnect is repeated even if the client leaves meanwhile.";
    }
}

listed! {
    Bound: (u8, RangeInclusive<u8>) {
        Calls "calls" (2, 1..=3), "Calls, one after another or at once";
        T55 "t55" (3, 1..=10), "T55, in ticks";
        T56 "t56" (3, 1..=10), "T56, in ticks";
        C55 "c55" (3, 1..=5), "C55";
        C56 "c56" (3, 1..=5), "C56";
        Delay "delay" (1, 0..=3), "The ticks that a packet or a SIP response may take";
        Losses "losses" (1, 0..=5), "Connects and Disconnects that may be lost in a run; any Acknowledge may be";
        Duplicates "duplicates" (1, 0..=2), "Packets that may arrive twice in a run";
        Packets "packets" (1, 0..=2), "Packets of speech or floor control in a run";
    }
}
