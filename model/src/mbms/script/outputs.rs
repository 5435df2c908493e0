//! A list of outputs that the branches of a forecast share, so that a long one is cheap to copy.

use crate::mbms::wire::Reaction;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash, Hasher};
use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub(super) struct Outputs(Option<Arc<Node>>);

#[derive(Debug)]
struct Node {
    last: Reaction,
    earlier: Outputs,
    /// Of the whole list.
    digest: u64,
}

impl Outputs {
    pub fn push(&mut self, last: Reaction) {
        let digest = BuildHasherDefault::<DefaultHasher>::default().hash_one((&*self, &last));
        self.0 = Some(Arc::new(Node { last, earlier: std::mem::take(self), digest }));
    }

    pub fn in_order(&self) -> Vec<&Reaction> {
        let mut all: Vec<_> = self.nodes().map(|node| &node.last).collect();
        all.reverse();
        all
    }

    fn nodes(&self) -> impl Iterator<Item = &Node> {
        std::iter::successors(self.0.as_deref(), |node| node.earlier.0.as_deref())
    }

    fn digest(&self) -> Option<u64> {
        self.0.as_ref().map(|node| node.digest)
    }
}

impl PartialEq for Outputs {
    fn eq(&self, other: &Self) -> bool {
        let mut apart = self.nodes().zip(other.nodes()).take_while(|(a, b)| !std::ptr::eq(*a, *b));
        self.digest() == other.digest() && apart.all(|(a, b)| a.last == b.last)
    }
}

impl Eq for Outputs {}

impl Hash for Outputs {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.digest().hash(state);
    }
}

/// Unlinks one node at a time: dropping a long list by recursion would overflow the stack.
impl Drop for Outputs {
    fn drop(&mut self) {
        let mut next = self.0.take();
        while let Some(mut node) = next.and_then(Arc::into_inner) {
            next = node.earlier.0.take();
        }
    }
}
