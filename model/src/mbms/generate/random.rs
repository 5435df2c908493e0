//! Random scenarios for property-based testing. Only stimuli are drawn; the oracle judges.
//!
//! Any list of [`Draw`]s makes a valid scenario, since a draw that does not apply in the model's
//! state is left out. So proptest can shrink a failing list freely.

use super::words::*;
use crate::mbms::script::{Expectation, Packet, Route, Script, Sentence, Setup, Step, Wait};
use crate::mbms::wire::{Port, Simulator};
use crate::mbms::{Feature, Flags, Role, Timer};
use mcspec_codec::Kind;
use proptest::prelude::*;

const GROUPS: [&str; 2] = [FIRE, POLICE];
const CLIENTS: [&str; 3] = [ALICE, BOB, CAROL];

/// One stimulus, before it is fitted to a state. Zeros give the plainest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Draw {
    /// Which sort of stimulus.
    pub sort: u8,
    /// Which group, clients and subchannel.
    pub target: u8,
    /// Which numbers and form.
    pub detail: u8,
}

/// A layout of bearers, and the draws.
pub type Case = (u8, Vec<Draw>);

/// Cases of up to `length` stimuli.
pub fn cases(length: usize) -> impl Strategy<Value = Case> {
    let draw =
        any::<(u8, u8, u8)>().prop_map(|(sort, target, detail)| Draw { sort, target, detail });
    (0..8u8, prop::collection::vec(draw, 0..=length))
}

/// The scenario of `case`, for a system with `features`.
pub fn steps(role: Role, features: Flags<Feature>, (layout, draws): &Case) -> Vec<Step> {
    let mut given = vec![Sentence::Role(role)];
    given.push(bearer(1, if role == Role::Client { 2 } else { 1 + (layout & 1) }));
    given.extend((layout & 2 != 0).then(|| bearer(2, 1)));
    given.extend((layout & 4 != 0).then(|| one_port(1)));
    match role {
        Role::Participating => {
            given.extend(GROUPS.map(|group| join(&CLIENTS, group)));
            given.extend([listen(&[ALICE, BOB]).in_group(FIRE), listen(&[BOB]).in_group(POLICE)]);
        }
        Role::Client => {
            given.extend((1..=1 + (layout >> 1 & 1)).map(Sentence::Announce));
            given.extend(GROUPS.map(|group| join(&[], group)));
        }
    }
    let mut steps: Vec<_> = given.into_iter().map(Sentence::given).collect();
    if let Ok(Script { setup, .. }) = Script::new(steps.clone()) {
        let system = Simulator::new(setup.example_site());
        let mut drawer = Drawer { setup, system, features, floor: [1; 2], rtp: 1 };
        steps.iter().for_each(|step| drawer.perform(&step.sentence));
        for &draw in draws {
            let said = if role == Role::Client {
                drawer.for_client(draw)
            } else {
                drawer.for_participating(draw)
            };
            said.iter().for_each(|sentence| drawer.perform(sentence));
            steps.extend(said.into_iter().map(Sentence::when));
        }
    }
    steps.push(Sentence::Expect(Expectation::OnlyAllowed).then());
    steps
}

struct Drawer {
    setup: Setup,
    system: Simulator,
    features: Flags<Feature>,
    floor: [u16; 2],
    rtp: u16,
}

fn pick<T: Clone>(from: &[T], number: u8) -> T {
    from[usize::from(number) % from.len()].clone()
}

impl Drawer {
    fn perform(&mut self, sentence: &Sentence) {
        self.system.perform(&self.setup, sentence);
    }

    fn floor_state(&mut self, kind: Kind, group: usize, detail: u8) -> Packet {
        let step =
            pick(&[1, 1, 1, 0, 1, u16::MAX, 2, 1, 0, 1, u16::MAX - 2, 1, 30_000], detail >> 1);
        self.floor[group] = self.floor[group].wrapping_add(step);
        let packet = Packet::numbered(kind, self.floor[group]);
        if detail & 1 == 1 { packet.acked() } else { packet }
    }

    fn speech(&mut self, detail: u8) -> Packet {
        self.rtp = self.rtp.wrapping_add(pick(&[1, 1, 0, 1, u16::MAX, 3, u16::MAX - 1], detail));
        match detail >> 5 {
            6 => rtp(self.rtp).with("marker", "set"),
            7 => rtp(self.rtp).with("SSRC", 2002),
            _ => rtp(self.rtp),
        }
    }

