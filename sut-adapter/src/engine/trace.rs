//! The record of a scenario.

use super::sockets::Point;
use crate::capture::{Frame, pcapng_of};
use crate::{Datagram, DriverError};
use mcspec_codec::decode;
use mcspec_model::engine::Protocol;
use mcspec_model::engine::oracle::{Summary, Violation};

#[derive(Clone, Debug)]
pub enum Happening<P: Protocol> {
    /// The driver was told something about a unit.
    Told(u8, P::Op),
    Sent(Point, Datagram),
    Received(Point, Datagram),
    Reported(u8, P::Event),
}

#[derive(Clone, Debug)]
pub struct Moment<P: Protocol> {
    /// Milliseconds since the reset, on the system's clock.
    pub at: u64,
    pub what: Happening<P>,
}

#[derive(Clone, Debug)]
pub enum Ending<P: Protocol> {
    /// The oracle and every expectation are content.
    Conforms,
    Violation(Box<Violation<P>>),
    /// The oracle is content, but the expectation with this index is not met, by what was found.
    Unmet(usize, String),
    /// The oracle could not follow, for this reason.
    Unjudged(&'static str),
    Error(DriverError),
}

/// All that is known of one run of a scenario. Its trace ends where it has gone wrong.
#[derive(Clone, Debug)]
pub struct Outcome<P: Protocol> {
    pub ending: Ending<P>,
    pub summary: Summary<P>,
    pub trace: Vec<Moment<P>>,
    /// How many steps had begun by then, and the time.
    pub steps: usize,
    pub ms: u64,
    /// The driver's standard error.
    pub stderr: Vec<String>,
}

impl<P: Protocol> Outcome<P> {
    /// The time from each [request](Protocol::ACCESS) to its answer, where no other stimulus or answer came between them.
    pub fn access_times(&self) -> Vec<u64> {
        let Some([request, answer]) = P::ACCESS else { return Vec::new() };
        let is = |datagram: &Datagram, kind| {
            decode(&datagram.bytes).parts.iter().any(|it| it.kind() == Some(kind))
        };
        let (mut asked, mut times) = (None, Vec::new());
        for Moment { at, what } in &self.trace {
            match what {
                Happening::Sent(point, it) => asked = is(it, request).then_some((point, at)),
                Happening::Received(point, it) => {
                    let own = asked.take_if(|own| own.0 == point);
                    times.extend(own.filter(|_| is(it, answer)).map(|own| at - own.1));
                }
                Happening::Told(..) => asked = None,
                Happening::Reported(..) => {}
            }
        }
        times
    }

    /// The trace as pcapng. `comment` describes the moment with a given index.
    pub fn pcapng(
        &self,
        title: &str,
        comment: impl Fn(usize) -> String,
    ) -> std::io::Result<Vec<u8>> {
        let each = self.trace.iter().map(|Moment { at, what }| match what {
            Happening::Sent(_, datagram) => Some(Frame { at: *at, datagram, is_stimulus: true }),
            Happening::Received(_, datagram) => {
                Some(Frame { at: *at, datagram, is_stimulus: false })
            }
            Happening::Told(..) | Happening::Reported(..) => None,
        });
        pcapng_of(title, each, comment)
    }
}
