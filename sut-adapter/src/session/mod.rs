//! One scenario against one system, with the oracle watching every packet beneath the steps.

mod bursts;
mod delays;
mod plan;
mod real_clock;
mod virtual_clock;

pub use delays::Delays;
pub use plan::{Conditions, Plan};

use crate::ports::Lease;
use crate::protocol::{Clock, Counts, DeclaredRequest, Joined, Request};
use crate::sockets::Sockets;
use crate::{Datagram, Driver, DriverError, Happening, Moment};
use delays::DelayMeter;
use mcspec_codec::{Kind, RtpHeader};
use mcspec_model::oracle::{Halt, Lap, Oracle, Summary, Violation};
use mcspec_model::script::{Observation, Pause, Script, Sentence};
use mcspec_model::wire::{Act, Place, Seen, Site};
use mcspec_model::{Choice, Flags, Role, Window};
use serde::de::IgnoredAny;
use std::sync::Arc;
use std::time::Instant;

/// The datagrams and events that a system may produce beyond what its stimuli and timers explain.
const FLOOD_ALLOWANCE: u64 = 500;
/// The most moments in one scenario.
const MAX_TRACE: usize = 600_000;
/// The octets of the shortest message, each of which may call for outputs of its own.
const SHORTEST_MESSAGE: usize = 12;

/// How a scenario ended.
#[derive(Clone, Debug)]
pub enum Ending {
    /// The oracle and every expectation are content.
    Conforms,
    /// No conforming system could have done this.
    Violation(Box<Violation>),
    /// The oracle is content, but an expectation is not met.
    Unmet {
        /// The index of the step.
        step: usize,
        /// What was found instead.
        found: String,
    },
    /// The oracle could not follow.
    TooAmbiguous,
    /// The driver or the test bed broke.
    Error(DriverError),
}

/// All that is known of one run of a scenario.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// How it ended.
    pub ending: Ending,
    /// What the oracle made of it.
    pub summary: Summary,
    /// Its addresses and names.
    pub site: Site,
    /// What happened.
    pub trace: Vec<Moment>,
    /// The length of the trace, and the time, when the violation or else the first hazard showed.
    pub turning_point: Option<(usize, u64)>,
    /// The driver's standard error.
    pub stderr: Vec<String>,
}

/// What a run of a scenario has shown besides its verdict.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Observed {
    /// The variations that depart from the text.
    pub departures: Flags<Choice>,
    /// The variations that the system has surely taken.
    pub variations: Flags<Choice>,
    /// The most listeners of one conversation.
    pub listeners: usize,
    /// The datagrams that mcspec sent.
    pub datagrams: usize,
    /// The most of them that went back to back.
    pub longest_burst: usize,
    /// How long it took on the system's clock.
    pub ms: u64,
    /// How many steps it took until the violation or else the first hazard showed; or all.
    pub steps: usize,
    /// On the real clock, how long the timers took.
    pub laps: Vec<Lap>,
    /// On the real clock, how long packets took.
    pub delays: Delays,
}

/// A scenario in progress. It holds the driver until it is finished.
pub struct Session {
    script: Arc<Script>,
    plan: Plan,
    driver: Driver,
    sockets: Sockets,
    oracle: Oracle,
    trace: Vec<Moment>,
    turning_point: Option<(usize, u64)>,
    /// The steps that have begun, and how many had at the turning point.
    steps: (usize, Option<usize>),
    /// What expectations look at, and whether time is meant to pass in it.
    window: (Vec<Observation>, bool),
    unmet: Option<Ending>,
    error: Option<DriverError>,
    began: Instant,
    /// Virtual time.
    time: u64,
    /// The driver's last counts.
    counts: Counts,
    /// The ops and packets that the system has been given.
    acts: u64,
    longest_burst: usize,
    /// The datagrams that have come from the system.
    datagrams: u64,
    /// Those, and its other lines.
    outputs: u64,
    /// The longest that the system has taken to react on the real clock.
    slowest: u64,
    meter: DelayMeter,
}

