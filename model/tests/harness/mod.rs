//! What the property tests and the fuzz targets share.

use mcspec_codec::{Message, decode};
use mcspec_model::generate::suite;
use mcspec_model::oracle::{Blemish, Oracle, Timing};
use mcspec_model::script::{Pause, Script};
use mcspec_model::wire::{Act, Seen, Simulator};
use mcspec_model::{Choice, Chooser, Flags, Reference, Window};

/// Runs `script` on an exact virtual clock. `tamper` may change each batch of outputs.
pub fn judged(
    script: &Script,
    chooser: &mut impl Chooser,
    tamper: impl FnMut(&mut Vec<Seen>),
) -> Oracle {
    judged_overlooking(Flags::NONE, script, chooser, tamper)
}

pub fn judged_overlooking(
    blemishes: Flags<Blemish>,
    script: &Script,
    chooser: &mut impl Chooser,
    mut tamper: impl FnMut(&mut Vec<Seen>),
) -> Oracle {
    let mut site = script.setup.example_site();
    site.config.floor_repeats = u8::from(chooser.takes(Choice::OwnSsrc));
    let (mut system, mut oracle) =
        (Simulator::new(site.clone()), Oracle::new(site.clone(), Timing::default()));
    oracle.overlook(blemishes);
    let mut show = |oracle: &mut Oracle, mut seen: Vec<Seen>, when: Window| {
        tamper(&mut seen);
        seen.iter().for_each(|seen| _ = oracle.observe(seen, when));
        oracle.settle(when, when.hi + 1);
    };
    for step in &script.steps {
        for act in script.setup.acts(&step.sentence, &site).unwrap() {
            let now = Window::at(system.now());
            oracle.apply(&act, now);
            let mut reactions = system.apply(&act, chooser);
            if chooser.takes(Choice::OwnSsrc) {
                reactions.extend(system.volunteer(chooser));
            }
            show(
                &mut oracle,
                reactions.iter().filter_map(|it| it.render(&site, chooser)).collect(),
                now,
            );
        }
        let end = match script.setup.pause(&step.sentence, &site) {
            None => continue,
            Some(Pause::For(ms)) => system.now() + ms,
            Some(Pause::Until(goal)) => {
                oracle.watch(goal);
                u64::MAX
            }
        };
        while oracle.halt().is_none()
            && system.now() < end
            && (end < u64::MAX || !oracle.has_reached_goal())
        {
            let window = Window {
                lo: system.now() + 1,
                hi: oracle.next_boundary(system.now()).unwrap_or(end).min(end),
            };
            let reactions = system.advance_to(window.hi, chooser);
            show(
                &mut oracle,
                reactions.iter().filter_map(|it| it.render(&site, chooser)).collect(),
                window,
            );
        }
    }
    oracle
}

pub fn scripts() -> impl Iterator<Item = Script> {
    suite().unwrap().into_iter().flat_map(|chapter| {
        chapter
            .scenarios
            .into_iter()
            .map(move |it| Script::new([chapter.background.clone(), it.steps].concat()).unwrap())
    })
}

/// Every datagram that the reference is sent, and sends, in `script`.
pub fn datagrams(script: &Script) -> Vec<Vec<u8>> {
    let site = script.setup.example_site();
    let acts =
        script.steps.iter().flat_map(|step| script.setup.acts(&step.sentence, &site).unwrap());
    let mut all: Vec<_> = acts
        .filter_map(|act| if let Act::Datagram { bytes, .. } = act { Some(bytes) } else { None })
        .collect();
    judged(script, &mut Reference, |seen| {
        all.extend(seen.iter().filter_map(|it| {
            if let Seen::Packet(_, part) = it { Some(part.bytes.clone()) } else { None }
        }))
    });
    all
}

/// Decoding accounts for every octet, and places every problem within the datagram.
pub fn assert_decodes(bytes: &[u8]) {
    let datagram = decode(bytes);
    assert_eq!(datagram.parts.iter().flat_map(|it| it.bytes.clone()).collect::<Vec<_>>(), bytes);
    assert!(datagram.problems().all(|it| it.offset <= bytes.len()));
}

/// A conforming message stays the same, and conforming, when it is encoded and decoded again.
pub fn assert_stable(bytes: &[u8]) {
    for message in
        decode(bytes).parts.iter().filter(|it| it.conforms()).filter_map(|it| it.message())
    {
        let again = decode(&message.encode().unwrap());
        assert!(again.conforms());
        assert_eq!(again.messages().collect::<Vec<&Message>>(), [message]);
    }
}
