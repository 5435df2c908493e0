//! What is unusual in a scenario, and how to make each such thing ordinary.

mod packets;
mod parties;

use super::sketch::{Sketch, clients_of, name_of};
use crate::gherkin::{arrangement_text, step_text};
use mcspec_model::script::{DELIVERY, Route, Sentence, Setting, Wait};
use packets::{bundle, in_packet, throughout};
use parties::{parties, parts, plainer_uri};
use std::collections::BTreeSet;

/// The sort of a message whose fields are in another order.
pub(super) const ORDER: &str = "field order";
/// The sort of a scenario that has several clients.
pub(super) const CLIENTS: &str = "clients";
/// The longest value that a finding quotes.
const QUOTED: usize = 24;

/// The sorts of oddity. Where a failure needs several, the first says most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Class {
    /// A value in one packet.
    Item,
    /// Several packets in one datagram.
    Bundle,
    /// What a URI holds.
    UriText,
    /// How long a URI is.
    UriLength,
    /// How much padding a URI needs.
    UriPadding,
    /// How the system is set up.
    Setting,
    /// How packets are delivered, how many there are, and their numbers.
    Traffic,
    /// Further groups, clients, bearers and subchannels.
    Size,
    /// Names, which should not matter at all.
    Name,
}

pub(super) struct Oddity {
    pub class: Class,
    /// What it has in common with the same thing in other scenarios.
    pub sort: String,
    /// It in words, and what takes its place.
    pub unusual: String,
    pub ordinary: String,
    /// The step that it is part of.
    pub step: Option<usize>,
    change: Box<dyn Fn(&mut Sketch)>,
}

impl Oddity {
    fn new(class: Class, sort: &str, change: impl Fn(&mut Sketch) + 'static) -> Self {
        let (sort, unusual, ordinary) = (sort.into(), sort.into(), "without that".into());
        Self { class, sort, unusual, ordinary, step: None, change: Box::new(change) }
    }

    fn told(self, unusual: impl Into<String>, ordinary: impl Into<String>) -> Self {
        Self { unusual: unusual.into(), ordinary: ordinary.into(), ..self }
    }

    /// `sketch` with this made ordinary.
    pub fn removed_from(&self, sketch: &Sketch) -> Sketch {
        sketch.changed(&self.change)
    }
}

/// All the oddities of `sketch`. Those that stand for many come first.
pub(super) fn of(sketch: &Sketch) -> Vec<Oddity> {
    let mut scratch = sketch.clone();
    let mut all = parties(&mut scratch);
    all.extend(throughout(&mut scratch));
    for (index, arrangement) in sketch.arrangements.iter().enumerate() {
        let sort = format!("{:?}", std::mem::discriminant(arrangement));
        let oddity =
            Oddity::new(Class::Setting, &sort, move |it| _ = it.arrangements.remove(index));
        all.push(oddity.told(format!("\"{}\"", arrangement_text(*arrangement)), "without that"));
    }
    for (index, step) in sketch.steps.iter().enumerate().rev() {
        all.extend(in_step(index, step).into_iter().map(|it| Oddity { step: Some(index), ..it }));
    }
    all
}

fn distinct(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut seen = BTreeSet::new();
    names.filter(|it| seen.insert(it.to_lowercase())).collect()
}