    fn for_participating(&mut self, Draw { sort, target, detail }: Draw) -> Vec<Sentence> {
        let index = usize::from(target >> 6 == 3);
        let (group, client) = (GROUPS[index], pick(&CLIENTS, target));
        let sets: [&[&str]; 5] = [&[ALICE], &[BOB], &CLIENTS, &[CAROL], &[CAROL, BOB, ALICE]];
        let clients = pick(&sets, target);
        let timers = self.system.machine.groups[index].timers;
        let bearers = self.setup.bearers.len() as u8;
        let sentence = match sort / 8 {
            0..=4 => self.floor_state(Kind::Taken, index, detail).down_to(clients),
            5..=10 => self.speech(detail).down_to(clients),
            11..=13 => self.floor_state(Kind::Idle, index, detail).down_to(clients),
            14 => self.speech(detail).up_from(client),
            15 | 16 => message(pick(
                &[Kind::Request, Kind::Release, Kind::Request, Kind::QueueRequest],
                detail,
            ))
            .up_from(client),
            17 => {
                message(pick(&[Kind::Granted, Kind::Deny, Kind::Revoke, Kind::QueueInfo], detail))
                    .down_to(&[client])
            }
            18 => self
                .floor_state(Kind::Idle, index, detail)
                .down_to(clients)
                .behind(message(Kind::Revoke)),
            19..=21 => {
                let bearer = (bearers > 1 && detail & 2 != 0).then_some(1 + (detail >> 2 & 1));
                Sentence::Listen {
                    clients: vec![client.into()],
                    group: None,
                    bearer,
                    listening: detail & 1 == 0,
                }
            }
            22..=24 => Sentence::Wait(Wait::Share {
                percent: pick(&[45, 10, 70, 20], detail),
                timer: Timer::T15,
            }),
            25..=27 => match timers.running().map(|(timer, _)| timer).collect::<Vec<_>>()[..] {
                [] => return Vec::new(),
                ref running => expires(pick(running, detail)),
            },
            28 if timers.running().next().is_some() => ends(),
            29 => {
                return vec![
                    release().in_group(group),
                    join(&CLIENTS, group),
                    listen(&[client]).in_group(group),
                ];
            }
            30 if self.features.has(Feature::MoveToUnicast) && detail < 128 => Sentence::Move(None),
            31 if self.features.has(Feature::SwitchBearer) && bearers > 1 => {
                switch(1 + (detail & 1))
            }
            _ => return Vec::new(),
        };
        vec![sentence.in_group(group)]
    }

    fn for_client(&mut self, Draw { sort, target, detail }: Draw) -> Vec<Sentence> {
        let index = usize::from(target >> 6 == 3);
        let (group, link) = (GROUPS[index], self.system.machine.links[index]);
        let anywhere = 1 + target % self.setup.subchannels.len() as u8;
        let own = link
            .current
            .iter()
            .next()
            .filter(|_| target & 0x30 != 0x30)
            .map_or(anywhere, |it| it + 1);
        let general = Route::GeneralPurpose(1 + (detail >> 7) % self.setup.bearers.len() as u8);
        let dressed = |packet: Packet| match detail % 8 {
            5 => packet.with("field 100", "0x010203").with("field order", "field 100"),
            6 => packet.with("padding", "0xff"),
            7 => packet.with("field order", "MBMS Subchannel, TMGI"),
            _ => packet,
        };
        let spoilt = |packet: Packet| {
            let (item, value) = pick(
                &[("cut", "4"), ("name", "ABCD"), ("MCPTT Group ID", "absent"), ("subtype", "17")],
                detail,
            );
            packet.with(item, value)
        };
        vec![match sort / 8 {
            0..=6 => dressed(map(group, anywhere)).sent(general),
            7..=16 => self.speech(detail).on(own),
            17..=21 => {
                self.floor_state(pick(&[Kind::Taken, Kind::Idle], target), 0, detail).on(own)
            }
            22..=25 => dressed(unmap(group))
                .sent(Route::Subchannel(own, (detail >= 192).then_some(Port::Media))),
            26 => spoilt(map(group, anywhere)).sent(general),
            27 => spoilt(unmap(group)).on(own),
            28 if link.joined => release().in_group(group),
            28..=30 if !link.joined => join(&[], group),
            31 if self.features.has(Feature::Paging) => naming(Kind::Paging, group).on(own),
            _ => return Vec::new(),
        }]
    }
}
