//! Every legal value of a field, from its shape, for those who make test data.

use crate::message::number_value;
use crate::schema::{ACK_BIT, Shape};
use crate::{FieldName, Kind};
use std::ops::RangeInclusive;

/// The most octets in the value of a field with an ID below 192.
const LONGEST: u32 = 255;
const SHORTEST_URI: u32 = "sip:a@b".len() as u32;
/// The Floor Indicator has nine flags, from the top bit down. The rest is reserved.
const INDICATOR_FLAGS: u32 = 9;

impl Kind {
    /// The fields that a floor message may have besides its [mandatory](Self::mandatory) ones (8.2).
    pub fn optional(self) -> &'static [FieldName] {
        use FieldName::*;
        match self {
            Self::Request => &[Priority, UserId, TrackInfo, FloorIndicator],
            Self::Granted => &[
                Duration,
                MediaSsrc,
                Priority,
                UserId,
                QueueSize,
                QueuedUserId,
                QueueInfo,
                TrackInfo,
                FloorIndicator,
            ],
            Self::Taken => &[
                GrantedParty,
                Permission,
                UserId,
                SequenceNumber,
                TrackInfo,
                FloorIndicator,
                MediaSsrc,
            ],
            Self::Deny => &[RejectCause, UserId, TrackInfo, FloorIndicator],
            Self::Release => &[UserId, TrackInfo, FloorIndicator],
            Self::Idle => &[SequenceNumber, TrackInfo, FloorIndicator],
            Self::Revoke => &[RejectCause, TrackInfo, FloorIndicator],
            Self::QueueRequest => &[UserId, TrackInfo],
            Self::QueueInfo => {
                &[UserId, MediaSsrc, QueuedUserId, QueueInfo, TrackInfo, FloorIndicator]
            }
            Self::Ack => &[TrackInfo],
            Self::ReleaseMultiTalker => &[UserId, MediaSsrc, FloorIndicator],
            _ => &[],
        }
    }
}

impl FieldName {
    /// A legal value, in which `pick` chooses each number and length from its whole range.
    /// `None` for a TMGI or Subchannel, which have to name a real one.
    ///
    /// ```
    /// use mcspec_codec::FieldName;
    /// assert_eq!(FieldName::Priority.legal_value(|range| *range.end()), Some(vec![255, 0]));
    /// ```
    pub fn legal_value(self, mut pick: impl FnMut(RangeInclusive<u32>) -> u32) -> Option<Vec<u8>> {
        Some(match self.shape() {
            Shape::Number { width, .. } => number_value(self, self.legal_number(width, &mut pick)),
            Shape::Pair(_) => vec![pick(0..=255) as u8, pick(0..=255) as u8],
            Shape::Text | Shape::GroupUri => uri(pick(SHORTEST_URI..=LONGEST)),
            Shape::Session => {
                [vec![pick(0..=4) as u8], uri(pick(SHORTEST_URI..=LONGEST - 1))].concat()
            }
            Shape::RejectCause => {
                [number_value(self, pick(1..=255)), letters(pick(0..=LONGEST - 2))].concat()
            }
            Shape::TrackInfo => {
                let (queueing, length) = (pick(0..=1), pick(0..=LONGEST - 7));
                let mut value = [vec![queueing as u8, length as u8], letters(length)].concat();
                value.resize(2 + length.next_multiple_of(4) as usize, 0);
                for _ in 0..pick(1..=(LONGEST - value.len() as u32) / 4) {
                    value.extend(pick(0..=u32::MAX).to_be_bytes());
                }
                value
            }
            Shape::Tmgi | Shape::Subchannel => return None,
        })
    }

    fn legal_number(self, width: usize, pick: &mut impl FnMut(RangeInclusive<u32>) -> u32) -> u32 {
        match self {
            Self::MonitoringState | Self::Permission => pick(0..=1),
            Self::Source => pick(0..=3),
            Self::FloorIndicator => pick(0..=(1 << INDICATOR_FLAGS) - 1) << (16 - INDICATOR_FLAGS),
            Self::MessageType => {
                let is_floor = |kind: &&Kind| kind.may_ask_ack() && !kind.optional().is_empty();
                let asking: Vec<_> = Kind::ALL.iter().filter(is_floor).collect();
                (asking[pick(0..=asking.len() as u32 - 1) as usize].subtype() | ACK_BIT).into()
            }
            _ => pick(0..=u32::MAX >> (32 - 8 * width)),
        }
    }
}

fn letters(length: u32) -> Vec<u8> {
    (b'a'..=b'z').cycle().skip(length as usize).take(length as usize).collect()
}

fn uri(length: u32) -> Vec<u8> {
    let host = if length > 20 { "@example.org" } else { "@b" };
    [b"sip:", &letters(length - 4 - host.len() as u32)[..], host.as_bytes()].concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fields::check_value;

    #[test]
    fn every_value_from_either_end_of_its_ranges_is_well_formed_and_fits() {
        for (&field, step) in
            FieldName::ALL.iter().flat_map(|it| (0..256).map(move |step| (it, step)))
        {
            let from_below = field.legal_value(|it| (it.start() + step).min(*it.end()));
            let from_above = field.legal_value(|it| it.end().saturating_sub(step).max(*it.start()));
            for value in from_below.into_iter().chain(from_above) {
                assert_eq!(check_value(field, &value), Ok(()), "{field}: {value:?}");
                assert!(value.len() <= 255, "{field}");
            }
        }
    }
}
