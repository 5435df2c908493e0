//! A run of the composed system in words, and as scenarios for a real system.

use super::packed::{FIRST_NUMBER, Packed};
use super::search::{Edge, Machines};
use super::step::{Action, Rules};
use super::world::{InFlight, Load, World, only};
use super::{Bounds, Event};
use crate::generate::words::*;
use crate::participating::{Output, Side};
use crate::script::{Expectation, Packet, Route, Sentence, Step, Wait};
use crate::{Role, Set, client};
use mcspec_codec::Kind;
use std::fmt;

const GROUPS: [&str; 3] = [FIRE, POLICE, "medic"];
const CLIENTS: [&str; 4] = [ALICE, BOB, CAROL, "Dave"];
/// How long a tick is in a scenario.
const TICK_MS: u32 = 300;

fn group_name(index: u8) -> &'static str {
    GROUPS[usize::from(index)]
}

fn client_name(index: u8) -> &'static str {
    CLIENTS[usize::from(index)]
}

/// A lifeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Actor {
    /// The controlling function.
    Controlling,
    /// The participating function.
    Participating,
    /// The bearers.
    Bearer,
    /// A client.
    Client(u8),
}

impl fmt::Display for Actor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Controlling => "controlling",
            Self::Participating => "particip.",
            Self::Bearer => "bearer",
            Self::Client(index) => client_name(*index),
        })
    }
}

/// A message, or a note where `from` and `to` are the same.
#[derive(Clone, Debug)]
pub struct Beat {
    /// The step of the run, counted from 1.
    pub step: usize,
    /// The ticks that have passed.
    pub tick: u32,
    /// The sender.
    pub from: Actor,
    /// The receiver.
    pub to: Actor,
    /// What.
    pub text: String,
    /// It does not arrive.
    pub lost: bool,
}

/// A run from the initial state.
#[derive(Clone, Debug)]
pub struct Trace {
    /// The instance.
    pub bounds: Bounds,
    /// Each step in words.
    pub steps: Vec<String>,
    /// Everything that happens in them.
    pub beats: Vec<Beat>,
    /// The ticks that pass in it.
    pub ticks: u32,
    /// Sequence numbers used for what a scenario sends.
    numbers: u16,
    /// What the participating function is given, and what each client is.
    to_participating: Vec<Step>,
    to_clients: [Vec<Step>; CLIENTS.len()],
}

impl fmt::Display for InFlight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (group, subchannel) = (group_name(only(self.group)), only(self.subchannel) + 1);
        match self.load {
            Load::Map => write!(f, "Map {group} to subchannel {subchannel}"),
            Load::Unmap => write!(f, "Unmap {group} on subchannel {subchannel}"),
            Load::Paging => write!(f, "Paging {group} on subchannel {subchannel}"),
            Load::Floor => write!(f, "floor message of {group} on subchannel {subchannel}"),
            Load::Speech => write!(f, "speech of {group} on subchannel {subchannel}"),
            Load::Announcement => f.write_str("announcement of bearer 2"),
        }
    }
}

impl fmt::Display for Edge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.action {
            Action::Tick => f.write_str("a tick passes"),
            Action::Expiry(group, timer) => write!(f, "{timer} of {} expires", group_name(group)),
            Action::Drain(group) => {
                write!(f, "{} repeats Unmap on its old subchannel", group_name(group))
            }
            Action::Request(group) => write!(f, "Floor Request in {}", group_name(group)),
            Action::Floor { group, taken, new } => {
                let (kind, number) = (
                    if taken { Kind::Taken } else { Kind::Idle },
                    if new { " with the next number" } else { "" },
                );
                write!(f, "{kind} in {}{number}", group_name(group))
            }
            Action::Speech(group) => write!(f, "speech in {}", group_name(group)),
            Action::Release(group) => write!(f, "the call of {} is released", group_name(group)),
            Action::Rejoin(group) => write!(f, "the call of {} is set up again", group_name(group)),
            Action::Move(group) => write!(f, "{} is to move to unicast", group_name(group)),
            Action::Switch(group) => write!(f, "{} is to switch bearer", group_name(group)),
            Action::Roam { client, bearer } => {
                write!(f, "{} enters or leaves bearer {}", client_name(client), bearer + 1)
            }
            Action::Announce => f.write_str("bearer 2 is announced"),
            Action::Noise => f.write_str("malformed packets arrive"),
            Action::Deliver { packet, lost, again } => {
                write!(f, "{packet} arrives{}", if again { ", and will again" } else { "" })?;
                lost.iter().try_for_each(|client| write!(f, "; {} loses it", client_name(client)))
            }
        }?;
        if self.taken.is_empty() { Ok(()) } else { write!(f, " [{}]", self.taken) }
    }
}

