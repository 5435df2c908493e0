//! The phrases that several steps share: packets, places and counts.

use super::nearest;
use mcspec_codec::{Kind, parse_hex};
use mcspec_model::script::{
    Count, DELIVERY, Destination, FRAME_MS, MAX_CLIENTS, PACKETS, Packet, What,
};
use mcspec_model::wire::Port;
use regex::{Captures, Regex};
use std::str::FromStr;
use std::sync::LazyLock;

/// The short names of messages. Full ones come from the codec.
pub(super) const SHORT_NAMES: [(&str, Kind); 4] = [
    ("Map", Kind::Map),
    ("Unmap", Kind::Unmap),
    ("Paging", Kind::Paging),
    ("Announcement", Kind::Announcement),
];

pub(super) const DURATION: &str = r"(?<amount>\d+(?:\.\d+)?) ?(?:ms|milliseconds?|(?<seconds>s|seconds?)|(?<minutes>min|minutes?))";

pub(super) const HOW_OFTEN: &str =
    r"(?: (?:(?<bound>at least|at most|exactly) )?(?<times>once|twice|(?<count>\d+) times?))?";

pub(super) type Table<'a> = &'a [Vec<String>];

/// Compiles a pattern for a whole text, in any letter case. `NAME` in it stands for a name, with or
/// without quotes.
pub(super) fn pattern(source: &str) -> Regex {
    let source = source.replace("NAME", r#"["']?[^ ,"'|<>]+["']?"#).replace(r"\d", "[0-9]");
    Regex::new(&format!("(?i)^(?:{source})$")).expect("the vocabulary's patterns are valid")
}

/// The named parts of a text that a pattern has matched.
pub(super) struct Parts<'a>(pub Captures<'a>);

impl Parts<'_> {
    pub fn text(&self, part: &str) -> Option<&str> {
        self.0.name(part).map(|found| found.as_str())
    }

    pub fn has(&self, part: &str) -> bool {
        self.text(part).is_some()
    }

    pub fn name(&self, part: &str) -> Option<String> {
        self.text(part).map(unquoted)
    }

    pub fn names(&self, part: &str) -> Result<Vec<String>, String> {
        let words = self.text(part).unwrap_or_default().split([',', ' ']);
        let words: Vec<_> = words
            .filter(|word| !word.is_empty() && !["and", "or"].contains(&&*word.to_lowercase()))
            .collect();
        let (mut names, mut rest) = (Vec::new(), &words[..]);
        while let [name, after @ ..] = rest {
            rest = match after {
                [first, to, last, after @ ..]
                    if name.eq_ignore_ascii_case("clients") && to.eq_ignore_ascii_case("to") =>
                {
                    let ends = first.parse::<u32>().ok().zip(last.parse::<u32>().ok());
                    let fits = |&(first, last): &(u32, u32)| {
                        first <= last && names.len() + ((last - first) as usize) < MAX_CLIENTS
                    };
                    let (first, last) = ends.filter(fits).ok_or(format!(
                        "clients count upward, and there are at most {MAX_CLIENTS}"
                    ))?;
                    names.extend((first..=last).map(|number| format!("client{number}")));
                    after
                }
                _ => {
                    names.push(unquoted(name));
                    after
                }
            };
        }
        Ok(names)
    }

    /// The duration, in milliseconds.
    pub fn millis(&self) -> Result<u32, String> {
        let units = [("seconds", 1000.0), ("minutes", 60_000.0)];
        let unit = units.into_iter().find(|(name, _)| self.has(name)).map_or(1.0, |(_, ms)| ms);
        Ok((self.number::<f64>("amount")? * unit).round() as u32)
    }

    pub fn optional<T: FromStr>(&self, part: &str) -> Result<Option<T>, String> {
        self.text(part)
            .map(|text| text.parse().map_err(|_| format!("{text} is too large here")))
            .transpose()
    }

    pub fn number<T: FromStr>(&self, part: &str) -> Result<T, String> {
        self.optional(part)?.ok_or_else(|| "a number is missing".into())
    }

    pub fn port(&self) -> Option<Port> {
        self.text("port")
            .map(|port| if port.eq_ignore_ascii_case("media") { Port::Media } else { Port::Floor })
    }

    /// `negated` is "is not", "no" or "nothing".
    pub fn count(&self, negated: bool) -> Result<Count, String> {
        let times = match self.text("times").map(str::to_lowercase).as_deref() {
            None => return Ok(if negated { Count::Exactly(0) } else { Count::AtLeast(1) }),
            Some(_) if negated => {
                return Err("say either how often, or that it does not happen".into());
            }
            Some("once") => 1,
            Some("twice") => 2,
            Some(_) => self.number("count")?,
        };
        match self.text("bound").map(str::to_lowercase).as_deref() {
            Some("at least") if times == 0 => Err("`at least 0 times` can never fail".into()),
            Some("at least") => Ok(Count::AtLeast(times)),
            Some("at most") => Ok(Count::AtMost(times)),
            _ => Ok(Count::Exactly(times)),
        }
    }

    pub fn destination(&self) -> Result<Option<Destination>, String> {
        Ok(Some(match () {
            () if self.has("general") => Destination::GeneralPurpose,
            () if self.has("channel") => {
                Destination::Subchannel(self.optional("subchannel")?, self.port())
            }
            () if self.has("bearer") => Destination::Bearer(self.number("bearer")?),
            () if self.has("controlling") => Destination::Controlling(self.name("leg")),
            () if self.has("unicast") => Destination::Clients(self.names("clients")?),
            () => return Ok(None),
        }))
    }
}

fn unquoted(text: &str) -> String {
    text.trim_matches(['"', '\'']).into()
}

