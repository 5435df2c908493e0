//! What the model checker is told: the documented outcomes, and how to make the system.

use super::PreEstablished;
use super::properties::{Bound, Property, Repair};
use super::rules::{Choice, Role, Rule};
use super::system::{Instance, World};
use crate::engine::check::{Beat, Bounds, Checked, Limit};
use crate::engine::{Habits, Sentence};
use std::ops::RangeInclusive;

const fn without(
    name: &'static str,
    property: Property,
    without: &'static [Repair],
) -> Limit<PreEstablished> {
    Limit { name, property, without, bounds: &[] }
}

impl Checked for PreEstablished {
    type Property = Property;
    type Repair = Repair;
    type Bound = Bound;
    type System = Instance;

    const BROKEN: &[Property] = &[
        Property::EndsAgree,
        Property::NoTakeover,
        Property::OwnDisconnect,
        Property::TrueAnswer,
        Property::SurvivesLoss,
    ];
    const LIMITS: &[Limit<Self>] = &[
        without(
            "when every Acknowledge is lost",
            Property::EndsAgree,
            &[Repair::DisconnectAtLimit],
        ),
        without("after a late Acknowledge", Property::EndsAgree, &[Repair::DistrustEarlyAck]),
        without(
            "when the client leaves at once",
            Property::EndsAgree,
            &[Repair::DisconnectAtLeave],
        ),
        without(
            "when the client leaves after Disconnect",
            Property::EndsAgree,
            &[Repair::StayReleasing],
        ),
        without("when the next call comes at once", Property::NoTakeover, &[Repair::RestSession]),
        without("with C55 not set", Property::SurvivesLoss, &[Repair::SetC55]),
        without("with no ack bit", Property::SurvivesLoss, &[Repair::AlwaysAsk]),
        Limit {
            name: "with two losses",
            property: Property::EndsAgree,
            without: &[],
            bounds: &[(Bound::Losses, 2)],
        },
        Limit {
            name: "with a round trip longer than the timers",
            property: Property::TrueAnswer,
            without: &[],
            bounds: &[(Bound::Delay, 2)],
        },
    ];
    const AS_WRITTEN: &[(Bound, u8)] = &[(Bound::Duplicates, 0), (Bound::C55, 2), (Bound::C56, 2)];
    const SMOKE: &[(Bound, u8)] =
        &[(Bound::Duplicates, 0), (Bound::Losses, 0), (Bound::C55, 2), (Bound::C56, 2)];
    const FURTHER: [&[&[(Bound, u8)]]; 2] = [&[], &[&[(Bound::Calls, 3)]]];
    const ACTORS: &[&str] = &["controlling", "function", "client"];
    const TICK_MS: u32 = 100;

    fn concerns(property: Property) -> Rule {
        property.facts()
    }

    fn settles(repair: Repair) -> (Choice, bool) {
        repair.facts()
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