impl Session {
    /// Opens the sockets and resets the system. An error gives the driver back unless it is fatal.
    pub async fn start(
        mut driver: Driver,
        script: Arc<Script>,
        plan: Plan,
    ) -> Result<Self, (DriverError, Vec<String>, Option<Driver>)> {
        let sockets = match Self::reset(&mut driver, &script, &plan).await {
            Ok(sockets) => sockets,
            Err(error) => {
                let (stderr, driver) = recover(driver, Some(&error)).await;
                return Err((error, stderr, driver));
            }
        };
        let mut oracle =
            Oracle::set_up(&script.setup, &plan.arrangements, sockets.site.clone(), plan.timing);
        oracle.overlook(plan.overlooked);
        oracle.allow_rest(plan.rest);
        Ok(Self {
            oracle,
            script,
            plan,
            driver,
            sockets,
            trace: Vec::new(),
            turning_point: None,
            steps: (0, None),
            window: (Vec::new(), false),
            unmet: None,
            error: None,
            began: Instant::now(),
            time: 0,
            counts: Counts::default(),
            acts: 0,
            longest_burst: 0,
            datagrams: 0,
            outputs: 0,
            slowest: 0,
            meter: DelayMeter::default(),
        })
    }

    async fn reset(
        driver: &mut Driver,
        script: &Script,
        plan: &Plan,
    ) -> Result<Sockets, DriverError> {
        // Each driver may declare ports of its own.
        let (sockets, lease) =
            Sockets::open(script, &plan.for_driver(&driver.hello, script)).await?;
        let request =
            if sockets.site.role == Role::Client { client_reset(plan) } else { sockets.reset() };
        driver.process.ask::<IgnoredAny>(&request).await?;
        driver.process.events.clear();
        driver.lease = lease;
        Ok(sockets)
    }

    /// Carries out the step with this index, unless the scenario has already ended.
    pub async fn step(&mut self, index: usize) {
        if self.error.is_none() && self.oracle.halt().is_none() {
            self.steps.0 = index + 1;
            self.error = self.try_step(index).await.err();
        }
    }

    async fn try_step(&mut self, index: usize) -> Result<(), DriverError> {
        let script = Arc::clone(&self.script);
        let (setup, sentence) = (&script.setup, &script.steps[index].sentence);
        if script.opens_window(index) {
            self.window = (Vec::new(), false);
        }
        if let Sentence::Expect(expectation) = sentence
            && let Err(found) = setup.judge(expectation, &self.window.0, &self.sockets.site)
        {
            // The steps go on, since the oracle may yet find a rule broken.
            self.unmet.get_or_insert(Ending::Unmet { step: index, found });
        }
        if let Some(pause) = setup.pause(sentence, &self.sockets.site) {
            self.window.1 = true;
            return self.pause(pause).await;
        }
        self.await_rest(index).await?;
        let beats =
            script.beats(index, &self.sockets.site, self.now()).map_err(DriverError::TestBed)?;
        if sentence.delivery().is_some() {
            return self.deliver(&beats).await;
        }
        let is_signalling =
            |it: &Sentence| matches!(it, Sentence::Join { .. } | Sentence::Listen { .. });
        let goes_on = script.steps.get(index + 1).is_some_and(|it| is_signalling(&it.sentence));
        let mut acts = beats.into_iter().flat_map(|beat| beat.acts).peekable();
        while let Some(act) = acts.next().filter(|_| self.oracle.halt().is_none()) {
            self.act(act, is_signalling(sentence) && (goes_on || acts.peek().is_some())).await?;
        }
        Ok(())
    }

    async fn pause(&mut self, pause: Pause) -> Result<(), DriverError> {
        if self.is_virtual() { self.advance(pause).await } else { self.wait(pause).await }
    }

    /// Lets the subchannels that the step could take finish their rest, or it would test little.
    async fn await_rest(&mut self, index: usize) -> Result<(), DriverError> {
        if self.plan.rest == 0 || self.plan.is_given_run {
            return Ok(());
        }
        let ends =
            self.script.takers(index).into_iter().filter_map(|it| self.oracle.end_of_rest(it));
        match ends.max().and_then(|end| end.checked_sub(self.now())) {
            Some(ms @ 1..) => self.pause(Pause::For(ms)).await,
            _ => Ok(()),
        }
    }

