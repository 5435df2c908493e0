//! Timers of any length, and all that goes on for long or happens often.

use super::{Author, Call, clients};
use crate::engine::dice::CLOCK_EDGES;
use crate::mbms::script::{Delivery, FRAME_MS, MIN_TIMER_MS, Packet};
use crate::mbms::{Feature, Timer, TimerValues};
use mcspec_codec::Kind;

/// Each timer in turn takes an edge of its range, and the others are drawn around it.
pub(super) fn timers(author: &mut Author) {
    let marks = [
        10,
        11,
        127,
        256,
        999,
        1001,
        32_768,
        65_537,
        120_001,
        600_001,
        2_147_484,
        TimerValues::MAX_MS,
    ];
    let (which, mark) = (author.number % 3, marks[author.number / 3]);
    let mut durations = [(); 3].map(|()| author.dice.even(mark / 6..=mark * 6).max(MIN_TIMER_MS));
    durations[which] = mark;
    durations[1] = durations[1].max(durations[0] / 12);
    let c17 =
        if author.number == 35 { TimerValues::MAX_C17 } else { 1 + (author.number * 7 % 10) as u8 };
    durations[2] =
        durations[2].min(durations[1].saturating_mul(30) / u32::from(c17)).max(MIN_TIMER_MS);
    author.need_timers(durations, c17);
    restarts(author);
}

/// T15 is restarted a moment after its start and a moment before its end, and not at a round time.
pub(super) fn restarts(author: &mut Author) {
    let mut call = Call::usual(author, "fire");
    let t15 = u64::from(author.timers.of(Timer::T15));
    let offset = author.dice.any(0..=999);
    author.wait(offset.into());
    call.begin(author);
    for pause in [1, t15 - 1, 2] {
        author.wait(pause);
        call.talk(author, 1);
    }
    author.fall_silent();
    call.begin(author);
    if author.has(Feature::MoveToUnicast) && author.number % 2 == 1 {
        author.say(call.move_to_unicast());
    }
    author.fall_silent();
    call.talk(author, 1);
}

/// Each form of RTP, or of Floor Taken and Floor Idle, is all that comes within T15.
pub(super) fn sole_restarts(author: &mut Author) {
    if !author.system.is_real {
        author.set_timers([1000, 45_000, 250], 2);
    }
    let mut call = Call::usual(author, "fire");
    call.begin(author);
    let mut forms = Vec::new();
    if author.number == 0 {
        for items in author.rtp_sweep() {
            forms.push(author.frames(&mut call.talker, 1).with_all(&items));
        }
    }
    let kinds: &[Kind] = if author.number == 1 { &[Kind::Taken, Kind::Idle] } else { &[] };
    for &kind in kinds {
        let fresh = author.floor_state(kind, "fire");
        let stored = *author.floor_number("fire");
        let stale =
            [0, 1, 2, 100, 0x3fff].map(|it| Packet::numbered(kind, stored.wrapping_sub(it)));
        forms.push(fresh);
        forms.extend(stale.into_iter().flat_map(|it| [it.clone(), it.acked()]));
        for items in author.field_sweep(kind).iter().filter(|it| it[0].0 == "Floor Indicator") {
            forms.push(author.floor_state(kind, "fire").with_all(items));
        }
    }
    for packet in author.sample(forms, 3) {
        let client = author.dice.pick(&call.members[..2]);
        author.wait_share(Timer::T15, 60);
        author.say(call.to(&[client], packet));
    }
    author.fall_silent();
}

pub(super) const ENDINGS: usize = 8;

