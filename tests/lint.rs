//! Feature files: as people save them, and every way in which one could pass without testing anything.

mod common;

use common::{FEATURE, Folder};
use mcspec::gherkin::{Source, Suite};

fn load(bytes: impl Into<Vec<u8>>) -> Suite {
    Suite::load(&[Source { path: "f".into(), bytes: bytes.into() }])
}

fn said(text: impl Into<Vec<u8>>) -> String {
    mcspec::lint(&load(text)).iter().map(|it| it.to_string() + "\n").collect()
}

#[test]
fn files_as_people_save_them_mean_the_same() {
    let clean = FEATURE.replace(
        "    And Alice joins",
        "    And group fire has the identity \"sip:f@x\"\n    # caf\u{e9}\n    And Alice joins",
    );
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<_>>()
    };
    let curly = clean.replace("\"sip:f@x\"", "\u{201c}sip:f@x\u{201d}");
    let cp1252 = curly
        .chars()
        .map(|c| if c > '\u{ff}' { 0x93 + u8::from(c == '\u{201d}') } else { c as u8 });
    let variants: Vec<Vec<u8>> = vec![
        format!("\u{feff}{clean}").into(),
        utf16(&format!("\u{feff}{clean}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{clean}"), u16::to_be_bytes),
        utf16(&clean, u16::to_le_bytes),
        cp1252.collect(),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.replace("  ", "\t").into(),
        clean.replace(' ', "\u{a0}").into(),
        clean.replace(' ', "  ").trim_end().into(),
        curly.into(),
        clean.replace("Floor Taken", "FLOOR taken").replace("RTP", "rtp").into(),
        clean
            .replace("Given", "given")
            .replace("Scenario:", "scenario :")
            .replace("Then", "THEN")
            .into(),
        clean.replace("once\n    Given", "once\n    The text here describes it.\n    Given").into(),
    ];
    let wanted = &load(clean.clone()).scenarios[0].script;
    for (index, variant) in variants.into_iter().enumerate() {
        let suite = load(variant);
        assert_eq!(suite.diagnostics, [], "variant {index}");
        assert_eq!(&suite.scenarios[0].script, wanted, "variant {index}");
    }
}