    /// `is_amid_signalling`: it is a join or a listening report, and so is the next act.
    async fn act(&mut self, act: Act, is_amid_signalling: bool) -> Result<(), DriverError> {
        let before = self.now();
        let request = self.sockets.request(&act);
        let what = match (&act, request) {
            (&Act::Listening { bearer: Some(bearer), listening, .. }, _)
                if self.sockets.site.role == Role::Client =>
            {
                let tmgi = self.sockets.site.bearers[usize::from(bearer)].tmgi.to_string();
                self.driver
                    .process
                    .ask::<IgnoredAny>(&DeclaredRequest::Coverage { tmgi, covered: listening })
                    .await?;
                Happening::Told(act.clone())
            }
            (Act::Datagram { place, bytes }, _) => {
                Happening::Sent(self.send(*place, bytes, Instant::now()).await?)
            }
            (&Act::Join { group, client }, Some(request))
                if self.sockets.site.role == Role::Participating =>
            {
                let joined = self.driver.process.ask::<Joined>(&request).await?;
                self.sockets.connect(group, client, joined)?;
                Happening::Told(act.clone())
            }
            (_, Some(request)) => {
                self.driver.process.ask::<IgnoredAny>(&request).await?;
                Happening::Told(act.clone())
            }
            (_, None) => return Ok(()),
        };
        self.record(&act, before, what);
        self.oracle.apply(&act, Window { lo: before, hi: self.now() });
        match self.is_virtual() {
            // With no conversation nothing is due, and what comes anyway shows after the last of them.
            true if is_amid_signalling && self.oracle.next_boundary(before).is_none() => {
                self.settle(Window::at(before), before + 1);
                Ok(())
            }
            true => self.sync_and_advance(&[act], 0).await,
            false => self.await_reaction(&act).await,
        }
    }

    /// Sends a datagram, whose delay counts from `since`.
    async fn send(
        &mut self,
        place: Place,
        bytes: &[u8],
        since: Instant,
    ) -> Result<Datagram, DriverError> {
        let datagram = self.sockets.send(place, bytes).await?;
        if !self.is_virtual() {
            self.meter.note_sent(bytes, since);
        }
        Ok(datagram)
    }

    fn record(&mut self, act: &Act, at: u64, what: Happening) {
        self.acts += match act {
            Act::Datagram { bytes, .. } if RtpHeader::is_rtcp(bytes) => {
                bytes.len().div_ceil(SHORTEST_MESSAGE)
            }
            _ => 1,
        } as u64;
        self.trace.push(Moment { at, what });
    }

    /// Ends the scenario, and gives the driver back unless it has to be restarted.
    pub async fn finish(self) -> (Outcome, Option<Driver>) {
        let (outcome, _, driver) = self.close().await;
        (outcome, driver)
    }

    /// As [`finish`](Self::finish), with what else the run has shown.
    pub async fn close(mut self) -> (Outcome, Observed, Option<Driver>) {
        if self.error.is_none() {
            let lingered =
                if self.is_virtual() { self.linger_virtually().await } else { self.linger().await };
            self.error = lingered.err();
        }
        if self.error.is_none() && self.driver.hello.ports.is_some() {
            // Other jobs may be waiting for these few ports.
            self.error =
                self.driver.process.ask::<IgnoredAny>(&client_reset(&self.plan)).await.err();
            self.driver.lease = Lease::default();
        }
        let observed = Observed {
            departures: self.oracle.departures(),
            variations: self.oracle.variations(),
            listeners: self.oracle.largest_audience(),
            datagrams: self.trace.iter().filter(|it| matches!(it.what, Happening::Sent(_))).count(),
            longest_burst: self.longest_burst,
            ms: self.now(),
            steps: self.steps.1.unwrap_or(self.steps.0),
            laps: if self.is_virtual() { Vec::new() } else { self.oracle.laps().into() },
            delays: std::mem::take(&mut self.meter.delays),
        };
        let (stderr, driver) = recover(self.driver, self.error.as_ref()).await;
        let ending = match (self.error, self.oracle.halt()) {
            (Some(error), _) => Ending::Error(error),
            (_, Some(Halt::Violation(violation))) => {
                let mut violation = violation.clone();
                if let Some(flaw) = self.sockets.discarded {
                    violation.cause += &format!("; {flaw}");
                }
                Ending::Violation(violation)
            }
            (_, Some(Halt::TooAmbiguous)) => Ending::TooAmbiguous,
            _ => self.unmet.unwrap_or(Ending::Conforms),
        };
        let Self { oracle, sockets, trace, turning_point, .. } = self;
        (
            Outcome {
                ending,
                summary: oracle.summary(),
                site: sockets.site,
                trace,
                turning_point,
                stderr,
            },
            observed,
            driver,
        )
    }

    fn is_virtual(&self) -> bool {
        self.plan.hello.clock == Clock::Virtual
    }

