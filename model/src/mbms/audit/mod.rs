//! Judges what a capture shows of the bearers, with the inputs of the participating function unseen.
//!
//! Each subchannel that a Map names gets a `monitor`, which follows its conversations by their timing.
//! What a packet amounts to at that point is asked of the machine (`open`). A capture can lose
//! frames, so what one lost Map would explain is a doubt, not a failure. Memory is bounded.

mod context;
mod fate;
mod log;
mod monitor;
mod open;
mod pace;
mod unmapping;

pub use crate::engine::sighting::{Sighting, Tally, hides_mcptt, holds_mcptt, is_srtcp};
pub use fate::Fate;
pub use log::{Entry, Example, Finding, Timeline, Weight};
pub use pace::{Expected, Measured};

use crate::mbms::wire::{COMPOUND, Reception, coding_fault, is_compound, shown_by};
use crate::mbms::{Flags, Rule};
use context::Context;
use log::Log;
use mcspec_codec::{App, Content, Edition, Kind, Message, Part, RtpHeader, decode};
use monitor::Monitor;
use open::Open;
use pace::Pace;
use std::collections::BTreeMap;
use std::net::{IpAddr, SocketAddr};

type Map<K, V> = std::collections::HashMap<K, V, foldhash::fast::RandomState>;

/// The most subchannels that are followed at once, and the most other flows that are remembered.
const MAX_LANES: usize = 8192;
const MAX_FLOWS: usize = 8192;
const MAX_SENDERS: usize = 256;

/// What a capture holds.
#[derive(Clone, Debug, Default)]
pub struct Census {
    /// Messages of TS 24.380, anywhere.
    pub messages: u64,
    /// Maps that named a subchannel.
    pub maps: u64,
    /// Packets on those subchannels.
    pub on_subchannels: u64,
    /// Whether there are Maps of the MCMC edition, and of the MCCP one.
    pub editions: [bool; 2],
    /// RTCP APP packets that end like SRTCP.
    pub srtcp: Tally,
    /// Messages that the snap length has cut.
    pub cut_short: Tally,
    /// Malformed floor messages that the participating function may only have passed on.
    pub malformed_elsewhere: Tally,
    /// Datagrams that were not followed, for lack of room.
    pub overflow: Tally,
    /// Whether gaps in RTP or in the Maps show that frames are missing.
    pub is_lossy: bool,
}

/// The result of an audit.
#[derive(Clone, Debug)]
pub struct Audit {
    /// What the capture holds.
    pub census: Census,
    /// What is wrong, or in doubt.
    pub findings: Vec<Finding>,
    /// The rules that the capture put to the test.
    pub tested: Flags<Rule>,
    /// Each sender's timers.
    pub timers: BTreeMap<IpAddr, Measured>,
    /// What happened in each group.
    pub timelines: Vec<Timeline>,
}

/// The rules that a capture of the bearers can put to the test.
pub fn audited() -> impl Iterator<Item = Rule> {
    [Rule::NoCompound].into_iter().chain(AUDITED)
}

/// The rules of [`audited`] from 8.1.2 on.
pub const AUDITED: [Rule; 19] = {
    use Rule::*;
    [
        Framing,
        FieldLayout,
        EditionNames,
        Subtypes,
        SenderFields,
        GroupIdField,
        SubchannelField,
        TmgiField,
        LaterMessages,
        Start,
        FloorIdle,
        FloorTaken,
        OtherFloor,
        Media,
        T15Expiry,
        T16Expiry,
        T17Expiry,
        UnmapLimit,
        Capacity,
    ]
};

/// Traffic to an address that no Map has named yet.
#[derive(Clone, Copy, Debug)]
struct Flow {
    first_frame: u64,
    first: u64,
    last: u64,
    count: u64,
}

#[derive(Clone, Copy, Debug)]
enum Address {
    GeneralPurpose,
    Monitor(usize),
}

/// An audit in progress.
pub struct Auditor {
    expected: Expected,
    open: Open,
    log: Log,
    census: Census,
    addresses: Map<SocketAddr, Address>,
    monitors: Vec<Monitor>,
    flows: Map<SocketAddr, Flow>,
    /// One for each sender. Past the limit, the rest share the last.
    paces: Vec<(IpAddr, Pace)>,
    now: u64,
}

impl Auditor {
    /// An audit that judges the timers that `expected` gives, and only measures the others.
    pub fn new(expected: Expected) -> Self {
        let (log, census, addresses, monitors, flows, paces) = Default::default();
        Self {
            open: Open::new(&expected),
            expected,
            log,
            census,
            addresses,
            monitors,
            flows,
            paces,
            now: 0,
        }
    }

