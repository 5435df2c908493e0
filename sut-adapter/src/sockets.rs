//! mcspec's sockets in one scenario, and the requests that name them.

use crate::checksums::wrong_checksum;
use crate::network::{self, Addresses};
use crate::ports::{Lease, Range, SOCKETS_AT_A_TIME};
use crate::protocol::{Bearer, Joined, Leg, Request};
use crate::{Datagram, DriverError, Plan, capture};
use mcspec_codec::MAX_DATAGRAM;
use mcspec_model::participating::Side;
use mcspec_model::script::{Arrangement, Script, Sentence, SubchannelSetup};
use mcspec_model::wire::{Act, PayloadTypes, Place, Port, Site};
use mcspec_model::{Feature, Role};
use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::num::NonZeroU16;
use std::task::{Context, Poll};
use tokio::net::UdpSocket;

/// What a socket stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Endpoint {
    Place(Place),
    /// The BM-SC's end of this bearer's MB2-U tunnel.
    Tunnel(u8),
    /// The source of all that is sent to a client.
    Transmitter,
}

pub(crate) struct Sockets {
    pub site: Site,
    addresses: Addresses,
    payload_types: PayloadTypes,
    /// Why a packet from a tunnel was first discarded, as a receiver would.
    pub discarded: Option<&'static str>,
    own: BTreeMap<Endpoint, (UdpSocket, SocketAddr)>,
    /// The system's end of each leg.
    peers: BTreeMap<Place, SocketAddr>,
    /// Groups whose call is released, so that their sockets may have closed.
    released: BTreeSet<u8>,
    buffer: Vec<u8>,
}

pub(crate) fn test_bed(doing: &str, address: SocketAddr) -> impl FnOnce(io::Error) -> DriverError {
    move |error| DriverError::TestBed(format!("cannot {doing} {address}: {error}"))
}

fn legs_of(group: u8, client: u8) -> impl Iterator<Item = Place> {
    let ports =
        move |side| [Port::Media, Port::Floor].map(|port| Place::Leg { group, client, side, port });
    [Side::Client, Side::Controlling].into_iter().flat_map(ports)
}

/// How many ports `script` needs at most.
pub(crate) fn ports_for(script: &Script) -> usize {
    script.setup.ports() + endpoints(script, &[]).len()
}

/// The sockets that `script` needs besides those of its subchannels.
fn endpoints(script: &Script, arrangements: &[Arrangement]) -> BTreeSet<Endpoint> {
    let setup = &script.setup;
    if setup.role == Some(Role::Client) {
        return BTreeSet::new();
    }
    let site = setup.example_site();
    let joins = script.steps.iter().filter(|step| matches!(step.sentence, Sentence::Join { .. }));
    let acts = joins.flat_map(|step| setup.acts(&step.sentence, &site).unwrap_or_default());
    let legs = acts.filter_map(|act| {
        if let Act::Join { group, client } = act { Some(legs_of(group, client)) } else { None }
    });
    let tunnels = (0..setup.bearers.len() as u8).filter(|bearer| {
        setup.needs.has(Feature::Mb2u) && !arrangements.contains(&Arrangement::NoTunnel(bearer + 1))
    });
    legs.flatten().map(Endpoint::Place).chain(tunnels.map(Endpoint::Tunnel)).collect()
}