/// A state in words. Groups and clients with nothing to tell are left out.
pub(super) fn describe(world: &World, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let numbers = |set: Set| {
        set.iter().map(|index| (index + 1).to_string()).collect::<Vec<_>>().join(" and ")
    };
    for (name, group) in GROUPS.iter().zip(&world.groups) {
        if let Some(it) = &group.session.conversation {
            write!(f, "{name}: on subchannel {}, {} Unmaps sent", it.subchannel + 1, it.unmaps)?;
            group
                .timers
                .running()
                .try_for_each(|(timer, ticks)| write!(f, ", {timer} in {ticks}"))?;
            writeln!(f)?;
        }
    }
    for (name, client) in
        CLIENTS.iter().zip(&world.clients).filter(|(_, it)| !it.coverage.is_empty())
    {
        write!(f, "{name}: listens to bearer {}", numbers(client.coverage))?;
        let mut links = GROUPS
            .iter()
            .zip(client.links)
            .filter(|(_, link)| !(link.current | link.old).is_empty());
        links.try_for_each(|(group, link)| {
            write!(f, "; {group} is on subchannel {}", numbers(link.current | link.old))
        })?;
        writeln!(f)?;
    }
    world.air.iter().try_for_each(|packet| writeln!(f, "in flight: {packet}"))?;
    world.violated.iter().try_for_each(|property| writeln!(f, "BREAKS {property}"))
}

impl Trace {
    pub(super) fn new<M: Machines>(rules: &Rules<M>) -> Self {
        let bounds = rules.bounds;
        let bearers = || {
            (1..=rules.bearers())
                .map(|number| bearer(number, bounds.subchannels[usize::from(number) - 1]))
        };
        let groups = || GROUPS[..bounds.groups.into()].iter();
        let mut to_participating: Vec<_> =
            [Sentence::Role(Role::Participating)].into_iter().chain(bearers()).collect();
        to_participating.extend(timers(
            bounds.timers.durations.map(|ticks| ticks * TICK_MS),
            bounds.timers.c17,
        ));
        let announced = (1..=rules.bearers()).map(Sentence::Announce);
        let to_client =
            [Sentence::Role(Role::Client)].into_iter().chain(bearers()).chain(announced);
        let to_client: Vec<_> =
            to_client.chain(groups().map(|group| join(&[], group))).map(Sentence::given).collect();
        to_participating
            .extend(groups().flat_map(|group| set_up_call(group, &rules.start(), bounds)));
        Self {
            bounds,
            steps: Vec::new(),
            beats: Vec::new(),
            ticks: 0,
            numbers: 0,
            to_participating: to_participating.into_iter().map(Sentence::given).collect(),
            to_clients: [(); _].map(|()| to_client.clone()),
        }
    }

    /// The steps that take a real system of `role` through its part of the run; for a client, the last
    /// one that something happens to. The oracle judges them as it does any scenario.
    pub fn scenario(&self, role: Role) -> Vec<Step> {
        let last =
            self.beats.iter().rev().find_map(|beat| {
                if let Actor::Client(index) = beat.to { Some(index) } else { None }
            });
        let own = if role == Role::Participating {
            &self.to_participating
        } else {
            &self.to_clients[usize::from(last.unwrap_or(0))]
        };
        let mut steps = own.clone();
        // The harm of a lost association shows only when speech follows.
        let subchannels = 1..=self.bounds.subchannels.iter().sum();
        steps.extend(
            subchannels
                .filter(|_| role == Role::Client)
                .map(|it| rtp(self.numbers + u16::from(it)).on(it).when()),
        );
        // A real system may fire timers that are due together in the other order.
        let unmapping = Wait::Millis(self.bounds.silence_deadline() * TICK_MS);
        steps.extend((role == Role::Participating).then(|| Sentence::Wait(unmapping).when()));
        steps.push(Sentence::Expect(Expectation::OnlyAllowed).then());
        steps
    }

