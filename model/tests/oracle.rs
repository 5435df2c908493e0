//! The oracle against the machine under random choices: it accepts all that a conforming system
//! does, and notices when anything is taken from that or added to it.

mod harness;

use harness::{assert_decodes, assert_stable, datagrams, judged, judged_overlooking, scripts};
use mcspec_codec::{Content, Kind};
use mcspec_model::generate::random;
use mcspec_model::oracle::{Blemish, Halt, Oracle, Timing};
use mcspec_model::participating::Side;
use mcspec_model::script::{Packet, Rehearsal, Script, Sentence, Wait};
use mcspec_model::wire::{Place, Port, Seen, Simulator};
use mcspec_model::{
    Choice, Chooser, Flags, Listed, Reference, Role, Rule, Timer, Transition, Window,
};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(24380),
        failure_persistence: None,
        ..Config::default()
    }
}

struct Coin(u64);

impl Chooser for Coin {
    fn takes(&mut self, _: Choice) -> bool {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        self.0 >> 62 == 0
    }
}

fn random_script() -> impl Strategy<Value = Script> {
    let case = (prop::sample::select(Role::ALL), random::cases(40));
    case.prop_map(|(role, case)| Script::new(random::steps(role, Flags::all(), &case)).unwrap())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_choices_are_accepted(script in random_script(), seed: u64) {
        let oracle = judged(&script, &mut Coin(seed), |_| {});
        prop_assert!(oracle.halt().is_none(), "{:?}", oracle.halt());
    }

    #[test]
    fn the_reference_shows_no_hazard(script in random_script()) {
        let summary = judged(&script, &mut Reference, |_| {}).summary();
        prop_assert!(summary.hazards.is_empty() && !summary.declined);
    }

    /// The codec's properties, on the packets that the model sends and is sent.
    #[test]
    fn decoding_survives_any_damage_and_encoding_is_stable(script in random_script(), at: prop::sample::Index, octet: u8, cut in 0..6usize) {
        for mut bytes in datagrams(&script) {
            let position = at.index(bytes.len());
            bytes[position] = octet;
            bytes.truncate(bytes.len() - cut);
            assert_decodes(&bytes);
            assert_stable(&bytes);
        }
    }
}

#[test]
fn the_suite_takes_every_transition_and_accepts_any_choices() {
    let (mut transitions, mut rules) = (Flags::<Transition>::NONE, Flags::<Rule>::NONE);
    for (seed, script) in (0..).zip(scripts()) {
        let rehearsal = Rehearsal::of(&script, script.setup.example_site());
        (transitions, rules) = (transitions | rehearsal.transitions, rules | rehearsal.rules);
        assert!(judged(&script, &mut Coin(seed), |_| {}).halt().is_none(), "{script:?}");
    }
    assert_eq!((transitions, rules), (Flags::all(), Flags::all()));
}

fn conversation() -> Script {
    let taken = Packet::numbered(Kind::Taken, 1).with("ack bit", "set");
    let steps = [
        Sentence::Role(Role::Participating),
        Sentence::join(&["Alice", "Bob"], "fire"),
        Sentence::listen(&["Alice"], true),
        taken.down_to(&["Alice", "Bob"]),
        Packet::rtp(1).down_to(&["Alice", "Bob"]),
        Sentence::Wait(Wait::End(None)),
    ];
    Script::new(steps.map(Sentence::given).into()).unwrap()
}

fn broken_rule(oracle: &Oracle) -> Option<Rule> {
    if let Some(Halt::Violation(violation)) = oracle.halt() { Some(violation.rule) } else { None }
}