impl Sockets {
    /// Reserves ports, and opens the sockets.
    pub async fn open(script: &Script, plan: &Plan) -> Result<(Self, Lease), DriverError> {
        let (setup, addresses) = (&script.setup, plan.addresses);
        let endpoints = endpoints(script, &plan.arrangements);
        let is_client = setup.role == Some(Role::Client);
        let receiver = if is_client { addresses.sut } else { addresses.local };
        // `announce` names only ports that the driver has declared, or else those of the default range.
        let is_undeclared = is_client && plan.ports.is_chosen && plan.hello.ports.is_none();
        let usual = if is_undeclared { setup.bearers.len() } else { 0 };
        let mut lease =
            Lease::take(setup.ports() + endpoints.len() - usual, plan.ports, receiver).await?;
        if usual > 0 {
            lease.extend(Lease::take(usual, Range::usual(None), receiver).await?);
        }
        let ports: Vec<_> = lease.ports().collect();
        let (for_bearers, for_others) = ports.split_at(setup.ports());
        // Of a chosen range, the subchannels get the top: their ports are the ones in Map.
        let mut for_bearers = for_bearers.iter().cycle().skip(if plan.ports.is_chosen {
            setup.ports() - setup.bearers.len()
        } else {
            0
        });
        let mut number = 0;
        let address = |subchannel: Option<&SubchannelSetup>| {
            number += 1;
            let other_loopback = IpAddr::from(Ipv4Addr::new(127, 0, 0, number + 1));
            let can_differ = || receiver == Ipv4Addr::LOCALHOST && network::is_own(other_loopback);
            match subchannel {
                _ if addresses.multicast.is_some() => addresses.group(number),
                Some(it) if it.own_address && can_differ() => other_loopback,
                _ => receiver,
            }
        };
        let mut next_port = || for_bearers.next().copied().unwrap_or(NonZeroU16::MAX);
        let site = plan.fit(setup.site(address, &mut next_port));
        let own = endpoints
            .into_iter()
            .zip(for_others)
            .map(|(it, port)| (it, (addresses.local, port.get()).into()));
        let mut wanted: BTreeMap<Endpoint, SocketAddr> = own.collect();
        if is_client {
            wanted.insert(Endpoint::Transmitter, (addresses.local, 0).into());
        } else {
            let is_direct =
                |it: &Place| !wanted.contains_key(&Endpoint::Tunnel(bearer_of(&site, *it)));
            let direct: Vec<_> = bearer_places(&site).filter(is_direct).collect();
            wanted.extend(
                direct.into_iter().filter_map(|it| Some((Endpoint::Place(it), site.address(it)?))),
            );
        }
        let mut sockets = BTreeMap::new();
        for (endpoint, address) in wanted {
            let socket = network::bind(address, addresses.multicast).and_then(UdpSocket::from_std);
            let socket = socket.map_err(test_bed("bind", address))?;
            let address = socket.local_addr().map_err(test_bed("bind", address))?;
            sockets.insert(endpoint, (socket, address));
            if sockets.len().is_multiple_of(SOCKETS_AT_A_TIME) {
                tokio::task::yield_now().await;
            }
        }
        let (peers, released) = Default::default();
        Ok((
            Self {
                site,
                addresses,
                payload_types: PayloadTypes::new(setup.payload_type, &plan.arrangements),
                discarded: None,
                own: sockets,
                peers,
                released,
                buffer: Vec::with_capacity(MAX_DATAGRAM),
            },
            lease,
        ))
    }

    fn address(&self, endpoint: Endpoint) -> Option<SocketAddr> {
        self.own.get(&endpoint).map(|(_, address)| *address)
    }

    /// The participating function's `reset`.
    pub fn reset(&self) -> Request {
        let site = &self.site;
        let bearers = (0..).zip(&site.bearers).map(|(index, bearer)| Bearer {
            tmgi: bearer.tmgi.to_string(),
            general_purpose: bearer.general_purpose,
            mb2u: self.address(Endpoint::Tunnel(index)),
            subchannels: site.config.bearers[usize::from(index)]
                .iter()
                .map(|it| site.subchannels[usize::from(it)].into())
                .collect(),
        });
        let timers = Some(site.config.timers.into());
        Request::Reset {
            bind: self.addresses.sut,
            timers,
            bearers: bearers.collect(),
            client: None,
        }
    }

    /// The request that carries `act`; `None` for a datagram.
    pub fn request(&mut self, act: &Act) -> Option<Request> {
        self.payload_types.note(act);
        let site = &self.site;
        let uri = |group: u8| site.groups[usize::from(group)].clone();
        let user = |client: u8| site.identity(client);
        let tmgi = |bearer: u8| site.bearers[usize::from(bearer)].tmgi.to_string();
        Some(match *act {
            Act::Join { group, client } => {
                let own = |side, port| {
                    self.address(Endpoint::Place(Place::Leg { group, client, side, port }))
                };
                let leg = |side| {
                    Some(Leg { media: own(side, Port::Media)?, floor: own(side, Port::Floor)? })
                };
                let (client_leg, controlling_leg) = (leg(Side::Client), leg(Side::Controlling));
                let client = client_leg.map(|_| user(client));
                Request::Join {
                    group: uri(group),
                    client,
                    client_leg,
                    controlling_leg,
                    payload_type: self.payload_types.of(group),
                }
            }
            Act::Listening { .. } if site.role == Role::Client => return None,
            Act::Listening { group, client, bearer, listening } => Request::Listening {
                group: uri(group),
                client: user(client),
                listening,
                tmgi: bearer.map(tmgi),
            },
            Act::Release(group) => {
                self.released.insert(group);
                Request::Release { group: uri(group) }
            }
            Act::MoveToUnicast(group) => Request::MoveToUnicast { group: uri(group) },
            Act::SwitchBearer { group, bearer } => {
                Request::SwitchBearer { group: uri(group), tmgi: tmgi(bearer) }
            }
            Act::Announce(bearer) => Request::Announce {
                tmgi: tmgi(bearer),
                general_purpose: site.address(Place::GeneralPurpose(bearer)),
            },
            Act::Datagram { .. } => return None,
        })
    }

