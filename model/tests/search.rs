//! The composed system: symmetry, cut-offs, and the bounds that the findings state.

use mcspec_model::script::Script;
use mcspec_model::system::{
    Bounds, Event::*, LIMITS, Property, Reading, RealTime, Repair, Search, Setting, System,
};
use mcspec_model::{Behaviour, Flags, Listed, Role, TimerValues};

const SMALL: Bounds = Bounds::SMALL;
const BRIEF: TimerValues = TimerValues { durations: [1, 1, 1], c17: 2 };

fn search(bounds: Bounds, repairs: Flags<Repair>) -> Search {
    let search = System::new(bounds, repairs).unwrap().search(2, u64::MAX, |_| {});
    assert!(search.exhaustive);
    search
}

fn holds(property: Property, bounds: Bounds, repairs: Flags<Repair>) -> bool {
    let search = search(bounds, repairs);
    assert!(search.exercised.has(property), "{property} is vacuous in {bounds}");
    !search.violated.has(property)
}

#[test]
fn symmetry_changes_no_outcome_and_no_shortest_length() {
    let tiny = Bounds { timers: BRIEF, in_flight: 1, losses: Some(0), ..SMALL };
    // Each with the number of ways to rename its groups, clients and subchannels.
    let instances = [
        (Bounds { groups: 3, ..tiny }.with(&[Reorder]), 6),
        (Bounds { clients: 3, losses: Some(1), ..tiny }.with(&[Mobility]), 6),
        (Bounds { subchannels: [3, 0], losses: Some(1), ..tiny }.with(&[Release]), 6),
        (Bounds { groups: 2, clients: 2, subchannels: [2, 0], ..tiny }, 8),
        (Bounds { subchannels: [1, 2], losses: Some(1), ..tiny }.with(&[Switch]), 2),
    ];
    for (bounds, renamings) in instances {
        for reading in Reading::ALL {
            let system = System::new(bounds, reading.repairs()).unwrap();
            let [plain, reduced] = [false, true].map(|symmetry| system.with_symmetry(symmetry));
            let [all, some] = [&plain, &reduced].map(|it| it.search(2, u64::MAX, |_| {}));
            let outcome = |it: Search| (it.exhaustive, it.violated, it.exercised, it.witnessed);
            assert_eq!(outcome(all), outcome(some), "{bounds}");
            assert!(
                some.states * 3 < all.states * 2 && all.states <= some.states * renamings,
                "{bounds}: {all:?} {some:?}"
            );
            for property in all.violated.iter() {
                let [one, other] =
                    [&plain, &reduced].map(|it| it.counterexample(property).unwrap().0.steps.len());
                assert_eq!(one, other, "{property} in {bounds}");
            }
        }
    }
}

/// SPIN reaches the same number for this instance of the twin.
#[test]
fn the_unreduced_state_count_is_the_twins() {
    let bounds = Bounds { groups: 2, ..SMALL }
        .with(&[Mobility, Release, Move, Reorder, Duplicate, Variations]);
    let system = System::new(bounds, Reading::Hardened.repairs()).unwrap();
    assert_eq!(system.with_symmetry(false).search(2, u64::MAX, |_| {}).states, 112_344);
}

#[test]
fn a_search_that_is_cut_off_says_so() {
    let bounds = Bounds { groups: 3, clients: 3, ..SMALL }.with(&[Mobility, Reorder]);
    assert!(
        !System::new(bounds, Reading::Hardened.repairs())
            .unwrap()
            .search(1, 100, |_| {})
            .exhaustive
    );
}

#[test]
fn bounds_out_of_range_are_refused() {
    for bounds in [
        Bounds { groups: 4, ..SMALL },
        Bounds { clients: 0, ..SMALL },
        Bounds { subchannels: [2, 2], ..SMALL },
        Bounds { deadline: Some(31), ..SMALL },
    ] {
        assert!(System::new(bounds, Flags::NONE).is_err(), "{bounds}");
    }
}

