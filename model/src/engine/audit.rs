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
    /// What its flows have in common.
    type Shared: Default;
    /// The parameters that a capture is held against, if they are given.
    const MEASURED: &[Self::Parameter];
    /// What no capture is judged on.
    const UNSEEN: &str;
    /// Whether the roles of other protocols pass its messages on as they come.
    const IS_RELAYED: bool = false;
    /// The rules that a capture can put to the test.
    const AUDITED: &[Self::Rule];

    /// Whether the datagram can belong to one of its flows.
    fn is_followed(_seen: &Sighting<'_>) -> bool {
        true
    }

    /// Judges one packet of a flow. `end` tells the flow's two ends apart.
    fn follow(flow: &mut Self::Flow, end: usize, part: &Part, judge: &mut Judge<'_, Self>);

    /// What the report tells besides its verdicts: titles, each with its lines.
    fn account(_shared: Self::Shared) -> Vec<(&'static str, Vec<String>)> {
        Vec::new()
    }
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
pub struct Judge<'a, P: Audited> {
    pub seen: &'a Sighting<'a>,
    pub given: &'a Given<P>,
    pub shared: &'a mut P::Shared,
    context: &'a VecDeque<Message>,
    audit: &'a mut Audit<P>,
    is_left_out: bool,
}

impl<P: Audited> Judge<'_, P> {
    /// The packet breaks `rule`, whatever went unseen.
    pub fn fail(&mut self, rule: P::Rule, cause: &str) {
        self.fail_against(self.seen.from.ip(), rule, cause);
    }

    /// The same, for what either end has done by now.
    pub fn fail_against(&mut self, host: IpAddr, rule: P::Rule, cause: &str) {
        self.note((rule, host), cause, true, None);
    }

    /// The packet is an occasion for `rule`, which seems broken or not.
    pub fn weigh(&mut self, rule: P::Rule, cause: &str, seems_broken: bool) {
        self.weigh_against(self.seen.from.ip(), rule, cause, seems_broken);
    }

    /// The same, for what either end has done by now.
    pub fn weigh_against(&mut self, host: IpAddr, rule: P::Rule, cause: &str, seems_broken: bool) {
        self.note((rule, host), cause, seems_broken, Some(0));
    }

    /// The packet shows a feature that the machines do not have.
    pub fn leave_out(&mut self, feature: &'static str) {
        self.is_left_out = true;
        self.audit.left_out.entry(feature).or_default().add(self.seen.frame);
    }

    pub fn passes(&mut self, rule: P::Rule) {
        self.audit.tested.add(rule);
    }

    fn note(
        &mut self,
        (rule, sender): (P::Rule, IpAddr),
        cause: &str,
        is_broken: bool,
        occasions: Option<u64>,
    ) {
        let all = &mut self.audit.findings;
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
    /// The features that were met and not judged.
    pub left_out: BTreeMap<&'static str, Tally>,
    pub account: Vec<(&'static str, Vec<String>)>,
}

/// An audit in progress. Its memory is bounded.
pub struct Auditor<P: Audited> {
    given: Given<P>,
    flows: HashMap<[SocketAddr; 2], (P::Flow, VecDeque<Message>)>,
    shared: P::Shared,
    audit: Audit<P>,
}

impl<P: Audited> Auditor<P> {
    pub fn new(given: Given<P>) -> Self {
        let (findings, tested, overflow, left_out, account, shared) = Default::default();
        Self {
            given,
            flows: HashMap::new(),
            shared,
            audit: Audit { findings, tested, messages: 0, flows: 0, overflow, left_out, account },
        }
    }

    /// Takes the next datagram, and returns whether it holds a message of the protocol.
    pub fn take(&mut self, seen: &Sighting<'_>) -> bool {
        if !seen.is_whole
            || !holds_mcptt(seen.payload)
            || !P::is_followed(seen)
            || is_srtcp(seen.payload)
        {
            return false;
        }
        let (parts, ends) =
            (decode(seen.payload).parts, [seen.from.min(seen.to), seen.from.max(seen.to)]);
        let own = parts.iter().filter(|it| !P::coding_rules(it).is_empty()).count();

        if !self.flows.contains_key(&ends) && (own == 0 || self.flows.len() == MAX_FLOWS) {
            self.audit.messages += own as u64;
            (own > 0).then(|| self.audit.overflow.add(seen.frame));
            return false;
        }
        let before = self.audit.messages;
        let (flow, context) = self.flows.entry(ends).or_default();
        for part in &parts {
            let Sighting { frame, time, from, to, .. } = *seen;
            context.drain(..(context.len() + 1).saturating_sub(CONTEXT));
            context.push_back(Message { frame, time, from, to, told: tell_part::<P>(part) });
            let (given, shared) = (&self.given, &mut self.shared);
            let mut judge =
                Judge { seen, given, shared, context, audit: &mut self.audit, is_left_out: false };
            P::follow(flow, usize::from(from == ends[1]), part, &mut judge);
            if judge.is_left_out || P::coding_rules(part).is_empty() {
                continue;
            }
            P::coding_rules(part).iter().for_each(|&it| judge.passes(it));
            if is_compound(parts.iter()) {
                judge.fail(P::NO_COMPOUND, COMPOUND);
            }
            self.audit.messages += 1;
        }
        self.audit.messages > before
    }

    /// How many of the protocol's own messages it has taken.
    pub fn messages(&self) -> u64 {
        self.audit.messages
    }

    pub fn finish(mut self) -> Audit<P> {
        self.audit.findings.retain(Finding::is_worth_telling);
        Audit { flows: self.flows.len(), account: P::account(self.shared), ..self.audit }
    }
}
