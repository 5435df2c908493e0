//! How the datagrams of a step are spread over time.

use super::speech::FRAME_MS;
use super::{Packet, Route, Script, Sentence, Setup, What};
use crate::mbms::wire::{Act, Site};

/// The item under which a packet keeps its [`Delivery`].
pub const DELIVERY: &str = "delivery";
/// The item that says how many packets a run has, where it leaves their numbers out.
pub const PACKETS: &str = "packets";

/// Without one, mcspec waits for the reaction to each datagram before it sends the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Delivery {
    /// All at once.
    BackToBack,
    /// A packet every 20 ms, with its copies back to back. The first has the marker bit, and the
    /// timestamps follow the clock.
    Speech,
    /// Together with those of the step before, and in the same way.
    Alongside,
}

impl Delivery {
    /// Every one.
    pub const ALL: [Self; 3] = [Self::BackToBack, Self::Speech, Self::Alongside];

    /// The words that a step ends with.
    pub fn words(self) -> &'static str {
        match self {
            Self::BackToBack => "back to back",
            Self::Speech => "as speech",
            Self::Alongside => "at the same time",
        }
    }
}

impl Sentence {
    /// The same, with its datagrams delivered so. It changes nothing but a [`Sentence::Send`].
    pub fn delivered(mut self, delivery: Delivery) -> Self {
        self.take_delivery();
        if let Self::Send { packets, .. } = &mut self {
            packets
                .iter_mut()
                .take(1)
                .for_each(|it| it.items.push((DELIVERY.into(), delivery.words().into())));
        }
        self
    }

    /// How its datagrams are delivered.
    pub fn delivery(&self) -> Option<Delivery> {
        let Self::Send { packets, .. } = self else { return None };
        let words = packets.first()?.item(DELIVERY)?;
        Delivery::ALL.into_iter().find(|it| it.words() == words)
    }

    /// Removes its delivery, and returns that.
    pub fn take_delivery(&mut self) -> Option<Delivery> {
        let delivery = self.delivery()?;
        if let Self::Send { packets, .. } = self {
            packets[0].items.retain(|(item, _)| item != DELIVERY);
        }
        Some(delivery)
    }
}

impl Packet {
    /// The last value given for `item`.
    pub fn item(&self, item: &str) -> Option<&str> {
        let found = self.items.iter().rfind(|(name, _)| name.eq_ignore_ascii_case(item));
        found.map(|(_, value)| value.as_str())
    }
}

/// What is done at one instant.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Beat {
    /// In order.
    pub acts: Vec<Act>,
    /// Whether they are datagrams that go back to back.
    pub is_burst: bool,
    /// The milliseconds until the next.
    pub lasts: u64,
}

impl Script {
    /// What step `index` does if it begins at `now`, with the steps that go at the same time. Those
    /// then do nothing themselves.
    pub fn beats(&self, index: usize, site: &Site, now: u64) -> Result<Vec<Beat>, String> {
        self.setup.beats(&self.together(index), site, now)
    }

    /// Step `index` and those that go at the same time; none if it goes with an earlier one.
    pub(crate) fn together(&self, index: usize) -> Vec<&Sentence> {
        let is_alongside = |it: &&Sentence| it.delivery() == Some(Delivery::Alongside);
        let mut sentences = self.steps[index..].iter().map(|step| &step.sentence);
        let first = sentences.next().filter(|it| !is_alongside(it));
        first
            .into_iter()
            .chain(sentences.take_while(|it| first.is_some() && is_alongside(it)))
            .collect()
    }
}

impl Setup {
    /// The beats of `sentences`, which go at the same time.
    pub(crate) fn beats(
        &self,
        sentences: &[&Sentence],
        site: &Site,
        now: u64,
    ) -> Result<Vec<Beat>, String> {
        let Some(first) = sentences.first() else { return Ok(Vec::new()) };
        let Some(delivery) = first.delivery() else {
            return Ok(vec![Beat { acts: self.acts(first, site)?, is_burst: false, lasts: 0 }]);
        };
        let speech_from = (delivery == Delivery::Speech).then_some(now);
        let mut rounds: Vec<Vec<Act>> = Vec::new();
        for sentence in sentences {
            let Sentence::Send { packets, route } = sentence else { continue };
            for (round, acts) in
                self.datagrams(packets, route, site, speech_from)?.into_iter().enumerate()
            {
                rounds.resize_with(rounds.len().max(round + 1), Vec::new);
                rounds[round].extend(acts);
            }
        }
        Ok(match speech_from {
            Some(_) => rounds
                .into_iter()
                .map(|acts| Beat { acts, is_burst: true, lasts: FRAME_MS.into() })
                .collect(),
            None => vec![Beat {
                acts: rounds.into_iter().flatten().collect(),
                is_burst: true,
                lasts: 0,
            }],
        })
    }
}

/// Where the packets of a step go, as far as their order matters, and of which RTP source they are.
/// Two steps with the same cannot go at the same time: nothing would say which comes first.
pub(super) fn stream_of(packet: &Packet, route: &Route) -> (Route, Option<String>) {
    let lowered = |group: &Option<String>| group.as_ref().map(|it| it.to_lowercase());
    let route = match route {
        Route::Down { group, .. } => Route::Down { clients: Vec::new(), group: lowered(group) },
        other => other.clone(),
    };
    let source = || {
        packet.item("SSRC").and_then(mcspec_codec::Value::number_in).unwrap_or(super::TALKER_SSRC)
    };
    (route, (packet.what == What::Rtp).then(|| source().to_string()))
}
