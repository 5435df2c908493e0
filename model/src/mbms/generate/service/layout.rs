//! Bearers, subchannels and the network that they run on.

use super::HIGH_PORTS;
use super::author::Author;
use crate::mbms::Feature;
use crate::mbms::script::{Arrangement, Setting};

/// The bearers of a scenario. Both they and their subchannels are numbered from 1.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    pub bearers: Vec<u8>,
    /// How many subchannels each has.
    pub capacities: Vec<u8>,
    /// Those that have a general purpose subchannel.
    pub general: Vec<u8>,
    pub subchannels: Vec<u8>,
}

impl Author {
    /// Plain bearers with these capacities.
    pub fn bearers(&mut self, capacities: &[u8]) -> Layout {
        let bearers: Vec<u8> = (1..=capacities.len() as u8).collect();
        for (&bearer, &subchannels) in bearers.iter().zip(capacities) {
            self.set(Setting::Bearer { bearer, subchannels });
        }
        Layout {
            general: bearers.clone(),
            capacities: capacities.into(),
            bearers,
            subchannels: (1..=capacities.iter().sum()).collect(),
        }
    }

    /// Bearers with these capacities, and all else drawn. A series goes through each way to carry them.
    pub fn varied_bearers(&mut self, capacities: &[u8]) -> Layout {
        let mut layout = self.bearers(capacities);
        let tmgis = self.lookalike_tmgis();
        for (&bearer, tmgi) in layout.bearers.iter().zip(self.dice.shuffled(&tmgis)) {
            self.set(Setting::Tmgi { bearer, tmgi });
        }
        layout.general.retain(|&bearer| bearer == 1 || !self.dice.one_in(4));
        for &bearer in layout.bearers.iter().filter(|it| !layout.general.contains(it)) {
            self.set(Setting::NoGeneralPurpose(bearer));
        }
        // A client's announcement has fixed m-lines.
        let lines = self.dice.shuffled(&(1..=15).collect::<Vec<u8>>());
        for (&subchannel, &audio) in layout.subchannels.iter().zip(&lines) {
            let floor = lines[usize::from(subchannel) % lines.len()];
            let (audio, floor) = if self.is_client() { (1, 2) } else { (audio, floor) };
            let has_one_port = (usize::from(subchannel) + self.number / 2).is_multiple_of(3);
            self.set(Setting::Lines {
                subchannel,
                audio,
                floor: if has_one_port { 0 } else { floor },
            });
            if self.dice.one_in(3) {
                self.set(Setting::OwnAddress(subchannel));
            }
        }
        self.carry(&layout);
        layout
    }

    fn carry(&mut self, layout: &Layout) {
        use Feature::{Ipv6, Mb2u, Multicast};
        let ways: [&[Feature]; 6] = [&[], &[Mb2u], &[Ipv6], &[Multicast], &[Mb2u, Ipv6], &[Mb2u]];
        let mut features = ways[self.number % ways.len()].to_vec();
        features.retain(|&it| self.has(it) && !(it == Mb2u && self.is_client()));
        features.iter().for_each(|&feature| self.set(Setting::Uses(feature)));
        if features.contains(&Mb2u) && layout.bearers.len() > 1 && self.number % ways.len() == 5 {
            let bearer = self.dice.pick(&layout.bearers);
            self.arrange(Arrangement::NoTunnel(bearer));
        }
        if self.system.has_high_ports && self.number % 5 < 2 {
            self.arrange(Arrangement::Ports(HIGH_PORTS[0], HIGH_PORTS[1]));
        }
        if !self.is_client() && self.number > 0 {
            let drawn = self.dice.even(96..=127) as u8;
            self.set(Setting::PayloadType([127, 97, drawn][self.number % 3]));
        }
    }

    /// From one to four bearers as a series goes on, with up to three subchannels each.
    pub fn any_bearers(&mut self) -> Layout {
        let count = 1 + (self.number + self.number / 4) % 4;
        let capacities: Vec<_> = (0..count).map(|_| self.dice.even(1..=3) as u8).collect();
        self.varied_bearers(&capacities)
    }

    /// The names of `count` groups. With `uris`, they have those identities.
    pub fn name_groups(&mut self, count: usize, uris: &[String]) -> Vec<String> {
        let names: Vec<_> = (1..=count).map(|number| format!("g{number}")).collect();
        for (group, uri) in names.iter().zip(uris) {
            self.set(Setting::Identity { group: group.clone(), uri: uri.clone() });
        }
        names
    }

    /// `count` different URIs: alike in an even scenario of a series, and of any length in an odd one.
    pub fn any_uris(&mut self, user: &str, count: usize) -> Vec<String> {
        let length = [48, 255, 130, 70][self.number / 2 % 4];
        let mut uris = super::data::lookalike_uris(user, length);
        if self.number % 2 == 1 {
            uris.clear();
        }
        while uris.len() < count {
            let length = if uris.is_empty() { 255 } else { self.dice.any(7..=255) };
            let uri = self.uri(length);
            uris.extend((!uris.contains(&uri)).then_some(uri));
        }
        let mut chosen = vec![uris.remove(0)];
        chosen.extend(self.dice.shuffled(&uris).into_iter().take(count - 1));
        self.dice.shuffled(&chosen)
    }
}
