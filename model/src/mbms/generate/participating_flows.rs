//! Stimuli for the participating function's timers, endings, and sharing of bearers.

use super::Draft;
use super::participating_data::{EVERYONE, LISTENERS, chapter, start};
use super::words::*;
use crate::mbms::script::{Sentence, Setting, Wait};
use crate::mbms::{Role, Timer, TimerValues};
use mcspec_codec::Kind;

pub(super) fn chapters() -> Vec<Draft> {
    vec![timer_values(), endings(), listeners(), two_groups(), two_bearers()]
}

fn speech(number: u16) -> Sentence {
    rtp(number).down_to(EVERYONE)
}

fn timer_values() -> Draft {
    let mut draft = chapter("Timers", "T15, T16, T17 and C17 have the values that they are given.");
    let whole = || [expires(Timer::T16), expires(Timer::T15), ends(), speech(1), share_of_t15(110)];
    draft.add("a conversation runs its course", [start()], whole());
    let values = [
        ([1500, 650, 330], 2, "other durations"),
        ([900, 350, 300], 1, "C17 of 1"),
        ([900, 350, 200], 5, "C17 of 5"),
        ([1200, 400, 400], 3, "timers that expire together"),
        (TimerValues::USUAL.durations, TimerValues::USUAL.c17, "the usual values"),
    ];
    for (durations, c17, name) in values {
        draft.add(name, [timers(durations, c17), vec![start()]].concat(), whole());
    }
    let given = [timers([500, 900, 200], 3), vec![start()]].concat();
    draft.add("T15 shorter than T16", given, [expires(Timer::T15), ends(), share_of_t15(200)]);
    let talk = (1..5).flat_map(|number| [share_of_t15(60), speech(number)]);
    draft.add(
        "speech keeps the conversation alive",
        [start()],
        talk.chain([ends()]).collect::<Vec<_>>(),
    );
    let down = [taken(2), taken(2), idle(3), idle(3), rtp(1), rtp(1), message(Kind::Granted)];
    let up = [Kind::Request, Kind::Release].map(|kind| message(kind).up_from(ALICE));
    let restarts = down.map(|it| it.down_to(&[ALICE])).into_iter().chain(up);
    let spaced = restarts.flat_map(|restart| [share_of_t15(60), restart]).chain([ends()]);
    draft.add("each kind of traffic restarts T15", [start()], spaced.collect::<Vec<_>>());
    let others = [join(&["Dave"], FIRE), listen(&[CAROL]), unlisten(&[BOB]), ends()];
    draft.add("joins and reports do not restart T15", [start(), share_of_t15(60)], others);
    draft.add(
        "Floor Request alone runs the timers",
        [],
        [message(Kind::Request).up_from(ALICE), share_of_t15(200)],
    );
    draft
}

fn endings() -> Draft {
    let mut draft =
        chapter("Endings", "However a conversation ends, nothing of it is left for the next.");
    draft.background.extend([taken(500).down_to(LISTENERS), speech(7)]);
    let rejoin = || vec![release(), join(EVERYONE, FIRE), listen(LISTENERS)];
    let ways = [
        ("T15", vec![ends()]),
        ("T15 with no listener", vec![unlisten(LISTENERS), ends(), listen(LISTENERS)]),
        ("the release of the call", rejoin()),
        ("a release between the Unmaps", [vec![expires(Timer::T15)], rejoin()].concat()),
        ("a move to unicast", vec![Sentence::Move(None), ends()]),
        ("a move and a new call", [vec![Sentence::Move(None)], rejoin()].concat()),
    ];
    for (name, way) in ways {
        let unicast = [speech(8), idle(501).acked().down_to(EVERYONE), share_of_t15(110)];
        draft.add(format!("unicast after {name}"), [], [&way[..], &unicast].concat());
        let again =
            [taken(3).down_to(LISTENERS), speech(7), idle(4).down_to(LISTENERS), ends(), speech(9)];
        draft.add(format!("a second conversation after {name}"), [], [&way[..], &again].concat());
    }
    let between = [speech(8), idle(501).acked().down_to(EVERYONE), ends(), speech(9)];
    draft.add("speech resumes after the first Unmap", [expires(Timer::T15)], between.clone());
    draft.add(
        "speech goes on through a move to unicast",
        [],
        [&[Sentence::Move(None)], &between[..]].concat(),
    );
    let steps = [taken(501).acked().down_to(EVERYONE), speech(8), ends(), speech(9)];
    draft.add("the floor is taken after the first Unmap", [expires(Timer::T15)], steps);
    let steps =
        [release(), rtp(8).down_to(&[ALICE]), taken(501).down_to(&[ALICE]), share_of_t15(110)];
    draft.add("packets arrive after the release of the call", [], steps);
    draft
}

