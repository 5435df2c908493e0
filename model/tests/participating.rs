//! The participating function, clause by clause: everything that any choice allows, and no more.

use mcspec_model::participating::*;
use mcspec_model::{Choice, Flags, Reference, Set, Timer, TimerValues, Way};
use std::collections::BTreeSet;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Test;

impl Domain for Test {
    type Time = u8;
    type Body = ();
    type Sent = RecentPackets;
}

const CONFIG: Config = Config {
    timers: TimerValues { durations: [30, 5, 2], c17: 2 },
    floor_repeats: 1,
    bearers: [Set(0b011), Set(0b100), Set(0), Set(0)],
};
const NOW: u8 = 100;

fn down(client: u8, traffic: Traffic) -> Input<()> {
    Input::Packet(Packet { client, from: Side::Controlling, traffic, body: () })
}

fn up(traffic: Traffic) -> Input<()> {
    Input::Packet(Packet { client: 0, from: Side::Client, traffic, body: () })
}

fn state(taken: bool, sequence: u16) -> Traffic {
    Traffic::FloorState { taken, sequence, ack: !taken }
}

fn rtp(sequence: u16) -> Traffic {
    Traffic::Rtp(PacketId { ssrc: 1, sequence })
}

fn listening(listening: bool) -> Input<()> {
    Input::Listening { client: 0, bearers: Set::of(0), listening }
}

fn alone(group: &Group<Test>) -> Surroundings {
    Surroundings::of(std::slice::from_ref(group), &CONFIG)
}

/// Client 0 listens to the first bearer, and client 1 to none. The reference takes `before` at time 0.
fn after(before: &[Input<()>]) -> Group<Test> {
    let mut group = Group::default();
    for input in [Input::Join(0), Input::Join(1), listening(true)].iter().chain(before) {
        group.step(input.clone(), 0, alone(&group), &CONFIG, &mut Reference);
    }
    group
}

/// Each legal result as `outputs | phase | timers that run, starred if just started | hazards`.
fn results(
    group: &Group<Test>,
    input: Input<()>,
    around: impl Fn(Surroundings) -> Surroundings,
) -> BTreeSet<String> {
    let mut all = BTreeSet::new();
    Way::each_legal(|way| {
        let mut group = group.clone();
        let around = around(alone(&group));
        let effects = group.step(input.clone(), NOW, around, &CONFIG, way);
        let outputs = effects.outputs.iter().map(|(_, output)| match output {
            Output::Broadcast { subchannel, ack: false, .. } => format!("air{subchannel}"),
            Output::Relay { client, to, .. } => format!("{to:?}{client}"),
            Output::Ack { client, .. } => format!("Ack{client}"),
            other => format!("{other:?}").replace(['(', ')'], ""),
        });
        let phase = group
            .session
            .conversation
            .as_ref()
            .map_or("stop".into(), |it| format!("on{} n{}", it.subchannel, it.unmaps));
        let timers = group.timers.running().map(|(timer, due)| {
            format!(
                "{timer}{}",
                if u32::from(due) == u32::from(NOW) + CONFIG.timers.of(timer) { "*" } else { "" }
            )
        });
        let flags = effects
            .hazards
            .iter()
            .map(|it| it.to_string())
            .chain(effects.declined.then(|| "declined".into()));
        all.insert(outputs.chain([phase]).chain(timers).chain(flags).collect::<Vec<_>>().join(" "));
    });
    all
}

#[track_caller]
fn allows(before: &[Input<()>], input: Input<()>, wanted: &[&str]) {
    assert_eq!(
        results(&after(before), input, |it| it),
        wanted.iter().map(ToString::to_string).collect()
    );
}

fn start() -> Input<()> {
    down(0, state(true, 10))
}