#[test]
fn each_output_that_is_lost_or_doubled_is_blamed_on_its_rule() {
    use Rule::*;
    let blamed = |target: usize, double: bool| {
        let mut position = 0;
        let oracle = judged(&conversation(), &mut Reference, |seen| {
            let each = std::mem::take(seen).into_iter().flat_map(|it| {
                position += 1;
                vec![it; if position - 1 == target { 2 * usize::from(double) } else { 1 }]
            });
            seen.extend(each);
        });
        broken_rule(&oracle)
    };
    let lost = [
        Start, FloorTaken, FloorTaken, Unicast, Media, Unicast, T16Expiry, T16Expiry, T15Expiry,
        T17Expiry, T17Expiry,
    ];
    assert_eq!(
        (0..12).map(|it| blamed(it, false)).collect::<Vec<_>>(),
        lost.map(Some).into_iter().chain([None]).collect::<Vec<_>>()
    );
    let mut doubled = [
        FloorTaken, FloorTaken, FloorTaken, Unicast, Media, Unicast, T16Expiry, T16Expiry,
        T17Expiry, T17Expiry, T17Expiry,
    ]
    .map(Some);
    // An extra Map is legal until T16 first expires.
    (doubled[0], doubled[6]) = (None, None);
    assert_eq!((0..11).map(|it| blamed(it, true)).collect::<Vec<_>>(), doubled);
}

/// A conversation on a clock that is looked at every millisecond, with one timer `percent` of what it should be.
fn on_the_real_clock(timer: Timer, percent: u32) -> Oracle {
    let script = conversation();
    let site = script.setup.example_site();
    let timing = Timing {
        tolerance: site.config.timers.durations.map(|ms| u64::from(ms) * 15 / 100),
        latency: 250,
        transit: 10,
    };
    let (mut system, mut oracle) =
        (Simulator::new(site.clone()), Oracle::new(site.clone(), timing));
    system.site.config.timers.durations[timer as usize] =
        site.config.timers.of(timer) * percent / 100;
    let mut acts =
        script.steps.iter().flat_map(|step| script.setup.acts(&step.sentence, &site).unwrap());
    for now in 0..3000 {
        let mut reactions = system.advance_to(now, &mut Reference);
        if let Some(act) = (now % 5 == 0).then(|| acts.next()).flatten() {
            oracle.apply(&act, Window::at(now));
            reactions.extend(system.apply(&act, &mut Reference));
        }
        reactions
            .iter()
            .rev()
            .filter_map(|it| it.render(&site, &mut Reference))
            .for_each(|seen| _ = oracle.observe(&seen, Window::at(now)));
        oracle.settle(Window::at(now), now);
    }
    oracle
}

#[test]
fn a_timer_passes_within_its_tolerance_and_fails_30_percent_off() {
    for (timer, rule) in [
        (Timer::T15, Rule::T15Expiry),
        (Timer::T16, Rule::T16Expiry),
        (Timer::T17, Rule::T17Expiry),
    ] {
        for percent in [86, 100, 114] {
            assert!(on_the_real_clock(timer, percent).halt().is_none(), "{timer} at {percent}%");
        }
        for percent in [70, 130] {
            let oracle = on_the_real_clock(timer, percent);
            let Some(Halt::Violation(violation)) = oracle.halt() else {
                panic!("{timer} at {percent}% passes")
            };
            let mistiming = violation.mistiming.unwrap();
            assert_eq!((violation.rule, mistiming.timer), (rule, timer));
            assert!(
                mistiming.actual.unwrap().abs_diff(mistiming.expected * u64::from(percent) / 100)
                    <= 15,
                "{mistiming:?}"
            );
        }
    }
}

#[test]
fn each_timer_is_measured_where_its_windows_let_it_pass() {
    for (timer, percent) in [(Timer::T15, 112), (Timer::T16, 88), (Timer::T17, 120)] {
        let oracle = on_the_real_clock(timer, percent);
        let timers: Vec<_> = oracle.laps().iter().map(|it| it.timer).collect();
        assert!(Timer::ALL.iter().all(|it| timers.contains(it)), "{timers:?}");
        for lap in oracle.laps() {
            let real =
                lap.expected * u64::from(if lap.timer == timer { percent } else { 100 }) / 100;
            // The last packet by unicast may or may not have restarted T15.
            assert!(lap.took.hi == real && lap.took.lo + 5 >= real, "{lap:?}");
        }
    }
}

