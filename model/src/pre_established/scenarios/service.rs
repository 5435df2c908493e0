//! Whole calls with drawn data, one after another and side by side, and for a long time.

use super::steps::{Sentence, acknowledge, control, down, expiry, run_out, tell, up};
use crate::engine::dice::Dice;
use crate::engine::service::{Talkers, drawn_uri, interleaved, look_alike, uptime};
use crate::engine::{MAX_UNITS, Packet, Wait, What};
use crate::pre_established::ops::Op;
use crate::pre_established::rules::{Parameter, Role, Timer};
use crate::pre_established::{CLIENT, CONTROLLING, PARTICIPATING, PreEstablished};
use mcspec_codec::Kind;

type Outline = crate::engine::Outline<PreEstablished>;

/// More than a pool of 128 holds, and than a counter of one octet.
const IN_A_ROW: usize = 140;
const MANY: usize = 300;

#[derive(Clone, Copy, PartialEq)]
enum Ending {
    Released,
    ReleasedUnanswered,
    Left,
    Refused,
    /// At a function, nobody answers. At a client, Disconnect has no ack bit.
    Unanswered,
    Cancelled,
    /// The client leaves before Connect, or before it has answered that.
    LeftEarly,
    /// The session ends while a timer runs, or in the call, and is made again.
    Terminated,
}

const ENDINGS: [(Ending, &str); 8] = [
    (Ending::Released, "are released"),
    (Ending::ReleasedUnanswered, "are released more than once"),
    (Ending::Left, "the client leaves"),
    (Ending::Refused, "the client refuses"),
    (Ending::Unanswered, "end with no Acknowledge"),
    (Ending::Cancelled, "are released at once"),
    (Ending::LeftEarly, "the client leaves at once"),
    (Ending::Terminated, "end with the session"),
];

/// Writes the calls of one session.
struct Caller {
    role: Role,
    /// The numbers used so far in URIs and in floor messages.
    names: usize,
    floor: u16,
    talkers: Talkers,
    /// Whether a call has more than it needs: traffic at any time, and signalling for other calls.
    is_busy: bool,
}

impl Caller {
    fn new(role: Role, is_busy: bool) -> Self {
        Self { role, names: 0, floor: 0, talkers: Talkers::default(), is_busy }
    }

    fn name(&mut self, dice: &mut Dice, most: u32) -> String {
        self.names += 1;
        drawn_uri(dice, self.names, most)
    }

    fn optional(&mut self, dice: &mut Dice) -> Option<String> {
        (!dice.one_in(3)).then(|| self.name(dice, 255))
    }

    fn traffic(&mut self, dice: &mut Dice, most: u16) -> Sentence {
        let peer = if self.role == Role::Client {
            PARTICIPATING
        } else {
            dice.pick(&[CLIENT, CONTROLLING])
        };
        self.floor = self.floor.wrapping_add(dice.pick(&[1, 1, 1, 255, 20_000]));
        Sentence::send(
            peer,
            match (dice.one_in(3), peer) {
                (true, CLIENT) => {
                    Packet::message(dice.pick(&[Kind::Request, Kind::Release, Kind::QueueRequest]))
                }
                (true, _) => Packet::numbered(dice.pick(&[Kind::Taken, Kind::Idle]), self.floor),
                _ => self.talkers.spurt(dice, most),
            },
        )
    }

    fn invite(&mut self, dice: &mut Dice, call: &str) -> Sentence {
        let (group, inviting_user) = (self.optional(dice), self.optional(dice));
        let session_type = if group.is_some() { dice.pick(&[3, 4]) } else { 1 };
        tell(Op::Invite { call: call.into(), session_type, group, inviting_user })
    }

    fn accept(&mut self, dice: &mut Dice, call: &str) -> Sentence {
        let warning_text = self.optional(dice).map(|it| it.replace(':', " "));
        let (session_type, answer_state) =
            (dice.pick(&[1, 3, 4]), dice.pick(&[None, Some(0), Some(1)]));
        tell(Op::Accept { call: call.into(), session_type, warning_text, answer_state })
    }

    fn connect(&mut self, dice: &mut Dice, call: &str) -> Packet {
        let fields =
            [("Group Identity", self.optional(dice)), ("Inviting User", self.optional(dice))];
        let given = fields.into_iter().filter_map(|(item, value)| Some((item, value?)));
        given.fold(control(Kind::Connect, call, true), |packet, (item, value)| {
            packet.with(item, value)
        })
    }