#[test]
fn a_conversation_starts_at_request_or_taken_on_any_free_subchannel() {
    let started = |then: &str| {
        [0, 1, 2]
            .map(|n| format!("Map{n} {} on{n} n0 T15* T16*", then.replace('#', &n.to_string())))
    };
    let ([a, b, _], [.., c]) = (started("air#"), started("Client0"));
    allows(&[], start(), &[&a, &b, &c, "Client0 stop declined"]);
    let [a, b, c] = started("Controlling0");
    allows(&[], up(Traffic::Request), &[&a, &b, &c, "Controlling0 stop"]);
    allows(&[], up(state(true, 1)), &[&a, &b, &c, "Controlling0 stop"]);
    let [a, b, c] = started("Client1");
    allows(&[], down(1, state(true, 1)), &[&a, &b, &c, "Client1 stop"]);
    allows(&[listening(false)], down(1, state(true, 1)), &[&a, &b, &c, "Client1 stop"]);
    allows(&[], down(0, state(false, 1)), &["Client0 stop"]);
    allows(&[], down(0, rtp(1)), &["Client0 stop"]);
    assert_eq!(
        results(&after(&[]), start(), |it| Surroundings { free: Set::EMPTY, ..it }),
        ["Client0 stop".into()].into()
    );
    assert!(
        results(&after(&[]), start(), |it| Surroundings { draining: Set(0b011), ..it })
            .contains("Client0 stop")
    );
}

#[test]
fn floor_state_goes_on_the_subchannel_if_its_number_is_higher() {
    let (sent, dropped) = ("air0 Ack0 on0 n0 T15* T16", "Ack0 on0 n0 T15* T16");
    let wrapped = format!("{dropped} floor-survives-wrap");
    let cases: [(u16, u16, &[&str]); 8] = [
        (10, 11, &[sent]),
        (10, 10, &[dropped]),
        (10, 9, &[dropped]),
        (10, 32_777, &[sent]),
        (10, 32_778, &[sent, dropped]),
        (10, 32_779, &[sent, dropped]),
        (32_768, 0, &[sent, dropped]),
        (65_535, 0, &[sent, &wrapped]),
    ];
    for (stored, received, wanted) in cases {
        allows(&[down(0, state(true, stored))], down(0, state(false, received)), wanted);
    }
    allows(&[start(), down(0, state(false, 5))], down(0, state(true, 7)), &["on0 n0 T15* T16"]);
    allows(
        &[start()],
        down(1, state(false, 11)),
        &["Client1 on0 n0 T15 T16", "Client1 on0 n0 T15* T16"],
    );
    allows(&[start()], Input::RepeatFloor, &["air0 on0 n0 T15 T16"]);
    allows(&[start(), Input::RepeatFloor], Input::RepeatFloor, &["on0 n0 T15 T16"]);
}

#[test]
fn other_traffic_takes_its_path() {
    let (aired, dropped) = ("air0 on0 n0 T15* T16", "on0 n0 T15* T16");
    allows(&[start()], down(0, rtp(1)), &[aired]);
    allows(&[start(), down(0, rtp(1))], down(0, rtp(1)), &[dropped]);
    allows(&[start(), down(1, rtp(1))], down(0, rtp(1)), &[aired]);
    allows(&[start(), down(0, rtp(100))], down(0, rtp(36)), &[aired, dropped]);
    allows(
        &[start()],
        up(rtp(1)),
        &["Controlling0 on0 n0 T15 T16", "Controlling0 on0 n0 T15* T16"],
    );
    allows(&[start()], down(0, Traffic::OtherFloor), &["Client0 on0 n0 T15* T16"]);
    allows(&[start()], down(0, Traffic::MultiTalker), &["Client0 on0 n0 T15* T16", aired]);
    allows(&[start()], down(1, Traffic::MultiTalker), &["Client1 on0 n0 T15* T16"]);
    allows(
        &[start()],
        down(0, Traffic::Scrap),
        &["Client0 on0 n0 T15 T16", "Client0 on0 n0 T15* T16", "on0 n0 T15 T16", dropped],
    );
    let unjudged = |client, ack| {
        results(
            &after(&[start()]),
            down(client, Traffic::Unjudged { may_start: false, ack }),
            |it| it,
        )
        .len()
    };
    assert_eq!([unjudged(0, true), unjudged(0, false), unjudged(1, true)], [12, 6, 4]);
    allows(
        &[],
        down(0, Traffic::Unjudged { may_start: false, ack: true }),
        &["Client0 stop", "stop"],
    );
    allows(&[start(), Input::Release], start(), &["Client0 stop", "stop"]);
}

