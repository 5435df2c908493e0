//! The lines of the driver protocol. The comments here are the descriptions in its JSON Schema.

use super::peers::{MAX_PARTICIPANTS, ssrc, usual_user};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// What signalling or a user does to floor control. Each op also has the number of its `call`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "op", rename_all = "snake_case")]
#[schemars(rename = "FloorOp")]
pub enum Op {
    /// Server: the call is made, with nobody in it.
    Create,
    /// Server: a participant joins. The op also has its `ssrc`, and both it and its answer have a `leg`.
    Join(Joiner),
    /// Server: the call is set up, perhaps with the implicit request of a participant.
    Start {
        #[serde(default, skip_serializing_if = "Option::is_none")]
        implicit: Option<u8>,
    },
    /// Server: a participant leaves.
    Leave { participant: u8 },
    /// The call ends.
    Release,
    /// Participant: it is in a call, perhaps with an implicit request. The op and its answer have a `leg`.
    Enter { implicit: bool },
    /// Participant: the 200 OK to an implicit request, with `mc_granted` or not.
    Answer { granted: bool },
    /// Participant: the user presses the button.
    Press {
        #[serde(default)]
        priority: u8,
        #[serde(default)]
        preemptive: bool,
    },
    /// Participant: the user lets go.
    LetGo,
    /// Participant: the user accepts a floor that was granted from the queue.
    Accept,
    /// Participant: the user asks for its place in the queue.
    AskPosition,
    /// Participant: the encoder has voice for one RTP packet.
    Speak,
}

/// A participant that joins a call.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct Joiner {
    pub participant: u8,
    /// A driver always gets this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub user: Option<String>,
    #[serde(default)]
    pub queueing: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_priority: Option<u8>,
    #[serde(default)]
    pub receive_only: bool,
    #[serde(default)]
    pub implicit: bool,
}

impl Joiner {
    pub fn user(&self) -> String {
        self.user.clone().unwrap_or_else(|| usual_user(self.participant - 1))
    }
}

impl Op {
    pub fn check(&self) -> Result<(), String> {
        let (number, user) = match self {
            Self::Join(joiner) => (joiner.participant, joiner.user.as_deref()),
            Self::Start { implicit: Some(participant) } | Self::Leave { participant } => {
                (*participant, None)
            }
            _ => return Ok(()),
        };
        if !(1..=MAX_PARTICIPANTS).contains(&number.into()) {
            return Err(format!("a participant has a number from 1 to {MAX_PARTICIPANTS}"));
        }
        user.is_none_or(|it| it.len() <= 255)
            .then_some(())
            .ok_or("a user has at most 255 octets".into())
    }

    pub fn request(&self) -> Value {
        let mut line = json!(self);
        if let Self::Join(joiner) = self {
            line["user"] = joiner.user().into();
            line["ssrc"] = ssrc(joiner.participant - 1).into();
        }
        line
    }
}

/// What floor control reports. Each event also has the number of its `call`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "event", rename_all = "snake_case")]
#[schemars(rename = "FloorEvent")]
pub enum Event {
    /// Server: T4 has expired.
    Inactive,
    /// Participant: the user has permission, or is offered it.
    Granted,
    /// Participant: the Request is denied.
    Denied { cause: Option<u16> },
    /// Participant: the Request is queued.
    Queued { position: Option<u8> },
    /// Participant: it has given up.
    TimedOut,
    /// Participant: T103 has expired.
    Silent,
    /// Participant: RTP is handed to the player.
    Media { ssrc: u32, seq: u16 },
    #[serde(other)]
    #[schemars(skip)]
    Unknown,
}
