//! Runs a scenario of any protocol between a simulated system and the oracle, on an exact clock.

use mcspec_model::engine::check::{Bounds, Checked, free_choices, habits};
use mcspec_model::engine::oracle::{Oracle, Timing};
use mcspec_model::engine::search::Composed;
use mcspec_model::engine::simulator::{Made, Record, Simulator};
use mcspec_model::engine::{
    Flags, Input, Listed, Numbering, Observation, Protocol, Script, Sentence, Settings, Way, Window,
};

/// `variations` is asked at each input, and `edit` may change what the system does at it.
pub fn judged<P: Protocol>(
    script: &Script<P>,
    mut variations: impl FnMut() -> Flags<P::Choice>,
    mut edit: impl FnMut(&mut Vec<Made<P>>),
) -> Oracle<P> {
    let settings = script.settings(Settings::short(1).declaring(Flags::all()));
    let mut system = Simulator::new(script.role, settings);
    let mut oracle =
        Oracle::new(script.role, settings, Timing::default(), script.units.iter().copied());
    let mut numbering = Numbering::default();
    let mut give = |system: &mut Simulator<P>, oracle: &mut Oracle<P>, unit, input: &Input<P>| {
        let mut record = Record::default();
        system.apply(unit, input, &mut Way::fixed(variations() & settings.legal()), &mut record);
        edit(&mut record.outputs);
        let now = Window::at(system.now);
        for (unit, seen) in
            record.outputs.iter().filter_map(|it| Some((it.0, P::render(&it.1.output)?)))
        {
            match numbering.stamp(unit, seen) {
                Observation::Packet(port, part) => {
                    drop(oracle.observe_datagram(unit, port, &part.bytes, now))
                }
                event => _ = oracle.observe(unit, &event, now),
            }
        }
    };
    for step in &script.steps {
        for (unit, input) in system.inputs(&step.sentence) {
            oracle.apply(unit, input.clone(), Window::at(system.now));
            give(&mut system, &mut oracle, unit, &input);
        }
        if let Sentence::Wait(wait) = step.sentence {
            let end = system.end_of(wait);
            while let Some((due, unit, timer)) =
                system.next_expiry().filter(|it| end.is_none_or(|end| it.0 <= end))
            {
                if due > system.now + 1 {
                    oracle.settle(Window { lo: system.now + 1, hi: due - 1 }, due);
                }
                give(&mut system, &mut oracle, unit, &Input::Expiry(timer));
            }
            let end = end.unwrap_or(system.now + settings.afterwards());
            oracle.settle(Window { lo: (system.now + 1).min(end), hi: end }, end + 1);
            system.now = end;
        }
        oracle.settle(Window::at(system.now), system.now + 1);
    }
    oracle
}

/// The variations that have an odd octet among the next ones.
pub fn drawn<C: Listed>(octets: &mut impl Iterator<Item = u8>) -> Flags<C> {
    C::ALL.iter().copied().filter(|_| octets.next().is_some_and(|it| it & 1 == 1)).collect()
}

/// What is broken on the run of the hardened system that `octets` choose.
pub fn broken_on_walk<P: Checked>(bounds: &Bounds<P>, octets: &[u8]) -> Flags<P::Property> {
    let mut habits = habits::<P>(Flags::all());
    habits.open |= free_choices::<P>();
    let system = P::system(bounds, habits);
    let (mut state, mut broken) = (system.start(), Flags::NONE);
    for &octet in octets {
        let mut next = Vec::new();
        system.steps(&state, |_, it| next.push(it));
        if next.is_empty() {
            break;
        }
        state = next.swap_remove(usize::from(octet) % next.len());
        broken |= <P::System as Composed>::violated(&state);
    }
    broken
}
