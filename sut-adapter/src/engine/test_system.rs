//! One scenario against one system, with the oracle watching every packet beneath the steps.

use super::driver::Opening;
use super::sockets::{Point, Sockets, legs_to_json};
use super::{Driver, Ending, Happening, Moment, Outcome, Plan};
use crate::driver::start_of;
use crate::protocol::Counts;
use crate::{Datagram, DriverError};
use mcspec_model::engine::oracle::{Halt, Oracle, Prompt};
use mcspec_model::engine::{
    Expectation, Input, Observation, Port, Protocol, Script, Sentence, Settings, Window,
};
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::time::Instant;

/// The datagrams and events that a system may produce beyond what its stimuli and timers explain.
const FLOOD_ALLOWANCE: u64 = 500;
const MAX_TRACE: usize = 200_000;

pub(super) struct TestSystem<'a, P: Protocol> {
    script: &'a Script<P>,
    pub plan: &'a Plan<P>,
    pub driver: &'a mut Driver,
    pub sockets: Sockets,
    pub oracle: Oracle<P>,
    trace: Vec<Moment<P>>,
    /// What expectations look at, and whether time is meant to pass in it.
    window: (Vec<(u8, Observation<P>)>, bool),
    /// The units that have been told anything since they were made, and so may have ended.
    told: BTreeSet<u8>,
    pub began: Instant,
    /// Virtual time, and the driver's last counts.
    pub time: u64,
    pub counts: Counts,
    /// The ops and packets that the system has been given, the datagrams that have come from it, and those with its other lines.
    inputs: u64,
    pub datagrams: u64,
    pub outputs: u64,
    /// The longest that it has taken to react on the real clock.
    pub slowest: u64,
}

/// Runs `script`, and gives the driver back unless it has to be restarted.
pub async fn run<P: Protocol>(
    mut driver: Driver,
    script: &Script<P>,
    plan: &Plan<P>,
) -> (Outcome<P>, Option<Driver>) {
    let oracle = Oracle::new(script.role, plan.settings, plan.timing, script.units.iter().copied());
    let mut outcome = match reset(&mut driver, script, plan).await {
        Ok(sockets) => {
            let (trace, window, told, time, counts, inputs, datagrams, outputs, slowest) =
                Default::default();
            let (driver, began) = (&mut driver, Instant::now());
            let system = TestSystem {
                script,
                plan,
                driver,
                sockets,
                oracle,
                trace,
                window,
                told,
                began,
                time,
                counts,
                inputs,
                datagrams,
                outputs,
                slowest,
            };
            system.perform().await
        }
        Err(error) => {
            let (trace, steps, ms, stderr) = Default::default();
            Outcome {
                ending: Ending::Error(error),
                summary: oracle.summary(),
                trace,
                steps,
                ms,
                stderr,
            }
        }
    };
    let is_fatal =
        driver.has_flooded || matches!(&outcome.ending, Ending::Error(error) if error.is_fatal());
    outcome.stderr =
        if is_fatal { driver.process.last_words().await } else { driver.process.take_stderr() };
    (outcome, (!is_fatal).then_some(driver))
}

async fn reset<P: Protocol>(
    driver: &mut Driver,
    script: &Script<P>,
    plan: &Plan<P>,
) -> Result<Sockets, DriverError> {
    let (sockets, lease) = Sockets::open(script, plan.addresses).await?;
    let timers = Settings::<P>::parameters(script.role, true)
        .map(|it| (Settings::<P>::key(it), plan.settings.of(it)));
    let request = json!(Opening::Reset { bind: plan.addresses.sut, timers: timers.collect() });
    driver.process.ask::<Value>(&request).await?;
    (driver.process.unread, driver.lease) = (Some(Vec::new()), lease);
    Ok(sockets)
}

