//! The client's transition function, clause by clause: everything that any choice allows, and no more.

use mcspec_model::client::{self, Arrival, Link};
use mcspec_model::{Choice, Flags, Listed, Reference, Set, Way};
use std::collections::BTreeSet;

fn packet(arrival: Arrival, via: u16) -> client::Input {
    client::Input::Packet { arrival, via: Set(via), doubts: Flags::NONE }
}

fn map(group: u8, subchannel: u8) -> client::Input {
    packet(Arrival::Map { group, subchannel }, 0)
}

/// What a client in groups 0 and 1 can make of traffic on `subchannel` after `inputs`: the groups that
/// it plays, then any hazard on the way.
#[track_caller]
fn plays(inputs: &[client::Input], subchannel: u8, wanted: &[&str]) {
    let mut all = BTreeSet::new();
    Way::each_legal(|way| {
        let mut links = [Link { joined: true, ..Link::default() }; 2];
        let hazards = inputs
            .iter()
            .fold(Flags::NONE, |all, &input| all | client::step(&mut links, input, way).hazards);
        let effects = client::step(&mut links, packet(Arrival::Traffic, 1 << subchannel), way);
        let groups: String = effects
            .outputs
            .iter()
            .map(|(_, it)| if *it == client::Output::HandOn(0) { '0' } else { '1' })
            .collect();
        all.insert(format!("{groups} {}", hazards | effects.hazards).trim().to_owned());
    });
    assert_eq!(all, wanted.iter().map(ToString::to_string).collect());
}

#[test]
fn a_client_plays_what_is_mapped_and_no_more() {
    use client::Input::{Forget, Join, Leave};
    let unmap = |group, subchannel: u8| packet(Arrival::Unmap { group }, 1 << subchannel);
    plays(&[], 0, &[""]);
    plays(&[map(0, 0), map(0, 0), map(1, 1)], 0, &["0"]);
    plays(&[map(0, 0)], 1, &[""]);
    plays(&[map(0, 0), unmap(0, 0)], 0, &[""]);
    plays(&[map(0, 0), unmap(1, 0)], 0, &["0"]);
    plays(&[map(0, 0), unmap(0, 1)], 0, &["", "0"]);
    plays(&[map(0, 0), Forget(Set(1))], 0, &[""]);
    plays(&[map(0, 0), map(0, 1)], 1, &["0"]);
    plays(&[map(0, 0), map(0, 1), unmap(0, 1)], 0, &["", "0"]);
    plays(&[map(0, 0), map(0, 1), unmap(0, 0)], 1, &["0", "make-before-break"]);
    plays(
        &[map(0, 0), map(0, 1), unmap(0, 0)],
        0,
        &["", "make-before-break", "0 make-before-break"],
    );
    plays(&[map(0, 0), map(1, 0)], 0, &["1", "01 no-cross-talk", "0 no-cross-talk"]);
    plays(&[map(0, 0), map(1, 0), map(0, 0), unmap(1, 0)], 0, &["0"]);
    plays(&[map(0, 0), Leave(1), map(1, 0)], 0, &["", "0 no-cross-talk"]);
    plays(&[map(0, 0), Leave(0)], 0, &[""]);
    plays(&[map(0, 0), Leave(0), Join(0)], 0, &["", "0"]);
    plays(&[Leave(0), map(0, 0), unmap(0, 0), Join(0)], 0, &["", "0"]);
    plays(&[Leave(0), map(0, 0), Join(0), unmap(0, 0)], 0, &[""]);
    plays(&[Leave(0), map(0, 0), Join(0), map(0, 0)], 0, &["0"]);
    plays(&[map(0, 0), packet(Arrival::Bad, 1)], 0, &["0"]);
    let doubtful = |doubt| client::Input::Packet {
        arrival: Arrival::Map { group: 0, subchannel: 0 },
        via: Set::EMPTY,
        doubts: Flags::of(doubt),
    };
    plays(&[doubtful(Choice::LoseLongIds)], 0, &["0", "long-field-ids"]);
    plays(&[doubtful(Choice::ObeyDefective)], 0, &["", "0"]);
}

#[test]
fn a_client_reports_paging_and_announcements_where_it_has_to() {
    let reports = |arrival, via| {
        let mut links = [Link { joined: true, current: Set(1), ..Link::default() }];
        [Flags::NONE, Flags::of(Choice::ReportUnasked)]
            .map(|mut way| client::step(&mut links, packet(arrival, via), &mut way).outputs.len())
    };
    let paging = |supported| Arrival::Paging { group: 0, supported };
    assert_eq!(
        [reports(paging(true), 1), reports(paging(true), 0), reports(paging(false), 1)],
        [[1, 1], [0, 1], [0, 1]]
    );
    assert_eq!(
        [true, false].map(|answer_due| reports(Arrival::Announcement { answer_due }, 0)),
        [[1, 1], [0, 1]]
    );
    assert!(Choice::ALL.len() <= 64);
}

#[test]
fn each_client_step_names_its_branch() {
    use mcspec_model::Transition::*;
    let unmap = |subchannel: u8| packet(Arrival::Unmap { group: 0 }, 1 << subchannel);
    let traffic = packet(Arrival::Traffic, 1);
    let mut links = [Link { joined: true, ..Link::default() }, Link::default()];
    for (input, branch) in [
        (traffic, IgnoreTraffic),
        (map(0, 0), Associate),
        (map(1, 1), MapUnjoined),
        (traffic, HandOn),
        (map(0, 0), Refresh),
        (map(0, 1), Reassociate),
        (unmap(2), UnmapElsewhere),
        (unmap(0), UnmapOld),
        (unmap(1), Dissociate),
    ] {
        assert_eq!(
            client::step(&mut links, input, &mut Reference).transitions,
            Flags::of(branch),
            "{input:?}"
        );
    }
}

#[test]
fn a_map_outlives_the_call_only_as_a_choice_made_twice() {
    use client::Input::{Forget, Join, Leave};
    let played = |at_leave: bool, at_traffic: bool| {
        let way =
            |taken: bool| taken.then_some(Choice::RememberMap).into_iter().collect::<Flags<_>>();
        let mut links = [Link::default()];
        for input in [Join(0), map(0, 0), Leave(0), Forget(Set(2)), Join(0)] {
            client::step(&mut links, input, &mut way(at_leave));
        }
        client::step(&mut links, packet(Arrival::Traffic, 1), &mut way(at_traffic)).outputs.len()
    };
    assert_eq!([played(true, true), played(true, false), played(false, true)], [1, 0, 0]);
}
