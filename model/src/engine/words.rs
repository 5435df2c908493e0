//! What the steps of every protocol have in common.

use mcspec_codec::Kind;

/// The sorts of packet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum What {
    /// RTP.
    Rtp,
    /// A message.
    Message(Kind),
    /// These octets.
    Bytes(Vec<u8>),
}

/// How often.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Count {
    /// No fewer.
    AtLeast(u32),
    /// No more and no fewer.
    Exactly(u32),
    /// No more.
    AtMost(u32),
}

/// Given, When or Then.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "Gherkin's keywords")]
pub enum Keyword {
    Given,
    When,
    Then,
}

impl Count {
    /// The numbers that meet it.
    pub(crate) fn range(self) -> std::ops::RangeInclusive<usize> {
        match self {
            Self::AtLeast(least) => least as usize..=usize::MAX,
            Self::Exactly(exact) => exact as usize..=exact as usize,
            Self::AtMost(most) => 0..=most as usize,
        }
    }
}
