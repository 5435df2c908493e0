//! Values in packets, their numbers and delivery, and datagrams of several.

use super::{Class, ORDER, Oddity, QUOTED, a, distinct, quoted};
use crate::certify::blame::sketch::{Sketch, name_of, packets_of};
use mcspec_codec::Field;
use mcspec_model::script::{DELIVERY, PACKETS, Packet, Route, Sentence, What};
use std::collections::BTreeSet;

const UNKNOWN: &str = "an unknown field";
const SHORT_ID: &str = "field 100";

fn is_value(item: &str) -> bool {
    item != DELIVERY && item != PACKETS
}

/// The ID of a field that is given by it.
fn field_id(item: &str) -> Option<u8> {
    item.strip_prefix("field ")?.parse().ok()
}

fn sort_of_item(item: &str) -> String {
    if field_id(item).is_some() { UNKNOWN.into() } else { item.to_lowercase() }
}

/// What many steps share: an item, a delivery, high numbers, a subchannel.
pub(super) fn throughout(sketch: &mut Sketch) -> Vec<Oddity> {
    let mut all = Vec::new();
    let items: Vec<_> =
        sketch.packets().flat_map(|it| &it.items).map(|(item, _)| item.clone()).collect();
    let sorts: Vec<_> = items.iter().filter(|it| is_value(it)).map(|it| sort_of_item(it)).collect();
    for sort in distinct(sorts.iter().cloned()) {
        if sorts.iter().filter(|it| **it == sort).count() > 1 {
            let gone = sort.clone();
            all.push(Oddity::new(Class::Traffic, &sort, move |it| {
                it.packets().for_each(|it| it.items.retain(|(item, _)| sort_of_item(item) != gone));
            }));
        }
    }
    if items.iter().any(|it| it == DELIVERY) {
        let change = |it: &mut Sketch| {
            it.steps.iter_mut().for_each(|step| _ = step.take_delivery());
            it.packets().for_each(|it| it.items.retain(|(item, _)| item != PACKETS));
        };
        let oddity = Oddity::new(Class::Traffic, DELIVERY, change);
        all.push(oddity.told("packets that come together or as speech", "with one at a time"));
    }
    all.extend([true, false].into_iter().filter_map(|is_rtp| low_numbers(sketch, is_rtp)));
    let used: BTreeSet<u8> =
        sketch.steps.iter_mut().flat_map(subchannels_of).map(|it| *it).collect();
    if let Some((&last, free)) = used.last().zip((1..).find(|it| !used.contains(it)))
        && free < last
    {
        let change = move |it: &mut Sketch| {
            let all = it.steps.iter_mut().flat_map(subchannels_of);
            all.filter(|it| **it == last).for_each(|it| *it = free);
        };
        let oddity = Oddity::new(Class::Size, "subchannel", change);
        all.push(oddity.told(format!("subchannel {last}"), format!("with subchannel {free}")));
    }
    all
}

fn subchannels_of(step: &mut Sentence) -> Vec<&mut u8> {
    let Sentence::Send { packets, route } = step else { return Vec::new() };
    let on = if let Route::Subchannel(number, _) = route { Some(number) } else { None };
    packets.iter_mut().filter_map(|it| it.subchannel.as_mut()).chain(on).collect()
}

/// Numbers from 1 with no gaps, in the same order.
fn low_numbers(sketch: &mut Sketch, is_rtp: bool) -> Option<Oddity> {
    let fits = move |it: &&mut Packet| (it.what == What::Rtp) == is_rtp;
    let runs = sketch.packets().filter(fits).filter_map(|it| it.numbers);
    let each = runs.flat_map(|(first, last)| {
        (0..=last.wrapping_sub(first)).map(move |it| first.wrapping_add(it))
    });
    let used: Vec<u16> = each.collect::<BTreeSet<_>>().into_iter().collect();
    if used.iter().map(|&it| usize::from(it)).eq(1..=used.len()) {
        return None;
    }
    let shown: Vec<_> = used.iter().take(4).map(u16::to_string).collect();
    let unusual =
        format!("sequence number{} {}", if used.len() > 1 { "s" } else { "" }, shown.join(", "));
    let change = move |it: &mut Sketch| {
        let rank = |number: u16| (used.partition_point(|&it| it < number) as u16).wrapping_add(1);
        for (first, last) in it.packets().filter(fits).filter_map(|it| it.numbers.as_mut()) {
            (*first, *last) = (rank(*first), rank(*first).wrapping_add(last.wrapping_sub(*first)));
        }
    };
    Some(Oddity::new(Class::Traffic, "numbers", change).told(unusual, "with numbers from 1"))
}

