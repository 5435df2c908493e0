//! The tables of clause 8: protocol names, message subtypes and field IDs.

use std::fmt;

/// Which text of clause 8.4 a system follows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Edition {
    /// Name MCMC, Group ID in field 2: the published text.
    #[default]
    Mcmc,
    /// Name MCCP, Group ID in field 3: the 2015 draft and V13.2.
    Mccp,
}

impl Edition {
    /// The protocol name that this edition uses (8.4.1).
    pub fn app(self) -> App {
        match self {
            Self::Mcmc => App::Mcmc,
            Self::Mccp => App::Mccp,
        }
    }

    /// The edition that this one is not.
    pub fn other(self) -> Self {
        match self {
            Self::Mcmc => Self::Mccp,
            Self::Mccp => Self::Mcmc,
        }
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.app().to_string().to_lowercase())
    }
}

/// The four-letter name of an RTCP APP packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum App {
    /// MBMS subchannel control.
    Mcmc,
    /// MBMS subchannel control, in its first edition.
    Mccp,
    /// Floor control.
    Mcpt,
    /// Pre-established session control.
    Mcpc,
    /// Not a protocol of TS 24.380.
    Other([u8; 4]),
}

impl App {
    pub(crate) fn from_name(name: [u8; 4]) -> Self {
        let known = [Self::Mcmc, Self::Mccp, Self::Mcpt, Self::Mcpc];
        known.into_iter().find(|app| app.name() == name).unwrap_or(Self::Other(name))
    }

    pub(crate) fn name(self) -> [u8; 4] {
        match self {
            Self::Mcmc => *b"MCMC",
            Self::Mccp => *b"MCCP",
            Self::Mcpt => *b"MCPT",
            Self::Mcpc => *b"MCPC",
            Self::Other(name) => name,
        }
    }

    /// The edition, if this is MBMS subchannel control.
    pub fn edition(self) -> Option<Edition> {
        [Edition::Mcmc, Edition::Mccp].into_iter().find(|edition| edition.app() == self)
    }

    /// The clause that holds this protocol's messages and fields.
    pub(crate) fn clause(self) -> &'static str {
        match self {
            Self::Mcmc | Self::Mccp => "8.4.3",
            Self::Mcpt => "8.2.3",
            Self::Mcpc => "8.3.3",
            Self::Other(_) => "8.1.3",
        }
    }
}

impl fmt::Display for App {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.name().escape_ascii())
    }
}

/// The bit of the subtype that asks for an acknowledgement (8.2.2, 8.3.2).
pub(crate) const ACK_BIT: u8 = 0x10;

macro_rules! kinds {
    ($($kind:ident $name:literal $app:ident $subtype:literal $ack:literal $clause:literal [$($field:ident),*];)*) => {
        /// A message that the specification names.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Kind { $(#[doc = $name] $kind,)* }

        impl Kind {
            /// Every kind.
            pub const ALL: &[Self] = &[$(Self::$kind,)*];

            /// The name in the specification.
            pub fn name(self) -> &'static str { match self { $(Self::$kind => $name,)* } }

            /// The clause that lays the message out.
            pub fn clause(self) -> &'static str { match self { $(Self::$kind => $clause,)* } }

            /// The subtype, without the acknowledgement bit.
            pub fn subtype(self) -> u8 { match self { $(Self::$kind => $subtype,)* } }

            /// Whether the message may ask for an acknowledgement.
            pub fn may_ask_ack(self) -> bool { match self { $(Self::$kind => $ack,)* } }

            /// The fields that the message cannot do without.
            pub fn mandatory(self) -> &'static [FieldName] {
                match self { $(Self::$kind => &[$(FieldName::$field),*],)* }
            }

            fn published_app(self) -> App { match self { $(Self::$kind => App::$app,)* } }
        }
    };
}

kinds! {
    Map "Map Group To Bearer" Mcmc 0 false "8.4.4" [GroupId, Tmgi, Subchannel];
    Unmap "Unmap Group To Bearer" Mcmc 1 false "8.4.5" [GroupId];
    Paging "Application Paging" Mcmc 2 false "8.4.6" [GroupId];
    Announcement "Bearer Announcement" Mcmc 3 false "8.4.7" [Tmgi];
    Request "Floor Request" Mcpt 0 false "8.2.2" [];
    Granted "Floor Granted" Mcpt 1 true "8.2.2" [];
    Taken "Floor Taken" Mcpt 2 true "8.2.2" [];
    Deny "Floor Deny" Mcpt 3 true "8.2.2" [];
    Release "Floor Release" Mcpt 4 true "8.2.2" [];
    Idle "Floor Idle" Mcpt 5 true "8.2.2" [];
    Revoke "Floor Revoke" Mcpt 6 false "8.2.2" [];
    QueueRequest "Floor Queue Position Request" Mcpt 8 false "8.2.2" [];
    QueueInfo "Floor Queue Position Info" Mcpt 9 true "8.2.2" [];
    Ack "Floor Ack" Mcpt 10 false "8.2.13" [Source, MessageType];
    ReleaseMultiTalker "Floor Release Multi Talker" Mcpt 15 false "8.2.2" [];
    Connect "Connect" Mcpc 0 true "8.3.2" [];
    Disconnect "Disconnect" Mcpc 1 true "8.3.2" [];
    Acknowledge "Acknowledge" Mcpc 2 false "8.3.2" [];
}

