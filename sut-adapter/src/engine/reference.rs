//! The reference as a driver: the model's machines with their choices fixed, behind the real codec and real sockets.

use super::driver::{Greeting, read};
use super::sockets::{Point, legs_of_json, legs_to_json};
use crate::network;
use crate::protocol::{Clock, Counts, VERSION};
use mcspec_codec::MAX_DATAGRAM;
use mcspec_model::engine::simulator::{Record, Simulator};
use mcspec_model::engine::{
    Flags, Input, Listed, MAX_UNITS, Numbering, Observation, Protocol, Settings, Way,
};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{IpAddr, SocketAddr, UdpSocket};
use std::time::{Duration, Instant};

/// The longest request.
const MAX_LINE: u64 = 1 << 20;

struct Server<P: Protocol> {
    clock: Clock,
    variations: Flags<P::Choice>,
    way: Way<P::Choice>,
    role: Option<P::Role>,
    system: Option<System<P>>,
}

/// All that a reset forgets.
struct System<P: Protocol> {
    machines: Simulator<P>,
    bind: IpAddr,
    /// Each with its peer.
    sockets: BTreeMap<Point, (UdpSocket, SocketAddr)>,
    counts: Counts,
    events: Vec<Value>,
    numbering: Numbering,
    began: Instant,
}

/// Speaks the driver protocol on standard input and output until the input ends. It takes these variations, every time.
pub fn serve<P: Protocol>(clock: Clock, variations: Flags<P::Choice>) -> io::Result<()> {
    let stdin = io::stdin();
    let (mut input, mut output) = (BufReader::new(stdin.lock()), io::stdout().lock());
    let mut server =
        Server::<P> { clock, variations, way: Way::fixed(variations), role: None, system: None };
    loop {
        let has_request = match &mut server.system {
            Some(system) if clock == Clock::Real && input.buffer().is_empty() => {
                system.wait(&stdin, &mut server.way)?
            }
            _ => true,
        };
        let mut line = Vec::new();
        if has_request && (&mut input).take(MAX_LINE).read_until(b'\n', &mut line)? == 0 {
            return Ok(());
        }
        let answer = has_request.then(|| match server.handle(&line) {
            Ok(mut answer) => {
                answer["ok"] = true.into();
                answer
            }
            Err(error) => json!({"ok": false, "error": error}),
        });
        let events = server.system.iter_mut().flat_map(|it| std::mem::take(&mut it.events));
        output.write_all(
            events.chain(answer).map(|it| format!("{it}\n")).collect::<String>().as_bytes(),
        )?;
    }
}

impl<P: Protocol> Server<P> {
    fn handle(&mut self, line: &[u8]) -> Result<Value, String> {
        let request: Value = serde_json::from_slice(line).map_err(|it| it.to_string())?;
        match (request["op"].as_str().unwrap_or_default(), &mut self.system) {
            ("hello", _) if request["protocol"] != VERSION => {
                Err(format!("only protocol {VERSION} is spoken here"))
            }
            ("hello", _) => {
                let role =
                    request["role"].as_str().and_then(P::Role::named).ok_or("unknown role")?;
                self.role = Some(role);
                let (name, version) = ("mcspec reference".into(), env!("CARGO_PKG_VERSION").into());
                let is_taken =
                    |it: &&P::Choice| self.variations.has(**it) && P::role_of(**it) == role;
                let departures = P::DEPARTURES.iter().filter(is_taken).map(|it| it.name());
                let features = departures.chain(["ipv6"]).map(String::from).collect();
                let policy = Settings::<P>::parameters(role, false)
                    .map(|it| (Settings::<P>::key(it), P::limits(it).short.into()))
                    .collect();
                Ok(json!(Greeting {
                    name,
                    version,
                    clock: self.clock,
                    features,
                    timers: None,
                    tolerance_ms: None,
                    policy
                }))
            }
            ("reset", _) => {
                let timers =
                    Option::deserialize(&request["timers"]).map_err(|it| it.to_string())?;
                let (role, short) = (self.role.ok_or("hello comes first")?, Settings::short(1));
                let settings =
                    timers.as_ref().map_or(Ok(short), |it| read(short, (role, true), it))?;
                let machines = Simulator::new(role, settings);
                let bind =
                    IpAddr::deserialize(&request["bind"]).map_err(|it| format!("bind: {it}"))?;
                let (sockets, counts, events, numbering) = Default::default();
                self.system = Some(System {
                    machines,
                    bind,
                    sockets,
                    counts,
                    events,
                    numbering,
                    began: Instant::now(),
                });
                Ok(json!({}))
            }
            (_, None) => Err("reset comes first".into()),
            ("sync" | "advance", _) if self.clock == Clock::Real => Err("the clock is real".into()),
            (op @ ("sync" | "advance"), Some(system)) => {
                let ms = if op == "sync" {
                    Some(0)
                } else {
                    request["ms"].as_u64().filter(|&it| it <= u32::MAX.into())
                };
                system.receive(&mut self.way);
                system.advance_to(
                    system.machines.now + ms.ok_or("ms is missing or too large")?,
                    &mut self.way,
                );
                Ok(json!(system.counts))
            }
            (_, Some(system)) => system.tell(&request, &mut self.way),
        }
    }
}

