//! What stays fixed in a search.

use super::pace::{Pace, RealTime};
use super::world::{Ticks, World};
use super::{Bounds, Event, Repair};
use crate::engine::listed;
use crate::mbms::client::{self, ClientEffects, Link};
use crate::mbms::participating::{
    Allowance, Config, Group, GroupEffects, Occasion, State, Surroundings, Vacated,
};
use crate::mbms::{Behaviour, Choice, Conduct, Flags, Frequency, Set, Way};

listed! {
    /// How the controlling function numbers Floor Taken and Floor Idle.
    #[derive(Default)]
    #[non_exhaustive]
    Numbering {
        #[default]
        Shared "shared", "all copies of a message have one number";
        PerParticipant "per-participant", "each participant's messages have numbers of their own";
    }
}

/// Whose system is searched, as against its [`Bounds`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setting {
    /// The behaviours of the participating function and the clients.
    pub conduct: Conduct,
    /// That of the controlling function.
    pub numbering: Numbering,
    /// Timers that take the place of those of the bounds.
    pub real_time: Option<RealTime>,
}

impl Setting {
    /// The text with these repairs, in ticks. A conversation takes any free subchannel.
    pub fn of(repairs: Flags<Repair>) -> Self {
        let any = Behaviour::Takes(Choice::OtherSubchannel);
        Self { conduct: Conduct::of(repairs).with(any, Frequency::Sometimes), ..Self::default() }
    }
}

/// One step of a group's machine, about to be taken.
pub struct Turn<'a> {
    pub(super) group: &'a mut Group<Ticks>,
    pub(super) allowance: &'a mut Allowance<Ticks>,
    pub(super) vacated: &'a mut [Option<Vacated<u32>>],
    pub(super) occasion: Occasion<()>,
    pub(super) around: Surroundings,
    pub(super) config: &'a Config,
}

impl Turn<'_> {
    pub(super) fn take(self, chooser: &mut impl crate::mbms::Chooser) -> GroupEffects<()> {
        let Self { group: Group { session, timers }, allowance, vacated, .. } = self;
        let state = State { session, timers, allowance, vacated };
        state.step(self.occasion, 0, self.around, self.config, chooser)
    }
}

/// The transition functions. Tests put broken ones in their place.
pub trait Machines: Copy + Send + Sync + 'static {
    fn participating(&self, turn: Turn<'_>, way: &mut Way) -> GroupEffects<()> {
        turn.take(way)
    }

    fn client(&self, links: &mut [Link], input: client::Input, way: &mut Way) -> ClientEffects {
        client::step(links, input, way)
    }
}

/// The very functions that the oracle uses.
#[derive(Clone, Copy, Debug)]
pub struct Faithful;

impl Machines for Faithful {}

/// The variations that [`Event::Variations`] leaves open.
const OF_THE_EVENT: [Choice; 7] = [
    Choice::WaitForTaken,
    Choice::RestartByUnicast,
    Choice::ReleaseUnheard,
    Choice::UnmapForOthers,
    Choice::WaitAfterLastUnmap,
    Choice::ExtraUnmap,
    Choice::NoUnmapAtRelease,
];

/// The variations that need the machine's allowance.
const REMEMBERED: [Choice; 3] = [Choice::ExtraMap, Choice::OverlapAtSwitch, Choice::ForgetAtSwitch];

#[derive(Clone, Debug)]
pub(super) struct Rules<M> {
    /// Its timers and deadline are in the unit of `pace`.
    pub bounds: Bounds,
    pub conduct: Conduct,
    pub numbering: Numbering,
    pub pace: Pace,
    pub config: Config,
    /// How long a listener may go unmapped.
    pub deadline: u32,
    /// Whether the system takes any variation that needs the allowance.
    pub remembers: bool,
    pub machines: M,
}

impl<M: Machines> Rules<M> {
    pub fn new(machines: M, bounds: Bounds, setting: &Setting, pace: Pace) -> Self {
        let [first, second] = bounds.subchannels.map(usize::from);
        let mut bearers = [Set::EMPTY; _];
        (bearers[0], bearers[1]) =
            (Set::below(first), Set::below(first + second) - Set::below(first));
        let mut conduct = setting.conduct;
        conduct.open |= if bounds.events.has(Event::Variations) {
            Flags::from(OF_THE_EVENT) - conduct.always
        } else {
            Flags::NONE
        };
        // Even a system that always takes these two does so only for a while.
        conduct.open |= conduct.always & [Choice::ExtraMap, Choice::OverlapAtSwitch].into();
        conduct.measures = pace.measures(conduct.measures);
        Self {
            bounds,
            conduct,
            numbering: setting.numbering,
            pace,
            config: Config { timers: bounds.timers, floor_repeats: 0, bearers },
            deadline: pace.deadline(&bounds),
            remembers: REMEMBERED.iter().any(|&it| conduct.may_take(it)),
            machines,
        }
    }

    /// The same, with the machines that the oracle uses.
    pub fn faithful(&self) -> Rules<Faithful> {
        let Self { bounds, conduct, numbering, pace, config, deadline, remembers, .. } = *self;
        Rules { bounds, conduct, numbering, pace, config, deadline, remembers, machines: Faithful }
    }

    pub fn has(&self, event: Event) -> bool {
        self.bounds.events.has(event)
    }

    pub fn may_take(&self, choice: Choice) -> bool {
        self.conduct.may_take(choice)
    }

    pub fn bearers(&self) -> u8 {
        1 + u8::from(self.bounds.subchannels[1] > 0)
    }

    pub fn everyone(&self) -> Set {
        Set::below(self.bounds.clients.into())
    }

    /// The Message Sequence Number that each group begins with. A shared one is about to wrap.
    pub fn first_number(&self) -> u16 {
        if self.numbering == Numbering::Shared { u16::MAX } else { 9 }
    }

    /// The number of the group's present Floor Taken or Floor Idle for `client`. Numbered per
    /// participant, each client has had one message more than the one before it.
    pub fn number(&self, world: &World, group: u8, client: u8) -> u16 {
        let record = &world.records[usize::from(group)];
        let lead = if self.numbering == Numbering::Shared { 0 } else { client };
        let risen = u16::from(record.changes + lead) + 0x8000 * u16::from(record.has_leapt);
        self.first_number().wrapping_add(risen)
    }

    /// Every call is up, and every client covered by every bearer that it knows.
    pub fn start(&self) -> World {
        let mut world = World::default();
        let unaware = self.has(Event::Announce) && self.bearers() == 2;
        for client in &mut world.clients[..self.bounds.clients.into()] {
            (client.coverage, client.unaware) =
                (Set::below(if unaware { 1 } else { self.bearers().into() }), unaware);
        }
        for index in 0..usize::from(self.bounds.groups) {
            world.groups[index].session.members = self.everyone();
            let clients = &mut world.clients[..self.bounds.clients.into()];
            clients.iter_mut().for_each(|client| client.links[index].joined = true);
        }
        self.report_listening(&mut world);
        world
    }

    /// Listening reports arrive at once, so the participating function's record follows from the clients' state.
    pub fn report_listening(&self, world: &mut World) {
        let needs_map = self.conduct.made.has(Repair::ConfirmListening);
        for (index, group) in world.groups[..self.bounds.groups.into()].iter_mut().enumerate() {
            for bearer in 0..self.bearers() {
                let listens = |&client: &u8| {
                    let client = &world.clients[usize::from(client)];
                    client.coverage.has(bearer) && (client.views[index].mapped || !needs_map)
                };
                group.session.listeners[usize::from(bearer)] =
                    group.session.members.iter().filter(listens).collect();
            }
        }
    }
}
