//! Finds the form that a step has, and lists the forms.

use super::directives::{ARRANGING, Directive, REPEATING};
use super::forms::{Form, GROUPS, expand};
use super::nearest;
use super::phrases::{Parts, SHORT_NAMES, Table, pattern};
use mcspec_codec::{Draft, FieldName, Kind};
use mcspec_model::script::{Delivery, Sentence, part_names};
use regex::Regex;
use std::fmt::Write;
use std::sync::{LazyLock, OnceLock};

/// Other ways to say a step: a pattern, its usual wording, and an example. They are tried in turn on a step that fits no form.
const SYNONYMS: &[(&str, &str, &str)] = &[
    ("(.*)MBMS subchannel(.*)", "${1}subchannel$2", "Unmap is sent on the MBMS subchannel"),
    (
        "(.*)floor control port(.*)",
        "${1}floor port$2",
        "Unmap arrives on the floor control port of subchannel 1",
    ),
    (
        "(.+) (?:should|shall|must)( not)? be (sent|forwarded|relayed)(.*)",
        "$1 is$2 $3$4",
        "Floor Idle shall not be sent",
    ),
    (
        "(.+ (?:is|are)(?: not)?) (?:forwarded|relayed)(.*)",
        "$1 sent$2",
        "Floor Request is forwarded to the controlling function",
    ),
    (
        "(.+ sent) to (subchannel .*|the subchannel.*|the general.*)",
        "$1 on $2",
        "RTP is not sent to subchannel 1",
    ),
    (
        "the participating function sends (.+?)( on (?:the|subchannel|bearer) .+| by unicast.*|(?-i: to) (?:the controlling .+|[^ 0-9]+(?: once)?))?",
        "$1 is sent$2",
        "the participating function sends Map on the general purpose subchannel",
    ),
    ("(NAME) receives (.+?)( once)?", "$2 is sent to $1$3", "Carol receives RTP packet 1"),
    ("(.+) (?:is|are) in group (.+)", "$1 joins group $2", "Alice and Bob are in group fire"),
    ("(.+) (?:is|are) listening(.*)", "$1 starts listening$2", "Alice is listening"),
    (
        "the client leaves group (.+)",
        "the call of group $1 is released",
        "the client leaves group fire",
    ),
    (
        "the client ignores (.+)",
        "the client does not hand on $1",
        "the client ignores RTP packet 1",
    ),
    (
        "the client does not (?:play|hand on) anything(.*)",
        "the client hands on nothing$1",
        "the client does not play anything",
    ),
    ("(?:I |we )?wait (?:for )?(.+)", "$1 pass", "we wait 500 ms"),
];

fn forms() -> impl Iterator<Item = &'static Form> {
    GROUPS.iter().flat_map(|(.., forms)| *forms)
}

fn directives() -> impl Iterator<Item = &'static Form<Directive>> {
    ARRANGING.iter().chain(REPEATING)
}

/// What a step tells the loader to do, if it is such a step.
pub(super) fn directive(text: &str) -> Option<Result<Directive, String>> {
    static COMPILED: LazyLock<Vec<Regex>> =
        LazyLock::new(|| directives().map(|form| pattern(form.pattern)).collect());
    let text = text.trim_end_matches(['.', ' ']);
    let (form, regex) = directives().zip(&*COMPILED).find(|(_, regex)| regex.is_match(text))?;
    Some((form.build)(&Parts(regex.captures(text)?), &[]))
}

/// What a step means. An error is `None` if no form fits, and else what is wrong within the form.
pub(super) fn parse(text: &str, table: Table<'_>) -> Result<Sentence, Option<String>> {
    static REWORDINGS: LazyLock<Vec<Regex>> =
        LazyLock::new(|| SYNONYMS.iter().map(|(from, ..)| pattern(from)).collect());
    if text.ends_with(':') && table.is_empty() {
        return Err(Some("the step ends with a colon, and there is no table under it".into()));
    }
    let bare = text.trim_end_matches(['.', ':', ' ']);
    let ending = Delivery::ALL.into_iter().find_map(|delivery| {
        let (before, last) =
            bare.split_at_checked(bare.len().checked_sub(delivery.words().len())?)?;
        (last.eq_ignore_ascii_case(delivery.words()) && before.ends_with(' '))
            .then_some((before, delivery))
    });
    if let Some((before, delivery)) = ending {
        return match parse_usual(before, table)? {
            sentence @ Sentence::Send { .. } => Ok(sentence.delivered(delivery)),
            _ => Err(Some(format!("only a step that sends can end with `{}`", delivery.words()))),
        };
    }
    parse_usual(text, table).or_else(|problem| {
        let each = REWORDINGS.iter().zip(SYNONYMS);
        let usual = each.fold(text.to_owned(), |text, (from, (_, to, _))| {
            from.replace(&text, *to).into_owned()
        });
        parse_usual(&usual, table).map_err(|other| problem.or(other))
    })
}