/// One subchannel carries dozens of conversations that all end in one way, and is then still free.
pub(super) fn conversations(author: &mut Author) {
    author.bearers(if author.number < 6 { &[1] } else { &[1, 1] });
    author.set_timers([1130, 870, 170], 2);
    let mut other = Call::usual(author, "police");
    let mut call = Call::usual(author, "fire");
    let (listeners, rounds) =
        (clients(2), author.scaled(if author.number == 0 { 130 } else { 36 }, 3));
    for round in 0..rounds {
        call.begin(author);
        match author.number {
            1 => {
                author.say(call.listen(&listeners, None, false));
                author.fall_silent();
                author.say(call.listen(&listeners, None, true));
            }
            2 | 3 => {
                author.wait_share(Timer::T15, 100);
                author.wait_share(Timer::T17, 50);
                if author.number == 2 { call.renew(author, 2) } else { call.begin(author) }
            }
            4 | 5 if author.has(Feature::MoveToUnicast) => {
                author.say(call.move_to_unicast());
                author.wait_share(Timer::T17, if author.number == 4 { 400 } else { 0 });
                call.renew(author, 2);
            }
            6 | 7 if author.has(Feature::SwitchBearer) => {
                [2, 1, 2]
                    .into_iter()
                    .skip(round % 2)
                    .for_each(|bearer| author.say(call.switch(bearer)));
                call.talk(author, 1);
                if author.number == 7 {
                    call.renew(author, 2);
                }
            }
            _ => {}
        }
        author.fall_silent();
        author.rest();
        if round % 12 == 0 {
            other.begin(author);
            author.say(other.release());
            other = Call::usual(author, "police");
            author.rest();
        }
    }
    other.begin(author);
    call.begin(author);
}

pub(super) fn calls(author: &mut Author) {
    let groups = author.name_groups(3, &[]);
    let members = clients(2);
    for round in 0..author.scaled(264, 3) {
        let group = &groups[if round % 64 == 63 { 1 + round / 64 % 2 } else { 0 }];
        let mut call = Call::set_up(author, group, &members, 1);
        call.begin(author);
        author.say(call.release());
        if round < 2 || round % 4 == 0 {
            author.rest();
        }
    }
}

/// The old subchannel falls silent and is free for another group, and for a switch back.
pub(super) fn after_switch(author: &mut Author) {
    author.bearers(&[1, 1]);
    let mut call = Call::set_up(author, "fire", &clients(4), 0);
    let mut other = Call::usual(author, "police");
    author.say(call.listen(&clients(2), Some(1), true));
    call.begin(author);
    author.say(call.listen(&call.members[1..3], Some(2), true));
    let lasting = author.timers.a_while() + 4 * author.timers.of(Timer::T16);
    let go_on = |author: &mut Author, call: &mut Call, bearer| {
        author.say(call.switch(bearer));
        for _ in 0..lasting.div_ceil(author.timers.of(Timer::T15) / 2) {
            call.floor(author, Kind::Taken);
            call.talk(author, 2);
            author.wait_share(Timer::T15, 50);
        }
        call.begin(author);
    };
    go_on(author, &mut call, 2);
    go_on(author, &mut call, 1);
    other.begin(author);
    call.talk(author, 1);
    author.say(other.release());
    author.say(call.switch(2));
    other = Call::usual(author, "police");
    for _ in 0..2 {
        other.begin(author);
        call.begin(author);
    }
    author.fall_silent();
}

/// A second group takes the subchannel that the first has left. However the first ends, that stays taken.
pub(super) fn third_group(author: &mut Author) {
    author.bearers(&[1, 1]);
    let [mut first, mut second, mut third] = ["fire", "police", "ambulance"].map(|group| {
        let call = Call::set_up(author, group, &clients(3), 0);
        author.say(call.listen(&clients(2), Some(1), true));
        call
    });
    first.begin(author);
    author.say(first.listen(&clients(2), Some(2), true));
    author.say(first.switch(2));
    author.say(first.listen(&clients(2), Some(1), false));
    let (pause, timers) = (author.timers.of(Timer::T15) / 2, author.timers);
    for _ in 0..=(timers.a_while() + timers.of(Timer::T16)).div_ceil(pause) {
        first.talk(author, 1);
        author.wait_share(Timer::T15, 50);
    }
    second.begin(author);
    match author.number {
        0 => author.say(first.release()),
        1 => author.say(first.listen(&clients(2), None, false)),
        _ => {}
    }
    for _ in 0..=(timers.of(Timer::T17) * (u32::from(timers.c17) + 1)).div_ceil(pause) + 2 {
        author.wait_share(Timer::T15, 50);
        second.talk(author, 1);
        third.begin(author);
    }
    author.fall_silent();
}