impl Kind {
    /// The protocol name under which `edition` sends this message.
    pub fn app(self, edition: Edition) -> App {
        if self.published_app() == App::Mcmc { edition.app() } else { self.published_app() }
    }

    /// Whether `edition` has this message: the first one has only Map and Unmap (8.4.2).
    pub fn exists_in(self, edition: Edition) -> bool {
        edition == Edition::Mcmc || !matches!(self, Self::Paging | Self::Announcement)
    }

    pub(crate) fn of(app: App, subtype: u8) -> Option<Self> {
        let edition = app.edition().unwrap_or_default();
        Self::ALL.iter().copied().find(|kind| {
            let bare = if kind.may_ask_ack() { subtype & !ACK_BIT } else { subtype };
            kind.subtype() == bare && kind.app(edition) == app && kind.exists_in(edition)
        })
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// How the value of a field is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// A big-endian number of `width` octets, then `spare` zero octets.
    Number {
        width: usize,
        spare: usize,
    },
    /// Two octets that each hold a number, with their keys and names.
    Pair([(&'static str, &'static str); 2]),
    Text,
    GroupUri,
    Tmgi,
    Subchannel,
    RejectCause,
    TrackInfo,
    /// A session type octet, then a URI.
    Session,
}

const U16: Shape = Shape::Number { width: 2, spare: 0 };
const OCTET_AND_SPARE: Shape = Shape::Number { width: 1, spare: 1 };

macro_rules! fields {
    ($($field:ident $name:literal $key:literal [$($app:ident $id:literal),*] $shape:expr;)*) => {
        /// A field that the specification names.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum FieldName { $(#[doc = $name] $field,)* }

        impl FieldName {
            /// Every field.
            pub const ALL: &[Self] = &[$(Self::$field,)*];

            /// The name in the specification.
            pub fn name(self) -> &'static str { match self { $(Self::$field => $name,)* } }

            /// The field's ID in the protocol `app`, if that has it.
            pub fn id(self, app: App) -> Option<u8> {
                match (self, app) { $($((Self::$field, App::$app) => Some($id),)*)* _ => None }
            }

            /// The field that has `id` in the protocol `app`.
            pub fn of(app: App, id: u8) -> Option<Self> {
                match (app, id) { $($((App::$app, $id) => Some(Self::$field),)*)* _ => None }
            }

            pub(crate) fn key(self) -> &'static str { match self { $(Self::$field => $key,)* } }

            pub(crate) fn shape(self) -> Shape { match self { $(Self::$field => $shape,)* } }
        }
    };
}

fields! {
    // Table 8.4.3.1-2
    Subchannel "MBMS Subchannel" "subchannel" [Mcmc 0, Mccp 0] Shape::Subchannel;
    Tmgi "TMGI" "tmgi" [Mcmc 1, Mccp 1] Shape::Tmgi;
    GroupId "MCPTT Group ID" "group" [Mcmc 2, Mccp 3] Shape::GroupUri;
    MonitoringState "Monitoring State" "monitoring_state" [Mcmc 3] Shape::Number { width: 1, spare: 0 };
    // Clause 8.2.3
    Priority "Floor Priority" "priority" [Mcpt 0] OCTET_AND_SPARE;
    Duration "Duration" "duration" [Mcpt 1] U16;
    RejectCause "Reject Cause" "reject_cause" [Mcpt 2] Shape::RejectCause;
    QueueInfo "Queue Info" "queue_info" [Mcpt 3]
        Shape::Pair([("queue_position", "queue position"), ("queue_priority", "queue priority")]);
    GrantedParty "Granted Party" "granted_party" [Mcpt 4] Shape::Text;
    Permission "Permission to Request" "permission" [Mcpt 5] U16;
    UserId "User ID" "user_id" [Mcpt 6] Shape::Text;
    QueueSize "Queue Size" "queue_size" [Mcpt 7] U16;
    SequenceNumber "Message Sequence Number" "seq" [Mcpt 8] U16;
    QueuedUserId "Queued User ID" "queued_user_id" [Mcpt 9] Shape::Text;
    Source "Source" "source" [Mcpt 10] U16;
    TrackInfo "Track Info" "track_info" [Mcpt 11] Shape::TrackInfo;
    MessageType "Message Type" "message_type" [Mcpt 12] OCTET_AND_SPARE;
    FloorIndicator "Floor Indicator" "floor_indicator" [Mcpt 13] U16;
    MediaSsrc "SSRC field" "media_ssrc" [Mcpt 14] Shape::Number { width: 4, spare: 2 };
    // Clause 8.3.3
    MediaStreams "Media Streams" "media_streams" [Mcpc 0]
        Shape::Pair([("media_stream", "media stream"), ("control_channel", "control channel")]);
    SessionIdentity "Session Identity" "session" [Mcpc 1] Shape::Session;
    WarningText "Warning Text" "warning_text" [Mcpc 2] Shape::Text;
    GroupIdentity "Group Identity" "group_identity" [Mcpc 3] Shape::Text;
    AnswerState "Answer State" "answer_state" [Mcpc 4] U16;
    InvitingUser "Inviting User" "inviting_user" [Mcpc 5] Shape::Text;
    ReasonCode "Reason Code" "reason_code" [Mcpc 6] U16;
}

impl FieldName {
    pub(crate) fn clause(self, app: App) -> &'static str {
        match self {
            Self::GroupId => "8.4.3.2",
            Self::Subchannel => "8.4.3.3",
            Self::Tmgi => "8.4.3.4",
            _ => app.clause(),
        }
    }
}

impl fmt::Display for FieldName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
