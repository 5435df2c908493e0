//! One step of the composed system, and the participating function's part in it, with its checks.

use super::Property;
use super::actions::Action;
use super::pace::MAX_HASTE;
use super::rules::{Machines, Rules, Turn};
use super::world::{Load, OnePacket, Ticks, Touched, World, only};
use crate::mbms::client;
use crate::mbms::participating::{
    Allowance, GroupEffects, Input, Leeway, Occasion, Output, Packet, Side, Surroundings, Traffic,
};
use crate::mbms::{Choice, Flags, Set, Timer, Transition, Way};

/// All that is known of one step.
#[derive(Clone, Debug)]
pub(super) struct Passage {
    pub action: Action,
    pub taken: Flags<Choice>,
    pub before: World,
    pub after: World,
    pub told: Told,
}

/// What a step did that only a trace needs.
#[derive(Clone, Debug, Default)]
pub(super) struct Told {
    /// The outputs of the groups' machines, each with its group and the client whose copy caused it.
    pub sent: Vec<(u8, u8, Output<()>)>,
    /// The outputs of each client.
    pub passed: Vec<(u8, client::Output)>,
    /// The properties that it broke at a client, each with that client and the group concerned.
    pub harms: Vec<(Property, u8, u8)>,
}

/// What steps did that the state does not keep.
#[derive(Clone, Debug, Default)]
pub(super) struct Log {
    pub transitions: Flags<Transition>,
    /// The properties that they put to the test.
    pub exercised: Flags<Property>,
    /// The variations that they took.
    pub taken: Flags<Choice>,
    pub told: Option<Told>,
}

/// A step in progress.
pub(super) struct Step<'a, M> {
    pub rules: &'a Rules<M>,
    pub world: &'a mut World,
    pub way: &'a mut Way,
    pub log: &'a mut Log,
    pub touched: Touched,
}

/// A group's machine for the length of one step, which may give it several inputs.
pub(super) struct Sitting {
    pub group: u8,
    pub allowance: Allowance<Ticks>,
    around: Surroundings,
}

impl<M: Machines> Rules<M> {
    /// Gives `found` the state after each way of taking `action`, with the variations taken and what
    /// may have changed. It is worked out in `next`, which is like `world` before and after.
    pub fn each_way(
        &self,
        (world, next): (&World, &mut World),
        action: Action,
        way: &mut Way,
        log: &mut Log,
        mut found: impl FnMut(&World, Flags<Choice>, Touched, &mut Log),
    ) {
        way.walk(|way| {
            let mut step = Step { rules: self, world: next, way, log, touched: Touched::default() };
            step.take(action);
            let touched = step.touched;
            found(next, way.taken, touched, log);
            next.restore(world, touched);
        });
    }

    /// The first way of taking `action` that leads to a state which `is_wanted`.
    pub fn passage(
        &self,
        world: &World,
        action: Action,
        is_wanted: impl Fn(&World) -> bool,
    ) -> Option<Passage> {
        let (mut log, mut first) = (Log { told: Some(Told::default()), ..Log::default() }, None);
        let (worlds, way) = ((world, &mut world.clone()), &mut Way::of(self.conduct));
        self.each_way(worlds, action, way, &mut log, |after, taken, _, log| {
            let (mut after, told) =
                (after.clone(), log.told.replace(Told::default()).unwrap_or_default());
            self.report_listening(&mut after);
            if first.is_none() && is_wanted(&after) {
                first = Some(Passage { action, taken, before: world.clone(), after, told });
            }
        });
        first
    }
}