    pub(super) fn add<M: Machines>(
        &mut self,
        rules: &Rules<M>,
        from: &Packed,
        edge: Edge,
        told: super::step::Told,
    ) {
        use Actor::{Bearer, Client, Controlling, Participating};
        let (before, after) = (from.unpack(&self.bounds), edge.next.unpack(&self.bounds));
        self.steps.push(edge.to_string());
        self.numbers += 1;
        let (mut group, mut what) = (0, edge.to_string());
        match edge.action {
            Action::Tick => self.ticks += 1,
            Action::Floor { group: own, taken, .. } => {
                let number =
                    FIRST_NUMBER.wrapping_add(after.records[usize::from(own)].changes.into());
                (group, what) = (
                    own,
                    format!(
                        "{} {number} in {}",
                        if taken { Kind::Taken } else { Kind::Idle },
                        group_name(own)
                    ),
                );
                self.beat(Controlling, Participating, &what);
            }
            Action::Speech(own) | Action::Request(own) => {
                group = own;
                self.beat(
                    if edge.action == Action::Speech(own) { Controlling } else { Client(0) },
                    Participating,
                    &what,
                );
            }
            Action::Roam { client, bearer } => {
                let verb = if after.clients[usize::from(client)].coverage.has(bearer) {
                    "enters"
                } else {
                    "leaves"
                };
                self.beat(
                    Client(client),
                    Participating,
                    &format!("{verb} the coverage of bearer {}", bearer + 1),
                );
            }
            Action::Announce => self.beat(Participating, Bearer, &what),
            Action::Deliver { packet, lost, .. } => {
                for client in rules.receivers(&before, packet).iter() {
                    self.beat(
                        Bearer,
                        Client(client),
                        &format!("{packet}{}", if lost.has(client) { ": lost" } else { "" }),
                    );
                    self.beats.last_mut().into_iter().for_each(|beat| beat.lost = lost.has(client));
                    let sentence = (!lost.has(client)).then(|| {
                        arriving(
                            packet,
                            rules.config.bearer_of(only(packet.subchannel)),
                            self.numbers,
                        )
                    });
                    self.to_clients[usize::from(client)].extend(sentence.map(Sentence::when));
                }
            }
            Action::Expiry(own, _)
            | Action::Drain(own)
            | Action::Release(own)
            | Action::Rejoin(own)
            | Action::Move(own)
            | Action::Switch(own) => {
                group = own;
                self.beat(Participating, Participating, &what);
            }
            Action::Noise => self.beat(Participating, Participating, &what),
        }
        for output in told.0 {
            let aired = |load, subchannel| {
                InFlight {
                    load,
                    group: Set::of(group),
                    subchannel: Set::of(subchannel),
                    rank: 0,
                    repeated: false,
                }
                .to_string()
            };
            match output {
                Output::Map(subchannel) => {
                    self.beat(Participating, Bearer, &aired(Load::Map, subchannel))
                }
                Output::Unmap(subchannel) => {
                    self.beat(Participating, Bearer, &aired(Load::Unmap, subchannel))
                }
                Output::Paging(subchannel) => {
                    self.beat(Participating, Bearer, &aired(Load::Paging, subchannel))
                }
                Output::Broadcast { subchannel, .. } => self.beat(
                    Participating,
                    Bearer,
                    &format!("{what}, on subchannel {}", subchannel + 1),
                ),
                Output::Relay { client, to: Side::Client, .. } => {
                    self.beat(Participating, Client(client), &format!("{what}, by unicast"))
                }
                Output::Relay { .. } => self.beat(Participating, Controlling, &what),
                Output::Ack { .. } => self.beat(Participating, Controlling, "Floor Ack"),
            }
        }
        for (client, output) in told.1 {
            if let client::Output::HandOn(played) = output {
                self.beat(
                    Client(client),
                    Client(client),
                    &format!("hands it on as {}", group_name(played)),
                );
            }
        }
        self.stimulate(rules, edge.action, &before, &after);
    }

