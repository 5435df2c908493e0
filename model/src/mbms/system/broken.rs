//! For each property, a broken machine that it catches where the hardened one passes.

use super::rules::{Machines, Turn};
use super::world::Ticks;
use super::{Bounds, Event, Property, Reading, Setting, System};
use crate::mbms::client::{self, Arrival, ClientEffects, Link};
use crate::mbms::participating::{Group, GroupEffects, Output, Side, Surroundings};
use crate::mbms::{Choice, Chooser, Flags, Listed, Measures, Rule, Set, Timer, Way};

#[derive(Clone, Copy)]
enum Fault {
    /// The machines take this variation, whatever the repairs.
    Takes(Choice),
    /// The participating function's state is changed before each step.
    Before(fn(&mut Group<Ticks>, &mut Surroundings)),
    /// Each of its outputs is replaced.
    Sends(fn(Output<()>) -> Vec<Output<()>>),
    /// The client's input is replaced.
    Hears(fn(client::Input) -> client::Input),
}

struct Forced<'a>(Option<Choice>, &'a mut Way);

impl Chooser for Forced<'_> {
    fn takes(&mut self, choice: Choice) -> bool {
        self.0 == Some(choice) || self.1.takes(choice)
    }

    fn makes(&mut self, repair: super::Repair) -> bool {
        self.1.makes(repair)
    }

    fn measures(&self) -> Measures {
        self.1.measures()
    }
}

impl Fault {
    fn chooser(self, way: &mut Way) -> Forced<'_> {
        Forced(if let Self::Takes(choice) = self { Some(choice) } else { None }, way)
    }
}

impl Machines for Fault {
    fn participating(&self, mut turn: Turn<'_>, way: &mut Way) -> GroupEffects<()> {
        if let Self::Before(change) = self {
            change(turn.group, &mut turn.around);
        }
        let mut effects = turn.take(&mut self.chooser(way));
        if let Self::Sends(replace) = self {
            effects.outputs = effects
                .outputs
                .into_iter()
                .flat_map(|(_, it)| replace(it))
                .map(|it| (Rule::Discard, it))
                .collect();
        }
        effects
    }

    fn client(&self, links: &mut [Link], input: client::Input, way: &mut Way) -> ClientEffects {
        client::step(
            links,
            if let Self::Hears(replace) = self { replace(input) } else { input },
            &mut self.chooser(way),
        )
    }
}

fn unless(dropped: bool, output: Output<()>) -> Vec<Output<()>> {
    if dropped { Vec::new() } else { vec![output] }
}

fn deaf_to_unmap(input: client::Input) -> client::Input {
    match input {
        client::Input::Packet { arrival: Arrival::Unmap { .. }, .. } => {
            client::Input::Forget(Set::EMPTY)
        }
        other => other,
    }
}

fn faults(property: Property) -> (Bounds, Vec<Fault>) {
    use {Fault::*, Property::*};
    let one = Bounds { in_flight: 1, ..Bounds::SMALL };
    let (two_groups, two_clients) = (Bounds { groups: 2, ..one }, Bounds { clients: 2, ..one });
    match property {
        NoMediaAfterUnmap => (one, vec![Takes(Choice::StayOnSubchannel)]),
        NoMapAfterUnmap => (one, vec![Takes(Choice::KeepT16)]),
        FloorSurvivesWrap => {
            (Bounds { floor_changes: 1, ..one }, vec![Takes(Choice::PlainComparison)])
        }
        NoCrossTalk => (
            two_groups,
            vec![Hears(deaf_to_unmap), Sends(|it| unless(matches!(it, Output::Unmap(_)), it))],
        ),
        MakeBeforeBreak => (
            Bounds { subchannels: [1, 1], ..one }.with(&[Event::Switch]),
            vec![Takes(Choice::UnmapAnywhere)],
        ),
        MapBeforeMedia => (one, vec![Sends(|it| unless(matches!(it, Output::Map(_)), it))]),
        OneGroupPerSubchannel => (two_groups, vec![Before(|_, around| around.free = Set::of(0))]),
        AtMostOnce => {
            let forgets_packets = Before(|group, _| {
                group.session.conversation.iter_mut().for_each(|it| it.sent.0 = false)
            });
            (
                two_clients,
                vec![
                    forgets_packets,
                    Before(|group, _| {
                        group.session.conversation.iter_mut().for_each(|it| it.stored = None)
                    }),
                ],
            )
        }
        OnePathPerListener => {
            let both = Sends(|it| {
                if let Output::Broadcast { .. } = it {
                    vec![it, Output::Relay { client: 0, to: Side::Client, body: () }]
                } else {
                    vec![it]
                }
            });
            (
                one,
                vec![
                    both,
                    Sends(|it| unless(matches!(it, Output::Relay { .. }), it)),
                    Sends(|it| unless(matches!(it, Output::Broadcast { .. }), it)),
                ],
            )
        }
        AckBitNeverBroadcast => (
            one,
            vec![Sends(|it| {
                vec![if let Output::Broadcast { subchannel, .. } = it {
                    Output::Broadcast { subchannel, body: (), ack: true }
                } else {
                    it
                }]
            })],
        ),
        EveryAckGiven => {
            (two_clients, vec![Sends(|it| unless(matches!(it, Output::Ack { client: 1, .. }), it))])
        }
        NoPlayWithoutAssociation => {
            let on_first = Hears(|input| match input {
                client::Input::Packet { arrival: arrival @ Arrival::Traffic, doubts, .. } => {
                    client::Input::Packet { arrival, via: Set::of(0), doubts }
                }
                other => other,
            });
            (Bounds { subchannels: [2, 0], ..two_groups }, vec![Hears(deaf_to_unmap), on_first])
        }
        SilenceFreesSubchannel => (
            one,
            vec![Before(|group, _| {
                group.session.conversation.iter_mut().for_each(|it| it.unmaps = it.unmaps.min(1))
            })],
        ),
        LateClientIsMapped => (one, vec![Before(|group, _| group.timers.set(Timer::T16, None))]),
        NoSilentListener => (one, vec![Takes(Choice::StayOnSubchannel)]),
    }
}

#[test]
fn each_property_catches_its_broken_machines() {
    let hardened = Reading::Hardened.repairs();
    let real_time = super::RealTime::new(crate::mbms::TimerValues::USUAL, 100).ok();
    for &property in Property::ALL {
        let (bounds, faults) = faults(property);
        let sound = System::new(bounds, hardened).unwrap().search(1, u64::MAX, |_| {});
        assert_eq!((sound.exhaustive, sound.violated), (true, Flags::NONE), "{property}");
        for fault in faults {
            // The abstraction of time has to leave each fault in sight too.
            for setting in [Setting::of(hardened), Setting { real_time, ..Setting::of(hardened) }] {
                let broken = System::of(fault, bounds, setting).unwrap().with_symmetry(false);
                assert!(
                    broken.counterexample(property).is_some(),
                    "{property} misses a broken machine"
                );
            }
        }
    }
}