#[test]
fn timers_unmap_and_release() {
    let [t15, t16, t17] = [Timer::T15, Timer::T16, Timer::T17].map(Input::Expiry);
    allows(&[start()], t16, &["Map0 on0 n0 T15 T16*"]);
    allows(&[start()], t17.clone(), &["on0 n0 T15 T16"]);
    allows(&[start()], t15.clone(), &["Unmap0 on0 n1 T17*", "Unmap0 on0 n1 T16 T17*"]);
    allows(&[start(), listening(false)], t15.clone(), &["stop"]);
    assert_eq!(
        results(&after(&[start(), listening(false)]), t15.clone(), |it| Surroundings {
            anyone_listens: true,
            ..it
        })
        .len(),
        3
    );
    let unmapping = [start(), t15];
    allows(&unmapping, t17.clone(), &["Unmap0 stop", "Unmap0 on0 n2 T17*"]);
    let mut at_limit = after(&unmapping);
    at_limit.session.conversation.as_mut().unwrap().unmaps = 2;
    assert_eq!(results(&at_limit, t17, |it| it), ["Unmap0 stop".into(), "stop".into()].into());
    let hazards =
        ["air0 on0 n1 T17 no-media-after-unmap", "air0 on0 n1 T15* T17 no-media-after-unmap"];
    allows(
        &unmapping,
        down(0, rtp(1)),
        &["Client0 on0 n1 T17", "Client0 on0 n1 T15* T17", hazards[0], hazards[1]],
    );
    assert!(
        results(&after(&unmapping), down(0, state(true, 3)), |it| it)
            .contains("Map0 air0 on0 n0 T15* T16*")
    );
    allows(&unmapping, Input::Release, &["Unmap0 stop", "stop"]);
    allows(&[start()], Input::Release, &["Unmap0 stop"]);
    allows(&[start()], listening(false), &["on0 n0 T15 T16", "stop"]);
    allows(
        &[start(), listening(false)],
        listening(true),
        &["on0 n0 T15 T16", "Map0 on0 n0 T15 T16*"],
    );
    allows(&unmapping, listening(true), &["on0 n1 T17"]);
}

#[test]
fn moves_and_switches() {
    let moved =
        ["stop", "on0 n1 T17*", "on0 n1 T15 T17*", "on0 n1 T16 T17*", "on0 n1 T15 T16 T17*"]
            .map(|it| format!("Paging0 Unmap0 {it}"));
    allows(&[start()], Input::MoveToUnicast, &moved.each_ref().map(String::as_str));
    allows(
        &[start(), Input::MoveToUnicast],
        down(0, rtp(1)),
        &["Client0 on0 n1 T17", "Client0 on0 n1 T15* T17"],
    );
    let unmapping = [start(), Input::Expiry(Timer::T15)];
    allows(
        &unmapping,
        Input::MoveToUnicast,
        &["on0 n1 T17", &moved[0], &moved[1], "Paging0 Unmap0 on0 n1 T17"],
    );
    let after_move = results(
        &after(&[start(), Input::MoveToUnicast, Input::Expiry(Timer::T17)]),
        start(),
        |it| it,
    );
    assert!(after_move.contains("Client0 stop") && after_move.len() == 4);
    allows(&[], Input::MoveToUnicast, &["stop"]);
    assert!(
        results(&after(&[Input::MoveToUnicast]), start(), |it| it)
            .contains("Client0 stop declined")
    );
    let switched = ["", "Unmap0 "].map(|old| {
        ["T15 T16*", "T15* T16*", "T15 T16", "T15* T16"]
            .map(|timers| format!("Map2 {old}on2 n0 {timers}"))
    });
    allows(
        &[start()],
        Input::Switch(1),
        &switched.as_flattened().iter().map(String::as_str).collect::<Vec<_>>(),
    );
    allows(
        &unmapping,
        Input::Switch(1),
        &[
            "on0 n1 T17",
            "Map2 on2 n1 T17",
            "Map2 Unmap0 on2 n1 T17",
            &switched[0][1],
            &switched[1][1],
        ],
    );
    assert_eq!(results(&after(&[start()]), Input::Switch(0), |it| it).len(), 1 + 8);
    let mut farewells = vec![start(), Input::Switch(1), Input::Farewell(0)];
    allows(&farewells, Input::Farewell(0), &["Unmap0 on2 n0 T15 T16"]);
    assert_eq!(
        after(&farewells).unprompted().collect::<Vec<_>>(),
        [Input::RepeatFloor, Input::Farewell(0)]
    );
    farewells.push(Input::Farewell(0));
    allows(&farewells, Input::Farewell(0), &["on2 n0 T15 T16"]);
}

