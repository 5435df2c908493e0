//! Any op in the middle of any state.

use super::{Author, Call, DOWNLINK, UPLINK, clients, fill_bearers};
use crate::mbms::generate::service::layout::Layout;
use crate::mbms::generate::words::message;
use crate::mbms::script::{Delivery, Packet, Sentence};
use crate::mbms::{Feature, Timer};
use mcspec_codec::Kind;

#[derive(Clone, Copy, Debug)]
enum Op {
    Join,
    JoinAndListen,
    ListenAgain,
    ListenToOne,
    OneStops,
    StopOnOneBearer,
    AllStop,
    AllStopAndReturn,
    Move,
    Switch(u8),
    NewCall,
}

const OPS: [Op; 12] = {
    use Op::*;
    [
        Switch(2),
        Switch(1),
        Move,
        JoinAndListen,
        AllStopAndReturn,
        NewCall,
        StopOnOneBearer,
        OneStops,
        Join,
        ListenAgain,
        ListenToOne,
        AllStop,
    ]
};

/// The clients that a call begins with; others may join it.
const FOUNDERS: usize = 3;
const CLIENTS: usize = 6;

fn apply(author: &mut Author, call: &mut Call, layout: &Layout, op: Op) {
    let (one, bearer) = (vec![author.dice.pick(&call.members)], author.dice.pick(&layout.bearers));
    match op {
        Op::Join | Op::JoinAndListen if call.members.len() < CLIENTS => {
            let newcomer = clients(call.members.len() + 1).split_off(call.members.len());
            author.say(call.join(&newcomer));
            call.members.extend_from_slice(&newcomer);
            if matches!(op, Op::JoinAndListen) {
                author.say(call.listen(&newcomer, None, true));
            }
        }
        Op::Join | Op::JoinAndListen | Op::ListenAgain => author.say(call.listen(&one, None, true)),
        Op::ListenToOne => author.say(call.listen(&one, Some(bearer), true)),
        Op::OneStops => author.say(call.listen(&one, None, false)),
        Op::StopOnOneBearer => author.say(call.listen(&one, Some(bearer), false)),
        Op::AllStop | Op::AllStopAndReturn => {
            author.say(call.listen(&call.members, None, false));
            if matches!(op, Op::AllStopAndReturn) {
                author.say(call.listen(&one, None, true));
            }
        }
        Op::Move if author.has(Feature::MoveToUnicast) => author.say(call.move_to_unicast()),
        Op::Switch(to) if author.has(Feature::SwitchBearer) => {
            author.say(call.switch(if layout.bearers.contains(&to) { to } else { bearer }));
        }
        Op::NewCall => {
            call.members.truncate(FOUNDERS);
            call.renew(author, 2);
        }
        Op::Move | Op::Switch(_) => {}
    }
}

/// The last packet and floor message, of which copies may still come.
struct Recent {
    speech: Packet,
    floor: Packet,
}

fn traffic(author: &mut Author, call: &mut Call, kind: Kind) -> Recent {
    let floor = author.floor_state(kind, &call.group).acked();
    let speech = author.frames(&mut call.talker, 1);
    author.together(
        Delivery::BackToBack,
        vec![call.to_all(floor.clone()), call.to_all(speech.clone())],
    );
    Recent { speech, floor }
}

/// Shows what is remembered, the paths, the timers, and the next conversation.
fn probe(author: &mut Author, call: &mut Call, recent: Recent, timers_first: bool) {
    if timers_first {
        author.fall_silent();
    }
    let again = vec![call.to_all(recent.speech), call.to_all(recent.floor)];
    author.together(Delivery::BackToBack, again);
    traffic(author, call, Kind::Idle);
    call.begin(author);
    author.fall_silent();
}

pub(super) const STATES: usize = 7;

fn enter_state(author: &mut Author, call: &mut Call, layout: &Layout) -> Recent {
    let state = author.number;
    if state == 1 {
        author.say(call.from("client3", message(Kind::Request)));
    }
    let recent = traffic(author, call, if state < 2 { Kind::Idle } else { Kind::Taken });
    author.wait_share(Timer::T15, if state == 3 { 100 } else { 45 });
    match state {
        4 => apply(author, call, layout, Op::Move),
        5 => apply(author, call, layout, Op::Switch(2)),
        6 => apply(author, call, layout, Op::AllStop),
        _ => {}
    }
    author.wait_share(Timer::T17, 40);
    recent
}

fn two_calls(author: &mut Author) -> (Layout, Call, Call) {
    let layout = author.bearers(&[2, 1]);
    // Few repeats keep so many rounds quick.
    author.set_timers([1170, 830, 290], 2);
    (layout, Call::usual(author, "fire"), Call::usual(author, "police"))
}

