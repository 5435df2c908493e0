//! The driver: gives the client its sockets, and speaks mcspec's driver protocol on the virtual clock.

mod client;

use client::{Client, Event};
use serde_json::{Value, json};
use std::collections::{BTreeMap, btree_map::Entry};
use std::io::{self, BufRead, ErrorKind, Write};
use std::net::{SocketAddr, UdpSocket};
use std::str::FromStr;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> io::Result<()> {
    let mut driver = Driver::default();
    // Standard output is line-buffered, so each line is flushed.
    let mut out = io::stdout().lock();
    // Lines are read as bytes, so that one that is not UTF-8 gets an answer too.
    for line in io::stdin().lock().split(b'\n') {
        let answer = driver
            .handle(&line?)
            .unwrap_or_else(|error| json!({"ok": false, "error": error.to_string()}));
        for event in driver.events.drain(..) {
            writeln!(out, "{}", event_line(event))?;
        }
        writeln!(out, "{answer}")?;
    }
    Ok(())
}

#[derive(Default)]
struct Driver {
    client: Client,
    sockets: BTreeMap<SocketAddr, UdpSocket>,
    /// The events to write before the next answer.
    events: Vec<Event>,
    /// Datagrams since `reset`.
    received: u64,
}

impl Driver {
    /// Carries out one request, and returns its answer.
    fn handle(&mut self, line: &[u8]) -> Result<Value> {
        let request: Value = serde_json::from_slice(line)?;
        match text(&request, "op")? {
            "hello" if request["role"] != "client" => return Err("the only role is client".into()),
            "hello" => {
                return Ok(json!({
                    "ok": true,
                    "name": env!("CARGO_PKG_NAME"),
                    "version": env!("CARGO_PKG_VERSION"),
                    "edition": "mcmc",
                    "clock": "virtual",
                    "features": ["ipv6"],
                }));
            }
            "reset" => *self = Self::default(),
            "announce" => {
                let key = "general_purpose";
                let address = request.get(key).map(|_| parsed(&request, key)).transpose()?;
                let tmgi = parsed(&request, "tmgi")?;
                // Bind first, so that a refused announcement leaves nothing behind.
                address.map_or(Ok(()), |address| self.open(address))?;
                self.client.announce(tmgi, address);
            }
            "join" => self.client.join(text(&request, "group")?),
            "release" => self.client.release(text(&request, "group")?),
            // The client has no timers and sends nothing, so `advance` is only a `sync`.
            "sync" | "advance" => {
                self.sync()?;
                return Ok(json!({"ok": true, "received": self.received, "sent": 0}));
            }
            op => return Err(format!("unknown op {op}").into()),
        }
        self.update_sockets()?;
        Ok(json!({"ok": true}))
    }

    /// Gives the client every datagram that is waiting.
    fn sync(&mut self) -> Result<()> {
        let mut buffer = [0; mcspec_codec::MAX_DATAGRAM];
        for (&at, socket) in &self.sockets {
            loop {
                let length = match socket.recv(&mut buffer) {
                    Err(error) if error.kind() == ErrorKind::WouldBlock => break,
                    result => result?,
                };
                self.received += 1;
                self.events.extend(self.client.receive(at, &buffer[..length]));
            }
        }
        self.update_sockets()
    }

    /// Closes and opens sockets until they are those that the client needs.
    fn update_sockets(&mut self) -> Result<()> {
        let wanted = self.client.addresses();
        self.sockets.retain(|address, _| wanted.contains(address));
        wanted.into_iter().try_for_each(|address| self.open(address))
    }

    fn open(&mut self, address: SocketAddr) -> Result<()> {
        if let Entry::Vacant(entry) = self.sockets.entry(address) {
            let socket = UdpSocket::bind(address)
                .map_err(|error| format!("cannot bind {address}: {error}"))?;
            socket.set_nonblocking(true)?;
            entry.insert(socket);
        }
        Ok(())
    }
}

fn text<'a>(request: &'a Value, key: &str) -> Result<&'a str> {
    request[key].as_str().ok_or_else(|| format!("{key} must be a string").into())
}

fn parsed<T: FromStr>(request: &Value, key: &str) -> Result<T> {
    text(request, key)?.parse().map_err(|_| format!("{key} is malformed").into())
}

fn event_line(event: Event) -> Value {
    match event {
        Event::Media { group, ssrc, seq } => {
            json!({"event": "media", "group": group, "ssrc": ssrc, "seq": seq})
        }
        Event::FloorTaken { group, seq } => {
            json!({"event": "floor", "group": group, "message": "taken", "seq": seq})
        }
        Event::FloorIdle { group, seq } => {
            json!({"event": "floor", "group": group, "message": "idle", "seq": seq})
        }
    }
}