impl<M: Machines> Step<'_, M> {
    fn take(&mut self, action: Action) {
        self.world.violated = Flags::NONE;
        // What a group's machine touches is noted when it runs.
        self.touched = match action {
            Action::Deliver { .. } | Action::Irregular(..) => {
                Touched { groups: Set::EMPTY, clients: true }
            }
            Action::Request(_) | Action::Floor { .. } | Action::Speech(_) | Action::Expiry(..) => {
                Touched::default()
            }
            _ => Touched { groups: Set::below(self.rules.bounds.groups.into()), clients: true },
        };
        match action {
            Action::Pass(time) => self.pass(time),
            Action::Doze(runs) => self.doze(runs),
            Action::Expiry(group, timer) => {
                let left = self.world.groups[usize::from(group)].timers.get(timer);
                self.note_haste(group, left.filter(|_| timer == Timer::T17));
                self.input(group, Input::Expiry(timer));
            }
            Action::Drain(group) => {
                self.note_haste(group, self.world.drain(group));
                let left = self.world.groups[usize::from(group)].session.left;
                self.once(group, Occasion::Vacate(only(left)));
            }
            Action::ExtraMap(group) => self.once(group, Occasion::ExtraMap),
            Action::Request(group) => self.uplink(group, Traffic::Request),
            Action::Floor { group, taken, new, clients } => self.floor(group, taken, new, clients),
            Action::Speech(group) => self.speech(group),
            Action::Stray(group, choice) => self.stray(group, choice),
            Action::Release(group) => {
                self.input(group, Input::Release);
                self.each_client(client::Input::Leave(group));
            }
            Action::Rejoin(group) => {
                (0..self.rules.bounds.clients).for_each(|it| self.input(group, Input::Join(it)));
                self.each_client(client::Input::Join(group));
            }
            Action::Move(group) => self.order(group, Input::MoveToUnicast),
            Action::Switch { group, bearer } => self.order(group, Input::Switch(bearer)),
            Action::Roam { client, bearer } => self.roam(client, bearer),
            Action::Announce => self.transmit(Load::Announcement, Set::EMPTY, Set::EMPTY),
            Action::Noise => self.noise(),
            Action::Deliver { packet, lost, again, form } => {
                self.deliver(packet, lost, again, form)
            }
            Action::Irregular(packet, doubt) => self.irregular(packet, doubt),
        }
        self.log.taken |= self.way.taken;
    }

    /// Notes that `property` was put to the test, and whether it `holds`.
    pub fn check(&mut self, property: Property, holds: bool) {
        self.log.exercised.add(property);
        self.world.violated.add_if(!holds, property);
    }

    /// The same, for what a client does with a group.
    pub fn check_at(&mut self, client: u8, group: u8, property: Property, holds: bool) {
        self.check(property, holds);
        if let Some(told) = self.log.told.as_mut().filter(|_| !holds) {
            told.harms.push((property, client, group));
        }
    }

    fn note_haste(&mut self, group: u8, left: Option<u32>) {
        let is_early = left.is_some_and(|it| it > 0) && self.rules.pace.haste <= MAX_HASTE;
        self.world.records[usize::from(group)].haste += u8::from(is_early);
    }

    fn noise(&mut self) {
        let traffic = Traffic::Unjudged { may_start: false, ack: false };
        self.input(0, Input::Packet(Packet { client: 0, from: Side::Client, traffic, body: () }));
        self.world.records[0].quiet *= u32::from(!self.way.taken.has(Choice::ActOnUnjudged));
        let (arrival, via, doubts) = (client::Arrival::Bad, Set::EMPTY, Flags::NONE);
        self.each_client(client::Input::Packet { arrival, via, doubts });
    }

    /// An order that puts off the end of the conversation counts as traffic.
    fn order(&mut self, group: u8, input: Input<()>) {
        let was_unmapping = self.world.records[usize::from(group)].unmapped;
        self.input(group, input);
        let is_put_off = self.way.taken.has(Choice::SwitchRestartsT15)
            || (was_unmapping && self.way.taken.has(Choice::ObeyWhileUnmapping));
        self.world.records[usize::from(group)].quiet *= u32::from(!is_put_off);
    }

    pub fn input(&mut self, group: u8, input: Input<()>) {
        self.once(group, Occasion::Input(input));
    }

    pub fn once(&mut self, group: u8, occasion: Occasion<()>) {
        let mut sitting = self.sit(group);
        self.turn(&mut sitting, occasion);
        self.rise(sitting);
    }

    pub fn sit(&mut self, group: u8) -> Sitting {
        self.touched.groups.put(group, true);
        let groups = &self.world.groups[..self.rules.bounds.groups.into()];
        let mut around = Surroundings::of(groups, &self.rules.config);
        let mut allowance = Allowance::default();
        if self.rules.remembers {
            self.touched.groups = Set::below(groups.len());
            let overlaps = self.world.records.iter().map(|it| it.leeway.overlaps);
            around.draining = overlaps.fold(around.draining, |all, it| all | it);
            allowance = self.world.records[usize::from(group)].leeway.into();
        }
        Sitting { group, allowance, around }
    }

    /// Leaves the machine with only what can matter to a later step.
    pub fn rise(&mut self, Sitting { group, allowance, .. }: Sitting) {
        let session = &mut self.world.groups[usize::from(group)].session;
        if let Some(it) = &mut session.conversation {
            (it.sent, it.multi_talker) = (OnePacket(false), false);
        }
        if !session.left.is_empty() {
            let vacated = self.world.vacated[usize::from(only(session.left))];
            session.farewells = vacated.map_or(0, |it| it.unmaps);
            session.left = if session.farewells == 0 { Set::EMPTY } else { session.left };
        }
        if self.rules.remembers {
            let (mut leeway, rules) = (Leeway::from(&allowance), self.rules);
            leeway.extra_maps *= u8::from(rules.may_take(Choice::ExtraMap));
            leeway.is_unnumbered &= rules.may_take(Choice::ForgetAtSwitch);
            if !rules.may_take(Choice::OverlapAtSwitch) {
                (leeway.overlaps, leeway.serves) = Default::default();
            }
            self.world.records[usize::from(group)].leeway = leeway;
        }
    }

    /// One step of a group's machine, with its outputs checked and put on the bearer.
    pub fn turn(&mut self, sitting: &mut Sitting, occasion: Occasion<()>) -> GroupEffects<()> {
        let (group, index) = (sitting.group, usize::from(sitting.group));
        let before = self.world.subchannel(group);
        let (client, is_speech) = match &occasion {
            Occasion::Input(Input::Packet(it)) | Occasion::Echo(_, it) => {
                (it.client, matches!(it.traffic, Traffic::Rtp(_)))
            }
            _ => (0, false),
        };
        let turn = Turn {
            group: &mut self.world.groups[index],
            allowance: &mut sitting.allowance,
            vacated: &mut self.world.vacated,
            occasion,
            around: sitting.around,
            config: &self.rules.config,
        };
        let effects = self.rules.machines.participating(turn, self.way);
        self.log.transitions |= effects.transitions;
        let starts = [Transition::StartOnRequest, Transition::StartOnTaken].into();
        let has_started = !(effects.transitions & starts).is_empty();
        if has_started {
            self.forget_conversation(index);
        }
        for (_, output) in &effects.outputs {
            self.log.told.iter_mut().for_each(|it| it.sent.push((group, client, output.clone())));
            self.output(sitting, output, is_speech);
        }
        let after = self.world.subchannel(group);
        if after != before || has_started {
            self.touched.clients = true;
            for client in &mut self.world.clients {
                (client.views[index].mapped, client.views[index].waiting) = (false, 0);
            }
            // To a system that forgets at a switch, the new subchannel has had no number.
            self.world.records[index].number_aired &= !self.rules.may_take(Choice::ForgetAtSwitch);
            after.is_empty().then(|| self.forget_conversation(index));
        }
        effects
    }

    fn forget_conversation(&mut self, index: usize) {
        let record = &mut self.world.records[index];
        (record.named, record.unmapped, record.number_aired, record.quiet) = Default::default();
    }

    fn output(&mut self, sitting: &Sitting, output: &Output<()>, is_speech: bool) {
        let index = usize::from(sitting.group);
        let (load, subchannel) = match *output {
            Output::Map(subchannel) => (Load::Map, subchannel),
            Output::Unmap(subchannel) => (Load::Unmap, subchannel),
            Output::Paging(subchannel) => (Load::Paging, subchannel),
            Output::Broadcast { subchannel, .. } => {
                (if is_speech { Load::Speech } else { Load::Floor }, subchannel)
            }
            Output::Relay { .. } | Output::Ack { .. } => return,
        };
        let record = &mut self.world.records[index];
        let (is_named, unmapped) = (record.named.has(subchannel), record.unmapped);
        match *output {
            Output::Map(_) => {
                (record.named, record.unmapped) = (Set::of(subchannel), is_named && unmapped);
                self.world.violated.add_if(is_named && unmapped, Property::NoMapAfterUnmap);
                for (_, other) in (0..).zip(&mut self.world.records).filter(|(it, _)| *it != index)
                {
                    let is_held = other.named.has(subchannel);
                    self.world.violated.add_if(is_held, Property::OneGroupPerSubchannel);
                    // An overlap ends when another group takes its subchannel.
                    other.leeway.overlaps.put(subchannel, false);
                    other.leeway.serves =
                        other.leeway.serves.map(|it| it && !other.leeway.overlaps.is_empty());
                }
            }
            Output::Unmap(_) => record.unmapped |= is_named,
            Output::Broadcast { ack, .. } => {
                let is_overlap = record.leeway.overlaps.has(subchannel);
                self.check(Property::MapBeforeMedia, is_named || is_overlap);
                self.world.violated.add_if(unmapped, Property::NoMediaAfterUnmap);
                (!is_speech).then(|| self.check(Property::AckBitNeverBroadcast, !ack));
            }
            _ => {}
        }
        self.transmit(load, Set::of(sitting.group), Set::of(subchannel));
    }
}
