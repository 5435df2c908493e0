//! What Cucumber accepts: other languages, doc strings, escapes, and examples of any shape.

mod common;

use common::FEATURE;
use mcspec::Linted;
use mcspec::gherkin::{Source, Suite};
use mcspec_model::script::Script;

fn load(bytes: impl Into<Vec<u8>>) -> Suite {
    Suite::load(&[Source { path: "f".into(), bytes: bytes.into() }])
}

fn script(text: &str) -> Script {
    let suite = load(text);
    assert_eq!(suite.diagnostics, [], "{text}");
    Script::clone(&suite.scenarios[0].script)
}

fn said(suite: &Suite) -> String {
    mcspec::lint(suite).iter().map(|it| it.to_string() + "\n").collect()
}

#[test]
fn every_language_has_all_its_keywords() {
    let text = |words: [&str; 11]| {
        let [feature, rule, background, examples, scenario, outline, given, when, then, and, but] =
            words;
        format!(
            "{feature}: f\n{background}:\n{given}a client\n{and}bearer 1 is announced\n{rule}: r\n{outline}: o\n\
             {when}RTP packet <n> arrives on subchannel 1\n{then}The client plays nothing\n{examples}:\n|n|\n|7|\n\
             {scenario}: s\n{when}RTP arrives on subchannel 1\n{then}The client plays nothing\n{but}The client plays nothing\n"
        )
    };
    let meaning = |text: &str| {
        let suite = load(text);
        assert_eq!(suite.diagnostics, [], "{text}");
        let steps =
            |it: &Script| it.steps.iter().map(|step| step.sentence.clone()).collect::<Vec<_>>();
        suite.scenarios.iter().map(|it| (it.id(), steps(&it.script))).collect::<Vec<_>>()
    };
    let english =
        "Feature;Rule;Background;Examples;Scenario;Scenario Outline;Given ;When ;Then ;And ;But ";
    let wanted = meaning(&text(english.split(';').collect::<Vec<_>>().try_into().unwrap()));
    let table = include_str!("../src/gherkin/languages.txt").replace('_', " ");
    let rows: Vec<_> = table.lines().filter(|it| !it.starts_with('#')).collect();
    assert!(rows.len() > 70);
    for (code, row) in rows.iter().map(|it| it.split_once(';').unwrap()) {
        let kinds: Vec<Vec<_>> = row.split(';').map(|it| it.split('|').collect()).collect();
        for turn in 0..kinds.iter().map(Vec::len).max().unwrap() {
            let words = std::array::from_fn(|kind| kinds[kind][turn % kinds[kind].len()]);
            assert_eq!(meaning(&format!("# language: {code}\n{}", text(words))), wanted, "{code}");
        }
    }
}

#[test]
fn german_means_what_english_does() {
    let words = [
        ("Feature", "Funktionalität"),
        ("Scenario", "Szenario"),
        ("Given", "Gegeben sei"),
        ("And", "Und"),
        ("When", "Wenn"),
        ("Then", "Dann"),
    ];
    let german = words.iter().fold(FEATURE.to_owned(), |text, (from, to)| text.replace(from, to));
    assert_eq!(script(&format!("#language:de\n{german}")), script(FEATURE));
}

#[test]
fn a_doc_string_holds_bytes() {
    let sending = |step: &str| {
        script(&format!("{FEATURE}    When the controlling function sends the bytes{step}\n"))
    };
    let wanted = sending(" \"85cc0003 00000007 4d435054 08020001\" to Alice");
    assert_eq!(
        sending(" to Alice:\n\"\"\"hex\n85cc0003 00000007\n\n4d435054 08020001\n\"\"\""),
        wanted
    );
    assert_eq!(sending(" to Alice\n```\n85cc0003000000074d43505408020001\n```"), wanted);
}

#[test]
fn what_names_no_column_stays_as_it_is() {
    let with = |cell: &str| {
        format!(
            "{FEATURE}    When the controlling function sends Floor Taken 2 to Alice\n | Granted Party | {cell} |\n"
        )
    };
    let outline = |cell: &str, value: &str| {
        format!(
            "{}Examples:\n|unused|\nExamples:\n| the user | note |\n| {value} | first | # why\n",
            with(cell)
        )
    };
    let wanted = script(&with("<sip:bob@example.org>"));
    assert_eq!(script(&outline("<sip:bob@example.org>", "x")), wanted);
    assert_eq!(script(&outline("<sip:<the user>@example.org>", "bob")), wanted);
    assert_eq!(script(&with(r"sip:a\b\|c")), script(&with(r"sip:a\\b\|c")));
    assert_eq!(
        load(with(r"sip:a\b\|c")).scenarios[0].written[6].table.as_ref().unwrap().rows[0][1],
        r"sip:a\b|c"
    );
}

