//! The peers that mcspec plays.

use crate::engine::{Leg, uri};

/// A participant: its number less one, which is the position of its leg.
pub type Who = u8;

pub const MAX_PARTICIPANTS: usize = 50;
pub const SERVER: &str = "server";

/// Calls a macro with the number of every participant.
macro_rules! for_each_participant {
    ($then:ident) => {
        $then!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25
            26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50)
    };
}
pub(super) use for_each_participant;

macro_rules! legs {
    ($($number:literal)*) => {
        [$(Leg { key: "leg", peer: concat!("participant ", $number), ssrc: Some(ssrc($number - 1)) }),*]
    };
}

pub const PARTICIPANTS: &[Leg; MAX_PARTICIPANTS] = &for_each_participant!(legs);
pub const TO_SERVER: &[Leg] = &[Leg { key: "leg", peer: SERVER, ssrc: None }];

/// Every other one has its sign bit set.
pub const fn ssrc(who: Who) -> u32 {
    (if who.is_multiple_of(2) { 0xdeed_3001 } else { 0x5eed_3001 }) + who as u32
}

/// As steps name it.
pub fn peer(who: Who) -> &'static str {
    PARTICIPANTS[usize::from(who)].peer
}

/// Its user, unless a step gives another.
pub fn usual_user(who: Who) -> String {
    uri(&format!("user{}", who + 1))
}