#[test]
fn a_changed_packet_needs_no_retry_and_one_that_timing_could_explain_does() {
    let is_timeless = |change: fn(&mut Place, &mut Vec<u8>)| {
        let oracle = judged(&conversation(), &mut Reference, |all| {
            for seen in all {
                if let Seen::Packet(mut place @ Place::Subchannel(_, Port::Media), part) =
                    seen.clone()
                {
                    let mut bytes = part.bytes.clone();
                    change(&mut place, &mut bytes);
                    *seen = Seen::datagram(place, &bytes).next().unwrap();
                }
            }
        });
        let Some(Halt::Violation(violation)) = oracle.halt() else { panic!("it passes") };
        violation.timeless
    };
    assert!(is_timeless(|_, bytes| bytes[20] ^= 1));
    assert!(is_timeless(|place, _| *place = Place::Subchannel(0, Port::Floor)));
    // That is where it goes once the conversation has ended.
    assert!(!is_timeless(|place, _| {
        *place = Place::Leg { group: 0, client: 0, side: Side::Client, port: Port::Media }
    }));
}

#[test]
fn spoilt_messages_that_are_passed_over_hide_no_missing_one_and_invent_no_fault() {
    let judge = |script: &Script, lost: Option<Kind>| {
        let blemishes = [Blemish::Malformed, Blemish::Speech].into();
        judged_overlooking(blemishes, script, &mut Reference, |all| {
            all.retain(
                |it| !matches!(it, Seen::Packet(_, part) if lost.is_some() && part.kind() == lost),
            );
            for seen in all {
                let Seen::Packet(place, part) = seen.clone() else { continue };
                let mut bytes = part.bytes.clone();
                match part.kind() {
                    // The length of the first field.
                    Some(Kind::Map | Kind::Unmap) => bytes[13] = 0xff,
                    None if matches!(
                        (&part.content, place),
                        (Content::Rtp(_), Place::Subchannel(..))
                    ) =>
                    {
                        bytes[4] ^= 1
                    }
                    _ => {}
                }
                *seen = Seen::datagram(place, &bytes).next().unwrap();
            }
        })
    };
    for script in scripts().step_by(7) {
        assert!(judge(&script, None).halt().is_none(), "{script:?}");
    }
    assert_eq!(broken_rule(&judge(&conversation(), Some(Kind::Unmap))), Some(Rule::T15Expiry));
}

#[test]
fn on_the_real_clock_a_silence_that_is_a_hazard_is_waited_out() {
    let steps = [
        Sentence::Role(Role::Participating),
        Sentence::join(&["Alice"], "fire"),
        Sentence::listen(&["Alice"], true),
        Packet::numbered(Kind::Taken, 65535).down_to(&["Alice"]),
        Packet::numbered(Kind::Taken, 0).down_to(&["Alice"]),
    ];
    let script = Script::new(steps.map(Sentence::given).into()).unwrap();
    let site = script.setup.example_site();
    let timing = Timing { tolerance: [50; 3], latency: 250, transit: 10 };
    let (mut system, mut oracle) =
        (Simulator::new(site.clone()), Oracle::new(site.clone(), timing));
    let now = Window::at(0);
    for act in script.steps.iter().flat_map(|it| script.setup.acts(&it.sentence, &site).unwrap()) {
        oracle.apply(&act, now);
        for reaction in system.apply(&act, &mut Flags::of(Choice::PlainComparison)) {
            oracle.observe(&reaction.render(&site, &mut Reference).unwrap(), now);
        }
    }
    oracle.settle(Window::at(100), 100);
    assert!(!oracle.may_end() && oracle.hazards().is_empty());
    oracle.settle(Window::at(251), 251);
    assert!(oracle.may_end() && oracle.hazards().has(mcspec_model::Hazard::FloorLostAtWrap));
}
