//! Sentences as Gherkin: the inverse of the vocabulary.

use super::directives::arrangement_text;
use super::layout::{self, how_often};
use mcspec_model::Listed;
use mcspec_model::script::{
    Arrangement, Count, Delivery, Destination, Expectation, FRAME_MS, PACKETS, Packet, Route,
    Sentence, Setting, Step, Wait, What,
};
use mcspec_model::wire::Port;
use mcspec_reports::count;
use std::fmt::{Display, Write};

type Table = Vec<Vec<String>>;

/// A feature file. Each scenario is its name, tags and steps.
pub fn feature_text(
    title: &str,
    about: &str,
    background: &[Step],
    scenarios: &[(&str, Vec<String>, &[Step])],
) -> String {
    let scenarios =
        scenarios.iter().map(|(name, tags, steps)| (*name, &tags[..], steps_text(None, steps)));
    layout::feature((title, about), &steps_text(None, background), scenarios)
}

/// A feature file of one scenario that mcspec has drawn.
pub(crate) fn replay_text(
    title: &str,
    about: &str,
    tag: &str,
    steps: &[Step],
    arrangements: &[Arrangement],
) -> String {
    let mut text = feature_text(title, about, &[], &[("replay", vec![tag.into()], &steps[..1])]);
    arrangements.iter().for_each(|&it| _ = writeln!(text, "    And {}", arrangement_text(it)));
    text + &steps_text(steps.first(), &steps[1..])
}

fn steps_text(before: Option<&Step>, steps: &[Step]) -> String {
    layout::steps(
        before.map(|it| it.keyword),
        steps.iter().map(|it| (it.keyword, step_text(&it.sentence))),
    )
}

/// A step's text without its keyword, and its table.
pub fn step_text(sentence: &Sentence) -> (String, Table) {
    if sentence.delivery().is_some() {
        let mut bare = sentence.clone();
        let is_implied = |it: &Delivery| {
            *it == Delivery::Speech
                && matches!(sentence, Sentence::Send { packets, .. } if length_of_speech(&packets[0]).is_some())
        };
        let ending = bare.take_delivery().filter(|it| !is_implied(it)).map(Delivery::words);
        let (text, table) = step_text(&bare);
        return (text + &after(" ", &ending), table);
    }
    let mut table = Table::new();
    let text = match sentence {
        Sentence::Role(role) => format!("a {}", role.sentence()),
        Sentence::Codec => "the codec".into(),
        Sentence::Setting(setting) => setting_text(setting),
        Sentence::Join { clients, group } if clients.is_empty() => {
            format!("the client joins group {group}")
        }
        Sentence::Join { clients, group } => format!("{} group {group}", doing(clients, "join")),
        Sentence::Listen { bearer: Some(bearer), listening, .. }
            if sentence.is_about_coverage() =>
        {
            format!(
                "the client {} the coverage of bearer {bearer}",
                if *listening { "regains" } else { "loses" }
            )
        }
        Sentence::Listen { clients, group, bearer, listening } => {
            let who = doing(clients, if *listening { "start" } else { "stop" });
            format!("{who} listening{}{}", after(" to bearer ", bearer), after(" in group ", group))
        }
        Sentence::Announce(bearer) => format!("bearer {bearer} is announced"),
        Sentence::Release(group) => format!("the call{} is released", of(group)),
        Sentence::Move(group) => format!("the conversation{} moves to unicast", of(group)),
        Sentence::Switch { group, bearer } => {
            format!("the conversation{} switches to bearer {bearer}", of(group))
        }
        Sentence::Send { packets, route } => sending(packets, route, &mut table),
        Sentence::Wait(Wait::Expiry { timer, group }) => format!("{timer}{} expires", of(group)),
        Sentence::Wait(Wait::End(group)) => format!("the conversation{} ends", of(group)),
        Sentence::Wait(Wait::Millis(ms)) => format!("{ms} ms pass"),
        Sentence::Wait(Wait::Share { percent, timer }) => format!("{percent}% of {timer} passes"),
        Sentence::Expect(expectation) => expecting(expectation, &mut table),
    };
    (text, table)
}

fn after(words: &str, value: &Option<impl Display>) -> String {
    value.as_ref().map(|value| format!("{words}{value}")).unwrap_or_default()
}

fn of(group: &Option<String>) -> String {
    after(" of group ", group)
}

/// The milliseconds of a run that has no numbers of its own.
fn length_of_speech(packet: &Packet) -> Option<u32> {
    let frames: u32 = packet.item(PACKETS).filter(|_| packet.numbers.is_none())?.parse().ok()?;
    frames.checked_mul(FRAME_MS)
}

