//! Writes the steps of one scenario, and keeps its clock and numbers.

use super::{Capabilities, Drawn};
use crate::engine::dice::Dice;
use crate::mbms::script::{
    Arrangement, Delivery, Expectation, FRAME_MS, MIN_TIMER_MS, Packet, Sentence, Setting,
    TICKS_PER_MS, Wait,
};
use crate::mbms::{Feature, Role, Timer, TimerValues};
use mcspec_codec::Kind;
use std::collections::BTreeMap;

/// A client may drop what has its own SSRC (RFC 3550 8.2), so these are left to it.
const OWN_SSRCS: std::ops::RangeInclusive<u32> = 1..=0xffff;

/// A source of speech.
#[derive(Clone, Copy, Debug)]
pub(super) struct Talker {
    pub ssrc: u32,
    /// The number of its next packet.
    pub next: u16,
    /// Its timestamp when the scenario began.
    pub origin: u32,
    /// The time of the frame after its last, once it has spoken.
    spoken_until: Option<u64>,
}

pub(super) struct Author {
    pub dice: Dice,
    pub system: Capabilities,
    /// Its position in its series.
    pub number: usize,
    pub timers: TimerValues,
    /// The milliseconds that the steps so far take.
    pub clock: u64,
    role: Role,
    settings: Vec<Setting>,
    steps: Vec<Sentence>,
    arrangements: Vec<Arrangement>,
    /// Each group's last Message Sequence Number.
    floor_numbers: BTreeMap<String, u16>,
}

impl Author {
    pub fn new(role: Role, dice: Dice, system: Capabilities, number: usize) -> Self {
        let (settings, steps, arrangements, floor_numbers) = Default::default();
        Self {
            dice,
            system,
            number,
            timers: system.timers,
            clock: 0,
            role,
            settings,
            steps,
            arrangements,
            floor_numbers,
        }
    }

    pub fn finish(self) -> Drawn {
        let given = [Sentence::Role(self.role)]
            .into_iter()
            .chain(self.settings.into_iter().map(Sentence::Setting));
        let steps = given.map(Sentence::given).chain(self.steps.into_iter().map(Sentence::when));
        let steps = steps.chain([Sentence::Expect(Expectation::OnlyAllowed).then()]);
        Drawn { steps: steps.collect(), arrangements: self.arrangements }
    }

    pub fn is_client(&self) -> bool {
        self.role == Role::Client
    }

    pub fn has(&self, feature: Feature) -> bool {
        self.system.features.has(feature)
    }

    /// `whole` on the virtual clock, and `brief` on the real one.
    pub fn scaled<T>(&self, whole: T, brief: T) -> T {
        if self.system.is_real { brief } else { whole }
    }

    /// On the real clock, only a few of `all`.
    pub fn sample<T: Clone>(&mut self, all: Vec<T>, few: usize) -> Vec<T> {
        match self.system.is_real {
            true => self.dice.shuffled(&all).into_iter().take(few).collect(),
            false => all,
        }
    }

    /// The most octets in a datagram that needs no fragments on Ethernet.
    pub fn mtu(&self) -> u32 {
        if self.settings.contains(&Setting::Uses(Feature::Ipv6)) { 1452 } else { 1472 }
    }

    pub fn set(&mut self, setting: Setting) {
        self.settings.push(setting);
    }

    pub fn arrange(&mut self, arrangement: Arrangement) {
        self.arrangements.push(arrangement);
    }

    pub fn say(&mut self, mut sentence: Sentence) {
        if let Sentence::Send { packets, .. } = &mut sentence
            && self.is_client()
        {
            let items = packets.iter_mut().flat_map(|it| &mut it.items);
            for (_, value) in items.filter(|(name, _)| name == "SSRC" || name == "CSRC") {
                if let Some(ssrc) = value.parse().ok().filter(|it| OWN_SSRCS.contains(it)) {
                    *value = (ssrc + 0x5a5a_0000).to_string();
                }
            }
        }
        self.steps.push(sentence);
    }

    pub fn burst(&mut self, sentence: Sentence) {
        self.say(sentence.delivered(Delivery::BackToBack));
    }

    /// Sends all of `sentences` at the same time.
    pub fn together(&mut self, delivery: Delivery, sentences: Vec<Sentence>) {
        let frames = |sentence: &Sentence| match sentence {
            Sentence::Send { packets, .. } => packets[0].each_number().len() as u64,
            _ => 0,
        };
        if delivery == Delivery::Speech {
            self.clock += u64::from(FRAME_MS) * sentences.iter().map(frames).max().unwrap_or(0);
        }
        for (index, sentence) in sentences.into_iter().enumerate() {
            self.say(sentence.delivered(if index == 0 { delivery } else { Delivery::Alongside }));
        }
    }

    pub fn speak(&mut self, sentence: Sentence) {
        self.together(Delivery::Speech, vec![sentence]);
    }