#[test]
fn a_code_page_is_detected_and_named() {
    let named = |name: &[u8]| {
        load([b"Feature: ", name, b"\n", FEATURE.split_once('\n').unwrap().1.as_bytes()].concat())
    };
    let cases: [(&[u8], _, _); 2] = [
        (b"\xb1\xd7\xb7\xec \xc5\xeb\xc8\xad", "그룹 통화", "EUC-KR"),
        (
            b"\xc3\xf0\xf3\xef\xef\xee\xe2\xee\xe9 \xe2\xfb\xe7\xee\xe2",
            "Групповой вызов",
            "windows-1251",
        ),
    ];
    for (bytes, name, encoding) in cases {
        let suite = named(bytes);
        assert_eq!(suite.scenarios[0].group, format!("participating/{name}"));
        assert!(
            said(&suite)
                .contains(&format!("warning: the file is not UTF-8, and is read as {encoding};"))
        );
    }
}

#[test]
fn prose_and_an_empty_background_change_nothing() {
    let text = FEATURE.replacen(
        "  Scenario:",
        "  Role: server\n  | a table in the description |\n  Background:\n  Scenario:",
        1,
    );
    assert_eq!(script(&text), script(FEATURE));
}

#[test]
fn names_are_unique() {
    let steps = FEATURE.split_once("once\n").unwrap().1;
    let text =
        ["a", "a", "a (2)", "a (3)", "a"].map(|name| format!("Scenario: {name}\n{steps}")).concat();
    let names: Vec<_> =
        load(format!("Feature: f\n{text}")).scenarios.into_iter().map(|it| it.name).collect();
    assert_eq!(names, ["a", "a (2)", "a (2) (2)", "a (3)", "a (4)"]);
}

#[test]
fn limits_apply_before_anything_is_written_out() {
    let rows = |value: &str, count: usize| {
        format!("Examples:\n|n|\n{}", format!("|{value}|\n").repeat(count))
    };
    let tags: String = (0..30_000).map(|it| format!("@t{it} ")).collect();
    let files = [
        format!("{tags}\n{FEATURE}{}", rows("1", 4000)),
        format!(
            "{}{}",
            FEATURE.replacen("Feature:", &format!("Feature: {}", "x".repeat(500_000)), 1),
            rows("1", 4000)
        ),
        format!("{FEATURE}And {}\n{}", "<n>".repeat(100_000), rows(&"1".repeat(500_000), 1)),
    ];
    for file in files {
        let suite = load(file);
        assert!(suite.scenarios.is_empty() && said(&suite).contains("a file has at most"));
    }
    let suite = load(format!("{}\n{FEATURE}{}", "@t ".repeat(30_000), rows("1", 4000)));
    assert_eq!(
        (suite.scenarios.len(), &suite.scenarios[0].tags[..]),
        (4000, &["t".to_owned()][..])
    );
}

/// Fifteen groups, each of which gets a conversation.
fn fifteen(rest: &str) -> Linted {
    let each =
        |step: &str| (1..=15).map(|it| step.replace('#', &it.to_string())).collect::<String>();
    let text = format!(
        "Feature: f\nScenario: s\nGiven a participating function\nAnd bearer 1 has 15 subchannels\n{}{}{rest}",
        each("And c# joins group g#\nAnd c# starts listening\n"),
        each("When the controlling function sends Floor Taken to c#\n")
    );
    Linted::new(&load(text), false)
}

#[test]
fn lint_follows_fifteen_groups_and_says_that_it_left_variations_out() {
    let linted =
        fifteen("When the conversation of group g15 ends\nThen Unmap for group g15 is sent\n");
    assert_eq!((linted.diagnostics, linted.narrowed), (vec![], 1));
    let linted = fifteen(
        "When T15 of group g7 expires\nThen Unmap is sent on the floor port of subchannel 7\n",
    );
    assert!(linted.diagnostics[0].to_string().contains("(unmap-on-media-port)"), "{linted:?}");
    // That none of those it followed meets a step does not show that none can.
    let linted = fifteen("Then Map for group g15 is not sent\n");
    assert!(
        matches!(&linted.diagnostics[..], [it] if !it.is_error && it.message[1].contains("the reference"))
    );
}