fn parse_usual(text: &str, table: Table<'_>) -> Result<Sentence, Option<String>> {
    static COMPILED: OnceLock<Vec<Regex>> = OnceLock::new();
    let compiled =
        COMPILED.get_or_init(|| forms().map(|form| pattern(&expand(form.pattern))).collect());
    let text = text.trim_end_matches(['.', ':', ' ']);
    let text = if table.is_empty() { text } else { text.strip_suffix(" with").unwrap_or(text) };
    let found = forms().zip(compiled).find_map(|(form, regex)| {
        Some((form, regex.is_match(text).then(|| regex.captures(text))??))
    });
    let (form, parts) = found.map(|(form, captures)| (form, Parts(captures))).ok_or(None)?;
    if !table.is_empty() && !parts.has("packet") {
        return Err(Some("only a step that names a packet takes a table".into()));
    }
    Ok((form.build)(&parts, table)?)
}

/// The message and help for a step that [`parse`] has refused.
pub(super) fn explain(text: &str, problem: Option<String>) -> (String, Vec<String>) {
    if let Some(problem) = problem {
        return (problem, vec![format!("in the step: {text}")]);
    }
    if text.contains(" #") {
        return (format!("unknown step: {text}"), vec!["a comment needs a line of its own".into()]);
    }
    let examples = forms().map(|form| form.examples).chain(directives().map(|form| form.examples));
    let near = nearest(text, examples.flatten().copied()).map_or("", |(near, _)| near);
    (
        format!("unknown step: {text}"),
        vec![format!("the nearest is: {near}"), "`mcspec steps` lists them all".into()],
    )
}

fn section<T>(title: &str, keyword: &str, forms: &[Form<T>]) -> String {
    let each = forms.iter().map(|form| {
        let examples = form.examples.iter().map(|example| format!("    {keyword} {example}\n"));
        format!("\n{}\n\n{}", form.meaning, examples.collect::<String>())
    });
    format!("\n## {title}\n{}", each.collect::<String>())
}

/// The vocabulary in Markdown, which also reads well in a terminal.
pub fn steps_page() -> String {
    let mut page = String::from(include_str!("steps-introduction.md"));
    for (title, keyword, forms) in GROUPS {
        page += &section(title, keyword, forms);
    }
    page += &section("The test bed", "Given", ARRANGING);
    page += &section("Repetition", "When", REPEATING);
    page += include_str!("steps-delivery.md");
    page += "\n## Other wordings\n\n";
    SYNONYMS.iter().for_each(|(.., example)| _ = writeln!(page, "    {example}"));
    let list = |names: Vec<&str>| {
        names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
    };
    let messages = list(Kind::ALL.iter().map(|kind| kind.name()).collect());
    let short = list(SHORT_NAMES.map(|(name, _)| name).into());
    let fields = list(FieldName::ALL.iter().map(|field| field.name()).collect());
    page += include_str!("steps-packets.md");
    _ = writeln!(
        page,
        "\nMessages: {messages}. Short forms: {short}, and floor messages without `Floor`.\n\nFields: {fields}."
    );
    _ = writeln!(page, "\nAn expectation can also name {}.", list(part_names().collect()));
    page += "\nA packet that is sent can also have these:\n\n| Item | Example | Changes |\n|---|---|---|\n";
    let more = [
        (
            "size",
            "1472",
            "the octets of an RTP packet, which gets as many frames of AMR-WB as fill it",
        ),
        (
            "edition",
            "other",
            "the name and field IDs: `mcmc`, `mccp`, or the `other` one than the system's",
        ),
    ];
    for (item, example, effect) in Draft::ITEMS.iter().chain(&more) {
        _ = writeln!(page, "| `{item}` | `{example}` | {effect} |");
    }
    page + &mcspec_model::each_protocol!(super::engine::page()).concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_parses_in_any_case_and_prints_as_itself() {
        for example in forms().flat_map(|form| form.examples).chain(SYNONYMS.iter().map(|it| &it.2))
        {
            let sentence =
                parse(example, &[]).unwrap_or_else(|error| panic!("{example}: {error:?}"));
            let (printed, table) = crate::gherkin::step_text(&sentence);
            assert_eq!(parse(&printed, &table), Ok(sentence), "{example} printed as {printed}");
            assert!(parse(&example.to_uppercase(), &[]).is_ok(), "{example}");
        }
    }

    #[test]
    fn every_arrangement_prints_as_its_example() {
        for example in ARRANGING.iter().flat_map(|form| form.examples) {
            let Some(Ok(Directive::Arrange(arrangement))) = directive(&example.to_uppercase())
            else {
                panic!("{example}")
            };
            assert_eq!(crate::gherkin::directives::arrangement_text(arrangement), *example);
        }
    }
}
