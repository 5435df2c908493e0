//! Who is in a group and who listens, for more clients than a [`Set`] holds.
//!
//! The machine asks only about the client at hand and about whether any other is there. So it is
//! shown two clients: that one, and one that stands for all the rest.

use crate::mbms::Set;
use crate::mbms::participating::{Domain, MAX_BEARERS, Session};

/// The index under which the machine sees the client at hand.
pub(super) const AT_HAND: u8 = 0;
const THE_REST: u8 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Clients([u128; 2]);

impl Clients {
    fn has(self, client: u8) -> bool {
        self.0[usize::from(client / 128)] >> (client % 128) & 1 == 1
    }

    fn with(mut self, client: u8, present: bool) -> Self {
        let (word, bit) = (&mut self.0[usize::from(client / 128)], client % 128);
        *word = *word & !(1 << bit) | u128::from(present) << bit;
        self
    }

    fn seen_from(self, client: Option<u8>) -> Set {
        let mut seen = Set::EMPTY;
        seen.put(AT_HAND, client.is_some_and(|it| self.has(it)));
        seen.put(THE_REST, client.map_or(self, |it| self.with(it, false)) != Self::default());
        seen
    }

    /// The machine changes the client at hand, and the rest only by removing them all.
    fn updated(self, client: Option<u8>, seen: Set) -> Self {
        let rest = if seen.has(THE_REST) { self } else { Self::default() };
        client.map_or(rest, |it| rest.with(it, seen.has(AT_HAND)))
    }
}

/// The members of a group, and the listeners of each bearer.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Roster {
    members: Clients,
    listeners: [Clients; MAX_BEARERS],
}

impl Roster {
    /// Whether `client` listens to `bearer`.
    pub fn listens(&self, client: u8, bearer: u8) -> bool {
        self.listeners[usize::from(bearer)].has(client)
    }

    /// How many clients listen to any bearer.
    pub fn audience(&self) -> u32 {
        let any = |word: usize| self.listeners.iter().fold(0, |all, it| all | it.0[word]);
        any(0).count_ones() + any(1).count_ones()
    }

    /// Writes the roster into `session`, with `client` at hand.
    pub(super) fn show<D: Domain>(&self, client: Option<u8>, session: &mut Session<D>) {
        session.members = self.members.seen_from(client);
        session.listeners = self.listeners.map(|it| it.seen_from(client));
    }

    /// The roster after a step that began with [`show`](Self::show).
    pub(super) fn after<D: Domain>(&self, client: Option<u8>, session: &Session<D>) -> Self {
        let listeners =
            |bearer: usize| self.listeners[bearer].updated(client, session.listeners[bearer]);
        Self {
            members: self.members.updated(client, session.members),
            listeners: std::array::from_fn(listeners),
        }
    }
}