    fn now(&self) -> u64 {
        if self.is_virtual() { self.time } else { self.began.elapsed().as_millis() as u64 }
    }

    /// The most outputs that a system can have reason for by now.
    fn output_limit(&self) -> u64 {
        let site = &self.sockets.site;
        let shortest = site.config.timers.durations.into_iter().min().unwrap_or(1);
        let by_timers = 16 * site.groups.len() as u64 * self.now() / u64::from(shortest);
        FLOOD_ALLOWANCE + self.acts * (8 + u64::from(site.config.floor_repeats)) + by_timers
    }

    fn count_outputs(&mut self, more: usize, of: &'static str) -> Result<(), DriverError> {
        self.outputs += more as u64;
        if self.trace.len() > MAX_TRACE {
            return Err(DriverError::TestBed(format!(
                "the scenario has more than {MAX_TRACE} packets"
            )));
        }
        if self.outputs > self.output_limit() { Err(DriverError::Flood(of)) } else { Ok(()) }
    }

    /// Reads what is waiting at the sockets.
    fn receive(&mut self) -> Result<Vec<Datagram>, DriverError> {
        let datagrams = self.sockets.drain(FLOOD_ALLOWANCE as usize);
        self.datagrams += datagrams.len() as u64;
        self.count_outputs(datagrams.len(), "packets").map(|()| datagrams)
    }

    /// Shows the oracle `datagrams` and the driver's events, all from within `when`.
    fn observe(&mut self, datagrams: Vec<Datagram>, when: Window) -> Result<(), DriverError> {
        let (events, read) = (std::mem::take(&mut self.driver.process.events), Instant::now());
        self.count_outputs(events.len(), "events")?;
        let events = events.into_iter().filter(|_| self.script.setup.role == Some(Role::Client));
        for what in datagrams
            .into_iter()
            .map(Happening::Received)
            .chain(events.map(Happening::Passed))
            .collect::<Vec<_>>()
        {
            let all: Vec<Seen> = match &what {
                Happening::Received(Datagram { place: Some(place), bytes, .. }) => {
                    Seen::datagram(*place, bytes).collect()
                }
                Happening::Passed(event) => vec![Seen::Event(event.clone())],
                _ => Vec::new(),
            };
            let was_judging = self.oracle.halt().is_none();
            self.trace.push(Moment { at: when.hi, what });
            for seen in all {
                let prompt = self.oracle.observe(&seen, when);
                if !prompt.nothing && !self.is_virtual() {
                    self.meter.note_seen(&seen, read);
                }
                // In a given run, even an Unmap that may come at any time counts.
                let is_unmap =
                    matches!(&seen, Seen::Packet(_, part) if part.kind() == Some(Kind::Unmap));
                let is_free = prompt.nothing && !(is_unmap && self.plan.is_given_run);
                let incidental = is_free || (prompt.timer && !self.window.1);
                self.window.0.push(Observation { seen, incidental });
            }
            self.mark(was_judging, when.hi);
        }
        Ok(())
    }

    /// Tells the oracle that it has seen all that happened before `cut`.
    fn settle(&mut self, when: Window, cut: u64) {
        let was_judging = self.oracle.halt().is_none();
        self.oracle.settle(when, cut);
        self.mark(was_judging, when.hi);
    }

    fn mark(&mut self, was_judging: bool, time: u64) {
        let first_hazard = || self.turning_point.is_none() && !self.oracle.hazards().is_empty();
        if was_judging && (self.oracle.halt().is_some() || first_hazard()) {
            self.turning_point = Some((self.trace.len(), time));
            self.steps.1 = Some(self.steps.0);
        }
    }

    /// How long it is worth waiting for a timer's missing output, to say how late it is.
    fn overtime(&self) -> u64 {
        match self.oracle.halt() {
            Some(Halt::Violation(violation)) => {
                violation.mistiming.filter(|it| it.actual.is_none()).map_or(0, |it| it.expected / 2)
            }
            _ => 0,
        }
    }
}

fn client_reset(plan: &Plan) -> Request {
    let client = Some("sip:alice@example.org".into());
    Request::Reset { bind: plan.addresses.sut, timers: None, bearers: Vec::new(), client }
}

async fn recover(mut driver: Driver, error: Option<&DriverError>) -> (Vec<String>, Option<Driver>) {
    match error.is_some_and(DriverError::is_fatal) {
        true => (driver.process.last_words().await, None),
        false => (driver.process.take_stderr(), Some(driver)),
    }
}
