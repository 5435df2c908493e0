//! Which addresses a scenario runs on, and sockets for them.

use crate::DriverError;
use mcspec_model::{Feature, Flags};
use socket2::{Domain, InterfaceIndexOrAddress, Socket, Type};
use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, UdpSocket};

/// Where mcspec and the system are. The default is loopback, with no multicast.
#[derive(Clone, Debug, Default)]
pub struct Network {
    /// Where the system reaches mcspec: at most one address of each IP version.
    pub local: Vec<IpAddr>,
    /// Where the system binds. The default is `local`.
    pub sut: Vec<IpAddr>,
    /// The interface for IP multicast. Without one, no multicast is sent.
    pub interface: Option<String>,
}

/// The addresses of one scenario.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Addresses {
    pub local: IpAddr,
    pub sut: IpAddr,
    /// Set where the bearers use multicast.
    pub multicast: Option<Interface>,
}

/// A network interface, as multicast needs it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interface {
    index: u32,
    address: IpAddr,
}

impl Interface {
    fn find(wanted: impl Fn(&if_addrs::Interface) -> bool) -> Option<Self> {
        let found = if_addrs::get_if_addrs().ok()?.into_iter().find(wanted)?;
        Some(Self { index: found.index?, address: found.ip() })
    }

    pub fn holding(address: IpAddr) -> Option<Self> {
        Self::find(|it| it.ip() == address)
    }
}

/// Whether `address` belongs to this host.
pub(crate) fn is_own(address: IpAddr) -> bool {
    UdpSocket::bind((address, 0)).is_ok()
}

impl Network {
    /// Refuses what no scenario could run on.
    pub fn check(&self) -> Result<(), String> {
        for (flag, addresses) in [("--local", &self.local), ("--sut", &self.sut)] {
            if let Some(bad) = addresses.iter().find(|it| it.is_unspecified() || it.is_multicast())
            {
                return Err(format!("{flag} takes the address of a host, not {bad}"));
            }
            if [true, false]
                .iter()
                .any(|&v6| addresses.iter().filter(|it| it.is_ipv6() == v6).count() > 1)
            {
                return Err(format!("{flag} takes at most one IPv4 and one IPv6 address"));
            }
        }
        if let Some(foreign) = self.local.iter().find(|&&address| !is_own(address)) {
            return Err(format!("--local {foreign} is not an address of this host"));
        }
        for sut in self.sut.iter().filter(|it| !it.is_loopback()) {
            if !self
                .local
                .iter()
                .any(|local| local.is_ipv6() == sut.is_ipv6() && !local.is_loopback())
            {
                return Err(format!(
                    "--sut {sut} needs a --local address of the same IP version that it can reach"
                ));
            }
        }
        match &self.interface {
            Some(name) if Interface::find(|it| it.name == *name).is_none() => Err(format!(
                "--interface {name:?} is not an interface of this host with an address"
            )),
            _ => Ok(()),
        }
    }

    /// Whether the system is on another host.
    pub fn is_remote(&self) -> bool {
        self.sut.iter().any(|&address| !is_own(address))
    }

    /// The addresses for a scenario that uses no multicast, or why it cannot run here.
    pub(crate) fn unicast(&self, needs_ipv6: bool) -> Result<Addresses, String> {
        self.addresses(needs_ipv6.then_some(Feature::Ipv6).into_iter().collect())
    }

    /// The addresses for a scenario that needs `features`, or why it cannot run here.
    pub(crate) fn addresses(&self, features: Flags<Feature>) -> Result<Addresses, String> {
        let given = if self.sut.is_empty() { &self.local } else { &self.sut };
        let v6 =
            features.has(Feature::Ipv6) || (!given.is_empty() && given.iter().all(IpAddr::is_ipv6));
        let of_version =
            |addresses: &[IpAddr]| addresses.iter().copied().find(|it| it.is_ipv6() == v6);
        let loopback: IpAddr =
            if v6 { Ipv6Addr::LOCALHOST.into() } else { Ipv4Addr::LOCALHOST.into() };
        if of_version(given).is_none() && given.iter().any(|it| !it.is_loopback()) {
            return Err("--local and --sut give no IPv6 address".into());
        }
        let local = of_version(&self.local).unwrap_or(loopback);
        if v6 && !is_own(local) {
            return Err("this host has no IPv6 loopback address".into());
        }
        let multicast = features.has(Feature::Multicast).then(|| {
            let name = self.interface.as_ref().ok_or("multicast runs only with --interface")?;
            let usable = |it: &if_addrs::Interface| it.name == *name && it.ip().is_ipv6() == v6;
            let found = Interface::find(|it| usable(it) && it.ip() == local)
                .or_else(|| Interface::find(usable));
            let found = found.ok_or("the multicast interface has no address of this IP version")?;
            // Linux's loopback carries IPv4 multicast, but has no route for IPv6's.
            if v6 && found.address.is_loopback() {
                Err("loopback carries no IPv6 multicast")
            } else {
                Ok(found)
            }
        });
        Ok(Addresses {
            local,
            sut: of_version(&self.sut).unwrap_or(local),
            multicast: multicast.transpose()?,
        })
    }
}

impl Addresses {
    /// Where to send, if the answer to `op` has `address`. mcspec sends only where the user has said that the system is.
    pub fn checked(&self, op: &str, mut address: SocketAddr) -> Result<SocketAddr, DriverError> {
        let sut = self.sut;
        if address.ip().is_unspecified() {
            address.set_ip(sut);
        }
        let same_loopback =
            address.ip().is_loopback() && sut.is_loopback() && address.is_ipv6() == sut.is_ipv6();
        if address.port() == 0 || (address.ip() != sut && !same_loopback) {
            let why = format!("{address} is not a port at {sut}, the `bind` address");
            return Err(DriverError::BadAnswer { op: op.into(), why });
        }
        Ok(address)
    }

    /// A group address of administrative or site scope (RFC 2365, RFC 4291).
    pub fn group(&self, number: u8) -> IpAddr {
        match self.local {
            IpAddr::V4(_) => Ipv4Addr::new(239, 255, 43, number).into(),
            IpAddr::V6(_) => Ipv6Addr::new(0xff15, 0, 0, 0, 0, 0, 0x4380, number.into()).into(),
        }
    }
}

/// A non-blocking socket at `address`. It joins that if it is a group, and sends multicast through `interface`.
pub(crate) fn bind(address: SocketAddr, interface: Option<Interface>) -> io::Result<UdpSocket> {
    let socket = Socket::new(Domain::for_address(address), Type::DGRAM.nonblocking(), None)?;
    socket.bind(&address.into())?;
    match (address.ip(), interface) {
        (IpAddr::V4(group), Some(it)) if group.is_multicast() => {
            socket.join_multicast_v4_n(&group, &InterfaceIndexOrAddress::Index(it.index))?;
        }
        (IpAddr::V6(group), Some(it)) if group.is_multicast() => {
            socket.join_multicast_v6(&group, it.index)?
        }
        (IpAddr::V4(_), Some(Interface { address: IpAddr::V4(own), .. })) => {
            socket.set_multicast_if_v4(&own)?
        }
        (IpAddr::V6(_), Some(it)) => socket.set_multicast_if_v6(it.index)?,
        _ => {}
    }
    Ok(socket.into())
}
