//! Scenarios as values: the same for generated and written ones.
//!
//! A [`Script`] is a checked list of [`Sentence`]s. Its [`Setup`] turns each into acts, and judges
//! expectations. A [`Forecast`] runs it against every conforming system at once.

mod acts;
mod arrangement;
mod check;
mod delivery;
mod expect;
mod forecast;
mod outputs;
mod pattern;
mod rehearsal;
mod sentence;
mod setup;
mod speech;

pub use crate::engine::{Count, Keyword, What};
pub use acts::{Goal, Pause};
pub(crate) use acts::{SERVER_SSRC, TALKER_SSRC};
pub use arrangement::Arrangement;
pub use delivery::{Beat, DELIVERY, Delivery, PACKETS};
pub use expect::Observation;
pub use forecast::{Forecast, Prospect, Remark};
pub use pattern::part_names;
pub use rehearsal::Rehearsal;
pub use sentence::{Destination, Expectation, Packet, Route, Sentence, Setting, Step, Wait};
pub use setup::{BearerSetup, Setup, SubchannelSetup, USUAL_PAYLOAD_TYPE};
pub(crate) use setup::{MAX_NAMED, MIN_TIMER_MS};
pub use speech::FRAME_MS;
pub(crate) use speech::TICKS_PER_MS;

use mcspec_codec::Kind;

/// The most steps in a scenario.
pub const MAX_STEPS: usize = 2000;
/// The most clients in a scenario, and the most that a driver gets without declaring more.
pub const MAX_CLIENTS: usize = 255;
/// See [`MAX_CLIENTS`].
pub const USUAL_CLIENTS: usize = 16;

/// A scenario whose names all resolve, with every default filled in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Script {
    /// What has to be in place before the first step.
    pub setup: Setup,
    /// The steps, one for each that was given.
    pub steps: Vec<Step>,
}

/// Why steps do not make a scenario.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ScriptError {
    /// The index of the step at fault.
    pub step: usize,
    /// What is wrong with it.
    pub message: String,
}

impl Script {
    /// Checks `steps`, and fills in the groups and numbers that they leave out.
    pub fn new(mut steps: Vec<Step>) -> Result<Self, ScriptError> {
        if steps.len() > MAX_STEPS {
            let message = format!("a scenario has at most {MAX_STEPS} steps");
            return Err(ScriptError { step: MAX_STEPS, message });
        }
        let mut setup = Setup::read(&steps)?;
        let mut checker = check::Checker::new(&mut setup);
        for (index, step) in steps.iter_mut().enumerate() {
            checker.step(step).map_err(|message| ScriptError { step: index, message })?;
        }
        let site = setup.example_site();
        for (index, step) in steps.iter().enumerate() {
            setup
                .try_out(&step.sentence, &site)
                .map_err(|message| ScriptError { step: index, message })?;
        }
        Ok(Self { setup, steps })
    }

    /// Whether expectations after step `index` look back no further than it: it is the first
    /// stimulus after an expectation, or after a change of keyword.
    pub fn opens_window(&self, index: usize) -> bool {
        let step = &self.steps[index];
        let counts =
            |it: &&Step| it.sentence.is_stimulus() || matches!(it.sentence, Sentence::Expect(_));
        let before = self.steps[..index].iter().rfind(counts);
        step.sentence.is_stimulus()
            && before.is_none_or(|it| !it.sentence.is_stimulus() || it.keyword != step.keyword)
    }

    /// For each of the steps that go together with step `index` and can take a subchannel: the group
    /// whose conversation it can start, or `None` for a switch.
    pub fn takers(&self, index: usize) -> Vec<Option<u8>> {
        let may_start = |it: &Packet| matches!(it.kind(), Some(Kind::Request | Kind::Taken));
        let each = self.together(index).into_iter().filter_map(|sentence| match sentence {
            Sentence::Switch { .. } => Some(None),
            Sentence::Send {
                packets,
                route: Route::Up { group, .. } | Route::Down { group, .. },
            } => self
                .setup
                .group(group.as_deref()?)
                .ok()
                .filter(|_| packets.iter().any(may_start))
                .map(Some),
            _ => None,
        });
        each.collect()
    }

    /// For each step, whether any expectation looks back at it and at what it has caused.
    fn watched(&self) -> Vec<bool> {
        let (mut watched, mut is_watched) = (vec![false; self.steps.len()], false);
        for (index, step) in self.steps.iter().enumerate().rev() {
            watched[index] = is_watched;
            is_watched |=
                matches!(&step.sentence, Sentence::Expect(it) if *it != Expectation::OnlyAllowed);
            is_watched &= !self.opens_window(index);
        }
        watched
    }
}