/// Splits at `separator`, in any letter case, except within double quotes.
pub(super) fn split<'a>(text: &'a str, separator: &str) -> Vec<&'a str> {
    let (mut pieces, mut start, mut quoted) = (Vec::new(), 0, false);
    for (at, octet) in text.bytes().enumerate() {
        quoted ^= octet == b'"';
        let here =
            text.get(at..at + separator.len()).is_some_and(|it| it.eq_ignore_ascii_case(separator));
        if here && !quoted && at >= start {
            pieces.push(&text[start..at]);
            start = at + separator.len();
        }
    }
    pieces.push(&text[start..]);
    pieces
}

/// The packets of one datagram. `table` holds further items of the last.
pub(super) fn packets(text: &str, table: &[Vec<String>]) -> Result<Vec<Packet>, String> {
    let text = split(text, " in one datagram").concat();
    let mut packets =
        split(&text, " followed by ").into_iter().map(packet).collect::<Result<Vec<_>, _>>()?;
    for (index, row) in table.iter().enumerate() {
        let [item, value] = &row[..] else {
            return Err("a table of fields has two columns: name and value".into());
        };
        let is_heading = index == 0 && value.eq_ignore_ascii_case("value");
        if let Some(last) = packets.last_mut().filter(|_| !is_heading) {
            last.items.push((
                item_name(&item.replace("'s Identity", ""))?,
                value.trim_matches('"').into(),
            ));
        }
    }
    Ok(packets)
}

/// One packet that is expected.
pub(super) fn single(text: &str, table: &[Vec<String>]) -> Result<Packet, String> {
    let found: Result<[Packet; 1], _> = packets(text, table)?.try_into();
    found.map(|[only]| only).map_err(|_| {
        "an expectation names one packet; how packets share datagrams is not judged".into()
    })
}

fn packet(text: &str) -> Result<Packet, String> {
    static BYTES: LazyLock<Regex> =
        LazyLock::new(|| pattern(r#"(?:the )?(?:bytes|octets) ["'](?<hex>[^"']*)["']"#));
    static NAMED: LazyLock<Regex> = LazyLock::new(|| {
        pattern(concat!(
            r"(?:an? |the )?(?<kind>[^0-9]+?)(?: packets?| message)?(?: (?<first>\d+)(?: to (?<last>\d+))?)?",
            r"(?: for group (?<group>NAME))?(?: to subchannel (?<subchannel>\d+))?(?: (?:of|for|on) bearer (?<bearer>\d+))?",
        ))
    });
    static SPEECH: LazyLock<Regex> = LazyLock::new(|| pattern(&format!("{DURATION} of speech")));
    let pieces = split(text, " with ");
    let mut packet = if let Some(found) = SPEECH.captures(pieces[0]) {
        Packet::new(What::Rtp).with(PACKETS, Parts(found).millis()?.div_ceil(FRAME_MS))
    } else if let Some(found) = BYTES.captures(pieces[0]) {
        let octets =
            if found["hex"].is_empty() { Ok(Vec::new()) } else { parse_hex(&found["hex"]) };
        Packet::new(What::Bytes(octets.map_err(|error| format!("in the bytes: {error}"))?))
    } else {
        let form = "a packet is `NAME [NUMBER] [for group G] [to subchannel N] [with ITEM VALUE]`";
        let parts = Parts(
            NAMED
                .captures(pieces[0])
                .ok_or_else(|| format!("cannot read {:?}: {form}", pieces[0]))?,
        );
        let (first, last) = (parts.optional("first")?, parts.optional("last")?);
        Packet {
            what: sort(parts.text("kind").unwrap_or_default())?,
            numbers: first.map(|first| (first, last.unwrap_or(first))),
            group: parts.name("group"),
            subchannel: parts.optional("subchannel")?,
            bearer: parts.optional("bearer")?,
            items: Vec::new(),
        }
    };
    for item in pieces[1..].iter().flat_map(|items| split(items, " and ")) {
        let quoted = item.strip_suffix('"').and_then(|rest| rest.split_once(" \""));
        let (name, value) = quoted
            .or(item.rsplit_once(' '))
            .ok_or(format!("{item:?} needs a value, as in `with SSRC 7`"))?;
        packet.items.push((item_name(name.strip_prefix("the ").unwrap_or(name))?, unquoted(value)));
    }
    Ok(packet)
}

/// Refuses the names under which a script keeps what other words of a step say.
fn item_name(name: &str) -> Result<String, String> {
    match [DELIVERY, PACKETS].iter().any(|it| it.eq_ignore_ascii_case(name)) {
        true => Err(format!("a packet has no item called {name:?}")),
        false => Ok(name.into()),
    }
}

fn sort(name: &str) -> Result<What, String> {
    if name.eq_ignore_ascii_case("RTP") {
        return Ok(What::Rtp);
    }
    let known = || Kind::ALL.iter().map(|kind| (kind.name(), *kind)).chain(SHORT_NAMES);
    let is_called = |known: &str| {
        [known, known.trim_start_matches("Floor ")].iter().any(|it| it.eq_ignore_ascii_case(name))
    };
    known().find(|(known, _)| is_called(known)).map(|(_, kind)| What::Message(kind)).ok_or_else(
        || {
            let near = nearest(name, known().map(|(known, _)| known).chain(["RTP"]))
                .map_or("", |(near, _)| near);
            format!("there is no message called {name:?}; did you mean {near:?}?")
        },
    )
}

/// Whether a packet has any of the words that only MBMS has.
pub(super) fn names_a_place(packet: &Packet) -> bool {
    packet.group.is_some() || packet.subchannel.is_some() || packet.bearer.is_some()
}