/// One conversation, in which each turn has a new source or, now and then, one that returns.
pub(super) fn talkers(author: &mut Author) {
    let mut call = Call::usual(author, "fire");
    let mut talkers = author.talkers(author.scaled(270, 20));
    *author.floor_number("fire") = author.dice.even(0..=0x7f00) as u16 | 0x7e00;
    for turn in 0..talkers.len() * 9 / 8 {
        let index = if turn % 9 == 8 { author.dice.below(turn * 8 / 9) } else { turn - turn / 9 };
        let client = author.dice.pick(&call.members);
        call.talker = talkers[index];
        call.turn(author, &client, |call, author| {
            let speech = call.frames(author, 2);
            author.speak(speech);
        });
        talkers[index] = call.talker;
    }
    author.fall_silent();
}

/// Keeps a conversation alive for `ms` with as little traffic as will do. Nothing that it stores ages out.
fn keep_alive(author: &mut Author, call: &mut Call, ms: u64) {
    let end = author.clock + ms;
    let old = [author.floor_state(Kind::Idle, &call.group), author.frames(&mut call.talker, 1)];
    let send_old = |author: &mut Author, call: &Call| {
        old.iter().for_each(|packet| author.burst(call.to_all(packet.clone())));
    };
    send_old(author, call);
    while author.clock < end {
        author.wait_share(Timer::T15, 80);
        call.talk(author, 1);
    }
    send_old(author, call);
    call.floor(author, Kind::Idle);
    author.fall_silent();
}

pub(super) fn map_repeats(author: &mut Author) {
    let t16 = author.dice.even(33..=97) | 1;
    author.need_timers([t16 * 400 + 7, t16, 210], 3);
    let mut call = Call::usual(author, "fire");
    call.begin(author);
    keep_alive(author, &mut call, 700 * u64::from(author.timers.of(Timer::T16)));
}

pub(super) fn long_conversation(author: &mut Author) {
    author.need_timers([3_599_000, 1_700_003, 250], 3);
    let mut call = Call::usual(author, "fire");
    call.begin(author);
    keep_alive(author, &mut call, 25 * 3_600_000);
}

/// A call stays up for seven weeks, with a conversation across each edge of the clock.
pub(super) fn weeks(author: &mut Author) {
    let mut call = Call::usual(author, "fire");
    for edge in CLOCK_EDGES {
        let before = u64::from(author.timers.of(Timer::T16)) * 3 / 2;
        author.wait(edge.saturating_sub(author.clock + before));
        call.begin(author);
        author.wait(before + 1);
        call.check_client(author, "client3");
        call.talk(author, 1);
        author.fall_silent();
    }
}

/// A client talks while the others hear it, through the wraps of its number and its timestamp.
pub(super) fn long_talk(author: &mut Author) {
    let frames = (author.scaled(66_000, 60_000) / FRAME_MS) as u16;
    let mut call = Call::usual(author, "fire");
    call.talker.next = 0u16.wrapping_sub(author.dice.even(1100..=2000) as u16);
    call.talker.origin = 0u32.wrapping_sub(author.dice.even(100_000..=900_000));
    let size = author.dice.pick(&[45, 73]);
    call.turn(author, "client3", |call, author| {
        let speech = author.frames(&mut call.talker, frames).with("size", size);
        author.together(
            Delivery::Speech,
            vec![call.to_all(speech.clone()), call.from("client3", speech)],
        );
    });
    call.talker = author.talker();
    call.begin(author);
    author.fall_silent();
}
