//! One subchannel, followed through a capture.

use super::context::Context;
use super::log::{self, Example, Log, Weight};
use super::open::{Open, Phase, Standing};
use super::pace::{Pace, SHORTEST_INTERVAL, periods};
use super::unmapping::{Close, Opening, Unmapping};
use super::{Flow, Sighting};
use crate::mbms::participating::{EXTRA_MAPS, PacketId, PacketMemory, Recall, RecentPackets};
use crate::mbms::{Rule, Timer, TimerValues};
use mcspec_codec::{App, Kind, Message, Part, RtpHeader, Subchannel};

/// Paging this many microseconds before an Unmap makes that a move to unicast.
const PAGING_LEAD: u64 = 100_000;

pub(super) struct Monitor {
    pub subchannel: Subchannel,
    /// Tells it from the other monitors.
    number: u32,
    /// The index of its sender's pace.
    pub pace: usize,
    /// The group and protocol name of the latest Map, and its time.
    group: String,
    app: App,
    last_map: u64,
    /// The Map from which T16 counts, and how many extra ones may still follow it.
    beat: (u64, u8),
    timeline: Option<usize>,
    /// The group before, the time of its last Map, and how often the two have taken turns.
    rival: (String, u64, u32),
    /// Traffic that came before the first Map, and that Map.
    unannounced: Option<Box<(Flow, Example)>>,
    unmapping: Option<Box<Unmapping>>,
    /// Maps that keep T16's beat after a release, with nothing else on the subchannel.
    afterlife: Option<Box<(Example, u64)>>,
    last_traffic: Option<u64>,
    /// The silence before the first Unmap, if T15 can have ended it.
    silence: Option<u64>,
    last_paging: Option<u64>,
    last_rtp: Option<PacketId>,
    highest_rtp: Option<PacketId>,
    /// Since the latest Map, which may have begun a new conversation: the packets, and the last
    /// floor number with its repeats.
    sent: RecentPackets,
    stored: Option<(u16, u32)>,
}

impl Monitor {
    pub fn new(
        number: u32,
        subchannel: Subchannel,
        pace: usize,
        earlier: Option<Flow>,
        map: &Sighting<'_>,
    ) -> Self {
        Self {
            subchannel,
            number,
            pace,
            group: String::new(),
            app: App::Mcmc,
            last_map: map.time,
            beat: (map.time, 0),
            timeline: None,
            rival: Default::default(),
            unannounced: earlier.map(|flow| (flow, Example::of(map, log::tell(map))).into()),
            unmapping: None,
            afterlife: None,
            last_traffic: None,
            silence: None,
            last_paging: None,
            last_rtp: None,
            highest_rtp: None,
            sent: RecentPackets::default(),
            stored: None,
        }
    }

    /// Whether a conversation may well be going on at `time`.
    pub fn is_in_use(&self, time: u64) -> bool {
        self.unmapping.is_none()
            && time - self.last_map < u64::from(TimerValues::USUAL.of(Timer::T15)) * 1000
    }

    fn fail(&self, rule: Rule, cause: &str, context: &mut Context<'_>) {
        let seen = context.seen;
        context.log.record(Weight::Fail(rule), cause, (seen.from, seen.frame, 1), |it| {
            it.example(seen, self.timeline)
        });
    }

    fn close_unmapping(&mut self, context: &mut Context<'_>) {
        let close = Close { time: context.seen.time, by_conversation: true };
        let map = self
            .unmapping
            .take()
            .and_then(|it| it.close(close, context.open, context.pace, context.log));
        self.afterlife = map.map(|map| (map, 1).into());
    }

