//! Judges the unicast flows of a capture, whose signalling is unseen and whose frames may be lost.
//!
//! Almost anything can be explained by those two. So beyond what a packet itself shows, a rule
//! fails only if it seems broken again and again, and at most of its occasions.

use super::reception::{COMPOUND, is_compound};
use super::sighting::{Sighting, Tally, holds_mcptt, is_srtcp};
use super::{Flags, Protocol, tell_part};
use mcspec_codec::{Part, decode};
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::net::{IpAddr, SocketAddr};

/// The most flows that are followed, the most findings, and the frames that each finding lists.
const MAX_FLOWS: usize = 65_536;
const MAX_FINDINGS: usize = 256;
const LISTED_FRAMES: usize = 10;
/// The messages of a flow that are kept for a chart.
const CONTEXT: usize = 6;
/// How often a rule has to seem broken before it fails.
const REPEATEDLY: u64 = 3;

pub trait Audited: Protocol {
    /// What is known of one flow.
    type Flow: Default;
    /// The rules that a capture can put to the test.
    const AUDITED: &[Self::Rule];

    /// Judges one packet of a flow. `end` tells the flow's two ends apart.
    fn follow(flow: &mut Self::Flow, end: usize, part: &Part, judge: &mut Judge<'_, Self>);
}

/// What the senders are said to be configured with.
#[derive(Clone)]
pub struct Given<P: Protocol> {
    pub values: BTreeMap<P::Parameter, u32>,
    pub tolerance_percent: u8,
}

/// A rule that a sender has broken, or seemed to.
pub struct Finding<P: Protocol> {
    pub rule: P::Rule,
    pub sender: IpAddr,
    pub cause: String,
    pub count: u64,
    /// `None` if one packet is proof.
    occasions: Option<u64>,
    pub frames: Vec<u64>,
    /// The first time: the flow's messages up to it, and its octets.
    pub context: Vec<Message>,
    pub payload: Vec<u8>,
}

impl<P: Protocol> Finding<P> {
    pub fn is_failure(&self) -> bool {
        self.occasions.is_none_or(|all| self.count >= REPEATEDLY && 2 * self.count >= all)
    }

    /// Whether it is more than a capture's losses and jitter are expected to cause.
    fn is_worth_telling(&self) -> bool {
        self.count > 0 && self.occasions.is_none_or(|all| 4 * self.count >= all)
    }
}

#[derive(Clone)]
pub struct Message {
    pub frame: u64,
    pub time: u64,
    pub from: SocketAddr,
    pub to: SocketAddr,
    pub told: String,
}

/// What a protocol is given to judge a packet with.
pub struct Judge<'a, P: Protocol> {
    pub seen: &'a Sighting<'a>,
    pub given: &'a Given<P>,
    context: &'a VecDeque<Message>,
    audit: &'a mut Audit<P>,
}

impl<P: Protocol> Judge<'_, P> {
    /// The packet breaks `rule`, whatever went unseen.
    pub fn fail(&mut self, rule: P::Rule, cause: &str) {
        self.note(rule, cause, true, None);
    }

    /// The packet is an occasion for `rule`, which seems broken or not.
    pub fn weigh(&mut self, rule: P::Rule, cause: &str, seems_broken: bool) {
        self.note(rule, cause, seems_broken, Some(0));
    }

    pub fn passes(&mut self, rule: P::Rule) {
        self.audit.tested.add(rule);
    }

    fn note(&mut self, rule: P::Rule, cause: &str, is_broken: bool, occasions: Option<u64>) {
        let (sender, all) = (self.seen.from.ip(), &mut self.audit.findings);
        self.audit.tested.add(rule);
        let position =
            all.iter().position(|it| (it.rule, it.sender, &*it.cause) == (rule, sender, cause));
        if position.is_none() && all.len() >= MAX_FINDINGS {
            all.retain(|it| it.count > 0);
        }
        if position.is_none() && all.len() >= MAX_FINDINGS {
            return if is_broken {
                self.audit.overflow.add(self.seen.frame)
            };
        }
        let position = position.unwrap_or_else(|| {
            let (frames, context, payload) = Default::default();
            all.push(Finding {
                rule,
                sender,
                cause: cause.into(),
                count: 0,
                occasions,
                frames,
                context,
                payload,
            });
            all.len() - 1
        });
        let finding = &mut all[position];
        finding.occasions = finding.occasions.map(|it| it + 1);
        finding.count += u64::from(is_broken);
        if is_broken && finding.frames.is_empty() {
            (finding.context, finding.payload) =
                (self.context.clone().into(), self.seen.payload.into());
        }
        if is_broken && finding.frames.len() < LISTED_FRAMES {
            finding.frames.push(self.seen.frame);
        }
    }
}

/// The result of an audit.
pub struct Audit<P: Protocol> {
    pub findings: Vec<Finding<P>>,
    pub tested: Flags<P::Rule>,
    /// The protocol's own messages, and the flows that have any.
    pub messages: u64,
    pub flows: usize,
    /// Datagrams that were not followed, for lack of room.
    pub overflow: Tally,
}

/// An audit in progress. Its memory is bounded.
pub struct Auditor<P: Audited> {
    given: Given<P>,
    flows: HashMap<[SocketAddr; 2], (P::Flow, VecDeque<Message>)>,
    audit: Audit<P>,
}

impl<P: Audited> Auditor<P> {
    pub fn new(given: Given<P>) -> Self {
        let (findings, tested, overflow) = Default::default();
        Self {
            given,
            flows: HashMap::new(),
            audit: Audit { findings, tested, messages: 0, flows: 0, overflow },
        }
    }

    /// Takes the next datagram, and returns whether it holds a message of the protocol.
    pub fn take(&mut self, seen: &Sighting<'_>) -> bool {
        if !seen.is_whole || !holds_mcptt(seen.payload) || is_srtcp(seen.payload) {
            return false;
        }
        let (parts, ends) =
            (decode(seen.payload).parts, [seen.from.min(seen.to), seen.from.max(seen.to)]);
        let own = parts.iter().filter(|it| !P::coding_rules(it).is_empty()).count();
        self.audit.messages += own as u64;
        if !self.flows.contains_key(&ends) && (own == 0 || self.flows.len() == MAX_FLOWS) {
            (own > 0).then(|| self.audit.overflow.add(seen.frame));
            return false;
        }
        let (flow, context) = self.flows.entry(ends).or_default();
        for part in &parts {
            let Sighting { frame, time, from, to, .. } = *seen;
            context.drain(..(context.len() + 1).saturating_sub(CONTEXT));
            context.push_back(Message { frame, time, from, to, told: tell_part::<P>(part) });
            let mut judge = Judge { seen, given: &self.given, context, audit: &mut self.audit };
            P::coding_rules(part).iter().for_each(|&it| judge.passes(it));
            if !P::coding_rules(part).is_empty() && is_compound(parts.iter()) {
                judge.fail(P::NO_COMPOUND, COMPOUND);
            }
            P::follow(flow, usize::from(from == ends[1]), part, &mut judge);
        }
        own > 0
    }

    /// How many of the protocol's own messages it has taken.
    pub fn messages(&self) -> u64 {
        self.audit.messages
    }

    pub fn finish(mut self) -> Audit<P> {
        self.audit.findings.retain(Finding::is_worth_telling);
        Audit { flows: self.flows.len(), ..self.audit }
    }
}
