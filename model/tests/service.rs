//! The service scenarios: valid for any seed and system, accepted under any choices and any order of
//! reading, and at their edges whatever the seed.

use mcspec_codec::{Content, FieldName, Kind, decode};
use mcspec_model::generate::service::{Capabilities, Drawn, outlines};
use mcspec_model::oracle::{Halt, Oracle, Timing};
use mcspec_model::script::{Arrangement, Packet, Pause, Script, Sentence, Setting, Step, Wait};
use mcspec_model::wire::{Act, Reaction, Simulator};
use mcspec_model::{Choice, Chooser, Flags, Listed, Reference, Role, TimerValues, Window};
use std::collections::BTreeSet;

/// Takes each variation one time in `odds`, but never leaves a subchannel unused.
struct Coin {
    state: u64,
    odds: u64,
    /// Taken each time or never: a system that skips packets on the old bearer and sends them later reorders speech.
    overlaps: bool,
}

impl Coin {
    fn next(&mut self) -> u64 {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        self.state >> 33
    }
}

impl Chooser for Coin {
    fn takes(&mut self, choice: Choice) -> bool {
        match choice {
            Choice::Decline => false,
            Choice::OverlapAtSwitch => self.overlaps,
            _ => self.next().is_multiple_of(self.odds),
        }
    }
}

/// A conforming system on a clock of its own, which reads the sockets of a burst in an order of its own.
struct Run<C> {
    system: Simulator,
    oracle: Oracle,
    chooser: C,
    shuffler: Coin,
    is_real: bool,
}

impl<C: Chooser> Run<C> {
    fn judge(drawn: Drawn, chooser: C, seed: u64) -> Oracle {
        Self::judge_with(drawn.steps, &drawn.arrangements, chooser, seed, Timing::default())
    }

    fn judge_with(
        steps: Vec<Step>,
        arrangements: &[Arrangement],
        chooser: C,
        seed: u64,
        timing: Timing,
    ) -> Oracle {
        let script = Script::new(steps).unwrap();
        let mut site = script.setup.example_site();
        arrangements.iter().for_each(|it| it.apply(&mut site));
        let oracle = Oracle::set_up(&script.setup, arrangements, site.clone(), timing);
        let is_real = timing.latency > 0;
        let shuffler = Coin { state: seed, odds: 1, overlaps: false };
        let mut run =
            Self { system: Simulator::new(site.clone()), oracle, chooser, shuffler, is_real };
        for (index, step) in script.steps.iter().enumerate() {
            for beat in script.beats(index, &site, run.system.now()).unwrap() {
                match beat.is_burst {
                    true => run.burst(&beat.acts),
                    false => beat.acts.iter().for_each(|act| run.act(act)),
                }
                run.wait(beat.lasts);
            }
            if let Some(Pause::For(ms)) = script.setup.pause(&step.sentence, &site) {
                run.wait(ms);
            }
        }
        run.oracle
    }

    fn act(&mut self, act: &Act) {
        let now = Window::at(self.system.now());
        self.oracle.apply(act, now);
        let reactions = self.system.apply(act, &mut self.chooser);
        self.show(reactions, now);
        self.pause();
    }

    /// What a session does after a stimulus on the real clock.
    fn pause(&mut self) {
        self.wait(5 * u64::from(self.is_real));
        while self.oracle.is_crowded() {
            self.wait(5);
        }
    }

    fn burst(&mut self, mut acts: &[Act]) {
        let mut backlog = self.oracle.read_ahead(acts);
        while !acts.is_empty() {
            let now = Window::at(self.system.now());
            let burst = self.oracle.next_burst(&mut backlog, 200, now.lo);
            let mut sent = acts.split_off(..burst.datagrams()).unwrap().to_vec();
            self.oracle.apply_burst(burst, now);
            let hasher = foldhash::fast::FixedState::with_seed(self.shuffler.next());
            sent.sort_by_key(|act| match act {
                Act::Datagram { place, .. } => std::hash::BuildHasher::hash_one(&hasher, place),
                _ => 0,
            });
            let reactions =
                sent.iter().flat_map(|act| self.system.apply(act, &mut self.chooser)).collect();
            self.show(reactions, now);
            self.pause();
        }
    }

    fn wait(&mut self, ms: u64) {
        let end = self.system.now() + ms;
        while self.system.now() < end && self.oracle.halt().is_none() {
            let now = self.system.now();
            let window =
                Window { lo: now + 1, hi: self.oracle.next_boundary(now).unwrap_or(end).min(end) };
            let reactions = self.system.advance_to(window.hi, &mut self.chooser);
            self.show(reactions, window);
        }
    }

    fn show(&mut self, reactions: Vec<Reaction>, when: Window) {
        for seen in
            reactions.iter().filter_map(|it| it.render(&self.system.site, &mut self.chooser))
        {
            self.oracle.observe(&seen, when);
        }
        self.oracle.settle(when, when.hi + 1);
    }
}

