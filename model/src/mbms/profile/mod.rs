//! Learns a system's profile: short scenarios that tell its behaviours apart, and what their runs add up to.
//!
//! A [`Probe`] is one scenario, with questions about the [`Course`] that it takes. `participating`,
//! `ending`, `switching` and `client` hold the probes, and a [`Tally`] counts the answers. A probe
//! judges nothing: every answer is legal.

mod client;
mod course;
mod ending;
mod participating;
mod switching;

pub use course::Course;

use crate::mbms::generate::words::FIRE;
use crate::mbms::script::{Sentence, Step};
use crate::mbms::{Behaviour, Choice, Flags, Role, TimerValues};
use course::View;
use std::collections::BTreeMap;

/// How many clients or calls a crowded probe has for one.
const CROWD: usize = 6;

/// Whether a course shows a behaviour. `None`: it cannot tell.
type Question = (Behaviour, fn(View<'_>) -> Option<bool>);

/// One scenario, and what it tells.
#[derive(Clone, Debug)]
pub struct Probe {
    sentences: Vec<Sentence>,
    questions: Vec<Question>,
    /// It is run only while its first question has no answer.
    is_spare: bool,
    /// It looks at how soon a subchannel is used again, so it must not wait for one to rest.
    pub is_prompt: bool,
}

/// What the runs of the probes have shown.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Tally {
    /// For each behaviour, how often it was shown and how often it could have been.
    answers: BTreeMap<Behaviour, (usize, usize)>,
    /// The least and the most that a subchannel may have rested after a release, in milliseconds.
    pub rest: Option<[u32; 2]>,
    /// The fewest Unmaps on the old subchannel after a switch, of those that were about T17 apart.
    pub unmaps_after_switch: Option<u8>,
    /// Whether times are exact, as on the virtual clock.
    pub is_exact: bool,
}

impl Probe {
    fn new(sentences: impl IntoIterator<Item = Sentence>) -> Self {
        Self {
            sentences: sentences.into_iter().collect(),
            questions: Vec::new(),
            is_spare: false,
            is_prompt: false,
        }
    }

    fn then(mut self, sentences: impl IntoIterator<Item = Sentence>) -> Self {
        self.sentences.extend(sentences);
        self
    }

    fn asks(self, choice: Choice, question: fn(View<'_>) -> Option<bool>) -> Self {
        self.asks_about(Behaviour::Takes(choice), question)
    }

    fn asks_about(mut self, behaviour: Behaviour, question: fn(View<'_>) -> Option<bool>) -> Self {
        self.questions.push((behaviour, question));
        self
    }

    /// The same under load: each client stands for several, or a client is in several more calls.
    fn crowded(mut self, role: Role) -> Self {
        let others = |name: &String| (1..CROWD).map(|it| format!("{name}{it}")).collect::<Vec<_>>();
        let first_join = self.sentences.iter().position(|it| matches!(it, Sentence::Join { .. }));
        for sentence in &mut self.sentences {
            if let Some(group @ None) = sentence.group_mut() {
                *group = Some(FIRE.into());
            }
            if let Sentence::Join { clients, .. } | Sentence::Listen { clients, .. } = sentence {
                clients.extend(clients.iter().flat_map(others).collect::<Vec<_>>());
            }
        }
        if let Some(at) = first_join.filter(|_| role == Role::Client) {
            let calls = others(&"team".into()).into_iter().map(|it| Sentence::join(&[], &it));
            self.sentences.splice(at + 1..at + 1, calls);
        }
        self
    }

    /// The probes for a system in `role` that runs with `timers`, and whose rest `tally` has. An
    /// earlier one's answers may be needed by a later one.
    pub fn all(role: Role, timers: TimerValues, tally: &Tally) -> Vec<Self> {
        let rest = tally.rest.map_or(0, |[least, _]| least);
        let plain = match role {
            Role::Participating => [
                participating::probes(timers),
                ending::probes(timers, rest),
                switching::probes(timers, rest),
            ]
            .concat(),
            Role::Client => client::probes(),
        };
        let about_harm = plain.iter().filter(|it| it.is_about_harm()).cloned();
        let crowded: Vec<_> = about_harm.map(|it| it.crowded(role)).collect();
        let first = (role == Role::Participating).then(ending::rests_at_all);
        first.into_iter().chain(plain).chain(crowded).collect()
    }

    /// Finds whether a participating function lets a subchannel rest at all, or else `how_long`.
    pub fn of_rest(how_long: bool) -> Self {
        ending::rest(how_long)
    }

    /// Its scenario.
    pub fn steps(&self) -> Vec<Step> {
        self.sentences.iter().cloned().map(Sentence::when).collect()
    }

    /// Whether it asks about anything that can do harm.
    pub fn is_about_harm(&self) -> bool {
        self.questions.iter().any(|(it, _)| !it.breaks().is_empty())
    }

    /// Whether it only stands in for another, and so has to run after the others.
    pub fn is_spare(&self) -> bool {
        self.is_spare
    }

    /// Whether a run could add to `tally`.
    pub fn is_wanted(&self, tally: &Tally) -> bool {
        !self.is_spare || self.questions.first().is_some_and(|(it, _)| tally.count(*it).1 == 0)
    }
}

impl Tally {
    /// Counts the answers of one run of `probe`.
    pub fn add(&mut self, probe: &Probe, course: &Course) {
        for &(behaviour, question) in &probe.questions {
            if let Some(answer) = question(course.view(self)) {
                self.note(behaviour, answer);
            }
        }
        if probe.questions.iter().any(|(it, _)| *it == switching::NO_DRAIN) {
            let own = switching::unmaps_after_switch(course.view(self));
            self.unmaps_after_switch = own.into_iter().chain(self.unmaps_after_switch).min();
        }
    }

    /// Notes what a run of [`Probe::of_rest`] shows. Returns whether the subchannel was still resting at its end.
    pub fn add_rest(&mut self, course: &Course) -> bool {
        let measured = ending::rest_in(course.view(self));
        self.rest = measured.and_then(|(least, most)| Some([least, most?])).or(self.rest);
        measured.is_some_and(|(_, most)| most.is_none())
    }

    /// Adds variations that some other scenario has shown the system to take, where no probe has.
    pub fn add_taken(&mut self, taken: Flags<Choice>) {
        // By these the oracle also explains a subchannel that is held, a copy of Floor Release Multi
        // Talker, and a client that evicts.
        let vague = [
            Choice::WaitForListener,
            Choice::OverlapAtSwitch,
            Choice::OtherSubchannel,
            Choice::SuppressDuplicate,
            Choice::SkipEvicted,
            Choice::ReportUnasked,
        ];
        for behaviour in (taken - vague.into()).iter().map(Behaviour::Takes) {
            if matches!(self.count(behaviour), (0, 1..)) {
                self.note(behaviour, true);
            }
        }
    }

    /// How often the system has shown `behaviour`, and how often it could have been seen to.
    pub fn count(&self, behaviour: Behaviour) -> (usize, usize) {
        match behaviour {
            Behaviour::Lacks(repair) if let Some(choice) = repair.calls_for() => {
                let (times, occasions) = self.count(Behaviour::Takes(choice));
                (occasions - times, occasions)
            }
            _ => self.answers.get(&behaviour).copied().unwrap_or_default(),
        }
    }

    fn note(&mut self, behaviour: Behaviour, is_shown: bool) {
        let (times, occasions) = self.answers.entry(behaviour).or_default();
        (*times, *occasions) = (*times + usize::from(is_shown), *occasions + 1);
    }

    /// Whether the system has always shown `behaviour`, if it has either always or never.
    fn known(&self, behaviour: Behaviour) -> Option<bool> {
        let (times, occasions) = self.count(behaviour);
        (occasions > 0 && (times == 0 || times == occasions)).then_some(times > 0)
    }
}
