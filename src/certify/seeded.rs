//! The random draws of a run.

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

/// The most stimuli in a random sequence.
pub(super) fn length(is_real: bool) -> usize {
    if is_real { 16 } else { 60 }
}

/// Each case has a generator of its own, so that it does not depend on the number of jobs.
pub(super) fn draw<S: Strategy>(strategy: S, seed: u64, number: u32) -> Option<S::Value> {
    let mut key = [0; 32];
    key[..8].copy_from_slice(&seed.to_le_bytes());
    key[8..12].copy_from_slice(&number.to_le_bytes());
    let config = Config { failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &key));
    Some(strategy.new_tree(&mut runner).ok()?.current())
}
