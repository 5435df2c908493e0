//! What a scenario has besides its meaning, whatever its protocol.

use super::Position;
use cucumber::gherkin::{self, StepType};
use mcspec_model::engine::Keyword;

/// The tag by which a scenario insists on more than the specification does.
pub(crate) const REQUIREMENT: &str = "requirement";
/// The tag of a scenario that mcspec has written.
pub(crate) const GENERATED: &str = "generated";
/// The tag of a generated scenario that takes one transition of a role's graph.
pub(crate) const TRANSITION: &str = "transition";

#[derive(Clone, Debug)]
pub(crate) struct Heading {
    /// The role and the feature's name.
    pub group: String,
    pub name: String,
    pub path: String,
    pub position: Position,
    pub tags: Vec<String>,
    pub written: Vec<gherkin::Step>,
}

impl Heading {
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|it| it.eq_ignore_ascii_case(tag))
    }
}

pub(super) fn keyword_of(step: &gherkin::Step) -> Keyword {
    match step.ty {
        StepType::Given => Keyword::Given,
        StepType::When => Keyword::When,
        StepType::Then => Keyword::Then,
    }
}

/// Where the step with this index stands.
pub(crate) fn position_of(steps: &[gherkin::Step], index: usize) -> Position {
    let step = steps.get(index).or(steps.last());
    step.map_or(Position::default(), |it| Position {
        line: it.position.line,
        column: it.position.col,
    })
}
