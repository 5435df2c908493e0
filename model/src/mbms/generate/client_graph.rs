//! The client's graph: group fire on either of two subchannels, and group police on the first.

use super::hsi::{Alphabet, Numbers};
use super::words::*;
use crate::mbms::Role;
use crate::mbms::script::Sentence;
use crate::mbms::wire::{Event, Reaction, Simulator};

pub(super) struct Client;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Letter {
    Join,
    Leave,
    Map(&'static str, u8),
    Unmap(&'static str, u8),
    Rtp(u8),
    Floor(u8),
    BadMap,
    BadUnmap,
}
use Letter::*;

impl Alphabet for Client {
    type Letter = Letter;
    const ROLE: Role = Role::Client;
    const LETTERS: &[(Letter, &str)] = &[
        (Join, "the client joins fire"),
        (Leave, "the call of fire is released"),
        (Map(FIRE, 1), "Map of fire to subchannel 1"),
        (Map(FIRE, 2), "Map of fire to subchannel 2"),
        (Map(POLICE, 1), "Map of police to subchannel 1"),
        (Unmap(FIRE, 1), "Unmap of fire on subchannel 1"),
        (Unmap(FIRE, 2), "Unmap of fire on subchannel 2"),
        (Unmap(POLICE, 1), "Unmap of police on subchannel 1"),
        (Rtp(1), "RTP on subchannel 1"),
        (Rtp(2), "RTP on subchannel 2"),
        (Floor(1), "Floor Taken on subchannel 1"),
        (Floor(2), "Floor Taken on subchannel 2"),
        (BadMap, "a Map with no TMGI"),
        (BadUnmap, "an Unmap with subtype 17"),
    ];
    const BASIC: usize = Self::LETTERS.len();
    const PROBES: &[(&[Letter], &str)] = &[(
        &[Rtp(1), Floor(1), Rtp(2), Floor(2), Map(FIRE, 2), Rtp(2), Rtp(1)],
        "what is handed on",
    )];

    fn opening(&self) -> Vec<Sentence> {
        vec![bearer(1, 2), Sentence::Announce(1), join(&[], FIRE), join(&[], POLICE)]
    }

    fn settings(&self, _: &[Letter]) -> Vec<Sentence> {
        Vec::new()
    }

    fn say(&self, letter: Letter, numbers: &mut Numbers, system: &Simulator) -> Vec<Sentence> {
        let fire = system.machine.links[0];
        let current = fire.current.iter().next().map_or(1, |index| index + 1);
        vec![match letter {
            Join if !fire.joined => join(&[], FIRE),
            Leave if fire.joined => release().in_group(FIRE),
            Map(group, subchannel) => map(group, subchannel).on_general(),
            Unmap(group, subchannel) => unmap(group).on(subchannel),
            Rtp(subchannel) => rtp(numbers.next_rtp()).on(subchannel),
            Floor(subchannel) => taken(numbers.next_floor()).on(subchannel),
            BadMap => map(FIRE, 3 - current).with("TMGI", "absent").on_general(),
            BadUnmap => unmap(FIRE).with("subtype", 17).on(current),
            Join | Leave => return Vec::new(),
        }]
    }

    fn state(&self, _: Numbers, system: &Simulator) -> String {
        let [fire, police, ..] = system.machine.links[..] else { return String::new() };
        let on = |set: crate::mbms::Set| set.iter().next().map(|index| index + 1);
        let mut words = vec![match on(fire.current) {
            _ if !fire.joined => "fire left".into(),
            Some(subchannel) => format!("fire on {subchannel}"),
            None => "fire unmapped".to_owned(),
        }];
        words.extend(on(fire.old).map(|subchannel| format!("formerly on {subchannel}")));
        words.push(
            on(police.current).map_or("police unmapped".into(), |it| format!("police on {it}")),
        );
        words.join(", ")
    }

    fn symbol(&self, output: &Reaction) -> Option<String> {
        match output {
            Reaction::Passed(Event::Media { group, .. } | Event::Floor { group, .. }) => {
                Some(group.clone())
            }
            _ => None,
        }
    }

    fn timed(&self, _: &Simulator) -> Option<(usize, Sentence)> {
        None
    }
}
