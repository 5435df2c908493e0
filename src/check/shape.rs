//! The flags that change the bounds, timers and repairs of a search.

use crate::listed;
use mcspec_model::system::{Bounds, Event, Numbering, Reading, RealTime, Repair, Setting, System};
use mcspec_model::{Behaviour, Choice, Flags, Frequency, Listed, TimerValues};
use std::fmt;

/// Changes to the instances of a preset, and to the repairs of a reading.
#[derive(Clone, Debug, Default, PartialEq, Eq, clap::Args)]
#[command(next_help_heading = "Bounds and repairs (each changes every instance)")]
pub struct Shape {
    /// Groups, 1 to 3
    #[arg(long, value_name = "N")]
    groups: Option<u8>,
    /// Clients, 1 to 4
    #[arg(long, value_name = "N")]
    clients: Option<u8>,
    /// Subchannels of the first bearer and of a second, 3 at most in all
    #[arg(long, value_name = "N[,M]", value_parser = subchannels)]
    subchannels: Option<[u8; 2]>,
    /// T15: a time such as 30s, or 1 to 30 ticks
    #[arg(long, value_name = "TIME", value_parser = span)]
    t15: Option<Span>,
    /// T16: a time such as 500ms, or 1 to 14 ticks
    #[arg(long, value_name = "TIME", value_parser = span)]
    t16: Option<Span>,
    /// T17: a time such as 200ms, or 1 to 6 ticks
    #[arg(long, value_name = "TIME", value_parser = span)]
    t17: Option<Span>,
    /// C17, 1 to 30
    #[arg(long, value_name = "N")]
    c17: Option<u8>,
    /// The longest delay of the bearer, which is one tick [default with real timers: 100ms]
    #[arg(long, visible_alias = "delay", value_name = "TIME", value_parser = milliseconds)]
    bearer_delay: Option<u32>,
    /// Maps, and Unmaps, that a client can lose in a row: 0 to 3, or any
    #[arg(long, value_name = "N", value_parser = losses)]
    losses: Option<Losses>,
    /// Packets in flight at which the participating function takes no more input, 1 to 3
    #[arg(long, value_name = "N")]
    in_flight: Option<u8>,
    /// How often the floor sequence number can rise from 65535, 0 to 3
    #[arg(long, value_name = "N")]
    floor_changes: Option<u8>,
    /// How long a listener may go unmapped [default: (losses + 1) T16]
    #[arg(long, value_name = "TICKS")]
    deadline: Option<u8>,
    /// What else can happen: all, none, or some of mobility, release, move, switch, announce, reorder, duplicate, variations, noise
    #[arg(long, value_name = "LIST", value_parser = events)]
    events: Option<Flags<Event>>,
    /// How the controlling function numbers Floor Taken and Floor Idle [default: shared]
    #[arg(long, value_parser = listed::<Numbering>())]
    numbering: Option<Numbering>,
    /// Let the systems take this variation at any occasion; `mcspec rules` lists them
    #[arg(long, value_name = "NAME", value_delimiter = ',', hide_possible_values = true, value_parser = listed::<Choice>())]
    variation: Vec<Choice>,
    /// Add a repair to the reading or the profiles
    #[arg(long, value_name = "REPAIR", value_delimiter = ',', value_parser = listed::<Repair>())]
    with: Vec<Repair>,
    /// Take a repair from them
    #[arg(long, value_name = "REPAIR", value_delimiter = ',', hide_possible_values = true, value_parser = listed::<Repair>())]
    without: Vec<Repair>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Losses(Option<u8>);

/// A timer's duration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Span {
    Ticks(u32),
    Millis(u32),
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Ticks(ticks) => write!(f, "{ticks}"),
            Self::Millis(ms) if ms.is_multiple_of(1000) => write!(f, "{}s", ms / 1000),
            Self::Millis(ms) => write!(f, "{ms}ms"),
        }
    }
}

fn span(text: &str) -> Result<Span, String> {
    text.parse().map(Span::Ticks).or_else(|_| milliseconds(text).map(Span::Millis))
}

