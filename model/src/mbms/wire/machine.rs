//! Either machine behind one face, with real packets and time in milliseconds.

use super::roster::{AT_HAND, Roster};
use super::{Body, Event, Input, Reaction, Site, interpret};
use crate::mbms::client::{self, Link};
use crate::mbms::participating::{
    self, Allowance, Domain, Group, MAX_BEARERS, Occasion, Output, RecentPackets, Session, State,
    Surroundings, Vacated,
};
use crate::mbms::{
    Choice, Chooser, Deadlines, Effects, Flags, Hazard, Role, Rule, Set, Timer, Transition, Window,
};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Concrete;

impl Domain for Concrete {
    type Time = Window;
    type Body = Body;
    type Sent = RecentPackets;
}

/// One group at the participating function.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Call {
    pub session: Session<Concrete>,
    pub timers: Deadlines<Window>,
    pub allowance: Allowance<Concrete>,
    pub roster: Arc<Roster>,
}

/// What groups take from each other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Occupancy {
    /// Subchannels that carry a conversation.
    pub taken: Set,
    /// Subchannels that may or may not be free.
    pub unsure: Set,
    pub anyone_listens: bool,
}

impl Occupancy {
    pub fn and(self, other: Self) -> Self {
        Self {
            taken: self.taken | other.taken,
            unsure: self.unsure | other.unsure,
            anyone_listens: self.anyone_listens || other.anyone_listens,
        }
    }
}

/// The state of a system, or of some of its groups. Its role uses one of the two lists.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Machine {
    /// The index of the first of `groups`.
    first: u8,
    pub groups: Vec<Call>,
    pub links: Vec<Link>,
    /// By subchannel. It is empty in the oracle, which allows for these repairs by other means.
    pub vacated: Vec<Option<Vacated<Window>>>,
}

/// [`Effects`], for either role.
#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    pub reactions: Vec<(Rule, Reaction)>,
    pub transitions: Flags<Transition>,
    pub rule: Option<Rule>,
    pub hazards: Flags<Hazard>,
    /// The free subchannels that the system declined to use.
    pub declined: Set,
}

impl Outcome {
    fn of<O, const N: usize>(
        effects: Effects<O, N>,
        react: impl Fn(O) -> Option<Reaction>,
    ) -> Self {
        let Effects { outputs, transitions, rule, hazards, .. } = effects;
        let reactions = outputs.into_iter().filter_map(|(rule, it)| Some((rule, react(it)?)));
        Self { reactions: reactions.collect(), transitions, rule, hazards, declined: Set::EMPTY }
    }
}

impl Default for Call {
    fn default() -> Self {
        let Group { session, timers } = Group::default();
        Self { session, timers, allowance: Allowance::default(), roster: Arc::default() }
    }
}

impl Call {
    pub fn subchannel(&self) -> Set {
        self.session.conversation.as_ref().map_or(Set::EMPTY, |it| Set::of(it.subchannel))
    }

    fn occupancy(&self) -> Occupancy {
        Occupancy {
            taken: self.subchannel(),
            unsure: self.allowance.held(),
            anyone_listens: self.session.listeners != [Set::EMPTY; MAX_BEARERS],
        }
    }

    /// What the system may do at any time, each with the variation that makes it do so at once.
    pub fn unprompted(&self) -> impl Iterator<Item = (Occasion<Body>, Option<Choice>)> {
        let own = self.session.unprompted().map(|input| (Occasion::Input(input), None));
        let map = (self.allowance.extra_maps > 0).then_some(Occasion::ExtraMap);
        let sides = self.allowance.held() | self.subchannel();
        let echoes = self.allowance.offers.iter().flat_map(move |packet| {
            sides.iter().map(|subchannel| Occasion::Echo(subchannel, packet.clone()))
        });
        own.chain(map.map(|it| (it, Some(Choice::ExtraMap))))
            .chain(echoes.map(|it| (it, Some(Choice::OverlapAtSwitch))))
    }
}

/// Puts the client that `occasion` is about at hand, and returns who it is.
fn bring_to_hand(occasion: &mut Occasion<Body>) -> Option<u8> {
    use participating::Input::{Join, Listening, Packet};
    match occasion {
        Occasion::Input(
            Join(client) | Listening { client, .. } | Packet(participating::Packet { client, .. }),
        ) => Some(std::mem::replace(client, AT_HAND)),
        _ => None,
    }
}

impl Machine {
    pub fn new(site: &Site) -> Self {
        let mut machine =
            Self { first: 0, groups: Vec::new(), links: Vec::new(), vacated: Vec::new() };
        machine.fit(site);
        machine
    }

    /// One group of a participating function.
    pub fn of_group(group: u8) -> Self {
        Self { first: group, groups: vec![Call::default()], links: Vec::new(), vacated: Vec::new() }
    }

