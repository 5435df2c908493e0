//! The MBMS interface of the client (clause 10.3). [`step`] is its transition function.

use crate::mbms::repair::Repair;
use crate::mbms::{Choice, Chooser, Effects, Flags, Hazard, Set, Transition};

/// What the client knows of one group.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Link {
    /// The client is in the group session.
    pub joined: bool,
    /// The subchannel of the latest Map; at most one.
    pub current: Set,
    /// Subchannels of earlier Maps that have had no Unmap.
    pub old: Set,
    /// Those of both that a Map has since given to another group.
    pub evicted: Set,
    /// The association dates from outside the present session.
    pub dormant: bool,
}

/// What arrives, as far as the client reads it. Groups and subchannels are indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the fields are indices of what they name")]
pub enum Arrival {
    /// Map Group To Bearer.
    Map { group: u8, subchannel: u8 },
    /// Unmap Group To Bearer.
    Unmap { group: u8 },
    /// RTP or a floor message.
    Traffic,
    /// Application Paging, and whether the client supports it.
    Paging { group: u8, supported: bool },
    /// One TMGI of a Bearer Announcement, and whether the client has to answer for it.
    Announcement { answer_due: bool },
    /// A message that must change nothing.
    Bad,
}

/// What can happen to a client.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    /// It enters this group's session.
    Join(u8),
    /// This group's call is released.
    Leave(u8),
    /// It forgets these subchannels, having lost their bearer. No clause asks for this.
    Forget(Set),
    /// A packet arrives.
    Packet {
        /// What it is.
        arrival: Arrival,
        /// The subchannel that it came on; empty for a general purpose one.
        via: Set,
        /// The choices that decide whether the client acts on it.
        doubts: Flags<Choice>,
    },
}

/// What the client passes upward.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    /// The packet, to this group's floor participant or media mixer.
    HandOn(u8),
    /// The paging, or a listening report.
    Report,
}

/// What one step of the client did.
pub type ClientEffects = Effects<Output, { Set::CAPACITY }>;

/// The transition function of the client. `links` has an entry for each group.
pub fn step(links: &mut [Link], input: Input, chooser: &mut impl Chooser) -> ClientEffects {
    let mut step = Step { links, chooser, effects: Effects::new() };
    match input {
        Input::Join(group) => step.links[usize::from(group)].joined = true,
        Input::Leave(group) => step.leave(group),
        Input::Forget(subchannels) => step.links.iter_mut().for_each(|it| it.remove(subchannels)),
        Input::Packet { doubts, .. } if !step.acts_despite(doubts) => {}
        Input::Packet { arrival, via, .. } => match arrival {
            Arrival::Map { group, subchannel } => step.map(group, Set::of(subchannel)),
            Arrival::Unmap { group } => step.unmap(group, via),
            Arrival::Traffic => step.traffic(via),
            Arrival::Paging { group, supported } => step.paging(group, via, supported),
            Arrival::Announcement { answer_due } => step.announcement(answer_due),
            Arrival::Bad => step.effects.take(Transition::IgnoreBad), // draft 8.4.3.5
        },
    }
    step.effects
}

/// The client has lost the bearer of `subchannels`. It will hear no Unmap there, and with nobody
/// listening 10.2.3.6 sends none. No clause says what becomes of its associations.
pub(crate) fn lose_bearer(
    links: &mut [Link],
    subchannels: Set,
    chooser: &mut impl Chooser,
) -> ClientEffects {
    match chooser.makes(Repair::ForgetOutOfCoverage) {
        true => step(links, Input::Forget(subchannels), chooser),
        false => Effects::new(),
    }
}

impl Link {
    fn remove(&mut self, subchannels: Set) {
        self.current = self.current - subchannels;
        self.old = self.old - subchannels;
        self.evicted = self.evicted - subchannels;
        self.dormant &= !self.current.is_empty();
    }

    /// Whether the client has no choice but to hand on what arrives on `via`.
    fn is_bound_to(&self, via: Set) -> bool {
        self.joined && !self.dormant && meets(self.current - self.evicted, via)
    }
}

fn meets(one: Set, other: Set) -> bool {
    !(one & other).is_empty()
}

struct Step<'a, C> {
    links: &'a mut [Link],
    chooser: &'a mut C,
    effects: ClientEffects,
}

