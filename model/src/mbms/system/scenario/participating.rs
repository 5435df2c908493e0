//! The participating function's part of a run.

use super::Draft;
use crate::mbms::generate::words::*;
use crate::mbms::participating::Output;
use crate::mbms::script::{Count, Destination, Expectation, Packet, Sentence};
use crate::mbms::system::actions::Action;
use crate::mbms::system::step::Passage;
use crate::mbms::system::words::{CLIENTS, GROUPS, client_name, floor_kind, group_name};
use crate::mbms::system::world::{World, only};
use crate::mbms::system::{Numbering, Property, Trace};
use crate::mbms::{Choice, Role, Set, Timer};
use mcspec_codec::Kind;

impl Trace {
    fn clients(&self) -> &'static [&'static str] {
        &CLIENTS[..self.bounds.clients.into()]
    }

    /// With the property that the run breaks, it expects the outputs that lead there.
    pub(super) fn at_participating(&self, broken: Option<Property>) -> Draft {
        let timers =
            timers(self.bounds.timers.durations.map(|it| it * self.unit()), self.bounds.timers.c17);
        let calls =
            (0..self.bounds.groups).flat_map(|it| self.set_up_call(it, &self.rules.start()));
        let mut draft = Draft::given(self.layout(Role::Participating).chain(timers).chain(calls));
        // What a timer has sent is expected once some more time has passed.
        let mut due = Vec::new();
        // Whether Unmap has been repeated since the last stimulus.
        let mut is_repeated = false;
        for (number, passage) in (1..).zip(&self.passages) {
            let mut time = self.length(passage.action) * self.unit();
            if !due.is_empty() && (time > 0 || passage.action.is_stimulus()) {
                let next = self.passages.get(usize::from(number)).map(|it| it.action);
                let is_followed = matches!(next, Some(Action::Expiry(..)));
                let margin = self.rules.margin().min(if is_followed { time / 2 } else { time });
                (draft.waiting, time) = (draft.waiting + margin, time - margin);
                draft.then(due.drain(..));
            }
            draft.waiting += time;
            let sent =
                |is_it: fn(&Output<()>) -> bool| passage.told.sent.iter().any(|it| is_it(&it.2));
            if passage.action.is_stimulus() {
                // A system that repeats an Unmap where this run does not has left it, even if it takes the next step.
                let is_silent = broken.is_some() && draft.waiting > 0 && !is_repeated;
                let (what, count) = (Some(message(Kind::Unmap)), Count::Exactly(0));
                let is_due = is_silent && sent(|it| matches!(it, Output::Map(_)));
                draft.then(is_due.then_some(Expectation::Sent { what, to: None, count }));
                is_repeated = false;
            } else {
                is_repeated |= sent(|it| matches!(it, Output::Unmap(_)));
            }
            let detour = broken.and_then(|_| self.detour(passage));
            let reports = |listening| {
                detour.iter().flatten().map(move |(client, group, bearer)| {
                    listen_to(client, bearer + 1, listening).in_group(group)
                })
            };
            draft.when(reports(false).chain(self.stimuli(passage, number)));
            let is_last = usize::from(number) == self.passages.len();
            let expected =
                broken.into_iter().flat_map(|it| self.outputs(passage, number, it, is_last));
            if passage.action.is_stimulus() {
                draft.then(expected)
            } else {
                due.extend(expected)
            }
            draft.when(reports(true).filter(|_| !is_last));
        }
        draft.waiting += if due.is_empty() { 0 } else { self.rules.margin() };
        draft.then(due);
        draft
    }

    /// Where a system could start on either bearer: the reports that have to be taken back for the
    /// moment, each as a client, a group and a bearer, so that it starts where the run does.
    fn detour(&self, passage: &Passage) -> Option<Vec<(&'static str, &'static str, u8)>> {
        let (Action::Request(group) | Action::Floor { group, .. }) = passage.action else {
            return None;
        };
        let taken = passage.after.subchannel(group);
        let is_start = passage.before.subchannel(group).is_empty() && !taken.is_empty();
        let own = self.rules.config.bearer_of(only(taken));
        let listeners = passage.before.groups[usize::from(group)].session.listeners;
        let is_open = is_start && self.rules.conduct.open.has(Choice::OtherSubchannel);
        let others = listeners[usize::from(1 - own)].iter();
        (is_open && !listeners[usize::from(own)].is_empty())
            .then(|| others.map(|it| (client_name(it), group_name(group), 1 - own)).collect())
    }

    /// What a real system has to be given for a step, whose RTP has this `number`. It fires its timers itself.
    fn stimuli(&self, passage: &Passage, number: u16) -> Vec<Sentence> {
        let Passage { action, before, after, .. } = passage;
        let everyone = self.clients();
        let (group, own) = match *action {
            Action::Request(group) => (group, vec![message(Kind::Request).up_from(ALICE)]),
            Action::Floor { group, taken, clients, .. } => {
                let copy = |client| {
                    Packet::numbered(floor_kind(taken), self.rules.number(after, group, client))
                        .acked()
                };
                let each = clients.iter().map(|it| copy(it).down_to(&[client_name(it)]));
                let is_shared = self.rules.numbering == Numbering::Shared;
                (group, if is_shared { vec![copy(0).down_to(everyone)] } else { each.collect() })
            }
            Action::Speech(group) => (group, vec![rtp(number).down_to(everyone)]),
            Action::Stray(group, choice) => {
                (group, vec![stray(choice, number, self.rules.number(after, group, 0), everyone)])
            }
            Action::Release(group) => (group, vec![release()]),
            Action::Rejoin(group) => (group, self.set_up_call(group, after)),
            Action::Move(group) => (group, vec![Sentence::Move(None)]),
            Action::Switch { group, bearer } => (group, vec![switch(bearer + 1)]),
            _ => (0, Vec::new()),
        };
        let mut all: Vec<_> = own.into_iter().map(|it| it.in_group(group_name(group))).collect();
        for (name, (was, is)) in everyone.iter().zip(before.clients.iter().zip(&after.clients)) {
            for bearer in Set(was.coverage.0 ^ is.coverage.0).iter() {
                let calls = GROUPS
                    .iter()
                    .zip(&after.groups)
                    .filter(|(_, it)| !it.session.members.is_empty());
                let report = listen_to(name, bearer + 1, is.coverage.has(bearer));
                all.extend(calls.map(|(group, _)| report.clone().in_group(group)));
            }
        }
        all
    }

    /// What shows that a real system has taken the step too. Repeats are left out, but for a Map after Unmap.
    fn outputs(
        &self,
        passage: &Passage,
        number: u16,
        broken: Property,
        is_last: bool,
    ) -> Vec<Expectation> {
        let sent = |what, to, count| Expectation::Sent { what: Some(what), to: Some(to), count };
        let on = |subchannel: u8| Destination::Subchannel(Some(subchannel + 1), None);
        let traffic = |client| match passage.action {
            Action::Speech(_) => Some(rtp(number)),
            Action::Floor { group, taken, .. } => Some(Packet::numbered(
                floor_kind(taken),
                self.rules.number(&passage.after, group, client),
            )),
            _ => None,
        };
        let is_foreseen = match passage.action {
            Action::Expiry(group, Timer::T16) => {
                passage.before.records[usize::from(group)].unmapped
            }
            Action::Expiry(_, timer) => timer == Timer::T15,
            action => action.is_stimulus(),
        };
        let each = passage.told.sent.iter().filter(|_| is_foreseen).filter_map(
            |(group, client, output)| {
                let (what, to) = match *output {
                    Output::Map(it) => {
                        (map(group_name(*group), it + 1), Destination::GeneralPurpose)
                    }
                    Output::Unmap(it) => (unmap(group_name(*group)), on(it)),
                    Output::Broadcast { subchannel, .. }
                        if passage.after.subchannel(*group).has(subchannel) =>
                    {
                        (traffic(*client)?, on(subchannel))
                    }
                    _ => return None,
                };
                Some(sent(what, to, Count::AtLeast(1)))
            },
        );
        let lost = traffic(0).filter(|_| is_last && broken == Property::FloorSurvivesWrap);
        each.chain(lost.map(|it| sent(it, Destination::Subchannel(None, None), Count::Exactly(0))))
            .collect()
    }

    fn set_up_call(&self, group: u8, world: &World) -> Vec<Sentence> {
        let group = group_name(group);
        let reports = self.clients().iter().zip(&world.clients).flat_map(|(name, client)| {
            client
                .coverage
                .iter()
                .map(move |bearer| listen_to(name, bearer + 1, true).in_group(group))
        });
        [join(self.clients(), group)].into_iter().chain(reports).collect()
    }
}

/// The traffic of [`Action::Stray`], as RTP packet `number` or with the group's `floor` number.
fn stray(choice: Choice, number: u16, floor: u16, everyone: &[&str]) -> Sentence {
    match choice {
        Choice::HalfwayIsHigher => idle(floor).acked().down_to(everyone),
        Choice::MultiTalkerOnSubchannel => message(Kind::ReleaseMultiTalker).down_to(everyone),
        Choice::DropUnjudged => unnumbered().down_to(everyone),
        Choice::DropOtherPayload => rtp(number).with("payload type", 8).down_to(everyone),
        Choice::DropOldPacket | Choice::RelayAfterRelease => rtp(number).down_to(everyone),
        _ => message(Kind::Request).up_from(ALICE),
    }
}
