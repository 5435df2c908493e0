//! The words for pre-established sessions.

use super::engine::{Phrase, Vocabulary, phrase};
use mcspec_model::pre_established::PreEstablished;

impl Vocabulary for PreEstablished {
    const TITLE: &str = "Pre-established sessions";

    const ABOUT_RULES: &str = "\
**The steps of clause 9 are second hand.** We have read 4.1.2 and the change request that added 9.2.2.1. The rest comes
from the code of other implementations, and the marks say which is which. Where that leaves a doubt, every reading is a
variation and passes. The Media Streams, Reason Cause and Invited User fields are not judged.

A session is *quiet* once the shorter of T55 and T56 has passed since the function last sent Connect or Disconnect, or
acted on the client's starting or leaving a call. By then nothing of an earlier call is taken to be on its way.

| Doubt | How mcspec judges |
|---|---|
| A packet before the client has accepted | It is relayed, unless the function takes `withhold`. An Accepted that comes before the Connect accepts nothing |
| Several messages in a datagram | Each counts by itself, in order. A function may split and join datagrams |
| A malformed floor message, or one of unknown subtype | In a call, a function may relay it or drop it |
| A Disconnect with no Session Identity | A function has to send one if the call has had a Connect. A client may obey it, as `take-defective`, or not |
| Refusing | A busy client may give any Reason Code but Accepted. One that is not busy has to accept a Connect on a free session |
| A defective message | The variations here take precedence over [the wire format](wire-format.md)'s rule that it changes nothing |
| Naming another call | Only the URI is compared. A Connect that names another call is not the first Connect of the client's own |
| Packets that a function has withheld | Any of them may be dropped. The rest go in order, before later ones |
| SSRCs, and fields that a sender adds | They are not judged |
| Field IDs from 192 | Their two-octet length came with a later release, so the suite sends none |
";

    const OPS: &[Phrase] = &[
        phrase("the session is made", r#"{"op": "establish"}"#),
        phrase("the session ends", r#"{"op": "terminate"}"#),
        phrase("the client is invited to call {call}", r#"{"op": "invite"}"#),
        phrase("the client starts call {call}", r#"{"op": "refer"}"#),
        phrase("the controlling function accepts call {call}", r#"{"op": "accept"}"#),
        phrase("the controlling function releases call {call}", r#"{"op": "release"}"#),
        phrase("the client leaves call {call}", r#"{"op": "leave"}"#),
        phrase("the user is busy", r#"{"op": "busy", "busy": true}"#),
        phrase("the user is free", r#"{"op": "busy", "busy": false}"#),
    ];

    const URIS: &[&str] = &["call", "group", "inviting_user"];

    const EXAMPLES: &[(&str, &[&str])] = &[
        (
            "A scenario that names one of these two roles has the steps of this section, and those that repeat.",
            &["Given a pre-established function", "Given a pre-established client"],
        ),
        (
            "The set-up, wherever it stands. Without it, T55 is 400 ms, T56 is 280 ms, C55 is 3, C56 is 4, and the legs use IPv4.",
            &["Given T55 is 2 s", "Given C56 is 2", "Given the legs use IPv6"],
        ),
        (
            "A session has to be made before any other step names it. Any step is for session 1, unless it ends with another number, up to 16.",
            &[
                "Given the session is made",
                "Given the session is made in session 2",
                "When the session ends",
            ],
        ),
        (
            "Signalling at the function. A name such as `fire` stands for `sip:fire@example.org`, and one with a colon is a URI as it is. The session type is 3 unless the step gives another.",
            &[
                "When the client is invited to call fire",
                "When the client is invited to call fire with group brigade and inviting user bob and session type 4",
                "When the controlling function accepts call fire with warning text \"few members\" and answer state 1",
                "When the controlling function releases call fire",
            ],
        ),
        (
            "The client's REFER. The function gets the request, and the client its 2xx response.",
            &["When the client starts call fire", "When the client leaves call fire"],
        ),
        (
            "Whether the client's user refuses new calls.",
            &["Given the user is busy", "When the user is free"],
        ),
        (
            "A peer sends. The function's peers are the client and the controlling function, and the client's is the participating function. Connect and Disconnect have the ack bit, and Acknowledge has Reason Code 0, unless an [item](#packets) says otherwise. `followed by` joins messages in one datagram, and `, then` sends up to 64 datagrams back to back, or 200 small ones, pausing only between RTP and messages.",
            &[
                "When the participating function sends Connect for call fire",
                "When the participating function sends Disconnect for call fire with ack bit clear",
                "When the client sends Acknowledge with Reason Code 1",
                "When the client sends Acknowledge followed by Floor Request",
                "When the controlling function sends Floor Taken 1, then RTP packets 1 to 20 in session 2",
            ],
        ),
        (
            "Time passes. The quiet time is the shorter of T55 and T56. The timers have run out a little after the last has stopped.",
            &[
                "When T55 expires",
                "When 150 ms pass",
                "When 90% of T56 passes",
                "When 110% of the quiet time passes",
                "When the timers run out",
            ],
        ),
        (
            "What the system sends. A packet can name its call, any field, the ack bit and the SSRC.",
            &[
                "Then Connect for call fire with ack bit set is sent to the client once",
                "Then Disconnect is sent at most 4 times",
                "Then RTP packet 1 is not sent to the controlling function",
                "Then nothing is sent",
            ],
        ),
        (
            "What the driver [reports](pre-established.md#the-driver), with any of the event's keys.",
            &[
                "Then the system reports answered with call fire once",
                "Then the system reports media with seq 1",
                "Then the system does not report disconnected",
                "Then the system reports nothing",
            ],
        ),
        (
            "The model judges every step, whatever is expected. This expects no more than that.",
            &["Then the system does only what the specification allows"],
        ),
    ];
}
