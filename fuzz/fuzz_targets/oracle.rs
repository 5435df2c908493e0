//! The oracle accepts whatever the reference does, under any choices.
#![no_main]

use mcspec_model::generate::random::{self, Draw};
use mcspec_model::oracle::Halt;
use mcspec_model::script::Script;
use mcspec_model::{Choice, Chooser, Flags, Role};

/// Takes a variation wherever the next octet is odd.
struct Octets<I>(I);

impl<I: Iterator<Item = u8>> Chooser for Octets<I> {
    fn takes(&mut self, _: Choice) -> bool {
        self.0.next().is_some_and(|octet| octet & 1 == 1)
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&layout, rest)) = data.split_first() else { return };
    let role = if layout & 8 == 0 { Role::Participating } else { Role::Client };
    let (stimuli, choices) = rest.split_at(rest.len() / 3);
    let draws =
        stimuli.as_chunks().0.iter().map(|&[sort, target, detail]| Draw { sort, target, detail });
    let steps = random::steps(role, Flags::all(), &(layout & 7, draws.take(60).collect()));
    let mut chooser = Octets(choices.iter().copied().cycle());
    let oracle = mcspec_fuzz::harness::judged(&Script::new(steps).unwrap(), &mut chooser, |_| {});
    assert!(!matches!(oracle.halt(), Some(Halt::Violation(_))), "{:?}", oracle.halt());
});