pub(super) fn milliseconds(text: &str) -> Result<u32, String> {
    let time = humantime::parse_duration(text)
        .ok()
        .filter(|it| it.subsec_nanos().is_multiple_of(1_000_000));
    let ms = time.and_then(|it| u32::try_from(it.as_millis()).ok());
    ms.filter(|it| (1..=TimerValues::MAX_MS).contains(it)).ok_or_else(|| {
        "a time has a unit, as in 500ms or 30s, and is whole milliseconds from 1ms to 1h".into()
    })
}

fn losses(text: &str) -> Result<Losses, &'static str> {
    if text == "any" {
        Ok(Losses(None))
    } else {
        text.parse().map(|most| Losses(Some(most))).or(Err("a number, or any"))
    }
}

fn subchannels(text: &str) -> Result<[u8; 2], &'static str> {
    let (first, second) = text.split_once(',').unwrap_or((text, "0"));
    first
        .parse()
        .ok()
        .zip(second.parse().ok())
        .map(Into::into)
        .ok_or("one number, or two with a comma")
}

fn events(text: &str) -> Result<Flags<Event>, String> {
    match text {
        "all" => Ok(Flags::all()),
        "none" => Ok(Flags::NONE),
        _ => text
            .split(',')
            .map(|name| {
                Event::named(name).ok_or(format!("the events are {}", Flags::<Event>::all()))
            })
            .collect(),
    }
}

impl Shape {
    /// The flags that turn the smallest instance into `bounds`.
    pub(super) fn of(bounds: Bounds) -> Self {
        fn own<T: PartialEq>(value: T, usual: T) -> Option<T> {
            (value != usual).then_some(value)
        }
        let small = Bounds::SMALL;
        let [t15, t16, t17] = [0, 1, 2].map(|it| {
            own(bounds.timers.durations[it], small.timers.durations[it]).map(Span::Ticks)
        });
        Self {
            groups: own(bounds.groups, small.groups),
            clients: own(bounds.clients, small.clients),
            subchannels: own(bounds.subchannels, small.subchannels),
            t15,
            t16,
            t17,
            c17: own(bounds.timers.c17, small.timers.c17),
            losses: own(bounds.losses, small.losses).map(Losses),
            in_flight: own(bounds.in_flight, small.in_flight),
            floor_changes: own(bounds.floor_changes, small.floor_changes),
            deadline: bounds.deadline,
            events: own(bounds.events, small.events),
            ..Self::default()
        }
    }

    /// The same with no timers, which real ones have replaced.
    pub(super) fn timeless(self) -> Self {
        Self { t15: None, t16: None, t17: None, c17: None, ..self }
    }

    /// The same without the variations, which in a study only say what is to be searched.
    pub(super) fn of_study(self) -> Self {
        Self { variation: Vec::new(), ..self }
    }

    /// Whether every timer is given.
    pub(super) fn has_timers(&self) -> bool {
        self.t15.and(self.t16).and(self.t17).is_some()
    }

    /// Each flag that is given, with its value.
    pub(super) fn flags(&self) -> Vec<String> {
        fn one(value: Option<impl ToString>) -> Option<String> {
            value.map(|it| it.to_string())
        }
        fn list<T: Listed>(items: impl IntoIterator<Item = T>) -> Option<String> {
            items.into_iter().map(|it| it.name().to_owned()).reduce(|all, it| format!("{all},{it}"))
        }
        let values = [
            ("with", list(self.with.iter().copied())),
            ("without", list(self.without.iter().copied())),
            ("variation", list(self.variation.iter().copied())),
            ("numbering", one(self.numbering)),
            ("groups", one(self.groups)),
            ("clients", one(self.clients)),
            ("subchannels", self.subchannels.map(|[first, second]| format!("{first},{second}"))),
            ("t15", one(self.t15)),
            ("t16", one(self.t16)),
            ("t17", one(self.t17)),
            ("c17", one(self.c17)),
            ("bearer-delay", one(self.bearer_delay.map(Span::Millis))),
            ("losses", self.losses.map(|it| one(it.0).unwrap_or("any".into()))),
            ("in-flight", one(self.in_flight)),
            ("floor-changes", one(self.floor_changes)),
            ("deadline", one(self.deadline)),
            ("events", self.events.map(|it| list(it.iter()).unwrap_or("none".into()))),
        ];
        values
            .into_iter()
            .filter_map(|(name, value)| Some(format!("--{name} {}", value?)))
            .collect()
    }