    pub fn map(&mut self, message: &Message, subchannel: Subchannel, context: &mut Context<'_>) {
        let (group, now) = (message.group().unwrap_or_default(), context.seen.time);
        context.log.tested |= [Rule::Start, Rule::Capacity].into();
        let interval = now - self.last_map;
        let beats = |percent| {
            context
                .pace
                .known(Timer::T16)
                .map(|t16| periods(interval, t16, percent).is_some_and(|it| it <= 3))
        };
        let (is_on_beat, is_exact) =
            (beats(10).unwrap_or(interval >= SHORTEST_INTERVAL), beats(5) == Some(true));
        let (beat, extras) = std::mem::replace(&mut self.beat, (now, EXTRA_MAPS));
        match &mut self.unmapping {
            _ if group != self.group => self.change_group(group, context),
            Some(unmapping) if !unmapping.is_over(now, context.pace) => {
                unmapping.map(is_on_beat, context, self.timeline)
            }
            Some(unmapping) => {
                let is_first = !unmapping.has_map();
                self.close_unmapping(context);
                let example = || (context.log.example(context.seen, self.timeline), 0).into();
                self.afterlife = self.afterlife.take().or_else(|| is_first.then(example));
            }
            None if extras > 0 && context.pace.is_early(Timer::T16, now - beat) => {
                self.beat = (beat, extras - 1);
            }
            None => {
                self.beat.1 = 0;
                let example = || context.log.example(context.seen, self.timeline);
                context.pace.sample(Timer::T16, now - beat, example);
            }
        }
        self.afterlife =
            self.afterlife.take().filter(|_| is_exact).map(|it| (it.0, it.1 + 1).into());
        (self.subchannel, self.app, self.last_map) = (subchannel, message.app, now);
        (self.sent, self.stored) = (RecentPackets::default(), None);
        let (media, tmgi) =
            (subchannel.media_address(), message.tmgis().next().map(|it| it.to_string()));
        let text = || format!("Map to {media} on TMGI {}", tmgi.unwrap_or_default());
        context.log.note(self.timeline, context.seen, (log::MAP, self.number), text);
    }

    /// A conversation can be released silently, so a Map for another group proves nothing. Maps that
    /// take turns, each group's on its own beat, do.
    fn change_group(&mut self, group: &str, context: &mut Context<'_>) {
        let (rival, rival_map, turns) = &self.rival;
        let interval = context.seen.time - rival_map;
        let is_turn = self.unmapping.is_none()
            && rival == group
            && interval <= context.pace.longest_without_map();
        let turns = if is_turn { turns + 1 } else { 0 };
        let is_on_beat =
            context.pace.known(Timer::T16).is_none_or(|t16| periods(interval, t16, 10).is_some());
        let is_shared = turns >= 5 || (turns >= 1 && is_on_beat && interval >= SHORTEST_INTERVAL);
        if is_shared && context.open.map_when_taken() == Standing::Forbidden {
            self.fail(Rule::Capacity, "Maps of two groups take turns for one subchannel", context);
        }
        let last_map = if self.unmapping.is_none() { self.last_map } else { 0 };
        self.close_unmapping(context);
        self.rival = (std::mem::replace(&mut self.group, group.into()), last_map, turns);
        (self.timeline, self.afterlife, self.last_traffic) =
            (context.log.timeline(group), None, None);
    }

    pub fn paging(&mut self, context: &mut Context<'_>) {
        self.last_paging = Some(context.seen.time);
        context
            .log
            .note(self.timeline, context.seen, (log::OTHER, u32::MAX), || Kind::Paging.to_string());
    }

