//! What the report says of how far the passing scenarios went, and of the departures that they showed.

use mcspec_model::{Choice, Listed, Role};
use mcspec_reports::{Report, count};
use mcspec_sut_adapter::{Observed, Outcome};
use std::collections::BTreeMap;
use std::time::Duration;

/// The largest of each size in one role's scenarios.
#[derive(Debug, Default)]
pub(super) struct Extent {
    clients: usize,
    listeners: usize,
    groups: usize,
    bearers: usize,
    subchannels: usize,
    datagrams: usize,
    burst: usize,
    ms: u64,
    /// For each departure, the first scenario that showed it and how many did.
    departures: BTreeMap<Choice, (String, usize)>,
}

impl Extent {
    pub fn add(&mut self, id: &str, outcome: &Outcome, observed: &Observed) {
        let site = &outcome.site;
        let sizes = [
            (&mut self.clients, site.clients.len()),
            (&mut self.listeners, observed.listeners),
            (&mut self.groups, site.groups.len()),
            (&mut self.bearers, site.bearers.len()),
            (&mut self.subchannels, site.subchannels.len()),
            (&mut self.datagrams, observed.datagrams),
            (&mut self.burst, observed.longest_burst),
        ];
        sizes.into_iter().for_each(|(largest, own)| *largest = own.max(*largest));
        self.ms = self.ms.max(observed.ms);
        for departure in observed.departures.iter() {
            self.departures.entry(departure).or_insert_with(|| (id.into(), 0)).1 += 1;
        }
    }

    pub fn tell(self, role: Role, report: &mut Report) {
        let people = format!(
            "{}, {} of one conversation, ",
            count(self.clients, "client"),
            count(self.listeners, "listener")
        );
        let sizes =
            [(self.groups, "group"), (self.bearers, "bearer"), (self.subchannels, "subchannel")];
        report.fact(
            format!("Size reached ({role})"),
            format!(
                "{}{}; {} in a scenario and {} back to back; a scenario of {}. Each is the largest that passed.",
                if role == Role::Client { "" } else { &people },
                sizes.map(|(number, noun)| count(number, noun)).join(", "),
                count(self.datagrams, "datagram"),
                self.burst.max(1),
                length(Duration::from_millis(self.ms)),
            ),
        );
        for (departure, (first, scenarios)) in self.departures {
            let clause = departure.departs_from().map_or("", |rule| rule.clause());
            report.warnings.push(format!(
                "Departs from {clause} by {} ({departure}). This passes; seen in {}, first in {first}.",
                departure.sentence(),
                count(scenarios, "scenario"),
            ));
        }
    }
}

fn length(duration: Duration) -> String {
    let units = [(86_400, "days"), (3600, "hours"), (60, "minutes")];
    let fits = |(unit, _): &(u64, _)| duration.as_secs() >= 2 * unit;
    let (unit, noun) = units.into_iter().find(fits).unwrap_or((1, "s"));
    format!("{} {noun}", duration.as_secs() / unit)
}