    /// Takes the next datagram.
    pub fn feed(&mut self, seen: &Sighting<'_>) {
        self.take(seen);
    }

    /// The same, and says whether it was judged.
    pub fn take(&mut self, seen: &Sighting<'_>) -> Fate {
        self.now = seen.time;
        let address = self.addresses.get(&seen.to).copied();
        if !RtpHeader::is_rtcp(seen.payload) {
            let Ok(header) = RtpHeader::read(seen.payload) else {
                return match address {
                    Some(_) if !seen.is_whole => Fate::CutShort,
                    // Shorter ones keep a path open, as STUN does.
                    Some(_) if seen.payload.len() > 4 && !is_stun(seen.payload) => Fate::Compressed,
                    _ if hides_mcptt(seen.payload) => Fate::UnknownTunnel,
                    _ => Fate::OtherUdp,
                };
            };
            self.traffic(seen, address, Rule::Media, |monitor, context| {
                monitor.rtp(header, context)
            });
            if address.is_some() { Fate::Judged } else { Fate::OtherRtp }
        } else if is_srtcp(seen.payload) && seen.is_whole {
            self.census.srtcp.add(seen.frame);
            Fate::Srtcp
        } else if !seen.is_whole
            && (holds_mcptt(seen.payload) || (seen.payload.len() < 12 && seen.payload[1] == 204))
        {
            self.census.cut_short.add(seen.frame);
            Fate::CutShort
        } else if !holds_mcptt(seen.payload) {
            Fate::OtherRtp
        } else {
            let parts = decode(seen.payload).parts;
            let is_control =
                parts.iter().filter_map(Part::message).any(|it| it.app.edition().is_some());
            if is_compound(parts.iter()) && (is_control || address.is_some()) {
                self.log.blame(Weight::Fail(Rule::NoCompound), COMPOUND, seen, || log::tell(seen));
            } else if is_compound(parts.iter()) {
                self.census.malformed_elsewhere.add(seen.frame);
            }
            parts.iter().for_each(|part| self.part(seen, address, part, is_control));
            if is_control || address.is_some() { Fate::Judged } else { Fate::Unicast }
        }
    }

    fn part(
        &mut self,
        seen: &Sighting<'_>,
        address: Option<Address>,
        part: &Part,
        beside_control: bool,
    ) {
        let message = part.message().filter(|it| !matches!(it.app, App::Other(_)));
        if message.is_none() && part.content != Content::Unreadable {
            return;
        }
        self.census.messages += u64::from(message.is_some());
        let edition = message.and_then(|it| it.app.edition());
        if let Some((rules, fault)) = coding_fault(part, edition.unwrap_or_default()) {
            // Floor messages are copies, and one with a bad optional field has to be passed on whole.
            let is_own = edition.is_some() || (message.is_none() && beside_control);
            if is_own || (address.is_some() && Reception::of(part) != Reception::Sound) {
                let cause = part
                    .errors()
                    .next()
                    .map(|it| it.cause.map_or(it.defect.to_string(), |cause| cause.to_string()));
                self.log.blame(
                    Weight::Fail(rules[0]),
                    &format!("malformed: {}", cause.unwrap_or_default()),
                    seen,
                    || format!("{part}: {fault}"),
                );
            } else {
                self.census.malformed_elsewhere.add(seen.frame);
            }
        }
        let Some((message, kind)) =
            message.zip(part.kind()).filter(|_| Reception::of(part) != Reception::Void)
        else {
            return;
        };
        if edition.is_some() {
            self.log.tested |= shown_by(kind);
        }
        match (kind, address) {
            (Kind::Map, _) => self.map(seen, address, message),
            (Kind::Unmap, None)
            | (Kind::Announcement, _)
            | (Kind::Paging, None | Some(Address::GeneralPurpose)) => {}
            (Kind::Unmap, _) => self.traffic(seen, address, Rule::T15Expiry, |monitor, context| {
                monitor.unmap(message, context)
            }),
            (Kind::Paging, Some(Address::Monitor(index))) => {
                self.in_monitor(index, seen, |monitor, context| monitor.paging(context))
            }
            _ if message.app == App::Mcpt => {
                let rule = self.open.rule_for(part);
                self.traffic(seen, address, rule, |monitor, context| monitor.floor(part, context));
            }
            _ => {}
        }
    }

