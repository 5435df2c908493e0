//! What the model checker is told: the documented outcomes, and how to make the system.

use super::FloorControl;
use super::choices::Choice;
use super::properties::Bound::{
    Changes, Crossings, Delay, Faults, Packets, Participants, Presses, QueueSize, Queueing,
};
use super::properties::{Bound, Property, Repair};
use super::properties::{Property::*, Repair::*};
use super::rules::{Role, Rule};
use super::system::{Instance, PARAMETERS, World};
use super::timers::Parameter;
use crate::engine::check::{Beat, Bounds, Checked, Limit};
use crate::engine::{Habits, Sentence};
use std::ops::RangeInclusive;

/// So many presses, packets of speech, crossings and faults: the least that show a finding.
macro_rules! within {
    ($presses:literal, $packets:literal, $crossings:literal, $faults:literal $(, $more:expr)*) => {
        &[(Presses, $presses), (Packets, $packets), (Crossings, $crossings), (Faults, $faults) $(, $more)*]
    };
}

const fn limit(
    name: &'static str,
    property: Property,
    without: &'static [Repair],
    bounds: &'static [(Bound, u8)],
) -> Limit<FloorControl> {
    Limit { name, property, without, bounds }
}

impl Checked for FloorControl {
    type Property = Property;
    type Repair = Repair;
    type Bound = Bound;
    type System = Instance;

    const BROKEN: &[Property] = &[
        OneTalker,
        HolderKnows,
        QueuedIsQueued,
        InOrder,
        PressAnswered,
        NotLockedOut,
        PreemptsInTime,
        PromptRelease,
        FullTurn,
    ];
    const LIMITS: &[Limit<Self>] = &[
        limit("with the queue skipped (F1)", InOrder, &[ServeQueue], within!(2, 0, 0, 0)),
        limit(
            "with no Idle to the holder (F2)",
            PromptRelease,
            &[IdleToHolder],
            within!(1, 0, 0, 0),
        ),
        limit("after T1 (F3)", OneTalker, &[RevokeAtT1], within!(2, 0, 0, 0)),
        limit(
            "at a Revoke in the queue (F4)",
            QueuedIsQueued,
            &[ReleaseAtRevoke],
            within!(3, 0, 0, 1),
        ),
        limit(
            "when presses cross (F5)",
            HolderKnows,
            &[StayPending, ReleaseUnwanted],
            within!(2, 0, 1, 0),
        ),
        limit(
            "when presses cross and Granted is lost (F5)",
            HolderKnows,
            &[StayPending],
            within!(2, 0, 2, 1),
        ),
        limit(
            "after late RTP (F6)",
            NotLockedOut,
            &[ReleaseUnwanted, RevokeAtT1],
            within!(1, 1, 0, 1),
        ),
        limit("when Granted is lost (F7)", HolderKnows, &[RepeatGranted], within!(1, 0, 0, 1)),
        limit("after a late Granted (F8)", OneTalker, &[DeferRequest], within!(3, 0, 0, 1)),
        limit("after a late Idle (F8)", PreemptsInTime, &[DropStale], within!(2, 0, 0, 1)),
        limit("with T2 left running (F9)", FullTurn, &[StopTimers], within!(2, 1, 0, 0)),
        limit("when Revoke is given up", NotLockedOut, &[KeepRevoking], within!(1, 0, 0, 1)),
        limit(
            "when a Request in the grace is dropped",
            PressAnswered,
            &[AnswerSecond],
            within!(2, 1, 0, 1),
        ),
        limit(
            "when a Request in the grace is denied",
            PreemptsInTime,
            &[QueueSecond],
            within!(2, 1, 0, 0, (Queueing, 0)),
        ),
        limit(
            "with no T20 for a pre-emptor",
            HolderKnows,
            &[T20ForAll],
            within!(2, 1, 0, 1, (Queueing, 0)),
        ),
        limit(
            "when a deferred Request is dropped",
            HolderKnows,
            &[AlwaysRelease],
            within!(2, 0, 0, 1),
        ),
        limit("with as many faults as tries", PressAnswered, &[], within!(1, 0, 0, 2)),
        limit("with a packet later than T101", OneTalker, &[], within!(3, 0, 0, 1, (Delay, 2))),
    ];
    const AS_WRITTEN: &[(Bound, u8)] = &[(Crossings, 0)];
    const SMOKE: &[(Bound, u8)] = within!(2, 1, 0, 1);
    const FURTHER: [&[&[(Bound, u8)]]; 2] = [
        &[
            within!(3, 0, 0, 1),
            within!(3, 0, 0, 0, (Participants, 3)),
            within!(2, 1, 0, 1, (Queueing, 0)),
            within!(2, 0, 0, 1, (Changes, 2)),
        ],
        &[
            &[(Presses, 3)],
            &[(Queueing, 0)],
            &[(Changes, 2)],
            &[(Participants, 3), (Packets, 0)],
            within!(3, 0, 0, 1, (Participants, 3)),
            within!(3, 0, 1, 0, (Participants, 3), (QueueSize, 1)),
        ],
    ];
    const ACTORS: &[&str] = &["user 1", "server", "user 2", "user 3"];
    const TICK_MS: u32 = 100;

    const REAL: &[(Bound, u32)] = &[
        (Bound::Delay, 500),
        (Bound::T1, 4000),
        (Bound::T2, 30_000),
        (Bound::T3, 3000),
        (Bound::T7, 1000),
        (Bound::T8, 1000),
        (Bound::T20, 1000),
        (Bound::T100, 1000),
        (Bound::T101, 1000),
        (Bound::T104, 1000),
        (Bound::T132, 2000),
    ];
    const HAS_PROFILES: bool = true;

    fn concerns(property: Property) -> Rule {
        property.facts()
    }

    fn settles(repair: Repair) -> (Choice, bool) {
        repair.facts()
    }

    fn bound_of(parameter: Parameter) -> Option<Bound> {
        PARAMETERS.iter().find(|it| it.0 == parameter).map(|it| it.1)
    }

    fn bound(bound: Bound) -> (u8, RangeInclusive<u8>) {
        bound.facts()
    }

    fn system(bounds: &Bounds<Self>, habits: Habits<Choice>) -> Instance {
        Instance::new(bounds.clone(), habits)
    }

    fn run(system: &Instance, states: &[World]) -> Vec<Beat<Self>> {
        super::trace::run(system, states)
    }

    fn opening(system: &Instance, role: Role) -> Vec<Sentence<Self>> {
        super::trace::opening(system, role)
    }
}