#[test]
fn each_trap_is_an_error_at_its_place() {
    let changed = |from: &str, to: &str| FEATURE.replacen(from, to, 1);
    let more = |text: &str| format!("{FEATURE}{text}");
    let outline = |examples: &str| {
        changed("Scenario:", "Scenario Outline:").replacen("packet 1", "packet <n>", 1) + examples
    };
    let cases = [
        (String::new(), "f:1:1: error: the file has no scenario"),
        ("Feature: only prose\n  and nothing else\n".into(), "has no scenario"),
        (changed("Feature:", "Featur:"), "f:1:1: error: a file begins with"),
        (changed("Scenario:", "Scenaro:"), "f:3:3: error"),
        (changed("Scenario:", "Scenario"), "f:3:3: error"),
        (changed("Scenario:", "Test:"), "f:4:5: error"),
        (more("  Senario: second\n    Given a client\n"), "did you mean `Scenario:`?"),
        (changed("Given", "Gven"), "f:4:5: error"),
        (changed("Given ", "Given"), "f:4:5: error"),
        (changed("Given ", ""), "f:4:5: error"),
        (changed("Then", "Them"), "f:9:5: error"),
        (changed("starts listening", "start to listen"), "f:6:9: error: unknown step: Alice start to listen\n    the nearest is: Alice and Bob start listening"),
        (changed("Floor Taken", "Floor Takn"), "did you mean \"Floor Taken\"?"),
        (changed("Taken 1", "Taken 65536"), "65536 is too large"),
        (changed("1 to Alice", "1 to Alicia"), "f:7:10: error: Alicia has not joined"),
        (changed("    Then RTP packet 1 is sent on the subchannel once\n", ""), "f:3:3: error: the scenario expects nothing"),
        (changed("once\n", "once\n\n  Scenario: two\n"), "f:3:3: error: there are no steps"),
        (changed("subchannel once", "subchannel twice"), "f:9:10: error: no conforming implementation can pass"),
        (changed("subchannel once", "subchannel at least 0 times"), "can never fail"),
        (more("    And Floor Taken with Sauce 1 is not sent\n"), "has no value called \"Sauce\""),
        (more("    When T17 expires\n"), "no conforming implementation has this timer"),
        (more("    And the client plays nothing\n"), "is for testing a client"),
        (more("    And Floor Taken is sent\n      | Source | 1 |\n      | Duration | 2 | 3 |\n"), "f:12:7: error: this row has 3 cells"),
        (more("    When T15 expires\n      | Source | 1 |\n"), "only a step that names a packet takes a table"),
        (more("    \"\"\"\n    text\n    \"\"\"\n"), "doc string"),
        (more("  @dangling\n"), "stand before nothing"),
        (more("  Background:\n    Given a client\n"), "a background comes once, before"),
        (more("Feature: second\n"), "one feature"),
        (format!("# language: xx\n{FEATURE}"), "f:1:1: error: Gherkin has no language \"xx\""),
        (more("    \"\"\"\n    80\n"), "f:10:5: error: this doc string does not end"),
        (outline(""), "a placeholder needs an outline"),
        (outline("    Examples:\n      | n |\n"), "at least one row of values"),
        (outline("    Examples:\n      | m |\n      | 1 |\n"), "f:8:9: error"),
 (outline("    And <m> ms pass\n    Examples:\n      | m |\n      | 1 |\n"), "f:8:9: warning: <n> stays as it is: the examples have no column called \"n\""),
 (changed("Taken 1", "Taken 1 with User ID <who>"), "needs an outline"),
 (changed("Given", "- Given"), "f:4:5: error"),
 (changed("Given", "1. Given"), "f:4:5: error"),
 (more("    And Floor Taken with ack bit true is not sent\n"), "ack bit is never \"true\""),
 (more("    And Floor Taken with TMGI 000001 is not sent\n"), "Floor Taken has no value called \"TMGI\""),
 (more("    And Map with MCPTT Group ID fire is not sent\n"), "is never \"fire\""),
 (more("    And Map is sent:\n"), "no table under it"),
 (more("    And the conversation ends\n"), "f:10:9: error: this step acts"),
 (format!("@requirment\n{FEATURE}"), "did you mean @requirement"),
 ("Feature: f\n Scenario: s\n  Given a client\n  When RTP arrives on subchannel 1\n  Then the client plays nothing\n".into(), "warning: a system that does nothing"),
        (outline("    Examples:\n      | n |\n      | 1 | 2 |\n"), "this row has 2 cells"),
        ("Feature: f\n Scenario: s\n  Given a client\n  When bearer 1 is announced\n  Then the client plays nothing\n".into(), "sends no packet"),
        (more(&"# padding\n".repeat(110_000)), "larger than 1 MiB"),
        (more(&"    And 1 ms passes\n".repeat(2000)), "at most 2000 steps"),
        (more("    When the last 2 steps are repeated 1000 times\n"), "f:10:10: error: a scenario has at most 2000 steps"),
        (more("    When the last 2 steps are repeated 99999999999999999999 times\n"), "is too large"),
        (more("    When the last 7 steps are repeated 1 time\n"), "from 1 to 6 steps"),
        (changed("Alice joins", "clients 1 to 4000000000 join"), "at most 255"),
        (changed("Alice joins", "clients 9 to 1 join"), "count upward"),
        (changed("RTP packet 1 to Alice", "11 minutes of speech to Alice"), "to ten minutes"),
        (changed("RTP packet 1 to Alice", "10 minutes of speech to Alice, Alice, Alice, Alice, Alice, Alice and Alice"), "at most 200000 datagrams"),
        (changed("RTP packet 1 to Alice", "10 minutes of speech with size 65000 to Alice"), "of 64 MB in all"),
        (more(&format!("    When Alice sends RTP with payload 0x{}\n    And the last step is repeated 1990 times\n", "00".repeat(60_000))), "f:11:9: error: a file has at most"),
        (changed("Alice joins", "Alice and sip:alice@example.org join"), "would have one identity"),
        (changed("packet 1 to", "packet 1 with packets 50 to"), "no item called \"packets\""),
        ("Feature: f\n Scenario: s\n  Given a client\n  And bearer 1 has 2 subchannels\n  And subchannel 2 has the media port of the one before it\n  And the client joins group fire\n  And the client joins group police\n  When RTP arrives on subchannel 1\n  Then the client plays nothing\n".into(), "only in a scenario with one group"),
        (changed("Taken 1 to Alice", "Taken 1 to Alice as speech"), "only RTP can be sent as speech"),
        (changed("packet 1 to Alice", "packet 1 to Alice at the same time"), "f:8:9: error: `at the same time` needs"),
        (more("    When Alice sends RTP packets 1 to 2 back to back\n    And Alice sends RTP at the same time\n"), "different groups, directions or SSRCs"),
        (changed("starts listening", "starts listening back to back"), "only a step that sends"),
        (changed("packet 1 to", "packet 1 with size 13 to"), "size is from 14"),
        (more("    Given the ports are from 9000 to 80\n"), "f:10:11: error: ports run upward"),
        (more("    Given bearer 1 has no BM-SC\n"), "needs `Given the system uses MB2-U`"),
        (more("    Given subchannel 1 has the media port of the one before it\n"), "for testing a client"),
        ("\u{1}\0\0\0\u{2}\0".into(), "not UTF-16LE text"),
    ];
    for (text, wanted) in cases {
        let told = said(text);
        assert!(told.contains(wanted), "wanted {wanted:?}, got {told:?}");
    }
}

