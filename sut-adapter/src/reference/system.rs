//! The reference between one reset and the next: a simulator and its sockets.

use crate::capture::wrap_udp;
use crate::network::{self, Interface};
use crate::protocol::{self, Counts, EditionName, EventLine, Joined, Leg, Request, Timers};
use mcspec_codec::{MAX_DATAGRAM, Message, RtpHeader, Tmgi, decode};
use mcspec_model::participating::{Config, MAX_BEARERS, Side};
use mcspec_model::script::{MAX_CLIENTS, USUAL_PAYLOAD_TYPE};
use mcspec_model::wire::{Act, Bearer, Place, Port, Reaction, Simulator, Site};
use mcspec_model::{Choice, Conduct, Feature, Flags, Role, Set, TimerValues};
use rustix::buffer::spare_capacity;
use rustix::event::{Timespec, epoll};
use std::collections::BTreeMap;
use std::io;
use std::net::{IpAddr, SocketAddr, UdpSocket};
use std::os::fd::OwnedFd;

/// The most groups or subchannels. A client keeps one index for all that it does not know.
const MOST: usize = Set::CAPACITY - 1;

/// The most sockets that are found readable at one look.
const READY: usize = 256;

pub(super) struct System {
    simulator: Simulator,
    conduct: Conduct,
    bind: IpAddr,
    /// The sockets that it receives on, each with the other end of its leg.
    sockets: BTreeMap<Place, (UdpSocket, Option<SocketAddr>)>,
    /// Readable when any of them is. Its events give positions in `opened`.
    pub epoll: OwnedFd,
    opened: Vec<Place>,
    ready: Vec<epoll::Event>,
    /// The source of the bearers' packets, once there are any.
    transmitter: Option<UdpSocket>,
    tunnels: Vec<Option<SocketAddr>>,
    counts: Counts,
    events: Vec<EventLine>,
    buffer: Vec<u8>,
}

fn index_of(known: &[String], name: &str) -> Result<u8, String> {
    known
        .iter()
        .position(|it| it == name)
        .map(|index| index as u8)
        .ok_or(format!("{name} is not in a call"))
}

fn bearer(site: &Site, tmgi: &str) -> Result<u8, String> {
    let tmgi: Tmgi = tmgi.parse()?;
    let position = site.bearers.iter().position(|it| it.tmgi == tmgi);
    position.map(|it| it as u8).ok_or(format!("no bearer {tmgi}"))
}

fn intern(known: &mut Vec<String>, name: &str, most: usize) -> Result<u8, String> {
    if !known.iter().any(|it| it == name) && known.len() < most {
        known.push(name.into());
    }
    index_of(known, name)
        .map_err(|_| format!("the reference holds at most {MOST} groups and {MAX_CLIENTS} clients"))
}

impl System {
    pub fn new(
        role: Role,
        (edition, conduct): (EditionName, Conduct),
        features: Flags<Feature>,
        bind: IpAddr,
        timers: Option<Timers>,
        bearers: &[protocol::Bearer],
    ) -> Result<Self, String> {
        let timers = timers.map_or(Ok(TimerValues::USUAL), TryInto::try_into)?;
        let config = Config { timers, floor_repeats: 0, bearers: Default::default() };
        let edition = edition.into();
        let (groups, clients, subchannels) = Default::default();
        let mut site = Site {
            role,
            edition,
            features,
            config,
            bearers: Vec::new(),
            subchannels,
            groups,
            clients,
        };
        for bearer in bearers {
            let index = add_bearer(&mut site, &bearer.tmgi, bearer.general_purpose)?;
            for &channel in &bearer.subchannels {
                if site.subchannels.len() == MOST {
                    return Err(format!("the reference holds at most {MOST} subchannels"));
                }
                site.config.bearers[usize::from(index)].put(site.subchannels.len() as u8, true);
                site.subchannels.push(channel.into());
            }
        }
        Ok(Self {
            simulator: Simulator::new(site),
            conduct,
            bind,
            sockets: BTreeMap::new(),
            epoll: epoll::create(epoll::CreateFlags::CLOEXEC).map_err(|error| error.to_string())?,
            opened: Vec::new(),
            ready: Vec::with_capacity(READY),
            transmitter: None,
            tunnels: bearers.iter().map(|bearer| bearer.mb2u).collect(),
            counts: Counts::default(),
            events: Vec::new(),
            buffer: vec![0; MAX_DATAGRAM],
        })
    }