#[test]
fn the_last_64_packets_are_remembered() {
    let id = |ssrc, sequence| PacketId { ssrc, sequence };
    let mut memory = RecentPackets::default();
    (65_500..=65_535).chain(0..28).for_each(|sequence| memory.record(id(1, sequence)));
    let recalled = |memory: &RecentPackets| {
        [id(1, 65_500), id(1, 65_499), id(1, 29), id(2, 5), id(1, 5)].map(|it| memory.recall(it))
    };
    assert_eq!(
        recalled(&memory),
        [Recall::Sent, Recall::TooOld, Recall::New, Recall::New, Recall::Sent]
    );
    memory.record(id(1, 28));
    assert_eq!(
        recalled(&memory),
        [Recall::TooOld, Recall::TooOld, Recall::New, Recall::New, Recall::Sent]
    );
    // A talker who returns goes on from where it was, though another has filled the list meanwhile.
    (0..64).for_each(|sequence| memory.record(id(2, sequence)));
    assert_eq!([28, 29].map(|it| memory.recall(id(1, it))), [Recall::TooOld, Recall::New]);
    let mut short = RecentPackets::default();
    short.record(id(1, 100));
    assert_eq!(
        [37, 36, 32_867].map(|it| short.recall(id(1, it))),
        [Recall::New, Recall::TooOld, Recall::New]
    );
    // A system that counts the wraps takes the number for new when the source has come round to it.
    short.record(id(1, 100 + 0x3fff));
    assert_eq!(short.recall(id(1, 100)), Recall::Sent);
    [0x9000, 0xf000].into_iter().for_each(|sequence| short.record(id(1, sequence)));
    assert_eq!(short.recall(id(1, 100)), Recall::TooOld);
}

#[test]
fn a_start_is_required_only_at_floor_taken_for_a_listener() {
    let mut declined = Vec::new();
    let inputs = [down(0, state(true, 1)), down(1, state(true, 1)), up(Traffic::Request)];
    for input in
        inputs.into_iter().chain([down(0, Traffic::Unjudged { may_start: true, ack: false })])
    {
        let starts = |choice: Option<Choice>| {
            let mut group = after(&[]);
            let around = alone(&group);
            group.step(
                input.clone(),
                NOW,
                around,
                &CONFIG,
                &mut choice.into_iter().collect::<Flags<_>>(),
            );
            group.session.conversation.is_some()
        };
        let choices =
            [Choice::Decline, Choice::WaitForListener, Choice::WaitForTaken, Choice::ActOnUnjudged];
        declined.push((
            starts(None),
            choices.into_iter().filter(|&it| starts(Some(it)) != starts(None)).collect::<Vec<_>>(),
        ));
    }
    let wanted = [
        (true, Choice::Decline),
        (true, Choice::WaitForListener),
        (true, Choice::WaitForTaken),
        (false, Choice::ActOnUnjudged),
    ];
    assert_eq!(declined, wanted.map(|(starts, choice)| (starts, vec![choice])));
}

#[test]
fn the_surroundings_are_read_off_every_group() {
    let groups = [after(&[start(), Input::Switch(1)]), Group::default()];
    let around = Surroundings::of(&groups, &CONFIG);
    assert_eq!(
        (around.free, around.draining, around.anyone_listens),
        (Set(0b011), Set(0b001), true)
    );
    assert!(!Surroundings::of(&groups[1..], &CONFIG).anyone_listens);
}

