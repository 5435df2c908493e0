//! The lines of the driver protocol. The comments here are the descriptions in its JSON Schema.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A pre-arranged group call.
pub const USUAL_SESSION_TYPE: u8 = 3;

fn usual() -> u8 {
    USUAL_SESSION_TYPE
}

/// What signalling does to a pre-established session. Each op also has the number of its `session`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "op", rename_all = "snake_case")]
#[schemars(rename = "PreEstablishedOp")]
pub enum Op {
    /// The session is made. The op and its answer have the addresses of its legs.
    Establish,
    /// The session ends.
    Terminate,
    /// Function: the controlling function invites the client, which answers automatically.
    Invite {
        call: String,
        #[serde(default = "usual")]
        session_type: u8,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        group: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        inviting_user: Option<String>,
    },
    /// The client starts a call. A client gets this as the 2xx to its REFER.
    Refer { call: String },
    /// Function: the controlling function accepts the client's call.
    Accept {
        call: String,
        #[serde(default = "usual")]
        session_type: u8,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        warning_text: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        answer_state: Option<u16>,
    },
    /// Function: the controlling function releases or refuses the call.
    Release { call: String },
    /// The client leaves the call. A client gets this as the 2xx to its REFER.
    Leave { call: String },
    /// Client: whether the user refuses calls on this session.
    Busy { busy: bool },
}

impl Op {
    /// Each text has to fit its field.
    pub fn check(&self) -> Result<(), String> {
        let (call, texts) = match self {
            Self::Invite { call, group, inviting_user, .. } => (call, [group, inviting_user]),
            Self::Accept { call, warning_text, .. } => (call, [warning_text, &None]),
            Self::Refer { call } | Self::Release { call } | Self::Leave { call } => {
                (call, [&None; 2])
            }
            _ => return Ok(()),
        };
        let fits = (1..=254).contains(&call.len())
            && texts.into_iter().flatten().all(|it| it.len() <= 255);
        fits.then_some(())
            .ok_or("a call's URI has at most 254 octets, and any other text 255".into())
    }
}

/// What a pre-established session reports. Each event also has the number of its `session`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "event", rename_all = "snake_case")]
#[schemars(rename = "PreEstablishedEvent")]
pub enum Event {
    /// Function: the INVITE is answered with 200 OK.
    Answered { call: String },
    /// Function: the controlling function is told that the client is out of the call.
    Released { call: String },
    /// Client: a call has begun.
    Connected {
        #[serde(default, skip_serializing_if = "Option::is_none")]
        call: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        group: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        inviting_user: Option<String>,
    },
    /// Client: the call has ended.
    Disconnected,
    /// Client: RTP is handed on.
    Media { ssrc: u32, seq: u16 },
    /// Client: Floor Taken (`taken`) or Floor Idle (`idle`) is handed on.
    Floor { message: String, seq: Option<u16> },
    #[serde(other)]
    #[schemars(skip)]
    Unknown,
}
