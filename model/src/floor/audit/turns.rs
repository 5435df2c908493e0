//! Who has talked when, and how long it took to get the floor.

use crate::engine::sighting::Sighting;
use crate::engine::spread;
use crate::floor::coding;
use crate::floor::rules::Role;
use mcspec_codec::{Kind, Message};
use std::net::SocketAddr;

/// The most turns and access times that are kept, and the most turns that are listed.
const MAX_KEPT: usize = 20_000;
const MAX_LISTED: usize = 100;
/// The legs of one call learn of a grant within this many microseconds of each other.
const SAME_GRANT: u64 = 100_000;

/// What one leg is in the middle of.
#[derive(Default)]
pub struct Talk {
    /// When its participant began to ask, and whether it has been queued since.
    asked: Option<(u64, bool)>,
    /// The position of the turn that goes on.
    turn: Option<usize>,
}

struct Turn {
    from: u64,
    until: Option<u64>,
    server: std::net::IpAddr,
    /// From its own leg, and from the Taken on any other.
    address: Option<SocketAddr>,
    user: Option<String>,
}

#[derive(Default)]
pub struct Turns {
    all: Vec<Turn>,
    is_cut_short: bool,
    /// In milliseconds: those granted at once, and those from the queue.
    access: [Vec<u64>; 2],
}

impl Talk {
    pub fn note(
        &mut self,
        sender: Role,
        message: &Message,
        seen: &Sighting<'_>,
        turns: &mut Turns,
    ) {
        let (address, user) = match message.kind() {
            Some(Kind::Request) => return self.asked = self.asked.or(Some((seen.time, false))),
            Some(Kind::QueueInfo) => return self.asked.iter_mut().for_each(|it| it.1 = true),
            Some(Kind::Deny) => return self.asked = None,
            Some(Kind::Granted) => (Some(seen.to), None),
            Some(Kind::Taken) => (
                None,
                Some(coding::granted_party(message).unwrap_or("a user who is not named".into())),
            ),
            Some(Kind::Idle | Kind::Release) => (None, None),
            _ => return,
        };
        let current = self.turn.map(|it| &turns.all[it]);
        let is_own = current.is_some_and(|it| it.address == Some(seen.from));
        let goes_on = current.is_some_and(|it| match sender {
            Role::Participant => !is_own,
            Role::Server => {
                (address.is_some() && it.address == address)
                    || (user.is_some() && it.user == user && it.address != Some(seen.to))
            }
        });
        if let Some((since, was_queued)) =
            self.asked.take_if(|it| user.is_none() || !it.1 && seen.time > it.0 + 10 * SAME_GRANT)
        {
            let times = &mut turns.access[usize::from(was_queued)];
            times.extend(
                (address.is_some() && times.len() < MAX_KEPT).then(|| (seen.time - since) / 1000),
            );
        }
        if goes_on {
            return;
        }
        if let Some(turn) = self.turn.take() {
            turns.all[turn].until.get_or_insert(seen.time);
        }
        if address.is_some() || user.is_some() {
            self.turn = turns.begin(Turn {
                from: seen.time,
                until: None,
                server: seen.from.ip(),
                address,
                user,
            });
        }
    }
}

impl Turns {
    /// The position of `turn`, which another leg may have told of already.
    fn begin(&mut self, turn: Turn) -> Option<usize> {
        let fits = |it: &Turn| match &turn.user {
            Some(_) => {
                it.user == turn.user || (it.user.is_none() && it.from + SAME_GRANT >= turn.from)
            }
            None => it.address.is_none() && it.from + SAME_GRANT >= turn.from,
        };
        let mut recent = self.all.iter_mut().enumerate().rev().take(64);
        if let Some((index, known)) =
            recent.find(|(_, it)| it.until.is_none() && it.server == turn.server && fits(it))
        {
            (known.address, known.user) =
                (known.address.or(turn.address), known.user.take().or(turn.user));
            return Some(index);
        }
        self.is_cut_short |= self.all.len() == MAX_KEPT;
        (!self.is_cut_short).then(|| self.all.push(turn)).map(|()| self.all.len() - 1)
    }

    pub fn sections(mut self) -> Vec<(&'static str, Vec<String>)> {
        let seconds = |time: u64| format!("{:.3} s", time as f64 / 1e6);
        let each = self.all.iter().take(MAX_LISTED).map(|turn| {
            let user = turn.user.as_ref().map(|it| it.escape_debug().to_string());
            let who = user
                .into_iter()
                .chain(turn.address.map(|it| it.to_string()))
                .collect::<Vec<_>>()
                .join(" at ");
            format!(
                "{} to {}: {who}",
                seconds(turn.from),
                turn.until.map_or("the end".into(), seconds)
            )
        });
        let more = self.all.len().checked_sub(MAX_LISTED + 1).map(|it| {
            format!("and {}{} more", if self.is_cut_short { "over " } else { "" }, it + 1)
        });
        let talked = each.chain(more).collect();
        let times = ["Granted at once", "Granted from the queue"].iter().zip(&mut self.access);
        let times = times.filter_map(|(how, times)| Some(format!("{how}: {}", spread(times)?)));
        vec![
            ("Who had the floor", talked),
            ("From Floor Request to Floor Granted", times.collect()),
        ]
    }
}