    /// What may come in the middle of `call`. With `has_session`, another call is offered too.
    fn meanwhile(&mut self, dice: &mut Dice, call: &str, has_session: bool) -> Vec<Sentence> {
        let each = (0..dice.below(4) * usize::from(self.is_busy)).map(|_| {
            let (alike, new) = (look_alike(dice, call), self.name(dice, 254));
            match (dice.below(10), self.role) {
                (0, _) => tell(Op::Leave { call: alike }),
                (1, _) if has_session => tell(Op::Refer { call: new }),
                (2, Role::Function) => tell(Op::Release { call: alike }),
                (3, Role::Function) => self.accept(dice, &alike),
                (4, Role::Function) if has_session => self.invite(dice, &new),
                (5, Role::Function) => Sentence::Wait(Wait::Share(dice.even(3..=12), Timer::Quiet)),
                (2, Role::Client) if has_session => down(self.connect(dice, &new)),
                (3, Role::Client) if has_session => down(control(Kind::Connect, call, true)),
                _ => self.traffic(dice, 3),
            }
        });
        each.collect()
    }

    fn call(&mut self, dice: &mut Dice, call: &str, ending: Ending) -> Vec<Sentence> {
        let mut steps = match self.role {
            Role::Function => self.at_function(dice, call, ending),
            Role::Client => self.at_client(dice, call, ending),
        };
        steps.iter_mut().for_each(|it| self.bundle(dice, it));
        steps
    }

    /// Sometimes gives a message of call control a floor message on either side, in its datagram.
    fn bundle(&mut self, dice: &mut Dice, step: &mut Sentence) {
        let Sentence::Send { datagrams, .. } = step else { return };
        let is_control = matches!(
            datagrams[0][0].what,
            What::Message(Kind::Connect | Kind::Disconnect | Kind::Acknowledge)
        );
        for is_first in [true, false] {
            if is_control && self.is_busy && dice.one_in(4) {
                self.floor = self.floor.wrapping_add(1);
                let floor = match self.role {
                    Role::Function => {
                        Packet::message(Kind::Request).with("Floor Priority", self.floor % 256)
                    }
                    Role::Client => Packet::numbered(Kind::Taken, self.floor),
                };
                let at = if is_first { 0 } else { datagrams[0].len() };
                datagrams[0].insert(at, floor);
            }
        }
    }

    /// Traffic before the call is set up. It may be more than any buffer for that holds.
    fn early(&mut self, dice: &mut Dice) -> Vec<Sentence> {
        let (steps, most) = if self.is_busy {
            dice.pick(&[(0, 1), (1, 1), (3, 3), (3, 3), (0, 1), (2, 1), (9, 40)])
        } else {
            (0, 1)
        };
        (0..steps).map(|_| self.traffic(dice, most)).collect()
    }

    fn at_function(&mut self, dice: &mut Dice, call: &str, ending: Ending) -> Vec<Sentence> {
        let mut steps = match dice.one_in(3) {
            true => [
                vec![tell(Op::Refer { call: call.into() })],
                self.meanwhile(dice, call, true),
                self.early(dice),
                vec![self.accept(dice, call)],
            ]
            .concat(),
            false => vec![self.invite(dice, call)],
        };
        steps.extend(self.meanwhile(dice, call, true));
        steps.extend(self.early(dice));
        steps.extend((self.is_busy && dice.one_in(3)).then(|| expiry(Timer::T55)));
        if matches!(ending, Ending::Released | Ending::ReleasedUnanswered | Ending::Left) {
            steps.extend([up(acknowledge(0)), self.traffic(dice, 3)]);
            steps.extend(dice.one_in(2).then(run_out));
            steps.extend(self.meanwhile(dice, call, true));
        }
        let release = tell(Op::Release { call: call.into() });
        steps.extend(match ending {
            Ending::Released | Ending::Cancelled => {
                [vec![release], self.meanwhile(dice, call, false), vec![up(acknowledge(0))]]
                    .concat()
            }
            Ending::ReleasedUnanswered => {
                [vec![release.clone(), release], self.meanwhile(dice, call, false)].concat()
            }
            Ending::Left | Ending::LeftEarly => vec![tell(Op::Leave { call: call.into() })],
            Ending::Refused => vec![up(acknowledge(dice.pick(&[1, 2]))), up(acknowledge(0))],
            Ending::Unanswered => Vec::new(),
            Ending::Terminated => dice
                .one_in(2)
                .then_some(release)
                .into_iter()
                .chain([Op::Terminate, Op::Establish].map(tell))
                .collect(),
        });
        [steps, vec![run_out()], self.meanwhile(dice, call, false)].concat()
    }

