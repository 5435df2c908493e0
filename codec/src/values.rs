//! Field values with a structure of their own.

use crate::reader::Reader;
use crate::{Defect, FieldName};
use std::fmt;
use std::net::{IpAddr, SocketAddr};
use std::num::{NonZeroU8, NonZeroU16};
use std::str::FromStr;

/// The name of an MBMS bearer (8.4.3.4; TS 24.008 10.5.6.13).
///
/// ```
/// let tmgi: mcspec_codec::Tmgi = "00000199f907".parse().unwrap();
/// assert_eq!(tmgi.meaning(), "service 1, MCC 999, MNC 70");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Tmgi {
    /// The MBMS service ID.
    pub service: [u8; 3],
    /// MCC and MNC in BCD.
    pub network: Option<[u8; 3]>,
}

impl Tmgi {
    pub(crate) fn read(value: &[u8]) -> Option<Self> {
        match *value {
            [a, b, c] => Some(Self { service: [a, b, c], network: None }),
            [a, b, c, d, e, f] => Some(Self { service: [a, b, c], network: Some([d, e, f]) }),
            _ => None,
        }
    }

    pub(crate) fn to_bytes(self) -> Vec<u8> {
        self.service.into_iter().chain(self.network.into_iter().flatten()).collect()
    }

    /// The service ID and network, in words.
    pub fn meaning(self) -> String {
        let [a, b, c] = self.service;
        let service = format!("service {}", u32::from_be_bytes([0, a, b, c]));
        let Some([d, e, f]) = self.network else { return service };
        let third = if e >> 4 == 0xf { String::new() } else { format!("{:x}", e >> 4) };
        let mcc = format!("{:x}{:x}{:x}", d & 15, d >> 4, e & 15);
        format!("{service}, MCC {mcc}, MNC {:x}{:x}{third}", f & 15, f >> 4)
    }
}

impl fmt::Display for Tmgi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex::encode(self.to_bytes()))
    }
}

impl FromStr for Tmgi {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let tmgi = hex::decode(text).ok().and_then(|bytes| Self::read(&bytes));
        tmgi.ok_or_else(|| format!("a TMGI is 6 or 12 hex digits, not {text:?}"))
    }
}

/// Where a group's packets travel within a bearer (8.4.3.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subchannel {
    /// The destination address.
    pub address: IpAddr,
    /// The number of the announcement's `m=audio` line; four bits on the wire.
    pub audio_mline: u8,
    /// The destination port of RTP.
    pub media_port: NonZeroU16,
    /// The number of the `m=application` line and its port. `None`: the media port carries both.
    pub floor: Option<(NonZeroU8, NonZeroU16)>,
}

impl Subchannel {
    /// Where RTP goes.
    pub fn media_address(&self) -> SocketAddr {
        SocketAddr::new(self.address, self.media_port.get())
    }

    /// Where floor control goes.
    pub fn floor_address(&self) -> SocketAddr {
        SocketAddr::new(self.address, self.floor.map_or(self.media_port, |(_, port)| port).get())
    }

    /// Reads a field value. An error comes with its offset within the value.
    pub(crate) fn read(value: &[u8]) -> Result<Self, (usize, Defect)> {
        let wrong_length = || (0, Defect::FieldLength(FieldName::Subchannel, value.len()));
        let mut reader = Reader::new(value, 0);
        let [lines, version] = reader.array().ok_or_else(wrong_length)?;
        let floor_mline = NonZeroU8::new(lines & 15);
        let address_length = match version >> 4 {
            0 => 4,
            1 => 16,
            reserved => return Err((1, Defect::ReservedIpVersion(reserved))),
        };
        if reader.rest().len() != address_length + if floor_mline.is_some() { 8 } else { 4 } {
            return Err(wrong_length());
        }
        let mut port = || {
            let offset = reader.offset();
            let wide = reader.u32().ok_or_else(wrong_length)?;
            u16::try_from(wide).ok().and_then(NonZeroU16::new).ok_or((offset, Defect::Port(wide)))
        };
        let floor = floor_mline.map(|line| port().map(|port| (line, port))).transpose()?;
        let media_port = port()?;
        let address = reader.array::<16>().map(IpAddr::from);
        let address = address.or_else(|| reader.array::<4>().map(IpAddr::from));
        let address = address.ok_or_else(wrong_length)?;
        Ok(Self { address, audio_mline: lines >> 4, media_port, floor })
    }

    pub(crate) fn to_bytes(self) -> Vec<u8> {
        let floor_mline = self.floor.map_or(0, |(line, _)| line.get() & 15);
        let mut value =
            vec![self.audio_mline << 4 | floor_mline, u8::from(self.address.is_ipv6()) << 4];
        for port in self.floor.map(|(_, port)| port).into_iter().chain([self.media_port]) {
            value.extend(u32::from(port.get()).to_be_bytes());
        }
        match self.address {
            IpAddr::V4(address) => value.extend(address.octets()),
            IpAddr::V6(address) => value.extend(address.octets()),
        }
        value
    }
}

/// The Track Info field (8.2.3.13).
pub(crate) struct TrackInfo<'a> {
    pub queueing: u8,
    pub participant_type: &'a [u8],
    pub references: Vec<u32>,
}

impl<'a> TrackInfo<'a> {
    pub fn read(value: &'a [u8]) -> Option<Self> {
        let mut reader = Reader::new(value, 0);
        let queueing = reader.u8()?;
        let length = usize::from(reader.u8()?);
        let participant_type = reader.take(length.next_multiple_of(4))?.get(..length)?;
        let references = std::iter::from_fn(|| reader.u32()).collect();
        reader.rest().is_empty().then_some(Self { queueing, participant_type, references })
    }
}