    pub fn unmap(&mut self, message: &Message, context: &mut Context<'_>) {
        let (group, now) = (message.group().unwrap_or_default(), context.seen.time);
        if group != self.group {
            // After a switch, the last group's Unmaps may go on for a while.
            let allowance = context.pace.longest_without_map();
            let is_known = !self.rival.0.is_empty() || now > 2 * allowance;
            if group != self.rival.0
                && is_known
                && self.unmapping.is_none()
                && now - self.last_map < context.pace.likely(Timer::T16)
            {
                self.fail(
                    Rule::T15Expiry,
                    "Unmap names another group than the one on the subchannel",
                    context,
                );
            }
            return;
        }
        if message.app != self.app {
            self.fail(Rule::EditionNames, "Map and Unmap are of different editions", context);
        }
        context.log.tested.add(Rule::T15Expiry);
        context.log.tested.add_if(context.pace.expected.c17.is_some(), Rule::UnmapLimit);
        let is_move = self.last_paging.take().is_some_and(|paged| now - paged < PAGING_LEAD);
        let is_repeat =
            !is_move && self.unmapping.as_mut().is_some_and(|it| it.unmap(context, self.timeline));
        if !is_repeat {
            self.close_unmapping(context);
            self.unmapping = Some(Unmapping::new(now).into());
            self.silence = self.last_traffic.take().filter(|_| !is_move).map(|last| now - last);
        } else if let Some(silence) = self.silence.take() {
            // A single Unmap may be the release of the call. A repeated one follows T15, or a switch.
            if !context.log.is_mapped_elsewhere(self.timeline, self.number) {
                context.pace.sample(Timer::T15, silence, || {
                    context.log.example(context.seen, self.timeline)
                });
            }
        }
        self.afterlife = None;
        let unmaps = self.unmapping.as_ref().map_or(0, |it| it.unmaps);
        context.pace.most_unmaps = context.pace.most_unmaps.max(unmaps);
        if context.pace.expected.c17.is_some() && unmaps > context.open.most_unmaps() {
            self.fail(Rule::UnmapLimit, "more Unmaps than C17 allows", context);
        }
        context.log.note(self.timeline, context.seen, (log::UNMAP, 0), || "Unmap".into());
    }

    fn traffic(&mut self, opening: Opening, context: &mut Context<'_>) {
        if self
            .unmapping
            .as_ref()
            .is_some_and(|it| it.has_map() && it.is_over(context.seen.time, context.pace))
        {
            self.close_unmapping(context);
        }
        // After a switch, the old subchannel may carry the group's traffic too.
        let overlaps = |_: &&mut Box<Unmapping>| {
            context.seen.time - self.last_map <= context.pace.longest_overlap()
                && context.log.is_mapped_elsewhere(self.timeline, self.number)
        };
        let unmappings = self.unmapping.iter_mut().filter(|it| !overlaps(it));
        unmappings.for_each(|unmapping| unmapping.traffic(opening, context, self.timeline));
        (self.last_traffic, self.afterlife) = (Some(context.seen.time), None);
    }

    pub fn rtp(&mut self, header: RtpHeader, context: &mut Context<'_>) {
        let id = PacketId { ssrc: header.ssrc, sequence: header.sequence };
        context.log.tested.add(Rule::Media);
        if context.seen.to != self.subchannel.media_address() {
            self.fail(Rule::Media, "RTP on the floor port", context);
        }
        let step = self
            .last_rtp
            .replace(id)
            .filter(|last| last.ssrc == id.ssrc)
            .map(|last| id.sequence.wrapping_sub(last.sequence));
        if self.unmapping.is_none() {
            self.count_losses(id, context.pace);
        }
        self.traffic(
            if step == Some(1) && !header.marker { Opening::SameSpeech } else { Opening::Other },
            context,
        );
        match self.sent.recall(id) {
            Recall::Sent if context.open.repeated_speech() == Standing::Forbidden => {
                self.fail(Rule::Media, "an RTP packet goes on the subchannel twice", context)
            }
            _ => self.sent.record(id),
        }
        context.log.note(self.timeline, context.seen, (log::RTP, id.ssrc), || {
            format!("RTP from SSRC {}", id.ssrc)
        });
    }

    /// A packet that comes late fills its gap.
    fn count_losses(&mut self, id: PacketId, pace: &mut Pace) {
        let highest = self.highest_rtp.filter(|it| it.ssrc == id.ssrc);
        match highest.map(|it| id.sequence.wrapping_sub(it.sequence) as i16) {
            Some(step @ 1..50) => pace.rtp = [pace.rtp[0] + 1, pace.rtp[1] + step as u64 - 1],
            Some(-49..=0) => {
                let is_late = self.sent.recall(id) != Recall::Sent;
                pace.rtp[1] = pace.rtp[1].saturating_sub(is_late.into());
                return;
            }
            _ => {}
        }
        self.highest_rtp = Some(id);
    }

