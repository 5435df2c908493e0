//! What has to hold, and where each guarantee ends.

use super::{Bounds, Event, Reading, Repair};
use crate::engine::listed;
use crate::mbms::{Flags, Role, Rule, TimerValues};

/// The rules, the role at which a violation shows, and whether the text as written breaks it.
type Facts = (&'static [Rule], Role, bool);
use Role::{Client, Participating};

listed! {
    /// Something that is true of every step of a good system.
    Property: Facts {
        NoMediaAfterUnmap "no-media-after-unmap" (&[Rule::T15Expiry, Rule::Media], Participating, true),
            "No traffic of a conversation goes on its subchannel after its Unmap.";
        NoMapAfterUnmap "no-map-after-unmap" (&[Rule::T16Expiry, Rule::T15Expiry], Participating, true),
            "No Map of a conversation follows its Unmap.";
        FloorSurvivesWrap "floor-survives-wrap" (&[Rule::FloorTaken, Rule::FloorIdle], Participating, true),
            "Every new Floor Taken and Floor Idle is sent towards every listener, also when its number wraps.";
        NoCrossTalk "no-cross-talk" (&[Rule::Associate, Rule::HandOn, Rule::Capacity], Client, true),
            "A client never hands on one group's packet as another group's.";
        MakeBeforeBreak "make-before-break" (&[Rule::Dissociate, Rule::SwitchBearer], Client, true),
            "An Unmap on another subchannel never removes the association with the one in use.";
        MapBeforeMedia "map-before-media" (&[Rule::Start], Participating, false),
            "Traffic goes only on the subchannel that the conversation's latest Map named.";
        OneGroupPerSubchannel "one-group-per-subchannel" (&[Rule::Capacity], Participating, false),
            "No Map names a subchannel that another conversation holds.";
        AtMostOnce "at-most-once" (&[Rule::Media, Rule::FloorTaken, Rule::FloorIdle], Participating, false),
            "A conversation puts a packet on the subchannel at most once.";
        OnePathPerListener "one-path-per-listener" (&[Rule::Media, Rule::Unicast], Participating, false),
            "Each client's copy of speech is served by exactly one path, and no copy by both.";
        AckBitNeverBroadcast "ack-bit-never-broadcast" (&[Rule::FloorTaken, Rule::FloorIdle], Participating, false),
            "No floor message on a subchannel asks for an acknowledgement.";
        EveryAckGiven "every-ack-given" (&[Rule::FloorAck], Participating, false),
            "A copy that asks for an acknowledgement is either relayed to its client or acknowledged, once.";
        NoPlayWithoutAssociation "no-play-without-association" (&[Rule::HandOn, Rule::Dissociate], Client, false),
            "A client hands on only for a group that it is in and has associated with the subchannel, and Unmap there ends that.";
        SilenceFreesSubchannel "silence-frees-subchannel" (&[Rule::T15Expiry, Rule::UnmapLimit], Participating, false),
            "After T15 + C17 T17 without traffic, the conversation is released.";
        LateClientIsMapped "late-client-is-mapped" (&[Rule::T16Expiry, Rule::Associate], Client, false),
            "A client in coverage of an active conversation has its association within (losses + 1) T16.";
        NoSilentListener "no-silent-listener" (&[Rule::Media, Rule::HandOn], Client, true),
            "Speech for a listener goes where it will be played, once the listener has had the Map or the time to get it.";
    }
}

impl Property {
    /// The rules that it rests on.
    pub fn rules(self) -> &'static [Rule] {
        self.facts().0
    }

    /// The role at which a violation shows.
    pub fn role(self) -> Role {
        self.facts().1
    }

    /// The documented outcome in the presets.
    pub fn is_expected_to_hold(self, reading: Reading) -> bool {
        reading == Reading::Hardened || !self.facts().2
    }
}

/// A counterexample that the hardened reading has once one repair or assumption is taken away.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// What is taken away.
    pub name: &'static str,
    /// What then fails.
    pub property: Property,
    /// The repair that is left out, if it is one.
    pub without: Option<Repair>,
    size: Bounds,
    events: &'static [Event],
}

impl Limit {
    /// The instance.
    pub fn bounds(&self) -> Bounds {
        self.size.with(self.events)
    }

    /// The repairs that stay in force.
    pub fn repairs(&self) -> Flags<Repair> {
        Reading::Hardened.repairs() - self.without.into_iter().collect()
    }
}

const ONE: Bounds = Bounds::SMALL;
const TWO_GROUPS: Bounds = Bounds { groups: 2, ..ONE };
const TWO_BEARERS: Bounds = Bounds { subchannels: [1, 1], ..ONE };

const fn without(
    repair: Repair,
    name: &'static str,
    property: Property,
    size: Bounds,
    events: &'static [Event],
) -> Limit {
    Limit { name, property, without: Some(repair), size, events }
}

const fn past(
    name: &'static str,
    property: Property,
    size: Bounds,
    events: &'static [Event],
) -> Limit {
    Limit { name, property, without: None, size, events }
}

/// Each shows that a repair is needed, or that an assumption cannot be weakened.
pub const LIMITS: &[Limit] = {
    use {Event::*, Property::*, Repair::*};
    &[
        without(UnicastAfterUnmap, "without unicast-after-unmap", NoSilentListener, ONE, &[]),
        without(StopT16, "without stop-t16", NoMapAfterUnmap, ONE, &[]),
        without(
            CompareModulo,
            "without compare-modulo",
            FloorSurvivesWrap,
            Bounds { floor_changes: 1, ..ONE },
            &[],
        ),
        without(
            UnmapOwnSubchannel,
            "without unmap-own-subchannel",
            MakeBeforeBreak,
            TWO_BEARERS,
            &[Switch],
        ),
        without(
            KeepOldSubchannel,
            "without keep-old-subchannel",
            NoSilentListener,
            TWO_BEARERS,
            &[Switch, Reorder],
        ),
        without(ForgetAtRelease, "without forget-at-release", NoCrossTalk, TWO_GROUPS, &[Release]),
        without(
            ForgetOutOfCoverage,
            "without forget-out-of-coverage",
            NoCrossTalk,
            TWO_GROUPS,
            &[Mobility],
        ),
        without(
            RestSubchannel,
            "without rest-subchannel",
            NoCrossTalk,
            Bounds { losses: Some(0), ..TWO_GROUPS },
            &[Release, Reorder],
        ),
        without(
            RepeatUnmapAfterMove,
            "without repeat-unmap-after-move",
            NoCrossTalk,
            TWO_GROUPS,
            &[Move],
        ),
        without(
            DrainOldSubchannel,
            "without drain-old-subchannel",
            NoCrossTalk,
            Bounds { groups: 2, ..TWO_BEARERS },
            &[Switch],
        ),
        past(
            "with C17 - 1 losses in a row and reordering",
            NoCrossTalk,
            Bounds {
                losses: Some(2),
                timers: TimerValues { durations: [2, 2, 1], c17: 3 },
                ..TWO_GROUPS
            },
            &[Reorder],
        ),
        past(
            "with C17 losses in a row",
            NoCrossTalk,
            Bounds { losses: Some(3), ..TWO_GROUPS },
            &[],
        ),
        past(
            "one tick short of (losses + 1) T16",
            LateClientIsMapped,
            Bounds { deadline: Some(3), ..ONE },
            &[Mobility],
        ),
        past(
            "with no time to get the Map",
            NoSilentListener,
            Bounds { deadline: Some(0), ..ONE },
            &[],
        ),
    ]
};
