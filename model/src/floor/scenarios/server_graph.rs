//! A server's inputs and states. An input names its sender by what that is doing.

use super::steps::*;
use crate::engine::samples::{NOISE, bytes};
use crate::floor::ops::{Joiner, Op};
use crate::floor::peers::{Who, peer};
use crate::floor::server::{Floor, Member, Server, Stage};
use crate::floor::timers::Timer;
use mcspec_codec::Kind;

/// The most participants, and the most that are barred at once.
const SIZE: Who = 7;
const MAX_BARRED: usize = 2;

/// What a participant may acknowledge.
const ACKNOWLEDGED: [Kind; 5] =
    [Kind::Granted, Kind::Taken, Kind::Idle, Kind::Deny, Kind::QueueInfo];

const SET_UP: &str = "the call is set up";
const POSITIONS: &str = "all ask for their positions";
const RUN_OUT: &str = "the timers run out";

pub const LETTERS: &[&str] = &[
    SET_UP,
    "a Request",
    "a Request without queueing",
    "a Request by one who may only receive",
    "a pre-emptive Request",
    "a pre-emptive Request without queueing",
    "the holder speaks",
    "the holder asks again",
    "the holder releases",
    "the holder leaves",
    "the holder acknowledges",
    "another acknowledges",
    "the holder talks until T2",
    "one in the queue asks again",
    "one in the queue changes its priority",
    "one in the queue releases",
    "one in the queue leaves",
    "a listener speaks",
    "a listener releases",
    "a listener leaves",
    "every listener releases",
    "the last holder speaks",
    "a barred one asks",
    "a barred one speaks",
    "a barred one releases",
    "a barred one leaves",
    "a participant joins",
    "a participant joins to talk",
    "T1 expires",
    "T3 expires",
    "T4 expires",
    "T7 expires",
    "T8 expires",
    "T20 expires",
    "a pause",
    "a Queue Position Request",
    "a packet that means nothing",
    "the call ends",
];

pub const PROBE: &[&str] =
    &[POSITIONS, RUN_OUT, SET_UP, "a Request", "the holder speaks", "the holder releases"];

pub fn state(server: &Server, runs: &dyn Fn(Timer) -> bool) -> String {
    let barred = if server.members.iter().any(Member::is_barred) { " with one barred" } else { "" };
    let Some(burst) = server.burst() else {
        return match server.floor {
            _ if !barred.is_empty() => format!("idle{barred}"),
            Floor::Idle { .. } if !runs(Timer::T7) => "idle for long".into(),
            Floor::Idle { released_by: Some(_), .. } => "released".into(),
            Floor::Idle { .. } => "idle".into(),
            _ => "ended".into(),
        };
    };
    let queue = ["", " with one queued", " with a queue"][server.queue.len().min(2)];
    match burst.stage {
        _ if !barred.is_empty() => format!("taken{barred}"),
        Stage::Permitted if runs(Timer::T20) => "granted from the queue".into(),
        Stage::Permitted if runs(Timer::T2) => format!("talking{queue}"),
        Stage::Permitted if queue.is_empty() => "granted".into(),
        Stage::Permitted => "granted with a queue".into(),
        _ if runs(Timer::T1) => "talking in the grace".into(),
        _ if queue.is_empty() => "revoked".into(),
        _ => "pre-empted".into(),
    }
}

/// The first is 0, which neither pre-empts nor is protected under any policy.
fn priority(detail: u8) -> u8 {
    [0, 0, 1, 5, 5, 100, 127, 128, 199, 200, 201, 254][usize::from(detail / 7) % 12]
}

fn drawn_joiner(who: Who, detail: u8) -> Joiner {
    Joiner {
        queueing: detail % 4 != 3,
        max_priority: [Some(HIGHEST), Some(HIGHEST), Some(5), Some(200), None]
            [usize::from(detail % 5)],
        user: (detail % 3 == 2).then(|| format!("sip:guest{}-{detail}@example.org", who + 1)),
        ..joiner(who)
    }
}

