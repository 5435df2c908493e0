//! mcspec's sockets in one scenario: two for each leg of each unit.

use crate::network::{self, Addresses};
use crate::ports::{Lease, Range};
use crate::protocol::Leg;
use crate::sockets::test_bed;
use crate::{Datagram, DriverError};
use mcspec_codec::MAX_DATAGRAM;
use mcspec_model::engine::{Port, Protocol, Script};
use serde::Deserialize;
use serde_json::{Map, Value};
use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::task::{Context, Poll};
use tokio::net::UdpSocket;

/// A unit, and one of its ports.
pub type Point = (u8, Port);

pub struct Sockets {
    addresses: Addresses,
    own: BTreeMap<Point, (UdpSocket, SocketAddr)>,
    /// The system's end of each.
    peers: BTreeMap<Point, SocketAddr>,
    buffer: Vec<u8>,
}

/// The legs that `op` makes, as keys of it or of its answer.
pub fn legs_to_json<P: Protocol>(
    role: P::Role,
    op: &P::Op,
    address: impl Fn(Port) -> Option<SocketAddr>,
) -> Map<String, Value> {
    let each = P::legs_of(role, op).filter_map(|leg| {
        let it = &P::legs(role)[usize::from(leg)];
        let [media, floor] = [true, false].map(|is_media| address(Port { leg, is_media }));
        Some((it.key.into(), serde_json::json!(Leg { media: media?, floor: floor? })))
    });
    each.collect()
}

/// The inverse of [`legs_to_json`].
pub fn legs_of_json<P: Protocol>(
    role: P::Role,
    op: &P::Op,
    line: &Value,
) -> Result<Vec<(Port, SocketAddr)>, String> {
    let each = Port::all(P::legs_of(role, op)).map(|port| {
        let key = P::legs(role)[usize::from(port.leg)].key;
        let Leg { media, floor } =
            Leg::deserialize(&line[key]).map_err(|why| format!("{key}: {why}"))?;
        Ok((port, if port.is_media { media } else { floor }))
    });
    each.collect()
}

/// Whether one socket's share of `datagrams` comes near a default buffer. The kernel charges each about a kilobyte beyond its size.
pub fn may_have_overflowed(datagrams: &[(Point, Datagram)]) -> bool {
    let mut charged = BTreeMap::new();
    datagrams
        .iter()
        .for_each(|(point, it)| *charged.entry(point).or_insert(0) += it.bytes.len() + 1024);
    charged.values().any(|&it| it >= 208 * 1024)
}

impl Sockets {
    pub async fn open<P: Protocol>(
        script: &Script<P>,
        addresses: Addresses,
    ) -> Result<(Self, Lease), DriverError> {
        let ports = |&(unit, leg): &(u8, u8)| Port::all(leg..leg + 1).map(move |it| (unit, it));
        let points: Vec<_> = script.legs.iter().flat_map(ports).collect();
        let lease = Lease::take(points.len().max(1), Range::usual(None), addresses.local).await?;
        let mut own = BTreeMap::new();
        for (point, port) in points.into_iter().zip(lease.ports()) {
            let address = SocketAddr::new(addresses.local, port.get());
            let socket = network::bind(address, None).and_then(UdpSocket::from_std);
            own.insert(point, (socket.map_err(test_bed("bind", address))?, address));
        }
        Ok((
            Self {
                addresses,
                own,
                peers: BTreeMap::new(),
                buffer: Vec::with_capacity(MAX_DATAGRAM),
            },
            lease,
        ))
    }

    pub fn address(&self, point: Point) -> Option<SocketAddr> {
        self.own.get(&point).map(|it| it.1)
    }

    /// Notes the system's sockets, from its answer to `told`.
    pub fn connect<P: Protocol>(
        &mut self,
        role: P::Role,
        unit: u8,
        (told, answer): (&P::Op, &Value),
    ) -> Result<(), DriverError> {
        let request = serde_json::json!(told);
        let op = request["op"].as_str().unwrap_or_default();
        let legs = legs_of_json::<P>(role, told, answer)
            .map_err(|why| DriverError::BadAnswer { op: op.into(), why })?;
        for (port, address) in legs {
            self.peers.insert((unit, port), self.addresses.checked(op, address)?);
        }
        Ok(())
    }

    pub async fn send(
        &self,
        point: Point,
        bytes: &[u8],
        may_be_closed: bool,
    ) -> Result<Datagram, DriverError> {
        let ends = self.own.get(&point).zip(self.peers.get(&point));
        let ((socket, from), &to) =
            ends.ok_or_else(|| DriverError::TestBed(format!("no socket for {point:?}")))?;
        // If the system has closed this port, hold it, so that another job's system cannot get the packet.
        let _held = may_be_closed.then(|| std::net::UdpSocket::bind(to));
        socket.send_to(bytes, to).await.map_err(test_bed("send to", to))?;
        Ok(Datagram { place: None, from: *from, to, bytes: bytes.into() })
    }

    pub fn poll_readable(&self, context: &mut Context<'_>) -> Poll<()> {
        let is_ready =
            self.own.values().any(|(socket, _)| socket.poll_recv_ready(context).is_ready());
        if is_ready { Poll::Ready(()) } else { Poll::Pending }
    }

    /// The datagrams that are waiting, up to `limit` from each socket.
    pub fn drain(&mut self, limit: usize) -> Vec<(Point, Datagram)> {
        let mut found = Vec::new();
        for (&point, (socket, to)) in &self.own {
            for _ in 0..limit {
                self.buffer.clear();
                let Ok((_, from)) = socket.try_recv_buf_from(&mut self.buffer) else { break };
                found.push((
                    point,
                    Datagram { place: None, from, to: *to, bytes: self.buffer.clone() },
                ));
            }
        }
        found
    }
}
