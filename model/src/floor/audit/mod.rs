//! What a capture of one leg's floor channel can show, with no configuration.
//!
//! `roles` tells the ends apart. Each `end` is then followed by the `automaton` of its machine, over
//! the `letters` that a leg shows. `turns` notes who has talked.

mod automaton;
mod end;
mod letters;
mod roles;
mod turns;

use super::rules::{Role, Rule};
use super::timers::Parameter;
use super::{FloorControl, coding};
use crate::engine::audit::{Audited, Judge};
use crate::engine::{Listed, field};
use automaton::Automaton;
use end::End;
use letters::Letter;
use mcspec_codec::{FieldName, Kind, Message, Part};
use roles::{Roles, sender_of};
use turns::{Talk, Turns};

/// The bits of Floor Indicator for a temporary group, dual floor and multi-talker (8.2.3.15).
const FEATURE_BITS: [(u32, &str); 3] = [
    (0x0100, "a temporary group"),
    (0x0200, "dual floor control"),
    (0x0080, "multi-talker control"),
];

const OFF_NETWORK: &str = "off-network floor control";

/// In microseconds: the same message within the first is the network's copy, and after the second a new call may have begun.
const COPY_WITHIN: u64 = 5000;
const BETWEEN_CALLS: u64 = 2_000_000;

#[derive(Default)]
pub struct Flow {
    roles: Roles,
    /// By role, once it has sent anything.
    ends: [Option<End>; 2],
    /// A feature that it has shown, and that the machines do not have.
    feature: Option<&'static str>,
    /// Which ends have sent a Request with a User ID. Off-network both do.
    named_askers: [bool; 2],
    /// The last message of each end, and the last sequence number, with their times.
    last: [Option<(Vec<u8>, u64)>; 2],
    number: Option<(u16, u64)>,
    talk: Talk,
}

#[derive(Default)]
pub struct Shared {
    automata: [Option<Automaton>; 2],
    turns: Turns,
}

/// A feature of the text that the machines do not have.
fn feature(message: &Message) -> Option<&'static str> {
    let has = |name| field(message, name).is_some();
    let indicator = message.number(FieldName::FloorIndicator).unwrap_or(0);
    let flagged = FEATURE_BITS.iter().find(|it| indicator & it.0 != 0).map(|it| it.1);
    flagged.or(match message.kind() {
        Some(Kind::ReleaseMultiTalker) => Some("multi-talker control"),
        None => Some("a floor message of a later release, such as Queued Floor Requests"),
        _ if message.fields.iter().any(|it| (102..=115).contains(&it.id)) => {
            Some("the field IDs of early Release 13")
        }
        _ if has(FieldName::TrackInfo) => Some("a non-controlling function"),
        Some(kind) if has(FieldName::UserId) && sender_of(kind) == Some(Role::Server) => {
            Some(OFF_NETWORK)
        }
        _ => None,
    })
}

impl Audited for FloorControl {
    type Flow = Flow;
    type Shared = Shared;

    const MEASURED: &[Parameter] = &[];
    const UNSEEN: &str = "speech, timers, counters, priorities, the order of the queue, and whatever spans several legs";
    const IS_RELAYED: bool = true;
    const AUDITED: &[Rule] = &[
        Rule::NoCompound,
        Rule::Framing,
        Rule::FieldLayout,
        Rule::Fields,
        Rule::Ack,
        Rule::Ignore,
        Rule::Discard,
        Rule::Request,
        Rule::Cancel,
        Rule::Sequence,
    ];

    /// What goes to a group is MBMS's to judge, or is off-network.
    fn is_followed(seen: &crate::engine::sighting::Sighting<'_>) -> bool {
        !seen.to.ip().is_multicast()
    }

    fn follow(flow: &mut Flow, end: usize, part: &Part, judge: &mut Judge<'_, Self>) {
        let Some(message) = part.message().filter(|_| coding::is_floor_control(part)) else {
            return;
        };
        flow.named_askers[end] |=
            message.kind() == Some(Kind::Request) && field(message, FieldName::UserId).is_some();
        flow.feature = flow
            .feature
            .or(feature(message))
            .or((flow.named_askers == [true; 2]).then_some(OFF_NETWORK));
        if let Some(feature) = flow.feature {
            return judge.leave_out(feature);
        }
        let last = flow.last[end].replace((part.bytes.clone(), judge.seen.time));
        let is_copy =
            last.is_some_and(|it| it.0 == part.bytes && judge.seen.time <= it.1 + COPY_WITHIN);
        let Some(kind) = message.kind().filter(|_| !is_copy) else { return };
        if let Some((rule, how)) = coding::defect(part) {
            judge.fail(rule, &how);
        }
        let Some(role) = flow.roles.note(end, (kind, message), judge) else {
            return flow.ends = [None, None];
        };
        flow.check_number(message, judge);
        flow.talk.note(role, message, judge.seen, &mut judge.shared.turns);
        flow.exchange(role, Letter::of(kind, message), judge);
    }

    fn account(shared: Shared) -> Vec<(&'static str, Vec<String>)> {
        shared.turns.sections()
    }
}

impl Flow {
    /// A leg's ports may serve the next call too, whose numbers begin anew, so this is only weighed.
    fn check_number(&mut self, message: &Message, judge: &mut Judge<'_, FloorControl>) {
        let is_numbered = matches!(message.kind(), Some(Kind::Taken | Kind::Idle));
        let Some(number) = message.sequence().filter(|_| is_numbered) else { return };
        match self.number.replace((number, judge.seen.time)) {
            Some((last, time)) if last != number || !message.wants_ack() => {
                let is_new_call =
                    number <= 2 && (number < last || judge.seen.time > time + BETWEEN_CALLS);
                let cause = "a Message Sequence Number is no higher than the last";
                judge.weigh(Rule::Sequence, cause, !coding::rises(last, number) && !is_new_call);
            }
            _ => {}
        }
    }

    /// An end is judged only on what the capture shows of both directions.
    fn exchange(&mut self, sender: Role, letter: Letter, judge: &mut Judge<'_, FloorControl>) {
        let host = judge.seen.from.ip();
        self.ends[sender.index()].get_or_insert_with(|| End::new(sender, host));
        let [Some(server), Some(participant)] = &mut self.ends else { return };
        for end in [server, participant] {
            let slot = &mut judge.shared.automata[end.role.index()];
            let mut automaton = slot.take().unwrap_or_else(|| Automaton::new(end.role));
            end.follow(&mut automaton, (sender, letter), judge);
            judge.shared.automata[end.role.index()] = Some(automaton);
        }
    }
}
