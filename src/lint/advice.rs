//! What lint says of one scenario, whatever its protocol.

use crate::gherkin::{Diagnostic, GENERATED, Position, REQUIREMENT, position_of};
use cucumber::gherkin::Step;
use mcspec_model::engine::{Flags, Name};

/// The most sets of variations that one warning lists.
const LISTED: usize = 4;

pub(super) struct Advice<'a> {
    pub name: &'a str,
    pub path: &'a str,
    pub position: Position,
    pub tags: &'a [String],
    pub written: &'a [Step],
    pub found: Vec<Diagnostic>,
}

impl Advice<'_> {
    /// An error at this step, or else at the heading.
    pub fn error(&mut self, step: Option<usize>, message: &str, help: &[&str]) {
        let at = step.map_or(self.position, |it| position_of(self.written, it));
        self.found
            .push(Diagnostic::error(self.path, at, message).help(help.iter().map(|&it| it.into())));
    }

    fn warn(&mut self, step: Option<usize>, message: &str, help: &[&str]) {
        self.error(step, message, help);
        self.found.last_mut().into_iter().for_each(|it| it.is_error = false);
    }

    pub fn check_tags(&mut self, is_clause: impl Fn(&str) -> bool) {
        for tag in self.tags {
            if tag.strip_prefix("clause-").is_some_and(|it| !is_clause(it)) {
                self.warn(None, &format!("no rule has the clause of @{tag}"), &[]);
            }
            if (1..=2).contains(&strsim::levenshtein(&tag.to_lowercase(), REQUIREMENT)) {
                self.warn(
                    None,
                    &format!("@{tag} means nothing to mcspec; did you mean @{REQUIREMENT}?"),
                    &[],
                );
            }
        }
    }

    pub fn expects_nothing(&mut self) {
        let help = "add a Then step; the weakest is `Then the system does only what the specification allows`";
        self.error(None, "the scenario expects nothing", &[help]);
    }

    pub fn acts_under_then(&mut self, step: usize) {
        self.error(
            Some(step),
            "this step acts on the system and checks nothing; put it under When",
            &[],
        );
    }

    /// A generated scenario has others beside it that show the system to be alive.
    pub fn check_life(&mut self, is_silent: impl FnOnce() -> bool) {
        if self.found.is_empty() && !self.tags.iter().any(|it| it == GENERATED) && is_silent() {
            let help = "check the names in it, or add a step that the system has to answer";
            self.warn(None, "a system that does nothing at all would pass", &[help]);
        }
    }

    /// An error that depends on the steps before, and so names the scenario.
    pub fn error_within(&mut self, step: usize, message: &str, instead: Option<&str>) {
        let within = format!("in the scenario: {}", self.name);
        self.error(Some(step), message, &instead.into_iter().chain([&*within]).collect::<Vec<_>>());
    }

    pub fn never(&mut self, step: usize, instead: &str) {
        let instead = format!("with the reference, {instead}");
        self.error_within(step, "no conforming implementation can pass this step", Some(&instead));
    }

    /// With no variation in it, a way is told as `plain`.
    pub fn unless<C: Name>(&mut self, step: usize, ways: &[Flags<C>], plain: &str) {
        let tell = |way: &Flags<C>| {
            let each = way.iter().map(|choice| format!("{} ({choice})", choice.sentence()));
            format!(
                "- {}",
                each.reduce(|all, it| format!("{all}, and {it}")).unwrap_or(plain.into())
            )
        };
        let told: Vec<_> = ways.iter().take(LISTED).map(tell).collect();
        let help =
            "such a system is inconclusive here; tag the scenario @requirement to fail it instead";
        let lines: Vec<_> = told.iter().map(String::as_str).chain([help]).collect();
        self.warn(Some(step), "a legal variation does not meet this expectation:", &lines);
    }

    pub fn gave_up(&mut self, step: usize) {
        self.warn(
            Some(step),
            "there are too many variations to follow; the steps from here on are not checked",
            &[],
        );
    }
}