    fn at_client(&mut self, dice: &mut Dice, call: &str, ending: Ending) -> Vec<Sentence> {
        let (connect, disconnect) =
            (down(self.connect(dice, call)), |asks| down(control(Kind::Disconnect, call, asks)));
        let own = tell(Op::Refer { call: call.into() });
        let mut steps = match ending {
            Ending::Refused => {
                vec![tell(Op::Busy { busy: true }), connect, tell(Op::Busy { busy: false })]
            }
            Ending::LeftEarly => [vec![own], self.early(dice)].concat(),
            Ending::Cancelled | Ending::Terminated if dice.one_in(2) => {
                [vec![own], self.early(dice)].concat()
            }
            _ if dice.one_in(2) => [vec![own], self.early(dice), vec![connect]].concat(),
            _ => vec![connect],
        };
        if !matches!(ending, Ending::Cancelled | Ending::LeftEarly) {
            steps.push(self.traffic(dice, 3));
            steps.extend(self.meanwhile(dice, call, ending != Ending::Refused));
        }
        steps.extend(match ending {
            Ending::Released | Ending::Cancelled => vec![disconnect(true)],
            Ending::ReleasedUnanswered => vec![disconnect(true); 3],
            Ending::Left | Ending::LeftEarly => vec![tell(Op::Leave { call: call.into() })],
            Ending::Refused => Vec::new(),
            Ending::Unanswered => vec![disconnect(false)],
            Ending::Terminated => [Op::Terminate, Op::Establish].map(tell).into(),
        });
        steps.push(self.traffic(dice, 1));
        steps.extend(
            (self.is_busy && dice.one_in(4))
                .then(|| Sentence::Wait(Wait::Millis(dice.any(1..=100_000)))),
        );
        steps
    }

    /// A session with a call that both ends have.
    fn in_call(&mut self, dice: &mut Dice, call: &str) -> Vec<Sentence> {
        let start = match self.role {
            Role::Function => vec![self.invite(dice, call), up(acknowledge(0))],
            Role::Client => vec![down(self.connect(dice, call))],
        };
        [vec![tell(Op::Establish)], start].concat()
    }

    fn hang_up(&self, call: &str) -> Sentence {
        match self.role {
            Role::Function => tell(Op::Release { call: call.into() }),
            Role::Client => down(control(Kind::Disconnect, call, true)),
        }
    }
}

/// A new session with so many calls. Some have the name of the one before.
fn series(role: Role, dice: &mut Dice, count: usize, ending: Option<Ending>) -> Vec<Sentence> {
    let (mut caller, mut steps, mut call) =
        (Caller::new(role, ending.is_none()), vec![tell(Op::Establish)], String::new());
    for index in 0..=count {
        if index == 0 || !dice.one_in(5) {
            call = caller.name(dice, 254);
        }
        let ending = if index == count {
            Ending::ReleasedUnanswered
        } else {
            ending.unwrap_or(dice.pick(&ENDINGS).0)
        };
        steps.extend(caller.call(dice, &call, ending));
    }
    steps
}

/// Every session is in the same calls, which end differently. Time passes only between them.
fn side_by_side(role: Role, dice: &mut Dice) -> Vec<Sentence> {
    let mut caller = Caller::new(role, true);
    let mut steps: Vec<_> = (1..=MAX_UNITS).map(|it| tell(Op::Establish).in_unit(it)).collect();
    for _ in 0..12 {
        let calls = [caller.name(dice, 254), caller.name(dice, 254)];
        let each = (0..MAX_UNITS).map(|_| {
            let (call, (ending, _)) = (dice.pick(&calls), dice.pick(&ENDINGS));
            let mut own = caller.call(dice, &call, ending);
            own.retain(|it| !matches!(it, Sentence::Wait(_)));
            own
        });
        let lists = each.collect();
        for step in interleaved(dice, lists) {
            steps.push(step);
            steps.extend(dice.one_in(12).then_some(Sentence::Wait(Wait::Share(4, Timer::Quiet))));
        }
        steps.push(run_out());
    }
    steps
}

/// Up to hundreds of packets in one direction before the call is set up.
fn backlog(role: Role, dice: &mut Dice) -> Vec<Sentence> {
    let (mut caller, mut steps) = (Caller::new(role, false), vec![tell(Op::Establish)]);
    for (index, length) in [5, 11, 21, 37, 70, 141, 300, 5, 70].into_iter().enumerate() {
        let call = caller.name(dice, 40);
        let peer =
            if role == Role::Client { PARTICIPATING } else { [CONTROLLING, CLIENT][index / 7] };
        let (first, last) = match role {
            Role::Function => (caller.invite(dice, &call), up(acknowledge(0))),
            Role::Client => {
                (tell(Op::Refer { call: call.clone() }), down(caller.connect(dice, &call)))
            }
        };
        let base = 1000 * index as u16;
        let runs = (0..length).step_by(32).map(|it| Packet {
            numbers: Some((base + it, base + (it + 31).min(length - 1))),
            ..Packet::rtp(0)
        });
        steps.extend([first].into_iter().chain(runs.map(|it| Sentence::send(peer, it))));
        steps.extend([last, caller.traffic(dice, 3), caller.hang_up(&call), run_out()]);
    }
    steps
}