fn all_drawn(seed: u64, system: Capabilities) -> impl Iterator<Item = (String, Drawn)> {
    let all = Role::ALL.iter().flat_map(|&role| outlines(role));
    all.map(move |it| (format!("{}/{} from seed {seed}", it.role, it.name), it.draw(seed, system)))
}

/// More seeds can be tried with `MCSPEC_SEEDS`.
fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("MCSPEC_SEEDS").map_or(1, |it| it.parse().unwrap())
}

#[test]
fn any_choices_and_any_order_of_reading_are_accepted() {
    for seed in seeds() {
        for (index, (name, drawn)) in (0..).zip(all_drawn(seed, Capabilities::default())) {
            let coin = Coin {
                state: seed << 32 | index,
                odds: [2, 4, 30][(seed + index) as usize % 3],
                overlaps: (seed + index).is_multiple_of(2),
            };
            let oracle = Run::judge(drawn, coin, index);
            assert!(oracle.halt().is_none(), "{name}: {:#?}", oracle.halt());
        }
    }
}

const REAL: Timing = Timing { tolerance: [165, 60, 37], latency: 250, transit: 10 };

#[test]
fn unanswered_stimuli_do_not_swamp_the_oracle_on_the_real_clock() {
    let mut system = Capabilities::default();
    (system.is_real, system.shortest_timer, system.clients) = (true, None, 200);
    let crowding = [
        "hundreds of announcements",
        "client/hundreds of conversations",
        "client/any op",
        "a shift",
    ];
    let drawn =
        all_drawn(24380, system).filter(|(name, _)| crowding.iter().any(|it| name.contains(it)));
    let judged = drawn.map(|(name, drawn)| {
        let oracle = Run::judge_with(drawn.steps, &drawn.arrangements, Reference, 1, REAL);
        assert!(oracle.halt().is_none(), "{name}: {:#?}", oracle.halt());
    });
    assert!(judged.count() > crowding.len());
}

#[test]
fn fifteen_groups_have_their_timers_due_together_on_the_real_clock() {
    let groups: Vec<_> = (1..=15).map(|it| format!("g{it}")).collect();
    let mut steps = vec![
        Sentence::Role(Role::Participating),
        Sentence::Setting(Setting::Bearer { bearer: 1, subchannels: 15 }),
    ];
    for group in &groups {
        steps.extend([Sentence::join(&[group], group), Sentence::listen(&[group], true)]);
    }
    steps.extend(groups.iter().map(|it| Packet::numbered(Kind::Taken, 1).down_to(&[it])));
    steps.push(Sentence::Wait(Wait::Millis(2500)));
    let steps: Vec<_> = steps.into_iter().map(Sentence::given).collect();
    for variations in
        [Flags::NONE, [Choice::KeepT15, Choice::KeepT16, Choice::WaitAfterLastUnmap].into()]
    {
        let oracle = Run::judge_with(steps.clone(), &[], variations, 1, REAL);
        assert!(oracle.halt().is_none(), "{:#?}", oracle.halt());
        assert_eq!(oracle.hazards().is_empty(), variations.is_empty());
    }
}

#[test]
fn the_reference_shows_no_hazard_or_departure_also_with_the_most_clients() {
    let mut system = Capabilities::default();
    system.clients = 255;
    for (name, drawn) in all_drawn(7, system) {
        let oracle = Run::judge(drawn, Reference, 7);
        let summary = oracle.summary();
        assert!(oracle.halt().is_none(), "{name}: {:#?}", oracle.halt());
        assert!(
            summary.hazards.is_empty() && !summary.declined && oracle.departures().is_empty(),
            "{name}"
        );
        assert!(!name.contains("shift") || oracle.largest_audience() == 255);
    }
}

#[test]
fn every_scenario_is_valid_and_asks_no_more_than_the_system_has() {
    let mut least = Capabilities::default();
    (least.features, least.shortest_timer, least.timers) = (Flags::NONE, None, TimerValues::USUAL);
    least.has_high_ports = false;
    let mut real = Capabilities::default();
    (real.is_real, real.shortest_timer) = (true, None);
    for (seed, system) in seeds().flat_map(|it| [(it + 100, least), (it + 200, real)]) {
        for (name, drawn) in all_drawn(seed, system) {
            let script = Script::new(drawn.steps).unwrap_or_else(|error| panic!("{name}: {error}"));
            let (setup, site) = (&script.setup, script.setup.example_site());
            let needs_timers =
                ["timers of any", "repeats of Map", "of a day"].iter().any(|it| name.contains(it));
            assert!(
                setup.clients.len() <= 16 && (needs_timers || setup.durations == [None; 3]),
                "{name}"
            );
            assert!(
                (setup.needs - system.features).is_empty() || name.contains("after a switch"),
                "{name}"
            );
            drawn.arrangements.iter().for_each(|it| it.check(setup).unwrap());
            let mtu = if site.subchannels[0].address.is_ipv6() { 1452 } else { 1472 };
            assert!(datagrams(&script).all(|it| it.len() <= mtu), "{name}");
        }
    }
}

