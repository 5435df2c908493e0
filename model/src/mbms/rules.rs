//! The catalogue: rules with their clauses and evidence, the machines' transitions, and hazards.

use crate::engine::{Evidence, listed};
use crate::mbms::{Flags, Listed};

listed! {
    /// The two ends of MBMS subchannel control.
    Role {
        Participating "participating", "participating function";
        Client "client", "client";
    }
}

listed! {
    /// What a system may declare that it supports.
    Feature {
        Ipv6 "ipv6", "IPv6";
        Multicast "multicast", "IP multicast";
        Mb2u "mb2u", "MB2-U";
        SwitchBearer "switch-bearer", "switching to another bearer";
        MoveToUnicast "move-to-unicast", "moving to unicast";
        Paging "paging", "Application Paging";
        BearerAnnouncement "bearer-announcement", "Bearer Announcement";
    }
}

use Evidence::{Assumption as A, Implementations as I, Text as T};

type RuleFacts = (Option<Role>, &'static [&'static str], &'static [Evidence]);
const BOTH: Option<Role> = None;
const SERVER: Option<Role> = Some(Role::Participating);
const CLIENT: Option<Role> = Some(Role::Client);

listed! {
    /// A requirement that a verdict can name. Clause numbers are those of the published TS 24.380.
    Rule: RuleFacts {
        Framing "rtcp-app" (BOTH, &["8.1.2"], &[T]),
            "A message is one RTCP APP packet, and a datagram may hold several.";
        FieldLayout "field-layout" (BOTH, &["8.1.3"], &[I]),
            "A field is ID, length and value, padded as a whole to 4 octets; IDs from 192 have a two-octet length.";
        EditionNames "edition" (BOTH, &["8.4.1", "8.4.3.1"], &[T]),
            "The name is MCMC with the Group ID in field 2, or MCCP with it in field 3.";
        Subtypes "subtypes" (BOTH, &["8.4.2", "8.4.4", "8.4.5"], &[T]),
            "Subtype 0 is Map, with Group ID, TMGI and Subchannel; subtype 1 is Unmap, with Group ID.";
        SenderFields "sender-fields" (SERVER, &["8.4.3"], &[T, A]),
            "A sender includes each mandatory field once, at its right length, with no spare set and no surplus padding.";
        GroupIdField "group-id-field" (BOTH, &["8.4.3.2"], &[T]),
            "The Group ID is a SIP URI of at most 255 octets.";
        SubchannelField "subchannel-field" (BOTH, &["8.4.3.3"], &[T, A]),
            "The Subchannel field holds the m-lines, IP version, one or two ports from 1 to 65535, and the address.";
        TmgiField "tmgi-field" (BOTH, &["8.4.3.4"], &[T, I]),
            "A TMGI is a 3-octet service ID, optionally followed by MCC and MNC.";
        TolerantReceiver "tolerant-receiver" (BOTH, &["8.4.4", "8.4.3.5"], &[T]),
            "A receiver takes fields in any order, and skips unknown and malformed optional ones.";
        LaterMessages "later-messages" (BOTH, &["8.4.6", "8.4.7"], &[I]),
            "In MCMC, subtype 2 is Application Paging, with Group ID, and subtype 3 is Bearer Announcement, with TMGIs.";
        Discard "discard" (SERVER, &["10.2.1"], &[T]),
            "Input with no procedure in the present state is discarded.";
        Unicast "unicast" (SERVER, &["10.2.2.1", "6.4.2"], &[T]),
            "Uplink, and downlink that no subchannel serves, is relayed unchanged by unicast, with no Floor Ack.";
        Start "start" (SERVER, &["10.2.2.2"], &[T]),
            "Floor Request or Floor Taken may start a conversation: Map names an announced subchannel, and T15 and T16 start.";
        FloorIdle "floor-idle" (SERVER, &["10.2.3.2", "4.1.3.3"], &[T]),
            "Floor Idle for a listener goes on the subchannel, ack bit cleared, if its number is new; each copy restarts T15.";
        FloorTaken "floor-taken" (SERVER, &["10.2.3.3", "4.1.3.3"], &[T]),
            "Floor Taken for a listener goes on the subchannel, ack bit cleared, if its number is new; each copy restarts T15.";
        FloorAck "floor-ack" (SERVER, &["8.2.13", "8.2.3.14", "10.2.3.2", "10.2.3.3"], &[T]),
            "Each such copy that asks for it gets a Floor Ack on its own leg, with Source 1 and the Message Type.";
        OtherFloor "other-floor" (SERVER, &["10.2.3.4"], &[T]),
            "Any other floor message, in either direction, is relayed by unicast and restarts T15.";
        Media "media" (SERVER, &["10.2.3.5"], &[T, A]),
            "RTP for a listener goes on the subchannel unchanged, once, in order, and not by unicast; each copy restarts T15.";
        T15Expiry "t15-expiry" (SERVER, &["10.2.3.6"], &[T]),
            "At T15, Unmap goes on the subchannel and T17 starts; with no listener the conversation is released silently.";
        T16Expiry "t16-expiry" (SERVER, &["10.2.3.7", "4.1.3.2"], &[I, T]),
            "At T16, Map is repeated and T16 restarts.";
        T17Expiry "t17-expiry" (SERVER, &["10.2.3.8"], &[I]),
            "At T17, Unmap is repeated and counted.";
        UnmapLimit "unmap-limit" (SERVER, &["10.2.3.9"], &[I]),
            "When the count reaches C17, the conversation is released.";
        LastListener "last-listener" (SERVER, &["10.2.3.10"], &[A]),
            "When the last listener stops listening, the conversation may be released silently.";
        CallRelease "call-release" (SERVER, &["10.2.3.11"], &[T]),
            "When the group call is released, one Unmap is sent and the conversation is released.";
        MoveToUnicast "move-to-unicast" (SERVER, &["10.2.3.12", "4.1.3.6"], &[T]),
            "A move to unicast is Application Paging on the subchannel, then Unmap, and unicast from then on.";
        Capacity "capacity" (SERVER, &["4.1.3.1", "4.1.3.4"], &[T]),
            "A subchannel carries one group at a time, and is free again afterwards; with none free, the call stays on unicast.";
        SwitchBearer "switch-bearer" (SERVER, &["10.12.6"], &[T]),
            "Stage 2: a switch is a Map to the new bearer, and the traffic follows it.";
        Associate "associate" (CLIENT, &["10.3.2"], &[T]),
            "Map associates the subchannel with the group; a repeat changes nothing, and another subchannel takes effect.";
        HandOn "hand-on" (CLIENT, &["10.3.3"], &[T, A]),
            "RTP and floor messages are handed on, once per copy and in order, only if the subchannel is associated with a joined group.";
        Dissociate "dissociate" (CLIENT, &["10.3.4"], &[T]),
            "Unmap removes the association of the group that it names, and no other.";
        IgnoreBad "ignore-bad" (CLIENT, &["8.4.3.5"], &[T, A]),
            "2015 draft: an unknown subtype or name, a truncated message, or a missing or bad mandatory field changes nothing.";
        ReportPaging "report-paging" (CLIENT, &["4.1.3.5"], &[T, A]),
            "Application Paging is reported upward.";
        AnswerAnnouncement "answer-announcement" (CLIENT, &["4.1.3.7"], &[T, A]),
            "Bearer Announcement is answered with a listening report.";
        NoCompound "no-compound" (SERVER, &["8.1.1"], &[T]),
            "A message is not sent in compound RTCP: its datagram holds no report or other RTCP packet but APP.";
    }
}

