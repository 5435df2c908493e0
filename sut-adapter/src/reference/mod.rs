//! The reference as a driver: the model's machine with its choices fixed, behind the real codec
//! and real sockets.

mod system;

use crate::protocol::{
    Clock, Counts, DeclaredRequest, EditionName, Greeting, Hello, Joined, Limits, Request, VERSION,
};
use mcspec_model::system::Repair;
use mcspec_model::{Behaviour, Choice, Conduct, Feature, Flags, Frequency, Listed, Role};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use serde::Serialize;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::time::{Duration, Instant};
use system::System;

/// The longest request.
const MAX_LINE: u64 = 1 << 20;
/// Enough for a large group, within the usual limit of 1024 open files.
const DECLARED_CLIENTS: u64 = 200;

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
    serve_as(options, Conduct::default())
}

/// The same, with these repairs and no others. The variations of `options` come on top.
pub fn serve_with(options: Options, repairs: Flags<Repair>) -> io::Result<()> {
    serve_as(options, Conduct::of(repairs))
}

fn serve_as(options: Options, conduct: Conduct) -> io::Result<()> {
    let taken = options.variations.iter().map(Behaviour::Takes);
    let conduct = taken.fold(conduct, |all, it| all.with(it, Frequency::Always));
    let stdin = io::stdin();
    let (mut input, mut output) = (BufReader::new(stdin.lock()), io::stdout().lock());
    let mut server = Server { options, conduct, role: None, system: None, began: Instant::now() };
    let (mut line, mut out) = (Vec::new(), Vec::new());
    loop {
        out.clear();
        let has_request = match &mut server.system {
            Some(system) if options.clock == Clock::Real && input.buffer().is_empty() => {
                let due = system.next_deadline().map(Duration::from_millis);
                let wait = due.and_then(|due| {
                    Timespec::try_from(due.saturating_sub(server.began.elapsed())).ok()
                });
                let mut waiting =
                    [PollFd::new(&system.epoll, PollFlags::IN), PollFd::new(&stdin, PollFlags::IN)];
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
        for event in server.system.iter_mut().flat_map(System::take_events) {
            serde_json::to_writer(&mut out, &event)?;
            out.push(b'\n');
        }
        if let Some(answer) = answer {
            serde_json::to_writer(&mut out, &answer)?;
            out.push(b'\n');
        }
        output.write_all(&out)?;
    }
}

struct Server {
    options: Options,
    conduct: Conduct,
    role: Option<Role>,
    system: Option<System>,
    began: Instant,
}

/// One answer, with what its op adds.
#[derive(Serialize)]
struct Answer {
    ok: bool,
    #[serde(flatten)]
    body: Body,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Body {
    Nothing {},
    Error { error: String },
    Greeting(Box<Greeting>),
    Joined(Joined),
    Counts(Counts),
}

impl Server {
    fn answer(&mut self, line: &[u8]) -> Answer {
        let handled = match (serde_json::from_slice(line), || serde_json::from_slice(line)) {
            (Ok(request), _) => self.handle(request),
            (Err(_), declared)
                if let Ok(DeclaredRequest::Coverage { tmgi, covered }) = declared() =>
            {
                self.running().and_then(|it| it.cover(&tmgi, covered)).map(|()| Body::Nothing {})
            }
            (Err(error), _) => Err(error.to_string()),
        };
        match handled {
            Ok(body) => Answer { ok: true, body },
            Err(error) => Answer { ok: false, body: Body::Error { error } },
        }
    }

    fn running(&mut self) -> Result<&mut System, String> {
        Ok(self.system.as_mut().ok_or("reset comes first")?)
    }

    fn handle(&mut self, request: Request) -> Result<Body, String> {
        match request {
            Request::Hello { protocol: VERSION, role } => {
                let role = *self.role.insert(Role::named(&role).ok_or("unknown role")?);
                let max_clients = (role == Role::Participating).then_some(DECLARED_CLIENTS);
                let coverage = (role == Role::Client).then_some(true);
                Ok(Body::Greeting(
                    Greeting { hello: self.hello(role), limits: Limits { max_clients, coverage } }
                        .into(),
                ))
            }
            Request::Hello { .. } => Err(format!("only protocol {VERSION} is spoken here")),
            Request::Reset { bind, timers, bearers, .. } => {
                self.system = None;
                let role = self.role.ok_or("hello comes first")?;
                let features = self.hello(role).usable_features();
                self.system = Some(System::new(
                    role,
                    (self.options.edition, self.conduct),
                    features,
                    bind,
                    timers,
                    &bearers,
                )?);
                self.began = Instant::now();
                Ok(Body::Nothing {})
            }
            Request::Sync | Request::Advance { .. } if self.options.clock == Clock::Real => {
                Err("the clock is real".into())
            }
            Request::Sync => self.running()?.advance(0).map(Body::Counts),
            Request::Advance { ms } => self.running()?.advance(ms).map(Body::Counts),
            request => Ok(self.running()?.handle(request)?.map_or(Body::Nothing {}, Body::Joined)),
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