#[test]
fn every_limit_has_a_counterexample_that_makes_scenarios() {
    for limit in LIMITS {
        let (trace, _) = System::new(limit.bounds(), limit.repairs())
            .unwrap()
            .counterexample(limit.property)
            .expect(limit.name);
        assert_eq!(trace.beats.last().map(|beat| beat.step <= trace.steps.len()), Some(true));
        Role::ALL.iter().for_each(|&role| _ = Script::new(trace.scenario(role)).expect(limit.name));
        if limit.without.is_some() {
            assert!(
                holds(limit.property, limit.bounds(), Reading::Hardened.repairs()),
                "{}",
                limit.name
            );
        }
    }
}

#[test]
fn cross_talk_needs_fewer_losses_than_c17_and_one_fewer_with_reordering() {
    for c17 in 2..=4 {
        for (events, most) in [(&[][..], c17 - 1), (&[Reorder], c17 - 2)] {
            let timers = TimerValues { durations: [2, 2, 1], c17 };
            let holds_with = |losses| {
                let bounds =
                    Bounds { groups: 2, timers, losses: Some(losses), ..SMALL }.with(events);
                holds(Property::NoCrossTalk, bounds, Reading::Hardened.repairs())
            };
            assert!(holds_with(most), "C17 {c17}, {events:?}");
            assert!(most == 3 || !holds_with(most + 1), "C17 {c17}, {events:?}");
        }
    }
}

#[test]
fn the_mapping_deadline_is_tight_for_every_number_of_losses() {
    for losses in 0..=3 {
        let holds_with = |deadline| {
            let bounds = Bounds { losses: Some(losses), deadline: Some(deadline), ..SMALL }
                .with(&[Mobility]);
            holds(Property::LateClientIsMapped, bounds, Reading::Hardened.repairs())
        };
        assert!(holds_with((losses + 1) * 2) && !holds_with((losses + 1) * 2 - 1));
    }
}

#[test]
fn eviction_alone_ends_cross_talk_only_if_nothing_is_lost_or_reordered() {
    let bounds = Bounds { groups: 2, losses: Some(0), timers: BRIEF, ..SMALL }
        .with(&[Mobility, Release, Move]);
    let eviction = Flags::of(Repair::EvictOnMap);
    assert!(!holds(Property::NoCrossTalk, bounds, Flags::NONE));
    assert!(holds(Property::NoCrossTalk, bounds, eviction));
    assert!(!holds(Property::NoCrossTalk, Bounds { losses: Some(1), ..bounds }, eviction));
    assert!(!holds(Property::NoCrossTalk, bounds.with(&[Reorder]), eviction));
}

#[test]
fn confirmed_listening_clips_no_speech_under_any_loss() {
    let bounds = Bounds { clients: 2, losses: None, deadline: Some(0), ..SMALL }
        .with(&[Mobility, Release, Move, Reorder]);
    assert!(!holds(Property::NoSilentListener, bounds, Reading::Hardened.repairs()));
    assert!(holds(Property::NoSilentListener, bounds, Flags::all()));
}

/// The exhaustive search of them all together has five instances. This goes beyond those.
#[test]
fn the_harmless_variations_break_nothing_in_larger_instances() {
    let mut seed = 24380_u64;
    let mut draw = move |below: usize| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (seed >> 33) as usize % below
    };
    for _ in 0..500 {
        let harmless = Behaviour::all().filter(|it| it.breaks().is_empty() && draw(4) == 0);
        let mut setting = harmless.fold(Setting::hardened(), |setting, it| it.alone(setting));
        setting.real_time = RealTime::new(TimerValues::USUAL, 100).ok();
        let bounds = Bounds {
            groups: 1 + draw(3) as u8,
            clients: 1 + draw(3) as u8,
            subchannels: [[2, 0], [1, 1], [2, 1], [1, 2]][draw(4)],
            floor_changes: draw(4) as u8,
            events: Flags::all(),
            ..SMALL
        };
        let violated = System::with(bounds, setting).unwrap().walk((0..200).map(|_| draw(1 << 20)));
        assert!(violated.is_empty(), "{violated} in {bounds} with {setting:?}");
    }
}