impl<P: Protocol> System<P> {
    /// Serves the next timer or datagram, unless a request comes first. Returns whether one has.
    fn wait(&mut self, stdin: &io::Stdin, way: &mut Way<P::Choice>) -> io::Result<bool> {
        let due = self.machines.next_expiry().map(|it| Duration::from_millis(it.0));
        let wait =
            due.and_then(|due| Timespec::try_from(due.saturating_sub(self.began.elapsed())).ok());
        let sockets = self.sockets.values().map(|it| PollFd::new(&it.0, PollFlags::IN));
        let mut waiting: Vec<_> =
            [PollFd::new(stdin, PollFlags::IN)].into_iter().chain(sockets).collect();
        rustix::io::retry_on_intr(|| poll(&mut waiting, wait.as_ref()))?;
        let has_request = !waiting[0].revents().is_empty();
        self.advance_to(self.began.elapsed().as_millis() as u64, way);
        self.receive(way);
        Ok(has_request)
    }

    fn tell(&mut self, request: &Value, way: &mut Way<P::Choice>) -> Result<Value, String> {
        let (op, role) =
            (P::Op::deserialize(request).map_err(|it| it.to_string())?, self.machines.role);
        let unit = request[P::UNIT].as_u64().filter(|it| (1..=MAX_UNITS.into()).contains(it));
        let unit = unit.ok_or(format!("{} is a number from 1 to {MAX_UNITS}", P::UNIT))? as u8;
        P::check(&op)?;
        for (port, peer) in legs_of_json::<P>(role, &op, request)? {
            let socket = network::bind((self.bind, 0).into(), None).map_err(|it| it.to_string())?;
            self.sockets.insert((unit, port), (socket, peer));
        }
        let address = |port| self.sockets.get(&(unit, port))?.0.local_addr().ok();
        let answer = legs_to_json::<P>(role, &op, address).into();
        self.act(|machines, record| machines.apply(unit, &Input::Op(op), way, record));
        Ok(answer)
    }

    fn receive(&mut self, way: &mut Way<P::Choice>) {
        let mut buffer = [0; MAX_DATAGRAM];
        for (unit, port) in self.sockets.keys().copied().collect::<Vec<_>>() {
            while let Ok(length) = self.sockets[&(unit, port)].0.recv(&mut buffer) {
                self.counts.received += 1;
                for input in Input::datagram(port, &buffer[..length]) {
                    self.act(|machines, record| machines.apply(unit, &input, way, record));
                }
            }
        }
    }

    fn advance_to(&mut self, time: u64, way: &mut Way<P::Choice>) {
        self.act(|machines, record| machines.advance_to(time, way, record));
    }

    /// Has the machines take steps, and carries out what they do.
    fn act(&mut self, steps: impl FnOnce(&mut Simulator<P>, &mut Record<P>)) {
        let mut record = Record::default();
        steps(&mut self.machines, &mut record);
        for (unit, seen) in
            record.outputs.iter().filter_map(|(unit, it)| Some((*unit, P::render(&it.output)?)))
        {
            match self.numbering.stamp(unit, seen) {
                Observation::Packet(port, part) => {
                    let sent = self
                        .sockets
                        .get(&(unit, port))
                        .map(|(socket, peer)| socket.send_to(&part.bytes, peer));
                    self.counts.sent += u64::from(matches!(sent, Some(Ok(_))));
                }
                Observation::Event(event) => {
                    let mut line = json!(event);
                    line[P::UNIT] = unit.into();
                    self.events.push(line);
                }
            }
        }
    }
}
