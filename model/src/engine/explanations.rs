//! The heart of every oracle: the states of a machine that explain a trace so far.

/// The most explanations that an oracle keeps for one machine. Past it, it gives up rather than guess.
pub const MAX_EXPLANATIONS: usize = 2000;

/// One way in which a conforming system could have produced a trace.
pub trait Explains: Sized {
    /// Adds it to `all`, unless one there covers it. Returns the position that changed.
    ///
    /// Two that differ only in times that overlap have to become one, or their number would grow
    /// with every look at a real clock.
    fn merge_into(self, all: &mut Vec<Self>) -> Option<usize>;
}

/// Adds to `all` what may have happened unseen, given the `successors` of each. Returns whether
/// there was any, or `None` if there are too many.
pub fn expand<E: Explains>(all: &mut Vec<E>, successors: impl Fn(&E, &mut Vec<E>)) -> Option<bool> {
    let (mut work, mut found): (Vec<_>, _) = ((0..all.len()).collect(), Vec::new());
    let mut has_changed = false;
    while let Some(index) = work.pop() {
        successors(&all[index], &mut found);
        for next in found.drain(..) {
            let changed = next.merge_into(all);
            has_changed |= changed.is_some();
            work.extend(changed);
        }
        if all.len() > MAX_EXPLANATIONS {
            return None;
        }
    }
    Some(has_changed)
}

/// Keeps those that `fit`. If none does it returns false, and keeps them all for the blame.
pub fn narrow<E>(all: &mut Vec<E>, fit: impl Fn(&E) -> bool) -> bool {
    let any = all.iter().any(&fit);
    all.retain(|it| !any || fit(it));
    any
}
