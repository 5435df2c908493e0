//! What a protocol adds to the common steps.

use mcspec_model::engine::audit::Audited;
use mcspec_model::engine::check::Checked;
use mcspec_model::engine::generate::Generated;

/// A protocol with its words, and so with all that the commands need.
pub(crate) trait Vocabulary: Generated + Checked + Audited {
    /// Its heading in the manual.
    const TITLE: &str;
    /// What the page of rules says first, in Markdown.
    const ABOUT_RULES: &str;
    const OPS: &[Phrase];
    /// The keys of ops and events whose values are URIs, for which a step may give a name.
    const URIS: &[&str];
    /// For the page of steps: what some steps mean, and examples with their keywords.
    const EXAMPLES: &[(&str, &[&str])];
}

/// The words for an op.
pub(crate) struct Phrase {
    /// In these, `{key}` stands for the value of that key.
    pub words: &'static str,
    /// The keys that the words fix, as JSON.
    pub op: &'static str,
}

pub(crate) const fn phrase(words: &'static str, op: &'static str) -> Phrase {
    Phrase { words, op }
}

impl Phrase {
    /// The keys that stand in its words.
    pub fn slots(&self) -> impl Iterator<Item = &'static str> {
        self.words.split('{').skip(1).filter_map(|it| Some(it.split_once('}')?.0))
    }
}
