//! The parts of the composed system in words.

use super::actions::Action;
use super::world::{InFlight, Load, World, only};
use crate::mbms::generate::words::{ALICE, BOB, CAROL, FIRE, POLICE};
use crate::mbms::{Choice, Flags, Set};
use mcspec_codec::Kind;
use std::fmt;

pub(super) const GROUPS: [&str; 3] = [FIRE, POLICE, "medic"];
pub(super) const CLIENTS: [&str; 4] = [ALICE, BOB, CAROL, "Dave"];

pub(super) fn group_name(index: u8) -> &'static str {
    GROUPS[usize::from(index)]
}

pub(super) fn client_name(index: u8) -> &'static str {
    CLIENTS[usize::from(index)]
}

pub(super) fn floor_kind(taken: bool) -> Kind {
    if taken { Kind::Taken } else { Kind::Idle }
}

/// Milliseconds, as seconds where that is shorter.
pub(super) fn duration(ms: u32) -> String {
    if ms < 1000 { format!("{ms} ms") } else { format!("{} s", f64::from(ms) / 1000.0) }
}

impl fmt::Display for InFlight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (group, subchannel) = (group_name(only(self.group)), only(self.subchannel) + 1);
        match self.load {
            Load::Map => write!(f, "Map {group} to subchannel {subchannel}"),
            Load::Unmap => write!(f, "Unmap {group} on subchannel {subchannel}"),
            Load::Paging => write!(f, "Paging {group} on subchannel {subchannel}"),
            Load::Floor => write!(f, "floor message of {group} on subchannel {subchannel}"),
            Load::Speech => write!(f, "speech of {group} on subchannel {subchannel}"),
            Load::Announcement => f.write_str("announcement of bearer 2"),
        }
    }
}

/// What the unusual traffic of [`Action::Stray`] is.
fn stray(choice: Choice) -> &'static str {
    match choice {
        Choice::HalfwayIsHigher => "Floor Idle with a number 32768 further on",
        Choice::DropOldPacket => "speech that has been long delayed",
        Choice::MultiTalkerOnSubchannel => "Floor Release Multi Talker",
        Choice::DropUnjudged => "Floor Taken with no number",
        Choice::RelayAfterRelease => "speech after the release",
        Choice::DropOtherPayload => "speech of another payload type",
        _ => "an irregular Floor Request",
    }
}

impl Action {
    /// In words, with the open choices that were `taken`. With `t16`, time is in milliseconds.
    pub(super) fn tell(self, taken: Flags<Choice>, t16: Option<u32>) -> String {
        let told = match self {
            Self::Pass(ms) if t16.is_some() => format!("{} pass", duration(ms)),
            Self::Pass(_) => "a tick passes".into(),
            Self::Doze(runs) => {
                format!("{} pass, with a Map every T16", duration(runs * t16.unwrap_or(0)))
            }
            Self::Expiry(group, timer) => format!("{timer} of {} expires", group_name(group)),
            Self::Drain(group) => {
                format!("{} repeats Unmap on its old subchannel", group_name(group))
            }
            Self::ExtraMap(group) => format!("{} sends an extra Map", group_name(group)),
            Self::Request(group) => format!("Floor Request in {}", group_name(group)),
            Self::Floor { group, taken, new, .. } => {
                let number = if new { " with the next number" } else { "" };
                format!("{} in {}{number}", floor_kind(taken), group_name(group))
            }
            Self::Speech(group) => format!("speech in {}", group_name(group)),
            Self::Stray(group, choice) => format!("{} in {}", stray(choice), group_name(group)),
            Self::Release(group) => format!("the call of {} is released", group_name(group)),
            Self::Rejoin(group) => format!("the call of {} is set up again", group_name(group)),
            Self::Move(group) => format!("{} is to move to unicast", group_name(group)),
            Self::Switch { group, .. } => format!("{} is to switch bearer", group_name(group)),
            Self::Roam { client, bearer } => {
                format!("{} enters or leaves bearer {}", client_name(client), bearer + 1)
            }
            Self::Announce => "bearer 2 is announced".into(),
            Self::Noise => "malformed packets arrive".into(),
            Self::Deliver { packet, lost, again, .. } => {
                let losses = lost.iter().map(|it| format!("; {} loses it", client_name(it)));
                let again = if again { ", and will again" } else { "" };
                format!("{packet} arrives{again}{}", losses.collect::<String>())
            }
            Self::Irregular(packet, _) => format!("an irregular copy of {packet} arrives"),
        };
        if taken.is_empty() { told } else { format!("{told} [{taken}]") }
    }
}

/// A state in words. Groups and clients with nothing to tell are left out.
pub(super) fn describe(world: &World, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let numbers = |set: Set| {
        set.iter().map(|index| (index + 1).to_string()).collect::<Vec<_>>().join(" and ")
    };
    for (name, group) in GROUPS.iter().zip(&world.groups) {
        if let Some(it) = &group.session.conversation {
            write!(f, "{name}: on subchannel {}, {} Unmaps sent", it.subchannel + 1, it.unmaps)?;
            group
                .timers
                .running()
                .try_for_each(|(timer, ticks)| write!(f, ", {timer} in {ticks}"))?;
            writeln!(f)?;
        }
    }
    for (name, client) in
        CLIENTS.iter().zip(&world.clients).filter(|(_, it)| !it.coverage.is_empty())
    {
        write!(f, "{name}: listens to bearer {}", numbers(client.coverage))?;
        let mut links = GROUPS
            .iter()
            .zip(client.links)
            .filter(|(_, link)| !(link.current | link.old).is_empty());
        links.try_for_each(|(group, link)| {
            write!(f, "; {group} is on subchannel {}", numbers(link.current | link.old))
        })?;
        writeln!(f)?;
    }
    world.air.iter().try_for_each(|packet| writeln!(f, "in flight: {packet}"))?;
    world.violated.iter().try_for_each(|property| writeln!(f, "BREAKS {property}"))
}