impl Rule {
    /// Every rule, in the order in which pages and reports list them.
    pub fn in_order() -> impl Iterator<Item = Self> {
        let rest = Self::ALL.iter().copied().filter(|&rule| rule != Self::NoCompound);
        [Self::NoCompound].into_iter().chain(rest)
    }

    /// Whether the rule binds `role`.
    pub fn binds(self, role: Role) -> bool {
        self.facts().0.is_none_or(|own| own == role)
    }

    /// The clause under which verdicts are listed.
    pub fn clause(self) -> &'static str {
        self.clauses()[0]
    }

    /// Every clause that states part of the rule.
    pub fn clauses(self) -> &'static [&'static str] {
        self.facts().1
    }

    /// The evidence marks, such as `T, A`.
    pub fn evidence(self) -> String {
        self.facts().2.iter().map(|mark| mark.name()).collect::<Vec<_>>().join(", ")
    }
}

listed! {
    /// One way through a machine's transition function.
    Transition: Rule {
        Discard "discard" Rule::Discard, "input with no procedure is discarded";
        RelayIdle "relay-without-conversation" Rule::Unicast, "a packet is relayed, with no conversation";
        RelayBeside "relay-beside-subchannel" Rule::Unicast, "a packet is relayed during a conversation";
        RelayUnmapped "relay-after-unmap" Rule::Unicast, "a listener's packet is relayed after Unmap";
        Unjudged "unjudged" Rule::Discard, "a packet that the rules leave open arrives";
        NoCapacity "no-capacity" Rule::Capacity, "no subchannel is free";
        StartOnRequest "start-on-request" Rule::Start, "Floor Request starts a conversation";
        StartOnTaken "start-on-taken" Rule::Start, "Floor Taken starts a conversation";
        SendIdle "send-idle" Rule::FloorIdle, "Floor Idle goes on the subchannel";
        DropIdle "drop-idle" Rule::FloorIdle, "Floor Idle is dropped";
        SendTaken "send-taken" Rule::FloorTaken, "Floor Taken goes on the subchannel";
        DropTaken "drop-taken" Rule::FloorTaken, "Floor Taken is dropped";
        Acknowledge "acknowledge" Rule::FloorAck, "Floor Ack is sent";
        RelayOtherFloor "relay-other-floor" Rule::OtherFloor, "another floor message is relayed";
        SendMedia "send-media" Rule::Media, "RTP goes on the subchannel";
        DropMedia "drop-media" Rule::Media, "a further copy of RTP is dropped";
        FirstUnmap "first-unmap" Rule::T15Expiry, "T15 expires with a listener";
        SilentExpiry "silent-expiry" Rule::T15Expiry, "T15 expires with no listener";
        RepeatMap "repeat-map" Rule::T16Expiry, "T16 expires";
        RepeatUnmap "repeat-unmap" Rule::T17Expiry, "T17 expires below the limit";
        ReachLimit "reach-limit" Rule::UnmapLimit, "the count reaches C17";
        LoseListeners "lose-listeners" Rule::LastListener, "the last listener stops listening";
        ReleaseCall "release-call" Rule::CallRelease, "the call is released during a conversation";
        Move "move" Rule::MoveToUnicast, "the conversation moves to unicast";
        Switch "switch" Rule::SwitchBearer, "the conversation switches bearer";
        NoTarget "no-target" Rule::SwitchBearer, "the other bearer has no free subchannel";
        Associate "associate" Rule::Associate, "Map makes an association";
        Refresh "refresh" Rule::Associate, "Map repeats the association";
        Reassociate "reassociate" Rule::Associate, "Map names another subchannel";
        TakeOver "take-over" Rule::Associate, "Map gives a subchannel to another group";
        MapUnjoined "map-unjoined" Rule::Associate, "Map names a group that the client is not in";
        HandOn "hand-on" Rule::HandOn, "a packet is handed on";
        IgnoreTraffic "ignore-traffic" Rule::HandOn, "a packet with no association is ignored";
        Leave "leave" Rule::HandOn, "the client leaves the group session";
        Dissociate "dissociate" Rule::Dissociate, "Unmap removes the association";
        UnmapOld "unmap-old" Rule::Dissociate, "Unmap arrives on the group's former subchannel";
        UnmapElsewhere "unmap-elsewhere" Rule::Dissociate, "Unmap arrives where the group is not mapped";
        IgnoreBad "ignore-bad" Rule::IgnoreBad, "a bad message is ignored";
        Paged "paged" Rule::ReportPaging, "Application Paging arrives";
        Announced "announced" Rule::AnswerAnnouncement, "Bearer Announcement arrives";
    }
}

