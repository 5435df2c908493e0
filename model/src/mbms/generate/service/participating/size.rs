//! Every limit of the driver protocol, with each client, group and bearer then checked.

use super::{Author, Call, clients, fill_bearers};
use crate::mbms::script::{Delivery, MAX_NAMED, USUAL_CLIENTS};
use crate::mbms::{Feature, Timer};
use mcspec_codec::Kind;

/// Every group speaks at once. In half of them one talker is heard, with the same numbers in each.
fn all_speak(author: &mut Author, calls: &mut [Call], frames: u16) {
    let shared = author.talker();
    calls.iter_mut().step_by(2).for_each(|call| call.talker = shared);
    let speech = calls.iter_mut().map(|call| call.frames(author, frames)).collect();
    author.together(Delivery::Speech, speech);
}

pub(super) fn every_limit(author: &mut Author) {
    let capacities =
        if author.number == 0 { author.dice.shuffled(&[4, 4, 4, 3]) } else { vec![15] };
    author.varied_bearers(&capacities);
    let uris = author.any_uris("brigade", MAX_NAMED);
    let groups = author.name_groups(MAX_NAMED, &uris);
    let everyone = author.any_uris("user", USUAL_CLIENTS);
    let mut calls = Vec::new();
    for (index, group) in groups.iter().enumerate() {
        let mut members = author.dice.shuffled(&everyone);
        if author.system.is_real || author.number > 0 {
            members.truncate(if index == 0 { USUAL_CLIENTS } else { 3 });
        }
        // The group that starts first has fewest listeners, so that no other has too few.
        let listeners = if index == 0 { 1 } else { 1 + author.dice.below(members.len()) };
        let mut call = Call::set_up(author, group, &members, listeners);
        call.members = author.dice.shuffled(&members);
        calls.push(call);
    }
    calls.iter_mut().for_each(|call| call.begin(author));
    all_speak(author, &mut calls, 3);
    for call in &mut calls {
        for client in author.sample(call.members.clone(), 1) {
            call.check_client(author, &client);
        }
        let idle = author.floor_state(Kind::Idle, &call.group).acked();
        author.burst(call.to_all(idle));
    }
    author.fall_silent();
    calls.reverse();
    for call in &mut calls {
        call.begin(author);
        author.wait_share(Timer::T16, 7);
    }
    calls = author.dice.shuffled(&calls);
    while let Some(call) = calls.pop() {
        author.say(call.release());
        let few: Vec<_> =
            calls.iter_mut().map(|it| (author.frames(&mut it.talker, 1), &*it)).collect();
        let speech = few.into_iter().map(|(packet, it)| it.to(&it.members[..3], packet)).collect();
        author.together(Delivery::BackToBack, speech);
    }
    author.fall_silent();
}

/// Groups wait on unicast, and each takes the subchannel that another has left, in any order.
pub(super) fn full_bearers(author: &mut Author) {
    let capacities: &[u8] = [&[14][..], &[2, 9], &[1, 2, 1, 1]][author.number];
    let capacity = author.varied_bearers(capacities).subchannels.len();
    author.set_timers([60_000, 25_000, 300], 2);
    let groups = author.name_groups(MAX_NAMED, &[]);
    let mut calls: Vec<_> =
        groups.iter().map(|it| Call::set_up(author, it, &clients(2), 1)).collect();
    calls.iter_mut().for_each(|call| call.begin(author));
    for _ in 0..author.scaled(capacity + 2, 2) {
        let leaving = author.dice.below(capacity);
        calls[leaving].renew(author, 1);
        author.wait(author.scaled(31_000, 0));
        let waiting = capacity + author.dice.below(MAX_NAMED - capacity);
        calls.swap(leaving, waiting);
        calls[leaving].begin(author);
        calls[waiting].begin(author);
        all_speak(author, &mut calls, 1);
    }
}

/// Round after round, each group has a conversation that ends in silence or with its last listener.
pub(super) fn many_conversations(author: &mut Author) {
    author.bearers(&[MAX_NAMED as u8]);
    author.set_timers([610, 5000, 170], 1);
    let (groups, only) = (author.name_groups(MAX_NAMED, &[]), clients(1));
    let calls: Vec<_> = groups.iter().map(|it| Call::set_up(author, it, &only, 1)).collect();
    for _ in 0..author.scaled([70, 19][author.number], 1) {
        for call in &calls {
            let taken = author.floor_state(Kind::Taken, &call.group);
            author.say(call.to_all(taken));
        }
        let report = |author: &mut Author, listening| {
            for call in if author.number == 1 { &calls[..] } else { &[] } {
                author.say(call.listen(&only, None, listening));
            }
        };
        report(author, false);
        author.fall_silent();
        author.rest();
        report(author, true);
    }
}