/// Who is doing what. Of several that fit, the detail picks one.
struct Cast<'a>(&'a Server, u8);

impl Cast<'_> {
    fn pick(&self, fits: impl Fn(&Member) -> bool) -> Option<Who> {
        let all: Vec<_> = self.0.members.iter().filter(|it| fits(it)).collect();
        Some(all.get(usize::from(self.1) % all.len().max(1))?.who)
    }

    fn listener(&self, fits: impl Fn(&Member) -> bool) -> Option<Who> {
        let is_busy = |who| self.0.holder() == Some(who) || self.0.place(who).is_some();
        self.pick(|it| !it.is_barred() && !is_busy(it.who) && fits(it))
    }

    fn asker(&self, has_queueing: bool) -> Option<Who> {
        self.listener(|it| !it.terms.is_receive_only && it.terms.has_queueing == has_queueing)
    }

    fn queued(&self) -> Option<(Who, u8)> {
        let who = self.pick(|it| self.0.place(it.who).is_some())?;
        Some((who, self.0.queue[self.0.place(who)?].priority))
    }

    fn barred(&self) -> Option<Who> {
        self.pick(Member::is_barred)
    }

    fn absent(&self) -> Option<Who> {
        (0..SIZE).find(|&it| self.0.member(it).is_none())
    }
}

pub fn say(
    letter: &str,
    detail: u8,
    server: &Server,
    runs: &dyn Fn(Timer) -> bool,
) -> Vec<Sentence> {
    match (letter, server.floor) {
        (SET_UP, Floor::Ended) => call_of((0..5).map(|who| Joiner {
            queueing: who != 3,
            receive_only: who == 4,
            ..joiner(who)
        })),
        (RUN_OUT, _) => vec![run_out()],
        (POSITIONS, Floor::Ended) => steps![talk(0), request(1, 0)],
        (POSITIONS, _) => each(server.members.iter().take(4), |it| ask(it.who)),
        (_, Floor::Ended) => Vec::new(),
        _ => in_a_call(letter, Cast(server, detail), runs).unwrap_or_default(),
    }
}

