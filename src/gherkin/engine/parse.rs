//! From the text of a step to its meaning.

use super::words::{Phrase, Vocabulary};
use crate::gherkin::nearest;
use crate::gherkin::phrases::{self, DURATION, HOW_OFTEN, Parts, Table, pattern, split};
use mcspec_model::engine::{Expectation, Listed, Packet, Sentence, Wait, uri};
use regex::Regex;
use serde_json::{Map, Value, json};
use std::collections::HashMap;

/// What is wrong with a step, and lines of help.
pub(crate) type Problem = (String, Vec<String>);

type Build<P> = fn(&Parts<'_>, Table<'_>) -> Result<Sentence<P>, String>;

/// Reads steps, and remembers those that it has understood.
pub(crate) struct Parser<P: Vocabulary> {
    unit: Regex,
    ops: Vec<(Regex, &'static Phrase)>,
    forms: Vec<(Regex, Build<P>)>,
    known: HashMap<String, Sentence<P>>,
}

fn any_of(words: impl Iterator<Item = &'static str>) -> String {
    words.map(regex::escape).collect::<Vec<_>>().join("|")
}

fn peers<P: Vocabulary>() -> impl Iterator<Item = &'static str> {
    P::Role::ALL.iter().flat_map(|&it| P::legs(it)).map(|it| it.peer)
}

fn forms<P: Vocabulary>() -> [(&'static str, Build<P>); 13] {
    [
        ("an? (?<role>ROLE)", |it, _| {
            let role = Parser::<P>::role(&it.0[0]).ok_or("there is no such role")?;
            Ok(Sentence::Role(role))
        }),
        (r"(?:timer |counter |the )?(?<name>PARAMETER) is (?:DURATION|(?<number>\d+))", setting),
        ("the legs use IPv6", |_, _| Ok(Sentence::Ipv6)),
        ("(?:timer )?(?<name>TIMER) expires", |it, _| {
            Ok(Sentence::Wait(Wait::Expiry(1, named(it)?)))
        }),
        ("DURATION pass(?:es)?", |it, _| Ok(Sentence::Wait(Wait::Millis(it.millis()?)))),
        (r"(?<percent>\d+) ?% of (?:the )?(?<name>TIMER)(?: time)? pass(?:es)?", |it, _| {
            Ok(Sentence::Wait(Wait::Share(it.number("percent")?, named(it)?)))
        }),
        ("the timers run out", |_, _| Ok(Sentence::Wait(Wait::RunOut))),
        ("the system does only what the specification allows", |_, _| {
            Ok(Sentence::Expect(Expectation::OnlyAllowed))
        }),
        ("the system reports (?<not>nothing)", reported),
        (
            "the system (?:reports|(?<not>does not report)) (?<event>[a-z_]+)(?: with (?<items>.+?))?HOW_OFTEN",
            reported,
        ),
        ("(?<not>nothing) is sent(?: to (?:the )?(?<peer>PEER))?", sent),
        (
            "(?<no>no )?(?<packet>.+?) (?:is|are)(?<not> not)? (?:sent|relayed)(?: to (?:the )?(?<peer>PEER))?HOW_OFTEN",
            sent,
        ),
        ("(?:the )?(?<peer>PEER) sends (?<packet>.+)", |it, table| {
            let texts = split(it.text("packet").unwrap_or_default(), ", then ");
            let each = texts.iter().enumerate().map(|(index, text)| {
                packets::<P>(text, if index + 1 == texts.len() { table } else { &[] })
            });
            let (peer, datagrams) =
                (peer::<P>(it).unwrap_or_default(), each.collect::<Result<_, _>>()?);
            Ok(Sentence::Send { unit: 1, peer, datagrams })
        }),
    ]
}

impl<P: Vocabulary> Default for Parser<P> {
    fn default() -> Self {
        let words = [
            ("ROLE", any_of(P::Role::ALL.iter().map(|it| it.sentence()))),
            ("PARAMETER", any_of(P::Parameter::ALL.iter().map(|it| it.name()))),
            ("TIMER", any_of(P::Timer::ALL.iter().map(|it| it.name()))),
            ("PEER", any_of(peers::<P>())),
            ("DURATION", DURATION.into()),
            ("HOW_OFTEN", HOW_OFTEN.into()),
        ];
        let compile = |source: &str| {
            pattern(&words.iter().fold(source.into(), |all: String, it| all.replace(it.0, &it.1)))
        };
        let op = |phrase: &'static Phrase| {
            let slots = phrase.words.replace('{', "(?<").replace('}', ">NAME)");
            (pattern(&format!("{slots}(?: with (?<items>.+))?")), phrase)
        };
        Self {
            unit: pattern(&format!(r"(?<rest>.+) in {} (?<unit>\d+)", P::UNIT)),
            ops: P::OPS.iter().map(op).collect(),
            forms: forms().map(|(source, build)| (compile(source), build)).into(),
            known: HashMap::new(),
        }
    }
}

