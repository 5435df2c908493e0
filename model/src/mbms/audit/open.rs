//! The participating function's machine with its inputs left open: given where a conversation
//! stands, could any input and any choice have put this packet on its subchannel?

use super::Expected;
use crate::mbms::participating::{
    Config, Conversation, Domain, Group, Input, Output, Packet, PacketId, Side, Surroundings,
    Traffic,
};
use crate::mbms::wire::{Port, traffic_of};
use crate::mbms::{Deadlines, Flags, Hazard, Reference, Rule, Set, Timer, TimerValues, Way};
use mcspec_codec::Part;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Untimed;

impl Domain for Untimed {
    type Time = ();
    type Body = ();
    type Sent = u8;
}

/// Where a subchannel's conversation stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    Active,
    Unmapping,
    Released,
}

/// The best that can be said of an output. Earlier is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    Allowed,
    Hazard(Hazard),
    Forbidden,
}

pub(super) struct Open {
    config: Config,
}

const AROUND: Surroundings =
    Surroundings { free: Set::EMPTY, draining: Set::EMPTY, anyone_listens: true };

fn arriving(traffic: Traffic) -> Input<()> {
    Input::Packet(Packet { client: 0, from: Side::Controlling, traffic, body: () })
}

impl Open {
    pub fn new(expected: &Expected) -> Self {
        let timers = TimerValues {
            c17: expected.c17.unwrap_or(TimerValues::USUAL.c17),
            ..TimerValues::USUAL
        };
        Self {
            config: Config {
                timers,
                floor_repeats: expected.floor_repeats.unwrap_or(0),
                bearers: [Set::of(0), Set::EMPTY, Set::EMPTY, Set::EMPTY],
            },
        }
    }

    /// A group with a listener, and every timer running that may be.
    fn group(phase: Phase, stored: Option<u16>) -> Group<Untimed> {
        let mut group = Group { timers: Deadlines([Some(()); 3]), ..Group::default() };
        (group.session.members, group.session.listeners[0]) = (Set::of(0), Set::of(0));
        let unmaps = u8::from(phase == Phase::Unmapping);
        group.session.conversation = (phase != Phase::Released).then(|| Conversation {
            unmaps,
            stored,
            ..Conversation::on(0)
        });
        group
    }

    /// A step that also sends Map is not counted: the capture would show that Map first.
    fn standing(&self, group: &Group<Untimed>, input: &Input<()>, seen: &Output<()>) -> Standing {
        self.standing_in(AROUND, group, input, seen)
    }

    fn standing_in(
        &self,
        around: Surroundings,
        group: &Group<Untimed>,
        input: &Input<()>,
        seen: &Output<()>,
    ) -> Standing {
        let mut best = Standing::Forbidden;
        Way::each_legal(|way| {
            let effects = group.clone().step(input.clone(), (), around, &self.config, way);
            if effects.outputs.first().is_some_and(|(_, first)| first == seen) {
                best = best
                    .min(effects.hazards.iter().next().map_or(Standing::Allowed, Standing::Hazard));
            }
        });
        best
    }

    /// Speech that has not been sent before.
    pub fn speech(&self, phase: Phase) -> Standing {
        let seen = Output::Broadcast { subchannel: 0, body: (), ack: false };
        self.standing(
            &Self::group(phase, None),
            &arriving(Traffic::Rtp(PacketId::default())),
            &seen,
        )
    }

    /// Speech that has gone on the subchannel in this conversation already.
    pub fn repeated_speech(&self) -> Standing {
        let (mut group, input) =
            (Self::group(Phase::Active, None), arriving(Traffic::Rtp(PacketId::default())));
        group.step(input.clone(), (), AROUND, &self.config, &mut Reference);
        self.standing(&group, &input, &Output::Broadcast { subchannel: 0, body: (), ack: false })
    }

    /// A group's first Map, for a subchannel that another group has.
    pub fn map_when_taken(&self) -> Standing {
        let around = Surroundings::of(&[Self::group(Phase::Active, None)], &self.config);
        let taken = arriving(Traffic::FloorState { taken: true, sequence: 0, ack: false });
        self.standing_in(around, &Self::group(Phase::Released, None), &taken, &Output::Map(0))
    }

    /// A Map that T16 has caused.
    pub fn repeated_map(&self, phase: Phase) -> Standing {
        self.standing(&Self::group(phase, None), &Input::Expiry(Timer::T16), &Output::Map(0))
    }

    /// A floor message during a conversation whose last number was `stored`, with the ack bit as `ack`.
    pub fn floor(&self, part: &Part, stored: Option<u16>, ack: bool) -> Standing {
        let seen = Output::Broadcast { subchannel: 0, body: (), ack };
        let standing =
            |traffic| self.standing(&Self::group(Phase::Active, stored), &arriving(traffic), &seen);
        traffic_of(part, Port::Floor).map_or(Standing::Allowed, standing)
    }

    /// The rule under which the machine handles a floor message for a listener.
    pub fn rule_for(&self, part: &Part) -> Rule {
        let step = |traffic| {
            Self::group(Phase::Active, None).step(
                arriving(traffic),
                (),
                AROUND,
                &self.config,
                &mut Reference,
            )
        };
        traffic_of(part, Port::Floor)
            .and_then(|traffic| step(traffic).rule)
            .unwrap_or(Rule::OtherFloor)
    }

    /// The rule under which the machine handles the expiry of `timer`.
    pub fn rule_at(&self, timer: Timer) -> Option<Rule> {
        let mut group = Self::group(Phase::Active, None);
        // Another Unmap has to be due, whatever the limit.
        let config = Config { timers: TimerValues::USUAL, ..self.config };
        let mut expire =
            |it| group.step(Input::Expiry(it), (), AROUND, &config, &mut Reference).rule;
        (timer == Timer::T17).then(|| expire(Timer::T15));
        expire(timer)
    }

    /// The most times that one Floor Taken or Floor Idle can go again.
    pub fn most_repeats(&self) -> u32 {
        let mut group = Self::group(Phase::Active, None);
        let mut next = Some(arriving(Traffic::FloorState { taken: true, sequence: 0, ack: false }));
        let mut copies = 0;
        while let Some(input) = next {
            let outputs = group.step(input, (), AROUND, &self.config, &mut Reference).outputs;
            copies += outputs.iter().filter(|it| matches!(it.1, Output::Broadcast { .. })).count();
            next = group.unprompted().next();
        }
        copies.saturating_sub(1) as u32
    }

    /// The most Unmaps that T15 and T17 can cause.
    pub fn most_unmaps(&self) -> u32 {
        let (mut group, mut timer, mut unmaps) = (Self::group(Phase::Active, None), Timer::T15, 0);
        while group.session.conversation.is_some() {
            unmaps += group
                .step(Input::Expiry(timer), (), AROUND, &self.config, &mut Flags::all())
                .outputs
                .len() as u32;
            timer = Timer::T17;
        }
        unmaps
    }
}
