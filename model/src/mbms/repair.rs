//! The repairs, the readings that they make up, and the variations that each rules out.

use crate::engine::listed;
use crate::mbms::{Choice, Flags, Role};

listed! {
    /// A change to the text, or a rule where it has none.
    Repair {
        UnicastAfterUnmap "unicast-after-unmap", "From the first Unmap, traffic goes by unicast and T15 stays stopped.";
        StopT16 "stop-t16", "The first Unmap stops T16.";
        CompareModulo "compare-modulo", "Sequence numbers are compared modulo 65536.";
        EvictOnMap "evict-on-map", "A Map for a subchannel removes other groups' associations with it.";
        UnmapOwnSubchannel "unmap-own-subchannel", "Unmap removes only the association with the subchannel that it came on.";
        KeepOldSubchannel "keep-old-subchannel", "After a new Map the client plays the old subchannel too, until its Unmap.";
        ForgetAtRelease "forget-at-release", "A client keeps no association for a call that it is not in.";
        ForgetOutOfCoverage "forget-out-of-coverage", "A client that loses a bearer drops its associations with it.";
        RestSubchannel "rest-subchannel", "A freed subchannel stays unused for the longest delay of the bearer.";
        RepeatUnmapAfterMove "repeat-unmap-after-move", "The Unmap of a move to unicast is repeated as at T15.";
        DrainOldSubchannel "drain-old-subchannel", "After a switch, Unmap is repeated on the old subchannel, which is held until then.";
        ConfirmListening "confirm-listening", "A client counts as listening only once it has the conversation's Map. Not part of the hardened reading.";
    }
}

listed! {
    /// A way to read the text.
    Reading {
        AsWritten "as-written", "to the letter";
        Hardened "hardened", "with the repairs";
    }
}

impl Reading {
    /// The repairs in force.
    pub fn repairs(self) -> Flags<Repair> {
        match self {
            Self::AsWritten => Flags::NONE,
            Self::Hardened => Flags::all() - Flags::of(Repair::ConfirmListening),
        }
    }
}

impl Repair {
    /// The variations that a system with this repair never takes.
    pub fn rules_out(self) -> Flags<Choice> {
        match self {
            Self::UnicastAfterUnmap => [Choice::StayOnSubchannel, Choice::KeepT15].into(),
            Self::StopT16 => Flags::of(Choice::KeepT16),
            Self::CompareModulo => Flags::of(Choice::PlainComparison),
            Self::EvictOnMap => Flags::of(Choice::KeepEvicted),
            Self::UnmapOwnSubchannel => Flags::of(Choice::UnmapAnywhere),
            Self::ForgetAtRelease => Flags::of(Choice::RememberMap),
            Self::RepeatUnmapAfterMove => Flags::of(Choice::SingleUnmapAtMove),
            _ => Flags::NONE,
        }
    }

    /// The variation that a system with this repair always takes.
    pub fn calls_for(self) -> Option<Choice> {
        match self {
            Self::KeepOldSubchannel => Some(Choice::PlayOld),
            Self::ConfirmListening => Some(Choice::StartUnheard),
            _ => None,
        }
    }

    /// The role that makes it.
    pub fn role(self) -> Role {
        match self {
            Self::EvictOnMap
            | Self::UnmapOwnSubchannel
            | Self::KeepOldSubchannel
            | Self::ForgetAtRelease
            | Self::ForgetOutOfCoverage => Role::Client,
            _ => Role::Participating,
        }
    }
}

impl Flags<Repair> {
    /// The variations that the machines take, every time, with these repairs in force.
    pub fn variations(self) -> Flags<Choice> {
        let unrepaired = (Self::all() - self).iter().flat_map(|it| it.rules_out().iter());
        unrepaired.chain(self.iter().filter_map(Repair::calls_for)).collect()
    }
}