impl<P: Vocabulary> Parser<P> {
    /// The role, if `text` is the step that names one of this protocol.
    pub fn role(text: &str) -> Option<P::Role> {
        let (article, rest) = text.trim_end_matches(['.', ' ']).split_once(' ')?;
        let role = P::Role::ALL.iter().find(|it| it.sentence().eq_ignore_ascii_case(rest));
        role.copied().filter(|_| ["a", "an"].contains(&&*article.to_lowercase()))
    }

    pub fn step(&mut self, text: &str, table: Table<'_>) -> Result<Sentence<P>, Problem> {
        if let Some(sentence) = self.known.get(text).filter(|_| table.is_empty()) {
            return Ok(sentence.clone());
        }
        let found = self.in_unit(text, table).ok_or_else(|| {
            let examples = P::EXAMPLES.iter().flat_map(|it| it.1);
            let near = nearest(text, examples.filter_map(|it| Some(it.split_once(' ')?.1)));
            let near = format!("the nearest is: {}", near.map_or("", |it| it.0));
            (format!("unknown step: {text}"), vec![near, "`mcspec steps` lists them all".into()])
        })?;
        let sentence = found.map_err(|why| (why, vec![format!("in the step: {text}")]))?;
        if table.is_empty() {
            self.known.insert(text.into(), sentence.clone());
        }
        Ok(sentence)
    }

    /// `None` if no form fits.
    fn in_unit(&self, text: &str, table: Table<'_>) -> Option<Result<Sentence<P>, String>> {
        if text.ends_with(':') && table.is_empty() {
            return Some(Err("the step ends with a colon, and there is no table under it".into()));
        }
        let text = text.trim_end_matches(['.', ':', ' ']);
        let text = if table.is_empty() { text } else { text.strip_suffix(" with").unwrap_or(text) };
        let Some(parts) = self.unit.captures(text).map(Parts) else {
            return self.bare(text, table);
        };
        Some(self.bare(parts.text("rest")?, table)?.and_then(|mut sentence| {
            let unit = sentence.unit_mut().ok_or(format!("this step is for every {}", P::UNIT))?;
            *unit = parts.number("unit")?;
            Ok(sentence)
        }))
    }

    fn bare(&self, text: &str, table: Table<'_>) -> Option<Result<Sentence<P>, String>> {
        let by_op = self.ops.iter().find_map(|(regex, phrase)| {
            let parts = Parts(regex.captures(text)?);
            Some((op(phrase, &parts), parts))
        });
        let (sentence, parts) = by_op.or_else(|| {
            self.forms.iter().find_map(|(regex, build)| {
                let parts = Parts(regex.captures(text)?);
                Some((build(&parts, table), parts))
            })
        })?;
        Some(match table.is_empty() || parts.has("packet") {
            true => sentence,
            false => Err("only a step that names a packet takes a table".into()),
        })
    }
}

fn named<T: Listed>(parts: &Parts<'_>) -> Result<T, String> {
    parts.text("name").and_then(T::named).ok_or("there is no such timer or counter".into())
}

