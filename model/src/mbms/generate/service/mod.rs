//! Scenarios at the sizes, durations and data of service, drawn from a seed and fitted to a system.
//!
//! They hold only stimuli, and the oracle judges. A value comes from its whole legal range (`dice`),
//! and a sweep takes every edge of that range whatever the seed. `author` writes the steps, `data`
//! the packets and identities, and `layout` the bearers. Each role has its scenarios in a folder.

mod author;
mod client;
mod data;
mod layout;
mod participating;

use crate::mbms::script::{Arrangement, MIN_TIMER_MS, Step, USUAL_CLIENTS};
use crate::mbms::{Feature, Flags, Role, TimerValues};
use author::Author;

/// The name of the feature that these scenarios belong to.
pub const TITLE: &str = "In service";

/// The ports above those that Linux hands out by itself.
pub const HIGH_PORTS: [u16; 2] = [61_000, 65_535];

/// What a system and its test bed can do. The default is all that a released driver may declare.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Capabilities {
    /// The features that can be tested.
    pub features: Flags<Feature>,
    /// The most clients.
    pub clients: usize,
    /// Its timers, where a scenario sets none.
    pub timers: TimerValues,
    /// The shortest timer worth setting; `None` if they cannot be set.
    pub shortest_timer: Option<u32>,
    /// Whether it can be given the [`HIGH_PORTS`].
    pub has_high_ports: bool,
    /// Whether time really passes, so that scenarios have to be brief.
    pub is_real: bool,
}

impl Default for Capabilities {
    fn default() -> Self {
        Self {
            features: Flags::all() - Flags::of(Feature::Multicast),
            clients: USUAL_CLIENTS,
            timers: TimerValues::SHORT,
            shortest_timer: Some(MIN_TIMER_MS),
            has_high_ports: true,
            is_real: false,
        }
    }
}

/// What becomes of a scenario on the real clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OnRealClock {
    /// Every subset has it.
    Always,
    /// It runs if there is time.
    IfTime,
    /// It needs the virtual clock.
    Never,
}

/// One scenario, before it is drawn.
#[derive(Clone, Debug)]
pub struct Outline {
    /// The role under test.
    pub role: Role,
    /// Its name, the same for every seed and system.
    pub name: String,
    /// Whether it runs on the real clock.
    pub on_real_clock: OnRealClock,
    /// Its position in a series, which decides the edges that it takes.
    number: usize,
    write: fn(&mut Author),
}

/// One scenario, drawn.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Drawn {
    /// Its steps.
    pub steps: Vec<Step>,
    /// Its test bed.
    pub arrangements: Vec<Arrangement>,
}

/// A series of scenarios: the name, how many there are, and what writes each.
type Series = (&'static str, usize, OnRealClock, fn(&mut Author));

/// The scenarios of `role`.
pub fn outlines(role: Role) -> Vec<Outline> {
    let series = if role == Role::Client { client::SERIES } else { participating::SERIES };
    let each = series.iter().flat_map(|&(name, count, on_real_clock, write)| {
        (0..count).map(move |number| {
            let name = if count == 1 { name.into() } else { format!("{name}, {}", number + 1) };
            // One of a series is enough for every subset.
            let is_further = number > 0 && on_real_clock == OnRealClock::Always;
            let on_real_clock = if is_further { OnRealClock::IfTime } else { on_real_clock };
            Outline { role, name, on_real_clock, number, write }
        })
    });
    each.collect()
}

impl Outline {
    /// The same seed and capabilities give the same steps.
    pub fn draw(&self, seed: u64, system: Capabilities) -> Drawn {
        let mut author = Author::new(
            self.role,
            crate::engine::dice::Dice::new(seed, &self.name),
            system,
            self.number,
        );
        (self.write)(&mut author);
        author.finish()
    }
}
