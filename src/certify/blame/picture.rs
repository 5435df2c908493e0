//! What the model does in a smallest scenario, without its names and numbers.

use super::oddities::{self, Class};
use super::sketch::{Sketch, is_preparation, name_of};
use mcspec_model::script::{Rehearsal, Route, Sentence};
use mcspec_model::{Flags, Rule, Transition};
use std::collections::BTreeSet;

/// One thing that happens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Event {
    /// A conversation starts, for whatever reason.
    Start,
    /// A transition, with the sort of packet that it is for, and whether that comes from a client.
    Transition(Transition, Option<(&'static str, bool)>),
    Listening(bool),
    /// A client joins, or a bearer is announced, after the beginning.
    LateSetUp,
}

#[derive(Debug, Default)]
pub(super) struct Picture {
    /// What leads up to the last step, and what happens in that.
    pub context: Vec<Event>,
    pub last: Vec<Event>,
    /// The last step lets time pass.
    pub ends_in_wait: bool,
    /// The context ends with a step that has no output, and so shows only in later ones.
    pub ends_in_silence: bool,
    /// The rule that is blamed is that of a step in the context.
    pub blames_context: bool,
    /// The sorts of its oddities.
    pub oddities: BTreeSet<(Class, String)>,
}

fn starts(transitions: Flags<Transition>) -> bool {
    transitions.has(Transition::StartOnRequest) || transitions.has(Transition::StartOnTaken)
}

/// The events of a step that takes `transitions`, of which only the `telling` ones count.
fn events(
    step: &Sentence,
    transitions: Flags<Transition>,
    telling: Flags<Transition>,
) -> Vec<Event> {
    let packet = match step {
        &Sentence::Listen { listening, .. } => return vec![Event::Listening(listening)],
        Sentence::Join { .. } | Sentence::Announce(_) => return vec![Event::LateSetUp],
        Sentence::Send { packets, route } => {
            packets.last().map(|it| (name_of(it), matches!(route, Route::Up { .. })))
        }
        _ => None,
    };
    let each =
        telling.iter().filter(|&it| !starts(Flags::of(it))).map(|it| Event::Transition(it, packet));
    starts(transitions).then_some(Event::Start).into_iter().chain(each).collect()
}

impl Picture {
    /// With a rule that is `blamed`, the last step has only what that rule is about.
    pub fn of(sketch: &Sketch, blamed: Option<Rule>) -> Self {
        let sorts = oddities::of(sketch).into_iter().filter(|it| !it.sort.is_empty());
        let mut picture =
            Self { oddities: sorts.map(|it| (it.class, it.sort)).collect(), ..Self::default() };
        let Some(trial) = sketch.trial() else { return picture };
        let rehearsals = Rehearsal::of_each_step(&trial.script, trial.script.setup.example_site());
        let steps =
            sketch.steps.iter().zip(&rehearsals[1..]).skip_while(|(step, _)| is_preparation(step));
        let mut steps: Vec<_> = steps.collect();
        let Some((last, at_last)) = steps.pop() else { return picture };
        let has_blamed =
            |it: &Rehearsal| blamed.is_some_and(|rule| it.transitions.rules().has(rule));
        picture.blames_context = !has_blamed(at_last) && steps.iter().any(|(_, it)| has_blamed(it));
        let own: Flags<_> =
            at_last.transitions.iter().filter(|it| Some(it.rule()) == blamed).collect();
        picture.last = events(
            last,
            at_last.transitions,
            if own.is_empty() { at_last.transitions } else { own },
        );
        picture.ends_in_wait = matches!(last, Sentence::Wait(_));
        for (step, rehearsal) in steps {
            // What comes with every start or wait says nothing of a fault, but is there to set one off.
            let telling = match rehearsal.transitions {
                all if blamed.is_none() => all,
                all if starts(all) => Flags::NONE,
                all => all - Flags::of(Transition::RepeatMap),
            };
            let events = events(step, rehearsal.transitions, telling);
            let is_packet =
                matches!(step, Sentence::Send { route: Route::Up { .. } | Route::Down { .. }, .. });
            let is_silent = !is_packet
                && (rehearsal.outputs == 0 || rehearsal.transitions.has(Transition::SilentExpiry));
            // The first Map is what any scenario of a client needs.
            let is_usual = picture.context.is_empty() && !picture.blames_context;
            if !events.is_empty() {
                picture.ends_in_silence = is_silent && !is_usual;
            }
            picture.context.extend(events);
        }
        picture
    }

    /// Whether the last step takes `transition`.
    pub fn takes(&self, transition: Transition) -> bool {
        self.last.iter().any(|it| matches!(it, Event::Transition(own, _) if *own == transition))
    }

    /// Whether the fault that this shows is set off in `other` too.
    pub fn is_set_off_in(&self, other: &Self) -> bool {
        let whole = |it: &Self| [&it.context[..], &it.last].concat();
        let needs_only_context = self.ends_in_silence
            || (self.blames_context && self.ends_in_wait && other.ends_in_wait);
        let is_after_same_report = matches!(self.context.last(), Some(Event::Listening(_)))
            && self.context.last() == other.context.last();
        let is_set_up = |(class, _): &(Class, _)| (Class::UriText..=Class::Setting).contains(class);
        self.has_oddities_in(other)
            && (is_within(&whole(self), &whole(other))
                || (needs_only_context && is_within(&self.context, &other.context))
                || is_after_same_report
                || self.oddities.iter().any(is_set_up))
    }

    pub fn has_oddities_in(&self, other: &Self) -> bool {
        // A client that does not listen is a second one, or one that has stopped.
        let has_non_listener = other.context.contains(&Event::Listening(false));
        self.oddities.iter().all(|(_, sort)| {
            other.oddities.iter().any(|(_, own)| own == sort)
                || (sort == oddities::CLIENTS && has_non_listener)
        })
    }
}

/// Whether `all` holds each of `some`, in their order.
pub(super) fn is_within<T: PartialEq>(some: &[T], all: &[T]) -> bool {
    let mut all = all.iter();
    some.iter().all(|own| all.any(|it| it == own))
}