fn listeners() -> Draft {
    let mut draft =
        chapter("Listeners", "Each client is served by the path that its last report asks for.");
    draft.background.push(start());
    draft.add(
        "a unicast client starts listening",
        [],
        [speech(1), listen(&[CAROL]), speech(2), idle(2).acked().down_to(EVERYONE)],
    );
    for (gone, which) in [(ALICE, "first"), (BOB, "second")] {
        let steps =
            [unlisten(&[gone]), speech(1), idle(2).acked().down_to(EVERYONE), expires(Timer::T15)];
        draft.add(format!("the {which} listener stops listening"), [], steps);
    }
    draft.add(
        "a listener leaves and returns",
        [],
        [unlisten(&[BOB]), speech(1), listen(&[BOB]), speech(2)],
    );
    draft.add(
        "a report is repeated",
        [],
        [listen(&[BOB]), unlisten(&[BOB]), speech(1), unlisten(&[BOB, CAROL]), speech(2)],
    );
    let late = |number| rtp(number).down_to(&["Dave", ALICE]);
    draft.add(
        "a client joins late",
        [],
        [join(&["Dave"], FIRE), late(1), listen(&["Dave"]), late(2), expires(Timer::T16)],
    );
    draft
}

fn two_groups() -> Draft {
    let about = "Groups share the bearer and nothing else.";
    let background = vec![
        join(&[ALICE, BOB], FIRE),
        join(&[ALICE, BOB], POLICE),
        listen(&[ALICE]).in_group(FIRE),
        listen(&[BOB]).in_group(POLICE),
    ];
    let mut draft = Draft::new(Role::Participating, "Two groups", about, background);
    let both =
        |packet: crate::mbms::script::Packet, group| packet.down_to(&[ALICE, BOB]).in_group(group);
    let begin = |group| both(taken(5), group);
    let talk = |number| vec![both(rtp(number), FIRE), both(rtp(number), POLICE)];
    let side_by_side = |settings: &[Sentence]| [settings, &[bearer(1, 2), begin(FIRE)]].concat();
    let steps =
        [vec![begin(POLICE)], talk(1), vec![both(idle(9), FIRE), both(idle(6).acked(), POLICE)]];
    draft.add("equal numbers in two conversations", side_by_side(&[]), steps.concat());
    let steps = [
        vec![a_while(), begin(POLICE), ends().in_group(FIRE)],
        talk(1),
        vec![ends().in_group(POLICE)],
    ];
    draft.add("each conversation has its own timers", side_by_side(&[]), steps.concat());
    let steps = [
        begin(POLICE),
        a_while(),
        both(rtp(1), POLICE),
        ends().in_group(FIRE),
        ends().in_group(POLICE),
    ];
    draft.add("speech in one group restarts only its T15", side_by_side(&[]), steps);
    let endings = [("released", release()), ("moved to unicast", Sentence::Move(None))];
    for (name, ending) in endings {
        let steps =
            [begin(POLICE), ending.in_group(FIRE), both(rtp(1), POLICE), ends().in_group(POLICE)];
        draft.add(format!("one of two calls is {name}"), side_by_side(&[]), steps);
    }
    for (name, identities) in prefixed_groups() {
        let steps = [
            vec![begin(POLICE)],
            talk(1),
            vec![
                release().in_group(FIRE),
                both(rtp(2), POLICE),
                expires(Timer::T16).in_group(POLICE),
            ],
        ];
        draft.add(
            format!("{name} of two URIs with one prefix is released"),
            side_by_side(&identities),
            steps.concat(),
        );
    }
    let steps = [unlisten(&[ALICE]).in_group(FIRE), ends().in_group(FIRE), both(rtp(1), FIRE)];
    draft.add("only the other group has a listener at T15", side_by_side(&[]), steps);
    let steps = [
        vec![listen(&[BOB]).in_group(FIRE), begin(POLICE), unlisten(&[BOB]).in_group(FIRE)],
        talk(1),
    ];
    draft.add("a client stops listening in one group only", side_by_side(&[]), steps.concat());
    let same_ports = [Sentence::Setting(Setting::OwnAddress(2))];
    draft.add(
        "two subchannels differ only in address",
        side_by_side(&same_ports),
        [vec![begin(POLICE)], talk(1)].concat(),
    );
    let request = message(Kind::Request).up_from(BOB).in_group(POLICE);
    let refused = [vec![request, both(taken(5).acked(), POLICE)], talk(1)].concat();
    draft.add("the bearer is full", [begin(FIRE)], refused);
    let steps = [expires(Timer::T15).in_group(FIRE), begin(POLICE), both(rtp(1), POLICE)];
    draft.add("the subchannel is taken until the last Unmap", [begin(FIRE)], steps);
    let frees = [
        ("T15", vec![ends()]),
        ("T15 with no listener", vec![unlisten(&[ALICE]), ends()]),
        ("the release of the call", vec![release()]),
        ("a move to unicast", vec![Sentence::Move(None), ends()]),
    ];
    for (name, way) in frees {
        let way = way.into_iter().map(|step| step.in_group(FIRE));
        let steps = way.chain([begin(POLICE), both(rtp(1), POLICE), ends().in_group(POLICE)]);
        let given = [begin(FIRE), both(rtp(1), FIRE)];
        draft.add(
            format!("another group takes the subchannel after {name}"),
            given,
            steps.collect::<Vec<_>>(),
        );
    }
    let third = [join(&[CAROL], "medic"), listen(&[CAROL]), begin(POLICE)];
    let medic = |packet: crate::mbms::script::Packet| packet.down_to(&[CAROL]);
    let steps = [
        medic(taken(1)),
        medic(rtp(1)),
        release().in_group(POLICE),
        medic(taken(2)),
        medic(rtp(2)),
        both(rtp(2), FIRE),
    ];
    draft.add(
        "three groups compete for two subchannels",
        [&side_by_side(&[]), &third[..]].concat(),
        steps,
    );
    let bearers = [bearer(1, 1), bearer(2, 1), begin(FIRE), begin(POLICE)];
    let steps = [vec![switch(2).in_group(FIRE)], talk(1), vec![switch(1).in_group(FIRE)], talk(2)];
    draft.add("a switch finds the other bearer full", bearers, steps.concat());
    // The old subchannel may be held for a while.
    let held = Sentence::Wait(Wait::Millis(TimerValues::SHORT.a_while()));
    let bearers = [
        bearer(1, 1),
        bearer(2, 1),
        begin(FIRE),
        switch(2).in_group(FIRE),
        ends().in_group(FIRE),
        held,
    ];
    draft.add(
        "both subchannels are free after a switch and an ending",
        bearers,
        [vec![begin(POLICE), begin(FIRE)], talk(1)].concat(),
    );
    draft
}