fn listed(names: &[String]) -> String {
    let number = |name: &String| {
        let number: u32 = name.strip_prefix("client")?.parse().ok()?;
        (*name == format!("client{number}")).then_some(number)
    };
    let runs =
        names.chunk_by(|one, next| number(one).is_some_and(|it| it.checked_add(1) == number(next)));
    let names: Vec<_> = runs
        .flat_map(|run| match (number(&run[0]), number(&run[run.len() - 1])) {
            (Some(first), Some(last)) if run.len() > 2 => {
                vec![format!("clients {first} to {last}")]
            }
            _ => run.to_vec(),
        })
        .collect();
    match &names[..] {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => names.concat(),
    }
}

fn doing(clients: &[String], verb: &str) -> String {
    format!("{} {verb}{}", listed(clients), if clients.len() == 1 { "s" } else { "" })
}

fn port_of(port: &Option<Port>) -> &'static str {
    port.map_or(
        "",
        |port| if port == Port::Media { "the media port of " } else { "the floor port of " },
    )
}

fn is_plural(packet: &Packet) -> bool {
    matches!(packet.what, What::Bytes(_))
        || packet.numbers.is_some_and(|(first, last)| first != last)
}

fn setting_text(setting: &Setting) -> String {
    match setting {
        Setting::Bearer { bearer, subchannels } => {
            format!("bearer {bearer} has {}", count((*subchannels).into(), "subchannel"))
        }
        Setting::Tmgi { bearer, tmgi } => format!("bearer {bearer} has TMGI {tmgi}"),
        Setting::NoGeneralPurpose(bearer) => {
            format!("bearer {bearer} has no general purpose subchannel")
        }
        Setting::Lines { subchannel, audio: 1, floor: 0 } => {
            format!("subchannel {subchannel} has one port for media and floor control")
        }
        Setting::Lines { subchannel, audio, floor } => {
            format!(
                "subchannel {subchannel} has audio on m-line {audio} and floor control on m-line {floor}"
            )
        }
        Setting::OwnAddress(subchannel) => {
            format!("subchannel {subchannel} has an address of its own")
        }
        Setting::Identity { group, uri } => format!("group {group} has the identity \"{uri}\""),
        Setting::PayloadType(number) => format!("the payload type is {number}"),
        Setting::Timer(timer, ms) => format!("{timer} is {ms} ms"),
        Setting::Counter(limit) => format!("C17 is {limit}"),
        Setting::Uses(feature) => format!("the system uses {}", feature.sentence()),
        Setting::Edition(edition) => format!("the edition is {edition}"),
    }
}

/// Items that would make a long line go into `table`, if the step can have one.
fn packet_text(packet: &Packet, table: Option<&mut Table>) -> String {
    let run = packet.numbers.map(|(first, last)| {
        if first == last { first.to_string() } else { format!("{first} to {last}") }
    });
    let mut text = match &packet.what {
        What::Bytes(bytes) => format!(
            "the bytes \"{}\"",
            bytes.chunks(4).map(hex::encode).collect::<Vec<_>>().join(" ")
        ),
        What::Rtp if let Some(ms) = length_of_speech(packet) => format!("{ms} ms of speech"),
        What::Rtp => {
            format!("RTP{}", after(if is_plural(packet) { " packets " } else { " packet " }, &run))
        }
        What::Message(kind) => format!("{kind}{}", after(" ", &run)),
    };
    text += &[
        after(" for group ", &packet.group),
        after(" to subchannel ", &packet.subchannel),
        after(" for bearer ", &packet.bearer),
    ]
    .concat();
    let quoted =
        |value: &String| if value.contains(' ') { format!("\"{value}\"") } else { value.clone() };
    let named = packet.items.iter().filter(|(item, _)| item != PACKETS);
    let items: Vec<_> =
        named.clone().map(|(item, value)| format!("{item} {}", quoted(value))).collect();
    // A table has a line for each item, and the three of a drawn run of speech are too common for that.
    let is_run = packet.what == What::Rtp
        && packet.item("timestamp").is_some()
        && packet.item("marker").is_some();
    match table {
        Some(table) if items.concat().len() > if is_run { 90 } else { 30 } => {
            table.extend(named.map(|(item, value)| vec![item.clone(), value.clone()]))
        }
        _ if items.is_empty() => {}
        _ => text += &format!(" with {}", items.join(" and ")),
    }
    text
}