fn in_a_call(letter: &str, cast: Cast<'_>, runs: &dyn Fn(Timer) -> bool) -> Option<Vec<Sentence>> {
    let Cast(server, detail) = cast;
    let releases = |who| up(who, asking_if(detail % 2 == 0, Kind::Release));
    let expires = |timer| runs(timer).then(|| expiry(timer));
    let barred = server.members.iter().filter(|it| it.is_barred()).count();
    // A long sequence would spend its time in small calls if these came as often as the rest.
    let is_rare = |one_in: u8| (detail % one_in == 0).then_some(());
    let leaves =
        |who| is_rare(if server.members.len() > 3 { 2 } else { 8 }).map(|()| tell(leave(who)));
    Some(vec![match letter {
        "a Request" if detail % 11 == 10 => up(cast.asker(true)?, message(Kind::Request)),
        "a Request" => request(cast.asker(true)?, priority(detail)),
        "a Request without queueing" => request(cast.asker(false)?, priority(detail)),
        "a Request by one who may only receive" => {
            request(cast.listener(|it| it.terms.is_receive_only)?, HIGHEST - priority(detail))
        }
        "a pre-emptive Request" => {
            server.burst().and(cast.asker(true)).map(|it| request(it, HIGHEST - detail % 2))?
        }
        "a pre-emptive Request without queueing" => {
            request(server.burst().and(cast.asker(false))?, HIGHEST)
        }
        "the holder speaks" => talk(server.holder()?),
        "the holder asks again" if detail % 4 == 3 => request(server.holder()?, priority(detail)),
        "the holder asks again" => request(server.holder()?, server.burst()?.priority),
        "the holder releases" => releases(server.holder()?),
        "the holder leaves" => leaves(server.holder()?)?,
        "the holder acknowledges" => {
            acks(peer(server.holder()?), &ACKNOWLEDGED[usize::from(detail % 2 == 0)..])
        }
        "another acknowledges" => {
            let who = cast.barred().or(cast.queued().map(|it| it.0)).or(cast.listener(|_| true))?;
            acks(peer(who), &ACKNOWLEDGED)
        }
        "the holder talks until T2" => {
            let holder = server
                .holder()
                .filter(|_| server.burst().is_some_and(|it| it.stage == Stage::Permitted))?;
            let halves = if detail == 0 { 5 } else { 1 + usize::from(detail % 6) };
            let last = each((detail % 2 == 0).then_some(Timer::T2), expiry);
            return Some(steps![keep_talking(holder, halves), talk(holder), last]);
        }
        "one in the queue asks again" if detail % 3 == 1 => request(cast.queued()?.0, HIGHEST),
        "one in the queue asks again" if detail % 3 == 2 => {
            up(cast.queued()?.0, message(Kind::Request))
        }
        "one in the queue asks again" => {
            cast.queued().map(|(who, priority)| request(who, priority))?
        }
        "one in the queue changes its priority" => {
            request(cast.queued()?.0, priority(detail).saturating_add(1))
        }
        "one in the queue releases" => releases(cast.queued()?.0),
        "one in the queue leaves" => leaves(cast.queued()?.0)?,
        "a listener speaks" if barred < MAX_BARRED => {
            is_rare(2).and(cast.listener(|_| true)).map(talk)?
        }
        "a listener releases" => releases(cast.listener(|_| true)?),
        // This ends bars that the reference does not have, of which an oracle would keep every combination.
        "every listener releases" if detail > 0 => {
            let is_listener =
                |who: &Who| server.holder() != Some(*who) && server.place(*who).is_none();
            return Some(each(server.members.iter().map(|it| it.who).filter(is_listener), release));
        }
        "a listener leaves" => leaves(cast.listener(|_| true)?)?,
        "the last holder speaks" => match server.floor {
            Floor::Idle { released_by, .. } if barred < MAX_BARRED => talk(released_by?),
            _ => return None,
        },
        "a barred one asks" if detail % 3 == 2 => ask(cast.barred()?),
        "a barred one asks" => request(cast.barred()?, priority(detail)),
        "a barred one speaks" => talk(cast.barred()?),
        "a barred one releases" => releases(cast.barred()?),
        "a barred one leaves" => leaves(cast.barred()?)?,
        "a participant joins" => tell(Op::Join(Joiner {
            receive_only: detail % 7 == 6,
            ..drawn_joiner(cast.absent()?, detail)
        })),
        "a participant joins to talk" if !server.members.is_empty() => {
            tell(Op::Join(Joiner { implicit: true, ..drawn_joiner(cast.absent()?, detail) }))
        }
        "T1 expires" => expires(Timer::T1)?,
        "T3 expires" => expires(Timer::T3)?,
        "T4 expires" => is_rare(3).and(expires(Timer::T4))?,
        "T7 expires" => expires(Timer::T7)?,
        "T8 expires" => expiry(Timer::T8(cast.pick(|it| runs(Timer::T8(it.who)))?)),
        "T20 expires" => expires(Timer::T20)?,
        "a pause" if detail > 0 => share(10 + u32::from(detail), Timer::T20),
        "a Queue Position Request" if detail > 0 => ask(cast.pick(|_| true)?),
        "a packet that means nothing" => {
            let packet = match detail % 4 {
                0 => message(Kind::Release).with("field 100", "0x0102").with("cut", 4),
                1 => bytes(NOISE[usize::from(detail / 4) % NOISE.len()].1),
                2 => message(
                    [Kind::Granted, Kind::Idle, Kind::Revoke, Kind::Taken]
                        [usize::from(detail / 4) % 4],
                ),
                _ => message(Kind::Ack).with("Message Type", 0x12),
            };
            up(server.holder().filter(|_| detail % 3 == 0).or(cast.pick(|_| true))?, packet)
        }
        "the call ends" => is_rare(6).map(|()| tell(Op::Release))?,
        _ => return None,
    }])
}