    /// Makes room for the site's groups and, in a client, for a last one that stands for all others.
    pub fn fit(&mut self, site: &Site) {
        match site.role {
            Role::Participating => self.groups.resize_with(site.groups.len(), Call::default),
            Role::Client => {
                let others = self.links.pop().unwrap_or_default();
                self.links.resize(site.groups.len().min(Set::CAPACITY - 1), Link::default());
                self.links.push(others);
            }
        }
    }

    /// `None` for a group that this machine does not hold.
    pub fn call(&self, group: u8) -> Option<&Call> {
        self.groups.get(usize::from(group.checked_sub(self.first)?))
    }

    pub fn calls(&self) -> impl Iterator<Item = (u8, &Call)> {
        (self.first..).zip(&self.groups)
    }

    pub fn occupancy(&self) -> Occupancy {
        self.groups.iter().map(Call::occupancy).fold(Occupancy::default(), Occupancy::and)
    }

    /// Whether the two differ at most in their timers.
    pub fn is_alike(&self, other: &Self) -> bool {
        self.links == other.links
            && self.groups.iter().zip(&other.groups).all(|(a, b)| {
                (&a.allowance, &a.roster, &a.session) == (&b.allowance, &b.roster, &b.session)
            })
    }

    /// A step of a whole system.
    pub fn step(
        &mut self,
        site: &Site,
        input: &Input,
        now: Window,
        chooser: &mut impl Chooser,
    ) -> Outcome {
        self.step_beside(Occupancy::default(), site, input, now, chooser)
    }

    /// A step beside `others`, the groups that this machine does not hold.
    pub fn step_beside(
        &mut self,
        others: Occupancy,
        site: &Site,
        input: &Input,
        now: Window,
        chooser: &mut impl Chooser,
    ) -> Outcome {
        let (group, input) = match input.clone() {
            Input::Participating(group, input) => (group, input),
            Input::Doubtful(group, packet) => {
                (group, participating::Input::Packet(interpret::resolve(packet, chooser)))
            }
            Input::Client(input, event) => {
                let effects = match input {
                    client::Input::Forget(lost) => {
                        client::lose_bearer(&mut self.links, lost, chooser)
                    }
                    _ => client::step(&mut self.links, input, chooser),
                };
                return Outcome::of(effects, |output| passed(site, output, event.clone()?));
            }
        };
        self.step_call(others, site, (group, Occasion::Input(input)), now, chooser)
    }

    pub fn step_call(
        &mut self,
        others: Occupancy,
        site: &Site,
        (group, mut occasion): (u8, Occasion<Body>),
        now: Window,
        chooser: &mut impl Chooser,
    ) -> Outcome {
        let Occupancy { taken, unsure, anyone_listens } = others.and(self.occupancy());
        let free = site.config.subchannels_of(Set::below(MAX_BEARERS)) - taken;
        let around = Surroundings { free, draining: unsure, anyone_listens };
        let Call { session, timers, allowance, roster } =
            &mut self.groups[usize::from(group - self.first)];
        let at_hand = bring_to_hand(&mut occasion);
        roster.show(at_hand, session);
        let state = State { session, timers, allowance, vacated: &mut self.vacated };
        let effects = state.step(occasion, now, around, &site.config, chooser);
        let after = roster.after(at_hand, session);
        if after != **roster {
            *roster = after.into();
        }
        roster.show(None, session);
        let outcome = Outcome::of(effects, |mut output| {
            if let Output::Relay { client, .. } | Output::Ack { client, .. } = &mut output {
                *client = at_hand?;
            }
            Some(Reaction::Sent(group, output))
        });
        Outcome { declined: std::mem::take(&mut allowance.passed_over), ..outcome }
    }

    /// Every running timer: its group, which it is, and when it is due.
    pub fn deadlines(&self) -> impl Iterator<Item = (u8, Timer, Window)> {
        self.calls().flat_map(|(index, call)| {
            call.timers.running().map(move |(timer, due)| (index, timer, due))
        })
    }
}

impl Input {
    pub(crate) fn expiry(group: u8, timer: Timer) -> Self {
        Self::Participating(group, participating::Input::Expiry(timer))
    }

    /// The group whose machine takes it; `None` at a client.
    pub(crate) fn group(&self) -> Option<u8> {
        match self {
            Self::Participating(group, _) | Self::Doubtful(group, _) => Some(*group),
            Self::Client(..) => None,
        }
    }
}

fn passed(site: &Site, output: client::Output, mut event: Event) -> Option<Reaction> {
    if let client::Output::HandOn(index) = output
        && let Event::Media { group, .. } | Event::Floor { group, .. } = &mut event
    {
        group.clone_from(site.groups.get(usize::from(index))?);
    }
    Some(Reaction::Passed(event))
}