fn sending(packets: &[Packet], route: &Route, table: &mut Table) -> String {
    let (what, arrives) = match packets {
        [only] => {
            (packet_text(only, Some(table)), if is_plural(only) { "arrive" } else { "arrives" })
        }
        _ => (
            packets
                .iter()
                .map(|it| packet_text(it, None))
                .collect::<Vec<_>>()
                .join(" followed by ")
                + " in one datagram",
            "arrives",
        ),
    };
    match route {
        Route::Up { client, group } => {
            format!("{client} sends {what}{}", after(" in group ", group))
        }
        Route::Down { clients, group } => {
            format!(
                "the controlling function sends {what} to {}{}",
                listed(clients),
                after(" in group ", group)
            )
        }
        Route::GeneralPurpose(bearer) => {
            format!(
                "{what} {arrives} on the general purpose subchannel{}",
                after(" of bearer ", &Some(bearer).filter(|it| **it != 1))
            )
        }
        Route::Subchannel(subchannel, port) => {
            format!("{what} {arrives} on {}subchannel {subchannel}", port_of(port))
        }
        Route::Codec => format!("the codec reads {what}"),
    }
}

fn expecting(expectation: &Expectation, table: &mut Table) -> String {
    let never = |count: &Count| *count == Count::Exactly(0);
    let reports = |count| if never(count) { "does not report" } else { "reports" };
    match expectation {
        Expectation::Sent { what, to, count } => {
            let subject = what.as_ref().map_or("nothing is".into(), |packet| {
                let verb = if is_plural(packet) { "are" } else { "is" };
                format!(
                    "{} {verb}{}",
                    packet_text(packet, Some(table)),
                    if never(count) { " not" } else { "" }
                )
            });
            format!(
                "{subject} sent{}{}",
                after(" ", &to.as_ref().map(destination_text)),
                how_often(*count)
            )
        }
        Expectation::HandedOn { what, group, count } => {
            let is_media = what.as_ref().is_some_and(|packet| packet.what == What::Rtp);
            let verbs = if is_media {
                ["plays", "does not play"]
            } else {
                ["hands on", "does not hand on"]
            };
            let object = what.as_ref().map_or("nothing".into(), |packet| packet_text(packet, None));
            let verb = verbs[usize::from(never(count) && what.is_some())];
            format!("the client {verb} {object}{}{}", after(" in group ", group), how_often(*count))
        }
        Expectation::Paged { group, count } => {
            format!(
                "the client {} paging{}{}",
                reports(count),
                after(" for group ", group),
                how_often(*count)
            )
        }
        Expectation::Listening { bearer, count } => {
            format!(
                "the client {} listening to bearer {bearer}{}",
                reports(count),
                how_often(*count)
            )
        }
        Expectation::OnlyAllowed => "the system does only what the specification allows".into(),
        Expectation::Conforms(true) => "the datagram conforms".into(),
        Expectation::Conforms(false) => "the datagram does not conform".into(),
        Expectation::Problem(text) => format!("a problem mentions \"{text}\""),
        Expectation::Holds(packet) => {
            format!("the datagram holds {}", packet_text(packet, Some(table)))
        }
        Expectation::RoundTrip => "the datagram encodes as the same bytes".into(),
    }
}

fn destination_text(destination: &Destination) -> String {
    match destination {
        Destination::GeneralPurpose => "on the general purpose subchannel".into(),
        Destination::Subchannel(Some(number), port) => {
            format!("on {}subchannel {number}", port_of(port))
        }
        Destination::Subchannel(None, port) => format!("on {}the subchannel", port_of(port)),
        Destination::Bearer(number) => format!("on bearer {number}"),
        Destination::Clients(names) if names.is_empty() => "by unicast".into(),
        Destination::Clients(names) => format!("to {}", listed(names)),
        Destination::Controlling(name) => {
            format!("to the controlling function{}", after(" for ", name))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gherkin::{Source, Suite};
    use mcspec_model::Role;
    use mcspec_model::generate::service::{Capabilities, outlines};
    use mcspec_model::script::Script;

    #[test]
    fn the_replay_of_a_service_scenario_loads_as_that_scenario() {
        let mut system = Capabilities::default();
        system.clients = 200;
        for outline in Role::ALL.iter().flat_map(|&role| outlines(role)) {
            let drawn = outline.draw(1, system);
            let text = replay_text("F", "About.", "service", &drawn.steps, &drawn.arrangements);
            let suite = Suite::load(&[Source { path: outline.name.clone(), bytes: text.into() }]);
            assert_eq!(suite.diagnostics, []);
            let (loaded, wanted) = (&suite.scenarios[0], Script::new(drawn.steps).unwrap());
            assert_eq!(suite.arrangements(loaded), drawn.arrangements);
            assert_eq!(loaded.script.steps.len(), wanted.steps.len());
            std::iter::zip(&loaded.script.steps, &wanted.steps)
                .for_each(|(one, other)| assert_eq!(one, other));
        }
    }
}