    /// Sets the timers, as far as the system lets them be set.
    pub fn set_timers(&mut self, durations: [u32; 3], c17: u8) {
        if let Some(shortest) = self.system.shortest_timer {
            self.need_timers(durations.map(|ms| ms.max(shortest)), c17);
        }
    }

    /// Sets the timers, so that the scenario is not applicable to a system with fixed ones.
    pub fn need_timers(&mut self, durations: [u32; 3], c17: u8) {
        let durations = durations.map(|ms| ms.clamp(MIN_TIMER_MS, TimerValues::MAX_MS));
        self.timers = TimerValues { durations, c17 };
        let each = [Timer::T15, Timer::T16, Timer::T17].into_iter().zip(durations);
        self.settings.extend(
            each.map(|(timer, ms)| Setting::Timer(timer, ms)).chain([Setting::Counter(c17)]),
        );
    }

    /// One wait after another becomes one step, which saves the system a request.
    pub fn wait(&mut self, mut ms: u64) {
        self.clock += ms;
        if let Some(&Sentence::Wait(Wait::Millis(before))) = self.steps.last() {
            ms += u64::from(before);
            self.steps.pop();
        }
        while ms > 0 {
            let step = ms.min(TimerValues::MAX_MS.into());
            self.say(Sentence::Wait(Wait::Millis(step as u32)));
            ms -= step;
        }
    }

    /// Waits for a share of `timer`. On the real clock that is said so, since a retry has slower timers.
    pub fn wait_share(&mut self, timer: Timer, percent: u32) {
        let ms = u64::from(self.timers.of(timer)) * u64::from(percent) / 100;
        if self.system.is_real && (1..=1000).contains(&percent) {
            self.clock += ms;
            self.say(Sentence::Wait(Wait::Share { percent, timer }));
        } else {
            self.wait(ms);
        }
    }

    /// Waits until every conversation has ended, within any tolerance.
    pub fn fall_silent(&mut self) {
        self.wait_share(Timer::T15, 120);
        self.wait_share(Timer::T17, 120 * (u32::from(self.timers.c17) + 1));
    }

    /// Waits until a free subchannel has no more excuse to stay unused.
    pub fn rest(&mut self) {
        self.wait(u64::from(self.timers.a_while() + self.timers.of(Timer::T16) + 1));
    }

    pub fn talker(&mut self) -> Talker {
        let (ssrc, origin) = (self.dice.any(0..=u32::MAX), self.dice.any(0..=u32::MAX));
        Talker { ssrc, next: self.dice.any(0..=0xffff) as u16, origin, spoken_until: None }
    }

    /// Talkers with different SSRCs.
    pub fn talkers(&mut self, count: usize) -> Vec<Talker> {
        let mut all: Vec<Talker> = Vec::new();
        while all.len() < count {
            let talker = self.talker();
            all.extend(all.iter().all(|it| it.ssrc != talker.ssrc).then_some(talker));
        }
        all
    }

    /// The next `count` packets of `talker`. After a silence the first has the marker bit.
    pub fn frames(&mut self, talker: &mut Talker, count: u16) -> Packet {
        let resumes = talker.spoken_until.is_none_or(|until| until < self.clock);
        let begins = talker.spoken_until.filter(|_| !resumes).unwrap_or(self.clock);
        let numbers = Some((talker.next, talker.next.wrapping_add(count - 1)));
        talker.next = talker.next.wrapping_add(count);
        talker.spoken_until = Some(begins + u64::from(count) * u64::from(FRAME_MS));
        Packet { numbers, ..Packet::rtp(0) }
            .with("SSRC", talker.ssrc)
            .with(
                "timestamp",
                talker.origin.wrapping_add((begins as u32).wrapping_mul(TICKS_PER_MS)),
            )
            .with("marker", if resumes { "set" } else { "clear" })
    }

    /// As [`frames`](Self::frames). In the second of a series it is from a new talker, across the wrap.
    pub fn run(&mut self, talker: &mut Talker, count: u16) -> Packet {
        if self.number == 1 {
            let (ssrc, next) = (self.dice.even(0..=u32::MAX), 0u16.wrapping_sub(count / 2));
            *talker = Talker { ssrc, next, ..self.talker() };
        }
        self.frames(talker, count)
    }

    /// The last floor number of `group`, to be read or changed.
    pub fn floor_number(&mut self, group: &str) -> &mut u16 {
        let first = self.dice.any(0..=0xffff) as u16;
        self.floor_numbers.entry(group.into()).or_insert(first)
    }

    /// Floor Taken or Floor Idle with the next number of `group`.
    pub fn floor_state(&mut self, kind: Kind, group: &str) -> Packet {
        let number = self.floor_number(group);
        *number = number.wrapping_add(1);
        Packet::numbered(kind, *number)
    }
}
