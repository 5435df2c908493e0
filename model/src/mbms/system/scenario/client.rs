//! A client's part of a run.

use super::Draft;
use crate::mbms::generate::words::*;
use crate::mbms::script::{Expectation, Packet, Route, Sentence};
use crate::mbms::system::Trace;
use crate::mbms::system::actions::Action;
use crate::mbms::system::words::group_name;
use crate::mbms::system::world::{InFlight, Load, only};
use crate::mbms::{Choice, Role, Set};
use mcspec_codec::Kind;

impl Trace {
    /// With `roams`, the client is told of each loss of coverage that it could act on, which only some
    /// drivers can do. And what it is expected to do at the end looks back on the last step alone.
    pub(super) fn at_client(&self, client: u8, roams: bool) -> Draft {
        let announced = (1..=self.rules.bearers()).map(Sentence::Announce);
        let calls = (0..self.bounds.groups).map(|it| join(&[], group_name(it)));
        let mut draft = Draft::given(self.layout(Role::Client).chain(announced).chain(calls));
        let mut lost_bearers = Set::EMPTY;
        for (number, passage) in (1..).zip(&self.passages) {
            let arrives = |packet| self.rules.receivers(&passage.before, packet).has(client);
            let sentence = match passage.action {
                Action::Release(group) => release().in_group(group_name(group)),
                Action::Rejoin(group) => join(&[], group_name(group)),
                // These change no association, and not every client reads them.
                Action::Deliver { packet, form: None, .. }
                    if roams && matches!(packet.load, Load::Paging | Load::Announcement) =>
                {
                    continue;
                }
                Action::Deliver { packet, lost, form, .. }
                    if arrives(packet) && !lost.has(client) =>
                {
                    self.arriving(packet, form, number)
                }
                Action::Irregular(packet, _) if arrives(packet) => {
                    self.arriving(packet, None, number)
                }
                Action::Roam { client: own, bearer } if roams && own == client => {
                    let state = &passage.before.clients[usize::from(client)];
                    let held =
                        state.links.iter().fold(Set::EMPTY, |all, it| all | it.current | it.old);
                    let is_held =
                        !(held & self.rules.config.bearers[usize::from(bearer)]).is_empty();
                    let regains = lost_bearers.has(bearer);
                    if !(regains || is_held && state.coverage.has(bearer)) {
                        continue;
                    }
                    lost_bearers.put(bearer, !regains);
                    coverage(bearer + 1, regains)
                }
                _ => continue,
            };
            if roams && usize::from(number) == self.passages.len() {
                draft.then([Expectation::OnlyAllowed]);
            }
            draft.when([sentence]);
        }
        draft
            .steps
            .dedup_by(|one, other| one == other && matches!(one.sentence, Sentence::Expect(_)));
        draft
    }

    fn arriving(&self, packet: InFlight, form: Option<Choice>, number: u16) -> Sentence {
        let (group, subchannel) = (group_name(only(packet.group)), only(packet.subchannel) + 1);
        let shaped = |packet: Packet| match form {
            Some(Choice::LoseLongIds) => with_long_field(packet),
            Some(_) => packet.with("SSRC", "absent"),
            None => packet,
        };
        let bearer = self.rules.config.bearer_of(subchannel - 1);
        match packet.load {
            Load::Map => shaped(map(group, subchannel)).sent(Route::GeneralPurpose(bearer + 1)),
            Load::Unmap => shaped(unmap(group)).on(subchannel),
            Load::Paging => naming(Kind::Paging, group).on(subchannel),
            Load::Floor => taken(number).on(subchannel),
            Load::Speech => rtp(number).on(subchannel),
            Load::Announcement => shaped(announcement(2)).on_general(),
        }
    }
}