fn datagrams(script: &Script) -> impl Iterator<Item = Vec<u8>> {
    let site = script.setup.example_site();
    let beats =
        (0..script.steps.len()).flat_map(move |index| script.beats(index, &site, 0).unwrap());
    beats
        .flat_map(|it| it.acts)
        .filter_map(|act| if let Act::Datagram { bytes, .. } = act { Some(bytes) } else { None })
}

#[test]
fn the_edges_are_in_whatever_the_seed() {
    for (seed, role) in [(11, Role::Participating), (12, Role::Client)] {
        let mut seen = BTreeSet::new();
        for outline in outlines(role) {
            let script = Script::new(outline.draw(seed, Capabilities::default()).steps).unwrap();
            let setup = &script.setup;
            seen.extend(setup.c17.map(|it| format!("C17 {it}")));
            seen.extend(
                (15..)
                    .zip(setup.durations)
                    .filter_map(|(timer, ms)| Some(format!("T{timer} {}", ms?))),
            );
            seen.extend(setup.subchannels.iter().map(|it| format!("m-line {}", it.audio_mline)));
            seen.insert(format!(
                "{} groups on {} bearers",
                setup.groups.len(),
                setup.bearers.len()
            ));
            let is_noise = ["stray", "any o", "many messages", "late and", "paging and"]
                .iter()
                .any(|it| outline.name.contains(it));
            for bytes in datagrams(&script) {
                let parts = decode(&bytes).parts;
                assert!(
                    is_noise || parts.iter().all(|it| it.conforms()),
                    "{}: {parts:?}",
                    outline.name
                );
                seen.insert(format!("{} messages", parts.len()));
                let Some(first) = parts.first() else { continue };
                match &first.content {
                    Content::Rtp(header) => {
                        seen.extend([
                            format!("RTP of {}", bytes.len()),
                            format!("SSRC {}", header.ssrc),
                        ]);
                        seen.extend(
                            (bytes[0] & 0x20 != 0)
                                .then(|| format!("padding {}", bytes[bytes.len() - 1])),
                        );
                    }
                    Content::Message(it) if it.kind() == Some(Kind::Taken) => {
                        seen.extend(
                            it.number(FieldName::FloorIndicator)
                                .map(|it| format!("indicator {it:x}")),
                        );
                        seen.extend(
                            it.fields
                                .iter()
                                .map(|it| format!("field {} of {}", it.id, it.value.len())),
                        );
                    }
                    _ => {}
                }
            }
        }
        let both = [
            "15 groups on 4 bearers",
            "92 messages",
            "RTP of 14",
            "RTP of 1472",
            "padding 1",
            "padding 255",
        ];
        let fields = [
            "SSRC 0",
            "SSRC 4294967295",
            "indicator 1000",
            "field 4 of 7",
            "field 4 of 255",
            "field 11 of 254",
        ];
        let mut wanted: Vec<String> = both.into_iter().chain(fields).map(String::from).collect();
        if role == Role::Participating {
            wanted.extend(
                (1..=10)
                    .map(|it| format!("C17 {it}"))
                    .chain((1..=15).map(|it| format!("m-line {it}"))),
            );
            wanted.extend(
                (15..=17)
                    .flat_map(|timer| [10, 65_537, 600_001].map(|ms| format!("T{timer} {ms}"))),
            );
        }
        wanted.retain(|it| !seen.contains(it));
        assert_eq!(wanted, [""; 0], "{role}");
    }
}

#[test]
fn a_system_that_stops_using_a_free_subchannel_has_lost_capacity() {
    /// Declines from its `0`th chance on.
    struct Leaking(u32);

    impl Chooser for Leaking {
        fn takes(&mut self, choice: Choice) -> bool {
            self.0 -= u32::from(choice == Choice::Decline && self.0 > 0);
            choice == Choice::WaitForListener || choice == Choice::Decline && self.0 == 0
        }
    }

    let outline = outlines(Role::Participating)
        .into_iter()
        .find(|it| it.name == "dozens of conversations, 1")
        .unwrap();
    let judged = |starts| Run::judge(outline.draw(1, Capabilities::default()), Leaking(starts), 1);
    let leaked = judged(100);
    assert!(matches!(leaked.halt(), Some(Halt::Violation(it)) if it.rule.clause() == "4.1.3.1"));
    let never = judged(0);
    assert!(never.halt().is_none() && never.summary().declined);
}