    fn beat(&mut self, from: Actor, to: Actor, text: &str) {
        self.beats.push(Beat {
            step: self.steps.len(),
            tick: self.ticks,
            from,
            to,
            text: text.into(),
            lost: false,
        });
    }

    /// Adds what a real system has to be given for `action`. It fires its timers itself.
    fn stimulate<M: Machines>(
        &mut self,
        rules: &Rules<M>,
        action: Action,
        before: &World,
        after: &World,
    ) {
        let everyone = &CLIENTS[..self.bounds.clients.into()];
        let (group, sentence) = match action {
            Action::Tick => (0, Some(Sentence::Wait(Wait::Millis(TICK_MS)))),
            Action::Request(group) => (group, Some(message(Kind::Request).up_from(ALICE))),
            Action::Floor { group, taken, .. } => {
                let number =
                    FIRST_NUMBER.wrapping_add(after.records[usize::from(group)].changes.into());
                (
                    group,
                    Some(
                        Packet::numbered(if taken { Kind::Taken } else { Kind::Idle }, number)
                            .acked()
                            .down_to(everyone),
                    ),
                )
            }
            Action::Speech(group) => (group, Some(rtp(self.numbers).down_to(everyone))),
            Action::Release(group) => {
                self.to_clients
                    .iter_mut()
                    .for_each(|steps| steps.push(release().in_group(group_name(group)).when()));
                (group, Some(release()))
            }
            Action::Rejoin(group) => {
                self.to_clients
                    .iter_mut()
                    .for_each(|steps| steps.push(join(&[], group_name(group)).when()));
                self.to_participating.extend(
                    set_up_call(group_name(group), after, self.bounds)
                        .into_iter()
                        .map(Sentence::when),
                );
                (group, None)
            }
            Action::Move(group) => (group, Some(Sentence::Move(None))),
            Action::Switch(group) => {
                let conversation = before.groups[usize::from(group)].session.conversation.as_ref();
                (group, conversation.map(|it| switch(2 - rules.config.bearer_of(it.subchannel))))
            }
            _ => (0, None),
        };
        let previous = self.to_participating.last_mut().map(|step| &mut step.sentence);
        match (previous, sentence) {
            (Some(Sentence::Wait(Wait::Millis(ms))), Some(Sentence::Wait(_))) => *ms += TICK_MS,
            (_, sentence) => self
                .to_participating
                .extend(sentence.map(|it| it.in_group(group_name(group)).when())),
        }
        if !rules.has(Event::Mobility) && !rules.has(Event::Announce) {
            return;
        }
        for (name, (was, is)) in everyone.iter().zip(before.clients.iter().zip(&after.clients)) {
            for bearer in Set(was.coverage.0 ^ is.coverage.0).iter() {
                let calls = GROUPS
                    .iter()
                    .zip(&after.groups)
                    .take(self.bounds.groups.into())
                    .filter(|(_, it)| !it.session.members.is_empty());
                self.to_participating.extend(calls.map(|(group, _)| {
                    listen_to(name, bearer + 1, is.coverage.has(bearer)).in_group(group).when()
                }));
            }
        }
    }
}

fn set_up_call(group: &str, world: &World, bounds: Bounds) -> Vec<Sentence> {
    let everyone = &CLIENTS[..bounds.clients.into()];
    let reports = everyone.iter().zip(&world.clients).flat_map(|(name, client)| {
        client.coverage.iter().map(move |bearer| listen_to(name, bearer + 1, true).in_group(group))
    });
    [join(everyone, group)].into_iter().chain(reports).collect()
}

fn arriving(packet: InFlight, bearer: u8, number: u16) -> Sentence {
    let (group, subchannel) = (group_name(only(packet.group)), only(packet.subchannel) + 1);
    match packet.load {
        Load::Map => map(group, subchannel).sent(Route::GeneralPurpose(bearer + 1)),
        Load::Unmap => unmap(group).on(subchannel),
        Load::Paging => naming(Kind::Paging, group).on(subchannel),
        Load::Floor => taken(number).on(subchannel),
        Load::Speech => rtp(number).on(subchannel),
        Load::Announcement => announcement(2).on_general(),
    }
}