    /// Something that `rule` puts on a subchannel.
    fn traffic(
        &mut self,
        seen: &Sighting<'_>,
        address: Option<Address>,
        rule: Rule,
        judge: impl FnOnce(&mut Monitor, &mut Context<'_>),
    ) {
        match address {
            Some(Address::Monitor(index)) => {
                self.census.on_subchannels += 1;
                self.in_monitor(index, seen, judge);
            }
            Some(Address::GeneralPurpose) => {
                self.log.blame(
                    Weight::Fail(rule),
                    "a group's packet on the general purpose subchannel",
                    seen,
                    || log::tell(seen),
                );
            }
            None => {
                if self.flows.len() == MAX_FLOWS && !self.flows.contains_key(&seen.to) {
                    self.flows.clear();
                }
                let flow =
                    Flow { first_frame: seen.frame, first: seen.time, last: seen.time, count: 0 };
                let flow = self.flows.entry(seen.to).or_insert(flow);
                (flow.last, flow.count) = (seen.time, flow.count + 1);
            }
        }
    }

    fn map(&mut self, seen: &Sighting<'_>, address: Option<Address>, message: &Message) {
        let (Some(subchannel), Some(edition)) = (message.subchannel(), message.app.edition())
        else {
            return;
        };
        let ports = [subchannel.media_address(), subchannel.floor_address()];
        self.census.maps += 1;
        self.census.editions[usize::from(edition == Edition::Mccp)] = true;
        if ports.contains(&seen.to)
            || matches!(address, Some(Address::Monitor(index)) if self.monitors[index].is_in_use(seen.time))
        {
            self.log.blame(
                Weight::Fail(Rule::Start),
                "Map on a group's subchannel, not the general purpose one",
                seen,
                || log::tell(seen),
            );
        } else if self.addresses.len() < 4 * MAX_LANES {
            self.addresses.insert(seen.to, Address::GeneralPurpose);
        }
        let index = match self.addresses.get(&ports[0]) {
            Some(&Address::Monitor(index))
                if self.monitors[index].subchannel.media_address() == ports[0] =>
            {
                index
            }
            _ if self.monitors.len() == MAX_LANES => return self.census.overflow.add(seen.frame),
            _ => {
                let flows = ports.iter().filter_map(|port| self.flows.remove(port));
                let (earlier, pace) =
                    (flows.min_by_key(|flow| flow.first), self.pace_of(seen.from.ip()));
                self.monitors.push(Monitor::new(
                    self.monitors.len() as u32,
                    subchannel,
                    pace,
                    earlier,
                    seen,
                ));
                self.monitors.len() - 1
            }
        };
        if self.addresses.len() < 8 * MAX_LANES {
            self.addresses.extend(ports.map(|port| (port, Address::Monitor(index))));
        }
        self.in_monitor(index, seen, |monitor, context| monitor.map(message, subchannel, context));
    }

    fn pace_of(&mut self, sender: IpAddr) -> usize {
        if self.paces.iter().all(|(known, _)| *known != sender) && self.paces.len() < MAX_SENDERS {
            self.paces.push((sender, Pace::new(self.expected)));
        }
        self.paces.iter().position(|(known, _)| *known == sender).unwrap_or(MAX_SENDERS - 1)
    }

    fn in_monitor(
        &mut self,
        index: usize,
        seen: &Sighting<'_>,
        act: impl FnOnce(&mut Monitor, &mut Context<'_>),
    ) {
        let monitor = &mut self.monitors[index];
        let pace = &mut self.paces[monitor.pace].1;
        pace.frames_are_cut |= self.census.cut_short.count > 0;
        act(monitor, &mut Context { seen, open: &self.open, pace, log: &mut self.log });
    }

    /// Ends the audit. `end` is the time of the capture's last frame.
    pub fn finish(mut self, end: u64) -> Audit {
        for monitor in &mut self.monitors {
            monitor.finish(
                end.max(self.now),
                &self.open,
                &self.paces[monitor.pace].1,
                &mut self.log,
            );
        }
        self.paces
            .iter_mut()
            .for_each(|(_, pace)| pace.judge(|it| self.open.rule_at(it), &mut self.log));
        self.census.is_lossy = self.paces.iter().any(|(_, pace)| pace.is_lossy());
        let timers = self.paces.iter().map(|(sender, pace)| (*sender, pace.measured())).collect();
        let Log { findings, tested, timelines, .. } = self.log;
        Audit { census: self.census, findings, tested, timers, timelines }
    }
}

/// RFC 8489 5: its magic cookie.
fn is_stun(payload: &[u8]) -> bool {
    payload.get(4..8) == Some(&[0x21, 0x12, 0xa4, 0x42])
}