impl<P: Protocol> TestSystem<'_, P> {
    async fn perform(mut self) -> Outcome<P> {
        let (mut steps, mut unmet, mut result) = (0, None, Ok(()));
        while steps < self.script.steps.len() && result.is_ok() && self.oracle.halt().is_none() {
            if let Sentence::Expect(expectation) = &self.script.steps[steps].sentence {
                // The steps go on, since the oracle may yet find a rule broken.
                unmet = unmet
                    .or_else(|| self.miss(expectation).map(|found| Ending::Unmet(steps, found)));
            }
            result = self.step(steps).await;
            steps += 1;
        }
        if result.is_ok() {
            result = self.linger().await;
        }
        let ending = match (result, self.oracle.halt()) {
            (Err(DriverError::Flood(_)), Some(Halt::Violation(it))) => {
                Ending::Violation(it.clone())
            }
            (Err(error), _) => Ending::Error(error),
            (_, Some(Halt::Violation(violation))) => Ending::Violation(violation.clone()),
            (_, Some(Halt::TooAmbiguous)) => {
                Ending::Unjudged("too many readings of the trace to follow")
            }
            (_, Some(Halt::Undefined)) => {
                Ending::Unjudged("the scenario has an op that cannot come in this system's state")
            }
            _ => unmet.unwrap_or(Ending::Conforms),
        };
        Outcome {
            ending,
            summary: self.oracle.summary(),
            ms: self.now(),
            trace: self.trace,
            steps,
            stderr: Vec::new(),
        }
    }

    /// What was found instead, if `expectation` is not met.
    fn miss(&self, expectation: &Expectation) -> Option<String> {
        let (role, seen) = (self.script.role, &self.window.0);
        let told = || {
            seen.iter().take(6).map(|it| it.1.tell(role)).reduce(|all, it| format!("{all}; {it}"))
        };
        (!expectation.is_met(role, seen)).then(|| told().unwrap_or("nothing".into()))
    }

    async fn step(&mut self, index: usize) -> Result<(), DriverError> {
        if self.script.opens_window(index) {
            self.window = (Vec::new(), false);
        }
        match &self.script.steps[index].sentence {
            Sentence::Tell(unit, op) => self.tell(*unit, op).await,
            sentence @ Sentence::Send { unit, .. } => {
                let datagrams =
                    sentence.datagrams(self.script.role).map_err(DriverError::TestBed)?;
                // A system may read its sockets in any order, so only one at a time has something waiting.
                for burst in datagrams.chunk_by(|one, next| one.0 == next.0) {
                    self.send(*unit, burst).await?;
                }
                Ok(())
            }
            Sentence::Wait(wait) => {
                self.window.1 = true;
                self.wait(*wait).await
            }
            _ => Ok(()),
        }
    }

    async fn send(&mut self, unit: u8, burst: &[(Port, Vec<u8>)]) -> Result<(), DriverError> {
        for (port, bytes) in burst {
            let (at, point) = (self.now(), (unit, *port));
            let datagram = self.sockets.send(point, bytes, self.told.contains(&unit)).await?;
            self.trace.push(Moment { at, what: Happening::Sent(point, datagram) });
            Input::datagram(*port, bytes).into_iter().for_each(|it| self.give(unit, it, at));
        }
        self.await_reaction(burst.len() as u64).await
    }

    async fn tell(&mut self, unit: u8, op: &P::Op) -> Result<(), DriverError> {
        let (role, before, mut request) = (self.script.role, self.now(), P::request(op));
        request[P::UNIT] = unit.into();
        if let Some(keys) = request.as_object_mut() {
            keys.extend(legs_to_json::<P>(role, op, |port| self.sockets.address((unit, port))));
        }
        let answer = self.driver.process.ask::<Value>(&request).await?;
        self.sockets.connect::<P>(role, unit, (op, &answer))?;
        _ = if P::opens(op) { self.told.remove(&unit) } else { self.told.insert(unit) };
        self.trace.push(Moment { at: before, what: Happening::Told(unit, op.clone()) });
        self.give(unit, Input::Op(op.clone()), before);
        self.await_reaction(0).await
    }

    fn give(&mut self, unit: u8, input: Input<P>, since: u64) {
        self.inputs += 1;
        self.oracle.apply(unit, input, Window { lo: since, hi: self.now() });
    }

    pub fn now(&self) -> u64 {
        if self.driver.greeting.is_real() {
            self.began.elapsed().as_millis() as u64
        } else {
            self.time
        }
    }

    /// The most outputs that a system can have reason for by now.
    pub fn output_limit(&self) -> u64 {
        let shortest = self.plan.settings.durations().min().unwrap_or(1);
        FLOOD_ALLOWANCE + 12 * self.script.legs.len() as u64 * (self.inputs + self.now() / shortest)
    }

    pub fn count_outputs(&mut self, more: usize, of: &'static str) -> Result<(), DriverError> {
        self.outputs += more as u64;
        let is_flood = self.outputs > self.output_limit() || self.trace.len() > MAX_TRACE;
        if is_flood { Err(DriverError::Flood(of)) } else { Ok(()) }
    }

    /// Reads what is waiting at the sockets.
    pub fn receive(&mut self) -> Result<Vec<(Point, Datagram)>, DriverError> {
        let datagrams = self.sockets.drain(FLOOD_ALLOWANCE as usize);
        self.datagrams += datagrams.len() as u64;
        self.count_outputs(datagrams.len(), "packets").map(|()| datagrams)
    }

    /// Shows the oracle `datagrams` and the driver's events, all from within `when`.
    pub fn observe(
        &mut self,
        datagrams: Vec<(Point, Datagram)>,
        when: Window,
    ) -> Result<(), DriverError> {
        for ((unit, port), datagram) in datagrams {
            if self.oracle.halt().is_none() {
                let covered = self.oracle.observe_datagram(unit, port, &datagram.bytes, when);
                covered.into_iter().for_each(|(seen, prompt)| self.note(unit, seen, prompt));
                self.trace.push(Moment {
                    at: when.hi,
                    what: Happening::Received((unit, port), datagram),
                });
            }
        }
        let lines = self.driver.process.unread.replace(Vec::new()).unwrap_or_default();
        self.count_outputs(lines.len(), "events")?;
        for line in lines {
            let Some((unit, event)) = self.read(&line)?.filter(|_| self.oracle.halt().is_none())
            else {
                continue;
            };
            let seen = Observation::Event(event.clone());
            self.oracle
                .observe(unit, &seen, when)
                .into_iter()
                .for_each(|it| self.note(unit, seen.clone(), it));
            self.trace.push(Moment { at: when.hi, what: Happening::Reported(unit, event) });
        }
        Ok(())
    }

    /// The first outputs of a flood may break a rule, which says more than that there were too many.
    pub fn observe_start_of_flood(&mut self, when: Window) {
        self.driver.process.unread.iter_mut().for_each(|it| it.truncate(FLOOD_ALLOWANCE as usize));
        (self.outputs, self.driver.has_flooded) = (0, true);
        let datagrams = self.sockets.drain(FLOOD_ALLOWANCE as usize);
        _ = self.observe(datagrams, when);
    }

    /// `None` for an event that no rule covers.
    fn read(&self, line: &Value) -> Result<Option<(u8, P::Event)>, DriverError> {
        let bad = |why: String| DriverError::Garbage {
            why: format!("a bad event ({why})"),
            start: start_of(line.to_string().as_bytes()),
        };
        let event = P::Event::deserialize(line).map_err(|it| bad(it.to_string()))?;
        if P::is_free(self.script.role, &Observation::Event(event.clone())) {
            return Ok(None);
        }
        let unit = line[P::UNIT]
            .as_u64()
            .and_then(|it| u8::try_from(it).ok())
            .filter(|it| self.script.units.contains(it));
        unit.map(|it| Some((it, event)))
            .ok_or_else(|| bad(format!("`{}` has to be the number of one", P::UNIT)))
    }

    /// What a timer has sent counts for an expectation only if time was meant to pass.
    fn note(&mut self, unit: u8, seen: Observation<P>, prompt: Prompt) {
        if prompt == Prompt::Stimulus || self.window.1 {
            self.window.0.push((unit, seen));
        }
    }
}
