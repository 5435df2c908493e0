//! `certify` for every protocol that is built on the model's engine. It names none.
//!
//! For each role, `role` has a `tester` run each `item`. `blame` then cuts the failures down and
//! names their rules, and `assemble` puts the cases, with their `evidence`, in the report.

mod assemble;
mod blame;
mod evidence;
mod item;
mod profile;
mod role;
mod tester;

pub(super) use item::{Graphs, Item};
pub(super) use role::Context;

use super::files::Files;
use crate::gherkin::engine::Vocabulary;
use futures::future::LocalBoxFuture;
use mcspec_model::engine::Listed;
use mcspec_reports::Report;
use role::RoleRun;

/// The selected items of one role, and what becomes of them. That outlives an interruption.
pub(super) trait Campaign {
    fn run<'a>(&'a self, context: Context<'a>) -> LocalBoxFuture<'a, ()>;
    /// Adds a case for each item that was judged. Returns how many were selected.
    fn assemble(&self, files: &mut Files<'_>, report: &mut Report) -> Result<usize, String>;
}

impl<P: Vocabulary> Campaign for RoleRun<P> {
    fn run<'a>(&'a self, context: Context<'a>) -> LocalBoxFuture<'a, ()> {
        Box::pin(RoleRun::run(self, context))
    }

    fn assemble(&self, files: &mut Files<'_>, report: &mut Report) -> Result<usize, String> {
        assemble::role(self, files, report).map(|()| self.items.len())
    }
}

pub(super) fn campaigns(items: &[Item]) -> Vec<Box<dyn Campaign>> {
    fn of<P: Vocabulary>(items: &[Item]) -> Vec<Box<dyn Campaign>> {
        let each = P::Role::ALL.iter().filter_map(|&role| {
            let own: Vec<_> = items.iter().filter(|it| it.role() == role.name()).cloned().collect();
            (!own.is_empty()).then(|| Box::new(RoleRun::<P>::new(role, own)) as Box<dyn Campaign>)
        });
        each.collect()
    }
    mcspec_model::each_protocol!(of(items)).into_iter().flatten().collect()
}