fn in_step(index: usize, step: &Sentence) -> Vec<Oddity> {
    let becomes = |class, sort: &str, other: Sentence| {
        Oddity::new(class, sort, move |it| it.steps[index] = other.clone())
    };
    let changed = |change: &dyn Fn(&mut Sentence)| {
        let mut other = step.clone();
        change(&mut other);
        other
    };
    let mut all = Vec::new();
    match step {
        Sentence::Setting(Setting::Identity { group, uri }) => {
            all.extend(plainer_uri(group, uri).map(|(class, unusual, ordinary, uri)| {
                let other = Setting::Identity { group: group.clone(), uri };
                // Two faults may each need a URI with some text, but hardly with the same.
                let sort =
                    if class == Class::UriText { unusual.clone() } else { format!("{class:?}") };
                becomes(class, &sort, Sentence::Setting(other)).told(unusual, ordinary)
            }));
        }
        &Sentence::Setting(Setting::Bearer { bearer, subchannels }) => {
            let fewer = Setting::Bearer { bearer, subchannels: subchannels.saturating_sub(1) };
            all.extend((subchannels > 1).then(|| {
                let oddity = becomes(Class::Size, "subchannels", Sentence::Setting(fewer));
                oddity.told(format!("{subchannels} subchannels on a bearer"), "with fewer")
            }));
        }
        Sentence::Setting(setting) => {
            let sort = match setting {
                Setting::Uses(feature) => feature.to_string(),
                Setting::Timer(timer, _) => timer.to_string(),
                other => format!("{:?}", std::mem::discriminant(other)),
            };
            let oddity = Oddity::new(Class::Setting, &sort, move |it| _ = it.steps.remove(index));
            all.push(match setting {
                Setting::Tmgi { tmgi, .. } if tmgi.network.is_none() => {
                    oddity.told("a TMGI of 3 octets", "with one of 6")
                }
                _ => oddity.told(format!("\"{}\"", step_text(step).0), "without that"),
            });
        }
        Sentence::Listen { bearer: Some(_), .. } => {
            let other = changed(&|it| {
                if let Sentence::Listen { bearer, .. } = it {
                    *bearer = None
                }
            });
            let oddity = becomes(Class::Setting, "a listening report for one bearer", other);
            all.push(Oddity { ordinary: "with one for all".into(), ..oddity });
        }
        &Sentence::Wait(Wait::Millis(ms)) if ms > 1000 => {
            let oddity = becomes(Class::Size, "", Sentence::Wait(Wait::Millis(ms / 2)));
            all.push(oddity.told(format!("a wait of {ms} ms"), "with half of that"));
        }
        Sentence::Send { packets, route } => {
            for (position, packet) in packets.iter().enumerate() {
                all.extend(in_packet(index, position, packet));
            }
            all.extend(bundle(index, packets, route));
            all.extend(step.delivery().map(|delivery| {
                let oddity =
                    becomes(Class::Traffic, DELIVERY, changed(&|it| _ = it.take_delivery()));
                oddity.told(
                    format!("{} sent {}", a(name_of(&packets[0])), delivery.words()),
                    "without that",
                )
            }));
            let usual = match *route {
                Route::Subchannel(number, Some(_)) => Some(Route::Subchannel(number, None)),
                Route::GeneralPurpose(2..) => Some(Route::GeneralPurpose(1)),
                _ => None,
            };
            all.extend(usual.map(|route| {
                let other = Sentence::Send { packets: packets.clone(), route };
                let unusual = format!("{} on its other port or bearer", a(name_of(&packets[0])));
                becomes(Class::Traffic, "route", other).told(unusual, "with it on the usual one")
            }));
        }
        _ => {}
    }
    let named = clients_of(&mut step.clone()).to_vec();
    for gone in parts(&named).filter(|_| !matches!(step, Sentence::Join { .. })) {
        let change = move |it: &mut Sketch| {
            if let Sentence::Listen { clients, .. }
            | Sentence::Send { route: Route::Down { clients, .. }, .. } = &mut it.steps[index]
            {
                clients.retain(|it| !gone.contains(it));
            }
        };
        all.push(
            Oddity::new(Class::Size, CLIENTS, change)
                .told(format!("{} clients", named.len()), "with fewer"),
        );
    }
    all
}

fn quoted(value: &str, limit: usize) -> String {
    let more = if value.chars().count() > limit { "..." } else { "" };
    value.chars().take(limit).chain(more.chars()).collect()
}

/// `name` with its article.
pub(super) fn a(name: &str) -> String {
    match name {
        "RTP" => name.into(),
        _ if name.starts_with(['A', 'U']) => format!("an {name}"),
        _ => format!("a {name}"),
    }
}
