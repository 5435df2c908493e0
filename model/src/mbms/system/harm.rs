//! What the searches show of each behaviour. `mcspec check --each-variation` fails if they show anything else.

use super::{Property, Reading, Repair, Setting};
use crate::mbms::{Behaviour, Choice, Flags, Frequency};

impl Behaviour {
    /// The properties that it breaks in [its setting](Self::alone). With none it is harmless, also
    /// together with all others that are.
    pub fn breaks(self) -> Flags<Property> {
        use {Behaviour::*, Choice::*, Property::*, Repair::*};
        let broken: &[Property] = match self {
            Takes(PlainComparison) => &[FloorSurvivesWrap],
            Takes(KeepT16) => &[NoMapAfterUnmap, NoCrossTalk],
            Takes(StayOnSubchannel) => &[NoMediaAfterUnmap, NoSilentListener],
            Takes(Revive) | Lacks(RestSubchannel) => &[NoCrossTalk, NoSilentListener],
            Takes(KeepCounting | SingleUnmapAtMove | NoUnmapAtSwitch | RememberMap | MissUnmap)
            | Lacks(ForgetOutOfCoverage | DrainOldSubchannel) => &[NoCrossTalk],
            Takes(UnmapAnywhere) => &[MakeBeforeBreak, NoSilentListener],
            Takes(UnmapOnlyNewest) => {
                &[NoCrossTalk, MakeBeforeBreak, NoPlayWithoutAssociation, NoSilentListener]
            }
            Takes(LoseLongIds) => &[NoCrossTalk, LateClientIsMapped, NoSilentListener],
            Lacks(KeepOldSubchannel) => &[NoSilentListener],
            _ => &[],
        };
        broken.iter().copied().collect()
    }

    /// What it is searched with: a variation that it follows from, or for a missing Unmap the lack of later ones.
    pub fn companion(self) -> Option<Self> {
        match self {
            Self::Takes(Choice::NoUnmapAtSwitch) => Some(Self::Lacks(Repair::DrainOldSubchannel)),
            Self::Takes(choice) => choice.follows_from().map(Self::Takes),
            Self::Lacks(_) => None,
        }
    }

    /// Why no step of the hardened system takes it, if none does.
    pub fn why_unmet(self) -> Option<&'static str> {
        use Choice::*;
        match self {
            Self::Takes(OwnSsrc | BareMessageType) => {
                Some("it changes only octets that no machine reads")
            }
            Self::Takes(UnmapAgainAtRelease) => Some("it is what every search has the system do"),
            Self::Takes(KeepEvicted | SkipEvicted | OnlyEvicted) => {
                Some("within the bound on loss, the other repairs keep it from coming up")
            }
            _ => None,
        }
    }

    /// `base`, with this behaviour and its companion open.
    pub fn alone(self, base: Setting) -> Setting {
        base.leaving_open([self].into_iter().chain(self.companion()))
    }
}

impl Setting {
    /// The hardened reading.
    pub fn hardened() -> Self {
        Self::of(Reading::Hardened.repairs())
    }

    /// The same, in which the systems may also show `behaviours` at any occasion.
    pub fn leaving_open(self, behaviours: impl IntoIterator<Item = Behaviour>) -> Self {
        let open = |conduct: crate::mbms::Conduct, it| conduct.with(it, Frequency::Sometimes);
        Self { conduct: behaviours.into_iter().fold(self.conduct, open), ..self }
    }
}