#[test]
fn a_legal_variation_that_would_fail_is_named() {
    let text = format!(
        "{FEATURE}    When T15 expires\n    Then Unmap is sent on the floor port of the subchannel\n"
    );
    assert!(said(text.clone()).contains("f:11:10: warning: a legal variation"));
    assert!(said(text.clone()).contains("(unmap-on-media-port)"));
    assert_eq!(said(format!("@requirement\n{text}")), "");
}

#[test]
fn outlines_rules_and_tags_are_written_out() {
    let text = "@a\nFeature: F\n Background:\n  Given a client\n @b\n Rule: R\n  Background:\n   Given bearer 1 is announced\n  @c\n  Scenario Outline: S\n   \
                When RTP packet <n> arrives on subchannel 1\n   Then the client plays nothing\n   @d\n   Examples:\n    | n |\n    | 1 |\n    | 1 |\n";
    let suite = load(text);
    assert_eq!(
        suite.scenarios.iter().map(|it| it.id()).collect::<Vec<_>>(),
        ["client/F/R: S [1]", "client/F/R: S [1] (2)"]
    );
    assert_eq!(
        (suite.scenarios[0].tags.concat(), suite.scenarios[0].script.steps.len()),
        ("abcd".into(), 4)
    );
}

#[test]
fn the_built_in_suite_suits_every_legal_variation() {
    Folder::new()
        .run("mcspec lint --strict --exhaustive $ROOT/features")
        .ends(0)
        .says(" 0 errors, 0 warnings");
}

#[test]
fn certify_lints_first_and_refuses_empty_selections() {
    let folder = Folder::new();
    folder
        .write("good.feature", FEATURE)
        .write("bad.feature", FEATURE.replace("Then", "Tehn"))
        .write("none/notes.txt", "");
    folder.run("mcspec lint bad.feature").ends(1).says("bad.feature:9:5");
    folder.run("mcspec lint none").ends(2).says("no .feature file");
    folder.run("mcspec lint missing.feature").ends(2).says("cannot read");
    folder
        .run("mcspec certify --features bad.feature -- ./missing")
        .ends(2)
        .says("nothing was run");
    for filter in
        ["--name nothing", "--tags @nothing", "--clause 99", "--shard 2/2", "--role client"]
    {
        folder
            .run(&format!("mcspec certify --features good.feature {filter} -- mcspec reference"))
            .ends(2)
            .says("no scenario");
    }
    folder
        .run("mcspec certify --features $ROOT/features/codec.feature -- mcspec reference")
        .ends(2)
        .says("no scenario");
    assert!(!folder.path("mcspec-report").exists());
}