    pub fn floor(&mut self, part: &Part, context: &mut Context<'_>) {
        let Some(message) = part.message() else { return };
        let (open, rule) = (context.open, context.open.rule_for(part));
        context.log.tested |= [rule, Rule::OtherFloor].into();
        let repeats = self
            .stored
            .filter(|(stored, _)| Some(*stored) == message.sequence())
            .map(|(_, repeats)| repeats + 1);
        let is_forbidden = |stored, ack| open.floor(part, stored, ack) == Standing::Forbidden;
        // Where the capture may have lost a Map, it may also have lost the start of a new conversation.
        let stored = self
            .stored
            .filter(|_| repeats.is_none() && self.unmapping.is_none() && !context.pace.is_lossy());
        let faults = [
            (is_forbidden(None, false), "a floor message for one client goes on the subchannel"),
            (is_forbidden(None, message.wants_ack()), "the ack bit is set on the subchannel"),
            (
                context.seen.to != self.subchannel.floor_address(),
                "a floor message on the media port",
            ),
            (
                is_forbidden(stored.map(|(number, _)| number), false),
                "a floor message whose number is not higher than the last",
            ),
            (
                context
                    .pace
                    .expected
                    .floor_repeats
                    .and(repeats)
                    .is_some_and(|it| it > open.most_repeats()),
                "a floor message is repeated too often",
            ),
        ];
        faults
            .iter()
            .find(|(is_there, _)| *is_there)
            .inspect(|(_, cause)| self.fail(rule, cause, context));
        self.traffic(
            if part.kind() == Some(Kind::Taken) { Opening::Taken } else { Opening::Other },
            context,
        );
        self.stored =
            message.sequence().map(|number| (number, repeats.unwrap_or(0))).or(self.stored);
        let likeness =
            u32::from(message.subtype) << 16 | u32::from(message.sequence().unwrap_or(0));
        context
            .log
            .note(self.timeline, context.seen, (log::OTHER, likeness), || message.to_string());
    }

    pub fn finish(&mut self, end: u64, open: &Open, pace: &Pace, log: &mut Log) {
        self.unmapping
            .take()
            .map(|it| it.close(Close { time: end, by_conversation: false }, open, pace, log));
        if let Some((map, count @ 2..)) = self.afterlife.as_deref()
            && open.repeated_map(Phase::Released) == Standing::Forbidden
        {
            log.record_kept(
                Weight::Fail(Rule::T16Expiry),
                "Map goes on at T16 after the release",
                map,
                *count,
            );
        }
        let is_wrong = |_: &_| open.speech(Phase::Released) == Standing::Forbidden;
        let Some((flow, map)) = self.unannounced.as_deref().filter(is_wrong) else { return };
        // Traffic that had stopped may have been anything. Traffic from the start may have had its Map before.
        let (allowance, lead) = (pace.longest_without_map(), map.time - flow.first);
        let is_sure = pace.known(Timer::T16).is_some()
            && lead > allowance * if pace.is_lossy() { 4 } else { 1 };
        let (weight, cause) = match () {
            () if map.time - flow.last > allowance || lead < SHORTEST_INTERVAL => return,
            () if is_sure => {
                (Weight::Fail(Rule::Start), "traffic on a subchannel long before its Map")
            }
            () if lead > allowance || flow.first > allowance => (
                Weight::Doubt(Rule::Start),
                "traffic with no Map before it; the capture may have lost that Map",
            ),
            () => return,
        };
        let told = format!(
            "{}, {} ms after traffic began there in frame {}",
            map.told,
            lead / 1000,
            flow.first_frame
        );
        let finding = log.record(weight, cause, (map.from, flow.first_frame, flow.count), |_| {
            Example { told, ..map.clone() }
        });
        finding.frames.extend((finding.frames.len() == 1).then_some(map.frame));
    }
}