    /// Carries out an op of signalling. A participating function answers a join with its sockets.
    pub fn handle(&mut self, request: Request) -> Result<Option<Joined>, String> {
        let site = &mut self.simulator.site;
        let mut answer = None;
        let act = match request {
            Request::Join { group, client, client_leg, controlling_leg, payload_type } => {
                let (group, client) = (
                    intern(&mut site.groups, &group, MOST)?,
                    intern(&mut site.clients, &client.unwrap_or_default(), MAX_CLIENTS)?,
                );
                self.simulator.set_payload_type(group, payload_type.unwrap_or(USUAL_PAYLOAD_TYPE));
                if let Some((client_leg, controlling_leg)) = client_leg.zip(controlling_leg) {
                    let mut open = |side, peer| {
                        self.open_leg(group, client, side, peer).map_err(|it| it.to_string())
                    };
                    answer = Some(Joined {
                        client_leg: open(Side::Client, client_leg)?,
                        controlling_leg: open(Side::Controlling, controlling_leg)?,
                    });
                }
                Act::Join { group, client }
            }
            Request::Listening { group, client, listening, tmgi } => {
                let (group, client) =
                    (index_of(&site.groups, &group)?, index_of(&site.clients, &client)?);
                Act::Listening {
                    group,
                    client,
                    bearer: tmgi.map(|it| bearer(site, &it)).transpose()?,
                    listening,
                }
            }
            Request::Release { group } => {
                let released = index_of(&site.groups, &group)?;
                let keeps_legs = self.conduct.may_take(Choice::RelayAfterRelease);
                self.sockets.retain(|place, _| {
                    keeps_legs || !matches!(*place, Place::Leg { group, .. } if group == released)
                });
                Act::Release(released)
            }
            Request::MoveToUnicast { group } => Act::MoveToUnicast(index_of(&site.groups, &group)?),
            Request::SwitchBearer { group, tmgi } => Act::SwitchBearer {
                group: index_of(&site.groups, &group)?,
                bearer: bearer(site, &tmgi)?,
            },
            Request::Announce { tmgi, general_purpose } => {
                let index =
                    bearer(site, &tmgi).or_else(|_| add_bearer(site, &tmgi, general_purpose))?;
                self.listen(Place::GeneralPurpose(index)).map_err(|error| error.to_string())?;
                Act::Announce(index)
            }
            _ => return Err("this is no op for a running system".into()),
        };
        self.apply(&act);
        Ok(answer)
    }

    /// The client loses the coverage of a bearer, or has it again. One that it does not know changes nothing.
    pub fn cover(&mut self, tmgi: &str, covered: bool) -> Result<(), String> {
        let site = &self.simulator.site;
        if site.role != Role::Client {
            return Err("this op is for a client".into());
        }
        if let Ok(bearer) = bearer(site, tmgi) {
            self.apply(&Act::Listening {
                group: 0,
                client: 0,
                bearer: Some(bearer),
                listening: covered,
            });
        }
        Ok(())
    }

    fn open_leg(&mut self, group: u8, client: u8, side: Side, peer: Leg) -> io::Result<Leg> {
        let mut open = |port, peer| {
            let socket = network::bind((self.bind, 0).into(), None)?;
            let own = socket.local_addr();
            self.watch(Place::Leg { group, client, side, port }, socket, Some(peer))?;
            own
        };
        Ok(Leg { media: open(Port::Media, peer.media)?, floor: open(Port::Floor, peer.floor)? })
    }

    /// The interface of `bind`, if `address` needs one.
    fn interface_for(&self, address: SocketAddr) -> Option<Interface> {
        address.ip().is_multicast().then(|| Interface::holding(self.bind))?
    }

    fn listen(&mut self, place: Place) -> io::Result<()> {
        let site = &self.simulator.site;
        let is_new = |own: &SocketAddr| {
            !self.sockets.contains_key(&place)
                && self.sockets.keys().all(|&it| site.address(it) != Some(*own))
        };
        if let Some(address) = site.address(place).filter(is_new) {
            self.watch(place, network::bind(address, self.interface_for(address))?, None)?;
        }
        Ok(())
    }

    fn watch(
        &mut self,
        place: Place,
        socket: UdpSocket,
        peer: Option<SocketAddr>,
    ) -> io::Result<()> {
        let position = epoll::EventData::new_u64(self.opened.len() as u64);
        epoll::add(&self.epoll, &socket, position, epoll::EventFlags::IN)?;
        self.opened.push(place);
        self.sockets.insert(place, (socket, peer));
        Ok(())
    }

    /// Handles every datagram that is waiting, one from each socket in turn.
    pub fn receive(&mut self) -> io::Result<()> {
        loop {
            self.ready.clear();
            let at_once = Timespec::default();
            rustix::io::retry_on_intr(|| {
                epoll::wait(&self.epoll, spare_capacity(&mut self.ready), Some(&at_once))
            })?;
            if self.ready.is_empty() {
                return Ok(());
            }
            for index in 0..self.ready.len() {
                let place = self.opened[self.ready[index].data.u64() as usize];
                if let Some(Ok(length)) =
                    self.sockets.get(&place).map(|(it, _)| it.recv(&mut self.buffer))
                {
                    self.counts.received += 1;
                    self.apply(&Act::Datagram { place, bytes: self.buffer[..length].to_vec() });
                }
            }
        }
    }