/// In one state, each op is given to the group itself and to the group beside it.
pub(super) fn each_op(author: &mut Author) {
    let (layout, mut call, mut other) = two_calls(author);
    let cases = OPS.iter().flat_map(|&op| {
        [(op, true, true), (op, true, false), (op, false, author.number.is_multiple_of(2))]
    });
    let cases: Vec<_> = cases.collect();
    for (op, is_own, timers_first) in author.sample(cases, 3) {
        let recent = enter_state(author, &mut call, &layout);
        if !is_own {
            other.begin(author);
        }
        apply(author, if is_own { &mut call } else { &mut other }, &layout, op);
        probe(author, &mut call, recent, timers_first);
        apply(author, &mut call, &layout, Op::NewCall);
        if !is_own {
            apply(author, &mut other, &layout, Op::NewCall);
        }
    }
    fill_bearers(author, &layout);
}

pub(super) fn each_pair(author: &mut Author) {
    let (layout, mut call, _) = two_calls(author);
    let firsts = OPS[..8].iter().skip(author.number).step_by(2);
    let pairs: Vec<_> =
        firsts.flat_map(|&first| OPS[..8].iter().map(move |&second| [first, second])).collect();
    for pair in author.sample(pairs, 3) {
        let mut recent = traffic(author, &mut call, Kind::Taken);
        for op in pair {
            author.wait_share(Timer::T17, 40);
            apply(author, &mut call, &layout, op);
            if author.dice.one_in(2) {
                recent = traffic(author, &mut call, Kind::Idle);
            }
        }
        let timers_first = author.dice.one_in(2);
        probe(author, &mut call, recent, timers_first);
        apply(author, &mut call, &layout, Op::NewCall);
    }
    fill_bearers(author, &layout);
}

fn any_packet(author: &mut Author, call: &mut Call) -> Sentence {
    let (client, some) = (author.dice.pick(&call.members), author.dice.some(&call.members));
    let kind = author.dice.pick(&[Kind::Taken, Kind::Taken, Kind::Idle]);
    let (is_uplink, packet) = match author.dice.below(10) {
        0..3 => (false, author.floor_state(kind, &call.group)),
        3..7 => (author.dice.one_in(5), author.frames(&mut call.talker, 1)),
        7 => (true, message(author.dice.pick(&UPLINK))),
        8 => (true, message(Kind::Request)),
        _ => (false, message(author.dice.pick(&DOWNLINK))),
    };
    let may_ask = packet.kind().is_some_and(Kind::may_ask_ack) && author.dice.one_in(2);
    let packet = author.dressed(if may_ask { packet.acked() } else { packet });
    match is_uplink {
        true => call.from(&client, packet),
        false if author.dice.one_in(3) => call.to(&some, packet),
        false => {
            call.to(&author.dice.shuffled(&call.members), packet).delivered(Delivery::BackToBack)
        }
    }
}

/// Everything is drawn: the bearers, identities, timers, data, and what happens next.
pub(super) fn walk(author: &mut Author) {
    let layout = author.any_bearers();
    let count = 2 + author.number % 3;
    let uris = author.any_uris("team", count);
    let groups = author.name_groups(count, &uris);
    if !author.system.is_real {
        let t16 = author.dice.any(40..=40_000);
        let [t15, t17] = [3, 1].map(|most| author.dice.even(t16 / 3..=t16 * most));
        let c17 = author.dice.even(1..=4) as u8;
        author.set_timers([t15, t16, t17], c17);
    }
    let mut calls: Vec<_> = groups.iter().map(|group| Call::usual(author, group)).collect();
    calls.iter_mut().for_each(|call| call.begin(author));
    let mut sent: Vec<Option<Sentence>> = vec![None; count];
    for _ in 0..author.scaled(80, 25) {
        let index = author.dice.below(count);
        let call = &mut calls[index];
        match author.dice.below(20) {
            0..5 => {
                let op = match author.dice.pick(&OPS) {
                    Op::Switch(_) => Op::Switch(author.dice.pick(&layout.bearers)),
                    op => op,
                };
                apply(author, call, &layout, op);
                traffic(author, call, Kind::Idle);
            }
            5..8 => {
                let (timer, percent) = author.dice.pick(&[
                    (Timer::T15, 30),
                    (Timer::T15, 70),
                    (Timer::T15, 100),
                    (Timer::T16, 100),
                    (Timer::T17, 60),
                ]);
                author.wait_share(timer, percent);
            }
            8 => sent[index].take().into_iter().for_each(|again| author.say(again)),
            9 => {
                call.talker = author.talker();
                call.begin(author);
            }
            _ => {
                let sentence = any_packet(author, call);
                author.say(sent[index].insert(sentence).clone());
            }
        }
    }
    author.fall_silent();
    calls.iter_mut().for_each(|call| call.begin(author));
    fill_bearers(author, &layout);
}
