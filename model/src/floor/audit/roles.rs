//! Which end of a leg is the server. Only a server sends some messages, and only a participant the others.

use crate::engine::Listed;
use crate::engine::audit::Judge;
use crate::floor::rules::{Role, Rule};
use crate::floor::{FloorControl, coding};
use mcspec_codec::{FieldName, Kind, Message};
use std::net::SocketAddr;

/// For each end, the messages that make it the server.
#[derive(Default)]
pub struct Roles {
    votes: [u64; 2],
    /// The last of them, unless it has been found at fault.
    witnesses: [Option<(SocketAddr, Kind)>; 2],
}

/// `None` for an Ack, which both send.
pub fn sender_of(kind: Kind) -> Option<Role> {
    match kind {
        Kind::Ack => None,
        Kind::Request | Kind::Release | Kind::QueueRequest => Some(Role::Participant),
        _ => Some(Role::Server),
    }
}

fn refuse((host, kind): (SocketAddr, Kind), judge: &mut Judge<'_, FloorControl>) {
    let (role, rule) = match sender_of(kind) {
        Some(Role::Server) => (Role::Participant, Rule::Ignore),
        _ => (Role::Server, Rule::Discard),
    };
    judge.fail_against(host.ip(), rule, &format!("a {} sends {kind}", role.sentence()));
}

impl Roles {
    /// The end that most messages make the server.
    pub fn server(&self) -> Option<usize> {
        (self.votes[0] != self.votes[1]).then_some(usize::from(self.votes[1] > self.votes[0]))
    }

    /// The role of `end`, unless that is in doubt or never sends this message.
    pub fn note(
        &mut self,
        end: usize,
        (kind, message): (Kind, &Message),
        judge: &mut Judge<'_, FloorControl>,
    ) -> Option<Role> {
        if let Some(role) = sender_of(kind) {
            let server = if role == Role::Server { end } else { 1 - end };
            self.votes[server] += 1;
            self.witnesses[server] = Some((judge.seen.from, kind));
            // At a tie the fault is still plain, if one end has sent both sorts.
            let is_torn = self.witnesses[1 - server].is_some_and(|it| it.0 == judge.seen.from);
            let outvoted = self.server().map(|it| 1 - it).or(is_torn.then_some(server));
            outvoted
                .and_then(|it| self.witnesses[it].take())
                .into_iter()
                .for_each(|it| refuse(it, judge));
            return (self.server() == Some(server)).then_some(role);
        }
        let role = if self.server()? == end { Role::Server } else { Role::Participant };
        // A participating or non-controlling function may stand at either end, with a Source of its own.
        let foreign =
            if role == Role::Server { coding::FROM_PARTICIPANT } else { coding::FROM_SERVER };
        if message.number(FieldName::Source) == Some(foreign) {
            judge.fail(
                Rule::Ack,
                &format!("the Floor Ack of a {} has the other role's Source", role.sentence()),
            );
        }
        Some(role)
    }
}
