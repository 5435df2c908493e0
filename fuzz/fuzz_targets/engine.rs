//! In every protocol on the engine: the oracle accepts the reference under any variations, a run of
//! the hardened system keeps every property, and the machines and the audit survive any datagram.
#![no_main]

use mcspec_fuzz::engine::{broken_on_walk, drawn, judged};
use mcspec_model::engine::audit::{Audited, Auditor, Given};
use mcspec_model::engine::check::{Bounds, Checked};
use mcspec_model::engine::generate::{Generated, random};
use mcspec_model::engine::oracle::Halt;
use mcspec_model::engine::sighting::Sighting;
use mcspec_model::engine::{Keyword, Listed, Packet, Script, Sentence, What};

fn check<P: Generated + Checked + Audited>(layout: u8, rest: &[u8]) {
    let role = P::Role::ALL[usize::from(layout) % P::Role::ALL.len()];
    let (stimuli, datagram) = rest.split_at(rest.len().min(usize::from(layout >> 2) * 3));
    let draws: Vec<_> = stimuli.as_chunks().0.iter().map(|&it| it.into()).collect();
    let mut steps = random::<P>(role, &draws);
    if !draws.is_empty() && (1..=1452).contains(&datagram.len()) {
        let packet =
            Packet { what: What::Bytes(datagram.into()), numbers: None, items: Vec::new() };
        let (unit, leg) = *Script::new(steps.clone()).unwrap().legs.first().unwrap();
        let sent = Sentence::send(P::legs(role)[usize::from(leg)].peer, packet).in_unit(unit);
        steps.insert(steps.len() - 2, sent.under(Keyword::When));
    }
    let mut octets = rest.iter().copied().cycle();
    let oracle = judged(&Script::new(steps).unwrap(), || drawn(&mut octets), |_| {});
    assert!(!matches!(oracle.halt(), Some(Halt::Violation(_))), "{:?}", oracle.halt());
    assert!(broken_on_walk::<P>(&Bounds::usual(), &rest[..rest.len().min(200)]).is_empty());

    let mut auditor =
        Auditor::<P>::new(Given { values: Default::default(), tolerance_percent: 10 });
    let ends = [1, 2].map(|port| ([192, 0, 2, 1], port).into());
    for (frame, &octet) in (1..).zip(stimuli) {
        let (from, to) = (ends[usize::from(octet & 1)], ends[usize::from(!octet & 1)]);
        auditor.take(&Sighting {
            frame,
            time: frame << 18,
            from,
            to,
            payload: datagram,
            is_whole: true,
        });
    }
    auditor.finish();
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((&layout, rest)) = data.split_first() {
        mcspec_model::each_protocol!(check(layout, rest));
    }
});
