//! How the test bed is laid out, beyond a scenario's [`Setup`].

use super::Setup;
use crate::mbms::wire::{Port, Site};
use crate::mbms::{Feature, Role};
use mcspec_codec::Subchannel;

/// One choice of ports or tunnels. Bearers and subchannels are numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arrangement {
    /// mcspec takes its ports from this range, from the top down.
    Ports(u16, u16),
    /// This bearer has no BM-SC, though the others use MB2-U.
    NoTunnel(u8),
    /// This subchannel has the address and this port of the one before it.
    SharedPort(u8, Port),
    /// This subchannel has the address and both ports of the one before it, each for the other use.
    SwappedPorts(u8),
    /// Every second call is set up with this payload type.
    OtherPayloadType(u8),
}

impl Arrangement {
    /// Refuses what does not fit `setup`.
    pub fn check(self, setup: &Setup) -> Result<(), String> {
        let require = |holds: bool, message: &str| if holds { Ok(()) } else { Err(message.into()) };
        match self {
            Self::Ports(low, high) => {
                require(1024 <= low && low <= high, "ports run upward, from 1024 to 65535")
            }
            Self::OtherPayloadType(number) => {
                require(
                    setup.role == Some(Role::Participating),
                    "this step is for testing a participating function",
                )?;
                require((96..=127).contains(&number), "a dynamic payload type is from 96 to 127")
            }
            Self::NoTunnel(bearer) => {
                setup.bearer(bearer)?;
                require(setup.needs.has(Feature::Mb2u), "this needs `Given the system uses MB2-U`")
            }
            Self::SharedPort(subchannel, _) | Self::SwappedPorts(subchannel) => {
                require(setup.role == Some(Role::Client), "this step is for testing a client")?;
                let pair =
                    setup.subchannels[..=setup.subchannel(subchannel)?.into()].last_chunk::<2>();
                let split = pair.ok_or("the first subchannel has none before it")?.iter();
                let split = split.filter(|it| it.floor_mline.is_some()).count();
                require(
                    setup.groups.len() < 2,
                    "subchannels share a port only in a scenario with one group",
                )?;
                match self {
                    Self::SharedPort(_, Port::Media) => {
                        require(split > 0, "this subchannel or the one before it needs two ports")
                    }
                    _ => require(
                        split == 2,
                        "this subchannel and the one before it need two ports each",
                    ),
                }
            }
        }
    }

    /// Changes the addresses of `site`, where it is about those.
    pub fn apply(self, site: &mut Site) {
        let (Self::SharedPort(number, _) | Self::SwappedPorts(number)) = self else { return };
        let Some([before, own]) =
            site.subchannels.get_mut(..number.into()).and_then(<[_]>::last_chunk_mut)
        else {
            return;
        };
        own.address = before.address;
        let floor_of = |it: &Subchannel| it.floor.map_or(it.media_port, |(_, port)| port);
        let (media, floor) = (before.media_port, floor_of(before));
        let (media, floor) = match self {
            Self::SharedPort(_, Port::Media) => (media, floor_of(own)),
            Self::SharedPort(_, Port::Floor) => (own.media_port, floor),
            _ => (floor, media),
        };
        (own.media_port, own.floor) = (media, own.floor.map(|(line, _)| (line, floor)));
    }
}
