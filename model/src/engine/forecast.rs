//! Runs a scenario against every conforming system at once.

use super::simulator::{Made, Record, Simulator};
use super::{Expectation, Flags, Input, Protocol, Script, Sentence, Settings, Wait};
use std::collections::HashMap;

/// The most systems that are followed at once, and the most steps that they take together.
const MAX_WORLDS: usize = 2000;
const MAX_WORK: usize = 200_000;

/// What a forecast has to say about a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark<P: Protocol> {
    /// No conforming system meets the expectation.
    Never,
    /// A system that takes these variations, or leaves out an optional output, does not.
    Unless(Flags<P::Choice>),
    NothingToWaitFor,
    /// Signalling cannot give this op here, in some conforming system.
    Undefined,
    GaveUp,
}

/// A system, and its outputs since the window opened.
type World<P> = (Simulator<P>, Vec<Made<P>>);

#[derive(Clone)]
pub struct Forecast<P: Protocol> {
    /// Each with the fewest variations that lead to it.
    worlds: Vec<(World<P>, Flags<P::Choice>)>,
    work: usize,
    is_undefined: bool,
}

impl<P: Protocol> Forecast<P> {
    pub fn new(role: P::Role, settings: Settings<P>) -> Self {
        let world = (Simulator::new(role, settings), Vec::new());
        Self { worlds: vec![(world, Flags::NONE)], work: 0, is_undefined: false }
    }

    /// What there is to say about the steps of `script`, each with its index.
    pub fn of(script: &Script<P>, usual: Settings<P>) -> Vec<(usize, Remark<P>)> {
        let (mut forecast, mut remarks) =
            (Self::new(script.role, script.settings(usual)), Vec::new());
        for (index, step) in script.steps.iter().enumerate() {
            if script.opens_window(index) {
                forecast.forget_outputs();
            }
            let remark = match &step.sentence {
                Sentence::Expect(expectation) => forecast.expect(expectation),
                other => forecast.perform(other),
            };
            let is_last = matches!(remark, Some(Remark::GaveUp | Remark::Undefined));
            let is_worth = |it: &Remark<P>| {
                *it != Remark::GaveUp
                    || script.steps[index..].iter().any(|it| it.sentence.expects_more())
            };
            remarks.extend(remark.filter(is_worth).map(|it| (index, it)));
            if is_last {
                break;
            }
        }
        remarks
    }

    pub fn forget_outputs(&mut self) {
        self.worlds.iter_mut().for_each(|((_, outputs), _)| outputs.clear());
        self.merge();
    }

    fn merge(&mut self) {
        self.worlds.sort_by_key(|it| it.1.len());
        let mut seen = HashMap::new();
        self.worlds.retain(|(world, _)| seen.insert(world.clone(), ()).is_none());
    }

    /// Gives each system the input that `next` has for it. Returns whether there was any, or `None` if it is too much.
    fn branch(&mut self, next: impl Fn(&Simulator<P>) -> Option<(u8, Input<P>)>) -> Option<bool> {
        let mut has_moved = false;
        for (world, taken) in std::mem::take(&mut self.worlds) {
            let Some((unit, input)) = next(&world.0) else {
                self.worlds.push((world, taken));
                continue;
            };
            has_moved = true;
            world.0.settings.ways().each(|way| {
                let mut system = world.0.clone();
                let mut record = Record { outputs: world.1.clone(), ..Record::default() };
                system.apply(unit, &input, way, &mut record);
                self.work += 1 + record.outputs.len() / 8;
                self.is_undefined |= record.is_undefined;
                self.worlds.push(((system, record.outputs), taken | way.taken));
            });
        }
        self.merge();
        (self.worlds.len() <= MAX_WORLDS && self.work <= MAX_WORK).then_some(has_moved)
    }

    /// Has every system carry out a step.
    pub fn perform(&mut self, sentence: &Sentence<P>) -> Option<Remark<P>> {
        if let Sentence::Wait(Wait::Expiry(unit, timer)) = *sentence
            && Settings::<P>::parameter(timer).is_some()
            && self.worlds.iter().all(|(world, _)| world.0.due(unit, timer).is_none())
        {
            return Some(Remark::NothingToWaitFor);
        }
        let inputs = self.worlds.first().map(|(world, _)| world.0.inputs(sentence));
        let mut each = inputs.unwrap_or_default().into_iter();
        let fed = each.try_for_each(|input| self.branch(|_| Some(input.clone())).map(drop));
        let waited = fed.and_then(|()| {
            if let Sentence::Wait(wait) = *sentence { self.wait(wait) } else { Some(()) }
        });
        match waited {
            None => Some(Remark::GaveUp),
            Some(()) => self.is_undefined.then_some(Remark::Undefined),
        }
    }

    /// Systems whose waits end at different times are followed apart.
    fn wait(&mut self, wait: Wait<P>) -> Option<()> {
        let mut rest = std::mem::take(&mut self.worlds);
        let mut done = Vec::new();
        while let Some(end) = rest.first().map(|(world, _)| world.0.end_of(wait)) {
            (self.worlds, rest) =
                rest.into_iter().partition(|(world, _)| world.0.end_of(wait) == end);
            let due = |system: &Simulator<P>| {
                let (_, unit, timer) =
                    system.next_expiry().filter(|it| end.is_none_or(|end| it.0 <= end))?;
                Some((unit, Input::Expiry(timer)))
            };
            while self.branch(due)? {}
            // With no timer left, the time makes no difference.
            self.worlds.iter_mut().for_each(|(world, _)| world.0.now = end.unwrap_or(0));
            done.append(&mut self.worlds);
        }
        self.worlds = done;
        self.merge();
        Some(())
    }

    /// `None` if every conforming system meets `expectation`.
    pub fn expect(&self, expectation: &Expectation) -> Option<Remark<P>> {
        let (mut can_pass, mut miss) = (false, None);
        for ((system, outputs), taken) in &self.worlds {
            let rendered = outputs
                .iter()
                .filter_map(|(unit, it)| Some((*unit, P::render(&it.output)?, it.is_optional)));
            let rendered: Vec<_> = rendered.collect();
            let counts = |with_optional: bool| {
                let own = rendered.iter().filter(move |it| with_optional || !it.2);
                expectation.counts(system.role, own.map(|it| (it.0, &it.1)))
            };
            let ((least, count), (most, _)) = counts(false).zip(counts(true))?;
            let (wanted, each) = (count.range(), || least.iter().zip(&most));
            can_pass |= each().all(|(least, most)| least <= wanted.end() && wanted.start() <= most);
            if !each().all(|(least, most)| wanted.contains(least) && wanted.contains(most)) {
                miss.get_or_insert(*taken);
            }
        }
        if can_pass { miss.map(Remark::Unless) } else { Some(Remark::Never) }
    }
}
