//! Runs a scenario against the reference.

use super::{Goal, Pause, Script, Sentence, Setup};
use crate::mbms::wire::{Reaction, Simulator, Site};
use crate::mbms::{Flags, Reference, Rule, Transition};

/// What the reference does in a scenario.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rehearsal {
    /// The transitions that it takes.
    pub transitions: Flags<Transition>,
    /// The rules that it keeps.
    pub rules: Flags<Rule>,
    /// The milliseconds that it waits.
    pub waits: u64,
    /// How many outputs it makes.
    pub outputs: usize,
    /// How many acts there are, with a burst as one.
    pub acts: usize,
}

impl Rehearsal {
    /// Runs `script` against the reference at `site`.
    pub fn of(script: &Script, site: Site) -> Self {
        Self::of_each_step(script, site).into_iter().fold(Self::default(), |all, it| Self {
            transitions: all.transitions | it.transitions,
            rules: all.rules | it.rules,
            waits: all.waits + it.waits,
            outputs: all.outputs + it.outputs,
            acts: all.acts + it.acts,
        })
    }

    /// The same for each step on its own. Steps that go at the same time count for the first of them.
    pub fn of_each_step(script: &Script, site: Site) -> Vec<Self> {
        let mut system = Simulator::new(site);
        let each = (0..script.steps.len()).map(|index| {
            let before = system.now();
            let (acts, outputs) = system.perform_together(&script.setup, &script.together(index));
            let transitions = std::mem::take(&mut system.transitions);
            let rules = transitions.rules() | std::mem::take(&mut system.coding);
            let binds = |rule: &Rule| script.setup.role.is_some_and(|role| rule.binds(role));
            let (rules, waits) = (rules.iter().filter(binds).collect(), system.now() - before);
            Self { transitions, rules, waits, outputs: outputs.len(), acts }
        });
        each.collect()
    }
}

impl Simulator {
    /// Carries out a step as the reference. Returns the number of acts, and the outputs.
    pub(crate) fn perform(&mut self, setup: &Setup, sentence: &Sentence) -> (usize, Vec<Reaction>) {
        self.perform_together(setup, &[sentence])
    }

    fn perform_together(
        &mut self,
        setup: &Setup,
        sentences: &[&Sentence],
    ) -> (usize, Vec<Reaction>) {
        let (reference, mut acts, mut outputs) = (&mut Reference, 0, Vec::new());
        for beat in setup.beats(sentences, &self.site, self.now()).unwrap_or_default() {
            acts += if beat.is_burst { usize::from(beat.lasts == 0) } else { beat.acts.len() };
            outputs.extend(beat.acts.iter().flat_map(|act| self.apply(act, reference)));
            outputs.extend(self.advance_to(self.now() + beat.lasts, reference));
        }
        match sentences.first().and_then(|it| setup.pause(it, &self.site)) {
            Some(Pause::For(ms)) => outputs.extend(self.advance_to(self.now() + ms, reference)),
            Some(Pause::Until(Goal::Expiry(group, timer))) => {
                let due = self.machine.groups[usize::from(group)].timers.get(timer);
                outputs.extend(self.advance_to(due.map_or(0, |due| due.lo), reference));
            }
            Some(Pause::Until(goal)) => {
                while let Some(due) = self.next_deadline().filter(|_| !goal.is_moot(&self.machine))
                {
                    outputs.extend(self.advance_to(due, reference));
                }
            }
            None => {}
        }
        (acts, outputs)
    }
}