    /// Notes the system's sockets.
    pub fn connect(&mut self, group: u8, client: u8, joined: Joined) -> Result<(), DriverError> {
        let Joined { client_leg, controlling_leg } = joined;
        let theirs =
            [client_leg.media, client_leg.floor, controlling_leg.media, controlling_leg.floor];
        for (place, address) in legs_of(group, client).zip(theirs) {
            self.peers.insert(place, self.addresses.checked("join", address)?);
        }
        self.released.remove(&group);
        Ok(())
    }

    pub async fn send(&self, place: Place, bytes: &[u8]) -> Result<Datagram, DriverError> {
        let socket = self.own.get(&Endpoint::Place(place)).or(self.own.get(&Endpoint::Transmitter));
        let to = self.peers.get(&place).copied().or(self.site.address(place));
        let ((socket, from), to) = socket
            .zip(to)
            .ok_or_else(|| DriverError::TestBed(format!("no socket for {place:?}")))?;
        // If the system has closed this port, hold it, so that another job's system cannot get the packet.
        let is_released =
            matches!(place, Place::Leg { group, .. } if self.released.contains(&group));
        let _held = is_released.then(|| std::net::UdpSocket::bind(to));
        socket.send_to(bytes, to).await.map_err(test_bed("send to", to))?;
        Ok(Datagram { place: Some(place), from: *from, to, bytes: bytes.into() })
    }

    /// Ready when a socket may have a datagram.
    pub fn poll_readable(&self, context: &mut Context<'_>) -> Poll<()> {
        let ready = self.own.values().any(|(socket, _)| socket.poll_recv_ready(context).is_ready());
        if ready { Poll::Ready(()) } else { Poll::Pending }
    }

    /// The datagrams that are waiting, up to `limit` from each socket.
    pub fn drain(&mut self, limit: usize) -> Vec<Datagram> {
        let mut found = Vec::new();
        for (&endpoint, (socket, to)) in &self.own {
            for _ in 0..limit {
                self.buffer.clear();
                let Ok((_, from)) = socket.try_recv_buf_from(&mut self.buffer) else { break };
                let plain = |place| Datagram { place, from, to: *to, bytes: self.buffer.clone() };
                found.extend(match endpoint {
                    Endpoint::Place(place) => Some(plain(Some(place))),
                    Endpoint::Tunnel(_) if let Some(flaw) = wrong_checksum(&self.buffer) => {
                        self.discarded.get_or_insert(flaw);
                        Some(plain(None))
                    }
                    Endpoint::Tunnel(bearer) => Some(
                        untunnel(&self.site, bearer, &self.buffer).unwrap_or_else(|| plain(None)),
                    ),
                    Endpoint::Transmitter => None,
                });
            }
        }
        found
    }
}

fn bearer_places(site: &Site) -> impl Iterator<Item = Place> {
    let ports = |index| [Port::Media, Port::Floor].map(|port| site.port(index, port));
    site.general_purpose()
        .map(Place::GeneralPurpose)
        .chain((0..site.subchannels.len() as u8).flat_map(ports))
}

/// The bearer of one of the [`bearer_places`].
fn bearer_of(site: &Site, place: Place) -> u8 {
    match place {
        Place::Subchannel(index, _) => site.config.bearer_of(index),
        Place::GeneralPurpose(bearer) => bearer,
        Place::Leg { .. } => 0,
    }
}

/// MB2-U carries whole IP packets in UDP (TS 29.468 7.1).
fn untunnel(site: &Site, bearer: u8, payload: &[u8]) -> Option<Datagram> {
    let (from, to, bytes) = capture::unwrap_udp(payload)?;
    let mut on_bearer = bearer_places(site).filter(|&place| bearer_of(site, place) == bearer);
    let place = on_bearer.find(|&place| site.address(place) == Some(to));
    Some(Datagram { place, from, to, bytes: bytes.into() })
}