pub(super) fn in_packet(index: usize, position: usize, packet: &Packet) -> Vec<Oddity> {
    let own = move |it: &mut Sketch, change: &dyn Fn(&mut Packet)| {
        change(&mut packets_of(&mut it.steps[index])[position]);
    };
    let (name, mut all) = (name_of(packet), Vec::new());
    let is_long = |item: &&String| field_id(item).is_some_and(Field::is_long);
    if let Some(long) = packet.items.iter().map(|(item, _)| item).find(is_long).cloned() {
        let shorten = move |packet: &mut Packet| {
            let texts = packet.items.iter_mut().flat_map(|(item, value)| [item, value]);
            texts.for_each(|text| *text = text.replace(&long, SHORT_ID));
        };
        let oddity = Oddity::new(Class::Item, "long ID", move |it| own(it, &shorten));
        all.push(oddity.told(
            format!("{} with a field ID from 192", a(name)),
            format!("with the same {name} with a lower one"),
        ));
    }
    let items = packet.items.iter().enumerate().filter(|(_, (item, _))| is_value(item));
    for (at, (item, value)) in items.rev() {
        let sort = sort_of_item(item);
        let (with, without) = match &*sort {
            _ if value == "absent" => (format!("with no {item}"), "with one"),
            UNKNOWN => (format!("with {sort}"), "without it"),
            ORDER => ("with its fields in another order".into(), "in the usual order"),
            _ => (format!("with {item} {}", quoted(value, QUOTED)), "without that"),
        };
        let oddity =
            Oddity::new(Class::Item, &sort, move |it| own(it, &|it| _ = it.items.remove(at)));
        all.push(
            oddity.told(format!("{} {with}", a(name)), format!("with the same {name} {without}")),
        );
    }
    if let Some((first, last)) = packet.numbers.filter(|(first, last)| first != last) {
        let length = last.wrapping_sub(first);
        let cuts =
            std::iter::successors(Some(length), |cut| Some(cut / 2)).take_while(|&cut| cut > 0);
        let shorter =
            cuts.flat_map(|cut| [(first, last.wrapping_sub(cut)), (first.wrapping_add(cut), last)]);
        all.extend(shorter.map(|numbers| {
            let change = move |it: &mut Sketch| own(it, &|it| it.numbers = Some(numbers));
            Oddity::new(Class::Traffic, "run", change)
                .told(format!("a run of {} packets", length + 1), "with fewer")
        }));
    }
    all
}

pub(super) fn bundle(index: usize, packets: &[Packet], route: &Route) -> Vec<Oddity> {
    if packets.len() < 2 {
        return Vec::new();
    }
    // Each client gets all of a datagram before the next gets any.
    let each_client = match route {
        Route::Down { clients, group } => clients
            .iter()
            .map(|it| Route::Down { clients: vec![it.clone()], group: group.clone() })
            .collect(),
        other => vec![other.clone()],
    };
    let becomes = |class, datagrams: Vec<Vec<Packet>>| {
        let routes = if datagrams.len() > 1 { &each_client } else { std::slice::from_ref(route) };
        let each = |route: &Route| {
            datagrams
                .iter()
                .map(|it| Sentence::Send { packets: it.clone(), route: route.clone() })
                .collect::<Vec<_>>()
        };
        let steps: Vec<_> = routes.iter().flat_map(each).collect();
        Oddity::new(class, "bundle", move |it| _ = it.steps.splice(index..=index, steps.clone()))
    };
    let unusual = format!("a datagram of {} messages", packets.len());
    let apart = becomes(Class::Bundle, packets.iter().map(|it| vec![it.clone()]).collect());
    let mut all = vec![apart.told(&unusual, "with the same messages one by one")];
    let sizes = std::iter::successors(Some(packets.len() / 2), |size| Some(size / 2));
    for size in sizes.take_while(|&size| size > 0) {
        all.extend((0..packets.len()).step_by(size).map(|start| {
            let rest = [&packets[..start], &packets[packets.len().min(start + size)..]].concat();
            becomes(Class::Size, vec![rest]).told(&unusual, "with fewer")
        }));
    }
    // With an odd packet beside a plain message: is it that packet, or any company?
    let is_plain =
        |it: &&Packet| it.kind().is_some() && it.items.iter().all(|(item, _)| !is_value(item));
    let message = packets.iter().find(is_plain);
    for (position, _) in packets.iter().enumerate().filter(|(_, it)| !is_plain(it)) {
        all.extend(message.map(|message| {
            let mut same = packets.to_vec();
            same[position] = message.clone();
            let unusual = format!("{} beside an odd packet", a(name_of(message)));
            becomes(Class::Item, vec![same]).told(unusual, "with it beside a plain one")
        }));
    }
    all
}
