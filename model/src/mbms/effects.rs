//! What one step of a machine did.

use crate::mbms::{Flags, Hazard, Rule, Transition};
use arrayvec::ArrayVec;

/// The outputs of one step, and the way it went.
#[derive(Clone, Debug)]
pub struct Effects<O, const N: usize> {
    /// Each output with the rule that asks for it, in order.
    pub outputs: ArrayVec<(Rule, O), N>,
    /// The transitions taken.
    pub transitions: Flags<Transition>,
    /// The rule of the last of them.
    pub rule: Option<Rule>,
    /// Hazards that the step showed.
    pub hazards: Flags<Hazard>,
    /// The system left a free subchannel unused, so what follows tests little.
    pub declined: bool,
}

impl<O, const N: usize> Effects<O, N> {
    pub(crate) fn new() -> Self {
        let (transitions, hazards) = (Flags::NONE, Flags::NONE);
        Self { outputs: ArrayVec::new(), transitions, rule: None, hazards, declined: false }
    }

    pub(crate) fn take(&mut self, transition: Transition) {
        self.transitions.add(transition);
        self.rule = Some(transition.rule());
    }

    /// Adds an output under the rule of the last transition.
    pub(crate) fn send(&mut self, output: O) {
        self.outputs.push((self.rule.unwrap_or(Rule::Discard), output));
    }
}