impl<C: Chooser> Step<'_, C> {
    fn acts_despite(&mut self, doubts: Flags<Choice>) -> bool {
        doubts.iter().all(|doubt| {
            let taken = self.chooser.takes(doubt);
            self.effects
                .hazards
                .add_if(taken && doubt == Choice::LoseLongIds, Hazard::LongFieldIds);
            doubt.acts_if(taken)
        })
    }

    /// 10.3.2. The text does not say what becomes of the subchannel's last group.
    fn map(&mut self, group: u8, subchannel: Set) {
        for (other, link) in (0..).zip(self.links.iter_mut()) {
            if other != group && meets(link.current | link.old, subchannel) {
                self.effects.take(Transition::TakeOver);
                match self.chooser.takes(Choice::KeepEvicted) {
                    true => link.evicted = link.evicted | subchannel,
                    false => link.remove(subchannel),
                }
            }
        }
        let link = &mut self.links[usize::from(group)];
        self.effects.take(match link.current {
            _ if !link.joined => Transition::MapUnjoined,
            Set::EMPTY => Transition::Associate,
            current if current == subchannel => Transition::Refresh,
            _ => Transition::Reassociate,
        });
        if link.joined || self.chooser.takes(Choice::RememberMap) {
            link.remove(subchannel);
            link.old = link.old | link.current;
            link.current = subchannel;
            link.dormant = !link.joined;
        }
    }

    /// 10.3.3
    fn traffic(&mut self, via: Set) {
        let mut as_evicted = false;
        for (group, link) in (0..).zip(self.links.iter()) {
            let evicted = meets(link.evicted, via);
            let plays = link.joined
                && !link.is_bound_to(via)
                && match (meets(link.current, via), meets(link.old, via)) {
                    (true, _) => !link.dormant || self.chooser.takes(Choice::RememberMap),
                    (_, old) => old && self.chooser.takes(Choice::PlayOld),
                }
                && !(evicted && self.chooser.takes(Choice::SkipEvicted));
            if plays {
                as_evicted |= evicted;
                self.effects.take(Transition::HandOn);
                self.effects.send(Output::HandOn(group));
            }
        }
        self.effects.hazards.add_if(as_evicted, Hazard::CrossTalk);
        let bound = self.links.iter().position(|link| link.is_bound_to(via));
        match bound {
            Some(_) if as_evicted && self.chooser.takes(Choice::OnlyEvicted) => {}
            Some(group) => {
                self.effects.take(Transition::HandOn);
                self.effects.send(Output::HandOn(group as u8));
            }
            None if self.effects.outputs.is_empty() => self.effects.take(Transition::IgnoreTraffic),
            None => {}
        }
    }

    /// 10.3.4. Unmap names only the group, so as written it may remove an association elsewhere.
    fn unmap(&mut self, group: u8, via: Set) {
        let link = &mut self.links[usize::from(group)];
        let (on_current, on_old) = (meets(link.current, via), meets(link.old, via));
        self.effects.take(match (on_current, on_old) {
            (true, _) => Transition::Dissociate,
            (_, true) => Transition::UnmapOld,
            _ => Transition::UnmapElsewhere,
        });
        if !link.joined && self.chooser.takes(Choice::MissUnmap) {
            return;
        }
        if !on_current && !link.current.is_empty() && self.chooser.takes(Choice::UnmapAnywhere) {
            self.effects
                .hazards
                .add_if(meets(link.old - link.evicted, via), Hazard::BreakBeforeMake);
            link.remove(link.current);
            if on_old && self.chooser.takes(Choice::UnmapOnlyNewest) {
                return;
            }
        }
        link.remove(via);
    }

    /// 10.3.3 needs a group session. No clause removes the association when the session ends.
    fn leave(&mut self, group: u8) {
        self.effects.take(Transition::Leave);
        let link = &mut self.links[usize::from(group)];
        (link.joined, link.dormant) = (false, !link.current.is_empty());
        if !self.chooser.takes(Choice::RememberMap) {
            *link = Link::default();
        }
    }

    /// 4.1.3.5, 4.1.3.6: paging comes "using the MBMS subchannel".
    fn paging(&mut self, group: u8, via: Set, supported: bool) {
        let due = supported && self.links[usize::from(group)].is_bound_to(via);
        self.report(due, Transition::Paged);
    }

    /// 4.1.3.7
    fn announcement(&mut self, answer_due: bool) {
        self.report(answer_due, Transition::Announced);
    }

    fn report(&mut self, due: bool, transition: Transition) {
        if due {
            self.effects.take(transition);
        }
        if due || self.chooser.takes(Choice::ReportUnasked) {
            self.effects.outputs.push((transition.rule(), Output::Report));
        }
    }
}
