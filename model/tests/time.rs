//! The abstraction of time, held against the plain search where that can run.

use mcspec_model::system::{
    Bounds, Effort, Event::*, Property, Reading, RealTime, Repair, Setting, Sighting, System,
};
use mcspec_model::{Behaviour, Choice, Flags, TimerValues};

const TICK: u32 = 100;

fn effort() -> Effort {
    Effort::new(2, 2_000_000)
}

fn timed(mut setting: Setting, durations: [u32; 3], c17: u8, delay: u32) -> Setting {
    setting.real_time = Some(RealTime::new(TimerValues { durations, c17 }, delay).unwrap());
    setting
}

fn look(bounds: Bounds, setting: Setting, property: Property) -> Sighting {
    System::with(bounds, setting).unwrap().look_for(property, effort())
}

#[test]
fn real_timers_give_the_verdicts_of_the_plain_search() {
    let small = Bounds::SMALL;
    let without = |repair| Setting::of(Reading::Hardened.repairs() - Flags::of(repair));
    let with = |choice| Setting::hardened().leaving_open([Behaviour::Takes(choice)]);
    let two_groups = Bounds { groups: 2, in_flight: 1, ..small };
    let cases = [
        (Bounds { floor_changes: 1, ..small }.with(&[Mobility, Move]), Setting::of(Flags::NONE)),
        (small.with(&[Mobility, Move, Reorder, Variations]), Setting::hardened()),
        (Bounds { losses: None, ..small }, Setting::hardened()),
        (two_groups, Setting::hardened()),
        (two_groups, without(Repair::StopT16)),
        (two_groups.with(&[Move]), without(Repair::RepeatUnmapAfterMove)),
        (small.with(&[Reorder]), without(Repair::RestSubchannel)),
        (small.with(&[Move]), with(Choice::KeepT15)),
        (small.with(&[Reorder]), with(Choice::Revive)),
        (small.with(&[Mobility]), with(Choice::ExtraMap)),
    ];
    let timers = [([1, 1, 1], 1), ([3, 2, 1], 3), ([2, 3, 2], 2), ([7, 2, 3], 3), ([9, 4, 1], 4)];
    let mut counterexamples = 0;
    for (bounds, setting) in cases {
        for (durations, c17) in timers {
            let in_ticks = Bounds { timers: TimerValues { durations, c17 }, ..bounds };
            let plain = System::with(in_ticks, setting).unwrap().search(2, u64::MAX, |_| {});
            let setting = timed(setting, durations.map(|it| it * TICK), c17, TICK);
            let system = System::with(bounds, setting).unwrap();
            let coarse = system.search(2, u64::MAX, |_| {});
            assert!(plain.exhaustive && coarse.exhaustive);
            assert!((plain.violated - coarse.violated).is_empty(), "unsound for {in_ticks}");
            assert!((plain.exercised - coarse.exercised).is_empty(), "{in_ticks}");
            for property in coarse.violated.iter() {
                let sighting = system.confirm(property, effort());
                counterexamples += usize::from(matches!(sighting, Sighting::Real(_)));
                match plain.violated.has(property) {
                    true => {
                        assert!(matches!(sighting, Sighting::Real(_)), "{property}, {in_ticks}")
                    }
                    false => {
                        assert!(matches!(sighting, Sighting::Absent), "{property}, {in_ticks}")
                    }
                }
            }
        }
    }
    assert!(counterexamples > 30, "{counterexamples}");
}

#[test]
fn the_search_is_no_larger_for_longer_timers() {
    let states = |durations| {
        let system = System::with(Bounds::SMALL, timed(Setting::hardened(), durations, 3, TICK));
        system.unwrap().search(1, u64::MAX, |_| {}).states
    };
    assert_eq!(states([30_000, 500, 200]), states([3_600_000, 59_999, 201]));
}

#[test]
fn a_counterexample_takes_the_real_time() {
    for t15 in [30_000, 3_600_000] {
        let setting = timed(Setting::of(Flags::NONE), [t15, 500, 200], 3, TICK);
        let Sighting::Real(trace) = look(Bounds::SMALL, setting, Property::NoMediaAfterUnmap)
        else {
            panic!("none with T15 {t15}")
        };
        assert!(
            trace.is_in_real_time() && (t15..t15 + 1000).contains(&trace.ticks),
            "{:?}",
            trace.steps
        );
    }
}

/// With one loss, two Unmaps have to be sent after the last Map has surely arrived.
#[test]
fn unmaps_that_a_map_can_overtake_do_not_end_cross_talk() {
    let bounds = Bounds { groups: 2, ..Bounds::SMALL }.with(&[Move, Reorder]);
    let sighting = |t17, c17| {
        look(
            bounds,
            timed(Setting::hardened(), [30_000, 500, t17], c17, TICK),
            Property::NoCrossTalk,
        )
    };
    assert!(matches!(sighting(100, 3), Sighting::Absent));
    assert!(matches!(sighting(60, 3), Sighting::Real(_)));
    assert!(matches!(sighting(60, 4), Sighting::Absent));
    assert!(matches!(sighting(30, 4), Sighting::Real(_)));
}