fn two_bearers() -> Draft {
    let about = "A client is a listener only on the bearer that it reports.";
    let background = vec![bearer(1, 1), bearer(2, 1), join(EVERYONE, FIRE)];
    let mut draft = Draft::new(Role::Participating, "Two bearers", about, background);
    let begin = || taken(5).acked().down_to(EVERYONE);
    for (own, other) in [(1, 2), (2, 1)] {
        let steps = [
            begin(),
            listen_to(BOB, other, true),
            speech(1),
            idle(6).acked().down_to(EVERYONE),
            ends(),
        ];
        draft.add(
            format!("the conversation starts for a listener of bearer {own}"),
            [listen_to(ALICE, own, true)],
            steps,
        );
        let given = [
            listen_to(ALICE, own, true),
            begin(),
            speech(1),
            listen_to(ALICE, other, true),
            listen_to(BOB, own, true),
            listen_to(CAROL, other, true),
        ];
        let steps = [
            switch(other),
            speech(2),
            speech(1),
            taken(5).down_to(&[ALICE]),
            idle(6).down_to(EVERYONE),
            expires(Timer::T16),
            ends(),
        ];
        draft.add(format!("a switch to bearer {other}"), given, steps);
    }
    let alone = Sentence::Setting(Setting::NoGeneralPurpose(2));
    draft.add(
        "the second bearer has no general purpose subchannel",
        [alone.clone(), listen_to(ALICE, 2, true)],
        [begin(), speech(1), expires(Timer::T16), release()],
    );
    let steps = [listen_to(ALICE, 1, false), speech(1), listen_to(BOB, 2, false), speech(2)];
    draft.add(
        "clients stop listening to one bearer each",
        [
            listen_to(ALICE, 1, true),
            listen_to(ALICE, 2, true),
            listen_to(BOB, 1, true),
            listen_to(BOB, 2, true),
            listen(&[CAROL]),
            begin(),
        ],
        steps,
    );
    let steps = [switch(2), speech(1), switch(1), speech(2), switch(2), speech(3), release()];
    draft.add("a switch there and back", [alone, listen(LISTENERS), begin()], steps);
    draft
}
