//! The reference as a driver: the model's machine with its choices fixed, behind the real codec
//! and real sockets.

mod system;

use crate::protocol::{Clock, EditionName, Hello, Request, VERSION};
use mcspec_model::{Choice, Feature, Flags, Listed, Role};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use serde_json::{Value, json};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::time::{Duration, Instant};
use system::System;

/// The longest request.
const MAX_LINE: u64 = 1 << 20;

/// How the reference behaves.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// Its clock.
    pub clock: Clock,
    /// Its edition.
    pub edition: EditionName,
    /// The variations that it takes, every time.
    pub variations: Flags<Choice>,
}

/// Speaks the driver protocol on standard input and output until the input ends.
pub fn serve(options: Options) -> io::Result<()> {
    let stdin = io::stdin();
    let (mut input, mut output) = (BufReader::new(stdin.lock()), io::stdout().lock());
    let mut server = Server { options, role: None, system: None, began: Instant::now() };
    let mut line = Vec::new();
    loop {
        let mut out = Vec::new();
        let has_request = match &mut server.system {
            Some(system) if options.clock == Clock::Real && input.buffer().is_empty() => {
                let due = system.next_deadline().map(Duration::from_millis);
                let wait = due.and_then(|due| {
                    Timespec::try_from(due.saturating_sub(server.began.elapsed())).ok()
                });
                let mut waiting = system.poll_fds();
                waiting.push(PollFd::new(&stdin, PollFlags::IN));
                rustix::io::retry_on_intr(|| poll(&mut waiting, wait.as_ref()))?;
                let has_request = waiting.last().is_some_and(|it| !it.revents().is_empty());
                system.advance_to(server.began.elapsed().as_millis() as u64);
                system.receive()?;
                has_request
            }
            _ => true,
        };
        let mut answer = None;
        if has_request {
            line.clear();
            if (&mut input).take(MAX_LINE).read_until(b'\n', &mut line)? == 0 {
                return Ok(());
            }
            answer = Some(server.answer(&line));
        }
        let events =
            server.system.iter_mut().flat_map(System::take_events).map(|event| json!(event));
        events.chain(answer).try_for_each(|value| writeln!(out, "{value}"))?;
        output.write_all(&out)?;
    }
}

struct Server {
    options: Options,
    role: Option<Role>,
    system: Option<System>,
    began: Instant,
}

impl Server {
    fn answer(&mut self, line: &[u8]) -> Value {
        let request = serde_json::from_slice(line).map_err(|error| error.to_string());
        match request.and_then(|request| self.handle(request)) {
            Ok(mut answer) => {
                answer["ok"] = true.into();
                answer
            }
            Err(error) => json!({ "ok": false, "error": error }),
        }
    }

    fn handle(&mut self, request: Request) -> Result<Value, String> {
        match request {
            Request::Hello { protocol: VERSION, role } => {
                let role = *self.role.insert(Role::named(&role).ok_or("unknown role")?);
                Ok(json!(self.hello(role)))
            }
            Request::Hello { .. } => Err(format!("only protocol {VERSION} is spoken here")),
            Request::Reset { bind, timers, bearers, .. } => {
                self.system = None;
                let role = self.role.ok_or("hello comes first")?;
                let features = self.hello(role).usable_features();
                self.system =
                    Some(System::new(role, self.options, features, bind, timers, &bearers)?);
                self.began = Instant::now();
                Ok(json!({}))
            }
            Request::Sync | Request::Advance { .. } if self.options.clock == Clock::Real => {
                Err("the clock is real".into())
            }
            request => self.system.as_mut().ok_or("reset comes first")?.handle(request),
        }
    }

    fn hello(&self, role: Role) -> Hello {
        use Feature::*;
        let features = match role {
            Role::Participating => &[Ipv6, Multicast, Mb2u, SwitchBearer, MoveToUnicast][..],
            Role::Client => &[Ipv6, Multicast, Paging, BearerAnnouncement],
        };
        let mut hello = Hello {
            name: "mcspec reference".into(),
            version: env!("CARGO_PKG_VERSION").into(),
            edition: self.options.edition,
            clock: self.options.clock,
            features: features.iter().map(ToString::to_string).collect(),
            timers: None,
            floor_repeats: None,
            tolerance_ms: None,
            settle_ms: None,
            ports: None,
        };
        hello.features = hello.usable_features().iter().map(|it| it.to_string()).collect();
        hello
    }
}
