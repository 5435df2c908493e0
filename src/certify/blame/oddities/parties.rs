//! Further groups and clients, their names and their URIs.

use super::{CLIENTS, Class, Oddity, QUOTED, distinct, quoted};
use crate::certify::blame::sketch::{Sketch, clients_of};
use mcspec_model::script::{Route, Sentence, Setting};

const GROUP_NAMES: [&str; 3] = ["fire", "police", "medic"];
const CLIENT_NAMES: [&str; 4] = ["Alice", "Bob", "Carol", "Dave"];
/// The length of `sip:fire@example.org`.
const USUAL_URI: usize = 20;

/// Every place in `step` that names a group.
fn group_names(step: &mut Sentence) -> Vec<&mut String> {
    match step {
        Sentence::Join { group, .. } | Sentence::Setting(Setting::Identity { group, .. }) => {
            vec![group]
        }
        Sentence::Send { packets, route: Route::GeneralPurpose(_) | Route::Subchannel(..) } => {
            packets.iter_mut().filter_map(|it| it.group.as_mut()).collect()
        }
        other => other.group_mut().into_iter().flatten().collect(),
    }
}

fn drop_clients(sketch: &mut Sketch, gone: &[String]) {
    let stays = |name: &String| !gone.iter().any(|it| it.eq_ignore_ascii_case(name));
    sketch.steps.retain_mut(|step| match step {
        Sentence::Join { clients, .. }
        | Sentence::Listen { clients, .. }
        | Sentence::Send { route: Route::Down { clients, .. }, .. } => {
            clients.retain(stays);
            !clients.is_empty()
        }
        Sentence::Send { route: Route::Up { client, .. }, .. } => stays(client),
        _ => true,
    });
}

/// Has `only` do what any client did.
fn merge_clients(sketch: &mut Sketch, only: &str) {
    for step in &mut sketch.steps {
        if let Sentence::Join { clients, .. }
        | Sentence::Listen { clients, .. }
        | Sentence::Send { route: Route::Down { clients, .. }, .. } = step
        {
            clients.truncate(1);
        }
        clients_of(step).fill(only.into());
    }
    sketch.steps.dedup_by(|one, other| one == other && matches!(one, Sentence::Join { .. }));
}

/// Halves, quarters and so on of `names`, down to each one.
pub(super) fn parts(names: &[String]) -> impl Iterator<Item = Vec<String>> {
    let sizes = std::iter::successors(Some(names.len() / 2), |size| Some(size / 2));
    sizes.take_while(|&size| size > 0).flat_map(|size| names.rchunks(size).map(<[_]>::to_vec))
}

/// Further groups and clients, and their names.
pub(super) fn parties(sketch: &mut Sketch) -> Vec<Oddity> {
    let groups = distinct(sketch.steps.iter_mut().flat_map(group_names).map(|it| it.clone()));
    let clients = distinct(sketch.steps.iter_mut().flat_map(clients_of).map(|it| it.clone()));
    let mut all = Vec::new();
    for gone in parts(&groups) {
        let is_gone = move |name: &&mut String| gone.iter().any(|it| it.eq_ignore_ascii_case(name));
        let change = move |it: &mut Sketch| {
            it.steps.retain_mut(|step| !group_names(step).iter().any(&is_gone));
        };
        all.push(
            Oddity::new(Class::Size, "groups", change)
                .told(format!("{} groups", groups.len()), "with fewer"),
        );
    }
    for gone in parts(&clients) {
        let oddity = Oddity::new(Class::Size, CLIENTS, move |it| drop_clients(it, &gone));
        all.push(oddity.told(format!("{} clients", clients.len()), "with fewer"));
    }
    if let [first, _, ..] = &clients[..] {
        let first = first.clone();
        let oddity = Oddity::new(Class::Size, CLIENTS, move |it| merge_clients(it, &first));
        all.push(oddity.told(format!("{} clients", clients.len()), "with one"));
    }
    type Places = fn(&mut Sentence) -> Vec<&mut String>;
    let sorts: [(_, &[&str], Places); 2] = [
        (groups, &GROUP_NAMES, group_names),
        (clients, &CLIENT_NAMES, |it| clients_of(it).iter_mut().collect()),
    ];
    for (names, usual, places) in sorts {
        if names.len() <= usual.len() && names != usual[..names.len()] {
            all.push(
                Oddity::new(Class::Name, "these names", move |it| {
                    for name in it.steps.iter_mut().flat_map(places) {
                        let position = names.iter().position(|it| it.eq_ignore_ascii_case(name));
                        *name = usual[position.unwrap_or(0)].into();
                    }
                })
                .told("these names", "with others"),
            );
        }
    }
    all
}

/// The next step from `uri` towards the usual one: plain letters, then a usual length, then usual padding.
pub(super) fn plainer_uri(group: &str, uri: &str) -> Option<(Class, String, &'static str, String)> {
    let plain = |length: usize| {
        let host = if length >= USUAL_URI { "example.org" } else { "x" };
        let user =
            group.chars().rev().chain(std::iter::repeat('u')).filter(char::is_ascii_alphanumeric);
        format!(
            "sip:{}@{host}",
            user.take(length.saturating_sub(host.len() + 5)).collect::<String>()
        )
    };
    let (length, alike) = (uri.len(), USUAL_URI + uri.len() % 4);
    let of_length = format!("a group URI of {length} octets");
    if uri != plain(length) {
        let unusual = format!("the group URI {}", quoted(uri, 2 * QUOTED));
        Some((Class::UriText, unusual, "with plain letters of that length", plain(length)))
    } else if length != alike {
        Some((
            Class::UriLength,
            of_length,
            "with one of usual length and the same padding",
            plain(alike),
        ))
    } else {
        (length != USUAL_URI).then(|| {
            (Class::UriPadding, of_length, "with one that needs other padding", plain(USUAL_URI))
        })
    }
}
