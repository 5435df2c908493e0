//! The steps of every protocol that is built on the model's engine. It names none.
//!
//! Packets, waits, settings and expectations read the same in all of them. A protocol's
//! [`Vocabulary`] adds the words for its ops. `parse` reads a step, and `print` is its inverse. A
//! scenario that has been `loaded` hides its protocol, so that one list holds them all.

mod loaded;
mod parse;
mod print;
mod words;

pub(crate) use loaded::Loaded;
pub(super) use loaded::{Readers, role_of};
pub(crate) use print::{feature_text, op_text};
pub(crate) use words::{Phrase, Vocabulary, phrase};

use mcspec_model::engine::{Listed, Protocol};

/// The names of the roles of all these protocols.
pub(crate) fn role_names() -> Vec<&'static str> {
    fn names<P: Protocol>() -> Vec<&'static str> {
        P::Role::ALL.iter().map(|it| it.name()).collect()
    }
    mcspec_model::each_protocol!(names()).concat()
}

/// The protocol's part of the page of steps.
pub(super) fn page<P: Vocabulary>() -> String {
    let each = P::EXAMPLES.iter().map(|(meaning, examples)| {
        let lines = examples.iter().map(|it| format!("    {it}\n"));
        format!("\n{meaning}\n\n{}", lines.collect::<String>())
    });
    format!("\n## {}\n{}", P::TITLE, each.collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::print::step_text;
    use super::*;

    fn examples_print_as_what_they_mean<P: Vocabulary>() {
        let mut parser = parse::Parser::<P>::default();
        let steps = P::EXAMPLES.iter().flat_map(|it| it.1).filter_map(|it| it.split_once(' '));
        let mut printed = Vec::new();
        for (_, example) in steps {
            let sentence = parser.step(example, &[]).unwrap_or_else(|it| panic!("{it:?}"));
            printed.push(step_text(&sentence));
            assert_eq!(parser.step(&step_text(&sentence), &[]), Ok(sentence), "{example}");
        }
        for phrase in P::OPS {
            let start = phrase.words.split('{').next().unwrap();
            assert!(printed.iter().any(|it| it.starts_with(start)), "no example of {start}");
        }
    }

    #[test]
    fn every_op_has_an_example_and_every_example_prints_as_what_it_means() {
        mcspec_model::each_protocol!(examples_print_as_what_they_mean());
    }
}