#[test]
fn a_switch_restarts_t16_and_not_t15_unless_it_chooses_otherwise() {
    let deadlines = |choices: &[Choice], before: &[Input<()>]| {
        let mut group = after(before);
        let around = alone(&group);
        group.step(
            Input::Switch(1),
            NOW,
            around,
            &CONFIG,
            &mut choices.iter().copied().collect::<Flags<_>>(),
        );
        [Timer::T15, Timer::T16].map(|it| group.timers.get(it).unwrap())
    };
    assert_eq!(deadlines(&[], &[start()]), [30, 105]);
    assert_eq!(deadlines(&[Choice::KeepCounting], &[start()]), [30, 105]);
    assert_eq!(
        deadlines(&[Choice::SwitchRestartsT15, Choice::SwitchKeepsT16], &[start()]),
        [130, 5]
    );
}

#[test]
fn a_floor_message_is_repeated_at_most_as_often_as_declared() {
    for floor_repeats in 0..4 {
        let (config, mut group) = (Config { floor_repeats, ..CONFIG }, after(&[]));
        let inputs = [down(0, state(true, 1))].into_iter().chain(vec![Input::RepeatFloor; 5]);
        let outputs = inputs.flat_map(|input| {
            let around = Surroundings::of(std::slice::from_ref(&group), &config);
            group.step(input, NOW, around, &config, &mut Reference).outputs
        });
        let copies = outputs.filter(|(_, it)| matches!(it, Output::Broadcast { .. })).count();
        assert_eq!(copies, 1 + usize::from(floor_repeats));
    }
}

#[test]
fn the_packed_memory_keeps_packets_apart() {
    let mut memory = 0u8;
    for sequence in [2, 0] {
        memory.record(PacketId { ssrc: 0, sequence });
    }
    let is_sent = |sequence| matches!(memory.recall(PacketId { ssrc: 0, sequence }), Recall::Sent);
    assert_eq!([0, 1, 2, 3].map(is_sent), [true, false, true, false]);
}

#[test]
fn map_is_a_hazard_only_after_unmap() {
    let hazards = |unmapped: bool| {
        let (mut group, mut way) = (after(&[start()]), Flags::of(Choice::KeepT16));
        let around = alone(&group);
        if unmapped {
            group.step(Input::Expiry(Timer::T15), NOW, around, &CONFIG, &mut way);
        }
        group.step(Input::Expiry(Timer::T16), NOW, around, &CONFIG, &mut way).hazards.to_string()
    };
    assert_eq!([false, true].map(hazards), ["", "no-map-after-unmap"]);
}

#[test]
fn a_variation_happens_only_when_it_is_chosen() {
    let report =
        |bearer, listening| Input::Listening { client: 0, bearers: Set::of(bearer), listening };
    let unheard = [listening(false)];
    let moved_on = [listening(false), report(1, true)];
    let unmapping = [start(), Input::Expiry(Timer::T15)];
    for (before, input, choice, wanted) in [
        (&unheard[..], start(), Choice::StartUnheard, [None, Some((0, 0))]),
        (&moved_on, start(), Choice::StartUnheard, [Some((2, 0)), Some((0, 0))]),
        (&unmapping, start(), Choice::Revive, [Some((0, 1)), Some((0, 0))]),
        (&[start()], Input::Switch(0), Choice::SwitchWithinBearer, [Some((0, 0)), Some((1, 0))]),
        (&[start()], listening(false), Choice::ReleaseUnheard, [Some((0, 0)), None]),
        (&[start()], report(1, false), Choice::ReleaseUnheard, [Some((0, 0)); 2]),
    ] {
        let position = |mut way: Flags<Choice>| {
            let mut group = after(before);
            let around = alone(&group);
            group.step(input.clone(), NOW, around, &CONFIG, &mut way);
            group.session.conversation.map(|it| (it.subchannel, it.unmaps))
        };
        assert_eq!([Flags::NONE, Flags::of(choice)].map(position), wanted, "{choice}");
    }
}