impl Transition {
    /// The rule that the transition carries out.
    pub fn rule(self) -> Rule {
        self.facts()
    }
}

impl Flags<Transition> {
    /// The rules that these transitions carry out.
    pub fn rules(self) -> Flags<Rule> {
        self.iter().map(Transition::rule).collect()
    }
}

listed! {
    /// Behaviour that the text allows and that does harm.
    Hazard: (Rule, &'static str) {
        MediaAfterUnmap "no-media-after-unmap" (Rule::T15Expiry, "Use unicast from the first Unmap."),
            "Traffic still goes to a subchannel that clients have been told to leave.";
        MapAfterUnmap "no-map-after-unmap" (Rule::T16Expiry, "Stop T16 at the first Unmap."),
            "T16 runs on after Unmap, so Map and Unmap alternate.";
        FloorLostAtWrap "floor-survives-wrap" (Rule::FloorTaken, "Compare sequence numbers modulo 65536."),
            "Floor Taken and Floor Idle are dropped once their sequence number has wrapped.";
        CrossTalk "no-cross-talk" (Rule::Associate, "Let a Map for a subchannel evict other groups from it."),
            "The client plays a subchannel as its old group after a Map gave it to another.";
        BreakBeforeMake "make-before-break" (Rule::Dissociate, "Apply Unmap only to the subchannel that it came on."),
            "The Unmap on the old subchannel removes the association with the new one.";
        LongFieldIds "long-field-ids" (Rule::FieldLayout, "Read a two-octet length for field IDs from 192."),
            "A message is lost because it holds a field with an ID from 192.";
    }
}

impl Hazard {
    /// The rule whose text leaves room for it.
    pub fn rule(self) -> Rule {
        self.facts().0
    }

    /// The smallest change that avoids it.
    pub fn repair(self) -> &'static str {
        self.facts().1
    }
}