    /// Handles every datagram that is waiting, and then moves the clock on.
    pub fn advance(&mut self, ms: u64) -> Result<Counts, String> {
        if ms > TimerValues::MAX_MS.into() {
            return Err("advance takes at most an hour".into());
        }
        self.receive().map_err(|error| error.to_string())?;
        self.advance_to(self.simulator.now() + ms);
        Ok(self.counts)
    }

    pub fn next_deadline(&self) -> Option<u64> {
        self.simulator.next_deadline()
    }

    pub fn advance_to(&mut self, time: u64) {
        let reactions = self.simulator.advance_to(time, &mut self.conduct);
        self.emit(reactions);
    }

    pub fn take_events(&mut self) -> Vec<EventLine> {
        std::mem::take(&mut self.events)
    }

    fn apply(&mut self, act: &Act) {
        let site = &mut self.simulator.site;
        if let (Role::Client, Act::Datagram { bytes, .. }) = (site.role, act)
            && RtpHeader::is_rtcp(bytes)
        {
            decode(bytes).messages().for_each(|message| learn_subchannel(site, message));
        }
        let reactions = self.simulator.apply(act, &mut self.conduct);
        self.emit(reactions);
        // A socket stays open after Unmap: it is the machine that ignores what comes.
        let known = Set::below(self.simulator.site.subchannels.len());
        for index in (self.simulator.associated() & known).iter() {
            for port in [Port::Media, Port::Floor] {
                if let Err(error) = self.listen(self.simulator.site.port(index, port)) {
                    eprintln!("cannot receive on a mapped subchannel: {error}");
                }
            }
        }
    }

    fn emit(&mut self, reactions: Vec<Reaction>) {
        for reaction in reactions {
            if let Some((place, bytes)) = reaction.datagram(&self.simulator.site, &mut self.conduct)
            {
                match self.send(place, &bytes) {
                    Ok(()) => self.counts.sent += 1,
                    Err(error) => eprintln!("cannot send: {error}"),
                }
            } else if let Reaction::Passed(event) = reaction {
                self.events.push(event.into());
            }
        }
    }

    fn send(&mut self, place: Place, bytes: &[u8]) -> io::Result<()> {
        if let Some((socket, Some(peer))) = self.sockets.get(&place) {
            return socket.send_to(bytes, peer).map(drop);
        }
        let site = &self.simulator.site;
        let to = site.address(place).ok_or(io::ErrorKind::NotConnected)?;
        let bearer = match place {
            Place::GeneralPurpose(bearer) => bearer,
            Place::Subchannel(index, _) => site.config.bearer_of(index),
            Place::Leg { .. } => return Ok(()),
        };
        let socket = match self.transmitter.take() {
            Some(socket) => socket,
            None => network::bind((self.bind, 0).into(), self.interface_for(to))?,
        };
        let socket = self.transmitter.insert(socket);
        match self.tunnels.get(usize::from(bearer)).copied().flatten() {
            Some(tunnel) => {
                let packet = wrap_udp(socket.local_addr()?, to, self.counts.sent as u16, bytes);
                socket.send_to(&packet.ok_or(io::ErrorKind::InvalidInput)?, tunnel).map(drop)
            }
            None => socket.send_to(bytes, to).map(drop),
        }
    }
}

/// A client knows subchannels, and which bearer has each, only from Maps.
fn learn_subchannel(site: &mut Site, message: &Message) {
    let Some(named) = message.subchannel() else { return };
    if !site.subchannels.contains(&named) && site.subchannels.len() < MOST {
        site.subchannels.push(named);
    }
    if let Some(index) = site.subchannels.iter().position(|it| *it == named) {
        for (bearer, subchannels) in site.bearers.iter().zip(&mut site.config.bearers) {
            subchannels.put(index as u8, message.tmgis().next() == Some(bearer.tmgi));
        }
    }
}

fn add_bearer(
    site: &mut Site,
    tmgi: &str,
    general_purpose: Option<SocketAddr>,
) -> Result<u8, String> {
    if site.bearers.len() == MAX_BEARERS {
        return Err(format!("the reference holds at most {MAX_BEARERS} bearers"));
    }
    site.bearers.push(Bearer { tmgi: tmgi.parse()?, general_purpose });
    Ok(site.bearers.len() as u8 - 1)
}
