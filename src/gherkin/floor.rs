//! The words for floor control.

use super::engine::{Phrase, Vocabulary, phrase};
use mcspec_model::floor::{DOUBTS, FloorControl};

impl Vocabulary for FloorControl {
    const TITLE: &str = "Floor control";

    const ABOUT_RULES: &str = DOUBTS;

    const OPS: &[Phrase] = &[
        phrase("the call is made", r#"{"op": "create"}"#),
        phrase("participant {participant} joins to talk", r#"{"op": "join", "implicit": true}"#),
        phrase("participant {participant} joins", r#"{"op": "join"}"#),
        phrase("the call starts for participant {implicit} to talk", r#"{"op": "start"}"#),
        phrase("the call starts", r#"{"op": "start"}"#),
        phrase("participant {participant} leaves", r#"{"op": "leave"}"#),
        phrase("the call ends", r#"{"op": "release"}"#),
        phrase("the user enters the call", r#"{"op": "enter", "implicit": false}"#),
        phrase("the user calls to talk", r#"{"op": "enter", "implicit": true}"#),
        phrase(
            "the call is answered and the floor granted",
            r#"{"op": "answer", "granted": true}"#,
        ),
        phrase("the call is answered", r#"{"op": "answer", "granted": false}"#),
        phrase("the user presses to pre-empt", r#"{"op": "press", "preemptive": true}"#),
        phrase("the user presses", r#"{"op": "press"}"#),
        phrase("the user lets go", r#"{"op": "let_go"}"#),
        phrase("the user accepts the floor", r#"{"op": "accept"}"#),
        phrase("the user asks for its position", r#"{"op": "ask_position"}"#),
        phrase("the user speaks", r#"{"op": "speak"}"#),
    ];

    const URIS: &[&str] = &["user"];

    const EXAMPLES: &[(&str, &[&str])] = &[
        (
            "A scenario that names one of these two roles has the steps of this section, and those that repeat.",
            &["Given a floor control server", "Given a floor participant"],
        ),
        (
            "The set-up, wherever it stands. Without it, the timers and counters have [their short values](floor-control.md#timers), and the legs use IPv4. The policy is the server's own, so a scenario that names it runs only on a server that declares that value.",
            &[
                "Given T1 is 4 s",
                "Given C101 is 2",
                "Given the queue size is 3",
                "Given the legs use IPv6",
            ],
        ),
        (
            "Signalling at a server. Any step is for call 1, unless it ends with another number, up to 16. A participant has no queueing and no priority unless its step gives them, and participant 2 is `sip:user2@example.org` unless it names another user. `to talk` is an implicit request.",
            &[
                "Given the call is made",
                "Given the call is made in call 2",
                "Given participant 1 joins",
                "Given participant 2 joins with queueing true and max priority 200 and user bob",
                "Given participant 3 joins with receive only true",
                "When the call starts",
                "When the call starts for participant 1 to talk",
                "When participant 4 joins to talk",
                "When participant 2 leaves",
                "When the call ends",
            ],
        ),
        (
            "Signalling at a participant. `calls to talk` is an INVITE with an implicit request, and its answer may have `mc_granted`.",
            &[
                "Given the user enters the call",
                "Given the user calls to talk",
                "When the call is answered",
                "When the call is answered and the floor granted",
            ],
        ),
        (
            "A participant's user. The priority of a press is 0 unless the step gives another.",
            &[
                "When the user presses",
                "When the user presses to pre-empt with priority 200",
                "When the user speaks",
                "When the user lets go",
                "When the user asks for its position",
                "When the user accepts the floor",
            ],
        ),
        (
            "A peer sends. A message has the fields that it needs and no ack bit, unless an [item](#packets) says otherwise. Taken, Idle and RTP get the next number if the step gives none. Queue Info is a position and a priority, an octet each. `followed by` joins messages in one datagram, and `, then` sends up to 64 datagrams back to back, or 200 small ones.",
            &[
                "When participant 1 sends Floor Request with Floor Priority 5",
                "When participant 1 sends RTP packets 1 to 20, then Floor Release with ack bit set",
                "When the server sends Floor Taken for user bob",
                "When the server sends Floor Deny with Reject Cause 7",
                "When the server sends Floor Queue Position Info with Queue Info 0x0205 followed by Floor Granted",
            ],
        ),
        (
            "Time passes. Some timers restart for ever, so `the timers run out` waits for 130% of the longest. `delay` is a server's declared release delay, and `rest` is the wait of `defer-request`.",
            &[
                "When T1 expires",
                "When T8 of participant 2 expires",
                "When 150 ms pass",
                "When 90% of T101 passes",
                "When the timers run out",
            ],
        ),
        (
            "What the system sends. A packet can name the user in Taken, any field, the ack bit and the SSRC.",
            &[
                "Then Floor Granted is sent to participant 1 once",
                "Then Floor Taken for user user1 is sent to participant 2",
                "Then Floor Request is sent to the server 3 times",
                "Then RTP is not sent to participant 2",
                "Then nothing is sent",
            ],
        ),
        (
            "What the driver [reports](floor-control.md#the-driver), with any of the event's keys.",
            &[
                "Then the system reports denied with cause 1 once",
                "Then the system does not report granted",
                "Then the system reports nothing",
            ],
        ),
        (
            "The model judges every step, whatever is expected. This expects no more than that.",
            &["Then the system does only what the specification allows"],
        ),
    ];
}
