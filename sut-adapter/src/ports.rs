//! Ports that no other job, and no other mcspec process on this host, will pick.
//!
//! A client binds its ports only when a Map names them, so mcspec cannot hold the UDP port itself.
//! It holds the TCP port of the same number instead, which the kernel frees even after a crash.

use crate::DriverError;
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
use std::io::ErrorKind;
use std::net::{IpAddr, Ipv4Addr, TcpListener, UdpSocket};
use std::num::NonZeroU16;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

/// Below every common ephemeral range, from which systems draw their own ports.
const DEFAULT_RANGE: [u16; 2] = [10_000, 32_767];
/// How long to wait for other jobs to give back ports of a narrow range.
const PATIENCE: Duration = Duration::from_secs(30);

/// Moves through the range, so that a late packet for one scenario finds no socket of the next.
static CURSOR: AtomicUsize = AtomicUsize::new(0);

/// Enough for the largest scenario in every job.
const WANTED_FILES: u64 = 1 << 17;
/// How many sockets are opened before other jobs get a turn.
pub(crate) const SOCKETS_AT_A_TIME: usize = 32;

/// How many files this process may have open, once it has raised its limit as far as it may.
pub(crate) fn open_files() -> u64 {
    static LIMIT: LazyLock<u64> = LazyLock::new(|| {
        let Rlimit { current, maximum } = getrlimit(Resource::Nofile);
        let present = current.unwrap_or(u64::MAX);
        let wanted = maximum.unwrap_or(u64::MAX).min(WANTED_FILES).max(present);
        let raised = setrlimit(Resource::Nofile, Rlimit { current: Some(wanted), maximum });
        raised.map_or(present, |()| wanted)
    });
    *LIMIT
}

/// Where the ports of a scenario come from.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Range {
    pub ends: [u16; 2],
    /// Whether the scenario has asked for it, and so should get its top.
    pub is_chosen: bool,
}

impl Range {
    /// The range in which the driver has `declared` ports, or else the default one.
    pub fn usual(declared: Option<[NonZeroU16; 2]>) -> Self {
        Self {
            ends: declared.map_or(DEFAULT_RANGE, |it| it.map(NonZeroU16::get)),
            is_chosen: false,
        }
    }

    pub fn size(self) -> usize {
        (usize::from(self.ends[1]) + 1).saturating_sub(self.ends[0].into())
    }
}

/// Reserved ports.
#[derive(Debug, Default)]
pub(crate) struct Lease(Vec<(NonZeroU16, TcpListener)>);

impl Lease {
    /// Reserves `count` ports of `range`, on which UDP is free at `address` as far as can be seen.
    pub async fn take(count: usize, range: Range, address: IpAddr) -> Result<Self, DriverError> {
        let ([low, high], size) = (range.ends, range.size());
        let began = Instant::now();
        loop {
            let mut lease = Self::default();
            for tried in 0..size {
                let turn = match range.is_chosen {
                    true => size - 1 - tried,
                    false => {
                        CURSOR.fetch_add(1, Ordering::Relaxed) + std::process::id() as usize * 7919
                    }
                };
                lease.0.extend(reserve(low + (turn % size) as u16, address)?);
                if tried % SOCKETS_AT_A_TIME == SOCKETS_AT_A_TIME - 1 {
                    tokio::task::yield_now().await;
                }
                if lease.0.len() == count {
                    return Ok(lease);
                }
            }
            if size < count || began.elapsed() > PATIENCE {
                return Err(DriverError::TestBed(format!(
                    "the scenario needs {count} free ports from {low} to {high}"
                )));
            }
            drop(lease);
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
    }

    pub fn extend(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    pub fn ports(&self) -> impl Iterator<Item = NonZeroU16> {
        self.0.iter().map(|(port, _)| *port)
    }
}

fn reserve(port: u16, address: IpAddr) -> Result<Option<(NonZeroU16, TcpListener)>, DriverError> {
    let lock = match TcpListener::bind((Ipv4Addr::LOCALHOST, port)) {
        Ok(lock) => lock,
        Err(error)
            if matches!(error.kind(), ErrorKind::AddrInUse | ErrorKind::PermissionDenied) =>
        {
            return Ok(None);
        }
        Err(error) => {
            return Err(DriverError::TestBed(format!(
                "cannot reserve a port on 127.0.0.1: {error}"
            )));
        }
    };
    let in_use =
        UdpSocket::bind((address, port)).is_err_and(|error| error.kind() == ErrorKind::AddrInUse);
    Ok(NonZeroU16::new(port).filter(|_| !in_use).map(|port| (port, lock)))
}