    pub(super) fn bounds(&self, mut bounds: Bounds) -> Bounds {
        for (ticks, span) in bounds.timers.durations.iter_mut().zip([self.t15, self.t16, self.t17])
        {
            *ticks = if let Some(Span::Ticks(own)) = span { own } else { *ticks };
        }
        bounds.timers.c17 = self.c17.unwrap_or(bounds.timers.c17);
        // Numbers can differ only between two clients, and be missed only if they rise.
        let is_numbered = self.numbering == Some(Numbering::PerParticipant)
            && bounds == Bounds { timers: bounds.timers, ..Bounds::SMALL };
        Bounds {
            groups: self.groups.unwrap_or(bounds.groups),
            clients: self.clients.unwrap_or(bounds.clients + u8::from(is_numbered)),
            subchannels: self.subchannels.unwrap_or(bounds.subchannels),
            timers: bounds.timers,
            losses: self.losses.map_or(bounds.losses, |losses| losses.0),
            in_flight: self.in_flight.unwrap_or(bounds.in_flight),
            floor_changes: self
                .floor_changes
                .unwrap_or(bounds.floor_changes + u8::from(is_numbered)),
            deadline: self.deadline.or(bounds.deadline),
            events: self.events.unwrap_or(bounds.events),
        }
    }

    pub(super) fn changes_repairs(&self) -> bool {
        !(self.with.is_empty() && self.without.is_empty())
    }

    pub(super) fn repairs(&self, reading: Reading) -> Flags<Repair> {
        (reading.repairs() | self.with.iter().copied().collect())
            - self.without.iter().copied().collect()
    }

    pub(super) fn variations(&self) -> impl Iterator<Item = Behaviour> {
        self.variation.iter().copied().map(Behaviour::Takes)
    }

    /// The behaviours that `--with` and `--without` settle.
    pub(super) fn settled(&self) -> impl Iterator<Item = (Behaviour, Frequency)> {
        let with = self.with.iter().map(|&it| (it, Frequency::Never));
        let all = with.chain(self.without.iter().map(|&it| (it, Frequency::Always)));
        all.flat_map(|(repair, frequency)| {
            Behaviour::all()
                .filter(move |it| it.repair() == Some(repair))
                .map(move |it| (it, frequency))
        })
    }

    /// `setting` with the numbering and the real timers of the flags. With `timers` it always has real ones.
    pub(super) fn timed(
        &self,
        mut setting: Setting,
        timers: Option<TimerValues>,
    ) -> Result<Setting, String> {
        setting.numbering = self.numbering.unwrap_or_default();
        let spans = [self.t15, self.t16, self.t17];
        let has_unit = spans.iter().any(|it| matches!(it, Some(Span::Millis(_))));
        if has_unit || self.bearer_delay.is_some() || timers.is_some() {
            let delay = self.bearer_delay.unwrap_or(RealTime::USUAL_DELAY);
            let mut timers = timers.unwrap_or(TimerValues::USUAL);
            let [t15, t16, t17] = spans;
            let in_ticks = Self { t15, t16, t17, ..Self::default() }.bounds(Bounds::SMALL);
            // A number that is too high for ticks has lost its unit.
            System::new(in_ticks, Flags::NONE)?;
            for (ms, span) in timers.durations.iter_mut().zip(spans) {
                *ms = span.map_or(*ms, |span| match span {
                    Span::Ticks(ticks) => ticks.saturating_mul(delay),
                    Span::Millis(ms) => ms,
                });
            }
            timers.c17 = self.c17.unwrap_or(timers.c17);
            setting.real_time = Some(RealTime::new(timers, delay)?);
        }
        Ok(setting)
    }

    /// The setting of `reading`, as the flags change it.
    pub(super) fn setting(&self, reading: Reading) -> Result<Setting, String> {
        self.timed(self.opened(Setting::of(self.repairs(reading))), None)
    }

    /// `setting`, with each variation of the flags open, and the one that it follows from.
    pub(super) fn opened(&self, setting: Setting) -> Setting {
        let first = self.variation.iter().filter_map(|it| it.follows_from()).map(Behaviour::Takes);
        let first = first.filter(|&it| setting.conduct.frequency(it) == Frequency::Never);
        setting.leaving_open(self.variations().chain(first))
    }
}
