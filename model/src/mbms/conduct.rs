//! How a system, or a pair of systems, settles all that the text leaves open.

use crate::mbms::repair::{Reading, Repair};
use crate::mbms::{Choice, Chooser, Flags, Listed, Role};
use std::fmt;

/// One way in which a system can differ from the hardened reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Behaviour {
    /// It takes this variation.
    Takes(Choice),
    /// It lacks this repair, which is more than not taking some variation.
    Lacks(Repair),
}

/// How often a system shows a behaviour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Frequency {
    /// At no occasion.
    Never,
    /// At any occasion it may or may not.
    Sometimes,
    /// At every occasion.
    Always,
}

/// How far a system goes with `rest-subchannel` and `drain-old-subchannel`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measures {
    /// How long a freed subchannel stays unused with the repair, in the unit of the timers.
    pub rest: u32,
    /// The same without the repair.
    pub short_rest: u32,
    /// With the repair, C17 + 1 Unmaps follow a switch, and not C17.
    pub drains_once_more: bool,
    /// How many follow without the repair, if that is more than the one that the text has.
    pub short_drain: u8,
}

impl Measures {
    /// Those of the reference. It rests for twice the bearer delay that `check` assumes.
    pub const REFERENCE: Self =
        Self { rest: 200, short_rest: 0, drains_once_more: true, short_drain: 0 };
}

/// The behaviours of a system or a pair. As a [`Chooser`] it shows only those that it always has.
///
/// ```
/// use mcspec_model::system::{Reading, Repair};
/// use mcspec_model::{Behaviour, Choice, Chooser, Conduct, Frequency};
///
/// let single = Behaviour::Takes(Choice::SingleUnmapAtMove);
/// let mut conduct = Conduct::of(Reading::Hardened.repairs()).with(single, Frequency::Always);
/// assert_eq!(conduct.behaviours().collect::<Vec<_>>(), [single]);
/// assert!(conduct.takes(Choice::SingleUnmapAtMove) && conduct.makes(Repair::RestSubchannel));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conduct {
    pub(crate) always: Flags<Choice>,
    pub(crate) open: Flags<Choice>,
    /// The repairs that it always makes, and those that it may make or not.
    pub(crate) made: Flags<Repair>,
    pub(crate) unsure: Flags<Repair>,
    /// How far it goes with them.
    pub measures: Measures,
}

impl Behaviour {
    /// Every behaviour. `play-old` is none: to take it is to have `keep-old-subchannel`.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let hardened = Reading::Hardened.repairs();
        let taken = Choice::ALL.iter().filter(move |it| !hardened.variations().has(**it));
        let lacked =
            Repair::ALL.iter().filter(move |it| hardened.has(**it) && it.rules_out().is_empty());
        taken.copied().map(Self::Takes).chain(lacked.copied().map(Self::Lacks))
    }

    /// Whether a system in `role` can show it.
    pub fn is_open_to(self, role: Role) -> bool {
        match self {
            Self::Takes(choice) => choice.is_open_to(role),
            Self::Lacks(repair) => repair.role() == role,
        }
    }

    /// The repair that rules it out, if one has a name.
    pub fn repair(self) -> Option<Repair> {
        match self {
            Self::Takes(choice) => {
                Repair::ALL.iter().copied().find(|it| it.rules_out().has(choice))
            }
            Self::Lacks(repair) => Some(repair),
        }
    }
}

/// The name of the variation, or `no` and the name of the repair.
impl fmt::Display for Behaviour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Takes(choice) => f.pad(choice.name()),
            Self::Lacks(repair) => f.pad(&format!("no {repair}")),
        }
    }
}

impl Frequency {
    /// How often the system does otherwise.
    pub fn otherwise(self) -> Self {
        match self {
            Self::Never => Self::Always,
            Self::Sometimes => Self::Sometimes,
            Self::Always => Self::Never,
        }
    }

    fn of<T: Listed>(item: T, always: Flags<T>, open: Flags<T>) -> Self {
        match (open.has(item), always.has(item)) {
            (true, _) => Self::Sometimes,
            (_, true) => Self::Always,
            _ => Self::Never,
        }
    }

    fn set<T: Listed>(self, item: T, always: &mut Flags<T>, open: &mut Flags<T>) {
        (*always, *open) = (*always - Flags::of(item), *open - Flags::of(item));
        always.add_if(self == Self::Always, item);
        open.add_if(self == Self::Sometimes, item);
    }
}

/// That of the reference: no variation, and no repair that is more than that.
impl Default for Conduct {
    fn default() -> Self {
        let (always, open, made, unsure) = Default::default();
        Self { always, open, made, unsure, measures: Measures::REFERENCE }
    }
}

impl Conduct {
    /// That of the text with these repairs.
    pub fn of(repairs: Flags<Repair>) -> Self {
        let made = repairs.iter().filter(|it| it.rules_out().is_empty()).collect();
        Self { always: repairs.variations(), made, ..Self::default() }
    }

    /// The same, but for how often it shows `behaviour`.
    pub fn with(mut self, behaviour: Behaviour, frequency: Frequency) -> Self {
        match behaviour {
            Behaviour::Takes(choice) => frequency.set(choice, &mut self.always, &mut self.open),
            Behaviour::Lacks(repair) => match repair.calls_for() {
                Some(choice) => return self.with(Behaviour::Takes(choice), frequency.otherwise()),
                None => frequency.otherwise().set(repair, &mut self.made, &mut self.unsure),
            },
        }
        self
    }

    /// How often it shows `behaviour`.
    pub fn frequency(&self, behaviour: Behaviour) -> Frequency {
        match behaviour {
            Behaviour::Takes(choice) => Frequency::of(choice, self.always, self.open),
            Behaviour::Lacks(repair) => match repair.calls_for() {
                Some(choice) => self.frequency(Behaviour::Takes(choice)).otherwise(),
                None => Frequency::of(repair, self.made, self.unsure).otherwise(),
            },
        }
    }

    /// The behaviours that it shows at all.
    pub fn behaviours(self) -> impl Iterator<Item = Behaviour> + Clone {
        Behaviour::all().filter(move |&it| self.frequency(it) != Frequency::Never)
    }

    /// Whether it ever takes `choice`.
    pub fn may_take(&self, choice: Choice) -> bool {
        (self.always | self.open).has(choice)
    }
}

impl Chooser for Conduct {
    fn takes(&mut self, choice: Choice) -> bool {
        self.always.has(choice)
    }

    fn makes(&mut self, repair: Repair) -> bool {
        self.made.has(repair)
    }

    fn measures(&self) -> Measures {
        self.measures
    }
}
