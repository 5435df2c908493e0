//! Which behaviours a counterexample needs, and the smallest change that ends it.

use super::bounds::MAX_C17;
use super::{Bounds, Effort, Numbering, Property, RealTime, Setting, Sighting, System, Trace};
use crate::mbms::{Behaviour, Choice, Flags, Frequency, Timer};

/// How much higher a C17 is tried.
const MORE_UNMAPS: u8 = 4;

/// A counterexample, cut down to one cause.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cause {
    /// What it breaks.
    pub property: Property,
    /// A run in which nothing harmful happens but what it needs.
    pub trace: Trace,
    /// With these behaviours and no others the instance breaks the property, and with any fewer it does not.
    pub needs: Vec<Behaviour>,
    /// `None` if none was found.
    pub remedy: Option<Remedy>,
}

/// One change, after which a search finds no such counterexample.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// The system gives up this behaviour.
    End(Behaviour),
    /// The controlling function gives all copies of a message one number.
    ShareNumbers,
    /// This timer lasts for so many milliseconds.
    Lengthen(Timer, u32),
    /// C17 has this value.
    RaiseC17(u8),
}

impl Remedy {
    /// `setting` with the change. Timers in ticks stay as they are.
    pub fn applied_to(self, mut setting: Setting) -> Setting {
        let timers = setting.real_time.as_mut().map(|it| &mut it.timers);
        match (self, timers) {
            (Self::End(it), _) => setting.conduct = setting.conduct.with(it, Frequency::Never),
            (Self::ShareNumbers, _) => setting.numbering = Numbering::Shared,
            (Self::Lengthen(timer, ms), Some(timers)) => timers.durations[timer as usize] = ms,
            (Self::RaiseC17(c17), Some(timers)) => timers.c17 = c17,
            (_, None) => {}
        }
        setting
    }
}

/// One instance and property, searched with one setting after another.
struct Inquiry {
    bounds: Bounds,
    property: Property,
    effort: Effort,
}

impl Inquiry {
    fn sighting(&self, setting: Setting) -> Sighting {
        let system = System::with(self.bounds, setting);
        system.map_or(Sighting::Unknown, |it| it.look_for(self.property, self.effort))
    }

    /// Takes from `setting` as many of `behaviours` as it can, each half together first. Returns the
    /// counterexample that is left, if it took any.
    fn pare(&self, setting: &mut Setting, behaviours: &[Behaviour]) -> Option<Trace> {
        let without =
            behaviours.iter().fold(*setting, |rest, &it| Remedy::End(it).applied_to(rest));
        if without == *setting {
            return None;
        }
        if let Sighting::Real(trace) = self.sighting(without) {
            *setting = without;
            return Some(*trace);
        }
        let (first, second) = behaviours.split_at(behaviours.len() / 2);
        let earlier = if first.is_empty() { return None } else { self.pare(setting, first) };
        self.pare(setting, second).or(earlier)
    }

    /// What ends a counterexample that needs no behaviour at all.
    fn other_remedy(&self, setting: Setting) -> Option<Remedy> {
        let mut all = vec![Remedy::ShareNumbers];
        if let Some(RealTime { timers, delay }) = setting.real_time {
            let short = [Timer::T17, Timer::T16, Timer::T15]
                .into_iter()
                .filter(|&it| timers.of(it) < delay);
            all.extend(short.map(|it| Remedy::Lengthen(it, delay)));
            all.extend(
                (timers.c17 + 1..=MAX_C17.min(timers.c17 + MORE_UNMAPS)).map(Remedy::RaiseC17),
            );
        }
        let changes = all.into_iter().filter(|it| it.applied_to(setting) != setting);
        changes
            .into_iter()
            .find(|it| matches!(self.sighting(it.applied_to(setting)), Sighting::Absent))
    }
}

impl System {
    /// The cause of `trace`, which is this instance's counterexample to `property`. Where it has
    /// several, one that is known to be so is preferred to one that rests on any of `doubted`.
    pub fn cause(
        &self,
        property: Property,
        trace: Trace,
        doubted: &[Behaviour],
        effort: Effort,
    ) -> Cause {
        let (inquiry, mut setting) =
            (Inquiry { bounds: self.bounds, property, effort }, self.setting);
        let conduct = setting.conduct;
        let is_fixed =
            |it: &Behaviour| it.breaks().is_empty() && conduct.frequency(*it) == Frequency::Always;
        // Which subchannel is taken is no cause. It is left as it is, so that a real system takes the same.
        let all =
            conduct.behaviours().filter(|it| *it != Behaviour::Takes(Choice::OtherSubchannel));
        let (fixed, mut loose): (Vec<_>, Vec<_>) = all.partition(is_fixed);
        // The run keeps what the system always does and is harmless, since a real one will do that too.
        let taken = trace.passages.iter().fold(Flags::NONE, |all, it| all | it.taken);
        let is_used =
            |it: &Behaviour| !matches!(it, Behaviour::Takes(choice) if !taken.has(*choice));
        loose.sort_by_key(|it| (!doubted.contains(it), is_used(it), !it.breaks().is_empty()));
        let trace = inquiry.pare(&mut setting, &loose).unwrap_or(trace);
        inquiry.pare(&mut setting, &fixed);
        let is_needed = |it: &Behaviour| setting.conduct.frequency(*it) != Frequency::Never;
        let needs: Vec<_> = loose.into_iter().chain(fixed).filter(is_needed).collect();
        let first = needs.iter().min_by_key(|it| (it.breaks().is_empty(), it.repair().is_none()));
        let remedy = first.copied().map(Remedy::End).or_else(|| inquiry.other_remedy(setting));
        Cause { property, trace, needs, remedy }
    }
}