/// `client` alone listens, through speech, the Unmaps and after it has stopped.
fn listen_alone(author: &mut Author, call: &mut Call, client: &String) {
    let only = std::slice::from_ref(client);
    author.say(call.listen(only, None, true));
    call.begin(author);
    author.fall_silent();
    author.say(call.listen(only, None, false));
}

pub(super) fn each_client(author: &mut Author) {
    author.varied_bearers(&[1]);
    let members = author.any_uris("user", USUAL_CLIENTS);
    let mut call = Call::set_up(author, "fire", &members, 0);
    for client in &author.sample(members.clone(), 3) {
        listen_alone(author, &mut call, client);
    }
    // They all come and go in one conversation.
    let order = author.dice.shuffled(&members);
    author.say(call.listen(&order[..1], None, true));
    call.begin(author);
    for (client, listening) in
        order[1..].iter().map(|it| (it, true)).chain(order[..15].iter().map(|it| (it, false)))
    {
        author.say(call.listen(std::slice::from_ref(client), None, listening));
        call.talk(author, 1);
    }
    author.fall_silent();
}

/// A conversation starts on each of four bearers, and switches from each to each.
pub(super) fn each_bearer(author: &mut Author) {
    author.number += 3;
    let layout = author.varied_bearers(&[1, 2, 1, 1]);
    let mut call = Call::set_up(author, "fire", &clients(5), 0);
    let own = |bearer: u8| vec![format!("client{bearer}")];
    for bearer in author.dice.shuffled(&layout.bearers).into_iter().chain([1, 4]) {
        author.say(call.listen(&own(bearer), Some(bearer), true));
        call.begin(author);
        author.wait_share(Timer::T16, 120);
        call.renew(author, 0);
    }
    for &bearer in &layout.bearers {
        author.say(call.listen(&own(bearer), Some(bearer), true));
    }
    call.begin(author);
    let can_switch = author.has(Feature::SwitchBearer);
    for bearer in [1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4, 1].into_iter().filter(|_| can_switch) {
        author.say(call.switch(bearer));
        call.floor(author, Kind::Taken);
        call.talk(author, 2);
        author.wait_share(Timer::T16, 110);
    }
    // One client names every bearer, and is then served on each.
    let last = own(5);
    for bearer in author.dice.shuffled(&layout.bearers) {
        author.say(call.listen(&last, Some(bearer), true));
    }
    for bearer in [2, 3, 4, 1] {
        call.talk(author, 1);
        can_switch.then(|| author.say(call.switch(bearer)));
    }
    call.talk(author, 1);
    // A report for all bearers undoes one for a single bearer, and the other way round.
    for &bearer in &layout.bearers {
        let client = own(5);
        for (bearer, listening) in
            [(None, true), (Some(bearer), false), (Some(bearer), true), (None, false)]
        {
            author.say(call.listen(&client, bearer, listening));
            call.talk(author, 1);
        }
    }
    fill_bearers(author, &layout);
}

/// As many clients as the system takes are in one group, beside a small one. They talk in turn,
/// lose and find the bearer, and fall silent between conversations.
pub(super) fn shift(author: &mut Author) {
    author.bearers(&[2, 1]);
    let everyone = clients(author.system.clients);
    let (early, late) = everyone.split_at(everyone.len() * 3 / 4);
    let mut small = Call::set_up(author, "police", &everyone[..3], 1);
    let mut large = Call::set_up(author, "fire", early, 2);
    small.begin(author);
    large.begin(author);
    // The rest arrive during a conversation, until all listen.
    author.say(large.join(late));
    large.members = everyone.clone();
    large.talk(author, 1);
    author.say(large.listen(&everyone[2..], None, true));
    for round in 0..author.scaled(4, 2) {
        let client = author.dice.pick(&everyone);
        large.turn(author, &client, |call, author| {
            let acked = author.floor_state(Kind::Taken, &call.group).acked();
            author.burst(call.to_all(acked));
            let speech = vec![call.frames(author, 6), small.frames(author, 6)];
            author.together(Delivery::Speech, speech);
        });
        match round % 3 {
            0 => {
                let away = author.dice.shuffled(&everyone);
                author.say(large.listen(&away[..away.len() / 5], None, false));
            }
            1 if author.has(Feature::SwitchBearer) => author.say(large.switch(2)),
            _ => author.fall_silent(),
        }
        large.members = author.dice.shuffled(&everyone);
    }
    large.begin(author);
    for client in author.sample(everyone.clone(), 4) {
        large.check_client(author, &client);
    }
    author.fall_silent();
    author.say(large.listen(&everyone, None, false));
    for client in
        author.sample(vec![&everyone[everyone.len() - 1], &everyone[everyone.len() / 2]], 1)
    {
        listen_alone(author, &mut large, client);
    }
    large.renew(author, author.scaled(everyone.len(), 2));
    large.begin(author);
    author.say(large.release());
}