fn peer<P: Vocabulary>(parts: &Parts<'_>) -> Option<&'static str> {
    peers::<P>().find(|it| parts.text("peer").is_some_and(|text| text.eq_ignore_ascii_case(it)))
}

fn setting<P: Vocabulary>(parts: &Parts<'_>, _: Table<'_>) -> Result<Sentence<P>, String> {
    let parameter = named(parts)?;
    match (P::limits(parameter).is_time, parts.optional("number")?) {
        (true, None) => Ok(Sentence::Set(parameter, parts.millis()?)),
        (false, Some(number)) => Ok(Sentence::Set(parameter, number)),
        (true, _) => Err(format!("{parameter} is a time, so give a unit such as ms")),
        (false, _) => Err(format!("{parameter} is a count, and has no unit")),
    }
}

/// The value of `key` that `text` stands for. In quotes it is never a number.
fn value<P: Vocabulary>(key: &str, text: &str) -> Value {
    let bare = text.trim_matches(['"', '\'']);
    match text.parse::<u64>() {
        _ if P::URIS.contains(&key) => uri(bare).into(),
        Ok(number) => number.into(),
        Err(_) => text.parse::<bool>().map_or(bare.into(), Value::from),
    }
}

/// The keys that `with KEY VALUE and KEY VALUE` gives.
fn items<P: Vocabulary>(parts: &Parts<'_>) -> Result<Map<String, Value>, String> {
    let each = parts.text("items").into_iter().flat_map(|it| split(it, " and ")).map(|item| {
        let at = if item.ends_with('"') { item.find(" \"") } else { item.rfind(' ') };
        let (name, text) = item.split_at(at.ok_or(format!("{item:?} needs a value"))?);
        let key = name.to_lowercase().replace(' ', "_");
        Ok((key.clone(), value::<P>(&key, text.trim_start())))
    });
    each.collect()
}

fn op<P: Vocabulary>(phrase: &Phrase, parts: &Parts<'_>) -> Result<Sentence<P>, String> {
    let mut keys = items::<P>(parts)?;

    let fixed: Map<_, _> = serde_json::from_str(phrase.op).map_err(|it| it.to_string())?;
    let said = phrase
        .slots()
        .map(|key| (key.into(), value::<P>(key, parts.text(key).unwrap_or_default())));
    for (key, value) in fixed.into_iter().chain(said) {
        if keys.insert(key.clone(), value).is_some() {
            return Err(format!("the step already gives the {key}"));
        }
    }
    let op: P::Op = serde_json::from_value(keys.clone().into()).map_err(|error| {
        let wanted = [
            ("u8", "a number up to 255"),
            ("u16", "a number up to 65535"),
            ("a string", "a text in quotes"),
            ("a boolean", "true or false"),
        ];
        wanted.iter().fold(error.to_string(), |all, it| {
            all.replace(&format!("expected {}", it.0), &format!("expected {}", it.1))
        })
    })?;
    match keys.keys().find(|&key| json!(op).get(key).is_none()) {
        Some(key) => Err(format!("this step has no {}", key.replace('_', " "))),
        None => Ok(Sentence::Tell(1, op)),
    }
}

/// The packets of one datagram.
fn packets<P: Vocabulary>(text: &str, table: Table<'_>) -> Result<Vec<Packet>, String> {
    let text = split(text, " in one datagram").concat();
    let pieces = split(&text, " followed by ");
    let each = pieces.iter().enumerate().map(|(index, piece)| {
        let (head, rest) = piece.split_at(split(piece, " with ")[0].len());
        let (head, subject) = match split(head, &format!(" for {} ", P::SUBJECT))[..] {
            [head, name] => {
                (head, Some((P::SUBJECT.into(), name.trim_matches(['"', '\'']).into())))
            }
            _ => (head, None),
        };
        let table = if index + 1 == pieces.len() { table } else { &[] };
        let own = phrases::single(&format!("{head}{rest}"), table)?;
        if phrases::names_a_place(&own) {
            return Err(format!(
                "a packet here is `NAME [NUMBER] [for {} NAME] [with ITEM VALUE]`",
                P::SUBJECT
            ));
        }
        let items = subject.into_iter().chain(own.items).collect();
        Ok(Packet { what: own.what, numbers: own.numbers, items })
    });
    each.collect()
}

fn sent<P: Vocabulary>(parts: &Parts<'_>, table: Table<'_>) -> Result<Sentence<P>, String> {
    let mut all = parts.text("packet").map_or(Ok(Vec::new()), |it| packets::<P>(it, table))?;
    if all.len() > 1 {
        return Err("an expectation names one packet".into());
    }
    let count = parts.count(parts.has("not") || parts.has("no"))?;
    Ok(Sentence::Expect(Expectation::Sent {
        unit: 1,
        what: all.pop(),
        peer: peer::<P>(parts),
        count,
    }))
}

fn reported<P: Vocabulary>(parts: &Parts<'_>, _: Table<'_>) -> Result<Sentence<P>, String> {
    let mut keys = items::<P>(parts)?;
    keys.extend(parts.text("event").map(|it| ("event".into(), it.to_lowercase().into())));
    mcspec_model::engine::check_event::<P>(&keys)?;
    Ok(Sentence::Expect(Expectation::Reported {
        unit: 1,
        keys,
        count: parts.count(parts.has("not"))?,
    }))
}