fn long_call(role: Role, dice: &mut Dice) -> Vec<Sentence> {
    let mut caller = Caller::new(role, true);
    let mut steps = caller.in_call(dice, "sip:fire@example.org");
    for _ in 0..4 * MANY {
        steps.push(caller.traffic(dice, 8));
        steps.extend(dice.one_in(10).then(|| Sentence::Wait(Wait::Millis(dice.any(1..=600_000)))));
    }
    [steps, vec![caller.hang_up("sip:fire@example.org"), run_out()]].concat()
}

fn repeats(role: Role, dice: &mut Dice) -> Vec<Sentence> {
    let (mut caller, call) = (Caller::new(role, false), "sip:fire@example.org");
    let again = |first, last| match role {
        Role::Function => vec![up(acknowledge(0)); MANY],
        Role::Client => {
            vec![
                down(control(if first { Kind::Connect } else { Kind::Disconnect }, call, last));
                MANY
            ]
        }
    };
    let during = [
        caller.in_call(dice, call),
        again(true, true),
        vec![caller.traffic(dice, 3), caller.hang_up(call), run_out()],
    ];
    [during.concat(), again(false, true), caller.call(dice, call, Ending::Released)].concat()
}

/// Session 1 has a call at each edge, and 2 has one call throughout. So has 3, in silence, and 4 has none.
fn fifty_days(role: Role, dice: &mut Dice) -> Vec<Sentence> {
    let (mut caller, mut talker, call) =
        (Caller::new(role, false), Caller::new(role, false), "sip:fire@example.org");
    let made = || vec![tell(Op::Establish)];
    let lists = vec![made(), talker.in_call(dice, call), talker.in_call(dice, call), made()];
    let first = interleaved(dice, lists);
    let at_edge = |dice: &mut Dice| {
        let (name, ending) =
            (caller.name(dice, 40), dice.pick(&[Ending::Unanswered, Ending::ReleasedUnanswered]));
        caller
            .call(dice, &name, ending)
            .into_iter()
            .filter(|it| !matches!(it, Sentence::Wait(_)))
            .collect()
    };
    let middle = uptime(dice, at_edge, |dice| vec![talker.traffic(dice, 3).in_unit(2)]);
    let last = (1..=4).flat_map(|unit| {
        let own =
            [talker.traffic(dice, 3), talker.traffic(dice, 3), talker.hang_up(call), run_out()];
        own.into_iter()
            .chain(talker.call(dice, "sip:last@example.org", Ending::Unanswered))
            .map(move |it| it.in_unit(unit))
    });
    [first, middle, last.collect()].concat()
}

/// Timers and counters of any size.
fn drawn_timers(dice: &mut Dice) -> Vec<Sentence> {
    let times =
        [Parameter::T55, Parameter::T56].map(|it| Sentence::Set(it, dice.any(100..=600_000)));
    let counts = [Parameter::C55, Parameter::C56].map(|it| Sentence::Set(it, dice.any(1..=100)));
    let mut caller = Caller::new(Role::Function, false);
    let calls = [Ending::Unanswered, Ending::ReleasedUnanswered]
        .map(|it| caller.call(dice, "sip:fire@example.org", it));
    [&times[..], &counts, &[tell(Op::Establish)], &calls.concat()].concat()
}

pub fn outlines(role: Role) -> Vec<Outline> {
    let of = |name: &str, draw: fn(Role, &mut Dice) -> Vec<Sentence>| {
        Outline::new(name, move |dice| draw(role, dice))
    };
    let mut all = vec![
        of("16 sessions in the same calls", side_by_side),
        of("a long call with hundreds of talkers", long_call),
        of("hundreds of repeats", repeats),
        of("a backlog before each call", backlog),
        of("fifty days", fifty_days),
        Outline::new(format!("{MANY} calls of every kind"), move |dice| {
            series(role, dice, MANY, None)
        }),
    ];
    all.extend(ENDINGS.map(|(ending, what)| {
        Outline::new(format!("{IN_A_ROW} calls that {what}"), move |dice| {
            series(role, dice, IN_A_ROW, Some(ending))
        })
    }));
    all.extend(
        (1..=6)
            .filter(|_| role == Role::Function)
            .map(|it| Outline::new(format!("drawn timers {it}"), drawn_timers)),
    );
    all
}
