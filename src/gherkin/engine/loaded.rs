//! A scenario of any protocol.

use super::parse::{Parser, Problem};
use super::words::Vocabulary;
use crate::gherkin::heading::{Heading, keyword_of};
use cucumber::gherkin;
use mcspec_model::each_protocol;
use mcspec_model::engine::{Listed, Protocol, Script, Step};
use std::any::Any;
use std::collections::HashMap;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

/// The [`Script`] of some protocol.
type Erased = Arc<dyn Any + Send + Sync>;

#[derive(Debug)]
pub(crate) struct Loaded {
    pub role: &'static str,
    pub heading: Heading,
    pub(in crate::gherkin) script: AssertUnwindSafe<Erased>,
}

impl Loaded {
    /// `None` if it is another protocol's.
    pub fn script<P: Protocol>(&self) -> Option<Arc<Script<P>>> {
        self.script.0.clone().downcast().ok()
    }
}

/// The name of the role, if some step says that one of these protocols is under test.
pub(crate) fn role_of(written: &[gherkin::Step]) -> Option<&'static str> {
    fn own<P: Vocabulary>(text: &str) -> Option<&'static str> {
        Parser::<P>::role(text).map(Listed::name)
    }
    written.iter().find_map(|it| each_protocol!(own(&it.value)).into_iter().flatten().next())
}

/// A parser for each protocol that has been met.
#[derive(Default)]
pub(crate) struct Readers(HashMap<&'static str, Box<dyn Any>>);

/// The faults of a scenario, each with the index of its step.
type Problems = Vec<(usize, Problem)>;

impl Readers {
    /// The script of a scenario for `role`. It gives up after `most` faults.
    pub fn read(
        &mut self,
        role: &str,
        written: &[gherkin::Step],
        most: usize,
    ) -> Result<Erased, Problems> {
        let each = each_protocol!(read(self, role, written, most));
        each.into_iter().flatten().next().unwrap_or(Err(Vec::new()))
    }
}

fn read<P: Vocabulary>(
    readers: &mut Readers,
    role: &str,
    written: &[gherkin::Step],
    most: usize,
) -> Option<Result<Erased, Problems>> {
    P::Role::named(role)?;
    let parser = readers.0.entry(P::NAME).or_insert_with(|| Box::new(Parser::<P>::default()));
    let (parser, mut steps, mut problems) =
        (parser.downcast_mut::<Parser<P>>()?, Vec::new(), Vec::new());
    for (index, step) in written.iter().enumerate() {
        match parser.step(&step.value, step.table.as_ref().map_or(&[], |it| &it.rows)) {
            Ok(sentence) => steps.push(Step { keyword: keyword_of(step), sentence }),
            Err(problem) => problems.push((index, problem)),
        }
        if problems.len() >= most.max(1) {
            break;
        }
    }
    Some(match problems.is_empty() {
        true => Script::new(steps)
            .map(|it| Arc::new(it) as Erased)
            .map_err(|(index, why)| vec![(index, (why, Vec::new()))]),
        false => Err(problems),
    })
}
